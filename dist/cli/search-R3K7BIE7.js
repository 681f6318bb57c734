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
  search: () => import_chunk_5ASDEAYS.search
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5ASDEAYS = require("./chunk-5ASDEAYS.js");
var import_chunk_RR6HUHKT = require("./chunk-RR6HUHKT.js");
var import_chunk_QAQHTSTD = require("./chunk-QAQHTSTD.js");
var import_chunk_AIWEOVKV = require("./chunk-AIWEOVKV.js");
var import_chunk_XWPIOD4L = require("./chunk-XWPIOD4L.js");
var import_chunk_R75L3KWW = require("./chunk-R75L3KWW.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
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
(0, import_chunk_5ASDEAYS.init_search)();
