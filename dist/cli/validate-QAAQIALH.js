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
var import_chunk_CDALFH44 = require("./chunk-CDALFH44.js");
var import_chunk_UP7WPCWW = require("./chunk-UP7WPCWW.js");
var import_chunk_TDYQLMNK = require("./chunk-TDYQLMNK.js");
var import_chunk_N3LXJPQQ = require("./chunk-N3LXJPQQ.js");
var import_chunk_A43HI3RI = require("./chunk-A43HI3RI.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_7CARFMYT = require("./chunk-7CARFMYT.js");
var import_chunk_QVLNM6L5 = require("./chunk-QVLNM6L5.js");
var import_chunk_FLNMDFPL = require("./chunk-FLNMDFPL.js");
var import_chunk_Z5WPIXRD = require("./chunk-Z5WPIXRD.js");
var import_chunk_FGQBA6OB = require("./chunk-FGQBA6OB.js");
var import_chunk_HAPQGVDR = require("./chunk-HAPQGVDR.js");
var import_chunk_ZDLLINGX = require("./chunk-ZDLLINGX.js");
var import_chunk_2KA7JXFO = require("./chunk-2KA7JXFO.js");
var import_chunk_6NJFBH6C = require("./chunk-6NJFBH6C.js");
var import_chunk_3VZJDQ67 = require("./chunk-3VZJDQ67.js");
var import_chunk_Q74YJQQS = require("./chunk-Q74YJQQS.js");
var import_chunk_R75L3KWW = require("./chunk-R75L3KWW.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_PNLGL2XG = require("./chunk-PNLGL2XG.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_73GA7BYE = require("./chunk-73GA7BYE.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_QRZ7HYEW = require("./chunk-QRZ7HYEW.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_J4XH7HDY = require("./chunk-J4XH7HDY.js");
var import_chunk_55FEWV66 = require("./chunk-55FEWV66.js");
var import_chunk_PZ3COV6W = require("./chunk-PZ3COV6W.js");
var import_chunk_WOLQZ4SU = require("./chunk-WOLQZ4SU.js");
var import_chunk_UCAETCSA = require("./chunk-UCAETCSA.js");
var import_chunk_IUQ5JZA2 = require("./chunk-IUQ5JZA2.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function run(paths, options) {
  const project = (0, import_chunk_PNLGL2XG.currentProject)();
  if (options.trust && (0, import_chunk_TDYQLMNK.insideHost)())
    throw new import_chunk_35NE3Y2Z.KasiError("only the user grants trust. Run kasi validate --trust in your own terminal.");
  const ask = async (code) => {
    const files = code.files.map(({ path }) => `  ${(0, import_chunk_CDALFH44.asRow)(path)}`).join("\n");
    await (0, import_chunk_PNLGL2XG.consent)(options, `These files will run on your machine, with your rights:
${files}`);
    (0, import_chunk_N3LXJPQQ.trustEvaluation)(project, code);
  };
  const { strict, policy } = options;
  const onUntrusted = options.trust ? ask : void 0;
  const found = await (0, import_chunk_UP7WPCWW.validate)(paths.length > 0 ? paths : [project], { project, strict, policy, onUntrusted });
  const results = found.map((result) => (0, import_chunk_CDALFH44.relativeTo)(process.cwd(), result));
  const ok = results.every((result) => result.ok);
  const text = options.compact ? (0, import_chunk_CDALFH44.compactReport)(results) : (0, import_chunk_CDALFH44.fullReport)(results);
  (0, import_chunk_PNLGL2XG.print)(options, { ok, ...policy && (0, import_chunk_CDALFH44.policyTotals)(results), results }, text);
  if (!ok) process.exitCode = 1;
}
function define(command) {
  command.description("check agent, command, skill and workflow definitions").argument("[path...]", "files or folders (default: the whole project)").option("--strict", "fail on warnings too").option("--policy", "add Betty's policy rules for names, versions, permissions and status").option("--compact", "print one line a problem and nothing else").option("--trust", "let definitions that are code run, so that they can be checked").option("--yes", "with --trust: do not ask").action(run);
}
var init_validate2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/validate.ts"() {
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_N3LXJPQQ.init_evaluation_trust)();
    (0, import_chunk_CDALFH44.init_report)();
    (0, import_chunk_UP7WPCWW.init_validate)();
    (0, import_chunk_TDYQLMNK.init_environment)();
    (0, import_chunk_PNLGL2XG.init_common)();
  }
});
init_validate2();
