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
  carryOut: () => import_chunk_ZUTRXATS.carryOut,
  define: () => import_chunk_ZUTRXATS.define,
  report: () => import_chunk_ZUTRXATS.report
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZUTRXATS = require("./chunk-ZUTRXATS.js");
var import_chunk_A5SLDCYO = require("./chunk-A5SLDCYO.js");
var import_chunk_CRTOCCYX = require("./chunk-CRTOCCYX.js");
var import_chunk_JVKYV6EI = require("./chunk-JVKYV6EI.js");
var import_chunk_IIW2EYW4 = require("./chunk-IIW2EYW4.js");
var import_chunk_3DGKIFNU = require("./chunk-3DGKIFNU.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
var import_chunk_4OQO6AAO = require("./chunk-4OQO6AAO.js");
var import_chunk_NLCMR43G = require("./chunk-NLCMR43G.js");
var import_chunk_TKLQAHDN = require("./chunk-TKLQAHDN.js");
var import_chunk_CXIBSPEK = require("./chunk-CXIBSPEK.js");
var import_chunk_Y6ORV65D = require("./chunk-Y6ORV65D.js");
var import_chunk_LWCY3RUU = require("./chunk-LWCY3RUU.js");
var import_chunk_QAQHTSTD = require("./chunk-QAQHTSTD.js");
var import_chunk_AIWEOVKV = require("./chunk-AIWEOVKV.js");
var import_chunk_XWPIOD4L = require("./chunk-XWPIOD4L.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_7CARFMYT = require("./chunk-7CARFMYT.js");
var import_chunk_QVLNM6L5 = require("./chunk-QVLNM6L5.js");
var import_chunk_Q74YJQQS = require("./chunk-Q74YJQQS.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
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
(0, import_chunk_ZUTRXATS.init_scaffold2)();
