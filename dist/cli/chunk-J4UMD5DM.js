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
  OWNER_ONLY: () => OWNER_ONLY,
  confined: () => confined,
  ensurePrivateFolder: () => ensurePrivateFolder,
  init_write: () => init_write,
  writeAtomic: () => writeAtomic
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs.existsSync)(folder)) return;
  (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(folder), { recursive: true });
  (0, import_node_fs.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs.writeFileSync)((0, import_node_path.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
function confined(root, path) {
  const existing = (0, import_chunk_LFYDB7WC.ancestors)((0, import_node_path.resolve)(path)).find((part) => (0, import_node_fs.lstatSync)(part, { throwIfNoEntry: false })) ?? path;
  const inside = (outer, inner) => (0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(inner, "/"), (0, import_chunk_TSU7IUVN.canonical)(outer, "/"));
  const stays = inside(existing, (0, import_node_path.resolve)(root)) || (0, import_node_fs.existsSync)(existing) && inside((0, import_node_fs.realpathSync)(root), (0, import_node_fs.realpathSync)(existing));
  if (!stays || !inside((0, import_node_path.resolve)(root), (0, import_node_path.resolve)(path)))
    throw new import_chunk_MCXJUDIM.KasiError(
      `${path}: leads outside ${root}, so nothing was written. Remove the link, or use a plain name.`
    );
  if ((0, import_chunk_NQL2BI4J.isLinkedIntoTools)((0, import_node_path.resolve)(path), (0, import_node_path.resolve)(root)))
    throw new import_chunk_MCXJUDIM.KasiError(
      `${path}: leads to ${(0, import_chunk_NQL2BI4J.realPath)(path)}, which other tools run, so nothing was written. Remove the link.`
    );
  return path;
}
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path.join)(folder, name);
      if (Date.now() - (0, import_node_fs.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs.rmSync)(draft, { force: true });
    (0, import_node_fs.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path.dirname)(target));
}
var OWNER_ONLY, DRAFT_END, ABANDONED_AFTER_MS;
var init_write = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/write.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    OWNER_ONLY = 384;
    DRAFT_END = ".kasi.tmp";
    ABANDONED_AFTER_MS = 10 * 6e4;
  }
});
