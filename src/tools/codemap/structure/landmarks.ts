import { join, posix } from 'node:path';
import { addTo, groupBy } from '../../../base/groups';
import { MB, sourceLines } from '../../../base/text';
import { folderOf } from '../../../project/stack';
import { isTestCode } from '../../../project/syntax/languages';
import type { SourceFile } from '../graph';
import { notReadOf, notReadText } from '../not-read';
import { unreadRouteKinds } from './route-list';
import { loadStructure } from './structure';

/** What the map tells a newcomer. Tests count for nothing here. */
export interface Landmarks {
  /** What the map lacks, in words. Empty when all was read. */
  notRead: string;
  /** How many files import each file. Go imports whole packages, so there it is the folder, ending in `/`. */
  importers: Map<string, number>;
  /** Where a program starts, the ones that lead to the most code first. */
  entries: string[];
  /** How many routes each file declares. */
  routes: Map<string, number>;
}

const ENTRY_NAME = /(?:^|(?<!config)\/)(?:main|index|app|server|cli|worker|manage|wsgi|asgi|__main__)\.\w+$/i;
/** How far below its package's folder a file may lie, and be an entry by its name alone. */
const ENTRY_DEPTH = 3;
const MAX_ENTRIES = 50;
const RE_EXPORT = /^export (?:type )?(?:\*(?: as \w+)?|\{[^{}]*\}) from /m;

const definesMain = ({ language, definitions }: SourceFile): boolean =>
  ['go', 'java'].includes(language) && definitions.some(({ name }) => name === 'main');

function reachOf(path: string, imports: Map<string, string[]>): number {
  const reached = new Set([path]);
  for (const one of reached) for (const next of imports.get(one) ?? []) reached.add(next);
  return reached.size;
}

/** An inner folder's index that passes on other files' exports starts nothing. */
function isInnerBarrel(root: string, packages: string[], path: string): boolean {
  const isTop = packages.some((folder) =>
    ['.', 'src', 'lib'].some((top) => posix.join(folder, top) === folderOf(path)),
  );
  if (isTop || !/\/index\.\w+$/.test(path)) return false;
  return RE_EXPORT.test(sourceLines(join(root, path), MB)?.join('\n') ?? '');
}

function entriesOf(files: SourceFile[], imports: Map<string, string[]>, packages: string[]): string[] {
  const imported = new Set([...imports.values()].flat());
  const isShallow = (path: string): boolean =>
    packages.some((folder) => path.startsWith(folder) && path.slice(folder.length).split('/').length <= ENTRY_DEPTH);
  const startsByName = ({ path }: SourceFile): boolean =>
    ENTRY_NAME.test(path) && !imported.has(path) && Boolean(imports.get(path)?.length) && isShallow(path);
  return files
    .filter((file) => definesMain(file) || startsByName(file))
    .slice(0, MAX_ENTRIES)
    .map(({ path }) => ({ path, reach: reachOf(path, imports) }))
    .sort((a, b) => b.reach - a.reach)
    .map(({ path }) => path);
}

/** `packages` are the folders with a manifest. Nothing is written, so a dry run may ask too. */
export async function landmarksOf(project: string, packages: string[]): Promise<Landmarks> {
  const structure = await loadStructure(project, { unsaved: true });
  const { map, routes } = structure;
  const unreadRoutes = unreadRouteKinds(structure).map((kind) => `routes of ${kind}`);
  const files = map.files.filter(({ path }) => !isTestCode(path));
  const imports = new Map(files.map(({ path, imports }) => [path, imports.flatMap((one) => one.files)]));
  const users = new Map<string, string[]>();
  for (const [path, targets] of imports)
    for (const unit of new Set(targets.map((target) => (target.endsWith('.go') ? `${folderOf(target)}/` : target))))
      addTo(users, unit, path);
  const sizes = <T>(groups: Map<string, T[]>): Map<string, number> =>
    new Map([...groups].map(([path, group]) => [path, group.length]));
  const entries = entriesOf(files, imports, ['', ...packages.map((folder) => `${folder}/`)]);
  return {
    notRead: [notReadText({ ...notReadOf(map), files: map.skipped }), ...unreadRoutes].filter(Boolean).join('; '),
    importers: sizes(users),
    entries: entries.filter((path) => !isInnerBarrel(map.root, packages, path)),
    routes: sizes(groupBy(routes, ({ file }) => file)),
  };
}
