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
  INDEX_NAME: () => INDEX_NAME,
  SOURCES: () => SOURCES,
  ensureIndexFile: () => ensureIndexFile,
  init_index_file: () => init_index_file,
  init_sources: () => init_sources,
  logFiles: () => logFiles,
  removeIndex: () => removeIndex,
  storeFiles: () => storeFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
function filesUnder(root, named, checklists, owner, problems) {
  const staysInside = (path) => {
    const stray = owner && (0, import_chunk_NQL2BI4J.strayLink)(path);
    if (stray) problems.push(stray);
    return !stray;
  };
  const under = (name, source) => {
    const [folder, links] = [(0, import_node_path.join)(root, name), /* @__PURE__ */ new Set()];
    return (0, import_chunk_S5YNU4RI.markdownFiles)(folder, owner, links).filter((file) => !links.has(file) || staysInside((0, import_node_path.join)(folder, file))).map((file) => ({
      path: folder + import_node_path.sep + file.replaceAll("/", import_node_path.sep),
      source: file.startsWith("runbooks/") ? "runbook" : source,
      owner
    }));
  };
  const listed = Object.entries(named).map(([name, source]) => ({ path: (0, import_node_path.join)(root, name), source, owner }));
  return [
    ...listed.filter(({ path }) => staysInside(path)),
    ...under("knowledge", "knowledge"),
    ...under(checklists, "checklist")
  ];
}
function storeFiles(projects, problems) {
  const own = projects.flatMap(
    (project) => filesUnder((0, import_chunk_LFYDB7WC.inProject)(project), PROJECT_FILES, "CHECKLISTS", project, problems)
  );
  const logs = logFiles().map((path) => ({ path, source: "prompt", owner: "" }));
  return [...own, ...filesUnder((0, import_chunk_LFYDB7WC.inCenter)(), CENTER_FILES, "checklists", "", problems), ...logs];
}
var SOURCES, PROJECT_FILES, CENTER_FILES, logFiles;
var init_sources = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/sources.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_stray_link)();
    (0, import_chunk_S5YNU4RI.init_store_files)();
    SOURCES = ["knowledge", "runbook", "memory", "mission", "prompt", "pattern", "rule", "checklist"];
    PROJECT_FILES = {
      "INDEX.md": "knowledge",
      "RELATIONS.md": "knowledge",
      "DESIGN_SYSTEM.md": "knowledge",
      "MEMORY.md": "memory",
      "MISSION.md": "mission",
      "PATTERNS.md": "pattern",
      "rules.jsonl": "rule"
    };
    CENTER_FILES = {
      "memory.jsonl": "memory",
      "missions.jsonl": "mission",
      "patterns.jsonl": "pattern",
      "rules.jsonl": "rule",
      "rules.md": "rule"
    };
    logFiles = () => (0, import_chunk_53EUKRL5.namesIn)((0, import_chunk_LFYDB7WC.logFolder)()).filter((name) => name.endsWith(".jsonl")).map((name) => (0, import_node_path.resolve)((0, import_chunk_LFYDB7WC.logFolder)(), name));
  }
});
function ensureIndexFile() {
  const path = (0, import_node_path2.join)(indexFolder(), INDEX_NAME);
  if ((0, import_node_fs.existsSync)(path)) return path;
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_chunk_LFYDB7WC.inCenter)("cache"));
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)(indexFolder());
  const outdated = (0, import_chunk_53EUKRL5.namesIn)(indexFolder()).filter((name) => name.includes(".sqlite") && !name.startsWith(INDEX_NAME));
  for (const name of outdated) (0, import_node_fs.rmSync)((0, import_node_path2.join)(indexFolder(), name), { force: true });
  (0, import_node_fs.closeSync)((0, import_node_fs.openSync)(path, "a", import_chunk_J4UMD5DM.OWNER_ONLY));
  return path;
}
var INDEX_NAME, indexFolder, removeIndex;
var init_index_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/index-file.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_J4UMD5DM.init_write)();
    INDEX_NAME = "4.sqlite";
    indexFolder = () => (0, import_chunk_LFYDB7WC.inCenter)("cache", "search");
    removeIndex = () => (0, import_node_fs.rmSync)(indexFolder(), { recursive: true, force: true });
  }
});
