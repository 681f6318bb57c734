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
var import_chunk_DICL7G7G = require("./chunk-DICL7G7G.js");
var import_chunk_DY5F5CRY = require("./chunk-DY5F5CRY.js");
var import_chunk_VLA6OI63 = require("./chunk-VLA6OI63.js");
var import_chunk_AOOPPREJ = require("./chunk-AOOPPREJ.js");
var import_chunk_CN42BM2Q = require("./chunk-CN42BM2Q.js");
var import_chunk_Y7IE3EMB = require("./chunk-Y7IE3EMB.js");
var import_chunk_3JKP4D3M = require("./chunk-3JKP4D3M.js");
var import_chunk_KREY76D6 = require("./chunk-KREY76D6.js");
var import_chunk_CPTUGCJS = require("./chunk-CPTUGCJS.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_IZ3YE7FP = require("./chunk-IZ3YE7FP.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_VEEMIBFN = require("./chunk-VEEMIBFN.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_HSPBUHZE = require("./chunk-HSPBUHZE.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_v8 = require("node:v8");
var import_picocolors = __toESM(require("picocolors"));
function chosenTranscript(options) {
  const session = (0, import_chunk_IZ3YE7FP.sessionIdOf)(options);
  const path = session && (0, import_chunk_AOOPPREJ.transcriptOf)(session) || !options.session && (0, import_chunk_AOOPPREJ.latestTranscript)([(0, import_chunk_IZ3YE7FP.currentProject)(), process.cwd()]);
  if (path) return path;
  throw new import_chunk_35NE3Y2Z.KasiError(
    `no transcript of ${options.session ? `session ${session}` : `a session in ${(0, import_chunk_IZ3YE7FP.currentProject)()}`}. Name one: kasi verify <file.jsonl>`
  );
}
function turnReport({ time, prompt, claims }, number) {
  if (claims.length === 0) return "";
  const rows = claims.map(
    ({ verdict, reason, text, evidence }) => `  ${MARK[verdict]}${reason ? ` (${reason})` : ""}  ${(0, import_chunk_CPTUGCJS.plainOutput)(text)}
      ${import_picocolors.default.dim((0, import_chunk_CPTUGCJS.plainOutput)(evidence))}`
  );
  const heading = [
    import_picocolors.default.bold(`Turn ${number}`),
    time && import_picocolors.default.dim(time.slice(0, 16).replace("T", " ")),
    prompt && `> ${(0, import_chunk_CPTUGCJS.plainOutput)(prompt)}`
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
  const replay = new import_chunk_DICL7G7G.Replay(transcript);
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
      `${transcript}: ${(0, import_chunk_54JM3T6C.count)(turns, "turn")}; claims: ${totals.supported} supported, ${totals.unsupported} unsupported, ${totals.unknown} unknown
`
    );
    if (skipped > 0)
      (0, import_chunk_IZ3YE7FP.warn)([`${transcript}: skipped ${(0, import_chunk_54JM3T6C.count)(skipped, "line")} that were cut off, not JSON or over 32 MB.`]);
  }
  if (totals.unsupported > 0 && !options.exitZero) process.exitCode = 1;
}
function define(command) {
  command.description("replay a session and check its claims against what it read and ran").argument("[transcript]", "a session's .jsonl file (default: this session's, else this project's latest)").option("--exit-zero", "exit 0 even when a claim is unsupported").action(verify);
}
var MARK;
var init_verify = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/verify.ts"() {
    (0, import_chunk_CPTUGCJS.init_ansi)();
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_54JM3T6C.init_words)();
    (0, import_chunk_DICL7G7G.init_replay)();
    (0, import_chunk_AOOPPREJ.init_transcript_files)();
    (0, import_chunk_IZ3YE7FP.init_common)();
    MARK = {
      supported: import_picocolors.default.green("✓ supported"),
      unknown: import_picocolors.default.dim("? unknown"),
      unsupported: import_picocolors.default.red("✗ unsupported")
    };
  }
});
init_verify();
