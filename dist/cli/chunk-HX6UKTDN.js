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
  INDEX: () => INDEX,
  WORKTREE: () => WORKTREE,
  commitOf: () => commitOf,
  comparisonOf: () => comparisonOf,
  currentBranch: () => currentBranch,
  init_revisions: () => init_revisions,
  stagedChanges: () => stagedChanges
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function branchesOf(root) {
  const format = "--format=%(HEAD)%09%(refname)%09%(refname:lstrip=2)%09%(symref:lstrip=3)";
  const rows = (0, import_chunk_N2LYCN7W.git)(root, ["for-each-ref", format, "refs/heads", "refs/remotes"]).split("\n").filter(Boolean).map((row) => row.split("	"));
  const refs = new Map(rows.map(([, ref = "", name = ""]) => [name, ref]));
  const current = rows.find(([mark]) => mark === "*")?.[2];
  const declared = rows.find(([, , name]) => name === "origin/HEAD")?.[3];
  const defaults = [declared, ...USUAL_DEFAULTS, refs.size === 1 ? current : void 0].map((name) => name ? [`origin/${name}`, name].filter((one) => refs.has(one)) : []).find((names) => names.length > 0);
  return { refs, current, defaults: defaults ?? [] };
}
function forkPoint(root, tip, from, { refs }) {
  if (from.length === 0)
    throw new import_chunk_MCXJUDIM.KasiError('cannot tell the default branch. Name a commit or a range in place of "branch".');
  const base = (0, import_chunk_N2LYCN7W.askGit)(root, ["merge-base", tip, ...from.map((name) => refs.get(name) ?? name)]);
  if (base) return base;
  throw new import_chunk_MCXJUDIM.KasiError(`no commit in common with ${from[0]}. In a shallow clone, run: git fetch --unshallow`);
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
  return { kind: "range", label: word, base: (0, import_chunk_N2LYCN7W.askGit)(root, ["merge-base", from, head]) ?? from, head };
}
function parentOf(root, commit, name) {
  const parent = commitOf(root, `${commit}^`);
  if (parent) return parent;
  if ((0, import_chunk_N2LYCN7W.git)(root, ["cat-file", "commit", commit]).split("\n", 2)[1]?.startsWith("parent "))
    throw new import_chunk_MCXJUDIM.KasiError(`the parent of ${name} is not in this shallow clone. Run: git fetch --deepen 1`);
  return emptyTree(root);
}
function comparisonOf(root, word) {
  if (word.includes("..")) return range(root, word);
  const branches = branchesOf(root);
  const ref = branches.refs.get(word);
  if (word === branches.current || branches.defaults.includes(word)) return currentBranch(root, branches);
  const head = commitOf(root, ref ?? word);
  if (!head) return void 0;
  if (!ref) return { kind: "commit", label: `commit ${word}`, base: parentOf(root, head, word), head };
  const base = forkPoint(root, head, branches.defaults, branches);
  return { kind: "branch", label: `${word} against ${branches.defaults.at(-1)}`, base, head };
}
var INDEX, WORKTREE, USUAL_DEFAULTS, commitOf, emptyTree, lastCommit;
var init_revisions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/git/revisions.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    INDEX = "index";
    WORKTREE = "worktree";
    USUAL_DEFAULTS = ["main", "master", "trunk", "develop"];
    commitOf = (root, name) => /^[-^]/.test(name) ? void 0 : (0, import_chunk_N2LYCN7W.askGit)(root, ["rev-parse", "-q", "--verify", "--end-of-options", `${name}^{commit}`]);
    emptyTree = (root) => (0, import_chunk_N2LYCN7W.git)(root, ["hash-object", "-t", "tree", "--stdin"]).trim();
    lastCommit = (root) => commitOf(root, "HEAD") ?? emptyTree(root);
  }
});
