import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { committedLinkOut } from '../../../base/committed-link';
import { readableEntriesIn } from '../../../base/folder';
import { asList, asString, parseObject } from '../../../base/json';
import { ancestors } from '../../../base/places';
import { sourceLines } from '../../../base/text';
import type { Dependency } from './dependencies';
import { looseName, pairOf } from './versions/ecosystem';

export interface Installed {
  source: string;
  /** Where the copy itself tells it. */
  version?: string;
}

/** `folders` are the package's own and those above it, up to the project. */
type Finder = (name: string, version: string, folders: string[]) => Installed | undefined;

const entriesOf = (folder: string): string[] => readableEntriesIn(folder).map(({ name }) => join(folder, name));

/** The paths that exist, where a part `*` stands for any one name. */
const expand = (root: string | undefined, pattern: string): string[] =>
  pattern
    .split('/')
    .reduce(
      (paths, part) => (part === '*' ? paths.flatMap(entriesOf) : paths.map((path) => join(path, part))),
      root ? [root] : [],
    )
    .filter((path) => existsSync(path));

const under = (roots: (string | undefined)[], ...patterns: string[]): string[] =>
  roots.flatMap((root) => patterns.flatMap((pattern) => expand(root, pattern)));

const first = (...paths: string[][]): Installed | undefined => paths.flat().map((source) => ({ source }))[0];

const jsonAt = (path: string): Record<string, unknown> =>
  committedLinkOut(path) ? {} : (parseObject(sourceLines(path)?.join('\n') ?? '') ?? {});

const npm: Finder = (name, version, folders) => {
  const stored = `node_modules/.pnpm/${name.replace('/', '+')}@${version}/node_modules/${name}`;
  const [source] = under(folders, `node_modules/${name}`, stored);
  return source ? { source, version: asString(jsonAt(join(source, 'package.json')).version) } : undefined;
};

const composer: Finder = (name, _version, [folder = '']) => {
  const [source] = expand(folder, `vendor/${name}`);
  const packages = asList(jsonAt(join(folder, 'vendor/composer/installed.json')).packages).map(pairOf);
  return source ? { source, version: new Map(packages).get(name)?.replace(/^v(?=\d)/, '') } : undefined;
};

const python: Finder = (name, _version, folders) => {
  const environments = [...under(folders, '.venv', 'venv', 'env'), process.env.VIRTUAL_ENV, process.env.CONDA_PREFIX];
  for (const info of under(environments, 'lib/*/site-packages/*', 'Lib/site-packages/*')) {
    const [, own = '', version] = /^([^-]+)-(.+)\.dist-info$/.exec(basename(info)) ?? [];
    if (looseName(own) !== looseName(name)) continue;
    // The name to import can differ from the name to install.
    const recorded = sourceLines(join(info, 'RECORD'))?.flatMap((line) => /^[a-z]\w*(?=\/|\.py,)/i.exec(line) ?? []);
    const modules = [own.toLowerCase(), ...(recorded ?? [])].flatMap((module) => [module, `${module}.py`]);
    return { source: under([dirname(info)], ...new Set(modules))[0] ?? info, version };
  }
  return undefined;
};

const go: Finder = (name, version, folders) => {
  const cache = process.env.GOMODCACHE || join(process.env.GOPATH || join(homedir(), 'go'), 'pkg', 'mod');
  const escaped = `${name}@${version}`.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
  return first(under(folders, `vendor/${name}`), expand(cache, escaped));
};

const cargo: Finder = (name, version, folders) =>
  first(
    under(folders, `vendor/${name}-${version}`, `vendor/${name}`),
    expand(process.env.CARGO_HOME || join(homedir(), '.cargo'), `registry/src/*/${name}-${version}`),
  );

const ruby: Finder = (name, version, folders) => {
  const managed = ['.rbenv/versions', '.asdf/installs/ruby', '.local/share/mise/installs/ruby'];
  const homes = [
    ...under(folders, 'vendor/bundle/ruby/*'),
    process.env.GEM_HOME,
    ...under([homedir()], '.gem/ruby/*', '.rvm/gems/*', ...managed.map((root) => `${root}/*/lib/ruby/gems/*`)),
  ];
  return first(under(homes, 'gems/*').filter((gem) => `${basename(gem)}-`.startsWith(`${name}-${version}-`)));
};

const FINDERS: Partial<Record<Dependency['ecosystem'], Finder>> = { npm, composer, python, go, cargo, ruby };

/** The copy on this machine, in the usual places of its package manager. */
export function installedCopy(project: string, dependency: Dependency): Installed | undefined {
  const { ecosystem, name, version, folder } = dependency;
  const folders = ancestors(join(project, folder));
  const copy = FINDERS[ecosystem]?.(name, version ?? '', folders.slice(0, folders.indexOf(join(project)) + 1));
  return copy && { ...copy, version: /^[\w.+!-]{1,100}$/.test(copy.version ?? '') ? copy.version : undefined };
}
