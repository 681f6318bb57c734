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
  agentNames: () => agentNames,
  init_agent_names: () => init_agent_names
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function nameOf(path) {
  const [before, frontMatter = ""] = ((0, import_chunk_NQL2BI4J.readEnds)(path, HEAD_BYTES) ?? "").split(/^---/m, 2);
  return !before && NAME.exec(frontMatter)?.[1]?.trim() || (0, import_node_path.basename)(path, ".md");
}
var BUILT_IN, HEAD_BYTES, NAME, agentsIn, agentNames;
var init_agent_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/agent-names.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    BUILT_IN = ["general-purpose", "Explore", "Plan", "claude-code-guide", "statusline-setup"];
    HEAD_BYTES = 16384;
    NAME = /^name:[^\S\n]{1,40}["']?([^"'#\r\n]{1,200})/m;
    agentsIn = (folder) => (0, import_chunk_53EUKRL5.entriesIn)(folder).flatMap((entry) => {
      const path = (0, import_node_path.join)(folder, entry.name);
      if (entry.isDirectory()) return agentsIn(path);
      return entry.name.endsWith(".md") ? nameOf(path) : [];
    });
    agentNames = (project) => [
      ...BUILT_IN,
      ...[(0, import_chunk_LFYDB7WC.inPlugin)("agents"), (0, import_node_path.join)(project, ".claude", "agents"), (0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "agents")].flatMap(agentsIn)
    ];
  }
});
