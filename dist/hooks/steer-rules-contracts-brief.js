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

// src/steer/rules/contracts/brief.ts
var brief_exports = {};
__export(brief_exports, {
  contractBrief: () => contractBrief
});
module.exports = __toCommonJS(brief_exports);

// src/base/words.ts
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

// src/steer/rules/contracts/load.ts
var import_node_fs8 = require("node:fs");
var import_node_path7 = require("node:path");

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
function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path2.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path2.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path2.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path2.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path2.join)(__dirname, "..", "..", ...parts);

// src/base/printable.ts
var printable = (text) => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

// src/base/packages.ts
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/base/text.ts
var import_node_fs4 = require("node:fs");

// src/base/stray-link.ts
var import_node_fs3 = require("node:fs");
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
var import_node_fs2 = require("node:fs");
function existingRealPath(path) {
  try {
    return canonical(import_node_fs2.realpathSync.native(path), "/");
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
  const sameKind = (0, import_node_path4.extname)(real) === (0, import_node_path4.extname)(full) || (0, import_node_fs3.statSync)(path).isDirectory();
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
    const stat = (0, import_node_fs4.statSync)(path, { throwIfNoEntry: false });
    if (!stat || !stat.isFile() && isSandboxStandIn(path)) return void 0;
    refuseStrayLink(path);
    checkReadable(path, stat, limit);
    return (0, import_node_fs4.readFileSync)(path);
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

// src/base/write.ts
var import_node_fs5 = require("node:fs");
var import_node_path5 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs5.existsSync)(folder)) return;
  (0, import_node_fs5.mkdirSync)((0, import_node_path5.dirname)(folder), { recursive: true });
  (0, import_node_fs5.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs5.writeFileSync)((0, import_node_path5.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs5.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path5.join)(folder, name);
      if (Date.now() - (0, import_node_fs5.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs5.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs5.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs5.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs5.mkdirSync)((0, import_node_path5.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs5.rmSync)(draft, { force: true });
    (0, import_node_fs5.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs5.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs5.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path5.dirname)(target));
}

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

// src/steer/rules/glob.ts
var matchesGlob = ({ source, head, tail }, path) => path.startsWith(head) && path.endsWith(tail) && new RegExp(source).test(path);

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

// src/steer/rules/places.ts
var import_node_fs7 = require("node:fs");
var import_node_path6 = require("node:path");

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
var pathsIn = (folder, pick) => strayLink(folder) ? [folder] : pick(namesIn(folder)).map((name) => (0, import_node_path6.join)(folder, name));
var isContract = (name) => name.endsWith("employee.md");
function contractPaths(project) {
  const agents = inProject(project, "agents");
  const top = pathsIn(inProject(project), (names) => names.filter((name) => isContract(name) || name === "agents"));
  if (!top.includes(agents)) return top;
  const ofAgents = pathsIn(
    agents,
    (names) => names.map((name) => isContract(name) ? name : (0, import_node_path6.join)(name, "employee.md")).filter((name) => (0, import_node_fs7.existsSync)((0, import_node_path6.join)(agents, name)))
  );
  return [...top.filter((path) => path !== agents), ...ofAgents];
}

// src/steer/rules/contracts/load.ts
async function compiled(path, project, budget) {
  const text = readText(path) ?? "";
  const cache = inCenter("cache", `contract-4-${fingerprint(path)}.json`);
  const saved = parseObject(readSource(cache) ?? "");
  if (saved?.text === text) return saved.contract;
  const contract = (await Promise.resolve().then(() => __toESM(require("./steer-rules-contracts-compile.js")))).compileContract(text, path, { project, budget });
  if (contract.entries.some(({ slow }) => slow)) return contract;
  try {
    ensurePrivateFolder((0, import_node_path7.dirname)(cache));
    writeAtomic(cache, JSON.stringify({ text, contract }), OWNER_ONLY);
  } catch {
  }
  return contract;
}
var hasSharedAgentFile = (name, project) => /^[\w-]+$/.test(name) && [inPlugin("agents"), (0, import_node_path7.join)(project, ".claude", "agents")].some((folder) => (0, import_node_fs8.existsSync)((0, import_node_path7.join)(folder, `${name}.md`)));
function agentOf({ path, id = "" }, project) {
  const name = id.replace(/^kasidit:/, "");
  if (hasSharedAgentFile(name, project)) return name;
  const byPath = (0, import_node_path7.basename)(path).replace(/[.-]?employee\.md$/, "") || (0, import_node_path7.basename)((0, import_node_path7.dirname)(path));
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
var binding = (contracts, agentTypes) => contracts.filter(({ agent }) => !agent || agentTypes.some((type) => type?.replace(/^.*:/, "") === agent));
var problemNews = (problems, session) => problems.filter((problem) => session.firstTime(`contract ${fingerprint(problem)}`)).map((problem) => `[kasidit] Not enforced: ${problem}`);

// src/steer/rules/contracts/brief.ts
var BRIEF_LIMIT = 1500;
function briefOf({ role, status, entries }) {
  const fields = [...new Set(entries.map(({ field }) => field))].map((field) => {
    const own = entries.filter((entry) => entry.field === field).sort((a, b) => Number(Boolean(a.target)) - Number(Boolean(b.target)));
    return `- ${field.replace(/^\w+\./, "").replaceAll("_", " ")}: ${clip(own.map(({ text }) => text).join("; "), BRIEF_LIMIT / 4)}`;
  });
  return [`[kasidit] The team's contract for this ${clip(role, 60)} (status ${clip(status, 20)}) lists:`, ...fields].join("\n").slice(0, BRIEF_LIMIT);
}
async function contractBrief(session, agentType) {
  const { contracts, problems } = await loadContracts(session.project);
  return { context: binding(contracts, [agentType]).map(briefOf), notices: problemNews(problems, session) };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  contractBrief
});
})
