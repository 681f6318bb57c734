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
  describeRule: () => describeRule,
  init_describe: () => init_describe
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var visible, describeRule;
var init_describe = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/describe.ts"() {
    "use strict";
    visible = (text) => text.replace(
      /[^ -~\u00a1-\u200a\u2030-\u205f\u2070-\ufdff]/g,
      (char) => char === "\n" ? "\n      " : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
    );
    describeRule = ({ name, event, when, blocking, status, command }) => `  ${name} (${visible([event, when.pattern, blocking && "blocking", status !== "active" && status].filter(Boolean).join(", "))})
    $ ${visible(command)}`;
  }
});
