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
  init_members: () => init_members,
  memberKey: () => memberKey,
  membersOf: () => membersOf,
  narrowed: () => narrowed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function memberKey({ agents, path }, name) {
  if (Object.hasOwn(agents, name)) return name;
  const keys = Object.keys(agents).filter((key) => agents[key]?.name === name);
  if (keys.length > 1) throw new import_chunk_MCXJUDIM.KasiError(`${path}: several agents are "${name}". Name one of: ${keys.join(", ")}.`);
  if (keys[0] !== void 0) return keys[0];
  const known = Object.values(agents).map((agent) => agent.name);
  const cure = known.length > 0 ? `Name one of: ${known.join(", ")}.` : "It has only steps, so run the whole of it.";
  throw new import_chunk_MCXJUDIM.KasiError(`${path}: has no agent "${(0, import_chunk_H2BQWUDX.clip)(name, 80)}". ${cure}`);
}
function narrowed(definition, member) {
  if (member === void 0) return definition;
  const main = memberKey(definition, member);
  const reached = /* @__PURE__ */ new Set([main]);
  for (const key of reached) {
    const { subagents = [], handoffs = [] } = definition.agents[key] ?? {};
    for (const other of [...subagents, ...handoffs]) reached.add(other);
  }
  const agents = Object.fromEntries(Object.entries(definition.agents).filter(([key]) => reached.has(key)));
  return { ...definition, agents, main, flow: void 0, trigger: void 0, stickySession: void 0 };
}
var membersOf;
var init_members = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/members.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    membersOf = ({ agents, main, name }) => Object.entries(agents).flatMap(
      ([key, agent]) => key === main || agent.name === name || agent.prompt.every((part) => part === "") ? [] : agent
    );
  }
});
