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
  changesOf: () => changesOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M7JKGHCM = require("./chunk-M7JKGHCM.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_XCYGFEMM = require("./chunk-XCYGFEMM.js");
var import_chunk_CQW5UO3H = require("./chunk-CQW5UO3H.js");
var import_chunk_HX6UKTDN = require("./chunk-HX6UKTDN.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_PDKN7CXE = require("./chunk-PDKN7CXE.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_FMN4Y55L = require("./chunk-FMN4Y55L.js");
var import_chunk_WOL74LJQ = require("./chunk-WOL74LJQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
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
async function summaryAt(root, commit, path) {
  let bytes;
  try {
    bytes = (0, import_chunk_N2LYCN7W.gitBytes)(root, ["cat-file", "blob", `${commit}:./${path}`], { limit: import_chunk_3CIU2SZE.MAX_SOURCE });
  } catch {
    return void 0;
  }
  return (0, import_chunk_PDKN7CXE.summarise)(path, (0, import_chunk_NQL2BI4J.decode)(bytes));
}
async function removedSince(map, commit, paths) {
  const removed = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const language = (0, import_chunk_XIJAI2AE.sourceLanguage)(path);
    const before = language && await summaryAt(map.root, commit, path);
    if (!before) continue;
    const usedAsValues = new Set(before.mentions);
    const isShared = (0, import_chunk_FMN4Y55L.isScript)(before);
    for (const { name, reach } of before.routines) {
      if (name === void 0) continue;
      const isLocal = reach === "file" && !isShared && !usedAsValues.has(name);
      (0, import_chunk_6ID37JPT.addTo)(removed, `${(0, import_chunk_XIJAI2AE.familyOf)(language)} ${name}`, isLocal ? path : ANYWHERE);
    }
  }
  for (const { language, definitions } of map.files)
    for (const { name } of definitions) removed.delete(`${(0, import_chunk_XIJAI2AE.familyOf)(language)} ${name}`);
  return removed;
}
async function danglingCalls(map, commit, paths) {
  const removed = await removedSince(map, commit, paths);
  if (removed.size === 0) return [];
  const found = [];
  for (const { path, language } of map.files) {
    const isGone = (name) => removed.get(`${(0, import_chunk_XIJAI2AE.familyOf)(language)} ${name}`)?.some((place) => place === ANYWHERE || place === path) ?? false;
    let inComment = false;
    for (const [at, text] of ((0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(map.root, path)) ?? []).entries()) {
      const multiplies = !inComment && text.trimStart().startsWith("* ");
      if (text.includes("*/") || text.includes("/*")) inComment = text.lastIndexOf("/*") > text.lastIndexOf("*/");
      if (!multiplies && !isCode(text)) continue;
      for (const { 0: name, index } of text.matchAll(import_chunk_M7JKGHCM.WORD))
        if (text[index + name.length] === "(" && isGone(name)) found.push({ name, file: path, line: at + 1 });
    }
  }
  return found;
}
var ANYWHERE, isCode;
var init_dangling = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/dangling.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_PDKN7CXE.init_summarise)();
    (0, import_chunk_3CIU2SZE.init_sources)();
    (0, import_chunk_FMN4Y55L.init_summary)();
    (0, import_chunk_M7JKGHCM.init_dead)();
    ANYWHERE = "";
    isCode = (line) => !/^(?:$|\/\/|\/\*(?!.*\*\/.)|\*(?:$|\s|\**\/$)|#(?!\w|\[))/.test(line.trim());
  }
});
function comparison(checkout, since) {
  if (since === void 0) return { ...(0, import_chunk_HX6UKTDN.stagedChanges)(checkout), label: "the uncommitted work", head: import_chunk_HX6UKTDN.WORKTREE };
  if (since === "branch") return (0, import_chunk_HX6UKTDN.currentBranch)(checkout);
  const found = since.startsWith("-") ? void 0 : (0, import_chunk_HX6UKTDN.comparisonOf)(checkout, `${since}..HEAD`);
  if (found) return { ...found, label: `the changes since ${since}`, head: import_chunk_HX6UKTDN.WORKTREE };
  throw new import_chunk_MCXJUDIM.KasiError(
    `git knows no commit "${(0, import_chunk_H2BQWUDX.clip)(since, 80)}". Give --since a commit, a branch's name or the word branch.`
  );
}
function touched(calls, root, { path, changed }) {
  if (!Array.isArray(changed) || changed.length === 0) return calls.byFile.get(path) ?? [];
  const lines = (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path2.join)(root, path)) ?? [];
  return changed.flatMap(([from, to]) => {
    const numbers = Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
    const withCode = numbers.filter((line) => isCode(lines[line - 1] ?? ""));
    return (withCode.length > 0 ? withCode : [from]).flatMap((line) => calls.at(path, line) ?? []);
  });
}
async function changesOf(map, calls, since) {
  const checkout = (0, import_chunk_LFYDB7WC.checkoutOf)(map.root);
  if (!checkout)
    throw new import_chunk_MCXJUDIM.KasiError(`${map.root} is not in a git repository, so there is no diff. Name a function or a file.`);
  const compared = comparison(checkout, since);
  const prefix = `${(0, import_node_path2.relative)(checkout, map.root).replaceAll(import_node_path2.sep, "/")}/`.replace(/^\/$/, "");
  const entries = (await (0, import_chunk_XCYGFEMM.changedEntries)(checkout, compared)).filter(({ path }) => path.startsWith(prefix) && !path.startsWith(`${prefix}.kasidit/`)).map((entry) => ({ ...entry, path: entry.path.slice(prefix.length) }));
  const older = entries.filter(({ changed, absent }) => changed !== "all" || absent).map(({ path }) => path);
  return {
    label: compared.label,
    nodes: [...new Set(entries.flatMap((entry) => touched(calls, map.root, entry)))],
    dangling: await danglingCalls(map, compared.base, older),
    unmapped: entries.map(({ path }) => path).filter((path) => !calls.byFile.has(path))
  };
}
var init_changes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/changes.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_XCYGFEMM.init_diff)();
    (0, import_chunk_HX6UKTDN.init_revisions)();
    init_dangling();
  }
});
init_changes();
