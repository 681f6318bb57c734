import { spawnSync } from 'node:child_process';
import { readFileSync, readlinkSync } from 'node:fs';
import { isAlive } from './lock';
import { idsInProc } from './process-tree';

/** Process ids are reused, so a process is known by its id together with when it began. */
export interface ProcessId {
  pid: number;
  /** Absent where the system does not tell, and in what version 1.0.1 stored. */
  began?: string;
}

/** A process may end, or be another user's. */
function attempt(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

const inProc = (path: string): string => attempt(() => readFileSync(`/proc/${path}`, 'latin1'));

const ps = (...args: string[]): string =>
  spawnSync('/bin/ps', args, { encoding: 'latin1', env: { LC_ALL: 'C', TZ: 'UTC' }, maxBuffer: 2 ** 28 }).stdout ?? '';

/** Counted from the state, which follows the name in /proc/<pid>/stat. */
const START_FIELD = 19;

/** Undefined for one that has ended, even if its parent has not yet collected it. */
function beginningOf(pid: number): string | undefined {
  if (process.platform === 'win32') return undefined;
  if (process.platform !== 'linux') {
    const [state, ...time] = ps('-o', 'state=', '-o', 'lstart=', '-p', String(pid)).trim().split(/\s+/);
    return state && !state.startsWith('Z') ? time.join(' ') : undefined;
  }
  const stat = inProc(`${pid}/stat`);
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return stat && fields[0] !== 'Z' ? `${inProc('sys/kernel/random/boot_id').trim()} ${fields[START_FIELD]}` : undefined;
}

export const identify = (pid: number): ProcessId => ({ pid, began: beginningOf(pid) });

export const isRunning = ({ pid, began }: ProcessId): boolean =>
  began === undefined ? isAlive(pid) : beginningOf(pid) === began;

/** A container or a sandbox numbers its processes for itself, so ids from another space say nothing here. */
export const processSpace = (): string => attempt(() => readlinkSync('/proc/self/ns/pid'));

/** The user's processes that were started with this variable, and its value in each. The value must hold no space. */
export function carriersOf(variable: string): { pid: number; value: string }[] {
  const carrier = (pid: string | undefined, settings: string[]): { pid: number; value: string }[] => {
    const setting = settings.find((one) => one.startsWith(`${variable}=`));
    return setting ? [{ pid: Number(pid), value: setting.slice(variable.length + 1) }] : [];
  };
  if (process.platform === 'linux')
    return idsInProc().flatMap((pid) => carrier(pid, inProc(`${pid}/environ`).split('\0')));
  return ps('-AEww', '-o', 'pid=', '-o', 'command=')
    .split('\n')
    .map((row) => row.trim().split(' '))
    .flatMap((words) => carrier(words[0], words));
}
