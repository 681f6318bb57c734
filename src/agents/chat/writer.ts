import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { KasiError } from '../../base/errors';
import { isAlive, withLock } from '../../base/lock';
import { readSource } from '../../base/text';
import { OWNER_ONLY, writeAtomic } from '../../base/write';

/** The chat is in the middle of a turn. */
export class ChatBusy extends KasiError {}

/** A mark with our own process id may be left from an earlier process, as in a container. */
const heldHere = new Set<string>();

const markOf = (folder: string): string => join(folder, 'writer');

/** The process that is taking a turn in the chat with this folder. */
export function writerOf(folder: string): number | undefined {
  const pid = Number(readSource(markOf(folder)) ?? 0);
  return (pid === process.pid ? heldHere.has(folder) : isAlive(pid)) ? pid : undefined;
}

export async function whileWriting<T>(folder: string, work: () => Promise<T>): Promise<T> {
  withLock(markOf(folder), () => {
    const pid = writerOf(folder);
    if (pid !== undefined)
      throw new ChatBusy(
        `chat ${basename(folder)} is in the middle of a turn, in process ${pid}. Wait for it, or stop it.`,
      );
    writeAtomic(markOf(folder), `${process.pid}\n`, OWNER_ONLY);
    heldHere.add(folder);
  });
  try {
    return await work();
  } finally {
    heldHere.delete(folder);
    rmSync(markOf(folder), { force: true });
  }
}
