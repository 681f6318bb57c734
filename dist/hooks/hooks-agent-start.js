(function (module, require, __dirname) {
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/hooks/agent-start.ts
var agent_start_exports = {};
__export(agent_start_exports, {
  onAgentStart: () => onAgentStart
});
module.exports = __toCommonJS(agent_start_exports);

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/folder.ts
var import_node_fs = require("node:fs");
function entriesIn(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/host/reply.ts
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

// src/modes/guidance.ts
var import_node_fs2 = require("node:fs");

// src/base/places.ts
var import_node_path = require("node:path");
var inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);

// src/modes/guidance.ts
var guidancePart = (name) => (0, import_node_fs2.readFileSync)(inPlugin("skills", "kasidit", "references", `${name}.md`), "utf8").trim();

// src/rules/places.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");

// src/base/text.ts
var MB = 1024 * 1024;

// src/rules/places.ts
function contractPaths(project) {
  const top = namesIn(inProject(project));
  const agents = top.includes("agents") ? namesIn(inProject(project, "agents")).map((name) => (0, import_node_path2.join)("agents", name)) : [];
  return [...top, ...agents].flatMap((name) => {
    if (name.endsWith("employee.md")) return [inProject(project, name)];
    const nested = inProject(project, name, "employee.md");
    return agents.includes(name) && (0, import_node_fs3.existsSync)(nested) ? [nested] : [];
  });
}

// src/hooks/agent-start.ts
async function onAgentStart({ agent, agentType }, session) {
  if (agentType === "") return {};
  const labels = { context: session.mode === "off" ? [] : [guidancePart("labels")] };
  if (contractPaths(session.project).length === 0) return labels;
  session.record({ t: "began", agent });
  return mergeReplies(labels, await (await Promise.resolve().then(() => __toESM(require("./rules-contracts-brief.js")))).contractBrief(session, agentType));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onAgentStart
});
})
