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

// src/steer/rules/contracts/compile.ts
var compile_exports = {};
__export(compile_exports, {
  compileContract: () => compileContract
});
module.exports = __toCommonJS(compile_exports);
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");

// src/base/sandbox.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var inSandbox = () => process.env.SANDBOX_RUNTIME === "1";
var isSandboxStandIn = (path) => inSandbox() && (0, import_node_fs.existsSync)(path) && (0, import_node_fs.statSync)(path).isCharacterDevice();
function isReadOnlyPlace(path) {
  if (!(0, import_node_fs.existsSync)(path)) return (0, import_node_path.dirname)(path) !== path && isReadOnlyPlace((0, import_node_path.dirname)(path));
  try {
    (0, import_node_fs.accessSync)(path, import_node_fs.constants.W_OK);
    return isSandboxStandIn(path);
  } catch (error) {
    return error.code === "EROFS";
  }
}
var cannotWrite = (path) => inSandbox() ? `${path}: Claude Code's sandbox does not let this shell write there. Run the command in your own terminal.` : `${path}: cannot be written, as its file system is read-only. Make it writable, or use another place.`;

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
function refusedPath(error) {
  const { code, path, syscall } = error ?? {};
  if (typeof path !== "string") return void 0;
  if (code === "EROFS" || code === "EPERM" && inSandbox()) return path;
  const isDisguised = code === "ENOTDIR" || code === "ENOENT" && syscall === "mkdir";
  return isDisguised && isReadOnlyPlace(path) ? path : void 0;
}
function messageOf(error) {
  const refused = refusedPath(error);
  if (refused) return cannotWrite(refused.replace(/\.lock$|\.\d{1,10}\.kasi\.tmp$/, ""));
  return error instanceof Error ? error.message : String(error);
}
var firstLineOf = (error) => messageOf(error).split("\n", 1)[0] ?? "";

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
var asString = (value) => typeof value === "string" ? value : void 0;
var asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : void 0;

