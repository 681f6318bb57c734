var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  init_files: () => init_files,
  isVendored: () => isVendored,
  isVendoredOrGenerated: () => isVendoredOrGenerated,
  listFiles: () => listFiles,
  unignoredFiles: () => unignoredFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function walk(root) {
  const { default: ignore } = await import("ignore");
  const files = [];
  const folders = [["", []]];
  for (const [folder, inherited] of folders) {
    const own = (0, import_chunk_NQL2BI4J.readSource)((0, import_node_path.join)(root, folder, ".gitignore"));
    const rules = own ? [...inherited, [folder, ignore().add(own)]] : inherited;
    for (const entry of (0, import_node_fs.readdirSync)((0, import_node_path.join)(root, folder), { withFileTypes: true })) {
      const path = `${folder}${entry.name}${entry.isDirectory() ? "/" : ""}`;
      if (isForeign(path) || rules.some(([base, list]) => list.ignores(path.slice(base.length)))) continue;
      if (entry.isDirectory()) folders.push([path, rules]);
      else if (entry.isFile()) files.push(path);
    }
  }
  return files;
}
async function listFiles(root) {
  if (!(0, import_chunk_LFYDB7WC.checkoutOf)(root)) return (await walk(root)).sort();
  const listed = new Set(unignoredFiles(root));
  const isFile = (path) => (0, import_node_fs.lstatSync)((0, import_node_path.join)(root, path), { throwIfNoEntry: false })?.isFile() ?? false;
  return [...listed].filter((path) => !isForeign(path) && isFile(path)).sort();
}
var VENDORED, TOOL_FOLDER, GENERATED, isVendored, isForeign, isVendoredOrGenerated, unignoredFiles;
var init_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/files.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    VENDORED = /(?:^|\/)(?:node_modules|vendor|third_party|bower_components|\.?venv|site-packages)\//;
    TOOL_FOLDER = /(?:^|\/)(?:\.git|\.kasidit|__pycache__)\//;
    GENERATED = /(?:^|\/)(?:dist|\.next|\.nuxt|coverage|generated|__generated__)\/|^(?:build|out|target|public\/build)\/|\.(?:min\.(?:js|css)|map|lock|snap|pb\.go)$|[._](?:generated|gen|pb2)\.\w+$|(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|go\.sum)$/;
    isVendored = (path) => VENDORED.test(path);
    isForeign = (path) => isVendored(path) || TOOL_FOLDER.test(path);
    isVendoredOrGenerated = (path) => isForeign(path) || GENERATED.test(path);
    unignoredFiles = (root) => (0, import_chunk_N2LYCN7W.fieldsIn)((0, import_chunk_N2LYCN7W.git)(root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]));
  }
});
