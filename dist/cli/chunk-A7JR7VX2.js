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
  callerFinder: () => callerFinder,
  init_codemap: () => init_codemap,
  landmarksOf: () => landmarksOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IULRMLNU = require("./chunk-IULRMLNU.js");
var import_chunk_4KAUUHRO = require("./chunk-4KAUUHRO.js");
var import_chunk_GCQKHY3R = require("./chunk-GCQKHY3R.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
async function functionsIn(path, text) {
  const { summarise } = await Promise.resolve(require("./summarise-2ZIE3PNT.js"));
  const summary = await summarise(path, text);
  return (summary?.routines ?? []).flatMap(
    ({ name, line, end, receiver, owner = -1 }) => name === void 0 ? [] : { name, line, end, owner: receiver ?? summary?.shapes[owner]?.name }
  );
}
function touchedBy(lines, spans) {
  const met = spans.filter(({ line, end }) => lines.some(([from, to]) => from <= end && line <= to));
  return met.filter(
    (span) => !met.some((other) => holds(other, span) && other.end - other.line > span.end - span.line)
  );
}
async function callerFinder(project, root, progress) {
  const map = await (0, import_chunk_HXGTW6SC.loadCodeMap)(project, { root, progress });
  const calls = new import_chunk_GCQKHY3R.Calls(map.graph());
  return async (path, lines, text) => {
    if (!(0, import_chunk_XIJAI2AE.sourceLanguage)(path)) return "its language is not mapped";
    const gap = map.skipped.find((one) => one.path === path);
    const indexes = calls.byFile.get(path)?.filter((index) => !calls.isTopLevel(index));
    if (!indexes) return gap ? `not mapped: ${gap.reason}` : "not in the map of the files on disk";
    const spans = text === void 0 ? indexes.map((index) => calls.node(index)) : await functionsIn(path, text);
    return touchedBy(lines, spans).map((span) => {
      const namesakes = indexes.filter((one) => calls.node(one).name === span.name);
      const index = namesakes.find((one) => calls.node(one) === span) ?? namesakes.find((one) => calls.node(one).owner === span.owner);
      return {
        name: span.owner ? `${span.owner}.${span.name}` : span.name,
        callers: index === void 0 ? void 0 : calls.edgesOf(index, "callers").map((edge) => calls.link(edge))
      };
    });
  };
}
var holds;
var init_callers_of_lines = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/callers-of-lines.ts"() {
    "use strict";
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_HXGTW6SC.init_code_map)();
    (0, import_chunk_GCQKHY3R.init_walk)();
    holds = (outer, inner) => outer !== inner && outer.line <= inner.line && inner.end <= outer.end;
  }
});
function reachOf(path, imports) {
  const reached = /* @__PURE__ */ new Set([path]);
  for (const one of reached) for (const next of imports.get(one) ?? []) reached.add(next);
  return reached.size;
}
function isInnerBarrel(root, packages, path) {
  const isTop = packages.some(
    (folder) => [".", "src", "lib"].some((top) => import_node_path.posix.join(folder, top) === (0, import_chunk_NCY3GMOH.folderOf)(path))
  );
  if (isTop || !/\/index\.\w+$/.test(path)) return false;
  return RE_EXPORT.test((0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(root, path), import_chunk_NQL2BI4J.MB)?.join("\n") ?? "");
}
function entriesOf(files, imports, packages) {
  const imported = new Set([...imports.values()].flat());
  const isShallow = (path) => packages.some((folder) => path.startsWith(folder) && path.slice(folder.length).split("/").length <= ENTRY_DEPTH);
  const startsByName = ({ path }) => ENTRY_NAME.test(path) && !imported.has(path) && Boolean(imports.get(path)?.length) && isShallow(path);
  return files.filter((file) => definesMain(file) || startsByName(file)).slice(0, MAX_ENTRIES).map(({ path }) => ({ path, reach: reachOf(path, imports) })).sort((a, b) => b.reach - a.reach).map(({ path }) => path);
}
async function landmarksOf(project, packages) {
  const structure = await (0, import_chunk_4KAUUHRO.loadStructure)(project, { unsaved: true });
  const { map, routes } = structure;
  const unreadRoutes = (0, import_chunk_4KAUUHRO.unreadRouteKinds)(structure).map((kind) => `routes of ${kind}`);
  const files = map.files.filter(({ path }) => !(0, import_chunk_XIJAI2AE.isTestCode)(path));
  const imports = new Map(files.map(({ path, imports: imports2 }) => [path, imports2.flatMap((one) => one.files)]));
  const users = /* @__PURE__ */ new Map();
  for (const [path, targets] of imports)
    for (const unit of new Set(targets.map((target) => target.endsWith(".go") ? `${(0, import_chunk_NCY3GMOH.folderOf)(target)}/` : target)))
      (0, import_chunk_6ID37JPT.addTo)(users, unit, path);
  const sizes = (groups) => new Map([...groups].map(([path, group]) => [path, group.length]));
  const entries = entriesOf(files, imports, ["", ...packages.map((folder) => `${folder}/`)]);
  return {
    notRead: [(0, import_chunk_HXGTW6SC.notReadText)({ ...(0, import_chunk_HXGTW6SC.notReadOf)(map), files: map.skipped }), ...unreadRoutes].filter(Boolean).join("; "),
    importers: sizes(users),
    entries: entries.filter((path) => !isInnerBarrel(map.root, packages, path)),
    routes: sizes((0, import_chunk_6ID37JPT.groupBy)(routes, ({ file }) => file))
  };
}
var ENTRY_NAME, ENTRY_DEPTH, MAX_ENTRIES, RE_EXPORT, definesMain;
var init_landmarks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/landmarks.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_HXGTW6SC.init_not_read)();
    (0, import_chunk_4KAUUHRO.init_route_list)();
    (0, import_chunk_4KAUUHRO.init_structure)();
    ENTRY_NAME = /(?:^|(?<!config)\/)(?:main|index|app|server|cli|worker|manage|wsgi|asgi|__main__)\.\w+$/i;
    ENTRY_DEPTH = 3;
    MAX_ENTRIES = 50;
    RE_EXPORT = /^export (?:type )?(?:\*(?: as \w+)?|\{[^{}]*\}) from /m;
    definesMain = ({ language, definitions }) => ["go", "java"].includes(language) && definitions.some(({ name }) => name === "main");
  }
});
var init_codemap = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/index.ts"() {
    init_callers_of_lines();
    (0, import_chunk_GCQKHY3R.init_find)();
    (0, import_chunk_GCQKHY3R.init_subgraph)();
    (0, import_chunk_GCQKHY3R.init_walk)();
    (0, import_chunk_IULRMLNU.init_handlers)();
    init_landmarks();
    (0, import_chunk_4KAUUHRO.init_overview)();
    (0, import_chunk_IULRMLNU.init_relations_file)();
    (0, import_chunk_4KAUUHRO.init_route_list)();
    (0, import_chunk_4KAUUHRO.init_find)();
  }
});
