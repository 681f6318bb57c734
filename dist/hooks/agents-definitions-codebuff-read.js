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

// src/agents/definitions/codebuff/read.ts
var read_exports = {};
__export(read_exports, {
  readCodebuff: () => readCodebuff
});
module.exports = __toCommonJS(read_exports);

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
var reasonOf = (error, file) => messageOf(error).replace(`${file}: `, "");
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
var asString = (value) => typeof value === "string" ? value : void 0;
function parseObject(text2) {
  try {
    const value = JSON.parse(text2);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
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
function withoutPrivateKeys(text2) {
  let inside = false;
  const lines = text2.split("\n").map((line) => {
    const marker = line.includes("PRIVATE KEY");
    const begins = marker && line.includes("-----BEGIN");
    const hidden = inside || begins;
    inside = hidden && !(marker && line.includes("-----END"));
    return hidden ? REDACTED : line;
  });
  return lines.join("\n");
}
function redact(text2) {
  let clean = text2.includes("PRIVATE KEY") ? withoutPrivateKeys(text2) : text2;
  const lower = text2.toLowerCase();
  for (const [hints, pattern] of SECRETS) {
    if (hints.split(" ").some((hint) => lower.includes(hint))) clean = clean.replace(pattern, `$1${REDACTED}`);
  }
  return clean;
}
var SECRET_FILE = String.raw`(?:(?<![^\\/\s"'<=:(])(?:\.env(?:rc|[._-][\w.-]{1,30}?)??|\.dev\.vars|\.npmrc|\.pypirc|\.netrc|\.pgpass|\.htpasswd|\.git-credentials|credentials|id_(?:[rd]sa|ed25519|ecdsa)(?:[_-]\w{1,30})??)|(?<!\bprocess|\bmeta|\bDeno|\bBun)\.env|\.(?:pem|key|p12|tfvars(?:\.json)?|tfstate(?:\.backup)?))`;
var NAMES_SECRET_FILE = new RegExp(String.raw`${SECRET_FILE}(?=$|[\s"'*;|&)])`);

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);
function clip(text2, width) {
  const line = text2.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : line;
}
function fingerprint(text2) {
  let a = 2166136261;
  let b = 461845907;
  for (let i = 0; i < text2.length; i++) {
    a = Math.imul(a ^ text2.charCodeAt(i), 16777619);
    b = Math.imul(b ^ text2.charCodeAt(i), 1540483477);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

// src/agents/definitions/problems.ts
var fieldName = (field) => field.map((part, index) => typeof part === "number" ? `[${part}]` : `${index ? "." : ""}${clip(String(part), 60)}`).join("");
var quoted = (value) => JSON.stringify(clip(redact((typeof value === "string" ? value : String(JSON.stringify(value))).slice(0, 400)), 80));
function distance(a, b) {
  let [older, old] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? i) + 1 : i + j;
      const change = (old[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(swap, change, (old[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [older, old] = [old, row];
  }
  return old[b.length] ?? 0;
}
function nearest(word, known) {
  if (word.length > 64) return void 0;
  const plain = (text2) => text2.toLowerCase().replace(/[-_ ]/g, "");
  const typed = plain(word);
  let best;
  let least = typed.length < 4 ? 1 : typed.length < 8 ? 2 : 3;
  for (const other of known) {
    const edits = Math.abs(plain(other).length - typed.length) < least ? distance(typed, plain(other)) : least;
    if (edits < least) [best, least] = [other, edits];
  }
  return best;
}
function suggest(word, known, otherwise = "Remove it.") {
  const near = typeof word === "string" ? nearest(word, known) : void 0;
  if (near) return `Did you mean "${near}"?`;
  return known.length > 0 && known.length <= 16 ? `Use one of: ${known.join(", ")}.` : otherwise;
}
var valueAt = (root, field) => field.reduce((value, part) => value?.[part], root);
var TYPES = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines'
};
function kindOf(value) {
  if (value === null) return "empty";
  if (value instanceof Date) return "a date";
  return TYPES[Array.isArray(value) ? "array" : typeof value] ?? typeof value;
}
function keysAt(schema, field, depth = 0) {
  const def = asObject(asObject(schema?._zod).def);
  if (!def.type || depth > 200) return [];
  const inner = def.innerType ?? (typeof def.getter === "function" ? def.getter() : void 0);
  const same = def.options ?? (inner ? [inner] : def.in && [def.in, def.out]);
  if (Array.isArray(same)) return [...new Set(same.flatMap((option) => keysAt(option, field, depth + 1)))];
  const shape = asObject(def.shape);
  if (field.length === 0) return Object.keys(shape);
  return keysAt(def.element ?? def.valueType ?? shape[String(field[0])], field.slice(1), depth + 1);
}
function likeliest(branches) {
  const fitting = branches.filter(
    (issues) => !issues.some(({ code, path }) => path.length === 0 && /^invalid_(?:type|value)$/.test(code))
  );
  const cost = (issues) => issues.reduce((sum, { code, path }) => sum + (code === "unrecognized_keys" ? 2 : 1) / (path.length + 1), 0);
  return fitting.sort((a, b) => cost(a) - cost(b))[0];
}
function wrongType(expected, value) {
  const wanted = [...new Set(expected.map((type) => TYPES[type] ?? type))].join(" or ");
  const scalar = value !== null && (typeof value !== "object" || value instanceof Date);
  const cure = expected.includes("string") && scalar ? "Put it in quotes." : expected.includes("array") && scalar ? "Put it in [brackets]." : `Write ${wanted}${typeof value === "string" && !expected.includes("object") ? ", without quotes" : ""}.`;
  return [`must be ${wanted}, and is ${kindOf(value)}`, cure];
}
var OURS = "\0";
var PARSING = { error: () => OURS };
function describe(issue, value) {
  if (issue.message !== OURS) {
    const stop = issue.message.indexOf(". ");
    return stop < 0 ? [issue.message, "Change it."] : [issue.message.slice(0, stop), issue.message.slice(stop + 2)];
  }
  const notAllowed = (known) => [
    `${quoted(value)} is not allowed`,
    suggest(value, known.map(String), `Use one such as ${known.slice(0, 5).join(", ")}.`)
  ];
  switch (issue.code) {
    case "invalid_type":
      return wrongType([issue.expected], value);
    case "invalid_value":
      return notAllowed(issue.values);
    case "invalid_union": {
      if ("options" in issue && Array.isArray(issue.options)) return notAllowed(issue.options);
      const all = issue.errors.flat();
      const values = all.flatMap((one) => one.code === "invalid_value" ? one.values : []);
      const types = all.flatMap((one) => one.code === "invalid_type" ? [one.expected] : []);
      if (values.length > 0 && typeof value === "string") return notAllowed(values);
      return types.length > 0 ? wrongType(types, value) : ["fits none of its forms, or several", "Use one form."];
    }
    case "too_small":
      if (issue.origin !== "number" && issue.minimum === 1) return ["is empty", "Fill it in."];
      return [`must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`, "Raise it."];
    case "too_big":
      return issue.origin === "number" ? [`must be ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}`, "Lower it."] : [`is longer than ${issue.maximum}`, "Shorten it."];
    case "invalid_format":
      return [`${quoted(value)} has the wrong form`, `Make it match ${issue.pattern ?? `the form "${issue.format}"`}.`];
    default:
      return ["is not valid", "Change it."];
  }
}
function findingsOf(issues, schema, root, above = []) {
  return issues.slice(0, 500).flatMap((issue) => {
    const field = [...above, ...issue.path];
    const value = valueAt(root, field);
    if (issue.code === "unrecognized_keys") {
      const known = keysAt(schema, field);
      const message2 = "is not a known field";
      return issue.keys.slice(0, 500).map((key) => ({ field: [...field, key], message: message2, cure: suggest(key, known) }));
    }
    if (value === void 0 && field.length > 0 && issue.code !== "custom") {
      const parent = valueAt(root, field.slice(0, -1));
      const known = keysAt(schema, field.slice(0, -1));
      const strays = Object.keys(isObject(parent) ? parent : {}).filter((key) => !known.includes(key));
      const slip = nearest(String(field.at(-1)), strays.slice(0, 200));
      const choices = issue.code === "invalid_value" ? `, as one of: ${issue.values.join(", ")}` : "";
      return [{ field, message: "is missing", cure: slip ? `Is ${quoted(slip)} a slip for it?` : `Add it${choices}.` }];
    }
    const branch = issue.code === "invalid_union" && issue.message === OURS && likeliest(issue.errors);
    if (branch) return findingsOf(branch, schema, root, field);
    const [message, cure] = describe(issue, value);
    return [{ field, message, cure }];
  });
}

// src/agents/definitions/advice.ts
var UNPINNED = /^(?:gpt-(?:4|4o|4o-mini|4-turbo|3\.5-turbo)|o1|o1-mini|o1-preview|o3|o3-mini|claude-(?:sonnet|haiku|opus)|.{1,60}-latest)$/;
function checkPinned(file, place, model) {
  if (model && UNPINNED.test(model.replace(/^[\w-]{1,30}[:/]/, "")))
    file.warn(place, `${quoted(model)} is not pinned, so it can change without notice`, "Name a dated version.");
}
var warnOfSlip = (file, place, meant) => file.warn(place, "is not a known field, so it is ignored", `Did you mean "${meant}"?`);

// src/agents/definitions/evaluation-trust.ts
var import_node_crypto = require("node:crypto");

// src/base/line-finder.ts
function lineFinder(text2, firstLine = 1) {
  let ends;
  return (offset) => {
    ends ??= lineEnds(text2);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = low + high >> 1;
      if ((ends[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
function lineEnds(text2) {
  const ends = [];
  for (let at = text2.indexOf("\n"); at >= 0; at = text2.indexOf("\n", at + 1)) ends.push(at);
  return ends;
}

// src/base/path.ts
var import_node_path2 = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
var isAbsolute = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
function canonical(path, cwd2) {
  const base = slashed(cwd2);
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
var POINTER_LIMIT = 8192;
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
function pointedTo(file) {
  const stat = (0, import_node_fs2.statSync)(file);
  const text2 = stat.isFile() && stat.size < POINTER_LIMIT ? (0, import_node_fs2.readFileSync)(file, "utf8") : "";
  return (0, import_node_path3.resolve)((0, import_node_path3.dirname)(file), text2.replace(/^gitdir: /, "").trim());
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

// src/base/packages.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = require("node:path");
var packageFolder = (name) => ancestors(inPlugin()).map((folder) => (0, import_node_path4.join)(folder, "node_modules", name)).find(import_node_fs3.existsSync);
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/base/text.ts
var import_node_fs6 = require("node:fs");

// src/base/stray-link.ts
var import_node_fs5 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/real-path.ts
var import_node_fs4 = require("node:fs");
var import_node_path5 = require("node:path");
var MAX_LINKS = 40;
function entryAt(path) {
  try {
    return (0, import_node_fs4.lstatSync)(path).isSymbolicLink() ? "link" : "plain";
  } catch {
    return void 0;
  }
}
function realPath(path) {
  let links = 0;
  const follow = (from, rest) => {
    const root = (0, import_node_path5.isAbsolute)(rest) ? (0, import_node_path5.parse)(rest).root : "";
    const names2 = rest.slice(root.length).split(import_node_path5.sep === "/" ? "/" : /[\\/]/);
    return names2.reduce((folder, name) => {
      const next = (0, import_node_path5.join)(folder, name);
      const entry = entryAt(next);
      if (entry !== "link") return entry ? import_node_fs4.realpathSync.native(next) : next;
      if (++links > MAX_LINKS) throw new KasiError(`${path}: its links go round in a circle. Remove one of them.`);
      return follow((0, import_node_path5.dirname)(next), (0, import_node_fs4.readlinkSync)(next));
    }, root || from);
  };
  return canonical(follow(process.cwd(), path), "/");
}
function existingRealPath(path) {
  try {
    return canonical(import_node_fs4.realpathSync.native(path), "/");
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === "ELOOP") return void 0;
    throw new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}
var liesWithin = (path, folder) => isInside(realPath(path), realPath(folder));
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
  const sameKind = (0, import_node_path6.extname)(real) === (0, import_node_path6.extname)(full) || (0, import_node_fs5.statSync)(path).isDirectory();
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
function encode(text2, encoding) {
  return encoding === "utf16be" ? Buffer.from(text2, "utf16le").swap16() : Buffer.from(text2, encoding);
}
function decode(bytes, encoding = encodingOf(bytes)) {
  const text2 = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text2.charCodeAt(0) === 65279 ? text2.slice(1) : text2;
}
function checkReadable(path, stat, limit) {
  if (!stat.isFile()) throw new KasiError(`${path}: not a regular file. Name a file.`);
  if (stat.size > limit) throw new KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
}
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs6.statSync)(path, { throwIfNoEntry: false });
    if (!stat || !stat.isFile() && isSandboxStandIn(path)) return void 0;
    refuseStrayLink(path);
    checkReadable(path, stat, limit);
    return (0, import_node_fs6.readFileSync)(path);
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error instanceof KasiError ? error : new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}
var withLf = (text2) => text2.includes("\r") ? text2.replace(/\r\n?/g, "\n") : text2;
function strictText(bytes, name) {
  const text2 = withLf(decode(bytes));
  const bad = text2.indexOf("\ufffd");
  if (bad >= 0 && encodingOf(bytes) === "utf8" && !bytes.includes("\ufffd")) {
    const line = text2.slice(0, bad).split("\n").length;
    throw new KasiError(`${name}:${line}: not UTF-8 or UTF-16 (a legacy code page?). Save it as UTF-8.`);
  }
  return text2;
}
function readText(path, limit = MB) {
  const bytes = readBytes(path, limit);
  return bytes && strictText(bytes, path);
}
function readSource(path, limit = 8 * MB) {
  const bytes = readBytes(path, limit);
  return bytes && withLf(decode(bytes));
}
function linesOf(text2) {
  const lines = text2.replaceAll("\r\n", "\n").split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function sourceLines(path, limit) {
  try {
    const text2 = readSource(path, limit);
    return text2 === void 0 || text2.includes("\0") ? void 0 : linesOf(text2);
  } catch {
    return void 0;
  }
}

// src/base/write.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");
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

// src/steer/rules/trust.ts
var import_node_fs10 = require("node:fs");

// src/base/lock.ts
var import_node_fs9 = require("node:fs");
var import_node_path8 = require("node:path");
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
    (0, import_node_fs9.mkdirSync)((0, import_node_path8.dirname)(path), { recursive: true });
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

// src/steer/rules/trust.ts
function ownersOf(project) {
  const owners = [.../* @__PURE__ */ new Set([inMainCheckout(project), project])];
  return owners.filter((owner) => owner === project || (0, import_node_fs10.existsSync)(owner)).map((owner) => import_node_fs10.realpathSync.native(owner));
}
function readRecord(real) {
  const record = parseObject(readSource(trustRecordPath(real), 64 * MB) ?? "");
  return record?.project === real ? asObject(record.trusted) : {};
}
var readTrust = (project) => Object.assign({}, ...ownersOf(project).map(readRecord));

// src/agents/definitions/evaluation-trust.ts
var keyOf = ({ path }) => `evaluate:${path}`;
var digestOf = ({ files }) => (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(files)).digest("hex");
var mayEvaluate = (project, code) => readTrust(project)[keyOf(code)]?.content === digestOf(code);

// src/agents/definitions/codebuff/neighbours.ts
var import_node_path9 = require("node:path");

// src/agents/definitions/source.ts
var SIZE_LIMIT = MB;

// src/agents/definitions/codebuff/neighbours.ts
var MAX_DEPTH = 8;
var isAgentFile = (name) => name.endsWith(".ts") && !/\.(?:d|test)\.ts$/.test(name);
var COMMENT_LINE = /^[ \t]{0,40}(?:\/\/|\* ).*/gm;
var DEFAULT_EXPORT = /\bexport\s{1,20}default\b|\bas\s{1,20}default\b/;
var hasDefaultExport = (text2) => DEFAULT_EXPORT.test(text2.replace(COMMENT_LINE, ""));
var bareId = (reference) => reference.slice(reference.indexOf("/") + 1).split("@")[0] ?? "";
function idOf(path) {
  const text2 = sourceLines(path, SIZE_LIMIT)?.join("\n") ?? "";
  const written = /(?:^[ \t]{1,4}|\{ ?)id: ?["'`]([a-z0-9-]{1,100})["'`]/m.exec(text2)?.[1];
  return DEFAULT_EXPORT.test(text2) ? written ?? (0, import_node_path9.basename)(path, ".ts") : void 0;
}
function filesIn(folder, depth) {
  return entriesIn(folder).flatMap((entry) => {
    const path = (0, import_node_path9.join)(folder, entry.name);
    if (entry.isDirectory()) return depth > 0 && entry.name !== "node_modules" ? filesIn(path, depth - 1) : [];
    return entry.isFile() && isAgentFile(entry.name) ? [path] : [];
  });
}
function neighboursOf(file) {
  const { folder, path } = file.source;
  const top = ancestors(folder).find((one) => (0, import_node_path9.basename)(one) === ".agents");
  const all = file.once(
    `codebuff:${top ?? folder}`,
    () => filesIn(top ?? folder, top ? MAX_DEPTH : 0).sort().flatMap((other) => {
      const id = idOf(other);
      return id === void 0 ? [] : [[id, other]];
    })
  );
  return new Map(all.filter(([, other]) => other !== path));
}

// src/agents/definitions/codebuff/built-in-agents.ts
var BUILT_IN = [
  {
    id: "thinker",
    displayName: "Thinker",
    model: "sonnet",
    includeMessageHistory: true,
    spawnerPrompt: "Reasons through a hard question. It has no tools, so put all that it needs in the task.",
    systemPrompt: "Work the question through from what you were given. Weigh the alternatives, look for the case that breaks each, and end with one recommendation. Say which facts you assumed."
  },
  {
    id: "reviewer",
    displayName: "Reviewer",
    model: "sonnet",
    includeMessageHistory: true,
    toolNames: ["read_files", "code_search", "find_files"],
    spawnerPrompt: "Reviews changes, and edits nothing. Name the changed files and what they are meant to do.",
    systemPrompt: "Review the changes against what was asked for. Read each file before you judge it. Report defects and omissions, gravest first, each with its file and line. If you find none, say so."
  },
  {
    id: "researcher",
    displayName: "Researcher",
    model: "sonnet",
    toolNames: ["web_search", "read_docs"],
    spawnerPrompt: "Answers a question from the web and from documentation. It cannot see the project.",
    systemPrompt: "Answer the question from the web, preferring official documentation. Give the address behind each fact, and say what you could not confirm."
  },
  {
    id: "file-picker",
    displayName: "File picker",
    model: "haiku",
    toolNames: ["read_files", "find_files"],
    spawnerPrompt: "Finds the files of the project that matter for a task.",
    systemPrompt: "Find the files that matter for the task. List their relative paths, best first, with one line on why each does."
  }
];
var builtInFor = (reference) => reference.includes("/") && !reference.startsWith("codebuff/") ? void 0 : BUILT_IN.find(({ id }) => id === bareId(reference));
var isBuiltIn = (agent) => BUILT_IN.includes(agent);

// src/agents/definitions/codebuff/change-hooks.ts
var import_node_fs11 = require("node:fs");
var import_node_path10 = require("node:path");
var import_zod = require("zod");

// src/base/loose-json.ts
var COMMENT = /("(?:[^"\\\n]|\\.)*"?)|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
var TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[}\]])/g;
var strictJson = (text2) => text2.replace(COMMENT, "$1").replace(TRAILING_COMMA, "$1");
var parseLoosely = (text2) => parseObject(strictJson(text2).trim() || "{}");

// src/agents/definitions/codebuff/change-hooks.ts
var HOOK = import_zod.z.object({
  name: import_zod.z.string(),
  command: import_zod.z.string(),
  cwd: import_zod.z.string().default("."),
  filePattern: import_zod.z.string().optional(),
  enabled: import_zod.z.boolean().default(true)
});
var SETTINGS = import_zod.z.object({ fileChangeHooks: import_zod.z.array(HOOK).default([]) });
function changeHooksIn(root) {
  const path = ["codebuff.jsonc", "codebuff.json"].map((name) => (0, import_node_path10.join)(root, name)).find((one) => (0, import_node_fs11.existsSync)(one));
  if (!path) return [];
  const { data } = SETTINGS.safeParse(parseLoosely(readText(path) ?? ""));
  if (!data) throw new KasiError(`${path}: is not JSON whose fileChangeHooks each have a name and a command. Mend it.`);
  return data.fileChangeHooks.filter(({ enabled }) => enabled);
}

// src/agents/definitions/codebuff/child.ts
var import_node_child_process = require("node:child_process");
var SECONDS = 5;
var MEGABYTES = 256;
var PROGRAM = `
const vm = require('node:vm');
const { dirname } = require('node:path');
let generator;
const alsoText = (parts, text) =>
  Object.defineProperties(parts, {
    toString: { value: () => text },
    includes: { value: (sought) => text.includes(sought) },
  });
const requests = {
  evaluate({ entry, modules }) {
    const loaded = new Map();
    const standIn = ({ file, code }) => {
      if (file) return require(file);
      const module = {};
      vm.compileFunction(code, ['module', 'require'])(module, require);
      return module.exports;
    };
    const load = (path) => {
      if (typeof path !== 'string') return standIn(path);
      if (!loaded.has(path)) {
        const { code, imports } = modules[path];
        const module = { exports: {} };
        const need = (name) => {
          if (Object.hasOwn(imports, name)) return load(imports[name]);
          if (require('node:module').isBuiltin(name)) return require(name);
          throw new Error('only import statements can load a file: ' + name);
        };
        loaded.set(path, module);
        const names = ['module', 'exports', 'require', '__filename', '__dirname'];
        vm.compileFunction(code, names, { filename: path })(module, module.exports, need, path, dirname(path));
      }
      return loaded.get(path).exports;
    };
    const definition = load(entry).default;
    return typeof definition?.handleSteps === 'function'
      ? { ...definition, handleSteps: String(definition.handleSteps) }
      : definition;
  },
  start({ source, context }) {
    const quiet = { log() {}, debug() {}, info() {}, warn() {}, error() {} };
    generator = vm.runInNewContext('(' + source + ')', { console: quiet })({ ...context, logger: quiet });
  },
  next: ({ result, text }) => generator.next(result && { ...result, toolResult: alsoText(result.toolResult, text) }),
};
const send = process.send.bind(process);
process.on('disconnect', () => process.exit());
process.on('message', (request) => {
  try {
    const work = () => JSON.stringify(requests[request.type](request) ?? null);
    send({ value: vm.runInNewContext('work()', { work }, { timeout: ${SECONDS * 1e3} }) });
  } catch (error) {
    send({ error: String(error?.message ?? error), late: error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
  }
});
send({ value: 'null' });
`;
function reply(child, seconds) {
  return new Promise((resolve6, reject) => {
    const late = `it ran for more than ${SECONDS} seconds`;
    const settle = (fault, value = "null") => {
      clearTimeout(timer);
      child.off("message", onMessage).off("exit", onExit);
      if (fault === void 0) resolve6(JSON.parse(value));
      else reject(new KasiError(clip(fault, 300)));
    };
    const onMessage = (message) => settle(message.late ? late : message.error, message.value);
    const onExit = () => settle(`it ended its own process, or took more than ${MEGABYTES} MB`);
    const timer = setTimeout(() => settle(late), seconds * 1e3);
    child.on("message", onMessage).on("exit", onExit);
    if (!child.connected) onExit();
  });
}
async function withChild(cwd2, signal, work) {
  const child = (0, import_node_child_process.spawn)(process.execPath, [`--max-old-space-size=${MEGABYTES}`, "-e", PROGRAM], {
    cwd: cwd2,
    env: {},
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    killSignal: "SIGKILL",
    signal
  });
  child.on("error", () => void 0);
  try {
    await reply(child, SECONDS * 6);
    return await work((request) => {
      const answer = reply(child, SECONDS + 1);
      child.send(request);
      return answer;
    });
  } finally {
    child.kill("SIGKILL");
  }
}

// src/agents/definitions/codebuff/placeholders.ts
var import_node_path13 = require("node:path");

// src/base/find-program.ts
var import_node_fs12 = require("node:fs");
var import_node_path11 = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path11.delimiter).filter((folder) => (0, import_node_path11.isAbsolute)(folder)).map((folder) => (0, import_node_path11.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs12.accessSync)(path, import_node_fs12.constants.X_OK);
    return (0, import_node_fs12.statSync)(path).isFile();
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
var SETTINGS2 = ["core.fsmonitor=false", "safe.bareRepository=explicit", "core.quotePath=false"];
var SAFE = [...SETTINGS2.flatMap((setting) => ["-c", setting]), "--no-optional-locks", "--no-pager"];
var OUTPUT_LIMIT = 256 * MB;
function gitProgram() {
  const program = findProgram("git");
  if (!program) throw new KasiError("git is not on the PATH. Install it.");
  return program;
}
var git = (cwd2, args) => gitBytes(cwd2, args).toString();
function askGit(cwd2, args) {
  try {
    return git(cwd2, args).trim() || void 0;
  } catch {
    return void 0;
  }
}
var fieldsIn = (output) => output.split("\0").filter(Boolean);
function gitBytes(cwd2, args, { input = "", limit = OUTPUT_LIMIT, timeout = 0 } = {}) {
  const { status, stdout, stderr, error } = runProgram(gitProgram(), [...SAFE, ...args], {
    cwd: cwd2,
    input,
    maxBuffer: limit,
    timeout
  });
  if (codeOf(error) === "ENOBUFS") throw new KasiError(`git ${args[0]}: over ${limit / MB} MB. Narrow the scope.`);
  if (error) throw new KasiError(`git ${args[0]}: ${error.message}`);
  if (status !== 0) throw new KasiError(`git ${args[0]} failed in ${cwd2}: ${stderr.toString().trim().split("\n")[0]}`);
  return stdout;
}

// src/project/files.ts
var import_node_fs13 = require("node:fs");
var import_node_path12 = require("node:path");
var VENDORED = /(?:^|\/)(?:node_modules|vendor|third_party|bower_components|\.?venv|site-packages)\//;
var TOOL_FOLDER = /(?:^|\/)(?:\.git|\.kasidit|__pycache__)\//;
var isVendored = (path) => VENDORED.test(path);
var isForeign = (path) => isVendored(path) || TOOL_FOLDER.test(path);
async function walk(root) {
  const { default: ignore } = await Promise.resolve().then(() => __toESM(require("ignore")));
  const files = [];
  const folders = [["", []]];
  for (const [folder, inherited] of folders) {
    const own = readSource((0, import_node_path12.join)(root, folder, ".gitignore"));
    const rules = own ? [...inherited, [folder, ignore().add(own)]] : inherited;
    for (const entry of (0, import_node_fs13.readdirSync)((0, import_node_path12.join)(root, folder), { withFileTypes: true })) {
      const path = `${folder}${entry.name}${entry.isDirectory() ? "/" : ""}`;
      if (isForeign(path) || rules.some(([base, list]) => list.ignores(path.slice(base.length)))) continue;
      if (entry.isDirectory()) folders.push([path, rules]);
      else if (entry.isFile()) files.push(path);
    }
  }
  return files;
}
var unignoredFiles = (root) => fieldsIn(git(root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]));
async function listFiles(root) {
  if (!checkoutOf(root)) return (await walk(root)).sort();
  const listed = new Set(unignoredFiles(root));
  const isFile = (path) => (0, import_node_fs13.lstatSync)((0, import_node_path12.join)(root, path), { throwIfNoEntry: false })?.isFile() ?? false;
  return [...listed].filter((path) => !isForeign(path) && isFile(path)).sort();
}

// src/agents/definitions/codebuff/placeholders.ts
var PLACEHOLDER = /\{CODEBUFF_([A-Z_]{1,60})\}/g;
var MAX_CHARACTERS = 3e4;
var KNOWLEDGE_FILES = ["knowledge.md", "CLAUDE.md", "codebuff.json", "codebuff.jsonc"];
function section(title, text2) {
  if (!text2?.trim()) return "";
  const cut = text2.length > MAX_CHARACTERS ? "\n(The rest is left out.)" : "";
  return `${title}:
${redact(text2.slice(0, MAX_CHARACTERS)).trimEnd()}${cut}

`;
}
async function fileTree({ cwd: cwd2 }) {
  const depthOf = (path) => path.split("/").length;
  const paths = (await listFiles(cwd2)).sort((a, b) => depthOf(a) - depthOf(b));
  return section("The project's files when you began, nearest its root first", paths.join("\n"));
}
function gitChanges({ cwd: cwd2 }) {
  const diff = ["diff", "--no-ext-diff", "--no-textconv"];
  return [
    section("git status when you began", askGit(cwd2, ["status", "--short", "--branch"])),
    section("Unstaged changes", askGit(cwd2, diff)),
    section("Staged changes", askGit(cwd2, [...diff, "--cached"])),
    section("Latest commits", askGit(cwd2, ["log", "-10", "--format=%s"]))
  ].join("");
}
var knowledge = ({ cwd: cwd2 }) => KNOWLEDGE_FILES.filter((name) => liesWithin((0, import_node_path13.join)(cwd2, name), cwd2)).map((name) => section(name, readSource((0, import_node_path13.join)(cwd2, name)))).join("");
var FILLERS = new Map(
  Object.entries({
    FILE_TREE_PROMPT: fileTree,
    GIT_CHANGES_PROMPT: gitChanges,
    KNOWLEDGE_FILES_CONTENTS: knowledge,
    SYSTEM_INFO_PROMPT: () => `The operating system is ${process.platform}, and commands run in bash.`,
    PROJECT_ROOT: ({ cwd: cwd2 }) => cwd2,
    USER_CWD: ({ cwd: cwd2 }) => cwd2,
    USER_INPUT_PROMPT: ({ prompt }) => prompt,
    INITIAL_AGENT_PROMPT: ({ prompt }) => prompt,
    REMAINING_STEPS: ({ stepsLeft }) => String(stepsLeft)
  })
);
var canFill = (name) => FILLERS.has(name);
var promptsOf = ({ systemPrompt, instructionsPrompt, stepPrompt }) => [systemPrompt, instructionsPrompt, stepPrompt].filter(Boolean).join("\n\n");
var fillableIn = (text2) => [...new Set(Array.from(text2.matchAll(PLACEHOLDER), ([, name = ""]) => name))].filter(canFill);
var placeholdersOf = (agent) => fillableIn(promptsOf(agent));
async function filled(text2, { displayName }, situation) {
  const values = /* @__PURE__ */ new Map([["AGENT_NAME", displayName]]);
  for (const name of fillableIn(text2)) values.set(name, await FILLERS.get(name)?.(situation) ?? "");
  return text2.replace(PLACEHOLDER, (_, name) => values.get(name) ?? "");
}

// src/agents/definitions/codebuff/crew.ts
var SPAWNING = ["spawn_agents", "spawn_agent_inline", "spawn_agents_async"];
var usesModel = ({ handleSteps }) => !handleSteps || /["'`]STEP(?:_ALL)?["'`]/.test(handleSteps);
var Crew = class {
  constructor(members, hooks, { hostSpawns = false } = {}) {
    this.members = members;
    this.hooks = hooks;
    if (hostSpawns) return;
    for (let known = -1; known < this.spawnsThroughUs.size; ) {
      known = this.spawnsThroughUs.size;
      for (const agent of members.values()) if (this.hostCannotSpawnFor(agent)) this.spawnsThroughUs.add(agent.id);
    }
  }
  members;
  hooks;
  /** The ids of those whose model spawns through us. */
  spawnsThroughUs = /* @__PURE__ */ new Set();
  hostCannotSpawnFor(agent) {
    const others = this.spawnableBy(agent);
    const hasOtherWays = agent.toolNames?.some((tool2) => tool2 !== "spawn_agents" && SPAWNING.includes(tool2));
    const needsUs = (other) => this.isDriven(other) || other.includeMessageHistory === true && !isBuiltIn(other);
    return others.some((other) => hasOtherWays || needsUs(other));
  }
  spawnableBy({ spawnableAgents = [] }) {
    return spawnableAgents.flatMap((reference) => this.members.get(bareId(reference)) ?? []);
  }
  /** Those that are the host's own sub-agents. */
  subagentsOf(agent) {
    const others = this.spawnableBy(agent);
    return this.writtenTools(agent).includes("spawn_agents") ? [] : others.filter(({ handleSteps }) => !handleSteps);
  }
  /** The tools that its model calls by writing the call out. */
  writtenTools(agent) {
    const ours = [
      ...this.spawnsThroughUs.has(agent.id) ? SPAWNING : [],
      ...this.hooks.length > 0 ? ["run_file_change_hooks"] : [],
      "set_messages"
    ];
    return usesModel(agent) ? ours.filter((tool2) => agent.toolNames?.includes(tool2)) : [];
  }
  isDriven(agent) {
    return agent.handleSteps !== void 0 || placeholdersOf(agent).length + this.writtenTools(agent).length > 0;
  }
};

// src/agents/definitions/codebuff/drive.ts
var import_zod4 = require("zod");

// src/agents/definitions/codebuff/messages.ts
var import_zod2 = require("zod");
var MESSAGE = import_zod2.z.object({ role: import_zod2.z.string(), content: import_zod2.z.json() }).catchall(import_zod2.z.json());
var asText = (value) => typeof value === "string" ? value : JSON.stringify(value, null, 2);
var toolMessages = (toolName, toolCallId, input, value) => [
  { role: "assistant", content: `${toolName} ${JSON.stringify(input)}`, toolCallId },
  resultMessage(toolName, toolCallId, value)
];
var resultMessage = (toolName, toolCallId, value) => ({
  role: "tool",
  content: { type: "tool-result", toolName, toolCallId, output: [{ type: "json", value }] }
});
function messagesOfUse({ tool: tool2, input, result, failed }, id) {
  const { file_path: path = null, command = null } = asObject(input);
  const known = {
    Read: ["read_files", [{ path, content: result }]],
    Write: ["write_file", { file: path, message: result }],
    Edit: ["str_replace", { file: path, message: result }],
    Bash: ["run_terminal_command", { command, stdout: result }],
    Grep: ["code_search", { stdout: result }],
    Glob: ["find_files", { message: result }],
    WebSearch: ["web_search", { result }],
    WebFetch: ["read_docs", { documentation: result }]
  };
  const [name, value] = known[tool2] ?? [tool2, { message: result }];
  return toolMessages(name, id, input, failed ? { errorMessage: result } : value);
}
function shown({ role, content, toolCallId }) {
  if (role === "assistant") return `${toolCallId === void 0 ? "You said" : "You called"}: ${asText(content)}`;
  const { toolName, output } = asObject(content);
  if (role !== "tool" || !Array.isArray(output)) return asText(content);
  return `${toolName} gave:
${output.map((part) => asText(asObject(part).value ?? part)).join("\n")}`;
}
var forModel = (messages) => messages.map(shown).join("\n\n");
var historyMessage = (messages) => ({
  role: "user",
  content: `For context, this is the conversation of the agent that spawned you, in which "you" is that agent:
<conversation>
${forModel(messages)}
</conversation>`
});

// src/agents/definitions/codebuff/thread.ts
var import_node_util = require("node:util");

// src/agents/definitions/codebuff/tools.ts
var import_node_path14 = require("node:path");
var import_zod3 = require("zod");

// src/base/groups.ts
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

// src/base/rewrite.ts
function withLineEndsOf(old, text2) {
  if (!old.includes("\r\n")) return text2;
  const oldLines = old.split("\n").slice(0, -1);
  const usual = oldLines.filter((line) => line.endsWith("\r")).length * 2 >= oldLines.length ? "\r" : "";
  const ends = /* @__PURE__ */ new Map();
  for (const line of oldLines.reverse()) {
    const bare2 = line.replace(/\r$/, "");
    addTo(ends, bare2, line.slice(bare2.length));
  }
  return text2.split("\n").map((line, index, all) => index < all.length - 1 ? line + (ends.get(line)?.pop() ?? usual) : line).join("\n");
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

// src/agents/definitions/codebuff/tools.ts
var MAX_TURNS = 25;
var HOST_TOOLS = new Map(
  Object.entries({
    read_files: ["Read"],
    write_file: ["Write"],
    create_plan: ["Write"],
    str_replace: ["Edit"],
    code_search: ["Grep"],
    find_files: ["Glob", "Grep"],
    glob: ["Glob"],
    list_directory: ["Glob"],
    run_terminal_command: ["Bash"],
    web_search: ["WebSearch"],
    read_docs: ["WebFetch"],
    add_subgoal: ["TodoWrite"],
    update_subgoal: ["TodoWrite"],
    write_todos: ["TodoWrite"],
    // Claude Code does these without a tool.
    spawn_agents: [],
    set_output: [],
    end_turn: [],
    think_deeply: [],
    add_message: [],
    // The model calls these in writing.
    spawn_agent_inline: [],
    spawn_agents_async: [],
    set_messages: [],
    run_file_change_hooks: []
  })
);
var helper = (name, prompt, tools) => ({
  key: `(${name.replace("-", " ")})`,
  agent: { name, description: "", prompt: [prompt], model: "haiku", tools, maxTurns: MAX_TURNS }
});
var HELPERS = {
  find_files: helper(
    "file-finder",
    "Find the files of this project that fit the description. Give their relative paths, best first.",
    ["Read", "Glob", "Grep"]
  ),
  web_search: helper(
    "web-searcher",
    "Search the web for this. Report what you find, with the address of each source.",
    ["WebSearch"]
  ),
  read_docs: helper(
    "docs-reader",
    "Find this library's official documentation. Give the passages on the topic, with their addresses.",
    ["WebSearch", "WebFetch"]
  )
};
var tool = (schema, work) => async (input, id, runner, hooks) => {
  const { data, error } = schema.safeParse(input);
  return error ? { errorMessage: import_zod3.z.prettifyError(error) } : work(data, id, runner, hooks);
};
function withFile(name, { cwd: cwd2 }, work) {
  let path;
  try {
    path = confined(cwd2, (0, import_node_path14.resolve)(cwd2, name));
  } catch {
    return { path: name, errorMessage: "It lies outside the working folder." };
  }
  try {
    return work(path);
  } catch (error) {
    if (!isKasiError(error)) throw error;
    return { path: name, errorMessage: error.message };
  }
}
async function shell(inline, env, cwd2, id, runner) {
  const step = { id, source: { inline }, env, cwd: (0, import_node_path14.resolve)(runner.cwd, cwd2), miss: "next" };
  const { stdout, stderr, exit_code } = asObject(await runner.run({ kind: "code", language: "bash", ...step }));
  return { stdout: asString(stdout) ?? "", stderr: asString(stderr) ?? "", exitCode: Number(exit_code) };
}
var cwd = import_zod3.z.string().default(".");
var replacement = import_zod3.z.object({ old: import_zod3.z.string().min(1), new: import_zod3.z.string(), allowMultiple: import_zod3.z.boolean().optional() });
function replace(path, name, replacements) {
  let text2 = readText(path);
  for (const { old, new: fresh, allowMultiple } of replacements) {
    const parts = text2?.split(old) ?? [];
    if (parts.length < 2 || parts.length > 2 && !allowMultiple)
      return {
        file: name,
        errorMessage: `The old text occurs ${Math.max(parts.length - 1, 0)} times, so nothing changed.`
      };
    text2 = parts.join(fresh);
  }
  const changed = text2;
  if (changed !== void 0) rewriteText(path, () => changed);
  return { file: name, message: "Updated." };
}
var write = (name, content, id, runner) => runner.once(
  id,
  async () => withFile(name, runner, (path) => {
    writeAtomic(path, content);
    return { file: name, message: "Written." };
  })
);
async function runChangeHooks({ files }, id, runner, hooks) {
  const { minimatch } = await Promise.resolve().then(() => __toESM(require("minimatch")));
  const paths = files.map((file) => (0, import_node_path14.relative)(runner.cwd, (0, import_node_path14.resolve)(runner.cwd, file)));
  const results = [];
  for (const { name, command, cwd: cwd2, filePattern } of hooks) {
    const isDue = !filePattern || paths.length === 0 || paths.some((path) => minimatch(path, filePattern));
    if (isDue) results.push({ hookName: name, command, ...await shell(command, {}, cwd2, `${id} ${name}`, runner) });
  }
  return results;
}
var PROJECT_TOOLS = new Map(
  Object.entries({
    read_files: tool(
      import_zod3.z.object({ paths: import_zod3.z.array(import_zod3.z.string()) }),
      ({ paths }, id, runner) => runner.once(
        id,
        async () => paths.map((name) => withFile(name, runner, (path) => ({ path: name, content: readSource(path) ?? null })))
      )
    ),
    write_file: tool(
      import_zod3.z.object({ path: import_zod3.z.string(), content: import_zod3.z.string() }),
      ({ path, content }, id, runner) => write(path, content, id, runner)
    ),
    create_plan: tool(
      import_zod3.z.object({ path: import_zod3.z.string(), plan: import_zod3.z.string() }),
      ({ path, plan }, id, runner) => write(path, plan, id, runner)
    ),
    web_search: tool(import_zod3.z.object({ query: import_zod3.z.string().min(1) }), async ({ query }, id, runner) => ({
      result: await runner.run({ kind: "prompt", id, agent: HELPERS.web_search.key, prompt: [query] })
    })),
    read_docs: tool(
      import_zod3.z.object({ libraryTitle: import_zod3.z.string().min(1), topic: import_zod3.z.string().default("an overview") }),
      async ({ libraryTitle, topic }, id, runner) => {
        const prompt = [`Library: ${libraryTitle}
Topic: ${topic}`];
        return { documentation: await runner.run({ kind: "prompt", id, agent: HELPERS.read_docs.key, prompt }) };
      }
    ),
    run_file_change_hooks: tool(import_zod3.z.object({ files: import_zod3.z.array(import_zod3.z.string()) }), runChangeHooks),
    str_replace: tool(
      import_zod3.z.object({ path: import_zod3.z.string(), replacements: import_zod3.z.array(replacement) }),
      ({ path: name, replacements }, id, runner) => runner.once(id, async () => withFile(name, runner, (path) => replace(path, name, replacements)))
    ),
    run_terminal_command: tool(
      import_zod3.z.object({ command: import_zod3.z.string(), cwd, process_type: import_zod3.z.literal("SYNC").optional() }),
      async ({ command, cwd: cwd2 }, id, runner) => ({ command, ...await shell(command, {}, cwd2, id, runner) })
    ),
    code_search: tool(
      import_zod3.z.object({ pattern: import_zod3.z.string(), flags: import_zod3.z.string().default(""), cwd }),
      ({ pattern, flags, cwd: cwd2 }, id, runner) => {
        const words = flags.split(/\s+/).filter(Boolean);
        if (words.some((word) => !/^-[iwlFn]$/.test(word)))
          return Promise.resolve({ errorMessage: "Only the flags -i, -w, -l, -F and -n can be used here." });
        const options = ["-rnI", ...words.includes("-F") ? [] : ["-E"], ...words].join(" ");
        const grep = `grep ${options} --exclude-dir=.git --exclude-dir=node_modules --exclude-dir=.kasidit -e "$PATTERN" .`;
        return shell(grep, { PATTERN: [pattern] }, cwd2, id, runner);
      }
    ),
    find_files: tool(
      import_zod3.z.object({ prompt: import_zod3.z.string().optional(), query: import_zod3.z.string().optional() }),
      async ({ prompt, query }, id, runner) => {
        const schema = {
          type: "object",
          properties: { paths: { type: "array", items: { type: "string" } } },
          required: ["paths"]
        };
        const found = await runner.run({
          kind: "prompt",
          id,
          agent: HELPERS.find_files.key,
          prompt: [prompt ?? query ?? ""],
          schema
        });
        return asObject(found).paths.map((path) => ({ path }));
      }
    )
  })
);

// src/agents/definitions/codebuff/written-calls.ts
var [OPEN, CLOSE] = ["<codebuff_tool_call>", "</codebuff_tool_call>"];
var TASK = '{"agent_type": "<id>", "prompt": "\u2026", "params": {\u2026}}';
var INPUTS = {
  spawn_agents: `{"agents": [${TASK}]} runs them side by side, and gives their answers.`,
  spawn_agents_async: `{"agents": [${TASK}]} starts them. Their answers come when you end your turn.`,
  spawn_agent_inline: `${TASK} lets that agent go on in this conversation.`,
  run_file_change_hooks: `{"files": ["<path>"]} runs the project's checks for those changed files.`,
  set_messages: '{"messages": [{"role": "user", "content": "\u2026"}]} replaces this conversation.'
};
function writtenCallsIn(reply2) {
  const [first = "", ...parts] = `
${reply2}`.split(`
${OPEN}`);
  const pieces = parts.map((part) => {
    const [json = "", ...after] = part.split(CLOSE);
    const { cb_tool_name: name, cb_easp: _endsStep, ...input } = parseObject(json.trim()) ?? {};
    return { call: { toolName: typeof name === "string" ? name : "", input }, after: after.join(CLOSE) };
  });
  return { calls: pieces.map(({ call }) => call), words: (first + pieces.map(({ after }) => after).join("")).trim() };
}
function agentRow({ id, displayName, spawnerPrompt = displayName, inputSchema, includeMessageHistory }) {
  const input = inputSchema ? ` Input: ${JSON.stringify(inputSchema)}` : "";
  return `- ${id}: ${spawnerPrompt}${includeMessageHistory ? " (It sees this conversation.)" : ""}${input}`;
}
function toolGuide(agent, crew) {
  const written = crew.writtenTools(agent);
  const renamed = (agent.toolNames ?? []).flatMap((name) => {
    const tools = HOST_TOOLS.get(name) ?? [];
    return tools.length > 0 ? `${name} is ${tools.join(" or ")}` : [];
  });
  const paragraphs = [
    renamed.length > 0 && `Your tools have other names here, and are called as ordinary tools: ${renamed.join("; ")}.`,
    written.length > 0 && `Only the tools below are called in writing. End your reply with the call, and its result will be the next message:
${OPEN}
{"cb_tool_name": "<tool>", \u2026its input}
${CLOSE}
${written.map((name) => `- ${name}: ${INPUTS[name]}`).join("\n")}`,
    written.includes("spawn_agents") && `The agents that you may spawn:
${crew.spawnableBy(agent).map(agentRow).join("\n")}`,
    "There is no other tool. To end your turn, reply without a call."
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

// src/agents/definitions/codebuff/thread.ts
var Thread = class {
  constructor(agent, name, prompt, crew, runner) {
    this.agent = agent;
    this.name = name;
    this.prompt = prompt;
    this.crew = crew;
    this.runner = runner;
  }
  agent;
  name;
  prompt;
  crew;
  runner;
  messages = [];
  /** How many of the messages the session has had. */
  shown = 0;
  restarts = 0;
  system;
  add(...messages) {
    this.messages = [...this.messages, ...messages];
  }
  /** A session cannot forget, so a change to what it has had begins a new one. */
  replace(messages) {
    const had = (all) => all.slice(0, this.shown).map(({ role, content }) => [role, content]);
    if (!(0, import_node_util.isDeepStrictEqual)(had(messages), had(this.messages))) {
      this.shown = 0;
      this.restarts++;
    }
    this.messages = messages;
  }
  /** The model's answer, or null if it used up its `turns` on tools. */
  async ask(id, limits, stepsLeft) {
    const { agent, runner } = this;
    const fill = (text2) => filled(text2, agent, { cwd: runner.cwd, prompt: this.prompt, stepsLeft });
    const countdown = agent.stepPrompt?.includes("{CODEBUFF_REMAINING_STEPS}") ? agent.stepPrompt : "";
    this.system ??= await fill(promptsOf(countdown ? { ...agent, stepPrompt: "" } : agent));
    const message = [forModel(this.messages.slice(this.shown)), await fill(countdown)].filter(Boolean).join("\n\n");
    const { output, uses: uses2 } = await runner.talk({
      kind: "prompt",
      id,
      agent: agent.id,
      instructions: [this.system],
      system: [toolGuide(agent, this.crew)],
      prompt: [message],
      session: this.restarts > 0 ? `${this.name} ${this.restarts}` : this.name,
      ...limits
    });
    for (const use of uses2) this.add(...messagesOfUse(use, `${this.name}#${this.messages.length}`));
    if (output !== null) this.add({ role: "assistant", content: asText(output) });
    this.shown = this.messages.length;
    return output;
  }
};

// src/agents/definitions/codebuff/drive.ts
var MAX_NESTING = 8;
var MAX_YIELDS = 1e3;
var SILENT_TOOLS = ["add_message", "think_deeply", "set_messages", "set_output", "spawn_agent_inline", "end_turn"];
var OWN_TOOLS = [...SILENT_TOOLS, "spawn_agents", "spawn_agents_async", "add_subgoal", "update_subgoal"];
var canDrive = (tool2) => OWN_TOOLS.includes(tool2) || PROJECT_TOOLS.has(tool2);
var RESULT_TYPES = {
  last_message: "lastMessage",
  all_messages: "allMessages",
  structured_output: "structuredOutput"
};
var CALL = import_zod4.z.object({
  toolName: import_zod4.z.string(),
  input: import_zod4.z.json().optional(),
  args: import_zod4.z.json().optional(),
  includeToolCall: import_zod4.z.boolean().optional()
});
var SPAWNED = import_zod4.z.object({ agent_type: import_zod4.z.string(), prompt: import_zod4.z.string().optional(), params: import_zod4.z.json().optional() });
var SPAWN = import_zod4.z.object({ agents: import_zod4.z.array(SPAWNED) });
var MESSAGES = import_zod4.z.object({ messages: import_zod4.z.array(MESSAGE) });
var BadSpawn = class extends KasiError {
};
var documentedText = (tool2, value) => JSON.stringify(tool2 === "find_files" && Array.isArray(value) ? value.map((file) => asObject(file).path) : value);
async function allEnded(works) {
  await Promise.allSettled(works);
  return Promise.all(works);
}
var Turn = class _Turn {
  constructor(agent, task, trail, crew, runner) {
    this.agent = agent;
    this.task = task;
    this.trail = trail;
    this.crew = crew;
    this.runner = runner;
    const { prompt = "", params, history = [] } = task;
    const hasParams = params && asText(params) !== "{}";
    const content = [prompt, hasParams && asText(params)].filter(Boolean).join("\n\n");
    this.thread = new Thread(agent, trail.join("/"), prompt, crew, runner);
    this.thread.add(...history, ...content ? [{ role: "user", content, keepDuringTruncation: true }] : []);
  }
  agent;
  task;
  trail;
  crew;
  runner;
  thread;
  /** The reports of the agents that it has started and not waited for. */
  started = [];
  turns = 0;
  last = null;
  output;
  async result() {
    const { handleSteps, outputMode } = this.agent;
    const id = this.trail.join("/");
    if (handleSteps) await withChild(this.runner.cwd, this.runner.signal, (ask) => this.follow(handleSteps, ask));
    else await this.think(id, true);
    await this.hearStarted(id);
    if (this.turns > 0) await this.askForOutput();
    if (outputMode === "all_messages") return this.thread.messages;
    return outputMode === "structured_output" ? this.output ?? null : this.last;
  }
  get state() {
    return { agentId: this.trail.join("/"), messageHistory: this.thread.messages, output: this.output ?? null };
  }
  async follow(source, child) {
    const fault = (cause) => new KasiError(`handleSteps of ${this.agent.id}: ${cause}. Mend the generator.`);
    const ask = (request) => child(request).catch((error) => Promise.reject(fault(messageOf(error))));
    const { prompt = "", params = {} } = this.task;
    const readsOutput = /\boutput\b/.test(source);
    await ask({ type: "start", source, context: { agentState: this.state, prompt, params } });
    let result = null;
    let text2 = "";
    for (let count = 1; count <= MAX_YIELDS; count++) {
      const { done, value } = asObject(await ask({ type: "next", result, text: text2 }));
      const call = CALL.safeParse(value).data;
      if (done || call?.toolName === "end_turn") return;
      if (!call && value !== "STEP" && value !== "STEP_ALL")
        throw fault(`it yielded ${quoted(value)}, which is no tool call or step`);
      if (call && !canDrive(call.toolName)) throw fault(`the tool ${quoted(call.toolName)} cannot be run here`);
      const id = `${this.trail.join("/")}/${count} ${call?.toolName ?? value}`;
      const stepsComplete = !call && await this.think(id, value === "STEP_ALL");
      if (stepsComplete && readsOutput) await this.askForOutput();
      const given = call ? await this.useYielded(call, id, String(count)) : null;
      const toolResult = call ? [{ type: "json", value: given }] : [];
      text2 = documentedText(call?.toolName, given);
      result = { agentState: this.state, toolResult, stepsComplete };
    }
    throw fault(`it yielded more than ${MAX_YIELDS} times`);
  }
  get schema() {
    const { outputMode, outputSchema = { type: "object" } } = this.agent;
    return outputMode === "structured_output" ? outputSchema : void 0;
  }
  /** A single step cannot be held to a schema, nor can a reply that may be a written call, so it is asked afterwards. */
  async askForOutput() {
    const { schema } = this;
    if (!schema || this.output !== void 0) return;
    this.thread.add({ role: "user", content: "Now give your result as structured output." });
    this.output = await this.thread.ask(`${this.trail.join("/")}/output`, { schema }, MAX_TURNS - this.turns);
  }
  /** One step of the model, or `all` until it ends its turn. Gives whether it has. */
  async think(id, all) {
    const schema = all && this.crew.writtenTools(this.agent).length === 0 ? this.schema : void 0;
    do {
      if (this.turns >= MAX_TURNS)
        throw new KasiError(`${this.agent.id} needs more than ${MAX_TURNS} model steps. Give it a smaller task.`);
      const answer = await this.thread.ask(id, all ? { schema } : { turns: 1 }, MAX_TURNS - this.turns++);
      if (answer === null) return false;
      if (schema) this.output = answer;
      const { calls, words } = writtenCallsIn(asString(answer) ?? "");
      this.last = calls.length > 0 ? words : answer;
      const ends = calls.length === 0 || calls.some(({ toolName }) => toolName === "end_turn");
      for (const [index, call] of calls.entries()) await this.useWritten(call, `${this.turns}-${index + 1}`);
      if (ends && calls.length > 0) this.last = words;
      if (ends) return true;
    } while (all);
    return false;
  }
  /** Only now, so that what the model is sent never depends on which agent was quicker. */
  async hearStarted(id) {
    while (this.started.length > 0) {
      const reports = await allEnded(this.started.splice(0));
      this.thread.add(resultMessage("spawn_agents_async", id, reports));
      if (this.turns > 0) await this.think(`${id}/answers`, true);
      else this.last = reports;
    }
  }
  /** The host's guards see only its own tools, so no other is ever run from a reply's text. */
  async useWritten({ toolName, input }, label) {
    const id = `${this.trail.join("/")}/${label} ${toolName}`;
    const tell = (value2) => this.thread.add(resultMessage(toolName || "The call", id, value2));
    if (["end_turn", "think_deeply", "set_output"].includes(toolName)) return;
    if (!this.crew.writtenTools(this.agent).includes(toolName))
      return tell({
        errorMessage: "Nothing was done: that is no well-formed call of a tool that is called in writing."
      });
    const value = await this.use(toolName, input, id, label).catch((error) => {
      if (error instanceof BadSpawn) return { errorMessage: error.message };
      throw error;
    });
    if (!SILENT_TOOLS.includes(toolName) || asObject(value).errorMessage) tell(value);
  }
  async useYielded(call, id, label) {
    const { toolName, includeToolCall = true, args = {}, input = args } = call;
    const value = await this.use(toolName, input, id, label);
    if (SILENT_TOOLS.includes(toolName)) return value;
    this.last = value;
    if (includeToolCall) this.thread.add(...toolMessages(toolName, id, input, value));
    return value;
  }
  /** `label` tells this call from the agent's others. */
  async use(toolName, input, id, label) {
    const tool2 = PROJECT_TOOLS.get(toolName);
    if (tool2) return tool2(input, id, this.runner, this.crew.hooks);
    if (toolName === "spawn_agent_inline") return this.spawnInline(input, label);
    if (toolName.startsWith("spawn_agents")) return this.spawn(input, label, toolName === "spawn_agents");
    if (toolName === "set_messages") {
      const { data, error } = MESSAGES.safeParse(input);
      if (error) return { errorMessage: import_zod4.z.prettifyError(error) };
      this.thread.replace(data.messages);
    }
    if (toolName === "set_output") this.output = input;
    if (toolName === "add_message" || toolName === "think_deeply") {
      const { role, content, thought } = asObject(input);
      this.thread.add({ role: asString(role) ?? "assistant", content: asString(content ?? thought) ?? "" });
    }
    return { message: "Done." };
  }
  spawned({ agent_type: type, ...task }, label, inline = false) {
    if (this.trail.length >= MAX_NESTING)
      throw new KasiError(`agents spawn each other more than ${MAX_NESTING} deep. Give that an end.`);
    const agent = this.crew.spawnableBy(this.agent).find(({ id }) => id === bareId(type));
    if (!agent) throw new BadSpawn(`${this.agent.id} may not spawn ${quoted(type)}: it is not in its spawnableAgents.`);
    const absent = asList(agent.inputSchema?.params?.required).filter((key) => !(String(key) in asObject(task.params)));
    if (absent.length > 0) throw new BadSpawn(`${agent.id} needs the params ${absent.join(", ")}. Give them.`);
    const { messages } = this.thread;
    const history = inline ? messages : agent.includeMessageHistory ? [historyMessage(messages)] : [];
    return new _Turn(agent, { ...task, history }, [...this.trail, `${label} ${agent.id}`], this.crew, this.runner);
  }
  async spawn(input, label, waits) {
    const { data, error } = SPAWN.safeParse(input);
    if (error) return { errorMessage: import_zod4.z.prettifyError(error) };
    const turns = data.agents.map((one, index) => this.spawned(one, `${label}.${index + 1}`));
    const reports = turns.map((turn) => turn.report());
    if (waits) return allEnded(reports);
    void Promise.allSettled(reports);
    this.started.push(...reports);
    return turns.map(({ agent, trail }) => ({ agentType: agent.id, agentId: trail.join("/"), success: true }));
  }
  /** The other agent goes on in this conversation, and whatever it makes of it stays. */
  async spawnInline(input, label) {
    const { data, error } = SPAWNED.safeParse(input);
    if (error) return { errorMessage: import_zod4.z.prettifyError(error) };
    const turn = this.spawned(data, label, true);
    await turn.result();
    this.thread.replace(turn.thread.messages);
    this.last = turn.last ?? this.last;
    return { message: "Done." };
  }
  /** Its result, as the agent that spawned it is given it. */
  async report() {
    const { id, displayName, outputMode = "last_message" } = this.agent;
    const result = await this.result();
    const own = outputMode === "all_messages" ? this.thread.messages.slice(this.task.history?.length) : result;
    return { agentType: id, agentName: displayName, value: { type: RESULT_TYPES[outputMode], value: own } };
  }
};
function taskOf(input) {
  if (!isObject(input)) return input === null ? {} : { prompt: asText(input) };
  const wrapped = Object.keys(input).every((key) => key === "prompt" || key === "params");
  return { prompt: asString(input.prompt), params: wrapped ? input.params : input };
}
var drive = (agent, crew, runner) => new Turn(agent, taskOf(runner.input), [agent.id], crew, runner).result();

// src/agents/definitions/codebuff/map.ts
var BROWSER = "browser_logs";
var yielded = ({ handleSteps = "" }) => [...handleSteps.matchAll(/\btoolName["']?: ?["'`](\w{1,100})["'`]/g)].map(([, name = ""]) => name);
function unsupportedOf(agent, crew) {
  const { id, toolNames = [], spawnableAgents = [], mcpServers } = agent;
  const unknown = usesModel(agent) ? toolNames.filter((name) => !HOST_TOOLS.has(name) && name !== BROWSER) : [];
  return [
    ...yielded(agent).flatMap((name) => canDrive(name) ? [] : `the tool ${quoted(name)} in the handleSteps of ${id}`),
    ...unknown.map((name) => `the tool ${quoted(name)} of ${id}`),
    ...mcpServers && Object.keys(mcpServers).length > 0 ? [`the mcpServers of ${id}`] : [],
    ...spawnableAgents.filter((reference) => !crew.members.has(bareId(reference))).map((reference) => `the agent ${quoted(reference)}, which has no valid file in .agents`)
  ];
}
function notesOf(agent, crew) {
  const given = ["AGENT_NAME", ...crew.writtenTools(agent).length > 0 ? ["TOOLS_PROMPT", "AGENTS_PROMPT"] : []];
  const lacksBrowser = usesModel(agent) && agent.toolNames?.includes(BROWSER);
  return [
    ...isBuiltIn(agent) ? [`Kasidit's own ${agent.id} stands in for Codebuff's built-in one`] : [],
    ...lacksBrowser ? [`${agent.id} runs without the tool ${BROWSER}`] : [],
    ...[...promptsOf(agent).matchAll(PLACEHOLDER)].flatMap(
      ([whole, name = ""]) => given.includes(name) || canFill(name) ? [] : `${whole} is left out`
    )
  ];
}
function agentOf(written, crew) {
  const { id, displayName, toolNames = [], outputMode, outputSchema } = written;
  const isHeldToSchema = outputMode === "structured_output" && !crew.isDriven(written);
  return {
    name: id,
    description: written.spawnerPrompt ?? displayName,
    prompt: [promptsOf(written).replace(PLACEHOLDER, (_, name) => name === "AGENT_NAME" ? displayName : "")],
    model: written.model,
    effort: written.reasoningOptions?.effort,
    tools: [...new Set(toolNames.flatMap((name) => HOST_TOOLS.get(name) ?? []))],
    maxTurns: MAX_TURNS,
    subagents: crew.subagentsOf(written).map((other) => other.id),
    outputSchema: isHeldToSchema ? outputSchema ?? { type: "object" } : void 0
  };
}
function inputSchemaOf({ inputSchema }) {
  const params = inputSchema?.params && { ...inputSchema.params, type: "object" };
  if (!params || asList(inputSchema?.params?.required).length === 0) return void 0;
  return { anyOf: [params, { type: "object", properties: { params }, required: ["params"] }] };
}
function sourceOf(crew) {
  const parts = [...crew.members.values()].flatMap((agent) => {
    const { id, handleSteps } = agent;
    const [placeholders, written] = [placeholdersOf(agent), crew.writtenTools(agent)];
    const others = written.includes("spawn_agents") ? ` (${crew.spawnableBy(agent).map(({ id: id2 }) => id2).join(", ")})` : "";
    return [
      handleSteps && `// ${id}
${handleSteps}`,
      placeholders.length > 0 && `// The prompt of ${id} is given ${placeholders.join(", ")}`,
      written.length > 0 && `// The model of ${id} may call ${written.join(", ")}${others}`
    ];
  });
  const hooks = crew.hooks.map(({ cwd: cwd2, command }) => `// run_file_change_hooks runs, in ${cwd2}:
${command}`);
  return [...parts, ...hooks].filter(Boolean).join("\n\n");
}
function definitionOf(main, crew, path) {
  const members = [...crew.members.values()];
  const agents = Object.fromEntries(members.map((one) => [one.id, agentOf(one, crew)]));
  for (const [tool2, { key, agent }] of Object.entries(HELPERS))
    if (members.some(({ handleSteps }) => handleSteps?.includes(tool2))) agents[key] = agent;
  const program = {
    kind: "program",
    id: main.id,
    source: sourceOf(crew),
    drive: (runner) => drive(main, crew, runner)
  };
  return {
    format: "codebuff",
    path,
    name: main.id,
    description: main.spawnerPrompt ?? main.displayName,
    agents,
    main: main.id,
    flow: crew.isDriven(main) ? { steps: [program], inputSchema: inputSchemaOf(main) } : void 0,
    unsupported: [...new Set(members.flatMap((one) => unsupportedOf(one, crew)))],
    notes: [...new Set(members.flatMap((one) => notesOf(one, crew)))]
  };
}

// src/agents/definitions/codebuff/former.ts
var isLeftOut = (placeholder) => placeholder !== "{CODEBUFF_AGENT_NAME}";
var withoutPlaceholders = (agent) => ({
  ...agent,
  systemPrompt: promptsOf(agent).replace(PLACEHOLDER, (whole) => isLeftOut(whole) ? "" : whole),
  instructionsPrompt: void 0,
  stepPrompt: void 0
});
function formerOf(main, crew, path) {
  const members = [...crew.members.values()];
  const generatorsOf = (agent) => crew.spawnableBy(agent).filter(({ handleSteps }) => handleSteps);
  const wasRefused = (agent) => isBuiltIn(agent) || crew.writtenTools(agent).some((tool2) => tool2 !== "spawn_agents") || generatorsOf(agent).length > 0 && !yielded(agent).includes("spawn_agents");
  if (members.some(wasRefused)) return void 0;
  return () => {
    const plain = new Crew(new Map(members.map((one) => [one.id, withoutPlaceholders(one)])), [], { hostSpawns: true });
    const notes = members.flatMap((agent) => [
      ...(usesModel(agent) ? generatorsOf(agent) : []).map(
        ({ id }) => `only the handleSteps of ${agent.id} can spawn ${id}`
      ),
      ...(promptsOf(agent).match(PLACEHOLDER) ?? []).filter(isLeftOut).map((whole) => `${whole} is left out`)
    ]);
    return {
      definition: { ...definitionOf(withoutPlaceholders(main), plain, path), notes: [...new Set(notes)] },
      lacks: "filled placeholders and the spawning that Kasidit does for a model"
    };
  };
}

// src/project/syntax/parser.ts
var import_node_fs14 = require("node:fs");
var import_node_path15 = require("node:path");

// src/base/remembered.ts
function remembered(memory, key, work) {
  if (!memory.has(key)) memory.set(key, work());
  return memory.get(key);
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

// src/project/syntax/languages.ts
var sourceLanguage = (path) => fileTypeOf(path).grammar;
var componentKind = (path) => ["vue", "svelte", "astro"].find((kind) => path.slice(-kind.length - 1).toLowerCase() === `.${kind}`);

// src/project/syntax/components/cursor.ts
var VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
var TAG_NAME = /<([A-Za-z][^\s/>{]*|(?=>))/y;
var ATTRIBUTE_NAME = /[^\s=>/{]+/y;
var EQUALS = /\s*=\s*/y;
var SPACE = /\s+/y;
var BARE_VALUE = /[^\s>]*/y;
var attributeOf = (tag, name) => tag.attributes.find((one) => one.name === name);
var Cursor = class {
  constructor(text2) {
    this.text = text2;
  }
  text;
  at = 0;
  get isDone() {
    return this.at >= this.text.length;
  }
  sees(word) {
    return this.text.startsWith(word, this.at);
  }
  /** Moves past a match of a sticky or a global pattern. */
  take(pattern) {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? void 0;
    if (match) this.at = pattern.lastIndex;
    return match;
  }
  /** Moves past the next `end`, and gives what came before it. */
  until(end) {
    const [from, found] = [this.at, this.text.indexOf(end, this.at)];
    this.at = found < 0 ? this.text.length : found + end.length;
    return this.text.slice(from, found < 0 ? void 0 : found);
  }
  /** `onBrace` reads an expression after its `{`. Without it, braces are text. */
  tag(onBrace) {
    const at = this.at;
    const name = this.take(TAG_NAME)?.[1];
    if (name === void 0) return void 0;
    const attributes = [];
    for (this.take(SPACE); !this.isDone && !this.sees(">"); this.take(SPACE)) {
      const start = this.at;
      const key = this.take(ATTRIBUTE_NAME)?.[0];
      if (key !== void 0) attributes.push(this.take(EQUALS) ? this.valued(key, onBrace) : { name: key, at: start });
      else if (this.text[this.at++] === "{") onBrace?.("");
    }
    const isEmpty = this.text[this.at++ - 1] === "/" || VOID.test(name);
    return { name, at, attributes, isEmpty };
  }
  valued(name, onBrace) {
    const first = this.text[this.at] ?? "";
    if (!(first === "{" ? onBrace : /["'`]/.test(first)))
      return { name, at: this.at, value: this.take(BARE_VALUE)?.[0] };
    const at = ++this.at;
    if (first !== "{") return { name, at, value: this.quoted(first, name) };
    onBrace?.(name);
    return { name, at };
  }
  quoted(quote, _attribute) {
    return this.until(quote);
  }
};

// src/project/syntax/components/markup.ts
var SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:java|type)script|ts)$/;
var NAME = /^[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*){0,20}$/;
var ENDS = { script: /<\/script\s*>|$/g, style: /<\/style\s*>|$/g };
var isName = (code) => NAME.test(code.trim());
var camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
var Markup = class extends Cursor {
  scripts = [];
  template = [];
  hasJsx = false;
  /** Why a part was left out. */
  unread;
  emit(at, code) {
    this.template.push({ at, code });
  }
  /** `<CartRow>` uses the name `CartRow`. `end` is what separates expressions here. */
  useTag({ name, at }, end = ";") {
    if (/^[A-Z]|\./.test(name) && isName(name)) this.emit(at, `${name}${end}`);
  }
  /** Moves past the content of a script or a style, and keeps that of a script. False for any other tag. */
  rawText(tag) {
    const end = Object.hasOwn(ENDS, tag.name) ? ENDS[tag.name] : void 0;
    if (!end) return false;
    const at = this.at;
    const code = tag.isEmpty ? "" : this.text.slice(at, this.take(end)?.index);
    if (tag.name === "style" || !SCRIPT_TYPE.test(attributeOf(tag, "type")?.value ?? "module")) return true;
    const language = attributeOf(tag, "lang")?.value ?? "js";
    this.hasJsx ||= language.endsWith("sx");
    if (/^(?:[jt]sx?|(?:java|type)script)$/.test(language)) this.scripts.push({ at, code });
    else this.unread = "has a script that is neither JavaScript nor TypeScript; the rest was read.";
    return true;
  }
};

// src/project/syntax/components/braces.ts
var TOKEN = /[{}"'`/<]|$/g;
var TEMPLATE_TOKEN = /\\.|`|\$\{|$/gs;
var LITERALS = {
  '"': /(?:[^"\\\n]|\\.){0,2000}"/y,
  "'": /(?:[^'\\\n]|\\.){0,2000}'/y,
  "/": /(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,60}\]){1,200}\//y
};
var BEFORE_VALUE = /(?:[(,=?:&|![{]|=>|\b(?:return|if)|\*\/)$/;
var MAX_NESTING2 = 100;
var BracedMarkup = class extends Markup {
  nesting = 0;
  /** Moves past the `}` that ends an expression, and gives the expression. `onMarkup` is called at a `<` in it. */
  skipExpression(onMarkup) {
    const from = this.at;
    if (this.nesting >= MAX_NESTING2) this.giveUp();
    this.nesting++;
    let depth = 1;
    while (depth > 0 && !this.isDone) {
      const token = this.take(TOKEN)?.[0] ?? "";
      if (token === "{") depth++;
      else if (token === "}") depth--;
      else if (token === "`") this.skipTemplateString();
      else if (token === "/") this.skipAfterSlash();
      else if (token === "<") {
        if (onMarkup && /[A-Za-z>!]/.test(this.text[this.at] ?? "") && this.expectsValue()) onMarkup();
      } else this.skipLiteral(token);
    }
    this.nesting--;
    return this.text.slice(from, this.at - 1);
  }
  giveUp() {
    this.unread = `has a template that is nested more than ${MAX_NESTING2} deep; the part before that was read.`;
    this.at = this.text.length;
  }
  expectsValue() {
    return BEFORE_VALUE.test(
      this.text.slice(Math.max(0, this.at - 120), this.at - 1).trimEnd().slice(-7)
    );
  }
  skipLiteral(opener) {
    const rest = LITERALS[opener];
    if (rest) this.take(rest);
  }
  skipAfterSlash() {
    if (this.sees("/")) this.until("\n");
    else if (this.sees("*")) this.until("*/");
    else if (this.expectsValue()) this.skipLiteral("/");
  }
  skipTemplateString() {
    while (!this.isDone) {
      const token = this.take(TEMPLATE_TOKEN)?.[0];
      if (token === "`") return;
      if (token === "${") this.skipExpression();
    }
  }
};

// src/project/syntax/components/astro.ts
var FRONT_MATTER = /\s*---/y;
var FRONT_MATTER_END = /\n---|$/g;
var NEXT = /<!--|<\/|<(?=[A-Za-z>])|\{|$/g;
var NO_VALUE = /\s*(?:\/\*(?:[^*]|\*(?!\/)){0,5000}\*\/\s*)?\}/y;
var SPREAD = /\s*\.\.\./y;
var SIBLING = /\s*(?=<[A-Za-z!])/y;
var AstroMarkup = class extends BracedMarkup {
  read() {
    if (this.take(FRONT_MATTER)) {
      const at = this.at;
      this.scripts.push({ at, code: this.text.slice(at, this.take(FRONT_MATTER_END)?.index) });
    }
    while (!this.isDone) this.next(";");
  }
  /** Reads one tag or expression, and says by how much it changes the depth of elements. */
  next(end) {
    const found = this.take(NEXT)?.[0];
    if (found === "<!--") this.until("-->");
    else if (found === "{") this.braces(end);
    else if (found === "</") {
      this.until(">");
      return -1;
    } else if (found === "<") {
      this.at--;
      const tag = this.tag(() => this.braces(end));
      const scripts = this.scripts.length;
      if (!tag || this.rawText(tag)) {
        for (const { at, code } of end === "," ? this.scripts.splice(scripts) : []) this.emit(at, `()=>{${code}},`);
        return 0;
      }
      this.useTag(tag, end);
      if (tag.isEmpty) return 0;
      if (!attributeOf(tag, "is:raw")) return 1;
      this.until(`</${tag.name}>`);
    }
    return 0;
  }
  braces(end) {
    if (this.take(NO_VALUE)) return;
    this.take(SPREAD);
    let from = this.at;
    this.emit(from, "(");
    this.skipExpression(() => {
      this.emit(from, `${this.text.slice(from, --this.at)}[`);
      let depth = 0;
      do
        depth += this.next(",");
      while (!this.isDone && (depth > 0 || this.take(SIBLING)));
      from = this.at;
      this.emit(from, "]");
    });
    this.emit(from, `${this.text.slice(from, this.at - 1)})${end}`);
  }
};

// src/project/syntax/components/svelte.ts
var NEXT2 = /<!--|<(?=[A-Za-z])|\{|$/g;
var KEYWORD = /\s*(?:[#:@](?:else if|[a-z]+)|\/[a-z]+(?=\s*\})|\.\.\.)/y;
var NAMES_FUNCTION = /^(?:use|transition|in|out|animate):([\w$.]+)/;
var IN_QUOTES = { '"': /["{]|$/g, "'": /['{]|$/g };
var SvelteMarkup = class extends BracedMarkup {
  closers = [];
  read() {
    while (!this.isDone) {
      const found = this.take(NEXT2)?.[0];
      if (found === "<!--") this.until("-->");
      else if (found === "{") this.braces("");
      else if (found === "<") {
        this.at--;
        this.element(this.tag((attribute) => this.braces(attribute)));
      }
    }
    this.emit(this.text.length, this.closers.reverse().join(""));
  }
  quoted(quote, attribute) {
    const [from, next] = [this.at, IN_QUOTES[quote]];
    if (!next || attribute === "generics") return this.until(quote);
    while (this.take(next)?.[0] === "{") this.braces(attribute);
    return this.text.slice(from, this.at - 1);
  }
  element(tag) {
    if (!tag || this.rawText(tag)) return;
    this.useTag(tag);
    for (const { name, at } of tag.attributes) {
      const called = NAMES_FUNCTION.exec(name)?.[1];
      if (called) this.emit(at - 1, `${called}();`);
    }
  }
  braces(attribute) {
    const keyword = this.take(KEYWORD)?.[0].trim() ?? "";
    const at = this.at;
    const code = this.skipExpression();
    const isHandler = /^on:?[a-z]/.test(attribute) && isName(code);
    this.emit(at, isHandler ? `${code}();` : this.statement(keyword, code));
    if (keyword.startsWith("#")) this.closers.push(keyword === "#snippet" ? "});" : "}");
  }
  statement(keyword, code) {
    if (keyword.startsWith("/")) return this.closers.pop() ?? "";
    const value = (text2) => /^\s*(?:$|\/\*)/.test(text2) ? `${text2};` : `(${text2});`;
    const declared = (names2) => names2.trim() ? `const [${names2}]=[];` : "";
    switch (keyword) {
      case "#each":
        return eachBlock(code);
      case "#await": {
        const [promise = "", names2 = ""] = code.split(/\s(?:then|catch)(?:\s|$)/);
        return `{${value(promise)}${declared(names2)}`;
      }
      case "#snippet":
        return `(${code.slice(code.indexOf("("))}=>{`;
      case ":then":
      case ":catch":
        return declared(code);
      case "@const":
        return `const ${code};`;
      default:
        return `${keyword.startsWith("#") ? "{" : ""}${value(code)}`;
    }
  }
};
function eachBlock(code) {
  const word = [...code.matchAll(/\sas\s/g)].at(-1);
  if (!word) return `{(${code});`;
  const rest = code.slice(word.index + word[0].length);
  const keyAt = rest.search(/(?<=[\s\]}])\(/);
  const [names2, key] = keyAt < 0 ? [rest, ""] : [rest.slice(0, keyAt), rest.slice(keyAt)];
  return `{const $each=(${code.slice(0, word.index)}),[${names2}]=[$each[0],0];${key};`;
}

// src/project/syntax/components/vue.ts
var OPTIONS_TEMPLATE = "$optionsTemplate";
var NEXT3 = /<!--|<\/|<(?=[A-Za-z])|\{\{|$/g;
var NEXT_BLOCK = /<!--|<(?=[A-Za-z])|$/g;
var BUILT_IN2 = /^v-(?:if|else|show|text|html|model|bind|on|for|slot|pre|once|memo|cloak)\b/;
var ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
var MAX_OPEN = 500;
var decoded = (value) => value.replace(/&(?:amp|lt|gt|quot);/g, (entity) => ENTITIES[entity] ?? "");
var withoutLastComment = (code) => code.replace(/(?<=\s)\/\/ [^\n'`]{0,200}$/, "");
var VueMarkup = class extends Markup {
  /** The elements that we are in, and how many blocks of code each opened. */
  open = [];
  read() {
    let isSetup = false;
    while (!this.isDone) {
      const found = this.take(NEXT_BLOCK)?.[0];
      if (found === "<!--") this.until("-->");
      const tag = found === "<" ? this.openingTag() : void 0;
      if (!tag) continue;
      isSetup ||= tag.name === "script" && attributeOf(tag, "setup") !== void 0;
      if (this.rawText(tag) || tag.isEmpty) continue;
      const isHtml = (attributeOf(tag, "lang")?.value ?? "html") === "html";
      if (tag.name === "template" && isHtml) this.readTemplate(tag);
      else this.until(`</${tag.name}`);
      if (tag.name === "template" && !isHtml) this.unread = "has a template that is not HTML; its script was read.";
    }
    const [first] = this.template;
    if (first && !isSetup) first.code = `${OPTIONS_TEMPLATE}:${first.code}`;
  }
  openingTag() {
    this.at--;
    return this.tag();
  }
  readTemplate(root) {
    this.emit(root.at, "{");
    this.open.push({ name: root.name, blocks: 1 });
    while (this.open.length > 0 && !this.isDone) {
      const found = this.take(NEXT3)?.[0];
      if (found === "<!--") this.until("-->");
      else if (found === "{{") this.expression(this.at, this.until("}}"));
      else if (found === "</") this.close(this.until(">").trim());
      else if (found === "<") this.element(this.openingTag());
    }
    this.closeFrom(0);
  }
  close(name) {
    const depth = this.open.findLastIndex((one) => one.name === name);
    if (depth >= 0) this.closeFrom(depth);
  }
  closeFrom(depth) {
    for (const { blocks } of this.open.splice(depth)) if (blocks > 0) this.emit(this.at, "}".repeat(blocks));
  }
  element(tag) {
    if (!tag) return;
    if (!tag.isEmpty && (attributeOf(tag, "v-pre") || tag.name === "script" || tag.name === "style")) {
      this.until(`</${tag.name}`);
      return;
    }
    this.useTag(tag.name.includes("-") ? { ...tag, name: camelCase(`-${tag.name}`) } : tag);
    let blocks = 0;
    for (const attribute of tag.attributes) {
      if (this.declares(attribute)) blocks++;
      else this.directive(attribute);
    }
    this.open.push({ name: tag.name, blocks });
    if (tag.isEmpty || this.open.length > MAX_OPEN) this.closeFrom(this.open.length - 1);
  }
  /** Opens a block with the names that `v-for` or a slot gives to the element's content. */
  declares({ name, at, value = "" }) {
    if (/^(?:#|v-slot|slot-scope$)/.test(name) && value.trim()) {
      const pattern = value.includes("}:") ? value.slice(0, value.indexOf("}:") + 1) : value.replace(/^(\w+):.*/s, "$1");
      this.emit(at, `{const [${pattern}]=[];`);
      return true;
    }
    const word = name === "v-for" ? /\s(?:in|of)\s/.exec(value) : null;
    if (!word) return false;
    const names2 = value.slice(0, word.index).trim();
    this.emit(at, `{const [${names2.startsWith("(") ? names2.slice(1, -1) : names2}]=`);
    this.emit(at + word.index + word[0].length, `[(${decoded(value.slice(word.index + word[0].length))})[0],0];`);
    return true;
  }
  directive({ name, at, value }) {
    if (!/^(?:[@:.]|v-)/.test(name)) return;
    const custom = name.startsWith("v-") && !BUILT_IN2.test(name) ? camelCase(name.split(/[:.]/)[0] ?? "") : "";
    if (isName(custom)) this.emit(at, `${custom};`);
    const isHandler = /^(?:@|v-on:)/.test(name);
    const shorthand = camelCase(/^(?:v-bind)?:([\w-]+)$/.exec(name)?.[1] ?? "");
    if (value === void 0) this.expression(at, /^(?:class|for|default)$/.test(shorthand) ? "" : shorthand);
    else if (!isHandler) this.expression(at, value);
    else if (isName(value)) this.emit(at, `${value}();`);
    else this.emit(at, `{${withoutLastComment(decoded(value))}}`);
  }
  expression(at, code) {
    if (code.trim()) this.emit(at, `(${withoutLastComment(decoded(code))});`);
  }
};

// src/project/syntax/components/component.ts
var MARKUPS = { vue: VueMarkup, svelte: SvelteMarkup, astro: AstroMarkup };
var blank = (text2) => text2.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
function inPlace(text2, scripts) {
  let code = "";
  for (const script of scripts) code += blank(text2.slice(code.length, script.at)) + script.code;
  return code + blank(text2.slice(code.length));
}
function onTheirLines(text2, pieces) {
  const lineAt = lineFinder(text2);
  let [result, line] = ["", 1];
  for (const { at, code } of pieces.sort((a, b) => a.at - b.at)) {
    const missing = Math.max(0, lineAt(at) - line);
    result += "\n".repeat(missing) + code;
    line += missing + code.split("\n").length - 1;
  }
  return result;
}
function componentOf(path, text2) {
  const kind = componentKind(path);
  if (!kind) return void 0;
  const markup = new MARKUPS[kind](text2);
  markup.read();
  const { scripts, template, hasJsx, unread } = markup;
  const ends = scripts.map(({ at, code }) => ({ at: at + code.length + 1, code: ";" }));
  return {
    grammar: hasJsx ? "tsx" : "typescript",
    scripts: () => inPlace(text2, scripts),
    withTemplate: () => onTheirLines(text2, [...scripts, ...ends, ...template]),
    unread
  };
}

// src/project/syntax/tree.ts
var MAX_DEPTH2 = 400;
var Syntax = class {
  constructor(type, field, start, end, parent, source) {
    this.type = type;
    this.field = field;
    this.start = start;
    this.end = end;
    this.parent = parent;
    this.source = source;
  }
  type;
  field;
  start;
  end;
  parent;
  source;
  children = [];
  /** The documentation comment just before it. */
  doc = void 0;
  /** Where the sibling before it ends, or else where its parent starts. */
  gapStart = 0;
  get text() {
    return this.source.slice(this.start, this.end);
  }
  get first() {
    return this.children[0];
  }
  get(field) {
    for (const child of this.children) if (child.field === field) return child;
    return void 0;
  }
  all(field) {
    return this.children.filter((child) => child.field === field);
  }
  ofType(type) {
    return this.children.find((child) => child.type === type);
  }
  /** The keywords or the operator between a child and the one before it. */
  tokensBefore(child) {
    return child ? this.source.slice(child.gapStart, child.start).trim() : "";
  }
  /** All that stands before a child, such as its modifiers. */
  textBefore(child) {
    const end = child?.start ?? this.start;
    return this.source.slice(Math.max(this.start, end - 80), end);
  }
};
function copyTree(tree, source) {
  const { types, fields } = tree.language;
  const named2 = [];
  const root = new Syntax("root", null, 0, source.length, void 0, source);
  const cursor = tree.walk();
  let whole = !tree.rootNode.hasError;
  let errors = 0;
  function copyChildren(parent, depth) {
    let doc;
    do {
      const id = cursor.nodeTypeId;
      named2[id] ??= cursor.nodeIsNamed;
      if (!named2[id]) continue;
      const type = types[id] ?? "ERROR";
      const start = cursor.startIndex;
      if (type === "comment" || type === "line_comment" || type === "block_comment") {
        if (source.startsWith("/**", start)) doc = source.slice(start, cursor.endIndex);
        continue;
      }
      const node = new Syntax(type, fields[cursor.currentFieldId] ?? null, start, cursor.endIndex, parent, source);
      if (type === "ERROR") errors += node.end - start;
      node.gapStart = parent.children.at(-1)?.end ?? parent.start;
      node.doc = doc;
      doc = void 0;
      parent.children.push(node);
      if (depth >= MAX_DEPTH2) whole = false;
      else if (type !== "identifier" && type !== "property_identifier" && cursor.gotoFirstChild())
        copyChildren(node, depth + 1);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  if (cursor.gotoFirstChild()) copyChildren(root, 0);
  cursor.delete();
  return { root, whole, errors };
}

// src/project/syntax/parser.ts
var PACKAGE = "@vscode/tree-sitter-wasm";
var PARSE_SECONDS = 5;
var library;
var parsers = /* @__PURE__ */ new Map();
async function loadLibrary() {
  if (!packageFolder(PACKAGE)) throw new KasiError(`the package ${PACKAGE} is missing. ${repairAdvice()}`);
  (await Promise.resolve().then(() => __toESM(require("node:v8")))).setFlagsFromString("--liftoff-only");
  const loaded = await Promise.resolve().then(() => __toESM(require("@vscode/tree-sitter-wasm")));
  const ready = loaded.default ?? loaded;
  await ready.Parser.init();
  return ready;
}
async function loadParser(grammar) {
  library ??= loadLibrary();
  const { Parser, Language } = await library;
  const bytes = (0, import_node_fs14.readFileSync)((0, import_node_path15.join)(packageFolder(PACKAGE) ?? "", "wasm", `tree-sitter-${grammar}.wasm`));
  return new Parser().setLanguage(await Language.load(bytes));
}
async function parseSource(path, text2, named2) {
  const grammar = named2 ?? (/\.tsx$/i.test(path) ? "tsx" : sourceLanguage(path));
  if (!grammar) return void 0;
  const parser = await remembered(parsers, grammar, () => loadParser(grammar));
  const firstSecond = Date.now() + 1e3;
  let start;
  const isOverdue = () => {
    if (Date.now() < firstSecond) return false;
    start ??= process.cpuUsage();
    return process.cpuUsage(start).user > (PARSE_SECONDS - 1) * 1e6;
  };
  const tree = parser.parse(text2, null, { progressCallback: isOverdue });
  if (!tree) parser.reset();
  return tree ?? void 0;
}
async function readSyntax(path, text2, grammar) {
  const component = grammar ? void 0 : componentOf(path, text2);
  if (component) return readSyntax(path, component.scripts(), component.grammar);
  const tree = await parseSource(path, text2, grammar);
  try {
    return tree && copyTree(tree, text2);
  } finally {
    tree?.delete();
  }
}

// src/project/syntax/nodes.ts
var syntaxOf = async (path, text2) => (await readSyntax(path, text2))?.root;

// src/agents/definitions/codebuff/literal.ts
var WRAPPERS = ["as_expression", "satisfies_expression", "parenthesized_expression"];
var WORDS = { true: true, false: false, null: null };
var bare = (node) => node && WRAPPERS.includes(node.type) ? bare(node.first) : node;
function keyOf2(member) {
  const key = member.get("key") ?? member.get("name") ?? member;
  return key.type.endsWith("property_identifier") ? key.text : key.type === "string" ? key.first?.text : void 0;
}
function dataOf(written) {
  const node = bare(written);
  if (!node) return void 0;
  if (node.type === "number") return Number(node.text.replaceAll("_", ""));
  if (node.type === "string" || node.type === "template_string")
    return node.ofType("template_substitution") ? void 0 : node.text.slice(1, -1);
  if (node.type === "array") {
    const items = node.children.map(dataOf);
    return items.every((item) => item !== void 0) ? items : void 0;
  }
  if (node.type !== "object") return WORDS[node.type];
  const entries = node.children.map((member) => [keyOf2(member), dataOf(member.get("value"))]);
  return entries.some((entry) => entry.includes(void 0)) ? void 0 : Object.fromEntries(entries);
}
var uses = (node, name) => node.children.reduce(
  (sum, child) => sum + uses(child, name),
  node.type.endsWith("identifier") && node.text === name ? 1 : 0
);
async function outlineOf(path, text2) {
  const root = await syntaxOf(path, text2);
  const statements = root?.children ?? [];
  const exported = bare(statements.find((node) => node.type === "export_statement" && node.get("value"))?.get("value"));
  const name = exported?.type === "identifier" ? exported.text : void 0;
  const declared = statements.flatMap((node) => (node.get("declaration") ?? node).children).find((node) => node.type === "variable_declarator" && node.get("name")?.text === name);
  const object = name === void 0 ? exported : bare(declared?.get("value"));
  const untouched = root !== void 0 && object?.type === "object" && (name === void 0 || uses(root, name) <= 2);
  const outline = { offsets: /* @__PURE__ */ new Map(), known: {}, complete: untouched };
  for (const member of object?.type === "object" ? object.children : []) {
    const key = keyOf2(member);
    if (key === void 0) {
      Object.assign(outline, { known: {}, complete: false });
      continue;
    }
    outline.offsets.set(key, member.start);
    const code = member.type === "method_definition" ? member : bare(member.get("value"));
    const value = key === "handleSteps" && /function|method/.test(code?.type ?? "") ? code?.text : dataOf(member.get("value"));
    if (untouched && value !== void 0) outline.known[key] = value;
    else delete outline.known[key];
  }
  return outline;
}

// src/agents/definitions/codebuff/modules.ts
var import_node_fs15 = require("node:fs");
var import_node_module2 = require("node:module");
var import_node_path18 = require("node:path");

// src/project/imports/module-resolver.ts
var import_node_path16 = require("node:path");

// src/project/imports/folders.ts
var folderOf = (path) => path.slice(0, Math.max(path.lastIndexOf("/"), 0));
function foldersAbove(path) {
  const folders = [folderOf(path)];
  while (folders.at(-1)) folders.push(folderOf(folders.at(-1) ?? ""));
  return folders;
}

// src/project/imports/module-resolver.ts
var PACKAGE_NAME = /^(?:@[\w.-]+\/[\w.-]+|(?:node:)?\w[\w.-]*)(?=\/|$)/;
var packageOf = (specifier) => PACKAGE_NAME.exec(specifier)?.[0];
function leaves(value, depth = 0) {
  if (typeof value === "string") return [value];
  return value && depth < 6 ? Object.values(value).flatMap((inner) => leaves(inner, depth + 1)) : [];
}
function expand(patterns, specifier) {
  if (Object.hasOwn(patterns, specifier)) return leaves(patterns[specifier]);
  const [best] = Object.keys(patterns).map((pattern) => pattern.split("*")).filter(([head = "", tail]) => tail !== void 0 && specifier.startsWith(head) && specifier.endsWith(tail)).sort(([a = ""], [b = ""]) => b.length - a.length);
  if (!best) return [];
  const middle = specifier.slice(best[0]?.length, specifier.length - (best[1]?.length ?? 0));
  return leaves(patterns[best.join("*")]).map((target) => target.replace("*", () => middle));
}
var ModuleResolver = class {
  constructor(settings, sources) {
    this.settings = settings;
    this.sources = sources;
    for (const path of this.settings.named("package.json")) {
      const name = asString(this.settings.json(path).name);
      if (name && !this.workspace.has(name)) this.workspace.set(name, path);
    }
  }
  settings;
  sources;
  aliases = /* @__PURE__ */ new Map();
  workspace = /* @__PURE__ */ new Map();
  file(...parts) {
    return this.sources.at(import_node_path16.posix.join(...parts).replace(/\/$/, ""));
  }
  settingsFile(from, name) {
    const text2 = asString(name) ?? "";
    const packageName = packageOf(text2) ?? "";
    const manifest = this.workspace.get(packageName);
    const path = manifest ? import_node_path16.posix.join(folderOf(manifest), text2.slice(packageName.length + 1)) : import_node_path16.posix.join(folderOf(from), text2);
    return [path, `${path}.json`, import_node_path16.posix.join(path, "tsconfig.json")].find((one) => this.settings.has(one));
  }
  aliasesIn(path, seen = /* @__PURE__ */ new Set()) {
    if (!path || seen.has(path) || seen.size > 20) return {};
    seen.add(path);
    const config = this.settings.json(path);
    const found = {};
    for (const parent of [config.extends ?? []].flat())
      Object.assign(found, this.aliasesIn(this.settingsFile(path, parent), seen));
    const { baseUrl, paths } = asObject(config.compilerOptions);
    if (typeof baseUrl === "string") found.baseUrl = import_node_path16.posix.join(folderOf(path), baseUrl);
    return paths ? { ...found, paths: asObject(paths), folder: folderOf(path) } : found;
  }
  nearest(from, ...names2) {
    return foldersAbove(from).flatMap((folder) => names2.map((name) => import_node_path16.posix.join(folder, name))).find((path) => this.settings.has(path));
  }
  aliased(from, specifier) {
    const all = remembered(this.aliases, folderOf(from), () => {
      const path = this.nearest(from, "tsconfig.json", "jsconfig.json", "tsconfig.base.json");
      const referenced = path ? asList(this.settings.json(path).references).map((one) => this.settingsFile(path, asObject(one).path)) : [];
      const folder = folderOf(this.nearest(from, "package.json") ?? "");
      const bundled = { folder, paths: this.sources.bundlerAliases?.(folder) };
      return [...[path, ...referenced].map((one) => this.aliasesIn(one)), bundled];
    });
    for (const { baseUrl, paths = {}, folder = "" } of all) {
      for (const target of [...expand(paths, specifier), ...baseUrl === void 0 ? [] : [specifier]]) {
        const found = this.file(baseUrl ?? folder, target);
        if (found) return found;
      }
    }
    return void 0;
  }
  /** A manifest names built files, which git often ignores, so their sources are tried too. */
  inPackage(manifest, targets) {
    return targets.flatMap((target) => [
      target.replace(/^(?:\.\/)?(?:dist|build|lib|out)(?:\/(?:esm?|cjs|types))?\//, "src/"),
      target
    ]).map((target) => this.file(folderOf(manifest), target)).find(Boolean);
  }
  inWorkspace(name, specifier) {
    const manifest = this.workspace.get(name);
    if (!manifest) return void 0;
    const { exports: exports2, source, module: module2, main } = this.settings.json(manifest);
    const subpath = `.${specifier.slice(name.length)}`;
    const mapped = expand(asObject(exports2), subpath);
    const entries = subpath === "." ? leaves([source, mapped.length > 0 ? mapped : exports2, module2, main]) : mapped;
    return this.inPackage(manifest, [...entries, subpath, `src/${subpath}`]);
  }
  /** `from` is the importing file. */
  resolve(from, specifier) {
    if (specifier.startsWith(".")) return this.file(folderOf(from), specifier);
    const name = packageOf(specifier);
    const found = this.aliased(from, specifier) ?? (name ? this.inWorkspace(name, specifier) : void 0);
    const manifest = !found && specifier.startsWith("#") && this.nearest(from, "package.json");
    return manifest ? this.inPackage(manifest, expand(asObject(this.settings.json(manifest).imports), specifier)) : found;
  }
};

// src/project/imports/settings.ts
var import_node_path17 = require("node:path");
var Settings = class {
  constructor(root, paths) {
    this.root = root;
    this.paths = new Set(paths);
  }
  root;
  unread = [];
  paths;
  parsed = /* @__PURE__ */ new Map();
  has(path) {
    return this.paths.has(path);
  }
  named(name) {
    return [...this.paths].filter((path) => baseName(path) === name);
  }
  text(path) {
    const file = (0, import_node_path17.join)(this.root, path);
    try {
      return readSource(file) ?? "";
    } catch (error) {
      this.unread.push({ path, reason: reasonOf(error, file) });
      return "";
    }
  }
  json(path) {
    return remembered(this.parsed, path, () => {
      const text2 = this.text(path);
      const json = parseObject(text2) ?? parseLoosely(text2);
      if (!json)
        this.unread.push({ path, reason: "not a JSON object, so imports that depend on it are not followed." });
      return json ?? {};
    });
  }
};

// src/agents/definitions/codebuff/stand-in-packages.ts
var import_node_module = require("node:module");
var LODASH = `
const known = {
  cloneDeep: (value) => structuredClone(value),
  compact: (list) => (list ?? []).filter(Boolean),
  flatten: (list) => (list ?? []).flat(),
  flattenDeep: (list) => (list ?? []).flat(Infinity),
  isEqual: require('node:util').isDeepStrictEqual,
  uniq: (list) => [...new Set(list)],
};
const absent = (name) => () => {
  throw new Error('lodash is never run, and only these of its functions have a stand-in: ' + Object.keys(known).join(', ') + '. It called ' + name);
};
module.exports = new Proxy(known, {
  get: (_, name) => (name === '__esModule' ? false : name === 'default' ? module.exports : (known[name] ?? absent(String(name)))),
});`;
function standInFor(specifier) {
  if (specifier === "lodash") return { code: LODASH };
  return /^zod(?:\/v[34])?$/.test(specifier) ? { file: (0, import_node_module.createRequire)(inPlugin("package.json")).resolve(specifier) } : void 0;
}

// src/agents/definitions/codebuff/modules.ts
var MAX_MODULES = 200;
var REQUIRE = /\bvar _\w{1,200} = require\((['"])([^'"\n]{1,500})\1\)|(?<=^|[;}])require\((['"])([^'"\n]{1,500})\3\)/gm;
var isPath = (specifier) => /^\.{0,2}\/|^\.{1,2}$/.test(specifier);
async function compile(path, text2) {
  if (path.endsWith(".json")) return `module.exports = JSON.parse(${JSON.stringify(text2)});`;
  if (!/\.[cm]?[jt]s$/.test(path)) return `module.exports = ${JSON.stringify(text2)};`;
  const { transform } = await Promise.resolve().then(() => __toESM(require("sucrase")));
  return transform(text2, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}
function fileAt(stem) {
  const candidates = [
    `${stem}.ts`,
    `${stem}.js`,
    stem,
    stem.replace(/\.js$/, ".ts"),
    `${stem}/index.ts`,
    `${stem}/index.js`
  ];
  return candidates.find((path) => (0, import_node_fs15.existsSync)(path) && (0, import_node_fs15.statSync)(path).isFile());
}
async function named(specifier, from, reading) {
  const { root } = reading;
  const resolver = await reading.once(`codebuff-imports:${root}`, async () => {
    const settings = new Settings(root, await listFiles(root));
    return new ModuleResolver(settings, { at: (path) => fileAt((0, import_node_path18.resolve)(root, path)) });
  });
  return resolver.resolve((0, import_node_path18.relative)(root, from).replaceAll(import_node_path18.sep, "/"), specifier) ?? standInFor(specifier);
}
async function collect(entry, reading, modules) {
  const { root } = reading;
  const queue = [entry];
  for (const file of queue) {
    if (modules.has(file)) continue;
    if (modules.size >= MAX_MODULES)
      return {
        file: entry,
        line: 1,
        message: `needs more than ${MAX_MODULES} files`,
        cure: "Simplify it.",
        ours: true
      };
    let module2;
    try {
      const text2 = readText(file, SIZE_LIMIT) ?? "";
      module2 = {
        text: text2,
        code: await reading.once(`codebuff-code:${file}:${text2}`, () => compile(file, text2)),
        imports: {}
      };
    } catch (error) {
      if (isKasiError(error)) return { file, line: 1, message: "cannot be used", cure: error.message };
      const line = error.loc?.line ?? 1;
      return { file, line, message: `cannot be read as TypeScript: ${clip(messageOf(error), 200)}`, cure: "Mend it." };
    }
    modules.set(file, module2);
    for (const match of /\.[cm]?[jt]s$/.test(file) ? module2.code.matchAll(REQUIRE) : []) {
      const specifier = match[2] ?? match[4] ?? "";
      if ((0, import_node_module2.isBuiltin)(specifier) || specifier in module2.imports) continue;
      const obstacle = (what, cure, ours) => {
        const line = module2.code.slice(0, match.index).split("\n").length;
        return { file, line, message: `imports ${quoted(specifier)}, ${what}`, cure, ours };
      };
      const target = isPath(specifier) ? fileAt((0, import_node_path18.resolve)((0, import_node_path18.dirname)(file), specifier)) : await named(specifier, file, reading);
      if (!target && isPath(specifier)) return obstacle("which does not exist", "Mend the path.", false);
      if (!target)
        return obstacle(
          "a package, which is never run",
          "Import a file of the project, by path or tsconfig alias.",
          true
        );
      module2.imports[specifier] = target;
      if (typeof target !== "string") continue;
      if (!liesWithin(target, root)) return obstacle(`which lies outside ${root}`, "Move it inside.", true);
      queue.push(target);
    }
  }
  return void 0;
}

// src/agents/definitions/codebuff/schema.ts
var import_zod5 = require("zod");
var text = import_zod5.z.string().optional();
var names = import_zod5.z.array(import_zod5.z.string()).optional();
var objectSchema = import_zod5.z.record(import_zod5.z.string(), import_zod5.z.json()).refine(({ type = "object" }) => type === "object", 'is not the schema of an object. Set its type to "object".');
var DEFINITION = import_zod5.z.object({
  id: import_zod5.z.string().regex(/^[a-z0-9-]+$/, "has the wrong form. Use lower-case letters, digits and hyphens."),
  displayName: import_zod5.z.string(),
  model: import_zod5.z.string(),
  version: text,
  publisher: text,
  toolNames: names,
  spawnableAgents: names,
  spawnerPrompt: text,
  systemPrompt: text,
  instructionsPrompt: text,
  stepPrompt: text,
  includeMessageHistory: import_zod5.z.boolean().optional(),
  outputMode: import_zod5.z.enum(["last_message", "all_messages", "structured_output"]).optional(),
  outputSchema: objectSchema.optional(),
  inputSchema: import_zod5.z.object({
    prompt: import_zod5.z.looseObject({ type: import_zod5.z.literal("string"), description: text }).optional(),
    params: objectSchema.optional()
  }).optional(),
  reasoningOptions: import_zod5.z.looseObject({ max_tokens: import_zod5.z.number().optional(), effort: import_zod5.z.enum(["high", "medium", "low"]).optional() }).refine((options) => "max_tokens" in options || "effort" in options, "says too little. Add max_tokens or effort.").optional(),
  mcpServers: import_zod5.z.unknown().optional(),
  handleSteps: import_zod5.z.string().regex(/^function\s{0,20}\*/, "is not a generator. Write it as handleSteps: function* (\u2026) { \u2026 }.").optional()
});
var STRUCTURED = "structured_output";
var RULES = [
  {
    fields: ["outputSchema", "outputMode"],
    broken: ({ outputSchema, outputMode }) => outputSchema && outputMode !== STRUCTURED,
    message: "needs structured output",
    cure: `Set outputMode to "${STRUCTURED}".`
  },
  {
    fields: ["outputMode", "toolNames"],
    broken: ({ outputMode, toolNames }) => outputMode === STRUCTURED && !toolNames?.includes("set_output"),
    message: "needs the set_output tool",
    cure: "Add it to toolNames."
  },
  {
    fields: ["toolNames", "outputMode"],
    broken: ({ outputMode, toolNames }) => outputMode !== STRUCTURED && toolNames?.includes("set_output"),
    message: "has set_output, which needs structured output",
    cure: `Set outputMode to "${STRUCTURED}".`
  },
  {
    fields: ["spawnableAgents", "toolNames"],
    broken: ({ spawnableAgents, toolNames }) => spawnableAgents?.length && !toolNames?.includes("spawn_agents"),
    message: "needs the spawn_agents tool",
    cure: "Add it to toolNames."
  }
];

// src/agents/definitions/codebuff/read.ts
function check(value, isKnown, { offsets }, file) {
  const placeOf = (field) => ({
    line: file.bodyLineAt(offsets.get(String(field[0])) ?? 0),
    field: fieldName(field)
  });
  const findings = findingsOf(DEFINITION.safeParse(value, PARSING).error?.issues ?? [], DEFINITION, value);
  for (const { field, message, cure } of findings)
    if (isKnown(String(field[0]))) file.error(placeOf(field), message, cure);
  const isSound = (key) => isKnown(key) && !findings.some(({ field }) => field[0] === key);
  const agent = value;
  for (const { fields, broken, message, cure } of RULES)
    if (fields.every(isSound) && broken(agent)) file.error(placeOf(fields.slice(0, 1)), message, cure);
  const unused = Object.keys(DEFINITION.shape).filter((key) => !(key in value) && !offsets.has(key));
  for (const key of [...offsets.keys()].slice(0, 200)) {
    const meant = key in DEFINITION.shape ? void 0 : nearest(key, unused);
    if (meant) warnOfSlip(file, placeOf([key]), meant);
  }
  if (isSound("model")) checkPinned(file, placeOf(["model"]), agent.model);
  if (!isSound("id")) return;
  const neighbours = neighboursOf(file);
  const twin = neighbours.get(agent.id ?? "");
  if (twin) file.warn(placeOf(["id"]), `is also the id in ${twin}, and Codebuff refuses the second`, "Rename one.");
  for (const reference of isSound("spawnableAgents") ? agent.spawnableAgents ?? [] : [])
    if (!reference.includes("/") && reference !== agent.id && !neighbours.has(bareId(reference)) && !builtInFor(reference))
      file.warn(
        placeOf(["spawnableAgents"]),
        `${quoted(reference)} is no agent in .agents`,
        "Add it, or name it as publisher/id@version."
      );
}
var MENTION = /["'`/]([a-z0-9-]{1,100})(?=["'`@])|\.([a-z0-9]{1,50}_[a-z0-9_]{1,50})/g;
var filesOf = ({ modules }) => [...modules].map(([path, { text: text2 }]) => ({ path, text: text2 }));
async function withSpawnable(own, file, narrow = false) {
  const [modules, agents] = [new Map(own), /* @__PURE__ */ new Map()];
  if (![...modules.values()].some(({ text: text2 }) => text2.includes("spawnableAgents"))) return { modules, agents };
  const neighbours = neighboursOf(file);
  for (const { text: text2 } of modules.values())
    for (const [, inQuotes, member = ""] of text2.matchAll(MENTION)) {
      const id = inQuotes ?? (narrow ? "" : member.replaceAll("_", "-"));
      const path = neighbours.get(id);
      neighbours.delete(id);
      const grown = new Map(path === void 0 ? [] : modules);
      if (path === void 0 || await collect(path, file, grown)) continue;
      if (narrow && [...grown.values()].some(({ imports }) => !Object.keys(imports).every(isPath))) continue;
      for (const [name, module2] of grown) modules.set(name, module2);
      agents.set(id, path);
    }
  return { modules, agents };
}
async function programOf(own, file) {
  const { path } = file.source;
  const isTrusted = (program) => mayEvaluate(file.project, { path, files: filesOf(program) });
  const whole = await withSpawnable(own, file);
  if (isTrusted(whole)) return whole;
  const narrow = await withSpawnable(own, file, true);
  const main = isTrusted(narrow) && DEFINITION.safeParse(await evaluate(path, narrow.modules, file)).data;
  if (!main) return whole;
  const members = await membersOf(main, narrow, file);
  const spawnable = [...members.values()].flatMap(({ spawnableAgents = [] }) => spawnableAgents.map(bareId));
  return spawnable.some((id) => !members.has(id) && whole.agents.has(id)) ? whole : narrow;
}
async function evaluate(entry, modules, file) {
  const code = Object.fromEntries([...modules].map(([path, { code: code2, imports }]) => [path, { code: code2, imports }]));
  try {
    const value = await withChild(
      file.source.folder,
      void 0,
      (ask) => ask({ type: "evaluate", entry, modules: code })
    );
    return isObject(value) ? value : "its default export is not an object";
  } catch (error) {
    if (!isKasiError(error)) throw error;
    return error.message;
  }
}
async function membersOf(main, { modules, agents }, file) {
  const members = /* @__PURE__ */ new Map([[main.id, main]]);
  const local = async (path) => path === void 0 ? void 0 : DEFINITION.safeParse(await evaluate(path, modules, file)).data;
  for (const { spawnableAgents = [] } of members.values())
    for (const reference of spawnableAgents) {
      const id = bareId(reference);
      if (members.has(id)) continue;
      const agent = neighboursOf(file).has(id) ? await local(agents.get(id)) : builtInFor(reference);
      if (agent?.id === id) members.set(id, agent);
    }
  return members;
}
async function crewOf(main, program, file) {
  const members = await membersOf(main, program, file);
  const runsHooks = [...members.values()].some(
    ({ toolNames = [], handleSteps = "" }) => [...toolNames, handleSteps].some((text2) => text2.includes("run_file_change_hooks"))
  );
  return new Crew(members, runsHooks ? changeHooksIn(file.root) : []);
}
async function readCodebuff(file) {
  const { path, text: text2 } = file.source;
  const modules = /* @__PURE__ */ new Map();
  const obstacle = await collect(path, file, modules);
  if (obstacle && !obstacle.ours) return void file.error(obstacle, obstacle.message, obstacle.cure);
  if (!hasDefaultExport(text2))
    return void file.error({ line: 1 }, "has no default export", 'Add "export default definition".');
  const outline = await outlineOf(path, text2);
  const { known, offsets, complete } = outline;
  const checkUnrun = () => check(known, (key) => key in known || complete && !offsets.has(key), outline, file);
  if (obstacle) {
    file.warn(obstacle, `${obstacle.message}, so only plain fields were checked`, obstacle.cure);
    checkUnrun();
    return () => Promise.reject(new KasiError(`${obstacle.file}:${obstacle.line}: ${obstacle.message}. ${obstacle.cure}`));
  }
  const program = await programOf(modules, file);
  if (!file.mayRun(filesOf(program))) return void checkUnrun();
  const value = await evaluate(path, program.modules, file);
  if (typeof value === "string") return void file.error({ line: 1 }, `cannot be evaluated: ${value}`, "Mend its code.");
  check(value, () => true, outline, file);
  const main = DEFINITION.safeParse(value).data;
  if (!main) return void 0;
  return async () => {
    const crew = await crewOf(main, program, file);
    return { ...definitionOf(main, crew, path), former: formerOf(main, crew, path) };
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readCodebuff
});
})
