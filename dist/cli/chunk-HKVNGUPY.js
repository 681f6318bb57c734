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
  effectsOf: () => effectsOf,
  init_effects: () => init_effects,
  init_programs: () => init_programs,
  isKnown: () => isKnown
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function changes(by, words, step, sure) {
  const paths = words.length === 0 ? [void 0] : [...new Set(words.map((word) => (0, import_chunk_KBOXYE7F.pathOf)(word, step)))];
  return paths.map((path) => {
    const fact = path === void 0 ? { t: "changed", by } : { t: "changed", path, by };
    const spelledOut = !step.fed && (path !== void 0 || words.length === 0);
    return sure && spelledOut ? fact : { ...fact, unsure: true };
  });
}
var asRemoved;
var init_change = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/change.ts"() {
    "use strict";
    (0, import_chunk_KBOXYE7F.init_args)();
    asRemoved = (fact) => ({ ...fact, removed: true });
  }
});
function sedRange(address) {
  if (address === "") return [1, Infinity];
  const [first, last = first, extra] = address.split(",");
  const from = (0, import_chunk_KBOXYE7F.countOf)(first);
  if (!from || last === void 0 || extra !== void 0) return void 0;
  if (last === "$") return [from, Infinity];
  const relative = last.startsWith("+");
  const number = (0, import_chunk_KBOXYE7F.countOf)(relative ? last.slice(1) : last);
  return number === void 0 ? void 0 : [from, relative ? from + number : Math.max(from, number)];
}
function leftBy(action, [from, to]) {
  if (action === "q") return [1, from];
  return action === "d" && from === 1 && to < Infinity ? [to + 1, Infinity] : void 0;
}
function sedSelection(program, quiet) {
  if (program.length > MAX_PROGRAM) return {};
  const commands = program.replaceAll(" ", "").split(/[;\n]/).filter(Boolean);
  if (!quiet && commands.length > 1) return {};
  const ranges = [];
  for (const command of commands) {
    const [range, action] = [sedRange(command.slice(0, -1)), command.at(-1)];
    if (!range) return {};
    if (quiet && action === "q") continue;
    const printed = quiet ? action === "p" && range : leftBy(action, range);
    if (!printed) return {};
    ranges.push(printed);
  }
  const keeps = (0, import_chunk_PNOGYB45.merged)(ranges);
  const stopsEarly = quiet && program.includes("q");
  return ranges.length > 0 ? { keeps, verbatim: keeps.length === ranges.length && !stopsEarly } : {};
}
function awkRange(condition) {
  const span = /^F?NR==(\d+),F?NR==(\d+)$/.exec(condition);
  if (span) return [Number(span[1]), Number(span[2]) < Number(span[1]) ? Infinity : Number(span[2])];
  const range = [1, Infinity];
  for (const term of condition === "" ? [] : condition.split("&&")) {
    const [, operator, digits] = /^F?NR(==|[<>]=?)(\d{1,9})$/.exec(term) ?? [];
    if (operator === void 0) return void 0;
    const strict = operator.length === 1 ? 1 : 0;
    if (operator[0] !== "<") range[0] = Math.max(range[0], Number(digits) + strict);
    if (operator[0] !== ">") range[1] = Math.min(range[1], Number(digits) - strict);
  }
  return range[0] <= range[1] ? range : void 0;
}
function awkSelection(program) {
  if (program.length > MAX_PROGRAM) return {};
  const [condition = "", action = "print}", extra] = program.replaceAll(" ", "").split("{");
  const onlyPrints = action.startsWith("print") && action.endsWith("}") && !action.includes("getline");
  if (extra !== void 0 || !onlyPrints) return {};
  const ranges = condition.split("||").map(awkRange);
  if (!ranges.every((range) => range !== void 0)) return {};
  const verbatim = action === "print}" || action === "print$0}";
  return condition === "" && !action.includes("$0") && !verbatim ? {} : { keeps: (0, import_chunk_PNOGYB45.merged)(ranges), verbatim };
}
var EVERY, ANY_LINES, MAX_PROGRAM;
var init_line_selection = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/line-selection.ts"() {
    "use strict";
    (0, import_chunk_KBOXYE7F.init_args)();
    (0, import_chunk_PNOGYB45.init_ranges)();
    EVERY = [[1, Infinity]];
    ANY_LINES = {};
    MAX_PROGRAM = 500;
  }
});
function isKnown({ argv }) {
  const [name, verb = ""] = argv;
  if (name === void 0 || (0, import_chunk_H2BQWUDX.among)(HARMLESS, name) || argv.length === 2 && verb === "--version") return true;
  if (name === "gh" && argv.some((word) => (0, import_chunk_H2BQWUDX.among)("--log --log-failed --comments download", word))) return false;
  return (0, import_chunk_H2BQWUDX.among)(Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : harmlessVerbsOf(name), verb);
}
var SILENT, SINKS, HARMLESS, GIT, SUBCOMMANDS, harmlessVerbsOf, isSilent, isSink;
var init_programs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/programs.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    SILENT = "cd export set unset true : mkdir touch chmod sleep test [ local declare readonly exit case";
    SINKS = "wc md5 md5sum sha1sum sha256sum sha512sum shasum cksum pbcopy xclip wl-copy clip true :";
    HARMLESS = `${SILENT} ${SINKS} echo printf pwd pushd popd false return break continue shift wait read trap alias shopt umask ulimit hash ls ll eza exa tree find fd stat file du df which whereis type command whoami id uname hostname date env printenv basename dirname realpath readlink seq expr rmdir chown chgrp mktemp ps pgrep pkill kill killall lsof ss netstat top free uptime nproc jobs disown open xdg-open clear cmp tr cloc tokei ping dig nslookup sw_vers tee rm unlink mv cp ln truncate patch`;
    GIT = "status add commit push fetch branch tag remote config rev-parse rev-list ls-files ls-tree ls-remote describe shortlog reflog merge-base check-ignore init clone worktree symbolic-ref show-ref for-each-ref name-rev cherry update-index count-objects gc prune fsck version --version log diff show grep blame checkout switch restore reset pull merge rebase stash cherry-pick revert apply am rm mv clean";
    SUBCOMMANDS = {
      git: GIT,
      gh: "pr run issue auth label release workflow secret variable",
      kasi: "mission status mode stats route doctor rules findings init scaffold index remember sync",
      brew: "install list info"
    };
    harmlessVerbsOf = (0, import_chunk_PNOGYB45.keyedIn)((runner) => runner.harmlessVerbs);
    isSilent = ({ argv }) => argv[0] === void 0 || (0, import_chunk_H2BQWUDX.among)(SILENT, argv[0]);
    isSink = ({ argv }) => (0, import_chunk_H2BQWUDX.among)(SINKS, argv[0] ?? "");
  }
});
function searchOf(step) {
  const name = (0, import_chunk_KBOXYE7F.nameOf)(step);
  if (!Object.hasOwn(VALUED, name) || name === "git" && step.argv[1] !== "grep") return void 0;
  const args = (0, import_chunk_KBOXYE7F.readArgs)(step.argv.slice(name === "git" ? 2 : 1), VALUED[name]);
  const ripgrep = name === "rg";
  const lists = (0, import_chunk_KBOXYE7F.has)(args, "--files --type-list --version --help") || (0, import_chunk_H2BQWUDX.among)("ag ack", name) && (0, import_chunk_KBOXYE7F.has)(args, "-g -f");
  const given = (0, import_chunk_KBOXYE7F.has)(args, "-e -f --regexp --file --match");
  const words = (0, import_chunk_H2BQWUDX.among)("ag ack", name) && (0, import_chunk_KBOXYE7F.has)(args, "-C") && (0, import_chunk_KBOXYE7F.countOf)(args.operands[0]) ? args.operands.slice(1) : args.operands;
  return {
    pattern: lists ? "" : given ? (0, import_chunk_KBOXYE7F.valuesOf)(args, "-e --regexp --match").join("|") : words[0] ?? "",
    operands: words.slice(given || lists ? 0 : 1).filter((word) => word !== "-"),
    recursive: !name.endsWith("grep") || (0, import_chunk_KBOXYE7F.has)(args, "-r -R -d --recursive --dereference-recursive"),
    showsLines: !lists && !(0, import_chunk_KBOXYE7F.has)(args, ripgrep ? NO_LINES : `${NO_LINES} -L`),
    numbers: (0, import_chunk_H2BQWUDX.among)("ag ack", name) || (0, import_chunk_KBOXYE7F.has)(args, ripgrep ? "-n -p --line-number --vimgrep --pretty" : "-n --line-number"),
    verbatim: !(0, import_chunk_KBOXYE7F.has)(args, ALTERED) && !(ripgrep && (0, import_chunk_KBOXYE7F.has)(args, "-r -N")) && !(0, import_chunk_H2BQWUDX.among)("ag ack", name),
    names: (0, import_chunk_KBOXYE7F.has)(args, ripgrep ? "-I --no-filename" : "-h --no-filename") ? false : name === "git" || (0, import_chunk_KBOXYE7F.has)(args, "-H --with-filename --vimgrep") || void 0,
    limit: (0, import_chunk_KBOXYE7F.countOf)((0, import_chunk_KBOXYE7F.valuesOf)(args, "-m --max-count").at(-1))
  };
}
var SHARED, GREP, VALUED, NO_LINES, ALTERED;
var init_search_commands = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/search-commands.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_KBOXYE7F.init_args)();
    SHARED = "-A -B -C -m -e -f --after-context --before-context --max-count --regexp --file";
    GREP = `${SHARED} -d -D --include --exclude --exclude-dir --max-depth`;
    VALUED = {
      grep: GREP,
      egrep: GREP,
      fgrep: GREP,
      git: GREP,
      rg: `${SHARED} -g -t -T -r -M -j -E -d --context --glob --iglob --type --type-not --type-add --replace --max-columns --max-depth --max-filesize --color --colors --sort --sortr --threads --encoding --ignore-file --engine`,
      ag: "-A -B -m -G --ignore --ignore-dir --depth --file-search-regex",
      ack: "-A -B -m -t --type --ignore-dir --match"
    };
    NO_LINES = "-l -c -q --files-with-matches --files-without-match --count --count-matches --quiet --silent --name-only";
    ALTERED = "-o -b -z -Z -T --only-matching --byte-offset --null --null-data --column --vimgrep --json --trim --replace --max-columns -M --initial-tab";
  }
});
function headOrTail(name, words) {
  const args = (0, import_chunk_KBOXYE7F.readArgs)(words, "-n -c --lines --bytes");
  const from = args.operands.find((word) => name === "tail" && word.startsWith("+"));
  const files = args.operands.filter((word) => word !== from);
  const amount = (0, import_chunk_KBOXYE7F.valuesOf)(args, "-n --lines -#").at(-1) ?? from ?? "10";
  const reader = { files, separately: true, verbatim: (0, import_chunk_KBOXYE7F.hasOnly)(args, "-n --lines -# -q") };
  if ((0, import_chunk_KBOXYE7F.has)(args, "-c --bytes")) return { ...reader, limit: 0 };
  const limit = (0, import_chunk_KBOXYE7F.countOf)(amount);
  if (name === "head") return limit ? { ...reader, limit, keeps: [[1, limit]] } : { ...reader, limit: 0 };
  const start = amount.startsWith("+") ? (0, import_chunk_KBOXYE7F.countOf)(amount.slice(1)) : void 0;
  return start === void 0 ? { ...reader, limit: limit ?? 0 } : { ...reader, keeps: [[start || 1, Infinity]] };
}
function sed(words) {
  const args = sedArgs(words);
  if ((0, import_chunk_KBOXYE7F.has)(args, "-i --in-place")) return void 0;
  const given = (0, import_chunk_KBOXYE7F.has)(args, "-e -f --expression --file");
  const program = given ? (0, import_chunk_KBOXYE7F.valuesOf)(args, "-e --expression").join(";") : args.operands[0] ?? "";
  const files = args.operands.slice(given ? 0 : 1);
  const plain = (0, import_chunk_KBOXYE7F.hasOnly)(args, "-n --quiet --silent -e --expression -E -r");
  return plain ? { files, ...sedSelection(program, (0, import_chunk_KBOXYE7F.has)(args, "-n --quiet --silent")) } : { files };
}
function awk(words) {
  const args = (0, import_chunk_KBOXYE7F.readArgs)(words, "-F -v -f -i");
  if ((0, import_chunk_KBOXYE7F.has)(args, "-i")) return void 0;
  if ((0, import_chunk_KBOXYE7F.has)(args, "-f")) return { files: args.operands };
  const [program = "", ...files] = args.operands;
  return words.some((word) => word.includes("RS=")) ? { files } : { files, ...awkSelection(program) };
}
function spans(values) {
  const ranges = values.map((value) => {
    const [first, last = ""] = value.split(/[,:]/);
    const from = (0, import_chunk_KBOXYE7F.countOf)(first) ?? Number.NaN;
    return [from, last.startsWith("+") ? from + Number(last) : (0, import_chunk_KBOXYE7F.countOf)(last) ?? Number.NaN];
  });
  if (values.length === 0) return EVERY;
  return ranges.every(([from, to]) => from > 0 && from <= to) ? ranges : void 0;
}
function git([verb = "", ...words]) {
  if (verb === "blame") {
    const args = (0, import_chunk_KBOXYE7F.readArgs)(words, "-L --date");
    return { files: args.operands.slice(-1), keeps: spans((0, import_chunk_KBOXYE7F.valuesOf)(args, "-L")), revision: true };
  }
  const blobs = (0, import_chunk_H2BQWUDX.among)("show cat-file", verb) ? words.filter((word) => word.includes(":") && word[0] !== "-") : [];
  if (blobs.length === 0 || words.some((word) => (0, import_chunk_H2BQWUDX.among)("-e -s -t", word))) return void 0;
  return {
    files: blobs.map((word) => word.slice(word.lastIndexOf(":") + 1)),
    keeps: EVERY,
    verbatim: true,
    revision: true
  };
}
function readerOf(step) {
  const name = (0, import_chunk_KBOXYE7F.nameOf)(step);
  const words = step.argv.slice(1);
  if ((0, import_chunk_H2BQWUDX.among)("cat less more", name)) {
    const args = (0, import_chunk_KBOXYE7F.readArgs)(words);
    const keeps = (0, import_chunk_KBOXYE7F.has)(args, "-s --squeeze-blank") ? void 0 : EVERY;
    return { files: args.operands, keeps, verbatim: (0, import_chunk_KBOXYE7F.hasOnly)(args, "-n --number"), numbers: (0, import_chunk_KBOXYE7F.has)(args, "-n --number") };
  }
  if (name === "nl") {
    const args = (0, import_chunk_KBOXYE7F.readArgs)(words, "-b -w -s -v -n -i");
    const numbers = (0, import_chunk_KBOXYE7F.valuesOf)(args, "-b")[0] === "a" && (0, import_chunk_KBOXYE7F.hasOnly)(args, "-b -w -n");
    return { files: args.operands, keeps: EVERY, verbatim: numbers, numbers };
  }
  if ((0, import_chunk_H2BQWUDX.among)("bat batcat", name)) {
    const args = (0, import_chunk_KBOXYE7F.readArgs)(words, "-r --line-range -l --language --style --paging --color --theme -H");
    return { files: args.operands, keeps: spans((0, import_chunk_KBOXYE7F.valuesOf)(args, "-r --line-range")), separately: true };
  }
  if (name === "head" || name === "tail") return headOrTail(name, words);
  if (name === "sed") return sed(words);
  if ((0, import_chunk_H2BQWUDX.among)("awk mawk", name)) return awk(words);
  if (name === "git") return git(words);
  if (name === "tee") return { files: [], keeps: EVERY, verbatim: true };
  if ((0, import_chunk_H2BQWUDX.among)("jq yq", name) && !words.includes("-i")) {
    return {
      files: (0, import_chunk_KBOXYE7F.readArgs)(words, "--indent").operands.slice(1).filter((word) => word.includes("."))
    };
  }
  if (!(0, import_chunk_H2BQWUDX.among)("sort uniq cut tac rev column fold expand paste comm strings xxd od hexdump", name)) return void 0;
  const valued = (0, import_chunk_H2BQWUDX.among)("sort cut paste column", name) ? "-k -t -f -d -o -s" : "-w";
  const { operands } = (0, import_chunk_KBOXYE7F.readArgs)(words, name === "cut" ? "-f -d -c -b" : valued);
  return { files: operands, verbatim: (0, import_chunk_H2BQWUDX.among)("sort tac", name) };
}
function filterOf(step) {
  if (isSink(step)) return void 0;
  const search = searchOf(step);
  if (search && search.operands.length === 0) {
    return search.showsLines ? { verbatim: search.verbatim, numbers: search.numbers, limit: search.limit } : void 0;
  }
  const reader = readerOf(step);
  return reader?.files.every((file) => file === "-") ? reader : {};
}
var sedArgs;
var init_read_commands = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/read-commands.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_KBOXYE7F.init_args)();
    init_line_selection();
    init_programs();
    init_search_commands();
    sedArgs = (words) => (0, import_chunk_KBOXYE7F.readArgs)(words, "-e -f -l --expression --file", "-i");
  }
});
function routeOf(step, run) {
  const filters = [];
  const last = step.pipedTo.at(-1) ?? step;
  for (const stage of [step, ...step.pipedTo]) {
    if (stage !== step) {
      const filter = filterOf(stage);
      const inGroup = stage.stdout !== "pipe" && stage !== last;
      if (!filter) return inGroup ? [ANY_LINES] : void 0;
      filters.push(filter);
    }
    if ((0, import_chunk_KBOXYE7F.isCondensed)(stage)) filters.push(ANY_LINES);
    if (stage.stdout === "shown") return stage === last ? filters : [ANY_LINES];
    if (stage.stdout !== "pipe") return run.isPassedOn(stage) ? [ANY_LINES] : void 0;
  }
  return [ANY_LINES];
}
var init_output_route = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/output-route.ts"() {
    "use strict";
    (0, import_chunk_KBOXYE7F.init_args)();
    init_line_selection();
    init_read_commands();
  }
});
function nameIn(header, prefixed) {
  const name = (0, import_chunk_J2EC5VLX.unquotedName)(header.slice("--- ".length).split("	", 1)[0] ?? "");
  if (name === "/dev/null") return void 0;
  return prefixed ? name.replace(GIT_PREFIX, "") : name;
}
function addSpan(ranges, header, side) {
  const spans2 = header.split("@@", 3)[1]?.split(" ", 9) ?? [];
  const [from = 0, count = 1] = (spans2.find((span) => span.startsWith(side)) ?? "").slice(1).split(",").map(Number);
  if (from > 0 && count > 0) ranges.push([from, from + count - 1]);
}
function readUnified(lines, prefixed) {
  const files = [];
  for (const [at, line] of lines.entries()) {
    const file = files.at(-1);
    const opens = (start) => lines[start]?.startsWith("--- ") === true && lines[start + 1]?.startsWith("+++ ") === true && (lines[start + 2] ?? "@@").startsWith("@@");
    if (opens(at)) {
      const [oldName, newName] = [nameIn(line, prefixed), nameIn(lines[at + 1] ?? "", prefixed)];
      files.push({ oldName, newName, oldLines: [], newLines: [], text: [] });
    } else if (file && line.startsWith("@@")) {
      addSpan(file.oldLines, line, "-");
      addSpan(file.newLines, line, "+");
    } else if (file && !opens(at - 1) && (line.startsWith(" ") || line.startsWith("+"))) file.text.push(line.slice(1));
  }
  return files;
}
var GIT_PREFIX;
var init_unified_diff = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/unified-diff.ts"() {
    "use strict";
    (0, import_chunk_J2EC5VLX.init_git_name)();
    GIT_PREFIX = /^[abciow]\//;
  }
});
function diffArgs({ argv }) {
  const [name, verb = "", ...rest] = argv;
  if (name === "diff") {
    const args2 = (0, import_chunk_KBOXYE7F.readArgs)(argv.slice(1), "-U -C -x -I -W --exclude --label");
    return (0, import_chunk_KBOXYE7F.has)(args2, "-q --brief") ? void 0 : args2;
  }
  if (name === "gh") {
    return verb === "pr" && rest[0] === "diff" && !rest.includes("--name-only") ? (0, import_chunk_KBOXYE7F.readArgs)([]) : void 0;
  }
  const mayPrintPatch = (0, import_chunk_H2BQWUDX.among)("diff show log", verb) || verb === "stash" && rest[0] === "show";
  if (name !== "git" || !mayPrintPatch) return void 0;
  const args = (0, import_chunk_KBOXYE7F.readArgs)(rest, "-n -S -G -L", "-U");
  const blobsOnly = verb === "show" && args.operands.length > 0 && args.operands.every((word) => word.includes(":"));
  const patchByDefault = (0, import_chunk_H2BQWUDX.among)("diff show", verb) && !(0, import_chunk_KBOXYE7F.has)(args, SUMMARY) && !blobsOnly;
  return (0, import_chunk_KBOXYE7F.has)(args, PATCH) || patchByDefault ? args : void 0;
}
function showsWorkingFiles(step, args) {
  const revisions = args.operands.slice(0, args.dashes).filter((word) => args.dashes !== void 0 || !(0, import_chunk_KBOXYE7F.hasExtension)(word));
  const plain = step.argv[1] === "diff" && (0, import_chunk_KBOXYE7F.hasOnly)(args, "-U --unified --no-color --no-ext-diff");
  const namesBothSides = args.operands.some((word) => RANGE_OR_BLOB.test(word));
  return plain && !step.dynamic && revisions.length <= 1 && !namesBothSides;
}
function scopeOf(step, args) {
  const plain = step.argv[0] === "diff";
  const named = plain || args.operands.every(import_chunk_KBOXYE7F.hasExtension) ? args.operands : args.operands.slice(args.dashes ?? Infinity);
  const paths = named.filter((word) => !word.startsWith("<(")).map((word) => word[0] === ":" ? void 0 : (0, import_chunk_KBOXYE7F.pathOf)(word, step));
  if (plain && !(0, import_chunk_KBOXYE7F.has)(args, "-r --recursive")) return paths.map((path) => path ?? (0, import_chunk_KBOXYE7F.allUnder)(step.cwd));
  return (paths.length > 0 ? paths : [void 0]).map((path) => path ? (0, import_chunk_KBOXYE7F.allUnder)(path) : (0, import_chunk_TSU7IUVN.canonical)("**", step.cwd));
}
function diffFacts(step, args, run) {
  const route = run.printed(step) ? routeOf(step, run) : void 0;
  if (!route) return [];
  const plain = step.argv[0] === "diff";
  const some = (path) => ({ t: "seen", path, lines: "some" });
  const files = readUnified(run.lines, !plain && !(0, import_chunk_KBOXYE7F.has)(args, "--no-prefix"));
  const unified = !plain || (0, import_chunk_KBOXYE7F.has)(args, "-u -U --unified");
  const readable = unified && route.every(keepsStart) && !run.result.truncated;
  const lacksHeader = step.argv[1] === "diff" && run.ownsOutput(step) && !run.lines[0]?.startsWith("diff ");
  const foreign = files.length === 0 && (lacksHeader || run.result.output.includes("@@ -"));
  const facts = readable && !foreign ? [] : scopeOf(step, args).map(some);
  const faithful = run.ownsOutput(step) && !plain && !step.cwdUnknown && showsWorkingFiles(step, args);
  for (const { oldName, newName, oldLines, newLines, text } of files) {
    for (const [name, ranges] of [
      [newName, newLines],
      [oldName, oldLines]
    ]) {
      if (name === void 0 || ranges.length === 0) continue;
      const path = (0, import_chunk_TSU7IUVN.canonical)(name, step.cwd);
      const lines = (0, import_chunk_PNOGYB45.merged)(ranges);
      if (!readable) facts.push(some(path));
      else if (ranges === newLines && faithful && (0, import_chunk_PNOGYB45.sizeOf)(lines) === text.length)
        facts.push({ t: "seen", path, lines, text: text.join("\n") });
      else facts.push({ t: "seen", path, lines });
    }
  }
  return facts;
}
var PATCH, SUMMARY, RANGE_OR_BLOB, keepsStart;
var init_diffs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/diffs.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_KBOXYE7F.init_args)();
    init_output_route();
    (0, import_chunk_PNOGYB45.init_ranges)();
    init_unified_diff();
    PATCH = "-p -u -U -L --patch --unified --cc";
    SUMMARY = "--stat --numstat --shortstat --name-only --name-status --summary --raw --quiet --check -s --no-patch";
    RANGE_OR_BLOB = /\.\.|\^[!@-]|:/;
    keepsStart = ({ keeps, verbatim, numbers }) => verbatim === true && !numbers && keeps?.length === 1 && keeps[0]?.[0] === 1;
  }
});
function isFormatScript(word) {
  const parts = word.toLowerCase().split(/[:_-]/);
  if (parts.some((part) => (0, import_chunk_H2BQWUDX.among)("check verify ci test dry diff", part))) return false;
  return parts.some((part) => (0, import_chunk_H2BQWUDX.among)("format fmt fix prettier prettify lintfix spotlessapply ktlintformat", part)) || word === "spotless:apply";
}
function targetsOf({ argv }) {
  const [name = "", ...words] = argv[0] === "php" ? [(0, import_chunk_M75R2Y7N.programName)(argv[1] ?? ""), ...argv.slice(2)] : argv;
  const flagged = (flags) => words.some((word) => (0, import_chunk_H2BQWUDX.among)(flags, word));
  const isTool = [alwaysRewrites, rewritesInPlace, rewritesWithFix, rewritesWithVerb].some((holds) => holds(name));
  if (!isTool && !rewritesByScript(name) || flagged(`${CHECK} --version --help`)) return void 0;
  const { operands } = (0, import_chunk_KBOXYE7F.readArgs)(words, VALUED2);
  const rewrites = flagged(WRITE) || alwaysRewrites(name) || rewritesInPlace(name) && flagged(IN_PLACE) || rewritesWithVerb(name) && (0, import_chunk_H2BQWUDX.among)("fmt format fix", operands[0] ?? "");
  if (isTool && rewrites) {
    return operands.filter((word) => !(0, import_chunk_H2BQWUDX.among)("fmt format fix check lint clippy run process", word)).map((word) => word.replace("/...", ""));
  }
  if (!rewritesByScript(name) || (0, import_chunk_H2BQWUDX.among)("add install i remove audit test", operands[0] ?? "")) return void 0;
  const runsFormatScript = operands.slice(0, MAX_SCRIPT_PLACE).some((word) => !(0, import_chunk_KBOXYE7F.hasExtension)(word) && isFormatScript(word));
  return rewrites || runsFormatScript ? [] : void 0;
}
function formatChanges(step, run) {
  const targets = targetsOf(step);
  if (!targets) return void 0;
  const { output, truncated } = run.result;
  const whole = !truncated && step.pipedTo.length === 0;
  const listed = rewrittenByPrettier(run);
  if (listed.length > 0) return changes("format", whole ? listed : targets, step, true);
  if (CHANGED.test(output)) return changes("format", targets, step, true);
  const untouched = UNCHANGED.some((phrase) => output.includes(phrase) && (whole || phrase !== "(unchanged)"));
  return untouched ? [] : changes("format", targets, step, false);
}
var alwaysRewrites, rewritesInPlace, rewritesWithFix, rewritesWithVerb, rewritesByScript, IN_PLACE, WRITE, CHECK, VALUED2, MAX_SCRIPT_PLACE, UNCHANGED, CHANGED, rewrittenByPrettier;
var init_formatters = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/formatters.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    (0, import_chunk_M75R2Y7N.init_unwrap)();
    (0, import_chunk_KBOXYE7F.init_args)();
    init_change();
    alwaysRewrites = (0, import_chunk_PNOGYB45.listedIn)(({ rewrites }) => rewrites?.always);
    rewritesInPlace = (0, import_chunk_PNOGYB45.listedIn)(({ rewrites }) => rewrites?.inPlace);
    rewritesWithFix = (0, import_chunk_PNOGYB45.listedIn)(({ rewrites }) => rewrites?.withFix);
    rewritesWithVerb = (0, import_chunk_PNOGYB45.listedIn)(({ rewrites }) => rewrites?.withVerb);
    rewritesByScript = (0, import_chunk_PNOGYB45.listedIn)(({ rewrites }) => rewrites?.byScript);
    IN_PLACE = "-w -i -a -A --in-place --autocorrect --autocorrect-all --auto-correct --replace";
    WRITE = "--fix --write --apply --apply-unsafe --fix-only";
    CHECK = "--check --check-only --diff --dry-run --test --verify-no-changes --list-different -check --fix-dry-run";
    VALUED2 = "-c --config --config-path --ext --ignore-path --filter -F --select --line-length --exclude --max-warnings --log-level";
    MAX_SCRIPT_PLACE = 3;
    UNCHANGED = [
      "No fixes applied",
      "left unchanged",
      "(unchanged)",
      "All checks passed!",
      "Fixed 0 of",
      "No violations were found"
    ];
    CHANGED = /Fixed [1-9]|reformatted|^Fixing |\([1-9]\d{0,8} fixed|issues? fixed|\[Corrected\]/m;
    rewrittenByPrettier = (run) => run.lines.filter((line) => / \d{1,9}ms$/.test(line.slice(-13))).map((line) => line.slice(0, line.lastIndexOf(" "))).filter((name) => (0, import_chunk_KBOXYE7F.hasExtension)(name) && !name.includes(": "));
  }
});
function codeOf({ argv, stdinText }) {
  const [name = "", ...words] = argv;
  if (!name.startsWith("python") && !(0, import_chunk_H2BQWUDX.among)("py node bun deno tsx ruby php", name)) return void 0;
  const at = words.findIndex((word) => (0, import_chunk_H2BQWUDX.among)(name === "php" ? "-r" : "-c -e -p --eval eval", word));
  if (at >= 0) return words[at + 1];
  return words[0] === "-" || words.every((word) => word.startsWith("-")) ? stdinText : void 0;
}
function literalOf(target, code) {
  if (target.startsWith('"') || target.startsWith("'")) return target.slice(1, -1);
  const name = target.replace("$", "");
  const [assignment, another] = code.matchAll(new RegExp(String.raw`\b${name} ?=(?!=)`, "g"));
  if (!assignment || another) return void 0;
  const value = code.slice(assignment.index + assignment[0].length).slice(0, MAX_VALUE);
  return /^ ?(?:(?:pathlib\.)?Path\()?(["'])([^"'\n]+)\1\)?(?:[;\r\n]|$)/.exec(value)?.[2];
}
function inlineChanges(step, run) {
  const code = codeOf(step);
  const count = code?.match(new RegExp(ANY_WRITE, "g"))?.length;
  if (code === void 0 || count === void 0) return [];
  const calls = count > MAX_WRITES ? [] : [...code.matchAll(new RegExp(PLAIN_WRITE, "g"))];
  const paths = calls.flatMap((call) => literalOf(call.slice(1).join(""), code) ?? []).filter((path) => !/[$#]\{/.test(path));
  const crashed = run.result.exit !== 0 || ["Traceback", "Error"].some((word) => run.result.output.includes(word));
  const named = paths.length > 0 ? changes("shell", paths, step, run.succeeded(step) || !crashed) : [];
  return paths.length < count ? [...named, ...changes("shell", [], step, false)] : named;
}
var TARGET, CALLS, MODE, PLAIN_WRITE, ANY_WRITE, MAX_WRITES, MAX_VALUE;
var init_inline_scripts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/inline-scripts.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_change();
    TARGET = String.raw`("[^"\n]{1,300}"|'[^'\n]{1,300}'|\$?\w{1,40})`;
    CALLS = String.raw`writeFile(?:Sync)?|appendFile(?:Sync)?|writeTextFile(?:Sync)?|Bun\.write|File\.write|file_put_contents`;
    MODE = String.raw`(?:mode ?= ?)?["'](?:[wax][bt+]{0,2}|r\+)["']`;
    PLAIN_WRITE = String.raw`(?:${CALLS})\( ?${TARGET} ?,|open\(${TARGET}, ?${MODE}|(?:Path\(${TARGET}\)|\b(\w{1,40}))\.write_(?:text|bytes)\(`;
    ANY_WRITE = String.raw`${CALLS}|\.write_(?:text|bytes)\(|open\((?:(?:[^()\n]|\([^()\n]{0,100}\)){1,200}?, ?)?${MODE} ?[,)]|inplace ?= ?True|shutil\.|FileUtils\.|os\.(?:re(?:move|name|place)|unlink)|(?:unlink|rename|rm|copyFile)Sync|createWriteStream`;
    MAX_WRITES = 50;
    MAX_VALUE = 400;
  }
});
function bound(stages) {
  let ranges = EVERY;
  let aligned = true;
  for (const stage of stages) {
    if (keepsAll(stage)) continue;
    if (!stage.keeps || !aligned) return { ranges, exact: false };
    ranges = (0, import_chunk_PNOGYB45.pick)(ranges, (0, import_chunk_PNOGYB45.merged)(stage.keeps));
    aligned = stage.verbatim === true;
  }
  return { ranges, exact: true };
}
function numbered(stages, lines) {
  const at = stages.findIndex((stage) => stage.numbers);
  const numberedOnce = at >= 0 && !stages.slice(at + 1).some((stage) => stage.numbers);
  if (!numberedOnce || !stages.slice(0, at).every(keepsAll)) return void 0;
  const byNumber = /* @__PURE__ */ new Map();
  for (const line of lines.filter((text2) => text2 !== "--")) {
    const prefix = /^ {0,20}(\d{1,9})(?:[\t:-]|$)/.exec(line);
    if (!prefix) return void 0;
    byNumber.set(Number(prefix[1]), line.slice(prefix[0].length));
  }
  const numbers = [...byNumber.keys()].sort((a, b) => a - b);
  const text = numbers.map((number) => byNumber.get(number)).join("\n");
  return stages.every(keepsAll) ? { lines: "all", total: numbers.length, text } : { lines: (0, import_chunk_PNOGYB45.rangesOf)(numbers), text };
}
function viewOf(stages, alone, run) {
  if (run.result.truncated) return { lines: "some" };
  const faithful = alone && stages.every((stage) => stage.verbatim);
  const counted = faithful && run.lines.length > 0 ? numbered(stages, run.lines) : void 0;
  if (counted) return counted;
  if (stages.every(keepsAll)) return { lines: "all" };
  const { ranges, exact } = bound(stages);
  const size = (0, import_chunk_PNOGYB45.sizeOf)(ranges);
  if (size === Infinity) {
    const most = run.lines.length + TRIMMED_LINES;
    return { lines: exact ? ranges.map(([from, to]) => [from, to === Infinity ? from + most : to]) : "some" };
  }
  const whole = faithful && exact && size === run.lines.length && !stages.some((stage) => stage.numbers);
  return whole ? { lines: ranges, text: run.lines.join("\n") } : { lines: ranges };
}
function readFacts(step, reader, run) {
  const named = reader.files.filter((file) => file !== "-");
  const files = named.length === 0 && step.stdinFile ? [step.stdinFile] : named;
  const route = routeOf(step, run);
  const isUnspelled = (file) => !file.startsWith("<(") && !(0, import_chunk_KBOXYE7F.pathOf)(file, step);
  if (route && (step.fed || files.some(isUnspelled))) return void 0;
  const single = files.length === 1 && reader.files.length <= 1 && !files.some(import_chunk_KBOXYE7F.isGlob);
  const unfiltered = route?.every(keepsAll);
  const positional = single || (reader.separately === true || keepsAll(reader)) && unfiltered;
  const shifted = !reader.verbatim && reader.separately && !unfiltered;
  const stages = positional && !shifted ? [reader, ...route ?? []] : [ANY_LINES];
  const alone = single && run.ownsOutput(step);
  const shownWhole = run.succeeded(step) && run.result.exit === 0 && stages.every(keepsAll);
  const shown = run.printed(step) || shownWhole;
  const view = route && shown ? viewOf(stages, alone, run) : void 0;
  return files.flatMap((file) => {
    const path = (0, import_chunk_KBOXYE7F.pathOf)(file, step);
    const refusal = run.refusal(step, file);
    if (path === void 0) return [];
    if (refusal) return refusal === "absent" && !step.cwdUnknown && !(0, import_chunk_KBOXYE7F.isGlob)(file) ? [{ t: "missing", path }] : [];
    if (!view || view.lines.length === 0) return [];
    return [reader.revision || step.cwdUnknown ? { t: "seen", path, lines: view.lines } : { t: "seen", path, ...view }];
  });
}
var TRIMMED_LINES, keepsAll;
var init_read_facts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/read-facts.ts"() {
    "use strict";
    (0, import_chunk_KBOXYE7F.init_args)();
    init_line_selection();
    init_output_route();
    (0, import_chunk_PNOGYB45.init_ranges)();
    TRIMMED_LINES = 5;
    keepsAll = ({ keeps }) => keeps?.[0]?.[0] === 1 && keeps[0][1] === Infinity;
  }
});
var LOUD, ABSENT, UNREADABLE, MAX_COMPLAINT, MAX_COMPLAINTS, PLAIN_FAILURES, SHELL_SPEAKING, ScriptRun;
var init_script_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/script-run.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_programs();
    LOUD = "cd export set true : echo printf mkdir touch cat head tail nl sed mv cp rm ls wc";
    ABSENT = "no such file or directory";
    UNREADABLE = [ABSENT, "permission denied", "is a directory", "not a directory", "does not exist in"];
    MAX_COMPLAINT = 1e3;
    MAX_COMPLAINTS = 50;
    PLAIN_FAILURES = [1, 2];
    SHELL_SPEAKING = /^(?:[\w/]{0,30}sh|\(eval\)):/;
    ScriptRun = class {
      constructor(script, result) {
        this.script = script;
        this.result = result;
        this.steps = script.steps;
        const output = result.output.trimEnd();
        this.lines = output === "" ? [] : output.replaceAll("\r\n", "\n").split("\n");
        this.printing = this.steps.filter((step) => step.stdout === "shown" && !isSilent(step));
        this.followForward();
        if (script.understood && PLAIN_FAILURES.includes(result.exit)) this.followBack();
      }
      script;
      result;
      steps;
      /** Without the blank lines at its end, which the host drops. */
      lines;
      printing;
      skipped = /* @__PURE__ */ new Set();
      passed = /* @__PURE__ */ new Set();
      reached = /* @__PURE__ */ new Set();
      said = /* @__PURE__ */ new Map();
      ran(step) {
        if (this.skipped.has(step)) return "no";
        return this.reached.has(step) ? "yes" : "maybe";
      }
      succeeded(step) {
        return this.passed.has(step);
      }
      /** The lines of the output that look like its error messages. */
      complaints(step) {
        const name = step.argv[0];
        if (name === void 0 || this.result.exit === 0 && step.provenByZero) return [];
        const known = this.said.get(name);
        if (known) return known;
        const openings = name === "git" ? ["fatal: ", "error: "] : [`${name}: `, `${step.program}: `];
        const fromShell = [`: ${name}: `, `:${name}:`, `command not found: ${name}`];
        const isComplaint = (line) => openings.some((opening) => line.startsWith(opening)) || fromShell.some((part) => line.includes(part)) && SHELL_SPEAKING.test(line);
        const found = this.lines.filter((line) => line.length < MAX_COMPLAINT && isComplaint(line)).slice(0, MAX_COMPLAINTS);
        this.said.set(name, found);
        return found;
      }
      /** Why it said that it could not open `operand`. */
      refusal(step, operand) {
        for (const line of this.complaints(step)) {
          if (![` ${operand}:`, `'${operand}'`, `‘${operand}’`].some((form) => `${line}:`.includes(form))) continue;
          const reason = UNREADABLE.find((words) => line.toLowerCase().includes(words));
          if (reason) return reason === ABSENT ? "absent" : "unreadable";
        }
        return void 0;
      }
      /** The output holds something besides its error messages. */
      printed(step) {
        return this.result.truncated || this.lines.length > this.complaints(step).length;
      }
      /** The whole output is what its pipeline printed, run once. */
      ownsOutput(step) {
        const last = step.pipedTo.at(-1) ?? step;
        const { exit, truncated } = this.result;
        const endedCleanly = this.script.understood && !truncated && exit === 0;
        const ranOnce = !step.fed && this.ran(step) === "yes";
        const printsAlone = this.printing.length === 1 && this.printing[0] === last;
        if (!endedCleanly || !ranOnce || !printsAlone) return false;
        const own = (other) => other === step || step.pipedTo.includes(other) || isSilent(other);
        return this.steps.every((other) => own(other) && this.complaints(other).length === 0);
      }
      /** Its output went to a variable or a file that a later step may have printed. */
      isPassedOn(step) {
        const later = this.steps.slice(this.steps.indexOf(step) + 1).filter((other) => !isSilent(other));
        if (step.stdout === "capture") return later.some((other) => other.dynamic || other.stdinText !== void 0);
        const names = step.writes.map(import_chunk_TSU7IUVN.baseName);
        return later.some((other) => other.argv.some((word) => names.includes((0, import_chunk_TSU7IUVN.baseName)(word))));
      }
      followForward() {
        const { exit } = this.result;
        const failed = /* @__PURE__ */ new Set();
        for (const [index, step] of this.steps.entries()) {
          const proven = exit === 0 && step.provenByZero;
          if (!proven && step.after.some((earlier) => failed.has(earlier))) {
            this.skipped.add(step);
            continue;
          }
          const due = !step.optional && step.after.every((earlier) => this.passed.has(earlier));
          const mayBeCutOff = exit === null && index > 0;
          if (!proven && (!due || mayBeCutOff)) continue;
          this.reached.add(step);
          if (proven || this.cannotHaveFailed(step)) this.passed.add(step);
          else if (step.argv[0] === "false" || this.wasRefused(step)) failed.add(step);
        }
      }
      cannotHaveFailed(step) {
        const heard = !step.muted && !this.result.truncated;
        return heard && (0, import_chunk_H2BQWUDX.among)(LOUD, step.argv[0] ?? ":") && this.complaints(step).length === 0;
      }
      wasRefused(step) {
        if (!(0, import_chunk_H2BQWUDX.among)(LOUD, step.argv[0] ?? "")) return false;
        return step.argv.slice(1).some((word) => this.refusal(step, word));
      }
      /** A failed script whose last step cannot have been the one that failed stopped before that step. */
      followBack() {
        if (this.result.command.includes("pipefail")) return;
        for (let last = this.steps.at(-1); last && last.after.length > 0; last = last.after.at(-1)) {
          const end = last;
          if (end.optional || !this.cannotHaveFailed(end) || this.reached.has(end)) return;
          for (const step of this.steps) if (step === end || step.pipedTo.includes(end)) this.skipped.add(step);
        }
      }
    };
  }
});
function cutsOf(line) {
  const cuts = [];
  for (const found of line.slice(0, MAX_NAME).matchAll(/([:-])(?=(\d{1,9})\1)/g)) {
    const [, mark, digits = ""] = found;
    const text = line.slice(found.index + digits.length + 2);
    cuts.push({ name: line.slice(0, found.index), number: Number(digits), text, match: mark === ":" });
  }
  return cuts;
}
function matchedName(cuts) {
  const at = cuts.findIndex((cut2) => cut2.match || (0, import_chunk_KBOXYE7F.hasExtension)(cut2.name));
  const cut = cuts[at];
  return cut?.match && (at === 0 || (0, import_chunk_KBOXYE7F.hasExtension)(cut.name) || !cut.name.includes(" ")) ? cut.name : void 0;
}
function add(files, name, number, text = "") {
  const matches = files.get(name) ?? /* @__PURE__ */ new Map();
  if (number) matches.set(number, text);
  files.set(name, matches);
}
function nameBeforeColon(line) {
  const hasOneLetterName = line[1] === ":" && !"\\/".includes(line.charAt(2));
  const colon = hasOneLetterName ? 1 : line.indexOf(":", "C:".length);
  return colon < 0 ? "" : line.slice(0, colon);
}
function guessedCut(line, cuts) {
  const withExtension = cuts.find(({ name }) => (0, import_chunk_KBOXYE7F.hasExtension)(name));
  return withExtension ?? ((0, import_chunk_KBOXYE7F.hasExtension)(line) ? void 0 : cuts[0]);
}
function readMatches(lines, numbers, isFile) {
  const files = /* @__PURE__ */ new Map();
  const mayBeName = (text) => text.length < MAX_NAME && isFile(text);
  if (!numbers) {
    for (const name of lines.map(nameBeforeColon).filter(mayBeName)) add(files, name);
    return files;
  }
  const namesFile = (cut) => isFile(cut.name);
  const matched = new Set(lines.map((line) => matchedName(cutsOf(line).filter(namesFile))));
  let heading = "";
  for (const line of lines) {
    const bare = /^(\d{1,9})[:-]/.exec(line);
    const cuts = cutsOf(line);
    const known = cuts.find(({ name }) => matched.has(name));
    const cut = bare ? known : known ?? guessedCut(line, cuts.filter(namesFile));
    const startsWithName = cut !== void 0 && heading === "" && !cut.name.includes(":");
    if (bare && !startsWithName) add(files, heading, Number(bare[1]), line.slice(bare[0].length));
    else if (cut) add(files, cut.name, cut.number, cut.text);
    else if (line !== "--") heading = mayBeName(line) ? line : "";
  }
  return files;
}
var MAX_NAME;
var init_search_output = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/search-output.ts"() {
    "use strict";
    (0, import_chunk_KBOXYE7F.init_args)();
    MAX_NAME = 400;
  }
});
function soleTarget(step, search, scope) {
  const oneOperand = isGitGrep(step) || search.operands.length <= 1;
  return scope.length === 1 && oneOperand && !step.dynamic ? scope[0] : void 0;
}
function fileOf(name, step, search) {
  const revision = revisionIn(name, step, search);
  return (0, import_chunk_TSU7IUVN.canonical)((0, import_chunk_J2EC5VLX.unquotedName)(revision === void 0 ? name : name.slice(revision.length + 1)), step.cwd);
}
function fileNameTest(step, search, scope) {
  const target = soleTarget(step, search, scope);
  const ofOneFile = target !== void 0 && !(0, import_chunk_KBOXYE7F.isGlob)(target) && !search.recursive;
  const printsNames = search.names ?? !ofOneFile;
  const mayBeAnywhere = step.dynamic || isGitGrep(step) || scope.some(import_chunk_KBOXYE7F.isGlob);
  return (name) => {
    if (!printsNames || name === "" || name !== name.trim()) return false;
    if (mayBeAnywhere) return true;
    const file = fileOf(name, step, search);
    return scope.some((path) => (0, import_chunk_TSU7IUVN.isInside)(file, path) && (!(0, import_chunk_KBOXYE7F.hasExtension)(path) || file === path || name.includes("/")));
  };
}
function viewOf2(matches, sure, faithful) {
  if (matches.size === 0 || !sure) return { lines: "some" };
  const numbers = [...matches.keys()].sort((a, b) => a - b);
  const lines = (0, import_chunk_PNOGYB45.rangesOf)(numbers);
  return faithful ? { lines, text: numbers.map((number) => matches.get(number)).join("\n") } : { lines };
}
function anywhereIn(scope, step, search) {
  const folders = search.recursive || step.dynamic ? scope.map(import_chunk_KBOXYE7F.allUnder) : [];
  const paths = /* @__PURE__ */ new Set([...folders, ...scope.filter((path) => path !== step.cwd)]);
  return [...paths].map((path) => ({ t: "seen", path, lines: "some" }));
}
function shownBy(step, search, scope, run) {
  const route = search.showsLines && run.printed(step) ? routeOf(step, run) : void 0;
  if (!route) return [];
  const intact = route.every((filter) => filter.verbatim && !filter.numbers);
  const sure = intact && !run.result.truncated;
  const alone = run.ownsOutput(step);
  const faithful = alone && search.verbatim && !step.cwdUnknown;
  const files = readMatches(run.lines, search.numbers, fileNameTest(step, search, scope));
  const facts = [...files].flatMap(([name, matches]) => {
    if (name === "") return [];
    const view = viewOf2(matches, sure, faithful && !revisionIn(name, step, search));
    return [{ t: "seen", path: fileOf(name, step, search), ...view }];
  });
  const nameless = files.get("");
  const target = soleTarget(step, search, scope);
  if (nameless && intact && target !== void 0) {
    const isOneFile = (0, import_chunk_KBOXYE7F.hasExtension)(target) || !search.recursive || alone && search.names !== false;
    if (isOneFile)
      return [...facts, { t: "seen", path: target, ...viewOf2(nameless, sure, faithful && !(0, import_chunk_KBOXYE7F.isGlob)(target)) }];
  }
  const mayHavePrinted = !search.numbers || !search.verbatim || alone || run.succeeded(step);
  const untied = nameless !== void 0 || facts.length === 0 && mayHavePrinted;
  const revisionHidesNames = !search.numbers && run.lines.some((line) => revisionIn(line, step, search));
  return sure && !untied && !revisionHidesNames ? facts : [...facts, ...anywhereIn(scope, step, search)];
}
var isGitGrep, revisionIn;
var init_search_sights = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/search-sights.ts"() {
    "use strict";
    (0, import_chunk_J2EC5VLX.init_git_name)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_KBOXYE7F.init_args)();
    init_output_route();
    (0, import_chunk_PNOGYB45.init_ranges)();
    init_search_output();
    isGitGrep = (step) => step.argv[0] === "git";
    revisionIn = (name, step, search) => isGitGrep(step) ? search.operands.find((word) => name.startsWith(`${word}:`)) : void 0;
  }
});
function feederOf(step, run) {
  const earlier = run.steps.slice(0, run.steps.indexOf(step));
  return earlier.find((other) => other.pipedTo.includes(step)) ?? earlier.findLast((other) => other.argv[0] === "find");
}
function fedFrom(feeder, step) {
  const words = feeder?.argv[0] === "find" ? feeder.argv.slice(1) : [];
  const expression = words.findIndex((word) => "-(!".includes(word.charAt(0)));
  const roots = expression < 0 ? words : words.slice(0, expression);
  return (roots.length > 0 ? roots : ["."]).map((root) => (0, import_chunk_KBOXYE7F.pathOf)(root, step) ?? step.cwd);
}
function scopeOf2(step, search, run) {
  if (step.fed) return fedFrom(feederOf(step, run), step);
  const git2 = isGitGrep(step);
  const revisions = git2 && step.argv.includes("--") ? step.argv.slice(0, step.argv.indexOf("--")) : [];
  const isMagicPathspec = (word) => git2 && word.startsWith(":");
  const operands = search.operands.filter((word) => !revisions.includes(word) && !isMagicPathspec(word));
  if (operands.length > 0) return operands.map((word) => (0, import_chunk_KBOXYE7F.pathOf)(word, step) ?? step.cwd);
  if (step.stdinFile) return [step.stdinFile];
  const filters = (step.piped || step.stdinText !== void 0) && !git2;
  return search.recursive && !filters ? [step.cwd] : [];
}
function isComplete(step, search, run) {
  const { exit, truncated } = run.result;
  if (truncated || exit === null) return false;
  const statusIsItsOwn = !step.fed && run.steps.at(-1) === step;
  if (statusIsItsOwn && exit > NO_MATCH) return false;
  const harmless = (line) => line.endsWith("Is a directory") || line.endsWith("binary file matches");
  if (!run.complaints(step).every(harmless)) return false;
  const cuts = step.pipedTo.map((stage) => {
    const filter = filterOf(stage);
    return filter?.limit ?? filter?.keeps?.at(-1)?.[1];
  });
  return [search.limit, ...cuts].every((limit) => limit === void 0 || run.lines.length < limit);
}
function catScope(step, run) {
  const source = run.steps.find((other) => other.pipedTo[0] === step && (0, import_chunk_KBOXYE7F.nameOf)(other) === "cat");
  if (!source) return [];
  const files = source.argv.slice(1).filter((word) => !word.startsWith("-") && !run.refusal(source, word));
  return files.map((word) => (0, import_chunk_KBOXYE7F.pathOf)(word, source) ?? source.cwd);
}
function searchFacts(step, search, run) {
  const refused = search.operands.filter((word) => {
    const refusal = run.refusal(step, word);
    return search.recursive ? refusal === "absent" : refusal !== void 0;
  });
  const absent = refused.filter((word) => run.refusal(step, word) === "absent" && !(0, import_chunk_KBOXYE7F.isGlob)(word) && !step.cwdUnknown);
  const facts = absent.map((word) => ({ t: "missing", path: (0, import_chunk_TSU7IUVN.canonical)(word, step.cwd) }));
  const scope = scopeOf2(step, search, run);
  const within = scope.length > 0 ? scope : catScope(step, run);
  if (within.length > 0 && (search.pattern !== "" || search.showsLines)) {
    facts.push({ t: "searched", pattern: search.pattern, within, complete: isComplete(step, search, run) });
  }
  const readable = scope.filter((path) => !refused.some((word) => (0, import_chunk_TSU7IUVN.canonical)(word, step.cwd) === path));
  return readable.length > 0 ? [...facts, ...shownBy(step, search, readable, run)] : facts;
}
var NO_MATCH;
var init_search_facts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/search-facts.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_KBOXYE7F.init_args)();
    init_read_commands();
    init_search_sights();
    NO_MATCH = 1;
  }
});
function transferred(words, moves) {
  const args = (0, import_chunk_KBOXYE7F.readArgs)(words, "-t -S --target-directory");
  const folder = (0, import_chunk_KBOXYE7F.valuesOf)(args, "-t --target-directory")[0];
  const sources = folder === void 0 ? args.operands.slice(0, -1) : args.operands;
  const target = folder ?? args.operands.at(-1) ?? "";
  const endsAsFolder = target.endsWith("/") || (0, import_chunk_H2BQWUDX.among)(". ..", (0, import_chunk_TSU7IUVN.baseName)(target));
  const mustBeFolder = folder !== void 0 || sources.length > 1 || endsAsFolder;
  const looksLikeFolder = sources.every(import_chunk_KBOXYE7F.hasExtension) && !(0, import_chunk_TSU7IUVN.baseName)(target).includes(".");
  const targets = mustBeFolder || looksLikeFolder ? sources.map((source) => `${target}/${(0, import_chunk_TSU7IUVN.baseName)(source)}`) : [target];
  return moves ? [...sources, ...targets] : targets;
}
function patched(step, run) {
  const text = step.stdinText ?? run.steps.find((other) => other.pipedTo[0] === step)?.stdinText ?? "";
  const given = readUnified(text.split("\n"), true).flatMap(
    ({ oldName, newName }) => [oldName ?? [], newName ?? []].flat()
  );
  const told = run.lines.filter((line) => line.startsWith(PATCHING)).map((line) => line.slice(PATCHING.length).replaceAll("'", ""));
  return told.length > 0 ? told : given;
}
function editedInPlace(name, words) {
  if (name === "sed") {
    const isSuffix = (word, at) => words[at - 1] === "-i" && (word === "" || (0, import_chunk_H2BQWUDX.among)(".bak .orig", word));
    const args = sedArgs(words.filter((word, at) => !isSuffix(word, at)));
    return (0, import_chunk_KBOXYE7F.has)(args, "-i --in-place") ? args.operands.slice((0, import_chunk_KBOXYE7F.has)(args, "-e -f --expression --file") ? 0 : 1) : void 0;
  }
  if ((0, import_chunk_H2BQWUDX.among)("perl ruby", name)) {
    const args = (0, import_chunk_KBOXYE7F.readArgs)(words, "-e -E", "-i -M -I -r");
    return (0, import_chunk_KBOXYE7F.has)(args, "-i") ? args.operands.slice((0, import_chunk_KBOXYE7F.has)(args, "-e -E") ? 0 : 1) : void 0;
  }
  if (name === "awk" && words.includes("inplace")) return (0, import_chunk_KBOXYE7F.readArgs)(words, "-i -F -v").operands.slice(1);
  if (name === "yq" && words.includes("-i")) return (0, import_chunk_KBOXYE7F.readArgs)(words).operands.slice(-1);
  return void 0;
}
function written(step, run) {
  const name = (0, import_chunk_KBOXYE7F.nameOf)(step);
  const words = step.argv.slice(1);
  const orNone = (paths) => paths.length > 0 || step.fed ? paths : void 0;
  if ((0, import_chunk_H2BQWUDX.among)("tee sponge rm unlink truncate", name)) {
    return orNone(
      (0, import_chunk_KBOXYE7F.readArgs)(words, name === "truncate" ? "-s" : "").operands.filter((word) => !word.startsWith("/dev/"))
    );
  }
  if ((0, import_chunk_H2BQWUDX.among)("mv cp ln", name)) return orNone(transferred(words, name === "mv"));
  if (name === "sort") return step.fed ? void 0 : orNone((0, import_chunk_KBOXYE7F.valuesOf)((0, import_chunk_KBOXYE7F.readArgs)(words, "-o -k -t"), "-o --output"));
  if (name === "patch") return words.includes("--dry-run") ? void 0 : patched(step, run);
  return editedInPlace(name, words);
}
function altersPackages({ argv: [name = "", ...words] }) {
  if (!(0, import_chunk_H2BQWUDX.among)("npm pnpm yarn bun composer", name)) return false;
  const args = (0, import_chunk_KBOXYE7F.readArgs)(words);
  const [verb = "", ...packages] = args.operands;
  return (0, import_chunk_H2BQWUDX.among)("install i add require remove uninstall update", verb) && packages.length > 0 && !(0, import_chunk_KBOXYE7F.has)(args, "-g --global");
}
function bumpsVersion(step) {
  const scripts = (0, import_chunk_KBOXYE7F.nameOf)(step) === "sed" ? step.argv.filter((word) => word.startsWith("s/")) : [];
  return scripts.length > 0 && scripts.every(
    (script) => script.split(".", 3).length === 3 && /(?<![\d.])\d{1,4}\.\d{1,4}\.\d{1,4}["']?\/g?$/.test(script)
  );
}
function toolChanges(step, run) {
  if (step.argv[0] === "find" && step.argv.includes("-delete")) return changes("shell", [], step, false);
  if (altersPackages(step))
    return changes("shell", [step.argv[0] === "composer" ? "composer.json" : "package.json"], step, false);
  const words = written(step, run);
  if (!words) return void 0;
  const done = words.filter((word) => !run.refusal(step, word));
  if (done.length === 0 && words.length > 0) return [];
  const failing = run.result.exit !== 0 && run.steps.at(-1) === step;
  const facts = changes("shell", done, step, !failing && run.complaints(step).length === 0 && !bumpsVersion(step));
  if ((0, import_chunk_H2BQWUDX.among)("rm unlink", (0, import_chunk_KBOXYE7F.nameOf)(step))) return facts.map(asRemoved);
  if ((0, import_chunk_KBOXYE7F.nameOf)(step) !== "mv") return facts;
  const targets = new Set(transferred(step.argv.slice(1), false).map((word) => (0, import_chunk_KBOXYE7F.pathOf)(word, step)));
  return facts.map((fact) => targets.has(fact.path) ? fact : asRemoved(fact));
}
var PATCHING;
var init_writes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/writes.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_KBOXYE7F.init_args)();
    init_change();
    init_read_commands();
    init_unified_diff();
    PATCHING = "patching file ";
  }
});
function mergedFiles(run) {
  const names = run.lines.filter((line) => line.startsWith(" ") && line.includes(" | ")).map((line) => line.slice(0, line.lastIndexOf(" | ")).trim());
  const counted = run.lines.some((line) => line.startsWith(` ${names.length} file`));
  const isAbridged = (name) => name.startsWith("...") || name.startsWith('"') || name.includes(" => ");
  return counted && !names.some(isAbridged) ? names : [];
}
function integrate(step, args, run) {
  const moved = says(run, MOVED) && !says(run, ["Aborting"]);
  if (!moved && says(run, UNMOVED)) return [];
  const sure = moved && !(0, import_chunk_KBOXYE7F.has)(args, "-i --interactive --autosquash --abort --continue");
  return changes("vcs", sure && !says(run, ["CONFLICT ("]) ? mergedFiles(run) : [], step, sure);
}
function checkout(step, args, run) {
  const { operands, dashes } = args;
  const isPath = (word) => word === "." || word.endsWith("/") || (0, import_chunk_KBOXYE7F.hasExtension)(word) || (0, import_chunk_KBOXYE7F.isGlob)(word);
  if ((0, import_chunk_KBOXYE7F.has)(args, "-b -B -c -C --create --orphan")) {
    return operands.length > 1 && operands[1] !== "HEAD" ? changes("vcs", [], step, false) : [];
  }
  const paths = step.argv[1] === "switch" ? [] : dashes === void 0 ? operands.filter(isPath) : operands.slice(dashes);
  if (paths.length > 0 && !says(run, ["Switched to"])) {
    return says(run, ["Updated 0 paths"]) ? [] : changes("vcs", paths, step, true);
  }
  return says(run, ["Already on "]) && !says(run, ["Switched to"]) ? [] : changes("vcs", [], step, false);
}
function stashMove({ operands: [action = "push", ...named] }, run) {
  if ((0, import_chunk_H2BQWUDX.among)("push save", action)) return { stash: "push" };
  const failed = says(run, ["CONFLICT (", "would be overwritten", "stash entry is kept", "No stash entries"]);
  const isLatest = named.every((name) => (0, import_chunk_H2BQWUDX.among)("stash@{0} 0", name));
  return (0, import_chunk_H2BQWUDX.among)("pop apply", action) && isLatest && !failed ? { stash: "pop" } : {};
}
function gitChanges(step, run) {
  const [, verb = "", ...words] = step.argv;
  const args = (0, import_chunk_KBOXYE7F.readArgs)(words, verb === "restore" ? "-s --source" : "-m --message");
  if ((0, import_chunk_H2BQWUDX.among)("pull merge rebase", verb)) return integrate(step, args, run);
  if ((0, import_chunk_H2BQWUDX.among)("checkout switch", verb)) return checkout(step, args, run);
  if ((0, import_chunk_H2BQWUDX.among)("cherry-pick revert am", verb))
    return changes("vcs", [], step, !(0, import_chunk_KBOXYE7F.has)(args, "--abort --continue --skip --quit"));
  switch (verb) {
    case "restore":
      return (0, import_chunk_KBOXYE7F.has)(args, "-S --staged") && !(0, import_chunk_KBOXYE7F.has)(args, "-W --worktree") ? [] : changes("vcs", args.operands, step, true);
    case "reset":
      return (0, import_chunk_KBOXYE7F.has)(args, "--hard --merge --keep") ? changes("vcs", [], step, true) : [];
    case "stash": {
      const idle = (0, import_chunk_H2BQWUDX.among)("list show drop clear create store", words[0] ?? "") || says(run, ["No local changes to save"]);
      return idle ? [] : changes("vcs", [], step, false).map((fact) => ({ ...fact, ...stashMove(args, run) }));
    }
    case "clean":
      return (0, import_chunk_KBOXYE7F.has)(args, "-n --dry-run") ? [] : changes("vcs", args.operands, step, false);
    case "apply": {
      const idle = (0, import_chunk_KBOXYE7F.has)(args, "--check --stat --numstat --summary --cached") && !(0, import_chunk_KBOXYE7F.has)(args, "--apply");
      return idle ? [] : changes("shell", patched(step, run), step, true);
    }
    case "rm":
      return (0, import_chunk_KBOXYE7F.has)(args, "--cached -n --dry-run") ? [] : changes("shell", args.operands, step, true).map(asRemoved);
    case "mv":
      return changes("shell", transferred(words, true), step, true);
    default:
      return [];
  }
}
function vcsChanges(step, run) {
  const [name, noun, verb, ...rest] = step.argv;
  if (name === "gh") {
    const switches = verb === "checkout" || verb === "merge" && (0, import_chunk_KBOXYE7F.has)((0, import_chunk_KBOXYE7F.readArgs)(rest), "-d --delete-branch");
    return noun === "pr" && switches ? changes("vcs", [], step, false) : [];
  }
  const facts = name === "git" ? gitChanges(step, run) : [];
  const doubtful = facts.length > 0 && run.complaints(step).length > 0 && !says(run, ["CONFLICT ("]);
  return doubtful ? facts.map((fact) => ({ ...fact, unsure: true })) : facts;
}
var UNMOVED, MOVED, says;
var init_vcs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/vcs.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_KBOXYE7F.init_args)();
    init_change();
    init_writes();
    UNMOVED = ["Already up to date", "Already up-to-date", " is up to date."];
    MOVED = ["Fast-forward", "Merge made by", "CONFLICT (", "Successfully rebased", "Automatic merge went well"];
    says = (run, phrases) => phrases.some((phrase) => run.result.output.includes(phrase));
  }
});
function explain(step, run, mayShow) {
  const [reader, search, diff] = [readerOf(step), searchOf(step), diffArgs(step)];
  const shows = reader !== void 0 || search !== void 0 || diff !== void 0;
  if (shows && !mayShow()) return { facts: [], explained: false };
  const read = reader ? readFacts(step, reader, run) : [];
  const changed = toolChanges(step, run) ?? formatChanges(step, run);
  const facts = [
    ...read ?? [],
    ...search ? searchFacts(step, search, run) : [],
    ...diff ? diffFacts(step, diff, run) : [],
    ...changed ?? inlineChanges(step, run),
    ...vcsChanges(step, run)
  ];
  const known = read !== void 0 && (shows || changed !== void 0 || isKnown(step));
  return step.container ? { facts: [], explained: known && facts.length === 0 } : { facts, explained: known };
}
function effectsOf(script, result) {
  const run = new ScriptRun(script, result);
  const effects = { facts: /* @__PURE__ */ new Map(), unexplained: [] };
  let showing = 0;
  for (const step of script.steps) {
    const ran = run.ran(step);
    if (ran === "no") continue;
    const { facts, explained } = explain(step, run, () => showing++ < MAX_SHOWING_STEPS);
    if (step.writes.length > 0) facts.push(...changes("shell", step.writes, step, true));
    const doubtful = ran === "maybe" || step.cwdUnknown;
    const settled = facts.map((fact) => doubtful && fact.t === "changed" ? { ...fact, unsure: true } : fact);
    if (settled.length > 0) effects.facts.set(step, settled);
    if (!explained) effects.unexplained.push(step);
  }
  return effects;
}
var MAX_SHOWING_STEPS;
var init_effects = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/effects.ts"() {
    "use strict";
    init_change();
    init_diffs();
    init_formatters();
    init_inline_scripts();
    init_programs();
    init_read_commands();
    init_read_facts();
    init_script_run();
    init_search_commands();
    init_search_facts();
    init_vcs();
    init_writes();
    MAX_SHOWING_STEPS = 64;
  }
});
