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
  currentProject: () => currentProject,
  init_caller: () => init_caller,
  thisProcess: () => thisProcess
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function currentProject() {
  const { CLAUDE_PROJECT_DIR: startedIn, CLAUDE_CODE_SESSION_ID: session } = process.env;
  return startedIn ? (0, import_chunk_LFYDB7WC.projectOf)(startedIn) : session && (0, import_chunk_DWIN6TAQ.projectOfSession)(session) || (0, import_chunk_LFYDB7WC.projectOf)(process.cwd());
}
var thisProcess;
var init_caller = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/caller.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_DWIN6TAQ.init_whereabouts)();
    thisProcess = () => ({
      cwd: process.cwd(),
      project: currentProject(),
      session: process.env.CLAUDE_CODE_SESSION_ID || void 0
    });
  }
});
