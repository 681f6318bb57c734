import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { KasiError, messageOf } from '../../base/errors';
import { type Definition, type Json, loadDefinition, needsTrust, validate } from '../definitions';
import { prepare } from './launch';
import type { RunOptions } from './run';
import { claimTask, nextTime, releaseTask } from './timetable';
import { type Approve, requireTrustToSchedule, withinTrust } from './trust';

const TICK_MS = 1000;

export interface Firing {
  task: string;
  path: string;
  status: 'done' | 'failed' | 'pending' | 'busy' | 'not-due';
  /** The run's. */
  id?: string;
  output?: Json;
  unsupported?: number;
  error?: string;
}

export type Fired = Omit<Firing, 'task' | 'path'>;

export type Options = Omit<RunOptions, 'answer' | 'signal'> & { cwd: string; signal: AbortSignal };

/** The tasks among files and folders. In a folder, a definition that cannot be loaded is a problem, not an end. */
export async function findTasks(
  paths: string[],
  project: string,
): Promise<{ tasks: Definition[]; problems: string[] }> {
  const tasks = new Map<string, Definition>();
  const problems: string[] = [];
  for (const path of paths) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      const task = await loadDefinition(path, project);
      if (!task.schedule) throw new KasiError(`${path}: has no schedule. Give it one, or use kasi run.`);
      tasks.set(task.path, task);
      continue;
    }
    for (const found of await validate([path], { project })) {
      try {
        const definition = await loadDefinition(found.path, project);
        if (definition.schedule) tasks.set(definition.path, definition);
      } catch (error) {
        // A valid file that does not load is a skill, a hook or the like.
        if (!found.ok && !needsTrust(error)) problems.push(messageOf(error));
      }
    }
  }
  return { tasks: [...tasks.values()], problems };
}

/** The task is read again, so that an edit takes effect, and one that needs new trust stops it. */
async function runTask({ path }: Definition, options: Options): Promise<Fired> {
  const refuse: Approve = () =>
    Promise.reject(
      new KasiError(`${path}: is not trusted as it now stands. Run kasi schedule on it in your terminal.`),
    );
  const task = withinTrust(await loadDefinition(path, options.project), options);
  if (!task.schedule?.enabled) return { status: 'not-due' };
  await requireTrustToSchedule(task, options, refuse);
  const ready = await prepare(task, { input: null, slots: {} }, options, refuse);
  const result = await ready.go({ ...options, answer: async () => undefined });
  const { id, output, unsupported, error, status } = result;
  return { status, id, output, unsupported, error };
}

/** Runs the task if its time has come and it is not still running. It never rejects: other tasks may be at work. */
export async function fireWith(task: Definition, now: number, run: () => Promise<Fired>): Promise<Firing> {
  const which = { task: task.name, path: task.path };
  try {
    const turn = claimTask(task, now);
    if (turn !== 'due') return { ...which, status: turn };
    return { ...which, ...(await run().finally(() => releaseTask(task))) };
  } catch (error) {
    return { ...which, status: 'failed', error: messageOf(error) };
  }
}

export const fire = (task: Definition, now: number, options: Options): Promise<Firing> =>
  fireWith(task, now, () => runTask(task, options));

/** Until the signal. Looking at the clock each second survives sleep and clock changes, as a long timer does not. */
export async function keepFiring(
  tasks: Definition[],
  options: Options,
  ended: (firing: Firing) => void,
): Promise<void> {
  const going = new Set<Promise<unknown>>();
  for (let first = true; !options.signal.aborted; first = false) {
    const now = Date.now();
    for (const task of tasks.filter((one) => first || nextTime(one, now) <= now)) {
      const firing: Promise<unknown> = fire(task, now, options)
        .then((result) => result.status !== 'not-due' && ended(result))
        .finally(() => going.delete(firing));
      going.add(firing);
    }
    await sleep(TICK_MS, undefined, { signal: options.signal }).catch(() => {});
  }
  await Promise.all(going);
}
