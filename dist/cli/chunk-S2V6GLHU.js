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
  JSONL_LIMIT: () => JSONL_LIMIT,
  appendJsonl: () => appendJsonl,
  init_jsonl: () => init_jsonl,
  parseJsonl: () => parseJsonl,
  readJsonl: () => readJsonl
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function parseJsonl(text) {
  const rows = [];
  let torn = 0;
  for (const line of (0, import_chunk_NQL2BI4J.withLf)(text).split("\n")) {
    const row = line && (0, import_chunk_YS7CIJEK.parseObject)(line);
    if (row) rows.push(row);
    else if (line.trim()) torn++;
  }
  return { rows, torn };
}
function readJsonl(path) {
  const bytes = (0, import_chunk_NQL2BI4J.readBytes)(path, JSONL_LIMIT);
  return parseJsonl(bytes ? (0, import_chunk_NQL2BI4J.decode)(bytes) : "");
}
function appendJsonl(path, rows) {
  if (rows.length === 0) return;
  if (!(0, import_node_fs.existsSync)(path)) (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs.openSync)(path, "a+", import_chunk_J4UMD5DM.OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs.fstatSync)(fd);
    const encoding = (0, import_chunk_NQL2BI4J.encodingOf)((0, import_chunk_NQL2BI4J.readAt)(fd, 0, 4));
    const lineEnd = (0, import_chunk_NQL2BI4J.encode)("\n", encoding);
    const whole = size === 0 || (0, import_chunk_NQL2BI4J.readAt)(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = (0, import_chunk_NQL2BI4J.encode)(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
var JSONL_LIMIT;
var init_jsonl = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/jsonl.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    JSONL_LIMIT = 256 * import_chunk_NQL2BI4J.MB;
  }
});
