import { ENGLISH } from './english';
import type { Phrases } from './language';
import { THAI } from './thai';

const THAI_LETTER = /[\u0e00-\u0e7f]/;
const MAX_CLAIM_TEXT = 300;

export const hasThai = (text: string): boolean => THAI_LETTER.test(text);

/** Where the phrase starts, or -1. Thai patterns are compiled only when Thai is met. */
export function findPhrase(name: keyof Phrases, text: string): number {
  const at = text.search(ENGLISH[name]);
  return at < 0 && hasThai(text) ? text.search(THAI[name]) : at;
}

export const says = (name: keyof Phrases, text: string): boolean => findPhrase(name, text) >= 0;

/** The few words on either side of a place. The bound keeps patterns that end in `$` linear. */
export const before = (text: string, at: number): string => text.slice(Math.max(0, at - 80), at);
export const after = (text: string, at: number): string => text.slice(at, at + 80);

export function oneLine(text: string): string {
  const line = text
    .slice(0, 4 * MAX_CLAIM_TEXT)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > MAX_CLAIM_TEXT ? `${line.slice(0, MAX_CLAIM_TEXT - 1)}…` : line;
}
