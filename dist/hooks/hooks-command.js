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

// src/doors/hooks/command.ts
var command_exports = {};
__export(command_exports, {
  onCommand: () => onCommand
});
module.exports = __toCommonJS(command_exports);

// src/base/printable.ts
var printable = (text) => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
var printableLines = (text) => text.replace(/[^\n\t]+/g, printable);

// src/steer/modes/guidance.ts
var import_node_fs = require("node:fs");

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var isMode = (value) => MODES.includes(value);
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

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
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}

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
var guidancePart = (name) => (0, import_node_fs.readFileSync)(inPlugin("skills", "kasidit", "references", `${name}.md`), "utf8").trim();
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

// src/base/sandbox.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var inSandbox = () => process.env.SANDBOX_RUNTIME === "1";
var isSandboxStandIn = (path) => inSandbox() && (0, import_node_fs2.existsSync)(path) && (0, import_node_fs2.statSync)(path).isCharacterDevice();
function isReadOnlyPlace(path) {
  if (!(0, import_node_fs2.existsSync)(path)) return (0, import_node_path2.dirname)(path) !== path && isReadOnlyPlace((0, import_node_path2.dirname)(path));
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
var import_node_path5 = require("node:path");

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
function readText(path, limit = MB) {
  const bytes = readBytes(path, limit);
  return bytes && strictText(bytes, path);
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs5.readSync)(fd, bytes, 0, length, position));
}

// src/steer/user/voice.ts
var PERSONS_ORIGINS = ["composer", "bridge", "sdk"];
function typedCommand({
  command,
  args,
  fromPlugin,
  agent,
  direct
}) {
  if (direct && !PERSONS_ORIGINS.includes(direct.origin)) return void 0;
  const name = /^kasidit:(.+)/.exec(command)?.[1];
  return name && fromPlugin && !agent ? { name, args: args.trim() } : void 0;
}

// src/base/jsonl.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");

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

// src/record/host/reply.ts
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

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

// src/steer/mission/fan-out.ts
var DEFAULT_SIZE = 6;
var MAX_SIZE = 10;
var MAX_ON_HAIKU = 4;
var askedSize = (args) => Math.max(1, Number(/^\d{1,3}(?=\s|$)/.exec(args)?.[0] ?? DEFAULT_SIZE));
var allowedSize = (asked, tier) => Math.min(asked, tier === "haiku" ? MAX_ON_HAIKU : MAX_SIZE);

// src/steer/modes/commands.ts
var WORKING = ["fix", "multi", "cascade", "plan", "review", "ui", "design", "backend", "ops", "devopt"];
function raisedBy(command) {
  if (command === "kasi-security") return "ultra";
  return WORKING.some((name) => command === `kasi-${name}`) ? "full" : void 0;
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

// src/steer/user/typed-calls.ts
var keyOf = (words, { state }) => `typed ${state.turns} ${fingerprint(words.join(" ").replace(/["']/g, "").replace(/\s+/g, " "))}`;
var noteTyped = (words, session) => void session.firstTime(keyOf(words, session));

// src/doors/hooks/typed.ts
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
async function applyCommand({ name, args }, session) {
  if (name === "kasi") return args === "lift" ? answer("lift", session) : switchMode(args, session);
  if (name === "kasi-status") return answer("task status", session);
  if (name === "kasi-rules" && /^(?:$|list$|(?:un)?trust(?: [a-z][\w-]*){0,100}$)/.test(args)) {
    return tell(async () => (await Promise.resolve().then(() => __toESM(require("./steer-rules-typed.js")))).answerRulesCommand(args, session.project));
  }
  if (name === "kasi-run" && args.startsWith("trust ")) {
    const file = args.slice("trust ".length).trim().replace(/^@?(["']?)(.*)\1$/, "$2");
    return tell(async () => (await Promise.resolve().then(() => __toESM(require("./agents-workflow-catalog.js")))).trustNamed(session.project, file));
  }
  if (name === "kasi-promote") noteTyped(["promote", args], session);
  return { context: await beginWork(name, args, session) };
}

// src/doors/hooks/command.ts
var NOT_TYPED = "[kasidit] This command was not typed by you, so it was not carried out.";
async function onCommand(event, session) {
  const command = typedCommand(event);
  if (!command) return event.direct ? { notices: [NOT_TYPED] } : {};
  if (event.direct) {
    const unrecorded = session.mode === "off" || !session.state.recording;
    if (unrecorded && event.direct.afterReplies) session.record({ t: "gap" });
    const { context, notices } = await applyCommand(command, session);
    return { context, notices: notices?.map(printableLines) };
  }
  const result = await applyCommand(command, session);
  return runJobs(event.name, session, [() => ({ context: [briefing(session)] }), () => result]);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onCommand
});
})
