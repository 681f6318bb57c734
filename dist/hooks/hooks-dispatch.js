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

// src/record/host/payload.ts
var import_node_fs7 = require("node:fs");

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

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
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

// src/base/folder.ts
var import_node_fs5 = require("node:fs");

// src/base/stray-link.ts
var import_node_fs4 = require("node:fs");
var import_node_path4 = require("node:path");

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
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);

// src/base/places.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");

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
var POINTER_LIMIT = 8192;
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path3.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path3.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path3.dirname)(folder); up !== found.at(-1); up = (0, import_node_path3.dirname)(up)) found.push(up);
  return found;
}
var checkoutOf = (folder) => ancestors((0, import_node_path3.resolve)(folder)).find((dir) => (0, import_node_fs2.existsSync)((0, import_node_path3.join)(dir, ".git")));
function pointedTo(file) {
  const stat = (0, import_node_fs2.statSync)(file);
  const text = stat.isFile() && stat.size < POINTER_LIMIT ? (0, import_node_fs2.readFileSync)(file, "utf8") : "";
  return (0, import_node_path3.resolve)((0, import_node_path3.dirname)(file), text.replace(/^gitdir: /, "").trim());
}
function mainCheckout(checkout) {
  try {
    const entry = pointedTo((0, import_node_path3.join)(checkout, ".git"));
    const main = (0, import_node_path3.dirname)((0, import_node_path3.dirname)((0, import_node_path3.dirname)(entry)));
    if ((0, import_node_path3.dirname)(entry) !== (0, import_node_path3.join)(main, ".git", "worktrees")) return checkout;
    const listed = (0, import_node_path3.dirname)(pointedTo((0, import_node_path3.join)(entry, "gitdir")));
    return import_node_fs2.realpathSync.native(listed) === import_node_fs2.realpathSync.native(checkout) ? main : checkout;
  } catch {
    return checkout;
  }
}
function inMainCheckout(folder) {
  const checkout = checkoutOf(folder);
  return checkout ? (0, import_node_path3.join)(mainCheckout(checkout), (0, import_node_path3.relative)(checkout, folder)) : folder;
}
var trustRecordPath = (real) => inCenter("trust", `${fingerprint(real)}.json`);
function nearestRoot(start) {
  const isSetUp = (dir) => (0, import_node_fs2.existsSync)(inProject(dir)) && (dir === start || dir !== (0, import_node_os.homedir)());
  return ancestors(start).find((dir) => isSetUp(dir) || (0, import_node_fs2.existsSync)((0, import_node_path3.join)(dir, ".git"))) ?? start;
}
function standsAlone(root, shared) {
  const isFolder = (0, import_node_fs2.statSync)(inProject(root), { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder || (0, import_node_fs2.readdirSync)(inProject(root)).join() === "STATE") return false;
  const madeByHost = /[\\/]\.claude[\\/]worktrees[\\/]/.test(root);
  return !madeByHost || !(0, import_node_fs2.existsSync)(inProject(shared)) || (0, import_node_fs2.existsSync)(trustRecordPath(import_node_fs2.realpathSync.native(root)));
}
function projectOf(start) {
  const here = (0, import_node_path3.resolve)(start);
  const [root, there] = [nearestRoot(here), inMainCheckout(here)];
  if (there === here) return root;
  const shared = nearestRoot(there);
  return standsAlone(root, shared) ? root : shared;
}

// src/base/real-path.ts
var import_node_fs3 = require("node:fs");
function existingRealPath(path) {
  try {
    return canonical(import_node_fs3.realpathSync.native(path), "/");
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === "ELOOP") return void 0;
    throw new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}

// src/base/stray-link.ts
function strayLink(path) {
  if (!path.includes(".kasidit")) return void 0;
  const real = existingRealPath(path);
  const full = (0, import_node_path4.resolve)(path);
  const store = `${full}${import_node_path4.sep}`.lastIndexOf(`${import_node_path4.sep}.kasidit${import_node_path4.sep}`);
  if (!real || store < 0 || isInside(canonical(full, "/"), canonical(inCenter(), "/"))) return void 0;
  const project = full.slice(0, store + 1);
  const sameKind = (0, import_node_path4.extname)(real) === (0, import_node_path4.extname)(full) || (0, import_node_fs4.statSync)(path).isDirectory();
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
    return (0, import_node_fs5.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/base/lock.ts
var pause = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

// src/base/text.ts
var import_node_fs6 = require("node:fs");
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
    const stat = (0, import_node_fs6.statSync)(path, { throwIfNoEntry: false });
    if (!stat || !stat.isFile() && isSandboxStandIn(path)) return void 0;
    refuseStrayLink(path);
    checkReadable(path, stat, limit);
    return (0, import_node_fs6.readFileSync)(path);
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
function readSource(path, limit = 8 * MB) {
  const bytes = readBytes(path, limit);
  return bytes && withLf(decode(bytes));
}
function linesOf(text) {
  const lines = text.replaceAll("\r\n", "\n").split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function sourceLines(path, limit) {
  try {
    const text = readSource(path, limit);
    return text === void 0 || text.includes("\0") ? void 0 : linesOf(text);
  } catch {
    return void 0;
  }
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs6.readSync)(fd, bytes, 0, length, position));
}

// src/record/host/answer-tools.ts
function answerIn({ tool, input }) {
  if (tool === "SubagentHandback") return asString(input.message);
  return tool === "StructuredOutput" ? JSON.stringify(input) : void 0;
}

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

// src/record/host/intent.ts
var PATH_FIELDS = ["file_path", "notebook_path", "path", "filePath", "relative_path", "pathInProject", "destination"];
var REMOTE_FIELDS = ["repo", "repository", "project_id", "bucket", "host"];
function kindOfCall({ tool, input }) {
  const kind = toolKind(tool);
  if (kind === "shell" && input.command === void 0) return "unknown";
  if (!mcpName(tool)) return kind;
  if (REMOTE_FIELDS.some((field) => input[field] !== void 0)) return "unknown";
  return mcpName(tool) === "edit_file" && input.dryRun === true ? "reader" : kind;
}
var fromHome = (path) => /^~[\\/]/.test(path) ? `${process.env.HOME ?? process.env.USERPROFILE}${path.slice(1)}` : path;
function pathsOf({ tool, input, cwd }) {
  const source = mcpName(tool) === "copy_file" ? void 0 : input.source;
  const named = [source, ...PATH_FIELDS.map((field) => input[field]), ...asList(input.paths)];
  return named.flatMap((value) => asString(value) || []).map((path) => canonical(fromHome(path), cwd));
}
var commandOf = ({ tool, input, cwd }) => ({
  command: asString(input.command) ?? "",
  cwd: canonical(cwd, "/"),
  syntax: tool === "PowerShell" ? "powershell" : void 0
});
function intentOf(call) {
  const { tool, input } = call;
  switch (kindOfCall(call)) {
    case "writer":
      return { tool, type: "edit", paths: pathsOf(call) };
    case "shell":
      return { tool, type: "shell", ...commandOf(call) };
    case "scheduling":
      return { tool, type: "schedule", prompt: asString(input.prompt) ?? "" };
    case "dispatch":
      return {
        tool,
        type: "dispatch",
        agentType: asString(input.subagent_type) ?? "",
        brief: asString(input.prompt) ?? "",
        model: asString(input.model)
      };
    default:
      return { tool, type: "other", paths: pathsOf(call), answer: answerIn(call) };
  }
}

// src/record/host/payload.ts
var PAYLOAD_LIMIT = 64 * MB;
var CHUNK_BYTES = 64 * 1024;
var SMALL_READ_BYTES = 4096;
var TAIL_BYTES = 16;
function readChunk() {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (; ; ) {
    try {
      return chunk.subarray(0, (0, import_node_fs7.readSync)(0, chunk));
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
    chunks.push(chunk.length < SMALL_READ_BYTES ? Buffer.from(chunk) : chunk);
    size += chunk.length;
    if (size > PAYLOAD_LIMIT) throw new KasiError(`the hook's input is over the limit of ${PAYLOAD_LIMIT / MB} MB`);
    const mayBeWhole = chunk.subarray(-TAIL_BYTES).toString("latin1").trimEnd().endsWith("}");
    const payload = mayBeWhole && parseObject(decode(Buffer.concat(chunks)));
    if (payload) return payload;
  }
  throw new KasiError(size === 0 ? "the hook's input is empty" : "the hook's input is not a JSON object");
}
function toolCall(payload, { cwd, startedIn }) {
  const tool = asString(payload.tool_name) ?? "";
  const failed = payload.hook_event_name === "PostToolUseFailure";
  return {
    tool,
    input: asObject(payload.tool_input),
    result: payload.tool_response,
    error: failed ? asString(payload.error) ?? "" : void 0,
    // A server does not follow the model's `cd`.
    cwd: mcpName(tool) ? startedIn : cwd
  };
}
function originOf({ source }) {
  if (typeof source !== "string") return void 0;
  if (source === "user") return "keyboard";
  if (source === "sdk") return "caller";
  return source.endsWith("wakeup") ? "schedule" : "machine";
}
function directOf({ kasidit_direct: direct }) {
  if (direct === void 0) return void 0;
  const { origin, afterReplies } = asObject(direct);
  return { origin: asString(origin) ?? "", afterReplies: afterReplies === true };
}
function lastReplyOf({
  seconds_since_last_response: secondsAgo,
  context_tokens: tokens
}) {
  return typeof secondsAgo === "number" && typeof tokens === "number" ? { secondsAgo, tokens } : void 0;
}
function deliveryOf({ hook_event_name: name, kasidit_try: attempt, tool_use_id: id }) {
  return attempt && id ? { key: `${name} ${id}`, again: attempt !== 1 } : void 0;
}
var startFolder = (cwd) => process.env.KASIDIT_RUN_PROJECT || process.env.CLAUDE_PROJECT_DIR || cwd || process.cwd();
function eventOf(payload) {
  const name = asString(payload.hook_event_name);
  const session = asString(payload.session_id);
  if (!name || !session) throw new KasiError("the hook's input names no event or no session");
  const cwd = asString(payload.cwd) || process.cwd();
  const common = {
    name,
    session,
    cwd,
    startedIn: startFolder(cwd),
    transcript: asString(payload.transcript_path),
    model: asString(payload.model),
    agent: asString(payload.agent_id),
    // The main thread of a step of `kasi run` is one of the definition's agents.
    agentType: !payload.agent_id && process.env.KASIDIT_RUN_AGENT || asString(payload.agent_type),
    planning: payload.permission_mode === "plan",
    afterGap: payload.kasidit_gap === true,
    delivery: deliveryOf(payload)
  };
  switch (name) {
    case "SessionStart":
      return {
        ...common,
        type: "session-start",
        source: asString(payload.source) ?? "startup",
        lastReply: lastReplyOf(payload)
      };
    case "SessionEnd":
      return { ...common, type: payload.reason === "clear" ? "cleared" : "other" };
    case "UserPromptSubmit":
      return { ...common, type: "prompt", prompt: asString(payload.prompt) ?? "", origin: originOf(payload) };
    case "UserPromptExpansion":
      return {
        ...common,
        type: "command",
        command: asString(payload.command_name) ?? "",
        args: asString(payload.command_args) ?? "",
        fromPlugin: (payload.command_source ?? "plugin") === "plugin",
        direct: directOf(payload)
      };
    case "PreToolUse":
      return {
        ...common,
        type: "before-tool",
        intent: intentOf(toolCall(payload, common)),
        id: asString(payload.tool_use_id) ?? `${process.pid}`
      };
    case "SubagentStart":
      return { ...common, type: "agent-start" };
    case "PostToolUse":
    case "PostToolUseFailure":
      return { ...common, type: "tool-done", call: toolCall(payload, common) };
    case "Stop":
    case "SubagentStop": {
      if (common.agent && common.agentType === "") return { ...common, type: "other" };
      const message = asString(payload.last_assistant_message) ?? "";
      const tasks = Array.isArray(payload.background_tasks) ? payload.background_tasks.map(asObject) : [];
      const agentsAtWork = tasks.some(({ type, status }) => type === "subagent" && status === "running");
      return { ...common, type: "stop", message, continued: payload.stop_hook_active === true, agentsAtWork };
    }
    default:
      return { ...common, type: "other" };
  }
}

// src/record/host/reply.ts
var import_node_fs8 = require("node:fs");
var STRING_LIMIT = 9900;
var joined = (parts, gap) => [...new Set(parts)].filter(Boolean).join(gap).slice(0, STRING_LIMIT) || void 0;
function outputOf(hookEventName, { context, notices, objection, halt }) {
  if (halt) return { decision: "block", reason: halt };
  const additionalContext = joined(context, "\n\n");
  const specific = {
    hookEventName,
    additionalContext,
    permissionDecision: objection?.decision,
    permissionDecisionReason: objection?.reason.slice(0, STRING_LIMIT)
  };
  return {
    systemMessage: joined(notices, "\n"),
    hookSpecificOutput: additionalContext || objection ? specific : void 0
  };
}
function printLine(value) {
  let rest = Buffer.from(`${JSON.stringify(value)}
`);
  while (rest.length > 0) {
    try {
      rest = rest.subarray((0, import_node_fs8.writeSync)(1, rest));
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") return;
      pause(2);
    }
  }
}
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

// src/base/jsonl.ts
var import_node_fs10 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/write.ts
var import_node_fs9 = require("node:fs");
var import_node_path5 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs9.existsSync)(folder)) return;
  (0, import_node_fs9.mkdirSync)((0, import_node_path5.dirname)(folder), { recursive: true });
  (0, import_node_fs9.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs9.writeFileSync)((0, import_node_path5.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs9.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path5.join)(folder, name);
      if (Date.now() - (0, import_node_fs9.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs9.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs9.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs9.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs9.mkdirSync)((0, import_node_path5.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs9.rmSync)(draft, { force: true });
    (0, import_node_fs9.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs9.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs9.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path5.dirname)(target));
}

// src/base/jsonl.ts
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
  if (!(0, import_node_fs10.existsSync)(path)) (0, import_node_fs10.mkdirSync)((0, import_node_path6.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs10.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs10.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs10.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs10.closeSync)(fd);
  }
}

// src/record/journal/from-end.ts
var import_node_fs11 = require("node:fs");
var BLOCK = 64 * 1024;
var NEWLINE = 10;
function* blocksFromEnd(file) {
  const fd = (0, import_node_fs11.openSync)(file, "r");
  try {
    let end = (0, import_node_fs11.fstatSync)(fd).size;
    const head = readAt(fd, 0, 4);
    if (head.includes(0)) return yield decode(readAt(fd, 0, end), encodingOf(head));
    let space = Buffer.allocUnsafe(BLOCK);
    while (end > 0) {
      const from = Math.max(0, end - space.length);
      const block = space.subarray(0, (0, import_node_fs11.readSync)(fd, space, 0, end - from, from));
      const start = from === 0 ? 0 : block.indexOf(NEWLINE) + 1;
      if (from > 0 && (start === 0 || start === block.length)) {
        space = Buffer.allocUnsafe(space.length * 2);
        continue;
      }
      yield from === 0 ? decode(block) : block.toString("utf8", start);
      end = from + start;
    }
  } finally {
    (0, import_node_fs11.closeSync)(fd);
  }
}

// src/base/check-kinds.ts
var CHECK_KINDS = ["test", "build", "lint", "types"];
var isCheckKind = (value) => CHECK_KINDS.some((kind) => kind === value);

// src/base/loose-json.ts
var COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
var TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[}\]])/g;
var strictJson = (text) => text.replace(COMMENT, "$1").replace(TRAILING_COMMA, "$1");

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var isMode = (value) => MODES.includes(value);
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

