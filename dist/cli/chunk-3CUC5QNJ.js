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
  firstText: () => firstText,
  init_rows: () => init_rows,
  jsonLines: () => jsonLines,
  numberedRows: () => numberedRows,
  skippedLines: () => skippedLines,
  tagsOf: () => tagsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function jsonLines(bytes, encoding = (0, import_chunk_NQL2BI4J.encodingOf)(bytes)) {
  const misread = encoding === "utf8" && !bytes.includes("�");
  return (0, import_chunk_NQL2BI4J.decode)(bytes, encoding).split(/\r\n?|\n/).map((text, index) => {
    const filled = text.trim() !== "";
    const row = filled ? (0, import_chunk_YS7CIJEK.parseObject)(text) : void 0;
    const legacy = misread && text.includes("�");
    return { line: index + 1, row, skipped: filled && (legacy || !row) };
  });
}
function skippedLines(path) {
  const skipped = numberedLines(path).filter((line) => line.skipped);
  const what = `skipped ${(0, import_chunk_H2BQWUDX.count)(skipped.length, "line")}: not one JSON object in UTF-8. Mend or remove each.`;
  return skipped[0] ? [`${path}:${skipped[0].line}: ${what}`] : [];
}
var numberedLines, numberedRows, firstText, tagsOf;
var init_rows = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/rows.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    numberedLines = (path) => jsonLines((0, import_chunk_NQL2BI4J.readBytes)(path, import_chunk_S2V6GLHU.JSONL_LIMIT) ?? Buffer.alloc(0));
    numberedRows = (path) => numberedLines(path).flatMap(({ row, line, skipped }) => row && !skipped ? [{ row, line }] : []);
    firstText = (row, fields) => fields.map((field) => (0, import_chunk_YS7CIJEK.asString)(row[field])).find((text) => text?.trim());
    tagsOf = ({ tags, tag, stack }) => [tags, tag, stack].flatMap((value) => (0, import_chunk_YS7CIJEK.asString)(value) ?? (0, import_chunk_YS7CIJEK.asList)(value).map(String)).join(" ");
  }
});
