import { closeSync, existsSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Json, parseObject } from './json';
import { JSONL_LIMIT, parseJsonl } from './jsonl';
import { checkReadable, decode, encodingOf, readAt } from './text';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from './write';

/** A summary of a JSONL file, built row by row. `S` must survive JSON. */
export interface Fold<S, Row = Json> {
  /** Names the snapshot. Change it when `S` or `step` changes meaning. */
  name: string;
  start(): S;
  step(state: S, row: Row): void;
}

interface Snapshot<S> {
  offset: number;
  /** The bytes just before `offset`: if they differ, the file was rewritten. */
  seam: string;
  inode: number;
  modified: number;
  state: S;
}

/** Below this many new bytes, parsing them again is cheaper than saving a snapshot. */
const WORTH_SAVING = 16 * 1024;

const seamAt = (fd: number, offset: number): string =>
  readAt(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString('base64');

function loadSnapshot<S>(path: string): Snapshot<S> | undefined {
  const saved = existsSync(path) ? parseObject(readFileSync(path, 'utf8')) : undefined;
  return typeof saved?.offset === 'number' && saved.state ? (saved as unknown as Snapshot<S>) : undefined;
}

function saveSnapshot<S>(path: string, snapshot: Snapshot<S>): void {
  try {
    ensurePrivateFolder(dirname(path));
    writeAtomic(path, JSON.stringify(snapshot), OWNER_ONLY);
  } catch {
    // A reader may lack the right to write here. It has its answer all the same.
  }
}

/** Folds an append-only file in time that depends on its new rows only. The snapshot may be deleted at any time. */
export function foldJsonl<S>(path: string, cacheFolder: string, fold: Fold<S>): S {
  if (!existsSync(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = openSync(path, 'r');
  try {
    const stat = fstatSync(fd);
    checkReadable(path, stat, JSONL_LIMIT);
    const { size, ino: inode, mtimeMs: modified } = stat;
    const saved = size > WORTH_SAVING ? loadSnapshot<S>(snapshotPath) : undefined;
    const holds =
      saved?.inode === inode &&
      (saved.offset < size || saved.modified === modified) &&
      saved.seam === seamAt(fd, saved.offset);
    const { offset, state } = holds ? saved : { offset: 0, state: fold.start() };
    const fresh = decode(readAt(fd, offset, size - offset), encodingOf(readAt(fd, 0, 4)));
    for (const row of parseJsonl(fresh).rows) fold.step(state, row);
    if (size - offset > WORTH_SAVING && /[\n}]/.test(fresh.slice(-1))) {
      saveSnapshot(snapshotPath, { offset: size, seam: seamAt(fd, size), inode, modified, state });
    }
    return state;
  } finally {
    closeSync(fd);
  }
}
