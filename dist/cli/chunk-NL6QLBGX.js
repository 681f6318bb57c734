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
  citedFiles: () => citedFiles,
  globMayMatch: () => globMayMatch,
  init_cited_files: () => init_cited_files,
  init_verdict: () => init_verdict,
  offRecord: () => offRecord,
  supported: () => supported,
  unknown: () => unknown,
  unsupported: () => unsupported,
  weakestFirst: () => weakestFirst,
  witnessed: () => witnessed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_ZEMT4ION = require("./chunk-ZEMT4ION.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var supported, unknown, unsupported, RANK, weakestFirst, witnessed, offRecord;
var init_verdict = (0, import_chunk_EMMPVGLW.__esm)({
  "src/evidence/verdicts/verdict.ts"() {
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
var MAX_SIGHTS, rangesOf, shiftedThrough, FileView;
var init_file_view = (0, import_chunk_EMMPVGLW.__esm)({
  "src/evidence/verdicts/file-view.ts"() {
    "use strict";
    (0, import_chunk_ZEMT4ION.init_ranges)();
    MAX_SIGHTS = 20;
    rangesOf = ({ lines, total }) => lines === "some" ? [] : lines === "all" ? [[1, total ?? Number.MAX_SAFE_INTEGER]] : lines;
    shiftedThrough = (line, edits) => edits.reduce((at, hunks) => at && shiftLine(at, hunks), line);
    FileView = class {
      constructor(facts, textOf) {
        this.textOf = textOf;
        for (const { fact, order } of facts) {
          if (fact.t === "changed") this.change(fact);
          if (fact.t === "seen") this.see(fact, order);
        }
        this.asSeen = (0, import_chunk_ZEMT4ION.merged)(this.asSeen);
        this.current = (0, import_chunk_ZEMT4ION.merged)(this.current);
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
          this.current = (0, import_chunk_ZEMT4ION.merged)(this.current).map((range) => shiftRange(range, hunks));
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
        return ranges.some(([a, b]) => a <= to && from <= b) ? "part" : "none";
      }
      /** What the agent last saw on the lines that now have these numbers, where that is known. */
      textAt([from, to]) {
        const found = /* @__PURE__ */ new Map();
        for (const { fact, edits } of this.sights) {
          const text = this.textOf(fact) ?? "";
          const lines = text.split("\n");
          if (fact.lines === "some" || text.length < lines.length) {
            if (fact.lines === "some" || rangesOf(fact).some(([a, b]) => a <= to && from <= b)) found.clear();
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
function means(cited, path, { cwd, disk }) {
  const known = comparable(path);
  const tail = cited.replace(/^(?:~|@|…|\.{1,3})[\\/](?:\.\.[\\/])*/, "").replace(/^.*(?:\.\.\.|…)[\\/]/, "");
  if (known === comparable((0, import_chunk_OUAEDR4I.canonical)(cited, cwd)) || known.endsWith(comparable((0, import_chunk_OUAEDR4I.canonical)(tail, "/")))) return true;
  const real = disk?.real(path);
  if (real) return disk?.resolve(cited).includes(real) ?? false;
  return (Boolean(disk) || (0, import_chunk_OUAEDR4I.isAbsolute)(cited) || !(0, import_chunk_OUAEDR4I.isInside)(path, cwd)) && lastTwo(path) === lastTwo((0, import_chunk_OUAEDR4I.canonical)(cited, cwd));
}
function citedFiles(cited, context) {
  const { ledger, disk } = context;
  const names = new Set(
    [(0, import_chunk_OUAEDR4I.canonical)(cited, "/"), ...disk?.resolve(cited) ?? []].map((path) => (0, import_chunk_OUAEDR4I.baseName)(path).toLowerCase())
  );
  const identities = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  for (const placed of [...names].flatMap((name) => ledger.named(name))) {
    const path = placed.fact.path ?? "";
    if (!identities.has(path))
      identities.set(path, means(cited, path, context) ? disk?.real(path) ?? path : void 0);
    const identity = identities.get(path);
    if (!identity || placed.fact.t !== "changed" && !witnessed(context, placed.fact)) continue;
    (0, import_chunk_VKBJRBSM.addTo)(files, identity, placed);
  }
  return [...files].map(([path, facts]) => {
    const own = facts.filter(({ fact }) => witnessed(context, fact)).sort((a, b) => a.order - b.order);
    return { path, facts: own, view: new FileView(own, ledger.textOf) };
  });
}
function globMayMatch(glob, path) {
  const name = (0, import_chunk_OUAEDR4I.baseName)(glob);
  const [head = "", ...rest] = name.split(/[*?{}]+/);
  const file = (0, import_chunk_OUAEDR4I.baseName)(path);
  return file.startsWith(head) && (name.endsWith("}") || file.endsWith(rest.at(-1) ?? head));
}
var comparable, lastTwo;
var init_cited_files = (0, import_chunk_EMMPVGLW.__esm)({
  "src/evidence/verdicts/cited-files.ts"() {
    "use strict";
    (0, import_chunk_VKBJRBSM.init_groups)();
    (0, import_chunk_OUAEDR4I.init_path)();
    init_file_view();
    init_verdict();
    comparable = (path) => path.toLowerCase().replace(/^([a-z]):/, "/$1");
    lastTwo = (path) => path.split("/").slice(-2).join("/").toLowerCase();
  }
});
