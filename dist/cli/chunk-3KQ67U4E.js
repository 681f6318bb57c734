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
  compileContract: () => compileContract,
  init_compile: () => init_compile,
  init_spend: () => init_spend,
  spendLimitOf: () => spendLimitOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function spendLimitOf(at) {
  const named = (0, import_chunk_YS7CIJEK.asString)(at("economy.currency"))?.trim().toUpperCase() ?? "";
  const limits = FIELDS2.flatMap((field) => {
    const amount = (0, import_chunk_YS7CIJEK.asNumber)(at(field));
    if (amount === void 0 || !Number.isFinite(amount)) return [];
    const isDollars = DOLLARS.includes(named) || amount <= 0;
    return { field, amount: Math.max(amount, 0), currency: isDollars ? void 0 : named };
  });
  return limits.sort((one, other) => one.amount - other.amount)[0];
}
var FIELDS2, DOLLARS;
var init_spend = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/spend.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    FIELDS2 = ["guardrails.max_spend_per_task", "economy.budget_limit"];
    DOLLARS = ["", "$", "USD", "USDC", "USDT"];
  }
});
function toolTarget(text) {
  const key = text.toLowerCase().replace(/[_-]/g, "");
  const tool = /^mcp__[\w*-]+$/.test(text) ? text : (0, import_chunk_MBJ74BOA.hostTools)().find((name) => name.toLowerCase() === key);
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
  const there = /^[^*]+$/.test(path) && !path.includes("..") && (0, import_node_fs.existsSync)((0, import_node_path.join)(project, path));
  const pathLike = /^[^\s()]+$/.test(path) && /[*/]|^\.\w|\.[a-z]{1,5}$/.test(path) && !/^[A-Z]+\/[A-Z]+$|:\/\//.test(path);
  if (!there && !pathLike || path.includes("..")) return void 0;
  const pattern = `${path.includes("/") ? "" : "**/"}${path.replace(/\/(?:\*\*)?$/, "")}`;
  const [itself, within] = [pattern, `${pattern}/**`].map((one) => (0, import_chunk_QANNIVTP.compileInTime)(one, budget, path));
  return itself && within ? { type: "path", globs: [itself, within] } : "slow";
}
function targetOf(field, text, compiling) {
  switch (field) {
    case "permissions.tool_access":
      return toolTarget(text) ?? commandTarget(text) ?? (Object.hasOwn(ALIASES, text) ? { type: "tools", tools: ALIASES[text] ?? [] } : void 0);
    case "guardrails.prohibited_actions":
    case "guardrails.required_approval":
      if ((0, import_chunk_MBJ74BOA.toolKind)(text) === "words") return void 0;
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
  const texts = (typeof value === "string" ? [value] : (0, import_chunk_YS7CIJEK.asList)(value)).flatMap(
    (item) => (0, import_chunk_ZMZFDX3V.plainSpaces)((0, import_chunk_YS7CIJEK.asString)(item) ?? (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(item).name) ?? "").trim().slice(0, 300) || []
  );
  const foreign = field === "permissions.tool_access" && !texts.some((text) => toolTarget(text) ?? /^(?:Bash|PowerShell|Monitor)\(/.test(text));
  return texts.map((text) => {
    const target = foreign ? void 0 : targetOf(field, text, compiling);
    return target === "slow" ? { field, text, slow: true } : { field, text, target };
  });
}
function compileContract(text, path, compiling) {
  const data = (0, import_chunk_YS7CIJEK.asObject)(
    (0, import_chunk_DN2ERLGU.parseYaml)(text.split(/\n---[ \t]*(?:\n|$)/).find((part) => /^\w+:/m.test(part)) ?? "", path, "1.1")
  );
  const at = (field) => field.split(".").reduce((value, key) => (0, import_chunk_YS7CIJEK.asObject)(value)[key], data);
  const status = (0, import_chunk_YS7CIJEK.asString)(at("lifecycle.status"))?.trim().toLowerCase();
  if (!status) throw new import_chunk_MCXJUDIM.KasiError(`${path}: lifecycle.status is missing. Add it, as in "status: active".`);
  const long = import_chunk_HLHTXMTL.FIELDS.find((field) => (0, import_chunk_YS7CIJEK.asList)(at(field)).length > MAX_ENTRIES);
  if (long) throw new import_chunk_MCXJUDIM.KasiError(`${path}: ${long} has more than the limit of ${MAX_ENTRIES} entries.`);
  const entries = import_chunk_HLHTXMTL.FIELDS.flatMap((field) => entriesOf(field, at(field), compiling));
  const seconds = (0, import_chunk_YS7CIJEK.asNumber)(at("guardrails.max_execution_time"));
  return {
    path,
    role: (0, import_chunk_YS7CIJEK.asString)(at("role.title")) ?? "agent",
    id: (0, import_chunk_YS7CIJEK.asString)(at("identity.agent_id")),
    status,
    maxSeconds: seconds && seconds > 0 ? seconds : void 0,
    spend: spendLimitOf(at),
    entries
  };
}
var MAX_ENTRIES, PROGRAMS, WORDLIKE, PROSE_WORD, ALIASES, SAME_TOOLS, CHECKS;
var init_compile = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/compile.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_DN2ERLGU.init_front_matter)();
    (0, import_chunk_MBJ74BOA.init_tools)();
    (0, import_chunk_QANNIVTP.init_compile_glob)();
    (0, import_chunk_HLHTXMTL.init_contract)();
    init_spend();
    MAX_ENTRIES = 500;
    PROGRAMS = new Set(
      `git gh glab npm npx pnpm yarn bun node deno python python3 pip uv poetry pytest ruff mypy php composer go cargo mvn gradle
  docker kubectl helm terraform aws gcloud az vercel fly heroku psql mysql redis-cli mongosh rm mv cp dd chmod chown sudo ssh
  scp rsync curl wget tsc eslint jest vitest`.split(/\s+/)
    );
    WORDLIKE = /^(?:go (?:test|vet|build|get|mod|run)|make [\w:-]+$|[a-z][\w.-]* (?:\S+ )?--?[a-z])/;
    PROSE_WORD = /\b(?:the|to|of|without|with|on|in|for|and|or|any|changes|management|administration|configuration|access|operations|development|maintenance)\b/;
    ALIASES = {
      terminal: (0, import_chunk_MBJ74BOA.hostTools)("shell"),
      shell: (0, import_chunk_MBJ74BOA.hostTools)("shell"),
      ide: (0, import_chunk_MBJ74BOA.hostTools)("reader", "writer"),
      editor: ["Read", ...(0, import_chunk_MBJ74BOA.hostTools)("writer")]
    };
    SAME_TOOLS = {
      Bash: (0, import_chunk_MBJ74BOA.hostTools)("shell"),
      Edit: ["Edit", "MultiEdit"],
      Agent: (0, import_chunk_MBJ74BOA.hostTools)("dispatch"),
      Task: (0, import_chunk_MBJ74BOA.hostTools)("dispatch")
    };
    CHECKS = [
      ["test", /^(?:all |unit )?test(?:s|ing| suite)?(?: pass\w{0,3})?$/],
      ["lint", /^lint(?:ing|er)?(?: pass\w{0,3}| check)?$/],
      ["types", /^(?:type ?check(?:ing|s)?|types)(?: pass\w{0,3})?$/],
      ["build", /^(?:build|compile)s?(?: pass\w{0,3}| succeeds)?$/]
    ];
  }
});
