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
  failuresOf: () => failuresOf,
  fire: () => fire,
  firingText: () => firingText,
  init_fire: () => init_fire,
  isLive: () => isLive,
  runsOf: () => runsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function runsOf({ rule, glob }, occasion) {
  const files = glob ? occasion.files.filter((file) => (0, import_chunk_ZRGW5HQV.matchesGlob)(glob, file)) : occasion.files;
  if (rule.event !== occasion.event || glob && files.length === 0 && !occasion.names?.some((name) => (0, import_chunk_ZRGW5HQV.matchesGlob)(glob, name)))
    return [];
  if (!/\{file_path\}|KASIDIT_FILE_PATH/.test(rule.command) || files.length === 0 && occasion.names)
    return [void 0];
  return files.filter((file) => !occasion.deleted?.includes(file));
}
async function fire(rules, occasion, began = Date.now()) {
  const firings = [];
  for (const registered of rules) {
    for (const file of runsOf(registered, occasion)) {
      const { execute } = await Promise.resolve(require("./execute-5V4YA3TC.js"));
      const timeLeft = (0, import_chunk_WKP5AVDS.insideHook)() ? HOOK_TIME - (Date.now() - began) : HOOK_TIME;
      const execution = await execute(
        registered.rule,
        { ...occasion.values, file_path: file },
        occasion.root,
        timeLeft
      );
      firings.push({ ...execution, rule: registered.rule, file });
      if (!execution.ok && execution.ending.startsWith("timed out")) break;
    }
  }
  return firings;
}
function firingText({ rule, file, ok, ending, output }, withOutput) {
  const head = `Team rule ${rule.name}${file ? ` on ${file}` : ""} ${ok ? "passed" : "failed"} (${ending}): ${rule.description.slice(0, 200)}`;
  return withOutput && output ? `${head}
${output}` : head;
}
function failuresOf(firings, project) {
  const failed = firings.filter(({ ok }) => !ok);
  const loud = ({ rule }) => rule.on_failure !== "silent" && rule.on_failure !== "log_only";
  const logged = failed.filter(({ rule }) => rule.on_failure === "log_only");
  (0, import_chunk_BUV7UXG2.appendToLog)(
    (0, import_chunk_LFYDB7WC.inCenter)("rule-failures.jsonl"),
    logged.map(({ rule, file, ending, output }) => ({
      ts: (0, import_chunk_H2BQWUDX.timestamp)(),
      project,
      rule: rule.name,
      file,
      ending,
      output
    }))
  );
  return {
    blocked: failed.filter(({ rule }) => rule.blocking).map((firing) => `[kasidit] ${firingText(firing, loud(firing))}`),
    shown: failed.filter((firing) => !firing.rule.blocking && loud(firing)).map((firing) => `[kasidit] ${firingText(firing, true)}`)
  };
}
var HOOK_TIME, isLive;
var init_fire = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/fire.ts"() {
    "use strict";
    (0, import_chunk_BUV7UXG2.init_faults)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    (0, import_chunk_ZRGW5HQV.init_glob)();
    HOOK_TIME = 57e4;
    isLive = ({ rule, trust }) => trust === "trusted" && rule.status === "active";
  }
});
