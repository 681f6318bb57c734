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
var import_chunk_2S5HSDYZ = require("./chunk-2S5HSDYZ.js");
var import_chunk_UP6CAT7I = require("./chunk-UP6CAT7I.js");
var import_chunk_IUDO7TOC = require("./chunk-IUDO7TOC.js");
var import_chunk_LG5HRYCU = require("./chunk-LG5HRYCU.js");
var import_chunk_F6Q4PMWZ = require("./chunk-F6Q4PMWZ.js");
var import_chunk_W3ZY4SVM = require("./chunk-W3ZY4SVM.js");
var import_chunk_I5UDH4YE = require("./chunk-I5UDH4YE.js");
var import_chunk_PHIAKLQX = require("./chunk-PHIAKLQX.js");
var import_chunk_KUOEB5NC = require("./chunk-KUOEB5NC.js");
var import_chunk_R75L3KWW = require("./chunk-R75L3KWW.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_path = require("node:path");
function comparison(checkout, since) {
  if (since === void 0) return { ...(0, import_chunk_LG5HRYCU.stagedChanges)(checkout), label: "the uncommitted work", head: import_chunk_LG5HRYCU.WORKTREE };
  if (since === "branch") return (0, import_chunk_LG5HRYCU.currentBranch)(checkout);
  const found = since.startsWith("-") ? void 0 : (0, import_chunk_LG5HRYCU.comparisonOf)(checkout, `${since}..HEAD`);
  if (found) return { ...found, label: `the changes since ${since}`, head: import_chunk_LG5HRYCU.WORKTREE };
  throw new import_chunk_35NE3Y2Z.KasiError(
    `git knows no commit "${(0, import_chunk_54JM3T6C.clip)(since, 80)}". Give --since a commit, a branch's name or the word branch.`
  );
}
function touched(calls, root, { path, changed }) {
  if (!Array.isArray(changed) || changed.length === 0) return calls.byFile.get(path) ?? [];
  const lines = (0, import_chunk_BNLFFS5A.sourceLines)((0, import_node_path.join)(root, path)) ?? [];
  return changed.flatMap(([from, to]) => {
    const numbers = Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
    const withCode = numbers.filter((line) => !/^(?:$|\/\/|\/?\*|#(?!\w|\[))/.test(lines[line - 1]?.trim() ?? ""));
    return (withCode.length > 0 ? withCode : [from]).flatMap((line) => calls.at(path, line) ?? []);
  });
}
async function namesBefore(checkout, object, path) {
  const language = (0, import_chunk_W3ZY4SVM.sourceLanguage)(path);
  let text;
  try {
    text = (0, import_chunk_PHIAKLQX.git)(checkout, ["cat-file", "blob", object]);
  } catch {
    return [];
  }
  const summary = language && text.length <= import_chunk_BNLFFS5A.MB ? await (0, import_chunk_UP6CAT7I.summarise)(path, language, text) : void 0;
  return summary?.routines.flatMap(({ name }) => name ?? []) ?? [];
}
function danglingCalls(map, removed) {
  for (const { language, definitions } of map.files)
    for (const { name } of definitions) removed.delete(`${(0, import_chunk_W3ZY4SVM.familyOf)(language)} ${name}`);
  return (removed.size > 0 ? map.files : []).flatMap(
    ({ path, language }) => ((0, import_chunk_BNLFFS5A.sourceLines)((0, import_node_path.join)(map.root, path)) ?? []).flatMap(
      (text, at) => [...text.matchAll(import_chunk_2S5HSDYZ.WORD)].filter(
        ({ 0: name, index }) => text[index + name.length] === "(" && removed.has(`${(0, import_chunk_W3ZY4SVM.familyOf)(language)} ${name}`)
      ).map(([name]) => ({ name, file: path, line: at + 1 }))
    )
  );
}
async function changesOf(map, calls, since) {
  const checkout = (0, import_chunk_BDSCI2OZ.checkoutOf)(map.root);
  if (!checkout)
    throw new import_chunk_35NE3Y2Z.KasiError(`${map.root} is not in a git repository, so there is no diff. Name a function or a file.`);
  const compared = comparison(checkout, since);
  const prefix = `${(0, import_node_path.relative)(checkout, map.root).replaceAll(import_node_path.sep, "/")}/`.replace(/^\/$/, "");
  const entries = (0, import_chunk_LG5HRYCU.changedEntries)(checkout, compared).filter(({ path }) => path.startsWith(prefix) && !path.startsWith(`${prefix}.kasidit/`)).map((entry) => ({ ...entry, path: entry.path.slice(prefix.length) }));
  const removed = /* @__PURE__ */ new Set();
  for (const { path, changed, absent } of entries) {
    const language = (0, import_chunk_W3ZY4SVM.sourceLanguage)(path);
    if (!language || changed === "all" && !absent) continue;
    for (const name of await namesBefore(checkout, `${compared.base}:${prefix}${path}`, path))
      removed.add(`${(0, import_chunk_W3ZY4SVM.familyOf)(language)} ${name}`);
  }
  return {
    label: compared.label,
    nodes: [...new Set(entries.flatMap((entry) => touched(calls, map.root, entry)))],
    dangling: danglingCalls(map, removed),
    unmapped: entries.map(({ path }) => path).filter((path) => !calls.byFile.has(path))
  };
}
var init_changes = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/queries/changes.ts"() {
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_PHIAKLQX.init_git)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_BNLFFS5A.init_text)();
    (0, import_chunk_54JM3T6C.init_words)();
    (0, import_chunk_LG5HRYCU.init_diff)();
    (0, import_chunk_LG5HRYCU.init_revisions)();
    (0, import_chunk_UP6CAT7I.init_summarise)();
    (0, import_chunk_W3ZY4SVM.init_languages)();
    (0, import_chunk_2S5HSDYZ.init_dead)();
  }
});
init_changes();