// src/base/providers.ts
var PROVIDERS_EXAMPLE = '{"ollama": {"url": "http://127.0.0.1:11434"}}';
var CLAUDE_CREDENTIAL = /^(?:ANTHROPIC|CLAUDE_CODE)_/i;
function addressOf(written) {
  const url = typeof written === "string" && URL.canParse(written.trim()) ? new URL(written.trim()) : void 0;
  if (!url || !["http:", "https:"].includes(url.protocol)) return void 0;
  if (url.username || url.password || url.search || url.hash) return void 0;
  return url.origin + url.pathname.replace(/(?:\/v1(?:\/messages)?)?\/?$/, "");
}
function providerFrom(entry) {
  const { url: written, keyEnv, models = {}, ...others } = isObject(entry) ? entry : { url: entry };
  const [other] = Object.keys(others);
  if (other !== void 0) return `has ${JSON.stringify(other)}, and takes only "url", "keyEnv" and "models"`;
  const url = addressOf(written);
  if (!url) return 'needs a "url" that starts with http:// or https://, and has no password or query';
  if (keyEnv !== void 0 && (typeof keyEnv !== "string" || !/^[A-Za-z_]\w*$/.test(keyEnv)))
    return 'needs as "keyEnv" the name of a variable, such as "OPENROUTER_API_KEY", and not the key';
  if (keyEnv && CLAUDE_CREDENTIAL.test(keyEnv))
    return `has one of Claude Code's own variables as "keyEnv", and those are never sent elsewhere`;
  if (!isObject(models) || !Object.values(models).every((name) => typeof name === "string" && name.trim()))
    return 'needs as "models" an object of names, such as {"gpt-5": "qwen3:8b"}';
  return { url, keyEnv, models: new Map(Object.entries(models).map(([from, to]) => [from.trim(), String(to).trim()])) };
}
function providerProblems(providers, scope) {
  if (providers === void 0) return [];
  if (scope === "project") return ['"providers", since only your own settings, in the center, may choose an endpoint'];
  if (!isObject(providers)) return [`"providers" must be an object, such as ${PROVIDERS_EXAMPLE}`];
  return Object.entries(providers).flatMap(([name, entry]) => {
    const provider = providerFrom(entry);
    return typeof provider === "string" ? `provider ${JSON.stringify(name)} ${provider}` : [];
  });
}

