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
  init_installed_plugins: () => init_installed_plugins,
  installedFolders: () => installedFolders,
  installedPlugins: () => installedPlugins
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var installations, installedPlugins, installedFolders;
var init_installed_plugins = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/installed-plugins.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_6JYZCVVH.init_settings_file)();
    installations = () => (0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_6JYZCVVH.settingsIn)((0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "plugins", "installed_plugins.json")).plugins);
    installedPlugins = () => Object.keys(installations());
    installedFolders = (id) => (0, import_chunk_YS7CIJEK.asList)(installations()[id]).flatMap((one) => (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(one).installPath) ?? []);
  }
});
