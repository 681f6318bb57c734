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
  KasiError: () => KasiError,
  codeOf: () => codeOf,
  firstLineOf: () => firstLineOf,
  init_errors: () => init_errors,
  isAbsent: () => isAbsent,
  isForbidden: () => isForbidden,
  isKasiError: () => isKasiError,
  messageOf: () => messageOf,
  reasonOf: () => reasonOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var KasiError, isKasiError, messageOf, firstLineOf, reasonOf, codeOf, isAbsent, isForbidden;
var init_errors = (0, import_chunk_EMMPVGLW.__esm)({
  "src/base/errors.ts"() {
    "use strict";
    KasiError = class extends Error {
      name = "KasiError";
    };
    isKasiError = (error) => error instanceof Error && error.name === "KasiError";
    messageOf = (error) => error instanceof Error ? error.message : String(error);
    firstLineOf = (error) => messageOf(error).split("\n", 1)[0] ?? "";
    reasonOf = (error, file) => messageOf(error).replace(`${file}: `, "");
    codeOf = (error) => error?.code;
    isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
    isForbidden = (error) => ["EACCES", "EPERM", "EROFS"].includes(codeOf(error) ?? "");
  }
});
