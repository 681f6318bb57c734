export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

/** Whether `word` is in a list of words separated by spaces. */
export const among = (list: string | undefined, word: string): boolean =>
  list !== undefined && !word.includes(' ') && ` ${list} `.includes(` ${word} `);

/** One line of at most `width` characters. */
export function clip(text: string, width: number): string {
  const line = text
    .slice(0, width * 8)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

const two = (n: number): string => String(n).padStart(2, '0');

/** `2026-04-23T16:31:03Z`, the form that the stores use. `toISOString` would load the time zone, at a millisecond. */
export function timestamp(date = new Date()): string {
  const day = `${date.getUTCFullYear()}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}`;
  return `${day}T${two(date.getUTCHours())}:${two(date.getUTCMinutes())}:${two(date.getUTCSeconds())}Z`;
}

/** A short key for a text (FNV-1a, two lanes). Not for security: loading node:crypto costs a hook a tenth of its time. */
export function fingerprint(text: string): string {
  let a = 0x811c9dc5;
  let b = 0x1b873593;
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(i), 0x5bd1e995);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}
