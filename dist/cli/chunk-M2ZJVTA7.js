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
  init_judge: () => init_judge2,
  verdictLog: () => verdictLog
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var verdictLog;
var init_verdict_log = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdict-log.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    verdictLog = () => (0, import_chunk_LFYDB7WC.inCenter)("verdicts.jsonl");
  }
});
var init_judge2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/index.ts"() {
    "use strict";
    (0, import_chunk_JLKU2ZB2.init_parse)();
    (0, import_chunk_63FIUDWA.init_ledger)();
    (0, import_chunk_35ZRXEB6.init_live_case)();
    (0, import_chunk_35ZRXEB6.init_live_disk)();
    (0, import_chunk_JLKU2ZB2.init_replay)();
    init_verdict_log();
    (0, import_chunk_63FIUDWA.init_changes_since)();
    (0, import_chunk_JLKU2ZB2.init_judge)();
    (0, import_chunk_JLKU2ZB2.init_quote)();
    (0, import_chunk_63FIUDWA.init_staleness)();
    (0, import_chunk_63FIUDWA.init_verdict)();
  }
});
