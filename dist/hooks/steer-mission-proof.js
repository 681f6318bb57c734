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

// src/steer/mission/proof.ts
var proof_exports = {};
__export(proof_exports, {
  onTodaysFiles: () => onTodaysFiles,
  proofOf: () => proofOf
});
module.exports = __toCommonJS(proof_exports);

// src/base/path.ts
var import_node_path = require("node:path");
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
  const normal = import_node_path.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/groups.ts
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

// src/base/check-kinds.ts
var CHECK_KINDS = ["test", "build", "lint", "types"];

// src/project/file-kinds.ts
var PROSE = /\.(?:mdx?|markdown|rst|adoc|txt|log|out|png|jpe?g|gif|svg|ico|pdf|bak|orig|tmp|patch|diff|sqlite3?|db|pid|pyc|tsbuildinfo|lcov)$|\.(?:sqlite3?|db)-(?:wal|shm|journal)$|^(?:licen[cs]e|changelog|\.coverage|coverage\.\w{2,5}|junit\.xml|\.eslintcache|\.ds_store|readme|authors|notice|\.gitignore|\.gitattributes|codeowners)$/i;
var NOT_THE_PRODUCT = /\/(?:\.(?:git|github|claude|kasidit|changeset|vscode|idea|cache|next|pytest_cache)|node_modules|__pycache__)(?:\/|$)|\/(?:te?mp|scratch|debug|repro)(?:[\d_-][\w-]{0,40})?\.\w{1,5}$/;
var SIDE_FOLDER = /\/(?:coverage|dist|docs?|target|te?mp|scratch)(?:\/|$)/;
var isInert = (path) => PROSE.test(baseName(path)) || NOT_THE_PRODUCT.test(path.replace("/.claude/worktrees/", "/")) || SIDE_FOLDER.test(path.split("/src/", 1)[0] ?? "");
var SAVED_OUTPUT_ENDING = "\\.(?:diff|patch|log|out|output|txt)";
var BUILT = /\.(?:o|a|so|dll|dylib|exe|class|jar|wasm|bin|test|prof|zip|gz|tgz)$/;
var mayBeByProduct = (path) => BUILT.test(path) || /^[a-z][\w-]*$/.test(baseName(path)) && !/\/(?:bin|scripts?)\/|file$/.test(path);

