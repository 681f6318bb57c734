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
  draftRunbook: () => import_chunk_JCAYS7NS.draftRunbook,
  flowList: () => import_chunk_JCAYS7NS.flowList,
  refuseTaken: () => import_chunk_JCAYS7NS.refuseTaken,
  saveDraft: () => import_chunk_JCAYS7NS.saveDraft,
  stepsMarkup: () => import_chunk_JCAYS7NS.stepsMarkup
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JCAYS7NS = require("./chunk-JCAYS7NS.js");
var import_chunk_TKLQAHDN = require("./chunk-TKLQAHDN.js");
var import_chunk_XWPIOD4L = require("./chunk-XWPIOD4L.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_Q74YJQQS = require("./chunk-Q74YJQQS.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_J4XH7HDY = require("./chunk-J4XH7HDY.js");
var import_chunk_UCAETCSA = require("./chunk-UCAETCSA.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
(0, import_chunk_JCAYS7NS.init_draft)();
