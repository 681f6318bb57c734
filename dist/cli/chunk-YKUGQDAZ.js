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
  init_facts: () => init_facts
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var init_facts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/facts.ts"() {
    "use strict";
    (0, import_chunk_KNGYMDCR.init_check_kinds)();
  }
});
