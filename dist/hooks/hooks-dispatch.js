(function (module, require, __dirname) {
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/base/places.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}
function mainCheckout(checkout) {
  const marker = (0, import_node_path.join)(checkout, ".git");
  if (!(0, import_node_fs.statSync)(marker).isFile()) return checkout;
  const main2 = /^gitdir: (.+)[\\/]\.git[\\/]worktrees[\\/]/.exec((0, import_node_fs.readFileSync)(marker, "utf8"))?.[1];
  return main2 ? (0, import_node_path.resolve)(checkout, main2) : checkout;
}
function projectOf(start) {
  for (const dir of ancestors((0, import_node_path.resolve)(start))) {
    if ((0, import_node_fs.existsSync)(inProject(dir))) return dir;
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(dir, ".git"))) return mainCheckout(dir);
  }
  return (0, import_node_path.resolve)(start);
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

// src/host/payload.ts
var import_node_fs3 = require("node:fs");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asString = (value) => typeof value === "string" ? value : void 0;
var asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : void 0;
function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/base/lock.ts
var pause = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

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
function decode(bytes, encoding = encodingOf(bytes)) {
  const text = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text.charCodeAt(0) === 65279 ? text.slice(1) : text;
}
function checkReadable(path, stat, limit) {
  if (!stat.isFile()) throw new KasiError(`${path}: not a regular file. Name a file.`);
  if (stat.size > limit) throw new KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
}
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    checkReadable(path, stat, limit);
    return (0, import_node_fs2.readFileSync)(path);
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error instanceof KasiError ? error : new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}
var withLf = (text) => text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
function strictText(bytes, name) {
  const text = withLf(decode(bytes));
  const bad = text.indexOf("\ufffd");
  if (bad >= 0 && encodingOf(bytes) === "utf8" && !bytes.includes("\ufffd")) {
    const line = text.slice(0, bad).split("\n").length;
    throw new KasiError(`${name}:${line}: not UTF-8 or UTF-16 (a legacy code page?). Save it as UTF-8.`);
  }
  return text;
}
function readText(path, limit = MB) {
  const bytes = readBytes(path, limit);
  return bytes && strictText(bytes, path);
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs2.readSync)(fd, bytes, 0, length, position));
}

