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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function logsOlderThan(days, now = Date.now()) {
  if (!/^\d{1,5}d?$/.test(days))
    throw new import_chunk_MCXJUDIM.KasiError(`--older-than ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(days, 40))} must be a whole number of days, such as 90.`);
  const firstKept = (0, import_chunk_H2BQWUDX.timestamp)(new Date(now - Number.parseInt(days, 10) * 864e5)).slice(0, 10);
  return (0, import_chunk_UJVMGRO5.logFiles)().filter((path) => /^\d{4}-\d\d-\d\d\.jsonl$/.test((0, import_node_path.basename)(path)) && (0, import_node_path.basename)(path) < firstKept);
}
function pruneLogs(files) {
  try {
    for (const path of files) (0, import_node_fs.rmSync)(path, { force: true });
    (0, import_chunk_UJVMGRO5.removeIndex)();
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isForbidden)(error)) throw error;
    throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_LFYDB7WC.logFolder)()}: cannot be pruned from here. Run this command in a terminal of your own.`);
  }
}
var init_prune = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/prune.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_UJVMGRO5.init_index_file)();
    (0, import_chunk_UJVMGRO5.init_sources)();
  }
});
async function prune(options) {
  const removed = logsOlderThan(options.olderThan);
  const days = removed.map((path) => (0, import_node_path2.basename)(path, ".jsonl"));
  if (days.length === 0) return (0, import_chunk_7WJAQJIX.print)(options, { removed }, "No prompts are that old.");
  const what = `${(0, import_chunk_H2BQWUDX.count)(days.length, "day")} of prompts (${days[0]} to ${days.at(-1)}) from ${(0, import_chunk_LFYDB7WC.logFolder)()}`;
  await (0, import_chunk_7WJAQJIX.consent)(options, `This deletes ${what}.`);
  pruneLogs(removed);
  (0, import_chunk_7WJAQJIX.print)(options, { removed }, `Deleted ${what}.`);
}
function define(command) {
  command.description("look after the prompt log").command("prune").description("delete old prompts from the log and the search index").requiredOption("--older-than <days>", "keep this many days").option("--yes", "delete without asking").action(prune);
}
var init_logs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/logs.ts"() {
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_prune();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_logs();
