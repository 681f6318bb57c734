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
var import_chunk_DSAPDSWS = require("./chunk-DSAPDSWS.js");
var import_chunk_GJ6LBVN2 = require("./chunk-GJ6LBVN2.js");
var import_chunk_ZFDDOCPK = require("./chunk-ZFDDOCPK.js");
var import_chunk_4L2XTK2J = require("./chunk-4L2XTK2J.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
var import_chunk_IZ3YE7FP = require("./chunk-IZ3YE7FP.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_VEEMIBFN = require("./chunk-VEEMIBFN.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_HSPBUHZE = require("./chunk-HSPBUHZE.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
function save(words, options) {
  const result = (0, import_chunk_DSAPDSWS.remember)((0, import_chunk_IZ3YE7FP.currentProject)(), words.join(" "));
  const said = `${result.added ? "Saved to" : "Already in"} ${result.path}: ${result.fact}`;
  (0, import_chunk_IZ3YE7FP.print)(options, result, result.redacted ? `${said}
What looked like a secret was left out.` : said);
}
function define(command) {
  command.description("add a fact to the project's .kasidit/MEMORY.md, for later sessions").argument("<fact...>", "one sentence").option("--yes", "accepted, but not needed").action(save);
}
var init_remember = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/remember.ts"() {
    (0, import_chunk_DSAPDSWS.init_memory)();
    (0, import_chunk_IZ3YE7FP.init_common)();
  }
});
init_remember();
