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
  MARKUP: () => import_chunk_CVBX57YN.MARKUP,
  STYLESHEET: () => import_chunk_CVBX57YN.STYLESHEET,
  readSources: () => import_chunk_CVBX57YN.readSources
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CVBX57YN = require("./chunk-CVBX57YN.js");
var import_chunk_KKBTFXEG = require("./chunk-KKBTFXEG.js");
var import_chunk_LTKECDP4 = require("./chunk-LTKECDP4.js");
var import_chunk_2YEXB3MX = require("./chunk-2YEXB3MX.js");
var import_chunk_7CARFMYT = require("./chunk-7CARFMYT.js");
var import_chunk_QVLNM6L5 = require("./chunk-QVLNM6L5.js");
var import_chunk_6NJFBH6C = require("./chunk-6NJFBH6C.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_J4XH7HDY = require("./chunk-J4XH7HDY.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
(0, import_chunk_CVBX57YN.init_sources)();
