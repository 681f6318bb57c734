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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RCSFIAUW = require("./chunk-RCSFIAUW.js");
var import_chunk_2JHK4ONK = require("./chunk-2JHK4ONK.js");
var import_chunk_CN42BM2Q = require("./chunk-CN42BM2Q.js");
var import_chunk_B2TJTIWC = require("./chunk-B2TJTIWC.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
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
var import_node_fs = require("node:fs");
var init_intent = (0, import_chunk_EMMPVGLW.__esm)({
  "src/host/intent.ts"() {
    "use strict";
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_OUAEDR4I.init_path)();
  }
});
function readChunk() {
  const chunk = Buffer.allocUnsafe(64 * 1024);
  for (; ; ) {
    try {
      return chunk.subarray(0, (0, import_node_fs.readSync)(0, chunk));
    } catch (error) {
      if ((0, import_chunk_35NE3Y2Z.codeOf)(error) === "EOF") return chunk.subarray(0, 0);
      if ((0, import_chunk_35NE3Y2Z.codeOf)(error) !== "EAGAIN") throw error;
      (0, import_chunk_Z6JCDI3A.pause)(2);
    }
  }
}
function readPayload() {
  const chunks = [];
  let size = 0;
  for (let chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
    chunks.push(chunk.length < 4096 ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size > PAYLOAD_LIMIT) throw new import_chunk_35NE3Y2Z.KasiError(`the hook's input is over the limit of ${PAYLOAD_LIMIT / import_chunk_BNLFFS5A.MB} MB`);
    const mayBeWhole = chunk.subarray(-16).toString("latin1").trimEnd().endsWith("}");
    const payload = mayBeWhole && (0, import_chunk_APNTXDKN.parseObject)((0, import_chunk_BNLFFS5A.decode)(Buffer.concat(chunks)));
    if (payload) return payload;
  }
  throw new import_chunk_35NE3Y2Z.KasiError(size === 0 ? "the hook's input is empty" : "the hook's input is not a JSON object");
}
var PAYLOAD_LIMIT;
var init_payload = (0, import_chunk_EMMPVGLW.__esm)({
  "src/host/payload.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_Z6JCDI3A.init_lock)();
    (0, import_chunk_BNLFFS5A.init_text)();
    init_intent();
    PAYLOAD_LIMIT = 64 * import_chunk_BNLFFS5A.MB;
  }
});
function readStatusInput() {
  let input;
  try {
    input = process.stdin.isTTY ? {} : readPayload();
  } catch {
    return void 0;
  }
  const startedIn = (0, import_chunk_APNTXDKN.asString)((0, import_chunk_APNTXDKN.asObject)(input.workspace).project_dir) ?? (0, import_chunk_APNTXDKN.asString)(input.cwd);
  return { session: (0, import_chunk_APNTXDKN.asString)(input.session_id), startedIn, model: (0, import_chunk_APNTXDKN.asString)((0, import_chunk_APNTXDKN.asObject)(input.model).id) };
}
var init_status_input = (0, import_chunk_EMMPVGLW.__esm)({
  "src/host/status-input.ts"() {
    "use strict";
    (0, import_chunk_APNTXDKN.init_json)();
    init_payload();
  }
});
function withoutSession(project) {
  const { mode, modeSource: source } = (0, import_chunk_IZ3YE7FP.loadConfig)(project);
  return { mode, source, tier: "haiku", mission: null, claims: { checked: 0, unsupported: 0, latest: [] } };
}
function status(options) {
  const input = options.line && !options.session ? readStatusInput() : void 0;
  const project = input?.startedIn ? (0, import_chunk_BDSCI2OZ.projectOf)(input.startedIn) : (0, import_chunk_IZ3YE7FP.currentProject)();
  const session = input?.session ? new import_chunk_IZ3YE7FP.Session(input.session, project) : (0, import_chunk_IZ3YE7FP.optionalSession)(options);
  const now = session ? (0, import_chunk_RCSFIAUW.statusOf)(session) : withoutSession(project);
  if (input?.model && !session?.state.tier) now.tier = (0, import_chunk_IZ3YE7FP.tierOf)(input.model);
  if (!options.line) (0, import_chunk_IZ3YE7FP.warn)((0, import_chunk_IZ3YE7FP.loadConfig)(project).problems);
  (0, import_chunk_IZ3YE7FP.print)(options, now, options.line ? (0, import_chunk_RCSFIAUW.statusLine)(now) : (0, import_chunk_RCSFIAUW.statusText)(now, project));
}
function define(command) {
  command.description("show the mission, its failures, the tier, the mode and unsupported claims").option("--line", "one line, for Claude Code's status line; reads its JSON from standard input").action(status);
}
var init_status2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/status.ts"() {
    (0, import_chunk_IZ3YE7FP.init_config)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_IZ3YE7FP.init_tier)();
    init_status_input();
    (0, import_chunk_IZ3YE7FP.init_session)();
    (0, import_chunk_RCSFIAUW.init_status)();
    (0, import_chunk_IZ3YE7FP.init_common)();
  }
});
init_status2();
