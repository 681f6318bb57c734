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

// src/steer/rules/typed.ts
var typed_exports = {};
__export(typed_exports, {
  answerRulesCommand: () => answerRulesCommand
});
module.exports = __toCommonJS(typed_exports);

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

// src/steer/rules/compile-glob.ts
var import_minimatch = require("minimatch");

// src/steer/rules/glob.ts
var matchesGlob = ({ source, head, tail }, path) => path.startsWith(head) && path.endsWith(tail) && new RegExp(source).test(path);
var rooted = (written) => written.replace(/^\.?\//, "");
function endsOf(written) {
  const pattern = rooted(written);
  if (pattern.startsWith("!")) return { head: "", tail: "" };
  return { head: /^[\w-]*/.exec(pattern)?.[0] ?? "", tail: /(?<![\w.-])[\w.-]*$/.exec(pattern.slice(-50))?.[0] ?? "" };
}

// src/base/printable.ts
var printable = (text) => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

// src/base/time-limit.ts
var import_node_vm = require("node:vm");
var CALL = new import_node_vm.Script("work()");
var context;
function withinTime(ms, work) {
  context ??= (0, import_node_vm.createContext)();
  context.work = work;
  try {
    return CALL.runInContext(context, { timeout: Math.max(1, Math.ceil(ms)) });
  } catch (error) {
    if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return void 0;
    throw error;
  }
}

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);
function clip(text, width) {
  const line = text.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : line;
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

// src/steer/rules/pattern-budget.ts
var EACH_MS = 100;
var TOTAL_MS = 250;
var SHORT_PATH = 256;
function isSimple(pattern) {
  const [wildcards, lists] = [pattern.split(/\*+/).length - 1, pattern.split("{").length - 1];
  if (pattern.includes("(") || pattern.includes("..") || pattern.split(",").length > 12) return false;
  return lists <= 1 && wildcards + lists <= 2;
}
var slowPattern = (pattern) => `the pattern "${printable(clip(pattern, 120))}" takes too long, and was cut off. Use fewer wildcards and braces.`;
var PatternBudget = class {
  left = TOTAL_MS;
  timed(work) {
    if (this.left <= 0) return void 0;
    const [began, before] = [Date.now(), process.cpuUsage()];
    const result = withinTime(EACH_MS, work);
    this.left -= Date.now() - began;
    const starved = result === void 0 && process.cpuUsage(before).user / 1e3 < EACH_MS / 10;
    return starved ? withinTime(EACH_MS, work) : result;
  }
  /** Undefined when it was cut off. */
  compile(pattern, work) {
    return isSimple(pattern) ? work() : this.timed(work);
  }
  /** Whether the pattern can be matched against all these paths in time. */
  affords(pattern, globs, paths) {
    if (paths.length === 0 || isSimple(pattern) && paths.every(({ length }) => length <= SHORT_PATH)) return true;
    return this.timed(() => globs.map((glob) => paths.filter((path) => matchesGlob(glob, path)))) !== void 0;
  }
};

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
function globOf({ name, when: { pattern } }) {
  if (!pattern) return void 0;
  const glob = compileInTime(pattern, new PatternBudget());
  if (!glob) throw new KasiError(`team rule ${name}: ${slowPattern(pattern)}`);
  return glob;
}

// src/steer/rules/describe.ts
var visible = (text) => text.replace(
  /[^ -~\u00a1-\u200a\u2030-\u205f\u2070-\ufdff]/g,
  (char) => char === "\n" ? "\n      " : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
);
var describeRule = ({ name, event, when, blocking, status, command }) => `  ${name} (${visible([event, when.pattern, blocking && "blocking", status !== "active" && status].filter(Boolean).join(", "))})
    $ ${visible(command)}`;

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

// src/base/text.ts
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
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/places.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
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

// src/base/text.ts
var MB = 1024 * 1024;
function encodingOf(head) {
  if (head[0] === 255 && head[1] === 254) return "utf16le";
  if (head[0] === 254 && head[1] === 255) return "utf16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf16be";
  return "utf8";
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
    const stat = (0, import_node_fs5.statSync)(path, { throwIfNoEntry: false });
    if (!stat || !stat.isFile() && isSandboxStandIn(path)) return void 0;
    refuseStrayLink(path);
    checkReadable(path, stat, limit);
    return (0, import_node_fs5.readFileSync)(path);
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
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs5.readSync)(fd, bytes, 0, length, position));
}
function readEnds(path, each) {
  let fd;
  try {
    if (!(0, import_node_fs5.statSync)(path).isFile() || strayLink(path)) return void 0;
    fd = (0, import_node_fs5.openSync)(path, "r");
    const { size } = (0, import_node_fs5.fstatSync)(fd);
    if (size <= 2 * each) return decode(readAt(fd, 0, size));
    const head = readAt(fd, 0, each);
    return `${decode(head)}
\u2026
${decode(readAt(fd, size - each, each), encodingOf(head))}`;
  } catch {
    return void 0;
  } finally {
    if (fd !== void 0) (0, import_node_fs5.closeSync)(fd);
  }
}

