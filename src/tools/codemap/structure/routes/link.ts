import { posix } from 'node:path';
import { groupBy } from '../../../../base/groups';
import { folderOf } from '../../../../project/stack';
import { Constants } from './constants';
import { covers, type Layer, Middleware, type Place, withoutRepeats } from './middleware';
import { type ImportResolver, Names } from './names';
import {
  type Declared,
  type Framework,
  MODULE,
  type Mounting,
  type NestApp,
  type Route,
  type RouteFacts,
  type Router,
} from './route';
import { ViewSets } from './view-sets';

/** One way from an application down to a router. */
interface Way {
  framework?: Framework;
  prefixes: string[];
  layers: Layer[];
  without: string[];
}

interface Mount extends Mounting {
  file: string;
  parent: string;
  child: string;
  prefix: string;
}

const MAX_WAYS = 32;
const MAX_LAYERS = 200;
const MAX_DEPTH = 50;

function fullPath(framework: Framework, parts: string[]): string {
  const path = `/${parts.filter(Boolean).join(framework === 'django' ? '' : '/')}`.replace(/\/{2,}/g, '/');
  // These tell `/users/` from `/users`.
  return ['django', 'fastapi', 'gin', 'net/http'].includes(framework) ? path : path.replace(/(?<=.)\/$/, '');
}

function mountsOf(facts: Map<string, RouteFacts>, names: Names, constants: Constants): Mount[] {
  return [...facts].flatMap(([file, { mounts, autoloads }]) => [
    ...mounts.map(([parent, child, prefix, how]) => ({
      ...how,
      file,
      parent: names.key(file, parent),
      child: names.key(file, child),
      prefix: constants.fill(file, prefix),
    })),
    ...autoloads.flatMap(([parent, name, prefix]) => {
      const folder = posix.join(folderOf(file), name, '/');
      return [...facts.keys()]
        .filter((other) => other.startsWith(folder))
        .map((other) => ({
          file,
          parent: names.key(file, parent),
          child: names.key(other, [...MODULE, '(0']),
          prefix: posix.join(prefix, '/', folderOf(other.slice(folder.length))).replaceAll('/_', '/:'),
        }));
    }),
  ]);
}

/** Finds every way from an application down to a router. */
class Ways {
  readonly middleware: Middleware;
  private readonly routers = new Map<string, Router & { file: string }>();
  private readonly parents: Map<string, Mount[]>;
  /** Routers of a known framework that have routes, and all above them. */
  readonly leadingToRoutes: Set<string>;
  private readonly known = new Map<string, Way[]>();

  constructor(
    facts: Map<string, RouteFacts>,
    names: Names,
    private readonly constants: Constants,
  ) {
    const withRoutes = new Set<string>();
    for (const [file, own] of facts) {
      for (const [ref, router] of own.routers) {
        const key = names.key(file, ref);
        const prefix = router.prefix && { prefix: constants.fill(file, router.prefix) };
        this.routers.set(key, { file, ...this.routers.get(key), ...router, ...prefix });
      }
      for (const { on } of own.routes) withRoutes.add(names.key(file, on));
    }
    const mounts = mountsOf(facts, names, constants);
    this.parents = groupBy(mounts, ({ child }) => child);
    this.leadingToRoutes = new Set([...withRoutes].filter((key) => this.routers.get(key)?.framework));
    for (const key of this.leadingToRoutes)
      for (const { parent } of this.parents.get(key) ?? [])
        if (this.routers.has(parent)) this.leadingToRoutes.add(parent);
    this.middleware = new Middleware(facts, names, (key) => this.routers.has(key) || withRoutes.has(key));
    for (const { parent, child, file, at = -1, same } of mounts)
      if (same || this.routers.get(child)?.ignoresPrefix) this.middleware.share(parent, child, { file, at });
  }

  /** The ways to a router, each with the middleware that the router has at a place. */
  at(key: string, place: Place, depth = 0, but?: string): Way[] {
    const uses = this.middleware.before(key, place, but);
    return this.to(key, depth).map((way) => ({
      ...way,
      layers: [
        ...way.layers,
        ...uses.map(({ name, path, file }) => ({
          name,
          scope: path === undefined ? undefined : [...way.prefixes, this.constants.fill(file, path)],
        })),
      ],
    }));
  }

