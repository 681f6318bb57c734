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
  draftRunbook: () => import_chunk_MWIU6R7L.draftRunbook,
  flowList: () => import_chunk_MWIU6R7L.flowList,
  refuseTaken: () => import_chunk_MWIU6R7L.refuseTaken,
  saveDraft: () => import_chunk_MWIU6R7L.saveDraft,
  stepsMarkup: () => import_chunk_MWIU6R7L.stepsMarkup
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MWIU6R7L = require("./chunk-MWIU6R7L.js");
var import_chunk_SZH6TTNG = require("./chunk-SZH6TTNG.js");
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_XCOBISGU = require("./chunk-XCOBISGU.js");
var import_chunk_LHZ4XHPX = require("./chunk-LHZ4XHPX.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
(0, import_chunk_MWIU6R7L.init_draft)();
