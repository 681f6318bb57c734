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

// src/doors/hooks/handover.ts
var handover_exports = {};
__export(handover_exports, {
  comeBack: () => comeBack,
  leave: () => leave,
  takeUp: () => takeUp
});
module.exports = __toCommonJS(handover_exports);

// src/record/host/fork-parent.ts
var import_node_child_process = require("node:child_process");
var import_node_fs8 = require("node:fs");
var import_node_path8 = require("node:path");

// src/base/folder.ts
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
var import_node_path5 = require("node:path");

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
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);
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
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path3.join)(project, ".kasidit", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path3.dirname)(folder); up !== found.at(-1); up = (0, import_node_path3.dirname)(up)) found.push(up);
  return found;
}

// src/base/real-path.ts
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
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
function linkedTo(path, root) {
  const [written, top] = [canonical(path, "/"), canonical(root, "/")];
  const unmoved = isInside(written, top) ? canonical(`./${written.slice(top.length)}`, realPath(root)) : written;
  const real = realPath(path);
  return real.toLowerCase() === unmoved.toLowerCase() ? void 0 : real;
}
var RUN_BY_TOOLS = /(?:^|\/)(?:\.(?:git|githooks|husky|vscode|envrc|mcp\.json|github\/workflows)|\.claude(?!\/CLAUDE\.md$)|node_modules)(?:\/|$)/i;
var isRunByTools = (path, root) => RUN_BY_TOOLS.test(shortPath(path, root));
function isLinkedIntoTools(path, root) {
  const real = linkedTo(path, root);
  if (!real || !isRunByTools(real, realPath(root))) return false;
  return /\/\.git(?:\/|$)/i.test(real) || !isRunByTools(canonical(path, "/"), canonical(root, "/"));
}

// src/base/stray-link.ts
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

// src/base/jsonl.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");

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

