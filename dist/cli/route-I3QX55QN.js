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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RCDHWUAV = require("./chunk-RCDHWUAV.js");
var import_chunk_Y3NXTAUI = require("./chunk-Y3NXTAUI.js");
var import_chunk_5GT4MP3Y = require("./chunk-5GT4MP3Y.js");
var import_chunk_CLNFYCUN = require("./chunk-CLNFYCUN.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
function hintFor(words, keywords, followUp) {
  const route = (0, import_chunk_RCDHWUAV.classify)(words, { keywords, followUp });
  return route.kind && route.mode ? { ...route, ...(0, import_chunk_Y3NXTAUI.adviceFrom)((0, import_chunk_Y3NXTAUI.readTallies)(), route.kind, route.mode) } : route;
}
function hintText({ kind, mode, history, vague, options }) {
  if (!kind && !vague) return "";
  const past = history ? ` history=${history.pass}/${history.total} avg_turns=${history.averageTurns.toFixed(1)}` : "";
  const line = `[kasidit] kind=${kind ?? "unclassified"} mode=${mode ?? "router"}${past}`;
  if (!vague) return line;
  return [
    `${line} vague=yes`,
    "The request names no target and no checkable outcome. Options to offer before starting:",
    ...options.map((option, index) => `${index + 1}. ${option}`)
  ].join("\n");
}
var init_hint = (0, import_chunk_EMMPVGLW.__esm)({
  "src/routing/hint.ts"() {
    "use strict";
    (0, import_chunk_RCDHWUAV.init_classify)();
    (0, import_chunk_Y3NXTAUI.init_history)();
  }
});
async function pipedPrompt() {
  const bytes = await (0, import_chunk_5GT4MP3Y.readStdin)(INPUT_LIMIT);
  try {
    return (0, import_chunk_YS5JU7ZK.strictText)(bytes, "stdin");
  } catch (error) {
    (0, import_chunk_RN6XSMTF.warn)([(0, import_chunk_DFRBS4UD.messageOf)(error)]);
    return (0, import_chunk_YS5JU7ZK.decode)(bytes);
  }
}
function define(command) {
  command.description("show the hint that a prompt would get; prints nothing when unsure").argument("<prompt...>", "the prompt, or - to read it from standard input").option("--follow-up", "treat it as a later prompt of a session").allowUnknownOption().action(async (parts, options) => {
    const config = (0, import_chunk_RN6XSMTF.loadConfig)((0, import_chunk_RN6XSMTF.currentProject)());
    (0, import_chunk_RN6XSMTF.warn)(config.problems);
    const typed = parts.join(" ");
    const prompt = (0, import_chunk_CLNFYCUN.parsePrompt)(typed === "-" ? await pipedPrompt() : typed);
    const hint = hintFor(prompt.command ? "" : prompt.words, config.keywords, options.followUp ?? false);
    (0, import_chunk_RN6XSMTF.print)(options, hint, hintText(hint));
  });
}
var INPUT_LIMIT;
var init_route = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/route.ts"() {
    (0, import_chunk_RN6XSMTF.init_config)();
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_5GT4MP3Y.init_stdin)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    (0, import_chunk_CLNFYCUN.init_prompt)();
    init_hint();
    (0, import_chunk_RN6XSMTF.init_common)();
    INPUT_LIMIT = 16 * import_chunk_YS5JU7ZK.MB;
  }
});
init_route();
