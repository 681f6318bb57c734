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

// src/rules/contracts/compile.ts
var compile_exports = {};
__export(compile_exports, {
  compileContract: () => compileContract
});
module.exports = __toCommonJS(compile_exports);
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var firstLineOf = (error) => messageOf(error).split("\n", 1)[0] ?? "";

// src/base/front-matter.ts
var import_gray_matter = __toESM(require("gray-matter"));
var import_yaml2 = require("yaml");

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
var asString = (value) => typeof value === "string" ? value : void 0;
var asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : void 0;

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

// src/base/front-matter.ts
function parseYaml(text, name, version = "1.2") {
  try {
    refuseDeepYaml(text);
    return (0, import_yaml2.parse)(text, { logLevel: "error", merge: true, version });
  } catch (error) {
    throw new KasiError(`${name}: not valid YAML (${firstLineOf(error).replace(/:$/, "")}). Mend it.`);
  }
}

// src/host/tools.ts
var EDIT_TOOLS = ["Edit", "MultiEdit", "Write", "NotebookEdit"];
var HOST_TOOLS = [
  "Read",
  "Grep",
  "Glob",
  ...EDIT_TOOLS,
  "Bash",
  "PowerShell",
  "WebFetch",
  "WebSearch",
  "Agent",
  "Task",
  "Skill",
  "Monitor",
  "Workflow",
  "LSP"
];

// src/rules/compile-glob.ts
var import_minimatch = require("minimatch");

