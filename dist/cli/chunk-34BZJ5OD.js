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
  FILE_LIMIT: () => FILE_LIMIT,
  contentReader: () => contentReader,
  init_contents: () => init_contents,
  looksGenerated: () => looksGenerated,
  oldVersionOf: () => oldVersionOf,
  reasonByPath: () => reasonByPath
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
function reasonByPath(path) {
  if (!(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path)) return void 0;
  return (0, import_chunk_3JXE3CEQ.isVendored)(path) ? "vendored" : "generated";
}
function looksGenerated(path, bytes) {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (head.length === HEAD_BYTES && !head.includes(10) && /\.(?:[cm]?js|css)$/.test(path)) return true;
  if (!GENERATED.some((word) => head.includes(word))) return false;
  const lines = (0, import_chunk_NQL2BI4J.linesOf)(head.toString()).map((line) => line.trim());
  const code = lines.findIndex((line) => !HEADER_LINE.test(line));
  const header = lines.slice(0, code < 0 ? void 0 : code).join("\n");
  return DECLARED.test(header) || /generated/i.test(header) && HANDS_OFF.test(header);
}
function readBlobs(root, blobs) {
  const found = /* @__PURE__ */ new Map();
  if (blobs.length === 0) return found;
  const sizes = /* @__PURE__ */ new Map();
  for (const row of catFile(root, "--batch-check", blobs).toString().trim().split("\n")) {
    const [blob = "", , size] = row.split(" ");
    if (Number(size) <= FILE_LIMIT) sizes.set(blob, Number(size));
    else found.set(blob, size ? "too-large" : "unreadable");
  }
  const output = catFile(root, "--batch", [...sizes.keys()]);
  let at = 0;
  for (const [blob, size] of sizes) {
    const start = output.indexOf("\n", at) + 1;
    found.set(blob, output.subarray(start, start + size));
    at = start + size + 1;
  }
  return found;
}
function asUtf8(bytes) {
  const plain = (0, import_chunk_NQL2BI4J.encodingOf)(bytes) === "utf8" && bytes[0] !== 239 && (bytes.includes(10) || !bytes.includes(13));
  const text = plain ? bytes : Buffer.from((0, import_chunk_NQL2BI4J.decode)(bytes).replace(/\r\n?/g, "\n"));
  const head = text.subarray(0, 8e3);
  const binary = head.includes(0) || bytes[0] === 37 && head.includes("%PDF-") || !plain && head.some((byte) => byte < 7);
  return binary ? "binary" : text;
}
function contentReader(root, entries) {
  const blobs = readBlobs(
    root,
    entries.flatMap(({ blob }) => blob ?? [])
  );
  const buffer = Buffer.allocUnsafe(FILE_LIMIT + 1);
  const fromDisk = (path) => {
    let fd;
    try {
      fd = (0, import_node_fs.openSync)(`${root}/${path}`, import_node_fs.constants.O_RDONLY | import_node_fs.constants.O_NOFOLLOW | import_node_fs.constants.O_NONBLOCK);
      const size = (0, import_node_fs.readSync)(fd, buffer, 0, buffer.length, 0);
      if (size <= FILE_LIMIT) return buffer.subarray(0, size);
      return asUtf8(buffer.subarray(0, 8e3)) === "binary" ? "binary" : "too-large";
    } catch (error) {
      return FAILURES[(0, import_chunk_MCXJUDIM.codeOf)(error) ?? ""] ?? "unreadable";
    } finally {
      if (fd !== void 0) (0, import_node_fs.closeSync)(fd);
    }
  };
  return ({ path, blob }) => {
    const bytes = blob ? blobs.get(blob) ?? "unreadable" : fromDisk(path);
    return typeof bytes === "string" ? bytes : asUtf8(bytes);
  };
}
var FILE_LIMIT, FAILURES, HEADER_LINE, DECLARED, HEAD_BYTES, GENERATED, HANDS_OFF, catFile, oldVersionOf;
var init_contents = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/contents.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    FILE_LIMIT = 2 * import_chunk_NQL2BI4J.MB;
    FAILURES = {
      ENOENT: "deleted",
      ENOTDIR: "deleted",
      ELOOP: "link",
      EISDIR: "submodule"
    };
    HEADER_LINE = /^(?:$|\/\/|\/?\*|#|--|<!--|<\?|;|"""|['"]use )/;
    DECLARED = /@generated\b|<auto-generated|\b(?:file|code) (?:is|was|has been) (?:auto-?|automatically )generated|^\W{0,9}(?:auto-?|automatically )generated (?:file|code|by|from)\b/im;
    HEAD_BYTES = 1500;
    GENERATED = ["generated", "Generated", "GENERATED"].map((word) => Buffer.from(word));
    HANDS_OFF = /\b(?:do not|don't) (?:\w{1,12} )?(?:edit|modify)\b/i;
    catFile = (root, mode, blobs) => (0, import_chunk_N2LYCN7W.gitBytes)(root, ["cat-file", mode], { input: `${blobs.join("\n")}
`, limit: 1024 * import_chunk_NQL2BI4J.MB });
    oldVersionOf = ({ path, oldBlob }) => ({ path, blob: oldBlob });
  }
});
