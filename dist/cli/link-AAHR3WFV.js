var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  linkRoutes: () => linkRoutes
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZRBTHKYF = require("./chunk-ZRBTHKYF.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_COSOK36A = require("./chunk-COSOK36A.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function covers(scope, path, isPrefix) {
  const [wanted = [], own = []] = [scope, path].map((one) => one.split("/").filter(Boolean));
  const isOpen = wanted.at(-1)?.includes("*") ?? false;
  const fixed = isOpen ? wanted.slice(0, -1) : wanted;
  const fits = (part, at) => part === own[at] || /^[:*]/.test(part) && at < own.length;
  return fixed.every(fits) && (isOpen || isPrefix || own.length === fixed.length);
}
var MAX_DEPTH, Middleware, withoutRepeats;
var init_middleware = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/middleware.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_RJUHUPET.init_route)();
    MAX_DEPTH = 8;
    Middleware = class {
      constructor(facts, names, isRouter) {
        this.names = names;
        for (const [file, { uses = [], guards = [] }] of facts) {
          for (const { on, value, ...use } of uses) {
            if (!value || !isRouter(names.key(file, value))) (0, import_chunk_6ID37JPT.addTo)(this.uses, names.key(file, on), { ...use, file });
          }
          for (const [ref, own] of guards) for (const guard of own) (0, import_chunk_6ID37JPT.addTo)(this.guards, names.own(file, ref), [file, guard]);
        }
      }
      names;
      uses = /* @__PURE__ */ new Map();
      guards = /* @__PURE__ */ new Map();
      helpers = /* @__PURE__ */ new Map();
      /** `secure(app)`: what the function registers on its parameter is registered on `app`, at that call. */
      share(router, parameter, place) {
        (0, import_chunk_6ID37JPT.addTo)(this.helpers, router, { ...place, key: parameter });
      }
      /** Another file's `use` comes first only if that file makes the router, since it runs when it is imported. */
      before(router, { file, at }, but = "") {
        return this.registered(router, /* @__PURE__ */ new Set([but])).filter((use) => use.file === file ? use.at < at : use.at < 0 || router.startsWith(`${use.file}\0`)).sort((a, b) => Number(a.file === file) - Number(b.file === file) || a.at - b.at);
      }
      registered(router, seen) {
        if (seen.has(router)) return [];
        seen.add(router);
        const shared = (this.helpers.get(router) ?? []).flatMap(
          ({ key, ...place }) => this.registered(key, seen).map((use) => ({ ...use, ...place }))
        );
        return [...this.uses.get(router) ?? [], ...shared];
      }
      /** What a guard depends on comes before it. */
      expand(file, guards = [], action = "", seen = /* @__PURE__ */ new Set(), depth = 0) {
        return guards.flatMap(({ name, ref, only, except }) => {
          if (only && !only.includes(action) || except?.includes(action)) return [];
          const key = ref && this.names.key(file, ref);
          const inner = key && !seen.has(key) && depth < MAX_DEPTH ? this.guards.get(key) : void 0;
          if (key) seen.add(key);
          const needed = (inner ?? []).flatMap(([other, guard]) => this.expand(other, [guard], action, seen, depth + 1));
          return name ? [...needed, name] : needed;
        });
      }
      ownOf(file, { middleware = [], guards, handler }) {
        return [...middleware, ...this.expand(file, guards, handler.split("@")[1])];
      }
    };
    withoutRepeats = (names) => names.filter((name, at) => name === import_chunk_RJUHUPET.INLINE || names.indexOf(name) === at);
  }
});
var MAX_HOPS, moduleKey, Names;
var init_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/names.ts"() {
    "use strict";
    (0, import_chunk_NCY3GMOH.init_stack)();
    MAX_HOPS = 40;
    moduleKey = (file) => `${file.endsWith(".go") ? `${(0, import_chunk_NCY3GMOH.folderOf)(file)}/` : file}\0`;
    Names = class {
      constructor(facts, resolveImport) {
        this.facts = facts;
        this.resolveImport = resolveImport;
        for (const [file, { aliases }] of facts) {
          for (const [name, value] of aliases) this.aliases.set(this.own(file, name), [file, value]);
        }
      }
      facts;
      resolveImport;
      aliases = /* @__PURE__ */ new Map();
      hops = 0;
      key(file, ref) {
        this.hops = 0;
        return this.whole(this.follow(file, ref));
      }
      /** The key under which a file defines something. */
      own(file, [head = "", ...steps]) {
        return this.start(file, head) + steps.join("");
      }
      start(file, head) {
        if (head.startsWith("=")) return head;
        return head === "module" ? moduleKey(file) : `${file}\0${head}`;
      }
      imported(file, specifier) {
        if (!file.endsWith(".php")) return this.resolveImport(file, specifier);
        const base = specifier.startsWith("~") ? file.replace(/(?<=^|\/)(?:app|routes|bootstrap)\/.*/, "") : (0, import_chunk_NCY3GMOH.folderOf)(file);
        return import_node_path.posix.join(base || ".", specifier.slice(2));
      }
      aliased(key) {
        const alias = this.aliases.get(key);
        return alias && this.hops++ < MAX_HOPS ? this.follow(...alias) : void 0;
      }
      /** A module that is called or mounted stands for its default export. */
      whole(key) {
        const inner = key.endsWith("\0") ? this.aliased(`${key}.default`) : void 0;
        return inner ? this.whole(inner) : key;
      }
      exported(file, step) {
        let found = this.aliased(moduleKey(file) + step);
        for (const star of this.facts.get(file)?.stars ?? []) {
          const other = found ? void 0 : this.imported(file, star);
          if (other && this.hops++ < MAX_HOPS * 10) found = this.exported(other, step);
        }
        return found;
      }
      next(key, step) {
        const exported = key.endsWith("\0") && step.startsWith(".") ? this.exported(key.slice(0, -1), step) : void 0;
        const inner = exported ?? this.whole(key) + step;
        return exported ?? this.aliased(inner) ?? inner;
      }
      follow(file, [head = "", ...rest]) {
        let key = this.start(file, head);
        if (head.startsWith("@")) {
          let specifier = head.slice(1);
          let target = this.imported(file, specifier);
          while (file.endsWith(".py") && rest[0]?.startsWith(".")) {
            const own = target === file ? void 0 : target && this.aliases.has(moduleKey(target) + rest[0]);
            const deeper = specifier.endsWith(".") ? specifier + rest[0].slice(1) : specifier + rest[0];
            const found = own ? void 0 : this.imported(file, deeper);
            if (!found && (target || rest.length < 2)) break;
            [specifier, target] = [deeper, found];
            rest.shift();
          }
          key = target ? moduleKey(target) : `@${specifier}`;
        }
        return rest.reduce((outer, step) => this.next(outer, step), key);
      }
    };
  }
});
function fullPath(framework, parts) {
  const path = `/${parts.filter(Boolean).join(framework === "django" ? "" : "/")}`.replace(/\/{2,}/g, "/");
  return ["django", "fastapi", "gin", "net/http"].includes(framework) ? path : path.replace(/(?<=.)\/$/, "");
}
function mountsOf(facts, names, constants) {
  return [...facts].flatMap(([file, { mounts, autoloads }]) => [
    ...mounts.map(([parent, child, prefix, how]) => ({
      ...how,
      file,
      parent: names.key(file, parent),
      child: names.key(file, child),
      prefix: constants.fill(file, prefix)
    })),
    ...autoloads.flatMap(([parent, name, prefix]) => {
      const folder = import_node_path2.posix.join((0, import_chunk_NCY3GMOH.folderOf)(file), name, "/");
      return [...facts.keys()].filter((other) => other.startsWith(folder)).map((other) => ({
        file,
        parent: names.key(file, parent),
        child: names.key(other, [...import_chunk_RJUHUPET.MODULE, "(0"]),
        prefix: import_node_path2.posix.join(prefix, "/", (0, import_chunk_NCY3GMOH.folderOf)(other.slice(folder.length))).replaceAll("/_", "/:")
      }));
    })
  ]);
}
function nestPrefixes(app, { path, version }) {
  if (!app) return [];
  const isExcluded = app.exclude.some((one) => fullPath("nestjs", [one]) === fullPath("nestjs", [path]));
  const own = app.defaultVersion === void 0 ? "" : version ?? app.defaultVersion;
  return [isExcluded ? "" : app.prefix, own && `v${own}`];
}
function linkRoutes(facts, resolveImport, missing = /* @__PURE__ */ new Set()) {
  const names = new Names(facts, resolveImport);
  const constants = new import_chunk_COSOK36A.Constants(facts, names, missing);
  const ways = new Ways(facts, names, constants);
  const viewSets = new import_chunk_ZRBTHKYF.ViewSets(facts, names, missing);
  const apps = [...facts].flatMap(
    ([main, { nest }]) => nest ? [[main, { ...nest, prefix: constants.fill(main, nest.prefix) }]] : []
  ).sort(([a], [b]) => b.length - a.length);
  const linked = (file, declared) => {
    const route = { ...declared, path: constants.fill(file, declared.path) };
    const { method, handler, line, where, host, unlessRouter, servedBy, at = Infinity } = route;
    if (unlessRouter && ways.leadingToRoutes.has(names.key(file, unlessRouter))) return [];
    if (servedBy && !viewSets.mayServe(file, ...servedBy)) return [];
    return ways.at(names.key(file, route.on), { file, at }).flatMap(({ framework, prefixes, layers, without }) => {
      if (!framework) return [];
      const holds = ([main]) => (0, import_chunk_NCY3GMOH.folderOf)(main) === "." || file.startsWith(`${(0, import_chunk_NCY3GMOH.folderOf)(main)}/`);
      const app = framework === "nestjs" ? apps.find(holds)?.[1] : void 0;
      const path = fullPath(framework, [...app ? nestPrefixes(app, route) : prefixes, route.path]);
      const inherited = layers.filter(({ scope }) => !scope || covers(scope.join("/"), path, framework !== "hono"));
      const all = [
        ...app?.middleware ?? [],
        ...inherited.map(({ name }) => name),
        ...ways.middleware.ownOf(file, route)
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
        ...where && { where },
        ...host && { host }
      };
    });
  };
  const routes = [...facts].flatMap(
    ([file, own]) => own.routes.toSorted((a, b) => a.line - b.line).flatMap((route) => linked(file, route))
  );
  return [...new Map(routes.map((route) => [JSON.stringify(route), route])).values()];
}
var MAX_WAYS, MAX_LAYERS, MAX_DEPTH2, Ways;
var init_link = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/link.ts"() {
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_COSOK36A.init_constants)();
    init_middleware();
    init_names();
    (0, import_chunk_RJUHUPET.init_route)();
    (0, import_chunk_ZRBTHKYF.init_view_sets)();
    MAX_WAYS = 32;
    MAX_LAYERS = 200;
    MAX_DEPTH2 = 50;
    Ways = class {
      constructor(facts, names, constants) {
        this.constants = constants;
        const withRoutes = /* @__PURE__ */ new Set();
        for (const [file, own] of facts) {
          for (const [ref, router] of own.routers) {
            const key = names.key(file, ref);
            const prefix = router.prefix && { prefix: constants.fill(file, router.prefix) };
            this.routers.set(key, { file, ...this.routers.get(key), ...router, ...prefix });
          }
          for (const { on } of own.routes) withRoutes.add(names.key(file, on));
        }
        const mounts = mountsOf(facts, names, constants);
        this.parents = (0, import_chunk_6ID37JPT.groupBy)(mounts, ({ child }) => child);
        this.leadingToRoutes = new Set([...withRoutes].filter((key) => this.routers.get(key)?.framework));
        for (const key of this.leadingToRoutes)
          for (const { parent } of this.parents.get(key) ?? [])
            if (this.routers.has(parent)) this.leadingToRoutes.add(parent);
        this.middleware = new Middleware(facts, names, (key) => this.routers.has(key) || withRoutes.has(key));
        for (const { parent, child, file, at = -1, same } of mounts)
          if (same || this.routers.get(child)?.ignoresPrefix) this.middleware.share(parent, child, { file, at });
      }
      constants;
      middleware;
      routers = /* @__PURE__ */ new Map();
      parents;
      /** Routers of a known framework that have routes, and all above them. */
      leadingToRoutes;
      known = /* @__PURE__ */ new Map();
      /** The ways to a router, each with the middleware that the router has at a place. */
      at(key, place, depth = 0, but) {
        const uses = this.middleware.before(key, place, but);
        return this.to(key, depth).map((way) => ({
          ...way,
          layers: [
            ...way.layers,
            ...uses.map(({ name, path, file }) => ({
              name,
              scope: path === void 0 ? void 0 : [...way.prefixes, this.constants.fill(file, path)]
            }))
          ]
        }));
      }
      through({ parent, child, file, at = Infinity, prefix, guards }, depth) {
        const own = this.middleware.expand(file, guards).map((name) => ({ name }));
        return this.at(parent, { file, at }, depth + 1, child).map((way) => ({
          ...way,
          prefixes: [...way.prefixes, this.routers.get(child)?.ignoresPrefix ? "" : prefix],
          layers: [...way.layers, ...own]
        }));
      }
      to(key, depth) {
        const settled = this.known.get(key);
        if (settled || depth > MAX_DEPTH2) return settled ?? [];
        this.known.set(key, []);
        const { file = "", framework, prefix = "", alone, guards, without = [] } = this.routers.get(key) ?? {};
        const above = (this.parents.get(key) ?? []).flatMap((mount) => this.through(mount, depth));
        const real = above.filter((way) => way.framework);
        const layers = (names = []) => names.map((name) => ({ name }));
        const unmounted = {
          framework: alone?.framework,
          prefixes: [alone?.prefix ?? ""],
          layers: layers(alone?.middleware),
          without: []
        };
        const ways = (real.length > 0 ? real : [unmounted]).map((way) => ({
          // A mux takes any handler, so what is mounted on it may be another library's router.
          framework: framework ?? (way.framework === "net/http" ? void 0 : way.framework),
          prefixes: [...way.prefixes, prefix].filter(Boolean),
          layers: [...way.layers, ...layers(this.middleware.expand(file, guards))].slice(0, MAX_LAYERS),
          without: [...way.without, ...without]
        }));
        const byPath = (0, import_chunk_6ID37JPT.groupBy)(ways, (way) => way.prefixes.join("\0"));
        const distinct = [...byPath.values()].flatMap((same) => same.slice(0, 1)).slice(0, MAX_WAYS);
        this.known.set(key, distinct);
        return distinct;
      }
    };
  }
});
init_link();
