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
  compileContract: () => import_chunk_O3FQFM53.compileContract
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_O3FQFM53 = require("./chunk-O3FQFM53.js");
var import_chunk_PZ3COV6W = require("./chunk-PZ3COV6W.js");
var import_chunk_WOLQZ4SU = require("./chunk-WOLQZ4SU.js");
var import_chunk_XCOBISGU = require("./chunk-XCOBISGU.js");
var import_chunk_LHZ4XHPX = require("./chunk-LHZ4XHPX.js");
var import_chunk_IUQ5JZA2 = require("./chunk-IUQ5JZA2.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
(0, import_chunk_O3FQFM53.init_compile)();
