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
  applyModeRequest: () => applyModeRequest,
  describeMode: () => describeMode,
  init_switch: () => init_switch,
  modeRequestOf: () => modeRequestOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IZ3YE7FP = require("./chunk-IZ3YE7FP.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
function modeRequestOf(word) {
  const request = word.trim().toLowerCase() || "status";
  if ((0, import_chunk_IZ3YE7FP.isMode)(request) || request === "save" || request === "reset" || request === "status") return request;
  throw new import_chunk_35NE3Y2Z.KasiError(`"${(0, import_chunk_54JM3T6C.clip)(word, 40)}" is not a mode. Use one of ${import_chunk_IZ3YE7FP.MODES.join(", ")}, or save, reset or status.`);
}
function describeMode(mode, source, project) {
  if (source === "command") return `mode=${mode} (raised by a command until the mission ends)`;
  const from = source === "session" ? "set for this session" : source === "default" ? "the default" : `from ${(0, import_chunk_IZ3YE7FP.configPath)(source, project)}`;
  return `mode=${mode} (${from})`;
}
function applyModeRequest(session, request) {
  if (request === "save") {
    const path = (0, import_chunk_IZ3YE7FP.configPath)("project", session.project);
    (0, import_chunk_IZ3YE7FP.saveSettings)("project", session.project, { mode: session.mode });
    return `mode=${session.mode} (saved to ${path})`;
  }
  if (request !== "status") session.record({ t: "mode", mode: request === "reset" ? null : request });
  return describeMode(session.mode, session.modeSource, session.project);
}
var init_switch = (0, import_chunk_EMMPVGLW.__esm)({
  "src/modes/switch.ts"() {
    "use strict";
    (0, import_chunk_IZ3YE7FP.init_config)();
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_IZ3YE7FP.init_mode)();
    (0, import_chunk_54JM3T6C.init_words)();
  }
});
