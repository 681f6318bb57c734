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
  keepReport: () => keepReport,
  lastReport: () => lastReport
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VWJ4JF4S = require("./chunk-VWJ4JF4S.js");
var import_chunk_QAJ33BIP = require("./chunk-QAJ33BIP.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_zod = require("zod");
function lastReport(session) {
  const path = (0, import_chunk_QAJ33BIP.keptPath)(session, ENDING);
  const text = (0, import_chunk_QAJ33BIP.readKept)(path);
  if (text === void 0)
    throw new import_chunk_MCXJUDIM.KasiError("this session has no report yet. Run /kasi-review or /kasi-security first.");
  const report = stored.safeParse((0, import_chunk_YS7CIJEK.parseObject)(text));
  if (!report.success) throw new import_chunk_MCXJUDIM.KasiError(`${path}: the saved report is damaged. Run kasi findings again.`);
  return report.data;
}
var ENDING, checked, range, share, covered, coverage, finding, stored, keepReport;
var init_last = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/last.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_QAJ33BIP.init_kept)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    ENDING = ".json";
    checked = import_zod.z.enum(["files", "session"]);
    range = import_zod.z.tuple([import_zod.z.int(), import_zod.z.int()]);
    share = import_zod.z.object({ seen: import_zod.z.int(), total: import_zod.z.int() });
    covered = import_zod.z.object({
      files: share,
      lines: share,
      unseen: import_zod.z.array(import_zod.z.object({ path: import_zod.z.string(), lines: import_zod.z.array(range), removed: import_zod.z.array(range), whole: import_zod.z.boolean() }))
    });
    coverage = covered.extend({
      known: import_zod.z.boolean(),
      unit: import_zod.z.enum(["changed line", "line"]),
      batches: import_zod.z.array(covered.extend({ id: import_zod.z.int() })),
      omissions: import_zod.z.array(import_zod.z.object({ what: import_zod.z.string().regex(/^[\w ,]+$/), paths: import_zod.z.array(import_zod.z.string()) })).optional(),
      skipped: import_zod.z.array(import_zod.z.object({ path: import_zod.z.string(), reason: import_zod.z.string().regex(/^[a-z -]+$/) }))
    });
    finding = import_zod.z.object({
      file: import_zod.z.string(),
      line: import_zod.z.int().nullable(),
      end_line: import_zod.z.int().optional(),
      type: import_zod.z.string(),
      severity: import_zod.z.enum(import_chunk_VWJ4JF4S.SEVERITIES),
      confidence: import_zod.z.enum(import_chunk_VWJ4JF4S.CONFIDENCES),
      fix_hint: import_zod.z.string(),
      summary: import_zod.z.string().optional(),
      quote: import_zod.z.string().optional(),
      cwe: import_zod.z.string().optional()
    });
    stored = import_zod.z.object({
      project: import_zod.z.string(),
      time: import_zod.z.string(),
      checked,
      findings: import_zod.z.array(
        finding.extend({
          verdict: import_zod.z.enum(["supported", "unsupported", "unknown"]),
          reason: import_zod.z.string().nullable(),
          evidence: import_zod.z.string(),
          checked,
          lowered_from: import_zod.z.enum(import_chunk_VWJ4JF4S.CONFIDENCES).optional(),
          merged: import_zod.z.int().optional(),
          also: import_zod.z.array(import_zod.z.string()).optional(),
          excerpt: import_zod.z.object({ start: import_zod.z.int(), lines: import_zod.z.array(import_zod.z.string()) }).optional(),
          anchor: import_zod.z.string().optional(),
          removed: range.optional(),
          inDiff: range.optional()
        })
      ),
      coverage: coverage.optional(),
      commit: import_zod.z.string().optional(),
      verified: import_zod.z.boolean().optional(),
      dismissed: import_zod.z.array(finding.extend({ why: import_zod.z.string() })).optional()
    });
    keepReport = (report, session) => (0, import_chunk_QAJ33BIP.keep)(session, (0, import_chunk_QAJ33BIP.keptPath)(session, ENDING), report);
  }
});
init_last();
