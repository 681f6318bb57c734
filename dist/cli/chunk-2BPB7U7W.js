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
  TIERS: () => TIERS,
  init_tier: () => init_tier,
  tierOf: () => tierOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function tierOf(model) {
  const id = bare(model);
  if (id === "best") return "opus";
  const isPinned = (family) => id !== "" && id === bare(process.env[`ANTHROPIC_DEFAULT_${family.toUpperCase()}_MODEL`]);
  const found = FAMILIES.find(([family]) => id.includes(family)) ?? FAMILIES.find(([family]) => isPinned(family));
  return found?.[1] ?? "haiku";
}
var TIERS, FAMILIES, bare;
var init_tier = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/tier.ts"() {
    "use strict";
    TIERS = ["opus", "sonnet", "haiku"];
    FAMILIES = [
      ["haiku", "haiku"],
      ["sonnet", "sonnet"],
      ["opus", "opus"],
      ["fable", "opus"],
      ["mythos", "opus"]
    ];
    bare = (model = "") => model.trim().toLowerCase().replace(/\[1m\]$/, "");
  }
});
