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
  init_cache: () => init_cache,
  init_code_map: () => init_code_map,
  init_sources: () => init_sources,
  loadCodeMap: () => loadCodeMap,
  stampsOf: () => stampsOf,
  statePath: () => statePath
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_W3ZY4SVM = require("./chunk-W3ZY4SVM.js");
var import_chunk_I5UDH4YE = require("./chunk-I5UDH4YE.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
var import_chunk_R75L3KWW = require("./chunk-R75L3KWW.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
function statePath(project, name) {
  const folder = (0, import_chunk_D7BZXWL5.confined)(project, folderIn(project));
  for (const part of [(0, import_chunk_BDSCI2OZ.inProject)(project, "STATE"), folder]) {
    if ((0, import_node_fs.lstatSync)(part, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new import_chunk_35NE3Y2Z.KasiError(`${part}: not a plain folder. Remove it.`);
    (0, import_chunk_D7BZXWL5.ensurePrivateFolder)(part);
  }
  for (const entry of (0, import_node_fs.readdirSync)(folder, { withFileTypes: true }))
    if (!entry.isFile()) (0, import_node_fs.rmSync)((0, import_node_path.join)(folder, entry.name), { recursive: true, force: true });
  return (0, import_node_path.join)(folder, name);
}
var FORMAT, MAX_SIZE, NEWLINE, folderIn, Cache;
var init_cache = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/cache.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_R75L3KWW.init_packages)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_BNLFFS5A.init_text)();
    (0, import_chunk_54JM3T6C.init_words)();
    (0, import_chunk_D7BZXWL5.init_write)();
    FORMAT = 3;
    MAX_SIZE = 1024 * import_chunk_BNLFFS5A.MB;
    NEWLINE = Buffer.from("\n");
    folderIn = (project) => (0, import_chunk_BDSCI2OZ.inProject)(project, "STATE", "codemap");
    Cache = class {
      constructor(project, root) {
        this.project = project;
        this.name = root === project ? "map.jsonl" : `map-${(0, import_chunk_54JM3T6C.fingerprint)(root)}.jsonl`;
      }
      project;
      name;
      seal(parts) {
        const { ino, birthtimeNs } = (0, import_node_fs.statSync)(folderIn(this.project), { bigint: true });
        const identity = [FORMAT, (0, import_chunk_R75L3KWW.pluginVersion)(), (0, import_node_fs.realpathSync)(this.project), ino, birthtimeNs].join("\0");
        const hash = (0, import_node_crypto.createHash)("sha256").update(identity);
        for (const part of parts) hash.update(part);
        return JSON.stringify(hash.digest("hex"));
      }
      /** No lines when there is no cache that can be trusted. */
      read() {
        try {
          const path = (0, import_node_path.join)(folderIn(this.project), this.name);
          const stat = (0, import_node_fs.lstatSync)(path);
          if (!stat.isFile() || stat.size > MAX_SIZE) return [];
          const bytes = (0, import_node_fs.readFileSync)(path);
          const body = bytes.subarray(bytes.indexOf(NEWLINE) + 1);
          if (bytes.toString("utf8", 0, Math.min(bytes.length - body.length - 1, 100)) !== this.seal([body])) return [];
          const lines = [];
          for (let at = 0, end = body.indexOf(10); end >= 0; at = end + 1, end = body.indexOf(10, at))
            lines.push(body.subarray(at, end));
          return lines;
        } catch {
          return [];
        }
      }
      write(lines) {
        const path = statePath(this.project, this.name);
        const body = lines.flatMap((line) => [line, NEWLINE]);
        (0, import_chunk_D7BZXWL5.writeAtomic)(path, Buffer.concat([Buffer.from(this.seal(body)), NEWLINE, ...body]), import_chunk_D7BZXWL5.OWNER_ONLY);
      }
    };
  }
});
function stampsOf(root, paths) {
  let newest = 0;
  const stamps = paths.map((path) => {
    const stat = (0, import_node_fs2.lstatSync)((0, import_node_path2.join)(root, path), { throwIfNoEntry: false });
    newest = Math.max(newest, stat?.ctimeMs ?? 0);
    return `${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs} ${stat?.ino}`;
  });
  if (Math.abs(Date.now() - newest) < TICK_MS) (0, import_chunk_Z6JCDI3A.pause)(TICK_MS);
  return stamps;
}
function readSettings(root, path) {
  try {
    return (0, import_chunk_BNLFFS5A.readSource)((0, import_node_path2.join)(root, path));
  } catch {
    return void 0;
  }
}
async function readSummary(root, path, language) {
  let text;
  try {
    text = (0, import_chunk_BNLFFS5A.readSource)((0, import_node_path2.join)(root, path), MAX_SOURCE);
  } catch (error) {
    return (0, import_chunk_35NE3Y2Z.messageOf)(error).replace(`${(0, import_node_path2.join)(root, path)}: `, "");
  }
  if (text === void 0) return "removed while it was being read.";
  if (text.slice(0, 8e3).includes("\0")) return "not text.";
  if (text.length > 2e4 && text.length / text.split("\n").length > 1e3) return "minified.";
  const { summarise } = await Promise.resolve(require("./summarise-T5VXGV7S.js"));
  return await summarise(path, language, text) ?? "took too long to parse.";
}
var MAX_SOURCE, TICK_MS, SETTINGS, isSettings;
var init_sources = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/sources.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_I5UDH4YE.init_files)();
    (0, import_chunk_Z6JCDI3A.init_lock)();
    (0, import_chunk_BNLFFS5A.init_text)();
    MAX_SOURCE = import_chunk_BNLFFS5A.MB;
    TICK_MS = 20;
    SETTINGS = /\.json$|(?:^|\/)(?:go\.mod|composer\.lock)$/;
    isSettings = (path) => SETTINGS.test(path) && !(0, import_chunk_I5UDH4YE.isVendoredOrGenerated)(path.replace(/\.lock$/, ""));
  }
});
async function summariesOf(root, sources, cached, progress) {
  const kept = new Map(
    parseLine(cached[0]).map((entry, at) => [entry.join("\0"), cached[FIRST_SUMMARY + at]])
  );
  const total = sources.filter((entry) => !kept.has(entry.join("\0"))).length;
  const lines = [];
  let parsed = 0;
  for (const [path, stamp] of sources) {
    const [line, language] = [kept.get(`${path}\0${stamp}`), (0, import_chunk_W3ZY4SVM.sourceLanguage)(path)];
    lines.push(line ?? lineOf(language && await readSummary(root, path, language)));
    if (!line) progress?.(++parsed, total);
  }
  return { lines, parsed: total };
}
async function linked(root, sources, lines, settings) {
  const units = /* @__PURE__ */ new Map();
  const skipped = [];
  for (const [at, path] of sources.entries()) {
    const [summary, language] = [parseLine(lines[at]), (0, import_chunk_W3ZY4SVM.sourceLanguage)(path)];
    if (typeof summary === "string") skipped.push({ path, reason: summary });
    else if (language) units.set(path, { ...summary, path, language });
  }
  const { link } = await Promise.resolve(require("./link-EE37Z4G3.js"));
  return { ...link({ units, settings, read: (path) => readSettings(root, path), name: (0, import_node_path3.basename)(root) }), skipped };
}
async function loadCodeMap(project, { root = project, progress } = {}) {
  const paths = await (0, import_chunk_I5UDH4YE.listFiles)(root);
  const sources = paths.filter((path) => (0, import_chunk_W3ZY4SVM.sourceLanguage)(path) && !(0, import_chunk_I5UDH4YE.isVendoredOrGenerated)(path));
  const settings = paths.filter(isSettings);
  const watched = [...sources, ...settings];
  const stamped = stampsOf(root, watched).map((stamp, at) => [watched[at] ?? "", stamp]);
  const stampLine = lineOf(stamped);
  const cache = new Cache(project, root);
  const cached = cache.read();
  if (cached[0]?.equals(stampLine)) {
    let graph2;
    return {
      root,
      paths,
      ...parseLine(cached[1]),
      parsed: 0,
      graph: () => graph2 ??= parseLine(cached[2])
    };
  }
  const { lines, parsed } = await summariesOf(root, stamped.slice(0, sources.length), cached, progress);
  const { graph, ...outline } = await linked(root, sources, lines, settings);
  const map = { root, paths, ...outline, parsed, graph: () => graph };
  try {
    if (sources.length > 0) cache.write([stampLine, lineOf(outline), lineOf(graph), ...lines]);
  } catch (error) {
    map.warning = `the code map was not saved, so the next query will be slow too: ${(0, import_chunk_35NE3Y2Z.messageOf)(error)}`;
  }
  return map;
}
var FIRST_SUMMARY, lineOf, parseLine;
var init_code_map = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/code-map.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_I5UDH4YE.init_files)();
    init_cache();
    (0, import_chunk_W3ZY4SVM.init_languages)();
    init_sources();
    FIRST_SUMMARY = 3;
    lineOf = (value) => Buffer.from(JSON.stringify(value));
    parseLine = (line) => JSON.parse(line?.toString() ?? "[]");
  }
});
