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
  Data: () => Data,
  init_data: () => init_data
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var Data;
var init_data = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/data.ts"() {
    "use strict";
    Data = class _Data {
      constructor(start, env = {}) {
        this.start = start;
        this.env = env;
        this.previous = start.input;
        Object.assign(this.slots, start.slots);
      }
      start;
      env;
      previous;
      spent = null;
      // No prototype, because a definition may call a slot `__proto__`.
      slots = /* @__PURE__ */ Object.create(null);
      steps = /* @__PURE__ */ Object.create(null);
      messages = [];
      /** What earlier steps read and ran: the evidence for a claim that is passed on. */
      works = [];
      changes = [];
      inherited = 0;
      apply(change) {
        this.changes.push(change);
        Object.assign(this.slots, change.slots);
        Object.assign(this.steps, change.steps);
        if (change.message) this.messages.push(change.message);
        if (change.work) this.works.push(change.work);
      }
      fork() {
        const branch = new _Data(this.start, this.env);
        for (const change of this.changes) branch.apply(change);
        branch.inherited = this.changes.length;
        branch.previous = this.previous;
        return branch;
      }
      join(branch) {
        for (const change of branch.changes.slice(branch.inherited)) this.apply(change);
      }
    };
  }
});
