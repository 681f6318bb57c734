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
  init_validate: () => init_validate2,
  validatePaths: () => validatePaths
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NJQPKUXF = require("./chunk-NJQPKUXF.js");
var import_chunk_TZ7BGJ5Z = require("./chunk-TZ7BGJ5Z.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
async function validatePaths(paths, wishes, { project, cwd }) {
  const { strict, policy, consent } = wishes;
  if (consent && (0, import_chunk_WKP5AVDS.insideHost)())
    throw new import_chunk_MCXJUDIM.KasiError("only the user grants trust. Run kasi validate --trust in your own terminal.");
  const ask = async (code) => {
    const files = code.files.map(({ path }) => `  ${(0, import_chunk_NJQPKUXF.asRow)(path)}`).join("\n");
    await consent?.(`These files will run on your machine, with your rights:
${files}`);
    (0, import_chunk_ZUAR63M7.trustEvaluation)(project, code);
  };
  const onUntrusted = consent && ask;
  const found = await (0, import_chunk_TZ7BGJ5Z.validate)(paths.length > 0 ? paths : [project], { project, strict, policy, onUntrusted });
  const results = found.map((result) => (0, import_chunk_NJQPKUXF.relativeTo)(cwd, result));
  return { ok: results.every((result) => result.ok), ...policy && (0, import_chunk_NJQPKUXF.policyTotals)(results), results };
}
var init_validate2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/validate.ts"() {
    (0, import_chunk_ZUAR63M7.init_evaluation_trust)();
    (0, import_chunk_NJQPKUXF.init_report)();
    (0, import_chunk_TZ7BGJ5Z.init_validate)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_WKP5AVDS.init_environment)();
  }
});
