/** Limits, formats and JSON for `kasi struc`. */
export const STRUC: Record<string, string> = {
  struc: `
Saved in .kasidit/:
- STATE/structure.json: {files: [{path, language}]}
- STATE/modules.jsonl: {name, files, exports, packages} for each folder of source
- STATE/relations.jsonl: {from, to, imports, file, line} between folders
- STATE/routes.jsonl: {method, path, handler, file, line, framework, middleware, where?}
- STATE/config.json: {packages, configs: [{file, kind}]}
- STATE/changelog.jsonl, STATE/last_sync: Files added, changed and deleted; the time and commit of
  the last change seen
- RELATIONS.md: Imports between folders, in a marked section

Routes are read from:
- Laravel: Groups, prefixes, controller groups, resources, required files, providers and
  withRouting. routes/api.php gets /api unless one of those says otherwise.
- Express, Hono: use, route, basePath and chains, through imports, barrels, factories, parameters
  and class fields
- Fastify: register prefixes, route objects, fastify-plugin, autoload folders
- NestJS: Controllers, the global prefix and its exclusions, URI versions
- Django: path, re_path, include, REST framework routers. A view set has the list route and the
  detail route that its methods serve, or both when its class or a base is not known in full. Not
  read: @action and lookup_field.
- FastAPI: Router prefixes, include_router, mount
- Next.js: Both routers, basePath (an environment variable's default), wrappers, and middleware.ts
  or proxy.ts by its matcher. Pages are counted apart. Rewrites and server actions are not read.
- net/http: Muxes through functions and fields, patterns, StripPrefix. A wrapping function is told
  from one that makes a handler by its arguments and its name.
- Gin: Groups, through functions, methods and struct fields
- Spring: Controllers in Java, with inherited and composed mappings, constants, and the properties
  and context path in application.properties or .yml. A property that a profile changes is unknown.
  Middleware is @PreAuthorize, @PostAuthorize, @Secured, @RolesAllowed and @DenyAll. Not read:
  filter chains, interceptors, Kotlin, router functions, and mappings in generated interfaces.

Limits:
- The limits of kasi graph apply. verify and path name a file that was not read in full. A route
  whose path is in a legacy code page brings a warning.
- RELATIONS.md must be UTF-8 or UTF-16, and at most 8 MB. Its section lists 150 folders.
- tree --depth is at most 10.
- Constants and settings are followed across files, and an environment variable counts as its
  default. What stays unknown is written /{?expression}/users, and matches any text.
- A loop gives a route for each item only when its list is written out in the same file.
- Middleware is listed outermost first, as the code names it. Global middleware from settings is
  not included, and one that is registered in a branch is listed as if it always were.
- A router whose mounting cannot be seen, as when a loop reads a folder, gives its routes without
  that prefix.
- Not read: NestJS's RouterModule, a view set's extra actions, routes that packages add, and
  the file-based routing of other frameworks than Next.js.
- A router gives at most 32 full paths. Mounts are followed 50 deep, and chains up to about 200
  calls.

JSON:
- build, refresh: {files, modules, relations, routes, configs, changes}
- show: {files, languages, frameworks, modules, configs, routes}
- routes [filter] [--without NAME]: {routes, total, unseenMiddleware, unreadFrameworks,
  unreadIdioms (each with its files),
  middlewareLeftOut}
- tree [folder] [--depth N]: {folder, files}
- module <name>: {name, files, exports, imports, packages, importedBy, callers, routes}
- path <file>: {path, language, config, definitions, imports, packages, importedBy, callers, routes}
- bridge: {readers, files}
- verify: {ok, stale, changes, unread}`,
};
