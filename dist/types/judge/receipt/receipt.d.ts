/** What programs get. Paths are given from the top of the project. */
export interface ReceiptJson {
  changed: string[];
  checks: CheckJson[];
  weakened: Omit<Weakened, 'count'>[];
  /** The closing message says that a failure was there before, and no run on the earlier code shows it. */
  noEarlierRun?: true;
}

/** A count is null where the output gave none. */
export interface CheckJson {
  kind: CheckKind;
  state: CheckState;
  command: string;
  passed: number | null;
  failed: number | null;
  skipped: number | null;
}

import { CheckKind } from '../../record/journal/facts';
export { CheckKind };
/** `partial`: only a narrow run is current. */
export type CheckState = 'pass' | 'fail' | 'stale' | 'partial' | 'running' | 'unknown';

import { Weakened } from '../verdicts/weakened-tests';
export { Weakened };
export {};
