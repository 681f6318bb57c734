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
var import_chunk_BXILZIIN = require("./chunk-BXILZIIN.js");
var import_chunk_C64FZIW4 = require("./chunk-C64FZIW4.js");
var import_chunk_PYU2WDPT = require("./chunk-PYU2WDPT.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_6SSMYS77 = require("./chunk-6SSMYS77.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_UYNBGP7F = require("./chunk-UYNBGP7F.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_IUQ5JZA2 = require("./chunk-IUQ5JZA2.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var init_intent = (0, import_chunk_EMMPVGLW.__esm)({
  "src/host/intent.ts"() {
    "use strict";
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_IUQ5JZA2.init_tools)();
  }
});
function readChunk() {
  const chunk = Buffer.allocUnsafe(64 * 1024);
  for (; ; ) {
    try {
      return chunk.subarray(0, (0, import_node_fs.readSync)(0, chunk));
    } catch (error) {
      if ((0, import_chunk_DFRBS4UD.codeOf)(error) === "EOF") return chunk.subarray(0, 0);
      if ((0, import_chunk_DFRBS4UD.codeOf)(error) !== "EAGAIN") throw error;
      (0, import_chunk_EQKNGJNW.pause)(2);
    }
  }
}
function readPayload() {
  const chunks = [];
  let size = 0;
  for (let chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
    chunks.push(chunk.length < 4096 ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size > PAYLOAD_LIMIT) throw new import_chunk_DFRBS4UD.KasiError(`the hook's input is over the limit of ${PAYLOAD_LIMIT / import_chunk_YS5JU7ZK.MB} MB`);
    const mayBeWhole = chunk.subarray(-16).toString("latin1").trimEnd().endsWith("}");
    const payload = mayBeWhole && (0, import_chunk_APNTXDKN.parseObject)((0, import_chunk_YS5JU7ZK.decode)(Buffer.concat(chunks)));
    if (payload) return payload;
  }
  throw new import_chunk_DFRBS4UD.KasiError(size === 0 ? "the hook's input is empty" : "the hook's input is not a JSON object");
}
var PAYLOAD_LIMIT;
var init_payload = (0, import_chunk_EMMPVGLW.__esm)({
  "src/host/payload.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_EQKNGJNW.init_lock)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    init_intent();
    PAYLOAD_LIMIT = 64 * import_chunk_YS5JU7ZK.MB;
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
function withoutSession({ mode, modeSource: source }, tier = "haiku") {
  return { mode, source, tier, mission: null, claims: { checked: 0, unsupported: 0, latest: [] } };
}
function status(options) {
  const input = options.line && !options.session ? readStatusInput() : void 0;
  const project = input?.startedIn ? (0, import_chunk_BDSCI2OZ.projectOf)(input.startedIn) : (0, import_chunk_RN6XSMTF.currentProject)();
  const session = input?.session ? new import_chunk_RN6XSMTF.Session(input.session, project) : (0, import_chunk_RN6XSMTF.optionalSession)(options);
  const config = session?.config ?? (0, import_chunk_RN6XSMTF.loadConfig)(project);
  const tier = session?.state.tier ?? (input?.model ? (0, import_chunk_RN6XSMTF.tierOf)(input.model) : void 0);
  const now = session ? (0, import_chunk_BXILZIIN.statusOf)(session, tier) : withoutSession(config, tier);
  if (!options.line) (0, import_chunk_RN6XSMTF.warn)(config.problems);
  (0, import_chunk_RN6XSMTF.print)(options, now, options.line ? (0, import_chunk_BXILZIIN.statusLine)(now) : (0, import_chunk_BXILZIIN.statusText)(now, project));
}
function define(command) {
  command.description("show the mission, its failures, the tier, the mode and unsupported claims").option("--line", "one line, for Claude Code's status line; reads its JSON from standard input").action(status);
}
var init_status2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/status.ts"() {
    (0, import_chunk_RN6XSMTF.init_config)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_RN6XSMTF.init_tier)();
    init_status_input();
    (0, import_chunk_RN6XSMTF.init_session)();
    (0, import_chunk_BXILZIIN.init_status)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_status2();
