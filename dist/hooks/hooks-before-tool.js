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

// src/doors/hooks/before-tool.ts
var before_tool_exports = {};
__export(before_tool_exports, {
  onBeforeTool: () => onBeforeTool
});
module.exports = __toCommonJS(before_tool_exports);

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
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);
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

// src/base/places.ts
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path2.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path2.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path2.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path2.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path2.join)(__dirname, "..", "..", ...parts);

// src/base/real-path.ts
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");

// src/base/path.ts
var import_node_path3 = require("node:path");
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
  const normal = import_node_path3.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);

// src/base/real-path.ts
var MAX_LINKS = 40;
function entryAt(path) {
  try {
    return (0, import_node_fs2.lstatSync)(path).isSymbolicLink() ? "link" : "plain";
  } catch {
    return void 0;
  }
}
function realPath(path) {
  let links = 0;
  const follow = (from, rest) => {
    const root = (0, import_node_path4.isAbsolute)(rest) ? (0, import_node_path4.parse)(rest).root : "";
    const names = rest.slice(root.length).split(import_node_path4.sep === "/" ? "/" : /[\\/]/);
    return names.reduce((folder, name) => {
      const next = (0, import_node_path4.join)(folder, name);
      const entry = entryAt(next);
      if (entry !== "link") return entry ? import_node_fs2.realpathSync.native(next) : next;
      if (++links > MAX_LINKS) throw new KasiError(`${path}: its links go round in a circle. Remove one of them.`);
      return follow((0, import_node_path4.dirname)(next), (0, import_node_fs2.readlinkSync)(next));
    }, root || from);
  };
  return canonical(follow(process.cwd(), path), "/");
}
function existingRealPath(path) {
  try {
    return canonical(import_node_fs2.realpathSync.native(path), "/");
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === "ELOOP") return void 0;
    throw new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}

// src/base/folder.ts
var import_node_fs4 = require("node:fs");

// src/base/stray-link.ts
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");
function strayLink(path) {
  if (!path.includes(".kasidit")) return void 0;
  const real = existingRealPath(path);
  const full = (0, import_node_path5.resolve)(path);
  const store = `${full}${import_node_path5.sep}`.lastIndexOf(`${import_node_path5.sep}.kasidit${import_node_path5.sep}`);
  if (!real || store < 0 || isInside(canonical(full, "/"), canonical(inCenter(), "/"))) return void 0;
  const project = full.slice(0, store + 1);
  const sameKind = (0, import_node_path5.extname)(real) === (0, import_node_path5.extname)(full) || (0, import_node_fs3.statSync)(path).isDirectory();
  if (sameKind && isInside(real, existingRealPath(project) ?? project)) return void 0;
  return `${path}: a link that leads outside the project, or to another kind of file. Copy the file instead.`;
}
function refuseStrayLink(path) {
  const stray = strayLink(path);
  if (stray) throw new KasiError(stray);
}

