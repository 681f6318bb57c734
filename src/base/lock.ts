import { lstatSync, mkdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from './errors';
import { namesIn } from './folder';
import { among } from './words';

/** A lock this old is broken if its holder is gone. A sandbox can hide a process, so none is broken sooner. */
const STALE_MS = 5000;
/** Process ids are reused, so this old it is broken in any case. */
const ABANDONED_MS = 60_000;

export function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

const isContested = (error: unknown): boolean => among('EEXIST ENOENT ENOTEMPTY', codeOf(error) ?? '');

function isStale(lock: string, holders: string[]): boolean {
  const age = Math.abs(Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || (age > STALE_MS && !holders.some((pid) => isAlive(Number(pid))));
}

/** Takes out only these holders, so a lock that has changed hands meanwhile stays. */
function release(lock: string, holders: string[]): void {
  for (const pid of holders) rmSync(`${lock}/${pid}`, { recursive: true, force: true });
  try {
    rmdirSync(lock);
  } catch (error) {
    if (!isContested(error)) throw error;
  }
}

function acquire(lock: string): boolean {
  try {
    mkdirSync(lock);
    mkdirSync(`${lock}/${process.pid}`);
    return true;
  } catch (error) {
    if (!isContested(error)) throw error;
    return false;
  }
}

export const pause = (ms: number): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

function breakOrAwait(lock: string): void {
  const holders = namesIn(lock);
  if (isStale(lock, holders)) release(lock, holders);
  else pause(5);
}

/** Runs a read-and-rewrite of `path` while no other process does one. */
export function withLock<T>(path: string, work: () => T): T {
  const lock = `${path}.lock`;
  for (;;) {
    mkdirSync(dirname(path), { recursive: true });
    if (acquire(lock)) break;
    const stat = lstatSync(lock, { throwIfNoEntry: false });
    // A cloned repository can hold a link under this name, and what it leads to is not ours to empty.
    if (stat && !stat.isDirectory()) rmSync(lock, { force: true });
    else breakOrAwait(lock);
  }
  try {
    return work();
  } finally {
    release(lock, [String(process.pid)]);
  }
}
