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

// src/doors/hooks/prompt.ts
var prompt_exports = {};
__export(prompt_exports, {
  onPrompt: () => onPrompt
});
module.exports = __toCommonJS(prompt_exports);

// src/base/packages.ts
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");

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
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
var logFolder = () => folderFrom("KASIDIT_LOG_DIR") || inCenter("logs");
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}

// src/base/rows.ts
function inline(names, limit = 12) {
  return `${names.slice(0, limit).join(", ")}${names.length > limit ? ` and ${names.length - limit} more` : ""}`;
}

// src/base/packages.ts
var manifest = () => parseObject((0, import_node_fs.readFileSync)(inPlugin("package.json"), "utf8")) ?? {};
var packageNames = () => Object.keys(asObject(manifest().dependencies));
var packageFolder = (name) => ancestors(inPlugin()).map((folder) => (0, import_node_path2.join)(folder, "node_modules", name)).find(import_node_fs.existsSync);
var missingPackages = () => packageNames().filter((name) => !packageFolder(name));
var somePackages = (names) => inline(names, 3);
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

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
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/record/host/prompt.ts
var STEP_OPENING = "Message for this step:\n";
var HOST_TAG = /<(task-notification|system[-_]reminder|system[-_]instruction|ide_[a-z_]{1,30}|local-command-[a-z]{1,20}|command-(?:name|message|args)|bash-(?:input|stdout|stderr)|user-prompt-submit-hook|(?:teammate|agent|peer|cross-session)-message|channel)(?: [^<>\n]{0,300})?>/g;
var RELAY_TAG = /<(?:(?:teammate|agent|peer|cross-session)-message|channel|(?:scheduled|coordinator)-task|task-notification)[ >]/;
var PASTE_TAG = /<\/?pasted_content(?: [^<>\n]{0,300})?>/g;
function outsideTags(raw) {
  const pastes = [...raw.matchAll(PASTE_TAG)];
  const tags = [...raw.matchAll(HOST_TAG)];
  if (pastes.length + tags.length === 0) return raw.trim();
  const from = Math.min(tags[0]?.index ?? raw.length, pastes[0]?.index ?? raw.length);
  const closers = [...new Set(tags.map(([, name]) => `</${name}>`)), ...pastes.at(-1) ?? []];
  const ends2 = closers.filter((closer) => raw.includes(closer)).map((closer) => raw.lastIndexOf(closer) + closer.length);
  return `${raw.slice(0, from)}
${ends2.length > 0 ? raw.slice(Math.max(...ends2)) : ""}`.trim();
}
function bodyOf(text, tag) {
  const opener = `<${tag}>`;
  const start = text.indexOf(opener);
  const end = text.indexOf(`</${tag}>`, start);
  return start < 0 || end < 0 ? void 0 : text.slice(start + opener.length, end);
}
function splitOffBlocks(raw) {
  const blocks = [];
  const unclosed = /* @__PURE__ */ new Set();
  let words = "";
  let from = 0;
  for (const match of raw.includes("<") ? raw.matchAll(HOST_TAG) : []) {
    const tag = match[1] ?? "";
    if (match.index < from || unclosed.has(tag)) continue;
    const closer = `</${tag}>`;
    const close = raw.indexOf(closer, match.index);
    if (close < 0) {
      unclosed.add(tag);
      continue;
    }
    words += raw.slice(from, match.index);
    blocks.push([tag, raw.slice(match.index + match[0].length, close)]);
    from = close + closer.length;
  }
  return { words: (words + raw.slice(from)).trim(), blocks };
}
function taskEnd(body) {
  const task = bodyOf(body, "task-id");
  const status = bodyOf(body, "status");
  if (!task || !status || status === "running") return [];
  const summary = bodyOf(body, "summary")?.trim() ?? "";
  const streamEnded = status === "completed" && summary.endsWith('" stream ended');
  const code = streamEnded ? "0" : /exit (?:code )?(\d+)\)?$/.exec(summary)?.[1];
  const file = bodyOf(body, "output-file");
  const outputPath = file?.endsWith(`${task}.output`) ? file : void 0;
  const result = status === "completed" ? bodyOf(body, "result") : void 0;
  const report = result?.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  const stopped = status === "killed" || status === "stopped";
  return [{ task, exit: code === void 0 ? null : Number(code), outputPath, report, ...stopped && { stopped } }];
}
function commandIn(text) {
  const slash = /^\/(?:kasidit:)?([\w:-]{1,100})(?=\s|$)/.exec(text);
  return slash ? { name: slash[1] ?? "", args: text.slice(slash[0].length).trim() } : void 0;
}
function parsePrompt(raw) {
  const { words, blocks } = splitOffBlocks(raw);
  const tagged = raw.includes("<");
  const notified = raw.trimStart().startsWith("<task-notification>");
  const ends2 = blocks.flatMap(([tag, body]) => tag === "task-notification" ? taskEnd(body) : []);
  return {
    words: notified ? "" : words,
    untagged: tagged ? outsideTags(raw) : words,
    relayed: tagged && RELAY_TAG.test(raw),
    command: notified ? void 0 : commandIn(words),
    step: raw.startsWith(STEP_OPENING),
    ended: notified || !words ? ends2 : [],
    blocks
  };
}
var MAX_MENTIONS = 100;
var MENTION = /(?:^|\s)@(?:"([^"\n]{1,500})"|([^\s@"]{1,500}))/g;
var NAME_AND_LINES = /^([^#]*)(?:#L(\d+)(?:-L?(\d+))?)?/;
var CLOSING_PUNCTUATION = /[.,;:!?)]{1,3}$/;
var SELECTION = /lines (\d+) to (\d+) from ([^\n]{1,500}?):\n/;
function attachedFacts({ words, blocks, step }, cwd) {
  if (step) return [];
  const mentions = words.includes("@") ? [...words.matchAll(MENTION)] : [];
  const mentioned = mentions.slice(0, MAX_MENTIONS).map(([, quoted, bare = ""]) => {
    const [, name = "", from, to] = NAME_AND_LINES.exec(quoted ?? bare.replace(CLOSING_PUNCTUATION, "")) ?? [];
    return { t: "seen", path: canonical(name, cwd), lines: from ? [[Number(from), Number(to ?? from)]] : "all" };
  });
  const selected = blocks.flatMap(([tag, body]) => {
    const [, from, to, path] = tag === "ide_selection" && SELECTION.exec(body) || [];
    return path ? [{ t: "seen", path: canonical(path, cwd), lines: [[Number(from), Number(to)]] }] : [];
  });
  return [...mentioned, ...selected];
}

// src/base/sandbox.ts
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
var inSandbox = () => process.env.SANDBOX_RUNTIME === "1";
var isSandboxStandIn = (path) => inSandbox() && (0, import_node_fs2.existsSync)(path) && (0, import_node_fs2.statSync)(path).isCharacterDevice();
function isReadOnlyPlace(path) {
  if (!(0, import_node_fs2.existsSync)(path)) return (0, import_node_path4.dirname)(path) !== path && isReadOnlyPlace((0, import_node_path4.dirname)(path));
  try {
    (0, import_node_fs2.accessSync)(path, import_node_fs2.constants.W_OK);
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
var isKasiError = (error) => error instanceof Error && error.name === "KasiError";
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

// src/base/stray-link.ts
var import_node_fs4 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/real-path.ts
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");
var MAX_LINKS = 40;
function entryAt(path) {
  try {
    return (0, import_node_fs3.lstatSync)(path).isSymbolicLink() ? "link" : "plain";
  } catch {
    return void 0;
  }
}
function realPath(path) {
  let links = 0;
  const follow = (from, rest) => {
    const root = (0, import_node_path5.isAbsolute)(rest) ? (0, import_node_path5.parse)(rest).root : "";
    const names = rest.slice(root.length).split(import_node_path5.sep === "/" ? "/" : /[\\/]/);
    return names.reduce((folder, name) => {
      const next = (0, import_node_path5.join)(folder, name);
      const entry = entryAt(next);
      if (entry !== "link") return entry ? import_node_fs3.realpathSync.native(next) : next;
      if (++links > MAX_LINKS) throw new KasiError(`${path}: its links go round in a circle. Remove one of them.`);
      return follow((0, import_node_path5.dirname)(next), (0, import_node_fs3.readlinkSync)(next));
    }, root || from);
  };
  return canonical(follow(process.cwd(), path), "/");
}
function existingRealPath(path) {
  try {
    return canonical(import_node_fs3.realpathSync.native(path), "/");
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
  const full = (0, import_node_path6.resolve)(path);
  const store = `${full}${import_node_path6.sep}`.lastIndexOf(`${import_node_path6.sep}.kasidit${import_node_path6.sep}`);
  if (!real || store < 0 || isInside(canonical(full, "/"), canonical(inCenter(), "/"))) return void 0;
  const project = full.slice(0, store + 1);
  const sameKind = (0, import_node_path6.extname)(real) === (0, import_node_path6.extname)(full) || (0, import_node_fs4.statSync)(path).isDirectory();
  if (sameKind && isInside(real, existingRealPath(project) ?? project)) return void 0;
  return `${path}: a link that leads outside the project, or to another kind of file. Copy the file instead.`;
}
function refuseStrayLink(path) {
  const stray = strayLink(path);
  if (stray) throw new KasiError(stray);
}

// src/record/host/reply.ts
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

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

// src/record/host/transcript-files.ts
var hasReplies = (path) => Boolean(path && readEnds(path, MB / 8)?.includes('"role":"assistant"'));

// src/steer/modes/guidance.ts
var import_node_fs6 = require("node:fs");

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var isMode = (value) => MODES.includes(value);
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

// src/base/tier.ts
var TIERS = ["opus", "sonnet", "haiku"];

// src/steer/modes/guidance.ts
var PARTS = [
  ["labels", "router"],
  ["one-mission", "lite"],
  ["principles", "full"],
  ["specialists", "full"],
  ["verifier", "ultra"]
];
function partsFor(mode, tier) {
  const tiers = atLeast(mode, "full") ? tier ? [tier] : TIERS : [];
  return [
    ...PARTS.filter(([, from]) => atLeast(mode, from)).map(([name]) => name),
    ...tiers.map((name) => `tier-${name}`)
  ];
}
var guidancePart = (name) => (0, import_node_fs6.readFileSync)(inPlugin("skills", "kasidit", "references", `${name}.md`), "utf8").trim();
var title = (part) => guidancePart(part).split("\n", 1)[0]?.replace(/^#+ /, "") ?? part;
function aboutEarlier(held, due) {
  const lifted = held.filter((part) => !due.includes(part)).map(title);
  if (lifted.length > 0) return ` These earlier sections do not apply in it: ${lifted.join("; ")}.`;
  return held.length > 0 ? " Its earlier guidance applies." : "";
}
function briefing(session, afresh = false) {
  const { mode, state } = session;
  const held = afresh ? [] : state.briefed;
  const due = partsFor(mode, state.tier || state.model ? session.tier : void 0);
  const parts = due.filter((part) => !held.includes(part));
  const believed = (afresh ? void 0 : state.briefedMode) ?? "off";
  const lost = afresh && state.briefedMode !== void 0;
  if (parts.length === 0 && believed === mode && !lost) return "";
  session.record({ t: "briefed", parts, mode, reset: afresh || void 0 });
  if (mode === "off")
    return believed === "off" ? "" : "[kasidit] Kasidit is off. Its earlier guidance no longer applies.";
  const heading = `[kasidit] The user's Kasidit plugin is in ${mode} mode.${aboutEarlier(held, due)}`;
  return [heading, ...parts.map(guidancePart)].join("\n\n");
}

// src/steer/routing/phrases.ts
var ENDINGS = /* @__PURE__ */ new Set(["", "s", "es", "d", "ed", "ing"]);
var isUnspaced = (code) => code >= 3584 && code <= 3711 || code >= 12352 && code <= 55203;
function phraseFinder(lists) {
  let all = "";
  const spans = lists.map(([list, value]) => {
    all += `, ${list}`;
    return { end: all.length, value };
  });
  all += ",";
  const found = /* @__PURE__ */ new Map();
  const search = (key) => {
    const entries = [];
    let list = 0;
    for (let at = all.indexOf(key); at >= 0; at = all.indexOf(key, at + 1)) {
      if (all[at - 1] !== " " || all[at - 2] !== "," && all[at - 2] !== " ") continue;
      const item = all.slice(at, all.indexOf(",", at));
      const anyEnding = item.endsWith("*");
      while (at >= (spans[list]?.end ?? Infinity)) list++;
      const span = spans[list];
      if (span) entries.push({ phrase: anyEnding ? item.slice(0, -1) : item, anyEnding, value: span.value });
    }
    found.set(key, entries);
    return entries;
  };
  return (key) => found.get(key) ?? search(key);
}
function candidatesAt(text, start, startingWith) {
  const code = text.charCodeAt(start);
  if (isUnspaced(code)) return startingWith(text.slice(start, start + (code >= 12352 ? 1 : 2)));
  const key = text.slice(start, Math.min(start + 3, text.indexOf(" ", start)));
  return key.length < 3 ? [...startingWith(`${key} `), ...startingWith(`${key},`)] : startingWith(key);
}
function matchEntry(text, start, { phrase, anyEnding, value }) {
  const stemEnd = start + phrase.length;
  if (!text.startsWith(phrase, start)) {
    const dropsE = phrase.length > 2 && text.startsWith("ing ", stemEnd - 1) && phrase.endsWith("e");
    return dropsE && text.startsWith(phrase.slice(0, -1), start) ? { value, start, end: stemEnd + 2, ending: "ing" } : null;
  }
  if (isUnspaced(text.charCodeAt(stemEnd - 1))) return { value, start, end: stemEnd, ending: "" };
  const end = text.indexOf(" ", stemEnd);
  if (anyEnding || end === stemEnd) return { value, start, end, ending: "" };
  const doubled = end - stemEnd > 2 && text[stemEnd] === text[stemEnd - 1];
  const ending = text.slice(doubled ? stemEnd + 1 : stemEnd, end);
  return phrase.length > 2 && ENDINGS.has(ending) ? { value, start, end, ending } : null;
}
function longestAt(text, start, entries) {
  let best = null;
  let bestLength = 0;
  for (const entry of entries) {
    const match = entry.phrase.length > bestLength ? matchEntry(text, start, entry) : null;
    if (!match) continue;
    best = match;
    bestLength = entry.phrase.length;
  }
  return best;
}
function findPhrases(text, lists) {
  const startingWith = phraseFinder(lists);
  const matches = [];
  let at = 0;
  while (at < text.length) {
    const match = " ,.?".includes(text.charAt(at)) ? null : longestAt(text, at, candidatesAt(text, at, startingWith));
    if (match) matches.push(match);
    at = match?.end ?? (isUnspaced(text.charCodeAt(at)) ? at : text.indexOf(" ", at)) + 1;
  }
  return matches;
}

// src/steer/routing/senses.ts
var isVerb = ({ role }) => role === "action" || role === "verb";
var CRAFTS = ["test", "docs", "devops", "migration", "design", "ui", "perf", "security-audit"];
var SUBJECTS = [...CRAFTS, "refactor", "refactor-rename"];
var SENSES = {
  fix: { role: "action", kind: "bug-fix", weight: 6, yieldsTo: ["ui", "perf", "security-audit", "docs", "review"] },
  debug: { role: "action", kind: "bug-fix", weight: 6 },
  review: { role: "action", kind: "review", weight: 6, yieldsTo: ["security-audit"] },
  audit: { role: "action", kind: "audit", weight: 6, yieldsTo: ["security-audit"] },
  secure: { role: "action", kind: "security-audit", weight: 6.5 },
  migrate: { role: "action", kind: "migration", weight: 6 },
  refactor: { role: "action", kind: "refactor", weight: 6 },
  tidy: { role: "action", kind: "refactor", weight: 5, yieldsTo: ["ui", "docs", "chore"] },
  rename: { role: "action", kind: "refactor-rename", weight: 6.5 },
  optimise: { role: "action", kind: "perf", weight: 6, yieldsTo: ["ui", "docs", "refactor"] },
  test: { role: "action", kind: "test", weight: 5.5 },
  document: { role: "action", kind: "docs", weight: 5.5 },
  deploy: { role: "action", kind: "devops", weight: 5.5 },
  design: {
    role: "action",
    kind: "design",
    weight: 5.5,
    yieldsTo: ["docs", "migration", "refactor", "security-audit"]
  },
  style: { role: "action", kind: "ui", weight: 5.5 },
  explain: { role: "action", kind: "question", weight: 6.5 },
  create: { role: "verb", kind: "feature", weight: 5, yieldsTo: [...CRAFTS, "review", "audit", "chore"] },
  change: {
    role: "verb",
    kind: "chore",
    weight: 2,
    yieldsTo: [...SUBJECTS, "feature", "chore"],
    yieldsEasily: true
  },
  remove: { role: "verb", kind: "chore", weight: 2.8, yieldsTo: ["ui", "refactor", "feature"], yieldsEasily: true },
  improve: { role: "verb", kind: "chore", weight: 1, yieldsTo: SUBJECTS, yieldsEasily: true },
  check: {
    role: "verb",
    kind: "review",
    weight: 1.8,
    yieldsTo: ["security-audit", "perf", "bug-fix", "review", "devops"]
  },
  find: {
    role: "verb",
    kind: "question",
    weight: 3.2,
    yieldsTo: ["security-audit", "perf", "bug-fix", "review", "audit"]
  },
  plan: { role: "verb", kind: "design", weight: 2.4, yieldsTo: [...SUBJECTS, "feature", "bug-fix"], relays: true },
  handle: { role: "verb", kind: "chore", weight: 1, yieldsTo: [...SUBJECTS, "review", "audit", "bug-fix"] },
  run: {
    role: "verb",
    kind: "chore",
    weight: 3,
    yieldsTo: ["test", "migration", "audit", "review", "refactor"],
    relays: true
  },
  chore: { role: "verb", kind: "chore", weight: 5 },
  security: { role: "topic", kind: "security-audit", weight: 4 },
  migration: { role: "topic", kind: "migration", weight: 3.2 },
  feedback: { role: "topic", kind: "review", weight: 4 },
  smell: { role: "topic", kind: "refactor", weight: 3 },
  perf: { role: "topic", kind: "perf", weight: 3.6 },
  looks: { role: "topic", kind: "ui", weight: 3.2 },
  widget: { role: "topic", kind: "ui", weight: 1.6 },
  tests: { role: "topic", kind: "test", weight: 2.8 },
  docs: { role: "topic", kind: "docs", weight: 2.6 },
  ops: { role: "topic", kind: "devops", weight: 2.6 },
  hosting: { role: "topic", kind: "devops", weight: 2 },
  shortcomings: { role: "topic", kind: "audit", weight: 2 },
  blueprint: { role: "topic", kind: "design", weight: 2.6 },
  query: { role: "topic", kind: "question", weight: 4.2 },
  capability: { role: "topic", kind: "feature", weight: 1.4 },
  novelty: { role: "topic", kind: "feature", weight: 3.1 },
  wish: { role: "topic", kind: "feature", weight: 4 },
  choice: { role: "topic", kind: "chore", weight: 2.4 },
  vcs: { role: "topic", kind: "chore", weight: 2 },
  broken: { role: "symptom", kind: "bug-fix", weight: 4 },
  misbehaves: { role: "symptom", kind: "bug-fix", weight: 3.3 },
  trouble: { role: "symptom", kind: "bug-fix", weight: 2.1 },
  unsightly: { role: "symptom", kind: "ui", weight: 4.2 },
  working: { role: "symptom", kind: "chore", weight: 3.2 },
  slow: { role: "symptom", kind: "perf", weight: 3.5, mode: "lite" },
  ask: { role: "ask", kind: "question", weight: 5.5 },
  howTo: { role: "ask", kind: "question", weight: 6, mode: "lite" },
  why: { role: "ask", kind: "question", weight: 5, yieldsTo: ["bug-fix", "perf"] },
  anyOf: { role: "ask", kind: "question", weight: 5.5, yieldsTo: ["security-audit"] },
  opener: { role: "opener", kind: "question", weight: 4.5 },
  lead: { role: "lead" },
  polite: { role: "polite" },
  filler: { role: "filler" },
  assent: { role: "assent" },
  aside: { role: "aside" },
  dont: { role: "dont" },
  not: { role: "not" },
  asked: { role: "asked" },
  done: { role: "done" },
  unwanted: { role: "unwanted" },
  inert: { role: "inert" },
  mark: { role: "mark" }
};

// src/steer/routing/grammar.ts
var HANGUL = 44032;
var PREDICATES = new Set(
  `is are was were has keeps doesnt isnt didnt wont still seems
  fails failed crashes crashed breaks broke hangs throws takes works worked passes passed succeeded`.split(/\s+/)
);
var PERSONS = new Set("i we you u they just also please pls and but so then really , . ?".split(" "));
var NEGATED = /^(?:(?:do|does|is|are)(?:nt| not)|wont|never|no longer|na?o esta[no]?)$/;
var NO_FAULT = /^(?:matter|need|needed|want|think|know|care|mean|make|have|mind|like|going|required|be)$/;
var wordAfter = (text, end) => text.slice(end + 1, text.indexOf(" ", end + 1));
var wordBefore = (text, start) => text.slice(text.lastIndexOf(" ", start - 2) + 1, start - 1);
function senseOf(text, { start, end, value }) {
  const words = text.slice(start, end);
  if (!NEGATED.test(words) || start === 0 || PERSONS.has(wordBefore(text, start))) return value;
  const next = wordAfter(text, end);
  if (NO_FAULT.test(next)) return value === SENSES.trouble ? SENSES.inert : value;
  const isBe = /^(?:is|are)|esta/.test(words);
  return isBe && !/(?:ing|ed|ndo)$/.test(next) ? value : SENSES.misbehaves;
}
var isSubject = ({ cue }) => cue.role === "topic" || cue.role === "symptom";
function useOf(text, { end, ending }, expectsRequest, before) {
  if (ending === "ed" || ending === "d") return "past";
  if (ending === "ing" && before?.cue.relays && before.use === "request") return "request";
  if (!expectsRequest || ending !== "") return "mention";
  return PREDICATES.has(wordAfter(text, end)) ? "mention" : "request";
}
function read(text, matches) {
  const hits = [];
  const questions = /* @__PURE__ */ new Set();
  const polite = /* @__PURE__ */ new Set();
  let [clause, sentence, cursor, negatedAt] = [0, 0, 0, -Infinity];
  let expectsRequest = true;
  let negation = null;
  const skipTo = (position) => {
    for (const word of text.slice(cursor, position).split(" ")) {
      if (word === "") continue;
      expectsRequest = word === "," || word === "." || word === "?";
      if (expectsRequest || negation === "not") negation = null;
      if (expectsRequest) clause++;
      if (word === "?") questions.add(sentence);
      if (word === "." || word === "?") sentence++;
    }
  };
  for (const match of matches) {
    const { start, end } = match;
    const sense = senseOf(text, match);
    skipTo(start);
    cursor = end;
    const last = hits.at(-1);
    const justBefore = last?.clause === clause && start - last.end <= 1 ? last : void 0;
    switch (sense.role) {
      case "polite":
      case "lead":
        if (sense.role === "polite") polite.add(sentence);
        expectsRequest = true;
        if (start - negatedAt > 1) negation = null;
        break;
      case "filler":
      case "assent":
        break;
      case "dont":
      case "not":
        negation = sense.role;
        negatedAt = end;
        break;
      case "aside":
        negation ??= "aside";
        break;
      case "asked":
      case "done":
        if (justBefore) justBefore.use = sense.role === "asked" ? "request" : "past";
        break;
      case "unwanted":
        if (justBefore) hits.pop();
        break;
      case "mark":
        questions.add(sentence);
        break;
      case "inert":
        expectsRequest = false;
        break;
      default: {
        const afterSpace = text[start - 1] === " " && isUnspaced(text.charCodeAt(start - 2));
        const code = text.charCodeAt(start);
        if (afterSpace && isUnspaced(code) && code < HANGUL) [expectsRequest, negation] = [true, null];
        const use = useOf(text, match, expectsRequest, justBefore);
        if (sense === SENSES.working && last?.clause === clause && isSubject(last)) hits.pop();
        const heeded = !negation || negation === "aside" && text.startsWith("\u00a7\u00a7", start);
        if (heeded) hits.push({ cue: sense, words: text.slice(start, end), start, end, clause, sentence, use });
        if (negation === "not") negation = null;
        expectsRequest = false;
      }
    }
  }
  skipTo(text.length);
  for (const number of polite) questions.delete(number);
  return { hits, questions, answers: matches[0]?.start === 0 && matches[0].value.role === "assent" };
}

// src/steer/routing/kinds.ts
var KIND_MODES = {
  "security-audit": "ultra",
  migration: "ultra",
  audit: "full",
  review: "full",
  refactor: "full",
  perf: "full",
  design: "full",
  devops: "full",
  "bug-fix": "lite",
  ui: "lite",
  feature: "lite",
  test: "lite",
  docs: "router",
  "refactor-rename": "router",
  question: "router"
};
var modeOfKind = (kind) => Object.hasOwn(KIND_MODES, kind) ? KIND_MODES[kind] : "lite";

// deferred:./steer-routing-languages-chinese.js
var steer_routing_languages_chinese_default = () => require("./steer-routing-languages-chinese.js").default();

// src/steer/routing/languages/english.ts
var english = {
  phrases: {
    fix: `fix, repair, resolve, solve, hotfix, bugfix, bug-fix, correct the, correct this, get it working, make it work,
      address the finding, address these, address the following, patch the, patch this, sort this out, sort it out,
      help me resolve, get this working, get it to work, make this work, make them work, unbreak, address the error,
      correct it, correct these, correct them, correct that, correct all`,
    debug: `debug, troubleshoot, diagnose, investigate, reproduce, figure out why, find out why, whats wrong,
      what is wrong, what went wrong, root cause, what is the issue, whats the issue, what is the problem,
      whats the problem, what am i doing wrong, what did i do wrong, track down, find the bug, find the cause,
      find the issue, how can i fix, how do i fix, how to fix, how can we fix, how do we fix, how can i solve,
      how do i solve, how to solve, how can i resolve, how do i resolve, how to resolve, what does this error,
      what is this error, whats this error`,
    review: `review, code-review, re-review, critique, proofread, look over, go over, sanity check, double check,
      double-check, evaluate, assess, second opinion, give feedback, give me feedback`,
    audit: `audit, take stock, health check of, gap analysis, breakdown of, review the entire, review the whole,
      review the codebase, review this codebase, review this repo, review the repo, review this project,
      review the project, analyze the entire, analyze the whole, scan the entire, scan the whole`,
    secure: `harden, pentest, pen test, penetration test, threat model, secure the, secure this, secure our, secure my,
      security audit, security-audit, security review, security scan, sanitize, sanitise`,
    migrate: `migrate, upgrade, downgrade, port to, port the, port this, port it, backfill, switch from,
      bump dependencies, update dependencies, update the dependencies, update deps, update the version, update to,
      bump to, convert from, move from, bump the dependencies, convert to, convert this to, convert it to`,
    refactor: `refactor, re-factor, restructure, reorganize, reorganise, modularize, decouple, deduplicate, dedupe,
      dry up, factor out, rearchitect, split up, split out, extract into, move into`,
    tidy: `clean up, cleanup, clean this, clean it, clean the, tidy, simplify, extract, consolidate, split, organize,
      organise, inline, unify, rewrite, rework, streamline, break up, centralize, standardize, reuse, combine`,
    rename: "rename, re-name, change the name, change its name, better name, rebrand",
    optimise: `optimize, optimise, speed up, speed it up, speed this up, profile the, profile this, benchmark,
      parallelize, memoize`,
    test: "test, retest, mock out",
    document: `document, write up, write down, mention, reword, rephrase, translate, comment the, add comment,
      add a comment, diagram out`,
    deploy: `deploy, redeploy, publish, release, dockerize, containerize, provision, roll out, self-host,
      bump the version, bump version, upload to, do a release, do a new release, cut a release, make a release,
      make a new release`,
    design: "design, architect, brainstorm, sketch, propose, prototype, spec out",
    style: "style, restyle, redesign, center, centre, align, resize, animate, beautify, prettify, recolor",
    explain: `explain, describe, summarize, summarise, tell me, walk me through, help me understand, clarify, remind me,
      teach me, compare, elaborate, eli5, give me an overview, show me where, show me how, explanation,
      give me a summary, give me the steps, talk me through, talk about, break down how`,
    create: `add, create, implement, build, write, make a, make an, make me, develop, introduce, integrate, support,
      scaffold, set up, setup, allow, extend, expose, wire up, hook up, draft, let users, let the user, start a new,
      implement support, let me choose, add support, add functionality, make it possible, give users, give the user`,
    change: `change, update, modify, edit, adjust, tweak, set, make, move, replace, use, switch, put, show, display,
      hide, increase, decrease, reduce, convert, turn, configure, disable, swap, store, save, sort, limit, ensure,
      make sure, give, prevent, return, patch, print, log the, include, prepare, generate, come up with, enable,
      capture, wrap, place, position, add it, add that, add this, add them, add those, add these`,
    remove: "remove, delete, drop, get rid of, strip, prune",
    improve: "improve, enhance, polish, refine, revamp",
    check: `check, look at, look into, take a look, have a look, verify, validate, inspect, examine, scan, go through,
      look for, check if, check whether, see if, re-check, recheck`,
    handle: `handle, address, do a, do an, do the, perform, work on, finish, complete, apply, deal with, take care of,
      respond to, implement this, implement it, implement that, implement these, implement them, implement the plan,
      implement the following, implement phase, implement step, implement option, implement all, implement issue,
      implement the issue, start implementing, write it, add all, add everything`,
    find: "find, search, locate, list, show me, research, look up, explore, analyze, analyse",
    run: `run, rerun, re-run, execute, start, restart, launch, install, open, read, try, proceed with, continue with,
      continue, build it, build and, build the project, build the app, rebuild`,
    chore: `commit, push, pull, merge, rebase, checkout, check out, stash, cherry-pick, squash, amend, revert, undo,
      git, mark, kill, retry, switch to main, switch to master, switch branch, switch back, close the pr,
      close the issue, go with, pick up where, pickup where, stage, tag, spawn, move on, move onto, move to the next,
      roll back, rollback, reapply, relaunch, stop, wait, git add, remember, resume, proceed, carry on, keep going,
      write a commit, write the commit, give me a commit`,
    security: `security, owasp, cve, cve-*, vulnerab*, vuln, xss, csrf, ssrf, idor, rce, sqli, sql injection,
      command injection, prompt injection, path traversal, exploit, insecure, privilege escalation, auth bypass,
      auth boundary, attack surface, attacker, hardcoded secret, leaked secret, leaked key, exposed secret, is secure,
      it secure, this secure, more secure`,
    migration: "migration, schema change, alter table, breaking change, latest version, new column",
    feedback: `pr comment, pr feedback, review comment, review feedback, code review, pr review, reviewer, coderabbit,
      bugbot, copilot comment, comments on the pr, comments on this pr, comments on pr, comments from, nitpick,
      my changes, the diff, this diff, pr review comment, comments on that pr, new comments`,
    smell: `duplicat*, dead code, unused, tech debt, technical debt, code smell, spaghetti, boilerplate, redundant,
      readability, readable, maintainab*, hard to read, helper, separate file, own file, separate module,
      separate function, shared module, magic number, code quality, folder structure, cleaner, simpler, abstraction,
      existing helper, one folder, own module, own class, own function, own component, own package, into a function,
      utility function, overengineer*, over-engineer*, existing function, more organized, deprecate, legacy code`,
    perf: `perf, performance, n+1, latency, throughput, bottleneck, faster, quicker, memory usage, cpu usage,
      bundle size, load time, response time, startup time, optimization, optimisation, profiling, more efficient,
      inefficient, fps, high cpu, too much memory`,
    looks: `ui, ux, css, layout, styling, stylesheet, tailwind, color, colour, font, padding, margin, spacing,
      alignment, centered, responsive, dark mode, light mode, dark theme, theme, animation, hover, border, gradient,
      opacity, z-index, flexbox, typography, rounded, bold, wider, narrower, taller, darker, lighter, prettier,
      beautiful, look better, look nicer, look good, look nice, look modern, whitespace between, contrast, on mobile,
      background image, look and feel, visually, \u00a7looks, box shadow, drop shadow, width, height, wide, more modern,
      grid, font size, text size, full width, full screen, fullscreen, rounded corner, to the left, to the right,
      on the left, on the right, top right, top left, bottom right, bottom left, side by side, background color,
      more prominent, thinner, thicker, transparent, small screen, mobile view, small phone, bigger, larger, smaller`,
    widget: `button, modal, dialog, sidebar, navbar, header, footer, menu, dropdown, icon, logo, tooltip, card, tab,
      page, homepage, screen, banner, badge, panel, popup, toast, spinner, scroll, scrollbar, background, label, hero,
      chart, checkbox, toolbar, visible, corner, blue, red, green, gray, grey, white, black, orange, yellow, purple,
      placeholder, landing page, tui`,
    tests: `tests, unit test, integration test, e2e, end-to-end test, regression test, smoke test, test case,
      test suite, coverage, pytest, jest, vitest, playwright, cypress, phpunit, rspec, junit, tdd, assertion, fixture,
      uat, smoketest, failing test for`,
    docs: `docs, doc, documentation, readme, changelog, docstring, jsdoc, javadoc, release notes, guide, tutorial, wiki,
      adr, diagram, markdown, blog post, article, code comment, inline comment, write-up, wording, \u00a7docs, changeset,
      planning document, a document, a summary, detailed summary, comprehensive summary, a report`,
    ops: `docker, dockerfile, kubernetes, k8s, helm, terraform, ansible, ci, cicd, github action, gh action,
      github workflow, gh workflow, ci pipeline, jenkins, nginx, deployment, devops, infra, infrastructure, systemd,
      vercel, netlify, heroku, cloudflare, aws, gcp, ec2, dns, ssl, vps, pypi, grafana, prometheus, load balancer,
      reverse proxy, new release, a release, homebrew, dependabot, pre-commit, to production, to prod, to staging, \u00a7ops,
      github actions, docker compose, docker image, ci job, ci workflow, release workflow, release script,
      release process, wrangler, railway, caddy, traefik, cloudfront, azure, cloud run`,
    blueprint: `architecture, mockup, mock-up, wireframe, figma, data model, system design, a plan, roadmap, proposal,
      rfc, prd, a spec, design system`,
    capability: `option, flag, command, endpoint, api, field, parameter, setting, function, method, script, filter,
      tool, plugin, support for, logging, validation, route, hook, component, mode, way to, error handling`,
    wish: `would be nice, would be great, would be cool, i want a, i want an, i need a, we need a, id like a,
      like to have, want to have, should also, should have, should show, i want it to, is it possible to,
      should be able to, i want users, users should be able, user should be able, i would like a, i want to be able,
      we want a, i would like to have, id like to have`,
    vcs: `branch, pr, pull request, a commit, commit message, worktree, an issue for, github issue, ticket, dev server,
      git commit, linear issue, jira, commits, the commit, new branch, feature branch, this branch to, worktrees,
      an issue, new issue, the issue for, a tag, todo, to-do, task list, subagent, sub-agent, pr description, pr title,
      repo for`,
    broken: `bug, buggy, error, crash, broken, broke, fail, failure, exception, regression, segfault, panic,
      stack trace, traceback, not work, doesnt work, does not work, dont work, do not work, didnt work, did not work,
      isnt working, wont work, no longer work, stopped working, nothing happens, does nothing, hang, freeze, frozen,
      infinite loop, deadlock, race condition, memory leak, flaky, glitch, not loading, not showing, not updating,
      not rendering, not saving, not responding, not displaying, not appearing, not being, not passing, dont pass,
      doesnt load, wont load, wont start, doesnt show, doesnt compile, blank page, blank screen, white screen,
      times out, timing out, timed out, a 400, 401, 403, 404, a 500, returns 500, 502, 503, 504, unauthorized,
      permission denied, connection refused, not found, same issue, same problem, this issue, having issues,
      having trouble, still getting, still seeing, disappear, corrupt, doesnt seem to, not getting, not triggering,
      not firing, goes wrong, is wrong, are wrong, not correct, still not, not rendered, not displayed, not shown,
      not set, not saved, not called, not applied, not correctly, not properly, isnt showing, isnt being, not running,
      not happening, not updated, not visible, not there, not fetched, not loaded, not triggered, not recognized,
      not defined, not opening, not starting, not sending, not returning, isnt loading, arent working, arent showing,
      doesnt appear, doesnt open, doesnt update, doesnt save, doesnt start, doesnt run, doesnt render, doesnt respond,
      doesnt do anything, does not show, does not load, does not appear, does not open, does not update, does not start,
      wont open, wont build, wont compile, wont run, cant log in, cant login, is blank, still broken, still doesnt,
      still cant, still the same, same error, persists, bugged, non-functional, uncaught, unhandled, found issue,
      found an issue, found a problem, theres an issue, there is an issue, theres a problem, there is a problem,
      one issue, another issue, have an issue, have a problem, running into, nothing happened, nothing shows,
      internal server error, keeps resetting, is breaking, it breaks, get 500, getting 500, 500 error, 400 error,
      shows nan, keeps getting, keep getting`,
    trouble: `issue, problem, wrong, incorrect, incorrectly, unexpected, weird, strange, missing, undefined, nan, throw,
      cant, cannot, unable to, doesnt, does not, didnt, wont, isnt, is not, arent, no longer, i get, im getting,
      i am getting, i got, dont see, do not see, supposed to, warning, flicker, mismatch, invalid, is still, it still,
      even though, instead it, but it, but nothing, stuck, cant see, but i, but the, but when, when i, not able to,
      nothing, reset, wasnt, did not, are not, should be, still, is empty, blank, lost`,
    slow: `slow, slower, slowly, slowness, sluggish, lag, laggy, takes forever, takes too long, taking too long,
      takes ages, taking so long, take so long, takes a long time`,
    ask: `what is, whats, what are, what does, what do, what happens, what would, what should, how does, how is,
      how are, how many, how much, where is, where are, where do, where does, which one, difference between,
      do you think, your thoughts, your opinion, pros and cons, im curious, i wonder, wondering, i dont understand,
      do you know, is there a, are you sure, should i, should we, do i need, do we need, do we have, need to figure out,
      dont fully understand, want to understand, trying to understand, want to know, like to know, what do i,
      does it make sense, what about, what if, which of, is it possible, am i right, is it better, would it be better,
      whats the best, what is the best, can you tell, is that correct, is that right, is this correct, just curious,
      i want to know, need to know, not sure how, not sure what, not sure why`,
    howTo: "how do i, how can i, how should i, how would i, how do we, how can we, how do you, how to, best way to",
    why: "why, how come, what causes, what is causing, whats causing, is there a reason, any reason",
    opener: `what, how, where, which, who, when do, when does, when is, is, are, was, were, does, did, do you, do we,
      do i, do they, do all, can i, could i, will it, will this, will that, would it, would this, would that, have you,
      have we, should it, should this, should the, any idea, isnt it, isnt that, are you able, has the, has it,
      has this, has there, have there, should, shouldnt it, shouldnt we, shouldnt the, doesnt it, doesnt that,
      didnt you, dont we, am i, will the, would the, can it, can this, when should, can you see`,
    lead: `please, pls, plz, lets, let us, need to, needs to, want to, like to, have to, you to, we should, you should,
      we must, help me, help us, try to, go ahead, time to, dont forget to, and, then, but, just, instead,
      your task is to, goal is to, feel free to, how about, why dont you, why not, going to, find a way to,
      id like you to, want you to, looking to, like your help, need your help, happy to, what do you think ?,
      any ideas ?, any idea ?, thoughts ?, makes sense ?, make sense ?, ok ?, okay ?, yes ?, need you to,
      your job is to, i need, we need, tell me what you think, let me know what you think`,
    filler: `ok, okay, great, good, cool, nice, perfect, thanks, now, also, so, first, next, finally, actually, maybe,
      quickly, carefully, thoroughly, fully, simply, kindly, hey, hi, alright, well, hmm, oh, go, claude, only, again,
      help, right, anyway, ultrathink, btw, ah, ahh, um, hello, yo, awesome, excellent, still need to, really, probably,
      definitely`,
    dont: `dont, do not, no need, never, without, not to, instead of, rather than, skip, shouldnt, should not, avoid,
      not asking, dont want to, do not want to, dont need to, do not need to, dont have to, dont want you to,
      forget about, not asking for, no need to, no need for, dont need, do not need, before you, stop trying to`,
    not: "no, not, not a, not an, no more, isnt a, is not a",
    inert: `error message, error boundary, error page, error code, error state, bug report, audit log, audit trail,
      question mark, no problem, design pattern, use case, as planned, the plan, this plan, make sense, makes sense,
      well done, the following, error log, error logging, error case, error response, error type, on error, on failure,
      bug tracker, test data, test user, test account, test file, a test run, upgrade button, good question,
      the question, this question, that question, your question, any question, clarifying question, open question,
      follow up, follow-up, your plan, implementation plan, the fix, this fix, that fix, your fix, the review,
      this review, let me know, make sure to, right now, write code, write any code, write the code, stack overflow,
      cors, hanging out, hang on, align with, to the point, in the background, one more thing, feel free, bigger than,
      larger than, smaller than, ill get, i get it, i got it`,
    polite: `can you, could you, would you, will you, can u, can we, could we, do you want to, do you think you can,
      how are you, whats up, are you there, are you still, are you ready, do you understand`,
    working: `tests pass, tests are passing, tests passed, works now, it works, that worked, all green, is fixed,
      ship it, lgtm, no error, no more error, without error, error is gone, errors are gone, is working, are working,
      works fine, works great, now works, successful, successfully, i fixed, ive fixed, i have fixed, already fixed,
      is done, all good, are passing, is gone, are gone, went away, looks good, looks great, looks perfect, looks fine,
      is resolved, is solved, are fixed, that looks good`,
    choice: `option 1, option 2, option 3, option a, option b, first option, second option, first one, second one,
      first approach, second approach, that approach, your suggestion, your recommendation`,
    query: "question",
    assent: "yes, yeah, yep, yup, sure, agreed, correct ., exactly, approved, sounds good",
    plan: "plan, plan out, plan for, start planning, make a plan for, create a plan for, write a plan for",
    hosting: "container, yml, yaml, env var, environment variable, cron, gitignore, workflow file, staging, gha",
    shortcomings: `improvements, possible improvement, potential improvement, room for improvement,
      areas for improvement, areas of improvement, weakness, weak spot, inconsistencies, anti-pattern, bad practice,
      what can be improved, what could be improved`,
    unsightly: `misaligned, not aligned, not centered, not centred, off-center, off center, overflow, overlap, cut off,
      clipped, cramped, barely visible, hard to see, too small, too big, too wide, too narrow, too tall, too dark,
      too bright, ugly, looks bad, looks off, looks weird, looks outdated, looks terrible, looks awful, not responsive,
      squished`,
    aside: `following, according to, based on, as per, as described in, as specified in, as defined in, in line with,
      keeping in mind, keep in mind, make sure to follow, follow, refer to, similar to, same as, for reference, so that,
      in case, to avoid, unless, if needed, if there are, if there is, if any, if you, if it, if they, i will, ill,
      let me, im going to, i am going to, i like, i love, love the, we use, we are using, ignore, that fixed,
      this fixed, that solved, thanks for, thank you for`,
    novelty: "feature, functionality, new feature, ability to, be able to",
    anyOf: "are there any, is there any, do you see any, is this vulnerable"
  }
};

// deferred:./steer-routing-languages-french.js
var steer_routing_languages_french_default = () => require("./steer-routing-languages-french.js").default();

// deferred:./steer-routing-languages-german.js
var steer_routing_languages_german_default = () => require("./steer-routing-languages-german.js").default();

// deferred:./steer-routing-languages-japanese.js
var steer_routing_languages_japanese_default = () => require("./steer-routing-languages-japanese.js").default();

// deferred:./steer-routing-languages-korean.js
var steer_routing_languages_korean_default = () => require("./steer-routing-languages-korean.js").default();

// deferred:./steer-routing-languages-portuguese.js
var steer_routing_languages_portuguese_default = () => require("./steer-routing-languages-portuguese.js").default();

// deferred:./steer-routing-languages-russian.js
var steer_routing_languages_russian_default = () => require("./steer-routing-languages-russian.js").default();

// deferred:./steer-routing-languages-spanish.js
var steer_routing_languages_spanish_default = () => require("./steer-routing-languages-spanish.js").default();

// deferred:./steer-routing-languages-thai.js
var steer_routing_languages_thai_default = () => require("./steer-routing-languages-thai.js").default();

// src/steer/routing/lexicon.ts
var ENGLISH_SIGNS = "the is are to you and it this that of for with in on my we i please";
var LATIN = [
  {
    load: steer_routing_languages_spanish_default,
    signs: `de el la los las del un una y en con es al lo esto puedes pero cuando hay que por para como esta muy mi
      quiero necesito donde haz hazlo arregla arreglalo corrige agrega anade crea cambia actualiza revisa mejora
      mejoralo explica explicame elimina optimiza refactoriza implementa funciona sigue pruebas ahora eso este tambien
      arreglar corregir agregar crear cambiar actualizar eliminar revisar soluciona renombra despliega falla`
  },
  {
    load: steer_routing_languages_portuguese_default,
    signs: `de o os da dos das um uma e em com nao na ao isso voce pode mas quando pra que por para como esta muito meu
      quero preciso onde faca corrija corrige arrume arruma adicione adiciona crie cria atualize melhore melhora
      explique explica remova otimize refatore implemente implementa funciona erro testes agora esse
      essa tambem corrigir adicionar criar atualizar conserte renomeie analise verifique escreva`
  },
  {
    load: steer_routing_languages_french_default,
    signs: `de le la les l un une des du au et est en dans pour avec sur pas ne je j tu il on ce cette ca qu que qui mais
      quand mon moi tout oui stp peux-tu est-ce pourquoi fais mets corrige ajoute cree ameliore verifie explique
      explique-moi supprime renomme deploie marche fonctionne erreur ou nous vous c ces ajouter corriger
      creer ecris optimiser nettoie toujours`
  },
  {
    load: steer_routing_languages_german_default,
    signs: `der die das den dem ein eine einen und ist sind nicht nichts mit fur fuer von zu im in auf beim ich du wir es
      wie wo warum bitte kannst mal noch jetzt alle alles ja mach fehler behebe beheben erstelle erstellen hinzu
      hinzufugen schreib schreibe schreiben erklare verbessere prufe funktioniert oder aber auch bei nach wenn dass
      sich wird geht aktualisieren andere entferne optimiere implementiere aufraumen umbenennen`
  }
];
function latinLanguages(text) {
  const words = new Set(text.split(" "));
  const count = (signs) => signs.split(/\s+/).filter((sign) => words.has(sign)).length;
  const counts = LATIN.map(({ signs }) => count(signs));
  const most = Math.max(...counts);
  if (count(ENGLISH_SIGNS) >= most) return [];
  return LATIN.filter((_, at) => counts[at] === most).map(({ load }) => load());
}
function otherScripts(text) {
  const found = [];
  if (!/[\u0400-\ud7a3]/.test(text)) return found;
  if (/[\u0e00-\u0e7f]/.test(text)) found.push(steer_routing_languages_thai_default());
  if (/[\u0430-\u044f]/.test(text)) found.push(steer_routing_languages_russian_default());
  if (/[\uac00-\ud7a3]/.test(text)) found.push(steer_routing_languages_korean_default());
  if (/[\u3040-\u30ff]/.test(text)) found.push(steer_routing_languages_japanese_default());
  else if (/[\u4e00-\u9fff]/.test(text)) found.push(steer_routing_languages_chinese_default());
  return found;
}
function languagesOf(text) {
  const found = otherScripts(text);
  return [...found.length > 0 ? found : latinLanguages(text), english];
}
var senseLists = (languages) => languages.flatMap(
  ({ phrases }) => Object.entries(phrases).map(([name, list]) => [list, SENSES[name]])
);

// src/steer/routing/normalise.ts
var NOT_ASCII = /[^\0-~]/;
var TOKEN = /(?:(?<!\S)\.\.?)?[\w@#$~/\\-]+(?:[.:=?&%]+[\w@#$~/\\-]+)*(?:\(\))?/g;
var IDENTIFIER = /[_@#$~/\\.:=(]|[a-z][A-Z]|^--?\w/;
var WORDS_THAT_LOOK_LIKE_CODE = /* @__PURE__ */ new Set([
  "ui/ux",
  "ci/cd",
  "and/or",
  "github",
  "gitlab",
  "devops",
  "coderabbit",
  "jsdoc"
]);
var DOC_ENDINGS = [".md", ".mdx", ".mdc", ".rst", "readme", "changelog"];
var OPS_NAMES = ["dockerfile", "docker-compose", ".github/workflows", ".gitlab-ci", "nginx.conf"];
function maskIdentifier(token) {
  if (!IDENTIFIER.test(token)) return token;
  const name = token.toLowerCase();
  if (WORDS_THAT_LOOK_LIKE_CODE.has(name)) return name;
  if (DOC_ENDINGS.some((ending) => name.endsWith(ending))) return " \u00a7docs ";
  if (OPS_NAMES.some((part) => name.includes(part))) return " \u00a7ops ";
  return name.endsWith(".css") || name.endsWith(".scss") ? " \u00a7looks " : " \u00a7 ";
}
function foldWidth(text) {
  if (!NOT_ASCII.test(text)) return text;
  return text.normalize("NFC").replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 65248));
}
function foldScripts(text) {
  return text.replace(/[\u00e0-\u00ff\u0451]/g, (letter) => letter.normalize("NFD").charAt(0)).replaceAll("\u00df", "ss").replaceAll("\u0153", "oe").replace(/[\u0e00-\u0e7f\u3040-\ud7a3]+/g, " $& ").replace(/[\u3001\u2014\u2013]/g, ",").replaceAll("\u3002", ".");
}
function dropApostrophes(text) {
  return text.replace(/(?<![a-z])([cdjlmnst]|qu)['\u2019]/g, "$1 ").replace(/['\u2019]/g, "");
}
function normalise(prose) {
  const lower2 = dropApostrophes(prose.replace(TOKEN, maskIdentifier).toLowerCase());
  const words = (NOT_ASCII.test(lower2.replaceAll("\u00a7", "")) ? foldScripts(lower2) : lower2).replace(/[!;\n]/g, ".").replace(/[:()]|(?<!\S)-(?!\S)/g, ",").replace(/[.,?]/g, " $& ").replace(/[^\w.,?+\u00a7\u0100-\u1fff\u3040-\ud7af-]+/g, " ");
  return `${words.trim()} `;
}

// src/steer/routing/options.ts
var RUN_CHECKS = ["Run the build and tests, and report what fails", "\u0e23\u0e31\u0e19 build \u0e41\u0e25\u0e30\u0e40\u0e17\u0e2a\u0e15\u0e4c \u0e41\u0e25\u0e49\u0e27\u0e23\u0e32\u0e22\u0e07\u0e32\u0e19\u0e2a\u0e48\u0e27\u0e19\u0e17\u0e35\u0e48\u0e44\u0e21\u0e48\u0e1c\u0e48\u0e32\u0e19"];
var LATEST_CHANGES = ["Review the latest changes for bugs", "\u0e23\u0e35\u0e27\u0e34\u0e27\u0e01\u0e32\u0e23\u0e41\u0e01\u0e49\u0e44\u0e02\u0e25\u0e48\u0e32\u0e2a\u0e38\u0e14\u0e40\u0e1e\u0e37\u0e48\u0e2d\u0e2b\u0e32\u0e1a\u0e31\u0e4a\u0e01"];
var SECURITY = [
  "Check input handling, auth and secrets for security holes",
  "\u0e15\u0e23\u0e27\u0e08\u0e0a\u0e48\u0e2d\u0e07\u0e42\u0e2b\u0e27\u0e48\u0e14\u0e49\u0e32\u0e19 input, auth \u0e41\u0e25\u0e30 secret"
];
var DEPENDENCIES = ["List outdated or vulnerable dependencies", "\u0e44\u0e25\u0e48\u0e14\u0e39 dependency \u0e17\u0e35\u0e48\u0e40\u0e01\u0e48\u0e32\u0e2b\u0e23\u0e37\u0e2d\u0e21\u0e35\u0e0a\u0e48\u0e2d\u0e07\u0e42\u0e2b\u0e27\u0e48"];
var BY_AIM = {
  improve: [
    RUN_CHECKS,
    LATEST_CHANGES,
    SECURITY,
    ["Speed up one slow page, query or command that you name", "\u0e40\u0e23\u0e48\u0e07\u0e04\u0e27\u0e32\u0e21\u0e40\u0e23\u0e47\u0e27\u0e2b\u0e19\u0e49\u0e32 \u0e04\u0e34\u0e27\u0e23\u0e35 \u0e2b\u0e23\u0e37\u0e2d\u0e04\u0e33\u0e2a\u0e31\u0e48\u0e07\u0e17\u0e35\u0e48\u0e04\u0e38\u0e13\u0e23\u0e30\u0e1a\u0e38"],
    ["Simplify one module that you name, keeping its behaviour", "\u0e08\u0e31\u0e14\u0e42\u0e04\u0e49\u0e14\u0e42\u0e21\u0e14\u0e39\u0e25\u0e17\u0e35\u0e48\u0e04\u0e38\u0e13\u0e23\u0e30\u0e1a\u0e38\u0e43\u0e2b\u0e49\u0e07\u0e48\u0e32\u0e22\u0e02\u0e36\u0e49\u0e19 \u0e42\u0e14\u0e22\u0e17\u0e33\u0e07\u0e32\u0e19\u0e40\u0e2b\u0e21\u0e37\u0e2d\u0e19\u0e40\u0e14\u0e34\u0e21"],
    DEPENDENCIES
  ],
  review: [
    RUN_CHECKS,
    LATEST_CHANGES,
    SECURITY,
    ["List dead, duplicated and overgrown code", "\u0e44\u0e25\u0e48\u0e14\u0e39\u0e42\u0e04\u0e49\u0e14\u0e17\u0e35\u0e48\u0e44\u0e21\u0e48\u0e44\u0e14\u0e49\u0e43\u0e0a\u0e49 \u0e0b\u0e49\u0e33\u0e01\u0e31\u0e19 \u0e2b\u0e23\u0e37\u0e2d\u0e43\u0e2b\u0e0d\u0e48\u0e40\u0e01\u0e34\u0e19\u0e44\u0e1b"],
    DEPENDENCIES,
    ["Review one module that you name, in depth", "\u0e23\u0e35\u0e27\u0e34\u0e27\u0e42\u0e21\u0e14\u0e39\u0e25\u0e17\u0e35\u0e48\u0e04\u0e38\u0e13\u0e23\u0e30\u0e1a\u0e38\u0e2d\u0e22\u0e48\u0e32\u0e07\u0e25\u0e30\u0e40\u0e2d\u0e35\u0e22\u0e14"]
  ],
  fix: [
    ["Fix the error whose message you paste", "\u0e41\u0e01\u0e49 error \u0e15\u0e32\u0e21\u0e02\u0e49\u0e2d\u0e04\u0e27\u0e32\u0e21\u0e17\u0e35\u0e48\u0e04\u0e38\u0e13\u0e27\u0e32\u0e07\u0e21\u0e32"],
    ["Fix a wrong result, given the steps and what you expected", "\u0e41\u0e01\u0e49\u0e1c\u0e25\u0e25\u0e31\u0e1e\u0e18\u0e4c\u0e17\u0e35\u0e48\u0e1c\u0e34\u0e14 \u0e15\u0e32\u0e21\u0e02\u0e31\u0e49\u0e19\u0e15\u0e2d\u0e19\u0e41\u0e25\u0e30\u0e1c\u0e25\u0e17\u0e35\u0e48\u0e04\u0e38\u0e13\u0e04\u0e32\u0e14\u0e44\u0e27\u0e49"],
    ["Run the tests and fix the first failure", "\u0e23\u0e31\u0e19\u0e40\u0e17\u0e2a\u0e15\u0e4c\u0e41\u0e25\u0e49\u0e27\u0e41\u0e01\u0e49\u0e15\u0e31\u0e27\u0e41\u0e23\u0e01\u0e17\u0e35\u0e48\u0e44\u0e21\u0e48\u0e1c\u0e48\u0e32\u0e19"],
    ["Fix the build, type and lint errors", "\u0e41\u0e01\u0e49 error \u0e08\u0e32\u0e01 build, type \u0e41\u0e25\u0e30 lint"]
  ],
  looks: [
    ["Match a screenshot or mockup that you supply", "\u0e1b\u0e23\u0e31\u0e1a\u0e43\u0e2b\u0e49\u0e15\u0e23\u0e07\u0e01\u0e31\u0e1a\u0e20\u0e32\u0e1e\u0e2b\u0e19\u0e49\u0e32\u0e08\u0e2d\u0e2b\u0e23\u0e37\u0e2d mockup \u0e17\u0e35\u0e48\u0e04\u0e38\u0e13\u0e2a\u0e48\u0e07\u0e21\u0e32"],
    ["Fix spacing and alignment on one screen", "\u0e41\u0e01\u0e49\u0e23\u0e30\u0e22\u0e30\u0e2b\u0e48\u0e32\u0e07\u0e41\u0e25\u0e30\u0e01\u0e32\u0e23\u0e08\u0e31\u0e14\u0e41\u0e19\u0e27\u0e43\u0e19\u0e2b\u0e19\u0e49\u0e32\u0e40\u0e14\u0e35\u0e22\u0e27"],
    ["Make colours and type consistent on one screen", "\u0e1b\u0e23\u0e31\u0e1a\u0e2a\u0e35\u0e41\u0e25\u0e30\u0e15\u0e31\u0e27\u0e2d\u0e31\u0e01\u0e29\u0e23\u0e43\u0e19\u0e2b\u0e19\u0e49\u0e32\u0e40\u0e14\u0e35\u0e22\u0e27\u0e43\u0e2b\u0e49\u0e40\u0e02\u0e49\u0e32\u0e01\u0e31\u0e19"],
    ["Make one screen work at phone width", "\u0e17\u0e33\u0e43\u0e2b\u0e49\u0e2b\u0e19\u0e49\u0e32\u0e40\u0e14\u0e35\u0e22\u0e27\u0e43\u0e0a\u0e49\u0e07\u0e32\u0e19\u0e44\u0e14\u0e49\u0e1a\u0e19\u0e08\u0e2d\u0e21\u0e37\u0e2d\u0e16\u0e37\u0e2d"]
  ],
  speed: [
    ["Profile one slow page or endpoint that you name", "\u0e27\u0e31\u0e14\u0e2b\u0e32\u0e08\u0e38\u0e14\u0e0a\u0e49\u0e32\u0e02\u0e2d\u0e07\u0e2b\u0e19\u0e49\u0e32\u0e2b\u0e23\u0e37\u0e2d endpoint \u0e17\u0e35\u0e48\u0e04\u0e38\u0e13\u0e23\u0e30\u0e1a\u0e38"],
    ["Find repeated or unindexed database queries", "\u0e2b\u0e32\u0e04\u0e34\u0e27\u0e23\u0e35\u0e17\u0e35\u0e48\u0e0b\u0e49\u0e33\u0e2b\u0e23\u0e37\u0e2d\u0e44\u0e21\u0e48\u0e21\u0e35 index"],
    ["Cut start-up time or bundle size", "\u0e25\u0e14\u0e40\u0e27\u0e25\u0e32\u0e40\u0e23\u0e34\u0e48\u0e21\u0e15\u0e49\u0e19\u0e2b\u0e23\u0e37\u0e2d\u0e02\u0e19\u0e32\u0e14 bundle"],
    ["Cut memory use in one process", "\u0e25\u0e14\u0e01\u0e32\u0e23\u0e43\u0e0a\u0e49\u0e2b\u0e19\u0e48\u0e27\u0e22\u0e04\u0e27\u0e32\u0e21\u0e08\u0e33\u0e02\u0e2d\u0e07\u0e42\u0e1b\u0e23\u0e40\u0e0b\u0e2a\u0e40\u0e14\u0e35\u0e22\u0e27"]
  ],
  tidy: [
    ["Split the largest file or function", "\u0e41\u0e22\u0e01\u0e44\u0e1f\u0e25\u0e4c\u0e2b\u0e23\u0e37\u0e2d\u0e1f\u0e31\u0e07\u0e01\u0e4c\u0e0a\u0e31\u0e19\u0e17\u0e35\u0e48\u0e43\u0e2b\u0e0d\u0e48\u0e17\u0e35\u0e48\u0e2a\u0e38\u0e14"],
    ["Merge duplicated logic in one module", "\u0e23\u0e27\u0e21\u0e42\u0e04\u0e49\u0e14\u0e17\u0e35\u0e48\u0e0b\u0e49\u0e33\u0e01\u0e31\u0e19\u0e43\u0e19\u0e42\u0e21\u0e14\u0e39\u0e25\u0e40\u0e14\u0e35\u0e22\u0e27"],
    ["Remove unused code and dependencies", "\u0e25\u0e1a\u0e42\u0e04\u0e49\u0e14\u0e41\u0e25\u0e30 dependency \u0e17\u0e35\u0e48\u0e44\u0e21\u0e48\u0e44\u0e14\u0e49\u0e43\u0e0a\u0e49"]
  ]
};
function optionsFor(aim, inThai) {
  return BY_AIM[aim].map(([english3, thai2]) => inThai ? thai2 : english3);
}

// src/steer/routing/own-words.ts
var PASTED_LINE = /^(?:[+>$\u276f\u279c\u2502|{}<\u2717\u2715\u00d7\u25cf\u23bf]|@@|\[[^\]]{2,60}\]|\d{4}[-/]\d\d|\d\d?:\d\d:|\d{1,3}\.\d{1,3}\.\d|[A-Z][a-z]{2} +\d+ \d\d:|at \S+(?: \(|:\d)|File "|Traceback|Caused by|npm (?:ERR|WARN|error)|(?:INFO|DEBUG|TRACE|WARN(?:ING)?|ERROR|FATAL|FAIL(?:ED)?|PASS)\b|(?:[Ee]rror|[Ww]arning|fatal|panic|info|debug)[:[]|[\w./\\-]+:\d+:|\w+=\S|(?:import|from|const|def|class|function) \S+ ?(?:[=({:]|from |import ))/;
var PASTE_WITHIN_LINE = /\b(?:[A-Z]\w{1,40}(?:Error|Exception):|\d{4}-\d\d-\d\d[T ]\d\d:|Traceback \()|\[\d\d:\d\d/;
var CRASH = /[a-z](?:Error|Exception)\b|Traceback|\bE(?:NOENT|ACCES|CONN|ADDR)|[Cc]annot (?:read|find)|is not (?:def|a func)|^at \S{1,300}(?:\(| \(|:\d)/m;
var FAILURE = /\b(?:error|err!|fatal|fail(?:ed|ure)?|panic|exception|denied|not found)(?![a-z])/i;
var QUOTATION = /`[^`\n]{1,300}`|"[^"]{1,300}"|(?<!\w)'[^'\n]{1,200}'(?!\w)|\u201c[^\u201c\u201d]{1,300}\u201d|\u00ab[^\u00ab\u00bb]{1,300}\u00bb|\u300c[^\u300c\u300d]{1,300}\u300d/g;
var HEADING_MARK = /^#{1,6} /gm;
function ends(text, head, tail) {
  if (text.length <= head + tail) return text;
  const last = text.slice(-tail);
  const lineStart = last.trimEnd().indexOf("\n") + 1;
  return `${text.slice(0, head)}
${last.slice(lineStart)}`;
}
var isCode = (line) => line.endsWith("{") || line.endsWith(");") || line.endsWith("};");
function separate(text) {
  const own = [];
  const pasted = [];
  const lines = text.split("\n");
  let fenced = false;
  let inDiff = false;
  let inPaste = false;
  for (const [number, raw] of lines.entries()) {
    const parts = raw.replaceAll("~~~", "```").replaceAll('"""', "```").split("```");
    for (const [place, part] of parts.entries()) {
      if (place > 0) fenced = !fenced;
      const line = part.trim();
      if (!line) continue;
      const first = part.charAt(0);
      const opensDiff = line.startsWith("diff --git") || line.startsWith("@@ ") || line.startsWith("--- a/");
      const removedLine = first === "-" && lines[number + 1]?.startsWith("+") === true;
      inDiff = opensDiff || removedLine || first === "+" || inDiff && ("- ".includes(first) || line.startsWith("index "));
      if (inDiff) {
        pasted.push("");
        continue;
      }
      inPaste = fenced || inPaste && place === 0 && " 	".includes(first) || isCode(line) || PASTED_LINE.test(line);
      const cut = inPaste ? 0 : line.search(PASTE_WITHIN_LINE);
      if (cut !== 0) own.push(cut < 0 ? line : line.slice(0, cut));
      if (cut >= 0) pasted.push(line.slice(cut));
    }
  }
  return { own, pasted };
}
function ownWords(prompt) {
  const { own, pasted } = separate(ends(prompt, 5e3, 1500).replaceAll("\u00a7", " ").replaceAll("[Image #", " image #"));
  const written = ends(own.join("\n"), 1e3, 400);
  const paste = pasted.join("\n");
  return {
    prose: written.replace(QUOTATION, " \u00a7 ").replace(HEADING_MARK, ""),
    pasted: pasted.length > 0,
    pastedError: CRASH.test(`${paste}
${written}`) || paste !== "" && FAILURE.test(paste)
  };
}
var TITLED_DOCUMENT = /^([^\n]{1,100}:\s{1,6}# [^\n]{1,200})\n/;
function requestWords(prompt) {
  const opening = TITLED_DOCUMENT.exec(prompt)?.[1];
  return opening ? { prose: ownWords(opening).prose, pasted: true, pastedError: false } : ownWords(prompt);
}

// src/steer/routing/objects.ts
var FIRM_TOPIC = 2;
var PLAIN_TOPIC = 2.5;
var TELLING = 4;
var REACH = 36;
var headLast = ({ words }) => words.charCodeAt(0) >= 12352;
var isNoun = ({ cue, use }) => cue.role === "topic" || cue.role === "symptom" || cue.role === "action" && use !== "request";
function objectOf(verb, hits) {
  const { yieldsTo = [], yieldsEasily, role, kind } = verb.cue;
  const makesNew = kind === "feature" && !yieldsEasily;
  const reach = makesNew || kind === "chore" ? REACH : 2 * REACH;
  const near = hits.filter(
    (hit) => hit !== verb && hit.clause === verb.clause && (hit.start > verb.start || headLast(verb)) && Math.abs(hit.start - verb.end) <= reach && isNoun(hit)
  );
  if (headLast(verb)) near.reverse();
  const accepted = ({ cue }) => yieldsTo.includes(cue.kind) && (yieldsEasily === true || cue.weight >= FIRM_TOPIC);
  if (makesNew) return near.slice(0, 1).find(accepted);
  const confirms = ({ cue }) => role === "action" && cue.kind === kind && cue.weight >= TELLING;
  const objects = near.filter((hit) => accepted(hit) || confirms(hit));
  const [first] = objects;
  const givesWay = first?.cue.kind === "feature" || first?.cue.kind === "devops";
  return givesWay && objects.find(({ cue }) => cue.weight >= PLAIN_TOPIC && cue.kind !== "feature") || first;
}
function earlierSubject(verb, hits) {
  const { role, weight, yieldsTo = [] } = verb.cue;
  const endsClause = !hits.some((hit) => hit.clause === verb.clause && hit.start > verb.start);
  if (role !== "verb" || weight >= TELLING || !endsClause) return void 0;
  return hits.findLast(
    ({ cue, clause }) => clause === verb.clause - 1 && cue.weight >= PLAIN_TOPIC && !isVerb(cue) && yieldsTo.includes(cue.kind)
  );
}
var decidingObject = (verb, hits) => verb.cue.yieldsTo && (objectOf(verb, hits) ?? earlierSubject(verb, hits));

// src/steer/routing/votes.ts
var VERB_WITH_OBJECT = 5.5;
var VERB_WITH_FAINT_OBJECT = 3.4;
var QUESTION_MARK = 3.4;
var ANSWER = 3.9;
var PASTED_ERROR = 5;
var PASTED_ERROR_BESIDE_REQUEST = 2;
var isAsking = (cue) => cue.role === "ask" || cue.role === "opener";
var unspaced = ({ words }) => isUnspaced(words.charCodeAt(0));
function force(hit, marked) {
  const requested = hit.use === "request";
  switch (hit.cue.role) {
    case "action":
    case "verb":
      if (requested) return 1;
      if (hit.use === "past") return 0.2;
      if (unspaced(hit)) return 0.8;
      return hit.cue.role === "action" ? 0.5 : 0.25;
    case "ask":
      return requested || marked || unspaced(hit) ? 1 : 0.45;
    case "opener":
      return requested ? marked ? 1 : 0.6 : 0;
    case "topic":
      return hit.words.startsWith("\u00a7") ? 0 : 1;
    case "symptom":
      return 1;
  }
}
function underVerb({ cue }, verb) {
  if (!verb || isVerb(cue) || isAsking(cue)) return 1;
  if (cue.role === "topic") return verb.use === "past" && verb.cue.kind !== "bug-fix" ? 0.6 : 1;
  return verb.use === "request" && verb.cue.kind === "feature" && cue.kind === "bug-fix" ? 0.5 : 1;
}
function voteOf(hit, hits, pastedError) {
  const { cue, words } = hit;
  const object = decidingObject(hit, hits);
  const points = Math.max(cue.weight, VERB_WITH_OBJECT);
  if (object) {
    const { kind, weight, mode } = object.cue;
    const faint = kind === "feature" && weight < 2;
    return { kind, points: faint ? VERB_WITH_FAINT_OBJECT : points, words: [words, object.words], mode };
  }
  const aboutError = pastedError && (isAsking(cue) || cue.yieldsTo?.includes("bug-fix"));
  if (aboutError) return { kind: "bug-fix", points, words: [words] };
  return { kind: cue.kind, points: cue.weight, words: [words], mode: cue.mode };
}
function saysNothing({ cue }, { points, words }, answers) {
  if (cue.role !== "verb") return cue.role === "opener";
  return points < TELLING || answers && words.length === 1;
}
function collectVotes({ hits, questions, answers }, pastedError, terse) {
  const votes = [];
  const asking = /* @__PURE__ */ new Set();
  const requesting = /* @__PURE__ */ new Set();
  let verb;
  for (const hit of hits) {
    if (isVerb(hit.cue) || verb?.clause !== hit.clause) verb = isVerb(hit.cue) ? hit : void 0;
    let factor = force(hit, questions.has(hit.sentence)) * underVerb(hit, verb);
    if (factor === 0) continue;
    const vote = voteOf(hit, hits, pastedError);
    if (terse && saysNothing(hit, vote, answers)) continue;
    const leads = factor > 0.5 && (isVerb(hit.cue) || isAsking(hit.cue));
    const inQuestion = asking.has(hit.clause) && !isAsking(hit.cue);
    if (inQuestion) factor *= hit.cue.role === "symptom" ? 0.7 : 0.5;
    else if (leads && requesting.size > 0) factor *= 0.8;
    if (leads && vote.kind === "question") asking.add(hit.clause);
    if (leads && vote.points >= TELLING && (hit.use === "request" || isAsking(hit.cue))) requesting.add(hit.sentence);
    votes.push({ ...vote, points: vote.points * factor, passing: !leads && hit.cue.role !== "symptom" });
  }
  if (!terse && [...questions].some((sentence) => !requesting.has(sentence))) {
    votes.push({ kind: "question", points: QUESTION_MARK, words: ["?"] });
  }
  if (answers) votes.push({ kind: "chore", points: ANSWER, words: [] });
  if (pastedError) {
    const points = requesting.size > 0 ? PASTED_ERROR_BESIDE_REQUEST : PASTED_ERROR;
    votes.push({ kind: "bug-fix", points, words: ["a pasted error"] });
  }
  return votes;
}

// src/steer/routing/score.ts
var TERSE_WORDS = 4;
var SHORT_WORDS = 9;
var LONG_WORDS = 30;
var ENOUGH_SHORT = 2.5;
var ENOUGH = 3.9;
var MARGIN = 0.5;
var MARGIN_LONG = 1.5;
var WEAK_RIVAL = 0.6;
function tally(votes) {
  return votes.reduce((sum, { points }, rank2) => sum + points * (rank2 === 0 ? 1 : 0.3 / rank2), 0);
}
function rank(reading, pastedError, wordCount2) {
  const byKind = /* @__PURE__ */ new Map();
  const seen = /* @__PURE__ */ new Set();
  for (const vote of collectVotes(reading, pastedError, wordCount2 < TERSE_WORDS).sort((a, b) => b.points - a.points)) {
    const key = `${vote.kind} ${vote.words.at(-1)}`;
    if (!seen.has(key)) byKind.set(vote.kind, [...byKind.get(vote.kind) ?? [], vote]);
    seen.add(key);
  }
  return [...byKind].map(([kind, votes]) => ({ kind, votes, points: tally(votes) })).sort((a, b) => b.points - a.points);
}
var AKIN = {
  "bug-fix": ["ui", "review", "devops", "test", "perf"],
  feature: ["ui"]
};
var inPassing = ({ votes }) => votes.every(({ passing }) => passing);
function doubt(best, other) {
  const akin = AKIN[best.kind]?.includes(other.kind) || AKIN[other.kind]?.includes(best.kind);
  return other.points * (akin || inPassing(other) && !inPassing(best) ? WEAK_RIVAL : 1);
}
function decide(reading, pastedError, wordCount2) {
  const [best, ...others] = rank(reading, pastedError, wordCount2);
  if (!best || best.kind === "chore") return null;
  const rival = Math.max(0, ...others.map((other) => doubt(best, other)));
  const needed = wordCount2 < SHORT_WORDS ? ENOUGH_SHORT : ENOUGH;
  const margin = wordCount2 < LONG_WORDS ? MARGIN : MARGIN_LONG;
  if (best.points < needed || best.points - rival < margin) return null;
  const words = best.votes.flatMap((vote) => vote.words).filter((word) => !word.startsWith("\u00a7"));
  return { kind: best.kind, mode: best.votes[0]?.mode, matched: [...new Set(words)] };
}

// src/steer/routing/typos.ts
var TARGETS = "refactor review rename explain implement security migration migrate optimize performance deploy document documentation vulnerability investigate update layout question readme broken".split(" ");
var SHORT_SLIPS = /* @__PURE__ */ new Map([
  ["fxi", "fix"],
  ["fiz", "fix"],
  ["ifx", "fix"],
  ["eror", "error"],
  ["erorr", "error"],
  ["errror", "error"],
  ["tset", "test"],
  ["tets", "test"],
  ["aduit", "audit"],
  ["audti", "audit"],
  ["craete", "create"],
  ["creat", "create"],
  ["waht", "what"]
]);
var REAL_WORDS = /* @__PURE__ */ new Set(["reactor", "redactor", "broker", "migrator", "optimizer", "broke"]);
function isOneSlipFrom(word, target) {
  let same = 0;
  while (same < target.length && word[same] === target[same]) same++;
  if (same === target.length) return false;
  const rest = word.slice(same + 1);
  const swapped = word[same] === target[same + 1] && word[same + 1] === target[same];
  return rest === target.slice(same + 1) || rest === target.slice(same) || word.slice(same) === target.slice(same + 1) || swapped && word.slice(same + 2) === target.slice(same + 2);
}
function correct(word) {
  const known = SHORT_SLIPS.get(word);
  if (known) return known;
  if (word.length < 5 || REAL_WORDS.has(word) || TARGETS.includes(word)) return word;
  for (const target of TARGETS) {
    if (target[0] === word[0] && Math.abs(target.length - word.length) < 2 && isOneSlipFrom(word, target))
      return target;
  }
  return word;
}
var correctTypos = (text) => text.split(" ").map(correct).join(" ");

// src/steer/routing/user-keywords.ts
var joins = (char) => char !== "" && ("0123456789_-/\\@\u00a7".includes(char) || char.toLowerCase() !== char.toUpperCase());
function standsAlone(text, start, end) {
  const dotted = (dot, step) => text[dot] === "." && joins(text.charAt(dot + step));
  const opens = isUnspaced(text.charCodeAt(start)) || !(joins(text.charAt(start - 1)) || dotted(start - 1, -1));
  const closes = isUnspaced(text.charCodeAt(end - 1)) || !(joins(text.charAt(end)) || dotted(end, 1));
  return opens && closes;
}
var lower = (text) => text.replaceAll("\u0130", "i").toLowerCase();
function markKeywords(prose, keywords) {
  const used = /* @__PURE__ */ new Map();
  let text = prose;
  let searched = lower(text);
  for (const keyword of keywords.toSorted((a, b) => b.phrase.length - a.phrase.length)) {
    const phrase = lower(foldWidth(keyword.phrase.trim()));
    if (!phrase) continue;
    const token = `\u00a7\u00a7${used.size}`;
    for (let at = searched.indexOf(phrase); at >= 0; at = searched.indexOf(phrase, at + 1)) {
      if (!standsAlone(searched, at, at + phrase.length)) continue;
      text = `${text.slice(0, at)} ${token} ${text.slice(at + phrase.length)}`;
      searched = lower(text);
      used.set(token, keyword);
      at += token.length;
    }
  }
  return { text, used };
}
function strongest(found) {
  const weight = (keyword) => keyword.weight ?? 1;
  const totals = /* @__PURE__ */ new Map();
  for (const keyword of found) totals.set(keyword.kind, (totals.get(keyword.kind) ?? 0) + weight(keyword));
  const total = (keyword) => totals.get(keyword.kind) ?? 0;
  return found.toSorted((a, b) => total(b) - total(a) || weight(b) - weight(a))[0];
}

// src/steer/routing/vague-words.ts
var AIMS = ["looks", "speed", "tidy", "review", "fix", "improve"];
var english2 = {
  looks: `nicer, prettier, it pretty, beautiful, beautify, look good, look nice, look better, look great, look modern,
    look professional, look more professional, look more modern, better ui, better ux, improve ui, improve the ui,
    improve ux, improve the ux, improve the design, improve the look`,
  speed: `faster, speed up, optimize, optimise, optimization, optimizations, more efficient, better performance,
    improve performance, improve the performance, more performant`,
  tidy: `refactor, clean, cleanup, cleaner, tidy, simplify, simpler, organize, organise, reorganize, reorganise,
    restructure, more organized, more organised, more maintainable, more readable, declutter`,
  review: `check, review, audit, look at, take a look, have a look, look over, look through, look around, go through,
    go over, analyze, analyse, analysis, scan, inspect, examine, evaluate, assess, assessment, critique, roast,
    deep dive, once-over, code review`,
  fix: "fix, debug, repair",
  improve: `improve, improvement, better, enhance, enhancement, polish, modernize, modernise, refine, overhaul, revamp,
    production ready, production-ready, more robust, more professional, next level`,
  whole: `project, codebase, code base, code-base, repo, repository, monorepo, whole app, entire app, my app,
    our app, this app, the app, whole application, entire application, my application, our application,
    this application, the application, whole system, entire system, whole site, entire site, my site, my website,
    our website, this website, the website, whole website, entire website, all the code, all code, all my code,
    all of the code, whole code, entire code, all files, all the files, all folders, every file, whole thing`,
  anything: `improvements, enhancements, any issue, any bug, any problem, any error, be improved, what to improve,
    ways to improve, how to improve, can improve, could improve, be better, done better, potential issue,
    potential bug, potential problem, possible issue, possible bug, code smell, weaknesses, low hanging fruit,
    low-hanging fruit, quick wins, think of this project, think about this project`,
  seek: "find, look for, search for, identify, suggest, propose, recommend, spot, hunt for",
  flaws: `bugs, issues, problems, mistakes, flaws, inconsistencies, gaps, anything, whatever, suggestions,
    recommendations, feedback, what you think, your thoughts, your opinion, best practice, tech debt, technical debt,
    inefficiencies, shortcomings, weak spot, pain point, red flag, anti-pattern, bad practice, errors`,
  concern: `security, vulnerab*, test, test coverage, documentation, docs, accessibility, scalability, reliability,
    error handling, edge case, dead code, unused code, duplicat*, redundan*, dependencies, naming, bottleneck`,
  pointer: `that, those, these, them, they, ok, okay, yes, yeah, no, sure, again, also, too, now, then, still, next,
    first, other, one, done, go ahead, your, last, error, the issues, the problems, this issue, this bug,
    the feedback, the errors`,
  specific: `add, create, implement, build, write, generate, install, deploy, commit, push, merge, rename, migrate,
    convert, replace, run, document, explain, describe, summarize, summarise, summary, overview, it does, works,
    is about, how does, why, crash, fail, broken, not work, doesnt, cant, cannot, wont, slow, wrong with the, diff,
    change, branch, pr, staged, image, screenshot, attached, above, below, the following, the review, this review,
    the audit, the check, checks, reviews, the fix, this fix, fixes, the scan, the analysis, the cleanup,
    the refactor, check out the, check if, check whether, check that, dont, not, focus, especially, specifically,
    only, let me check, let me look, let me review, i will, ill, is up, is the repo, is the project, much better,
    the list, the report, the logic, the implementation`,
  and: "and",
  the: "the, this, my, our",
  padding: `please, pls, plz, can, could, would, should, will, might, may, you, u, help, me, i, im, id, ive, we, us,
    want, need, like, to, lets, let, make, it, its, itself, a, an, some, bit, little, up, at, or, but, so, of, in, on,
    for, with, from, about, as, if, into, through, across, is, are, be, there, here, have, has, do, get, give, tell,
    show, know, see, think, feel, fit, what, whats, which, how, where, all, any, every, everything, something, entire,
    whole, overall, general, generally, full, fully, complete, completely, comprehensive, thorough, thoroughly, deep,
    deeply, detailed, detail, depth, in-depth, careful, carefully, quick, quickly, very, really, well, good, great,
    best, current, currently, existing, possible, potential, needed, necessary, code, source, app, application,
    system, site, website, backend, frontend, file, folder, thing, stuff, area, way, room, opportunit*, idea, bug,
    issue, problem, quality, performance, structure, architecture, organization, maintainability, readability,
    efficiency, state, wrong, missing, ui, ux, more, much, look, just, hi, hey, hello, claude, thanks, thank, perform,
    conduct, provide, read, understand, explore, take, take your time, even, try, going, ultrathink, think hard,
    senior, expert, engineer, developer, act, mess, messy, honest, following, follow, modern, user friendly,
    user-friendly, ugly, bad, correct, properly, is ok, looks ok, make sure, ensure, continue, keep, list, report,
    point out, found, come across, standard, professional, robust, solid, logic, implementation, where needed, aspect,
    line by line, top to bottom, end to end, such as, including, etc, else, both, each, than, by, it all, been, being,
    was, seem, around, out, over, worth, important, critical, major, minor, obvious, biggest, prioritize, prioritise,
    actionable, brutal, brutally, honestly, critically, systematically, extensive, holistic, closely, kindly, maybe,
    sense, strengths, come up with, software, program, consistent, consistency, usability, user experience,
    functionality, a plan`
};
var spanish = {
  looks: "bonito, bonita, se vea mejor, se vea bien",
  speed: "optimiza, optimizar, optimizalo, mas rapido, mas rapida",
  tidy: "refactoriza, refactorizar, limpia, limpiar, limpialo, ordena, organiza, simplifica",
  review: `revisa, revisar, revises, revisalo, analiza, analizar, analices, audita, auditar, auditoria, evalua,
    examina, echa un vistazo, una revision, un analisis`,
  fix: "arregla, arreglar, arreglalo, corrige, corregir, corrigelo",
  improve: "mejora, mejorar, mejoralo, mejorala, mejores, mejor",
  whole: `proyecto, repositorio, toda la aplicacion, toda la app, todo el codigo, base de codigo, mi aplicacion, mi app,
    todos los archivos`,
  anything: "mejoras, sugerencias, cualquier error, cualquier problema, puede mejorar, posibles errores",
  seek: "busca, buscar, encuentra, sugiere, propon, identifica",
  flaws: "errores, problemas, fallos",
  pointer: "eso, vale, ahora, otra vez, tambien, si",
  specific: "agrega, anade, crea, crear, implementa, escribe, explica, explicame, falla, no funciona, seguridad",
  and: "y",
  padding: `hola, por favor, puedes, podrias, quiero, necesito, haz, hazlo, dime, dame, que, se, vea, mas, esto, este,
    esta, el, la, los, las, lo, un, una, mi, todo, todos, toda, codigo, aplicacion, un poco, de, del, al, en, para,
    como, hay, posibles, completo, completa, fondo, rendimiento, calidad, estructura, encuentres, veas, sea,
    necesario, algun, actual, estado, arquitectura, entero`
};
var portuguese = {
  looks: "mais bonito, mais bonita",
  speed: "otimize, otimiza, otimizar, mais rapido",
  tidy: "refatore, refatora, refatorar, limpe, limpa, limpar, simplifique",
  review: `revise, revisao, analise, analisa, analisar, verifique, verifica, verificar, avalie, audite,
    uma olhada`,
  fix: "arrume, arruma, arrumar, corrija, corrigir, conserte, conserta, consertar",
  improve: "melhore, melhora, melhorar, melhor, aprimore",
  whole: "projeto, todo o codigo, toda a aplicacao, todo o sistema, meu app, todos os arquivos",
  anything: "melhorias, sugestoes, ser melhorado, qualquer erro, qualquer problema, possiveis erros",
  seek: "encontre, procure, busque, sugira, identifique, aponte",
  flaws: "erros, falhas",
  pointer: "agora, de novo, novamente, tambem, sim",
  specific: "adicione, crie, criar, implemente, escreva, explique, nao funciona, seguranca",
  and: "e",
  padding: `ola, oi, pode, voce, quero, preciso, faca, deixe, deixa, diga, veja, mais, isso, isto, esse, essa, neste,
    nesse, desse, deste, o, os, um, uma, meu, minha, tudo, inteiro, aplicacao, um pouco, da, na, em, possiveis, geral,
    desempenho, qualidade, estrutura, encontrar, necessario, algum, atual, arquitetura, ha`
};
var french = {
  looks: "plus joli, plus jolie, plus beau, plus belle, embellis",
  speed: "optimiser, optimisez, optimise-le, plus rapide",
  tidy: "nettoie, nettoyer, nettoyez, refactorise, refactoriser, simplifie, plus propre",
  review: `verifie, verifier, verifiez, analyser, analysez, auditer, examiner, evalue, relis, revue, regarde,
    jette un oeil`,
  fix: "corriger, corrigez, repare, reparer",
  improve: "ameliore, ameliorer, ameliorez, ameliore-le, amelioration, mieux, meilleur",
  whole: `projet, depot, tout le code, base de code, toute l application, mon application, mon app, mon site,
    tous les fichiers`,
  anything: "ameliorations, d amelioration, etre ameliore",
  seek: "trouve, trouver, cherche, chercher, suggere, identifie",
  flaws: "erreurs, problemes, bogues",
  pointer: "oui, maintenant, encore, aussi",
  specific: "ajoute, ajouter, cree, creer, ecris, pourquoi, plante, pas, securite",
  and: "et",
  padding: `bonjour, salut, merci, stp, svp, s il te plait, s il vous plait, peux-tu, pouvez-vous, peux, peut, tu, je,
    veux, voudrais, fais, faire, rends, rends-le, dis-moi, moi, ca, ce, cette, ceci, qui, le, les, des, du, une, mon,
    ma, tout, tous, toute, dans, sur, pour, peu, plus, entier, complet, possibles, pistes, l, d, ensemble, qualite,
    trouves, est, y, actuel, etat, faut, pourrait`
};
var german = {
  looks: "schoner, hubscher, besser aussehen",
  speed: "optimiere, optimieren, optimier, schneller",
  tidy: "raume, raum, aufraumen, bereinige, refaktoriere, vereinfache, sauberer",
  review: `prufe, pruf, prufen, uberprufe, uberprufen, analysiere, analysieren, untersuche, bewerte, schau, schaue,
    anschauen, ansehen, checke`,
  fix: "behebe, beheben, repariere, korrigiere",
  improve: "verbessere, verbessern, verbesser, besser, uberarbeite",
  whole: `projekt, projekts, codebasis, ganzen code, gesamten code, ganze app, gesamte app, gesamte anwendung,
    meine app, alle dateien`,
  anything: "verbesserungen, verbesserungsvorschlag*, verbesserungsmoglichkeiten, verbesserungspotenzial, vorschlage",
  seek: "finde, finden, suche, such, schlage, schlag",
  flaws: "fehler, fehlern, probleme, problemen, schwachen",
  pointer: "ja, jetzt, nochmal, auch",
  specific: "fuge, erstelle, implementiere, schreibe, erklare, warum, nicht, sturzt, sicherheit",
  and: "und",
  padding: `hallo, danke, bitte, kannst, konntest, kann, konnte, du, dir, ich, mir, man, wir, mochte, mach, mache,
    machen, sag, gib, mal, es, das, den, die, der, dem, dies, dieses, diesem, diesen, mein, meine, meinen, meinem,
    ein, eine, alles, alle, ganze, gesamte, komplette, grundlich, auf, nach, vor, fur, was, etwas, bisschen, mogliche,
    moglichen, anwendung, qualitat, sind, ist, gibt, ob, wo, wie, zu, im, findest, aktuellen, struktur, sie`
};
var russian = {
  looks: "\u043a\u0440\u0430\u0441\u0438\u0432*",
  speed: "\u043e\u043f\u0442\u0438\u043c\u0438\u0437\u0438\u0440*, \u0443\u0441\u043a\u043e\u0440*, \u0431\u044b\u0441\u0442\u0440\u0435\u0435",
  tidy: "\u043e\u0442\u0440\u0435\u0444\u0430\u043a\u0442\u043e\u0440*, \u0440\u0435\u0444\u0430\u043a\u0442\u043e\u0440\u0438\u043d\u0433, \u043f\u043e\u0447\u0438\u0441\u0442*, \u0443\u043f\u0440\u043e\u0441\u0442*, \u043d\u0430\u0432\u0435\u0434\u0438 \u043f\u043e\u0440\u044f\u0434\u043e\u043a",
  review: "\u043f\u0440\u043e\u0432\u0435\u0440\u044c*, \u043f\u0440\u043e\u0432\u0435\u0440\u0438\u0442\u044c, \u043f\u043e\u0441\u043c\u043e\u0442\u0440*, \u0440\u0435\u0432\u044c\u044e, \u043f\u0440\u043e\u0430\u043d\u0430\u043b\u0438\u0437\u0438\u0440*, \u0430\u043d\u0430\u043b\u0438\u0437, \u0430\u0443\u0434\u0438\u0442, \u043e\u0446\u0435\u043d\u0438*",
  fix: "\u0438\u0441\u043f\u0440\u0430\u0432\u044c*, \u0438\u0441\u043f\u0440\u0430\u0432\u0438\u0442\u044c, \u043f\u043e\u0447\u0438\u043d\u0438*",
  improve: "\u0443\u043b\u0443\u0447\u0448\u0438*, \u043b\u0443\u0447\u0448\u0435, \u0434\u043e\u0440\u0430\u0431\u043e\u0442\u0430*",
  whole: "\u043f\u0440\u043e\u0435\u043a\u0442*, \u0440\u0435\u043f\u043e\u0437\u0438\u0442\u043e\u0440\u0438*, \u0432\u0441\u0435 \u043f\u0440\u0438\u043b\u043e\u0436\u0435\u043d\u0438\u0435, \u0432\u0435\u0441\u044c \u043a\u043e\u0434, \u043a\u043e\u0434\u043e\u0432\u0443\u044e \u0431\u0430\u0437\u0443, \u043a\u043e\u0434\u043e\u0432\u043e\u0439 \u0431\u0430\u0437\u0435, \u043a\u043e\u0434\u043e\u0432\u043e\u0439 \u0431\u0430\u0437\u044b, \u0432\u0441\u0435 \u0444\u0430\u0439\u043b\u044b",
  anything: "\u0443\u043b\u0443\u0447\u0448\u0435\u043d\u0438*, \u043c\u043e\u0436\u043d\u043e \u0443\u043b\u0443\u0447\u0448\u0438\u0442\u044c, \u0440\u0435\u043a\u043e\u043c\u0435\u043d\u0434\u0430\u0446\u0438*, \u0441\u043b\u0430\u0431\u044b\u0435 \u043c\u0435\u0441\u0442\u0430",
  seek: "\u043d\u0430\u0439\u0434\u0438*, \u043d\u0430\u0439\u0442\u0438, \u043f\u043e\u0438\u0449\u0438*, \u043f\u0440\u0435\u0434\u043b\u043e\u0436\u0438*",
  flaws: "\u0431\u0430\u0433\u0438, \u043e\u0448\u0438\u0431\u043a\u0438, \u043f\u0440\u043e\u0431\u043b\u0435\u043c\u044b",
  pointer: "\u0434\u0430, \u043e\u043a, \u0442\u0435\u043f\u0435\u0440\u044c, \u0435\u0449\u0435, \u0441\u043d\u043e\u0432\u0430, \u0442\u043e\u0436\u0435",
  specific: "\u0434\u043e\u0431\u0430\u0432*, \u0441\u043e\u0437\u0434\u0430*, \u043d\u0430\u043f\u0438\u0448\u0438*, \u0440\u0435\u0430\u043b\u0438\u0437\u0443*, \u043e\u0431\u044a\u044f\u0441\u043d\u0438*, \u043f\u043e\u0447\u0435\u043c\u0443, \u043d\u0435, \u043f\u0430\u0434\u0430\u0435\u0442, \u0431\u0435\u0437\u043e\u043f\u0430\u0441\u043d\u043e\u0441\u0442*",
  and: "\u0438",
  padding: `\u043f\u0440\u0438\u0432\u0435\u0442, \u043f\u043e\u0436\u0430\u043b\u0443\u0439\u0441\u0442\u0430, \u0441\u0434\u0435\u043b\u0430\u0439*, \u043f\u0440\u043e\u0432\u0435\u0434\u0438*, \u0441\u043a\u0430\u0436\u0438*, \u0434\u0430\u0439, \u0438\u0437\u0443\u0447\u0438*, \u044d\u0442\u043e, \u044d\u0442\u043e\u0442, \u044d\u0442\u043e\u043c, \u044d\u0442\u043e\u0433\u043e, \u0435\u0433\u043e, \u0432\u0441\u0435, \u0432\u0435\u0441\u044c, \u0432\u0441\u0435\u0433\u043e,
    \u043c\u043e\u0439, \u043c\u043e\u0435\u0433\u043e, \u043c\u043e\u0435\u043c, \u043d\u0430\u0448, \u043c\u043d\u0435, \u043a\u043e\u0434, \u043a\u043e\u0434\u0430, \u043a\u043e\u0434\u0435, \u043f\u0440\u0438\u043b\u043e\u0436\u0435\u043d\u0438\u0435, \u0441\u0430\u0439\u0442, \u0432, \u043d\u0430, \u043f\u043e, \u0434\u043b\u044f, \u0447\u0442\u043e, \u043a\u0430\u043a, \u043c\u043e\u0436\u0435\u0448\u044c, \u043c\u043e\u0436\u043d\u043e, \u043d\u0443\u0436\u043d\u043e,
    \u043d\u0430\u0434\u043e, \u0445\u043e\u0447\u0443, \u043f\u043e\u043b\u043d\u044b\u0439, \u043f\u043e\u043b\u043d\u043e\u0441\u0442\u044c\u044e, \u0432\u043d\u0438\u043c\u0430\u0442\u0435\u043b\u044c\u043d\u043e, \u0432\u043e\u0437\u043c\u043e\u0436\u043d\u044b\u0435, \u043f\u0440\u043e\u0438\u0437\u0432\u043e\u0434\u0438\u0442\u0435\u043b\u044c\u043d\u043e\u0441\u0442\u044c, \u043a\u0430\u0447\u0435\u0441\u0442\u0432\u043e, \u0441\u0442\u0440\u0443\u043a\u0442\u0443\u0440\u0443, \u0438\u0445, \u0435\u0441\u0442\u044c, \u043b\u0438,
    \u0435\u0441\u043b\u0438, \u043a\u0430\u043a\u0438\u0435, \u043d\u0430\u0439\u0434\u0435\u043d\u043d\u044b\u0435, \u0446\u0435\u043b\u0438\u043a\u043e\u043c, \u0441\u043e\u0441\u0442\u043e\u044f\u043d\u0438\u0435, \u0430\u0440\u0445\u0438\u0442\u0435\u043a\u0442\u0443\u0440\u0443`
};
var thai = {
  looks: "\u0e14\u0e39\u0e14\u0e35, \u0e2a\u0e27\u0e22, \u0e2a\u0e27\u0e22\u0e07\u0e32\u0e21, \u0e40\u0e1e\u0e35\u0e49\u0e22\u0e19, \u0e41\u0e1b\u0e25\u0e01",
  speed: "\u0e40\u0e23\u0e47\u0e27\u0e02\u0e36\u0e49\u0e19",
  tidy: "\u0e23\u0e35\u0e41\u0e1f\u0e04\u0e40\u0e15\u0e2d\u0e23\u0e4c, \u0e08\u0e31\u0e14\u0e23\u0e30\u0e40\u0e1a\u0e35\u0e22\u0e1a, \u0e2a\u0e30\u0e2d\u0e32\u0e14",
  review: "\u0e15\u0e23\u0e27\u0e08, \u0e15\u0e23\u0e27\u0e08\u0e2a\u0e2d\u0e1a, \u0e40\u0e0a\u0e47\u0e04, \u0e40\u0e0a\u0e47\u0e01, \u0e23\u0e35\u0e27\u0e34\u0e27, \u0e0a\u0e48\u0e27\u0e22\u0e14\u0e39, \u0e27\u0e34\u0e40\u0e04\u0e23\u0e32\u0e30\u0e2b\u0e4c",
  fix: "\u0e41\u0e01\u0e49, \u0e41\u0e01\u0e49\u0e44\u0e02",
  improve: "\u0e40\u0e2b\u0e21\u0e32\u0e30\u0e2a\u0e21, \u0e1b\u0e23\u0e31\u0e1a, \u0e1b\u0e23\u0e31\u0e1a\u0e1b\u0e23\u0e38\u0e07, \u0e14\u0e35\u0e02\u0e36\u0e49\u0e19",
  whole: "\u0e42\u0e1b\u0e23\u0e40\u0e08\u0e01\u0e15\u0e4c, \u0e42\u0e1b\u0e23\u0e40\u0e08\u0e04, \u0e42\u0e1b\u0e23\u0e40\u0e08\u0e47\u0e04, \u0e42\u0e1b\u0e23\u0e40\u0e08\u0e47\u0e01\u0e15\u0e4c, \u0e17\u0e31\u0e49\u0e07\u0e23\u0e30\u0e1a\u0e1a, \u0e17\u0e31\u0e49\u0e07\u0e41\u0e2d\u0e1b, \u0e17\u0e31\u0e49\u0e07\u0e40\u0e27\u0e47\u0e1a, \u0e42\u0e04\u0e49\u0e14\u0e17\u0e31\u0e49\u0e07\u0e2b\u0e21\u0e14",
  anything: "\u0e04\u0e27\u0e23\u0e1b\u0e23\u0e31\u0e1a\u0e1b\u0e23\u0e38\u0e07, \u0e04\u0e27\u0e23\u0e41\u0e01\u0e49, \u0e02\u0e49\u0e2d\u0e40\u0e2a\u0e19\u0e2d\u0e41\u0e19\u0e30, \u0e2d\u0e30\u0e44\u0e23\u0e1a\u0e49\u0e32\u0e07, \u0e15\u0e23\u0e07\u0e44\u0e2b\u0e19\u0e1a\u0e49\u0e32\u0e07",
  seek: "\u0e2b\u0e32, \u0e41\u0e19\u0e30\u0e19\u0e33",
  flaws: "\u0e1a\u0e31\u0e4a\u0e01, \u0e1b\u0e31\u0e0d\u0e2b\u0e32, \u0e02\u0e49\u0e2d\u0e1c\u0e34\u0e14\u0e1e\u0e25\u0e32\u0e14",
  pointer: "\u0e2d\u0e35\u0e01, \u0e42\u0e2d\u0e40\u0e04, \u0e19\u0e31\u0e49\u0e19",
  specific: "\u0e40\u0e1e\u0e34\u0e48\u0e21, \u0e2a\u0e23\u0e49\u0e32\u0e07, \u0e40\u0e02\u0e35\u0e22\u0e19, \u0e2d\u0e18\u0e34\u0e1a\u0e32\u0e22, \u0e17\u0e33\u0e44\u0e21, \u0e44\u0e21\u0e48\u0e44\u0e14\u0e49, \u0e04\u0e27\u0e32\u0e21\u0e1b\u0e25\u0e2d\u0e14\u0e20\u0e31\u0e22",
  padding: `\u0e0a\u0e48\u0e27\u0e22, \u0e17\u0e33, \u0e43\u0e2b\u0e49, \u0e21\u0e31\u0e19, \u0e2b\u0e19\u0e48\u0e2d\u0e22, \u0e17\u0e35, \u0e17\u0e35\u0e48, \u0e04\u0e23\u0e31\u0e1a, \u0e04\u0e48\u0e30, \u0e04\u0e30, \u0e19\u0e30, \u0e14\u0e49\u0e27\u0e22, \u0e19\u0e35\u0e49, \u0e02\u0e36\u0e49\u0e19, \u0e01\u0e27\u0e48\u0e32, \u0e14\u0e39, \u0e46, \u0e17\u0e31\u0e49\u0e07, \u0e17\u0e31\u0e49\u0e07\u0e2b\u0e21\u0e14, \u0e17\u0e38\u0e01\u0e2d\u0e22\u0e48\u0e32\u0e07, \u0e42\u0e04\u0e49\u0e14, \u0e23\u0e30\u0e1a\u0e1a,
    \u0e40\u0e27\u0e47\u0e1a, \u0e41\u0e2d\u0e1b, \u0e2d\u0e22\u0e32\u0e01, \u0e2b\u0e19\u0e49\u0e32\u0e15\u0e32, \u0e27\u0e48\u0e32, \u0e21\u0e35, \u0e2d\u0e30\u0e44\u0e23, \u0e1a\u0e49\u0e32\u0e07, \u0e43\u0e19, \u0e02\u0e2d\u0e07, \u0e41\u0e25\u0e30, \u0e41\u0e25\u0e49\u0e27, \u0e08\u0e38\u0e14, \u0e1a\u0e2d\u0e01, \u0e44\u0e14\u0e49, \u0e44\u0e2b\u0e21, \u0e04\u0e27\u0e23, \u0e15\u0e23\u0e07\u0e44\u0e2b\u0e19`
};
var chinese = {
  looks: "\u7f8e\u5316, \u597d\u770b, \u7f8e\u89c2",
  speed: "\u66f4\u5feb, \u4f18\u5316\u6027\u80fd, \u6027\u80fd\u4f18\u5316",
  tidy: "\u91cd\u6784, \u6574\u7406, \u6e05\u7406, \u91cd\u69cb",
  review: "\u68c0\u67e5, \u5ba1\u67e5, \u770b\u770b, \u770b\u4e00\u4e0b, \u770b\u4e0b, \u5206\u6790, \u8bc4\u4f30, \u5ba1\u8ba1, \u6aa2\u67e5, \u5be9\u67e5",
  fix: "\u4fee\u590d, \u4fee\u5fa9",
  improve: "\u4f18\u5316, \u6539\u8fdb, \u6539\u5584, \u5b8c\u5584, \u66f4\u597d, \u512a\u5316, \u6539\u9032",
  whole: "\u9879\u76ee, \u5de5\u7a0b, \u4ee3\u7801\u5e93, \u4ed3\u5e93, \u6574\u4e2a\u7cfb\u7edf, \u6574\u4e2a\u5e94\u7528, \u6240\u6709\u4ee3\u7801, \u5168\u90e8\u4ee3\u7801, \u6240\u6709\u6587\u4ef6, \u5c08\u6848",
  anything: "\u5efa\u8bae, \u5efa\u8b70, \u53ef\u4ee5\u4f18\u5316, \u53ef\u4ee5\u6539\u8fdb, \u9700\u8981\u4f18\u5316, \u9700\u8981\u6539\u8fdb, \u503c\u5f97\u6539\u8fdb, \u4ec0\u4e48\u95ee\u9898, \u54ea\u4e9b\u95ee\u9898, \u6f5c\u5728\u95ee\u9898",
  seek: "\u627e, \u627e\u51fa, \u67e5\u627e, \u63d0\u51fa",
  flaws: "\u95ee\u9898, \u9519\u8bef, \u7f3a\u9677, \u554f\u984c",
  pointer: "\u518d, \u7ee7\u7eed, \u597d\u7684, \u90a3\u4e2a, \u521a\u624d",
  specific: "\u6dfb\u52a0, \u589e\u52a0, \u65b0\u589e, \u521b\u5efa, \u5b9e\u73b0, \u751f\u6210, \u5199, \u89e3\u91ca, \u4ecb\u7ecd, \u603b\u7ed3, \u4e3a\u4ec0\u4e48, \u62a5\u9519, \u65e0\u6cd5, \u4e0d\u80fd, \u5b89\u5168",
  padding: `\u4f60\u597d, \u8bf7, \u4f60, \u5e2e\u6211, \u5e2e\u5fd9, \u4e00\u4e0b, \u4e0b, \u8fd9\u4e2a, \u8fd9, \u6574\u4e2a, \u6574\u4f53, \u5f53\u524d, \u76ee\u524d, \u672c, \u6240\u6709, \u5168\u90e8, \u5168\u9762, \u4ed4\u7ec6, \u4ee3\u7801, \u7684, \u6211, \u628a,
    \u8ba9, \u5b83, \u53d8\u5f97, \u5f04\u5f97, \u505a\u5f97, \u66f4, \u4e00\u70b9, \u70b9, \u5427, \u5417, \u5462, \u6027\u80fd, \u754c\u9762, \u7ed3\u6784, \u8d28\u91cf, \u6709, \u8fd8\u6709, \u6709\u6ca1\u6709, \u662f\u5426, \u5b58\u5728, \u4ec0\u4e48, \u54ea\u4e9b, \u5730\u65b9,
    \u53ef\u4ee5, \u5e76, \u548c, \u7ed9, \u7ed9\u51fa, \u5bf9, \u8fdb\u884c, \u4e2d, \u91cc, \u4e00\u4e9b, \u8acb, \u5e6b\u6211, \u9019\u500b, \u6574\u500b`
};
var japanese = {
  looks: "\u304b\u3063\u3053\u3088\u304f, \u304a\u3057\u3083\u308c\u306b, \u898b\u305f\u76ee\u3092\u826f\u304f, \u898b\u305f\u76ee\u3092\u3088\u304f",
  speed: "\u6700\u9069\u5316, \u9ad8\u901f\u5316, \u901f\u304f",
  tidy: "\u304d\u308c\u3044\u306b, \u7dba\u9e97\u306b, \u30ea\u30d5\u30a1\u30af\u30bf\u30ea\u30f3\u30b0, \u30ea\u30d5\u30a1\u30af\u30bf, \u6574\u7406",
  review: "\u30ec\u30d3\u30e5\u30fc, \u30c1\u30a7\u30c3\u30af, \u78ba\u8a8d, \u898b\u3066, \u5206\u6790, \u8a55\u4fa1, \u70b9\u691c, \u76e3\u67fb, \u898b\u76f4\u3057\u3066",
  fix: "\u76f4\u3057\u3066, \u4fee\u6b63",
  improve: "\u6539\u5584, \u6539\u826f, \u826f\u304f, \u3088\u304f, \u3044\u3044\u611f\u3058\u306b, \u30d6\u30e9\u30c3\u30b7\u30e5\u30a2\u30c3\u30d7",
  whole: "\u30d7\u30ed\u30b8\u30a7\u30af\u30c8, \u30b3\u30fc\u30c9\u30d9\u30fc\u30b9, \u30ea\u30dd\u30b8\u30c8\u30ea, \u30a2\u30d7\u30ea\u5168\u4f53, \u30b7\u30b9\u30c6\u30e0\u5168\u4f53, \u30b3\u30fc\u30c9\u5168\u4f53, \u3053\u306e\u30a2\u30d7\u30ea",
  anything: "\u6539\u5584\u70b9, \u6539\u5584\u6848, \u6539\u5584\u3067\u304d\u308b, \u6539\u5584\u3059\u3079\u304d, \u554f\u984c\u70b9, \u6c17\u306b\u306a\u308b",
  seek: "\u63a2\u3057\u3066, \u898b\u3064\u3051\u3066, \u6d17\u3044\u51fa\u3057\u3066, \u63d0\u6848, \u6319\u3052\u3066",
  flaws: "\u30d0\u30b0, \u554f\u984c, \u4e0d\u5177\u5408",
  pointer: "\u305d\u308c, \u305d\u306e, \u3082\u3046\u4e00\u5ea6, \u518d\u5ea6, \u306f\u3044",
  specific: "\u8ffd\u52a0, \u4f5c\u6210, \u5b9f\u88c5, \u66f8\u3044\u3066, \u8aac\u660e, \u306a\u305c, \u30a8\u30e9\u30fc, \u3067\u304d\u306a\u3044, \u30bb\u30ad\u30e5\u30ea\u30c6\u30a3, \u5909\u66f4, \u5dee\u5206",
  padding: `\u3053\u308c, \u3053\u306e, \u3092, \u306e, \u306b, \u304c, \u306f, \u3067, \u3068, \u3082, \u304b, \u306a, \u3057\u3066, \u3057, \u3059\u308b, \u304f\u3060\u3055\u3044, \u4e0b\u3055\u3044, \u304a\u9858\u3044\u3057\u307e\u3059, \u307b\u3057\u3044, \u305f\u3044, \u3067\u3059,
    \u307e\u3059, \u3082\u3063\u3068, \u5168\u4f53, \u5168\u4f53\u7684, \u5168\u90e8, \u3059\u3079\u3066, \u5168\u3066, \u30b3\u30fc\u30c9, \u30a2\u30d7\u30ea, \u3061\u3087\u3063\u3068, \u30d1\u30d5\u30a9\u30fc\u30de\u30f3\u30b9, \u54c1\u8cea, \u73fe\u5728, \u6559\u3048\u3066, \u3042\u308c\u3070, \u3042\u308b,
    \u3042\u308a\u307e\u3059, \u306a\u3044\u304b, \u4f55\u304b, \u3068\u3053\u308d, \u70b9, \u7b87\u6240, \u306b\u3064\u3044\u3066`
};
var korean = {
  looks: "\uc608\uc058\uac8c, \uc774\uc058\uac8c, \uba4b\uc9c0\uac8c",
  speed: "\ucd5c\uc801\ud654, \ube60\ub974\uac8c",
  tidy: "\ub9ac\ud329\ud1a0\ub9c1, \ub9ac\ud329\ud130\ub9c1, \uae54\ub054\ud558\uac8c",
  review: "\uac80\ud1a0, \ub9ac\ubdf0, \uc810\uac80, \ubd84\uc11d, \ud655\uc778, \uc0b4\ud3b4, \ud3c9\uac00, \ucf54\ub4dc\ub9ac\ubdf0",
  fix: "\uace0\uccd0, \uc218\uc815",
  improve: "\uac1c\uc120, \uc88b\uac8c, \ub2e4\ub4ec\uc5b4",
  whole: "\ud504\ub85c\uc81d\ud2b8, \ucf54\ub4dc\ubca0\uc774\uc2a4, \uc800\uc7a5\uc18c, \ub808\ud3ec\uc9c0\ud1a0\ub9ac, \ub808\ud3ec, \uc804\uccb4 \ucf54\ub4dc, \ucf54\ub4dc \uc804\uccb4, \uc571 \uc804\uccb4, \ubaa8\ub4e0 \ud30c\uc77c",
  anything: "\uac1c\uc120\uc810, \uac1c\uc120\ud560, \uac1c\uc120\uc0ac\ud56d, \uac1c\uc120 \uc0ac\ud56d, \ubb38\uc81c\uc810",
  seek: "\ucc3e\uc544, \uc81c\uc548",
  flaws: "\ubc84\uadf8, \ubb38\uc81c",
  pointer: "\uadf8\uac70, \ub2e4\uc2dc, \ub124, \uc751, \uc774\uc81c",
  specific: "\ucd94\uac00, \uc0dd\uc131, \uad6c\ud604, \uc791\uc131, \uc124\uba85, \uc694\uc57d, \uc65c, \uc5d0\ub7ec, \uc624\ub958, \ubcf4\uc548, \ubcc0\uacbd",
  padding: `\uc774, \uc774\uac70, \uc774\uac83, \ub0b4, \uc6b0\ub9ac, \ud604\uc7ac, \uc9c0\uae08, \uc804\uccb4, \uc804\ubc18, \uc801\uc73c\ub85c, \uc801\uc778, \uc804\ubd80, \ubaa8\ub4e0, \ubaa8\ub450, \ucf54\ub4dc, \uc571, \uc880, \ub354, \ud55c\ubc88, \ud574, \ud558\uace0, \ud574\uc11c, \ud560,
    \uc918, \uc8fc\uc138\uc694, \uc904\ub798, \uc694, \ubd10, \ubcf4\uace0, \ub9cc\ub4e4\uc5b4, \uc54c\ub824, \uc810, \ubd80\ubd84, \uc788\ub294\uc9c0, \uc788\uc73c\uba74, \uadf8\ub9ac\uace0, \ubc0f, \uc131\ub2a5, \uad6c\uc870, \ud488\uc9c8, \uc744, \ub97c, \uc740, \ub294, \uac00, \uc758, \uc5d0, \uc5d0\uc11c`
};
var VAGUE_WORDS = { english: english2, spanish, portuguese, french, german, russian, thai, chinese, japanese, korean };

// src/steer/routing/vague.ts
var LONGEST_READ = 1e3;
var LONGEST_BARE = 120;
var MOST_UNKNOWN = { openEnded: 1 / 3, otherwise: 1 / 8 };
var BROAD_PLACE = /(?<!\S)(?:@(?:[\w.-]{1,40}\/|codebase|workspace|readme\.md)|(?:\.\/)?src\/|["'`]?~(?:\/[\w-]{1,40}){1,3}\/?["'`]?)(?!\S)/gi;
var isAim = (token) => AIMS.includes(token);
function wordsFor(text) {
  const { english: english3, spanish: spanish2, portuguese: portuguese2, french: french2, german: german2, russian: russian2, thai: thai2, chinese: chinese2, japanese: japanese2, korean: korean2 } = VAGUE_WORDS;
  if (!/[\u0400-\ud7af]/.test(text)) return [english3, spanish2, portuguese2, french2, german2];
  if (/[\uac00-\ud7af]/.test(text)) return [korean2, english3];
  if (/[\u3040-\u30ff]/.test(text)) return [japanese2, english3];
  return [russian2, thai2, chinese2, english3];
}
var listsOf = (languages) => languages.flatMap((words) => Object.entries(words).map(([part, list]) => [list, part]));
function unlisted(gap) {
  return gap.split(" ").flatMap((word) => {
    if (word === "" || word === "-") return [];
    if (",.?".includes(word)) return ["break"];
    const code = word.charCodeAt(0);
    return Array(isUnspaced(code) ? Math.ceil(word.length / (code >= 12352 ? 2 : 4)) : 1).fill("unknown");
  });
}
function tokenise(text, languages) {
  const tokens = [];
  let at = 0;
  for (const match of findPhrases(text, listsOf(languages))) {
    const reportsPastWork = isAim(match.value) && (match.ending === "ed" || match.ending === "d");
    tokens.push(...unlisted(text.slice(at, match.start)), reportsPastWork ? "pointer" : match.value);
    at = match.end;
  }
  return [...tokens, ...unlisted(text.slice(at)), "break"];
}
var asksForWork = (token) => isAim(token) || token === "seek" || token === "anything" || token === "flaws";
var withoutDescriptions = (tokens) => tokens.filter((token, at) => !(token === "unknown" && tokens[at - 1] === "the" && tokens[at + 1] === "whole"));
function namesTarget(tokens) {
  let asks = false;
  let unknown = false;
  for (const [at, token] of tokens.entries()) {
    if (token === "break" || token === "and") [asks, unknown] = [false, false];
    unknown ||= token === "unknown";
    asks ||= asksForWork(token);
    if (unknown && (asks || token === "unknown" && tokens[at - 1] === "the")) return true;
  }
  return false;
}
var isOpenEnded = (tokens) => tokens.includes("anything") || tokens.includes("flaws") && (tokens.includes("seek") || tokens.includes("review"));
function namesConcern(tokens) {
  const listed = tokens.filter((token) => token === "concern" || token === "flaws" || token === "anything");
  return tokens.includes("concern") && !(tokens.includes("whole") && isOpenEnded(tokens) && listed.length > 2);
}
function isSweeping(tokens, followUp, placed) {
  if (tokens.includes("specific") || namesTarget(tokens) || namesConcern(tokens)) return false;
  const unknown = tokens.filter((token) => token === "unknown").length;
  const plain = unknown === 0 && !tokens.includes("pointer");
  const whole = tokens.includes("whole");
  const openEnded = isOpenEnded(tokens);
  if (followUp) return whole && plain;
  if (!whole && !(placed && openEnded)) return plain && !placed;
  if (!openEnded && tokens.includes("fix")) return unknown === 0;
  const words = tokens.filter((token) => token !== "break").length;
  return unknown <= words * (openEnded ? MOST_UNKNOWN.openEnded : MOST_UNKNOWN.otherwise);
}
function mayHold(text, languages, parts) {
  const lists = languages.flatMap((words) => parts.map((part) => words[part]));
  const phrases = lists.join().replaceAll("*", "").split(",");
  return phrases.some((phrase) => text.includes(phrase.trim()));
}
function withoutPlaces(prompt) {
  if (!["@", "~", "src/ "].some((sign) => `${prompt} `.includes(sign))) return null;
  const rest = prompt.replace(BROAD_PLACE, " ");
  const words = rest === prompt ? "\u00a7" : normalise(foldWidth(ownWords(rest).prose));
  return words.includes("\u00a7") ? null : words;
}
function vagueAim(prompt, text, followUp) {
  if (prompt.length > LONGEST_READ) return null;
  const placed = text.includes("\u00a7");
  const words = placed ? withoutPlaces(prompt) : text;
  if (words === null) return null;
  const languages = wordsFor(words);
  const needsScope = followUp || words.length > LONGEST_BARE;
  if (needsScope && !mayHold(words, languages, followUp ? ["whole"] : ["whole", "anything"])) return null;
  const tokens = withoutDescriptions(tokenise(correctTypos(words), languages));
  const aim = AIMS.find((one) => tokens.includes(one)) ?? (isOpenEnded(tokens) ? "review" : null);
  return aim && isSweeping(tokens, followUp, placed) ? aim : null;
}

// src/steer/routing/classify.ts
function wordCount(text) {
  let count = 0;
  for (const word of text.split(" ", 40)) {
    const code = word.charCodeAt(0);
    if (code >= 3584) count += word.length / (code >= 12352 ? 2 : 4);
    else if (code > "?".charCodeAt(0)) count++;
  }
  return count;
}
function classify(prompt, context = {}) {
  const { prose, pasted, pastedError } = requestWords(prompt);
  const marked = markKeywords(foldWidth(prose), context.keywords ?? []);
  const written = normalise(marked.text);
  const languages = languagesOf(written);
  const text = correctTypos(languages.reduce((words, { rewrite }) => rewrite?.(words) ?? words, written));
  const tokens = [...marked.used.keys()].join(", ");
  const reading = read(text, findPhrases(text, [[tokens, SENSES.capability], ...senseLists(languages)]));
  const found = [...new Set(reading.hits.flatMap(({ words }) => marked.used.get(words) ?? []))];
  const keyword = strongest(found);
  if (keyword) {
    const { kind: kind2, mode = modeOfKind(kind2) } = keyword;
    const matched = found.filter((other) => other.kind === kind2).map(({ phrase }) => phrase);
    return { kind: kind2, mode, vague: false, options: [], matched };
  }
  const decision = decide(reading, pastedError, wordCount(text));
  const aim = pasted ? null : vagueAim(prompt, written, context.followUp ?? false);
  const kind = decision?.kind ?? null;
  return {
    kind,
    mode: decision ? decision.mode ?? modeOfKind(decision.kind) : null,
    vague: aim !== null,
    options: aim ? optionsFor(aim, /[\u0e00-\u0e7f]/.test(text)) : [],
    matched: decision?.matched ?? []
  };
}

// src/base/fold.ts
var import_node_fs9 = require("node:fs");
var import_node_path9 = require("node:path");

// src/base/jsonl.ts
var import_node_fs8 = require("node:fs");
var import_node_path8 = require("node:path");

// src/base/write.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs7.existsSync)(folder)) return;
  (0, import_node_fs7.mkdirSync)((0, import_node_path7.dirname)(folder), { recursive: true });
  (0, import_node_fs7.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs7.writeFileSync)((0, import_node_path7.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
function confined(root, path) {
  const existing = ancestors((0, import_node_path7.resolve)(path)).find((part) => (0, import_node_fs7.lstatSync)(part, { throwIfNoEntry: false })) ?? path;
  const inside = (outer, inner) => isInside(canonical(inner, "/"), canonical(outer, "/"));
  const stays = inside(existing, (0, import_node_path7.resolve)(root)) || (0, import_node_fs7.existsSync)(existing) && inside((0, import_node_fs7.realpathSync)(root), (0, import_node_fs7.realpathSync)(existing));
  if (!stays || !inside((0, import_node_path7.resolve)(root), (0, import_node_path7.resolve)(path)))
    throw new KasiError(
      `${path}: leads outside ${root}, so nothing was written. Remove the link, or use a plain name.`
    );
  if (isLinkedIntoTools((0, import_node_path7.resolve)(path), (0, import_node_path7.resolve)(root)))
    throw new KasiError(
      `${path}: leads to ${realPath(path)}, which other tools run, so nothing was written. Remove the link.`
    );
  return path;
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs7.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path7.join)(folder, name);
      if (Date.now() - (0, import_node_fs7.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs7.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs7.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs7.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs7.mkdirSync)((0, import_node_path7.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs7.rmSync)(draft, { force: true });
    (0, import_node_fs7.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs7.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs7.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path7.dirname)(target));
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
function appendJsonl(path, rows) {
  if (rows.length === 0) return;
  if (!(0, import_node_fs8.existsSync)(path)) (0, import_node_fs8.mkdirSync)((0, import_node_path8.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs8.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs8.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs8.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs8.closeSync)(fd);
  }
}

// src/base/fold.ts
var WORTH_SAVING = 16 * 1024;
var seamAt = (fd, offset) => readAt(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString("base64");
function loadSnapshot(path) {
  const saved = (0, import_node_fs9.existsSync)(path) ? parseObject((0, import_node_fs9.readFileSync)(path, "utf8")) : void 0;
  return typeof saved?.offset === "number" && saved.state ? saved : void 0;
}
function saveSnapshot(path, snapshot) {
  try {
    ensurePrivateFolder((0, import_node_path9.dirname)(path));
    writeAtomic(path, JSON.stringify(snapshot), OWNER_ONLY);
  } catch {
  }
}
function foldJsonl(path, cacheFolder, fold) {
  if (!(0, import_node_fs9.existsSync)(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = (0, import_node_fs9.openSync)(path, "r");
  try {
    const stat = (0, import_node_fs9.fstatSync)(fd);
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
    (0, import_node_fs9.closeSync)(fd);
  }
}

// src/steer/routing/history.ts
var OUTCOMES = ["pass", "fail", "partial"];
var MIN_PASSES = 3;
var MIN_PASS_RATE = 0.75;
var memoryFile = () => inCenter("route-memory.jsonl");
var tallies = {
  name: "route-history-1",
  start: () => ({}),
  step(state, row) {
    const kind = asString(row.kind);
    if (!kind || !OUTCOMES.includes(row.outcome)) return;
    const mode = asString(row.mode_used) ?? asString(row.mode) ?? "router";
    const key = `${kind} ${mode}`;
    const tally2 = state[key] ?? { kind, mode, pass: 0, total: 0, turns: 0, timed: 0, rounds: 0, counted: 0 };
    state[key] = tally2;
    tally2.total++;
    if (row.outcome === "pass") tally2.pass++;
    if (typeof row.rounds === "number") {
      tally2.rounds += row.rounds;
      tally2.counted++;
    }
    const turns = Number.parseFloat(String(row.turns));
    if (Number.isFinite(turns) && turns >= 0) {
      tally2.turns += turns;
      tally2.timed++;
    }
  }
};
var readTallies = () => Object.values(foldJsonl(memoryFile(), inCenter("cache"), tallies));
function adviceFrom(all, kind, usual) {
  const own = all.filter((tally2) => tally2.kind === kind);
  if (own.length === 0) return { mode: usual };
  const sum = (key) => own.reduce((n, tally2) => n + tally2[key], 0);
  const proven = (mode) => own.some((tally2) => tally2.mode === mode && tally2.pass >= MIN_PASSES && tally2.pass / tally2.total >= MIN_PASS_RATE);
  return {
    mode: MODES.slice(1, MODES.indexOf(usual)).find(proven) ?? usual,
    history: { pass: sum("pass"), total: sum("total"), averageTurns: sum("turns") / (sum("timed") || 1) }
  };
}

// src/steer/routing/hint.ts
function hintFor(words, keywords, followUp) {
  const route = classify(words, { keywords, followUp });
  return route.kind && route.mode ? { ...route, ...adviceFrom(readTallies(), route.kind, route.mode) } : route;
}
function hintText({ kind, mode, history, vague, options }) {
  if (!kind && !vague) return "";
  const past = history ? ` history=${history.pass}/${history.total} avg_turns=${history.averageTurns.toFixed(1)}` : "";
  const line = `[kasidit] kind=${kind ?? "unclassified"} mode=${mode ?? "router"}${past}`;
  if (!vague) return line;
  return [
    `${line} vague=yes`,
    "The request names no target and no checkable outcome. Options to offer before starting:",
    ...options.map((option, index) => `${index + 1}. ${option}`)
  ].join("\n");
}

// src/record/host/scheduled-tasks.ts
var import_node_fs10 = require("node:fs");
var import_node_path10 = require("node:path");
var SCHEDULE_FILE = ".claude/scheduled_tasks.json";
function savedPrompts(startedIn) {
  const path = (0, import_node_path10.join)(startedIn, SCHEDULE_FILE);
  const saved = (0, import_node_fs10.existsSync)(path) && (0, import_node_fs10.statSync)(path).isFile() ? parseObject(readSource(path) ?? "") : void 0;
  return asList(saved?.tasks).flatMap((task) => asString(asObject(task).prompt) ?? []);
}

// src/steer/user/voice.ts
var keyOf = (prompt) => `scheduled ${fingerprint(prompt.replace(/\s+/g, " ").trim())}`;
function wasScheduled({ prompt, startedIn }, { state }) {
  try {
    const keys = [...state.once.filter((key) => key.startsWith("scheduled ")), ...savedPrompts(startedIn).map(keyOf)];
    return keys.length > 0 && keys.includes(keyOf(prompt));
  } catch {
    return true;
  }
}
function voiceOf(prompt, event, session) {
  if (event.origin === "schedule" || event.origin !== "keyboard" && wasScheduled(event, session))
    return { user: false, why: "scheduled" };
  if (event.origin === "machine" || event.agent || prompt.step || prompt.relayed)
    return { user: false, why: "machine" };
  const [opening = ""] = prompt.untagged.split("\n", 1);
  return { user: true, words: prompt.untagged, leads: opening !== "" && prompt.words.startsWith(opening.trim()) };
}

// src/tools/knowledge/prompt-log.ts
var import_node_path11 = require("node:path");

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
  const lower2 = text.toLowerCase();
  for (const [hints, pattern] of SECRETS) {
    if (hints.split(" ").some((hint) => lower2.includes(hint))) clean = clean.replace(pattern, `$1${REDACTED}`);
  }
  return clean;
}
var SECRET_FILE = String.raw`(?:(?<![^\\/\s"'<=:(])(?:\.env(?:rc|[._-][\w.-]{1,30}?)??|\.dev\.vars|\.npmrc|\.pypirc|\.netrc|\.pgpass|\.htpasswd|\.git-credentials|credentials|id_(?:[rd]sa|ed25519|ecdsa)(?:[_-]\w{1,30})??)|(?<!\bprocess|\bmeta|\bDeno|\bBun)\.env|\.(?:pem|key|p12|tfvars(?:\.json)?|tfstate(?:\.backup)?))`;
var NAMES_SECRET_FILE = new RegExp(String.raw`${SECRET_FILE}(?=$|[\s"'*;|&)])`);

// src/tools/knowledge/prompt-log.ts
var MAX_LINES = 200;
var HEAD_LINES = 40;
var TAIL_LINES = 20;
var MAX_CHARS = 1e5;
function logPrompt(session, cwd, prompt) {
  const lines = linesOf(redact(prompt));
  const long = lines.length > MAX_LINES;
  const marker = `
... [trimmed ${lines.length - HEAD_LINES - TAIL_LINES} lines] ...
`;
  const kept = (long ? [...lines.slice(0, HEAD_LINES), marker, ...lines.slice(-TAIL_LINES)] : lines).join("\n");
  const ts = timestamp();
  ensurePrivateFolder(logFolder());
  appendJsonl((0, import_node_path11.join)(logFolder(), `${ts.slice(0, 10)}.jsonl`), [
    {
      ts,
      session,
      cwd,
      lines: lines.length,
      chars: prompt.length,
      trimmed: long || kept.length > MAX_CHARS,
      prompt: kept.slice(0, MAX_CHARS)
    }
  ]);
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

// src/doors/hooks/repair-notice.ts
var repairNotice = (session, names) => names.length > 0 && session.firstTime("packages") ? [`[kasidit] Packages are missing or broken (${somePackages(names)}), so some checks are off. ${repairAdvice()}`] : [];

// src/steer/mission/fan-out.ts
var DEFAULT_SIZE = 6;
var MAX_SIZE = 10;
var MAX_ON_HAIKU = 4;
var askedSize = (args) => Math.max(1, Number(/^\d{1,3}(?=\s|$)/.exec(args)?.[0] ?? DEFAULT_SIZE));
var allowedSize = (asked, tier) => Math.min(asked, tier === "haiku" ? MAX_ON_HAIKU : MAX_SIZE);

// src/steer/mission/shorthands.ts
var TASK_VERBS = "add analyse analyze audit build clean create debug document explore extract fix harden implement improve investigate migrate optimise optimize plan port refactor remove research review rewrite scan speed write";
var PROGRAM_VERBS = "check convert find install make patch rename replace run set split test update upgrade";
var SENTENCE_GOES_ON = /^(?:the|an?|all|every|each|our|my|this|these|that|why|out|up)$/;
var among = (list, word) => list.split(" ").includes(word);
function isSudoMission(args) {
  const [first = "", second = ""] = args.slice(0, 100).toLowerCase().split(/\s+/);
  if (/^\d{1,3}$/.test(first)) return second !== "";
  if (/^[\u0e00-\u0e7f]/.test(first)) return !/^(?:\u0e44\u0e21\u0e48|\u0e43\u0e0a\u0e49|\u0e04\u0e37\u0e2d|\u0e41\u0e25\u0e49\u0e27|\u0e16\u0e32\u0e21)/.test(first);
  return second !== "" && (among(TASK_VERBS, first) || among(PROGRAM_VERBS, first) && SENTENCE_GOES_ON.test(second));
}
var VISUAL = /\b(?:mock-?ups?|wireframes?|screens?|pages?|deck|slides?|one-pager|landing|dashboard|ui|layout|logo|banner|poster|prototype|form|modal|dialog|navbar|homepage|hero)\b|\u0e2b\u0e19\u0e49\u0e32/i;
function shorthandOf(words) {
  if (words.startsWith("sudo ") && isSudoMission(words.slice(5).trim()))
    return { name: "kasi-multi", args: words.slice(5).trim() };
  if (words.length > 200 || /[\n?]/.test(words)) return void 0;
  if (/^(?:extract-system|build design-system)$/i.test(words)) return { name: "kasi-design", args: "extract-system" };
  const design = /^(?:design|mockup) (?!is |was |looks |of |and |does|doc|review)/i.test(words) && (/^m/i.test(words) || VISUAL.test(words.slice(7)));
  return design || /^parity \S+(?: \S+\.(?:png|jpe?g))?$/i.test(words) ? { name: "kasi-design", args: words } : void 0;
}
function kasiCommandOf(words) {
  const phrase = words.length < 80 ? words.toLowerCase().replace(/[.!]$/, "") : "";
  if (phrase === "build index") return "kasi index --yes";
  if (phrase === "report visual") return "kasi findings --last --format html --out .kasidit/STATE/report.html";
  const domain = /^build checklist ([a-z][a-z0-9-]*)$/.exec(phrase)?.[1];
  return domain && `kasi checklist new ${domain} --yes`;
}
function factToRemember(words) {
  if (words.length > 1e3 || !/^remember[: ]/i.test(words)) return void 0;
  return /^remember:? +(?:that +)?(?! |that |to |when |how |what |why |this\b|the last )([^\n]*[^\n?])$/i.exec(
    words
  )?.[1];
}

// src/steer/modes/commands.ts
var import_node_fs11 = require("node:fs");
var WORKING = ["fix", "multi", "cascade", "plan", "review", "ui", "design", "backend", "ops", "devopt"];
function raisedBy(command) {
  if (command === "kasi-security") return "ultra";
  return WORKING.some((name) => command === `kasi-${name}`) ? "full" : void 0;
}
function commandText(name, args) {
  const body = (0, import_node_fs11.readFileSync)(inPlugin("commands", `${name}.md`), "utf8").replace(/^---\n[\s\S]*?\n---\n+/, "");
  const filled = body.replaceAll(/\$\{CLAUDE_PLUGIN_ROOT\}/g, () => inPlugin()).replaceAll("$ARGUMENTS", () => args.slice(0, 2e3));
  return `[kasidit] The user's prompt is their shorthand for /${name}, which reads:

${filled.trim()}`;
}

// src/base/loose-json.ts
var COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
var TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[}\]])/g;
var strictJson = (text) => text.replace(COMMENT, "$1").replace(TRAILING_COMMA, "$1");

// src/base/config.ts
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
function saveSettings(scope, project, settings) {
  const path = scope === "project" ? confined(project, configPath(scope, project)) : configPath(scope, project);
  writeAtomic(path, `${JSON.stringify({ ...readSettings(path), ...settings }, null, 2)}
`);
}

// src/steer/modes/switch.ts
function modeRequestOf(word) {
  const request = word.trim().toLowerCase() || "status";
  if (isMode(request) || request === "save" || request === "reset" || request === "status") return request;
  throw new KasiError(`"${clip(word, 40)}" is not a mode. Use one of ${MODES.join(", ")}, or save, reset or status.`);
}
var isStopPhrase = (words) => /^(?:stop kasidit|normal mode)[.!]?$/i.test(words);
function modeOrigin(source, project) {
  switch (source) {
    case "command":
      return "raised by a command until the mission ends";
    case "session":
      return "set for this session";
    case "default":
      return "the default";
    case "project":
    case "center":
      return `from ${configPath(source, project)}`;
  }
}
var describeMode = (mode, source, project) => `mode=${mode} (${modeOrigin(source, project)})`;
function applyModeRequest(session, request) {
  if (request === "save") {
    const path = configPath("project", session.project);
    saveSettings("project", session.project, { mode: session.mode });
    return `mode=${session.mode} (saved to ${path})`;
  }
  if (request !== "status") session.record({ t: "mode", mode: request === "reset" ? null : request });
  return describeMode(session.mode, session.modeSource, session.project);
}

// src/doors/hooks/typed.ts
var PHRASE = /^(?:task status|forget that|wave 2|verify|commit|clear|tier (?:opus|sonnet|haiku|auto))$/;
async function tell(work) {
  let text;
  try {
    text = await work();
  } catch (error) {
    if (!isKasiError(error)) throw error;
    text = error.message;
  }
  return { context: [`[kasidit] ${text}`], notices: [`[kasidit] ${text}`] };
}
var switchMode = (request, session) => tell(() => applyModeRequest(session, modeRequestOf(request)));
async function remembered(text, { project }) {
  const { path, fact, added } = (await Promise.resolve().then(() => __toESM(require("./tools-knowledge-memory.js")))).remember(project, text);
  return `${added ? "Saved to" : "Already in"} ${path}: ${fact}`;
}
async function answer(phrase, session) {
  const { context, notice } = (await Promise.resolve().then(() => __toESM(require("./steer-mission-phrases.js")))).answerPhrase(phrase, session);
  return { context: [context], notices: [notice ?? ""] };
}
async function ownSpecialists({ project }) {
  const rows = (await Promise.resolve().then(() => __toESM(require("./agents-definitions-specialists.js")))).extraSpecialists(project).map(({ name, dispatch, description }) => `- ${name}: ${description} Start it with ${dispatch}.`);
  return rows.length > 0 ? `[kasidit] This project has more specialists to pick from:
${rows.join("\n")}` : "";
}
async function beginWork(name, args, session) {
  const mode = raisedBy(name);
  const fanOut = name === "kasi-multi" ? askedSize(args) : void 0;
  if (mode) session.record({ t: "raised", mode, fanOut });
  if (!fanOut) return [];
  const known = session.state.tier || session.state.model;
  const size = allowedSize(fanOut, known ? session.tier : void 0);
  return [
    `[kasidit] fan-out=${size}${!known && size > allowedSize(size, "haiku") ? ` (${allowedSize(size, "haiku")} on Haiku)` : ""}`,
    await ownSpecialists(session)
  ];
}
async function applyPhrase(words, session) {
  if (isStopPhrase(words)) return switchMode("off", session);
  if (session.mode === "off") return void 0;
  const phrase = words.length < 20 ? words.toLowerCase().replace(/[.!]$/, "") : "";
  if (PHRASE.test(phrase)) return answer(phrase, session);
  const fact = factToRemember(words);
  if (fact) return tell(async () => remembered(fact, session));
  const asked = kasiCommandOf(words);
  if (asked)
    return {
      context: [`[kasidit] The user's prompt is their shorthand for running \`${asked}\` and reporting the result.`]
    };
  const shorthand = shorthandOf(words);
  if (!shorthand) return void 0;
  const begun = shorthand.name === "kasi-multi" ? await beginWork(shorthand.name, shorthand.args, session) : [];
  return { context: [...begun, commandText(shorthand.name, shorthand.args)] };
}

// src/doors/hooks/prompt.ts
async function sayings(words, { state }) {
  const heard = state.mission || state.hasPlan || /commit|push|\bpr\b|pull request|ship|\u0e04\u0e2d\u0e21\u0e21\u0e34/i.test(words);
  return heard ? (await Promise.resolve().then(() => __toESM(require("./steer-mission-sayings.js")))).sayingsOf(words) : void 0;
}
var UNHEARD = "[kasidit] This prompt has the text of a scheduled task, so it was not taken as your word. If you typed it, word it differently.";
async function unheardNotice(voice, { prompt }) {
  const scheduled = !voice.user && voice.why === "scheduled";
  return scheduled && (await Promise.resolve().then(() => __toESM(require("./steer-user-schedule-guard.js")))).speaksForUser(prompt) ? { notices: [UNHEARD] } : {};
}
var ofReview = (session, job) => runJobs("UserPromptSubmit", session, [
  session.state.reviewing && session.mode !== "off" && (async () => job(await Promise.resolve().then(() => __toESM(require("./hooks-review.js")))))
]);
async function onTurn(prompt, voice, event, session) {
  const { state, config } = session;
  const { words, command } = prompt;
  const followUp = state.turns > 0;
  const unrecorded = session.mode === "off" && followUp || !state.recording && hasReplies(event.transcript);
  const turn = voice.user ? { t: "turn", said: await sayings(voice.words, session) } : { t: "turn", unattended: true };
  session.record(...unrecorded ? [{ t: "gap" }] : [], turn);
  const left = voice.user ? await ofReview(session, (review) => review.onUserTurn(session)) : void 0;
  const typed = voice.user && voice.leads && !command ? await applyPhrase(words, session) : void 0;
  const on = session.mode !== "off";
  const routed = on && !typed && !command && (voice.user || voice.why === "scheduled");
  return runJobs(event.name, session, [
    // A command is briefed once it has been carried out, as it may change the mode.
    !(voice.user && command?.name.startsWith("kasi")) && (() => ({ context: [briefing(session)] })),
    () => left,
    () => typed,
    !command && (() => unheardNotice(voice, event)),
    on && (() => void session.record(...attachedFacts(prompt, event.cwd))),
    on && config.log && voice.user && (() => void logPrompt(session.id, event.cwd, words)),
    routed && (() => ({ context: [hintText(hintFor(words, config.keywords, followUp || unrecorded))] })),
    on && !followUp && (() => ({ notices: repairNotice(session, missingPackages()) }))
  ]);
}
async function onPrompt(event, session) {
  const prompt = parsePrompt(event.prompt);
  const voice = voiceOf(prompt, event, session);
  const ended = !voice.user && voice.why === "scheduled" ? [] : prompt.ended;
  for (const end of ended) await (await Promise.resolve().then(() => __toESM(require("./hooks-tool-done.js")))).recordAction({ type: "task-end", end }, session);
  const reply = prompt.words ? await onTurn(prompt, voice, event, session) : await ofReview(session, (review) => review.onNotified(ended, session));
  const wave = session.state.mission && session.mode !== "off" && (await Promise.resolve().then(() => __toESM(require("./steer-mission-waves.js")))).announceWave(session);
  return wave ? mergeReplies(reply, { context: [wave.context], notices: [wave.notice] }) : reply;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onPrompt
});
})
