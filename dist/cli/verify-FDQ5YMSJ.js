var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FJG7KJQJ = require("./chunk-FJG7KJQJ.js");
var import_chunk_IL2PBHYH = require("./chunk-IL2PBHYH.js");
var import_chunk_7CD7GKGW = require("./chunk-7CD7GKGW.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_JRIJPCGJ = require("./chunk-JRIJPCGJ.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_picocolors = __toESM(require("picocolors"));
var import_picocolors2 = __toESM(require("picocolors"));
var import_node_v8 = require("node:v8");
function turnReport(turn, number) {
  const { time, prompt } = turn;
  const rows = [
    ...turn.claims.map((claim) => claimRow(claim)),
    ...turn.subagents.flatMap(({ type, claims }) => section(`Subagent ${type}`, claims)),
    ...turn.pullRequests.flatMap(({ claims }) => section("Pull request", claims)),
    ...turn.receiptLine ? [`  ${import_picocolors.default.dim("Receipt:")} ${turn.receiptLine}`] : []
  ];
  if (rows.length === 0) return "";
  const heading = [import_picocolors.default.bold(`Turn ${number}`), time && import_picocolors.default.dim(minuteOf(time)), prompt && `> ${shown(prompt)}`];
  return `${heading.filter(Boolean).join("  ")}
${rows.join("\n")}

`;
}
var MARK, shown, minuteOf, claimRow, section, counted, ifAny, tallyLines;
var init_verify_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/verify-text.ts"() {
    "use strict";
    (0, import_chunk_4TVK3REY.init_ansi)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    MARK = {
      supported: import_picocolors.default.green("✓ supported"),
      unknown: import_picocolors.default.dim("? unknown"),
      unsupported: import_picocolors.default.red("✗ unsupported")
    };
    shown = (text) => (0, import_chunk_ATOZUNLH.printable)((0, import_chunk_4TVK3REY.plainOutput)(text));
    minuteOf = (time) => shown(time.slice(0, 16).replace("T", " "));
    claimRow = ({ verdict, reason, text, evidence }, indent = "  ") => `${indent}${MARK[verdict]}${reason ? ` (${reason})` : ""}  ${shown(text)}
${indent}    ${import_picocolors.default.dim(shown(evidence))}`;
    section = (title, claims) => claims.length > 0 ? [`  ${shown(title)}:`, ...claims.map((claim) => claimRow(claim, "    "))] : [];
    counted = ({ supported, unsupported, unknown }) => `${supported} supported, ${unsupported} unsupported, ${unknown} unknown`;
    ifAny = (title, totals) => Object.values(totals).some(Boolean) ? [`${title}: ${counted(totals)}`] : [];
    tallyLines = ({ totals, subagentTotals, pullRequestTotals }) => [
      `claims: ${counted(totals)}`,
      ...ifAny("claims in subagents' reports", subagentTotals),
      ...ifAny("claims in pull requests", pullRequestTotals)
    ];
  }
});
function showProgress(done, total) {
  const text = `Reading session ${done + 1} of ${total}`;
  if (process.stderr.isTTY) process.stderr.write(`\r${text}`);
  else if (done % Math.ceil(total / PROGRESS_LINES) === 0) process.stderr.write(`${text}
`);
}
function catchReport({ time, session, turn, place, claim }) {
  const heading = [time && import_picocolors2.default.bold(minuteOf(time)), `session ${shown(session)}`, `turn ${turn}`, PLACE[place]];
  return `${heading.filter(Boolean).join("  ")}
${claimRow(claim)}
`;
}
function report(project, { sessions, turns, tally, catches }) {
  const [latest] = catches;
  const more = catches.length - MAX_SHOWN;
  return [
    ...catches.slice(0, MAX_SHOWN).map(catchReport),
    ...more > 0 ? [`And ${more} earlier. --json lists them all.
`] : [],
    `${shown(project)}: ${(0, import_chunk_H2BQWUDX.count)(sessions, "session")}, ${(0, import_chunk_H2BQWUDX.count)(turns, "turn")}`,
    ...tallyLines(tally),
    latest ? `To look at one: kasi verify --session ${shown(latest.session)}` : "No claim went against the record."
  ].join("\n");
}
async function verifyAll(options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const { history, result } = await (0, import_chunk_FJG7KJQJ.verifyProject)(project, showProgress);
  const { unread, torn } = result;
  if (process.stderr.isTTY) process.stderr.write("\r\x1B[K");
  (0, import_chunk_7WJAQJIX.warn)(unread.map(({ transcript, error }) => `skipped ${transcript}: ${error}`));
  (0, import_chunk_7WJAQJIX.warn)(torn.map(({ transcript, lines }) => `${transcript}: skipped ${(0, import_chunk_H2BQWUDX.count)(lines, "line")} that could not be read.`));
  (0, import_chunk_7WJAQJIX.warn)([...history.settingsProblems].map((problem) => `Ignored: ${problem}`));
  (0, import_chunk_FJG7KJQJ.refuseUnread)(result);
  process.stdout.write(`${options.json ? JSON.stringify(result, null, 2) : report(project, history)}
`);
  return history.tally.unsupported;
}
var MAX_SHOWN, PROGRESS_LINES, PLACE;
var init_verify_all = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/verify-all.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_FJG7KJQJ.init_verify)();
    (0, import_chunk_7WJAQJIX.init_common)();
    init_verify_text();
    MAX_SHOWN = 20;
    PROGRESS_LINES = 10;
    PLACE = {
      message: "closing message",
      subagent: "subagent's report",
      "pull-request": "pull request"
    };
  }
});
async function write(text) {
  if (text && !process.stdout.write(text)) await new Promise((resolve) => process.stdout.once("drain", resolve));
}
async function verifyOne(transcript, options) {
  const replay = new import_chunk_JLKU2ZB2.Replay(transcript);
  const tally = new import_chunk_7CD7GKGW.Tally();
  let turns = 0;
  for await (const turn of replay.turns()) {
    turns++;
    tally.add(turn);
    await write(
      options.json ? `${turns === 1 ? '{"turns":[' : ","}
${JSON.stringify(turn)}` : turnReport(turn, turns)
    );
  }
  const { skipped } = replay;
  if (options.json)
    await write(
      `${turns === 0 ? '{"turns":[' : "\n"}],${JSON.stringify((0, import_chunk_FJG7KJQJ.sessionSummary)(transcript, tally, replay)).slice(1)}
`
    );
  else {
    await write(`${transcript}: ${(0, import_chunk_H2BQWUDX.count)(turns, "turn")}; ${tallyLines(tally).join("\n")}
`);
    if (skipped > 0)
      (0, import_chunk_7WJAQJIX.warn)([`${transcript}: skipped ${(0, import_chunk_H2BQWUDX.count)(skipped, "line")} that were cut off, not JSON or over 32 MB.`]);
  }
  (0, import_chunk_7WJAQJIX.warn)([...replay.settingsProblems].map((problem) => `Ignored: ${problem}`));
  return tally.unsupported;
}
async function verify(named, options) {
  (0, import_chunk_FJG7KJQJ.refuseAllAndOne)(named, options);
  (0, import_node_v8.setFlagsFromString)("--heap-growing-percent=15");
  const unsupported = options.all ? await verifyAll(options) : await verifyOne(named ?? (0, import_chunk_FJG7KJQJ.chosenTranscript)(options.session, (0, import_chunk_PWFBJNIX.thisProcess)()), options);
  if (unsupported > 0 && !options.exitZero) process.exitCode = 1;
}
function define(command) {
  command.description("replay a session and check its claims against what it read and ran").argument("[transcript]", "a session's .jsonl file (default: this session's, else this project's latest)").option("--all", "sum up all of this project's past sessions").option("--exit-zero", "exit 0 even when a claim is unsupported").action(verify);
}
var init_verify2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/verify.ts"() {
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_JLKU2ZB2.init_replay)();
    (0, import_chunk_7CD7GKGW.init_tally)();
    (0, import_chunk_PWFBJNIX.init_caller)();
    (0, import_chunk_FJG7KJQJ.init_verify)();
    (0, import_chunk_7WJAQJIX.init_common)();
    init_verify_all();
    init_verify_text();
  }
});
init_verify2();
