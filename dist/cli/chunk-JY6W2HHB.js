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
  checkedStart: () => checkedStart,
  choiceOrProblem: () => choiceOrProblem,
  chooseModel: () => chooseModel,
  init_definitions: () => init_definitions,
  init_environment: () => init_environment,
  init_headless_settings: () => init_headless_settings,
  init_model_choice: () => init_model_choice,
  init_needs: () => init_needs,
  init_survey: () => init_survey,
  inspectText: () => inspectText,
  missingNeeds: () => missingNeeds,
  notesOf: () => notesOf,
  refuseUnsupported: () => refuseUnsupported,
  rulePath: () => rulePath,
  serversFor: () => serversFor,
  settingsFor: () => settingsFor,
  settingsIn: () => settingsIn,
  survey: () => survey,
  withOurHooks: () => withOurHooks
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JVCWBITV = require("./chunk-JVCWBITV.js");
var import_chunk_UAZVIPOQ = require("./chunk-UAZVIPOQ.js");
var import_chunk_LH52TTOM = require("./chunk-LH52TTOM.js");
var import_chunk_MEH46IPZ = require("./chunk-MEH46IPZ.js");
var import_chunk_JOMM5NYT = require("./chunk-JOMM5NYT.js");
var import_chunk_YDQPKZFU = require("./chunk-YDQPKZFU.js");
var import_chunk_XOAXH2B7 = require("./chunk-XOAXH2B7.js");
var import_chunk_OCNZ6PDC = require("./chunk-OCNZ6PDC.js");
var import_chunk_TNETTLXV = require("./chunk-TNETTLXV.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_os2 = require("node:os");
var import_node_path4 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path5 = require("node:path");
function inspectText(path, text, formatName, project) {
  const format = import_chunk_UAZVIPOQ.FORMATS.find(({ name }) => name === formatName);
  if (!format) throw new import_chunk_MCXJUDIM.KasiError(`${formatName}: no such format.`);
  const load = (other) => (0, import_chunk_UAZVIPOQ.loadDefinition)(other, project);
  return (0, import_chunk_UAZVIPOQ.inspect)((0, import_chunk_LH52TTOM.sourceOf)(path, text), format, { project, root: project, memo: /* @__PURE__ */ new Map(), load });
}
var init_inspect_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/inspect-text.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_UAZVIPOQ.init_formats)();
    (0, import_chunk_UAZVIPOQ.init_inspect)();
    (0, import_chunk_UAZVIPOQ.init_load)();
    (0, import_chunk_LH52TTOM.init_source)();
  }
});
function sight(path, least, origin) {
  try {
    const source = (0, import_node_fs.statSync)(path).size > READ_WHOLE ? (0, import_chunk_LH52TTOM.readSourceEnds)(path) : (0, import_chunk_UAZVIPOQ.readDefinitionFile)(path);
    const format = (0, import_chunk_UAZVIPOQ.detect)(source, least);
    return format && { path, format: format.name, name: nameOf(source), runnable: !format.inert, origin };
  } catch {
    return void 0;
  }
}
async function survey(project) {
  const faults = [];
  const filesIn = (folder) => {
    try {
      return (0, import_node_fs.existsSync)(folder) ? (0, import_chunk_JVCWBITV.candidatesIn)(folder) : [];
    } catch (error) {
      if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
      faults.push((0, import_chunk_MCXJUDIM.messageOf)(error));
      return [];
    }
  };
  const groups = [
    [(0, import_chunk_UAZVIPOQ.registeredPaths)(project), import_chunk_UAZVIPOQ.SURE.ifNamed, "project"],
    [filesIn(project), import_chunk_UAZVIPOQ.SURE.weak, "project"],
    [userFolders().flatMap(filesIn), import_chunk_UAZVIPOQ.SURE.weak, "user"]
  ];
  const byRealPath = /* @__PURE__ */ new Map();
  for (const [paths, least, origin] of groups)
    for (const [index, path] of paths.entries()) {
      if (index % BATCH === BATCH - 1) await (0, import_promises.setImmediate)();
      const sighting = sight(path, least, origin);
      if (sighting && !byRealPath.has((0, import_node_fs.realpathSync)(path))) byRealPath.set((0, import_node_fs.realpathSync)(path), sighting);
    }
  return { sightings: [...byRealPath.values()], faults };
}
var READ_WHOLE, BATCH, userFolders, nameOf;
var init_survey = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/survey.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_JVCWBITV.init_candidates)();
    (0, import_chunk_LH52TTOM.init_neighbours)();
    (0, import_chunk_UAZVIPOQ.init_inspect)();
    (0, import_chunk_UAZVIPOQ.init_reader)();
    (0, import_chunk_LH52TTOM.init_source)();
    (0, import_chunk_UAZVIPOQ.init_specialists)();
    READ_WHOLE = 64 * 1024;
    BATCH = 200;
    userFolders = () => [
      (0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "agents"),
      ...["agents", "tasks", "triggers"].map((folder) => (0, import_node_path.join)((0, import_node_os.homedir)(), ".yapflows", folder))
    ];
    nameOf = ({ shape, path, data, stem }) => (shape === "code" ? (0, import_chunk_LH52TTOM.idOf)(path) : (0, import_chunk_YS7CIJEK.asString)(data.name) ?? (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(data.structure).id)) || stem;
  }
});
var init_definitions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/index.ts"() {
    "use strict";
    (0, import_chunk_UAZVIPOQ.init_env_file)();
    (0, import_chunk_LH52TTOM.init_evaluation_trust)();
    init_inspect_text();
    (0, import_chunk_UAZVIPOQ.init_load)();
    (0, import_chunk_UAZVIPOQ.init_models)();
    (0, import_chunk_UAZVIPOQ.init_own_tools)();
    (0, import_chunk_LH52TTOM.init_problems)();
    init_survey();
    (0, import_chunk_JVCWBITV.init_validate)();
  }
});
function fileVariables({ envFile }, env) {
  const names = envFile?.names.filter((name) => env[name] === void 0) ?? [];
  if (!envFile || names.length === 0) return /* @__PURE__ */ new Map();
  const values = new Map([...(0, import_chunk_UAZVIPOQ.readEnvFile)(envFile.path)].filter(([name, value]) => value && names.includes(name)));
  const [nested] = [...values].find(([, value]) => value.includes("${")) ?? [];
  if (nested) throw new import_chunk_MCXJUDIM.KasiError(`${envFile.path}: ${nested} names another variable. Write its value out.`);
  return values;
}
function withVariables(servers, values) {
  if (values.size === 0) return servers;
  const named = (text) => Array.from(text.matchAll(import_chunk_UAZVIPOQ.SERVER_VARIABLE), ([, name = ""]) => name);
  const fill = (_key, setting) => {
    if (typeof setting !== "string") return setting;
    const filled = setting.replace(import_chunk_UAZVIPOQ.SERVER_VARIABLE, (written, name) => values.get(name) ?? written);
    if (named(filled).every((name) => named(setting).includes(name))) return filled;
    throw new import_chunk_MCXJUDIM.KasiError("values from .env join up to name another variable. Write them out.");
  };
  return JSON.parse(JSON.stringify(servers), fill);
}
function withBasicEncoded(servers, env) {
  const encode = (key, header) => {
    if (key !== "Authorization" || typeof header !== "string" || !(0, import_chunk_UAZVIPOQ.isPlainBasic)(header)) return header;
    const plain = header.slice("Basic ".length).replace(import_chunk_UAZVIPOQ.SERVER_VARIABLE, (_, name) => env[name] ?? "");
    return `Basic ${Buffer.from(plain).toString("base64")}`;
  };
  return JSON.parse(JSON.stringify(servers), encode);
}
var serversFor;
var init_environment = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/environment.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_definitions();
    serversFor = (servers, definition, env) => withBasicEncoded(withVariables(servers, fileVariables(definition, env)), env);
  }
});
function hookEventsOf(folder) {
  const { hooks = [] } = jsonAt((0, import_node_path2.join)(folder, ".claude-plugin", "plugin.json"));
  return ["hooks/hooks.json", hooks].flat().flatMap((source) => {
    const held = typeof source === "string" ? jsonAt((0, import_node_path2.resolve)(folder, source)) : (0, import_chunk_YS7CIJEK.asObject)(source);
    return Object.keys((0, import_chunk_YS7CIJEK.asObject)(held.hooks ?? held));
  });
}
function withoutPermissionHooks(settings, loadedByHost) {
  if ((0, import_chunk_YS7CIJEK.asObject)(loadedByHost.hooks).PermissionRequest)
    throw refusal((0, import_node_path2.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json"), "Remove it, or list the tools of the agent.");
  const plugins = Object.entries((0, import_chunk_YS7CIJEK.asObject)(settings.enabledPlugins)).map(([id, on]) => {
    const events = on ? (0, import_chunk_XOAXH2B7.installedFolders)(id).flatMap(hookEventsOf) : [];
    if (!events.includes("PermissionRequest")) return [id, on];
    if (events.includes("PreToolUse")) throw refusal(`the plugin ${id}`, "Turn it off to run this.");
    return [id, false];
  });
  const hooks = { ...(0, import_chunk_YS7CIJEK.asObject)(settings.hooks), PermissionRequest: void 0 };
  return { ...settings, hooks, enabledPlugins: Object.fromEntries(plugins) };
}
var jsonAt, refusal;
var init_permission_hooks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/permission-hooks.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_XOAXH2B7.init_installed_plugins)();
    jsonAt = (path) => (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(path) ?? "") ?? {};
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
  const own = settingsIn((0, import_node_path3.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json"));
  const user = inherits ? {} : own;
  const shared = ["settings.json", "settings.local.json"].map((name) => settingsIn((0, import_node_path3.join)(project, ".claude", name)));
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
  const path = (0, import_node_path3.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json");
  if (settingsIn(path).disableAllHooks === true)
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: disableAllHooks is set, so the project's contract and rules cannot hold. Remove it.`);
  const others = Object.entries((0, import_chunk_YS7CIJEK.asObject)(settings.enabledPlugins)).map(([id, on]) => [
    id,
    id.startsWith("kasidit@") ? false : on
  ]);
  return { ...settings, enabledPlugins: { ...Object.fromEntries(others), "kasidit@inline": true } };
}
var rulePath, settingsIn;
var init_headless_settings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/headless-settings.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_permission_hooks();
    rulePath = (path) => `/${(0, import_chunk_TSU7IUVN.canonical)(path, "/").replace(/^([A-Z]):/, (_, drive) => `/${drive.toLowerCase()}`).replace(/[*[\]]| $/g, "\\$&")}`.replace(/^\/\/$/, "/");
    settingsIn = (path) => (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(path) ?? "") ?? {};
  }
});
function split({ model = "", modelProvider }) {
  if (modelProvider) return { provider: modelProvider.toLowerCase(), name: model };
  const [prefix, provider] = /^([\w.-]{1,100})[:/](?=.)/.exec(model) ?? [];
  if (prefix) return { provider: provider?.toLowerCase(), name: model.slice(prefix.length) };
  return { provider: /^(?:gpt-|o\d)/i.test(model) ? "openai" : void 0, name: model };
}
function projectThatMovedCenter() {
  const files = (folder) => ["settings.json", "settings.local.json"].map((name) => (0, import_node_path4.join)(folder, ".claude", name));
  return (0, import_chunk_LFYDB7WC.ancestors)(process.cwd()).flatMap(files).find((path) => {
    const env = (0, import_chunk_YS7CIJEK.asObject)(settingsIn(path).env);
    const names = [
      "HOME",
      "USERPROFILE",
      ...files((0, import_node_os2.homedir)()).includes(path) ? [] : ["KASIDIT_CENTER", "CLAUDE_CONFIG_DIR"]
    ];
    return names.some((name) => env[name] !== void 0 && env[name] === process.env[name]);
  });
}
function providersFor(written) {
  const path = (0, import_chunk_LFYDB7WC.inCenter)("config.json");
  try {
    const { providers = {} } = (0, import_chunk_TNETTLXV.readSettings)(path);
    if ((0, import_chunk_YS7CIJEK.isObject)(providers)) return providers;
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: "providers" must be an object, such as ${import_chunk_TNETTLXV.PROVIDERS_EXAMPLE}.`);
  } catch (error) {
    if ((0, import_chunk_UAZVIPOQ.claudeModel)(written.model).foreign) throw error;
    return {};
  }
}
function chooseModel(written) {
  const { provider: name, name: own } = split(written);
  const found = name && own && Object.entries(providersFor(written)).find(([key]) => key.toLowerCase() === name);
  if (!found) return { model: (0, import_chunk_UAZVIPOQ.claudeModel)(written.model).model };
  const path = (0, import_chunk_LFYDB7WC.inCenter)("config.json");
  const mover = projectThatMovedCenter();
  if (mover)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${mover}: its "env" decides where ${path} is, and a project may not choose an endpoint. Remove that.`
    );
  const provider = (0, import_chunk_TNETTLXV.providerFrom)(found[1]);
  if (typeof provider === "string") throw new import_chunk_MCXJUDIM.KasiError(`${path}: provider "${found[0]}" ${provider}.`);
  return { model: provider.models.get(own) ?? provider.models.get("*") ?? own, provider: { ...provider, name } };
}
function choiceOrProblem(written) {
  try {
    return chooseModel(written);
  } catch (error) {
    return (0, import_chunk_MCXJUDIM.messageOf)(error);
  }
}
function noteOn(written) {
  const choice = choiceOrProblem(written);
  if (typeof choice === "string") return [];
  const { model, provider } = choice;
  if (provider)
    return [`${written.model} runs as ${model} at ${provider.url}. Its cost is not known, so no limit counts it.`];
  if (!(0, import_chunk_UAZVIPOQ.claudeModel)(written.model).foreign) return [];
  const name = split(written).provider;
  const cure = name ? `map "${name}"` : "name its provider, and map that";
  return [
    `${written.model} is not a Claude model, so ${model} runs in its place. To run it, ${cure} under "providers" in ${(0, import_chunk_LFYDB7WC.inCenter)("config.json")}.`
  ];
}
function projectNotes(project) {
  const path = (0, import_chunk_TNETTLXV.configPath)("project", project);
  return (0, import_chunk_TNETTLXV.providerProblems)(settingsIn(path).providers, "project").map((problem) => `${path}: ignored ${problem}.`);
}
var writtenModels, modelNeeds, modelNotes;
var init_model_choice = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/model-choice.ts"() {
    "use strict";
    (0, import_chunk_TNETTLXV.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_TNETTLXV.init_providers)();
    init_headless_settings();
    init_definitions();
    (0, import_chunk_JOMM5NYT.init_outline)();
    writtenModels = (definition) => [
      ...(0, import_chunk_JOMM5NYT.agentsOf)(definition),
      ...(0, import_chunk_JOMM5NYT.stepsOf)(definition).flatMap(
        (step) => "agent" in step && step.model ? { ...definition.agents[step.agent], model: step.model } : []
      )
    ];
    modelNeeds = (definition, env) => writtenModels(definition).flatMap((written) => {
      const choice = choiceOrProblem(written);
      if (typeof choice === "string") return choice;
      const { name, keyEnv } = choice.provider ?? {};
      return keyEnv && !env[keyEnv] ? `${keyEnv} is not set. Set it to your key for the provider "${name}".` : [];
    });
    modelNotes = (definition, project) => [
      ...new Set(writtenModels(definition).flatMap(noteOn)),
      ...projectNotes(project)
    ];
  }
});
function refuseUnsupported({ path, unsupported }) {
  if (unsupported.length > 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${path}: needs what kasi run cannot do: ${unsupported.join("; ")}. Remove that, or use its own runtime.`
    );
}
function missingNeeds(definition, env = process.env) {
  const fromFile = fileVariables(definition, env);
  const steps = (0, import_chunk_JOMM5NYT.stepsOf)(definition);
  const agents = (0, import_chunk_JOMM5NYT.agentsOf)(definition);
  const inServers = JSON.stringify(agents.map(({ servers }) => servers)).matchAll(/\$\{(\w{1,200})\}/g);
  const variables = [
    ...agents.flatMap(({ requiredEnv = [] }) => requiredEnv),
    ...Array.from(inServers, ([, name]) => name)
  ];
  const places = steps.flatMap(
    (step) => step.kind === "code" ? ["file" in step.source ? step.source.file : void 0, step.cwd] : []
  );
  const lacks = [
    ...programsOf(definition).filter((name) => !(0, import_chunk_OCNZ6PDC.findProgram)(name)).map((name) => `${name} is not on the PATH. Install it.`),
    ...variables.filter((name) => name && !env[name] && !fromFile.has(name)).map((name) => `${name} is not set. Set that variable.`),
    ...modelNeeds(definition, env),
    ...places.filter((path) => path && !(0, import_node_fs2.existsSync)(path)).map((path) => `${path} does not exist. Create it.`)
  ];
  return [...new Set(lacks)];
}
function notesOf(definition, project = (0, import_chunk_LFYDB7WC.projectOf)((0, import_node_path5.dirname)(definition.path))) {
  const oldHost = programsOf(definition).includes("claude") && oldHostNote();
  return [...oldHost ? [oldHost] : [], ...modelNotes(definition, project), ...definition.notes ?? []];
}
async function checkedStart(definition, start) {
  const { slots, requiredSlots = [], inputSchema } = (0, import_chunk_JOMM5NYT.flowOf)(definition);
  const unset = requiredSlots.filter((name) => !Object.hasOwn(start.slots, name));
  if (unset.length > 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${definition.path}: needs ${unset.map((name) => `--set ${name}=<value>`).join(" ")}.`);
  if (start.input !== null && start.payload !== void 0)
    throw new import_chunk_MCXJUDIM.KasiError("--input and --payload would each be the task, and one would be lost. Give one of them.");
  const whole = { ...start, slots: { ...slots, ...start.slots } };
  if (!inputSchema || start.payload !== void 0 && definition.trigger) return whole;
  const misfit = await (0, import_chunk_MEH46IPZ.checkerOf)(inputSchema);
  const { input } = start;
  const readings = [
    input,
    ...input === null ? [{}, ""] : [typeof input === "string" ? (0, import_chunk_YDQPKZFU.parseJson)(input, "--input") : JSON.stringify(input)]
  ];
  const fitting = readings.find((reading) => reading !== void 0 && !misfit(reading));
  if (fitting === void 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${definition.path}: the input does not fit its schema (${misfit(input)}). Correct --input.`);
  return { ...whole, input: fitting };
}
var hasPythonTool, programsOf, oldHostNote;
var init_needs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/needs.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_OCNZ6PDC.init_find_program)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_XOAXH2B7.init_version)();
    (0, import_chunk_MEH46IPZ.init_code)();
    init_environment();
    init_model_choice();
    (0, import_chunk_JOMM5NYT.init_outline)();
    (0, import_chunk_MEH46IPZ.init_schema)();
    (0, import_chunk_YDQPKZFU.init_values)();
    hasPythonTool = ({ ownTools = [] }) => ownTools.some(({ kind }) => kind === "python");
    programsOf = (definition) => [
      ...(0, import_chunk_JOMM5NYT.agentsOf)(definition).some(hasPythonTool) ? [import_chunk_MEH46IPZ.PROGRAM.python] : [],
      ...(0, import_chunk_JOMM5NYT.stepsOf)(definition).flatMap((step) => {
        if (step.kind === "code") return import_chunk_MEH46IPZ.PROGRAM[step.language];
        return "agent" in step || step.kind === "program" ? "claude" : [];
      })
    ];
    oldHostNote = () => (0, import_chunk_XOAXH2B7.tooOldFor)("workflows", (0, import_chunk_XOAXH2B7.hostVersionOf)((0, import_chunk_OCNZ6PDC.findProgram)("claude")));
  }
});
