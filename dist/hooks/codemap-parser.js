(function (module, require, __dirname) {
"use strict";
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

// src/codemap/parser.ts
var parser_exports = {};
__export(parser_exports, {
  parseSource: () => parseSource
});
module.exports = __toCommonJS(parser_exports);
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};

// src/base/packages.ts
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");

// src/base/places.ts
var import_node_path = require("node:path");
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}

// src/base/packages.ts
var packageFolder = (name) => ancestors(inPlugin()).map((folder) => (0, import_node_path2.join)(folder, "node_modules", name)).find(import_node_fs.existsSync);
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/codemap/languages.ts
var BY_EXTENSION = new Map([
  ...["js", "jsx", "mjs", "cjs"].map((extension) => [extension, "javascript"]),
  ...["ts", "tsx", "mts", "cts"].map((extension) => [extension, "typescript"]),
  ["php", "php"],
  ["py", "python"],
  ["go", "go"]
]);
var sourceLanguage = (path) => BY_EXTENSION.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());

// src/codemap/parser.ts
var PACKAGE = "@vscode/tree-sitter-wasm";
var PARSE_SECONDS = 5;
var library;
var parsers = /* @__PURE__ */ new Map();
async function loadLibrary() {
  if (!packageFolder(PACKAGE)) throw new KasiError(`the package ${PACKAGE} is missing. ${repairAdvice()}`);
  (await Promise.resolve().then(() => __toESM(require("node:v8")))).setFlagsFromString("--liftoff-only");
  const loaded = await Promise.resolve().then(() => __toESM(require("@vscode/tree-sitter-wasm")));
  const ready = loaded.default ?? loaded;
  await ready.Parser.init();
  return ready;
}
async function loadParser(grammar) {
  library ??= loadLibrary();
  const { Parser, Language } = await library;
  const bytes = (0, import_node_fs2.readFileSync)((0, import_node_path3.join)(packageFolder(PACKAGE) ?? "", "wasm", `tree-sitter-${grammar}.wasm`));
  return new Parser().setLanguage(await Language.load(bytes));
}
async function parseSource(path, text) {
  const grammar = /\.tsx$/i.test(path) ? "tsx" : sourceLanguage(path);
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
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  parseSource
});
})
