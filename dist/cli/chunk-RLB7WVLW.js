var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target2, all) => {
  for (var name in all)
    __defProp(target2, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  CLAUDE_AGENT: () => CLAUDE_AGENT,
  FORMATS: () => FORMATS,
  IMPORT_MARK: () => IMPORT_MARK,
  NOT_IN_PLUGINS: () => NOT_IN_PLUGINS,
  REGISTRY_LIMIT: () => REGISTRY_LIMIT,
  SERVER_VARIABLE: () => SERVER_VARIABLE,
  SURE: () => SURE,
  agentsFolder: () => agentsFolder,
  applyPolicy: () => applyPolicy,
  claudeModel: () => claudeModel,
  detect: () => detect2,
  detectByEnds: () => detectByEnds,
  homeOf: () => homeOf,
  init_claude_agent: () => init_claude_agent,
  init_claude_fields: () => init_claude_fields,
  init_env_file: () => init_env_file,
  init_formats: () => init_formats,
  init_inspect: () => init_inspect,
  init_liquid: () => init_liquid,
  init_load: () => init_load,
  init_models: () => init_models,
  init_own_tools: () => init_own_tools,
  init_paths: () => init_paths,
  init_policy: () => init_policy,
  init_reader: () => init_reader,
  init_server_variables: () => init_server_variables,
  init_single_agent: () => init_single_agent,
  init_specialists: () => init_specialists,
  inspect: () => inspect,
  isPlainBasic: () => isPlainBasic,
  lackingTools: () => lackingTools,
  liesIn: () => liesIn,
  loadDefinition: () => loadDefinition,
  mend: () => mend,
  pathFrom: () => pathFrom,
  readDefinitionFile: () => readDefinitionFile,
  readEnvFile: () => readEnvFile,
  registeredPaths: () => registeredPaths,
  renderLiquid: () => renderLiquid,
  rootOf: () => rootOf,
  sections: () => sections,
  subagentName: () => subagentName,
  toolOf: () => toolOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_zod = require("zod");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_zod2 = require("zod");
var import_zod3 = require("zod");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_path3 = require("node:path");
var import_node_os = require("node:os");
var import_node_path4 = require("node:path");
var import_zod4 = require("zod");
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path6 = require("node:path");
var import_zod5 = require("zod");
var import_node_path7 = require("node:path");
var import_node_fs5 = require("node:fs");
var import_node_path8 = require("node:path");
var import_zod6 = require("zod");
var import_node_fs6 = require("node:fs");
var import_node_path9 = require("node:path");
var import_zod7 = require("zod");
var import_node_fs7 = require("node:fs");
var import_node_path10 = require("node:path");
var import_zod8 = require("zod");
var import_node_fs8 = require("node:fs");
var import_node_path11 = require("node:path");
var import_zod9 = require("zod");
var import_node_fs9 = require("node:fs");
var import_node_path12 = require("node:path");
var import_zod10 = require("zod");
var import_node_path13 = require("node:path");
var import_zod11 = require("zod");
var import_zod12 = require("zod");
var import_yaml = require("yaml");
var import_zod13 = require("zod");
var import_zod14 = require("zod");
var import_node_path14 = require("node:path");
var import_zod15 = require("zod");
var import_yaml2 = require("yaml");
var import_zod16 = require("zod");
var import_node_fs10 = require("node:fs");
var import_node_path15 = require("node:path");
var import_zod17 = require("zod");
var import_zod18 = require("zod");
var import_node_fs11 = require("node:fs");
var import_node_path16 = require("node:path");
var import_zod19 = require("zod");
var import_node_path17 = require("node:path");
var import_zod20 = require("zod");
var import_node_path18 = require("node:path");
var import_node_fs12 = require("node:fs");
var import_node_path19 = require("node:path");
var import_zod21 = require("zod");
var import_node_path20 = require("node:path");
var import_zod22 = require("zod");
var import_node_path21 = require("node:path");
var import_zod23 = require("zod");
var import_zod24 = require("zod");
var import_node_fs13 = require("node:fs");
var import_node_path22 = require("node:path");
var import_node_fs14 = require("node:fs");
var import_node_path23 = require("node:path");
var import_node_fs15 = require("node:fs");
var import_node_path24 = require("node:path");
var liesIn, pathFrom;
var init_paths = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/paths.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    liesIn = (path2, folder) => (0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(path2, "/"), (0, import_chunk_TSU7IUVN.canonical)(folder, "/"));
    pathFrom = (folder, path2) => (0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(path2, "/"), (0, import_chunk_TSU7IUVN.canonical)(folder, "/"));
  }
});
function defineFormat({ extract, schema: schema6, check: check6, map: map10, ...rest }) {
  return {
    ...rest,
    inert: map10 === void 0,
    async read(file) {
      const input = extract ? await extract(file) : file.data;
      const value = input === void 0 ? void 0 : file.parse(schema6, input);
      if (value === void 0) return void 0;
      await check6?.(value, file);
      return map10 && (() => map10(value, file));
    }
  };
}
var SURE;
var init_reader = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/reader.ts"() {
    "use strict";
    SURE = {
      not: 0,
      /** Enough only for a file that was named outright: in a folder it is passed over. */
      ifNamed: 10,
      /** The least that counts in a folder. */
      weak: 20,
      /** By its place, or by fields that other formats share. */
      likely: 50,
      /** By a field or an extension that only this format has. */
      certain: 90
    };
  }
});
function sections(parts) {
  const textOf2 = (value) => typeof value === "string" ? value.trim() : JSON.stringify(value);
  return parts.flatMap(([heading, content]) => {
    const text10 = Array.isArray(content) ? content.map((item) => `- ${textOf2(item)}`).join("\n") : textOf2(content ?? "");
    return text10 ? `${heading ? `# ${heading}

` : ""}${text10}` : [];
  }).join("\n\n");
}
var singleAgent;
var init_single_agent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/single-agent.ts"() {
    "use strict";
    singleAgent = (file, format, agent, more = {}) => ({
      format,
      path: file.source.path,
      name: agent.name,
      description: agent.description,
      main: agent.name,
      unsupported: [],
      ...more,
      agents: { ...more.agents, [agent.name]: agent }
    });
  }
});
var text, texts, closed, CREDENTIALS, authentication, jsonSchema, signature, exposure, subscription, transport, METADATA;
var init_afm_schema = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/afm-schema.ts"() {
    "use strict";
    text = import_zod.z.string().nullish();
    texts = import_zod.z.array(import_zod.z.string()).nullish();
    closed = import_zod.z.strictObject;
    CREDENTIALS = /* @__PURE__ */ new Map([
      ["bearer", ["token"]],
      ["basic", ["username", "password"]],
      ["api-key", ["api_key"]]
    ]);
    authentication = import_zod.z.looseObject({ type: import_zod.z.string(), token: text, username: text, password: text, api_key: text }).superRefine((value, context2) => {
      for (const key of CREDENTIALS.get(value.type.toLowerCase()) ?? [])
        if (typeof value[key] !== "string")
          context2.addIssue({ code: "custom", path: [key], message: `is missing. Add it: ${value.type} needs it.` });
    }).nullish();
    jsonSchema = import_zod.z.lazy(
      () => import_zod.z.looseObject({
        type: import_zod.z.string(),
        properties: import_zod.z.record(import_zod.z.string(), jsonSchema).nullish(),
        required: texts,
        items: jsonSchema.nullish(),
        description: text
      })
    );
    signature = closed({ input: jsonSchema.optional(), output: jsonSchema.optional() }).optional();
    exposure = closed({ http: closed({ path: import_zod.z.string() }).nullish() }).optional();
    subscription = closed({
      protocol: import_zod.z.string(),
      hub: text,
      topic: text,
      callback: text,
      secret: text,
      authentication
    });
    transport = import_zod.z.discriminatedUnion("type", [
      closed({ type: import_zod.z.literal("http"), url: import_zod.z.string(), authentication }),
      closed({
        type: import_zod.z.literal("stdio"),
        command: import_zod.z.string(),
        args: texts,
        env: import_zod.z.record(import_zod.z.string(), import_zod.z.string()).nullish()
      })
    ]);
    METADATA = closed({
      spec_version: text,
      name: text,
      description: text,
      version: text,
      author: text,
      authors: texts,
      icon_url: text,
      provider: closed({ name: text, url: text }).nullish(),
      license: text,
      max_iterations: import_zod.z.preprocess(
        (value) => typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value,
        import_zod.z.int().nullish()
      ),
      model: closed({ name: text, provider: text, url: text, authentication }).nullish(),
      interfaces: import_zod.z.array(
        import_zod.z.discriminatedUnion("type", [
          closed({ type: import_zod.z.literal("consolechat"), signature }),
          closed({ type: import_zod.z.literal("webchat"), signature, exposure }),
          closed({ type: import_zod.z.literal("webhook"), signature, exposure, prompt: text, subscription })
        ])
      ).nullish(),
      tools: closed({
        mcp: import_zod.z.array(closed({ name: import_zod.z.string(), transport, tool_filter: closed({ allow: texts, deny: texts }).nullish() })).nullish()
      }).nullish(),
      skills: import_zod.z.array(closed({ type: import_zod.z.literal("local"), path: import_zod.z.string() })).nullish()
    });
  }
});
function templateOf(text10, pattern, resolve11) {
  const parts = [];
  let from = 0;
  for (const { 0: written, 1: name = "", index } of text10.matchAll(pattern)) {
    const filled = resolve11(name, written);
    if (!filled) continue;
    parts.push(text10.slice(from, index), ...[filled].flat());
    from = index + written.length;
  }
  return [...parts, text10.slice(from)].filter((part) => part !== "");
}
var paragraphs, asHostVariables;
var init_placeholders = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/placeholders.ts"() {
    "use strict";
    paragraphs = (templates2) => templates2.filter((template2) => template2.some((part) => part !== "")).flatMap((template2, index) => index > 0 ? ["\n\n", ...template2] : template2);
    asHostVariables = (text10) => text10.replaceAll("${env:", "${");
  }
});
function withVariables(text10, referenceOf) {
  return text10.split(VARIABLE).map((part, index) => index % 2 ? referenceOf(part) ?? `\${${part}}` : part);
}
function eventReference(expression) {
  const header = /^http:header\.(.+)$/.exec(expression)?.[1];
  if (header) return { path: ["headers", header.toLowerCase()] };
  const rest = /^http:payload((?:[.[].*)?)$/.exec(expression)?.[1];
  if (rest === void 0) return void 0;
  const parts = [...rest.matchAll(/\[(\d+)\]|\['([^']*)'\]|\["([^"]*)"\]|([^.[\]]+)/g)];
  return { path: ["payload", ...parts.map(([, index, a, b, c]) => index ? Number(index) : a ?? b ?? c ?? "")] };
}
function serverOf({ name, transport: transport2, tool_filter: filter }) {
  const common3 = { name, allow: filter?.allow ?? void 0, deny: filter?.deny ?? void 0 };
  if (transport2.type === "stdio" && transport2.command) {
    const env = Object.fromEntries(
      Object.entries(transport2.env ?? {}).map(([key2, value2]) => [key2, asHostVariables(value2)])
    );
    const args = (transport2.args ?? []).map(asHostVariables);
    return { ...common3, transport: "stdio", command: asHostVariables(transport2.command), args, env };
  }
  if (!transport2.url) return `the server ${(0, import_chunk_ZUAR63M7.quoted)(name)}, which has no address`;
  const { type = "none", token, api_key: key, username, password } = transport2.authentication ?? {};
  const scheme = type.toLowerCase();
  if (!["none", "bearer", "basic", "api-key"].includes(scheme))
    return `the server ${(0, import_chunk_ZUAR63M7.quoted)(name)}, with ${(0, import_chunk_ZUAR63M7.quoted)(type)} authentication`;
  const bearer = token ?? key;
  if (scheme === "bearer" && !bearer) return `the server ${(0, import_chunk_ZUAR63M7.quoted)(name)}, which has no bearer token`;
  const values = { bearer: `Bearer ${bearer}`, basic: `Basic ${username ?? ""}:${password ?? ""}`, "api-key": key };
  const value = asHostVariables((0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(values)[scheme]) ?? "");
  return {
    ...common3,
    transport: "http",
    url: asHostVariables(transport2.url),
    headers: value ? { Authorization: value } : {}
  };
}
function skillsOf(skills, file) {
  const holdsSkill = (folder) => (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, "SKILL.md"));
  return (skills ?? []).slice(0, 100).flatMap(({ path: written }, index) => {
    const place = ["skills", index, "path"];
    const top = written && !written.includes("${") ? file.locate(written, place) : void 0;
    if (!top) return [];
    const inner = (0, import_chunk_53EUKRL5.namesIn)(top).slice(0, 500);
    const folders2 = holdsSkill(top) ? [top] : inner.map((name) => (0, import_node_path.join)(top, name)).filter(holdsSkill);
    if (folders2.length === 0) file.warn(place, `${(0, import_chunk_ZUAR63M7.quoted)(written)} holds no SKILL.md`, "Name a skill's folder.");
    return folders2.flatMap((folder) => {
      const skill = file.readSource((0, import_node_path.join)(folder, "SKILL.md"), place);
      if (!skill) return [];
      const { name, description } = skill.data;
      return { name: (0, import_chunk_YS7CIJEK.asString)(name) ?? (0, import_node_path.basename)(folder), description: (0, import_chunk_YS7CIJEK.asString)(description) ?? "", path: skill.path };
    });
  });
}
var VARIABLE;
var init_afm_shared = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/afm-shared.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_placeholders();
    VARIABLE = /\$\{([^${}\n]{1,300})\}/g;
  }
});
function environmentReference(expression) {
  const name = /^(?:env:)?(\w+)$/.exec(expression)?.[1];
  return name ? { path: ["env", name] } : void 0;
}
function endpointsOf(interfaces, referenceOf) {
  const endpoints = (interfaces ?? []).flatMap(({ type: kind, prompt, exposure: exposure2, subscription: subscription2 }) => {
    if (kind !== "webhook" && kind !== "webchat") return [];
    const path2 = exposure2?.http?.path || DEFAULT_PATH[kind];
    if (kind === "webchat") return [{ kind, path: path2 }];
    const websub = subscription2?.protocol?.toLowerCase() === "websub" ? { topic: setting(subscription2.topic) } : void 0;
    const template2 = prompt ? withVariables(prompt, referenceOf) : [{ path: ["payload"] }];
    return [{ kind, path: path2, prompt: template2, secret: setting(subscription2?.secret), websub }];
  });
  return endpoints.length > 0 ? endpoints : void 0;
}
var DEFAULT_PATH, setting;
var init_endpoints = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/endpoints.ts"() {
    "use strict";
    init_afm_shared();
    DEFAULT_PATH = { webhook: "/webhook", webchat: "/chat" };
    setting = (text10) => typeof text10 === "string" ? withVariables(text10, environmentReference) : void 0;
  }
});
function bodyOf({ source: source2 }) {
  const found = [];
  for (const [index, line] of source2.body.split("\n").entries())
    if (line.trim().startsWith("# "))
      found.push({ title: line.trim().slice(2).trim(), line: source2.bodyLine + index, lines: [] });
    else found.at(-1)?.lines.push(line);
  return found;
}
function checkEventVariables(file, value, field) {
  const inPrompt = field.length === 3 && field[0] === "interfaces" && field[2] === "prompt";
  if (typeof value === "string" && !inPrompt && value.includes("${http:") && field[0] !== "skills")
    file.error(field, ...MISPLACED);
  if (typeof value === "object" && value !== null)
    for (const [key, inner] of Object.entries(value))
      checkEventVariables(file, inner, [...field, Array.isArray(value) ? Number(key) : key]);
}
function checkBody(file) {
  const found = bodyOf(file);
  for (const title of ["Role", "Instructions"])
    if (!found.some((section2) => section2.title.toLowerCase() === title.toLowerCase()))
      file.warn({ line: file.source.bodyLine }, `has no "# ${title}" section`, "Add one.");
  for (const section2 of found.slice(0, 200)) {
    const at2 = section2.lines.findIndex((line) => line.includes("${http:"));
    if (isRead(section2) && at2 >= 0) file.error({ line: section2.line + at2 + 1 }, ...MISPLACED);
    if (!isRead(section2))
      file.warn(
        { line: section2.line },
        `the text under ${(0, import_chunk_ZUAR63M7.quoted)(section2.title)} never reaches the model`,
        "Begin the heading with ##."
      );
  }
}
function checkVariables(file) {
  const live = file.source.text.replace(/^[ \t]*#.*/gm, "");
  const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(live);
  for (const { 1: expression = "", index } of live.matchAll(VARIABLE))
    if (expression.includes(":") && !expression.startsWith("env:") && !eventReference(expression))
      file.warn(
        { line: lineAt(index) },
        `${(0, import_chunk_ZUAR63M7.quoted)(expression)} cannot be filled in`,
        "Use env:NAME, http:payload or http:header.Name."
      );
}
function map(metadata, file) {
  const found = bodyOf(file);
  const under = (title) => [
    title,
    found.flatMap((section2) => section2.title.toLowerCase() === title.toLowerCase() ? section2.lines : []).join("\n")
  ];
  const mapped = (metadata.tools?.mcp ?? []).map(serverOf);
  const servers2 = mapped.filter((server3) => typeof server3 !== "string");
  const interfaces = metadata.interfaces ?? [];
  const webhook = interfaces.find((one) => one.type === "webhook");
  const output = interfaces[0]?.signature?.output;
  const model2 = metadata.model?.name ?? void 0;
  const agent = {
    name: metadata.name ?? file.source.fileName.replace(/(?:\.afm)?(?:\.md)?$/, ""),
    description: metadata.description ?? "",
    prompt: withVariables(sections([under("Role"), under("Instructions")]), environmentReference),
    model: model2?.includes("${") ? void 0 : model2,
    modelProvider: metadata.model?.provider ?? void 0,
    tools: [],
    maxTurns: metadata.max_iterations || void 0,
    servers: servers2,
    requiredEnv: [...new Set([...JSON.stringify(servers2).matchAll(/\$\{(\w+)\}/g)].map(([, name = ""]) => name))],
    skills: skillsOf(metadata.skills, file),
    outputSchema: output && output.type !== "string" ? output : void 0
  };
  const referenceOf = (expression) => eventReference(expression) ?? environmentReference(expression);
  return singleAgent(file, "afm", agent, {
    trigger: webhook && (webhook.prompt ? withVariables(webhook.prompt, referenceOf) : [{ path: ["payload"] }]),
    endpoints: endpointsOf(interfaces, referenceOf),
    unsupported: mapped.filter((server3) => typeof server3 === "string"),
    notes: metadata.model?.url || metadata.model?.authentication ? ["the model's address and key are not used"] : []
  });
}
var isRead, MISPLACED, afm;
var init_afm = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/afm.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_single_agent();
    init_afm_schema();
    init_afm_shared();
    init_endpoints();
    isRead = ({ title }) => /^(?:role|instructions)$/i.test(title);
    MISPLACED = ["an http: variable has a value only in a webhook prompt", "Move it there."];
    afm = defineFormat({
      name: "afm",
      dialect: "1.1",
      detect({ fileName, shape, data, body }) {
        if (/\.afm(?:\.md)?$/i.test(fileName)) return SURE.certain + 9;
        if (shape !== "markdown") return SURE.not;
        if ("spec_version" in data) return /^# (?:role|instructions)\b/im.test(body) ? SURE.likely + 10 : SURE.ifNamed;
        return /^# role *$/im.test(body) && /^# instructions *$/im.test(body) ? SURE.ifNamed + 1 : SURE.not;
      },
      extract(file) {
        if (file.source.shape !== "data") return file.data;
        if (!file.source.text.startsWith("---")) return {};
        file.error({ line: 1 }, "the front matter is not closed", 'End it with a "---" line.');
        return void 0;
      },
      schema: METADATA,
      check(metadata, file) {
        checkEventVariables(file, metadata, []);
        checkBody(file);
        checkVariables(file);
        (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model", "name"], metadata.model?.name);
        skillsOf(metadata.skills, file);
      },
      map
    });
  }
});
function isRestTool({ transport: { type, url: url2 }, query_params: parameters }) {
  if (type === "stdio" || !url2) return false;
  const hasParameters = Array.isArray(parameters) && parameters.length > 0;
  return url2.search(PLACEHOLDER) >= 0 || hasParameters && !/\/mcp\b|jsonrpc/.test(url2);
}
function authorizationOf(written, keyInUrl) {
  const { type = "none", api_key: key, token, username, password } = written ?? {};
  const scheme = type.toLowerCase();
  if (scheme === "none" || scheme === "api-key" && keyInUrl) return void 0;
  if (scheme === "basic") return { scheme: "Basic", value: expanded(`${username ?? ""}:${password ?? ""}`) };
  if (scheme !== "bearer" && scheme !== "api-key") return `with ${(0, import_chunk_ZUAR63M7.quoted)(type)} authentication`;
  const value = scheme === "bearer" ? token || key : key || token;
  if (!value) return "which has no key";
  return { scheme: scheme === "bearer" ? "Bearer" : void 0, value: expanded(value) };
}
function restToolOf(written) {
  const { name, authentication: authentication2 } = written;
  const address = written.transport.url ?? "";
  const refusal = (cause) => `the REST tool ${(0, import_chunk_ZUAR63M7.quoted)(name)}, ${cause}`;
  const parsed = PARAMETERS.safeParse(written.query_params);
  if (!parsed.success) return refusal("whose query_params are not a list with a key in each");
  const host = /^(?:[^/?#]*\/\/)?[^/?#]*/.exec(address)?.[0] ?? "";
  if (host.search(PLACEHOLDER) >= 0) return refusal("whose host the model would choose");
  const parameters = (parsed.data ?? []).filter(({ key }) => key);
  const nameOf = (hole) => parameters.find(({ key }) => key.toLowerCase() === hole.toLowerCase())?.key ?? hole;
  const holes = Array.from(address.matchAll(PLACEHOLDER), ([, hole = ""]) => nameOf(hole));
  const fixed = new URLSearchParams(address.split("?")[1]);
  const added = parameters.map(({ key }) => key).filter((key) => !holes.includes(key) && !fixed.has(key));
  const secret = authentication2?.api_key || authentication2?.token;
  const secrets = [authentication2?.api_key, authentication2?.token, authentication2?.password];
  for (const [key, value] of fixed) if (KEY_NAME.test(key)) secrets.push(value.replace(PLACEHOLDER, ""));
  const defaults = /* @__PURE__ */ new Map();
  const properties = /* @__PURE__ */ new Map();
  const required = [];
  for (const key of /* @__PURE__ */ new Set([...holes, ...added])) {
    const parameter = parameters.find((one) => one.key === key);
    const fallback = KEY_NAME.test(key) && secret || String(parameter?.default ?? "");
    if (fallback) defaults.set(key, expanded(fallback));
    if (fallback && KEY_NAME.test(key)) secrets.push(fallback);
    else properties.set(key, { type: ["string", "number", "boolean"], description: parameter?.description || key });
    if (!fallback && (parameter?.required || holes.includes(key))) required.push(key);
  }
  const keyInUrl = [...holes, ...added, ...fixed.keys()].some((key) => KEY_NAME.test(key));
  const authorization = authorizationOf(authentication2, keyInUrl);
  if (typeof authorization === "string") return refusal(authorization);
  const url2 = expanded(address).flatMap(
    (part) => typeof part === "string" ? templateOf(part, PLACEHOLDER, (hole) => ({ path: ["input", nameOf(hole)] })) : [part]
  );
  const inUrl = url2.slice(1).filter((part) => typeof part !== "string" && "path" in part && part.path[0] === "env");
  return {
    kind: "rest",
    name,
    description: written.description || `Calls ${name}.`,
    inputSchema: { type: "object", properties: Object.fromEntries(properties), required },
    url: url2,
    query: Object.fromEntries(added.map((key) => [key, [{ path: ["input", key] }]])),
    defaults: Object.fromEntries(defaults),
    authorization,
    secrets: [
      ...secrets.flatMap((one) => one ? [expanded(one)] : []),
      ...inUrl.map((part) => [part]),
      ...authorization ? [authorization.value] : []
    ]
  };
}
var text2, AUTHENTICATION, PARAMETERS, PLACEHOLDER, KEY_NAME, expanded, variablesOf;
var init_agentfactory_rest = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/agentfactory-rest.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_afm_shared();
    init_endpoints();
    init_placeholders();
    text2 = import_zod2.z.string().nullish();
    AUTHENTICATION = import_zod2.z.object({
      type: import_zod2.z.string().default("none"),
      api_key: text2,
      token: text2,
      username: text2,
      password: text2
    });
    PARAMETERS = import_zod2.z.array(
      import_zod2.z.object({
        key: import_zod2.z.string(),
        description: text2,
        required: import_zod2.z.union([import_zod2.z.boolean(), import_zod2.z.stringbool()]).nullish(),
        default: import_zod2.z.union([import_zod2.z.string(), import_zod2.z.number(), import_zod2.z.boolean()]).nullish()
      })
    ).max(200).nullish();
    PLACEHOLDER = /(?<!\$)\{([\w.-]{1,100})\}/g;
    KEY_NAME = /^(?:appid|api_?key|token|key)$/i;
    expanded = (written) => withVariables(written, environmentReference).filter((part) => part !== "");
    variablesOf = (tools2) => [
      ...new Set(Array.from(JSON.stringify(tools2).matchAll(/"path":\["env","(\w+)"/g), ([, name = ""]) => name))
    ];
  }
});
function piecesOf(body) {
  return new Map(
    body.split(/\n-{3,}\n/).flatMap((piece) => {
      const [, title, rest = ""] = /^#[ \t](.*)\n([\s\S]*)/.exec(piece.trim()) ?? [];
      return title ? [[title.trim().toLowerCase(), rest]] : [];
    })
  );
}
function serversOf(tools2, file) {
  const field = Array.isArray(tools2) ? ["tools"] : ["tools", "mcp"];
  return (0, import_chunk_YS7CIJEK.asList)(Array.isArray(tools2) ? tools2 : (0, import_chunk_YS7CIJEK.asObject)(tools2).mcp).map((written, index) => {
    const one = file.parse(tool, written, "warning", [...field, index]);
    if (!one) return `the tool at ${field.join(".")}[${index}], which is not well formed`;
    if (isRestTool(one)) return restToolOf(one);
    const allow = one.tool_filter?.allow?.length ? one.tool_filter.allow : void 0;
    const transport2 = { ...one.transport, env: one.env, authentication: one.authentication };
    return serverOf({ name: one.name, transport: transport2, tool_filter: { ...one.tool_filter, allow } });
  });
}
function lenientReference(expression) {
  const reference = eventReference(expression);
  return reference && { ...reference, missing: "" };
}
var text3, numeric, tool, schema, agentFactory;
var init_agentfactory = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/agentfactory.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_single_agent();
    init_afm_shared();
    init_agentfactory_rest();
    init_endpoints();
    text3 = import_zod3.z.string().nullish();
    numeric = (type) => import_zod3.z.preprocess((value) => typeof value === "string" && /^\d+(?:\.\d+)?$/.test(value) ? Number(value) : value, type).optional();
    tool = import_zod3.z.object({
      name: import_zod3.z.string(),
      description: text3.catch(void 0),
      transport: import_zod3.z.object({
        type: import_zod3.z.string().default("http"),
        url: text3,
        command: text3,
        args: import_zod3.z.array(import_zod3.z.string()).nullish()
      }),
      authentication: AUTHENTICATION.nullish(),
      env: import_zod3.z.record(import_zod3.z.string(), import_zod3.z.string()).nullish(),
      tool_filter: import_zod3.z.object({ allow: import_zod3.z.array(import_zod3.z.string()).optional(), deny: import_zod3.z.array(import_zod3.z.string()).optional() }).nullish(),
      query_params: import_zod3.z.unknown().optional()
    });
    schema = import_zod3.z.object({
      spec_version: text3,
      name: import_zod3.z.string().optional(),
      description: text3,
      version: text3,
      license: text3,
      author: text3,
      max_iterations: numeric(import_zod3.z.int()),
      execution_mode: import_zod3.z.string().optional(),
      output_format: import_zod3.z.string().optional(),
      model: import_zod3.z.object({
        provider: import_zod3.z.string().optional(),
        name: import_zod3.z.string().optional(),
        temperature: numeric(import_zod3.z.number()),
        base_url: text3,
        authentication: import_zod3.z.object({ type: import_zod3.z.string().optional(), api_key: text3 }).nullish()
      }),
      interfaces: import_zod3.z.array(
        import_zod3.z.object({
          type: import_zod3.z.string().optional(),
          prompt: text3,
          exposure: import_zod3.z.object({ http: import_zod3.z.object({ path: text3 }).nullish() }).nullish().catch(void 0),
          // A secret that cannot be read is an empty one, which lets nobody in.
          subscription: import_zod3.z.object({ protocol: text3.catch(void 0), topic: text3.catch(void 0), secret: text3.catch("") }).nullish().catch(void 0)
        })
      ).optional(),
      tools: import_zod3.z.unknown().optional(),
      skills: import_zod3.z.array(import_zod3.z.object({ type: import_zod3.z.string().optional(), path: text3, url: text3 })).optional(),
      memory: import_zod3.z.object({ type: import_zod3.z.string().optional() }).optional()
    });
    agentFactory = defineFormat({
      name: "agentfactory",
      dialect: "1.1",
      detect({ shape, data, body }) {
        if (shape !== "markdown") return SURE.not;
        const headed = /^# (?:role|instructions) *$/im.test(body);
        if ("spec_version" in data && (headed || (0, import_chunk_YS7CIJEK.isObject)(data.model))) return SURE.likely + 20;
        return headed && ((0, import_chunk_YS7CIJEK.isObject)(data.model) || "execution_mode" in data) ? SURE.likely + 5 : SURE.not;
      },
      schema,
      check(spec, file) {
        const { data, body, bodyLine } = file.source;
        (0, import_chunk_ZUAR63M7.checkSlips)(file, data, Object.keys(schema.shape));
        (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model", "name"], spec.model.name);
        file.parse(import_zod3.z.enum(["sequential", "agentic"]).optional(), spec.execution_mode, "warning", ["execution_mode"]);
        const pieces = piecesOf(body);
        if (!pieces.has("role") && !pieces.has("instructions"))
          file.warn({ line: bodyLine }, "has no prompt", 'Begin the body with "# Role".');
        serversOf(spec.tools, file);
        skillsOf(spec.skills, file);
      },
      map(spec, file) {
        const pieces = piecesOf(file.source.body);
        const example = pieces.get("output schema")?.split(/```(?:json)?\n?/)[1]?.trim();
        const format = example ? `Answer in JSON shaped like this example:
${example}` : spec.output_format && `Answer in ${spec.output_format}.`;
        const mapped = serversOf(spec.tools, file);
        const servers2 = mapped.filter((one) => typeof one !== "string" && "transport" in one);
        const ownTools = mapped.filter((one) => typeof one !== "string" && "kind" in one);
        const rounds = spec.max_iterations ?? 5;
        const roundsWithoutTools = spec.execution_mode === "agentic" ? rounds : 1;
        const named = ["Role", "Instructions", "Enforcement"].map((title) => [
          title,
          pieces.get(title.toLowerCase())
        ]);
        const agent = {
          name: spec.name ?? file.source.stem,
          description: spec.description ?? "",
          prompt: [sections([...named, ["Output", format]])],
          model: spec.model.name?.includes("${") ? void 0 : spec.model.name,
          modelProvider: spec.model.provider,
          tools: [],
          maxTurns: servers2.length + ownTools.length > 0 || spec.skills?.length ? Math.max(rounds, 3) : roundsWithoutTools,
          servers: servers2,
          ...ownTools.length > 0 && { ownTools, requiredEnv: variablesOf(ownTools) },
          skills: skillsOf(spec.skills, file)
        };
        const prompt = spec.interfaces?.find(({ type }) => type === "webhook")?.prompt;
        const remote = (spec.skills ?? []).flatMap(
          ({ path: path2, url: url2 }) => url2 && !path2 ? `the remote skill ${(0, import_chunk_ZUAR63M7.quoted)(url2)}` : []
        );
        const left = {
          "model.temperature": spec.model.temperature,
          "model.base_url": spec.model.base_url,
          memory: spec.memory
        };
        return singleAgent(file, "agentfactory", agent, {
          trigger: prompt ? withVariables(prompt, lenientReference) : void 0,
          endpoints: endpointsOf(spec.interfaces, lenientReference),
          unsupported: [...mapped.filter((server3) => typeof server3 === "string"), ...remote],
          notes: Object.entries(left).flatMap(([field, value]) => value === void 0 ? [] : `${field} is not applied`)
        });
      }
    });
  }
});
function parseEnvFile(text10) {
  const values = /* @__PURE__ */ new Map();
  const lineEnd = (from) => text10.includes("\n", from) ? text10.indexOf("\n", from) : text10.length;
  for (let at2 = 0; at2 < text10.length; at2 = lineEnd(at2) + 1) {
    const line = text10.slice(at2, lineEnd(at2));
    const [opening, name] = ASSIGNMENT.exec(line) ?? [];
    if (!opening || !name) continue;
    const rest = line.slice(opening.length);
    const start = at2 + opening.length + 1;
    const closing = /^["'`]/.test(rest) ? text10.indexOf(rest.charAt(0), start) : -1;
    if (closing < 0) values.set(name, (rest.split("#", 1)[0] ?? "").trim());
    else {
      const quoted2 = text10.slice(start, closing);
      values.set(name, rest.startsWith('"') ? quoted2.replaceAll("\\n", "\n") : quoted2);
      at2 = closing;
    }
  }
  return values;
}
var PROGRAM_SETTINGS, RUNTIME_PREFIXES, STEERING, steersPrograms, ASSIGNMENT, readEnvFile;
var init_env_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/env-file.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    PROGRAM_SETTINGS = "PATH|PATHEXT|HOME|USERPROFILE|SHELL|SHELLOPTS|COMSPEC|ENV|IFS|PS4|ZDOTDIR|TMPDIR|CLASSPATH";
    RUNTIME_PREFIXES = "NODE_(?!ENV$)|NPM_CONFIG_|PNPM_|YARN_|COREPACK_|BUN_|DENO_|PYTHON|PIP_|UV_|PERL|RUBY|GEM_|_?JAVA_|JDK_|DOTNET_|BASH_|LD_|DYLD_|GCONV_|GIT_|XDG_|DOCKER_|SSL_|OPENSSL_|CLAUDE|ANTHROPIC_(?!API_KEY$)|KASIDIT_";
    STEERING = new RegExp(`^(?:${PROGRAM_SETTINGS})$|^(?:${RUNTIME_PREFIXES})|(?:PROXY|_CA_BUNDLE)$`, "i");
    steersPrograms = (name) => STEERING.test(name);
    ASSIGNMENT = /^\s*(?:export\s+)?(\w{1,200})\s*=\s*/;
    readEnvFile = (path2) => parseEnvFile((0, import_chunk_NQL2BI4J.readText)(path2) ?? "");
  }
});
var SERVER_VARIABLE, isPlainBasic, serverVariables;
var init_server_variables = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/server-variables.ts"() {
    "use strict";
    SERVER_VARIABLE = /\$\{(\w{1,200})(?::-[^{}]{0,2000})?\}/g;
    isPlainBasic = (header) => header.startsWith("Basic ") && /:(?!-)/.test(header);
    serverVariables = (agents) => [
      .../* @__PURE__ */ new Set([
        ...agents.flatMap(({ requiredEnv = [] }) => requiredEnv),
        ...Array.from(
          JSON.stringify(agents.map(({ servers: servers2 }) => servers2)).matchAll(SERVER_VARIABLE),
          ([, name = ""]) => name
        )
      ])
    ];
  }
});
function envFileOf(file, agents, notes) {
  const wanted2 = serverVariables(agents);
  if (wanted2.length === 0) return void 0;
  for (const root of /* @__PURE__ */ new Set([projectRootOf(file), file.source.folder])) {
    const path2 = (0, import_node_path2.join)(root, ".env");
    try {
      const values = readEnvFile(path2);
      const found = wanted2.filter((name) => values.has(name));
      for (const name of found.filter(steersPrograms))
        notes.push(`${name} is not taken from ${path2}, as it steers programs. Set it in your shell`);
      const names4 = found.filter((name) => !steersPrograms(name));
      if (names4.length > 0) return { path: path2, names: names4 };
    } catch (error) {
      if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
      notes.push(`a .env is passed over: ${error.message}`);
    }
  }
  return void 0;
}
var ROOT_MARKERS, projectRootOf;
var init_agentuse_env = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/agentuse-env.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    init_env_file();
    init_server_variables();
    ROOT_MARKERS = [".git", ".agentuse", "package.json"];
    projectRootOf = (file) => (0, import_chunk_LFYDB7WC.ancestors)(file.source.folder).find((folder) => ROOT_MARKERS.some((name) => (0, import_node_fs2.existsSync)((0, import_node_path2.join)(folder, name)))) ?? file.root;
  }
});
function itemOf(items, id) {
  const item = items.find((one) => one.id === id);
  if (!item) throw new import_chunk_MCXJUDIM.KasiError(`the store has no item ${String(id)}.`);
  return item;
}
function listed(items, { tag, limit, offset, ...wanted2 }) {
  const matching = items.filter(
    (item) => Object.entries(wanted2).every(([field, value]) => item[field] === value) && (tag === void 0 || (0, import_chunk_YS7CIJEK.asList)(item.tags).includes(tag))
  );
  return matching.reverse().slice((0, import_chunk_YS7CIJEK.asNumber)(offset)).slice(0, (0, import_chunk_YS7CIJEK.asNumber)(limit) || void 0);
}
function storeTools(root, store, agent) {
  const file = new ItemFile(root, store);
  const tool2 = (verb, does, properties, required, act) => ({
    kind: "function",
    name: `store_${verb}`,
    description: `${does} The store "${store}" lasts between runs.`,
    inputSchema: { type: "object", properties, required, additionalProperties: false },
    run: (input) => ({ success: true, ...act((0, import_chunk_YS7CIJEK.asObject)(input)) })
  });
  const now = () => (/* @__PURE__ */ new Date()).toISOString();
  return [
    tool2("create", "Adds an item.", FIELDS, ["data"], (fields) => {
      const item = { id: (0, import_node_crypto.randomUUID)(), createdAt: now(), updatedAt: now(), ...fields, createdBy: agent };
      file.change((items) => [...items, item]);
      return { item };
    }),
    tool2("get", "Gives one item.", { id: TEXT }, ["id"], ({ id }) => ({ item: itemOf(file.read(), id) })),
    tool2("update", "Sets an item's fields, and adds to its data.", { id: TEXT, ...FIELDS }, ["id"], (fields) => {
      let item = {};
      file.change((items) => {
        const old = itemOf(items, fields.id);
        item = { ...old, ...fields, data: { ...(0, import_chunk_YS7CIJEK.asObject)(old.data), ...(0, import_chunk_YS7CIJEK.asObject)(fields.data) }, updatedAt: now() };
        return items.with(items.indexOf(old), item);
      });
      return { item };
    }),
    tool2("delete", "Removes an item.", { id: TEXT }, ["id"], ({ id }) => {
      file.change((items) => items.toSpliced(items.indexOf(itemOf(items, id)), 1));
      return { id };
    }),
    tool2("list", "Gives items, newest first.", { ...FILTERS, tag: TEXT, limit: COUNT, offset: COUNT }, [], (query) => {
      const items = listed(file.read(), query);
      return { count: items.length, items };
    })
  ];
}
var STORE_LIMIT, TEXT, COUNT, FILTERS, FIELDS, ItemFile, isStoreName;
var init_agentuse_store = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/agentuse-store.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    STORE_LIMIT = 8 * import_chunk_NQL2BI4J.MB;
    TEXT = { type: "string" };
    COUNT = { type: "integer", minimum: 0 };
    FILTERS = { type: TEXT, status: TEXT, parentId: TEXT };
    FIELDS = { ...FILTERS, title: TEXT, tags: { type: "array", items: TEXT }, data: { type: "object" } };
    ItemFile = class {
      constructor(root, name) {
        this.root = root;
        this.name = name;
      }
      root;
      name;
      get path() {
        return (0, import_chunk_J4UMD5DM.confined)(this.root, (0, import_node_path3.join)(this.root, ".agentuse", "store", this.name, "items.json"));
      }
      itemsIn(text10) {
        const items = text10.trim() ? (0, import_chunk_YS7CIJEK.parseObject)(text10)?.items : [];
        if (!Array.isArray(items)) throw new import_chunk_MCXJUDIM.KasiError(`${this.path}: not JSON with a list of items. Mend or delete it.`);
        return items.map(import_chunk_YS7CIJEK.asObject);
      }
      read() {
        return this.itemsIn((0, import_chunk_NQL2BI4J.readText)(this.path, STORE_LIMIT) ?? "");
      }
      change(edit) {
        const rewritten = (text10) => {
          const next = `${JSON.stringify({ version: 1, items: edit(this.itemsIn(text10)) }, null, 2)}
`;
          if (Buffer.byteLength(next) > STORE_LIMIT) throw new import_chunk_MCXJUDIM.KasiError("the store would pass 8 MB. Delete some items.");
          return next;
        };
        (0, import_chunk_DFA553BF.rewriteText)(this.path, rewritten, STORE_LIMIT);
      }
    };
    isStoreName = (name) => /^[^./\\][^/\\]{0,200}$/.test(name);
  }
});
function scheduleOf(written) {
  const [, number3, unit = ""] = /^([1-9]\d{0,5})([smh])$/.exec(written.trim()) ?? [];
  if (number3) return { when: { every: Number(number3) * 60 ** "smh".indexOf(unit) }, enabled: true };
  const isCron = /^[\d*/,-]+(?:\s+[\d*/,-]+){4,5}$/.test(written.trim());
  return isCron ? { when: { cron: written.trim() }, enabled: true } : void 0;
}
function checkServers(config, file) {
  const key = config.mcpServers ? "mcpServers" : "mcp_servers";
  if (config.mcp_servers && config.mcpServers)
    file.error(["mcp_servers"], "is set beside mcpServers", "Keep mcpServers.");
  else if (config.mcp_servers) file.warn(["mcp_servers"], "is deprecated", "Rename it mcpServers.");
  for (const [name, server3] of Object.entries(config[key] ?? {})) {
    const known = Object.keys("command" in server3 ? stdio.shape : http.shape);
    (0, import_chunk_ZUAR63M7.checkSlips)(file, (0, import_chunk_YS7CIJEK.asObject)(file.source.data[key])[name], known, [key, name]);
    for (const [variable, value] of Object.entries("env" in server3 && server3.env || {}))
      if (value.includes("${"))
        file.warn(
          [key, name, "env", variable],
          "AgentUse passes this as it is written",
          "List the variable in requiredEnvVars."
        );
  }
}
function serverOf2(name, server3, folder) {
  const each = (values = {}) => Object.entries(values).map(([key, value]) => [key, asHostVariables(value)]);
  const deny = server3.disallowedTools;
  if ("url" in server3) {
    const headers = Object.fromEntries(each(server3.headers));
    if (server3.auth?.token) headers.Authorization = `Bearer ${asHostVariables(server3.auth.token)}`;
    return { name, deny, transport: "http", url: server3.url, headers };
  }
  const env = Object.fromEntries([
    ...(server3.allowedEnvVars ?? []).map((variable) => [variable, `\${${variable}:-}`]),
    ...(server3.requiredEnvVars ?? []).map((variable) => [variable, `\${${variable}}`]),
    ...each(server3.env)
  ]);
  const command = server3.command.includes("/") ? (0, import_node_path4.resolve)(folder, server3.command) : server3.command;
  return { name, deny, transport: "stdio", command, args: server3.args ?? [], env };
}
function rightsOf(config, file, unsupported) {
  const places = { root: file.project, agentDir: file.source.folder, tmpDir: (0, import_node_os.tmpdir)() };
  const granted = new Set(
    config.tools?.bash?.commands.map((command) => command === "*" ? "Bash" : `Bash(${command})`)
  );
  const reach2 = [];
  for (const { path: path2, paths = [], permissions } of config.tools?.filesystem ?? [])
    for (const pattern of path2 === void 0 ? paths : [path2, ...paths]) {
      const folder = pattern.replace(/(?:^|\/)\*\*(?:\/\*)?$/, "");
      if (/[*?[{]/.test(folder.replace(/\$\{(?:root|agentDir|tmpDir)\}/g, ""))) {
        unsupported.push(`file access limited to the pattern ${(0, import_chunk_ZUAR63M7.quoted)(pattern)}`);
        continue;
      }
      const full = folder.replace(/^~/, import_node_os.homedir).replace(/\$\{(\w+)\}/g, (_, name) => places[name] ?? "");
      if (permissions.length > 0)
        reach2.push({ path: (0, import_node_path4.resolve)(file.project, full), write: permissions.some((one) => one !== "read") });
      const names4 = { read: ["Read", "Grep", "Glob"], edit: ["Edit"], write: ["Edit", "Write"] };
      for (const tool2 of permissions.flatMap((one) => names4[one])) granted.add(tool2);
    }
  return { tools: [...granted], folders: reach2.length > 0 ? reach2 : void 0 };
}
async function map2(config, file) {
  const name = config.name ?? stemOf(file.source.path);
  const store = config.store === true ? name : config.store;
  const needs = {
    [`the store ${(0, import_chunk_ZUAR63M7.quoted)(store)}, whose name is a path`]: store && !isStoreName(store),
    "a Docker sandbox (sandbox)": config.sandbox
  };
  const unsupported = Object.entries(needs).flatMap(([need, used]) => used ? need : []);
  const left = ["channels", "learning", "skills", "openai", "anthropic"].filter((key) => config[key]);
  const notes = [...left, ...config.tools?.artifacts ? ["tools.artifacts"] : []].map(
    (key) => `${key} is not applied`
  );
  if (config.approval)
    notes.push("the agent is told to ask for approval: no code makes it, and the wait has no timeout");
  const agents = {};
  const subagents = [];
  for (const [index, sub] of (config.subagents ?? []).entries()) {
    const path2 = isRemote(sub.path) ? void 0 : file.locate(sub.path, ["subagents", index, "path"]);
    const loaded = path2 ? await file.load(path2, "agentuse") : void 0;
    if (!loaded) unsupported.push(`the sub-agent ${(0, import_chunk_ZUAR63M7.quoted)(sub.path)}, which is not a file of this project`);
    let key = (sub.name ?? stemOf(sub.path)).replaceAll("-", "_");
    if (key === name || key in agents) key = `${key}_${index + 1}`;
    const keyOf2 = (inner) => inner === loaded?.main ? key : `${key}_${inner}`;
    for (const [inner, agent2] of Object.entries(loaded?.agents ?? {})) {
      const maxTurns = inner === loaded?.main && sub.maxSteps || agent2.maxTurns;
      agents[keyOf2(inner)] = { ...agent2, name: keyOf2(inner), maxTurns, subagents: agent2.subagents?.map(keyOf2) };
    }
    if (loaded) subagents.push(key);
    unsupported.push(...(loaded?.unsupported ?? []).map((need) => `${need}, in ${key}`));
  }
  const all = Object.entries(config.mcpServers ?? config.mcp_servers ?? {});
  const agent = {
    name,
    description: config.description ?? "",
    prompt: [file.source.body.trim(), ...config.approval ? [`

${APPROVAL}`] : []],
    asksUser: Boolean(config.approval || config.tools?.await_human) || void 0,
    model: config.model.replace(/^((?:anthropic|openai|openrouter):[^:]+):.*/, "$1"),
    maxTurns: Number(process.env.MAX_STEPS) || (config.maxSteps ?? 100),
    timeoutSeconds: config.timeout,
    servers: all.map(([key, server3]) => serverOf2(key, server3, file.source.folder)),
    requiredEnv: all.flatMap(([, server3]) => server3.requiredEnvVars ?? []),
    subagents,
    ownTools: store ? storeTools(file.project, store, name) : void 0,
    ...rightsOf(config, file, unsupported)
  };
  const schedule = config.schedule ? scheduleOf(config.schedule) : void 0;
  const envFile = envFileOf(file, [agent, ...Object.values(agents)], notes);
  const definition = singleAgent(file, "agentuse", agent, { agents, unsupported, notes, schedule });
  if (!envFile) return definition;
  const former = () => ({ definition, lacks: `the variables in ${envFile.path}` });
  return { ...singleAgent(file, "agentuse", agent, { agents, unsupported, notes, schedule, envFile }), former };
}
var text4, texts2, positive, object, switched, common, stdio, http, servers, folders, tools, schema2, APPROVAL, isRemote, stemOf, agentUse;
var init_agentuse = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/agentuse.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_single_agent();
    init_agentuse_env();
    init_agentuse_store();
    init_placeholders();
    text4 = import_zod4.z.string();
    texts2 = import_zod4.z.array(text4).optional();
    positive = import_zod4.z.number().positive().optional();
    object = import_zod4.z.looseObject({});
    switched = import_zod4.z.union([import_zod4.z.boolean(), object]).optional();
    common = { requiredEnvVars: texts2, allowedEnvVars: texts2, disallowedTools: texts2, toolTimeout: positive };
    stdio = import_zod4.z.object({ command: text4, args: texts2, env: import_zod4.z.record(text4, text4).optional(), ...common });
    http = import_zod4.z.object({
      url: text4.refine(
        (url2) => /^https?:\/\//.test(url2) && URL.canParse(url2),
        "is not an http or https URL. Give the whole address."
      ),
      sessionId: text4.optional(),
      auth: import_zod4.z.object({ type: import_zod4.z.literal("bearer").optional(), token: text4.optional() }).optional(),
      headers: import_zod4.z.record(text4, text4).optional(),
      ...common
    });
    servers = import_zod4.z.record(text4, import_zod4.z.union([stdio, http])).optional();
    folders = import_zod4.z.object({ path: text4.optional(), paths: texts2, permissions: import_zod4.z.array(import_zod4.z.enum(["read", "write", "edit"])) }).refine(({ path: path2, paths }) => path2 !== void 0 || paths !== void 0, 'names no folder. Add "path" or "paths".');
    tools = import_zod4.z.object({
      bash: import_zod4.z.object({ commands: import_zod4.z.array(text4), timeout: positive, allowedPaths: texts2 }).optional(),
      filesystem: import_zod4.z.array(folders).optional(),
      await_human: import_zod4.z.boolean().optional(),
      artifacts: switched
    });
    schema2 = import_zod4.z.object({
      model: text4,
      name: text4.regex(/^[a-zA-Z0-9][a-zA-Z0-9 _-]*$/, 'has the wrong form. Use letters, digits, spaces, "_" and "-".').optional(),
      description: text4.optional(),
      version: text4.optional(),
      notes: text4.optional(),
      timeout: positive,
      maxSteps: import_zod4.z.int().positive().optional(),
      mcpServers: servers,
      mcp_servers: servers,
      subagents: import_zod4.z.array(import_zod4.z.object({ path: text4, name: text4.optional(), maxSteps: import_zod4.z.number().optional() })).optional(),
      tools: tools.optional(),
      schedule: text4.min(1).optional(),
      store: import_zod4.z.union([import_zod4.z.literal(true), text4.min(1)]).optional(),
      type: import_zod4.z.literal("manager").optional(),
      approval: import_zod4.z.union([import_zod4.z.boolean(), import_zod4.z.looseObject({ timeout: text4.optional() })]).optional(),
      channels: import_zod4.z.union([import_zod4.z.array(import_zod4.z.literal("slack")), object]).optional(),
      learning: switched,
      sandbox: import_zod4.z.union([import_zod4.z.boolean(), import_zod4.z.looseObject({ provider: import_zod4.z.literal("docker") })]).optional(),
      skills: import_zod4.z.union([import_zod4.z.enum(["auto", "trusted"]), import_zod4.z.array(text4), object]).optional(),
      openai: object.optional(),
      anthropic: object.optional(),
      notifications: import_zod4.z.never('is no longer accepted. Use "channels".').optional()
    });
    APPROVAL = "Before you publish, send or finalise anything, show it to the user and ask for their approval. Go on only if they give it.";
    isRemote = (path2) => /^https?:\/\//.test(path2);
    stemOf = (path2) => (0, import_node_path4.basename)(path2).replace(/\.agentuse$/, "");
    agentUse = defineFormat({
      name: "agentuse",
      dialect: "1.2",
      detect({ fileName, data, shape }) {
        if (fileName.endsWith(".agentuse")) return SURE.certain + 9;
        const ownModel = /^(?:anthropic|openai|openrouter):/.test((0, import_chunk_YS7CIJEK.asString)(data.model) ?? "");
        return shape === "markdown" && ownModel && !("tools" in data && "name" in data) ? SURE.ifNamed + 7 : SURE.not;
      },
      schema: schema2,
      check(config, file) {
        const { fileName, data } = file.source;
        if (!fileName.endsWith(".agentuse"))
          file.error({ line: 1 }, "has the wrong extension", "Rename it to end in .agentuse.");
        (0, import_chunk_ZUAR63M7.checkHasPrompt)(file);
        (0, import_chunk_ZUAR63M7.checkSlips)(file, data, Object.keys(schema2.shape));
        (0, import_chunk_ZUAR63M7.checkSlips)(file, data.tools, Object.keys(tools.shape), ["tools"]);
        (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model"], config.model);
        checkServers(config, file);
        if (config.schedule && !scheduleOf(config.schedule))
          file.warn(["schedule"], "is neither an interval nor a cron expression", 'Write it as "5m" or "0 9 * * *".');
        for (const [index, { path: path2 }] of (config.subagents ?? []).entries())
          if (!isRemote(path2)) file.link(path2, ["subagents", index, "path"]);
      },
      map: map2
    });
  }
});
var lackingTools;
var init_own_tools = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/own-tools.ts"() {
    "use strict";
    lackingTools = (names4) => names4.length > 0 ? `You do not have these tools. Say what you could not do without them: ${names4.join(", ")}` : "";
  }
});
function matches(pattern, name) {
  const lower = name.toLowerCase();
  return pattern.toLowerCase().split("|").some((choice) => {
    const [first = "", ...rest] = choice.trim().split(/\.?\*/);
    const last = rest.pop();
    if (last === void 0) return lower === first;
    let at2 = first.length;
    for (const part of rest) {
      const found = lower.indexOf(part, at2);
      if (found < 0) return false;
      at2 = found + part.length;
    }
    return lower.startsWith(first) && lower.slice(at2).endsWith(last);
  });
}
function gatesOf(rules2, tools2, servers2) {
  const gated = /* @__PURE__ */ new Set();
  const described = [];
  const acting = [...tools2.values()].filter((tool2) => !READERS.includes(tool2));
  for (const rule of rules2) {
    const pattern = patternOf(rule);
    const named = (choice) => [...tools2].filter((names4) => names4.some((name) => matches(choice, name))).map(([, tool2]) => tool2);
    const namesTools = pattern.split("|").every((choice) => named(choice).length > 0);
    const reachesServers = !namesTools || pattern.includes("*");
    for (const tool2 of [...named(pattern), ...namesTools ? [] : acting]) gated.add(tool2);
    for (const server3 of reachesServers ? servers2 : []) gated.add(`mcp__${server3}`);
    if (!namesTools) described.push(pattern);
  }
  return { gatedTools: gated.size > 0 ? [...gated] : void 0, gatedStep: described.join("; ") || void 0 };
}
function gatesIfGiven(rules2, name, declared) {
  return rules2.flatMap((rule) => {
    const { gatedTools = [], gatedStep } = gatesOf([rule], declared, []);
    return gatedTools.includes(declared.get(name) ?? name) ? { pattern: patternOf(rule), exact: !gatedStep } : [];
  });
}
var READERS, patternOf;
var init_approvals = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/approvals.ts"() {
    "use strict";
    READERS = ["Read", "Glob", "Grep"];
    patternOf = ({ pattern }) => pattern?.trim() || "actions";
  }
});
function wantedTool({ name, description, inputSchema }) {
  const standIn = toolFor(name);
  const lack = standIn ? void 0 : `the tool ${(0, import_chunk_ZUAR63M7.quoted)(name)} has no implementation, and is left out`;
  return { name, description, inputSchema, standIn, lack };
}
function instructionFile({ instructions }) {
  return typeof instructions === "object" && typeof instructions.system === "object" ? instructions.system.file : void 0;
}
function checkAgent(agent, file, at2 = []) {
  const { model: model2, context: context2 = [] } = agent;
  if (typeof model2 === "string") (0, import_chunk_ZUAR63M7.checkPinned)(file, [...at2, "model"], model2);
  for (const key of ["id", "default", "fallback"]) {
    const name = (0, import_chunk_YS7CIJEK.asObject)(model2)[key];
    if (typeof name === "string") (0, import_chunk_ZUAR63M7.checkPinned)(file, [...at2, "model", key], name);
  }
  for (const [index, source2] of context2.entries())
    if (source2.file !== void 0) file.readFile(source2.file, [...at2, "context", index, "file"]);
  const system = instructionFile(agent);
  if (system !== void 0)
    file.readFile(system, [...at2, "instructions", "system", "file"], { within: file.source.folder });
}
function instructionsOf(agent, file, { unsupported }) {
  const { instructions, name, description } = agent;
  const { system, persona } = typeof instructions === "object" ? instructions : { system: instructions, persona: void 0 };
  const path2 = instructionFile(agent);
  const included = path2 === void 0 ? void 0 : file.readFile(path2, [], { within: file.source.folder });
  if (path2 !== void 0 && !included)
    unsupported.push(
      `the instruction file ${(0, import_chunk_ZUAR63M7.quoted)(path2)}, which is missing, unreadable or outside the agent's folder`
    );
  return [
    (typeof system === "string" ? system : included?.text) ?? `You are ${name}. ${description}`,
    persona?.role ? `Your role: ${persona.role}` : "",
    persona?.tone ? `Your tone: ${persona.tone}` : "",
    persona?.expertise?.length ? `Your expertise: ${persona.expertise.join(", ")}` : ""
  ];
}
function guardrailsOf({ guardrails = {} }, { notes }) {
  const { input = [], output = [], behavioral = [], prohibited_actions = [], require_approval = [] } = guardrails;
  const rule = ({ name, description, action }) => `${description ?? name ?? ""}${action ? ` (if it applies: ${action})` : ""}`;
  const lists = {
    "Check the input": input.map(rule),
    "Check your answer": output.map(rule),
    Rules: behavioral,
    "Never do these": prohibited_actions
  };
  if (require_approval.some(({ approvers }) => approvers?.length))
    notes.push("approvers are not checked: whoever runs it is asked");
  if (input.length + output.length > 0) notes.push("guardrails become instructions, and no code enforces them");
  return Object.entries(lists).map(([title, items]) => items.length > 0 ? `${title}:
- ${items.join("\n- ")}` : "");
}
function contextOf(sources = [], file, { unsupported, notes }) {
  return sources.map(({ file: path2, url: url2, agent }) => {
    const included = path2 === void 0 ? void 0 : file.readFile(path2, []);
    if (included) return `# Context: ${path2}

${included.text}`;
    if (path2 !== void 0 && !(0, import_node_fs3.existsSync)((0, import_node_path5.resolve)(file.source.folder, path2))) {
      notes.push(`the context file ${(0, import_chunk_ZUAR63M7.quoted)(path2)} does not exist, and is left out`);
      return `# Context: ${path2}

This file is missing. Say so where you would have needed it.`;
    }
    if (path2 === void 0) unsupported.push(`context from ${(0, import_chunk_ZUAR63M7.quoted)(url2 ?? agent)}`);
    else unsupported.push(`the context file ${(0, import_chunk_ZUAR63M7.quoted)(path2)}, which is unreadable or outside the project`);
    return "";
  });
}
function serverOf3(server3, { unsupported }) {
  const { name } = server3;
  const strings2 = (map10) => Object.fromEntries(
    Object.entries((0, import_chunk_YS7CIJEK.asObject)(map10)).map(([key, value]) => [key, (0, import_chunk_YS7CIJEK.asString)(value) ?? JSON.stringify(value)])
  );
  if (server3.auth) unsupported.push(`signing in to the MCP server ${(0, import_chunk_ZUAR63M7.quoted)(name)} (auth)`);
  return server3.transport === "stdio" ? { name, transport: "stdio", command: server3.command, args: server3.args ?? [], env: strings2(server3.env) } : {
    name,
    transport: server3.transport === "sse" ? "sse" : "http",
    url: server3.url,
    headers: strings2(server3.headers)
  };
}
function agentOf(agent, file, remarks, team) {
  const { name, description, model: model2, tools: tools2 = [] } = agent;
  const absent = tools2.map((tool2) => tool2.name).filter((tool2) => !toolFor(tool2));
  const approvals = [team, agent].flatMap((one) => one?.guardrails?.require_approval ?? []);
  const declared = new Map(tools2.map(({ name: name2 }) => [name2, toolFor(name2) ?? name2]));
  const wantedTools = tools2.map((tool2) => ({
    ...wantedTool(tool2),
    gates: gatesIfGiven(approvals, tool2.name, declared)
  }));
  remarks.notes.push(...wantedTools.flatMap(({ lack }) => lack ?? []));
  for (const key of ["settings", "fallback"])
    if (key in (0, import_chunk_YS7CIJEK.asObject)(model2)) remarks.notes.push(`model.${key} is left out`);
  if ("triggers" in agent) remarks.notes.push("a file's own triggers act only under kasi serve and kasi schedule");
  if ("triggers" in agent) remarks.notes.push("a file's own triggers act only under kasi serve and kasi schedule");
  for (const key of ["environments", "governance", "evaluation", "extensions"])
    if (key in agent) remarks.notes.push(`${key} is left out`);
  const parts = [
    ...instructionsOf(agent, file, remarks),
    ...guardrailsOf(agent, remarks),
    lackingTools(absent),
    ...contextOf([...team?.context ?? [], ...agent.context ?? []], file, remarks)
  ];
  const prompt = parts.map((part) => part.trim()).filter(Boolean);
  const implemented = new Map(
    tools2.flatMap(({ name: name2 }) => {
      const tool2 = toolFor(name2);
      return tool2 ? [[name2, tool2]] : [];
    })
  );
  return {
    name,
    description: description.trim(),
    prompt: [prompt.join("\n\n")],
    ...modelOf(agent),
    ...!model2 && team?.model && { leadModel: modelOf(team) },
    tools: [...new Set(implemented.values())],
    ...gatesOf(
      approvals,
      implemented,
      (agent.mcp ?? []).map((server3) => server3.name)
    ),
    ...wantedTools.length > 0 && { wantedTools },
    servers: agent.mcp?.map((server3) => serverOf3(server3, remarks)),
    outputSchema: agent.outputs?.schema
  };
}
var TOOLS, toolFor, modelOf;
var init_agent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/agent.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_own_tools();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_approvals();
    TOOLS = {
      Read: ["read", "readfile", "readfiles", "fileread"],
      Write: ["write", "writefile", "filewrite"],
      Edit: ["edit", "editfile"],
      Glob: ["glob", "listfiles", "findfiles"],
      Grep: ["grep", "searchcode", "codesearch", "searchfiles"],
      Bash: ["bash", "shell", "runcommand"],
      WebSearch: ["websearch", "searchweb"],
      WebFetch: ["webfetch", "readurl", "fetchurl"]
    };
    toolFor = (name) => Object.keys(TOOLS).find((tool2) => TOOLS[tool2]?.includes(name.toLowerCase().replace(/[-_ .]/g, "")));
    modelOf = ({ model: model2 }) => ({
      model: typeof model2 === "object" ? model2.id ?? model2.default : model2,
      modelProvider: (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(model2).provider)
    });
  }
});
function findMember(ref, file, place) {
  const isPath = /^\.{0,2}\/|\.ya?ml$/.test(ref);
  const name = ref.replace(/^@[^/]*\//, "").split(/[:@]/)[0];
  const stems = isPath ? [ref] : [`${name}`, `agents/${name}`, `../${name}`];
  const candidates = /\.ya?ml$/.test(ref) ? [ref] : stems.flatMap((stem) => ["/agent.yaml", ".yaml", ".yml", ".agent.yaml"].map((end) => stem + end));
  const found = candidates.find((path2) => path2.length < MAX_PATH && (0, import_node_fs4.existsSync)((0, import_node_path6.resolve)(file.source.folder, path2)));
  if (found) return file.link(found, place);
  const cure = isPath ? "Mend the path." : `To run it, save it as ${(0, import_chunk_ZUAR63M7.quoted)(`agents/${name}/agent.yaml`)}.`;
  file.warn(place, `${(0, import_chunk_ZUAR63M7.quoted)(ref)} has no file here`, cure);
  return void 0;
}
async function loadMember(ref, key, file, remarks) {
  const path2 = findMember(ref, file, []);
  const member = path2 === void 0 ? void 0 : await file.load(path2, "automagent");
  if (!member?.main) {
    remarks.unsupported.push(`the agent ${(0, import_chunk_ZUAR63M7.quoted)(ref)}, which ${member ? "is a team" : "has no file here"}`);
    return {};
  }
  remarks.unsupported.push(...member.unsupported);
  remarks.notes.push(...member.notes ?? []);
  const rename = (own) => own === member.main ? key : `${key}-${own}`;
  return Object.fromEntries(
    Object.entries(member.agents).map(([own, agent]) => [
      rename(own),
      { ...agent, subagents: agent.subagents?.map(rename) }
    ])
  );
}
function turnOf(id, agent, from, system) {
  const task = { path: ["input"], missing: "" };
  const answers = from.map(
    (other) => [`# From ${other}

`, { path: ["steps", other], missing: "(nothing yet)" }]
  );
  const prompt = answers.length > 0 ? paragraphs([["# Task\n\n", task], ...answers]) : [task];
  return { kind: "prompt", id, agent, prompt, system: system ? [system] : void 0 };
}
var MAX_PATH;
var init_members = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/members.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_placeholders();
    MAX_PATH = 1e3;
  }
});
var text5, texts3, open, group, list, oneOf, slug, settings, model, server, rules, hint, context, AGENT, names, handoff, TEAM, COMPOSE;
var init_schema = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/schema.ts"() {
    "use strict";
    text5 = import_zod5.z.string().optional();
    texts3 = import_zod5.z.array(import_zod5.z.string()).optional();
    open = import_zod5.z.record(import_zod5.z.string(), import_zod5.z.json()).optional();
    group = (shape) => import_zod5.z.looseObject(shape).optional();
    list = (shape) => import_zod5.z.array(import_zod5.z.looseObject(shape)).optional();
    oneOf = (shape, keys) => import_zod5.z.looseObject(shape).refine((value) => keys.some((key) => key in value), `says too little. Add ${keys.join(" or ")}.`);
    slug = import_zod5.z.string().max(128).regex(/^(?!-)[a-z0-9-]+$(?<!-)/, "is not a slug. Use lower-case letters and digits, with hyphens between them.");
    settings = group({ temperature: import_zod5.z.number().optional(), max_tokens: import_zod5.z.int().optional() });
    model = import_zod5.z.union([
      import_zod5.z.string(),
      import_zod5.z.looseObject({
        id: import_zod5.z.string(),
        default: import_zod5.z.undefined("cannot stand beside id. Keep one.").optional(),
        provider: text5,
        settings,
        fallback: group({ id: text5, provider: text5 }),
        compatible: list({ id: text5, score: import_zod5.z.number().optional() })
      }),
      import_zod5.z.looseObject({
        default: import_zod5.z.string(),
        id: import_zod5.z.undefined("cannot stand beside default. Keep one.").optional(),
        fallback: text5,
        settings,
        compatible: texts3
      })
    ]);
    server = { name: import_zod5.z.string(), args: texts3, auth: group({ type: text5, scope: text5 }) };
    rules = list({ name: text5, description: text5, action: import_zod5.z.enum(["block", "warn", "transform", "log"]).optional() });
    hint = import_zod5.z.boolean().optional();
    context = import_zod5.z.array(oneOf({ file: text5, url: text5, agent: text5 }, ["file", "url", "agent"])).optional();
    AGENT = import_zod5.z.looseObject({
      apiVersion: import_zod5.z.literal("v1").optional(),
      kind: import_zod5.z.enum(["agent", "team"]).optional(),
      name: slug,
      scope: slug.optional(),
      version: import_zod5.z.string().regex(/^\d+\.\d+\.\d+(?:-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/, "is not a semantic version. Write it as 1.0.0.").optional(),
      description: import_zod5.z.string().min(1),
      model: model.optional(),
      instructions: import_zod5.z.union([
        import_zod5.z.string(),
        import_zod5.z.looseObject({
          system: import_zod5.z.union([import_zod5.z.string(), import_zod5.z.looseObject({ file: text5 })]).optional(),
          persona: group({ role: text5, tone: text5, expertise: texts3 })
        })
      ]).optional(),
      tools: list({
        name: import_zod5.z.string(),
        description: text5,
        inputSchema: open,
        annotations: group({ readOnlyHint: hint, idempotentHint: hint, destructiveHint: hint, openWorldHint: hint })
      }),
      mcp: import_zod5.z.array(
        import_zod5.z.discriminatedUnion("transport", [
          import_zod5.z.looseObject({ ...server, transport: import_zod5.z.literal("stdio"), command: import_zod5.z.string() }),
          import_zod5.z.looseObject({ ...server, transport: import_zod5.z.enum(["sse", "streamable-http"]), url: import_zod5.z.string() })
        ])
      ).optional(),
      context,
      inputs: group({ schema: open }),
      outputs: group({ schema: open }),
      guardrails: group({
        input: rules,
        output: rules,
        behavioral: texts3,
        prohibited_actions: texts3,
        require_approval: list({ pattern: text5, approvers: texts3 })
      }),
      governance: group({
        data_classification: text5,
        pii_handling: text5,
        pii_types: texts3,
        data_residency: texts3,
        compliance_frameworks: texts3,
        risk_level: text5,
        authorized_use: group({ departments: texts3, environments: texts3 })
      }),
      evaluation: group({ dataset: text5, minimum_score: import_zod5.z.number().optional(), assertions: list({ type: import_zod5.z.string() }) }),
      triggers: import_zod5.z.array(oneOf({ event: text5, schedule: text5, description: text5, filter: open }, ["event", "schedule"])).optional(),
      environments: import_zod5.z.record(import_zod5.z.string(), import_zod5.z.looseObject({})).optional(),
      dependencies: group({ agents: list({ ref: import_zod5.z.string(), role: text5, required: hint, interaction: text5 }) }),
      extensions: open,
      metadata: group({
        owner: text5,
        tags: texts3,
        categories: group({ domain: text5, function: text5, maturity: text5 }),
        license: text5,
        author: group({ name: text5, email: text5 }),
        repository: text5,
        changelog: text5
      })
    });
    names = import_zod5.z.union([import_zod5.z.string(), import_zod5.z.array(import_zod5.z.string())]).optional();
    handoff = import_zod5.z.looseObject({ to: import_zod5.z.string(), condition: text5, pass: texts3 });
    TEAM = import_zod5.z.looseObject({
      agents: import_zod5.z.array(AGENT.extend({ role: text5, handoff: import_zod5.z.union([handoff, import_zod5.z.array(handoff)]).optional() })).min(1),
      routing: group({
        entry: names,
        type: import_zod5.z.enum(["sequential", "parallel", "conditional", "loop"]).optional(),
        merge: text5,
        max_iterations: import_zod5.z.int().positive().optional()
      })
    });
    COMPOSE = import_zod5.z.looseObject({
      apiVersion: text5,
      kind: import_zod5.z.literal("compose").optional(),
      name: slug,
      scope: slug.optional(),
      version: text5,
      description: import_zod5.z.string().min(1),
      agents: import_zod5.z.array(import_zod5.z.looseObject({ ref: import_zod5.z.string(), role: import_zod5.z.string(), description: text5 })).min(1),
      workflow: oneOf(
        {
          type: import_zod5.z.enum(["sequential", "parallel", "router", "hierarchical", "dynamic"]).optional(),
          steps: list({ agent: text5, input_from: names })
        },
        ["type", "steps"]
      ).optional(),
      governance: group({ data_classification: text5, inherits_from: text5 }),
      metadata: group({ owner: text5, tags: texts3, license: text5 })
    });
  }
});
function suspicion(text10) {
  const prefix = PREFIX.exec(text10)?.[1];
  if (prefix) return `a word starts with "${prefix}"`;
  const mixed = text10.length > 30 && !/\s/.test(text10) && [/[A-Z]/, /[a-z]/, /\d/].every((kind) => kind.test(text10));
  return mixed && !ADDRESS.test(text10) ? "it is a long run of mixed letters and digits" : void 0;
}
function checkSecrets(file, value = file.data, field = []) {
  const reason = typeof value === "string" && suspicion(value);
  if (reason) file.error(field, `automagent takes this for a secret: ${reason}`, CURE);
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    const place = [...field, Array.isArray(value) ? Number(key) : key];
    const inKey = suspicion(key);
    if (inKey)
      file.error({ line: file.source.yaml?.lineOf(place) ?? 1 }, `automagent takes a key for a secret: ${inKey}`, CURE);
    else checkSecrets(file, inner, place);
  }
}
var PREFIX, ADDRESS, CURE;
var init_secrets2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/secrets.ts"() {
    "use strict";
    PREFIX = /(?:^|\s)(sk-|key-|AKIA|gh[posu]_|xox[bp]-)/;
    ADDRESS = /^(?:[a-z][a-z+.-]{0,20}:\/\/|\.{0,2}\/|~\/|[A-Za-z]:\\)|\/[^/]{0,200}\.[A-Za-z]{1,5}$/;
    CURE = "Refer to an environment variable, or reword it if it is no secret.";
  }
});
function entriesOf({ agents, routing = {} }) {
  const all = agents.map(({ name }) => name).filter((name) => name !== routing.merge);
  return [routing.entry ?? (routing.type === "parallel" ? all : all.slice(0, 1))].flat();
}
function reach({ agents, routing }, starts) {
  const seen = /* @__PURE__ */ new Set([routing?.merge]);
  const order = [];
  const visit = (name) => {
    const member = agents.find((one) => one.name === name);
    if (!member || seen.has(name)) return;
    seen.add(name);
    for (const { to } of handoffsOf(member).reverse()) visit(to);
    order.unshift(member);
  };
  for (const start of starts.toReversed()) visit(start);
  return order;
}
function faultsOf(team) {
  const { agents, routing = {} } = team;
  if (agents.length > MAX_MEMBERS) return [[["agents"], `has more than ${MAX_MEMBERS} members`, "Split the team."]];
  const names4 = agents.map(({ name }) => name);
  const order = reach(team, entriesOf(team)).map(({ name }) => name);
  const faults = [];
  const mustExist = (name, field, known = names4) => {
    if (name !== void 0 && !known.includes(name))
      faults.push([field, `${(0, import_chunk_ZUAR63M7.quoted)(name)} is not in the team`, (0, import_chunk_ZUAR63M7.suggest)(name, known)]);
  };
  for (const name of [routing.entry ?? []].flat()) mustExist(name, ["routing", "entry"]);
  mustExist(routing.merge, ["routing", "merge"]);
  const mayCircle = routing.type === "loop" || routing.type === "conditional";
  for (const [index, member] of agents.entries()) {
    const field = ["agents", index, "handoff"];
    if (names4.indexOf(member.name) < index) faults.push([["agents", index, "name"], "is used twice", "Rename one."]);
    if (!mayCircle && handoffsOf(member).length > 1)
      faults.push([field, "offers a choice", "Keep one hand-off, or set routing.type to conditional."]);
    for (const { to } of handoffsOf(member)) {
      mustExist(to, field, [...names4, END]);
      if (!mayCircle && order.includes(to) && order.indexOf(to) <= order.indexOf(member.name))
        faults.push([field, `makes a cycle through ${(0, import_chunk_ZUAR63M7.quoted)(to)}`, "Hand off to output, or set routing.type to loop."]);
    }
  }
  return faults;
}
function checkTeam(team, file) {
  for (const [index, member] of team.agents.entries()) checkAgent(member, file, ["agents", index]);
  for (const fault of faultsOf(team)) file.warn(...fault);
}
function dutyOf(member, choices = []) {
  const passed = handoffsOf(member).flatMap(({ pass = [] }) => pass);
  return [
    member.role ? `Your role in the team: ${member.role}.` : "",
    passed.length > 0 ? `Your answer is handed on as: ${passed.join(", ")}.` : "",
    choices.length > 0 ? `If one of these holds, end your answer with it, brackets included: ${choices.join(" ")}. Write none of them otherwise.` : ""
  ].filter(Boolean).join("\n");
}
function branching(members, { routing = {} }, last) {
  const names4 = members.map(({ name }) => name);
  const rounds = routing.max_iterations ?? ROUNDS;
  return members.flatMap((member, index) => {
    const handoffs = handoffsOf(member);
    const isBack = (to) => names4.slice(0, index + 1).includes(to);
    const markOf = ({ to, condition: condition2 }) => {
      const isChoice = handoffs.length > 1 || isBack(to) || routing.type === "conditional" && to !== END;
      return isChoice && condition2 ? `[${condition2}]` : void 0;
    };
    const jumps = handoffs.map((handoff2, choice) => {
      const mark = markOf(handoff2);
      const endless = {
        fail: `${member.name} still says ${mark} after ${rounds} rounds. Raise routing.max_iterations`
      };
      return {
        kind: "value",
        id: `${member.name} → ${handoff2.to}${handoffs.length > 1 ? ` (${choice + 1})` : ""}`,
        value: { path: ["previous"] },
        when: mark ? [{ path: ["previous"], test: "contains", value: mark }] : void 0,
        next: names4.includes(handoff2.to) ? { goto: [handoff2.to] } : last,
        bound: isBack(handoff2.to) ? { times: rounds - 1, exit: mark ? endless : last } : void 0
      };
    });
    const others = handoffs.some(({ to }) => isBack(to)) || routing.type === "loop" ? names4 : names4.slice(0, index);
    const marks = handoffs.flatMap((handoff2) => markOf(handoff2) ?? []);
    const done = { kind: "value", id: `${member.name} ends`, value: { path: ["previous"] }, next: last };
    const ordered = [...jumps.filter(({ when }) => when), ...jumps.filter(({ when }) => !when)];
    return [
      turnOf(member.name, member.name, others, dutyOf(member, marks)),
      ...ordered,
      ...marks.length < jumps.length ? [] : [done]
    ];
  });
}
function fanOut(team) {
  const paths = entriesOf(team).map((entry) => reach(team, [entry]));
  const members = reach(team, entriesOf(team));
  const joined = members.filter((member) => paths.filter((path2) => path2.includes(member)).length > 1);
  const branches = paths.map((path2) => inTurn(path2.filter((member) => !joined.includes(member))));
  const before = branches.flat().map(({ id }) => id);
  const together = {
    kind: "parallel",
    id: "in parallel",
    branches: branches.filter((steps) => steps.length > 0)
  };
  return { steps: [together, ...inTurn(joined, before)], members };
}
function teamSteps(team) {
  const { agents, routing = {} } = team;
  const entries2 = entriesOf(team);
  const merger = agents.find(({ name }) => name === routing.merge);
  const merge = (members2) => inTurn(
    merger ? [merger] : [],
    members2.map(({ name }) => name)
  );
  if (routing.type === "parallel") {
    const { steps, members: members2 } = fanOut(team);
    return [...steps, ...merge(members2)];
  }
  if (agents.some(({ handoff: handoff2 }) => handoff2)) {
    const members2 = reach(team, entries2);
    const chooses = routing.type === "loop" || routing.type === "conditional";
    return [
      ...chooses ? branching(members2, team, merger ? { goto: [merger.name] } : "end") : inTurn(members2),
      ...merge(members2)
    ];
  }
  const listed3 = agents.filter((member) => member !== merger && !entries2.includes(member.name));
  const members = [...reach(team, entries2), ...listed3];
  return [...inTurn(members), ...merge(members)];
}
var END, ROUNDS, MAX_MEMBERS, handoffsOf, inTurn;
var init_team = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/team.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_agent();
    init_members();
    END = "output";
    ROUNDS = 5;
    MAX_MEMBERS = 100;
    handoffsOf = (member) => [member?.handoff ?? []].flat();
    inTurn = (members, before = []) => members.map(
      (member, index) => turnOf(member.name, member.name, [...before, ...members.slice(0, index).map(({ name }) => name)], dutyOf(member))
    );
  }
});
function triggersOf({ triggers = [] }, remarks) {
  const [cron, ...others] = triggers.flatMap(({ schedule }) => schedule ?? []);
  for (const other of others)
    remarks.notes.push(`the schedule ${(0, import_chunk_ZUAR63M7.quoted)(other)} is left out, as only the first is kept`);
  const endpoints = triggers.flatMap(
    ({ event, filter }) => event ? [{ kind: "webhook", event, filter }] : []
  );
  return {
    ...endpoints.length > 0 && { endpoints },
    ...cron && { schedule: { when: { cron }, enabled: true } }
  };
}
var init_triggers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/triggers.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_problems)();
  }
});
function detect(source2) {
  const { shape, data, fileName, text: text10 } = source2;
  if (shape !== "data" || /\.json$/i.test(fileName)) return SURE.not;
  if (data.kind === "team" || /\$schema=\S{0,200}automagent/.test(text10.slice(0, 500))) return SURE.certain;
  const own = (0, import_chunk_ZUAR63M7.countFields)(source2, "model", "instructions", "mcp", "guardrails");
  if ((0, import_chunk_ZUAR63M7.countFields)(source2, ...FOREIGN) > 0 || own === 0 && "capabilities" in data) return SURE.not;
  if (/^agent\.ya?ml$/.test(fileName) || data.kind === "agent") return SURE.likely - 1;
  if (own > 0 && own + (0, import_chunk_ZUAR63M7.countFields)(source2, "name", "description") >= 3) return SURE.likely;
  return own + (0, import_chunk_ZUAR63M7.countFields)(source2, "name", "description") >= 2 ? SURE.ifNamed : SURE.not;
}
async function agentsOf(written, file, remarks, team) {
  const agent = agentOf(written, file, remarks, team);
  const agents = { [written.name]: agent };
  for (const [index, { ref, role, required = true }] of (written.dependencies?.agents ?? []).entries()) {
    const key = `${written.name}-${role ?? index + 1}`;
    if (required || findMember(ref, file, [])) Object.assign(agents, await loadMember(ref, key, file, remarks));
    else remarks.notes.push(`the optional agent ${(0, import_chunk_ZUAR63M7.quoted)(ref)} has no file here, and is left out`);
    if (key in agents) agent.subagents = [...agent.subagents ?? [], key];
  }
  return agents;
}
async function teamOf(written, file, remarks) {
  const team = file.parse(TEAM, file.data, "warning");
  const faults = team ? faultsOf(team).map(([field, message]) => `${(0, import_chunk_ZUAR63M7.fieldName)(field)}: ${message}`) : [];
  remarks.unsupported.push(
    ...team ? faults : ["a team whose agents or routing are malformed (kasi validate shows how)"]
  );
  const agents = {};
  if (!team || faults.length > 0) return { agents, flow: { steps: [] } };
  const { type } = team.routing ?? {};
  if ((type === "loop" || type === "conditional") && !team.agents.some(({ handoff: handoff2 }) => handoff2))
    remarks.unsupported.push(`${type} routing without any handoff`);
  for (const { name, triggers } of team.agents)
    if (triggers) remarks.notes.push(`the triggers of the member ${(0, import_chunk_ZUAR63M7.quoted)(name)} are left out`);
  for (const member of team.agents) Object.assign(agents, await agentsOf(member, file, remarks, written));
  return { agents, flow: { steps: teamSteps(team), inputSchema: written.inputs?.schema } };
}
async function soloOf(written, file, remarks) {
  const { name, inputs } = written;
  const flow2 = inputs?.schema && { steps: [turnOf(name, name, [])], inputSchema: inputs.schema };
  return { agents: await agentsOf(written, file, remarks), main: name, flow: flow2 };
}
var FOREIGN, automagent;
var init_automagent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/index.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    (0, import_chunk_ZUAR63M7.init_source)();
    init_agent();
    init_members();
    init_schema();
    init_secrets2();
    init_team();
    init_triggers();
    FOREIGN = ["reasoning_mode", "skills_available", "entrypoints", "event", "runs", "jobs", "structure"];
    automagent = defineFormat({
      name: "automagent",
      dialect: "1.2",
      detect,
      extract(file) {
        checkSecrets(file);
        return file.data;
      },
      schema: AGENT,
      check(agent, file) {
        (0, import_chunk_ZUAR63M7.checkSlips)(file, agent, [...Object.keys(AGENT.shape), ...agent.kind === "team" ? Object.keys(TEAM.shape) : []]);
        checkAgent(agent, file);
        for (const [index, { ref }] of (agent.dependencies?.agents ?? []).entries())
          findMember(ref, file, ["dependencies", "agents", index, "ref"]);
        const team = agent.kind === "team" ? file.parse(TEAM, file.data, "warning") : void 0;
        if (team) checkTeam(team, file);
      },
      async map(written, file) {
        const remarks = { unsupported: [], notes: [] };
        const body = await (written.kind === "team" ? teamOf : soloOf)(written, file, remarks);
        return {
          format: "automagent",
          path: file.source.path,
          name: written.name,
          description: written.description.trim(),
          ...body,
          ...triggersOf(written, remarks),
          unsupported: [...new Set(remarks.unsupported)],
          notes: [...new Set(remarks.notes)]
        };
      }
    });
  }
});
function stagesOf({ agents, workflow }, fault) {
  const roles = agents.map(({ role }) => role);
  const written = workflow?.steps?.length ? workflow.steps : roles.map((agent) => ({ agent, input_from: void 0 }));
  if (written.length > MAX_TURNS || roles.length > MAX_TURNS) {
    fault(["agents"], `has more than ${MAX_TURNS} members or steps`, "Split the team.");
    return [];
  }
  for (const [index, role] of roles.entries())
    if (roles.indexOf(role) < index) fault(["agents", index, "role"], "is used twice", "Rename one.");
  const parallel = workflow?.type === "parallel";
  const ids = written.map(
    ({ agent = "" }, index) => written.findIndex((step3) => step3.agent === agent) < index ? `${agent} (step ${index + 1})` : agent
  );
  let waiting = written.map(({ agent: role = "", input_from }, index) => {
    const field = ["workflow", "steps", index];
    if (!roles.includes(role))
      fault([...field, "agent"], `${(0, import_chunk_ZUAR63M7.quoted)(role)} is no role of the team`, (0, import_chunk_ZUAR63M7.suggest)(role, roles));
    const from = [input_from ?? []].flat().flatMap((name) => {
      const latest = written.findLastIndex(
        (step3, at2) => step3.agent === name && (at2 < index || parallel && at2 > index)
      );
      if (latest < 0)
        fault([...field, "input_from"], `${(0, import_chunk_ZUAR63M7.quoted)(name)} has not run by then`, (0, import_chunk_ZUAR63M7.suggest)(name, ids.slice(0, index)));
      return ids[latest] ?? [];
    });
    return {
      id: ids[index] ?? role,
      role,
      from: input_from || parallel ? from : ids.slice(Math.max(index - 1, 0), index)
    };
  });
  if (!parallel) return waiting.map((turn) => [turn]);
  const stages = [];
  while (waiting.length > 0) {
    const pending = new Set(waiting.map(({ id }) => id));
    const ready = waiting.filter(({ from }) => !from.some((id) => pending.has(id)));
    if (ready.length === 0) {
      fault(
        ["workflow", "steps"],
        `input_from makes a cycle among ${(0, import_chunk_ZUAR63M7.quoted)([...pending].join(", "))}`,
        "Remove one link."
      );
      break;
    }
    stages.push(ready);
    waiting = waiting.filter((turn) => !ready.includes(turn));
  }
  return stages;
}
function delegate(agents, roles, type) {
  for (const role of type === "dynamic" ? roles : roles.slice(0, 1)) {
    const agent = agents[role];
    const others = roles.filter((other) => other !== role && other in agents);
    if (agent && type === "hierarchical") agent.subagents = [...agent.subagents ?? [], ...others];
    else if (agent) agent.handoffs = others;
  }
}
async function map3(team, file) {
  const remarks = { unsupported: [], notes: team.governance ? ["governance is left out"] : [] };
  const agents = {};
  for (const { ref, role } of team.agents) Object.assign(agents, await loadMember(ref, role, file, remarks));
  const stages = stagesOf(team, (field, message) => remarks.unsupported.push(`${(0, import_chunk_ZUAR63M7.fieldName)(field)}: ${message}`));
  const stepOf3 = ({ id, role, from }) => {
    const duty = team.agents.find((member) => member.role === role)?.description ?? "";
    return turnOf(id, role, from, `Your role in the team: ${role}. ${duty}`.trim());
  };
  let steps = stages.flatMap(
    (turns, index) => turns.length > 1 ? [{ kind: "parallel", id: `stage ${index + 1}`, branches: turns.map((turn) => [stepOf3(turn)]) }] : turns.map(stepOf3)
  );
  const type = team.workflow?.type ?? "sequential";
  if (type !== "sequential" && type !== "parallel") {
    const roles = [...new Set([...stages.flat(), ...team.agents].map(({ role }) => role))];
    delegate(agents, roles, type);
    steps = steps.slice(0, 1);
    remarks.notes.push(`${roles[0]} leads this ${type} team, and decides who else works`);
  }
  return {
    format: "automagent-compose",
    path: file.source.path,
    name: team.name,
    description: team.description.trim(),
    agents,
    // Without all its members it is refused, and a dry run has no steps to show.
    flow: { steps: team.agents.every(({ role }) => role in agents) ? steps : [] },
    unsupported: [...new Set(remarks.unsupported)],
    notes: [...new Set(remarks.notes)]
  };
}
var MAX_TURNS, automagentCompose;
var init_compose = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/automagent/compose.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_members();
    init_schema();
    init_secrets2();
    MAX_TURNS = 200;
    automagentCompose = defineFormat({
      name: "automagent-compose",
      dialect: "1.2",
      detect({ shape, data, fileName }) {
        if (shape !== "data" || data.kind === "team") return SURE.not;
        const refs = Array.isArray(data.agents) && data.agents.some((member) => typeof member?.ref === "string");
        if (data.kind === "compose" || refs && "name" in data) return SURE.certain + 1;
        return /^agent-compose\.ya?ml$/.test(fileName) ? SURE.likely + 2 : SURE.not;
      },
      extract(file) {
        checkSecrets(file);
        return file.data;
      },
      schema: COMPOSE,
      check(team, file) {
        (0, import_chunk_ZUAR63M7.checkSlips)(file, team, Object.keys(COMPOSE.shape));
        for (const [index, { ref }] of team.agents.slice(0, MAX_TURNS).entries())
          findMember(ref, file, ["agents", index, "ref"]);
        stagesOf(team, (...fault) => file.warn(...fault));
      },
      map: map3
    });
  }
});
function breachesOf(manifest, type) {
  const breaches = [];
  const add = (field, rule, message, cure) => breaches.push({ field, rule, message, cure });
  const fits = (value, form) => typeof value === "string" && form.test(value);
  const { name, version, status } = manifest;
  if (!name) add(["name"], "required_field", "is missing", "Add it.");
  else if (!fits(name, NAME))
    add(["name"], "naming_convention", `${(0, import_chunk_ZUAR63M7.quoted)(name)} breaks the naming rule`, "Use a-z, 0-9 and inner dots.");
  if (!version) add(["version"], "required_field", "is missing", "Add it.");
  else if (!fits(version, SEMANTIC_VERSION))
    add(["version"], "semantic_versioning", `${(0, import_chunk_ZUAR63M7.quoted)(version)} is not a semantic version`, "Write it as 1.0.0.");
  const holders = type === "agent" ? [[[], manifest]] : (0, import_chunk_YS7CIJEK.asList)(manifest.entrypoints).map((entry, i) => [["entrypoints", i], entry]);
  for (const [field, holder] of holders)
    for (const permission of (0, import_chunk_YS7CIJEK.asList)((0, import_chunk_YS7CIJEK.asObject)(holder).permissions)) {
      const [base = ""] = typeof permission === "string" ? permission.split(":", 1) : [];
      if (PERMISSIONS.includes(base)) continue;
      const message = `${(0, import_chunk_ZUAR63M7.quoted)(permission)} is not an allowed permission`;
      add([...field, "permissions"], "allowed_permissions", message, (0, import_chunk_ZUAR63M7.suggest)(base, PERMISSIONS));
    }
  if (!STATUSES.some((allowed) => allowed === status)) {
    const message = status ? `${(0, import_chunk_ZUAR63M7.quoted)(status)} is not allowed` : "is missing";
    add(["status"], "allowed_status", message, (0, import_chunk_ZUAR63M7.suggest)(status, STATUSES));
  }
  return breaches.slice(0, 200);
}
function checkPolicy(file, type) {
  const faulted = new Set(file.problems.flatMap(({ severity, field }) => severity === "error" ? field : []));
  const breaches = breachesOf((0, import_chunk_YS7CIJEK.asObject)(file.data), type);
  for (const { field, message, cure } of breaches) if (!faulted.has((0, import_chunk_ZUAR63M7.fieldName)(field))) file.error(field, message, cure);
  return breaches;
}
function applyPolicy(format, file) {
  const type = GOVERNED[format];
  const readable = file && !file.source.yaml?.fault;
  const violations = (type && readable ? checkPolicy(file, type) : []).map(({ field, rule, message, cure }) => ({
    field: (0, import_chunk_ZUAR63M7.fieldName)(field),
    rule,
    message: `${(0, import_chunk_ZUAR63M7.fieldName)(field)}: ${message}. ${cure}`,
    severity: "error"
  }));
  const count2 = violations.length;
  const passed = type ? "All policy checks passed" : "No policy applies";
  return {
    success: Boolean(readable) && count2 === 0,
    manifest_type: type ?? "unknown",
    violations,
    violation_count: count2,
    message: !readable ? "Could not be read" : count2 > 0 ? `Found ${count2} policy violation(s)` : passed
  };
}
var SEMANTIC_VERSION, STATUSES, PERMISSIONS, NAME, GOVERNED;
var init_policy = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/policy.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    SEMANTIC_VERSION = /^\d+\.\d+\.\d+(?:-[a-zA-Z0-9.-]+)?$/;
    STATUSES = ["draft", "active", "deprecated", "archived"];
    PERMISSIONS = ["filesystem", "network", "read", "write"];
    NAME = /^[a-z][a-z0-9.]*[a-z0-9]$/;
    GOVERNED = { "betty-skill": "skill", "betty-agent": "agent" };
  }
});
function registryEntries(project) {
  const text10 = (0, import_chunk_NQL2BI4J.sourceLines)((0, import_chunk_LFYDB7WC.inProject)(project, "registry", "agents.json"), REGISTRY_LIMIT)?.join("\n") ?? "";
  return (0, import_chunk_YS7CIJEK.asList)((0, import_chunk_YS7CIJEK.parseObject)(text10)?.agents).map(import_chunk_YS7CIJEK.asObject);
}
var IMPORT_MARK, REGISTRY_LIMIT, agentsFolder, subagentName, registeredPaths;
var init_specialists = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/specialists.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    IMPORT_MARK = "# Imported by kasi from";
    REGISTRY_LIMIT = 16 * import_chunk_NQL2BI4J.MB;
    agentsFolder = (project) => (0, import_node_path7.join)(project, ".claude", "agents");
    subagentName = (name) => (name.slice(0, 64).normalize("NFC").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
    registeredPaths = (project) => registryEntries(project).flatMap(
      ({ path: path2, status }) => typeof path2 === "string" && status !== "archived" ? (0, import_node_path7.resolve)(project, path2) : []
    );
  }
});
function rootsOf(file) {
  const top = (0, import_chunk_LFYDB7WC.checkoutOf)(file.source.folder);
  return [...(0, import_chunk_LFYDB7WC.ancestors)(file.source.folder).filter((folder) => !top || liesIn(folder, top)), file.project];
}
function skillsOf2(file) {
  const path2 = rootsOf(file).flatMap((folder) => [(0, import_node_path8.join)(folder, "registry", "skills.json"), (0, import_chunk_LFYDB7WC.inProject)(folder, "registry", "skills.json")]).find((one) => (0, import_node_fs5.existsSync)(one));
  if (!path2) return "there is no registry/skills.json above it";
  return file.once(`skills ${path2}`, () => {
    try {
      const skills = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readText)(path2, REGISTRY_LIMIT) ?? "")?.skills;
      if (!Array.isArray(skills)) return `${path2} is not JSON with a "skills" list`;
      return new Map(skills.map(import_chunk_YS7CIJEK.asObject).map((skill) => [(0, import_chunk_YS7CIJEK.asString)(skill.name) ?? "", skill]));
    } catch (error) {
      return (0, import_chunk_MCXJUDIM.messageOf)(error).replace(/\.$/, "");
    }
  });
}
function folderOf(file, kind, name) {
  if (!/^\w[\w.-]{0,200}$/.test(name)) return void 0;
  return rootsOf(file).map((root) => (0, import_node_path8.join)(root, kind, name)).find((folder) => liesIn(folder, file.root) && (0, import_node_fs5.existsSync)(folder));
}
function parameterOf(written) {
  const fields = typeof written === "string" ? { name: written } : (0, import_chunk_YS7CIJEK.asObject)(written);
  const name = (0, import_chunk_YS7CIJEK.asString)(fields.name) ?? "value";
  const isSwitch = fields.type === "boolean";
  const dashed = isSwitch ? `--${name}` : void 0;
  return {
    name: name.replace(/^--?/, ""),
    flag: name.startsWith("-") ? name : dashed,
    isSwitch,
    required: fields.required === true,
    fallback: String(fields.default ?? ""),
    description: (0, import_chunk_YS7CIJEK.asString)(fields.description)?.trim() ?? ""
  };
}
function handlerIn(file, folder, manifest, place) {
  const entry = (0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_YS7CIJEK.asList)(manifest.entrypoints)[0]);
  const usual = `${(0, import_chunk_YS7CIJEK.asString)(manifest.name)?.replaceAll(".", "_")}.py`;
  const found = [(0, import_chunk_YS7CIJEK.asString)(entry.handler) ?? usual, usual].map((name) => (0, import_node_path8.resolve)(folder, name)).find((path3) => Object.hasOwn(RUNTIMES, (0, import_node_path8.extname)(path3)) && (0, import_node_fs5.existsSync)(path3));
  const path2 = found && file.locate(found, place);
  if (!path2) return void 0;
  const parameters = (0, import_chunk_YS7CIJEK.asList)(entry.parameters ?? manifest.inputs).map(parameterOf);
  return { path: path2, command: `${RUNTIMES[(0, import_node_path8.extname)(path2)]} ${(0, import_chunk_GHBBKITP.shellWord)(path2)}`, parameters };
}
function handlerOf(file, name, place) {
  const known = skillsOf2(file);
  const entry = (typeof known === "string" ? void 0 : known.get(name)) ?? {};
  const registered = (0, import_chunk_YS7CIJEK.asString)(entry.path) && (0, import_node_path8.resolve)(file.project, String(entry.path));
  const folder = folderOf(file, "skills", name) ?? (registered && (0, import_node_path8.dirname)(registered));
  if (!folder) return void 0;
  const path2 = [(0, import_node_path8.join)(folder, "skill.yaml"), registered].find((one) => one && (0, import_node_fs5.existsSync)(one));
  const manifest = path2 ? file.readSource(path2, place)?.data : void 0;
  return handlerIn(file, folder, { ...entry, ...manifest, name }, place);
}
function usageOf({ command, parameters }) {
  const words2 = parameters.map(({ name, flag: flag7, isSwitch, required }) => {
    const word = [flag7, isSwitch ? void 0 : `<${name}>`].filter(Boolean).join(" ");
    return required ? word : `[${word}]`;
  });
  const explained = parameters.flatMap(({ name, description }) => description ? `
  ${name}: ${description}` : []);
  return `${[command, ...words2].join(" ")}${explained.join("")}`;
}
function callStep(id, command, args) {
  const env = {};
  const words2 = args.map(({ value, spell }, index) => {
    if (!spell && value.every((part) => typeof part === "string")) return (0, import_chunk_GHBBKITP.shellWord)(value.join(""));
    const variable = `SKILL_ARG_${index + 1}`;
    env[variable] = value;
    return spell ? spell(variable) : `"$${variable}"`;
  });
  return { id, kind: "code", language: "bash", source: { inline: [command, ...words2].join(" ") }, env };
}
function argumentOf({ name, flag: flag7, isSwitch, fallback }) {
  const option = flag7 ? `${(0, import_chunk_GHBBKITP.shellWord)(flag7)} ` : "";
  return {
    value: [{ path: ["slots", name], missing: fallback }],
    spell: (variable) => isSwitch && /^[\w-]+$/.test(flag7 ?? "") ? `$([ "$${variable}" = true ] && printf %s ${flag7})` : `\${${variable}:+${option}"$${variable}"}`
  };
}
var RUNTIMES;
var init_betty_skills = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/betty-skills.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_paths();
    init_specialists();
    RUNTIMES = { ".py": "python3", ".sh": "bash", ".js": "node", ".mjs": "node" };
  }
});
function checkSkills(file) {
  const wanted2 = (0, import_chunk_YS7CIJEK.asList)((0, import_chunk_YS7CIJEK.asObject)(file.data).skills_available).slice(0, 500);
  const known = wanted2.length > 0 ? skillsOf2(file) : /* @__PURE__ */ new Map();
  const cure = "Enter it with kasi register <skill.yaml>.";
  if (typeof known === "string") {
    file.error(["skills_available"], `cannot be checked: ${known}`, "Enter each with kasi register <skill.yaml>.");
    return;
  }
  for (const [index, name] of wanted2.entries())
    if (typeof name === "string" && !known.has(name))
      file.error(
        ["skills_available", index],
        `${(0, import_chunk_ZUAR63M7.quoted)(name)} is not in the skill registry`,
        (0, import_chunk_ZUAR63M7.suggest)(name, [...known.keys()], cure)
      );
}
function agentWith(skills, agent, file) {
  const known = skillsOf2(file);
  const about = (name2) => [name2, typeof known === "string" ? "" : (0, import_chunk_YS7CIJEK.asString)(known.get(name2)?.description)?.trim()].filter(Boolean).join(": ");
  const scripted = skills.flatMap(({ name: name2, handler }) => handler ? { name: name2, handler } : []);
  const described = skills.flatMap(({ name: name2, handler }) => handler ? [] : name2);
  const permissions = (0, import_chunk_YS7CIJEK.asList)(agent.permissions).map((one) => (0, import_chunk_YS7CIJEK.asString)(one) ?? JSON.stringify(one));
  const prompt = sections([
    ["", (0, import_chunk_YS7CIJEK.asString)(agent.system_prompt) ?? `You are ${agent.name}. ${agent.description}`],
    ["Capabilities", agent.capabilities],
    [
      "Skills (run each with Bash, starting exactly as shown)",
      scripted.map(({ name: name2, handler }) => `${about(name2)}
  ${usageOf(handler)}`)
    ],
    ["Skills (do their work yourself, with the tools that you have)", described.map(about)],
    ["Workflow", agent.workflow_pattern],
    ["Errors", agent.error_handling],
    ["Output", agent.output],
    ["Attempts", agent.reasoning_mode === "oneshot" ? "Make one attempt." : "Check your result, and refine it."]
  ]);
  const tools2 = GRANTS.flatMap(([form, granted]) => permissions.some((one) => form.test(one)) ? granted : []);
  tools2.push(...scripted.map(({ handler }) => `Bash(${handler.command}:*)`));
  const scripts = scripted.length > 0 ? scripted.map(({ handler }) => handler.path) : void 0;
  const unmapped = permissions.filter((one) => !GRANTS.some(([form]) => form.test(one)));
  const notes = [
    ...described.length > 0 ? [`skills are described to the agent, and their scripts are not run: ${described.join(", ")}`] : [],
    ...unmapped.map((one) => `the permission ${(0, import_chunk_ZUAR63M7.quoted)(one)} matches no tool`)
  ];
  const { name, description } = agent;
  return singleAgent(
    file,
    "betty-agent",
    { name, description: description.trim(), prompt: [prompt], tools: tools2 },
    { notes, scripts }
  );
}
var texts4, NOT_SEMANTIC, agentSchema, agentLists, skillSchema, GRANTS, bettyAgent, bettySkill;
var init_betty = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/betty.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_policy();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_single_agent();
    (0, import_chunk_ZUAR63M7.init_source)();
    init_betty_skills();
    texts4 = import_zod6.z.array(import_zod6.z.string());
    NOT_SEMANTIC = "is not a semantic version. Write it as 1.0.0.";
    agentSchema = import_zod6.z.looseObject({
      name: import_zod6.z.string().regex(/^[a-z][a-z0-9._-]*$/, 'has the wrong form. Begin with a-z, then use a-z, 0-9, ".", "_" or "-".'),
      // `1.0` is a number, and quotes would not mend it.
      version: import_zod6.z.string({ error: ({ input }) => input === void 0 ? void 0 : NOT_SEMANTIC }).regex(SEMANTIC_VERSION, NOT_SEMANTIC),
      description: import_zod6.z.string(),
      capabilities: texts4.min(1),
      skills_available: texts4.min(1),
      reasoning_mode: import_zod6.z.enum(["iterative", "oneshot"]),
      status: import_zod6.z.enum(STATUSES).optional()
    });
    agentLists = import_zod6.z.looseObject({ tags: texts4.nullish(), dependencies: texts4.nullish() });
    skillSchema = import_zod6.z.looseObject({
      entrypoints: import_zod6.z.array(import_zod6.z.looseObject({ permissions: import_zod6.z.array(import_zod6.z.unknown()).optional() })).optional()
    });
    GRANTS = [
      [/^(?:filesystem(?::read)?|read)$/, ["Read", "Grep", "Glob"]],
      [/^(?:filesystem(?::write)?|write)$/, ["Edit", "Write"]],
      [/^network(?::https?|:read)?$/, ["WebFetch"]]
    ];
    bettyAgent = defineFormat({
      name: "betty-agent",
      dialect: "1.1",
      detect(source2) {
        if (source2.shape !== "data") return SURE.not;
        if ((0, import_chunk_ZUAR63M7.countFields)(source2, "reasoning_mode", "skills_available") > 0) return SURE.certain + 1;
        if (!/^agent\.ya?ml$/.test(source2.fileName) || (0, import_chunk_ZUAR63M7.countFields)(source2, "model", "instructions", "apiVersion") > 0)
          return SURE.not;
        const dotted = (0, import_chunk_YS7CIJEK.asString)(source2.data.name)?.includes(".");
        return (0, import_chunk_ZUAR63M7.countFields)(source2, "version") && (dotted || (0, import_chunk_ZUAR63M7.countFields)(source2, "capabilities")) ? SURE.likely : SURE.not;
      },
      extract(file) {
        checkSkills(file);
        return file.data;
      },
      schema: agentSchema,
      check(agent, file) {
        file.parse(agentLists, agent, "warning");
        (0, import_chunk_ZUAR63M7.checkSlips)(file, agent, [
          ...Object.keys({ ...agentSchema.shape, ...agentLists.shape }),
          "permissions",
          "system_prompt",
          "workflow_pattern"
        ]);
        if (!agent.description.trim()) file.warn(["description"], "is empty", "Say what the agent is for.");
      },
      map(agent, file) {
        const skills = agent.skills_available.map((name, index) => ({
          name,
          handler: handlerOf(file, name, ["skills_available", index])
        }));
        const definition = agentWith(skills, agent, file);
        const former = () => ({
          definition: agentWith(
            skills.map(({ name }) => ({ name })),
            agent,
            file
          ),
          lacks: "its skills' scripts"
        });
        return definition.scripts ? { ...definition, former } : definition;
      }
    });
    bettySkill = defineFormat({
      name: "betty-skill",
      dialect: "1.1",
      detect(source2) {
        if (source2.shape !== "data") return SURE.not;
        const marks = (0, import_chunk_ZUAR63M7.countFields)(source2, "entrypoints", "inputs", "outputs", "status");
        if (/^skill\.ya?ml$/.test(source2.fileName))
          return marks > 0 ? SURE.certain : /\/skills\/[^/]+\/[^/]+$/.test(source2.slashed) ? SURE.likely : SURE.ifNamed;
        const listed3 = Array.isArray(source2.data.entrypoints) || Array.isArray(source2.data.inputs);
        return listed3 && marks > 1 && (0, import_chunk_ZUAR63M7.countFields)(source2, "name", "version") === 2 ? SURE.likely + 20 : SURE.not;
      },
      // The policy is the one check that Betty's shipped skills are held to.
      extract(file) {
        checkPolicy(file, "skill");
        return file.data;
      },
      schema: skillSchema,
      check(skill, file) {
        for (const key of ["description", "inputs", "outputs"])
          if (!(key in skill)) file.warn([key], "is missing", "Add it.");
        for (const [index, { handler }] of (skill.entrypoints ?? []).slice(0, 100).entries())
          if (typeof handler === "string") file.locate(handler, ["entrypoints", index, "handler"]);
      },
      map(skill, file) {
        const [name, description] = [String(skill.name), (0, import_chunk_YS7CIJEK.asString)(skill.description)?.trim() ?? ""];
        const handler = handlerIn(file, file.source.folder, skill, ["entrypoints"]);
        const parameters = handler?.parameters ?? [];
        const steps = handler ? [callStep(name, handler.command, parameters.map(argumentOf))] : [];
        const requiredSlots = parameters.filter(({ required, fallback }) => required && !fallback).map((one) => one.name);
        return {
          format: "betty-skill",
          path: file.source.path,
          name,
          description,
          agents: {},
          flow: { steps, requiredSlots },
          scripts: handler && [handler.path],
          unsupported: handler ? [] : ["a skill with no Python, Bash or JavaScript handler beside it"]
        };
      }
    });
  }
});
function checkHook(file, manifest, above = []) {
  for (const error of (0, import_chunk_2C6VKW7A.manifestErrors)(manifest)) {
    const missing = /^Missing required fields: (.*)/.exec(error)?.[1];
    for (const key of missing?.split(", ") ?? []) file.error([...above, key], "is missing", "Add it.");
    if (missing) continue;
    const field = /^(?:Invalid )?([\w.]+)/.exec(error)?.[1]?.split(".") ?? [];
    const stop = error.search(/'\. (?:It|Must) /) + 1;
    file.error(
      [...above, ...field],
      stop ? error.slice(0, stop) : error,
      stop ? `${error.slice(stop + 2)}.` : "Change it."
    );
  }
}
var isLiveList, bettyHook, entries, bettyRegistry;
var init_betty_hook = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/betty-hook.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_XPZODRP2.init_rules)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_reader();
    (0, import_chunk_ZUAR63M7.init_source)();
    init_specialists();
    isLiveList = (source2) => /\/\.claude\/hooks\.ya?ml$/.test(source2.slashed) && "hooks" in source2.data;
    bettyHook = defineFormat({
      name: "betty-hook",
      dialect: "1.1",
      detect(source2) {
        if (source2.shape !== "data" || /\.json$/i.test(source2.fileName)) return SURE.not;
        const ownEvent = /^on_/.test((0, import_chunk_YS7CIJEK.asString)(source2.data.event) ?? "");
        if (ownEvent || (0, import_chunk_ZUAR63M7.countFields)(source2, "event", "command") === 2 || /\.kasidit[\\/]hooks$/.test(source2.folder))
          return SURE.certain;
        if ((0, import_chunk_ZUAR63M7.countFields)(source2, "command", "blocking", "on_failure", "when") > 1 && (0, import_chunk_ZUAR63M7.countFields)(source2, "name"))
          return SURE.likely + 20;
        return isLiveList(source2) || (0, import_chunk_ZUAR63M7.countFields)(source2, "command", "event") && (0, import_chunk_ZUAR63M7.countFields)(source2, "version") ? SURE.ifNamed : SURE.not;
      },
      schema: import_zod7.z.looseObject({}),
      check(manifest, file) {
        if (isLiveList(file.source))
          file.error(["hooks"], "a list of live hooks, and no manifest", "Write one for each with kasi rules define.");
        else checkHook(file, manifest);
        (0, import_chunk_ZUAR63M7.checkSlips)(file, manifest, ["when", "blocking", "timeout", "on_failure", "status", "tags"]);
        (0, import_chunk_ZUAR63M7.checkSlips)(file, manifest.when, ["pattern", "glob"], ["when"]);
      }
    });
    entries = import_zod7.z.array(import_zod7.z.looseObject({ name: import_zod7.z.string() })).optional();
    bettyRegistry = defineFormat({
      name: "betty-registry",
      dialect: "1.2",
      sizeLimit: REGISTRY_LIMIT,
      detect: (source2) => "registry_version" in source2.data && (0, import_chunk_ZUAR63M7.countFields)(source2, "hooks", "agents", "skills") > 0 ? SURE.certain : SURE.not,
      schema: import_zod7.z.looseObject({ registry_version: import_zod7.z.string(), hooks: entries, agents: entries, skills: entries }),
      check({ hooks: hooks2 = [], agents = [] }, file) {
        for (const [index, hook] of hooks2.entries()) checkHook(file, hook, ["hooks", index]);
        const above = (0, import_node_path9.dirname)(file.source.folder);
        for (const [index, { path: path2 }] of agents.entries()) {
          if (typeof path2 !== "string") continue;
          const higher = (0, import_node_path9.basename)(above) === ".kasidit" || !(0, import_node_fs6.existsSync)((0, import_node_path9.resolve)(above, path2)) && (0, import_node_fs6.existsSync)((0, import_node_path9.resolve)(above, "..", path2));
          file.locate(path2, ["agents", index, "path"], { from: higher ? (0, import_node_path9.dirname)(above) : above });
        }
      }
    });
  }
});
function filledIn(text10, required) {
  return templateOf(text10, VARIABLE2, (written) => {
    const [name = "", ...fallback] = written.split(":-");
    if (fallback.length === 0) required.add(name);
    return { path: ["slots", name], missing: fallback.length > 0 ? fallback.join(":-") : void 0 };
  });
}
function agentFileOf(file, name, index) {
  const folder = folderOf(file, "agents", name);
  const path2 = folder && (0, import_node_path10.join)(folder, "agent.yaml");
  return path2 && (0, import_node_fs7.existsSync)(path2) ? file.locate(path2, ["steps", index, "agent"]) : void 0;
}
function check({ steps }, file) {
  for (const [index, one] of steps.entries()) {
    const { skill, agent } = one;
    (0, import_chunk_ZUAR63M7.checkSlips)(file, one, Object.keys(stepFields.shape), ["steps", index]);
    if (agent !== void 0 && !agentFileOf(file, agent, index))
      file.warn(["steps", index, "agent"], `${(0, import_chunk_ZUAR63M7.quoted)(agent)} is no agent here`, "Add agents/<name>/agent.yaml.");
    if (skill !== void 0 && !OUR_COMMANDS.has(skill) && !handlerOf(file, skill, ["steps", index, "skill"]))
      file.warn(["steps", index, "skill"], `${(0, import_chunk_ZUAR63M7.quoted)(skill)} has no script here`, "Add it under skills/<name>/.");
  }
}
async function map4(workflow, file) {
  const [steps, failures] = [[], []];
  const [required, scripts, notes] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const agents = {};
  const unsupported = [];
  for (const [index, { skill = "", agent, args = [], input, required: needed }] of workflow.steps.entries()) {
    const id = `${index + 1} ${agent ?? skill}`;
    if (agent !== void 0) {
      const path3 = agentFileOf(file, agent, index);
      const loaded = path3 ? await file.load(path3, "betty-agent") : void 0;
      if (!loaded) unsupported.push(`the agent ${(0, import_chunk_ZUAR63M7.quoted)(agent)}, which is not a file of this project`);
      Object.assign(agents, loaded?.agents);
      for (const script of loaded?.scripts ?? []) scripts.add(script);
      for (const note of loaded?.notes ?? []) notes.add(note);
      const prompt = input ? filledIn(input, required) : [{ path: ["previous"] }];
      if (loaded) steps.push({ id, kind: "prompt", agent: loaded.name, prompt });
      continue;
    }
    const handler = handlerOf(file, skill, ["steps", index, "skill"]);
    const ours = OUR_COMMANDS.get(skill);
    if (handler) scripts.add(handler.path);
    else if (ours) notes.add(`${skill} has no script here, so kasi ${ours} runs in its place`);
    else {
      unsupported.push(`the skill ${(0, import_chunk_ZUAR63M7.quoted)(skill)}, which has no script in this project`);
      continue;
    }
    const command = handler?.command ?? `node ${(0, import_chunk_GHBBKITP.shellWord)((0, import_chunk_LFYDB7WC.inPlugin)("bin", "kasi"))} ${ours}`;
    const values = args.map((text10) => ({ value: filledIn(text10, required) }));
    const goesOn = needed === false || workflow.fail_fast === false && !needed;
    const call2 = { ...callStep(id, command, values), miss: goesOn ? "next" : void 0 };
    steps.push(call2);
    if (goesOn && needed !== false) failures.push(failureOf(call2));
  }
  const { path: path2 } = file.source;
  return {
    format: "betty-workflow",
    path: path2,
    name: workflow.name ?? (0, import_node_path10.basename)(path2, (0, import_node_path10.extname)(path2)),
    description: workflow.description?.trim() ?? "",
    agents,
    flow: { steps: [...steps, ...failures], requiredSlots: [...required] },
    scripts: [...scripts],
    unsupported,
    notes: [...notes]
  };
}
var stepFields, step, schema3, OUR_COMMANDS, VARIABLE2, failureOf, bettyWorkflow;
var init_betty_workflow = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/betty-workflow.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_betty_skills();
    init_placeholders();
    stepFields = import_zod8.z.looseObject({
      skill: import_zod8.z.string().optional(),
      agent: import_zod8.z.string().optional(),
      args: import_zod8.z.array(import_zod8.z.string()).max(200).optional(),
      input: import_zod8.z.string().nullish(),
      required: import_zod8.z.boolean().optional()
    });
    step = stepFields.refine(
      ({ skill, agent }) => skill === void 0 !== (agent === void 0),
      'must do exactly one thing. Give it "skill" or "agent".'
    );
    schema3 = import_zod8.z.looseObject({
      name: import_zod8.z.string().optional(),
      description: import_zod8.z.string().nullish(),
      fail_fast: import_zod8.z.boolean().optional(),
      steps: import_zod8.z.array(step).min(1).max(200)
    });
    OUR_COMMANDS = /* @__PURE__ */ new Map([
      ["hook.register", "rules register"],
      ["agent.define", "register"],
      ["skill.define", "register"],
      ["policy.enforce", "validate --policy"],
      ["workflow.validate", "validate"]
    ]);
    VARIABLE2 = /\$\{(\w{1,200}(?::-[^{}]{0,2000})?)\}/g;
    failureOf = ({ id }) => ({
      id: `${id} failed`,
      kind: "value",
      value: { path: ["steps", id] },
      when: [{ path: ["steps", id, "exit_code"], test: "differs", value: 0 }],
      next: { fail: `step "${id}" failed, and the others ran.` }
    });
    bettyWorkflow = defineFormat({
      name: "betty-workflow",
      dialect: "1.1",
      detect({ shape, data, slashed }) {
        if (shape !== "data") return SURE.not;
        const steps = (0, import_chunk_YS7CIJEK.asList)(data.steps).map(import_chunk_YS7CIJEK.asObject);
        if (steps.some((one) => "skill" in one && "args" in one)) return SURE.likely + 20;
        const calls = steps.some((one) => "skill" in one || "agent" in one);
        if (!calls) return SURE.not;
        return /\/workflows\/[^/]+\.ya?ml$/.test(slashed) ? SURE.likely : SURE.ifNamed;
      },
      schema: schema3,
      check,
      map: map4
    });
  }
});
function claudeModel(written) {
  const words2 = (written ?? "").toLowerCase().split(/[^a-z0-9]+/);
  if (!written || ["inherit", "default"].includes(written)) return { model: void 0, foreign: false };
  if (HOST_ALIAS.test(written.toLowerCase())) return { model: written.toLowerCase(), foreign: false };
  const isClaudeArn = BEDROCK_PROFILE.test(written) || written.startsWith("arn:") && words2.includes("claude");
  if (isClaudeArn) return { model: written, foreign: false };
  const tier = import_chunk_2BPB7U7W.TIERS.find((name) => words2.includes(name));
  if (tier) return { model: written.endsWith("[1m]") ? `${tier}[1m]` : tier, foreign: false };
  if (/^claude-[\w.-]+(?:\[1m\])?$/.test(written)) return { model: written, foreign: false };
  if (words2.some((word) => SMALL.has(word))) return { model: "haiku", foreign: true };
  return { model: words2.some((word) => LARGE.has(word)) ? "opus" : "sonnet", foreign: true };
}
var SMALL, LARGE, HOST_ALIAS, BEDROCK_PROFILE, EFFORTS, effortOf;
var init_models = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/models.ts"() {
    "use strict";
    (0, import_chunk_2BPB7U7W.init_tier)();
    SMALL = /* @__PURE__ */ new Set(["mini", "nano", "lite", "flash", "small", "tiny", "instant", "fast"]);
    LARGE = /* @__PURE__ */ new Set(["pro", "ultra", "max", "large", "o1", "o3"]);
    HOST_ALIAS = /^(?:opus|sonnet|haiku|fable|best|opusplan)(?:\[1m\])?$/;
    BEDROCK_PROFILE = /^arn:[\w-]{1,20}:bedrock:[\w-]{0,30}:\d{0,12}:(?:application-inference-profile|provisioned-model)\//;
    EFFORTS = { low: ["none", "minimal", "low"], medium: ["medium"], high: ["high", "xhigh", "max"] };
    effortOf = (written) => ["low", "medium", "high"].find((level) => EFFORTS[level].some((name) => name === written));
  }
});
function toolList(value) {
  const entries2 = [];
  for (const text10 of [value].flat().filter((item) => typeof item === "string")) {
    let [entry, depth] = ["", 0];
    for (const char of text10.slice(0, 1e5)) {
      depth = Math.max(0, depth + Number(char === "(") - Number(char === ")"));
      if (depth > 0 || !/[\s,]/.test(char)) entry += char;
      else {
        entries2.push(entry);
        entry = "";
      }
    }
    entries2.push(entry);
  }
  return entries2.filter(Boolean).slice(0, 500);
}
function checkTools(file, key) {
  const rules2 = toolList(file.source.data[key]);
  let usable = 0;
  for (const rule of rules2) {
    const tool2 = toolOf(rule);
    const successor = RETIRED.get(tool2);
    const unknown = (cure) => file.warn([key], `${(0, import_chunk_ZUAR63M7.quoted)(tool2)} is not a tool, so it is ignored`, cure);
    if (successor) {
      if (!rules2.includes(successor)) unknown(`Use ${successor}.`);
    } else if (tool2 === "*" || tool2.startsWith("mcp__") || TOOLS2.includes(tool2)) usable++;
    else unknown((0, import_chunk_ZUAR63M7.suggest)(tool2, TOOLS2, "Use a tool such as Read, or mcp__<server>__<tool> for a server's."));
    if (rule.includes("(") && !rule.endsWith(")"))
      file.warn([key], `${(0, import_chunk_ZUAR63M7.quoted)(rule)} is not closed`, 'End it with ")".');
    else if (/^Bash\(.*:[_.]\)$/.test(rule))
      file.warn([key], `${(0, import_chunk_ZUAR63M7.quoted)(rule)} matches no real command`, 'End a prefix with ":*".');
  }
  return usable;
}
function checkModel(file) {
  const { model: model2 } = file.source.data;
  const aliases = ["inherit", "default", "sonnet", "opus", "haiku", "fable", "opusplan", "best"];
  if (typeof model2 !== "string" || aliases.includes(model2.toLowerCase().replace(/\[1m\]$/, ""))) return;
  if (!/claude-.*\d|^arn:/.test(model2.slice(0, 200)))
    file.warn(["model"], `${(0, import_chunk_ZUAR63M7.quoted)(model2)} is not a Claude model, so requests may fail`, (0, import_chunk_ZUAR63M7.suggest)(model2, aliases));
}
function checkEarlyEnd(file) {
  const { text: text10, bodyLine } = file.source;
  const line = text10.slice(0, text10.indexOf("---", 3)).split("\n").length;
  if (line < bodyLine - 1) file.warn({ line }, '"---" ends the front matter here, so the rest is lost', "Remove it.");
}
function checkFields(file, schema6, misplaced) {
  const { data } = file.source;
  const known = Object.keys(schema6.shape);
  file.parse(schema6, data, "warning");
  for (const key of Object.keys(data).slice(0, 200)) {
    if (known.includes(key)) continue;
    const sibling = (0, import_chunk_ZUAR63M7.nearest)(key, Object.keys(misplaced));
    const meant = (0, import_chunk_ZUAR63M7.nearest)(key, known) ?? (sibling && misplaced[sibling]);
    if (meant && !(meant in data)) (0, import_chunk_ZUAR63M7.warnOfSlip)(file, [key], meant);
  }
  for (const [event, groups] of Object.entries((0, import_chunk_YS7CIJEK.asObject)(data.hooks)).slice(0, 100))
    if (!EVENTS.includes(event) && (0, import_chunk_YS7CIJEK.asList)(groups).length > 0)
      file.warn(["hooks", event], "is not a known event", (0, import_chunk_ZUAR63M7.suggest)(event, EVENTS, "Use one such as PreToolUse."));
  checkModel(file);
  checkEarlyEnd(file);
}
function mend({ text: text10, body }) {
  const head = text10.slice(0, text10.length - body.length).replace(/^([a-zA-Z_-]+): (.+)$/gm, (line, key, written) => {
    const value = written.trim();
    const plain = /^(["']).*\1$|^[|>][+-]?$/.test(value) || !/[{}[\]*&#!|>%@`]|: /.test(value);
    return plain ? line : `${key}: ${JSON.stringify(value)}`;
  }).replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
  return head + body;
}
function homeOf({ slashed }, kind) {
  const own = slashed.lastIndexOf(`/.claude/${kind}/`);
  if (own >= 0) return { folder: slashed.slice(0, own + "/.claude".length), plugin: false };
  const at2 = slashed.lastIndexOf(`/${kind}/`);
  const folder = (0, import_node_path11.dirname)(slashed.slice(0, at2 + 2));
  return at2 >= 0 && (0, import_node_fs8.existsSync)((0, import_node_path11.join)(folder, ".claude-plugin")) ? { folder, plugin: true } : void 0;
}
function hiddenFrontMatter({ shape, yaml, text: text10 }) {
  if (shape === "data" && text10.startsWith("---"))
    return ["the front matter is not closed", 'End it with a "---" line.'];
  if (shape === "markdown" && yaml) return void 0;
  const meant = /^(?:\s{0,200}-{2,5}[ \t]{0,20}\n)?(?:name|description):/.test(text10);
  return meant ? ["the front matter is not seen", 'Make "---" the very first line, and end it with another.'] : void 0;
}
var words, TOOLS2, RETIRED, EVENTS, anything, names2, flag, effort, hooks, toolOf;
var init_claude_fields = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/claude-fields.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_MBJ74BOA.init_tools)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    words = (text10) => text10.split(/\s+/);
    TOOLS2 = (0, import_chunk_MBJ74BOA.hostTools)();
    RETIRED = /* @__PURE__ */ new Map([
      ["LS", "Glob"],
      ["MultiEdit", "Edit"],
      ["NotebookRead", "Read"],
      ["TodoRead", "TaskList"],
      ["SlashCommand", "Skill"]
    ]);
    EVENTS = words(`PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionRequest PermissionDenied Stop StopFailure
  SubagentStart SubagentStop SessionStart SessionEnd UserPromptSubmit UserPromptExpansion Notification PreCompact PostCompact
  Setup TeammateIdle TaskCreated TaskCompleted Elicitation ElicitationResult ConfigChange WorktreeCreate WorktreeRemove
  InstructionsLoaded CwdChanged FileChanged`);
    anything = import_zod9.z.unknown().optional();
    names2 = import_zod9.z.union([import_zod9.z.string(), import_zod9.z.array(import_zod9.z.string())]).nullish();
    flag = import_zod9.z.union([import_zod9.z.boolean(), import_zod9.z.enum(["true", "false"])]).nullish();
    effort = import_zod9.z.union([import_zod9.z.enum(["low", "medium", "high", "xhigh", "max"]), import_zod9.z.int().positive()]).nullish();
    hooks = import_zod9.z.record(
      import_zod9.z.string(),
      import_zod9.z.array(import_zod9.z.looseObject({ matcher: import_zod9.z.string().optional(), hooks: import_zod9.z.array(import_zod9.z.looseObject({ type: import_zod9.z.string() })) }))
    ).nullish();
    toolOf = (rule) => rule.split("(", 1)[0] ?? "";
  }
});
function checkRights(file) {
  const { data } = file.source;
  const listed3 = toolList(data.tools);
  if (checkTools(file, "tools") === 0 && listed3.length > 0 && !data.mcpServers)
    file.error(
      ["tools"],
      "names no tool that exists, so the agent cannot start",
      "Mind the capitals, as in Read, Grep."
    );
  if (data.tools === null || data.tools === "")
    file.warn(["tools"], "is empty, so the agent has no tools", "Remove the line for all tools, or write [] for none.");
  checkTools(file, "disallowedTools");
  const cure = 'Put the rule under "permissions" in settings.json.';
  for (const rule of listed3.filter((one) => one.includes("(") && !/^(?:Agent|Task)\(/.test(one)))
    file.warn(["tools"], `${(0, import_chunk_ZUAR63M7.quoted)(rule)} gives the agent all of ${toolOf(rule)}`, cure);
  for (const rule of toolList(data.disallowedTools).filter((one) => one.includes("(")))
    file.warn(["disallowedTools"], `${(0, import_chunk_ZUAR63M7.quoted)(rule)} takes all of ${toolOf(rule)} away`, cure);
}
function checkSkills2(file, home) {
  for (const name of toolList(file.source.data.skills).filter((one) => !one.includes(":"))) {
    const places = [home, (0, import_node_path12.join)(file.project, ".claude"), (0, import_chunk_LFYDB7WC.hostHome)()].flatMap((folder) => [
      (0, import_node_path12.join)(folder, "skills", name, "SKILL.md"),
      (0, import_node_path12.join)(folder, "commands", `${name}.md`)
    ]);
    if (!places.some((path2) => (0, import_node_fs9.existsSync)(path2)))
      file.warn(
        ["skills"],
        `the skill ${(0, import_chunk_ZUAR63M7.quoted)(name)} was not found`,
        "Create it, or write a plugin's as plugin:skill."
      );
  }
}
function serversOf2(value) {
  return (0, import_chunk_YS7CIJEK.asList)(value).flatMap(
    (entry) => Object.entries((0, import_chunk_YS7CIJEK.asObject)(entry)).flatMap(([name, written]) => {
      const { data } = server2.safeParse(written);
      if (!data) return [];
      if ("command" in data) return [{ name, transport: "stdio", ...data }];
      return [{ name, transport: data.type === "sse" ? "sse" : "http", url: data.url, headers: data.headers }];
    })
  );
}
var CLAUDE_AGENT, NOT_IN_PLUGINS, strings, server2, schema4, FIELDS2, claudeAgent;
var init_claude_agent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/claude-agent.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_models();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_single_agent();
    (0, import_chunk_ZUAR63M7.init_source)();
    init_claude_fields();
    CLAUDE_AGENT = "claude-agent";
    NOT_IN_PLUGINS = ["hooks", "mcpServers", "permissionMode"];
    strings = import_zod10.z.record(import_zod10.z.string(), import_zod10.z.string()).default({});
    server2 = import_zod10.z.union([
      import_zod10.z.object({ command: import_zod10.z.string(), args: import_zod10.z.array(import_zod10.z.string()).default([]), env: strings }),
      import_zod10.z.object({ type: import_zod10.z.string(), url: import_zod10.z.string(), headers: strings })
    ]);
    schema4 = import_zod10.z.looseObject({
      name: import_zod10.z.string().regex(/^[^:-][^:]*$/, "cannot be loaded. Use lower-case letters and hyphens, beginning with a letter."),
      description: import_zod10.z.string().min(1),
      hooks
    });
    FIELDS2 = import_zod10.z.looseObject({
      name: anything,
      description: anything,
      hooks: anything,
      tools: names2,
      disallowedTools: names2,
      skills: names2,
      model: import_zod10.z.string().nullish(),
      effort,
      permissionMode: import_zod10.z.enum(["default", "manual", "acceptEdits", "auto", "dontAsk", "bypassPermissions", "plan"]).nullish(),
      maxTurns: import_zod10.z.coerce.number("is not a number. Write one, such as 20.").positive().optional(),
      mcpServers: import_zod10.z.array(import_zod10.z.union([import_zod10.z.string(), import_zod10.z.record(import_zod10.z.string(), server2)])).nullish(),
      memory: import_zod10.z.enum(["user", "project", "local"]).nullish(),
      isolation: import_zod10.z.enum(["worktree", "remote"]).nullish(),
      color: import_zod10.z.enum(["red", "blue", "green", "yellow", "purple", "orange", "pink", "cyan"]).nullish(),
      background: flag,
      omitClaudeMd: flag,
      initialPrompt: import_zod10.z.string().nullish(),
      experimental: anything
    });
    claudeAgent = defineFormat({
      name: CLAUDE_AGENT,
      dialect: "1.2",
      mend,
      detect(source2) {
        const { fileName, data, shape, slashed } = source2;
        if (!fileName.endsWith(".md")) return SURE.not;
        const marks = (0, import_chunk_ZUAR63M7.countFields)(source2, "name", "description", "tools", "model");
        const inPlace = homeOf(source2, "agents");
        if (inPlace && (marks > 0 || hiddenFrontMatter(source2))) return SURE.certain + 3;
        if (inPlace)
          return /^readme\.md$/i.test(fileName) || source2.text && !source2.yaml ? SURE.ifNamed + 3 : SURE.likely;
        if (shape !== "markdown" || marks < 2 || (0, import_chunk_YS7CIJEK.isObject)(data.model)) return SURE.not;
        const ownTools = toolList(data.tools).some((rule) => /^(?:Read|Grep|Glob|Bash|Edit|Write|Web\w+)\b/.test(rule));
        const ownFields = ["permissionMode", "disallowedTools", "maxTurns"].some((key) => key in data);
        const ownModel = ["sonnet", "opus", "haiku", "inherit"].some((name) => name === data.model);
        if ("provider" in data || /\.(?:agent|chatmode|prompt)\.md$/.test(fileName)) return SURE.ifNamed;
        if (ownTools || ownFields || ownModel) return SURE.likely + 8;
        return slashed.includes("/agents/") && "name" in data && "description" in data ? SURE.weak : SURE.ifNamed + 3;
      },
      extract(file) {
        const { source: source2 } = file;
        const plugin = homeOf(source2, "agents")?.plugin;
        const hidden = hiddenFrontMatter(source2);
        if (hidden) return void file.error({ line: 1 }, ...hidden);
        checkFields(file, FIELDS2, { "allowed-tools": "tools", mcp: "mcpServers" });
        checkRights(file);
        if (!plugin) return file.data;
        if (!source2.data.description) file.warn(["description"], "is missing", "Say when to use the agent.");
        for (const key of NOT_IN_PLUGINS.filter((one) => one in source2.data))
          file.warn([key], "is ignored in a plugin's agent", "Remove it, or move the agent to .claude/agents/.");
        return {
          ...source2.data,
          name: source2.data.name ?? source2.stem,
          description: source2.data.description || source2.stem
        };
      },
      schema: schema4,
      check({ name }, file) {
        const home = homeOf(file.source, "agents")?.folder;
        (0, import_chunk_ZUAR63M7.checkHasPrompt)(file);
        const first = file.once(`agent ${name} in ${home}`, () => file.source.path);
        if (home && first !== file.source.path)
          file.warn(["name"], `is also the name of ${first}`, "Rename one: only one is loaded.");
        checkSkills2(file, home ?? (0, import_node_path12.join)(file.source.folder, ".."));
      },
      map(data, file) {
        const tools2 = toolList(data.tools);
        const agent = {
          name: data.name,
          description: data.description,
          prompt: [file.source.body.trim()],
          model: (0, import_chunk_YS7CIJEK.asString)(data.model),
          effort: effortOf(data.effort),
          tools: data.tools === void 0 || tools2.includes("*") ? "inherit" : tools2,
          deniedTools: toolList(data.disallowedTools),
          maxTurns: FIELDS2.shape.maxTurns.safeParse(data.maxTurns).data,
          servers: serversOf2(data.mcpServers)
        };
        const needs = { hooks: data.hooks, isolation: data.isolation, "plan mode": data.permissionMode === "plan" };
        return singleAgent(file, CLAUDE_AGENT, agent, {
          unsupported: Object.entries(needs).flatMap(
            ([need, used]) => used ? `${need}, which only a subagent can have` : []
          ),
          notes: ["skills", "memory", "permissionMode"].flatMap((key) => data[key] ? `${key} is not applied` : [])
        });
      }
    });
  }
});
function withoutFences(body) {
  const lines = body.split("\n");
  const fenced = (0, import_chunk_2K6ALXJ2.fencedLines)(lines);
  return lines.map((line, at2) => fenced[at2] ? " ".repeat(line.length) : line).join("\n");
}
function checkBody2(file, isSkill) {
  const { body } = file.source;
  const at2 = (offset) => ({ line: file.bodyLineAt(offset) });
  (0, import_chunk_ZUAR63M7.checkHasPrompt)(file);
  for (const { 1: command = "", index } of body.matchAll(/(?<!\S)!`([^`\n]{1,2000})`/g))
    if (command.includes("$ARGUMENTS"))
      file.warn(at2(index), "$ARGUMENTS is pasted into a shell command unescaped", "Have the model run the command.");
  if (!isSkill) return;
  const prose = withoutFences(body).replace(/`[^`\n]{1,500}`/g, (code) => " ".repeat(code.length));
  for (const { 1: target2 = "", index } of [
    ...prose.matchAll(/\]\((\w[\w./-]{0,200}\.\w{1,5}|\.[\w./-]{1,200}\.\w{1,5})(?:#[\w-]{0,100})?\)/g)
  ].slice(0, 200))
    file.locate(target2, at2(index));
}
function promptFile(name, isSkill, detect3) {
  return defineFormat({
    name,
    dialect: "1.2",
    mend,
    detect: detect3,
    extract(file) {
      const { source: source2 } = file;
      const hidden = hiddenFrontMatter(source2);
      if (isSkill && source2.fileName !== "SKILL.md")
        file.error({ line: 1 }, "is not loaded under this name", "Rename it SKILL.md.");
      if (hidden) return void file.warn({ line: 1 }, ...hidden);
      checkFields(file, FIELDS3, { tools: "allowed-tools", args: "arguments" });
      checkTools(file, "allowed-tools");
      checkTools(file, "disallowed-tools");
      if (source2.data.description === void 0) file.warn(["description"], "is missing", "Say when to use it.");
      checkBody2(file, isSkill);
      return file.data;
    },
    schema: schema5
  });
}
var schema5, FIELDS3, claudeSkill, claudeCommand;
var init_claude_skill = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/claude-skill.ts"() {
    "use strict";
    (0, import_chunk_2K6ALXJ2.init_fences)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_reader();
    init_claude_fields();
    schema5 = import_zod11.z.looseObject({
      name: import_zod11.z.string().nullish(),
      description: import_zod11.z.union([import_zod11.z.string(), import_zod11.z.number(), import_zod11.z.boolean()]).nullish(),
      "allowed-tools": names2,
      shell: import_zod11.z.enum(["bash", "powershell"]).nullish()
    });
    FIELDS3 = import_zod11.z.looseObject({
      ...Object.fromEntries(Object.keys(schema5.shape).map((key) => [key, anything])),
      "argument-hint": anything,
      arguments: anything,
      when_to_use: import_zod11.z.string().nullish(),
      "disallowed-tools": names2,
      "disable-model-invocation": flag,
      "user-invocable": flag,
      model: import_zod11.z.string().nullish(),
      effort,
      context: import_zod11.z.enum(["fork", "inline"]).nullish(),
      agent: import_zod11.z.string().nullish(),
      hooks,
      paths: names2,
      version: anything,
      license: anything,
      metadata: anything,
      compatibility: anything
    });
    claudeSkill = promptFile("claude-skill", true, ({ fileName, folder }) => {
      if (fileName === "SKILL.md") return SURE.certain + 4;
      return /^skills?\.md$/i.test(fileName) && (0, import_node_path13.basename)((0, import_node_path13.dirname)(folder)) === "skills" ? SURE.likely : SURE.not;
    });
    claudeCommand = promptFile("claude-command", false, (source2) => {
      const { fileName, data, body, shape } = source2;
      if (!fileName.endsWith(".md")) return SURE.not;
      if (homeOf(source2, "commands")) return SURE.certain + 3;
      if (shape !== "markdown") return SURE.not;
      const marked = ["allowed-tools", "argument-hint", "disable-model-invocation"].some((key) => key in data);
      if (marked) return source2.slashed.includes("/agents/") ? SURE.ifNamed : SURE.likely + 9;
      if (source2.slashed.includes("/commands/") && "description" in data) return SURE.ifNamed + 4;
      return body.includes("$ARGUMENTS") ? SURE.ifNamed : SURE.not;
    });
  }
});
var OWN_WORDS, codebuff;
var init_codebuff = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/codebuff.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_neighbours)();
    init_reader();
    OWN_WORDS = /\b(?:AgentDefinition|spawnerPrompt|spawnableAgents|instructionsPrompt|handleSteps|toolNames)\b/;
    codebuff = {
      name: "codebuff",
      dialect: "1.2",
      detect({ shape, fileName, slashed, text: text10 }) {
        if (shape !== "code" || !(0, import_chunk_ZUAR63M7.isAgentFile)(fileName)) return SURE.not;
        const marked = OWN_WORDS.test(text10) || /\bdisplayName\b/.test(text10) && /\bmodel\b/.test(text10);
        const placed = slashed.includes("/.agents/") && !slashed.includes("/.agents/skills/");
        if (placed && (0, import_chunk_ZUAR63M7.hasDefaultExport)(text10)) return SURE.certain;
        if (marked && (0, import_chunk_ZUAR63M7.hasDefaultExport)(text10) && /\bdisplayName:/.test(text10) && OWN_WORDS.test(text10)) return SURE.likely;
        return placed || marked ? SURE.ifNamed : SURE.not;
      },
      read: async (file) => (await Promise.resolve(require("./read-2IARAXDL.js"))).readCodebuff(file)
    };
  }
});
async function checkBoundAgent(file) {
  const { root, source: source2 } = file;
  if (!liesIn(source2.path, (0, import_chunk_LFYDB7WC.inProject)(root))) return;
  const { contracts } = await file.once(`contracts ${root}`, () => (0, import_chunk_JY64F6SW.loadContracts)(root));
  const agent = contracts.find(({ path: path2 }) => path2 === source2.path)?.agent;
  if (agent === void 0) return;
  const known = file.once(`agents ${root}`, () => (0, import_chunk_4QKKWF2Z.agentNames)(root));
  if (known.includes(agent)) return;
  const meant = (0, import_chunk_ZUAR63M7.nearest)(agent, known);
  file.warn(
    { line: 1 },
    `is named for the agent ${(0, import_chunk_ZUAR63M7.quoted)(agent)}, which was not found, so it binds nobody unless another plugin has one`,
    meant ? `Did you mean "${meant}"?` : "Rename it for an agent, or to .kasidit/employee.md to bind the whole session."
  );
}
var init_employee_agent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/employee-agent.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_4QKKWF2Z.init_agent_names)();
    (0, import_chunk_XPZODRP2.init_rules)();
    init_paths();
    (0, import_chunk_ZUAR63M7.init_problems)();
  }
});
function isDate(value) {
  const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)(?:.(?:[01]\d|2[0-3])(?::?[0-5]\d){0,2}(?:[.,]\d+)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/.exec(
    value
  ) ?? [];
  return new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCMonth() === Number(month) - 1;
}
function section(...fields) {
  const pairs = fields.flatMap(([names4, type]) => names4.split(" ").map((name) => [name, type.optional()]));
  return import_zod12.z.looseObject(Object.fromEntries(pairs));
}
var PLACEHOLDER2, isPlaceholder, orPlaceholder, formed, WALLET, text6, date, url, wallet, list2, flag2, asNumeric, number, oneOf2, range, mapping, CHECKED, CONTRACT, among, objects, STRICTER;
var init_employee_schema = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/employee-schema.ts"() {
    "use strict";
    PLACEHOLDER2 = /^(?:tb[da]|todo|to be (?:determined|announced)|string|number|boolean|object|array|list|dict|integer|)$/i;
    isPlaceholder = (value) => typeof value === "string" && PLACEHOLDER2.test(value.trim());
    orPlaceholder = (schema6, standIn) => import_zod12.z.preprocess((value) => isPlaceholder(value) ? standIn : value, schema6);
    formed = (fits, message) => import_zod12.z.string().refine((value) => isPlaceholder(value) || fits(value), message);
    WALLET = /^(?:0x[0-9a-fA-F]{40}|[13][1-9A-HJ-NP-Za-km-z]{25,34}|bc1[02-9ac-hj-np-z]{39,59}|(?!bc1)[24-9A-HJ-NP-Za-km-z][1-9A-HJ-NP-Za-km-z]{31,43})$/;
    text6 = import_zod12.z.string();
    date = formed(isDate, 'is not an ISO 8601 date. Write it as "2026-01-31".');
    url = formed(
      (value) => /^https?:\/\/[^/?#]/i.test(value),
      "is not an http or https URL. Give the whole address."
    );
    wallet = formed((value) => WALLET.test(value), "is not a wallet address. Give the whole address, in quotes.");
    list2 = orPlaceholder(import_zod12.z.array(import_zod12.z.unknown()), []);
    flag2 = orPlaceholder(import_zod12.z.boolean(), false);
    asNumeric = (value) => isPlaceholder(value) || typeof value === "boolean" ? 0 : value;
    number = import_zod12.z.preprocess(asNumeric, import_zod12.z.number());
    oneOf2 = (...values) => orPlaceholder(import_zod12.z.enum(values), values[0]);
    range = (min, max) => import_zod12.z.preprocess((value) => typeof value === "number" ? value : min, import_zod12.z.number().min(min).max(max));
    mapping = (...fields) => orPlaceholder(section(...fields), {});
    CHECKED = section(
      [
        "spec",
        section(
          ["name version kind license namespace", text6],
          ["status", oneOf2("draft", "stable", "deprecated")],
          ["schema homepage", url],
          ["compatibility supersedes extends", list2]
        )
      ],
      ["identity", section(["agent_id version", text6], ["wallet", wallet], ["created_at updated_at", date])],
      ["mission", section(["purpose", text6], ["objectives success_criteria non_goals", list2])],
      ["scope", section(["in_scope out_of_scope dependencies constraints", list2])],
      ["permissions", section(["data_access system_access network_access tool_access", list2])],
      ["verification", section(["required_checks evidence", list2], ["review_policy", text6])],
      ["operating_policy", section(["always avoid ask_first evidence_required", list2])],
      ["workflows", section(["intake execution review handoff", list2])],
      ["outputs", section(["deliverables artifacts reporting", list2])],
      [
        "economy",
        section(
          ["rate budget_limit", number],
          [
            "currency payment_method billing_schedule cost_center model pricing_model insolvency_policy internal_token",
            text6
          ],
          ["energy_accounting profit_loss_tracking", flag2],
          ["wallets", orPlaceholder(import_zod12.z.record(text6, wallet.nullable()), {})],
          ["deductions", mapping()]
        )
      ],
      ["delegation", section(["max_tasks task_timeout", number], ["protocol", text6], ["sub_delegation", flag2])],
      ["compliance", section(["data_classification security_clearance", text6], ["audit_required", flag2])],
      ["communication", section(["timezone availability response_time", text6])],
      [
        "guardrails",
        section(
          ["prohibited_actions required_approval", list2],
          ["max_spend_per_task", number],
          ["confidence_threshold", import_zod12.z.preprocess(asNumeric, import_zod12.z.number().min(0).max(1))]
        )
      ],
      [
        "ai_settings",
        section(
          ["model_preference reasoning_effort", text6],
          ["token_limits memory_settings", mapping()],
          ["tools_enabled", list2],
          [
            "generation_params",
            mapping(["temperature top_p", range(0, 1)], ["frequency_penalty presence_penalty", range(-2, 2)])
          ]
        )
      ],
      [
        "knowledge_base",
        section(
          ["documentation_urls", orPlaceholder(import_zod12.z.array(url.nullable()), [])],
          ["faq_links best_practices", list2],
          ["training_data", mapping()],
          ["version_control", text6]
        )
      ],
      ["integration", section(["apis webhooks services mcp_servers", list2])],
      [
        "performance",
        section(
          ["efficiency_score thermodynamic_efficiency profit_margin", number],
          ["metrics kpis slas benchmarks", list2]
        )
      ],
      [
        "protocols",
        section(["a2a human_review delegation", mapping()], ["x402", mapping(["wallet_address", wallet.nullable()])])
      ]
    );
    CONTRACT = CHECKED.extend({
      role: section(["department work_location employment_type", text6]).extend({
        title: text6,
        level: oneOf2("junior", "mid", "senior", "lead")
      }),
      lifecycle: section(["start_date end_date probation_end next_review", date], ["performance_rating", text6]).extend({
        status: oneOf2("onboarding", "active", "suspended", "terminated")
      })
    });
    among = (values) => import_zod12.z.enum(values.split(" "));
    objects = import_zod12.z.array(import_zod12.z.looseObject({}));
    STRICTER = section(
      [
        "spec",
        import_zod12.z.looseObject({
          name: import_zod12.z.literal("employee.md"),
          version: text6.regex(/^\d+\.\d+\.\d+$/),
          kind: import_zod12.z.literal("agent-employment")
        })
      ],
      [
        "role",
        section(
          ["level", among("junior mid senior lead")],
          ["skills", import_zod12.z.array(import_zod12.z.looseObject({ name: text6, level: import_zod12.z.number().min(0).max(5) }))]
        )
      ],
      ["lifecycle", section(["status", among("onboarding active suspended terminated")])],
      ["context", section(["environment", among("dev development staging prod production")])],
      [
        "economy",
        section(
          ["currency", among("USD EUR BTC ETH ENERGY")],
          ["payment_method", among("x402 crypto fiat none joulework")],
          ["billing_schedule", among("weekly monthly milestone real_time")]
        )
      ],
      ["compliance", section(["data_classification", among("public confidential restricted")])],
      [
        "integration",
        section(["mcp_servers", import_zod12.z.array(import_zod12.z.looseObject({ name: text6, endpoint: text6, capabilities: import_zod12.z.array(text6) }))])
      ],
      ["performance", section(["metrics kpis slas", objects])]
    );
  }
});
function rulesOf({ text: text10, target: target2 }) {
  if (target2?.type === "tools")
    return target2.tools.filter((tool2) => target2.tools.length === 1 || !ONLY_BY_NAME.includes(tool2));
  if (target2?.type === "command") return [`Bash(${target2.words.join(" ")}:*)`];
  return target2?.type === "path" ? [`Edit(${text10.replaceAll("`", "")})`] : [];
}
function rightsOf2(contract, file) {
  const access = (0, import_chunk_YS7CIJEK.asList)(at(contract, "permissions.tool_access"));
  const permissions = { tool_access: ["Read", ...access] };
  const text10 = (0, import_yaml.stringify)({
    lifecycle: { status: "active" },
    permissions,
    guardrails: contract.guardrails,
    scope: contract.scope
  });
  const { entries: entries2 } = (0, import_chunk_3KQ67U4E.compileContract)(text10, file.source.path, { project: file.root, budget: new import_chunk_NVYE6OOD.PatternBudget() });
  const granted = entries2.filter(({ field }) => field === "permissions.tool_access").slice(1);
  const denied = entries2.filter(({ field }) => field !== "permissions.tool_access");
  const unread = denied.filter(({ field, target: target2 }) => field.startsWith("guardrails") && target2?.type === "path");
  return {
    tools: [...new Set(granted.flatMap(rulesOf))],
    deniedTools: [...denied.flatMap(rulesOf), ...unread.flatMap(rulesOf).map((rule) => rule.replace("Edit", "Read"))],
    unmatched: granted.flatMap(({ text: name, target: target2 }) => target2 ? [] : name)
  };
}
var at, textAt, PROMPT, ONLY_BY_NAME, serversOf3, employee;
var init_employee = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/employee.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_XPZODRP2.init_rules)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_models();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_single_agent();
    init_employee_agent();
    init_employee_schema();
    at = (contract, field) => (0, import_chunk_ZUAR63M7.valueAt)(contract, field.split("."));
    textAt = (contract, field) => isPlaceholder(at(contract, field)) ? void 0 : (0, import_chunk_YS7CIJEK.asString)(at(contract, field));
    PROMPT = [
      ["Mission", "mission.purpose"],
      ["Objectives", "mission.objectives"],
      ["Success criteria", "mission.success_criteria"],
      ["Not your goals", "mission.non_goals"],
      ["Capabilities", "role.capabilities"],
      ["In scope (refuse whatever is not)", "scope.in_scope"],
      ["Out of scope", "scope.out_of_scope"],
      ["Constraints", "scope.constraints"],
      ["Never do", "guardrails.prohibited_actions"],
      ["Only with approval", "guardrails.required_approval"],
      ["Data that you may use", "permissions.data_access"],
      ["Systems that you may use", "permissions.system_access"],
      ["Networks that you may use", "permissions.network_access"],
      ["Principles", "principles"],
      ["Always", "operating_policy.always"],
      ["Avoid", "operating_policy.avoid"],
      ["Ask first", "operating_policy.ask_first"],
      ["Evidence required", "operating_policy.evidence_required"],
      ["Workflows", "workflows"],
      ["Required checks", "verification.required_checks"],
      ["Evidence to give", "verification.evidence"],
      ["Outputs", "outputs"]
    ];
    ONLY_BY_NAME = ["PowerShell", "Monitor", "LSP"];
    serversOf3 = (contract) => (0, import_chunk_YS7CIJEK.asList)(at(contract, "integration.mcp_servers")).flatMap((server3) => {
      const { name, endpoint } = (0, import_chunk_YS7CIJEK.asObject)(server3);
      return typeof name === "string" && typeof endpoint === "string" && /^https?:\/\//.test(endpoint) ? [{ name, transport: "http", url: endpoint, headers: {} }] : [];
    });
    employee = defineFormat({
      name: "employee-md",
      dialect: "1.1",
      sizeLimit: 10 * import_chunk_NQL2BI4J.MB,
      detect({ data, shape, fileName, yaml }) {
        const spec = (0, import_chunk_YS7CIJEK.asObject)(data.spec);
        if (spec.kind === "agent-employment" || spec.name === "employee.md") return SURE.certain + 2;
        if ("role" in data && "lifecycle" in data && (shape === "data" || (0, import_chunk_YS7CIJEK.isObject)(data.role))) return SURE.certain;
        if (/(?:^|\.)employee\.md$/.test(fileName)) return yaml ? SURE.likely + 20 : SURE.ifNamed + 5;
        const section2 = "level" in (0, import_chunk_YS7CIJEK.asObject)(data.role) || "status" in (0, import_chunk_YS7CIJEK.asObject)(data.lifecycle);
        return shape === "data" && section2 ? fileName.endsWith(".md") ? SURE.likely : SURE.ifNamed : SURE.not;
      },
      extract(file) {
        const { shape, yaml, bodyLine } = file.source;
        if (shape === "data") return file.data;
        const message = yaml ? 'a closing "---" begins a second YAML document' : "not YAML";
        file.error(
          { line: Math.max(bodyLine - 1, 1) },
          message,
          "A contract is wholly YAML: turn any notes into # comments."
        );
        return yaml && file.data;
      },
      schema: CONTRACT,
      // The parsed value has stand-ins for placeholders, so the contract is taken as it was written.
      async check(_, file) {
        const contract = (0, import_chunk_YS7CIJEK.asObject)(file.data);
        file.parse(STRICTER, contract, "warning");
        (0, import_chunk_ZUAR63M7.checkSlips)(file, contract, Object.keys(CONTRACT.shape));
        for (const [name, schema6] of Object.entries(CONTRACT.shape)) {
          const section2 = schema6 instanceof import_zod13.z.ZodOptional ? schema6.unwrap() : schema6;
          if (section2 instanceof import_zod13.z.ZodObject) (0, import_chunk_ZUAR63M7.checkSlips)(file, contract[name], Object.keys(section2.shape), [name]);
        }
        (0, import_chunk_ZUAR63M7.checkPinned)(file, ["ai_settings", "model_preference"], textAt(contract, "ai_settings.model_preference"));
        await checkBoundAgent(file);
      },
      map(_, file) {
        const contract = (0, import_chunk_YS7CIJEK.asObject)(file.data);
        const title = textAt(contract, "role.title") ?? "agent";
        const role = [textAt(contract, "role.level"), title].filter(Boolean).join(" ");
        const known = PROMPT.filter(([, field]) => !isPlaceholder(at(contract, field)));
        const prompt = sections([
          ["", `You are ${textAt(contract, "identity.display_name") ?? "an agent"}, employed as: ${role}.`],
          ...known.map(([heading, field]) => [heading, at(contract, field)])
        ]);
        const { unmatched, ...rights } = rightsOf2(contract, file);
        const status = textAt(contract, "lifecycle.status");
        const agent = {
          name: textAt(contract, "identity.agent_id") ?? title,
          description: textAt(contract, "identity.description") ?? textAt(contract, "mission.purpose") ?? role,
          prompt: [prompt],
          model: textAt(contract, "ai_settings.model_preference"),
          effort: effortOf(at(contract, "ai_settings.reasoning_effort")),
          timeoutSeconds: (0, import_chunk_YS7CIJEK.asNumber)(at(contract, "guardrails.max_execution_time")) || void 0,
          servers: serversOf3(contract),
          ...rights
        };
        const spend = (0, import_chunk_3KQ67U4E.spendLimitOf)((field) => at(contract, field));
        const hasWages = Object.keys((0, import_chunk_YS7CIJEK.asObject)(contract.economy)).some(
          (key) => key !== "budget_limit" && key !== "currency"
        );
        const left = [
          "ai_settings.generation_params",
          "ai_settings.tools_enabled",
          "protocols",
          "delegation",
          "compliance",
          "integration.apis",
          "integration.webhooks"
        ];
        const lacks = unmatched.map((name) => `permissions.tool_access: ${(0, import_chunk_ZUAR63M7.quoted)(name)} matches no tool`);
        const notApplied = (fields) => fields.filter((field) => at(contract, field) !== void 0).map((field) => `${field} is not applied`);
        return singleAgent(file, "employee-md", agent, {
          unsupported: status === "suspended" || status === "terminated" ? [`a contract whose status is ${status}`] : [],
          spend,
          notes: [
            ...lacks,
            ...hasWages ? ["economy is not applied, apart from its budget_limit"] : [],
            ...notApplied(left)
          ],
          formerNotes: [...lacks, ...notApplied(["economy", "guardrails.max_spend_per_task", ...left])]
        });
      }
    });
  }
});
function uncommented(body, firstLine) {
  const lines = [];
  let [line, start, text10, from] = [firstLine, firstLine, "", 0];
  while (from <= body.length) {
    const open2 = body.indexOf("<!--", from);
    const close = open2 < 0 ? -1 : body.indexOf("-->", open2 + 4);
    const [first = "", ...others] = body.slice(from, close < 0 ? void 0 : open2).split("\n");
    text10 += first;
    for (const next of others) {
      lines.push([start, text10]);
      [start, text10] = [++line, next];
    }
    if (close < 0) break;
    line += body.slice(open2, close).split("\n").length - 1;
    from = close + 3;
  }
  return [...lines, [start, text10]];
}
function sectionsOf({ source: source2 }) {
  const sections2 = [];
  for (const [line, text10] of uncommented(source2.body, source2.bodyLine)) {
    const id = STEP_HEADING.exec(text10)?.[1];
    if (id === void 0) sections2.at(-1)?.lines.push(text10);
    else sections2.push({ id: id.trim(), line, lines: [] });
  }
  return sections2;
}
function partition(lines, keys) {
  const parts = { settings: [], rest: [] };
  let inside = false;
  for (const line of lines) {
    inside = keys.test(line) || inside && /^(?:[ \t]|$)/.test(line);
    (inside ? parts.settings : parts.rest).push(line);
  }
  return parts;
}
function dedent(lines) {
  const margin = lines.reduce((least, line) => line.trim() ? Math.min(least, line.search(/\S/)) : least, Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}
function codeStep([fence = "", ...lines], fail) {
  const language = fence.trim().slice(3);
  if (language === "python" || language === "bash") return { kind: "inline", language, code: dedent(lines) };
  return fail(`a ${(0, import_chunk_ZUAR63M7.quoted)(language)} block cannot be run`, "Use python or bash, or put a sentence before the block.");
}
function fileStep(lines, fail) {
  const yaml = (0, import_chunk_ZUAR63M7.readYaml)(partition(lines, /^execute:/).settings.join("\n"));
  const written = import_zod14.z.object({ execute: EXECUTE }).safeParse(yaml.fault ? void 0 : yaml.value("1.1"));
  if (!written.success) return fail("execute names no .py or .sh file", 'Indent "file: script.py" below "execute:".');
  const { file, function: name } = written.data.execute;
  return file.endsWith(".py") ? { kind: "file", language: "python", file, function: name ?? "main" } : { kind: "file", language: "bash", file };
}
function workOf({ id, line, lines }, file) {
  const fail = (message, cure) => void file.error({ line, field: `Step ${(0, import_chunk_ZUAR63M7.quoted)(id)}` }, message, cure);
  if (!id) return fail("has no name", 'Write "## Step: name".');
  const open2 = lines.findIndex((text11) => text11.trimStart().startsWith("```"));
  if (open2 >= 0 && /^```\w+$/.test(lines[open2]?.trim() ?? "") && onlySettings(lines.slice(0, open2))) {
    const close = lines.findIndex((text11, index) => index > open2 && text11.trim() === "```");
    if (close < 0) file.warn({ line }, "a code block is not closed, so the step is a prompt", "End it with ```.");
    else if (onlySettings(lines.slice(close + 1))) return codeStep(lines.slice(open2, close), fail);
  }
  const first = lines.find((text11) => text11.trim())?.trim() ?? "";
  if (first.startsWith("execute:")) return fileStep(lines, fail);
  if (first.startsWith("artifact:")) return { kind: "artifact", name: first.slice("artifact:".length).trim() };
  const { rest } = partition(lines, /^returns?:[ \t]*$/i);
  const model2 = rest.map((text11) => MODEL.exec(text11)?.[1]).find(Boolean);
  const text10 = rest.filter((one) => !MODEL.test(one)).join("\n").trim();
  if (!text10) return fail("is empty", 'Add a prompt, a code block or "execute:".');
  return { kind: "prompt", text: text10, model: model2?.replace(/["']/g, "").trim() || void 0 };
}
function readSteps(file) {
  const sections2 = sectionsOf(file);
  if (sections2.length === 0)
    file.error({ line: file.source.bodyLine }, "has no steps", 'Add a "## Step: name" heading.');
  return sections2.flatMap((section2) => {
    const work = workOf(section2, file);
    return work ? [{ ...work, id: section2.id, line: section2.line }] : [];
  });
}
var STEP_HEADING, EXECUTE, MODEL, onlySettings;
var init_steps = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/glyph/steps.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_ZUAR63M7.init_yaml)();
    STEP_HEADING = /^#{1,20}[^\S\n]{0,20}step[^\S\n]{0,20}:(.*)$/im;
    EXECUTE = import_zod14.z.object({ file: import_zod14.z.string().regex(/\.(?:py|sh)$/), function: import_zod14.z.string().trim().optional() });
    MODEL = /^[ \t]{0,40}model:(.+)/i;
    onlySettings = (lines) => partition(lines, /^(?:execute|model|returns):/).rest.every((line) => !line.trim());
  }
});
function completionText(completion) {
  const fields = Object.entries(completion).flatMap(([key, field]) => [`,"${key}":`, asJson(field)]);
  const template2 = ['{"message":', asJson({ path: ["previous"] })];
  for (const part of [...fields, "}"]) {
    const last = template2.at(-1);
    if (typeof part === "string" && typeof last === "string") template2[template2.length - 1] = last + part;
    else template2.push(part);
  }
  return template2;
}
function fill(expression, missing, completion) {
  const name = expression.trim();
  const [first = "", key, deeper] = name.split(".");
  if (deeper !== void 0 || key !== void 0 && first !== "step_input") return void 0;
  if (!completion) return [{ path: name === "step_input" ? ["previous"] : ["previous", key ?? first], missing }];
  if (name === "step_input" || key === "message") return [{ path: ["previous"] }];
  const field = key !== void 0 && Object.hasOwn(completion, key) ? completion[key] : void 0;
  return field && [asJson(field)];
}
function checkScript(script, name, place, file) {
  const path2 = file.locate(script, place);
  if (path2 && name && !(0, import_chunk_NQL2BI4J.sourceLines)(path2)?.some((line) => line.includes(name)))
    file.warn(place, `${(0, import_chunk_ZUAR63M7.quoted)(script)} does not define ${(0, import_chunk_ZUAR63M7.quoted)(name)}`, "Mend execute.function.");
}
function check2(workflow, file) {
  const { options } = workflow;
  if (!file.source.yaml)
    file.error({ line: 1 }, "has no front matter", 'Open the file with a block between "---" lines.');
  (0, import_chunk_ZUAR63M7.checkSlips)(file, workflow, ["name", "description", "options"]);
  (0, import_chunk_ZUAR63M7.checkPinned)(file, ["options", "model"], options?.model);
  const steps = readSteps(file);
  const seen = /* @__PURE__ */ new Set();
  for (const [index, step3] of steps.entries()) {
    const place = { line: step3.line, field: `Step ${(0, import_chunk_ZUAR63M7.quoted)(step3.id)}` };
    if (seen.has(step3.id)) file.warn(place, "has the name of an earlier step", "Rename one.");
    seen.add(step3.id);
    if (step3.kind === "inline" && !step3.code.trim()) file.warn(place, "its code block is empty", "Fill it in.");
    if (step3.kind === "artifact") file.warn(place, "is an artifact, which cannot be run here", "Use a code block.");
    if (step3.kind === "file") checkScript(step3.file, step3.function, place, file);
    if (step3.kind !== "prompt") continue;
    (0, import_chunk_ZUAR63M7.checkPinned)(file, place, step3.model);
    if (!options && !step3.model) file.warn(place, "is a prompt, but no model is named", "Add options.model.");
    const afterModel = steps[index - 1]?.kind === "prompt";
    for (const [written, name = ""] of step3.text.matchAll(PLACEHOLDER3))
      if (!fill(name, written, afterModel ? COMPLETION : void 0)) {
        const cure = afterModel ? "After a prompt, use {{ step_input.message }}." : "Use a top-level key.";
        file.warn(place, `${(0, import_chunk_ZUAR63M7.quoted)(written)} will stay in the prompt as it is`, cure);
      }
  }
}
function stepOf(step3, id, completion, file, unsupported) {
  const { path: path2, folder } = file.source;
  if (step3.kind === "prompt") {
    const prompt = templateOf(step3.text, PLACEHOLDER3, (name, written) => fill(name, written, completion));
    return [{ kind: "prompt", id, agent: "assistant", model: step3.model, prompt }];
  }
  if (step3.kind === "artifact") {
    unsupported.push(`the built-in artifact ${(0, import_chunk_ZUAR63M7.quoted)(step3.name)} (step ${id})`);
    return [];
  }
  const source2 = step3.kind === "file" ? { file: (0, import_node_path14.resolve)(folder, step3.file), function: step3.function } : { inline: step3.code };
  if (step3.kind === "file" && !file.locate(step3.file, { line: step3.line }))
    unsupported.push(`the script ${(0, import_chunk_ZUAR63M7.quoted)(step3.file)}, which is missing or outside the project (step ${id})`);
  if (step3.language === "python")
    return [
      {
        kind: "code",
        id,
        language: "python",
        source: source2,
        argument: completion && { record: { message: { path: ["previous"] }, ...completion } }
      }
    ];
  const env = {
    GLYPH_STEP_INPUT_JSON: completion ? completionText(completion) : [asJson({ path: ["previous"] })],
    GLYPH_STEP_ID: [step3.id],
    GLYPH_WORKFLOW_DIR: [folder],
    GLYPH_WORKFLOW_PATH: [path2]
  };
  return [{ kind: "code", id, language: "bash", source: source2, cwd: folder, env }];
}
function definitionOf({ name, description, options }, file, in101 = false) {
  const { path: path2, folder, stem } = file.source;
  const tools2 = options?.allowed_tools ?? [];
  const asked = Object.entries(ASKS).flatMap(([key, covered]) => options?.permission?.[key] ? covered : []).filter((tool2) => tools2.includes(tool2));
  const unsupported = [];
  const written = readSteps(file);
  const seen = /* @__PURE__ */ new Set();
  const completion = in101 ? COMPLETION_IN_101 : COMPLETION;
  const steps = written.flatMap((step3, index) => {
    const id = seen.has(step3.id) ? `${step3.id} (line ${step3.line})` : step3.id;
    seen.add(id);
    return stepOf(step3, id, written[index - 1]?.kind === "prompt" ? completion : void 0, file, unsupported);
  });
  const about = typeof description === "string" ? description : "";
  const assistant = {
    name: options?.name ?? "assistant",
    description: about,
    prompt: options?.instructions ? [options.instructions] : [],
    model: options?.model,
    effort: effortOf(options?.reasoning_effort),
    tools: tools2,
    gatedTools: asked.length > 0 ? asked : void 0,
    cwd: options?.cwd ? (0, import_node_path14.resolve)(folder, options.cwd) : void 0,
    maxTurns: options?.max_turns ?? void 0,
    commandTimeoutMs: in101 ? void 0 : options?.bash_timeout_ms ?? void 0
  };
  return {
    format: "glyph",
    path: path2,
    name: typeof name === "string" && name.trim() ? name.trim() : stem,
    description: about,
    agents: written.some(({ kind }) => kind === "prompt") ? { assistant } : {},
    flow: { steps },
    unsupported,
    notes: ["bash_timeout_ms", "reasoning_summary"].filter((key) => options?.[key] && (in101 || key !== "bash_timeout_ms")).map((key) => `options.${key} is left out`)
  };
}
var ASKS, text7, flag3, SCHEMA, PLACEHOLDER3, COMPLETION, COMPLETION_IN_101, asJson, map5, glyph;
var init_glyph = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/glyph/index.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_models();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_placeholders();
    init_steps();
    ASKS = { edit_ask: ["Write", "Edit"], execute_ask: ["Bash"], web_ask: ["WebSearch", "WebFetch"] };
    text7 = import_zod15.z.string().nullish();
    flag3 = import_zod15.z.boolean().nullish();
    SCHEMA = import_zod15.z.looseObject({
      name: import_zod15.z.unknown().optional(),
      description: import_zod15.z.unknown().optional(),
      options: import_zod15.z.strictObject({
        model: import_zod15.z.string().trim().min(1),
        instructions: text7,
        name: text7,
        cwd: text7,
        allowed_tools: import_zod15.z.array(import_zod15.z.enum(["Read", "Write", "Edit", "Glob", "Grep", "Bash", "WebSearch", "WebFetch"])).nullish(),
        permission: import_zod15.z.looseObject({ edit_ask: flag3, execute_ask: flag3, web_ask: flag3 }).nullish(),
        max_turns: import_zod15.z.int().positive().nullish(),
        bash_timeout_ms: import_zod15.z.int().positive().nullish(),
        reasoning_effort: text7,
        reasoning_summary: text7
      }).optional()
    });
    PLACEHOLDER3 = /\{\{([^{}]{1,200})\}\}/g;
    COMPLETION = {
      is_error: { literal: false },
      stop_reason: { literal: "end_turn" },
      usage: { path: ["spent", "usage"] },
      total_cost_usd: { path: ["spent", "cost"] },
      extra: { literal: {} }
    };
    COMPLETION_IN_101 = { ...COMPLETION, usage: { literal: null }, total_cost_usd: { literal: null } };
    asJson = (field) => "literal" in field ? JSON.stringify(field.literal) : { path: field.path, as: "json", missing: "null" };
    map5 = (workflow, file) => ({
      ...definitionOf(workflow, file),
      former: () => ({ definition: definitionOf(workflow, file, true) })
    });
    glyph = defineFormat({
      name: "glyph",
      dialect: "1.1",
      detect({ shape, yaml, data, body, slashed }) {
        if (shape !== "markdown" || "chain" in data) return SURE.not;
        const options = typeof data.options === "object" && data.options !== null && "model" in data.options;
        if (!STEP_HEADING.test(body)) return options ? SURE.ifNamed + 1 : SURE.not;
        if ("options" in data) return SURE.certain + 1;
        return yaml && !/\/\.claude\/|\/SKILL\.md$/.test(slashed) ? SURE.likely + 1 : SURE.ifNamed - Number(Boolean(yaml));
      },
      schema: SCHEMA,
      check: check2,
      map: map5
    });
  }
});
function flatten(step3, field, inherited = [], first) {
  const conditions = [...step3.conditions ?? [], ...inherited];
  if (step3.chain)
    return step3.chain.flatMap((child, index) => flatten(child, [...field, "chain", index], conditions, firstOf(step3)));
  const members = (step3.combined ?? []).flatMap((member, index) => flatten(member, [...field, "combined", index])).map((member) => ({ ...member, first: first ?? step3.id }));
  return [{ step: step3, field, conditions, first, members }];
}
function flowsOf({ step: step3, field }) {
  if (step3.flow) return [[[...field, "flow"], step3.flow]];
  return ["validator", "extractor", "api-call"].flatMap((kind) => {
    const body = step3[kind];
    return body ? ["success", "fail"].map((key) => [[...field, kind, key], body[key]]) : [];
  });
}
var firstOf, distinct, withMembers, MODEL_STEPS;
var init_flatten = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/flatten.ts"() {
    "use strict";
    firstOf = (step3) => step3.chain?.[0] ? firstOf(step3.chain[0]) : step3.id;
    distinct = (steps) => [...new Map(steps.map((one) => [one.step.id, one])).values()];
    withMembers = (steps) => steps.flatMap((one) => [one, ...withMembers(one.members)]);
    MODEL_STEPS = ["llm", "summarizer", "validator", "extractor"];
  }
});
function slotName({ name, destination = "conversation", global }) {
  if (global) return `global.${name}`;
  return destination === "conversation" && name !== "answer" ? name : `${destination}.${name}`;
}
function holesIn(value, restore) {
  if (Array.isArray(value)) return { list: value.map((item) => holesIn(item, restore)) };
  if (typeof value === "object" && value !== null)
    return {
      record: Object.fromEntries(Object.entries(value).map(([key, item]) => [restore(key), holesIn(item, restore)]))
    };
  if (typeof value !== "string") return { literal: value };
  const text10 = textOf(restore(value));
  return text10.some((part) => typeof part !== "string") ? { text: text10, typed: true } : { literal: value };
}
function dataOf(value) {
  if (typeof value !== "string") return holesIn(value, (text10) => text10);
  const masked = value.replace(PLACEHOLDER4, "$1").trim();
  const yaml = /^[{[]/.test(masked) ? (0, import_chunk_ZUAR63M7.readYaml)(masked) : void 0;
  if (!yaml || yaml.fault) return { text: textOf(value), typed: true };
  return holesIn(yaml.value("1.2"), (text10) => text10.replaceAll("", "{{").replaceAll("", "}}"));
}
function schemaOf({ type = "string", enum: choices, items, properties }) {
  const inner = (part) => ({
    ...schemaOf(part),
    description: [part.description, ...part.examples ?? []].map(plainText).join("\nFor example: ")
  });
  return {
    type,
    ...choices && { enum: choices },
    ...items && { items: inner(items) },
    ...properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, inner(part)]))
    }
  };
}
var PLACEHOLDER4, slotOfPlaceholder, plainText, textOf, placeholdersIn, TESTS, conditionsOf, withExamples;
var init_values = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/values.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_yaml)();
    init_placeholders();
    PLACEHOLDER4 = /\{\{((?:(?:global|module|session|conversation)\.)?[\p{L}\p{M}\p{N}_]{1,200})\}\}/gu;
    slotOfPlaceholder = (name) => slotName({ name: name.replace(/^conversation\./, "") });
    plainText = (value) => typeof value === "string" ? value : (0, import_yaml2.stringify)(value, { lineWidth: 0 }).trimEnd();
    textOf = (value) => templateOf(plainText(value), PLACEHOLDER4, (name) => ({ path: ["slots", slotOfPlaceholder(name)], missing: "" }));
    placeholdersIn = (value) => [...JSON.stringify(value).matchAll(PLACEHOLDER4)].map(([, name = ""]) => slotOfPlaceholder(name));
    TESTS = {
      equals: "equals",
      "not-equals": "differs",
      exists: "exists",
      "greater-than": ">",
      "less-than": "<",
      "greater-than-or-equal": ">=",
      "less-than-or-equal": "<="
    };
    conditionsOf = (conditions) => conditions.flatMap(
      ({ condition: condition2, ...slot2 }) => Object.entries(condition2).map(([test, value]) => ({
        path: ["slots", slotName(slot2)],
        test: TESTS[test],
        value
      }))
    );
    withExamples = (text10, examples = []) => [
      ...textOf(text10),
      ...examples.flatMap((example) => ["\nFor example: ", ...textOf(example)])
    ];
  }
});
function checkJumps(steps, file) {
  const targets = new Set(steps.map(({ step: step3 }) => step3.id));
  const some = [...targets].slice(0, MAX_SUGGESTIONS);
  for (const [field, { goto }] of withMembers(steps).flatMap(flowsOf)) {
    if (goto === void 0 || targets.has(plainText(goto)) || placeholdersIn(goto).length > 0) continue;
    const cure = (0, import_chunk_ZUAR63M7.suggest)(goto, some, 'Name a step that is neither a chain nor a member of "combined".');
    file.warn([...field, "goto"], `${(0, import_chunk_ZUAR63M7.quoted)(goto)} is no step to go to, so the run fails when it is taken`, cure);
  }
}
function checkEndless(steps, file) {
  const places = new Map(steps.map(({ step: step3 }, index) => [step3.id, index]));
  const walkOf = /* @__PURE__ */ new Map();
  for (let start = 0; start < steps.length; start++) {
    let at2 = start;
    while (at2 !== void 0 && !walkOf.has(at2)) {
      walkOf.set(at2, start);
      const one = steps[at2];
      const { flow: flow2, llm, message } = one?.step ?? {};
      const chooses = one && withMembers([one]).some((part) => flowsOf(part).length > 0) && (!flow2 || one.conditions.length > 0);
      if (!one || chooses || llm?.hold || message?.hold) at2 = void 0;
      else if (flow2?.goto !== void 0) at2 = places.get(plainText(flow2.goto));
      else at2 = flow2?.action === "repeat" && one.first ? places.get(one.first) : at2 + 1;
    }
    const looping = at2 !== void 0 && walkOf.get(at2) === start ? steps[at2] : void 0;
    if (looping) file.warn(looping.field, "begins a cycle that nothing leaves", "Put a condition on the jump back.");
  }
}
function check3({ action, constants = {} }, file) {
  const steps = flatten(action, ["structure", "action"]);
  const all = withMembers(steps);
  const ids = new Set(all.map(({ step: step3 }) => step3.id));
  const some = [...ids].slice(0, MAX_SUGGESTIONS);
  const seen = /* @__PURE__ */ new Set();
  const undefinedConstants = /* @__PURE__ */ new Set();
  for (const { step: step3, field } of all) {
    if (seen.has(step3.id)) file.warn([...field, "id"], "is used twice, so the earlier step is lost", "Rename one.");
    seen.add(step3.id);
    for (const [index, { condition: condition2, ...slot2 }] of (step3.conditions ?? []).entries())
      if (/^\{"(?:number|string|bool)":[^,]*\}$/.test(JSON.stringify(condition2.equals ?? condition2["not-equals"] ?? null)))
        file.warn(
          [...field, "conditions", index],
          `compares ${(0, import_chunk_ZUAR63M7.quoted)(slotName(slot2))} with a mapping`,
          "Write the bare value."
        );
    for (const kind of MODEL_STEPS) {
      const { model: model2, memory = [], prompts: prompts2 = [] } = step3[kind] ?? {};
      (0, import_chunk_ZUAR63M7.checkPinned)(file, [...field, kind, "model"], model2);
      for (const [index, { from }] of memory.entries())
        if (from !== void 0 && !ids.has(from))
          file.warn(
            [...field, kind, "memory", index, "from"],
            `${(0, import_chunk_ZUAR63M7.quoted)(from)} is no step`,
            (0, import_chunk_ZUAR63M7.suggest)(from, some, "Name a step of this flow.")
          );
      for (const [index, { constant }] of prompts2.entries()) {
        if (constant === void 0 || Object.hasOwn(constants, constant) || undefinedConstants.has(constant)) continue;
        undefinedConstants.add(constant);
        const cure = "Add it to constants, unless your server supplies it.";
        file.warn([...field, kind, "prompts", index, "constant"], `${(0, import_chunk_ZUAR63M7.quoted)(constant)} is not defined here`, cure);
      }
    }
  }
  checkJumps(steps, file);
  checkEndless(steps, file);
}
var MAX_SUGGESTIONS;
var init_check = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/check.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_flatten();
    init_values();
    MAX_SUGGESTIONS = 200;
  }
});
function withConstants(steps, constants = {}) {
  const texts5 = new Map(Object.entries(constants).map(([name, value]) => [slotName({ name }), plainText(value)]));
  const fill2 = (part) => {
    if (Array.isArray(part)) return part.map(fill2);
    if (!(0, import_chunk_YS7CIJEK.isObject)(part)) return part;
    const [place, name] = part.missing === "" ? (0, import_chunk_YS7CIJEK.asList)(part.path) : [];
    if (place === "slots") return { ...part, missing: texts5.get(String(name)) ?? "" };
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, fill2(inner)]));
  };
  return texts5.size > 0 ? fill2(steps) : steps;
}
var init_constants = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/constants.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_values();
  }
});
function sourceOf2(source2) {
  const within = (scope, [name = "", ...path2]) => ({ slot: `${scope}.${name}`, path: path2 });
  const ofSession = "path" in source2 ? source2 : source2.session;
  if (ofSession)
    return {
      ...within("session", keysOf(ofSession.path)),
      module: ofSession.module?.from,
      session: ofSession.session?.from
    };
  const { module: module2, user, "user-config": config, "user-context-log": log } = source2;
  if (module2) return { ...within("module", keysOf(module2.path)), module: module2.module?.from };
  const keyed = config ?? log;
  return within("global", keyed ? [keyed.key, ...keysOf(keyed.path)] : keysOf(user?.path ?? ""));
}
function lastingOf({ slots = [] }, steps) {
  const scoped = Array.from(JSON.stringify(steps).matchAll(SCOPED), ([, quoted2 = ""]) => JSON.parse(quoted2));
  const entries2 = [
    ...scoped.map((slot2) => [slot2, { slot: slot2, path: [] }]),
    ...slots.map(({ name, source: source2 }) => [slotName({ name }), sourceOf2(source2)])
  ];
  return entries2.length > 0 ? Object.fromEntries(entries2) : void 0;
}
var SCOPED, keysOf;
var init_lasting = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/lasting.ts"() {
    "use strict";
    init_values();
    SCOPED = /(?:"save":|"slot":|\["slots",)("(?:global|module|session)\.(?:[^"\\]|\\.){1,400}")/g;
    keysOf = (path2) => path2.split(/[$./[\]'"]+/).filter(Boolean);
  }
});
function jumpOf({ goto, action }, { step: step3, first }, { targets }) {
  if (goto === void 0) return action === "repeat" && first ? { goto: [first] } : "next";
  if (targets.has(plainText(goto)) || placeholdersIn(goto).length > 0) return { goto: textOf(goto) };
  return { fail: `step ${step3.id} goes to ${(0, import_chunk_ZUAR63M7.quoted)(goto)}, which is no step to go to` };
}
function constantOf(name, { structure: { constants = {} }, required }) {
  if (Object.hasOwn(constants, name)) return textOf(constants[name] ?? "");
  required.add(name);
  return [{ path: ["slots", name] }];
}
function callOf(call2, id, scope, prefixKey) {
  const { prompts: prompts2 = [] } = call2;
  const bare = prefixKey && !call2.prompts && !call2.memory;
  const memory = bare ? [{ selector: "all" }] : call2.memory ?? [];
  const effort2 = effortOf(call2["reasining-effort"]);
  const agent = effort2 ? `${scope.structure.id}-${effort2}` : scope.structure.id;
  scope.agents[agent] = { name: agent, description: "", prompt: [], tools: [], effort: effort2 };
  const prefix = prefixKey && !call2["skip-prefix"] ? scope.structure.constants?.[prefixKey] : void 0;
  const system = prompts2.map(
    ({ constant, system: system2 = "" }) => constant === void 0 ? textOf(system2) : constantOf(constant, scope)
  );
  const messages = prompts2.map(
    ({ user = "", "a-i": own }) => own === void 0 ? textOf(user) : ["You said: ", ...textOf(own)]
  );
  const all = memory.some(({ selector }) => selector === "all");
  return {
    agent,
    model: call2.model ?? void 0,
    system: paragraphs([textOf(prefix ?? ""), ...system]),
    prompt: paragraphs(messages),
    memory: memory.length > 0 ? {
      from: all ? "all" : memory.map(({ from }) => from ?? id),
      limit: call2["memory-limit"] ?? void 0
    } : void 0
  };
}
function modelActionOf(placed, scope) {
  const { id, llm, summarizer, validator, extractor } = placed.step;
  if (llm)
    return {
      kind: "prompt",
      ...callOf(llm, id, scope),
      hold: llm.hold,
      save: llm.store ? slotName(llm.store.slot) : void 0
    };
  if (summarizer) {
    const call2 = callOf(summarizer, id, scope, "SUMMARIZER_PREFIX");
    return { kind: "summarise", ...call2, slot: "summary", append: summarizer.type !== "replace" };
  }
  if (validator) {
    const goals = validator.goals.map(({ name, goal, examples }) => ({ name, goal: withExamples(goal, examples) }));
    return {
      kind: "validate",
      ...callOf(validator, id, scope, "VALIDATOR_PREFIX"),
      goals,
      need: validator.type ?? "all"
    };
  }
  if (!extractor) return void 0;
  const values = extractor.values.map((value) => ({
    slot: slotName(value.target.slot),
    description: withExamples(value.description, value.examples),
    schema: schemaOf(value)
  }));
  return { kind: "extract", ...callOf(extractor, id, scope, "EXTRACTOR_PREFIX"), values };
}
function actionOf(placed, scope) {
  const { message, retriever, counter, flow: flow2, "api-call": api, "sse-call": sse, "set-slot": set } = placed.step;
  const thought = modelActionOf(placed, scope);
  if (thought) return thought;
  if (message) return { kind: "say", text: textOf(message.message), hold: message.hold };
  if (counter) return { kind: "count", slot: slotName(counter.slot) };
  if (api) return { kind: "http", ...requestOf(api), save: slotName(api.target.slot) };
  if (sse) return { kind: "sse", ...requestOf(sse), save: sse.store ? slotName(sse.store.slot) : void 0 };
  if (retriever) {
    const query = [{ path: ["slots", slotName(retriever.query)], missing: "" }];
    return { kind: "retrieve", query, limit: retriever.limit ?? 4, save: slotName(retriever.target.slot) };
  }
  if (set?.values.length) {
    const sets = set.values.map(({ path: path2, value }) => ({
      kind: "value",
      value: dataOf(value),
      save: slotName(path2)
    }));
    const branches = sets.map((one, index) => [{ ...one, id: `${placed.step.id} (${index + 1})` }]);
    return sets.length === 1 && sets[0] || { kind: "parallel", branches };
  }
  if (placed.members.length > 0)
    return { kind: "parallel", branches: distinct(placed.members).map((one) => [stepOf2(one, scope)]) };
  return { kind: "value", value: { path: ["previous"] }, next: flow2 && jumpOf(flow2, placed, scope) };
}
function stepOf2(placed, scope) {
  const { id, validator, extractor, "api-call": api } = placed.step;
  const fork = validator ?? extractor ?? api;
  const action = actionOf(placed, scope);
  return {
    ...action,
    id,
    when: placed.conditions.length > 0 ? conditionsOf(placed.conditions) : void 0,
    retries: action.kind === "parallel" ? void 0 : 1,
    ...fork && { next: jumpOf(fork.success, placed, scope), miss: jumpOf(fork.fail, placed, scope) }
  };
}
function map6(structure, path2) {
  const placed = distinct(flatten(structure.action, []));
  const required = new Set((structure.slots ?? []).map(({ name }) => slotName({ name })));
  const scope = { structure, targets: new Set(placed.map(({ step: step3 }) => step3.id)), agents: {}, required };
  const plain = placed.map((one) => stepOf2(one, scope));
  const steps = withConstants(plain, structure.constants);
  const all = withMembers(placed).map(({ step: step3 }) => step3);
  const shared = withMembers(placed.flatMap(({ members }) => members)).filter(({ step: step3 }) => scope.targets.has(step3.id));
  const speaks = all.some(({ message, llm }) => message ?? llm);
  const notesWith = (more) => Object.entries({
    "temperatures are left out": all.some(
      (step3) => MODEL_STEPS.some((kind) => typeof step3[kind]?.temperature === "number")
    ),
    ...more,
    "retrievers search this project with kasi search": all.some(({ retriever }) => retriever)
  }).flatMap(([note, applies]) => applies ? [note] : []);
  const definition = {
    format: "hikari",
    path: path2,
    name: structure.id,
    description: "",
    agents: scope.agents,
    flow: {
      steps,
      requiredSlots: [...required],
      lasting: lastingOf(structure, steps),
      output: speaks ? { path: ["said"] } : void 0
    },
    unsupported: shared.map(({ step: step3 }) => `the id ${(0, import_chunk_ZUAR63M7.quoted)(step3.id)} both inside and outside a combined step`),
    notes: notesWith({})
  };
  const former = () => {
    const notes = notesWith({
      "global, module and session slots last for one run": /"(?:global|module|session)\./.test(JSON.stringify(plain)),
      "{{name}} reads a slot, never the constant of that name": placeholdersIn(structure.action).some(
        (name) => Object.hasOwn(structure.constants ?? {}, name)
      )
    });
    return { definition: { ...definition, flow: { ...definition.flow, steps: plain, lasting: void 0 }, notes } };
  };
  return { ...definition, former };
}
var requestOf;
var init_map = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/map.ts"() {
    "use strict";
    init_models();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_placeholders();
    init_constants();
    init_flatten();
    init_lasting();
    init_values();
    requestOf = ({ url: url2, method, headers = [], body, "response-path": select }) => ({
      url: [url2],
      method,
      headers: Object.fromEntries(headers.map(({ key, value }) => [key, textOf(value)])),
      body: body === void 0 || body === null ? void 0 : dataOf(body),
      select: select ?? void 0
    });
  }
});
function withValues(written) {
  if (!(0, import_chunk_YS7CIJEK.isObject)(written) || "values" in written || !("description" in written)) return written;
  const entries2 = Object.entries(written);
  const next = { action: "continue" };
  return {
    success: next,
    fail: next,
    ...Object.fromEntries(entries2.filter(([key]) => !(key in extracted.shape))),
    values: [Object.fromEntries(entries2.filter(([key]) => key in extracted.shape))]
  };
}
var oneKey, template, templates, flag4, whole, slotFields, slot, target, flow, condition, prompts, call, wanted, extracted, request, leaf, KINDS, children, step2, path, selection, sessionPath, source, STRUCTURE;
var init_schema2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/schema.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    oneKey = (shape) => import_zod16.z.strictObject(shape).partial().refine(
      (value) => Object.keys(value).length === 1,
      `must have one key. Use one of: ${Object.keys(shape).join(", ")}.`
    );
    template = import_zod16.z.json();
    templates = import_zod16.z.array(template).optional();
    flag4 = import_zod16.z.boolean().optional();
    whole = import_zod16.z.int().nonnegative();
    slotFields = {
      name: import_zod16.z.string(),
      destination: import_zod16.z.enum(["conversation", "global", "session", "module"]).optional(),
      global: import_zod16.z.boolean().nullish()
    };
    slot = import_zod16.z.strictObject(slotFields);
    target = import_zod16.z.strictObject({ slot });
    flow = oneKey({ goto: template, action: import_zod16.z.enum(["continue", "repeat"]) });
    condition = import_zod16.z.strictObject({
      ...slotFields,
      condition: oneKey({
        equals: import_zod16.z.json(),
        "not-equals": import_zod16.z.json(),
        exists: import_zod16.z.boolean(),
        "greater-than": import_zod16.z.number(),
        "less-than": import_zod16.z.number(),
        "greater-than-or-equal": import_zod16.z.number(),
        "less-than-or-equal": import_zod16.z.number()
      })
    });
    prompts = import_zod16.z.array(oneKey({ system: template, user: template, "a-i": template, constant: import_zod16.z.string() }));
    call = import_zod16.z.strictObject({
      prompts: prompts.optional(),
      model: import_zod16.z.string().nullish(),
      temperature: import_zod16.z.number().nullish(),
      "reasining-effort": import_zod16.z.enum(["none", "minimal", "low", "medium", "high", "xhigh"]).nullish(),
      memory: import_zod16.z.array(oneKey({ selector: import_zod16.z.enum(["current", "all"]), from: import_zod16.z.string() })).optional(),
      "memory-limit": whole.nullish(),
      "skip-prefix": flag4
    });
    wanted = import_zod16.z.strictObject({
      description: template,
      type: import_zod16.z.string().optional(),
      enum: import_zod16.z.array(import_zod16.z.string()).nullish(),
      examples: templates,
      get items() {
        return wanted.nullish();
      },
      get properties() {
        return import_zod16.z.record(import_zod16.z.string(), wanted).nullish();
      }
    });
    extracted = import_zod16.z.strictObject({ ...wanted.shape, target });
    request = import_zod16.z.strictObject({
      url: import_zod16.z.string(),
      method: import_zod16.z.enum(["GET", "POST", "PUT", "DELETE"]),
      headers: import_zod16.z.array(import_zod16.z.strictObject({ key: import_zod16.z.string(), value: template })).optional(),
      body: template.optional(),
      "response-path": import_zod16.z.string().nullish()
    });
    leaf = import_zod16.z.strictObject({
      message: import_zod16.z.strictObject({ message: template, hold: flag4 }),
      llm: call.extend({ prompts, hold: flag4, store: target.nullish() }),
      summarizer: call.extend({ type: import_zod16.z.enum(["append", "replace"]).optional() }),
      validator: call.extend({
        goals: import_zod16.z.array(import_zod16.z.strictObject({ name: import_zod16.z.string(), goal: template, examples: templates })),
        type: import_zod16.z.enum(["all", "any"]).optional(),
        success: flow,
        fail: flow
      }),
      extractor: import_zod16.z.preprocess(withValues, call.extend({ values: import_zod16.z.array(extracted), success: flow, fail: flow })),
      retriever: import_zod16.z.strictObject({ query: slot, target, limit: whole.optional(), secondary: flag4 }),
      "api-call": request.extend({ target, success: flow, fail: flow }),
      "sse-call": request.extend({ store: target.nullish() }),
      "set-slot": import_zod16.z.strictObject({ values: import_zod16.z.array(import_zod16.z.strictObject({ path: slot, value: template })) }),
      counter: target,
      flow
    }).partial();
    KINDS = [...Object.keys(leaf.shape), "chain", "combined"];
    children = import_zod16.z.lazy(() => import_zod16.z.array(step2).min(1)).optional();
    step2 = leaf.extend({ id: import_zod16.z.string(), conditions: import_zod16.z.array(condition).optional(), chain: children, combined: children }).refine(
      (value) => KINDS.filter((kind) => kind in value).length === 1,
      `must do exactly one thing. Give it one of: ${KINDS.join(", ")}.`
    );
    path = import_zod16.z.string();
    selection = oneKey({ selector: import_zod16.z.enum(["Current", "current"]), from: import_zod16.z.string() }).optional();
    sessionPath = import_zod16.z.strictObject({ path, module: selection, session: selection });
    source = oneKey({
      session: sessionPath,
      module: import_zod16.z.strictObject({ path, module: selection }),
      user: import_zod16.z.strictObject({ path }),
      "user-config": import_zod16.z.strictObject({ path, key: import_zod16.z.string() }),
      "user-context-log": import_zod16.z.strictObject({ path, key: import_zod16.z.string(), filter: import_zod16.z.enum(["latest", "earliest"]).optional() })
    });
    STRUCTURE = import_zod16.z.strictObject({
      version: import_zod16.z.literal(["0.1", 0.1], 'must be "0.1". Write version: "0.1".'),
      structure: import_zod16.z.strictObject({
        id: import_zod16.z.string(),
        action: step2,
        constants: import_zod16.z.record(import_zod16.z.string(), template).optional(),
        slots: import_zod16.z.array(import_zod16.z.strictObject({ name: import_zod16.z.string(), source: import_zod16.z.union([source, sessionPath]) })).optional()
      })
    });
  }
});
var hikari;
var init_hikari = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/hikari/index.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_reader();
    init_check();
    init_map();
    init_schema2();
    hikari = defineFormat({
      name: "hikari",
      dialect: "1.2",
      detect({ shape, data, fileName }) {
        if (shape !== "data") return SURE.not;
        const versioned = data.version === 0.1 || (0, import_chunk_YS7CIJEK.asString)(data.version)?.replaceAll('"', "") === "0.1";
        const structure = (0, import_chunk_YS7CIJEK.asObject)(data.structure);
        if ("action" in structure || versioned && "structure" in data) return SURE.certain;
        if ("name" in data) return SURE.not;
        return /\.agent\.ya?ml$/.test(fileName) && (versioned || "structure" in data) ? SURE.likely : SURE.not;
      },
      schema: STRUCTURE,
      check: ({ structure }, file) => check3(structure, file),
      map: ({ structure }, file) => map6(structure, file.source.path)
    });
  }
});
async function engine() {
  const { Liquid } = await import("liquidjs");
  const liquid = new Liquid({
    strictFilters: true,
    templates: {},
    parseLimit: 2 * import_chunk_NQL2BI4J.MB,
    renderLimit: 2e3,
    memoryLimit: 1e7
  });
  for (const name of ["include", "render", "layout"]) delete liquid.tags[name];
  return liquid;
}
async function liquidFault(text10) {
  if (text10.split(/\{[{%]/, MAX_TAGS + 2).length > MAX_TAGS + 1)
    return { line: 1, message: `more than ${MAX_TAGS} tags` };
  try {
    (await engine()).parse(text10);
    return void 0;
  } catch (error) {
    const [, message = "", line = 1] = /^(.*?)(?:, line:(\d+), col:\d+)?$/m.exec((0, import_chunk_MCXJUDIM.messageOf)(error).slice(-2e3)) ?? [];
    return { line: Number(line), message: (0, import_chunk_H2BQWUDX.clip)(message, 120) };
  }
}
async function renderLiquid(text10, values) {
  const liquid = await engine();
  const unset = liquid.globalVariablesSync(text10).filter((name) => !Object.hasOwn(values, name));
  const marked = text10.replace(
    /\{\{-?\s{0,20}(([\w-]{1,80})(?![\w-])[\w.-]{0,200})([^{}]{0,300})\}\}/g,
    (whole2, path2, name, rest) => unset.includes(name) && !rest.includes("default") ? `<${path2}>` : whole2
  );
  return { text: String(liquid.parseAndRenderSync(marked, values)), unset };
}
var hasLiquid, MAX_TAGS;
var init_liquid = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/liquid.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    hasLiquid = (text10) => text10.includes("{{") || text10.includes("{%");
    MAX_TAGS = 5e3;
  }
});
function expanded2(source2, root, file) {
  let imports = 0;
  let size = 0;
  const expand = ({ path: path2, folder, body: body2, bodyLine }, above) => {
    const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(body2, bodyLine);
    size += body2.length;
    return body2.replace(IMPORT, (_, written, offset) => {
      const place = { file: path2, line: lineAt(offset), field: `@(${written.slice(0, 60)})` };
      if (++imports > MAX_IMPORTS || size > import_chunk_ZUAR63M7.SIZE_LIMIT) return "";
      const target2 = written.trim();
      const from = target2.startsWith("/") ? root : folder;
      const found = file.readSource(fileOf(target2), place, { from, within: root, severity: "error" });
      if (!found) return "";
      const chain = [...above, path2];
      if (!chain.includes(found.path)) return expand(found, chain).trim();
      const cycle = [...chain, found.path].map((one) => (0, import_node_path15.basename)(one)).join(" → ");
      file.error(place, `a cycle of imports: ${cycle}`, "Remove one of them.");
      return "";
    });
  };
  const body = expand(source2, []);
  const limits = `more than ${MAX_IMPORTS} imports, or over 1 MB with them`;
  if (imports > MAX_IMPORTS || size > import_chunk_ZUAR63M7.SIZE_LIMIT)
    file.error({ file: source2.path, line: source2.bodyLine }, limits, "Import less.");
  return body;
}
async function promptOf(source2, root, file) {
  const body = expanded2(source2, root, file);
  const fault = hasLiquid(body) && await liquidFault(body);
  if (fault) {
    const own = body === source2.body ? fault : await liquidFault(source2.body);
    const place = { file: source2.path, line: source2.bodyLine + (own?.line ?? 1) - 1 };
    const cure = "Mend the tag. Files come in with @(path), and {% raw %} keeps braces as text.";
    file.error(place, `not valid Liquid${own ? "" : ", in an import"}: ${fault.message}`, cure);
  }
  return body.trim();
}
function settingsOf(data) {
  return {
    description: (0, import_chunk_YS7CIJEK.asString)(data.desc) ?? (0, import_chunk_YS7CIJEK.asString)(data.description) ?? "",
    model: (0, import_chunk_YS7CIJEK.asString)(data.model),
    effort: effortOf((0, import_chunk_YS7CIJEK.asObject)(data.reasoning).effort ?? data.reasoning_effort),
    prefix: (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(data.input).prefix ?? data.prefix),
    suffix: (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(data.input).suffix ?? data.suffix)
  };
}
async function map7(_, file) {
  const root = entryFolder(file.source.folder) ?? file.source.folder;
  const keyOf2 = (path3) => (0, import_node_path15.relative)(root, path3).replace(/\.md$/, "").replace(/[\\/]/g, "_");
  const sources = /* @__PURE__ */ new Map([[file.source.path, file.source]]);
  const agents = {};
  const notes = [];
  const keysOf2 = (value) => listOf(value).flatMap((name2) => {
    const found = file.readSource(fileOf(name2), { line: 1 }, { from: root, within: root });
    if (!found) notes.push(`the agent ${(0, import_chunk_ZUAR63M7.quoted)(name2)} is missing or unreadable, and is left out`);
    else if (!sources.has(found.path)) sources.set(found.path, found);
    return found ? keyOf2(found.path) : [];
  });
  for (const source2 of sources.values()) {
    const { data, path: path3, yaml } = source2;
    if (sources.size > MAX_AGENTS) {
      file.error({ line: 1 }, `reaches more than ${MAX_AGENTS} agents`, "Split the team.");
      break;
    }
    if (yaml?.fault) file.error({ file: path3, line: yaml.fault.line }, yaml.fault.message, yaml.fault.cure);
    const name2 = (0, import_chunk_YS7CIJEK.asString)(data.name) || keyOf2(path3);
    const prompt = await promptOf(source2, root, file);
    const tools2 = listOf(data.tools);
    const wantedTools = tools2.map((tool2) => ({
      name: tool2,
      lack: `the tool ${(0, import_chunk_ZUAR63M7.quoted)(tool2)} of ${name2} is left out, as only a program can give it (the library's "tools")`
    }));
    notes.push(...wantedTools.map(({ lack }) => lack));
    for (const key of ["temperature", "verbosity"]) if (key in data) notes.push(`${key} of ${name2} is not applied`);
    agents[keyOf2(path3)] = {
      name: name2,
      prompt: [
        hasLiquid(prompt) ? { liquid: prompt } : prompt,
        ...tools2.length > 0 ? [`

${lackingTools(tools2)}`] : []
      ],
      tools: [],
      ...wantedTools.length > 0 && { wantedTools },
      subagents: keysOf2(data.agents),
      handoffs: keysOf2(data.handoffs),
      ...settingsOf(data)
    };
  }
  const { path: path2, stem } = file.source;
  const { name = stem, description = "" } = agents[keyOf2(path2)] ?? {};
  return { format: "knockagent", path: path2, name, description, agents, main: keyOf2(path2), unsupported: [], notes };
}
var MAX_IMPORTS, MAX_AGENTS, MAX_LISTED, IMPORT, HINT, text8, names3, FIELDS4, listOf, fileOf, entryFolder, knockAgent;
var init_knockagent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/knockagent.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    init_liquid();
    init_models();
    init_own_tools();
    init_paths();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    (0, import_chunk_ZUAR63M7.init_source)();
    init_steps();
    MAX_IMPORTS = 500;
    MAX_AGENTS = 100;
    MAX_LISTED = 200;
    IMPORT = /@\(([^()\n]{1,300})\)/g;
    HINT = /^(?:desc|handoffs|agents|verbosity|prefix|suffix|reasoning_effort):|^model: *["']?[\w-]+\/|@\(\.{0,2}\/[\w.]|^@\(\w/m;
    text8 = import_zod17.z.string().nullish();
    names3 = import_zod17.z.union([import_zod17.z.string(), import_zod17.z.array(import_zod17.z.string())]).nullish();
    FIELDS4 = import_zod17.z.looseObject({
      name: text8,
      desc: text8,
      description: text8,
      model: text8,
      temperature: import_zod17.z.coerce.number("is not a number. Write one, such as 0.7.").nullish(),
      verbosity: text8,
      handoffs: names3,
      agents: names3,
      tools: names3,
      reasoning: import_zod17.z.looseObject({ effort: text8, summary: text8 }).nullish(),
      input: import_zod17.z.looseObject({ prefix: text8, suffix: text8 }).nullish(),
      reasoning_effort: text8,
      reasoning_summary: text8,
      prefix: text8,
      suffix: text8
    });
    listOf = (value) => (typeof value === "string" ? value.split(",") : [value].flat()).flatMap((item) => (0, import_chunk_YS7CIJEK.asString)(item)?.trim() || []).slice(0, MAX_LISTED);
    fileOf = (name) => (name.endsWith(".md") ? name : `${name}.md`).replace(/^\/+/, "");
    entryFolder = (folder) => (0, import_chunk_LFYDB7WC.ancestors)(folder).slice(0, 5).find((dir) => (0, import_node_fs10.existsSync)((0, import_node_path15.join)(dir, "main.md")) && liesIn(dir, (0, import_chunk_LFYDB7WC.checkoutOf)(folder) ?? dir));
    knockAgent = defineFormat({
      name: "knockagent",
      dialect: "1.2",
      detect({ shape, data, body, folder, fileName, yaml }) {
        if (shape !== "markdown" || !fileName.endsWith(".md") || /^(?:readme|skill|changelog)\b/i.test(fileName))
          return SURE.not;
        const root = entryFolder(folder);
        const inTeam = root !== void 0 && HINT.test((0, import_chunk_NQL2BI4J.readEnds)((0, import_node_path15.join)(root, "main.md"), 4096) ?? "");
        const hinted = typeof data.desc === "string" || listOf(data.handoffs).length + listOf(data.agents).length > 0;
        const isGlyph = !hinted && fileName !== "main.md" && "name" in data && STEP_HEADING.test(body);
        if (inTeam && !isGlyph)
          return hinted ? SURE.certain - 5 : yaml || fileName === "main.md" ? SURE.likely + 5 : SURE.ifNamed;
        if (hinted && "desc" in data && ("model" in data || "handoffs" in data || "agents" in data)) return SURE.likely;
        const ownModel = /^[\w-]+\//.test((0, import_chunk_YS7CIJEK.asString)(data.model) ?? "");
        if (hinted || ownModel || /@\(\.{0,2}\/[\w.]/.test(body)) return SURE.ifNamed + 6;
        const templated = yaml && !("description" in data) && Object.keys(data).every((key) => key in FIELDS4.shape);
        if (templated && hasLiquid(body)) return SURE.ifNamed + 2;
        return root && (yaml || (0, import_node_path15.basename)(root) === "agents") ? SURE.ifNamed + 2 : SURE.not;
      },
      schema: import_zod17.z.looseObject({}),
      async check(data, file) {
        const entry = entryFolder(file.source.folder);
        const root = entry ?? file.source.folder;
        if (!entry)
          file.warn(
            { line: 1 },
            "has no main.md beside or above it",
            "Add one: it is the entry agent, and marks the root."
          );
        file.parse(FIELDS4, data, "warning");
        (0, import_chunk_ZUAR63M7.checkSlips)(file, data, Object.keys(FIELDS4.shape));
        const model2 = (0, import_chunk_YS7CIJEK.asString)(data.model);
        if (model2 && !model2.includes("/")) file.warn(["model"], "names no provider", "Write it as provider/model.");
        (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model"], model2);
        const fromRoot = { from: root, within: root };
        for (const name of listOf(data.handoffs)) file.locate(fileOf(name), ["handoffs"], fromRoot);
        for (const name of listOf(data.agents)) file.link(fileOf(name), ["agents"], fromRoot);
        await promptOf(file.source, root, file);
      },
      map: map7
    });
  }
});
var plan;
var init_plan_format = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/plan-format.ts"() {
    "use strict";
    init_reader();
    plan = defineFormat({
      name: "plan",
      dialect: "1.2",
      detect: ({ slashed }) => /\/plans\/[^/]+\/(?:plan|phase-\d[^/]*)\.md$/.test(slashed) ? SURE.ifNamed + 5 : SURE.not,
      schema: import_zod18.z.unknown(),
      check(_, file) {
        for (const { 1: target2 = "", index } of file.source.body.matchAll(/\]\((?:\.\/)?(phase-[\w.-]{1,200}\.md)\)/g))
          file.locate(target2, { line: file.bodyLineAt(index) });
      }
    });
  }
});
function keyOf(heading) {
  const step3 = /^step\s{0,20}:\s{0,20}([\w-]+)$/i.exec(heading)?.[1];
  const plain = heading.toLowerCase().replace(/[\s_]+/g, " ");
  return step3 ? `step:${step3}` : ["instructions", "system prompt"].find((key) => key === plain);
}
function sectionsOf2(body) {
  const headings = [...body.matchAll(/^#{1,6}[^\S\n](.*)/gm)].flatMap(({ 0: line, 1: heading = "", index }) => {
    const key = keyOf(heading.trim());
    return key ? [{ key, index, end: index + line.length }] : [];
  });
  const sections2 = /* @__PURE__ */ new Map();
  for (const [at2, { key, end }] of headings.entries())
    if (key.startsWith("step:") || !sections2.get(key))
      sections2.set(key, body.slice(end, headings[at2 + 1]?.index).trim());
  return sections2;
}
function readAgent(path2, file) {
  const source2 = file.readSource(path2, { line: 1 });
  if (!source2 || source2.yaml?.fault) return void 0;
  const spec = SPEC.safeParse(source2.yaml?.value("1.1")).data;
  const sections2 = sectionsOf2(source2.body);
  return spec && sections2.size > 0 ? { source: source2, spec, sections: sections2 } : void 0;
}
async function agentFiles(file) {
  const top = foldersAbove(file).find((folder) => (0, import_node_path16.basename)(folder) === "agents") ?? file.source.folder;
  return (await file.once(`quick-agent:${top}`, () => (0, import_chunk_3JXE3CEQ.listFiles)(top))).filter((path2) => path2.endsWith(".md")).map((path2) => (0, import_node_path16.join)(top, path2));
}
async function findAgent(id, from, file) {
  const beside = (0, import_node_path16.join)(from.folder, `${id}.md`);
  if ((0, import_node_path16.dirname)(beside) === from.folder && (0, import_node_fs11.existsSync)(beside)) return file.locate(beside, ["handoff", "agent_id"]);
  return (await agentFiles(file)).find((path2) => (0, import_node_path16.basename)(path2) === `${id}.md`);
}
function moduleFile(name, file, from) {
  const module2 = name.replaceAll(".", "/");
  const path2 = foldersAbove(file, from).flatMap((folder) => [folder, (0, import_node_path16.join)(folder, "src")]).flatMap((folder) => [(0, import_node_path16.join)(folder, `${module2}.py`), (0, import_node_path16.join)(folder, module2, "__init__.py")]).find((one) => (0, import_node_fs11.existsSync)(one));
  return path2 ? file.readFile(path2, [from ? "tools" : "schemas"]) : void 0;
}
var text9, number2, flag5, MAX_STEPS, SPEC, foldersAbove, moduleOf;
var init_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/quick-agent/file.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    init_paths();
    text9 = import_zod19.z.string().optional();
    number2 = import_zod19.z.union([import_zod19.z.number(), import_zod19.z.string().regex(/^-?[\d.]+$/, "is not a number. Write one.")]).optional();
    flag5 = import_zod19.z.union([import_zod19.z.boolean(), import_zod19.z.stringbool(), import_zod19.z.literal([0, 1]).transform(Boolean)]).optional();
    MAX_STEPS = 200;
    SPEC = import_zod19.z.looseObject({
      name: import_zod19.z.string(),
      description: text9,
      model: import_zod19.z.looseObject({
        provider: text9,
        base_url: text9,
        api_key_env: text9,
        model_name: text9,
        temperature: number2,
        max_tokens: number2
      }).optional(),
      tools: import_zod19.z.array(import_zod19.z.string()).optional(),
      schemas: import_zod19.z.record(import_zod19.z.string(), import_zod19.z.string()).optional(),
      chain: import_zod19.z.array(
        import_zod19.z.looseObject({
          id: import_zod19.z.string(),
          kind: import_zod19.z.string(),
          prompt_section: import_zod19.z.string(),
          output_schema: import_zod19.z.string().nullish()
        })
      ),
      output: import_zod19.z.looseObject({ format: text9, file: import_zod19.z.string().nullish() }).optional(),
      handoff: import_zod19.z.looseObject({ enabled: flag5, agent_id: import_zod19.z.string().nullish(), input_mode: text9 }).optional(),
      nested_output: import_zod19.z.enum(["inline", "file"]).optional(),
      safe_dir: import_zod19.z.string().nullish()
    });
    foldersAbove = ({ source: source2, root }, from = source2.folder) => (0, import_chunk_LFYDB7WC.ancestors)(from).filter((folder) => liesIn(folder, root));
    moduleOf = (target2, file) => moduleFile(target2.split(":")[0] ?? "", file)?.text;
  }
});
function literalOf(node) {
  if (node?.type === "type") return literalOf(node.first);
  if (node?.type === "string") return node.ofType("string_content")?.text ?? "";
  if (node?.type === "true" || node?.type === "false") return node.type === "true";
  return node && Number.isFinite(Number(node.text)) ? Number(node.text) : void 0;
}
function genericOf(name, parts, inner) {
  if (name === "Optional") return { anyOf: [inner(parts[0]), { type: "null" }] };
  if (name === "Union") return { anyOf: parts.map(inner) };
  if (name === "Annotated") return inner(parts[0]);
  if (name === "Literal") return { enum: parts.map((part) => literalOf(part) ?? null) };
  const type = TYPES.get(name);
  if (type === "object") return { type, additionalProperties: inner(parts[1]) };
  if (type === "array" && !/tuple/i.test(name)) return { type, items: inner(parts[0]) };
  return type ? { type } : {};
}
function typeOf(node, module2, above) {
  const inner = (part) => typeOf(part, module2, above);
  if (!node || node.type === "type") return node ? inner(node.first) : {};
  if (node.type === "union_type" || node.type === "binary_operator") return { anyOf: node.children.map(inner) };
  if (node.type === "subscript") return genericOf(lastName(node.first), node.all("subscript"), inner);
  if (node.type === "generic_type")
    return genericOf(lastName(node.first), node.ofType("type_parameter")?.children ?? [], inner);
  const name = node.type === "string" ? String(literalOf(node)) : lastName(node);
  const type = TYPES.get(name);
  return type ? { type } : classOf(name, module2, above) ?? {};
}
function fieldOf(assignment, module2, above) {
  const value = assignment.get("right");
  const call2 = value?.type === "call" && lastName(value.get("function")) === "Field" ? value.get("arguments") : void 0;
  const schema6 = typeOf(assignment.get("type"), module2, above);
  let name = assignment.get("left")?.text ?? "";
  let required = !value || call2 !== void 0;
  for (const argument of call2?.children ?? []) {
    const key = argument.get("name")?.text ?? "default";
    const given = argument.get("value") ?? argument;
    const literal = literalOf(given);
    if (key.startsWith("default") && given.type !== "ellipsis") required = false;
    if (key === "alias" && typeof literal === "string") name = literal;
    if (literal !== void 0 && (key === "description" || Object.hasOwn(LIMITS, key)))
      schema6[LIMITS[key] ?? key] = literal;
  }
  return { name, schema: schema6, required };
}
function assignmentsOf(name, module2, seen) {
  const node = seen.has(name) ? void 0 : module2.classes.get(name);
  seen.add(name);
  const inherited = (node?.get("superclasses")?.children ?? []).flatMap(
    ({ text: text10 }) => assignmentsOf(text10, module2, seen)
  );
  return [
    ...inherited,
    ...(node?.get("body")?.children ?? []).flatMap((statement) => statement.ofType("assignment") ?? [])
  ];
}
function classOf(name, module2, above) {
  const node = module2.classes.get(name);
  if (!node) return void 0;
  if (above.includes(name) || ++module2.uses > MAX_CLASS_USES) return {};
  const assignments = assignmentsOf(name, module2, /* @__PURE__ */ new Set());
  if (node.get("superclasses")?.children.some(({ text: text10 }) => text10.endsWith("Enum")))
    return {
      enum: assignments.map((one) => literalOf(one.get("right")) ?? one.get("left")?.text.toLowerCase() ?? null)
    };
  const declared = assignments.filter((one) => one.get("type") && !one.text.startsWith("_") && !one.get("type")?.text.includes("ClassVar")).map((one) => fieldOf(one, module2, [...above, name]));
  const fields = [...new Map(declared.map((field) => [field.name, field])).values()];
  return {
    type: "object",
    properties: Object.fromEntries(fields.map((field) => [field.name, field.schema])),
    required: fields.filter(({ required }) => required).map((field) => field.name)
  };
}
async function schemaOfClass(python, name) {
  return classOf(name, { classes: definedIn(await statementsOf(python), "class"), uses: 0 }, []);
}
async function schemaOfFunction(python, name) {
  const statements = await statementsOf(python);
  const parameters = definedIn(statements, "function").get(name)?.get("parameters")?.children;
  if (!parameters) return void 0;
  if (parameters[0]?.get("type")?.text.includes("RunContext")) return "context";
  const module2 = { classes: definedIn(statements, "class"), uses: 0 };
  const fields = parameters.flatMap((node) => {
    const named = node.type === "identifier" ? node : node.get("name") ?? node.first;
    if (named?.type !== "identifier" || node.type.includes("splat")) return [];
    return { key: named.text, schema: typeOf(node.get("type"), module2, []), required: !node.get("value") };
  });
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(({ key, schema: schema6 }) => [key, schema6])),
    required: fields.filter(({ required }) => required).map(({ key }) => key)
  };
}
var TYPES, LIMITS, MAX_CLASS_USES, lastName, definedIn, statementsOf;
var init_pydantic = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/quick-agent/pydantic.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    TYPES = new Map(
      Object.entries({
        string: ["str", "date", "datetime", "time", "UUID", "Path", "HttpUrl", "AnyUrl", "EmailStr"],
        integer: ["int", "PositiveInt", "NonNegativeInt"],
        number: ["float", "Decimal"],
        boolean: ["bool"],
        null: ["None"],
        array: ["list", "List", "Sequence", "set", "Set", "tuple", "Tuple"],
        object: ["dict", "Dict", "Mapping"]
      }).flatMap(([type, names4]) => names4.map((name) => [name, type]))
    );
    LIMITS = { ge: "minimum", le: "maximum", gt: "exclusiveMinimum", lt: "exclusiveMaximum" };
    MAX_CLASS_USES = 200;
    lastName = (node) => node?.text.split(".").at(-1) ?? "";
    definedIn = (statements, kind) => new Map(
      statements.map((node) => node.get("definition") ?? node).filter(({ type }) => type === `${kind}_definition`).map((node) => [node.get("name")?.text ?? "", node])
    );
    statementsOf = async (python) => (await (0, import_chunk_L5SKIVZH.syntaxOf)("schemas.py", python))?.children ?? [];
  }
});
async function manifestsIn(file) {
  const paths = (await (0, import_chunk_3JXE3CEQ.listFiles)(file.root)).filter((path2) => (0, import_node_path17.basename)(path2) === "tool.json").slice(0, MAX_MANIFESTS);
  return paths.map((path2) => ({
    path: path2,
    manifest: MANIFEST.safeParse((0, import_chunk_YS7CIJEK.parseObject)(file.readFile((0, import_node_path17.join)(file.root, path2), ["tools"])?.text ?? "")).data
  }));
}
async function pythonToolOf(name, file) {
  const refusal = (cause) => `the Python tool ${(0, import_chunk_ZUAR63M7.quoted)(name)}, ${cause}`;
  const manifests = await file.once(`quick-agent tools:${file.root}`, () => manifestsIn(file));
  const { path: path2 = "", manifest } = manifests.find((one) => [one.manifest?.id, one.manifest?.name].includes(name)) ?? {};
  if (!manifest) {
    const broken = manifests.filter((one) => !one.manifest).map((one) => one.path);
    const hint2 = broken.length > 0 ? ` (not JSON with impl.module and impl.function: ${(0, import_chunk_4FG22DPB.inline)(broken, 3)})` : "";
    return refusal(`which no tool.json of this project registers${hint2}`);
  }
  const { module: module2, function: called } = manifest.impl;
  const found = moduleFile(module2, file, (0, import_node_path17.dirname)((0, import_node_path17.join)(file.root, path2))) ?? moduleFile(module2, file);
  if (!found) return refusal(`whose module ${(0, import_chunk_ZUAR63M7.quoted)(module2)} is not in this project`);
  const schema6 = await schemaOfFunction(found.text, called);
  if (schema6 === "context") return refusal("which takes a RunContext");
  const inputSchema = manifest.input_schema ?? schema6;
  if (!inputSchema) return refusal(`whose function ${(0, import_chunk_ZUAR63M7.quoted)(called)} is not in ${(0, import_node_path17.relative)(file.root, found.path)}`);
  const depth = module2.split(".").length + Number((0, import_node_path17.basename)(found.path) === "__init__.py");
  return {
    kind: "python",
    name,
    description: manifest.description ?? name,
    inputSchema,
    file: found.path,
    source: found.text,
    root: (0, import_node_path17.resolve)(found.path, "../".repeat(depth)),
    module: module2,
    function: called
  };
}
var MAX_MANIFESTS, MANIFEST;
var init_python_tools = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/quick-agent/python-tools.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_file();
    init_pydantic();
    MAX_MANIFESTS = 500;
    MANIFEST = import_zod20.z.looseObject({
      id: import_zod20.z.string().optional(),
      name: import_zod20.z.string().optional(),
      description: import_zod20.z.string().optional(),
      impl: import_zod20.z.looseObject({ module: import_zod20.z.string().regex(/^[\p{L}\p{N}_.-]+$/u), function: import_zod20.z.string() }),
      input_schema: import_zod20.z.looseObject({}).nullish()
    });
  }
});
function safeFolder({ safe_dir }, file) {
  const folder = (0, import_node_path18.resolve)(safeRoot(file), safe_dir ?? "");
  return liesIn(folder, safeRoot(file)) ? folder : void 0;
}
async function toolsOf({ spec }, file) {
  const tools2 = {};
  for (const name of new Set(spec.tools?.filter((tool2) => tool2 !== CALL && !TOOLS3.has(tool2)))) {
    const found = await pythonToolOf(name, file);
    if (typeof found === "string") tools2.wantedTools = [...tools2.wantedTools ?? [], { name, lack: found }];
    else tools2.ownTools = [...tools2.ownTools ?? [], found];
  }
  return tools2;
}
function agentOf2({ source: source2, spec, sections: sections2 }, file, whole2) {
  const tools2 = [...new Set((spec.tools ?? []).flatMap((tool2) => TOOLS3.get(tool2) ?? []))];
  const steps = spec.chain.map(({ prompt_section }, index) => {
    const text10 = sections2.get(prompt_section) ?? "";
    return spec.chain.length > 1 ? `## Step ${index + 1} of ${spec.chain.length}

${text10}` : text10;
  });
  const parts = [sections2.get("system prompt"), sections2.get("instructions"), ...whole2 ? steps : []];
  const path2 = safeFolder(spec, file) ?? safeRoot(file);
  return {
    name: source2.stem,
    description: spec.description || spec.name,
    prompt: [parts.filter(Boolean).join("\n\n")],
    model: spec.model?.model_name ?? DEFAULT_MODEL,
    modelProvider: spec.model?.provider ?? "openai-compatible",
    tools: tools2,
    ...tools2.length > 0 && {
      cwd: path2,
      folders: [{ path: path2, write: tools2.includes("Write") || tools2.includes("Edit") }]
    }
  };
}
async function calleesOf(caller, { file, agents, notes }) {
  const others = (await agentFiles(file)).filter((path2) => path2 !== caller.source.path).slice(0, MAX_CALLEES);
  const keys = [];
  for (const path2 of others) {
    const callee = readAgent(path2, file);
    if (!callee) continue;
    const { stem } = callee.source;
    const tools2 = await toolsOf(callee, file);
    if (tools2.wantedTools || !safeFolder(callee.spec, file)) {
      notes.add(`${stem} cannot run here, so ${CALL} does not offer it`);
      continue;
    }
    agents[stem] ??= { ...agentOf2(callee, file, true), ...tools2 };
    keys.push(stem);
  }
  notes.add(`an agent reached by ${CALL} does its whole chain in one turn, and writes no output file`);
  return [...new Set(keys)];
}
async function schemaOf2(name, { spec }, { file, unsupported }) {
  const target2 = spec.schemas?.[name];
  const python = typeof target2 === "string" ? moduleOf(target2, file) : void 0;
  const schema6 = python === void 0 ? void 0 : await schemaOfClass(python, target2?.split(":")[1] ?? "");
  if (!schema6) unsupported.add(`the schema ${(0, import_chunk_ZUAR63M7.quoted)(target2 ?? name)}, whose class is not in this project`);
  return schema6;
}
async function callsOf(agent, key, prefix, input, scope) {
  const { source: source2, spec, sections: sections2 } = agent;
  const task = ["# Input\n\n", { path: ["slots", input], missing: "" }];
  const steps = [];
  const earlier = [];
  if (spec.chain.length > MAX_STEPS) scope.unsupported.add(`a chain of more than ${MAX_STEPS} steps`);
  for (const [index, { id: written, kind, prompt_section, output_schema }] of spec.chain.slice(0, MAX_STEPS).entries()) {
    const repeated = spec.chain.findIndex((other) => other.id === written) < index;
    const id = `${prefix}${written}${repeated ? ` (${index + 1})` : ""}`;
    if (kind !== "text" && kind !== "structured") scope.unsupported.add(`the step kind ${(0, import_chunk_ZUAR63M7.quoted)(kind)}`);
    if (!sections2.has(prompt_section)) scope.unsupported.add(`the missing section ${(0, import_chunk_ZUAR63M7.quoted)(prompt_section)}`);
    const schema6 = kind === "structured" ? await schemaOf2(output_schema ?? "", agent, scope) : void 0;
    const prompt = paragraphs([task, earlier.length > 0 ? ["# Earlier steps (YAML)", ...earlier] : []]);
    steps.push({ kind: "prompt", id, agent: key, system: [sections2.get(prompt_section) ?? ""], prompt, schema: schema6 });
    earlier.push(`

## ${written}

`, { path: ["steps", id], as: "yaml" });
  }
  return steps.length > 0 ? steps : [{ kind: "prompt", id: `${prefix}${source2.stem}`, agent: key, prompt: task }];
}
async function chainOf(agent, input, above, scope) {
  const { file, agents, unsupported } = scope;
  const { source: source2, spec } = agent;
  const prefix = above.length > 0 ? `${source2.stem}/` : "";
  const within = safeFolder(spec, file) ?? safeRoot(file);
  if (!safeFolder(spec, file)) unsupported.add(`the safe_dir ${(0, import_chunk_ZUAR63M7.quoted)(spec.safe_dir)}, which leaves the safe folder`);
  const tools2 = await toolsOf(agent, file);
  for (const { lack = "" } of tools2.wantedTools ?? []) unsupported.add(lack);
  const subagents = spec.tools?.includes(CALL) ? await calleesOf(agent, scope) : void 0;
  const key = `${source2.stem} (one step)`;
  agents[key] = { ...agentOf2(agent, file, false), subagents, ...tools2 };
  if (above.length === 0) agents[source2.stem] = { ...agentOf2(agent, file, true), subagents, ...tools2 };
  const steps = await callsOf(agent, key, prefix, input, scope);
  const output = above.length === 0 || above.at(-1)?.spec.nested_output === "file" ? spec.output?.file : void 0;
  if (output && !liesIn((0, import_node_path18.resolve)(within, output), within))
    unsupported.add(`the output ${(0, import_chunk_ZUAR63M7.quoted)(output)}, outside the safe folder`);
  if (output) steps.push({ kind: "write", id: `${prefix}(output)`, file: (0, import_node_path18.resolve)(within, output), within });
  const id = spec.handoff?.enabled ? spec.handoff.agent_id : void 0;
  if (!id) return steps;
  const path2 = await findAgent(id, source2, file);
  const circle = [...above, agent].some((one) => one.source.path === path2);
  const next = path2 === void 0 || circle ? void 0 : readAgent(path2, file);
  if (!next)
    unsupported.add(`the hand-off to ${(0, import_chunk_ZUAR63M7.quoted)(id)}, which ${circle ? "makes a cycle" : "is missing or not valid"}`);
  const result = `${source2.stem}.result`;
  Object.assign(steps.at(-1) ?? {}, { save: result });
  return next ? [...steps, ...await chainOf(next, result, [...above, agent], scope)] : steps;
}
async function map8(agent, file) {
  const { source: source2, spec } = agent;
  const scope = { file, agents: {}, unsupported: /* @__PURE__ */ new Set(), notes: /* @__PURE__ */ new Set() };
  const within = safeFolder(spec, file) ?? safeRoot(file);
  const given = [{ path: ["input"], missing: "" }];
  const read = { kind: "read", id: "(input)", file: given, within, orText: true, save: "input" };
  const steps = [read, ...await chainOf(agent, "input", [], scope)];
  const result = `${source2.stem}.result`;
  return {
    format: "quick-agent",
    path: source2.path,
    name: source2.stem,
    description: spec.description || spec.name,
    agents: scope.agents,
    main: source2.stem,
    flow: { steps, output: steps.some(({ save }) => save === result) ? { path: ["slots", result] } : void 0 },
    unsupported: [...scope.unsupported],
    notes: [...scope.notes]
  };
}
var TOOLS3, CALL, MAX_CALLEES, DEFAULT_MODEL, safeRoot;
var init_map2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/quick-agent/map.ts"() {
    "use strict";
    init_paths();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_placeholders();
    init_file();
    init_pydantic();
    init_python_tools();
    TOOLS3 = /* @__PURE__ */ new Map([
      ["filesystem.read_text", "Read"],
      ["filesystem.write_text", "Write"],
      ["filesystem.append_text", "Edit"],
      ["filesystem.list_files", "Glob"],
      ["filesystem.find_closest_file", "Glob"]
    ]);
    CALL = "agent.call";
    MAX_CALLEES = 50;
    DEFAULT_MODEL = "gpt-5.2";
    safeRoot = ({ project }) => (0, import_node_path18.join)(project, "safe");
  }
});
function checkChain({ chain, schemas = {} }, file) {
  const sections2 = sectionsOf2(file.source.body);
  if (sections2.size === 0)
    file.error(
      { line: file.source.bodyLine },
      "has no known section",
      'Add a "## step:<id>" or "## Instructions" heading.'
    );
  const steps = [...sections2.keys()].filter((key) => key.startsWith("step:")).slice(0, 200);
  const names4 = Object.keys(schemas).slice(0, 200);
  const seen = /* @__PURE__ */ new Set();
  for (const [index, { id, kind, prompt_section: section2, output_schema: schema6 }] of chain.slice(0, MAX_STEPS).entries()) {
    const warn = (key, message, cure) => file.warn(["chain", index, key], message, cure);
    if (seen.has(id)) warn("id", "is used twice", "Rename one.");
    seen.add(id);
    if (!KINDS2.includes(kind)) warn("kind", `${(0, import_chunk_ZUAR63M7.quoted)(kind)} is no kind of step`, (0, import_chunk_ZUAR63M7.suggest)(kind, KINDS2));
    if (!sections2.has(section2))
      warn("prompt_section", `${(0, import_chunk_ZUAR63M7.quoted)(section2)} is no section`, (0, import_chunk_ZUAR63M7.suggest)(section2, steps, "Add its heading."));
    if (kind === "structured" && !Object.hasOwn(schemas, schema6 ?? ""))
      warn(
        "output_schema",
        schema6 ? `${(0, import_chunk_ZUAR63M7.quoted)(schema6)} is not in schemas` : "is missing",
        (0, import_chunk_ZUAR63M7.suggest)(schema6, names4, "Add it to schemas.")
      );
  }
}
async function check4(spec, file) {
  (0, import_chunk_ZUAR63M7.checkSlips)(file, spec, Object.keys(SPEC.shape));
  (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model", "model_name"], spec.model?.model_name);
  checkChain(spec, file);
  if (!safeFolder(spec, file)) file.warn(["safe_dir"], "leaves the safe folder", "Name a folder below it.");
  for (const [name, target2] of Object.entries(spec.schemas ?? {}).slice(0, 200))
    if (!moduleOf(target2, file)?.includes(`class ${target2.split(":")[1]}`))
      file.warn(
        ["schemas", name],
        `${(0, import_chunk_ZUAR63M7.quoted)(target2)} is not found in this project`,
        "Write it as package.module:Class."
      );
  if (!spec.handoff?.enabled) return;
  const { agent_id: id } = spec.handoff;
  const path2 = id ? await findAgent(id, file.source, file) : void 0;
  if (path2) file.link(path2, ["handoff", "agent_id"]);
  else
    file.warn(
      ["handoff", "agent_id"],
      id ? `${(0, import_chunk_ZUAR63M7.quoted)(id)} is no agent here` : "is missing",
      "Give an agent file's name, without .md."
    );
}
var KINDS2, quickAgent;
var init_quick_agent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/quick-agent/index.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_file();
    init_map2();
    KINDS2 = ["text", "structured"];
    quickAgent = defineFormat({
      name: "quick-agent",
      dialect: "1.1",
      detect({ shape, data, body, text: text10 }) {
        if (shape !== "markdown") return SURE.not;
        const hasSteps = /^#{1,6} step:[\w-]/m.test(body);
        if ("chain" in data)
          return hasSteps || text10.includes("prompt_section") || JSON.stringify(data.chain) === "[]" ? SURE.certain + 1 : SURE.likely - 1;
        const keys = Object.keys(data).slice(0, 200);
        const marked = "model_name" in (0, import_chunk_YS7CIJEK.asObject)(data.model) || ["schemas", "safe_dir", "nested_output"].some((key) => key in data);
        return hasSteps && (marked || (0, import_chunk_ZUAR63M7.nearest)("chain", keys) || "name" in data && ("output" in data || "tools" in data)) && !("options" in data) ? SURE.likely + 2 : SURE.not;
      },
      schema: SPEC,
      check: check4,
      map: (spec, file) => map8({ source: file.source, spec, sections: sectionsOf2(file.source.body) }, file)
    });
  }
});
function liesInHome(source2, folder, least = 2) {
  if ((0, import_node_path19.basename)(source2.folder) !== folder) return false;
  const home = homeOf2(source2);
  const has = (name) => (0, import_node_fs12.existsSync)((0, import_node_path19.join)(home, name));
  return (0, import_node_path19.basename)(home) === ".yapflows" || has("agents") && ["environments", "tasks", "triggers"].filter(has).length >= least;
}
function listed2(file, folder) {
  try {
    return (0, import_chunk_53EUKRL5.namesIn)((0, import_node_path19.join)(homeOf2(file.source), folder)).slice(0, MAX_LISTED2);
  } catch (error) {
    file.warn({ line: 1 }, `its ${folder} are passed over`, (0, import_chunk_MCXJUDIM.messageOf)(error));
    return [];
  }
}
function surroundingsOf(file) {
  const memory = sourceIn(file, "memory/default.md")?.text.trim();
  const lists = ["tools", "tasks", "knowledge"].flatMap((folder) => {
    const names4 = listed2(file, folder);
    return names4.length > 0 ? [`In ${(0, import_node_path19.join)(homeOf2(file.source), folder)}: ${names4.join(", ")}`] : [];
  });
  return [...memory ? [`# Memory

${memory}`] : [], ...lists];
}
function notebookOf(file) {
  const { source: source2 } = file;
  const home = homeOf2(source2);
  const text10 = surroundingsOf(file).join("\n\n");
  const topics = listed2(file, "memory").filter((name) => name.endsWith(".md") && name !== "default.md");
  const isHome = liesInHome(source2, (0, import_node_path19.basename)(source2.folder), (0, import_node_fs12.existsSync)((0, import_node_path19.join)(home, "memory")) ? 0 : 1);
  return isHome || text10 || topics.length > 0 ? { home, text: text10, topics } : void 0;
}
var PROVIDERS, ENVIRONMENT, MAX_LISTED2, homeOf2, boundsOf, sourceIn, environmentsOf, toolsOf2, skillsOf3;
var init_home = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/yapflows/home.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    PROVIDERS = ["claude-cli", "openrouter"];
    ENVIRONMENT = import_zod21.z.looseObject({
      id: import_zod21.z.string(),
      name: import_zod21.z.string(),
      provider_id: import_zod21.z.enum(PROVIDERS),
      model: import_zod21.z.string()
    });
    MAX_LISTED2 = 200;
    homeOf2 = ({ folder }) => (0, import_node_path19.dirname)(folder);
    boundsOf = (file) => ({ from: homeOf2(file.source), within: homeOf2(file.source) });
    sourceIn = (file, path2) => (0, import_node_fs12.existsSync)((0, import_node_path19.join)(homeOf2(file.source), path2)) ? file.readSource(path2, { line: 1 }, boundsOf(file)) : void 0;
    environmentsOf = (file) => listed2(file, "environments").filter((name) => name.endsWith(".json")).flatMap((name) => ENVIRONMENT.safeParse(sourceIn(file, `environments/${name}`)?.data).data ?? []);
    toolsOf2 = (provider) => provider === "openrouter" ? ["Bash", "WebFetch", "WebSearch"] : "inherit";
    skillsOf3 = (file) => listed2(file, "skills").flatMap((name) => {
      const skill = sourceIn(file, `skills/${name}/SKILL.md`);
      return skill ? [{ name, description: (0, import_chunk_YS7CIJEK.asString)(skill.data.description) ?? "", path: skill.path }] : [];
    });
  }
});
function agentOf3(id, prompt, written, file) {
  const [fallback] = environmentsOf(file);
  const own = isProvider(written.provider) || !fallback;
  return {
    name: id,
    description: written.name ?? id,
    prompt: [prompt.trim()],
    model: own ? (0, import_chunk_YS7CIJEK.asString)(written.model) : fallback.model,
    modelProvider: own ? (0, import_chunk_YS7CIJEK.asString)(written.provider) : fallback.provider_id,
    tools: toolsOf2(own ? written.provider : fallback.provider_id),
    skills: skillsOf3(file),
    notebook: notebookOf(file)
  };
}
var AGENT2, isProvider, yapflowsAgent, yapflowsEnvironment;
var init_agent2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/yapflows/agent.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_single_agent();
    init_home();
    AGENT2 = import_zod22.z.looseObject({
      name: import_zod22.z.string().nullish(),
      color: import_zod22.z.string().nullish(),
      avatar_url: import_zod22.z.string().nullish(),
      provider: import_zod22.z.unknown().optional(),
      model: import_zod22.z.unknown().optional()
    });
    isProvider = (value) => PROVIDERS.some((provider) => provider === value);
    yapflowsAgent = defineFormat({
      name: "yapflows-agent",
      dialect: "1.1",
      detect(source2) {
        const { shape, data, folder, slashed, fileName } = source2;
        if (shape !== "markdown" || !fileName.endsWith(".md") || slashed.includes("/.claude/")) return SURE.not;
        const keys = Object.keys(data);
        const onlyOurs = keys.every((key) => key in AGENT2.shape);
        if (isProvider(data.provider) && (onlyOurs || (0, import_node_path20.basename)(folder) === "agents")) return SURE.certain;
        if ((onlyOurs || slashed.includes("/.yapflows/")) && liesInHome(source2, "agents")) return SURE.certain;
        const marked = "avatar_url" in data || "provider" in data || /^#[\da-f]{6}$/i.test((0, import_chunk_YS7CIJEK.asString)(data.color) ?? "");
        const named = keys.length > 0 && !("model" in data) && liesInHome(source2, "agents", 1);
        return onlyOurs && (marked || named) ? SURE.likely + 1 : SURE.not;
      },
      schema: AGENT2,
      check(agent, file) {
        (0, import_chunk_ZUAR63M7.checkSlips)(file, agent, Object.keys(AGENT2.shape));
        (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model"], (0, import_chunk_YS7CIJEK.asString)(agent.model));
        if (agent.color === null) file.warn(["color"], "is empty, since # opens a comment", "Put it in quotes.");
        if (!file.source.body.trim()) file.warn({ line: file.source.bodyLine }, "has no system prompt", "Write one here.");
        if (agent.provider !== void 0 && !isProvider(agent.provider))
          file.warn(["provider"], `${(0, import_chunk_ZUAR63M7.quoted)(agent.provider)} is no provider`, (0, import_chunk_ZUAR63M7.suggest)(agent.provider, PROVIDERS));
        if ("provider" in agent !== "model" in agent)
          file.warn(["provider" in agent ? "model" : "provider"], "is missing", "Give provider and model, or neither.");
        environmentsOf(file);
        notebookOf(file);
      },
      map(written, file) {
        const { stem, body } = file.source;
        return singleAgent(file, "yapflows-agent", agentOf3(stem, body, written, file));
      }
    });
    yapflowsEnvironment = defineFormat({
      name: "yapflows-environment",
      dialect: "1.2",
      detect(source2) {
        const { data, fileName, folder } = source2;
        if (!/\.json$/i.test(fileName) || "messages" in data) return SURE.not;
        const fields = Object.keys(ENVIRONMENT.shape).filter((key) => key in data).length;
        const placed = liesInHome(source2, "environments") || (0, import_node_path20.basename)(folder) === "environments" && fields >= 3;
        return placed || isProvider(data.provider_id) && fields >= 3 ? SURE.certain : SURE.not;
      },
      schema: ENVIRONMENT,
      check: ({ model: model2 }, file) => (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model"], model2)
    });
  }
});
function sureOf(source2, folder, schemas) {
  const { shape, fileName, data } = source2;
  if (!/\.(?:md|json)$/i.test(fileName) || !source2.yaml) return SURE.not;
  if (liesInHome(source2, folder)) return SURE.certain + 1;
  if (folder === "triggers" && (0, import_node_path21.basename)(source2.folder) === folder && source2.body.includes("{{payload}}"))
    return SURE.likely + 2;
  const { shape: fields } = schemas[shape === "markdown" ? 0 : 1];
  const required = Object.keys(fields).filter((key) => !fields[key].safeParse(void 0).success);
  const absent = required.filter((key) => !(key in data)).length;
  const unknown = Object.keys(data).filter((key) => !(key in fields));
  const strays = unknown.length;
  const allowed = shape === "markdown" && absent > 0 ? Number(required.some((key) => !(key in data) && (0, import_chunk_ZUAR63M7.nearest)(key, unknown))) : 2;
  if ((0, import_node_path21.basename)(source2.folder) === folder && absent <= 1 && absent < required.length && strays <= allowed)
    return SURE.likely + 2;
  if (absent > 0) return absent === 1 && required.length > 2 && strays <= 1 ? SURE.ifNamed : SURE.not;
  if (required.length > 1) return SURE.likely + (strays === 0 ? 2 : -2);
  return strays === 0 && source2.body.includes("{{payload}}") ? SURE.likely + 2 : SURE.not;
}
var init_detect = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/yapflows/detect.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_home();
  }
});
function parse(schema6, file) {
  (0, import_chunk_ZUAR63M7.checkSlips)(file, file.data, Object.keys(schema6.shape));
  return file.parse(schema6, file.data);
}
function taskOf(file) {
  const { shape, stem, body } = file.source;
  if (shape === "markdown") {
    const task2 = parse(OLD_TASK, file);
    if (!task2) return void 0;
    const { agent: agent2, model: model2, cron: cron2, enabled: enabled2, sticky_session } = task2;
    return {
      name: stem,
      agent: agent2,
      agentField: "agent",
      prompt: body,
      model: model2,
      cron: cron2,
      enabled: enabled2,
      session: sticky_session ? stem : void 0
    };
  }
  const task = parse(TASK, file);
  if (!task) return void 0;
  const { name, agent_id: agent, prompt, environment_id: environment = null, cron, enabled } = task;
  const session = task.session_mode === "fixed" ? task.session_alias || name : void 0;
  return {
    name,
    agent,
    agentField: "agent_id",
    prompt,
    environment,
    cron,
    enabled,
    session,
    target: task.target_session_alias
  };
}
function triggerOf(file) {
  const { shape, stem, body } = file.source;
  if (shape === "markdown") {
    const trigger2 = parse(OLD_TRIGGER, file);
    return trigger2 && {
      name: stem,
      agent: trigger2.agent,
      agentField: "agent",
      prompt: body,
      model: trigger2.model,
      session: `trigger-${stem}`
    };
  }
  const trigger = parse(TRIGGER, file);
  if (!trigger) return void 0;
  const { name, agent_id: agent, prompt_template: prompt, environment_id: environment = null } = trigger;
  return { name, agent, agentField: "agent_id", prompt, environment, session: `trigger-${name}` };
}
var optional, flag6, MARKDOWN, JSON_FIELDS, OLD_TASK, OLD_TRIGGER, TRIGGER, TASK;
var init_job_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/yapflows/job-file.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_advice)();
    optional = import_zod23.z.string().nullish();
    flag6 = import_zod23.z.union([import_zod23.z.boolean(), import_zod23.z.stringbool(), import_zod23.z.literal([0, 1]).transform(Boolean)]).optional();
    MARKDOWN = { agent: import_zod23.z.string(), model: optional };
    JSON_FIELDS = { name: import_zod23.z.string(), agent_id: import_zod23.z.string(), environment_id: optional };
    OLD_TASK = import_zod23.z.looseObject({ ...MARKDOWN, cron: import_zod23.z.string(), enabled: flag6, sticky_session: flag6 });
    OLD_TRIGGER = import_zod23.z.looseObject(MARKDOWN);
    TRIGGER = import_zod23.z.looseObject({ ...JSON_FIELDS, prompt_template: import_zod23.z.string() });
    TASK = import_zod23.z.looseObject({
      ...JSON_FIELDS,
      cron: import_zod23.z.string(),
      prompt: import_zod23.z.string(),
      enabled: flag6,
      session_mode: import_zod23.z.enum(["new", "fixed"]).optional(),
      session_alias: optional,
      target_session_alias: optional
    });
  }
});
async function check5(job, file) {
  (0, import_chunk_ZUAR63M7.checkPinned)(file, ["model"], job.model);
  if (!isBuiltIn(job, file)) findAgent2(job, file);
  if (!job.prompt.trim()) file.warn({ line: file.source.bodyLine }, "has an empty prompt", "Write one.");
  const known = job.environment ? environmentsOf(file).map(({ id }) => id) : [];
  if (job.environment && !known.includes(job.environment))
    file.warn(
      ["environment_id"],
      `${(0, import_chunk_ZUAR63M7.quoted)(job.environment)} is not found, so the first is used`,
      (0, import_chunk_ZUAR63M7.suggest)(job.environment, known)
    );
  if (job.cron === void 0) return;
  const { CronPattern } = await import("croner");
  try {
    new CronPattern(job.cron.slice(0, 200));
  } catch {
    file.warn(
      ["cron"],
      `${(0, import_chunk_ZUAR63M7.quoted)(job.cron)} is no cron expression, so the task never runs`,
      'Write five fields, as in "0 9 * * 1-5".'
    );
  }
}
async function workerOf(job, file) {
  if (isBuiltIn(job, file)) return { agent: agentOf3(BUILT_IN, "You are a helpful assistant.", {}, file) };
  const path2 = findAgent2(job, file);
  if (path2 === void 0) return {};
  const { agents, notes } = await file.load(path2, "yapflows-agent");
  const [agent] = Object.values(agents);
  const environments = job.environment === void 0 ? [] : environmentsOf(file);
  const environment = environments.find(({ id }) => id === job.environment) ?? environments[0];
  const settings2 = environment && {
    model: environment.model,
    modelProvider: environment.provider_id,
    tools: toolsOf2(environment.provider_id)
  };
  return { agent: agent && { ...agent, ...settings2 }, notes };
}
async function map9(job, file) {
  const { name, agent: key, cron, enabled = true, target: target2 } = job;
  const { agent, notes } = await workerOf(job, file);
  const prompt = templateOf(job.prompt.trim(), /\{\{(payload|target_session_alias)\}\}/g, (word) => {
    if (word === "payload") return cron === void 0 ? { path: ["input"], missing: "" } : void 0;
    return target2 ? [target2] : void 0;
  });
  const common3 = {
    path: file.source.path,
    name,
    description: "",
    agents: agent ? { [key]: { ...agent, model: job.model ?? agent.model } } : {},
    stickySession: job.session,
    unsupported: agent ? [] : [`the agent ${(0, import_chunk_ZUAR63M7.quoted)(key)}, which has no file in agents/`],
    notes
  };
  const flow2 = { steps: agent ? [{ kind: "prompt", id: name, agent: key, prompt }] : [] };
  if (cron === void 0)
    return { ...common3, format: "yapflows-trigger", main: agent && key, flow: flow2, trigger: [{ path: ["payload"] }] };
  return { ...common3, format: "yapflows-task", flow: flow2, schedule: { when: { cron }, enabled } };
}
var BUILT_IN, isBuiltIn, findAgent2, common2, yapflowsTask, yapflowsTrigger;
var init_jobs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/yapflows/jobs.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_placeholders();
    init_agent2();
    init_detect();
    init_home();
    init_job_file();
    BUILT_IN = "assistant";
    isBuiltIn = (job, file) => job.agent === BUILT_IN && job.environment === void 0 && !listed2(file, "agents").includes(`${BUILT_IN}.md`);
    findAgent2 = (job, file) => file.locate(`agents/${job.agent}.md`, [job.agentField], boundsOf(file));
    common2 = { dialect: "1.1", schema: import_zod24.z.custom(), check: check5, map: map9 };
    yapflowsTask = defineFormat({
      ...common2,
      name: "yapflows-task",
      detect: (source2) => sureOf(source2, "tasks", [OLD_TASK, TASK]),
      extract: taskOf
    });
    yapflowsTrigger = defineFormat({
      ...common2,
      name: "yapflows-trigger",
      detect: (source2) => sureOf(source2, "triggers", [OLD_TRIGGER, TRIGGER]),
      extract: triggerOf
    });
  }
});
var FORMATS;
var init_formats = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/formats/index.ts"() {
    "use strict";
    init_afm();
    init_agentfactory();
    init_agentuse();
    init_automagent();
    init_compose();
    init_betty();
    init_betty_hook();
    init_betty_workflow();
    init_claude_agent();
    init_claude_skill();
    init_codebuff();
    init_employee();
    init_glyph();
    init_hikari();
    init_knockagent();
    init_plan_format();
    init_quick_agent();
    init_agent2();
    init_jobs();
    FORMATS = [
      claudeAgent,
      claudeCommand,
      claudeSkill,
      bettyAgent,
      bettySkill,
      bettyHook,
      bettyRegistry,
      bettyWorkflow,
      employee,
      agentUse,
      knockAgent,
      afm,
      agentFactory,
      plan,
      automagent,
      automagentCompose,
      glyph,
      hikari,
      quickAgent,
      codebuff,
      yapflowsAgent,
      yapflowsEnvironment,
      yapflowsTask,
      yapflowsTrigger
    ];
  }
});
var MAX_PROBLEMS, MAX_PULLED_IN, Reading;
var init_reading = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/reading.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_ZUAR63M7.init_evaluation_trust)();
    init_paths();
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_ZUAR63M7.init_source)();
    MAX_PROBLEMS = 200;
    MAX_PULLED_IN = 32 * import_chunk_NQL2BI4J.MB;
    Reading = class {
      constructor(source2, dialect, surroundings) {
        this.source = source2;
        this.surroundings = surroundings;
        this.data = source2.yaml?.value(dialect) ?? {};
        this.project = surroundings.project;
        this.root = surroundings.root;
        this.bodyLineAt = (0, import_chunk_NH4C7XMS.lineFinder)(source2.body, source2.bodyLine);
      }
      source;
      surroundings;
      problems = [];
      /** The definitions that this one starts. A cycle among them is reported. */
      links = [];
      /** Why each file that it names, and that exists, could not be read. */
      unread = /* @__PURE__ */ new Set();
      /** The whole of a data file, or the front matter, in the format's dialect. */
      data;
      /** Set when reading stopped for want of trust. */
      untrusted;
      project;
      root;
      /** The line of the file at an offset into `source.body`. */
      bodyLineAt;
      pulledIn = 0;
      /** `message` continues from the field's name and has no full stop; `cure` is a sentence. */
      report(severity, place, message, cure) {
        if (this.problems.length >= MAX_PROBLEMS * (severity === "error" ? 2 : 1)) return;
        const at2 = "line" in place ? place : { line: this.source.yaml?.lineOf(place) ?? 1, field: (0, import_chunk_ZUAR63M7.fieldName)(place) };
        const problem = {
          severity,
          file: at2.file ?? this.source.path,
          line: at2.line,
          field: at2.field ?? "",
          message,
          cure
        };
        const same = (other) => other.file === problem.file && other.line === problem.line && other.field === problem.field && other.message === message;
        if (!this.problems.some(same)) this.problems.push(problem);
      }
      /** For what the format's own tools refuse. */
      error(place, message, cure) {
        this.report("error", place, message, cure);
      }
      /** For what they accept, but will fail later or is likely a slip. */
      warn(place, message, cure) {
        this.report("warning", place, message, cure);
      }
      /** Undefined when `input`, which lies at `field`, does not fit; each misfit is reported. */
      parse(schema6, input, severity = "error", field = []) {
        const result = schema6.safeParse(input, import_chunk_ZUAR63M7.PARSING);
        if (result.success) return result.data;
        for (const found of (0, import_chunk_ZUAR63M7.findingsOf)(result.error.issues, schema6, input))
          this.report(severity, [...field, ...found.field], found.message, found.cure);
        return void 0;
      }
      /** The absolute path of a file or folder that this one names; undefined, and reported, if absent or out of bounds. */
      locate(target2, place, reference = {}) {
        const { from = this.source.folder, within = this.root, severity = "warning" } = reference;
        const path2 = (0, import_node_path22.resolve)(from, target2);
        const inside = liesIn(path2, within);
        if (inside && !(0, import_node_fs13.existsSync)(path2))
          this.report(severity, place, `${(0, import_chunk_ZUAR63M7.quoted)(target2)} does not exist`, `Create it, or mend the path (from ${from}).`);
        else if (inside && (0, import_chunk_NQL2BI4J.liesWithin)(path2, within)) return path2;
        else this.report(severity, place, `${(0, import_chunk_ZUAR63M7.quoted)(target2)} leads outside ${within}`, "Move it inside that folder.");
        return void 0;
      }
      /** As `locate`, with the file's text. */
      readFile(target2, place, reference = {}) {
        const path2 = this.locate(target2, place, reference);
        if (path2 === void 0) return void 0;
        if (this.pulledIn > MAX_PULLED_IN) {
          this.error({ line: 1 }, `pulls in more than ${MAX_PULLED_IN / import_chunk_NQL2BI4J.MB} MB`, "Name fewer or smaller files.");
          return void 0;
        }
        try {
          const text10 = (0, import_chunk_NQL2BI4J.readText)(path2, import_chunk_ZUAR63M7.SIZE_LIMIT) ?? "";
          this.pulledIn += text10.length;
          return { path: path2, text: text10 };
        } catch (error) {
          if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
          this.unread.add(error.message);
          this.report(reference.severity ?? "warning", place, `${(0, import_chunk_ZUAR63M7.quoted)(target2)} cannot be used`, error.message);
          return void 0;
        }
      }
      /** As `readFile`, for a file that has fields. */
      readSource(target2, place, reference = {}) {
        const found = this.readFile(target2, place, reference);
        return found && (0, import_chunk_ZUAR63M7.sourceOf)(found.path, found.text);
      }
      /** As `locate`, for a definition that this one starts, where a cycle would never end. */
      link(target2, place, reference = {}) {
        const path2 = this.locate(target2, place, reference);
        if (path2) this.links.push({ path: path2, place });
        return path2;
      }
      /** Computes something once for all the files of this validation or load, such as a registry's content. */
      once(key, compute) {
        const { memo } = this.surroundings;
        if (!memo.has(key)) memo.set(key, compute());
        return memo.get(key);
      }
      /** For a format that is code: whether the user trusts exactly these files. If not, that is reported: stop reading. */
      mayRun(files) {
        const code = { path: this.source.path, files };
        if ((0, import_chunk_ZUAR63M7.mayEvaluate)(this.project, code)) return true;
        this.untrusted = code;
        this.warn({ line: 1 }, "not checked, since that would run its code", import_chunk_ZUAR63M7.TRUST_CURE);
        return false;
      }
      /** For `map`: another definition, by a path from `locate` or `link`. Throws on its errors, and on a cycle. */
      load(path2, format) {
        return this.surroundings.load(path2, format);
      }
    };
  }
});
function detect2(source2, least) {
  let best;
  let surest = least - 1;
  for (const format of FORMATS) {
    const sure = format.detect(source2);
    if (sure > surest) [best, surest] = [format, sure];
  }
  return best;
}
function readDefinitionFile(path2) {
  (0, import_chunk_UAANWTMJ.refuseCommittedLinkOut)(path2);
  const large = (0, import_node_fs14.existsSync)(path2) && (0, import_node_fs14.statSync)(path2).size > import_chunk_ZUAR63M7.SIZE_LIMIT;
  return (0, import_chunk_ZUAR63M7.readSourceFile)(path2, large ? detectByEnds(path2)?.sizeLimit : void 0);
}
function checkSecrets2(file) {
  const { text: text10, shape, bodyLine } = file.source;
  for (const { line, kind } of (0, import_chunk_HVWV5WZ7.secretsIn)(text10).slice(0, 20)) {
    if (file.problems.some((known) => known.line === line && known.message.includes("secret"))) continue;
    const example = shape === "markdown" && line >= bodyLine && !/access token|private key/.test(kind);
    const written = text10.split("\n", line)[line - 1] ?? "";
    const isWebhookKey = kind === "assigned secret" && webhookKeys(file.source).some((key) => written.includes(key));
    const place = {
      line,
      field: /^[ \t-]{0,80}"?([\w.-]{1,60})"?: /.exec(written)?.[1]
    };
    const message = `${example ? "may hold" : "holds"} a secret (${kind})`;
    const severity = example || isWebhookKey ? "warning" : "error";
    file.report(severity, place, message, "Revoke it, and refer to an environment variable.");
  }
}
async function inspect(written, format, surroundings) {
  const mended = written.yaml?.fault && format.mend && (0, import_chunk_ZUAR63M7.sourceOf)(written.path, format.mend(written));
  const source2 = mended && !mended.yaml?.fault ? mended : written;
  const file = new Reading(source2, format.dialect, surroundings);
  const { fault, repeatedKeys = [] } = source2.yaml ?? {};
  if (fault) file.error({ line: fault.line }, fault.message, fault.cure);
  const repeating = format.dialect === "1.1" || format.mend ? "warning" : "error";
  for (const { key, line } of fault ? [] : repeatedKeys.slice(0, 20))
    file.report(repeating, { line }, `${(0, import_chunk_ZUAR63M7.quoted)(key)} is set twice`, "Keep one.");
  const map10 = fault ? void 0 : await format.read(file);
  checkSecrets2(file);
  return { format: format.name, file, map: map10 };
}
var detectByEnds, rootOf, webhookKeys;
var init_inspect = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/inspect.ts"() {
    "use strict";
    (0, import_chunk_UAANWTMJ.init_committed_link)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_HVWV5WZ7.init_secrets)();
    init_formats();
    init_paths();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    init_reading();
    (0, import_chunk_ZUAR63M7.init_source)();
    detectByEnds = (path2) => detect2((0, import_chunk_ZUAR63M7.readSourceEnds)(path2), SURE.likely);
    rootOf = (folder, others) => (0, import_chunk_LFYDB7WC.ancestors)(folder).find((dir) => (0, import_node_fs14.existsSync)((0, import_node_path23.join)(dir, ".git")) || (0, import_node_fs14.existsSync)((0, import_chunk_LFYDB7WC.inProject)(dir))) ?? [(0, import_chunk_LFYDB7WC.inPlugin)(), ...others].find((other) => liesIn(folder, other)) ?? folder;
    webhookKeys = ({ data: { interfaces } }) => (Array.isArray(interfaces) ? interfaces : []).flatMap(
      (one) => (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_YS7CIJEK.asObject)(one).subscription).secret) || []
    );
  }
});
function withUnread(definition, causes) {
  if (causes.length === 0) return definition;
  const list3 = definition.unsupported.length > 0 ? "unsupported" : "notes";
  const entries2 = causes.map((cause) => `a file that cannot be used: ${cause.replace(/\.$/, "")}`);
  return { ...definition, [list3]: [.../* @__PURE__ */ new Set([...definition[list3] ?? [], ...entries2])] };
}
function loadDefinition(path2, project = (0, import_chunk_LFYDB7WC.projectOf)(process.cwd())) {
  let root;
  let files = 0;
  const memo = /* @__PURE__ */ new Map();
  const load = async (above, target2, formatName) => {
    const source2 = readDefinitionFile(target2);
    const real = (0, import_node_fs15.realpathSync)(source2.path);
    const chain = [...above, real];
    if (above.includes(real))
      throw new import_chunk_MCXJUDIM.KasiError(`${path2}: a cycle (${chain.map((one) => (0, import_node_path24.basename)(one)).join(" → ")}). Remove one link.`);
    if (above.length >= MAX_NESTING || ++files > MAX_FILES)
      throw new import_chunk_MCXJUDIM.KasiError(`${path2}: starts more than ${MAX_FILES} definitions, or ${MAX_NESTING} deep. Simplify it.`);
    const format = FORMATS.find(({ name }) => name === formatName) ?? detect2(source2, SURE.ifNamed);
    if (!format) throw new import_chunk_MCXJUDIM.KasiError(`${target2}: not a definition in any known format. Run kasi validate on it.`);
    root ??= rootOf(source2.folder, [project]);
    const { file, map: map10 } = await inspect(source2, format, {
      project,
      root,
      memo,
      load: (...next) => load(chain, ...next)
    });
    if (file.untrusted) throw new import_chunk_ZUAR63M7.NeedsTrust(file.untrusted);
    const refuseErrors = () => {
      const [first, ...others] = file.problems.filter(({ severity }) => severity === "error");
      const more = others.length > 0 ? ` kasi validate shows ${(0, import_chunk_H2BQWUDX.count)(others.length, "more error")}.` : "";
      if (first) throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_ZUAR63M7.lineOfProblem)(first)}${more}`);
    };
    refuseErrors();
    if (!map10) throw new import_chunk_MCXJUDIM.KasiError(`${target2}: a ${format.name} file is not an agent or a flow. Name one that is.`);
    const definition = await map10();
    refuseErrors();
    return withUnread(definition, [...file.unread]);
  };
  return load([], path2);
}
var MAX_NESTING, MAX_FILES;
var init_load = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/load.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_ZUAR63M7.init_evaluation_trust)();
    init_formats();
    init_inspect();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_reader();
    MAX_NESTING = 16;
    MAX_FILES = 200;
  }
});
