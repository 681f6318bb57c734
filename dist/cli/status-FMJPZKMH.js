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
var import_chunk_3I4BPZIL = require("./chunk-3I4BPZIL.js");
var import_chunk_YE6BCAYH = require("./chunk-YE6BCAYH.js");
var import_chunk_IXSXZGR7 = require("./chunk-IXSXZGR7.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_FSPZZ3HW = require("./chunk-FSPZZ3HW.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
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
var import_node_fs = require("node:fs");
function readChunk() {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (; ; ) {
    try {
      return chunk.subarray(0, (0, import_node_fs.readSync)(0, chunk));
    } catch (error) {
      if ((0, import_chunk_MCXJUDIM.codeOf)(error) === "EOF") return chunk.subarray(0, 0);
      if ((0, import_chunk_MCXJUDIM.codeOf)(error) !== "EAGAIN") throw error;
      (0, import_chunk_KN65HHWH.pause)(2);
    }
  }
}
function readPayload() {
  const chunks = [];
  let size = 0;
  for (let chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
    chunks.push(chunk.length < SMALL_READ_BYTES ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size > PAYLOAD_LIMIT) throw new import_chunk_MCXJUDIM.KasiError(`the hook's input is over the limit of ${PAYLOAD_LIMIT / import_chunk_NQL2BI4J.MB} MB`);
    const mayBeWhole = chunk.subarray(-TAIL_BYTES).toString("latin1").trimEnd().endsWith("}");
    const payload = mayBeWhole && (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.decode)(Buffer.concat(chunks)));
    if (payload) return payload;
  }
  throw new import_chunk_MCXJUDIM.KasiError(size === 0 ? "the hook's input is empty" : "the hook's input is not a JSON object");
}
var PAYLOAD_LIMIT, CHUNK_BYTES, SMALL_READ_BYTES, TAIL_BYTES;
var init_payload = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/payload.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_NQL2BI4J.init_text)();
    PAYLOAD_LIMIT = 64 * import_chunk_NQL2BI4J.MB;
    CHUNK_BYTES = 64 * 1024;
    SMALL_READ_BYTES = 4096;
    TAIL_BYTES = 16;
  }
});
function readStatusInput() {
  let input;
  try {
    input = process.stdin.isTTY ? {} : readPayload();
  } catch {
    return void 0;
  }
  const startedIn = (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(input.workspace).project_dir) ?? (0, import_chunk_YS7CIJEK.asString)(input.cwd);
  return { session: (0, import_chunk_YS7CIJEK.asString)(input.session_id), startedIn, model: (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(input.model).id) };
}
var init_status_input = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/status-input.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_payload();
  }
});
function withoutSession({ mode, modeSource: source }, tier = "haiku") {
  return { mode, source, tier, mission: null, claims: { checked: 0, unsupported: 0, latest: [] } };
}
function status(options) {
  const input = options.line && !options.session ? readStatusInput() : void 0;
  const project = input?.startedIn ? (0, import_chunk_LFYDB7WC.projectOf)(input.startedIn) : (0, import_chunk_PWFBJNIX.currentProject)();
  const session = input?.session ? new import_chunk_2GQNTQ26.Session(input.session, project) : (0, import_chunk_7WJAQJIX.optionalSession)(options);
  const config = session?.config ?? (0, import_chunk_WIRBAQWO.loadConfig)(project);
  const tier = session?.state.tier ?? (input?.model ? (0, import_chunk_2BPB7U7W.tierOf)(input.model) : void 0);
  const now = session ? (0, import_chunk_3I4BPZIL.statusOf)(session, tier) : withoutSession(config, tier);
  if (!options.line) (0, import_chunk_7WJAQJIX.warn)(config.problems);
  (0, import_chunk_7WJAQJIX.print)(options, now, options.line ? (0, import_chunk_3I4BPZIL.statusLine)(now) : (0, import_chunk_3I4BPZIL.statusText)(now, project));
}
function define(command) {
  command.description("show the mission, its failures, the tier, the mode and unsupported claims").option("--line", "one line, for Claude Code's status line; reads its JSON from standard input").action(status);
}
var init_status2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/status.ts"() {
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_2BPB7U7W.init_tier)();
    init_status_input();
    (0, import_chunk_2GQNTQ26.init_session)();
    (0, import_chunk_3I4BPZIL.init_status)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_status2();
