import { askGit } from '../../base/git';
import { checkoutOf } from '../../base/places';
import { inWorktreeOf } from '../../base/worktree';
import { readTranscript } from './transcript';
import { transcriptsWithin } from './transcript-files';

/** The project's folder in each worktree of its repository. */
function foldersOf(project: string): string[] {
  const listing = checkoutOf(project) && askGit(project, ['worktree', 'list', '--porcelain']);
  const worktrees = (listing ?? '').split('\n').flatMap((line) => /^worktree (.+)/.exec(line)?.[1] ?? []);
  // One that was deleted cannot be resolved, but its sessions are still there.
  return [project, ...worktrees.map((top) => (checkoutOf(top) === top ? inWorktreeOf(project, top) : top))];
}

/** Newest first. */
export const transcriptsOfProject = (project: string): string[] => transcriptsWithin(foldersOf(project));

/** Whether a step of `kasi run` began it, and not a person. */
export function isStepTranscript(path: string): boolean {
  for (const entry of readTranscript(path)) if (entry.type === 'prompt') return entry.prompt.step === true;
  return false;
}
