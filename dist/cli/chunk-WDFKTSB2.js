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
  contractPaths: () => contractPaths,
  init_places: () => init_places2,
  manifestPaths: () => manifestPaths,
  registryPath: () => registryPath,
  trustFolder: () => trustFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function contractPaths(project) {
  const top = (0, import_chunk_Q4ZIS4OC.namesIn)((0, import_chunk_BDSCI2OZ.inProject)(project));
  const agents = top.includes("agents") ? (0, import_chunk_Q4ZIS4OC.namesIn)((0, import_chunk_BDSCI2OZ.inProject)(project, "agents")).map((name) => (0, import_node_path.join)("agents", name)) : [];
  return [...top, ...agents].flatMap((name) => {
    if (name.endsWith("employee.md")) return [(0, import_chunk_BDSCI2OZ.inProject)(project, name)];
    const nested = (0, import_chunk_BDSCI2OZ.inProject)(project, name, "employee.md");
    return agents.includes(name) && (0, import_node_fs.existsSync)(nested) ? [nested] : [];
  });
}
var registryPath, trustFolder, manifestPaths;
var init_places2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/places.ts"() {
    "use strict";
    (0, import_chunk_Q4ZIS4OC.init_folder)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_BNLFFS5A.init_text)();
    registryPath = (project) => (0, import_chunk_BDSCI2OZ.inProject)(project, "registry", "hooks.json");
    trustFolder = () => (0, import_chunk_BDSCI2OZ.inCenter)("trust");
    manifestPaths = (project) => (0, import_chunk_Q4ZIS4OC.namesIn)((0, import_chunk_BDSCI2OZ.inProject)(project, "hooks")).filter((name) => /\.ya?ml$/.test(name)).map((name) => (0, import_chunk_BDSCI2OZ.inProject)(project, "hooks", name));
  }
});
