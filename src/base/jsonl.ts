import { closeSync, existsSync, fstatSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Json, parseObject } from './json';
import { decode, encode, encodingOf, MB, readAt, readBytes, withLf } from './text';
import { OWNER_ONLY } from './write';

export const JSONL_LIMIT = 256 * MB;

export interface Rows {
  rows: Json[];
  /** Lines that are not a JSON object: left by a killed writer, or by an edit. */
  torn: number;
}

export function parseJsonl(text: string): Rows {
  const rows: Json[] = [];
  let torn = 0;
  for (const line of withLf(text).split('\n')) {
    const row = line && parseObject(line);
    if (row) rows.push(row);
    else if (line.trim()) torn++;
  }
  return { rows, torn };
}

export function readJsonl(path: string): Rows {
  const bytes = readBytes(path, JSONL_LIMIT);
  return parseJsonl(bytes ? decode(bytes) : '');
}

/** One write, so that processes never interleave. It keeps the file's encoding, and never continues a torn line. */
export function appendJsonl(path: string, rows: readonly object[]): void {
  if (rows.length === 0) return;
  if (!existsSync(path)) mkdirSync(dirname(path), { recursive: true });
  const fd = openSync(path, 'a+', OWNER_ONLY);
  try {
    const { size } = fstatSync(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode('\n', encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? '' : '\n'}${rows.map((row) => JSON.stringify(row)).join('\n')}\n`, encoding);
    if (writeSync(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    closeSync(fd);
  }
}
