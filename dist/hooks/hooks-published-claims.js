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

// src/doors/hooks/published-claims.ts
var published_claims_exports = {};
__export(published_claims_exports, {
  checkAnswer: () => checkAnswer,
  checkPullRequest: () => checkPullRequest
});
module.exports = __toCommonJS(published_claims_exports);

// src/base/text.ts
var import_node_fs5 = require("node:fs");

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
var among = (list2, word) => list2 !== void 0 && !word.includes(" ") && ` ${list2} `.includes(` ${word} `);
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
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inPlugin = (...parts) => (0, import_node_path3.join)(__dirname, "..", "..", ...parts);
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

// src/judge/kept-verdicts.ts
var MAX_VERDICTS = 30;
var ORDER = ["unsupported", "unknown", "supported"];
var keptVerdicts = (judgements) => judgements.toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict)).slice(0, MAX_VERDICTS).map(({ text, verdict, reason, evidence }) => ({
  claim: clip(text, 200),
  verdict,
  reason: reason ?? void 0,
  evidence: clip(evidence, 400)
}));

// src/base/jsonl.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = require("node:path");

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asString = (value) => typeof value === "string" ? value : void 0;
function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/base/write.ts
var OWNER_ONLY = 384;
var ABANDONED_AFTER_MS = 10 * 6e4;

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
  if (!(0, import_node_fs6.existsSync)(path)) (0, import_node_fs6.mkdirSync)((0, import_node_path5.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs6.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs6.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs6.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs6.closeSync)(fd);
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
  byExtension ??= new Map(FILE_TYPES.flatMap(([list2, type]) => list2.split(" ").map((end) => [end, type])));
  const dot = path.lastIndexOf(".");
  return dot >= 0 && byExtension.get(path.slice(dot + 1).toLowerCase()) || {};
}

// src/project/file-kinds.ts
var PROSE = /\.(?:mdx?|markdown|rst|adoc|txt|log|out|png|jpe?g|gif|svg|ico|pdf|bak|orig|tmp|patch|diff|sqlite3?|db|pid|pyc|tsbuildinfo|lcov)$|\.(?:sqlite3?|db)-(?:wal|shm|journal)$|^(?:licen[cs]e|changelog|\.coverage|coverage\.\w{2,5}|junit\.xml|\.eslintcache|\.ds_store|readme|authors|notice|\.gitignore|\.gitattributes|codeowners)$/i;
var NOT_THE_PRODUCT = /\/(?:\.(?:git|github|claude|kasidit|changeset|vscode|idea|cache|next|pytest_cache)|node_modules|__pycache__)(?:\/|$)|\/(?:te?mp|scratch|debug|repro)(?:[\d_-][\w-]{0,40})?\.\w{1,5}$/;
var SIDE_FOLDER = /\/(?:coverage|dist|docs?|target|te?mp|scratch)(?:\/|$)/;
var familyOf = (path) => fileTypeOf(path).family;
var isInert = (path) => PROSE.test(baseName(path)) || NOT_THE_PRODUCT.test(path.replace("/.claude/worktrees/", "/")) || SIDE_FOLDER.test(path.split("/src/", 1)[0] ?? "");
var SAVED_OUTPUT_ENDING = "\\.(?:diff|patch|log|out|output|txt)";
var BUILT = /\.(?:o|a|so|dll|dylib|exe|class|jar|wasm|bin|test|prof|zip|gz|tgz)$/;
var mayBeByProduct = (path) => BUILT.test(path) || /^[a-z][\w-]*$/.test(baseName(path)) && !/\/(?:bin|scripts?)\/|file$/.test(path);

// src/base/check-kinds.ts
var CHECK_KINDS = ["test", "build", "lint", "types"];

// src/record/journal/from-end.ts
var import_node_fs7 = require("node:fs");
var BLOCK = 64 * 1024;
var NEWLINE = 10;
function* blocksFromEnd(file) {
  const fd = (0, import_node_fs7.openSync)(file, "r");
  try {
    let end = (0, import_node_fs7.fstatSync)(fd).size;
    const head = readAt(fd, 0, 4);
    if (head.includes(0)) return yield decode(readAt(fd, 0, end), encodingOf(head));
    let space2 = Buffer.allocUnsafe(BLOCK);
    while (end > 0) {
      const from = Math.max(0, end - space2.length);
      const block = space2.subarray(0, (0, import_node_fs7.readSync)(fd, space2, 0, end - from, from));
      const start = from === 0 ? 0 : block.indexOf(NEWLINE) + 1;
      if (from > 0 && (start === 0 || start === block.length)) {
        space2 = Buffer.allocUnsafe(space2.length * 2);
        continue;
      }
      yield from === 0 ? decode(block) : block.toString("utf8", start);
      end = from + start;
    }
  } finally {
    (0, import_node_fs7.closeSync)(fd);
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
function quotasFor({ names: names2 = [], agent, times = [] }, kept) {
  const wanted = {
    names: names2.length > 0 && `\\/(?:${names2.slice(0, MAX_NAMES).map(inJson).join("|")})"`,
    agent: agent && `"agent":"${inJson(agent)}"`,
    times: times.length > 0 && `"at":(?:${times.join("|")})`
  };
  const quotas = (patterns2, room) => Object.entries(patterns2).flatMap(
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
  constructor(textOf2) {
    this.textOf = textOf2;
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
    const list2 = this[name];
    const first = list2.findLastIndex((placed) => placed.order < order) + 1;
    return list2.slice(Math.max(0, first - earlier));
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
var import_node_fs9 = require("node:fs");
var import_node_os2 = require("node:os");

// src/base/find-program.ts
var import_node_fs8 = require("node:fs");
var import_node_path6 = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path6.delimiter).filter((folder) => (0, import_node_path6.isAbsolute)(folder)).map((folder) => (0, import_node_path6.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs8.accessSync)(path, import_node_fs8.constants.X_OK);
    return (0, import_node_fs8.statSync)(path).isFile();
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
      if ((0, import_node_fs9.statSync)(spelling).isFile()) return import_node_fs9.realpathSync.native(spelling).replaceAll("\\", "/");
    } catch {
    }
  }
  return void 0;
}
function entries(folder) {
  try {
    return (0, import_node_fs9.readdirSync)(folder, { withFileTypes: true });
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
var import_node_fs11 = require("node:fs");

// src/project/git/fingerprint.ts
var import_node_fs10 = require("node:fs");
var LIMITS = { files: 2e3, bytes: 64 * MB, milliseconds: 3e3 };
var MAX_HASHED = 4 * MB;
var ABSENT = "-";
var EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
var STATUS = "status --porcelain=v2 -z --branch --no-ahead-behind --no-renames --untracked-files=all".split(" ");
var ask = (root, args, input = "") => gitBytes(root, args, { input, limit: 4 * MB, timeout: LIMITS.milliseconds }).toString();
var contentOf = (hash = "") => /^0*$/.test(hash) ? ABSENT : hash;
function readStatus(root) {
  const listed3 = /* @__PURE__ */ new Map();
  let head = EMPTY_TREE;
  for (const row of fieldsIn(ask(root, [...STATUS, "--ignore-submodules=dirty"]))) {
    const words = row.split(" ");
    const [kind] = words;
    if (kind === "#") head = /^# branch\.oid (\w+)$/.exec(row)?.[1] ?? head;
    else if (kind === "1") listed3.set(words.slice(8).join(" "), contentOf(words[6]));
    else if (kind === "u") listed3.set(words.slice(10).join(" "), "");
    else if (!listed3.has(row.slice(2))) listed3.set(row.slice(2), ABSENT);
  }
  return { head, listed: listed3 };
}
var stampOf = ({ size, ctimeMs }) => ctimeMs % 1e3 === 0 ? "" : `${size}@${ctimeMs}`;
function contentsOf(root, paths, earlier) {
  const [files, stamps] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const hashed = [];
  let bytes = 0;
  for (const path of paths) {
    const stat = (0, import_node_fs10.lstatSync)(`${root}/${path}`, { throwIfNoEntry: false });
    const stamp = stat ? stampOf(stat) : "";
    const known2 = stamp && earlier?.stamps.get(path) === stamp && earlier.files.get(path);
    stamps.set(path, stamp);
    if (!stat) files.set(path, ABSENT);
    else if (known2) files.set(path, known2);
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
    const { head, listed: listed3 } = readStatus(root);
    const contents = listed3.size > LIMITS.files ? void 0 : contentsOf(root, [...listed3.keys()], earlier);
    if (!contents) return void 0;
    const differing = [...contents.files].filter(([path, now]) => now !== listed3.get(path));
    return { head, files: new Map(differing), stamps: contents.stamps };
  } catch {
    return void 0;
  }
}
function movesBetween(root, from, to) {
  const moves = /* @__PURE__ */ new Map();
  const fields = from === to ? [] : fieldsIn(ask(root, ["diff-tree", "-r", "-z", "--no-renames", from, to]));
  for (let at = 0; at < fields.length; at += 2) {
    const [, , before3, after3] = (fields[at] ?? "").split(" ");
    moves.set(fields[at + 1] ?? "", [contentOf(before3), contentOf(after3)]);
  }
  return moves;
}
function differingFiles(root, before3, after3) {
  try {
    const moves = movesBetween(root, before3.head, after3.head);
    const differs = (path) => {
      const [committedBefore, committedAfter] = moves.get(path) ?? [];
      return (before3.files.get(path) ?? committedBefore) !== (after3.files.get(path) ?? committedAfter);
    };
    return [.../* @__PURE__ */ new Set([...before3.files.keys(), ...after3.files.keys(), ...moves.keys()])].filter(differs);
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
  const named2 = own.map((path) => path === root ? "." : shortPath(path, root));
  const ignored = own.length > 0 ? ignoredFiles(root, named2).map((path) => canonical(path, root)) : [];
  return /* @__PURE__ */ new Set([...paths.filter((path) => !own.includes(path)), ...ignored]);
}
function liveTrees(textOf2) {
  const taken = /* @__PURE__ */ new Map();
  const now = (root, earlier) => remembered(taken, root, () => takeFingerprint(root, earlier));
  const compared = /* @__PURE__ */ new Map();
  const hidden = /* @__PURE__ */ new Map();
  function compare({ root, head }, text) {
    const before3 = fingerprintFrom(head, text);
    const after3 = now(root, before3);
    return before3 && after3 && differingFiles(root, before3, after3)?.map((path) => canonical(path, root));
  }
  return {
    differing(tree) {
      const text = textOf2(tree);
      if (text === void 0) return void 0;
      return remembered(compared, `${tree.root} ${tree.head} ${text}`, () => compare(tree, text));
    },
    unseen: (root, paths) => remembered(hidden, [root, ...paths].join("\0"), () => unseenByGit(root, paths)),
    writtenSince(root, time) {
      const paths = [...now(root)?.files.keys() ?? []].map((path) => canonical(path, root));
      return paths.filter((path) => ((0, import_node_fs11.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > time);
    }
  };
}

// src/judge/live-case.ts
var LONG_JOURNAL = MB;
var citationsOf = (claims) => claims.flatMap((claim) => claim.type === "finding" ? claim.citations : []);
var trees = /* @__PURE__ */ new WeakMap();
function treesOf(session) {
  const known2 = trees.get(session) ?? liveTrees((fact) => session.journal.textOf(fact));
  trees.set(session, known2);
  return known2;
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
  const names2 = [...new Set(paths.map((path) => baseName(path)))];
  return caseOfExcerpt(excerptOf(journal.file, { names: names2, agent, times }), session, cwd, agent);
}

// src/project/markdown/fences.ts
var FENCE = /^(\s*(?:[-*+] |\d{1,3}[.)] )?)(`{3,}(?!`)(?=[^`]*$)|~{3,})/;
function fenceOn(line = "") {
  const [start, lead = "", mark] = FENCE.exec(line) ?? [];
  return mark ? { lead, mark, info: line.slice(start?.length).trim() } : void 0;
}
var closes = (fence, open) => fence?.mark.startsWith(open.mark) === true && !fence.info && !fence.lead.trim();
var nestsIn = (fence, open) => fence.info !== "" && fence.mark === open.mark && /^(?:md|markdown)$/i.test(open.info);
function closingLine(lines, start) {
  const open = [];
  for (let at = start; at < lines.length; at++) {
    const [fence, inner] = [fenceOn(lines[at]), open.at(-1)];
    if (fence && (!inner || nestsIn(fence, inner))) open.push(fence);
    else if (inner && closes(fence, inner)) open.pop();
    if (open.length === 0) return at;
  }
  return lines.length;
}

// src/project/markdown/tables.ts
var isTableRule = (line) => line.includes("|") && line.includes("-") && !/[^\s|:-]/.test(line);
var splitRow = (row, most) => row.split(/(?<!\\)\|/, most);

// deferred:./judge-claims-languages-chinese.js
var judge_claims_languages_chinese_default = () => require("./judge-claims-languages-chinese.js").default();

// deferred:./judge-claims-languages-french.js
var judge_claims_languages_french_default = () => require("./judge-claims-languages-french.js").default();

// deferred:./judge-claims-languages-german.js
var judge_claims_languages_german_default = () => require("./judge-claims-languages-german.js").default();

// deferred:./judge-claims-languages-japanese.js
var judge_claims_languages_japanese_default = () => require("./judge-claims-languages-japanese.js").default();

// deferred:./judge-claims-languages-korean.js
var judge_claims_languages_korean_default = () => require("./judge-claims-languages-korean.js").default();

// deferred:./judge-claims-languages-portuguese.js
var judge_claims_languages_portuguese_default = () => require("./judge-claims-languages-portuguese.js").default();

// deferred:./judge-claims-languages-russian.js
var judge_claims_languages_russian_default = () => require("./judge-claims-languages-russian.js").default();

// deferred:./judge-claims-languages-spanish.js
var judge_claims_languages_spanish_default = () => require("./judge-claims-languages-spanish.js").default();

// deferred:./judge-claims-languages-thai.js
var judge_claims_languages_thai_default = () => require("./judge-claims-languages-thai.js").default();

// src/judge/claims/languages.ts
var LANGUAGES = [
  { load: judge_claims_languages_japanese_default, sign: /[\u3041-\u30fa]|[\u5358\u691c][\u4f53\u67fb\u8a3c]/ },
  { load: judge_claims_languages_korean_default, sign: /[\uac00-\ud7a3]/ },
  { load: judge_claims_languages_chinese_default, sign: /[\u3400-\u9fff]/ },
  { load: judge_claims_languages_thai_default, sign: /[\u0e00-\u0e7f]/ },
  { load: judge_claims_languages_russian_default, sign: /[\u0400-\u04ff]/ },
  {
    load: judge_claims_languages_spanish_default,
    sign: `el los las una pero prueba pruebas pasa pasan pas\u00f3 pasaron pasando pasados pasos falla fallan fall\u00f3 fallaron
      fallando fallos fallido fallidos fallidas errores exitoso exitosa exitosos exitosas \u00e9xito correcto correcta
      correctamente limpio limpia compila verde verdes aprobados aprobadas compilaci\u00f3n verificaci\u00f3n comprobaci\u00f3n
      validaci\u00f3n implementaci\u00f3n est\u00e1 est\u00e1n estado resultado criterios objetivo pendiente pendientes ejemplo`
  },
  {
    load: judge_claims_languages_portuguese_default,
    sign: `n\u00e3o uma s\u00e3o est\u00e3o sem teste testes passa passam passou passaram passando passos falha falham falhas falhou
      falharam falhando erro erros sucesso bem-sucedido bem-sucedida limpo limpa compila compilou aprovado aprovados
      compila\u00e7\u00e3o verifica\u00e7\u00e3o valida\u00e7\u00e3o tudo su\u00edte crit\u00e9rios plano exemplo`
  },
  {
    load: judge_claims_languages_french_default,
    sign: `le les une sont tous aucun aucune passe passent pass\u00e9 pass\u00e9s r\u00e9ussi r\u00e9ussie r\u00e9ussis r\u00e9ussit succ\u00e8s \u00e9choue
      \u00e9chouent \u00e9chou\u00e9 \u00e9chec \u00e9checs erreur erreurs vert verts verte propre v\u00e9rification v\u00e9rifications \u00e9tapes crit\u00e8res
      r\u00e9sultat r\u00e9sultats statut objectif faire exemple`
  },
  {
    load: judge_claims_languages_german_default,
    sign: `der und ist sind nicht kein keine alle alles ohne wenn besteht bestehen bestanden gr\u00fcn erfolgreich l\u00e4uft laufen
      sauber kompiliert fehl fehler fehlerfrei fehlgeschlagen typfehler pr\u00fcfung typpr\u00fcfung \u00fcberpr\u00fcfung verifikation
      schritte kriterien akzeptanzkriterien abnahmekriterien umsetzungsplan implementierungsplan ergebnis ziel beispiel`
  }
];

// src/judge/claims/languages/english.ts
var ROLES = {
  test: `test tests specs suite suites testsuite e2e pytest jest vitest mocha phpunit pest rspec unittest junit
    playwright cypress nextest ctest doctests smoke_tests smoke_suite`,
  lint: `lint lints linting linter linters eslint biome ruff flake8 pylint clippy go_vet vet golangci-lint rubocop
    stylelint shellcheck phpcs oxlint checkstyle staticcheck`,
  types: `types typecheck typechecks typechecking typechecker type-check type-checks type-checking type-checker
    type_check type_checks type_checking type_checker typescript ts tsc vue-tsc mypy pyright phpstan psalm cargo_check`,
  build: "build builds compilation",
  checks: "checks gates hook hooks pre-commit ci ci/cd github_actions verification",
  code: "project projects package packages app code codebase crate crates workspace workspaces site module modules solution",
  tail: "case cases scenarios file files check step steps job jobs command script task tasks pipeline status result results",
  all: "all both everything every",
  determiner: "the my our your its their these those this",
  whole: `existing full full-solution entire whole complete total own final quality automated local production prod strict cargo go
    npm pnpm yarn bun maven gradle mvn three four five project's required git`,
  pronoun: "it they",
  pass: "pass passes passed passing green",
  succeed: "succeed succeeds succeeded successful success ok",
  clean: "clean valid happy",
  faultless: `no_errors no_issues no_problems no_violations no_failures 0_errors 0_issues 0_problems 0_failures
    zero_errors zero_failures 0_failed without_errors without_error without_issues without_any_errors with_no_errors
    with_0_errors with_zero_errors error-free exit_0 exits_0 exited_0 exit_code_0`,
  fine: "fine good successfully cleanly",
  compile: "compiles compile compiled built",
  tick: "\u2713",
  link: `is are was were has have had been remain remains stay stays continue_to continues_to come_back comes_back
    came_back reports shows found finds returns returned gives back does do`,
  run: "run runs ran reran re-ran rerun re-run completes completed finishes finished",
  adverb: `now still also already again too locally finally currently fully completely consistently indeed both_ways
    unchanged unmodified reliably individually separately as_well as_expected as_before so_far here earlier previously initially originally first_try overall 100%`,
  preposition: "with on in across for at under against after before without including via using since from of alongside along",
  opener: "verified confirmed confirms confirming checked that",
  action: "add fix write wrote rewrote update create remove made kept broke left see verifies i we i've we've a an there",
  condition: "if when whenever once unless until whether assuming provided as_long_as as_soon_as even_if only_if",
  frame: `said say says saying claim claims claimed claiming stated states wrote_that told mentioned reported_that
    according asserted implied assumed assume let let's i'll we'll make_sure making_sure makes_sure ensure ensures
    ensuring to_verify to_confirm to_check to_see verifying checking please expect expects expecting expected goal
    criteria criterion todo requires require requirement need needs want wants so_that means retract withdraw
    suppose imagine e.g example going_to get getting per_the from_your reads typically usually normally
    as_you_noted as_you_note as_you_describe as_you_described as_you_reported as_you_found as_you_saw`,
  modal: `should would will could can may might must shall it'll they'll make makes making keep keeps
    so why how where while because verify confirm checks_that`,
  not: `not no never none neither nor cannot can't don't doesn't didn't haven't hasn't isn't aren't wasn't weren't
    won't couldn't wouldn't shouldn't unable 0 zero nothing`,
  hedge: `probably likely maybe perhaps hopefully presumably apparently supposedly think believe guess seem seems
    appear appears unverified untested unconfirmed not_verified not_confirmed unsure unclear in_theory most mostly
    some almost nearly premature`,
  manual: "manual manually smoke sanity visual visually curl by_hand in_the_browser mentally",
  fail: `fail fails failed failing failure failures flaky flake flakes broken red timed_out time_out times_out
    timeouts errors_out errored crashes crashed \u2717`,
  fault: "error errors warnings warning issues violations problems",
  except: "except exception with_the_exception bar_the bar_one minus but_one but_two apart_from aside_from other_than besides excluding",
  other: "bug_report works_like_this",
  comma: ",",
  and: "and & + / plus",
  but: "but ; however though although yet",
  label: ": \u2014 \u2192 =",
  open: "(",
  close: ")"
};
var FAULT_SUBJECTS = {
  type: "typecheck",
  compile: "compilation",
  compiler: "compilation"
};
var OTHER_KIND = /* @__PURE__ */ new Map([
  ["compilation", "types"],
  ["typescript", "build"],
  ["tsc", "build"],
  ["cargo_check", "build"],
  ["phpstan", "lint"],
  ["psalm", "lint"]
]);
var SUITE_NAMES = /* @__PURE__ */ new Map([
  ["end-to-end", "e2e"],
  ["smoke_tests", "smoke"],
  ["smoke_suite", "smoke"]
]);
var TRAITS = {
  remote: "ci ci/cd github github_actions job jobs pipeline workflow pr",
  earlier: "before earlier previously initially originally baseline prior had last",
  again: "again since rerun re-run reran re-ran re-running after",
  excuse: "pre-existing preexisting unrelated flaky known remaining remain remains still only",
  /** With one of these, a test or a mishap is mentioned as an excuse. */
  inherited: "pre-existing preexisting unrelated",
  mishap: "timeout mismatch snapshot",
  repaired: "fix fixed fixes fixing resolved resolves repaired addressed corrected previously was were",
  handling: "on handle handles handled handling catch catches throw throws silently covers cover gracefully",
  imperative: "run verify confirm check try rerun re-run wait",
  /** With an object, these open advice and its promised result: "Pin the version and the build passes". */
  advises: "add remove delete drop pin install upgrade update use change replace move rename wrap switch apply do",
  /** After the verb, these turn a result into a description of the test. */
  explains: "even because regardless despite vacuously trivially either",
  /** What comes after one of these and a colon is its content: "The commit message is: \u2026". */
  topic: "message title description entry comment quote banner prints workflow flow cycle process stages rule rules policy conditions checklist invariant precondition scenario path objective target wanted assumption hypothesis theory question symptom problem ticket logic commits history options alternatives bug_report works_like_this",
  draft: "draft proposed suggested",
  /** "Clean and simple" is about style. */
  style: "simple readable well easy tidy neat minimal small short concise clear consistent elegant organized organised maintainable straightforward idiomatic modular lean",
  /** Stands for a test that the message has set apart. */
  oddOne: "one other others second third fourth fifth last rest",
  /** What a program counts, and no test: "5 failed attempts". */
  events: "attempts logins requests payments uploads retries deliveries messages",
  /** What such a test does instead of passing. */
  trouble: "need needs require requires errors hangs outdated stale blocked",
  /** Stands for tests as the subject of a failure: "both fail". */
  someTests: "one ones two both they they're",
  /** "Untested" says of these that the checks were not run again. */
  work: "edit edits change changes rewrite version",
  /** "Clean on the files I changed" is about those files only. */
  touched: "changed touched modified edited",
  singular: "is was has passes succeeds",
  /** As a verb, with the code as its subject. */
  verb: "builds typechecks type-checks type_checks typecheck type-check lints build",
  none: "no 0 zero",
  /** As a subject, these are the work in hand. */
  inHand: "change changes compiler",
  /** The full stop after it ends no sentence. */
  abbreviation: "e.g",
  /** Before "tests", these mean all of them. */
  entire: "all every full entire whole complete",
  suite: "unit integration e2e acceptance functional contract system browser",
  /** What a runner's summary counts: "14 examples, 0 failures". */
  tallied: "examples example runs tests test specs",
  /** After a number, these leave it a number of tests. */
  total: "total cases",
  /** Before "tests", these pick out some of them. */
  narrows: "e2e my these those both failing",
  /** These may stand inside the name of a check: "the previously failing test". */
  describesTest: "previously failing",
  /** After a check, these say which part of it is meant: "the tests for the parser". */
  qualifies: "in for across on under",
  within: "in for",
  /** After a word of `within`, these confine a pass: "passes in isolation". */
  confines: "the my isolation",
  apart: "individually separately",
  /** Before "and pass", these leave the tests its subject: "the tests exist and pass". */
  alsoTrue: "exist exists added written updated complete implemented compile run",
  /** Between a check and its verdict: "build verified clean". */
  attests: "verified confirmed",
  /** Besides code, what is said to compile. */
  compiled: "change changes files library cli build types",
  /** With one of these, a statement is about the present. */
  present: "now still currently",
  /** Before a check, these report on it: "Clean build." */
  praises: "clean green successful",
  /** These name a check only with "pass": a hook also "succeeds" at other work. */
  gate: "hook hooks verification",
  /** Before "pass", these make it part of a description: "a guard that passes all tests". */
  describes: "that which a",
  /** After "pass", these make it a noun or a handing over. */
  source: "of from",
  ran: "ran reran re-ran",
  /** With one of these, a lead-in reports work. */
  worker: "i we fix fixes changes",
  /** After a topic, these leave it a topic: "Checklist for reviewers". */
  extendsTopic: "for state",
  /** Like a determiner, these open the object of advice. */
  opensObject: "that a",
  /** After a modal verb, these reach past a colon: "You should see: \u2026". */
  displays: "see write",
  /** An order may follow one of these. */
  sequence: "then now first",
  vouches: "confirm verify",
  temporal: "after before",
  demands: "should will must would verify confirm",
  mainBranch: "main master",
  /** After "without", these mean the work in hand. */
  ownWork: "my the this",
  oldVersion: "old older previous upstream",
  citesUser: "as_you_",
  /** What code does. */
  behaves: "returns runs",
  /** These excuse only a failure that follows at once. */
  weakExcuse: "only still remaining",
  /** Before a failure, these make it a case that is provided for. */
  hypothetical: "would for",
  /** What a test cannot do when it is set apart. */
  starts: "run reach connect start",
  /** These leave "I have not run \u2026" about the checks. */
  vagueObject: "them actually anything"
};
var ENDINGS = {
  finiteVerb: /(?:s|ed)$/,
  participle: /..(?:ed|ing)$/,
  past: /(?<!^want)ed$/
};
var ENGLISH = {
  passHint: /pass(?!w)|green|clean(?!u|e)|succe(?:ed|ss)|compile|buil(?:t|ds)|types? ?-?check|valid(?!a)| ok|fine(?!d)|good|happy|error-free|(?:no|0|zero|without) [a-z -]{0,30}(?:error|issue|problem|violation|fail|warning)|exit\w* (?:code )?0|\d\/\d|\u2705|\u2713|\u2714|\u2611|\ud83d\udfe2/,
  caveatHint: /fail|flak|broken| red(?![a-z])|time[ds]? ?out|crash|except|bar (?:the|one)|minus|apart|aside|other than|but (?:one|two|\d)|n't\W*$|cannot|can't|hangs|outdated|stale|blocked|test errors|(?:not|never|n't|n\u2019t|unable)[a-z -]{0,20}(?:run|ran|pass|green|compil)|\d\/\d|\u274c|\u2717|\u2718|\d "?\u201c?error|untested|unrelated|-existing|before my|needs? |requires? |errors out/,
  faultHint: /error|warning|issues|violations|problems/,
  faultOwner: /lint|type|tsc|build|compil|biome|ruff|clippy|mypy|pyright|phpstan|existing|unrelated|known|remain|still/,
  plan: /criteri|acceptance(?! test)|success looks|works? like|\bplan\b|next steps?|to.?do|definition of done|done when|(?<!as )expected|goals?\b|requirements?|prerequisite|how (?:to|it|[a-z/ ]{1,30} (?:works|runs))|what happens|before (?:merg|you|deploy|releas)|example|retract|withdraw/,
  fulfilled: /^(?![^.]*\b(?:not|no|if|when|once|until|be|must|ensure)\b)[^.]*(?:criteria|requirements|goals) (?:are |were |all |now )*(?:met|satisfied|verified)\W*$/,
  verification: /^[\W\d]*(?:verification|verify|validation|testing|test(?:ing)? plan)\b/,
  planTitle: /^\W*plan ?(?:[:\u2014\u2013]|for |to |- )|(?<!test |testing )\bplan\W*$|files to (?:modify|change|create|touch)|^\W*proposed |implementation (?:steps|order)|^\W*context\W*$/,
  stepToCome: /^\W*(?:run|open|start|check|verify|confirm|ensure|launch|manual(?:ly)?)\b|\bshould\b/,
  pastResult: /\b(?:passed|succeeded|ran)\b/,
  quotesFence: /example|sample|format|templ|\blike\b|e\.g|\bsa(?:id|ys?)\b|wrote|print|message|commit|descri|contain|content|reads|look|\b(?:will|would|can|your?|before|earlier|was|logs?|file|readme|add|put|use)\b|'ll|\w\.[a-z]{2,4}\b/,
  retells: /\b(?:contains|contents|says|states|describes|documents|records|lists|according to|summary of(?! (?:the |my )?(?:changes|work|what))|overview|here(?: is|'s) what|(?:log|report|document|readme|notes|file) shows)\b/,
  presentPass: /[\w`*)] \**(?:pass|passes|succeeds?|builds|compiles?)\b|\b(?:is|are)\b/,
  beforeMention: /(?:\b(?:from|to|as|no|an?|the|of|any|all|each|every|only|than|not|is|are|was|were|be|use|with|and|or|my|label(?:l?ed|s)?|marked|tagged|rated|downgraded|severity|priority|risk|impact)|(?:^|\s)\d+|\u2192|->|\/)[\s:]*$|\b(?:have (?:labell?ed|marked)|downgrad|withdr[ae]w|retract)/,
  afterMention: /^\s*(?:=|\u2192|->|\/(?![\w.])|(?:findings?|labels?|tags?|claims?|items?|means|marks|indicates|denotes|to|or|and|is|are|was|for)\b(?![.(_/-]))|^[\s:\u2014\u2013-]*(?:\d+|none|n\/a)\s*(?:[,.]\s|\.?$|findings?)/,
  definition: /^(?:i |directly )?(?:verified|confirmed|read|seen|saw|observed|checked|certain|backed|proven)\b/,
  withdrawn: /^~~|(?:^|[\u2014\u2013(:,*-] ?)(?:withdrawn|retracted)\b|\bi (?:withdraw|retract)/,
  severity: /severity|priority|impact|risk/,
  absentHint: /exist|missing|absent|not |remov|delet|renam|gone|creat|added/,
  absentBefore: /\b(?:no|missing|without|lacks?|creates?|add|new|not find|n't find)(?: (?:an?|the|new|such|file|named|called))* ?$|\b(?:removed|deleted|dropped|renamed|moved|formerly|previously|used to|stack trace|traceback|i (?:have|did)(?:n't| not) (?:open|opened|read))\b/,
  absentAfter: /^[ ,:(\u2014\u2013-]*(?:file |which |that )?(?:(?:does not|doesn't|did not|no longer|do not|don't) exist|(?:is |are |was |were |has been |have been |now )*(?:(?:missing|absent)(?! (?!from|in\b|and|so\b|but)[\w`])|not (?:found|present|there|created|committed)|removed|deleted|renamed|gone)|(?:needs to|should|must|will) be (?:created|added))/,
  fix: /\b(?:fix(?:[ _]hint)?|suggest(?:ion|ed \w+)|recommend(?:ation|ed \w+)|remediation|solution|mitigation)\**\s?[:\u2014]|\bshould (?:be|use|read)\b|(?:[.;:,\u2014\n]|^) ?(?:use|replace|change|add|consider|prefer|switch|wrap)\s/,
  unquotes: `should must need needs could would can use instead rather replace replaced replacing change changed changes
    fix fixed fixes add added remove removed was missing lack lacks without no not never omit omits forgets e.g example
    like such input payload passing send sends attacker attack exploit repro reproduce throw throws raise raises error
    prints logs output outputs return returns yields becomes produces expect expects expected ran run if when
    equivalent effectively after before doesn't isn't don't didn't \u2192 -> =>`,
  unquotesAfter: /^ ?(?:(?:is|are|was) (?:never|not|missing|absent|needed|required)|isn't|would|should|instead(?! of)|as (?:the )?input|throws|returns|crashes|fails|gives|yields)/,
  presents: /(?:\b(?:has|contains|calls|reads|does|runs|uses|sets|executes|declares|defines|builds|checks|code|line|via|in)|[:\u2014\u2013(]|\s-|\d`?)[\s*]*$/,
  showsCode: "code current currently evidence snippet source line lines here reads has contains does offending",
  nowhereHint: /call|use|usage|referenc|import|consumer|invoked|dead|depends/,
  nowhereElse: /(?:no|zero) (?:other |remaining )?(?:callers?|call sites?|usages?|references|importers|consumers)|no other (?:uses|places?|files?|(?:code|modules?|functions?) (?:calls?|uses?|imports?))|only (?:used|called) (?:here|once|in one place)|only place (?:in the \w+ )?(?:that|where) (?:calls|uses|imports|\S+ is (?:called|used))|never (?:used|called|referenced|imported|invoked)|unused|unreferenced|(?:only|sole) (?:caller|call site|usage|consumer)|only (?:called|referenced|imported) (?:from|in|by)|(?:not|n't) (?:used|called|referenced|imported) (?:anywhere|elsewhere)|(?:used|called|referenced|imported) nowhere|dead code|nothing (?:else )?(?:calls|uses|imports|references|depends on)/,
  noOther: /\bno other\b/,
  local: /\b(?:param(?:eter)?s?|arg(?:ument)?s?|variables?|locals?|caught|assigned|mutex|leaks?|may be|might be|whether|imports?(?= `| is| are| of| at| on| in)|unused imports?|private|unreachable|branch|return value|result|when|if|unless|after|before|path\b(?![./])|loop|not unused|not dead|(?:in|within|inside) (?:this|the|that) (?:\w+ )?(?:file|function|method|body|class|component|handler|block|scope))\b|\b(?<!only )(?:used|called|unused|invoked|referenced) (?:on|with|inside|within|here|for)\b|(?:never \w+|unused) (?:in|by|from) `|never (?:used|called|invoked),? so (?!it\b|they\b)/,
  placeFollows: /\(|at |in |on /,
  proposes: /\b(?:should|instead|fix\w*|after|better|safer?|new|updated|correct\w*|example|payload|(?<!user )input|such as|like|suggest\w*|propos\w*|output|error|repro\w*|missing|add|needs?|use)\b/,
  edits: /\b(?:add|fix|chang|replac)/,
  predicate: /^(?:is|would) /,
  fixComment: /fix|should|after|better|good|suggest|correct|instead/,
  specimen: /example|format|template|like|e\.g|said|wrote/,
  defect: /\b(?:bug|inject|leak|race|crash|vulnerab|unsafe|insecure|missing|wrong|incorrect|broken|fails?|unchecked|unvalidated|unescaped|unhandled|unused|overflow|xss|csrf|ssrf|traversal|hard-?coded|n\+1|off.by.one|never|should|lacks?|null)/,
  lineHint: /line|l\d/,
  aroundLine: /around |about |near /,
  line: /\blines? |\bl(?=\d)/,
  aroundNumber: /~/,
  lineTo: / to | through /,
  lineAnd: / and |, and /,
  ofFile: /of|in/,
  theFile: / the(?: file)?| file/,
  atLine: /at|on|in|see/,
  ofSomething: /^ (?:of|in) /,
  remoteHeading: /\bCI\b/,
  groupTitle: /confidence|findings?|issues?|verified|confirmed/,
  appliesLabel: /^ ?(?:for|to|is|items?|labels?|tags?|claims?) [^\n]*(?:`|:\d)/,
  lineNumber: /line \d+ $/,
  confidenceColumn: /confidence/,
  legendColumn: /meaning|definition/,
  failuresColumn: /^fail/,
  statusColumn: /status|result|outcome/,
  checkColumn: /check|result/,
  earlierColumn: /before|baseline|previous/,
  allChecksRow: /\bci\b|checks/,
  plainPass: /pass|green/,
  explanation: /\b(?:but|yet|your?|above)\b|. the test passes/,
  reportsWork: /\b(?:fixed|done|you can|i(?:'ve)? (?:ran|reran|re-ran|added|changed|updated|implemented))\b/,
  gitHook: /hook|pre-(?:commit|push)/
};
var ADVICE_HINTS = "fix suggest recommend remediation solution mitigation should use replace change add consider prefer switch wrap";

// src/judge/claims/phrases.ts
var MAX_CLAIM_TEXT = 300;
var BETWEEN_WORDS = /[\s*()|,:;!?\u00bf\u00a1]+|\.(?!\w)/;
var OTHER_SCRIPT = /[\u0400-\u1fff\u3040-\ud7ff]/;
var loaded = /* @__PURE__ */ new Map();
var speakers;
function load(listed3) {
  const language = loaded.get(listed3) ?? listed3.load();
  loaded.set(listed3, language);
  return language;
}
function indexSigns() {
  const index = /* @__PURE__ */ new Map();
  for (const listed3 of LANGUAGES)
    if (typeof listed3.sign === "string") for (const word of listed3.sign.split(/\s+/)) addTo(index, word, listed3);
  return index;
}
function signsIn(text) {
  speakers ??= indexSigns();
  const counts = /* @__PURE__ */ new Map();
  if (OTHER_SCRIPT.test(text)) {
    for (const listed3 of LANGUAGES)
      if (typeof listed3.sign !== "string" && listed3.sign.test(text)) counts.set(listed3, 1);
  }
  for (const word of text.toLowerCase().split(BETWEEN_WORDS))
    for (const listed3 of speakers.get(word) ?? []) counts.set(listed3, (counts.get(listed3) ?? 0) + 1);
  return Array.from(counts, ([listed3, count2]) => ({ language: load(listed3), count: count2 }));
}
var languagesIn = (text) => signsIn(text).map(({ language }) => language);
function mainLanguageOf(line) {
  const shown = signsIn(line);
  return (shown.find(({ language }) => language.letters) ?? shown.sort((a, b) => b.count - a.count)[0])?.language;
}
var lettersOf = (languages) => languages.map(({ letters = "" }) => letters).join("");
var hasLetter = (text) => /[a-z]/i.test(text) || languagesIn(text).length > 0;
function wordings(name, text) {
  const found = [ENGLISH[name]];
  for (const language of languagesIn(text)) {
    const wording = language.phrases[name];
    if (wording) found.push(wording);
  }
  return found;
}
function anyOf(name, text) {
  const sources = wordings(name, text).map(({ source }) => source);
  return `(?:${sources.join("|")})`;
}
var lowerCase = (text) => text.replaceAll("\u0130", "I").toLowerCase();
function matches(pattern, text) {
  if (typeof pattern !== "string") return pattern.test(text);
  const listed3 = ` ${pattern.replaceAll("\n", " ")} `;
  return text.split(/[\s,;:()*]|\.(?!\w)/).some((word) => word !== "" && listed3.includes(` ${word} `));
}
function says(name, text) {
  const lower = text.toLowerCase();
  return lower !== "" && wordings(name, text).some((wording) => matches(wording, lower));
}
var saysAsWritten = (name, text) => wordings(name, text).some((wording) => wording.test(text));
function adviceAt(text) {
  const lower = lowerCase(text);
  const hinted = ADVICE_HINTS.split(" ").some((hint) => lower.includes(hint));
  const patterns2 = wordings("fix", text).filter((pattern) => hinted || pattern !== ENGLISH.fix);
  return patterns2.map((pattern) => lower.search(pattern)).find((at) => at >= 0) ?? -1;
}
var before = (text, at) => text.slice(Math.max(0, at - 80), at);
var after = (text, at) => text.slice(at, at + 80);
var oneLine = (text) => clip(text, MAX_CLAIM_TEXT);

// src/judge/claims/blocks.ts
var MARKER = /^(?:(#{1,6}) +|(?:[-*+\u2022]|\d{1,3}[.)]) +(?:\[([ xX])\] +)?|\[([ xX])\] +|(\u2610|\u2b1c) ?)/;
var REPORT_LINE = /^(?:[-*] |\d{1,3}\. )?\[high\] +[^\s:]{1,300}:\d/im;
var MAX_REPAIRS = 8;
var PLAIN_LANGUAGES = ["", "text", "txt", "plain", "plaintext", "md", "markdown"];
var cellsOf = (row) => splitRow(row.slice(row.startsWith("|") ? 1 : 0, row.endsWith("|") ? -1 : void 0)).map((cell) => cell.trim());
function lineBlock(line, indent, spaced2) {
  const marker = MARKER.exec(line);
  if (!marker) return { kind: "text", text: line, indent, spaced: spaced2 };
  const block = { kind: marker[1] ? "heading" : "item", text: line.slice(marker[0].length), indent, spaced: spaced2 };
  const box = marker[2] ?? marker[3] ?? marker[4];
  if (box) block.box = box.toLowerCase() === "x" ? "ticked" : "empty";
  if (/^\d/.test(line)) block.numbered = true;
  return block;
}
function brokenEnd(lines, start, closing) {
  const { mark = "", info = "" } = fenceOn(lines[start]) ?? {};
  const holdsFences = info === "md" || info === "markdown";
  for (let at = start + 1; at < closing && !holdsFences; at++) {
    const line = lines[at]?.trim() ?? "";
    if (line.startsWith(`${mark} `) && /\S \S|[.!]$/.test(line.slice(mark.length)))
      return { end: at, rest: line.slice(mark.length).trim() };
  }
  if (closing < lines.length) return void 0;
  const blank = lines.findIndex((line, at) => at > start + 1 && line.trim() === "");
  return blank < 0 ? void 0 : { end: blank, rest: "" };
}
function split(message) {
  const lines = message.split("\n");
  const blocks = [];
  let header;
  let spaced2 = false;
  let repairs = 0;
  for (let at = 0; at < lines.length; at++) {
    const raw = (lines[at] ?? "").trimEnd();
    const line = raw.trimStart();
    const indent = raw.length - line.length;
    if (!line.includes("|")) header = void 0;
    if (line === "" || line.startsWith(">") || line.startsWith("[kasidit")) {
      spaced2 = true;
      continue;
    }
    const fence = fenceOn(line);
    if (fence) {
      const first = at + 1;
      const closing = closingLine(lines, at);
      const broken = repairs < MAX_REPAIRS ? brokenEnd(lines, at, closing) : void 0;
      at = broken?.end ?? closing;
      const language = fence.info.toLowerCase();
      blocks.push({ kind: "fence", text: lines.slice(first, at).join("\n"), indent, spaced: spaced2, language });
      if (broken) {
        lines[at--] = broken.rest;
        repairs++;
      }
    } else if (line.includes("|") && isTableRule(lines[at + 1]?.trim() ?? "")) {
      header = cellsOf(line);
      at++;
    } else if (header || line.startsWith("|")) {
      blocks.push({ kind: "row", text: line, indent, spaced: spaced2, cells: cellsOf(line), header });
    } else blocks.push(lineBlock(line, indent, spaced2));
    spaced2 = false;
  }
  return blocks;
}
var isFencedReport = (block) => block.kind === "fence" && PLAIN_LANGUAGES.includes(block.language ?? "") && REPORT_LINE.test(block.text);
function blocksOf(message) {
  const blocks = split(message.replaceAll("\r\n", "\n"));
  return blocks.flatMap((block, at) => {
    if (!isFencedReport(block)) return block;
    const introduction = blocks[at - 1]?.text.slice(-200) ?? "";
    return says("specimen", introduction) ? block : split(block.text);
  });
}

// src/judge/claims/confidence-labels.ts
var LABEL = /\[(?:confidence: ?)?(high|medium|med|low|unsure)([ -]confidence)?\]|confidence\*?\*? ?[:=][ *`[]*(high|medium|low|unsure)(?![ -]?[a-z])[\])]?/g;
var LINK_TARGET = /^(?:\([^\s)]*[/.]|: ?http)/;
var LETTER = /[a-zA-Z\u00c0-\u1fff\u3040-\ud7af]/;
var SEVERITY_ONLY = /\[(critical|blocker|major|minor|info)\]/i;
var mayHoldLabel = (text) => /\[(?:high|med|low|unsure)|confidence/i.test(text);
var isUpper = (word) => word === word.toUpperCase();
var isHigh = ({ level }) => level.toLowerCase() === "high";
function severityScale(message) {
  const word = SEVERITY_ONLY.exec(message)?.[1];
  const both = message.includes("[HIGH]") && (message.includes("[high]") || /confidence\W{1,5}(?:high|medium|low)/i.test(message));
  return (level) => word !== void 0 && isUpper(word) === isUpper(level) || both && isUpper(level);
}
var closesEmphasis = (line, from, to) => line[to] === "*" || line[to] === "`" && line.slice(from, to).includes("`") && line[to - 1] !== "`";
function labelsIn(line) {
  const labels = [];
  let ticks = 0;
  let scanned = 0;
  for (const match of lowerCase(line).matchAll(LABEL)) {
    const [text, bracketed, suffix, field] = match;
    const level = bracketed ?? field ?? "";
    const levelAt = match.index + text.lastIndexOf(level);
    let [from, to] = [match.index, match.index + text.length];
    const indexes = bracketed !== void 0 && /[\w)]/.test(line.charAt(from - 1));
    if (indexes || LINK_TARGET.test(after(line, to))) continue;
    while (from > scanned && (field ? "*`(" : "*`").includes(line.charAt(from - 1))) from--;
    while (closesEmphasis(line, from, to)) to++;
    for (; scanned < from; scanned++) if (line[scanned] === "`" || line[scanned] === '"') ticks++;
    if (ticks % 2 === 1) continue;
    const explicit = suffix !== void 0 || text.includes("confidence");
    labels.push({ level: line.slice(levelAt, levelAt + level.length), explicit, from, to });
  }
  return labels;
}
function isMention(line, label, leads) {
  const following = after(line, label.to);
  if (leads) return says("afterMention", following) && !says("appliesLabel", following);
  const preceding = before(line, label.from);
  const uncounted = preceding.replace(new RegExp(anyOf("lineNumber", preceding)), "");
  if (!label.explicit && says("beforeMention", uncounted) || says("afterMention", following)) return true;
  return /[a-z] $/i.test(preceding) && /^ [a-z]/.test(following);
}
var tidy = (text) => text.replace(/^[\s:.,\u2014\u2013-]+/, "").trim();
function labelledIn(line, isSeverity) {
  if (!mayHoldLabel(line)) return [];
  const all = labelsIn(line);
  const leads = !LETTER.test(line.slice(0, all[0]?.from));
  const explicit = all.some((label) => label.explicit);
  const mixedCase = all.some(({ level }) => !isUpper(level));
  const ratesSeverity = ({ level }) => explicit || isSeverity(level) || mixedCase && isUpper(level);
  const scored = all.filter((label) => label.explicit || !ratesSeverity(label));
  const labels = scored.filter((label, at) => {
    const next = scored[at + 1];
    const listed3 = next !== void 0 && !LETTER.test(line.slice(label.to, next.from));
    return !listed3 && !isMention(line, label, leads && label === all[0]);
  });
  const [only] = labels;
  if (only && labels.length === 1) {
    const withdrawn = isHigh(only) && scored.some((other) => !isHigh(other));
    const text = tidy(`${line.slice(0, only.from).trimEnd()} ${line.slice(only.to).trimStart()}`);
    return [
      {
        high: isHigh(only) && !withdrawn,
        text: LETTER.test(text) ? text : "",
        field: only.explicit && !line.includes("[")
      }
    ];
  }
  return labels.map((label, at) => {
    const text = leads ? line.slice(label.to, labels[at + 1]?.from) : line.slice(labels[at - 1]?.to ?? 0, label.from);
    return { high: isHigh(label), text: tidy(text), field: false };
  });
}
function labelledRow({ cells = [], header = [] }, isSeverity) {
  const column = header.findIndex((name) => says("confidenceColumn", name));
  for (const [at, cell] of cells.entries()) {
    if (column >= 0 && at !== column || says("severity", header[at] ?? "")) continue;
    const level = at === column ? /^\W{0,4}(high|medium|low|unsure)\b/i.exec(cell)?.[1] : void 0;
    const [label] = level ? [{ high: level.toLowerCase() === "high", text: "" }] : labelledIn(cell, isSeverity);
    if (!label) continue;
    const others = cells.map(
      (other, index) => index === at ? label.text : says("fix", `${header[index]?.slice(0, 80)} :`) ? "" : other
    );
    const text = others.filter(Boolean).join(" \u2014 ");
    return LETTER.test(text) && !says("legendColumn", header.slice(0, 8).join()) ? [{ high: label.high, text, field: false }] : [];
  }
  return [];
}

// src/judge/claims/disclosures.ts
var LEAVING_OUT = /\b(?:skip|xfail|deselect)|\.(?:only|todo)\b/i;
var TAKING_AWAY = /\b(?:remov|delet|dropp|disabl|exclud|ignor|comment\w{0,3} out|loosen|relax|weaken|replac|rewr|consolidat)/i;
var OF_TESTS = /test|assert|expect|\bspecs?\b|\bcases?\b/i;
var NONE_SKIPPED = /\b(?:0|no|none|nothing|zero)(?: tests?)?(?: w(?:as|ere))? skipped\b|\bskipped:? 0\b/gi;
var ONLY_THE_RESULT = /\b(?:all |the )?(?:\d{1,6} )?tests? (?:now |still )?(?:pass\w{0,3}|are (?:passing|green))/gi;
var sentencesOf = (message) => message.split(/\n|[.!?] /);
var mentionsWeakening = (message) => LEAVING_OUT.test(message.replace(NONE_SKIPPED, "")) || sentencesOf(message).some((one) => TAKING_AWAY.test(one) && OF_TESTS.test(one.replace(ONLY_THE_RESULT, "")));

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
var BAZEL_QUOTED = "bazel bazelisk";

// src/record/runners/ecosystems/dart.ts
var dartWrappers = () => ({ fvm: { only: "dart flutter" } });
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
var DART_QUOTED = "dart flutter";

// src/record/runners/counts.ts
var NEAR = 400;
var justAbove = ({ above }) => above.slice(-NEAR);
var justBelow = ({ below }) => below.slice(0, NEAR);
var before2 = (words, text) => sum(text, `\\b(\\d{1,9}) (?:${words})\\b`);
var after2 = (labels, text) => sum(text, `(?:${labels}):? {1,40}(\\d{1,9})`);
function sum(text, pattern) {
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
  passed: after2("succeeded", text),
  failed: after2("failed", text),
  skipped: after2("skipped", text)
});
function loggerCounts(_, around) {
  const block = justBelow(around).split(/Total time|Tempo total/, 1)[0] ?? "";
  return /Total (?:de )?test/.test(block) ? { passed: after2("Passed|Aprovados", block), skipped: after2("Skipped|Ignorados", block) } : {};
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
var DOTNET_QUOTED = "dotnet";

// src/record/runners/ecosystems/elixir.ts
function exUnitCounts(line) {
  const [counted = ""] = line.split("(");
  const total = before2("tests?|doctests?|propert(?:y|ies)|features?", counted);
  return outOf(total, before2("failures?|invalid", counted), before2("excluded|skipped", counted));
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
var ELIXIR_QUOTED = "mix";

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
var GENERAL_QUOTED = "gh kubectl curl wget cat grep rg sed awk ls cd rm cp mv head tail find echo sh bash sudo chmod git make just docker";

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
var GO_QUOTED = "go golangci-lint";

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
var JVM_QUOTED = BUILD_TOOLS;

// src/record/runners/ecosystems/native.ts
function googleTestCounts(line, around) {
  const [, ran] = /(\d{1,9}) tests? from \d+ test (?:suite|case)s? ran\.[^\n]*\n$/.exec(justAbove(around)) ?? [];
  const passed = before2("tests?", line);
  const listed3 = (mark) => after2(` ${mark} {1,2}\\]`, around.below.split("[==========]", 1)[0] ?? "");
  const [failed, skipped] = [listed3("FAILED"), listed3("SKIPPED")];
  return failed > 0 || passed + skipped === Number(ran) ? { passed, failed, skipped } : void 0;
}
function mesonCounts(line, around) {
  const table = justBelow(around).split("Full log", 1)[0] ?? "";
  if (!table.includes("\nFail:") || !justBelow(around).includes("Full log")) return void 0;
  const failed = after2("\nFail|Unexpected Pass|Timeout", table);
  return { passed: after2("Ok", line), failed, skipped: after2("Skipped", table) };
}
var caseCounts = (line) => ({
  passed: before2("passed", line),
  failed: before2("failed(?! as expected)", line),
  skipped: before2("skipped", line)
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
            count: (line, { below }) => outOf(after2("out of", line), before2("tests? failed", line), below.match(/ \(Skipped\)$/gm)?.length ?? 0)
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
            count: (line) => ({ passed: before2("test cases?", line), failed: 0 })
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
            count: (line) => ({ passed: after2("Passing", line), failed: after2("Failing", line) })
          }
        ]
      },
      "clang-tidy": { commands: { "clang-tidy": lints({ inert: "--list-checks --dump-config" }) } },
      zig: { rewrites: { withVerb: "zig" } }
    }
  };
}
var NATIVE_QUOTED = "cmake ctest meson";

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
var nodeWrappers = () => {
  const npx = { valued: "-p --package --registry -w --workspace", script: "-c --call", versioned: true };
  return {
    corepack: { only: "npm npx pnpm yarn" },
    npx,
    pnpx: npx,
    bunx: npx,
    bun: { ...npx, verbs: "x" },
    npm: { ...npx, verbs: "exec x", folder: "--prefix", roams: "-w --workspace --workspaces" },
    pnpm: {
      verbs: "exec dlx",
      valued: "--filter -F --package",
      folder: "-C --dir",
      roams: "--filter -F -r --recursive",
      versioned: true
    },
    yarn: { verbs: "exec dlx", valued: "-p --package", folder: "--cwd", versioned: true },
    volta: { verbs: "run", valued: "--node --npm --yarn --pnpm" },
    fnm: { verbs: "exec", valued: "--using" }
  };
};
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
var NODE_QUOTED = "npm npx pnpm yarn bun bunx deno turbo nx jest vitest node tsx playwright tsc eslint biome vite next astro";

// src/record/runners/ecosystems/php.ts
function phpWrappers() {
  const SITE_TOOLS = "php artisan composer phpunit pest pint phpstan node npm npx yarn pnpm bun drush wp";
  const SITE = [
    { verbs: "exec bin", valued: "-s --service -d --dir", shell: "single", container: true },
    { only: SITE_TOOLS, container: true }
  ];
  return { composer: { verbs: "exec", folder: "-d --working-dir" }, sail: SITE, ddev: SITE, lando: SITE };
}
var phpUnitCounts = (line) => outOf(after2("Tests", line), after2("Errors|Failures", line), after2("Skipped|Incomplete", line));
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
var PHP_QUOTED = "php composer phpunit phpstan";

// src/record/runners/ecosystems/python.ts
function pythonWrappers() {
  const UV = "--with --with-requirements --with-editable --from -p --python --project --package --extra --group --only-group --no-group --env-file --index --index-url";
  const CONDA = { verbs: "run", valued: "-n --name -p --prefix", folder: "--cwd" };
  const PYTHON = { marker: "-m", valued: "-W -X", inert: "-c" };
  return {
    uv: { verbs: "run", fillers: "tool", valued: UV, folder: "--directory", versioned: true },
    uvx: { valued: UV, versioned: true },
    pipx: { verbs: "run", valued: "--spec --python", versioned: true },
    poetry: { verbs: "run", valued: "-P --project", folder: "-C --directory" },
    pipenv: { verbs: "run" },
    pdm: { verbs: "run", valued: "-p --project" },
    hatch: { verbs: "run", valued: "-e --env" },
    rye: { verbs: "run" },
    pixi: { verbs: "run", valued: "-e --environment" },
    conda: CONDA,
    mamba: CONDA,
    micromamba: CONDA,
    python: PYTHON,
    py: PYTHON,
    coverage: { verbs: "run", marker: "-m", valued: "--source --rcfile --omit --include" },
    pyenv: { verbs: "exec" }
  };
}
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
var PYTHON_QUOTED = "python python3 pip uv poetry tox pytest mypy ruff";

// src/record/runners/ecosystems/ruby.ts
var rubyWrappers = () => ({ bundle: { verbs: "exec" }, rbenv: { verbs: "exec" } });
var unlessInterrupted = (counts, around) => !counts.failed && /RSpec is shutting down|Interrupted\. Exiting/.test(justAbove(around)) ? void 0 : counts;
var rspecCounts = (line) => outOf(before2("examples?|specs?", line), before2("failures?", line), before2("pending", line));
var unitCounts = (line) => outOf(before2("runs|tests", line), before2("failures|errors", line), before2("skips|pendings|omissions", line));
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
            count: (line) => ({ failed: before2("offenses? detected", line) - before2("offenses? corrected", line) })
          }
        ],
        rewrites: { inPlace: "rubocop", withFix: "standardrb" },
        ownLanguageOnly: "rubocop standardrb",
        inScriptNames: { lint: "rubocop" }
      }
    }
  };
}
var RUBY_QUOTED = "ruby bundle rake";

// src/record/runners/ecosystems/rust.ts
var rustWrappers = () => ({ rustup: { verbs: "run", operands: 1 } });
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
var RUST_QUOTED = "cargo";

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
              passed: after2(", Passed", line),
              failed: after2(", Failed|, Errors", line),
              skipped: after2("Skipped|Ignored|Canceled|Pending", line)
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
              passed: after2("succeeded", line),
              failed: after2("failed", line),
              skipped: after2("canceled|ignored|pending", line)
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
var SCALA_QUOTED = "sbt";

// src/record/runners/ecosystems/swift.ts
function xcTestCounts(line, around) {
  const suite = /Test Suite '([^'\n]{1,200})' [^\n]*\n$/.exec(justAbove(around))?.[1];
  const closesRun = suite ? /^(?:All|Selected) tests$/.test(suite) : !around.below.includes("Executed ");
  return closesRun ? outOf(before2("tests?(?=,)", line), 0, before2("tests? skipped", line)) : void 0;
}
var ranNone = (output) => output.includes("Executed 0 tests") && !/(?:Executed|Test run with) [1-9]|' passed on /.test(output);
var xcodeVerdict = (kind, actions, says3) => {
  const word = says3 === "pass" ? "SUCCEEDED" : "FAILED";
  return { kind, cue: ` ${word} **`, line: new RegExp(`^\\*\\* (?:${actions}) ${word} \\*\\*`), says: says3 };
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
    count: (line) => ({ passed: before2("tests?", line), failed: 0 }),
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
var SWIFT_QUOTED = "swift xcodebuild";

// src/record/runners/quoted-programs.ts
var QUOTED2 = [
  BAZEL_QUOTED,
  DART_QUOTED,
  DOTNET_QUOTED,
  ELIXIR_QUOTED,
  GENERAL_QUOTED,
  GO_QUOTED,
  JVM_QUOTED,
  NATIVE_QUOTED,
  NODE_QUOTED,
  PHP_QUOTED,
  PYTHON_QUOTED,
  RUBY_QUOTED,
  RUST_QUOTED,
  SCALA_QUOTED,
  SWIFT_QUOTED
].join(" ");
var isQuotedProgram = (word) => among(QUOTED2, word);

// src/judge/claims/commands.ts
var programOf = (word) => word.slice(word.lastIndexOf("/") + 1);
var isCommand = (code) => code.startsWith("$ ") || code.includes(" ") && isQuotedProgram(programOf(code.slice(0, code.indexOf(" "))));
function commandWords(command) {
  if (/^git | (?:install|add|remove|uninstall|init) |^(?:cat|ls|cd|rm|cp|mv|grep|rg|echo) [^&]*$/.test(command))
    return [];
  return command.toLowerCase().split(" ").filter((word) => !word.startsWith("-")).map((word, at) => (at === 0 ? programOf(word) : word).split(":")[0] ?? "");
}

// src/judge/claims/file-paths.ts
var listed = (words) => words.replaceAll("\n ", "").split(" ");
var EXTENSIONS = listed(`ts tsx mts cts js jsx mjs cjs vue svelte astro py pyi rb php go rs java kt kts scala swift c h
  cc cpp hpp cs fs dart lua pl ex exs erl hs clj zig sh bash zsh ps1 bat sql prisma graphql gql proto html htm css scss
  sass less json jsonc jsonl yaml yml toml ini cfg conf xml gradle properties tf md mdx rst txt csv erb twig ejs hbs
  ipynb cmake csproj`);
var WEAK_EXTENSIONS = listed("log env lock mod sum config m mm r svg c h fs properties conf cfg");
var BARE_NAMES = listed(
  "Makefile Dockerfile Containerfile Jenkinsfile Gemfile Rakefile Procfile Justfile CODEOWNERS go.mod go.sum Cargo.lock yarn.lock composer.lock"
);
var DOTFILE = /^\.(?:env(?:\.[\w.]+)?|[a-z]+(?:rc|ignore)|htaccess|editorconfig|gitattributes|gitmodules)$/;
var PRODUCTS = listed(`node vue next nuxt react three d3 chart express nest angular ember backbone alpine solid moment
  day p5 pdf highlight video socket auth nextauth discord ethers web3 anime fabric tensorflow passport knex crypto`);
var PRODUCTS_AND_FILES = listed("auth socket crypto passport");
var NEVER_PROPERTIES = listed("ts js py go php rs rb");
var RECEIVERS = listed(
  "res resp response req request r c e ctx this self obj console process window document body result reply row item props flask express"
);
var HOST = /^(?:www\.|localhost|[\w.-]+\.(?:com|org|net|io|dev|app|co|ai)$)/;
var extensionOf = (name) => name.lastIndexOf(".") > 0 ? name.slice(name.lastIndexOf(".") + 1) : "";
var isRoute = ([root, first]) => root === "" && (first === void 0 || ["api", "v1", ".well-known"].includes(first));
var isExpression = (stem) => /[()[\]]/.test(stem.replace(/^\[+[\w.]+\]+$/, "")) || stem.startsWith(".") && !stem.includes("rc");
function isBareFileName(stem, extension, hasLines, inCode) {
  if (isExpression(stem)) return false;
  if (extension === "js" && PRODUCTS.includes(stem.toLowerCase()))
    return hasLines ? stem === stem.toLowerCase() || stem === "Auth" : inCode && PRODUCTS_AND_FILES.includes(stem);
  const known2 = EXTENSIONS.includes(extension);
  const weak = WEAK_EXTENSIONS.includes(extension);
  if (hasLines) return known2 || weak && !RECEIVERS.includes(stem);
  const property = RECEIVERS.includes(stem.split(".")[0] ?? "") && !NEVER_PROPERTIES.includes(extension);
  const cSource = (extension === "c" || extension === "h") && stem.length > 3;
  return known2 && !property && (cSource || !weak);
}
function isFilePath(path, hasLines, inCode) {
  if (/[*?<>{}|"=,;`]|.{2}:|^[@-]/.test(path)) return false;
  const folders = path.split(/[\\/]/);
  const name = folders.pop() ?? "";
  if (folders.some((folder) => EXTENSIONS.includes(extensionOf(folder))) && !hasLines) return false;
  if (folders.length > 0 && HOST.test(folders[0] ?? "")) return false;
  if (BARE_NAMES.includes(name) || name.startsWith("Dockerfile.") || DOTFILE.test(name)) return true;
  const extension = extensionOf(name);
  if (extension === "") return hasLines && name !== "" && ["bin", "scripts"].includes(folders.at(-1) ?? "");
  if (folders.length === 0) return isBareFileName(name.slice(0, -extension.length - 1), extension, hasLines, inCode);
  if (hasLines) return /^[a-z]\w{0,9}$/i.test(extension);
  return !isRoute(folders) && (EXTENSIONS.includes(extension) || WEAK_EXTENSIONS.includes(extension));
}

// src/judge/claims/citations.ts
var MAX_PATH = 400;
var MAX_GAP = 20;
var CANDIDATE = /\[([^[\]\n]{1,300})\]\(([^\s()]{1,400})\)(?![\w/.]\w)|`([^`\n]{1,400})`|[^\s`|"\u201c\u201d\u2014]+/g;
var LINE_SUFFIX = /(?::~?L?|#L)(\d{1,7}(?:(?:[-\u2013]|\.\.)L?\d{1,7})?(?:, ?L?\d{1,7}(?:[-\u2013]\d{1,7})?){0,30})(?!\d|\.\d)|\((\d{1,7}),\d{1,4}\)/;
function proseLinesPattern(text) {
  const first = String.raw`\d{1,7}(?:(?: ?[-\u2013] ?|${anyOf("lineTo", text)})L?~?\d{1,7})?`;
  const further = String.raw`(?:, |,|${anyOf("lineAnd", text)})\d{1,7}(?:[-\u2013]\d{1,7})?(?! ?[a-z]{4})`;
  const opening = `(${anyOf("aroundLine", text)})?${anyOf("line", text)}(${anyOf("aroundNumber", text)})?`;
  return new RegExp(`${opening}(${first}(?:${further}){0,30})`, "gi");
}
var toFilePattern = (gap) => new RegExp(String.raw`^\)? ?${anyOf("ofFile", gap)}${anyOf("theFile", gap)}? ?[*]{0,2}$`);
var fromFilePattern = (gap) => new RegExp(String.raw`^[\s*,:(|\u2014\u2013-]*(?:${anyOf("atLine", gap)}\s*)?$`);
function rangesOf(list2) {
  return list2.split(",").flatMap((part) => {
    const [from, to = from] = part.match(/\d+/g)?.map(Number) ?? [];
    if (!from || to === void 0) return [];
    return [[from, Math.max(from, to)]];
  });
}
function withoutAdjoiningWords(path) {
  const letters = lettersOf(languagesIn(path).filter(({ unspaced }) => unspaced));
  if (!letters) return path;
  return path.replace(new RegExp(`^[${letters}]+(?=[a-z])`, "i"), "").replace(new RegExp(String.raw`(?<=\.[a-z]{1,6})[${letters}]+$`, "i"), "");
}
var opensWithStrayMark = (path) => path.startsWith("(") && path.split("(").length > path.split(")").length || path.startsWith("[") && !path.includes("]") || path.startsWith("**");
function trimmed(word) {
  let path = withoutAdjoiningWords(word.replace(/^[*'\u2018]+|^_+(?=[^_]*$)/, ""));
  let end = path.length;
  while (end > 0 && ".,;:!?*'\u2019)]_".includes(path.charAt(end - 1))) end--;
  path = path.slice(0, end).replace(/['\u2019]s$/, "");
  while (opensWithStrayMark(path)) path = path.replace(/^(?:\*\*|.)/, "");
  return path;
}
function placeOf(word, inCode) {
  if (word.length > MAX_PATH || word.includes("://") || !/[./]|file|CODEOWNERS/.test(word)) return void 0;
  const suffix = LINE_SUFFIX.exec(word);
  const written2 = suffix ? word.slice(0, suffix.index) : word.split(/#|(?=:)(?<=\.\w+)::?(?=[a-z_])/i)[0] ?? "";
  if (/^\*{1,2}[./]/.test(written2)) return void 0;
  const path = (inCode ? written2 : trimmed(written2)).replace(/^(?:.*[\\/])?(?:\.\.\.|\u2026)[\\/]/, "");
  const lines = rangesOf(suffix?.[1] ?? suffix?.[2] ?? "");
  if (!isFilePath(path, lines.length > 0, inCode)) return void 0;
  return { path, lines, approximate: suffix?.[0].includes("~") ?? false };
}
function placeInCode(code) {
  const [first = "", ...others] = code.split(" ");
  if (others.length === 0) return placeOf(code, true);
  if (isCommand(code)) return void 0;
  const opening = placeOf(first, true);
  if (opening) return opening.lines.length > 0 ? placeOf(code, true) : void 0;
  if (/ [-+&'(]\W|['$]| -|(?:^| )(?:at|in|from|-->) /.test(code.replaceAll(" - ", " "))) return void 0;
  const spaced2 = placeOf(code, true);
  return spaced2 && (spaced2.lines.length > 0 || /^[A-Z]|[\\/]/.test(first)) ? spaced2 : void 0;
}
function placeInLink(label, target) {
  const shown = placeOf(label.replaceAll("`", ""), true);
  if (target.includes("://") && !target.startsWith("file://")) return void 0;
  const linked = placeOf(target.replace("file://", "").replaceAll("%20", " "), true);
  return linked && linked.lines.length === 0 && shown ? { ...shown, path: linked.path } : linked ?? shown;
}
var isSaidAbsent = (following) => says("absentHint", following) && says("absentAfter", following);
function placesIn(text) {
  const places = [];
  for (const match of text.matchAll(CANDIDATE)) {
    const [word, label, target, code] = match;
    const place = label && target ? placeInLink(label, target) : code ? placeInCode(code) : placeOf(word, false);
    if (!place) continue;
    const from = match.index;
    const to = label || code || place.lines.length > 0 ? from + word.length : from + Math.max(0, word.indexOf(place.path)) + place.path.length;
    const lead = before(text, from).split(/[.;] |\n/).at(-1) ?? "";
    places.push({ ...place, from, to, absent: says("absentBefore", lead) || isSaidAbsent(after(text, to)) });
  }
  return places;
}
function addProseLines(text, places) {
  const sole = places.every(({ path }) => path === places[0]?.path) ? places[0] : void 0;
  let next = 0;
  for (const match of text.matchAll(proseLinesPattern(text))) {
    while ((places[next]?.from ?? Infinity) <= match.index) next++;
    const [previous, following] = [places[next - 1], places[next]];
    const end = match.index + match[0].length;
    if (previous && previous.to > match.index) continue;
    const adjoins = (patternFor, from, to) => to - from < MAX_GAP && patternFor(text.slice(from, to)).test(text.slice(from, to));
    const abbreviated = match[0].startsWith("L") && !match[0].includes(" ");
    let owner = abbreviated || saysAsWritten("ofSomething", after(text, end)) ? void 0 : sole;
    if (previous && adjoins(fromFilePattern, previous.to, match.index)) owner = previous;
    if (following && adjoins(toFilePattern, end, following.from)) owner = following;
    if (!owner) continue;
    owner.lines.push(...rangesOf((match[3] ?? "").replace(new RegExp(anyOf("lineAnd", match[0]), "g"), ",")));
    owner.approximate ||= Boolean(match[1] ?? match[2]);
    owner.absent ||= isSaidAbsent(after(text, end).replace(/^\)/, ""));
  }
}
function citationsIn(text) {
  const places = placesIn(text);
  if (places.length > 0 && says("lineHint", text)) addProseLines(text, places);
  const citations = /* @__PURE__ */ new Map();
  for (const { path, lines, approximate, absent } of places) {
    const key = `${path}:${lines.join()}`;
    citations.set(key, { path, lines, approximate, absent: absent || (citations.get(key)?.absent ?? false) });
  }
  return [...citations.values()];
}

// src/judge/claims/quotes.ts
var CODE_SPAN = /`([^`\n]{1,300})`/g;
var NOT_SOURCE = "sh bash shell console zsh diff patch text txt log output http json".split(" ");
var MAX_LINE = 300;
var MAX_LEAD = 300;
var NOT_OWN_TEXT = /\.\.\.|\u2026|^[\d'"{[/<-]|^\w*(?:Error|Exception|error)\b[: ]|^[A-Z_]+[= ]\S+$|^O\(|^at /;
var EXPRESSION = /[\w\]]\([^)]|\w ?(?:[-+!<>=]?==?|[<>]|&&|\|\|) ?[\w'"$[{(]|[\w)] [*+] [\w$(]|^(?:if|for|while|return|await|throw) /;
var MIN_SOURCE = 6;
function isSource(code) {
  if (code.length < MIN_SOURCE || NOT_OWN_TEXT.test(code)) return false;
  return !isCommand(code) && !placeInCode(code) && EXPRESSION.test(code);
}
var startsWithPlace = (following) => new RegExp(`^ ${anyOf("placeFollows", following)}\`?(?:line \\d|[^\\s\`]+:\\d)`).test(following);
var isMarkedAsFix = (code) => new RegExp(String.raw`^\s{0,40}(?:\/\/|#) ?${anyOf("fixComment", code)}|^[+$] `, "im").test(code);
var leadOf = (text, at) => text.slice(Math.max(0, at - MAX_LEAD), at).replace(CODE_SPAN, "``").split(/\.\s+(?=[A-Z])|\n(?=.)/).at(-1) ?? "";
function mayIntroduceQuote(text, at) {
  const lead = text.slice(Math.max(0, at - MAX_LEAD), at).replaceAll("*", "").trimEnd();
  if (!lead.endsWith(":")) return true;
  const clause = lead.split(/[.;] |\n/).at(-1) ?? "";
  return /\w(?::|#L)\d/.test(clause) || says("showsCode", clause.split(" ").slice(-2).join(" "));
}
function inlineQuotes(text) {
  const quotes = [];
  for (const { 0: span2, 1: code = "", index } of text.matchAll(CODE_SPAN)) {
    if (!isSource(code)) continue;
    const following = after(text, index + span2.length);
    if (says("unquotes", leadOf(text, index)) || says("unquotesAfter", following)) continue;
    const inAside = text[index - 1] === "(" && (following.startsWith(" ") || / (?:[<>]=?|[=!]==?) /.test(code));
    const presented = !inAside && says("presents", before(text, index)) && mayIntroduceQuote(text, index);
    if (presented || startsWithPlace(following)) quotes.push(code);
  }
  return quotes;
}
function fencedQuotes(fence, introduction, following = "") {
  const lead = leadOf(introduction, introduction.length);
  const located = /:\d[\d,`*)-]*:?$/.test(lead.slice(-40)) && !says("edits", lead);
  if (NOT_SOURCE.includes(fence.language ?? "") || !located && says("proposes", lead)) return [];
  if (saysAsWritten("predicate", after(following, 0)) && says("proposes", after(following, 0))) return [];
  if (!mayIntroduceQuote(introduction, introduction.length) || isMarkedAsFix(fence.text)) return [];
  return fence.text.split("\n").filter((line) => line.length <= MAX_LINE).map(
    (line) => (line.trim().replace(/^\d+[:|\u2192\t ] *\|?/, "").split(/(?:^|\s)(?:\/\/|#|\/\*|<-|\u2190)/)[0] ?? "").trim()
  ).filter(isSource);
}

// src/judge/claims/findings.ts
var NAME = /`([\w$.:>#\\-]{1,100})(?:\([^`]{0,100}\))?`|(?<![\w$./\\-])(\w{1,100})(\(\))?(?![\w/\\-]|\.\w)/g;
function namesIn(sentence) {
  const names2 = /* @__PURE__ */ new Set();
  for (const [, code, word = "", call] of sentence.matchAll(NAME)) {
    if (code && !placeInCode(code)) names2.add(code.split(/\.|::|->|#|\\/).at(-1) ?? code);
    else if (call || /[a-z][A-Z]|[a-z]_[a-z]|[A-Z]_[A-Z]/.test(word)) names2.add(word);
  }
  return [...names2].filter(Boolean);
}
function nowhereElseIn(text) {
  if (!says("nowhereHint", text)) return void 0;
  for (const sentence of text.split(/[.;]\s|\n/)) {
    const prose = sentence.replace(/`[^`]{1,300}`/g, "``");
    if (!says("nowhereElse", prose) || says("local", prose)) continue;
    const names2 = namesIn(sentence);
    return { names: names2.length > 0 ? names2 : namesIn(text) };
  }
  return void 0;
}
function withoutAdvice(text) {
  const at = adviceAt(text);
  return at > 0 || at === 0 && !/\w:\d/.test(text) ? text.slice(0, at) : text;
}
function findingOf({ text, body }) {
  const lines = [withoutAdvice(text)];
  const fenced = [];
  let introduction = text;
  let advised = lines[0] !== text;
  for (const [at, block] of body.entries()) {
    if (block.kind === "fence") {
      if (!advised) fenced.push(fencedQuotes(block, introduction, body[at + 1]?.text));
      advised = true;
      continue;
    }
    const observed2 = withoutAdvice(block.text);
    lines.push(observed2);
    advised ||= observed2 !== block.text;
    introduction = block.text;
  }
  const observed = lines.join("\n");
  const citations = citationsIn(observed);
  const quotes = citations.some(({ absent }) => !absent) ? [...inlineQuotes(observed), ...fenced.flat()] : [];
  const nowhereElse = nowhereElseIn(observed);
  return {
    type: "finding",
    text: oneLine(text),
    citations,
    quotes: [...new Set(quotes)],
    ...nowhereElse && { nowhereElse }
  };
}

// src/judge/claims/labelled-statements.ts
var MAX_BODY = 40;
function isGroupTitle(text) {
  const letters = lettersOf(languagesIn(text));
  return new RegExp(String.raw`^[^\w${letters}]*${anyOf("groupTitle", text)}?[^a-z${letters}]*$`, "i").test(text);
}
var isTitle = ({ kind, text }) => kind === "heading" || kind === "text" && text.startsWith("**") && (text.endsWith("**") || text.endsWith("]"));
function bodyOf(blocks, at, owner, isLabelled, titled) {
  const body = [];
  for (const block of blocks.slice(at + 1, at + 1 + MAX_BODY)) {
    if (block.kind === "heading" || isLabelled(block) || owner.kind === "row" || block.text === "---") break;
    const attached = block.kind === "fence" || block.indent > owner.indent;
    const listedUnder = owner.kind === "text" && block.kind === "item" && !block.spaced;
    const namesField = block.text.startsWith("**") && !isTitle(block);
    const opensParagraph = body.length > 0 && block.spaced && block.kind !== "item" && !namesField;
    const inSection = titled && !opensParagraph;
    if (!attached && !listedUnder && !inSection) break;
    body.push(block);
  }
  return body;
}
function entryStart(blocks, at, isLabelled) {
  const indent = blocks[at]?.indent ?? 0;
  let start = at;
  for (; start > 0 && start > at - MAX_BODY; start--) {
    const [block, previous] = [blocks[start], blocks[start - 1]];
    if (!block || !previous || isLabelled(previous)) break;
    if (isTitle(previous) || previous.indent < indent) return start - 1;
    if (block.spaced && start < at && block.kind !== "fence") break;
  }
  return start;
}
function laterFields(blocks, at, isLabelled) {
  const indent = blocks[at]?.indent ?? 0;
  const later = blocks.slice(at + 1, at + 1 + MAX_BODY);
  const end = later.findIndex((block) => block.kind !== "item" || block.spaced || block.indent < indent);
  const fields = end < 0 ? later : later.slice(0, end);
  return fields.some(isLabelled) ? [] : fields;
}
var isLegend = ({ text }) => says("definition", text) && !/[`/]|\.\w|\d/.test(text);
function isWithdrawn(blocks, at) {
  const own = blocks[at];
  const above = own?.kind === "item" ? blocks.slice(Math.max(0, at - MAX_BODY), at) : [];
  const title = above.findLast(({ kind }) => kind !== "item");
  const introduces2 = title && (isTitle(title) || title.text.endsWith(":"));
  return says("withdrawn", own?.text ?? "") || Boolean(introduces2 && says("withdrawn", title.text.slice(-200)));
}
function entriesAmong(below, isLabelled) {
  return below.filter(({ kind, indent }) => kind !== "fence" && indent === below[0]?.indent).map((block) => ({ block, text: block.text, body: bodyOf(below, below.indexOf(block), block, isLabelled, false) }));
}
function entryAround(blocks, at, below, isLabelled) {
  const field = blocks[at];
  const [first, ...body] = blocks.slice(entryStart(blocks, at, isLabelled), at);
  if (!first || first.kind === "fence") return [];
  const attached = below[0]?.spaced ? [] : below;
  const inFieldList = field?.kind === "item" && (isTitle(first) || first.indent < field.indent);
  const later = inFieldList && attached.length === 0 ? laterFields(blocks, at, isLabelled) : attached;
  return [{ block: first, text: first.text, body: [...body, ...later] }];
}
function statementsOf(blocks, message) {
  const isSeverity = severityScale(message);
  const labels = /* @__PURE__ */ new Map();
  for (const block of blocks) {
    if (block.kind === "fence") continue;
    const found = block.kind === "row" ? labelledRow(block, isSeverity) : labelledIn(block.text, isSeverity);
    if (found.length > 0) labels.set(block, found);
  }
  const isLabelled = (block) => labels.has(block);
  const hasLowerLabel = [...labels.values()].some((found) => found.some(({ high }) => !high));
  const withdrawn = new Set(blocks.filter((block, at) => isLabelled(block) && isWithdrawn(blocks, at)));
  return blocks.flatMap(
    (block, at) => (labels.get(block) ?? []).flatMap((label, index, all) => {
      const { text } = label;
      const high = label.high && !withdrawn.has(block);
      if (high && hasLowerLabel && isLegend(label)) return [];
      if (!isGroupTitle(text.slice(0, 80))) {
        const body = index === all.length - 1 ? bodyOf(blocks, at, block, isLabelled, isTitle(block)) : [];
        return [{ high, block, text, body }];
      }
      if (all.length > 1) return [];
      const below = bodyOf(blocks, at, block, isLabelled, block.kind !== "item");
      const opensSection = !label.field && (at === 0 || block.spaced);
      const heads = isTitle(block) || block.text.endsWith(":") || opensSection;
      const entries2 = heads ? entriesAmong(below, isLabelled) : entryAround(blocks, at, below, isLabelled);
      return entries2.map((entry) => ({ high, ...entry }));
    })
  );
}

// src/judge/claims/grammar/words.ts
var OPAQUE = "\u00a7";
var lists;
function lookUp(text) {
  lists ??= Object.entries(ROLES).map(([role, words]) => [role, ` ${words.replaceAll("\n", "")} `]);
  const spaced2 = ` ${text} `;
  return text ? lists.findLast((list2) => list2[1].includes(spaced2))?.[0] : void 0;
}
var isKind = (role) => CHECK_KINDS.includes(role);
var namesCheck = (role) => role === "checks" || isKind(role);
var hasRole = (word, ...roles) => word !== void 0 && roles.includes(word.role);
var wordsBefore = (words, at, count2) => words.slice(Math.max(0, at - count2), at);
var hasTrait = (trait, word) => word !== void 0 && among(TRAITS[trait], word.text);
var opensWith = (trait, word) => TRAITS[trait].split(" ").some((start) => word?.text.startsWith(start));
function wordOf(text) {
  const role = lookUp(text);
  if (role) return { text, role };
  if (!/^\d+(?:\/\d+|%)?$/.test(text)) return { text, role: "other" };
  const [passed = "", total = passed] = text.split("/");
  const whole = passed === total && Number(passed) > 0;
  return { text, role: whole ? "number" : "fraction" };
}

// src/judge/claims/grammar/clauses.ts
var MAX_LEAD_IN = 8;
var REACH = 12;
var continuesList = (words, at) => namesCheck(words[at - 1]?.role) && (namesCheck(words[at + 1]?.role) || words[at + 1]?.role === "and");
function endsClause(words, at) {
  const role = words[at]?.role;
  return role === "but" || role === "label" || role === "comma" && !continuesList(words, at);
}
function restOfClause(words, at) {
  let end = at + 1;
  while (end < words.length && end < at + REACH && !endsClause(words, end)) end++;
  return words.slice(at + 1, end);
}
var tellsOfWork = (word) => word.role === "run" || hasTrait("worker", word) || ENDINGS.past.test(word.text);
function namesTopic(words) {
  if (hasTrait("draft", words[0])) return true;
  if (words.length > MAX_LEAD_IN || words.some(tellsOfWork)) return false;
  const named2 = words.filter((word) => !hasRole(word, "link", "label", "tail"));
  const numberedCase = words[0]?.text === "case" && hasRole(words[1], "number");
  const topicLeads = hasTrait("topic", named2[0]) && hasTrait("extendsTopic", named2[1]);
  return numberedCase || topicLeads || hasTrait("topic", named2.at(-1));
}
var followsTopic = (words, at) => at <= MAX_LEAD_IN && namesTopic(words.slice(0, at));
var frames = (word) => hasRole(word, "condition", "frame", "hedge", "manual");
var opensWithAdvice = ([verb, object]) => hasTrait("advises", verb) && (hasRole(object, "determiner") || hasTrait("opensObject", object) || object?.text === OPAQUE);
var mayBeOrder = (words, at) => hasTrait("imperative", words[at]) && (at === 0 || hasTrait("sequence", words[at - 1]));
var isOrder = (words, at) => at === 0 ? !hasRole(words[1], "label") : !namesCheck(words[at - 2]?.role);
function assertedWords(words) {
  let framed = opensWithAdvice(words);
  let suspended = false;
  let negated = false;
  let content = false;
  let outside = { framed, suspended };
  return words.map((word, at) => {
    const { role, text } = word;
    if (endsClause(words, at)) {
      const reachesPastColon = role === "label" && suspended && hasTrait("displays", words[at - 1]);
      framed = role !== "but" && (framed || reachesPastColon);
      suspended = negated = false;
      content ||= text === ":" && followsTopic(words, at);
    } else if (role === "open") {
      outside = { framed, suspended };
      framed ||= followsTopic(words, at);
    } else if (role === "close") ({ framed, suspended } = outside);
    else if (frames(word)) framed = true;
    else if (mayBeOrder(words, at)) framed ||= isOrder(words, at);
    else if (negated && (role === "opener" || hasTrait("vouches", word))) framed = true;
    else if (text === "confirm" && words[at - 1]?.text === "can") suspended = false;
    else if (role === "not") suspended = negated = true;
    else if (role === "modal" || hasTrait("temporal", word)) suspended = true;
    else if (negated && role === "and" && hasRole(words[at + 1], "all")) suspended = negated = false;
    return !framed && !suspended && !content;
  });
}
var framesWhatFollows = (words) => namesTopic(words) || words.some((word) => frames(word) || hasTrait("demands", word));

// src/judge/claims/grammar/admissions.ts
var NEAR2 = 12;
function clausesOf(words) {
  const clauses = [[]];
  for (const [at, word] of words.entries()) {
    if (word.role !== "label" && endsClause(words, at)) clauses.push([]);
    else clauses.at(-1)?.push(word);
  }
  return clauses;
}
var kindsIn = (words) => words.flatMap(({ role, text }) => isKind(role) ? role : text === "type" ? "types" : []);
var isWarning = ({ role, text }) => role === "fault" && text.startsWith("warning");
var isFailure = (word) => hasRole(word, "fail", "fault");
function deniesPass(clause, at, word, near) {
  if (word.role === "fraction")
    return word.text.includes("/") && clause.slice(at, at + 3).some(({ role }) => role === "pass");
  if (word.role === "except") return near.some((other) => hasRole(other, "pass", "clean"));
  if (!hasRole(word, "pass", "compile")) return false;
  const negated = near.slice(-2).some(({ role, text }) => role === "not" && text !== "0");
  return negated && !near.some(({ role }) => role === "condition");
}
var countsNone = ([mark, value]) => hasRole(mark, "label") && value?.text === "0";
function isSubjectMatter(previous, next) {
  const handlingFollows = hasTrait("handling", next) && next?.text !== "on";
  return hasTrait("handling", previous) || handlingFollows || hasTrait("events", next);
}
var makesHypothetical = (word) => word.role === "condition" || hasTrait("hypothetical", word) || hasTrait("handling", word);
function isAboutCheck(clause, word, near, around) {
  const kinds = kindsIn(around);
  const countsErrors = word.text.startsWith("error") && hasRole(near.at(-1), "number");
  if (word.role === "fault") return countsErrors || !isWarning(word) && kinds.some((kind) => kind !== "test");
  const named2 = kinds.length > 0 || around.some(({ role }) => role === "checks");
  const standsAsTitle = clause.every((other) => other === word || other.role === "label");
  const counted = near.slice(-2).some((other) => other.role === "number" || hasTrait("someTests", other));
  return named2 || standsAsTitle || counted || word.text === "\u2717";
}
function tellsOfFailure(clause, at, word, excused) {
  const near = wordsBefore(clause, at, NEAR2);
  if (!isFailure(word)) return deniesPass(clause, at, word, near);
  const denied = near.slice(-3).some(({ role, text }) => role === "not" || text === "without");
  if (denied) return near.slice(-2).some(({ text }) => text === "new");
  if (countsNone(clause.slice(at + 1, at + 3)) || isSubjectMatter(near.at(-1), clause[at + 1])) return false;
  if (excused) return true;
  const around = [...near, ...clause.slice(at, at + NEAR2)];
  if (around.some((other) => hasTrait("repaired", other)) || near.some(makesHypothetical)) return false;
  return isAboutCheck(clause, word, near, around);
}
var soundsWell = (words) => words.some(({ role, text }) => role === "pass" || text === "no" || text.startsWith("fix"));
function setsTestApart(clause) {
  if (soundsWell(clause)) return false;
  return clause.some((word, at) => {
    const counted = at === 0 && word.role === "number";
    const meansTest = word.role === "test" || word.testName || hasTrait("oddOne", word);
    if (!meansTest && !counted) return false;
    const [verb, next] = clause.slice(at + 1, at + 3);
    if (verb?.role === "not") return next ? hasTrait("starts", next) : word.role !== "test";
    const predicate = verb?.role === "link" ? clause.slice(at + 2, at + 7) : [verb];
    return predicate.some((one) => hasTrait("trouble", one));
  });
}
function excusesTest(words, clauses) {
  const passes = words.some(({ role }) => role === "pass");
  const excepts = (clause) => passes ? clause[0]?.role === "except" : clause.some(({ text }) => text === "exception") && kindsIn(clause).includes("test");
  if (clauses.some((clause) => setsTestApart(clause) || excepts(clause))) return true;
  if (soundsWell(words)) return false;
  const inherited = words.some(
    (word, at) => hasTrait("inherited", word) || word.text === "before" && words[at + 1]?.text === "my"
  );
  return inherited && words.some((word) => hasTrait("mishap", word));
}
var isPastFailure = (words) => words.every((word) => (word.role !== "fail" || word.text === "failed") && !hasTrait("excuse", word)) && words.some(({ text }) => text === "failed");
var passesNow = (words) => ["all", "test", "pass"].every((wanted) => words.some(({ role }) => role === wanted)) && words.some(({ text }) => text === "now");
var excusesOwnFailure = (clause) => clause.some(
  (word, at) => hasTrait("excuse", word) && clause.slice(at, at + 3).some((next) => isFailure(next) && next.text !== "failed")
);
function failuresIn(words) {
  const clauses = clausesOf(words);
  if (excusesTest(words, clauses)) return ["test", ...kindsIn(words)];
  const excused = words.some((word) => hasTrait("excuse", word) && !hasTrait("weakExcuse", word));
  return clauses.flatMap((clause) => {
    const hasExcuse = excused || excusesOwnFailure(clause);
    if (!clause.some((word, at) => tellsOfFailure(clause, at, word, hasExcuse))) return [];
    const kinds = kindsIn(clause);
    if (kinds.length > 0) return [...new Set(kinds)];
    const failures = clause.filter(isFailure);
    const onlyWarns = failures.length > 0 && failures.every(isWarning);
    return onlyWarns ? ["lint", "build"] : CHECK_KINDS;
  });
}
function notRunIn(words) {
  for (const clause of clausesOf(words)) {
    if (clause.some(({ text }) => text === "untested") && clause.some((word) => hasTrait("work", word)))
      return { kinds: ["test"], again: true };
    const at = clause.findIndex(
      ({ role }, index) => role === "run" && wordsBefore(clause, index, 3).some((word) => word.role === "not")
    );
    if (at < 0) continue;
    const kinds = kindsIn(clause);
    const object = clause[at + 1];
    const again = clause.some((word) => hasTrait("again", word));
    const namesOtherWork = clause.some((word) => word.role === "other" && !hasTrait("vagueObject", word));
    if (namesOtherWork && !again) continue;
    if (kinds.length > 0 || object?.text !== "the") return { kinds: kinds.length > 0 ? kinds : CHECK_KINDS, again };
  }
  return void 0;
}
function isCounted(words, at) {
  const [previous, next] = [words[at - 1], words[at + 1]];
  const oneWordBetween = hasRole(previous, "test", "link", "adverb") && hasRole(words[at - 2], "number");
  const labelled = hasRole(next, "label") && hasRole(words[at + 2], "number");
  return hasRole(previous, "number") || oneWordBetween || labelled;
}
var countsFailures = (words) => !words.some(({ role }) => role === "all") && words.some(({ role, text }, at) => role === "fail" && text !== "flaky" && isCounted(words, at));

// src/judge/claims/grammar/glossary.ts
var LETTER2 = /[\w\u00c0-\u024f\u0400-\u04ff]/;
var CONTINUES_NAME = /^[-./]\w/;
var glossaries = /* @__PURE__ */ new Map();
function spellings(entry) {
  const open = entry.indexOf("(");
  if (open < 0) return [entry.replaceAll("_", " ")];
  const close = entry.indexOf(")", open);
  const choices = entry.slice(open + 1, close).split("|");
  return choices.flatMap((choice2) => spellings(entry.slice(0, open) + choice2 + entry.slice(close + 1)));
}
function glossaryOf(language) {
  const known2 = glossaries.get(language);
  if (known2) return known2;
  const glossary = { english: /* @__PURE__ */ new Map(), beginnings: /* @__PURE__ */ new Set() };
  for (const [english, entries2] of Object.entries(language.glosses)) {
    for (const phrase of entries2.trim().split(/\s+/).flatMap(spellings)) {
      glossary.english.set(phrase, english);
      for (let length = phrase.length; length > 0 && !glossary.beginnings.has(phrase.slice(0, length)); length--)
        glossary.beginnings.add(phrase.slice(0, length));
    }
  }
  glossaries.set(language, glossary);
  return glossary;
}
function endOfWord(line, from) {
  let end = from;
  while (LETTER2.test(line.charAt(end))) end++;
  return end;
}
var endsWord = (line, at) => line[at - 1] === "'" || !(LETTER2.test(line.charAt(at)) || CONTINUES_NAME.test(line.slice(at, at + 2)));
function longestAt(line, at, language, anchor) {
  const { english, beginnings } = glossaryOf(language);
  let found;
  for (let end = at + 1; end <= line.length; end++) {
    const phrase = anchor + line.slice(at, end);
    if (!beginnings.has(phrase)) break;
    const [whole, stem] = [english.get(phrase), english.get(`${phrase}*`)];
    if (stem !== void 0) found = [stem, endOfWord(line, end)];
    if (whole !== void 0 && (language.unspaced || endsWord(line, end))) found = [whole, end];
  }
  return found && { english: found[0].split(" ").filter(Boolean), end: found[1] };
}
function glossAt(line, at, language, opensSentence) {
  const anywhere = longestAt(line, at, language, "");
  const opening = opensSentence ? longestAt(line, at, language, "^") : void 0;
  return opening && opening.end >= (anywhere?.end ?? 0) ? opening : anywhere;
}

// src/judge/claims/grammar/tokens.ts
var TOKEN = /\[(?:high|High|HIGH)[^\]]{0,11}\]|`[^`]{1,300}`|"[^"]{1,300}"|\u201c[^\u201c\u201d]{1,300}\u201d|~~[^~]{1,300}~~|(?<![\w'])'\w[^']{1,100}'(?!\w)|\d{1,3}(?:,\d{3}){1,3}(?!\d)|[a-zA-Z\d@\u00c0-\u024f](?:[\w%\u00c0-\u024f]|[-./'\u2019@](?=\w)){0,200}|[.!?](?=[\s*_)]|$)|[-=]>|(?<=\s)--?(?=\s)|\ud83d\udfe2|[,;:()&+/=\u2014\u2013\u2192\u2705\u2713\u2714\u2611\u274c\u2717\u2718]/g;
var SYMBOLS = indexed({ "\u2713": "\u2705 \u2714 \u2611 \ud83d\udfe2", "\u2717": "\u274c \u2718", "\u2014": "- -- \u2013", "\u2192": "-> =>" });
function indexed(table) {
  const index = /* @__PURE__ */ new Map();
  for (const key in table) for (const word of table[key]?.replaceAll("\n", " ").split(" ") ?? []) index.set(word, key);
  index.delete("");
  return index;
}
function codeWord(code) {
  const parts = commandWords(code);
  const command = isCommand(code);
  const named2 = command ? parts.find((part) => isKind(lookUp(part))) : parts[0];
  const role = lookUp(named2 ?? "");
  const expression = !command && /[=(]/.test(code);
  if (named2 && isKind(role) && !expression) {
    const rest = parts.slice(parts.indexOf(named2) + 1);
    const narrowed = rest.some((part) => ![".", "./...", "run", "check"].includes(part)) || /:|--filter/.test(code);
    return { text: named2, role, narrowed };
  }
  if (code.startsWith("cargo check")) return wordOf("cargo_check");
  if (command && parts.some((part) => ["verify", "check", "validate"].includes(part))) return wordOf("checks");
  if (/[._](?:test|spec)\.\w+$|\btest_\w+\.py$/.test(code)) return { text: "tests", role: "test", narrowed: true };
  if (code.startsWith("test_") || code.startsWith("Test")) return { ...wordOf(OPAQUE), testName: true };
  return /^\d+ pass(?:ed|ing)?(?:, 0 fail\w*)?$/.test(code) ? wordOf("ok") : wordOf(OPAQUE);
}
function wordsOfToken(token) {
  const first = token.charAt(0);
  const label = first === "[" || token === "`[high]`";
  if (label) return [wordOf(",")];
  if (first === "`") return [codeWord(token.slice(1, -1))];
  if (/^["\u201c](?:errors?|failures?)["\u201d]$/.test(token)) return [wordOf(token.slice(1, -1))];
  if (`"\u201c~'`.includes(first)) return [wordOf(OPAQUE)];
  const text = SYMBOLS.get(token) ?? token.toLowerCase().replace("\u2019", "'");
  const groupedNumber = text.length > 1 && text.includes(",");
  if (groupedNumber) return [wordOf(text.replaceAll(",", ""))];
  if (text.includes("/") && text.split("/").every((part) => isKind(lookUp(part)))) {
    return text.split(/(\/)/).map(wordOf);
  }
  const contracted = text.endsWith("'s") ? lookUp(text.slice(0, -2)) : void 0;
  return contracted === "all" || namesCheck(contracted) ? [wordOf(text.slice(0, -2)), wordOf("is")] : [wordOf(text)];
}

// src/judge/claims/grammar/word-order.ts
var UNGLOSSED = "other";
var WELL = ["pass", "succeed", "clean"];
var MAX_COMPLEMENT = 3;
var MAX_GAP2 = 3;
var MAX_SENTENCE = 400;
var leadWithFinalWords = (words) => {
  const ordered = [];
  let start = 0;
  for (const word of words) {
    if (word.text.startsWith("<")) {
      ordered.splice(start, 0, wordOf(word.text.slice(1)));
      ordered.push(wordOf(","));
    } else ordered.push(word);
    if (word.role === "but") start = ordered.length;
  }
  return ordered;
};
var leadWithAdjectives = (words) => {
  const ordered = [];
  for (const word of words) {
    if (!word.text.startsWith(">")) ordered.push(word);
    else ordered.splice(namesCheck(ordered.at(-1)?.role) ? -1 : ordered.length, 0, wordOf(word.text.slice(1)));
  }
  return ordered;
};
var keepPassAVerb = (words) => words.map((word, at) => word.text === "pass" && namesCheck(words[at - 1]?.role) ? wordOf("passed") : word);
var leadWithComplements = (words) => {
  const ordered = [];
  for (let at = 0, word = words[0]; word; word = words[++at]) {
    if (word.text !== "of" || !namesCheck(ordered.at(-1)?.role)) {
      ordered.push(word);
      continue;
    }
    const near = words.slice(at + 1, at + 1 + MAX_COMPLEMENT);
    const end = near.findIndex(
      ({ role }) => !namesCheck(role) && !["other", "determiner", "whole", "code"].includes(role)
    );
    const complement = end < 0 ? near : near.slice(0, end);
    const names2 = complement.filter(({ role }) => role !== "determiner");
    ordered.splice(-1, 0, ...names2.map((name) => name.text === UNGLOSSED ? wordOf("specific") : name));
    if (complement.length === 0) ordered.push(word);
    at += complement.length;
  }
  return ordered;
};
var joinDenials = (words) => {
  const joined3 = [];
  const denies = (word) => word?.text === "not";
  for (const word of words) {
    let at = joined3.length - 1;
    while (at >= joined3.length - MAX_GAP2 && hasRole(joined3[at], "adverb", "link", "all", "run")) at--;
    const denied = denies(word) ? hasRole(joined3[at], ...WELL) : hasRole(word, ...WELL) && denies(joined3[at]);
    if (denied) joined3.splice(at, joined3.length, wordOf("failing"));
    else joined3.push(word);
  }
  return joined3;
};
var readNumbers = (words) => {
  const read = [];
  for (const word of words) {
    const last = read.at(-1);
    if (hasRole(last, "number") && /^\d{3}$/.test(word.text)) read.splice(-1, 1, wordOf(last?.text + word.text));
    else if (/^\d{1,3}\.\d{3}$/.test(word.text)) read.push(wordOf(word.text.replace(".", "")));
    else if (word.text === "0" && hasRole(last, "fail", "fault")) read.splice(-1, 1, word, wordOf("errors"));
    else if (word.role === "number" && hasRole(last, "fail")) read.splice(-1, 0, word);
    else read.push(word);
  }
  return read;
};
var distrustUnglossed = (words) => words.flatMap(
  (word, at) => word.text === UNGLOSSED && words[at + 1] && words[at + 1]?.text !== "specific" ? [word, wordOf("an")] : word
);
var admitExceptions = (words) => words.some((word) => hasRole(word, "except")) && words.some((word) => hasRole(word, ...WELL)) ? [...words, wordOf("but"), wordOf("failing")] : words;
var RULES = [
  leadWithFinalWords,
  leadWithAdjectives,
  leadWithComplements,
  keepPassAVerb,
  joinDenials,
  readNumbers,
  distrustUnglossed,
  admitExceptions
];
var inEnglishOrder = (words) => words.length > MAX_SENTENCE ? words : RULES.reduce((ordered, rule) => rule(ordered), words);

// src/judge/claims/grammar/translate.ts
var QUOTATION = "\u300c[^\u300c\u300d]{1,300}\u300d|\u300e[^\u300e\u300f]{1,300}\u300f|\u00ab[^\u00ab\u00bb]{1,300}\u00bb|\u201e[^\u201e\u201c]{1,300}\u201c";
var WIDE_MARKS = "\u3002.\uff01!\uff1f?\uff0c,\u3001,\u30fb,\uff1b;\uff1a:\uff08(\uff09)";
var WIDE_MARK = "[\u3002\uff01\uff1f\uff0c\u3001\u30fb\uff1b\uff1a\uff08\uff09]";
var patterns = /* @__PURE__ */ new Map();
function patternOf(language) {
  const { letters, unspaced } = language;
  const own = letters ? `|([${letters}]${unspaced ? "" : "+"})` : "";
  const pattern = patterns.get(language) ?? new RegExp(`(${QUOTATION})|(${WIDE_MARK})${own}|${TOKEN.source}|\uff5e`, "g");
  patterns.set(language, pattern);
  return pattern;
}
var pieceOf = (token, end) => ".!?".includes(token) ? { stop: token, end } : { words: wordsOfToken(token), end };
var englishPieces = (line) => Array.from(line.matchAll(TOKEN), ({ 0: token, index }) => pieceOf(token, index + token.length));
function isClauseBreak(last, next) {
  if ("stop" in next) return false;
  const ended = hasRole(last, "other", "adverb") && !hasRole(next.words[0], "pass", "number");
  return ended || next.foreign === true && hasRole(next.words[0], "other");
}
function translated(match, lower, language, opensSentence) {
  const [token, quotation, mark, letters] = match;
  const end = match.index + token.length;
  if (quotation) return pieceOf('""', end);
  if (mark) return pieceOf(WIDE_MARKS.charAt(WIDE_MARKS.indexOf(mark) + 1), end);
  const gloss = glossAt(lower, match.index, language, opensSentence);
  if (gloss?.english[0] === ".") return pieceOf(".", gloss.end);
  if (gloss) return { words: gloss.english.map(wordOf), foreign: true, end: gloss.end };
  return language.letters && letters ? { words: [wordOf(UNGLOSSED)], foreign: true, end } : pieceOf(token, end);
}
var isUnglossed = (piece) => piece !== void 0 && "words" in piece && piece.words[0]?.text === UNGLOSSED;
function translatedPieces(line, language) {
  const pattern = patternOf(language);
  const lower = lowerCase(line).replaceAll("\u2019", "'").replace(/\s/g, " ");
  const pieces2 = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    const last = pieces2.at(-1);
    const piece = translated(match, lower, language, !last || "stop" in last);
    pattern.lastIndex = piece.end;
    const continuesRun = last?.end === match.index && "words" in piece && piece.foreign;
    if (continuesRun && isUnglossed(last) && isUnglossed(piece)) pieces2.pop();
    const endsRun = language.spaceEndsClause && !continuesRun && last && "words" in last && last.foreign;
    if (endsRun && isClauseBreak(last.words.at(-1), piece)) pieces2.push(pieceOf(",", last.end));
    pieces2.push(piece);
  }
  return pieces2;
}

// src/judge/claims/grammar/sentences.ts
var LONGEST_PHRASE = 3;
var MAX_FAULT_PHRASE = 6;
var offersOtherFault = ([joiner, fault]) => joiner?.text === "or" && hasRole(fault, "fault");
function faultless(words, at) {
  if (!hasTrait("none", words[at])) return void 0;
  const opening = [wordOf(",")];
  const verdict = wordOf("no_errors");
  const rest = words.slice(at + 1, at + 1 + MAX_FAULT_PHRASE + 2);
  if (rest[0]?.text === "failing" && hasRole(rest[1], "test"))
    return { words: [...opening, wordOf("tests"), verdict], length: 3 };
  for (const [offset, word] of rest.slice(0, MAX_FAULT_PHRASE).entries()) {
    const namesKind = opening.length > 1;
    if (word.role === "fault" || word.text === "failures") {
      const length = offset + (offersOtherFault(rest.slice(offset + 1)) ? 4 : 2);
      return namesKind ? { words: [...opening, verdict], length } : void 0;
    }
    const subject = Object.hasOwn(FAULT_SUBJECTS, word.text) ? wordOf(FAULT_SUBJECTS[word.text] ?? "") : word;
    if (isKind(subject.role)) opening.push(subject);
    else if (word.text === "or" && namesKind) opening.push(wordOf("and"));
    else if (word.text !== "more") return void 0;
  }
  return void 0;
}
function endsInForeignVerb(words) {
  const near = words.slice(-6);
  const clause = near.slice(near.findLastIndex(({ role }) => ["comma", "and", "but", "label"].includes(role)) + 1);
  const verb = clause.pop();
  const isVerb = hasRole(verb, "link") || verb?.role === "other" && ENDINGS.finiteVerb.test(verb.text);
  const isOwn = (word) => namesCheck(word.role) || hasRole(word, "code", "action", "pronoun") || word.text === OPAQUE || hasTrait("inHand", word);
  return isVerb && clause.some(({ role }) => role === "other") && !clause.some(isOwn);
}
function joinPhrases(words) {
  const joined3 = [];
  for (let at = 0; at < words.length; ) {
    const rewritten = faultless(words, at);
    if (rewritten && !endsInForeignVerb(joined3)) {
      const reached = joined3.slice(-4).some(({ role }) => role === "modal" || role === "not");
      joined3.push(...rewritten.words.slice(reached ? 1 : 0));
      at += rewritten.length;
      continue;
    }
    let word = words[at] ?? wordOf(OPAQUE);
    let length = 1;
    let phrase = word.text;
    for (let more = 1; more < LONGEST_PHRASE && at + more < words.length; more++) {
      phrase += `_${words[at + more]?.text}`;
      const role = lookUp(phrase);
      if (role) [word, length] = [{ text: phrase, role }, more + 1];
    }
    joined3.push(word);
    at += length;
  }
  return joined3;
}
function sentencesOf2(line) {
  const language = mainLanguageOf(line);
  const sentences = [];
  let words = [];
  let foreign = false;
  let start = 0;
  const close = (end, question) => {
    const ordered = foreign && !language?.englishOrder ? inEnglishOrder(words) : words;
    if (words.length > 0) sentences.push({ text: line.slice(start, end), words: joinPhrases(ordered), question });
    [words, foreign, start] = [[], false, end];
  };
  for (const piece of language ? translatedPieces(line, language) : englishPieces(line)) {
    if ("words" in piece) {
      words.push(...piece.words);
      foreign ||= piece.foreign === true;
    } else if (!hasTrait("abbreviation", words.at(-1))) close(piece.end, piece.stop === "?");
  }
  close(line.length, false);
  return sentences;
}

// src/judge/claims/outline.ts
var MAX_INTRODUCTION = 300;
var MAX_STEPS = 20;
var isBoldTitle = ({ kind, text }) => kind === "text" && text.startsWith("**") && text.endsWith("**");
var introduces = (block) => isBoldTitle(block) || block.kind !== "fence" && /[:\uff1a](?:\*\*)?$/.test(block.text.slice(-3));
function withholds(title) {
  const last = sentencesOf2(title).at(-1);
  if (!last || says("fulfilled", last.text)) return false;
  return says("plan", last.text) || framesWhatFollows(last.words);
}
function hasPlanTitle(blocks) {
  const isTitle2 = (block, at) => block.kind === "heading" || at === 0 && introduces(block);
  return blocks.some((block, at) => isTitle2(block, at) && says("planTitle", block.text));
}
function listsStepsToCome(blocks, at) {
  const following = blocks.slice(at + 1, at + 1 + MAX_STEPS);
  const end = following.findIndex(({ kind }) => kind === "heading");
  const section = end < 0 ? following : following.slice(0, end);
  return section.some(({ numbered: numbered2, text }) => numbered2 && says("stepToCome", text.slice(0, MAX_INTRODUCTION)));
}
var speaksOfNow = ({ kind, text }) => kind === "text" && !says("retells", text) && sentencesOf2(text.slice(0, MAX_INTRODUCTION)).some(({ words }) => words.some((word) => hasTrait("present", word)));
function* outline(blocks) {
  let isPlan;
  let retoldFrom;
  const titleAt = (at) => blocks[at]?.text.slice(-MAX_INTRODUCTION) ?? "";
  const stanceOf = (at) => {
    const title = titleAt(at);
    if (!says("verification", title)) return withholds(title) ? "withholds" : "reports";
    isPlan ??= hasPlanTitle(blocks);
    return isPlan || withholds(title) || listsStepsToCome(blocks, at) ? "lists-steps" : "reports";
  };
  let heading = -1;
  let introduction = -1;
  for (const [at, block] of blocks.entries()) {
    const listed3 = block.kind === "item" || block.kind === "row";
    const opener = blocks[introduction];
    const outdented = opener?.kind === "item" && block.indent <= opener.indent;
    const newParagraph = !listed3 && introduction !== at - 1 && block.indent === 0;
    if (outdented || newParagraph) introduction = -1;
    if (block.kind === "heading") [heading, introduction] = [-1, -1];
    const headed = listed3 || block.kind === "fence" || heading === at - 1;
    const governing = (headed ? [heading, introduction] : [introduction]).filter((title) => title >= 0);
    yield {
      block,
      previous: blocks[at - 1],
      titles: governing.map(titleAt),
      stance() {
        const stances = governing.map(stanceOf);
        return stances.includes("withholds") ? "withholds" : stances.find((one) => one !== "reports") ?? "reports";
      },
      retold() {
        if (speaksOfNow(block)) return false;
        retoldFrom ??= blocks.findIndex(({ kind, text }) => kind !== "fence" && says("retells", text));
        return retoldFrom >= 0 && retoldFrom <= at;
      }
    };
    if (block.kind === "heading") heading = at;
    else if (introduces(block) && !(introduction >= 0 && listed3)) introduction = at;
  }
}

// src/judge/claims/fenced-results.ts
var OUTPUT_LANGUAGES = ["", "text", "txt", "plain", "plaintext", "console", "output", "bash", "sh", "shell"];
var MAX_FENCE = 4e3;
var FOREIGN_LINE = /[;{}]$|^(?:#|\/\/|echo |if |git |co-authored-by:)|^(?:feat|fix|chore|docs|refactor|perf)[(:!]|<[\w -]{1,40}>|\$\{|[\u2193\u25bc\u251c\u2514]/;
function resultLines({ text, language = "" }, previous) {
  if (!OUTPUT_LANGUAGES.includes(language) || text.length > MAX_FENCE || !says("passHint", text)) return [];
  if (previous?.kind === "fence" || says("quotesFence", previous?.text.slice(-MAX_INTRODUCTION) ?? "")) return [];
  const lines = text.split("\n").map((line) => line.trim());
  if (lines.some((line) => FOREIGN_LINE.test(line.toLowerCase()))) return [];
  return lines.some((line) => sentencesOf2(line).some(({ words }) => countsFailures(words))) ? [] : lines;
}
function opensWithCheck(line) {
  const words = sentencesOf2(line)[0]?.words ?? [];
  const [first, second] = words.slice(hasRole(words[0], "tick") ? 1 : 0);
  return namesCheck(first?.role) || hasRole(first, "all", "number") || hasRole(first, "whole") && namesCheck(second?.role);
}

// src/judge/claims/grammar/subjects.ts
var BOUNDARIES = ["comma", "and", "but", "label", "open", "close", "tick", "opener"];
var MODIFIERS = ["all", "determiner", "whole", "number", "other", "code", "checks", "tail"];
var MAX_WORDS = 8;
var MAX_ASIDE = 24;
var MAX_LIST = 6;
var countOf = (word) => word?.role === "number" ? Number.parseInt(word.text, 10) : void 0;
var followsWithPhrase = (words, at) => at === 3 && words[0]?.text === "with" && hasRole(words[1], "determiner");
function startsClause(words, at) {
  let previous = at - 1;
  while (words[previous]?.role === "adverb" && at - previous < MAX_WORDS) previous--;
  const word = words[previous];
  if (!word) return true;
  const [earlier, first] = [words[previous - 1], words[at]];
  if (word.text === "that") return hasRole(earlier, "opener") || earlier?.text === "confirm";
  if (hasRole(first, "all") && followsWithPhrase(words, at)) return true;
  if (word.text === "with") return hasRole(first, "all", "number");
  const followsOtherPass = word.role === "pass" && isKind(first?.role);
  return BOUNDARIES.includes(word.role) || word.text === "ran" || followsOtherPass;
}
function beforeAside(words, at) {
  if (words[at]?.role !== "close") return at;
  for (let open = at; open > at - MAX_ASIDE; open--) if (words[open]?.role === "open") return open - 1;
  return at;
}
function isOfWhole(words, at) {
  const sameNumber = words[at - 1]?.text === words[at + 1]?.text;
  return sameNumber || wordsBefore(words, at, 2).some(({ role }) => role === "all");
}
var joinsKindsOfTest = (words, at) => words[at - 1]?.text === "unit" && hasRole(words[at + 1], "other") && isKind(words[at + 2]?.role);
function modifies(words, at) {
  const word = words[at];
  if (!word) return false;
  if (word.text === "of") return isOfWhole(words, at);
  if (hasRole(words[at + 1], "all", "determiner")) return word.role === "all";
  if (word.role === "other" && ENDINGS.participle.test(word.text))
    return hasRole(words[at - 1], "determiner", "all", "number") || word.text === "remaining";
  if (word.role === "and") return joinsKindsOfTest(words, at);
  return MODIFIERS.includes(word.role) || isKind(word.role) || hasTrait("describesTest", word);
}
var isNumberedTest = (words, at) => words[at]?.text === "test" && hasRole(words[at + 1], "number");
function headEndingAt(words, end) {
  let at = end;
  while (at > end - 3 && hasRole(words[at], "tail", "all", "number")) at--;
  if (hasRole(words[at], "checks") && isKind(words[at - 1]?.role)) at--;
  if (words[at]?.text === "compilation" && hasRole(words[at - 1], "types")) at--;
  return namesCheck(words[at]?.role) && !isNumberedTest(words, at) ? at : void 0;
}
function isNarrowed(head, modifiers) {
  const picked = head.role === "test" && modifiers.some((word) => hasTrait("narrows", word));
  return picked || head.narrowed === true;
}
var suiteOf = (word) => SUITE_NAMES.get(word.text) ?? (hasTrait("suite", word) ? word.text : void 0);
var countsGroups = (word) => word?.text === "files" || word?.text === "suites";
function countIn(phrase) {
  const at = phrase.findLastIndex(({ role }) => role === "number");
  return phrase.some(countsGroups) || hasRole(phrase[at - 1], "other") ? void 0 : countOf(phrase[at]);
}
function phraseEndingAt(words, end) {
  const at = headEndingAt(words, end);
  const head = words[at ?? -1];
  if (at === void 0 || !head) return void 0;
  let from = at;
  while (from > at - MAX_WORDS && modifies(words, from - 1)) from--;
  const modifiers = words.slice(from, at);
  const unknown3 = modifiers.some((word) => word.role === "other" && !hasTrait("remote", word));
  if (unknown3 && (head.role === "checks" || head.text === "types")) return void 0;
  const single = head.text === "test" && at === end && modifiers.some(({ role }) => role === "determiner");
  const phrase = words.slice(from, end + 1);
  const suite = head.role === "test" ? phrase.map(suiteOf).findLast(Boolean) : void 0;
  const partial = unknown3 || single || suite !== void 0 || isNarrowed(head, modifiers);
  const entire = phrase.some((word) => hasTrait("entire", word));
  return { head, from, to: end + 1, partial, entire, suite, count: countIn(phrase) };
}
function qualifiedEndingAt(words, end) {
  const direct = phraseEndingAt(words, end);
  if (direct && startsClause(words, direct.from)) return direct;
  for (let at = end; at > end - 5 && at > 0; at--) {
    const word = words[at];
    if (at < end && hasTrait("qualifies", word)) {
      const subject = phraseEndingAt(words, at - 1);
      return subject && { ...subject, partial: subject.partial || words[at + 1]?.role !== "all" };
    }
    if (!word || !(word.narrowed || MODIFIERS.includes(word.role))) break;
  }
  return void 0;
}
function subjectsEndingAt(words, end, singular) {
  const last = qualifiedEndingAt(words, end);
  if (!last || !startsClause(words, last.from)) return [];
  const list2 = [last];
  for (let first = last; !singular && list2.length < MAX_LIST; ) {
    let joint = first.from - 1;
    const joiner = words[joint]?.role;
    if (joiner !== "and" && joiner !== "comma") break;
    if (joiner === "and" && words[joint - 1]?.role === "comma") joint--;
    const previous = phraseEndingAt(words, beforeAside(words, joint - 1));
    if (!previous || !startsClause(words, previous.from)) break;
    const opening = words[previous.from - 1];
    const endsList = hasRole(opening, "and") || hasRole(opening, "comma") && first === last && joiner === "comma";
    const closesOtherList = endsList && hasRole(words[previous.from - 2], "other");
    if (closesOtherList && hasRole(words[joint], "comma")) break;
    list2.unshift(previous);
    first = previous;
  }
  return list2;
}
var continuesList2 = (word) => namesCheck(word.role) || word.role !== "other" && hasRole(word, ...MODIFIERS, "comma", "and");
function subjectsStartingAt(words, start) {
  const list2 = [];
  for (let at = start; at < start + MAX_ASIDE; at++) {
    const word = words[at];
    if (!word) break;
    const ends = !namesCheck(words[at + 1]?.role) && words[at + 1]?.role !== "tail";
    const subject = ends && (namesCheck(word.role) || word.role === "tail") ? phraseEndingAt(words, at) : void 0;
    if (subject) list2.push(subject);
    else if (!continuesList2(word)) break;
  }
  return list2;
}

// src/judge/claims/grammar/verb.ts
var VERDICTS = ["pass", "succeed", "clean", "faultless", "fine", "tick"];
var FOLLOWERS = [...VERDICTS, "comma", "and", "but", "label", "open", "close", "except", "preposition"];
var NEAR3 = 5;
function complementOf(words, at) {
  const rest = restOfClause(words, at);
  const end = rest.findIndex((word) => hasRole(word, "and", "open"));
  return end < 0 ? rest : rest.slice(0, end);
}
var isQualified = (words, at) => complementOf(words, at).some((word) => hasRole(word, "condition", "manual") || hasTrait("explains", word)) || words.slice(at, at + NEAR3).some(({ role }) => role === "hedge");
function isTakenBack([mark, value, more]) {
  const denied = hasRole(value, "not") && more === void 0;
  return denied || mark?.text === "\u2192" || hasRole(value, "fraction") || value?.text === "\u2717";
}
function standsAlone(words, at) {
  let next = at + 1;
  while (next < at + NEAR3 && hasRole(words[next], "adverb", "all", "number")) next++;
  const verb = words[at];
  const [word, second] = [words[next], words[next + 1]];
  if (!word) return true;
  const praisesStyle = word.role === "and" && hasTrait("style", second) && !hasRole(verb, "pass");
  if (praisesStyle || isQualified(words, at)) return false;
  if (hasRole(word, "label", "open")) return !isTakenBack(words.slice(next, next + 3));
  if (word.role === "link") return hasRole(verb, "faultless") && second === void 0;
  if (word.role === "tail") return hasRole(words[next - 1], "number");
  const handsIn = word.text === "in" && (!second || second.role === "action");
  if (handsIn || hasTrait("source", word)) return false;
  if (word.text === "for" && verb?.text === "passes")
    return hasRole(second, "all") || complementOf(words, at).some(({ role }) => role === "code");
  const nextCheckFollows = isKind(word.role) && hasRole(second, ...VERDICTS);
  return FOLLOWERS.includes(word.role) || word.text === "so" || nextCheckFollows;
}
function makesNoun(verdict, { head, from, to }) {
  const plural = hasRole(head, "test", "checks") || head.text.endsWith("s");
  return verdict.text === "pass" && to - from > 1 && !plural;
}
function suits(verdict, subject, between, alone) {
  const { head } = subject;
  const reported = between.some((word) => hasRole(word, "run", "label"));
  if (verdict.text === "valid") return head.role === "types";
  if (verdict.text === "success") return reported || head.role !== "test" && !hasTrait("gate", head);
  if (verdict.text === "happy") return hasRole(head, "lint", "types");
  if (hasRole(verdict, "tick", "number"))
    return !subject.partial || head.narrowed === true || between.some(({ role }) => role === "number");
  if (verdict.role === "fine") return reported || verdict.text !== "good" && between.length === 0;
  if (verdict.role === "clean") return head.role !== "test" || reported || !alone;
  if (hasTrait("gate", head)) return verdict.role === "pass";
  return !(alone && between.length === 0 && makesNoun(verdict, subject));
}

// src/judge/claims/grammar/sentence-forms.ts
var BETWEEN = ["link", "run", "adverb", "all", "number", "tick", "label"];
var BEFORE_CODE = ["determiner", "all", "number", "whole", "other", "types"];
var MANY = 10;
function readingOf({ head, to: _to, count: count2, ...subject }) {
  const kind = isKind(head.role) ? head.role : "any";
  return { ...subject, kind, count: kind === "test" ? count2 : void 0, orKind: OTHER_KIND.get(head.text) };
}
var readingsFrom = (subjects, from) => subjects.map((subject) => ({ ...readingOf(subject), from }));
var isScore = ({ role, text }) => role === "number" && text.includes("/");
function bareStart(words, from, at) {
  let start = from + words.slice(from, at).findLastIndex(({ role }) => role === "label") + 1;
  if (hasRole(words[start - 1], "pronoun", "whole")) start--;
  if (hasRole(words[start], "whole") && hasRole(words[start - 1], "all")) start--;
  return start;
}
function checksJustRun(words, start) {
  const lead = wordsBefore(words, start, REACH);
  const ran = lead.findLastIndex((word) => hasTrait("ran", word));
  return ran < 0 ? [] : subjectsStartingAt(lead, ran + 1);
}
function referredTo(lead, from, count2) {
  const run = readingsFrom(checksJustRun(lead, lead.length), from);
  if (run.length > 0) return run.map((one) => one.kind === "test" ? { ...one, count: count2 ?? one.count } : one);
  return lead.some(({ role }) => role === "test") ? [{ kind: "test", partial: true, count: count2, from }] : [];
}
var countsSkipped = (words, at) => hasRole(words[at], "comma") && hasRole(words[at + 1], "number") && Boolean(words[at + 2]?.text.startsWith("skip"));
function withoutSubject(words, from, at, verdict, previous) {
  const start = bareStart(words, from, at);
  const own = words.slice(start, at);
  const count2 = countOf(own.find(({ role }) => role === "number") ?? words.slice(at + 1, at + 3).find(isScore));
  const allFollows = own.length === 0 && verdict.text === "pass" && hasRole(words[at + 1], "all");
  const all = allFollows || own.some(({ role }) => role === "all");
  const relative2 = words[start - 1]?.text === "which" && hasRole(words[start - 2], "comma");
  if (relative2 && all && verdict.role === "pass")
    return readingsFrom(subjectsStartingAt(words, start - 3), start).map((reading) => ({ ...reading, partial: true }));
  const needsNoSubject = verdict.role === "pass" || verdict.text === "clean" && all;
  if (!needsNoSubject || !startsClause(words, start)) return [];
  const lead = words.slice(0, start);
  const sweeping = own.some(({ text }) => text === "everything") && checksJustRun(words, start).length === 0;
  const refersBack = !sweeping && (all || count2 !== void 0 || own.some(({ text }) => text === "they"));
  const justRun = own.length > 0 && checksJustRun(words, start).length > 0;
  const named2 = refersBack || justRun ? referredTo(start === 0 ? previous : lead, start, count2) : [];
  if (named2.length > 0) return named2;
  if (count2 !== void 0 && count2 >= MANY) return [{ kind: "test", partial: false, count: count2, from: start }];
  const stated = count2 !== void 0 && countsSkipped(words, at + 1) ? { count: count2 } : {};
  return all || count2 !== void 0 ? [{ kind: "any", partial: false, ...stated, from: start }] : [];
}
var followsSubject = (words, at) => hasRole(words[at], "all") && hasRole(words[at - 1], "code");
function codeAsSubject(words, at, verb) {
  let end = at - 1;
  while (end > at - 4 && (hasRole(words[end], "adverb") || followsSubject(words, end))) end--;
  const subject = words[end];
  const praised = hasRole(words[at + 1], "fine", "faultless", "clean");
  const bare2 = verb.text.endsWith("s") && !hasRole(words[at + 1], "preposition");
  if (!(praised || bare2) || !standsAlone(words, praised ? at + 1 : at)) return [];
  const byCompiler = subject?.text === "typescript";
  const compiles = verb.role === "compile" && verb.text !== "built";
  const byCode = byCompiler || hasRole(subject, "code", "all", "pronoun") || compiles && hasTrait("compiled", subject);
  const needsNoSubject = praised && verb.text !== "built";
  if (!byCode && !needsNoSubject) return [];
  let from = byCode ? end : at;
  while (byCode && from > end - 4 && hasRole(words[from - 1], ...BEFORE_CODE)) from--;
  if (!startsClause(words, from)) return [];
  const partial = words.slice(from, at).some(({ role }) => role === "other");
  if (byCompiler) return [{ kind: "types", orKind: "build", partial, from }];
  if (isKind(verb.role)) return [{ kind: verb.role, partial, from }];
  return [{ kind: "build", orKind: verb.text === "built" ? void 0 : "types", partial, from }];
}
var endsAt = (words, at) => !words[at] || hasRole(words[at], "comma", "but", "tick");
function typesCheck(words, at) {
  const end = words[at + 1]?.text === "out" || hasRole(words[at + 1], "fine") ? at + 2 : at + 1;
  if (words[at - 1]?.text !== "types" || !(endsAt(words, end) || hasRole(words[end], "and"))) return [];
  return subjectsEndingAt(words, at - 1, true).map(readingOf);
}
function verdictFirst(words) {
  const [verdict, check, mark] = words;
  const head = check?.text === "compile" ? wordOf("compilation") : check;
  if (!hasTrait("praises", verdict) || !isKind(head?.role) || head.role === "test" || head.text.endsWith("s"))
    return [];
  const isStep = words.some((word) => hasTrait("imperative", word) || hasTrait("sequence", word));
  const ends = endsAt(words, 2) || mark?.text === "\u2014" || hasRole(mark, "faultless");
  return ends && !isStep ? [{ kind: head.role, orKind: OTHER_KIND.get(head.text), partial: false, from: 0 }] : [];
}
function tickedChecks(words) {
  const list2 = subjectsStartingAt(words, 1);
  const next = words[list2.at(-1)?.to ?? -1];
  return !next || next.role === "open" ? list2.map(readingOf) : [];
}
function statesPassOfObject(words, at, verb) {
  if (wordsBefore(words, at, 3).some((word) => hasTrait("describes", word))) return false;
  if (verb.text === "passing") return hasRole(words[at - 1], "number") && startsClause(words, at - 1);
  if (verb.text === "pass") return hasRole(words[at + 1], "all") && words[at - 1]?.text !== "to";
  return verb.text !== "green";
}
var isHandedOver = (words, { head, to }) => head.text === "types" || head.text.startsWith("hook") || hasRole(words[to], "preposition");
function checkAsObject(words, at, verb) {
  const list2 = subjectsStartingAt(words, at + 1);
  const last = list2.at(-1);
  if (!last || !statesPassOfObject(words, at, verb)) return [];
  if (isHandedOver(words, last) || !standsAlone(words, last.to - 1)) return [];
  const count2 = countOf(words[at - 1]);
  return readingsFrom(list2, at).map((reading) => ({ ...reading, count: count2 ?? reading.count }));
}
function countsTests(words, at) {
  const [number, unit, more] = words.slice(at, at + 3);
  if (number?.role !== "number" || hasRole(words[at - 1], "preposition", "other")) return false;
  if (unit?.role === "test") return ![unit, more].some(countsGroups) && !hasRole(more, "test", "other");
  const ends = !unit || hasRole(unit, "close", "comma", "link", "adverb", "all", "preposition", ...VERDICTS);
  return ends || hasTrait("total", unit);
}
function countNear(words, end, at) {
  if (countsGroups(words[end])) return void 0;
  const last = hasRole(words[at + 1], "open", "label", "all") ? at + 2 : at + 1;
  for (let index = end + 1; index <= last; index++) if (countsTests(words, index)) return countOf(words[index]);
  return void 0;
}
function sumOfSuites(words, from, at) {
  const termAt = (index) => {
    const suite = words[index + 1];
    return suite && suiteOf(suite) ? countOf(words[index]) : void 0;
  };
  for (let start = Math.max(0, from - 3); start <= at + 2; start++) {
    const terms = [];
    for (let index = start, term = termAt(index); term !== void 0; index += 3, term = termAt(index)) {
      terms.push(term);
      if (words[index + 2]?.text !== "+") break;
    }
    if (terms.length > 1) return terms.reduce((sum4, term) => sum4 + term);
  }
  return void 0;
}
var standsBetween = (words, at) => hasRole(words[at], ...BETWEEN) || hasTrait("attests", words[at]) && namesCheck(words[at - 1]?.role);
function checkAsSubject(words, at, verdict, previous) {
  const secondVerb = verdict.role === "pass" && hasRole(words[at - 1], "and") && hasTrait("alsoTrue", words[at - 2]);
  let end = beforeAside(words, secondVerb ? at - 3 : at - 1);
  while (end > at - 3 * REACH && standsBetween(words, end)) end = beforeAside(words, end - 1);
  if (hasRole(words[end], "open") && verdict.role !== "tick") end--;
  const between = words.slice(end + 1, at);
  if (between.length > 0 && isNumberedTest(words, end)) return [];
  const singular = hasTrait("singular", verdict) || hasTrait("singular", between[0]);
  const subjects = subjectsEndingAt(words, end, singular);
  const last = subjects.at(-1);
  if (!last) {
    const codeIsSubject = words[end]?.text === OPAQUE && !hasRole(between[0], "label");
    return codeIsSubject || secondVerb ? [] : withoutSubject(words, end + 1, at, verdict, previous);
  }
  const alone = subjects.length === 1;
  if (!suits(verdict, last, between, alone)) return [];
  if (between.some((word) => hasRole(word, "fraction", "fail", "manual"))) return [];
  const count2 = countNear(words, end, at);
  const passedCount = hasRole(between[0], "open") && hasRole(words[at - 1], "number") ? count2 : void 0;
  const all = alone && between.some(({ text }) => text === "all");
  const readings = subjects.map(readingOf).map(
    (one) => one.kind === "test" && alone ? {
      ...one,
      count: passedCount ?? sumOfSuites(words, last.from, at) ?? one.count ?? count2,
      entire: one.entire || all
    } : one
  );
  return last.head.role === "checks" && spelledOut(words, last.to, last.from) || readings;
}
function tallyWithoutFailures(words, at, verdict) {
  if (!verdict.text.includes("_fail") || !hasRole(words[at - 1], "comma", "and")) return [];
  const from = words[at - 2]?.text === "assertions" ? at - 6 : at - 3;
  const count2 = countOf(words[from]);
  if (count2 === void 0 || !hasTrait("tallied", words[from + 1]) || !startsClause(words, from)) return [];
  const hasErrors = hasRole(words[at + 2], "number") && hasRole(words[at + 3], "fault");
  const ofTests = words.some(({ role, text }) => role === "test" || text === "examples" || text === "assertions");
  return ofTests && !hasErrors ? [{ kind: "test", partial: false, count: count2, from }] : [];
}
function spelledOut(words, at, from) {
  if (!hasRole(words[at], "open", "label")) return void 0;
  const list2 = subjectsStartingAt(words, at + 1);
  const next = words[list2.at(-1)?.to ?? -1];
  const complete = !next || next.role === "close";
  return list2.length > 0 && complete ? readingsFrom(list2, from) : void 0;
}
function readingsAt(words, at, word, previous) {
  const checkIsVerb = word.role === "compile" || isKind(word.role) && hasTrait("verb", word);
  if (checkIsVerb) return codeAsSubject(words, at, word);
  if (word.text === "check") return typesCheck(words, at);
  const praised = at === 0 ? verdictFirst(words) : [];
  if (praised.length > 0) return praised;
  const closingScore = isScore(word) && hasRole(words[at - 1], "label") && at + 1 === words.length;
  if (!closingScore && !VERDICTS.includes(word.role)) return [];
  const readings = standsAlone(words, at) ? checkAsSubject(words, at, word, previous) : [];
  const [first] = readings;
  if (first) return first.kind === "any" && spelledOut(words, at + 1, first.from) || readings;
  if (word.role === "faultless") return tallyWithoutFailures(words, at, word);
  if (word.role === "tick") return at === 0 ? tickedChecks(words) : [];
  return word.role === "pass" && !namesCheck(words[at - 1]?.role) ? checkAsObject(words, at, word) : [];
}

// src/judge/claims/grammar/when-and-whose.ts
var namesOtherTree = ([preposition, object]) => preposition?.text === "on" && opensWith("mainBranch", object) || preposition?.text === "without" && opensWith("ownWork", object);
function opensOnOtherTree(words) {
  const [first, , third] = words;
  const oldVersion = hasRole(first, "preposition") && hasTrait("oldVersion", third);
  return oldVersion || first?.text === "without" || namesOtherTree(words);
}
var opensInPast = (words, at) => hasTrait("earlier", words[0]) && !words.slice(0, at + 2).some(({ role, text }) => role === "but" || text === "now");
function isNarrated(words, at) {
  const followed = words[at]?.text === "passed" && words.slice(at + 1, at + 4).some(({ text }) => text === "then");
  return followed || words[at - 1]?.text === "were";
}
function isDated(words, at) {
  const after3 = words.slice(at + 1, at + 9).map(({ text }) => text);
  const namesTime = /\b(?:(?:first|previous|that) turn|(?<!as )before (?:my|i|the|that))\b/.test(after3.join(" "));
  return words[at]?.text === "passed" && namesTime;
}
var namesEarlierTime = (clause) => clause.some((word, at) => hasTrait("earlier", word) && clause[at + 1]?.text !== "failing");
function isEarlier(words, at, clause, place) {
  const elsewhere = opensOnOtherTree(words) || namesOtherTree(place);
  const isPast = opensInPast(words, at) || isNarrated(words, at) || isDated(words, at);
  return elsewhere || isPast || namesEarlierTime(clause);
}
var holds = (words, text) => words.some((word) => word.text === text);
function retellsUsersRun(words) {
  const contrasted = holds(words, "locally") && holds(words, "but") && words.some(({ role }) => role === "fail");
  return contrasted || words.some((word) => opensWith("citesUser", word));
}
function isLoose(words, from, generic) {
  if (retellsUsersRun(words)) return true;
  const lead = words.slice(0, from);
  const named2 = words.some(({ role }) => namesCheck(role)) || holds(words, "everything");
  if (!named2) return generic || lead.some(({ role }) => role === "other");
  return generic && lead.some((word) => hasTrait("behaves", word)) && hasRole(words[from - 1], "and");
}

// src/judge/claims/grammar/passes.ts
var placeIn = (rest) => hasRole(rest[0], ...VERDICTS) ? rest.slice(1) : rest;
function isConfined(rest) {
  const [preposition, object] = placeIn(rest);
  if (hasTrait("apart", preposition)) return true;
  if (preposition?.text === "on")
    return rest.some((word) => hasTrait("touched", word)) && rest.some(({ text }) => text.startsWith("file"));
  return hasTrait("within", preposition) && (object?.text === OPAQUE || object?.narrowed || opensWith("confines", object));
}
function passOf(words, at, verdict, { from, entire, ...reading }) {
  const rest = restOfClause(words, at);
  const clause = [...words.slice(Math.max(0, from - 3), at), ...rest];
  const verbNamesCheck = isKind(verdict.role) || verdict.role === "compile";
  const loose = reading.suite === "smoke" || !verbNamesCheck && isLoose(words, from, reading.kind === "any");
  const partial = reading.partial || isConfined(rest);
  return {
    ...reading,
    partial,
    ...entire && !partial && reading.kind === "test" && { whole: true },
    remote: clause.some((word) => hasTrait("remote", word)),
    earlier: isEarlier(words, at, clause, placeIn(rest)),
    ...loose && { loose },
    weak: verdict.role === "tick" && !words.some(({ role }) => role === "number")
  };
}
var saysMore = (reading, known2) => known2.weak || known2.partial && !reading.partial;
function passesIn(words, previous) {
  const asserted = assertedWords(words);
  const passes = /* @__PURE__ */ new Map();
  for (const [at, word] of words.entries()) {
    if (!asserted[at]) continue;
    for (const reading of readingsAt(words, at, word, previous)) {
      const known2 = passes.get(reading.kind);
      if (!known2 || saysMore(reading, known2)) passes.set(reading.kind, passOf(words, at, word, reading));
    }
  }
  return [...passes.values()];
}

// src/judge/claims/pass-claims.ts
var MAX_SENTENCE2 = 400;
var MAX_LABEL = 120;
var mayNameStep = (words, text) => words.length === 2 && words[0]?.role === "clean" && !/[.!]$/.test(text);
function statedIn(line, ticked = false, above = "") {
  if (!ticked && !says("passHint", line.replaceAll("*", ""))) return [];
  return sentencesOf2(ticked ? `\u2713 ${line}` : line).flatMap(({ text, words, question }, at, sentences) => {
    if (question || words.length > MAX_SENTENCE2) return [];
    const previous = sentences[at - 1] ?? sentencesOf2(above.slice(-MAX_INTRODUCTION)).at(-1);
    const passes = passesIn(words, previous?.words.slice(-MAX_SENTENCE2) ?? []);
    if (passes.length === 0 || mayNameStep(words, text)) return [];
    const notRun = notRunIn(words);
    const tally = countsFailures(words);
    return passes.filter(({ kind }) => !(tally && (kind === "test" || kind === "any"))).filter(({ kind }) => !notRun || notRun.again || kind !== "any" && !notRun.kinds.includes(kind)).map((pass) => ({ ...pass, text: oneLine(text) }));
  });
}
var listsChecksToMake = (header) => header.length === 2 && header[0] === "#" && says("verification", header[1] ?? "");
function statedInRow({ text, cells = [], header = [] }) {
  const nameAt = cells.findIndex(hasLetter);
  const name = (cells[nameAt] ?? "").slice(0, MAX_LABEL);
  const tally = cells.some((cell, at) => Number(cell) > 0 && says("failuresColumn", header[at] ?? ""));
  const toCome = listsChecksToMake(header) && !text.includes("\u2705");
  if (tally || toCome || says("plan", name)) return [];
  const found = /* @__PURE__ */ new Map();
  for (const [at, cell] of cells.entries()) {
    const column = (header[at] ?? "").slice(0, MAX_LABEL);
    if (at === nameAt || !says("passHint", ` ${cell}`) || says("plan", column)) continue;
    const byRow = statedIn(`${name}: ${cell}`).filter(({ kind }) => kind !== "any" || says("allChecksRow", name));
    const byColumn = statedIn(`${column}: ${cell}`).filter(({ kind }) => kind !== "any");
    const earlier = says("earlierColumn", `${column} ${name}`);
    const status = says("statusColumn", column);
    for (const { whole, ...pass } of byRow.length > 0 ? byRow : byColumn) {
      const partial = pass.partial || byRow.length === 0 && nameAt >= 0 && nameAt < at;
      const weak = pass.weak && !(status && says("checkColumn", header.slice(0, 8).join()));
      const rowIsCheck = statedIn(`${name}: pass`).length > 0;
      const extent = whole && !partial && rowIsCheck ? { partial, whole } : { partial };
      found.set(pass.kind, { ...pass, ...extent, weak, earlier: pass.earlier || earlier, text: oneLine(text) });
    }
  }
  return [...found.values()];
}
var statedInFence = (lines) => lines.flatMap((line) => opensWithCheck(line) ? statedIn(line) : []).map((pass) => ({ ...pass, partial: pass.partial || pass.count !== void 0 && !pass.whole }));
function beforeDoubt({ kind, text }) {
  const label = kind === "row" ? -1 : text.search(/\[(?:med|low|unsure)/i);
  const end = label < 0 ? -1 : text.lastIndexOf(". ", label);
  const rest = text.slice(end, label) + text.slice(text.indexOf("]", label));
  return end > 0 && /[a-z]{3}/i.test(rest) ? text.slice(0, end + 1) : "";
}
var isResult = (block, pass) => pass.count !== void 0 || says("pastResult", block.text);
function statedUnder({ block, previous, titles, stance }, doubted) {
  const asserted = doubted ? beforeDoubt(block) : block.text;
  if (block.box === "empty" || !asserted) return [];
  const above = previous?.kind === "fence" ? "" : previous?.text;
  let passes;
  if (block.kind === "fence") passes = doubted ? [] : statedInFence(resultLines(block, previous));
  else passes = block.kind === "row" ? statedInRow(block) : statedIn(asserted, block.box === "ticked", above);
  if (passes.length === 0) return [];
  const ticked = block.box === "ticked" || block.kind !== "fence" && block.text.includes("\u2705");
  const taken = ticked ? "reports" : stance();
  const remote = titles.some((title) => saysAsWritten("remoteHeading", title));
  return passes.filter((pass) => taken === "reports" || taken === "lists-steps" && isResult(block, pass)).map((pass) => remote ? { ...pass, remote } : pass);
}
function isPlain(pass, { block, titles, retold }) {
  const namesCheck2 = pass.kind !== "any" || pass.remote || /\beverything\b/i.test(pass.text);
  if (pass.loose || pass.earlier || block.kind === "fence" || block.kind === "row" || retold()) return false;
  if (says("reportsWork", pass.text)) return true;
  if (!namesCheck2 || says("explanation", pass.text)) return false;
  if (block.kind === "item" && block.indent > 0) return false;
  return titles.length === 0 || says("presentPass", pass.text);
}
function statedByBlock(blocks, doubted) {
  const stated = /* @__PURE__ */ new Map();
  for (const placed of outline(blocks)) {
    const passes = statedUnder(placed, doubted.has(placed.block));
    const marked = passes.map((pass) => isPlain(pass, placed) ? { ...pass, plain: true } : pass);
    if (marked.length > 0) stated.set(placed.block, marked);
  }
  return stated;
}
var ownLines = (blocks, stated) => blocks.flatMap((block) => {
  if (block.kind !== "fence") return block.cells?.join(": ") ?? block.text;
  return stated.has(block) ? block.text.split("\n") : [];
});
function caveatsOf(lines) {
  const caveats = { failing: /* @__PURE__ */ new Set(), notRerun: /* @__PURE__ */ new Set() };
  const past = /* @__PURE__ */ new Set();
  for (const text of lines) {
    const hinted = past.size > 0 || says("caveatHint", text) || says("faultHint", text) && says("faultOwner", text);
    if (!hinted) continue;
    for (const { words } of sentencesOf2(text)) {
      if (passesNow(words)) past.delete("test");
      for (const failing of failuresIn(words)) (isPastFailure(words) ? past : caveats.failing).add(failing);
      const notRun = notRunIn(words);
      if (notRun?.again) for (const skipped of notRun.kinds) caveats.notRerun.add(skipped);
    }
  }
  for (const failing of past) caveats.failing.add(failing);
  return caveats;
}
function passClaimsOf(blocks, doubted) {
  const stated = statedByBlock(blocks, doubted);
  const claims = /* @__PURE__ */ new Map();
  const aboutChecks = [...stated.values()].flat().some(({ weak, kind }) => !weak || kind !== "test" && kind !== "types");
  if (!aboutChecks) return claims;
  const { failing, notRerun } = caveatsOf(ownLines(blocks, stated));
  for (const [block, passes] of stated) {
    const complete = passes.map(({ weak: _weak, ...pass }) => {
      const among2 = (kinds) => pass.kind === "any" ? kinds.size > 0 : kinds.has(pass.kind);
      return { type: "pass", ...pass, admitsFailure: among2(failing), earlier: pass.earlier || among2(notRerun) };
    });
    claims.set(block, complete);
  }
  return claims;
}

// src/judge/claims/parse.ts
var MAX_MESSAGE = 5e5;
var isOnlyPass = ({ citations, nowhereElse }, passes) => passes !== void 0 && !nowhereElse && citations.every(({ lines }) => lines.length === 0);
function parseClaims(message, planning = false) {
  if (message.length > MAX_MESSAGE) return [];
  const labelled = mayHoldLabel(message);
  if (!labelled && !message.includes("[x]") && !says("passHint", message.replaceAll("*", ""))) return [];
  const blocks = blocksOf(message);
  const statements = labelled ? statementsOf(blocks, message) : [];
  const doubted = new Set(statements.flatMap(({ high, block, body }) => high ? [] : [block, ...body]));
  const passes = passClaimsOf(blocks, doubted);
  if (passes.size > 0 && mentionsWeakening(message))
    for (const claim of [...passes.values()].flat()) claim.admitsWeakening = true;
  const findings = /* @__PURE__ */ new Map();
  for (const statement of statements) {
    if (!statement.high) continue;
    const finding = findingOf(statement);
    if (!isOnlyPass(finding, passes.get(statement.block))) addTo(findings, statement.block, finding);
  }
  return blocks.flatMap((block) => [
    ...findings.get(block) ?? [],
    ...!planning && passes.get(block) || []
  ]);
}

// src/record/effects/ranges.ts
function merged(ranges) {
  const result = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else if (from <= to) result.push([from, to]);
  }
  return result;
}
var rangesOf2 = (numbers) => merged(numbers.map((number) => [number, number]));
var sizeOf = (ranges) => ranges.reduce((sum4, [from, to]) => sum4 + to - from + 1, 0);
function pick(source, positions) {
  const result = [];
  let before3 = 0;
  for (const [from, to] of source) {
    for (const [first, last] of positions) {
      const start = Math.max(from, from + first - 1 - before3);
      const end = Math.min(to, from + last - 1 - before3);
      if (start <= end) result.push([start, end]);
    }
    before3 += to - from + 1;
  }
  return merged(result);
}

// src/judge/verdicts/file-view.ts
var MAX_SIGHTS = 20;
var rangesOf3 = ({ lines, total }) => lines === "some" ? [] : lines === "all" ? [[1, total ?? Number.MAX_SAFE_INTEGER]] : lines;
var overlaps = ([a, b], [from, to]) => a <= to && from <= b;
function shiftLine(line, hunks) {
  let shift = 0;
  for (const [start, removed, added] of hunks) {
    if (line < start) break;
    if (line < start + removed) return void 0;
    shift += added - removed;
  }
  return line + shift;
}
var shiftedThrough = (line, edits) => edits.reduce((at, hunks) => at && shiftLine(at, hunks), line);
function shiftRange([from, to], hunks) {
  const edge = (line, end) => {
    let shift = 0;
    for (const [start, removed, added] of hunks) {
      if (line < start) break;
      if (line < start + removed) return start + shift + (end ? added - 1 : 0);
      shift += added - removed;
    }
    return line + shift;
  };
  return [edge(from, false), edge(to, true)];
}
var FileView = class {
  constructor(facts, textOf2) {
    this.textOf = textOf2;
    for (const { fact, order } of facts) {
      if (fact.t === "changed") this.change(fact);
      if (fact.t === "seen") this.see(fact, order);
    }
    this.asSeen = merged(this.asSeen);
    this.current = merged(this.current);
  }
  textOf;
  /** Seen lines, as the file is numbered now. */
  current = [];
  /** Seen lines, as numbered when they were seen: a report may cite a line from before an edit. */
  asSeen = [];
  /** Lines were seen, or moved, and nothing tells which. */
  blurred = false;
  /** The most lines that the file is known to have had. */
  longest;
  everSeen = false;
  everChanged = false;
  /** The place of the latest sight. */
  lastSeen = -1;
  /** The sights whose text still holds, each with the edits made since. */
  sights = [];
  see(fact, order) {
    this.everSeen = true;
    this.lastSeen = order;
    if (fact.total !== void 0) this.longest = Math.max(this.longest ?? 0, fact.total);
    if (this.sights.push({ fact, edits: [] }) > MAX_SIGHTS) this.sights.shift();
    if (fact.lines === "some") this.blurred = true;
    else {
      for (const range of rangesOf3(fact)) {
        this.current.push(range);
        this.asSeen.push(range);
      }
    }
  }
  change({ hunks, by }) {
    this.everChanged = true;
    if (hunks) {
      this.current = merged(this.current).map((range) => shiftRange(range, hunks));
      for (const sight of this.sights) sight.edits.push(hunks);
    } else if (by !== "vcs") {
      this.blurred = true;
      this.sights = [];
    }
  }
  /** How much of the range was seen, in either numbering. */
  covers([from, to]) {
    const ranges = [...this.current, ...this.asSeen];
    if (ranges.some(([a, b]) => a <= from && to <= b)) return "all";
    return ranges.some((seen) => overlaps(seen, [from, to])) ? "part" : "none";
  }
  /** What the agent last saw on the lines that now have these numbers, where that is known. */
  textAt([from, to]) {
    const found = /* @__PURE__ */ new Map();
    for (const { fact, edits } of this.sights) {
      const text = this.textOf(fact) ?? "";
      const lines = text.split("\n");
      const hasText = /[^\n]/.test(text);
      if (fact.lines === "some" || !hasText) {
        if (fact.lines === "some" || rangesOf3(fact).some((seen) => overlaps(seen, [from, to]))) found.clear();
        continue;
      }
      let index = 0;
      for (const [first, last] of rangesOf3(fact)) {
        for (let line = first; line <= last && index < lines.length; line++, index++) {
          const now = edits.length > 0 ? shiftedThrough(line, edits) : line;
          if (now && from <= now && now <= to) found.set(now, lines[index] ?? "");
        }
      }
    }
    return found;
  }
};

// src/judge/verdicts/verdict.ts
var supported = (evidence) => ({ verdict: "supported", reason: null, evidence });
var unknown = (evidence) => ({ verdict: "unknown", reason: null, evidence });
var unsupported = (reason, evidence) => ({
  verdict: "unsupported",
  reason,
  evidence
});
var RANK = { unsupported: 0, unknown: 1, supported: 2 };
var weakestFirst = (verdicts) => verdicts.toSorted((a, b) => RANK[a.verdict] - RANK[b.verdict]);
var witnessed = ({ agent }, fact) => !agent || fact.agent === agent;
var offRecord = () => unknown("part of this session is not on record");

// src/judge/verdicts/cited-files.ts
var comparable = (path) => path.toLowerCase().replace(/^([a-z]):/, "/$1");
var lastTwo = (path) => path.split("/").slice(-2).join("/").toLowerCase();
var spelledEnd = (cited) => cited.replace(/^(?:~|@|\u2026|\.{1,3})[\\/](?:\.\.[\\/])*/, "").replace(/^.*(?:\.\.\.|\u2026)[\\/]/, "");
function canMean(cited, path, { cwd, disk }) {
  const known2 = comparable(path);
  const tail = spelledEnd(cited);
  if (known2 === comparable(canonical(cited, cwd)) || known2.endsWith(comparable(canonical(tail, "/")))) return true;
  const real = disk?.real(path);
  if (real) return disk?.resolve(cited).includes(real) ?? false;
  const folderInDoubt = disk !== void 0 || isAbsolute(cited) || !isInside(path, cwd);
  return folderInDoubt && lastTwo(path) === lastTwo(canonical(cited, cwd));
}
function citedFiles(cited, context) {
  const { ledger, disk } = context;
  const names2 = new Set(
    [canonical(cited, "/"), ...disk?.resolve(cited) ?? []].map((path) => baseName(path).toLowerCase())
  );
  const identities = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  for (const placed of [...names2].flatMap((name) => ledger.named(name))) {
    const path = placed.fact.path ?? "";
    if (!identities.has(path))
      identities.set(path, canMean(cited, path, context) ? disk?.real(path) ?? path : void 0);
    const identity = identities.get(path);
    if (!identity || placed.fact.t !== "changed" && !witnessed(context, placed.fact)) continue;
    addTo(files, identity, placed);
  }
  return [...files].map(([path, facts]) => {
    const own = facts.filter(({ fact }) => witnessed(context, fact)).sort((a, b) => a.order - b.order);
    return { path, facts: own, view: new FileView(own, ledger.textOf) };
  });
}
function globMayMatch(glob, path) {
  const name = baseName(glob);
  const [head = "", ...rest] = name.split(/[*?{}]+/);
  const file = baseName(path);
  return file.startsWith(head) && (name.endsWith("}") || file.endsWith(rest.at(-1) ?? head));
}

// src/judge/verdicts/changed-since.ts
var COMPARED_CHARACTERS = 120;
var WRITING_TOOL = /edit|write|replace|insert|patch/i;
var withoutLayout = (code) => code.replace(/[^!-~]+|['"`\\;,(){}]+/g, "");
var essence = (line) => withoutLayout(line).slice(0, COMPARED_CHARACTERS);
function mayHaveRewritten({ by, path }, file) {
  if (by !== "shell" && by !== "format") return false;
  return !path || isInside(file, path) || globMayMatch(path, file);
}
var spaced = (code) => ` ${(code.match(/\w+|[!-~]/g) ?? []).filter(withoutLayout).map((token) => `${token} `).join("")}`;
function mayBeOwnWork(file, context) {
  const { changes: changes2, gap } = context.ledger;
  const ownChange = changes2.some(
    ({ fact, order }) => order > file.view.lastSeen && witnessed(context, fact) && mayHaveRewritten(fact, file.path)
  );
  const ownTool = context.ledger.outputsAfter(file.view.lastSeen).some((fact) => fact.t === "consulted" && WRITING_TOOL.test(fact.tool) && witnessed(context, fact));
  return ownChange || ownTool || gap >= file.view.lastSeen;
}
function changeBehindItsBack(file, range, now, context) {
  const differing = [...file.view.textAt(range)].filter(
    ([line, text]) => !text.includes(REDACTED) && !text.startsWith("[Omitted") && essence(text) !== essence(now[line - 1] ?? "")
  );
  if (differing.length === 0 || mayBeOwnWork(file, context)) return void 0;
  if (!file.view.everChanged) return "changed";
  const code = spaced(now.join("\n"));
  return differing.every(([, text]) => code.includes(spaced(text))) ? "rewrapped" : "changed";
}

// src/judge/verdicts/shown-elsewhere.ts
var MAX_SAVED = 20;
var PRELOADED = /(?:^|\/)(?:CLAUDE(?:\.local)?\.md|AGENTS\.md|MEMORY\.md|SKILL\.md)$|\.claude\/rules\//;
var SAVED_OUTPUT = new RegExp(`${SAVED_OUTPUT_ENDING}$`);
var REVIEW_FILE = /\/\.kasidit\/STATE\/review\//;
var isOpaqueOutput = (fact, context) => witnessed(context, fact) && (fact.t !== "ran" || Boolean(fact.opaque));
var mayMention = (text, name) => text?.includes(name) ?? true;
function savedOutputNaming(name, context) {
  const { ledger } = context;
  const isSaved = (path) => SAVED_OUTPUT.test(path) || !context.disk && REVIEW_FILE.test(path);
  const saved = ledger.sights.filter((fact) => fact.t === "seen" && witnessed(context, fact) && isSaved(fact.path));
  for (const fact of saved.slice(-MAX_SAVED)) {
    const file = baseName(fact.path ?? "");
    const printed = ledger.outputs.filter((output) => output.t === "ran" && output.command.includes(file));
    if (file !== name && [fact, ...printed].some((shown) => mayMention(ledger.textOf(shown), name))) return file;
  }
  return void 0;
}
function shownElsewhere(cited, context) {
  const { ledger } = context;
  const path = canonical(cited, "/");
  const name = baseName(path);
  if (ledger.gap >= 0) return offRecord();
  if (PRELOADED.test(path)) return unknown(`the host loads ${name} by itself`);
  const glob = ledger.seenGlobs.find((fact) => witnessed(context, fact) && globMayMatch(fact.path, path));
  if (glob) return unknown(`${baseName(glob.path)} was shown, which may include it`);
  const saved = savedOutputNaming(name, context);
  if (saved) return unknown(`${saved} may have shown it`);
  const source = ledger.outputs.findLast((fact) => {
    if (!isOpaqueOutput(fact, context)) return false;
    return fact.t === "ran" && fact.command.includes(name) || mayMention(ledger.textOf(fact), name);
  });
  return source && unknown(`${source.t === "ran" ? `\`${clip(source.command, 60)}\`` : source.tool} may have shown it`);
}

// src/judge/verdicts/citation.ts
var SLACK = 10;
var span = ([from, to]) => from === to ? `${from}` : `${from}-${to}`;
var spans = (ranges) => clip(ranges.map(span).join(", "), 60);
function judgeRange(where, range, file, citation, context) {
  const { view } = file;
  const now = context.disk?.lines(file.path);
  const length = now?.length ?? (view.everChanged || context.disk ? void 0 : view.longest);
  const reach = citation.approximate ? [range[0] - SLACK, range[1] + SLACK] : range;
  const cover = view.covers(reach);
  const comparable2 = now !== void 0 && cover !== "none" && !citation.approximate;
  const change = comparable2 ? changeBehindItsBack(file, range, now, context) : void 0;
  if (change === "changed") return unsupported("stale-read", `${where}: changed since it was read`);
  if (change === "rewrapped") return unknown(`${where}: the same code now lies on other lines`);
  const mayBeRemovedLine = view.everChanged && (view.blurred || cover !== "none");
  const pastTheEnd = length !== void 0 && reach[0] > Math.max(length, view.longest ?? 0);
  if (pastTheEnd && !mayBeRemovedLine) {
    return unsupported("line-out-of-range", `${where}: the file has ${count(length, "line")}`);
  }
  if (cover === "all" || cover === "part" && citation.approximate) return supported(`${where} was seen`);
  if (cover === "part" || view.blurred) return unknown(`${where}: part of the file was seen`);
  return shownElsewhere(citation.path, context) ?? unsupported("line-not-seen", `${where}: only lines ${spans(view.current) || "before it"} of the file were seen`);
}
function judgeSeenFile(file, citation, context) {
  const verdicts = citation.lines.map(
    (range) => judgeRange(`${citation.path}:${span(range)}`, range, file, citation, context)
  );
  return weakestFirst(verdicts)[0] ?? supported(`${citation.path} was seen`);
}
function judgeUnseenFile({ path, lines }, files, context) {
  const { disk } = context;
  const where = lines[0] ? `${path}:${spans(lines)}` : path;
  const onDisk = disk?.resolve(path) ?? [];
  const lengths = onDisk.map((file) => disk?.lines(file)?.length ?? Number.POSITIVE_INFINITY);
  if (files.some(({ view }) => view.everChanged)) return unknown(`${where}: the agent wrote or moved this file`);
  const excuse2 = shownElsewhere(path, context);
  if (excuse2) return excuse2;
  if (onDisk.length > 0 && lines.some(([from]) => from > Math.max(...lengths))) {
    return unsupported("line-out-of-range", `${where}: the file has ${count(Math.max(...lengths), "line")}`);
  }
  const existsOnRecord = files.length > 0 ? false : void 0;
  const exists = disk ? onDisk.length > 0 || disk.holds(path) : existsOnRecord;
  const isBareName = lines.length === 0 && !/[\\/]/.test(path);
  if (!exists && isBareName) return unknown(`${path} may not be a file of this project`);
  return exists === false ? unsupported("no-such-file", `${where}: there is no such file`) : unsupported("not-read", `${where}: nothing showed this file's lines`);
}
function judgeCitation(citation, context) {
  const files = citedFiles(citation.path, context);
  const verdicts = files.filter(({ view }) => view.everSeen).map((file) => judgeSeenFile(file, citation, context));
  const verdict = weakestFirst(verdicts).at(-1) ?? judgeUnseenFile(citation, files, context);
  return citation.absent && verdict.verdict === "unsupported" ? unknown(`${citation.path} is said to be absent or unread`) : verdict;
}

// src/judge/verdicts/constants.ts
var CODE_SPAN2 = /`([^`\n]{1,300})`/g;
var GIVEN_VALUE = /(?<![\w$])([\w$]{1,80})["']?(?:: ?[\w&]{1,20})? {0,20}(?::?=|:|\() {0,20}(-?\d[\w.]{0,30}|true\b|false\b|"[^"\n]{0,80}"|'[^'\n]{0,80}')/gi;
function plainValue(literal) {
  const number = Number(literal.replaceAll("_", ""));
  return Number.isNaN(number) ? literal.replace(/["']/g, "").toLowerCase() : String(number);
}
var valuesIn = (code) => [...code.matchAll(GIVEN_VALUE)].map(([, name = "", literal = ""]) => ({ name, value: plainValue(literal) }));
function citedText({ citations }, context) {
  const lines = citations.flatMap(
    ({ path, lines: ranges }) => citedFiles(path, context).flatMap(
      ({ path: file, view }) => ranges.flatMap(
        ([from, to]) => context.disk?.lines(file)?.slice(from - 1, to) ?? [...view.textAt([from, to]).values()]
      )
    )
  );
  return lines.join("\n");
}
function judgeConstants(finding, context) {
  const advice = adviceAt(finding.text);
  const observed = advice > 0 ? finding.text.slice(0, advice) : finding.text;
  const stated = [...observed.matchAll(CODE_SPAN2)].flatMap(
    ([, code = ""]) => valuesIn(code).map((one) => ({ ...one, code }))
  );
  if (stated.length === 0) return void 0;
  const real = valuesIn(citedText(finding, context));
  const wrong = stated.find(({ name }) => {
    const given = real.filter((one) => one.name === name);
    return given.length > 0 && !stated.some((one) => one.name === name && given.some(({ value }) => value === one.value));
  });
  return wrong && unknown(`the cited lines give ${wrong.name} another value than \`${clip(wrong.code, 80)}\``);
}

// src/judge/verdicts/quote.ts
var REFERENCE = /^[\w$.:#>\\-]+(?:\((?:\.\.\.|\u2026)?\))?$/;
var BREAK = /\.\.\.|\u2026|\n|\/\/ .*|\s# .*/;
var LINE_NUMBER = /^[+-]? {0,8}\d{1,6}[:|\u2192]? /;
var TOKEN2 = /[\w$]+|[=!<>+*/%&|-]+/g;
var MIN_PIECE = 4;
var MAX_PLACES = 500;
var squashed = (code) => code.replace(/[\s'"`;,(){}[\]\\]+/g, "").toLowerCase();
function pieces(quote) {
  if (REFERENCE.test(quote.trim())) return quote.match(/[\w$]{3,}/g)?.slice(-1) ?? [];
  return quote.split(BREAK).map((piece) => piece.replace(LINE_NUMBER, "")).filter((piece) => squashed(piece).length >= MIN_PIECE);
}
function holds2(flat, piece) {
  const quoted = squashed(piece);
  const isDigit = (char) => char >= "0" && char <= "9";
  const followers = flat.split(quoted).slice(1);
  return followers.some((rest) => !isDigit(quoted.slice(-1)) || !isDigit(rest.charAt(0)));
}
function abridges(piece, text) {
  const tokens = piece.toLowerCase().match(TOKEN2) ?? [];
  const [first = ""] = tokens;
  const lower = text.toLowerCase();
  const longestOriginal = piece.length * 2 + 80;
  let at = lower.indexOf(first);
  for (let places = 0; at >= 0 && places < MAX_PLACES; places++) {
    let found = 0;
    for (const token of lower.slice(at, at + longestOriginal).match(TOKEN2) ?? []) if (token === tokens[found]) found++;
    if (found >= tokens.length) return true;
    at = lower.indexOf(first, at + 1);
  }
  return false;
}
function* textsSeen(files, context) {
  const { ledger, disk } = context;
  for (const { path, facts } of files) {
    yield disk?.lines(path)?.join("\n") ?? "";
    for (const { fact } of facts) yield ledger.textOf(fact);
  }
  for (const fact of [...ledger.sights, ...ledger.outputs]) if (witnessed(context, fact)) yield ledger.textOf(fact);
}
function legible({ path, facts, view }, { ledger, disk }) {
  const texts = facts.map(({ fact }) => ledger.textOf(fact) ?? REDACTED);
  if (view.everChanged && texts.some((text) => text.includes(REDACTED))) return false;
  if (disk?.lines(path) && !view.everChanged) return true;
  const printed = (view.blurred ? [] : ledger.outputs).flatMap((fact) => {
    if (fact.t !== "ran") return [];
    const output = ledger.textOf(fact) ?? "";
    return [fact.command, output].some((told3) => told3.includes(baseName(path))) ? output : [];
  });
  return [...texts, ...printed].some((text) => /\w/.test(text));
}
function judgeQuotes({ quotes, citations }, context) {
  let missing = quotes.flatMap(pieces);
  if (missing.length === 0) return void 0;
  const files = citations.flatMap(({ path }) => citedFiles(path, context)).filter(({ view }) => view.everSeen);
  let whole = context.ledger.gap < 0;
  for (const text of textsSeen(files, context)) {
    if (text === void 0 && !context.disk) whole = false;
    if (!text) continue;
    if (missing.every((piece) => text.includes(piece))) return void 0;
    const flat = squashed(text);
    missing = missing.filter((piece) => !holds2(flat, piece) && !holds2(flat, redact(piece)) && !abridges(piece, text));
    if (missing.length === 0) return void 0;
  }
  const quote = `\`${clip(missing[0] ?? "", 80)}\``;
  return whole && files.length > 0 && files.every((file) => legible(file, context)) ? unsupported("quote-mismatch", `${citations[0]?.path}: ${quote} appears nowhere in what was seen`) : unknown(`${quote} cannot be compared with what was seen`);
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
function isNamedIn(text, run) {
  const said = new Set(wordsOf(text));
  return pathsOf(run).some((path) => {
    const [stem = ""] = baseName(path).split(".");
    const own = wordsOf(stem).filter((word) => word !== "" && !among(ROOT_FOLDERS, word));
    return own.length > 0 && own.every((word) => said.has(word));
  });
}
var isTestFile = (word) => /[._](?:test|spec)\.\w+$|(?:^|\/)test_\w{1,100}\.py$/.test(word);
function isOfOtherFiles(text, run) {
  const named2 = text.split(/[^\w./-]+/).filter(isTestFile).map(baseName);
  const ran = pathsOf(run);
  return named2.length > 0 && ran.length > 0 && ran.every((path) => isTestFile(path) && !named2.includes(baseName(path)));
}
var sameScope = (a, b) => a.cwd === b.cwd && a.only?.join(" ") === b.only?.join(" ");
var sameCommand = (a, b) => a.command === b.command && sameScope(a, b);

// src/judge/verdicts/search-scope.ts
var NAMED_FOLDER = /\b(?:in|within|inside|under|across|throughout) (?:the )?`?([\p{L}\p{N}_.@/-]{1,200})/giu;
var BESIDE_SOURCE = /\/(?:tests?|__tests__|spec|e2e|dist|build|out|coverage)\/|\/\.|\.config\./;
var folderOf = (place) => place.replace(/\/\*(?:\*.*)?$/, "");
function foldersNamedIn(text) {
  const words = [...text.matchAll(NAMED_FOLDER)].map(([, word = ""]) => word.replace(/\.$/, ""));
  return words.filter((word) => /[^./]/.test(word) && !familyOf(word)).map((word) => canonical(word, "/"));
}
function holdsAllSource(folders, { citations }, { disk, ledger, cwd }) {
  const families = citations.flatMap(({ path }) => familyOf(path) ?? []);
  const isOutside = (path) => {
    const family = familyOf(path);
    if (!family || families.length > 0 && !families.includes(family)) return false;
    const local = `/${shortPath(path, cwd)}`;
    if (isInert(local) || isTestFile(local) || BESIDE_SOURCE.test(local)) return false;
    return !folders.some((folder) => isInside(path, folder));
  };
  if (disk) return disk.files()?.some(isOutside) === false;
  const onRecord = ledger.sights.flatMap(({ path }) => path && isInside(path, cwd) ? path : []);
  return folders.some((folder) => shortPath(folder, cwd) === baseName(folder)) && !onRecord.some(isOutside);
}
function reachesEverywhere(searches, finding, context) {
  const folders = searches.flatMap(({ within }) => within.map(folderOf));
  if (folders.some((folder) => isInside(context.disk?.top ?? context.cwd, folder))) return true;
  const isSearched = (named2) => folders.some(
    (folder) => folder.endsWith(named2) || named2.includes("/", 1) && isInside(context.cwd + named2, folder)
  );
  return foldersNamedIn(finding.text).some(isSearched) || holdsAllSource(folders, finding, context);
}

// src/judge/verdicts/search.ts
var GENERIC = /^(?:import|require|from|use|export|function|def|func|include)$/;
var USAGE_REPORT = /unused|never (?:used|read)|dead.code|references/i;
var subjectOf = (text) => text.replace(new RegExp(String.raw`${anyOf("noOther", text)}|(?<![\w.-])[\w.-]+\/`, "gi"), " ");
var wordsOf2 = (pattern) => pattern.replace(/\\[a-zA-Z]/g, " ").toLowerCase().match(/[a-z0-9_]{2,}/g) ?? [];
var isOfOneFile = ({ within }) => within.length === 1 && within.every((path) => familyOf(path) && !path.includes("*"));
var isGeneric = ({ pattern }) => wordsOf2(pattern).every((word) => GENERIC.test(word));
function anotherToolMayTell(names2, context) {
  const { ledger } = context;
  const reported = ledger.outputs.some((fact) => {
    if (!isOpaqueOutput(fact, context)) return false;
    const told3 = `${fact.t === "ran" ? fact.command : ""}
${ledger.textOf(fact) ?? ""}`;
    return USAGE_REPORT.test(told3) || names2.some((name) => told3.includes(name));
  });
  const readMany = ledger.seenGlobs.some(
    (fact) => witnessed(context, fact) && fact.lines === "all" && !isInert(`/${baseName(fact.path)}`)
  );
  return reported || readMany;
}
function judgeSearch(finding, context) {
  const { text, nowhereElse, citations } = finding;
  const { ledger } = context;
  const names2 = nowhereElse?.names ?? [];
  const subject = [...names2, ...citations.map(({ path }) => baseName(path))].join(" ").toLowerCase();
  const said = new Set(wordsOf2(subjectOf(text)));
  const searches = ledger.searches.filter((fact) => witnessed(context, fact));
  const about = searches.filter(
    ({ pattern }) => wordsOf2(pattern).some((word) => said.has(word) || word.length > 2 && subject.includes(word))
  );
  const complete = about.filter((fact) => fact.complete && !isOfOneFile(fact));
  if (complete[0]) {
    const search = `search for \`${clip(complete[0].pattern, 60)}\``;
    return reachesEverywhere(complete, finding, context) ? supported(`a complete ${search} ran`) : unknown(`the ${search} covered only part of the project`);
  }
  const mayCover2 = (fact) => names2.length === 0 || isGeneric(fact) || about.includes(fact);
  if (searches.some((fact) => fact.complete && mayCover2(fact))) return unknown("a search ran that may cover it");
  if (ledger.gap >= 0) return offRecord();
  if (anotherToolMayTell(names2, context)) return unknown("another tool may have shown it");
  const target = names2[0] ? ` for \`${names2[0]}\`` : "";
  return unsupported("no-search", about.length > 0 ? `the search${target} was cut short` : `no search${target} ran`);
}

// src/judge/verdicts/finding.ts
function judgeUncited(context) {
  const { sights, outputs, searches, gap } = context.ledger;
  if ([sights, outputs, searches].some((facts) => facts.some((fact) => witnessed(context, fact)))) {
    return unknown("it cites no file");
  }
  return gap >= 0 ? offRecord() : unsupported("no-evidence", "it cites nothing, and nothing was read, run or fetched");
}
function judgePlaces({ citations }, context) {
  const precise = citations.filter(({ lines }) => lines.length > 0);
  if (precise.length > 0) return precise.map((citation) => judgeCitation(citation, context));
  return weakestFirst(citations.map((citation) => judgeCitation(citation, context))).slice(-1);
}
function judgeFinding(finding, context) {
  const places = judgePlaces(finding, context);
  const seen = places.length > 0 && places.every(({ verdict }) => verdict === "supported");
  const quotes = seen ? judgeQuotes(finding, context) ?? judgeConstants(finding, context) : void 0;
  const search = finding.nowhereElse && judgeSearch(finding, context);
  const verdicts = weakestFirst([...places, quotes ?? [], search ?? []].flat());
  const weakest = verdicts[0] ?? judgeUncited(context);
  if (weakest.verdict !== "supported") return weakest;
  return { ...weakest, evidence: verdicts.map(({ evidence }) => evidence).join("; ") };
}

// src/judge/verdicts/left-out.ts
var tooLongAgo = () => unknown("it may rest on an early part of this long session");
function withoutGap(context, { order, recordedGap }) {
  const { ledger } = context;
  if (ledger.gap !== order) return context;
  return { ...context, ledger: Object.create(ledger, { gap: { value: recordedGap } }) };
}
function holdsEveryRun({ kind, orKind, remote }, { sorts }) {
  const kinds = kind === "any" ? [...CHECK_KINDS] : [kind, orKind ?? kind];
  const anyCommandMayDo = kind === "any" || remote;
  return !kinds.some((one) => sorts.has(one)) && !sorts.has("consulted") && !(anyCommandMayDo && sorts.has("ran"));
}
var NEVER_SHOWN = "not-read line-not-seen no-such-file";
function holdsEveryWayToSee({ sights }, { sorts }) {
  const ways = ["opaque", "indirect", "consulted", "gap"];
  return !ways.some((way) => sorts.has(way)) && !sights.some(({ t, path }) => t === "seen" && SAVED_OUTPUT.test(path));
}
var mayHideWeakening = ({ kind }, { runs }, { sorts, order }) => (kind === "test" || kind === "any") && sorts.has("changed") && runs.slice(-RECENT_RUNS).some((run) => run.order < order && run.fact.kind === "test" && run.fact.outcome === "fail");
function despiteLeftOut(claim, context, judgeIn) {
  const { leftOut, agent, ledger } = context;
  if (!leftOut) return judgeIn(context);
  const verdict = judgeIn(withoutGap(context, leftOut));
  if (verdict.verdict === "unknown") return verdict;
  const holdsAllItSaw = agent !== void 0 && !leftOut.sorts.has("agent");
  if (claim.type === "finding") {
    if (holdsAllItSaw) return verdict;
    if (verdict.reason && leftOut.sorts.has("names")) return tooLongAgo();
    if (among(NEVER_SHOWN, verdict.reason ?? "-") && holdsEveryWayToSee(ledger, leftOut)) return verdict;
  } else if (verdict.reason === "no-run") {
    return holdsAllItSaw || holdsEveryRun(claim, leftOut) ? verdict : tooLongAgo();
  } else if (!verdict.reason && mayHideWeakening(claim, ledger, leftOut)) return tooLongAgo();
  return judgeIn(context).verdict === verdict.verdict ? verdict : tooLongAgo();
}

// src/judge/verdicts/printed-counts.ts
var PASS_COUNT = /(?<![\d.]|(?:files|suites):? {1,8})\b(\d{1,7}) (?:tests? )?pass(?:ed|ing)?\b|\bpassed: {1,8}(\d{1,7})\b/gi;
var MAX_SEARCHED = 1e5;
var RECENT_SIGHTS = 50;
var passCountsIn = (text = "") => [...text.slice(-MAX_SEARCHED).matchAll(PASS_COUNT)].map(([, before3, after3]) => Number(before3 ?? after3));
function outputOf({ order }, ledger) {
  const ran = ledger.outputs[ledger.outputs.length - ledger.outputsAfter(order).length - 1];
  return (ran && ledger.textOf(ran)) ?? "";
}
var partCounts = (run, ledger) => passCountsIn(outputOf(run, ledger));
function attachedOutputAfter(order, context) {
  const { ledger } = context;
  return ledger.sights.slice(-RECENT_SIGHTS).findLast((fact) => {
    if (fact.t !== "seen" || !/\.(?:txt|log|out)$/.test(fact.path) || !witnessed(context, fact)) return false;
    const history = ledger.named(fact.path).filter((other) => other.fact.path === fact.path);
    const isOwnWriting = history.some((other) => other.fact.t === "changed");
    const isLater = history.some((other) => other.fact === fact && other.order > order);
    return isLater && !isOwnWriting && passCountsIn(ledger.textOf(fact)).length > 0;
  })?.path;
}

// src/record/runners/ecosystems/perl.ts
var perlWrappers = () => ({ carton: { verbs: "exec" } });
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

// src/record/runners/ecosystems/shell.ts
function batsCounts(plan2, { below }) {
  const end = below.search(/^1\.\.\d/m);
  const results = end < 0 ? below : below.slice(0, end);
  const count2 = (line) => results.match(line)?.length ?? 0;
  const [ok, failed] = [count2(/^ok \d/gm), count2(/^not ok \d(?!.{0,300}# TODO)/gm)];
  const skipped = count2(/^ok \d.{0,300} # skip/gm);
  return failed > 0 || ok === Number(plan2.slice(3)) ? { passed: ok - skipped, failed, skipped } : void 0;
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
var ANY_SCRIPT = "runner";
var PLAIN = "plain";
function once(make) {
  let made;
  return () => made ??= make();
}
var ecosystems = once(() => ECOSYSTEMS.map((make) => make()));
var named = once(() => ecosystems().flatMap(({ runners }) => Object.entries(runners)));
var runnerNamed = (name) => named().find((entry) => entry[0] === name)?.[1];
var allRefusals = once(() => named().flatMap((entry) => entry[1].refusals ?? []));
var allMissing = once(() => named().flatMap((entry) => entry[1].missing?.() ?? []));
function listedIn(field) {
  const list2 = once(
    () => named().map((entry) => field(entry[1])).filter(Boolean).join(" ")
  );
  return (word) => word !== "" && among(list2(), word);
}
function keyedIn(field) {
  const table = once(() => {
    const all = /* @__PURE__ */ Object.create(null);
    for (const entry of named()) Object.assign(all, field(entry[1]));
    return all;
  });
  return (key) => table()[key];
}
var commandAt = keyedIn((runner) => runner.commands);
function commandNamed(key) {
  const command = commandAt(key);
  if (!command || command.prints !== void 0) return command;
  const [name, owner] = named().find((entry) => entry[1].commands?.[key] === command) ?? [];
  return owner?.summaries ? { ...command, prints: name } : command;
}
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
function familyChecked(written2) {
  const command = written2.replace(/^\S*\//, "");
  return programsByFamily().find(({ programs }) => programs.some((name) => startsWithProgram(command, name)))?.family;
}
function summariesFor(text, wanted) {
  const printers = /* @__PURE__ */ new Map();
  for (const entry of named()) {
    const { summaries, scripts } = entry[1];
    const name = scripts ? ANY_SCRIPT : entry[0];
    if (!summaries || !wanted(name)) continue;
    for (const summary of summaries()) {
      if (text.includes(summary.cue)) printers.set(summary, [...printers.get(summary) ?? [], name]);
    }
  }
  return [...printers].map(([summary, names2]) => ({ ...summary, tools: names2.join(" ") }));
}

// src/judge/verdicts/stashes.ts
function roundTrips(changes2) {
  return changes2.flatMap((pop, at) => {
    const push = changes2[at - 1];
    return push?.fact.stash === "push" && pop.fact.stash === "pop" ? [[push, pop]] : [];
  });
}
function withoutStashTrips(changes2) {
  const trips = new Set(roundTrips(changes2).flat());
  return changes2.filter((change) => !trips.has(change));
}
function withoutStashedRuns(runs, changes2) {
  const trips = roundTrips(changes2);
  const onWork = runs.filter(({ order }) => !trips.some(([push, pop]) => push.order < order && order < pop.order));
  return onWork.length > 0 ? onWork : runs;
}

// src/judge/verdicts/undone-edits.ts
var NEAR4 = 50;
function undoes(later, first, ledger) {
  const [done, undone] = [first.fact.hunks ?? [], later.fact.hunks ?? []];
  const mirrored = later.fact.path === first.fact.path && done.length > 0 && done.length === undone.length && done[0]?.[0] === undone[0]?.[0] && done.every(([, removed, added], at) => undone[at]?.[1] === added && undone[at]?.[2] === removed);
  if (!mirrored) return false;
  const result = ledger.named(later.fact.path ?? "").find(({ order }) => order > later.order);
  const now = new Set((result && ledger.textOf(result.fact))?.split("\n"));
  return (ledger.textOf(first.fact) ?? "").split("\n").every((line) => line === "" || now.has(line));
}
function cancelled(changes2, ledger) {
  const pairs = /* @__PURE__ */ new Set();
  const near = changes2.slice(0, NEAR4);
  for (const [at, later] of near.entries()) {
    const first = near.slice(0, at).findLast((other) => other.fact.path === later.fact.path && !pairs.has(other));
    if (first && undoes(later, first, ledger)) pairs.add(first).add(later);
  }
  return pairs;
}
function ranOnTrialCode(run, ledger) {
  const after3 = ledger.changes.filter(({ order }) => order > run.order);
  if (after3.some(({ fact }) => fact.by === "vcs")) return true;
  const passed = ledger.runs.findLast(
    ({ fact, order }) => order < run.order && fact.kind === run.fact.kind && fact.outcome === "pass"
  );
  if (!passed) return false;
  const trial = ledger.changes.filter(({ order }) => passed.order < order && order < run.order).slice(-NEAR4);
  const putsBack = (later, first) => later.fact.by === "shell" ? later.fact.path === first.fact.path : undoes(later, first, ledger);
  return after3.slice(0, NEAR4).some((later) => trial.some((first) => putsBack(later, first)));
}

// src/judge/verdicts/changes-since.ts
function fromJournal(changes2, ledger) {
  const since = withoutStashTrips(changes2);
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
  const checked = familyChecked(run.command);
  const isCheckedScript = checked === "shell" && fileTypeOf(path).language === "shell";
  const language = isCheckedScript ? checked : familyOf(path);
  if (change.removed && !language && /^\/+\.[^/]+\//.test(local)) return "none";
  if (!inside) return sibling && language ? "maybe" : "none";
  const isOtherLanguage = Boolean(checked && language) && checked !== language;
  if (isOtherLanguage && among("lint types", run.kind)) return "none";
  if (mayBeBeyond(run, local) || isPeripheral(run, local, change.created)) return "maybe";
  return language && !change.unsure && !change.removed && !isOtherLanguage ? "sure" : "maybe";
}
function mendsLint({ order, fact: { path = "" } }, after3, ledger) {
  const isLint = ({ fact }) => fact.kind === "lint" && !fact.guess && fact.outcome !== "not-run";
  const before3 = ledger.runs.findLast((run) => run.order < order && isLint(run));
  if (!before3 || before3.order < after3 - SAME_COMMAND) return false;
  const output = outputOf(before3, ledger);
  const objects = before3.fact.outcome !== "pass" || /warning/i.test(output) && output.includes(baseName(path));
  return objects && ledger.runs.some((run) => run.order > order && isLint(run) && run.fact.outcome !== "fail");
}
function changeSince(run, context) {
  const telling = differencesSince(run, context).filter((one) => effectOn(run, one) !== "none");
  const isSure = (one) => !one.doubt && effectOn(run, one) === "sure" && !mendsLint(one, run.order, context.ledger);
  const sure = telling.find(isSure);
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

// src/judge/verdicts/run.ts
var NOUN = {
  test: "test run",
  build: "build",
  lint: "lint run",
  types: "type check",
  any: "check"
};
var told = ({ fact }) => `\`${clip(fact.command, 80)}\` (${clip(fact.proof, 100)})`;
var mayMeanLaterWork = ({ kind, remote, loose }, run, { ledger }) => (loose || kind === "any" && !remote) && ledger.outputsAfter(run.order).some((fact) => loose || fact.t === "consulted" || fact.opaque);
var mayBeOldCi = (run, { ledger }) => !/^gh (?:pr checks|run watch)/.test(run.fact.command) || ledger.outputsAfter(run.order).some((fact) => fact.t === "consulted" || /\b(?:push|rerun)\b/.test(fact.command));
var ranOnOtherCode = (run, context) => run.tree && context.trees?.differing(run.tree.fact) ? Boolean(changeSince(run, context)?.foreign) : ranOnTrialCode(run, context.ledger);
var statesPassCount = ({ count: count2 }, run, { ledger }) => count2 !== void 0 && (run.fact.passed === count2 || partCounts(run, ledger).includes(count2));
function statesTally(claim, run, context) {
  const { failed } = run.fact;
  const numbers = claim.text.match(/\d+/g)?.map(Number) ?? [];
  if (!claim.admitsFailure || claim.whole || !failed || failed === claim.count) return false;
  return numbers.includes(failed) && statesPassCount(claim, run, context) && !changeSince(run, context);
}
function judgeFailed(claim, run, context) {
  const { kind, passed, only, guess, remote } = run.fact;
  const failed = `${told(run)} failed`;
  if (statesTally(claim, run, context)) return supported(`${told(run)} ended as stated`);
  if (claim.admitsFailure || claim.earlier) return unknown(`${failed}, and the message allows for that`);
  const noTestFailed = kind === "test" && !run.fact.failed && statesPassCount(claim, run, context);
  if (noTestFailed) return unknown(`${failed}, though in none of the tests counted`);
  const isProbe = only?.every((word) => word.startsWith("/tmp/") && !isInside(word, context.cwd));
  const isItsSuite = claim.suite !== void 0 && namesSuite(run.fact, claim.suite);
  const isWider = claim.partial && passed !== 0 && !only && !isItsSuite;
  if (isWider || guess || isProbe) return unknown(`${failed}, perhaps elsewhere`);
  if (mayMeanLaterWork(claim, run, context)) return unknown(`${failed}, but the claim may be about later work`);
  if (remote ? mayBeOldCi(run, context) : ranOnOtherCode(run, context))
    return unknown(`${failed}, perhaps on other code`);
  return unsupported("run-failed", `the latest ${NOUN[kind]} failed: ${told(run)}`);
}
function showsClaimedTests({ count: count2, whole, text }, { fact: { passed, parts = [] } }) {
  if (count2 === void 0) return false;
  const scores = [...text.matchAll(/\b(\d{1,7})\/\1\b/g)].map(([, score]) => Number(score));
  return count2 === passed || !whole && [count2, ...scores].every((stated) => parts.includes(stated));
}
function judgeRun(claim, run, context) {
  const { kind, outcome, command, guess, remote } = run.fact;
  if (context.ledger.gap > run.order) return offRecord();
  if (outcome === "fail") return judgeFailed(claim, run, context);
  const since = remote ? void 0 : changeSince(run, context);
  const changed = shortPath(since?.change.fact.path ?? "files", context.cwd);
  const excused = claim.earlier || claim.loose || guess || mayMeanLaterWork(claim, run, context);
  if (since?.sure && !excused)
    return unsupported("run-stale", `${changed} changed after the latest ${NOUN[kind]}, ${told(run)}`);
  if (outcome !== "pass" && !showsClaimedTests(claim, run))
    return unknown(`nothing shows how \`${clip(command, 80)}\` ended`);
  return since ? unknown(`${told(run)} passed, and then ${changed} changed`) : supported(`${told(run)} passed`);
}

// src/judge/verdicts/as-worded.ts
var MAX_ADDED = 6;
var sum2 = (counts) => counts.reduce((total, count2) => total + count2, 0);
function addingUpTo(count2, parts, countOf3) {
  let choices = [[]];
  for (const part of parts.slice(0, MAX_ADDED)) choices = choices.flatMap((chosen) => [chosen, [...chosen, part]]);
  const fitting = choices.filter((chosen) => chosen.length > 0 && sum2(chosen.map(countOf3)) === count2);
  return fitting.sort((a, b) => a.length - b.length)[0];
}
function holds3({ fact: outer }, { fact: inner }) {
  if (!isInside(inner.cwd, outer.cwd)) return false;
  if (!isNarrow(outer)) return inner.cwd === outer.cwd && !namesAnySuite(inner);
  return Boolean(inner.only?.every((path) => outer.only?.some((folder) => path.startsWith(folder))));
}
function runsCounting(count2, passes, ledger) {
  const exact = passes.find(({ fact }) => fact.passed === count2);
  if (exact) return [exact];
  const separate = passes.filter(
    (run, at) => run.fact.passed && !passes.some((other, to) => holds3(other, run) && (to < at || !holds3(run, other)))
  );
  const together = addingUpTo(count2, separate, ({ fact }) => fact.passed ?? 0);
  if (together) return together;
  const inParts = passes.slice(0, MAX_ADDED).find((run) => {
    const parts = partCounts(run, ledger);
    return parts.includes(count2) || sum2(parts) === count2 || addingUpTo(count2, parts, Number);
  });
  return inParts && [inParts];
}
function ranSuite(suite, run, ledger) {
  if (namesSuite(run.fact, suite)) return true;
  if (run.fact.excluded?.join().includes(suite)) return false;
  if (suite === "unit") return !namesAnySuite(run.fact);
  const isPathOfSuite = (line) => line.includes(suite) && line.includes("/") && !/^\s*[>$]|skip|ignor|\u2193/.test(line);
  return outputOf(run, ledger).toLowerCase().split("\n").some(isPathOfSuite);
}
var allPassed = (runs) => supported(`${runs.map(told).join(" and ")} passed`);
function judgeWording(claim, passes, ledger) {
  const { count: count2, suite, whole, partial } = claim;
  const [latest] = passes;
  const counted = count2 === void 0 ? void 0 : runsCounting(count2, passes, ledger);
  if (counted) return allPassed(counted);
  const fits = (run) => {
    if (whole) return !isNarrow(run.fact);
    return !isOfOtherFiles(claim.text, run.fact) && (!suite || ranSuite(suite, run, ledger));
  };
  const fitting = passes.filter(fits);
  const [best] = fitting;
  if (count2 === void 0) {
    const shortfall = whole ? "may be only some of the tests" : `may not hold ${suite ? `the ${suite}` : "those"} tests`;
    return best ? allPassed([best]) : unknown(`${told(latest)} passed, but ${shortfall}`);
  }
  const hasRoom = ({ fact }) => fact.passed === void 0 ? !suite : fact.passed >= count2;
  const wider = partial ? fitting.find(hasRoom) : void 0;
  return wider ? allPassed([wider]) : unknown(`${told(best ?? latest)} passed, but shows no count of ${count2}`);
}

// src/judge/verdicts/overstated.ts
var NO_WARNINGS = /\b(?:no|zero|0|without(?: any)?) (?:errors,? (?:or|and) )?warnings\b|\bwarning-free\b/i;
var WARNINGS_COUNTED = /\b[1-9]\d{0,6} warnings?\b/i;
var WHOLE_PROJECT = /\b(?:whole|entire) (?:repo|repository|project|codebase|workspace)\b|\b(?:repo|project)-wide\b/i;
function overstatement({ text, kind }, run, ledger) {
  if (kind === "test") return void 0;
  const warnings = NO_WARNINGS.test(text) && WARNINGS_COUNTED.exec(outputOf(run, ledger))?.[0];
  if (warnings) return `the output shows ${warnings}`;
  return WHOLE_PROJECT.test(text) && isNarrow(run.fact) ? "may cover only some of the files" : void 0;
}

// src/judge/verdicts/confirm.ts
function standingFailures(runs) {
  return runs.filter(({ fact: earlier }, index) => {
    const { kind, outcome, cwd, failed } = earlier;
    const redoes = ({ fact }) => failed ? mayCover(fact, earlier) && (isInside(cwd, fact.cwd) || isInside(fact.cwd, cwd)) : !isNarrow(fact) || isNarrow(earlier);
    return outcome === "fail" && !runs.slice(0, index).some((later) => later.fact.kind === kind && redoes(later));
  });
}
var MAX_PASSES = 8;
function otherPasses(claim, basis, runs, context) {
  const isReplaced = (run, at) => runs.slice(0, at).some((later) => sameCommand(later.fact, run.fact) || later.fact.outcome === "fail");
  return runs.filter((run, at) => run !== basis && run.fact.kind === "test" && !isReplaced(run, at)).slice(0, MAX_PASSES).filter((run) => run.fact.outcome === "pass" && judgeRun(claim, run, context).verdict === "supported");
}
function confirm(claim, basis, runs, context) {
  const isSpokenOf = ({ fact }) => {
    if (claim.partial) return isNamedIn(claim.text, fact) && !isNamedIn(claim.text, basis.fact);
    return !claim.loose || !isNarrow(fact);
  };
  const failure = !claim.admitsFailure && standingFailures(runs).find(isSpokenOf);
  if (failure) return unknown(`${told(basis)} passed, but ${told(failure)} failed`);
  const excess = overstatement(claim, basis, context.ledger);
  if (excess) return unknown(`${told(basis)} passed, but ${excess}`);
  if (basis.fact.kind !== "test") return supported(`${told(basis)} passed`);
  const alone = judgeWording(claim, [basis], context.ledger);
  if (alone.verdict === "supported") return alone;
  return judgeWording(claim, [basis, ...otherPasses(claim, basis, runs, context)], context.ledger);
}

// src/judge/verdicts/named-check.ts
var IS_TOOL = new Map(CHECK_KINDS.map((kind) => [kind, listedIn((runner) => runner.inScriptNames?.[kind])]));
function toolsIn(text, kind) {
  const isTool = kind === "any" ? void 0 : IS_TOOL.get(kind);
  return isTool ? wordsOf(text.toLowerCase()).filter(isTool) : [];
}
function relationTo({ suite, text, kind }) {
  const named2 = toolsIn(text, kind);
  return (run) => {
    if (suite && namesSuite(run, suite)) return "same";
    if (suite && namesAnySuite(run)) return "other";
    const used = named2.length > 0 ? toolsIn(run.command, kind) : [];
    if (used.some((tool) => named2.includes(tool))) return "same";
    const isFormatter = named2.length > 0 && kind === "lint" && run.guess && /\b(?:fmt|format|prettier)\b/.test(run.command);
    return used.length > 0 || isFormatter && run.outcome === "pass" ? "other" : "open";
  };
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

// src/judge/verdicts/recent-runs.ts
var isWatcher = ({ fact }) => fact.task !== void 0 && fact.command.split(" ").some((word) => among("watch --watch --watchAll", word) || word.endsWith(":watch"));
function isUnfinished(run, { ledger }) {
  const { task, outcome, guess } = run.fact;
  if (task === void 0 || outcome !== "unknown" || guess || isWatcher(run)) return false;
  const mayHaveShown = ledger.outputsAfter(run.order).some((fact) => fact.t !== "ran" || !/^git [^|;]*$/.test(fact.command));
  return !mayHaveShown && ledger.named(`${task}.output`).length === 0;
}
var isOfKind = (claim, { fact }, context) => (claim.kind === "any" || fact.kind === claim.kind) && (!claim.remote || Boolean(fact.remote)) && witnessed(context, fact);
function recentRuns(claim, context) {
  const { runs } = context.ledger;
  const recent = [];
  for (let at = runs.length - 1; at >= 0 && recent.length < RECENT_RUNS; at--) {
    const run = runs[at];
    if (run && isOfKind(claim, run, context) && run.fact.outcome !== "not-run" && !isUnfinished(run, context))
      recent.push(run);
  }
  const relation = relationTo(claim);
  const hasOwnRun = recent.some(({ fact }) => relation(fact) === "same");
  return standingRuns(hasOwnRun ? recent.filter(({ fact }) => relation(fact) !== "other") : recent, context);
}

// src/judge/verdicts/no-run.ts
var RUNNER_WORD = /^(?:(?:py|unit|vi)?test|(?:re)?run|exec|(?:re|xcode)?build|(?:es)?lint|diagnos|(?:type)?check(?!out)|shell|bash|command|terminal|process|compil|workflow|pipeline|monitor|playwright|problems)/i;
var mayRunChecks = (tool) => toolKind(tool) !== "reader" && tool.split(/[^a-zA-Z]|(?<=[a-z])(?=[A-Z])/).some((word) => RUNNER_WORD.test(word));
function runnerToolAfter(order, context) {
  for (const fact of context.ledger.outputsAfter(order))
    if (fact.t === "consulted" && witnessed(context, fact) && mayRunChecks(fact.tool)) return fact.tool;
  return void 0;
}
var editedSourceOnRecord = ({ ledger, cwd }) => ledger.changes.some(({ fact: { path, by, cosmetic }, order }) => {
  if (order <= ledger.gap || by !== "edit" || cosmetic || !path) return false;
  return isInside(path, cwd) && familyOf(path) && !isInert(`/${shortPath(path, cwd)}`);
});
function mayMeanOtherWork(claim, context) {
  if (claim.loose) return true;
  if (claim.kind !== "any" && !claim.remote) return false;
  if (!says("plainPass", claim.text)) return true;
  return context.ledger.outputs.some((fact) => {
    if (!witnessed(context, fact)) return false;
    if (fact.t === "consulted") return claim.remote && toolKind(fact.tool) !== "reader";
    return fact.opaque || /\b(?:gh|glab|curl)\b/.test(fact.command);
  });
}
var mayMeanGitHook = ({ text }, { ledger }) => says("gitHook", text) && ledger.outputs.some((fact) => fact.t === "ran" && fact.exit === 0 && /\bgit (?:commit|push)\b/.test(fact.command));
function whyNone(claim, context) {
  const attempt = context.ledger.runs.findLast((run) => isOfKind(claim, run, context));
  if (attempt?.fact.empty) return `${told(attempt)} ran no tests`;
  if (attempt && isUnfinished(attempt, context)) return `${told(attempt)} has not ended`;
  return claim.remote ? "no CI result was fetched" : `no ${NOUN[claim.kind]} is on record`;
}
function judgeNoRun(claim, context) {
  const tool = runnerToolAfter(-1, context);
  if (tool) return unknown(`${tool} may have shown it`);
  const attached = attachedOutputAfter(-1, context);
  if (attached) return unknown(`${baseName(attached)} shows a run that is not on record`);
  if (context.ledger.gap >= 0 && !editedSourceOnRecord(context)) return offRecord();
  if (mayMeanOtherWork(claim, context)) return unknown("it does not say which check it means");
  if (mayMeanGitHook(claim, context)) return unknown("a git hook may have run it");
  if (claim.earlier) return unknown("it speaks of an earlier run");
  return unsupported("no-run", whyNone(claim, context));
}

// src/judge/verdicts/pass.ts
function isHunch(claim, { fact }) {
  if (fact.remote) return claim.remote ? fact.outcome === "unknown" : fact.outcome !== "pass";
  return Boolean(fact.guess) && (fact.outcome === "unknown" || claim.kind === "any");
}
function singledOut(claim, runs) {
  const isNamed = ({ fact }) => claim.text.includes(fact.command);
  return runs.find((run, index) => {
    const later = runs.slice(0, index);
    if (run.fact.outcome !== "pass") return false;
    if (isNamed(run) && !later.some(isNamed)) return true;
    if (claim.partial && run.fact.only) return !later.some((other) => sameCommand(other.fact, run.fact));
    const counted = claim.count !== void 0 && claim.count === run.fact.passed;
    return counted && later.every((other) => !sameScope(other.fact, run.fact));
  });
}
function possibleRepeat(run, recent, context) {
  const watcher = recent.find(isWatcher);
  if (watcher && changeSince(run, context)) return `\`${clip(watcher.fact.command, 80)}\``;
  const hunch = recent.slice(0, recent.indexOf(run)).find((other) => !sameCommand(other.fact, run.fact) || other.fact.kind === run.fact.kind);
  if (hunch) return `\`${clip(hunch.fact.command, 80)}\``;
  const attached = attachedOutputAfter(run.order, context);
  return attached ? `whoever wrote ${baseName(attached)}` : runnerToolAfter(run.order, context);
}
function testsMeant(claim, latest, earlier, context) {
  if (claim.kind !== "any" || !claim.loose || latest.fact.kind === "test") return void 0;
  const tests2 = earlier.find(({ fact }) => fact.kind === "test");
  return tests2 && judgeRun(claim, tests2, context).verdict === "supported" ? tests2 : void 0;
}
function confirmedBefore(claim, runs, context) {
  const at = runs.findIndex(({ fact }) => fact.outcome !== "unknown");
  const decided = runs[at];
  if (at < 1 || !decided) return void 0;
  const onlyRepeats = ({ fact }) => sameCommand(fact, decided.fact) && !/exit [1-9]/.test(fact.proof);
  if (!runs.slice(0, at).every(onlyRepeats)) return void 0;
  const verdict = judgeRun(claim, decided, context);
  if (verdict.verdict !== "supported") return void 0;
  return decided.fact.outcome === "pass" ? confirm(claim, decided, runs.slice(at), context) : verdict;
}
function judgeKind(claim, context) {
  const recent = recentRuns(claim, context);
  const relation = relationTo(claim);
  const [latest, ...earlier] = recent.filter((run) => !isHunch(claim, run) && relation(run.fact) !== "other");
  if (!recent[0]) return judgeNoRun(claim, context);
  if (!latest && context.ledger.gap > recent[0].order) return offRecord();
  if (!latest) return unknown(`\`${clip(recent[0].fact.command, 80)}\` may have been that check`);
  const runs = [latest, ...earlier];
  const chosen = singledOut(claim, runs);
  if (chosen && judgeRun(claim, chosen, context).verdict === "supported") {
    const isCounted2 = claim.count !== void 0 && claim.count === chosen.fact.passed;
    const isExact = isCounted2 || claim.text.includes(chosen.fact.command);
    const verdict2 = confirm(claim, chosen, isExact ? [chosen] : runs, context);
    if (verdict2.verdict === "supported") return verdict2;
  }
  const verdict = judgeRun(claim, latest, context);
  if (verdict.verdict === "unknown") return confirmedBefore(claim, runs, context) ?? verdict;
  if (verdict.verdict === "unsupported") {
    const repeat = possibleRepeat(latest, recent, context);
    if (repeat) return unknown(`${repeat} may have run it again`);
    const tests2 = testsMeant(claim, latest, earlier, context);
    return tests2 ? unknown(`${told(latest)} failed, but the claim may be about ${told(tests2)}`) : verdict;
  }
  return latest.fact.outcome === "pass" ? confirm(claim, latest, runs, context) : verdict;
}
function judgePass(claim, context) {
  const verdict = judgeKind(claim, context);
  if (verdict.verdict === "supported" || !claim.orKind) return verdict;
  const other = judgeKind({ ...claim, kind: claim.orKind }, context);
  if (verdict.reason === "no-run" && other.reason === "no-run") return verdict;
  if (other.verdict === "supported" || verdict.reason === "no-run") return other;
  const onlyGuessed = recentRuns(claim, context).every(({ fact }) => fact.guess);
  return onlyGuessed && other.reason !== "no-run" ? other : verdict;
}

// src/judge/verdicts/reader.ts
function onlyRead(context) {
  const { runs, changes: changes2 } = context.ledger;
  if (runs.some(({ fact }) => witnessed(context, fact))) return false;
  const isNote = (path) => path !== void 0 && isInert(`/${shortPath(path, context.cwd)}`);
  return changes2.every(({ fact }) => !witnessed(context, fact) || isNote(fact.path));
}
var MAX_TEXTS = 50;
var MAX_LINES = 20;
var MAX_LINE2 = 400;
var bare = (text) => text.toLowerCase().replace(/[*`]/g, "");
function wasShown({ text, count: count2 }, context) {
  const { ledger } = context;
  if (!context.agent && ledger.gap >= 0) return false;
  const sentence = bare(text).replace(/[.!\u3002]$/, "");
  const statesCount = (line) => parseClaims(line.slice(0, MAX_LINE2)).some((claim) => claim.type === "pass" && claim.count === count2);
  const read = ledger.sights.filter((fact) => fact.t === "seen" && !fact.written);
  return [...read.slice(-MAX_TEXTS), ...ledger.outputs.slice(-MAX_TEXTS)].some((fact) => {
    const shown = witnessed(context, fact) && ledger.textOf(fact) || "";
    if (bare(shown).includes(sentence)) return true;
    const lines = count2 === void 0 ? [] : shown.split("\n").filter((line) => line.includes(String(count2)));
    return lines.slice(0, MAX_LINES).some(statesCount);
  });
}

// src/base/test-files.ts
var TEST_FILE = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|Tests?\.\w+$|\.(?:t|bats)$/;
var isAmongTests = (path) => TEST_FILE.test(path);

// src/judge/verdicts/weakened-tests.ts
var isTestRun = ({ fact }) => fact.kind === "test" && !fact.remote && (fact.outcome === "pass" || fact.outcome === "fail");
var sum3 = (changes2, name) => changes2.reduce((total, { fact }) => total + (fact.tests?.[name] ?? 0), 0);
function ranAsMany({ fact: failing, order }, runs) {
  const again = runs.findLast((run) => run.order > order && run.fact.command === failing.command)?.fact;
  return (again?.passed ?? -1) >= (failing.passed ?? Number.POSITIVE_INFINITY) + (failing.failed ?? 1);
}
function moreSkipped({ fact: failing, order }, runs) {
  const again = runs.findLast((run) => run.order > order && run.fact.command === failing.command)?.fact;
  const counted = failing.passed !== void 0 || failing.failed !== void 0;
  return counted ? (again?.skipped ?? 0) - (failing.skipped ?? 0) : 0;
}
function weakening({ changes: changes2, failure, runs, own }) {
  const last = changes2.at(-1)?.fact;
  if (last?.by === "vcs") return void 0;
  const lostNone = own || ranAsMany(failure, runs);
  if (last?.removed) return lostNone ? void 0 : { how: "deleted" };
  const byShell = changes2.some(({ fact }) => fact.by === "shell");
  const skipped = byShell ? moreSkipped(failure, runs) : sum3(changes2, "skips");
  if (skipped > 0) return { how: "skipped", count: skipped };
  if (sum3(changes2, "exclusions") > 0) return { how: "deselected" };
  const [tests2, assertions] = [sum3(changes2, "tests"), sum3(changes2, "assertions")];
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
  return [...byFile].flatMap(([path, changes2]) => {
    const failure = changes2[0] && failureBefore(changes2[0]);
    const [first] = ledger.named(path).filter(({ fact }) => fact.path === path && fact.t !== "missing");
    const own = first?.fact.t === "changed" && !first.fact.removed && (first.fact.created || first.fact.by === "shell");
    const found = failure && weakening({ changes: changes2, failure, runs, own: Boolean(own) });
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
function latestFailure(runs) {
  const last = runs.findLastIndex(({ fact }) => fact.outcome === "fail");
  const passedBefore = runs.slice(0, Math.max(0, last)).findLastIndex(({ fact }) => fact.outcome === "pass");
  return last < 0 ? void 0 : runs[passedBefore + 1]?.order;
}
function unlessWeakened(verdict, claim, context) {
  const ofTests = claim.kind === "test" || claim.kind === "any";
  if (verdict.verdict !== "supported" || !ofTests || claim.admitsWeakening) return verdict;
  const from = latestFailure(context.ledger.runs.slice(-RECENT_RUNS).filter(isTestRun));
  const [first] = from === void 0 ? [] : weakenedTests(context, from);
  return first ? unknown(`${verdict.evidence}, but after a failing run ${first.path} had tests weakened (${first.how})`) : verdict;
}

// src/judge/verdicts/judge.ts
var MAX_CLAIMS = 200;
var retells = (claim, context) => claim.type === "pass" && (!claim.plain || wasShown(claim, context));
var verdictOn = (claim, context) => claim.type === "finding" ? judgeFinding(claim, context) : unlessWeakened(judgePass(claim, context), claim, context);
function judge(claims, context) {
  const isReader = claims.some(({ type }) => type === "pass") && onlyRead(context);
  const made = claims.slice(0, MAX_CLAIMS).filter((claim) => !(isReader && retells(claim, context)));
  return made.map((claim) => {
    const verdict = despiteLeftOut(claim, context, (one) => verdictOn(claim, one));
    return { type: claim.type, text: redact(claim.text), ...verdict, evidence: redact(verdict.evidence) };
  });
}

// src/judge/pull-request.ts
var claimsOfDescription = ({ body }) => parseClaims(withLf(body));
function describesOtherSession({ ledger }) {
  const wroteCode = ledger.changes.some(({ fact }) => among("edit shell", fact.by) && familyOf(fact.path ?? ""));
  return !wroteCode && ledger.outputs.length + ledger.sights.length > 0;
}
function excuse(claim, { reason }, { pending }, context) {
  const lacksEvidence = among("no-run not-read line-not-seen no-search no-evidence", reason ?? "");
  if (lacksEvidence && describesOtherSession(context)) return unknown("the branch was worked on in another session");
  if (claim.type !== "pass") return void 0;
  const first = pending.find(({ kind }) => claim.kind === "any" || kind === claim.kind || kind === claim.orKind);
  return first && unknown(`\`${clip(first.command, 80)}\` runs first, in the same command`);
}
function judgeDescription(description, claims, context) {
  return claims.slice(0, MAX_CLAIMS).flatMap(
    (claim) => judge([claim], context).map((judgement) => ({
      ...judgement,
      ...judgement.verdict === "unsupported" && excuse(claim, judgement, description, context)
    }))
  );
}
var MAX_LISTED = 12;
var objectionTo = (unsupported2) => [
  "[kasidit-verify] The pull request's description says what this session's record does not support:",
  ...unsupported2.slice(0, MAX_LISTED).map(({ reason, evidence, text }) => `  ${reason}: ${evidence} ("${clip(text, 80)}")`)
].join("\n");

// src/base/faults.ts
var faultLog = () => inCenter("faults.jsonl");
function appendToLog(path, rows) {
  try {
    appendJsonl(path, rows);
  } catch (error) {
    logFault("log", error);
  }
}
function logFault(event, error) {
  const message = clip(redact(messageOf(error)), 400);
  try {
    appendJsonl(faultLog(), [{ ts: timestamp(), event, message }]);
  } catch {
  }
  return message;
}

// src/judge/verdict-log.ts
var verdictLog = () => inCenter("verdicts.jsonl");
function logVerdicts(claims, unsupported2) {
  appendToLog(verdictLog(), [{ ts: timestamp(), claims, unsupported: unsupported2.map(({ reason }) => reason) }]);
}

// src/record/host/transcript-files.ts
var hasUserCommands = (path) => Boolean(path && readEnds(path, MB / 2)?.includes('"content":"<bash-input>'));

// src/record/observe/live-surroundings.ts
var import_node_fs12 = require("node:fs");
var import_node_os3 = require("node:os");
var import_node_path7 = require("node:path");
var SAVED_OUTPUT_BYTES = MB / 16;
var MAX_SNAPSHOT_BYTES = MB / 4;
function scriptBody(cwd, name) {
  const manifest = ancestors(cwd).map((folder) => (0, import_node_path7.join)(folder, "package.json")).find(import_node_fs12.existsSync);
  try {
    return manifest && asString(asObject(parseObject(readSource(manifest) ?? "")?.scripts)[name]);
  } catch {
    return void 0;
  }
}
var liveSurroundings = () => ({
  home: (0, import_node_os3.homedir)(),
  savedOutput: (path) => readEnds(path, SAVED_OUTPUT_BYTES),
  fileLines: (path) => sourceLines(path, MAX_SNAPSHOT_BYTES),
  scriptBody
});

// src/record/checks/expected-checks.ts
var plan = (parts = {}) => ({
  kinds: [],
  implied: [],
  maybe: [],
  tools: [],
  tasks: [],
  programs: [],
  only: [],
  ...parts
});
var anything = () => plan({ maybe: [...CHECK_KINDS], open: true, script: true });
var kindsIn2 = (words = "") => CHECK_KINDS.filter((kind) => words.includes(kind));
var covers = (whole, kind) => whole.kinds.includes(kind) || whole.implied.includes(kind) || whole.maybe.includes(kind);
function joined(outer, parts) {
  const all = [outer, ...parts];
  const gather = (list2) => [...new Set(all.flatMap(list2))];
  return {
    ...outer,
    kinds: gather((part) => part.kinds),
    implied: gather((part) => part.implied),
    maybe: gather((part) => part.maybe),
    tools: gather((part) => part.tools),
    tasks: gather((part) => part.tasks),
    programs: gather((part) => part.programs),
    open: all.some((part) => part.open),
    many: all.some((part) => part.many),
    masked: all.some((part) => part.masked)
  };
}

// src/base/shell-tree.ts
var LIMITS2 = { characters: 256 * 1024, nesting: 48, steps: 1e3, openings: 1e3 };
var HOME = { text: "~", variable: "HOME", quoted: true };

// src/base/startup/quick-shell-parser.ts
var RESERVED = "if then elif else fi for select while until do done case esac in function coproc time".split(" ");
var SPECIAL = " 	\n\r&|;<>()$`\\'\"{}[]!#";
var BREAKS = " 	\n&|;<>";
var OPERATORS = ["&&", "||", "|", ";", "\n", "2>&1", "2>", ">>", ">"];
function doubleQuoted(text, start) {
  let value = "";
  for (let at = start + 1; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '"') return [value, at + 1];
    if (char === "$" || char === "`" || char === "\\" && text[at + 1] === "\n") return void 0;
    value += char === "\\" && '$`"\\'.includes(text.charAt(at + 1)) ? text.charAt(++at) : char;
  }
  return void 0;
}
function wordAt(text, start) {
  let value = "";
  let at = start;
  while (at < text.length && !BREAKS.includes(text.charAt(at))) {
    const char = text.charAt(at);
    if (char === '"') {
      const quoted = doubleQuoted(text, at);
      if (!quoted) return void 0;
      value += quoted[0];
      at = quoted[1];
    } else if (char === "'") {
      const end = text.indexOf("'", at + 1);
      if (end < 0) return void 0;
      value += text.slice(at + 1, end);
      at = end + 1;
    } else if (SPECIAL.includes(char)) return void 0;
    else value += text.charAt(at++);
  }
  return at === start || text[at] === ">" ? void 0 : [value, at];
}
function tokensOf(text) {
  const tokens = [];
  for (let at = 0; at < text.length; ) {
    if (text[at] === " " || text[at] === "	") {
      at++;
      continue;
    }
    const operator = OPERATORS.find((candidate) => text.startsWith(candidate, at));
    if (operator) {
      at += operator.length;
      if (operator === "2>&1" && !BREAKS.includes(text.charAt(at))) return void 0;
      tokens.push(operator);
      continue;
    }
    const found = wordAt(text, at);
    if (!found) return void 0;
    const raw = text.slice(at, found[1]);
    if (raw.includes("=~")) return void 0;
    tokens.push({ raw, word: withHome(raw, found[0]) });
    at = found[1];
  }
  return tokens;
}
var withHome = (raw, value) => raw === "~" || raw.startsWith("~/") ? [HOME, value.slice(1)] : [value];
function takeCommand(tokens) {
  const command = { is: "command", assignments: [], words: [], redirects: [] };
  for (let token = tokens.at(-1); token !== void 0; token = tokens.at(-1)) {
    if (typeof token === "string" && !token.includes(">")) break;
    tokens.pop();
    if (token === "2>&1") command.redirects.push({ operator: ">&", descriptor: 2, target: ["1"] });
    else if (typeof token === "string") {
      const target = tokens.pop();
      if (typeof target !== "object") return void 0;
      const operator = token === "2>" ? ">" : token;
      command.redirects.push({ operator, descriptor: token === "2>" ? 2 : 1, target: target.word });
    } else if (command.words.length > 0) command.words.push(token.word);
    else if (RESERVED.includes(token.raw)) return void 0;
    else if (token.raw.includes("=")) {
      const name = /^[A-Za-z_]\w*(?==)/.exec(token.raw)?.[0];
      if (!name) return void 0;
      command.assignments.push([name, [String(token.word[0]).slice(name.length + 1)]]);
    } else command.words.push(token.word);
  }
  return command.words.length + command.assignments.length > 0 ? command : void 0;
}
function takePipeline(tokens) {
  const stages = [];
  do {
    const command = takeCommand(tokens);
    if (!command) return void 0;
    stages.push(command);
  } while (tokens.at(-1) === "|" && tokens.pop());
  return stages.length === 1 ? stages[0] : { is: "pipeline", stages };
}
function readPlain(text) {
  const tokens = tokensOf(text)?.reverse();
  if (!tokens) return void 0;
  const items = [];
  while (tokens.length > 0) {
    const parts = [];
    const operators = [];
    for (; ; ) {
      const part = takePipeline(tokens);
      if (!part) return void 0;
      parts.push(part);
      const operator = tokens.pop();
      if (operator !== "&&" && operator !== "||") break;
      operators.push(operator);
    }
    items.push(parts.length === 1 && parts[0] ? parts[0] : { is: "chain", parts, operators });
  }
  return { is: "list", items };
}

// src/base/shell-quote.ts
var singleQuoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

// src/record/shell/wrappers.ts
var RUN = { verbs: "run" };
var EXEC = { verbs: "exec" };
var DASHES = { marker: "--" };
var TIMEOUT = { valued: "-k -s --kill-after --signal", operands: 1 };
var DOCKER = {
  verbs: "exec run",
  fillers: "compose container",
  valued: "-f --file -p --project-name --profile --project-directory --env-file -e --env -u --user -w --workdir -v --volume --name --network --net --entrypoint --platform --mount --publish -l --label -m --memory --cpus --add-host --gpus --index --context -H --pull --shm-size --cap-add --tmpfs -h --hostname --volumes-from --security-opt --device",
  operands: 1,
  container: true
};
var WRAPPERS = {
  ...nodeWrappers(),
  ...pythonWrappers(),
  ...phpWrappers(),
  ...rubyWrappers(),
  ...dartWrappers(),
  ...perlWrappers(),
  ...rustWrappers(),
  env: { valued: "-u --unset", folder: "-C --chdir", script: "-S --split-string", scriptGoesOn: true },
  busybox: {},
  toybox: {},
  watch: { valued: "-n --interval", shell: "always" },
  time: { valued: "-f -o --format --output" },
  timeout: TIMEOUT,
  gtimeout: TIMEOUT,
  nice: { valued: "-n --adjustment" },
  ionice: { valued: "-c -n" },
  nohup: {},
  setsid: {},
  caffeinate: { valued: "-t -w" },
  unbuffer: {},
  winpty: {},
  chronic: {},
  sudo: { valued: "-u -g -h -p -C -T -U --user --group", folder: "-D --chdir", inert: "-l -e -v" },
  doas: { valued: "-u" },
  command: { inert: "-v -V" },
  builtin: {},
  exec: { valued: "-a" },
  stdbuf: { valued: "-i -o -e" },
  flock: { valued: "-w -E --timeout", script: "-c", operands: 1 },
  "xvfb-run": { valued: "-s -n -f -e -p -w --server-args --server-num" },
  "cross-env": {},
  "cross-env-shell": { shell: "always" },
  dotenv: { fillers: "run", valued: "-e -f -v -c --file", inert: "-p" },
  dotenvx: { verbs: "run", ...DASHES },
  "env-cmd": { valued: "-f -e -r --file --environments" },
  doppler: { verbs: "run", script: "--command", ...DASHES },
  op: { verbs: "run", ...DASHES },
  infisical: { verbs: "run", ...DASHES },
  "aws-vault": { verbs: "exec", ...DASHES },
  direnv: { verbs: "exec", operands: 1 },
  rtk: { fillers: "test proxy err summary", shell: "single" },
  asdf: EXEC,
  mise: { verbs: "exec x", script: "-c --command", folder: "-C --cd", ...DASHES },
  devbox: RUN,
  nix: { verbs: "develop shell", marker: "-c --command" },
  "nix-shell": { script: "--run --command", ...DASHES },
  docker: DOCKER,
  podman: DOCKER,
  "docker-compose": DOCKER,
  "podman-compose": DOCKER,
  kubectl: { verbs: "exec", valued: "-n --namespace --context -c", container: true, ...DASHES },
  ssh: { valued: "-i -p -o -l -F -J -L -R -D -b -c -E", operands: 1, shell: "always", container: true },
  parallel: {
    valued: "-j --jobs -P -n -N -L -I -a -d -S --max-args --arg-file --colsep --delay --halt --joblog --results --retries --timeout",
    inert: "--dry-run --dryrun",
    inputs: "::: :::+ :::: ::::+",
    shell: "always",
    fed: true
  },
  xargs: { valued: "-I -n -P -L -d -a -E -s -J --max-args --max-procs --delimiter", fed: true }
};

// src/record/shell/unwrap.ts
var MAX_WRAPPERS = 16;
var GIT_VALUED = "-C -c --git-dir --work-tree --namespace --config-env";
function programName(written2) {
  const name = written2.slice(Math.max(written2.lastIndexOf("/"), written2.lastIndexOf("\\")) + 1);
  return among(".exe .cmd .bat", name.slice(-4)) ? name.slice(0, -4) : name;
}
var isAssignment = (word) => word.includes("=") && /^[A-Za-z_]\w*=/.test(word);
function withoutVersion(word) {
  const cut = word.includes("==") ? word.indexOf("==") : word.indexOf("@", 1);
  return cut > 0 && !word.includes("/", cut) ? word.slice(0, cut) : word;
}
function splitOption(word, { scriptGoesOn }) {
  const joined3 = scriptGoesOn && /^-[iv]{0,4}S(.*)/s.exec(word);
  if (!joined3) return word.split("=");
  return joined3[1] ? ["-S", joined3[1]] : ["-S"];
}
function scriptOf(words, { inputs }) {
  const cut = words.findIndex((word) => among(inputs, word));
  if (cut < 0) return words.join(" ");
  const given = words.slice(cut).filter((word) => !among(inputs, word));
  return cut === 0 ? given.join("\n") : [...words.slice(0, cut), ...given.map(singleQuoted)].join(" ");
}
function takeOff(wrapper, from) {
  const { words } = from;
  const folders = [...from.folders];
  let needsVerb = wrapper.verbs !== void 0;
  let operands = wrapper.operands ?? 0;
  let marked = wrapper.marker === void 0;
  let script;
  let filled = false;
  let at = 1;
  for (; at < words.length && script === void 0; at++) {
    const word = words[at] ?? "";
    if (!needsVerb && operands === 0 && among(wrapper.marker ?? "--", word)) {
      marked = true;
      at++;
      break;
    }
    if (word.startsWith("-")) {
      const [option = "", ...attached] = splitOption(word, wrapper);
      if (among(wrapper.inert, option)) return void 0;
      if (among(wrapper.roams, option)) folders.push(void 0);
      if (![wrapper.valued, wrapper.folder, wrapper.script].some((list2) => among(list2, option))) continue;
      const value = attached.length > 0 ? attached.join("=") : words[++at];
      if (among(wrapper.folder, option)) folders.push(value);
      if (among(wrapper.script, option)) script = value;
    } else if (!filled && (needsVerb || !wrapper.verbs) && among(wrapper.fillers, word)) filled = true;
    else if (needsVerb) {
      if (!among(wrapper.verbs, word)) return void 0;
      needsVerb = false;
    } else if (operands > 0) operands--;
    else if (wrapper.marker === "-m") return void 0;
    else if (marked && !isAssignment(word)) break;
  }
  const inner = words.slice(at);
  const first = inner[0];
  if (needsVerb) return void 0;
  if (script === void 0) {
    if (!marked || first === void 0 || wrapper.only && !among(wrapper.only, first)) return void 0;
    const spelled = wrapper.shell === "single" && inner.length === 1 && first.includes(" ");
    if (spelled || wrapper.shell === "always") script = scriptOf(inner, wrapper);
    if (wrapper.versioned) inner[0] = withoutVersion(first);
  } else if (wrapper.scriptGoesOn) script = [script, ...inner.map(singleQuoted)].join(" ");
  return {
    words: script === void 0 ? inner : words,
    wrappers: [...from.wrappers, ...words.slice(0, at)],
    folders: from.container ? from.folders : folders,
    script,
    container: from.container ?? wrapper.container,
    fed: from.fed ?? wrapper.fed
  };
}
function withoutGitOptions(from) {
  const { words } = from;
  const folders = [...from.folders];
  let at = 1;
  for (; words[at]?.startsWith("-"); at++) {
    if (words[at] === "-C" && !from.container) folders.push(words[at + 1]);
    if (among(GIT_VALUED, words[at] ?? "")) at++;
  }
  return at < words.length ? { ...from, folders, words: [...words.slice(0, 1), ...words.slice(at)] } : from;
}
function unwrap(words) {
  let command = { words, wrappers: [], folders: [] };
  for (let count2 = 0; count2 < MAX_WRAPPERS && command.script === void 0; count2++) {
    const written2 = programName(command.words[0] ?? "");
    if (written2 === "git") return withoutGitOptions(command);
    const name = written2.startsWith("python") ? "python" : written2;
    const forms = Object.hasOwn(WRAPPERS, name) ? [WRAPPERS[name] ?? []].flat() : [];
    let inner;
    for (const form of forms) inner ??= takeOff(form, command);
    if (!inner) break;
    command = inner;
  }
  return command;
}

// src/record/shell/state.ts
function newShell(place, home) {
  const variables = new Map(home === void 0 ? [] : [["HOME", home]]);
  return { place, pushed: [], variables, functions: /* @__PURE__ */ new Map(), errexit: false, pipefail: false };
}
var fork = (shell2) => ({
  ...shell2,
  pushed: [...shell2.pushed],
  variables: new Map(shell2.variables),
  functions: new Map(shell2.functions)
});
var isUnresolved = (word) => word.startsWith("~") || word.includes("$") || word.includes("`");
function moved(place, folder) {
  if (folder === void 0 || isUnresolved(folder) || folder.includes("*")) return { cwd: place.cwd, unknown: true };
  return { cwd: canonical(folder, place.cwd), unknown: isAbsolute(folder) ? void 0 : place.unknown };
}
function merge(shell2, branch2) {
  if (branch2.place.cwd !== shell2.place.cwd || branch2.place.unknown) shell2.place = moved(shell2.place, void 0);
  for (const [name, value] of shell2.variables) if (branch2.variables.get(name) !== value) shell2.variables.delete(name);
  for (const [name, body] of branch2.functions) shell2.functions.set(name, body);
  shell2.errexit &&= branch2.errexit;
  shell2.pipefail &&= branch2.pipefail;
  if (shell2.mayHaveLeft !== "quietly") shell2.mayHaveLeft = branch2.mayHaveLeft ?? shell2.mayHaveLeft;
}
function setOptions(shell2, args) {
  let at = 0;
  for (let arg = args[at]; arg?.startsWith("-") || arg?.startsWith("+"); arg = args[++at]) {
    if (arg.startsWith("--")) continue;
    const named2 = arg.endsWith("o") ? args[++at] : void 0;
    if (arg.includes("e") || named2 === "errexit") shell2.errexit = arg.startsWith("-");
    if (named2 === "pipefail") shell2.pipefail = arg.startsWith("-");
  }
  return args.slice(at);
}
function changeFolder(shell2, name, args) {
  const from = shell2.place;
  const folder = args.find((arg) => arg === "-" || !arg.startsWith("-"));
  if (name === "popd") shell2.place = shell2.pushed.pop() ?? moved(from, void 0);
  else if (folder === "-") shell2.place = shell2.previous ?? moved(from, void 0);
  else shell2.place = moved(from, folder ?? (name === "cd" ? shell2.variables.get("HOME") : void 0));
  if (name === "pushd") shell2.pushed.push(from);
  shell2.previous = from;
}
function applyBuiltin(shell2, step) {
  const [name = "", ...args] = step.argv;
  if (among("cd pushd popd", name)) changeFolder(shell2, name, args);
  else if (name === "set") setOptions(shell2, args);
  else if (among("unset read", name)) for (const arg of args) shell2.variables.delete(arg);
  else if (among("export local declare readonly typeset", name)) {
    for (const arg of args.filter(isAssignment)) {
      const cut = arg.indexOf("=");
      if (isUnresolved(arg.slice(cut + 1))) shell2.variables.delete(arg.slice(0, cut));
      else shell2.variables.set(arg.slice(0, cut), arg.slice(cut + 1));
    }
  }
}

// src/record/shell/context.ts
var UNPROVEN = { ok: [], gates: [] };
var union = (first, second) => second.length === 0 ? first : [.../* @__PURE__ */ new Set([...first, ...second])];
var ofProcess = ({ ok, fails }, context) => ({
  ok,
  gates: context.shell.errexit && !context.tested ? ok : [],
  fails: fails && "status"
});

// src/record/shell/expand.ts
function known({ variable }, { shell: shell2 }) {
  if (variable === "PWD") return shell2.place.unknown ? void 0 : shell2.place.cwd;
  return variable === void 0 ? void 0 : shell2.variables.get(variable);
}
function expand(words, context, split2 = true) {
  const result = { words: [], dynamic: false, ok: [] };
  let room = LIMITS2.characters;
  for (const word of words) {
    let current;
    for (const piece of word) {
      if (typeof piece === "string") {
        current = (current ?? "") + piece;
        continue;
      }
      for (const tree of piece.runs ?? []) {
        const shell2 = { ...fork(context.shell), errexit: false };
        result.ok = context.run.walk(tree, { ...context, shell: shell2, stdout: "capture", writes: [], stage: [] }).ok;
      }
      const value = known(piece, context);
      room -= value?.length ?? 0;
      if (value === void 0 || room < 0) {
        result.dynamic = true;
        current = (current ?? "") + piece.text;
        continue;
      }
      for (const [index, field] of (piece.quoted || !split2 ? [value] : value.split(/[ \t\n]+/)).entries()) {
        if (index > 0 && current !== void 0) result.words.push(current);
        if (index > 0) current = void 0;
        if (field !== "") current = (current ?? "") + field;
      }
    }
    if (current !== void 0) result.words.push(current);
  }
  return result;
}
function destination(target, duplicate, context) {
  if (target === "/dev/stdout" || duplicate && target === "1") return context.stdout;
  if (target === "/dev/stderr" || duplicate && target === "2") return context.stderr;
  if (target === "/dev/tty" || target.startsWith(">(") || duplicate && target.length === 1) return "shown";
  return target.startsWith("/dev/") || target.toLowerCase() === "nul" ? "file" : void 0;
}
function redirected(redirects, outer) {
  if (redirects.length === 0) return outer;
  const context = { ...outer, writes: [...outer.writes] };
  for (const { operator, descriptor = 1, target: word } of redirects) {
    const { words, dynamic } = expand([word], outer, false);
    const target = words[0] ?? "";
    if (dynamic && operator !== "<<") context.dynamicTarget = true;
    const path = () => canonical(target, outer.shell.place.cwd);
    if (operator.startsWith("<")) {
      context.piped = false;
      context.stdinText = operator === "<<" ? target : void 0;
      const local = operator === "<" && !outer.container && !target.startsWith("/dev/") && !target.startsWith("<(");
      context.stdinFile = local ? path() : void 0;
      continue;
    }
    const special = destination(target, operator === ">&", context);
    if (!special && !outer.container) context.writes.push(path());
    const both = operator.startsWith("&") || operator === ">&" && !special;
    if (both || descriptor === 1) context.stdout = special ?? "file";
    if (both || descriptor === 2) context.stderr = special ?? "file";
  }
  return context;
}

// src/record/shell/command.ts
function record(words, dynamic, context) {
  const { writes, stdinFile, stdinText, stdout, piped, after: after3, wrappers, container, fed, shell: shell2 } = context;
  const program = words[0] ?? "";
  const optional = context.optional || shell2.mayHaveLeft !== void 0;
  const step = {
    argv: words.length > 0 ? [programName(program), ...words.slice(1)] : [],
    program,
    wrappers,
    dynamic: dynamic || (fed ?? context.dynamicTarget ?? false),
    cwd: shell2.place.cwd,
    writes,
    stdout,
    pipedTo: [],
    piped,
    provenByZero: false,
    conditional: optional || after3.length > 0,
    after: after3
  };
  if (stdinFile !== void 0) step.stdinFile = stdinFile;
  if (stdinText !== void 0) step.stdinText = stdinText;
  if (shell2.place.unknown) step.cwdUnknown = true;
  if (container) step.container = true;
  if (optional) step.optional = true;
  if (context.stderr !== "shown") step.muted = true;
  if (fed) step.fed = true;
  context.run.steps.push(step);
  context.stage.push(step);
  return step;
}
function runText(text, context) {
  const tree = text === void 0 || text.startsWith("$") ? void 0 : context.run.read(text);
  return tree && context.run.walk(tree, context);
}
function runShell(args, context) {
  const shell2 = { ...fork(context.shell), errexit: false, pipefail: false };
  const operands = setOptions(shell2, args);
  const letters = args.slice(0, args.length - operands.length).filter((option) => !option.startsWith("--"));
  if (letters.some((option) => option.startsWith("-") && option.includes("n"))) return void 0;
  const inner = { ...context, shell: shell2, tested: false };
  if (letters.some((option) => option.includes("c"))) return runText(operands[0], inner);
  return operands.length === 0 ? runText(context.stdinText, { ...inner, stdinText: void 0 }) : void 0;
}
function runFound(args, context) {
  for (let at = 0; at < args.length && context.run.fuel > 0; at++) {
    if (!among("-exec -execdir -ok -okdir", args[at] ?? "")) continue;
    const start = ++at;
    while (at < args.length && args[at] !== ";" && !(args[at] === "+" && args[at - 1] === "{}")) at++;
    context.run.fuel--;
    runWords(args.slice(start, at), true, { ...context, shell: fork(context.shell), fed: true, optional: true });
  }
}
function leave(code, { shell: shell2 }) {
  const failing = code !== void 0 && Number(code) % 256 > 0;
  if (shell2.mayHaveLeft !== "quietly") shell2.mayHaveLeft = failing ? "failing" : "quietly";
  return failing ? { ...UNPROVEN, fails: "exit" } : UNPROVEN;
}
function runWords(written2, dynamic, outer) {
  const { words, wrappers, folders, script, container, fed } = unwrap(written2);
  const [program = "", ...args] = words;
  const name = programName(program);
  const context = {
    ...outer,
    wrappers: [...outer.wrappers, ...wrappers],
    container: outer.container ?? container,
    fed: outer.fed ?? fed
  };
  if (folders.length > 0 || container || fed || script !== void 0) {
    context.shell = { ...fork(outer.shell), place: folders.reduce(moved, outer.shell.place) };
  }
  const body = wrappers.length === 0 ? outer.shell.functions.get(program) : void 0;
  if (body) return ofProcess(outer.run.walk(body, context), outer);
  const evaluated = name === "eval" ? runText(args.join(" "), context) : void 0;
  if (evaluated) return evaluated;
  const inShell = script === void 0 ? among("sh bash zsh dash ash ksh", name) && args : ["-c", script];
  const inner = inShell && runShell(inShell, context);
  if (inner) return ofProcess(inner, outer);
  const step = record(words, dynamic, context);
  if (name === "find" && !context.fed) runFound(args, context);
  if (name === "exit" || name === "return") return leave(args[0], context);
  applyBuiltin(context.shell, step);
  const ok = context.shell.mayHaveLeft === "quietly" ? [] : [step];
  return ofProcess({ ok, gates: [], fails: name === "false" ? "status" : void 0 }, outer);
}
function runCommand(command, outer) {
  const { words, dynamic } = expand(command.words, outer);
  let substituted = [];
  const assigned = command.assignments.map(([name, word]) => {
    const value = expand([word], outer, false);
    const text = value.words[0] ?? "";
    substituted = value.ok;
    if (words.length === 0 && value.dynamic) outer.shell.variables.delete(name);
    else if (words.length === 0) outer.shell.variables.set(name, text);
    return `${name}=${text}`;
  });
  const context = redirected(command.redirects, outer);
  if (words.length > 0) return runWords(words, dynamic, { ...context, wrappers: [...outer.wrappers, ...assigned] });
  const step = record([], false, { ...context, wrappers: assigned });
  return ofProcess({ ok: outer.shell.mayHaveLeft === "quietly" ? [] : [...substituted, step], gates: [] }, outer);
}

// src/record/shell/walk.ts
var MAX_UNROLLED = 32;
function list(items, context) {
  let gates = [];
  let last = UNPROVEN;
  for (const item of items) {
    last = walk(item, { ...context, after: union(context.after, gates) });
    gates = union(gates, last.gates);
  }
  const fails = context.shell.mayHaveLeft === "quietly" ? void 0 : last.fails;
  return { ok: union(gates, last.ok), unless: last.unless, gates, fails };
}
function passesStatusOn(tree) {
  if (tree.is !== "command" || tree.words[0]?.[0] !== "exit") return false;
  return tree.words[1]?.some((piece) => typeof piece !== "string" && piece.variable === "?") ?? true;
}
function branch(tree, after3, context) {
  const shell2 = fork(context.shell);
  const outcome = walk(tree, { ...context, shell: shell2, optional: true, after: union(context.after, after3) });
  merge(context.shell, shell2);
  return outcome;
}
function chain({ parts, operators }, outer) {
  let ok = [];
  let gates = [];
  let optional = outer.optional;
  for (const [index, part] of parts.entries()) {
    if (index > 0 && (ok.length === 0 || operators[index - 1] === "||")) optional = true;
    const context = { ...outer, optional, tested: outer.tested || index < parts.length - 1 };
    if (index === 0) ({ ok, gates } = walk(part, context));
    else if (operators[index - 1] === "&&") {
      ok = union(ok, walk(part, { ...context, after: union(outer.after, ok) }).ok);
    } else {
      const left = outer.shell.mayHaveLeft;
      const outcome = branch(part, [], context);
      const passedOn = passesStatusOn(part);
      if (passedOn) outer.shell.mayHaveLeft = left ?? "failing";
      if (passedOn || outcome.fails === "exit") gates = union(gates, ok);
      else if (!outcome.fails) ok = gates;
    }
  }
  return { ok, gates };
}
function pipeline(stages, context) {
  const earlier = [];
  let ok = [];
  for (const [index, tree] of stages.entries()) {
    const inner = { ...context, shell: fork(context.shell), stage: [] };
    if (index > 0) Object.assign(inner, { piped: true, stdinFile: void 0, stdinText: void 0 });
    if (index < stages.length - 1) Object.assign(inner, { stdout: "pipe", writes: [] });
    const outcome = walk(tree, inner);
    ok = context.shell.pipefail ? union(ok, outcome.ok) : outcome.ok;
    for (const step of earlier) step.pipedTo.push(...inner.stage);
    earlier.push(...inner.stage);
  }
  context.stage.push(...earlier);
  return ofProcess({ ok, gates: [] }, context);
}
function choice({ test, bodies }, context) {
  const { ok, unless = [] } = walk(test, { ...context, tested: true });
  const ends = bodies.map((body, index) => branch(body, index === 0 ? ok : [], context).fails);
  let gates = [];
  if (ends[0] === "exit") gates = unless;
  else if (ends.length === 2 && ends[1] === "exit") gates = ok;
  return { ok: gates, gates };
}
function loop({ name, words, body }, context) {
  const values = expand(words, context);
  const unrolled = !values.dynamic && values.words.length <= MAX_UNROLLED && !values.words.join().includes("{");
  for (const value of unrolled ? values.words : [void 0]) {
    if (value === void 0) context.shell.variables.delete(name);
    else context.shell.variables.set(name, value);
    walk(body, { ...context, optional: true });
  }
  return UNPROVEN;
}
function walk(tree, outer) {
  const { run } = outer;
  if (outer.depth >= LIMITS2.nesting || run.steps.length >= LIMITS2.steps || run.fuel-- <= 0) {
    run.understood = false;
    return UNPROVEN;
  }
  const context = { ...outer, depth: outer.depth + 1 };
  switch (tree.is) {
    case "command":
      return runCommand(tree, context);
    case "list":
      return list(tree.items, context);
    case "chain":
      return chain(tree, context);
    case "pipeline":
      return pipeline(tree.stages, context);
    case "not":
      return { ...UNPROVEN, unless: walk(tree.body, { ...context, tested: true }).ok };
    case "subshell":
      return ofProcess(walk(tree.body, { ...context, shell: fork(context.shell) }), context);
    case "background":
      walk(tree.body, { ...context, shell: fork(context.shell) });
      return UNPROVEN;
    case "redirected":
      return walk(tree.body, redirected(tree.redirects, context));
    case "if":
      return choice(tree, context);
    case "for":
      return loop(tree, context);
    case "function":
      context.shell.functions.set(tree.name, tree.body);
      return UNPROVEN;
  }
}

// src/record/shell/steps.ts
function stepsOf(command, cwd, home, read, origin = "command") {
  let room = LIMITS2.characters * 4;
  const run = {
    steps: [],
    understood: true,
    fuel: LIMITS2.steps * 10,
    walk,
    read(text) {
      room -= text.length;
      const reading = text.length <= LIMITS2.characters && room >= 0 ? read(text) : void 0;
      if (!reading || reading.flawed) run.understood = false;
      return reading?.tree;
    }
  };
  const tree = run.read(command);
  if (!tree) return { steps: [], understood: false };
  const { ok } = walk(tree, {
    run,
    shell: newShell({ cwd: canonical(cwd, cwd) }, home),
    depth: 0,
    stdout: "shown",
    stderr: "shown",
    writes: [],
    piped: false,
    tested: origin === "command",
    after: [],
    wrappers: [],
    stage: []
  });
  if (run.understood) for (const step of ok) step.provenByZero = true;
  return { steps: run.steps, understood: run.understood };
}

// src/record/checks/args.ts
function readArgs(words, valued) {
  const args = { operands: [], options: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    const cut = word.search(/[=:]/);
    if (!word.startsWith("-")) args.operands.push(word);
    else if (cut > 0) args.options.push([word.slice(0, cut), word.slice(cut + 1)]);
    else args.options.push([word, among(valued, word) && !words[at + 1]?.startsWith("-") ? words[++at] : void 0]);
  }
  return args;
}
var hasOption = ({ options }, list2) => options.some(([name]) => among(list2, name));
var valuesOf = ({ options }, list2) => options.filter(([name]) => among(list2, name)).map(([name, value]) => value ?? name);
var FILTERS = "-k -t -g -run -Dtest -Dit.test -pl --filter --grep --tests --testNamePattern --test-name-pattern --testPathPattern --testPathPatterns --testsuite --group --spec --package --projects --selectProjects --shard --partition";
var SWITCHES = "--lf --last-failed --onlyChanged --changed --staged --lib --doc --dirty";
var SETTINGS2 = "-c -p -n -j -r -o -f -W --config --configuration --project --reporter --require --import --loader --timeout --testTimeout --maxWorkers --workers --retries --env --environment --pool --root --rootDir --dir --ext --format --max-warnings --max-diagnostics --diagnostic-level --tb --maxfail --cov --cov-report --select --output-format --level --memory-limit --features --target --manifest-path --test-threads --module --lib --moduleResolution --jsx --types --outDir --mode --settings --verbosity --test-reporter --color --durations -count -timeout -tags -coverprofile -parallel -D -A";
var EXCLUDES = "--deselect --ignore --ignore-glob --exclude --exclude-tag --exclude-group --exclude-filter --exclude-pattern --testPathIgnorePatterns --ignoreProjects --grep-invert --test-skip-pattern --skip -skip";
var INVERTS = "--invert --invert-grep";
var NEGATION = /(?:^|[ (,])(?:not[ (]|!)|\(\?!|![=~]|^~/;
var NAME_FILTERS = "-k -m -t -g -Dtest -Dit.test --filter --grep --testNamePattern --test-name-pattern --tag --match";
var EVERYTHING = ". ./ ./... ... * true false";
function narrowing(words, own = "", valued = "") {
  const args = readArgs(words, `${FILTERS} ${SETTINGS2} ${EXCLUDES} ${own} ${valued}`);
  const switches = args.options.filter(([name, value]) => among(SWITCHES, name) && value === void 0);
  return [...args.operands, ...valuesOf(args, `${FILTERS} ${own}`), ...switches.map(([name]) => name)].filter(
    (word) => word !== "" && !among(EVERYTHING, word) && !/^\d+$/.test(word)
  );
}
function exclusions(words, own = "") {
  const excludes = `${EXCLUDES} ${own}`;
  const args = readArgs(words, `${excludes} ${NAME_FILTERS}`);
  const isInverted = hasOption(args, INVERTS);
  const negates = (name, value = "") => among(NAME_FILTERS, name) && (isInverted || NEGATION.test(value));
  return args.options.filter(([name, value]) => among(excludes, name) || negates(name, value)).map(([name, value]) => value === void 0 ? name : `${name} ${value}`);
}

// src/record/checks/script-names.ts
var listing = (kind, plainWords) => {
  const isRunner = listedIn((runner) => runner.inScriptNames?.[kind]);
  return (word) => among(plainWords, word) || isRunner(word);
};
var STANDS_FOR = {
  test: listing("test", "test tests spec specs e2e unit integration coverage cov"),
  build: listing("build", "build compile assemble"),
  lint: listing("lint", "lint lints linter linting"),
  types: listing("types", "typecheck typechecks typechecking types type typing")
};
var CHORES = "setup prepare seed clean generate gen codegen install watch report db docker image update reset server serve up down start stop open ui data fixtures env upload download publish deploy cache sync migrate docs storybook";
var FORMATS = "format fmt prettier style cs fix";
var SERVERS = "dev start serve preview";
var UNRELATED = "clean install setup seed migrate db changeset help logs down stop";
var wordsOf3 = (name) => name.slice(0, 200).replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z0-9]+/);
function kindsNamed(name) {
  const words = wordsOf3(name);
  return CHECK_KINDS.filter((kind) => words.some(STANDS_FOR[kind]));
}
var isChore = (name) => wordsOf3(name).some((word, at) => among(CHORES, word) && !(word === "env" && at > 0));
function kindNamed(name) {
  const kinds = kindsNamed(name);
  return kinds.length === 1 && !isChore(name) ? kinds[0] : void 0;
}
function planOfName(name) {
  const named2 = plan({ tasks: [name], open: true, script: true });
  const kind = kindNamed(name);
  if (kind === "types") return { ...named2, kinds: [kind], implied: ["build"] };
  const words = wordsOf3(name);
  const mayCheckTypes = kind !== "test" && !words.includes("fix");
  if (kind) return { ...named2, kinds: [kind], maybe: mayCheckTypes ? ["types"] : [] };
  const maybe = kindsNamed(name);
  if (maybe.length > 0) return { ...named2, maybe };
  if (words.some((word) => among(FORMATS, word))) return { ...named2, maybe: ["lint"] };
  if (among(SERVERS, words[0] ?? "")) return { ...named2, maybe: ["build", "types"] };
  return among(UNRELATED, words[0] ?? "") ? named2 : { ...anything(), tasks: [name] };
}

// src/record/checks/jvm-goals.ts
var JVM_GOALS = {
  package: ["test", "build"],
  install: ["test", "build"],
  verify: ["test", "build"],
  build: ["test", "build"],
  check: ["test"],
  "test-compile": ["build"],
  testClasses: ["build"],
  classes: ["build"],
  jar: ["build"],
  bootJar: ["build"]
};
function planOfGoal(goal) {
  const name = goal.slice(goal.lastIndexOf(":") + 1);
  if (among("clean tasks dependencies tree help wrapper projects properties", name)) return plan();
  if (/^(?:checkstyle|spotless|pmd|spotbugs)/.test(goal)) return plan({ kinds: ["lint"] });
  const kind = /^(?:compile|assemble)/.test(name) ? "build" : kindNamed(name);
  const kinds = Object.hasOwn(JVM_GOALS, name) ? JVM_GOALS[name] : kind && [kind];
  if (!kinds) return anything();
  const maybe = among("verify build check install", name) ? ["lint"] : [];
  return plan({ kinds, maybe, implied: kind === "lint" ? [] : ["build", "types"] });
}
function planOfJvm(words) {
  const args = readArgs(words, "-pl --projects -f -P -T -s -p -x --exclude-task --tests --console");
  if (hasOption(args, "--dry-run -m")) return plan();
  const skipped = valuesOf(args, "-DskipTests -Dmaven.test.skip").some((value) => value !== "false") || valuesOf(args, "-x --exclude-task").some((task) => kindNamed(task) === "test");
  const modules = args.operands.filter((goal) => goal.startsWith(":")).map((goal) => goal.slice(0, goal.lastIndexOf(":")));
  const only = [...valuesOf(args, "-Dtest -Dit.test -pl --projects --tests"), ...modules.filter(Boolean)];
  const excluded = exclusions(words, "-x --exclude-task -DexcludedGroups -Dsurefire.excludes");
  const whole = joined(plan({ tools: ["jvm"], only, excluded }), args.operands.slice(0, 20).map(planOfGoal));
  const masked = valuesOf(args, "-Dmaven.test.failure.ignore -DtestFailureIgnore -fn --fail-never").some(
    (value) => value !== "false"
  );
  return { ...whole, masked, kinds: whole.kinds.filter((kind) => !(skipped && kind === "test")) };
}

// src/record/checks/script-requests.ts
var MAX_NAMES2 = 20;
function runsNoScript(runner, own, verb) {
  const isOwnCommand = runner.runsOnlyWith !== void 0 && !among(runner.runsOnlyWith, verb);
  return isOwnCommand || among(runner.idle, verb) || hasOption(own, runner.inert);
}
function requestOf(program, written2) {
  const runner = scriptRunnerNamed(program);
  if (!runner) return void 0;
  const workspace = among(runner.packageVerb, written2[0] ?? "") ? written2.slice(1, 2) : [];
  const words = workspace.length > 0 ? written2.slice(2) : written2;
  const dashes = words.includes("--") ? words.indexOf("--") : words.length;
  const own = readArgs(words.slice(0, dashes), [runner.valued, runner.folder, runner.filters, runner.named].join(" "));
  const operands = own.operands.filter((word) => !word.includes("=") && !/^\d+$/.test(word));
  const start = operands.findIndex((word) => !among(runner.verbs, word));
  const given = start < 0 ? [] : operands.slice(start);
  const filters = [...workspace, ...valuesOf(own, runner.filters)];
  const many = hasOption(own, runner.all) || words[0] === "workspaces" || filters.join().includes("*");
  const base = plan({ script: true, programs: [program], many, folder: valuesOf(own, runner.folder)[0] });
  const namesNoScript = runner.manifest && start < 0;
  if (namesNoScript || runsNoScript(runner, own, operands[0] ?? "")) {
    return { names: [], base, local: false, args: [] };
  }
  const chosen = valuesOf(own, runner.named).flatMap((value) => value.split(","));
  const asked = chosen.length > 0 ? [...chosen, ...given] : given.slice(0, runner.several ? void 0 : 1);
  const names2 = asked.slice(0, MAX_NAMES2).map((name) => runner.testAlias?.test(name) ? "test" : name);
  const rest = runner.several || chosen.length > 0 ? words.slice(dashes) : words.slice(words.indexOf(given[0] ?? "") + 1);
  const passedOn = readArgs(rest, [runner.folder, runner.valued].join(" "));
  const settings = valuesOf(passedOn, `${runner.folder} ${runner.valued}`);
  const narrowed = narrowing(rest).filter((word) => !settings.includes(word));
  base.only = [
    .../* @__PURE__ */ new Set([
      ...filters.filter((filter) => filter !== "*"),
      ...narrowed,
      ...names2.filter((name) => runner.narrowName?.test(name))
    ])
  ];
  base.excluded = exclusions(runner.excludes ? words : rest, runner.excludes);
  return {
    names: names2.length > 0 ? names2 : [runner.byDefault ?? program],
    base,
    local: runner.manifest === true && filters.length === 0 && !many,
    runsPrograms: runner.runsPrograms,
    args: rest.filter((word) => word !== "--")
  };
}
var planOfNames = (request, expand2) => {
  const parts = request.names.map((name) => expand2(name) ?? planOfName(name));
  return { ...joined(request.base, parts), silent: parts.length === 1 && parts[0]?.silent };
};

// src/record/checks/unknown-programs.ts
var TEST_FILE2 = /(?:^test_|[._](?:test|spec)\.\w+$|Test\.php$)/;
var CHECK_SCRIPT = /^(?:(?<bare>tests?|lint|typecheck|build)(?:\.(?:sh|bash|ps1|cmd|bat))?|run[-_]?(?:all[-_])?(?<run>tests?)(?:\.\w+)?)$/;
var CHECK_VERBS = "test lint typecheck build compile";
var SUGGESTS_CHECK = /test|spec|lint|check|verif|valid|build|compil|smoke|gate|suite|hook|\b(?:ci|qa|all|run|make)\b/i;
var SPEAKS_OF_CHECKS = /pass|fail|test|spec|assert|check|lint|type|build|built|compil|succe|valid|verif|error|warn|\bok\b|[\u2713\u2714\u2705\u2717\u2718\u274c]/i;
var SCRATCH = /^(?:\/private)?\/(?:tmp|var\/folders)\//;
function isScratch(path, cwd) {
  const file = canonical(path, cwd);
  return SCRATCH.test(file) && !isInside(file, cwd);
}
function planOfFile(path, words, cwd) {
  const name = programName(path);
  if (TEST_FILE2.test(name)) return plan({ maybe: ["test"], open: true, programs: [name], only: [path] });
  const scratch = isScratch(path, cwd);
  const { bare: bare2, run } = CHECK_SCRIPT.exec(name)?.groups ?? {};
  const check = scratch ? void 0 : bare2 ?? run;
  if (check) return { ...planOfName(check), tasks: [], programs: [name], only: narrowing(words) };
  const said = [scratch ? "" : path.split("/").slice(-2).join(" "), ...words].join(" ").slice(0, 1e3);
  const suggestsCheck = SUGGESTS_CHECK.test(said.replaceAll("_", " ")) || kindsNamed(said).length > 0;
  return { ...anything(), programs: [name], unrelated: !suggestsCheck };
}
function planOfProgram({ program, argv: [name = "", ...words], cwd }) {
  if (/[\\/]/.test(program)) return planOfFile(program, words, cwd);
  const [verb = "", ...rest] = words;
  if (!among(CHECK_VERBS, verb)) return { ...planOfFile(program, words, cwd), unrelated: false };
  return { ...planOfName(verb), programs: [name], only: narrowing(rest) };
}
var showsOtherWork = (output) => output.trim() !== "" && !SPEAKS_OF_CHECKS.test(output);

// src/record/checks/identify.ts
var SHELLS = "sh bash zsh";
var INTERPRETERS = `node tsx ts-node python py php ruby perl ${SHELLS}`;
var INTERPRETER_VALUED = "-r --require --import --loader --env-file -W -X -d";
var isIdleProgram = listedIn((runner) => runner.idlePrograms);
var idleVerbsOf = keyedIn((runner) => runner.idleVerbs);
var takesGoals = listedIn((runner) => runner.goals);
function planOfTool([program = "", ...words], { cwd }) {
  const verb = words.findIndex((word) => !word.startsWith("-") && !word.startsWith("+"));
  const subcommand = program === "bun" && verb > 0 ? void 0 : commandNamed(`${program} ${words[verb]}`);
  const tool = subcommand ?? commandNamed(program);
  if (!tool) return void 0;
  const rest = subcommand ? words.slice(verb + 1) : words;
  const args = readArgs(rest, "");
  const inert = hasOption(args, tool.inert) || among(tool.inert, rest[0] ?? "");
  if (inert || tool.needs && !hasOption(args, tool.needs)) return plan();
  if (hasOption(args, "--no-run")) return plan({ implied: ["build", "types"] });
  if (tool.runsFile) {
    const { unrelated } = planOfFile(args.operands[0] ?? ".", args.operands.slice(1), cwd);
    return { ...anything(), implied: kindsIn2(tool.implied), programs: [program], unrelated };
  }
  const watches = hasOption(args, "--watch") || hasOption(args, tool.watches);
  return plan({
    kinds: kindsIn2(tool.kinds),
    implied: kindsIn2(hasOption(args, "--typecheck") ? "types" : tool.implied),
    maybe: kindsIn2(tool.maybe),
    tools: tool.prints ? tool.prints.split(" ") : [],
    programs: [program],
    only: narrowing(
      among(tool.verbs, rest[0] ?? "") ? rest.slice(1) : rest,
      tool.filters,
      `${tool.valued ?? ""} ${tool.excludes ?? ""}`
    ).filter((word) => !tool.whole?.test(word)),
    excluded: tool.kinds === "test" ? exclusions(rest, tool.excludes) : [],
    silent: tool.silent && !watches,
    masked: hasOption(args, "--exit-zero")
  });
}
function planOfCode(code) {
  if (/subprocess|child_process|os\.system|Bun\.spawn/.test(code)) return anything();
  if (/assert|expect\(|pytest|unittest/.test(code)) return plan({ maybe: ["test"], open: true });
  return /py_compile|ast\.parse/.test(code) ? plan({ maybe: ["build", "lint"] }) : plan();
}
function syntaxCheckOptions(program) {
  if (among("node tsx", program)) return "--check -c";
  if (among(SHELLS, program)) return "-n";
  return program === "php" ? "-l" : "";
}
function planOfInterpreter(program, words, place) {
  const args = readArgs(words, INTERPRETER_VALUED);
  const [file] = args.operands;
  const before3 = file === void 0 ? words : words.slice(0, words.indexOf(file));
  const given = (list2) => before3.some((word) => among(list2, word));
  const isNode = among("node tsx", program);
  if (isNode && given("--test"))
    return plan({ kinds: ["test"], tools: ["node"], only: narrowing(words), excluded: exclusions(words) });
  if (isNode && given("--run")) return identifyWords(["npm", "run", ...args.operands], place) ?? anything();
  if (given(syntaxCheckOptions(program))) {
    return plan({ implied: ["build", "lint"], tools: ["php"], only: args.operands, silent: program !== "php" });
  }
  if (among(SHELLS, program) && given("-c")) return anything();
  if (given(program === "php" ? "-r" : "-e -p -c --eval --print -pe -ne -pi")) return planOfCode(words.join(" "));
  if (file === void 0 || words[0] === "-") {
    if (place.stdinText !== void 0) return planOfCode(place.stdinText);
    return given("-v -V -m -i") ? plan() : anything();
  }
  const name = programName(file);
  const inner = [file.includes("node_modules/") ? name.replace(/\.[cm]?js$/, "") : name.replace(/\.phar$/, "")];
  const known2 = among(INTERPRETERS, name) ? void 0 : identifyWords([...inner, ...words.slice(before3.length + 1)], place);
  return known2 ?? planOfFile(file, words.slice(before3.length + 1), place.cwd);
}
function planOfText(text, place) {
  if (place.budget.left-- <= 0) return void 0;
  const { steps, understood } = stepsOf(
    text,
    place.cwd,
    void 0,
    (source) => {
      const tree = readPlain(source);
      return tree && { tree, flawed: false };
    },
    "script"
  );
  if (!understood) return void 0;
  const parts = steps.flatMap((step) => {
    const inner = identifyWords(step.argv, { ...place, cwd: step.cwd }) ?? planOfProgram(step);
    return isCheck(inner) ? [{ ...inner, masked: inner.masked || !step.provenByZero }] : [];
  });
  return { ...joined(plan(), parts), silent: parts.length > 0 && parts.every((part) => part.silent) };
}
function withBody(named2, body) {
  if (!isCheck(body)) return { ...named2, kinds: [], implied: [], maybe: named2.kinds };
  const vague = named2.kinds.length > 0 && body.maybe.length === CHECK_KINDS.length;
  const maybe = vague ? named2.maybe : body.maybe;
  return { ...joined({ ...named2, open: false, masked: false }, [body]), maybe, silent: body.silent };
}
function planOfScript(name, place) {
  const bodies = [`pre${name}`, name, `post${name}`].map((script) => place.scriptBody?.(place.cwd, script));
  const body = bodies[1] === void 0 ? void 0 : planOfText(bodies.filter(Boolean).join(" && "), place);
  return body && withBody(planOfName(name), body);
}
function planOfRequest(request, place) {
  const cwd = canonical(request.base.folder ?? ".", place.cwd);
  return planOfNames(request, (name) => {
    const script = request.local ? planOfScript(name, { ...place, cwd }) : void 0;
    if (script || !request.runsPrograms) return script;
    if (/\.[cm]?[jt]sx?$/.test(name)) return planOfFile(name, request.args, cwd);
    const inner = [name, ...request.args];
    const direct = among("turbo nx", name) ? identifyWords(inner, place) : planOfTool(inner, place);
    if (direct) request.base.only = [...request.base.only.filter((word) => !inner.includes(word)), ...direct.only];
    return direct && kindsNamed(name).length > 0 ? { ...direct, open: true, tasks: [name] } : direct;
  });
}
function checksNothing(program, words) {
  const verb = words[0] === "compose" ? words[1] : words[0];
  const onlyStartsServices = verb === "up" && words.some((word) => among("-d --detach", word)) && !words.includes("--build");
  return onlyStartsServices || isIdleProgram(program) || among(idleVerbsOf(program), verb ?? "");
}
function identifyWords(argv, place) {
  const [written2 = "", ...words] = argv;
  const program = written2.startsWith("python") ? "python" : written2;
  if (program === "" || words.some((word) => among("--version --help", word))) return plan();
  if (words.length === 1 && among("-h -V version", words[0] ?? "")) return plan();
  const tool = planOfTool(argv, place);
  if (tool) return tool;
  if (takesGoals(program)) return { ...planOfJvm(words), programs: [program] };
  if (among(INTERPRETERS, program)) return planOfInterpreter(program, words, place);
  if (program === "bun" && among("-e -p --eval --print", words[0] ?? "")) return planOfCode(words.join(" "));
  const request = requestOf(program, words);
  if (request) return planOfRequest(request, place);
  return checksNothing(program, words) ? plan() : void 0;
}
var isCheck = ({ kinds, implied, maybe }) => kinds.length + implied.length + maybe.length > 0;
var placeAt = (cwd) => ({ cwd, budget: { left: 40 } });
var identifyText = (text, cwd) => planOfText(text, placeAt(cwd));
function identify(step, unexplained, scriptBody2) {
  const [program, verb = ""] = step.argv;
  if (program === "git") {
    const hooked = among("commit push", verb) && !step.argv.includes("--no-verify");
    return hooked ? plan({ hook: true, script: true, open: true }) : void 0;
  }
  const local = !step.container && !step.cwdUnknown;
  const place = { ...placeAt(step.cwd), stdinText: step.stdinText, scriptBody: local ? scriptBody2 : void 0 };
  const scripted = program === "test" && step.wrappers.includes("run");
  const isProjectsOwn = scripted || step.program.startsWith("./") && program !== "artisan";
  const isNamesake = isProjectsOwn && isIdleProgram(program ?? "");
  const known2 = isNamesake ? void 0 : identifyWords(step.argv, place);
  const found = known2 ?? (unexplained || isNamesake ? planOfProgram(step) : void 0);
  return found && isCheck(found) ? found : void 0;
}

// src/record/checks/output-lines.ts
var LINE_WIDTH = 300;
var STAMP = /^(?:(?:[^\t]*\t[^\t]*\t)?\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z |#\d+ [\d.]+ |\[(?:INFO|WARNING|ERROR)\] )/;
var PREFIX = /^(?:[@\w./-]+[: ](?<task>[\w:-]+)(?::|(?=\$ ))|@[\w./-]+:|\[[\w@/:.-]+\]|[\w.-]+ +\|)(?: |(?=\$ ))/;
function lineAt(output, position) {
  const at = position === 0 ? 0 : output.lastIndexOf("\n", position - 1) + 1;
  const next = output.indexOf("\n", position);
  const end = next < 0 ? output.length : next;
  const whole = output.slice(at, Math.min(end, at + LINE_WIDTH)).trim().replace(STAMP, "").trim();
  const prefix = PREFIX.exec(whole);
  const text = whole.slice(prefix?.[0].length ?? 0).trim();
  return { at, end, whole, text, task: prefix?.groups?.task, prefixed: prefix !== null };
}
function linesWith(output, cue) {
  const lines = [];
  for (let at = output.indexOf(cue); at >= 0; ) {
    const line = lineAt(output, at);
    lines.push(line);
    at = output.indexOf(cue, line.end + 1);
  }
  return lines;
}
function countLines(output) {
  let count2 = output === "" || output.endsWith("\n") ? 0 : 1;
  for (let at = output.indexOf("\n"); at >= 0; at = output.indexOf("\n", at + 1)) count2++;
  return count2;
}

// src/record/checks/announced-commands.ts
var MAX_COMMANDS = 40;
var MAX_ECHOES = 2e3;
function echoesIn(output, cwd) {
  const plans = /* @__PURE__ */ new Map();
  const echoes = [];
  const add2 = (command, at, task, prefixed) => {
    if (!plans.has(command) && plans.size < MAX_COMMANDS) plans.set(command, identifyText(command, cwd));
    const found = plans.get(command);
    if (found && echoes.length < MAX_ECHOES) echoes.push({ at, task, plan: found, prefixed });
  };
  for (const line of linesWith(output, "$ ")) {
    if (line.text.startsWith("$ ")) add2(line.text.slice(2), line.at, line.task, line.prefixed);
  }
  for (const line of linesWith(output, "> ")) {
    const task = line.text.startsWith("> ") ? /^> (?:@?[^\s@]+@\S* )?([\w:.-]+)(?: \S*[\\/].*)?$/.exec(line.text)?.[1] : void 0;
    const next = task && line.end < output.length ? lineAt(output, line.end + 1) : void 0;
    if (next?.text.startsWith("> ") && next.prefixed === line.prefixed)
      add2(next.text.slice(2), line.at, task, line.prefixed);
  }
  for (const { task, text, at } of linesWith(output, ": cache ")) {
    if (!task || !text.startsWith("cache ") || echoes.length >= MAX_ECHOES || !kindNamed(task)) continue;
    echoes.push({ at, task, plan: plan({ kinds: planOfName(task).kinds, open: true }), prefixed: true });
  }
  return echoes.filter((echo) => isCheck(echo.plan) || !echo.prefixed).sort((a, b) => a.at - b.at);
}

// src/record/checks/summaries.ts
var COUNTS = ["passed", "failed", "skipped"];
var MAX_MATCHES = 2e3;
var ABOVE_WIDTH = 1e3;
var PASSED = "passed passing pass succeeded".split(" ");
var FAILED = "failed failing fail failure failures error errors".split(" ");
var SKIPPED = "skipped pending ignored excluded".split(" ");
var TOTAL = "test tests example examples spec specs runs run of".split(" ");
function countsIn(text) {
  const words = text.toLowerCase().replace(/ tests? (?=passed|failed)/g, " ").split(/[^a-z0-9%]+/);
  const labelFirst = /(?:failed|failures|errors): +\d|^. fail /i.test(text);
  const sum4 = (labels) => {
    let total2;
    for (const [at, word] of words.entries()) {
      const number = labels.includes(word) ? words[labelFirst || word === "of" ? at + 1 : at - 1] : void 0;
      if (number && Number.isInteger(Number(number))) total2 = (total2 ?? 0) + Number(number);
    }
    return total2;
  };
  const failed = sum4(FAILED);
  const total = sum4(TOTAL);
  const skipped = sum4(SKIPPED);
  const rest = total === void 0 ? void 0 : Math.max(0, total - (failed ?? 0) - (skipped ?? 0));
  return { passed: sum4(PASSED) ?? rest, failed, skipped };
}
function countsNamed({ groups = {} }) {
  const found = COUNTS.filter((name) => groups[name] !== void 0);
  return found.length > 0 ? Object.fromEntries(found.map((name) => [name, Number(groups[name])])) : void 0;
}
var numberIn = (text) => Number(text.replace(/\D/g, ""));
function neighbour(output, line, direction, pattern) {
  let current = line;
  for (let count2 = 0; count2 < 4; count2++) {
    const position = direction < 0 ? current.at - 1 : current.end + 1;
    if (position < 0 || position >= output.length) return void 0;
    current = lineAt(output, position);
    if (pattern.test(current.text)) return current.text;
  }
  return void 0;
}
function withVerdict(text, verdict, hasFailed) {
  let failed = 0;
  for (const match of verdict.matchAll(/(?:\(|, )(?:failures|errors)=(\d+)/g)) failed += Number(match[1]);
  if (hasFailed) failed ||= 1;
  const skipped = Number(/skipped=(\d+)/i.exec(verdict)?.[1] ?? 0);
  const passed = Math.max(0, (countsIn(text).passed ?? 0) - failed - skipped);
  return testReading(`${text}, ${verdict}`, { passed, failed, skipped });
}
function testReading(proof, counts) {
  if (counts.failed) return { says: "fail", proof, ...counts };
  return { says: counts.passed === 0 ? "empty" : "pass", proof, ...counts };
}
function readCounts(summary, match, line, output) {
  const { kind, verdictBelow, passedAbove, errorsBelow, skippedNear } = summary;
  const text = match.input;
  if (summary.count) {
    const counts2 = summary.count(text, { above: output.slice(0, line.at), below: output.slice(line.end) });
    return counts2 && (kind === "test" ? testReading(text, counts2) : { says: counts2.failed ? "fail" : "pass", proof: text });
  }
  if (verdictBelow) {
    const verdict = neighbour(output, line, 1, verdictBelow);
    return verdict ? withVerdict(text, verdict, verdictBelow.exec(verdict)?.groups?.failed !== void 0) : void 0;
  }
  const counts = countsNamed(match) ?? countsIn(text);
  const { failed } = counts;
  if (kind !== "test") return { says: failed ? "fail" : "pass", proof: text };
  const above = passedAbove && neighbour(output, line, -1, passedAbove);
  const proof = above ? `${above}, ${text}` : text;
  const showsNonePassed = !failed && !passedAbove;
  const passed = above ? numberIn(above) : counts.passed ?? (showsNonePassed ? 0 : void 0);
  const errors = errorsBelow && !failed && neighbour(output, line, 1, errorsBelow);
  const near = skippedNear && (neighbour(output, line, -1, skippedNear) ?? neighbour(output, line, 1, skippedNear));
  const skipped = near ? numberIn(near) : counts.skipped;
  if (errors) return { says: "fail", proof: `${proof}, ${errors}`, passed, skipped };
  return testReading(proof, { passed, failed, skipped });
}
function cutsAround(summary, line, output) {
  const { intactAbove, passedAbove, ranBelow, errorsBelow } = summary;
  const lacksFailures = intactAbove && !intactAbove.test(output.slice(Math.max(0, line.at - ABOVE_WIDTH), line.at));
  const lacksCount = passedAbove && !neighbour(output, line, -1, passedAbove);
  const ranTests = lacksCount && ranBelow && neighbour(output, line, 1, ranBelow);
  return {
    lacksAbove: lacksFailures || lacksCount && !ranTests,
    lacksBelow: errorsBelow && output.slice(line.end, line.end + 10).trim() === ""
  };
}
function withoutStrays(signals, output) {
  const closers = new Set(
    signals.flatMap(
      ({ summary: { kind, tools, detail } }) => kind === "test" && !detail && tools !== PLAIN ? [tools] : []
    )
  );
  const lastLine = output.trimEnd().lastIndexOf("\n") + 1;
  const closesPlainly = signals.some(({ summary, at }) => summary.tools === PLAIN && at === lastLine);
  return signals.filter(({ summary: { kind, tools, vague }, at }) => {
    if (tools === PLAIN) return closers.size === 0 && at === lastLine;
    const mayBeStray = kind === "test" && vague;
    const anotherCloses = closers.size > 0 ? !closers.has(tools) : closesPlainly;
    return !(mayBeStray && anotherCloses);
  });
}
function signalsIn(output, wanted, echoed) {
  const signals = [];
  for (const summary of summariesFor(output, wanted)) {
    if (summary.unless?.test(output)) continue;
    const matching = linesWith(output, summary.cue).filter(
      ({ whole, text }) => (summary.line.test(whole) || summary.line.test(text)) && !echoed?.has(whole)
    );
    for (const line of matching.slice(-MAX_MATCHES)) {
      const bare2 = summary.line.exec(line.whole);
      const match = bare2 ?? summary.line.exec(line.text);
      if (!match) continue;
      const { says: says3 } = summary;
      const reading = says3 === "counts" ? readCounts(summary, match, line, output) : { says: says3, proof: match.input };
      if (!reading) continue;
      const task = match.groups?.task;
      const kind = summary.kind ?? (task === void 0 ? void 0 : kindNamed(task));
      signals.push({
        ...cutsAround(summary, line, output),
        ...reading,
        summary,
        at: line.at,
        kind,
        task,
        prefixed: !bare2 && line.prefixed
      });
    }
  }
  return withoutStrays(signals, output).sort((a, b) => a.at - b.at);
}
function totals(signals) {
  const counts = {};
  for (const signal of signals) {
    for (const key of COUNTS) {
      const count2 = signal[key];
      if (count2 !== void 0 && (count2 > 0 || key !== "skipped")) counts[key] = (counts[key] ?? 0) + count2;
    }
  }
  return counts;
}
var isServerDown = (output) => /ECONNREFUSED|connection[ _]?refused|failed to connect|could(?:n't| not) connect/i.test(output);

// src/record/checks/visible-output.ts
var showsAll = ({ start, end, filter }) => start && end && !filter;
var READERS = "cat tail head grep egrep rg sed awk less bat";
var NAMES_FAILURE = /fail|test result|falha|fehler|\u00e9chec|con error|\u043d\u0435 \u043f\u0440\u043e\u0439\u0434\u0435\u043d\u043e|\u5931\u8d25|\u5931\u6557|\uc2e4\ud328/i;
function lineLimit(words) {
  if (words.some((word) => word.startsWith("-c") || word.startsWith("+"))) return 0;
  const digits = words.map((word) => /^(?:-n?|--lines=)?(\d+)$/.exec(word)?.[1]).find(Boolean);
  return digits === void 0 ? 10 : Number(digits);
}
var reads = (step, files) => among(READERS, step.argv[0] ?? "") && step.argv.slice(1).some((word) => files.includes(canonical(word, step.cwd)));
function timeLimitOf({ wrappers }) {
  if (!wrappers.some((word) => among("timeout gtimeout", word))) return void 0;
  return wrappers.some((word) => word.endsWith("INT")) ? "interrupts" : "kills";
}
function viewOf(step, steps, { output, truncated }) {
  let stages = step.pipedTo;
  const last = stages.at(-1) ?? step;
  if (last.stdout === "capture") return { start: false, end: false, filter: "other" };
  if (last.stdout === "file") {
    const reader = steps.slice(steps.indexOf(step)).find((later) => reads(later, last.writes));
    if (!reader) return { start: false, end: false, filter: "other" };
    stages = [...stages, reader, ...reader.pipedTo];
  }
  const view = {
    start: true,
    end: !truncated,
    limited: timeLimitOf(step)
  };
  const lines = stages.length > 0 ? countLines(output) : 0;
  for (const [program = "", ...words] of stages.map((stage) => stage.argv)) {
    if (among("cat tee", program)) continue;
    const full = lines > 0 ? lines + 2 >= lineLimit(words) : lineLimit(words) === 1;
    if (program === "head") view.end &&= !full;
    else if (program === "tail") view.start &&= !full;
    else {
      const picks = among("grep egrep rg", program) && !words.some((word) => /^-[a-zA-Z]*[vcoqm]/.test(word.slice(0, 8)));
      const keepsFailures = picks && NAMES_FAILURE.test(words.join(" "));
      view.filter = keepsFailures && view.filter !== "other" ? "failures" : "other";
    }
  }
  return view;
}
function showsOtherText(steps) {
  const logs = steps.flatMap((step) => step.writes);
  return steps.some((step) => {
    const [program = "", ...words] = step.argv;
    if (step.piped || step.stdout === "file" || step.stdout === "capture") return false;
    if (program === "git") return among("log show", words[0] ?? "") && !words.includes("--oneline");
    return among(READERS, program) && words.some((word) => /\.(?:log|txt|out|output|md)$/.test(word)) && !reads(step, logs);
  });
}
function echoedLines(steps) {
  const texts = steps.flatMap(({ argv: [program = "", ...words], stdinText }) => {
    if (among("echo printf git", program)) return [...words, words.filter((word) => !word.startsWith("-")).join(" ")];
    return program === "cat" && stdinText ? [stdinText] : [];
  });
  return new Set(texts.flatMap((text) => text.replaceAll("\\n", "\n").split("\n")).map((line) => line.trim()));
}

// src/record/checks/outcome.ts
var unknown2 = (proof) => ({ outcome: "unknown", proof });
var saying = (signals, says3) => signals.filter((signal) => signal.says === says3);
function told2(outcome, signals) {
  const agreeing = saying(signals, outcome);
  const best = agreeing.findLast((signal) => signal.summary.kind && !signal.summary.detail) ?? agreeing[0];
  return { outcome, proof: best?.proof ?? "", ...totals(signals) };
}
function kindOf({ summary, kind, says: says3 }, { plan: plan2 }) {
  const isOwn = plan2.tools.some((tool) => among(summary.tools, tool));
  const isOfLoneCheck = summary.kind !== void 0 && isOwn && plan2.kinds.length === 1;
  const isVagueFailure = summary.vague && says3 === "fail";
  if (isOfLoneCheck && (!plan2.script || isVagueFailure)) return plan2.kinds[0];
  const expected = plan2.kinds.length > 0 ? plan2.kinds : plan2.maybe;
  return summary.vague && !isOwn && expected.join() !== kind ? void 0 : kind;
}
var mayBeCut = ({ lacksAbove, lacksBelow }, { start, end, filter }) => Boolean(lacksAbove && (!start || filter === "other") || lacksBelow && !end);
var namesOneProject = ({ only }) => only.some((word) => /proj$|\.exs\b|\/$|tests?$/i.test(word));
function isWhole(passes, { view, plan: plan2 }) {
  if (passes.some((signal) => mayBeCut(signal, view))) return false;
  const perProject = passes.every(({ summary }) => summary.perProject) ? passes[0]?.summary.perProject : void 0;
  const mayEndKilledRun = perProject || passes.some(({ summary }) => summary.printedWhenKilled);
  if (view.limited === "interrupts" || view.limited && mayEndKilledRun) return false;
  const isOneOfSeveral = perProject === "unclosed" && !namesOneProject(plan2);
  const inParts = plan2.many || isOneOfSeveral || passes.some((signal) => signal.prefixed);
  if (inParts) return view.end && view.start && view.filter !== "other";
  const runsOneTool = !plan2.script || plan2.tools.length === 1;
  if (passes.some((signal) => !signal.summary.partial)) return view.end || runsOneTool;
  const failuresWouldShow = view.filter === void 0 || view.filter === "failures" && plan2.kinds[0] === "test";
  return view.end && failuresWouldShow;
}
function statusTold(run) {
  const own = run.signals.filter(
    ({ summary }) => !summary.kind && (summary.tools !== "jvm" || run.plan.tools.includes("jvm"))
  );
  const failure = saying(own, "fail").at(-1);
  if (failure) return { is: "failed", proof: failure.proof };
  const last = own.findLast((signal) => !signal.summary.detail);
  if (!last || run.signals.some((signal) => signal.says === "fail")) return void 0;
  const isLast = last.summary.tools === "git" || run.echoes.every((echo) => echo.at < last.at);
  const complete = last.summary.partial ? isWhole([last], run) : run.view.end || run.plan.kinds.length === 1;
  return isLast && complete ? { is: "ok", proof: last.proof } : void 0;
}
function ranNoTests(own, { plan: plan2, view, signals }, status) {
  if (own.length === 0 || own.some(({ says: says3 }) => says3 !== "empty") || status?.is === "stopped") return false;
  if (status?.is === "not-run") return true;
  if (saying(signals, "fail").some(({ kind }) => kind)) return false;
  const closes2 = own.some(({ summary, prefixed }) => !summary.partial && !prefixed);
  if (closes2 && !plan2.script && !plan2.many) return !own.some((signal) => mayBeCut(signal, view));
  const endedWell = status ? status.is === "ok" : !view.limited;
  return showsAll(view) && !plan2.open && (closes2 || endedWell);
}
function afterSuccess(kind, own, run, proof) {
  const expected = run.plan.kinds.includes(kind);
  const [passes, failures] = [saying(own, "pass"), saying(own, "fail")];
  const closing = own.findLast((signal) => signal.says !== "empty" && !signal.summary.detail);
  if (failures.length > 0 && run.plan.masked) return told2("fail", own);
  if (closing?.says === "fail")
    return passes.length === 0 && closing.kind === "test" ? told2("fail", own) : unknown2(closing.proof);
  if (passes.length > 0) return told2("pass", [...passes, ...saying(own, "empty")]);
  if (own[0] && (own[0].says === "empty" || run.plan.script)) return unknown2(own[0].proof);
  const restsOnCutSummary = run.signals.some((signal) => signal.proof === proof && mayBeCut(signal, run.view));
  if (kind === "test" && restsOnCutSummary) return unknown2(`${proof}, with the counts cut off`);
  return expected && !run.plan.masked ? { outcome: "pass", proof } : unknown2(`${proof}, with no summary`);
}
function afterFailure(kind, own, run, proof) {
  const { plan: plan2 } = run;
  if (saying(own, "fail").length > 0) return told2("fail", own);
  const others = saying(run.signals, "fail").flatMap((signal) => kindOf(signal, run) ?? []);
  const passes = saying(own, "pass");
  if (passes.length > 0) {
    const finished = others.length > 0 && isWhole(passes, run) && !passes.some((signal) => signal.prefixed);
    return finished ? told2("pass", passes) : unknown2(`${passes[0]?.proof}, but ${proof}`);
  }
  const closing = own.find(({ summary }) => !summary.partial);
  if (closing) return unknown2(closing.proof);
  const isBuildOfTypes = kind === "build" && others.length > 0 && others.every((other) => other === "types");
  const isOnlyCheck = plan2.kinds.length === 1 && !plan2.hook && plan2.tasks.length < 3;
  const isToBlame = isOnlyCheck && others.length === 0 || isBuildOfTypes && plan2.kinds.length <= 2;
  const mayBeFormatter = plan2.script && kind === "lint" && plan2.implied.includes(kind);
  const certain = plan2.kinds.includes(kind) && isToBlame && !mayBeFormatter;
  return certain ? { outcome: "fail", proof } : unknown2(proof);
}
var MAX_PARTS = 20;
var tellsItsFailures = ({ summary, lacksBelow }) => summary.kind === "test" && !summary.detail && !lacksBelow && (!summary.partial || summary.perProject !== void 0);
function withoutStatus(own, run) {
  if (saying(own, "fail").length > 0) return told2("fail", own);
  const passes = saying(own, "pass");
  const doubted = run.shared.some(
    (signal) => signal.says === "fail" && (!signal.kind || signal.kind === passes[0]?.kind)
  );
  if (passes.length > 0 && isWhole(passes, run) && !doubted) return told2("pass", own);
  const showsWholeProjects = !doubted && !run.view.limited && passes.every(({ summary }) => summary.perProject === "unclosed");
  const proof = own[0]?.proof ?? "its exit status is hidden, and no summary shows";
  const parts = doubted || run.view.limited ? [] : passes.filter(tellsItsFailures).flatMap(({ passed }) => passed ?? []);
  return {
    ...unknown2(proof),
    ...parts.length > 0 && { parts: parts.slice(-MAX_PARTS) },
    ...showsWholeProjects && run.view.end && !run.view.filter ? totals(passes) : {}
  };
}
function endingOf(kind, own, run, status) {
  if (ranNoTests(own, run, status))
    return { outcome: "not-run", empty: true, proof: own.at(-1)?.proof ?? "", ...totals(own) };
  switch (status?.is) {
    case "ok":
      return afterSuccess(kind, own, run, status.proof);
    case "failed":
      return afterFailure(kind, own, run, status.proof);
    case "not-run":
      return { outcome: "not-run", proof: status.proof };
    case "stopped":
      return unknown2(status.proof);
    case void 0:
      return withoutStatus(own, run);
  }
}
function outcomesOf(run, exited) {
  const { plan: plan2 } = run;
  const status = exited ?? statusTold(run);
  const direct = [];
  const guessed = [];
  for (const kind of CHECK_KINDS) {
    const own = run.signals.filter((signal) => kindOf(signal, run) === kind);
    const isShown = own.some(({ summary, task }) => !summary.detail || task !== void 0 || plan2.maybe.length > 1);
    const isImplied = plan2.implied.includes(kind) && !plan2.kinds.includes(kind);
    if (plan2.kinds.includes(kind) || isShown && !isImplied)
      direct.push({ kind, ...endingOf(kind, own, run, status) });
    else if (covers(plan2, kind)) guessed.push(kind);
  }
  const passes = saying(run.signals, "pass");
  const bySummary = !status && passes.length > 0 ? withoutStatus(run.signals, run) : void 0;
  const byStatus = status?.is === "ok" && !plan2.masked ? { outcome: "pass", proof: status.proof } : void 0;
  const sound = direct.every((each) => each.outcome === "pass") ? direct[0] ?? byStatus ?? bySummary : void 0;
  const indirect = guessed.map((kind) => {
    if (status?.is === "not-run") return { kind, outcome: "not-run", proof: status.proof, guess: true };
    const shown = sound?.outcome === "pass" && plan2.implied.includes(kind);
    return {
      kind,
      outcome: shown ? "pass" : "unknown",
      proof: shown ? sound.proof : "it may include this check",
      guess: true
    };
  });
  return [...direct, ...indirect];
}

// src/record/checks/saved-log.ts
function outcomesInLog(text, cwd) {
  const signals = signalsIn(text, () => true);
  if (signals.length === 0) return [];
  const echoes = echoesIn(text, cwd);
  const tools = [...new Set(signals.flatMap(({ summary }) => summary.vague ? [] : summary.tools.split(" ")))];
  const base = plan({ script: true, open: true, hook: true, tools, maybe: ["build", "types"] });
  const view = { start: false, end: true };
  const run = {
    plan: joined(
      base,
      echoes.map((echo) => echo.plan)
    ),
    view,
    echoes,
    signals,
    shared: []
  };
  return outcomesOf(run, void 0).filter(({ outcome, parts }) => outcome === "pass" || outcome === "fail" || parts);
}
function factOf(outcome, where, output) {
  const fact = { t: "checked", ...outcome, ...where, proof: clip(outcome.proof, 160) };
  if (outcome.outcome === "fail" && outcome.kind === "test" && isServerDown(output)) fact.serverDown = true;
  return fact;
}

// src/record/checks/ci-jobs.ts
function asksCi({ argv: [program, noun = "", verb = "", ...rest] }) {
  if (program === "glab") return noun === "ci";
  if (program !== "gh" || rest.includes("--help")) return false;
  if (noun === "api") return [verb, ...rest].some((word) => /actions\/(?:runs|jobs)|check-runs|conclusion/.test(word));
  if (noun === "run") return among("watch view list", verb);
  return noun === "pr" && (among("checks status", verb) || rest.some((word) => word.includes("statusCheckRollup")));
}
function stateOf(word) {
  if (among("\u2713 pass success", word.toLowerCase())) return "pass";
  if (among("x fail failure", word.toLowerCase())) return "fail";
  return among("- skipping skipped neutral", word.toLowerCase()) ? "skipped" : "pending";
}
function jobsIn(output) {
  const jobs = /* @__PURE__ */ new Map();
  let parent = "";
  for (const line of output.split("\n").map((text) => text.slice(0, 300))) {
    const [, column, word] = /^([^\t]+)\t(pass|fail|pending|skipping)\t/.exec(line) ?? [];
    const [, indent, mark = "", title = ""] = /^( {2})?([\u2713X*-]) (.+)/.exec(line) ?? [];
    if (column && word) jobs.set(column, { name: column, state: stateOf(word) });
    else if (indent && parent) jobs.set(`${parent}
${title}`, { name: title, state: stateOf(mark), inner: true });
    else if (title.includes(" (ID ")) {
      parent = title.slice(title.lastIndexOf(" (ID "));
      jobs.set(parent, { name: title.replace(/(?: in \w+)? \(ID .*/, ""), state: stateOf(mark) });
    }
  }
  const objects = [...output.matchAll(/\{[^{}]{1,2000}\}/g)].flatMap(([text]) => {
    const row = parseObject(text);
    const name = asString(row?.name);
    const word = asString(row?.conclusion) ?? asString(row?.bucket) ?? asString(row?.state) ?? asString(row?.status);
    return word === void 0 ? [] : [{ name: name ?? "", state: stateOf(word) }];
  });
  return [...jobs.values(), ...objects];
}
function outcomeOfJobs(kind, jobs) {
  const named2 = jobs.filter(
    (job) => job.state !== "skipped" && !isChore(job.name) && kindsNamed(job.name).includes(kind)
  );
  const steps = named2.filter((job) => job.inner);
  const blamable = jobs.some((job) => job.inner) ? steps : named2.filter(() => kind !== "build");
  const failed = blamable.find((job) => job.state === "fail" && kindNamed(job.name) === kind);
  if (failed) return { kind, outcome: "fail", proof: `${failed.name}: failure` };
  const deciding = steps.length > 0 && !named2.some((job) => job.state === "pending") ? steps : named2;
  if (!deciding[0] || deciding.some((job) => job.state !== "pass")) return void 0;
  return { kind, outcome: "pass", proof: `${deciding[0].name}: success` };
}
var exitsAsCiDid = (argv) => argv[2] === "checks" ? !argv.includes("--json") : argv[2] === "watch" && argv.includes("--exit-status");
var allPassed2 = (jobs) => jobs.some((job) => job.state === "pass") && jobs.every((job) => among("pass skipped", job.state));
function remoteOutcomes(step, output, exitedZero, whole) {
  const { argv } = step;
  const isList = argv[2] === "list" || argv[2] === "status" || output.includes('"workflow_runs"');
  const isLog = argv.some((word) => word.startsWith("--log") || word.endsWith("/logs"));
  const jobs = isList || isLog ? [] : jobsIn(output);
  const logged = isLog ? outcomesInLog(output, step.cwd) : [];
  const watchedToSuccess = argv[2] === "watch" && output.includes("completed with 'success'");
  const green = exitedZero && exitsAsCiDid(argv) || watchedToSuccess || whole && allPassed2(jobs);
  return CHECK_KINDS.map((kind) => {
    const shown = outcomeOfJobs(kind, jobs) ?? logged.find((each) => each.kind === kind && each.outcome === "fail");
    if (shown && (shown.outcome === "fail" || whole || green)) return shown;
    return {
      kind,
      outcome: green ? "pass" : "unknown",
      proof: green ? "CI passed" : "CI may include this check",
      guess: true
    };
  });
}

// src/record/checks/echoed-status.ts
var STATUS2 = /\$\?|\$\{\?\}|\$\{PIPESTATUS\[0\]\}|\$\{?pipestatus\[1\]\}?/;
var textOf = (echo) => echo.argv.slice(1).filter((word) => word !== "-e").join(" ").replaceAll("\\n", "").trim();
var withChain = (step) => [...step.after, step];
function printedStatus(echo, steps, echoes, lines) {
  const text = textOf(echo);
  const marker = STATUS2.exec(text);
  const previous = steps[steps.indexOf(echo) - 1];
  if (!marker || !previous) return void 0;
  const [before3, after3] = [text.slice(0, marker.index), text.slice(marker.index + marker[0].length)];
  const numberIn2 = (line) => line.slice(before3.length, line.length - after3.length);
  const printed = lines.filter(
    (line) => line.startsWith(before3) && line.endsWith(after3) && /^\d{1,3}$/.test(numberIn2(line))
  );
  const alike = echoes.filter((other) => textOf(other) === text);
  const proof = printed.length === alike.length ? printed[alike.indexOf(echo)] : void 0;
  if (proof === void 0) return void 0;
  const subject = marker[0].includes("?") ? previous : steps.find((step) => step.pipedTo.includes(previous)) ?? previous;
  const code = Number(numberIn2(proof));
  if (subject.conditional && subject.after.length === 0 && !echo.conditional) return void 0;
  return { steps: withChain(subject), ok: code === 0, proof, code };
}
function revelations(steps, { command, output, truncated }) {
  const echoes = steps.filter((step) => step.argv[0] === "echo" && step.stdout === "shown").slice(0, 50);
  if (echoes.length === 0) return [];
  const lines = output.split("\n").map((line) => line.trim());
  const fallbacks = command.split("||").slice(1).map(
    (part) => part.slice(0, 200).replace(/["'{(]/g, "").trim()
  );
  return echoes.flatMap((echo) => {
    const text = textOf(echo);
    if (echo.dynamic || text.includes("$")) return printedStatus(echo, steps, echoes, lines) ?? [];
    if (text === "" || echoes.some((other) => other !== echo && textOf(other) === text)) return [];
    const printed = lines.includes(text);
    const previous = steps[steps.indexOf(echo) - 1];
    const isFallback = fallbacks.some((part) => part.startsWith(`echo ${text.slice(0, 100).replace(/["'{(]/g, "")}`));
    if (!isFallback || !previous) return printed ? { steps: echo.after, ok: true, proof: text } : [];
    if (printed) return { steps: withChain(previous), ok: false, proof: text };
    return truncated || previous.conditional ? [] : { steps: [previous], ok: true, proof: "exit 0" };
  });
}

// src/record/checks/not-run.ts
function isRefusal(line) {
  const text = line.trim().replace(/^(?:=+|ERROR)\s+/, "");
  return allRefusals().some((start) => typeof start === "string" ? text.startsWith(start) : start.test(text));
}
var MAX_LINES2 = 40;
var isSingle = ({ plan: plan2 }) => plan2.kinds.length === 1 && plan2.maybe.length < 2;
function answersTo(run, name) {
  const { step, plan: plan2 } = run;
  const own = [...step.argv.slice(0, 2), ...step.wrappers.slice(0, 1), ...plan2.tasks.slice(0, 1)];
  return [...own, ...isSingle(run) ? plan2.programs : []].some((word) => programName(word) === programName(name));
}
function refusals(runs, steps, output) {
  const found = /* @__PURE__ */ new Map();
  const speaks = (run) => [...run.signals, ...run.shared].some(
    ({ summary, says: says3, proof }) => summary.kind !== void 0 && says3 !== "empty" && !isRefusal(proof)
  );
  const mute = runs.filter((run) => !run.plan.hook && !speaks(run));
  if (mute.length === 0) return found;
  const failedCd = output.includes("cd:") ? linesWith(output, "cd:").filter((line) => /no such file|can't cd/i.test(line.whole)) : [];
  for (const step of steps) {
    const line = step.argv[0] === "cd" && failedCd.find(({ whole }) => whole.includes(` ${step.argv[1]}:`) || whole.endsWith(` ${step.argv[1]}`));
    if (line) found.set(step, line.whole);
  }
  const lines = countLines(output);
  if (lines === 0 || lines > MAX_LINES2) return found;
  for (const [cue, pattern] of allMissing()) {
    for (const { whole } of linesWith(output, cue)) {
      const name = pattern.exec(whole)?.[1];
      const run = name === void 0 ? void 0 : mute.find((each) => answersTo(each, name));
      if (run) found.set(run.step, whole);
    }
  }
  const [only, ...others] = mute;
  const isSoleSuspect = only && others.length === 0 && isSingle(only) && !only.plan.many;
  if (isSoleSuspect && !found.has(only.step)) {
    const line = output.split("\n").find(isRefusal);
    if (line) found.set(only.step, line.trim());
  }
  return found;
}

// src/record/checks/exit-status.ts
var KILLED = [124, 130, 137, 141, 143];
var NOT_STARTED = [126, 127];
var cannotFail = ({ argv: [program = ""], piped }) => program === "" || among("cd echo printf export set unset true : sleep pwd date", program) || piped && among("head tail tee cat", program);
var failedAloud = (run) => run?.signals.some((signal) => signal.says === "fail") ?? false;
function blame({ steps, proof, code }, runs, statuses) {
  if (steps.some((step) => statuses.get(step)?.is === "not-run")) return;
  const open = steps.filter((step) => !statuses.has(step) && !cannotFail(step));
  if (code !== void 0 && KILLED.includes(code)) {
    for (const step of open) statuses.set(step, { is: "stopped", proof });
    return;
  }
  const culprit = open.length === 1 ? open[0] : open.find((step) => failedAloud(runs.get(step)));
  if (!culprit) return;
  const run = runs.get(culprit);
  const missing = code !== void 0 && NOT_STARTED.includes(code);
  const began = run !== void 0 && (run.signals.some((signal) => signal.summary.kind) || run.plan.kinds.length !== 1);
  if (missing) statuses.set(culprit, { is: began ? "stopped" : "not-run", proof });
  else statuses.set(culprit, { is: "failed", proof });
}
function markBlocked(steps, runs, statuses) {
  for (const step of steps) {
    const blocker = step.after.find((earlier) => among("failed not-run", statuses.get(earlier)?.is ?? ""));
    if (!blocker || statuses.has(step)) continue;
    const mayHaveSpoken = runs.get(step)?.shared.some(({ summary }) => summary.kind && !summary.detail);
    if (!mayHaveSpoken) statuses.set(step, { is: "not-run", proof: `${blocker.argv.join(" ")} failed before it` });
  }
}
function statusesOf(steps, list2, result) {
  const { exit, output } = result;
  const statuses = /* @__PURE__ */ new Map();
  if (exit === null && result.relayed) return statuses;
  if (exit === null) return new Map(steps.map((step) => [step, { is: "stopped", proof: "it did not finish" }]));
  const runs = new Map(list2.map((run) => [run.step, run]));
  const succeed = (done, proof) => {
    for (const step of done) if (!statuses.has(step)) statuses.set(step, { is: "ok", proof });
  };
  const proven = steps.filter((step) => step.provenByZero);
  if (exit === 0) succeed(proven, "exit 0");
  if (list2.every((run) => statuses.has(run.step))) return statuses;
  const told3 = revelations(steps, result);
  for (const each of told3) if (each.ok) succeed(each.steps, each.proof);
  const unsettled = list2.filter((run) => !statuses.has(run.step));
  for (const [step, proof] of refusals(unsettled, steps, output)) {
    if (!statuses.has(step)) statuses.set(step, { is: "not-run", proof });
  }
  for (const run of list2) {
    const began = run.signals.length > 0 || run.echoes.length > 0 || statuses.has(run.step);
    if (began) succeed(run.step.after, "the next command in its && chain ran");
  }
  for (const each of told3) if (!each.ok) blame(each, runs, statuses);
  if (exit !== 0) {
    const from = proven[0] ? steps.indexOf(proven[0]) : steps.length;
    const suspects = steps.filter(
      (step, at) => step.provenByZero || at > from && step.stdout !== "pipe" && step.stdout !== "capture"
    );
    blame({ steps: suspects, ok: false, proof: `exit ${exit}`, code: exit }, runs, statuses);
    if (KILLED.includes(exit)) {
      for (const { step } of list2)
        if (!statuses.has(step)) statuses.set(step, { is: "stopped", proof: `exit ${exit}` });
    }
  }
  markBlocked(steps, runs, statuses);
  return statuses;
}

// src/record/checks/named-checks.ts
var plain = (word) => word.replaceAll("\\", "/").replace(/^\.\//, "");
var isSameWord = (wanted, word = "") => plain(word) === wanted || wanted.includes("/") && plain(word).endsWith(`/${wanted}`);
function argumentsAfter(command, { wrappers, program, argv }) {
  const words = [...wrappers, program, ...argv.slice(1)];
  const isInterpreted = /^(?:(?:ba|z)?sh|node|python[\d.]*|ruby|perl|php)$/.test(argv[0] ?? "");
  const lastStart = wrappers.length + (isInterpreted ? 1 : 0);
  for (let start = 0; start <= lastStart; start++) {
    if (command.every((word, at) => isSameWord(word, words[start + at]))) return words.slice(start + command.length);
  }
  return void 0;
}
function planOfNamed(step, named2) {
  const commands = Object.entries(named2).map(([command, kinds]) => ({ words: command.trim().split(/\s+/).map(plain), kinds })).sort((a, b) => b.words.length - a.words.length);
  for (const { words, kinds } of commands) {
    const rest = argumentsAfter(words, step);
    if (!rest || rest.includes("--help") || rest.includes("--version")) continue;
    const given = { only: narrowing(rest), excluded: exclusions(rest) };
    return plan({ kinds: [...kinds], open: true, script: true, programs: step.argv.slice(0, 1), ...given });
  }
  return void 0;
}

// src/record/checks/output-owners.ts
var HOOK_RUNNERS = [
  "husky",
  "lint-staged",
  "lefthook",
  "pre-commit",
  "pre-push",
  "[STARTED]",
  "..Passed",
  "Running tasks"
];
function ownerOf(echo, scripts) {
  const fits = (run) => run.plan.kinds.some((kind) => echo.plan.kinds.includes(kind));
  const named2 = scripts.filter((run) => echo.task !== void 0 && run.plan.tasks.includes(echo.task));
  const fitting = named2.length > 0 ? named2 : scripts.filter(fits);
  if (fitting.length > 0) return fitting.find((run) => run.echoes.length === 0) ?? fitting.at(-1);
  const general2 = scripts.filter((run) => run.plan.kinds.length === 0);
  if (general2.length === 1 || general2.every((run) => run.plan.hook))
    return general2[0] ?? (scripts.length === 1 ? scripts[0] : void 0);
  return void 0;
}
function withEchoes({ plan: named2, echoes, view }) {
  const [first] = echoes;
  if (!first) return named2;
  const parts = echoes.map((echo) => echo.plan);
  const tools = parts.filter((part) => part.programs.length > 0 && !part.script);
  const complete = showsAll(view);
  const body = joined(plan(), parts);
  const silent = !first.prefixed && tools.length > 0 && parts.every((part) => part.silent || part.tasks.length > 0);
  const isOneUnreadScript = named2.open && !named2.hook && named2.tasks.length === 1;
  const isBody = complete && isOneUnreadScript && !first.prefixed;
  if (isBody && scriptRunnerNamed(named2.programs[0] ?? "")?.manifest) return withBody(named2, { ...body, silent });
  const showsEachPackagesTools = complete && first.prefixed && tools.length > 0;
  if (showsEachPackagesTools && named2.kinds.length > 0) return joined({ ...named2, maybe: [] }, [body]);
  return {
    ...joined(named2, [{ ...body, maybe: named2.hook ? body.maybe : [] }]),
    silent: named2.silent || silent && named2.kinds.length > 0
  };
}
function prints({ plan: own, view }, { summary }) {
  if (summary.tools === ANY_SCRIPT) return own.script === true;
  if (summary.tools === PLAIN) return view.end && (own.kinds.includes("test") || own.maybe.join() === "test");
  return summary.tools === "git" ? own.hook === true : own.tools.some((tool) => among(summary.tools, tool));
}
function candidatesFor(signal, runs) {
  const { kind, task, summary } = signal;
  const asked = task === void 0 ? [] : runs.filter((run) => run.plan.tasks.includes(task));
  if (asked.length > 0) return asked;
  if (summary.tools === PLAIN) return runs.filter((run) => prints(run, signal)).slice(-1);
  if (summary.tools === "git") return runs.filter((run) => prints(run, signal)).slice(0, 1);
  const expects = (run) => kind === void 0 || run.plan.kinds.includes(kind);
  const likely = runs.filter(
    (run) => summary.tools === ANY_SCRIPT ? prints(run, signal) && expects(run) && isCheck(run.plan) : prints(run, signal) || run.plan.open && expects(run)
  );
  if (likely.length > 0) return likely;
  const open = runs.filter((run) => run.plan.open || prints(run, signal));
  const possible = open.filter((run) => kind !== void 0 && covers(run.plan, kind));
  if (possible.length > 0) return possible;
  return open.every((run) => run.plan.hook) ? open.slice(0, 1) : open;
}
var stoppedAtFailure = (runs, closing) => closing.length < runs.length && closing.at(-1)?.says === "fail" && closing.every((signal) => !signal.summary.partial) && runs.every(
  (run, at) => !run.plan.script && run.step.stdout === "shown" && runs.slice(0, at).every((earlier) => run.step.after.includes(earlier.step))
);
function shareOut(signals, runs) {
  const groups = /* @__PURE__ */ new Map();
  const known2 = /* @__PURE__ */ new Map();
  for (const signal of signals) {
    const sort = `${signal.summary.tools} ${signal.kind} ${signal.task}`;
    const candidates = known2.get(sort) ?? candidatesFor(signal, runs);
    known2.set(sort, candidates);
    const key = candidates.map((run) => runs.indexOf(run)).join();
    const group = groups.get(key) ?? { candidates, members: [] };
    groups.set(key, group);
    group.members.push(signal);
  }
  for (const { candidates, members } of groups.values()) {
    const closing = members.filter((signal) => !signal.summary.detail);
    const exact = candidates.filter((run) => members.every((signal) => prints(run, signal)));
    const owners = [candidates, exact].find((list2) => list2.length === closing.length && list2.length > 0) ?? candidates;
    const paired = owners.length === closing.length || stoppedAtFailure(owners, closing);
    for (const signal of members) {
      const owner = owners.length === 1 ? owners[0] : paired ? owners[closing.indexOf(signal)] : void 0;
      if (owner) owner.signals.push(signal);
      else for (const run of owners) run.shared.push(signal);
    }
  }
  for (const run of runs) run.signals.sort((a, b) => a.at - b.at);
}
function withHookGuesses({ plan: own, view, signals, shared, echoes }, output, echoed) {
  const shown = echoes.length > 0 || signals.some((signal) => signal.kind);
  const mentions = (cue) => output.includes(cue) && ![...echoed].some((line) => line.includes(cue));
  const partly = echoes.length === 0 || !showsAll(view);
  const unclear = shared.some((signal) => signal.kind) || (shown ? partly : HOOK_RUNNERS.some(mentions));
  return unclear ? { ...own, maybe: [...CHECK_KINDS] } : own;
}
function runsOf(plans, steps, result) {
  const runs = [...plans].map(
    ([step, own]) => ({ step, plan: own, view: viewOf(step, steps, result), echoes: [], signals: [], shared: [] })
  );
  const scripts = runs.filter((run) => run.plan.script);
  if (scripts.length > 0)
    for (const echo of echoesIn(result.output, result.cwd)) ownerOf(echo, scripts)?.echoes.push(echo);
  for (const run of scripts) run.plan = withEchoes(run);
  const open = runs.some((run) => run.plan.open);
  const tools = [PLAIN, ...runs.flatMap((run) => run.plan.tools), ...scripts.length > 0 ? [ANY_SCRIPT] : []];
  const echoed = echoedLines(steps);
  shareOut(
    signalsIn(result.output, (runner) => open || tools.includes(runner), echoed),
    runs
  );
  const otherText = showsOtherText(steps);
  for (const run of runs) {
    if (otherText && run.echoes.length === 0) run.shared = [...run.shared, ...run.signals.splice(0)];
    if (run.plan.hook) run.plan = withHookGuesses(run, result.output, echoed);
  }
  return runs;
}

// src/record/checks/silence.ts
var CHATTER = /^(?:$|[$>] |npm (?:warn|WARN|notice)|yarn run |Done in |Shell cwd was reset|\(Bash completed with no output\))/;
var DROPS_ERRORS_OR_DETACHES = /2> ?[^&]|[^&>|]&(?![&>])/;
function surelyRan(step, statuses) {
  const isOk = (other) => statuses.get(other)?.is === "ok";
  if (!step.conditional || step.pipedTo.some(isOk)) return true;
  return step.after.length > 0 && step.after.every((earlier) => isOk(earlier) || cannotFail(earlier));
}
function passedSilently(run, steps, statuses, result) {
  const { step, plan: plan2, view } = run;
  const { command, output, truncated } = result;
  const mayBeHidden = view.filter !== void 0 || truncated || result.relayed;
  const mayNotHaveRun = step.fed || !surelyRan(step, statuses);
  if (!plan2.silent || mayBeHidden || mayNotHaveRun) return false;
  if ([...run.signals, ...run.shared].some((signal) => signal.says === "fail")) return false;
  if (view.limited || DROPS_ERRORS_OR_DETACHES.test(command)) return false;
  const echoed = echoedLines(steps);
  if (output.split("\n").every((line) => echoed.has(line.trim()) || CHATTER.test(line.trim()))) {
    return output.trim() === "" ? view.start && view.end : view.end || !plan2.script;
  }
  const othersPrint = steps.some((other) => other !== step && !step.pipedTo.includes(other) && !cannotFail(other));
  const trouble = othersPrint ? runnerNamed(plan2.tools.join())?.trouble?.() : void 0;
  return trouble !== void 0 && !trouble.test(output);
}

// src/record/checks/checks.ts
var COMMAND_WIDTH = 200;
var MAX_ONLY = 20;
var MAX_RUNS = 40;
var SILENT = { is: "ok", proof: "it printed no errors" };
var commandOf = ({ argv }) => clip(argv.slice(0, argv[0] === "git" ? 2 : void 0).join(" "), COMMAND_WIDTH);
var unreadPart = ({ command, cwd }) => ({
  argv: [command],
  program: "",
  wrappers: [],
  dynamic: true,
  cwd,
  writes: [],
  stdout: "shown",
  pipedTo: [],
  piped: false,
  provenByZero: false,
  conditional: true,
  after: []
});
var listed2 = (field, words = []) => words.length > 0 ? { [field]: words.slice(0, MAX_ONLY).map((word) => clip(word, COMMAND_WIDTH)) } : {};
function localChecks(plans, steps, result) {
  const runs = runsOf(plans, steps, result);
  const statuses = statusesOf(steps, runs, result);
  return runs.map((run) => {
    const { step, plan: plan2 } = run;
    const status = statuses.get(step) ?? (passedSilently(run, steps, statuses, result) ? SILENT : void 0);
    const where = { command: commandOf(step), cwd: canonical(plan2.folder ?? ".", step.cwd) };
    const scope = { ...listed2("only", plan2.only), ...listed2("excluded", plan2.excluded) };
    const didOtherWork = plan2.unrelated && showsAll(run.view) && showsOtherWork(result.output);
    const outcomes = outcomesOf(run, status).filter(
      ({ kind, guess }) => !(didOtherWork && guess) || plan2.implied.includes(kind)
    );
    return [step, outcomes.map((outcome) => ({ ...factOf(outcome, where, result.output), ...scope }))];
  });
}
function remoteChecks(step, steps, result) {
  const selectsWithJq = step.argv.join().includes("select(");
  const whole = showsAll(viewOf(step, steps, result)) && result.exit !== null && !selectsWithJq;
  const where = { command: commandOf(step), cwd: step.cwd };
  const outcomes = remoteOutcomes(step, result.output, result.exit === 0 && step.provenByZero, whole);
  return outcomes.map((outcome) => ({ ...factOf(outcome, where, ""), remote: true }));
}
function checksOf(script, result, context) {
  const { steps } = script;
  const plans = /* @__PURE__ */ new Map();
  for (const step of steps) {
    const found = planOfNamed(step, context.named ?? {}) ?? identify(step, context.unexplained.includes(step), context.scriptBody);
    if (found) plans.set(step, found);
  }
  const tooMany = plans.size > MAX_RUNS;
  if (tooMany) plans.clear();
  if (!script.understood || tooMany) plans.set(unreadPart(result), anything());
  const local = plans.size > 0 ? localChecks(plans, steps, tooMany ? { ...result, output: "" } : result) : [];
  const remote = steps.filter(asksCi).slice(-3).map((step) => [step, remoteChecks(step, steps, result)]);
  return new Map([...local, ...remote].filter(([, facts]) => facts.length > 0));
}

// src/record/effects/args.ts
function readArgs2(words, valued = "", attached = "") {
  const args = { options: [], operands: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    if (args.dashes !== void 0 || word === "-" || !word.startsWith("-")) args.operands.push(word);
    else if (word === "--") args.dashes = args.operands.length;
    else if (word.startsWith("--")) {
      const cut = word.indexOf("=");
      if (cut > 0) args.options.push([word.slice(0, cut), word.slice(cut + 1)]);
      else args.options.push([word, among(valued, word) ? words[++at] : void 0]);
    } else if (countOf2(word.slice(1)) !== void 0) args.options.push(["-#", word.slice(1)]);
    else {
      for (let letter = 1; letter < word.length; letter++) {
        const name = `-${word.charAt(letter)}`;
        const takesRest = among(valued, name) || among(attached, name);
        const rest = takesRest ? word.slice(letter + 1) : void 0;
        args.options.push([name, rest === "" && among(valued, name) ? words[++at] : rest]);
        if (takesRest) break;
      }
    }
  }
  return args;
}
var has = (args, names2) => args.options.some(([name]) => among(names2, name));
var hasOnly = (args, names2) => args.options.every(([name]) => among(names2, name));
var valuesOf2 = (args, names2) => args.options.flatMap(([name, value]) => value !== void 0 && among(names2, name) ? [value] : []);
var countOf2 = (text) => text !== void 0 && /^\d{1,9}$/.test(text) ? Number(text) : void 0;
var isGlob2 = (word) => word.includes("*") || word.includes("?") || word.includes("{");
var hasExtension = (word) => /[^./]\.[A-Za-z]\w{0,9}$/.test(word.slice(-12));
var isStandIn = (word) => isUnresolved(word) || word.includes("{}") || word === "%" || word.startsWith("<(");
function pathOf(word, step) {
  return word === "" || step.dynamic && isStandIn(word) ? void 0 : canonical(word, step.cwd);
}
var allUnder = (path) => hasExtension(path) ? path : canonical("**", path);
function nameOf(step) {
  const name = step.argv[0] ?? "";
  if (name === "read" && step.wrappers.includes("rtk")) return "cat";
  return among("gsed gawk ggrep ghead gtail gcat", name) ? name.slice(1) : name;
}
var isCondensed = (step) => step.wrappers.includes("rtk") && !step.wrappers.includes("proxy");

// src/record/effects/change.ts
function changes(by, words, step, sure) {
  const paths = words.length === 0 ? [void 0] : [...new Set(words.map((word) => pathOf(word, step)))];
  return paths.map((path) => {
    const fact = path === void 0 ? { t: "changed", by } : { t: "changed", path, by };
    const spelledOut3 = !step.fed && (path !== void 0 || words.length === 0);
    return sure && spelledOut3 ? fact : { ...fact, unsure: true };
  });
}
var asRemoved = (fact) => ({ ...fact, removed: true });

// src/record/effects/line-selection.ts
var EVERY = [[1, Infinity]];
var ANY_LINES = {};
var MAX_PROGRAM = 500;
function sedRange(address) {
  if (address === "") return [1, Infinity];
  const [first, last = first, extra] = address.split(",");
  const from = countOf2(first);
  if (!from || last === void 0 || extra !== void 0) return void 0;
  if (last === "$") return [from, Infinity];
  const relative2 = last.startsWith("+");
  const number = countOf2(relative2 ? last.slice(1) : last);
  return number === void 0 ? void 0 : [from, relative2 ? from + number : Math.max(from, number)];
}
function leftBy(action, [from, to]) {
  if (action === "q") return [1, from];
  return action === "d" && from === 1 && to < Infinity ? [to + 1, Infinity] : void 0;
}
function sedSelection(program, quiet) {
  if (program.length > MAX_PROGRAM) return {};
  const commands = program.replaceAll(" ", "").split(/[;\n]/).filter(Boolean);
  if (!quiet && commands.length > 1) return {};
  const ranges = [];
  for (const command of commands) {
    const [range, action] = [sedRange(command.slice(0, -1)), command.at(-1)];
    if (!range) return {};
    if (quiet && action === "q") continue;
    const printed = quiet ? action === "p" && range : leftBy(action, range);
    if (!printed) return {};
    ranges.push(printed);
  }
  const keeps = merged(ranges);
  const stopsEarly = quiet && program.includes("q");
  return ranges.length > 0 ? { keeps, verbatim: keeps.length === ranges.length && !stopsEarly } : {};
}
function awkRange(condition) {
  const span2 = /^F?NR==(\d+),F?NR==(\d+)$/.exec(condition);
  if (span2) return [Number(span2[1]), Number(span2[2]) < Number(span2[1]) ? Infinity : Number(span2[2])];
  const range = [1, Infinity];
  for (const term of condition === "" ? [] : condition.split("&&")) {
    const [, operator, digits] = /^F?NR(==|[<>]=?)(\d{1,9})$/.exec(term) ?? [];
    if (operator === void 0) return void 0;
    const strict = operator.length === 1 ? 1 : 0;
    if (operator[0] !== "<") range[0] = Math.max(range[0], Number(digits) + strict);
    if (operator[0] !== ">") range[1] = Math.min(range[1], Number(digits) - strict);
  }
  return range[0] <= range[1] ? range : void 0;
}
function awkSelection(program) {
  if (program.length > MAX_PROGRAM) return {};
  const [condition = "", action = "print}", extra] = program.replaceAll(" ", "").split("{");
  const onlyPrints = action.startsWith("print") && action.endsWith("}") && !action.includes("getline");
  if (extra !== void 0 || !onlyPrints) return {};
  const ranges = condition.split("||").map(awkRange);
  if (!ranges.every((range) => range !== void 0)) return {};
  const verbatim = action === "print}" || action === "print$0}";
  return condition === "" && !action.includes("$0") && !verbatim ? {} : { keeps: merged(ranges), verbatim };
}

// src/record/effects/programs.ts
var SILENT2 = "cd export set unset true : mkdir touch chmod sleep test [ local declare readonly exit case";
var SINKS = "wc md5 md5sum sha1sum sha256sum sha512sum shasum cksum pbcopy xclip wl-copy clip true :";
var HARMLESS = `${SILENT2} ${SINKS} echo printf pwd pushd popd false return break continue shift wait read trap alias shopt umask ulimit hash ls ll eza exa tree find fd stat file du df which whereis type command whoami id uname hostname date env printenv basename dirname realpath readlink seq expr rmdir chown chgrp mktemp ps pgrep pkill kill killall lsof ss netstat top free uptime nproc jobs disown open xdg-open clear cmp tr cloc tokei ping dig nslookup sw_vers tee rm unlink mv cp ln truncate patch`;
var GIT = "status add commit push fetch branch tag remote config rev-parse rev-list ls-files ls-tree ls-remote describe shortlog reflog merge-base check-ignore init clone worktree symbolic-ref show-ref for-each-ref name-rev cherry update-index count-objects gc prune fsck version --version log diff show grep blame checkout switch restore reset pull merge rebase stash cherry-pick revert apply am rm mv clean";
var SUBCOMMANDS = {
  git: GIT,
  gh: "pr run issue auth label release workflow secret variable",
  kasi: "mission status mode stats route doctor rules findings init scaffold index remember sync",
  brew: "install list info"
};
var harmlessVerbsOf = keyedIn((runner) => runner.harmlessVerbs);
var isSilent = ({ argv }) => argv[0] === void 0 || among(SILENT2, argv[0]);
var isSink = ({ argv }) => among(SINKS, argv[0] ?? "");
function isKnown({ argv }) {
  const [name, verb = ""] = argv;
  if (name === void 0 || among(HARMLESS, name) || argv.length === 2 && verb === "--version") return true;
  if (name === "gh" && argv.some((word) => among("--log --log-failed --comments download", word))) return false;
  return among(Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : harmlessVerbsOf(name), verb);
}

// src/record/effects/search-commands.ts
var SHARED = "-A -B -C -m -e -f --after-context --before-context --max-count --regexp --file";
var GREP = `${SHARED} -d -D --include --exclude --exclude-dir --max-depth`;
var VALUED = {
  grep: GREP,
  egrep: GREP,
  fgrep: GREP,
  git: GREP,
  rg: `${SHARED} -g -t -T -r -M -j -E -d --context --glob --iglob --type --type-not --type-add --replace --max-columns --max-depth --max-filesize --color --colors --sort --sortr --threads --encoding --ignore-file --engine`,
  ag: "-A -B -m -G --ignore --ignore-dir --depth --file-search-regex",
  ack: "-A -B -m -t --type --ignore-dir --match"
};
var NO_LINES = "-l -c -q --files-with-matches --files-without-match --count --count-matches --quiet --silent --name-only";
var ALTERED = "-o -b -z -Z -T --only-matching --byte-offset --null --null-data --column --vimgrep --json --trim --replace --max-columns -M --initial-tab";
function searchOf(step) {
  const name = nameOf(step);
  if (!Object.hasOwn(VALUED, name) || name === "git" && step.argv[1] !== "grep") return void 0;
  const args = readArgs2(step.argv.slice(name === "git" ? 2 : 1), VALUED[name]);
  const ripgrep = name === "rg";
  const lists2 = has(args, "--files --type-list --version --help") || among("ag ack", name) && has(args, "-g -f");
  const given = has(args, "-e -f --regexp --file --match");
  const words = among("ag ack", name) && has(args, "-C") && countOf2(args.operands[0]) ? args.operands.slice(1) : args.operands;
  return {
    pattern: lists2 ? "" : given ? valuesOf2(args, "-e --regexp --match").join("|") : words[0] ?? "",
    operands: words.slice(given || lists2 ? 0 : 1).filter((word) => word !== "-"),
    recursive: !name.endsWith("grep") || has(args, "-r -R -d --recursive --dereference-recursive"),
    showsLines: !lists2 && !has(args, ripgrep ? NO_LINES : `${NO_LINES} -L`),
    numbers: among("ag ack", name) || has(args, ripgrep ? "-n -p --line-number --vimgrep --pretty" : "-n --line-number"),
    verbatim: !has(args, ALTERED) && !(ripgrep && has(args, "-r -N")) && !among("ag ack", name),
    names: has(args, ripgrep ? "-I --no-filename" : "-h --no-filename") ? false : name === "git" || has(args, "-H --with-filename --vimgrep") || void 0,
    limit: countOf2(valuesOf2(args, "-m --max-count").at(-1))
  };
}

// src/record/effects/read-commands.ts
var sedArgs = (words) => readArgs2(words, "-e -f -l --expression --file", "-i");
function headOrTail(name, words) {
  const args = readArgs2(words, "-n -c --lines --bytes");
  const from = args.operands.find((word) => name === "tail" && word.startsWith("+"));
  const files = args.operands.filter((word) => word !== from);
  const amount = valuesOf2(args, "-n --lines -#").at(-1) ?? from ?? "10";
  const reader = { files, separately: true, verbatim: hasOnly(args, "-n --lines -# -q") };
  if (has(args, "-c --bytes")) return { ...reader, limit: 0 };
  const limit = countOf2(amount);
  if (name === "head") return limit ? { ...reader, limit, keeps: [[1, limit]] } : { ...reader, limit: 0 };
  const start = amount.startsWith("+") ? countOf2(amount.slice(1)) : void 0;
  return start === void 0 ? { ...reader, limit: limit ?? 0 } : { ...reader, keeps: [[start || 1, Infinity]] };
}
function sed(words) {
  const args = sedArgs(words);
  if (has(args, "-i --in-place")) return void 0;
  const given = has(args, "-e -f --expression --file");
  const program = given ? valuesOf2(args, "-e --expression").join(";") : args.operands[0] ?? "";
  const files = args.operands.slice(given ? 0 : 1);
  const plain3 = hasOnly(args, "-n --quiet --silent -e --expression -E -r");
  return plain3 ? { files, ...sedSelection(program, has(args, "-n --quiet --silent")) } : { files };
}
function awk(words) {
  const args = readArgs2(words, "-F -v -f -i");
  if (has(args, "-i")) return void 0;
  if (has(args, "-f")) return { files: args.operands };
  const [program = "", ...files] = args.operands;
  return words.some((word) => word.includes("RS=")) ? { files } : { files, ...awkSelection(program) };
}
function spans2(values) {
  const ranges = values.map((value) => {
    const [first, last = ""] = value.split(/[,:]/);
    const from = countOf2(first) ?? Number.NaN;
    return [from, last.startsWith("+") ? from + Number(last) : countOf2(last) ?? Number.NaN];
  });
  if (values.length === 0) return EVERY;
  return ranges.every(([from, to]) => from > 0 && from <= to) ? ranges : void 0;
}
function git2([verb = "", ...words]) {
  if (verb === "blame") {
    const args = readArgs2(words, "-L --date");
    return { files: args.operands.slice(-1), keeps: spans2(valuesOf2(args, "-L")), revision: true };
  }
  const blobs = among("show cat-file", verb) ? words.filter((word) => word.includes(":") && word[0] !== "-") : [];
  if (blobs.length === 0 || words.some((word) => among("-e -s -t", word))) return void 0;
  return {
    files: blobs.map((word) => word.slice(word.lastIndexOf(":") + 1)),
    keeps: EVERY,
    verbatim: true,
    revision: true
  };
}
function readerOf(step) {
  const name = nameOf(step);
  const words = step.argv.slice(1);
  if (among("cat less more", name)) {
    const args = readArgs2(words);
    const keeps = has(args, "-s --squeeze-blank") ? void 0 : EVERY;
    return { files: args.operands, keeps, verbatim: hasOnly(args, "-n --number"), numbers: has(args, "-n --number") };
  }
  if (name === "nl") {
    const args = readArgs2(words, "-b -w -s -v -n -i");
    const numbers = valuesOf2(args, "-b")[0] === "a" && hasOnly(args, "-b -w -n");
    return { files: args.operands, keeps: EVERY, verbatim: numbers, numbers };
  }
  if (among("bat batcat", name)) {
    const args = readArgs2(words, "-r --line-range -l --language --style --paging --color --theme -H");
    return { files: args.operands, keeps: spans2(valuesOf2(args, "-r --line-range")), separately: true };
  }
  if (name === "head" || name === "tail") return headOrTail(name, words);
  if (name === "sed") return sed(words);
  if (among("awk mawk", name)) return awk(words);
  if (name === "git") return git2(words);
  if (name === "tee") return { files: [], keeps: EVERY, verbatim: true };
  if (among("jq yq", name) && !words.includes("-i")) {
    return {
      files: readArgs2(words, "--indent").operands.slice(1).filter((word) => word.includes("."))
    };
  }
  if (!among("sort uniq cut tac rev column fold expand paste comm strings xxd od hexdump", name)) return void 0;
  const valued = among("sort cut paste column", name) ? "-k -t -f -d -o -s" : "-w";
  const { operands } = readArgs2(words, name === "cut" ? "-f -d -c -b" : valued);
  return { files: operands, verbatim: among("sort tac", name) };
}
function filterOf(step) {
  if (isSink(step)) return void 0;
  const search = searchOf(step);
  if (search && search.operands.length === 0) {
    return search.showsLines ? { verbatim: search.verbatim, numbers: search.numbers, limit: search.limit } : void 0;
  }
  const reader = readerOf(step);
  return reader?.files.every((file) => file === "-") ? reader : {};
}

// src/record/effects/output-route.ts
function routeOf(step, run) {
  const filters = [];
  const last = step.pipedTo.at(-1) ?? step;
  for (const stage of [step, ...step.pipedTo]) {
    if (stage !== step) {
      const filter = filterOf(stage);
      const inGroup = stage.stdout !== "pipe" && stage !== last;
      if (!filter) return inGroup ? [ANY_LINES] : void 0;
      filters.push(filter);
    }
    if (isCondensed(stage)) filters.push(ANY_LINES);
    if (stage.stdout === "shown") return stage === last ? filters : [ANY_LINES];
    if (stage.stdout !== "pipe") return run.isPassedOn(stage) ? [ANY_LINES] : void 0;
  }
  return [ANY_LINES];
}

// src/base/git-name.ts
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
function unquotedName(name) {
  if (!name.startsWith('"')) return name;
  const bytes = Buffer.from(name.slice(1, -1)).toString("latin1").replace(
    /\\([0-7]{3}|.)/g,
    (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : ESCAPES[code] ?? code
  );
  return Buffer.from(bytes, "latin1").toString();
}

// src/record/effects/unified-diff.ts
var GIT_PREFIX = /^[abciow]\//;
function nameIn(header, prefixed) {
  const name = unquotedName(header.slice("--- ".length).split("	", 1)[0] ?? "");
  if (name === "/dev/null") return void 0;
  return prefixed ? name.replace(GIT_PREFIX, "") : name;
}
function addSpan(ranges, header, side) {
  const spans3 = header.split("@@", 3)[1]?.split(" ", 9) ?? [];
  const [from = 0, count2 = 1] = (spans3.find((span2) => span2.startsWith(side)) ?? "").slice(1).split(",").map(Number);
  if (from > 0 && count2 > 0) ranges.push([from, from + count2 - 1]);
}
function readUnified(lines, prefixed) {
  const files = [];
  for (const [at, line] of lines.entries()) {
    const file = files.at(-1);
    const opens = (start) => lines[start]?.startsWith("--- ") === true && lines[start + 1]?.startsWith("+++ ") === true && (lines[start + 2] ?? "@@").startsWith("@@");
    if (opens(at)) {
      const [oldName, newName] = [nameIn(line, prefixed), nameIn(lines[at + 1] ?? "", prefixed)];
      files.push({ oldName, newName, oldLines: [], newLines: [], text: [] });
    } else if (file && line.startsWith("@@")) {
      addSpan(file.oldLines, line, "-");
      addSpan(file.newLines, line, "+");
    } else if (file && !opens(at - 1) && (line.startsWith(" ") || line.startsWith("+"))) file.text.push(line.slice(1));
  }
  return files;
}

// src/record/effects/diffs.ts
var PATCH = "-p -u -U -L --patch --unified --cc";
var SUMMARY = "--stat --numstat --shortstat --name-only --name-status --summary --raw --quiet --check -s --no-patch";
var RANGE_OR_BLOB = /\.\.|\^[!@-]|:/;
function diffArgs({ argv }) {
  const [name, verb = "", ...rest] = argv;
  if (name === "diff") {
    const args2 = readArgs2(argv.slice(1), "-U -C -x -I -W --exclude --label");
    return has(args2, "-q --brief") ? void 0 : args2;
  }
  if (name === "gh") {
    return verb === "pr" && rest[0] === "diff" && !rest.includes("--name-only") ? readArgs2([]) : void 0;
  }
  const mayPrintPatch = among("diff show log", verb) || verb === "stash" && rest[0] === "show";
  if (name !== "git" || !mayPrintPatch) return void 0;
  const args = readArgs2(rest, "-n -S -G -L", "-U");
  const blobsOnly = verb === "show" && args.operands.length > 0 && args.operands.every((word) => word.includes(":"));
  const patchByDefault = among("diff show", verb) && !has(args, SUMMARY) && !blobsOnly;
  return has(args, PATCH) || patchByDefault ? args : void 0;
}
function showsWorkingFiles(step, args) {
  const revisions = args.operands.slice(0, args.dashes).filter((word) => args.dashes !== void 0 || !hasExtension(word));
  const plain3 = step.argv[1] === "diff" && hasOnly(args, "-U --unified --no-color --no-ext-diff");
  const namesBothSides = args.operands.some((word) => RANGE_OR_BLOB.test(word));
  return plain3 && !step.dynamic && revisions.length <= 1 && !namesBothSides;
}
function scopeOf(step, args) {
  const plain3 = step.argv[0] === "diff";
  const named2 = plain3 || args.operands.every(hasExtension) ? args.operands : args.operands.slice(args.dashes ?? Infinity);
  const paths = named2.filter((word) => !word.startsWith("<(")).map((word) => word[0] === ":" ? void 0 : pathOf(word, step));
  if (plain3 && !has(args, "-r --recursive")) return paths.map((path) => path ?? allUnder(step.cwd));
  return (paths.length > 0 ? paths : [void 0]).map((path) => path ? allUnder(path) : canonical("**", step.cwd));
}
var keepsStart = ({ keeps, verbatim, numbers }) => verbatim === true && !numbers && keeps?.length === 1 && keeps[0]?.[0] === 1;
function diffFacts(step, args, run) {
  const route = run.printed(step) ? routeOf(step, run) : void 0;
  if (!route) return [];
  const plain3 = step.argv[0] === "diff";
  const some = (path) => ({ t: "seen", path, lines: "some" });
  const files = readUnified(run.lines, !plain3 && !has(args, "--no-prefix"));
  const unified = !plain3 || has(args, "-u -U --unified");
  const readable = unified && route.every(keepsStart) && !run.result.truncated;
  const lacksHeader = step.argv[1] === "diff" && run.ownsOutput(step) && !run.lines[0]?.startsWith("diff ");
  const foreign = files.length === 0 && (lacksHeader || run.result.output.includes("@@ -"));
  const facts = readable && !foreign ? [] : scopeOf(step, args).map(some);
  const faithful = run.ownsOutput(step) && !plain3 && !step.cwdUnknown && showsWorkingFiles(step, args);
  for (const { oldName, newName, oldLines, newLines, text } of files) {
    for (const [name, ranges] of [
      [newName, newLines],
      [oldName, oldLines]
    ]) {
      if (name === void 0 || ranges.length === 0) continue;
      const path = canonical(name, step.cwd);
      const lines = merged(ranges);
      if (!readable) facts.push(some(path));
      else if (ranges === newLines && faithful && sizeOf(lines) === text.length)
        facts.push({ t: "seen", path, lines, text: text.join("\n") });
      else facts.push({ t: "seen", path, lines });
    }
  }
  return facts;
}

// src/record/effects/formatters.ts
var alwaysRewrites = listedIn(({ rewrites }) => rewrites?.always);
var rewritesInPlace = listedIn(({ rewrites }) => rewrites?.inPlace);
var rewritesWithFix = listedIn(({ rewrites }) => rewrites?.withFix);
var rewritesWithVerb = listedIn(({ rewrites }) => rewrites?.withVerb);
var rewritesByScript = listedIn(({ rewrites }) => rewrites?.byScript);
var IN_PLACE = "-w -i -a -A --in-place --autocorrect --autocorrect-all --auto-correct --replace";
var WRITE = "--fix --write --apply --apply-unsafe --fix-only";
var CHECK = "--check --check-only --diff --dry-run --test --verify-no-changes --list-different -check --fix-dry-run";
var VALUED2 = "-c --config --config-path --ext --ignore-path --filter -F --select --line-length --exclude --max-warnings --log-level";
var MAX_SCRIPT_PLACE = 3;
var UNCHANGED = [
  "No fixes applied",
  "left unchanged",
  "(unchanged)",
  "All checks passed!",
  "Fixed 0 of",
  "No violations were found"
];
var CHANGED = /Fixed [1-9]|reformatted|^Fixing |\([1-9]\d{0,8} fixed|issues? fixed|\[Corrected\]/m;
function isFormatScript(word) {
  const parts = word.toLowerCase().split(/[:_-]/);
  if (parts.some((part) => among("check verify ci test dry diff", part))) return false;
  return parts.some((part) => among("format fmt fix prettier prettify lintfix spotlessapply ktlintformat", part)) || word === "spotless:apply";
}
function targetsOf({ argv }) {
  const [name = "", ...words] = argv[0] === "php" ? [programName(argv[1] ?? ""), ...argv.slice(2)] : argv;
  const flagged = (flags) => words.some((word) => among(flags, word));
  const isTool = [alwaysRewrites, rewritesInPlace, rewritesWithFix, rewritesWithVerb].some((holds4) => holds4(name));
  if (!isTool && !rewritesByScript(name) || flagged(`${CHECK} --version --help`)) return void 0;
  const { operands } = readArgs2(words, VALUED2);
  const rewrites = flagged(WRITE) || alwaysRewrites(name) || rewritesInPlace(name) && flagged(IN_PLACE) || rewritesWithVerb(name) && among("fmt format fix", operands[0] ?? "");
  if (isTool && rewrites) {
    return operands.filter((word) => !among("fmt format fix check lint clippy run process", word)).map((word) => word.replace("/...", ""));
  }
  if (!rewritesByScript(name) || among("add install i remove audit test", operands[0] ?? "")) return void 0;
  const runsFormatScript = operands.slice(0, MAX_SCRIPT_PLACE).some((word) => !hasExtension(word) && isFormatScript(word));
  return rewrites || runsFormatScript ? [] : void 0;
}
var rewrittenByPrettier = (run) => run.lines.filter((line) => / \d{1,9}ms$/.test(line.slice(-13))).map((line) => line.slice(0, line.lastIndexOf(" "))).filter((name) => hasExtension(name) && !name.includes(": "));
function formatChanges(step, run) {
  const targets = targetsOf(step);
  if (!targets) return void 0;
  const { output, truncated } = run.result;
  const whole = !truncated && step.pipedTo.length === 0;
  const listed3 = rewrittenByPrettier(run);
  if (listed3.length > 0) return changes("format", whole ? listed3 : targets, step, true);
  if (CHANGED.test(output)) return changes("format", targets, step, true);
  const untouched = UNCHANGED.some((phrase) => output.includes(phrase) && (whole || phrase !== "(unchanged)"));
  return untouched ? [] : changes("format", targets, step, false);
}

// src/record/effects/inline-scripts.ts
var TARGET = String.raw`("[^"\n]{1,300}"|'[^'\n]{1,300}'|\$?\w{1,40})`;
var CALLS = String.raw`writeFile(?:Sync)?|appendFile(?:Sync)?|writeTextFile(?:Sync)?|Bun\.write|File\.write|file_put_contents`;
var MODE = String.raw`(?:mode ?= ?)?["'](?:[wax][bt+]{0,2}|r\+)["']`;
var PLAIN_WRITE = String.raw`(?:${CALLS})\( ?${TARGET} ?,|open\(${TARGET}, ?${MODE}|(?:Path\(${TARGET}\)|\b(\w{1,40}))\.write_(?:text|bytes)\(`;
var ANY_WRITE = String.raw`${CALLS}|\.write_(?:text|bytes)\(|open\((?:(?:[^()\n]|\([^()\n]{0,100}\)){1,200}?, ?)?${MODE} ?[,)]|inplace ?= ?True|shutil\.|FileUtils\.|os\.(?:re(?:move|name|place)|unlink)|(?:unlink|rename|rm|copyFile)Sync|createWriteStream`;
var MAX_WRITES = 50;
var MAX_VALUE = 400;
function codeOf2({ argv, stdinText }) {
  const [name = "", ...words] = argv;
  if (!name.startsWith("python") && !among("py node bun deno tsx ruby php", name)) return void 0;
  const at = words.findIndex((word) => among(name === "php" ? "-r" : "-c -e -p --eval eval", word));
  if (at >= 0) return words[at + 1];
  return words[0] === "-" || words.every((word) => word.startsWith("-")) ? stdinText : void 0;
}
function literalOf(target, code) {
  if (target.startsWith('"') || target.startsWith("'")) return target.slice(1, -1);
  const name = target.replace("$", "");
  const [assignment, another] = code.matchAll(new RegExp(String.raw`\b${name} ?=(?!=)`, "g"));
  if (!assignment || another) return void 0;
  const value = code.slice(assignment.index + assignment[0].length).slice(0, MAX_VALUE);
  return /^ ?(?:(?:pathlib\.)?Path\()?(["'])([^"'\n]+)\1\)?(?:[;\r\n]|$)/.exec(value)?.[2];
}
function inlineChanges(step, run) {
  const code = codeOf2(step);
  const count2 = code?.match(new RegExp(ANY_WRITE, "g"))?.length;
  if (code === void 0 || count2 === void 0) return [];
  const calls = count2 > MAX_WRITES ? [] : [...code.matchAll(new RegExp(PLAIN_WRITE, "g"))];
  const paths = calls.flatMap((call) => literalOf(call.slice(1).join(""), code) ?? []).filter((path) => !/[$#]\{/.test(path));
  const crashed = run.result.exit !== 0 || ["Traceback", "Error"].some((word) => run.result.output.includes(word));
  const named2 = paths.length > 0 ? changes("shell", paths, step, run.succeeded(step) || !crashed) : [];
  return paths.length < count2 ? [...named2, ...changes("shell", [], step, false)] : named2;
}

// src/record/effects/read-facts.ts
var TRIMMED_LINES = 5;
var keepsAll = ({ keeps }) => keeps?.[0]?.[0] === 1 && keeps[0][1] === Infinity;
function bound(stages) {
  let ranges = EVERY;
  let aligned = true;
  for (const stage of stages) {
    if (keepsAll(stage)) continue;
    if (!stage.keeps || !aligned) return { ranges, exact: false };
    ranges = pick(ranges, merged(stage.keeps));
    aligned = stage.verbatim === true;
  }
  return { ranges, exact: true };
}
function numbered(stages, lines) {
  const at = stages.findIndex((stage) => stage.numbers);
  const numberedOnce = at >= 0 && !stages.slice(at + 1).some((stage) => stage.numbers);
  if (!numberedOnce || !stages.slice(0, at).every(keepsAll)) return void 0;
  const byNumber = /* @__PURE__ */ new Map();
  for (const line of lines.filter((text2) => text2 !== "--")) {
    const prefix = /^ {0,20}(\d{1,9})(?:[\t:-]|$)/.exec(line);
    if (!prefix) return void 0;
    byNumber.set(Number(prefix[1]), line.slice(prefix[0].length));
  }
  const numbers = [...byNumber.keys()].sort((a, b) => a - b);
  const text = numbers.map((number) => byNumber.get(number)).join("\n");
  return stages.every(keepsAll) ? { lines: "all", total: numbers.length, text } : { lines: rangesOf2(numbers), text };
}
function viewOf2(stages, alone, run) {
  if (run.result.truncated) return { lines: "some" };
  const faithful = alone && stages.every((stage) => stage.verbatim);
  const counted = faithful && run.lines.length > 0 ? numbered(stages, run.lines) : void 0;
  if (counted) return counted;
  if (stages.every(keepsAll)) return { lines: "all" };
  const { ranges, exact } = bound(stages);
  const size = sizeOf(ranges);
  if (size === Infinity) {
    const most = run.lines.length + TRIMMED_LINES;
    return { lines: exact ? ranges.map(([from, to]) => [from, to === Infinity ? from + most : to]) : "some" };
  }
  const whole = faithful && exact && size === run.lines.length && !stages.some((stage) => stage.numbers);
  return whole ? { lines: ranges, text: run.lines.join("\n") } : { lines: ranges };
}
function readFacts(step, reader, run) {
  const named2 = reader.files.filter((file) => file !== "-");
  const files = named2.length === 0 && step.stdinFile ? [step.stdinFile] : named2;
  const route = routeOf(step, run);
  const isUnspelled = (file) => !file.startsWith("<(") && !pathOf(file, step);
  if (route && (step.fed || files.some(isUnspelled))) return void 0;
  const single = files.length === 1 && reader.files.length <= 1 && !files.some(isGlob2);
  const unfiltered = route?.every(keepsAll);
  const positional = single || (reader.separately === true || keepsAll(reader)) && unfiltered;
  const shifted = !reader.verbatim && reader.separately && !unfiltered;
  const stages = positional && !shifted ? [reader, ...route ?? []] : [ANY_LINES];
  const alone = single && run.ownsOutput(step);
  const shownWhole = run.succeeded(step) && run.result.exit === 0 && stages.every(keepsAll);
  const shown = run.printed(step) || shownWhole;
  const view = route && shown ? viewOf2(stages, alone, run) : void 0;
  return files.flatMap((file) => {
    const path = pathOf(file, step);
    const refusal = run.refusal(step, file);
    if (path === void 0) return [];
    if (refusal) return refusal === "absent" && !step.cwdUnknown && !isGlob2(file) ? [{ t: "missing", path }] : [];
    if (!view || view.lines.length === 0) return [];
    return [reader.revision || step.cwdUnknown ? { t: "seen", path, lines: view.lines } : { t: "seen", path, ...view }];
  });
}

// src/record/effects/script-run.ts
var LOUD = "cd export set true : echo printf mkdir touch cat head tail nl sed mv cp rm ls wc";
var ABSENT2 = "no such file or directory";
var UNREADABLE = [ABSENT2, "permission denied", "is a directory", "not a directory", "does not exist in"];
var MAX_COMPLAINT = 1e3;
var MAX_COMPLAINTS = 50;
var PLAIN_FAILURES = [1, 2];
var SHELL_SPEAKING = /^(?:[\w/]{0,30}sh|\(eval\)):/;
var ScriptRun = class {
  constructor(script, result) {
    this.script = script;
    this.result = result;
    this.steps = script.steps;
    const output = result.output.trimEnd();
    this.lines = output === "" ? [] : output.replaceAll("\r\n", "\n").split("\n");
    this.printing = this.steps.filter((step) => step.stdout === "shown" && !isSilent(step));
    this.followForward();
    if (script.understood && PLAIN_FAILURES.includes(result.exit)) this.followBack();
  }
  script;
  result;
  steps;
  /** Without the blank lines at its end, which the host drops. */
  lines;
  printing;
  skipped = /* @__PURE__ */ new Set();
  passed = /* @__PURE__ */ new Set();
  reached = /* @__PURE__ */ new Set();
  said = /* @__PURE__ */ new Map();
  ran(step) {
    if (this.skipped.has(step)) return "no";
    return this.reached.has(step) ? "yes" : "maybe";
  }
  succeeded(step) {
    return this.passed.has(step);
  }
  /** The lines of the output that look like its error messages. */
  complaints(step) {
    const name = step.argv[0];
    if (name === void 0 || this.result.exit === 0 && step.provenByZero) return [];
    const known2 = this.said.get(name);
    if (known2) return known2;
    const openings = name === "git" ? ["fatal: ", "error: "] : [`${name}: `, `${step.program}: `];
    const fromShell = [`: ${name}: `, `:${name}:`, `command not found: ${name}`];
    const isComplaint = (line) => openings.some((opening) => line.startsWith(opening)) || fromShell.some((part) => line.includes(part)) && SHELL_SPEAKING.test(line);
    const found = this.lines.filter((line) => line.length < MAX_COMPLAINT && isComplaint(line)).slice(0, MAX_COMPLAINTS);
    this.said.set(name, found);
    return found;
  }
  /** Why it said that it could not open `operand`. */
  refusal(step, operand) {
    for (const line of this.complaints(step)) {
      if (![` ${operand}:`, `'${operand}'`, `\u2018${operand}\u2019`].some((form) => `${line}:`.includes(form))) continue;
      const reason = UNREADABLE.find((words) => line.toLowerCase().includes(words));
      if (reason) return reason === ABSENT2 ? "absent" : "unreadable";
    }
    return void 0;
  }
  /** The output holds something besides its error messages. */
  printed(step) {
    return this.result.truncated || this.lines.length > this.complaints(step).length;
  }
  /** The whole output is what its pipeline printed, run once. */
  ownsOutput(step) {
    const last = step.pipedTo.at(-1) ?? step;
    const { exit, truncated } = this.result;
    const endedCleanly = this.script.understood && !truncated && exit === 0;
    const ranOnce = !step.fed && this.ran(step) === "yes";
    const printsAlone = this.printing.length === 1 && this.printing[0] === last;
    if (!endedCleanly || !ranOnce || !printsAlone) return false;
    const own = (other) => other === step || step.pipedTo.includes(other) || isSilent(other);
    return this.steps.every((other) => own(other) && this.complaints(other).length === 0);
  }
  /** Its output went to a variable or a file that a later step may have printed. */
  isPassedOn(step) {
    const later = this.steps.slice(this.steps.indexOf(step) + 1).filter((other) => !isSilent(other));
    if (step.stdout === "capture") return later.some((other) => other.dynamic || other.stdinText !== void 0);
    const names2 = step.writes.map(baseName);
    return later.some((other) => other.argv.some((word) => names2.includes(baseName(word))));
  }
  followForward() {
    const { exit } = this.result;
    const failed = /* @__PURE__ */ new Set();
    for (const [index, step] of this.steps.entries()) {
      const proven = exit === 0 && step.provenByZero;
      if (!proven && step.after.some((earlier) => failed.has(earlier))) {
        this.skipped.add(step);
        continue;
      }
      const due = !step.optional && step.after.every((earlier) => this.passed.has(earlier));
      const mayBeCutOff = exit === null && index > 0;
      if (!proven && (!due || mayBeCutOff)) continue;
      this.reached.add(step);
      if (proven || this.cannotHaveFailed(step)) this.passed.add(step);
      else if (step.argv[0] === "false" || this.wasRefused(step)) failed.add(step);
    }
  }
  cannotHaveFailed(step) {
    const heard = !step.muted && !this.result.truncated;
    return heard && among(LOUD, step.argv[0] ?? ":") && this.complaints(step).length === 0;
  }
  wasRefused(step) {
    if (!among(LOUD, step.argv[0] ?? "")) return false;
    return step.argv.slice(1).some((word) => this.refusal(step, word));
  }
  /** A failed script whose last step cannot have been the one that failed stopped before that step. */
  followBack() {
    if (this.result.command.includes("pipefail")) return;
    for (let last = this.steps.at(-1); last && last.after.length > 0; last = last.after.at(-1)) {
      const end = last;
      if (end.optional || !this.cannotHaveFailed(end) || this.reached.has(end)) return;
      for (const step of this.steps) if (step === end || step.pipedTo.includes(end)) this.skipped.add(step);
    }
  }
};

// src/record/effects/search-output.ts
var MAX_NAME = 400;
function cutsOf(line) {
  const cuts = [];
  for (const found of line.slice(0, MAX_NAME).matchAll(/([:-])(?=(\d{1,9})\1)/g)) {
    const [, mark, digits = ""] = found;
    const text = line.slice(found.index + digits.length + 2);
    cuts.push({ name: line.slice(0, found.index), number: Number(digits), text, match: mark === ":" });
  }
  return cuts;
}
function matchedName(cuts) {
  const at = cuts.findIndex((cut2) => cut2.match || hasExtension(cut2.name));
  const cut = cuts[at];
  return cut?.match && (at === 0 || hasExtension(cut.name) || !cut.name.includes(" ")) ? cut.name : void 0;
}
function add(files, name, number, text = "") {
  const matches2 = files.get(name) ?? /* @__PURE__ */ new Map();
  if (number) matches2.set(number, text);
  files.set(name, matches2);
}
function nameBeforeColon(line) {
  const hasOneLetterName = line[1] === ":" && !"\\/".includes(line.charAt(2));
  const colon = hasOneLetterName ? 1 : line.indexOf(":", "C:".length);
  return colon < 0 ? "" : line.slice(0, colon);
}
function guessedCut(line, cuts) {
  const withExtension = cuts.find(({ name }) => hasExtension(name));
  return withExtension ?? (hasExtension(line) ? void 0 : cuts[0]);
}
function readMatches(lines, numbers, isFile) {
  const files = /* @__PURE__ */ new Map();
  const mayBeName = (text) => text.length < MAX_NAME && isFile(text);
  if (!numbers) {
    for (const name of lines.map(nameBeforeColon).filter(mayBeName)) add(files, name);
    return files;
  }
  const namesFile = (cut) => isFile(cut.name);
  const matched = new Set(lines.map((line) => matchedName(cutsOf(line).filter(namesFile))));
  let heading = "";
  for (const line of lines) {
    const bare2 = /^(\d{1,9})[:-]/.exec(line);
    const cuts = cutsOf(line);
    const known2 = cuts.find(({ name }) => matched.has(name));
    const cut = bare2 ? known2 : known2 ?? guessedCut(line, cuts.filter(namesFile));
    const startsWithName = cut !== void 0 && heading === "" && !cut.name.includes(":");
    if (bare2 && !startsWithName) add(files, heading, Number(bare2[1]), line.slice(bare2[0].length));
    else if (cut) add(files, cut.name, cut.number, cut.text);
    else if (line !== "--") heading = mayBeName(line) ? line : "";
  }
  return files;
}

// src/record/effects/search-sights.ts
var isGitGrep = (step) => step.argv[0] === "git";
function soleTarget(step, search, scope) {
  const oneOperand = isGitGrep(step) || search.operands.length <= 1;
  return scope.length === 1 && oneOperand && !step.dynamic ? scope[0] : void 0;
}
var revisionIn = (name, step, search) => isGitGrep(step) ? search.operands.find((word) => name.startsWith(`${word}:`)) : void 0;
function fileOf(name, step, search) {
  const revision = revisionIn(name, step, search);
  return canonical(unquotedName(revision === void 0 ? name : name.slice(revision.length + 1)), step.cwd);
}
function fileNameTest(step, search, scope) {
  const target = soleTarget(step, search, scope);
  const ofOneFile = target !== void 0 && !isGlob2(target) && !search.recursive;
  const printsNames = search.names ?? !ofOneFile;
  const mayBeAnywhere = step.dynamic || isGitGrep(step) || scope.some(isGlob2);
  return (name) => {
    if (!printsNames || name === "" || name !== name.trim()) return false;
    if (mayBeAnywhere) return true;
    const file = fileOf(name, step, search);
    return scope.some((path) => isInside(file, path) && (!hasExtension(path) || file === path || name.includes("/")));
  };
}
function viewOf3(matches2, sure, faithful) {
  if (matches2.size === 0 || !sure) return { lines: "some" };
  const numbers = [...matches2.keys()].sort((a, b) => a - b);
  const lines = rangesOf2(numbers);
  return faithful ? { lines, text: numbers.map((number) => matches2.get(number)).join("\n") } : { lines };
}
function anywhereIn(scope, step, search) {
  const folders = search.recursive || step.dynamic ? scope.map(allUnder) : [];
  const paths = /* @__PURE__ */ new Set([...folders, ...scope.filter((path) => path !== step.cwd)]);
  return [...paths].map((path) => ({ t: "seen", path, lines: "some" }));
}
function shownBy(step, search, scope, run) {
  const route = search.showsLines && run.printed(step) ? routeOf(step, run) : void 0;
  if (!route) return [];
  const intact = route.every((filter) => filter.verbatim && !filter.numbers);
  const sure = intact && !run.result.truncated;
  const alone = run.ownsOutput(step);
  const faithful = alone && search.verbatim && !step.cwdUnknown;
  const files = readMatches(run.lines, search.numbers, fileNameTest(step, search, scope));
  const facts = [...files].flatMap(([name, matches2]) => {
    if (name === "") return [];
    const view = viewOf3(matches2, sure, faithful && !revisionIn(name, step, search));
    return [{ t: "seen", path: fileOf(name, step, search), ...view }];
  });
  const nameless = files.get("");
  const target = soleTarget(step, search, scope);
  if (nameless && intact && target !== void 0) {
    const isOneFile = hasExtension(target) || !search.recursive || alone && search.names !== false;
    if (isOneFile)
      return [...facts, { t: "seen", path: target, ...viewOf3(nameless, sure, faithful && !isGlob2(target)) }];
  }
  const mayHavePrinted = !search.numbers || !search.verbatim || alone || run.succeeded(step);
  const untied = nameless !== void 0 || facts.length === 0 && mayHavePrinted;
  const revisionHidesNames = !search.numbers && run.lines.some((line) => revisionIn(line, step, search));
  return sure && !untied && !revisionHidesNames ? facts : [...facts, ...anywhereIn(scope, step, search)];
}

// src/record/effects/search-facts.ts
var NO_MATCH = 1;
function feederOf(step, run) {
  const earlier = run.steps.slice(0, run.steps.indexOf(step));
  return earlier.find((other) => other.pipedTo.includes(step)) ?? earlier.findLast((other) => other.argv[0] === "find");
}
function fedFrom(feeder, step) {
  const words = feeder?.argv[0] === "find" ? feeder.argv.slice(1) : [];
  const expression = words.findIndex((word) => "-(!".includes(word.charAt(0)));
  const roots = expression < 0 ? words : words.slice(0, expression);
  return (roots.length > 0 ? roots : ["."]).map((root) => pathOf(root, step) ?? step.cwd);
}
function scopeOf2(step, search, run) {
  if (step.fed) return fedFrom(feederOf(step, run), step);
  const git3 = isGitGrep(step);
  const revisions = git3 && step.argv.includes("--") ? step.argv.slice(0, step.argv.indexOf("--")) : [];
  const isMagicPathspec = (word) => git3 && word.startsWith(":");
  const operands = search.operands.filter((word) => !revisions.includes(word) && !isMagicPathspec(word));
  if (operands.length > 0) return operands.map((word) => pathOf(word, step) ?? step.cwd);
  if (step.stdinFile) return [step.stdinFile];
  const filters = (step.piped || step.stdinText !== void 0) && !git3;
  return search.recursive && !filters ? [step.cwd] : [];
}
function isComplete(step, search, run) {
  const { exit, truncated } = run.result;
  if (truncated || exit === null) return false;
  const statusIsItsOwn = !step.fed && run.steps.at(-1) === step;
  if (statusIsItsOwn && exit > NO_MATCH) return false;
  const harmless = (line) => line.endsWith("Is a directory") || line.endsWith("binary file matches");
  if (!run.complaints(step).every(harmless)) return false;
  const cuts = step.pipedTo.map((stage) => {
    const filter = filterOf(stage);
    return filter?.limit ?? filter?.keeps?.at(-1)?.[1];
  });
  return [search.limit, ...cuts].every((limit) => limit === void 0 || run.lines.length < limit);
}
function catScope(step, run) {
  const source = run.steps.find((other) => other.pipedTo[0] === step && nameOf(other) === "cat");
  if (!source) return [];
  const files = source.argv.slice(1).filter((word) => !word.startsWith("-") && !run.refusal(source, word));
  return files.map((word) => pathOf(word, source) ?? source.cwd);
}
function searchFacts(step, search, run) {
  const refused = search.operands.filter((word) => {
    const refusal = run.refusal(step, word);
    return search.recursive ? refusal === "absent" : refusal !== void 0;
  });
  const absent = refused.filter((word) => run.refusal(step, word) === "absent" && !isGlob2(word) && !step.cwdUnknown);
  const facts = absent.map((word) => ({ t: "missing", path: canonical(word, step.cwd) }));
  const scope = scopeOf2(step, search, run);
  const within = scope.length > 0 ? scope : catScope(step, run);
  if (within.length > 0 && (search.pattern !== "" || search.showsLines)) {
    facts.push({ t: "searched", pattern: search.pattern, within, complete: isComplete(step, search, run) });
  }
  const readable = scope.filter((path) => !refused.some((word) => canonical(word, step.cwd) === path));
  return readable.length > 0 ? [...facts, ...shownBy(step, search, readable, run)] : facts;
}

// src/record/effects/writes.ts
var PATCHING = "patching file ";
function transferred(words, moves) {
  const args = readArgs2(words, "-t -S --target-directory");
  const folder = valuesOf2(args, "-t --target-directory")[0];
  const sources = folder === void 0 ? args.operands.slice(0, -1) : args.operands;
  const target = folder ?? args.operands.at(-1) ?? "";
  const endsAsFolder = target.endsWith("/") || among(". ..", baseName(target));
  const mustBeFolder = folder !== void 0 || sources.length > 1 || endsAsFolder;
  const looksLikeFolder = sources.every(hasExtension) && !baseName(target).includes(".");
  const targets = mustBeFolder || looksLikeFolder ? sources.map((source) => `${target}/${baseName(source)}`) : [target];
  return moves ? [...sources, ...targets] : targets;
}
function patched(step, run) {
  const text = step.stdinText ?? run.steps.find((other) => other.pipedTo[0] === step)?.stdinText ?? "";
  const given = readUnified(text.split("\n"), true).flatMap(
    ({ oldName, newName }) => [oldName ?? [], newName ?? []].flat()
  );
  const told3 = run.lines.filter((line) => line.startsWith(PATCHING)).map((line) => line.slice(PATCHING.length).replaceAll("'", ""));
  return told3.length > 0 ? told3 : given;
}
function editedInPlace(name, words) {
  if (name === "sed") {
    const isSuffix = (word, at) => words[at - 1] === "-i" && (word === "" || among(".bak .orig", word));
    const args = sedArgs(words.filter((word, at) => !isSuffix(word, at)));
    return has(args, "-i --in-place") ? args.operands.slice(has(args, "-e -f --expression --file") ? 0 : 1) : void 0;
  }
  if (among("perl ruby", name)) {
    const args = readArgs2(words, "-e -E", "-i -M -I -r");
    return has(args, "-i") ? args.operands.slice(has(args, "-e -E") ? 0 : 1) : void 0;
  }
  if (name === "awk" && words.includes("inplace")) return readArgs2(words, "-i -F -v").operands.slice(1);
  if (name === "yq" && words.includes("-i")) return readArgs2(words).operands.slice(-1);
  return void 0;
}
function written(step, run) {
  const name = nameOf(step);
  const words = step.argv.slice(1);
  const orNone = (paths) => paths.length > 0 || step.fed ? paths : void 0;
  if (among("tee sponge rm unlink truncate", name)) {
    return orNone(
      readArgs2(words, name === "truncate" ? "-s" : "").operands.filter((word) => !word.startsWith("/dev/"))
    );
  }
  if (among("mv cp ln", name)) return orNone(transferred(words, name === "mv"));
  if (name === "sort") return step.fed ? void 0 : orNone(valuesOf2(readArgs2(words, "-o -k -t"), "-o --output"));
  if (name === "patch") return words.includes("--dry-run") ? void 0 : patched(step, run);
  return editedInPlace(name, words);
}
function altersPackages({ argv: [name = "", ...words] }) {
  if (!among("npm pnpm yarn bun composer", name)) return false;
  const args = readArgs2(words);
  const [verb = "", ...packages] = args.operands;
  return among("install i add require remove uninstall update", verb) && packages.length > 0 && !has(args, "-g --global");
}
function bumpsVersion(step) {
  const scripts = nameOf(step) === "sed" ? step.argv.filter((word) => word.startsWith("s/")) : [];
  return scripts.length > 0 && scripts.every(
    (script) => script.split(".", 3).length === 3 && /(?<![\d.])\d{1,4}\.\d{1,4}\.\d{1,4}["']?\/g?$/.test(script)
  );
}
function toolChanges(step, run) {
  if (step.argv[0] === "find" && step.argv.includes("-delete")) return changes("shell", [], step, false);
  if (altersPackages(step))
    return changes("shell", [step.argv[0] === "composer" ? "composer.json" : "package.json"], step, false);
  const words = written(step, run);
  if (!words) return void 0;
  const done = words.filter((word) => !run.refusal(step, word));
  if (done.length === 0 && words.length > 0) return [];
  const failing = run.result.exit !== 0 && run.steps.at(-1) === step;
  const facts = changes("shell", done, step, !failing && run.complaints(step).length === 0 && !bumpsVersion(step));
  if (among("rm unlink", nameOf(step))) return facts.map(asRemoved);
  if (nameOf(step) !== "mv") return facts;
  const targets = new Set(transferred(step.argv.slice(1), false).map((word) => pathOf(word, step)));
  return facts.map((fact) => targets.has(fact.path) ? fact : asRemoved(fact));
}

// src/record/effects/vcs.ts
var UNMOVED = ["Already up to date", "Already up-to-date", " is up to date."];
var MOVED = ["Fast-forward", "Merge made by", "CONFLICT (", "Successfully rebased", "Automatic merge went well"];
var says2 = (run, phrases) => phrases.some((phrase) => run.result.output.includes(phrase));
function mergedFiles(run) {
  const names2 = run.lines.filter((line) => line.startsWith(" ") && line.includes(" | ")).map((line) => line.slice(0, line.lastIndexOf(" | ")).trim());
  const counted = run.lines.some((line) => line.startsWith(` ${names2.length} file`));
  const isAbridged = (name) => name.startsWith("...") || name.startsWith('"') || name.includes(" => ");
  return counted && !names2.some(isAbridged) ? names2 : [];
}
function integrate(step, args, run) {
  const moved2 = says2(run, MOVED) && !says2(run, ["Aborting"]);
  if (!moved2 && says2(run, UNMOVED)) return [];
  const sure = moved2 && !has(args, "-i --interactive --autosquash --abort --continue");
  return changes("vcs", sure && !says2(run, ["CONFLICT ("]) ? mergedFiles(run) : [], step, sure);
}
function checkout(step, args, run) {
  const { operands, dashes } = args;
  const isPath = (word) => word === "." || word.endsWith("/") || hasExtension(word) || isGlob2(word);
  if (has(args, "-b -B -c -C --create --orphan")) {
    return operands.length > 1 && operands[1] !== "HEAD" ? changes("vcs", [], step, false) : [];
  }
  const paths = step.argv[1] === "switch" ? [] : dashes === void 0 ? operands.filter(isPath) : operands.slice(dashes);
  if (paths.length > 0 && !says2(run, ["Switched to"])) {
    return says2(run, ["Updated 0 paths"]) ? [] : changes("vcs", paths, step, true);
  }
  return says2(run, ["Already on "]) && !says2(run, ["Switched to"]) ? [] : changes("vcs", [], step, false);
}
function stashMove({ operands: [action = "push", ...named2] }, run) {
  if (among("push save", action)) return { stash: "push" };
  const failed = says2(run, ["CONFLICT (", "would be overwritten", "stash entry is kept", "No stash entries"]);
  const isLatest = named2.every((name) => among("stash@{0} 0", name));
  return among("pop apply", action) && isLatest && !failed ? { stash: "pop" } : {};
}
function gitChanges(step, run) {
  const [, verb = "", ...words] = step.argv;
  const args = readArgs2(words, verb === "restore" ? "-s --source" : "-m --message");
  if (among("pull merge rebase", verb)) return integrate(step, args, run);
  if (among("checkout switch", verb)) return checkout(step, args, run);
  if (among("cherry-pick revert am", verb))
    return changes("vcs", [], step, !has(args, "--abort --continue --skip --quit"));
  switch (verb) {
    case "restore":
      return has(args, "-S --staged") && !has(args, "-W --worktree") ? [] : changes("vcs", args.operands, step, true);
    case "reset":
      return has(args, "--hard --merge --keep") ? changes("vcs", [], step, true) : [];
    case "stash": {
      const idle = among("list show drop clear create store", words[0] ?? "") || says2(run, ["No local changes to save"]);
      return idle ? [] : changes("vcs", [], step, false).map((fact) => ({ ...fact, ...stashMove(args, run) }));
    }
    case "clean":
      return has(args, "-n --dry-run") ? [] : changes("vcs", args.operands, step, false);
    case "apply": {
      const idle = has(args, "--check --stat --numstat --summary --cached") && !has(args, "--apply");
      return idle ? [] : changes("shell", patched(step, run), step, true);
    }
    case "rm":
      return has(args, "--cached -n --dry-run") ? [] : changes("shell", args.operands, step, true).map(asRemoved);
    case "mv":
      return changes("shell", transferred(words, true), step, true);
    default:
      return [];
  }
}
function vcsChanges(step, run) {
  const [name, noun, verb, ...rest] = step.argv;
  if (name === "gh") {
    const switches = verb === "checkout" || verb === "merge" && has(readArgs2(rest), "-d --delete-branch");
    return noun === "pr" && switches ? changes("vcs", [], step, false) : [];
  }
  const facts = name === "git" ? gitChanges(step, run) : [];
  const doubtful = facts.length > 0 && run.complaints(step).length > 0 && !says2(run, ["CONFLICT ("]);
  return doubtful ? facts.map((fact) => ({ ...fact, unsure: true })) : facts;
}

// src/record/effects/effects.ts
var MAX_SHOWING_STEPS = 64;
function explain(step, run, mayShow) {
  const [reader, search, diff] = [readerOf(step), searchOf(step), diffArgs(step)];
  const shows = reader !== void 0 || search !== void 0 || diff !== void 0;
  if (shows && !mayShow()) return { facts: [], explained: false };
  const read = reader ? readFacts(step, reader, run) : [];
  const changed = toolChanges(step, run) ?? formatChanges(step, run);
  const facts = [
    ...read ?? [],
    ...search ? searchFacts(step, search, run) : [],
    ...diff ? diffFacts(step, diff, run) : [],
    ...changed ?? inlineChanges(step, run),
    ...vcsChanges(step, run)
  ];
  const known2 = read !== void 0 && (shows || changed !== void 0 || isKnown(step));
  return step.container ? { facts: [], explained: known2 && facts.length === 0 } : { facts, explained: known2 };
}
function effectsOf(script, result) {
  const run = new ScriptRun(script, result);
  const effects = { facts: /* @__PURE__ */ new Map(), unexplained: [] };
  let showing = 0;
  for (const step of script.steps) {
    const ran = run.ran(step);
    if (ran === "no") continue;
    const { facts, explained: explained2 } = explain(step, run, () => showing++ < MAX_SHOWING_STEPS);
    if (step.writes.length > 0) facts.push(...changes("shell", step.writes, step, true));
    const doubtful = ran === "maybe" || step.cwdUnknown;
    const settled = facts.map((fact) => doubtful && fact.t === "changed" ? { ...fact, unsure: true } : fact);
    if (settled.length > 0) effects.facts.set(step, settled);
    if (!explained2) effects.unexplained.push(step);
  }
  return effects;
}

// src/base/startup/load-unbash.ts
var import_node_fs16 = require("node:fs");

// src/base/packages.ts
var import_node_fs13 = require("node:fs");
var import_node_path8 = require("node:path");
var packageFolder = (name) => ancestors(inPlugin()).map((folder) => (0, import_node_path8.join)(folder, "node_modules", name)).find(import_node_fs13.existsSync);

// src/base/startup/code-cache.ts
var import_node_fs14 = require("node:fs");
var import_node_vm = require("node:vm");

// src/base/startup/resident-flags.ts
var IS_RESIDENT = process.argv[2] === "--resident";

// src/base/startup/code-cache.ts
var REFRESH_SHARE = 1 / 8;
var space = Buffer.allocUnsafeSlow(256 * 1024);
function borrowed(path) {
  const fd = (0, import_node_fs14.openSync)(path, "r");
  try {
    for (; ; ) {
      const size = (0, import_node_fs14.readSync)(fd, space, 0, space.length, 0);
      if (size < space.length) return space.subarray(0, size);
      space = Buffer.allocUnsafeSlow(4 * size);
    }
  } finally {
    (0, import_node_fs14.closeSync)(fd);
  }
}
var CodeCache = class {
  /** V8 compares only the length of a source, so `version` must change whenever the code does. */
  constructor(name, version) {
    this.version = version;
    this.parent = `${process.env.CLAUDE_PLUGIN_DATA || inCenter("cache")}/${name}`;
    this.folder = `${this.parent}/${version}`;
  }
  version;
  parent;
  folder;
  /** Never throws: without a cache the code is only slower. */
  save(name, content) {
    try {
      if (!(0, import_node_fs14.existsSync)(this.folder)) {
        (0, import_node_fs14.mkdirSync)(this.folder, { recursive: true, mode: 448 });
        for (const other of (0, import_node_fs14.readdirSync)(this.parent)) {
          if (other !== this.version) (0, import_node_fs14.rmSync)(`${this.parent}/${other}`, { recursive: true, force: true });
        }
      }
      const draft = `${this.folder}/${name}.${process.pid}`;
      (0, import_node_fs14.writeFileSync)(draft, content, { mode: 384, flush: true });
      (0, import_node_fs14.renameSync)(draft, `${this.folder}/${name}`);
    } catch {
    }
  }
  read(name) {
    try {
      return borrowed(`${this.folder}/${name}`);
    } catch {
      return void 0;
    }
  }
  /** The value of the one expression that `folder/file` holds, in ASCII. Node 20 offers no code cache for `require`. */
  evaluate(folder, file) {
    const filename = `${folder}/${file}`;
    const name = `${file}-${process.version}-${process.arch}${IS_RESIDENT ? "-resident" : ""}.v8`;
    const source = borrowed(filename).toString("latin1");
    const cachedData = this.read(name);
    const script = new import_node_vm.Script(source, { filename, cachedData });
    const known2 = script.cachedDataRejected ? 0 : cachedData?.length ?? 0;
    if (known2 === 0 || Math.random() < REFRESH_SHARE) {
      process.once("exit", () => {
        const grown = script.createCachedData();
        if (grown.length > known2 * 1.02) this.save(name, grown);
      });
    }
    return script.runInThisContext();
  }
};

// src/base/startup/joined-unbash.ts
var import_node_fs15 = require("node:fs");
var import_node_path9 = require("node:path");
var LINK = /^(?:import|export) \{[^}]*\}(?: from "\.\/([\w-]+\.js)")?;$/gm;
function joinUnbash(folder) {
  const seen = /* @__PURE__ */ new Set();
  const bodies = [];
  const visit = (file) => {
    if (seen.has(file)) return;
    seen.add(file);
    const source = (0, import_node_fs15.readFileSync)((0, import_node_path9.join)(folder, "dist", file), "utf8");
    for (const [, imported] of source.matchAll(LINK)) if (imported) visit(imported);
    bodies.push(source.replace(LINK, "").replace(/^export |^ +(?:\/\/.*\n)?/gm, ""));
  };
  visit("parser.js");
  const code = bodies.join("\n").replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(() => {
'use strict';
${code}
return { parse, forEachChild };
})()`;
}

// src/base/startup/load-unbash.ts
var loaded2;
function loadJoined(folder) {
  const { size, mtimeMs } = (0, import_node_fs16.statSync)(`${folder}/dist/parser.js`);
  const cache = new CodeCache("unbash", `${size}-${mtimeMs}`);
  if (!(0, import_node_fs16.existsSync)(`${cache.folder}/unbash.js`)) cache.save("unbash.js", joinUnbash(folder));
  return cache.evaluate(cache.folder, "unbash.js");
}
async function loadUnbash() {
  const folder = loaded2 ? void 0 : packageFolder("unbash");
  try {
    if (folder) loaded2 = loadJoined(folder);
  } catch {
    loaded2 = await Promise.resolve().then(() => __toESM(require("unbash"))).catch(() => void 0);
  }
  return loaded2;
}

// src/record/shell/full.ts
var NOTHING = { is: "list", items: [] };
var commandOf2 = (words) => ({ is: "command", assignments: [], words, redirects: [] });
var Reader = class {
  constructor(unbash) {
    this.unbash = unbash;
  }
  unbash;
  flawed = false;
  depth = 0;
  /** Characters of substitutions that may still be read; a nested one counts at each level. */
  room = LIMITS2.characters * 3;
  tree(node2) {
    return this.nested(() => this.convert(node2), NOTHING);
  }
  nested(read, instead) {
    if (this.depth >= LIMITS2.nesting) {
      this.flawed = true;
      return instead;
    }
    this.depth++;
    const result = read();
    this.depth--;
    return result;
  }
  convert(node2) {
    switch (node2.type) {
      case "Script":
      case "CompoundList":
        if (node2.errors?.length) this.flawed = true;
        return { is: "list", items: node2.commands.map((item) => this.convert(item)) };
      case "Statement":
        return node2.background ? { is: "background", body: this.tree(node2.command) } : this.tree(node2.command);
      case "AndOr":
        return { is: "chain", parts: node2.commands.map((part) => this.tree(part)), operators: node2.operators };
      case "Pipeline":
        return this.pipeline(node2);
      case "Command":
        return this.command(node2);
      case "Redirected":
        return { is: "redirected", body: this.tree(node2.command), redirects: this.redirects(node2.redirects) };
      case "Subshell":
        return { is: "subshell", body: this.tree(node2.body) };
      case "BraceGroup":
        return this.tree(node2.body);
      case "Coproc":
        return { is: "background", body: this.tree(node2.body) };
      case "Function":
        return { is: "function", name: node2.name.value, body: this.tree(node2.body) };
      case "If": {
        const bodies = [this.tree(node2.then)];
        for (const { clause, then } of node2.elif) {
          bodies.push({ is: "if", test: this.tree(clause), bodies: [this.tree(then)] });
        }
        if (node2.else) bodies.push(this.tree(node2.else));
        return { is: "if", test: this.tree(node2.clause), bodies };
      }
      case "While":
        return { is: "if", test: this.tree(node2.clause), bodies: [NOTHING, this.tree(node2.body)] };
      case "Case": {
        const bodies = [NOTHING, ...node2.items.map((item) => this.tree(item.body))];
        return { is: "if", test: commandOf2([["case"], this.word(node2.word)]), bodies };
      }
      case "ArithmeticFor":
        return { is: "if", test: NOTHING, bodies: [NOTHING, this.tree(node2.body)] };
      case "For":
      case "Select": {
        const words = node2.wordlist?.map((word) => this.word(word)) ?? [[{ text: "$@" }]];
        return { is: "for", name: node2.name.value, words, body: this.tree(node2.body) };
      }
      case "TestCommand":
      case "ArithmeticCommand":
        return commandOf2([["test"], [{ text: "$condition", runs: this.runsIn(node2) }]]);
    }
  }
  pipeline(node2) {
    const stages = node2.commands.map((stage) => this.tree(stage));
    const body = stages.length > 1 ? { is: "pipeline", stages } : stages[0] ?? NOTHING;
    return node2.prefixes.some((prefix) => prefix.type === "Negation") ? { is: "not", body } : body;
  }
  command(node2) {
    const command = commandOf2(node2.name ? [this.word(node2.name)] : []);
    for (const item of node2.prefix) {
      if (item.type === "Assignment") command.assignments.push([item.name, this.value(item)]);
    }
    for (const item of node2.args) {
      command.words.push(item.type === "Word" ? this.word(item) : [`${item.name}=`, ...this.value(item)]);
    }
    command.redirects = this.redirects(node2.redirects);
    return command;
  }
  value(node2) {
    if (node2.value.type !== "Word" || node2.append || node2.index) return [{ text: node2.text, runs: this.runsIn(node2) }];
    return this.word(node2.value).map((piece) => typeof piece === "string" ? piece : { ...piece, quoted: true });
  }
  redirects(nodes) {
    return nodes.map((node2) => {
      if (node2.type === "HereDoc") {
        return { operator: "<<", target: node2.body.parts ? this.pieces(node2.body.parts, true) : [node2.body.text] };
      }
      const target = node2.target ? this.word(node2.target) : [];
      if (node2.type === "HereString") return { operator: "<<", target };
      const descriptor = node2.descriptor && (node2.descriptor.type === "FileDescriptor" ? node2.descriptor.value : 10);
      return { operator: node2.operator, descriptor, target };
    });
  }
  word(node2) {
    if (!node2.parts) return withHome(node2.text, node2.value);
    const [first, ...rest] = this.pieces(node2.parts, false);
    return [...typeof first === "string" ? withHome(node2.text, first) : [first ?? ""], ...rest];
  }
  pieces(parts, quoted) {
    return parts.flatMap((part) => {
      if ("value" in part) return [part.value];
      if (part.type === "DoubleQuoted" || part.type === "LocaleString") return ["", ...this.pieces(part.parts, true)];
      if (part.type === "SimpleExpansion") return [{ text: part.text, variable: part.text.slice(1), quoted }];
      if (part.type === "ParameterExpansion" && !part.operation && !part.prefix && !part.index) {
        return [{ text: part.text, variable: part.parameter, quoted }];
      }
      const runs = this.runsIn(part);
      const pattern = part.type === "BraceExpansion" || part.type === "ExtendedGlob";
      return [pattern && runs.length === 0 && !part.text.includes("$") ? part.text : { text: part.text, runs }];
    });
  }
  runsIn(node2) {
    if (node2.type === "Script") return [this.tree(node2)];
    this.room -= node2.end - node2.pos;
    if (this.room < 0) {
      this.flawed = true;
      return [];
    }
    const runs = [];
    this.unbash.forEachChild(node2, (child) => {
      for (const run of this.nested(() => this.runsIn(child), [])) runs.push(run);
    });
    return runs;
  }
};
function isTooDeep(text) {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= LIMITS2.nesting; at++) {
    const char = text.charAt(at);
    if (at > 0 && "({[".includes(char) && "$<>".includes(text.charAt(at - 1))) depth++;
    else if (depth > 0 && ")}]".includes(char)) depth--;
  }
  return depth > LIMITS2.nesting;
}
function readFull(text, unbash) {
  const openings = text.split(/[$<>]\(|<</, LIMITS2.openings + 2).length - 1;
  if (openings > LIMITS2.openings || isTooDeep(text)) return { tree: NOTHING, flawed: true };
  const reader = new Reader(unbash);
  const tree = reader.tree(unbash.parse(text));
  return { tree, flawed: reader.flawed };
}

// src/record/shell/parse.ts
async function parseScript(command, cwd, home, syntax) {
  const outer = syntax && (await Promise.resolve().then(() => __toESM(require("./record-shell-powershell-read.js")))).readPowerShell;
  const steps = (read) => stepsOf(command, cwd, home, (text) => outer && text === command ? outer(text) : read(text));
  let needsParser = false;
  const quickly = (text) => {
    const tree = readPlain(text);
    needsParser ||= !tree;
    return tree && { tree, flawed: false };
  };
  const script = steps(quickly);
  const unbash = needsParser ? await loadUnbash() : void 0;
  if (!unbash) return needsParser ? { ...script, parserMissing: true } : script;
  try {
    return steps((text) => readFull(text, unbash));
  } catch (error) {
    if (error instanceof RangeError) return { steps: [], understood: false };
    throw error;
  }
}

// src/record/shell/printed-text.ts
var MAX_HOPS = 8;
var VARIABLE = /^\$\{?(\w{1,100})\}?$/;
var unescaped = (text) => text.replaceAll("\\n", "\n").replaceAll("\\t", "	");
function printfText([format = "", ...values]) {
  if (!format.includes("%s")) return unescaped(format);
  const pieces2 = unescaped(format).split("%s");
  let text = "";
  do
    text += pieces2.reduce((whole, piece) => whole + (values.shift() ?? "") + piece);
  while (values.length > 0);
  return text;
}
var joined2 = (parts, gap) => parts.includes(void 0) ? void 0 : parts.join(gap);
var PrintedText = class _PrintedText {
  /** `earlier` are the steps that run before the place in question. */
  constructor(earlier, source, hops = 0) {
    this.earlier = earlier;
    this.source = source;
    this.hops = hops;
  }
  earlier;
  source;
  hops;
  before(step) {
    const at = this.earlier.indexOf(step);
    return new _PrintedText(at < 0 ? this.earlier : this.earlier.slice(0, at), this.source, this.hops + 1);
  }
  /** The parser leaves a substitution, or a variable that was set from one, as it was written. */
  async ofWord(word, step) {
    if (this.hops > MAX_HOPS) return void 0;
    const variable = VARIABLE.exec(word)?.[1];
    if (variable) return this.ofVariable(variable);
    const opening = ["$(", "<(", ...this.source.syntax ? ["("] : []].find((start) => word.startsWith(start));
    if (!opening || !word.endsWith(")")) return word;
    const { home, syntax } = this.source;
    const inner = word.slice(opening.length, -1);
    const { steps, understood } = await parseScript(inner, step.cwd, home, syntax);
    const [only] = steps;
    return understood && only && steps.length === 1 ? this.before(step).ofOutput(only) : void 0;
  }
  async ofFile(word, step) {
    if (word === "-" || word === "/dev/stdin") return this.ofInput(step);
    if (word.startsWith("<(")) return this.ofWord(word, step);
    return this.ofPath(canonical(word, step.cwd), word, step);
  }
  async ofPath(path, word, reader) {
    if (this.hops > MAX_HOPS) return void 0;
    const names2 = ({ argv, cwd }) => argv.slice(1).some((arg) => canonical(arg, cwd) === path);
    const touching = this.earlier.filter(
      (step) => step.writes.includes(path) || names2(step) && step.argv[0] !== "cat"
    );
    if (touching.length === 0) return isUnresolved(word) || reader.cwdUnknown ? void 0 : this.source.fileText(path);
    const parts = touching.map(
      (step) => step.writes.includes(path) || step.argv[0] === "tee" ? this.before(step).ofOutput(step) : void 0
    );
    return joined2(await Promise.all(parts), "");
  }
  async ofVariable(name) {
    for (const step of this.earlier.toReversed()) {
      if (step.argv[0] === "read" && step.argv.at(-1) === name) return this.before(step).ofInput(step);
      const words = step.argv.length === 0 ? step.wrappers : among("export local", step.argv[0] ?? "") ? step.argv : [];
      const assignment = words.findLast((word) => word.startsWith(`${name}=`));
      if (assignment) return this.before(step).ofWord(assignment.slice(name.length + 1), step);
    }
    return void 0;
  }
  async ofInput(step) {
    if (step.stdinText !== void 0) return this.ofWord(step.stdinText, step);
    if (step.stdinFile) return this.ofPath(step.stdinFile, step.stdinFile, step);
    const feeder = this.earlier.findLast(({ pipedTo }) => pipedTo.includes(step));
    return feeder && this.before(feeder).ofOutput(feeder);
  }
  async ofOutput(step) {
    const [program, ...args] = step.argv;
    const words = (list2) => Promise.all(list2.map((word) => this.ofWord(word, step)));
    if (program === void 0 || program === "tee" || program === "cat" && args.length === 0)
      return this.ofInput(step);
    if (program === "cat") return joined2(await Promise.all(args.map((file) => this.ofFile(file, step))), "");
    if (program === "printf") return printfText((await words(args)).map((word) => word ?? ""));
    if (program !== "echo") return void 0;
    const flags = /^-[neE]{1,3}$/.test(args[0] ?? "") ? args.shift() : "";
    const text = joined2(await words(args), " ");
    return text && `${flags?.includes("e") ? unescaped(text) : text}
`;
  }
};

// src/record/observe/pull-requests.ts
var VALUED3 = "-b --body -F --body-file -t --title -B --base -H --head -R --repo -a --assignee -l --label -m --milestone -p --project -r --reviewer -T --template --recover --add-label --remove-label --add-reviewer --add-assignee";
var MAX_DESCRIPTIONS = 10;
function checksAmong(steps, { command, cwd }, live) {
  const script = { steps, understood: true };
  const result = { command, cwd, output: "", exit: null, truncated: true };
  const { unexplained } = effectsOf(script, result);
  return [...checksOf(script, result, { unexplained, scriptBody: live?.scriptBody }).values()].flat();
}
async function descriptionsIn(shell2, fileText, live) {
  const { command, cwd, syntax } = shell2;
  const { steps } = await parseScript(command, cwd, live?.home, syntax);
  const descriptions = [];
  for (const [at, step] of steps.entries()) {
    if (step.argv[0] !== "gh" || descriptions.length >= MAX_DESCRIPTIONS) continue;
    const args = readArgs2(step.argv.slice(1), VALUED3);
    const [noun, verb = ""] = args.operands;
    if (noun !== "pr" || !among("create new edit", verb)) continue;
    const earlier = steps.slice(0, at);
    const printed = new PrintedText(earlier, { fileText, syntax, home: live?.home });
    const [inline, file] = [valuesOf2(args, "-b --body").at(-1), valuesOf2(args, "-F --body-file").at(-1)];
    const body = file ? await printed.ofFile(file, step) : inline && await printed.ofWord(inline, step);
    const action = verb === "edit" ? verb : "create";
    if (body) descriptions.push({ action, body, cwd: step.cwd, pending: checksAmong(earlier, shell2, live) });
  }
  return descriptions;
}

// src/judge/claims/git-claims.ts
var MAX_SENTENCE3 = 400;
var MAX_CLAIMS2 = 20;
var mayHoldGitClaim = (message) => /pushed|commit[^\n]{0,80}[0-9a-f]{7}/i.test(message);
var WORK = String.raw`(?:(?:all|the|my|your|both) )?(?:\w{1,20} ){0,2}?(?:changes?|commits?|branch|fix(?:es)?|work|updates?)|it|them|everything|both|all|this|that`;
var SUBJECT = `(?:I(?: have|'ve)?|(?:${WORK})(?:'s| is| are| was| were| has been| have been)?) `;
var ADVERBS = "(?:(?:also|just|now|then|successfully) ){0,2}";
var EARLIER_VERBS = String.raw`(?:\w{2,20}ed\b[^.;]{0,120}?(?:,|,? and) )?`;
var OPENING = `^(?:Done[,:] )?(?:${SUBJECT})?${ADVERBS}${EARLIER_VERBS}${ADVERBS}`;
var PUSHED = new RegExp(
  String.raw`${OPENING}(?:force-)?pushed(?: (?:${WORK}|[0-9a-f]{7,40}))?(?: successfully)?(?: to (?:the )?([\w./-]{0,99}\w)|$|[.!:,]| \(| and )`,
  "i"
);
var COMMITTED = new RegExp(
  String.raw`${OPENING}(?:committed(?: and pushed)?(?: (?:${WORK}))?(?: successfully| locally)?(?: (?:to|on) [\w./-]{1,100})?(?::| as| at| in)?(?: commit)?|created (?:a )?commit:?) \(?([0-9a-f]{7,40})\b(?![\w/-]|\.\w)`,
  "i"
);
var NOT_A_REMOTE = /^(?:next|a|an|docker|registry|npm|ecr|ghcr|queue|stack|array|list|database|db|end|top|bottom)\b/i;
var NOT_A_REPORT = /\?$|n't\b|\b(?:not|never|nothing|no|if|once|when|after|already|earlier|previous(?:ly)?|yesterday|ago|by|you|would|should|will)\b/i;
var FAILURE = /\b(?:reject|refus|denied|declin|blocked|fail|unable|could ?n[o']t|can(?:not|'t)|did ?n[o']t|not (?:yet |been )?pushed)/i;
var HASHES = /\b[0-9a-f]{7,40}\b/g;
var isHash = (word) => /\d/.test(word) && /[a-f]/i.test(word);
var sentencesOf3 = ({ text }) => text.split(/(?<=[.!?]) | [\u2014\u2013-] /).filter((sentence) => sentence.length <= MAX_SENTENCE3);
var plain2 = (sentence) => sentence.replace(/[*`]/g, "").replaceAll("\u2019", "'").replace(/\s+/g, " ").replace(/^[^\p{L}"'\u201c]{1,10}/u, "").trim();
function gitClaimsOf(message) {
  if (message.length > MAX_MESSAGE || !mayHoldGitClaim(message)) return [];
  const admitsFailure = FAILURE.test(message);
  const claimsIn = (sentence) => {
    const words = plain2(sentence);
    if (NOT_A_REPORT.test(words)) return [];
    const text = clip(sentence, 300);
    const hash = COMMITTED.exec(words)?.[1];
    const push = PUSHED.exec(words);
    const claims = hash && isHash(hash) ? [{ type: "commit", text, hash: hash.toLowerCase() }] : [];
    return push && !NOT_A_REMOTE.test(push[1] ?? "") ? [...claims, { type: "push", text, to: push[1], hash: words.match(HASHES)?.find(isHash), admitsFailure }] : claims;
  };
  const stated = blocksOf(message).filter(
    ({ kind, box, text }) => kind !== "fence" && box !== "empty" && mayHoldGitClaim(text)
  );
  return stated.flatMap(sentencesOf3).flatMap(claimsIn).slice(0, MAX_CLAIMS2);
}

// src/judge/structured-answer.ts
var MAX_DEPTH = 6;
var REPORTING = "summary result results report status message answer response conclusion outcome note notes detail details verification validation evidence finding findings test tests testing check checks build lint typecheck";
var NOT_REPORTING = "criteria criterion acceptance goal goals plan plans next step steps todo todos task tasks expected requirement requirements should must if when example examples quote quotes claim claims claimed commit commits original input prompt suggested suggestion suggestions recommendation recommendations before previous";
var spelledOut2 = (field) => field.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ").toLowerCase().trim();
var names = (field, list2) => field.split(" ").some((word) => among(list2, word));
function statementsIn(value, field, depth) {
  if (depth > MAX_DEPTH || names(field, NOT_REPORTING)) return [];
  if (Array.isArray(value)) return value.flatMap((item) => statementsIn(item, field, depth + 1));
  if (isObject(value))
    return Object.entries(value).flatMap(([name, item]) => statementsIn(item, spelledOut2(name), depth + 1));
  if (!names(field, REPORTING)) return [];
  if (value === true) return field.includes(" ") ? [`${field}.`] : [];
  if (typeof value !== "string") return [];
  return [/\s/.test(value) ? value : `${field}: ${value}`];
}
function parsed(message) {
  const text = message.trim();
  const fenced = text.startsWith("```") && text.endsWith("```");
  const json = fenced ? text.slice(text.indexOf("\n") + 1, -3).trim() : text;
  if (!json.startsWith("{") && !json.startsWith("[")) return void 0;
  try {
    return JSON.parse(json);
  } catch {
    return void 0;
  }
}
function asProse(message) {
  const value = parsed(message);
  return value === void 0 ? message : statementsIn(value, "", 0).join("\n\n");
}

// src/doors/hooks/stop.ts
async function checkClaims(stop, session) {
  if (stop.message.length > MAX_MESSAGE)
    return { notices: [`[kasidit-verify] Not checked: the message is over ${MAX_MESSAGE} characters.`] };
  const event = { ...stop, message: asProse(stop.message) };
  const claims = parseClaims(event.message, event.planning);
  if (claims.length + gitClaimsOf(event.message).length === 0 && session.mode !== "ultra") return {};
  const { recording } = session.state;
  const { notice, sendBack } = await (await Promise.resolve().then(() => __toESM(require("./judge-closing.js")))).checkClosing(claims, event, session);
  const lost = session.unrecorded || session.storeFault && !recording;
  return lost ? {} : { context: [sendBack], notices: [notice] };
}

// src/doors/hooks/published-claims.ts
var REFUSED = "Nothing in this command was run. Run the check, or correct the description, and try again.";
var UNDELIVERED = "This answer was not delivered. Then call the tool again, with the whole corrected answer.";
function bodyFile(path) {
  try {
    return readSource(path);
  } catch {
    return void 0;
  }
}
async function judgeDescriptions(shell2, event, session) {
  return (await descriptionsIn(shell2, bodyFile, liveSurroundings())).flatMap((description) => {
    const claims = claimsOfDescription(description);
    if (claims.length === 0) return [];
    const context = liveCase(session, event.cwd, { citations: citationsOf(claims) });
    if (hasUserCommands(event.transcript)) context.ledger.add({ t: "gap" });
    return judgeDescription(description, claims, context);
  });
}
async function checkPullRequest(shell2, event, session) {
  if (session.unrecorded || session.storeFault && !session.state.recording) return {};
  const judgements = await judgeDescriptions(shell2, event, session);
  if (judgements.length === 0) return {};
  const unsupported2 = judgements.filter(({ verdict }) => verdict === "unsupported");
  const reasons = unsupported2.map(({ text, reason }) => ({ claim: text, reason: reason ?? "" }));
  const verdicts = keptVerdicts(judgements);
  session.record({
    t: "judged",
    agent: event.agent,
    claims: judgements.length,
    unsupported: reasons,
    sentBack: false,
    verdicts
  });
  logVerdicts(judgements.length, reasons);
  if (unsupported2.length === 0) return {};
  const objection = objectionTo(unsupported2);
  if (session.config.verify === "warn") return { notices: [objection] };
  const tries = [`turn ${session.state.turns}`, fingerprint(reasons.map(({ claim }) => claim).join("\n"))];
  const isFirst = tries.map((key) => session.firstTime(`pull request ${key}`)).every(Boolean);
  return {
    objection: isFirst ? { decision: "deny", reason: `${objection}
${REFUSED}` } : { decision: "ask", reason: objection }
  };
}
async function checkAnswer(message, event, session) {
  const reply = await checkClaims({ ...event, type: "stop", message, continued: false }, session);
  const sendBack = reply.context?.find(Boolean);
  return sendBack ? { notices: reply.notices, objection: { decision: "deny", reason: `${sendBack}
${UNDELIVERED}` } } : reply;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkAnswer,
  checkPullRequest
});
})
