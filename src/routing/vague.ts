import { addPhrases, findPhrases, type PhraseIndex } from './phrases';
import type { Language } from './senses';

type Part = keyof Language['vague'];

const LONGEST_VAGUE_PROMPT = 120;
const PARTS: Part[] = ['verbs', 'whole', 'padding'];

/**
 * Any word that the lists do not know may be a target, an outcome or a sign of a follow-up, so one is enough to
 * clear the prompt. That misses some vague prompts and spares the clear ones.
 */
export function isVague(text: string, languages: Language[], followUp: boolean): boolean {
  if (text.length > LONGEST_VAGUE_PROMPT || text.includes('§')) return false;
  const index: PhraseIndex<Part> = new Map();
  for (const { vague } of languages) for (const part of PARTS) addPhrases(index, vague[part], part);
  addPhrases(index, '., ,, ?', 'padding');
  const matches = findPhrases(text, index).filter(({ ending }) => ending !== 'ed' && ending !== 'd');
  const known = matches.map(({ start, end }) => text.slice(start, end)).join('');
  if (known.replaceAll(' ', '') !== text.replaceAll(' ', '')) return false;
  const has = (part: Part): boolean => matches.some(({ value }) => value === part);
  return has('verbs') && (!followUp || has('whole'));
}
