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
var import_chunk_E3QJKLHR = require("./chunk-E3QJKLHR.js");
var import_chunk_7V44UENK = require("./chunk-7V44UENK.js");
var import_chunk_FCEXSPOD = require("./chunk-FCEXSPOD.js");
var import_chunk_PVLLAB7R = require("./chunk-PVLLAB7R.js");
var import_chunk_6SSMYS77 = require("./chunk-6SSMYS77.js");
var import_chunk_NL6QLBGX = require("./chunk-NL6QLBGX.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_CLNFYCUN = require("./chunk-CLNFYCUN.js");
var import_chunk_KREY76D6 = require("./chunk-KREY76D6.js");
var import_chunk_ZEMT4ION = require("./chunk-ZEMT4ION.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_G3FXNNQ7 = require("./chunk-G3FXNNQ7.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_IUQ5JZA2 = require("./chunk-IUQ5JZA2.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_v8 = require("node:v8");
var import_picocolors = __toESM(require("picocolors"));
function chosenTranscript(options) {
  const session = (0, import_chunk_RN6XSMTF.sessionIdOf)(options);
  const path = session && (0, import_chunk_PVLLAB7R.transcriptOf)(session) || !options.session && (0, import_chunk_PVLLAB7R.latestTranscript)([(0, import_chunk_RN6XSMTF.currentProject)(), process.cwd()]);
  if (path) return path;
  throw new import_chunk_DFRBS4UD.KasiError(
    `no transcript of ${options.session ? `session ${session}` : `a session in ${(0, import_chunk_RN6XSMTF.currentProject)()}`}. Name one: kasi verify <file.jsonl>`
  );
}
function turnReport({ time, prompt, claims }, number) {
  if (claims.length === 0) return "";
  const rows = claims.map(
    ({ verdict, reason, text, evidence }) => `  ${MARK[verdict]}${reason ? ` (${reason})` : ""}  ${shown(text)}
      ${import_picocolors.default.dim(shown(evidence))}`
  );
  const heading = [
    import_picocolors.default.bold(`Turn ${number}`),
    time && import_picocolors.default.dim(time.slice(0, 16).replace("T", " ")),
    prompt && `> ${shown(prompt)}`
  ];
  return `${heading.filter(Boolean).join("  ")}
${rows.join("\n")}

`;
}
async function write(text) {
  if (text && !process.stdout.write(text)) await new Promise((resolve) => process.stdout.once("drain", resolve));
}
async function verify(named, options) {
  (0, import_node_v8.setFlagsFromString)("--heap-growing-percent=15");
  const transcript = named ?? chosenTranscript(options);
  const replay = new import_chunk_E3QJKLHR.Replay(transcript);
  const totals = { supported: 0, unsupported: 0, unknown: 0 };
  let turns = 0;
  for await (const turn of replay.turns()) {
    turns++;
    for (const { verdict } of turn.claims) totals[verdict]++;
    await write(
      options.json ? `${turns === 1 ? '{"turns":[' : ","}
${JSON.stringify(turn)}` : turnReport(turn, turns)
    );
  }
  const { skipped } = replay;
  if (options.json)
    await write(`${turns === 0 ? '{"turns":[' : "\n"}],${JSON.stringify({ transcript, totals, skipped }).slice(1)}
`);
  else {
    await write(
      `${transcript}: ${(0, import_chunk_JQRGM7XR.count)(turns, "turn")}; claims: ${totals.supported} supported, ${totals.unsupported} unsupported, ${totals.unknown} unknown
`
    );
    if (skipped > 0)
      (0, import_chunk_RN6XSMTF.warn)([`${transcript}: skipped ${(0, import_chunk_JQRGM7XR.count)(skipped, "line")} that were cut off, not JSON or over 32 MB.`]);
  }
  if (totals.unsupported > 0 && !options.exitZero) process.exitCode = 1;
}
function define(command) {
  command.description("replay a session and check its claims against what it read and ran").argument("[transcript]", "a session's .jsonl file (default: this session's, else this project's latest)").option("--exit-zero", "exit 0 even when a claim is unsupported").action(verify);
}
var MARK, shown;
var init_verify = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/verify.ts"() {
    (0, import_chunk_G3FXNNQ7.init_ansi)();
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_E3QJKLHR.init_replay)();
    (0, import_chunk_PVLLAB7R.init_transcript_files)();
    (0, import_chunk_RN6XSMTF.init_common)();
    MARK = {
      supported: import_picocolors.default.green("✓ supported"),
      unknown: import_picocolors.default.dim("? unknown"),
      unsupported: import_picocolors.default.red("✗ unsupported")
    };
    shown = (text) => (0, import_chunk_FOJTX3VP.printable)((0, import_chunk_G3FXNNQ7.plainOutput)(text));
  }
});
init_verify();
