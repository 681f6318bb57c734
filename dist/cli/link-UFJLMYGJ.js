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
  nextRoutes: () => nextRoutes
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ENTLY7RT = require("./chunk-ENTLY7RT.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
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
var import_node_vm = require("node:vm");
var import_node_path = require("node:path");
function groupEnd(source, open) {
  let depth = 0;
  for (let at = open; at < source.length; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === "(") depth++;
    else if (source[at] === ")" && --depth === 0) return at + 1;
  }
  return source.length;
}
function expressionOf(source) {
  let expression = "";
  for (let at = 0; at < source.length; ) {
    const [head = "", slash = "", name = ""] = /^(\/?)(:\w+|(?=\())/.exec(source.slice(at)) ?? [];
    if (!name && source[at + head.length] !== "(") {
      if (source[at] === "\\") at++;
      expression += source.charAt(at++).replace(/[^\w/]/, "\\$&");
      continue;
    }
    at += head.length;
    const end = source[at] === "(" ? groupEnd(source, at) : at;
    const repeat = /[*+?]/.exec(source.charAt(end))?.[0] ?? "";
    expression += `(?:${slash}${source.slice(at, end) || "[^/]+"})${repeat}`;
    at = end + repeat.length;
  }
  return `^${expression}/?$`;
}
function matching(sources, urls) {
  const script = "const all = expressions.map((one) => new RegExp(one)); urls.map((own) => own.some((url) => all.some((one) => one.test(url))))";
  try {
    return (0, import_node_vm.runInNewContext)(script, { expressions: sources.map(expressionOf), urls }, { timeout: TIMEOUT_MS });
  } catch {
    return void 0;
  }
}
function coverageOf(matchers, paths) {
  if (!matchers) return paths.map(() => "always");
  const sources = matchers.flatMap(({ source }) => source ?? []);
  const certain = matchers.flatMap(({ source, conditional }) => source && !conditional ? source : []);
  const choices = sources.flatMap((source) => source.match(/(?<=\()[\w|-]{1,200}(?=\))/g) ?? []);
  const words = (0, import_chunk_6ID37JPT.distinct)(choices.flatMap((choice) => choice.split("|"))).slice(0, MAX_WORDS);
  const urls = (values) => paths.map((path) => values.map((value) => path.replace(PARAMETER, value)));
  const always = matching(certain, urls(["0x0"]));
  const sometimes = always && matching(sources, urls(["0x0", "7", ...words]));
  return paths.map((_, at) => {
    if (always?.[at]) return "always";
    if (sometimes?.[at]) return "sometimes";
    return sometimes && sources.length === matchers.length ? "never" : "unknown";
  });
}
var TIMEOUT_MS, MAX_WORDS, PARAMETER;
var init_matcher = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/next/matcher.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    TIMEOUT_MS = 2e3;
    MAX_WORDS = 20;
    PARAMETER = /\[{1,2}[^[\]/]{1,200}\]{1,2}/g;
  }
});
function placeInApp(stem) {
  const folders = stem.split("/");
  const kind = folders.pop();
  if (kind !== "route" && kind !== "page") return void 0;
  if (folders.some((name) => name.startsWith("_") || INTERCEPTING.test(name))) return void 0;
  const segments = folders.filter((name) => !GROUP_OR_SLOT.test(name)).map((name) => name.replace(/^%5F/i, "_"));
  return { path: `/${segments.join("/")}`, kind, inSlot: folders.some((name) => name.startsWith("@")) };
}
function placeInPages(stem) {
  if (NOT_A_PAGE.test(stem)) return void 0;
  const path = `/${stem}`.replace(/\/index$/, "") || "/";
  return { path, kind: `${path}/`.startsWith("/api/") ? "api" : "page" };
}
var GROUP_OR_SLOT, INTERCEPTING, NOT_A_PAGE;
var init_paths = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/next/paths.ts"() {
    "use strict";
    GROUP_OR_SLOT = /^\(.*\)$|^@/;
    INTERCEPTING = /^\(\.{1,3}\)/;
    NOT_A_PAGE = /^(?:_app|_document|_error|_middleware|404|500)$|\.d$/;
  }
});
function dependsOnNext(manifest) {
  const { dependencies, devDependencies } = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.sourceLines)(manifest)?.join("\n") ?? "") ?? {};
  return [dependencies, devDependencies].some((list) => "next" in (0, import_chunk_YS7CIJEK.asObject)(list));
}
function applicationFolders({ root, paths }) {
  const marks = paths.filter(
    (path) => import_chunk_ENTLY7RT.NEXT_CONFIG.test(path) || (0, import_chunk_TSU7IUVN.baseName)(path) === "package.json" && dependsOnNext((0, import_node_path.join)(root, path))
  );
  return (0, import_chunk_6ID37JPT.distinct)(marks.map((path) => path.slice(0, path.lastIndexOf("/") + 1)));
}
var EXTENSIONS, MAX_HOPS, CAVEATS, Application, nextRoutes;
var init_link = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/next/link.ts"() {
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_ENTLY7RT.init_facts)();
    init_matcher();
    (0, import_chunk_ENTLY7RT.init_methods)();
    init_paths();
    EXTENSIONS = ["tsx", "ts", "jsx", "js"];
    MAX_HOPS = 5;
    CAVEATS = { always: "", sometimes: " (some requests)", unknown: " (matcher not read)" };
    Application = class {
      constructor(folder, map, facts, resolveImport) {
        this.folder = folder;
        this.map = map;
        this.facts = facts;
        this.resolveImport = resolveImport;
        this.files = map.paths.filter((path) => path.startsWith(folder));
        const config = this.files.find((path) => import_chunk_ENTLY7RT.NEXT_CONFIG.test(path) && !path.includes("/", folder.length));
        this.config = facts.get(config ?? "")?.next;
      }
      folder;
      map;
      facts;
      resolveImport;
      files;
      config;
      stemOf(file) {
        const extension = (this.config?.pageExtensions ?? EXTENSIONS).toSorted((a, b) => b.length - a.length).find((one) => file.endsWith(`.${one}`));
        return extension && file.slice(0, -extension.length - 1);
      }
      /** Next.js looks in `src/` only for a folder that is not at the top. */
      places(name, placeOf) {
        const top = `${this.folder}${name}/`;
        const base = this.files.some((file) => file.startsWith(top)) ? top : `${this.folder}src/${name}/`;
        return this.files.flatMap((file) => {
          const stem = file.startsWith(base) && this.stemOf(file.slice(base.length));
          const place = stem && placeOf(stem);
          return place ? { ...place, file } : [];
        });
      }
      /** Of a file that Next.js would not serve itself, only the code map's definitions are known. */
      exportsOf(file, hops = 0) {
        if (file === void 0 || hops > MAX_HOPS) return [];
        const own = this.facts.get(file)?.next;
        if (!own) {
          const definitions = this.map.files.find(({ path }) => path === file)?.definitions ?? [];
          return definitions.flatMap(
            ({ name, line, exported }) => exported ? { name, handler: name, line, wrappers: [] } : []
          );
        }
        const from = (specifier) => this.exportsOf(this.resolveImport(file, specifier), hops + 1);
        const named = own.exports.map((one) => {
          const origin = one.from && from(one.from[0]).find(({ name }) => name === one.from?.[1]);
          return origin ? { ...origin, name: one.name, line: one.line } : one;
        });
        const starred = own.stars.flatMap(({ specifier, line }) => from(specifier).map((one) => ({ ...one, line })));
        return [...named, ...starred.filter(({ name }) => name !== "default" && !named.some((one) => one.name === name))];
      }
      routesAt({ file, path, kind }) {
        const exports = /\.mdx?$/.test(file) ? [{ name: "default", handler: "default", line: 1, wrappers: [] }] : this.exportsOf(file);
        return exports.flatMap(({ name, handler, line, wrappers, methods = ["ANY"] }) => {
          if (kind === "route" ? !import_chunk_ENTLY7RT.VERB.test(name) : name !== "default") return [];
          return { route: [name], api: methods, page: ["GET"] }[kind].map(
            (method) => ({
              method,
              path,
              handler,
              file,
              line,
              framework: "nextjs",
              middleware: wrappers,
              ...kind === "page" && { page: true }
            })
          );
        });
      }
      /** It counts only beside `app/` or `pages/`. */
      middlewareFile([served]) {
        const base = served?.file.startsWith(`${this.folder}src/`) ? `${this.folder}src/` : this.folder;
        return this.files.find((file) => [`${base}middleware`, `${base}proxy`].includes(this.stemOf(file) ?? ""));
      }
      routes() {
        const places = [...this.places("app", placeInApp), ...this.places("pages", placeInPages)];
        const taken = new Set(places.flatMap(({ path, inSlot }) => inSlot ? [] : path));
        const isOwnUrl = ({ path, inSlot }) => !inSlot || !taken.has(path) && Boolean(taken.add(path));
        const routes = places.filter(isOwnUrl).flatMap((place) => this.routesAt(place));
        const guard = this.middlewareFile(routes);
        const paths = routes.map(({ path }) => path);
        const coverage = guard ? coverageOf(this.facts.get(guard)?.next?.matchers, paths) : [];
        return routes.map((route, at) => {
          const covered = coverage[at] ?? "never";
          return {
            ...route,
            path: `${this.config?.basePath ?? ""}${route.path}`.replace(/^(?!\/)/, "/").replace(/(?<=.)\/$/, ""),
            middleware: covered === "never" ? route.middleware : [`${guard}${CAVEATS[covered]}`, ...route.middleware]
          };
        });
      }
    };
    nextRoutes = (map, facts, resolveImport) => applicationFolders(map).flatMap((folder) => new Application(folder, map, facts, resolveImport).routes());
  }
});
init_link();
