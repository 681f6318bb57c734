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
  init_manifest: () => init_manifest,
  readManifest: () => readManifest
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function readManifest(path) {
  try {
    const text = (0, import_chunk_NQL2BI4J.readText)(path);
    if (text === void 0) return { manifest: {}, errors: [`Manifest file not found: ${path}`] };
    const manifest = (0, import_chunk_DN2ERLGU.parseYaml)(text, path, "1.1");
    return (0, import_chunk_YS7CIJEK.isObject)(manifest) ? { manifest, errors: (0, import_chunk_2C6VKW7A.manifestErrors)(manifest) } : { manifest: {}, errors: [`${path}: a manifest is a set of "key: value" lines`] };
  } catch (error) {
    if (!(error instanceof import_chunk_MCXJUDIM.KasiError)) throw error;
    return { manifest: {}, errors: [error.message] };
  }
}
var init_manifest = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/manifest.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_DN2ERLGU.init_front_matter)();
    (0, import_chunk_2C6VKW7A.init_rule)();
  }
});
