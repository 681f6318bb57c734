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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZE7VQDQK = require("./chunk-ZE7VQDQK.js");
var import_chunk_JI6TZZR6 = require("./chunk-JI6TZZR6.js");
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_E4X6HEPU = require("./chunk-E4X6HEPU.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_YGTJOBCT = require("./chunk-YGTJOBCT.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function itemsOf(project, type) {
  try {
    return import_chunk_ZE7VQDQK.SHELVES[type].list("project", project).filter(({ problem }) => !problem);
  } catch {
    return [];
  }
}
function suggestionsOf(type, projects) {
  const seen = /* @__PURE__ */ new Map();
  const see = (name, project) => {
    const key = import_chunk_ZE7VQDQK.SHELVES[type].keyOf(name);
    const entry = seen.get(key) ?? { name, projects: /* @__PURE__ */ new Set() };
    seen.set(key, entry);
    entry.projects.add(project);
  };
  for (const project of projects) {
    for (const item of itemsOf(project, type)) if (!(0, import_chunk_ZE7VQDQK.isBuiltin)(item)) see(item.name, project);
  }
  const [store, field = ""] = EMITTED[type] ?? [];
  for (const row of store ? (0, import_chunk_S2V6GLHU.readJsonl)((0, import_chunk_LFYDB7WC.inCenter)(store)).rows : []) {
    const [name, project] = [(0, import_chunk_YS7CIJEK.asString)(row[field]), (0, import_chunk_YS7CIJEK.asString)(row.project)];
    if (name && project) see(name, (0, import_chunk_OGED4KSQ.projectId)(project));
  }
  const center = (0, import_chunk_ZE7VQDQK.itemsOn)("center", "", type);
  return [...seen].filter(([key, entry]) => entry.projects.size >= ENOUGH_PROJECTS && (!center.has(key) || center.get(key)?.sighting)).map(([, entry]) => ({ type, name: entry.name, projects: [...entry.projects] }));
}
function suggestions(project, types) {
  const projects = [.../* @__PURE__ */ new Set([(0, import_chunk_OGED4KSQ.projectId)(project), ...(0, import_chunk_OGED4KSQ.knownProjects)()])];
  return types.flatMap((type) => suggestionsOf(type, projects));
}
var ENOUGH_PROJECTS, EMITTED;
var init_suggest = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/suggest.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ZE7VQDQK.init_file_shelves)();
    (0, import_chunk_OGED4KSQ.init_projects)();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    ENOUGH_PROJECTS = 3;
    EMITTED = {
      pattern: ["patterns.jsonl", "name"],
      rule: ["memory.jsonl", "fact"]
    };
  }
});
function sync(project, only) {
  const onlyType = only === void 0 ? void 0 : (0, import_chunk_ZE7VQDQK.typeNamed)(only);
  const wanted = (type, name) => only === void 0 || onlyType !== void 0 || import_chunk_ZE7VQDQK.SHELVES[type].keyOf(only) === import_chunk_ZE7VQDQK.SHELVES[type].keyOf(name);
  const agreed = (0, import_chunk_ZE7VQDQK.lastAgreed)(project);
  const report = { items: [], suggestions: [], problems: [] };
  const compared = [];
  for (const type of onlyType ? [onlyType] : import_chunk_ZE7VQDQK.ITEM_TYPES) {
    try {
      const [local, center] = [(0, import_chunk_ZE7VQDQK.itemsOn)("project", project, type), (0, import_chunk_ZE7VQDQK.itemsOn)("center", project, type)];
      const both = [...new Map([...center, ...local])].sort(([a], [b]) => a < b ? -1 : 1);
      for (const [key, { name }] of both.filter(([, item]) => wanted(type, item.name))) {
        const [ours, theirs] = [local.get(key), center.get(key)];
        const problem = ours?.problem ?? theirs?.problem;
        const builtin = [ours, theirs].every((item) => !item || (0, import_chunk_ZE7VQDQK.isBuiltin)(item));
        if (problem) report.problems.push(problem);
        else report.items.push({ type, name, state: (0, import_chunk_ZE7VQDQK.stateOf)(ours, theirs, agreed), builtin });
      }
      compared.push(type);
      report.problems.push(...(0, import_chunk_ZE7VQDQK.skippedRows)("project", project, type), ...(0, import_chunk_ZE7VQDQK.skippedRows)("center", project, type));
    } catch (error) {
      if (!(error instanceof import_chunk_MCXJUDIM.KasiError)) throw error;
      report.problems.push(error.message);
    }
  }
  if (only !== void 0 && !onlyType && report.items.length + report.problems.length === 0)
    throw new import_chunk_MCXJUDIM.KasiError(`no type or item ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(only, 80))}. Run kasi sync alone to list them.`);
  report.suggestions = suggestions(project, compared).filter(({ type, name }) => wanted(type, name));
  try {
    (0, import_chunk_ZE7VQDQK.markSynced)();
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isForbidden)(error)) throw error;
    report.problems.push("the center cannot be written from here, so the time of this sync was not recorded.");
  }
  return report;
}
var init_sync = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/sync.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_ZE7VQDQK.init_drift)();
    (0, import_chunk_ZE7VQDQK.init_file_shelves)();
    (0, import_chunk_ZE7VQDQK.init_item)();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    (0, import_chunk_ZE7VQDQK.init_state)();
    init_suggest();
  }
});
function compare(words, options) {
  const report = sync((0, import_chunk_PWFBJNIX.currentProject)(), words.join(" ") || void 0);
  (0, import_chunk_7WJAQJIX.warn)(report.problems);
  (0, import_chunk_7WJAQJIX.print)(options, report, (0, import_chunk_ATOZUNLH.printableLines)((0, import_chunk_ZE7VQDQK.syncText)(report)));
  if (report.items.some(({ state }) => state === "conflict")) process.exitCode = 1;
}
function define(command) {
  command.description("compare this project with the center, and change neither").argument("[only...]", "a type (pattern, checklist, knowledge, rule) or an item's name").action(compare);
}
var init_sync2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/sync.ts"() {
    (0, import_chunk_ATOZUNLH.init_printable)();
    init_sync();
    (0, import_chunk_ZE7VQDQK.init_wording)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_sync2();
