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
  replacedRule: () => replacedRule
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_4VDVD6XY = require("./chunk-4VDVD6XY.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function enteredBy({ argv, cwd }, project) {
  const args = (0, import_chunk_KBOXYE7F.readArgs)(argv.slice(argv.indexOf("rules") + 1), VALUED);
  const [verb, ...operands] = args.operands;
  if (verb === "define") return [{ name: (0, import_chunk_KBOXYE7F.valuesOf)(args, "--name")[0] ?? operands[0] }];
  if (verb !== "register") return [];
  const all = operands.length === 0 || operands.some(import_chunk_KBOXYE7F.isGlob);
  const paths = all ? (0, import_chunk_WCTFSYZS.manifestPaths)(project) : operands.map((word) => (0, import_chunk_TSU7IUVN.canonical)(word, cwd));
  return paths.map(import_chunk_4VDVD6XY.readManifest).flatMap(({ manifest, errors }) => errors.length > 0 ? [] : [(0, import_chunk_2C6VKW7A.ruleOf)(manifest)]);
}
function replacedRule(steps, project) {
  const entered = steps.flatMap((step) => enteredBy(step, project));
  const differs = (rule) => entered.some((other) => other.name === rule.name && JSON.stringify(other) !== JSON.stringify(rule));
  return (0, import_chunk_2C6VKW7A.loadRules)(project).rules.find((one) => (0, import_chunk_3TH4DEVF.isLive)(one) && differs(one.rule))?.rule.name;
}
var VALUED;
var init_replaced = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/replaced.ts"() {
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_KBOXYE7F.init_args)();
    (0, import_chunk_3TH4DEVF.init_fire)();
    (0, import_chunk_4VDVD6XY.init_manifest)();
    (0, import_chunk_WCTFSYZS.init_places)();
    (0, import_chunk_2C6VKW7A.init_registry)();
    (0, import_chunk_2C6VKW7A.init_rule)();
    VALUED = "--name --event --command --description --pattern --timeout --on-failure --status --session";
  }
});
init_replaced();
