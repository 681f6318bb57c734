import { withLock } from './lock';
import { decode, encode, encodingOf, MB, readBytes, strictText } from './text';
import { writeAtomic } from './write';

/**
 * Changes a user's text file under a lock, keeping its encoding, byte-order mark and line ends.
 * `change` gets `\n` line ends, and '' for an absent file. Returns whether anything changed.
 */
export function rewriteText(path: string, change: (text: string) => string, limit = 8 * MB): boolean {
  return withLock(path, () => {
    const bytes = readBytes(path, limit) ?? Buffer.alloc(0);
    const before = strictText(bytes, path);
    const after = change(before);
    if (after === before) return false;
    const encoding = encodingOf(bytes);
    const mark = encode('\ufeff', encoding);
    const marked = bytes.subarray(0, mark.length).equals(mark) ? `\ufeff${after}` : after;
    writeAtomic(path, encode(decode(bytes).includes('\r\n') ? marked.replaceAll('\n', '\r\n') : marked, encoding));
    return true;
  });
}