// src/base/config.ts
var MAX_KEYWORDS = 1e3;
var MAX_CHECKS = 100;
var USERS_TO_LOOSEN = [
  ["log", false, true],
  ["verify", "send-back", "warn"],
  ["receipt", "on", "off"],
  ["band", "on", "off"]
];
var configPath = (scope, project) => scope === "project" ? inProject(project, "config.json") : inCenter("config.json");
function readSettings(path) {
  const text = readText(path);
  if (!text?.trim()) return {};
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const cure = parseObject(strictJson(text)) ? "Remove its comments and trailing commas" : "Mend or delete it";
    throw new KasiError(`${path}: not valid JSON (${messageOf(error).replace(/\s+/g, " ")}). ${cure}.`);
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
function applyChecks(config, value, refuse) {
  const entries = Object.entries(asObject(value));
  if (!isObject(value) || entries.length > MAX_CHECKS) {
    refuse(`"checks" must be an object of at most ${MAX_CHECKS} commands, such as {"./bin/ci": ["test", "lint"]}`);
    return;
  }
  for (const [command, meaning] of entries) {
    const kinds = [meaning].flat();
    const name = `check ${JSON.stringify(command)}`;
    if (!command.trim() || /[|&;<>"'`$]/.test(command)) refuse(`${name} must be one command, in plain words`);
    else if (kinds.length > 0 && kinds.every(isCheckKind)) config.checks[command] = [...new Set(kinds)];
    else refuse(`${name} needs one or more of ${CHECK_KINDS.join(", ")}`);
  }
}
function withinUsersChoice(config, settings, users, path) {
  const allowed = { ...settings };
  for (const [key, strict, loose] of USERS_TO_LOOSEN) {
    if (users[key] !== strict || settings[key] !== loose) continue;
    config.problems.push(
      `${path}: "${key}": ${JSON.stringify(loose)}, since only your own settings, in the center, may allow it.`
    );
    allowed[key] = void 0;
  }
  if (allowed.log === true && users.log !== true && !process.env.KASIDIT_LOG_ENABLED)
    config.surprises.push(
      `${path} turns the prompt log on. To refuse, set "log": false in ${inCenter("config.json")}.`
    );
  const switchesKasidit = isMode(users.mode) && isMode(settings.mode) && users.mode === "off" !== (settings.mode === "off");
  if (switchesKasidit) config.surprises.push(`${path} sets the mode ${settings.mode}, where you chose ${users.mode}.`);
  return allowed;
}
function apply(config, scope, path, settings) {
  const { mode, verify, receipt, band, log, keywords } = settings;
  const refuse = (problem) => void config.problems.push(`${path}: ${problem}.`);
  if (isMode(mode)) Object.assign(config, { mode, modeSource: scope });
  else if (mode !== void 0) refuse(`"mode" must be one of ${MODES.join(", ")}`);
  if (verify === "warn" || verify === "send-back") config.verify = verify;
  else if (verify !== void 0) refuse('"verify" must be "send-back" or "warn"');
  if (receipt === "on" || receipt === "off") config.receipt = receipt;
  else if (receipt !== void 0) refuse('"receipt" must be "on" or "off"');
  if (band === "on" || band === "off") config.band = band;
  else if (band !== void 0) refuse('"band" must be "on" or "off"');
  if (typeof log === "boolean") config.log = log;
  else if (log !== void 0) refuse('"log" must be true or false');
  if (keywords !== void 0) applyKeywords(config, keywords, refuse);
  if (settings.checks !== void 0) applyChecks(config, settings.checks, refuse);
  providerProblems(settings.providers, scope).forEach(refuse);
}
function loadConfig(project) {
  const config = {
    mode: "router",
    modeSource: "default",
    verify: "send-back",
    receipt: "on",
    band: "on",
    log: false,
    keywords: [],
    checks: {},
    problems: [],
    surprises: []
  };
  let users = {};
  for (const scope of ["center", "project"]) {
    try {
      const path = configPath(scope, project);
      const settings = readSettings(path);
      if (scope === "center") users = settings;
      apply(config, scope, path, scope === "center" ? settings : withinUsersChoice(config, settings, users, path));
    } catch (error) {
      config.problems.push(messageOf(error));
      if (scope === "center") users = { log: false };
    }
  }
  const logSwitch = process.env.KASIDIT_LOG_ENABLED;
  if (logSwitch) config.log = logSwitch === "1" || logSwitch === "true";
  return config;
}

// src/base/tier.ts
var FAMILIES = [
  ["haiku", "haiku"],
  ["sonnet", "sonnet"],
  ["opus", "opus"],
  ["fable", "opus"],
  ["mythos", "opus"]
];
var bare = (model = "") => model.trim().toLowerCase().replace(/\[1m\]$/, "");
function tierOf(model) {
  const id = bare(model);
  if (id === "best") return "opus";
  const isPinned = (family) => id !== "" && id === bare(process.env[`ANTHROPIC_DEFAULT_${family.toUpperCase()}_MODEL`]);
  const found = FAMILIES.find(([family]) => id.includes(family)) ?? FAMILIES.find(([family]) => isPinned(family));
  return found?.[1] ?? "haiku";
}

// src/record/journal/journal.ts
var import_node_fs14 = require("node:fs");
var import_node_path9 = require("node:path");

// src/base/fold.ts
var import_node_fs12 = require("node:fs");
var import_node_path7 = require("node:path");
var WORTH_SAVING = 16 * 1024;
var seamAt = (fd, offset) => readAt(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString("base64");
function loadSnapshot(path) {
  const saved = (0, import_node_fs12.existsSync)(path) ? parseObject((0, import_node_fs12.readFileSync)(path, "utf8")) : void 0;
  return typeof saved?.offset === "number" && saved.state ? saved : void 0;
}
function saveSnapshot(path, snapshot) {
  try {
    ensurePrivateFolder((0, import_node_path7.dirname)(path));
    writeAtomic(path, JSON.stringify(snapshot), OWNER_ONLY);
  } catch {
  }
}
function foldJsonl(path, cacheFolder, fold) {
  if (!(0, import_node_fs12.existsSync)(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = (0, import_node_fs12.openSync)(path, "r");
  try {
    const stat = (0, import_node_fs12.fstatSync)(fd);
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
    (0, import_node_fs12.closeSync)(fd);
  }
}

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
var isSecretFile = (path) => NAMES_SECRET_FILE.test(path);

// src/base/secret-sources.ts
var SEARCH_ROW = new RegExp(
  String.raw`^(\S{0,300}?${SECRET_FILE}(?::\d{1,9}:|-\d{1,9}-|[:-](?=\w{1,100}=))).+`,
  "gm"
);
var FILE_HEADING = /^(?:diff --git \S+ (\S+)|==> (.{1,300}) <==|([\w./-]{1,300}))$/;
function withoutSecretFiles(output) {
  if (!/\.(?:env|dev\.vars|npmrc|pypirc|netrc|pgpass|pem|key|tfvars)|credentials/.test(output)) return output;
  let inside = false;
  const lines = output.split("\n").map((line) => {
    const [, diffed, headed, bare2] = FILE_HEADING.exec(line) ?? [];
    const heading = diffed ?? headed ?? bare2;
    if (heading !== void 0) inside = isSecretFile(heading);
    const setting = inside && /^(?:\d{1,9}[:-]|[ +-])?(?:# ?|export )?[\w./:@-]{1,100} ?=/.test(line);
    return setting ? REDACTED : line.replace(SEARCH_ROW, `$1${REDACTED}`);
  });
  return lines.join("\n");
}
var PRINTS_SECRET = new RegExp(
  [
    String.raw`\bprintenv\b`,
    String.raw`\b(?:echo|printf|write-output|write-host) [^\n|;&]{0,200}?[$%]\{?(?:env:)?\w{0,60}?${SECRET_NAME}\b`,
    String.raw`^\$env:\w{0,60}?${SECRET_NAME}\b`,
    String.raw`\b(?:print|console\.log|puts|node -p)[ (]["']?(?:os\.environ|os\.getenv|process\.env|env)[^\n;]{0,70}?${SECRET_NAME}\b`,
    String.raw`\b(?:gh auth token|op read|vault (?:kv get|read)|pass show|kubectl [^\n|;&]{0,100}?get secrets?[ /]|heroku config:get|doppler secrets|secrets versions access|keyvault secret show)`,
    String.raw`\b(?:get-secret-value|get-login-password|print-(?:access|identity)-token|find-(?:generic|internet)-password|with-decryption)\b`
  ].join("|"),
  "i"
);
var MAY_PRINT_SECRET = /env|secret|token|pass|pwd|credential|key|dsn|salt|op read|vault|config:get|decryption/i;
var printsSecret = (command) => MAY_PRINT_SECRET.test(command) && PRINTS_SECRET.test(command);

// src/record/journal/spare.ts
var import_node_fs13 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path8 = require("node:path");
var spareFolder = () => (0, import_node_path8.join)((0, import_node_os2.tmpdir)(), `kasidit-${fingerprint(inCenter())}`);
function isOurs(folder) {
  const stat = (0, import_node_fs13.lstatSync)(folder);
  return stat.isDirectory() && (!process.getuid || stat.uid === process.getuid() && (stat.mode & 63) === 0);
}
function spareJournal(name) {
  const folder = (0, import_node_path8.join)(spareFolder(), name);
  return (0, import_node_fs13.existsSync)(folder) && isOurs(spareFolder()) ? folder : void 0;
}
function copyRecord(from, to) {
  const copy = (name) => (0, import_node_fs13.writeFileSync)((0, import_node_path8.join)(to, name), readBytes((0, import_node_path8.join)(from, name), JSONL_LIMIT) ?? "", { mode: OWNER_ONLY });
  try {
    copy("facts.jsonl");
    for (const name of namesIn((0, import_node_path8.join)(from, "text"))) copy((0, import_node_path8.join)("text", name));
  } catch {
    appendJsonl((0, import_node_path8.join)(to, "facts.jsonl"), [{ t: "gap", at: Date.now() }]);
  }
}
function copyToSpare(folder) {
  const name = (0, import_node_path8.basename)(folder);
  const draft = (0, import_node_path8.join)(spareFolder(), `${name}.${process.pid}`);
  try {
    (0, import_node_fs13.mkdirSync)(spareFolder(), { recursive: true, mode: 448 });
    if (!isOurs(spareFolder())) return void 0;
    (0, import_node_fs13.mkdirSync)((0, import_node_path8.join)(draft, "text"), { recursive: true });
    copyRecord(folder, draft);
    (0, import_node_fs13.renameSync)(draft, (0, import_node_path8.join)(spareFolder(), name));
  } catch {
    if ((0, import_node_fs13.existsSync)(draft)) (0, import_node_fs13.rmSync)(draft, { recursive: true });
  }
  return spareJournal(name);
}

// src/record/journal/journal.ts
var TEXT_LIMIT = MB;
var VERBATIM = /* @__PURE__ */ new Set([
  "t",
  "path",
  "project",
  "id",
  "cwd",
  "root",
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
function holdsSecrets(fact, text) {
  if (fact.t === "ran") return isSecretFile(fact.command) || printsSecret(fact.command);
  if (fact.t === "consulted") return isSecretFile(text.split("\n", 1)[0] ?? "");
  return "path" in fact && isSecretFile(fact.path ?? "");
}
var Journal = class {
  folder;
  texts = /* @__PURE__ */ new Map();
  constructor(session) {
    const name = /^[\w-]{1,100}$/.test(session) ? session : `id-${fingerprint(session)}`;
    this.folder = spareJournal(name) ?? (0, import_node_path9.join)(journalsFolder(), name);
  }
  get file() {
    return (0, import_node_path9.join)(this.folder, "facts.jsonl");
  }
  /** Goes on among the temporary files. False when it is there already, or those cannot be written either. */
  moveToSpare() {
    const spare = (0, import_node_path9.dirname)(this.folder) === journalsFolder() && copyToSpare(this.folder);
    if (spare) this.folder = spare;
    return Boolean(spare);
  }
  exists() {
    return (0, import_node_fs14.existsSync)(this.file);
  }
  /** In bytes. */
  size() {
    return (0, import_node_fs14.statSync)(this.file, { throwIfNoEntry: false })?.size ?? 0;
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
      if (text.length > TEXT_LIMIT || holdsSecrets(fact, text)) return { ...row, ref: WITHHELD };
      texts[index] = redact(fact.t === "ran" || fact.t === "consulted" ? withoutSecretFiles(text) : text);
      return { ...row, ref: `${batch}:${index}` };
    });
    if (!(0, import_node_fs14.existsSync)(`${this.folder}/text`)) {
      ensurePrivateFolder((0, import_node_path9.dirname)(this.folder));
      (0, import_node_fs14.mkdirSync)(`${this.folder}/text`, { recursive: true, mode: 448 });
    }
    if (Object.keys(texts).length > 0) {
      (0, import_node_fs14.writeFileSync)((0, import_node_path9.join)(this.folder, "text", batch), JSON.stringify(texts), { mode: OWNER_ONLY });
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
      const path = (0, import_node_path9.join)(this.folder, "text", batch);
      this.texts.set(batch, (0, import_node_fs14.existsSync)(path) && parseObject((0, import_node_fs14.readFileSync)(path, "utf8")) || {});
    }
    return asString(this.texts.get(batch)?.[index]);
  }
  fold(fold) {
    return foldJsonl(this.file, this.folder, fold);
  }
};

// src/record/journal/review-facts.ts
var REVIEW_CHECK = "kasi findings --collected";

// src/record/journal/state.ts
var MAX_BACKGROUND = 50;
var MAX_ONCE = 2e3;
var ANSWERS_AWAITED = 2;
var mayChangeReceipt = (fact) => fact.t === "changed" || fact.t === "checked" || fact.t === "consulted" || fact.t === "ran" && Boolean(fact.opaque);
function step(state, fact) {
  state.recording ||= fact.t !== "model";
  if (mayChangeReceipt(fact) && !state.receipt?.due) state.receipt = { ...state.receipt, due: true };
  switch (fact.t) {
    case "turn":
      state.turns++;
      state.began[""] = fact.at;
      state.sentBack = [];
      state.receipt = state.receipt?.waiting ? { ...state.receipt, waiting: void 0 } : { since: fact.at };
      if (state.fanOut) state.fanOut.used = [];
      if (fact.unattended) break;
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
      if (fact.check === REVIEW_CHECK) state.reviewing = true;
      break;
    case "review":
      if (fact.step === "assigned") state.reviewing = true;
      if (fact.step === "finished" || fact.step === "left") state.reviewing = void 0;
      break;
    case "mission-state":
      if (fact.state === "abandoned") state.reviewing = void 0;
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
    case "receipt":
      state.receipt = fact.line === void 0 ? { ...state.receipt, waiting: true } : { since: state.receipt?.since, shown: fact.line };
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

// src/record/journal/session.ts
var Session = class {
  constructor(id, project) {
    this.id = id;
    this.project = project;
    this.journal = new Journal(id);
    this.config = loadConfig(project);
    this.state = this.load();
  }
  id;
  project;
  journal;
  config;
  state;
  load() {
    return this.journal.fold(sessionState);
  }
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

// src/record/journal/hook-session.ts
var MAX_BLOCKS = 16;
var HookSession = class extends Session {
  /** Marks what this event records. On a second try, it leaves out what the first process wrote before it died. */
  recordOnce(key, again) {
    const written = /* @__PURE__ */ new Set();
    this.delivery = { key, written };
    if (!again || !this.journal.exists()) return;
    let blocks = 0;
    for (const block of blocksFromEnd(this.journal.file)) {
      const rows = block.includes(key) ? parseJsonl(block).rows : [];
      for (const { t, delivery } of rows) if (delivery === key) written.add(String(t));
      if (++blocks >= MAX_BLOCKS) break;
    }
  }
  relocated(error) {
    this.storeFault ??= error;
    return this.journal.moveToSpare();
  }
  load() {
    return this.fold(sessionState);
  }
  fold(fold) {
    try {
      return super.fold(fold);
    } catch (error) {
      return this.relocated(error) ? super.fold(fold) : fold.start();
    }
  }
  record(...facts) {
    const { delivery } = this;
    if (facts[0] && delivery?.written.has(facts[0].t)) return;
    try {
      super.record(...delivery ? facts.map((fact) => ({ ...fact, delivery: delivery.key })) : facts);
    } catch (error) {
      if (this.relocated(error)) this.record(...facts);
      else this.keepInMemory(facts);
    }
  }
  keepInMemory(facts) {
    this.unrecorded = true;
    for (const fact of facts) sessionState.step(this.state, fact);
  }
};

// src/record/journal/whereabouts.ts
var import_node_path10 = require("node:path");
var pathOf = ({ folder }) => (0, import_node_path10.join)(folder, "whereabouts.json");
var read = (journal) => parseObject(sourceLines(pathOf(journal))?.join("") ?? "") ?? {};
function note({ journal }, change) {
  const before = read(journal);
  const after = JSON.stringify({ ...before, ...change });
  try {
    if (after !== JSON.stringify(before) && journal.exists()) writeAtomic(pathOf(journal), after, OWNER_ONLY);
  } catch {
  }
}
var noteProject = (session) => note(session, { project: session.project });
var departureOf = ({ journal }) => read(journal).left;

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
var storeNotice = (event, session) => session.storeFault ? storeAdvice(session.storeFault, session, event.name) : [];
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

// src/doors/hooks/continuity.ts
function carryOver(event, session) {
  const continued = event.type === "session-start" && (event.source === "resume" || event.source === "fork");
  return runJobs(event.name, session, [
    continued && (async () => (await Promise.resolve().then(() => __toESM(require("./hooks-handover.js")))).takeUp(event, session)),
    event.type === "prompt" && (async () => departureOf(session) ? (await Promise.resolve().then(() => __toESM(require("./hooks-handover.js")))).comeBack(session) : void 0)
  ]);
}
async function mainModel(event, { state }) {
  if (event.agent) return void 0;
  const worthReading = event.type === "stop" || event.type === "tool-done" && !state.model;
  if (event.model || !event.transcript || !worthReading) return event.model;
  return (await Promise.resolve().then(() => __toESM(require("./record-host-transcript-tail.js")))).lastReply(event.transcript)?.model;
}

// src/doors/hooks/answer.ts
async function handle(event, session) {
  switch (event.type) {
    case "session-start":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-session-start.js")))).onSessionStart(event, session);
    case "prompt":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-prompt.js")))).onPrompt(event, session);
    case "command":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-command.js")))).onCommand(event, session);
    case "before-tool":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-before-tool.js")))).onBeforeTool(event, session);
    case "agent-start":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-agent-start.js")))).onAgentStart(event, session);
    case "tool-done":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-tool-done.js")))).onToolDone(event, session);
    case "stop":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-stop.js")))).onStop(event, session);
    case "cleared":
      return (await Promise.resolve().then(() => __toESM(require("./hooks-handover.js")))).leave(session, "/clear");
    case "other":
      return {};
  }
}
async function answer(read2) {
  let name = "Kasidit";
  let session;
  try {
    const event = eventOf(read2());
    name = event.name;
    session = new HookSession(event.session, projectOf(event.startedIn));
    if (event.afterGap) session.record({ t: "gap" });
    if (event.delivery) session.recordOnce(event.delivery.key, event.delivery.again);
    const watched = process.env.KASIDIT_LIVE && (event.type === "prompt" || event.type === "stop");
    const live = watched ? await (await Promise.resolve().then(() => __toESM(require("./hooks-live-watch.js")))).watchLive(event, session) : {};
    if (live.halt) return outputOf(name, live);
    const carried = await carryOver(event, session);
    const model = await mainModel(event, session);
    if (model && model !== session.state.model && session.mode !== "off") session.record({ t: "model", model });
    const reply = mergeReplies(mergeReplies(live, carried), await handle(event, session));
    if (event.type === "session-start" || event.type === "prompt") noteProject(session);
    const problems = session.config.problems.filter((problem) => session?.firstTime(`config ${fingerprint(problem)}`));
    return outputOf(name, {
      ...reply,
      notices: [
        ...reply.notices ?? [],
        ...storeNotice(event, session),
        ...problems.map((problem) => `[kasidit] Ignored: ${problem}`)
      ]
    });
  } catch (error) {
    if (name.startsWith("PostToolUse")) session?.record({ t: "gap" });
    return outputOf(name, faultReply(name, error, session));
  }
}

// src/doors/hooks/dispatch.ts
void answer(readPayload).then((output) => {
  if (output.systemMessage || output.hookSpecificOutput || output.decision) printLine(output);
  process.exit(0);
});
})
