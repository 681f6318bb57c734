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
var import_chunk_JDLX75LJ = require("./chunk-JDLX75LJ.js");
var import_chunk_EMMGJ7NY = require("./chunk-EMMGJ7NY.js");
var import_chunk_SYUEJH77 = require("./chunk-SYUEJH77.js");
var import_chunk_A43HI3RI = require("./chunk-A43HI3RI.js");
var import_chunk_I5UDH4YE = require("./chunk-I5UDH4YE.js");
var import_chunk_PHIAKLQX = require("./chunk-PHIAKLQX.js");
var import_chunk_6DB543PY = require("./chunk-6DB543PY.js");
var import_chunk_KUOEB5NC = require("./chunk-KUOEB5NC.js");
var import_chunk_6NJFBH6C = require("./chunk-6NJFBH6C.js");
var import_chunk_OBOD4BL7 = require("./chunk-OBOD4BL7.js");
var import_chunk_PZ3COV6W = require("./chunk-PZ3COV6W.js");
var import_chunk_TDYQLMNK = require("./chunk-TDYQLMNK.js");
var import_chunk_EJ4I6TDP = require("./chunk-EJ4I6TDP.js");
var import_chunk_DPM2NTIK = require("./chunk-DPM2NTIK.js");
var import_chunk_WDFKTSB2 = require("./chunk-WDFKTSB2.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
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
var import_chunk_WLJ6M3AQ = require("./chunk-WLJ6M3AQ.js");
var import_chunk_HNBCN3WM = require("./chunk-HNBCN3WM.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function run(paths, options) {
  const project = (0, import_chunk_IZ3YE7FP.currentProject)();
  if (options.trust && (0, import_chunk_TDYQLMNK.insideHost)())
    throw new import_chunk_35NE3Y2Z.KasiError("only the user grants trust. Run kasi validate --trust in your own terminal.");
  const ask = async (code) => {
    const files = code.files.map(({ path }) => `  ${(0, import_chunk_JDLX75LJ.asRow)(path)}`).join("\n");
    await (0, import_chunk_IZ3YE7FP.consent)(options, `These files will run on your machine, with your rights:
${files}`);
    (0, import_chunk_6DB543PY.trustEvaluation)(project, code);
  };
  const { strict, policy } = options;
  const onUntrusted = options.trust ? ask : void 0;
  const found = await (0, import_chunk_EMMGJ7NY.validate)(paths.length > 0 ? paths : [project], { project, strict, policy, onUntrusted });
  const results = found.map((result) => (0, import_chunk_JDLX75LJ.relativeTo)(process.cwd(), result));
  const ok = results.every((result) => result.ok);
  const text = options.compact ? (0, import_chunk_JDLX75LJ.compactReport)(results) : (0, import_chunk_JDLX75LJ.fullReport)(results);
  (0, import_chunk_IZ3YE7FP.print)(options, { ok, ...policy && (0, import_chunk_JDLX75LJ.policyTotals)(results), results }, text);
  if (!ok) process.exitCode = 1;
}
function define(command) {
  command.description("check agent, command, skill and workflow definitions").argument("[path...]", "files or folders (default: the whole project)").option("--strict", "fail on warnings too").option("--policy", "add Betty's policy rules for names, versions, permissions and status").option("--compact", "print one line a problem and nothing else").option("--trust", "let definitions that are code run, so that they can be checked").option("--yes", "with --trust: do not ask").action(run);
}
var init_validate2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/validate.ts"() {
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_6DB543PY.init_evaluation_trust)();
    (0, import_chunk_JDLX75LJ.init_report)();
    (0, import_chunk_EMMGJ7NY.init_validate)();
    (0, import_chunk_TDYQLMNK.init_environment)();
    (0, import_chunk_IZ3YE7FP.init_common)();
  }
});
init_validate2();
