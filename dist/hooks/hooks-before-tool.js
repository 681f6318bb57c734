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

// src/hooks/before-tool.ts
var before_tool_exports = {};
__export(before_tool_exports, {
  onBeforeTool: () => onBeforeTool
});
module.exports = __toCommonJS(before_tool_exports);

// src/rules/places.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");

// src/base/folder.ts
var import_node_fs = require("node:fs");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/folder.ts
function entriesIn(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);

// src/base/text.ts
var import_node_fs2 = require("node:fs");
var MB = 1024 * 1024;
function encodingOf(head) {
  if (head[0] === 255 && head[1] === 254) return "utf16le";
  if (head[0] === 254 && head[1] === 255) return "utf16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf16be";
  return "utf8";
}
function encode(text, encoding) {
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs2.readSync)(fd, bytes, 0, length, position));
}

// src/rules/places.ts
var registryPath = (project) => inProject(project, "registry", "hooks.json");
function contractPaths(project) {
  const top = namesIn(inProject(project));
  const agents = top.includes("agents") ? namesIn(inProject(project, "agents")).map((name) => (0, import_node_path2.join)("agents", name)) : [];
  return [...top, ...agents].flatMap((name) => {
    if (name.endsWith("employee.md")) return [inProject(project, name)];
    const nested = inProject(project, name, "employee.md");
    return agents.includes(name) && (0, import_node_fs3.existsSync)(nested) ? [nested] : [];
  });
}
var hasRules = (project) => (0, import_node_fs3.existsSync)(registryPath(project));

// src/base/jsonl.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");

// src/base/write.ts
var OWNER_ONLY = 384;
var ABANDONED_AFTER_MS = 10 * 6e4;

// src/base/jsonl.ts
var JSONL_LIMIT = 256 * MB;
function appendJsonl(path, rows) {
  if (rows.length === 0) return;
  if (!(0, import_node_fs4.existsSync)(path)) (0, import_node_fs4.mkdirSync)((0, import_node_path3.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs4.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs4.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs4.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs4.closeSync)(fd);
  }
}

