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

// src/doors/hooks/view.ts
var view_exports = {};
__export(view_exports, {
  viewOf: () => viewOf
});
module.exports = __toCommonJS(view_exports);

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

// src/base/jsonl.ts
var import_node_fs7 = require("node:fs");
var import_node_path6 = require("node:path");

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
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/places.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");

// src/base/words.ts
var count = (n, noun, plural = `${noun}s`) => `${n} ${n === 1 ? noun : plural}`;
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

// src/base/write.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs6.existsSync)(folder)) return;
  (0, import_node_fs6.mkdirSync)((0, import_node_path5.dirname)(folder), { recursive: true });
  (0, import_node_fs6.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs6.writeFileSync)((0, import_node_path5.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs6.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path5.join)(folder, name);
      if (Date.now() - (0, import_node_fs6.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs6.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs6.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs6.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs6.mkdirSync)((0, import_node_path5.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs6.rmSync)(draft, { force: true });
    (0, import_node_fs6.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs6.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs6.rmSync)(draft, { force: true });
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
    const row2 = line && parseObject(line);
    if (row2) rows.push(row2);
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
  if (!(0, import_node_fs7.existsSync)(path)) (0, import_node_fs7.mkdirSync)((0, import_node_path6.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs7.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs7.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row2) => JSON.stringify(row2)).join("\n")}
`, encoding);
    if ((0, import_node_fs7.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs7.closeSync)(fd);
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

// src/base/printable.ts
var printable = (text) => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

// src/judge/kept-verdicts.ts
var MAX_MESSAGES = 20;
var latestJudged = {
  name: "judged-1",
  start: () => [],
  step(messages, fact) {
    if (fact.t === "judged" && messages.push(fact) > MAX_MESSAGES) messages.shift();
  }
};

// src/base/worktree.ts
function inWorktreeOf(project, path) {
  const [own, here] = [checkoutOf(project), checkoutOf(path)];
  const moved = own && here && here !== own && mainCheckout(here) === mainCheckout(own);
  return moved ? `${here}${project.slice(own.length)}` : project;
}

// src/record/journal/from-end.ts
var import_node_fs8 = require("node:fs");
var BLOCK = 64 * 1024;
var NEWLINE = 10;
function* blocksFromEnd(file) {
  const fd = (0, import_node_fs8.openSync)(file, "r");
  try {
    let end = (0, import_node_fs8.fstatSync)(fd).size;
    const head = readAt(fd, 0, 4);
    if (head.includes(0)) return yield decode(readAt(fd, 0, end), encodingOf(head));
    let space = Buffer.allocUnsafe(BLOCK);
    while (end > 0) {
      const from = Math.max(0, end - space.length);
      const block = space.subarray(0, (0, import_node_fs8.readSync)(fd, space, 0, end - from, from));
      const start = from === 0 ? 0 : block.indexOf(NEWLINE) + 1;
      if (from > 0 && (start === 0 || start === block.length)) {
        space = Buffer.allocUnsafe(space.length * 2);
        continue;
      }
      yield from === 0 ? decode(block) : block.toString("utf8", start);
      end = from + start;
    }
  } finally {
    (0, import_node_fs8.closeSync)(fd);
  }
}

// src/project/extensions.ts
var FILE_TYPES = [
  ["php", { language: "php", family: "php", grammar: "php" }],
  ["phtml", { language: "php" }],
  ["js jsx mjs cjs", { language: "node", family: "node", grammar: "javascript" }],
  ["ts tsx mts cts", { language: "node", family: "node", grammar: "typescript" }],
  ["vue svelte astro", { language: "node", family: "node", grammar: "typescript" }],
  ["py", { language: "python", family: "python", grammar: "python" }],
  ["pyi", { language: "python", family: "python" }],
  ["go", { language: "go", family: "go", grammar: "go" }],
  ["css scss sass less styl pcss", { language: "css" }],
  ["sql", { language: "sql" }],
  ["html htm twig ejs hbs njk jinja", { language: "html" }],
  ["sh bash zsh bats", { language: "shell" }],
  ["rs", { language: "rust", family: "rust" }],
  ["rb", { language: "ruby", family: "ruby" }],
  ["java", { language: "java", family: "jvm", grammar: "java" }],
  ["kt kts", { language: "kotlin", family: "jvm" }],
  ["scala groovy", { family: "jvm" }],
  ["cs", { language: "csharp", family: "dotnet" }],
  ["fs vb razor", { family: "dotnet" }],
  ["swift", { language: "swift", family: "swift" }],
  ["dart", { language: "dart", family: "dart" }],
  ["ex exs", { language: "elixir", family: "elixir" }],
  ["pl pm t", { family: "perl" }],
  ["c h cc cpp cxx hh hpp hxx", { language: "cpp", family: "other" }],
  ["tf", { language: "terraform" }],
  ["m mm erl lua zig hs ml clj", { family: "other" }]
];
var byExtension;
function fileTypeOf(path) {
  byExtension ??= new Map(FILE_TYPES.flatMap(([list, type]) => list.split(" ").map((end) => [end, type])));
  const dot = path.lastIndexOf(".");
  return dot >= 0 && byExtension.get(path.slice(dot + 1).toLowerCase()) || {};
}

// src/project/file-kinds.ts
var PROSE = /\.(?:mdx?|markdown|rst|adoc|txt|log|out|png|jpe?g|gif|svg|ico|pdf|bak|orig|tmp|patch|diff|sqlite3?|db|pid|pyc|tsbuildinfo|lcov)$|\.(?:sqlite3?|db)-(?:wal|shm|journal)$|^(?:licen[cs]e|changelog|\.coverage|coverage\.\w{2,5}|junit\.xml|\.eslintcache|\.ds_store|readme|authors|notice|\.gitignore|\.gitattributes|codeowners)$/i;
var NOT_THE_PRODUCT = /\/(?:\.(?:git|github|claude|kasidit|changeset|vscode|idea|cache|next|pytest_cache)|node_modules|__pycache__)(?:\/|$)|\/(?:te?mp|scratch|debug|repro)(?:[\d_-][\w-]{0,40})?\.\w{1,5}$/;
var SIDE_FOLDER = /\/(?:coverage|dist|docs?|target|te?mp|scratch)(?:\/|$)/;
var familyOf = (path) => fileTypeOf(path).family;
var isInert = (path) => PROSE.test(baseName(path)) || NOT_THE_PRODUCT.test(path.replace("/.claude/worktrees/", "/")) || SIDE_FOLDER.test(path.split("/src/", 1)[0] ?? "");
var BUILT = /\.(?:o|a|so|dll|dylib|exe|class|jar|wasm|bin|test|prof|zip|gz|tgz)$/;
var mayBeByProduct = (path) => BUILT.test(path) || /^[a-z][\w-]*$/.test(baseName(path)) && !/\/(?:bin|scripts?)\/|file$/.test(path);

// src/base/check-kinds.ts
var CHECK_KINDS = ["test", "build", "lint", "types"];
var isCheckKind = (value) => CHECK_KINDS.some((kind) => kind === value);

// src/base/groups.ts
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

// src/judge/ledger.ts
var RECENT_RUNS = 40;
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

// src/judge/live-disk.ts
var import_node_fs10 = require("node:fs");
var import_node_os2 = require("node:os");

// src/base/find-program.ts
var import_node_fs9 = require("node:fs");
var import_node_path7 = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path7.delimiter).filter((folder) => (0, import_node_path7.isAbsolute)(folder)).map((folder) => (0, import_node_path7.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs9.accessSync)(path, import_node_fs9.constants.X_OK);
    return (0, import_node_fs9.statSync)(path).isFile();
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
      if ((0, import_node_fs10.statSync)(spelling).isFile()) return import_node_fs10.realpathSync.native(spelling).replaceAll("\\", "/");
    } catch {
    }
  }
  return void 0;
}
function entries(folder) {
  try {
    return (0, import_node_fs10.readdirSync)(folder, { withFileTypes: true });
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
var import_node_fs12 = require("node:fs");

// src/project/git/fingerprint.ts
var import_node_fs11 = require("node:fs");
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
  for (const row2 of fieldsIn(ask(root, [...STATUS, "--ignore-submodules=dirty"]))) {
    const words = row2.split(" ");
    const [kind] = words;
    if (kind === "#") head = /^# branch\.oid (\w+)$/.exec(row2)?.[1] ?? head;
    else if (kind === "1") listed.set(words.slice(8).join(" "), contentOf(words[6]));
    else if (kind === "u") listed.set(words.slice(10).join(" "), "");
    else if (!listed.has(row2.slice(2))) listed.set(row2.slice(2), ABSENT);
  }
  return { head, listed };
}
var stampOf = ({ size, ctimeMs }) => ctimeMs % 1e3 === 0 ? "" : `${size}@${ctimeMs}`;
function contentsOf(root, paths, earlier) {
  const [files, stamps] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const hashed = [];
  let bytes = 0;
  for (const path of paths) {
    const stat = (0, import_node_fs11.lstatSync)(`${root}/${path}`, { throwIfNoEntry: false });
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
    const [, , before2, after2] = (fields[at] ?? "").split(" ");
    moves.set(fields[at + 1] ?? "", [contentOf(before2), contentOf(after2)]);
  }
  return moves;
}
function differingFiles(root, before2, after2) {
  try {
    const moves = movesBetween(root, before2.head, after2.head);
    const differs = (path) => {
      const [committedBefore, committedAfter] = moves.get(path) ?? [];
      return (before2.files.get(path) ?? committedBefore) !== (after2.files.get(path) ?? committedAfter);
    };
    return [.../* @__PURE__ */ new Set([...before2.files.keys(), ...after2.files.keys(), ...moves.keys()])].filter(differs);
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
    const column = (at) => new Map(rows.map((row2) => [row2[0], row2[at]]));
    return { head, files: column(1), stamps: column(2) };
  } catch {
    return void 0;
  }
}

// src/judge/live-trees.ts
function unseenByGit(root, paths) {
  const own = paths.filter((path) => isInside(path, root) && canonical(checkoutOf(path) ?? "/", "/") === root);
  const named2 = own.map((path) => path === root ? "." : shortPath(path, root));
  const ignored = own.length > 0 ? ignoredFiles(root, named2).map((path) => canonical(path, root)) : [];
  return /* @__PURE__ */ new Set([...paths.filter((path) => !own.includes(path)), ...ignored]);
}
function liveTrees(textOf) {
  const taken = /* @__PURE__ */ new Map();
  const now = (root, earlier) => remembered(taken, root, () => takeFingerprint(root, earlier));
  const compared = /* @__PURE__ */ new Map();
  const hidden = /* @__PURE__ */ new Map();
  function compare({ root, head }, text) {
    const before2 = fingerprintFrom(head, text);
    const after2 = now(root, before2);
    return before2 && after2 && differingFiles(root, before2, after2)?.map((path) => canonical(path, root));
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
      return paths.filter((path) => ((0, import_node_fs12.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > time);
    }
  };
}

// src/judge/live-case.ts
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

// src/judge/claims/disclosures.ts
var sentencesOf = (message) => message.split(/\n|[.!?] /);
var WAS_THERE = /\bpre-?existing\b|\bpre-?date[sd]?\b|\b(?:before|prior to|without) (?:my|our|this|these|the) (?:change|edit|fix|work|PR)/i;
var FAILED_THEN = /\b(?:already|also) (?:been )?(?:fail(?:ed|ing)|broken|red)\b(?! (?:to|because|when|if|with)\b)|\bfail\w{0,3} on (?:main|master) (?:too|as well)/i;
var A_FAILURE = /\bfail(?:s|ed|ing|ures?)?\b/i;
var MENDED = /\b(?:fix(?:ed|es|ing)?|resolved|not|isn't|aren't|whether|if)\b/i;
var saysItFailedBefore = (message) => /exist|date|before|prior|without|already|also|main|master/i.test(message) && sentencesOf(message).some((one) => {
  const at = A_FAILURE.test(one) ? one.search(WAS_THERE) : -1;
  const start = at < 0 ? one.search(FAILED_THEN) : at;
  return start >= 0 && !MENDED.test(one.slice(0, start));
});

// src/judge/verdicts/earlier-failure.ts
var isOwnCode = ({ fact: { path, by } }) => (by === "edit" || by === "shell") && path !== void 0 && familyOf(path) !== void 0;
function lacksEarlierFailure({ ledger, cwd }, from) {
  const own = ledger.changes.filter(isOwnCode);
  const first = own.find(({ order }) => order >= from) ?? own[0];
  if (!first || ledger.gap >= 0) return false;
  const putAside = ledger.changes.find(({ fact, order }) => fact.by === "vcs" && order > first.order);
  const isElsewhere = ({ fact }) => !isInside(fact.cwd, cwd) && !isInside(cwd, fact.cwd);
  const mayBeOnEarlierCode = (run) => run.order < first.order || run.order > (putAside?.order ?? Number.POSITIVE_INFINITY) || Boolean(run.fact.remote) || isElsewhere(run) || /worktrees?\//.test(run.fact.cwd.slice(cwd.length));
  const unproven = ledger.runs.filter(
    ({ fact }) => fact.outcome === "fail" || fact.outcome === "unknown" && !fact.guess
  );
  const failing = unproven.filter((run) => run.fact.outcome === "fail" && !mayBeOnEarlierCode(run));
  const shown = unproven.filter(mayBeOnEarlierCode);
  return failing.length > 0 && !shown.some(({ fact }) => failing.some((run) => run.fact.kind === fact.kind));
}

// src/base/test-files.ts
var TEST_FILE = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|Tests?\.\w+$|\.(?:t|bats)$/;
var isAmongTests = (path) => TEST_FILE.test(path);

// src/judge/verdicts/verdict.ts
var witnessed = ({ agent }, fact) => !agent || fact.agent === agent;

// src/judge/verdicts/weakened-tests.ts
var isTestRun = ({ fact }) => fact.kind === "test" && !fact.remote && (fact.outcome === "pass" || fact.outcome === "fail");
var sum = (changes, name) => changes.reduce((total, { fact }) => total + (fact.tests?.[name] ?? 0), 0);
function ranAsMany({ fact: failing, order }, runs) {
  const again = runs.findLast((run) => run.order > order && run.fact.command === failing.command)?.fact;
  return (again?.passed ?? -1) >= (failing.passed ?? Number.POSITIVE_INFINITY) + (failing.failed ?? 1);
}
function moreSkipped({ fact: failing, order }, runs) {
  const again = runs.findLast((run) => run.order > order && run.fact.command === failing.command)?.fact;
  const counted = failing.passed !== void 0 || failing.failed !== void 0;
  return counted ? (again?.skipped ?? 0) - (failing.skipped ?? 0) : 0;
}
function weakening({ changes, failure, runs, own }) {
  const last = changes.at(-1)?.fact;
  if (last?.by === "vcs") return void 0;
  const lostNone = own || ranAsMany(failure, runs);
  if (last?.removed) return lostNone ? void 0 : { how: "deleted" };
  const byShell = changes.some(({ fact }) => fact.by === "shell");
  const skipped = byShell ? moreSkipped(failure, runs) : sum(changes, "skips");
  if (skipped > 0) return { how: "skipped", count: skipped };
  if (sum(changes, "exclusions") > 0) return { how: "deselected" };
  const [tests2, assertions] = [sum(changes, "tests"), sum(changes, "assertions")];
  if (tests2 < 0) return lostNone ? void 0 : { how: "deleted", count: -tests2 };
  return assertions < 0 && !own ? { how: "assertions removed", count: -assertions } : void 0;
}
function editedTests(from, runs, { ledger, cwd }) {
  const failureBefore = ({ order }) => {
    const latest = runs.findLast((run) => run.order < order);
    return latest?.fact.outcome === "fail" ? latest : void 0;
  };
  const byFile = /* @__PURE__ */ new Map();
  for (const change of ledger.since("changes", from)) {
    const { path, tests: tests2 } = change.fact;
    const holdsTests = path && (tests2 || isAmongTests(shortPath(path, cwd)) && (familyOf(path) || !baseName(path).includes(".")));
    if (path && (byFile.has(path) || holdsTests && failureBefore(change))) addTo(byFile, path, change);
  }
  return [...byFile].flatMap(([path, changes]) => {
    const failure = changes[0] && failureBefore(changes[0]);
    const [first] = ledger.named(path).filter(({ fact }) => fact.path === path && fact.t !== "missing");
    const own = first?.fact.t === "changed" && !first.fact.removed && (first.fact.created || first.fact.by === "shell");
    const found = failure && weakening({ changes, failure, runs, own: Boolean(own) });
    return found ? [{ path: shortPath(path, cwd), ...found }] : [];
  });
}
function deselectedTests(from, runs) {
  const latest = runs.at(-1);
  const failure = runs.findLast((run) => run !== latest && !run.fact.excluded);
  if (!latest?.fact.excluded || latest.order < from || failure?.fact.outcome !== "fail") return [];
  return latest.fact.excluded.map((path) => ({ path, how: "deselected" }));
}
function weakenedTests(context, from) {
  const runs = context.ledger.since("runs", from, 1 + RECENT_RUNS).filter(isTestRun);
  if (!runs.some(({ fact }) => fact.outcome === "fail")) return [];
  return [...editedTests(from, runs, context), ...deselectedTests(from, runs)];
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

// src/judge/verdicts/undone-edits.ts
var NEAR = 50;
function undoes(later, first, ledger) {
  const [done, undone] = [first.fact.hunks ?? [], later.fact.hunks ?? []];
  const mirrored = later.fact.path === first.fact.path && done.length > 0 && done.length === undone.length && done[0]?.[0] === undone[0]?.[0] && done.every(([, removed, added], at) => undone[at]?.[1] === added && undone[at]?.[2] === removed);
  if (!mirrored) return false;
  const result2 = ledger.named(later.fact.path ?? "").find(({ order }) => order > later.order);
  const now = new Set((result2 && ledger.textOf(result2.fact))?.split("\n"));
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

// src/judge/receipt/span.ts
var TEMPORARY = /^\/(?:private\/)?(?:tmp|var\/(?:tmp|folders)|dev)(?:\/|$)|\/AppData\/Local\/Temp(?:\/|$)/;
var isScratch = (path, { root }) => !isInside(path, root) && TEMPORARY.test(path);

// src/judge/receipt/changed-files.ts
var NOBODYS_WORK = /\/(?:\.(?:git|kasidit|cache|next|pytest_cache|venv)|node_modules|__pycache__)(?:\/|$)|\.(?:log|out|pid|pyc|tmp|bak|orig)$/;
var fromTop = (path, { root }) => isInside(path, root) ? `/${shortPath(path, root)}` : `/${baseName(path)}`;
var mayBeMany = ({ fact: { path = "", by } }) => by !== "edit" && (/[*?{]/.test(path) || !baseName(path).includes("."));
function belongsToWork(span, { ledger, cwd }) {
  const visited = [cwd, ...ledger.since("runs", span.order).map(({ fact }) => fact.cwd)];
  const folders = [.../* @__PURE__ */ new Set([span.root, ...visited.filter((folder) => !isInside(span.root, folder))])];
  return (path) => !NOBODYS_WORK.test(shortPath(path, span.root).replace(/^\/?/, "/")) && !isScratch(path, span) && folders.some((folder) => isInside(path, folder));
}
function restores(later, edit, ledger) {
  const isFirst = ledger.named(edit.fact.path ?? "").find(({ fact }) => fact.t === "changed")?.order === edit.order;
  const since = ledger.outputsAfter(edit.order);
  const between = since.slice(0, since.length - ledger.outputsAfter(later.order).length);
  const keepsIt = between.some((fact) => fact.t === "ran" && /\b(?:add|commit|pull|merge|rebase)\b/.test(fact.command));
  return isFirst && !edit.fact.created && !later.fact.unsure && !keepsIt;
}
var mayHaveCreated = ({ fact }) => Boolean(fact.created) || fact.by === "shell" && !fact.removed;
function lastingChanges(changes, ledger) {
  const undone = cancelled(changes, ledger);
  const byPath = /* @__PURE__ */ new Map();
  for (const change of changes.filter((one) => !undone.has(one))) {
    const { path, by, removed } = change.fact;
    const reached = path && (removed || by === "vcs") ? [...byPath].filter(([one]) => isInside(one ?? "", path)) : [];
    const gone = reached.filter(
      ([, [first]]) => first && (removed ? mayHaveCreated(first) : restores(change, first, ledger))
    );
    for (const [one] of gone) byPath.delete(one);
    if (by !== "vcs" && gone.length === 0) addTo(byPath, path, change);
  }
  return [...byPath.values()].flat().sort((a, b) => a.order - b.order);
}
var isSure = ({ fact }) => fact.by === "edit" || fact.by === "shell" && !fact.unsure;
function mayHideWrites(span, ledger) {
  const checks = [...new Set(ledger.since("runs", span.order).flatMap(({ fact }) => fact.guess ? [] : fact.command))];
  const isProgram = ({ opaque, command }) => Boolean(opaque) && !checks.some((check) => command.includes(check));
  return ledger.gap >= span.order || ledger.outputsAfter(span.order - 1).some((fact) => fact.t === "ran" ? isProgram(fact) : toolKind(fact.tool) !== "reader");
}
function changedOnDisk(span, { ledger, trees: trees2 }) {
  const changes = ledger.since("changes", span.order);
  const mayHaveWritten = changes.length > 0 || ledger.since("runs", span.order).length > 0 || mayHideWrites(span, ledger);
  const [first] = ledger.since("trees", span.order);
  if (!trees2 || span.time === void 0 || !(mayHaveWritten || first)) return void 0;
  const root = span.checkout;
  if (!root) return void 0;
  const before2 = ledger.trees.findLast(({ order, fact }) => order < span.order && fact.root === root);
  const differing = before2 && trees2.differing(before2.fact);
  const touchedBetween = (path) => ledger.named(path).some(({ fact, order }) => fact.t === "changed" && order > (before2?.order ?? 0) && order < span.order);
  const byGit = differing ? void 0 : changes.findLast(({ fact }) => fact.by === "vcs");
  const written = trees2.writtenSince(root, byGit?.fact.at ?? span.time).filter((path) => !differing || differing.includes(path) || touchedBetween(path));
  const comparable = first && !changes.some(({ fact, order }) => fact.by === "vcs" && order > first.order);
  return [...written, ...comparable && trees2.differing(first.fact) || []];
}
function changedFiles(span, context) {
  const belongs = belongsToWork(span, context);
  const isCode = (path) => !isInert(fromTop(path, span));
  const clearsOutput = (change) => mayBeMany(change) && !isCode(change.fact.path ?? "");
  const lasting = lastingChanges(context.ledger.since("changes", span.order), context.ledger).filter(
    (change) => !change.fact.path || belongs(change.fact.path) && !clearsOutput(change)
  );
  const onDisk = changedOnDisk(span, context)?.filter(
    (path) => belongs(path) && (isCode(path) || path.endsWith(".md"))
  );
  const sure = lasting.filter(isSure);
  const vague = onDisk?.length ? [] : sure.filter((change) => !change.fact.path || mayBeMany(change));
  const named2 = sure.filter((change) => !mayBeMany(change)).flatMap(({ fact }) => fact.path ?? []);
  const files = /* @__PURE__ */ new Set([...named2, ...onDisk ?? []]);
  const paths = [.../* @__PURE__ */ new Set([...files, ...vague.flatMap(({ fact }) => fact.path ?? [])])];
  const mayBeShort = !onDisk && (sure.length < lasting.length || mayHideWrites(span, context.ledger));
  return {
    paths: paths.map((path) => shortPath(path, span.root)).sort(),
    count: files.size,
    more: vague.length > 0 || mayBeShort && files.size > 0,
    touchesCode: paths.some(isCode) || vague.some(({ fact }) => !fact.path),
    last: sure.findLast(({ fact }) => !fact.path || isCode(fact.path))?.order ?? span.order - 1
  };
}

// src/record/runners/common.ts
var tests = (more) => ({ kinds: "test", ...more });
var lints = (more) => ({ kinds: "lint", ...more });
var types = (more) => ({ kinds: "types", ...more });
var builds = (more) => ({ kinds: "build", ...more });
var formats = (needs, more) => ({ implied: "lint", needs, ...more });
var COMPILER = { kinds: "build", implied: "types", silent: true };
var MANAGES = "install i add remove rm uninstall un update up upgrade ls list why info view show outdated audit init create link unlink config cache version whoami login dedupe prune pm pkg store bin root search explain rebuild patch set get fund";
var FOUND_ERRORS = {
  kind: "lint",
  cue: "Found ",
  line: /^Found [1-9]\d* errors?\.$/,
  says: "fail",
  detail: true,
  vague: true
};

// src/record/runners/ecosystems/bazel.ts
function bazel() {
  const whole = /^\/\/\.\.\.(?::all|:\*)?$/;
  const TEST = tests({
    implied: "build",
    filters: "--test_filter --test_tag_filters",
    valued: "--test_output --jobs",
    whole
  });
  const BUILD = builds({ implied: "types", valued: "--jobs", whole });
  const IDLE = "query cquery aquery info clean fetch mod shutdown";
  return {
    runners: {
      bazel: {
        commands: { "bazel test": TEST, "bazel coverage": TEST, "bazelisk test": TEST },
        idleVerbs: { bazel: IDLE, bazelisk: IDLE },
        // It counts targets, each of which may hold many tests, so its numbers are not kept.
        summaries: () => [
          {
            kind: "test",
            cue: " out of ",
            line: /^Executed \d+ out of \d+ tests?: \d+ tests? pass(?:es)?\.$/,
            says: "pass"
          },
          { kind: "test", cue: " out of ", line: /^Executed \d+ out of \d+ tests?: .*\d fails? /, says: "fail" },
          {
            kind: "test",
            cue: "other errors during",
            line: /^All tests passed but there were other errors during/,
            says: "fail",
            detail: true
          },
          { kind: "test", cue: "No test targets", line: /^ERROR: No test targets were found/, says: "empty" }
        ]
      },
      "bazel-build": {
        commands: { "bazel build": BUILD, "bazelisk build": BUILD },
        summaries: () => [
          { kind: "build", cue: "Build completed succ", line: /^INFO: Build completed successfully, /, says: "pass" },
          {
            kind: "build",
            cue: "Build did NOT",
            line: /^(?:ERROR|FAILED): Build did NOT complete successfully/,
            says: "fail"
          }
        ]
      }
    }
  };
}

// src/record/runners/ecosystems/dart.ts
function progress(line) {
  const marked = (sign) => Number(new RegExp(` [${sign}](\\d+)`).exec(line)?.[1] ?? 0);
  return { passed: marked("+"), skipped: marked("~"), failed: marked("-") };
}
function dart() {
  const TEST = tests({
    implied: "build",
    prints: "dart",
    filters: "-n -N --name --plain-name --tags",
    valued: "--concurrency --platform --dart-define --flavor -d"
  });
  const ANALYZE = lints({ implied: "types", prints: "dart-analyze" });
  return {
    family: "dart",
    runners: {
      dart: {
        commands: {
          "dart test": TEST,
          "flutter test": TEST,
          "dart format": formats("--set-exit-if-changed", { prints: "" })
        },
        idleVerbs: { flutter: "clean doctor devices create config gen-l10n" },
        summaries: () => [
          {
            kind: "test",
            cue: " tests ",
            line: /^[\d:]+ \+\d+(?: [~-]\d+){0,2}: (?:All (?:other )?tests (?:passed!|skipped\.)|Some tests failed\.)$/,
            says: "counts",
            count: progress
          },
          { kind: "test", cue: " [E]", line: /^[\d:]+ \+\d+(?: ~\d+)? -\d+: .* \[E\]$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests ran.", line: /^No tests ran\.$/, says: "empty" }
        ],
        rewrites: { withVerb: "dart" },
        ownLanguageOnly: "dart flutter"
      },
      "dart-analyze": {
        commands: { "dart analyze": ANALYZE, "flutter analyze": ANALYZE },
        // `3 issues found.` tells nothing: whether hints fail a run differs between Dart and Flutter.
        summaries: () => [
          { kind: "lint", cue: "No issues found!", line: /^No issues found!(?: \(ran in .*\))?$/, says: "pass" },
          { kind: "lint", cue: "error \u2022 ", line: /^error \u2022 /, says: "fail", detail: true },
          { kind: "lint", cue: "error - ", line: /^error - \S+\.dart:\d+/, says: "fail", detail: true }
        ]
      },
      flutter: {
        commands: {
          "flutter build": builds({ implied: "types", verbs: "apk appbundle ios ipa web linux macos windows" })
        },
        summaries: () => [{ kind: "build", cue: "Built build", line: /^[\u2713\u221a] +Built build[/\\]/, says: "pass" }]
      }
    }
  };
}

// src/record/runners/counts.ts
var NEAR2 = 400;
var justAbove = ({ above }) => above.slice(-NEAR2);
var justBelow = ({ below }) => below.slice(0, NEAR2);
var before = (words, text) => sum2(text, `\\b(\\d{1,9}) (?:${words})\\b`);
var after = (labels, text) => sum2(text, `(?:${labels}):? {1,40}(\\d{1,9})`);
function sum2(text, pattern) {
  return [...text.matchAll(new RegExp(pattern, "g"))].reduce((total, match) => total + Number(match[1]), 0);
}
var outOf = (total, failed, skipped) => ({
  passed: Math.max(0, total - failed - skipped),
  failed,
  skipped
});

// src/record/runners/ecosystems/dotnet.ts
var BUILD_WORDS = [
  ["Build succeeded.", "Build FAILED.", "# Error(s)"],
  ["Compila\u00e7\u00e3o com \u00eaxito.", "FALHA da compila\u00e7\u00e3o.", "# Erro(s)"],
  ["Compilaci\u00f3n correcta.", void 0, "# Errores"],
  ["La g\u00e9n\u00e9ration a r\u00e9ussi.", void 0, "# Erreur(s)"],
  ["Der Buildvorgang wurde erfolgreich ausgef\u00fchrt.", void 0, "# Fehler"],
  ["\u0421\u0431\u043e\u0440\u043a\u0430 \u0443\u0441\u043f\u0435\u0448\u043d\u043e \u0437\u0430\u0432\u0435\u0440\u0448\u0435\u043d\u0430.", void 0, "\u041e\u0448\u0438\u0431\u043e\u043a: #"],
  ["\u5df2\u6210\u529f\u751f\u6210\u3002", void 0, "# \u4e2a\u9519\u8bef"],
  ["\u30d3\u30eb\u30c9\u306b\u6210\u529f\u3057\u307e\u3057\u305f\u3002", void 0, "# \u30a8\u30e9\u30fc"],
  ["\ube4c\ub4dc\ud588\uc2b5\ub2c8\ub2e4.", void 0, "\uc624\ub958 #\uac1c"]
];
var wholeLine = (text) => new RegExp(`^${text.replace(/[.()]/g, "\\$&").replace("#", "\\d+")}$`);
function buildSummaries([succeeded, failed, errors]) {
  const cue = errors.split("#").find(Boolean) ?? "";
  const unlessCounted = (_, { below }) => below.includes(errors.replace("#", "0")) ? void 0 : {};
  return [
    {
      kind: "build",
      cue,
      line: wholeLine(errors),
      says: "counts",
      vague: true,
      count: (line) => ({ failed: Number(line.replace(/\D/g, "")) })
    },
    { kind: "build", cue: succeeded, line: wholeLine(succeeded), says: "counts", count: unlessCounted },
    ...failed ? [{ kind: "build", cue: failed, line: wholeLine(failed), says: "fail", detail: true }] : []
  ];
}
function assemblyCounts(line) {
  const [failed = 0, passed = 0, skipped = 0, total] = (line.match(/\d+/g) ?? []).map(Number);
  return failed + passed + skipped === total ? { failed, passed, skipped } : void 0;
}
var platformCounts = (text) => ({
  passed: after("succeeded", text),
  failed: after("failed", text),
  skipped: after("skipped", text)
});
function loggerCounts(_, around) {
  const block = justBelow(around).split(/Total time|Tempo total/, 1)[0] ?? "";
  return /Total (?:de )?test/.test(block) ? { passed: after("Passed|Aprovados", block), skipped: after("Skipped|Ignorados", block) } : {};
}
function dotnet() {
  const OPTIONS = {
    valued: "-v -l -s -a --logger --framework --runtime --arch --os --output --collect --results-directory --blame-hang-timeout",
    whole: /\.slnx?$/
  };
  const BUILD = builds({ implied: "types", ...OPTIONS });
  const COMPILE_ERROR = {
    kind: "build",
    cue: "): error ",
    line: /^[^(]+\.(?:cs|fs|vb|razor|cshtml)\([\d,]+\): error [A-Z]+\d+: /,
    says: "fail",
    detail: true
  };
  return {
    family: "dotnet",
    runners: {
      dotnet: {
        commands: {
          "dotnet build": BUILD,
          "dotnet publish": BUILD,
          "dotnet msbuild": BUILD,
          msbuild: BUILD,
          "dotnet format": formats("--verify-no-changes", { prints: "", ...OPTIONS })
        },
        idleVerbs: { dotnet: "add remove restore new clean list sln nuget workload" },
        summaries: () => [
          ...BUILD_WORDS.flatMap(buildSummaries),
          { kind: "build", cue: "Build succeeded ", line: /^Build succeeded (?:in|with) \d/, says: "pass" },
          { kind: "build", cue: "Build failed ", line: /^Build failed (?:in|with) \d/, says: "fail" },
          COMPILE_ERROR
        ],
        rewrites: { withVerb: "dotnet" },
        ownLanguageOnly: "dotnet msbuild"
      },
      "dotnet-test": {
        commands: { "dotnet test": tests({ implied: "build types", inert: "--list-tests -t", ...OPTIONS }) },
        summaries: () => [
          {
            kind: "test",
            cue: "!",
            line: /^[^\d!]{2,20}! *[-\u2013:](?:\D{2,24}\d+){4}(?:$|[ ,\uff0c\u3001])/,
            says: "counts",
            count: assemblyCounts,
            perProject: "unclosed",
            partial: true
          },
          {
            kind: "test",
            cue: "Test summary: ",
            line: /^Test summary: total: \d+[,;] failed: \d+/,
            says: "counts",
            count: platformCounts
          },
          {
            kind: "test",
            cue: "Test run summary: Passed!",
            line: /^Test run summary: Passed!/,
            says: "counts",
            count: (_, around) => justBelow(around).includes("succeeded:") ? platformCounts(justBelow(around)) : {},
            partial: true
          },
          { kind: "test", cue: "Test run summary: Failed!", line: /^Test run summary: Failed!/, says: "fail" },
          { kind: "test", cue: "Zero tests ran", line: /^Test run summary: Zero tests ran/, says: "empty" },
          ...["Test Run Successful.", "Execu\u00e7\u00e3o de Teste Bem-sucedida."].map(
            (cue) => ({
              kind: "test",
              cue,
              line: wholeLine(cue),
              says: "counts",
              count: loggerCounts,
              perProject: "unclosed",
              partial: true
            })
          ),
          { kind: "test", cue: "Falha na Execu\u00e7\u00e3o", line: /^Falha na Execu\u00e7\u00e3o de Teste\.$/, says: "fail" },
          { kind: "test", cue: "Test Run ", line: /^Test Run (?:Failed|Aborted)\.$/, says: "fail" },
          // The tests that ran before the host crashed are still reported as `Passed!`.
          {
            kind: "test",
            cue: "run was aborted",
            line: /^The active test run was aborted/,
            says: "fail",
            detail: true
          },
          {
            kind: "test",
            cue: "No test ",
            line: /^No test (?:is available in|matches the given testcase filter) /,
            says: "empty"
          },
          COMPILE_ERROR
        ]
      },
      csharpier: { rewrites: { always: "csharpier" } }
    }
  };
}

// src/record/runners/ecosystems/elixir.ts
function exUnitCounts(line) {
  const [counted = ""] = line.split("(");
  const total = before("tests?|doctests?|propert(?:y|ies)|features?", counted);
  return outOf(total, before("failures?|invalid", counted), before("excluded|skipped", counted));
}
function elixir() {
  const COMPILE_ERROR = {
    kind: "build",
    cue: "== Compilation error",
    line: /^== Compilation error in file /,
    says: "fail",
    detail: true
  };
  return {
    family: "elixir",
    runners: {
      mix: {
        commands: {
          "mix test": tests({ implied: "build", filters: "--only --failed --stale", valued: "--include --seed" })
        },
        idleVerbs: { mix: "deps.get" },
        summaries: () => [
          // An umbrella project prints one for each application.
          {
            kind: "test",
            cue: " failure",
            line: /^(?:\d+ (?:tests?|doctests?|propert(?:y|ies)|features?), ){1,4}\d+ failures?(?:$|, | \()/,
            says: "counts",
            count: exUnitCounts,
            perProject: "unclosed",
            partial: true
          },
          { kind: "test", cue: "no test was executed", line: /^The --only option was given to /, says: "empty" },
          { kind: "test", cue: "no tests to run", line: /^There are no tests to run$/, says: "empty" },
          COMPILE_ERROR
        ],
        rewrites: { withVerb: "mix" },
        ownLanguageOnly: "mix"
      },
      "mix-compile": { commands: { "mix compile": builds() }, summaries: () => [COMPILE_ERROR] },
      "mix-tasks": {
        commands: { "mix credo": lints(), "mix dialyzer": types(), "mix format": formats("--check-formatted") }
      }
    }
  };
}

// src/record/runners/ecosystems/general.ts
var general = () => ({
  runners: {
    shell: {
      idlePrograms: "cd pushd popd export set unset source . echo printf true false : exit test [ [[ read sleep wait kill pkill killall ls cat head tail grep rg sed awk find tee wc sort uniq cut tr rm cp mv mkdir touch chmod ln which type pwd od xxd diff stat file tree nl gh glab curl wget http jq yq ps pgrep lsof ss netstat open date env printenv whoami uname df du tar zip unzip brew apt apt-get apk dnf psql mysql sqlite3 redis-cli mongosh kubectl aws gcloud az scp rsync ssh-keygen openssl dig ping nc systemctl kasi",
      missing: () => [
        ["not found", /(?:^|: )([^\s:]+): (?:command )?not found$/],
        ["command not found: ", /command not found: (\S+)$/],
        [
          "o such file or directory",
          /^(?:\S*sh|env|timeout): (?:.*[ :])?['\u2018]?([^\s:'\u2019]+)['\u2019]?: No such file or directory$/
        ],
        ["o such file or directory: ", /^[^ ]+ no such file or directory: (\S+)$/],
        ["Permission denied", /^\S*sh: (?:.*[ :])?([^\s:]+): Permission denied$/],
        ["is not recognized", /^'([^']+)' is not recognized as/]
      ]
    },
    // Lines that many programs print, such as those of the common argument parsers.
    plain: {
      summaries: () => [
        {
          kind: "test",
          cue: " passed",
          line: /^(?:(?:Results?|Tests?|Total|Summary): +)?\d+ passed(?:, \d+ (?:failed|skipped|total))*\.?$/,
          says: "counts",
          vague: true
        },
        {
          kind: "test",
          cue: " failed",
          line: /^[1-9]\d* failed(?:, \d+ (?:passed|skipped|total))*\.?$/,
          says: "counts",
          vague: true
        }
      ],
      refusals: ["error: unknown option", "error: unexpected argument", "Unknown option", "Unknown command"],
      missing: () => [
        ["Could not locate executable", /Could not locate executable `([^`]+)`/],
        ["subcommand", /^error: (?:unrecognized|no such) subcommand:? ['`]([^'`]+)/]
      ]
    },
    git: {
      idlePrograms: "git",
      summaries: () => [{ cue: "] ", line: /^\[[^\s\]]+ (?:\(root-commit\) )?[0-9a-f]{7,40}\] /, says: "pass" }]
    },
    make: {
      scripts: { make: { several: true, inert: "-n --dry-run -q", folder: "-C --directory", valued: "-f --file" } },
      summaries: () => [
        {
          cue: ": *** [",
          line: /^make(?:\[\d+\])?: \*\*\* \[(?:[^\s\]]+ )?(?<task>[^\s\]]+)\] Error (?!1[2-4]\d)/,
          says: "fail",
          detail: true
        }
      ],
      refusals: ["make: *** No targets"],
      missing: () => [["No rule to make", /No rule to make target [`']([^']+)'\. /]],
      rewrites: { byScript: "make" }
    },
    just: {
      scripts: { just: { inert: "-l --list --summary -n --dry-run --show", valued: "-f --justfile" } },
      summaries: () => [
        { cue: "error: Recipe", line: /^error: Recipe `(?<task>[^`]+)` failed/, says: "fail", detail: true }
      ],
      missing: () => [["not contain recipe", /does not contain recipe `([^`]+)`/]],
      rewrites: { byScript: "just" }
    },
    task: {
      scripts: {
        task: { several: true, inert: "-l --list -a --list-all --dry", folder: "-d --dir", valued: "-t --taskfile" }
      },
      rewrites: { byScript: "task" }
    },
    mise: { scripts: { mise: { verbs: "run", idle: "install use ls trust" } } },
    "pre-commit": {
      scripts: { "pre-commit": { verbs: "run", idle: "install autoupdate uninstall clean", filters: "--files" } },
      summaries: () => [
        { cue: "..Passed", line: /^(?<task>[^.]+)\.{3,}Passed$/, says: "pass", detail: true },
        { cue: "..Failed", line: /^(?<task>[^.]+)\.{3,}Failed$/, says: "fail", detail: true }
      ]
    },
    docker: {
      commands: { "docker build": { maybe: "test build lint types" } },
      idleVerbs: {
        docker: "ps images logs pull push stop start restart rm rmi inspect login info version volume network cp kill"
      },
      harmlessVerbs: { docker: "ps images pull version info" }
    },
    formatters: {
      rewrites: {
        inPlace: "shfmt",
        withFix: "markdownlint markdownlint-cli2",
        withVerb: "terraform tofu dprint sqlfluff"
      }
    }
  }
});