// src/base/spaces.ts
var plainSpaces = (text) => text.replace(/[\u00a0\u2007\u202f]/g, " ");
var YAML_LEAD = /^ {0,400}(?:- {1,40}){0,8}(?:(?:[\w.$/-]{1,200}|"[^"]{0,200}"|'[^']{0,200}') {0,8}:(?: {1,200}|$))?/;
function plainYamlSpaces(text) {
  if (plainSpaces(text) === text) return text;
  const mended = (line) => {
    const plain = plainSpaces(line);
    const from = YAML_LEAD.exec(plain)?.[0].length ?? 0;
    if (/[[{#]/.test(plain.charAt(from))) return plain;
    const comment = plain.indexOf(" #", from);
    const to = Math.max(from, plain.slice(0, comment < 0 ? void 0 : comment).trimEnd().length);
    return plain.slice(0, from) + line.slice(from, to) + plain.slice(to);
  };
  return text.split("\n").map(mended).join("\n");
}

// src/project/markdown/front-matter.ts
var import_gray_matter = __toESM(require("gray-matter"));
var import_yaml2 = require("yaml");

// src/base/line-finder.ts
function lineFinder(text, firstLine = 1) {
  let ends;
  return (offset) => {
    ends ??= lineEnds(text);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = low + high >> 1;
      if ((ends[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
function lineEnds(text) {
  const ends = [];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) ends.push(at);
  return ends;
}

// src/base/yaml-tokens.ts
var import_yaml = require("yaml");
var PastLimit = class extends Error {
  constructor(message, offset) {
    super(message);
    this.offset = offset;
  }
  offset;
};
function tokensOf(text, maxDepth, maxTokens = Infinity) {
  const parser = new import_yaml.Parser();
  const tokens = [];
  let lexemes = 0;
  for (const lexeme of new import_yaml.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > maxDepth + 2) throw new PastLimit(`nested more than ${maxDepth} deep`, parser.offset);
    if (++lexemes > maxTokens) throw new PastLimit(`more than ${maxTokens} YAML tokens`, parser.offset);
  }
  return [...tokens, ...parser.end()];
}
var refuseDeepYaml = (text) => void tokensOf(text, 500);

// src/project/markdown/front-matter.ts
function refuseRepeatedKeys(keys, text) {
  const seen = /* @__PURE__ */ new Set();
  for (const { value, range } of keys.filter(import_yaml2.isScalar)) {
    if (seen.has(value)) throw new Error(`Map keys must be unique at line ${lineFinder(text)(range?.[0] ?? 0)}`);
    seen.add(value);
  }
}
function parseYaml(text, name, version = "1.2") {
  try {
    const plain = plainYamlSpaces(text);
    refuseDeepYaml(plain);
    const document = (0, import_yaml2.parseDocument)(plain, { logLevel: "error", merge: true, uniqueKeys: false, version });
    if (document.errors[0]) throw document.errors[0];
    (0, import_yaml2.visit)(document, {
      Map: (_, { items }) => refuseRepeatedKeys(
        items.map(({ key }) => key),
        plain
      )
    });
    return document.toJS();
  } catch (error) {
    throw new KasiError(`${name}: not valid YAML (${firstLineOf(error).replace(/:$/, "")}). Mend it.`);
  }
}

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);

// src/record/host/tools.ts
var TOOLS = {
  /** Runs a command. */
  shell: "Bash PowerShell Monitor",
  /** Shows local files or their names. */
  reader: "Read Grep Glob LSP",
  /** Changes local files. */
  writer: "Edit MultiEdit Write NotebookEdit",
  /** Starts a subagent. */
  dispatch: "Agent Task",
  /** Carries the model's own words to the user or to another agent. They are never evidence. */
  words: "ReportFindings SubagentHandback SendMessage SendUserMessage StructuredOutput PushNotification AskUserQuestion ExitPlanMode ProposeSkills ProposeGoal",
  /** Stores the model's own words, to come back later as a prompt. */
  scheduling: "CronCreate ScheduleWakeup RemoteTrigger",
  /** Keeps the model's notes, or looks at the session itself. */
  bookkeeping: "TodoWrite TaskCreate TaskUpdate TaskList TaskGet TaskOutput BashOutput EnterPlanMode ToolSearch CronList ListAgents ReadNotifications RefreshMcpTools WaitForMcpServers ShowOnboardingRolePicker OfferChromeSetup",
  /** Acts on the session, and brings the model nothing about the code. */
  control: "Skill TaskStop KillShell CronDelete EnterWorktree ExitWorktree TeamCreate TeamDelete",
  /** Brings in what lies outside the record, so its answer may have shown anything. */
  outside: "WebFetch WebSearch Workflow Artifact Projects ListMcpResourcesTool ReadMcpResourceTool ReadMcpResourceDirTool"
};
var RETIRED = { reader: "LS NotebookRead", bookkeeping: "TodoRead" };
var MCP_LISTINGS = "get_file_info list_directory list_directory_with_sizes list_dir directory_tree search_files";
var MCP_TOOLS = {
  reader: `read_file read_text_file read_media_file read_multiple_files get_file_text_by_path ${MCP_LISTINGS}`,
  words: "think sequentialthinking sequential_thinking",
  writer: "write_file edit_file move_file rename_file copy_file create_file delete_file append_file modify_file edit_block create_text_file create_new_file replace_text_in_file replace_content replace_regex replace_lines delete_lines insert_at_line replace_symbol_body insert_after_symbol insert_before_symbol"
};
var kindIn = (table, name) => Object.keys(table).find((kind) => among(table[kind], name));
var mcpName = (tool) => tool.startsWith("mcp__") ? tool.slice(tool.lastIndexOf("__") + 2) : void 0;
function toolKind(tool) {
  const served = mcpName(tool);
  return (served ? kindIn(MCP_TOOLS, served) : kindIn(TOOLS, tool) ?? kindIn(RETIRED, tool)) ?? "unknown";
}
var hostTools = (...kinds) => (kinds.length > 0 ? kinds.map((kind) => TOOLS[kind]) : Object.values(TOOLS)).join(" ").split(" ");

// src/steer/rules/compile-glob.ts
var import_minimatch = require("minimatch");

// src/steer/rules/glob.ts
var rooted = (written) => written.replace(/^\.?\//, "");
function endsOf(written) {
  const pattern = rooted(written);
  if (pattern.startsWith("!")) return { head: "", tail: "" };
  return { head: /^[\w-]*/.exec(pattern)?.[0] ?? "", tail: /(?<![\w.-])[\w.-]*$/.exec(pattern.slice(-50))?.[0] ?? "" };
}

// src/steer/rules/compile-glob.ts
function compileGlob(written) {
  const regex = (0, import_minimatch.makeRe)(rooted(written), { dot: true, nocomment: true });
  return { source: regex ? regex.source : "(?!)", ...endsOf(written) };
}
var MAX_SOURCE = 2e4;
function compileInTime(written, budget, asGiven = written) {
  const glob = budget.compile(asGiven, () => compileGlob(written));
  return glob && glob.source.length <= MAX_SOURCE ? glob : void 0;
}

// src/steer/rules/contracts/contract.ts
var FIELDS = [
  "permissions.tool_access",
  "guardrails.prohibited_actions",
  "guardrails.required_approval",
  "scope.out_of_scope",
  "verification.required_checks",
  "scope.in_scope",
  "scope.constraints",
  "mission.non_goals"
];

// src/steer/rules/contracts/spend.ts
var FIELDS2 = ["guardrails.max_spend_per_task", "economy.budget_limit"];
var DOLLARS = ["", "$", "USD", "USDC", "USDT"];
function spendLimitOf(at) {
  const named = asString(at("economy.currency"))?.trim().toUpperCase() ?? "";
  const limits = FIELDS2.flatMap((field) => {
    const amount = asNumber(at(field));
    if (amount === void 0 || !Number.isFinite(amount)) return [];
    const isDollars = DOLLARS.includes(named) || amount <= 0;
    return { field, amount: Math.max(amount, 0), currency: isDollars ? void 0 : named };
  });
  return limits.sort((one, other) => one.amount - other.amount)[0];
}

// src/steer/rules/contracts/compile.ts
var MAX_ENTRIES = 500;
var PROGRAMS = new Set(
  `git gh glab npm npx pnpm yarn bun node deno python python3 pip uv poetry pytest ruff mypy php composer go cargo mvn gradle
  docker kubectl helm terraform aws gcloud az vercel fly heroku psql mysql redis-cli mongosh rm mv cp dd chmod chown sudo ssh
  scp rsync curl wget tsc eslint jest vitest`.split(/\s+/)
);
var WORDLIKE = /^(?:go (?:test|vet|build|get|mod|run)|make [\w:-]+$|[a-z][\w.-]* (?:\S+ )?--?[a-z])/;
var PROSE_WORD = /\b(?:the|to|of|without|with|on|in|for|and|or|any|changes|management|administration|configuration|access|operations|development|maintenance)\b/;
var ALIASES = {
  terminal: hostTools("shell"),
  shell: hostTools("shell"),
  ide: hostTools("reader", "writer"),
  editor: ["Read", ...hostTools("writer")]
};
var SAME_TOOLS = {
  Bash: hostTools("shell"),
  Edit: ["Edit", "MultiEdit"],
  Agent: hostTools("dispatch"),
  Task: hostTools("dispatch")
};
var CHECKS = [
  ["test", /^(?:all |unit )?test(?:s|ing| suite)?(?: pass\w{0,3})?$/],
  ["lint", /^lint(?:ing|er)?(?: pass\w{0,3}| check)?$/],
  ["types", /^(?:type ?check(?:ing|s)?|types)(?: pass\w{0,3})?$/],
  ["build", /^(?:build|compile)s?(?: pass\w{0,3}| succeeds)?$/]
];
function toolTarget(text) {
  const key = text.toLowerCase().replace(/[_-]/g, "");
  const tool = /^mcp__[\w*-]+$/.test(text) ? text : hostTools().find((name) => name.toLowerCase() === key);
  if (!tool) return void 0;
  return { type: "tools", tools: SAME_TOOLS[tool] ?? [tool] };
}
function commandTarget(text) {
  const marked = /^(?:Bash|PowerShell|Monitor)\((.+?)(?::?\s?\*)?\)$/.exec(text)?.[1] ?? /^`([^`]+)`$/.exec(text)?.[1];
  const spelled = (marked ?? text).replace(/^(git|npm)[_-](?=[a-z]+$)/, "$1 ").replace(/^force[_ -]push$/, "git push --force");
  const words = spelled.split(/\s+/);
  const [program = ""] = words;
  const known = PROGRAMS.has(program) && program !== "go" || WORDLIKE.test(spelled) || /^\.\/\S+(?: |\.sh$)/.test(spelled);
  return marked || known && !words.some((word) => !/[/-]/.test(word) && PROSE_WORD.test(word)) ? { type: "command", words: [program.replace(/^.*\//, ""), ...words.slice(1)] } : void 0;
}
function pathTarget(text, { project, budget }) {
  const path = text.replace(/^`|`$/g, "").replace(/^\.?\//, "");
  const there = /^[^*]+$/.test(path) && !path.includes("..") && (0, import_node_fs2.existsSync)((0, import_node_path2.join)(project, path));
  const pathLike = /^[^\s()]+$/.test(path) && /[*/]|^\.\w|\.[a-z]{1,5}$/.test(path) && !/^[A-Z]+\/[A-Z]+$|:\/\//.test(path);
  if (!there && !pathLike || path.includes("..")) return void 0;
  const pattern = `${path.includes("/") ? "" : "**/"}${path.replace(/\/(?:\*\*)?$/, "")}`;
  const [itself, within] = [pattern, `${pattern}/**`].map((one) => compileInTime(one, budget, path));
  return itself && within ? { type: "path", globs: [itself, within] } : "slow";
}
function targetOf(field, text, compiling) {
  switch (field) {
    case "permissions.tool_access":
      return toolTarget(text) ?? commandTarget(text) ?? (Object.hasOwn(ALIASES, text) ? { type: "tools", tools: ALIASES[text] ?? [] } : void 0);
    case "guardrails.prohibited_actions":
    case "guardrails.required_approval":
      if (toolKind(text) === "words") return void 0;
      return toolTarget(text) ?? commandTarget(text) ?? pathTarget(text, compiling);
    case "scope.out_of_scope":
      return pathTarget(text, compiling);
    case "verification.required_checks": {
      const kind = CHECKS.find(([, words]) => words.test(text.toLowerCase().replace(/[_-]/g, " ")))?.[0];
      return kind ? { type: "check", kind } : commandTarget(text);
    }
    default:
      return void 0;
  }
}
function entriesOf(field, value, compiling) {
  const texts = (typeof value === "string" ? [value] : asList(value)).flatMap(
    (item) => plainSpaces(asString(item) ?? asString(asObject(item).name) ?? "").trim().slice(0, 300) || []
  );
  const foreign = field === "permissions.tool_access" && !texts.some((text) => toolTarget(text) ?? /^(?:Bash|PowerShell|Monitor)\(/.test(text));
  return texts.map((text) => {
    const target = foreign ? void 0 : targetOf(field, text, compiling);
    return target === "slow" ? { field, text, slow: true } : { field, text, target };
  });
}
function compileContract(text, path, compiling) {
  const data = asObject(
    parseYaml(text.split(/\n---[ \t]*(?:\n|$)/).find((part) => /^\w+:/m.test(part)) ?? "", path, "1.1")
  );
  const at = (field) => field.split(".").reduce((value, key) => asObject(value)[key], data);
  const status = asString(at("lifecycle.status"))?.trim().toLowerCase();
  if (!status) throw new KasiError(`${path}: lifecycle.status is missing. Add it, as in "status: active".`);
  const long = FIELDS.find((field) => asList(at(field)).length > MAX_ENTRIES);
  if (long) throw new KasiError(`${path}: ${long} has more than the limit of ${MAX_ENTRIES} entries.`);
  const entries = FIELDS.flatMap((field) => entriesOf(field, at(field), compiling));
  const seconds = asNumber(at("guardrails.max_execution_time"));
  return {
    path,
    role: asString(at("role.title")) ?? "agent",
    id: asString(at("identity.agent_id")),
    status,
    maxSeconds: seconds && seconds > 0 ? seconds : void 0,
    spend: spendLimitOf(at),
    entries
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  compileContract
});
})
