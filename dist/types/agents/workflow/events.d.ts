/** What a person is asked to allow. `text` is the whole of it, and is never cut or redacted. */
export type Approval = { step: string; text: string } & (
  | { kind: 'tool'; tool: string; input: Json }
  | { kind: 'step' }
);

import { Json } from '../definitions';
export { Json };
export interface Decision {
  approved: boolean;
  /** Passed on to the model, or shown as the run's error. */
  reason?: string;
}
/** What a run tells its caller while it goes on. `id` is a step's, except in `run`. */
export type RunEvent =
  | { type: 'run'; id: string }
  | { type: 'start'; id: string; kind: string }
  | { type: 'end'; step: StepRecord; replayed: boolean }
  /** A piece of a model's answer, as it is written. */
  | { type: 'text'; id: string; text: string }
  /** A piece of what a code step prints. */
  | { type: 'output'; id: string; stream: 'stdout' | 'stderr'; text: string }
  | { type: 'detail'; id: string; text: string }
  | { type: 'message'; text: string }
  | { type: 'note'; text: string };

import { StepRecord } from './record';
export { StepRecord };
export {};