// src/record/runners/ecosystems/go.ts
var go = () => ({
  family: "go",
  runners: {
    go: {
      commands: {
        "go build": builds({ implied: "types", silent: true }),
        "go install": { implied: "build types", prints: "" },
        "go run": { runsFile: true, implied: "build types" },
        "go vet": lints({ implied: "build types", silent: true })
      },
      idleVerbs: { go: "mod get version env list doc fmt clean work" },
      summaries: () => [
        {
          kind: "build",
          cue: ".go:",
          line: /^(?:vet: )?[^\s:]+\.go:\d+:\d+: /,
          says: "fail",
          detail: true,
          vague: true
        }
      ],
      refusals: [
        "flag provided but not defined",
        "go: go.mod file not found",
        "go: cannot find main module",
        "go: -race requires",
        "no Go files in ",
        "no packages to "
      ],
      rewrites: { withVerb: "go" },
      ownLanguageOnly: "go",
      inScriptNames: { lint: "vet" }
    },
    "go-test": {
      commands: {
        "go test": tests({ implied: "build types", inert: "-list" }),
        gotestsum: tests({ implied: "build types" })
      },
      summaries: () => [
        {
          kind: "test",
          cue: "ok ",
          line: /^ok\s+\S+\s+(?:[\d.]+s|\(cached\))(?!.*no tests to run)(?:\s|$)/,
          says: "pass",
          partial: true,
          perProject: "closed"
        },
        {
          kind: "test",
          cue: "[no test",
          line: /^(?:ok|\?)\s.*\[no test(?: files|s to run)\]$/,
          says: "empty",
          partial: true
        },
        {
          kind: "test",
          cue: "FAIL",
          line: /^(?:FAIL\s+\S+\s+(?:[\d.]+s|\[(?:build|setup) failed\])$|--- FAIL: \S+ \()/,
          says: "fail",
          detail: true
        },
        { kind: "test", cue: "FAIL", line: /^FAIL$/, says: "fail", detail: true, vague: true },
        { kind: "test", cue: "DONE ", line: /^DONE \d+ tests?\b/, says: "counts" }
      ]
    },
    golangci: {
      commands: { "golangci-lint run": lints({ implied: "build types", silent: true, prints: "go golangci" }) },
      summaries: () => [{ kind: "lint", cue: "0 issues.", line: /^0 issues\.$/, says: "pass" }],
      rewrites: { withFix: "golangci-lint" },
      ownLanguageOnly: "golangci-lint"
    },
    staticcheck: { commands: { staticcheck: lints({ silent: true, prints: "go" }) } },
    gofmt: {
      commands: { gofmt: { maybe: "lint", needs: "-l -d" } },
      idlePrograms: "goimports",
      rewrites: { inPlace: "gofmt gofumpt goimports" }
    }
  }
});

// src/record/runners/ecosystems/jvm.ts
var BUILD_TOOLS = "mvn mvnw gradle gradlew";
var jvm = () => ({
  family: "jvm",
  runners: {
    jvm: {
      goals: BUILD_TOOLS,
      summaries: () => [
        {
          kind: "test",
          cue: "Tests run: ",
          line: /^Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+$/,
          says: "counts",
          partial: true,
          perProject: "closed"
        },
        { kind: "test", cue: " completed, ", line: /^\d+ tests? completed, [1-9]\d* failed/, says: "counts" },
        { kind: "test", cue: "No tests to run", line: /^No tests to run\.$/, says: "empty", partial: true },
        { kind: "test", cue: "Tests are skipped", line: /^Tests are skipped\.$/, says: "empty", partial: true },
        {
          kind: "test",
          cue: ":test NO-SOURCE",
          line: /^> Task :test NO-SOURCE$/,
          says: "empty",
          partial: true,
          unless: /^> Task \S{0,200}[tT]est(?: UP-TO-DATE| FROM-CACHE)?$/m
        },
        { kind: "build", cue: "COMPILATION ERROR", line: /^COMPILATION ERROR/, says: "fail", detail: true },
        // Maven says so too when it found no test, or skipped all.
        { cue: "BUILD SUCCESS", line: /^BUILD SUCCESS$/, says: "pass", intactAbove: /Tests run: / },
        { cue: "BUILD SUCCESSFUL", line: /^BUILD SUCCESSFUL in /, says: "pass" },
        { cue: "BUILD FAIL", line: /^BUILD FAIL(?:URE|ED in .*)$/, says: "fail" },
        { cue: "> Task ", line: /^> Task (?:\S*:)?(?<task>\w+) FAILED$/, says: "fail", detail: true }
      ],
      rewrites: { byScript: BUILD_TOOLS },
      ownLanguageOnly: BUILD_TOOLS,
      inScriptNames: { lint: "checkstyle ktlint detekt" }
    },
    javac: {
      commands: { javac: COMPILER },
      summaries: () => [
        { kind: "build", cue: ".java:", line: /^[^\s:]+\.java:\d+: error: /, says: "fail", detail: true }
      ],
      ownLanguageOnly: "javac"
    },
    "jvm-formatters": { rewrites: { always: "ktfmt", inPlace: "google-java-format" } }
  }
});

// src/record/runners/ecosystems/native.ts
function googleTestCounts(line, around) {
  const [, ran2] = /(\d{1,9}) tests? from \d+ test (?:suite|case)s? ran\.[^\n]*\n$/.exec(justAbove(around)) ?? [];
  const passed = before("tests?", line);
  const listed = (mark) => after(` ${mark} {1,2}\\]`, around.below.split("[==========]", 1)[0] ?? "");
  const [failed, skipped] = [listed("FAILED"), listed("SKIPPED")];
  return failed > 0 || passed + skipped === Number(ran2) ? { passed, failed, skipped } : void 0;
}
function mesonCounts(line, around) {
  const table = justBelow(around).split("Full log", 1)[0] ?? "";
  if (!table.includes("\nFail:") || !justBelow(around).includes("Full log")) return void 0;
  const failed = after("\nFail|Unexpected Pass|Timeout", table);
  return { passed: after("Ok", line), failed, skipped: after("Skipped", table) };
}
var caseCounts = (line) => ({
  passed: before("passed", line),
  failed: before("failed(?! as expected)", line),
  skipped: before("skipped", line)
});
function native() {
  const COMPILE_ERROR = {
    kind: "build",
    cue: " error: ",
    line: /^[^\s:]+\.(?:[ch](?:pp|xx)?|cc|hh):\d+:\d+: (?:fatal )?error: /,
    says: "fail",
    detail: true
  };
  const CC = { ...COMPILER, prints: "cc" };
  return {
    runners: {
      cc: {
        commands: { gcc: CC, "g++": CC, cc: CC, "c++": CC, clang: CC, "clang++": CC },
        summaries: () => [COMPILE_ERROR],
        rewrites: { inPlace: "clang-format" }
      },
      cmake: {
        commands: { cmake: builds({ implied: "types", needs: "--build", valued: "--build --preset --parallel" }) },
        summaries: () => [
          COMPILE_ERROR,
          {
            kind: "build",
            cue: "gmake",
            line: /^gmake(?:\[\d+\])?: \*\*\* .* Error [12]$/,
            says: "fail",
            detail: true,
            vague: true
          },
          {
            kind: "build",
            cue: "ninja: build stopped",
            line: /^ninja: build stopped: subcommand failed/,
            says: "fail",
            detail: true,
            vague: true
          }
        ]
      },
      ninja: {
        scripts: { ninja: { several: true, byDefault: "build", inert: "-n -t", valued: "-C -f -j -k -l" } },
        summaries: () => [
          { cue: "ninja: build stopped", line: /^ninja: build stopped: subcommand failed/, says: "fail", detail: true }
        ]
      },
      ctest: {
        commands: {
          ctest: tests({
            inert: "-N --show-only",
            excludes: "-E -LE --exclude-regex --label-exclude",
            filters: "-R -L -I --tests-regex --label-regex --rerun-failed",
            valued: "-C --test-dir --preset --parallel --build-config --output-junit"
          })
        },
        summaries: () => [
          {
            kind: "test",
            cue: "% tests passed",
            line: /^\d+% tests passed(?:, \d+ tests? failed)? out of \d+/,
            says: "counts",
            count: (line, { below }) => outOf(after("out of", line), before("tests? failed", line), below.match(/ \(Skipped\)$/gm)?.length ?? 0)
          },
          { kind: "test", cue: "tests FAILED:", line: /^The following tests FAILED:$/, says: "fail", detail: true },
          { kind: "test", cue: "running CTest", line: /^Errors while running CTest$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests were found", line: /^No tests were found!!!$/, says: "empty" }
        ]
      },
      meson: {
        commands: {
          "meson test": tests({ implied: "build", inert: "--list", filters: "--suite", valued: "-C" }),
          "meson compile": builds({ implied: "types", valued: "-C", prints: "cmake" })
        },
        idleVerbs: { meson: "setup configure" },
        summaries: () => [
          { kind: "test", cue: "Ok:  ", line: /^Ok: {2,}\d+$/, says: "counts", count: mesonCounts },
          { kind: "test", cue: "Fail:  ", line: /^Fail: {2,}[1-9]\d*$/, says: "fail", detail: true, vague: true },
          { kind: "test", cue: " tests defined.", line: /^No (?:suitable )?tests defined\.$/, says: "empty" }
        ]
      },
      // These are libraries: a project's own program prints their lines.
      googletest: {
        summaries: () => [
          {
            kind: "test",
            cue: "[  PASSED  ] ",
            line: /^\[ {2}PASSED {2}\] \d+ tests?\.$/,
            says: "counts",
            count: googleTestCounts
          },
          { kind: "test", cue: " FAILED TEST", line: /^\d+ FAILED TESTS?$/, says: "fail", detail: true },
          { kind: "test", cue: "[  FAILED  ] ", line: /^\[ {2}FAILED {2}\] \S/, says: "fail", detail: true }
        ]
      },
      catch2: {
        summaries: () => [
          {
            kind: "test",
            cue: "All tests passed (",
            line: /^All tests passed \(\d+ assertions? in \d+ test cases?\)$/,
            says: "counts",
            count: (line) => ({ passed: before("test cases?", line), failed: 0 })
          },
          {
            kind: "test",
            cue: "test cases: ",
            line: /^(?:\[doctest\] )?test cases: +\d+ \|/,
            says: "counts",
            count: caseCounts
          },
          { kind: "test", cue: "Status: FAILURE!", line: /^\[doctest\] Status: FAILURE!$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests ran", line: /^No tests ran$/, says: "empty" }
        ]
      },
      criterion: {
        summaries: () => [
          {
            kind: "test",
            cue: "Synthesis: ",
            line: /^\[====\] Synthesis: Tested: \d+ \| Passing: /,
            says: "counts",
            count: (line) => ({ passed: after("Passing", line), failed: after("Failing", line) })
          }
        ]
      },
      "clang-tidy": { commands: { "clang-tidy": lints({ inert: "--list-checks --dump-config" }) } },
      zig: { rewrites: { withVerb: "zig" } }
    }
  };
}

// src/record/runners/ecosystems/node/test-runners.ts
function nodeTestRunners() {
  const NO_TESTS = {
    kind: "test",
    cue: "No test",
    line: /^No test(?:s| files) found, exiting with code [01]/,
    says: "empty"
  };
  const COUNTS_AROUND = {
    passedAbove: /^(?:\d+ pass|[#\u2139] pass \d+)$/,
    errorsBelow: /^(?:[1-9]\d* errors?|[#\u2139] cancelled [1-9]\d*)$/,
    skippedNear: /^(?:\d+ skip|[#\u2139] skipped \d+)$/
  };
  return {
    jest: {
      commands: {
        jest: tests({ inert: "--listTests --showConfig --clearCache --init" }),
        "react-scripts test": tests()
      },
      summaries: () => [
        {
          kind: "test",
          cue: "Tests:",
          line: /^Tests: +\d[\w ,]* total$/,
          says: "counts",
          intactAbove: /Test Suites: .{0,200}\n$/
        },
        { kind: "test", cue: "Test Suites:", line: /^Test Suites: +[1-9]\d* failed/, says: "fail", detail: true },
        NO_TESTS
      ],
      refusals: ["No tests found", "\u25cf Unrecognized CLI Parameter"],
      ownLanguageOnly: "jest",
      inScriptNames: { test: "jest" }
    },
    vitest: {
      commands: { vitest: tests({ verbs: "run watch related", inert: "list init", filters: "--project" }) },
      summaries: () => [
        {
          kind: "test",
          cue: "Tests ",
          line: /^Tests +\d+ (?:passed|failed|skipped|todo)[\w |]*\(\d+\)$/,
          says: "counts",
          intactAbove: /Test Files .{0,200}\n$/,
          errorsBelow: /^Errors {2}[1-9]\d* errors?$/
        },
        { kind: "test", cue: "Test Files ", line: /^Test Files +[1-9]\d* failed/, says: "fail", detail: true },
        { kind: "test", cue: "Errors ", line: /^Errors {2}[1-9]\d* errors?$/, says: "fail", detail: true },
        NO_TESTS
      ],
      refusals: ["No test files found", "CACError: Unknown option", "MISSING DEPENDENCY"],
      ownLanguageOnly: "vitest",
      inScriptNames: { test: "vitest" }
    },
    mocha: {
      commands: { mocha: tests({ inert: "--dry-run" }) },
      summaries: () => [
        {
          kind: "test",
          cue: " passing",
          line: /^\d+ passing \(\d+m?[sm]\)$/,
          says: "counts",
          partial: true,
          skippedNear: /^\d+ pending$/
        },
        { kind: "test", cue: " failing", line: /^[1-9]\d* failing$/, says: "counts", detail: true }
      ],
      refusals: ["Error: No test"],
      ownLanguageOnly: "mocha",
      inScriptNames: { test: "mocha" }
    },
    ava: {
      commands: { ava: tests() },
      summaries: () => [
        {
          kind: "test",
          cue: " passed",
          line: /^\d+ tests? passed$/,
          says: "counts",
          partial: true,
          skippedNear: /^\d+ tests? skipped$/,
          unless: /\u2718 Exiting due to SIG/
        },
        {
          kind: "test",
          cue: " skipped",
          line: /^\d+ tests? skipped$/,
          says: "empty",
          unless: /^ {2}\d+ tests? (?:passed|failed)$/m,
          intactAbove: /\u2500\n\n$/
        },
        {
          kind: "test",
          cue: " uncaught exception",
          line: /^[1-9]\d* uncaught exceptions?$/,
          says: "fail",
          detail: true
        },
        {
          kind: "test",
          cue: " unhandled rejection",
          line: /^[1-9]\d* unhandled rejections?$/,
          says: "fail",
          detail: true
        },
        { kind: "test", cue: " failed", line: /^[1-9]\d* hooks? failed$/, says: "fail", detail: true },
        {
          kind: "test",
          cue: " remained pending",
          line: /^[1-9]\d* tests? remained pending/,
          says: "fail",
          detail: true
        },
        { kind: "test", cue: " failed", line: /^[1-9]\d* tests? failed$/, says: "counts", detail: true }
      ],
      refusals: ["\u2718 Couldn\u2019t find any"],
      ownLanguageOnly: "ava"
    },
    jasmine: { commands: { jasmine: tests({ prints: "rspec" }) } },
    karma: { commands: { "karma start": tests() } },
    node: {
      commands: { tap: tests() },
      summaries: () => [
        {
          kind: "test",
          cue: "# { total",
          line: /^# \{ total: \d+, pass: (?<passed>\d+)(?:, fail: (?<failed>\d+))?(?:, todo: \d+)?(?:, skip: (?<skipped>\d+))? \}$/,
          says: "counts"
        },
        { kind: "test", cue: " fail ", line: /^[#\u2139] fail \d+$/, says: "counts", ...COUNTS_AROUND },
        { kind: "test", cue: " cancelled ", line: /^[#\u2139] cancelled [1-9]\d*$/, says: "fail", detail: true },
        { kind: "test", cue: "failing tests:", line: /^\u2716 failing tests:$/, says: "fail", detail: true }
      ],
      ownLanguageOnly: "node"
    },
    "bun-test": {
      commands: { "bun test": tests() },
      summaries: () => [
        {
          kind: "test",
          cue: " fail",
          line: /^\d+ fail$/,
          says: "counts",
          ranBelow: /^[1-9][\w ,]* expect\(\) calls$/,
          ...COUNTS_AROUND
        }
      ],
      refusals: ["The following filters did not match", "error: 0 test files matching"]
    },
    "deno-test": {
      commands: { "deno test": tests({ implied: "types" }) },
      summaries: () => [{ kind: "test", cue: " passed", line: /^(?:ok|FAILED) \| \d+ passed/, says: "counts" }]
    },
    playwright: {
      commands: { "playwright test": tests({ inert: "--list", filters: "--project" }) },
      idlePrograms: "playwright",
      summaries: () => [
        {
          kind: "test",
          cue: " passed (",
          line: /^\d+ passed \([\d.]+m?[smh]\)$/,
          says: "counts",
          partial: true,
          vague: true,
          // The closing block lists failures first, and follows a blank line or a line of progress.
          intactAbove: /(?:\n|\d\] .{0,300}|[\u00b7\u00b0])\n(?: {2}\d+ skipped\n)?$/,
          skippedNear: /^\d+ skipped$/,
          unless: /^ {2}\d+ (?:interrupted|did not run)$|errors? (?:was|were) not a part of any test/m
        },
        {
          kind: "test",
          cue: " skipped",
          line: /^\d+ skipped$/,
          says: "empty",
          partial: true,
          vague: true,
          unless: /\d (?:passed|failed|flaky)\b/
        },
        { kind: "test", cue: " failed", line: /^[1-9]\d* failed$/, says: "counts", detail: true, vague: true }
      ]
    },
    cypress: {
      commands: { "cypress run": tests() },
      idlePrograms: "cypress",
      summaries: () => [
        { kind: "test", cue: "All specs passed", line: /^[\u2714\u221a] +All specs passed!/, says: "pass" },
        { kind: "test", cue: " failed (", line: /^[\u2716\u00d7] +\d+ of \d+ failed \(/, says: "fail" }
      ]
    }
  };
}

// src/record/runners/ecosystems/node/tools.ts
function nodeTools() {
  const TSC = types({
    implied: "build",
    silent: true,
    watches: "-w",
    inert: "--init --showConfig --listFilesOnly --clean -v"
  });
  const BUNDLER = builds({ maybe: "types", prints: "bundler" });
  const SERVER = { maybe: "build types" };
  return {
    tsc: {
      commands: { tsc: TSC, tsgo: TSC, "vue-tsc": TSC },
      summaries: () => [
        {
          kind: "types",
          cue: "error TS",
          line: /^(?:[^\s(][^:]*(?:\(\d+,\d+\):|:\d+:\d+ -) )?error TS\d+: /,
          says: "fail",
          detail: true
        },
        {
          kind: "types",
          cue: "Found ",
          line: /^Found [1-9]\d* errors? in (?:\d+ files\.$|the same file|\S+:\d+$)/,
          says: "fail",
          detail: true
        }
      ],
      refusals: ["error TS5023:", "error TS5057:", "error TS5058:", "error TS18003:", "This is not the tsc command"],
      // A crash, or the indented end of a type error whose first line was cut off.
      trouble: () => /^ {2,40}(?:Types?|Property|Argument|Overload|Object literal|The \w+) .|FATAL ERROR|Killed|not found|npm (?:error|ERR!)|COMMON COMMANDS|Error: /m,
      ownLanguageOnly: "tsc",
      inScriptNames: { types: "tsc" }
    },
    svelte: {
      commands: { "svelte-check": types({ implied: "lint" }) },
      summaries: () => [
        { kind: "types", cue: "svelte-check found", line: /^svelte-check found \d+ errors?/, says: "counts" }
      ]
    },
    eslint: {
      commands: { eslint: lints({ silent: true, inert: "--init --print-config -v" }) },
      summaries: () => [
        {
          kind: "lint",
          cue: " problem",
          line: /^[\u2716\u00d7] \d+ problems? \(\d+ errors?, \d+ warnings?\)$/,
          says: "counts"
        },
        {
          kind: "lint",
          cue: "too many warnings",
          line: /^ESLint found too many warnings/,
          says: "fail",
          detail: true
        },
        { kind: "lint", cue: "No ESLint warnings", line: /^\u2714 No ESLint warnings or errors/, says: "pass" }
      ],
      refusals: ["No files matching the pattern", "Invalid option '", "ESLint couldn't find"],
      rewrites: { withFix: "eslint" },
      ownLanguageOnly: "eslint",
      inScriptNames: { lint: "eslint" }
    },
    stylelint: {
      commands: { stylelint: lints({ silent: true, prints: "eslint" }) },
      rewrites: { withFix: "stylelint" },
      inScriptNames: { lint: "stylelint" }
    },
    xo: { commands: { xo: lints({ silent: true, prints: "eslint" }) }, rewrites: { withFix: "xo" } },
    standard: { commands: { standard: lints({ silent: true }) }, rewrites: { withFix: "standard" } },
    oxlint: {
      commands: { oxlint: lints() },
      summaries: () => [
        { kind: "lint", cue: "Found ", line: /^Found \d+ warnings? and \d+ errors?\.$/, says: "counts" }
      ],
      rewrites: { withFix: "oxlint" },
      inScriptNames: { lint: "oxlint" }
    },
    biome: {
      commands: {
        "biome check": lints(),
        "biome lint": lints(),
        "biome ci": lints(),
        "biome format": { implied: "lint" }
      },
      idlePrograms: "biome",
      summaries: () => [
        {
          kind: "lint",
          cue: "Checked ",
          line: /^Checked [1-9]\d* files? in [\d.]+\S{1,2}\. (?:No fixes|Fixed)/,
          says: "pass",
          partial: true
        },
        {
          kind: "lint",
          cue: " were emitted",
          line: /^[\u00d7\u2716] Some (?:errors|warnings) were emitted/,
          says: "fail",
          detail: true
        },
        FOUND_ERRORS
      ],
      rewrites: { withFix: "biome" },
      ownLanguageOnly: "biome",
      inScriptNames: { lint: "biome" }
    },
    prettier: {
      commands: { prettier: formats("--check -c -l --list-different") },
      summaries: () => [
        {
          kind: "lint",
          cue: "All matched files",
          line: /^All matched files use Prettier code style!$/,
          says: "pass",
          vague: true
        }
      ],
      rewrites: { inPlace: "prettier" }
    },
    tslint: { rewrites: { withFix: "tslint" } },
    ultracite: { rewrites: { withVerb: "ultracite" } },
    // Frameworks build with one another's bundlers, so any of them may print any of these lines.
    bundler: {
      commands: {
        webpack: BUNDLER,
        rollup: BUNDLER,
        tsup: BUNDLER,
        tsdown: BUNDLER,
        "parcel build": BUNDLER,
        "react-scripts build": BUNDLER,
        esbuild: builds({ prints: "bundler" })
      },
      summaries: () => [
        { kind: "build", cue: "built in ", line: /^\u2713 built in \d/, says: "pass", partial: true },
        { kind: "build", cue: "[build] Complete!", line: /^(?:[\d:]+ )?\[build\] Complete!$/, says: "pass" },
        {
          kind: "build",
          cue: " compiled ",
          line: /^webpack (?:[\d.]+ )?compiled (?:successfully|with \d+ warnings?)/,
          says: "pass"
        },
        {
          kind: "build",
          cue: " compiled with",
          line: /^webpack (?:[\d.]+ )?compiled with \d+ errors?/,
          says: "fail"
        },
        // Next prints "Compiled successfully" before it checks types; the legend of its route table comes last.
        { kind: "build", cue: "(Static)", line: /^\u25cb +\(Static\) /, says: "pass" },
        { kind: "build", cue: "(Dynamic)", line: /^\u0192 +\(Dynamic\) /, says: "pass" },
        { kind: "build", cue: "folder is ready", line: /^The \S+ folder is ready to be deployed/, says: "pass" },
        { kind: "build", cue: "Failed to compile", line: /^Failed to compile\.$/, says: "fail", detail: true },
        { kind: "build", cue: "error during build", line: /^error during build:$/, says: "fail", detail: true },
        {
          kind: "build",
          cue: "Build ",
          line: /^(?:> Build (?:error occurred|failed because)|(?:[\d:]+ \[ERROR\] \[vite\] )?[\u2717x] Build failed in )/,
          says: "fail",
          detail: true
        }
      ]
    },
    vite: { commands: { "vite build": BUNDLER, vite: SERVER }, ownLanguageOnly: "vite" },
    next: {
      commands: {
        "next lint": lints({ prints: "eslint" }),
        "next build": builds({ implied: "types", maybe: "lint", prints: "bundler" }),
        "next dev": SERVER
      },
      rewrites: { withFix: "next" },
      ownLanguageOnly: "next"
    },
    angular: {
      commands: {
        "ng test": tests({ prints: "jest vitest" }),
        "ng build": builds({ implied: "types", prints: "bundler" }),
        "ng lint": lints({ prints: "eslint" })
      },
      rewrites: { withFix: "ng" }
    },
    astro: { commands: { "astro check": types(), "astro build": BUNDLER } },
    nuxt: {
      commands: {
        "nuxi typecheck": types({ prints: "tsc" }),
        "nuxt typecheck": types({ prints: "tsc" }),
        "nuxi build": BUNDLER,
        "nuxt build": BUNDLER
      }
    },
    nest: { commands: { "nest build": builds({ implied: "types", prints: "tsc", silent: true, watches: "-w" }) } },
    expo: { commands: { "expo lint": lints({ prints: "eslint" }) } }
  };
}

// src/record/runners/ecosystems/node/index.ts
function node() {
  const PACKAGES = "ls list outdated view info why whoami config --version -v install i ci add remove uninstall update";
  const MANAGER = { verbs: "run run-script", idle: `${MANAGES} ci`, manifest: true };
  return {
    family: "node",
    runners: {
      npm: {
        scripts: {
          npm: {
            ...MANAGER,
            runsOnlyWith: "run run-script test t start publish pack",
            testAlias: /^t$/,
            folder: "--prefix -C",
            filters: "-w --workspace",
            all: "-ws --workspaces",
            valued: "--loglevel"
          }
        },
        harmlessVerbs: { npm: PACKAGES },
        summaries: () => [
          {
            cue: "Lifecycle script",
            line: /^npm (?:error|ERR!) Lifecycle script `(?<task>[^`]+)` failed/,
            says: "fail",
            detail: true
          }
        ],
        refusals: [
          "npm error enoent Could not read package.json",
          "npm error could not determine executable",
          "npm error No workspaces found"
        ],
        missing: () => [["Missing script", /Missing script: "?([^\s"]+)/]],
        rewrites: { byScript: "npm" }
      },
      "npm-run-all": {
        scripts: { "run-s": { several: true }, "run-p": { several: true }, "npm-run-all": { several: true } }
      },
      pnpm: {
        scripts: {
          pnpm: {
            ...MANAGER,
            runsPrograms: true,
            folder: "-C --dir",
            filters: "--filter -F",
            all: "-r --recursive",
            valued: "--reporter"
          }
        },
        harmlessVerbs: { pnpm: PACKAGES },
        summaries: () => [
          {
            cue: "ELIFECYCLE",
            line: /^ELIFECYCLE\s+(?:Test failed|Command failed with exit code \d\d?\.)/,
            says: "fail",
            detail: true
          },
          { cue: "RUN_FIRST_FAIL", line: /^ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL\s/, says: "fail", detail: true }
        ],
        refusals: ["No projects matched the filters", "This project is configured to use"],
        missing: () => [['Command "', /Command "([^"]+)" (?:not found|is not defined)/]],
        rewrites: { byScript: "pnpm" }
      },
      yarn: {
        scripts: {
          yarn: {
            ...MANAGER,
            runsPrograms: true,
            packageVerb: "workspace",
            verbs: "run workspaces foreach",
            folder: "--cwd",
            all: "-A --all"
          }
        },
        harmlessVerbs: { yarn: PACKAGES },
        summaries: () => [
          {
            cue: "error Command failed",
            line: /^error Command failed with exit code \d\d?\./,
            says: "fail",
            detail: true
          }
        ],
        missing: () => [["script named", /Couldn't find a script named "([^"]+)"/]],
        rewrites: { byScript: "yarn" }
      },
      bun: {
        scripts: {
          bun: {
            ...MANAGER,
            runsPrograms: true,
            folder: "--cwd",
            filters: "--filter -F",
            all: "--workspaces",
            valued: "--env-file"
          }
        },
        commands: { "bun build": builds({ prints: "bundler" }) },
        harmlessVerbs: { bun: `${PACKAGES} pm` },
        summaries: () => [
          {
            cue: 'error: script "',
            line: /^error: script "(?<task>[^"]+)" exited with code (?!1[2-4]\d)/,
            says: "fail",
            detail: true
          },
          { cue: "Exited with code ", line: /^Exited with code 0$/, says: "pass", partial: true },
          { cue: "Exited with code ", line: /^Exited with code [1-9]\d?$/, says: "fail", detail: true }
        ],
        refusals: ["error: No packages matched"],
        missing: () => [["Script not found", /Script not found "([^"]+)"/]],
        rewrites: { byScript: "bun" },
        ownLanguageOnly: "bun"
      },
      deno: {
        scripts: { deno: { verbs: "task", idle: "install add cache info" } },
        commands: { "deno check": types({ implied: "build" }), "deno lint": lints(), "deno fmt": formats("--check") },
        rewrites: { withVerb: "deno", byScript: "deno" },
        ownLanguageOnly: "deno"
      },
      turbo: {
        scripts: {
          turbo: {
            several: true,
            verbs: "run",
            idle: "prune login link ls daemon",
            inert: "--dry --dry-run --graph",
            filters: "--filter -F",
            valued: "--concurrency --output-logs --log-order --cache-dir --ui"
          }
        },
        summaries: () => [
          { cue: "Tasks: ", line: /^Tasks: +([1-9]\d*) successful, \1 total$/, says: "pass" },
          { cue: "Tasks: ", line: /^Tasks: +(\d+) successful, (?!\1 )\d+ total$/, says: "fail" },
          { cue: "Failed: ", line: /^Failed: +[^\s#]+#(?<task>[^\s,]+)/, says: "fail", detail: true }
        ],
        missing: () => [["Could not find task", /Could not find task `([^`]+)`/]],
        rewrites: { byScript: "turbo" }
      },
      nx: {
        scripts: {
          nx: {
            verbs: "run run-many affected",
            idle: "show graph reset g generate list report",
            named: "-t --target --targets",
            filters: "-p --projects",
            valued: "--base --head --parallel -c --configuration"
          },
          lerna: { verbs: "run", idle: "bootstrap list ls changed", filters: "--scope" }
        },
        summaries: () => [
          {
            cue: "Successfully ran",
            line: /^(?:> +)?(?:NX|Lerna \(powered by Nx\)) +Successfully ran target/,
            says: "pass"
          },
          { cue: "target", line: /^(?:> +)?NX +(?:Running|Ran) targets? .* failed$/, says: "fail" }
        ],
        rewrites: { byScript: "nx" }
      },
      ...nodeTestRunners(),
      ...nodeTools(),
      "node-chores": { idlePrograms: "nvm corepack rimraf changeset prisma drizzle-kit husky" }
    }
  };
}

// src/record/runners/ecosystems/perl.ts
var perl = () => ({
  family: "perl",
  runners: {
    prove: {
      commands: { prove: tests({ inert: "-D --dry", valued: "-I", whole: /^t\/?$/ }) },
      idlePrograms: "cpan cpanm perldoc",
      summaries: () => [
        {
          kind: "test",
          cue: "Result: PASS",
          line: /^Result: PASS$/,
          says: "counts",
          count(_, around) {
            const total = /\bFiles=\d+, Tests=(\d+),[^\n]*\n$/.exec(justAbove(around))?.[1];
            return total ? { passed: Number(total), failed: 0 } : {};
          },
          vague: true
        },
        { kind: "test", cue: "Result: FAIL", line: /^Result: FAIL$/, says: "fail", vague: true },
        { kind: "test", cue: "Result: NOTESTS", line: /^Result: NOTESTS$/, says: "empty" },
        { kind: "test", cue: "FAILED--", line: /^FAILED--Further testing stopped/, says: "fail", detail: true },
        {
          kind: "test",
          cue: "# Looks like you",
          line: /^# Looks like you failed \d+ tests? of /,
          says: "fail",
          detail: true
        }
      ]
    },
    perlcritic: { commands: { perlcritic: lints() }, ownLanguageOnly: "perlcritic prove" }
  }
});

// src/record/runners/ecosystems/php.ts
var phpUnitCounts = (line) => outOf(after("Tests", line), after("Errors|Failures", line), after("Skipped|Incomplete", line));
function php() {
  const PHPUNIT = tests({ inert: "--list-tests --list-suites --list-groups --migrate-configuration --init" });
  const PEST = { ...PHPUNIT, prints: "pest phpunit" };
  return {
    family: "php",
    runners: {
      php: {
        summaries: () => [
          {
            kind: "lint",
            cue: "No syntax errors",
            line: /^No syntax errors detected in /,
            says: "pass",
            partial: true,
            vague: true
          },
          { kind: "lint", cue: "Errors parsing", line: /^Errors parsing /, says: "fail", detail: true, vague: true }
        ],
        missing: () => [["Could not open input", /^Could not open input file: (\S+)/]],
        ownLanguageOnly: "php*"
      },
      composer: {
        scripts: {
          composer: {
            verbs: "run run-script",
            idle: `${MANAGES} require dump-autoload dumpautoload validate create-project`,
            folder: "-d --working-dir"
          }
        },
        harmlessVerbs: { composer: "install update require remove show outdated dump-autoload" },
        summaries: () => [
          {
            cue: "returned with error",
            line: /^Script .* handling the (?<task>\S+) event returned with error code/,
            says: "fail",
            detail: true
          }
        ],
        rewrites: { byScript: "composer" },
        ownLanguageOnly: "composer*"
      },
      phpunit: {
        commands: { phpunit: PHPUNIT, paratest: PHPUNIT, "codecept run": PHPUNIT },
        summaries: () => [
          { kind: "test", cue: "OK (", line: /^OK \(\d+ tests?, \d+ assertions?\)$/, says: "counts" },
          {
            kind: "test",
            cue: "OK, but",
            line: /^OK, but /,
            says: "counts",
            count(_, around) {
              const counts = /^\s*(Tests: \d.*)/.exec(justBelow(around))?.[1];
              return counts ? phpUnitCounts(counts) : void 0;
            }
          },
          {
            kind: "test",
            cue: "Assertions: ",
            line: /^Tests: \d+, Assertions: \d+, (?:Errors|Failures): [1-9]/,
            says: "counts",
            count: phpUnitCounts
          },
          { kind: "test", cue: "FAILURES!", line: /^FAILURES!$/, says: "fail", detail: true },
          { kind: "test", cue: "ERRORS!", line: /^ERRORS!$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests executed", line: /^No tests executed!$/, says: "empty" }
        ],
        refusals: ["No tests executed", 'Test file "'],
        inScriptNames: { test: "phpunit" }
      },
      pest: {
        commands: { pest: PEST },
        summaries: () => [
          {
            kind: "test",
            cue: "Tests:",
            line: /^Tests: +\d+ [a-z]+(?:, \d+ [a-z]+)*(?<! total)(?: \(\d+ assertions?\))?$/,
            says: "counts"
          }
        ],
        ownLanguageOnly: "pest*",
        inScriptNames: { test: "pest" }
      },
      artisan: {
        commands: { "artisan test": PEST, "artisan dusk": PEST },
        idlePrograms: "artisan",
        ownLanguageOnly: "artisan*"
      },
      behat: { commands: { behat: tests() } },
      phpstan: {
        commands: { phpstan: types({ implied: "lint", verbs: "analyse analyze", inert: "clear-result-cache" }) },
        summaries: () => [
          { kind: "types", cue: "[OK] No errors", line: /^\[OK\] No errors$/, says: "pass" },
          { kind: "types", cue: "[ERROR] Found", line: /^Found \d+ errors?$/, says: "fail" }
        ],
        inScriptNames: { types: "phpstan stan" }
      },
      psalm: {
        commands: { psalm: types({ implied: "lint", inert: "--init --clear-cache" }) },
        summaries: () => [
          { kind: "types", cue: "No errors found!", line: /^No errors found!$/, says: "pass" },
          { kind: "types", cue: " found", line: /^[1-9]\d* errors? found$/, says: "fail", vague: true }
        ],
        ownLanguageOnly: "psalm*",
        inScriptNames: { types: "psalm" }
      },
      phpcs: {
        commands: { phpcs: lints({ silent: true, inert: "-i" }) },
        summaries: () => [
          { kind: "lint", cue: "FOUND ", line: /^FOUND [1-9]\d* ERRORS? /, says: "fail", detail: true },
          { kind: "lint", cue: "PHPCBF CAN FIX", line: /^PHPCBF CAN FIX THE /, says: "fail", detail: true }
        ],
        rewrites: { always: "phpcbf" },
        inScriptNames: { lint: "phpcs" }
      },
      pint: {
        commands: { pint: { implied: "lint" } },
        summaries: () => [{ kind: "lint", cue: "PASS ", line: /^PASS +\.+ \d+ files?$/, says: "pass" }],
        rewrites: { always: "pint" },
        ownLanguageOnly: "pint*"
      },
      "php-cs-fixer": {
        commands: { "php-cs-fixer": { implied: "lint", verbs: "fix check" } },
        rewrites: { withVerb: "php-cs-fixer" }
      },
      rector: { rewrites: { always: "rector" } }
    }
  };
}

// src/record/runners/ecosystems/python.ts
function python() {
  const PYTEST = tests({ inert: "--collect-only --co --fixtures --markers --setup-plan", filters: "-m" });
  const UNITTEST = tests({ verbs: "discover", filters: "-s", prints: "unittest" });
  const SYNTAX = { implied: "build lint", silent: true };
  const PIP = "install uninstall list show freeze";
  return {
    family: "python",
    runners: {
      python: {
        commands: { py_compile: SYNTAX, compileall: SYNTAX, doctest: tests() },
        idlePrograms: "venv json.tool http.server",
        missing: () => [["No module named", /^\S*python[\d.]*(?:\.exe)?: No module named '?([\w.]+)/]],
        ownLanguageOnly: "python*"
      },
      pip: { idlePrograms: "pip pip3 pipx", harmlessVerbs: { pip: PIP, pip3: PIP } },
      uv: {
        commands: { "uv build": builds() },
        idlePrograms: "uv",
        harmlessVerbs: { uv: "sync add remove lock pip venv" },
        missing: () => [["Failed to spawn", /Failed to spawn: `([^`]+)`/]]
      },
      poetry: { commands: { "poetry build": builds() }, idlePrograms: "poetry" },
      tox: {
        scripts: {
          tox: {
            named: "-e",
            inert: "-l -a --listenvs",
            idle: "list",
            verbs: "run r",
            valued: "-c",
            byDefault: "test",
            testAlias: /^py[\d.]*$/
          }
        },
        summaries: () => [{ cue: "congratulations :)", line: /^congratulations :\)/, says: "pass" }],
        ownLanguageOnly: "tox*"
      },
      nox: { scripts: { nox: { named: "-s --session -e", inert: "-l --list" } } },
      poe: { scripts: { poe: {} }, rewrites: { byScript: "poe" } },
      pytest: {
        commands: { pytest: PYTEST, "py.test": PYTEST, "hatch test": PYTEST },
        summaries: () => [
          {
            kind: "test",
            cue: " in ",
            line: /^(?:=+ )?\d+ (?:passed|failed|errors?|skipped|deselected|xfailed)(?:, \d+ [a-z ]+)* in [\d.]+ ?s/,
            says: "counts",
            unless: /^!{1,200} (?:KeyboardInterrupt|_pytest\.outcomes\.Exit)/m
          },
          { kind: "test", cue: "no tests ran", line: /^(?:=+ )?no tests ran in /, says: "empty" },
          { kind: "test", cue: "FAILED ", line: /^FAILED [^\s:]+\.py::/, says: "fail", detail: true }
        ],
        refusals: [
          "no tests ran in ",
          "ERROR: file or directory not found",
          "pytest: error: unrecognized arguments",
          "__main__.py: error: unrecognized arguments",
          /^\d+ deselected in /
        ],
        ownLanguageOnly: "pytest*",
        inScriptNames: { test: "pytest" }
      },
      unittest: {
        commands: { unittest: UNITTEST, nose2: UNITTEST },
        summaries: () => [
          {
            kind: "test",
            cue: "Ran ",
            line: /^Ran \d+ tests? in [\d.]+s$/,
            says: "counts",
            verdictBelow: /^(?:OK(?: \(|$)|(?<failed>FAILED) \(|NO TESTS RAN)/
          },
          { kind: "test", cue: "FAILED (", line: /^FAILED \((?:failures|errors)=\d/, says: "fail", detail: true }
        ],
        ownLanguageOnly: "unittest*",
        inScriptNames: { test: "unittest" }
      },
      django: {
        commands: {
          "manage.py test": UNITTEST,
          "django-admin test": UNITTEST,
          "django test": UNITTEST,
          "manage.py check": { maybe: "build lint" }
        },
        idleVerbs: { "manage.py": "migrate makemigrations showmigrations collectstatic createsuperuser" }
      },
      mypy: {
        commands: { mypy: types({ filters: "-p -m" }) },
        summaries: () => [
          { kind: "types", cue: "Success: no issues", line: /^Success: no issues found in \d+ source/, says: "pass" },
          { kind: "types", cue: "Found ", line: /^Found \d+ errors? in \d+ files? \(/, says: "fail" }
        ],
        refusals: ["There are no .py[i] files"],
        ownLanguageOnly: "mypy*",
        inScriptNames: { types: "mypy" }
      },
      pyright: {
        commands: { pyright: types(), basedpyright: types() },
        summaries: () => [
          {
            kind: "types",
            cue: " warning",
            line: /^\d+ errors?, \d+ warnings?, \d+ (?:informations?|notes?)/,
            says: "counts",
            unless: /could not be parsed\. Verify/
          }
        ],
        ownLanguageOnly: "pyright*",
        inScriptNames: { types: "pyright" }
      },
      ty: { commands: { "ty check": types({ prints: "ruff" }) } },
      ruff: {
        commands: {
          ruff: lints({ verbs: "check", inert: "rule config clean version linter" }),
          "ruff format": formats("--check --diff", { prints: "" })
        },
        summaries: () => [
          FOUND_ERRORS,
          {
            kind: "lint",
            cue: "All checks passed!",
            line: /^All checks passed!$/,
            says: "pass",
            vague: true,
            unless: /^warning: No Python files found/m
          },
          { kind: "lint", cue: "No Python files", line: /^warning: No Python files found/, says: "empty" },
          { kind: "lint", cue: " remaining)", line: /^Found \d+ errors? \(\d+ fixed, 0 remaining\)/, says: "pass" },
          {
            kind: "lint",
            cue: " remaining)",
            line: /^Found \d+ errors? \(\d+ fixed, [1-9]\d* remaining\)/,
            says: "fail"
          }
        ],
        rewrites: { withVerb: "ruff" },
        ownLanguageOnly: "ruff*",
        inScriptNames: { lint: "ruff" }
      },
      flake8: {
        commands: { flake8: lints({ silent: true }), pyflakes: lints({ silent: true }), pylint: lints() },
        summaries: () => [
          { kind: "lint", cue: ".py:", line: /^[^\s:]+\.py:\d+:\d+: [EF]\d{3}/, says: "fail", detail: true },
          { kind: "lint", cue: "rated at 10", line: /^Your code has been rated at 10\.00\/10/, says: "pass" }
        ],
        ownLanguageOnly: "flake8* pylint*",
        inScriptNames: { lint: "flake8 pylint" }
      },
      black: { commands: { black: formats("--check") }, rewrites: { always: "black" } },
      isort: { commands: { isort: formats("--check --check-only -c") }, rewrites: { always: "isort" } },
      "python-formatters": { rewrites: { always: "pyupgrade", inPlace: "autopep8 yapf autoflake" } },
      mkdocs: { commands: { "mkdocs build": builds() } },
      "python-chores": { idlePrograms: "pipenv conda virtualenv alembic" }
    }
  };
}

// src/record/runners/ecosystems/ruby.ts
var unlessInterrupted = (counts, around) => !counts.failed && /RSpec is shutting down|Interrupted\. Exiting/.test(justAbove(around)) ? void 0 : counts;
var rspecCounts = (line) => outOf(before("examples?|specs?", line), before("failures?", line), before("pending", line));
var unitCounts = (line) => outOf(before("runs|tests", line), before("failures|errors", line), before("skips|pendings|omissions", line));
function ruby() {
  const RAILS_TEST = tests({ filters: "-n --name" });
  return {
    family: "ruby",
    runners: {
      ruby: { idlePrograms: "gem bundle" },
      rake: {
        scripts: { rake: { several: true, inert: "-T --tasks" } },
        rewrites: { byScript: "rake" }
      },
      rspec: {
        commands: {
          rspec: tests({
            inert: "--init --dry-run",
            filters: "-e --example --tag --only-failures",
            valued: "-I --order"
          })
        },
        summaries: () => [
          {
            kind: "test",
            cue: " failure",
            line: /^\d+ (?:examples?|specs?), \d+ failures?(?!.* outside of examples)/,
            says: "counts",
            count: (line, around) => unlessInterrupted(rspecCounts(line), around),
            printedWhenKilled: true
          },
          {
            kind: "test",
            cue: " outside of examples",
            line: /^\d+ examples?, .* occurred outside of examples$/,
            says: "fail"
          },
          { kind: "test", cue: "rspec ./", line: /^rspec \.\/\S+:\d+ # /, says: "fail", detail: true }
        ],
        ownLanguageOnly: "rspec",
        inScriptNames: { test: "rspec" }
      },
      minitest: {
        commands: { "rails test": RAILS_TEST, "rails test:all": RAILS_TEST },
        summaries: () => [
          {
            kind: "test",
            cue: " assertions, ",
            line: /^\d+ (?:runs|tests), \d+ assertions, \d+ failures, \d+ errors/,
            says: "counts",
            count: (line, around) => unlessInterrupted(unitCounts(line), around),
            printedWhenKilled: true
          }
        ]
      },
      rubocop: {
        commands: { rubocop: lints(), standardrb: lints({ silent: true }) },
        summaries: () => [
          { kind: "lint", cue: "0 files inspected", line: /^0 files inspected, /, says: "empty" },
          {
            kind: "lint",
            cue: " inspected, ",
            line: /^[1-9]\d* files? inspected, (?:no|\d+) offenses? detected/,
            says: "counts",
            count: (line) => ({ failed: before("offenses? detected", line) - before("offenses? corrected", line) })
          }
        ],
        rewrites: { inPlace: "rubocop", withFix: "standardrb" },
        ownLanguageOnly: "rubocop standardrb",
        inScriptNames: { lint: "rubocop" }
      }
    }
  };
}

// src/record/runners/ecosystems/rust.ts
function rust() {
  const TEST = tests({ implied: "build types", verbs: "run", inert: "--list list", filters: "-p --test --bin" });
  const filters = "-p --bin";
  const NOT_COMPILED = {
    kind: "build",
    cue: "could not compile",
    line: /^error: could not compile `/,
    says: "fail",
    detail: true,
    vague: true
  };
  return {
    family: "rust",
    runners: {
      cargo: {
        commands: {
          "cargo build": builds({ filters, implied: "types" }),
          "cargo b": builds({ filters, implied: "types" }),
          "cargo run": { runsFile: true, implied: "build types" },
          "cargo check": types({ filters, implied: "build" }),
          "cargo clippy": lints({ filters, implied: "build types" }),
          "cargo fmt": formats("--check", { prints: "" })
        },
        idleVerbs: { cargo: "add remove update tree metadata clean new init fetch search install version" },
        summaries: () => [
          {
            kind: "build",
            cue: "Finished ",
            line: /^Finished \S+ (?:profile )?\[[^\]]*\] target/,
            says: "pass",
            vague: true
          },
          NOT_COMPILED
        ],
        refusals: ["error: no such command", "error: could not find `Cargo.toml`"],
        rewrites: { withVerb: "cargo" },
        ownLanguageOnly: "cargo",
        inScriptNames: { lint: "clippy" }
      },
      "cargo-test": {
        commands: { "cargo test": TEST, "cargo t": TEST, "cargo nextest": TEST },
        summaries: () => [
          {
            kind: "test",
            cue: "test result: ",
            line: /^test result: (?:ok|FAILED)\. \d+ passed/,
            says: "counts",
            partial: true,
            perProject: "closed"
          },
          { kind: "test", cue: "error: test ", line: /^error: test (?:run )?failed/, says: "fail", detail: true },
          { kind: "test", cue: " failed:", line: /^error: \d+ targets? failed:$/, says: "fail", detail: true },
          { kind: "test", cue: " run: ", line: /^Summary \[[ \d.]+s\] +[\d/]+ tests? run: /, says: "counts" },
          NOT_COMPILED
        ]
      },
      rustc: { commands: { rustc: COMPILER } },
      rustfmt: { rewrites: { always: "rustfmt" } },
      rustup: { idlePrograms: "rustup" }
    }
  };
}

// src/record/runners/ecosystems/scala.ts
function scala() {
  const SBT = {
    several: true,
    valued: "-mem -java-home",
    narrowName: /testOnly|testQuick|^(?!Test\/)[\w-]+\//
  };
  return {
    family: "jvm",
    runners: {
      sbt: {
        scripts: { sbt: SBT, sbtn: SBT },
        summaries: () => [
          // Each command prints one, so only the last line speaks for the run.
          {
            cue: "[success] Total time",
            line: /^\[success\] Total time: /,
            says: "counts",
            count: (_, around) => justBelow(around).trim() === "" ? {} : void 0,
            partial: true
          },
          { cue: "[error] Total time", line: /^\[error\] Total time: /, says: "fail" }
        ],
        rewrites: { byScript: "sbt" },
        ownLanguageOnly: "sbt*"
      },
      "sbt-test": {
        summaries: () => [
          {
            kind: "test",
            cue: ": Total ",
            line: /^\[(?:info|error)\] (?:Passed|Failed|Error): Total \d+, Failed \d+/,
            says: "counts",
            count: (line) => ({
              passed: after(", Passed", line),
              failed: after(", Failed|, Errors", line),
              skipped: after("Skipped|Ignored|Canceled|Pending", line)
            }),
            partial: true,
            perProject: "closed"
          },
          // ScalaTest's own line, which sbt's total below it includes.
          {
            kind: "test",
            cue: "Tests: succeeded ",
            line: /^\[info\] Tests: succeeded \d+, failed \d+/,
            says: "counts",
            count: (line, around) => /^(?:\n.*)?\n.*: Total \d/.test(justBelow(around)) ? void 0 : {
              passed: after("succeeded", line),
              failed: after("failed", line),
              skipped: after("canceled|ignored|pending", line)
            },
            partial: true,
            perProject: "closed"
          },
          {
            kind: "test",
            cue: "TestsFailedException",
            line: /^\[error\] .*sbt\.TestsFailedException/,
            says: "fail",
            detail: true
          },
          { kind: "test", cue: "No tests ", line: /^\[info\] No tests (?:to run for|were executed)/, says: "empty" },
          {
            kind: "build",
            cue: "Compilation failed",
            line: /^\[error\] \(.*\) Compilation failed$/,
            says: "fail",
            detail: true
          }
        ]
      }
    }
  };
}

// src/record/runners/ecosystems/shell.ts
function batsCounts(plan, { below }) {
  const end = below.search(/^1\.\.\d/m);
  const results = end < 0 ? below : below.slice(0, end);
  const count2 = (line) => results.match(line)?.length ?? 0;
  const [ok, failed] = [count2(/^ok \d/gm), count2(/^not ok \d(?!.{0,300}# TODO)/gm)];
  const skipped = count2(/^ok \d.{0,300} # skip/gm);
  return failed > 0 || ok === Number(plan.slice(3)) ? { passed: ok - skipped, failed, skipped } : void 0;
}
var OTHER_TAP = /^(?:TAP version|# (?:tests|pass|fail) |# \{ total|Files=\d)/m;
var shell = () => ({
  family: "shell",
  runners: {
    bats: {
      commands: {
        bats: tests({
          prints: "bats mix",
          inert: "-c --count",
          filters: "-f --filter-tags --filter-status",
          valued: "-F --formatter --jobs"
        })
      },
      summaries: () => [
        { kind: "test", cue: "1..", line: /^1\.\.\d+$/, says: "counts", count: batsCounts, unless: OTHER_TAP },
        {
          kind: "test",
          cue: "not ok ",
          line: /^not ok \d+ (?!.*# TODO)/,
          says: "fail",
          detail: true,
          unless: OTHER_TAP
        },
        {
          kind: "test",
          cue: "# bats warning",
          line: /^# bats warning: Executed \d+ instead of /,
          says: "fail",
          detail: true
        }
      ],
      inScriptNames: { test: "bats" }
    },
    shunit2: {
      commands: { shunit2: tests() },
      summaries: () => [
        {
          kind: "test",
          cue: "Ran ",
          line: /^Ran \d+ tests?\.$/,
          says: "counts",
          verdictBelow: /^(?:OK|(?<failed>FAILED))(?:$| \()/
        }
      ]
    },
    shellcheck: {
      commands: { shellcheck: lints({ silent: true, valued: "-s -S -e -P --shell --severity" }) },
      summaries: () => [
        { kind: "lint", cue: "^ SC", line: /^\^-*\^ SC\d+/, says: "fail", detail: true },
        { kind: "lint", cue: "^-- SC", line: /^\^-- SC\d+/, says: "fail", detail: true },
        { kind: "lint", cue: "/wiki/SC", line: /^https:\S+\/wiki\/SC\d+ -- /, says: "fail", detail: true }
      ],
      ownLanguageOnly: "shellcheck bats shunit2",
      inScriptNames: { lint: "shellcheck" }
    }
  }
});

// src/record/runners/ecosystems/swift.ts
function xcTestCounts(line, around) {
  const suite = /Test Suite '([^'\n]{1,200})' [^\n]*\n$/.exec(justAbove(around))?.[1];
  const closesRun = suite ? /^(?:All|Selected) tests$/.test(suite) : !around.below.includes("Executed ");
  return closesRun ? outOf(before("tests?(?=,)", line), 0, before("tests? skipped", line)) : void 0;
}
var ranNone = (output) => output.includes("Executed 0 tests") && !/(?:Executed|Test run with) [1-9]|' passed on /.test(output);
var xcodeVerdict = (kind, actions, says) => {
  const word = says === "pass" ? "SUCCEEDED" : "FAILED";
  return { kind, cue: ` ${word} **`, line: new RegExp(`^\\*\\* (?:${actions}) ${word} \\*\\*`), says };
};
function swift() {
  const valued = "--package-path --scratch-path --build-path -Xswiftc --triple --sdk";
  const COMPILE_ERROR = {
    kind: "build",
    cue: ": error: ",
    line: /^[^:]+\.swift:\d+:\d+: error: /,
    says: "fail",
    detail: true
  };
  const SWIFT_TESTING = {
    kind: "test",
    cue: "Test run with ",
    line: /^(?:\S{1,2} +)?Test run with \d+ tests? (?:in \d+ suites? )?passed after /,
    says: "counts",
    count: (line) => ({ passed: before("tests?", line), failed: 0 }),
    partial: true
  };
  return {
    family: "swift",
    runners: {
      swift: {
        commands: { "swift test": tests({ implied: "build types", inert: "list -l --list-tests", valued }) },
        // One run may hold XCTest's tests and then Swift Testing's, and each tells only of its own.
        summaries: () => [
          {
            kind: "test",
            cue: "Executed ",
            line: /^Executed \d+ tests?, with (?:\d+ tests? skipped and )?0 failures/,
            says: "counts",
            count: xcTestCounts,
            partial: true
          },
          // Its failures are assertions, so they give no count of tests.
          {
            kind: "test",
            cue: "Executed ",
            line: /^Executed \d+ tests?, with (?:\d+ tests? skipped and )?[1-9]\d* failures?/,
            says: "fail",
            detail: true
          },
          { ...SWIFT_TESTING, intactAbove: / 0 failures /, unless: /\*\* TEST / },
          {
            kind: "test",
            cue: "Test run with ",
            line: /^(?:\S{1,2} +)?Test run with \d+ tests? (?:in \d+ suites? )?failed after /,
            says: "fail"
          },
          {
            kind: "test",
            cue: "xited with ",
            line: /^error: (?:Process .* e|E)xited with (?:unexpected )?signal code /,
            says: "fail",
            detail: true
          },
          COMPILE_ERROR
        ],
        ownLanguageOnly: "swift"
      },
      "swift-build": {
        commands: { "swift build": builds({ implied: "types", inert: "--show-bin-path", valued }) },
        summaries: () => [
          { kind: "build", cue: " complete!", line: /^Build (?:of \w+ '[^']+' )?complete! \(/, says: "pass" },
          COMPILE_ERROR
        ]
      },
      // Its actions stand anywhere among its options, like the targets of Make.
      xcodebuild: {
        scripts: {
          xcodebuild: {
            several: true,
            byDefault: "build",
            inert: "-list -version -showBuildSettings -showdestinations -showsdks -resolvePackageDependencies -exportArchive",
            valued: "-project -workspace -scheme -target -configuration -destination -sdk -arch -derivedDataPath -archivePath -resultBundlePath -testPlan -xcconfig -xctestrun -enableCodeCoverage -parallel-testing-enabled",
            filters: "-only-testing",
            excludes: "-skip-testing"
          }
        }
      },
      xcode: {
        summaries: () => [
          xcodeVerdict("build", "BUILD|TEST BUILD|ARCHIVE|TEST", "pass"),
          xcodeVerdict("build", "BUILD|TEST BUILD|ARCHIVE", "fail"),
          {
            ...xcodeVerdict("test", "TEST|TEST EXECUTE", "pass"),
            says: "counts",
            count: (_, { above }) => ranNone(above) ? { passed: 0 } : {}
          },
          {
            ...SWIFT_TESTING,
            count: (line, around) => around.below.includes("** TEST ") ? SWIFT_TESTING.count?.(line, around) : void 0
          },
          xcodeVerdict("test", "TEST|TEST EXECUTE", "fail")
        ]
      },
      swiftlint: {
        commands: { swiftlint: lints({ verbs: "lint", inert: "rules" }) },
        summaries: () => [
          { kind: "lint", cue: "Done linting!", line: /^Done linting! Found \d+ violations?, 0 serious/, says: "pass" },
          { kind: "lint", cue: "Done linting!", line: /^Done linting! Found \d+ violations?, [1-9]/, says: "fail" }
        ],
        rewrites: { withFix: "swiftlint" }
      },
      swiftformat: { rewrites: { always: "swiftformat" } }
    }
  };
}

// src/record/runners/catalog.ts
var ECOSYSTEMS = [
  general,
  node,
  python,
  php,
  go,
  rust,
  jvm,
  native,
  ruby,
  dotnet,
  elixir,
  dart,
  swift,
  scala,
  bazel,
  perl,
  shell
];
function once(make) {
  let made;
  return () => made ??= make();
}
var ecosystems = once(() => ECOSYSTEMS.map((make) => make()));
var named = once(() => ecosystems().flatMap(({ runners }) => Object.entries(runners)));
var allRefusals = once(() => named().flatMap((entry) => entry[1].refusals ?? []));
var allMissing = once(() => named().flatMap((entry) => entry[1].missing?.() ?? []));
function keyedIn(field) {
  const table = once(() => {
    const all = /* @__PURE__ */ Object.create(null);
    for (const entry of named()) Object.assign(all, field(entry[1]));
    return all;
  });
  return (key) => table()[key];
}
var commandAt = keyedIn((runner) => runner.commands);
var scriptRunnerNamed = keyedIn((runner) => runner.scripts);
var programsByFamily = once(
  () => ecosystems().map(({ family, runners }) => ({
    family,
    programs: Object.values(runners).flatMap((runner) => runner.ownLanguageOnly?.split(" ") ?? [])
  }))
);
function startsWithProgram(command, name) {
  if (name.endsWith("*")) return command.startsWith(name.slice(0, -1));
  return command.startsWith(name) && !/\w/.test(command.charAt(name.length));
}
function familyChecked(written) {
  const command = written.replace(/^\S*\//, "");
  return programsByFamily().find(({ programs }) => programs.some((name) => startsWithProgram(command, name)))?.family;
}

// src/judge/verdicts/printed-counts.ts
function outputOf({ order }, ledger) {
  const ran2 = ledger.outputs[ledger.outputs.length - ledger.outputsAfter(order).length - 1];
  return (ran2 && ledger.textOf(ran2)) ?? "";
}

// src/judge/verdicts/run-scope.ts
var ROOT_FOLDERS = "test tests spec specs __tests__ t src";
var SUITE_WORDS = {
  unit: "unit",
  integration: "integration integ failsafe",
  e2e: "e2e endtoend playwright cypress wdio",
  browser: "browser playwright cypress wdio",
  acceptance: "acceptance",
  functional: "functional",
  contract: "contract",
  system: "system",
  smoke: "smoke"
};
var EVERYDAY_WORDS = "browser contract system";
var wordsOf = (text) => text.replace(/([a-z])([A-Z][a-z])/g, "$1 $2").toLowerCase().replace(/end.to.end/g, "e2e").split(/[^a-z0-9]+/);
function chosenWords({ command, cwd, excluded = [] }) {
  const leftOut = new Set(excluded.flatMap(wordsOf));
  const words = wordsOf(`${baseName(cwd)} ${command}`);
  return words.filter((word, at) => !leftOut.has(word) && !among("not no skip", words[at - 1] ?? ""));
}
var namesSuite = (run, suite) => chosenWords(run).some((word) => among(SUITE_WORDS[suite] ?? suite, word));
var namesAnySuite = (run) => Object.keys(SUITE_WORDS).some((suite) => !among(EVERYDAY_WORDS, suite) && namesSuite(run, suite));
function isRoot(word, cwd) {
  const local = word.startsWith("/") && isInside(word, cwd) ? word.slice(cwd.length) : word;
  const parts = local.split("/").filter((part) => !among(". ... * **", part) && part !== "");
  return parts.length === 0 || parts.length === 1 && among(ROOT_FOLDERS, parts[0] ?? "") || /\.slnx?$/.test(word);
}
var isNarrow = (run) => Boolean(run.excluded?.length) || (run.only ?? []).some((word) => !isRoot(word, run.cwd)) || namesAnySuite({ ...run, cwd: "" });
var pathsOf = ({ only = [] }) => only.filter((word) => /\/|\.\w+(?:$|:)/.test(word)).map((word) => word.replace(/^\.\/|:.*|\/[/.*]{0,8}$/g, ""));
function mayCover(later, earlier) {
  const suitesLeft = Object.keys(SUITE_WORDS).filter(
    (suite) => namesSuite(earlier, suite) && !namesSuite(later, suite)
  );
  const isOwnScript = !earlier.only && suitesLeft.some((suite) => suite !== "unit");
  if (!isNarrow(later)) return !isOwnScript;
  if (!isNarrow(earlier) || !earlier.only && suitesLeft.length > 0) return false;
  const [wide, narrow] = [pathsOf(later), pathsOf(earlier)];
  const isCovered = (path) => wide.some((other) => path.includes(other) || other.endsWith(path));
  return wide.length === 0 || narrow.length === 0 || narrow.some(isCovered);
}
var isTestFile = (word) => /[._](?:test|spec)\.\w+$|(?:^|\/)test_\w{1,100}\.py$/.test(word);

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
function withoutStashedRuns(runs, changes) {
  const trips = roundTrips(changes);
  const onWork = runs.filter(({ order }) => !trips.some(([push, pop]) => push.order < order && order < pop.order));
  return onWork.length > 0 ? onWork : runs;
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
var differencesSince = ({ order, tree }, context) => (tree && differencesFrom(tree, context)) ?? fromJournal(context.ledger.since("changes", order), context.ledger);

// src/judge/verdicts/staleness.ts
var SAME_COMMAND = 8;
function mayBeBeyond({ kind, only }, path) {
  if (/\/\.?worktrees\//.test(path)) return true;
  const isTest = isTestFile(path);
  if (among("build types", kind) && (isTest || /\/(?:tests?|__tests__|e2e|cypress)\//.test(path))) return true;
  const isOtherFile = (word) => familyOf(word) !== void 0 && baseName(word) !== baseName(path);
  if (isTest && only?.every(isOtherFile)) return true;
  const member = /^\/+(?:apps|packages|crates|services|libs)\/([^/]+)\//.exec(path)?.[1];
  return member !== void 0 && only !== void 0 && !only.some((word) => word.includes(member));
}
function isPeripheral({ kind }, path, created) {
  const [top = "", ...below] = path.split("/").filter(Boolean);
  const name = baseName(path);
  const isSettings = name.includes(".config.") || name.startsWith(".") || name === "setup.py";
  if (isSettings && !path.includes("/src/")) return true;
  if (kind === "lint" || kind === "types") return false;
  const aside = among("examples benchmarks benches", top) || top === "scripts" && created === true;
  return aside && below.length > 0 || name.includes(".stories.");
}
function effectOn({ fact: run }, { fact: change }) {
  const { path } = change;
  if (change.cosmetic || change.by === "format") return "none";
  if (!path) return "maybe";
  const inside = isInside(path, run.cwd);
  const sibling = !inside && isInside(path, canonical("../..", run.cwd));
  const local = inside ? `/${path.slice(run.cwd.length)}` : path;
  if (isInert(local)) return "none";
  const checked2 = familyChecked(run.command);
  const isCheckedScript = checked2 === "shell" && fileTypeOf(path).language === "shell";
  const language = isCheckedScript ? checked2 : familyOf(path);
  if (change.removed && !language && /^\/+\.[^/]+\//.test(local)) return "none";
  if (!inside) return sibling && language ? "maybe" : "none";
  const isOtherLanguage = Boolean(checked2 && language) && checked2 !== language;
  if (isOtherLanguage && among("lint types", run.kind)) return "none";
  if (mayBeBeyond(run, local) || isPeripheral(run, local, change.created)) return "maybe";
  return language && !change.unsure && !change.removed && !isOtherLanguage ? "sure" : "maybe";
}
function mendsLint({ order, fact: { path = "" } }, after2, ledger) {
  const isLint = ({ fact }) => fact.kind === "lint" && !fact.guess && fact.outcome !== "not-run";
  const before2 = ledger.runs.findLast((run) => run.order < order && isLint(run));
  if (!before2 || before2.order < after2 - SAME_COMMAND) return false;
  const output = outputOf(before2, ledger);
  const objects = before2.fact.outcome !== "pass" || /warning/i.test(output) && output.includes(baseName(path));
  return objects && ledger.runs.some((run) => run.order > order && isLint(run) && run.fact.outcome !== "fail");
}
function changeSince(run, context) {
  const telling = differencesSince(run, context).filter((one) => effectOn(run, one) !== "none");
  const isSure2 = (one) => !one.doubt && effectOn(run, one) === "sure" && !mendsLint(one, run.order, context.ledger);
  const sure = telling.find(isSure2);
  const change = sure ?? telling[0];
  return change && { change, sure: Boolean(sure), foreign: telling.some(({ doubt }) => doubt === "foreign") };
}
var MAX_RETURN = 8;
function standingRuns(runs, context) {
  if (!runs.some(({ tree }) => tree && context.trees)) return withoutStashedRuns(runs, context.ledger.changes);
  const isOvertaken = (run) => Boolean(context.trees && run.tree && changeSince(run, context));
  const first = runs.slice(0, MAX_RETURN).findIndex((run) => !isOvertaken(run));
  const current = runs[first];
  return current?.tree && context.trees?.differing(current.tree.fact) ? runs.slice(first) : runs;
}

// src/judge/verdicts/no-run.ts
var RUNNER_WORD = /^(?:(?:py|unit|vi)?test|(?:re)?run|exec|(?:re|xcode)?build|(?:es)?lint|diagnos|(?:type)?check(?!out)|shell|bash|command|terminal|process|compil|workflow|pipeline|monitor|playwright|problems)/i;
var mayRunChecks = (tool) => toolKind(tool) !== "reader" && tool.split(/[^a-zA-Z]|(?<=[a-z])(?=[A-Z])/).some((word) => RUNNER_WORD.test(word));
function runnerToolAfter(order, context) {
  for (const fact of context.ledger.outputsAfter(order))
    if (fact.t === "consulted" && witnessed(context, fact) && mayRunChecks(fact.tool)) return fact.tool;
  return void 0;
}

// src/judge/receipt/check-states.ts
var MAX_OF_A_KIND = 3;
var WORST_FIRST = ["fail", "running", "pass", "partial", "unknown", "stale"];
var isRunning = ({ fact }) => fact.outcome === "unknown" && fact.proof === "in the background";
var isLocalCheck = ({ fact }, span) => !fact.guess && !fact.remote && fact.outcome !== "not-run" && !isScratch(fact.cwd, span);
function runsIn(span, { ledger }) {
  const endedSince = (run) => run.order < span.order && Boolean(span.awaited?.includes(run.fact.task ?? "")) && !isRunning(run);
  const late = span.awaited?.length ? ledger.runs.filter(endedSince) : [];
  return [...late, ...ledger.since("runs", span.order)].filter((run) => isLocalCheck(run, span));
}
function sameSuite({ fact: a }, { fact: b }) {
  const [first, second] = [familyChecked(a.command), familyChecked(b.command)];
  return (!first || !second || first === second) && (isInside(a.cwd, b.cwd) || isInside(b.cwd, a.cwd));
}
var toolOf = ({ fact }) => fact.command.split(" ").filter((word) => /^[a-z][\w:-]*$/.test(word) && !fact.only?.includes(word)).join(" ");
function repeats(later, earlier) {
  const { kind, outcome } = earlier.fact;
  if (kind === "lint" && outcome === "fail" && toolOf(later) !== toolOf(earlier)) return false;
  return sameSuite(later, earlier) && mayCover(later.fact, earlier.fact);
}
function outdatedBy(run, context) {
  const { changes } = context.ledger;
  const mayBeMended = run.fact.kind === "lint" && run.fact.outcome === "fail";
  const fix = mayBeMended ? changes.findLast(({ fact }) => fact.by === "format" || fact.cosmetic) : void 0;
  const change = changeSince(run, context)?.change;
  if (!change) return fix && fix.order > run.order ? "edit" : void 0;
  const { by, path, unsure } = change.fact;
  if (by === "unrecorded" || by === "edit" || by === "shell" && path && !unsure) return "edit";
  return by === "vcs" ? "git" : "command";
}
function stateOf(run, stale, { ledger }) {
  const { outcome } = run.fact;
  if (isRunning(run)) return "running";
  if (stale) return "stale";
  if (ledger.gap > run.order && !run.tree) return "unknown";
  if (outcome === "pass") return isNarrow(run.fact) ? "partial" : "pass";
  return outcome === "fail" ? "fail" : "unknown";
}
function checkOf(run, span, context) {
  const { kind, command, outcome, cwd, passed = null, failed, skipped = null } = run.fact;
  const since = outdatedBy(run, context);
  return {
    kind,
    state: stateOf(run, Boolean(since), context),
    command,
    passed,
    failed: failed ?? (outcome === "pass" && passed !== null ? 0 : null),
    skipped,
    outcome: outcome === "not-run" ? "unknown" : outcome,
    narrow: isNarrow(run.fact),
    outdatedBy: since,
    folder: cwd === span.root ? void 0 : shortPath(cwd, span.root)
  };
}
function checksOfKind(runs, span, context) {
  const kept = [];
  for (const run of standingRuns(runs, context)) {
    const repeat = kept.filter((later) => repeats(later.run, run));
    const mayStillSpeak = run.fact.outcome === "pass" && repeat.every(({ check: check2 }) => check2.state === "unknown" || check2.outdatedBy === "git");
    const check = repeat.length === 0 || mayStillSpeak ? checkOf(run, span, context) : void 0;
    if (check) kept.push({ run, check });
  }
  const ranked = kept.toSorted((a, b) => WORST_FIRST.indexOf(a.check.state) - WORST_FIRST.indexOf(b.check.state));
  return ranked.filter(({ run }, at) => !ranked.slice(0, at).some((other) => sameSuite(other.run, run))).slice(0, MAX_OF_A_KIND).map(({ check }) => check);
}
function checksSince(span, context) {
  const runs = runsIn(span, context);
  return CHECK_KINDS.flatMap((kind) => {
    const ofKind = runs.filter(({ fact }) => fact.kind === kind);
    return checksOfKind(ofKind.slice(-RECENT_RUNS).reverse(), span, context);
  });
}
function mayHaveChecked(after2, span, context) {
  const { ledger } = context;
  const programs = ledger.outputsAfter(after2).filter((fact) => fact.t === "ran" && fact.opaque);
  const makers = after2 < span.order ? 1 : 0;
  if (programs.length > makers || ledger.gap > after2) return true;
  if (makers > 0) return false;
  const ran2 = ledger.runs.findLast(({ fact }) => fact.outcome !== "not-run");
  return (ran2?.order ?? -1) > after2 || runnerToolAfter(after2, context) !== void 0;
}

// src/judge/receipt/receipt.ts
var isBlank = ({ changed: changed2, files, checks, weakened }) => !files.more && changed2.length + checks.length + weakened.length === 0;
function receiptOf(context, span, message = "") {
  const checks = checksSince(span, context);
  const { paths, count: count2, more, touchesCode, last } = changedFiles(span, context);
  const told = touchesCode || checks.length > 0;
  return {
    changed: told ? paths : [],
    checks,
    weakened: weakenedTests({ ...context, cwd: span.root }, span.order),
    noEarlierRun: told && saysItFailedBefore(message) && lacksEarlierFailure(context, span.order) || void 0,
    files: told ? { count: count2, more } : { count: 0, more: false },
    maybeChecked: told && checks.length === 0 && mayHaveChecked(last, span, context)
  };
}

// src/judge/receipt/wording.ts
var NAME = { test: "tests", build: "build", lint: "lint", types: "types" };
var MARK = { pass: "\u2713", fail: "\u2717", unknown: "?" };
var OUTDATED = { edit: "before the last edit", git: "before a git command", command: "before a possible change" };
var MAX_NAMED = 3;
function filesChanged({ files }) {
  if (!files.more) return files.count > 0 ? `${count(files.count, "file")} changed` : "";
  return files.count > 0 ? `at least ${count(files.count, "file")} changed` : "files changed";
}
function result({ kind, state, outcome, narrow, outdatedBy: outdatedBy2, passed, failed, skipped }) {
  if (state === "running") return "running";
  const when = outdatedBy2 ? ` ${OUTDATED[outdatedBy2]}` : "";
  if (state === "unknown" || outcome === "unknown") return `? ran${when}, result not seen`;
  const tally = Object.entries(kind === "test" ? { failed, passed, skipped } : {}).filter(([, n]) => n);
  const counts = outcome === "fail" && !failed ? "" : tally.map(([word, n]) => `${n} ${word}`).join(", ");
  return [MARK[outcome], counts, narrow && "in a partial run"].filter(Boolean).join(" ") + when;
}
function checkPhrase(check, all) {
  const alike = all.filter(({ kind }) => kind === check.kind);
  const byFolder = new Set(alike.map(({ folder }) => folder)).size === alike.length;
  const which = alike.length > 1 ? ` (${clip(byFolder && check.folder || redact(check.command), 30)})` : "";
  const otherProject = check.folder && isAbsolute(check.folder) ? ` (${clip(baseName(check.folder), 30)})` : "";
  return `${NAME[check.kind]}${otherProject || which} ${result(check)}`;
}
function weakenedPhrases({ weakened }, period) {
  const byHow = /* @__PURE__ */ new Map();
  for (const one of weakened) addTo(byHow, one.how, one);
  return [...byHow].map(([how, some]) => {
    const files = [...new Set(some.map(({ path }) => redact(path)))];
    const named2 = [...files.slice(0, MAX_NAMED), ...files.length > MAX_NAMED ? ["\u2026"] : []].join(", ");
    const [noun, done] = how === "assertions removed" ? ["assertion", "removed"] : ["test", how];
    const total = some.reduce((sum3, one) => sum3 + (one.count ?? Number.NaN), 0);
    return `${total ? count(total, noun) : `${noun}s`} ${done} in this ${period} (${named2})`;
  });
}
var NO_EARLIER_RUN = '"failed before" has no failing run on the earlier code';
var unchecked = ({ checks, maybeChecked }) => checks.length > 0 ? "" : maybeChecked ? "no known check run since" : "nothing run since";
function receiptLine(receipt, period = "turn") {
  if (isBlank(receipt)) return "";
  const checks = receipt.checks.map((check) => checkPhrase(check, receipt.checks));
  const parts = [
    filesChanged(receipt),
    unchecked(receipt),
    ...checks,
    ...weakenedPhrases(receipt, period),
    receipt.noEarlierRun && NO_EARLIER_RUN
  ];
  return printable(parts.filter(Boolean).join(" \u00b7 "));
}

// src/judge/receipt/live.ts
var MAX_FACTS = 3e3;
function factsBackTo(time, { journal }) {
  let facts = [];
  for (const block of blocksFromEnd(journal.file)) {
    if (facts.length > MAX_FACTS) return { facts, whole: false };
    facts = [...parseJsonl(block).rows, ...facts];
    if ((facts[0]?.at ?? time) < time) break;
  }
  return { facts, whole: true };
}
function receiptFrom(order, time, facts, session, cwd, message) {
  const root = inWorktreeOf(session.project, cwd);
  const checkout = checkoutOf(root);
  return receiptOf(
    caseOf(facts, session, cwd),
    {
      root: canonical(root, "/"),
      checkout: checkout && canonical(checkout, "/"),
      order,
      time,
      awaited: facts.slice(order).flatMap((fact) => fact.t === "settled" ? fact.task : [])
    },
    message
  );
}
function turnLine(session, cwd, message) {
  const { since = 0 } = session.state.receipt ?? {};
  const { facts, whole } = factsBackTo(since, session);
  const order = facts.findLastIndex(({ t, at }) => t === "turn" && at === since) + 1;
  const receipt = receiptFrom(order, since || facts[0]?.at, facts, session, cwd, message);
  return receiptLine(whole ? receipt : { ...receipt, files: { ...receipt.files, more: receipt.files.count > 0 } });
}
function standingLine(session, cwd) {
  const { due, shown = "" } = session.state.receipt ?? {};
  return due ? turnLine(session, cwd) : shown;
}

// src/base/folder.ts
var import_node_fs13 = require("node:fs");
function entriesIn(folder) {
  refuseStrayLink(folder);
  try {
    return (0, import_node_fs13.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/record/host/answer-tools.ts
function answerIn({ tool, input }) {
  if (tool === "SubagentHandback") return asString(input.message);
  return tool === "StructuredOutput" ? JSON.stringify(input) : void 0;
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
function pathsOf2({ tool, input, cwd }) {
  const source = mcpName(tool) === "copy_file" ? void 0 : input.source;
  const named2 = [source, ...PATH_FIELDS.map((field) => input[field]), ...asList(input.paths)];
  return named2.flatMap((value) => asString(value) || []).map((path) => canonical(fromHome(path), cwd));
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
      return { tool, type: "edit", paths: pathsOf2(call) };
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
      return { tool, type: "other", paths: pathsOf2(call), answer: answerIn(call) };
  }
}

// src/record/host/payload.ts
var PAYLOAD_LIMIT = 64 * MB;
var CHUNK_BYTES = 64 * 1024;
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
  const entries2 = Object.entries(asObject(value));
  if (!isObject(value) || entries2.length > MAX_KEYWORDS) {
    refuse(`"keywords" must be an object of at most ${MAX_KEYWORDS} phrases, such as {"k6": "perf"}`);
    return;
  }
  config.keywords = config.keywords.filter(({ phrase }) => !Object.hasOwn(value, phrase));
  for (const [phrase, meaning] of entries2) {
    const keyword = keywordOf(phrase, meaning);
    if (keyword) config.keywords.push(keyword);
    else refuse(`keyword ${JSON.stringify(phrase)} needs a kind in lower case, and a valid mode if it has one`);
  }
}
function applyChecks(config, value, refuse) {
  const entries2 = Object.entries(asObject(value));
  if (!isObject(value) || entries2.length > MAX_CHECKS) {
    refuse(`"checks" must be an object of at most ${MAX_CHECKS} commands, such as {"./bin/ci": ["test", "lint"]}`);
    return;
  }
  for (const [command, meaning] of entries2) {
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
var import_node_fs16 = require("node:fs");
var import_node_path10 = require("node:path");

// src/base/fold.ts
var import_node_fs14 = require("node:fs");
var import_node_path8 = require("node:path");
var WORTH_SAVING = 16 * 1024;
var seamAt = (fd, offset) => readAt(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString("base64");
function loadSnapshot(path) {
  const saved = (0, import_node_fs14.existsSync)(path) ? parseObject((0, import_node_fs14.readFileSync)(path, "utf8")) : void 0;
  return typeof saved?.offset === "number" && saved.state ? saved : void 0;
}
function saveSnapshot(path, snapshot) {
  try {
    ensurePrivateFolder((0, import_node_path8.dirname)(path));
    writeAtomic(path, JSON.stringify(snapshot), OWNER_ONLY);
  } catch {
  }
}
function foldJsonl(path, cacheFolder, fold) {
  if (!(0, import_node_fs14.existsSync)(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = (0, import_node_fs14.openSync)(path, "r");
  try {
    const stat = (0, import_node_fs14.fstatSync)(fd);
    checkReadable(path, stat, JSONL_LIMIT);
    const { size, ino: inode, mtimeMs: modified } = stat;
    const saved = size > WORTH_SAVING ? loadSnapshot(snapshotPath) : void 0;
    const holds = saved?.inode === inode && (saved.offset < size || saved.modified === modified) && saved.seam === seamAt(fd, saved.offset);
    const { offset, state } = holds ? saved : { offset: 0, state: fold.start() };
    const fresh = decode(readAt(fd, offset, size - offset), encodingOf(readAt(fd, 0, 4)));
    for (const row2 of parseJsonl(fresh).rows) fold.step(state, row2);
    if (size - offset > WORTH_SAVING && /[\n}]/.test(fresh.slice(-1))) {
      saveSnapshot(snapshotPath, { offset: size, seam: seamAt(fd, size), inode, modified, state });
    }
    return state;
  } finally {
    (0, import_node_fs14.closeSync)(fd);
  }
}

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
var import_node_fs15 = require("node:fs");
var import_node_os3 = require("node:os");
var import_node_path9 = require("node:path");
var spareFolder = () => (0, import_node_path9.join)((0, import_node_os3.tmpdir)(), `kasidit-${fingerprint(inCenter())}`);
function isOurs(folder) {
  const stat = (0, import_node_fs15.lstatSync)(folder);
  return stat.isDirectory() && (!process.getuid || stat.uid === process.getuid() && (stat.mode & 63) === 0);
}
function spareJournal(name) {
  const folder = (0, import_node_path9.join)(spareFolder(), name);
  return (0, import_node_fs15.existsSync)(folder) && isOurs(spareFolder()) ? folder : void 0;
}
function copyRecord(from, to) {
  const copy = (name) => (0, import_node_fs15.writeFileSync)((0, import_node_path9.join)(to, name), readBytes((0, import_node_path9.join)(from, name), JSONL_LIMIT) ?? "", { mode: OWNER_ONLY });
  try {
    copy("facts.jsonl");
    for (const name of namesIn((0, import_node_path9.join)(from, "text"))) copy((0, import_node_path9.join)("text", name));
  } catch {
    appendJsonl((0, import_node_path9.join)(to, "facts.jsonl"), [{ t: "gap", at: Date.now() }]);
  }
}
function copyToSpare(folder) {
  const name = (0, import_node_path9.basename)(folder);
  const draft = (0, import_node_path9.join)(spareFolder(), `${name}.${process.pid}`);
  try {
    (0, import_node_fs15.mkdirSync)(spareFolder(), { recursive: true, mode: 448 });
    if (!isOurs(spareFolder())) return void 0;
    (0, import_node_fs15.mkdirSync)((0, import_node_path9.join)(draft, "text"), { recursive: true });
    copyRecord(folder, draft);
    (0, import_node_fs15.renameSync)(draft, (0, import_node_path9.join)(spareFolder(), name));
  } catch {
    if ((0, import_node_fs15.existsSync)(draft)) (0, import_node_fs15.rmSync)(draft, { recursive: true });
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
    this.folder = spareJournal(name) ?? (0, import_node_path10.join)(journalsFolder(), name);
  }
  get file() {
    return (0, import_node_path10.join)(this.folder, "facts.jsonl");
  }
  /** Goes on among the temporary files. False when it is there already, or those cannot be written either. */
  moveToSpare() {
    const spare = (0, import_node_path10.dirname)(this.folder) === journalsFolder() && copyToSpare(this.folder);
    if (spare) this.folder = spare;
    return Boolean(spare);
  }
  exists() {
    return (0, import_node_fs16.existsSync)(this.file);
  }
  /** In bytes. */
  size() {
    return (0, import_node_fs16.statSync)(this.file, { throwIfNoEntry: false })?.size ?? 0;
  }
  append(facts) {
    if (facts.length === 0) return;
    const at = Date.now();
    const batch = `${at.toString(36)}-${process.pid}-${Math.random().toString(36).slice(2, 6)}`;
    const texts = {};
    const rows = facts.map((fact, index) => {
      const { text, ...rest } = fact;
      const row2 = { ...redacted(rest), at };
      if (!text) return row2;
      if (text.length > TEXT_LIMIT || holdsSecrets(fact, text)) return { ...row2, ref: WITHHELD };
      texts[index] = redact(fact.t === "ran" || fact.t === "consulted" ? withoutSecretFiles(text) : text);
      return { ...row2, ref: `${batch}:${index}` };
    });
    if (!(0, import_node_fs16.existsSync)(`${this.folder}/text`)) {
      ensurePrivateFolder((0, import_node_path10.dirname)(this.folder));
      (0, import_node_fs16.mkdirSync)(`${this.folder}/text`, { recursive: true, mode: 448 });
    }
    if (Object.keys(texts).length > 0) {
      (0, import_node_fs16.writeFileSync)((0, import_node_path10.join)(this.folder, "text", batch), JSON.stringify(texts), { mode: OWNER_ONLY });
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
      const path = (0, import_node_path10.join)(this.folder, "text", batch);
      this.texts.set(batch, (0, import_node_fs16.existsSync)(path) && parseObject((0, import_node_fs16.readFileSync)(path, "utf8")) || {});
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
var import_node_path11 = require("node:path");
var pathOf = ({ folder }) => (0, import_node_path11.join)(folder, "whereabouts.json");
var read = (journal) => parseObject(sourceLines(pathOf(journal))?.join("") ?? "") ?? {};
var departureOf = ({ journal }) => read(journal).left;

// src/steer/mission/mission.ts
var MAX_LISTED = 200;
var isOpen = ({ state }) => state === "active" || state === "pending";
var adding = (list, item) => list.includes(item) || list.length >= MAX_LISTED ? list : [...list, item];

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
  for (const result2 of mission.results.slice(from)) result2.tree = at;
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

// src/steer/mission/waves.ts
var FIRST_WAVE = { opus: 4, sonnet: 3, haiku: 2 };
var thresholds = ({ visual }, tier) => visual ? [2, tier === "haiku" ? 3 : 4] : [FIRST_WAVE[tier], 2 * FIRST_WAVE[tier]];
function waveOf(mission, tier) {
  const [first, second] = thresholds(mission, tier);
  if (mission.waveForced || mission.attempts.length >= second) return 2;
  return mission.attempts.length >= first ? 1 : 0;
}

// src/steer/mission/status.ts
var stateName = ({ state }) => state === "pending" ? "pending live verification" : state;
function shownState(mission, session) {
  const left = isOpen(mission) ? departureOf(session) : void 0;
  return left?.mission === mission.id ? `left by ${left.by}` : stateName(mission);
}
function missionStatus(mission, tier) {
  const { id, goal, kind, attempts, files, tally } = mission;
  return {
    id,
    goal,
    state: stateName(mission),
    failures: attempts.length,
    wave: waveOf(mission, tier),
    waves: thresholds(mission, tier),
    kind,
    check: mission.check ?? null,
    strong: mission.strong ?? false,
    attempts,
    files,
    tally
  };
}
function statusOf(session, tier = session.tier) {
  const { mode, modeSource: source, state } = session;
  const mission = currentMission(session);
  const claims = { checked: state.claims, unsupported: state.unsupported, latest: state.latestUnsupported };
  const shown = mission && { ...missionStatus(mission, tier), state: shownState(mission, session) };
  return { mode, source, tier, mission: shown ?? null, claims };
}

// src/doors/hooks/view.ts
var row = (text) => printable(text.replace(/\s+/g, " "));
function missionOf(session) {
  const mission = session.state.mission && statusOf(session).mission;
  if (!mission) return void 0;
  const { goal, state, failures, wave, waves } = mission;
  const progress2 = [
    state.startsWith("pending") && "pending",
    `${failures}/${waves[wave ? 1 : 0]} failed`,
    wave && `wave ${wave}`
  ];
  return { goal: row(clip(goal, 200)), progress: progress2.filter(Boolean).join(" \u00b7 "), failing: failures > 0 };
}
function bandOf(session, cwd) {
  const { band, receipt } = session.config;
  if (band === "off" || session.mode === "off") return void 0;
  return { mission: missionOf(session), receipt: receipt === "on" ? standingLine(session, cwd) : "" };
}
function messageOf2({ at = 0, agent, ending, claims, unsupported: unsupported2, verdicts }) {
  const kept = verdicts ?? unsupported2.map((one) => ({ ...one, verdict: "unsupported", evidence: "" }));
  return {
    at,
    ending,
    bySubagent: Boolean(agent),
    claims,
    unsupported: unsupported2.length,
    verdicts: kept.map((one) => ({
      ...one,
      claim: row(one.claim.replace(/^\*\*|\*\*$/g, "")),
      evidence: row(one.evidence)
    }))
  };
}
function viewOf(payload) {
  try {
    const { session: id, startedIn, cwd } = eventOf({ ...payload, hook_event_name: "View" });
    const session = new HookSession(id, projectOf(startedIn));
    return { pid: process.pid, band: bandOf(session, cwd), judged: session.fold(latestJudged).map(messageOf2) };
  } catch (error) {
    logFault("View", error);
    return { pid: process.pid, judged: [] };
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  viewOf
});
})
