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
  modeOrigin: () => modeOrigin,
  modeRequestOf: () => modeRequestOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function modeRequestOf(word) {
  const request = word.trim().toLowerCase() || "status";
  if ((0, import_chunk_6QQSPU3V.isMode)(request) || request === "save" || request === "reset" || request === "status") return request;
  throw new import_chunk_MCXJUDIM.KasiError(`"${(0, import_chunk_H2BQWUDX.clip)(word, 40)}" is not a mode. Use one of ${import_chunk_6QQSPU3V.MODES.join(", ")}, or save, reset or status.`);
}
function modeOrigin(source, project) {
  switch (source) {
    case "command":
      return "raised by a command until the mission ends";
    case "session":
      return "set for this session";
    case "default":
      return "the default";
    case "project":
    case "center":
      return `from ${(0, import_chunk_WIRBAQWO.configPath)(source, project)}`;
  }
}
function applyModeRequest(session, request) {
  if (request === "save") {
    const path = (0, import_chunk_WIRBAQWO.configPath)("project", session.project);
    (0, import_chunk_WIRBAQWO.saveSettings)("project", session.project, { mode: session.mode });
    return `mode=${session.mode} (saved to ${path})`;
  }
  if (request !== "status") session.record({ t: "mode", mode: request === "reset" ? null : request });
  return describeMode(session.mode, session.modeSource, session.project);
}
var describeMode;
var init_switch = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/modes/switch.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6QQSPU3V.init_mode)();
    (0, import_chunk_H2BQWUDX.init_words)();
    describeMode = (mode, source, project) => `mode=${mode} (${modeOrigin(source, project)})`;
  }
});