  private through({ parent, child, file, at = Infinity, prefix, guards }: Mount, depth: number): Way[] {
    const own = this.middleware.expand(file, guards).map((name) => ({ name }));
    return this.at(parent, { file, at }, depth + 1, child).map((way) => ({
      ...way,
      prefixes: [...way.prefixes, this.routers.get(child)?.ignoresPrefix ? '' : prefix],
      layers: [...way.layers, ...own],
    }));
  }

  private to(key: string, depth: number): Way[] {
    const settled = this.known.get(key);
    if (settled || depth > MAX_DEPTH) return settled ?? [];
    this.known.set(key, []);
    const { file = '', framework, prefix = '', alone, guards, without = [] } = this.routers.get(key) ?? {};
    const above = (this.parents.get(key) ?? []).flatMap((mount) => this.through(mount, depth));
    const real = above.filter((way) => way.framework);
    const layers = (names: string[] = []): Layer[] => names.map((name) => ({ name }));
    const unmounted = {
      framework: alone?.framework,
      prefixes: [alone?.prefix ?? ''],
      layers: layers(alone?.middleware),
      without: [],
    };
    const ways = (real.length > 0 ? real : [unmounted]).map((way) => ({
      // A mux takes any handler, so what is mounted on it may be another library's router.
      framework: framework ?? (way.framework === 'net/http' ? undefined : way.framework),
      prefixes: [...way.prefixes, prefix].filter(Boolean),
      layers: [...way.layers, ...layers(this.middleware.expand(file, guards))].slice(0, MAX_LAYERS),
      without: [...way.without, ...without],
    }));
    // Of two ways to one path, the first that is registered answers.
    const byPath = groupBy(ways, (way) => way.prefixes.join('\0'));
    const distinct = [...byPath.values()].flatMap((same) => same.slice(0, 1)).slice(0, MAX_WAYS);
    this.known.set(key, distinct);
    return distinct;
  }
}

function nestPrefixes(app: NestApp | undefined, { path, version }: Declared): string[] {
  if (!app) return [];
  const isExcluded = app.exclude.some((one) => fullPath('nestjs', [one]) === fullPath('nestjs', [path]));
  const own = app.defaultVersion === undefined ? '' : (version ?? app.defaultVersion);
  return [isExcluded ? '' : app.prefix, own && `v${own}`];
}

/** Joins what each file says into routes with their full paths and their middleware. Notes the names that are `missing`. */
export function linkRoutes(
  facts: Map<string, RouteFacts>,
  resolveImport: ImportResolver,
  missing = new Set<string>(),
): Route[] {
  const names = new Names(facts, resolveImport);
  const constants = new Constants(facts, names, missing);
  const ways = new Ways(facts, names, constants);
  const viewSets = new ViewSets(facts, names, missing);
  const apps = [...facts]
    .flatMap(([main, { nest }]) =>
      nest ? [[main, { ...nest, prefix: constants.fill(main, nest.prefix) }] as const] : [],
    )
    .sort(([a], [b]) => b.length - a.length);
  const linked = (file: string, declared: Declared): Route[] => {
    const route = { ...declared, path: constants.fill(file, declared.path) };
    const { method, handler, line, where, host, unlessRouter, servedBy, at = Infinity } = route;
    if (unlessRouter && ways.leadingToRoutes.has(names.key(file, unlessRouter))) return [];
    if (servedBy && !viewSets.mayServe(file, ...servedBy)) return [];
    return ways.at(names.key(file, route.on), { file, at }).flatMap(({ framework, prefixes, layers, without }) => {
      if (!framework) return [];
      const holds = ([main]: (typeof apps)[number]): boolean =>
        folderOf(main) === '.' || file.startsWith(`${folderOf(main)}/`);
      const app = framework === 'nestjs' ? apps.find(holds)?.[1] : undefined;
      const path = fullPath(framework, [...(app ? nestPrefixes(app, route) : prefixes), route.path]);
      const inherited = layers.filter(({ scope }) => !scope || covers(scope.join('/'), path, framework !== 'hono'));
      const all = [
        ...(app?.middleware ?? []),
        ...inherited.map(({ name }) => name),
        ...ways.middleware.ownOf(file, route),
      ];
      const middleware = withoutRepeats(all).filter((name) => !without.includes(name));
      return {
        method,
        path,
        handler,
        file,
        line,
        framework,
        middleware,
        ...(where && { where }),
        ...(host && { host }),
      };
    });
  };
  const routes = [...facts].flatMap(([file, own]) =>
    own.routes.toSorted((a, b) => a.line - b.line).flatMap((route) => linked(file, route)),
  );
  return [...new Map(routes.map((route) => [JSON.stringify(route), route])).values()];
}
