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
  distinct: () => distinct,
  init_modules: () => init_modules,
  init_structure: () => init_structure,
  loadStructure: () => loadStructure,
  modulesOf: () => modulesOf,
  relationsOf: () => relationsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M3OK7MQ4 = require("./chunk-M3OK7MQ4.js");
var import_chunk_GORLXO7K = require("./chunk-GORLXO7K.js");
var import_chunk_4NTUKLWU = require("./chunk-4NTUKLWU.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_path = require("node:path");
function relationsOf(files) {
  const all = files.flatMap(
    ({ path, imports }) => imports.flatMap(
      ({ files: targets, line }) => distinct(targets.map(import_chunk_4NTUKLWU.folderOf)).map((to) => ({ from: (0, import_chunk_4NTUKLWU.folderOf)(path), to, file: path, line }))
    )
  );
  return [
    ...(0, import_chunk_GORLXO7K.groupBy)(
      all.filter(({ from, to }) => from !== to),
      ({ from, to }) => `${from}\0${to}`
    )
  ].sort(([a], [b]) => a < b ? -1 : 1).flatMap(([, same]) => same.slice(0, 1).map((first) => ({ ...first, imports: same.length })));
}
var distinct, modulesOf;
var init_modules = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/structure/modules.ts"() {
    "use strict";
    (0, import_chunk_GORLXO7K.init_groups)();
    (0, import_chunk_4NTUKLWU.init_stack)();
    distinct = (items) => [...new Set(items)].sort();
    modulesOf = (files) => [...(0, import_chunk_GORLXO7K.groupBy)(files, ({ path }) => (0, import_chunk_4NTUKLWU.folderOf)(path))].map(([name, own]) => ({
      name,
      files: own.map(({ path }) => path),
      exports: distinct(
        own.flatMap(({ definitions }) => definitions.filter(({ exported }) => exported).map((one) => one.name))
      ),
      packages: distinct(own.flatMap(({ imports }) => imports.flatMap((one) => one.package ?? [])))
    })).sort((a, b) => a.name < b.name ? -1 : 1);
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
  const [{ routeFacts }, { linkRoutes }, { importResolver }] = await Promise.all([
    Promise.resolve(require("./extract-LLDO2HPF.js")),
    Promise.resolve(require("./link-SFW6S4SG.js")),
    Promise.resolve(require("./resolver-WNGQGPRF.js"))
  ]);
  const all = [];
  for (const { path } of map.files) {
    const known = kept.get(path);
    all.push([
      path,
      known !== void 0 ? known : await routeFacts(path, (0, import_chunk_BNLFFS5A.sourceLines)((0, import_node_path.join)(map.root, path))?.join("\n") ?? "") ?? null
    ]);
  }
  const facts = new Map(all.flatMap(([path, one]) => one ? [[path, one]] : []));
  return [linkRoutes(facts, importResolver(map)), all];
}
async function loadStructure(project, root = project, afresh = false) {
  const map = await (0, import_chunk_M3OK7MQ4.loadCodeMap)(project, { root });
  const stamps = new Map((0, import_chunk_M3OK7MQ4.stampsOf)(root, map.paths).map((stamp, at) => [map.paths[at] ?? "", stamp]));
  const cache = new import_chunk_M3OK7MQ4.Cache(project, `${root}\0routes ${FORMAT}`);
  const lines = cache.read();
  const line = (at) => JSON.parse(lines[at]?.toString() ?? "[]");
  const changes = lines.length > 0 ? changesBetween(new Map(line(0)), stamps) : [];
  if (lines.length > 0 && changes.length === 0 && !afresh)
    return { map, routes: line(1), changes, remember: () => {
    } };
  const kept = new Map(afresh ? [] : line(2));
  for (const { path } of changes) kept.delete(path);
  const [routes, facts] = await readRoutes(map, kept);
  const remember = () => {
    try {
      cache.write([[...stamps], routes, facts].map((value) => Buffer.from(JSON.stringify(value))));
    } catch (error) {
      map.warning ??= `the routes were not saved, so the next query will be slow too: ${(0, import_chunk_35NE3Y2Z.messageOf)(error)}`;
    }
  };
  return { map, routes, changes, remember };
}
var FORMAT;
var init_structure = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/structure/structure.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_BNLFFS5A.init_text)();
    (0, import_chunk_M3OK7MQ4.init_cache)();
    (0, import_chunk_M3OK7MQ4.init_code_map)();
    (0, import_chunk_M3OK7MQ4.init_sources)();
    FORMAT = 1;
  }
});
