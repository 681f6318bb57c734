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
  init_headless_settings: () => init_headless_settings,
  init_notebook: () => init_notebook,
  init_risks: () => init_risks,
  init_trust: () => init_trust,
  init_unattended: () => init_unattended,
  loadTrusting: () => loadTrusting,
  notebookPrompt: () => notebookPrompt,
  readNote: () => readNote,
  requireTrust: () => requireTrust,
  requireTrustToSchedule: () => requireTrustToSchedule,
  requireWholeTrust: () => requireWholeTrust,
  risksOf: () => risksOf,
  safeName: () => safeName,
  settingsFor: () => settingsFor,
  timesOf: () => timesOf,
  toolOf: () => toolOf,
  trustDefinition: () => trustDefinition,
  withNotebook: () => withNotebook,
  withOurHooks: () => withOurHooks,
  withinTrust: () => withinTrust
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_JSLDN522 = require("./chunk-JSLDN522.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_EMTUMNUW = require("./chunk-EMTUMNUW.js");
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path5 = require("node:path");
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
    ({ gatedTools: _tools, gatedStep: _step, modelProvider: _provider, leadModel: _lead, ...agent }) => agent
  );
}
function unserved({ endpoints = [], ...definition }) {
  if (definition.format === "automagent") return { ...definition, schedule: void 0 };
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
var FORMER_WORDING, withNote, withNotesInPrompts, covered;
var init_former_readings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/former-readings.ts"() {
    "use strict";
    FORMER_WORDING = [
      ["the triggers of the member "],
      [", as it steers programs."],
      ["a .env is passed over: "],
      ["own triggers act only under", "triggers is left out"],
      [", as only the first is kept"]
    ];
    withNote = (definition, note) => ({
      ...definition,
      notes: [...definition.notes ?? [], note],
      formerNotes: asIn101(definition).notes
    });
    withNotesInPrompts = (definition) => withAgents(definition, (agent) => {
      const { prompt, notebook } = agent;
      return notebook?.text ? { ...agent, prompt: [`${prompt.join("")}

${notebook.text}`] } : agent;
    });
    covered = ({ formerNotes: _notes, ...definition }) => withAgents(definition, ({ wantedTools: _tools, notebook: _notebook, ...agent }) => agent);
  }
});
function hookEventsOf(folder) {
  const { hooks = [] } = (0, import_chunk_6JYZCVVH.settingsIn)((0, import_node_path.join)(folder, ".claude-plugin", "plugin.json"));
  return ["hooks/hooks.json", hooks].flat().flatMap((source) => {
    const held = typeof source === "string" ? (0, import_chunk_6JYZCVVH.settingsIn)((0, import_node_path.resolve)(folder, source)) : (0, import_chunk_YS7CIJEK.asObject)(source);
    return Object.keys((0, import_chunk_YS7CIJEK.asObject)(held.hooks ?? held));
  });
}
function withoutPermissionHooks(settings, loadedByHost) {
  if ((0, import_chunk_YS7CIJEK.asObject)(loadedByHost.hooks).PermissionRequest)
    throw refusal((0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json"), "Remove it, or list the tools of the agent.");
  const plugins = Object.entries((0, import_chunk_YS7CIJEK.asObject)(settings.enabledPlugins)).map(([id, on]) => {
    const events = on ? (0, import_chunk_EMTUMNUW.installedFolders)(id).flatMap(hookEventsOf) : [];
    if (!events.includes("PermissionRequest")) return [id, on];
    if (events.includes("PreToolUse")) throw refusal(`the plugin ${id}`, "Turn it off to run this.");
    return [id, false];
  });
  const hooks = { ...(0, import_chunk_YS7CIJEK.asObject)(settings.hooks), PermissionRequest: void 0 };
  return { ...settings, hooks, enabledPlugins: Object.fromEntries(plugins) };
}
var refusal;
var init_permission_hooks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/permission-hooks.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_EMTUMNUW.init_installed_plugins)();
    (0, import_chunk_6JYZCVVH.init_settings_file)();
    refusal = (holder, cure) => new import_chunk_MCXJUDIM.KasiError(`${holder} has a PermissionRequest hook, which could approve a call in your place. ${cure}`);
  }
});
function refusalsIn(settings, base) {
  const { deny, ask } = (0, import_chunk_YS7CIJEK.asObject)(settings.permissions);
  return [...(0, import_chunk_YS7CIJEK.asList)(deny), ...(0, import_chunk_YS7CIJEK.asList)(ask)].map(
    (rule) => String(rule).replace(/^(Read|Edit|Write)\(\/(?!\/)/, (_, tool) => `${tool}(${rulePath(base)}/`)
  );
}
function pluginsFor(user, shared) {
  const wished = Object.assign({}, ...shared.map(({ enabledPlugins }) => (0, import_chunk_YS7CIJEK.asObject)(enabledPlugins)));
  const turnedOn = Object.entries(wished).filter(([, on]) => on === true);
  return { ...Object.fromEntries(turnedOn), ...(0, import_chunk_YS7CIJEK.asObject)(user.enabledPlugins) };
}
function settingsFor(project, rules, inherits) {
  const own = (0, import_chunk_6JYZCVVH.settingsIn)((0, import_node_path2.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json"));
  const user = inherits ? {} : own;
  const shared = ["settings.json", "settings.local.json"].map((name) => (0, import_chunk_6JYZCVVH.settingsIn)((0, import_node_path2.join)(project, ".claude", name)));
  const refusals = [...refusalsIn(user, (0, import_chunk_LFYDB7WC.hostHome)()), ...shared.flatMap((settings2) => refusalsIn(settings2, project))];
  const { agent: _ownAgent, ...kept } = user;
  const settings = {
    ...kept,
    // A step's message is no prompt of the user's.
    env: { ...(0, import_chunk_YS7CIJEK.asObject)(user.env), KASIDIT_LOG_ENABLED: "0" },
    sandbox: inherits ? void 0 : { ...(0, import_chunk_YS7CIJEK.asObject)(user.sandbox), autoAllowBashIfSandboxed: false },
    enabledPlugins: pluginsFor(own, shared),
    permissions: { allow: rules.allow, ask: rules.ask, deny: [...rules.deny, ...refusals] }
  };
  return rules.ask?.length ? withoutPermissionHooks(settings, inherits ? own : {}) : settings;
}
function withOurHooks(settings) {
  const path = (0, import_node_path2.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json");
  if ((0, import_chunk_6JYZCVVH.settingsIn)(path).disableAllHooks === true)
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: disableAllHooks is set, so the project's contract and rules cannot hold. Remove it.`);
  const others = Object.entries((0, import_chunk_YS7CIJEK.asObject)(settings.enabledPlugins)).map(([id, on]) => [
    id,
    id.startsWith("kasidit@") ? false : on
  ]);
  return { ...settings, enabledPlugins: { ...Object.fromEntries(others), "kasidit@inline": true } };
}
var rulePath;
var init_headless_settings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/headless-settings.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    init_permission_hooks();
    (0, import_chunk_6JYZCVVH.init_settings_file)();
    rulePath = (path) => `/${(0, import_chunk_TSU7IUVN.canonical)(path, "/").replace(/^([A-Z]):/, (_, drive) => `/${drive.toLowerCase()}`).replace(/[*[\]]| $/g, "\\$&")}`.replace(/^\/\/$/, "/");
  }
});
function fence(folder, granted) {
  if (granted.some((path) => within(folder, path))) return [];
  return (0, import_chunk_53EUKRL5.entriesIn)(folder).flatMap((entry) => {
    const path = (0, import_node_path3.join)(folder, entry.name);
    if (!granted.some((inner) => within(inner, path))) return [`Read(${rulePath(path)})`];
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
  const skills = (agent.skills ?? []).map(({ path }) => (0, import_node_path3.dirname)(path));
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
    init_headless_settings();
    READERS = ["Read", "Grep", "Glob"];
    EDITORS = ["Edit", "Write", "NotebookEdit"];
    FILE_TOOLS = [...READERS, ...EDITORS];
    safeName = (name) => name.replace(/[^\w-]/g, "_");
    toolOf = (rule) => rule.split("(")[0]?.split("__").slice(0, 2).join("__") ?? rule;
    within = (path, folder) => (0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(folder, "/"));
    treeRules = (tool, path) => [
      `${tool}(${rulePath(path)})`,
      `${tool}(${rulePath(path)}/**)`
    ];
  }
});
function isPlainHome(home, project) {
  const real = (0, import_chunk_NQL2BI4J.realPath)(home);
  const isOwn = (0, import_node_path4.basename)(real) === ".yapflows";
  if (UNSPELLABLE.test(home)) return false;
  if (!(0, import_chunk_NQL2BI4J.liesWithin)(home, project)) return isOwn;
  const below = (0, import_node_path4.relative)((0, import_chunk_NQL2BI4J.realPath)(project), real).split(import_node_path4.sep);
  return !(isOwn ? below.slice(0, -1) : below).some((name) => /^(?:\.|node_modules$)/i.test(name));
}
function readNote(path) {
  const linked = (0, import_chunk_NQL2BI4J.linkedTo)(path, (0, import_node_path4.dirname)((0, import_node_path4.dirname)(path)));
  if (linked && !/\.md$/i.test(linked))
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: is a link to what is no note, so it is left out.`);
  if (linked && !(0, import_chunk_NQL2BI4J.liesWithin)(path, (0, import_node_path4.dirname)((0, import_node_path4.dirname)(path))))
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: leads outside ${(0, import_node_path4.dirname)((0, import_node_path4.dirname)(path))}, so it is left out.`);
  return (0, import_chunk_NQL2BI4J.readText)(path);
}
function noteFolders({ notebook }, project) {
  if (!notebook) return [];
  const { home } = notebook;
  if (!isPlainHome(home, project)) return [];
  return ["memory", "knowledge"].map((name) => (0, import_node_path4.join)(home, name)).filter((folder) => !(0, import_chunk_NQL2BI4J.linkedTo)(folder, home) && !(0, import_chunk_53EUKRL5.entriesIn)(folder).some((entry) => entry.isSymbolicLink()));
}
function withNotebook(grant, agent, project) {
  const folders = noteFolders(agent, project).map(rulePath);
  return {
    ...grant,
    allow: [...grant.allow, ...folders.flatMap((folder) => [`Read(${folder}/*.md)`, `Edit(${folder}/*.md)`])],
    deny: [...grant.deny, ...folders.flatMap((folder) => NO_NOTES.map((name) => `Edit(${folder}/${name})`))]
  };
}
function notebookPrompt({ notebook }) {
  if (!notebook) return "";
  const { home, text } = notebook;
  const conventions = [
    `Your memory is the Markdown files in ${(0, import_node_path4.join)(home, "memory")}. default.md is shown to you at every turn: keep it short.`,
    "Put the rest in <topic>.md, and read a topic when it matters. Write down what the user asks you to remember.",
    `Documents are in ${(0, import_node_path4.join)(home, "knowledge")}.`
  ];
  return [text, conventions.join(" "), notebook.topics.length > 0 && `Memory topics: ${notebook.topics.join(", ")}`].filter(Boolean).join("\n\n");
}
var OBEYED, NO_NOTES, UNSPELLABLE;
var init_notebook = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/notebook.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_headless_settings();
    OBEYED = [
      "CLAUDE.md",
      "CLAUDE.local.md",
      "AGENT.md",
      "AGENTS.md",
      "AGENTS.*.md",
      "GEMINI.md",
      "SKILL.md",
      "knowledge.md",
      "*.knowledge.md",
      "*employee.md"
    ];
    NO_NOTES = [...OBEYED, "*.md/*"];
    UNSPELLABLE = import_node_path4.sep === "/" ? /[?\\]/ : /\?/;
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
      text: prompt && (0, import_chunk_FTXRQUUK.sketch)(prompt)
    }))
  ];
}
var endpointsIn, startsUnattended;
var init_unattended = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/unattended.ts"() {
    "use strict";
    (0, import_chunk_FTXRQUUK.init_outline)();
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
    return [{ what: `${who} runs ${source.file}`, text: (0, import_chunk_JSLDN522.readScript)(source.file) }];
  }
  if (step.kind === "http" || step.kind === "sse") {
    const headers = Object.entries(step.headers).map(([name, value]) => `${name}: ${(0, import_chunk_FTXRQUUK.sketch)(value)}`);
    const text = [...headers, ...step.body ? [JSON.stringify(step.body)] : []].join("\n");
    return [{ what: `${who} calls ${step.method} ${(0, import_chunk_FTXRQUUK.sketch)(step.url)}`, text }];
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
  const text = sent.flatMap(([name, value]) => value ? `${name}=${(0, import_chunk_FTXRQUUK.sketch)(value)}` : []).join("\n");
  return [{ what: `${has} calls GET ${(0, import_chunk_FTXRQUUK.sketch)(tool.url)}`, text }];
}
function agentRisks(agent, project) {
  const { name, tools, servers = [] } = agent;
  const who = `agent ${name}`;
  const strong = tools === "inherit" ? [] : tools.filter((rule) => !HARMLESS.includes(rule));
  const asked = strong.filter((rule) => agent.gatedTools?.includes(rule));
  const unasked = strong.filter((rule) => !asked.includes(rule));
  const places = (0, import_chunk_FTXRQUUK.placesOfAgent)(agent);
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
  const folders = [...new Set((0, import_chunk_FTXRQUUK.agentsOf)(definition).flatMap((agent) => noteFolders(agent, project)))];
  const slots = [...new Set(Object.values(definition.flow?.lasting ?? {}).map(({ slot }) => slot))];
  return [
    ...folders.length > 0 ? [{ what: `it keeps notes, which this trust does not cover, in ${folders.join(", ")}` }] : [],
    ...slots.length > 0 ? [{ what: `it uses the kept slots ${slots.join(", ")}` }] : []
  ];
}
function risksOf(definition, project) {
  const risks = [
    ...(0, import_chunk_FTXRQUUK.stepsOf)(definition).flatMap((step) => stepRisks(step, project)),
    ...(0, import_chunk_FTXRQUUK.agentsOf)(definition).flatMap((agent) => agentRisks(agent, project)),
    ...envFileRisks(definition, project),
    ...(definition.scripts ?? []).map((path) => ({ what: `it runs ${shown(path, project)}`, text: (0, import_chunk_JSLDN522.readScript)(path) }))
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
    (0, import_chunk_FTXRQUUK.init_outline)();
    (0, import_chunk_FTXRQUUK.init_places)();
    (0, import_chunk_JSLDN522.init_scripts)();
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
      return await (0, import_chunk_RLB7WVLW.loadDefinition)(file, project);
    } catch (error) {
      if (!(0, import_chunk_ZUAR63M7.needsTrust)(error)) throw error;
      await approve(describeRisks(codeRisks(error.code)));
      (0, import_chunk_ZUAR63M7.trustEvaluation)(project, error.code);
    }
  }
  throw new import_chunk_MCXJUDIM.KasiError(`${file}: its code keeps changing, so it cannot be trusted.`);
}
function recordOf(definition, { project }, scripts) {
  const [digest, judged] = (0, import_chunk_2C6VKW7A.readTrust)(project)[keyOf(definition)]?.content.split("\n") ?? [];
  if (digest === void 0) return void 0;
  const hasSameLinks = coversLinks(judged, (0, import_chunk_FTXRQUUK.linksOf)(definition, project), project);
  return (read) => hasSameLinks && digestOf(read, scripts) === digest;
}
async function requireTrust(definition, place, approve, unattended = false) {
  (0, import_chunk_5M6ZLC3B.refuseUnsupported)(definition);
  const risks = risksOf(definition, place.project);
  if (unattended && risks.length === 0) risks.push(...unattendedRisks(definition));
  const scripts = (0, import_chunk_JSLDN522.scriptsOf)(definition, place.cwd);
  if (risks.length === 0) return scripts;
  const isTrusted = recordOf(definition, place, scripts) ?? (() => false);
  const readings = readingsOf(definition, unattended);
  if (!readings.some(isTrusted)) {
    const former = definition.former?.();
    const isAsBefore = former && !former.lacks && readingsOf(former.definition, unattended).some(isTrusted);
    const older = isAsBefore ? definition : readings.find((read) => isTrusted(withNotesInPrompts(read)));
    const content = contentOf(older ?? definition, place, scripts);
    if (!older) await approve(describeRisks(risks));
    (0, import_chunk_2C6VKW7A.writeTrust)(place.project, { [keyOf(definition)]: { content } });
  }
  return scripts;
}
function withinTrust(definition, place) {
  const former = definition.former?.();
  if (!former?.lacks || definition.unsupported.length > 0) return definition;
  const mayRun = (one) => {
    const isTrusted = recordOf(one, place, (0, import_chunk_JSLDN522.scriptsOf)(one, place.cwd));
    return isTrusted ? readingsOf(one, false).some(isTrusted) : risksOf(one, place.project).length === 0;
  };
  if (!mayRun(former.definition) || mayRun(definition)) return definition;
  const cure = `add --yes in your own terminal, or type /kasi-run trust ${definition.path}`;
  return withNote(former.definition, `it runs without ${former.lacks}, for want of your trust. To give it, ${cure}`);
}
async function requireTrustToSchedule(task, place, approve, whole = false) {
  await requireTrust(task, place, approve, whole || risksOf(task, place.project).length > 0);
}
async function requireWholeTrust(definition, place, approve) {
  await requireTrust(definition, place, approve, startsUnattended(definition));
}
async function trustDefinition(project, file) {
  const shown2 = [];
  const approve = async (text) => void shown2.push(text);
  const cwd = (0, import_node_fs.existsSync)(file) ? process.cwd() : project;
  const definition = await loadTrusting((0, import_node_path5.resolve)(cwd, file), project, approve);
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
    (0, import_chunk_XPZODRP2.init_rules)();
    (0, import_chunk_5M6ZLC3B.init_definitions)();
    init_former_readings();
    (0, import_chunk_5M6ZLC3B.init_needs)();
    (0, import_chunk_FTXRQUUK.init_places)();
    init_risks();
    (0, import_chunk_JSLDN522.init_scripts)();
    init_unattended();
    MAX_PROGRAMS = 200;
    keyOf = ({ path }) => `run:${path}`;
    digestOf = (definition, scripts) => (0, import_node_crypto.createHash)("sha256").update(JSON.stringify([covered(definition), scripts])).digest("hex");
    codeRisks = ({ files }) => files.map(({ path, text }) => ({ what: `reading it runs ${path}`, text }));
    contentOf = (definition, { project, cwd }, scripts = (0, import_chunk_JSLDN522.scriptsOf)(definition, cwd)) => `${digestOf(definition, scripts)}
${JSON.stringify([...(0, import_chunk_FTXRQUUK.linksOf)(definition, project)])}`;
  }
});
