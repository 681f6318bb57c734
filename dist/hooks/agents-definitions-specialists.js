(function (module, require, __dirname) {
"use strict";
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

// src/agents/definitions/specialists.ts
var specialists_exports = {};
__export(specialists_exports, {
  IMPORT_MARK: () => IMPORT_MARK,
  REGISTRY_LIMIT: () => REGISTRY_LIMIT,
  agentsFolder: () => agentsFolder,
  extraSpecialists: () => extraSpecialists,
  registeredPaths: () => registeredPaths,
  subagentName: () => subagentName
});
module.exports = __toCommonJS(specialists_exports);
var import_node_fs5 = require("node:fs");
var import_node_path5 = require("node:path");

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
var asString = (value) => typeof value === "string" ? value : void 0;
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
var import_node_path = require("node:path");

// src/base/words.ts
function clip(text, width) {
  const line = text.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : line;
}

// src/base/places.ts
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);

// src/base/shell-quote.ts
var singleQuoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

// src/base/text.ts
var import_node_fs4 = require("node:fs");

// src/base/sandbox.ts
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var inSandbox = () => process.env.SANDBOX_RUNTIME === "1";
var isSandboxStandIn = (path) => inSandbox() && (0, import_node_fs.existsSync)(path) && (0, import_node_fs.statSync)(path).isCharacterDevice();
function isReadOnlyPlace(path) {
  if (!(0, import_node_fs.existsSync)(path)) return (0, import_node_path2.dirname)(path) !== path && isReadOnlyPlace((0, import_node_path2.dirname)(path));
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
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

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
  return bytes.subarray(0, (0, import_node_fs4.readSync)(fd, bytes, 0, length, position));
}
function readEnds(path, each) {
  let fd;
  try {
    if (!(0, import_node_fs4.statSync)(path).isFile() || strayLink(path)) return void 0;
    fd = (0, import_node_fs4.openSync)(path, "r");
    const { size } = (0, import_node_fs4.fstatSync)(fd);
    if (size <= 2 * each) return decode(readAt(fd, 0, size));
    const head = readAt(fd, 0, each);
    return `${decode(head)}
\u2026
${decode(readAt(fd, size - each, each), encodingOf(head))}`;
  } catch {
    return void 0;
  } finally {
    if (fd !== void 0) (0, import_node_fs4.closeSync)(fd);
  }
}

// src/agents/definitions/specialists.ts
var IMPORT_MARK = "# Imported by kasi from";
var REGISTRY_LIMIT = 16 * MB;
var MAX_SPECIALISTS = 20;
var MAX_FILES = 1e3;
var agentsFolder = (project) => (0, import_node_path5.join)(project, ".claude", "agents");
var subagentName = (name) => (name.slice(0, 64).normalize("NFC").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
var asSubagent = (name, description) => ({
  name,
  description,
  dispatch: `the Agent tool, with subagent_type ${JSON.stringify(name)}`
});
function imported(project) {
  let files;
  try {
    files = (0, import_node_fs5.readdirSync)(agentsFolder(project)).filter((name) => name.endsWith(".md"));
  } catch {
    return [];
  }
  return files.sort().slice(0, MAX_FILES).flatMap((file) => {
    const head = readEnds((0, import_node_path5.join)(agentsFolder(project), file), 4096) ?? "";
    if (!head.slice(0, 100).includes(IMPORT_MARK)) return [];
    const field = (key) => new RegExp(`^${key}: (.*)`, "m").exec(head)?.[1]?.trim().replace(/^(["'])(.*)\1$/, "$2") ?? "";
    return field("name") ? asSubagent(field("name"), field("description")) : [];
  });
}
function registryEntries(project) {
  const text = sourceLines(inProject(project, "registry", "agents.json"), REGISTRY_LIMIT)?.join("\n") ?? "";
  return asList(parseObject(text)?.agents).map(asObject);
}
var registeredPaths = (project) => registryEntries(project).flatMap(
  ({ path, status }) => typeof path === "string" && status !== "archived" ? (0, import_node_path5.resolve)(project, path) : []
);
function registered(project) {
  return registryEntries(project).flatMap(({ name, description, path, format, status }) => {
    if (typeof name !== "string" || typeof path !== "string" || status === "archived") return [];
    const full = (0, import_node_path5.resolve)(project, path);
    if (full.length > 500 || new RegExp("\\p{Cc}", "u").test(full) || !(0, import_node_fs5.existsSync)(full)) return [];
    const about = asString(description) ?? "";
    if (format === "claude-agent" && path.startsWith(".claude/agents/")) return asSubagent(name, about);
    const dispatch = `the Bash tool: kasi run ${singleQuoted(full)} --input '<the brief>'`;
    return { name, description: about, dispatch };
  });
}
function extraSpecialists(project) {
  const byName = /* @__PURE__ */ new Map();
  for (const one of [...imported(project), ...registered(project)])
    if (one.name.length <= 64 && !new RegExp("\\p{Cc}", "u").test(one.name) && !byName.has(subagentName(one.name)))
      byName.set(subagentName(one.name), { ...one, description: clip(one.description, 160) });
  return [...byName.values()].slice(0, MAX_SPECIALISTS);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  IMPORT_MARK,
  REGISTRY_LIMIT,
  agentsFolder,
  extraSpecialists,
  registeredPaths,
  subagentName
});
})