// src/base/folder.ts
function entriesIn(folder) {
  refuseStrayLink(folder);
  try {
    return (0, import_node_fs4.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/record/host/reply.ts
var ask = (reason) => ({ decision: "ask", reason: `[kasidit] ${reason}` });
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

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

// src/record/journal/review-facts.ts
var isSpecialist = (agentType = "") => agentType === "kasidit:audit-specialist";

// src/base/jsonl.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/text.ts
var import_node_fs5 = require("node:fs");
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
  return bytes.subarray(0, (0, import_node_fs5.readSync)(fd, bytes, 0, length, position));
}

// src/base/write.ts
var OWNER_ONLY = 384;
var ABANDONED_AFTER_MS = 10 * 6e4;

// src/base/jsonl.ts
var JSONL_LIMIT = 256 * MB;
function appendJsonl(path, rows) {
  if (rows.length === 0) return;
  if (!(0, import_node_fs6.existsSync)(path)) (0, import_node_fs6.mkdirSync)((0, import_node_path6.dirname)(path), { recursive: true });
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

// src/record/observe/start-folder.ts
var MAY_MOVE = /\b(?:cd|chdir|pushd|popd|sl|(?:set|push|pop)-location)\b/i;
var keyOf = (command, agent = "") => fingerprint(`${agent} ${command}`);
function noteStartFolder({ command, cwd }, session, agent) {
  if (MAY_MOVE.test(command)) session.record({ t: "starting", key: keyOf(command, agent), cwd, agent });
}

// src/record/shell/pull-request-hint.ts
var mayDescribePullRequest = (command) => /\bpr[ \t]{1,9}(?:create|new|edit)\b/.test(command) && /\bgh\b/i.test(command);

// src/steer/rules/places.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");
var registryPath = (project) => inProject(project, "registry", "hooks.json");
var pathsIn = (folder, pick) => strayLink(folder) ? [folder] : pick(namesIn(folder)).map((name) => (0, import_node_path7.join)(folder, name));
var isContract = (name) => name.endsWith("employee.md");
function contractPaths(project) {
  const agents = inProject(project, "agents");
  const top = pathsIn(inProject(project), (names) => names.filter((name) => isContract(name) || name === "agents"));
  if (!top.includes(agents)) return top;
  const ofAgents = pathsIn(
    agents,
    (names) => names.map((name) => isContract(name) ? name : (0, import_node_path7.join)(name, "employee.md")).filter((name) => (0, import_node_fs7.existsSync)((0, import_node_path7.join)(agents, name)))
  );
  return [...top.filter((path) => path !== agents), ...ofAgents];
}
var hasRules = (project) => (0, import_node_fs7.existsSync)(registryPath(project));

// src/steer/user/typed-calls.ts
var keyOf2 = (words, { state }) => `typed ${state.turns} ${fingerprint(words.join(" ").replace(/["']/g, "").replace(/\s+/g, " "))}`;
var wasTyped = (words, session) => session.state.once.includes(keyOf2(words, session));

// src/base/redact.ts
var REDACTED = "[redacted]";
var SECRET_NAME = String.raw`(?:secret|token|passw(?:or)?d|passphrase|[_-]pass|[_-]pwd|credentials?|(?:api|access|private|app|auth|signing|encryption|master|license)[_-]?key|_key|_dsn|_salt)(?:key|value|[_-]\w{1,30})?`;
var VALUE = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}'|["']?[^\s"']+)`;
var QUOTED = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}')`;
var NAME_HINTS = "secret token passw passphrase _pass -pass pwd credential _dsn _salt _key -key apikey accesskey privatekey appkey authkey signingkey encryptionkey masterkey licensekey";
var NEXT_LINE = String.raw`(?:\r?\n|\\n)(?:[^\s:]{1,200}[:-])?[ \t\d:+\u2192-]{0,80}`;
var NAMED_APART = [
  // define('DB_PASSWORD', '\u2026')
  String.raw`\( {0,4}\\?["'][\w.-]{0,60}?${SECRET_NAME}\\?["'] {0,4}, {0,8}(?=\\?["'])`,
  // <add key="ApiKey" value="\u2026"/>, {"name": "DB_PASSWORD", "value": "\u2026"}, and the same on two lines
  String.raw`(?:name|key)\\?["']? {0,8}[:=] {0,4}\\?["']?[\w.:-]{0,60}?${SECRET_NAME}\\?["']?,? {0,8}(?:${NEXT_LINE})?\\?["']?(?:parameter)?value\\?["']? {0,8}[:=] {0,4}`,
  // ENV DB_PASSWORD \u2026
  String.raw`\b(?:env|setenv|setx) \w{0,60}?${SECRET_NAME} {1,8}(?![=>])`,
  // CREATE USER \u2026 IDENTIFIED BY '\u2026'
  String.raw`\b(?:identified by|(?:with|encrypted|login) password) (?=')`
].join("|");
var SECRETS = [
  [
    `${NAME_HINTS} key authorization cookie bearer`,
    new RegExp(
      [
        String.raw`(${SECRET_NAME}\\?["']?\]?[ \t]{0,8}(?:=>|:=|=|:(?!:))[ \t]{0,8}`,
        `--(?:[a-z]{1,20}-)?(?:password|token|secret|api-?key) `,
        `(?:password|passphrase|api key) is:? `,
        `(?:authorization|cookie)["']?: ?["']?(?:bearer |basic |token )?`,
        String.raw`bearer (?=[\w.~+/-]{12}))(?![=>])${VALUE}`
      ].join("|"),
      "gi"
    )
  ],
  [`${NAME_HINTS} identified`, new RegExp(String.raw`(${NAMED_APART})(?:${QUOTED}|[^\s"']+)`, "gi")],
  [
    NAME_HINTS,
    new RegExp(
      String.raw`(<[\w.:-]{0,60}?${SECRET_NAME}(?: [^<>\n]{0,200})?>(?:${NEXT_LINE})?)(?:<!\[CDATA\[[^\n]{0,500}?\]\]>|[^<\s][^<\n]{0,500})(?=(?:${NEXT_LINE})?</)`,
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
var SECRET_FILE = String.raw`(?:(?<![^\\/\s"'<=:(])(?:\.env(?:rc|[._-][\w.-]{1,30}?)??|\.dev\.vars|\.npmrc|\.pypirc|\.netrc|\.pgpass|\.htpasswd|\.git-credentials|credentials|id_(?:[rd]sa|ed25519|ecdsa)(?:[_-]\w{1,30})??)|(?<!\bprocess|\bmeta|\bDeno|\bBun)\.env|\.(?:pem|key|p12|tfvars(?:\.json)?|tfstate(?:\.backup)?))`;
var NAMES_SECRET_FILE = new RegExp(String.raw`${SECRET_FILE}(?=$|[\s"'*;|&)])`);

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

// src/doors/hooks/faults.ts
var isStoreFault = (error) => codeOf(error) !== void 0 && messageOf(error).includes(inCenter());
function storeAdvice(error, session, hook) {
  if (!session.firstTime("store") || session.unrecorded && hook !== "SessionStart") return [];
  const record = session.unrecorded ? "Nothing is recorded, so claims and missions are not checked." : `This session's record is in ${session.journal.folder}.`;
  return [
    `[kasidit] The center cannot be written: ${firstLineOf(error).replace(/\.$/, "")}. Rules and contracts still hold. ${record} KASIDIT_CENTER names another folder.`
  ];
}
function faultReply(hook, error, session) {
  const message = logFault(hook, error).replace(/\.$/, "");
  if (session && isStoreFault(error)) return { notices: storeAdvice(error, session, hook) };
  if (session && !session.firstTime(`fault ${fingerprint(message)}`)) return {};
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

// src/doors/hooks/before-tool.ts
async function missionGuards(event, session) {
  const { intent } = event;
  if (session.mode === "off" || intent.type === "other" || intent.type === "schedule") return void 0;
  if (intent.type === "dispatch")
    return (await Promise.resolve().then(() => __toESM(require("./steer-mission-dispatch-guard.js")))).guardDispatch(intent, event, session);
  const watched = session.state.mission || session.state.hasPlan;
  return watched ? (await Promise.resolve().then(() => __toESM(require("./steer-mission-change-guard.js")))).guardChange(intent, event, session) : void 0;
}
var NEAR_USERS_SAY = /trust|registry|employee\.md|kasidit|(?<!\.)\bclaude(?:-code|\.exe|\.cmd)?(?![\w./-])|scheduled_tasks|journals|hooks\/main|\srules\s|\bkasi\b.{0,400}(?:\smode|\sserve|--yes)/is;
var unquoted = ({ command, syntax }) => command.replace(/["'`]/g, "").replaceAll("\\", syntax ? "/" : "");
function mayNeedUser(intent) {
  if (intent.type === "dispatch" || intent.type === "schedule") return false;
  if (intent.type === "other" && toolKind(intent.tool) !== "writer") return false;
  const text = intent.type === "shell" ? `${intent.cwd} ${unquoted(intent)}` : [...intent.paths, ...intent.paths.map(realPath)].join(" ");
  return NEAR_USERS_SAY.test(text) || text.includes(inCenter());
}
async function usersSay({ intent }, session, bound) {
  if (intent.type === "schedule")
    return { objection: (await Promise.resolve().then(() => __toESM(require("./steer-user-schedule-guard.js")))).guardSchedule(intent.prompt, session) };
  return mayNeedUser(intent) ? { objection: await (await Promise.resolve().then(() => __toESM(require("./steer-user-guard.js")))).guardUsersSay(intent, session, bound) } : {};
}
async function reachGuard({ intent }, session) {
  if (intent.type !== "shell" || !/kasi(?!dit)|cli.?main\.js/.test(intent.command.replace(/['"\\]/g, ""))) return {};
  const typed = (operands) => wasTyped(operands, session);
  return {
    objection: await (await Promise.resolve().then(() => __toESM(require("./steer-rules-reach-guard.js")))).guardReach(intent, session.project, typed)
  };
}
async function claimsGuard(event, session) {
  const { intent } = event;
  if (session.mode === "off") return {};
  if (intent.type === "shell" && mayDescribePullRequest(intent.command))
    return (await Promise.resolve().then(() => __toESM(require("./hooks-published-claims.js")))).checkPullRequest(intent, event, session);
  if (intent.type === "other" && intent.answer)
    return (await Promise.resolve().then(() => __toESM(require("./hooks-published-claims.js")))).checkAnswer(intent.answer, event, session);
  return {};
}
async function handedBackFindings({ intent, agent, agentType }, session) {
  if (!agent || intent.type !== "other" || !intent.answer || !isSpecialist(agentType)) return {};
  return (await Promise.resolve().then(() => __toESM(require("./hooks-review.js")))).onReport({ child: agent, text: intent.answer, by: "handback" }, session);
}
var orAsk = (event, session, guard) => () => guard().catch((error) => ({
  ...faultReply(event.name, error, session),
  objection: ask(`A guard could not judge this call (${firstLineOf(error)}).`)
}));
function onBeforeTool(event, session) {
  const [rules, contracts] = [hasRules(session.project), contractPaths(session.project).length > 0];
  const guards = [
    () => usersSay(event, session, rules || contracts),
    () => reachGuard(event, session),
    contracts && (async () => (await Promise.resolve().then(() => __toESM(require("./steer-rules-contracts-guard.js")))).guardContracts(event, session)),
    async () => ({ objection: await missionGuards(event, session) }),
    () => claimsGuard(event, session),
    rules && (async () => (await Promise.resolve().then(() => __toESM(require("./steer-rules-enforce.js")))).rulesBeforeTool(event, session))
  ];
  const { intent, agent } = event;
  const recorded = session.mode !== "off" || rules;
  return runJobs(event.name, session, [
    ...guards.map((guard) => guard && orAsk(event, session, guard)),
    session.mode !== "off" && (() => handedBackFindings(event, session)),
    recorded && intent.type === "shell" && (() => void noteStartFolder(intent, session, agent))
  ]);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onBeforeTool
});
})
