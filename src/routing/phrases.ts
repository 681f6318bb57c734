interface Entry<T> {
  phrase: string;
  anyEnding: boolean;
  value: T;
}

/** Phrases by their first two characters. */
export type PhraseIndex<T> = Map<string, Entry<T>[]>;

export interface Match<T> {
  value: T;
  start: number;
  end: number;
  /** The English ending after the phrase, if any. */
  ending: string;
}

const ENDINGS = new Set(['', 's', 'es', 'd', 'ed', 'ing']);

/** Thai, Chinese and Japanese put no space between words. */
export const isUnspaced = (code: number): boolean =>
  (code >= 0x0e00 && code <= 0x0e7f) || (code >= 0x3040 && code <= 0x9fff);

export function addPhrases<T>(index: PhraseIndex<T>, list: string, value: T): void {
  for (const item of list.split(/,\s+/)) {
    const anyEnding = item.endsWith('*');
    const entry = { phrase: anyEnding ? item.slice(0, -1) : item, anyEnding, value };
    const key = item.slice(0, 2);
    const entries = index.get(key);
    if (entries) entries.push(entry);
    else index.set(key, [entry]);
  }
}

function matchEntry<T>(text: string, start: number, { phrase, anyEnding, value }: Entry<T>): Match<T> | null {
  const stemEnd = start + phrase.length;
  if (!text.startsWith(phrase, start)) {
    const dropsE = phrase.length > 2 && text.startsWith('ing ', stemEnd - 1) && phrase.endsWith('e');
    return dropsE && text.startsWith(phrase.slice(0, -1), start)
      ? { value, start, end: stemEnd + 2, ending: 'ing' }
      : null;
  }
  if (isUnspaced(text.charCodeAt(stemEnd - 1))) return { value, start, end: stemEnd, ending: '' };
  const end = text.indexOf(' ', stemEnd);
  if (anyEnding || end === stemEnd) return { value, start, end, ending: '' };
  const doubled = end - stemEnd > 2 && text[stemEnd] === text[stemEnd - 1];
  const ending = text.slice(doubled ? stemEnd + 1 : stemEnd, end);
  return phrase.length > 2 && ENDINGS.has(ending) ? { value, start, end, ending } : null;
}

function longestAt<T>(text: string, start: number, index: PhraseIndex<T>): Match<T> | null {
  let best: Match<T> | null = null;
  let bestLength = 0;
  for (const entries of [index.get(text.slice(start, start + 2)), index.get(text.charAt(start))]) {
    for (const entry of entries ?? []) {
      if (entry.phrase.length <= bestLength) continue;
      const match = matchEntry(text, start, entry);
      if (!match) continue;
      best = match;
      bestLength = entry.phrase.length;
    }
  }
  return best;
}

/** Matches never overlap. `text` has one space between words and one at its end. */
export function findPhrases<T>(text: string, index: PhraseIndex<T>): Match<T>[] {
  const matches: Match<T>[] = [];
  let at = 0;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    const match = code === 32 ? null : longestAt(text, at, index);
    if (match) matches.push(match);
    at = match?.end ?? (isUnspaced(code) ? at : text.indexOf(' ', at)) + 1;
  }
  return matches;
}
