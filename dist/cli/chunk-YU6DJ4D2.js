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
  adviceFrom: () => adviceFrom,
  init_history: () => init_history,
  init_own_words: () => init_own_words,
  ownWords: () => ownWords,
  readTallies: () => readTallies,
  recordOutcome: () => recordOutcome,
  requestWords: () => requestWords
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function recordOutcome(kind, mode, turns, outcome, rounds) {
  (0, import_chunk_S2V6GLHU.appendJsonl)(memoryFile(), [{ ts: (0, import_chunk_H2BQWUDX.timestamp)(), kind, mode_used: mode, turns, outcome, rounds }]);
}
function adviceFrom(all, kind, usual) {
  const own = all.filter((tally) => tally.kind === kind);
  if (own.length === 0) return { mode: usual };
  const sum = (key) => own.reduce((n, tally) => n + tally[key], 0);
  const proven = (mode) => own.some((tally) => tally.mode === mode && tally.pass >= MIN_PASSES && tally.pass / tally.total >= MIN_PASS_RATE);
  return {
    mode: import_chunk_6QQSPU3V.MODES.slice(1, import_chunk_6QQSPU3V.MODES.indexOf(usual)).find(proven) ?? usual,
    history: { pass: sum("pass"), total: sum("total"), averageTurns: sum("turns") / (sum("timed") || 1) }
  };
}
var OUTCOMES, MIN_PASSES, MIN_PASS_RATE, memoryFile, tallies, readTallies;
var init_history = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/history.ts"() {
    "use strict";
    (0, import_chunk_HKPF4OPT.init_fold)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_6QQSPU3V.init_mode)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    OUTCOMES = ["pass", "fail", "partial"];
    MIN_PASSES = 3;
    MIN_PASS_RATE = 0.75;
    memoryFile = () => (0, import_chunk_LFYDB7WC.inCenter)("route-memory.jsonl");
    tallies = {
      name: "route-history-1",
      start: () => ({}),
      step(state, row) {
        const kind = (0, import_chunk_YS7CIJEK.asString)(row.kind);
        if (!kind || !OUTCOMES.includes(row.outcome)) return;
        const mode = (0, import_chunk_YS7CIJEK.asString)(row.mode_used) ?? (0, import_chunk_YS7CIJEK.asString)(row.mode) ?? "router";
        const key = `${kind} ${mode}`;
        const tally = state[key] ?? { kind, mode, pass: 0, total: 0, turns: 0, timed: 0, rounds: 0, counted: 0 };
        state[key] = tally;
        tally.total++;
        if (row.outcome === "pass") tally.pass++;
        if (typeof row.rounds === "number") {
          tally.rounds += row.rounds;
          tally.counted++;
        }
        const turns = Number.parseFloat(String(row.turns));
        if (Number.isFinite(turns) && turns >= 0) {
          tally.turns += turns;
          tally.timed++;
        }
      }
    };
    readTallies = () => Object.values((0, import_chunk_HKPF4OPT.foldJsonl)(memoryFile(), (0, import_chunk_LFYDB7WC.inCenter)("cache"), tallies));
  }
});
function ends(text, head, tail) {
  if (text.length <= head + tail) return text;
  const last = text.slice(-tail);
  const lineStart = last.trimEnd().indexOf("\n") + 1;
  return `${text.slice(0, head)}
${last.slice(lineStart)}`;
}
function separate(text) {
  const own = [];
  const pasted = [];
  const lines = text.split("\n");
  let fenced = false;
  let inDiff = false;
  let inPaste = false;
  for (const [number, raw] of lines.entries()) {
    const parts = raw.replaceAll("~~~", "```").replaceAll('"""', "```").split("```");
    for (const [place, part] of parts.entries()) {
      if (place > 0) fenced = !fenced;
      const line = part.trim();
      if (!line) continue;
      const first = part.charAt(0);
      const opensDiff = line.startsWith("diff --git") || line.startsWith("@@ ") || line.startsWith("--- a/");
      const removedLine = first === "-" && lines[number + 1]?.startsWith("+") === true;
      inDiff = opensDiff || removedLine || first === "+" || inDiff && ("- ".includes(first) || line.startsWith("index "));
      if (inDiff) {
        pasted.push("");
        continue;
      }
      inPaste = fenced || inPaste && place === 0 && " 	".includes(first) || isCode(line) || PASTED_LINE.test(line);
      const cut = inPaste ? 0 : line.search(PASTE_WITHIN_LINE);
      if (cut !== 0) own.push(cut < 0 ? line : line.slice(0, cut));
      if (cut >= 0) pasted.push(line.slice(cut));
    }
  }
  return { own, pasted };
}
function ownWords(prompt) {
  const { own, pasted } = separate(ends(prompt, 5e3, 1500).replaceAll("§", " ").replaceAll("[Image #", " image #"));
  const written = ends(own.join("\n"), 1e3, 400);
  const paste = pasted.join("\n");
  return {
    prose: written.replace(QUOTATION, " § ").replace(HEADING_MARK, ""),
    pasted: pasted.length > 0,
    pastedError: CRASH.test(`${paste}
${written}`) || paste !== "" && FAILURE.test(paste)
  };
}
function requestWords(prompt) {
  const opening = TITLED_DOCUMENT.exec(prompt)?.[1];
  return opening ? { prose: ownWords(opening).prose, pasted: true, pastedError: false } : ownWords(prompt);
}
var PASTED_LINE, PASTE_WITHIN_LINE, CRASH, FAILURE, QUOTATION, HEADING_MARK, isCode, TITLED_DOCUMENT;
var init_own_words = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/own-words.ts"() {
    "use strict";
    PASTED_LINE = /^(?:[+>$❯➜│|{}<✗✕×●⎿]|@@|\[[^\]]{2,60}\]|\d{4}[-/]\d\d|\d\d?:\d\d:|\d{1,3}\.\d{1,3}\.\d|[A-Z][a-z]{2} +\d+ \d\d:|at \S+(?: \(|:\d)|File "|Traceback|Caused by|npm (?:ERR|WARN|error)|(?:INFO|DEBUG|TRACE|WARN(?:ING)?|ERROR|FATAL|FAIL(?:ED)?|PASS)\b|(?:[Ee]rror|[Ww]arning|fatal|panic|info|debug)[:[]|[\w./\\-]+:\d+:|\w+=\S|(?:import|from|const|def|class|function) \S+ ?(?:[=({:]|from |import ))/;
    PASTE_WITHIN_LINE = /\b(?:[A-Z]\w{1,40}(?:Error|Exception):|\d{4}-\d\d-\d\d[T ]\d\d:|Traceback \()|\[\d\d:\d\d/;
    CRASH = /[a-z](?:Error|Exception)\b|Traceback|\bE(?:NOENT|ACCES|CONN|ADDR)|[Cc]annot (?:read|find)|is not (?:def|a func)|^at \S{1,300}(?:\(| \(|:\d)/m;
    FAILURE = /\b(?:error|err!|fatal|fail(?:ed|ure)?|panic|exception|denied|not found)(?![a-z])/i;
    QUOTATION = /`[^`\n]{1,300}`|"[^"]{1,300}"|(?<!\w)'[^'\n]{1,200}'(?!\w)|“[^“”]{1,300}”|«[^«»]{1,300}»|「[^「」]{1,300}」/g;
    HEADING_MARK = /^#{1,6} /gm;
    isCode = (line) => line.endsWith("{") || line.endsWith(");") || line.endsWith("};");
    TITLED_DOCUMENT = /^([^\n]{1,100}:\s{1,6}# [^\n]{1,200})\n/;
  }
});
