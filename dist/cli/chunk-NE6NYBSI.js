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
  growText: () => growText,
  init_grow: () => init_grow
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function growText(path, change, cure) {
  const bounded = (text) => {
    const changed = change(text);
    if (Buffer.byteLength(changed) > import_chunk_NQL2BI4J.MB) throw new import_chunk_MCXJUDIM.KasiError(`${path}: would pass the limit of 1 MB. ${cure}`);
    return changed;
  };
  return (0, import_chunk_DFA553BF.rewriteText)(path, bounded, import_chunk_NQL2BI4J.MB);
}
var init_grow = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/grow.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_NQL2BI4J.init_text)();
  }
});
