import { Cron } from 'croner';
import { KasiError, messageOf } from '../../base/errors';
import { asNumber, asString, parseObject } from '../../base/json';
import { withLock } from '../../base/lock';
import { identify, isRunning } from '../../base/process-identity';
import { readSource } from '../../base/text';
import { fingerprint } from '../../base/words';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../../base/write';
import type { Definition } from '../definitions';
import { inRuns } from './record';

const MINUTE = 60_000;
/** The system's cron does not start us at the same instant each time. */
const JITTER = 0.05;

export type Turn = 'due' | 'not-due' | 'busy';

interface TaskState {
  /** Times up to this one have been dealt with. */
  seen?: number;
  /** The process that is running it. */
  pid?: number;
  began?: string;
}

const statePath = (file: string): string => inRuns('tasks', `${fingerprint(file)}.json`);

function readState(file: string): TaskState {
  const saved = parseObject(readSource(statePath(file)) ?? '');
  return { seen: asNumber(saved?.seen), pid: asNumber(saved?.pid), began: asString(saved?.began) };
}

function changeState<T>(file: string, change: (state: TaskState) => T): T {
  ensurePrivateFolder(inRuns());
  return withLock(statePath(file), () => {
    const state = readState(file);
    const result = change(state);
    writeAtomic(statePath(file), JSON.stringify(state), OWNER_ONLY);
    return result;
  });
}

/** A task that was never seen is due if its time is this minute; an interval's is due at once. */
function dueAt({ path, schedule }: Definition, seen: number | undefined, now: number): number {
  if (!schedule?.enabled) return Infinity;
  const { when } = schedule;
  // A clock that was set back must not stop the task.
  const since = seen === undefined ? undefined : Math.min(seen, now);
  if ('every' in when) return since === undefined ? now : since + when.every * 1000;
  try {
    return new Cron(when.cron).nextRun(new Date(since ?? now - (now % MINUTE) - 1000))?.getTime() ?? Infinity;
  } catch (error) {
    throw new KasiError(`${path}: "${when.cron}" is not a cron expression (${messageOf(error)}). Correct it.`);
  }
}

/** Infinity for never. */
export const nextTime = (task: Definition, now: number): number => dueAt(task, readState(task.path).seen, now);

/** `due` hands the task to this process until `releaseTask`. Missed times run once, and those that find it busy never. */
export function claimTask(task: Definition, now: number): Turn {
  const when = task.schedule?.when;
  const slack = when && 'every' in when ? Math.min(when.every * 1000, MINUTE) * JITTER : 0;
  return changeState(task.path, (state) => {
    if (dueAt(task, state.seen, now) > now + slack) {
      state.seen ??= now;
      return 'not-due';
    }
    state.seen = now;
    if (state.pid && isRunning({ pid: state.pid, began: state.began })) return 'busy';
    Object.assign(state, identify(process.pid));
    return 'due';
  });
}

export function releaseTask(task: Definition): void {
  changeState(task.path, (state) => {
    state.pid = undefined;
    state.began = undefined;
  });
}
