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
  DEFAULT_MODEL: () => DEFAULT_MODEL,
  TOKENIZER_FILES: () => TOKENIZER_FILES,
  WEIGHTS_FILES: () => WEIGHTS_FILES,
  chosenModel: () => chosenModel,
  inSemanticCache: () => inSemanticCache,
  init_settings: () => init_settings,
  isTurnedOn: () => isTurnedOn,
  missingFileOf: () => missingFileOf,
  weightsOf: () => weightsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
function isTurnedOn() {
  try {
    return (0, import_chunk_WIRBAQWO.readSettings)(settingsPath()).semantic === true;
  } catch {
    return false;
  }
}
function chosenModel() {
  const { semanticModel = DEFAULT_MODEL } = (0, import_chunk_WIRBAQWO.readSettings)(settingsPath());
  const name = typeof semanticModel === "string" ? semanticModel : "";
  const folder = name.replace(/^~(?=[\\/])/, import_node_os.homedir);
  if ((0, import_node_path.isAbsolute)(folder)) return { name, folder, isLocal: true };
  if (/^\w[\w.-]{0,95}\/\w[\w.-]{0,95}$/.test(name))
    return { name, folder: inSemanticCache("models", name), isLocal: false };
  throw new import_chunk_MCXJUDIM.KasiError(
    `${settingsPath()}: "semanticModel" must be a name such as ${DEFAULT_MODEL}, or a folder's full path.`
  );
}
function missingFileOf(model) {
  const tokenizer = TOKENIZER_FILES.find((name) => !(0, import_node_fs.existsSync)((0, import_node_path.join)(model.folder, name)));
  return tokenizer ?? (weightsOf(model) ? void 0 : WEIGHTS_FILES.join(" or "));
}
var DEFAULT_MODEL, TOKENIZER_FILES, WEIGHTS_FILES, inSemanticCache, settingsPath, weightsOf;
var init_settings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/settings.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    DEFAULT_MODEL = "Xenova/all-MiniLM-L6-v2";
    TOKENIZER_FILES = ["tokenizer.json", "tokenizer_config.json"];
    WEIGHTS_FILES = ["onnx/model_quantized.onnx", "onnx/model.onnx", "model.onnx"];
    inSemanticCache = (...parts) => (0, import_chunk_LFYDB7WC.inCenter)("cache", "semantic", ...parts);
    settingsPath = () => (0, import_chunk_LFYDB7WC.inCenter)("config.json");
    weightsOf = ({ folder }) => WEIGHTS_FILES.map((name) => (0, import_node_path.join)(folder, name)).find(import_node_fs.existsSync);
  }
});
