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
  MARKUP: () => import_chunk_XYV3KDMY.MARKUP,
  STYLESHEET: () => import_chunk_XYV3KDMY.STYLESHEET,
  readSources: () => import_chunk_XYV3KDMY.readSources
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XYV3KDMY = require("./chunk-XYV3KDMY.js");
var import_chunk_KKBTFXEG = require("./chunk-KKBTFXEG.js");
var import_chunk_FZLVSSXL = require("./chunk-FZLVSSXL.js");
var import_chunk_2YEXB3MX = require("./chunk-2YEXB3MX.js");
var import_chunk_GNDNOEGQ = require("./chunk-GNDNOEGQ.js");
var import_chunk_O6VBEJCQ = require("./chunk-O6VBEJCQ.js");
var import_chunk_6NJFBH6C = require("./chunk-6NJFBH6C.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
(0, import_chunk_XYV3KDMY.init_sources)();
