import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { KasiError } from '../base/errors';
import { isVendoredOrGenerated, listFiles } from '../base/files';
import { canonical, isInside } from '../base/path';
import { readSource } from '../base/text';
import type { Element } from './element';
import { parseMarkup } from './markup';
import { parseStylesheet, type StyleRule } from './stylesheet';

export interface Source {
  file: string;
  /** Someone else's, built or minified: it applies, but it is not the place for a change. */
  vendored: boolean;
  rules: StyleRule[];
  elements: Element[];
}

export interface Skipped {
  file: string;
  reason: string;
}

export const STYLESHEET = /\.(?:p?css|scss|less|sass|styl)$/i;
export const MARKUP =
  /\.(?:x?html?|php|phtml|twig|vue|svelte|astro|m?[jt]sx?|erb|ejs|hbs|njk|jinja2?|j2|liquid|tpl|tmpl|gohtml|cshtml|razor|jsp|heex)$/i;

const TEST_FILE = /\.(?:test|spec|d)\.[jt]sx?$/;
const VENDOR_FOLDER = /^(?:vendor|third_party|bower_components)$/;
const NEVER_SERVED = /^(?:\..*|node_modules|venv|site-packages|__pycache__|coverage|target)$/;
const LINKED = /["'(]~?([^\s"'()?#<>{}]{1,300}\.css)(?=[?#"')])/g;
const LINK_BASES = ['', 'public', 'static', 'web', 'wwwroot', 'node_modules'];
const LIBRARY_BANNER = /^(?:@charset "[\w-]+";\s*)?\/\*![^/]{0,200}\bv?\d+\.\d+\.\d+/;

/** `listFiles` leaves out vendor folders, which is where a copied Bootstrap lives. Composer's and Go's are not served. */
function vendoredStylesheets(root: string): string[] {
  const found: string[] = [];
  const folders: [path: string, vendored: boolean][] = [['', false]];
  for (const [folder, vendored] of folders) {
    let entries: Dirent[];
    try {
      entries = readdirSync(join(root, folder), { withFileTypes: true });
    } catch {
      continue;
    }
    if (vendored && entries.some(({ name }) => name === 'autoload.php' || name === 'modules.txt')) continue;
    for (const entry of entries) {
      if (entry.isDirectory() && !NEVER_SERVED.test(entry.name))
        folders.push([`${folder}${entry.name}/`, vendored || VENDOR_FOLDER.test(entry.name)]);
      else if (vendored && entry.isFile() && entry.name.endsWith('.css')) found.push(folder + entry.name);
    }
  }
  return found.sort();
}

/** The stylesheets in the project that a file links or imports, even those that git ignores. */
function linkedStylesheets(root: string, file: string, text: string): string[] {
  if (!text.includes('.css')) return [];
  const inProject = (path: string): boolean =>
    existsSync(join(root, path)) &&
    statSync(join(root, path)).isFile() &&
    isInside(canonical(realpathSync(join(root, path)), '/'), canonical(realpathSync(root), '/'));
  const links = new Set(Array.from(text.matchAll(LINKED), (link) => link[1] ?? ''));
  return [...links].flatMap(
    (link) => [posix.dirname(file), ...LINK_BASES].map((base) => posix.join(base || '.', link)).find(inProject) ?? [],
  );
}

function parseStyles(text: string, language: string, line?: number): StyleRule[] {
  if (/^(?:sass|styl|stylus)$/.test(language)) throw new KasiError('indented Sass and Stylus are not read');
  if (language === 'less' || language === 'scss') return parseStylesheet(text, language, line);
  try {
    return parseStylesheet(text, 'css', line);
  } catch (error) {
    if (!text.includes('//')) throw error;
    return parseStylesheet(text, 'scss', line);
  }
}

/** Every stylesheet and template of a project. One that cannot be read is named, and the rest go on. */
export async function readSources(root: string): Promise<{ sources: Source[]; skipped: Skipped[] }> {
  const listed = new Set(await listFiles(root));
  const isOwnMarkup = (file: string): boolean =>
    MARKUP.test(file) && !TEST_FILE.test(file) && !isVendoredOrGenerated(file);
  const files = new Set([...listed].filter((file) => STYLESHEET.test(file) || isOwnMarkup(file)));
  for (const file of vendoredStylesheets(root)) files.add(file);
  const sources: Source[] = [];
  const skipped: Skipped[] = [];
  const attempt = (file: string, read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof KasiError)) throw error;
      skipped.push({ file, reason: error.message.replace(`${join(root, file)}: `, '') });
    }
  };
  for (const file of files) {
    attempt(file, () => {
      const text = readSource(join(root, file)) ?? '';
      const isStylesheet = STYLESHEET.test(file);
      if (isStylesheet && text.includes('\0')) throw new KasiError('not a text file');
      const minified =
        text.length > 2000 && text.split('\n', 1000).length < text.length / 1000 && !text.includes(';\n');
      if (minified && /\.m?js$/.test(file)) return;
      for (const linked of linkedStylesheets(root, file, text)) files.add(linked);
      const foreign = !listed.has(file) || isVendoredOrGenerated(file);
      const vendored = isStylesheet && (foreign || minified || LIBRARY_BANNER.test(text.slice(0, 400)));
      const language = posix.extname(file).slice(1).toLowerCase();
      const { elements, blocks } = isStylesheet
        ? { elements: [], blocks: [{ text, language, line: 1 }] }
        : parseMarkup(text);
      const rules: StyleRule[][] = [];
      for (const block of blocks) attempt(file, () => rules.push(parseStyles(block.text, block.language, block.line)));
      sources.push({ file, vendored, rules: rules.flat(), elements });
    });
  }
  return { sources, skipped };
}