// src/base/redact.ts
var REDACTED = "[redacted]";
var NAME = String.raw`(?:secret|token|passw(?:or)?d|passphrase|[_-]pass|[_-]pwd|credentials?|(?:api|access|private|app|auth|signing|encryption|master|license)[_-]?key|_key|_dsn)(?:key|value|[_-]\w{1,30})?`;
var VALUE = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}'|["']?[^\s"']+)`;
var SECRETS = [
  [
    "secret token passw passphrase _pass -pass pwd credential key _dsn authorization cookie bearer",
    new RegExp(
      [
        String.raw`(${NAME}\\?["']?[ \t]{0,8}(?:=>|:=|=|:(?!:))[ \t]{0,8}`,
        `--(?:[a-z]{1,20}-)?(?:password|token|secret|api-?key) `,
        `(?:password|passphrase|api key) is:? `,
        `(?:authorization|cookie)["']?: ?["']?(?:bearer |basic |token )?`,
        String.raw`bearer (?=[\w.~+/-]{12}))(?![=>])${VALUE}`
      ].join("|"),
      "gi"
    )
  ],
  ["://", /(:\/\/[^\s:/@]{0,100}:)[^\s/@]{1,200}(?=@)/g],
  [
    "mysql sshpass curl",
    /((?:mysql\w{0,5} [^\n]{0,120}? -p|sshpass -p ?|curl [^\n]{0,200}?(?:-u|--user) ["']?[^\s:]{1,60}:))[^\s"']+/g
  ],
  [
    "ghp_ gho_ ghu_ ghs_ ghr_ github_pat_ glpat- sk- k_live_ k_test_ xox akia asia aiza npm_ hf_ eyj",
    /()\b(?:gh[pousr]_\w{20,}|github_pat_\w{20,}|glpat-[\w-]{16,}|sk-[\w-]{20,}|[sr]k_(?:live|test)_\w{12,}|xox[a-z]-[\w-]{10,}|A[KS]IA[A-Z0-9]{16}|AIza[\w-]{30,}|npm_[A-Za-z0-9]{30,}|hf_[A-Za-z0-9]{30,}|eyJ[\w-]{8,200}\.eyJ[\w.-]{8,})/g
  ],
  [
    "login mongo sqlcmd redis-cli",
    /(\b(?:login|mongo\w{0,8}|sqlcmd)\b[^\n|;&]{0,200}? -p ?|\bredis-cli\b[^\n|;&]{0,200}? (?:-a|--pass) )(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^\s$]\S*)/gi
  ],
  [
    "secret --from-literal",
    /(\bsecret set [^\n|;&]{0,200}?(?:--body|-b|--value)[ =]|--from-literal[= ]["']?[\w.-]{1,100}=)(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^\s$"'][^\s"']*)/g
  ],
  [
    "--password-stdin --with-token secret sudo",
    /(\b(?:echo|printf) )[^\n|$]{1,500}(?= \|[^\n|]{0,200}(?:--password-stdin|--with-token|secret (?:set|put)|sudo -S))/g
  ]
];
function withoutPrivateKeys(text) {
  let inside = false;
  const lines = text.split("\n").map((line) => {
    const marker = line.includes("PRIVATE KEY");
    const begins = marker && line.includes("-----BEGIN");
    const hidden = inside || begins;
    inside = hidden && !(marker && line.includes("-----END"));
    return hidden ? REDACTED : line;
  });
  return lines.join("\n");
}
function redact(text) {
  let clean = text.includes("PRIVATE KEY") ? withoutPrivateKeys(text) : text;
  const lower = text.toLowerCase();
  for (const [hints, pattern] of SECRETS) {
    if (hints.split(" ").some((hint) => lower.includes(hint))) clean = clean.replace(pattern, `$1${REDACTED}`);
  }
  return clean;
}

// src/base/words.ts
function clip(text, width) {
  const line = text.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : line;
}
var two = (n) => String(n).padStart(2, "0");
function timestamp(date = /* @__PURE__ */ new Date()) {
  const day = `${date.getUTCFullYear()}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}`;
  return `${day}T${two(date.getUTCHours())}:${two(date.getUTCMinutes())}:${two(date.getUTCSeconds())}Z`;
}
function fingerprint(text) {
  let a = 2166136261;
  let b = 461845907;
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 16777619);
    b = Math.imul(b ^ text.charCodeAt(i), 1540483477);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

// src/base/faults.ts
var faultLog = () => inCenter("faults.jsonl");
function logFault(event, error) {
  const message = clip(redact(messageOf(error)), 400);
  try {
    appendJsonl(faultLog(), [{ ts: timestamp(), event, message }]);
  } catch {
  }
  return message;
}

// src/host/reply.ts
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

// src/hooks/faults.ts
function faultReply(hook, error, session) {
  const message = logFault(hook, error).replace(/\.$/, "");
  try {
    if (session && !session.firstTime(`fault ${fingerprint(message)}`)) return {};
  } catch {
  }
  return {
    notices: [
      `[kasidit] The ${hook} hook failed, and your work goes on: ${message}. For help, run: node "${inPlugin("bin", "kasi")}" doctor`
    ]
  };
}
async function runJobs(hook, session, jobs) {
  let reply = {};
  for (const job of jobs) {
    if (!job || reply.objection?.decision === "deny") continue;
    try {
      reply = mergeReplies(reply, await job() ?? {});
    } catch (error) {
      reply = mergeReplies(reply, faultReply(hook, error, session));
    }
  }
  return reply;
}

// src/hooks/before-tool.ts
async function missionGuards(event, session) {
  const { intent } = event;
  if (session.mode === "off" || intent.type === "other") return {};
  if (intent.type === "dispatch")
    return { objection: (await Promise.resolve().then(() => __toESM(require("./mission-dispatch-guard.js")))).guardDispatch(intent, event, session) };
  const watched = session.state.mission || session.state.hasPlan || intent.type === "shell" && /kasi["']? +mode/.test(intent.command);
  return watched ? { objection: await (await Promise.resolve().then(() => __toESM(require("./mission-change-guard.js")))).guardChange(intent, event, session) } : {};
}
function mayTouchRules(intent) {
  const text = intent.type === "shell" ? `${intent.cwd} ${intent.command}` : intent.type === "edit" ? intent.path : "";
  return ["trust", "registry", "employee.md", " rules "].some((word) => text.includes(word)) || intent.type === "shell" && intent.command.includes(".kasidit") || text.includes("--yes") && /kasi.? +(?:run|schedule)/.test(text);
}
function onBeforeTool(event, session) {
  const [rules, contracts] = [hasRules(session.project), contractPaths(session.project).length > 0];
  return runJobs(event.name, session, [
    mayTouchRules(event.intent) && (async () => ({
      objection: await (await Promise.resolve().then(() => __toESM(require("./rules-trust-guard.js")))).guardTrust(
        event.intent,
        session.project,
        rules || contracts
      )
    })),
    contracts && (async () => (await Promise.resolve().then(() => __toESM(require("./rules-contracts-guard.js")))).guardContracts(event, session)),
    () => missionGuards(event, session),
    rules && (async () => (await Promise.resolve().then(() => __toESM(require("./rules-enforce.js")))).rulesBeforeTool(event, session))
  ]);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onBeforeTool
});
})
