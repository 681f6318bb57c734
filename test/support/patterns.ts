import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, Script } from 'node:vm';
import { transformSync } from 'esbuild';
import { parseAst } from 'vite';
import { ROOT } from './sandbox';

export const sourceFiles = () =>
  (readdirSync(join(ROOT, 'src'), { recursive: true }) as string[])
    .filter((name) => /\.tsx?$/.test(name) && !name.endsWith('.d.ts'))
    .map((name) => join('src', name))
    .sort();

/** Every regular expression that a file writes out. */
export function patternsIn(file: string): RegExp[] {
  const found = new Map();
  const visit = (node) => {
    if (node.regex) found.set(node.raw, new RegExp(node.regex.pattern, node.regex.flags));
    else for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child);
  };
  const loader = file.endsWith('.tsx') ? 'tsx' : 'ts';
  visit(parseAst(transformSync(readFileSync(join(ROOT, file), 'utf8'), { loader, charset: 'utf8' }).code));
  return [...found.values()];
}

const CLASSES = { s: ' \n', d: '1', w: 'a1', S: 'a', W: ' ', D: 'a', n: '\n', t: '\t', r: '\r', p: 'aA', b: '', B: '' };

/** The characters that a pattern names, with one to stand for each class. Letters stand for each other. */
function charactersOf({ source }: RegExp) {
  const named = source
    .replace(
      /\\(.)(?:\{\w+(?:=\w+)?\})?|(\[(?:\\.|[^\]\\])*\])|\(\?(?:<?[!=]|:|<\w+>)|\{[\d,]+\}|[()|?*+^$]/gu,
      (_, escaped, set) =>
        set
          ? set
              .slice(1, -1)
              .replace(/^\^|(?<=\w)-(?=\w)|\\(.)(?:\{[\w=]+\})?/gu, (__, inner) => CLASSES[inner] ?? inner ?? '')
          : (CLASSES[escaped] ?? escaped ?? ''),
    )
    .replace(/[a-z]/g, 'a')
    .replace(/[A-Z]/g, 'A')
    .replace(/\d/g, '1')
    .replace(/[\u0e00-\u0e7f]/g, 'ก')
    .replace(/(?![ก])\p{Lo}|(?![aA])\p{LC}/gu, '');
  return new Set(`a ${named}`);
}

const context = createContext({});
const search = new Script('pattern.global ? text.replace(pattern, "") : pattern.test(text)');
const texts = new Map();

/**
 * What goes wrong when a pattern meets a megabyte of one of its characters, if anything. Linear work takes
 * milliseconds and quadratic work many minutes, so the limit only tells an end from a hang.
 */
export function faultOf(pattern: RegExp, limit = 10_000): string | undefined {
  for (const char of charactersOf(pattern)) {
    if (!texts.has(char)) texts.set(char, `${char.repeat(1_000_000)}\u0001`);
    pattern.lastIndex = 0;
    try {
      search.runInContext(Object.assign(context, { pattern, text: texts.get(char) }), { timeout: limit });
    } catch (error) {
      return `${pattern} on ${JSON.stringify(char)}: ${error.message}`;
    }
  }
}
