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
  init_store_files: () => init_store_files,
  markdownFiles: () => markdownFiles,
  ownFile: () => ownFile,
  strayLink: () => strayLink
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function realPath(path) {
  try {
    return (0, import_chunk_OUAEDR4I.canonical)(import_node_fs.realpathSync.native(path), "/");
  } catch (error) {
    if ((0, import_chunk_DFRBS4UD.isAbsent)(error) || (0, import_chunk_DFRBS4UD.codeOf)(error) === "ELOOP") return void 0;
    throw new import_chunk_DFRBS4UD.KasiError(`${path}: cannot be read (${(0, import_chunk_DFRBS4UD.messageOf)(error)}).`);
  }
}
function strayLink(project, path) {
  const real = realPath(path);
  if (!real || (0, import_chunk_OUAEDR4I.isInside)(real, realPath(project) ?? project) && (0, import_node_path.extname)(real) === (0, import_node_path.extname)(path)) return void 0;
  return `${path}: a link that leads outside the project, or to another kind of file. Copy the file instead.`;
}
function ownFile(project, path) {
  const stray = strayLink(project, path);
  if (stray) throw new import_chunk_DFRBS4UD.KasiError(stray);
  return path;
}
function markdownFiles(root, project) {
  const bound = project && realPath(project);
  const files = [];
  const entered = /* @__PURE__ */ new Set();
  const folders = [""];
  for (const folder of folders) {
    const real = realPath((0, import_node_path.join)(root, folder));
    if (!real || entered.has(real) || bound && !(0, import_chunk_OUAEDR4I.isInside)(real, bound)) continue;
    entered.add(real);
    for (const entry of (0, import_chunk_SDDLKDEW.entriesIn)((0, import_node_path.join)(root, folder))) {
      if (entry.name.startsWith(".")) continue;
      if (!entry.isDirectory() && /\.md$/i.test(entry.name)) files.push(folder + entry.name);
      else if (!entry.isFile()) folders.push(`${folder}${entry.name}/`);
    }
    if (files.length + folders.length > MAX_FILES)
      throw new import_chunk_DFRBS4UD.KasiError(`${root}: more than ${MAX_FILES} files and folders. Move some away.`);
  }
  return files.sort();
}
var MAX_FILES;
var init_store_files = (0, import_chunk_EMMPVGLW.__esm)({
  "src/knowledge/gravity/store-files.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_SDDLKDEW.init_folder)();
    (0, import_chunk_OUAEDR4I.init_path)();
    MAX_FILES = 2e4;
  }
});
