import { type Command, InvalidArgumentError } from 'commander';
import { type Place, requireWholeTrust } from '../../agents/workflow/trust';
import { messageOf } from '../../base/errors';
import { DEFAULT_CAPACITY } from '../server/settings';
import { currentProject, warn } from './common';
import { approver, interruptibly, limitsOf, type RunningOptions, withRunningOptions } from './running';

interface Options extends RunningOptions {
  port: number;
  maxRuns: number;
  maxQueue: number;
  maxBody: number;
  approvalTimeout: number;
}

const between =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}`);
  };

/** What the user declines goes on waiting, and the rest is served. */
async function askForTrust(place: Place, options: Options): Promise<void> {
  const { Automations } = await import('../server/automations');
  const entries = await new Automations(place, () => {}).scan();
  const waiting = entries.flatMap(({ shown, file, definition }) =>
    shown.state === 'waiting' ? [[file, definition] as const] : [],
  );
  for (const [file, definition] of new Map(waiting))
    await requireWholeTrust(definition, place, approver(file, options)).catch((error) => warn([messageOf(error)]));
}

async function serve(options: Options): Promise<void> {
  const place = { project: currentProject(), cwd: process.cwd() };
  if (options.yes || process.stdin.isTTY) await askForTrust(place, options);
  const { listen } = await import('../server/listen');
  await interruptibly(async (signal) => {
    const { url, token, page, stopped } = await listen({
      place,
      port: options.port,
      capacity: {
        runs: options.maxRuns,
        queue: options.maxQueue,
        body: options.maxBody,
        approval: options.approvalTimeout,
      },
      limits: limitsOf(options),
      signal,
      log: (line) => warn([line]),
    });
    console.log(options.json ? JSON.stringify({ url, token, page }) : `Open ${page}\nCtrl-C stops it.`);
    await stopped;
  });
}

export function define(command: Command): void {
  const { runs, queue, body, approval } = DEFAULT_CAPACITY;
  command
    .description("serve the project's agents, webhooks, schedules and a page, on this machine only")
    .option('--port <n>', 'the port on 127.0.0.1; 0 takes a free one', between(0, 65535), 0)
    .option('--max-runs <n>', 'how many runs may work at once', between(1, 256), runs)
    .option('--max-queue <n>', 'how many more may wait', between(0, 10_000), queue)
    .option('--max-body <bytes>', "the largest request's body", between(1, 8 * body), body)
    .option('--approval-timeout <seconds>', 'how long an approval waits for you', between(1, 604_800), approval);
  withRunningOptions(command).action(serve);
}
