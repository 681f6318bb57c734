import { join } from 'node:path';
import { messageOf } from '../../base/errors';
import { sourceLines } from '../../base/text';
import { Cache } from '../cache';
import { type CodeMap, loadCodeMap } from '../code-map';
import { stampsOf } from '../sources';
import type { Route, RouteFacts } from './routes/route';

export interface Change {
  op: 'add' | 'modify' | 'delete';
  path: string;
}

export interface Structure {
  map: CodeMap;
  routes: Route[];
  /** Since the last time that it was saved. None on the first. */
  changes: Change[];
  /** Keeps what was read for the next run. */
  remember(): void;
}

type Stamped = [path: string, stamp: string];

/** Raise this with any change to what is extracted. */
const FORMAT = 1;

function changesBetween(before: Map<string, string>, now: Map<string, string>): Change[] {
  const touched = [...now].filter(([path, stamp]) => before.get(path) !== stamp);
  return [
    ...touched.map(([path]): Change => ({ op: before.has(path) ? 'modify' : 'add', path })),
    ...[...before.keys()].filter((path) => !now.has(path)).map((path): Change => ({ op: 'delete', path })),
  ];
}

async function readRoutes(
  map: CodeMap,
  kept: Map<string, RouteFacts | null>,
): Promise<[Route[], [string, RouteFacts | null][]]> {
  const [{ routeFacts }, { linkRoutes }, { importResolver }] = await Promise.all([
    import('./routes/extract'),
    import('./routes/link'),
    import('./routes/resolver'),
  ]);
  const all: [string, RouteFacts | null][] = [];
  for (const { path } of map.files) {
    const known = kept.get(path);
    all.push([
      path,
      known !== undefined
        ? known
        : ((await routeFacts(path, sourceLines(join(map.root, path))?.join('\n') ?? '')) ?? null),
    ]);
  }
  const facts = new Map(all.flatMap(([path, one]) => (one ? [[path, one] as const] : [])));
  return [linkRoutes(facts, importResolver(map)), all];
}

/** The project as it is on disk now. Only the files that changed are read, unless `afresh`. */
export async function loadStructure(project: string, root = project, afresh = false): Promise<Structure> {
  const map = await loadCodeMap(project, { root });
  const stamps = new Map(stampsOf(root, map.paths).map((stamp, at): Stamped => [map.paths[at] ?? '', stamp]));
  const cache = new Cache(project, `${root}\0routes ${FORMAT}`);
  const lines = cache.read();
  const line = <T>(at: number): T[] => JSON.parse(lines[at]?.toString() ?? '[]');
  const changes = lines.length > 0 ? changesBetween(new Map(line<Stamped>(0)), stamps) : [];
  if (lines.length > 0 && changes.length === 0 && !afresh)
    return { map, routes: line<Route>(1), changes, remember: () => {} };
  const kept = new Map(afresh ? [] : line<[string, RouteFacts | null]>(2));
  for (const { path } of changes) kept.delete(path);
  const [routes, facts] = await readRoutes(map, kept);
  const remember = (): void => {
    try {
      cache.write([[...stamps], routes, facts].map((value) => Buffer.from(JSON.stringify(value))));
    } catch (error) {
      map.warning ??= `the routes were not saved, so the next query will be slow too: ${messageOf(error)}`;
    }
  };
  return { map, routes, changes, remember };
}
