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
  init_state_folder: () => init_state_folder2,
  scratchPath: () => scratchPath
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var scratchPath;
var init_state_folder2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/state-folder.ts"() {
    "use strict";
    (0, import_chunk_RIXQMRP3.init_state_folder)();
    (0, import_chunk_J4UMD5DM.init_write)();
    scratchPath = (project, name) => (0, import_chunk_J4UMD5DM.confined)(project, (0, import_node_path.join)((0, import_chunk_RIXQMRP3.stateFolder)(project, "ui"), name));
  }
});
