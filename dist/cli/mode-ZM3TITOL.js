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
var import_chunk_FSPZZ3HW = require("./chunk-FSPZZ3HW.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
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
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
async function showOrSet(word, options) {
  const request = (0, import_chunk_FSPZZ3HW.modeRequestOf)(word);
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  if (request === "save" || options.project || options.global) {
    const wanted = request === "save" ? (0, import_chunk_7WJAQJIX.requiredSession)(options).mode : request;
    if (!(0, import_chunk_6QQSPU3V.isMode)(wanted)) throw new import_chunk_MCXJUDIM.KasiError("--project and --global need a mode, as in: kasi mode lite --project");
    const scope = options.global ? "center" : "project";
    await (0, import_chunk_7WJAQJIX.consent)(options, `This sets "mode": "${wanted}" in ${(0, import_chunk_WIRBAQWO.configPath)(scope, project)}.`);
    (0, import_chunk_WIRBAQWO.saveSettings)(scope, project, { mode: wanted });
  } else if (request !== "status") {
    (0, import_chunk_FSPZZ3HW.applyModeRequest)((0, import_chunk_7WJAQJIX.requiredSession)(options, "; --project or --global sets the default"), request);
  }
  const config = (0, import_chunk_WIRBAQWO.loadConfig)(project);
  const { mode, modeSource: source } = (0, import_chunk_7WJAQJIX.optionalSession)(options) ?? config;
  (0, import_chunk_7WJAQJIX.warn)(config.problems);
  (0, import_chunk_7WJAQJIX.print)(options, { mode, source }, (0, import_chunk_FSPZZ3HW.describeMode)(mode, source, project));
}
function define(command) {
  command.description("show or set the session's mode").argument("[mode]", "off, router, lite, full, ultra, save, reset or status", "status").option("--project", "write it to the project's config.json").option("--global", "write it to the center's config.json").option("--yes", "write without asking").action(showOrSet);
}
var init_mode2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/mode.ts"() {
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6QQSPU3V.init_mode)();
    (0, import_chunk_FSPZZ3HW.init_switch)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_mode2();
