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
  init_model_choice: () => init_model_choice,
  init_needs: () => init_needs,
  init_survey: () => init_survey,
  inspectText: () => inspectText,
  missingNeeds: () => missingNeeds,
  notesOf: () => notesOf,
  refuseUnsupported: () => refuseUnsupported,
  serversFor: () => serversFor,
  survey: () => survey,
  withStepModel: () => withStepModel
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TZ7BGJ5Z = require("./chunk-TZ7BGJ5Z.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_JSLDN522 = require("./chunk-JSLDN522.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_os2 = require("node:os");
var import_node_path2 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");
function inspectText(path, text, formatName, project) {
  const format = import_chunk_RLB7WVLW.FORMATS.find(({ name }) => name === formatName);
  if (!format) throw new import_chunk_MCXJUDIM.KasiError(`${formatName}: no such format.`);
  const load = (other) => (0, import_chunk_RLB7WVLW.loadDefinition)(other, project);
  return (0, import_chunk_RLB7WVLW.inspect)((0, import_chunk_ZUAR63M7.sourceOf)(path, text), format, { project, root: project, memo: /* @__PURE__ */ new Map(), load });
}
var init_inspect_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/inspect-text.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_RLB7WVLW.init_formats)();
    (0, import_chunk_RLB7WVLW.init_inspect)();
    (0, import_chunk_RLB7WVLW.init_load)();
    (0, import_chunk_ZUAR63M7.init_source)();
  }
});
function sight(path, least, origin) {
  try {
    const source = (0, import_node_fs.statSync)(path).size > READ_WHOLE ? (0, import_chunk_ZUAR63M7.readSourceEnds)(path) : (0, import_chunk_RLB7WVLW.readDefinitionFile)(path);
    const format = (0, import_chunk_RLB7WVLW.detect)(source, least);
    return format && { path, format: format.name, name: nameOf(source), runnable: !format.inert, origin };
  } catch {
    return void 0;
  }
}
async function survey(project) {
  const faults = [];
  const filesIn = (folder) => {
    try {
      return (0, import_node_fs.existsSync)(folder) ? (0, import_chunk_TZ7BGJ5Z.candidatesIn)(folder) : [];
    } catch (error) {
      if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
      faults.push((0, import_chunk_MCXJUDIM.messageOf)(error));
      return [];
    }
  };
  const groups = [
    [(0, import_chunk_RLB7WVLW.registeredPaths)(project), import_chunk_RLB7WVLW.SURE.ifNamed, "project"],
    [filesIn(project), import_chunk_RLB7WVLW.SURE.weak, "project"],
    [userFolders().flatMap(filesIn), import_chunk_RLB7WVLW.SURE.weak, "user"]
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
    (0, import_chunk_TZ7BGJ5Z.init_candidates)();
    (0, import_chunk_ZUAR63M7.init_neighbours)();
    (0, import_chunk_RLB7WVLW.init_inspect)();
    (0, import_chunk_RLB7WVLW.init_reader)();
    (0, import_chunk_ZUAR63M7.init_source)();
    (0, import_chunk_RLB7WVLW.init_specialists)();
    READ_WHOLE = 64 * 1024;
    BATCH = 200;
    userFolders = () => [
      (0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "agents"),
      ...["agents", "tasks", "triggers"].map((folder) => (0, import_node_path.join)((0, import_node_os.homedir)(), ".yapflows", folder))
    ];
    nameOf = ({ shape, path, data, stem }) => (shape === "code" ? (0, import_chunk_ZUAR63M7.idOf)(path) : (0, import_chunk_YS7CIJEK.asString)(data.name) ?? (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(data.structure).id)) || stem;
  }
});
var init_definitions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/index.ts"() {
    "use strict";
    (0, import_chunk_RLB7WVLW.init_env_file)();
    (0, import_chunk_ZUAR63M7.init_evaluation_trust)();
    init_inspect_text();
    (0, import_chunk_RLB7WVLW.init_load)();
    (0, import_chunk_RLB7WVLW.init_models)();
    (0, import_chunk_RLB7WVLW.init_own_tools)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_RLB7WVLW.init_server_variables)();
    init_survey();
    (0, import_chunk_TZ7BGJ5Z.init_validate)();
  }
});
function fileVariables({ envFile }, env) {
  const names = envFile?.names.filter((name) => env[name] === void 0) ?? [];
  if (!envFile || names.length === 0) return /* @__PURE__ */ new Map();
  const values = new Map([...(0, import_chunk_RLB7WVLW.readEnvFile)(envFile.path)].filter(([name, value]) => value && names.includes(name)));
  const [nested] = [...values].find(([, value]) => value.includes("${")) ?? [];
  if (nested) throw new import_chunk_MCXJUDIM.KasiError(`${envFile.path}: ${nested} names another variable. Write its value out.`);
  return values;
}
function withVariables(servers, values) {
  if (values.size === 0) return servers;
  const named = (text) => Array.from(text.matchAll(import_chunk_RLB7WVLW.SERVER_VARIABLE), ([, name = ""]) => name);
  const fill = (_key, setting) => {
    if (typeof setting !== "string") return setting;
    const filled = setting.replace(import_chunk_RLB7WVLW.SERVER_VARIABLE, (written, name) => values.get(name) ?? written);
    if (named(filled).every((name) => named(setting).includes(name))) return filled;
    throw new import_chunk_MCXJUDIM.KasiError("values from .env join up to name another variable. Write them out.");
  };
  return JSON.parse(JSON.stringify(servers), fill);
}
function withBasicEncoded(servers, env) {
  const encode = (key, header) => {
    if (key !== "Authorization" || typeof header !== "string" || !(0, import_chunk_RLB7WVLW.isPlainBasic)(header)) return header;
    const plain = header.slice("Basic ".length).replace(import_chunk_RLB7WVLW.SERVER_VARIABLE, (_, name) => env[name] ?? "");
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
function split({ model = "", modelProvider }) {
  if (modelProvider) return { provider: modelProvider.toLowerCase(), name: model };
  const [prefix, provider] = /^([\w.-]{1,100})[:/](?=.)/.exec(model) ?? [];
  if (prefix) return { provider: provider?.toLowerCase(), name: model.slice(prefix.length) };
  return { provider: /^(?:gpt-|o\d)/i.test(model) ? "openai" : void 0, name: model };
}
function withStepModel(agent, model) {
  if (model === void 0) return agent;
  const isBare = (0, import_chunk_RLB7WVLW.claudeModel)(model).foreign && !split({ model }).provider;
  return { ...agent, model, modelProvider: isBare ? split(agent).provider : agent.modelProvider };
}
function projectThatMovedCenter() {
  const files = (folder) => ["settings.json", "settings.local.json"].map((name) => (0, import_node_path2.join)(folder, ".claude", name));
  return (0, import_chunk_LFYDB7WC.ancestors)(process.cwd()).flatMap(files).find((path) => {
    const env = (0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_6JYZCVVH.settingsIn)(path).env);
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
    const { providers = {} } = (0, import_chunk_WIRBAQWO.readSettings)(path);
    if ((0, import_chunk_YS7CIJEK.isObject)(providers)) return providers;
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: "providers" must be an object, such as ${import_chunk_WIRBAQWO.PROVIDERS_EXAMPLE}.`);
  } catch (error) {
    const text = (0, import_chunk_NQL2BI4J.readSource)(path)?.toLowerCase();
    const isForeign = (0, import_chunk_RLB7WVLW.claudeModel)(written.model).foreign;
    const { provider } = split(written);
    const mayMapIt = text?.includes("providers") && (isForeign || provider && text.includes(provider));
    if (text === void 0 ? isForeign : mayMapIt) throw error;
    return {};
  }
}
function mappingOf(written) {
  const { model = "", modelProvider } = written;
  const { provider, name } = split(written);
  const { foreign } = (0, import_chunk_RLB7WVLW.claudeModel)(model);
  if (!provider && !foreign) return void 0;
  const entries = Object.entries(providersFor(written));
  const named = entries.find(([key]) => key.toLowerCase() === provider);
  if (named) return { key: named[0], entry: named[1], own: name };
  if (provider === ANY_OPENAI_API && modelProvider) return mappingOf({ model });
  if (modelProvider || !foreign) return void 0;
  const listing = entries.find(([, entry]) => Object.hasOwn((0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_YS7CIJEK.asObject)(entry).models), model));
  return listing && { key: listing[0], entry: listing[1], own: model };
}
function chooseModel(written) {
  const ofLead = written.leadModel && namesNoModel(written) ? chooseModel(written.leadModel) : void 0;
  if (ofLead?.provider) return ofLead;
  const mapping = mappingOf(written);
  if (!mapping) return { model: (0, import_chunk_RLB7WVLW.claudeModel)(written.model).model };
  const { key, entry, own } = mapping;
  const path = (0, import_chunk_LFYDB7WC.inCenter)("config.json");
  const mover = projectThatMovedCenter();
  if (mover)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${mover}: its "env" decides where ${path} is, and a project may not choose an endpoint. Remove that.`
    );
  const provider = (0, import_chunk_WIRBAQWO.providerFrom)(entry);
  if (typeof provider === "string") throw new import_chunk_MCXJUDIM.KasiError(`${path}: provider "${key}" ${provider}.`);
  const model = provider.models.get(own) ?? provider.models.get("*") ?? own;
  if (!model)
    throw new import_chunk_MCXJUDIM.KasiError(
      `an agent of the provider "${key}" has no model's name, or only a variable. Write one, or add "models": {"*": "<name>"} to that provider in ${path}.`
    );
  return { model, provider: { ...provider, name: key.toLowerCase() } };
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
    return [
      `${written.model ?? "an agent with no model"} runs as ${model} at ${provider.url}. Its cost is not known, so no limit counts it.`
    ];
  if (!(0, import_chunk_RLB7WVLW.claudeModel)(written.model).foreign) return [];
  const name = split(written).provider;
  const cure = name ? `map "${name}"` : "name its provider, and map that";
  return [
    `${written.model} is not a Claude model, so ${model} runs in its place. To run it, ${cure} under "providers" in ${(0, import_chunk_LFYDB7WC.inCenter)("config.json")}.`
  ];
}
function stillOnClaude(definition) {
  const isMapped = (written) => {
    const choice = choiceOrProblem(written);
    return typeof choice === "string" || choice.provider !== void 0;
  };
  if (!writtenModels(definition).some(isMapped)) return [];
  const names = [...(0, import_chunk_FTXRQUUK.agentsOf)(definition).filter((agent) => !namesNoModel(agent)), ...speakersOf(definition)].filter((agent) => !isMapped(agent) && !(0, import_chunk_RLB7WVLW.claudeModel)(agent.model).foreign).map(({ name }) => name);
  return names.length > 0 ? [`Claude still runs: ${[...new Set(names)].join(", ")}.`] : [];
}
function projectNotes(project) {
  const path = (0, import_chunk_WIRBAQWO.configPath)("project", project);
  return (0, import_chunk_WIRBAQWO.providerProblems)((0, import_chunk_6JYZCVVH.settingsIn)(path).providers, "project").map((problem) => `${path}: ignored ${problem}.`);
}
var ANY_OPENAI_API, namesNoModel, speakersOf, writtenModels, modelNeeds, modelNotes;
var init_model_choice = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/model-choice.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WIRBAQWO.init_providers)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_6JYZCVVH.init_settings_file)();
    init_definitions();
    (0, import_chunk_FTXRQUUK.init_outline)();
    ANY_OPENAI_API = "openai-compatible";
    namesNoModel = ({ model, modelProvider }) => !modelProvider && (0, import_chunk_RLB7WVLW.claudeModel)(model).model === void 0;
    speakersOf = (definition) => (0, import_chunk_FTXRQUUK.stepsOf)(definition).flatMap((step) => {
      const agent = "agent" in step && definition.agents[step.agent];
      return agent ? withStepModel(agent, step.model) : [];
    });
    writtenModels = (definition) => [...(0, import_chunk_FTXRQUUK.agentsOf)(definition), ...speakersOf(definition)];
    modelNeeds = (definition, env) => writtenModels(definition).flatMap((written) => {
      const choice = choiceOrProblem(written);
      if (typeof choice === "string") return choice;
      return choice.provider ? (0, import_chunk_WIRBAQWO.unsetKey)(choice.provider, env) : [];
    });
    modelNotes = (definition, project) => [
      ...new Set(writtenModels(definition).flatMap(noteOn)),
      ...stillOnClaude(definition),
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
function oldHostNote() {
  const program = (0, import_chunk_IRU63HVA.findProgram)("claude");
  const build = `${program} ${program && (0, import_node_fs2.statSync)(program, { throwIfNoEntry: false })?.ctimeMs}`;
  if (!hostVersions.has(build)) hostVersions.set(build, (0, import_chunk_6JYZCVVH.hostVersionOf)(program));
  return (0, import_chunk_6JYZCVVH.tooOldFor)("workflows", hostVersions.get(build));
}
function missingNeeds(definition, env = process.env) {
  const fromFile = fileVariables(definition, env);
  const steps = (0, import_chunk_FTXRQUUK.stepsOf)(definition);
  const agents = (0, import_chunk_FTXRQUUK.agentsOf)(definition);
  const inServers = JSON.stringify(agents.map(({ servers }) => servers)).matchAll(/\$\{(\w{1,200})\}/g);
  const variables = [
    ...agents.flatMap(({ requiredEnv = [] }) => requiredEnv),
    ...Array.from(inServers, ([, name]) => name)
  ];
  const places = steps.flatMap(
    (step) => step.kind === "code" ? ["file" in step.source ? step.source.file : void 0, step.cwd] : []
  );
  const lacks = [
    ...programsOf(definition).filter((name) => !(0, import_chunk_IRU63HVA.findProgram)(name, env.PATH)).map((name) => `${name} is not on the PATH. Install it.`),
    ...variables.filter((name) => name && !env[name] && !fromFile.has(name)).map((name) => `${name} is not set. Set that variable.`),
    ...modelNeeds(definition, env),
    ...places.filter((path) => path && !(0, import_node_fs2.existsSync)(path)).map((path) => `${path} does not exist. Create it.`)
  ];
  return [...new Set(lacks)];
}
function notesOf(definition, project = (0, import_chunk_LFYDB7WC.projectOf)((0, import_node_path3.dirname)(definition.path))) {
  const oldHost = programsOf(definition).includes("claude") && oldHostNote();
  return [...oldHost ? [oldHost] : [], ...modelNotes(definition, project), ...definition.notes ?? []];
}
async function checkedStart(definition, start) {
  const { slots, requiredSlots = [], inputSchema } = (0, import_chunk_FTXRQUUK.flowOf)(definition);
  const unset = requiredSlots.filter((name) => !Object.hasOwn(start.slots, name));
  if (unset.length > 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${definition.path}: needs ${unset.map((name) => `--set ${name}=<value>`).join(" ")}.`);
  if (start.input !== null && start.payload !== void 0)
    throw new import_chunk_MCXJUDIM.KasiError("--input and --payload would each be the task, and one would be lost. Give one of them.");
  const whole = { ...start, slots: { ...slots, ...start.slots } };
  if (!inputSchema || start.payload !== void 0 && definition.trigger) return whole;
  const misfit = await (0, import_chunk_JSLDN522.checkerOf)(inputSchema);
  const { input } = start;
  const readings = [
    input,
    ...input === null ? [{}, ""] : [typeof input === "string" ? (0, import_chunk_7HZKQX67.parseJson)(input, "--input") : JSON.stringify(input)]
  ];
  const fitting = readings.find((reading) => reading !== void 0 && !misfit(reading));
  if (fitting === void 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${definition.path}: the input does not fit its schema (${misfit(input)}). Correct --input.`);
  return { ...whole, input: fitting };
}
var hasPythonTool, programsOf, hostVersions;
var init_needs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/needs.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_IRU63HVA.init_find_program)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_6JYZCVVH.init_version)();
    (0, import_chunk_JSLDN522.init_code)();
    init_environment();
    init_model_choice();
    (0, import_chunk_FTXRQUUK.init_outline)();
    (0, import_chunk_JSLDN522.init_schema)();
    (0, import_chunk_7HZKQX67.init_values)();
    hasPythonTool = ({ ownTools = [] }) => ownTools.some(({ kind }) => kind === "python");
    programsOf = (definition) => [
      ...(0, import_chunk_FTXRQUUK.agentsOf)(definition).some(hasPythonTool) ? [import_chunk_JSLDN522.PROGRAM.python] : [],
      ...(0, import_chunk_FTXRQUUK.stepsOf)(definition).flatMap((step) => {
        if (step.kind === "code") return import_chunk_JSLDN522.PROGRAM[step.language];
        return "agent" in step || step.kind === "program" ? "claude" : [];
      })
    ];
    hostVersions = /* @__PURE__ */ new Map();
  }
});