// src/judge/ledger.ts
var isGlob = (path) => /[*?]|\{[^{,]*,/.test(baseName(path)) || path.includes("*");
var partsRunFromTree = (fact) => fact.t === "ran" || fact.t === "changed" && !(fact.path && isInert(`/${baseName(fact.path)}`));
var Ledger = class {
  /** `textOf` gives '' for a fact without text, and undefined for a text that is no longer kept. */
  constructor(textOf) {
    this.textOf = textOf;
  }
  textOf;
  runs = [];
  changes = [];
  trees = [];
  searches = [];
  /** Commands and other tools, whose output may have shown anything. */
  outputs = [];
  seenGlobs = [];
  /** Every fact that holds, or held, text that the agent saw. */
  sights = [];
  /** The place of the latest stretch that is not on record; -1 without one. */
  gap = -1;
  /** How many facts it has taken, and so the place of the next. */
  size = 0;
  files = /* @__PURE__ */ new Map();
  outputOrders = [];
  /** The runs that the next tree speaks for: those of the latest command, since its latest change. */
  awaitingTree = [];
  add(fact) {
    const order = this.size++;
    if (partsRunFromTree(fact)) this.awaitingTree = [];
    if (fact.t === "seen" || fact.t === "changed" || fact.t === "missing") this.addFile(fact, order);
    else if (fact.t === "checked") this.addRun(fact, order);
    else if (fact.t === "tree") this.addTree({ fact, order });
    else if (fact.t === "searched") this.searches.push(fact);
    else if (fact.t === "ran" || fact.t === "consulted") {
      this.outputs.push(fact);
      this.outputOrders.push(order);
    } else if (fact.t === "gap" || fact.t === "dispatched" && fact.unrecorded) this.gap = order;
  }
  /** A list from this place on, led by at most `earlier` entries from before it. */
  since(name, order, earlier = 0) {
    const list = this[name];
    const first = list.findLastIndex((placed) => placed.order < order) + 1;
    return list.slice(Math.max(0, first - earlier));
  }
  outputsAfter(order) {
    return this.outputs.slice(this.outputOrders.findLastIndex((place) => place <= order) + 1);
  }
  /** The facts about every file of this name, in any folder and any letter case. */
  named(path) {
    return this.files.get(baseName(path).toLowerCase()) ?? [];
  }
  addFile(fact, order) {
    if (fact.t === "changed") this.changes.push({ fact, order });
    if (fact.t !== "missing") this.sights.push(fact);
    if (typeof fact.path !== "string") return;
    if (fact.t === "seen" && isGlob(fact.path)) this.seenGlobs.push(fact);
    addTo(this.files, baseName(fact.path).toLowerCase(), { fact, order });
  }
  /** A late outcome takes the place of the run that it belongs to: what changed since the start counts against it. */
  addRun(fact, order) {
    const late = fact.fromLog || fact.task;
    const start = late ? this.runs.findLast((run) => run.fact.kind === fact.kind && (fact.fromLog || run.fact.task === fact.task)) : void 0;
    if (start?.fact.outcome === "unknown") {
      const { outcome, proof, passed, failed, parts, guess } = fact;
      start.fact = fact.fromLog ? { ...start.fact, outcome, proof, passed, failed, parts, guess } : fact;
    } else if (!fact.fromLog && !(start && fact.outcome === "unknown")) {
      const run = { fact, order };
      this.runs.push(run);
      this.awaitingTree.push(run);
    }
  }
  addTree(tree) {
    this.trees.push(tree);
    for (const run of this.awaitingTree.splice(0)) if (isInside(run.fact.cwd, tree.fact.root)) run.tree = tree;
  }
};

// src/base/text.ts
var import_node_fs5 = require("node:fs");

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
var import_node_fs4 = require("node:fs");
var import_node_path4 = require("node:path");

// src/base/places.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path3.dirname)(folder); up !== found.at(-1); up = (0, import_node_path3.dirname)(up)) found.push(up);
  return found;
}
var checkoutOf = (folder) => ancestors((0, import_node_path3.resolve)(folder)).find((dir) => (0, import_node_fs2.existsSync)((0, import_node_path3.join)(dir, ".git")));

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
  return bytes.subarray(0, (0, import_node_fs5.readSync)(fd, bytes, 0, length, position));
}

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

// src/record/journal/from-end.ts
var import_node_fs6 = require("node:fs");
var BLOCK = 64 * 1024;
var NEWLINE = 10;
function* blocksFromEnd(file) {
  const fd = (0, import_node_fs6.openSync)(file, "r");
  try {
    let end = (0, import_node_fs6.fstatSync)(fd).size;
    const head = readAt(fd, 0, 4);
    if (head.includes(0)) return yield decode(readAt(fd, 0, end), encodingOf(head));
    let space = Buffer.allocUnsafe(BLOCK);
    while (end > 0) {
      const from = Math.max(0, end - space.length);
      const block = space.subarray(0, (0, import_node_fs6.readSync)(fd, space, 0, end - from, from));
      const start = from === 0 ? 0 : block.indexOf(NEWLINE) + 1;
      if (from > 0 && (start === 0 || start === block.length)) {
        space = Buffer.allocUnsafe(space.length * 2);
        continue;
      }
      yield from === 0 ? decode(block) : block.toString("utf8", start);
      end = from + start;
    }
  } finally {
    (0, import_node_fs6.closeSync)(fd);
  }
}

