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
  checkFindings: () => checkFindings,
  init_check: () => init_check
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CX22C4HU = require("./chunk-CX22C4HU.js");
var import_chunk_76C5KS4N = require("./chunk-76C5KS4N.js");
var import_chunk_U2P62SGD = require("./chunk-U2P62SGD.js");
var import_chunk_VWJ4JF4S = require("./chunk-VWJ4JF4S.js");
var import_chunk_AAAMS24H = require("./chunk-AAAMS24H.js");
var import_chunk_34BZJ5OD = require("./chunk-34BZJ5OD.js");
var import_chunk_HX6UKTDN = require("./chunk-HX6UKTDN.js");
var import_chunk_R732EOJ6 = require("./chunk-R732EOJ6.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
function linesAt(read, { at, from, to }) {
  return at === void 0 ? [] : within(read, [at, at + to - from]).map(([a, b]) => [a - at + from, b - at + from]);
}
function sightsThrough({ batches, files }) {
  const readers = /* @__PURE__ */ new Map();
  const add = (file, reader) => {
    if (file) (0, import_chunk_6ID37JPT.addTo)(readers, file, reader);
  };
  for (const { path, copy, lines } of files) add(copy, (read) => ({ path, lines: within(read, [1, lines]) }));
  for (const { file, shows, removals = [] } of batches) {
    for (const shown of shows) add(file, (read) => ({ path: shown.path, lines: linesAt(read, shown) }));
    for (const removal of removals) {
      const { path, copy, from, to } = removal;
      add(file, (read) => ({ path, lines: linesAt(read, removal), removed: true }));
      add(copy, (read) => ({ path, lines: within(read, [from, to]), removed: true }));
    }
  }
  const byPath = new Map([...readers].map(([file, list]) => [(0, import_chunk_TSU7IUVN.canonical)(file, "/"), list]));
  return (fact) => (byPath.get(fact.path) ?? []).map((reader) => reader(rangesSeen(fact))).filter(({ lines }) => lines.length > 0);
}
var rangesSeen, within;
var init_shown_lines = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/shown-lines.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    rangesSeen = ({ lines }) => lines === "some" ? [] : lines === "all" ? [[1, Number.MAX_SAFE_INTEGER]] : lines;
    within = (ranges, [first, last]) => ranges.flatMap(
      ([from, to]) => from <= last && first <= to ? [[Math.max(from, first), Math.min(to, last)]] : []
    );
  }
});
function without(ranges, seen) {
  return ranges.flatMap(([from, to]) => {
    const rest = [];
    let next = from;
    for (const [first, last] of within(seen, [from, to])) {
      rest.push([next, first - 1]);
      next = last + 1;
    }
    return (0, import_chunk_PNOGYB45.merged)([...rest, [next, to]]);
  });
}
function readsIn(facts) {
  const callOf = ({ agent, at }) => `${agent}:${at}`;
  const searches = new Set(facts.filter(({ t }) => t === "searched").map(callOf));
  const isDelegated = facts.some(({ t, agent }) => t === "dispatched" || agent);
  return facts.filter((fact) => {
    if (fact.t !== "seen" || fact.written || fact.relayed || isDelegated && !fact.agent) return false;
    const isSearchHit = searches.has(callOf(fact)) && fact.total === void 0 && fact.lines !== "all";
    return !isSearchHit;
  });
}
function linesSeen(review, reads) {
  const through = sightsThrough(review);
  const onDisk = new Map(
    review.files.flatMap(({ path, blob }) => blob ? [] : [[(0, import_chunk_TSU7IUVN.canonical)(`./${path}`, review.root), path]])
  );
  const seen = { kept: /* @__PURE__ */ new Map(), removed: /* @__PURE__ */ new Map() };
  for (const fact of reads) {
    const direct = onDisk.get(fact.path);
    for (const { path, lines, removed } of direct ? [{ path: direct, lines: rangesSeen(fact) }] : through(fact))
      for (const range of lines) (0, import_chunk_6ID37JPT.addTo)(removed ? seen.removed : seen.kept, path, range);
  }
  return seen;
}
function dueIn({ files, deleted = [], range, removals = [] }, known) {
  const byFile = (0, import_chunk_6ID37JPT.groupBy)(removals, ({ path }) => path);
  return [...files, ...deleted].filter((path) => !isWithheld(known.get(path) ?? { path })).map((path) => {
    const { lines = 0, changed } = known.get(path) ?? {};
    const gone = byFile.get(path) ?? [];
    const marks = gone.filter(({ replaced }) => !replaced).map(({ above }) => Math.max(above, 1));
    const kept = without(within(changed ?? [[1, lines]], range ?? [1, lines]), (0, import_chunk_PNOGYB45.rangesOf)(marks));
    return { path, kept, removed: gone.map(({ from, to }) => [from, to]) };
  });
}
function skippedIn({ batches, files, skipped }) {
  const shown = new Set(batches.flatMap(({ deleted = [] }) => deleted).filter((path) => !(0, import_chunk_WGIETSIF.isSecretFile)(path)));
  const secrets = files.filter(isWithheld).map(({ path }) => ({ path, reason: "secrets" }));
  return [...skipped.filter(({ path }) => !shown.has(path)), ...secrets];
}
function covered(parts, seen) {
  const byFile = (0, import_chunk_6ID37JPT.groupBy)(parts, ({ path }) => path);
  const lines = { seen: 0, total: 0 };
  const unseen = [];
  for (const [path, dues] of byFile) {
    const due = (side) => (0, import_chunk_PNOGYB45.merged)(dues.flatMap((part) => part[side]));
    const left = (side) => without(due(side), (0, import_chunk_PNOGYB45.merged)(seen[side].get(path) ?? []));
    const gap = { path, lines: left("kept"), removed: left("removed") };
    const total = (0, import_chunk_PNOGYB45.sizeOf)(due("kept")) + (0, import_chunk_PNOGYB45.sizeOf)(due("removed"));
    const missed = (0, import_chunk_PNOGYB45.sizeOf)(gap.lines) + (0, import_chunk_PNOGYB45.sizeOf)(gap.removed);
    lines.total += total;
    lines.seen += total - missed;
    if (missed > 0) unseen.push({ ...gap, whole: missed === total });
  }
  return { files: { seen: byFile.size - unseen.length, total: byFile.size }, lines, unseen };
}
function coverageOf(review, session) {
  const isRecorded = Boolean(session.state.recording) && session.mode !== "off";
  const facts = isRecorded ? session.journal.read().facts.filter(({ at = 0 }) => at >= review.at) : [];
  const seen = linesSeen(review, readsIn(facts));
  const files = new Map(review.files.map((file) => [file.path, file]));
  const dues = review.batches.map((batch) => ({ id: batch.id, parts: dueIn(batch, files) }));
  const whole = covered(
    dues.flatMap(({ parts }) => parts),
    seen
  );
  const hasHole = facts.some((fact) => fact.t === "gap" || fact.t === "dispatched" && fact.unrecorded);
  const known = isRecorded && !(hasHole && whole.unseen.length > 0);
  const told = (part) => known ? part : { ...part, unseen: [] };
  return {
    known,
    unit: review.scope.kind === "paths" ? "line" : "changed line",
    ...told(whole),
    batches: dues.map(({ id, parts }) => ({ id, ...told(covered(parts, seen)) })),
    skipped: skippedIn(review)
  };
}
var isWithheld;
var init_coverage = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/coverage.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_PNOGYB45.init_ranges)();
    init_shown_lines();
    isWithheld = ({ path, from = "" }) => (0, import_chunk_WGIETSIF.isSecretFile)(path) || (0, import_chunk_WGIETSIF.isSecretFile)(from);
  }
});
function isQuotedIn(lines, quote) {
  const text = (0, import_chunk_U2P62SGD.withoutEntities)(lines.join("\n"));
  const ledger = new import_chunk_63FIUDWA.Ledger(() => text);
  ledger.add({ t: "seen", path: "/", lines: "all" });
  const quotes = [(0, import_chunk_U2P62SGD.withoutEntities)(quote).replaceAll(import_chunk_WGIETSIF.REDACTED, "…")];
  return !(0, import_chunk_JLKU2ZB2.judgeQuotes)({ type: "finding", text: "", citations: [], quotes }, { ledger, cwd: "/" });
}
function doubtIn({ lines }, finding) {
  const { line, quote } = finding;
  if (!lines) return line ? nothing("unreadable", "the file is binary, unreadable or over 8 MB") : void 0;
  if (line && line > lines.length) return nothing("line-out-of-range", `the file has ${(0, import_chunk_H2BQWUDX.count)(lines.length, "line")}`);
  if (!quote) return void 0;
  const reach = SLACK + quote.split("\n").length - 1;
  if (line && isQuotedIn(lines.slice(Math.max(0, line - 1 - reach), (0, import_chunk_VWJ4JF4S.lastLine)(finding) + reach), quote))
    return void 0;
  if (!isQuotedIn(lines, quote)) return nothing("quote-mismatch", "the quoted code is not in the file");
  if (!line) return void 0;
  return { reason: "quote-mismatch", evidence: "the quoted code is elsewhere in the file", ceiling: "medium" };
}
async function checkAgainstFiles(finding, project) {
  const located = await project.locate(finding.file);
  if (located.kind === "outside")
    return { name: finding.file, doubt: nothing("outside-project", "it is outside the project, and was not opened") };
  if (located.kind === "missing")
    return { name: located.name, doubt: nothing("no-such-file", "there is no such file") };
  const tried = located.files.map((file) => ({ name: file.name, file, doubt: doubtIn(file, finding) }));
  const holding = tried.filter(({ doubt }) => !doubt);
  const chosen = holding[0] ?? tried[0];
  if (chosen && (!located.guessed || tried.length === 1 || holding.length === 1)) return chosen;
  return { name: finding.file, doubt: nothing("ambiguous-file", "several files have this name") };
}
var SLACK, nothing;
var init_against_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/against-files.ts"() {
    "use strict";
    (0, import_chunk_U2P62SGD.init_html)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_M2ZJVTA7.init_judge)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    SLACK = 3;
    nothing = (reason, evidence) => ({ reason, evidence, ceiling: "unsure" });
  }
});
async function isOwnOutput(fact) {
  if (!fact.opaque || !fact.command.includes("kasi")) return false;
  if (fact.command.startsWith("kasi findings <<")) return true;
  const { steps } = await (0, import_chunk_ZCPA5YC2.parseScript)(fact.command, fact.cwd);
  return steps.some(isKasi) && steps.every((step) => isKasi(step) || (0, import_chunk_HKVNGUPY.isKnown)(step));
}
async function recordOf(session, cwd) {
  if (!session?.state.recording || session.mode === "off") return void 0;
  const record = (0, import_chunk_35ZRXEB6.caseOf)(session.journal.read().facts, session, cwd);
  for (const fact of record.ledger.outputs) if (fact.t === "ran" && await isOwnOutput(fact)) fact.opaque = void 0;
  return record;
}
function judgeLines(finding, file, record) {
  const { line, summary = "" } = finding;
  const end = Math.min((0, import_chunk_VWJ4JF4S.lastLine)(finding), file.lines?.length ?? 0);
  const claim = {
    type: "finding",
    text: summary,
    citations: [{ path: file.path, lines: line ? [[line, end]] : [], approximate: false, absent: false }],
    quotes: [],
    nowhereElse: (0, import_chunk_JLKU2ZB2.parseClaims)(`[high] ${summary}`).find((said) => said.type === "finding")?.nowhereElse
  };
  const [verdict] = (0, import_chunk_JLKU2ZB2.judge)([claim], record);
  return verdict && { ...verdict, evidence: verdict.evidence.replaceAll(file.path, () => file.name) };
}
function checkAgainstJournal(finding, file, record) {
  if (!file.blob) return judgeLines(finding, file, record);
  const verdict = judgeLines(finding, file, {
    ...record,
    disk: record.disk && { ...record.disk, lines: () => void 0, holds: () => true }
  });
  const mayHavePrinted = record.ledger.outputs.some((fact) => fact.t === "ran" && fact.command.includes("cat-file"));
  const isUnseen = verdict?.reason === "not-read" || verdict?.reason === "line-not-seen";
  return verdict?.reason === "line-out-of-range" || isUnseen && mayHavePrinted ? void 0 : verdict;
}
var isKasi;
var init_against_journal = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/against-journal.ts"() {
    "use strict";
    (0, import_chunk_M2ZJVTA7.init_judge)();
    (0, import_chunk_HKVNGUPY.init_programs)();
    (0, import_chunk_ZCPA5YC2.init_parse)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    isKasi = ({ argv }) => argv.slice(0, 2).some((word) => /(?:^|[\\/])kasi$/.test(word));
  }
});
function anchorOf(line, source) {
  const cited = line ? source?.[line - 1] : void 0;
  if (!line || !source || cited === void 0) return void 0;
  const code = bare(cited);
  const earlier = source.slice(0, line - 1).filter((other) => other.includes(code.charAt(0)) && bare(other) === code);
  return (0, import_chunk_H2BQWUDX.fingerprint)(`${code}
${earlier.length}`);
}
var bare, nameOnly;
var init_anchor = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/anchor.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    bare = (line) => line.replace(/\s+/g, "");
    nameOnly = (line) => /^[\s\w."'-]{1,100}[=:]/.exec(line)?.[0] ?? "";
  }
});
function reviewedCommit({ scope, root }) {
  if (scope.kind === "paths" || scope.head === import_chunk_HX6UKTDN.INDEX) return void 0;
  if (scope.head !== import_chunk_HX6UKTDN.WORKTREE) return (0, import_chunk_HX6UKTDN.commitOf)(root, scope.head);
  return (0, import_chunk_N2LYCN7W.askGit)(root, ["status", "--porcelain", "--untracked-files=no"]) ? void 0 : (0, import_chunk_HX6UKTDN.commitOf)(root, "HEAD");
}
function linesInDiff(finding, review) {
  if (finding.removed) return finding.removed;
  const file = review.files.find(({ path }) => path === finding.file);
  if (!file?.changed || !finding.line) return void 0;
  const hunks = (0, import_chunk_PNOGYB45.merged)(file.changed.map(([from, to]) => [from - CONTEXT, Math.min(to + CONTEXT, file.lines)]));
  return within(hunks, [finding.line, (0, import_chunk_VWJ4JF4S.lastLine)(finding)])[0];
}
var CONTEXT;
var init_in_diff = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/in-diff.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_HX6UKTDN.init_revisions)();
    (0, import_chunk_PNOGYB45.init_ranges)();
    init_shown_lines();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    CONTEXT = 2;
  }
});
function entryOf(finding) {
  const { line, excerpt, summary = "" } = finding;
  const [kind, quote] = [(0, import_chunk_76C5KS4N.kindOf)(finding), squashed(finding.quote)];
  const [from, to] = (0, import_chunk_VWJ4JF4S.citedLines)(finding);
  const cited = excerpt?.lines.slice(from - excerpt.start, to - excerpt.start + 1).join("");
  const words = summary.toLowerCase().match(/[\p{L}\p{N}_]{3,}/gu) ?? [];
  return {
    from: line ?? 0,
    to: (0, import_chunk_VWJ4JF4S.lastLine)(finding),
    kind,
    vague: (0, import_chunk_76C5KS4N.isVague)(kind),
    cwe: finding.cwe ?? "",
    quote,
    adrift: typeof cited === "string" && !squashed(cited).includes(quote),
    said: squashed(summary || finding.fix_hint),
    words: [...new Set(words)].filter((word) => !FILLER.test(word)).slice(0, 60)
  };
}
function samePlace(a, b) {
  if (Math.abs(a.from - b.from) > MAX_OFFSET) return false;
  const overlap = a.from <= b.to && b.from <= a.to;
  if (overlap) return a.quote.includes(b.quote) || b.quote.includes(a.quote);
  return a.quote === b.quote && a.adrift !== b.adrift;
}
function saySame(a, b) {
  const shared = a.words.filter((word) => b.words.includes(word)).length;
  return shared >= SHARED_WORDS && shared >= SHARED_PART * (a.words.length + b.words.length - shared);
}
function sameProblem(a, b) {
  if (!samePlace(a, b)) return false;
  if (a.cwe && b.cwe && a.cwe !== b.cwe) return false;
  if (a.kind === b.kind && a.said === b.said) return true;
  if (saySame(a, b)) return true;
  if (a.from === 0) return false;
  if (a.cwe && b.cwe) return true;
  return !a.vague && !b.vague && (a.kind === b.kind || isShortFor(a.kind, b.kind) || isShortFor(b.kind, a.kind));
}
function combined(first, rest) {
  if (rest.length === 0) return first;
  const all = [first, ...rest];
  const [worst = first] = all.filter((finding) => (0, import_chunk_VWJ4JF4S.stands)(finding) === (0, import_chunk_VWJ4JF4S.stands)(first)).sort(import_chunk_VWJ4JF4S.bySeverity);
  const said = all.flatMap((finding) => [finding.summary, finding.fix_hint, ...finding.also ?? []]);
  const also = [...new Set(said)].flatMap(
    (text) => text && text !== first.summary && text !== first.fix_hint ? text : []
  );
  return {
    ...first,
    severity: worst.severity,
    cwe: all.find(({ cwe }) => cwe)?.cwe,
    merged: all.reduce((sum, { merged: merged2 = 0 }) => sum + merged2, rest.length),
    ...also.length > 0 && { also }
  };
}
function mergeDuplicates(findings) {
  const buckets = /* @__PURE__ */ new Map();
  for (const finding of findings.toSorted((a, b) => (0, import_chunk_VWJ4JF4S.byConfidence)(a, b) || (0, import_chunk_VWJ4JF4S.bySeverity)(a, b))) {
    const entry = entryOf(finding);
    const groups = buckets.get(finding.file) ?? [];
    const group = groups.find((other) => sameProblem(other.entry, entry));
    if (group) group.rest.push(finding);
    else groups.push({ entry, first: finding, rest: [] });
    buckets.set(finding.file, groups);
  }
  return [...buckets.values()].flat().map(({ first, rest }) => combined(first, rest));
}
var MAX_OFFSET, SHARED_WORDS, SHARED_PART, FILLER, squashed, isShortFor;
var init_merge = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/merge.ts"() {
    "use strict";
    (0, import_chunk_VWJ4JF4S.init_finding)();
    (0, import_chunk_76C5KS4N.init_kinds)();
    MAX_OFFSET = 3;
    SHARED_WORDS = 4;
    SHARED_PART = 0.6;
    FILLER = /^(?:the|and|for|that|this|with|from|into|are|was|can|its|which|when)$/;
    squashed = (text = "") => text.toLowerCase().replace(/[\s;.]+/g, "");
    isShortFor = (short, long) => short.includes("-") && `-${long}-`.includes(`-${short}-`);
  }
});
var MAX_GUESSES, ProjectFiles;
var init_project_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/project-files.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_M2ZJVTA7.init_judge)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_34BZJ5OD.init_contents)();
    MAX_GUESSES = 50;
    ProjectFiles = class {
      constructor(cwd, project, versions) {
        this.versions = versions;
        const real = (folder) => (0, import_chunk_TSU7IUVN.canonical)(import_node_fs.realpathSync.native(folder), "/");
        this.root = real((0, import_chunk_LFYDB7WC.checkoutOf)(cwd) ?? project);
        this.bases = [this.root, real(project), real(cwd)].filter((base) => (0, import_chunk_TSU7IUVN.isInside)(base, this.root));
        this.disk = (0, import_chunk_35ZRXEB6.liveDisk)(cwd, project);
      }
      versions;
      /** The top of the checkout or worktree, where code scanning also starts its paths. */
      root;
      bases;
      disk;
      opened = /* @__PURE__ */ new Map();
      fromGit = /* @__PURE__ */ new Map();
      redacted = /* @__PURE__ */ new Map();
      listing;
      async locate(written) {
        const cited = written.replace(/^file:\/\/(?:\/(?=[A-Za-z]:))?/, "");
        const paths = this.bases.map((base) => (0, import_chunk_TSU7IUVN.canonical)(cited, base));
        const existing = [...new Set(paths.flatMap((path) => this.disk.real(path) ?? []))];
        const reviewed = [.../* @__PURE__ */ new Set([...paths, ...existing])].flatMap((path) => this.underReview(path) ?? []);
        const files = [...reviewed, ...existing.flatMap((path) => this.open(path))];
        if (files.length > 0) return { kind: "found", files, guessed: false };
        const inside = paths.find((path) => (0, import_chunk_TSU7IUVN.isInside)(path, this.root));
        if (!inside || existing.length > 0 || cited.startsWith("~/")) return { kind: "outside" };
        const guesses = (0, import_chunk_TSU7IUVN.isAbsolute)(cited) ? [] : await this.endingIn((0, import_chunk_TSU7IUVN.canonical)(cited, "/"));
        if (guesses.length > 0) return { kind: "found", files: guesses, guessed: true };
        return { kind: "missing", name: inside === this.root ? "." : (0, import_chunk_TSU7IUVN.shortPath)(inside, this.root) };
      }
      /** The whole file is redacted at once: a private key is known only by its first line. */
      showable(file) {
        if (!file.lines || (0, import_chunk_WGIETSIF.isSecretFile)(file.name) || /(?:^|\/)\.git\//.test(file.name)) return void 0;
        if (!this.redacted.has(file)) this.redacted.set(file, (0, import_chunk_WGIETSIF.redact)(file.lines.join("\n")).split("\n"));
        return this.redacted.get(file);
      }
      /** A version that git holds. Whatever a kept review says, only an object id is passed on. */
      version(name, blob) {
        if (!/^[0-9a-f]{7,64}$/.test(blob)) return void 0;
        return (0, import_chunk_ZRMS3AEH.remembered)(this.fromGit, `${blob} ${name}`, () => {
          const entry = { path: name, blob };
          const bytes = (0, import_chunk_34BZJ5OD.contentReader)(this.root, [entry])(entry);
          const path = (0, import_chunk_TSU7IUVN.canonical)(`./${name}`, this.root);
          return typeof bytes === "string" ? void 0 : { name, path, lines: (0, import_chunk_NQL2BI4J.linesOf)(bytes.toString()), blob };
        });
      }
      async endingIn(tail) {
        this.listing ??= (0, import_chunk_3JXE3CEQ.listFiles)(this.root).then((names) => names.map((name) => `/${name}`.normalize("NFC")));
        return (await this.listing).filter((name) => name.endsWith(tail)).slice(0, MAX_GUESSES).flatMap((name) => this.disk.real(this.root + name) ?? []).flatMap((path) => this.underReview(path) ?? this.open(path));
      }
      underReview(path) {
        const blob = this.versions.get(path);
        return blob && (0, import_chunk_TSU7IUVN.isInside)(path, this.root) ? this.version((0, import_chunk_TSU7IUVN.shortPath)(path, this.root), blob) : void 0;
      }
      open(path) {
        const spelled = (0, import_chunk_TSU7IUVN.canonical)(path, "/");
        if (!(0, import_chunk_TSU7IUVN.isInside)(spelled, this.root) || spelled !== path.normalize("NFC")) return [];
        const file = this.opened.get(path) ?? { name: (0, import_chunk_TSU7IUVN.shortPath)(spelled, this.root), path, lines: (0, import_chunk_NQL2BI4J.sourceLines)(path) };
        this.opened.set(path, file);
        return [file];
      }
    };
  }
});
function quotedLines(quote, { from, to }, source, cited) {
  if (!isQuotedIn(source.slice(from - 1, to), quote)) return void 0;
  const length = quote.split("\n").length;
  const starts = Array.from({ length: Math.max(0, to - from + 2 - length) }, (_, index) => from + index);
  const start = starts.sort((a, b) => Number(b === cited) - Number(a === cited)).find((first) => isQuotedIn(source.slice(first - 1, first - 1 + length), quote));
  return start ? [start, start + length - 1] : [from, to];
}
function removedCode(finding, { name, doubt }, all, project) {
  const { quote, line } = finding;
  const removals = doubt ? all.filter(({ path }) => path === name) : [];
  const old = removals[0] && project.version(name, removals[0].blob);
  if (!doubt || !old?.lines) return void 0;
  const isDeleted = doubt.reason === "no-such-file";
  const cited = line ?? 1;
  for (const removal of removals.sort((a, b) => distance(cited, a) - distance(cited, b))) {
    if (doubt.ceiling !== "unsure" && distance(cited, removal) > NEAR) break;
    const isOldNumber = removal.from <= cited && cited <= removal.to;
    const numbered = isOldNumber ? [cited, Math.min(Math.max(cited, (0, import_chunk_VWJ4JF4S.lastLine)(finding)), removal.to)] : void 0;
    const lines = quote ? quotedLines(quote, removal, old.lines, cited) : numbered;
    if (lines) return { old, lines, line: isDeleted ? lines[0] : Math.max(removal.above, 1) };
  }
  return void 0;
}
var NEAR, distance;
var init_removed = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/removed.ts"() {
    "use strict";
    init_against_files();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    NEAR = 5;
    distance = (line, { above, from, to }) => Math.min(Math.abs(line - above), Math.max(from - line, line - to, 0));
  }
});
function excerptOf(finding, source) {
  if (!finding.line || !source) return void 0;
  const start = Math.max(1, finding.line - CONTEXT_LINES);
  const lines = source.slice(start - 1, Math.min((0, import_chunk_VWJ4JF4S.lastLine)(finding) + CONTEXT_LINES, start - 1 + EXCERPT_LINES)).map((line) => (0, import_chunk_CX22C4HU.withoutControls)(line.length > EXCERPT_WIDTH ? `${line.slice(0, EXCERPT_WIDTH)}…` : line));
  return { start, lines };
}
function withoutSecrets(finding) {
  const { file, type, fix_hint, summary, quote, evidence, also } = finding;
  return {
    ...finding,
    type: (0, import_chunk_WGIETSIF.redact)(type),
    fix_hint: (0, import_chunk_WGIETSIF.redact)(fix_hint),
    summary: summary && (0, import_chunk_WGIETSIF.redact)(summary),
    quote: quote && ((0, import_chunk_WGIETSIF.isSecretFile)(file) ? import_chunk_WGIETSIF.REDACTED : (0, import_chunk_WGIETSIF.redact)(quote)),
    evidence: evidence && (0, import_chunk_WGIETSIF.redact)(evidence),
    also: also?.map(import_chunk_WGIETSIF.redact)
  };
}
function lowered(finding, { reason, evidence, ceiling }) {
  const doubted = { ...finding, verdict: "unsupported", reason, evidence };
  if ((0, import_chunk_VWJ4JF4S.byConfidence)(finding, { confidence: ceiling }) >= 0) return doubted;
  return { ...doubted, confidence: ceiling, lowered_from: finding.lowered_from ?? finding.confidence };
}
async function checkOne(claimed, { project, removals, journal }) {
  const citation = await checkAgainstFiles(claimed, project);
  const removed = removedCode(claimed, citation, removals, project);
  const [file, doubt] = removed ? [removed.old] : [citation.file, citation.doubt];
  const { reason, evidence = "", ...said } = withoutSecrets({ ...claimed, file: citation.name });
  const inFile = removed ? { ...said, line: removed.lines[0], end_line: removed.lines[1] } : said;
  const seen = journal && file && !doubt ? checkAgainstJournal(inFile, file, journal) : void 0;
  const verdict = seen ?? (0, import_chunk_63FIUDWA.supported)("the citation is in the files");
  const source = file && project.showable(file);
  const finding = {
    ...said,
    ...removed && { line: removed.line, end_line: void 0, removed: removed.lines },
    verdict: verdict.verdict,
    reason: verdict.reason,
    evidence: verdict.evidence,
    checked: seen || journal && doubt ? "session" : "files",
    excerpt: doubt?.reason === "line-out-of-range" ? void 0 : excerptOf(inFile, source),
    anchor: anchorOf(inFile.line, source ?? file?.lines?.map(nameOnly))
  };
  if (doubt) return lowered(finding, doubt);
  if (verdict.verdict === "unsupported") return lowered(finding, { ...verdict, ceiling: "medium" });
  return said.lowered_from && reason ? { ...finding, verdict: "unsupported", reason, evidence } : finding;
}
async function checkFindings(claimed, cwd, project, session) {
  const files = new ProjectFiles(cwd, project, (0, import_chunk_AAAMS24H.keptVersions)(session));
  const record = await recordOf(session, cwd);
  const review = session && (0, import_chunk_R732EOJ6.openReview)(session);
  const removals = review?.batches.flatMap((batch) => batch.removals ?? []) ?? [];
  const checked = [];
  for (const finding of claimed) checked.push(await checkOne(finding, { project: files, removals, journal: record }));
  return {
    project: (0, import_chunk_TSU7IUVN.baseName)(files.root),
    time: (0, import_chunk_H2BQWUDX.timestamp)(),
    checked: record ? "session" : "files",
    findings: mergeDuplicates(checked).sort(byRank).map((finding) => ({ ...finding, inDiff: review && linesInDiff(finding, review) })),
    coverage: review && coverageOf(review, session),
    commit: review && reviewedCommit(review)
  };
}
var CONTEXT_LINES, EXCERPT_LINES, EXCERPT_WIDTH, byRank;
var init_check = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/check.ts"() {
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_M2ZJVTA7.init_judge)();
    init_coverage();
    (0, import_chunk_R732EOJ6.init_open_review)();
    (0, import_chunk_AAAMS24H.init_versions)();
    init_against_files();
    init_against_journal();
    init_anchor();
    (0, import_chunk_CX22C4HU.init_fields)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    init_in_diff();
    init_merge();
    init_project_files();
    init_removed();
    CONTEXT_LINES = 1;
    EXCERPT_LINES = 8;
    EXCERPT_WIDTH = 240;
    byRank = (a, b) => Number((0, import_chunk_VWJ4JF4S.stands)(b)) - Number((0, import_chunk_VWJ4JF4S.stands)(a)) || (0, import_chunk_VWJ4JF4S.bySeverity)(a, b) || (0, import_chunk_VWJ4JF4S.byConfidence)(a, b) || Number(a.file > b.file) - Number(a.file < b.file) || (a.line ?? 0) - (b.line ?? 0);
  }
});
