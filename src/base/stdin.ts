import { KasiError } from './errors';
import { MB } from './text';

/** Refuses as soon as more than `limit` bytes have come, without waiting for the end. */
export async function readStdin(limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit) throw new KasiError(`stdin: larger than the limit of ${limit / MB} MB. Split or trim it.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
