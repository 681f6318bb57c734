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
  PythonImports: () => PythonImports,
  init_python: () => init_python,
  init_target: () => init_target
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EBOUQF5M = require("./chunk-EBOUQF5M.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var init_target = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/target.ts"() {
    "use strict";
    (0, import_chunk_EBOUQF5M.init_folders)();
  }
});
var PythonImports;
var init_python = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/python.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    init_target();
    PythonImports = class {
      constructor(project) {
        this.project = project;
        for (const { path, language } of project.units.values())
          if (language === "python") for (const folder of (0, import_chunk_EBOUQF5M.foldersAbove)(path)) this.folders.add(folder);
        for (const folder of this.folders) {
          if (folder && this.isPackage(folder) && !this.isPackage((0, import_chunk_EBOUQF5M.folderOf)(folder)))
            (0, import_chunk_6ID37JPT.addTo)(this.homes, (0, import_chunk_TSU7IUVN.baseName)(folder), (0, import_chunk_EBOUQF5M.folderOf)(folder));
        }
      }
      project;
      folders = /* @__PURE__ */ new Set();
      /** The folders that hold a top package of each name. */
      homes = /* @__PURE__ */ new Map();
      isPackage(folder) {
        return this.project.units.has(import_node_path.posix.join(folder, "__init__.py"));
      }
      at(folder, ...names) {
        const path = import_node_path.posix.join(folder, ...names).replace(/^\.$/, "");
        const { units } = this.project;
        const [init, plain] = [units.get(import_node_path.posix.join(path, "__init__.py")), units.get(`${path}.py`)];
        if (init) return { files: [init], folder: path };
        if (plain) return { files: [plain] };
        return this.folders.has(path) ? { files: [], folder: path } : void 0;
      }
      locate(from, specifier) {
        const dots = specifier.search(/[^.]|$/);
        const names = specifier.slice(dots).split(".");
        const above = (0, import_chunk_EBOUQF5M.foldersAbove)(from.path);
        if (dots > 0) return dots <= above.length ? this.at(above[dots - 1] ?? "", ...names) : void 0;
        const [head = ""] = names;
        const roots = [...above.filter((folder) => !this.isPackage(folder)), "", "src", ...this.homes.get(head) ?? []];
        const found = roots.map((root) => this.at(root, ...names)).filter((target) => target !== void 0);
        const own = head === this.project.name && this.isPackage("") ? this.at("", ...names.slice(1)) : void 0;
        return found.find((target) => "files" in target && target.files.length > 0) ?? own ?? found[0] ?? { package: head };
      }
    };
  }
});
