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
var import_chunk_FL4RBJWA = require("./chunk-FL4RBJWA.js");
var import_chunk_RNBR56SG = require("./chunk-RNBR56SG.js");
var import_chunk_JOMM5NYT = require("./chunk-JOMM5NYT.js");
var import_chunk_7RY6B5O6 = require("./chunk-7RY6B5O6.js");
var import_chunk_YDQPKZFU = require("./chunk-YDQPKZFU.js");
var import_chunk_YFWO7CEN = require("./chunk-YFWO7CEN.js");
var import_chunk_JMYOMDJQ = require("./chunk-JMYOMDJQ.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_HEBESGPP = require("./chunk-HEBESGPP.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_SQRDS4NZ = require("./chunk-SQRDS4NZ.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_RFZR66H3 = require("./chunk-RFZR66H3.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_OCNZ6PDC = require("./chunk-OCNZ6PDC.js");
var import_chunk_P7YRGEWC = require("./chunk-P7YRGEWC.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_TNETTLXV = require("./chunk-TNETTLXV.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function listText(runs2, { all, limit = ROWS }) {
  if (runs2.length === 0)
    return all ? "No runs are on record." : "No runs of this project are on record. --all shows those of others.";
  const rows = runs2.slice(0, limit).map(({ id, name, file, status, started, cost, unsupported }) => {
    const cells = [id, (0, import_chunk_H2BQWUDX.clip)(name, 40), status, started, dollars(cost), String(unsupported)];
    return [...cells, all ? file : (0, import_node_path.basename)(file)].map(import_chunk_ATOZUNLH.printable);
  });
  return [
    (0, import_chunk_SQRDS4NZ.table)([["run", "name", "status", "started", "cost", "unsupported", "file"], ...rows]),
    ...runs2.length > limit ? [`${runs2.length - limit} older not shown: raise --limit.`] : []
  ].join("\n");
}
function detailText(run) {
  const row = (label, text) => text ? [`${label}: ${(0, import_chunk_ATOZUNLH.printableLines)(text).replaceAll("\n", "\n  ")}`] : [];
  const tally = `${dollars(run.cost)}, ${(0, import_chunk_H2BQWUDX.count)(run.unsupported, "unsupported claim")}`;
  return [
    `${(0, import_chunk_ATOZUNLH.printable)(run.name)}: ${run.status}, ${tally}`,
    ...row("File", run.file),
    ...row("Started", run.started),
    ...row("Ended", run.ended ?? void 0),
    ...row("Input", run.input === null ? void 0 : (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_YDQPKZFU.asText)(run.input), 200)),
    ...run.steps.map(import_chunk_FL4RBJWA.stepText),
    ...row("Output", run.output === null ? void 0 : (0, import_chunk_YDQPKZFU.asText)(run.output).trimEnd()),
    ...row("Error", run.error),
    ...row("To go on", run.resume)
  ].join("\n");
}
function runs(id, options) {
  if (id !== void 0) {
    const run = (0, import_chunk_RNBR56SG.runDetail)(id);
    (0, import_chunk_RFZR66H3.print)(options, run, detailText(run));
  } else {
    const found = (0, import_chunk_RNBR56SG.listRuns)(options.all ? void 0 : (0, import_chunk_PWFBJNIX.currentProject)(), options.limit);
    (0, import_chunk_RFZR66H3.print)(options, { runs: found }, listText(found, options));
  }
}
function define(command) {
  command.description("list the project's runs, or show one run's steps, verdicts and cost").argument("[id]", "a run to show").option("--all", "list the runs of every project").option("--limit <n>", `list only the newest n (default: ${ROWS}, and all with --json)`, import_chunk_FL4RBJWA.whole).action(runs);
}
var ROWS, dollars;
var init_runs2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/runs.ts"() {
    (0, import_chunk_FL4RBJWA.init_progress)();
    (0, import_chunk_RNBR56SG.init_runs)();
    (0, import_chunk_YDQPKZFU.init_values)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_RFZR66H3.init_common)();
    (0, import_chunk_FL4RBJWA.init_running)();
    (0, import_chunk_SQRDS4NZ.init_table)();
    ROWS = 20;
    dollars = (cost) => `$${cost >= 1 || cost === 0 ? cost.toFixed(2) : Number(cost.toPrecision(2))}`;
  }
});
init_runs2();
