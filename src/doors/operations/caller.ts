import { projectOf } from '../../base/places';
import { projectOfSession } from '../../record/journal/whereabouts';

/** Where a command or a call of the library comes from. */
export interface Caller {
  cwd: string;
  project: string;
  /** The session of Claude Code that it is part of. */
  session?: string;
}

/** In the model's shell it is the session's project, wherever a `cd` has led. */
export function currentProject(): string {
  const { CLAUDE_PROJECT_DIR: startedIn, CLAUDE_CODE_SESSION_ID: session } = process.env;
  return startedIn ? projectOf(startedIn) : (session && projectOfSession(session)) || projectOf(process.cwd());
}

export const thisProcess = (): Caller => ({
  cwd: process.cwd(),
  project: currentProject(),
  session: process.env.CLAUDE_CODE_SESSION_ID || undefined,
});
