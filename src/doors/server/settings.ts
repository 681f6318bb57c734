import type { Limits } from '../../agents/workflow/run';
import type { Place } from '../../agents/workflow/trust';

export interface Capacity {
  /** Runs and chat turns at work. */
  runs: number;
  /** Those that wait: for their turn, or for an approval. */
  queue: number;
  /** Bytes in a request's body. */
  body: number;
  /** Seconds that an approval waits for a decision. */
  approval: number;
}

export const DEFAULT_CAPACITY: Capacity = { runs: 4, queue: 64, body: 1024 * 1024, approval: 3600 };

export interface ServerSettings {
  place: Place;
  /** 0 takes a free one. */
  port: number;
  capacity: Capacity;
  /** Of each run. */
  limits: Limits;
  /** Stops the server and all that it started. */
  signal: AbortSignal;
  log(line: string): void;
}
