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
  configsOf: () => configsOf,
  guardedRouteRow: () => guardedRouteRow,
  init_configs: () => init_configs,
  init_find: () => init_find,
  init_modules: () => init_modules,
  init_overview: () => init_overview,
  init_route_list: () => init_route_list,
  init_structure: () => init_structure,
  isHttpMethod: () => isHttpMethod,
  limitRows: () => limitRows,
  loadStructure: () => loadStructure,
  modulesOf: () => modulesOf,
  overview: () => overview,
  relationsOf: () => relationsOf,
  routeLimits: () => routeLimits,
  routeList: () => routeList,
  routeRow: () => routeRow,
  routesNamed: () => routesNamed,
  totals: () => totals,
  tree: () => tree,
  unreadRouteKinds: () => unreadRouteKinds
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_vm = require("node:vm");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function relationsOf(files) {
  const all = files.flatMap(
    ({ path, imports }) => imports.flatMap(
      ({ files: targets, line }) => (0, import_chunk_6ID37JPT.distinct)(targets.map(import_chunk_NCY3GMOH.folderOf)).map((to) => ({ from: (0, import_chunk_NCY3GMOH.folderOf)(path), to, file: path, line }))
    )
  );
  return [
    ...(0, import_chunk_6ID37JPT.groupBy)(
      all.filter(({ from, to }) => from !== to),
      ({ from, to }) => `${from}\0${to}`
    )
  ].sort(([a], [b]) => a < b ? -1 : 1).flatMap(([, same]) => same.slice(0, 1).map((first) => ({ ...first, imports: same.length })));
}
var modulesOf;
var init_modules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/modules.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    modulesOf = (files) => [...(0, import_chunk_6ID37JPT.groupBy)(files, ({ path }) => (0, import_chunk_NCY3GMOH.folderOf)(path))].map(([name, own]) => ({
      name,
      files: own.map(({ path }) => path),
      exports: (0, import_chunk_6ID37JPT.distinct)(
        own.flatMap(({ definitions }) => definitions.filter(({ exported }) => exported).map((one) => one.name))
      ),
      packages: (0, import_chunk_6ID37JPT.distinct)(own.flatMap(({ imports }) => imports.flatMap((one) => one.package ?? [])))
    })).sort((a, b) => a.name < b.name ? -1 : 1);
  }
});
function kindOf(path) {
  if (/^\.github\/workflows\/[^/]+\.ya?ml$/.test(path)) return "ci";
  const isApp = /(?:^|\/)(?:config\/[^/]+\.(?:php|ya?ml|json|toml)|settings(?:\/\w+)?\.py|schema\.prisma)$/.test(path);
  return BY_NAME.find(([, name]) => name.test((0, import_chunk_TSU7IUVN.baseName)(path)))?.[0] ?? (isApp ? "app" : void 0);
}
var BY_NAME, configsOf;
var init_configs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/configs.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    BY_NAME = [
      [
        "manifest",
        /^(?:package\.json|composer\.json|pyproject\.toml|requirements[\w-]*\.txt|Pipfile|setup\.(?:py|cfg)|go\.(?:mod|work)|Cargo\.toml|Gemfile|pom\.xml|pnpm-workspace\.yaml)$/
      ],
      ["env", /^\.env(?:$|\.)/],
      [
        "deploy",
        /^(?:Dockerfile|Procfile|Chart\.yaml|kustomization\.|(?:docker-)?compose[.-].*ml$|(?:fly|netlify|wrangler|vercel|render|railway|serverless|vapor|heroku)\.(?:toml|jsonc?|ya?ml)$)|\.tf$/
      ],
      ["ci", /^(?:\.gitlab-ci\.yml|Jenkinsfile|bitbucket-pipelines\.yml)$/],
      [
        "tool",
        /^(?:[jt]sconfig.*\.json|biome\.jsonc?|nest-cli\.json|\.\w+rc(?:\.\w+)?|php(?:unit|stan)\.[\w.]+|(?:tox|pytest|alembic)\.ini|Makefile|[\w-]+\.config\.[cm]?[jt]s)$/
      ]
    ];
    configsOf = (paths) => paths.flatMap((file) => {
      const kind = (0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(file) ? void 0 : kindOf(file);
      return kind ? { file, kind } : [];
    });
  }
});
function totals({ map, routes, pages }) {
  const data = {
    files: map.paths.length,
    modules: modulesOf(map.files).length,
    relations: relationsOf(map.files).length,
    routes: routes.length,
    ...pages.length > 0 && { pages: pages.length },
    configs: configsOf(map.paths).length
  };
  return {
    data,
    text: Object.entries(data).map(([noun, n]) => (0, import_chunk_H2BQWUDX.count)(n, noun.slice(0, -1))).join(", ")
  };
}
function overview(structure) {
  const { map, routes, pages } = structure;
  const languages = [...(0, import_chunk_6ID37JPT.groupBy)(map.paths, (path) => (0, import_chunk_NCY3GMOH.languageOf)(path) ?? "other")].map(([name, paths]) => [name, paths.length]).sort((a, b) => b[1] - a[1]);
  const frameworks = (0, import_chunk_6ID37JPT.distinct)((0, import_chunk_NCY3GMOH.detectStacks)(map.root, map.paths).flatMap((one) => one.frameworks));
  const [relations, configs] = [relationsOf(map.files), configsOf(map.paths)];
  const users = (0, import_chunk_6ID37JPT.groupBy)(relations, ({ to }) => to);
  const modules = modulesOf(map.files).map(({ name, files }) => ({ name, files: files.length, importedBy: users.get(name)?.length ?? 0 })).sort((a, b) => b.importedBy - a.importedBy || b.files - a.files);
  const text = (0, import_chunk_4FG22DPB.page)(
    [
      totals(structure).text,
      `Languages: ${(0, import_chunk_4FG22DPB.inline)(languages.map(([name, n]) => `${name} ${n}`)) || "none"}`,
      `Frameworks: ${(0, import_chunk_4FG22DPB.inline)(frameworks) || "none"}`,
      ...(0, import_chunk_4FG22DPB.section)(
        "Modules, the most imported first:",
        modules.map((one) => `${one.name} (${(0, import_chunk_H2BQWUDX.count)(one.files, "file")}, imported by ${one.importedBy})`),
        20
      ),
      ...(0, import_chunk_4FG22DPB.section)(
        "Configs:",
        [...(0, import_chunk_6ID37JPT.groupBy)(configs, ({ kind }) => kind)].map(
          ([kind, own]) => `${kind}: ${(0, import_chunk_4FG22DPB.inline)(
            own.map(({ file }) => file),
            8
          )}`
        )
      ),
      ...(0, import_chunk_4FG22DPB.section)("Routes (all are in .kasidit/STATE/routes.jsonl):", routes.map(routeRow)),
      ...(0, import_chunk_4FG22DPB.section)("Pages:", pages.map(routeRow), 10)
    ],
    300
  );
  return {
    data: {
      files: map.paths.length,
      languages: Object.fromEntries(languages),
      frameworks,
      modules,
      configs,
      routes,
      pages
    },
    text
  };
}
function treeRows(paths, depth, indent = "") {
  const groups = [...(0, import_chunk_6ID37JPT.groupBy)(paths, (path) => path.slice(0, path.indexOf("/") + 1))];
  const folders = groups.filter(([folder]) => folder).flatMap(([folder, own]) => [
    `${indent}${folder} (${(0, import_chunk_H2BQWUDX.count)(own.length, "file")})`,
    ...depth > 1 ? treeRows(
      own.map((path) => path.slice(folder.length)),
      depth - 1,
      `${indent}  `
    ) : []
  ]);
  const files = groups.find(([folder]) => !folder)?.[1];
  return files ? [...folders, indent + (0, import_chunk_4FG22DPB.inline)(files, 8)] : folders;
}
function tree({ map }, folder, asked) {
  const paths = folder ? map.paths.filter((path) => path.startsWith(`${folder}/`)).map((path) => path.slice(folder.length + 1)) : map.paths;
  if (folder && paths.length === 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_H2BQWUDX.clip)(folder, 200)}: no such folder in the project. See: kasi struc tree`);
  let depth = asked;
  while (depth > 1 && treeRows(paths, depth).length > MAX_TREE_ROWS) depth--;
  const rows = (0, import_chunk_4FG22DPB.section)(`${folder || "."}/ (${(0, import_chunk_H2BQWUDX.count)(paths.length, "file")})`, treeRows(paths, depth), MAX_TREE_ROWS);
  const cut = depth < asked ? [`Cut to depth ${depth}. Name a folder to see more.`] : [];
  return { data: { folder: folder || ".", files: paths }, text: (0, import_chunk_4FG22DPB.page)([...rows, ...cut], 200) };
}
var MAX_TREE_ROWS, routeRow, guardedRouteRow;
var init_overview = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/overview.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_configs();
    init_modules();
    MAX_TREE_ROWS = 150;
    routeRow = ({ method, path, handler, file, line }) => `${method} ${path} → ${handler} (${file}:${line})`;
    guardedRouteRow = (route) => `${routeRow(route)} [${route.middleware.join(", ") || "no middleware"}]`;
  }
});
function parameter(rule, isOptional = false, slash = "") {
  const isCatchAll = /^\.[*+]|\)\.[*+]/.test(rule ?? "");
  const inner = `${slash}(?:${rule?.replace(/^\^|\$$/g, "") || SEGMENT})`;
  return { source: `(?:${inner})${isOptional || rule === ".*" ? "?" : ""}`, rank: isCatchAll ? 1 : rule ? 3 : 2 };
}
function urlPattern(route) {
  const isRegex = route.framework === "django" && /[\\([*+]|\/\?/.test(route.path);
  const readings = isRegex ? [...REGEX_SYNTAX, ...SPELLINGS] : SPELLINGS;
  const isSubtree = route.framework === "net/http" && route.path.endsWith("/");
  const pattern = { source: "", ranks: "", hasText: false };
  let [rest, rank] = [`${route.path.slice(0, 1e3)}${isSubtree ? "*" : ""}`, 0];
  while (rest) {
    const [start, read] = readings.find(([one]) => one.test(rest)) ?? [];
    const found = start?.exec(rest) ?? [rest.charAt(0)];
    const piece = read?.([...found], route) ?? { source: escaped(rest.charAt(0)), rank: rest.startsWith("/") ? 0 : 4 };
    if (rest.startsWith("/")) [pattern.ranks, rank] = [pattern.ranks + (rank || ""), 0];
    if (piece.rank) rank = rank === 0 || rank === piece.rank ? piece.rank : Math.min(rank, piece.rank) === 1 ? 1 : 3;
    pattern.source += piece.source;
    pattern.hasText ||= piece.rank === 4;
    rest = rest.slice(found[0]?.length);
  }
  return { ...pattern, ranks: pattern.ranks + (rank || "") };
}
var ANY_TEXT, SEGMENT, CONVERTERS, escaped, SPELLINGS, REGEX_SYNTAX;
var init_url_pattern = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/url-pattern.ts"() {
    "use strict";
    ANY_TEXT = "(?:.*)(?#unknown)";
    SEGMENT = "[^/]+";
    CONVERTERS = /* @__PURE__ */ new Map([
      ["int", "\\d+"],
      ["float", "[\\d.]+"],
      ["slug", "[-\\w]+"],
      ["uuid", "[0-9a-fA-F-]{32,36}"],
      ["path", ".+"]
    ]);
    escaped = (text) => text.replace(/[^\w/]/g, "\\$&");
    SPELLINGS = [
      // `{?prefix}`
      [/^(\/?)\{\?[^{}]{0,200}\}/, ([, slash]) => ({ source: `${slash && "/?"}${ANY_TEXT}`, rank: 0 })],
      // `[[...slug]]`, `{*rest}`, `{rest...}`, `{*}`, `*`, `**`, `*rest`
      [
        /^(\/?)(?:\[\[\.\.\.[^\]]{1,99}\]\]|\{\*\w{0,99}\}|\{\w{1,99}\.\.\.\}|\*\*?\w{0,99})/,
        ([, slash]) => parameter(".*", true, slash)
      ],
      // `[id]`, `[...slug]`
      [/^(\/?)\[(\.\.\.)?[^\]]{1,99}\]/, ([, slash, rest]) => parameter(rest && ".+", false, slash)],
      // `{/:id}`, `{/*rest}`
      [
        /^\{([/.])([:*])\w{1,99}\}/,
        ([, mark = "", kind]) => parameter(kind === "*" ? ".*" : void 0, true, escaped(mark))
      ],
      [/^\{\$\}/, () => ({ source: "", rank: 0 })],
      // `{id}`, `{id?}`, `{id:int}`, `{id:\d+}`, and Laravel's `{post:slug}`, which names a column
      [
        /^(\/?)\{([\w-]{1,99})(?::((?:[^{}?]|\?(?!\})|\{[\d,]{1,9}\}){1,200}))?(\??)\}/,
        ([, slash, name = "", rule = "", optional], { where = {}, framework }) => {
          const converted = /^\w*$/.test(rule) ? CONVERTERS.get(rule) : rule;
          const own = framework === "laravel" ? void 0 : converted;
          return parameter(Object.hasOwn(where, name) ? where[name] : own, optional === "?", slash);
        }
      ],
      // `<id>`, `<int:id>`
      [/^(\/?)<(?:(\w{1,99}):)?\w{1,99}>/, ([, slash, kind = ""]) => parameter(CONVERTERS.get(kind), false, slash)],
      // `:id`, `:id?`, `:id(\d+)`, `:id{[0-9]+}`, `:rest*`
      [
        /^(\/?):\w{1,99}(?:\(([^()]{1,200})\)|\{((?:[^{}]|\{[\d,]{1,9}\}){1,200})\})?([?*+]?)/,
        ([, slash, round, curly, mark = ""]) => parameter(/[*+]/.test(mark) || round === "*" ? `.${mark || "*"}` : round ?? curly, mark === "?", slash)
      ]
    ];
    REGEX_SYNTAX = [
      [/^\(\?P<\w{1,99}>/, () => ({ source: "(?:", rank: 3 })],
      [
        /^(?:\(\?[:!=]|\[(?:\\.|[^\]\\]){1,200}\]|\\[dwsDWS]|\{[\d,]{1,9}\}|[(|])/,
        ([source = ""]) => ({ source, rank: 3 })
      ],
      [/^\.[*+]/, ([source = ""]) => ({ source, rank: 1 })],
      [/^(?:\\.|[)?*+.])/, ([source = ""]) => ({ source, rank: 0 })]
    ];
  }
});
function decoded(path) {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
function fits(source, path) {
  try {
    return new RegExp(`^(?:${source})$`).test(path);
  } catch {
    return false;
  }
}
function scoreOf(route, path, method) {
  const { source, ranks, hasText } = urlPattern(route);
  const spellings = [path, path.endsWith("/") ? path.slice(0, -1) : `${path}/`];
  const fitWith = (unknown) => spellings.findIndex((one) => fits(source.replaceAll(ANY_TEXT, unknown), one));
  const plain = fitWith("");
  const spelling = plain < 0 && hasText && source.includes(ANY_TEXT) ? fitWith(".*") : plain;
  const takesAnything = !hasText && ranks.includes("1");
  if (spelling < 0 || takesAnything && !method) return "";
  const merits = [!takesAnything, plain >= 0].map(Number).join("");
  return `${merits}${ranks}9${Number(spelling === 0)}${Number(route.method === method)}`;
}
function mostSpecific(routes, path, method) {
  const score = () => routes.map((route) => scoreOf(route, path, method));
  let scores;
  try {
    scores = (0, import_node_vm.runInNewContext)("score()", { score }, { timeout: TIME_LIMIT_MS });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new import_chunk_MCXJUDIM.KasiError("a route's regular expression takes too long on this URL. Name the handler instead.");
  }
  const best = scores.toSorted().at(-1);
  return best ? routes.filter((_, at) => scores[at] === best) : [];
}
function routesNamed(routes, text) {
  const [, verb, url = ""] = REQUEST.exec(text.length > MAX_URL ? "" : text) ?? [];
  if (!url.includes("/") && !verb) return [];
  const method = verb?.toUpperCase();
  const methods = [method, "ANY", method === "HEAD" && "GET"];
  const fitting = routes.filter((route) => !method || methods.includes(route.method));
  const spelt = fitting.filter(({ path: path2 }) => path2 === url);
  if (spelt.length > 0) return spelt;
  const path = decoded(url.replace(ORIGIN, "/").replace(/(?<!\{)\?(?!\}).*|#.*/s, "")).replace(/^\/*/, "/");
  const wanted = segments(path);
  const alike = (whole, anyNumber = false) => fitting.filter((route) => {
    const own = segments(route.path);
    const isSame = (part, at) => own[at] === part || isParameter(own[at]) && (isParameter(part) || anyNumber && /\d/.test(part));
    return (!whole || own.length === wanted.length) && wanted.every(isSame);
  });
  const isUrl = (method !== void 0 || url.startsWith("/") || ORIGIN.test(url)) && !wanted.some(isParameter);
  const [same, below] = [alike(true), alike(false)];
  const isFolder = !method && same.length === 0 && below.length > 0;
  const served = isUrl && !isFolder ? mostSpecific(fitting, path, method) : [];
  return [served, same, alike(true, true), below].find(({ length }) => length > 0) ?? [];
}
var REQUEST, ORIGIN, MAX_URL, TIME_LIMIT_MS, isHttpMethod, segments, isParameter;
var init_find = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/find.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_RJUHUPET.init_route)();
    init_url_pattern();
    REQUEST = /^(?:(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) +)?(\S+)$/i;
    ORIGIN = /^(?:https?:\/\/[^/?#]*|localhost(?::\d+)?(?=\/))/i;
    MAX_URL = 2e3;
    TIME_LIMIT_MS = 5e3;
    isHttpMethod = (word = "") => REQUEST.exec(`${word} /`)?.[1] !== void 0;
    segments = (path) => path.replace(import_chunk_RJUHUPET.UNKNOWN_PARTS, "").split("/").filter(Boolean);
    isParameter = (segment = "") => /^[:{<*[]/.test(segment);
  }
});
function implementsUnseen(text, known) {
  const head = /\bclass \w[^{;]{0,400}?\simplements\s([^{;]{1,400})\{/.exec(text)?.[1] ?? "";
  const isController = /^@(?:Rest)?Controller\b/m.test(text);
  const names = head.replace(/<.{0,500}>/s, "").match(/[\w.]+/g) ?? [];
  const imports = [...text.matchAll(/^import ([\w.]{1,300});/gm)].map(([, name = ""]) => name);
  return names.some((name) => {
    const isPlatform = PLATFORM.test(imports.find((one) => one.endsWith(`.${name}`)) ?? name);
    const isSeen = name.split(".").some((part) => known.has(part)) || text.includes(`interface ${name}`);
    return (isController || name.endsWith("ApiDelegate")) && !isPlatform && !isSeen;
  });
}
function unreadIdioms({ root, files }) {
  const paths = files.map(({ path }) => path).filter((path) => import_node_path.posix.extname(path) in SIGNS && !(0, import_chunk_XIJAI2AE.isTestCode)(path));
  const javaTypes = new Set(paths.map((path) => import_node_path.posix.basename(path, ".java")));
  const found = {};
  for (const path of paths) {
    const lines = ((0, import_chunk_NQL2BI4J.sourceLines)(`${root}/${path}`) ?? []).map((line) => line.trim());
    const text = lines.filter((line) => !/^(?:#|\/[/*]|\*)/.test(line)).join("\n");
    const idioms = (SIGNS[import_node_path.posix.extname(path)] ?? []).filter(([, sign]) => sign.test(text)).map(([idiom]) => idiom);
    if (path.endsWith(".java") && implementsUnseen(text, javaTypes)) idioms.push(UNSEEN_INTERFACE);
    for (const idiom of idioms) found[idiom] = [...found[idiom] ?? [], path];
  }
  return found;
}
var SIGNS, UNSEEN_INTERFACE, PLATFORM;
var init_unread = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/unread.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    SIGNS = {
      ".java": [
        ["Spring router functions", /\bRouterFunction<|\bRouterFunctions\.route\(/],
        ["JAX-RS", /^import (?:javax|jakarta)\.ws\.rs\.(?:Path|GET|POST|PUT|PATCH|DELETE|\*);/m]
      ],
      ".py": [
        ["Django REST framework's @action", /^@(?:decorators\.)?action\([^)]{0,400}\bdetail ?=/m],
        ["Django Ninja", /^(?:from|import) ninja\b.{0,200}\b(?:NinjaAPI|Router)\b/m],
        ["flask", /\b(?:Flask\(__name__|Blueprint\(["'][\w.-]{1,80}["'], ?__name__)/]
      ],
      ".go": [
        ["chi", /"github\.com\/go-chi\/chi(?:\/v\d)?"/],
        ["httprouter", /\bhttprouter\.New\(/]
      ]
    };
    UNSEEN_INTERFACE = "Spring mappings in interfaces outside the map, such as generated ones";
    PLATFORM = /^(?:javax?|jakarta|org\.springframework)\./;
  }
});
function routeLimits({ map }, shown) {
  const used = (0, import_chunk_6ID37JPT.distinct)((0, import_chunk_NCY3GMOH.detectStacks)(map.root, map.paths).flatMap(({ frameworks }) => frameworks));
  return {
    unreadFrameworks: used.filter((name) => (0, import_chunk_NCY3GMOH.isServerFramework)(name) && !(name in NOT_INCLUDED)),
    unreadIdioms: unreadIdioms(map),
    middlewareLeftOut: Object.fromEntries(shown.map(({ framework }) => [framework, NOT_INCLUDED[framework]]))
  };
}
function unreadRouteKinds(structure) {
  const limits = routeLimits(structure, []);
  return (0, import_chunk_6ID37JPT.distinct)([...limits.unreadFrameworks, ...Object.keys(limits.unreadIdioms)]);
}
function idiomRow([idiom, [first = "", ...others]]) {
  const more = others.length > 0 ? ` and ${(0, import_chunk_H2BQWUDX.count)(others.length, "other file")}` : "";
  return `Routes are not read for: ${idiom} (${(0, import_chunk_ATOZUNLH.printable)(first)}${more}).`;
}
function isNamed(middleware, name, framework) {
  const [bare = ""] = middleware.split(/[:(]/);
  return [middleware, bare, framework === "laravel" ? bare : bare.split(".").at(-1)].includes(name);
}
function filtered(routes, filter) {
  const served = routesNamed(routes, filter);
  const wanted = filter.toLowerCase();
  if (served.length > 0 && /\s|^https?:/.test(filter)) return served;
  const holds = ({ method, path, handler, file, middleware }) => (filter.startsWith("/") ? [path] : [`${method} ${path}`, handler, file, ...middleware]).some(
    (one) => one.toLowerCase().includes(wanted)
  );
  return routes.filter((route) => served.includes(route) || holds(route));
}
function routeList(structure, filter, without) {
  const all = structure.routes;
  const has = (route, name) => route.middleware.some((one) => isNamed(one, name, route.framework));
  const unseen = without.filter((name) => !all.some((route) => has(route, name)));
  const both = [...all, ...structure.pages];
  const kept = (filter ? filtered(both, filter) : both).filter((route) => !without.some((name) => has(route, name)));
  const allPages = new Set(structure.pages);
  const [routes, pages] = [kept.filter((one) => !allPages.has(one)), kept.filter((one) => allPages.has(one))];
  if (without.includes("")) throw new import_chunk_MCXJUDIM.KasiError("--without takes the name of a middleware.");
  const limits = routeLimits(structure, routes);
  const title = routes.length === all.length ? (0, import_chunk_H2BQWUDX.count)(all.length, "route") : `${routes.length} of ${(0, import_chunk_H2BQWUDX.count)(all.length, "route")}`;
  const rows = [
    ...routes.length > 0 ? (0, import_chunk_4FG22DPB.section)(`${title}:`, routes.map(guardedRouteRow), MAX_ROWS) : [`${title}.`],
    ...(0, import_chunk_4FG22DPB.section)(`${(0, import_chunk_H2BQWUDX.count)(pages.length, "page")}:`, pages.map(guardedRouteRow), MAX_ROWS),
    ...routes.some(({ path }) => path.includes("{?")) ? ["{?…} is a part that only the running program knows."] : [],
    ...unseen.map((name) => `No route has middleware named ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 80))}.`),
    ...limitRows(limits)
  ];
  return { data: { routes, pages, total: all.length, unseenMiddleware: unseen, ...limits }, text: (0, import_chunk_4FG22DPB.page)(rows, 1e3) };
}
var MAX_ROWS, NOT_INCLUDED, limitRows;
var init_route_list = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/route-list.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_overview();
    init_find();
    init_unread();
    MAX_ROWS = 300;
    NOT_INCLUDED = {
      laravel: "global middleware, the members of groups such as web and api, and checks in policies or form requests",
      django: "the settings' MIDDLEWARE and REST_FRAMEWORK defaults",
      fastapi: "a middleware list given to FastAPI()",
      express: "what an earlier router on the same path uses",
      fastify: "hooks of other packages' plugins",
      hono: "what an earlier sub-app on the same path uses",
      nestjs: "APP_GUARD providers, module middleware and custom decorators",
      gin: "the logger and recovery of gin.Default()",
      nextjs: "checks in layouts and inside handlers",
      spring: "security filter chains and interceptors",
      "net/http": "what wraps the server elsewhere"
    };
    limitRows = ({ unreadFrameworks, unreadIdioms: unreadIdioms2, middlewareLeftOut }) => [
      ...Object.entries(middlewareLeftOut).map(([name, what]) => `Not among the middleware (${name}): ${what}.`),
      ...unreadFrameworks.length > 0 ? [`Routes are not read for: ${(0, import_chunk_4FG22DPB.inline)(unreadFrameworks)}.`] : [],
      ...Object.entries(unreadIdioms2).filter(([idiom]) => !unreadFrameworks.includes(idiom)).map(idiomRow)
    ];
  }
});
function changesBetween(before, now) {
  const touched = [...now].filter(([path, stamp]) => before.get(path) !== stamp);
  return [
    ...touched.map(([path]) => ({ op: before.has(path) ? "modify" : "add", path })),
    ...[...before.keys()].filter((path) => !now.has(path)).map((path) => ({ op: "delete", path }))
  ];
}
async function readRoutes(map, kept) {
  const [{ routeFacts }, { linkRoutes }, { importResolver }, { nextRoutes }, { filesDefining }] = await Promise.all([
    Promise.resolve(require("./extract-NICVOWJW.js")),
    Promise.resolve(require("./link-AAHR3WFV.js")),
    Promise.resolve(require("./resolver-OJTWGO74.js")),
    Promise.resolve(require("./link-UFJLMYGJ.js")),
    Promise.resolve(require("./constants-DIFBO5BS.js"))
  ]);
  const textOf = (path) => (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path2.join)(map.root, path))?.join("\n") ?? "";
  const all = /* @__PURE__ */ new Map();
  for (const { path } of map.files)
    all.set(path, (kept.has(path) ? kept.get(path) : await routeFacts(path, textOf(path))) ?? null);
  const facts = new Map([...all].flatMap(([path, one]) => one ? [[path, one]] : []));
  const resolveImport = importResolver(map);
  const hasJava = [...facts.values()].some(({ java }) => java);
  const spring = hasJava ? (await Promise.resolve(require("./spring-O2R5AWTM.js"))).springRoutes(facts, map) : [];
  const paths = map.files.map(({ path }) => path);
  const link = async (rounds) => {
    const missing = /* @__PURE__ */ new Set();
    const routes = linkRoutes(facts, resolveImport, missing);
    const needed = new Set(
      rounds > 0 ? [...missing].slice(0, MAX_MISSING).flatMap((key) => filesDefining(key, paths)) : []
    );
    const known = facts.size;
    for (const path of needed) {
      const own = facts.has(path) ? void 0 : await routeFacts(path, textOf(path), true);
      if (own) for (const kept2 of [facts, all]) kept2.set(path, own);
    }
    return facts.size > known ? link(rounds - 1) : routes;
  };
  return [[...await link(CONSTANT_ROUNDS), ...spring, ...nextRoutes(map, facts, resolveImport)], all];
}
async function refreshed(map, cache, afresh) {
  const stamps = (0, import_chunk_3CIU2SZE.stampsOf)(map.root, map.paths);
  const [stampLine, routesLine = "[]", factsLine = "[]"] = cache.read();
  const changes = stampLine ? changesBetween(new Map(JSON.parse(stampLine)), stamps) : [];
  if (stampLine && changes.length === 0 && !afresh)
    return { map, ...apart(JSON.parse(routesLine)), changes, remember: () => void 0 };
  const kept = new Map(afresh ? [] : JSON.parse(factsLine));
  for (const { path } of changes) kept.delete(path);
  const [routes, facts] = await readRoutes(map, kept);
  const remember = () => cache.write([[...stamps], routes, [...facts]].map((part) => JSON.stringify(part)));
  return { map, ...apart(routes), changes, remember };
}
async function loadStructure(project, options = {}) {
  const { root = project, afresh = false } = options;
  const map = await (0, import_chunk_HXGTW6SC.loadCodeMap)(project, options);
  const structure = await refreshed(map, new import_chunk_HXGTW6SC.Cache(project, root, "routes"), afresh);
  const misread = structure.routes.find(
    ({ path, file }) => path.includes("�") && (0, import_chunk_3CIU2SZE.isLegacyEncoded)((0, import_node_path2.join)(root, file))
  );
  if (misread) map.warning ??= `${misread.file}:${misread.line}: ${import_chunk_3CIU2SZE.LEGACY_ENCODING}`;
  return structure;
}
var CONSTANT_ROUNDS, MAX_MISSING, apart;
var init_structure = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/structure.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_HXGTW6SC.init_cache)();
    (0, import_chunk_HXGTW6SC.init_code_map)();
    (0, import_chunk_3CIU2SZE.init_sources)();
    CONSTANT_ROUNDS = 3;
    MAX_MISSING = 200;
    apart = (all) => ({
      routes: all.filter(({ page: page2 }) => !page2),
      pages: all.filter(({ page: page2 }) => page2)
    });
  }
});
