import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { firstLineOf } from '../base/errors';
import { isStepTranscript, transcriptsOfProject } from '../record/host/project-transcripts';
import { NoMessages, Replay, type ReplayedTurn } from './replay';
import type { Totals } from './tally';
import { type Day, totalsOf, trendOf } from './trend';

/** Older sessions are counted, and not read. */
const MAX_SESSIONS = 200;

export interface SessionRow {
  id: string;
  /** Of its last turn, in ISO 8601. */
  time?: string;
  /** The start of the first thing that the user asked. */
  prompt: string;
  turns: number;
  /** Of closing messages, subagents' reports and pull requests together. */
  totals: Totals;
}

export interface SessionList {
  /** Newest first. */
  sessions: SessionRow[];
  /** Oldest first, and only days that had a turn. */
  trend: Day[];
  /** How many older transcripts were not read. */
  older: number;
  /** Time ran out before the older ones. Asking again goes on from there. */
  partial: boolean;
  unread: { id: string; error: string }[];
}

export interface SessionDetail {
  id: string;
  turns: ReplayedTurn[];
  /** Lines that could not be read. */
  skipped: number;
}

const idOf = (transcript: string): string => basename(transcript, '.jsonl');

async function replayed(transcript: string): Promise<SessionDetail> {
  const detail: SessionDetail = { id: idOf(transcript), turns: [], skipped: 0 };
  if (isStepTranscript(transcript)) return detail;
  const replay = new Replay(transcript);
  try {
    for await (const turn of replay.turns()) {
      detail.turns.push(turn);
      // A server has others to answer meanwhile.
      await breathe();
    }
  } catch (error) {
    // A session that was opened and left is no broken one.
    if (!(error instanceof NoMessages) || replay.skipped > 0) throw error;
  }
  return { ...detail, skipped: replay.skipped };
}

const rowOf = ({ id, turns }: SessionDetail): SessionRow => ({
  id,
  time: turns.findLast(({ time }) => time)?.time,
  prompt: turns.find(({ prompt }) => prompt)?.prompt ?? '',
  turns: turns.length,
  totals: totalsOf(turns),
});

/** A project's sessions, each replayed once for as long as its transcript stays the same. Steps of runs are left out. */
export class PastSessions {
  private readonly known = new Map<string, { stamp: string; detail: Promise<SessionDetail> }>();

  constructor(private readonly project: string) {}

  /** Reads at least one more transcript, and then others for up to `ms`. */
  async list(ms = Infinity): Promise<SessionList> {
    const transcripts = transcriptsOfProject(this.project);
    const details: SessionDetail[] = [];
    const unread: SessionList['unread'] = [];
    let tried = 0;
    let [deadline, partial] = [Infinity, false];
    for (const transcript of transcripts) {
      if (details.length === MAX_SESSIONS) break;
      if (!this.known.has(transcript)) {
        partial = performance.now() >= deadline;
        if (partial) break;
        deadline = Math.min(deadline, performance.now() + ms);
      }
      tried++;
      try {
        const detail = await this.read(transcript);
        if (detail.turns.length > 0) details.push(detail);
      } catch (error) {
        unread.push({ id: idOf(transcript), error: firstLineOf(error) });
      }
    }
    const current = new Set(partial ? transcripts : transcripts.slice(0, tried));
    for (const transcript of this.known.keys()) if (!current.has(transcript)) this.known.delete(transcript);
    return {
      sessions: details.map(rowOf).sort((a, b) => (b.time ?? '').localeCompare(a.time ?? '')),
      trend: trendOf(details.flatMap(({ turns }) => turns)),
      older: transcripts.length - tried,
      partial,
      unread,
    };
  }

  /** Undefined unless it is a session of this project. */
  async detail(id: string): Promise<SessionDetail | undefined> {
    const transcript = transcriptsOfProject(this.project).find((one) => idOf(one) === id);
    return transcript === undefined ? undefined : this.read(transcript);
  }

  private read(transcript: string): Promise<SessionDetail> {
    const { size, mtimeMs, ctimeMs } = statSync(transcript);
    const stamp = `${size} ${mtimeMs} ${ctimeMs}`;
    const known = this.known.get(transcript);
    const detail = known?.stamp === stamp ? known.detail : replayed(transcript);
    this.known.set(transcript, { stamp, detail });
    return detail;
  }
}