// src/judge/journal-excerpt.ts
var SORTS = {
  ran: '"t":"ran"',
  changed: '"t":"changed"',
  seen: '"t":"seen"',
  tree: '"t":"tree"',
  searched: '"t":"searched"',
  consulted: '"t":"consulted"',
  opaque: '"opaque":true',
  /** A glob, a saved diff or a log, any of which may show other files. */
  indirect: `"path":"[^"]*(?:[*?{]|${SAVED_OUTPUT_ENDING}")`,
  test: '"kind":"test"',
  build: '"kind":"build"',
  lint: '"kind":"lint"',
  types: '"kind":"types"',
  git: "git (?:commit|push)",
  gap: '"t":"gap"|"unrecorded":true'
};
var KEPT = 400;
var WANTED_ROOM = 5;
var MAX_NAMES = 200;
var inJson = (text) => JSON.stringify(text).slice(1, -1).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
function quotasFor({ names = [], agent, times = [] }, kept) {
  const wanted = {
    names: names.length > 0 && `\\/(?:${names.slice(0, MAX_NAMES).map(inJson).join("|")})"`,
    agent: agent && `"agent":"${inJson(agent)}"`,
    times: times.length > 0 && `"at":(?:${times.join("|")})`
  };
  const quotas = (patterns, room) => Object.entries(patterns).flatMap(
    ([sort, source]) => source ? { sort, pattern: new RegExp(source, "i"), room } : []
  );
  return [...quotas(SORTS, kept), ...quotas(wanted, kept * WANTED_ROOM)];
}
function linesMatching(block, pattern) {
  const lines = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(block); match; match = pattern.exec(block)) {
    const end = block.indexOf("\n", match.index);
    pattern.lastIndex = end < 0 ? block.length : end;
    lines.push(block.slice(block.lastIndexOf("\n", match.index) + 1, pattern.lastIndex));
  }
  return lines.reverse();
}
function withoutEarlierRuns(facts, short) {
  if (!CHECK_KINDS.some((kind) => short.has(kind))) return facts;
  const begun = /* @__PURE__ */ new Set();
  return facts.map((fact) => {
    if (fact.t !== "checked" || !fact.task || !short.has(fact.kind)) return fact;
    if (fact.outcome === "unknown") begun.add(fact.task);
    return begun.has(fact.task) ? fact : { t: "settled", task: fact.task };
  });
}
function excerptOf(file, wanted, kept = KEPT) {
  let open = quotasFor(wanted, kept);
  const short = new Set((wanted.names?.length ?? 0) > MAX_NAMES ? ["names"] : []);
  const newestFirst = [];
  let whole;
  let anyOpen;
  for (const block of blocksFromEnd(file)) {
    if (open.length === 0) break;
    anyOpen ??= new RegExp(open.map(({ pattern }) => pattern.source).join("|"), "gi");
    for (const line of linesMatching(withLf(block), anyOpen)) {
      const quotas = open.filter(({ pattern }) => pattern.test(line));
      for (const quota of quotas) {
        if (quota.room-- > 0) continue;
        short.add(quota.sort);
        whole ??= newestFirst.length;
        open = open.filter((other) => other !== quota);
        anyOpen = void 0;
      }
      if (quotas.some(({ room }) => room >= 0)) newestFirst.push(...parseJsonl(line).rows);
    }
  }
  const facts = withoutEarlierRuns(newestFirst.reverse(), short);
  return { facts, short, wholeFrom: facts.length - (whole ?? facts.length) };
}

// src/judge/live-disk.ts
var import_node_fs8 = require("node:fs");
var import_node_os2 = require("node:os");

// src/base/find-program.ts
var import_node_fs7 = require("node:fs");
var import_node_path5 = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path5.delimiter).filter((folder) => (0, import_node_path5.isAbsolute)(folder)).map((folder) => (0, import_node_path5.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs7.accessSync)(path, import_node_fs7.constants.X_OK);
    return (0, import_node_fs7.statSync)(path).isFile();
  } catch {
    return false;
  }
});

// src/base/startup/direct-spawn.ts
var isTried = () => process.platform !== "win32" && /^v2[024]\./.test(process.version);
function binding() {
  try {
    return isTried() ? process.binding("spawn_sync") : void 0;
  } catch {
    return void 0;
  }
}
function runProgram(file, args, launch) {
  const direct = binding();
  if (!direct || [launch.cwd, ...args].some((word) => word.includes("\0")))
    return require("node:child_process").spawnSync(file, args, launch);
  const { input, ...limits } = launch;
  const printed = { type: "pipe", readable: false, writable: true };
  const { status, output, error } = direct.spawn({
    ...limits,
    file,
    args: [file, ...args],
    envPairs: Object.entries(process.env).map(([name, value]) => `${name}=${value}`),
    stdio: [{ type: "pipe", readable: true, writable: false, input: Buffer.from(input) }, printed, printed]
  });
  const code = error && require("node:util").getSystemErrorName(error);
  return {
    status,
    stdout: output?.[1] ?? Buffer.alloc(0),
    stderr: output?.[2] ?? Buffer.alloc(0),
    error: code ? Object.assign(new Error(`spawnSync ${file} ${code}`), { code }) : void 0
  };
}

