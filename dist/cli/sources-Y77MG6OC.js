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
  MARKUP: () => import_chunk_QWGC3X2J.MARKUP,
  STYLESHEET: () => import_chunk_QWGC3X2J.STYLESHEET,
  readSources: () => import_chunk_QWGC3X2J.readSources
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QWGC3X2J = require("./chunk-QWGC3X2J.js");
var import_chunk_QDVAAL74 = require("./chunk-QDVAAL74.js");
var import_chunk_NLDNA64F = require("./chunk-NLDNA64F.js");
var import_chunk_WAVWFFZN = require("./chunk-WAVWFFZN.js");
var import_chunk_U2P62SGD = require("./chunk-U2P62SGD.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
(0, import_chunk_QWGC3X2J.init_sources)();
