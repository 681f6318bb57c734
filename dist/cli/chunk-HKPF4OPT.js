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
  foldJsonl: () => foldJsonl,
  init_fold: () => init_fold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function loadSnapshot(path) {
  const saved = (0, import_node_fs.existsSync)(path) ? (0, import_chunk_YS7CIJEK.parseObject)((0, import_node_fs.readFileSync)(path, "utf8")) : void 0;
  return typeof saved?.offset === "number" && saved.state ? saved : void 0;
}
function saveSnapshot(path, snapshot) {
  try {
    (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_node_path.dirname)(path));
    (0, import_chunk_J4UMD5DM.writeAtomic)(path, JSON.stringify(snapshot), import_chunk_J4UMD5DM.OWNER_ONLY);
  } catch {
  }
}
function foldJsonl(path, cacheFolder, fold) {
  if (!(0, import_node_fs.existsSync)(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = (0, import_node_fs.openSync)(path, "r");
  try {
    const stat = (0, import_node_fs.fstatSync)(fd);
    (0, import_chunk_NQL2BI4J.checkReadable)(path, stat, import_chunk_S2V6GLHU.JSONL_LIMIT);
    const { size, ino: inode, mtimeMs: modified } = stat;
    const saved = size > WORTH_SAVING ? loadSnapshot(snapshotPath) : void 0;
    const holds = saved?.inode === inode && (saved.offset < size || saved.modified === modified) && saved.seam === seamAt(fd, saved.offset);
    const { offset, state } = holds ? saved : { offset: 0, state: fold.start() };
    const fresh = (0, import_chunk_NQL2BI4J.decode)((0, import_chunk_NQL2BI4J.readAt)(fd, offset, size - offset), (0, import_chunk_NQL2BI4J.encodingOf)((0, import_chunk_NQL2BI4J.readAt)(fd, 0, 4)));
    for (const row of (0, import_chunk_S2V6GLHU.parseJsonl)(fresh).rows) fold.step(state, row);
    if (size - offset > WORTH_SAVING && /[\n}]/.test(fresh.slice(-1))) {
      saveSnapshot(snapshotPath, { offset: size, seam: seamAt(fd, size), inode, modified, state });
    }
    return state;
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
var WORTH_SAVING, seamAt;
var init_fold = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/fold.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    WORTH_SAVING = 16 * 1024;
    seamAt = (fd, offset) => (0, import_chunk_NQL2BI4J.readAt)(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString("base64");
  }
});
