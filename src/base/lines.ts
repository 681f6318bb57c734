import { closeSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { encodingOf, MB, readAt } from './text';

const LINE_LIMIT = 32 * MB;

/** The lines of a file of any size, in bounded memory. A line past the limit comes as `undefined`. */
export function* streamLines(path: string): Generator<string | undefined> {
  const fd = openSync(path, 'r');
  try {
    const encoding = encodingOf(readAt(fd, 0, 4));
    const decoder = new StringDecoder(encoding === 'utf8' ? 'utf8' : 'utf16le');
    const chunk = Buffer.allocUnsafe(64 * 1024);
    let partial: string | undefined = '';
    let first = true;
    for (let size = readSync(fd, chunk); size > 0; size = readSync(fd, chunk)) {
      let text = decoder.write(
        encoding === 'utf16be' ? chunk.subarray(0, size & ~1).swap16() : chunk.subarray(0, size),
      );
      if (first) text = text.replace(/^\ufeff/, '');
      first = false;
      let from = 0;
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
        yield partial === undefined ? undefined : partial + text.slice(from, end);
        partial = '';
        from = end + 1;
      }
      partial = partial === undefined || partial.length > LINE_LIMIT ? undefined : partial + text.slice(from);
    }
    if (partial !== '') yield partial;
  } finally {
    closeSync(fd);
  }
}
