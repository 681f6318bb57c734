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

/** Newer TypeScript than the grammar knows: `<in out T>` and `export type *`. Blanks keep every position. */
const UNKNOWN_SYNTAX = /(?<=[<,]\s{0,12})(?:in out|in|out)(?= [A-Z])|(?<=export )type(?= \*)/g;

/** Undefined when the parser gave up. */
export async function summarise(path: string, language: Language, source: string): Promise<Summary | undefined> {
  const text = language === 'typescript' ? source.replace(UNKNOWN_SYNTAX, (word) => ' '.repeat(word.length)) : source;
  const tree = await parseSource(path, text);
  if (!tree) return undefined;
  const { root, whole } = copyTree(tree, text);
  tree.delete();
  const reader = READERS[familyOf(language)];
  const rules = ruleMaps.get(reader) ?? new Map(Object.entries(reader.rules));
  ruleMaps.set(reader, rules);
  const builder = new Builder(rules, text);
  reader.walk(builder, root);
  return { ...builder.finish(), partial: whole ? undefined : true };
}
