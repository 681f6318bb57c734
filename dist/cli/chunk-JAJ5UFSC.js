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
  SERVER_NAME: () => SERVER_NAME,
  SERVER_RULE: () => SERVER_RULE,
  hostName: () => hostName,
  init_names: () => init_names,
  servedName: () => servedName
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var SERVER_NAME, SERVER_RULE, servedName, hostName;
var init_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tools/names.ts"() {
    "use strict";
    SERVER_NAME = "kasidit";
    SERVER_RULE = `mcp__${SERVER_NAME}`;
    servedName = (name) => name.replace(/[^\w-]/g, "_").replace(/_{2,}/g, "_");
    hostName = (name) => `${SERVER_RULE}__${servedName(name)}`;
  }
});
