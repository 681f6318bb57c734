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
  Cache: () => Cache,
  gapsOf: () => gapsOf,
  hasNoParser: () => hasNoParser,
  init_cache: () => init_cache,
  init_code_map: () => init_code_map,
  init_not_read: () => init_not_read,
  loadCodeMap: () => loadCodeMap,
  notReadLines: () => notReadLines,
  notReadOf: () => notReadOf,
  notReadText: () => notReadText,
  prepareFolder: () => prepareFolder,
  withNotRead: () => withNotRead
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function prepareFolder(project) {
  for (const part of [(0, import_chunk_LFYDB7WC.inProject)(project, "STATE"), (0, import_chunk_J4UMD5DM.confined)(project, folderIn(project))]) {
    if ((0, import_node_fs.lstatSync)(part, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new import_chunk_MCXJUDIM.KasiError(`${part}: not a plain folder. Remove it.`);
  }
  const folder = (0, import_chunk_RIXQMRP3.stateFolder)(project, "codemap");
  for (const entry of (0, import_node_fs.readdirSync)(folder, { withFileTypes: true }))
    if (!entry.isFile()) (0, import_node_fs.rmSync)((0, import_node_path.join)(folder, entry.name), { recursive: true, force: true });
  return folder;
}
var FORMAT, MAX_SIZE, SEAL_BYTES, folderIn, Cache;
var init_cache = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/cache.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_RIXQMRP3.init_state_folder)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    FORMAT = 12;
    MAX_SIZE = 1024 * import_chunk_NQL2BI4J.MB;
    SEAL_BYTES = 67;
    folderIn = (project) => (0, import_chunk_LFYDB7WC.inProject)(project, "STATE", "codemap");
    Cache = class {
      constructor(project, root, kind, unsaved = false) {
        this.project = project;
        this.unsaved = unsaved;
        this.name = root === project ? `${kind}.jsonl` : `${kind}-${(0, import_chunk_H2BQWUDX.fingerprint)(root)}.jsonl`;
      }
      project;
      unsaved;
      name;
      seal(body) {
        const { ino, birthtimeNs } = (0, import_node_fs.statSync)(folderIn(this.project), { bigint: true });
        const identity = [FORMAT, (0, import_chunk_ZFTGSOCG.pluginVersion)(), (0, import_node_fs.realpathSync)(this.project), ino, birthtimeNs].join("\0");
        return `"${(0, import_node_crypto.createHash)("sha256").update(identity).update(body).digest("hex")}"
`;
      }
      /** No lines when there is no cache that can be trusted. */
      read() {
        try {
          const path = (0, import_node_path.join)(folderIn(this.project), this.name);
          const stat = (0, import_node_fs.lstatSync)(path);
          if (!stat.isFile() || stat.size > MAX_SIZE) return [];
          const bytes = (0, import_node_fs.readFileSync)(path);
          const body = bytes.subarray(SEAL_BYTES);
          if (bytes.toString("utf8", 0, SEAL_BYTES) !== this.seal(body)) return [];
          const lines = [];
          for (let at = 0, end = body.indexOf("\n"); end >= 0; at = end + 1, end = body.indexOf("\n", at))
            lines.push(body.toString("utf8", at, end));
          return lines;
        } catch {
          return [];
        }
      }
      /** Gives a warning when it cannot: an answer is right without the cache. */
      write(lines) {
        if (this.unsaved) return void 0;
        try {
          const path = (0, import_node_path.join)(prepareFolder(this.project), this.name);
          const bytes = Buffer.alloc(
            lines.reduce((size, line) => size + Buffer.byteLength(line) + 1, SEAL_BYTES),
            "\n"
          );
          let at = SEAL_BYTES;
          for (const line of lines) at += bytes.write(line, at) + 1;
          bytes.write(this.seal(bytes.subarray(SEAL_BYTES)));
          (0, import_chunk_J4UMD5DM.writeAtomic)(path, bytes, import_chunk_J4UMD5DM.OWNER_ONLY);
          return void 0;
        } catch (error) {
          return `the code map was not saved, so the next query will be slow too: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`;
        }
      }
    };
  }
});
function decoded(root, paths, [report = "", filesLine = "", graphLine = ""]) {
  let files;
  let graph;
  return {
    ...JSON.parse(report),
    root,
    paths,
    parsed: 0,
    get files() {
      files ??= JSON.parse(filesLine);
      return files;
    },
    graph: () => graph ??= JSON.parse(graphLine)
  };
}
async function loadCodeMap(project, options = {}) {
  const { root = project, progress } = options;
  const cacheOf = (name) => new Cache(project, root, name, options.unsaved);
  const paths = await (0, import_chunk_3JXE3CEQ.listFiles)(root);
  const isSource = (path) => (0, import_chunk_XIJAI2AE.sourceLanguage)(path) !== void 0 && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path);
  const sources = (0, import_chunk_3CIU2SZE.stampsOf)(root, paths.filter(isSource));
  const settings = (0, import_chunk_3CIU2SZE.stampsOf)(root, paths.filter(import_chunk_3CIU2SZE.isSettings));
  const stamps = JSON.stringify([...sources, ...settings]);
  const cache = cacheOf("map");
  const [cachedStamps, ...cached] = cache.read();
  if (cachedStamps === stamps) return decoded(root, paths, cached);
  const { rebuild } = await Promise.resolve(require("./rebuild-ZCR3VNDT.js"));
  const { report, files, graph, parsed, warning } = await rebuild(
    cacheOf("summaries"),
    root,
    sources,
    [...settings.keys()],
    progress
  );
  const unsaved = sources.size > 0 ? cache.write([stamps, ...[report, files, graph].map((part) => JSON.stringify(part))]) : void 0;
  return { ...report, root, paths, files, graph: () => graph, parsed, warning: warning ?? unsaved };
}
var gapsOf;
var init_code_map = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/code-map.ts"() {
    "use strict";
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_cache();
    (0, import_chunk_3CIU2SZE.init_sources)();
    gapsOf = ({ skipped, partial }) => [...skipped, ...partial];
  }
});
function notReadOf(map) {
  const languages = {};
  for (const path of map.paths.filter(hasNoParser)) {
    const extension = import_node_path2.posix.extname(path).toLowerCase();
    languages[extension] = (languages[extension] ?? 0) + 1;
  }
  return { languages, files: gapsOf(map) };
}
function notReadText({ languages, files }) {
  const kinds = Object.entries(languages).sort(([, a], [, b]) => b - a).map(([extension, files2]) => (0, import_chunk_H2BQWUDX.count)(files2, `${extension} file`));
  const more = kinds.length > MAX_LANGUAGES ? ` and ${(0, import_chunk_H2BQWUDX.count)(kinds.length - MAX_LANGUAGES, "other kind")}` : "";
  const others = files.length > 1 ? ` and ${(0, import_chunk_H2BQWUDX.count)(files.length - 1, "other file")}` : "";
  return [
    ...kinds.length > 0 ? [`${kinds.slice(0, MAX_LANGUAGES).join(", ")}${more} (no parser)`] : [],
    ...files[0] ? [`all or part of ${(0, import_chunk_ATOZUNLH.printable)(files[0].path)}${others} (kasi graph build says why)`] : []
  ].join("; ");
}
function notReadLines(notRead, doubt) {
  const text = notReadText(notRead);
  return text ? [`Not read: ${text}.${doubt ? ` ${doubt}` : ""}`] : [];
}
function withNotRead(map, data, text) {
  const notRead = notReadOf(map);
  return [{ ...data, notRead }, [...text ? [text] : [], ...notReadLines(notRead)].join("\n")];
}
var MAX_LANGUAGES, NO_PROGRAM, hasNoParser;
var init_not_read = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/not-read.ts"() {
    "use strict";
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_code_map();
    MAX_LANGUAGES = 4;
    NO_PROGRAM = /\.(?:pyi|gradle\.kts)$/;
    hasNoParser = (path) => (0, import_chunk_LMEMUC5N.familyOf)(path) !== void 0 && !(0, import_chunk_XIJAI2AE.sourceLanguage)(path) && !NO_PROGRAM.test(path) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path);
  }
});
