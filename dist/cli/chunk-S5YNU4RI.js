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
  markdownFiles: () => markdownFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function markdownFiles(root, project, links) {
  const bound = project && (0, import_chunk_NQL2BI4J.existingRealPath)(project);
  const files = [];
  const entered = /* @__PURE__ */ new Set();
  const folders = [""];
  for (const folder of folders) {
    const real = (0, import_chunk_NQL2BI4J.existingRealPath)((0, import_node_path.join)(root, folder));
    if (!real || entered.has(real) || bound && !(0, import_chunk_TSU7IUVN.isInside)(real, bound)) continue;
    entered.add(real);
    for (const entry of (0, import_chunk_53EUKRL5.entriesIn)((0, import_node_path.join)(root, folder))) {
      if (entry.name.startsWith(".")) continue;
      if (entry.isSymbolicLink()) links?.add(folder + entry.name);
      if (!entry.isDirectory() && /\.md$/i.test(entry.name)) files.push(folder + entry.name);
      else if (!entry.isFile()) folders.push(`${folder}${entry.name}/`);
    }
    if (files.length + folders.length > MAX_FILES)
      throw new import_chunk_MCXJUDIM.KasiError(`${root}: more than ${MAX_FILES} files and folders. Move some away.`);
  }
  return files.sort();
}
var MAX_FILES;
var init_store_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/store-files.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    MAX_FILES = 2e4;
  }
});
