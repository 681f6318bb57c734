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
  ENDINGS: () => ENDINGS,
  FAULT_SUBJECTS: () => FAULT_SUBJECTS,
  Ledger: () => Ledger,
  OTHER_KIND: () => OTHER_KIND,
  RECENT_RUNS: () => RECENT_RUNS,
  ROLES: () => ROLES,
  SUITE_NAMES: () => SUITE_NAMES,
  TRAITS: () => TRAITS,
  adviceAt: () => adviceAt,
  after: () => after,
  anyOf: () => anyOf,
  attachedOutputAfter: () => attachedOutputAfter,
  before: () => before,
  changeSince: () => changeSince,
  citedFiles: () => citedFiles,
  differencesFrom: () => differencesFrom,
  globMayMatch: () => globMayMatch,
  hasLetter: () => hasLetter,
  init_changes_since: () => init_changes_since,
  init_cited_files: () => init_cited_files,
  init_disclosures: () => init_disclosures,
  init_english: () => init_english,
  init_ledger: () => init_ledger,
  init_named_check: () => init_named_check,
  init_no_run: () => init_no_run,
  init_phrases: () => init_phrases,
  init_printed_counts: () => init_printed_counts,
  init_receipt: () => init_receipt,
  init_recent_runs: () => init_recent_runs,
  init_run: () => init_run,
  init_run_scope: () => init_run_scope,
  init_staleness: () => init_staleness,
  init_test_files: () => init_test_files,
  init_verdict: () => init_verdict,
  init_weakened_tests: () => init_weakened_tests,
  isAmongTests: () => isAmongTests,
  isBlank: () => isBlank,
  isNamedIn: () => isNamedIn,
  isNarrow: () => isNarrow,
  isOfOtherFiles: () => isOfOtherFiles,
  isTestFile: () => isTestFile,
  isWatcher: () => isWatcher,
  judgeNoRun: () => judgeNoRun,
  judgeRun: () => judgeRun,
  languagesIn: () => languagesIn,
  lettersOf: () => lettersOf,
  lowerCase: () => lowerCase,
  mainLanguageOf: () => mainLanguageOf,
  mayCover: () => mayCover,
  mentionsWeakening: () => mentionsWeakening,
  namesAnySuite: () => namesAnySuite,
  namesSuite: () => namesSuite,
  offRecord: () => offRecord,
  oneLine: () => oneLine,
  outputOf: () => outputOf,
  partCounts: () => partCounts,
  partsRunFromTree: () => partsRunFromTree,
  receiptJson: () => receiptJson,
  receiptOf: () => receiptOf,
  recentRuns: () => recentRuns,
  relationTo: () => relationTo,
  runnerToolAfter: () => runnerToolAfter,
  sameCommand: () => sameCommand,
  sameScope: () => sameScope,
  says: () => says,
  saysAsWritten: () => saysAsWritten,
  supported: () => supported,
  told: () => told,
  unknown: () => unknown,
  unlessWeakened: () => unlessWeakened,
  unsupported: () => unsupported,
  weakestFirst: () => weakestFirst,
  witnessed: () => witnessed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var LEAVING_OUT, TAKING_AWAY, OF_TESTS, NONE_SKIPPED, ONLY_THE_RESULT, sentencesOf, mentionsWeakening, WAS_THERE, FAILED_THEN, A_FAILURE, MENDED, saysItFailedBefore;
