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
  ancestors: () => ancestors,
  checkoutOf: () => checkoutOf,
  hostHome: () => hostHome,
  inCenter: () => inCenter,
  inPlugin: () => inPlugin,
  inProject: () => inProject,
  init_places: () => init_places,
  logFolder: () => logFolder,
  mainCheckout: () => mainCheckout,
  projectOf: () => projectOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}
function mainCheckout(checkout) {
  const marker = (0, import_node_path.join)(checkout, ".git");
  if (!(0, import_node_fs.statSync)(marker).isFile()) return checkout;
  const main = /^gitdir: (.+)[\\/]\.git[\\/]worktrees[\\/]/.exec((0, import_node_fs.readFileSync)(marker, "utf8"))?.[1];
  return main ? (0, import_node_path.resolve)(checkout, main) : checkout;
}
function projectOf(start) {
  for (const dir of ancestors((0, import_node_path.resolve)(start))) {
    if ((0, import_node_fs.existsSync)(inProject(dir))) return dir;
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(dir, ".git"))) return mainCheckout(dir);
  }
  return (0, import_node_path.resolve)(start);
}
var hostHome, inCenter, inProject, logFolder, inPlugin, checkoutOf;
var init_places = (0, import_chunk_EMMPVGLW.__esm)({
  "src/base/places.ts"() {
    "use strict";
    hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
    inCenter = (...parts) => (0, import_node_path.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
    inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
    logFolder = () => process.env.KASIDIT_LOG_DIR || inCenter("logs");
    inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
    checkoutOf = (folder) => ancestors((0, import_node_path.resolve)(folder)).find((dir) => (0, import_node_fs.existsSync)((0, import_node_path.join)(dir, ".git")));
  }
});
