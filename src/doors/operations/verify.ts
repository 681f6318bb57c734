import { basename } from 'node:path';
import { firstLineOf, KasiError } from '../../base/errors';
import { type Catch, History } from '../../judge/history';
import type { Replay } from '../../judge/replay';
import type { Tally, Totals } from '../../judge/tally';
import { transcriptsOfProject } from '../../record/host/project-transcripts';
import { latestTranscript, transcriptOf } from '../../record/host/transcript-files';
import type { Caller } from './caller';

interface Verdicts {
  /** In closing messages. */
  totals: Totals;
  subagentTotals: Totals;
  pullRequestTotals: Totals;
}

export interface SessionSummary extends Verdicts {
  transcript: string;
  /** Lines that could not be read. */
  skipped: number;
}

export interface ProjectVerification extends Verdicts {
  project: string;
  sessions: number;
  turns: number;
  /** The unsupported claims, newest first. */
  catches: Catch[];
  unread: { transcript: string; error: string }[];
  torn: { transcript: string; lines: number }[];
}

export function refuseAllAndOne(named: string | undefined, options: { all?: boolean; session?: string }): void {
  if (options.all && (named || options.session))
    throw new KasiError('--all reads every session of this project. Leave out --all, or the one that you named.');
}

/** Of the session that is named, else the caller's own, else the project's latest. */
export function chosenTranscript(named: string | undefined, caller: Caller): string {
  const session = named || caller.session;
  const path = (session && transcriptOf(session)) || (!named && latestTranscript([caller.project, caller.cwd]));
  if (path) return path;
  throw new KasiError(
    `no transcript of ${named ? `session ${named}` : `a session in ${caller.project}`}. Name one: kasi verify <file.jsonl>`,
  );
}

export const sessionSummary = (transcript: string, tally: Tally, { skipped }: Replay): SessionSummary => ({
  transcript,
  ...tally,
  skipped,
});

/** Replays all of the project's past sessions. */
export async function verifyProject(
  project: string,
  onProgress?: (done: number, total: number) => void,
): Promise<{ history: History; result: ProjectVerification }> {
  const transcripts = transcriptsOfProject(project);
  if (transcripts.length === 0)
    throw new KasiError(`no transcript of a session in ${project}. Run this in a project where Claude Code was used.`);
  const history = new History();
  const unread: ProjectVerification['unread'] = [];
  for (const [done, transcript] of transcripts.entries()) {
    onProgress?.(done, transcripts.length);
    await history.read(transcript, basename(transcript, '.jsonl')).catch((error) => {
      unread.push({ transcript, error: firstLineOf(error).replace(`${transcript}: `, '').split('. ')[0] ?? '' });
    });
  }
  const { sessions, turns, tally, catches, torn } = history;
  return { history, result: { project, sessions, turns, ...tally, catches, unread, torn } };
}

export function refuseUnread({ sessions, unread, project }: ProjectVerification): void {
  if (sessions === 0 && unread.length > 0) throw new KasiError(`none of the transcripts of ${project} could be read.`);
}
