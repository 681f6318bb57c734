import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { readableEntriesIn } from '../../base/folder';

const OWN = `kasi-step-${randomBytes(6).toString('hex')}-`;

/** How the paths of this process's scratch folders begin. */
export const scratchPrefix = (): string => join(tmpdir(), OWN);

/** A private folder that lasts as long as the work. It can hold prompts and a provider's key. */
export async function withScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(scratchPrefix());
  try {
    return await work(folder);
  } finally {
    // Removing a folder can take longer than the rest of a step, so the next one does not wait for it.
    void rm(folder, { recursive: true, force: true }).catch(() => {});
  }
}

/** Those that a dead process left, by its `scratchPrefix`. */
export function removeScratch(prefix: string): void {
  const [folder, start] = [dirname(prefix), basename(prefix)];
  if (!/^kasi-step-\w{12}-$/.test(start)) return;
  for (const { name } of readableEntriesIn(folder))
    if (name.startsWith(start)) rmSync(join(folder, name), { recursive: true, force: true });
}
