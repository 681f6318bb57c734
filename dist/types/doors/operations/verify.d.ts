export interface ProjectVerification extends Verdicts {
  project: string;
  sessions: number;
  turns: number;
  /** The unsupported claims, newest first. */
  catches: Catch[];
  unread: { transcript: string; error: string }[];
  torn: { transcript: string; lines: number }[];
}

interface Verdicts {
  /** In closing messages. */
  totals: Totals;
  subagentTotals: Totals;
  pullRequestTotals: Totals;
}

import { Totals } from '../../judge/tally';
export { Totals };
import { Catch } from '../../judge/history';
export { Catch };
export interface SessionSummary extends Verdicts {
  transcript: string;
  /** Lines that could not be read. */
  skipped: number;
}

export {};