// src/steer/rules/places.ts
var import_node_fs7 = require("node:fs");
var import_node_path5 = require("node:path");

// src/base/folder.ts
var import_node_fs6 = require("node:fs");
function entriesIn(folder) {
  refuseStrayLink(folder);
  try {
    return (0, import_node_fs6.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/steer/rules/places.ts
var registryPath = (project) => inProject(project, "registry", "hooks.json");
var pathsIn = (folder, pick) => strayLink(folder) ? [folder] : pick(namesIn(folder)).map((name) => (0, import_node_path5.join)(folder, name));
var manifestPaths = (project) => pathsIn(inProject(project, "hooks"), (names) => names.filter((name) => /\.ya?ml$/.test(name)));
var isContract = (name) => name.endsWith("employee.md");
function contractPaths(project) {
  const agents = inProject(project, "agents");
  const top = pathsIn(inProject(project), (names) => names.filter((name) => isContract(name) || name === "agents"));
  if (!top.includes(agents)) return top;
  const ofAgents = pathsIn(
    agents,
    (names) => names.map((name) => isContract(name) ? name : (0, import_node_path5.join)(name, "employee.md")).filter((name) => (0, import_node_fs7.existsSync)((0, import_node_path5.join)(agents, name)))
  );
  return [...top.filter((path) => path !== agents), ...ofAgents];
}

// src/steer/rules/rule.ts
var EVENTS = [
  "on_file_edit",
  "on_file_save",
  "on_commit",
  "on_push",
  "on_tool_use",
  "on_agent_start",
  "on_workflow_end"
];
var STATUSES = ["draft", "active", "disabled", "archived"];
var REQUIRED = ["name", "version", "description", "event", "command"];
var TEXT_LIMIT = 1e4;
var PATTERN_LIMIT = 500;
var shown = (value) => (typeof value === "string" ? value : JSON.stringify(value)).slice(0, 100);
var isText = (value, limit) => typeof value === "string" && value.trim() !== "" && value.length <= limit;
function whenErrors(when) {
  if (when === void 0 || when === null) return [];
  if (asObject(when) !== when) return ["when must be an object"];
  const { pattern, glob } = asObject(when);
  return Object.entries({ pattern, glob }).filter(([, value]) => value !== void 0 && !isText(value, PATTERN_LIMIT)).map(
    ([key, value]) => isText(value, Number.POSITIVE_INFINITY) ? `when.${key} must be at most ${PATTERN_LIMIT} characters` : `when.${key} must be a non-empty string`
  );
}
function manifestErrors(manifest) {
  const missing = REQUIRED.filter((field) => manifest[field] === void 0);
  if (missing.length > 0) return [`Missing required fields: ${missing.join(", ")}`];
  const { name, version, event, command, when, blocking = false, timeout = 1, status = "draft" } = manifest;
  const matches = (value, form) => isText(value, 200) && form.test(value);
  const checks = [
    [
      matches(name, /^[a-z][a-z0-9_-]*$/),
      `Invalid name: '${shown(name)}'. It must start with a lowercase letter and hold only lowercase letters, digits, hyphens and underscores`
    ],
    [
      matches(version, /^\d+\.\d+\.\d+(?:-[a-zA-Z0-9.-]+)?$/),
      `Invalid version: '${shown(version)}'. It must be a semantic version, such as 0.1.0`
    ],
    [EVENTS.includes(event), `Invalid event: '${shown(event)}'. Must be one of: ${EVENTS.join(", ")}`],
    [isText(command, Number.POSITIVE_INFINITY), "command cannot be empty"],
    [(asString(command)?.length ?? 0) <= TEXT_LIMIT, `command must be at most ${TEXT_LIMIT} characters`],
    [typeof blocking === "boolean", "blocking must be a boolean"],
    [Number.isInteger(timeout) && Number(timeout) > 0, "timeout must be a positive number"],
    [STATUSES.includes(status), `Invalid status: '${shown(status)}'. Must be one of: ${STATUSES.join(", ")}`]
  ];
  return [...checks.filter(([ok]) => !ok).map(([, message]) => message), ...whenErrors(when)];
}
function ruleOf(manifest) {
  const when = asObject(manifest.when);
  return {
    name: asString(manifest.name) ?? "",
    version: asString(manifest.version) ?? "",
    description: asString(manifest.description) ?? "",
    event: manifest.event,
    command: asString(manifest.command) ?? "",
    when: { pattern: asString(when.pattern) ?? asString(when.glob) },
    blocking: manifest.blocking === true,
    timeout: asNumber(manifest.timeout) ?? 3e4,
    on_failure: asString(manifest.on_failure) ?? "show_errors",
    status: asString(manifest.status) ?? "draft",
    tags: Array.isArray(manifest.tags) ? manifest.tags : []
  };
}

// src/steer/rules/trust.ts
var import_node_fs10 = require("node:fs");
var import_node_path8 = require("node:path");

// src/base/lock.ts
var import_node_fs8 = require("node:fs");
var import_node_path6 = require("node:path");
var STALE_MS = 5e3;
var ABANDONED_MS = 6e4;
function isAlive(pid) {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
var isContested = (error) => among("EEXIST ENOENT ENOTEMPTY", codeOf(error) ?? "");
function isStale(lock, holders) {
  const age = Math.abs(Date.now() - ((0, import_node_fs8.statSync)(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || age > STALE_MS && !holders.some((pid) => isAlive(Number(pid)));
}
function release(lock, holders) {
  for (const pid of holders) (0, import_node_fs8.rmSync)(`${lock}/${pid}`, { recursive: true, force: true });
  try {
    (0, import_node_fs8.rmdirSync)(lock);
  } catch (error) {
    if (!isContested(error)) throw error;
  }
}
function acquire(lock) {
  try {
    (0, import_node_fs8.mkdirSync)(lock);
    (0, import_node_fs8.mkdirSync)(`${lock}/${process.pid}`);
    return true;
  } catch (error) {
    if (!isContested(error)) throw error;
    return false;
  }
}
var pause = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
function breakOrAwait(lock) {
  const holders = namesIn(lock);
  if (isStale(lock, holders)) release(lock, holders);
  else pause(5);
}
function withLock(path, work) {
  const lock = `${path}.lock`;
  for (; ; ) {
    (0, import_node_fs8.mkdirSync)((0, import_node_path6.dirname)(path), { recursive: true });
    if (acquire(lock)) break;
    const stat = (0, import_node_fs8.lstatSync)(lock, { throwIfNoEntry: false });
    if (stat && !stat.isDirectory()) (0, import_node_fs8.rmSync)(lock, { force: true });
    else breakOrAwait(lock);
  }
  try {
    return work();
  } finally {
    release(lock, [String(process.pid)]);
  }
}

// src/base/write.ts
var import_node_fs9 = require("node:fs");
var import_node_path7 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs9.existsSync)(folder)) return;
  (0, import_node_fs9.mkdirSync)((0, import_node_path7.dirname)(folder), { recursive: true });
  (0, import_node_fs9.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs9.writeFileSync)((0, import_node_path7.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs9.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path7.join)(folder, name);
      if (Date.now() - (0, import_node_fs9.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs9.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs9.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs9.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs9.mkdirSync)((0, import_node_path7.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs9.rmSync)(draft, { force: true });
    (0, import_node_fs9.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs9.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs9.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path7.dirname)(target));
}

// src/steer/rules/trust.ts
function ownersOf(project) {
  const owners = [.../* @__PURE__ */ new Set([inMainCheckout(project), project])];
  return owners.filter((owner) => owner === project || (0, import_node_fs10.existsSync)(owner)).map((owner) => import_node_fs10.realpathSync.native(owner));
}
function readRecord(real) {
  const record = parseObject(readSource(trustRecordPath(real), 64 * MB) ?? "");
  return record?.project === real ? asObject(record.trusted) : {};
}
function changeRecord(real, changes) {
  const path = trustRecordPath(real);
  ensurePrivateFolder((0, import_node_path8.dirname)(path));
  withLock(path, () => {
    writeAtomic(path, JSON.stringify({ project: real, trusted: { ...readRecord(real), ...changes } }), OWNER_ONLY);
  });
}
var readTrust = (project) => Object.assign({}, ...ownersOf(project).map(readRecord));
function writeTrust(project, changes) {
  const owners = ownersOf(project);
  const withdrawn = Object.entries(changes).filter(([, trusted]) => !trusted);
  changeRecord(owners.pop(), changes);
  if (withdrawn.length > 0) for (const main of owners) changeRecord(main, Object.fromEntries(withdrawn));
}

// src/steer/rules/registry.ts
var MAX_RULES = 1e3;
var trustKey = ({ name }) => `rule:${name}`;
function parseRegistry(text, path) {
  const registry = text?.trim() ? parseObject(text) : { registry_version: "1.0.0", hooks: [] };
  const hooks = registry?.hooks;
  if (!Array.isArray(hooks))
    throw new KasiError(`${path}: not JSON with a "hooks" list. Mend it, or delete it and run kasi rules register.`);
  if (hooks.length > MAX_RULES) throw new KasiError(`${path}: more than the limit of ${MAX_RULES} rules.`);
  return { ...registry, hooks };
}
function readEntries(project) {
  const path = registryPath(project);
  try {
    return { entries: parseRegistry(readText(path, 16 * MB), path).hooks.map(asObject), problems: [] };
  } catch (error) {
    return { entries: [], problems: [messageOf(error)] };
  }
}
function repeatErrors(entry, entries, trusted) {
  const namesakes = entries.filter(({ name }) => name === entry.name);
  const owner = namesakes.find((one) => JSON.stringify(ruleOf(one)) === trusted) ?? namesakes[0];
  return owner === entry ? [] : ["another rule has this name. Rename one"];
}
function loadRules(project, read = readEntries(project), wanted = read.entries) {
  const { entries } = read;
  const path = registryPath(project);
  const records = wanted.length > 0 ? readTrust(project) : {};
  const rules = [];
  const problems = [...read.problems];
  for (const entry of wanted) {
    const rule = ruleOf(entry);
    const record = records[trustKey(rule)];
    const trusted = record?.content === JSON.stringify(rule);
    const errors = trusted ? [] : [...manifestErrors(entry), ...repeatErrors(entry, entries, record?.content)];
    if (errors.length > 0)
      problems.push(
        `${path}: rule ${asString(entry.name)?.slice(0, 60) ?? entries.indexOf(entry) + 1}: ${errors.join("; ")}.`
      );
    else
      rules.push(
        trusted ? { rule, trust: "trusted", glob: record.glob } : { rule, trust: record ? "changed" : "untrusted" }
      );
  }
  return { rules, problems };
}

// src/steer/rules/grant.ts
function chosenRules(project, names) {
  const { rules, problems } = loadRules(project);
  const unknown = names.find((name) => !rules.some(({ rule }) => rule.name === name));
  if (unknown)
    throw new KasiError(problems[0] ?? `no rule "${unknown.slice(0, 60)}" is registered. See kasi rules list.`);
  if (rules.length === 0 && problems[0]) throw new KasiError(problems[0]);
  return rules.filter(({ rule }) => names.length === 0 || names.includes(rule.name));
}
var awaitingTrust = (project, names) => chosenRules(project, names).flatMap(({ rule, trust }) => trust === "trusted" ? [] : [rule]);
function trustRules(project, rules) {
  if (rules.length === 0) return "No rule awaits your trust.";
  const record = (rule) => ({
    content: JSON.stringify(rule),
    glob: globOf(rule)
  });
  writeTrust(project, Object.fromEntries(rules.map((rule) => [trustKey(rule), record(rule)])));
  return `Trusted, as they stand now:
${rules.map(describeRule).join("\n")}`;
}
function untrustRules(project, names) {
  const rules = chosenRules(project, names).map(({ rule }) => rule);
  writeTrust(project, Object.fromEntries(rules.map((rule) => [trustKey(rule), void 0])));
  return `No longer trusted: ${rules.map(({ name }) => name).join(", ") || "nothing was"}.`;
}

// src/steer/rules/listing.ts
var import_node_path12 = require("node:path");

// src/project/agent-names.ts
var import_node_path9 = require("node:path");
var BUILT_IN = ["general-purpose", "Explore", "Plan", "claude-code-guide", "statusline-setup"];
var HEAD_BYTES = 16384;
var NAME = /^name:[^\S\n]{1,40}["']?([^"'#\r\n]{1,200})/m;
function nameOf(path) {
  const [before, frontMatter = ""] = (readEnds(path, HEAD_BYTES) ?? "").split(/^---/m, 2);
  return !before && NAME.exec(frontMatter)?.[1]?.trim() || (0, import_node_path9.basename)(path, ".md");
}
var agentsIn = (folder) => entriesIn(folder).flatMap((entry) => {
  const path = (0, import_node_path9.join)(folder, entry.name);
  if (entry.isDirectory()) return agentsIn(path);
  return entry.name.endsWith(".md") ? nameOf(path) : [];
});
var agentNames = (project) => [
  ...BUILT_IN,
  ...[inPlugin("agents"), (0, import_node_path9.join)(project, ".claude", "agents"), (0, import_node_path9.join)(hostHome(), "agents")].flatMap(agentsIn)
];

// src/steer/rules/contracts/load.ts
var import_node_fs11 = require("node:fs");
var import_node_path10 = require("node:path");

// src/base/packages.ts
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/steer/rules/contracts/load.ts
async function compiled(path, project, budget) {
  const text = readText(path) ?? "";
  const cache = inCenter("cache", `contract-4-${fingerprint(path)}.json`);
  const saved = parseObject(readSource(cache) ?? "");
  if (saved?.text === text) return saved.contract;
  const contract = (await Promise.resolve().then(() => __toESM(require("./steer-rules-contracts-compile.js")))).compileContract(text, path, { project, budget });
  if (contract.entries.some(({ slow }) => slow)) return contract;
  try {
    ensurePrivateFolder((0, import_node_path10.dirname)(cache));
    writeAtomic(cache, JSON.stringify({ text, contract }), OWNER_ONLY);
  } catch {
  }
  return contract;
}
var hasSharedAgentFile = (name, project) => /^[\w-]+$/.test(name) && [inPlugin("agents"), (0, import_node_path10.join)(project, ".claude", "agents")].some((folder) => (0, import_node_fs11.existsSync)((0, import_node_path10.join)(folder, `${name}.md`)));
function agentOf({ path, id = "" }, project) {
  const name = id.replace(/^kasidit:/, "");
  if (hasSharedAgentFile(name, project)) return name;
  const byPath = (0, import_node_path10.basename)(path).replace(/[.-]?employee\.md$/, "") || (0, import_node_path10.basename)((0, import_node_path10.dirname)(path));
  return byPath === ".kasidit" || byPath === "agents" ? void 0 : byPath;
}
function problemOf(error, path) {
  if (codeOf(error) === "MODULE_NOT_FOUND")
    return `${path}: reading it needs a package that is missing. ${repairAdvice()}`;
  return messageOf(error).includes(path) ? messageOf(error) : `${path}: ${firstLineOf(error)}`;
}
function slowProblems(path, [first, ...more]) {
  return first ? [`${path}: ${slowPattern(first.text)}${more.length > 0 ? ` So were ${more.length} more.` : ""}`] : [];
}
async function loadContracts(project) {
  const contracts = [];
  const problems = [];
  const budget = new PatternBudget();
  for (const path of contractPaths(project)) {
    try {
      const contract = await compiled(path, project, budget);
      problems.push(
        ...slowProblems(
          path,
          contract.entries.filter(({ slow }) => slow)
        )
      );
      contracts.push({ ...contract, agent: agentOf(contract, project) });
    } catch (error) {
      problems.push(problemOf(error, path));
    }
  }
  return { contracts, problems };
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

// src/steer/rules/manifest.ts
function readManifest(path) {
  try {
    const text = readText(path);
    if (text === void 0) return { manifest: {}, errors: [`Manifest file not found: ${path}`] };
    const manifest = parseYaml(text, path, "1.1");
    return isObject(manifest) ? { manifest, errors: manifestErrors(manifest) } : { manifest: {}, errors: [`${path}: a manifest is a set of "key: value" lines`] };
  } catch (error) {
    if (!(error instanceof KasiError)) throw error;
    return { manifest: {}, errors: [error.message] };
  }
}

// src/steer/rules/name-owner.ts
var import_node_path11 = require("node:path");
function sourceOf(project, entry) {
  const recorded = asString(entry.manifest);
  const own = recorded === void 0 ? void 0 : (0, import_node_path11.resolve)(project, recorded);
  if (own && readManifest(own).manifest.name === entry.name) return own;
  const declaring = manifestPaths(project).map((path) => ({ path, manifest: readManifest(path).manifest })).filter(({ manifest }) => manifest.name === entry.name);
  const asEntered = declaring.find(
    ({ manifest }) => JSON.stringify(ruleOf(manifest)) === JSON.stringify(ruleOf(entry))
  );
  const namesake = declaring.find(({ path }) => (0, import_node_path11.basename)(path, (0, import_node_path11.extname)(path)) === entry.name);
  return (asEntered ?? namesake ?? declaring[0])?.path;
}
function nameTaken(project, name, path) {
  const entry = readEntries(project).entries.find((one) => one.name === name);
  const owner = entry && sourceOf(project, entry);
  if (!owner || existingRealPath(owner) === existingRealPath(path)) return void 0;
  return `The name '${name}' belongs to the rule in ${owner}. Choose another name, or change that file`;
}

// src/steer/rules/listing.ts
var stateOf = ({ rule, trust }) => rule.status === "active" && trust !== "trusted" ? trust : rule.status;
function manifestProblems(project, rules) {
  return manifestPaths(project).flatMap((path) => {
    const { manifest, errors } = readManifest(path);
    if (errors.length > 0) return [errors[0]?.includes(path) ? errors[0] : `${path}: ${errors.join("; ")}.`];
    const entered = rules.find(({ rule }) => rule.name === manifest.name)?.rule;
    if (JSON.stringify(entered) === JSON.stringify(ruleOf(manifest))) return [];
    const taken = nameTaken(project, manifest.name, path);
    if (taken) return [`${path}: ${taken}.`];
    return [`${path}: ${entered ? "changed since it was registered" : "not registered"}. Run kasi rules register.`];
  });
}
async function listRules(project) {
  const { rules, problems } = loadRules(project);
  const loaded = await loadContracts(project);
  const contracts = loaded.contracts.map(({ path, agent, status, maxSeconds, entries }) => ({
    path: shortPath((0, import_node_path12.resolve)(path), project),
    binds: agent ?? "the session",
    unknownAgent: agent !== void 0 && !agentNames(project).includes(agent),
    entries: [
      { field: "lifecycle.status", text: status, enforced: true, as: "status" },
      ...maxSeconds ? [{ field: "guardrails.max_execution_time", text: `${maxSeconds}`, enforced: true, as: "seconds" }] : [],
      ...entries.map(({ field, text, target }) => ({
        field,
        text,
        enforced: Boolean(target),
        as: target?.type.replace("tools", "tool") ?? null
      }))
    ]
  }));
  return {
    rules: rules.map((one) => ({ ...one.rule, state: stateOf(one), trusted: one.trust === "trusted" })),
    contracts,
    problems: [...problems, ...manifestProblems(project, rules), ...loaded.problems]
  };
}
function listingText({ rules, contracts, problems }) {
  const lines = [
    ...rules.length > 0 ? [
      "Rules",
      ...rules.map(
        (rule) => describeRule({ ...rule, status: "active" }).replace(
          "\n",
          `: ${rule.state === "changed" ? "changed, needs trust again" : rule.state}
`
        )
      )
    ] : [],
    ...contracts.flatMap(({ path, binds, unknownAgent, entries }) => [
      `Contract ${path} binds ${binds}`,
      ...unknownAgent ? ["  Neither Kasidit nor this project has such an agent. To bind the session, name it .kasidit/employee.md."] : [],
      ...entries.map(
        ({ field, text, enforced, as }) => `  ${enforced ? "enforced" : "advice  "}  ${field}: ${JSON.stringify(text)}${as ? ` (${as})` : ""}`
      )
    ]),
    ...problems.map((problem) => `Problem: ${problem}`)
  ];
  return lines.join("\n") || "No team rule or contract. See kasi rules define --help.";
}

// src/steer/rules/typed.ts
async function answerRulesCommand(args, project) {
  const [verb, ...names] = args.split(/\s+/);
  if (verb === "trust") return trustRules(project, awaitingTrust(project, names));
  return verb === "untrust" ? untrustRules(project, names) : listingText(await listRules(project));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  answerRulesCommand
});
})
