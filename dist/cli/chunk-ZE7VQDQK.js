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
  ITEM_TYPES: () => ITEM_TYPES,
  SHELVES: () => SHELVES,
  builtinChecklists: () => builtinChecklists,
  comparable: () => comparable,
  init_drift: () => init_drift,
  init_file_shelves: () => init_file_shelves,
  init_item: () => init_item,
  init_shelves: () => init_shelves,
  init_state: () => init_state,
  init_wording: () => init_wording,
  isBuiltin: () => isBuiltin,
  itemsOn: () => itemsOn,
  lastAgreed: () => lastAgreed,
  markSynced: () => markSynced,
  recordAgreed: () => recordAgreed,
  requiredType: () => requiredType,
  skippedRows: () => skippedRows,
  stateOf: () => stateOf,
  stepText: () => stepText,
  syncText: () => syncText,
  typeNamed: () => typeNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JI6TZZR6 = require("./chunk-JI6TZZR6.js");
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_E4X6HEPU = require("./chunk-E4X6HEPU.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_crypto = require("node:crypto");
function textOf(path) {
  try {
    const text = (0, import_chunk_NQL2BI4J.readText)(path) ?? "";
    if (text.includes("\0")) throw new import_chunk_MCXJUDIM.KasiError(`${path}: not a text file. Mend or remove it.`);
    return { text };
  } catch (error) {
    return { text: "", problem: (0, import_chunk_MCXJUDIM.messageOf)(error) };
  }
}
function itemsIn(type, folder, project) {
  return (0, import_chunk_S5YNU4RI.markdownFiles)(folder, project).filter((file) => !/^readme\.md$/i.test(file) && (type === "knowledge" || !file.includes("/"))).map((file) => {
    const path = (0, import_node_path.join)(folder, file);
    return { type, name: file.slice(0, -3), key: (0, import_chunk_E4X6HEPU.checklistName)(file), path, line: 1, ...textOf(path) };
  }).filter(({ text, problem }) => problem || text.trim());
}
var fileShelf, checklistShelf, knowledgeShelf, builtinChecklists, isBuiltin;
var init_file_shelves = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/file-shelves.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_E4X6HEPU.init_checklists)();
    (0, import_chunk_IUP7M73H.init_copies)();
    (0, import_chunk_S5YNU4RI.init_store_files)();
    fileShelf = (type, folderOf) => ({
      keyOf: import_chunk_E4X6HEPU.checklistName,
      list: (side, project) => itemsIn(type, folderOf(side, project), side === "project" ? project : void 0),
      pathOf: (side, project, name) => (0, import_node_path.join)(folderOf(side, project), `${name}.md`),
      put: (_side, _project, { path, text }) => void (0, import_chunk_DFA553BF.rewriteText)(path, () => text)
    });
    checklistShelf = fileShelf(
      "checklist",
      (side, project) => side === "project" ? (0, import_chunk_E4X6HEPU.projectChecklists)(project) : (0, import_chunk_LFYDB7WC.inCenter)("checklists")
    );
    knowledgeShelf = fileShelf(
      "knowledge",
      (side, project) => side === "project" ? (0, import_chunk_LFYDB7WC.inProject)(project, "knowledge") : (0, import_chunk_LFYDB7WC.inCenter)("knowledge")
    );
    builtinChecklists = () => itemsIn("checklist", (0, import_chunk_LFYDB7WC.inPlugin)("checklists"));
    isBuiltin = ({ type, key, text }) => type === "checklist" && (0, import_chunk_IUP7M73H.isUntouchedCopy)(key, text);
  }
});
var ITEM_TYPES, comparable;
var init_item = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/item.ts"() {
    "use strict";
    ITEM_TYPES = ["pattern", "checklist", "knowledge", "rule"];
    comparable = ({ type, key, text }) => type === "rule" ? key : text.trimEnd();
  }
});
function projectPatterns(project) {
  const path = pathOf("project", project);
  return (0, import_chunk_JI6TZZR6.sectionsOf)(((0, import_chunk_NQL2BI4J.readText)(path) ?? "").split("\n")).filter(({ text }) => !(0, import_chunk_JI6TZZR6.isBlank)(text)).map(({ title, text, from }) => ({
    type: "pattern",
    name: title,
    key: keyOf(title),
    text: (0, import_chunk_JI6TZZR6.closed)(text),
    path,
    line: from + 1
  }));
}
function centerPatterns(project) {
  const path = pathOf("center", project);
  const latest = /* @__PURE__ */ new Map();
  for (const { row, line } of (0, import_chunk_3CUC5QNJ.numberedRows)(path)) {
    const name = (0, import_chunk_3CUC5QNJ.firstText)(row, ["name", "title", "slug"])?.replace(/\s+/g, " ").trim();
    const file = (0, import_chunk_YS7CIJEK.asString)(row.file);
    const note = (0, import_chunk_3CUC5QNJ.firstText)(row, ["body", "content", "note", "description", "pattern", "text"]);
    const text = (0, import_chunk_JI6TZZR6.asSectionBody)([note, file && `File: ${file}`].filter(Boolean).join("\n\n"));
    if (!name || (0, import_chunk_JI6TZZR6.isBlank)(text)) continue;
    const key = keyOf(name);
    const sighting = row.project !== void 0 && !row.promoted;
    if (sighting && latest.get(key)?.sighting === false) continue;
    const tags = `${(0, import_chunk_3CUC5QNJ.tagsOf)(row)} ${(0, import_chunk_NCY3GMOH.languageOf)(file ?? "") ?? ""}`.trim() || latest.get(key)?.tags;
    latest.set(key, { type: "pattern", name, key, text, path, line, tags, sighting });
  }
  return [...latest.values()];
}
function withSection(document, { name, key, text }) {
  const lines = document.split("\n");
  const namesakes = (0, import_chunk_JI6TZZR6.sectionsOf)(lines).filter(({ title }) => keyOf(title) === key);
  const old = namesakes.find((section) => !(0, import_chunk_JI6TZZR6.isBlank)(section.text)) ?? namesakes[0];
  if (!old) return `${(0, import_chunk_JI6TZZR6.closed)(document.trimEnd()) || "# Patterns"}

## ${name}

${text}
`;
  return [...lines.slice(0, old.from), text, ...lines.slice(old.to)].join("\n");
}
var keyOf, pathOf, patternShelf;
var init_pattern_shelf = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/pattern-shelf.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_E4X6HEPU.init_checklists)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_NE6NYBSI.init_grow)();
    (0, import_chunk_3CUC5QNJ.init_rows)();
    (0, import_chunk_JI6TZZR6.init_sections)();
    keyOf = import_chunk_E4X6HEPU.checklistName;
    pathOf = (side, project) => side === "project" ? (0, import_chunk_LFYDB7WC.inProject)(project, "PATTERNS.md") : (0, import_chunk_LFYDB7WC.inCenter)("patterns.jsonl");
    patternShelf = {
      keyOf,
      pathOf,
      list: (side, project) => side === "project" ? projectPatterns(project) : centerPatterns(project),
      put(side, project, item) {
        const { path, name, text: note } = item;
        if (side === "project") (0, import_chunk_NE6NYBSI.growText)(path, (document) => withSection(document, item), "Remove some patterns.");
        else (0, import_chunk_S2V6GLHU.appendJsonl)(path, [{ ts: (0, import_chunk_H2BQWUDX.timestamp)(), name, note, project, promoted: true }]);
      }
    };
  }
});
function requiredType(word, other) {
  const type = typeNamed(word);
  if (!type)
    throw new import_chunk_MCXJUDIM.KasiError(`no type ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(word, 40))}. Use ${ITEM_TYPES.join(", ")} or ${other}.`);
  return type;
}
function itemsOn(side, project, type) {
  const items = /* @__PURE__ */ new Map();
  for (const item of SHELVES[type].list(side, project)) {
    const twin = items.get(item.key);
    const problem = twin && `${item.path}:${item.line}: has the same name as ${twin.path}:${twin.line}. Rename one.`;
    items.set(item.key, problem ? { ...item, problem } : item);
  }
  return items;
}
function skippedRows(side, project, type) {
  if (type === "rule")
    return (0, import_chunk_3CUC5QNJ.skippedLines)(side === "project" ? (0, import_chunk_LFYDB7WC.inProject)(project, "rules.jsonl") : (0, import_chunk_LFYDB7WC.inCenter)("rules.jsonl"));
  return type === "pattern" && side === "center" ? (0, import_chunk_3CUC5QNJ.skippedLines)((0, import_chunk_LFYDB7WC.inCenter)("patterns.jsonl")) : [];
}
var SHELVES, typeNamed;
var init_shelves = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/shelves.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_file_shelves();
    init_item();
    init_pattern_shelf();
    (0, import_chunk_3CUC5QNJ.init_rows)();
    (0, import_chunk_JI6TZZR6.init_rule_shelf)();
    SHELVES = {
      pattern: patternShelf,
      checklist: checklistShelf,
      knowledge: knowledgeShelf,
      rule: import_chunk_JI6TZZR6.ruleShelf
    };
    typeNamed = (word) => ITEM_TYPES.find((type) => [type, `${type}s`].includes(word.toLowerCase()));
  }
});
function commandFor(verb, type, name) {
  return `kasi ${verb} ${type} ${name.startsWith("-") ? "-- " : ""}${(0, import_chunk_GHBBKITP.shellWord)(name)}`;
}
function syncText({ items, suggestions }) {
  const builtin = items.filter((item) => item.builtin).length;
  const rows = items.filter((item) => !item.builtin).map(({ type, name, state }) => {
    const next = NEXT[state] && `  →  ${commandFor(NEXT[state], type, name)}`;
    return `${state.padEnd(12)}  ${type.padEnd(9)}  ${(0, import_chunk_H2BQWUDX.clip)(name, 50)}${next}`;
  });
  if (builtin > 0)
    rows.push(
      `Nothing to share in ${(0, import_chunk_H2BQWUDX.count)(builtin, "checklist")} that the plugin ships, unchanged here. Reviews follow the plugin's latest.`
    );
  const hints = suggestions.map(
    ({ type, name, projects }) => `Seen in ${projects.length} projects: ${commandFor("promote", type, name)}`
  );
  return [rows.join("\n") || "Neither side holds anything to compare.", hints.join("\n")].join("\n\n").trimEnd();
}
function stepText({ source, action, path, copy, diff }, to, done) {
  const [verb, opposite] = to === "center" ? ["promote", "pull"] : ["pull", "promote"];
  const is = done ? "was" : "will be";
  const kept = copy ? `kept as "${copy.name}" in ${copy.path}` : "kept in its earlier row";
  const sentences = {
    created: `${is} added to ${path}.`,
    updated: `${is} updated in ${path}.`,
    unchanged: "is the same on both sides.",
    behind: `is newer in the ${to}, and stays. See: ${commandFor(opposite, source.type, source.name)}`,
    conflict: `is in conflict, so neither side is overwritten. The incoming text ${is} ${kept}. Merge the two in the project, then run: ${commandFor("promote --resolve", source.type, source.name)}`,
    resolved: `${is} replaced in ${path} by this ${verb}. Its old text ${is} ${kept}.`
  };
  const isPlainCopy = isBuiltin(source) && ["created", "updated", "unchanged"].includes(action);
  const note = isPlainCopy ? " It is the plugin's own text, so reviews pass over the copy until you edit it." : "";
  return `${diff ? `${diff}
` : ""}The ${source.type} "${(0, import_chunk_H2BQWUDX.clip)(source.name, 80)}" ${sentences[action]}${note}`;
}
var NEXT;
var init_wording = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/wording.ts"() {
    "use strict";
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_file_shelves();
    NEXT = {
      "up-to-date": "",
      "local-ahead": "promote",
      "local-only": "promote",
      "center-ahead": "pull",
      "center-only": "pull",
      conflict: "pull"
    };
  }
});
function markSynced() {
  const seconds = EPOCH_SECONDS.test((0, import_chunk_NQL2BI4J.readSource)(lastSyncFile())?.trim() ?? "");
  (0, import_chunk_J4UMD5DM.writeAtomic)(lastSyncFile(), `${seconds ? Math.floor(Date.now() / 1e3) : (0, import_chunk_H2BQWUDX.timestamp)()}
`);
}
var EPOCH_SECONDS, lastSyncFile;
var init_drift = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/drift.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    EPOCH_SECONDS = /^\d+(?:\.\d+)?$/;
    lastSyncFile = () => (0, import_chunk_LFYDB7WC.inCenter)(".last_sync");
  }
});
function lastAgreed(project) {
  const owner = (0, import_chunk_OGED4KSQ.projectId)(project);
  const rows = (0, import_chunk_S2V6GLHU.readJsonl)(ledger()).rows.filter((row) => row.project === owner);
  return new Map(rows.map((row) => [String(row.item), (0, import_chunk_YS7CIJEK.asString)(row.hash)]));
}
function recordAgreed(project, items) {
  const agreed = lastAgreed(project);
  const rows = items.map((item) => ({ ts: (0, import_chunk_H2BQWUDX.timestamp)(), project: (0, import_chunk_OGED4KSQ.projectId)(project), item: idOf(item), hash: hashOf(item) })).filter(({ item, hash }) => agreed.get(item) !== hash);
  (0, import_chunk_S2V6GLHU.appendJsonl)(ledger(), rows);
}
function stateOf(local, center, agreed) {
  if (!local || !center) return local ? "local-only" : "center-only";
  if (comparable(local) === comparable(center) || [local, center].every(isBuiltin)) return "up-to-date";
  const base = agreed.get(idOf(local));
  const isUntouched = (item) => base === void 0 ? isBuiltin(item) : base === hashOf(item);
  if (isUntouched(center)) return "local-ahead";
  return isUntouched(local) || isBuiltin(local) ? "center-ahead" : "conflict";
}
var ledger, idOf, hashOf;
var init_state = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/state.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_file_shelves();
    init_item();
    (0, import_chunk_OGED4KSQ.init_projects)();
    ledger = () => (0, import_chunk_LFYDB7WC.inCenter)("gravity.jsonl");
    idOf = ({ type, key }) => `${type}:${key}`;
    hashOf = (item) => (0, import_node_crypto.createHash)("sha256").update(comparable(item)).digest("hex");
  }
});
