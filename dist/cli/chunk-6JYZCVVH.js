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
  OLDEST_HOST: () => OLDEST_HOST,
  hostVersionOf: () => hostVersionOf,
  init_settings_file: () => init_settings_file,
  init_version: () => init_version,
  runningHostVersion: () => runningHostVersion,
  settingsIn: () => settingsIn,
  tooOldFor: () => tooOldFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_child_process = require("node:child_process");
function hostVersionOf(program) {
  if (!program) return void 0;
  const { stdout } = (0, import_node_child_process.spawnSync)(program, ["--version"], { encoding: "utf8", timeout: 1e4 });
  return /^\d{1,9}\.\d{1,9}\.\d{1,9}/.exec(stdout ?? "")?.[0];
}
function tooOldFor(part, version) {
  const oldest = OLDEST_HOST[part];
  const isOlder = version !== void 0 && version.localeCompare(oldest, "en", { numeric: true }) < 0;
  return isOlder ? `Claude Code ${version} is too old for ${WHAT_FAILS[part]}, which need ${oldest} or later. Run: claude update` : void 0;
}
var OLDEST_HOST, WHAT_FAILS, runningHostVersion;
var init_version = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/version.ts"() {
    "use strict";
    OLDEST_HOST = { claims: "2.1.163", workflows: "2.1.281" };
    WHAT_FAILS = { claims: "claim checks", workflows: "a workflow's sub-agents and continued conversations" };
    runningHostVersion = () => /^claude-code_(\d{1,9}-\d{1,9}-\d{1,9})/.exec(process.env.AI_AGENT ?? "")?.[1]?.replaceAll("-", ".");
  }
});
var settingsIn;
var init_settings_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/settings-file.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    settingsIn = (path) => (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(path) ?? "") ?? {};
  }
});
