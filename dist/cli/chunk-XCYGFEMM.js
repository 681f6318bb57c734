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
  changedEntries: () => changedEntries,
  changedNames: () => changedNames,
  init_diff: () => init_diff,
  startDiff: () => startDiff
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CQW5UO3H = require("./chunk-CQW5UO3H.js");
var import_chunk_HX6UKTDN = require("./chunk-HX6UKTDN.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function compare({ base, head }, ...flags) {
  const options = [...PLAIN, "-M", ...flags];
  if (head === import_chunk_HX6UKTDN.INDEX) return ["diff", ...options, "--cached", base, "--"];
  if (head === import_chunk_HX6UKTDN.WORKTREE) return ["diff", ...options, base, "--"];
  return ["diff-tree", "-r", ...options, base, head, "--"];
}
function diskList({ head }) {
  if (head === import_chunk_HX6UKTDN.WORKTREE) return UNTRACKED;
  return ["diff", ...PLAIN, "--no-renames", "--name-only", "-z", ...head === import_chunk_HX6UKTDN.INDEX ? [] : [head], "--"];
}
function isUtf16(path) {
  try {
    return (0, import_chunk_NQL2BI4J.encodingOf)((0, import_chunk_NQL2BI4J.readBytes)(path, 8 * import_chunk_NQL2BI4J.MB) ?? Buffer.alloc(0)) !== "utf8";
  } catch {
    return false;
  }
}
function entriesIn(root, { head }, files, onDisk) {
  const fields = (0, import_chunk_N2LYCN7W.fieldsIn)(files);
  const otherOnDisk = new Set(head === import_chunk_HX6UKTDN.WORKTREE ? [] : (0, import_chunk_N2LYCN7W.fieldsIn)(onDisk));
  const entries = /* @__PURE__ */ new Map();
  for (let at = 0; at < fields.length; at++) {
    const [oldMode, mode = "", oldBlob, blob, status = ""] = fields[at]?.slice(1).split(" ") ?? [];
    const oldPath = /^[RC]/.test(status) ? fields[at + 1] : void 0;
    at += oldPath === void 0 ? 1 : 2;
    const path = fields[at] ?? "";
    const remoded = status === "M" && oldMode !== mode && (oldBlob === blob || !isUtf16((0, import_node_path.join)(root, path)));
    const changed = status === "R100" || remoded ? [] : "all";
    if (status === "U") entries.set(path, { path, changed: "all" });
    else
      entries.set(path, {
        path,
        changed,
        blob: otherOnDisk.has(path) ? blob : void 0,
        oldBlob: oldMode?.startsWith("100") ? oldBlob : void 0,
        oldPath,
        absent: ABSENT[mode]
      });
  }
  if (head === import_chunk_HX6UKTDN.WORKTREE) for (const path of (0, import_chunk_N2LYCN7W.fieldsIn)(onDisk)) entries.set(path, { path, changed: "all" });
  return [...entries.values()];
}
async function startDiff(root, comparison) {
  const edits = (0, import_chunk_N2LYCN7W.gitMeanwhile)(root, patch(comparison)).then(import_chunk_CQW5UO3H.editsIn);
  edits.catch(() => void 0);
  const [files, onDisk] = await Promise.all([
    (0, import_chunk_N2LYCN7W.gitMeanwhile)(root, fileList(comparison)),
    (0, import_chunk_N2LYCN7W.gitMeanwhile)(root, diskList(comparison))
  ]);
  return { entries: entriesIn(root, comparison, files, onDisk), edits };
}
async function changedEntries(root, comparison) {
  const { entries, edits } = await startDiff(root, comparison);
  const edited = await edits;
  return entries.map((entry) => ({ ...entry, changed: edited.get(entry.path)?.changed ?? entry.changed }));
}
var PLAIN, CONTEXT_LINES, UNTRACKED, ABSENT, fileList, patch, changedNames;
var init_diff = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/git/diff.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_CQW5UO3H.init_patch)();
    (0, import_chunk_HX6UKTDN.init_revisions)();
    PLAIN = [
      ...["--no-ext-diff", "--no-textconv", "--no-color", "--no-relative", "--submodule=short"],
      ...["--src-prefix=a/", "--dst-prefix=b/", "--inter-hunk-context=0", "--ignore-submodules=dirty"]
    ];
    CONTEXT_LINES = 12;
    UNTRACKED = ["ls-files", "-z", "--others", "--exclude-standard"];
    ABSENT = { "000000": "deleted", "120000": "link", "160000": "submodule" };
    fileList = (comparison) => compare(comparison, "--raw", "-z", "--no-abbrev");
    patch = (comparison) => compare(comparison, `-U${CONTEXT_LINES}`, "--diff-filter=MRT");
    changedNames = (root, comparison) => [
      ...(0, import_chunk_N2LYCN7W.fieldsIn)((0, import_chunk_N2LYCN7W.git)(root, compare(comparison, "--name-only", "-z"))),
      ...comparison.head === import_chunk_HX6UKTDN.WORKTREE ? (0, import_chunk_N2LYCN7W.fieldsIn)((0, import_chunk_N2LYCN7W.git)(root, UNTRACKED)) : []
    ];
  }
});
