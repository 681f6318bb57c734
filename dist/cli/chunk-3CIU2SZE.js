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
  LEGACY_ENCODING: () => LEGACY_ENCODING,
  MAX_SOURCE: () => MAX_SOURCE,
  init_sources: () => init_sources,
  isLegacyEncoded: () => isLegacyEncoded,
  isSettings: () => isSettings,
  readSummary: () => readSummary,
  stampsOf: () => stampsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function stampsOf(root, paths) {
  let newest = 0;
  const stamps = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const stat = (0, import_node_fs.lstatSync)((0, import_node_path.join)(root, path), { throwIfNoEntry: false });
    newest = Math.max(newest, stat?.ctimeMs ?? 0);
    stamps.set(path, `${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs} ${stat?.ino}`);
  }
  if (Math.abs(Date.now() - newest) < TICK_MS) (0, import_chunk_KN65HHWH.pause)(TICK_MS);
  return stamps;
}
function isLegacyEncoded(file) {
  try {
    (0, import_chunk_NQL2BI4J.readText)(file);
    return false;
  } catch {
    return true;
  }
}
async function readSummary(root, path) {
  const file = (0, import_node_path.join)(root, path);
  let text;
  try {
    text = (0, import_chunk_NQL2BI4J.readSource)(file, MAX_SOURCE);
  } catch (error) {
    return (0, import_chunk_MCXJUDIM.reasonOf)(error, file);
  }
  if (text === void 0) return "removed while it was being read.";
  if (text.slice(0, 8e3).includes("\0")) return "not text.";
  if (text.length > 2e4 && text.length / text.split("\n").length > 1e3) return "minified.";
  const { summarise } = await Promise.resolve(require("./summarise-2ZIE3PNT.js"));
  const summary = await summarise(path, text);
  if (!summary) return "took too long to parse.";
  const isHarmed = text.includes("�") && (summary.partial || JSON.stringify(summary).includes("�"));
  return isHarmed && isLegacyEncoded(file) ? { ...summary, partial: LEGACY_ENCODING } : summary;
}
var MAX_SOURCE, LEGACY_ENCODING, TICK_MS, SETTINGS, isSettings;
var init_sources = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/sources.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    MAX_SOURCE = import_chunk_NQL2BI4J.MB;
    LEGACY_ENCODING = "not UTF-8 or UTF-16 (a legacy code page?), so letters beyond ASCII were misread. Save it as UTF-8.";
    TICK_MS = 20;
    SETTINGS = /\.json$|(?:^|\/)(?:go\.mod|composer\.lock)$/;
    isSettings = (path) => SETTINGS.test(path) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path.replace(/\.lock$/, ""));
  }
});
