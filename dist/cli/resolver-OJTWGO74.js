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
  importResolver: () => importResolver
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JQHUHAUY = require("./chunk-JQHUHAUY.js");
var import_chunk_EBOUQF5M = require("./chunk-EBOUQF5M.js");
var import_chunk_FMN4Y55L = require("./chunk-FMN4Y55L.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function importResolver({ root, files }) {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const units = new Map(
    files.filter(({ language }) => language === "python").map(({ path, language }) => [path, { ...(0, import_chunk_FMN4Y55L.emptySummary)(), path, language }])
  );
  const python = new import_chunk_JQHUHAUY.PythonImports({ units, name: (0, import_node_path.basename)(root) });
  return (file, specifier) => {
    const unit = units.get(file);
    if (!unit) return byPath.get(file)?.imports.find((one) => one.specifier === specifier)?.files[0];
    const target = python.locate(unit, specifier);
    return target && "files" in target ? target.files[0]?.path : void 0;
  };
}
var init_resolver = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/resolver.ts"() {
    (0, import_chunk_JQHUHAUY.init_python)();
    (0, import_chunk_FMN4Y55L.init_summary)();
  }
});
init_resolver();
