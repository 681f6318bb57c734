/** An unsupported claim, and where to find it. */
export interface Catch {
  session: string;
  transcript: string;
  time?: string;
  /** Counted from 1. */
  turn: number;
  /** The transcript's entry. */
  uuid: string;
  place: 'message' | 'subagent' | 'pull-request';
  claim: Judgement;
}

import { Judgement } from './verdicts/judge';
export { Judgement };
export {};
