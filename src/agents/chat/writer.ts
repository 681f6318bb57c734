import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { KasiError } from '../../base/errors';
import { parseObject } from '../../base/json';
import { withLock } from '../../base/lock';
import { identify, isRunning, type ProcessId } from '../../base/process-identity';
import { readSource } from '../../base/text';
import { OWNER_ONLY, writeAtomic } from '../../base/write';

/** The chat is in the middle of a turn. */
export class ChatBusy extends KasiError {}

const markOf = (folder: string): string => join(folder, 'writer');

/** The process that is taking a turn in the chat with this folder. */
export function writerOf(folder: string): number | undefined {
  const writer = parseObject(readSource(markOf(folder)) ?? '') as ProcessId | undefined;
  return writer && isRunning(writer) ? writer.pid : undefined;
}

export async function whileWriting<T>(folder: string, work: () => Promise<T>): Promise<T> {
  withLock(markOf(folder), () => {
    const pid = writerOf(folder);
    if (pid !== undefined)
      throw new ChatBusy(
        `chat ${basename(folder)} is in the middle of a turn, in process ${pid}. Wait for it, or stop it.`,
      );
    writeAtomic(markOf(folder), JSON.stringify(identify(process.pid)), OWNER_ONLY);
  });
  try {
    return await work();
  } finally {
    rmSync(markOf(folder), { force: true });
  }
}
