import { mkdirSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from './errors';
import { namesIn } from './folder';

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

const holderLives = (lock: string): boolean => namesIn(lock).some((pid) => isAlive(Number(pid)));

function isStale(lock: string): boolean {
  const age = Math.abs(Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || (age > STALE_MS && !holderLives(lock));
}

export const pause = (ms: number): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Runs a read-and-rewrite of `path` while no other process does one. */
export function withLock<T>(path: string, work: () => T): T {
  const lock = `${path}.lock`;
  mkdirSync(dirname(path), { recursive: true });
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      if (isStale(lock)) rmSync(lock, { recursive: true, force: true });
      else pause(5);
    }
  }
  try {
    mkdirSync(`${lock}/${process.pid}`);
    return work();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}