// src/base/path.ts
var import_node_path2 = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
var isAbsolute = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
function canonical(path, cwd) {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path2.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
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

// src/host/intent.ts
function intentOf({ tool, input, cwd }) {
  const text = (key) => asString(input[key]) ?? "";
  if (EDIT_TOOLS.includes(tool))
    return { tool, type: "edit", path: canonical(text("file_path") || text("notebook_path"), cwd) };
  switch (tool) {
    case "Bash":
      return { tool, type: "shell", command: text("command"), cwd: canonical(cwd, "/") };
    case "Agent":
    case "Task":
      return {
        tool,
        type: "dispatch",
        agentType: text("subagent_type"),
        brief: text("prompt"),
        model: asString(input.model)
      };
    default: {
      const path = text("file_path") || text("path");
      return { tool, type: "other", path: path ? canonical(path, cwd) : void 0 };
    }
  }
}

// src/host/payload.ts
var PAYLOAD_LIMIT = 64 * MB;
function readChunk() {
  const chunk = Buffer.allocUnsafe(64 * 1024);
  for (; ; ) {
    try {
      return chunk.subarray(0, (0, import_node_fs3.readSync)(0, chunk));
    } catch (error) {
      if (codeOf(error) === "EOF") return chunk.subarray(0, 0);
      if (codeOf(error) !== "EAGAIN") throw error;
      pause(2);
    }
  }
}
function readPayload() {
  const chunks = [];
  let size = 0;
  for (let chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
    chunks.push(chunk.length < 4096 ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size > PAYLOAD_LIMIT) throw new KasiError(`the hook's input is over the limit of ${PAYLOAD_LIMIT / MB} MB`);
    const mayBeWhole = chunk.subarray(-16).toString("latin1").trimEnd().endsWith("}");
    const payload = mayBeWhole && parseObject(decode(Buffer.concat(chunks)));
    if (payload) return payload;
  }
  throw new KasiError(size === 0 ? "the hook's input is empty" : "the hook's input is not a JSON object");
}
function toolCall(payload, cwd) {
  const failed = payload.hook_event_name === "PostToolUseFailure";
  return {
    tool: asString(payload.tool_name) ?? "",
    input: asObject(payload.tool_input),
    result: payload.tool_response,
    error: failed ? asString(payload.error) ?? "" : void 0,
    cwd
  };
}
function eventOf(payload) {
  const name = asString(payload.hook_event_name);
  const session = asString(payload.session_id);
  if (!name || !session) throw new KasiError("the hook's input names no event or no session");
  const cwd = asString(payload.cwd) || process.cwd();
  const common = {
    name,
    session,
    cwd,
    startedIn: process.env.CLAUDE_PROJECT_DIR || cwd,
    transcript: asString(payload.transcript_path),
    model: asString(payload.model),
    agent: asString(payload.agent_id),
    agentType: asString(payload.agent_type)
  };
  switch (name) {
    case "SessionStart":
      return { ...common, type: "session-start", source: asString(payload.source) ?? "startup" };
    case "UserPromptSubmit":
      return { ...common, type: "prompt", prompt: asString(payload.prompt) ?? "" };
    case "PreToolUse":
      return {
        ...common,
        type: "before-tool",
        intent: intentOf(toolCall(payload, cwd)),
        id: asString(payload.tool_use_id) ?? `${process.pid}`
      };
    case "SubagentStart":
      return { ...common, type: "agent-start" };
    case "PostToolUse":
    case "PostToolUseFailure":
      return { ...common, type: "tool-done", call: toolCall(payload, cwd) };
    case "Stop":
    case "SubagentStop": {
      if (common.agent && common.agentType === "") return { ...common, type: "other" };
      const message = asString(payload.last_assistant_message) ?? "";
      return { ...common, type: "stop", message, continued: payload.stop_hook_active === true };
    }
    default:
      return { ...common, type: "other" };
  }
}

// src/host/reply.ts
var import_node_fs4 = require("node:fs");
var STRING_LIMIT = 9900;
var joined = (parts, gap) => [...new Set(parts)].filter(Boolean).join(gap).slice(0, STRING_LIMIT) || void 0;
function sendReply(eventName, reply) {
  const additionalContext = joined(reply.context, "\n\n");
  const systemMessage = joined(reply.notices, "\n");
  const { decision: permissionDecision, reason } = reply.objection ?? {};
  if (!additionalContext && !systemMessage && !reason) return;
  const permissionDecisionReason = reason?.slice(0, STRING_LIMIT);
  const hookSpecificOutput = (additionalContext || reason) && {
    hookEventName: eventName,
    additionalContext,
    permissionDecision,
    permissionDecisionReason
  };
  let rest = Buffer.from(`${JSON.stringify({ systemMessage, hookSpecificOutput })}
`);
  while (rest.length > 0) {
    try {
      rest = rest.subarray((0, import_node_fs4.writeSync)(1, rest));
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") return;
      pause(2);
    }
  }
}

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var isMode = (value) => MODES.includes(value);
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

// src/base/write.ts
var import_node_fs5 = require("node:fs");
var import_node_path3 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs5.existsSync)(folder)) return;
  (0, import_node_fs5.mkdirSync)((0, import_node_path3.dirname)(folder), { recursive: true });
  (0, import_node_fs5.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs5.writeFileSync)((0, import_node_path3.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs5.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path3.join)(folder, name);
      if (Date.now() - (0, import_node_fs5.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs5.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs5.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs5.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs5.mkdirSync)((0, import_node_path3.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs5.rmSync)(draft, { force: true });
    (0, import_node_fs5.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs5.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs5.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path3.dirname)(target));
}

// src/base/config.ts
var MAX_KEYWORDS = 1e3;
var configPath = (scope, project) => scope === "project" ? inProject(project, "config.json") : inCenter("config.json");
function readSettings(path) {
  const text = readText(path);
  if (!text?.trim()) return {};
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new KasiError(`${path}: not valid JSON (${messageOf(error).replace(/\s+/g, " ")}). Mend or delete it.`);
  }
  if (!isObject(value)) throw new KasiError(`${path}: must hold an object, such as {"mode": "lite"}.`);
  return value;
}
var isKindName = (name) => typeof name === "string" && /^[a-z][a-z0-9-]{0,39}$/.test(name);
function keywordOf(phrase, value) {
  const [kind, mode] = Array.isArray(value) ? value : isObject(value) ? [value.kind, value.mode] : [value];
  if (!phrase.trim() || !isKindName(kind)) return void 0;
  if (mode !== void 0 && !isMode(mode)) return void 0;
  return { phrase, kind, mode, weight: asNumber(asObject(value).weight) };
}
function applyKeywords(config, value, refuse) {
  const entries = Object.entries(asObject(value));
  if (!isObject(value) || entries.length > MAX_KEYWORDS) {
    refuse(`"keywords" must be an object of at most ${MAX_KEYWORDS} phrases, such as {"k6": "perf"}`);
    return;
  }
  config.keywords = config.keywords.filter(({ phrase }) => !Object.hasOwn(value, phrase));
  for (const [phrase, meaning] of entries) {
    const keyword = keywordOf(phrase, meaning);
    if (keyword) config.keywords.push(keyword);
    else refuse(`keyword ${JSON.stringify(phrase)} needs a kind in lower case, and a valid mode if it has one`);
  }
}
function apply(config, scope, path) {
  const { mode, verify, log, keywords } = readSettings(path);
  const refuse = (problem) => void config.problems.push(`${path}: ${problem}.`);
  if (isMode(mode)) Object.assign(config, { mode, modeSource: scope });
  else if (mode !== void 0) refuse(`"mode" must be one of ${MODES.join(", ")}`);
  if (verify === "warn" || verify === "send-back") config.verify = verify;
  else if (verify !== void 0) refuse('"verify" must be "send-back" or "warn"');
  if (typeof log === "boolean") config.log = log;
  else if (log !== void 0) refuse('"log" must be true or false');
  if (keywords !== void 0) applyKeywords(config, keywords, refuse);
}
function loadConfig(project) {
  const config = {
    mode: "router",
    modeSource: "default",
    verify: "send-back",
    log: false,
    keywords: [],
    problems: []
  };
  for (const scope of ["center", "project"]) {
    try {
      apply(config, scope, configPath(scope, project));
    } catch (error) {
      config.problems.push(messageOf(error));
    }
  }
  const logSwitch = process.env.KASIDIT_LOG_ENABLED;
  if (logSwitch) config.log = logSwitch === "1" || logSwitch === "true";
  return config;
}

