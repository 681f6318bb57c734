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
var stdin_exports = {};
__export(stdin_exports, {
  readCodebuff: () => readCodebuff
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_RU4ERYOC = require("./chunk-RU4ERYOC.js");
var import_chunk_EBOUQF5M = require("./chunk-EBOUQF5M.js");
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
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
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
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_zod = require("zod");
var import_node_child_process = require("node:child_process");
var import_node_path2 = require("node:path");
var import_zod2 = require("zod");
var import_node_path3 = require("node:path");
var import_zod3 = require("zod");
var import_node_util = require("node:util");
var import_zod4 = require("zod");
var import_node_module = require("node:module");
var import_node_fs2 = require("node:fs");
var import_node_module2 = require("node:module");
var import_node_path4 = require("node:path");
var import_zod5 = require("zod");
var BUILT_IN, builtInFor, isBuiltIn;
var init_built_in_agents = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/built-in-agents.ts"() {
    "use strict";
    (0, import_chunk_ZUAR63M7.init_neighbours)();
    BUILT_IN = [
      {
        id: "thinker",
        displayName: "Thinker",
        model: "sonnet",
        includeMessageHistory: true,
        spawnerPrompt: "Reasons through a hard question. It has no tools, so put all that it needs in the task.",
        systemPrompt: "Work the question through from what you were given. Weigh the alternatives, look for the case that breaks each, and end with one recommendation. Say which facts you assumed."
      },
      {
        id: "reviewer",
        displayName: "Reviewer",
        model: "sonnet",
        includeMessageHistory: true,
        toolNames: ["read_files", "code_search", "find_files"],
        spawnerPrompt: "Reviews changes, and edits nothing. Name the changed files and what they are meant to do.",
        systemPrompt: "Review the changes against what was asked for. Read each file before you judge it. Report defects and omissions, gravest first, each with its file and line. If you find none, say so."
      },
      {
        id: "researcher",
        displayName: "Researcher",
        model: "sonnet",
        toolNames: ["web_search", "read_docs"],
        spawnerPrompt: "Answers a question from the web and from documentation. It cannot see the project.",
        systemPrompt: "Answer the question from the web, preferring official documentation. Give the address behind each fact, and say what you could not confirm."
      },
      {
        id: "file-picker",
        displayName: "File picker",
        model: "haiku",
        toolNames: ["read_files", "find_files"],
        spawnerPrompt: "Finds the files of the project that matter for a task.",
        systemPrompt: "Find the files that matter for the task. List their relative paths, best first, with one line on why each does."
      }
    ];
    builtInFor = (reference) => reference.includes("/") && !reference.startsWith("codebuff/") ? void 0 : BUILT_IN.find(({ id }) => id === (0, import_chunk_ZUAR63M7.bareId)(reference));
    isBuiltIn = (agent) => BUILT_IN.includes(agent);
  }
});
function changeHooksIn(root) {
  const path = ["codebuff.jsonc", "codebuff.json"].map((name) => (0, import_node_path.join)(root, name)).find((one) => (0, import_node_fs.existsSync)(one));
  if (!path) return [];
  const { data } = SETTINGS.safeParse((0, import_chunk_IGEEYOOH.parseLoosely)((0, import_chunk_NQL2BI4J.readText)(path) ?? ""));
  if (!data) throw new import_chunk_MCXJUDIM.KasiError(`${path}: is not JSON whose fileChangeHooks each have a name and a command. Mend it.`);
  return data.fileChangeHooks.filter(({ enabled }) => enabled);
}
var HOOK, SETTINGS;
var init_change_hooks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/change-hooks.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_IGEEYOOH.init_loose_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    HOOK = import_zod.z.object({
      name: import_zod.z.string(),
      command: import_zod.z.string(),
      cwd: import_zod.z.string().default("."),
      filePattern: import_zod.z.string().optional(),
      enabled: import_zod.z.boolean().default(true)
    });
    SETTINGS = import_zod.z.object({ fileChangeHooks: import_zod.z.array(HOOK).default([]) });
  }
});
function reply(child, seconds) {
  return new Promise((resolve3, reject) => {
    const late = `it ran for more than ${SECONDS} seconds`;
    const settle = (fault, value = "null") => {
      clearTimeout(timer);
      child.off("message", onMessage).off("exit", onExit);
      if (fault === void 0) resolve3(JSON.parse(value));
      else reject(new import_chunk_MCXJUDIM.KasiError((0, import_chunk_H2BQWUDX.clip)(fault, 300)));
    };
    const onMessage = (message) => settle(message.late ? late : message.error, message.value);
    const onExit = () => settle(`it ended its own process, or took more than ${MEGABYTES} MB`);
    const timer = setTimeout(() => settle(late), seconds * 1e3);
    child.on("message", onMessage).on("exit", onExit);
    if (!child.connected) onExit();
  });
}
async function withChild(cwd2, signal, work) {
  const child = (0, import_node_child_process.spawn)(process.execPath, [`--max-old-space-size=${MEGABYTES}`, "-e", PROGRAM], {
    cwd: cwd2,
    env: {},
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    killSignal: "SIGKILL",
    signal
  });
  child.on("error", () => void 0);
  try {
    await reply(child, SECONDS * 6);
    return await work((request) => {
      const answer = reply(child, SECONDS + 1);
      child.send(request);
      return answer;
    });
  } finally {
    child.kill("SIGKILL");
  }
}
var SECONDS, MEGABYTES, PROGRAM;
var init_child = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/child.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    SECONDS = 5;
    MEGABYTES = 256;
    PROGRAM = `
const vm = require('node:vm');
const { dirname } = require('node:path');
let generator;
const alsoText = (parts, text) =>
  Object.defineProperties(parts, {
    toString: { value: () => text },
    includes: { value: (sought) => text.includes(sought) },
  });
const requests = {
  evaluate({ entry, modules }) {
    const loaded = new Map();
    const standIn = ({ file, code }) => {
      if (file) return require(file);
      const module = {};
      vm.compileFunction(code, ['module', 'require'])(module, require);
      return module.exports;
    };
    const load = (path) => {
      if (typeof path !== 'string') return standIn(path);
      if (!loaded.has(path)) {
        const { code, imports } = modules[path];
        const module = { exports: {} };
        const need = (name) => {
          if (Object.hasOwn(imports, name)) return load(imports[name]);
          if (require('node:module').isBuiltin(name)) return require(name);
          throw new Error('only import statements can load a file: ' + name);
        };
        loaded.set(path, module);
        const names = ['module', 'exports', 'require', '__filename', '__dirname'];
        vm.compileFunction(code, names, { filename: path })(module, module.exports, need, path, dirname(path));
      }
      return loaded.get(path).exports;
    };
    const definition = load(entry).default;
    return typeof definition?.handleSteps === 'function'
      ? { ...definition, handleSteps: String(definition.handleSteps) }
      : definition;
  },
  start({ source, context }) {
    const quiet = { log() {}, debug() {}, info() {}, warn() {}, error() {} };
    generator = vm.runInNewContext('(' + source + ')', { console: quiet })({ ...context, logger: quiet });
  },
  next: ({ result, text }) => generator.next(result && { ...result, toolResult: alsoText(result.toolResult, text) }),
};
const send = process.send.bind(process);
process.on('disconnect', () => process.exit());
process.on('message', (request) => {
  try {
    const work = () => JSON.stringify(requests[request.type](request) ?? null);
    send({ value: vm.runInNewContext('work()', { work }, { timeout: ${SECONDS * 1e3} }) });
  } catch (error) {
    send({ error: String(error?.message ?? error), late: error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
  }
});
send({ value: 'null' });
`;
  }
});
function section(title, text2) {
  if (!text2?.trim()) return "";
  const cut = text2.length > MAX_CHARACTERS ? "\n(The rest is left out.)" : "";
  return `${title}:
${(0, import_chunk_WGIETSIF.redact)(text2.slice(0, MAX_CHARACTERS)).trimEnd()}${cut}

`;
}
async function fileTree({ cwd: cwd2 }) {
  const depthOf = (path) => path.split("/").length;
  const paths = (await (0, import_chunk_3JXE3CEQ.listFiles)(cwd2)).sort((a, b) => depthOf(a) - depthOf(b));
  return section("The project's files when you began, nearest its root first", paths.join("\n"));
}
function gitChanges({ cwd: cwd2 }) {
  const diff = ["diff", "--no-ext-diff", "--no-textconv"];
  return [
    section("git status when you began", (0, import_chunk_N2LYCN7W.askGit)(cwd2, ["status", "--short", "--branch"])),
    section("Unstaged changes", (0, import_chunk_N2LYCN7W.askGit)(cwd2, diff)),
    section("Staged changes", (0, import_chunk_N2LYCN7W.askGit)(cwd2, [...diff, "--cached"])),
    section("Latest commits", (0, import_chunk_N2LYCN7W.askGit)(cwd2, ["log", "-10", "--format=%s"]))
  ].join("");
}
async function filled(text2, { displayName }, situation) {
  const values = /* @__PURE__ */ new Map([["AGENT_NAME", displayName]]);
  for (const name of fillableIn(text2)) values.set(name, await FILLERS.get(name)?.(situation) ?? "");
  return text2.replace(PLACEHOLDER, (_, name) => values.get(name) ?? "");
}
var PLACEHOLDER, MAX_CHARACTERS, KNOWLEDGE_FILES, knowledge, FILLERS, canFill, promptsOf, fillableIn, placeholdersOf;
var init_placeholders = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/placeholders.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    PLACEHOLDER = /\{CODEBUFF_([A-Z_]{1,60})\}/g;
    MAX_CHARACTERS = 3e4;
    KNOWLEDGE_FILES = ["knowledge.md", "CLAUDE.md", "codebuff.json", "codebuff.jsonc"];
    knowledge = ({ cwd: cwd2 }) => KNOWLEDGE_FILES.filter((name) => (0, import_chunk_NQL2BI4J.liesWithin)((0, import_node_path2.join)(cwd2, name), cwd2)).map((name) => section(name, (0, import_chunk_NQL2BI4J.readSource)((0, import_node_path2.join)(cwd2, name)))).join("");
    FILLERS = new Map(
      Object.entries({
        FILE_TREE_PROMPT: fileTree,
        GIT_CHANGES_PROMPT: gitChanges,
        KNOWLEDGE_FILES_CONTENTS: knowledge,
        SYSTEM_INFO_PROMPT: () => `The operating system is ${process.platform}, and commands run in bash.`,
        PROJECT_ROOT: ({ cwd: cwd2 }) => cwd2,
        USER_CWD: ({ cwd: cwd2 }) => cwd2,
        USER_INPUT_PROMPT: ({ prompt }) => prompt,
        INITIAL_AGENT_PROMPT: ({ prompt }) => prompt,
        REMAINING_STEPS: ({ stepsLeft }) => String(stepsLeft)
      })
    );
    canFill = (name) => FILLERS.has(name);
    promptsOf = ({ systemPrompt, instructionsPrompt, stepPrompt }) => [systemPrompt, instructionsPrompt, stepPrompt].filter(Boolean).join("\n\n");
    fillableIn = (text2) => [...new Set(Array.from(text2.matchAll(PLACEHOLDER), ([, name = ""]) => name))].filter(canFill);
    placeholdersOf = (agent) => fillableIn(promptsOf(agent));
  }
});
var SPAWNING, usesModel, Crew;
var init_crew = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/crew.ts"() {
    "use strict";
    init_built_in_agents();
    (0, import_chunk_ZUAR63M7.init_neighbours)();
    init_placeholders();
    SPAWNING = ["spawn_agents", "spawn_agent_inline", "spawn_agents_async"];
    usesModel = ({ handleSteps }) => !handleSteps || /["'`]STEP(?:_ALL)?["'`]/.test(handleSteps);
    Crew = class {
      constructor(members, hooks, { hostSpawns = false } = {}) {
        this.members = members;
        this.hooks = hooks;
        if (hostSpawns) return;
        for (let known = -1; known < this.spawnsThroughUs.size; ) {
          known = this.spawnsThroughUs.size;
          for (const agent of members.values()) if (this.hostCannotSpawnFor(agent)) this.spawnsThroughUs.add(agent.id);
        }
      }
      members;
      hooks;
      /** The ids of those whose model spawns through us. */
      spawnsThroughUs = /* @__PURE__ */ new Set();
      hostCannotSpawnFor(agent) {
        const others = this.spawnableBy(agent);
        const hasOtherWays = agent.toolNames?.some((tool2) => tool2 !== "spawn_agents" && SPAWNING.includes(tool2));
        const needsUs = (other) => this.isDriven(other) || other.includeMessageHistory === true && !isBuiltIn(other);
        return others.some((other) => hasOtherWays || needsUs(other));
      }
      spawnableBy({ spawnableAgents = [] }) {
        return spawnableAgents.flatMap((reference) => this.members.get((0, import_chunk_ZUAR63M7.bareId)(reference)) ?? []);
      }
      /** Those that are the host's own sub-agents. */
      subagentsOf(agent) {
        const others = this.spawnableBy(agent);
        return this.writtenTools(agent).includes("spawn_agents") ? [] : others.filter(({ handleSteps }) => !handleSteps);
      }
      /** The tools that its model calls by writing the call out. */
      writtenTools(agent) {
        const ours = [
          ...this.spawnsThroughUs.has(agent.id) ? SPAWNING : [],
          ...this.hooks.length > 0 ? ["run_file_change_hooks"] : [],
          "set_messages"
        ];
        return usesModel(agent) ? ours.filter((tool2) => agent.toolNames?.includes(tool2)) : [];
      }
      isDriven(agent) {
        return agent.handleSteps !== void 0 || placeholdersOf(agent).length + this.writtenTools(agent).length > 0;
      }
    };
  }
});
function messagesOfUse({ tool: tool2, input, result, failed }, id) {
  const { file_path: path = null, command = null } = (0, import_chunk_YS7CIJEK.asObject)(input);
  const known = {
    Read: ["read_files", [{ path, content: result }]],
    Write: ["write_file", { file: path, message: result }],
    Edit: ["str_replace", { file: path, message: result }],
    Bash: ["run_terminal_command", { command, stdout: result }],
    Grep: ["code_search", { stdout: result }],
    Glob: ["find_files", { message: result }],
    WebSearch: ["web_search", { result }],
    WebFetch: ["read_docs", { documentation: result }]
  };
  const [name, value] = known[tool2] ?? [tool2, { message: result }];
  return toolMessages(name, id, input, failed ? { errorMessage: result } : value);
}
function shown({ role, content, toolCallId }) {
  if (role === "assistant") return `${toolCallId === void 0 ? "You said" : "You called"}: ${asText(content)}`;
  const { toolName, output } = (0, import_chunk_YS7CIJEK.asObject)(content);
  if (role !== "tool" || !Array.isArray(output)) return asText(content);
  return `${toolName} gave:
${output.map((part) => asText((0, import_chunk_YS7CIJEK.asObject)(part).value ?? part)).join("\n")}`;
}
var MESSAGE, asText, toolMessages, resultMessage, forModel, historyMessage;
var init_messages = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/messages.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    MESSAGE = import_zod2.z.object({ role: import_zod2.z.string(), content: import_zod2.z.json() }).catchall(import_zod2.z.json());
    asText = (value) => typeof value === "string" ? value : JSON.stringify(value, null, 2);
    toolMessages = (toolName, toolCallId, input, value) => [
      { role: "assistant", content: `${toolName} ${JSON.stringify(input)}`, toolCallId },
      resultMessage(toolName, toolCallId, value)
    ];
    resultMessage = (toolName, toolCallId, value) => ({
      role: "tool",
      content: { type: "tool-result", toolName, toolCallId, output: [{ type: "json", value }] }
    });
    forModel = (messages) => messages.map(shown).join("\n\n");
    historyMessage = (messages) => ({
      role: "user",
      content: `For context, this is the conversation of the agent that spawned you, in which "you" is that agent:
<conversation>
${forModel(messages)}
</conversation>`
    });
  }
});
function withFile(name, { cwd: cwd2 }, work) {
  let path;
  try {
    path = (0, import_chunk_J4UMD5DM.confined)(cwd2, (0, import_node_path3.resolve)(cwd2, name));
  } catch {
    return { path: name, errorMessage: "It lies outside the working folder." };
  }
  try {
    return work(path);
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
    return { path: name, errorMessage: error.message };
  }
}
async function shell(inline, env, cwd2, id, runner) {
  const step = { id, source: { inline }, env, cwd: (0, import_node_path3.resolve)(runner.cwd, cwd2), miss: "next" };
  const { stdout, stderr, exit_code } = (0, import_chunk_YS7CIJEK.asObject)(await runner.run({ kind: "code", language: "bash", ...step }));
  return { stdout: (0, import_chunk_YS7CIJEK.asString)(stdout) ?? "", stderr: (0, import_chunk_YS7CIJEK.asString)(stderr) ?? "", exitCode: Number(exit_code) };
}
function replace(path, name, replacements) {
  let text2 = (0, import_chunk_NQL2BI4J.readText)(path);
  for (const { old, new: fresh, allowMultiple } of replacements) {
    const parts = text2?.split(old) ?? [];
    if (parts.length < 2 || parts.length > 2 && !allowMultiple)
      return {
        file: name,
        errorMessage: `The old text occurs ${Math.max(parts.length - 1, 0)} times, so nothing changed.`
      };
    text2 = parts.join(fresh);
  }
  const changed = text2;
  if (changed !== void 0) (0, import_chunk_DFA553BF.rewriteText)(path, () => changed);
  return { file: name, message: "Updated." };
}
async function runChangeHooks({ files }, id, runner, hooks) {
  const { minimatch } = await import("minimatch");
  const paths = files.map((file) => (0, import_node_path3.relative)(runner.cwd, (0, import_node_path3.resolve)(runner.cwd, file)));
  const results = [];
  for (const { name, command, cwd: cwd2, filePattern } of hooks) {
    const isDue = !filePattern || paths.length === 0 || paths.some((path) => minimatch(path, filePattern));
    if (isDue) results.push({ hookName: name, command, ...await shell(command, {}, cwd2, `${id} ${name}`, runner) });
  }
  return results;
}
var MAX_TURNS, HOST_TOOLS, helper, HELPERS, tool, cwd, replacement, write, PROJECT_TOOLS;
var init_tools = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/tools.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    MAX_TURNS = 25;
    HOST_TOOLS = new Map(
      Object.entries({
        read_files: ["Read"],
        write_file: ["Write"],
        create_plan: ["Write"],
        str_replace: ["Edit"],
        code_search: ["Grep"],
        find_files: ["Glob", "Grep"],
        glob: ["Glob"],
        list_directory: ["Glob"],
        run_terminal_command: ["Bash"],
        web_search: ["WebSearch"],
        read_docs: ["WebFetch"],
        add_subgoal: ["TodoWrite"],
        update_subgoal: ["TodoWrite"],
        write_todos: ["TodoWrite"],
        // Claude Code does these without a tool.
        spawn_agents: [],
        set_output: [],
        end_turn: [],
        think_deeply: [],
        add_message: [],
        // The model calls these in writing.
        spawn_agent_inline: [],
        spawn_agents_async: [],
        set_messages: [],
        run_file_change_hooks: []
      })
    );
    helper = (name, prompt, tools) => ({
      key: `(${name.replace("-", " ")})`,
      agent: { name, description: "", prompt: [prompt], model: "haiku", tools, maxTurns: MAX_TURNS }
    });
    HELPERS = {
      find_files: helper(
        "file-finder",
        "Find the files of this project that fit the description. Give their relative paths, best first.",
        ["Read", "Glob", "Grep"]
      ),
      web_search: helper(
        "web-searcher",
        "Search the web for this. Report what you find, with the address of each source.",
        ["WebSearch"]
      ),
      read_docs: helper(
        "docs-reader",
        "Find this library's official documentation. Give the passages on the topic, with their addresses.",
        ["WebSearch", "WebFetch"]
      )
    };
    tool = (schema, work) => async (input, id, runner, hooks) => {
      const { data, error } = schema.safeParse(input);
      return error ? { errorMessage: import_zod3.z.prettifyError(error) } : work(data, id, runner, hooks);
    };
    cwd = import_zod3.z.string().default(".");
    replacement = import_zod3.z.object({ old: import_zod3.z.string().min(1), new: import_zod3.z.string(), allowMultiple: import_zod3.z.boolean().optional() });
    write = (name, content, id, runner) => runner.once(
      id,
      async () => withFile(name, runner, (path) => {
        (0, import_chunk_J4UMD5DM.writeAtomic)(path, content);
        return { file: name, message: "Written." };
      })
    );
    PROJECT_TOOLS = new Map(
      Object.entries({
        read_files: tool(
          import_zod3.z.object({ paths: import_zod3.z.array(import_zod3.z.string()) }),
          ({ paths }, id, runner) => runner.once(
            id,
            async () => paths.map((name) => withFile(name, runner, (path) => ({ path: name, content: (0, import_chunk_NQL2BI4J.readSource)(path) ?? null })))
          )
        ),
        write_file: tool(
          import_zod3.z.object({ path: import_zod3.z.string(), content: import_zod3.z.string() }),
          ({ path, content }, id, runner) => write(path, content, id, runner)
        ),
        create_plan: tool(
          import_zod3.z.object({ path: import_zod3.z.string(), plan: import_zod3.z.string() }),
          ({ path, plan }, id, runner) => write(path, plan, id, runner)
        ),
        web_search: tool(import_zod3.z.object({ query: import_zod3.z.string().min(1) }), async ({ query }, id, runner) => ({
          result: await runner.run({ kind: "prompt", id, agent: HELPERS.web_search.key, prompt: [query] })
        })),
        read_docs: tool(
          import_zod3.z.object({ libraryTitle: import_zod3.z.string().min(1), topic: import_zod3.z.string().default("an overview") }),
          async ({ libraryTitle, topic }, id, runner) => {
            const prompt = [`Library: ${libraryTitle}
Topic: ${topic}`];
            return { documentation: await runner.run({ kind: "prompt", id, agent: HELPERS.read_docs.key, prompt }) };
          }
        ),
        run_file_change_hooks: tool(import_zod3.z.object({ files: import_zod3.z.array(import_zod3.z.string()) }), runChangeHooks),
        str_replace: tool(
          import_zod3.z.object({ path: import_zod3.z.string(), replacements: import_zod3.z.array(replacement) }),
          ({ path: name, replacements }, id, runner) => runner.once(id, async () => withFile(name, runner, (path) => replace(path, name, replacements)))
        ),
        run_terminal_command: tool(
          import_zod3.z.object({ command: import_zod3.z.string(), cwd, process_type: import_zod3.z.literal("SYNC").optional() }),
          async ({ command, cwd: cwd2 }, id, runner) => ({ command, ...await shell(command, {}, cwd2, id, runner) })
        ),
        code_search: tool(
          import_zod3.z.object({ pattern: import_zod3.z.string(), flags: import_zod3.z.string().default(""), cwd }),
          ({ pattern, flags, cwd: cwd2 }, id, runner) => {
            const words = flags.split(/\s+/).filter(Boolean);
            if (words.some((word) => !/^-[iwlFn]$/.test(word)))
              return Promise.resolve({ errorMessage: "Only the flags -i, -w, -l, -F and -n can be used here." });
            const options = ["-rnI", ...words.includes("-F") ? [] : ["-E"], ...words].join(" ");
            const grep = `grep ${options} --exclude-dir=.git --exclude-dir=node_modules --exclude-dir=.kasidit -e "$PATTERN" .`;
            return shell(grep, { PATTERN: [pattern] }, cwd2, id, runner);
          }
        ),
        find_files: tool(
          import_zod3.z.object({ prompt: import_zod3.z.string().optional(), query: import_zod3.z.string().optional() }),
          async ({ prompt, query }, id, runner) => {
            const schema = {
              type: "object",
              properties: { paths: { type: "array", items: { type: "string" } } },
              required: ["paths"]
            };
            const found = await runner.run({
              kind: "prompt",
              id,
              agent: HELPERS.find_files.key,
              prompt: [prompt ?? query ?? ""],
              schema
            });
            return (0, import_chunk_YS7CIJEK.asObject)(found).paths.map((path) => ({ path }));
          }
        )
      })
    );
  }
});
function writtenCallsIn(reply2) {
  const [first = "", ...parts] = `
${reply2}`.split(`
${OPEN}`);
  const pieces = parts.map((part) => {
    const [json = "", ...after] = part.split(CLOSE);
    const { cb_tool_name: name, cb_easp: _endsStep, ...input } = (0, import_chunk_YS7CIJEK.parseObject)(json.trim()) ?? {};
    return { call: { toolName: typeof name === "string" ? name : "", input }, after: after.join(CLOSE) };
  });
  return { calls: pieces.map(({ call }) => call), words: (first + pieces.map(({ after }) => after).join("")).trim() };
}
function agentRow({ id, displayName, spawnerPrompt = displayName, inputSchema, includeMessageHistory }) {
  const input = inputSchema ? ` Input: ${JSON.stringify(inputSchema)}` : "";
  return `- ${id}: ${spawnerPrompt}${includeMessageHistory ? " (It sees this conversation.)" : ""}${input}`;
}
function toolGuide(agent, crew) {
  const written = crew.writtenTools(agent);
  const renamed = (agent.toolNames ?? []).flatMap((name) => {
    const tools = HOST_TOOLS.get(name) ?? [];
    return tools.length > 0 ? `${name} is ${tools.join(" or ")}` : [];
  });
  const paragraphs = [
    renamed.length > 0 && `Your tools have other names here, and are called as ordinary tools: ${renamed.join("; ")}.`,
    written.length > 0 && `Only the tools below are called in writing. End your reply with the call, and its result will be the next message:
${OPEN}
{"cb_tool_name": "<tool>", …its input}
${CLOSE}
${written.map((name) => `- ${name}: ${INPUTS[name]}`).join("\n")}`,
    written.includes("spawn_agents") && `The agents that you may spawn:
${crew.spawnableBy(agent).map(agentRow).join("\n")}`,
    "There is no other tool. To end your turn, reply without a call."
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}
var OPEN, CLOSE, TASK, INPUTS;
var init_written_calls = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/written-calls.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_tools();
    [OPEN, CLOSE] = ["<codebuff_tool_call>", "</codebuff_tool_call>"];
    TASK = '{"agent_type": "<id>", "prompt": "…", "params": {…}}';
    INPUTS = {
      spawn_agents: `{"agents": [${TASK}]} runs them side by side, and gives their answers.`,
      spawn_agents_async: `{"agents": [${TASK}]} starts them. Their answers come when you end your turn.`,
      spawn_agent_inline: `${TASK} lets that agent go on in this conversation.`,
      run_file_change_hooks: `{"files": ["<path>"]} runs the project's checks for those changed files.`,
      set_messages: '{"messages": [{"role": "user", "content": "…"}]} replaces this conversation.'
    };
  }
});
var Thread;
var init_thread = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/thread.ts"() {
    "use strict";
    init_messages();
    init_placeholders();
    init_written_calls();
    Thread = class {
      constructor(agent, name, prompt, crew, runner) {
        this.agent = agent;
        this.name = name;
        this.prompt = prompt;
        this.crew = crew;
        this.runner = runner;
      }
      agent;
      name;
      prompt;
      crew;
      runner;
      messages = [];
      /** How many of the messages the session has had. */
      shown = 0;
      restarts = 0;
      system;
      add(...messages) {
        this.messages = [...this.messages, ...messages];
      }
      /** A session cannot forget, so a change to what it has had begins a new one. */
      replace(messages) {
        const had = (all) => all.slice(0, this.shown).map(({ role, content }) => [role, content]);
        if (!(0, import_node_util.isDeepStrictEqual)(had(messages), had(this.messages))) {
          this.shown = 0;
          this.restarts++;
        }
        this.messages = messages;
      }
      /** The model's answer, or null if it used up its `turns` on tools. */
      async ask(id, limits, stepsLeft) {
        const { agent, runner } = this;
        const fill = (text2) => filled(text2, agent, { cwd: runner.cwd, prompt: this.prompt, stepsLeft });
        const countdown = agent.stepPrompt?.includes("{CODEBUFF_REMAINING_STEPS}") ? agent.stepPrompt : "";
        this.system ??= await fill(promptsOf(countdown ? { ...agent, stepPrompt: "" } : agent));
        const message = [forModel(this.messages.slice(this.shown)), await fill(countdown)].filter(Boolean).join("\n\n");
        const { output, uses: uses2 } = await runner.talk({
          kind: "prompt",
          id,
          agent: agent.id,
          instructions: [this.system],
          system: [toolGuide(agent, this.crew)],
          prompt: [message],
          session: this.restarts > 0 ? `${this.name} ${this.restarts}` : this.name,
          ...limits
        });
        for (const use of uses2) this.add(...messagesOfUse(use, `${this.name}#${this.messages.length}`));
        if (output !== null) this.add({ role: "assistant", content: asText(output) });
        this.shown = this.messages.length;
        return output;
      }
    };
  }
});
async function allEnded(works) {
  await Promise.allSettled(works);
  return Promise.all(works);
}
function taskOf(input) {
  if (!(0, import_chunk_YS7CIJEK.isObject)(input)) return input === null ? {} : { prompt: asText(input) };
  const wrapped = Object.keys(input).every((key) => key === "prompt" || key === "params");
  return { prompt: (0, import_chunk_YS7CIJEK.asString)(input.prompt), params: wrapped ? input.params : input };
}
var MAX_NESTING, MAX_YIELDS, SILENT_TOOLS, OWN_TOOLS, canDrive, RESULT_TYPES, CALL, SPAWNED, SPAWN, MESSAGES, BadSpawn, documentedText, Turn, drive;
var init_drive = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/drive.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_child();
    init_messages();
    (0, import_chunk_ZUAR63M7.init_neighbours)();
    init_thread();
    init_tools();
    init_written_calls();
    MAX_NESTING = 8;
    MAX_YIELDS = 1e3;
    SILENT_TOOLS = ["add_message", "think_deeply", "set_messages", "set_output", "spawn_agent_inline", "end_turn"];
    OWN_TOOLS = [...SILENT_TOOLS, "spawn_agents", "spawn_agents_async", "add_subgoal", "update_subgoal"];
    canDrive = (tool2) => OWN_TOOLS.includes(tool2) || PROJECT_TOOLS.has(tool2);
    RESULT_TYPES = {
      last_message: "lastMessage",
      all_messages: "allMessages",
      structured_output: "structuredOutput"
    };
    CALL = import_zod4.z.object({
      toolName: import_zod4.z.string(),
      input: import_zod4.z.json().optional(),
      args: import_zod4.z.json().optional(),
      includeToolCall: import_zod4.z.boolean().optional()
    });
    SPAWNED = import_zod4.z.object({ agent_type: import_zod4.z.string(), prompt: import_zod4.z.string().optional(), params: import_zod4.z.json().optional() });
    SPAWN = import_zod4.z.object({ agents: import_zod4.z.array(SPAWNED) });
    MESSAGES = import_zod4.z.object({ messages: import_zod4.z.array(MESSAGE) });
    BadSpawn = class extends import_chunk_MCXJUDIM.KasiError {
    };
    documentedText = (tool2, value) => JSON.stringify(tool2 === "find_files" && Array.isArray(value) ? value.map((file) => (0, import_chunk_YS7CIJEK.asObject)(file).path) : value);
    Turn = class _Turn {
      constructor(agent, task, trail, crew, runner) {
        this.agent = agent;
        this.task = task;
        this.trail = trail;
        this.crew = crew;
        this.runner = runner;
        const { prompt = "", params, history = [] } = task;
        const hasParams = params && asText(params) !== "{}";
        const content = [prompt, hasParams && asText(params)].filter(Boolean).join("\n\n");
        this.thread = new Thread(agent, trail.join("/"), prompt, crew, runner);
        this.thread.add(...history, ...content ? [{ role: "user", content, keepDuringTruncation: true }] : []);
      }
      agent;
      task;
      trail;
      crew;
      runner;
      thread;
      /** The reports of the agents that it has started and not waited for. */
      started = [];
      turns = 0;
      last = null;
      output;
      async result() {
        const { handleSteps, outputMode } = this.agent;
        const id = this.trail.join("/");
        if (handleSteps) await withChild(this.runner.cwd, this.runner.signal, (ask) => this.follow(handleSteps, ask));
        else await this.think(id, true);
        await this.hearStarted(id);
        if (this.turns > 0) await this.askForOutput();
        if (outputMode === "all_messages") return this.thread.messages;
        return outputMode === "structured_output" ? this.output ?? null : this.last;
      }
      get state() {
        return { agentId: this.trail.join("/"), messageHistory: this.thread.messages, output: this.output ?? null };
      }
      async follow(source, child) {
        const fault = (cause) => new import_chunk_MCXJUDIM.KasiError(`handleSteps of ${this.agent.id}: ${cause}. Mend the generator.`);
        const ask = (request) => child(request).catch((error) => Promise.reject(fault((0, import_chunk_MCXJUDIM.messageOf)(error))));
        const { prompt = "", params = {} } = this.task;
        const readsOutput = /\boutput\b/.test(source);
        await ask({ type: "start", source, context: { agentState: this.state, prompt, params } });
        let result = null;
        let text2 = "";
        for (let count = 1; count <= MAX_YIELDS; count++) {
          const { done, value } = (0, import_chunk_YS7CIJEK.asObject)(await ask({ type: "next", result, text: text2 }));
          const call = CALL.safeParse(value).data;
          if (done || call?.toolName === "end_turn") return;
          if (!call && value !== "STEP" && value !== "STEP_ALL")
            throw fault(`it yielded ${(0, import_chunk_ZUAR63M7.quoted)(value)}, which is no tool call or step`);
          if (call && !canDrive(call.toolName)) throw fault(`the tool ${(0, import_chunk_ZUAR63M7.quoted)(call.toolName)} cannot be run here`);
          const id = `${this.trail.join("/")}/${count} ${call?.toolName ?? value}`;
          const stepsComplete = !call && await this.think(id, value === "STEP_ALL");
          if (stepsComplete && readsOutput) await this.askForOutput();
          const given = call ? await this.useYielded(call, id, String(count)) : null;
          const toolResult = call ? [{ type: "json", value: given }] : [];
          text2 = documentedText(call?.toolName, given);
          result = { agentState: this.state, toolResult, stepsComplete };
        }
        throw fault(`it yielded more than ${MAX_YIELDS} times`);
      }
      get schema() {
        const { outputMode, outputSchema = { type: "object" } } = this.agent;
        return outputMode === "structured_output" ? outputSchema : void 0;
      }
      /** A single step cannot be held to a schema, nor can a reply that may be a written call, so it is asked afterwards. */
      async askForOutput() {
        const { schema } = this;
        if (!schema || this.output !== void 0) return;
        this.thread.add({ role: "user", content: "Now give your result as structured output." });
        this.output = await this.thread.ask(`${this.trail.join("/")}/output`, { schema }, MAX_TURNS - this.turns);
      }
      /** One step of the model, or `all` until it ends its turn. Gives whether it has. */
      async think(id, all) {
        const schema = all && this.crew.writtenTools(this.agent).length === 0 ? this.schema : void 0;
        do {
          if (this.turns >= MAX_TURNS)
            throw new import_chunk_MCXJUDIM.KasiError(`${this.agent.id} needs more than ${MAX_TURNS} model steps. Give it a smaller task.`);
          const answer = await this.thread.ask(id, all ? { schema } : { turns: 1 }, MAX_TURNS - this.turns++);
          if (answer === null) return false;
          if (schema) this.output = answer;
          const { calls, words } = writtenCallsIn((0, import_chunk_YS7CIJEK.asString)(answer) ?? "");
          this.last = calls.length > 0 ? words : answer;
          const ends = calls.length === 0 || calls.some(({ toolName }) => toolName === "end_turn");
          for (const [index, call] of calls.entries()) await this.useWritten(call, `${this.turns}-${index + 1}`);
          if (ends && calls.length > 0) this.last = words;
          if (ends) return true;
        } while (all);
        return false;
      }
      /** Only now, so that what the model is sent never depends on which agent was quicker. */
      async hearStarted(id) {
        while (this.started.length > 0) {
          const reports = await allEnded(this.started.splice(0));
          this.thread.add(resultMessage("spawn_agents_async", id, reports));
          if (this.turns > 0) await this.think(`${id}/answers`, true);
          else this.last = reports;
        }
      }
      /** The host's guards see only its own tools, so no other is ever run from a reply's text. */
      async useWritten({ toolName, input }, label) {
        const id = `${this.trail.join("/")}/${label} ${toolName}`;
        const tell = (value2) => this.thread.add(resultMessage(toolName || "The call", id, value2));
        if (["end_turn", "think_deeply", "set_output"].includes(toolName)) return;
        if (!this.crew.writtenTools(this.agent).includes(toolName))
          return tell({
            errorMessage: "Nothing was done: that is no well-formed call of a tool that is called in writing."
          });
        const value = await this.use(toolName, input, id, label).catch((error) => {
          if (error instanceof BadSpawn) return { errorMessage: error.message };
          throw error;
        });
        if (!SILENT_TOOLS.includes(toolName) || (0, import_chunk_YS7CIJEK.asObject)(value).errorMessage) tell(value);
      }
      async useYielded(call, id, label) {
        const { toolName, includeToolCall = true, args = {}, input = args } = call;
        const value = await this.use(toolName, input, id, label);
        if (SILENT_TOOLS.includes(toolName)) return value;
        this.last = value;
        if (includeToolCall) this.thread.add(...toolMessages(toolName, id, input, value));
        return value;
      }
      /** `label` tells this call from the agent's others. */
      async use(toolName, input, id, label) {
        const tool2 = PROJECT_TOOLS.get(toolName);
        if (tool2) return tool2(input, id, this.runner, this.crew.hooks);
        if (toolName === "spawn_agent_inline") return this.spawnInline(input, label);
        if (toolName.startsWith("spawn_agents")) return this.spawn(input, label, toolName === "spawn_agents");
        if (toolName === "set_messages") {
          const { data, error } = MESSAGES.safeParse(input);
          if (error) return { errorMessage: import_zod4.z.prettifyError(error) };
          this.thread.replace(data.messages);
        }
        if (toolName === "set_output") this.output = input;
        if (toolName === "add_message" || toolName === "think_deeply") {
          const { role, content, thought } = (0, import_chunk_YS7CIJEK.asObject)(input);
          this.thread.add({ role: (0, import_chunk_YS7CIJEK.asString)(role) ?? "assistant", content: (0, import_chunk_YS7CIJEK.asString)(content ?? thought) ?? "" });
        }
        return { message: "Done." };
      }
      spawned({ agent_type: type, ...task }, label, inline = false) {
        if (this.trail.length >= MAX_NESTING)
          throw new import_chunk_MCXJUDIM.KasiError(`agents spawn each other more than ${MAX_NESTING} deep. Give that an end.`);
        const agent = this.crew.spawnableBy(this.agent).find(({ id }) => id === (0, import_chunk_ZUAR63M7.bareId)(type));
        if (!agent) throw new BadSpawn(`${this.agent.id} may not spawn ${(0, import_chunk_ZUAR63M7.quoted)(type)}: it is not in its spawnableAgents.`);
        const absent = (0, import_chunk_YS7CIJEK.asList)(agent.inputSchema?.params?.required).filter((key) => !(String(key) in (0, import_chunk_YS7CIJEK.asObject)(task.params)));
        if (absent.length > 0) throw new BadSpawn(`${agent.id} needs the params ${absent.join(", ")}. Give them.`);
        const { messages } = this.thread;
        const history = inline ? messages : agent.includeMessageHistory ? [historyMessage(messages)] : [];
        return new _Turn(agent, { ...task, history }, [...this.trail, `${label} ${agent.id}`], this.crew, this.runner);
      }
      async spawn(input, label, waits) {
        const { data, error } = SPAWN.safeParse(input);
        if (error) return { errorMessage: import_zod4.z.prettifyError(error) };
        const turns = data.agents.map((one, index) => this.spawned(one, `${label}.${index + 1}`));
        const reports = turns.map((turn) => turn.report());
        if (waits) return allEnded(reports);
        void Promise.allSettled(reports);
        this.started.push(...reports);
        return turns.map(({ agent, trail }) => ({ agentType: agent.id, agentId: trail.join("/"), success: true }));
      }
      /** The other agent goes on in this conversation, and whatever it makes of it stays. */
      async spawnInline(input, label) {
        const { data, error } = SPAWNED.safeParse(input);
        if (error) return { errorMessage: import_zod4.z.prettifyError(error) };
        const turn = this.spawned(data, label, true);
        await turn.result();
        this.thread.replace(turn.thread.messages);
        this.last = turn.last ?? this.last;
        return { message: "Done." };
      }
      /** Its result, as the agent that spawned it is given it. */
      async report() {
        const { id, displayName, outputMode = "last_message" } = this.agent;
        const result = await this.result();
        const own = outputMode === "all_messages" ? this.thread.messages.slice(this.task.history?.length) : result;
        return { agentType: id, agentName: displayName, value: { type: RESULT_TYPES[outputMode], value: own } };
      }
    };
    drive = (agent, crew, runner) => new Turn(agent, taskOf(runner.input), [agent.id], crew, runner).result();
  }
});
function unsupportedOf(agent, crew) {
  const { id, toolNames = [], spawnableAgents = [], mcpServers } = agent;
  const unknown = usesModel(agent) ? toolNames.filter((name) => !HOST_TOOLS.has(name) && name !== BROWSER) : [];
  return [
    ...yielded(agent).flatMap((name) => canDrive(name) ? [] : `the tool ${(0, import_chunk_ZUAR63M7.quoted)(name)} in the handleSteps of ${id}`),
    ...unknown.map((name) => `the tool ${(0, import_chunk_ZUAR63M7.quoted)(name)} of ${id}`),
    ...mcpServers && Object.keys(mcpServers).length > 0 ? [`the mcpServers of ${id}`] : [],
    ...spawnableAgents.filter((reference) => !crew.members.has((0, import_chunk_ZUAR63M7.bareId)(reference))).map((reference) => `the agent ${(0, import_chunk_ZUAR63M7.quoted)(reference)}, which has no valid file in .agents`)
  ];
}
function notesOf(agent, crew) {
  const given = ["AGENT_NAME", ...crew.writtenTools(agent).length > 0 ? ["TOOLS_PROMPT", "AGENTS_PROMPT"] : []];
  const lacksBrowser = usesModel(agent) && agent.toolNames?.includes(BROWSER);
  return [
    ...isBuiltIn(agent) ? [`Kasidit's own ${agent.id} stands in for Codebuff's built-in one`] : [],
    ...lacksBrowser ? [`${agent.id} runs without the tool ${BROWSER}`] : [],
    ...[...promptsOf(agent).matchAll(PLACEHOLDER)].flatMap(
      ([whole, name = ""]) => given.includes(name) || canFill(name) ? [] : `${whole} is left out`
    )
  ];
}
function agentOf(written, crew) {
  const { id, displayName, toolNames = [], outputMode, outputSchema } = written;
  const isHeldToSchema = outputMode === "structured_output" && !crew.isDriven(written);
  return {
    name: id,
    description: written.spawnerPrompt ?? displayName,
    prompt: [promptsOf(written).replace(PLACEHOLDER, (_, name) => name === "AGENT_NAME" ? displayName : "")],
    model: written.model,
    effort: written.reasoningOptions?.effort,
    tools: [...new Set(toolNames.flatMap((name) => HOST_TOOLS.get(name) ?? []))],
    maxTurns: MAX_TURNS,
    subagents: crew.subagentsOf(written).map((other) => other.id),
    outputSchema: isHeldToSchema ? outputSchema ?? { type: "object" } : void 0
  };
}
function inputSchemaOf({ inputSchema }) {
  const params = inputSchema?.params && { ...inputSchema.params, type: "object" };
  if (!params || (0, import_chunk_YS7CIJEK.asList)(inputSchema?.params?.required).length === 0) return void 0;
  return { anyOf: [params, { type: "object", properties: { params }, required: ["params"] }] };
}
function sourceOf(crew) {
  const parts = [...crew.members.values()].flatMap((agent) => {
    const { id, handleSteps } = agent;
    const [placeholders, written] = [placeholdersOf(agent), crew.writtenTools(agent)];
    const others = written.includes("spawn_agents") ? ` (${crew.spawnableBy(agent).map(({ id: id2 }) => id2).join(", ")})` : "";
    return [
      handleSteps && `// ${id}
${handleSteps}`,
      placeholders.length > 0 && `// The prompt of ${id} is given ${placeholders.join(", ")}`,
      written.length > 0 && `// The model of ${id} may call ${written.join(", ")}${others}`
    ];
  });
  const hooks = crew.hooks.map(({ cwd: cwd2, command }) => `// run_file_change_hooks runs, in ${cwd2}:
${command}`);
  return [...parts, ...hooks].filter(Boolean).join("\n\n");
}
function definitionOf(main, crew, path) {
  const members = [...crew.members.values()];
  const agents = Object.fromEntries(members.map((one) => [one.id, agentOf(one, crew)]));
  for (const [tool2, { key, agent }] of Object.entries(HELPERS))
    if (members.some(({ handleSteps }) => handleSteps?.includes(tool2))) agents[key] = agent;
  const program = {
    kind: "program",
    id: main.id,
    source: sourceOf(crew),
    drive: (runner) => drive(main, crew, runner)
  };
  return {
    format: "codebuff",
    path,
    name: main.id,
    description: main.spawnerPrompt ?? main.displayName,
    agents,
    main: main.id,
    flow: crew.isDriven(main) ? { steps: [program], inputSchema: inputSchemaOf(main) } : void 0,
    unsupported: [...new Set(members.flatMap((one) => unsupportedOf(one, crew)))],
    notes: [...new Set(members.flatMap((one) => notesOf(one, crew)))]
  };
}
var BROWSER, yielded;
var init_map = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/map.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_built_in_agents();
    init_crew();
    init_drive();
    (0, import_chunk_ZUAR63M7.init_neighbours)();
    init_placeholders();
    init_tools();
    BROWSER = "browser_logs";
    yielded = ({ handleSteps = "" }) => [...handleSteps.matchAll(/\btoolName["']?: ?["'`](\w{1,100})["'`]/g)].map(([, name = ""]) => name);
  }
});
function formerOf(main, crew, path) {
  const members = [...crew.members.values()];
  const generatorsOf = (agent) => crew.spawnableBy(agent).filter(({ handleSteps }) => handleSteps);
  const wasRefused = (agent) => isBuiltIn(agent) || crew.writtenTools(agent).some((tool2) => tool2 !== "spawn_agents") || generatorsOf(agent).length > 0 && !yielded(agent).includes("spawn_agents");
  if (members.some(wasRefused)) return void 0;
  return () => {
    const plain = new Crew(new Map(members.map((one) => [one.id, withoutPlaceholders(one)])), [], { hostSpawns: true });
    const notes = members.flatMap((agent) => [
      ...(usesModel(agent) ? generatorsOf(agent) : []).map(
        ({ id }) => `only the handleSteps of ${agent.id} can spawn ${id}`
      ),
      ...(promptsOf(agent).match(PLACEHOLDER) ?? []).filter(isLeftOut).map((whole) => `${whole} is left out`)
    ]);
    return {
      definition: { ...definitionOf(withoutPlaceholders(main), plain, path), notes: [...new Set(notes)] },
      lacks: "filled placeholders and the spawning that Kasidit does for a model"
    };
  };
}
var isLeftOut, withoutPlaceholders;
var init_former = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/former.ts"() {
    "use strict";
    init_built_in_agents();
    init_crew();
    init_map();
    init_placeholders();
    isLeftOut = (placeholder) => placeholder !== "{CODEBUFF_AGENT_NAME}";
    withoutPlaceholders = (agent) => ({
      ...agent,
      systemPrompt: promptsOf(agent).replace(PLACEHOLDER, (whole) => isLeftOut(whole) ? "" : whole),
      instructionsPrompt: void 0,
      stepPrompt: void 0
    });
  }
});
function keyOf(member) {
  const key = member.get("key") ?? member.get("name") ?? member;
  return key.type.endsWith("property_identifier") ? key.text : key.type === "string" ? key.first?.text : void 0;
}
function dataOf(written) {
  const node = bare(written);
  if (!node) return void 0;
  if (node.type === "number") return Number(node.text.replaceAll("_", ""));
  if (node.type === "string" || node.type === "template_string")
    return node.ofType("template_substitution") ? void 0 : node.text.slice(1, -1);
  if (node.type === "array") {
    const items = node.children.map(dataOf);
    return items.every((item) => item !== void 0) ? items : void 0;
  }
  if (node.type !== "object") return WORDS[node.type];
  const entries = node.children.map((member) => [keyOf(member), dataOf(member.get("value"))]);
  return entries.some((entry) => entry.includes(void 0)) ? void 0 : Object.fromEntries(entries);
}
async function outlineOf(path, text2) {
  const root = await (0, import_chunk_L5SKIVZH.syntaxOf)(path, text2);
  const statements = root?.children ?? [];
  const exported = bare(statements.find((node) => node.type === "export_statement" && node.get("value"))?.get("value"));
  const name = exported?.type === "identifier" ? exported.text : void 0;
  const declared = statements.flatMap((node) => (node.get("declaration") ?? node).children).find((node) => node.type === "variable_declarator" && node.get("name")?.text === name);
  const object = name === void 0 ? exported : bare(declared?.get("value"));
  const untouched = root !== void 0 && object?.type === "object" && (name === void 0 || uses(root, name) <= 2);
  const outline = { offsets: /* @__PURE__ */ new Map(), known: {}, complete: untouched };
  for (const member of object?.type === "object" ? object.children : []) {
    const key = keyOf(member);
    if (key === void 0) {
      Object.assign(outline, { known: {}, complete: false });
      continue;
    }
    outline.offsets.set(key, member.start);
    const code = member.type === "method_definition" ? member : bare(member.get("value"));
    const value = key === "handleSteps" && /function|method/.test(code?.type ?? "") ? code?.text : dataOf(member.get("value"));
    if (untouched && value !== void 0) outline.known[key] = value;
    else delete outline.known[key];
  }
  return outline;
}
var WRAPPERS, WORDS, bare, uses;
var init_literal = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/literal.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    WRAPPERS = ["as_expression", "satisfies_expression", "parenthesized_expression"];
    WORDS = { true: true, false: false, null: null };
    bare = (node) => node && WRAPPERS.includes(node.type) ? bare(node.first) : node;
    uses = (node, name) => node.children.reduce(
      (sum, child) => sum + uses(child, name),
      node.type.endsWith("identifier") && node.text === name ? 1 : 0
    );
  }
});
function standInFor(specifier) {
  if (specifier === "lodash") return { code: LODASH };
  return /^zod(?:\/v[34])?$/.test(specifier) ? { file: (0, import_node_module.createRequire)((0, import_chunk_LFYDB7WC.inPlugin)("package.json")).resolve(specifier) } : void 0;
}
var LODASH;
var init_stand_in_packages = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/stand-in-packages.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    LODASH = `
const known = {
  cloneDeep: (value) => structuredClone(value),
  compact: (list) => (list ?? []).filter(Boolean),
  flatten: (list) => (list ?? []).flat(),
  flattenDeep: (list) => (list ?? []).flat(Infinity),
  isEqual: require('node:util').isDeepStrictEqual,
  uniq: (list) => [...new Set(list)],
};
const absent = (name) => () => {
  throw new Error('lodash is never run, and only these of its functions have a stand-in: ' + Object.keys(known).join(', ') + '. It called ' + name);
};
module.exports = new Proxy(known, {
  get: (_, name) => (name === '__esModule' ? false : name === 'default' ? module.exports : (known[name] ?? absent(String(name)))),
});`;
  }
});
async function compile(path, text2) {
  if (path.endsWith(".json")) return `module.exports = JSON.parse(${JSON.stringify(text2)});`;
  if (!/\.[cm]?[jt]s$/.test(path)) return `module.exports = ${JSON.stringify(text2)};`;
  const { transform } = await import("sucrase");
  return transform(text2, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}
function fileAt(stem) {
  const candidates = [
    `${stem}.ts`,
    `${stem}.js`,
    stem,
    stem.replace(/\.js$/, ".ts"),
    `${stem}/index.ts`,
    `${stem}/index.js`
  ];
  return candidates.find((path) => (0, import_node_fs2.existsSync)(path) && (0, import_node_fs2.statSync)(path).isFile());
}
async function named(specifier, from, reading) {
  const { root } = reading;
  const resolver = await reading.once(`codebuff-imports:${root}`, async () => {
    const settings = new import_chunk_RU4ERYOC.Settings(root, await (0, import_chunk_3JXE3CEQ.listFiles)(root));
    return new import_chunk_RU4ERYOC.ModuleResolver(settings, { at: (path) => fileAt((0, import_node_path4.resolve)(root, path)) });
  });
  return resolver.resolve((0, import_node_path4.relative)(root, from).replaceAll(import_node_path4.sep, "/"), specifier) ?? standInFor(specifier);
}
async function collect(entry, reading, modules) {
  const { root } = reading;
  const queue = [entry];
  for (const file of queue) {
    if (modules.has(file)) continue;
    if (modules.size >= MAX_MODULES)
      return {
        file: entry,
        line: 1,
        message: `needs more than ${MAX_MODULES} files`,
        cure: "Simplify it.",
        ours: true
      };
    let module2;
    try {
      const text2 = (0, import_chunk_NQL2BI4J.readText)(file, import_chunk_ZUAR63M7.SIZE_LIMIT) ?? "";
      module2 = {
        text: text2,
        code: await reading.once(`codebuff-code:${file}:${text2}`, () => compile(file, text2)),
        imports: {}
      };
    } catch (error) {
      if ((0, import_chunk_MCXJUDIM.isKasiError)(error)) return { file, line: 1, message: "cannot be used", cure: error.message };
      const line = error.loc?.line ?? 1;
      return { file, line, message: `cannot be read as TypeScript: ${(0, import_chunk_H2BQWUDX.clip)((0, import_chunk_MCXJUDIM.messageOf)(error), 200)}`, cure: "Mend it." };
    }
    modules.set(file, module2);
    for (const match of /\.[cm]?[jt]s$/.test(file) ? module2.code.matchAll(REQUIRE) : []) {
      const specifier = match[2] ?? match[4] ?? "";
      if ((0, import_node_module2.isBuiltin)(specifier) || specifier in module2.imports) continue;
      const obstacle = (what, cure, ours) => {
        const line = module2.code.slice(0, match.index).split("\n").length;
        return { file, line, message: `imports ${(0, import_chunk_ZUAR63M7.quoted)(specifier)}, ${what}`, cure, ours };
      };
      const target = isPath(specifier) ? fileAt((0, import_node_path4.resolve)((0, import_node_path4.dirname)(file), specifier)) : await named(specifier, file, reading);
      if (!target && isPath(specifier)) return obstacle("which does not exist", "Mend the path.", false);
      if (!target)
        return obstacle(
          "a package, which is never run",
          "Import a file of the project, by path or tsconfig alias.",
          true
        );
      module2.imports[specifier] = target;
      if (typeof target !== "string") continue;
      if (!(0, import_chunk_NQL2BI4J.liesWithin)(target, root)) return obstacle(`which lies outside ${root}`, "Move it inside.", true);
      queue.push(target);
    }
  }
  return void 0;
}
var MAX_MODULES, REQUIRE, isPath;
var init_modules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/modules.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_RU4ERYOC.init_module_resolver)();
    (0, import_chunk_RU4ERYOC.init_settings)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_ZUAR63M7.init_source)();
    init_stand_in_packages();
    MAX_MODULES = 200;
    REQUIRE = /\bvar _\w{1,200} = require\((['"])([^'"\n]{1,500})\1\)|(?<=^|[;}])require\((['"])([^'"\n]{1,500})\3\)/gm;
    isPath = (specifier) => /^\.{0,2}\/|^\.{1,2}$/.test(specifier);
  }
});
var text, names, objectSchema, DEFINITION, STRUCTURED, RULES;
var init_schema = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/schema.ts"() {
    "use strict";
    text = import_zod5.z.string().optional();
    names = import_zod5.z.array(import_zod5.z.string()).optional();
    objectSchema = import_zod5.z.record(import_zod5.z.string(), import_zod5.z.json()).refine(({ type = "object" }) => type === "object", 'is not the schema of an object. Set its type to "object".');
    DEFINITION = import_zod5.z.object({
      id: import_zod5.z.string().regex(/^[a-z0-9-]+$/, "has the wrong form. Use lower-case letters, digits and hyphens."),
      displayName: import_zod5.z.string(),
      model: import_zod5.z.string(),
      version: text,
      publisher: text,
      toolNames: names,
      spawnableAgents: names,
      spawnerPrompt: text,
      systemPrompt: text,
      instructionsPrompt: text,
      stepPrompt: text,
      includeMessageHistory: import_zod5.z.boolean().optional(),
      outputMode: import_zod5.z.enum(["last_message", "all_messages", "structured_output"]).optional(),
      outputSchema: objectSchema.optional(),
      inputSchema: import_zod5.z.object({
        prompt: import_zod5.z.looseObject({ type: import_zod5.z.literal("string"), description: text }).optional(),
        params: objectSchema.optional()
      }).optional(),
      reasoningOptions: import_zod5.z.looseObject({ max_tokens: import_zod5.z.number().optional(), effort: import_zod5.z.enum(["high", "medium", "low"]).optional() }).refine((options) => "max_tokens" in options || "effort" in options, "says too little. Add max_tokens or effort.").optional(),
      mcpServers: import_zod5.z.unknown().optional(),
      handleSteps: import_zod5.z.string().regex(/^function\s{0,20}\*/, "is not a generator. Write it as handleSteps: function* (…) { … }.").optional()
    });
    STRUCTURED = "structured_output";
    RULES = [
      {
        fields: ["outputSchema", "outputMode"],
        broken: ({ outputSchema, outputMode }) => outputSchema && outputMode !== STRUCTURED,
        message: "needs structured output",
        cure: `Set outputMode to "${STRUCTURED}".`
      },
      {
        fields: ["outputMode", "toolNames"],
        broken: ({ outputMode, toolNames }) => outputMode === STRUCTURED && !toolNames?.includes("set_output"),
        message: "needs the set_output tool",
        cure: "Add it to toolNames."
      },
      {
        fields: ["toolNames", "outputMode"],
        broken: ({ outputMode, toolNames }) => outputMode !== STRUCTURED && toolNames?.includes("set_output"),
        message: "has set_output, which needs structured output",
        cure: `Set outputMode to "${STRUCTURED}".`
      },
      {
        fields: ["spawnableAgents", "toolNames"],
        broken: ({ spawnableAgents, toolNames }) => spawnableAgents?.length && !toolNames?.includes("spawn_agents"),
        message: "needs the spawn_agents tool",
        cure: "Add it to toolNames."
      }
    ];
  }
});
function check(value, isKnown, { offsets }, file) {
  const placeOf = (field) => ({
    line: file.bodyLineAt(offsets.get(String(field[0])) ?? 0),
    field: (0, import_chunk_ZUAR63M7.fieldName)(field)
  });
  const findings = (0, import_chunk_ZUAR63M7.findingsOf)(DEFINITION.safeParse(value, import_chunk_ZUAR63M7.PARSING).error?.issues ?? [], DEFINITION, value);
  for (const { field, message, cure } of findings)
    if (isKnown(String(field[0]))) file.error(placeOf(field), message, cure);
  const isSound = (key) => isKnown(key) && !findings.some(({ field }) => field[0] === key);
  const agent = value;
  for (const { fields, broken, message, cure } of RULES)
    if (fields.every(isSound) && broken(agent)) file.error(placeOf(fields.slice(0, 1)), message, cure);
  const unused = Object.keys(DEFINITION.shape).filter((key) => !(key in value) && !offsets.has(key));
  for (const key of [...offsets.keys()].slice(0, 200)) {
    const meant = key in DEFINITION.shape ? void 0 : (0, import_chunk_ZUAR63M7.nearest)(key, unused);
    if (meant) (0, import_chunk_ZUAR63M7.warnOfSlip)(file, placeOf([key]), meant);
  }
  if (isSound("model")) (0, import_chunk_ZUAR63M7.checkPinned)(file, placeOf(["model"]), agent.model);
  if (!isSound("id")) return;
  const neighbours = (0, import_chunk_ZUAR63M7.neighboursOf)(file);
  const twin = neighbours.get(agent.id ?? "");
  if (twin) file.warn(placeOf(["id"]), `is also the id in ${twin}, and Codebuff refuses the second`, "Rename one.");
  for (const reference of isSound("spawnableAgents") ? agent.spawnableAgents ?? [] : [])
    if (!reference.includes("/") && reference !== agent.id && !neighbours.has((0, import_chunk_ZUAR63M7.bareId)(reference)) && !builtInFor(reference))
      file.warn(
        placeOf(["spawnableAgents"]),
        `${(0, import_chunk_ZUAR63M7.quoted)(reference)} is no agent in .agents`,
        "Add it, or name it as publisher/id@version."
      );
}
async function withSpawnable(own, file, narrow = false) {
  const [modules, agents] = [new Map(own), /* @__PURE__ */ new Map()];
  if (![...modules.values()].some(({ text: text2 }) => text2.includes("spawnableAgents"))) return { modules, agents };
  const neighbours = (0, import_chunk_ZUAR63M7.neighboursOf)(file);
  for (const { text: text2 } of modules.values())
    for (const [, inQuotes, member = ""] of text2.matchAll(MENTION)) {
      const id = inQuotes ?? (narrow ? "" : member.replaceAll("_", "-"));
      const path = neighbours.get(id);
      neighbours.delete(id);
      const grown = new Map(path === void 0 ? [] : modules);
      if (path === void 0 || await collect(path, file, grown)) continue;
      if (narrow && [...grown.values()].some(({ imports }) => !Object.keys(imports).every(isPath))) continue;
      for (const [name, module2] of grown) modules.set(name, module2);
      agents.set(id, path);
    }
  return { modules, agents };
}
async function programOf(own, file) {
  const { path } = file.source;
  const isTrusted = (program) => (0, import_chunk_ZUAR63M7.mayEvaluate)(file.project, { path, files: filesOf(program) });
  const whole = await withSpawnable(own, file);
  if (isTrusted(whole)) return whole;
  const narrow = await withSpawnable(own, file, true);
  const main = isTrusted(narrow) && DEFINITION.safeParse(await evaluate(path, narrow.modules, file)).data;
  if (!main) return whole;
  const members = await membersOf(main, narrow, file);
  const spawnable = [...members.values()].flatMap(({ spawnableAgents = [] }) => spawnableAgents.map(import_chunk_ZUAR63M7.bareId));
  return spawnable.some((id) => !members.has(id) && whole.agents.has(id)) ? whole : narrow;
}
async function evaluate(entry, modules, file) {
  const code = Object.fromEntries([...modules].map(([path, { code: code2, imports }]) => [path, { code: code2, imports }]));
  try {
    const value = await withChild(
      file.source.folder,
      void 0,
      (ask) => ask({ type: "evaluate", entry, modules: code })
    );
    return (0, import_chunk_YS7CIJEK.isObject)(value) ? value : "its default export is not an object";
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
    return error.message;
  }
}
async function membersOf(main, { modules, agents }, file) {
  const members = /* @__PURE__ */ new Map([[main.id, main]]);
  const local = async (path) => path === void 0 ? void 0 : DEFINITION.safeParse(await evaluate(path, modules, file)).data;
  for (const { spawnableAgents = [] } of members.values())
    for (const reference of spawnableAgents) {
      const id = (0, import_chunk_ZUAR63M7.bareId)(reference);
      if (members.has(id)) continue;
      const agent = (0, import_chunk_ZUAR63M7.neighboursOf)(file).has(id) ? await local(agents.get(id)) : builtInFor(reference);
      if (agent?.id === id) members.set(id, agent);
    }
  return members;
}
async function crewOf(main, program, file) {
  const members = await membersOf(main, program, file);
  const runsHooks = [...members.values()].some(
    ({ toolNames = [], handleSteps = "" }) => [...toolNames, handleSteps].some((text2) => text2.includes("run_file_change_hooks"))
  );
  return new Crew(members, runsHooks ? changeHooksIn(file.root) : []);
}
async function readCodebuff(file) {
  const { path, text: text2 } = file.source;
  const modules = /* @__PURE__ */ new Map();
  const obstacle = await collect(path, file, modules);
  if (obstacle && !obstacle.ours) return void file.error(obstacle, obstacle.message, obstacle.cure);
  if (!(0, import_chunk_ZUAR63M7.hasDefaultExport)(text2))
    return void file.error({ line: 1 }, "has no default export", 'Add "export default definition".');
  const outline = await outlineOf(path, text2);
  const { known, offsets, complete } = outline;
  const checkUnrun = () => check(known, (key) => key in known || complete && !offsets.has(key), outline, file);
  if (obstacle) {
    file.warn(obstacle, `${obstacle.message}, so only plain fields were checked`, obstacle.cure);
    checkUnrun();
    return () => Promise.reject(new import_chunk_MCXJUDIM.KasiError(`${obstacle.file}:${obstacle.line}: ${obstacle.message}. ${obstacle.cure}`));
  }
  const program = await programOf(modules, file);
  if (!file.mayRun(filesOf(program))) return void checkUnrun();
  const value = await evaluate(path, program.modules, file);
  if (typeof value === "string") return void file.error({ line: 1 }, `cannot be evaluated: ${value}`, "Mend its code.");
  check(value, () => true, outline, file);
  const main = DEFINITION.safeParse(value).data;
  if (!main) return void 0;
  return async () => {
    const crew = await crewOf(main, program, file);
    return { ...definitionOf(main, crew, path), former: formerOf(main, crew, path) };
  };
}
var MENTION, filesOf;
var init_read = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/read.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZUAR63M7.init_advice)();
    (0, import_chunk_ZUAR63M7.init_evaluation_trust)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    init_built_in_agents();
    init_change_hooks();
    init_child();
    init_crew();
    init_former();
    init_literal();
    init_map();
    init_modules();
    (0, import_chunk_ZUAR63M7.init_neighbours)();
    init_schema();
    MENTION = /["'`/]([a-z0-9-]{1,100})(?=["'`@])|\.([a-z0-9]{1,50}_[a-z0-9_]{1,50})/g;
    filesOf = ({ modules }) => [...modules].map(([path, { text: text2 }]) => ({ path, text: text2 }));
  }
});
init_read();