// src/base/write.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs6.existsSync)(folder)) return;
  (0, import_node_fs6.mkdirSync)((0, import_node_path6.dirname)(folder), { recursive: true });
  (0, import_node_fs6.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs6.writeFileSync)((0, import_node_path6.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
function confined(root, path) {
  const existing = ancestors((0, import_node_path6.resolve)(path)).find((part) => (0, import_node_fs6.lstatSync)(part, { throwIfNoEntry: false })) ?? path;
  const inside = (outer, inner) => isInside(canonical(inner, "/"), canonical(outer, "/"));
  const stays = inside(existing, (0, import_node_path6.resolve)(root)) || (0, import_node_fs6.existsSync)(existing) && inside((0, import_node_fs6.realpathSync)(root), (0, import_node_fs6.realpathSync)(existing));
  if (!stays || !inside((0, import_node_path6.resolve)(root), (0, import_node_path6.resolve)(path)))
    throw new KasiError(
      `${path}: leads outside ${root}, so nothing was written. Remove the link, or use a plain name.`
    );
  if (isLinkedIntoTools((0, import_node_path6.resolve)(path), (0, import_node_path6.resolve)(root)))
    throw new KasiError(
      `${path}: leads to ${realPath(path)}, which other tools run, so nothing was written. Remove the link.`
    );
  return path;
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs6.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path6.join)(folder, name);
      if (Date.now() - (0, import_node_fs6.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs6.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs6.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs6.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs6.mkdirSync)((0, import_node_path6.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs6.rmSync)(draft, { force: true });
    (0, import_node_fs6.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs6.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs6.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path6.dirname)(target));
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
  if (!(0, import_node_fs7.existsSync)(path)) (0, import_node_fs7.mkdirSync)((0, import_node_path7.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs7.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs7.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs7.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs7.closeSync)(fd);
  }
}

// src/record/host/transcript-tail.ts
var latestRows = (path) => parseJsonl(path && readEnds(path, MB / 2) || "").rows;
function lastReply(path) {
  const row = latestRows(path).findLast(
    ({ type, isSidechain, message }) => type === "assistant" && !isSidechain && asObject(message).model !== "<synthetic>"
  );
  const { model, usage } = asObject(row?.message);
  return row && { model: asString(model), at: Date.parse(asString(row.timestamp) ?? ""), usage: asObject(usage) };
}

// src/record/host/fork-parent.ts
var START_DELAY_MS = 15e3;
var SESSION_ID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
var TOKEN_COUNTS = ["input_tokens", "cache_creation_input_tokens", "cache_read_input_tokens", "output_tokens"];
var markedParent = ({ transcript }) => latestRows(transcript).map((row) => asString(asObject(row.forkedFrom).sessionId)).findLast(Boolean);
function hostArguments() {
  const listed = `/proc/${process.ppid}/cmdline`;
  if ((0, import_node_fs8.existsSync)(listed)) return (0, import_node_fs8.readFileSync)(listed, "utf8").split("\0");
  if (process.platform === "win32") return [];
  const { stdout } = (0, import_node_child_process.spawnSync)("/bin/ps", ["-ww", "-o", "args=", "-p", `${process.ppid}`], { encoding: "utf8" });
  return stdout?.trim().split(" ") ?? [];
}
function namedParent() {
  const words = hostArguments().flatMap(
    (word) => word.startsWith("--resume=") ? ["--resume", word.slice("--resume=".length)] : word
  );
  const at = words.findLastIndex((word) => word === "--resume" || word === "-r");
  const name = at >= 0 && words.includes("--fork-session") ? (0, import_node_path8.basename)(words[at + 1] ?? "", ".jsonl") : "";
  return SESSION_ID.test(name) ? name : void 0;
}
function matchingParents({ transcript, lastReply: given }) {
  if (!transcript || !given) return [];
  const latest = Date.now() - given.secondsAgo * 1e3 + 1e3;
  const earliest = latest - START_DELAY_MS;
  const matches = namesIn((0, import_node_path8.dirname)(transcript)).flatMap((name) => {
    const path = (0, import_node_path8.join)((0, import_node_path8.dirname)(transcript), name);
    const modified = (0, import_node_fs8.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const isOtherSession = name.endsWith(".jsonl") && path !== transcript;
    const reply = isOtherSession && modified >= earliest && lastReply(path);
    if (!reply) return [];
    const tokens = TOKEN_COUNTS.reduce((sum, key) => sum + (asNumber(reply.usage[key]) ?? 0), 0);
    const fits = tokens === given.tokens && reply.at >= earliest && reply.at <= latest;
    return fits ? [{ id: (0, import_node_path8.basename)(name, ".jsonl"), at: reply.at }] : [];
  });
  return matches.sort((a, b) => b.at - a.at).map(({ id }) => id);
}
function forkParent(event, isKnown) {
  const usable = (id) => id !== event.session && isKnown(id);
  const isFork = event.source === "fork" || !(0, import_node_fs8.existsSync)(event.transcript ?? "");
  if (!isFork) return void 0;
  const certain = markedParent(event) ?? namedParent();
  return (certain ? [certain] : matchingParents(event)).find(usable);
}

// src/record/journal/inherit.ts
var import_node_fs9 = require("node:fs");
var import_node_path9 = require("node:path");

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var isMode = (value) => MODES.includes(value);
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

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

// src/record/journal/inherit.ts
function share(from, to) {
  try {
    (0, import_node_fs9.linkSync)(from, to);
  } catch {
    (0, import_node_fs9.copyFileSync)(from, to);
  }
}
function inherit(session, parent) {
  session.record({ t: "gap" });
  const { journal, state } = session;
  const facts = (0, import_node_fs9.readFileSync)(parent.file);
  const [from, to] = [(0, import_node_path9.join)(parent.folder, "text"), (0, import_node_path9.join)(journal.folder, "text")];
  (0, import_node_fs9.mkdirSync)(to, { recursive: true, mode: 448 });
  for (const name of namesIn(from)) share((0, import_node_path9.join)(from, name), (0, import_node_path9.join)(to, name));
  writeAtomic(journal.file, facts, OWNER_ONLY);
  Object.assign(state, journal.fold(sessionState));
}

// src/record/journal/journal.ts
var import_node_fs12 = require("node:fs");
var import_node_path12 = require("node:path");

// src/base/fold.ts
var import_node_fs10 = require("node:fs");
var import_node_path10 = require("node:path");
var WORTH_SAVING = 16 * 1024;
var seamAt = (fd, offset) => readAt(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString("base64");
function loadSnapshot(path) {
  const saved = (0, import_node_fs10.existsSync)(path) ? parseObject((0, import_node_fs10.readFileSync)(path, "utf8")) : void 0;
  return typeof saved?.offset === "number" && saved.state ? saved : void 0;
}
function saveSnapshot(path, snapshot) {
  try {
    ensurePrivateFolder((0, import_node_path10.dirname)(path));
    writeAtomic(path, JSON.stringify(snapshot), OWNER_ONLY);
  } catch {
  }
}
function foldJsonl(path, cacheFolder, fold) {
  if (!(0, import_node_fs10.existsSync)(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = (0, import_node_fs10.openSync)(path, "r");
  try {
    const stat = (0, import_node_fs10.fstatSync)(fd);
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
    (0, import_node_fs10.closeSync)(fd);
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
var import_node_fs11 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path11 = require("node:path");
var spareFolder = () => (0, import_node_path11.join)((0, import_node_os2.tmpdir)(), `kasidit-${fingerprint(inCenter())}`);
function isOurs(folder) {
  const stat = (0, import_node_fs11.lstatSync)(folder);
  return stat.isDirectory() && (!process.getuid || stat.uid === process.getuid() && (stat.mode & 63) === 0);
}
function spareJournal(name) {
  const folder = (0, import_node_path11.join)(spareFolder(), name);
  return (0, import_node_fs11.existsSync)(folder) && isOurs(spareFolder()) ? folder : void 0;
}
function copyRecord(from, to) {
  const copy = (name) => (0, import_node_fs11.writeFileSync)((0, import_node_path11.join)(to, name), readBytes((0, import_node_path11.join)(from, name), JSONL_LIMIT) ?? "", { mode: OWNER_ONLY });
  try {
    copy("facts.jsonl");
    for (const name of namesIn((0, import_node_path11.join)(from, "text"))) copy((0, import_node_path11.join)("text", name));
  } catch {
    appendJsonl((0, import_node_path11.join)(to, "facts.jsonl"), [{ t: "gap", at: Date.now() }]);
  }
}
function copyToSpare(folder) {
  const name = (0, import_node_path11.basename)(folder);
  const draft = (0, import_node_path11.join)(spareFolder(), `${name}.${process.pid}`);
  try {
    (0, import_node_fs11.mkdirSync)(spareFolder(), { recursive: true, mode: 448 });
    if (!isOurs(spareFolder())) return void 0;
    (0, import_node_fs11.mkdirSync)((0, import_node_path11.join)(draft, "text"), { recursive: true });
    copyRecord(folder, draft);
    (0, import_node_fs11.renameSync)(draft, (0, import_node_path11.join)(spareFolder(), name));
  } catch {
    if ((0, import_node_fs11.existsSync)(draft)) (0, import_node_fs11.rmSync)(draft, { recursive: true });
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
    this.folder = spareJournal(name) ?? (0, import_node_path12.join)(journalsFolder(), name);
  }
  get file() {
    return (0, import_node_path12.join)(this.folder, "facts.jsonl");
  }
  /** Goes on among the temporary files. False when it is there already, or those cannot be written either. */
  moveToSpare() {
    const spare = (0, import_node_path12.dirname)(this.folder) === journalsFolder() && copyToSpare(this.folder);
    if (spare) this.folder = spare;
    return Boolean(spare);
  }
  exists() {
    return (0, import_node_fs12.existsSync)(this.file);
  }
  /** In bytes. */
  size() {
    return (0, import_node_fs12.statSync)(this.file, { throwIfNoEntry: false })?.size ?? 0;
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
    if (!(0, import_node_fs12.existsSync)(`${this.folder}/text`)) {
      ensurePrivateFolder((0, import_node_path12.dirname)(this.folder));
      (0, import_node_fs12.mkdirSync)(`${this.folder}/text`, { recursive: true, mode: 448 });
    }
    if (Object.keys(texts).length > 0) {
      (0, import_node_fs12.writeFileSync)((0, import_node_path12.join)(this.folder, "text", batch), JSON.stringify(texts), { mode: OWNER_ONLY });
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
      const path = (0, import_node_path12.join)(this.folder, "text", batch);
      this.texts.set(batch, (0, import_node_fs12.existsSync)(path) && parseObject((0, import_node_fs12.readFileSync)(path, "utf8")) || {});
    }
    return asString(this.texts.get(batch)?.[index]);
  }
  fold(fold) {
    return foldJsonl(this.file, this.folder, fold);
  }
};

// src/base/check-kinds.ts
var CHECK_KINDS = ["test", "build", "lint", "types"];
var isCheckKind = (value) => CHECK_KINDS.some((kind) => kind === value);

// src/base/loose-json.ts
var COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
var TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[}\]])/g;
var strictJson = (text) => text.replace(COMMENT, "$1").replace(TRAILING_COMMA, "$1");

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

// src/record/journal/whereabouts.ts
var import_node_fs13 = require("node:fs");
var import_node_path13 = require("node:path");
var pathOf = ({ folder }) => (0, import_node_path13.join)(folder, "whereabouts.json");
var read = (journal) => parseObject(sourceLines(pathOf(journal))?.join("") ?? "") ?? {};
function note({ journal }, change) {
  const before = read(journal);
  const after = JSON.stringify({ ...before, ...change });
  try {
    if (after !== JSON.stringify(before) && journal.exists()) writeAtomic(pathOf(journal), after, OWNER_ONLY);
  } catch {
  }
}
function projectOfSession(id) {
  const { project } = read(new Journal(id));
  return typeof project === "string" && (0, import_node_fs13.existsSync)(project) ? project : void 0;
}
var noteDeparture = (session, left) => note(session, { left });
var departureOf = ({ journal }) => read(journal).left;

// src/steer/mission/mirror.ts
var import_node_fs15 = require("node:fs");
var import_node_path15 = require("node:path");

// src/base/groups.ts
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

// src/base/lock.ts
var import_node_fs14 = require("node:fs");
var import_node_path14 = require("node:path");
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
  const age = Math.abs(Date.now() - ((0, import_node_fs14.statSync)(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || age > STALE_MS && !holders.some((pid) => isAlive(Number(pid)));
}
function release(lock, holders) {
  for (const pid of holders) (0, import_node_fs14.rmSync)(`${lock}/${pid}`, { recursive: true, force: true });
  try {
    (0, import_node_fs14.rmdirSync)(lock);
  } catch (error) {
    if (!isContested(error)) throw error;
  }
}
function acquire(lock) {
  try {
    (0, import_node_fs14.mkdirSync)(lock);
    (0, import_node_fs14.mkdirSync)(`${lock}/${process.pid}`);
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
    (0, import_node_fs14.mkdirSync)((0, import_node_path14.dirname)(path), { recursive: true });
    if (acquire(lock)) break;
    const stat = (0, import_node_fs14.lstatSync)(lock, { throwIfNoEntry: false });
    if (stat && !stat.isDirectory()) (0, import_node_fs14.rmSync)(lock, { force: true });
    else breakOrAwait(lock);
  }
  try {
    return work();
  } finally {
    release(lock, [String(process.pid)]);
  }
}

// src/base/rewrite.ts
function withLineEndsOf(old, text) {
  if (!old.includes("\r\n")) return text;
  const oldLines = old.split("\n").slice(0, -1);
  const usual = oldLines.filter((line) => line.endsWith("\r")).length * 2 >= oldLines.length ? "\r" : "";
  const ends = /* @__PURE__ */ new Map();
  for (const line of oldLines.reverse()) {
    const bare2 = line.replace(/\r$/, "");
    addTo(ends, bare2, line.slice(bare2.length));
  }
  return text.split("\n").map((line, index, all) => index < all.length - 1 ? line + (ends.get(line)?.pop() ?? usual) : line).join("\n");
}
function rewriteText(path, change, limit = 8 * MB) {
  return withLock(path, () => {
    const bytes = readBytes(path, limit) ?? Buffer.alloc(0);
    const before = strictText(bytes, path);
    const after = change(before);
    if (after === before) return false;
    const encoding = encodingOf(bytes);
    const mark = encode("\uFEFF", encoding);
    const ended = withLineEndsOf(decode(bytes), after);
    const marked = bytes.subarray(0, mark.length).equals(mark) ? `\uFEFF${ended}` : ended;
    writeAtomic(path, encode(marked, encoding));
    return true;
  });
}

// src/steer/mission/mission.ts
var MAX_LISTED = 200;
var isOpen = ({ state }) => state === "active" || state === "pending";
var adding = (list, item) => list.includes(item) || list.length >= MAX_LISTED ? list : [...list, item];

// src/project/file-kinds.ts
var PROSE = /\.(?:mdx?|markdown|rst|adoc|txt|log|out|png|jpe?g|gif|svg|ico|pdf|bak|orig|tmp|patch|diff|sqlite3?|db|pid|pyc|tsbuildinfo|lcov)$|\.(?:sqlite3?|db)-(?:wal|shm|journal)$|^(?:licen[cs]e|changelog|\.coverage|coverage\.\w{2,5}|junit\.xml|\.eslintcache|\.ds_store|readme|authors|notice|\.gitignore|\.gitattributes|codeowners)$/i;
var NOT_THE_PRODUCT = /\/(?:\.(?:git|github|claude|kasidit|changeset|vscode|idea|cache|next|pytest_cache)|node_modules|__pycache__)(?:\/|$)|\/(?:te?mp|scratch|debug|repro)(?:[\d_-][\w-]{0,40})?\.\w{1,5}$/;
var SIDE_FOLDER = /\/(?:coverage|dist|docs?|target|te?mp|scratch)(?:\/|$)/;
var isInert = (path) => PROSE.test(baseName(path)) || NOT_THE_PRODUCT.test(path.replace("/.claude/worktrees/", "/")) || SIDE_FOLDER.test(path.split("/src/", 1)[0] ?? "");

// src/judge/ledger.ts
var partsRunFromTree = (fact) => fact.t === "ran" || fact.t === "changed" && !(fact.path && isInert(`/${baseName(fact.path)}`));

// src/base/test-files.ts
var TEST_FILE = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|Tests?\.\w+$|\.(?:t|bats)$/;
var isAmongTests = (path) => TEST_FILE.test(path);

// src/steer/plan/gate.ts
var finishesRun = ({ run }) => run.step === "finished";

// src/steer/mission/rounds.ts
var MAX_PASSED = 100;
var MAX_RESULTS = 20;
var WRITTEN_PROSE = /\.(?:mdx?|rst|adoc|ya?ml)$/;
var noEvidence = () => ({
  checks: {},
  passed: [],
  hidden: { checks: {}, logs: [], reading: false },
  running: [],
  confirmed: false
});
function failRound(mission, failure, byUser) {
  mission.attempts.push({ files: mission.untried, failure, byUser });
  mission.untried = [];
}
function attempted(mission, name) {
  Object.assign(mission, noEvidence());
  mission.fixing ||= !isAmongTests(name);
  mission.untried = adding(mission.untried, name);
}
function inertChanged(mission, name, written) {
  if (!written) return;
  if (mission.check?.includes(baseName(name))) attempted(mission, name);
  else if (!mission.coding) Object.assign(mission, noEvidence());
}
function changed(mission, { path, by, cosmetic, unsure, agent }) {
  const name = path ? shortPath(path, mission.project) : "unnamed files";
  const outside = path !== void 0 && !isInside(path, mission.project);
  const inert = isInert(outside ? path : `/${name}`);
  const maybeLog = inert && by === "shell";
  if (path && maybeLog) mission.hidden.logs = adding(mission.hidden.logs, path);
  if (by === "format" || unsure && !path || name.startsWith(".kasidit/") || outside && inert) return;
  if (agent && path && !maybeLog) mission.agentFiles[agent] ??= path;
  if (!agent && by !== "vcs") mission.tally.edits++;
  mission.files = adding(mission.files, name);
  if (inert) inertChanged(mission, name, by === "edit" || WRITTEN_PROSE.test(name));
  else if (!cosmetic) {
    mission.coding = true;
    attempted(mission, name);
  }
}
function notePassed(mission, command, passed) {
  const others = mission.passed.filter((other) => other !== command).slice(-MAX_PASSED);
  mission.passed = passed ? [...others, command] : others;
}
function ran(mission, { command, exit }) {
  if (exit !== null && command.length < 200 && !/[|;&\n]/.test(command)) notePassed(mission, command, exit === 0);
}
function settle(mission, key, { outcome, command, proof, serverDown }) {
  if (outcome === "unknown") mission.hidden.checks[key] = command;
  if (outcome !== "pass" && outcome !== "fail") return;
  delete mission.hidden.checks[key];
  notePassed(mission, command, outcome === "pass");
  const first = !(key in mission.checks);
  if (outcome === "fail" && first && mission.untried.length > 0 && mission.fixing && !serverDown)
    failRound(mission, `\`${command}\` failed (${proof})`);
  if (serverDown && first) return;
  mission.checks[key] = outcome;
  mission.results = [...mission.results.slice(1 - MAX_RESULTS), { key, command, outcome }];
  mission.awaitingTree++;
}
function fingerprinted(mission, { at }) {
  const from = Math.max(0, mission.results.length - mission.awaitingTree);
  for (const result of mission.results.slice(from)) result.tree = at;
  mission.awaitingTree = 0;
}
function readInLog(mission, fact) {
  const hidden = mission.hidden.reading ? Object.entries(mission.hidden.checks) : [];
  const ofKind = hidden.filter(([key]) => key.split(" ")[0] === fact.kind);
  const own = hidden.filter(([key]) => key === "own" && (ofKind.length > 0 || fact.outcome === "fail"));
  for (const [key, command] of [...own, ...ofKind]) settle(mission, key, { ...fact, command });
}
function checked(mission, fact) {
  if (fact.task && !mission.running.includes(fact.task)) return;
  if (fact.t === "mission-check") settle(mission, "own", fact);
  else if (fact.guess || fact.remote) return;
  else if (fact.fromLog) readInLog(mission, fact);
  else settle(mission, [fact.kind, ...fact.only ?? []].join(" "), fact);
}

// src/steer/mission/state.ts
var INDEX_FILE = /(?:^|\/)\.kasidit\/|(?:^|\/)(?:CLAUDE|AGENTS|README)\.md$/;
function begin({ t, at, agent, ref, ...begun }, commitAsked) {
  return {
    ...begun,
    state: "active",
    started: at ?? Date.now(),
    turns: 1,
    attempts: [],
    files: [],
    untried: [],
    fixing: false,
    coding: false,
    ...noEvidence(),
    results: [],
    awaitingTree: 0,
    agentTypes: [],
    asked: false,
    waveForced: false,
    commitAsked,
    tally: { reads: 0, searches: 0, edits: 0, denied: 0, dispatches: 0 },
    agentFiles: {}
  };
}
function spoke(mission, said = []) {
  mission.turns++;
  mission.commitAsked = said.includes("commit");
  if (said.includes("broken")) {
    const last = mission.attempts.at(-1);
    const counted = mission.untried.length === 0 && last && !last.byUser;
    if (!counted) failRound(mission, "the user said that it still does not work", true);
    Object.assign(mission, { confirmed: false, checks: {}, results: [] });
  } else if (said.includes("works") || mission.asked && said.includes("approved")) mission.confirmed = true;
  mission.asked = false;
}
function steered(mission, to) {
  if (to === "forget") mission.attempts.pop();
  mission.waveForced = to === "wave-2";
  if (to !== "forget") mission.liftedAt = to === "lift" ? mission.attempts.length : void 0;
}
function tallied({ tally, project }, fact) {
  if (fact.t === "seen" && !fact.written && isInside(fact.path, project) && !INDEX_FILE.test(fact.path)) tally.reads++;
  else if (fact.t === "searched") tally.searches++;
  else if (fact.t === "denied") tally.denied++;
  else if (fact.t === "dispatched") tally.dispatches++;
}
function advance(mission, fact) {
  if (!fact.agent) tallied(mission, fact);
  if (partsRunFromTree(fact)) mission.awaitingTree = 0;
  switch (fact.t) {
    case "tree":
      fingerprinted(mission, fact);
      break;
    case "changed":
      changed(mission, fact);
      break;
    case "ran":
      ran(mission, fact);
      break;
    case "checked":
    case "mission-check":
      checked(mission, fact);
      if (fact.t === "mission-check") mission.checkedByMaster = !fact.agent;
      break;
    case "seen":
      mission.hidden.reading = mission.hidden.logs.includes(fact.path);
      break;
    case "started":
      mission.running = adding(mission.running, fact.task);
      break;
    case "dispatched":
      mission.agentTypes = adding(mission.agentTypes, fact.type);
      mission.checkedByMaster = false;
      break;
    case "mission-strong":
      mission.strong = true;
      break;
    case "turn":
      if (fact.unattended) mission.commitAsked = false;
      else spoke(mission, fact.said);
      break;
    case "steered":
      steered(mission, fact.to);
      break;
    case "plan":
      mission.confirmed ||= !mission.check && finishesRun(fact);
      break;
    case "mission-state":
      Object.assign(mission, { state: fact.state, asked: fact.state === "pending", endedByItself: fact.byItself });
      break;
  }
}
var missions = {
  name: "mission-4",
  start: () => ({ commitAsked: false }),
  step(state, fact) {
    if (fact.t === "turn") state.commitAsked = fact.said?.includes("commit") ?? false;
    if (fact.t === "mission") state.latest = begin(fact, state.commitAsked);
    else if (state.latest && isOpen(state.latest)) advance(state.latest, fact);
  }
};
var latestMission = (session) => session.fold(missions).latest;
function currentMission(session) {
  const mission = session.state.mission && latestMission(session);
  return mission && isOpen(mission) ? mission : void 0;
}

// src/steer/mission/status.ts
var stateName = ({ state }) => state === "pending" ? "pending live verification" : state;
function shownState(mission, session) {
  const left = isOpen(mission) ? departureOf(session) : void 0;
  return left?.mission === mission.id ? `left by ${left.by}` : stateName(mission);
}

// src/steer/mission/mirror.ts
var END = "<!-- /kasidit:mission -->";
var SECTION = /<!-- kasidit:mission (\S+) (\w+) -->(?:[^<]|<(?!!--)){0,20000}<!-- \/kasidit:mission -->(?:[ \t]{0,80}\n){0,2}/g;
var oneLine = (text) => text.replace(/\s+/g, " ").replaceAll("<!--", "<!\u2014");
function section(owner, mission, state) {
  return [
    `<!-- kasidit:mission ${owner} ${state.split(" ", 1)[0]} -->`,
    `## Mission: ${oneLine(mission.goal)}`,
    "",
    `- State: ${state}`,
    `- Id: ${mission.id}`,
    `- Started: ${timestamp(new Date(mission.started))}`,
    ...mission.check ? [`- Check: ${oneLine(mission.check)}`] : [],
    END,
    ""
  ].join("\n");
}
function hideFromGit(project) {
  const path = inProject(project, ".gitignore");
  const rules = "# Written with the first mission. Delete this file to commit MISSION.md.\n/.gitignore\n/MISSION.md\n";
  if (!(0, import_node_fs15.lstatSync)(path, { throwIfNoEntry: false })) (0, import_node_fs15.writeFileSync)(path, rules);
}
function mirrorMission(session, mission) {
  const owner = (0, import_node_path15.basename)(session.journal.folder);
  const path = confined(session.project, inProject(session.project, "MISSION.md"));
  const isNew = !(0, import_node_fs15.existsSync)(path);
  rewriteText(path, (text) => {
    const kept = text.replace(
      SECTION,
      (whole, id, state) => id !== owner && (state === "active" || state === "pending") ? whole : ""
    );
    return `${kept.trim() ? `${kept.trimEnd()}

` : ""}${section(owner, mission, shownState(mission, session))}`;
  });
  if (isNew) hideFromGit(session.project);
}

// src/doors/hooks/handover.ts
var NO_PARENT = "[kasidit] No record was found of the session that this one was forked from. Its mode and mission do not carry over.";
function mirror(session) {
  const mission = currentMission(session);
  if (mission) mirrorMission(session, mission);
}
function leave(session, by) {
  const mission = currentMission(session);
  if (mission) noteDeparture(session, { by, mission: mission.id });
  mirror(session);
  return {};
}
function comeBack(session) {
  if (!departureOf(session)) return {};
  noteDeparture(session);
  mirror(session);
  return {};
}
function takeUp(event, session) {
  if (session.state.recording) return comeBack(session);
  const id = forkParent(event, (one) => new Journal(one).exists());
  if (!id) return { notices: event.source === "fork" && session.mode !== "off" ? [NO_PARENT] : [] };
  const parent = new Session(id, projectOfSession(id) ?? session.project);
  inherit(session, parent.journal);
  leave(parent, "a fork");
  mirror(session);
  return {};
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  comeBack,
  leave,
  takeUp
});
})
