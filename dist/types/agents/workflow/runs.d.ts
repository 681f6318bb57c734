export interface RunDetail extends RunSummary {
  project: string;
  input: Json;
  output: Json;
  error?: string;
  /** What a pending run waits to have answered. */
  question?: string;
  /** In the order in which they ended. A step that failed and was resumed is there for each try. */
  steps: ShownStep[];
  /** The command that goes on with it, if anything is left. */
  resume?: string;
}

export interface RunSummary {
  id: string;
  name: string;
  file: string;
  /** `interrupted`: its process ended without saying how the run did. */
  status: Status | 'interrupted';
  started: string;
  ended: string | null;
  /** Dollars, with failed steps and every resumption. */
  cost: number;
  /** How many claims were unsupported. */
  unsupported: number;
}

import { Status } from './record';
export { Status };
import { Json } from '../definitions';
export { Json };
import { ShownStep } from './record';
export { ShownStep };
export {};
