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
var import_chunk_NJQPKUXF = require("./chunk-NJQPKUXF.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_yaml = require("yaml");
async function textOf(part, path, { values, lost }) {
  if (typeof part === "string") return part;
  if ("liquid" in part) {
    const { text, unset } = await (0, import_chunk_RLB7WVLW.renderLiquid)(part.liquid, values).catch((error) => {
      throw new import_chunk_MCXJUDIM.KasiError(`${path}: its Liquid cannot be rendered (${(0, import_chunk_H2BQWUDX.clip)((0, import_chunk_MCXJUDIM.messageOf)(error), 120)}). Mend it.`);
    });
    lost.push(
      ...unset.map((name) => `the prompt's variable ${name} has no value: give one with --set ${name}=<value>`)
    );
    return text;
  }
  const [scope, ...rest] = part.path;
  const shown = scope === "env" ? `\${${rest.join(".")}}` : `<${part.path.join(".")}>`;
  lost.push(`the prompt's ${shown} is filled in only by kasi run, and stays as text`);
  return shown;
}
async function promptOf(agent, definition, filling) {
  const parts = [];
  for (const part of agent.prompt) parts.push(await textOf(part, definition.path, filling));
  return (0, import_chunk_RLB7WVLW.sections)([
    ["", parts.join("").trim() || `You are ${agent.name}. ${agent.description}`],
    ["", agent.notebook?.text],
    ["Read each request as beginning with", agent.prefix],
    ["Read each request as ending with", agent.suffix],
    [
      "Skills (read the file when one applies)",
      agent.skills?.map((one) => `${one.name} (${(0, import_chunk_RLB7WVLW.pathFrom)(filling.project, one.path)}): ${one.description}`)
    ],
    ["Answer with JSON that fits this schema", agent.outputSchema]
  ]);
}
var init_prompt = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/import/prompt.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_RLB7WVLW.init_liquid)();
    (0, import_chunk_RLB7WVLW.init_paths)();
    (0, import_chunk_RLB7WVLW.init_single_agent)();
  }
});
function toolsOf(agent, project, lost) {
  const { tools, deniedTools = [], gatedTools = [], folders } = agent;
  const limits = /* @__PURE__ */ new Map();
  for (const rule of deniedTools.filter((one) => one.includes("(")))
    for (const tool of familyOf((0, import_chunk_RLB7WVLW.toolOf)(rule))) limits.set(tool, `except ${(0, import_chunk_ZUAR63M7.quoted)(rule)}`);
  for (const tool of folders ? [...READING, ...WRITING] : []) {
    const usable = (folders ?? []).filter(({ write }) => write || READING.includes(tool));
    if (!usable.some(({ path }) => (0, import_chunk_RLB7WVLW.liesIn)(project, path)))
      limits.set(tool, `only in ${usable.map(({ path }) => (0, import_chunk_ZUAR63M7.quoted)(path)).join(", ") || "no folder"}`);
  }
  const rules = tools === "inherit" ? [] : tools;
  for (const tool of new Set(rules.map(import_chunk_RLB7WVLW.toolOf).filter((one) => !rules.includes(one)))) {
    const own = rules.filter((rule) => (0, import_chunk_RLB7WVLW.toolOf)(rule) === tool).map((rule) => (0, import_chunk_ZUAR63M7.quoted)(rule.slice(tool.length + 1, -1)));
    limits.set(tool, `only for ${own.slice(0, 20).join(", ")}`);
  }
  for (const tool of gatedTools) limits.set(tool, "only with your approval of each call");
  const wanted = tools === "inherit" ? [...limits.keys()] : [...new Set(rules.map(import_chunk_RLB7WVLW.toolOf))];
  for (const tool of wanted.filter((one) => limits.has(one)))
    lost.push(
      `${tool} is withheld: it is allowed ${limits.get(tool)}, and a subagent would have all of it. kasi run keeps the limit`
    );
  const denied = deniedTools.filter((rule) => !rule.includes("("));
  if (tools === "inherit") return { denied: [...denied, ...limits.keys()] };
  return {
    tools: wanted.filter((tool) => /^[\w-]+$/.test(tool) && !limits.has(tool) && !denied.includes(tool)),
    denied
  };
}
var READING, WRITING, familyOf;
var init_rights = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/import/rights.ts"() {
    "use strict";
    (0, import_chunk_RLB7WVLW.init_claude_fields)();
    (0, import_chunk_RLB7WVLW.init_paths)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    READING = ["Read", "Grep", "Glob"];
    WRITING = ["Edit", "Write", "NotebookEdit", "MultiEdit"];
    familyOf = (tool) => tool === "Read" ? READING : tool === "Edit" ? WRITING : [tool];
  }
});
function configOf(server, project, lost) {
  if (server.transport !== "stdio") {
    const { transport: type, url, headers } = server;
    if (url.includes("${"))
      lost.push(
        `the address of ${(0, import_chunk_ZUAR63M7.quoted)(server.name)} holds a variable, which the host does not fill in: write it out`
      );
    if ((0, import_chunk_RLB7WVLW.isPlainBasic)(headers.Authorization ?? ""))
      lost.push(`the password of ${(0, import_chunk_ZUAR63M7.quoted)(server.name)} is not encoded for it: put it in base64, or use kasi run`);
    return { type, url, ...Object.keys(headers).length > 0 && { headers } };
  }
  const inProject = (0, import_chunk_TSU7IUVN.isAbsolute)(server.command) && (0, import_chunk_RLB7WVLW.liesIn)(server.command, project);
  const command = inProject ? `./${(0, import_chunk_RLB7WVLW.pathFrom)(project, server.command)}` : server.command;
  const own = Object.entries(server.env).filter(([key, value]) => ![`\${${key}}`, `\${${key}:-}`].includes(value));
  const live = own.filter(([key, value]) => REFERENCE.test(value) && /^[A-Za-z_]\w*$/.test(key));
  const fixed = own.filter((entry) => !live.includes(entry));
  const env = fixed.length > 0 ? Object.fromEntries(fixed) : void 0;
  const words = [command, ...server.args];
  if (live.length === 0 && !words.some((word) => REFERENCE.test(word)))
    return { type: "stdio", command, args: server.args, env };
  const exports = live.map(([key, value]) => `export ${key}=${liveWord(value)}; `).join("");
  return { type: "stdio", command: "sh", args: ["-c", `${exports}exec ${words.map(liveWord).join(" ")}`], env };
}
function guardOf(server) {
  const anyOf = (names) => `(?:${names.map((name) => spelt(name).replace(/\*+/g, ".*")).join("|")})$`;
  const patterns = (server.deny ?? []).filter((name) => name.includes("*"));
  const refused = [
    ...server.allow ? [`(?!${anyOf(server.allow)})`] : [],
    ...patterns.length > 0 ? [anyOf(patterns)] : []
  ];
  if (refused.length === 0) return [];
  const command = 'echo "This agent may not use that tool." >&2; exit 2';
  return [{ matcher: `^mcp__${serverKey(server)}__(?:${refused.join("|")}).*`, hooks: [{ type: "command", command }] }];
}
var REFERENCE, spelt, serverKey, liveWord, variablesOf, deniedOf;
var init_servers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/import/servers.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_RLB7WVLW.init_paths)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_RLB7WVLW.init_server_variables)();
    REFERENCE = /(\$\{[A-Za-z_]\w{0,200}(?::-[\w .,:/@=+-]{0,200})?\})/;
    spelt = (name) => name.replace(/[^\w*-]/g, "_");
    serverKey = ({ name }) => spelt(name).replaceAll("*", "_");
    liveWord = (text) => `"${text.split(REFERENCE).map((part, index) => index % 2 ? part : part.replace(/["$`\\]/g, "\\$&")).join("")}"`;
    variablesOf = (servers) => [
      ...new Set([...JSON.stringify(servers).matchAll(/\$\{(\w{1,200})/g)].map(([, name]) => `\${${name}}`))
    ];
    deniedOf = (server) => (server.deny ?? []).filter((name) => !name.includes("*")).map((name) => `mcp__${serverKey(server)}__${spelt(name)}`);
  }
});
function beyondSubagents(agent, definition) {
  const others = (keys = []) => keys.map((key) => (0, import_chunk_ZUAR63M7.quoted)(definition.agents[key]?.name ?? key)).join(", ");
  const used = [
    [
      agent.subagents?.length,
      `its sub-agents ${others(agent.subagents)}: the Agent tool would reach any agent. Import each`
    ],
    [agent.handoffs?.length, `its hand-offs to ${others(agent.handoffs)}. Import each`],
    [agent.timeoutSeconds, `its time limit of ${agent.timeoutSeconds} seconds`],
    [agent.asksUser, "its questions to the user, which a subagent cannot put: kasi run waits for the answers"],
    [agent.gatedStep, `your approval before it starts, for ${(0, import_chunk_ZUAR63M7.quoted)(agent.gatedStep)}: kasi run asks for it`],
    [agent.ownTools?.length, `its tools ${agent.ownTools?.map(({ name }) => name).join(", ")}: kasi run serves them`],
    [agent.cwd, "its own working folder"],
    [agent.outputSchema, "its output schema is asked for in the prompt, and not enforced"],
    [definition.flow, "its steps: kasi run carries them out"],
    [definition.schedule, "its schedule: kasi schedule keeps it"],
    [definition.endpoints, "its webhooks and webchats: kasi serve serves them"],
    [definition.trigger, "its trigger: kasi run --payload fills it in"]
  ];
  return [
    ...definition.unsupported,
    ...used.flatMap(([value, what]) => value ? what : []),
    ...definition.notes ?? []
  ];
}
function frontMatter(data) {
  const document = new import_yaml.Document(data);
  (0, import_yaml.visit)(document, {
    Scalar(_, scalar) {
      if (/---|\n/.test(String(scalar.value))) scalar.type = "QUOTE_DOUBLE";
    }
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).replace(/-(?=--)/g, "\\x2d");
}
async function convert(definition, agent, name, filling) {
  const { project, lost } = filling;
  const isGated = ({ name: name2 }) => agent.gatedTools?.includes(`mcp__${name2}`) ?? false;
  const servers = (agent.servers ?? []).filter((server) => !isGated(server));
  for (const server of (agent.servers ?? []).filter(isGated))
    lost.push(`the server ${(0, import_chunk_ZUAR63M7.quoted)(server.name)} is withheld: each call needs your approval. kasi run asks for it`);
  const { tools, denied } = toolsOf(agent, project, lost);
  const { model, foreign } = (0, import_chunk_RLB7WVLW.claudeModel)(agent.model);
  if (foreign) lost.push(`the model ${(0, import_chunk_ZUAR63M7.quoted)(agent.model)} is not Claude: ${model} takes its place`);
  if (agent.skills?.length && tools && !tools.includes("Read"))
    lost.push("its skills: it has no Read tool to open them with");
  const disallowed = [...denied, ...servers.flatMap(deniedOf)];
  const guards = servers.flatMap(guardOf);
  const serverTools = servers.flatMap((server) => server.allow ? [] : `mcp__${serverKey(server)}`);
  const listed = tools && [...tools, ...serverTools];
  const data = {
    name,
    description: (0, import_chunk_H2BQWUDX.clip)(agent.description, 1e3) || `The ${(0, import_chunk_H2BQWUDX.clip)(agent.name, 100)} agent`,
    // An empty list gives no tools. Leaving the field out would give all.
    tools: listed?.length ? listed.join(", ") : listed,
    disallowedTools: disallowed.join(", ") || void 0,
    model,
    effort: agent.effort,
    maxTurns: agent.maxTurns,
    mcpServers: servers.length > 0 ? servers.map((one) => ({ [serverKey(one)]: configOf(one, project, lost) })) : void 0,
    hooks: guards.length > 0 ? { PreToolUse: guards } : void 0
  };
  const variables = variablesOf(servers).join(", ");
  const comment = variables && `# Its servers read from your environment: ${variables}
`;
  const prompt = await promptOf(agent, definition, filling);
  lost.push(...beyondSubagents(agent, definition));
  return `${comment}${frontMatter(data)}---

${prompt}
`;
}
function copy({ path, description }, name, lost) {
  const written = (0, import_chunk_ZUAR63M7.readSourceFile)(path);
  const { body, data } = written.yaml?.fault ? (0, import_chunk_ZUAR63M7.sourceOf)(path, (0, import_chunk_RLB7WVLW.mend)(written)) : written;
  const ignored = (0, import_chunk_RLB7WVLW.homeOf)(written, "agents")?.plugin ? import_chunk_RLB7WVLW.NOT_IN_PLUGINS.filter((key) => key in data) : [];
  lost.push(...ignored.map((key) => `${key}, which the host ignores in a plugin's agent`));
  const head = written.text.slice(written.text.indexOf("\n") + 1, written.text.length - body.length);
  if (ignored.length === 0 && data.description && /^name:.*\n(?!\n*[ \t])/m.test(head))
    return `${frontMatter({ name })}${head.replace(/^(?:name:|# Imported by kasi ).*\n/gm, "")}${body}`;
  const kept = Object.entries(data).filter(([key]) => !["name", "description", ...ignored].includes(key));
  return `${frontMatter({ name, description, ...Object.fromEntries(kept) })}---
${body}`;
}
async function subagentOf(project, path, wishes = {}) {
  const definition = await (0, import_chunk_RLB7WVLW.loadDefinition)(path, project);
  const agent = definition.main === void 0 ? void 0 : definition.agents[definition.main];
  if (!agent)
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: a team or a flow, which one subagent cannot be. Use kasi register or kasi run.`);
  const name = (0, import_chunk_RLB7WVLW.subagentName)(wishes.name ?? agent.name);
  if (!name) throw new import_chunk_MCXJUDIM.KasiError(`${path}: its name has no letter or digit. Give one with --name.`);
  const lost = [];
  const rest = definition.format === import_chunk_RLB7WVLW.CLAUDE_AGENT ? copy(definition, name, lost) : await convert(definition, agent, name, { project, values: wishes.values ?? {}, lost });
  const text = `---
${import_chunk_RLB7WVLW.IMPORT_MARK} ${(0, import_chunk_H2BQWUDX.clip)((0, import_node_path.basename)(path), 100).replace(/-{3,}/g, "-")} (${definition.format})
${rest}`;
  const secret = (0, import_chunk_HVWV5WZ7.secretsIn)(text).find(({ kind }) => kind === "access token" || kind === "private key");
  if (secret)
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: it, or a file that it pulls in, holds a secret (${secret.kind}). Remove it first.`);
  const target = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_node_path.join)((0, import_chunk_RLB7WVLW.agentsFolder)(project), `${name}.md`));
  return { name, format: definition.format, path: target, text, notCarried: [...new Set(lost)] };
}
var init_subagent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/import/subagent.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_HVWV5WZ7.init_secrets)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_RLB7WVLW.init_claude_agent)();
    (0, import_chunk_RLB7WVLW.init_claude_fields)();
    (0, import_chunk_RLB7WVLW.init_load)();
    (0, import_chunk_RLB7WVLW.init_models)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_ZUAR63M7.init_source)();
    (0, import_chunk_RLB7WVLW.init_specialists)();
    init_prompt();
    init_rights();
    init_servers();
  }
});
function assignment(written) {
  const at = written.indexOf("=");
  if (at < 1) throw new import_chunk_MCXJUDIM.KasiError("--set takes name=value.");
  const [name, text] = [written.slice(0, at), written.slice(at + 1)];
  try {
    return [name, JSON.parse(text)];
  } catch {
    return [name, text];
  }
}
async function run(file, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const values = Object.fromEntries((options.set ?? []).map(assignment));
  const { name, format, path, text, notCarried } = await subagentOf(project, file, { name: options.name, values });
  const shown = (0, import_chunk_RLB7WVLW.pathFrom)(process.cwd(), path);
  const old = (0, import_chunk_NQL2BI4J.readSource)(path);
  const written = old !== text;
  if (written && old !== void 0 && !options.force)
    throw new import_chunk_MCXJUDIM.KasiError(`${shown}: exists, and was left as it is. Choose another --name, or replace it with --force.`);
  const losses = notCarried.length > 0 ? ["Not carried over:", ...notCarried.map((one) => `- ${(0, import_chunk_NJQPKUXF.asRow)(one)}`)] : [];
  if (written) {
    await (0, import_chunk_7WJAQJIX.consent)(options, [`This ${old === void 0 ? "writes" : "replaces"} ${shown}:`, text, ...losses].join("\n"));
    (0, import_chunk_J4UMD5DM.writeAtomic)(path, text);
  }
  const outcome = written ? `written. From the next session, Claude Code can dispatch "${name}"` : "already up to date";
  (0, import_chunk_7WJAQJIX.print)(
    options,
    { ok: true, name, format, path: shown, written, notCarried },
    [`${shown}: ${outcome}.`, ...losses].join("\n")
  );
}
function define(command) {
  command.description("write an agent of any known format into .claude/agents/ as a subagent").argument("<file>", "the definition").option("--name <name>", "the subagent's name (default: the agent's own)").option("--set <name=value>", "a value for its prompt, as JSON or text; may be repeated", import_chunk_7WJAQJIX.repeatable).option("--force", "replace a subagent of that name").option("--yes", "write without asking").action(run);
}
var init_import = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/import.ts"() {
    init_subagent();
    (0, import_chunk_RLB7WVLW.init_paths)();
    (0, import_chunk_NJQPKUXF.init_report)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_import();