// src/base/tier.ts
function tierOf(model) {
  if (/opus|mythos|fable/i.test(model)) return "opus";
  return /sonnet/i.test(model) ? "sonnet" : "haiku";
}

// src/journal/journal.ts
var import_node_fs8 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/fold.ts
var import_node_fs7 = require("node:fs");
var import_node_path5 = require("node:path");

// src/base/jsonl.ts
var import_node_fs6 = require("node:fs");
var import_node_path4 = require("node:path");
var JSONL_LIMIT = 256 * MB;
function parseJsonl(text) {
  const rows = [];
  let torn = 0;
  for (const line of withLf(text).split("\n")) {
    const row = line && parseObject(line);
    if (row) rows.push(row);
    else if (line.trim()) torn++;
  }
  return { rows, torn };
}
function readJsonl(path) {
  const bytes = readBytes(path, JSONL_LIMIT);
  return parseJsonl(bytes ? decode(bytes) : "");
}
function appendJsonl(path, rows) {
  if (rows.length === 0) return;
  if (!(0, import_node_fs6.existsSync)(path)) (0, import_node_fs6.mkdirSync)((0, import_node_path4.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs6.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs6.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs6.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs6.closeSync)(fd);
  }
}

// src/base/fold.ts
var WORTH_SAVING = 16 * 1024;
var seamAt = (fd, offset) => readAt(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString("base64");
function loadSnapshot(path) {
  const saved = (0, import_node_fs7.existsSync)(path) ? parseObject((0, import_node_fs7.readFileSync)(path, "utf8")) : void 0;
  return typeof saved?.offset === "number" && saved.state ? saved : void 0;
}
function saveSnapshot(path, snapshot) {
  try {
    ensurePrivateFolder((0, import_node_path5.dirname)(path));
    writeAtomic(path, JSON.stringify(snapshot), OWNER_ONLY);
  } catch {
  }
}
function foldJsonl(path, cacheFolder, fold) {
  if (!(0, import_node_fs7.existsSync)(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = (0, import_node_fs7.openSync)(path, "r");
  try {
    const stat = (0, import_node_fs7.fstatSync)(fd);
    checkReadable(path, stat, JSONL_LIMIT);
    const { size, ino: inode, mtimeMs: modified } = stat;
    const saved = size > WORTH_SAVING ? loadSnapshot(snapshotPath) : void 0;
    const holds = saved?.inode === inode && (saved.offset < size || saved.modified === modified) && saved.seam === seamAt(fd, saved.offset);
    const { offset, state } = holds ? saved : { offset: 0, state: fold.start() };
    const fresh = decode(readAt(fd, offset, size - offset), encodingOf(readAt(fd, 0, 4)));
    for (const row of parseJsonl(fresh).rows) fold.step(state, row);
    if (size - offset > WORTH_SAVING && /[\n}]/.test(fresh.slice(-1))) {
      saveSnapshot(snapshotPath, { offset: size, seam: seamAt(fd, size), inode, modified, state });
    }
    return state;
  } finally {
    (0, import_node_fs7.closeSync)(fd);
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
var isSecretFile = (path) => /(?:^|[\\/\s"'])(?:\.env(?:rc|\.[\w.]{1,30})?|\.npmrc|\.netrc|\.pgpass|credentials|id_(?:rsa|ed25519|ecdsa))(?=$|[\s"'])|\.(?:pem|key|p12|tfvars)(?=$|[\s"'])/.test(
  path
);

// src/journal/journal.ts
var TEXT_LIMIT = MB;
var VERBATIM = /* @__PURE__ */ new Set([
  "t",
  "path",
  "project",
  "id",
  "cwd",
  "within",
  "outputPath",
  "kind",
  "outcome",
  "by",
  "lines",
  "agent",
  "parts"
]);
var WITHHELD = "-";
var journalsFolder = () => inCenter("journals");
function redacted(value) {
  if (typeof value === "string") return redact(value);
  if (Array.isArray(value)) return value.map(redacted);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, VERBATIM.has(key) ? item : redacted(item)])
  );
}
var holdsSecrets = (fact) => isSecretFile("path" in fact ? fact.path ?? "" : fact.t === "ran" ? fact.command : "");
var Journal = class {
  folder;
  file;
  texts = /* @__PURE__ */ new Map();
  constructor(session) {
    this.folder = (0, import_node_path6.join)(journalsFolder(), /^[\w-]{1,100}$/.test(session) ? session : `id-${fingerprint(session)}`);
    this.file = (0, import_node_path6.join)(this.folder, "facts.jsonl");
  }
  exists() {
    return (0, import_node_fs8.existsSync)(this.file);
  }
  /** In bytes. */
  size() {
    return (0, import_node_fs8.statSync)(this.file, { throwIfNoEntry: false })?.size ?? 0;
  }
  append(facts) {
    if (facts.length === 0) return;
    const at = Date.now();
    const batch = `${at.toString(36)}-${process.pid}-${Math.random().toString(36).slice(2, 6)}`;
    const texts = {};
    const rows = facts.map((fact, index) => {
      const { text, ...rest } = fact;
      const row = { ...redacted(rest), at };
      if (!text) return row;
      if (text.length > TEXT_LIMIT || holdsSecrets(fact)) return { ...row, ref: WITHHELD };
      texts[index] = redact(text);
      return { ...row, ref: `${batch}:${index}` };
    });
    if (!(0, import_node_fs8.existsSync)(`${this.folder}/text`)) {
      ensurePrivateFolder(journalsFolder());
      (0, import_node_fs8.mkdirSync)(`${this.folder}/text`, { recursive: true, mode: 448 });
    }
    if (Object.keys(texts).length > 0) {
      (0, import_node_fs8.writeFileSync)((0, import_node_path6.join)(this.folder, "text", batch), JSON.stringify(texts), { mode: OWNER_ONLY });
    }
    appendJsonl(this.file, rows);
  }
  read() {
    const { rows, torn } = readJsonl(this.file);
    return { facts: rows, torn };
  }
  /** Empty when the fact has no text; undefined when it had one that is not kept. */
  textOf(fact) {
    if (!fact.ref) return "";
    const [batch = "", index = ""] = fact.ref.split(":");
    if (!this.texts.has(batch)) {
      const path = (0, import_node_path6.join)(this.folder, "text", batch);
      this.texts.set(batch, (0, import_node_fs8.existsSync)(path) && parseObject((0, import_node_fs8.readFileSync)(path, "utf8")) || {});
    }
    return asString(this.texts.get(batch)?.[index]);
  }
  fold(fold) {
    return foldJsonl(this.file, this.folder, fold);
  }
};

// src/journal/state.ts
var MAX_BACKGROUND = 50;
var MAX_ONCE = 2e3;
var ANSWERS_AWAITED = 2;
function step(state, fact) {
  state.recording ||= fact.t !== "model";
  switch (fact.t) {
    case "turn":
      state.turns++;
      state.began[""] = fact.at;
      state.sentBack = [];
      if (state.fanOut) state.fanOut.used = [];
      if (state.mission?.ended) state.mission = void 0;
      if (!state.mission && state.turns - (state.raisedAt ?? 0) > ANSWERS_AWAITED)
        Object.assign(state, { raised: void 0, fanOut: void 0 });
      break;
    case "model":
      state.model = fact.model;
      break;
    case "mode":
      state.mode = fact.mode;
      state.raised = void 0;
      break;
    case "tier":
      state.tier = fact.tier ?? void 0;
      break;
    case "raised":
      state.raisedAt = state.turns;
      if (!state.raised || atLeast(fact.mode, state.raised)) state.raised = fact.mode;
      state.fanOut = fact.fanOut ? { size: fact.fanOut, used: [] } : void 0;
      break;
    case "dispatching":
      state.fanOut?.used.push(fact.id);
      break;
    case "steered":
      if (fact.to === "lift") state.fanOut = void 0;
      break;
    case "mission":
      state.mission = { check: fact.check };
      break;
    case "mission-state":
      if (fact.state !== "pending")
        Object.assign(state, { mission: { ended: true }, raised: void 0, fanOut: void 0 });
      break;
    case "began":
      state.began[fact.agent ?? ""] = fact.at;
      break;
    case "plan":
      state.hasPlan = true;
      break;
    case "briefed":
      state.briefed = [...fact.reset ? [] : state.briefed, ...fact.parts];
      state.briefedMode = fact.mode;
      break;
    case "once":
      state.once = [...state.once.slice(-MAX_ONCE), fact.key];
      break;
    case "started":
      state.background = [...state.background.slice(-MAX_BACKGROUND), fact];
      break;
    case "settled":
      state.background = state.background.filter(({ task }) => task !== fact.task);
      break;
    case "judged":
      state.claims += fact.claims;
      state.unsupported += fact.unsupported.length;
      state.latestUnsupported = [...state.latestUnsupported, ...fact.unsupported].slice(-5);
      if (fact.sentBack) state.sentBack.push(fact.agent ?? "");
      break;
  }
}
var sessionState = {
  name: "state-2",
  start: () => ({
    turns: 0,
    began: {},
    recording: false,
    mode: null,
    briefed: [],
    once: [],
    sentBack: [],
    background: [],
    claims: 0,
    unsupported: 0,
    latestUnsupported: []
  }),
  step
};

// src/journal/session.ts
var Session = class {
  constructor(id, project) {
    this.id = id;
    this.project = project;
    this.journal = new Journal(id);
    this.config = loadConfig(project);
    this.state = this.journal.fold(sessionState);
  }
  id;
  project;
  journal;
  config;
  state;
  get mode() {
    const { raised, mode } = this.state;
    const chosen = mode ?? this.config.mode;
    return raised && !atLeast(chosen, raised) ? raised : chosen;
  }
  get modeSource() {
    if (this.mode !== (this.state.mode ?? this.config.mode)) return "command";
    return this.state.mode ? "session" : this.config.modeSource;
  }
  /** The user's choice, else the main thread's model. */
  get tier() {
    return this.state.tier ?? tierOf(this.state.model ?? "");
  }
  record(...facts) {
    this.journal.append(facts);
    for (const fact of facts) sessionState.step(this.state, fact);
  }
  fold(fold) {
    return this.journal.fold(fold);
  }
  /** True only the first time that it is asked about this key. */
  firstTime(key) {
    if (this.state.once.includes(key)) return false;
    this.record({ t: "once", key });
    return true;
  }
};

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

// src/hooks/dispatch.ts
async function handle(event, session) {
  switch (event.type) {
    case "session-start":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-session-start.js")))).onSessionStart(event, session);
    case "prompt":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-prompt.js")))).onPrompt(event, session);
    case "before-tool":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-before-tool.js")))).onBeforeTool(event, session);
    case "agent-start":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-agent-start.js")))).onAgentStart(event, session);
    case "tool-done":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-tool-done.js")))).onToolDone(event, session);
    case "stop":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-stop.js")))).onStop(event, session);
    case "other":
      return {};
  }
}
async function main() {
  let name = "Kasidit";
  let session;
  try {
    const event = eventOf(readPayload());
    name = event.name;
    session = new Session(event.session, projectOf(event.startedIn));
    const { model, agent } = event;
    if (model && !agent && model !== session.state.model && session.mode !== "off")
      session.record({ t: "model", model });
    const reply = await handle(event, session);
    const problems = session.config.problems.filter((problem) => session?.firstTime(`config ${fingerprint(problem)}`));
    sendReply(name, {
      ...reply,
      notices: [...reply.notices ?? [], ...problems.map((problem) => `[kasidit] Ignored: ${problem}`)]
    });
  } catch (error) {
    sendReply(name, faultReply(name, error, session));
    try {
      if (name.startsWith("PostToolUse")) session?.record({ t: "gap" });
    } catch {
    }
  }
}
void main().then(() => process.exit(0));
})
