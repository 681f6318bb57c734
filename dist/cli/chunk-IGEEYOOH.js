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
  init_loose_json: () => init_loose_json,
  parseLoosely: () => parseLoosely,
  strictJson: () => strictJson
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var COMMENT, TRAILING_COMMA, strictJson, parseLoosely;
var init_loose_json = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/loose-json.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
    TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[}\]])/g;
    strictJson = (text) => text.replace(COMMENT, "$1").replace(TRAILING_COMMA, "$1");
    parseLoosely = (text) => (0, import_chunk_YS7CIJEK.parseObject)(strictJson(text).trim() || "{}");
  }
});
