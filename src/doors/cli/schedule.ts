import type { Command } from 'commander';
import type { Definition } from '../../agents/definitions/model';
import { type Firing, findTasks, fire, keepFiring } from '../../agents/workflow/scheduler';
import { nextTime } from '../../agents/workflow/timetable';
import { requireTrustToSchedule } from '../../agents/workflow/trust';
import { asText } from '../../agents/workflow/values';
import { KasiError, messageOf } from '../../base/errors';
import { printableLines } from '../../base/printable';
import { count, timestamp } from '../../base/words';
import { insideHost } from '../../record/host/environment';
import { currentProject, print, warn } from './common';
import {
  approver,
  asItMayRun,
  interruptibly,
  limitsOf,
  type RunningOptions,
  report,
  withRunningOptions,
} from './running';

interface Options extends RunningOptions {
  once?: boolean;
  dryRun?: boolean;
}

function firingText({ task, status, id, output, unsupported, error }: Firing): string {
  if (status === 'not-due') return '';
  const facts = [
    status === 'busy' ? 'skipped, as its last run is still going' : status,
    id && `run ${id}`,
    unsupported && count(unsupported, 'unsupported claim'),
  ];
  const detail = error ?? asText(output ?? '');
  return printableLines(`${timestamp()} ${task}: ${facts.filter(Boolean).join(', ')}\n${detail}`.trimEnd());
}

function timetable(tasks: Definition[]): { rows: object[]; text: string } {
  const now = Date.now();
  const rows = tasks.map((task) => {
    const next = Math.max(nextTime(task, now), now);
    return { task: task.name, path: task.path, next: Number.isFinite(next) ? timestamp(new Date(next)) : null };
  });
  return {
    rows,
    text: printableLines(rows.map(({ task, next }) => `${task}: ${next ? `next at ${next}` : 'off'}`).join('\n')),
  };
}

async function schedule(paths: string[], options: Options): Promise<void> {
  const place = { project: currentProject(), cwd: process.cwd() };
  const searched = paths.length > 0 ? paths : [place.project];
  const { tasks: found, problems } = await findTasks(searched, place.project);
  const tasks: Definition[] = [];
  // One task that cannot run must not stop the others.
  for (const task of found) {
    try {
      if (Number.isFinite(nextTime(task, Date.now())) && !options.dryRun)
        await requireTrustToSchedule(
          asItMayRun(task, place, options),
          place,
          approver(task.path, options),
          options.yes && !insideHost(),
        );
      tasks.push(task);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  const last = tasks.length === 0 ? problems.pop() : undefined;
  warn(problems);
  if (tasks.length === 0)
    throw new KasiError(
      last ?? `no definition in ${searched.join(', ')} has a schedule. Name a task's file or folder.`,
    );
  if (problems.length > 0) process.exitCode = 1;
  const { rows, text } = timetable(tasks);
  if (options.dryRun) return print(options, { ok: problems.length === 0, tasks: rows, problems }, text);
  await interruptibly(async (signal) => {
    const running = { ...place, limits: limitsOf(options), signal, report };
    if (!options.once) {
      console.error(`${text}\nWaiting. Ctrl-C stops it.`);
      return keepFiring(tasks, running, (firing) =>
        console.log(options.json ? JSON.stringify(firing) : firingText(firing)),
      );
    }
    const now = Date.now();
    const firings = await Promise.all(tasks.map((task) => fire(task, now, running)));
    const ok = problems.length === 0 && firings.every(({ error }) => !error);
    print(options, { ok, tasks: firings, problems }, firings.map(firingText).filter(Boolean).join('\n'));
    if (!ok) process.exitCode = signal.aborted ? 130 : 1;
  });
}

export function define(command: Command): void {
  command
    .description('run the definitions that have a schedule, each at its time')
    .argument('[paths...]', 'tasks, or folders that hold them (default: the project)')
    .option('--once', "run what is due and exit, for the system's cron")
    .option('--dry-run', "show each task's next time and run nothing");
  withRunningOptions(command).action(schedule);
}
