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
  SOURCES: () => SOURCES,
  ensureIndexFile: () => ensureIndexFile,
  init_index_file: () => init_index_file,
  init_sources: () => init_sources,
  logFiles: () => logFiles,
  removeIndex: () => removeIndex,
  storeFiles: () => storeFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
function filesUnder(root, named, checklists, owner) {
  const under = (folder, source) => (0, import_chunk_O7B3SQDO.markdownFiles)((0, import_node_path.join)(root, folder), owner).map((name) => ({
    path: (0, import_node_path.join)(root, folder, name),
    source: name.startsWith("runbooks/") ? "runbook" : source,
    owner
  }));
  return [
    ...Object.entries(named).map(([name, source]) => ({ path: (0, import_node_path.join)(root, name), source, owner })),
    ...under("knowledge", "knowledge"),
    ...under(checklists, "checklist")
  ];
}
function storeFiles(projects, problems) {
  const own = projects.flatMap((project) => filesUnder((0, import_chunk_BDSCI2OZ.inProject)(project), PROJECT_FILES, "CHECKLISTS", project)).filter(({ owner, path }) => {
    const stray = (0, import_chunk_O7B3SQDO.strayLink)(owner, path);
    if (stray) problems.push(stray);
    return !stray;
  });
  const logs = logFiles().map((path) => ({ path, source: "prompt", owner: "" }));
  return [...own, ...filesUnder((0, import_chunk_BDSCI2OZ.inCenter)(), CENTER_FILES, "checklists", ""), ...logs];
}
var SOURCES, PROJECT_FILES, CENTER_FILES, logFiles;
var init_sources = (0, import_chunk_EMMPVGLW.__esm)({
  "src/knowledge/search/sources.ts"() {
    "use strict";
    (0, import_chunk_SDDLKDEW.init_folder)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_O7B3SQDO.init_store_files)();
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
    logFiles = () => (0, import_chunk_SDDLKDEW.namesIn)((0, import_chunk_BDSCI2OZ.logFolder)()).filter((name) => name.endsWith(".jsonl")).map((name) => (0, import_node_path.resolve)((0, import_chunk_BDSCI2OZ.logFolder)(), name));
  }
});
function ensureIndexFile() {
  const path = (0, import_node_path2.join)(indexFolder(), NAME);
  if ((0, import_node_fs.existsSync)(path)) return path;
  (0, import_chunk_5GCCKII5.ensurePrivateFolder)((0, import_chunk_BDSCI2OZ.inCenter)("cache"));
  (0, import_chunk_5GCCKII5.ensurePrivateFolder)(indexFolder());
  const outdated = (0, import_chunk_SDDLKDEW.namesIn)(indexFolder()).filter((name) => name.includes(".sqlite") && !name.startsWith(NAME));
  for (const name of outdated) (0, import_node_fs.rmSync)((0, import_node_path2.join)(indexFolder(), name), { force: true });
  (0, import_node_fs.closeSync)((0, import_node_fs.openSync)(path, "a", import_chunk_5GCCKII5.OWNER_ONLY));
  return path;
}
var NAME, indexFolder, removeIndex;
var init_index_file = (0, import_chunk_EMMPVGLW.__esm)({
  "src/knowledge/search/index-file.ts"() {
    "use strict";
    (0, import_chunk_SDDLKDEW.init_folder)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_5GCCKII5.init_write)();
    NAME = "3.sqlite";
    indexFolder = () => (0, import_chunk_BDSCI2OZ.inCenter)("cache", "search");
    removeIndex = () => (0, import_node_fs.rmSync)(indexFolder(), { recursive: true, force: true });
  }
});
