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
  init_rewrite: () => init_rewrite,
  rewriteText: () => rewriteText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function withLineEndsOf(old, text) {
  if (!old.includes("\r\n")) return text;
  const oldLines = old.split("\n").slice(0, -1);
  const usual = oldLines.filter((line) => line.endsWith("\r")).length * 2 >= oldLines.length ? "\r" : "";
  const ends = /* @__PURE__ */ new Map();
  for (const line of oldLines.reverse()) {
    const bare = line.replace(/\r$/, "");
    (0, import_chunk_6ID37JPT.addTo)(ends, bare, line.slice(bare.length));
  }
  return text.split("\n").map((line, index, all) => index < all.length - 1 ? line + (ends.get(line)?.pop() ?? usual) : line).join("\n");
}
function rewriteText(path, change, limit = 8 * import_chunk_NQL2BI4J.MB) {
  return (0, import_chunk_KN65HHWH.withLock)(path, () => {
    const bytes = (0, import_chunk_NQL2BI4J.readBytes)(path, limit) ?? Buffer.alloc(0);
    const before = (0, import_chunk_NQL2BI4J.strictText)(bytes, path);
    const after = change(before);
    if (after === before) return false;
    const encoding = (0, import_chunk_NQL2BI4J.encodingOf)(bytes);
    const mark = (0, import_chunk_NQL2BI4J.encode)("\uFEFF", encoding);
    const ended = withLineEndsOf((0, import_chunk_NQL2BI4J.decode)(bytes), after);
    const marked = bytes.subarray(0, mark.length).equals(mark) ? `\uFEFF${ended}` : ended;
    (0, import_chunk_J4UMD5DM.writeAtomic)(path, (0, import_chunk_NQL2BI4J.encode)(marked, encoding));
    return true;
  });
}
var init_rewrite = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/rewrite.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
  }
});
