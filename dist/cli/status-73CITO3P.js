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
var import_chunk_WRAYSPYG = require("./chunk-WRAYSPYG.js");
var import_chunk_C64FZIW4 = require("./chunk-C64FZIW4.js");
var import_chunk_PYU2WDPT = require("./chunk-PYU2WDPT.js");
var import_chunk_Q74YJQQS = require("./chunk-Q74YJQQS.js");
var import_chunk_6SSMYS77 = require("./chunk-6SSMYS77.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_L6SVVOQH = require("./chunk-L6SVVOQH.js");
var import_chunk_PNLGL2XG = require("./chunk-PNLGL2XG.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_73GA7BYE = require("./chunk-73GA7BYE.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_J4XH7HDY = require("./chunk-J4XH7HDY.js");
var import_chunk_IUQ5JZA2 = require("./chunk-IUQ5JZA2.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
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
      if ((0, import_chunk_35NE3Y2Z.codeOf)(error) === "EOF") return chunk.subarray(0, 0);
      if ((0, import_chunk_35NE3Y2Z.codeOf)(error) !== "EAGAIN") throw error;
      (0, import_chunk_Q74YJQQS.pause)(2);
    }
  }
}
function readPayload() {
  const chunks = [];
  let size = 0;
  for (let chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
    chunks.push(chunk.length < 4096 ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size > PAYLOAD_LIMIT) throw new import_chunk_35NE3Y2Z.KasiError(`the hook's input is over the limit of ${PAYLOAD_LIMIT / import_chunk_J4XH7HDY.MB} MB`);
    const mayBeWhole = chunk.subarray(-16).toString("latin1").trimEnd().endsWith("}");
    const payload = mayBeWhole && (0, import_chunk_APNTXDKN.parseObject)((0, import_chunk_J4XH7HDY.decode)(Buffer.concat(chunks)));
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
    (0, import_chunk_Q74YJQQS.init_lock)();
    (0, import_chunk_J4XH7HDY.init_text)();
    init_intent();
    PAYLOAD_LIMIT = 64 * import_chunk_J4XH7HDY.MB;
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
  const project = input?.startedIn ? (0, import_chunk_BDSCI2OZ.projectOf)(input.startedIn) : (0, import_chunk_PNLGL2XG.currentProject)();
  const session = input?.session ? new import_chunk_PNLGL2XG.Session(input.session, project) : (0, import_chunk_PNLGL2XG.optionalSession)(options);
  const config = session?.config ?? (0, import_chunk_PNLGL2XG.loadConfig)(project);
  const tier = session?.state.tier ?? (input?.model ? (0, import_chunk_PNLGL2XG.tierOf)(input.model) : void 0);
  const now = session ? (0, import_chunk_WRAYSPYG.statusOf)(session, tier) : withoutSession(config, tier);
  if (!options.line) (0, import_chunk_PNLGL2XG.warn)(config.problems);
  (0, import_chunk_PNLGL2XG.print)(options, now, options.line ? (0, import_chunk_WRAYSPYG.statusLine)(now) : (0, import_chunk_WRAYSPYG.statusText)(now, project));
}
function define(command) {
  command.description("show the mission, its failures, the tier, the mode and unsupported claims").option("--line", "one line, for Claude Code's status line; reads its JSON from standard input").action(status);
}
var init_status2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/status.ts"() {
    (0, import_chunk_PNLGL2XG.init_config)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_PNLGL2XG.init_tier)();
    init_status_input();
    (0, import_chunk_PNLGL2XG.init_session)();
    (0, import_chunk_WRAYSPYG.init_status)();
    (0, import_chunk_PNLGL2XG.init_common)();
  }
});
init_status2();
