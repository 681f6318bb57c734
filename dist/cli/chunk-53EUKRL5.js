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
  entriesIn: () => entriesIn,
  init_folder: () => init_folder,
  namesIn: () => namesIn,
  readableEntriesIn: () => readableEntriesIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
function entriesIn(folder) {
  (0, import_chunk_NQL2BI4J.refuseStrayLink)(folder);
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if ((0, import_chunk_MCXJUDIM.isAbsent)(error)) return [];
    throw new import_chunk_MCXJUDIM.KasiError(`${folder}: cannot be read (${(0, import_chunk_MCXJUDIM.messageOf)(error)}).`);
  }
}
function readableEntriesIn(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
var namesIn;
var init_folder = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/folder.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_stray_link)();
    namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();
  }
});
