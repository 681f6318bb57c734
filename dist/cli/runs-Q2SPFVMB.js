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
var import_chunk_EABKB2BJ = require("./chunk-EABKB2BJ.js");
var import_chunk_NABSI45E = require("./chunk-NABSI45E.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_TZ7BGJ5Z = require("./chunk-TZ7BGJ5Z.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_JSLDN522 = require("./chunk-JSLDN522.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_A2IXXHI6 = require("./chunk-A2IXXHI6.js");
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_SQRDS4NZ = require("./chunk-SQRDS4NZ.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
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
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_EMTUMNUW = require("./chunk-EMTUMNUW.js");
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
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
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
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
    ...row("Input", run.input === null ? void 0 : (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_7HZKQX67.asText)(run.input), 200)),
    ...run.steps.map(import_chunk_EABKB2BJ.stepText),
    ...row("Output", run.output === null ? void 0 : (0, import_chunk_7HZKQX67.asText)(run.output).trimEnd()),
    ...row("Question", run.question),
    ...row("Error", run.error),
    ...row("To go on", run.resume)
  ].join("\n");
}
function runs(id, options) {
  if (id !== void 0) {
    const run = (0, import_chunk_NABSI45E.runDetail)(id);
    (0, import_chunk_7WJAQJIX.print)(options, run, detailText(run));
  } else {
    const found = (0, import_chunk_NABSI45E.listRuns)(options.all ? void 0 : (0, import_chunk_PWFBJNIX.currentProject)(), options.limit);
    (0, import_chunk_7WJAQJIX.print)(options, { runs: found }, listText(found, options));
  }
}
function define(command) {
  command.description("list the project's runs, or show one run's steps, verdicts and cost").argument("[id]", "a run to show").option("--all", "list the runs of every project").option("--limit <n>", `list only the newest n (default: ${ROWS}, and all with --json)`, import_chunk_EABKB2BJ.whole).action(runs);
}
var ROWS, dollars;
var init_runs2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/runs.ts"() {
    (0, import_chunk_EABKB2BJ.init_progress)();
    (0, import_chunk_NABSI45E.init_runs)();
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_7WJAQJIX.init_common)();
    (0, import_chunk_EABKB2BJ.init_running)();
    (0, import_chunk_SQRDS4NZ.init_table)();
    ROWS = 20;
    dollars = (cost) => `$${cost >= 1 || cost === 0 ? cost.toFixed(2) : Number(cost.toPrecision(2))}`;
  }
});
init_runs2();
