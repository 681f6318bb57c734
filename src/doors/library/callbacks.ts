import type { Approval, Decision, RunEvent } from '../../agents/workflow/events';
import type { RunOptions } from '../../agents/workflow/run';
import type { Tool } from '../../agents/workflow/tools/given';
import type { Approve } from '../../agents/workflow/trust';
import { KasiError } from '../../base/errors';
import { insideHost } from '../../record/host/environment';
import type { CommonOptions, Shape } from './call';
import { askProgram, type TrustCallback } from './trust';

type Maybe<Value> = Value | undefined | Promise<Value | undefined>;

/** Tools by name. Each one's input has the type of its zod schema. */
export type ToolSet<Inputs> = { [Name in keyof Inputs]: Tool<Inputs[Name]> };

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

export const RUNNING_SHAPE: Shape<RunningOptions> = {
  signal: ['an AbortSignal'],
  onEvent: ['a function'],
  yes: ['true or false'],
  trust: ['a function'],
  answer: ['text', 'a list of texts', 'a function'],
  approve: ['a function'],
  tools: ['an object'],
  env: ['an object'],
  maxSteps: ['a whole number above 0'],
  timeout: ['a number above 0'],
  parallel: ['a whole number above 0'],
  maxCost: ['a number above 0'],
};

/** Ends when `signal` does, whether or not the program's callback heeds it. */
function unlessStopped<Value>(signal: AbortSignal, work: () => Value | Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return resolve(undefined);
    const stop = (): void => resolve(undefined);
    signal.addEventListener('abort', stop);
    Promise.resolve()
      .then(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', stop));
  });
}

export const trustOf =
  (file: string, { yes, trust }: RunningOptions, signal: AbortSignal): Approve =>
  async (shown) => {
    if (insideHost())
      throw new KasiError(
        `${file}: not trusted, so nothing ran. Only the user grants trust, and not from inside Claude Code: they type /kasi-run trust ${file}.`,
      );
    const asked = trust && (async () => (await unlessStopped(signal, () => trust(shown))) === true);
    await askProgram({ yes, trust: asked }, file, shown);
  };

/** The program's options, as the engine takes them. */
export async function engineOptions(
  options: RunningOptions,
  report: (event: RunEvent) => void,
  signal: AbortSignal,
): Promise<Omit<RunOptions, 'project'>> {
  const { DEFAULT_LIMITS } = await import('../../agents/workflow/run');
  const { answer = [], approve } = options;
  const answers = typeof answer === 'function' ? [] : [answer].flat();
  const decide = async (approval: Approval, waiting: AbortSignal): Promise<Decision | undefined> => {
    const decision = await approve?.(approval, { signal: waiting });
    return typeof decision === 'boolean' ? { approved: decision } : decision;
  };
  return {
    signal,
    env: options.env,
    limits: {
      steps: options.maxSteps ?? DEFAULT_LIMITS.steps,
      seconds: options.timeout ?? DEFAULT_LIMITS.seconds,
      parallel: options.parallel ?? DEFAULT_LIMITS.parallel,
      cost: options.maxCost,
    },
    report,
    answer: async (waiting, question) =>
      typeof answer === 'function'
        ? unlessStopped(waiting, () => answer(question, { signal: waiting }))
        : answers.shift(),
    approve: approve && !insideHost() ? decide : undefined,
  };
}
