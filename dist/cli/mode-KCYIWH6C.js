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
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function showOrSet(word, options) {
  const request = (0, import_chunk_UYNBGP7F.modeRequestOf)(word);
  const project = (0, import_chunk_RN6XSMTF.currentProject)();
  if (request === "save" || options.project || options.global) {
    const wanted = request === "save" ? (0, import_chunk_RN6XSMTF.requiredSession)(options).mode : request;
    if (!(0, import_chunk_RN6XSMTF.isMode)(wanted)) throw new import_chunk_DFRBS4UD.KasiError("--project and --global need a mode, as in: kasi mode lite --project");
    const scope = options.global ? "center" : "project";
    await (0, import_chunk_RN6XSMTF.consent)(options, `This sets "mode": "${wanted}" in ${(0, import_chunk_RN6XSMTF.configPath)(scope, project)}.`);
    (0, import_chunk_RN6XSMTF.saveSettings)(scope, project, { mode: wanted });
  } else if (request !== "status") {
    (0, import_chunk_UYNBGP7F.applyModeRequest)((0, import_chunk_RN6XSMTF.requiredSession)(options, "; --project or --global sets the default"), request);
  }
  const config = (0, import_chunk_RN6XSMTF.loadConfig)(project);
  const { mode, modeSource: source } = (0, import_chunk_RN6XSMTF.optionalSession)(options) ?? config;
  (0, import_chunk_RN6XSMTF.warn)(config.problems);
  (0, import_chunk_RN6XSMTF.print)(options, { mode, source }, (0, import_chunk_UYNBGP7F.describeMode)(mode, source, project));
}
function define(command) {
  command.description("show or set the session's mode").argument("[mode]", "off, router, lite, full, ultra, save, reset or status", "status").option("--project", "write it to the project's config.json").option("--global", "write it to the center's config.json").option("--yes", "write without asking").action(showOrSet);
}
var init_mode2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/mode.ts"() {
    (0, import_chunk_RN6XSMTF.init_config)();
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_RN6XSMTF.init_mode)();
    (0, import_chunk_UYNBGP7F.init_switch)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_mode2();
