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
  USER: () => USER,
  agentOf: () => agentOf,
  init_team: () => init_team,
  messageOf: () => messageOf,
  paragraphs: () => paragraphs,
  teamOf: () => teamOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_JAJ5UFSC = require("./chunk-JAJ5UFSC.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
function serverFor(tools, data, run) {
  const open = servings.get(run) ?? [];
  const same = open.find((one) => one.tools.length === tools.length && one.tools.every((tool) => tools.includes(tool)));
  if (same) return same.settings;
  const settings = Promise.resolve(require("./server-YOQX74KY.js")).then(({ serveTools }) => serveTools(tools, data, run));
  servings.set(run, [...open, { tools, settings }]);
  return settings;
}
async function withOwnTools(grant, { name, ownTools = [] }, data, run) {
  if (ownTools.length === 0) return grant;
  const names = ownTools.map((tool) => (0, import_chunk_JAJ5UFSC.hostName)(tool.name));
  const twice = names.find((one, index) => names.indexOf(one) !== index);
  if (twice) throw new import_chunk_MCXJUDIM.KasiError(`two tools of ${name} would both be called ${twice}. Rename one.`);
  if (Object.hasOwn(grant.servers, import_chunk_JAJ5UFSC.SERVER_NAME))
    throw new import_chunk_MCXJUDIM.KasiError(`${name} has a server called "${import_chunk_JAJ5UFSC.SERVER_NAME}", the name that its tools need. Rename it.`);
  return {
    ...grant,
    tools: grant.tools && [.../* @__PURE__ */ new Set([...grant.tools, import_chunk_JAJ5UFSC.SERVER_RULE])],
    allow: [...grant.allow, ...names],
    servers: { ...grant.servers, [import_chunk_JAJ5UFSC.SERVER_NAME]: await serverFor(ownTools, data, run) }
  };
}
var servings;
var init_grant = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tools/grant.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_JAJ5UFSC.init_names)();
    servings = /* @__PURE__ */ new WeakMap();
  }
});
function agentOf({ agents }, key) {
  const agent = Object.hasOwn(agents, key) ? agents[key] : void 0;
  if (!agent) throw new import_chunk_MCXJUDIM.KasiError(`the definition has no agent "${key}".`);
  return agent;
}
function named(definition, keys = []) {
  const names = /* @__PURE__ */ new Map();
  for (const [index, key] of keys.entries()) {
    const name = (0, import_chunk_7Z6EG7SW.safeName)(agentOf(definition, key).name);
    names.set(names.has(name) ? `${name}_${index}` : name, key);
  }
  return names;
}
function offer(heading, names, definition) {
  const rows = [...names].map(([name, key]) => `- ${name}: ${agentOf(definition, key).description}`);
  return rows.length > 0 ? `${heading}
${rows.join("\n")}` : "";
}
async function memberOf(name, agent, grant, data) {
  const skills = (agent.skills ?? []).map((skill) => `- ${skill.name} (${skill.path}): ${skill.description}`);
  return {
    name,
    description: agent.description,
    prompt: paragraphs(
      await (0, import_chunk_7HZKQX67.render)(agent.prompt, data),
      (0, import_chunk_7Z6EG7SW.notebookPrompt)(agent),
      skills.length > 0 ? `Skills. Read one's file when the task calls for it:
${skills.join("\n")}` : "",
      agent.folders && `Your file tools reach only: ${agent.folders.map(({ path }) => path).join(", ") || "nothing"}`
    ) || "Do what the message asks.",
    tools: grant.tools,
    model: (0, import_chunk_5M6ZLC3B.chooseModel)(agent).model,
    effort: agent.effort,
    maxTurns: agent.maxTurns
  };
}
function prepared(agent, run) {
  for (const path of (0, import_chunk_FTXRQUUK.placesOfAgent)(agent)) run.unmoved(path);
  if (agent.cwd) (0, import_node_fs.mkdirSync)(agent.cwd, { recursive: true });
  return (0, import_chunk_7Z6EG7SW.withNotebook)((0, import_chunk_7Z6EG7SW.grantOf)(agent, run.cwd), agent, run.options.project);
}
async function teamOf(call, data, run) {
  const { definition } = run;
  const own = agentOf(definition, call.agent);
  const agent = {
    ...(0, import_chunk_5M6ZLC3B.withStepModel)(own, call.model),
    leadModel: call.leadModel ?? own.leadModel,
    prompt: [...call.instructions ?? own.prompt, "\n\n", ...call.system ?? []]
  };
  const grant = await withOwnTools(prepared(agent, run), agent, data, run);
  const grants = [grant];
  const choice = (0, import_chunk_5M6ZLC3B.chooseModel)(agent);
  const subagents = [];
  const consultants = /* @__PURE__ */ new Map();
  for (const [name, key] of named(definition, agent.subagents)) {
    const helper = agentOf(definition, key);
    const theirs = await withOwnTools(prepared(helper, run), helper, data, run);
    const wanted = (0, import_chunk_5M6ZLC3B.chooseModel)(helper);
    const elsewhere = wanted.model !== void 0 && wanted.provider?.name !== choice.provider?.name;
    const isApart = elsewhere || needsOwnSession(helper) || run.spending.hasOwnLimit(helper.name);
    if (isApart || !(0, import_chunk_7Z6EG7SW.canShareSession)([...grants, theirs])) consultants.set(name, key);
    else {
      grants.push(theirs);
      subagents.push(await memberOf(name, helper, theirs, data));
    }
  }
  const handoffs = named(definition, agent.handoffs);
  const main = await memberOf("kasi-step", agent, grant, data);
  main.prompt = paragraphs(
    main.prompt,
    offer(
      'To have one of these agents do a task, reply with the line "ASK: <name>", then the task, and nothing else. Its answer will be the next message.',
      consultants,
      definition
    ),
    offer(
      'To hand the conversation over to one of these agents, end your reply with the line "HANDOFF: <name>".',
      handoffs,
      definition
    )
  );
  if (agent.asksUser) {
    const name = consultants.has("user") ? "user." : "user";
    consultants.set(name, USER);
    main.prompt += `

To ask the user something, reply with the line "ASK: ${name}", then the question, with all that they must see to answer it: they are shown only that reply. Their answer will be the next message.`;
  }
  const all = (list) => [...new Set(grants.flatMap((one) => one[list]))];
  const servers = Object.fromEntries(grants.flatMap((one) => Object.entries(one.servers)));
  const session = { main, subagents, allow: all("allow"), deny: all("deny"), ask: all("ask"), servers };
  const ms = agent.commandTimeoutMs?.toString();
  return {
    session,
    name: agent.name,
    cwd: grant.cwd,
    model: agent,
    choice,
    seconds: agent.timeoutSeconds,
    env: ms ? { BASH_DEFAULT_TIMEOUT_MS: ms, BASH_MAX_TIMEOUT_MS: ms } : void 0,
    handoffs,
    consultants
  };
}
async function messageOf({ prompt, memory }, data) {
  const { from = [], limit = Infinity } = memory ?? {};
  const chosen = data.messages.filter(({ step }) => from === "all" || step !== void 0 && from.includes(step));
  const rows = chosen.slice(Math.max(0, chosen.length - limit)).map(({ role, text }) => `<${role}>
${text}
</${role}>`);
  return paragraphs(rows.length > 0 ? `The conversation so far:
${rows.join("\n")}` : "", await (0, import_chunk_7HZKQX67.render)(prompt, data));
}
var USER, paragraphs, needsOwnSession;
var init_team = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/team.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_7Z6EG7SW.init_grants)();
    (0, import_chunk_5M6ZLC3B.init_model_choice)();
    (0, import_chunk_7Z6EG7SW.init_notebook)();
    (0, import_chunk_FTXRQUUK.init_places)();
    init_grant();
    (0, import_chunk_7HZKQX67.init_values)();
    USER = "";
    paragraphs = (...texts) => texts.filter((text) => text?.trim()).join("\n\n");
    needsOwnSession = (agent) => [
      agent.subagents?.length,
      agent.handoffs?.length,
      agent.outputSchema,
      agent.prefix,
      agent.suffix,
      agent.asksUser,
      agent.gatedStep
    ].some(Boolean);
  }
});
