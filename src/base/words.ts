export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

/** One line of at most `width` characters. */
export function clip(text: string, width: number): string {
  const line = text
    .slice(0, width * 8)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** `2026-04-23T16:31:03Z`, the form that the stores use. */
export const timestamp = (date = new Date()): string => `${date.toISOString().slice(0, 19)}Z`;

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
