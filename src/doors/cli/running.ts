import { type Command, InvalidArgumentError } from 'commander';
import type { Definition } from '../../agents/definitions/model';
import type { RunEvent } from '../../agents/workflow/events';
import { LiveProgress } from '../../agents/workflow/live-lines';
import { DEFAULT_LIMITS, type Limits } from '../../agents/workflow/run';
import { type Approve, type Place, withinTrust } from '../../agents/workflow/trust';
import { KasiError } from '../../base/errors';
import { printableLines } from '../../base/printable';
import { insideHost } from '../../record/host/environment';
import { showProgress } from './asker';
import { type CommonOptions, consent } from './common';

/** What `run` and `schedule` have in common. */
export interface RunningOptions extends CommonOptions {
  yes?: boolean;
  maxSteps: number;
  timeout: number;
  parallel: number;
  maxCost?: number;
}

function positive(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new InvalidArgumentError('Give a number above 0');
  return Number(text);
}

export function whole(text: string): number {
  if (!Number.isInteger(positive(text))) throw new InvalidArgumentError('Give a whole number');
  return Number(text);
}

export const withRunningOptions = (command: Command): Command =>
  command
    .option('--yes', 'trust its code, servers and URLs as they stand now (from your own terminal)')
    .option('--max-steps <n>', 'stop a run after this many steps', whole, DEFAULT_LIMITS.steps)
    .option('--timeout <seconds>', 'stop a run after this long', positive, DEFAULT_LIMITS.seconds)
    .option('--parallel <n>', 'how many steps of a run may work at once', whole, DEFAULT_LIMITS.parallel)
    .option('--max-cost <dollars>', 'stop a run once it has cost this much', positive);

export const limitsOf = ({ maxSteps, timeout, parallel, maxCost }: RunningOptions): Limits => ({
  steps: maxSteps,
  seconds: timeout,
  parallel,
  cost: maxCost,
});

export const approver =
  (file: string, { yes }: RunningOptions): Approve =>
  async (shown) => {
    console.error(`${printableLines(file)} needs your trust:\n${shown}`);
    if (insideHost())
      throw new KasiError(
        `${file}: not trusted, so nothing ran. Only the user grants trust: they type /kasi-run trust ${file}, or add --yes in their own terminal.`,
      );
    if (!yes && !process.stdin.isTTY)
      throw new KasiError(`${file}: not trusted, so nothing ran. Read what is above, then pass --yes to trust it.`);
    await consent({ yes }, 'Your trust lasts until the definition or its code changes.');
  };

export function asItMayRun(definition: Definition, place: Place, { yes }: RunningOptions): Definition {
  const canBeTrusted = !insideHost() && (yes || process.stdin.isTTY);
  return canBeTrusted ? definition : withinTrust(definition, place);
}

const progress = new LiveProgress();

export function report(event: RunEvent): void {
  // In Claude Code nobody watches, and every line would take room in the model's context.
  if ((event.type === 'text' || event.type === 'output') && insideHost()) return;
  const text = progress.textOf(event);
  if (text) showProgress(`${text}\n`);
}

const STOPS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Last words to a stderr that has gone are no reason to crash. */
const ignore = (): void => {};

/** Children have process groups of their own, so `work` has to stop them before we exit. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  for (const name of STOPS) process.on(name, stop);
  // A reader that has gone, as in `| head`, would end us at once. So stdout's usual listeners hear of it afterwards.
  const usual = process.stdout.listeners('error') as ((error: Error) => void)[];
  let lost: Error | undefined;
  const lose = (error: Error): void => {
    lost = error;
    stop();
  };
  process.stdout.removeAllListeners('error').on('error', lose);
  process.stderr.off('error', ignore).on('error', ignore).on('error', stop);
  try {
    return await work(stopper.signal);
  } finally {
    for (const name of STOPS) process.off(name, stop);
    process.stderr.off('error', stop);
    process.stdout.off('error', lose);
    for (const listener of usual) process.stdout.on('error', listener);
    if (lost) process.stdout.emit('error', lost);
  }
}
