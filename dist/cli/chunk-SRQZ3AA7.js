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
  init_camel_case: () => init_camel_case,
  splitAfterLowerCase: () => splitAfterLowerCase
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var splitAfterLowerCase;
var init_camel_case = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/camel-case.ts"() {
    "use strict";
    splitAfterLowerCase = (name) => name.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})", "gu"), " ");
  }
});