// src/base/git.ts
var SETTINGS = ["core.fsmonitor=false", "safe.bareRepository=explicit", "core.quotePath=false"];
var SAFE = [...SETTINGS.flatMap((setting) => ["-c", setting]), "--no-optional-locks", "--no-pager"];
var OUTPUT_LIMIT = 256 * MB;
function gitProgram() {
  const program = findProgram("git");
  if (!program) throw new KasiError("git is not on the PATH. Install it.");
  return program;
}
var git = (cwd, args) => gitBytes(cwd, args).toString();
function askGit(cwd, args) {
  try {
    return git(cwd, args).trim() || void 0;
  } catch {
    return void 0;
  }
}
var fieldsIn = (output) => output.split("\0").filter(Boolean);
function gitBytes(cwd, args, { input = "", limit = OUTPUT_LIMIT, timeout = 0 } = {}) {
  const { status, stdout, stderr, error } = runProgram(gitProgram(), [...SAFE, ...args], {
    cwd,
    input,
    maxBuffer: limit,
    timeout
  });
  if (codeOf(error) === "ENOBUFS") throw new KasiError(`git ${args[0]}: over ${limit / MB} MB. Narrow the scope.`);
  if (error) throw new KasiError(`git ${args[0]}: ${error.message}`);
  if (status !== 0) throw new KasiError(`git ${args[0]} failed in ${cwd}: ${stderr.toString().trim().split("\n")[0]}`);
  return stdout;
}

// src/base/remembered.ts
function remembered(memory, key, work) {
  if (!memory.has(key)) memory.set(key, work());
  return memory.get(key);
}

