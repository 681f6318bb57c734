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
  findProgram: () => findProgram,
  init_find_program: () => init_find_program
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var findProgram;
var init_find_program = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/find-program.ts"() {
    "use strict";
    findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path.delimiter).filter((folder) => (0, import_node_path.isAbsolute)(folder)).map((folder) => (0, import_node_path.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
      try {
        (0, import_node_fs.accessSync)(path, import_node_fs.constants.X_OK);
        return (0, import_node_fs.statSync)(path).isFile();
      } catch {
        return false;
      }
    });
  }
});
