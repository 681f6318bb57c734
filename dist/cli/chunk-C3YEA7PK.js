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
  hooksHaveFired: () => hooksHaveFired,
  init_firing: () => init_firing,
  init_hook_switch: () => init_hook_switch,
  lastRecorded: () => lastRecorded,
  settingsFiles: () => settingsFiles,
  whyHooksAreOff: () => whyHooksAreOff
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
function hooksDisabledBy(project) {
  for (const path of settingsFiles(project)) {
    const disabled = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.sourceLines)(path)?.join("\n") ?? "")?.disableAllHooks;
    if (typeof disabled === "boolean") return disabled ? path : void 0;
  }
  return void 0;
}
var settingsFiles;
var init_hook_switch = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/hook-switch.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    settingsFiles = (project) => [
      (0, import_node_path.join)(project, ".claude", "settings.local.json"),
      (0, import_node_path.join)(project, ".claude", "settings.json"),
      (0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json")
    ];
  }
});
function whyHooksAreOff(project, session) {
  const file = hooksDisabledBy(project);
  if (file)
    return `hooks are off, so nothing is recorded, checked or guarded. Remove "disableAllHooks" from ${file}, and restart Claude Code.`;
  if (!session || !(0, import_chunk_WKP5AVDS.insideHost)() || hooksHaveFired(session)) return void 0;
  return 'hooks are off or failing: none has recorded this session. See /hooks, and look for "disableAllHooks" in --settings or a managed policy.';
}
function lastRecorded() {
  const times = (0, import_chunk_53EUKRL5.namesIn)((0, import_chunk_LFYDB7WC.inCenter)("journals")).filter((name) => !name.startsWith(".")).map((name) => (0, import_node_fs.statSync)((0, import_chunk_LFYDB7WC.inCenter)("journals", name, "facts.jsonl"), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  const latest = times.reduce((a, b) => Math.max(a, b), 0);
  return latest > 0 ? new Date(latest) : void 0;
}
var hooksHaveFired;
var init_firing = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/doctor/firing.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    init_hook_switch();
    hooksHaveFired = ({ state }) => state.turns > 0 || state.model !== void 0;
  }
});
