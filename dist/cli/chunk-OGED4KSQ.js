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
  init_projects: () => init_projects,
  knownProjects: () => knownProjects,
  projectId: () => projectId
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function knownProjects() {
  const named = ["missions", "patterns", "memory", "gravity"].flatMap(
    (store) => (0, import_chunk_S2V6GLHU.readJsonl)((0, import_chunk_LFYDB7WC.inCenter)(`${store}.jsonl`)).rows.flatMap((row) => (0, import_chunk_YS7CIJEK.asString)(row.project) ?? [])
  );
  return [...new Set([...new Set(named)].filter((path) => (0, import_node_path.isAbsolute)(path) && (0, import_node_fs.existsSync)(path)).map(projectId))];
}
var projectId;
var init_projects = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/projects.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    projectId = (project) => (0, import_node_path.isAbsolute)(project) && (0, import_node_fs.existsSync)(project) ? (0, import_node_fs.realpathSync)(project) : project;
  }
});
