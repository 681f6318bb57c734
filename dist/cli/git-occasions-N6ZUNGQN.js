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
  gitOccasions: () => gitOccasions
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PDKZ6MLJ = require("./chunk-PDKZ6MLJ.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_fs2 = require("node:fs");
function picked({ cwd }, specs, kind, preview) {
  const coming = preview.changes.flatMap(({ path }) => path ?? []);
  return [
    ...(0, import_chunk_PDKZ6MLJ.workingFiles)(cwd, kind, specs),
    ...coming.filter((path) => covers(specs, cwd, path) && (kind !== "modified" || (0, import_node_fs.existsSync)(path)))
  ];
}
function stagedBy(step, preview) {
  const args = (0, import_chunk_KBOXYE7F.readArgs)(step.argv.slice(2));
  if ((0, import_chunk_KBOXYE7F.has)(args, "-n --dry-run")) return [];
  switch (gitVerb(step)) {
    case "add":
    case "stage": {
      const withNew = (0, import_chunk_KBOXYE7F.has)(args, "-f --force") ? "modified, new or ignored" : "modified or new";
      return picked(step, specsOf(step, args.operands), (0, import_chunk_KBOXYE7F.has)(args, "-u --update") ? "modified" : withNew, preview);
    }
    case "rm":
    case "mv":
      return [
        ...(0, import_chunk_PDKZ6MLJ.workingFiles)(step.cwd, "tracked", args.operands.slice(0, gitVerb(step) === "mv" ? -1 : void 0)),
        ...args.operands.map((word) => (0, import_chunk_TSU7IUVN.canonical)(word, step.cwd)).filter((path) => !(0, import_node_fs.existsSync)(path))
      ];
    default:
      return [];
  }
}
function commitFiles(commit, preview) {
  const args = (0, import_chunk_KBOXYE7F.readArgs)(commit.argv.slice(2), COMMIT_VALUES, "-S -u");
  const specs = specsOf(commit, args.operands);
  const added = before(commit, preview).flatMap((step) => stagedBy(step, preview));
  const own = args.operands.length > 0 || (0, import_chunk_KBOXYE7F.has)(args, "-a --all") ? picked(commit, specs, "modified", preview) : [];
  if (args.operands.length > 0 && !(0, import_chunk_KBOXYE7F.has)(args, "-i --include"))
    return [...(0, import_chunk_PDKZ6MLJ.staged)(commit.cwd, specs), ...own, ...added.filter((path) => covers(specs, commit.cwd, path))];
  return [...(0, import_chunk_PDKZ6MLJ.staged)(commit.cwd), ...added, ...own];
}
function pushedRefs(push, refspecs) {
  if (push.argv.includes("--all") || push.argv.includes("--mirror")) return ["--branches"];
  if (push.dynamic || refspecs.length === 0) return ["HEAD"];
  return refspecs.map((spec) => spec.replace(/^\+|:.*/g, "")).filter((ref) => /^[^-]/.test(ref));
}
function pushFiles(push, preview) {
  const args = (0, import_chunk_KBOXYE7F.readArgs)(push.argv.slice(2), PUSH_VALUES);
  if ((0, import_chunk_KBOXYE7F.has)(args, "-d --delete")) return [];
  const [remote, ...refspecs] = args.operands;
  const earlier = before(push, preview);
  const creating = earlier.some((step) => /^(?:checkout|switch|branch|tag)$/.test(gitVerb(step)));
  const refs = [...pushedRefs(push, refspecs), ...creating ? ["HEAD"] : []];
  return [
    ...refs.length > 0 ? (0, import_chunk_PDKZ6MLJ.unpushed)(push.cwd, refs, remote) : [],
    ...earlier.filter((step) => gitVerb(step) === "commit").flatMap((step) => commitFiles(step, preview))
  ];
}
var COMMIT_VALUES, PUSH_VALUES, EVERYTHING, gitVerb, before, writtenFiles, covers, specsOf;
var init_git_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/git-files.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_PDKZ6MLJ.init_listing)();
    (0, import_chunk_KBOXYE7F.init_args)();
    COMMIT_VALUES = "-m --message -F --file -C -c --author --date -t --template --fixup --squash --trailer --cleanup";
    PUSH_VALUES = "-o --push-option --repo --receive-pack --exec";
    EVERYTHING = [":/"];
    gitVerb = ({ argv }) => argv[0] === "git" && argv[1] || "";
    before = (step, { steps }) => steps.slice(0, steps.indexOf(step));
    writtenFiles = ({ changes }) => changes.flatMap(({ path, by, removed }) => path && by !== "vcs" && !removed && !(0, import_chunk_KBOXYE7F.isGlob)(path) ? [path] : []);
    covers = (specs, cwd, path) => specs.some((spec) => /^:|[*?]/.test(spec) || (0, import_chunk_TSU7IUVN.isInside)(path, (0, import_chunk_TSU7IUVN.canonical)(spec, cwd)));
    specsOf = ({ fed }, operands) => fed || operands.length === 0 || operands.some((word) => /[$`]/.test(word)) ? EVERYTHING : operands;
  }
});
function isReal({ argv }, verb) {
  const rehearsal = argv.includes("--dry-run") || argv.includes("--help") || argv[2] === "-h" || verb === "push" && argv.includes("-n");
  return argv[0] === "git" && argv[1] === verb && !rehearsal;
}
function inOtherRepository({ cwd }, project) {
  const root = (0, import_chunk_E6GMIC4Q.rootFor)(project, cwd);
  return (0, import_chunk_LFYDB7WC.checkoutOf)(cwd) !== void 0 && !(0, import_chunk_TSU7IUVN.isInside)(cwd, (0, import_chunk_TSU7IUVN.canonical)((0, import_chunk_LFYDB7WC.checkoutOf)(root) ?? root, "/"));
}
function filesOf(steps, preview, root) {
  const paths = steps.flatMap((step) => (step.argv[1] === "commit" ? commitFiles : pushFiles)(step, preview));
  const written = new Set(writtenFiles(preview));
  return {
    files: (0, import_chunk_E6GMIC4Q.named)(paths, root),
    deleted: (0, import_chunk_E6GMIC4Q.named)(
      paths.filter((path) => !(0, import_node_fs2.existsSync)(path) && !written.has(path)),
      root
    ),
    unwritten: (0, import_chunk_E6GMIC4Q.named)(
      paths.filter((path) => written.has(path)),
      root
    )
  };
}
async function gitOccasions(shell, project, rules) {
  const { command, cwd } = shell;
  const rulesOn = (verb) => rules.filter((rule) => rule.event === `on_${verb}`);
  const verbs = ["commit", "push"].filter((verb) => command.includes(verb) && rulesOn(verb).length > 0);
  if (verbs.length === 0) return [];
  const preview = await (await Promise.resolve(require("./preview-JVFSMINJ.js"))).previewCommand(shell);
  return verbs.flatMap((verb) => {
    const event = `on_${verb}`;
    const all = preview.steps.filter((step) => isReal(step, verb));
    if (all.length === 0 && !preview.understood && command.includes(`git ${verb}`))
      return [{ event, root: (0, import_chunk_E6GMIC4Q.rootFor)(project, cwd), files: [] }];
    const steps = all.filter((step) => !inOtherRepository(step, project));
    const last = steps.at(-1);
    if (!last) return [];
    const root = (0, import_chunk_E6GMIC4Q.rootFor)(project, last.cwd);
    const needsFiles = rulesOn(verb).some((rule) => rule.when.pattern || /file_path/i.test(rule.command));
    return [{ event, root, ...filesOf(needsFiles ? steps : [], preview, root) }];
  });
}
var init_git_occasions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/git-occasions.ts"() {
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    init_git_files();
    (0, import_chunk_E6GMIC4Q.init_root)();
  }
});
init_git_occasions();
