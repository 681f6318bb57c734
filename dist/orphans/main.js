"use strict";

// src/agents/workflow/orphans.ts
var import_node_fs10 = require("node:fs");

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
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
var import_node_fs4 = require("node:fs");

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
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/stray-link.ts
var import_node_fs3 = require("node:fs");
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
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);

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

// src/base/process-identity.ts
var import_node_child_process2 = require("node:child_process");
var import_node_fs8 = require("node:fs");

// src/base/folder.ts
var import_node_fs5 = require("node:fs");
function readableEntriesIn(folder) {
  try {
    return (0, import_node_fs5.readdirSync)(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

// src/base/lock.ts
function isAlive(pid) {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

// src/base/process-tree.ts
var import_node_child_process = require("node:child_process");
var import_node_fs7 = require("node:fs");

// src/base/find-program.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path5.delimiter).filter((folder) => (0, import_node_path5.isAbsolute)(folder)).map((folder) => (0, import_node_path5.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs6.accessSync)(path, import_node_fs6.constants.X_OK);
    return (0, import_node_fs6.statSync)(path).isFile();
  } catch {
    return false;
  }
});

// src/base/process-tree.ts
var GRACE_MS = 2e3;
function linuxProcess(name) {
  try {
    const stat = (0, import_node_fs7.readFileSync)(`/proc/${name}/stat`, "utf8");
    const [state, parent, group, session] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const found = { pid: Number(name), parent: Number(parent), group: Number(group), session: Number(session) };
    return state === "Z" ? [] : [found];
  } catch {
    return [];
  }
}
function idsInProc() {
  try {
    return (0, import_node_fs7.readdirSync)("/proc").filter((name) => /^\d+$/.test(name));
  } catch {
    return [];
  }
}
function processes() {
  if (process.platform === "linux") return idsInProc().flatMap(linuxProcess);
  const { stdout } = (0, import_node_child_process.spawnSync)("/bin/ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid="], { encoding: "utf8" });
  return (stdout ?? "").split("\n").flatMap((row) => {
    const [pid, parent, group] = row.trim().split(/\s+/).map(Number);
    return pid && parent && group ? [{ pid, parent, group }] : [];
  });
}
var groupsOf = () => new Map(processes().map(({ pid, group }) => [pid, group]));
function groupsUnder(leader) {
  const all = processes();
  const family = new Set(all.filter(({ group, session }) => group === leader || session === leader));
  for (const { pid } of family) for (const other of all) if (other.parent === pid) family.add(other);
  return [.../* @__PURE__ */ new Set([leader, ...Array.from(family, ({ group }) => group)])];
}
function signalGroup(leader, signal) {
  try {
    if (process.platform !== "win32") return process.kill(-leader, signal);
    if (signal)
      (0, import_node_child_process.spawnSync)(findProgram("taskkill") ?? "C:\\Windows\\System32\\taskkill.exe", ["/pid", String(leader), "/t", "/f"]);
  } catch {
  }
  return false;
}
async function stopTree(leader) {
  const deadline = Date.now() + GRACE_MS;
  const groups = process.platform === "win32" ? [leader] : groupsUnder(leader);
  let alive = groups.filter((group) => signalGroup(group, "SIGTERM"));
  while (alive.length > 0 && Date.now() < deadline) {
    await new Promise((resolve3) => setTimeout(resolve3, 20));
    alive = alive.filter((group) => signalGroup(group, 0));
  }
  for (const group of alive) signalGroup(group, "SIGKILL");
}

// src/base/process-identity.ts
function attempt(read) {
  try {
    return read();
  } catch {
    return "";
  }
}
var inProc = (path) => attempt(() => (0, import_node_fs8.readFileSync)(`/proc/${path}`, "latin1"));
var ps = (...args) => (0, import_node_child_process2.spawnSync)("/bin/ps", args, { encoding: "latin1", env: { LC_ALL: "C", TZ: "UTC" }, maxBuffer: 2 ** 28 }).stdout ?? "";
var START_FIELD = 19;
function beginningOf(pid) {
  if (process.platform === "win32") return void 0;
  if (process.platform !== "linux") {
    const [state, ...time] = ps("-o", "state=", "-o", "lstart=", "-p", String(pid)).trim().split(/\s+/);
    return state && !state.startsWith("Z") ? time.join(" ") : void 0;
  }
  const stat = inProc(`${pid}/stat`);
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return stat && fields[0] !== "Z" ? `${inProc("sys/kernel/random/boot_id").trim()} ${fields[START_FIELD]}` : void 0;
}
var isRunning = ({ pid, began }) => began === void 0 ? isAlive(pid) : beginningOf(pid) === began;
function carriersOf(variable) {
  const carrier = (pid, settings) => {
    const setting = settings.find((one) => one.startsWith(`${variable}=`));
    return setting ? [{ pid: Number(pid), value: setting.slice(variable.length + 1) }] : [];
  };
  if (process.platform === "linux")
    return idsInProc().flatMap((pid) => carrier(pid, inProc(`${pid}/environ`).split("\0")));
  return ps("-AEww", "-o", "pid=", "-o", "command=").split("\n").map((row) => row.trim().split(" ")).flatMap((words) => carrier(words[0], words));
}

// src/agents/workflow/scratch.ts
var import_node_crypto = require("node:crypto");
var import_node_fs9 = require("node:fs");
var import_node_path6 = require("node:path");
var OWN = `kasi-step-${(0, import_node_crypto.randomBytes)(6).toString("hex")}-`;
function removeScratch(prefix) {
  const [folder, start] = [(0, import_node_path6.dirname)(prefix), (0, import_node_path6.basename)(prefix)];
  if (!/^kasi-step-\w{12}-$/.test(start)) return;
  for (const { name } of readableEntriesIn(folder))
    if (name.startsWith(start)) (0, import_node_fs9.rmSync)((0, import_node_path6.join)(folder, name), { recursive: true, force: true });
}

// src/agents/workflow/orphans.ts
var MARK = "KASIDIT_STEP";
var ROUNDS = 4;
var processOf = ({ pid, began }) => ({ pid: asNumber(pid) ?? 0, began: asString(began) });
function survivors(prefix, rows) {
  const ended = new Set(rows.map((row) => row.ended));
  const children = new Map(rows.filter(({ mark }) => mark).map((row) => [row.mark, processOf(row)]));
  const marked = carriersOf(MARK).filter(({ value }) => value.startsWith(prefix));
  const leaders = [...children.values()].filter((child) => child.began && isRunning(child)).map(({ pid }) => pid);
  const groups = groupsOf();
  const left = marked.filter(({ pid, value }) => !ended.has(value) || groups.get(pid) === children.get(value)?.pid);
  const found = [...leaders, ...left.map(({ pid }) => pid)].flatMap((pid) => groups.get(pid) ?? []);
  return [...new Set(found)].filter((group) => group > 1 && group !== groups.get(process.pid));
}
async function stopOrphans(roster) {
  const [keeper, ...rows] = readJsonl(roster).rows;
  const prefix = asString(keeper?.prefix);
  const look = () => prefix ? survivors(prefix, rows) : [];
  const stopped = look();
  let left = stopped;
  for (let round = 0; round < ROUNDS && left.length > 0; round++) {
    await Promise.all(left.map(stopTree));
    left = look();
  }
  if (keeper && !isRunning(processOf(keeper))) removeScratch(asString(keeper.scratch) ?? "");
  if (left.length === 0) (0, import_node_fs10.rmSync)(roster, { force: true });
  return { stopped, left };
}

// src/agents/workflow/orphans-process.ts
void stopOrphans(process.argv[2] ?? "");
