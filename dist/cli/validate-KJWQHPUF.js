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
var import_chunk_GU5QFA3V = require("./chunk-GU5QFA3V.js");
var import_chunk_OU56GXOE = require("./chunk-OU56GXOE.js");
var import_chunk_TDYQLMNK = require("./chunk-TDYQLMNK.js");
var import_chunk_IZ6KRFXZ = require("./chunk-IZ6KRFXZ.js");
var import_chunk_A43HI3RI = require("./chunk-A43HI3RI.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_GNDNOEGQ = require("./chunk-GNDNOEGQ.js");
var import_chunk_O6VBEJCQ = require("./chunk-O6VBEJCQ.js");
var import_chunk_VHYK5IQS = require("./chunk-VHYK5IQS.js");
var import_chunk_V4MWM3F6 = require("./chunk-V4MWM3F6.js");
var import_chunk_3OU4UYD7 = require("./chunk-3OU4UYD7.js");
var import_chunk_RMWQ3IGB = require("./chunk-RMWQ3IGB.js");
var import_chunk_LFD6UMGD = require("./chunk-LFD6UMGD.js");
var import_chunk_2KA7JXFO = require("./chunk-2KA7JXFO.js");
var import_chunk_6NJFBH6C = require("./chunk-6NJFBH6C.js");
var import_chunk_3VZJDQ67 = require("./chunk-3VZJDQ67.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_LGIPPAVF = require("./chunk-LGIPPAVF.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_QRZ7HYEW = require("./chunk-QRZ7HYEW.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_O3FQFM53 = require("./chunk-O3FQFM53.js");
var import_chunk_PZ3COV6W = require("./chunk-PZ3COV6W.js");
var import_chunk_WOLQZ4SU = require("./chunk-WOLQZ4SU.js");
var import_chunk_XCOBISGU = require("./chunk-XCOBISGU.js");
var import_chunk_LHZ4XHPX = require("./chunk-LHZ4XHPX.js");
var import_chunk_IUQ5JZA2 = require("./chunk-IUQ5JZA2.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function run(paths, options) {
  const project = (0, import_chunk_RN6XSMTF.currentProject)();
  if (options.trust && (0, import_chunk_TDYQLMNK.insideHost)())
    throw new import_chunk_DFRBS4UD.KasiError("only the user grants trust. Run kasi validate --trust in your own terminal.");
  const ask = async (code) => {
    const files = code.files.map(({ path }) => `  ${(0, import_chunk_GU5QFA3V.asRow)(path)}`).join("\n");
    await (0, import_chunk_RN6XSMTF.consent)(options, `These files will run on your machine, with your rights:
${files}`);
    (0, import_chunk_IZ6KRFXZ.trustEvaluation)(project, code);
  };
  const { strict, policy } = options;
  const onUntrusted = options.trust ? ask : void 0;
  const found = await (0, import_chunk_OU56GXOE.validate)(paths.length > 0 ? paths : [project], { project, strict, policy, onUntrusted });
  const results = found.map((result) => (0, import_chunk_GU5QFA3V.relativeTo)(process.cwd(), result));
  const ok = results.every((result) => result.ok);
  const text = options.compact ? (0, import_chunk_GU5QFA3V.compactReport)(results) : (0, import_chunk_GU5QFA3V.fullReport)(results);
  (0, import_chunk_RN6XSMTF.print)(options, { ok, ...policy && (0, import_chunk_GU5QFA3V.policyTotals)(results), results }, text);
  if (!ok) process.exitCode = 1;
}
function define(command) {
  command.description("check agent, command, skill and workflow definitions").argument("[path...]", "files or folders (default: the whole project)").option("--strict", "fail on warnings too").option("--policy", "add Betty's policy rules for names, versions, permissions and status").option("--compact", "print one line a problem and nothing else").option("--trust", "let definitions that are code run, so that they can be checked").option("--yes", "with --trust: do not ask").action(run);
}
var init_validate2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/validate.ts"() {
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_IZ6KRFXZ.init_evaluation_trust)();
    (0, import_chunk_GU5QFA3V.init_report)();
    (0, import_chunk_OU56GXOE.init_validate)();
    (0, import_chunk_TDYQLMNK.init_environment)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_validate2();
