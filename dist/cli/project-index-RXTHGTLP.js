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
var import_chunk_2YANNMP5 = require("./chunk-2YANNMP5.js");
var import_chunk_MW5V6HQP = require("./chunk-MW5V6HQP.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_PIE6P37W = require("./chunk-PIE6P37W.js");
var import_chunk_A7JR7VX2 = require("./chunk-A7JR7VX2.js");
var import_chunk_IULRMLNU = require("./chunk-IULRMLNU.js");
var import_chunk_4KAUUHRO = require("./chunk-4KAUUHRO.js");
var import_chunk_GCQKHY3R = require("./chunk-GCQKHY3R.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_E6CN2R6N = require("./chunk-E6CN2R6N.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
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
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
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
async function refresh(options) {
  const profile = await (0, import_chunk_2YANNMP5.profileOf)((0, import_chunk_PWFBJNIX.currentProject)());
  const { write, ...plan } = await (0, import_chunk_2YANNMP5.planIndex)(profile);
  const { path, changed, added, removed, kept, missing } = plan;
  const tally = `${(0, import_chunk_H2BQWUDX.count)(added.length, "line")} added, ${removed.length} removed, ${kept} of yours kept`;
  const rows = [...removed.map((line) => `-${line.slice(1)}`), ...added.map((line) => `+${line.slice(1)}`)];
  const preview = [`This changes ${path}: ${tally}.`, ...rows.map(import_chunk_ATOZUNLH.printable)].join("\n");
  if (changed && !options.dryRun) {
    await (0, import_chunk_7WJAQJIX.consent)(options, preview);
    write();
  }
  const outcome = !changed ? `${path} is up to date.` : options.dryRun ? preview : `Wrote ${path}: ${tally}.`;
  const gone = missing.map((one) => (0, import_chunk_ATOZUNLH.printable)(`Your line on ${one} was kept, but there is no such path.`));
  (0, import_chunk_7WJAQJIX.warn)(profile.problems);
  (0, import_chunk_7WJAQJIX.print)(options, { ...plan, problems: profile.problems }, [outcome, ...gone].join("\n"));
  if (profile.problems.length > 0) process.exitCode = 1;
}
function define(command) {
  command.description("refresh .kasidit/INDEX.md from the files, keeping the lines that you edited").option("--dry-run", "show what would change").option("--yes", "write without asking").action(refresh);
}
var init_project_index2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/project-index.ts"() {
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_2YANNMP5.init_profile)();
    (0, import_chunk_2YANNMP5.init_project_index)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_project_index2();
