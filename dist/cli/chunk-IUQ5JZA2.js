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
  EDIT_TOOLS: () => EDIT_TOOLS,
  HOST_TOOLS: () => HOST_TOOLS,
  init_tools: () => init_tools,
  isBookkeeping: () => isBookkeeping
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var EDIT_TOOLS, HOST_TOOLS, isBookkeeping;
var init_tools = (0, import_chunk_EMMPVGLW.__esm)({
  "src/host/tools.ts"() {
    "use strict";
    EDIT_TOOLS = ["Edit", "MultiEdit", "Write", "NotebookEdit"];
    HOST_TOOLS = [
      "Read",
      "Grep",
      "Glob",
      ...EDIT_TOOLS,
      "Bash",
      "PowerShell",
      "WebFetch",
      "WebSearch",
      "Agent",
      "Task",
      "Skill",
      "Monitor",
      "Workflow",
      "LSP"
    ];
    isBookkeeping = (tool) => /^(?:Todo\w+|Task(?:Create|Update|List|Get|Output)|\w+PlanMode|AskUserQuestion|ToolSearch|StructuredOutput)$/.test(
      tool
    );
  }
});
