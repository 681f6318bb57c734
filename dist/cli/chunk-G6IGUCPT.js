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
  hintText: () => hintText,
  init_hint: () => init_hint,
  init_route: () => init_route,
  routePrompt: () => routePrompt
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_URXCCMOK = require("./chunk-URXCCMOK.js");
var import_chunk_YU6DJ4D2 = require("./chunk-YU6DJ4D2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function hintFor(words, keywords, followUp) {
  const route = (0, import_chunk_URXCCMOK.classify)(words, { keywords, followUp });
  return route.kind && route.mode ? { ...route, ...(0, import_chunk_YU6DJ4D2.adviceFrom)((0, import_chunk_YU6DJ4D2.readTallies)(), route.kind, route.mode) } : route;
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
var init_hint = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/hint.ts"() {
    "use strict";
    (0, import_chunk_URXCCMOK.init_classify)();
    (0, import_chunk_YU6DJ4D2.init_history)();
  }
});
function routePrompt(typed, keywords, followUp = false) {
  const prompt = (0, import_chunk_GMT3C2L3.parsePrompt)(typed);
  return hintFor(prompt.command ? "" : prompt.words, keywords, followUp);
}
var init_route = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/route.ts"() {
    (0, import_chunk_GMT3C2L3.init_prompt)();
    init_hint();
  }
});
