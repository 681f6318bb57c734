import { KasiError } from '../../../base/errors';
import { distinct } from '../../../base/groups';
import { printable } from '../../../base/printable';
import { inline, page, section } from '../../../base/rows';
import { clip, count } from '../../../base/words';
import { detectStacks, isServerFramework } from '../../../project/stack';
import { type Answer, guardedRouteRow } from './overview';
import { routesNamed } from './routes/find';
import type { Framework, Route } from './routes/route';
import { type UnreadIdioms, unreadIdioms } from './routes/unread';
import type { Structure } from './structure';

const MAX_ROWS = 300;

/** Every framework whose routes are read, with what a route's `middleware` leaves out. */
const NOT_INCLUDED: Record<Framework, string> = {
  laravel: 'global middleware, the members of groups such as web and api, and checks in policies or form requests',
  django: "the settings' MIDDLEWARE and REST_FRAMEWORK defaults",
  fastapi: 'a middleware list given to FastAPI()',
  express: 'what an earlier router on the same path uses',
  fastify: "hooks of other packages' plugins",
  hono: 'what an earlier sub-app on the same path uses',
  nestjs: 'APP_GUARD providers, module middleware and custom decorators',
  gin: 'the logger and recovery of gin.Default()',
  nextjs: 'checks in layouts and inside handlers',
  spring: 'security filter chains and interceptors',
  'net/http': 'what wraps the server elsewhere',
};

export interface RouteLimits {
  /** Frameworks that the project uses and whose routes are not read. */
  unreadFrameworks: string[];
  unreadIdioms: UnreadIdioms;
  middlewareLeftOut: Record<string, string>;
}

export function routeLimits({ map }: Structure, shown: Route[]): RouteLimits {
  const used = distinct(detectStacks(map.root, map.paths).flatMap(({ frameworks }) => frameworks));
  return {
    unreadFrameworks: used.filter((name) => isServerFramework(name) && !(name in NOT_INCLUDED)),
    unreadIdioms: unreadIdioms(map),
    middlewareLeftOut: Object.fromEntries(shown.map(({ framework }) => [framework, NOT_INCLUDED[framework]])),
  };
}

/** The frameworks and idioms whose routes are not read, by name alone. */
export function unreadRouteKinds(structure: Structure): string[] {
  const limits = routeLimits(structure, []);
  return distinct([...limits.unreadFrameworks, ...Object.keys(limits.unreadIdioms)]);
}

function idiomRow([idiom, [first = '', ...others]]: [string, string[]]): string {
  const more = others.length > 0 ? ` and ${count(others.length, 'other file')}` : '';
  return `Routes are not read for: ${idiom} (${printable(first)}${more}).`;
}

export const limitRows = ({ unreadFrameworks, unreadIdioms, middlewareLeftOut }: RouteLimits): string[] => [
  ...Object.entries(middlewareLeftOut).map(([name, what]) => `Not among the middleware (${name}): ${what}.`),
  ...(unreadFrameworks.length > 0 ? [`Routes are not read for: ${inline(unreadFrameworks)}.`] : []),
  ...Object.entries(unreadIdioms)
    .filter(([idiom]) => !unreadFrameworks.includes(idiom))
    .map(idiomRow),
];

/** `auth` is `auth:sanctum`, `auth()` and `guards.auth`, but neither `audio.authorize` nor `oauth`. */
function isNamed(middleware: string, name: string, framework: Framework): boolean {
  const [bare = ''] = middleware.split(/[:(]/);
  // In Laravel a dot is part of the name: `audio.auth` is not `auth`.
  return [middleware, bare, framework === 'laravel' ? bare : bare.split('.').at(-1)].includes(name);
}

function filtered(routes: Route[], filter: string): Route[] {
  const served = routesNamed(routes, filter);
  const wanted = filter.toLowerCase();
  if (served.length > 0 && /\s|^https?:/.test(filter)) return served;
  const holds = ({ method, path, handler, file, middleware }: Route): boolean =>
    (filter.startsWith('/') ? [path] : [`${method} ${path}`, handler, file, ...middleware]).some((one) =>
      one.toLowerCase().includes(wanted),
    );
  return routes.filter((route) => served.includes(route) || holds(route));
}

/** `without` keeps the routes that have none of that middleware. */
export function routeList(structure: Structure, filter: string, without: string[]): Answer {
  const all = structure.routes;
  const has = (route: Route, name: string): boolean =>
    route.middleware.some((one) => isNamed(one, name, route.framework));
  const unseen = without.filter((name) => !all.some((route) => has(route, name)));
  const both = [...all, ...structure.pages];
  const kept = (filter ? filtered(both, filter) : both).filter((route) => !without.some((name) => has(route, name)));
  const allPages = new Set(structure.pages);
  const [routes, pages] = [kept.filter((one) => !allPages.has(one)), kept.filter((one) => allPages.has(one))];
  if (without.includes('')) throw new KasiError('--without takes the name of a middleware.');
  const limits = routeLimits(structure, routes);
  const title =
    routes.length === all.length ? count(all.length, 'route') : `${routes.length} of ${count(all.length, 'route')}`;
  const rows = [
    ...(routes.length > 0 ? section(`${title}:`, routes.map(guardedRouteRow), MAX_ROWS) : [`${title}.`]),
    ...section(`${count(pages.length, 'page')}:`, pages.map(guardedRouteRow), MAX_ROWS),
    ...(routes.some(({ path }) => path.includes('{?')) ? ['{?…} is a part that only the running program knows.'] : []),
    ...unseen.map((name) => `No route has middleware named ${JSON.stringify(clip(name, 80))}.`),
    ...limitRows(limits),
  ];
  return { data: { routes, pages, total: all.length, unseenMiddleware: unseen, ...limits }, text: page(rows, 1000) };
}
