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
  init_versions: () => init_versions,
  keepVersions: () => keepVersions,
  keptVersions: () => keptVersions
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QAJ33BIP = require("./chunk-QAJ33BIP.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
function keepVersions({ root, files }, session) {
  const versions = files.flatMap(({ path: path2, blob }) => blob ? [[(0, import_chunk_TSU7IUVN.canonical)(`./${path2}`, root), blob]] : []);
  const path = (0, import_chunk_QAJ33BIP.keptPath)(session, ENDING);
  if (versions.length > 0 || (0, import_node_fs.existsSync)(path)) (0, import_chunk_QAJ33BIP.keep)(session, path, Object.fromEntries(versions));
}
function keptVersions(session) {
  const kept = session && (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_QAJ33BIP.readKept)((0, import_chunk_QAJ33BIP.keptPath)(session, ENDING)) ?? "{}");
  const versions = /* @__PURE__ */ new Map();
  for (const [path, blob] of Object.entries(kept ?? {}))
    if (typeof blob === "string" && /^[0-9a-f]{7,64}$/.test(blob)) versions.set(path, blob);
  return versions;
}
var ENDING;
var init_versions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/versions.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_QAJ33BIP.init_kept)();
    ENDING = ".versions.json";
  }
});
