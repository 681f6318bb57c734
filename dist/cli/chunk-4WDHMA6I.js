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
  claudeModel: () => claudeModel,
  init_models: () => init_models
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IZ3YE7FP = require("./chunk-IZ3YE7FP.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
function claudeModel(written) {
  const words = (written ?? "").toLowerCase().split(/[^a-z0-9]+/);
  if (!written || ["inherit", "default"].includes(written)) return { model: void 0, foreign: false };
  const tier = import_chunk_IZ3YE7FP.TIERS.find((name) => words.includes(name));
  if (tier) return { model: tier, foreign: false };
  if (/^claude-[\w.-]+$/.test(written)) return { model: written, foreign: false };
  if (words.some((word) => SMALL.has(word))) return { model: "haiku", foreign: true };
  return { model: words.some((word) => LARGE.has(word)) ? "opus" : "sonnet", foreign: true };
}
var SMALL, LARGE;
var init_models = (0, import_chunk_EMMPVGLW.__esm)({
  "src/definitions/models.ts"() {
    "use strict";
    (0, import_chunk_IZ3YE7FP.init_tier)();
    SMALL = /* @__PURE__ */ new Set(["mini", "nano", "lite", "flash", "small", "tiny", "instant", "fast"]);
    LARGE = /* @__PURE__ */ new Set(["pro", "ultra", "max", "large", "o1", "o3"]);
  }
});
