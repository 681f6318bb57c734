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
  collectedReport: () => collectedReport,
  reporters: () => reporters,
  whyUnreported: () => whyUnreported
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OSG7HM5Q = require("./chunk-OSG7HM5Q.js");
var import_chunk_7TH2JOSH = require("./chunk-7TH2JOSH.js");
var import_chunk_CX22C4HU = require("./chunk-CX22C4HU.js");
var import_chunk_76C5KS4N = require("./chunk-76C5KS4N.js");
var import_chunk_U2P62SGD = require("./chunk-U2P62SGD.js");
var import_chunk_VWJ4JF4S = require("./chunk-VWJ4JF4S.js");
var import_chunk_AAAMS24H = require("./chunk-AAAMS24H.js");
var import_chunk_34BZJ5OD = require("./chunk-34BZJ5OD.js");
var import_chunk_HX6UKTDN = require("./chunk-HX6UKTDN.js");
var import_chunk_AJULGXUC = require("./chunk-AJULGXUC.js");
var import_chunk_R732EOJ6 = require("./chunk-R732EOJ6.js");
var import_chunk_QAJ33BIP = require("./chunk-QAJ33BIP.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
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
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_JRIJPCGJ = require("./chunk-JRIJPCGJ.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_zod = require("zod");
function corrected(finding, { line, severity: severity2 = finding.severity, confidence: confidence2 }) {
  const lower = confidence2 && (0, import_chunk_VWJ4JF4S.byConfidence)({ confidence: confidence2 }, finding) > 0 ? confidence2 : finding.confidence;
  const moved = line && line[0] !== finding.line && { line: line[0], end_line: line[1] > line[0] ? line[1] : void 0 };
  return { ...finding, severity: severity2, confidence: lower, ...moved };
}
function applyRulings(listed, items) {
  const rulings = new Map(items.map((one) => [one.id, one]));
  const ruled = { kept: [], dismissed: [], unruled: [] };
  for (const [index, finding] of listed.entries()) {
    const found = rulings.get(index + 1);
    if (!found) ruled.unruled.push(finding);
    else if (found.verdict === "keep") ruled.kept.push(corrected(finding, found));
    else ruled.dismissed.push({ ...finding, why: found.reason });
  }
  return ruled;
}
var ruling;
var init_verifier = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/flow/verifier.ts"() {
    "use strict";
    (0, import_chunk_CX22C4HU.init_fields)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    ruling = import_zod.z.object({
      id: import_zod.z.coerce.number(),
      verdict: import_zod.z.preprocess(
        (word) => /^(?:dismiss|drop|reject)/i.test(`${word}`) ? "dismiss" : /^(?:ke|confirm)/i.test(`${word}`) && "keep",
        import_zod.z.enum(["keep", "dismiss"])
      ),
      reason: import_chunk_CX22C4HU.phrase.catch(""),
      severity: import_chunk_CX22C4HU.severity.optional().catch(void 0),
      confidence: import_chunk_CX22C4HU.confidence.optional().catch(void 0),
      line: import_chunk_CX22C4HU.span.optional().catch(void 0)
    }).refine(({ verdict, reason }) => verdict === "keep" || reason !== "");
  }
});
function whyUnreported({ id }, review, progress) {
  const specialists = (0, import_chunk_AJULGXUC.working)(id, progress, review);
  if (specialists.some(({ items }) => items)) return void 0;
  if (specialists.length === 0) return "it was not dispatched";
  if (specialists.some(({ atWork }) => atWork)) return "its specialist has not reported";
  return specialists.some(({ stoppedByUser }) => stoppedByUser) ? "its specialist was stopped" : "its specialist gave no findings that could be read";
}
async function collectedReport(review, progress, session) {
  const { items = [], sources = [] } = progress.listed ?? {};
  const rulings = (0, import_chunk_AJULGXUC.working)("verify", progress, review).flatMap((verifier) => verifier.items ?? []);
  const { kept, dismissed, unruled } = applyRulings(findingsOf(items), rulings);
  const later = reporters(review, progress).filter((agent) => !sources.includes(agent));
  const unverified = [...unruled, ...findingsOf(later.flatMap((agent) => progress.specialists[agent]?.items ?? []))];
  const report = await (0, import_chunk_OSG7HM5Q.checkFindings)([...kept, ...unverified], review.root, session.project, session);
  const isPartly = rulings.length > 0 && unverified.length > 0;
  const omissions = review.batches.flatMap((batch) => {
    const why = whyUnreported(batch, review, progress);
    return why ? [{ what: `Batch ${batch.id}, as ${why}`, paths: batch.files }] : [];
  });
  if (isPartly) omissions.push({ what: "The verifier did not rule on", paths: unverified.map(import_chunk_VWJ4JF4S.placeOf) });
  const hasFindings = report.findings.length + dismissed.length > 0;
  return {
    ...report,
    coverage: report.coverage && { ...report.coverage, omissions },
    verified: hasFindings && !isPartly ? rulings.length > 0 : void 0,
    dismissed
  };
}
var findingsOf, reporters;
var init_collected = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/flow/collected.ts"() {
    (0, import_chunk_OSG7HM5Q.init_check)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    (0, import_chunk_7TH2JOSH.init_read)();
    (0, import_chunk_AJULGXUC.init_progress)();
    init_verifier();
    findingsOf = (items) => (0, import_chunk_7TH2JOSH.readFindings)([{ name: "the journal", text: JSON.stringify(items) }]);
    reporters = (review, { specialists }) => Object.entries(specialists).flatMap(
      ([agent, specialist]) => specialist.items && (0, import_chunk_AJULGXUC.tasksOf)(specialist, review).some((task) => task !== "verify") ? [agent] : []
    );
  }
});
init_collected();
