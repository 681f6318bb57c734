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

// src/steer/mission/lifecycle.ts
var lifecycle_exports = {};
__export(lifecycle_exports, {
  abandonMission: () => abandonMission,
  finishMission: () => finishMission,
  openMission: () => openMission,
  startMission: () => startMission,
  strengthenMission: () => strengthenMission,
  takeOutbox: () => takeOutbox
});
module.exports = __toCommonJS(lifecycle_exports);
var import_node_fs16 = require("node:fs");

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
var isForbidden = (error) => ["EACCES", "EPERM", "EROFS"].includes(codeOf(error) ?? "") || refusedPath(error) !== void 0;

// src/base/jsonl.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");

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

// src/base/text.ts
var import_node_fs5 = require("node:fs");

// src/base/stray-link.ts
var import_node_fs4 = require("node:fs");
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

// src/base/places.ts
var POINTER_LIMIT = 8192;
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path3.join)(project, ".kasidit", ...parts);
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

// src/base/real-path.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = require("node:path");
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
    const root = (0, import_node_path4.isAbsolute)(rest) ? (0, import_node_path4.parse)(rest).root : "";
    const names = rest.slice(root.length).split(import_node_path4.sep === "/" ? "/" : /[\\/]/);
    return names.reduce((folder, name) => {
      const next = (0, import_node_path4.join)(folder, name);
      const entry = entryAt(next);
      if (entry !== "link") return entry ? import_node_fs3.realpathSync.native(next) : next;
      if (++links > MAX_LINKS) throw new KasiError(`${path}: its links go round in a circle. Remove one of them.`);
      return follow((0, import_node_path4.dirname)(next), (0, import_node_fs3.readlinkSync)(next));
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
  const full = (0, import_node_path5.resolve)(path);
  const store = `${full}${import_node_path5.sep}`.lastIndexOf(`${import_node_path5.sep}.kasidit${import_node_path5.sep}`);
  if (!real || store < 0 || isInside(canonical(full, "/"), canonical(inCenter(), "/"))) return void 0;
  const project = full.slice(0, store + 1);
  const sameKind = (0, import_node_path5.extname)(real) === (0, import_node_path5.extname)(full) || (0, import_node_fs4.statSync)(path).isDirectory();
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

// src/base/write.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = require("node:path");
var OWNER_ONLY = 384;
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

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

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

// src/record/journal/outbox.ts
var import_node_path8 = require("node:path");

// src/base/worktree.ts
function inWorktreeOf(project, path) {
  const [own, here] = [checkoutOf(project), checkoutOf(path)];
  const moved = own && here && here !== own && mainCheckout(here) === mainCheckout(own);
  return moved ? `${here}${project.slice(own.length)}` : project;
}

// src/record/journal/outbox.ts
var outboxRoot = (project, cwd = process.cwd()) => inWorktreeOf(project, cwd);
var outboxOf = ({ project, journal }, cwd) => inProject(outboxRoot(project, cwd), "STATE", `outbox-${(0, import_node_path8.basename)(journal.folder)}.jsonl`);

// src/record/journal/review-facts.ts
var isReviewer = (agentType = "") => /audit|review/i.test(agentType);

// src/steer/plan/gate.ts
var MAX_CHANGED = 500;
var SCRATCH = /(?:^|\/)\.(?:git|kasidit)(?:\/|$)|\.(?:log|out|tmp)$/;
function isWork(path, { cwd, within }) {
  const folder = within[0]?.slice(0, within[0].lastIndexOf("/")) ?? cwd;
  const note = within.includes(path) || folder.includes("/plans/") && isInside(path, folder) && path.endsWith(".md");
  return isInside(path, cwd) && !note && !SCRATCH.test(shortPath(path, cwd));
}
var isActive = (run) => run !== void 0 && run.step !== "finished" && run.step !== "abandoned";
var finishesRun = ({ run }) => run.step === "finished";
function outdateReviews(state) {
  Object.assign(state, { reviewed: false, approved: false });
  for (const agent of Object.keys(state.reviewers)) state.reviewers[agent] = false;
}
function endsReview(fact, { reviewers }) {
  if (fact.t === "reviewer") return fact.step === "ended" && reviewers[fact.agent ?? ""] === true;
  return fact.t === "dispatched" && isReviewer(fact.type) && !fact.background && !(fact.child in reviewers);
}
function enter(state, run, at) {
  if (!isActive(state.run))
    Object.assign(state, { changed: [], firstChange: void 0, reviewed: false, reviewers: {} });
  if (run.critical || state.run?.step === "approval") outdateReviews(state);
  if (run.step === "abandoned") state.held = [.../* @__PURE__ */ new Set([...state.held, ...run.within])];
  Object.assign(state, { run, at, approved: false, spoke: false });
}
function step(state, fact) {
  if (fact.t === "plan") enter(state, fact.run, fact.at ?? 0);
  if (fact.t === "turn" && !fact.unattended) Object.assign(state, { spoke: true, held: [] });
  const { run } = state;
  if (!isActive(run)) return;
  if (fact.t === "turn" && run.step === "approval" && state.reviewed)
    state.approved = !fact.said?.includes("broken") && (state.approved || Boolean(fact.said?.includes("approved")));
  if (fact.t === "reviewer" && fact.step === "began") state.reviewers[fact.agent ?? ""] = true;
  if (run.step !== "approval" && endsReview(fact, state)) state.reviewed = true;
  const change = fact.t === "changed" && (!fact.path || isWork(fact.path, run));
  if (change || fact.t === "gap") outdateReviews(state);
  if (!change) return;
  state.firstChange ??= fact.at;
  if (fact.path && state.changed.length < MAX_CHANGED && !state.changed.includes(fact.path))
    state.changed.push(fact.path);
}
var runState = {
  name: "plan-2",
  start: () => ({ at: 0, changed: [], reviewed: false, reviewers: {}, approved: false, spoke: false, held: [] }),
  step
};
var runStateOf = (session) => session.fold(runState);

// src/steer/routing/history.ts
var memoryFile = () => inCenter("route-memory.jsonl");
function recordOutcome(kind, mode, turns, outcome, rounds) {
  appendJsonl(memoryFile(), [{ ts: timestamp(), kind, mode_used: mode, turns, outcome, rounds }]);
}

// src/steer/mission/mirror.ts
var import_node_fs15 = require("node:fs");
var import_node_path12 = require("node:path");

// src/base/groups.ts
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

// src/base/lock.ts
var import_node_fs9 = require("node:fs");
var import_node_path9 = require("node:path");

// src/base/folder.ts
var import_node_fs8 = require("node:fs");
function entriesIn(folder) {
  refuseStrayLink(folder);
  try {
    return (0, import_node_fs8.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/base/lock.ts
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
  const age = Math.abs(Date.now() - ((0, import_node_fs9.statSync)(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || age > STALE_MS && !holders.some((pid) => isAlive(Number(pid)));
}
function release(lock, holders) {
  for (const pid of holders) (0, import_node_fs9.rmSync)(`${lock}/${pid}`, { recursive: true, force: true });
  try {
    (0, import_node_fs9.rmdirSync)(lock);
  } catch (error) {
    if (!isContested(error)) throw error;
  }
}
function acquire(lock) {
  try {
    (0, import_node_fs9.mkdirSync)(lock);
    (0, import_node_fs9.mkdirSync)(`${lock}/${process.pid}`);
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
    (0, import_node_fs9.mkdirSync)((0, import_node_path9.dirname)(path), { recursive: true });
    if (acquire(lock)) break;
    const stat = (0, import_node_fs9.lstatSync)(lock, { throwIfNoEntry: false });
    if (stat && !stat.isDirectory()) (0, import_node_fs9.rmSync)(lock, { force: true });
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
    const bare = line.replace(/\r$/, "");
    addTo(ends, bare, line.slice(bare.length));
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

// src/record/journal/whereabouts.ts
var import_node_path10 = require("node:path");
var pathOf = ({ folder }) => (0, import_node_path10.join)(folder, "whereabouts.json");
var read = (journal) => parseObject(sourceLines(pathOf(journal))?.join("") ?? "") ?? {};
var departureOf = ({ journal }) => read(journal).left;

// src/base/check-kinds.ts
var CHECK_KINDS = ["test", "build", "lint", "types"];

// src/steer/mission/mission.ts
var MAX_LISTED = 200;
var isOpen = ({ state }) => state === "active" || state === "pending";
var adding = (list, item) => list.includes(item) || list.length >= MAX_LISTED ? list : [...list, item];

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

// src/record/journal/from-end.ts
var import_node_fs10 = require("node:fs");
var BLOCK = 64 * 1024;
var NEWLINE = 10;
function* blocksFromEnd(file) {
  const fd = (0, import_node_fs10.openSync)(file, "r");
  try {
    let end = (0, import_node_fs10.fstatSync)(fd).size;
    const head = readAt(fd, 0, 4);
    if (head.includes(0)) return yield decode(readAt(fd, 0, end), encodingOf(head));
    let space = Buffer.allocUnsafe(BLOCK);
    while (end > 0) {
      const from = Math.max(0, end - space.length);
      const block = space.subarray(0, (0, import_node_fs10.readSync)(fd, space, 0, end - from, from));
      const start = from === 0 ? 0 : block.indexOf(NEWLINE) + 1;
      if (from > 0 && (start === 0 || start === block.length)) {
        space = Buffer.allocUnsafe(space.length * 2);
        continue;
      }
      yield from === 0 ? decode(block) : block.toString("utf8", start);
      end = from + start;
    }
  } finally {
    (0, import_node_fs10.closeSync)(fd);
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
var import_node_fs12 = require("node:fs");
var import_node_os2 = require("node:os");

// src/base/find-program.ts
var import_node_fs11 = require("node:fs");
var import_node_path11 = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path11.delimiter).filter((folder) => (0, import_node_path11.isAbsolute)(folder)).map((folder) => (0, import_node_path11.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs11.accessSync)(path, import_node_fs11.constants.X_OK);
    return (0, import_node_fs11.statSync)(path).isFile();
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
      if ((0, import_node_fs12.statSync)(spelling).isFile()) return import_node_fs12.realpathSync.native(spelling).replaceAll("\\", "/");
    } catch {
    }
  }
  return void 0;
}
function entries(folder) {
  try {
    return (0, import_node_fs12.readdirSync)(folder, { withFileTypes: true });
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
var import_node_fs14 = require("node:fs");

// src/project/git/fingerprint.ts
var import_node_fs13 = require("node:fs");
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
    const stat = (0, import_node_fs13.lstatSync)(`${root}/${path}`, { throwIfNoEntry: false });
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
      return paths.filter((path) => ((0, import_node_fs14.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > time);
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

// src/base/test-files.ts
var TEST_FILE = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|Tests?\.\w+$|\.(?:t|bats)$/;
var isAmongTests = (path) => TEST_FILE.test(path);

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
  const mirrored2 = later.fact.path === first.fact.path && done.length > 0 && done.length === undone.length && done[0]?.[0] === undone[0]?.[0] && done.every(([, removed, added], at) => undone[at]?.[1] === added && undone[at]?.[2] === removed);
  if (!mirrored2) return false;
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
function missingProof({ check, checks, confirmed, coding }) {
  if (confirmed) return void 0;
  if (check)
    return checks.own === "pass" ? void 0 : `\`${check}\` ${checks.own ? "failed" : "has not passed since the last change"}`;
  const failed = Object.keys(checks).find(
    (key) => checks[key] === "fail" && checks[key.split(" ")[0] ?? ""] !== "pass"
  );
  if (failed) return `the latest ${failed.split(" ")[0]} check failed`;
  if (Object.values(checks).includes("pass")) return void 0;
  const unchecked = "no test, build, lint or type check has passed since the last change";
  return coding ? unchecked : `${unchecked} (no source changed, so the user's word may be the only proof)`;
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
  const owner = (0, import_node_path12.basename)(session.journal.folder);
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

// src/steer/mission/proof.ts
function isWork2(path, { project, check, coding }) {
  const name = shortPath(path, project);
  if (!isInside(path, project) || name.startsWith(".kasidit/")) return false;
  if (!isInert(`/${name}`)) return true;
  return WRITTEN_PROSE.test(name) && (!coding || Boolean(check?.includes(baseName(name))));
}
function changedFor({ tree: at }, mission, context) {
  const tree = at === void 0 ? void 0 : context.ledger.trees.findLast(({ fact }) => fact.at === at);
  return (tree && differencesFrom(tree, context))?.flatMap(
    ({ fact: { path = "", cosmetic, by } }) => !cosmetic && by !== "format" && isWork2(path, mission) ? [path] : []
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

// src/steer/mission/lifecycle.ts
var GOAL_LIMIT = 1e3;
function openMission(session) {
  const mission = currentMission(session);
  if (!mission) throw new KasiError('this session has no mission. Start one with: kasi mission start "<goal>"');
  return mission;
}
function mirrored(session) {
  const mission = latestMission(session);
  try {
    mirrorMission(session, mission);
    return { mission, warnings: [] };
  } catch (error) {
    if (!(error instanceof KasiError) && !isForbidden(error)) throw error;
    return { mission, warnings: [`MISSION.md was not updated: ${messageOf(error)}`] };
  }
}
function startMission(session, request) {
  const [goal, check] = [request.goal.trim(), request.check?.trim() || void 0];
  const open = currentMission(session);
  if (open)
    throw new KasiError(
      `one mission at a time: "${clip(open.goal, 80)}" is open. End it with kasi mission done or kasi mission abandon.`
    );
  if (session.mode === "off")
    throw new KasiError("Kasidit is off, so nothing is recorded. The user can turn it on with /kasi router.");
  if (!goal || Math.max(goal.length, check?.length ?? 0) > GOAL_LIMIT)
    throw new KasiError(`a goal and a check take 1 to ${GOAL_LIMIT} characters each.`);
  session.record({
    t: "mission",
    id: `m${Date.now().toString(36)}`,
    goal: redact(goal),
    kind: request.kind,
    project: request.root,
    check: check && redact(check),
    strong: request.strong || void 0,
    visual: request.visual || void 0
  });
  return mirrored(session);
}
function fileOutcome(session, mission, state, mode) {
  const { id, goal, kind, turns, attempts } = mission;
  const unproven = mission.state === "pending" && attempts.length === 0;
  const outcome = state === "done" ? "pass" : unproven ? "partial" : "fail";
  const failures = attempts.length;
  const rounds = Math.max(1, failures + (outcome === "fail" ? 0 : 1));
  const { project, tier } = session;
  appendJsonl(inCenter("missions.jsonl"), [
    { ts: timestamp(), id, project, session: session.id, goal, kind, mode, tier, outcome, turns, rounds, failures }
  ]);
  recordOutcome(kind, mode, turns, outcome, rounds);
}
function move(session, state, byItself) {
  const mission = openMission(session);
  const { mode } = session;
  session.record({ t: "mission-state", state, byItself });
  try {
    if (state !== "pending") fileOutcome(session, mission, state, mode);
  } catch (error) {
    if (!isForbidden(error)) throw error;
  }
}
function finishMission(session, required, byItself) {
  const missing = missingProof(onTodaysFiles(openMission(session), session)) ?? required;
  move(session, missing ? "pending" : "done", byItself);
  return { ...mirrored(session), missing };
}
function strengthenMission(session) {
  if (!openMission(session).strong) session.record({ t: "mission-strong" });
  return { mission: openMission(session), warnings: [] };
}
function abandonMission(session) {
  move(session, "abandoned");
  return mirrored(session);
}
function takeFact(fact, command, session) {
  const mission = currentMission(session);
  if (fact.t === "mission" && !mission) session.record(fact);
  if (fact.t === "mission-strong" && mission) session.record(fact);
  if (fact.t === "mode" && (atLeast(fact.mode ?? "off", session.mode) || /kasi["']? +mode/.test(command)))
    session.record(fact);
  if (fact.t === "plan" && (!finishesRun(fact) || runStateOf(session).approved)) session.record(fact);
  if (fact.t !== "mission-state" || !mission) return;
  if (fact.state === "done") move(session, missingProof(onTodaysFiles(mission, session)) ? "pending" : "done");
  else if (fact.state === "pending" || /mission +abandon/.test(command)) move(session, fact.state);
}
function takeOutbox(session, command, outbox = outboxOf(session)) {
  const taken = `${outbox}.${process.pid}`;
  try {
    (0, import_node_fs16.renameSync)(outbox, taken);
  } catch (error) {
    if (isAbsent(error)) return;
    throw error;
  }
  for (const fact of readJsonl(taken).rows) takeFact(fact, command, session);
  (0, import_node_fs16.rmSync)(taken);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  abandonMission,
  finishMission,
  openMission,
  startMission,
  strengthenMission,
  takeOutbox
});
})
