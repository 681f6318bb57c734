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
  breaksBan: () => breaksBan,
  init_commands: () => init_commands,
  isCommand: () => isCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function callOf(argv) {
  const grammar = grammarOf(argv);
  const { options, operands } = (0, import_chunk_KBOXYE7F.readArgs)(argv.slice(1), grammar.valued);
  const spellings = { ...COMMON, ...grammar.spellings };
  const flags = options.flatMap(
    ([name, value]) => name === "-#" ? `-${value}` : (spellings[name] ?? name).split(" ")
  );
  if (argv[0] === "git" && argv[1] === "push") {
    if (operands.some((word) => word.startsWith("+"))) flags.push("--force");
    if (operands.some((word) => /^:./.test(word))) flags.push("--delete");
  }
  const last = options.findLast(([name]) => (0, import_chunk_H2BQWUDX.among)(grammar.rehearses, name) || name.startsWith("--no-dry"));
  const runsScript = operands[0] === "run" && argv[1] === "run" && argv.length > 2;
  return {
    grammar,
    flags,
    values: options.flatMap(([name, value]) => (0, import_chunk_H2BQWUDX.among)(grammar.valued, name) ? value ?? [] : []),
    operands: operands.slice(runsScript ? 1 : 0).filter((word) => word !== "*"),
    rehearsal: last !== void 0 && (0, import_chunk_H2BQWUDX.among)(grammar.rehearses, last[0]) && !(0, import_chunk_H2BQWUDX.among)("none false", last[1] ?? "true")
  };
}
function isCommand(entry, argv) {
  if (entry[0] !== argv[0]) return false;
  const [wanted, call] = [callOf(entry), callOf(argv)];
  const start = argv[1]?.startsWith("-") ? call.operands.indexOf(wanted.operands[0] ?? "") : 0;
  const subcommands = call.grammar.nested ? 2 : 1;
  const hasOperand = (word, index) => index < subcommands ? call.operands[start + index] === word : call.operands.includes(word);
  const abridges = (given, flag) => argv[0] === "git" && given.length > 3 && flag.startsWith(given) && flag[given.length] !== "-";
  const hasFlag = (flag) => call.flags.some((given) => given === flag || abridges(given, flag));
  return wanted.operands.every(hasOperand) && wanted.flags.every(hasFlag) && wanted.values.every((value) => call.values.includes(value));
}
function pushBy(argv) {
  if (argv[0] !== "git") return void 0;
  if (argv[1] === "send-pack") return ["git", "push", ...argv.slice(2)];
  const [, verb, ...target] = argv[1] === "subtree" ? callOf(argv).operands : [];
  return verb === "push" ? ["git", "push", ...target] : void 0;
}
function breaksBan(entry, argv) {
  return [argv, pushBy(argv)].some(
    (words) => words && isCommand(entry, words) && (!callOf(words).rehearsal || callOf(entry).rehearsal)
  );
}
var COMMON, DELETE, MESSAGE, DRY, DRY_OR_N, NESTED, GRAMMARS, grammarOf;
var init_commands = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/commands.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_KBOXYE7F.init_args)();
    COMMON = { "-f": "--force", "--force-with-lease": "--force", "-r": "--recursive", "-R": "--recursive" };
    DELETE = { "-d": "--delete" };
    MESSAGE = "-m --message -F --file";
    DRY = { rehearses: "--dry-run" };
    DRY_OR_N = { rehearses: "--dry-run -n" };
    NESTED = { nested: true };
    GRAMMARS = {
      "git push": {
        ...DRY_OR_N,
        valued: "-o --push-option --repo",
        spellings: { ...DELETE, "--mirror": "--mirror --force" }
      },
      "git clean": { ...DRY_OR_N, valued: "-e --exclude" },
      "git branch": {
        spellings: { ...DELETE, "-D": "--delete --force", "-m": "--move", "-M": "--move --force", "-r": "--remotes" }
      },
      "git commit": { ...DRY, valued: MESSAGE, spellings: { "-n": "--no-verify", "-a": "--all" } },
      "git tag": { valued: MESSAGE, spellings: DELETE },
      "git merge": { valued: MESSAGE },
      "git add": { ...DRY_OR_N, spellings: { "-A": "--all" } },
      "git rm": DRY_OR_N,
      "git mv": DRY_OR_N,
      "git rebase": { spellings: { "-i": "--interactive" } },
      "git stash": { ...NESTED, valued: MESSAGE },
      "git notes": { ...NESTED, valued: `${MESSAGE} --ref` },
      "git remote": NESTED,
      "git reflog": NESTED,
      "git worktree": NESTED,
      "git submodule": NESTED,
      "git subtree": { ...NESTED, valued: "-P --prefix -m --message -b --branch" },
      gh: { ...NESTED, valued: "-R --repo -t --title -b --body" },
      "gh api": {},
      "npm publish": DRY,
      "npm unpublish": DRY,
      "npm install": DRY,
      "pnpm publish": DRY,
      "cargo publish": DRY_OR_N,
      kubectl: { ...DRY, spellings: { "-f": "--filename" } },
      helm: DRY,
      rsync: { ...DRY_OR_N, valued: "-e --rsh" },
      aws: { rehearses: "--dryrun --dry-run" }
    };
    grammarOf = ([program = "", verb]) => GRAMMARS[`${program} ${verb}`] ?? (Object.hasOwn(GRAMMARS, program) ? GRAMMARS[program] : void 0) ?? {};
  }
});
