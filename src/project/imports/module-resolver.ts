import { posix } from 'node:path';
import { asList, asObject, asString, type Json } from '../../base/json';
import { remembered } from '../../base/remembered';
import { folderOf, foldersAbove } from './folders';
import type { Settings } from './settings';

const PACKAGE_NAME = /^(?:@[\w.-]+\/[\w.-]+|(?:node:)?\w[\w.-]*)(?=\/|$)/;

export const packageOf = (specifier: string): string | undefined => PACKAGE_NAME.exec(specifier)?.[0];

/** The files that imports can lead to. Paths are relative to the project, with `/`. */
interface Sources<Found> {
  /** The file that a path stands for, which may lack its extension or name a folder. */
  at(path: string): Found | undefined;
  bundlerAliases?(folder: string): Json | undefined;
}

interface Aliases {
  baseUrl?: string;
  paths?: Json;
  /** Where `paths` start from when there is no `baseUrl`. */
  folder?: string;
}

function leaves(value: unknown, depth = 0): string[] {
  if (typeof value === 'string') return [value];
  return value && depth < 6 ? Object.values(value).flatMap((inner) => leaves(inner, depth + 1)) : [];
}

/** The replacements of the most specific pattern, such as `@app/*`, that fits. */
function expand(patterns: Json, specifier: string): string[] {
  if (Object.hasOwn(patterns, specifier)) return leaves(patterns[specifier]);
  const [best] = Object.keys(patterns)
    .map((pattern) => pattern.split('*'))
    .filter(([head = '', tail]) => tail !== undefined && specifier.startsWith(head) && specifier.endsWith(tail))
    .sort(([a = ''], [b = '']) => b.length - a.length);
  if (!best) return [];
  const middle = specifier.slice(best[0]?.length, specifier.length - (best[1]?.length ?? 0));
  return leaves(patterns[best.join('*')]).map((target) => target.replace('*', () => middle));
}

/** Relative paths, tsconfig `paths` and `baseUrl`, a bundler's aliases, `#imports`, and the packages of a workspace. */
export class ModuleResolver<Found> {
  private readonly aliases = new Map<string, Aliases[]>();
  private readonly workspace = new Map<string, string>();

  constructor(
    private readonly settings: Settings,
    private readonly sources: Sources<Found>,
  ) {
    for (const path of this.settings.named('package.json')) {
      const name = asString(this.settings.json(path).name);
      if (name && !this.workspace.has(name)) this.workspace.set(name, path);
    }
  }

  private file(...parts: string[]): Found | undefined {
    return this.sources.at(posix.join(...parts).replace(/\/$/, ''));
  }

  private settingsFile(from: string, name: unknown): string | undefined {
    const text = asString(name) ?? '';
    const packageName = packageOf(text) ?? '';
    const manifest = this.workspace.get(packageName);
    const path = manifest
      ? posix.join(folderOf(manifest), text.slice(packageName.length + 1))
      : posix.join(folderOf(from), text);
    return [path, `${path}.json`, posix.join(path, 'tsconfig.json')].find((one) => this.settings.has(one));
  }

  private aliasesIn(path: string | undefined, seen = new Set<string>()): Aliases {
    if (!path || seen.has(path) || seen.size > 20) return {};
    seen.add(path);
    const config = this.settings.json(path);
    const found: Aliases = {};
    for (const parent of [config.extends ?? []].flat())
      Object.assign(found, this.aliasesIn(this.settingsFile(path, parent), seen));
    const { baseUrl, paths } = asObject(config.compilerOptions);
    if (typeof baseUrl === 'string') found.baseUrl = posix.join(folderOf(path), baseUrl);
    return paths ? { ...found, paths: asObject(paths), folder: folderOf(path) } : found;
  }

  private nearest(from: string, ...names: string[]): string | undefined {
    return foldersAbove(from)
      .flatMap((folder) => names.map((name) => posix.join(folder, name)))
      .find((path) => this.settings.has(path));
  }

  private aliased(from: string, specifier: string): Found | undefined {
    const all = remembered(this.aliases, folderOf(from), () => {
      const path = this.nearest(from, 'tsconfig.json', 'jsconfig.json', 'tsconfig.base.json');
      const referenced = path
        ? asList(this.settings.json(path).references).map((one) => this.settingsFile(path, asObject(one).path))
        : [];
      const folder = folderOf(this.nearest(from, 'package.json') ?? '');
      const bundled: Aliases = { folder, paths: this.sources.bundlerAliases?.(folder) };
      return [...[path, ...referenced].map((one) => this.aliasesIn(one)), bundled];
    });
    for (const { baseUrl, paths = {}, folder = '' } of all) {
      for (const target of [...expand(paths, specifier), ...(baseUrl === undefined ? [] : [specifier])]) {
        const found = this.file(baseUrl ?? folder, target);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** A manifest names built files, which git often ignores, so their sources are tried too. */
  private inPackage(manifest: string, targets: string[]): Found | undefined {
    return targets
      .flatMap((target) => [
        target.replace(/^(?:\.\/)?(?:dist|build|lib|out)(?:\/(?:esm?|cjs|types))?\//, 'src/'),
        target,
      ])
      .map((target) => this.file(folderOf(manifest), target))
      .find(Boolean);
  }

  private inWorkspace(name: string, specifier: string): Found | undefined {
    const manifest = this.workspace.get(name);
    if (!manifest) return undefined;
    const { exports, source, module, main } = this.settings.json(manifest);
    const subpath = `.${specifier.slice(name.length)}`;
    const mapped = expand(asObject(exports), subpath);
    const entries = subpath === '.' ? leaves([source, mapped.length > 0 ? mapped : exports, module, main]) : mapped;
    return this.inPackage(manifest, [...entries, subpath, `src/${subpath}`]);
  }

  /** `from` is the importing file. */
  resolve(from: string, specifier: string): Found | undefined {
    if (specifier.startsWith('.')) return this.file(folderOf(from), specifier);
    const name = packageOf(specifier);
    const found = this.aliased(from, specifier) ?? (name ? this.inWorkspace(name, specifier) : undefined);
    const manifest = !found && specifier.startsWith('#') && this.nearest(from, 'package.json');
    return manifest
      ? this.inPackage(manifest, expand(asObject(this.settings.json(manifest).imports), specifier))
      : found;
  }
}