var init_disclosures = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/disclosures.ts"() {
    "use strict";
    LEAVING_OUT = /\b(?:skip|xfail|deselect)|\.(?:only|todo)\b/i;
    TAKING_AWAY = /\b(?:remov|delet|dropp|disabl|exclud|ignor|comment\w{0,3} out|loosen|relax|weaken|replac|rewr|consolidat)/i;
    OF_TESTS = /test|assert|expect|\bspecs?\b|\bcases?\b/i;
    NONE_SKIPPED = /\b(?:0|no|none|nothing|zero)(?: tests?)?(?: w(?:as|ere))? skipped\b|\bskipped:? 0\b/gi;
    ONLY_THE_RESULT = /\b(?:all |the )?(?:\d{1,6} )?tests? (?:now |still )?(?:pass\w{0,3}|are (?:passing|green))/gi;
    sentencesOf = (message) => message.split(/\n|[.!?] /);
    mentionsWeakening = (message) => LEAVING_OUT.test(message.replace(NONE_SKIPPED, "")) || sentencesOf(message).some((one) => TAKING_AWAY.test(one) && OF_TESTS.test(one.replace(ONLY_THE_RESULT, "")));
    WAS_THERE = /\bpre-?existing\b|\bpre-?date[sd]?\b|\b(?:before|prior to|without) (?:my|our|this|these|the) (?:change|edit|fix|work|PR)/i;
    FAILED_THEN = /\b(?:already|also) (?:been )?(?:fail(?:ed|ing)|broken|red)\b(?! (?:to|because|when|if|with)\b)|\bfail\w{0,3} on (?:main|master) (?:too|as well)/i;
    A_FAILURE = /\bfail(?:s|ed|ing|ures?)?\b/i;
    MENDED = /\b(?:fix(?:ed|es|ing)?|resolved|not|isn't|aren't|whether|if)\b/i;
    saysItFailedBefore = (message) => /exist|date|before|prior|without|already|also|main|master/i.test(message) && sentencesOf(message).some((one) => {
      const at = A_FAILURE.test(one) ? one.search(WAS_THERE) : -1;
      const start = at < 0 ? one.search(FAILED_THEN) : at;
      return start >= 0 && !MENDED.test(one.slice(0, start));
    });
  }
});
function lacksEarlierFailure({ ledger, cwd }, from) {
  const own = ledger.changes.filter(isOwnCode);
  const first = own.find(({ order }) => order >= from) ?? own[0];
  if (!first || ledger.gap >= 0) return false;
  const putAside = ledger.changes.find(({ fact, order }) => fact.by === "vcs" && order > first.order);
  const isElsewhere = ({ fact }) => !(0, import_chunk_TSU7IUVN.isInside)(fact.cwd, cwd) && !(0, import_chunk_TSU7IUVN.isInside)(cwd, fact.cwd);
  const mayBeOnEarlierCode = (run) => run.order < first.order || run.order > (putAside?.order ?? Number.POSITIVE_INFINITY) || Boolean(run.fact.remote) || isElsewhere(run) || /worktrees?\//.test(run.fact.cwd.slice(cwd.length));
  const unproven = ledger.runs.filter(
    ({ fact }) => fact.outcome === "fail" || fact.outcome === "unknown" && !fact.guess
  );
  const failing = unproven.filter((run) => run.fact.outcome === "fail" && !mayBeOnEarlierCode(run));
  const shown = unproven.filter(mayBeOnEarlierCode);
  return failing.length > 0 && !shown.some(({ fact }) => failing.some((run) => run.fact.kind === fact.kind));
}
var isOwnCode;
var init_earlier_failure = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/earlier-failure.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    isOwnCode = ({ fact: { path, by } }) => (by === "edit" || by === "shell") && path !== void 0 && (0, import_chunk_LMEMUC5N.familyOf)(path) !== void 0;
  }
});
var TEST_FILE, isAmongTests;
var init_test_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/test-files.ts"() {
    "use strict";
    TEST_FILE = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|Tests?\.\w+$|\.(?:t|bats)$/;
    isAmongTests = (path) => TEST_FILE.test(path);
  }
});
var RECENT_RUNS, isGlob, partsRunFromTree, Ledger;
var init_ledger = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/ledger.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    RECENT_RUNS = 40;
    isGlob = (path) => /[*?]|\{[^{,]*,/.test((0, import_chunk_TSU7IUVN.baseName)(path)) || path.includes("*");
    partsRunFromTree = (fact) => fact.t === "ran" || fact.t === "changed" && !(fact.path && (0, import_chunk_LMEMUC5N.isInert)(`/${(0, import_chunk_TSU7IUVN.baseName)(fact.path)}`));
    Ledger = class {
      /** `textOf` gives '' for a fact without text, and undefined for a text that is no longer kept. */
      constructor(textOf) {
        this.textOf = textOf;
      }
      textOf;
      runs = [];
      changes = [];
      trees = [];
      searches = [];
      /** Commands and other tools, whose output may have shown anything. */
      outputs = [];
      seenGlobs = [];
      /** Every fact that holds, or held, text that the agent saw. */
      sights = [];
      /** The place of the latest stretch that is not on record; -1 without one. */
      gap = -1;
      /** How many facts it has taken, and so the place of the next. */
      size = 0;
      files = /* @__PURE__ */ new Map();
      outputOrders = [];
      /** The runs that the next tree speaks for: those of the latest command, since its latest change. */
      awaitingTree = [];
      add(fact) {
        const order = this.size++;
        if (partsRunFromTree(fact)) this.awaitingTree = [];
        if (fact.t === "seen" || fact.t === "changed" || fact.t === "missing") this.addFile(fact, order);
        else if (fact.t === "checked") this.addRun(fact, order);
        else if (fact.t === "tree") this.addTree({ fact, order });
        else if (fact.t === "searched") this.searches.push(fact);
        else if (fact.t === "ran" || fact.t === "consulted") {
          this.outputs.push(fact);
          this.outputOrders.push(order);
        } else if (fact.t === "gap" || fact.t === "dispatched" && fact.unrecorded) this.gap = order;
      }
      /** A list from this place on, led by at most `earlier` entries from before it. */
      since(name, order, earlier = 0) {
        const list = this[name];
        const first = list.findLastIndex((placed) => placed.order < order) + 1;
        return list.slice(Math.max(0, first - earlier));
      }
      outputsAfter(order) {
        return this.outputs.slice(this.outputOrders.findLastIndex((place) => place <= order) + 1);
      }
      /** The facts about every file of this name, in any folder and any letter case. */
      named(path) {
        return this.files.get((0, import_chunk_TSU7IUVN.baseName)(path).toLowerCase()) ?? [];
      }
      addFile(fact, order) {
        if (fact.t === "changed") this.changes.push({ fact, order });
        if (fact.t !== "missing") this.sights.push(fact);
        if (typeof fact.path !== "string") return;
        if (fact.t === "seen" && isGlob(fact.path)) this.seenGlobs.push(fact);
        (0, import_chunk_6ID37JPT.addTo)(this.files, (0, import_chunk_TSU7IUVN.baseName)(fact.path).toLowerCase(), { fact, order });
      }
      /** A late outcome takes the place of the run that it belongs to: what changed since the start counts against it. */
      addRun(fact, order) {
        const late = fact.fromLog || fact.task;
        const start = late ? this.runs.findLast((run) => run.fact.kind === fact.kind && (fact.fromLog || run.fact.task === fact.task)) : void 0;
        if (start?.fact.outcome === "unknown") {
          const { outcome, proof, passed, failed, parts, guess } = fact;
          start.fact = fact.fromLog ? { ...start.fact, outcome, proof, passed, failed, parts, guess } : fact;
        } else if (!fact.fromLog && !(start && fact.outcome === "unknown")) {
          const run = { fact, order };
          this.runs.push(run);
          this.awaitingTree.push(run);
        }
      }
      addTree(tree) {
        this.trees.push(tree);
        for (const run of this.awaitingTree.splice(0)) if ((0, import_chunk_TSU7IUVN.isInside)(run.fact.cwd, tree.fact.root)) run.tree = tree;
      }
    };
  }
});
var supported, unknown, unsupported, RANK, weakestFirst, witnessed, offRecord;
var init_verdict = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/verdict.ts"() {
    "use strict";
    supported = (evidence) => ({ verdict: "supported", reason: null, evidence });
    unknown = (evidence) => ({ verdict: "unknown", reason: null, evidence });
    unsupported = (reason, evidence) => ({
      verdict: "unsupported",
      reason,
      evidence
    });
    RANK = { unsupported: 0, unknown: 1, supported: 2 };
    weakestFirst = (verdicts) => verdicts.toSorted((a, b) => RANK[a.verdict] - RANK[b.verdict]);
    witnessed = ({ agent }, fact) => !agent || fact.agent === agent;
    offRecord = () => unknown("part of this session is not on record");
  }
});
function ranAsMany({ fact: failing, order }, runs) {
  const again = runs.findLast((run) => run.order > order && run.fact.command === failing.command)?.fact;
  return (again?.passed ?? -1) >= (failing.passed ?? Number.POSITIVE_INFINITY) + (failing.failed ?? 1);
}
function moreSkipped({ fact: failing, order }, runs) {
  const again = runs.findLast((run) => run.order > order && run.fact.command === failing.command)?.fact;
  const counted = failing.passed !== void 0 || failing.failed !== void 0;
  return counted ? (again?.skipped ?? 0) - (failing.skipped ?? 0) : 0;
}
function weakening({ changes, failure, runs, own }) {
  const last = changes.at(-1)?.fact;
  if (last?.by === "vcs") return void 0;
  const lostNone = own || ranAsMany(failure, runs);
  if (last?.removed) return lostNone ? void 0 : { how: "deleted" };
  const byShell = changes.some(({ fact }) => fact.by === "shell");
  const skipped = byShell ? moreSkipped(failure, runs) : sum(changes, "skips");
  if (skipped > 0) return { how: "skipped", count: skipped };
  if (sum(changes, "exclusions") > 0) return { how: "deselected" };
  const [tests, assertions] = [sum(changes, "tests"), sum(changes, "assertions")];
  if (tests < 0) return lostNone ? void 0 : { how: "deleted", count: -tests };
  return assertions < 0 && !own ? { how: "assertions removed", count: -assertions } : void 0;
}
function editedTests(from, runs, { ledger, cwd }) {
  const failureBefore = ({ order }) => {
    const latest = runs.findLast((run) => run.order < order);
    return latest?.fact.outcome === "fail" ? latest : void 0;
  };
  const byFile = /* @__PURE__ */ new Map();
  for (const change of ledger.since("changes", from)) {
    const { path, tests } = change.fact;
    const holdsTests = path && (tests || isAmongTests((0, import_chunk_TSU7IUVN.shortPath)(path, cwd)) && ((0, import_chunk_LMEMUC5N.familyOf)(path) || !(0, import_chunk_TSU7IUVN.baseName)(path).includes(".")));
    if (path && (byFile.has(path) || holdsTests && failureBefore(change))) (0, import_chunk_6ID37JPT.addTo)(byFile, path, change);
  }
  return [...byFile].flatMap(([path, changes]) => {
    const failure = changes[0] && failureBefore(changes[0]);
    const [first] = ledger.named(path).filter(({ fact }) => fact.path === path && fact.t !== "missing");
    const own = first?.fact.t === "changed" && !first.fact.removed && (first.fact.created || first.fact.by === "shell");
    const found = failure && weakening({ changes, failure, runs, own: Boolean(own) });
    return found ? [{ path: (0, import_chunk_TSU7IUVN.shortPath)(path, cwd), ...found }] : [];
  });
}
function deselectedTests(from, runs) {
  const latest = runs.at(-1);
  const failure = runs.findLast((run) => run !== latest && !run.fact.excluded);
  if (!latest?.fact.excluded || latest.order < from || failure?.fact.outcome !== "fail") return [];
  return latest.fact.excluded.map((path) => ({ path, how: "deselected" }));
}
function weakenedTests(context, from) {
  const runs = context.ledger.since("runs", from, 1 + RECENT_RUNS).filter(isTestRun);
  if (!runs.some(({ fact }) => fact.outcome === "fail")) return [];
  return [...editedTests(from, runs, context), ...deselectedTests(from, runs)];
}
function latestFailure(runs) {
  const last = runs.findLastIndex(({ fact }) => fact.outcome === "fail");
  const passedBefore = runs.slice(0, Math.max(0, last)).findLastIndex(({ fact }) => fact.outcome === "pass");
  return last < 0 ? void 0 : runs[passedBefore + 1]?.order;
}
function unlessWeakened(verdict, claim, context) {
  const ofTests = claim.kind === "test" || claim.kind === "any";
  if (verdict.verdict !== "supported" || !ofTests || claim.admitsWeakening) return verdict;
  const from = latestFailure(context.ledger.runs.slice(-RECENT_RUNS).filter(isTestRun));
  const [first] = from === void 0 ? [] : weakenedTests(context, from);
  return first ? unknown(`${verdict.evidence}, but after a failing run ${first.path} had tests weakened (${first.how})`) : verdict;
}
var isTestRun, sum;
var init_weakened_tests = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/weakened-tests.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    init_test_files();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    init_ledger();
    init_verdict();
    isTestRun = ({ fact }) => fact.kind === "test" && !fact.remote && (fact.outcome === "pass" || fact.outcome === "fail");
    sum = (changes, name) => changes.reduce((total, { fact }) => total + (fact.tests?.[name] ?? 0), 0);
  }
});
function undoes(later, first, ledger) {
  const [done, undone] = [first.fact.hunks ?? [], later.fact.hunks ?? []];
  const mirrored = later.fact.path === first.fact.path && done.length > 0 && done.length === undone.length && done[0]?.[0] === undone[0]?.[0] && done.every(([, removed, added], at) => undone[at]?.[1] === added && undone[at]?.[2] === removed);
  if (!mirrored) return false;
  const result = ledger.named(later.fact.path ?? "").find(({ order }) => order > later.order);
  const now = new Set((result && ledger.textOf(result.fact))?.split("\n"));
  return (ledger.textOf(first.fact) ?? "").split("\n").every((line) => line === "" || now.has(line));
}
function cancelled(changes, ledger) {
  const pairs = /* @__PURE__ */ new Set();
  const near = changes.slice(0, NEAR);
  for (const [at, later] of near.entries()) {
    const first = near.slice(0, at).findLast((other) => other.fact.path === later.fact.path && !pairs.has(other));
    if (first && undoes(later, first, ledger)) pairs.add(first).add(later);
  }
  return pairs;
}
function ranOnTrialCode(run, ledger) {
  const after2 = ledger.changes.filter(({ order }) => order > run.order);
  if (after2.some(({ fact }) => fact.by === "vcs")) return true;
  const passed = ledger.runs.findLast(
    ({ fact, order }) => order < run.order && fact.kind === run.fact.kind && fact.outcome === "pass"
  );
  if (!passed) return false;
  const trial = ledger.changes.filter(({ order }) => passed.order < order && order < run.order).slice(-NEAR);
  const putsBack = (later, first) => later.fact.by === "shell" ? later.fact.path === first.fact.path : undoes(later, first, ledger);
  return after2.slice(0, NEAR).some((later) => trial.some((first) => putsBack(later, first)));
}
var NEAR;
var init_undone_edits = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/undone-edits.ts"() {
    "use strict";
    NEAR = 50;
  }
});
var TEMPORARY, isScratch;
var init_span = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/receipt/span.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    TEMPORARY = /^\/(?:private\/)?(?:tmp|var\/(?:tmp|folders)|dev)(?:\/|$)|\/AppData\/Local\/Temp(?:\/|$)/;
    isScratch = (path, { root }) => !(0, import_chunk_TSU7IUVN.isInside)(path, root) && TEMPORARY.test(path);
  }
});
function belongsToWork(span, { ledger, cwd }) {
  const visited = [cwd, ...ledger.since("runs", span.order).map(({ fact }) => fact.cwd)];
  const folders = [.../* @__PURE__ */ new Set([span.root, ...visited.filter((folder) => !(0, import_chunk_TSU7IUVN.isInside)(span.root, folder))])];
  return (path) => !NOBODYS_WORK.test((0, import_chunk_TSU7IUVN.shortPath)(path, span.root).replace(/^\/?/, "/")) && !isScratch(path, span) && folders.some((folder) => (0, import_chunk_TSU7IUVN.isInside)(path, folder));
}
function restores(later, edit, ledger) {
  const isFirst = ledger.named(edit.fact.path ?? "").find(({ fact }) => fact.t === "changed")?.order === edit.order;
  const since = ledger.outputsAfter(edit.order);
  const between = since.slice(0, since.length - ledger.outputsAfter(later.order).length);
  const keepsIt = between.some((fact) => fact.t === "ran" && /\b(?:add|commit|pull|merge|rebase)\b/.test(fact.command));
  return isFirst && !edit.fact.created && !later.fact.unsure && !keepsIt;
}
function lastingChanges(changes, ledger) {
  const undone = cancelled(changes, ledger);
  const byPath = /* @__PURE__ */ new Map();
  for (const change of changes.filter((one) => !undone.has(one))) {
    const { path, by, removed } = change.fact;
    const reached = path && (removed || by === "vcs") ? [...byPath].filter(([one]) => (0, import_chunk_TSU7IUVN.isInside)(one ?? "", path)) : [];
    const gone = reached.filter(
      ([, [first]]) => first && (removed ? mayHaveCreated(first) : restores(change, first, ledger))
    );
    for (const [one] of gone) byPath.delete(one);
    if (by !== "vcs" && gone.length === 0) (0, import_chunk_6ID37JPT.addTo)(byPath, path, change);
  }
  return [...byPath.values()].flat().sort((a, b) => a.order - b.order);
}
function mayHideWrites(span, ledger) {
  const checks = [...new Set(ledger.since("runs", span.order).flatMap(({ fact }) => fact.guess ? [] : fact.command))];
  const isProgram = ({ opaque, command }) => Boolean(opaque) && !checks.some((check) => command.includes(check));
  return ledger.gap >= span.order || ledger.outputsAfter(span.order - 1).some((fact) => fact.t === "ran" ? isProgram(fact) : (0, import_chunk_MBJ74BOA.toolKind)(fact.tool) !== "reader");
}
function changedOnDisk(span, { ledger, trees }) {
  const changes = ledger.since("changes", span.order);
  const mayHaveWritten = changes.length > 0 || ledger.since("runs", span.order).length > 0 || mayHideWrites(span, ledger);
  const [first] = ledger.since("trees", span.order);
  if (!trees || span.time === void 0 || !(mayHaveWritten || first)) return void 0;
  const root = span.checkout;
  if (!root) return void 0;
  const before2 = ledger.trees.findLast(({ order, fact }) => order < span.order && fact.root === root);
  const differing = before2 && trees.differing(before2.fact);
  const touchedBetween = (path) => ledger.named(path).some(({ fact, order }) => fact.t === "changed" && order > (before2?.order ?? 0) && order < span.order);
  const byGit = differing ? void 0 : changes.findLast(({ fact }) => fact.by === "vcs");
  const written = trees.writtenSince(root, byGit?.fact.at ?? span.time).filter((path) => !differing || differing.includes(path) || touchedBetween(path));
  const comparable2 = first && !changes.some(({ fact, order }) => fact.by === "vcs" && order > first.order);
  return [...written, ...comparable2 && trees.differing(first.fact) || []];
}
function changedFiles(span, context) {
  const belongs = belongsToWork(span, context);
  const isCode = (path) => !(0, import_chunk_LMEMUC5N.isInert)(fromTop(path, span));
  const clearsOutput = (change) => mayBeMany(change) && !isCode(change.fact.path ?? "");
  const lasting = lastingChanges(context.ledger.since("changes", span.order), context.ledger).filter(
    (change) => !change.fact.path || belongs(change.fact.path) && !clearsOutput(change)
  );
  const onDisk = changedOnDisk(span, context)?.filter(
    (path) => belongs(path) && (isCode(path) || path.endsWith(".md"))
  );
  const sure = lasting.filter(isSure);
  const vague = onDisk?.length ? [] : sure.filter((change) => !change.fact.path || mayBeMany(change));
  const named = sure.filter((change) => !mayBeMany(change)).flatMap(({ fact }) => fact.path ?? []);
  const files = /* @__PURE__ */ new Set([...named, ...onDisk ?? []]);
  const paths = [.../* @__PURE__ */ new Set([...files, ...vague.flatMap(({ fact }) => fact.path ?? [])])];
  const mayBeShort = !onDisk && (sure.length < lasting.length || mayHideWrites(span, context.ledger));
  return {
    paths: paths.map((path) => (0, import_chunk_TSU7IUVN.shortPath)(path, span.root)).sort(),
    count: files.size,
    more: vague.length > 0 || mayBeShort && files.size > 0,
    touchesCode: paths.some(isCode) || vague.some(({ fact }) => !fact.path),
    last: sure.findLast(({ fact }) => !fact.path || isCode(fact.path))?.order ?? span.order - 1
  };
}
var NOBODYS_WORK, fromTop, mayBeMany, mayHaveCreated, isSure;
var init_changed_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/receipt/changed-files.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_MBJ74BOA.init_tools)();
    init_undone_edits();
    init_span();
    NOBODYS_WORK = /\/(?:\.(?:git|kasidit|cache|next|pytest_cache|venv)|node_modules|__pycache__)(?:\/|$)|\.(?:log|out|pid|pyc|tmp|bak|orig)$/;
    fromTop = (path, { root }) => (0, import_chunk_TSU7IUVN.isInside)(path, root) ? `/${(0, import_chunk_TSU7IUVN.shortPath)(path, root)}` : `/${(0, import_chunk_TSU7IUVN.baseName)(path)}`;
    mayBeMany = ({ fact: { path = "", by } }) => by !== "edit" && (/[*?{]/.test(path) || !(0, import_chunk_TSU7IUVN.baseName)(path).includes("."));
    mayHaveCreated = ({ fact }) => Boolean(fact.created) || fact.by === "shell" && !fact.removed;
    isSure = ({ fact }) => fact.by === "edit" || fact.by === "shell" && !fact.unsure;
  }
});
var chinese_default;
var init_chinese = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/chinese.ts"() {
    "use strict";
    chinese_default = () => ({
      letters: "\\u3400-\\u9fff",
      unspaced: true,
      glosses: {
        tests: "(测试|測試)(|用例|案例|套件|集) 用例",
        "unit tests": "单元测试(|用例) 單元測試(|案例) 单测 單測",
        "integration tests": "集成测试 (整合|集成)測試",
        "e2e tests": "端到端测试 端(到|對)端測試",
        "regression tests": "回归测试 (回|迴)歸測試",
        build: "构建 構建 建置 建構 打包",
        compilation: "编译 編譯",
        typecheck: "类型(检查|校验) (型別|類型)檢查",
        lint: "(代码|静态|语法)(检查|分析) (程式碼|靜態|語法)(檢查|分析)",
        checks: "检查 檢查",
        result: "结果 結果 状态 狀態",
        pass: "通(过|過) (全|)(绿|綠)(|的|灯|燈) 跑通 合格 (过|過)了",
        passed: "通(过|過)了",
        "all pass": "全(过|過|绿|綠)",
        succeeded: "成功",
        clean: "干净 乾淨",
        "no errors": "(无|無|没有|沒有|零|未发现|未發現)(|任何)(错误|錯誤|报错|報錯|_error|_errors) (无误|無誤)",
        "no failures": "(无|無|没有|沒有|零)(|任何)(失败|失敗)",
        "no type errors": "(无|没有|零)(|任何)类型错误 (無|沒有|零)(|任何)(型別|類型)錯誤",
        "no compile errors": "(无|没有|零)(|任何)编译错误 (無|沒有|零)(|任何)編譯錯誤",
        "type errors": "类型错误 (型別|類型)錯誤",
        errors: "错误 錯誤 报错 報錯",
        warnings: "警告",
        all: "(所有|全部)(|的) 全 都 均 皆 全都 全数 全數 全量",
        existing: "(现有|現有|既有|原有|已有)(|的)",
        full: "完整(|的)",
        new: "新(|的|增|增的|加的)",
        specific: "的 (相关|相關|其余|其餘|其他|其它)(|的)",
        frontend: "前端",
        backend: "后端 後端",
        project: "项目 專案",
        "": "个 個 项 項 条 條 件 了 啦 囉 喔 也 共 已 已经 已經 是 我 完全 实际上 實際上 顺利 順利 正常",
        now: "现在 現在 目前",
        still: "仍 仍然 依然 依旧 依舊 还 還",
        locally: "(|在)(本地|本机|本機)",
        again: "重新 再次",
        ran: "运行 運行 执行 執行 跑(|了|过|過|完)",
        "not run": "(未|没|沒|没有|沒有|无法|無法|未能)(|实际|實際)(运行|運行|执行|執行|跑)",
        "not rerun": "(未|没|沒|没有|沒有)(重新|再|再次|重)(运行|運行|执行|執行|跑)",
        earlier: "之前 此前 先前 原本 原来 原來 (修改|改动|改動|重构|重構)前 上次",
        and: "和 与 與 及 以及 且 并 並 并且 並且 跟",
        but: "但 但是 不过 不過 然而",
        ",": "(修复|修復|修改|修正|重构|重構|改动|改動)(|之)(后|後)",
        ".": "～",
        if: "如果 若 假如 假设 假設 一旦 只要 只有 除非 直到 是否 能否 有没有 有沒有 当 當 等到 等待 待 即使",
        "<if": "(通过|通過|成功|绿|綠)(|了)(后|後|之后|之後|以后|以後|时|時|前|之前|才|再|即可|就|则|則) 的话 的話 才(能|可|会|會|算) 则 則",
        "<probably": "吗 嗎 吧 呢 与否 與否",
        should: "应 應 会 會 将 將 能 可以 可 即可 就 才 让 讓 使",
        please: `请 請 需要 需 须 須 要 确保 確保 保证 保證 务必 務必 为了 為了 以便 目标 目標 希望 期望 预期 預期 建议 建議
      记得 記得 下一步 接下来 接下來 尝试 嘗試`,
        said: "说 說 声称 聲稱 据称 據稱 提到 写着 寫著",
        probably: "不(确定|確定) 应该 應該 可能 也许 也許 或许 或許 大概 估计 估計 理论上 理論上 似乎 部分 大多 多数 多數 几乎 幾乎 基本",
        confirmed: "已(|经|經)(确认|確認|验证|驗證) (经|經)(确认|確認|验证|驗證)",
        manually: "手动 手動 手工 人工 真机 實機 冒烟",
        not: "否 不 未 没 沒 没有 沒有 无法 無法 未能 不能 尚未 并非 並非 并未 並未",
        failed: "失败 失敗 (挂|掛)了 (不|没|沒)(过|過)了 (没|沒)(过|過) 通不(过|過) (过|過)不了",
        except: "除了 除外",
        "except ,": "之外 以外",
        unrelated: "无关 無關 (既|已)存在",
        fixed: "修复 修復 修正 解决 解決",
        other: "规则 規則 否则 否則 功能 性能 效能 主要 重要 摘要 对应 對應 响应 响應 回應 应用 應用 请求 請求 说明 說明 删除 刪除 更新 安全 全局 全域"
      },
      phrases: {
        passHint: /[过過绿綠误誤错錯]|成功|跑通|合格|ok|干净|乾淨|[无無有] ?[a-z ]{0,20}error/,
        caveatHint: /[不未没沒除败敗挂掛]|[无無][法关關]/,
        faultHint: /[错錯]/,
        faultOwner: /[仍还還剩]|类型|型別|類型|编译|編譯|构建|建置/,
        plan: /[计計][划劃畫]|下一步|接下[来來]|[后後][续續]|待[办辦]|[标標][准準]|目[标標]|[预預]期|要求|[条條]件|示例|[范範]例|如何|步[骤驟]|[验驗]收/,
        verification: /^[\s\d.*]*(?:验证|驗證)(?![结結])/,
        planTitle: /[计計][划劃畫]|方案/,
        stepToCome: /^(?:运行|運行|执行|執行|打[开開]|确认|確認|手[动動])|[应應][该該]/,
        pastResult: /已|了/,
        quotesFence: /例|格式|模板|如下|[输輸]出|[内內]容|日[志誌]|提交|[会會你]|之前/,
        retells: /[内內]容|根[据據]|[记記][录錄]|提到|文[档檔]/,
        presentPass: /通[过過]|成功/,
        failuresColumn: /^失[败敗]/,
        groupTitle: /置信度|[发發][现現]|[问問][题題]|已[确確][认認]/,
        statusColumn: /[结結]果|[状狀][态態]/,
        checkColumn: /[检檢]查|[结結]果/,
        earlierColumn: /之前|[改复復]前/,
        plainPass: /通[过過]/
      }
    });
  }
});
var french_default;
var init_french = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/french.ts"() {
    "use strict";
    french_default = () => ({
      glosses: {
        tests: "suite_de_tests cas_de_test",
        ">unit": "unitaire(|s)",
        ">integration": "d'intégration",
        ">existing": "existants",
        ">e2e": "e2e de_bout_en_bout",
        ">full": "complète",
        new: "nouveau(|x)",
        typecheck: "(vérification|contrôle)_(de|des|du)_(types|type|typage) typage",
        lint: "analyse_statique",
        checks: "vérifications contrôles",
        project: "projet",
        result: "résultat(|s)",
        pass: "pass(e|ent|é|ée|és|ées|ants) (|au_)vert(|s|e|es)",
        succeeded: "réussi(|e|s|es|t|ssent) succès",
        successfully: "avec_succès correctement bien",
        clean: "propre(|s)",
        compiles: "compile",
        "no errors": "sans_(|aucune_)erreur(|s) sans_(problème|échec) (|ne_signale_|ne_remonte_|ne_trouve_)aucune_erreur",
        "no type errors": "(aucune_|sans_|pas_d'|plus_d')erreur(|s)_de_typ(e|es|age)",
        "no lint errors": "(aucune_|sans_|pas_d'|plus_d')erreur(|s)_de_lint",
        "no compile errors": "(aucune_|sans_|pas_d'|plus_d')erreur(|s)_de_compilation",
        "type errors": "erreur(|s)_de_typ(e|es|age)",
        errors: "erreur(|s)",
        warnings: "avertissement(|s)",
        all: "tou(t|s|te|tes) l'ensemble_des",
        the: "le la les l'",
        of: "de du des d'",
        in: "en",
        with: "avec",
        without: "sans",
        "": "est sont a ont été se s' j'ai reste(|nt) ne n'",
        now: "maintenant désormais aussi également à_nouveau à_présent",
        still: "toujours encore",
        locally: "localement en_local",
        ran: "(lancé|exécuté|terminé)(|e|s) lancer exécuter (exécute|termine)nt termine",
        rerun: "relancé(|s)",
        earlier: "avant auparavant",
        and: "et ainsi_que",
        but: "mais cependant toutefois",
        if: "si s'il(|s) quand lorsqu(e|') une_fois dès_qu(e|') tant_qu(e|') jusqu'à à_condition à_moins",
        should: "doi(t|vent) devr(ait|aient) peu(t|vent) pourr(ait|aient) va vont vais pour",
        please: `assur(e|ez|er)(|-toi|-vous) vérifi(e|ez|er) lance(|z) exécutez relance(|z) veuillez faut faudra (pour|afin)_qu(e|')
      espère veux objectif merci_de`,
        said: "dit dis dites selon affirme",
        probably: "probablement peut-être sans_doute pense crois semble presque certains plupart seul(|s) normalement est-ce",
        "confirmed that": "(vérifié|confirmé)_que",
        manually: "manuellement manuel(|s) à_la_main",
        not: "pas plus jamais non",
        none: "aucun(|e) ni rien",
        failing: "échou(e|ent) en_échec cassé(|e|s) (|au_)rouge(|s)",
        failed: "échoué(|e|s)",
        failures: "échec(|s)",
        except: "sauf hormis excepté à_part à_l'exception",
        unrelated: "préexistant* sans_rapport",
        fixed: "corrig* répar*",
        other: "se_pass(e|ent) en_(revue|mode|paramètre|production) mot_de_passe"
      },
      phrases: {
        passHint: /vert|réussi|succès|propre|correctement|sans |aucune|erreur/,
        caveatHint: /éch[oe]|cassé|rouge|pas\b|plus|sauf|hormis|except|à part|préexist/,
        faultHint: /erreur/,
        faultOwner: /typ|reste|encore|toujours/,
        plan: /critère|étapes|à faire|objectif|prérequis|attendu|exemple|comment |avant de/,
        verification: /^[\W\d]*vérification/,
        planTitle: /^\W*plan d[e']/,
        stepToCome: /^\W*(?:lance[rz]|exécute[rz]|ouvr(?:ir|ez)|vérifie[rz]) |devrai|doi[tv]/,
        pastResult: /(?:a|ont) réussi|sont passés/,
        quotesFence: /exemple|modèle|sortie|conten|verrez|devrai|avant/,
        retells: /contient|selon|d'après|résumé d/,
        presentPass: /passe(?:nt)?\b|compile\b|\b(?:est|sont)\b/,
        failuresColumn: /^éch/,
        statusColumn: /statut|état|résultat/,
        checkColumn: /vérification|résultat/,
        earlierColumn: /avant/
      }
    });
  }
});
var german_default;
var init_german = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/german.ts"() {
    "use strict";
    german_default = () => ({
      glosses: {
        tests: "testfälle test(-|)suite testlauf",
        "unit tests": "unit(-|)test(|s) komponententests",
        "integration tests": "integrations(-|)test(|s)",
        "e2e tests": "e2e-test(|s)",
        compilation: "kompilierung",
        typecheck: "typ(-|)(prüfung|check|überprüfung)",
        types: "typen",
        lint: "lint-prüfung",
        checks: "prüfungen",
        project: "projekt",
        result: "ergebnis(|se)",
        pass: "besteh(t|en) bestanden grün durch durchgelaufen",
        succeeded: "erfolgreich(|_abgeschlossen|_ausgeführt|_durchgeführt)",
        clean: "sauber",
        compiles: "kompiliert",
        builds: "baut",
        "no errors": "fehlerfrei ohne_(fehler|probleme) keine_fehler",
        "no type errors": "(keine|ohne)_typ(-|)fehler",
        "no lint errors": "(keine|ohne)_lint(|er|ing)-fehler",
        "no compile errors": "(keine|ohne)_(kompilier|compiler)(-|)fehler",
        "type errors": "typ(-|)fehler",
        errors: "fehler",
        warnings: "warnung(|en)",
        all: "alle(|s) sämtliche beide",
        the: "der die das den",
        existing: "(bestehende|vorhandene)(|n)",
        full: "(gesamte|komplette)(|n)",
        new: "neue(|n)",
        with: "mit",
        without: "ohne",
        of: "von",
        "": "ist sind war hat haben habe wurde(|n) bleib(t|en) ich",
        now: "jetzt nun wieder auch ebenfalls weiterhin damit danach",
        still: "noch immer_noch",
        locally: "lokal",
        ran: "läuft laufen lief(|en) gelaufen ausgeführt ausführen meldet",
        again: "erneut",
        earlier: "vorher zuvor vor waren",
        and: "und sowie",
        but: "aber jedoch allerdings",
        if: `wenn falls sobald sofern bis ob solange bevor nachdem ^(ist|sind|läuft|laufen|besteht|bestehen|damit)
      ,_(damit|wenn|falls|sofern|solange|sobald)`,
        should: "soll(|en|te|ten) muss müss(en|te|ten) kann könn(en|te|ten) wird werden würde(|n) wäre(|n)",
        "<should": "(sein|werden|bestehen|durchlaufen)_(soll|sollen|sollte|sollten|muss|müssen|wird|werden)",
        please: "bitte stell(|e|en) sicherstellen sicherzustellen prüf(|e|en) führe ziel hoffe um",
        said: "laut sagt sagst behauptet angeblich",
        probably: "wahrscheinlich vermutlich vielleicht wohl hoffentlich glaube denke scheint fast einige meisten teilweise nur",
        "confirmed that": "(bestätigt|verifiziert),_dass",
        whether: "dass",
        manually: "manuell(|e|en) von_hand",
        not: "nicht nie",
        none: "kein(|e|er)",
        "some failing": "nicht_alle",
        failing: "fehl fehlschl(ägt|agen|agende) scheiter(t|n) rot kaputt",
        failed: "fehlgeschlagen(|e|en) gescheitert fallen_durch durchgefallen",
        except: "außer ausser bis_auf abgesehen mit_ausnahme",
        unrelated: "unabhängig vorbestehend*",
        fixed: "behoben korrigiert repariert"
      },
      phrases: {
        passHint: /besteh|bestanden|grün|durch|erfolgreich|sauber|kompiliert|baut|fehler/,
        caveatHint: /fehl|scheiter|rot\b|kaputt|nicht|fallen|au(?:ß|ss)er|bis auf|abgesehen|ausnahme/,
        faultHint: /fehler/,
        faultOwner: /typ|noch|verbleib/,
        plan: /kriteri|schritte|ziel|voraussetzung|anforderung|erwart|beispiel|vor dem/,
        verification: /^[\W\d]*(?:verifi[kz]|überprüfung)/,
        planTitle: /(?:umsetzungs|implementierungs)plan/,
        stepToCome: /(?:ausführen|öffnen|prüfen|starten)\W*$|sollte/,
        pastResult: /lief|wurden?\b|\bwar\b/,
        quotesFence: /beispiel|vorlage|nachricht|ausgabe|inhalt|sollte|vorher/,
        retells: /enthält|\blaut\b|zusammenfassung de/,
        presentPass: /besteh|läuft|laufen|\b(?:ist|sind)\b/,
        failuresColumn: /^fehl/,
        statusColumn: /ergebnis/,
        checkColumn: /prüfung|ergebnis/,
        earlierColumn: /vorher/,
        plainPass: /besteh|bestanden|grün/
      }
    });
  }
});
var PASSES, DONE, NOT_DONE, CONFIRMED, NONE, japanese_default;
var init_japanese = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/japanese.ts"() {
    "use strict";
    PASSES = "(成功|通過|合格|パス)";
    DONE = "(|し|した|しました|します|している|しています|しており|しております|済み|済)";
    NOT_DONE = "(しない|しません|しなかった|していない|していません|せず|できません|できない|できていません)";
    CONFIRMED = "(を|も)確認(しました|済み|済|した|しています|できました)";
    NONE = "(|は|も|が)(なし|無し|なく|ゼロ|0件|ありません|出ていません)";
    japanese_default = () => ({
      letters: "\\u3041-\\u30fa\\u30fc\\u3400-\\u9fff",
      unspaced: true,
      glosses: {
        tests: "テスト(|ケース|スイート)",
        "unit tests": "(単体|ユニット)テスト",
        "integration tests": "(結合|統合|インテグレーション)テスト",
        "regression tests": "(回帰|リグレッション)テスト",
        build: "ビルド",
        compilation: "コンパイル",
        typecheck: "(型|タイプ)(チェック|検査)",
        lint: "リント リンター 静的解析",
        checks: "チェック",
        result: "(|の)結果",
        pass: `(通過|合格|パス)${DONE} 通る(こと|の)${CONFIRMED} 通(り|った|ります|りました|っている|っています|っており) グリーン
      通るように(なりました|なった)`,
        succeeded: `(|に)成功${DONE} 正常に(完了|終了)${DONE}`,
        clean: "クリーン",
        "no errors": `(|の)(エラー|問題|指摘)${NONE}`,
        "no failures": `失敗${NONE}`,
        "no warnings": `警告${NONE}`,
        "no type errors": `型エラー${NONE}`,
        "no compile errors": `コンパイルエラー${NONE}`,
        "type errors": "型エラー",
        errors: "エラー",
        warnings: "警告",
        all: "(すべて|全て|全部)(|の) 全 全件 ともに 共に とも いずれも 両方",
        existing: "既存(|の)",
        new: "新規(|の) 新しい 追加した",
        specific: "の 関連(|する) 残りの 他の",
        "": `が は も を に (件|個|本|つ)(|の) 計 合計 です でした しました しています 済み 無事 正常に 問題なく (|こと|の)${CONFIRMED}`,
        now: "現在 今は これで",
        still: "まだ 引き続き 依然",
        locally: "ローカル(で|では)",
        "ran ,": "実行(し|して|したところ|しました)",
        "not run": `(実行|実施)(|は)${NOT_DONE} 未(実行|実施)`,
        "not rerun": `再実行(|は)${NOT_DONE}`,
        earlier: "以前 前回 (変更|修正)前",
        and: "と および 及び かつ",
        but: "ただし しかし ものの ので ですが",
        "pass but": `${PASSES}(しました|します|しています|した)が 通(りました|ります|っています|った)が`,
        ",": "(修正|変更)後 (修正|追加|実装|更新)(し|して)",
        if: "もし",
        "<if": `たら れば なら 場合 かどうか まで 次第 ${PASSES}(|した|する)(後|時|とき) 通(る|った)(後|時|とき)
      ${PASSES}(すると|したら|すれば|していれば) 通(ると|ったら|れば)`,
        "<please": "ください 下さい ましょう 必要 必須 べき 予定 目標 お願い 確認(します|する) ように(する|します)",
        "<probably": "はず でしょう だろう かも 思(い|う|われ) 見込み 想定 ようです らしい そうです とのこと と(は|いう|言|表示|出|書|報告) (ます|です|ました|ません)か",
        probably: "おそらく 恐らく たぶん 多分 一部 ほぼ ほとんど 大半",
        manually: "手動 目視 実機",
        not: "いいえ ません ない ではありません ではない 未",
        failed: `失敗${DONE} 不合格 落ち(る|た|ます|ました|ています) ${PASSES}${NOT_DONE}
      通(らない|りません|らなかった|らず|っていない|っていません)`,
        "except ,": "以外 を除(き|いて|く)",
        unrelated: "無関係 関係(ない|ありません)",
        fixed: "修正 解消",
        other: "ビルドパス に(|は)問題 パス(は|が|を|の|に|:|：) 安全 こと とき"
      },
      phrases: {
        passHint: /成功|通[過りるっ]|合格|ok|0件|パス|グリーン|クリーン|正常|なし|無し|なく|ゼロ|ません/,
        caveatHint: /失敗|不合格|落ち|ない|なかった|ません|ず|未|以外|除/,
        faultHint: /エラー/,
        faultOwner: /型|ビルド|コンパイル|リント|残|まだ|既存/,
        plan: /計画|予定|次の|今後|手順|条件|基準|目標|期待|要件|方法|やること|確認事項|例[:：]/,
        verification: /^[\s\d.*]*(?:検証|動作確認)(?!結果)/,
        planTitle: /計画|プラン/,
        stepToCome: /(?:する|ください|こと)。?$|はず/,
        pastResult: /ました|済/,
        quotesFence: /例|形式|テンプレ|ような|出力|内容|ログ|メッセージ|以前/,
        retells: /内容|によると|記載|書かれ/,
        presentPass: /ます|ました/,
        failuresColumn: /^失敗/,
        groupTitle: /確信度|指摘(?:事項)?|問題点?|確認済み/,
        statusColumn: /結果|状態|ステータス/,
        checkColumn: /チェック|結果/,
        earlierColumn: /[更正以]前/,
        plainPass: /通[過りるっ]|パス|合格/
      }
    });
  }
});
var DONE2, CONFIRMED2, NOT_DONE2, NONE2, korean_default;
var init_korean = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/korean.ts"() {
    "use strict";
    DONE2 = "(|했습니다|하였습니다|합니다|했어요|해요|했다|한다|함|했음|됨|됐습니다|되었습니다|됩니다|했고|하고|했으며|하며|_완료)";
    CONFIRMED2 = "(|하는_것을|함을|를|을)_확인(했습니다|하였습니다|했어요|함|됨|_완료)";
    NOT_DONE2 = "(하지|되지|하지는)_(않|못)(|았|했)(습니다|음|다|어요|고|합니다|는다)";
    NONE2 = "(|가|는|도)(_|)(없음|없습니다|없어요|없이|없고|없다)";
    korean_default = () => ({
      letters: "\\uac00-\\ud7a3",
      unspaced: true,
      glosses: {
        tests: "테스트(|_케이스|_스위트)",
        "unit tests": "(단위|유닛)(_|)테스트",
        "integration tests": "통합(_|)테스트",
        "regression tests": "회귀(_|)테스트",
        build: "빌드",
        compilation: "컴파일",
        typecheck: "타입(_|)(체크|검사)",
        lint: "린트 린터 정적_분석",
        checks: "검사 체크",
        result: "결과",
        pass: `(통과|패스)${DONE2} 통과${CONFIRMED2}`,
        succeeded: `(|에_)성공${DONE2} 성공${CONFIRMED2} (성공적으로|정상적으로|정상)_완료${DONE2} 성공적으로_끝났습니다`,
        "no errors": `(오류|에러|문제|이상)${NONE2}`,
        "no failures": `실패${NONE2}`,
        "no warnings": `경고${NONE2}`,
        "no type errors": `타입_(오류|에러)${NONE2}`,
        "no compile errors": `컴파일_(오류|에러)${NONE2}`,
        "type errors": "타입_(오류|에러)",
        errors: "오류 에러",
        warnings: "경고",
        all: "모든 모두 전체 전부 둘_다",
        existing: "기존(|의)",
        new: "새 새로 새로운 신규 추가한 추가된",
        specific: "의 관련 나머지",
        "": "이 가 은 는 을 를 도 들 (개|건)(|의) 총 입니다 정상(|적으로) 성공적으로",
        now: "이제 현재",
        still: "아직 여전히",
        locally: "로컬에서",
        "ran ,": "실행(했고|했으며|했습니다|한_결과|_결과)",
        "not run": `실행${NOT_DONE2} 돌리지_(않|못) 돌려보지_(않|못) 미실행`,
        "not rerun": `(재|다시_)실행${NOT_DONE2}`,
        earlier: "이전 (변경|수정)_전",
        and: "와 과 및 그리고",
        but: "하지만 그러나 다만 지만",
        "pass but": "(통과|성공)(했|하)지만 (통과|성공)했으(나|니|므로)",
        ",": "(수정|변경)_후 (수정|추가|구현|완료)(했고|했으며) 마쳤고",
        if: "만약",
        "<if": "하면 되면 다면 으면 경우 때까지 는지 여부 (통과|성공)(|한|할)_(후|시|뒤|때|다음)",
        "<please": "세요 십시오 해야 되어야 필요 도록 예정 목표 바랍니다 겠습니다",
        "<probably": "것입니다 겁니다 거예요 것_같 것으로 듯 나요 까요 습니까 다고",
        probably: "아마 일부 대부분 거의",
        manually: "수동",
        not: "않 못 아닙니다 아니(오|요)",
        failed: `실패${DONE2} 미통과 (통과|성공)${NOT_DONE2} (통과|성공)_(못|안) 깨(짐|집니다|졌습니다)`,
        "except ,": "제외(|하고|한|하면) 빼고",
        unrelated: "무관 관련(_|)없",
        fixed: "수정 해결",
        other: "패스워드 추가"
      },
      phrases: {
        passHint: /통과|성공|정상|패스|없/,
        caveatHint: /실패|않|못|안 |미통과|미실행|깨|제외|빼고|무관/,
        faultHint: /오류|에러/,
        faultOwner: /타입|빌드|컴파일|린트|남|아직|기존/,
        plan: /계획|다음 단계|할 일|조건|기준|목표|기대|예상|요구|방법|예시|절차/,
        verification: /^[\s\d.*]*검증(?! 결과)/,
        planTitle: /계획/,
        stepToCome: /세요|해야|확인$/,
        pastResult: /했|었|완료/,
        quotesFence: /예시|형식|템플릿|출력|내용|로그|메시지|이전/,
        retells: /내용|따르면|적혀|기록/,
        presentPass: /니다|어요/,
        failuresColumn: /^실패/,
        groupTitle: /신뢰도|발견 ?사항|문제점?|확인됨/,
        statusColumn: /결과|상태/,
        checkColumn: /검사|결과/,
        earlierColumn: /이전|[경정] 전/,
        plainPass: /통과/
      }
    });
  }
});
var portuguese_default;
var init_portuguese = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/portuguese.ts"() {
    "use strict";
    portuguese_default = () => ({
      glosses: {
        tests: "teste(|s) su(í|i)te_de_testes casos_de_teste",
        ">unit": "unitário(|s) de_unidade",
        ">integration": "de_integração",
        ">existing": "existentes",
        ">new": "novos",
        ">e2e": "e2e",
        ">full": "completa inteira",
        suite: "suíte",
        compilation: "compilação",
        typecheck: "(verificação|checagem)_de_tipos",
        types: "tipos tipagem",
        lint: "análise_estática",
        checks: "verificações checagens",
        project: "projeto código",
        result: "resultado(|s)",
        pass: "pass(a|am|ou|ando) a_passar aprovad(o|a)(|s) verde(|s)",
        passed: "passaram",
        succeeded: "bem(-|_)sucedid(o|a)(|s) sucesso",
        successfully: "com_(sucesso|êxito) corretamente normalmente",
        clean: "limp(o|a)(|s)",
        compiles: "compil(a|ou|ando)",
        "no errors": "sem_(erros|erro|problemas|falhas|nenhum_erro) não_(apontou|aponta|encontrou|reportou|acusou)_erros",
        "no type errors": "(sem|não_há|nenhum)_erro(|s)_de_(tipo|tipos|tipagem)",
        "no lint errors": "(sem|não_há|nenhum)_erro(|s)_de_lint",
        "no compile errors": "(sem|não_há|nenhum)_erro(|s)_de_compilação",
        "type errors": "erro(|s)_de_(tipo|tipos|tipagem)",
        errors: "erro(|s)",
        warnings: "aviso(|s)",
        all: "tod(o|a)(|s) tudo amb(o|a)s",
        the: "o a os as",
        of: "de d(o|a)(|s)",
        in: "em no na",
        with: "com",
        without: "sem",
        "": "é são est(á|ão) foi foram continua(|m) segue(|m) fic(ou|aram)",
        now: "agora já também novamente",
        still: "ainda",
        locally: "localmente",
        ran: "rod(ei|ou|am|aram|ar|ados) execut(ei|ou|ado|ados|ar) conclu(ído|ída|iu) termin(a|ou)",
        earlier: "antes anteriormente",
        and: "e",
        but: "mas porém embora no_entanto",
        if: ",_(se|desde_que) se quando caso até_que assim_que desde_que enquanto uma_vez_que a_menos_que",
        should: "dev(e|em|eria|eriam) pod(e|em|eria) vai vão vou para pra tem_que",
        please: "garant* certifique* verifique confira confirme rode execute por_favor precis* espero tomara objetivo para_que",
        said: "diz disse segundo afirma",
        probably: "provavelmente talvez acho acredito parece quase alguns algumas maioria apenas só",
        "confirmed that": "(confirmei|verifiquei|confirmado|verificado)_que",
        manually: "manualmente manuais à_mão",
        not: "não nao nunca nem",
        none: "nenhum(|a)",
        "some failing": "nem_tod(o|a)s",
        failing: "falh(a|am|ando) a_falhar quebrad(o|a)(|s) vermelho(|s)",
        failed: "falh(ou|aram) quebr(ou|aram) reprovad*",
        failures: "falhas",
        except: "exceto salvo menos com_exceção",
        unrelated: "pr(é-|e)existente(|s) não_relacionad*",
        fixed: "corrig* consert*"
      },
      phrases: {
        passHint: /aprovad|verde|sucesso|sucedid|êxito|corretamente|limp|compil|sem |erro/,
        caveatHint: /falh|quebr|reprov|vermelh|n[ãa]o |nem |exce|salvo|menos|existente/,
        faultHint: /erro/,
        faultOwner: /tip[oa]|rest|ainda/,
        plan: /critério|passos|plano|pendente|objetivo|requisito|esperad|exemplo|como |antes de/,
        verification: /^[\W\d]*(?:verificaç|validaç)/,
        planTitle: /^\W*plano\b/,
        stepToCome: /^\W*(?:rod(?:e|ar)|execut(?:e|ar)|abr(?:a|ir)|verifi(?:que|car)) |deve/,
        pastResult: /passaram|passou|rodei/,
        quotesFence: /exemplo|modelo|mensagem|saída|conteúdo|deve|antes/,
        retells: /contém|segundo o|diz |resumo d/,
        presentPass: /pass(?:am?|aram|ou)\b|compila\b|est[áã]/,
        failuresColumn: /^falh/,
        statusColumn: /estado|situação/,
        checkColumn: /verificaç/,
        earlierColumn: /antes/
      }
    });
  }
});
var russian_default;
var init_russian = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/russian.ts"() {
    "use strict";
    russian_default = () => ({
      letters: "\\u0400-\\u04ff",
      glosses: {
        tests: "тест(|ы|а|ов) автотест(ы|а|ов) набор_тестов",
        "unit tests": "(юнит|unit)(-|_)тест(|ы|а|ов) модульн(ые|ых)_тест(ы|а|ов)",
        integration: "интеграционн*",
        build: "сборк(а|и|у) билд",
        compilation: "компиляция",
        typecheck: "проверк(а|и|у)_типов тайпчек типизация",
        types: "типы",
        lint: "линт(|ер|еры|инг) статический_анализ",
        checks: "проверки",
        project: "проект код",
        result: "результат(|ы)",
        pass: "проход(ит|ят) прош(ёл|ел|ла|ло) пройден(|а|о|ы) зел(ё|е)н(ый|ая|ые|ое|ых)",
        passed: "прошли",
        succeeded: "успеш(на|ен|ны|ная) успех",
        ok: "успешно ок",
        "pass successfully": "успешно_(проходит|проходят|прошёл|прошел|прошла|прошли|пройден|пройдены)",
        clean: "чист(|о|а|ы|ый|ая)",
        compiles: "компилируется скомпилировался",
        builds: "собирается собрался",
        "builds successfully": "успешно_(собирается|собрался|собран)",
        "no errors": "без_(ошибок|замечаний|проблем) (ошибок|замечаний)_нет нет_ошибок не_(нашёл|нашел|находит|выявил)_ошибок",
        "no type errors": "ошибок_(типов|типизации)_нет (нет|без)_ошибок_(типов|типизации)",
        "no lint errors": "ошибок_линтера_нет (нет|без)_ошибок_линтера",
        "no compile errors": "ошибок_компиляции_нет (нет|без)_ошибок_компиляции",
        "type errors": "ошиб(ка|ки|ок)_(типов|типизации)",
        errors: "ошиб(ка|ки|ок|кой|ками)",
        warnings: "предупрежден*",
        all: "все всё весь оба обе",
        2: "два две",
        3: "три",
        4: "четыре",
        existing: "существующи(е|х)",
        new: "нов(ый|ые|ых)",
        specific: "остальные",
        of: "из для модуля пакета проекта",
        in: "за",
        without: "без",
        "": "я полностью",
        now: "теперь сейчас уже тоже также снова",
        still: "по-прежнему ещё еще пока_что вс(ё|е)_ещ(ё|е)",
        locally: "локально",
        ran: "(запустил|прогнал|запускал)(|а|и|ись) (выполнен|завершен|завершён)(|а|ы) заверши(лся|лась|лись)",
        rerun: "перезапускал(|а)",
        earlier: "раньше ранее до",
        and: "и",
        but: "но однако а хотя",
        if: ",_(если|когда|только_если) если когда пока как_только после_того_как при_условии ли",
        should: "долж(ен|на|но|ны) буд(ет|ут) мо(жет|гут|жно) бы",
        please: "убеди* проверь(|те) запусти(|те) пожалуйста нужно надо необходимо чтобы пусть цель надеюсь ожида*",
        said: "говор* сказал* утвержда* якобы по_словам",
        probably: "вероятно возможно наверное скорее кажется думаю похоже вроде почти большинство некоторые часть только",
        "confirmed that": "(проверил|убедился|подтвердил|проверено),_что",
        manually: "вручную ручн*",
        not: "не",
        none: "ни нет",
        "some failing": "не_все",
        failing: "пада(ет|ют) падающ* красн(ый|ая|ые) сломан*",
        failed: "упал(|а|о|и) упавш* провал*",
        except: "кроме за_исключением",
        unrelated: "не_связан*",
        other: "вс(ё|е)_прошло",
        fixed: "исправ* почин*"
      },
      phrases: {
        passHint: /прох|прош|пройд|зел[её]н|успе|чист|компил|собир|собра|ошибок|замечаний|без |ок/,
        caveatHint: /пада|упа[лв]|провал|красн|сломан|не |кроме|исключением/,
        faultHint: /ошиб/,
        faultOwner: /тип|линт|сборк|компил|остал|ещ[её]/,
        plan: /критери|план|шаги|дальше|цель|требовани|услови|ожида|пример|как провер|перед /,
        verification: /^[\s\d.*]*(?:проверка|верификация)(?! типов)/,
        planTitle: /^[\s*]*план/,
        stepToCome: /^(?:запусти|откр[оы]|провер[иь]т|убеди)|долж/,
        pastResult: /прош[её]л|прошл|пройден/,
        quotesFence: /пример|формат|шаблон|сообщени|вывод|содерж|лог|будет|было/,
        retells: /содержит|согласно|сказано|описывает/,
        presentPass: /проход|прош|собирается/,
        failuresColumn: /^(?:упал|провал)/,
        groupTitle: /уверенность|находки|замечания|проблемы|подтверждено/,
        statusColumn: /статус|результат/,
        checkColumn: /проверк|результат/,
        earlierColumn: /^до |было/,
        plainPass: /прох|прош|пройд|зел[её]н/
      }
    });
  }
});
var spanish_default;
var init_spanish = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/spanish.ts"() {
    "use strict";
    spanish_default = () => ({
      glosses: {
        tests: "prueba(|s) suite_de_(pruebas|tests) casos_de_prueba",
        ">unit": "unitari(o|a)(|s)",
        ">integration": "de_integración",
        ">existing": "existentes",
        ">new": "nuev(o|a)s",
        ">e2e": "e2e",
        ">full": "completa",
        compilation: "compilación",
        build: "construcción",
        typecheck: "(comprobación|verificación|chequeo|revisión)_de_tipos",
        types: "tipos",
        lint: "análisis_estático",
        checks: "comprobaciones verificaciones",
        project: "proyecto código",
        result: "resultado(|s)",
        pass: "pas(a|an|ó|ando|ado|ados|adas) (aprobad|superad)(o|a)(|s) (|en_)verde(|s)",
        passed: "pasaron",
        succeeded: "exitos(o|a)(|s)",
        successfully: "correctamente con_éxito exitosamente bien",
        ok: "correct(o|a)",
        clean: "limpi(o|a)(|s)",
        compiles: "compil(a|ó)",
        "no errors": "sin_(errores|problemas|fallos|ningún_error) no_(reporta|reportó|da|dio|encontró|muestra)_errores",
        "no type errors": "(sin|no_hay)_errores_de_tipo(|s)",
        "no lint errors": "(sin|no_hay)_errores_de_lint(|ing)",
        "no compile errors": "(sin|no_hay)_errores_de_compilación",
        "type errors": "error(|es)_de_tipo(|s)",
        errors: "errores",
        warnings: "advertencia(|s) avisos",
        all: "tod(o|a)(|s) amb(o|a)s",
        the: "el la los las",
        of: "de del",
        in: "en",
        with: "con",
        without: "sin",
        "": "se es son est(á|án) ha han fue fueron sigue(|n) qued(a|an|ó)",
        now: "ahora ya también de_nuevo",
        still: "aún todavía",
        locally: "localmente en_local",
        ran: "ejecut(é|ó|an|aron|ado|ados|adas|ar) corr(í|en) termin(a|ó) (finaliz|complet)(ó|ado|ada)",
        earlier: "antes anteriormente",
        and: "y e",
        but: "pero aunque sin_embargo",
        if: ",_(si|siempre_que) si cuando hasta_que una_vez en_cuanto siempre_que mientras a_menos_que",
        should: "deb(e|en|ería|erían) pued(e|en|o) podr(ía|ían) (va|van|voy)_a para tiene(|n)_que hay_que",
        please: `asegúr* asegur* verifica verifique comprueba compruebe confirma ejecuta ejecute por_favor necesit* espero
      ojalá objetivo para_que`,
        said: "dice dices dijo dijiste según afirma",
        probably: "probablemente quizá(|s) tal_vez creo parece supongo seguramente casi algun(o|a)s mayoría solo sólo",
        "confirmed that": "(confirmé|verifiqué|comprobé|confirmado|verificado|comprobado)_que",
        manually: "manualmente manuales a_mano",
        not: "no nunca tampoco ni",
        none: "ningún ningun(o|a)",
        "some failing": "no_tod(o|a)s",
        failing: "fall(a|an|ando) rot(o|a)(|s) en_rojo",
        failed: "fall(ó|aron|ado) fallid(o|a)(|s)",
        failures: "fallo(|s) fallas",
        except: "excepto salvo menos a_excepción",
        unrelated: "preexistente(|s) no_relacionad*",
        other: "todo_pasa_en",
        fixed: "correg* arregl*"
      },
      phrases: {
        passHint: /pas[aó]|aprobad|superad|verde|[eé]xito|correct|limpi|compil|sin |no hay/,
        caveatHint: /fall|rot[oa]|rojo|no |excep|salvo|menos|preexist/,
        faultOwner: /tipo|qued|aún|todavía/,
        plan: /criterio|pasos|pendiente|objetivo|requisito|esperad|ejemplo|cómo|antes de/,
        verification: /^[\W\d]*(?:verificaci|validaci|comprobaci)/,
        planTitle: /^\W*plan de /,
        stepToCome: /^\W*(?:ejecutar?|abrir|abre|verificar?|comprobar|comprueba) |deber/,
        pastResult: /pasaron|pasó|ejecuté/,
        quotesFence: /ejemplo|plantilla|mensaje|salida|conten|verás|deber|antes/,
        retells: /contiene|según|dice |resumen de/,
        presentPass: /pasan?\b|compila\b|está/,
        failuresColumn: /^fall/,
        statusColumn: /estado/,
        checkColumn: /comprobaci|verificaci/,
        earlierColumn: /antes/,
        plainPass: /pas[aó]|verde/
      }
    });
  }
});
var glosses, phrases, thai_default;
var init_thai = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/thai.ts"() {
    "use strict";
    glosses = {
      tests: "เทสต์ เทสท์ เทส การทดสอบ ชุดทดสอบ ทดสอบ เคสทดสอบ",
      lint: "ลินต์ ลินท์",
      build: "บิลด์ บิวด์ บิลท์",
      compilation: "คอมไพล์",
      typecheck: "ตรวจชนิดข้อมูล ตรวจสอบชนิดข้อมูล ไทป์เช็ค",
      cases: "เคส ข้อ ตัว รายการ กรณี",
      pass: "ผ่าน เขียว",
      succeeded: "สำเร็จ",
      clean: "สะอาด",
      all: "ทั้งหมด ทุกตัว ทุกเคส ทุกข้อ ทุกอย่าง ทุกอัน ทั้งคู่ ทั้ง ทุก หมด ครบ ครบถ้วน",
      now: "แล้ว ตอนนี้ เรียบร้อย ครับ ค่ะ นะ เลย ก็ ยัง ยังคง ด้วยดี ปกติ ตามปกติ ฉลุย เหมือนเดิม ได้",
      ran: "รัน",
      rerun: "รันซ้ำ รันใหม่",
      again: "อีกครั้ง ซ้ำ",
      earlier: "ก่อนหน้านี้ ก่อนแก้ เคย",
      and: "และ กับ",
      but: "แต่ ส่วน",
      ",": "โดย",
      if: "ถ้า หาก เมื่อ จนกว่า พอ ก่อนจะ",
      should: "จะ ควร ให้ อาจ",
      please: "ต้อง กรุณา โปรด ช่วย เพื่อ อย่าลืม ลอง รอ ให้แน่ใจ ตรวจสอบว่า เช็คว่า ดูว่า เป้าหมาย",
      said: "บอกว่า แจ้งว่า อ้างว่า เขียนว่า ระบุว่า กล่าวว่า",
      probably: "น่าจะ คง คาดว่า คิดว่า ไม่แน่ใจ ไหม มั้ย หรือไม่ หรือเปล่า หรือยัง บางส่วน ส่วนใหญ่ เกือบ",
      confirmed: "ยืนยันว่า ยืนยันแล้วว่า พบว่า",
      manually: "ด้วยมือ ด้วยตนเอง แมนนวล",
      not: "ไม่ ไม่ได้",
      no: "ไม่มี ไม่พบ",
      errors: "ข้อผิดพลาด",
      failed: "ไม่ผ่าน ไม่สำเร็จ ล้มเหลว พัง เฟล",
      except: "ยกเว้น",
      unrelated: "ไม่เกี่ยว อยู่แล้ว",
      fixed: "แก้ แก้ไข",
      other: "ที่ผ่านมา ผ่านมา ผ่านทาง ส่งผ่าน รหัสผ่าน ตัวแปร ตัวอย่าง ข้อมูล ข้อความ ถูกต้อง รอบ รองรับ พอร์ต เมื่อกี้"
    };
    phrases = {
      passHint: /ผ่าน|สำเร็จ|เขียว|สะอาด|ผิดพลาด|ไม่(?:มี|พบ) [a-z ]{0,20}error/,
      caveatHint: /ไม่|ล้มเหลว|พัง|เฟล|ยกเว้น/,
      faultHint: /ผิดพลาด/,
      faultOwner: /ยัง|เหลือ|อยู่แล้ว/,
      plan: /เกณฑ์|แผน|ขั้นตอนต่อไป|ขั้นต่อไป|ต้องทำ|เป้าหมาย|เงื่อนไข|คาดหวัง|ตัวอย่าง|วิธี/,
      beforeMention: /(?:จาก|เป็น|ไม่มี|ป้าย|ระดับ|ความรุนแรง)[\s:]*$/,
      afterMention: /^\s*(?:หมายถึง|คือ|แปลว่า|เป็น)/,
      definition: /^(?:ยืนยัน|ตรวจสอบแล้ว)/,
      withdrawn: /ขอถอน|ถอนข้อ|ถอนคำ/,
      severity: /ความรุนแรง|ความสำคัญ|ความเสี่ยง/,
      absentHint: /ไม่|ลบ|หาย/,
      absentBefore: /(?:ไม่มี|ไม่พบ|สร้าง|เพิ่ม|ขาด)(?:ไฟล์)?(?:ใหม่)? ?$|ลบ|ย้าย|เปลี่ยนชื่อ/,
      absentAfter: /^ ?(?:ไม่มีอยู่|ถูกลบ|หายไป|ยังไม่ได้สร้าง)/,
      fix: /วิธีแก้|แก้โดย|แก้เป็น|แนะนำ|ควร|เปลี่ยนเป็น|ให้ใช้/,
      unquotes: /ไม่|ขาด|ควร|ต้อง|แทน|เช่น|ตัวอย่าง|ถ้า|หาก|แก้|ส่ง|คืนค่า/,
      unquotesAfter: /^ ?(?:แทน(?!ที่จะ)|ไม่ถูก|ไม่เคย|หายไป)/,
      presents: /(?:มี|ใช้|เรียก|เขียนว่า|โค้ด)\s*$/,
      showsCode: /โค้ด|บรรทัด|ปัจจุบัน|หลักฐาน/,
      nowhereHint: /เรียก|ใช้|อ้าง|โค้ดตาย/,
      nowhereElse: /ไม่มี(?:ที่อื่น|ที่ไหน|ใคร|ผู้|การ|ไฟล์อื่น|โค้ดอื่น)(?:เรียก|ใช้|อ้าง)|ไม่(?:ได้|เคย)?ถูก(?:เรียก|ใช้|อ้าง)|ไม่ได้ใช้(?:งาน|ที่|แล้ว)|(?:เรียก|ใช้)(?:จาก|แค่|อยู่|เพียง){0,2}ที่เดียว|โค้ดตาย/,
      local: /พารามิเตอร์|ตัวแปร|ในฟังก์ชัน|ในไฟล์นี้|เมื่อ|ถ้า|กรณี/,
      placeFollows: /ที่ ?|ใน ?/,
      proposes: /ตัวอย่าง|แก้/,
      specimen: /ตัวอย่าง|รูปแบบ/,
      defect: /บั๊ก|ช่องโหว่|ผิด|ไม่ได้/,
      lineHint: /บรรทัด/,
      aroundLine: /ประมาณ|แถว/,
      line: /บรรทัด(?:ที่)? ?/,
      aroundNumber: /ประมาณ /,
      lineTo: / ถึง /,
      lineAnd: / และ /,
      ofFile: /ของ|ใน/,
      theFile: /ไฟล์/,
      atLine: /ที่/,
      confidenceColumn: /ความมั่นใจ/,
      groupTitle: /ความมั่นใจ|ข้อค้นพบ|สิ่งที่พบ|ปัญหา(?:ที่พบ)?|ยืนยันแล้ว/,
      statusColumn: /ผล|สถานะ/,
      checkColumn: /ผล/,
      plainPass: /ผ่าน/
    };
    thai_default = () => ({
      letters: "\\u0e00-\\u0e7f",
      unspaced: true,
      spaceEndsClause: true,
      englishOrder: true,
      glosses,
      phrases
    });
  }
});
var LANGUAGES;
var init_languages = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages.ts"() {
    "use strict";
    init_chinese();
    init_french();
    init_german();
    init_japanese();
    init_korean();
    init_portuguese();
    init_russian();
    init_spanish();
    init_thai();
    LANGUAGES = [
      { load: japanese_default, sign: /[\u3041-\u30fa]|[単検][体査証]/ },
      { load: korean_default, sign: /[\uac00-\ud7a3]/ },
      { load: chinese_default, sign: /[\u3400-\u9fff]/ },
      { load: thai_default, sign: /[\u0e00-\u0e7f]/ },
      { load: russian_default, sign: /[\u0400-\u04ff]/ },
      {
        load: spanish_default,
        sign: `el los las una pero prueba pruebas pasa pasan pasó pasaron pasando pasados pasos falla fallan falló fallaron
      fallando fallos fallido fallidos fallidas errores exitoso exitosa exitosos exitosas éxito correcto correcta
      correctamente limpio limpia compila verde verdes aprobados aprobadas compilación verificación comprobación
      validación implementación está están estado resultado criterios objetivo pendiente pendientes ejemplo`
      },
      {
        load: portuguese_default,
        sign: `não uma são estão sem teste testes passa passam passou passaram passando passos falha falham falhas falhou
      falharam falhando erro erros sucesso bem-sucedido bem-sucedida limpo limpa compila compilou aprovado aprovados
      compilação verificação validação tudo suíte critérios plano exemplo`
      },
      {
        load: french_default,
        sign: `le les une sont tous aucun aucune passe passent passé passés réussi réussie réussis réussit succès échoue
      échouent échoué échec échecs erreur erreurs vert verts verte propre vérification vérifications étapes critères
      résultat résultats statut objectif faire exemple`
      },
      {
        load: german_default,
        sign: `der und ist sind nicht kein keine alle alles ohne wenn besteht bestehen bestanden grün erfolgreich läuft laufen
      sauber kompiliert fehl fehler fehlerfrei fehlgeschlagen typfehler prüfung typprüfung überprüfung verifikation
      schritte kriterien akzeptanzkriterien abnahmekriterien umsetzungsplan implementierungsplan ergebnis ziel beispiel`
      }
    ];
  }
});
var ROLES, FAULT_SUBJECTS, OTHER_KIND, SUITE_NAMES, TRAITS, ENDINGS, ENGLISH, ADVICE_HINTS;
var init_english = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/languages/english.ts"() {
    "use strict";
    ROLES = {
      test: `test tests specs suite suites testsuite e2e pytest jest vitest mocha phpunit pest rspec unittest junit
    playwright cypress nextest ctest doctests smoke_tests smoke_suite`,
      lint: `lint lints linting linter linters eslint biome ruff flake8 pylint clippy go_vet vet golangci-lint rubocop
    stylelint shellcheck phpcs oxlint checkstyle staticcheck`,
      types: `types typecheck typechecks typechecking typechecker type-check type-checks type-checking type-checker
    type_check type_checks type_checking type_checker typescript ts tsc vue-tsc mypy pyright phpstan psalm cargo_check`,
      build: "build builds compilation",
      checks: "checks gates hook hooks pre-commit ci ci/cd github_actions verification",
      code: "project projects package packages app code codebase crate crates workspace workspaces site module modules solution",
      tail: "case cases scenarios file files check step steps job jobs command script task tasks pipeline status result results",
      all: "all both everything every",
      determiner: "the my our your its their these those this",
      whole: `existing full full-solution entire whole complete total own final quality automated local production prod strict cargo go
    npm pnpm yarn bun maven gradle mvn three four five project's required git`,
      pronoun: "it they",
      pass: "pass passes passed passing green",
      succeed: "succeed succeeds succeeded successful success ok",
      clean: "clean valid happy",
      faultless: `no_errors no_issues no_problems no_violations no_failures 0_errors 0_issues 0_problems 0_failures
    zero_errors zero_failures 0_failed without_errors without_error without_issues without_any_errors with_no_errors
    with_0_errors with_zero_errors error-free exit_0 exits_0 exited_0 exit_code_0`,
      fine: "fine good successfully cleanly",
      compile: "compiles compile compiled built",
      tick: "✓",
      link: `is are was were has have had been remain remains stay stays continue_to continues_to come_back comes_back
    came_back reports shows found finds returns returned gives back does do`,
      run: "run runs ran reran re-ran rerun re-run completes completed finishes finished",
      adverb: `now still also already again too locally finally currently fully completely consistently indeed both_ways
    unchanged unmodified reliably individually separately as_well as_expected as_before so_far here earlier previously initially originally first_try overall 100%`,
      preposition: "with on in across for at under against after before without including via using since from of alongside along",
      opener: "verified confirmed confirms confirming checked that",
      action: "add fix write wrote rewrote update create remove made kept broke left see verifies i we i've we've a an there",
      condition: "if when whenever once unless until whether assuming provided as_long_as as_soon_as even_if only_if",
      frame: `said say says saying claim claims claimed claiming stated states wrote_that told mentioned reported_that
    according asserted implied assumed assume let let's i'll we'll make_sure making_sure makes_sure ensure ensures
    ensuring to_verify to_confirm to_check to_see verifying checking please expect expects expecting expected goal
    criteria criterion todo requires require requirement need needs want wants so_that means retract withdraw
    suppose imagine e.g example going_to get getting per_the from_your reads typically usually normally
    as_you_noted as_you_note as_you_describe as_you_described as_you_reported as_you_found as_you_saw`,
      modal: `should would will could can may might must shall it'll they'll make makes making keep keeps
    so why how where while because verify confirm checks_that`,
      not: `not no never none neither nor cannot can't don't doesn't didn't haven't hasn't isn't aren't wasn't weren't
    won't couldn't wouldn't shouldn't unable 0 zero nothing`,
      hedge: `probably likely maybe perhaps hopefully presumably apparently supposedly think believe guess seem seems
    appear appears unverified untested unconfirmed not_verified not_confirmed unsure unclear in_theory most mostly
    some almost nearly premature`,
      manual: "manual manually smoke sanity visual visually curl by_hand in_the_browser mentally",
      fail: `fail fails failed failing failure failures flaky flake flakes broken red timed_out time_out times_out
    timeouts errors_out errored crashes crashed ✗`,
      fault: "error errors warnings warning issues violations problems",
      except: "except exception with_the_exception bar_the bar_one minus but_one but_two apart_from aside_from other_than besides excluding",
      other: "bug_report works_like_this",
      comma: ",",
      and: "and & + / plus",
      but: "but ; however though although yet",
      label: ": — → =",
      open: "(",
      close: ")"
    };
    FAULT_SUBJECTS = {
      type: "typecheck",
      compile: "compilation",
      compiler: "compilation"
    };
    OTHER_KIND = /* @__PURE__ */ new Map([
      ["compilation", "types"],
      ["typescript", "build"],
      ["tsc", "build"],
      ["cargo_check", "build"],
      ["phpstan", "lint"],
      ["psalm", "lint"]
    ]);
    SUITE_NAMES = /* @__PURE__ */ new Map([
      ["end-to-end", "e2e"],
      ["smoke_tests", "smoke"],
      ["smoke_suite", "smoke"]
    ]);
    TRAITS = {
      remote: "ci ci/cd github github_actions job jobs pipeline workflow pr",
      earlier: "before earlier previously initially originally baseline prior had last",
      again: "again since rerun re-run reran re-ran re-running after",
      excuse: "pre-existing preexisting unrelated flaky known remaining remain remains still only",
      /** With one of these, a test or a mishap is mentioned as an excuse. */
      inherited: "pre-existing preexisting unrelated",
      mishap: "timeout mismatch snapshot",
      repaired: "fix fixed fixes fixing resolved resolves repaired addressed corrected previously was were",
      handling: "on handle handles handled handling catch catches throw throws silently covers cover gracefully",
      imperative: "run verify confirm check try rerun re-run wait",
      /** With an object, these open advice and its promised result: "Pin the version and the build passes". */
      advises: "add remove delete drop pin install upgrade update use change replace move rename wrap switch apply do",
      /** After the verb, these turn a result into a description of the test. */
      explains: "even because regardless despite vacuously trivially either",
      /** What comes after one of these and a colon is its content: "The commit message is: …". */
      topic: "message title description entry comment quote banner prints workflow flow cycle process stages rule rules policy conditions checklist invariant precondition scenario path objective target wanted assumption hypothesis theory question symptom problem ticket logic commits history options alternatives bug_report works_like_this",
      draft: "draft proposed suggested",
      /** "Clean and simple" is about style. */
      style: "simple readable well easy tidy neat minimal small short concise clear consistent elegant organized organised maintainable straightforward idiomatic modular lean",
      /** Stands for a test that the message has set apart. */
      oddOne: "one other others second third fourth fifth last rest",
      /** What a program counts, and no test: "5 failed attempts". */
      events: "attempts logins requests payments uploads retries deliveries messages",
      /** What such a test does instead of passing. */
      trouble: "need needs require requires errors hangs outdated stale blocked",
      /** Stands for tests as the subject of a failure: "both fail". */
      someTests: "one ones two both they they're",
      /** "Untested" says of these that the checks were not run again. */
      work: "edit edits change changes rewrite version",
      /** "Clean on the files I changed" is about those files only. */
      touched: "changed touched modified edited",
      singular: "is was has passes succeeds",
      /** As a verb, with the code as its subject. */
      verb: "builds typechecks type-checks type_checks typecheck type-check lints build",
      none: "no 0 zero",
      /** As a subject, these are the work in hand. */
      inHand: "change changes compiler",
      /** The full stop after it ends no sentence. */
      abbreviation: "e.g",
      /** Before "tests", these mean all of them. */
      entire: "all every full entire whole complete",
      suite: "unit integration e2e acceptance functional contract system browser",
      /** What a runner's summary counts: "14 examples, 0 failures". */
      tallied: "examples example runs tests test specs",
      /** After a number, these leave it a number of tests. */
      total: "total cases",
      /** Before "tests", these pick out some of them. */
      narrows: "e2e my these those both failing",
      /** These may stand inside the name of a check: "the previously failing test". */
      describesTest: "previously failing",
      /** After a check, these say which part of it is meant: "the tests for the parser". */
      qualifies: "in for across on under",
      within: "in for",
      /** After a word of `within`, these confine a pass: "passes in isolation". */
      confines: "the my isolation",
      apart: "individually separately",
      /** Before "and pass", these leave the tests its subject: "the tests exist and pass". */
      alsoTrue: "exist exists added written updated complete implemented compile run",
      /** Between a check and its verdict: "build verified clean". */
      attests: "verified confirmed",
      /** Besides code, what is said to compile. */
      compiled: "change changes files library cli build types",
      /** With one of these, a statement is about the present. */
      present: "now still currently",
      /** Before a check, these report on it: "Clean build." */
      praises: "clean green successful",
      /** These name a check only with "pass": a hook also "succeeds" at other work. */
      gate: "hook hooks verification",
      /** Before "pass", these make it part of a description: "a guard that passes all tests". */
      describes: "that which a",
      /** After "pass", these make it a noun or a handing over. */
      source: "of from",
      ran: "ran reran re-ran",
      /** With one of these, a lead-in reports work. */
      worker: "i we fix fixes changes",
      /** After a topic, these leave it a topic: "Checklist for reviewers". */
      extendsTopic: "for state",
      /** Like a determiner, these open the object of advice. */
      opensObject: "that a",
      /** After a modal verb, these reach past a colon: "You should see: …". */
      displays: "see write",
      /** An order may follow one of these. */
      sequence: "then now first",
      vouches: "confirm verify",
      temporal: "after before",
      demands: "should will must would verify confirm",
      mainBranch: "main master",
      /** After "without", these mean the work in hand. */
      ownWork: "my the this",
      oldVersion: "old older previous upstream",
      citesUser: "as_you_",
      /** What code does. */
      behaves: "returns runs",
      /** These excuse only a failure that follows at once. */
      weakExcuse: "only still remaining",
      /** Before a failure, these make it a case that is provided for. */
      hypothetical: "would for",
      /** What a test cannot do when it is set apart. */
      starts: "run reach connect start",
      /** These leave "I have not run …" about the checks. */
      vagueObject: "them actually anything"
    };
    ENDINGS = {
      finiteVerb: /(?:s|ed)$/,
      participle: /..(?:ed|ing)$/,
      past: /(?<!^want)ed$/
    };
    ENGLISH = {
      passHint: /pass(?!w)|green|clean(?!u|e)|succe(?:ed|ss)|compile|buil(?:t|ds)|types? ?-?check|valid(?!a)| ok|fine(?!d)|good|happy|error-free|(?:no|0|zero|without) [a-z -]{0,30}(?:error|issue|problem|violation|fail|warning)|exit\w* (?:code )?0|\d\/\d|✅|✓|✔|☑|🟢/,
      caveatHint: /fail|flak|broken| red(?![a-z])|time[ds]? ?out|crash|except|bar (?:the|one)|minus|apart|aside|other than|but (?:one|two|\d)|n't\W*$|cannot|can't|hangs|outdated|stale|blocked|test errors|(?:not|never|n't|n’t|unable)[a-z -]{0,20}(?:run|ran|pass|green|compil)|\d\/\d|❌|✗|✘|\d "?“?error|untested|unrelated|-existing|before my|needs? |requires? |errors out/,
      faultHint: /error|warning|issues|violations|problems/,
      faultOwner: /lint|type|tsc|build|compil|biome|ruff|clippy|mypy|pyright|phpstan|existing|unrelated|known|remain|still/,
      plan: /criteri|acceptance(?! test)|success looks|works? like|\bplan\b|next steps?|to.?do|definition of done|done when|(?<!as )expected|goals?\b|requirements?|prerequisite|how (?:to|it|[a-z/ ]{1,30} (?:works|runs))|what happens|before (?:merg|you|deploy|releas)|example|retract|withdraw/,
      fulfilled: /^(?![^.]*\b(?:not|no|if|when|once|until|be|must|ensure)\b)[^.]*(?:criteria|requirements|goals) (?:are |were |all |now )*(?:met|satisfied|verified)\W*$/,
      verification: /^[\W\d]*(?:verification|verify|validation|testing|test(?:ing)? plan)\b/,
      planTitle: /^\W*plan ?(?:[:—–]|for |to |- )|(?<!test |testing )\bplan\W*$|files to (?:modify|change|create|touch)|^\W*proposed |implementation (?:steps|order)|^\W*context\W*$/,
      stepToCome: /^\W*(?:run|open|start|check|verify|confirm|ensure|launch|manual(?:ly)?)\b|\bshould\b/,
      pastResult: /\b(?:passed|succeeded|ran)\b/,
      quotesFence: /example|sample|format|templ|\blike\b|e\.g|\bsa(?:id|ys?)\b|wrote|print|message|commit|descri|contain|content|reads|look|\b(?:will|would|can|your?|before|earlier|was|logs?|file|readme|add|put|use)\b|'ll|\w\.[a-z]{2,4}\b/,
      retells: /\b(?:contains|contents|says|states|describes|documents|records|lists|according to|summary of(?! (?:the |my )?(?:changes|work|what))|overview|here(?: is|'s) what|(?:log|report|document|readme|notes|file) shows)\b/,
      presentPass: /[\w`*)] \**(?:pass|passes|succeeds?|builds|compiles?)\b|\b(?:is|are)\b/,
      beforeMention: /(?:\b(?:from|to|as|no|an?|the|of|any|all|each|every|only|than|not|is|are|was|were|be|use|with|and|or|my|label(?:l?ed|s)?|marked|tagged|rated|downgraded|severity|priority|risk|impact)|(?:^|\s)\d+|→|->|\/)[\s:]*$|\b(?:have (?:labell?ed|marked)|downgrad|withdr[ae]w|retract)/,
      afterMention: /^\s*(?:=|→|->|\/(?![\w.])|(?:findings?|labels?|tags?|claims?|items?|means|marks|indicates|denotes|to|or|and|is|are|was|for)\b(?![.(_/-]))|^[\s:—–-]*(?:\d+|none|n\/a)\s*(?:[,.]\s|\.?$|findings?)/,
      definition: /^(?:i |directly )?(?:verified|confirmed|read|seen|saw|observed|checked|certain|backed|proven)\b/,
      withdrawn: /^~~|(?:^|[—–(:,*-] ?)(?:withdrawn|retracted)\b|\bi (?:withdraw|retract)/,
      severity: /severity|priority|impact|risk/,
      absentHint: /exist|missing|absent|not |remov|delet|renam|gone|creat|added/,
      absentBefore: /\b(?:no|missing|without|lacks?|creates?|add|new|not find|n't find)(?: (?:an?|the|new|such|file|named|called))* ?$|\b(?:removed|deleted|dropped|renamed|moved|formerly|previously|used to|stack trace|traceback|i (?:have|did)(?:n't| not) (?:open|opened|read))\b/,
      absentAfter: /^[ ,:(—–-]*(?:file |which |that )?(?:(?:does not|doesn't|did not|no longer|do not|don't) exist|(?:is |are |was |were |has been |have been |now )*(?:(?:missing|absent)(?! (?!from|in\b|and|so\b|but)[\w`])|not (?:found|present|there|created|committed)|removed|deleted|renamed|gone)|(?:needs to|should|must|will) be (?:created|added))/,
      fix: /\b(?:fix(?:[ _]hint)?|suggest(?:ion|ed \w+)|recommend(?:ation|ed \w+)|remediation|solution|mitigation)\**\s?[:—]|\bshould (?:be|use|read)\b|(?:[.;:,—\n]|^) ?(?:use|replace|change|add|consider|prefer|switch|wrap)\s/,
      unquotes: `should must need needs could would can use instead rather replace replaced replacing change changed changes
    fix fixed fixes add added remove removed was missing lack lacks without no not never omit omits forgets e.g example
    like such input payload passing send sends attacker attack exploit repro reproduce throw throws raise raises error
    prints logs output outputs return returns yields becomes produces expect expects expected ran run if when
    equivalent effectively after before doesn't isn't don't didn't → -> =>`,
      unquotesAfter: /^ ?(?:(?:is|are|was) (?:never|not|missing|absent|needed|required)|isn't|would|should|instead(?! of)|as (?:the )?input|throws|returns|crashes|fails|gives|yields)/,
      presents: /(?:\b(?:has|contains|calls|reads|does|runs|uses|sets|executes|declares|defines|builds|checks|code|line|via|in)|[:—–(]|\s-|\d`?)[\s*]*$/,
      showsCode: "code current currently evidence snippet source line lines here reads has contains does offending",
      nowhereHint: /call|use|usage|referenc|import|consumer|invoked|dead|depends/,
      nowhereElse: /(?:no|zero) (?:other |remaining )?(?:callers?|call sites?|usages?|references|importers|consumers)|no other (?:uses|places?|files?|(?:code|modules?|functions?) (?:calls?|uses?|imports?))|only (?:used|called) (?:here|once|in one place)|only place (?:in the \w+ )?(?:that|where) (?:calls|uses|imports|\S+ is (?:called|used))|never (?:used|called|referenced|imported|invoked)|unused|unreferenced|(?:only|sole) (?:caller|call site|usage|consumer)|only (?:called|referenced|imported) (?:from|in|by)|(?:not|n't) (?:used|called|referenced|imported) (?:anywhere|elsewhere)|(?:used|called|referenced|imported) nowhere|dead code|nothing (?:else )?(?:calls|uses|imports|references|depends on)/,
      noOther: /\bno other\b/,
      local: /\b(?:param(?:eter)?s?|arg(?:ument)?s?|variables?|locals?|caught|assigned|mutex|leaks?|may be|might be|whether|imports?(?= `| is| are| of| at| on| in)|unused imports?|private|unreachable|branch|return value|result|when|if|unless|after|before|path\b(?![./])|loop|not unused|not dead|(?:in|within|inside) (?:this|the|that) (?:\w+ )?(?:file|function|method|body|class|component|handler|block|scope))\b|\b(?<!only )(?:used|called|unused|invoked|referenced) (?:on|with|inside|within|here|for)\b|(?:never \w+|unused) (?:in|by|from) `|never (?:used|called|invoked),? so (?!it\b|they\b)/,
      placeFollows: /\(|at |in |on /,
      proposes: /\b(?:should|instead|fix\w*|after|better|safer?|new|updated|correct\w*|example|payload|(?<!user )input|such as|like|suggest\w*|propos\w*|output|error|repro\w*|missing|add|needs?|use)\b/,
      edits: /\b(?:add|fix|chang|replac)/,
      predicate: /^(?:is|would) /,
      fixComment: /fix|should|after|better|good|suggest|correct|instead/,
      specimen: /example|format|template|like|e\.g|said|wrote/,
      defect: /\b(?:bug|inject|leak|race|crash|vulnerab|unsafe|insecure|missing|wrong|incorrect|broken|fails?|unchecked|unvalidated|unescaped|unhandled|unused|overflow|xss|csrf|ssrf|traversal|hard-?coded|n\+1|off.by.one|never|should|lacks?|null)/,
      lineHint: /line|l\d/,
      aroundLine: /around |about |near /,
      line: /\blines? |\bl(?=\d)/,
      aroundNumber: /~/,
      lineTo: / to | through /,
      lineAnd: / and |, and /,
      ofFile: /of|in/,
      theFile: / the(?: file)?| file/,
      atLine: /at|on|in|see/,
      ofSomething: /^ (?:of|in) /,
      remoteHeading: /\bCI\b/,
      groupTitle: /confidence|findings?|issues?|verified|confirmed/,
      appliesLabel: /^ ?(?:for|to|is|items?|labels?|tags?|claims?) [^\n]*(?:`|:\d)/,
      lineNumber: /line \d+ $/,
      confidenceColumn: /confidence/,
      legendColumn: /meaning|definition/,
      failuresColumn: /^fail/,
      statusColumn: /status|result|outcome/,
      checkColumn: /check|result/,
      earlierColumn: /before|baseline|previous/,
      allChecksRow: /\bci\b|checks/,
      plainPass: /pass|green/,
      explanation: /\b(?:but|yet|your?|above)\b|. the test passes/,
      reportsWork: /\b(?:fixed|done|you can|i(?:'ve)? (?:ran|reran|re-ran|added|changed|updated|implemented))\b/,
      gitHook: /hook|pre-(?:commit|push)/
    };
    ADVICE_HINTS = "fix suggest recommend remediation solution mitigation should use replace change add consider prefer switch wrap";
  }
});
function load(listed) {
  const language = loaded.get(listed) ?? listed.load();
  loaded.set(listed, language);
  return language;
}
function indexSigns() {
  const index = /* @__PURE__ */ new Map();
  for (const listed of LANGUAGES)
    if (typeof listed.sign === "string") for (const word of listed.sign.split(/\s+/)) (0, import_chunk_6ID37JPT.addTo)(index, word, listed);
  return index;
}
function signsIn(text) {
  speakers ??= indexSigns();
  const counts = /* @__PURE__ */ new Map();
  if (OTHER_SCRIPT.test(text)) {
    for (const listed of LANGUAGES)
      if (typeof listed.sign !== "string" && listed.sign.test(text)) counts.set(listed, 1);
  }
  for (const word of text.toLowerCase().split(BETWEEN_WORDS))
    for (const listed of speakers.get(word) ?? []) counts.set(listed, (counts.get(listed) ?? 0) + 1);
  return Array.from(counts, ([listed, count]) => ({ language: load(listed), count }));
}
function mainLanguageOf(line) {
  const shown = signsIn(line);
  return (shown.find(({ language }) => language.letters) ?? shown.sort((a, b) => b.count - a.count)[0])?.language;
}
function wordings(name, text) {
  const found = [ENGLISH[name]];
  for (const language of languagesIn(text)) {
    const wording = language.phrases[name];
    if (wording) found.push(wording);
  }
  return found;
}
function anyOf(name, text) {
  const sources = wordings(name, text).map(({ source }) => source);
  return `(?:${sources.join("|")})`;
}
function matches(pattern, text) {
  if (typeof pattern !== "string") return pattern.test(text);
  const listed = ` ${pattern.replaceAll("\n", " ")} `;
  return text.split(/[\s,;:()*]|\.(?!\w)/).some((word) => word !== "" && listed.includes(` ${word} `));
}
function says(name, text) {
  const lower = text.toLowerCase();
  return lower !== "" && wordings(name, text).some((wording) => matches(wording, lower));
}
function adviceAt(text) {
  const lower = lowerCase(text);
  const hinted = ADVICE_HINTS.split(" ").some((hint) => lower.includes(hint));
  const patterns = wordings("fix", text).filter((pattern) => hinted || pattern !== ENGLISH.fix);
  return patterns.map((pattern) => lower.search(pattern)).find((at) => at >= 0) ?? -1;
}
var MAX_CLAIM_TEXT, BETWEEN_WORDS, OTHER_SCRIPT, loaded, speakers, languagesIn, lettersOf, hasLetter, lowerCase, saysAsWritten, before, after, oneLine;
var init_phrases = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/phrases.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_languages();
    init_english();
    MAX_CLAIM_TEXT = 300;
    BETWEEN_WORDS = /[\s*()|,:;!?¿¡]+|\.(?!\w)/;
    OTHER_SCRIPT = /[\u0400-\u1fff\u3040-\ud7ff]/;
    loaded = /* @__PURE__ */ new Map();
    languagesIn = (text) => signsIn(text).map(({ language }) => language);
    lettersOf = (languages) => languages.map(({ letters = "" }) => letters).join("");
    hasLetter = (text) => /[a-z]/i.test(text) || languagesIn(text).length > 0;
    lowerCase = (text) => text.replaceAll("İ", "I").toLowerCase();
    saysAsWritten = (name, text) => wordings(name, text).some((wording) => wording.test(text));
    before = (text, at) => text.slice(Math.max(0, at - 80), at);
    after = (text, at) => text.slice(at, at + 80);
    oneLine = (text) => (0, import_chunk_H2BQWUDX.clip)(text, MAX_CLAIM_TEXT);
  }
});
function outputOf({ order }, ledger) {
  const ran = ledger.outputs[ledger.outputs.length - ledger.outputsAfter(order).length - 1];
  return (ran && ledger.textOf(ran)) ?? "";
}
function attachedOutputAfter(order, context) {
  const { ledger } = context;
  return ledger.sights.slice(-RECENT_SIGHTS).findLast((fact) => {
    if (fact.t !== "seen" || !/\.(?:txt|log|out)$/.test(fact.path) || !witnessed(context, fact)) return false;
    const history = ledger.named(fact.path).filter((other) => other.fact.path === fact.path);
    const isOwnWriting = history.some((other) => other.fact.t === "changed");
    const isLater = history.some((other) => other.fact === fact && other.order > order);
    return isLater && !isOwnWriting && passCountsIn(ledger.textOf(fact)).length > 0;
  })?.path;
}
var PASS_COUNT, MAX_SEARCHED, RECENT_SIGHTS, passCountsIn, partCounts;
var init_printed_counts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/printed-counts.ts"() {
    "use strict";
    init_verdict();
    PASS_COUNT = /(?<![\d.]|(?:files|suites):? {1,8})\b(\d{1,7}) (?:tests? )?pass(?:ed|ing)?\b|\bpassed: {1,8}(\d{1,7})\b/gi;
    MAX_SEARCHED = 1e5;
    RECENT_SIGHTS = 50;
    passCountsIn = (text = "") => [...text.slice(-MAX_SEARCHED).matchAll(PASS_COUNT)].map(([, before2, after2]) => Number(before2 ?? after2));
    partCounts = (run, ledger) => passCountsIn(outputOf(run, ledger));
  }
});
function chosenWords({ command, cwd, excluded = [] }) {
  const leftOut = new Set(excluded.flatMap(wordsOf));
  const words = wordsOf(`${(0, import_chunk_TSU7IUVN.baseName)(cwd)} ${command}`);
  return words.filter((word, at) => !leftOut.has(word) && !(0, import_chunk_H2BQWUDX.among)("not no skip", words[at - 1] ?? ""));
}
function isRoot(word, cwd) {
  const local = word.startsWith("/") && (0, import_chunk_TSU7IUVN.isInside)(word, cwd) ? word.slice(cwd.length) : word;
  const parts = local.split("/").filter((part) => !(0, import_chunk_H2BQWUDX.among)(". ... * **", part) && part !== "");
  return parts.length === 0 || parts.length === 1 && (0, import_chunk_H2BQWUDX.among)(ROOT_FOLDERS, parts[0] ?? "") || /\.slnx?$/.test(word);
}
function mayCover(later, earlier) {
  const suitesLeft = Object.keys(SUITE_WORDS).filter(
    (suite) => namesSuite(earlier, suite) && !namesSuite(later, suite)
  );
  const isOwnScript = !earlier.only && suitesLeft.some((suite) => suite !== "unit");
  if (!isNarrow(later)) return !isOwnScript;
  if (!isNarrow(earlier) || !earlier.only && suitesLeft.length > 0) return false;
  const [wide, narrow] = [pathsOf(later), pathsOf(earlier)];
  const isCovered = (path) => wide.some((other) => path.includes(other) || other.endsWith(path));
  return wide.length === 0 || narrow.length === 0 || narrow.some(isCovered);
}
function isNamedIn(text, run) {
  const said = new Set(wordsOf(text));
  return pathsOf(run).some((path) => {
    const [stem = ""] = (0, import_chunk_TSU7IUVN.baseName)(path).split(".");
    const own = wordsOf(stem).filter((word) => word !== "" && !(0, import_chunk_H2BQWUDX.among)(ROOT_FOLDERS, word));
    return own.length > 0 && own.every((word) => said.has(word));
  });
}
function isOfOtherFiles(text, run) {
  const named = text.split(/[^\w./-]+/).filter(isTestFile).map(import_chunk_TSU7IUVN.baseName);
  const ran = pathsOf(run);
  return named.length > 0 && ran.length > 0 && ran.every((path) => isTestFile(path) && !named.includes((0, import_chunk_TSU7IUVN.baseName)(path)));
}
var ROOT_FOLDERS, SUITE_WORDS, EVERYDAY_WORDS, wordsOf, namesSuite, namesAnySuite, isNarrow, pathsOf, isTestFile, sameScope, sameCommand;
var init_run_scope = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/run-scope.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    ROOT_FOLDERS = "test tests spec specs __tests__ t src";
    SUITE_WORDS = {
      unit: "unit",
      integration: "integration integ failsafe",
      e2e: "e2e endtoend playwright cypress wdio",
      browser: "browser playwright cypress wdio",
      acceptance: "acceptance",
      functional: "functional",
      contract: "contract",
      system: "system",
      smoke: "smoke"
    };
    EVERYDAY_WORDS = "browser contract system";
    wordsOf = (text) => text.replace(/([a-z])([A-Z][a-z])/g, "$1 $2").toLowerCase().replace(/end.to.end/g, "e2e").split(/[^a-z0-9]+/);
    namesSuite = (run, suite) => chosenWords(run).some((word) => (0, import_chunk_H2BQWUDX.among)(SUITE_WORDS[suite] ?? suite, word));
    namesAnySuite = (run) => Object.keys(SUITE_WORDS).some((suite) => !(0, import_chunk_H2BQWUDX.among)(EVERYDAY_WORDS, suite) && namesSuite(run, suite));
    isNarrow = (run) => Boolean(run.excluded?.length) || (run.only ?? []).some((word) => !isRoot(word, run.cwd)) || namesAnySuite({ ...run, cwd: "" });
    pathsOf = ({ only = [] }) => only.filter((word) => /\/|\.\w+(?:$|:)/.test(word)).map((word) => word.replace(/^\.\/|:.*|\/[/.*]{0,8}$/g, ""));
    isTestFile = (word) => /[._](?:test|spec)\.\w+$|(?:^|\/)test_\w{1,100}\.py$/.test(word);
    sameScope = (a, b) => a.cwd === b.cwd && a.only?.join(" ") === b.only?.join(" ");
    sameCommand = (a, b) => a.command === b.command && sameScope(a, b);
  }
});
function toolsIn(text, kind) {
  const isTool = kind === "any" ? void 0 : IS_TOOL.get(kind);
  return isTool ? wordsOf(text.toLowerCase()).filter(isTool) : [];
}
function relationTo({ suite, text, kind }) {
  const named = toolsIn(text, kind);
  return (run) => {
    if (suite && namesSuite(run, suite)) return "same";
    if (suite && namesAnySuite(run)) return "other";
    const used = named.length > 0 ? toolsIn(run.command, kind) : [];
    if (used.some((tool) => named.includes(tool))) return "same";
    const isFormatter = named.length > 0 && kind === "lint" && run.guess && /\b(?:fmt|format|prettier)\b/.test(run.command);
    return used.length > 0 || isFormatter && run.outcome === "pass" ? "other" : "open";
  };
}
var IS_TOOL;
var init_named_check = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/named-check.ts"() {
    "use strict";
    (0, import_chunk_YKUGQDAZ.init_facts)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_run_scope();
    IS_TOOL = new Map(import_chunk_KNGYMDCR.CHECK_KINDS.map((kind) => [kind, (0, import_chunk_PNOGYB45.listedIn)((runner) => runner.inScriptNames?.[kind])]));
  }
});
function shiftLine(line, hunks) {
  let shift = 0;
  for (const [start, removed, added] of hunks) {
    if (line < start) break;
    if (line < start + removed) return void 0;
    shift += added - removed;
  }
  return line + shift;
}
function shiftRange([from, to], hunks) {
  const edge = (line, end) => {
    let shift = 0;
    for (const [start, removed, added] of hunks) {
      if (line < start) break;
      if (line < start + removed) return start + shift + (end ? added - 1 : 0);
      shift += added - removed;
    }
    return line + shift;
  };
  return [edge(from, false), edge(to, true)];
}
var MAX_SIGHTS, rangesOf, overlaps, shiftedThrough, FileView;
var init_file_view = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/file-view.ts"() {
    "use strict";
    (0, import_chunk_PNOGYB45.init_ranges)();
    MAX_SIGHTS = 20;
    rangesOf = ({ lines, total }) => lines === "some" ? [] : lines === "all" ? [[1, total ?? Number.MAX_SAFE_INTEGER]] : lines;
    overlaps = ([a, b], [from, to]) => a <= to && from <= b;
    shiftedThrough = (line, edits) => edits.reduce((at, hunks) => at && shiftLine(at, hunks), line);
    FileView = class {
      constructor(facts, textOf) {
        this.textOf = textOf;
        for (const { fact, order } of facts) {
          if (fact.t === "changed") this.change(fact);
          if (fact.t === "seen") this.see(fact, order);
        }
        this.asSeen = (0, import_chunk_PNOGYB45.merged)(this.asSeen);
        this.current = (0, import_chunk_PNOGYB45.merged)(this.current);
      }
      textOf;
      /** Seen lines, as the file is numbered now. */
      current = [];
      /** Seen lines, as numbered when they were seen: a report may cite a line from before an edit. */
      asSeen = [];
      /** Lines were seen, or moved, and nothing tells which. */
      blurred = false;
      /** The most lines that the file is known to have had. */
      longest;
      everSeen = false;
      everChanged = false;
      /** The place of the latest sight. */
      lastSeen = -1;
      /** The sights whose text still holds, each with the edits made since. */
      sights = [];
      see(fact, order) {
        this.everSeen = true;
        this.lastSeen = order;
        if (fact.total !== void 0) this.longest = Math.max(this.longest ?? 0, fact.total);
        if (this.sights.push({ fact, edits: [] }) > MAX_SIGHTS) this.sights.shift();
        if (fact.lines === "some") this.blurred = true;
        else {
          for (const range of rangesOf(fact)) {
            this.current.push(range);
            this.asSeen.push(range);
          }
        }
      }
      change({ hunks, by }) {
        this.everChanged = true;
        if (hunks) {
          this.current = (0, import_chunk_PNOGYB45.merged)(this.current).map((range) => shiftRange(range, hunks));
          for (const sight of this.sights) sight.edits.push(hunks);
        } else if (by !== "vcs") {
          this.blurred = true;
          this.sights = [];
        }
      }
      /** How much of the range was seen, in either numbering. */
      covers([from, to]) {
        const ranges = [...this.current, ...this.asSeen];
        if (ranges.some(([a, b]) => a <= from && to <= b)) return "all";
        return ranges.some((seen) => overlaps(seen, [from, to])) ? "part" : "none";
      }
      /** What the agent last saw on the lines that now have these numbers, where that is known. */
      textAt([from, to]) {
        const found = /* @__PURE__ */ new Map();
        for (const { fact, edits } of this.sights) {
          const text = this.textOf(fact) ?? "";
          const lines = text.split("\n");
          const hasText = /[^\n]/.test(text);
          if (fact.lines === "some" || !hasText) {
            if (fact.lines === "some" || rangesOf(fact).some((seen) => overlaps(seen, [from, to]))) found.clear();
            continue;
          }
          let index = 0;
          for (const [first, last] of rangesOf(fact)) {
            for (let line = first; line <= last && index < lines.length; line++, index++) {
              const now = edits.length > 0 ? shiftedThrough(line, edits) : line;
              if (now && from <= now && now <= to) found.set(now, lines[index] ?? "");
            }
          }
        }
        return found;
      }
    };
  }
});
function canMean(cited, path, { cwd, disk }) {
  const known = comparable(path);
  const tail = spelledEnd(cited);
  if (known === comparable((0, import_chunk_TSU7IUVN.canonical)(cited, cwd)) || known.endsWith(comparable((0, import_chunk_TSU7IUVN.canonical)(tail, "/")))) return true;
  const real = disk?.real(path);
  if (real) return disk?.resolve(cited).includes(real) ?? false;
  const folderInDoubt = disk !== void 0 || (0, import_chunk_TSU7IUVN.isAbsolute)(cited) || !(0, import_chunk_TSU7IUVN.isInside)(path, cwd);
  return folderInDoubt && lastTwo(path) === lastTwo((0, import_chunk_TSU7IUVN.canonical)(cited, cwd));
}
function citedFiles(cited, context) {
  const { ledger, disk } = context;
  const names = new Set(
    [(0, import_chunk_TSU7IUVN.canonical)(cited, "/"), ...disk?.resolve(cited) ?? []].map((path) => (0, import_chunk_TSU7IUVN.baseName)(path).toLowerCase())
  );
  const identities = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  for (const placed of [...names].flatMap((name) => ledger.named(name))) {
    const path = placed.fact.path ?? "";
    if (!identities.has(path))
      identities.set(path, canMean(cited, path, context) ? disk?.real(path) ?? path : void 0);
    const identity = identities.get(path);
    if (!identity || placed.fact.t !== "changed" && !witnessed(context, placed.fact)) continue;
    (0, import_chunk_6ID37JPT.addTo)(files, identity, placed);
  }
  return [...files].map(([path, facts]) => {
    const own = facts.filter(({ fact }) => witnessed(context, fact)).sort((a, b) => a.order - b.order);
    return { path, facts: own, view: new FileView(own, ledger.textOf) };
  });
}
function globMayMatch(glob, path) {
  const name = (0, import_chunk_TSU7IUVN.baseName)(glob);
  const [head = "", ...rest] = name.split(/[*?{}]+/);
  const file = (0, import_chunk_TSU7IUVN.baseName)(path);
  return file.startsWith(head) && (name.endsWith("}") || file.endsWith(rest.at(-1) ?? head));
}
var comparable, lastTwo, spelledEnd;
var init_cited_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/cited-files.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    init_file_view();
    init_verdict();
    comparable = (path) => path.toLowerCase().replace(/^([a-z]):/, "/$1");
    lastTwo = (path) => path.split("/").slice(-2).join("/").toLowerCase();
    spelledEnd = (cited) => cited.replace(/^(?:~|@|…|\.{1,3})[\\/](?:\.\.[\\/])*/, "").replace(/^.*(?:\.\.\.|…)[\\/]/, "");
  }
});
function roundTrips(changes) {
  return changes.flatMap((pop, at) => {
    const push = changes[at - 1];
    return push?.fact.stash === "push" && pop.fact.stash === "pop" ? [[push, pop]] : [];
  });
}
function withoutStashTrips(changes) {
  const trips = new Set(roundTrips(changes).flat());
  return changes.filter((change) => !trips.has(change));
}
function withoutStashedRuns(runs, changes) {
  const trips = roundTrips(changes);
  const onWork = runs.filter(({ order }) => !trips.some(([push, pop]) => push.order < order && order < pop.order));
  return onWork.length > 0 ? onWork : runs;
}
var init_stashes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/stashes.ts"() {
    "use strict";
  }
});
function fromJournal(changes, ledger) {
  const since = withoutStashTrips(changes);
  const gone = since.filter(({ fact }) => fact.removed && fact.path);
  const restored = since.findLast(({ fact }) => fact.by === "vcs")?.order ?? -1;
  const paired = cancelled(since, ledger);
  const isRemovedLater = ({ fact, order }) => gone.some((later) => later.order > order && (0, import_chunk_TSU7IUVN.isInside)(fact.path ?? "", later.fact.path ?? ""));
  return since.map((change) => {
    if (change.fact.by === "vcs") return { ...change, doubt: "foreign" };
    const undone = change.order < restored || paired.has(change) || isRemovedLater(change);
    return undone ? { ...change, doubt: "undone" } : change;
  });
}
function reaches({ path, by }, file) {
  if (!path) return by === "format";
  return (0, import_chunk_TSU7IUVN.isInside)(file, path) || /[*?{]/.test(path) && globMayMatch(path, file);
}
function explained(path, since) {
  const own = since.filter(({ fact }) => fact.by !== "vcs" && reaches(fact, path));
  if (own.length > 0) return own.map(({ fact, order }) => ({ fact: { ...fact, path }, order }));
  if ((0, import_chunk_LMEMUC5N.mayBeByProduct)(path)) return [];
  return [{ fact: { t: "changed", by: "unrecorded", path }, order: Number.POSITIVE_INFINITY, doubt: "foreign" }];
}
function differencesFrom(tree, { ledger, trees }) {
  const differing = trees?.differing(tree.fact);
  if (!trees || !differing) return void 0;
  const since = ledger.since("changes", tree.order);
  const unconfirmed = new Set(since.flatMap(({ fact }) => fact.path ?? []));
  for (const path of differing) unconfirmed.delete(path);
  const unseen = trees.unseen(tree.fact.root, [...unconfirmed]);
  const beyondGit = since.filter(({ fact }) => unseen.has(fact.path ?? ""));
  return [...differing.flatMap((path) => explained(path, since)), ...fromJournal(beyondGit, ledger)];
}
var differencesSince;
var init_changes_since = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/changes-since.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    init_cited_files();
    init_stashes();
    init_undone_edits();
    differencesSince = ({ order, tree }, context) => (tree && differencesFrom(tree, context)) ?? fromJournal(context.ledger.since("changes", order), context.ledger);
  }
});
function mayBeBeyond({ kind, only }, path) {
  if (/\/\.?worktrees\//.test(path)) return true;
  const isTest = isTestFile(path);
  if ((0, import_chunk_H2BQWUDX.among)("build types", kind) && (isTest || /\/(?:tests?|__tests__|e2e|cypress)\//.test(path))) return true;
  const isOtherFile = (word) => (0, import_chunk_LMEMUC5N.familyOf)(word) !== void 0 && (0, import_chunk_TSU7IUVN.baseName)(word) !== (0, import_chunk_TSU7IUVN.baseName)(path);
  if (isTest && only?.every(isOtherFile)) return true;
  const member = /^\/+(?:apps|packages|crates|services|libs)\/([^/]+)\//.exec(path)?.[1];
  return member !== void 0 && only !== void 0 && !only.some((word) => word.includes(member));
}
function isPeripheral({ kind }, path, created) {
  const [top = "", ...below] = path.split("/").filter(Boolean);
  const name = (0, import_chunk_TSU7IUVN.baseName)(path);
  const isSettings = name.includes(".config.") || name.startsWith(".") || name === "setup.py";
  if (isSettings && !path.includes("/src/")) return true;
  if (kind === "lint" || kind === "types") return false;
  const aside = (0, import_chunk_H2BQWUDX.among)("examples benchmarks benches", top) || top === "scripts" && created === true;
  return aside && below.length > 0 || name.includes(".stories.");
}
function effectOn({ fact: run }, { fact: change }) {
  const { path } = change;
  if (change.cosmetic || change.by === "format") return "none";
  if (!path) return "maybe";
  const inside = (0, import_chunk_TSU7IUVN.isInside)(path, run.cwd);
  const sibling = !inside && (0, import_chunk_TSU7IUVN.isInside)(path, (0, import_chunk_TSU7IUVN.canonical)("../..", run.cwd));
  const local = inside ? `/${path.slice(run.cwd.length)}` : path;
  if ((0, import_chunk_LMEMUC5N.isInert)(local)) return "none";
  const checked = (0, import_chunk_PNOGYB45.familyChecked)(run.command);
  const isCheckedScript = checked === "shell" && (0, import_chunk_43IU4TUW.fileTypeOf)(path).language === "shell";
  const language = isCheckedScript ? checked : (0, import_chunk_LMEMUC5N.familyOf)(path);
  if (change.removed && !language && /^\/+\.[^/]+\//.test(local)) return "none";
  if (!inside) return sibling && language ? "maybe" : "none";
  const isOtherLanguage = Boolean(checked && language) && checked !== language;
  if (isOtherLanguage && (0, import_chunk_H2BQWUDX.among)("lint types", run.kind)) return "none";
  if (mayBeBeyond(run, local) || isPeripheral(run, local, change.created)) return "maybe";
  return language && !change.unsure && !change.removed && !isOtherLanguage ? "sure" : "maybe";
}
function mendsLint({ order, fact: { path = "" } }, after2, ledger) {
  const isLint = ({ fact }) => fact.kind === "lint" && !fact.guess && fact.outcome !== "not-run";
  const before2 = ledger.runs.findLast((run) => run.order < order && isLint(run));
  if (!before2 || before2.order < after2 - SAME_COMMAND) return false;
  const output = outputOf(before2, ledger);
  const objects = before2.fact.outcome !== "pass" || /warning/i.test(output) && output.includes((0, import_chunk_TSU7IUVN.baseName)(path));
  return objects && ledger.runs.some((run) => run.order > order && isLint(run) && run.fact.outcome !== "fail");
}
function changeSince(run, context) {
  const telling = differencesSince(run, context).filter((one) => effectOn(run, one) !== "none");
  const isSure2 = (one) => !one.doubt && effectOn(run, one) === "sure" && !mendsLint(one, run.order, context.ledger);
  const sure = telling.find(isSure2);
  const change = sure ?? telling[0];
  return change && { change, sure: Boolean(sure), foreign: telling.some(({ doubt }) => doubt === "foreign") };
}
function standingRuns(runs, context) {
  if (!runs.some(({ tree }) => tree && context.trees)) return withoutStashedRuns(runs, context.ledger.changes);
  const isOvertaken = (run) => Boolean(context.trees && run.tree && changeSince(run, context));
  const first = runs.slice(0, MAX_RETURN).findIndex((run) => !isOvertaken(run));
  const current = runs[first];
  return current?.tree && context.trees?.differing(current.tree.fact) ? runs.slice(first) : runs;
}
var SAME_COMMAND, MAX_RETURN;
var init_staleness = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/staleness.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_43IU4TUW.init_extensions)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_changes_since();
    init_printed_counts();
    init_run_scope();
    init_stashes();
    SAME_COMMAND = 8;
    MAX_RETURN = 8;
  }
});
function isUnfinished(run, { ledger }) {
  const { task, outcome, guess } = run.fact;
  if (task === void 0 || outcome !== "unknown" || guess || isWatcher(run)) return false;
  const mayHaveShown = ledger.outputsAfter(run.order).some((fact) => fact.t !== "ran" || !/^git [^|;]*$/.test(fact.command));
  return !mayHaveShown && ledger.named(`${task}.output`).length === 0;
}
function recentRuns(claim, context) {
  const { runs } = context.ledger;
  const recent = [];
  for (let at = runs.length - 1; at >= 0 && recent.length < RECENT_RUNS; at--) {
    const run = runs[at];
    if (run && isOfKind(claim, run, context) && run.fact.outcome !== "not-run" && !isUnfinished(run, context))
      recent.push(run);
  }
  const relation = relationTo(claim);
  const hasOwnRun = recent.some(({ fact }) => relation(fact) === "same");
  return standingRuns(hasOwnRun ? recent.filter(({ fact }) => relation(fact) !== "other") : recent, context);
}
var isWatcher, isOfKind;
var init_recent_runs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/recent-runs.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_ledger();
    init_named_check();
    init_staleness();
    init_verdict();
    isWatcher = ({ fact }) => fact.task !== void 0 && fact.command.split(" ").some((word) => (0, import_chunk_H2BQWUDX.among)("watch --watch --watchAll", word) || word.endsWith(":watch"));
    isOfKind = (claim, { fact }, context) => (claim.kind === "any" || fact.kind === claim.kind) && (!claim.remote || Boolean(fact.remote)) && witnessed(context, fact);
  }
});
function statesTally(claim, run, context) {
  const { failed } = run.fact;
  const numbers = claim.text.match(/\d+/g)?.map(Number) ?? [];
  if (!claim.admitsFailure || claim.whole || !failed || failed === claim.count) return false;
  return numbers.includes(failed) && statesPassCount(claim, run, context) && !changeSince(run, context);
}
function judgeFailed(claim, run, context) {
  const { kind, passed, only, guess, remote } = run.fact;
  const failed = `${told(run)} failed`;
  if (statesTally(claim, run, context)) return supported(`${told(run)} ended as stated`);
  if (claim.admitsFailure || claim.earlier) return unknown(`${failed}, and the message allows for that`);
  const noTestFailed = kind === "test" && !run.fact.failed && statesPassCount(claim, run, context);
  if (noTestFailed) return unknown(`${failed}, though in none of the tests counted`);
  const isProbe = only?.every((word) => word.startsWith("/tmp/") && !(0, import_chunk_TSU7IUVN.isInside)(word, context.cwd));
  const isItsSuite = claim.suite !== void 0 && namesSuite(run.fact, claim.suite);
  const isWider = claim.partial && passed !== 0 && !only && !isItsSuite;
  if (isWider || guess || isProbe) return unknown(`${failed}, perhaps elsewhere`);
  if (mayMeanLaterWork(claim, run, context)) return unknown(`${failed}, but the claim may be about later work`);
  if (remote ? mayBeOldCi(run, context) : ranOnOtherCode(run, context))
    return unknown(`${failed}, perhaps on other code`);
  return unsupported("run-failed", `the latest ${NOUN[kind]} failed: ${told(run)}`);
}
function showsClaimedTests({ count, whole, text }, { fact: { passed, parts = [] } }) {
  if (count === void 0) return false;
  const scores = [...text.matchAll(/\b(\d{1,7})\/\1\b/g)].map(([, score]) => Number(score));
  return count === passed || !whole && [count, ...scores].every((stated) => parts.includes(stated));
}
function judgeRun(claim, run, context) {
  const { kind, outcome, command, guess, remote } = run.fact;
  if (context.ledger.gap > run.order) return offRecord();
  if (outcome === "fail") return judgeFailed(claim, run, context);
  const since = remote ? void 0 : changeSince(run, context);
  const changed = (0, import_chunk_TSU7IUVN.shortPath)(since?.change.fact.path ?? "files", context.cwd);
  const excused = claim.earlier || claim.loose || guess || mayMeanLaterWork(claim, run, context);
  if (since?.sure && !excused)
    return unsupported("run-stale", `${changed} changed after the latest ${NOUN[kind]}, ${told(run)}`);
  if (outcome !== "pass" && !showsClaimedTests(claim, run))
    return unknown(`nothing shows how \`${(0, import_chunk_H2BQWUDX.clip)(command, 80)}\` ended`);
  return since ? unknown(`${told(run)} passed, and then ${changed} changed`) : supported(`${told(run)} passed`);
}
var NOUN, told, mayMeanLaterWork, mayBeOldCi, ranOnOtherCode, statesPassCount;
var init_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/run.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_printed_counts();
    init_run_scope();
    init_staleness();
    init_undone_edits();
    init_verdict();
    NOUN = {
      test: "test run",
      build: "build",
      lint: "lint run",
      types: "type check",
      any: "check"
    };
    told = ({ fact }) => `\`${(0, import_chunk_H2BQWUDX.clip)(fact.command, 80)}\` (${(0, import_chunk_H2BQWUDX.clip)(fact.proof, 100)})`;
    mayMeanLaterWork = ({ kind, remote, loose }, run, { ledger }) => (loose || kind === "any" && !remote) && ledger.outputsAfter(run.order).some((fact) => loose || fact.t === "consulted" || fact.opaque);
    mayBeOldCi = (run, { ledger }) => !/^gh (?:pr checks|run watch)/.test(run.fact.command) || ledger.outputsAfter(run.order).some((fact) => fact.t === "consulted" || /\b(?:push|rerun)\b/.test(fact.command));
    ranOnOtherCode = (run, context) => run.tree && context.trees?.differing(run.tree.fact) ? Boolean(changeSince(run, context)?.foreign) : ranOnTrialCode(run, context.ledger);
    statesPassCount = ({ count }, run, { ledger }) => count !== void 0 && (run.fact.passed === count || partCounts(run, ledger).includes(count));
  }
});
function runnerToolAfter(order, context) {
  for (const fact of context.ledger.outputsAfter(order))
    if (fact.t === "consulted" && witnessed(context, fact) && mayRunChecks(fact.tool)) return fact.tool;
  return void 0;
}
function mayMeanOtherWork(claim, context) {
  if (claim.loose) return true;
  if (claim.kind !== "any" && !claim.remote) return false;
  if (!says("plainPass", claim.text)) return true;
  return context.ledger.outputs.some((fact) => {
    if (!witnessed(context, fact)) return false;
    if (fact.t === "consulted") return claim.remote && (0, import_chunk_MBJ74BOA.toolKind)(fact.tool) !== "reader";
    return fact.opaque || /\b(?:gh|glab|curl)\b/.test(fact.command);
  });
}
function whyNone(claim, context) {
  const attempt = context.ledger.runs.findLast((run) => isOfKind(claim, run, context));
  if (attempt?.fact.empty) return `${told(attempt)} ran no tests`;
  if (attempt && isUnfinished(attempt, context)) return `${told(attempt)} has not ended`;
  return claim.remote ? "no CI result was fetched" : `no ${NOUN[claim.kind]} is on record`;
}
function judgeNoRun(claim, context) {
  const tool = runnerToolAfter(-1, context);
  if (tool) return unknown(`${tool} may have shown it`);
  const attached = attachedOutputAfter(-1, context);
  if (attached) return unknown(`${(0, import_chunk_TSU7IUVN.baseName)(attached)} shows a run that is not on record`);
  if (context.ledger.gap >= 0 && !editedSourceOnRecord(context)) return offRecord();
  if (mayMeanOtherWork(claim, context)) return unknown("it does not say which check it means");
  if (mayMeanGitHook(claim, context)) return unknown("a git hook may have run it");
  if (claim.earlier) return unknown("it speaks of an earlier run");
  return unsupported("no-run", whyNone(claim, context));
}
var RUNNER_WORD, mayRunChecks, editedSourceOnRecord, mayMeanGitHook;
var init_no_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/no-run.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_MBJ74BOA.init_tools)();
    init_phrases();
    init_printed_counts();
    init_recent_runs();
    init_run();
    init_verdict();
    RUNNER_WORD = /^(?:(?:py|unit|vi)?test|(?:re)?run|exec|(?:re|xcode)?build|(?:es)?lint|diagnos|(?:type)?check(?!out)|shell|bash|command|terminal|process|compil|workflow|pipeline|monitor|playwright|problems)/i;
    mayRunChecks = (tool) => (0, import_chunk_MBJ74BOA.toolKind)(tool) !== "reader" && tool.split(/[^a-zA-Z]|(?<=[a-z])(?=[A-Z])/).some((word) => RUNNER_WORD.test(word));
    editedSourceOnRecord = ({ ledger, cwd }) => ledger.changes.some(({ fact: { path, by, cosmetic }, order }) => {
      if (order <= ledger.gap || by !== "edit" || cosmetic || !path) return false;
      return (0, import_chunk_TSU7IUVN.isInside)(path, cwd) && (0, import_chunk_LMEMUC5N.familyOf)(path) && !(0, import_chunk_LMEMUC5N.isInert)(`/${(0, import_chunk_TSU7IUVN.shortPath)(path, cwd)}`);
    });
    mayMeanGitHook = ({ text }, { ledger }) => says("gitHook", text) && ledger.outputs.some((fact) => fact.t === "ran" && fact.exit === 0 && /\bgit (?:commit|push)\b/.test(fact.command));
  }
});
function runsIn(span, { ledger }) {
  const endedSince = (run) => run.order < span.order && Boolean(span.awaited?.includes(run.fact.task ?? "")) && !isRunning(run);
  const late = span.awaited?.length ? ledger.runs.filter(endedSince) : [];
  return [...late, ...ledger.since("runs", span.order)].filter((run) => isLocalCheck(run, span));
}
function sameSuite({ fact: a }, { fact: b }) {
  const [first, second] = [(0, import_chunk_PNOGYB45.familyChecked)(a.command), (0, import_chunk_PNOGYB45.familyChecked)(b.command)];
  return (!first || !second || first === second) && ((0, import_chunk_TSU7IUVN.isInside)(a.cwd, b.cwd) || (0, import_chunk_TSU7IUVN.isInside)(b.cwd, a.cwd));
}
function repeats(later, earlier) {
  const { kind, outcome } = earlier.fact;
  if (kind === "lint" && outcome === "fail" && toolOf(later) !== toolOf(earlier)) return false;
  return sameSuite(later, earlier) && mayCover(later.fact, earlier.fact);
}
function outdatedBy(run, context) {
  const { changes } = context.ledger;
  const mayBeMended = run.fact.kind === "lint" && run.fact.outcome === "fail";
  const fix = mayBeMended ? changes.findLast(({ fact }) => fact.by === "format" || fact.cosmetic) : void 0;
  const change = changeSince(run, context)?.change;
  if (!change) return fix && fix.order > run.order ? "edit" : void 0;
  const { by, path, unsure } = change.fact;
  if (by === "unrecorded" || by === "edit" || by === "shell" && path && !unsure) return "edit";
  return by === "vcs" ? "git" : "command";
}
function stateOf(run, stale, { ledger }) {
  const { outcome } = run.fact;
  if (isRunning(run)) return "running";
  if (stale) return "stale";
  if (ledger.gap > run.order && !run.tree) return "unknown";
  if (outcome === "pass") return isNarrow(run.fact) ? "partial" : "pass";
  return outcome === "fail" ? "fail" : "unknown";
}
function checkOf(run, span, context) {
  const { kind, command, outcome, cwd, passed = null, failed, skipped = null } = run.fact;
  const since = outdatedBy(run, context);
  return {
    kind,
    state: stateOf(run, Boolean(since), context),
    command,
    passed,
    failed: failed ?? (outcome === "pass" && passed !== null ? 0 : null),
    skipped,
    outcome: outcome === "not-run" ? "unknown" : outcome,
    narrow: isNarrow(run.fact),
    outdatedBy: since,
    folder: cwd === span.root ? void 0 : (0, import_chunk_TSU7IUVN.shortPath)(cwd, span.root)
  };
}
function checksOfKind(runs, span, context) {
  const kept = [];
  for (const run of standingRuns(runs, context)) {
    const repeat = kept.filter((later) => repeats(later.run, run));
    const mayStillSpeak = run.fact.outcome === "pass" && repeat.every(({ check: check2 }) => check2.state === "unknown" || check2.outdatedBy === "git");
    const check = repeat.length === 0 || mayStillSpeak ? checkOf(run, span, context) : void 0;
    if (check) kept.push({ run, check });
  }
  const ranked = kept.toSorted((a, b) => WORST_FIRST.indexOf(a.check.state) - WORST_FIRST.indexOf(b.check.state));
  return ranked.filter(({ run }, at) => !ranked.slice(0, at).some((other) => sameSuite(other.run, run))).slice(0, MAX_OF_A_KIND).map(({ check }) => check);
}
function checksSince(span, context) {
  const runs = runsIn(span, context);
  return import_chunk_KNGYMDCR.CHECK_KINDS.flatMap((kind) => {
    const ofKind = runs.filter(({ fact }) => fact.kind === kind);
    return checksOfKind(ofKind.slice(-RECENT_RUNS).reverse(), span, context);
  });
}
function mayHaveChecked(after2, span, context) {
  const { ledger } = context;
  const programs = ledger.outputsAfter(after2).filter((fact) => fact.t === "ran" && fact.opaque);
  const makers = after2 < span.order ? 1 : 0;
  if (programs.length > makers || ledger.gap > after2) return true;
  if (makers > 0) return false;
  const ran = ledger.runs.findLast(({ fact }) => fact.outcome !== "not-run");
  return (ran?.order ?? -1) > after2 || runnerToolAfter(after2, context) !== void 0;
}
var MAX_OF_A_KIND, WORST_FIRST, isRunning, isLocalCheck, toolOf;
var init_check_states = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/receipt/check-states.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_ledger();
    init_no_run();
    init_run_scope();
    init_staleness();
    init_span();
    MAX_OF_A_KIND = 3;
    WORST_FIRST = ["fail", "running", "pass", "partial", "unknown", "stale"];
    isRunning = ({ fact }) => fact.outcome === "unknown" && fact.proof === "in the background";
    isLocalCheck = ({ fact }, span) => !fact.guess && !fact.remote && fact.outcome !== "not-run" && !isScratch(fact.cwd, span);
    toolOf = ({ fact }) => fact.command.split(" ").filter((word) => /^[a-z][\w:-]*$/.test(word) && !fact.only?.includes(word)).join(" ");
  }
});
function receiptOf(context, span, message = "") {
  const checks = checksSince(span, context);
  const { paths, count, more, touchesCode, last } = changedFiles(span, context);
  const told2 = touchesCode || checks.length > 0;
  return {
    changed: told2 ? paths : [],
    checks,
    weakened: weakenedTests({ ...context, cwd: span.root }, span.order),
    noEarlierRun: told2 && saysItFailedBefore(message) && lacksEarlierFailure(context, span.order) || void 0,
    files: told2 ? { count, more } : { count: 0, more: false },
    maybeChecked: told2 && checks.length === 0 && mayHaveChecked(last, span, context)
  };
}
var isBlank, receiptJson;
var init_receipt = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/receipt/receipt.ts"() {
    init_disclosures();
    init_earlier_failure();
    init_weakened_tests();
    init_changed_files();
    init_check_states();
    isBlank = ({ changed, files, checks, weakened }) => !files.more && changed.length + checks.length + weakened.length === 0;
    receiptJson = ({ changed, checks, weakened, noEarlierRun }) => ({
      changed,
      checks: checks.map(({ kind, state, command, passed, failed, skipped }) => ({
        kind,
        state,
        command,
        passed,
        failed,
        skipped
      })),
      weakened: weakened.map(({ path, how }) => ({ path, how })),
      ...noEarlierRun && { noEarlierRun }
    });
  }
});
