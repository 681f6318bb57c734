import { addTo } from './groups';
import { withLock } from './lock';
import { decode, encode, encodingOf, MB, readBytes, strictText } from './text';
import { writeAtomic } from './write';

/** A line that was there keeps its own end, in a file that mixes them too. A new line gets the usual one. */
function withLineEndsOf(old: string, text: string): string {
  if (!old.includes('\r\n')) return text;
  const oldLines = old.split('\n').slice(0, -1);
  const usual = oldLines.filter((line) => line.endsWith('\r')).length * 2 >= oldLines.length ? '\r' : '';
  const ends = new Map<string, string[]>();
  for (const line of oldLines.reverse()) {
    const bare = line.replace(/\r$/, '');
    addTo(ends, bare, line.slice(bare.length));
  }
  return text
    .split('\n')
    .map((line, index, all) => (index < all.length - 1 ? line + (ends.get(line)?.pop() ?? usual) : line))
    .join('\n');
}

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
    const ended = withLineEndsOf(decode(bytes), after);
    const marked = bytes.subarray(0, mark.length).equals(mark) ? `\ufeff${ended}` : ended;
    writeAtomic(path, encode(marked, encoding));
    return true;
  });
}
