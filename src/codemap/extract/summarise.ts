import { type Family, familyOf, type Language } from '../languages';
import { parseSource } from '../parser';
import type { Summary } from '../summary';
import { Builder, type Rule, type Rules } from './builder';
import { go } from './go';
import { javascript } from './javascript';
import { php } from './php';
import { python } from './python';
import { copyTree, type Syntax } from './syntax';

interface Reader {
  rules: Rules;
  walk(b: Builder, root: Syntax): void;
}

const READERS: Record<Family, Reader> = { js: javascript, php, python, go };
const ruleMaps = new Map<Reader, Map<string, Rule>>();

/** TypeScript that the grammar does not know: `<in out T>` and `export type *`. */
const UNKNOWN_WORDS = /(?<=[<,/]\s{0,12})(?:in out|in|out)(?= [A-Z])|(?<=export )type(?= \*)/g;
/** The indent before a generic call signature whose neighbour has no semicolon. */
const SIGNATURE_START = /(?<![,;(={][ \t]{0,4}|=>)\n[ \t](?=[ \t]{0,40}<[A-Z\n])/g;

async function read(path: string, text: string): Promise<ReturnType<typeof copyTree> | undefined> {
  const tree = await parseSource(path, text);
  const copy = tree && copyTree(tree, text);
  tree?.delete();
  return copy;
}

/** Undefined when the parser gave up. */
export async function summarise(path: string, language: Language, source: string): Promise<Summary | undefined> {
  // Each repair keeps every position and line.
  const text = language === 'typescript' ? source.replace(UNKNOWN_WORDS, (word) => ' '.repeat(word.length)) : source;
  let copy = await read(path, text);
  if (!copy) return undefined;
  const mended = !copy.whole && /\.[cm]?ts$/.test(path) ? text.replace(SIGNATURE_START, '\n;') : text;
  const second = mended === text ? undefined : await read(path, mended);
  if (second && (second.whole || second.errors < copy.errors)) copy = second;
  const { root, whole } = copy;
  const reader = READERS[familyOf(language)];
  const rules = ruleMaps.get(reader) ?? new Map(Object.entries(reader.rules));
  ruleMaps.set(reader, rules);
  const builder = new Builder(rules, text);
  reader.walk(builder, root);
  return { ...builder.finish(), partial: whole ? undefined : true };
}
