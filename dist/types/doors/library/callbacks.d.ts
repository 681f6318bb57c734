/** What a run and a chat's turn have in common. */
export interface RunningOptions<Inputs = Record<string, unknown>> extends CommonOptions {
  /** Stops it, and every process that it started. */
  signal?: AbortSignal;
  onEvent?(event: RunEvent): unknown;
  /** Trust its code, servers and URLs as they stand now. Never inside Claude Code. */
  yes?: boolean;
  /** Decides that in place of `yes`. */
  trust?: TrustCallback;
  /** For steps that wait for the user. With no answer, the run is left pending. */
  answer?: string | string[] | ((question: string, context: { signal: AbortSignal }) => Maybe<string>);
  /** Decides a gated step or tool call. With no decision, the run is left pending. Never asked inside Claude Code. */
  approve?(approval: Approval, context: { signal: AbortSignal }): Maybe<Decision | boolean>;
  tools?: ToolSet<Inputs>;
  /** Variables for this run alone, over those of the process. */
  env?: Record<string, string | undefined>;
  maxSteps?: number;
  /** Seconds. */
  timeout?: number;
  parallel?: number;
  /** Dollars. */
  maxCost?: number;
}

import { CommonOptions } from './call';
export { CommonOptions };
import { RunEvent } from '../../agents/workflow/events';
export { RunEvent };
import { TrustCallback } from './trust';
export { TrustCallback };
type Maybe<Value> = Value | undefined | Promise<Value | undefined>;

import { Approval } from '../../agents/workflow/events';
export { Approval };
import { Decision } from '../../agents/workflow/events';
export { Decision };
/** Tools by name. Each one's input has the type of its zod schema. */
export type ToolSet<Inputs> = { [Name in keyof Inputs]: Tool<Inputs[Name]> };

import { Tool } from '../../agents/workflow/tools/given';
export { Tool };
export {};
