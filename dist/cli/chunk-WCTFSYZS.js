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
  hasRules: () => hasRules,
  init_places: () => init_places2,
  manifestPaths: () => manifestPaths,
  registryPath: () => registryPath
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function contractPaths(project) {
  const agents = (0, import_chunk_LFYDB7WC.inProject)(project, "agents");
  const top = pathsIn((0, import_chunk_LFYDB7WC.inProject)(project), (names) => names.filter((name) => isContract(name) || name === "agents"));
  if (!top.includes(agents)) return top;
  const ofAgents = pathsIn(
    agents,
    (names) => names.map((name) => isContract(name) ? name : (0, import_node_path.join)(name, "employee.md")).filter((name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(agents, name)))
  );
  return [...top.filter((path) => path !== agents), ...ofAgents];
}
var registryPath, pathsIn, manifestPaths, isContract, hasRules;
var init_places2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/places.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_stray_link)();
    registryPath = (project) => (0, import_chunk_LFYDB7WC.inProject)(project, "registry", "hooks.json");
    pathsIn = (folder, pick) => (0, import_chunk_NQL2BI4J.strayLink)(folder) ? [folder] : pick((0, import_chunk_53EUKRL5.namesIn)(folder)).map((name) => (0, import_node_path.join)(folder, name));
    manifestPaths = (project) => pathsIn((0, import_chunk_LFYDB7WC.inProject)(project, "hooks"), (names) => names.filter((name) => /\.ya?ml$/.test(name)));
    isContract = (name) => name.endsWith("employee.md");
    hasRules = (project) => (0, import_node_fs.existsSync)(registryPath(project));
  }
});
