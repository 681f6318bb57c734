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
  asRow: () => asRow,
  compactReport: () => compactReport,
  fullReport: () => fullReport,
  init_report: () => init_report,
  policyTotals: () => policyTotals,
  relativeTo: () => relativeTo
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function relativeTo(folder, result) {
  const short = (path) => {
    const inner = (0, import_chunk_RLB7WVLW.pathFrom)(folder, path);
    return path.replaceAll("\\", "/").endsWith(inner) ? inner : path;
  };
  const problems = result.problems.map((problem) => ({ ...problem, file: short(problem.file) }));
  return { ...result, path: short(result.path), problems };
}
function fullReport(results) {
  const shown = results.filter(({ problems }) => problems.length > 0 || results.length <= 20);
  const blocks = shown.flatMap(({ path, format, ok, problems }) => [
    asRow(`${ok ? "ok  " : "FAIL"} ${path} (${format})`),
    ...problems.map((problem) => `     ${compactLine(problem)}`)
  ]);
  const all = results.flatMap(({ problems }) => problems);
  const errors = all.filter(({ severity }) => severity === "error").length;
  const failed = results.filter(({ ok }) => !ok).length;
  const totals = `${failed} failed, ${(0, import_chunk_H2BQWUDX.count)(errors, "error")}, ${(0, import_chunk_H2BQWUDX.count)(all.length - errors, "warning")}`;
  return [...blocks, `${(0, import_chunk_H2BQWUDX.count)(results.length, "definition")}: ${totals}.`].join("\n");
}
function policyTotals(results) {
  const manifests = results.filter((result) => result.manifest_type !== "unknown");
  const passed = manifests.filter(({ success }) => success).length;
  const failed = manifests.length - passed;
  const message = `Validated ${manifests.length} manifest(s): ${passed} passed, ${failed} failed`;
  return { success: failed === 0, mode: "batch", message, total_manifests: manifests.length, passed, failed };
}
var asRow, compactLine, compactReport;
var init_report = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/report.ts"() {
    "use strict";
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_RLB7WVLW.init_paths)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    asRow = (text) => (0, import_chunk_ATOZUNLH.printable)(text.replace(/[\t\n\r]/g, " "));
    compactLine = (problem) => asRow(`${problem.file}:${problem.line}: ${problem.severity}: ${(0, import_chunk_ZUAR63M7.sentenceOf)(problem)}`);
    compactReport = (results) => results.flatMap(({ problems }) => problems.map(compactLine)).join("\n");
  }
});
