export interface RunResult {
  ok: boolean;
  output: Json;
  steps: ShownStep[];
  id: string;
  status: Exclude<Status, 'running'>;
  /** How many claims were unsupported. */
  unsupported: number;
  /** Dollars, with failed steps and every resumption. */
  cost: number;
  notes: string[];
  record: string;
  error?: string;
  /** What a pending run waits to have approved. */
  approval?: Approval;
  /** What a pending run waits to have answered. */
  question?: string;
}

import { Json } from '../definitions';
export { Json };
import { ShownStep } from './record';
export { ShownStep };
import { Status } from './record';
export { Status };
import { Approval } from './events';
export { Approval };
export {};
