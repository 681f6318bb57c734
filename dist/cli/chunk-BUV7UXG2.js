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
  appendToLog: () => appendToLog,
  faultsSince: () => faultsSince,
  init_faults: () => init_faults
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function appendToLog(path, rows) {
  try {
    (0, import_chunk_S2V6GLHU.appendJsonl)(path, rows);
  } catch (error) {
    logFault("log", error);
  }
}
function logFault(event, error) {
  const message = (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)((0, import_chunk_MCXJUDIM.messageOf)(error)), 400);
  try {
    (0, import_chunk_S2V6GLHU.appendJsonl)(faultLog(), [{ ts: (0, import_chunk_H2BQWUDX.timestamp)(), event, message }]);
  } catch {
  }
  return message;
}
var faultLog, faultsSince;
var init_faults = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/faults.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    faultLog = () => (0, import_chunk_LFYDB7WC.inCenter)("faults.jsonl");
    faultsSince = (date) => (0, import_chunk_S2V6GLHU.readJsonl)(faultLog()).rows.filter((fault) => String(fault.ts) >= (0, import_chunk_H2BQWUDX.timestamp)(date));
  }
});
