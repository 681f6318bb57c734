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
  DRY_RUN: () => import_chunk_UA5SOEBI.DRY_RUN,
  define: () => import_chunk_UA5SOEBI.define,
  move: () => import_chunk_UA5SOEBI.move
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UA5SOEBI = require("./chunk-UA5SOEBI.js");
var import_chunk_W5H5J5DU = require("./chunk-W5H5J5DU.js");
var import_chunk_SFB5TL2F = require("./chunk-SFB5TL2F.js");
var import_chunk_PTN6LEZG = require("./chunk-PTN6LEZG.js");
var import_chunk_26CVSOO7 = require("./chunk-26CVSOO7.js");
var import_chunk_VLQLCATY = require("./chunk-VLQLCATY.js");
var import_chunk_JPPZ6B2I = require("./chunk-JPPZ6B2I.js");
var import_chunk_SGUIJVXK = require("./chunk-SGUIJVXK.js");
var import_chunk_IK47XZ74 = require("./chunk-IK47XZ74.js");
var import_chunk_JMGVBKY6 = require("./chunk-JMGVBKY6.js");
var import_chunk_XKIFIOJ6 = require("./chunk-XKIFIOJ6.js");
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_A43HI3RI = require("./chunk-A43HI3RI.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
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
var import_chunk_QRZ7HYEW = require("./chunk-QRZ7HYEW.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
(0, import_chunk_UA5SOEBI.init_pull)();
