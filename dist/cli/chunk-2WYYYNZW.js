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
  handlerFinder: () => handlerFinder,
  init_configs: () => init_configs,
  init_handlers: () => init_handlers,
  init_overview: () => init_overview,
  overview: () => overview,
  routeRow: () => routeRow,
  totals: () => totals,
  tree: () => tree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VPU7OFPG = require("./chunk-VPU7OFPG.js");
var import_chunk_SFLCX3EN = require("./chunk-SFLCX3EN.js");
var import_chunk_AFVLHGBH = require("./chunk-AFVLHGBH.js");
var import_chunk_5NS3EECC = require("./chunk-5NS3EECC.js");
var import_chunk_GORLXO7K = require("./chunk-GORLXO7K.js");
var import_chunk_4NTUKLWU = require("./chunk-4NTUKLWU.js");
var import_chunk_I5UDH4YE = require("./chunk-I5UDH4YE.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_path = require("node:path");
function kindOf(path) {
  if (/^\.github\/workflows\/[^/]+\.ya?ml$/.test(path)) return "ci";
  const isApp = /(?:^|\/)(?:config\/[^/]+\.(?:php|ya?ml|json|toml)|settings(?:\/\w+)?\.py|schema\.prisma)$/.test(path);
  return BY_NAME.find(([, name]) => name.test((0, import_chunk_OUAEDR4I.baseName)(path)))?.[0] ?? (isApp ? "app" : void 0);
}
var BY_NAME, configsOf;
var init_configs = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/structure/configs.ts"() {
    "use strict";
    (0, import_chunk_I5UDH4YE.init_files)();
    (0, import_chunk_OUAEDR4I.init_path)();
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
      const kind = (0, import_chunk_I5UDH4YE.isVendoredOrGenerated)(file) ? void 0 : kindOf(file);
      return kind ? { file, kind } : [];
    });
  }
});
function totals({ map, routes }) {
  const data = {
    files: map.paths.length,
    modules: (0, import_chunk_VPU7OFPG.modulesOf)(map.files).length,
    relations: (0, import_chunk_VPU7OFPG.relationsOf)(map.files).length,
    routes: routes.length,
    configs: configsOf(map.paths).length
  };
  return {
    data,
    text: Object.entries(data).map(([noun, n]) => (0, import_chunk_54JM3T6C.count)(n, noun.slice(0, -1))).join(", ")
  };
}
function overview(structure) {
  const { map, routes } = structure;
  const languages = [...(0, import_chunk_GORLXO7K.groupBy)(map.paths, (path) => (0, import_chunk_4NTUKLWU.languageOf)(path) ?? "other")].map(([name, paths]) => [name, paths.length]).sort((a, b) => b[1] - a[1]);
  const frameworks = (0, import_chunk_VPU7OFPG.distinct)((0, import_chunk_4NTUKLWU.detectStacks)(map.root, map.paths).flatMap((one) => one.frameworks));
  const [relations, configs] = [(0, import_chunk_VPU7OFPG.relationsOf)(map.files), configsOf(map.paths)];
  const users = (0, import_chunk_GORLXO7K.groupBy)(relations, ({ to }) => to);
  const modules = (0, import_chunk_VPU7OFPG.modulesOf)(map.files).map(({ name, files }) => ({ name, files: files.length, importedBy: users.get(name)?.length ?? 0 })).sort((a, b) => b.importedBy - a.importedBy || b.files - a.files);
  const text = (0, import_chunk_AFVLHGBH.page)(
    [
      totals(structure).text,
      `Languages: ${(0, import_chunk_AFVLHGBH.inline)(languages.map(([name, n]) => `${name} ${n}`)) || "none"}`,
      `Frameworks: ${(0, import_chunk_AFVLHGBH.inline)(frameworks) || "none"}`,
      ...(0, import_chunk_AFVLHGBH.section)(
        "Modules, the most imported first:",
        modules.map((one) => `${one.name} (${(0, import_chunk_54JM3T6C.count)(one.files, "file")}, imported by ${one.importedBy})`),
        20
      ),
      ...(0, import_chunk_AFVLHGBH.section)(
        "Configs:",
        [...(0, import_chunk_GORLXO7K.groupBy)(configs, ({ kind }) => kind)].map(
          ([kind, own]) => `${kind}: ${(0, import_chunk_AFVLHGBH.inline)(
            own.map(({ file }) => file),
            8
          )}`
        )
      ),
      ...(0, import_chunk_AFVLHGBH.section)("Routes (all are in .kasidit/STATE/routes.jsonl):", routes.map(routeRow))
    ],
    300
  );
  return {
    data: { files: map.paths.length, languages: Object.fromEntries(languages), frameworks, modules, configs, routes },
    text
  };
}
function treeRows(paths, depth, indent = "") {
  const groups = [...(0, import_chunk_GORLXO7K.groupBy)(paths, (path) => path.slice(0, path.indexOf("/") + 1))];
  const folders = groups.filter(([folder]) => folder).flatMap(([folder, own]) => [
    `${indent}${folder} (${(0, import_chunk_54JM3T6C.count)(own.length, "file")})`,
    ...depth > 1 ? treeRows(
      own.map((path) => path.slice(folder.length)),
      depth - 1,
      `${indent}  `
    ) : []
  ]);
  const files = groups.find(([folder]) => !folder)?.[1];
  return files ? [...folders, indent + (0, import_chunk_AFVLHGBH.inline)(files, 8)] : folders;
}
function tree({ map }, folder, asked) {
  const paths = folder ? map.paths.filter((path) => path.startsWith(`${folder}/`)).map((path) => path.slice(folder.length + 1)) : map.paths;
  if (folder && paths.length === 0)
    throw new import_chunk_35NE3Y2Z.KasiError(`${(0, import_chunk_54JM3T6C.clip)(folder, 200)}: no such folder in the project. See: kasi struc tree`);
  let depth = asked;
  while (depth > 1 && treeRows(paths, depth).length > MAX_TREE_ROWS) depth--;
  const rows = (0, import_chunk_AFVLHGBH.section)(`${folder || "."}/ (${(0, import_chunk_54JM3T6C.count)(paths.length, "file")})`, treeRows(paths, depth), MAX_TREE_ROWS);
  const cut = depth < asked ? [`Cut to depth ${depth}. Name a folder to see more.`] : [];
  return { data: { folder: folder || ".", files: paths }, text: (0, import_chunk_AFVLHGBH.page)([...rows, ...cut], 200) };
}
var MAX_TREE_ROWS, routeRow;
var init_overview = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/structure/overview.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_GORLXO7K.init_groups)();
    (0, import_chunk_4NTUKLWU.init_stack)();
    (0, import_chunk_54JM3T6C.init_words)();
    init_configs();
    (0, import_chunk_VPU7OFPG.init_modules)();
    (0, import_chunk_AFVLHGBH.init_rows)();
    MAX_TREE_ROWS = 150;
    routeRow = ({ method, path, handler, file, line }) => `${method} ${path} → ${handler} (${file}:${line})`;
  }
});
function wrappedIn(root, file) {
  const lines = (0, import_chunk_4NTUKLWU.languageOf)(file) === "node" ? (0, import_chunk_BNLFFS5A.sourceLines)((0, import_node_path.join)(root, file)) ?? [] : [];
  return new Map(
    lines.flatMap((text, index) => {
      const name = /^(?:export )?(?:const |(?:module\.)?exports\.)(\w+) = (?!require\()[\w.]+\(/.exec(text)?.[1];
      return name ? [[name, { file, line: index + 1 }]] : [];
    })
  );
}
function defaultImports(root, file, sources) {
  const lines = (0, import_chunk_4NTUKLWU.languageOf)(file) === "node" ? (0, import_chunk_BNLFFS5A.sourceLines)((0, import_node_path.join)(root, file)) ?? [] : [];
  return new Map(
    (sources.get(file)?.imports ?? []).flatMap(({ line, files: [path = ""] }) => {
      const name = /^(?:import|const|let|var) ([\w$]+)(?:,| from | = require\()/.exec(lines[line - 1] ?? "")?.[1];
      const exported = sources.get(path)?.definitions.filter((one) => one.exported) ?? [];
      const unnamed = exported.filter((one) => one.name === "default" || one.name === "exports");
      const found = (unnamed.length > 0 ? unnamed : exported).map((one) => ({ file: path, line: one.line }));
      return name && found.length > 0 ? [[name, found]] : [];
    })
  );
}
function handlerFinder({ root, files }) {
  const imported = new Map(files.map(({ path, imports }) => [path, imports.flatMap((one) => one.files)]));
  const byStem = (0, import_chunk_GORLXO7K.groupBy)(imported.keys(), stemOf);
  const byName = (0, import_chunk_GORLXO7K.groupBy)(
    files.flatMap(({ path, definitions }) => definitions.map((one) => ({ ...one, file: path }))),
    ({ name }) => name
  );
  const wrapped = /* @__PURE__ */ new Map();
  const sources = new Map(files.map((one) => [one.path, one]));
  const defaults = /* @__PURE__ */ new Map();
  return ({ handler, file }) => {
    if (handler === import_chunk_SFLCX3EN.INLINE) return [];
    const [name = "", owner = ""] = handler.split(/[.@]/).reverse();
    const near = [file, ...imported.get(file) ?? []];
    const isNear = (one) => near.includes(one.file) || file.endsWith(".go") && (0, import_chunk_4NTUKLWU.folderOf)(one.file) === (0, import_chunk_4NTUKLWU.folderOf)(file);
    const all = (byName.get(name) ?? []).filter((one) => (0, import_chunk_4NTUKLWU.languageOf)(one.file) === (0, import_chunk_4NTUKLWU.languageOf)(file));
    const owned = all.filter((one) => owner && (one.owner ? bare(one.owner) : stemOf(one.file)) === bare(owner));
    const defined = [owned.filter(isNear), owned, handler.includes("@") ? [] : all.filter(isNear)].find(
      ({ length }) => length > 0
    );
    return defined ?? (0, import_chunk_5NS3EECC.remembered)(defaults, file, () => defaultImports(root, file, sources)).get(handler) ?? (byStem.get(bare(owner)) ?? near).flatMap(
      (path) => (0, import_chunk_5NS3EECC.remembered)(wrapped, path, () => wrappedIn(root, path)).get(name) ?? []
    );
  };
}
var bare, stemOf;
var init_handlers = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/structure/handlers.ts"() {
    "use strict";
    (0, import_chunk_GORLXO7K.init_groups)();
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_4NTUKLWU.init_stack)();
    (0, import_chunk_BNLFFS5A.init_text)();
    (0, import_chunk_5NS3EECC.init_target)();
    (0, import_chunk_SFLCX3EN.init_route)();
    bare = (name) => name.toLowerCase().replace(/[._-]/g, "");
    stemOf = (path) => bare((0, import_chunk_OUAEDR4I.baseName)(path).replace(/\.\w+$/, ""));
  }
});
