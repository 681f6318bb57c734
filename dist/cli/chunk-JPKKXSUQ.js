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
  FILE_TOOLS: () => FILE_TOOLS,
  canShareSession: () => canShareSession,
  contentOf: () => contentOf,
  describeRisks: () => describeRisks,
  endpointsIn: () => endpointsIn,
  grantOf: () => grantOf,
  init_grants: () => init_grants,
  init_notebook: () => init_notebook,
  init_risks: () => init_risks,
  init_trust: () => init_trust,
  init_unattended: () => init_unattended,
  loadTrusting: () => loadTrusting,
  notebookPrompt: () => notebookPrompt,
  readNote: () => readNote,
  requireTrust: () => requireTrust,
  requireWholeTrust: () => requireWholeTrust,
  risksOf: () => risksOf,
  safeName: () => safeName,
  timesOf: () => timesOf,
  toolOf: () => toolOf,
  trustDefinition: () => trustDefinition,
  withNotebook: () => withNotebook
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JY6W2HHB = require("./chunk-JY6W2HHB.js");
var import_chunk_UAZVIPOQ = require("./chunk-UAZVIPOQ.js");
var import_chunk_LH52TTOM = require("./chunk-LH52TTOM.js");
var import_chunk_MEH46IPZ = require("./chunk-MEH46IPZ.js");
var import_chunk_JOMM5NYT = require("./chunk-JOMM5NYT.js");
var import_chunk_YFWO7CEN = require("./chunk-YFWO7CEN.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path3 = require("node:path");
function formerNote(note) {
  const [, then] = FORMER_WORDING.find(([now]) => note.includes(now)) ?? [note, note];
  return then === void 0 ? [] : [then];
}
function withAgents(definition, change) {
  const agents = Object.entries(definition.agents).map(([key, agent]) => [key, change(agent)]);
  return { ...definition, agents: Object.fromEntries(agents) };
}
function asIn101({ spend: _spend, formerNotes, ...definition }) {
  const notes = formerNotes ?? definition.notes?.flatMap(formerNote);
  return withAgents(
    { ...definition, notes },
    ({ gatedTools: _tools, gatedStep: _step, modelProvider: _provider, ...agent }) => agent
  );
}
function unserved({ endpoints = [], ...definition }) {
  if (definition.format !== "afm") return definition;
  const notes = endpoints.map(({ kind }) => `the ${kind} interface is not served`);
  return { ...definition, notes: [...notes, ...definition.notes ?? []] };
}
function asIn100(definition) {
  const noEffort = (agent) => agent.effort === "low" || agent.effort === "high" ? { ...agent, effort: void 0 } : agent;
  const noTurns = ({ maxTurns: _turns, ...agent }) => agent;
  return [noEffort, noTurns, (agent) => noEffort(noTurns(agent))].map((one) => withAgents(definition, one));
}
function readingsOf(definition, unattended) {
  const former = asIn101(definition);
  const readings = [definition, former, ...unattended ? [] : [unserved(former)]];
  return readings.flatMap((reading) => [reading, ...asIn100(reading)]);
}
var FORMER_WORDING, covered;
var init_former_readings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/former-readings.ts"() {
    "use strict";
    FORMER_WORDING = [
      ["you approve its start;", "the agent is told to ask for approval: no code makes it, and the wait has no timeout"],
      ["the triggers of the member "],
      [", as it steers programs."]
    ];
    covered = ({ formerNotes: _notes, ...definition }) => withAgents(definition, ({ wantedTools: _tools, notebook: _notebook, ...agent }) => agent);
  }
});
function readNote(path) {
  const linked = (0, import_chunk_NQL2BI4J.linkedTo)(path, (0, import_node_path.dirname)((0, import_node_path.dirname)(path)));
  if (linked && !/\.md$/i.test(linked))
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: is a link to what is no note, so it is left out.`);
  if (linked && !(0, import_chunk_NQL2BI4J.liesWithin)(path, (0, import_node_path.dirname)((0, import_node_path.dirname)(path))))
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: leads outside ${(0, import_node_path.dirname)((0, import_node_path.dirname)(path))}, so it is left out.`);
  return (0, import_chunk_NQL2BI4J.readText)(path);
}
function noteFolders({ notebook }, project) {
  if (!notebook) return [];
  const { home } = notebook;
  const isOwnHome = (0, import_node_path.basename)((0, import_chunk_NQL2BI4J.realPath)(home)) === ".yapflows";
  if (!isOwnHome && (!(0, import_chunk_NQL2BI4J.liesWithin)(home, project) || (0, import_chunk_NQL2BI4J.steersTools)((0, import_chunk_NQL2BI4J.realPath)(home), (0, import_chunk_NQL2BI4J.realPath)(project)))) return [];
  return ["memory", "knowledge"].map((name) => (0, import_node_path.join)(home, name)).filter((folder) => !(0, import_chunk_NQL2BI4J.linkedTo)(folder, home) && !(0, import_chunk_53EUKRL5.entriesIn)(folder).some((entry) => entry.isSymbolicLink()));
}
function withNotebook(grant, agent, project) {
  const folders = noteFolders(agent, project).map(import_chunk_JY6W2HHB.rulePath);
  return {
    ...grant,
    allow: [...grant.allow, ...folders.flatMap((folder) => [`Read(${folder}/*.md)`, `Edit(${folder}/*.md)`])],
    deny: [...grant.deny, ...folders.flatMap((folder) => OBEYED.map((name) => `Edit(${folder}/${name})`))]
  };
}
function notebookPrompt({ notebook }) {
  if (!notebook) return "";
  const { home, text } = notebook;
  const conventions = [
    `Your memory is the Markdown files in ${(0, import_node_path.join)(home, "memory")}. default.md is shown to you at every turn: keep it short.`,
    "Put the rest in <topic>.md, and read a topic when it matters. Write down what the user asks you to remember.",
    `Documents are in ${(0, import_node_path.join)(home, "knowledge")}.`
  ];
  return [text, conventions.join(" "), notebook.topics.length > 0 && `Memory topics: ${notebook.topics.join(", ")}`].filter(Boolean).join("\n\n");
}
function withNotesInPrompts(definition) {
  const agents = Object.entries(definition.agents).map(([key, agent]) => {
    const { prompt, notebook } = agent;
    return [key, notebook?.text ? { ...agent, prompt: [`${prompt.join("")}

${notebook.text}`] } : agent];
  });
  return { ...definition, agents: Object.fromEntries(agents) };
}
var OBEYED;
var init_notebook = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/notebook.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_JY6W2HHB.init_headless_settings)();
    OBEYED = ["CLAUDE.md", "CLAUDE.local.md", "AGENTS.md", "*employee.md"];
  }
});
function fence(folder, granted) {
  if (granted.some((path) => within(folder, path))) return [];
  return (0, import_chunk_53EUKRL5.entriesIn)(folder).flatMap((entry) => {
    const path = (0, import_node_path2.join)(folder, entry.name);
    if (!granted.some((inner) => within(inner, path))) return [`Read(${(0, import_chunk_JY6W2HHB.rulePath)(path)})`];
    return entry.isDirectory() ? fence(path, granted) : [];
  });
}
function serverConfig({ name: _name, allow: _allow, deny: _deny, transport, ...config }) {
  return { type: transport, ...config };
}
function grantOf(agent, startedIn) {
  const cwd = agent.cwd ?? startedIn;
  const inherits = agent.tools === "inherit";
  const rules = agent.tools === "inherit" ? [] : agent.tools;
  const folders = agent.folders ?? [{ path: cwd, write: true }];
  const skills = (agent.skills ?? []).map(({ path }) => (0, import_node_path2.dirname)(path));
  const reads = inherits || rules.some((rule) => FILE_TOOLS.includes(toolOf(rule)));
  const readable = [...reads ? folders.map(({ path }) => path) : [], ...skills];
  const writable = rules.some((rule) => EDITORS.includes(rule)) ? folders.filter(({ write }) => write) : [];
  const servers = (agent.servers ?? []).map((server) => ({ server, tool: `mcp__${safeName(server.name)}` }));
  const tools = [...rules.map(toolOf), ...skills.length > 0 ? ["Read"] : [], ...servers.map(({ tool }) => tool)];
  const runsCommands = tools.includes("Bash");
  return {
    tools: inherits ? void 0 : [...new Set(tools)],
    allow: [
      // A bare file tool would be allowed everywhere.
      ...rules.filter((rule) => !READERS.includes(rule) && !EDITORS.includes(rule)),
      ...readable.filter((path) => !within(path, cwd)).flatMap((path) => treeRules("Read", path)),
      ...writable.flatMap(({ path }) => treeRules("Edit", path)),
      ...servers.flatMap(({ server, tool }) => server.allow?.map((name) => `${tool}__${safeName(name)}`) ?? tool)
    ],
    deny: [
      ...agent.deniedTools ?? [],
      // A denied path is also denied to commands, which have a grant of their own.
      ...readable.length > 0 && (reads || !runsCommands) ? fence(cwd, readable) : [],
      ...servers.flatMap(({ server, tool }) => server.deny?.map((name) => `${tool}__${name}`) ?? [])
    ],
    ask: (agent.gatedTools ?? []).map(safeName),
    servers: Object.fromEntries(servers.map(({ server }) => [safeName(server.name), serverConfig(server)])),
    cwd
  };
}
function canShareSession(grants) {
  const touches = (rule, tools) => {
    const family = { Read: FILE_TOOLS, Edit: EDITORS }[toolOf(rule)] ?? [toolOf(rule)];
    return family.some((tool) => tools.includes(tool));
  };
  const keeps = ({ tools, ...own }, other) => tools !== void 0 && own.cwd === other.cwd && other.allow.every((rule) => own.allow.includes(rule) || !touches(rule, tools)) && other.deny.every((rule) => own.deny.includes(rule) || !touches(rule, tools)) && other.ask.every((rule) => own.ask.includes(rule) || !touches(rule, tools)) && Object.entries(own.servers).every(
    ([name, config]) => JSON.stringify(other.servers[name] ?? config) === JSON.stringify(config)
  );
  return grants.every((own) => grants.every((other) => keeps(own, other)));
}
var READERS, EDITORS, FILE_TOOLS, safeName, toolOf, within, treeRules;
var init_grants = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/grants.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_JY6W2HHB.init_headless_settings)();
    READERS = ["Read", "Grep", "Glob"];
    EDITORS = ["Edit", "Write", "NotebookEdit"];
    FILE_TOOLS = [...READERS, ...EDITORS];
    safeName = (name) => name.replace(/[^\w-]/g, "_");
    toolOf = (rule) => rule.split("(")[0]?.split("__").slice(0, 2).join("__") ?? rule;
    within = (path, folder) => (0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(folder, "/"));
    treeRules = (tool, path) => [
      `${tool}(${(0, import_chunk_JY6W2HHB.rulePath)(path)})`,
      `${tool}(${(0, import_chunk_JY6W2HHB.rulePath)(path)}/**)`
    ];
  }
});
function timesOf({ when }) {
  return "cron" in when ? when.cron : `every ${when.every} s`;
}
function keyText(secret) {
  if (!secret) return "the server's token";
  const variables = secret.flatMap((part) => typeof part === "object" && "path" in part ? part.path.slice(1) : []);
  return variables.length > 0 ? `the secret in your variable ${variables.join(", ")}` : "a secret written in the file";
}
function unattendedRisks(definition) {
  const { schedule, name } = definition;
  const webhooks = endpointsIn(definition).filter(({ kind }) => kind === "webhook");
  return [
    ...schedule?.enabled ? [{ what: `it starts by itself, on the schedule ${timesOf(schedule)}` }] : [],
    ...webhooks.map(({ path, event, secret, prompt }) => ({
      what: `under kasi serve, the webhook ${path ?? event ?? name} starts it for whoever has ${keyText(secret)}`,
      text: prompt && (0, import_chunk_JOMM5NYT.sketch)(prompt)
    }))
  ];
}
var endpointsIn, startsUnattended;
var init_unattended = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/unattended.ts"() {
    "use strict";
    (0, import_chunk_JOMM5NYT.init_outline)();
    endpointsIn = ({ endpoints = [], trigger }) => trigger && !endpoints.some(({ kind }) => kind === "webhook") ? [...endpoints, { kind: "webhook" }] : endpoints;
    startsUnattended = (definition) => unattendedRisks(definition).length > 0;
  }
});
function shown(path, project) {
  const real = (0, import_chunk_NQL2BI4J.linkedTo)(path, project);
  return real ? `${path} (a link to ${real})` : path;
}
function isOwnOutput({ file, within: within2 }, project) {
  const inOwnFolder = (0, import_chunk_NQL2BI4J.liesWithin)(within2, project) && !(0, import_chunk_NQL2BI4J.liesWithin)(project, within2);
  return inOwnFolder && !(0, import_chunk_NQL2BI4J.linkedTo)(file, project) && !(0, import_chunk_NQL2BI4J.steersTools)((0, import_chunk_NQL2BI4J.realPath)(file), (0, import_chunk_NQL2BI4J.realPath)(project));
}
function stepRisks(step, project) {
  const who = `step ${step.id}`;
  if (step.kind === "program") return [{ what: `${who} runs a program`, text: step.source }];
  if (step.kind === "code") {
    const { source, language } = step;
    if ("inline" in source) return [{ what: `${who} runs ${language}`, text: source.inline }];
    return [{ what: `${who} runs ${source.file}`, text: (0, import_chunk_MEH46IPZ.readScript)(source.file) }];
  }
  if (step.kind === "http" || step.kind === "sse") {
    const headers = Object.entries(step.headers).map(([name, value]) => `${name}: ${(0, import_chunk_JOMM5NYT.sketch)(value)}`);
    const text = [...headers, ...step.body ? [JSON.stringify(step.body)] : []].join("\n");
    return [{ what: `${who} calls ${step.method} ${(0, import_chunk_JOMM5NYT.sketch)(step.url)}`, text }];
  }
  if (step.kind === "read" && !(0, import_chunk_NQL2BI4J.liesWithin)(step.within, project))
    return [{ what: `${who} reads in ${shown(step.within, project)}` }];
  if (step.kind !== "write" || isOwnOutput(step, project)) return [];
  return [{ what: `${who} writes ${shown(step.file, project)}` }];
}
function serverRisk(who, server) {
  const local = server.transport === "stdio";
  const settings = Object.entries(local ? server.env : server.headers).map(([name, value]) => `${name}=${value}`);
  const what = local ? `starts the server ${[server.command, ...server.args].join(" ")}` : `calls the server ${server.url}`;
  return { what: `${who} ${what}`, text: settings.join("\n") };
}
function toolRisks(who, tool) {
  const has = `${who} has the tool ${tool.name}, which`;
  if (tool.kind === "function") return [];
  if (tool.kind === "python") return [{ what: `${has} runs ${tool.function} in ${tool.file}`, text: tool.source }];
  const sent = Object.entries({ ...tool.query, ...tool.defaults, Authorization: tool.authorization?.value });
  const text = sent.flatMap(([name, value]) => value ? `${name}=${(0, import_chunk_JOMM5NYT.sketch)(value)}` : []).join("\n");
  return [{ what: `${has} calls GET ${(0, import_chunk_JOMM5NYT.sketch)(tool.url)}`, text }];
}
function agentRisks(agent, project) {
  const { name, tools, servers = [] } = agent;
  const who = `agent ${name}`;
  const strong = tools === "inherit" ? [] : tools.filter((rule) => !HARMLESS.includes(rule));
  const asked = strong.filter((rule) => agent.gatedTools?.includes(rule));
  const unasked = strong.filter((rule) => !asked.includes(rule));
  const places = (0, import_chunk_JOMM5NYT.placesOfAgent)(agent);
  const listed = (paths) => paths.map((path) => shown(path, project)).join(", ");
  const outside = places.filter((path) => !(0, import_chunk_NQL2BI4J.liesWithin)(path, project));
  const linked = places.filter((path) => strong.length > 0 && !outside.includes(path) && (0, import_chunk_NQL2BI4J.linkedTo)(path, project));
  return [
    ...unasked.length > 0 ? [{ what: `${who} uses, without asking: ${unasked.join(", ")}` }] : [],
    ...asked.length > 0 ? [{ what: `${who} uses, with your approval of each call: ${asked.join(", ")}` }] : [],
    ...outside.length > 0 ? [{ what: `${who} reaches outside the project: ${listed(outside)}` }] : [],
    ...linked.length > 0 ? [{ what: `${who} works in ${listed(linked)}` }] : [],
    ...servers.map((server) => serverRisk(who, server)),
    ...(agent.ownTools ?? []).flatMap((tool) => toolRisks(who, tool))
  ];
}
function variableRisks(definition) {
  const names = new Set(Array.from(JSON.stringify(definition).matchAll(VARIABLE_REFERENCE), ([, name]) => name));
  return names.size > 0 ? [{ what: `it reads your variables ${[...names].join(", ")}` }] : [];
}
function keepingRisks(definition, project) {
  const folders = [...new Set((0, import_chunk_JOMM5NYT.agentsOf)(definition).flatMap((agent) => noteFolders(agent, project)))];
  const slots = [...new Set(Object.values(definition.flow?.lasting ?? {}).map(({ slot }) => slot))];
  return [
    ...folders.length > 0 ? [{ what: `it keeps notes, which this trust does not cover, in ${folders.join(", ")}` }] : [],
    ...slots.length > 0 ? [{ what: `it uses the kept slots ${slots.join(", ")}` }] : []
  ];
}
function risksOf(definition, project) {
  const risks = [
    ...(0, import_chunk_JOMM5NYT.stepsOf)(definition).flatMap((step) => stepRisks(step, project)),
    ...(0, import_chunk_JOMM5NYT.agentsOf)(definition).flatMap((agent) => agentRisks(agent, project)),
    ...envFileRisks(definition, project),
    ...(definition.scripts ?? []).map((path) => ({ what: `it runs ${shown(path, project)}`, text: (0, import_chunk_MEH46IPZ.readScript)(path) }))
  ];
  return risks.length > 0 ? [...risks, ...unattendedRisks(definition), ...variableRisks(definition), ...keepingRisks(definition, project)] : [];
}
var HARMLESS, VARIABLE_REFERENCE, envFileRisks, describeRisks;
var init_risks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/risks.ts"() {
    "use strict";
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    init_grants();
    init_notebook();
    (0, import_chunk_JOMM5NYT.init_outline)();
    (0, import_chunk_JOMM5NYT.init_places)();
    (0, import_chunk_MEH46IPZ.init_scripts)();
    init_unattended();
    HARMLESS = [...READERS, "TodoWrite"];
    VARIABLE_REFERENCE = /"path":\["env","(\w{1,200})"/g;
    envFileRisks = ({ envFile }, project) => envFile ? [{ what: `its servers get ${envFile.names.join(", ")} from ${shown(envFile.path, project)}` }] : [];
    describeRisks = (risks) => risks.map(
      ({ what, text }) => (0, import_chunk_ATOZUNLH.printableLines)([`  ${what}`, ...text ? text.trimEnd().split("\n") : []].join("\n    | "))
    ).join("\n");
  }
});
function coversLinks(judged, links, project) {
  if (judged !== void 0) return judged === JSON.stringify([...links]);
  return ![...links.keys()].some((path) => (0, import_chunk_NQL2BI4J.isLinkedIntoTools)(path, project));
}
async function loadTrusting(file, project, approve) {
  for (let tries = 0; tries < MAX_PROGRAMS; tries++) {
    try {
      return await (0, import_chunk_UAZVIPOQ.loadDefinition)(file, project);
    } catch (error) {
      if (!(0, import_chunk_LH52TTOM.needsTrust)(error)) throw error;
      await approve(describeRisks(codeRisks(error.code)));
      (0, import_chunk_LH52TTOM.trustEvaluation)(project, error.code);
    }
  }
  throw new import_chunk_MCXJUDIM.KasiError(`${file}: its code keeps changing, so it cannot be trusted.`);
}
async function requireTrust(definition, place, approve, unattended = false) {
  (0, import_chunk_JY6W2HHB.refuseUnsupported)(definition);
  const risks = risksOf(definition, place.project);
  if (unattended && risks.length === 0) risks.push(...unattendedRisks(definition));
  const scripts = (0, import_chunk_MEH46IPZ.scriptsOf)(definition, place.cwd);
  if (risks.length === 0) return scripts;
  const [digest, judged] = (0, import_chunk_2C6VKW7A.readTrust)(place.project)[keyOf(definition)]?.content.split("\n") ?? [];
  const links = (0, import_chunk_JOMM5NYT.linksOf)(definition, place.project);
  const readings = readingsOf(definition, unattended);
  const isTrusted = (read) => coversLinks(judged, links, place.project) && digestOf(read, scripts) === digest;
  if (!readings.some(isTrusted)) {
    const older = readings.find((read) => isTrusted(withNotesInPrompts(read)));
    const content = contentOf(older ?? definition, place, scripts);
    if (!older) await approve(describeRisks(risks));
    (0, import_chunk_2C6VKW7A.writeTrust)(place.project, { [keyOf(definition)]: { content } });
  }
  return scripts;
}
async function requireWholeTrust(definition, place, approve) {
  await requireTrust(definition, place, approve, startsUnattended(definition));
}
async function trustDefinition(project, file) {
  const shown2 = [];
  const approve = async (text) => void shown2.push(text);
  const cwd = (0, import_node_fs.existsSync)(file) ? process.cwd() : project;
  const definition = await loadTrusting((0, import_node_path3.resolve)(cwd, file), project, approve);
  await requireWholeTrust(definition, { project, cwd }, approve);
  if (shown2.length === 0) return `${file} needs no more trust than it has.`;
  return `Trusted, as it stands now: ${file}
${shown2.reverse().join("\n")}`;
}
var MAX_PROGRAMS, keyOf, digestOf, codeRisks, contentOf;
var init_trust = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/trust.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_YFWO7CEN.init_rules)();
    (0, import_chunk_JY6W2HHB.init_definitions)();
    init_former_readings();
    (0, import_chunk_JY6W2HHB.init_needs)();
    init_notebook();
    (0, import_chunk_JOMM5NYT.init_places)();
    init_risks();
    (0, import_chunk_MEH46IPZ.init_scripts)();
    init_unattended();
    MAX_PROGRAMS = 200;
    keyOf = ({ path }) => `run:${path}`;
    digestOf = (definition, scripts) => (0, import_node_crypto.createHash)("sha256").update(JSON.stringify([covered(definition), scripts])).digest("hex");
    codeRisks = ({ files }) => files.map(({ path, text }) => ({ what: `reading it runs ${path}`, text }));
    contentOf = (definition, { project, cwd }, scripts = (0, import_chunk_MEH46IPZ.scriptsOf)(definition, cwd)) => `${digestOf(definition, scripts)}
${JSON.stringify([...(0, import_chunk_JOMM5NYT.linksOf)(definition, project)])}`;
  }
});