// src/judge/live-disk.ts
var WALK_LIMIT = 2e4;
var NOT_WALKED = /* @__PURE__ */ new Set([".git", "node_modules", "vendor", ".venv", "target"]);
function fileOnDisk(path) {
  for (const spelling of /* @__PURE__ */ new Set([path, path.normalize("NFD")])) {
    try {
      if ((0, import_node_fs8.statSync)(spelling).isFile()) return import_node_fs8.realpathSync.native(spelling).replaceAll("\\", "/");
    } catch {
    }
  }
  return void 0;
}
function entries(folder) {
  try {
    return (0, import_node_fs8.readdirSync)(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function allFiles(root) {
  const folders = [root];
  const files = [];
  for (const folder of folders) {
    for (const entry of entries(folder)) {
      if (!NOT_WALKED.has(entry.name)) (entry.isDirectory() ? folders : files).push(`${folder}/${entry.name}`);
    }
    if (files.length + folders.length > WALK_LIMIT) return void 0;
  }
  return files.map((file) => file.normalize("NFC"));
}
function liveDisk(cwd, project) {
  const here = canonical(cwd, "/");
  const top = canonical(checkoutOf(cwd) ?? project, "/");
  const bases = [here, ...ancestors(here).filter((folder) => isInside(folder, top)), canonical(project, "/")];
  const reals = /* @__PURE__ */ new Map();
  const real = (path) => remembered(reals, path, () => fileOnDisk(path));
  let latest;
  let walked;
  function files() {
    walked ??= { files: allFiles(top) };
    return walked.files;
  }
  return {
    top,
    files,
    real,
    hasCommit: (hash) => askGit(cwd, ["rev-parse", `--disambiguate=${hash}`]) !== void 0,
    lines(path) {
      if (latest?.path !== path) latest = { path, lines: sourceLines(real(path) ?? path) };
      return latest.lines;
    },
    resolve: (cited) => [
      ...new Set(bases.flatMap((base) => real(canonical(cited.replace(/^~(?=\/)/, import_node_os2.homedir), base)) ?? []))
    ],
    holds: (cited) => files()?.some((file) => file.endsWith(canonical(cited, "/")))
  };
}

// src/judge/live-trees.ts
var import_node_fs10 = require("node:fs");

// src/project/git/fingerprint.ts
var import_node_fs9 = require("node:fs");
var LIMITS = { files: 2e3, bytes: 64 * MB, milliseconds: 3e3 };
var MAX_HASHED = 4 * MB;
var ABSENT = "-";
var EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
var STATUS = "status --porcelain=v2 -z --branch --no-ahead-behind --no-renames --untracked-files=all".split(" ");
var ask = (root, args, input = "") => gitBytes(root, args, { input, limit: 4 * MB, timeout: LIMITS.milliseconds }).toString();
var contentOf = (hash = "") => /^0*$/.test(hash) ? ABSENT : hash;
function readStatus(root) {
  const listed = /* @__PURE__ */ new Map();
  let head = EMPTY_TREE;
  for (const row of fieldsIn(ask(root, [...STATUS, "--ignore-submodules=dirty"]))) {
    const words = row.split(" ");
    const [kind] = words;
    if (kind === "#") head = /^# branch\.oid (\w+)$/.exec(row)?.[1] ?? head;
    else if (kind === "1") listed.set(words.slice(8).join(" "), contentOf(words[6]));
    else if (kind === "u") listed.set(words.slice(10).join(" "), "");
    else if (!listed.has(row.slice(2))) listed.set(row.slice(2), ABSENT);
  }
  return { head, listed };
}
var stampOf = ({ size, ctimeMs }) => ctimeMs % 1e3 === 0 ? "" : `${size}@${ctimeMs}`;
function contentsOf(root, paths, earlier) {
  const [files, stamps] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const hashed = [];
  let bytes = 0;
  for (const path of paths) {
    const stat = (0, import_node_fs9.lstatSync)(`${root}/${path}`, { throwIfNoEntry: false });
    const stamp = stat ? stampOf(stat) : "";
    const known = stamp && earlier?.stamps.get(path) === stamp && earlier.files.get(path);
    stamps.set(path, stamp);
    if (!stat) files.set(path, ABSENT);
    else if (known) files.set(path, known);
    else if (stat.isDirectory()) files.set(path, "folder");
    else if (!stat.isFile() || stat.size > MAX_HASHED || /^"|[\r\n]/.test(path))
      files.set(path, `${stat.size}@${stat.mtimeMs}`);
    else {
      hashed.push(path);
      bytes += stat.size;
    }
  }
  if (bytes > LIMITS.bytes) return void 0;
  const hashes = hashed.length > 0 ? ask(root, ["hash-object", "--stdin-paths"], hashed.join("\n")).split("\n") : [];
  for (const [at, path] of hashed.entries()) files.set(path, hashes[at] ?? "");
  return { files, stamps };
}
function takeFingerprint(root, earlier) {
  try {
    const { head, listed } = readStatus(root);
    const contents = listed.size > LIMITS.files ? void 0 : contentsOf(root, [...listed.keys()], earlier);
    if (!contents) return void 0;
    const differing = [...contents.files].filter(([path, now]) => now !== listed.get(path));
    return { head, files: new Map(differing), stamps: contents.stamps };
  } catch {
    return void 0;
  }
}
function movesBetween(root, from, to) {
  const moves = /* @__PURE__ */ new Map();
  const fields = from === to ? [] : fieldsIn(ask(root, ["diff-tree", "-r", "-z", "--no-renames", from, to]));
  for (let at = 0; at < fields.length; at += 2) {
    const [, , before, after] = (fields[at] ?? "").split(" ");
    moves.set(fields[at + 1] ?? "", [contentOf(before), contentOf(after)]);
  }
  return moves;
}
function differingFiles(root, before, after) {
  try {
    const moves = movesBetween(root, before.head, after.head);
    const differs = (path) => {
      const [committedBefore, committedAfter] = moves.get(path) ?? [];
      return (before.files.get(path) ?? committedBefore) !== (after.files.get(path) ?? committedAfter);
    };
    return [.../* @__PURE__ */ new Set([...before.files.keys(), ...after.files.keys(), ...moves.keys()])].filter(differs);
  } catch {
    return void 0;
  }
}
function ignoredFiles(root, paths) {
  try {
    return fieldsIn(ask(root, ["check-ignore", "-z", "--stdin"], paths.join("\0")));
  } catch {
    return [];
  }
}
function fingerprintFrom(head, text) {
  try {
    const rows = JSON.parse(text);
    const column = (at) => new Map(rows.map((row) => [row[0], row[at]]));
    return { head, files: column(1), stamps: column(2) };
  } catch {
    return void 0;
  }
}

// src/judge/live-trees.ts
function unseenByGit(root, paths) {
  const own = paths.filter((path) => isInside(path, root) && canonical(checkoutOf(path) ?? "/", "/") === root);
  const named = own.map((path) => path === root ? "." : shortPath(path, root));
  const ignored = own.length > 0 ? ignoredFiles(root, named).map((path) => canonical(path, root)) : [];
  return /* @__PURE__ */ new Set([...paths.filter((path) => !own.includes(path)), ...ignored]);
}
function liveTrees(textOf) {
  const taken = /* @__PURE__ */ new Map();
  const now = (root, earlier) => remembered(taken, root, () => takeFingerprint(root, earlier));
  const compared = /* @__PURE__ */ new Map();
  const hidden = /* @__PURE__ */ new Map();
  function compare({ root, head }, text) {
    const before = fingerprintFrom(head, text);
    const after = now(root, before);
    return before && after && differingFiles(root, before, after)?.map((path) => canonical(path, root));
  }
  return {
    differing(tree) {
      const text = textOf(tree);
      if (text === void 0) return void 0;
      return remembered(compared, `${tree.root} ${tree.head} ${text}`, () => compare(tree, text));
    },
    unseen: (root, paths) => remembered(hidden, [root, ...paths].join("\0"), () => unseenByGit(root, paths)),
    writtenSince(root, time) {
      const paths = [...now(root)?.files.keys() ?? []].map((path) => canonical(path, root));
      return paths.filter((path) => ((0, import_node_fs10.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > time);
    }
  };
}

// src/judge/live-case.ts
var LONG_JOURNAL = MB;
var trees = /* @__PURE__ */ new WeakMap();
function treesOf(session) {
  const known = trees.get(session) ?? liveTrees((fact) => session.journal.textOf(fact));
  trees.set(session, known);
  return known;
}
function caseOf(facts, session, cwd, agent) {
  const ledger = new Ledger((fact) => session.journal.textOf(fact));
  for (const fact of facts) ledger.add(fact);
  return {
    ledger,
    agent,
    cwd: canonical(cwd, "/"),
    disk: liveDisk(cwd, session.project),
    trees: treesOf(session)
  };
}
function caseOfExcerpt({ facts, short, wholeFrom }, session, cwd, agent) {
  if (short.size === 0) return caseOf(facts, session, cwd, agent);
  const context = caseOf(facts.slice(0, wholeFrom), session, cwd, agent);
  const { ledger } = context;
  const leftOut = { sorts: short, order: ledger.size, recordedGap: ledger.gap };
  ledger.add({ t: "gap" });
  for (const fact of facts.slice(wholeFrom)) ledger.add(fact);
  return { ...context, leftOut };
}
function liveCase(session, cwd, { agent, citations = [], times } = {}) {
  const { journal } = session;
  if (journal.size() < LONG_JOURNAL) return caseOf(journal.read().facts, session, cwd, agent);
  const disk = liveDisk(cwd, session.project);
  const paths = citations.flatMap(({ path }) => [canonical(path, "/"), ...disk.resolve(path)]);
  const names = [...new Set(paths.map((path) => baseName(path)))];
  return caseOfExcerpt(excerptOf(journal.file, { names, agent, times }), session, cwd, agent);
}

// src/judge/verdicts/cited-files.ts
function globMayMatch(glob, path) {
  const name = baseName(glob);
  const [head = "", ...rest] = name.split(/[*?{}]+/);
  const file = baseName(path);
  return file.startsWith(head) && (name.endsWith("}") || file.endsWith(rest.at(-1) ?? head));
}

// src/judge/verdicts/stashes.ts
function roundTrips(changes) {
  return changes.flatMap((pop, at) => {
    const push = changes[at - 1];
    return push?.fact.stash === "push" && pop.fact.stash === "pop" ? [[push, pop]] : [];
  });
}
function withoutStashTrips(changes) {
  const trips = new Set(roundTrips(changes).flat());
  return changes.filter((change) => !trips.has(change));
}

// src/judge/verdicts/undone-edits.ts
var NEAR = 50;
function undoes(later, first, ledger) {
  const [done, undone] = [first.fact.hunks ?? [], later.fact.hunks ?? []];
  const mirrored = later.fact.path === first.fact.path && done.length > 0 && done.length === undone.length && done[0]?.[0] === undone[0]?.[0] && done.every(([, removed, added], at) => undone[at]?.[1] === added && undone[at]?.[2] === removed);
  if (!mirrored) return false;
  const result = ledger.named(later.fact.path ?? "").find(({ order }) => order > later.order);
  const now = new Set((result && ledger.textOf(result.fact))?.split("\n"));
  return (ledger.textOf(first.fact) ?? "").split("\n").every((line) => line === "" || now.has(line));
}
function cancelled(changes, ledger) {
  const pairs = /* @__PURE__ */ new Set();
  const near = changes.slice(0, NEAR);
  for (const [at, later] of near.entries()) {
    const first = near.slice(0, at).findLast((other) => other.fact.path === later.fact.path && !pairs.has(other));
    if (first && undoes(later, first, ledger)) pairs.add(first).add(later);
  }
  return pairs;
}

// src/judge/verdicts/changes-since.ts
function fromJournal(changes, ledger) {
  const since = withoutStashTrips(changes);
  const gone = since.filter(({ fact }) => fact.removed && fact.path);
  const restored = since.findLast(({ fact }) => fact.by === "vcs")?.order ?? -1;
  const paired = cancelled(since, ledger);
  const isRemovedLater = ({ fact, order }) => gone.some((later) => later.order > order && isInside(fact.path ?? "", later.fact.path ?? ""));
  return since.map((change) => {
    if (change.fact.by === "vcs") return { ...change, doubt: "foreign" };
    const undone = change.order < restored || paired.has(change) || isRemovedLater(change);
    return undone ? { ...change, doubt: "undone" } : change;
  });
}
function reaches({ path, by }, file) {
  if (!path) return by === "format";
  return isInside(file, path) || /[*?{]/.test(path) && globMayMatch(path, file);
}
function explained(path, since) {
  const own = since.filter(({ fact }) => fact.by !== "vcs" && reaches(fact, path));
  if (own.length > 0) return own.map(({ fact, order }) => ({ fact: { ...fact, path }, order }));
  if (mayBeByProduct(path)) return [];
  return [{ fact: { t: "changed", by: "unrecorded", path }, order: Number.POSITIVE_INFINITY, doubt: "foreign" }];
}
function differencesFrom(tree, { ledger, trees: trees2 }) {
  const differing = trees2?.differing(tree.fact);
  if (!trees2 || !differing) return void 0;
  const since = ledger.since("changes", tree.order);
  const unconfirmed = new Set(since.flatMap(({ fact }) => fact.path ?? []));
  for (const path of differing) unconfirmed.delete(path);
  const unseen = trees2.unseen(tree.fact.root, [...unconfirmed]);
  const beyondGit = since.filter(({ fact }) => unseen.has(fact.path ?? ""));
  return [...differing.flatMap((path) => explained(path, since)), ...fromJournal(beyondGit, ledger)];
}

// src/steer/mission/rounds.ts
var WRITTEN_PROSE = /\.(?:mdx?|rst|adoc|ya?ml)$/;

// src/steer/mission/proof.ts
function isWork(path, { project, check, coding }) {
  const name = shortPath(path, project);
  if (!isInside(path, project) || name.startsWith(".kasidit/")) return false;
  if (!isInert(`/${name}`)) return true;
  return WRITTEN_PROSE.test(name) && (!coding || Boolean(check?.includes(baseName(name))));
}
function changedFor({ tree: at }, mission, context) {
  const tree = at === void 0 ? void 0 : context.ledger.trees.findLast(({ fact }) => fact.at === at);
  return (tree && differencesFrom(tree, context))?.flatMap(
    ({ fact: { path = "", cosmetic, by } }) => !cosmetic && by !== "format" && isWork(path, mission) ? [path] : []
  );
}
function onTodaysFiles(mission, session) {
  const times = mission.results.flatMap(({ tree }) => tree ?? []);
  if (times.length === 0) return mission;
  const context = liveCase(session, mission.project, { times });
  const checks = { ...mission.checks };
  const passed = new Set(mission.passed);
  for (const key of new Set(mission.results.map((result) => result.key))) {
    const results = mission.results.filter((result) => result.key === key);
    const changes = results.map((result) => changedFor(result, mission, context));
    if (changes.at(-1) === void 0) continue;
    const current = results[changes.findLastIndex((paths) => paths?.length === 0)];
    delete checks[key];
    for (const { command } of results) passed.delete(command);
    if (current) checks[key] = current.outcome;
    if (current?.outcome === "pass") passed.add(current.command);
  }
  return { ...mission, checks, passed: [...passed] };
}
var proofOf = ({
  checks,
  passed,
  agentTypes
}) => ({
  kinds: Object.keys(checks).filter((kind) => checks[kind] === "pass"),
  commands: passed,
  agentTypes
});
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onTodaysFiles,
  proofOf
});
})
