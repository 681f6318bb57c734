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
  init_transcript_files: () => init_transcript_files,
  latestTranscript: () => latestTranscript,
  transcriptOf: () => transcriptOf,
  transcriptsWithin: () => transcriptsWithin
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function startFolder(path) {
  try {
    for (const line of (0, import_chunk_JLKU2ZB2.streamLines)(path)) {
      const cwd = line && (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.parseObject)(line)?.cwd);
      if (cwd) return cwd;
    }
  } catch {
  }
  return void 0;
}
function transcriptsWithin(folders) {
  const slugs = folders.map(slugOf);
  const roots = folders.map((folder) => (0, import_chunk_TSU7IUVN.canonical)(folder, "/"));
  const mayBeBelow = (name) => slugs.some((slug) => name.startsWith(`${slug}-`.slice(0, SLUG_LIMIT)));
  const startedWithin = (path) => {
    const start = startFolder(path);
    return start === void 0 || roots.some((root) => (0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(start, "/"), root));
  };
  return newestFirst(
    (0, import_chunk_53EUKRL5.namesIn)(projectsFolder()).flatMap((name) => {
      if (slugs.includes(name)) return transcriptsUnder(name);
      return mayBeBelow(name) ? transcriptsUnder(name).filter(startedWithin) : [];
    })
  );
}
function latestTranscript(startedIn) {
  const slugs = startedIn.map(slugOf);
  const matches = (name) => slugs.some((slug) => name === slug || slug.length > SLUG_LIMIT && name.startsWith(slug.slice(0, SLUG_LIMIT)));
  return newestFirst((0, import_chunk_53EUKRL5.namesIn)(projectsFolder()).filter(matches).flatMap(transcriptsUnder))[0];
}
var SLUG_LIMIT, projectsFolder, slugOf, transcriptsUnder, newestFirst, transcriptOf;
var init_transcript_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/transcript-files.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_JLKU2ZB2.init_lines)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    SLUG_LIMIT = 200;
    projectsFolder = () => (0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "projects");
    slugOf = (folder) => folder.replace(/[^a-zA-Z0-9]/g, "-");
    transcriptsUnder = (name) => (0, import_chunk_53EUKRL5.namesIn)((0, import_node_path.join)(projectsFolder(), name)).filter((file) => file.endsWith(".jsonl")).map((file) => (0, import_node_path.join)(projectsFolder(), name, file));
    newestFirst = (paths) => paths.map((path) => ({ path, time: (0, import_node_fs.existsSync)(path) ? (0, import_node_fs.statSync)(path).mtimeMs : 0 })).sort((a, b) => b.time - a.time).map(({ path }) => path);
    transcriptOf = (session) => (0, import_chunk_53EUKRL5.namesIn)(projectsFolder()).map((name) => (0, import_node_path.join)(projectsFolder(), name, `${session}.jsonl`)).find(import_node_fs.existsSync);
  }
});
