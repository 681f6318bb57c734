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
  MB: () => MB,
  checkReadable: () => checkReadable,
  decode: () => decode,
  encode: () => encode,
  encodingOf: () => encodingOf,
  init_text: () => init_text,
  linesOf: () => linesOf,
  readAt: () => readAt,
  readBytes: () => readBytes,
  readEnds: () => readEnds,
  readSource: () => readSource,
  readText: () => readText,
  sourceLines: () => sourceLines,
  strictText: () => strictText,
  withLf: () => withLf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
function encodingOf(head) {
  if (head[0] === 255 && head[1] === 254) return "utf16le";
  if (head[0] === 254 && head[1] === 255) return "utf16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf16be";
  return "utf8";
}
function encode(text, encoding) {
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
function decode(bytes, encoding = encodingOf(bytes)) {
  const text = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text.charCodeAt(0) === 65279 ? text.slice(1) : text;
}
function checkReadable(path, stat, limit) {
  if (!stat.isFile()) throw new import_chunk_DFRBS4UD.KasiError(`${path}: not a regular file. Name a file.`);
  if (stat.size > limit) throw new import_chunk_DFRBS4UD.KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
}
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    checkReadable(path, stat, limit);
    return (0, import_node_fs.readFileSync)(path);
  } catch (error) {
    if ((0, import_chunk_DFRBS4UD.isAbsent)(error)) return void 0;
    throw error instanceof import_chunk_DFRBS4UD.KasiError ? error : new import_chunk_DFRBS4UD.KasiError(`${path}: cannot be read (${(0, import_chunk_DFRBS4UD.messageOf)(error)}).`);
  }
}
function strictText(bytes, name) {
  const text = withLf(decode(bytes));
  const bad = text.indexOf("�");
  if (bad >= 0 && encodingOf(bytes) === "utf8" && !bytes.includes("�")) {
    const line = text.slice(0, bad).split("\n").length;
    throw new import_chunk_DFRBS4UD.KasiError(`${name}:${line}: not UTF-8 or UTF-16 (a legacy code page?). Save it as UTF-8.`);
  }
  return text;
}
function readText(path, limit = MB) {
  const bytes = readBytes(path, limit);
  return bytes && strictText(bytes, path);
}
function readSource(path, limit = 8 * MB) {
  const bytes = readBytes(path, limit);
  return bytes && withLf(decode(bytes));
}
function linesOf(text) {
  const lines = text.replaceAll("\r\n", "\n").split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function sourceLines(path, limit) {
  try {
    const text = readSource(path, limit);
    return text === void 0 || text.includes("\0") ? void 0 : linesOf(text);
  } catch {
    return void 0;
  }
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs.readSync)(fd, bytes, 0, length, position));
}
function readEnds(path, each) {
  let fd;
  try {
    if (!(0, import_node_fs.statSync)(path).isFile()) return void 0;
    fd = (0, import_node_fs.openSync)(path, "r");
    const { size } = (0, import_node_fs.fstatSync)(fd);
    if (size <= 2 * each) return decode(readAt(fd, 0, size));
    const head = readAt(fd, 0, each);
    return `${decode(head)}
…
${decode(readAt(fd, size - each, each), encodingOf(head))}`;
  } catch {
    return void 0;
  } finally {
    if (fd !== void 0) (0, import_node_fs.closeSync)(fd);
  }
}
var MB, withLf;
var init_text = (0, import_chunk_EMMPVGLW.__esm)({
  "src/base/text.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    MB = 1024 * 1024;
    withLf = (text) => text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
});
