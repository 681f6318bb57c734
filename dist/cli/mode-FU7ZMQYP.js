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
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function showOrSet(word, options) {
  const request = (0, import_chunk_L6SVVOQH.modeRequestOf)(word);
  const project = (0, import_chunk_PNLGL2XG.currentProject)();
  if (request === "save" || options.project || options.global) {
    const wanted = request === "save" ? (0, import_chunk_PNLGL2XG.requiredSession)(options).mode : request;
    if (!(0, import_chunk_PNLGL2XG.isMode)(wanted)) throw new import_chunk_35NE3Y2Z.KasiError("--project and --global need a mode, as in: kasi mode lite --project");
    const scope = options.global ? "center" : "project";
    await (0, import_chunk_PNLGL2XG.consent)(options, `This sets "mode": "${wanted}" in ${(0, import_chunk_PNLGL2XG.configPath)(scope, project)}.`);
    (0, import_chunk_PNLGL2XG.saveSettings)(scope, project, { mode: wanted });
  } else if (request !== "status") {
    (0, import_chunk_L6SVVOQH.applyModeRequest)((0, import_chunk_PNLGL2XG.requiredSession)(options, "; --project or --global sets the default"), request);
  }
  const config = (0, import_chunk_PNLGL2XG.loadConfig)(project);
  const { mode, modeSource: source } = (0, import_chunk_PNLGL2XG.optionalSession)(options) ?? config;
  (0, import_chunk_PNLGL2XG.warn)(config.problems);
  (0, import_chunk_PNLGL2XG.print)(options, { mode, source }, (0, import_chunk_L6SVVOQH.describeMode)(mode, source, project));
}
function define(command) {
  command.description("show or set the session's mode").argument("[mode]", "off, router, lite, full, ultra, save, reset or status", "status").option("--project", "write it to the project's config.json").option("--global", "write it to the center's config.json").option("--yes", "write without asking").action(showOrSet);
}
var init_mode2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/mode.ts"() {
    (0, import_chunk_PNLGL2XG.init_config)();
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_PNLGL2XG.init_mode)();
    (0, import_chunk_L6SVVOQH.init_switch)();
    (0, import_chunk_PNLGL2XG.init_common)();
  }
});
init_mode2();
