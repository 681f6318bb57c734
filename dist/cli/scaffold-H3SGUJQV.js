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
  carryOut: () => import_chunk_B5KKKWKB.carryOut,
  define: () => import_chunk_B5KKKWKB.define,
  report: () => import_chunk_B5KKKWKB.report
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B5KKKWKB = require("./chunk-B5KKKWKB.js");
var import_chunk_UHEMDXGG = require("./chunk-UHEMDXGG.js");
var import_chunk_PTN6LEZG = require("./chunk-PTN6LEZG.js");
var import_chunk_26CVSOO7 = require("./chunk-26CVSOO7.js");
var import_chunk_VLQLCATY = require("./chunk-VLQLCATY.js");
var import_chunk_R42LN2JC = require("./chunk-R42LN2JC.js");
var import_chunk_5NBBC6LR = require("./chunk-5NBBC6LR.js");
var import_chunk_JEHVFPTF = require("./chunk-JEHVFPTF.js");
var import_chunk_SZH6TTNG = require("./chunk-SZH6TTNG.js");
var import_chunk_JPPZ6B2I = require("./chunk-JPPZ6B2I.js");
var import_chunk_SGUIJVXK = require("./chunk-SGUIJVXK.js");
var import_chunk_IK47XZ74 = require("./chunk-IK47XZ74.js");
var import_chunk_JMGVBKY6 = require("./chunk-JMGVBKY6.js");
var import_chunk_XKIFIOJ6 = require("./chunk-XKIFIOJ6.js");
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_GNDNOEGQ = require("./chunk-GNDNOEGQ.js");
var import_chunk_O6VBEJCQ = require("./chunk-O6VBEJCQ.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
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
(0, import_chunk_B5KKKWKB.init_scaffold2)();
