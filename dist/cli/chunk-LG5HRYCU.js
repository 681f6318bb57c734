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
  WORKTREE: () => WORKTREE,
  changedEntries: () => changedEntries,
  changedNames: () => changedNames,
  commitOf: () => commitOf,
  comparisonOf: () => comparisonOf,
  currentBranch: () => currentBranch,
  init_diff: () => init_diff,
  init_revisions: () => init_revisions,
  stagedChanges: () => stagedChanges
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PHIAKLQX = require("./chunk-PHIAKLQX.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
function ask(root, args) {
  try {
    return (0, import_chunk_PHIAKLQX.git)(root, args).trim() || void 0;
  } catch {
    return void 0;
  }
}
function branchesOf(root) {
  const format = "--format=%(HEAD)%09%(refname)%09%(refname:lstrip=2)%09%(symref:lstrip=3)";
  const rows = (0, import_chunk_PHIAKLQX.git)(root, ["for-each-ref", format, "refs/heads", "refs/remotes"]).split("\n").filter(Boolean).map((row) => row.split("	"));
  const refs = new Map(rows.map(([, ref = "", name = ""]) => [name, ref]));
  const current = rows.find(([mark]) => mark === "*")?.[2];
  const declared = rows.find(([, , name]) => name === "origin/HEAD")?.[3];
  const defaults = [declared, ...USUAL_DEFAULTS, refs.size === 1 ? current : void 0].map((name) => name ? [`origin/${name}`, name].filter((one) => refs.has(one)) : []).find((names) => names.length > 0);
  return { refs, current, defaults: defaults ?? [] };
}
function forkPoint(root, tip, from, { refs }) {
  if (from.length === 0)
    throw new import_chunk_35NE3Y2Z.KasiError("cannot tell the default branch. Name a range, as in: kasi review dev..HEAD");
  const base = ask(root, ["merge-base", tip, ...from.map((name) => refs.get(name) ?? name)]);
  if (base) return base;
  throw new import_chunk_35NE3Y2Z.KasiError(`no commit in common with ${from[0]}. In a shallow clone, run: git fetch --unshallow`);
}
function stagedChanges(root) {
  return { kind: "staged", label: "the staged changes", base: lastCommit(root), head: INDEX };
}
function currentBranch(root, branches = branchesOf(root)) {
  const { current, defaults } = branches;
  const others = defaults.filter((name) => name !== current);
  const unborn = !current && !commitOf(root, "HEAD");
  const alone = unborn || others.length === 0 && defaults.length > 0;
  return {
    kind: "branch",
    label: alone ? "the uncommitted work" : `${current ?? "HEAD"} against ${others.at(-1)}, with uncommitted work`,
    base: alone ? lastCommit(root) : forkPoint(root, "HEAD", others, branches),
    head: WORKTREE
  };
}
function range(root, word) {
  const ends = word.split(/\.{2,3}/);
  const [from, head] = ends.length === 2 ? ends.map((end) => commitOf(root, end || "HEAD")) : [];
  if (!from || !head) return void 0;
  return { kind: "range", label: word, base: ask(root, ["merge-base", from, head]) ?? from, head };
}
function comparisonOf(root, word) {
  if (word.includes("..")) return range(root, word);
  const branches = branchesOf(root);
  const ref = branches.refs.get(word);
  if (word === branches.current || branches.defaults.includes(word)) return currentBranch(root, branches);
  const head = commitOf(root, ref ?? word);
  if (!head) return void 0;
  if (!ref)
    return { kind: "commit", label: `commit ${word}`, base: commitOf(root, `${head}^`) ?? emptyTree(root), head };
  const base = forkPoint(root, head, branches.defaults, branches);
  return { kind: "branch", label: `${word} against ${branches.defaults.at(-1)}`, base, head };
}
var INDEX, WORKTREE, USUAL_DEFAULTS, commitOf, emptyTree, lastCommit;
var init_revisions = (0, import_chunk_EMMPVGLW.__esm)({
  "src/review/revisions.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_PHIAKLQX.init_git)();
    INDEX = "index";
    WORKTREE = "worktree";
    USUAL_DEFAULTS = ["main", "master", "trunk", "develop"];
    commitOf = (root, name) => /^[-^]/.test(name) ? void 0 : ask(root, ["rev-parse", "-q", "--verify", "--end-of-options", `${name}^{commit}`]);
    emptyTree = (root) => (0, import_chunk_PHIAKLQX.git)(root, ["hash-object", "-t", "tree", "--stdin"]).trim();
    lastCommit = (root) => commitOf(root, "HEAD") ?? emptyTree(root);
  }
});
function versions({ base, head }) {
  if (head === INDEX) return ["--cached", base, "--"];
  return head === WORKTREE ? [base, "--"] : [base, head, "--"];
}
function unquote(name) {
  if (!name.startsWith('"')) return name;
  return name.slice(1, -1).replace(
    /\\([0-7]{3}|.)/g,
    (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : ESCAPES[code] ?? code
  );
}
function rangesIn(patch) {
  const files = /* @__PURE__ */ new Map();
  let ranges = [];
  let inHeader = false;
  for (const [, name, start, length] of patch.matchAll(
    /\n(?:diff |\+\+\+ ([^\t\n]*)|@@ -[\d,]+ \+(\d+)(?:,(\d+))?)/g
  )) {
    if (start !== void 0) {
      const from = Math.max(Number(start), 1);
      ranges.push([from, from + Math.max(Number(length ?? 1), 1) - 1]);
      inHeader = false;
    } else if (name === void 0) inHeader = true;
    else if (inHeader) {
      ranges = [];
      files.set(unquote(name).slice(2), ranges);
    }
  }
  return files;
}
function changedEntries(root, comparison) {
  const { head } = comparison;
  const compare = (...flags) => (0, import_chunk_PHIAKLQX.git)(root, [...DIFF, "-M", ...flags, ...versions(comparison)]);
  const fields = namesIn(compare("--raw", "-z", "--no-abbrev"));
  const edited = fields.some((field) => /^:.* [MRT]\d*$/.test(field));
  const ranges = rangesIn(edited ? `
${compare("-U0", "--diff-filter=MRT")}` : "");
  const since = head === INDEX ? ["--"] : [head, "--"];
  const moved = new Set(
    head === WORKTREE ? [] : namesIn((0, import_chunk_PHIAKLQX.git)(root, [...DIFF, "--no-renames", "--name-only", "-z", ...since]))
  );
  const entries = /* @__PURE__ */ new Map();
  for (let at = 0; at < fields.length; at++) {
    const [, mode = "", , blob, status = ""] = fields[at]?.split(" ") ?? [];
    at += /^[RC]/.test(status) ? 2 : 1;
    const path = fields[at] ?? "";
    const changed = ranges.get(path) ?? (status === "R100" ? [] : "all");
    if (status === "U") entries.set(path, { path, changed: "all" });
    else entries.set(path, { path, changed, blob: moved.has(path) ? blob : void 0, absent: ABSENT[mode] });
  }
  if (head === WORKTREE) for (const path of untrackedFiles(root)) entries.set(path, { path, changed: "all" });
  return [...entries.values()];
}
var DIFF, ABSENT, ESCAPES, namesIn, untrackedFiles, changedNames;
var init_diff = (0, import_chunk_EMMPVGLW.__esm)({
  "src/review/diff.ts"() {
    "use strict";
    (0, import_chunk_PHIAKLQX.init_git)();
    init_revisions();
    DIFF = [
      ...["diff", "--no-ext-diff", "--no-textconv", "--no-color", "--no-relative", "--submodule=short"],
      ...["--src-prefix=a/", "--dst-prefix=b/", "--inter-hunk-context=0", "--ignore-submodules=dirty"]
    ];
    ABSENT = { "000000": "deleted", "120000": "link", "160000": "submodule" };
    ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
    namesIn = (output) => output.split("\0").filter(Boolean);
    untrackedFiles = (root) => namesIn((0, import_chunk_PHIAKLQX.git)(root, ["ls-files", "-z", "--others", "--exclude-standard"]));
    changedNames = (root, comparison) => [
      ...namesIn((0, import_chunk_PHIAKLQX.git)(root, [...DIFF, "--name-only", "-z", ...versions(comparison)])),
      ...comparison.head === WORKTREE ? untrackedFiles(root) : []
    ];
  }
});
