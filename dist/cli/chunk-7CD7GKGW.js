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
  Tally: () => Tally,
  init_tally: () => init_tally
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var none, Tally;
var init_tally = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/tally.ts"() {
    "use strict";
    none = () => ({ supported: 0, unsupported: 0, unknown: 0 });
    Tally = class {
      /** In closing messages. */
      totals = none();
      subagentTotals = none();
      pullRequestTotals = none();
      add({ claims, subagents, pullRequests }) {
        for (const { verdict } of claims) this.totals[verdict]++;
        for (const { verdict } of subagents.flatMap((report) => report.claims)) this.subagentTotals[verdict]++;
        for (const { verdict } of pullRequests.flatMap((report) => report.claims)) this.pullRequestTotals[verdict]++;
      }
      /** Wherever they were made. */
      all(verdict) {
        return this.totals[verdict] + this.subagentTotals[verdict] + this.pullRequestTotals[verdict];
      }
      get unsupported() {
        return this.all("unsupported");
      }
    };
  }
});
