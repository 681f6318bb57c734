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
  EMPTY_RELATIONS: () => EMPTY_RELATIONS,
  handlerFinder: () => handlerFinder,
  init_handlers: () => init_handlers,
  init_relations_file: () => init_relations_file,
  relationsPath: () => relationsPath,
  relationsState: () => relationsState,
  writeRelations: () => writeRelations
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function wrappedIn(root, file) {
  const lines = (0, import_chunk_NCY3GMOH.languageOf)(file) === "node" ? (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(root, file)) ?? [] : [];
  return new Map(
    lines.flatMap((text, index) => {
      const name = /^(?:export )?(?:const |(?:module\.)?exports\.)(\w+) = (?!require\()[\w.]+\(/.exec(text)?.[1];
      return name ? [[name, { file, line: index + 1 }]] : [];
    })
  );
}
function defaultImports(root, file, sources) {
  const lines = (0, import_chunk_NCY3GMOH.languageOf)(file) === "node" ? (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(root, file)) ?? [] : [];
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
  const byStem = (0, import_chunk_6ID37JPT.groupBy)(imported.keys(), stemOf);
  const byName = (0, import_chunk_6ID37JPT.groupBy)(
    files.flatMap(({ path, definitions }) => definitions.map((one) => ({ ...one, file: path }))),
    ({ name }) => name
  );
  const wrapped = /* @__PURE__ */ new Map();
  const sources = new Map(files.map((one) => [one.path, one]));
  const defaults = /* @__PURE__ */ new Map();
  return ({ handler, file, line, framework }) => {
    if (handler === import_chunk_RJUHUPET.INLINE) return [];
    const [name = "", owner = ""] = handler.split(/[.@]/).reverse();
    const near = [file, ...imported.get(file) ?? []];
    const isNear = (one) => near.includes(one.file) || file.endsWith(".go") && (0, import_chunk_NCY3GMOH.folderOf)(one.file) === (0, import_chunk_NCY3GMOH.folderOf)(file);
    const all = (byName.get(name) ?? []).filter((one) => (0, import_chunk_NCY3GMOH.languageOf)(one.file) === (0, import_chunk_NCY3GMOH.languageOf)(file));
    const owned = all.filter((one) => owner && (one.owner ? bare(one.owner) : stemOf(one.file)) === bare(owner));
    const annotated = framework === "spring" ? owned.filter((one) => one.file === file && one.line <= line && line <= one.end) : [];
    const defined = [annotated, owned.filter(isNear), owned, handler.includes("@") ? [] : all.filter(isNear)].find(
      ({ length }) => length > 0
    );
    return defined ?? (0, import_chunk_ZRMS3AEH.remembered)(defaults, file, () => defaultImports(root, file, sources)).get(handler) ?? (byStem.get(bare(owner)) ?? near).flatMap(
      (path) => (0, import_chunk_ZRMS3AEH.remembered)(wrapped, path, () => wrappedIn(root, path)).get(name) ?? []
    );
  };
}
var bare, stemOf;
var init_handlers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/handlers.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_RJUHUPET.init_route)();
    bare = (name) => name.toLowerCase().replace(/[._-]/g, "");
    stemOf = (path) => bare((0, import_chunk_TSU7IUVN.baseName)(path).replace(/\.\w+$/, ""));
  }
});
function sectionText(relations) {
  const rows = [...(0, import_chunk_6ID37JPT.groupBy)(relations, ({ from }) => from)].map(
    ([from, own]) => `- ${code(from)} → ${(0, import_chunk_4FG22DPB.inline)(
      own.map(({ to }) => code(to)),
      20
    )}`
  );
  const more = rows.length > MAX_MODULES ? [`- and ${rows.length - MAX_MODULES} more: see \`kasi struc module <name>\``] : [];
  const body = rows.length > 0 ? [...rows.slice(0, MAX_MODULES), ...more] : ["No folder imports another."];
  return [START, "## Imports between folders", "", ...body, END].join("\n");
}
function spanOf(text, path) {
  const [start, end] = [text.search(/^<!-- kasidit:relations\b/m), text.indexOf(END)];
  if (start < 0 && end < 0) return void 0;
  const isPair = start >= 0 && end > start && !text.slice(start + 1).includes("<!-- kasidit:relations");
  if (isPair) return [start, end + END.length];
  throw new import_chunk_MCXJUDIM.KasiError(`${path}: its kasidit:relations marks are not one pair, so it was left as it is. Remove them.`);
}
function relationsState(project, relations) {
  const path = relationsPath(project);
  const text = (0, import_chunk_NQL2BI4J.readText)(path, 8 * import_chunk_NQL2BI4J.MB);
  if (text === void 0) return "absent";
  const span = spanOf(text, path);
  if (!span) return "unmarked";
  return text.slice(...span) === sectionText(relations) ? "current" : "stale";
}
function writeRelations(project, relations) {
  const path = relationsPath(project);
  (0, import_chunk_DFA553BF.rewriteText)(path, (text) => {
    const span = spanOf(text, path);
    if (span) return text.slice(0, span[0]) + sectionText(relations) + text.slice(span[1]);
    return `${text || "# Relations\n"}${!text || text.endsWith("\n") ? "" : "\n"}
${sectionText(relations)}
`;
  });
}
var START, END, MAX_MODULES, EMPTY_RELATIONS, relationsPath, code;
var init_relations_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/relations-file.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    START = "<!-- kasidit:relations Rewritten by `kasi struc`. Write your own text outside this section. -->";
    END = "<!-- /kasidit:relations -->";
    MAX_MODULES = 150;
    EMPTY_RELATIONS = `${START}
${END}`;
    relationsPath = (project) => (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "RELATIONS.md"));
    code = (name) => (0, import_chunk_ATOZUNLH.codeSpan)(name.replaceAll("<", "�"));
  }
});
