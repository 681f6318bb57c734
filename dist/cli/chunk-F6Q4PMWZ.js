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
  init_parser: () => init_parser,
  parseSource: () => parseSource
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_W3ZY4SVM = require("./chunk-W3ZY4SVM.js");
var import_chunk_R75L3KWW = require("./chunk-R75L3KWW.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function loadLibrary() {
  if (!(0, import_chunk_R75L3KWW.packageFolder)(PACKAGE)) throw new import_chunk_35NE3Y2Z.KasiError(`the package ${PACKAGE} is missing. ${(0, import_chunk_R75L3KWW.repairAdvice)()}`);
  (await import("node:v8")).setFlagsFromString("--liftoff-only");
  const loaded = await import("@vscode/tree-sitter-wasm");
  const ready = loaded.default ?? loaded;
  await ready.Parser.init();
  return ready;
}
async function loadParser(grammar) {
  library ??= loadLibrary();
  const { Parser, Language } = await library;
  const bytes = (0, import_node_fs.readFileSync)((0, import_node_path.join)((0, import_chunk_R75L3KWW.packageFolder)(PACKAGE) ?? "", "wasm", `tree-sitter-${grammar}.wasm`));
  return new Parser().setLanguage(await Language.load(bytes));
}
async function parseSource(path, text) {
  const grammar = /\.tsx$/i.test(path) ? "tsx" : (0, import_chunk_W3ZY4SVM.sourceLanguage)(path);
  if (!grammar) return void 0;
  const loading = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, loading);
  const parser = await loading;
  const firstSecond = Date.now() + 1e3;
  let start;
  const isOverdue = () => {
    if (Date.now() < firstSecond) return false;
    start ??= process.cpuUsage();
    return process.cpuUsage(start).user > (PARSE_SECONDS - 1) * 1e6;
  };
  const tree = parser.parse(text, null, { progressCallback: isOverdue });
  if (!tree) parser.reset();
  return tree ?? void 0;
}
var PACKAGE, PARSE_SECONDS, library, parsers;
var init_parser = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/parser.ts"() {
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_R75L3KWW.init_packages)();
    (0, import_chunk_W3ZY4SVM.init_languages)();
    PACKAGE = "@vscode/tree-sitter-wasm";
    PARSE_SECONDS = 5;
    parsers = /* @__PURE__ */ new Map();
  }
});