// src/rules/glob.ts
var rooted = (written) => written.replace(/^\.?\//, "");
function endsOf(written) {
  const pattern = rooted(written);
  if (pattern.startsWith("!")) return { head: "", tail: "" };
  return { head: /^[\w-]*/.exec(pattern)?.[0] ?? "", tail: /(?<![\w.-])[\w.-]*$/.exec(pattern.slice(-50))?.[0] ?? "" };
}

// src/rules/compile-glob.ts
function compileGlob(written) {
  const regex = (0, import_minimatch.makeRe)(rooted(written), { dot: true, nocomment: true });
  return { source: regex ? regex.source : "(?!)", ...endsOf(written) };
}

// src/rules/contracts/contract.ts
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

// src/rules/contracts/compile.ts
var MAX_ENTRIES = 500;
var MAX_STARS = 6;
var PROGRAMS = new Set(
  `git gh glab npm npx pnpm yarn bun node deno python python3 pip uv poetry pytest ruff mypy php composer go cargo mvn gradle
  docker kubectl helm terraform aws gcloud az vercel fly heroku psql mysql redis-cli mongosh rm mv cp dd chmod chown sudo ssh
  scp rsync curl wget tsc eslint jest vitest`.split(/\s+/)
);
var WORDLIKE = /^(?:go (?:test|vet|build|get|mod|run)|make [\w:-]+$|[a-z][\w.-]* (?:\S+ )?--?[a-z])/;
var PROSE_WORD = /\b(?:the|to|of|without|with|on|in|for|and|or|any|changes|management|administration|configuration|access|operations|development|maintenance)\b/;
var ALIASES = {
  terminal: ["Bash"],
  shell: ["Bash"],
  ide: ["Read", "Grep", "Glob", ...EDIT_TOOLS],
  editor: ["Read", ...EDIT_TOOLS]
};
var CHECKS = [
  ["test", /^(?:all |unit )?test(?:s|ing| suite)?(?: pass\w{0,3})?$/],
  ["lint", /^lint(?:ing|er)?(?: pass\w{0,3}| check)?$/],
  ["types", /^(?:type ?check(?:ing|s)?|types)(?: pass\w{0,3})?$/],
  ["build", /^(?:build|compile)s?(?: pass\w{0,3}| succeeds)?$/]
];
function toolTarget(text) {
  const key = text.toLowerCase().replace(/[_-]/g, "");
  const tool = /^mcp__[\w*-]+$/.test(text) ? text : HOST_TOOLS.find((name) => name.toLowerCase() === key);
  if (!tool) return void 0;
  return {
    type: "tools",
    tools: tool === "Edit" ? ["Edit", "MultiEdit"] : tool === "Task" || tool === "Agent" ? ["Agent", "Task"] : [tool]
  };
}
function commandTarget(text) {
  const marked = /^Bash\((.+?)(?::?\s?\*)?\)$/.exec(text)?.[1] ?? /^`([^`]+)`$/.exec(text)?.[1];
  const spelled = (marked ?? text).replace(/^(git|npm)[_-](?=[a-z]+$)/, "$1 ").replace(/^force[_ -]push$/, "git push --force");
  const words = spelled.split(/\s+/);
  const [program = ""] = words;
  const known = PROGRAMS.has(program) && program !== "go" || WORDLIKE.test(spelled) || /^\.\/\S+(?: |\.sh$)/.test(spelled);
  return marked || known && !words.some((word) => !/[/-]/.test(word) && PROSE_WORD.test(word)) ? { type: "command", words: [program.replace(/^.*\//, ""), ...words.slice(1)] } : void 0;
}
function pathTarget(text, project) {
  const path = text.replace(/^`|`$/g, "").replace(/^\.?\//, "");
  const there = /^[^*]+$/.test(path) && !path.includes("..") && (0, import_node_fs.existsSync)((0, import_node_path.join)(project, path));
  const pathLike = /^[^\s()]+$/.test(path) && /[*/]|^\.\w|\.[a-z]{1,5}$/.test(path) && !/^[A-Z]+\/[A-Z]+$|:\/\//.test(path);
  if (!there && !pathLike || path.split("*").length > MAX_STARS + 1 || path.split("{").length > 3 || path.includes(".."))
    return void 0;
  const pattern = `${path.includes("/") ? "" : "**/"}${path.replace(/\/(?:\*\*)?$/, "")}`;
  return { type: "path", globs: [compileGlob(pattern), compileGlob(`${pattern}/**`)] };
}
function targetOf(field, text, project) {
  switch (field) {
    case "permissions.tool_access":
      return toolTarget(text) ?? commandTarget(text) ?? (Object.hasOwn(ALIASES, text) ? { type: "tools", tools: ALIASES[text] ?? [] } : void 0);
    case "guardrails.prohibited_actions":
    case "guardrails.required_approval":
      return toolTarget(text) ?? commandTarget(text) ?? pathTarget(text, project);
    case "scope.out_of_scope":
      return pathTarget(text, project);
    case "verification.required_checks": {
      const kind = CHECKS.find(([, words]) => words.test(text.toLowerCase().replace(/[_-]/g, " ")))?.[0];
      return kind ? { type: "check", kind } : commandTarget(text);
    }
    default:
      return void 0;
  }
}
function entriesOf(field, value, project) {
  const texts = (typeof value === "string" ? [value] : asList(value)).flatMap(
    (item) => (asString(item) ?? asString(asObject(item).name))?.trim().slice(0, 300) || []
  );
  const foreign = field === "permissions.tool_access" && !texts.some((text) => toolTarget(text) ?? text.startsWith("Bash("));
  return texts.map((text) => ({ field, text, target: foreign ? void 0 : targetOf(field, text, project) }));
}
function compileContract(text, path, project) {
  const data = asObject(
    parseYaml(text.split(/\n---[ \t]*(?:\n|$)/).find((part) => /^\w+:/m.test(part)) ?? "", path, "1.1")
  );
  const at = (field) => field.split(".").reduce((value, key) => asObject(value)[key], data);
  const status = asString(at("lifecycle.status"))?.trim().toLowerCase();
  if (!status) throw new KasiError(`${path}: lifecycle.status is missing. Add it, as in "status: active".`);
  const long = FIELDS.find((field) => asList(at(field)).length > MAX_ENTRIES);
  if (long) throw new KasiError(`${path}: ${long} has more than the limit of ${MAX_ENTRIES} entries.`);
  const entries = FIELDS.flatMap((field) => entriesOf(field, at(field), project));
  const seconds = asNumber(at("guardrails.max_execution_time"));
  return {
    path,
    role: asString(at("role.title")) ?? "agent",
    id: asString(at("identity.agent_id")),
    status,
    maxSeconds: seconds && seconds > 0 ? seconds : void 0,
    entries
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  compileContract
});
})
