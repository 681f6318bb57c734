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
var import_chunk_UHEMDXGG = require("./chunk-UHEMDXGG.js");
var import_chunk_26CVSOO7 = require("./chunk-26CVSOO7.js");
var import_chunk_VLQLCATY = require("./chunk-VLQLCATY.js");
var import_chunk_IK47XZ74 = require("./chunk-IK47XZ74.js");
var import_chunk_XKIFIOJ6 = require("./chunk-XKIFIOJ6.js");
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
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
function save(words, options) {
  const result = (0, import_chunk_UHEMDXGG.remember)((0, import_chunk_RN6XSMTF.currentProject)(), words.join(" "));
  const said = `${result.added ? "Saved to" : "Already in"} ${result.path}: ${result.fact}`;
  (0, import_chunk_RN6XSMTF.print)(options, result, result.redacted ? `${said}
What looked like a secret was left out.` : said);
}
function define(command) {
  command.description("add a fact to the project's .kasidit/MEMORY.md, for later sessions").argument("<fact...>", "one sentence").option("--yes", "accepted, but not needed").action(save);
}
var init_remember = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/remember.ts"() {
    (0, import_chunk_UHEMDXGG.init_memory)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_remember();
