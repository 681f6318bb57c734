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
  init_kept: () => init_kept,
  keep: () => keep,
  keptPath: () => keptPath,
  readKept: () => readKept
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BOA3R2D4 = require("./chunk-BOA3R2D4.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_path = require("node:path");
function keep({ project }, path, value) {
  (0, import_chunk_5GCCKII5.confined)(project, path);
  (0, import_chunk_BOA3R2D4.stateFolder)(project, "findings");
  (0, import_chunk_5GCCKII5.writeAtomic)(path, JSON.stringify(value), import_chunk_5GCCKII5.OWNER_ONLY);
}
var keptPath, readKept;
var init_kept = (0, import_chunk_EMMPVGLW.__esm)({
  "src/review/kept.ts"() {
    "use strict";
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_BOA3R2D4.init_state_folder)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    (0, import_chunk_5GCCKII5.init_write)();
    keptPath = ({ project, journal }, ending) => (0, import_chunk_BDSCI2OZ.inProject)(project, "STATE", "findings", `${(0, import_node_path.basename)(journal.folder)}${ending}`);
    readKept = (path) => (0, import_chunk_YS5JU7ZK.readText)(path, 64 * import_chunk_YS5JU7ZK.MB);
  }
});
