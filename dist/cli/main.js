"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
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

// src/base/errors.ts
var KasiError, messageOf, codeOf, isAbsent;
var init_errors = __esm({
  "src/base/errors.ts"() {
    "use strict";
    KasiError = class extends Error {
    };
    messageOf = (error) => error instanceof Error ? error.message : String(error);
    codeOf = (error) => error?.code;
    isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
  }
});

// src/base/json.ts
function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
var isObject, asObject, asList, asString, asNumber;
var init_json = __esm({
  "src/base/json.ts"() {
    "use strict";
    isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
    asObject = (value) => isObject(value) ? value : {};
    asList = (value) => Array.isArray(value) ? value : [];
    asString = (value) => typeof value === "string" ? value : void 0;
    asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : void 0;
  }
});

// src/base/places.ts
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}
function mainCheckout(checkout2) {
  const marker = (0, import_node_path.join)(checkout2, ".git");
  if (!(0, import_node_fs.statSync)(marker).isFile()) return checkout2;
  const main2 = /^gitdir: (.+)[\\/]\.git[\\/]worktrees[\\/]/.exec((0, import_node_fs.readFileSync)(marker, "utf8"))?.[1];
  return main2 ? (0, import_node_path.resolve)(checkout2, main2) : checkout2;
}
function projectOf(start) {
  for (const dir of ancestors((0, import_node_path.resolve)(start))) {
    if ((0, import_node_fs.existsSync)(inProject(dir))) return dir;
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(dir, ".git"))) return mainCheckout(dir);
  }
  return (0, import_node_path.resolve)(start);
}
var import_node_fs, import_node_os, import_node_path, hostHome, inCenter, inProject, inPlugin;
var init_places = __esm({
  "src/base/places.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_os = require("node:os");
    import_node_path = require("node:path");
    hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
    inCenter = (...parts) => (0, import_node_path.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
    inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
    inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
  }
});

// src/base/packages.ts
var import_node_fs2, import_node_path2, manifest, pluginVersion, packageNames, packageFolder, missingPackages, repairAdvice;
var init_packages = __esm({
  "src/base/packages.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
    init_json();
    init_places();
    manifest = () => parseObject((0, import_node_fs2.readFileSync)(inPlugin("package.json"), "utf8")) ?? {};
    pluginVersion = () => asString(manifest().version) ?? "unknown";
    packageNames = () => Object.keys(asObject(manifest().dependencies));
    packageFolder = (name) => ancestors(inPlugin()).map((folder) => (0, import_node_path2.join)(folder, "node_modules", name)).find(import_node_fs2.existsSync);
    missingPackages = () => packageNames().filter((name) => !packageFolder(name));
    repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;
  }
});

// src/base/mode.ts
var MODES, isMode;
var init_mode = __esm({
  "src/base/mode.ts"() {
    "use strict";
    MODES = ["off", "router", "lite", "full", "ultra"];
    isMode = (value) => MODES.includes(value);
  }
});

// src/base/text.ts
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
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs3.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    if (!stat.isFile()) throw new KasiError(`${path}: not a regular file. Name a file.`);
    if (stat.size > limit) throw new KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
    return (0, import_node_fs3.readFileSync)(path);
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error instanceof KasiError ? error : new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}
function strictText(bytes, name) {
  const text = withLf(decode(bytes));
  const bad = text.indexOf("�");
  if (bad >= 0 && encodingOf(bytes) === "utf8" && !bytes.includes("�")) {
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
  return bytes.subarray(0, (0, import_node_fs3.readSync)(fd, bytes, 0, length, position));
}
var import_node_fs3, MB, withLf;
var init_text = __esm({
  "src/base/text.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    init_errors();
    MB = 1024 * 1024;
    withLf = (text) => text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
});

// src/base/path.ts
function canonical(path, cwd) {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path3.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}
var import_node_path3, DRIVE, MOUNTED_DRIVE, slashed, isAbsolute, baseName, isInside, shortPath;
var init_path = __esm({
  "src/base/path.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    DRIVE = /^[A-Za-z]:(?:\/|$)/;
    MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
    slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
    isAbsolute = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
    baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
    isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
    shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;
  }
});

// src/base/write.ts
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs4.existsSync)(folder)) return;
  (0, import_node_fs4.mkdirSync)((0, import_node_path4.dirname)(folder), { recursive: true });
  (0, import_node_fs4.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs4.writeFileSync)((0, import_node_path4.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
function confined(root, path) {
  const existing = ancestors((0, import_node_path4.resolve)(path)).find((part) => (0, import_node_fs4.lstatSync)(part, { throwIfNoEntry: false })) ?? path;
  const inside = (outer, inner2) => isInside(canonical(inner2, "/"), canonical(outer, "/"));
  const stays = inside(existing, (0, import_node_path4.resolve)(root)) || (0, import_node_fs4.existsSync)(existing) && inside((0, import_node_fs4.realpathSync)(root), (0, import_node_fs4.realpathSync)(existing));
  if (stays && inside((0, import_node_path4.resolve)(root), (0, import_node_path4.resolve)(path))) return path;
  throw new KasiError(`${path}: leads outside ${root}, so nothing was written. Remove the link, or use a plain name.`);
}
function writeAtomic(path, content, mode2) {
  const old = (0, import_node_fs4.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs4.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  (0, import_node_fs4.mkdirSync)((0, import_node_path4.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs4.writeFileSync)(draft, content, { mode: mode2 ?? old?.mode });
    (0, import_node_fs4.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs4.rmSync)(draft, { force: true });
    throw error;
  }
}
var import_node_fs4, import_node_path4, OWNER_ONLY;
var init_write = __esm({
  "src/base/write.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path4 = require("node:path");
    init_errors();
    init_path();
    init_places();
    OWNER_ONLY = 384;
  }
});

// src/base/config.ts
function readSettings(path) {
  const text = readText(path);
  if (!text?.trim()) return {};
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new KasiError(`${path}: not valid JSON (${messageOf(error).replace(/\s+/g, " ")}). Mend or delete it.`);
  }
  if (!isObject(value)) throw new KasiError(`${path}: must hold an object, such as {"mode": "lite"}.`);
  return value;
}
function keywordOf(phrase, value) {
  const [kind, mode2] = Array.isArray(value) ? value : isObject(value) ? [value.kind, value.mode] : [value];
  if (!phrase.trim() || typeof kind !== "string" || !/^[a-z][a-z0-9-]{0,39}$/.test(kind)) return void 0;
  if (mode2 !== void 0 && !isMode(mode2)) return void 0;
  return { phrase, kind, mode: mode2, weight: asNumber(asObject(value).weight) };
}
function applyKeywords(config2, value, refuse) {
  const entries = Object.entries(asObject(value));
  if (!isObject(value) || entries.length > MAX_KEYWORDS) {
    refuse(`"keywords" must be an object of at most ${MAX_KEYWORDS} phrases, such as {"k6": "perf"}`);
    return;
  }
  config2.keywords = config2.keywords.filter(({ phrase }) => !Object.hasOwn(value, phrase));
  for (const [phrase, meaning] of entries) {
    const keyword = keywordOf(phrase, meaning);
    if (keyword) config2.keywords.push(keyword);
    else refuse(`keyword ${JSON.stringify(phrase)} needs a kind in lower case, and a valid mode if it has one`);
  }
}
function apply(config2, scope2, path) {
  const { mode: mode2, verify: verify2, log, keywords } = readSettings(path);
  const refuse = (problem) => void config2.problems.push(`${path}: ${problem}.`);
  if (isMode(mode2)) Object.assign(config2, { mode: mode2, modeSource: scope2 });
  else if (mode2 !== void 0) refuse(`"mode" must be one of ${MODES.join(", ")}`);
  if (verify2 === "warn" || verify2 === "send-back") config2.verify = verify2;
  else if (verify2 !== void 0) refuse('"verify" must be "send-back" or "warn"');
  if (typeof log === "boolean") config2.log = log;
  else if (log !== void 0) refuse('"log" must be true or false');
  if (keywords !== void 0) applyKeywords(config2, keywords, refuse);
}
function loadConfig(project) {
  const config2 = {
    mode: "router",
    modeSource: "default",
    verify: "send-back",
    log: false,
    keywords: [],
    problems: []
  };
  for (const scope2 of ["center", "project"]) {
    try {
      apply(config2, scope2, configPath(scope2, project));
    } catch (error) {
      config2.problems.push(messageOf(error));
    }
  }
  const logSwitch = process.env.KASIDIT_LOG_ENABLED;
  if (logSwitch) config2.log = logSwitch === "1" || logSwitch === "true";
  return config2;
}
function saveSettings(scope2, project, settings) {
  const path = scope2 === "project" ? confined(project, configPath(scope2, project)) : configPath(scope2, project);
  writeAtomic(path, `${JSON.stringify({ ...readSettings(path), ...settings }, null, 2)}
`);
}
var MAX_KEYWORDS, configPath;
var init_config = __esm({
  "src/base/config.ts"() {
    "use strict";
    init_errors();
    init_json();
    init_mode();
    init_places();
    init_text();
    init_write();
    MAX_KEYWORDS = 1e3;
    configPath = (scope2, project) => scope2 === "project" ? inProject(project, "config.json") : inCenter("config.json");
  }
});

// src/host/prompt.ts
function inner(text, tag) {
  const start = text.indexOf(`<${tag}>`);
  const end = text.indexOf(`</${tag}>`, start);
  return start < 0 || end < 0 ? void 0 : text.slice(start + tag.length + 2, end);
}
function split(raw) {
  const blocks = [];
  const unclosed = /* @__PURE__ */ new Set();
  let words = "";
  let from = 0;
  for (const match of raw.includes("<") ? raw.matchAll(HOST_TAG) : []) {
    const tag = match[1] ?? "";
    if (match.index < from || unclosed.has(tag)) continue;
    const close = raw.indexOf(`</${tag}>`, match.index);
    if (close < 0) {
      unclosed.add(tag);
      continue;
    }
    words += raw.slice(from, match.index);
    blocks.push([tag, raw.slice(match.index + match[0].length, close)]);
    from = close + tag.length + 3;
  }
  return { words: (words + raw.slice(from)).trim(), blocks };
}
function taskEnd(body) {
  const task = inner(body, "task-id");
  const status = inner(body, "status");
  if (!task || !status || status === "running") return [];
  const code2 = /exit code (\d+)\)?$/.exec(inner(body, "summary")?.trim() ?? "")?.[1];
  return [{ task, exit: code2 === void 0 ? null : Number(code2) }];
}
function parsePrompt(raw) {
  const { words, blocks } = split(raw);
  const block = (name) => blocks.find(([tag]) => tag === name)?.[1];
  const ended = blocks.flatMap(([tag, body]) => tag === "task-notification" ? taskEnd(body) : []);
  if (raw.trimStart().startsWith("<task-notification>")) return { words: "", ended, blocks };
  const typed = block("command-name") ? `${block("command-name")} ${block("command-args") ?? ""}`.trim() : words;
  const slash = /^\/(?:kasidit:)?([\w:-]{1,100})(?=\s|$)/.exec(typed);
  const command = slash ? { name: slash[1] ?? "", args: typed.slice(slash[0].length).trim() } : void 0;
  return { words: typed, command, ended, blocks };
}
function attachedFacts({ words, blocks }, cwd) {
  const mentions = words.includes("@") ? [...words.matchAll(/(?:^|\s)@(?:"([^"\n]{1,500})"|([^\s@"]{1,500}))/g)] : [];
  const mentioned = mentions.slice(0, MAX_MENTIONS).map(([, quoted, bare = ""]) => {
    const [, name = "", from, to] = /^([^#]*)(?:#L(\d+)(?:-L?(\d+))?)?/.exec(quoted ?? bare.replace(/[.,;:!?)]{1,3}$/, "")) ?? [];
    return { t: "seen", path: canonical(name, cwd), lines: from ? [[Number(from), Number(to ?? from)]] : "all" };
  });
  const selected = blocks.flatMap(([tag, body]) => {
    const [, from, to, path] = tag === "ide_selection" && /lines (\d+) to (\d+) from ([^\n]{1,500}?):\n/.exec(body) || [];
    return path ? [{ t: "seen", path: canonical(path, cwd), lines: [[Number(from), Number(to)]] }] : [];
  });
  return [...mentioned, ...selected];
}
var HOST_TAG, MAX_MENTIONS;
var init_prompt = __esm({
  "src/host/prompt.ts"() {
    "use strict";
    init_path();
    HOST_TAG = /<(task-notification|system[-_]reminder|system[-_]instruction|ide_[a-z_]{1,30}|local-command-[a-z]{1,20}|command-(?:name|message|args)|bash-(?:input|stdout|stderr)|user-prompt-submit-hook|teammate-message|agent-message|channel)(?: [^<>\n]{0,300})?>/g;
    MAX_MENTIONS = 100;
  }
});

// src/routing/phrases.ts
function phraseFinder(lists) {
  let all = "";
  const spans3 = lists.map(([list3, value]) => {
    all += `, ${list3}`;
    return { end: all.length, value };
  });
  all += ",";
  const found = /* @__PURE__ */ new Map();
  const search = (key) => {
    const entries = [];
    let list3 = 0;
    for (let at = all.indexOf(key); at >= 0; at = all.indexOf(key, at + 1)) {
      if (all[at - 1] !== " " || all[at - 2] !== "," && all[at - 2] !== " ") continue;
      const item = all.slice(at, all.indexOf(",", at));
      const anyEnding = item.endsWith("*");
      while (at >= (spans3[list3]?.end ?? Infinity)) list3++;
      const span2 = spans3[list3];
      if (span2) entries.push({ phrase: anyEnding ? item.slice(0, -1) : item, anyEnding, value: span2.value });
    }
    found.set(key, entries);
    return entries;
  };
  return (key) => found.get(key) ?? search(key);
}
function candidatesAt(text, start, startingWith) {
  const code2 = text.charCodeAt(start);
  if (isUnspaced(code2)) return startingWith(text.slice(start, start + (code2 >= 12352 ? 1 : 2)));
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
  for (const entry2 of entries) {
    const match = entry2.phrase.length > bestLength ? matchEntry(text, start, entry2) : null;
    if (!match) continue;
    best = match;
    bestLength = entry2.phrase.length;
  }
  return best;
}
function findPhrases(text, lists) {
  const startingWith = phraseFinder(lists);
  const matches2 = [];
  let at = 0;
  while (at < text.length) {
    const match = " ,.?".includes(text.charAt(at)) ? null : longestAt(text, at, candidatesAt(text, at, startingWith));
    if (match) matches2.push(match);
    at = match?.end ?? (isUnspaced(text.charCodeAt(at)) ? at : text.indexOf(" ", at)) + 1;
  }
  return matches2;
}
var ENDINGS, isUnspaced;
var init_phrases = __esm({
  "src/routing/phrases.ts"() {
    "use strict";
    ENDINGS = /* @__PURE__ */ new Set(["", "s", "es", "d", "ed", "ing"]);
    isUnspaced = (code2) => code2 >= 3584 && code2 <= 3711 || code2 >= 12352 && code2 <= 40959;
  }
});

// src/routing/grammar.ts
function useOf(text, { end, ending }, expectsRequest) {
  if (ending === "ed" || ending === "d") return "past";
  if (!expectsRequest || ending !== "") return "mention";
  return PREDICATES.has(text.slice(end + 1, text.indexOf(" ", end + 1))) ? "mention" : "request";
}
function read(text, matches2) {
  const hits = [];
  const questions = /* @__PURE__ */ new Set();
  const polite = /* @__PURE__ */ new Set();
  let [clause, sentence, cursor] = [0, 0, 0];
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
  for (const match of matches2) {
    const { value: sense, start, end } = match;
    skipTo(start);
    cursor = end;
    const last = hits.at(-1);
    const justBefore = last?.clause === clause && start - last.end <= 1 ? last : void 0;
    switch (sense.role) {
      case "polite":
      case "lead":
        if (sense.role === "polite") polite.add(sentence);
        expectsRequest = true;
        negation = null;
        break;
      case "filler":
      case "assent":
        break;
      case "dont":
      case "not":
        negation = sense.role;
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
        if (afterSpace && isUnspaced(text.charCodeAt(start))) [expectsRequest, negation] = [true, null];
        const use = useOf(text, match, expectsRequest);
        if (!negation) hits.push({ cue: sense, words: text.slice(start, end), start, end, clause, sentence, use });
        if (negation === "not") negation = null;
        expectsRequest = false;
      }
    }
  }
  skipTo(text.length);
  for (const number of polite) questions.delete(number);
  return { hits, questions, answers: matches2[0]?.start === 0 && matches2[0].value.role === "assent" };
}
var PREDICATES;
var init_grammar = __esm({
  "src/routing/grammar.ts"() {
    "use strict";
    init_phrases();
    PREDICATES = new Set("is are was were has fails failed keeps doesnt isnt still".split(" "));
  }
});

// src/routing/kinds.ts
var KIND_MODES, modeOfKind;
var init_kinds = __esm({
  "src/routing/kinds.ts"() {
    "use strict";
    KIND_MODES = {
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
    modeOfKind = (kind) => Object.hasOwn(KIND_MODES, kind) ? KIND_MODES[kind] : "lite";
  }
});

// src/routing/languages/thai.ts
var thai;
var init_thai = __esm({
  "src/routing/languages/thai.ts"() {
    "use strict";
    thai = {
      phrases: {
        fix: "แก้บั๊ก, แก้บัค, แก้บัก, แก้ปัญหา, ซ่อม, ฟิกซ์",
        debug: "ดีบั๊ก, ดีบัก, หาสาเหตุ, ไล่บั๊ก",
        review: "รีวิว, ตรวจโค้ด, ตรวจทาน, ตรวจงาน, ทบทวน, ประเมิน",
        audit: "ออดิท, ออดิต, ตรวจสอบทั้งระบบ, ตรวจทั้งระบบ, ตรวจประเมิน",
        secure: "อุดช่องโหว่, เจาะระบบ",
        migrate: "ไมเกรต, ไมเกรท, ย้ายข้อมูล, ย้ายฐานข้อมูล, ย้ายระบบ, ย้ายจาก, ย้ายไปใช้, อัปเกรด, อัพเกรด",
        refactor: "รีแฟคเตอร์, รีแฟกเตอร์, ปรับโครงสร้าง, จัดโครงสร้าง, จัดระเบียบ, จัดโค้ด",
        tidy: "แยก, เขียนใหม่, คลีน, เคลียร์โค้ด, ยุบรวม",
        rename: "เปลี่ยนชื่อ, ตั้งชื่อใหม่, แก้ชื่อ",
        optimise: "ออปติไมซ์, เร่งความเร็ว, เพิ่มความเร็ว, เพิ่มประสิทธิภาพ, จูน",
        test: "ทดสอบ, เทสต์, เทส",
        document: "แปลภาษา, แปลเป็น, ใส่คอมเมนต์, จดบันทึก",
        deploy: "ดีพลอย, ขึ้นเซิร์ฟเวอร์, ขึ้นโปรดักชัน, ปล่อยเวอร์ชัน, เอาขึ้น",
        design: "ออกแบบ, วางแผน, ดีไซน์, วางโครง",
        style: "จัดกึ่งกลาง, จัดวาง, ตกแต่ง, จัดหน้า",
        explain: "อธิบาย, สรุป, บอกหน่อย, เล่า, สอน, เปรียบเทียบ, แนะนำ",
        create: "เพิ่ม, สร้าง, เขียน, พัฒนา, ทำระบบ, ทำหน้า, ทำฟีเจอร์, ทำปุ่ม, รองรับ, เชื่อมต่อ, ใส่, อยากได้, อยากให้มี, ให้ส่ง",
        change: "แก้, แก้ไข, เปลี่ยน, ปรับ, อัปเดต, อัพเดท, อัพเดต, ย้าย, ทำให้, ตั้งค่า, ซ่อน, ขยาย, ลด",
        remove: "ลบ, เอาออก, ตัดออก",
        improve: "ปรับปรุง",
        check: "ตรวจ, ตรวจสอบ, เช็ค, เช็ก, ช่วยดู, ดูให้, สแกน",
        handle: "จัดการ",
        find: "ช่วยหา, ค้นหา, วิเคราะห์",
        run: "รัน, ติดตั้ง, รีสตาร์ท",
        chore: "คอมมิต, คอมมิท, พุช, เมิร์จ, ย้อนกลับ",
        security: "ความปลอดภัย, ปลอดภัย, ช่องโหว่, แฮก, แฮ็ก, ข้อมูลรั่ว, โจมตี",
        migration: "ไมเกรชัน, ไมเกรชั่น, โครงสร้างตาราง",
        smell: "ซ้ำซ้อน, โค้ดซ้ำ, อ่านง่าย, อ่านยาก, ไม่ได้ใช้, โค้ดรก",
        perf: "ประสิทธิภาพ, เร็วขึ้น, ไวขึ้น, ความเร็ว, กินแรม, กินเมม, คอขวด",
        looks: `ดูดี, สวย, หน้าตา, สี, ฟอนต์, ตัวอักษร, ตัวหนังสือ, ระยะห่าง, เลย์เอาต์, เลย์เอาท์, ธีม, พื้นหลัง, ตรงกลาง, ชิดซ้าย, ชิดขวา,
      ใหญ่ขึ้น, เล็กลง, ล้นจอ, ซ้อนกัน, ทับกัน, เบี้ยว, เพี้ยน, แอนิเมชัน, บนมือถือ`,
        widget: "ปุ่ม, หน้าจอ, เมนู, ไอคอน, โลโก้, การ์ด, แถบ, หน้าแรก, ขนาด",
        tests: "ยูนิตเทส, เทสเคส, ชุดทดสอบ",
        docs: "เอกสาร, คู่มือ, คอมเมนต์, คำอธิบาย, วิธีใช้, แผนภาพ",
        ops: "ด็อกเกอร์, เซิร์ฟเวอร์, โดเมน, ไปป์ไลน์",
        blueprint: "สถาปัตยกรรม, โครงสร้างระบบ, ม็อกอัป, แผนงาน",
        capability: "ฟังก์ชัน, ตัวเลือก, คำสั่ง, ระบบ, ฟิลด์",
        wish: "ฟีเจอร์, ให้สามารถ, แจ้งเตือน",
        vcs: "บรานช์",
        broken: `บั๊ก, บัค, บั้ก, เออเร่อ, เออเรอร์, ข้อผิดพลาด, ผิดพลาด, พัง, ล่ม, ค้าง, เด้งออก, แครช, ไม่ทำงาน, ใช้ไม่ได้, ใช้งานไม่ได้,
      ไม่ขึ้น, ไม่แสดง, ไม่ผ่าน, ไม่ติด, ไม่เข้า, ไม่ถูกต้อง, เข้าไม่ได้, กดไม่ได้, รันไม่ได้, ยังไม่ได้, จอขาว, หายไป, มีปัญหา, คำนวณผิด, ไม่ส่ง,
      ไม่บันทึก, ไม่โหลด, ไม่อัปเดต, ไม่เปลี่ยน, ไม่มีอะไรเกิดขึ้น`,
        trouble: "ไม่ได้, ผิด, แปลก, ปัญหา, ไม่ตรง, ไม่ออก, ไม่เจอ, ยังเหมือนเดิม",
        slow: "ช้า, อืด, หน่วง, กระตุก, โหลดนาน, นานมาก",
        ask: `คืออะไร, อะไร, ทำงานยังไง, ทำงานอย่างไร, ที่ไหน, ตรงไหน, อันไหน, ไฟล์ไหน, แบบไหน, ต่างกัน, หมายความว่า, สงสัย, ขอถาม,
      คำถาม, เท่าไหร่, ดีไหม, ดีมั้ย`,
        howTo: "ยังไง, อย่างไร, ทำไง",
        why: "ทำไม, เพราะอะไร",
        lead: "ช่วย, กรุณา, รบกวน, ขอ, อยากให้, อยาก, ต้องการ, แล้วก็, และ, แต่, แค่, จากนั้น, ฝาก, อย่าลืม",
        filler: "โอเค, ลอง, ต่อไป, ครับ, ค่ะ",
        dont: "ไม่ต้อง, อย่า, ห้าม, โดยไม่, ไม่จำเป็นต้อง",
        not: "ไม่ใช่, ไม่มี",
        asked: "หน่อย, ให้หน่อย, ให้ที, ด้วย",
        done: "แล้ว, เสร็จแล้ว",
        mark: "ไหม, มั้ย, หรือเปล่า, หรือไม่, เหรอ, หรือยัง",
        inert: "อย่าง, ขอบคุณ, ของ, ขอบ, เช้า, สี่, เพิ่มเติม, ไม่มีอะไร, ไม่มีปัญหา, ผลลัพธ์, ได้ไหม, ได้มั้ย, ไม่เป็นไร",
        working: "ได้แล้ว, ผ่านแล้ว, หายแล้ว",
        choice: "ข้อแรก, แบบแรก, ตามนั้น",
        assent: "ใช่, ตกลง, ได้เลย"
      },
      vague: {
        verbs: `ดูดี, สวย, สวยงาม, เหมาะสม, ปรับ, ปรับปรุง, เพี้ยน, แปลก, ดีขึ้น, เร็วขึ้น, ตรวจ, ตรวจสอบ, เช็ค, เช็ก, รีวิว, แก้, แก้ไข,
      ช่วยดู`,
        whole: "โปรเจกต์, โปรเจค, โปรเจ็ค, โปรเจ็กต์, ทั้งระบบ, ทั้งแอป, ทั้งเว็บ, โค้ดทั้งหมด",
        padding: `ช่วย, ทำ, ให้, มัน, หน่อย, ที, ครับ, ค่ะ, คะ, นะ, ด้วย, นี้, ขึ้น, กว่า, ดู, ๆ, ทั้ง, ทั้งหมด, ทุกอย่าง, โค้ด, ระบบ, เว็บ,
      แอป, บั๊ก, อยาก, หน้าตา`
      }
    };
  }
});

// src/routing/languages/chinese.ts
var chinese;
var init_chinese = __esm({
  "src/routing/languages/chinese.ts"() {
    "use strict";
    chinese = {
      phrases: {
        fix: "修复, 修正, 修一下, 修好, 修下, 解决, 修復, 解決, 纠正, 修",
        debug: "调试, 排查, 定位问题, 定位原因, 查原因, 找原因, 除錯, 怎么回事, 什么原因, 复现",
        review: `审查, 审核, 评审, 审阅, 评估, 走查, 复查, 審查, 審核, 检查代码, 检查一下代码, 有没有问题, 是否合理,
      有什么问题`,
        audit: "审计, 全面检查, 全面排查, 盘点, 稽核",
        secure: "加固, 渗透测试, 安全审计, 安全审查, 安全检查",
        migrate: "迁移, 升级, 移植, 遷移, 升級, 降级",
        refactor: "重构, 重構, 解耦, 模块化, 重新组织",
        tidy: `整理, 清理, 简化, 精简, 拆分, 拆成, 抽取, 提取, 抽离, 抽成, 封装, 重写, 统一, 复用, 簡化, 合并成,
      合并到一个, 合成一个, 提出来, 移到单独`,
        rename: "重命名, 改名, 更名, 重新命名, 名字改, 名称改, 换个名字",
        optimise: "提速, 加速, 加快, 性能优化, 调优, 压测",
        test: "测试, 測試, 测一下",
        document: "翻译, 记录到, 写入文档, 润色, 翻譯, 整理成文档, 总结成文档",
        deploy: "部署, 发布, 上线, 发版, 打包, 容器化, 發布, 佈署",
        design: "设计, 规划, 設計, 規劃, 构思, 头脑风暴, 讨论",
        style: "美化, 居中, 对齐, 置中, 對齊, 重新设计",
        explain: "解释, 说明一下, 讲解, 讲讲, 讲一下, 介绍, 告诉我, 总结, 说说, 梳理, 对比, 解釋, 告訴我, 總結",
        create: `添加, 增加, 新增, 加上, 加个, 加一个, 加入, 加, 创建, 新建, 实现, 开发, 编写, 写, 生成, 做一个, 做个,
      支持, 集成, 接入, 搭建, 补充, 补, 制定, 建立, 實現, 實作, 開發, 寫, 弄个, 搞个, 加一下, 引入, 对接`,
        change: "修改, 改, 更新, 调整, 替换, 换成, 设置, 配置, 移动, 移到, 放到, 隐藏, 切换, 同步, 調整, 設定",
        remove: "删除, 删掉, 去掉, 移除, 去除, 刪除",
        improve: "优化, 改进, 完善, 改善, 提升, 提高, 增强, 優化, 改進",
        check: "检查, 看看, 看一下, 看下, 查看, 验证, 确认, 核对, 扫描, 檢查",
        handle: "处理, 完成, 进行, 處理",
        find: "查找, 搜索, 找出, 找一下, 列出, 调研, 研究, 了解, 分析, 理解, 熟悉",
        run: "运行, 执行, 启动, 重启, 安装, 跑, 執行, 阅读",
        chore: "提交, 推送, 合并, 回滚, 撤销, 回退, 拉取, 切换到分支, 切换分支",
        security: "安全, 漏洞, 注入攻击, 越权, 攻击, 密钥泄露, 資安, 敏感信息",
        migration: "表结构变更, 迁移脚本, 迁移文件",
        feedback: "审查意见, 评审意见, 代码审查, 这次改动, 我的改动",
        smell: `重复代码, 重复的代码, 冗余, 无用, 没用的, 未使用, 死代码, 可读性, 可维护, 代码结构, 目录结构, 代码质量,
      硬编码, 公共函数`,
        perf: "性能, 效能, 效率, 速度, 延迟, 内存占用, 瓶颈, 耗时, 更快, 吞吐",
        looks: `样式, 布局, 界面, 颜色, 配色, 字体, 字号, 间距, 边距, 圆角, 阴影, 边框, 动画, 主题, 深色模式, 暗色,
      响应式, 好看, 美观, 难看, 太丑, 排版, 背景色, 错位, 遮挡, 重叠, 大一点, 小一点, 太大, 太小, 视觉, 移动端, 樣式,
      介面, 顏色, 版面, 太挤, 紧凑, 留白, 透明, 自适应, 高亮, 太宽, 太窄, 风格, 左侧, 右侧, 右上角, 换行, 滚动条,
      截断, 溢出屏幕, 显示不全`,
        widget: `按钮, 页面, 弹窗, 图标, 菜单, 导航栏, 侧边栏, 卡片, 输入框, 首页, 宽度, 高度, 背景, 顶部, 底部, 蓝色,
      红色, 绿色, 按鈕, 頁面`,
        tests: "单元测试, 单测, 测试用例, 集成测试, 覆盖率, 端到端, 單元測試",
        docs: "文档, 注释, 使用说明, 更新日志, 教程, 指南, 手册, 流程图, 架构图, 文章, 文檔, 註解, 說明文件",
        ops: "流水线, 镜像, 容器, 服务器, 运维, 域名, 证书, 持续集成, 生产环境, 反向代理, 伺服器",
        blueprint: "架构, 方案, 原型, 设计稿, 技术选型, 计划, 架構, 数据模型",
        capability: "接口, 选项, 参数, 命令, 字段, 脚本, 函数, 方法, 模块, 工具, 逻辑, 应该",
        wish: "功能, 新功能, 需求, 特性, 希望能, 希望可以, 希望, 我想要, 我需要一个, 允许, 可以通过, 可配置",
        vcs: "分支, 提交信息",
        broken: `报错, 错误, 出错, 异常, 崩溃, 闪退, 失败, 卡死, 卡住, 白屏, 不工作, 不生效, 没生效, 没有生效, 不起作用,
      没反应, 没有反应, 无法, 不能用, 用不了, 打不开, 不显示, 没有显示, 没显示, 不出来, 连不上, 跑不起来, 不通过,
      不正确, 不正常, 有问题, 还是不行, 死循环, 乱码, 超时, 内存泄漏, 失效, 挂了, 故障, 丢失, 報錯, 錯誤, 失敗, 無法,
      異常, 有問題, 没有任何反应, 没效果, 没有效果, 断开, 没变化, 没有变化, 不见了, 不更新, 没有更新, 没有成功,
      不成功, 不出现, 没有出现, 收不到, 获取不到, 点不了, 进不去, 一直转圈, 报这个, 不符合预期, 重复提交, 还是没,
      仍然, 没有跟着, 没有同步, 没有保存, 没有触发, 没有返回, 没有加载, 不跳转, 不刷新, 不执行, 不响应, 不起来,
      不上去, 不进去, 有误, 出问题, 又出现, 没解决, 没有解决`,
        trouble: `问题, 不对, 不行, 不能, 不了, 找不到, 看不到, 不一致, 缺少, 奇怪, 警告, 消失, 还是, 問題, 为空, 是空的,
      不会, 并没有, 却, 没有被, 冲突`,
        slow: "慢, 卡顿, 很卡, 太卡, 太久, 卡頓",
        ask: `是什么, 什么是, 什么, 啥, 区别, 哪里, 在哪, 哪个, 哪些, 多少, 请问, 你觉得, 你认为, 是怎么, 是如何, 怎么样,
      有没有必要, 什麼, 哪裡, 請問, 会怎样, 有何, 意思, 原理, 作用, 目前是, 现在是`,
        howTo: "怎么, 如何, 怎样, 怎麼",
        why: "为什么, 为啥, 为何, 為什麼",
        lead: "请, 帮我, 帮忙, 麻烦, 给我, 需要, 我想, 我要, 然后, 并且, 并, 只要, 只需, 但是, 直接, 請, 幫我, 别忘了",
        filler: "现在, 先, 再, 继续, 你, 重新, 另外, 接下来, 仔细, 全面, 详细",
        dont: "不要, 不用, 不需要, 无需, 别, 不必, 禁止, 別",
        not: "不是, 没有",
        asked: "一下, 下, 吧",
        done: "了, 过, 的, 后, 时, 完, 之后, 好了, 成功",
        mark: "吗, 呢, 是否, 是不是, 有没有, 会不会, 要不要, 嗎",
        inert: `错误处理, 错误提示, 错误信息, 异常处理, 审计日志, 没问题, 没有问题, 没什么, 加载, 更加, 加密, 特别, 分别,
      识别, 级别, 类别, 别的, 请求, 并发, 类型安全, 线程安全, 慢慢, 改动, 大写, 小写, 填写, 按计划, 下载, 下一步,
      开发者, 开发环境, 测试环境, 超时时间, 提交按钮, 提交表单, 搜索框, 配置文件, 设置页`,
        polite: "能不能, 能否, 能帮我, 可以帮我, 可不可以",
        choice: "方案一, 方案二, 方案三, 按方案, 第一种, 第二种, 按你说的, 按照你的",
        working: "测试通过, 可以了, 修好了, 解决了, 正常了",
        assent: "是的, 好的, 同意"
      },
      vague: {
        verbs: "优化, 改进, 改善, 完善, 检查, 审查, 看看, 修复, 重构, 整理, 美化, 更好, 好看, 優化, 檢查, 改進",
        whole: "项目, 代码库, 整个系统, 整个应用, 所有代码, 專案",
        padding: `请, 帮我, 帮忙, 一下, 下, 这个, 整个, 整体, 所有, 全部, 代码, 的, 我, 把, 让, 它, 变得, 弄得, 做得, 更,
      一点, 点, 吧, 问题, 性能, 界面, 請, 幫我, 這個, 整個`
      }
    };
  }
});

// src/routing/languages/english.ts
var english;
var init_english = __esm({
  "src/routing/languages/english.ts"() {
    "use strict";
    english = {
      phrases: {
        fix: `fix, repair, resolve, solve, hotfix, bugfix, bug-fix, correct the, correct this, get it working,
      make it work, address the finding, address these, address the following, patch the, patch this`,
        debug: `debug, troubleshoot, diagnose, investigate, reproduce, figure out why, find out why, whats wrong,
      what is wrong, what went wrong, root cause`,
        review: `review, code-review, re-review, critique, proofread, look over, go over, sanity check, double check,
      double-check, evaluate, assess`,
        audit: "audit, take stock, health check of, gap analysis, a report on, breakdown of",
        secure: `harden, pentest, pen test, penetration test, threat model, secure the, secure this, secure our,
      secure my, security audit, security-audit, security review, security scan, sanitize, sanitise`,
        migrate: `migrate, upgrade, downgrade, port to, port the, port this, port it, backfill, switch from,
      bump dependencies, update dependencies, update the dependencies, update deps, update the version, update to,
      bump to`,
        refactor: `refactor, re-factor, restructure, reorganize, reorganise, modularize, decouple, deduplicate, dedupe,
      dry up, factor out, rearchitect`,
        tidy: `clean up, cleanup, clean this, clean it, clean the, tidy, simplify, extract, consolidate, split, organize,
      organise, inline, unify, rewrite, rework, streamline, break up, centralize, standardize, reuse, combine`,
        rename: "rename, re-name, change the name, change its name, better name, rebrand",
        optimise: `optimize, optimise, speed up, speed it up, speed this up, profile the, profile this, benchmark,
      parallelize, memoize`,
        test: "test, retest, mock out",
        document: `document, write up, write down, mention, reword, rephrase, translate, comment the, add comment,
      add a comment, capture, diagram out`,
        deploy: `deploy, redeploy, publish, release, dockerize, containerize, provision, roll out, self-host,
      bump the version, bump version, upload to`,
        design: "design, architect, plan, brainstorm, sketch, propose, prototype, spec out, think through, think about",
        style: "style, restyle, redesign, center, centre, align, resize, animate, beautify, prettify, recolor",
        explain: `explain, describe, summarize, summarise, tell me, walk me through, help me understand, clarify,
      remind me, teach me, compare, elaborate, eli5, give me an overview, show me where, show me how, explanation`,
        create: `add, create, implement, build, write, make a, make an, make me, generate, develop, introduce, integrate,
      support, scaffold, set up, setup, enable, allow, extend, expose, wire up, hook up, draft, include, prepare,
      let users, let the user, come up with, print, log the, start a new, send, implement support, let me choose`,
        change: `change, update, modify, edit, adjust, tweak, set, make, move, replace, use, switch, put, show, display,
      hide, increase, decrease, reduce, convert, turn, configure, disable, swap, store, save, sort, limit, ensure,
      make sure, give, prevent, return, patch`,
        remove: "remove, delete, drop, get rid of, strip, prune",
        improve: "improve, enhance, polish, refine, revamp",
        check: `check, look at, look into, take a look, have a look, verify, validate, inspect, examine, scan, go through,
      look for`,
        handle: `handle, address, do a, do an, do the, perform, work on, finish, complete, apply, deal with, take care of,
      respond to`,
        find: "find, search, locate, list, show me, research, look up, explore, analyze, analyse",
        run: `run, rerun, re-run, execute, start, restart, launch, install, open, read, try, proceed with, continue with,
      continue`,
        chore: `commit, push, pull, merge, rebase, checkout, check out, stash, cherry-pick, squash, amend, revert, undo,
      git, mark, kill, retry, switch to main, switch to master, switch branch, switch back, close the pr,
      close the issue, go with, pick up where, pickup where`,
        security: `security, owasp, cve, cve-*, vulnerab*, vuln, xss, csrf, ssrf, idor, rce, sqli, sql injection,
      command injection, prompt injection, path traversal, exploit, insecure, privilege escalation, auth bypass,
      auth boundary, attack surface, attacker, hardcoded secret, leaked secret, leaked key, exposed secret, is secure,
      it secure, this secure, more secure`,
        migration: "migration, schema change, alter table, breaking change, latest version, new column",
        feedback: `pr comment, pr feedback, review comment, review feedback, code review, pr review, reviewer, coderabbit,
      bugbot, copilot comment, comments on the pr, comments on this pr, comments on pr, comments from, nitpick,
      my changes, your changes, the diff, this diff, finding`,
        smell: `duplicat*, dead code, unused, tech debt, technical debt, code smell, spaghetti, boilerplate, redundant,
      readability, readable, maintainab*, hard to read, helper, separate file, own file, separate module,
      separate function, shared module, magic number, code quality, folder structure, cleaner, simpler, abstraction,
      existing helper, one folder, own module, own class, own function, own component, own package, into a function,
      utility function`,
        perf: `perf, performance, n+1, latency, throughput, bottleneck, faster, quicker, memory usage, cpu usage,
      bundle size, load time, response time, startup time, optimization, optimisation, profiling, more efficient,
      inefficient, fps, high cpu, too much memory`,
        looks: `ui, ux, css, layout, styling, stylesheet, tailwind, color, colour, font, padding, margin, spacing,
      alignment, misaligned, centered, responsive, dark mode, light mode, dark theme, theme, animation, hover, border,
      gradient, opacity, z-index, flexbox, typography, rounded, bold, bigger, smaller, wider, narrower, taller,
      darker, lighter, prettier, ugly, beautiful, look better, look nicer, look good, look nice, look modern, overlap,
      whitespace between, barely visible, contrast, on mobile, background image, look and feel, visually, §looks,
      box shadow, drop shadow`,
        widget: `button, modal, dialog, sidebar, navbar, header, footer, menu, dropdown, icon, logo, tooltip, card, tab,
      page, homepage, screen, banner, badge, panel, popup, toast, spinner, scroll, scrollbar, width, height,
      background, label, hero, chart, checkbox, toolbar, visible, corner, blue, red, green, gray, grey, white, black,
      orange, yellow, purple, placeholder, landing page, tui`,
        tests: `tests, unit test, integration test, e2e, end-to-end test, regression test, smoke test, test case,
      test suite, coverage, pytest, jest, vitest, playwright, cypress, phpunit, rspec, junit, tdd, assertion, fixture,
      uat`,
        docs: `docs, doc, documentation, readme, changelog, docstring, jsdoc, javadoc, release notes, guide, tutorial,
      wiki, adr, diagram, markdown, blog post, article, code comment, inline comment, write-up, wording, §docs,
      changeset, summary, description, planning document, a document`,
        ops: `docker, dockerfile, kubernetes, k8s, helm, terraform, ansible, ci, cicd, github action, gh action,
      github workflow, gh workflow, ci pipeline, jenkins, nginx, deployment, devops, infra, infrastructure, systemd,
      vercel, netlify, heroku, cloudflare, aws, gcp, ec2, dns, ssl, vps, pypi, grafana, prometheus, load balancer,
      reverse proxy, new release, a release, homebrew, dependabot, pre-commit, to production, to prod, to staging,
      §ops, container, gitignore, yml, yaml, env var, environment variable, cron`,
        blueprint: `architecture, mockup, mock-up, wireframe, figma, data model, system design, implementation plan,
      a plan, roadmap, proposal, rfc, prd, a spec, design system`,
        capability: `option, flag, command, endpoint, api, field, parameter, setting, function, method, script, filter,
      tool, plugin, support for, logging, validation, route, hook, component, mode, way to, should, error handling`,
        wish: `feature, functionality, ability to, be able to, would be nice, would be great, would be cool, i want a,
      i want an, i need a, we need a, id like a, like to have, want to have, should also, should have, should show,
      i want it to, i want the, is it possible to, should be able to, i want users`,
        vcs: `branch, pr, pull request, a commit, commit message, worktree, an issue for, github issue, ticket,
      dev server, git commit, linear issue, jira`,
        broken: `bug, buggy, error, crash, broken, broke, fail, failure, exception, regression, segfault, panic,
      stack trace, traceback, not work, doesnt work, does not work, dont work, do not work, didnt work, did not work,
      isnt working, wont work, no longer work, stopped working, nothing happens, does nothing, hang, freeze, frozen,
      stuck, infinite loop, deadlock, race condition, memory leak, flaky, glitch, not loading, not showing,
      not updating, not rendering, not saving, not responding, not displaying, not appearing, not being, not passing,
      dont pass, doesnt load, wont load, wont start, doesnt show, doesnt compile, blank page, blank screen,
      white screen, times out, timing out, timed out, a 400, 401, 403, 404, a 500, returns 500, 502, 503, 504,
      unauthorized, permission denied, connection refused, not found, same issue, same problem, this issue,
      having issues, having trouble, still getting, still seeing, disappear, corrupt, doesnt seem to, not getting,
      not triggering, not firing, goes wrong, is wrong, are wrong, not correct, still not, not rendered,
      not displayed, not shown, not set, not saved, not called, not applied, not correctly, not properly,
      isnt showing, isnt being, not running, not happening`,
        trouble: `issue, problem, wrong, incorrect, incorrectly, unexpected, weird, strange, missing, undefined, nan,
      throw, cant, cannot, unable to, doesnt, does not, didnt, wont, isnt, is not, arent, are not, no longer, i get,
      im getting, i am getting, i got, dont see, do not see, supposed to, warning, twice, flicker, mismatch, invalid,
      cut off, is still, it still, even though, instead it, but it, but nothing, empty, expected, correctly, properly`,
        slow: `slow, slower, slowly, slowness, sluggish, lag, laggy, takes forever, takes too long, taking too long,
      takes ages, taking so long, take so long, takes a long time`,
        ask: `what is, whats, what are, what does, what do, what happens, what would, what should, how does, how is,
      how are, how many, how much, where is, where are, where do, where does, which one, difference between,
      do you think, your thoughts, your opinion, pros and cons, im curious, i wonder, wondering, i dont understand,
      do you know, is there a, is there any, are there any, are you sure, should i, should we, do i need, do we need,
      do we have, need to figure out, dont fully understand, want to understand, trying to understand, want to know,
      like to know, what do i, whether to, does it make sense`,
        howTo: "how do i, how can i, how should i, how would i, how do we, how can we, how do you, how to, best way to",
        why: "why, how come, what causes, what is causing, whats causing",
        opener: `what, how, where, which, who, when do, when does, when is, is, are, was, were, does, did, do you, do we,
      do i, do they, do all, can i, could i, will it, will this, will that, would it, would this, would that, has,
      have you, have we, should it, should this, should the, any idea, isnt it, isnt that, have there, has there,
      are you able`,
        lead: `please, pls, plz, lets, let us, need to, needs to, want to, like to, have to, you to, we should,
      you should, we must, help me, help us, try to, go ahead, time to, dont forget to, and, then, but, just, instead,
      your task is to, goal is to, feel free to, how about, why dont you, why not, going to, find a way to, need,
      id like you to, want you to, looking to, like your help, need your help, happy to`,
        filler: `ok, okay, great, good, cool, nice, perfect, thanks, now, also, so, first, next, finally, actually, maybe,
      quickly, carefully, thoroughly, fully, simply, kindly, hey, hi, alright, well, hmm, oh, go, claude, only, again,
      help, right, anyway`,
        dont: `dont, do not, no need, never, without, not to, instead of, rather than, skip, shouldnt, should not, avoid,
      not asking, dont want to, do not want to, dont need to, do not need to, dont have to, dont want you to,
      forget about`,
        not: "no, not, not a, not an, no more, isnt a, is not a",
        inert: `error message, error boundary, error page, error code, error state, bug report, audit log, audit trail,
      question mark, how are you, whats up, no problem, design pattern, use case, as planned, the plan, this plan,
      looks good, that looks good, make sense, makes sense, well done, keep in mind`,
        polite: "can you, could you, would you, will you, can u, can we, could we, do you want to, do you think you can",
        working: `tests pass, tests are passing, tests passed, works now, it works, that worked, that fixed it, all green,
      is fixed, ship it, lgtm`,
        choice: `option 1, option 2, option 3, option a, option b, first option, second option, first one, second one,
      first approach, second approach, that approach, your suggestion, your recommendation`,
        query: "question",
        assent: "yes, yeah, yep, yup, sure, agreed"
      },
      vague: {
        verbs: `check, review, audit, look at, take a look, have a look, look over, improve, improvement, better, fix,
      optimize, optimise, refactor, clean, cleanup, tidy, polish, enhance, nicer, prettier, faster, cleaner,
      modernize, look good, look nice, look better`,
        whole: `project, codebase, code base, repo, repository, whole app, entire app, my app, whole application,
      entire application, whole system, entire system, whole site, entire site, all the code, all code`,
        padding: `please, pls, can you, could you, help, me, i, want, need, to, you, lets, make, it, this, the, my, our,
      a, an, some, bit, little, up, at, and, of, in, for, all, every, everything, entire, whole, overall, code, app,
      application, system, site, website, backend, frontend, thing, stuff, bug, issue, problem, quality, performance,
      ui, ux, more, much, look, just, hi, hey, do`
      }
    };
  }
});

// src/routing/languages/japanese.ts
var japanese;
var init_japanese = __esm({
  "src/routing/languages/japanese.ts"() {
    "use strict";
    japanese = {
      phrases: {
        fix: "直して, 直す, 直したい, なおして, 修復, 解決, 解消, バグ修正, 修正",
        debug: "デバッグ, 原因, 切り分け",
        review: "レビュー, 査読, 評価, 添削, 精査",
        audit: "監査, 棚卸, 総点検",
        secure: "セキュリティ監査, セキュリティレビュー, セキュリティチェック, 脆弱性診断",
        migrate: "移行, 移植, アップグレード, バージョンアップ, マイグレート, 乗り換え",
        refactor: "リファクタリング, リファクタ, 共通化, 再構成, モジュール化",
        tidy: "整理, 分割, 切り出, 抽出, 簡潔に, シンプルに, 簡略化, 統一, 書き直, 分離, クリーンアップ",
        rename: "リネーム, 名前を変, 名前変更, 名を変, 改名, 名称変更",
        optimise: "最適化, 高速化, 速くして, 早くして, 軽くして, 軽量化, チューニング",
        test: "テスト, 動作確認",
        document: "翻訳, 追記, 記載, 文書化, ドキュメント化, 明記",
        deploy: "デプロイ, リリース, 公開, コンテナ化",
        design: "設計, 検討, 提案, 計画",
        style: "中央揃え, 中央寄せ, 揃えて, 中央に",
        explain: "説明, 教えて, おしえて, 解説, 要約, 比較, 知りたい",
        create: `追加, 実装, 作成, 作って, 作り, 作る, 書いて, 書き, 生成, 導入, 構築, 開発, 組み込, 付けて, つけて,
      入れて, 足して, 立てて, 用意, できるようにし, れるようにし, するようにし, ようにし, 対応させ, 新規, を出して,
      表示して, 表示させ`,
        change: "変更, 更新, 変えて, 調整, 設定, 移動, 置き換え, 置換, 反映, 編集, 非表示, にして, まとめて, くして",
        remove: "削除, 消して, 除去, 外して, 取り除",
        improve: "改善, 改良, 向上, 見直",
        check: "確認, チェック, 見て, 検証, 点検",
        handle: "対応, 対処, 実施",
        find: "調べて, 調査, 探して, 検索, 洗い出, 分析, 把握",
        run: "実行, 起動, 再起動, インストール, 走らせ, 回して, 読んで, 進めて, 続けて",
        chore: "コミット, プッシュ, マージ, リベース, 元に戻, 戻して, チェックアウト",
        security: "セキュリティ, 脆弱, インジェクション, 漏洩, 攻撃, 安全性",
        migration: "マイグレーション, スキーマ変更",
        feedback: "指摘, レビューコメント, コードレビュー, 差分",
        smell: `重複, 冗長, 未使用, 使われていない, 使っていない, 不要なコード, 可読性, 読みやす, 保守性, ハードコード,
      ディレクトリ構成`,
        perf: "パフォーマンス, 性能, 速度, レイテンシ, ボトルネック, メモリ使用, 処理時間",
        looks: `レイアウト, スタイル, デザイン, 見た目, 色, フォント, 余白, 間隔, 文字サイズ, ダークモード, テーマ,
      レスポンシブ, アニメーション, 角丸, 枠線, 崩れ, はみ出, ずれて, 重なって, 見やす, 見づら, 見にく, 大きく,
      小さく, おしゃれ, 配置, 低く, 広く, 狭く, 太字, 右上, 左寄せ, 右寄せ, 位置, 見切れ, 折り返`,
        widget: `ボタン, 画面, ページ, モーダル, アイコン, メニュー, ヘッダー, フッター, サイドバー, カード, タブ, 背景,
      幅, 高さ, ダイアログ`,
        tests: "単体テスト, ユニットテスト, 結合テスト, テストケース, テストコード, カバレッジ",
        docs: `ドキュメント, コメント, 手順書, 仕様書, 設計書, 説明書, マニュアル, 変更履歴, 記事, 使い方を書,
      リリースノート`,
        ops: "インフラ, パイプライン, コンテナ, 本番環境, ワークフロー, 証明書, 環境構築",
        blueprint: "アーキテクチャ, 構成案, 方針, ワイヤーフレーム, モックアップ, 要件定義, プラン",
        capability: "オプション, コマンド, エンドポイント, 関数, 処理, スクリプト, 項目, フィールド",
        wish: "機能, できるように, れるように, するように, が欲しい, がほしい, たいです, にしたい",
        vcs: "ブランチ, プルリク, イシュー",
        broken: `バグ, エラー, 不具合, 例外, クラッシュ, 失敗, 落ちる, 落ちて, 落ちま, 動かな, 動きません, 動いていな,
      動作しな, 動作しません, されない, されません, されていな, されてな, できない, できません, できなく, 効かな,
      効いてな, 反応しな, 起動しな, 通らな, 通りません, 固ま, フリーズ, 壊れ, 真っ白, 文字化け, 無限ループ,
      タイムアウト, おかしい, うまくいかな, 直っていな, 直ってな, メモリリーク, 何も起きな, 何も起こらな,
      何も表示され, 反映されな, 出てこな, 変わりません, 直りません, 直らな, 止ま, 発生, ていません, 効きません,
      うまくいきません, が出ました, が出ます, が出る, 怒られ`,
        trouble: `問題, てしまう, てしまいま, 出ない, 出ません, 間違, 消え, 警告, ならない, なりません, 見つからな,
      変わらな, のに, 空に`,
        slow: "遅い, 遅く, 遅すぎ, 重い, 重く, 重すぎ, 時間がかか, もっさり, カクカク",
        ask: `とは, 何, なんですか, どこ, どれ, どちら, どっち, どういう, どのよう, どんな, どうなって, 違いは, 質問,
      どう思, べきですか, 意味, 必要ですか, 可能ですか, どうですか`,
        howTo: "どうやって, どうすれば, どうしたら, 方法は, やり方",
        why: "なぜ, なんで, どうして",
        lead: "まず, 次に, それから, そして",
        filler: "では, じゃあ",
        asked: `して, してください, してほしい, して欲しい, したい, しよう, しましょう, をして, お願い, をお願い,
      を行って, してもらえますか, してくれますか, できますか, せよ`,
        done: `した, しました, 済み, している, してる, していま, してある, すると, したら, され, 後, 時, 中, する前,
      する時, するとき, する際`,
        unwanted: `しないで, はしないで, せず, はせず, は不要, 不要, しなくて, はしなくて, はいらない, は必要ない,
      ではなく, じゃなく, はなし`,
        mark: "ですか, ますか, でしょうか, のか, かな, ませんか",
        inert: `エラーハンドリング, エラー処理, エラーメッセージ, 例外処理, 監査ログ, 問題ない, 問題ありません, 問題なし,
      何か, 何も, 何度, 開発環境, テスト環境, チェックボックス, 検索結果, 設定画面, 設定ファイル, 実行結果, 確認画面`,
        choice: "案で, 方針で, それで",
        working: "通りました, 動きました, 直りました, 解決しました",
        assent: "はい, 了解"
      },
      vague: {
        verbs: `改善, 最適化, 良く, よく, いい感じに, きれいに, 綺麗に, 直して, 修正, レビュー, チェック, 確認, 見て,
      リファクタリング, リファクタ`,
        whole: "プロジェクト, コードベース, リポジトリ, アプリ全体, システム全体, コード全体",
        padding: `これ, この, を, の, に, して, ください, 下さい, お願いします, ほしい, もっと, 全体, 全体的, 全部,
      すべて, 全て, コード, アプリ, バグ, ちょっと, パフォーマンス`
      }
    };
  }
});

// src/routing/languages/portuguese.ts
var portuguese;
var init_portuguese = __esm({
  "src/routing/languages/portuguese.ts"() {
    "use strict";
    portuguese = {
      phrases: {
        fix: "corrij*, corrig*, consert*, arrum*, resolv*, solucion*",
        debug: "depur*, debug*, investig*, diagnostic*, o que esta errado, o que ha de errado",
        review: "avali*, revise, revisa, revisar, revisao",
        audit: "audite, auditar, auditoria",
        secure: "auditoria de seguranca, revisao de seguranca, proteja, proteger",
        migrate: "migre, migra, migrar, portar, atualize as dependencias",
        refactor: "refator*, reestrutur*, reorganiz*, modulariz*, desacopl*",
        tidy: `simplifi*, limp*, extrai*, separe, separar, divida, dividir, reescrev*, unifi*, organiza*, padroniz*,
      quebre em, quebrar em`,
        rename: "renome*, mude o nome, mudar o nome, muda o nome, troque o nome, altere o nome",
        optimise: "otimiz*, aceler*",
        test: "testar, teste",
        document: "documente, documenta, documentar, traduz*, comente",
        deploy: "implant*, publique, publicar, dockeriz*",
        design: "projete, projetar, planej*, desenh*, proponha",
        style: "centraliz*, alinh*, estiliz*, redesenh*",
        explain: "explica*, expliqu*, me diga, me diz, me fala, me conta, descrev*, resuma",
        create: `adicion*, acrescent*, crie, cria, criar, implemente, implementa, implementar, escrev*, gere, gera, gerar,
      desenvolv*, integre, integrar, faca um, faca uma, faz um, faz uma, fazer um, fazer uma, inclu*, permit*, monte,
      construa, construir`,
        change: `mude, muda, mudar, atualiz*, modifi*, ajust*, mova, mover, substitu*, troc*, troqu*, coloc*, coloqu*,
      deix*, faca, faz, fazer, usar, configurar, mostre, mostrar, exib*, ocult*, aument*, diminu*, reduz*, altere,
      altera, alterar`,
        remove: "remov*, exclu*, apag*, tire, tira, tirar, delet*",
        improve: "melhore, melhora*, aprimor*",
        check: "verifi*, confir*, confere, olha, olhe, veja, cheque, checa*, de uma olhada, da uma olhada",
        handle: "realiz*, aplique, trate, termine",
        find: "procur*, busque, encontre, liste, me mostre, me mostra, analis*",
        run: "execut*, rode, roda, rodar, inicie, reinici*, instal*, leia, abra",
        chore: `commita*, comit*, commite, suba, sobe, mergea*, reverta, desfaca, faca commit, faca o commit,
      faz o commit, faca push, faca o push, faca o merge`,
        security: "seguranca, vulnerabilidade*, injecao, insegur*",
        migration: "migracao, migracoes",
        feedback: "comentarios do pr, minhas alteracoes, minhas mudancas",
        smell: "duplicad*, codigo morto, nao utilizad*, nao usad*, legib*, legivel, redundante*",
        perf: "desempenho, mais rapid*, velocidade, latencia, gargalo*, tempo de carregamento, consumo de memoria",
        looks: `estilo*, visual, cor, cores, fonte, margem, margens, espacamento, modo escuro, tema escuro, responsiv*,
      animac*, borda*, sombra*, bonit*, feio, maior, menor, desalinhad*, sobrepo*, aparencia, cortando, cortado,
      no celular, no mobile, a esquerda, a direita`,
        widget: `botao, botoes, tela*, icone*, fundo, barra, cabecalho, rodape, largura, altura, aba, azul, vermelho,
      verde, pagina, paginas`,
        tests: "testes, cobertura, unitari*",
        docs: "documentacao, documento, comentarios, guia, diagrama*",
        ops: "conteiner*, infraestrutura, em producao, para producao, certificado*, pipeline de",
        blueprint: "arquitetura, um plano, prototipo*, modelo de dados, modelagem",
        capability: "opcao, opcoes, comando*, funcao, campo*, parametro*, filtro*, rota, deveria",
        wish: `funcionalidade*, recurso, possibilidade de, suporte a, suporte para, gostaria, quero um, quero uma,
      preciso de um, preciso de uma, possa, possam, quero que o, quero que a, quero que os, quero que ao,
      quero que quando, preciso que o, preciso que a`,
        broken: `erro, erros, falh*, nao funciona*, nao esta funcionando, nao ta funcionando, nao carrega*, nao aparece*,
      nao esta aparecendo, nao mostra, nao salva, nao abre, nao inicia, nao compila, nao responde, nao passa*,
      nada acontece, nao acontece nada, nao faz nada, quebr*, trava*, travou, parou de, excecao, em branco, bugad*,
      deu ruim, crashando, nao envia*, nao atualiza*, nao chega*, nao retorna*, nao traz, nao conecta, nao roda,
      nao reconhece, nao encontra, nao deu certo, mesmo problema`,
        trouble: `problema*, incorret*, errad*, nao consigo, nao esta, nao ta, esta dando, ta dando, faltando, sumiu,
      desaparec*, estranho, continua igual`,
        slow: "lento*, lenta*, lentidao, demor*",
        ask: `o que e, o que sao, o que faz, o que significa, para que serve, pra que serve, como funciona*, qual e,
      qual a, qual o, quais sao, onde fica*, onde esta*, diferenca entre, pergunta, duvida, voce acha, e possivel`,
        howTo: "como posso, como faco, como eu, como fazer, como podemos",
        why: "por que, pq, por qual motivo",
        opener: "o que, como, qual, quais, onde, quanto*, quantas, quem, existe, tem como",
        lead: `por favor, quero, quero que, preciso, preciso que, precisamos, tem que, vamos, me ajude a, me ajuda a, e,
      depois, mas, so, apenas, nao esqueca de`,
        filler: "certo, otimo, perfeito, agora, tambem, primeiro, entao, oi, ola, voce, vc, eu",
        dont: "nao precisa, nao e necessario, nao quero, sem, nunca, em vez de, ao inves de",
        not: "nao, nao e um",
        inert: "tratamento de erro*, mensagem de erro, como vai, sem problema*, no, codigo fonte",
        polite: "pode, poderia, consegue, podemos",
        working: "agora funciona, funcionou, deu certo",
        choice: "opcao 1, opcao 2, primeira opcao, segunda opcao",
        assent: "sim, beleza"
      },
      vague: {
        verbs: "melhor*, revis*, arrum*, corrij*, corrig*, consert*, otimiz*, refator*, verifi*, bonito",
        whole: "projeto, repositorio, todo o codigo, toda a aplicacao, todo o sistema",
        padding: `por favor, pode, deixe, deixa, mais, isso, isto, este, esse, o, os, meu, tudo, todo, todos, inteiro,
      codigo, aplicacao, erros, um pouco, e, do, desempenho`
      }
    };
  }
});

// src/routing/languages/russian.ts
var russian;
var init_russian = __esm({
  "src/routing/languages/russian.ts"() {
    "use strict";
    russian = {
      phrases: {
        fix: "исправ*, почин*, пофикс*, фикс, фиксан*, устран*, реши, решить, чини",
        debug: "отлад*, дебаж*, продебаж*, разберись, разобраться, в чем проблема, в чем дело, что не так, найди причину",
        review: "ревью, код-ревью, отревью*, поревью*, проревью*, оцени, оцените, оценить, проверь код",
        audit: "аудит*, ревизи*",
        secure: "аудит безопасности, защити*, обезопас*, пентест*",
        migrate: `мигрир*, смигрир*, портир*, перейти с, перейти на, переведи проект, перевести проект, апгрейд*,
      обнови зависимости, обнови до, переезд*`,
        refactor: "рефактор*, отрефактор*, зарефактор*, порефактор*, реструктур*, реорганиз*",
        tidy: `упрост*, вынес*, вынос*, разбей*, разбить, раздели*, почист*, очист*, перепиш*, переписать, объедини*,
      наведи порядок, разнеси*, упорядоч*`,
        rename: "переимен*, смени имя, измени название, поменяй название",
        optimise: "оптимизир*, ускор*",
        test: "протестир*, потест*, тестир*, оттест*",
        document: "задокумент*, документир*, запиши*, переведи, прокоммент*",
        deploy: "задепло*, депло*, разверн*, развертыв*, опублик*, выкат*, зарелиз*",
        design: "спроектир*, продума*, спланир*, придума*, предложи*",
        style: "выровн*, отцентр*, сверста*, стилиз*",
        explain: "объясн*, расскаж*, поясни*, подскаж*, опиши*, скажи, сравни*",
        create: `добав*, созда*, реализ*, напиш*, написать, допиш*, разработа*, внедр*, сгенерир*, подключ*, интегрир*,
      состав*, прикрут*, подготов*, покрой*, покрыть`,
        change: `измени*, поменя*, обнови*, замени*, сдела*, передела*, перенес*, перемест*, настро*, поправ*, увелич*,
      уменьш*, использ*, скрой*, выведи, дополни, постав*`,
        remove: "удали*, убери*, убрать, выпили*",
        improve: "улучш*, доработа*",
        check: "провер*, посмотр*, глянь",
        handle: "проведи*, провести, займись, обработай",
        find: "найди*, найти, поищи*, покажи*, перечисли*, проанализ*, изучи*",
        run: "запусти*, перезапус*, прогони*, выполни*, установи*, прочит*, открой*",
        chore: "закоммит*, коммить, запуш*, пуш, пушни, смерж*, замерж*, откати*, переключись, верни, залей",
        security: "безопасн*, уязвим*, инъекци*, атак*",
        migration: "миграци*",
        feedback: "замечани*, мои изменения",
        smell: "дублир*, дубликат*, неиспольз*, мертвый код, читаем*, отдельный файл, отдельную функцию, хардкод*",
        perf: "производительн*, быстродейств*, быстрее, скорост*, оптимизаци*, потребление памяти",
        looks: `верстк*, стили, стилей, стиль, дизайн*, интерфейс*, цвет*, шрифт*, отступ*, адаптив*, анимаци*,
      темную тему, темная тема, красив*, по центру, внешний вид, съезжа*, съехал*, наезжа*, крупнее, скругл*,
      поменьше, побольше, выгляд*, вылеза*, обреза*, налеза*, перекрыва*, слева, справа`,
        widget: "кнопк*, страниц*, экран*, меню, иконк*, модал*, шапк*, карточк*, фон, ширин*, высот*, вкладк*",
        tests: "тест, тесты, тестов, тестами, теста, тестах, юнит-тест*, автотест*, покрыти*",
        docs: "документаци*, доку, доки, ридми, комментари*, инструкци*, описание, руководств*, чейнджлог*",
        ops: "докер*, контейнер*, пайплайн*, кубер*, релиз*, инфраструктур*, сертификат*, на сервер*, на прод*",
        blueprint: "архитектур*, план, макет*, прототип*, схему",
        capability: "функци*, команд*, параметр*, опци*, эндпоинт*, поле, скрипт*, метод*, должен, должна, должно",
        wish: "фич*, возможность, функционал*, поддержк*, чтобы можно было, хочу чтобы, чтобы, нужна, нужен, хочу",
        vcs: "ветк*, коммит*, пулл*",
        broken: `баг, баги, бага, багов, ошибк*, ошибок, не работа*, не срабатыва*, не запуска*, не открыва*,
      не отобража*, не загружа*, не груз*, не сохраня*, не собира*, не проход*, не появля*, не обновля*, не приход*,
      не показыва*, не нажима*, не помогло, пада*, упал*, вылета*, краш*, сломал*, сломан*, ломает*, зависа*, завис,
      исключени*, перестал*, ничего не происходит, белый экран, глюч*, утечк*, не меня*, не отвеча*, не отправля*,
      не подключа*, не выводит*, не созда*, не удаля*, не примен*, не наход*, не стартует, не пуска*, не то,
      та же проблема, таймаут*, отвалива*, отвалил*, виснет, ругается, не отрабатыва*, не подтягива*, не рендер*`,
        trouble: `проблем*, неправильн*, неверн*, некорректн*, не могу, не получа*, не удает*, не вижу, не видит, пропа*,
      выдает, странн*, все равно, все еще`,
        slow: "медленн*, тормоз*, долго, лага*",
        ask: `что такое, что делает, что значит, что означает, как работает, как устроен*, в чем разница, чем отлича*,
      зачем, вопрос, можно ли, есть ли, нужно ли, стоит ли, как думаешь, что думаешь, сколько`,
        howTo: "как мне, как сделать, как можно, как лучше, как правильно, как настроить, как запустить, как добавить",
        why: "почему, из-за чего, отчего",
        opener: "что, как, где, какой, какая, какие, какое, каким, кто, куда, откуда",
        lead: `пожалуйста, давай, давайте, нужно, надо, необходимо, помоги, прошу, и, потом, затем, но, просто, только,
      не забудь, попробуй`,
        filler: "ок, хорошо, отлично, теперь, еще, также, сначала, а, так, ну, тогда, ты, мне",
        dont: "не надо, не нужно, без, не трогай, не стоит",
        not: "не, нет",
        inert: "обработку ошибок, обработка ошибок, сообщение об ошибке, как дела, без проблем",
        polite: "можешь, можете",
        working: "работает теперь, теперь работает, заработал*, тесты прошли",
        choice: "первый вариант, второй вариант, вариант 1, вариант 2",
        assent: "да, согласен"
      },
      vague: {
        verbs: "улучши*, провер*, посмотри*, исправь*, почини*, оптимизируй*, отрефактори*, лучше, красив*, ревью",
        whole: "проект*, репозитори*, все приложение, весь код, кодовую базу",
        padding: `пожалуйста, сделай*, это, этот, все, весь, мой, наш, код, приложение, сайт, в, и, баги, ошибки, можешь,
      нужно, надо, производительность`
      }
    };
  }
});

// src/routing/languages/spanish.ts
var spanish;
var init_spanish = __esm({
  "src/routing/languages/spanish.ts"() {
    "use strict";
    spanish = {
      phrases: {
        fix: "arregl*, corrig*, correg*, solucion*, repara*, resuelv*, resolver",
        debug: "depur*, investiga, investigar, diagnostic*, que esta mal, que falla",
        review: "revisa*, revises, revision, evalua*",
        audit: "audita*, auditoria",
        secure: "auditoria de seguridad, revision de seguridad, protege*, securiz*",
        migrate: "migra, migrar, migralo, migres, migremos, portar, actualiza las dependencias",
        refactor: "refactoriz*, reestructur*, reorganiz*, modulariz*, desacopl*",
        tidy: `simplific*, limpia*, extrae*, separa, separar, divide, dividir, reescrib*, unific*, organiza*, dividel*,
      separal*`,
        rename: "renombr*, cambia el nombre, cambiar el nombre, cambiale el nombre",
        optimise: "optimiz*, aceler*",
        test: "testea*, probar",
        document: "documenta, documentar, documentes, traduc*, redacta*, comenta el",
        deploy: "despleg*, desplieg*, publica, publicar, dockeriz*",
        design: "disena*, planific*, planea*, propon*, plantea*",
        style: "centra, centrar, alinea*, redisen*, estiliz*, maqueta*",
        explain: "explica*, expliqu*, dime, decime, cuentame, resumeme, compara, describeme",
        create: `anad*, agreg*, crea, crear, crees, creame, creemos, implementa*, implementes, escrib*, genera, generar,
      desarrolla*, construy*, integra, integrar, haz un, haz una, hazme, hacer un, hacer una, incluy*, incorpora*,
      permit*`,
        change: `cambi*, actualiz*, modific*, ajust*, mueve*, mover, reemplaz*, sustitu*, pon, ponle, poner, haz, hacer,
      hagas, usa, usar, configura, configurar, muestra, mostrar, oculta*, aumenta*, reduc*`,
        remove: "elimin*, borra*, quita*",
        improve: "mejora*, mejores, pulir",
        check: "comprueb*, comprobar, verific*, mira, chequea*, checa*, echa un vistazo",
        handle: "realiza*, aplica, atiende, termina",
        find: "busca*, encuentra, muestrame, analiz*",
        run: "ejecut*, corre, correr, inicia, arranca, levanta, reinicia*, instala*, lee, abre",
        chore: `commitea*, pushea*, sube, subir, fusiona*, mergea*, revierte, deshaz, haz commit, haz push, hacer commit,
      haz merge`,
        security: "seguridad, vulnerabilidad*, inyeccion, insegur*",
        migration: "migracion*",
        feedback: "comentarios del pr, mis cambios",
        smell: "duplicad*, codigo muerto, sin usar, no se usa*, legib*, redundante*, mantenib*",
        perf: "rendimiento, mas rapid*, velocidad, latencia, cuello de botella, tiempo de carga, consumo de memoria",
        looks: `estilo*, diseno, interfaz, colores, tipografia, margen*, espaciado, modo oscuro, tema oscuro, responsiv*,
      animacion*, borde*, sombra*, bonit*, feo, mas grande*, mas pequen*, centrad*, se vea, se ve mal, desalinead*,
      superpon*, aspecto, tamano de letra, se corta, se sale, a la izquierda, a la derecha, en movil, en el movil,
      en el celular`,
        widget: `boton*, pantalla*, icono*, tarjeta*, fondo, barra, cabecera, encabezado, ancho, pestana*, azul, rojo,
      verde, pagina, paginas`,
        tests: "prueba*, cobertura, unitari*",
        docs: "documentacion, documento, comentarios, guia, manual de, diagrama*",
        ops: "contenedor*, infraestructura, a produccion, certificado*, pipeline de",
        blueprint: "arquitectura, un plan, boceto*, prototipo*, modelo de datos",
        capability: "opcion*, comando*, funcion, campo*, parametro*, filtro*, deberia",
        wish: `funcionalidad*, caracteristica*, posibilidad de, soporte para, se pueda*, me gustaria, quiero un,
      quiero una, necesito un, necesito una, pueda, puedan, quiero que el, quiero que la, quiero que los,
      quiero que se, quiero que al, quiero que cuando, necesito que el, necesito que la, necesito que se`,
        vcs: "rama*",
        broken: `errores, fallo*, falla*, no funciona*, no anda, no sirve, no carga*, no aparece*, no se muestra*,
      no muestra, no se ve, no se guarda*, no guarda, no abre, no arranca, no compila, no responde, no pasan,
      no hace nada, no pasa nada, no me deja, se rompe, se rompio, roto, rota, se cae, se cuelga, se congela,
      se cierra, se queda, dejo de, excepcion, en blanco, sigue sin, crashea*, no envia*, no actualiza*,
      no se actualiza*, no llega*, no sale*, no devuelve, no trae, no conecta, no inicia, no detecta, no reconoce,
      no deja, no encuentra, mismo problema`,
        trouble: `problema*, incorrect*, mal, no puedo, no se, no me, no esta, me sale, me da, falta, desaparec*, raro,
      sigue igual`,
        slow: "lento*, lenta*, lentitud, tarda*, demora*",
        ask: `que es, que son, que hace, que significa, para que sirve, como funciona*, cual es, cuales son, donde esta*,
      donde se, diferencia entre, pregunta, duda, que opinas, crees que, es posible, es mejor`,
        howTo: "como puedo, como hago, como se, como podemos, como podria",
        why: "por que, a que se debe",
        opener: "que, como, cual, donde, cuanto*, cuantas, quien, hay, esta",
        lead: `por favor, porfa, quiero, quiero que, necesito, necesito que, hay que, tienes que, vamos a, ayudame a, y,
      luego, despues, pero, solo, no olvides`,
        filler: "si, bien, bueno, perfecto, ahora, tambien, primero, entonces, hola, me",
        dont: "no hace falta, no es necesario, no necesito, no quiero, no hay que, sin, nunca, en vez de, en lugar de",
        not: "no, no lo, no es un, no hay",
        inert: "manejo de errores, mensaje de error, como estas, que tal, sin problema",
        polite: "puedes, podrias, podes, podemos",
        working: "ya funciona, ahora funciona, funciono",
        choice: "opcion 1, opcion 2, primera opcion, segunda opcion",
        assent: "vale, dale, de acuerdo"
      },
      vague: {
        verbs: "mejora*, mejor, revisa*, arregla*, corrige*, optimiza*, refactoriza*, limpia*, bonito",
        whole: "proyecto, repositorio, toda la aplicacion, toda la app, todo el codigo",
        padding: `por favor, puedes, haz, hazlo, que, se vea, mas, esto, este, el, la, los, mi, todo, todos, codigo,
      aplicacion, errores, un poco, y, del, rendimiento`
      }
    };
  }
});

// src/routing/senses.ts
var CRAFTS, SUBJECTS, SENSES;
var init_senses = __esm({
  "src/routing/senses.ts"() {
    "use strict";
    CRAFTS = ["test", "docs", "devops", "migration", "design", "ui", "perf", "security-audit"];
    SUBJECTS = [...CRAFTS, "refactor", "refactor-rename"];
    SENSES = {
      fix: { role: "action", kind: "bug-fix", weight: 6, yieldsTo: ["ui", "perf", "security-audit", "docs", "review"] },
      debug: { role: "action", kind: "bug-fix", weight: 6 },
      review: { role: "action", kind: "review", weight: 6, yieldsTo: ["security-audit"] },
      audit: { role: "action", kind: "audit", weight: 6, yieldsTo: ["security-audit"] },
      secure: { role: "action", kind: "security-audit", weight: 6.5 },
      migrate: { role: "action", kind: "migration", weight: 6 },
      refactor: { role: "action", kind: "refactor", weight: 6 },
      tidy: { role: "action", kind: "refactor", weight: 5, yieldsTo: ["ui", "docs"] },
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
        kind: "feature",
        weight: 2.4,
        yieldsTo: [...SUBJECTS, "feature", "chore"],
        yieldsEasily: true
      },
      remove: { role: "verb", kind: "chore", weight: 2.8, yieldsTo: ["ui", "refactor", "feature"], yieldsEasily: true },
      improve: { role: "verb", kind: "feature", weight: 2.4, yieldsTo: SUBJECTS, yieldsEasily: true },
      check: {
        role: "verb",
        kind: "review",
        weight: 1.8,
        yieldsTo: ["security-audit", "perf", "bug-fix", "review", "devops"]
      },
      find: { role: "verb", kind: "question", weight: 3.2, yieldsTo: ["security-audit", "perf", "bug-fix", "review"] },
      handle: { role: "verb", kind: "chore", weight: 1, yieldsTo: [...SUBJECTS, "review", "audit", "bug-fix"] },
      run: {
        role: "verb",
        kind: "chore",
        weight: 3,
        yieldsTo: ["test", "migration", "audit", "review", "refactor", "devops"]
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
      blueprint: { role: "topic", kind: "design", weight: 2.6 },
      query: { role: "topic", kind: "question", weight: 4.2 },
      capability: { role: "topic", kind: "feature", weight: 1.4 },
      wish: { role: "topic", kind: "feature", weight: 3.1 },
      choice: { role: "topic", kind: "chore", weight: 2.4 },
      vcs: { role: "topic", kind: "chore", weight: 2 },
      broken: { role: "symptom", kind: "bug-fix", weight: 4 },
      trouble: { role: "symptom", kind: "bug-fix", weight: 2.1 },
      working: { role: "symptom", kind: "chore", weight: 3.2 },
      slow: { role: "symptom", kind: "perf", weight: 3.5, mode: "lite" },
      ask: { role: "ask", kind: "question", weight: 5.5 },
      howTo: { role: "ask", kind: "question", weight: 6, mode: "lite" },
      why: { role: "ask", kind: "question", weight: 5, yieldsTo: ["bug-fix", "perf"] },
      opener: { role: "opener", kind: "question", weight: 4.5 },
      lead: { role: "lead" },
      polite: { role: "polite" },
      filler: { role: "filler" },
      assent: { role: "assent" },
      dont: { role: "dont" },
      not: { role: "not" },
      asked: { role: "asked" },
      done: { role: "done" },
      unwanted: { role: "unwanted" },
      inert: { role: "inert" },
      mark: { role: "mark" }
    };
  }
});

// src/routing/lexicon.ts
function latinLanguages(text) {
  const words = new Set(text.split(" "));
  const count2 = (signs) => signs.filter((sign) => words.has(sign)).length;
  const [en, es, pt] = [count2(ENGLISH_SIGNS), count2(SPANISH_SIGNS), count2(PORTUGUESE_SIGNS)];
  if (en > 0 && en >= Math.max(es, pt)) return [english];
  if (es === pt) return [english, spanish, portuguese];
  return [es > pt ? spanish : portuguese, english];
}
function languagesOf(text) {
  const found = [];
  if (/[\u0400-\u9fff]/.test(text)) {
    if (/[\u0e00-\u0e7f]/.test(text)) found.push(thai);
    if (/[а-я]/.test(text)) found.push(russian);
    if (/[\u3040-\u30ff]/.test(text)) found.push(japanese);
    else if (/[\u4e00-\u9fff]/.test(text)) found.push(chinese);
  }
  return found.length > 0 ? [...found, english] : latinLanguages(text);
}
var ENGLISH_SIGNS, SPANISH_SIGNS, PORTUGUESE_SIGNS, senseLists;
var init_lexicon = __esm({
  "src/routing/lexicon.ts"() {
    "use strict";
    init_chinese();
    init_english();
    init_japanese();
    init_portuguese();
    init_russian();
    init_spanish();
    init_thai();
    init_senses();
    ENGLISH_SIGNS = "the is are to you and it this that of for with in on my we i please".split(" ");
    SPANISH_SIGNS = "el la los las del un una y en con es al lo esto puedes pero cuando hay".split(" ");
    PORTUGUESE_SIGNS = "o os da dos das um uma e em com nao na ao isso voce pode mas quando pra".split(" ");
    senseLists = (languages) => languages.flatMap(
      ({ phrases }) => Object.entries(phrases).map(([name, list3]) => [list3, SENSES[name]])
    );
  }
});

// src/routing/normalise.ts
function maskIdentifier(token) {
  if (!IDENTIFIER.test(token)) return token;
  const name = token.toLowerCase();
  if (WORDS_THAT_LOOK_LIKE_CODE.has(name)) return name;
  if (DOC_ENDINGS.some((ending) => name.endsWith(ending))) return " §docs ";
  if (OPS_NAMES.some((part) => name.includes(part))) return " §ops ";
  return name.endsWith(".css") || name.endsWith(".scss") ? " §looks " : " § ";
}
function foldWidth(text) {
  if (!NOT_ASCII.test(text)) return text;
  return text.normalize("NFC").replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 65248));
}
function foldScripts(text) {
  return text.replace(/[à-ÿё]/g, (letter) => letter.normalize("NFD").charAt(0)).replace(/[\u0e00-\u0e7f\u3040-\u9fff]+/g, " $& ").replace(/[、—–]/g, ",").replaceAll("。", ".").replaceAll("’", "");
}
function normalise(prose) {
  const lower2 = prose.replace(TOKEN, maskIdentifier).toLowerCase().replaceAll("'", "");
  const words = (NOT_ASCII.test(lower2.replaceAll("§", "")) ? foldScripts(lower2) : lower2).replace(/[!;\n]/g, ".").replace(/[:()]|(?<!\S)-(?!\S)/g, ",").replace(/[.,?]/g, " $& ").replace(/[^\w.,?+§\u0100-\u1fff\u3040-\ud7af-]+/g, " ");
  return `${words.trim()} `;
}
var NOT_ASCII, TOKEN, IDENTIFIER, WORDS_THAT_LOOK_LIKE_CODE, DOC_ENDINGS, OPS_NAMES;
var init_normalise = __esm({
  "src/routing/normalise.ts"() {
    "use strict";
    NOT_ASCII = /[^\0-~]/;
    TOKEN = /(?:(?<!\S)\.\.?)?[\w@#$~/\\-]+(?:[.:=?&%]+[\w@#$~/\\-]+)*(?:\(\))?/g;
    IDENTIFIER = /[_@#$~/\\.:=(]|[a-z][A-Z]|^--?\w/;
    WORDS_THAT_LOOK_LIKE_CODE = /* @__PURE__ */ new Set([
      "ui/ux",
      "ci/cd",
      "and/or",
      "github",
      "gitlab",
      "devops",
      "coderabbit",
      "jsdoc"
    ]);
    DOC_ENDINGS = [".md", ".mdx", ".mdc", ".rst", "readme", "changelog"];
    OPS_NAMES = ["dockerfile", "docker-compose", ".github/workflows", ".gitlab-ci", "nginx.conf"];
  }
});

// src/routing/options.ts
function optionsFor(kind, inThai) {
  return (BY_KIND[kind ?? ""] ?? GENERAL).map(([english2, thai2]) => inThai ? thai2 : english2);
}
var GENERAL, BY_KIND;
var init_options = __esm({
  "src/routing/options.ts"() {
    "use strict";
    GENERAL = [
      ["Run the build and tests, and report what fails", "รัน build และเทสต์ แล้วรายงานส่วนที่ไม่ผ่าน"],
      ["Review the latest changes for bugs", "รีวิวการแก้ไขล่าสุดเพื่อหาบั๊ก"],
      ["Check input handling, auth and secrets for security holes", "ตรวจช่องโหว่ด้าน input, auth และ secret"],
      ["Speed up one slow page, query or command that you name", "เร่งความเร็วหน้า คิวรี หรือคำสั่งที่คุณระบุ"],
      ["Simplify one module that you name, keeping its behaviour", "จัดโค้ดโมดูลที่คุณระบุให้ง่ายขึ้น โดยทำงานเหมือนเดิม"],
      ["List outdated or vulnerable dependencies", "ไล่ดู dependency ที่เก่าหรือมีช่องโหว่"]
    ];
    BY_KIND = {
      "bug-fix": [
        ["Fix the error whose message you paste", "แก้ error ตามข้อความที่คุณวางมา"],
        ["Fix a wrong result, given the steps and what you expected", "แก้ผลลัพธ์ที่ผิด ตามขั้นตอนและผลที่คุณคาดไว้"],
        ["Run the tests and fix the first failure", "รันเทสต์แล้วแก้ตัวแรกที่ไม่ผ่าน"],
        ["Fix the build, type and lint errors", "แก้ error จาก build, type และ lint"]
      ],
      ui: [
        ["Match a screenshot or mockup that you supply", "ปรับให้ตรงกับภาพหน้าจอหรือ mockup ที่คุณส่งมา"],
        ["Fix spacing and alignment on one screen", "แก้ระยะห่างและการจัดแนวในหน้าเดียว"],
        ["Make colours and type consistent on one screen", "ปรับสีและตัวอักษรในหน้าเดียวให้เข้ากัน"],
        ["Make one screen work at phone width", "ทำให้หน้าเดียวใช้งานได้บนจอมือถือ"]
      ],
      perf: [
        ["Profile one slow page or endpoint that you name", "วัดหาจุดช้าของหน้าหรือ endpoint ที่คุณระบุ"],
        ["Find repeated or unindexed database queries", "หาคิวรีที่ซ้ำหรือไม่มี index"],
        ["Cut start-up time or bundle size", "ลดเวลาเริ่มต้นหรือขนาด bundle"],
        ["Cut memory use in one process", "ลดการใช้หน่วยความจำของโปรเซสเดียว"]
      ],
      refactor: [
        ["Split the largest file or function", "แยกไฟล์หรือฟังก์ชันที่ใหญ่ที่สุด"],
        ["Merge duplicated logic in one module", "รวมโค้ดที่ซ้ำกันในโมดูลเดียว"],
        ["Remove unused code and dependencies", "ลบโค้ดและ dependency ที่ไม่ได้ใช้"]
      ]
    };
  }
});

// src/routing/own-words.ts
function ends(text, head, tail) {
  if (text.length <= head + tail) return text;
  const last = text.slice(-tail);
  const lineStart = last.trimEnd().indexOf("\n") + 1;
  return `${text.slice(0, head)}
${last.slice(lineStart)}`;
}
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
  const { own, pasted } = separate(ends(prompt, 5e3, 1500).replaceAll("§", " ").replaceAll("[Image #", "image #"));
  const written2 = ends(own.join("\n"), 1e3, 400);
  const paste = pasted.join("\n");
  return {
    prose: written2.replace(QUOTATION, " § "),
    pasted: pasted.length > 0,
    pastedError: CRASH.test(`${paste}
${written2}`) || paste !== "" && FAILURE.test(paste)
  };
}
var PASTED_LINE, PASTE_WITHIN_LINE, CRASH, FAILURE, QUOTATION, isCode;
var init_own_words = __esm({
  "src/routing/own-words.ts"() {
    "use strict";
    PASTED_LINE = /^(?:[+>$❯➜│|{}<✗✕×●⎿]|@@|\[[^\]]{2,60}\]|\d{4}[-/]\d\d|\d\d?:\d\d:|\d{1,3}\.\d{1,3}\.\d|[A-Z][a-z]{2} +\d+ \d\d:|at \S+(?: \(|:\d)|File "|Traceback|Caused by|npm (?:ERR|WARN|error)|(?:INFO|DEBUG|TRACE|WARN(?:ING)?|ERROR|FATAL|FAIL(?:ED)?|PASS)\b|(?:[Ee]rror|[Ww]arning|fatal|panic|info|debug)[:[]|[\w./\\-]+:\d+:|\w+=\S|(?:import|from|const|def|class|function) \S+ ?(?:[=({:]|from |import ))/;
    PASTE_WITHIN_LINE = /\b(?:[A-Z]\w{1,40}(?:Error|Exception):|\d{4}-\d\d-\d\d[T ]\d\d:|Traceback \()|\[\d\d:\d\d/;
    CRASH = /[a-z](?:Error|Exception)\b|Traceback|\bE(?:NOENT|ACCES|CONN|ADDR)|[Cc]annot (?:read|find)|is not (?:def|a func)/;
    FAILURE = /\b(?:error|err!|fatal|fail(?:ed|ure)?|panic|exception|denied|not found)(?![a-z])/i;
    QUOTATION = /`[^`\n]{1,300}`|"[^"]{1,300}"|(?<!\w)'[^'\n]{1,200}'(?!\w)|“[^“”]{1,300}”|«[^«»]{1,300}»|「[^「」]{1,300}」/g;
    isCode = (line) => line.endsWith("{") || line.endsWith(");") || line.endsWith("};");
  }
});

// src/routing/score.ts
function objectOf(verb, hits) {
  const { yieldsTo, yieldsEasily, role, kind } = verb.cue;
  if (!yieldsTo) return void 0;
  const makesNew = kind === "feature" && !yieldsEasily;
  const reach = makesNew || kind === "chore" ? REACH : 2 * REACH;
  const near = hits.filter(
    (hit) => hit !== verb && hit.clause === verb.clause && (hit.start > verb.start || headLast(verb)) && Math.abs(hit.start - verb.end) <= reach && (hit.cue.role === "topic" || hit.cue.role === "symptom" || hit.cue.role === "action" && hit.use !== "request")
  );
  if (headLast(verb)) near.reverse();
  const accepted = ({ cue }) => yieldsTo.includes(cue.kind) && (yieldsEasily === true || cue.weight >= FIRM_TOPIC);
  if (makesNew) return near.slice(0, 1).find(accepted);
  const object = near.find(
    (hit) => accepted(hit) || role === "action" && hit.cue.kind === kind && hit.cue.weight >= 4
  );
  if (object?.cue.kind !== "feature") return object;
  return near.find((hit) => accepted(hit) && hit.cue.weight >= FIRM_TOPIC) ?? object;
}
function earlierSubject(verb, hits) {
  const { role, weight, yieldsTo = [] } = verb.cue;
  if (role !== "verb" || weight >= 4 || hits.some((hit) => hit.clause === verb.clause && hit.start > verb.start)) {
    return void 0;
  }
  return hits.findLast(
    ({ cue, clause }) => clause === verb.clause - 1 && cue.weight >= FIRM_TOPIC && !isVerb({ cue }) && yieldsTo.includes(cue.kind)
  );
}
function force(hit, marked) {
  const requested = hit.use === "request";
  switch (hit.cue.role) {
    case "action":
    case "verb":
      if (requested) return 1;
      if (hit.use === "past") return 0.2;
      if (unspaced(hit)) return 0.75;
      return hit.cue.role === "action" ? 0.5 : 0.25;
    case "ask":
      return requested || marked || unspaced(hit) ? 1 : 0.45;
    case "opener":
      return requested ? marked ? 1 : 0.6 : 0;
    case "topic":
      return hit.words.startsWith("§") ? 0 : 1;
    case "symptom":
      return 1;
  }
}
function voteOf(hit, hits, pastedError, terse) {
  const { cue, words } = hit;
  const object = objectOf(hit, hits) ?? earlierSubject(hit, hits);
  const points = Math.max(cue.weight, VERB_WITH_OBJECT);
  if (object) return { kind: object.cue.kind, points, words: [words, object.words], mode: object.cue.mode };
  if (pastedError && cue.yieldsTo?.includes("bug-fix")) return { kind: "bug-fix", points, words: [words] };
  const empty = terse && cue.role === "verb" && cue.weight < 4;
  return { kind: cue.kind, points: empty ? 0 : cue.weight, words: [words], mode: cue.mode };
}
function collectVotes({ hits, questions, answers }, pastedError, terse) {
  const votes = [];
  const asking = /* @__PURE__ */ new Set();
  const requesting = /* @__PURE__ */ new Set();
  for (const hit of hits) {
    let factor = force(hit, questions.has(hit.sentence));
    if (factor === 0) continue;
    const vote = voteOf(hit, hits, pastedError, terse);
    const leads = factor > 0.5 && (isVerb(hit) || isAsking(hit.cue));
    const inQuestion = asking.has(hit.clause) && !isAsking(hit.cue);
    if (inQuestion) factor *= hit.cue.role === "symptom" ? 0.7 : 0.5;
    else if (leads && requesting.size > 0) factor *= 0.8;
    if (leads && vote.kind === "question") asking.add(hit.clause);
    if (leads && vote.points >= 4 && (hit.use === "request" || isAsking(hit.cue))) requesting.add(hit.sentence);
    votes.push({ ...vote, points: vote.points * factor, requested: leads });
  }
  if (!terse && [...questions].some((sentence) => !requesting.has(sentence))) {
    votes.push({ kind: "question", points: QUESTION_MARK, words: ["?"] });
  }
  if (answers) votes.push({ kind: "chore", points: ANSWER, words: [] });
  if (pastedError) {
    votes.push({ kind: "bug-fix", points: requesting.size > 0 ? ENOUGH : PASTED_ERROR, words: ["a pasted error"] });
  }
  return votes;
}
function tally(votes) {
  return votes.reduce((sum, { points }, rank) => sum + points * (rank === 0 ? 1 : 0.3 / rank), 0);
}
function decide(reading, pastedError, wordCount2) {
  const byKind = /* @__PURE__ */ new Map();
  const seen = /* @__PURE__ */ new Set();
  for (const vote of collectVotes(reading, pastedError, wordCount2 < TERSE_WORDS).sort((a, b) => b.points - a.points)) {
    const key = `${vote.kind} ${vote.words.at(-1)}`;
    if (!seen.has(key)) byKind.set(vote.kind, [...byKind.get(vote.kind) ?? [], vote]);
    seen.add(key);
  }
  const [kind, votes] = [...byKind].sort((a, b) => tally(b[1]) - tally(a[1]))[0] ?? [];
  const asked = votes?.some((vote) => vote.requested);
  const needed = asked || wordCount2 < SHORT_WORDS ? ENOUGH : ENOUGH_UNASKED;
  if (!kind || !votes || kind === "chore" || tally(votes) < needed) return null;
  const words = votes.flatMap((vote) => vote.words).filter((word) => !word.startsWith("§"));
  return { kind, mode: votes[0]?.mode, matched: [...new Set(words)] };
}
var ENOUGH, ENOUGH_UNASKED, TERSE_WORDS, SHORT_WORDS, FIRM_TOPIC, VERB_WITH_OBJECT, QUESTION_MARK, ANSWER, PASTED_ERROR, REACH, isVerb, unspaced, headLast, isAsking;
var init_score = __esm({
  "src/routing/score.ts"() {
    "use strict";
    init_phrases();
    ENOUGH = 2;
    ENOUGH_UNASKED = 3.1;
    TERSE_WORDS = 4;
    SHORT_WORDS = 9;
    FIRM_TOPIC = 2;
    VERB_WITH_OBJECT = 5.5;
    QUESTION_MARK = 3.4;
    ANSWER = 3.9;
    PASTED_ERROR = 3.6;
    REACH = 36;
    isVerb = ({ cue }) => cue.role === "action" || cue.role === "verb";
    unspaced = ({ words }) => isUnspaced(words.charCodeAt(0));
    headLast = ({ words }) => words.charCodeAt(0) >= 12352;
    isAsking = (cue) => cue.role === "ask" || cue.role === "opener";
  }
});

// src/routing/typos.ts
function isOneSlipFrom(word, target) {
  let same = 0;
  while (same < target.length && word[same] === target[same]) same++;
  if (same === target.length) return false;
  const rest = word.slice(same + 1);
  const swapped = word[same] === target[same + 1] && word[same + 1] === target[same];
  return rest === target.slice(same + 1) || rest === target.slice(same) || word.slice(same) === target.slice(same + 1) || swapped && word.slice(same + 2) === target.slice(same + 2);
}
function correct(word) {
  const known2 = SHORT_SLIPS.get(word);
  if (known2) return known2;
  if (word.length < 5 || REAL_WORDS.has(word) || TARGETS.includes(word)) return word;
  for (const target of TARGETS) {
    if (target[0] === word[0] && Math.abs(target.length - word.length) < 2 && isOneSlipFrom(word, target))
      return target;
  }
  return word;
}
var TARGETS, SHORT_SLIPS, REAL_WORDS, correctTypos;
var init_typos = __esm({
  "src/routing/typos.ts"() {
    "use strict";
    TARGETS = "refactor review rename explain implement security migration migrate optimize performance deploy document documentation vulnerability investigate update layout question readme broken".split(" ");
    SHORT_SLIPS = /* @__PURE__ */ new Map([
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
    REAL_WORDS = /* @__PURE__ */ new Set(["reactor", "redactor", "broker", "migrator", "optimizer", "broke"]);
    correctTypos = (text) => text.split(" ").map(correct).join(" ");
  }
});

// src/routing/user-keywords.ts
function standsAlone(text, start, end) {
  const dotted = (dot, step2) => text[dot] === "." && joins(text.charAt(dot + step2));
  const opens = isUnspaced(text.charCodeAt(start)) || !(joins(text.charAt(start - 1)) || dotted(start - 1, -1));
  const closes = isUnspaced(text.charCodeAt(end - 1)) || !(joins(text.charAt(end)) || dotted(end, 1));
  return opens && closes;
}
function markKeywords(prose, keywords) {
  const used = /* @__PURE__ */ new Map();
  let text = prose;
  let searched = lower(text);
  for (const keyword of keywords.toSorted((a, b) => b.phrase.length - a.phrase.length)) {
    const phrase = lower(foldWidth(keyword.phrase.trim()));
    if (!phrase) continue;
    const token = `§§${used.size}`;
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
  const totals2 = /* @__PURE__ */ new Map();
  for (const keyword of found) totals2.set(keyword.kind, (totals2.get(keyword.kind) ?? 0) + weight(keyword));
  const total = (keyword) => totals2.get(keyword.kind) ?? 0;
  return found.toSorted((a, b) => total(b) - total(a) || weight(b) - weight(a))[0];
}
var joins, lower;
var init_user_keywords = __esm({
  "src/routing/user-keywords.ts"() {
    "use strict";
    init_normalise();
    init_phrases();
    joins = (char) => char !== "" && ("0123456789_-/\\@§".includes(char) || char.toLowerCase() !== char.toUpperCase());
    lower = (text) => text.replaceAll("İ", "i").toLowerCase();
  }
});

// src/routing/vague.ts
function isVague(text, languages, followUp) {
  if (text.length > LONGEST_VAGUE_PROMPT || text.includes("§")) return false;
  const lists = languages.flatMap(({ vague }) => PARTS.map((part) => [vague[part], part]));
  const matches2 = findPhrases(text, lists).filter(({ ending }) => ending !== "ed" && ending !== "d");
  const known2 = matches2.map(({ start, end }) => text.slice(start, end)).join("");
  if (letters(known2) !== letters(text)) return false;
  const has2 = (part) => matches2.some(({ value }) => value === part);
  return has2("verbs") && (!followUp || has2("whole"));
}
var LONGEST_VAGUE_PROMPT, PARTS, letters;
var init_vague = __esm({
  "src/routing/vague.ts"() {
    "use strict";
    init_phrases();
    LONGEST_VAGUE_PROMPT = 120;
    PARTS = ["verbs", "whole", "padding"];
    letters = (text) => text.replace(/[ ,.?]/g, "");
  }
});

// src/routing/classify.ts
function wordCount(text) {
  let count2 = 0;
  for (const word of text.split(" ", 40)) {
    const code2 = word.charCodeAt(0);
    if (code2 >= 3584) count2 += word.length / (code2 >= 12352 ? 2 : 4);
    else if (code2 > "?".charCodeAt(0)) count2++;
  }
  return count2;
}
function classify(prompt, context = {}) {
  const { prose, pasted, pastedError } = ownWords(prompt);
  const marked = markKeywords(foldWidth(prose), context.keywords ?? []);
  const written2 = normalise(marked.text);
  const languages = languagesOf(written2);
  const text = correctTypos(written2);
  const tokens = [...marked.used.keys()].join(", ");
  const reading = read(text, findPhrases(text, [[tokens, SENSES.capability], ...senseLists(languages)]));
  const found = [...new Set(reading.hits.flatMap(({ words }) => marked.used.get(words) ?? []))];
  const keyword = strongest(found);
  if (keyword) {
    const { kind: kind2, mode: mode2 = modeOfKind(kind2) } = keyword;
    const matched = found.filter((other) => other.kind === kind2).map(({ phrase }) => phrase);
    return { kind: kind2, mode: mode2, vague: false, options: [], matched };
  }
  const decision = decide(reading, pastedError, wordCount(text));
  const vague = !pasted && isVague(text, languages, context.followUp ?? false);
  const kind = decision?.kind ?? null;
  return {
    kind,
    mode: decision ? decision.mode ?? modeOfKind(decision.kind) : null,
    vague,
    options: vague ? optionsFor(kind, languages.includes(thai)) : [],
    matched: decision?.matched ?? []
  };
}
var init_classify = __esm({
  "src/routing/classify.ts"() {
    "use strict";
    init_grammar();
    init_kinds();
    init_thai();
    init_lexicon();
    init_normalise();
    init_options();
    init_own_words();
    init_phrases();
    init_score();
    init_senses();
    init_typos();
    init_user_keywords();
    init_vague();
  }
});

// src/base/jsonl.ts
function parseJsonl(text) {
  const rows = [];
  let torn = 0;
  for (const line of text.split("\n")) {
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
  (0, import_node_fs5.mkdirSync)((0, import_node_path5.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs5.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs5.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs5.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs5.closeSync)(fd);
  }
}
var import_node_fs5, import_node_path5, JSONL_LIMIT;
var init_jsonl = __esm({
  "src/base/jsonl.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path5 = require("node:path");
    init_json();
    init_text();
    init_write();
    JSONL_LIMIT = 256 * MB;
  }
});

// src/base/fold.ts
function loadSnapshot(path) {
  const saved = (0, import_node_fs6.existsSync)(path) ? parseObject((0, import_node_fs6.readFileSync)(path, "utf8")) : void 0;
  return typeof saved?.offset === "number" && saved.state ? saved : void 0;
}
function saveSnapshot(path, snapshot) {
  try {
    ensurePrivateFolder((0, import_node_path6.dirname)(path));
    writeAtomic(path, JSON.stringify(snapshot), OWNER_ONLY);
  } catch {
  }
}
function foldJsonl(path, cacheFolder, fold) {
  if (!(0, import_node_fs6.existsSync)(path)) return fold.start();
  const snapshotPath = `${cacheFolder}/${fold.name}.json`;
  const fd = (0, import_node_fs6.openSync)(path, "r");
  try {
    const { size, ino: inode, mtimeMs: modified } = (0, import_node_fs6.fstatSync)(fd);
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
    (0, import_node_fs6.closeSync)(fd);
  }
}
var import_node_fs6, import_node_path6, WORTH_SAVING, seamAt;
var init_fold = __esm({
  "src/base/fold.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path6 = require("node:path");
    init_json();
    init_jsonl();
    init_text();
    init_write();
    WORTH_SAVING = 16 * 1024;
    seamAt = (fd, offset) => readAt(fd, Math.max(0, offset - 256), Math.min(256, offset)).toString("base64");
  }
});

// src/base/words.ts
function clip(text, width) {
  const line = text.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}…` : line;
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
var count, timestamp;
var init_words = __esm({
  "src/base/words.ts"() {
    "use strict";
    count = (n, noun, plural = `${noun}s`) => `${n} ${n === 1 ? noun : plural}`;
    timestamp = (date = /* @__PURE__ */ new Date()) => `${date.toISOString().slice(0, 19)}Z`;
  }
});

// src/routing/history.ts
function adviceFrom(all, kind, usual) {
  const own = all.filter((tally2) => tally2.kind === kind);
  if (own.length === 0) return { mode: usual };
  const sum = (key) => own.reduce((n, tally2) => n + tally2[key], 0);
  const proven = (mode2) => own.some((tally2) => tally2.mode === mode2 && tally2.pass >= MIN_PASSES && tally2.pass / tally2.total >= MIN_PASS_RATE);
  return {
    mode: MODES.slice(1, MODES.indexOf(usual)).find(proven) ?? usual,
    history: { pass: sum("pass"), total: sum("total"), averageTurns: sum("turns") / (sum("timed") || 1) }
  };
}
var OUTCOMES, MIN_PASSES, MIN_PASS_RATE, memoryFile, tallies, readTallies;
var init_history = __esm({
  "src/routing/history.ts"() {
    "use strict";
    init_fold();
    init_json();
    init_jsonl();
    init_mode();
    init_places();
    init_words();
    OUTCOMES = ["pass", "fail", "partial"];
    MIN_PASSES = 3;
    MIN_PASS_RATE = 0.75;
    memoryFile = () => inCenter("route-memory.jsonl");
    tallies = {
      name: "route-history-1",
      start: () => ({}),
      step(state, row) {
        const kind = asString(row.kind);
        if (!kind || !OUTCOMES.includes(row.outcome)) return;
        const mode2 = asString(row.mode_used) ?? asString(row.mode) ?? "router";
        const key = `${kind} ${mode2}`;
        const tally2 = state[key] ?? { kind, mode: mode2, pass: 0, total: 0, turns: 0, timed: 0 };
        state[key] = tally2;
        tally2.total++;
        if (row.outcome === "pass") tally2.pass++;
        const turns = Number.parseFloat(String(row.turns));
        if (Number.isFinite(turns) && turns >= 0) {
          tally2.turns += turns;
          tally2.timed++;
        }
      }
    };
    readTallies = () => Object.values(foldJsonl(memoryFile(), inCenter("cache"), tallies));
  }
});

// src/routing/hint.ts
function hintFor(words, keywords, followUp) {
  const route = classify(words, { keywords, followUp });
  return route.kind && route.mode ? { ...route, ...adviceFrom(readTallies(), route.kind, route.mode) } : route;
}
function hintText({ kind, mode: mode2, history, vague, options }) {
  if (!kind && !vague) return "";
  const past = history ? ` history=${history.pass}/${history.total} avg_turns=${history.averageTurns.toFixed(1)}` : "";
  const line = `[kasidit] kind=${kind ?? "unclassified"} mode=${mode2 ?? "router"}${past}`;
  if (!vague) return line;
  return [
    `${line} vague=yes`,
    "The request names no target and no checkable outcome. Options to offer before starting:",
    ...options.map((option, index) => `${index + 1}. ${option}`)
  ].join("\n");
}
var init_hint = __esm({
  "src/routing/hint.ts"() {
    "use strict";
    init_classify();
    init_history();
  }
});

// src/base/redact.ts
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
var REDACTED, NAME, VALUE, SECRETS, isSecretFile;
var init_redact = __esm({
  "src/base/redact.ts"() {
    "use strict";
    REDACTED = "[redacted]";
    NAME = String.raw`(?:secret|token|passw(?:or)?d|passphrase|[_-]pass|[_-]pwd|credentials?|(?:api|access|private|app|auth|signing|encryption|master|license)[_-]?key|_key|_dsn)(?:key|value|[_-]\w{1,30})?`;
    VALUE = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}'|["']?[^\s"']+)`;
    SECRETS = [
      [
        "secret token passw passphrase _pass -pass pwd credential key _dsn authorization cookie bearer",
        new RegExp(
          [
            String.raw`(${NAME}\\?["']?[ \t]{0,8}(?:=>|:=|[:=])[ \t]{0,8}`,
            `--(?:[a-z]{1,20}-)?(?:password|token|secret|api-?key) `,
            `(?:password|passphrase|api key) is:? `,
            `(?:authorization|cookie)["']?: ?["']?(?:bearer |basic |token )?`,
            String.raw`bearer (?=[\w.~+/-]{12}))(?![=>])${VALUE}`
          ].join("|"),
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
      ]
    ];
    isSecretFile = (path) => /(?:^|[\\/\s"'])(?:\.env(?:rc|\.[\w.]{1,30})?|\.npmrc|\.netrc|\.pgpass|credentials|id_(?:rsa|ed25519|ecdsa))(?=$|[\s"'])|\.(?:pem|key|p12|tfvars)(?=$|[\s"'])/.test(
      path
    );
  }
});

// src/journal/journal.ts
function redacted(value) {
  if (typeof value === "string") return redact(value);
  if (Array.isArray(value)) return value.map(redacted);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, VERBATIM.has(key) ? item : redacted(item)])
  );
}
var import_node_fs7, import_node_path7, TEXT_LIMIT, VERBATIM, WITHHELD, journalsFolder, holdsSecrets, Journal;
var init_journal = __esm({
  "src/journal/journal.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path7 = require("node:path");
    init_fold();
    init_json();
    init_jsonl();
    init_places();
    init_redact();
    init_text();
    init_words();
    init_write();
    TEXT_LIMIT = MB;
    VERBATIM = /* @__PURE__ */ new Set([
      "t",
      "path",
      "cwd",
      "within",
      "outputPath",
      "kind",
      "outcome",
      "by",
      "lines",
      "agent",
      "parts"
    ]);
    WITHHELD = "-";
    journalsFolder = () => inCenter("journals");
    holdsSecrets = (fact) => isSecretFile("path" in fact ? fact.path ?? "" : fact.t === "ran" ? fact.command : "");
    Journal = class {
      folder;
      file;
      texts = /* @__PURE__ */ new Map();
      constructor(session) {
        this.folder = (0, import_node_path7.join)(journalsFolder(), /^[\w-]{1,100}$/.test(session) ? session : `id-${fingerprint(session)}`);
        this.file = (0, import_node_path7.join)(this.folder, "facts.jsonl");
      }
      exists() {
        return (0, import_node_fs7.existsSync)(this.file);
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
          if (text.length > TEXT_LIMIT || holdsSecrets(fact)) return { ...row, ref: WITHHELD };
          texts[index] = redact(text);
          return { ...row, ref: `${batch}:${index}` };
        });
        ensurePrivateFolder(journalsFolder());
        (0, import_node_fs7.mkdirSync)((0, import_node_path7.join)(this.folder, "text"), { recursive: true, mode: 448 });
        if (Object.keys(texts).length > 0) {
          (0, import_node_fs7.writeFileSync)((0, import_node_path7.join)(this.folder, "text", batch), JSON.stringify(texts), { mode: OWNER_ONLY });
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
          const path = (0, import_node_path7.join)(this.folder, "text", batch);
          this.texts.set(batch, (0, import_node_fs7.existsSync)(path) && parseObject((0, import_node_fs7.readFileSync)(path, "utf8")) || {});
        }
        return asString(this.texts.get(batch)?.[index]);
      }
      fold(fold) {
        return foldJsonl(this.file, this.folder, fold);
      }
    };
  }
});

// src/journal/state.ts
function step(state, fact) {
  state.recording ||= fact.t !== "model";
  switch (fact.t) {
    case "turn":
      state.turns++;
      state.sentBack = [];
      break;
    case "model":
      state.model = fact.model;
      break;
    case "mode":
      state.mode = fact.mode;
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
    case "judged":
      state.claims += fact.claims;
      state.unsupported += fact.unsupported.length;
      if (fact.sentBack) state.sentBack.push(fact.agent ?? "");
      break;
  }
}
var MAX_BACKGROUND, MAX_ONCE, sessionState;
var init_state = __esm({
  "src/journal/state.ts"() {
    "use strict";
    MAX_BACKGROUND = 50;
    MAX_ONCE = 500;
    sessionState = {
      name: "state-1",
      start: () => ({
        turns: 0,
        recording: false,
        mode: null,
        briefed: [],
        once: [],
        sentBack: [],
        background: [],
        claims: 0,
        unsupported: 0
      }),
      step
    };
  }
});

// src/journal/session.ts
var Session;
var init_session = __esm({
  "src/journal/session.ts"() {
    "use strict";
    init_config();
    init_journal();
    init_state();
    Session = class {
      constructor(id, project) {
        this.id = id;
        this.project = project;
        this.journal = new Journal(id);
        this.config = loadConfig(project);
        this.state = this.journal.fold(sessionState);
      }
      id;
      project;
      journal;
      config;
      state;
      get mode() {
        return this.state.mode ?? this.config.mode;
      }
      get modeSource() {
        return this.state.mode ? "session" : this.config.modeSource;
      }
      record(...facts) {
        this.journal.append(facts);
        for (const fact of facts) sessionState.step(this.state, fact);
      }
      /** True only the first time that it is asked about this key. */
      firstTime(key) {
        if (this.state.once.includes(key)) return false;
        this.record({ t: "once", key });
        return true;
      }
    };
  }
});

// src/cli/common.ts
function optionalSession(options) {
  const id = sessionIdOf(options);
  return id ? new Session(id, currentProject()) : void 0;
}
function requiredSession(options, otherwise = "") {
  const session = optionalSession(options);
  if (!session) throw new KasiError(`no session. Run this inside Claude Code, or pass --session <id>${otherwise}.`);
  return session;
}
function print(options, data, text) {
  const output = options.json ? JSON.stringify(data, null, 2) : text;
  if (output) process.stdout.write(`${output}
`);
}
function warn(problems) {
  for (const problem of problems) console.error(`kasi: ${problem}`);
}
async function consent(options, plan2) {
  if (options.yes) return;
  console.error(plan2);
  if (!process.stdin.isTTY)
    throw new KasiError("nothing was changed. There is no terminal to ask on: pass --yes to go ahead.");
  const terminal = (await import("node:readline/promises")).createInterface({
    input: process.stdin,
    output: process.stderr
  });
  const answer = await terminal.question("Go ahead? [y/N] ").finally(() => terminal.close());
  if (!/^y(?:es)?$/i.test(answer.trim())) throw new KasiError("nothing was changed.");
}
var currentProject, sessionIdOf;
var init_common = __esm({
  "src/cli/common.ts"() {
    "use strict";
    init_errors();
    init_places();
    init_session();
    currentProject = () => projectOf(process.env.CLAUDE_PROJECT_DIR || process.cwd());
    sessionIdOf = (options) => options.session || process.env.CLAUDE_CODE_SESSION_ID || void 0;
  }
});

// src/cli/route.ts
var route_exports = {};
__export(route_exports, {
  define: () => define
});
function define(command) {
  command.description("show the hint that a prompt would get; prints nothing when unsure").argument("<prompt...>", "the prompt, or - to read it from standard input").option("--follow-up", "treat it as a later prompt of a session").allowUnknownOption().action((parts, options) => {
    const config2 = loadConfig(currentProject());
    warn(config2.problems);
    const prompt = parsePrompt(parts.join(" ") === "-" ? decode((0, import_node_fs8.readFileSync)(0)) : parts.join(" "));
    const hint = hintFor(prompt.command ? "" : prompt.words, config2.keywords, options.followUp ?? false);
    print(options, hint, hintText(hint));
  });
}
var import_node_fs8;
var init_route = __esm({
  "src/cli/route.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    init_config();
    init_text();
    init_prompt();
    init_hint();
    init_common();
  }
});

// src/base/ansi.ts
function plainOutput(text) {
  const uncoloured = text.includes("\x1B") ? text.replace(ESCAPE, "") : text;
  return uncoloured.includes("\r") ? uncoloured.replace(/\r\n?/g, "\n") : uncoloured;
}
var ESCAPE;
var init_ansi = __esm({
  "src/base/ansi.ts"() {
    "use strict";
    ESCAPE = /\x1b(?:\[[0-9;?]{0,40}[A-Za-z]|\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|[()][AB0])/g;
  }
});

// src/host/file-tools.ts
function pathOf({ input, cwd }) {
  return canonical(asString(input.file_path) ?? asString(input.notebook_path) ?? "", cwd);
}
function seenText(path, start, lines, total) {
  return {
    t: "seen",
    path,
    lines: lines.length ? [[start, start + lines.length - 1]] : [],
    total,
    text: lines.join("\n")
  };
}
function numberedListing(path, shown) {
  const rows = [...shown.matchAll(/^ {0,8}(\d{1,9})[→\t](.*)$/gm)];
  if (!rows[0]) return { t: "seen", path, lines: "some" };
  return seenText(
    path,
    Number(rows[0][1]),
    rows.map((row) => row[2] ?? "")
  );
}
function readFacts(call) {
  const path = pathOf(call);
  if (call.error !== void 0) return /does not exist|ENOENT/.test(call.error) ? [{ t: "missing", path }] : [];
  const result = asObject(call.result);
  const file = asObject(result.file);
  const content = asString(file.content);
  const [start, shown, total] = [file.startLine, file.numLines, file.totalLines].map(asNumber);
  if (result.type === "file_unchanged") return [{ t: "consulted", tool: "Read", text: path }];
  if (content === void 0 || start === void 0 || shown === void 0)
    return [numberedListing(path, call.shown ?? "")];
  const from = Math.max(1, start);
  const lines = content.split("\n");
  if (lines.length !== shown) return [{ t: "seen", path, lines: shown ? [[from, from + shown - 1]] : [], total }];
  const phantom = from + shown - 1 === total && lines.at(-1) === "";
  return [phantom ? seenText(path, from, lines.slice(0, -1), total - 1) : seenText(path, from, lines, total)];
}
function fromPatch(path, patch) {
  const hunks = [];
  const ranges = [];
  const [removed, added, after2] = [[], [], []];
  for (const block of patch) {
    let line = Math.max(1, asNumber(block.oldStart) ?? 1);
    let open;
    const before2 = after2.length;
    for (const row of asList(block.lines).map(String)) {
      const [mark, text] = [row[0], row.slice(1)];
      if (mark === "\\") continue;
      if (mark === "+" || mark === "-") {
        if (!open) {
          open = [line, 0, 0];
          hunks.push(open);
        }
        open[mark === "-" ? 1 : 2]++;
        (mark === "-" ? removed : added).push(text);
      } else open = void 0;
      if (mark !== "+") line++;
      if (mark !== "-") after2.push(text);
    }
    const from = asNumber(block.newStart) ?? 1;
    if (after2.length > before2) ranges.push([from, from + after2.length - before2 - 1]);
  }
  return { path, hunks, removed, added, seen: { t: "seen", path, lines: ranges, text: after2.join("\n") } };
}
function editOf(call) {
  const path = pathOf(call);
  const result = asObject(call.result);
  const patch = asList(result.structuredPatch).map(asObject);
  const sides = (key) => linesOf(asString(call.input[key]) ?? "");
  const edit = patch.length ? fromPatch(path, patch) : { path, removed: sides("old_string"), added: sides("new_string"), seen: { t: "seen", path, lines: "some" } };
  if (call.tool !== "Write") return { ...edit, created: false };
  const lines = linesOf(asString(result.content) ?? asString(call.input.content) ?? "");
  return { ...edit, created: result.type === "create", seen: seenText(path, 1, lines, lines.length) };
}
var init_file_tools = __esm({
  "src/host/file-tools.ts"() {
    "use strict";
    init_json();
    init_path();
    init_text();
  }
});

// src/host/grep-tool.ts
function contextRow(row, names) {
  for (const match of row.slice(0, 520).matchAll(/-(\d{1,9})(?=-)/g)) {
    const name = row.slice(0, match.index);
    if (names.has(name)) return { name, line: Number(match[1]), text: row.slice(match.index + match[0].length + 1) };
  }
  return void 0;
}
function numberedRows(rows, target) {
  const single = rows.every((row) => BARE.test(row));
  const names = new Set(single ? [] : rows.flatMap((row) => MATCH.exec(row)?.[1] ?? []));
  return rows.flatMap((row) => {
    if (single) return { name: target, line: Number.parseInt(row, 10), text: row.replace(BARE, "") };
    const match = MATCH.exec(row);
    const hit = match && { name: match[1] ?? "", line: Number(match[2]), text: row.slice(match[0].length) };
    return contextRow(row, names) ?? hit ?? [];
  });
}
function sights(content, numbered2, target, cwd) {
  const rows = content.split("\n").filter((row) => row && row !== "--" && !row.startsWith("[Showing results"));
  const parsed = numbered2 ? numberedRows(rows, target) : [];
  if (parsed.length === 0) {
    const names = new Set(
      rows.length ? [target, ...rows.flatMap((row) => /^(?:[A-Za-z]:)?[^:]{1,500}(?=:)/.exec(row) ?? [])] : []
    );
    return [...names].map((name) => ({ t: "seen", path: canonical(name, cwd), lines: "some" }));
  }
  const files = /* @__PURE__ */ new Map();
  for (const { name, line, text } of parsed) {
    const file = files.get(name) ?? { lines: [], texts: [] };
    files.set(name, file);
    const last = file.lines.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else file.lines.push([line, line]);
    file.texts.push(text);
  }
  return [...files].map(([name, { lines, texts }]) => ({
    t: "seen",
    path: canonical(name, cwd),
    lines,
    text: texts.join("\n")
  }));
}
function grepFacts({ input, result: raw, shown, cwd }) {
  const result = asObject(raw);
  const target = canonical(asString(input.path) ?? ".", cwd);
  const withLines = (result.mode ?? input.output_mode) === "content";
  const content = withLines ? (asString(result.content) ?? shown ?? "").replace(/^No matches found$/, "") : "";
  const [got, all] = withLines ? [result.numLines, result.totalLines] : [result.numFiles, result.totalFiles];
  const limit = asNumber(result.appliedLimit);
  const cut = result.truncated === true || result.timedOut === true || Boolean(asNumber(result.appliedOffset)) || (asNumber(all) === void 0 ? limit !== void 0 && (asNumber(got) ?? limit) >= limit : Number(got) < Number(all));
  const seen = sights(content, input["-n"] !== false, target, cwd);
  const exact = input["-o"] === true ? seen.map((fact) => ({ ...fact, text: void 0 })) : seen;
  return [{ t: "searched", pattern: asString(input.pattern) ?? "", within: [target], complete: !cut }, ...exact];
}
var MATCH, BARE;
var init_grep_tool = __esm({
  "src/host/grep-tool.ts"() {
    "use strict";
    init_json();
    init_path();
    MATCH = /^(.{1,500}?):(\d{1,9}):/;
    BARE = /^(\d{1,9})[:-]/;
  }
});

// src/host/tool-call.ts
var contentText;
var init_tool_call = __esm({
  "src/host/tool-call.ts"() {
    "use strict";
    init_json();
    contentText = (content) => asString(content) ?? asList(content).flatMap((block) => asString(asObject(block).text) ?? []).join("\n");
  }
});

// src/host/action.ts
function shellAction({ tool, input, result: raw, shown, error, cwd }) {
  const result = asObject(raw);
  const command = asString(input.command) ?? "";
  const base = { type: "shell", command, cwd: canonical(cwd, "/"), foreign: tool !== "Bash" };
  const cutOff = (text) => /\d (?:lines|characters) truncated\]|^<persisted-output>/.test(text);
  if (error !== void 0) {
    const status = /^(?:Error: )?Exit code (\d+)\n?/.exec(error);
    if (!status && !/timed out|interrupted/i.test(error.slice(0, 300))) return only();
    const output2 = error.slice(status?.[0].length ?? 0);
    return { ...base, output: output2, exit: status ? Number(status[1]) : null, truncated: cutOff(output2) };
  }
  const stdout = asString(result.stdout) ?? shown ?? asString(raw) ?? "";
  const output = [stdout, asString(result.stderr)].filter(Boolean).join("\n");
  const task = asString(result.backgroundTaskId) ?? /^Command running in background with ID: (\w+)/.exec(shown ?? "")?.[1];
  const outputPath = asString(result.backgroundOutputPath) ?? asString(result.persistedOutputPath);
  const exit = task || result.interrupted === true ? null : result.returnCodeInterpretation ? 1 : 0;
  return { ...base, output, exit, task, outputPath, truncated: Boolean(outputPath) || cutOff(shown ?? output) };
}
function taskOutput({ result: raw, input }) {
  const result = asObject(asObject(raw).task ?? raw);
  const task = asString(result.task_id) ?? asString(result.shellId) ?? asString(input.task_id);
  if (!task || result.status !== "completed" && result.status !== "failed") return only();
  const output = asString(result.output) ?? asString(result.stdout);
  return { type: "task-end", end: { task, exit: asNumber(result.exitCode) ?? null, output } };
}
function consulted({ tool, input, result, shown }) {
  const answer = shown ?? (contentText(result) || JSON.stringify(result ?? ""));
  const text = tool === "Glob" || tool === "LS" ? void 0 : `${JSON.stringify(input)}
${answer}`;
  return only({ t: "consulted", tool, text: text?.slice(0, CONSULTED_LIMIT) });
}
function actionOf(call) {
  if (call.tool === "Bash" || call.tool === "PowerShell") return shellAction(call);
  if (call.tool === "Read") return { type: "facts", facts: readFacts(call) };
  if (call.error !== void 0 || BOOKKEEPING.test(call.tool)) return only();
  if (EDIT_TOOLS.has(call.tool)) return { type: "edit", edit: editOf(call) };
  if (call.tool === "Grep") return { type: "facts", facts: grepFacts(call) };
  if (call.tool === "TaskOutput" || call.tool === "BashOutput") return taskOutput(call);
  if (call.tool !== "Agent" && call.tool !== "Task") return consulted(call);
  const child = asString(asObject(call.result).agentId) ?? "";
  return only({ t: "dispatched", child, type: asString(call.input.subagent_type) ?? "general-purpose" });
}
var EDIT_TOOLS, BOOKKEEPING, CONSULTED_LIMIT, only;
var init_action = __esm({
  "src/host/action.ts"() {
    "use strict";
    init_json();
    init_path();
    init_file_tools();
    init_grep_tool();
    init_tool_call();
    EDIT_TOOLS = /* @__PURE__ */ new Set(["Edit", "MultiEdit", "Write", "NotebookEdit"]);
    BOOKKEEPING = /^(?:Todo\w+|Task(?:Create|Update|List|Get|Stop)|KillShell|\w+PlanMode|AskUserQuestion|ToolSearch|Skill|SendMessage|Cron\w+|StructuredOutput)$/;
    CONSULTED_LIMIT = 2e5;
    only = (...facts) => ({ type: "facts", facts });
  }
});

// src/base/lines.ts
function* streamLines(path) {
  const fd = (0, import_node_fs9.openSync)(path, "r");
  try {
    const encoding = encodingOf(readAt(fd, 0, 4));
    const decoder = new import_node_string_decoder.StringDecoder(encoding === "utf8" ? "utf8" : "utf16le");
    const chunk = Buffer.allocUnsafe(64 * 1024);
    let partial = "";
    let first = true;
    for (let size = (0, import_node_fs9.readSync)(fd, chunk); size > 0; size = (0, import_node_fs9.readSync)(fd, chunk)) {
      let text = decoder.write(
        encoding === "utf16be" ? chunk.subarray(0, size & ~1).swap16() : chunk.subarray(0, size)
      );
      if (first) text = text.replace(/^\ufeff/, "");
      first = false;
      let from = 0;
      for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", from)) {
        yield partial === void 0 ? void 0 : partial + text.slice(from, end);
        partial = "";
        from = end + 1;
      }
      partial = partial === void 0 || partial.length > LINE_LIMIT ? void 0 : partial + text.slice(from);
    }
    if (partial !== "") yield partial;
  } finally {
    (0, import_node_fs9.closeSync)(fd);
  }
}
var import_node_fs9, import_node_string_decoder, LINE_LIMIT;
var init_lines = __esm({
  "src/base/lines.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_string_decoder = require("node:string_decoder");
    init_text();
    LINE_LIMIT = 32 * MB;
  }
});

// src/host/transcript.ts
function* readTranscript(path, agent) {
  const reader = new Reader();
  let hasMainThread = false;
  for (const line of streamLines(path)) {
    if (line?.trim() === "") continue;
    const row = line && parseObject(line);
    if (!row) {
      yield { type: "torn", cwd: "/" };
      continue;
    }
    hasMainThread ||= row.isSidechain === false;
    const sidechain = row.isSidechain === true && hasMainThread ? asString(row.agentId) ?? "subagent" : void 0;
    yield* reader.entries(row, agent ?? sidechain);
  }
}
function subagentTranscript(path, agent) {
  const own = (0, import_node_path8.join)(path.replace(/\.jsonl$/, ""), "subagents", `agent-${agent}.jsonl`);
  return /^[\w-]+$/.test(agent) && (0, import_node_fs10.existsSync)(own) ? own : void 0;
}
var import_node_fs10, import_node_path8, MAX_OPEN_CALLS, Reader;
var init_transcript = __esm({
  "src/host/transcript.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path8 = require("node:path");
    init_json();
    init_lines();
    init_prompt();
    init_tool_call();
    MAX_OPEN_CALLS = 200;
    Reader = class {
      open = /* @__PURE__ */ new Map();
      cwd = "/";
      spoke = false;
      *entries(row, agent) {
        this.cwd = asString(row.cwd) ?? this.cwd;
        const data = asObject(row.data);
        if (row.type === "assistant") yield* this.assistant(row, agent);
        else if (row.type === "user") yield* this.user(row, agent);
        else if (row.type === "attachment") yield* this.attachment(asObject(row.attachment), agent);
        else if (data.type === "agent_progress" && !agent) {
          yield* this.entries(asObject(data.message), asString(data.agentId) ?? "subagent");
        }
      }
      *assistant(row, agent) {
        const { content, model } = asObject(row.message);
        if (model === "<synthetic>") return;
        const { cwd } = this;
        this.spoke = true;
        for (const block of typeof content === "string" ? [{ text: content }] : asList(content).map(asObject)) {
          const { type, text, id, name, input } = block;
          if (typeof text === "string" && text.trim()) {
            yield { type: "text", uuid: asString(row.uuid) ?? "", text, time: asString(row.timestamp), agent, cwd };
          } else if (type === "tool_use") {
            if (this.open.size >= MAX_OPEN_CALLS) this.open.delete(this.open.keys().next().value ?? "");
            this.open.set(String(id), { tool: String(name), input: asObject(input), cwd });
            yield { type: "tool-use", agent, cwd };
          }
        }
      }
      *user(row, agent) {
        const { content } = asObject(row.message);
        const { cwd } = this;
        const results = asList(content).map(asObject).filter((block) => block.type === "tool_result");
        for (const block of results) {
          const use = this.open.get(String(block.tool_use_id));
          this.open.delete(String(block.tool_use_id));
          const shown = contentText(block.content);
          const result = results.length === 1 ? row.toolUseResult : void 0;
          if (use)
            yield {
              type: "tool-done",
              call: { ...use, result, shown, error: block.is_error ? shown : void 0 },
              agent,
              cwd
            };
        }
        if (row.isCompactSummary && !this.spoke) yield { type: "gap", cwd };
        if (results.length > 0 || agent || row.isCompactSummary) return;
        const text = contentText(content);
        if (text.startsWith("<bash-input>")) yield { type: "gap", cwd };
        if (text.startsWith("[Request interrupted")) return;
        if (text.startsWith("Stop hook feedback")) {
          yield { type: "sent-back", cwd };
          return;
        }
        const prompt = parsePrompt(text);
        if (!row.isMeta || prompt.ended.length > 0) yield { type: "prompt", prompt, cwd };
      }
      *attachment(attachment, agent) {
        const { cwd } = this;
        const path = asString(attachment.filename);
        if (attachment.type === "queued_command") {
          yield { type: "prompt", prompt: parsePrompt(contentText(attachment.prompt)), queued: true, cwd };
        } else if (attachment.type === "hook_additional_context" && attachment.hookEvent === "Stop") {
          yield { type: "sent-back", agent, cwd };
        } else if (path) yield { type: "attached", path, agent, cwd };
      }
    };
  }
});

// src/evidence/claims/blocks.ts
function lineBlock(line, indent, spaced) {
  const marker = MARKER.exec(line);
  if (!marker) return { kind: "text", text: line, indent, spaced };
  const block = { kind: marker[1] ? "heading" : "item", text: line.slice(marker[0].length), indent, spaced };
  const box = marker[2] ?? marker[3] ?? marker[4];
  if (box) block.box = box.toLowerCase() === "x" ? "ticked" : "empty";
  return block;
}
function split2(message) {
  const lines = message.split("\n");
  const blocks = [];
  let header;
  let spaced = false;
  for (let at = 0; at < lines.length; at++) {
    const raw = (lines[at] ?? "").trimEnd();
    const line = raw.trimStart();
    const indent = raw.length - line.length;
    if (!line.includes("|")) header = void 0;
    if (line === "" || line.startsWith(">") || line.startsWith("[kasidit")) {
      spaced = true;
      continue;
    }
    const fence = FENCE.exec(line)?.[0];
    if (fence) {
      const first = ++at;
      while (at < lines.length && !lines[at]?.trimStart().startsWith(fence)) at++;
      const language = line.slice(fence.length).trim().toLowerCase();
      blocks.push({ kind: "fence", text: lines.slice(first, at).join("\n"), indent, spaced, language });
    } else if (line.includes("|") && isRule(lines[at + 1]?.trim() ?? "")) {
      header = cellsOf(line);
      at++;
    } else if (header || line.startsWith("|")) {
      blocks.push({ kind: "row", text: line, indent, spaced, cells: cellsOf(line), header });
    } else blocks.push(lineBlock(line, indent, spaced));
    spaced = false;
  }
  return blocks;
}
function blocksOf(message) {
  const blocks = split2(message.replaceAll("\r\n", "\n"));
  return blocks.flatMap((block, at) => {
    if (!isFencedReport(block)) return block;
    const introduction = blocks[at - 1]?.text.slice(-200) ?? "";
    return /example|format|template|like|e\.g|said|wrote|ตัวอย่าง|รูปแบบ/i.test(introduction) ? block : split2(block.text);
  });
}
var MARKER, FENCE, REPORT_LINE, PLAIN_LANGUAGES, cellsOf, isRule, isFencedReport;
var init_blocks = __esm({
  "src/evidence/claims/blocks.ts"() {
    "use strict";
    MARKER = /^(?:(#{1,6}) +|(?:[-*+•]|\d{1,3}[.)]) +(?:\[([ xX])\] +)?|\[([ xX])\] +|(☐|⬜) ?)/;
    FENCE = /^(?:`{3,}(?!`)(?=[^`]*$)|~{3,})/;
    REPORT_LINE = /^(?:[-*] |\d{1,3}\. )?\[high\] +[^\s:]{1,300}:\d/im;
    PLAIN_LANGUAGES = ["", "text", "txt", "plain", "plaintext", "md", "markdown"];
    cellsOf = (row) => row.slice(row.startsWith("|") ? 1 : 0, row.endsWith("|") ? -1 : void 0).split(/(?<!\\)\|/).map((cell) => cell.trim());
    isRule = (line) => line.includes("|") && line.includes("-") && !/[^-|: ]/.test(line);
    isFencedReport = (block) => block.kind === "fence" && PLAIN_LANGUAGES.includes(block.language ?? "") && REPORT_LINE.test(block.text);
  }
});

// src/evidence/claims/commands.ts
function commandWords(command) {
  if (/^git | (?:install|add|remove|uninstall|init) |^(?:cat|ls|cd|rm|cp|mv|grep|rg|echo) [^&]*$/.test(command))
    return [];
  return command.toLowerCase().split(" ").filter((word) => !word.startsWith("-")).map((word, at) => (at === 0 ? programOf(word) : word).split(":")[0] ?? "");
}
var PROGRAMS, programOf, isCommand;
var init_commands = __esm({
  "src/evidence/claims/commands.ts"() {
    "use strict";
    PROGRAMS = `npm npx pnpm yarn bun bunx node deno turbo nx make just cargo go python python3 uv poetry php composer
  mvn mvnw gradle gradlew dotnet swift mix bundle rake ruby next vite astro tox git gh docker kubectl curl wget cat
  grep rg sed awk ls cd rm cp mv head tail find echo sh bash sudo chmod pip tsx tsc eslint biome ruff mypy pytest jest
  vitest phpunit phpstan playwright golangci-lint`.replaceAll("\n ", "").split(" ");
    programOf = (word) => word.slice(word.lastIndexOf("/") + 1);
    isCommand = (code2) => code2.startsWith("$ ") || code2.includes(" ") && PROGRAMS.includes(programOf(code2.slice(0, code2.indexOf(" "))));
  }
});

// src/evidence/claims/paths.ts
function isFilePath(path, hasLines, inCode) {
  if (/[*?<>{}|"=,;`]|.{2}:|^[@-]/.test(path)) return false;
  const folders = path.split(/[\\/]/);
  const name = folders.pop() ?? "";
  if (folders.some((folder) => EXTENSIONS.includes(extensionOf(folder))) && !hasLines) return false;
  if (folders.length > 0 && HOST.test(folders[0] ?? "")) return false;
  if (BARE_NAMES.includes(name) || name.startsWith("Dockerfile.") || DOTFILE.test(name)) return true;
  const extension = extensionOf(name);
  if (extension === "") return hasLines && name !== "" && ["bin", "scripts"].includes(folders.at(-1) ?? "");
  const known2 = EXTENSIONS.includes(extension);
  if (folders.length > 0) {
    const route = folders[0] === "" && (folders.length === 1 || ["api", "v1", ".well-known"].includes(folders[1] ?? ""));
    return hasLines ? /^[a-z]\w{0,9}$/i.test(extension) : !route && (known2 || WEAK_EXTENSIONS.includes(extension));
  }
  const stem = name.slice(0, -extension.length - 1);
  if (/[()[\]]/.test(stem.replace(/^\[+[\w.]+\]+$/, "")) || stem.startsWith(".") && !stem.includes("rc"))
    return false;
  if (extension === "js" && PRODUCTS.includes(stem.toLowerCase()))
    return hasLines ? stem === stem.toLowerCase() || stem === "Auth" : inCode && ["auth", "socket", "crypto", "passport"].includes(stem);
  if (hasLines) return known2 || WEAK_EXTENSIONS.includes(extension) && !RECEIVERS.includes(stem);
  const receiver = RECEIVERS.includes(stem.split(".")[0] ?? "") && !["ts", "js", "py", "go", "php", "rs", "rb"].includes(extension);
  const cSource = (extension === "c" || extension === "h") && stem.length > 3;
  return known2 && !receiver && (cSource || !WEAK_EXTENSIONS.includes(extension));
}
var listed, EXTENSIONS, WEAK_EXTENSIONS, BARE_NAMES, DOTFILE, PRODUCTS, RECEIVERS, HOST, extensionOf;
var init_paths = __esm({
  "src/evidence/claims/paths.ts"() {
    "use strict";
    listed = (words) => words.replaceAll("\n ", "").split(" ");
    EXTENSIONS = listed(`ts tsx mts cts js jsx mjs cjs vue svelte astro py pyi rb php go rs java kt kts scala swift c h
  cc cpp hpp cs fs dart lua pl ex exs erl hs clj zig sh bash zsh ps1 bat sql prisma graphql gql proto html htm css scss
  sass less json jsonc jsonl yaml yml toml ini cfg conf xml gradle properties tf md mdx rst txt csv erb twig ejs hbs
  ipynb cmake csproj`);
    WEAK_EXTENSIONS = listed("log env lock mod sum config m mm r svg c h fs properties conf cfg");
    BARE_NAMES = listed(
      "Makefile Dockerfile Containerfile Jenkinsfile Gemfile Rakefile Procfile Justfile CODEOWNERS go.mod go.sum Cargo.lock yarn.lock composer.lock"
    );
    DOTFILE = /^\.(?:env(?:\.[\w.]+)?|[a-z]+(?:rc|ignore)|htaccess|editorconfig|gitattributes|gitmodules)$/;
    PRODUCTS = listed(`node vue next nuxt react three d3 chart express nest angular ember backbone alpine solid moment
  day p5 pdf highlight video socket auth nextauth discord ethers web3 anime fabric tensorflow passport knex crypto`);
    RECEIVERS = listed(
      "res resp response req request r c e ctx this self obj console process window document body result reply row item props flask express"
    );
    HOST = /^(?:www\.|localhost|[\w.-]+\.(?:com|org|net|io|dev|app|co|ai)$)/;
    extensionOf = (name) => name.lastIndexOf(".") > 0 ? name.slice(name.lastIndexOf(".") + 1) : "";
  }
});

// src/evidence/claims/english.ts
var ROLES, FAULT_SUBJECTS, TRAITS, ENGLISH, ADVICE_HINTS;
var init_english2 = __esm({
  "src/evidence/claims/english.ts"() {
    "use strict";
    ROLES = {
      test: `test tests specs suite suites testsuite e2e pytest jest vitest mocha phpunit pest rspec unittest junit
    playwright cypress nextest ctest doctests`,
      lint: `lint lints linting linter linters eslint biome ruff flake8 pylint clippy go_vet vet golangci-lint rubocop
    stylelint shellcheck phpcs oxlint checkstyle staticcheck`,
      types: `types typecheck typechecks typechecking typechecker type-check type-checks type-checking type-checker
    type_check type_checks type_checking type_checker typescript ts tsc vue-tsc mypy pyright phpstan psalm cargo_check`,
      build: "build builds compilation",
      checks: "checks gates hook hooks pre-commit ci ci/cd github_actions verification",
      code: "project projects package packages app code codebase crate crates workspace workspaces site module modules",
      tail: "case cases file files check step steps job jobs command script task tasks pipeline status result results",
      all: "all both everything every",
      determiner: "the my our your its their these those this",
      whole: `existing full entire whole complete total own final quality automated local production prod strict cargo go
    npm pnpm yarn bun maven gradle mvn three four five project's required git`,
      pronoun: "it they",
      pass: "pass passes passed passing green",
      succeed: "succeed succeeds succeeded successful success ok",
      clean: "clean valid",
      faultless: `no_errors no_issues no_problems no_violations no_failures 0_errors 0_issues 0_problems 0_failures
    zero_errors zero_failures without_errors without_error without_issues without_any_errors with_no_errors
    with_0_errors with_zero_errors error-free exit_0 exits_0 exited_0 exit_code_0`,
      fine: "fine good successfully cleanly",
      compile: "compiles compile compiled built",
      tick: "✓",
      link: `is are was were has have had been remain remains stay stays continue_to continues_to come_back comes_back
    came_back reports shows found finds returns returned gives back does do`,
      run: "run runs ran reran re-ran rerun re-run completes completed finishes finished",
      adverb: `now still also already again too locally finally currently fully completely consistently indeed both_ways
    as_well as_expected as_before so_far here earlier previously initially originally first_try overall 100%`,
      preposition: "with on in across for at under against after before without including via using since from of alongside along",
      opener: "verified confirmed confirms confirming checked that",
      action: "add fix write wrote rewrote update create remove made kept broke left see i we i've we've a an there",
      condition: "if when whenever once unless until whether assuming provided as_long_as as_soon_as even_if only_if",
      frame: `said say says saying claim claims claimed claiming stated states wrote_that told mentioned reported_that
    according asserted implied assumed assume let let's i'll we'll make_sure making_sure makes_sure ensure ensures
    ensuring to_verify to_confirm to_check to_see verifying checking please expect expects expecting expected goal
    criteria criterion todo requires require requirement need needs want wants so_that means retract withdraw
    suppose imagine e.g example going_to get getting per_the reads typically usually normally`,
      modal: `should would will could can may might must shall it'll they'll make makes making keep keeps
    so why how where while because verify confirm`,
      not: `not no never none neither nor cannot can't don't doesn't didn't haven't hasn't isn't aren't wasn't weren't
    won't couldn't wouldn't shouldn't unable 0 zero nothing`,
      hedge: `probably likely maybe perhaps hopefully presumably apparently supposedly think believe guess seem seems
    appear appears unverified untested unconfirmed not_verified not_confirmed unsure unclear in_theory most mostly
    some almost nearly premature`,
      manual: "manual manually smoke sanity visual visually curl by_hand in_the_browser mentally",
      fail: `fail fails failed failing failure failures flaky flake flakes broken red timed_out time_out times_out
    timeouts errored crashes crashed ✗`,
      fault: "error errors warnings warning issues violations problems",
      except: "except apart_from aside_from other_than besides excluding",
      comma: ",",
      and: "and & + / plus",
      but: "but ; however though although yet",
      label: ": — → =",
      open: "(",
      close: ")"
    };
    FAULT_SUBJECTS = {
      type: "typecheck",
      compile: "compilation",
      compiler: "compilation"
    };
    TRAITS = {
      remote: "ci ci/cd github github_actions job jobs pipeline workflow pr",
      earlier: "before earlier previously initially originally baseline prior had last",
      again: "again since rerun re-run reran re-ran re-running after",
      excuse: "pre-existing preexisting unrelated flaky known remaining remain remains still only",
      repaired: "fix fixed fixes fixing resolved resolves repaired addressed corrected previously was were",
      handling: "on handle handles handled handling catch catches throw throws silently covers cover gracefully",
      imperative: "run verify confirm check try rerun re-run wait",
      /** After the verb, these turn a result into a description of the test. */
      explains: "even because regardless despite vacuously trivially either",
      singular: "is was has passes succeeds",
      /** As a verb, with the code as its subject. */
      verb: "builds typechecks type-checks type_checks typecheck type-check lints build"
    };
    ENGLISH = {
      passHint: /pass(?!w)|green|clean(?!u|e)|succe(?:ed|ss)|compile|buil(?:t|ds)|type.?checks|valid(?!a)| ok|fine(?!d)|good|error-free|(?:no|0|zero|without) [a-z -]{0,30}(?:error|issue|problem|violation|fail|warning)|exit\w* (?:code )?0|\d\/\d|✅|✓|✔|☑|🟢/,
      caveatHint: /fail|flak|broken| red(?![a-z])|time[ds]? ?out|crash|except|apart|aside|other than|(?:not|never|n't|n’t|unable)[a-z -]{0,20}(?:run|ran|pass|green|compil)|\d\/\d|❌|✗|✘/,
      faultHint: /error|warning|issues|violations|problems/,
      faultOwner: /lint|type|tsc|build|compil|biome|ruff|clippy|mypy|pyright|phpstan|existing|unrelated|known|remain|still/,
      plan: /criteri|\bplan\b|next steps?|to.?do|definition of done|done when|(?<!as )expected|goals?\b|requirements?|prerequisite|how (?:to|it)|before (?:merg|you|deploy|releas)|example|retract|withdraw/,
      beforeMention: /(?:\b(?:from|to|as|no|an?|the|of|any|all|each|every|only|than|not|is|are|was|were|be|use|with|and|or|my|label(?:l?ed|s)?|marked|tagged|rated|downgraded|severity|priority|risk|impact)|(?:^|\s)\d+|→|->|\/)[\s:]*$|\b(?:have (?:labell?ed|marked)|downgrad|withdr[ae]w|retract)/,
      afterMention: /^\s*(?:=|→|->|\/(?![\w.])|(?:findings?|labels?|tags?|claims?|items?|means|marks|indicates|denotes|to|or|and|is|are|was|for)\b(?![.(_/-]))|^[\s:—–-]*(?:\d+|none|n\/a)\s*(?:[,.]\s|\.?$|findings?)/,
      definition: /^(?:i |directly )?(?:verified|confirmed|read|seen|saw|observed|checked|certain|backed|proven)\b/,
      severity: /severity|priority|impact|risk/,
      absentHint: /exist|missing|absent|not |remov|delet|renam|gone|creat|added/,
      absentBefore: /\b(?:no|missing|without|lacks?|creates?|add|new|not find|n't find)(?: (?:an?|the|new|such|file|named|called))* ?$|\b(?:removed|deleted|dropped|renamed|moved|formerly|previously|used to)\b/,
      absentAfter: /^[ ,:(—–-]*(?:file |which |that )?(?:(?:does not|doesn't|did not|no longer|do not|don't) exist|(?:is |are |was |were |has been |have been |now )*(?:(?:missing|absent)(?! (?!from|in\b|and|so\b|but)[\w`])|not (?:found|present|there|created|committed)|removed|deleted|renamed|gone)|(?:needs to|should|must|will) be (?:created|added))/,
      fix: /\b(?:fix(?:[ _]hint)?|suggest(?:ion|ed \w+)|recommend(?:ation|ed \w+)|remediation|solution|mitigation)\**\s?[:—]|\bshould (?:be|use|read)\b|(?:[.;:,—\n]|^) ?(?:use|replace|change|add|consider|prefer|switch|wrap)\s/,
      unquotes: `should must need needs could would can use instead rather replace replaced replacing change changed changes
    fix fixed fixes add added remove removed was missing lack lacks without no not never omit omits forgets e.g example
    like such input payload passing send sends attacker attack exploit repro reproduce throw throws raise raises error
    prints logs output outputs return returns yields becomes produces expect expects expected ran run if when
    equivalent effectively after before doesn't isn't don't didn't → -> =>`,
      unquotesAfter: /^ ?(?:(?:is|are|was) (?:never|not|missing|absent|needed|required)|isn't|would|should|instead(?! of)|as (?:the )?input)/,
      presents: /(?:\b(?:has|contains|calls|reads|does|runs|uses|sets|executes|declares|defines|builds|checks|code|line|via|in)|[:—–(]|\s-|\d`?)[\s*]*$/,
      nowhereHint: /call|use|usage|referenc|import|consumer|invoked|dead/,
      nowhereElse: /no (?:other |remaining )?(?:callers?|call sites?|usages?|references|importers|consumers)|no other (?:uses|places?|files?)|never (?:used|called|referenced|imported|invoked)|unused|unreferenced|(?:only|sole) (?:caller|call site|usage|consumer)|only (?:called|referenced|imported) (?:from|in|by)|(?:not|n't) (?:used|called|referenced|imported) (?:anywhere|elsewhere)|(?:used|called|referenced|imported) nowhere|dead code|nothing (?:else )?(?:calls|uses|imports|references)/,
      local: /\b(?:param(?:eter)?s?|arg(?:ument)?s?|variables?|locals?|imports?(?= `| is| are| of| at| on| in)|unused imports?|private|unreachable|branch|return value|result|when|if|unless|after|before|path\b(?![./])|loop|not unused|not dead|(?:in|within|inside) (?:this|the|that) (?:\w+ )?(?:file|function|method|body|class|component|handler|block|scope))\b|\b(?:used|called|unused|invoked|referenced) (?:on|with|inside|within|here|for)\b|(?:never \w+|unused) (?:in|by|from) `/
    };
    ADVICE_HINTS = "fix suggest recommend remediation solution mitigation should use replace change add consider prefer switch wrap";
  }
});

// src/evidence/claims/thai.ts
var GLOSSES, THAI;
var init_thai2 = __esm({
  "src/evidence/claims/thai.ts"() {
    "use strict";
    GLOSSES = {
      tests: "เทสต์ เทสท์ เทส การทดสอบ ชุดทดสอบ ทดสอบ เคสทดสอบ",
      lint: "ลินต์ ลินท์",
      build: "บิลด์ บิวด์ บิลท์",
      compilation: "คอมไพล์",
      typecheck: "ตรวจชนิดข้อมูล ตรวจสอบชนิดข้อมูล ไทป์เช็ค",
      cases: "เคส ข้อ ตัว รายการ กรณี",
      pass: "ผ่าน เขียว",
      succeeded: "สำเร็จ",
      clean: "สะอาด",
      all: "ทั้งหมด ทุกตัว ทุกเคส ทุกข้อ ทุกอย่าง ทุกอัน ทั้งคู่ ทั้ง ทุก หมด ครบ ครบถ้วน",
      now: "แล้ว ตอนนี้ เรียบร้อย ครับ ค่ะ นะ เลย ก็ ยัง ยังคง ด้วยดี ปกติ ตามปกติ ฉลุย เหมือนเดิม ได้",
      ran: "รัน",
      rerun: "รันซ้ำ รันใหม่",
      again: "อีกครั้ง ซ้ำ",
      earlier: "ก่อนหน้านี้ ก่อนแก้ เคย",
      and: "และ กับ",
      but: "แต่ ส่วน",
      ",": "โดย",
      if: "ถ้า หาก เมื่อ จนกว่า พอ ก่อนจะ",
      should: "จะ ควร ให้ อาจ",
      please: "ต้อง กรุณา โปรด ช่วย เพื่อ อย่าลืม ลอง รอ ให้แน่ใจ ตรวจสอบว่า เช็คว่า ดูว่า เป้าหมาย",
      said: "บอกว่า แจ้งว่า อ้างว่า เขียนว่า ระบุว่า กล่าวว่า",
      probably: "น่าจะ คง คาดว่า คิดว่า ไม่แน่ใจ ไหม มั้ย หรือไม่ หรือเปล่า หรือยัง บางส่วน ส่วนใหญ่ เกือบ",
      confirmed: "ยืนยันว่า ยืนยันแล้วว่า พบว่า",
      manually: "ด้วยมือ ด้วยตนเอง แมนนวล",
      not: "ไม่ ไม่ได้",
      no: "ไม่มี ไม่พบ",
      errors: "ข้อผิดพลาด",
      failed: "ไม่ผ่าน ไม่สำเร็จ ล้มเหลว พัง เฟล",
      except: "ยกเว้น",
      unrelated: "ไม่เกี่ยว อยู่แล้ว",
      fixed: "แก้ แก้ไข",
      other: "ที่ผ่านมา ผ่านมา ผ่านทาง ส่งผ่าน รหัสผ่าน ตัวแปร ตัวอย่าง ข้อมูล ข้อความ ถูกต้อง รอบ รองรับ พอร์ต เมื่อกี้"
    };
    THAI = {
      passHint: /ผ่าน|สำเร็จ|เขียว|สะอาด|ผิดพลาด/,
      caveatHint: /ไม่|ล้มเหลว|พัง|เฟล|ยกเว้น/,
      faultHint: /ผิดพลาด/,
      faultOwner: /ยัง|เหลือ|อยู่แล้ว/,
      plan: /เกณฑ์|แผน|ขั้นตอนต่อไป|ขั้นต่อไป|ต้องทำ|เป้าหมาย|เงื่อนไข|คาดหวัง|ตัวอย่าง|วิธี/,
      beforeMention: /(?:จาก|เป็น|ไม่มี|ป้าย|ระดับ|ความรุนแรง)[\s:]*$/,
      afterMention: /^\s*(?:หมายถึง|คือ|แปลว่า|เป็น)/,
      definition: /^(?:ยืนยัน|ตรวจสอบแล้ว)/,
      severity: /ความรุนแรง|ความสำคัญ|ความเสี่ยง/,
      absentHint: /ไม่|ลบ|หาย/,
      absentBefore: /(?:ไม่มี|ไม่พบ|สร้าง|เพิ่ม|ขาด)(?:ไฟล์)?(?:ใหม่)? ?$|ลบ|ย้าย|เปลี่ยนชื่อ/,
      absentAfter: /^ ?(?:ไม่มีอยู่|ถูกลบ|หายไป|ยังไม่ได้สร้าง)/,
      fix: /วิธีแก้|แก้โดย|แก้เป็น|แนะนำ|ควร|เปลี่ยนเป็น|ให้ใช้/,
      unquotes: /ไม่|ขาด|ควร|ต้อง|แทน|เช่น|ตัวอย่าง|ถ้า|หาก|แก้|ส่ง|คืนค่า/,
      unquotesAfter: /^ ?(?:แทน(?!ที่จะ)|ไม่ถูก|ไม่เคย|หายไป)/,
      presents: /(?:มี|ใช้|เรียก|เขียนว่า|โค้ด)\s*$/,
      nowhereHint: /เรียก|ใช้|อ้าง|โค้ดตาย/,
      nowhereElse: /ไม่มี(?:ที่อื่น|ที่ไหน|ใคร|ผู้|การ|ไฟล์อื่น|โค้ดอื่น)(?:เรียก|ใช้|อ้าง)|ไม่(?:ได้|เคย)?ถูก(?:เรียก|ใช้|อ้าง)|ไม่ได้ใช้(?:งาน|ที่|แล้ว)|(?:เรียก|ใช้)(?:จาก|แค่|อยู่|เพียง){0,2}ที่เดียว|โค้ดตาย/,
      local: /พารามิเตอร์|ตัวแปร|ในฟังก์ชัน|ในไฟล์นี้|เมื่อ|ถ้า|กรณี/
    };
  }
});

// src/evidence/claims/phrases.ts
function matches(pattern, text) {
  if (typeof pattern !== "string") return pattern.test(text);
  const listed3 = ` ${pattern.replaceAll("\n", " ")} `;
  return text.split(/[\s,;:()*]|\.(?!\w)/).some((word) => word !== "" && listed3.includes(` ${word} `));
}
function says(name, text) {
  const lower2 = text.toLowerCase();
  return lower2 !== "" && (matches(ENGLISH[name], lower2) || hasThai(text) && matches(THAI[name], lower2));
}
function adviceAt(text) {
  const lower2 = lowerCase(text);
  const at = ADVICE_HINTS.split(" ").some((hint) => lower2.includes(hint)) ? lower2.search(ENGLISH.fix) : -1;
  return at < 0 && hasThai(text) ? text.search(THAI.fix) : at;
}
function oneLine(text) {
  const line = text.slice(0, 4 * MAX_CLAIM_TEXT).replace(/\s+/g, " ").trim();
  return line.length > MAX_CLAIM_TEXT ? `${line.slice(0, MAX_CLAIM_TEXT - 1)}…` : line;
}
var THAI_LETTER, MAX_CLAIM_TEXT, hasThai, lowerCase, before, after;
var init_phrases2 = __esm({
  "src/evidence/claims/phrases.ts"() {
    "use strict";
    init_english2();
    init_thai2();
    THAI_LETTER = /[\u0e00-\u0e7f]/;
    MAX_CLAIM_TEXT = 300;
    hasThai = (text) => THAI_LETTER.test(text);
    lowerCase = (text) => text.replaceAll("İ", "I").toLowerCase();
    before = (text, at) => text.slice(Math.max(0, at - 80), at);
    after = (text, at) => text.slice(at, at + 80);
  }
});

// src/evidence/claims/citations.ts
function rangesOf(list3) {
  return list3.split(/,|and|และ/).flatMap((part) => {
    const [from, to = from] = part.match(/\d+/g)?.map(Number) ?? [];
    if (!from || to === void 0) return [];
    return [[from, Math.max(from, to)]];
  });
}
function trimmed(word) {
  let path = word.replace(/^[*'‘]+|^_+(?=[^_]*$)/, "");
  if (hasThai(path))
    path = path.replace(/^[\u0e00-\u0e7f]+(?=[a-z])/i, "").replace(/(?<=\.[a-z]{1,6})[\u0e00-\u0e7f]+$/i, "");
  let end = path.length;
  while (end > 0 && ".,;:!?*'’)]_".includes(path.charAt(end - 1))) end--;
  path = path.slice(0, end).replace(/['’]s$/, "");
  while (path.startsWith("(") && path.split("(").length > path.split(")").length || path.startsWith("[") && !path.includes("]") || path.startsWith("*") && path.charAt(1) === "*")
    path = path.replace(/^(?:\*\*|.)/, "");
  return path;
}
function placeOf(word, inCode) {
  if (word.length > MAX_PATH || word.includes("://") || !/[./]|file|CODEOWNERS/.test(word)) return void 0;
  const suffix = LINE_SUFFIX.exec(word);
  const written2 = suffix ? word.slice(0, suffix.index) : word.split(/#|(?<=\.\w+)::?(?=[a-z_])/i)[0] ?? "";
  if (/^\*{1,2}[./]/.test(written2)) return void 0;
  const path = (inCode ? written2 : trimmed(written2)).replace(/^(?:.*[\\/])?(?:\.\.\.|…)[\\/]/, "");
  const lines = rangesOf(suffix?.[1] ?? suffix?.[2] ?? "");
  if (!isFilePath(path, lines.length > 0, inCode)) return void 0;
  return { path, lines, approximate: suffix?.[0].includes("~") ?? false };
}
function placeInCode(code2) {
  const [first = "", ...others] = code2.split(" ");
  if (others.length === 0) return placeOf(code2, true);
  if (isCommand(code2)) return void 0;
  const opening = placeOf(first, true);
  if (opening) return opening.lines.length > 0 ? placeOf(code2, true) : void 0;
  if (/ [-+&'(]\W|['$]| -/.test(code2.replaceAll(" - ", " "))) return void 0;
  const spaced = placeOf(code2, true);
  return spaced && (spaced.lines.length > 0 || /^[A-Z]|[\\/]/.test(first)) ? spaced : void 0;
}
function placeInLink(label, target) {
  const shown = placeOf(label.replaceAll("`", ""), true);
  if (target.includes("://") && !target.startsWith("file://")) return void 0;
  const linked = placeOf(target.replace("file://", "").replaceAll("%20", " "), true);
  return linked && linked.lines.length === 0 && shown ? { ...shown, path: linked.path } : linked ?? shown;
}
function placesIn(text) {
  const places = [];
  for (const match of text.matchAll(CANDIDATE)) {
    const [word, label, target, code2] = match;
    const place = label && target ? placeInLink(label, target) : code2 ? placeInCode(code2) : placeOf(word, false);
    if (!place) continue;
    const from = match.index;
    const to = label || code2 || place.lines.length > 0 ? from + word.length : from + Math.max(0, word.indexOf(place.path)) + place.path.length;
    const lead = before(text, from).split(/[.;] |\n/).at(-1) ?? "";
    places.push({ ...place, from, to, absent: says("absentBefore", lead) || isSaidAbsent(after(text, to)) });
  }
  return places;
}
function addProseLines(text, places) {
  const sole = places.every(({ path }) => path === places[0]?.path) ? places[0] : void 0;
  let next = 0;
  for (const match of text.matchAll(PROSE_LINES)) {
    while ((places[next]?.from ?? Infinity) <= match.index) next++;
    const [previous, following] = [places[next - 1], places[next]];
    const end = match.index + match[0].length;
    if (previous && previous.to > match.index) continue;
    const adjoins = (pattern, from, to) => to - from < 20 && pattern.test(text.slice(from, to));
    let owner = /^ (?:of|in) /.test(after(text, end)) || match[0].startsWith("L") && !match[0].includes(" ") ? void 0 : sole;
    if (previous && adjoins(FROM_FILE, previous.to, match.index)) owner = previous;
    if (following && adjoins(TO_FILE, end, following.from)) owner = following;
    if (!owner) continue;
    owner.lines.push(...rangesOf(match[3] ?? ""));
    owner.approximate ||= Boolean(match[1] ?? match[2]);
    owner.absent ||= isSaidAbsent(after(text, end).replace(/^\)/, ""));
  }
}
function citationsIn(text) {
  const places = placesIn(text);
  if (places.length > 0 && /line|L\d|บรรทัด/i.test(text)) addProseLines(text, places);
  const citations = /* @__PURE__ */ new Map();
  for (const { path, lines, approximate, absent } of places) {
    const key = `${path}:${lines.join()}`;
    citations.set(key, { path, lines, approximate, absent: absent || (citations.get(key)?.absent ?? false) });
  }
  return [...citations.values()];
}
var MAX_PATH, CANDIDATE, LINE_SUFFIX, PROSE_LINES, TO_FILE, FROM_FILE, isSaidAbsent;
var init_citations = __esm({
  "src/evidence/claims/citations.ts"() {
    "use strict";
    init_commands();
    init_paths();
    init_phrases2();
    MAX_PATH = 400;
    CANDIDATE = /\[([^[\]\n]{1,300})\]\(([^\s()]{1,400})\)(?![\w/.]\w)|`([^`\n]{1,400})`|[^\s`|"“”—]+/g;
    LINE_SUFFIX = /(?::~?L?|#L)(\d{1,7}(?:(?:[-–]|\.\.)L?\d{1,7})?(?:, ?L?\d{1,7}(?:[-–]\d{1,7})?){0,30})(?!\d|\.\d)|\((\d{1,7}),\d{1,4}\)/;
    PROSE_LINES = /(around |about |near |ประมาณ|แถว)?(?:\blines? |\bL(?=\d)|บรรทัด(?:ที่)? ?)(~|ประมาณ )?(\d{1,7}(?:(?: ?[-–] ?| to | through | ถึง )L?~?\d{1,7})?(?:(?:, |,| and |, and | และ )\d{1,7}(?:[-–]\d{1,7})?(?! ?[a-z]{4})){0,30})/gi;
    TO_FILE = /^\)? ?(?:of|in|ของ|ใน)(?: the| file|ไฟล์)? ?[*]{0,2}$/;
    FROM_FILE = /^[\s*,:(|—–-]*(?:(?:at|on|in|see|ที่)\s*)?$/;
    isSaidAbsent = (following) => says("absentHint", following) && says("absentAfter", following);
  }
});

// src/evidence/claims/quotes.ts
function isSource(code2) {
  if (code2.length < 6 || /\.\.\.|…|^[\d'"{[/<-]|^\w*(?:Error|Exception|error)\b[: ]|^[A-Z_]+[= ]\S+$/.test(code2))
    return false;
  if (isCommand(code2) || placeInCode(code2)) return false;
  return /[\w\]]\([^)]|\w ?(?:[-+!<>=]?==?|[<>]|&&|\|\|) ?[\w'"$[{(]|^(?:if|for|while|return|await|throw) /.test(code2);
}
function inlineQuotes(text) {
  const quotes = [];
  for (const { 0: span2, 1: code2 = "", index } of text.matchAll(CODE_SPAN)) {
    if (!isSource(code2)) continue;
    const following = after(text, index + span2.length);
    if (says("unquotes", leadOf(text, index)) || says("unquotesAfter", following)) continue;
    const located = /^ (?:\(|at |in |on |ที่ ?|ใน ?)`?(?:line \d|[^\s`]+:\d)/.test(following);
    if (located || says("presents", before(text, index))) quotes.push(code2);
  }
  return quotes;
}
function fencedQuotes(fence, introduction) {
  const lead = leadOf(introduction, introduction.length);
  const located = /:\d[\d,`*)-]*:?$/.test(lead.slice(-40)) && !/\b(?:add|fix|chang|replac)/i.test(lead);
  const proposes = /\b(?:should|instead|fix\w*|after|better|correct\w*|example|payload|input|output|error|repro\w*|missing|add|needs?|use)\b|ตัวอย่าง|แก้/i;
  if (NOT_SOURCE.includes(fence.language ?? "") || !located && proposes.test(lead)) return [];
  if (/^\s{0,40}(?:\/\/|#) ?(?:fix|should|after|better|good|suggest|correct|instead)|^[+$] /im.test(fence.text))
    return [];
  return fence.text.split("\n").filter((line) => line.length <= MAX_LINE).map(
    (line) => (line.trim().replace(/^\d+[:|→\t ] *\|?/, "").split(/(?:^|\s)(?:\/\/|#|\/\*|<-|←)/)[0] ?? "").trim()
  ).filter(isSource);
}
var CODE_SPAN, NOT_SOURCE, MAX_LINE, MAX_LEAD, leadOf;
var init_quotes = __esm({
  "src/evidence/claims/quotes.ts"() {
    "use strict";
    init_citations();
    init_commands();
    init_phrases2();
    CODE_SPAN = /`([^`\n]{1,300})`/g;
    NOT_SOURCE = "sh bash shell console zsh diff patch text txt log output http json".split(" ");
    MAX_LINE = 300;
    MAX_LEAD = 300;
    leadOf = (text, at) => text.slice(Math.max(0, at - MAX_LEAD), at).replace(CODE_SPAN, "``").split(/\.\s+(?=[A-Z])|\n(?=.)/).at(-1) ?? "";
  }
});

// src/evidence/claims/findings.ts
function namesIn(sentence) {
  const names = /* @__PURE__ */ new Set();
  for (const [, code2, word = "", call] of sentence.matchAll(NAME2)) {
    if (code2 && !placeInCode(code2)) names.add(code2.split(/\.|::|->|#|\\/).at(-1) ?? code2);
    else if (call || /[a-z][A-Z]|[a-z]_[a-z]|[A-Z]_[A-Z]/.test(word)) names.add(word);
  }
  return [...names].filter(Boolean);
}
function nowhereElseIn(text) {
  if (!says("nowhereHint", text)) return void 0;
  for (const sentence of text.split(/[.;]\s|\n/)) {
    const prose = sentence.replace(/`[^`]{1,300}`/g, "``");
    if (!says("nowhereElse", prose) || says("local", prose)) continue;
    const names = namesIn(sentence);
    return { names: names.length > 0 ? names : namesIn(text) };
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
  for (const block of body) {
    if (block.kind === "fence") {
      if (!advised) fenced.push(fencedQuotes(block, introduction));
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
var NAME2;
var init_findings = __esm({
  "src/evidence/claims/findings.ts"() {
    "use strict";
    init_citations();
    init_phrases2();
    init_quotes();
    NAME2 = /`([\w$.:>#\\-]{1,100})(?:\([^`]{0,100}\))?`|(?<![\w$./\\-])(\w{1,100})(\(\))?(?![\w/\\-]|\.\w)/g;
  }
});

// src/evidence/claims/labels.ts
function severityScale(message) {
  const word = SEVERITY_ONLY.exec(message)?.[1];
  const both = message.includes("[HIGH]") && (message.includes("[high]") || /confidence\W{1,5}(?:high|medium|low)/i.test(message));
  return (level) => word !== void 0 && isUpper(word) === isUpper(level) || both && isUpper(level);
}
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
    while (to < line.length && (line[to] === "*" || line[to] === "`" && line.slice(from, to).includes("`") && line[to - 1] !== "`"))
      to++;
    for (; scanned < from; scanned++) if (line[scanned] === "`" || line[scanned] === '"') ticks++;
    if (ticks % 2 === 1) continue;
    const explicit = suffix !== void 0 || text.includes("confidence");
    labels.push({ level: line.slice(levelAt, levelAt + level.length), explicit, from, to });
  }
  return labels;
}
function isMention(line, label, leads) {
  const following = after(line, label.to);
  if (leads)
    return says("afterMention", following) && !/^ ?(?:for|to|is|items?|labels?|tags?|claims?) [^\n]*(?:`|:\d)/i.test(following);
  const preceding = before(line, label.from);
  const uncounted = preceding.replace(/line \d+ $/, "");
  if (!label.explicit && says("beforeMention", uncounted) || says("afterMention", following)) return true;
  return /[a-z] $/i.test(preceding) && /^ [a-z]/.test(following);
}
function labelledIn(line, isSeverity) {
  if (!mayHoldLabel(line)) return [];
  const all = labelsIn(line);
  const leads = !LETTER.test(line.slice(0, all[0]?.from));
  const explicit = all.some((label) => label.explicit);
  const mixedCase = all.some(({ level }) => !isUpper(level));
  const scored = all.filter(
    (label) => label.explicit || !(explicit || isSeverity(label.level) || mixedCase && isUpper(label.level))
  );
  const labels = scored.filter((label, at) => {
    const next = scored[at + 1];
    const listed3 = next !== void 0 && !LETTER.test(line.slice(label.to, next.from));
    return !listed3 && !isMention(line, label, leads && label === all[0]);
  });
  const [only2] = labels;
  if (only2 && labels.length === 1) {
    const withdrawn = isHigh(only2) && scored.some((other) => !isHigh(other));
    const text = tidy(`${line.slice(0, only2.from).trimEnd()} ${line.slice(only2.to).trimStart()}`);
    return [
      {
        high: isHigh(only2) && !withdrawn,
        text: LETTER.test(text) ? text : "",
        field: only2.explicit && !line.includes("[")
      }
    ];
  }
  return labels.map((label, at) => {
    const text = leads ? line.slice(label.to, labels[at + 1]?.from) : line.slice(labels[at - 1]?.to ?? 0, label.from);
    return { high: isHigh(label), text: tidy(text), field: false };
  });
}
function labelledRow({ cells = [], header = [] }, isSeverity) {
  const column = header.findIndex((name) => /confidence|ความมั่นใจ/i.test(name));
  for (const [at, cell] of cells.entries()) {
    if (column >= 0 && at !== column || says("severity", header[at] ?? "")) continue;
    const level = at === column ? /^\W{0,4}(high|medium|low|unsure)\b/i.exec(cell)?.[1] : void 0;
    const [label] = level ? [{ high: level.toLowerCase() === "high", text: "" }] : labelledIn(cell, isSeverity);
    if (!label) continue;
    const others = cells.map(
      (other, index) => index === at ? label.text : says("fix", `${header[index]?.slice(0, 80)}:`) ? "" : other
    );
    const text = others.filter(Boolean).join(" — ");
    return LETTER.test(text) && !/meaning|definition/i.test(header.slice(0, 8).join()) ? [{ high: label.high, text, field: false }] : [];
  }
  return [];
}
var LABEL, LINK_TARGET, LETTER, SEVERITY_ONLY, mayHoldLabel, isUpper, isHigh, tidy;
var init_labels = __esm({
  "src/evidence/claims/labels.ts"() {
    "use strict";
    init_phrases2();
    LABEL = /\[(?:confidence: ?)?(high|medium|med|low|unsure)([ -]confidence)?\]|confidence\*?\*? ?[:=][ *`[]*(high|medium|low|unsure)(?![ -]?[a-z])[\])]?/g;
    LINK_TARGET = /^(?:\([^\s)]*[/.]|: ?http)/;
    LETTER = /[a-zA-Z\u00c0-\u1fff\u3040-\ud7af]/;
    SEVERITY_ONLY = /\[(critical|blocker|major|minor|info)\]/i;
    mayHoldLabel = (text) => /\[(?:high|med|low|unsure)|confidence/i.test(text);
    isUpper = (word) => word === word.toUpperCase();
    isHigh = ({ level }) => level.toLowerCase() === "high";
    tidy = (text) => text.replace(/^[\s:.,—–-]+/, "").trim();
  }
});

// src/journal/facts.ts
var CHECK_KINDS;
var init_facts = __esm({
  "src/journal/facts.ts"() {
    "use strict";
    CHECK_KINDS = ["test", "build", "lint", "types"];
  }
});

// src/evidence/claims/words.ts
function indexed(table) {
  const index = /* @__PURE__ */ new Map();
  for (const key in table) for (const word of table[key]?.replaceAll("\n", " ").split(" ") ?? []) index.set(word, key);
  index.delete("");
  return index;
}
function lookUp(text) {
  roles ??= indexed(ROLES);
  return roles.get(text);
}
function wordOf(text) {
  const role = lookUp(text);
  if (role) return { text, role };
  if (text.charCodeAt(0) > 57 || !/^\d+(?:\/\d+|%)?$/.test(text)) return { text, role: "other" };
  const [passed = "", total = passed] = text.split("/");
  const whole = passed === total && Number(passed) > 0;
  return { text, role: whole ? "number" : "fraction" };
}
function codeWord(code2) {
  const parts = commandWords(code2);
  const command = isCommand(code2);
  const named = command ? parts.find((part) => isKind(lookUp(part))) : parts[0];
  const role = lookUp(named ?? "");
  if (named && isKind(role) && (command || !/[=(]/.test(code2))) {
    const rest = parts.slice(parts.indexOf(named) + 1);
    const narrowed = rest.some((part) => ![".", "./...", "run", "check"].includes(part)) || /:|--filter/.test(code2);
    return { text: named, role, narrowed };
  }
  if (code2.startsWith("cargo check")) return wordOf("cargo_check");
  if (command && parts.some((part) => ["verify", "check", "validate"].includes(part))) return wordOf("checks");
  if (/[._](?:test|spec)\.\w+$|\btest_\w+\.py$/.test(code2)) return { text: "tests", role: "test", narrowed: true };
  return /^\d+ pass(?:ed|ing)?(?:, 0 fail\w*)?$/.test(code2) ? wordOf("ok") : wordOf(OPAQUE);
}
function thaiWords(run2) {
  if (!glosses) {
    const english3 = indexed(GLOSSES);
    const phrases = [...english3.keys()].sort((a, b) => b.length - a.length);
    glosses = { english: english3, pattern: new RegExp(`(${phrases.join("|")})`) };
  }
  const { pattern, english: english2 } = glosses;
  return run2.split(pattern).flatMap((part) => part === "" ? [] : wordOf(english2.get(part) ?? "other"));
}
function wordsOfToken(token) {
  const first = token.charAt(0);
  if (first === "[" || token === "`[high]`") return [wordOf(",")];
  if (first === "`") return [codeWord(token.slice(1, -1))];
  if (`"“~'`.includes(first)) return [wordOf(OPAQUE)];
  if (first >= "฀" && hasThai(first)) return thaiWords(token);
  const text = SYMBOLS.get(token) ?? token.toLowerCase().replace("’", "'");
  if (text.length > 1 && text.includes(",")) return [wordOf(text.replaceAll(",", ""))];
  if (text.includes("/") && text.split("/").every((part) => isKind(lookUp(part)))) {
    return text.split(/(\/)/).map(wordOf);
  }
  return [wordOf(text.endsWith("'s") && lookUp(text.slice(0, -2)) === "all" ? text.slice(0, -2) : text)];
}
function faultless(words, at) {
  if (!["no", "0", "zero"].includes(words[at]?.text ?? "")) return void 0;
  const opening = [wordOf(",")];
  const verdict = wordOf("no_errors");
  if (words[at + 1]?.text === "failing" && words[at + 2]?.role === "test") {
    return { words: [...opening, wordOf("tests"), verdict], length: 3 };
  }
  for (const [offset, word] of words.slice(at + 1, at + 7).entries()) {
    if (word.role === "fault" || word.text === "failures") {
      return opening.length > 1 ? { words: [...opening, verdict], length: offset + 2 } : void 0;
    }
    const subject = Object.hasOwn(FAULT_SUBJECTS, word.text) ? wordOf(FAULT_SUBJECTS[word.text] ?? "") : word;
    if (isKind(subject.role)) opening.push(subject);
    else if (word.text === "or" && opening.length > 1) opening.push(wordOf("and"));
    else if (word.text !== "more") return void 0;
  }
  return void 0;
}
function joinPhrases(words) {
  const joined2 = [];
  for (let at = 0; at < words.length; ) {
    const rewritten = faultless(words, at);
    if (rewritten) {
      const reached = joined2.slice(-4).some(({ role }) => role === "modal" || role === "not");
      joined2.push(...rewritten.words.slice(reached ? 1 : 0));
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
    joined2.push(word);
    at += length;
  }
  return joined2;
}
function sentencesOf(line) {
  const sentences = [];
  let words = [];
  let start = 0;
  const close = (end, question) => {
    if (words.length > 0) sentences.push({ text: line.slice(start, end), words: joinPhrases(words), question });
    words = [];
    start = end;
  };
  let afterThai = false;
  for (const { 0: token, index } of line.matchAll(TOKEN2)) {
    if (".!?".includes(token)) {
      if (words.at(-1)?.text !== "e.g") close(index + 1, token === "?");
      continue;
    }
    const next = wordsOfToken(token);
    const thai2 = token >= "฀" && hasThai(token.charAt(0));
    const ended = afterThai && ["other", "adverb"].includes(words.at(-1)?.role ?? "");
    const continued = next[0]?.role === "pass" || next[0]?.role === "number";
    const begun = thai2 && afterThai && next[0]?.role === "other";
    if (ended && !continued || begun) words.push(wordOf(","));
    words.push(...next);
    afterThai = thai2;
  }
  close(line.length, false);
  return sentences;
}
var OPAQUE, TOKEN2, SYMBOLS, LONGEST_PHRASE, roles, glosses, isKind, namesCheck, hasTrait;
var init_words2 = __esm({
  "src/evidence/claims/words.ts"() {
    "use strict";
    init_facts();
    init_commands();
    init_english2();
    init_phrases2();
    init_thai2();
    OPAQUE = "§";
    TOKEN2 = /\[(?:high|High|HIGH)[^\]]{0,11}\]|`[^`]{1,300}`|"[^"]{1,300}"|“[^“”]{1,300}”|~~[^~]{1,300}~~|(?<![\w'])'\w[^']{1,100}'(?!\w)|\d{1,3}(?:,\d{3}){1,3}(?!\d)|[a-zA-Z\d@\u00c0-\u024f](?:[\w%\u00c0-\u024f]|[-./'’@](?=\w)){0,200}|[\u0e00-\u0e7f]{1,400}|[.!?](?=[\s*_)]|$)|[-=]>|(?<=\s)--?(?=\s)|🟢|[,;:()&+/=—–→✅✓✔☑❌✗✘]/g;
    SYMBOLS = indexed({ "✓": "✅ ✔ ☑ 🟢", "✗": "❌ ✘", "—": "- -- –", "→": "-> =>" });
    LONGEST_PHRASE = 3;
    isKind = (role) => CHECK_KINDS.includes(role);
    namesCheck = (role) => role === "checks" || isKind(role);
    hasTrait = (trait, word) => word !== void 0 && ` ${TRAITS[trait]} `.includes(` ${word.text} `);
  }
});

// src/evidence/claims/scope.ts
function endsClause(words, at) {
  const role = words[at]?.role;
  return role === "but" || role === "label" || role === "comma" && !continuesList(words, at);
}
function assertedWords(words) {
  let framed = false;
  let suspended = false;
  let negated = false;
  let outside = { framed, suspended };
  return words.map((word, at) => {
    const { role, text } = word;
    if (endsClause(words, at)) {
      if (role === "label" && suspended && words[at - 1]?.text === "see") framed = true;
      suspended = negated = false;
      if (role === "but") framed = false;
    } else if (role === "open") outside = { framed, suspended };
    else if (role === "close") ({ framed, suspended } = outside);
    else if (role === "condition" || role === "frame" || role === "hedge" || role === "manual") framed = true;
    else if (hasTrait("imperative", word) && (at === 0 || ["then", "now", "first"].includes(words[at - 1]?.text ?? ""))) {
      framed ||= at === 0 ? words[1]?.role !== "label" : !namesCheck(words[at - 2]?.role);
    } else if (negated && (role === "opener" || text === "confirm" || text === "verify")) framed = true;
    else if (text === "confirm" && words[at - 1]?.text === "can") suspended = false;
    else if (role === "not") suspended = negated = true;
    else if (role === "modal" || text === "after" || text === "before") suspended = true;
    else if (role === "and" && words[at + 1]?.role === "all" && negated) suspended = negated = false;
    return !framed && !suspended;
  });
}
var continuesList, framesWhatFollows;
var init_scope = __esm({
  "src/evidence/claims/scope.ts"() {
    "use strict";
    init_words2();
    continuesList = (words, at) => namesCheck(words[at - 1]?.role) && (namesCheck(words[at + 1]?.role) || words[at + 1]?.role === "and");
    framesWhatFollows = (words) => words.some(
      ({ role, text }) => ["condition", "frame", "hedge", "manual"].includes(role) || ["should", "will", "must", "would", "verify", "confirm"].includes(text)
    );
  }
});

// src/evidence/claims/caveats.ts
function clausesOf(words) {
  const clauses = [[]];
  for (const [at, word] of words.entries()) {
    if (word.role !== "label" && endsClause(words, at)) clauses.push([]);
    else clauses.at(-1)?.push(word);
  }
  return clauses;
}
function tellsOfFailure(clause, at, excused) {
  const word = clause[at];
  const near = clause.slice(Math.max(0, at - NEAR), at);
  const denied = near.slice(-3).some(({ role, text }) => role === "not" || text === "without");
  if (word?.role === "fraction")
    return word.text.includes("/") && clause.slice(at, at + 3).some(({ role }) => role === "pass");
  if (word?.role === "except") return near.some(({ role }) => role === "pass" || role === "clean");
  if (word?.role === "pass" || word?.role === "compile")
    return near.slice(-2).some(({ role, text }) => role === "not" && text !== "0") && !near.some(({ role }) => role === "condition");
  if (word?.role !== "fail" && word?.role !== "fault") return false;
  if (denied) return near.at(-1)?.text === "new" || near.at(-2)?.text === "new";
  if (clause[at + 1]?.role === "label" && clause[at + 2]?.text === "0") return false;
  if (hasTrait("handling", near.at(-1)) || hasTrait("handling", clause[at + 1]) && clause[at + 1]?.text !== "on")
    return false;
  if (excused) return true;
  const around = clause.slice(Math.max(0, at - NEAR), at + NEAR);
  if (around.some((other) => hasTrait("repaired", other))) return false;
  if (near.some(
    (other) => other.role === "condition" || other.text === "would" || other.text === "for" || hasTrait("handling", other)
  ))
    return false;
  const kinds = kindsIn(around);
  if (word.role === "fault") return !word.text.startsWith("warning") && kinds.some((kind) => kind !== "test");
  return kinds.length > 0 || word.text === "✗" || around.some(({ role }) => role === "checks") || near.slice(-2).some(({ role, text }) => role === "number" || text === "one" || text === "two");
}
function failuresIn(words) {
  const excused = words.some((word) => hasTrait("excuse", word) && !["only", "still", "remaining"].includes(word.text));
  return clausesOf(words).flatMap((clause) => {
    const ownExcuse = clause.some(
      (word, at) => hasTrait("excuse", word) && clause.slice(at, at + 3).some(({ role, text }) => (role === "fail" || role === "fault") && text !== "failed")
    );
    if (!clause.some((_, at) => tellsOfFailure(clause, at, excused || ownExcuse))) return [];
    const kinds = kindsIn(clause);
    return kinds.length > 0 ? [...new Set(kinds)] : CHECK_KINDS;
  });
}
function notRunIn(words) {
  for (const clause of clausesOf(words)) {
    const at = clause.findIndex(
      ({ role }, index) => role === "run" && clause.slice(Math.max(0, index - 3), index).some((word) => word.role === "not")
    );
    if (at < 0) continue;
    const kinds = kindsIn(clause);
    const object = clause[at + 1];
    const again = clause.some((word) => hasTrait("again", word));
    if (!again && clause.some(({ role, text }) => role === "other" && text !== "them" && text !== "actually" && text !== "anything"))
      continue;
    if (kinds.length > 0 || object?.text !== "the") return { kinds: kinds.length > 0 ? kinds : CHECK_KINDS, again };
  }
  return void 0;
}
var NEAR, kindsIn, countsFailures;
var init_caveats = __esm({
  "src/evidence/claims/caveats.ts"() {
    "use strict";
    init_facts();
    init_scope();
    init_words2();
    NEAR = 12;
    kindsIn = (words) => words.flatMap(({ role, text }) => isKind(role) ? role : text === "type" ? "types" : []);
    countsFailures = (words) => !words.some(({ role }) => role === "all") && words.some(
      ({ role, text }, at) => role === "fail" && text !== "flaky" && (words[at - 1]?.role === "number" || words[at - 2]?.role === "number" && ["test", "link", "adverb"].includes(words[at - 1]?.role ?? "") || words[at + 1]?.role === "label" && words[at + 2]?.role === "number")
    );
  }
});

// src/evidence/claims/subjects.ts
function startsClause(words, at) {
  let previous = at - 1;
  while (words[previous]?.role === "adverb" && at - previous < MAX_WORDS) previous--;
  const word = words[previous];
  if (!word) return true;
  if (word.text === "that") return words[previous - 1]?.role === "opener" || words[previous - 1]?.text === "confirm";
  if (word.text === "with") return words[at]?.role === "all" || words[at]?.role === "number";
  return BOUNDARIES.includes(word.role) || word.text === "ran" || word.role === "pass" && isKind(words[at]?.role);
}
function beforeAside(words, at) {
  if (words[at]?.role !== "close") return at;
  for (let open = at; open > at - MAX_ASIDE; open--) if (words[open]?.role === "open") return open - 1;
  return at;
}
function modifies(words, at) {
  const word = words[at];
  if (!word) return false;
  const next = words[at + 1]?.role;
  if (word.text === "of")
    return [words[at - 1]?.role, words[at - 2]?.role].includes("all") || words[at - 1]?.text === words[at + 1]?.text;
  if (next === "all" || next === "determiner") return word.role === "all";
  if (word.role === "other" && /..(?:ed|ing)$/.test(word.text)) {
    return ["determiner", "all", "number"].includes(words[at - 1]?.role ?? "") || word.text === "remaining";
  }
  if (word.role === "and")
    return words[at - 1]?.role === "other" && next === "other" && isKind(words[at + 2]?.role) && words[at - 1]?.text === "unit";
  return MODIFIERS.includes(word.role) || isKind(word.role) || word.text === "previously" || word.text === "failing";
}
function headEndingAt(words, end) {
  let at = end;
  while (at > end - 3 && (words[at]?.role === "tail" || words[at]?.role === "all" || words[at]?.role === "number"))
    at--;
  if (words[at]?.role === "checks" && isKind(words[at - 1]?.role)) at--;
  if (words[at]?.text === "compilation" && words[at - 1]?.role === "types") at--;
  if (namesCheck(words[at]?.role))
    return words[at]?.text === "test" && words[at + 1]?.role === "number" ? void 0 : at;
  return void 0;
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
  const partial = unknown3 || single || head.narrowed === true || head.text === "e2e" || modifiers.some(({ text }) => ["e2e", "these", "those", "both", "failing"].includes(text) && head.role === "test");
  const counted = words[end]?.text === "files" || head.text === "suites" ? void 0 : words.slice(from, end + 1).findLast(({ role }) => role === "number");
  return { head, from, to: end + 1, partial, count: countOf(counted) };
}
function qualifiedEndingAt(words, end) {
  const direct = phraseEndingAt(words, end);
  if (direct && startsClause(words, direct.from)) return direct;
  for (let at = end; at > end - 5 && at > 0; at--) {
    const word = words[at];
    if (word?.role === "preposition" && at < end && ["in", "for", "across", "on", "under"].includes(word.text)) {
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
  const list3 = [last];
  for (let first = last; !singular && list3.length < MAX_LIST; ) {
    let joint = first.from - 1;
    const joiner = words[joint]?.role;
    if (joiner !== "and" && joiner !== "comma") break;
    if (joiner === "and" && words[joint - 1]?.role === "comma") joint--;
    const previous = phraseEndingAt(words, beforeAside(words, joint - 1));
    if (!previous || !startsClause(words, previous.from)) break;
    const opening = words[previous.from - 1];
    const closesOtherList = opening?.role === "and" || opening?.role === "comma" && first === last && joiner === "comma";
    if (closesOtherList && words[previous.from - 2]?.role === "other" && words[joint]?.role === "comma") break;
    list3.unshift(previous);
    first = previous;
  }
  return list3;
}
function subjectsStartingAt(words, start) {
  const list3 = [];
  for (let at = start; at < start + MAX_ASIDE; at++) {
    const word = words[at];
    if (!word) break;
    const ends2 = !namesCheck(words[at + 1]?.role) && words[at + 1]?.role !== "tail";
    const subject = ends2 && (namesCheck(word.role) || word.role === "tail") ? phraseEndingAt(words, at) : void 0;
    if (subject) list3.push(subject);
    else if (word.text === OPAQUE || word.role === "other") break;
    else if (!namesCheck(word.role) && ![...MODIFIERS, "comma", "and"].includes(word.role)) break;
  }
  return list3;
}
var BOUNDARIES, MODIFIERS, MAX_WORDS, MAX_ASIDE, MAX_LIST, countOf;
var init_subjects = __esm({
  "src/evidence/claims/subjects.ts"() {
    "use strict";
    init_words2();
    BOUNDARIES = ["comma", "and", "but", "label", "open", "close", "tick", "opener"];
    MODIFIERS = ["all", "determiner", "whole", "number", "other", "code", "checks", "tail"];
    MAX_WORDS = 8;
    MAX_ASIDE = 24;
    MAX_LIST = 6;
    countOf = (word) => word?.role === "number" ? Number.parseInt(word.text, 10) : void 0;
  }
});

// src/evidence/claims/predicates.ts
function readingOf({ head, from, partial, count: count2 }) {
  const kind = isKind(head.role) ? head.role : "any";
  return { kind, from, partial, count: kind === "test" ? count2 : void 0, orKind: OTHER_KIND.get(head.text) };
}
function restOfClause(words, at) {
  let end = at + 1;
  while (end < words.length && end < at + REACH2 && !endsClause(words, end)) end++;
  return words.slice(at + 1, end);
}
function standsAlone2(words, at) {
  let next = at + 1;
  while (next < at + 5 && ["adverb", "all", "number"].includes(words[next]?.role ?? "")) next++;
  const [word, second] = [words[next], words[next + 1]];
  if (!word) return true;
  const rest = restOfClause(words, at);
  const own = rest.slice(0, rest.findIndex(({ role }) => role === "and" || role === "open") >>> 0);
  if (own.some((later) => later.role === "condition" || later.role === "manual" || hasTrait("explains", later)))
    return false;
  if (words.slice(at, at + 5).some(({ role }) => role === "hedge")) return false;
  if (word.role === "label" || word.role === "open") {
    const denied = second?.role === "not" && words[next + 2]?.role !== "other" && words[next + 2]?.role !== "fail";
    return word.text !== "→" && second?.role !== "fraction" && second?.text !== "✗" && !(denied && next + 2 === words.length);
  }
  if (word.role === "link") return words[at]?.role === "faultless" && second === void 0;
  if (word.role === "tail") return words[next - 1]?.role === "number";
  if (word.text === "of" || word.text === "from") return false;
  if (word.text === "in" && (!second || second.role === "action")) return false;
  if (word.text === "for" && words[at]?.text === "passes")
    return second?.role === "all" || own.some(({ role }) => role === "code");
  return FOLLOWERS.includes(word.role) || word.text === "so" || isKind(word.role) && VERDICTS.includes(second?.role ?? "other");
}
function suits(verdict, subject, between, alone) {
  const { head } = subject;
  const reported = between.some(({ role }) => role === "run" || role === "label");
  if (verdict.text === "valid") return head.role === "types";
  if (verdict.role === "tick" || verdict.role === "number")
    return !subject.partial || head.narrowed === true || between.some(({ role }) => role === "number");
  if (verdict.role === "fine") return reported || verdict.text !== "good" && between.length === 0;
  if (verdict.role === "clean") return head.role !== "test" || reported || !alone;
  if (head.text === "hook" || head.text === "hooks" || head.text === "verification") return verdict.role === "pass";
  const noun = verdict.text === "pass" && alone && between.length === 0 && subject.to - subject.from > 1;
  return !noun || head.role === "test" || head.role === "checks" || head.text.endsWith("s");
}
function withoutSubject(words, from, at) {
  const verdict = words[at];
  const label = words.slice(from, at).findLastIndex(({ role }) => role === "label");
  let start = from + label + 1;
  if (words[start - 1]?.role === "pronoun" || words[start - 1]?.role === "whole") start--;
  if (words[start]?.role === "whole" && words[start - 1]?.role === "all") start--;
  const own = words.slice(start, at);
  const count2 = countOf(
    own.find(({ role }) => role === "number") ?? words.slice(at + 1, at + 3).find(({ text, role }) => role === "number" && text.includes("/"))
  );
  const all = own.some(({ role }) => role === "all") || own.length === 0 && words[at + 1]?.role === "all" && verdict?.text === "pass";
  if (!startsClause(words, start) || !(verdict?.role === "pass" || verdict?.text === "clean" && all)) return [];
  const ran = words.slice(Math.max(0, start - REACH2), start).findLastIndex(({ text }) => /^(?:re-?)?ran$/.test(text));
  const named = ran < 0 ? [] : subjectsStartingAt(words.slice(0, start).slice(-REACH2), ran + 1);
  if (named.length > 0 && own.length > 0) return named.map((subject) => ({ ...readingOf(subject), from: start }));
  if (count2 !== void 0 && count2 >= MANY) return [{ kind: "test", partial: false, count: count2, from: start }];
  return all || count2 !== void 0 ? [{ kind: "any", partial: false, from: start }] : [];
}
function codeAsSubject(words, at) {
  const verb = words[at];
  let end = at - 1;
  while (end > at - 4 && words[end]?.role === "adverb") end--;
  const subject = words[end];
  const praised = ["fine", "faultless", "clean"].includes(words[at + 1]?.role ?? "");
  const bare = verb?.text.endsWith("s") && (at + 1 === words.length || words[at + 1]?.role !== "preposition");
  if (!verb || !(praised || bare) || !standsAlone2(words, praised ? at + 1 : at)) return [];
  const byCode = subject && (["code", "all", "pronoun"].includes(subject.role) || subject.text === "typescript");
  if (!byCode && !(praised && verb.text !== "built" && startsClause(words, at))) return [];
  let from = byCode ? end : at;
  while (byCode && from > end - 4 && ["determiner", "all", "number", "whole", "other"].includes(words[from - 1]?.role ?? ""))
    from--;
  if (!startsClause(words, from)) return [];
  const partial = words.slice(from, at).some(({ role }) => role === "other");
  if (subject?.text === "typescript") return [{ kind: "types", orKind: "build", partial, from }];
  if (isKind(verb.role)) return [{ kind: verb.role, partial, from }];
  return [{ kind: "build", orKind: verb.text === "built" ? void 0 : "types", partial, from }];
}
function checkAsObject(words, at) {
  const list3 = subjectsStartingAt(words, at + 1);
  const last = list3.at(-1);
  if (!last) return [];
  if (words[at]?.role === "tick") {
    const next = words[last.to]?.role;
    return at === 0 && (next === void 0 || next === "open") ? list3.map(readingOf) : [];
  }
  const count2 = countOf(words[at - 1]);
  const stated = words[at]?.text === "passing" ? count2 !== void 0 && startsClause(words, at - 1) : words[at]?.text !== "green";
  const imperative = words[at]?.text === "pass" && (words[at + 1]?.role !== "all" || words[at - 1]?.text === "to");
  const value = last.head.text === "types" || words[last.to]?.role === "preposition" || last.head.text.startsWith("hook");
  if (!stated || imperative || value || words.slice(Math.max(0, at - 3), at).some(({ text }) => ["that", "which", "a"].includes(text)) || !standsAlone2(words, last.to - 1))
    return [];
  return list3.map((subject) => ({ ...readingOf(subject), from: at, count: count2 ?? readingOf(subject).count }));
}
function checkAsSubject(words, at, verdict) {
  let end = beforeAside(words, at - 1);
  while (end > at - 3 * REACH2 && BETWEEN.includes(words[end]?.role ?? "other")) end = beforeAside(words, end - 1);
  if (words[end]?.role === "open" && verdict.role !== "tick") end--;
  const between = words.slice(end + 1, at);
  if (words[end]?.text === "test" && between[0]?.role === "number") return [];
  const singular = hasTrait("singular", verdict) || hasTrait("singular", between[0]);
  const subjects = subjectsEndingAt(words, end, singular);
  const last = subjects.at(-1);
  if (!last)
    return words[end]?.text === OPAQUE && between[0]?.role !== "label" ? [] : withoutSubject(words, end + 1, at);
  if (!suits(verdict, last, between, subjects.length === 1)) return [];
  if (between.some(({ role }) => role === "fraction" || role === "fail" || role === "manual")) return [];
  const count2 = countOf(
    [...between, verdict, ...words.slice(at + 1, at + 3)].find(
      ({ role }, offset, near) => role === "number" && (offset <= between.length || near[offset - 1]?.role !== "preposition")
    )
  );
  const readings = subjects.map(readingOf).map((one) => one.kind === "test" && subjects.length === 1 ? { ...one, count: one.count ?? count2 } : one);
  if (last.head.role !== "checks") return readings;
  return spelledOut(words, last.to, last.from) ?? readings;
}
function spelledOut(words, at, from) {
  if (words[at]?.role !== "open" && words[at]?.role !== "label") return void 0;
  const list3 = subjectsStartingAt(words, at + 1);
  const next = words[list3.at(-1)?.to ?? -1];
  return list3.length > 0 && (!next || next.role === "close") ? list3.map((one) => ({ ...readingOf(one), from })) : void 0;
}
function readingsAt(words, at, word) {
  if (word.role === "compile" || isKind(word.role) && hasTrait("verb", word)) return codeAsSubject(words, at);
  const score = word.role === "number" && word.text.includes("/") && words[at - 1]?.role === "label" && at + 1 === words.length;
  if (!score && !VERDICTS.includes(word.role)) return [];
  const readings = standsAlone2(words, at) ? checkAsSubject(words, at, word) : [];
  if (readings.length === 0) {
    const takesObject = word.role === "tick" || word.role === "pass" && !namesCheck(words[at - 1]?.role);
    return takesObject ? checkAsObject(words, at) : [];
  }
  const [{ kind, from }] = readings;
  return kind === "any" && spelledOut(words, at + 1, from) || readings;
}
function passesIn(words) {
  const asserted = assertedWords(words);
  const passes = /* @__PURE__ */ new Map();
  for (const [at, word] of words.entries()) {
    if (!asserted[at]) continue;
    for (const { from, ...reading } of readingsAt(words, at, word)) {
      const known2 = passes.get(reading.kind);
      if (known2 && !known2.weak && (reading.partial || !known2.partial)) continue;
      const rest = restOfClause(words, at);
      const clause = [...words.slice(Math.max(0, from - 3), at), ...rest];
      const place = rest[0]?.role === "preposition" ? `${rest[0].text} ${rest[1]?.text}` : "";
      passes.set(reading.kind, {
        ...reading,
        partial: reading.partial || /^(?:for|in) (?:§|the|isolation)/.test(place),
        remote: clause.some((near) => hasTrait("remote", near)),
        earlier: /^on (?:main|master)|^without (?:my|the|this)/.test(place) || words[at - 1]?.text === "were" || words[0]?.text === "without" || clause.some((near, offset) => hasTrait("earlier", near) && clause[offset + 1]?.text !== "failing"),
        weak: word.role === "tick" && !words.some(({ role }) => role === "number")
      });
    }
  }
  return [...passes.values()];
}
var VERDICTS, BETWEEN, FOLLOWERS, REACH2, MANY, OTHER_KIND;
var init_predicates = __esm({
  "src/evidence/claims/predicates.ts"() {
    "use strict";
    init_scope();
    init_subjects();
    init_words2();
    VERDICTS = ["pass", "succeed", "clean", "faultless", "fine", "tick"];
    BETWEEN = ["link", "run", "adverb", "all", "number", "tick", "label"];
    FOLLOWERS = [...VERDICTS, "comma", "and", "but", "label", "open", "close", "except", "preposition"];
    REACH2 = 12;
    MANY = 10;
    OTHER_KIND = /* @__PURE__ */ new Map([
      ["compilation", "types"],
      ["typescript", "build"],
      ["tsc", "build"],
      ["cargo_check", "build"],
      ["phpstan", "lint"],
      ["psalm", "lint"]
    ]);
  }
});

// src/evidence/claims/passes.ts
function statedIn(line, ticked = false) {
  if (!ticked && !says("passHint", line.replaceAll("*", ""))) return [];
  return sentencesOf(ticked ? `✓ ${line}` : line).flatMap(({ text, words, question }) => {
    const passes = question || words.length > MAX_SENTENCE ? [] : passesIn(words);
    if (passes.length === 0) return [];
    const notRun = notRunIn(words);
    const tally2 = countsFailures(words);
    return passes.filter(({ kind }) => !(tally2 && (kind === "test" || kind === "any"))).filter(({ kind }) => !notRun || notRun.again || kind !== "any" && !notRun.kinds.includes(kind)).map((pass) => ({ ...pass, text: oneLine(text) }));
  });
}
function statedInRow({ text, cells = [], header = [] }) {
  const nameAt = cells.findIndex((cell) => /[a-z\u0e00-\u0e7f]/i.test(cell));
  const name = (cells[nameAt] ?? "").slice(0, MAX_LABEL);
  const tally2 = cells.some((cell, at) => /^fail/i.test(header[at] ?? "") && Number(cell) > 0);
  if (tally2 || says("plan", name)) return [];
  const found = /* @__PURE__ */ new Map();
  for (const [at, cell] of cells.entries()) {
    const column = (header[at] ?? "").slice(0, MAX_LABEL);
    if (at === nameAt || !says("passHint", ` ${cell}`) || says("plan", column)) continue;
    const byRow = statedIn(`${name}: ${cell}`).filter(({ kind }) => kind !== "any" || /\bci\b|checks/i.test(name));
    const byColumn = statedIn(`${column}: ${cell}`).filter(({ kind }) => kind !== "any");
    const earlier = /before|baseline|previous/i.test(`${column} ${name}`);
    const status = /status|result|outcome|ผล|สถานะ/i.test(column);
    for (const pass of byRow.length > 0 ? byRow : byColumn) {
      const partial = pass.partial || byRow.length === 0 && nameAt >= 0 && nameAt < at;
      const weak = pass.weak && !(status && /check|result|ผล/i.test(header.slice(0, 8).join()));
      found.set(pass.kind, { ...pass, partial, weak, earlier: pass.earlier || earlier, text: oneLine(text) });
    }
  }
  return [...found.values()];
}
function withholds(block) {
  if (!block) return false;
  const last = sentencesOf(block.text.slice(-MAX_INTRODUCTION)).at(-1);
  return last !== void 0 && (says("plan", last.text) || framesWhatFollows(last.words));
}
function statedByBlock(blocks, doubted) {
  const stated = /* @__PURE__ */ new Map();
  let heading;
  let introduction;
  for (const [at, block] of blocks.entries()) {
    const previous = blocks[at - 1];
    const listed3 = block.kind === "item" || block.kind === "row";
    const outdented = introduction?.kind === "item" && block.indent <= introduction.indent;
    if (outdented || !listed3 && previous !== introduction && block.indent === 0) introduction = void 0;
    if (block.kind === "heading") [heading, introduction] = [void 0, void 0];
    if (block.kind !== "fence" && block.box !== "empty" && !doubted.has(block)) {
      const passes = block.kind === "row" ? statedInRow(block) : statedIn(block.text, block.box === "ticked");
      const reported = block.box === "ticked" || block.text.includes("✅");
      const governing = listed3 || previous === heading ? [heading, introduction] : [introduction];
      if (passes.length > 0 && (reported || !governing.some(withholds))) {
        const remote = governing.some((above) => /\bCI\b/.test(above?.text.slice(-MAX_INTRODUCTION) ?? ""));
        stated.set(block, remote ? passes.map((pass) => ({ ...pass, remote })) : passes);
      }
    }
    if (block.kind === "heading") heading = block;
    else if (introduces(block) && !(introduction && listed3)) introduction = block;
  }
  return stated;
}
function caveatsOf(blocks) {
  const caveats = { failing: /* @__PURE__ */ new Set(), notRerun: /* @__PURE__ */ new Set() };
  for (const { kind, text, cells } of blocks) {
    if (kind === "fence" || !(says("caveatHint", text) || says("faultHint", text) && says("faultOwner", text)))
      continue;
    for (const { words } of sentencesOf(cells?.join(": ") ?? text)) {
      for (const failing of failuresIn(words)) caveats.failing.add(failing);
      const notRun = notRunIn(words);
      if (notRun?.again) for (const skipped of notRun.kinds) caveats.notRerun.add(skipped);
    }
  }
  return caveats;
}
function passClaimsOf(blocks, doubted) {
  const stated = statedByBlock(blocks, doubted);
  const claims = /* @__PURE__ */ new Map();
  const aboutChecks = [...stated.values()].flat().some(({ weak, kind }) => !weak || kind !== "test" && kind !== "types");
  if (!aboutChecks) return claims;
  const { failing, notRerun } = caveatsOf(blocks);
  for (const [block, passes] of stated) {
    const complete = passes.map(({ weak: _weak, ...pass }) => {
      const among2 = (kinds) => pass.kind === "any" ? kinds.size > 0 : kinds.has(pass.kind);
      return { type: "pass", ...pass, admitsFailure: among2(failing), earlier: pass.earlier || among2(notRerun) };
    });
    claims.set(block, complete);
  }
  return claims;
}
var MAX_SENTENCE, MAX_LABEL, MAX_INTRODUCTION, introduces;
var init_passes = __esm({
  "src/evidence/claims/passes.ts"() {
    "use strict";
    init_caveats();
    init_phrases2();
    init_predicates();
    init_scope();
    init_words2();
    MAX_SENTENCE = 400;
    MAX_LABEL = 120;
    MAX_INTRODUCTION = 300;
    introduces = ({ kind, text }) => kind !== "fence" && (text.endsWith(":") || text.endsWith(":**") || kind === "text" && text.startsWith("**") && text.endsWith("**"));
  }
});

// src/evidence/claims/statements.ts
function bodyOf(blocks, at, owner, isLabelled, titled) {
  const body = [];
  for (const block of blocks.slice(at + 1, at + 1 + MAX_BODY)) {
    if (block.kind === "heading" || isLabelled(block) || owner.kind === "row" || block.text === "---") break;
    const attached = block.kind === "fence" || block.indent > owner.indent;
    const listedUnder = owner.kind === "text" && block.kind === "item" && !block.spaced;
    const inSection = titled && (body.length === 0 || !block.spaced || block.kind === "item" || block.text.startsWith("**") && !isTitle(block));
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
  return blocks.flatMap(
    (block, at) => (labels.get(block) ?? []).flatMap((label, index, all) => {
      const { high, text } = label;
      if (high && hasLowerLabel && isLegend(label)) return [];
      if (!GROUP_TITLE.test(text.slice(0, 80))) {
        const body2 = index === all.length - 1 ? bodyOf(blocks, at, block, isLabelled, isTitle(block)) : [];
        return [{ high, block, text, body: body2 }];
      }
      if (all.length > 1) return [];
      const below = bodyOf(blocks, at, block, isLabelled, block.kind !== "item");
      const heads = isTitle(block) || block.text.endsWith(":") || !label.field && (at === 0 || block.spaced);
      if (heads) {
        const entries = below.filter(({ kind, indent }) => kind !== "fence" && indent === below[0]?.indent);
        return entries.map((entry2) => ({
          high,
          block: entry2,
          text: entry2.text,
          body: bodyOf(below, below.indexOf(entry2), entry2, isLabelled, false)
        }));
      }
      const [first, ...body] = blocks.slice(entryStart(blocks, at, isLabelled), at);
      const rest = below.length > 0 && !below[0]?.spaced ? below : [];
      return first && first.kind !== "fence" ? [{ high, block: first, text: first.text, body: [...body, ...rest] }] : [];
    })
  );
}
var MAX_BODY, GROUP_TITLE, isTitle, isLegend;
var init_statements = __esm({
  "src/evidence/claims/statements.ts"() {
    "use strict";
    init_labels();
    init_phrases2();
    MAX_BODY = 40;
    GROUP_TITLE = /^\W*(?:confidence|findings?|issues?|verified|confirmed)?[^a-z\u0e00-\u0e7f]*$/i;
    isTitle = ({ kind, text }) => kind === "heading" || kind === "text" && text.startsWith("**") && (text.endsWith("**") || text.endsWith("]"));
    isLegend = ({ text }) => says("definition", text) && !/[`/]|\.\w|\d/.test(text);
  }
});

// src/evidence/claims/parse.ts
function parseClaims(message) {
  const labelled = mayHoldLabel(message);
  if (!labelled && !message.includes("[x]") && !says("passHint", message.replaceAll("*", ""))) return [];
  const blocks = blocksOf(message);
  const statements = labelled ? statementsOf(blocks, message) : [];
  const doubted = new Set(statements.flatMap(({ high, block, body }) => high ? [] : [block, ...body]));
  const passes = passClaimsOf(blocks, doubted);
  const findings = /* @__PURE__ */ new Map();
  for (const statement of statements) {
    if (!statement.high) continue;
    const finding = findingOf(statement);
    if (isOnlyPass(finding, passes.get(statement.block))) continue;
    const ofBlock = findings.get(statement.block) ?? [];
    ofBlock.push(finding);
    findings.set(statement.block, ofBlock);
  }
  return blocks.flatMap((block) => [...findings.get(block) ?? [], ...passes.get(block) ?? []]);
}
var isOnlyPass;
var init_parse = __esm({
  "src/evidence/claims/parse.ts"() {
    "use strict";
    init_blocks();
    init_findings();
    init_labels();
    init_passes();
    init_phrases2();
    init_statements();
    isOnlyPass = ({ citations, nowhereElse }, passes) => passes !== void 0 && !nowhereElse && citations.every(({ lines }) => lines.length === 0);
  }
});

// src/evidence/ledger.ts
var isGlob, Ledger;
var init_ledger = __esm({
  "src/evidence/ledger.ts"() {
    "use strict";
    init_path();
    isGlob = (path) => /[*?]|\{.{0,200},/.test(baseName(path)) || path.includes("*");
    Ledger = class {
      /** `textOf` gives '' for a fact without text, and undefined for a text that is no longer kept. */
      constructor(textOf2) {
        this.textOf = textOf2;
      }
      textOf;
      runs = [];
      changes = [];
      searches = [];
      /** Commands and other tools, whose output may have shown anything. */
      outputs = [];
      seenGlobs = [];
      /** Every fact that holds, or held, text that the agent saw. */
      sights = [];
      /** The place of the latest stretch that is not on record; -1 without one. */
      gap = -1;
      files = /* @__PURE__ */ new Map();
      size = 0;
      add(fact) {
        const order = this.size++;
        if (fact.t === "seen" || fact.t === "changed" || fact.t === "missing") this.addFile(fact, order);
        else if (fact.t === "checked") this.addRun(fact, order);
        else if (fact.t === "searched") this.searches.push(fact);
        else if (fact.t === "ran" || fact.t === "consulted") this.outputs.push(fact);
        else if (fact.t === "gap" || fact.t === "dispatched" && fact.unrecorded) this.gap = order;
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
        const key = baseName(fact.path).toLowerCase();
        const list3 = this.files.get(key);
        if (list3) list3.push({ fact, order });
        else this.files.set(key, [{ fact, order }]);
      }
      /** A late outcome takes the place of the run that it belongs to: what changed since the start counts against it. */
      addRun(fact, order) {
        const late = fact.fromLog || fact.task;
        const start = late ? this.runs.findLast((run2) => run2.fact.kind === fact.kind && (fact.fromLog || run2.fact.task === fact.task)) : void 0;
        if (start?.fact.outcome === "unknown") {
          const { outcome, proof, passed, failed, guess } = fact;
          start.fact = fact.fromLog ? { ...start.fact, outcome, proof, passed, failed, guess } : fact;
        } else if (!fact.fromLog && !(start && fact.outcome === "unknown")) this.runs.push({ fact, order });
      }
    };
  }
});

// src/evidence/edit-facts.ts
function code(lines, path) {
  const hashed = HASH_COMMENTS.test(path);
  const kept = lines.filter((line) => line.trim() && !(hashed ? /^#/ : SLASH_COMMENT).test(line.trim()));
  return hashed ? kept.map((line) => line.trimEnd()).join("\n") : kept.map((line) => line.trim()).join("");
}
function editFacts({ path, created, hunks, removed, added, seen }) {
  const text = removed.join("\n");
  const cosmetic = !created && text !== added.join("\n") && code(removed, path) === code(added, path);
  return [
    { t: "changed", path, by: "edit", hunks, text, created: created || void 0, cosmetic: cosmetic || void 0 },
    seen
  ];
}
var HASH_COMMENTS, SLASH_COMMENT;
var init_edit_facts = __esm({
  "src/evidence/edit-facts.ts"() {
    "use strict";
    HASH_COMMENTS = /\.(?:py|rb|sh|bash|ya?ml|toml|exs?|pl|r)$/i;
    SLASH_COMMENT = /^(?:\/\/|\/\*(?!.*\*\/.)|\*\/$|\*(?: |$))/;
  }
});

// src/shell/tree.ts
var LIMITS, HOME;
var init_tree = __esm({
  "src/shell/tree.ts"() {
    "use strict";
    LIMITS = { characters: 256 * 1024, nesting: 48, steps: 1e3, openings: 1e3 };
    HOME = { text: "~", variable: "HOME", quoted: true };
  }
});

// src/shell/plain.ts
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
var RESERVED, SPECIAL, BREAKS, OPERATORS, withHome;
var init_plain = __esm({
  "src/shell/plain.ts"() {
    "use strict";
    init_tree();
    RESERVED = "if then elif else fi for select while until do done case esac in function coproc time".split(" ");
    SPECIAL = " 	\n\r&|;<>()$`\\'\"{}[]!#";
    BREAKS = " 	\n&|;<>";
    OPERATORS = ["&&", "||", "|", ";", "\n", "2>&1", "2>", ">>", ">"];
    withHome = (raw, value) => raw === "~" || raw.startsWith("~/") ? [HOME, value.slice(1)] : [value];
  }
});

// src/shell/full.ts
function isTooDeep(text) {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= LIMITS.nesting; at++) {
    const char = text.charAt(at);
    if (at > 0 && "({[".includes(char) && "$<>".includes(text.charAt(at - 1))) depth++;
    else if (depth > 0 && ")}]".includes(char)) depth--;
  }
  return depth > LIMITS.nesting;
}
function readFull(text, unbash) {
  const openings = text.split(/[$<>]\(|<</, LIMITS.openings + 2).length - 1;
  if (openings > LIMITS.openings || isTooDeep(text)) return { tree: NOTHING, flawed: true };
  const reader = new Reader2(unbash);
  const tree = reader.tree(unbash.parse(text));
  return { tree, flawed: reader.flawed };
}
var NOTHING, commandOf, Reader2;
var init_full = __esm({
  "src/shell/full.ts"() {
    "use strict";
    init_plain();
    init_tree();
    NOTHING = { is: "list", items: [] };
    commandOf = (words) => ({ is: "command", assignments: [], words, redirects: [] });
    Reader2 = class {
      constructor(unbash) {
        this.unbash = unbash;
      }
      unbash;
      flawed = false;
      depth = 0;
      /** Characters of substitutions that may still be read; a nested one counts at each level. */
      room = LIMITS.characters * 3;
      tree(node2) {
        return this.nested(() => this.convert(node2), NOTHING);
      }
      nested(read2, instead) {
        if (this.depth >= LIMITS.nesting) {
          this.flawed = true;
          return instead;
        }
        this.depth++;
        const result = read2();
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
            return { is: "if", test: commandOf([["case"], this.word(node2.word)]), bodies };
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
            return commandOf([["test"], [{ text: "$condition", runs: this.runsIn(node2) }]]);
        }
      }
      pipeline(node2) {
        const stages = node2.commands.map((stage) => this.tree(stage));
        const body = stages.length > 1 ? { is: "pipeline", stages } : stages[0] ?? NOTHING;
        return node2.prefixes.some((prefix) => prefix.type === "Negation") ? { is: "not", body } : body;
      }
      command(node2) {
        const command = commandOf(node2.name ? [this.word(node2.name)] : []);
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
          for (const run2 of this.nested(() => this.runsIn(child), [])) runs.push(run2);
        });
        return runs;
      }
    };
  }
});

// src/base/code-cache.ts
var import_node_fs11, import_node_vm, REFRESH_SHARE, CodeCache;
var init_code_cache = __esm({
  "src/base/code-cache.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_vm = require("node:vm");
    init_places();
    REFRESH_SHARE = 1 / 8;
    CodeCache = class {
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
          if (!(0, import_node_fs11.existsSync)(this.folder)) {
            (0, import_node_fs11.mkdirSync)(this.folder, { recursive: true, mode: 448 });
            for (const other of (0, import_node_fs11.readdirSync)(this.parent)) {
              if (other !== this.version) (0, import_node_fs11.rmSync)(`${this.parent}/${other}`, { recursive: true, force: true });
            }
          }
          const draft = `${this.folder}/${name}.${process.pid}`;
          (0, import_node_fs11.writeFileSync)(draft, content, { mode: 384, flush: true });
          (0, import_node_fs11.renameSync)(draft, `${this.folder}/${name}`);
        } catch {
        }
      }
      read(name) {
        try {
          return (0, import_node_fs11.readFileSync)(`${this.folder}/${name}`);
        } catch {
          return void 0;
        }
      }
      /** The value of the one expression that `folder/file` holds. Node 20 offers no code cache for `require`. */
      evaluate(folder, file) {
        const filename = `${folder}/${file}`;
        const name = `${file}-${process.version}-${process.arch}.v8`;
        const cachedData = this.read(name);
        const script = new import_node_vm.Script((0, import_node_fs11.readFileSync)(filename, "utf8"), { filename, cachedData });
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
  }
});

// src/shell/link.ts
function linkUnbash(folder) {
  const seen = /* @__PURE__ */ new Set();
  const bodies = [];
  const visit = (file) => {
    if (seen.has(file)) return;
    seen.add(file);
    const source = (0, import_node_fs12.readFileSync)((0, import_node_path9.join)(folder, "dist", file), "utf8");
    for (const [, imported] of source.matchAll(LINK)) if (imported) visit(imported);
    bodies.push(source.replace(LINK, "").replace(/^export |^ +(?:\/\/.*\n)?/gm, ""));
  };
  visit("parser.js");
  const code2 = bodies.join("\n").replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(() => {
'use strict';
${code2}
return { parse, forEachChild };
})()`;
}
var import_node_fs12, import_node_path9, LINK;
var init_link = __esm({
  "src/shell/link.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path9 = require("node:path");
    LINK = /^(?:import|export) \{[^}]*\}(?: from "\.\/([\w-]+\.js)")?;$/gm;
  }
});

// src/shell/load.ts
function loadLinked(folder) {
  const { size, mtimeMs } = (0, import_node_fs13.statSync)(`${folder}/dist/parser.js`);
  const cache = new CodeCache("unbash", `${size}-${mtimeMs}`);
  if (!(0, import_node_fs13.existsSync)(`${cache.folder}/unbash.js`)) cache.save("unbash.js", linkUnbash(folder));
  return cache.evaluate(cache.folder, "unbash.js");
}
async function loadUnbash() {
  const folder = loaded ? void 0 : packageFolder("unbash");
  try {
    if (folder) loaded = loadLinked(folder);
  } catch {
    loaded = await import("unbash").catch(() => void 0);
  }
  return loaded;
}
var import_node_fs13, loaded;
var init_load = __esm({
  "src/shell/load.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    init_code_cache();
    init_packages();
    init_link();
  }
});

// src/shell/wrappers.ts
var RUN, EXEC, DASHES, TIMEOUT, NPX, UV, CONDA, PYTHON, DOCKER, SITE_TOOLS, SITE, WRAPPERS;
var init_wrappers = __esm({
  "src/shell/wrappers.ts"() {
    "use strict";
    RUN = { verbs: "run" };
    EXEC = { verbs: "exec" };
    DASHES = { marker: "--" };
    TIMEOUT = { valued: "-k -s --kill-after --signal", operands: 1 };
    NPX = { valued: "-p --package --registry -w --workspace", script: "-c --call", versioned: true };
    UV = "--with --with-requirements --with-editable --from -p --python --project --package --extra --group --only-group --no-group --env-file --index --index-url";
    CONDA = { verbs: "run", valued: "-n --name -p --prefix", folder: "--cwd" };
    PYTHON = { marker: "-m", valued: "-W -X", inert: "-c" };
    DOCKER = {
      verbs: "exec run",
      fillers: "compose container",
      valued: "-f --file -p --project-name --profile --project-directory --env-file -e --env -u --user -w --workdir -v --volume --name --network --net --entrypoint --platform --mount --publish -l --label -m --memory --cpus --add-host --gpus --index --context -H --pull --shm-size --cap-add --tmpfs -h --hostname --volumes-from --security-opt --device",
      operands: 1,
      container: true
    };
    SITE_TOOLS = "php artisan composer phpunit pest pint phpstan node npm npx yarn pnpm bun drush wp";
    SITE = [
      { verbs: "exec bin", valued: "-s --service -d --dir", shell: "single", container: true },
      { only: SITE_TOOLS, container: true }
    ];
    WRAPPERS = {
      env: { valued: "-u --unset", folder: "-C --chdir", script: "-S --split-string" },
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
      corepack: { only: "npm npx pnpm yarn" },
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
      npx: NPX,
      pnpx: NPX,
      bunx: NPX,
      bun: { ...NPX, verbs: "x" },
      npm: { ...NPX, verbs: "exec x", folder: "--prefix", roams: "-w --workspace --workspaces" },
      pnpm: {
        verbs: "exec dlx",
        valued: "--filter -F --package",
        folder: "-C --dir",
        roams: "--filter -F -r --recursive",
        versioned: true
      },
      yarn: { verbs: "exec dlx", valued: "-p --package", folder: "--cwd", versioned: true },
      uv: { verbs: "run", fillers: "tool", valued: UV, folder: "--directory", versioned: true },
      uvx: { valued: UV, versioned: true },
      pipx: { verbs: "run", valued: "--spec --python", versioned: true },
      poetry: { verbs: "run", valued: "-P --project", folder: "-C --directory" },
      pipenv: RUN,
      pdm: { verbs: "run", valued: "-p --project" },
      hatch: { verbs: "run", valued: "-e --env" },
      rye: RUN,
      pixi: { verbs: "run", valued: "-e --environment" },
      conda: CONDA,
      mamba: CONDA,
      micromamba: CONDA,
      python: PYTHON,
      py: PYTHON,
      coverage: { verbs: "run", marker: "-m", valued: "--source --rcfile --omit --include" },
      bundle: EXEC,
      composer: { verbs: "exec", folder: "-d --working-dir" },
      rbenv: EXEC,
      pyenv: EXEC,
      asdf: EXEC,
      rustup: { verbs: "run", operands: 1 },
      volta: { verbs: "run", valued: "--node --npm --yarn --pnpm" },
      fnm: { verbs: "exec", valued: "--using" },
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
      sail: SITE,
      ddev: SITE,
      lando: SITE,
      xargs: { valued: "-I -n -P -L -d -a -E -s -J --max-args --max-procs --delimiter", fed: true }
    };
  }
});

// src/shell/unwrap.ts
function programName(written2) {
  const name = written2.slice(Math.max(written2.lastIndexOf("/"), written2.lastIndexOf("\\")) + 1);
  return among(".exe .cmd .bat", name.slice(-4)) ? name.slice(0, -4) : name;
}
function withoutVersion(word) {
  const cut = word.includes("==") ? word.indexOf("==") : word.indexOf("@", 1);
  return cut > 0 && !word.includes("/", cut) ? word.slice(0, cut) : word;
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
      const [option = "", ...attached] = word.split("=");
      if (among(wrapper.inert, option)) return void 0;
      if (among(wrapper.roams, option)) folders.push(void 0);
      if (![wrapper.valued, wrapper.folder, wrapper.script].some((list3) => among(list3, option))) continue;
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
  const inner2 = words.slice(at);
  const first = inner2[0];
  if (needsVerb) return void 0;
  if (script === void 0) {
    if (!marked || first === void 0 || wrapper.only && !among(wrapper.only, first)) return void 0;
    const spelled = wrapper.shell === "single" && inner2.length === 1 && first.includes(" ");
    if (spelled || wrapper.shell === "always") script = inner2.join(" ");
    if (wrapper.versioned) inner2[0] = withoutVersion(first);
  }
  return {
    words: script === void 0 ? inner2 : words,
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
    let inner2;
    for (const form of forms) inner2 ??= takeOff(form, command);
    if (!inner2) break;
    command = inner2;
  }
  return command;
}
var MAX_WRAPPERS, GIT_VALUED, among, isAssignment;
var init_unwrap = __esm({
  "src/shell/unwrap.ts"() {
    "use strict";
    init_wrappers();
    MAX_WRAPPERS = 16;
    GIT_VALUED = "-C -c --git-dir --work-tree --namespace --config-env";
    among = (list3, word) => list3 !== void 0 && !word.includes(" ") && ` ${list3} `.includes(` ${word} `);
    isAssignment = (word) => word.includes("=") && /^[A-Za-z_]\w*=/.test(word);
  }
});

// src/shell/state.ts
function newShell(place, home) {
  const variables = new Map(home === void 0 ? [] : [["HOME", home]]);
  return { place, pushed: [], variables, functions: /* @__PURE__ */ new Map(), errexit: false, pipefail: false };
}
function moved(place, folder) {
  if (folder === void 0 || isUnresolved(folder) || folder.includes("*")) return { cwd: place.cwd, unknown: true };
  return { cwd: canonical(folder, place.cwd), unknown: isAbsolute(folder) ? void 0 : place.unknown };
}
function merge(shell, branch2) {
  if (branch2.place.cwd !== shell.place.cwd || branch2.place.unknown) shell.place = moved(shell.place, void 0);
  for (const [name, value] of shell.variables) if (branch2.variables.get(name) !== value) shell.variables.delete(name);
  for (const [name, body] of branch2.functions) shell.functions.set(name, body);
  shell.errexit &&= branch2.errexit;
  shell.pipefail &&= branch2.pipefail;
  if (shell.mayHaveLeft !== "quietly") shell.mayHaveLeft = branch2.mayHaveLeft ?? shell.mayHaveLeft;
}
function setOptions(shell, args) {
  let at = 0;
  for (let arg = args[at]; arg?.startsWith("-") || arg?.startsWith("+"); arg = args[++at]) {
    if (arg.startsWith("--")) continue;
    const named = arg.endsWith("o") ? args[++at] : void 0;
    if (arg.includes("e") || named === "errexit") shell.errexit = arg.startsWith("-");
    if (named === "pipefail") shell.pipefail = arg.startsWith("-");
  }
  return args.slice(at);
}
function changeFolder(shell, name, args) {
  const from = shell.place;
  const folder = args.find((arg) => arg === "-" || !arg.startsWith("-"));
  if (name === "popd") shell.place = shell.pushed.pop() ?? moved(from, void 0);
  else if (folder === "-") shell.place = shell.previous ?? moved(from, void 0);
  else shell.place = moved(from, folder ?? (name === "cd" ? shell.variables.get("HOME") : void 0));
  if (name === "pushd") shell.pushed.push(from);
  shell.previous = from;
}
function applyBuiltin(shell, step2) {
  const [name = "", ...args] = step2.argv;
  if (among("cd pushd popd", name)) changeFolder(shell, name, args);
  else if (name === "set") setOptions(shell, args);
  else if (among("unset read", name)) for (const arg of args) shell.variables.delete(arg);
  else if (among("export local declare readonly typeset", name)) {
    for (const arg of args.filter(isAssignment)) {
      const cut = arg.indexOf("=");
      if (isUnresolved(arg.slice(cut + 1))) shell.variables.delete(arg.slice(0, cut));
      else shell.variables.set(arg.slice(0, cut), arg.slice(cut + 1));
    }
  }
}
var fork, isUnresolved;
var init_state2 = __esm({
  "src/shell/state.ts"() {
    "use strict";
    init_path();
    init_unwrap();
    fork = (shell) => ({
      ...shell,
      pushed: [...shell.pushed],
      variables: new Map(shell.variables),
      functions: new Map(shell.functions)
    });
    isUnresolved = (word) => word.startsWith("~") || word.includes("$") || word.includes("`");
  }
});

// src/shell/context.ts
var UNPROVEN, union, ofProcess;
var init_context = __esm({
  "src/shell/context.ts"() {
    "use strict";
    UNPROVEN = { ok: [], gates: [] };
    union = (first, second) => second.length === 0 ? first : [.../* @__PURE__ */ new Set([...first, ...second])];
    ofProcess = ({ ok, fails }, context) => ({
      ok,
      gates: context.shell.errexit && !context.tested ? ok : [],
      fails: fails && "status"
    });
  }
});

// src/shell/expand.ts
function known({ variable }, { shell }) {
  if (variable === "PWD") return shell.place.unknown ? void 0 : shell.place.cwd;
  return variable === void 0 ? void 0 : shell.variables.get(variable);
}
function expand(words, context, split3 = true) {
  const result = { words: [], dynamic: false, ok: [] };
  let room = LIMITS.characters;
  for (const word of words) {
    let current;
    for (const piece of word) {
      if (typeof piece === "string") {
        current = (current ?? "") + piece;
        continue;
      }
      for (const tree of piece.runs ?? []) {
        const shell = { ...fork(context.shell), errexit: false };
        result.ok = context.run.walk(tree, { ...context, shell, stdout: "capture", writes: [], stage: [] }).ok;
      }
      const value = known(piece, context);
      room -= value?.length ?? 0;
      if (value === void 0 || room < 0) {
        result.dynamic = true;
        current = (current ?? "") + piece.text;
        continue;
      }
      for (const [index, field] of (piece.quoted || !split3 ? [value] : value.split(/[ \t\n]+/)).entries()) {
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
var init_expand = __esm({
  "src/shell/expand.ts"() {
    "use strict";
    init_path();
    init_state2();
    init_tree();
  }
});

// src/shell/command.ts
function record(words, dynamic, context) {
  const { writes, stdinFile, stdinText, stdout, piped, after: after2, wrappers, container, fed, shell } = context;
  const program = words[0] ?? "";
  const optional = context.optional || shell.mayHaveLeft !== void 0;
  const step2 = {
    argv: words.length > 0 ? [programName(program), ...words.slice(1)] : [],
    program,
    wrappers,
    dynamic: dynamic || (fed ?? context.dynamicTarget ?? false),
    cwd: shell.place.cwd,
    writes,
    stdout,
    pipedTo: [],
    piped,
    provenByZero: false,
    conditional: optional || after2.length > 0,
    after: after2
  };
  if (stdinFile !== void 0) step2.stdinFile = stdinFile;
  if (stdinText !== void 0) step2.stdinText = stdinText;
  if (shell.place.unknown) step2.cwdUnknown = true;
  if (container) step2.container = true;
  if (optional) step2.optional = true;
  if (context.stderr !== "shown") step2.muted = true;
  if (fed) step2.fed = true;
  context.run.steps.push(step2);
  context.stage.push(step2);
  return step2;
}
function runText(text, context) {
  const tree = text === void 0 || text.startsWith("$") ? void 0 : context.run.read(text);
  return tree && context.run.walk(tree, context);
}
function runShell(args, context) {
  const shell = { ...fork(context.shell), errexit: false, pipefail: false };
  const operands = setOptions(shell, args);
  const letters2 = args.slice(0, args.length - operands.length).filter((option) => !option.startsWith("--"));
  if (letters2.some((option) => option.startsWith("-") && option.includes("n"))) return void 0;
  const inner2 = { ...context, shell, tested: false };
  if (letters2.some((option) => option.includes("c"))) return runText(operands[0], inner2);
  return operands.length === 0 ? runText(context.stdinText, { ...inner2, stdinText: void 0 }) : void 0;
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
function leave(code2, { shell }) {
  const failing = code2 !== void 0 && Number(code2) % 256 > 0;
  if (shell.mayHaveLeft !== "quietly") shell.mayHaveLeft = failing ? "failing" : "quietly";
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
  const inner2 = inShell && runShell(inShell, context);
  if (inner2) return ofProcess(inner2, outer);
  const step2 = record(words, dynamic, context);
  if (name === "find" && !context.fed) runFound(args, context);
  if (name === "exit" || name === "return") return leave(args[0], context);
  applyBuiltin(context.shell, step2);
  const ok = context.shell.mayHaveLeft === "quietly" ? [] : [step2];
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
  const step2 = record([], false, { ...context, wrappers: assigned });
  return ofProcess({ ok: outer.shell.mayHaveLeft === "quietly" ? [] : [...substituted, step2], gates: [] }, outer);
}
var init_command = __esm({
  "src/shell/command.ts"() {
    "use strict";
    init_context();
    init_expand();
    init_state2();
    init_unwrap();
  }
});

// src/shell/walk.ts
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
function branch(tree, after2, context) {
  const shell = fork(context.shell);
  const outcome = walk(tree, { ...context, shell, optional: true, after: union(context.after, after2) });
  merge(context.shell, shell);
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
    const inner2 = { ...context, shell: fork(context.shell), stage: [] };
    if (index > 0) Object.assign(inner2, { piped: true, stdinFile: void 0, stdinText: void 0 });
    if (index < stages.length - 1) Object.assign(inner2, { stdout: "pipe", writes: [] });
    const outcome = walk(tree, inner2);
    ok = context.shell.pipefail ? union(ok, outcome.ok) : outcome.ok;
    for (const step2 of earlier) step2.pipedTo.push(...inner2.stage);
    earlier.push(...inner2.stage);
  }
  context.stage.push(...earlier);
  return ofProcess({ ok, gates: [] }, context);
}
function choice({ test, bodies }, context) {
  const { ok, unless = [] } = walk(test, { ...context, tested: true });
  const ends2 = bodies.map((body, index) => branch(body, index === 0 ? ok : [], context).fails);
  let gates = [];
  if (ends2[0] === "exit") gates = unless;
  else if (ends2.length === 2 && ends2[1] === "exit") gates = ok;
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
  const { run: run2 } = outer;
  if (outer.depth >= LIMITS.nesting || run2.steps.length >= LIMITS.steps || run2.fuel-- <= 0) {
    run2.understood = false;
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
var MAX_UNROLLED;
var init_walk = __esm({
  "src/shell/walk.ts"() {
    "use strict";
    init_command();
    init_context();
    init_expand();
    init_state2();
    init_tree();
    MAX_UNROLLED = 32;
  }
});

// src/shell/steps.ts
function stepsOf(command, cwd, home, read2) {
  let room = LIMITS.characters * 4;
  const run2 = {
    steps: [],
    understood: true,
    fuel: LIMITS.steps * 10,
    walk,
    read(text) {
      room -= text.length;
      const reading = text.length <= LIMITS.characters && room >= 0 ? read2(text) : void 0;
      if (!reading || reading.flawed) run2.understood = false;
      return reading?.tree;
    }
  };
  const tree = run2.read(command);
  if (!tree) return { steps: [], understood: false };
  const { ok } = walk(tree, {
    run: run2,
    shell: newShell({ cwd: canonical(cwd, cwd) }, home),
    depth: 0,
    stdout: "shown",
    stderr: "shown",
    writes: [],
    piped: false,
    tested: false,
    after: [],
    wrappers: [],
    stage: []
  });
  if (run2.understood) for (const step2 of ok) step2.provenByZero = true;
  return { steps: run2.steps, understood: run2.understood };
}
var init_steps = __esm({
  "src/shell/steps.ts"() {
    "use strict";
    init_path();
    init_state2();
    init_tree();
    init_walk();
  }
});

// src/shell/parse.ts
async function parseScript(command, cwd, home) {
  let needsParser = false;
  const quickly = (text) => {
    const tree = readPlain(text);
    needsParser ||= !tree;
    return tree && { tree, flawed: false };
  };
  const script = stepsOf(command, cwd, home, quickly);
  const unbash = needsParser ? await loadUnbash() : void 0;
  if (!unbash) return needsParser ? { ...script, parserMissing: true } : script;
  try {
    return stepsOf(command, cwd, home, (text) => readFull(text, unbash));
  } catch (error) {
    if (error instanceof RangeError) return { steps: [], understood: false };
    throw error;
  }
}
var init_parse2 = __esm({
  "src/shell/parse.ts"() {
    "use strict";
    init_full();
    init_load();
    init_plain();
    init_steps();
  }
});

// src/evidence/checks/args.ts
function readArgs(words, valued) {
  const args = { operands: [], options: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    const cut = word.indexOf("=");
    if (!word.startsWith("-")) args.operands.push(word);
    else if (cut > 0) args.options.push([word.slice(0, cut), word.slice(cut + 1)]);
    else args.options.push([word, among(valued, word) && !words[at + 1]?.startsWith("-") ? words[++at] : void 0]);
  }
  return args;
}
function narrowing(words, own = "") {
  const args = readArgs(words, `${FILTERS} ${SETTINGS} ${own}`);
  const switches = args.options.filter(([name, value]) => among(SWITCHES, name) && value === void 0);
  return [...args.operands, ...valuesOf(args, `${FILTERS} ${own}`), ...switches.map(([name]) => name)].filter(
    (word) => word !== "" && !among(EVERYTHING, word) && !/^\d+$/.test(word)
  );
}
var hasOption, valuesOf, FILTERS, SWITCHES, SETTINGS, EVERYTHING;
var init_args = __esm({
  "src/evidence/checks/args.ts"() {
    "use strict";
    init_unwrap();
    hasOption = ({ options }, list3) => options.some(([name]) => among(list3, name));
    valuesOf = ({ options }, list3) => options.filter(([name]) => among(list3, name)).map(([name, value]) => value ?? name);
    FILTERS = "-k -t -g -run -Dtest -Dit.test -pl --filter --grep --tests --testNamePattern --test-name-pattern --testPathPattern --testPathPatterns --testsuite --group --spec --package --projects --selectProjects";
    SWITCHES = "--lf --last-failed --onlyChanged --changed --staged --lib --doc --dirty";
    SETTINGS = "-c -p -n -j -r -o -f -W --config --configuration --project --reporter --require --import --loader --timeout --testTimeout --maxWorkers --workers --retries --env --environment --pool --root --rootDir --dir --ext --format --max-warnings --max-diagnostics --diagnostic-level --tb --maxfail --cov --cov-report --ignore --deselect --exclude --select --output-format --level --memory-limit --features --target --manifest-path --test-threads --module --lib --moduleResolution --jsx --types --outDir --mode --settings --verbosity --shard --test-reporter --color --durations -count -timeout -tags -coverprofile -parallel -D -A";
    EVERYTHING = ". ./ ./... ... * true false";
  }
});

// src/evidence/checks/plan.ts
function joined(outer, parts) {
  const all = [outer, ...parts];
  const gather = (list3) => [...new Set(all.flatMap(list3))];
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
var plan, anything, kindsIn2, covers;
var init_plan = __esm({
  "src/evidence/checks/plan.ts"() {
    "use strict";
    init_facts();
    plan = (parts = {}) => ({
      kinds: [],
      implied: [],
      maybe: [],
      tools: [],
      tasks: [],
      programs: [],
      only: [],
      ...parts
    });
    anything = () => plan({ maybe: [...CHECK_KINDS], open: true, script: true });
    kindsIn2 = (words = "") => CHECK_KINDS.filter((kind) => words.includes(kind));
    covers = (whole, kind) => whole.kinds.includes(kind) || whole.implied.includes(kind) || whole.maybe.includes(kind);
  }
});

// src/evidence/checks/names.ts
function kindsNamed(name) {
  const words = wordsOf(name);
  return CHECK_KINDS.filter((kind) => words.some((word) => among(WORDS[kind], word)));
}
function kindNamed(name) {
  const kinds = kindsNamed(name);
  return kinds.length === 1 && !isChore(name) ? kinds[0] : void 0;
}
function planOfName(name) {
  const named = plan({ tasks: [name], open: true, script: true });
  const kind = kindNamed(name);
  if (kind === "types") return { ...named, kinds: [kind], implied: ["build"] };
  if (kind) return { ...named, kinds: [kind], maybe: kind === "test" ? [] : ["types"] };
  const maybe = kindsNamed(name);
  if (maybe.length > 0) return { ...named, maybe };
  const words = wordsOf(name);
  if (words.some((word) => among(FORMATS, word))) return { ...named, maybe: ["lint"] };
  if (among(SERVERS, words[0] ?? "")) return { ...named, maybe: ["build", "types"] };
  return among(UNRELATED, words[0] ?? "") ? named : { ...anything(), tasks: [name] };
}
var WORDS, CHORES, FORMATS, SERVERS, UNRELATED, wordsOf, isChore;
var init_names = __esm({
  "src/evidence/checks/names.ts"() {
    "use strict";
    init_facts();
    init_unwrap();
    init_plan();
    WORDS = {
      test: "test tests spec specs e2e unit unittest integration coverage cov jest vitest mocha pytest phpunit pest rspec",
      build: "build compile assemble",
      lint: "lint lints linter linting eslint stylelint biome oxlint ruff flake8 pylint clippy vet phpcs rubocop checkstyle ktlint detekt",
      types: "typecheck typechecks typechecking types type typing tsc mypy pyright phpstan stan psalm"
    };
    CHORES = "setup prepare seed clean generate gen codegen install watch report db docker image update reset server serve up down start stop open ui data fixtures env upload download publish deploy cache sync migrate docs storybook";
    FORMATS = "format fmt prettier style cs fix";
    SERVERS = "dev start serve preview";
    UNRELATED = "clean install setup seed migrate db changeset help logs down stop";
    wordsOf = (name) => name.slice(0, 200).replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z0-9]+/);
    isChore = (name) => wordsOf(name).some((word, at) => among(CHORES, word) && !(word === "env" && at > 0));
  }
});

// src/evidence/checks/runners.ts
function requestOf(program, written2) {
  const runner = Object.hasOwn(RUNNERS, program) ? RUNNERS[program] : void 0;
  if (!runner) return void 0;
  const workspace = program === "yarn" && written2[0] === "workspace" ? written2.slice(1, 2) : [];
  const words = workspace.length > 0 ? written2.slice(2) : written2;
  const dashes = words.includes("--") ? words.indexOf("--") : words.length;
  const own = readArgs(words.slice(0, dashes), [runner.valued, runner.folder, runner.filters, runner.named].join(" "));
  const operands = own.operands.filter((word) => !word.includes("=") && !/^\d+$/.test(word));
  const start = operands.findIndex((word) => !among(runner.verbs, word));
  const given = start < 0 ? [] : operands.slice(start);
  const filters = [...workspace, ...valuesOf(own, runner.filters)];
  const many = hasOption(own, runner.all) || words[0] === "workspaces" || filters.join().includes("*");
  const base = plan({ script: true, programs: [program], many, folder: valuesOf(own, runner.folder)[0] });
  const isOwn = program === "npm" && !among("run run-script test t start publish pack", operands[0] ?? "");
  if (isOwn || hasOption(own, runner.inert) || among(runner.idle, operands[0] ?? "") || runner.manifest && start < 0) {
    return { names: [], base, local: false, args: [] };
  }
  const chosen = valuesOf(own, runner.named).flatMap((value) => value.split(","));
  let names = chosen.length > 0 ? [...chosen, ...given] : given.slice(0, runner.several ? void 0 : 1);
  if (program === "npm" && names[0] === "t") names = ["test"];
  if (program === "tox")
    names = (names.length > 0 ? names : ["py"]).map((name) => /^py[\d.]*$/.test(name) ? "test" : name);
  const rest = runner.several || chosen.length > 0 ? words.slice(dashes) : words.slice(words.indexOf(given[0] ?? "") + 1);
  const passedOn = readArgs(rest, [runner.folder, runner.valued].join(" "));
  const settings = valuesOf(passedOn, `${runner.folder} ${runner.valued}`);
  const narrowed = narrowing(rest).filter((word) => !settings.includes(word));
  base.only = [.../* @__PURE__ */ new Set([...filters.filter((filter) => filter !== "*"), ...narrowed])];
  return {
    names: names.length > 0 ? names.slice(0, 20) : [program],
    base,
    local: runner.manifest === true && filters.length === 0 && !many,
    args: rest.filter((word) => word !== "--")
  };
}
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
  const only2 = [...valuesOf(args, "-Dtest -Dit.test -pl --projects --tests"), ...modules.filter(Boolean)];
  const whole = joined(plan({ tools: ["jvm"], only: only2 }), args.operands.slice(0, 20).map(planOfGoal));
  return { ...whole, kinds: whole.kinds.filter((kind) => !(skipped && kind === "test")) };
}
var MANAGES, NODE, SERIES, RUNNERS, JVM_GOALS, planOfNames;
var init_runners = __esm({
  "src/evidence/checks/runners.ts"() {
    "use strict";
    init_unwrap();
    init_args();
    init_names();
    init_plan();
    MANAGES = "install i ci add remove rm uninstall un update up upgrade ls list why info view show outdated audit init create link unlink config cache version whoami login dedupe prune pm pkg store bin root search explain rebuild patch set get fund";
    NODE = { verbs: "run run-script", idle: MANAGES, manifest: true };
    SERIES = { several: true };
    RUNNERS = {
      npm: { ...NODE, folder: "--prefix -C", filters: "-w --workspace", all: "-ws --workspaces", valued: "--loglevel" },
      pnpm: { ...NODE, folder: "-C --dir", filters: "--filter -F", all: "-r --recursive", valued: "--reporter" },
      yarn: { ...NODE, verbs: "run workspaces foreach", folder: "--cwd", all: "-A --all" },
      bun: { ...NODE, folder: "--cwd", filters: "--filter -F", all: "--workspaces", valued: "--env-file" },
      deno: { verbs: "task", idle: "install add cache info" },
      composer: {
        verbs: "run run-script",
        idle: `${MANAGES.replace(" ci ", " ")} require dump-autoload dumpautoload validate create-project`,
        folder: "-d --working-dir"
      },
      turbo: {
        ...SERIES,
        verbs: "run",
        idle: "prune login link ls daemon",
        inert: "--dry --dry-run --graph",
        filters: "--filter -F",
        valued: "--concurrency --output-logs --log-order --cache-dir --ui"
      },
      nx: {
        verbs: "run run-many affected",
        idle: "show graph reset g generate list report",
        named: "-t --target --targets",
        filters: "-p --projects",
        valued: "--base --head --parallel -c --configuration"
      },
      lerna: { verbs: "run", idle: "bootstrap list ls changed", filters: "--scope" },
      "run-s": SERIES,
      "run-p": SERIES,
      "npm-run-all": SERIES,
      make: { ...SERIES, inert: "-n --dry-run -q", folder: "-C --directory", valued: "-f --file" },
      just: { inert: "-l --list --summary -n --dry-run --show", valued: "-f --justfile" },
      task: { ...SERIES, inert: "-l --list -a --list-all --dry", folder: "-d --dir", valued: "-t --taskfile" },
      rake: { ...SERIES, inert: "-T --tasks" },
      mise: { verbs: "run", idle: "install use ls trust" },
      poe: {},
      tox: { named: "-e", inert: "-l -a --listenvs", idle: "list", verbs: "run r", valued: "-c" },
      nox: { named: "-s --session -e", inert: "-l --list" },
      "pre-commit": { verbs: "run", idle: "install autoupdate uninstall clean", filters: "--files" }
    };
    JVM_GOALS = {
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
    planOfNames = (request, expand2) => {
      const parts = request.names.map((name) => expand2(name) ?? planOfName(name));
      return { ...joined(request.base, parts), silent: parts.length === 1 && parts[0]?.silent };
    };
  }
});

// src/evidence/checks/tools.ts
var tests, lints, types, builds, formats, COMPILES, TSC, BUNDLER, TRANSPILER, SERVER, PYTEST, PHPUNIT, UNITTEST, CARGO_TEST, CARGO, BIOME, PHPSTAN, SYNTAX, COMPILER, TOOLS, NOT_CHECKS, IDLE_VERBS;
var init_tools = __esm({
  "src/evidence/checks/tools.ts"() {
    "use strict";
    tests = (prints2, more) => ({ kinds: "test", prints: prints2, ...more });
    lints = (prints2, more) => ({ kinds: "lint", prints: prints2, ...more });
    types = (prints2, more) => ({ kinds: "types", prints: prints2, ...more });
    builds = (prints2, more) => ({ kinds: "build", prints: prints2, ...more });
    formats = (needs, prints2) => ({ implied: "lint", needs, prints: prints2 });
    COMPILES = { implied: "build types" };
    TSC = types("tsc", { implied: "build", silent: true, inert: "--init --showConfig --listFilesOnly --clean -v" });
    BUNDLER = builds("bundler", { maybe: "types" });
    TRANSPILER = builds("bundler");
    SERVER = { maybe: "build types" };
    PYTEST = tests("pytest", { inert: "--collect-only --co --fixtures --markers --setup-plan", filters: "-m" });
    PHPUNIT = tests("phpunit", { inert: "--list-tests --list-suites --list-groups --migrate-configuration --init" });
    UNITTEST = tests("unittest", { verbs: "discover", filters: "-s" });
    CARGO_TEST = tests("cargo-test", { ...COMPILES, verbs: "run", inert: "--list list", filters: "-p --test --bin" });
    CARGO = { prints: "cargo", filters: "-p --bin" };
    BIOME = lints("biome");
    PHPSTAN = types("phpstan", { implied: "lint", verbs: "analyse analyze", inert: "clear-result-cache" });
    SYNTAX = { implied: "build lint", silent: true };
    COMPILER = builds("", { implied: "types", silent: true });
    TOOLS = {
      jest: tests("jest", { inert: "--listTests --showConfig --clearCache --init" }),
      vitest: tests("vitest", { verbs: "run watch related", inert: "list init", filters: "--project" }),
      mocha: tests("mocha"),
      ava: tests("ava"),
      jasmine: tests("rspec"),
      tap: tests("node"),
      "karma start": tests(""),
      "bun test": tests("bun"),
      "bun build": TRANSPILER,
      "deno test": tests("deno", { implied: "types" }),
      "deno check": types("", { implied: "build" }),
      "deno lint": lints(""),
      "deno fmt": formats("--check"),
      "playwright test": tests("playwright", { inert: "--list", filters: "--project" }),
      "cypress run": tests("cypress"),
      "react-scripts test": tests("jest"),
      "react-scripts build": BUNDLER,
      "ng test": tests("jest vitest"),
      "ng build": builds("bundler", { implied: "types" }),
      "ng lint": lints("eslint"),
      tsc: TSC,
      tsgo: TSC,
      "vue-tsc": TSC,
      "svelte-check": types("svelte", { implied: "lint" }),
      "astro check": types(""),
      "nuxi typecheck": types("tsc"),
      "nuxt typecheck": types("tsc"),
      eslint: lints("eslint", { silent: true, inert: "--init --print-config -v" }),
      stylelint: lints("eslint", { silent: true }),
      xo: lints("eslint", { silent: true }),
      standard: lints("", { silent: true }),
      oxlint: lints("oxlint"),
      "biome check": BIOME,
      "biome lint": BIOME,
      "biome ci": BIOME,
      "biome format": { implied: "lint", prints: "biome" },
      prettier: formats("--check -c -l --list-different", "prettier"),
      "next lint": lints("eslint"),
      "expo lint": lints("eslint"),
      "next build": builds("bundler", { implied: "types", maybe: "lint" }),
      "next dev": SERVER,
      "vite build": BUNDLER,
      vite: SERVER,
      "astro build": BUNDLER,
      "nuxt build": BUNDLER,
      "nuxi build": BUNDLER,
      "nest build": builds("tsc", { implied: "types" }),
      webpack: BUNDLER,
      rollup: BUNDLER,
      tsup: BUNDLER,
      tsdown: BUNDLER,
      "parcel build": BUNDLER,
      esbuild: TRANSPILER,
      phpunit: PHPUNIT,
      paratest: PHPUNIT,
      pest: { ...PHPUNIT, prints: "pest phpunit" },
      "artisan test": { ...PHPUNIT, prints: "pest phpunit" },
      "artisan dusk": { ...PHPUNIT, prints: "pest phpunit" },
      "codecept run": PHPUNIT,
      behat: tests(""),
      phpstan: PHPSTAN,
      psalm: types("psalm", { implied: "lint", inert: "--init --clear-cache" }),
      phpcs: lints("phpcs", { silent: true, inert: "-i" }),
      pint: { implied: "lint", prints: "pint" },
      "php-cs-fixer": { implied: "lint", verbs: "fix check" },
      pytest: PYTEST,
      "py.test": PYTEST,
      unittest: UNITTEST,
      nose2: UNITTEST,
      doctest: tests(""),
      "manage.py test": UNITTEST,
      "django-admin test": UNITTEST,
      "django test": UNITTEST,
      "hatch test": PYTEST,
      "manage.py check": { maybe: "build lint" },
      mypy: types("mypy", { filters: "-p -m" }),
      pyright: types("pyright"),
      basedpyright: types("pyright"),
      "ty check": types("ruff"),
      ruff: lints("ruff", { verbs: "check", inert: "rule config clean version linter" }),
      "ruff format": formats("--check --diff"),
      flake8: lints("flake8", { silent: true }),
      pyflakes: lints("flake8", { silent: true }),
      pylint: lints("flake8"),
      black: formats("--check"),
      isort: formats("--check --check-only -c"),
      py_compile: SYNTAX,
      compileall: SYNTAX,
      "uv build": builds(""),
      "poetry build": builds(""),
      "mkdocs build": builds(""),
      "go test": tests("go-test", { ...COMPILES, inert: "-list" }),
      gotestsum: tests("go-test", COMPILES),
      "go build": builds("go", { implied: "types", silent: true }),
      "go install": { ...COMPILES },
      "go vet": lints("go", { ...COMPILES, silent: true }),
      "golangci-lint run": lints("go golangci", { ...COMPILES, silent: true }),
      staticcheck: lints("go", { silent: true }),
      gofmt: { maybe: "lint", needs: "-l -d" },
      "cargo test": CARGO_TEST,
      "cargo t": CARGO_TEST,
      "cargo nextest": CARGO_TEST,
      "cargo build": { ...CARGO, kinds: "build", implied: "types" },
      "cargo b": { ...CARGO, kinds: "build", implied: "types" },
      "cargo check": { ...CARGO, kinds: "types", implied: "build" },
      "cargo clippy": { ...CARGO, ...COMPILES, kinds: "lint" },
      "cargo fmt": formats("--check"),
      rustc: COMPILER,
      javac: { ...COMPILER, prints: "javac" },
      gcc: COMPILER,
      "g++": COMPILER,
      cc: COMPILER,
      clang: COMPILER,
      "clang++": COMPILER,
      cmake: builds("", { implied: "types", needs: "--build" }),
      ctest: tests("ctest", { inert: "-N", filters: "-R" }),
      rspec: tests("rspec"),
      "rails test": tests("minitest"),
      rubocop: lints("rubocop"),
      "dotnet test": tests("dotnet-test", COMPILES),
      "dotnet build": builds("dotnet", { implied: "types" }),
      "mix test": tests("rspec", { implied: "build" }),
      "mix compile": builds(""),
      "mix credo": lints(""),
      "mix dialyzer": types(""),
      "swift test": tests("swift", COMPILES),
      "swift build": builds("swift-build", { implied: "types" }),
      swiftlint: lints(""),
      "flutter test": tests("", { implied: "build" }),
      "dart test": tests("", { implied: "build" }),
      shellcheck: lints("", { silent: true }),
      "docker build": { maybe: "test build lint types" }
    };
    NOT_CHECKS = "cd pushd popd export set unset source . echo printf true false : exit test [ [[ read sleep wait kill pkill killall ls cat head tail grep rg sed awk find tee wc sort uniq cut tr rm rimraf cp mv mkdir touch chmod ln which type pwd od xxd diff stat file tree nl git gh glab curl wget http jq yq ps pgrep lsof ss netstat open date env printenv whoami uname df du tar zip unzip pip pip3 pipx uv poetry pipenv conda venv virtualenv brew apt apt-get apk dnf gem bundle nvm rustup corepack psql mysql sqlite3 redis-cli mongosh kubectl aws gcloud az scp rsync ssh-keygen openssl dig ping nc systemctl changeset prisma drizzle-kit alembic husky playwright cypress biome artisan json.tool http.server goimports kasi";
    IDLE_VERBS = {
      go: "mod get version env list doc fmt clean work",
      cargo: "add remove update tree metadata clean new init fetch search install version",
      docker: "ps images logs pull push stop start restart rm rmi inspect login info version volume network cp kill",
      dotnet: "add restore new clean list",
      mix: "deps.get format",
      "manage.py": "migrate makemigrations showmigrations collectstatic createsuperuser"
    };
  }
});

// src/evidence/checks/identify.ts
function planOfTool([program = "", ...words]) {
  const verb = words.findIndex((word) => !word.startsWith("-") && !word.startsWith("+"));
  const subcommand = program === "bun" && verb > 0 ? void 0 : entry(TOOLS, `${program} ${words[verb]}`);
  const tool = subcommand ?? entry(TOOLS, program);
  if (!tool) return void 0;
  const rest = subcommand ? words.slice(verb + 1) : words;
  const args = readArgs(rest, "");
  const inert = hasOption(args, tool.inert) || among(tool.inert, rest[0] ?? "");
  if (inert || tool.needs && !hasOption(args, tool.needs)) return plan();
  if (hasOption(args, "--no-run")) return plan({ implied: ["build", "types"] });
  const watches = hasOption(args, "--watch") || tool.prints === "tsc" && hasOption(args, "-w");
  return plan({
    kinds: kindsIn2(tool.kinds),
    implied: kindsIn2(hasOption(args, "--typecheck") ? "types" : tool.implied),
    maybe: kindsIn2(tool.maybe),
    tools: tool.prints ? tool.prints.split(" ") : [],
    programs: [program],
    only: narrowing(among(tool.verbs, rest[0] ?? "") ? rest.slice(1) : rest, tool.filters),
    silent: tool.silent && !watches,
    masked: hasOption(args, "--exit-zero")
  });
}
function planOfFile(path) {
  const name = programName(path);
  if (!/(?:^test_|[._](?:test|spec)\.\w+$|Test\.php$)/.test(name)) return { ...anything(), programs: [name] };
  return plan({ maybe: ["test"], open: true, programs: [name], only: [path] });
}
function planOfCode(code2) {
  if (/subprocess|child_process|os\.system|Bun\.spawn/.test(code2)) return anything();
  if (/assert|expect\(|pytest|unittest/.test(code2)) return plan({ maybe: ["test"], open: true });
  return /py_compile|ast\.parse/.test(code2) ? plan({ maybe: ["build", "lint"] }) : plan();
}
function planOfInterpreter(program, words, place) {
  const args = readArgs(words, INTERPRETER_VALUED);
  const [file] = args.operands;
  const before2 = file === void 0 ? words : words.slice(0, words.indexOf(file));
  const given = (list3) => before2.some((word) => among(list3, word));
  const isNode = among("node tsx", program);
  if (isNode && given("--test")) return plan({ kinds: ["test"], tools: ["node"], only: narrowing(words) });
  if (isNode && given("--run")) return identifyWords(["npm", "run", ...args.operands], place) ?? anything();
  if (given(isNode ? "--check -c" : program === "php" ? "-l" : among("sh bash zsh", program) ? "-n" : "")) {
    return plan({ implied: ["build", "lint"], tools: ["php"], only: args.operands, silent: program !== "php" });
  }
  if (among("sh bash zsh", program) && given("-c")) return anything();
  if (given(program === "php" ? "-r" : "-e -p -c --eval --print -pe -ne -pi")) return planOfCode(words.join(" "));
  if (file === void 0 || words[0] === "-") {
    if (place.stdinText !== void 0) return planOfCode(place.stdinText);
    return given("-v -V -m -i") ? plan() : anything();
  }
  const name = programName(file);
  const inner2 = [file.includes("node_modules/") ? name.replace(/\.[cm]?js$/, "") : name.replace(/\.phar$/, "")];
  const known2 = among(INTERPRETERS, name) ? void 0 : identifyWords([...inner2, ...words.slice(before2.length + 1)], place);
  return known2 ?? planOfFile(file);
}
function planOfText(text, place) {
  if (place.budget.left-- <= 0) return void 0;
  const { steps, understood } = stepsOf(text, place.cwd, void 0, (source) => {
    const tree = readPlain(source);
    return tree && { tree, flawed: false };
  });
  if (!understood) return void 0;
  const parts = steps.flatMap((step2) => {
    const inner2 = identifyWords(step2.argv, { ...place, cwd: step2.cwd }) ?? planOfFile(step2.program);
    return isCheck(inner2) ? [{ ...inner2, masked: inner2.masked || !step2.provenByZero }] : [];
  });
  return { ...joined(plan(), parts), silent: parts.length > 0 && parts.every((part) => part.silent) };
}
function withBody(named, body) {
  if (!isCheck(body)) return { ...named, kinds: [], implied: [], maybe: named.kinds };
  const vague = named.kinds.length > 0 && body.maybe.length === CHECK_KINDS.length;
  const maybe = vague ? named.maybe : body.maybe;
  return { ...joined({ ...named, open: false, masked: false }, [body]), maybe, silent: body.silent };
}
function planOfScript(name, place) {
  const bodies = [`pre${name}`, name, `post${name}`].map((script) => place.scriptBody?.(place.cwd, script));
  const body = bodies[1] === void 0 ? void 0 : planOfText(bodies.filter(Boolean).join(" && "), place);
  return body && withBody(planOfName(name), body);
}
function identifyWords(argv, place) {
  const [written2 = "", ...words] = argv;
  const program = written2.startsWith("python") ? "python" : written2;
  if (program === "" || words.some((word) => among("--version --help", word))) return plan();
  if (words.length === 1 && among("-h -V version", words[0] ?? "")) return plan();
  const tool = planOfTool(argv);
  if (tool) return tool;
  if (among("mvn mvnw gradle gradlew", program)) return { ...planOfJvm(words), programs: [program] };
  if (among(INTERPRETERS, program)) return planOfInterpreter(program, words, place);
  if (program === "bun" && among("-e -p --eval --print", words[0] ?? "")) return planOfCode(words.join(" "));
  const request = requestOf(program, words);
  if (!request) {
    const verb = words[0] === "compose" ? words[1] : words[0];
    return among(NOT_CHECKS, program) || among(entry(IDLE_VERBS, program), verb ?? "") ? plan() : void 0;
  }
  const cwd = canonical(request.base.folder ?? ".", place.cwd);
  return planOfNames(request, (name) => {
    const script = request.local ? planOfScript(name, { ...place, cwd }) : void 0;
    if (script || !among("yarn pnpm bun", program)) return script;
    if (/\.[cm]?[jt]sx?$/.test(name)) return planOfFile(name);
    const inner2 = [name, ...request.args];
    const direct = among("turbo nx", name) ? identifyWords(inner2, place) : planOfTool(inner2);
    if (direct) request.base.only = [...request.base.only.filter((word) => !inner2.includes(word)), ...direct.only];
    return direct && kindsNamed(name).length > 0 ? { ...direct, open: true, tasks: [name] } : direct;
  });
}
function identify(step2, unexplained, scriptBody) {
  const [program, verb = ""] = step2.argv;
  if (program === "git") {
    const hooked = among("commit push", verb) && !step2.argv.includes("--no-verify");
    return hooked ? plan({ hook: true, script: true, open: true }) : void 0;
  }
  const local = !step2.container && !step2.cwdUnknown;
  const place = { ...placeAt(step2.cwd), stdinText: step2.stdinText, scriptBody: local ? scriptBody : void 0 };
  const own = step2.program.startsWith("./") && among(NOT_CHECKS, program ?? "") && program !== "artisan";
  const known2 = own ? void 0 : identifyWords(step2.argv, place);
  const found = known2 ?? (unexplained || own ? planOfFile(step2.program) : void 0);
  return found && isCheck(found) ? found : void 0;
}
var INTERPRETERS, INTERPRETER_VALUED, entry, isCheck, placeAt, identifyText;
var init_identify = __esm({
  "src/evidence/checks/identify.ts"() {
    "use strict";
    init_path();
    init_facts();
    init_plain();
    init_steps();
    init_unwrap();
    init_args();
    init_names();
    init_plan();
    init_runners();
    init_tools();
    INTERPRETERS = "node tsx ts-node python py php ruby perl sh bash zsh";
    INTERPRETER_VALUED = "-r --require --import --loader --env-file -W -X -d";
    entry = (table, key) => Object.hasOwn(table, key) ? table[key] : void 0;
    isCheck = ({ kinds, implied, maybe }) => kinds.length + implied.length + maybe.length > 0;
    placeAt = (cwd) => ({ cwd, budget: { left: 40 } });
    identifyText = (text, cwd) => planOfText(text, placeAt(cwd));
  }
});

// src/evidence/checks/lines.ts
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
var LINE_WIDTH, STAMP, PREFIX;
var init_lines2 = __esm({
  "src/evidence/checks/lines.ts"() {
    "use strict";
    LINE_WIDTH = 300;
    STAMP = /^(?:(?:[^\t]*\t[^\t]*\t)?\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z |#\d+ [\d.]+ |\[(?:INFO|WARNING|ERROR)\] )/;
    PREFIX = /^(?:[@\w./-]+[: ](?<task>[\w:-]+)(?::|(?=\$ ))|@[\w./-]+:|\[[\w@/:.-]+\]|[\w.-]+ +\|)(?: |(?=\$ ))/;
  }
});

// src/evidence/checks/echoes.ts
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
var MAX_COMMANDS, MAX_ECHOES;
var init_echoes = __esm({
  "src/evidence/checks/echoes.ts"() {
    "use strict";
    init_identify();
    init_lines2();
    init_names();
    init_plan();
    MAX_COMMANDS = 40;
    MAX_ECHOES = 2e3;
  }
});

// src/evidence/checks/summaries.ts
function summariesFor(text, wanted) {
  const found = [];
  for (const [kind, rows] of GROUPS) {
    for (const row of rows) {
      if (!wanted(row[0]) || !text.includes(row[1])) continue;
      found.push({ tools: row[0], cue: row[1], line: row[2], says: row[3], kind, ...row[4] });
    }
  }
  return found;
}
var PLAIN, PARTIAL, DETAIL, VAGUE, TEST, TYPES, LINT, BUILD, WHOLE, GROUPS;
var init_summaries = __esm({
  "src/evidence/checks/summaries.ts"() {
    "use strict";
    PLAIN = "plain";
    PARTIAL = { partial: true };
    DETAIL = { detail: true };
    VAGUE = { detail: true, vague: true };
    TEST = [
      ["jest", "Tests:", /^Tests: +\d[\w ,]* total$/, "counts"],
      ["jest", "Test Suites:", /^Test Suites: +[1-9]\d* failed/, "fail", DETAIL],
      ["vitest", "Tests ", /^Tests +\d+ (?:passed|failed|skipped|todo)[\w |]*\(\d+\)$/, "counts"],
      ["vitest", "Test Files ", /^Test Files +[1-9]\d* failed/, "fail", DETAIL],
      ["vitest", "Errors ", /^Errors {2}[1-9]\d* errors?$/, "fail", DETAIL],
      ["jest vitest", "No test", /^No test(?:s| files) found, exiting with code 0/, "empty"],
      ["mocha", " passing", /^\d+ passing \(\d+m?[sm]\)$/, "counts", PARTIAL],
      ["mocha", " failing", /^[1-9]\d* failing$/, "counts", DETAIL],
      ["ava", " passed", /^\d+ tests? passed$/, "counts", PARTIAL],
      ["ava", " failed", /^[1-9]\d* tests? failed$/, "counts", DETAIL],
      ["bun", " fail", /^\d+ fail$/, "counts"],
      ["node", " fail ", /^[#ℹ] fail \d+$/, "counts"],
      ["node", " cancelled ", /^[#ℹ] cancelled [1-9]\d*$/, "fail", DETAIL],
      ["deno", " passed", /^(?:ok|FAILED) \| \d+ passed/, "counts"],
      ["playwright", " passed (", /^\d+ passed \([\d.]+m?[smh]\)$/, "counts", { partial: true, vague: true }],
      ["playwright", " failed", /^[1-9]\d* failed$/, "counts", VAGUE],
      ["cypress", "All specs passed", /^[✔√] +All specs passed!/, "pass"],
      ["cypress", " failed (", /^[✖×] +\d+ of \d+ failed \(/, "fail"],
      ["phpunit", "OK (", /^OK \(\d+ tests?, \d+ assertions?\)$/, "counts"],
      ["phpunit", "OK, but", /^OK, but /, "pass"],
      ["phpunit", "Assertions: ", /^Tests: \d+, Assertions: \d+, (?:Errors|Failures): [1-9]/, "counts"],
      ["phpunit", "FAILURES!", /^FAILURES!$/, "fail", DETAIL],
      ["phpunit", "No tests executed", /^No tests executed!$/, "empty"],
      ["pest", "Tests:", /^Tests: +\d+ [a-z]+(?:, \d+ [a-z]+)*(?<! total)(?: \(\d+ assertions?\))?$/, "counts"],
      [
        "pytest",
        " in ",
        /^(?:=+ )?\d+ (?:passed|failed|errors?|skipped|deselected|xfailed)(?:, \d+ [a-z ]+)* in [\d.]+ ?s/,
        "counts"
      ],
      ["pytest", "FAILED ", /^FAILED [^\s:]+\.py::/, "fail", DETAIL],
      ["unittest", "Ran ", /^Ran \d+ tests? in [\d.]+s$/, "counts"],
      ["unittest", "FAILED (", /^FAILED \((?:failures|errors)=\d/, "fail", DETAIL],
      ["go-test", "ok ", /^ok\s+\S+\s+(?:[\d.]+s|\(cached\))(?!.*no tests to run)(?:\s|$)/, "pass", PARTIAL],
      ["go-test", "[no test", /^(?:ok|\?)\s.*\[no test(?: files|s to run)\]$/, "empty"],
      ["go-test", "FAIL", /^(?:FAIL\s+\S+\s+(?:[\d.]+s|\[(?:build|setup) failed\])$|--- FAIL: \S+ \()/, "fail", DETAIL],
      ["go-test", "FAIL", /^FAIL$/, "fail", VAGUE],
      ["go-test", "DONE ", /^DONE \d+ tests?\b/, "counts"],
      ["cargo-test", "test result: ", /^test result: (?:ok|FAILED)\. \d+ passed/, "counts", PARTIAL],
      ["cargo-test", "error: test ", /^error: test (?:run )?failed/, "fail", DETAIL],
      ["cargo-test", " run: ", /^Summary \[[ \d.]+s\] +[\d/]+ tests? run: /, "counts"],
      ["jvm", "Tests run: ", /^Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+$/, "counts", PARTIAL],
      ["jvm", " completed, ", /^\d+ tests? completed, [1-9]\d* failed/, "counts"],
      ["jvm", "No tests to run", /^No tests to run\.$/, "empty"],
      ["jvm", "Tests are skipped", /^Tests are skipped\.$/, "empty"],
      ["jvm", ":test NO-SOURCE", /^> Task :test NO-SOURCE$/, "empty"],
      ["rspec", " failure", /^(?:\d+ doctests?, )?\d+ (?:examples?|specs?|tests?), \d+ failures?/, "counts"],
      ["minitest", " assertions, ", /^\d+ runs, \d+ assertions, \d+ failures, \d+ errors/, "counts"],
      ["dotnet-test", "- Failed: ", /^(?:Passed|Failed)! +- Failed: +\d+, Passed: /, "counts", PARTIAL],
      ["dotnet-test", "Test summary: ", /^Test summary: total: \d+, failed: \d+/, "counts"],
      ["ctest", "% tests passed", /^\d+% tests passed, \d+ tests? failed out of \d+/, "counts"],
      [
        PLAIN,
        " passed",
        /^(?:(?:Results?|Tests?|Total|Summary): +)?\d+ passed(?:, \d+ (?:failed|skipped|total))*\.?$/,
        "counts",
        { vague: true }
      ],
      [PLAIN, " failed", /^[1-9]\d* failed(?:, \d+ (?:passed|skipped|total))*\.?$/, "counts", { vague: true }],
      ["swift", "Executed ", /^Executed \d+ tests?, with \d+ failures?/, "counts", PARTIAL]
    ];
    TYPES = [
      ["tsc", "error TS", /^(?:[^\s(][^:]*(?:\(\d+,\d+\):|:\d+:\d+ -) )?error TS\d+: /, "fail", DETAIL],
      ["tsc", "Found ", /^Found [1-9]\d* errors? in (?:\d+ files\.$|the same file|\S+:\d+$)/, "fail", DETAIL],
      ["svelte", "svelte-check found", /^svelte-check found \d+ errors?/, "counts"],
      ["mypy", "Success: no issues", /^Success: no issues found in \d+ source/, "pass"],
      ["mypy", "Found ", /^Found \d+ errors? in \d+ files? \(/, "fail"],
      ["pyright", " warning", /^\d+ errors?, \d+ warnings?, \d+ (?:informations?|notes?)/, "counts"],
      ["phpstan", "[OK] No errors", /^\[OK\] No errors$/, "pass"],
      ["phpstan", "[ERROR] Found", /^Found \d+ errors?$/, "fail"],
      ["psalm", "No errors found!", /^No errors found!$/, "pass"],
      ["psalm", " found", /^[1-9]\d* errors? found$/, "fail", { vague: true }]
    ];
    LINT = [
      ["eslint", " problem", /^[✖×] \d+ problems? \(\d+ errors?, \d+ warnings?\)$/, "counts"],
      ["eslint", "too many warnings", /^ESLint found too many warnings/, "fail", DETAIL],
      ["eslint", "No ESLint warnings", /^✔ No ESLint warnings or errors/, "pass"],
      ["biome", "Checked ", /^Checked [1-9]\d* files? in [\d.]+\S{1,2}\. (?:No fixes|Fixed)/, "pass", PARTIAL],
      ["biome", " were emitted", /^[×✖] Some (?:errors|warnings) were emitted/, "fail", DETAIL],
      ["biome ruff", "Found ", /^Found [1-9]\d* errors?\.$/, "fail", VAGUE],
      ["oxlint", "Found ", /^Found \d+ warnings? and \d+ errors?\.$/, "counts"],
      ["prettier", "All matched files", /^All matched files use Prettier code style!$/, "pass", { vague: true }],
      ["ruff", "All checks passed!", /^All checks passed!$/, "pass", { vague: true }],
      ["ruff", " remaining)", /^Found \d+ errors? \(\d+ fixed, 0 remaining\)/, "pass"],
      ["ruff", " remaining)", /^Found \d+ errors? \(\d+ fixed, [1-9]\d* remaining\)/, "fail"],
      ["flake8", ".py:", /^[^\s:]+\.py:\d+:\d+: [EF]\d{3}/, "fail", DETAIL],
      ["flake8", "rated at 10", /^Your code has been rated at 10\.00\/10/, "pass"],
      ["phpcs", "FOUND ", /^FOUND [1-9]\d* ERRORS? /, "fail", DETAIL],
      ["pint", "PASS ", /^PASS +\.+ \d+ files?$/, "pass"],
      ["php", "No syntax errors", /^No syntax errors detected in /, "pass", { partial: true, vague: true }],
      ["php", "Errors parsing", /^Errors parsing /, "fail", VAGUE],
      ["golangci", "0 issues.", /^0 issues\.$/, "pass"],
      ["rubocop", " inspected, ", /^\d+ files? inspected, no offenses detected/, "pass"]
    ];
    BUILD = [
      ["bundler", "built in ", /^✓ built in \d/, "pass", PARTIAL],
      ["bundler", "[build] Complete!", /^(?:[\d:]+ )?\[build\] Complete!$/, "pass"],
      ["bundler", " compiled ", /^webpack [\d.]+ compiled (?:successfully|with \d+ warnings?)/, "pass"],
      ["bundler", " compiled with", /^webpack [\d.]+ compiled with \d+ errors?/, "fail"],
      // Next prints "Compiled successfully" before it checks types; the legend of its route table comes last.
      ["bundler", "(Static)", /^○ +\(Static\) /, "pass"],
      ["bundler", "(Dynamic)", /^ƒ +\(Dynamic\) /, "pass"],
      ["bundler", "folder is ready", /^The \S+ folder is ready to be deployed/, "pass"],
      ["bundler", "Failed to compile", /^Failed to compile\.$/, "fail", DETAIL],
      ["bundler", "error during build", /^error during build:$/, "fail", DETAIL],
      ["bundler", "Build ", /^(?:> Build (?:error occurred|failed because)|[✗x] Build failed in )/, "fail", DETAIL],
      ["cargo", "Finished ", /^Finished \S+ (?:profile )?\[[^\]]*\] target/, "pass", { vague: true }],
      ["cargo cargo-test", "could not compile", /^error: could not compile `/, "fail", VAGUE],
      ["go", ".go:", /^(?:vet: )?[^\s:]+\.go:\d+:\d+: /, "fail", VAGUE],
      ["javac", ".java:", /^[^\s:]+\.java:\d+: error: /, "fail", DETAIL],
      ["jvm", "COMPILATION ERROR", /^COMPILATION ERROR/, "fail", DETAIL],
      ["dotnet", "Build succeeded", /^Build succeeded(?:\.$| in | with )/, "pass"],
      ["dotnet", "Build FAILED", /^Build FAILED\.$/, "fail"],
      ["swift-build", "Build complete!", /^Build complete! \(/, "pass"]
    ];
    WHOLE = [
      ["jvm", "BUILD SUCCESS", /^BUILD SUCCESS(?:FUL in .*)?$/, "pass"],
      ["jvm", "BUILD FAIL", /^BUILD FAIL(?:URE|ED in .*)$/, "fail"],
      ["jvm", "> Task ", /^> Task (?:\S*:)?(?<task>\w+) FAILED$/, "fail", DETAIL],
      ["runner", "Tasks: ", /^Tasks: +([1-9]\d*) successful, \1 total$/, "pass"],
      ["runner", "Tasks: ", /^Tasks: +(\d+) successful, (?!\1 )\d+ total$/, "fail"],
      ["runner", "Failed: ", /^Failed: +[^\s#]+#(?<task>[^\s,]+)/, "fail", DETAIL],
      ["runner", "Successfully ran", /^(?:> +)?(?:NX|Lerna \(powered by Nx\)) +Successfully ran target/, "pass"],
      ["runner", "target", /^(?:> +)?NX +(?:Running|Ran) targets? .* failed$/, "fail"],
      ["runner", 'error: script "', /^error: script "(?<task>[^"]+)" exited with code (?!1[2-4]\d)/, "fail", DETAIL],
      ["runner", "Exited with code ", /^Exited with code 0$/, "pass", PARTIAL],
      ["runner", "Exited with code ", /^Exited with code [1-9]\d?$/, "fail", DETAIL],
      ["runner", "Lifecycle script", /^npm (?:error|ERR!) Lifecycle script `(?<task>[^`]+)` failed/, "fail", DETAIL],
      ["runner", "ELIFECYCLE", /^ELIFECYCLE\s+(?:Test failed|Command failed with exit code \d\d?\.)/, "fail", DETAIL],
      ["runner", "RUN_FIRST_FAIL", /^ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL\s/, "fail", DETAIL],
      ["runner", "error Command failed", /^error Command failed with exit code \d\d?\./, "fail", DETAIL],
      [
        "runner",
        ": *** [",
        /^make(?:\[\d+\])?: \*\*\* \[(?:[^\s\]]+ )?(?<task>[^\s\]]+)\] Error (?!1[2-4]\d)/,
        "fail",
        DETAIL
      ],
      ["runner", "error: Recipe", /^error: Recipe `(?<task>[^`]+)` failed/, "fail", DETAIL],
      [
        "runner",
        "returned with error",
        /^Script .* handling the (?<task>\S+) event returned with error code/,
        "fail",
        DETAIL
      ],
      ["runner", "congratulations :)", /^congratulations :\)/, "pass"],
      ["runner", "..Passed", /^(?<task>[^.]+)\.{3,}Passed$/, "pass", DETAIL],
      ["runner", "..Failed", /^(?<task>[^.]+)\.{3,}Failed$/, "fail", DETAIL],
      ["git", "] ", /^\[[^\s\]]+ (?:\(root-commit\) )?[0-9a-f]{7,40}\] /, "pass"]
    ];
    GROUPS = [
      ["test", TEST],
      ["types", TYPES],
      ["lint", LINT],
      ["build", BUILD],
      [void 0, WHOLE]
    ];
  }
});

// src/evidence/checks/signals.ts
function countsIn(text) {
  const words = text.toLowerCase().replace(/ tests? (?=passed|failed)/g, " ").split(/[^a-z0-9%]+/);
  const labelFirst = /(?:failed|failures|errors): +\d|^. fail /i.test(text);
  const sum = (labels) => {
    let total2;
    for (const [at, word] of words.entries()) {
      const number = labels.includes(word) ? words[labelFirst || word === "of" ? at + 1 : at - 1] : void 0;
      if (number && Number.isInteger(Number(number))) total2 = (total2 ?? 0) + Number(number);
    }
    return total2;
  };
  const failed = sum(FAILED);
  const total = sum(TOTAL);
  const rest = total === void 0 ? void 0 : Math.max(0, total - (failed ?? 0) - (sum(["skipped", "pending"]) ?? 0));
  return { passed: sum(PASSED) ?? rest, failed };
}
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
function readCounts({ tools, kind }, text, line, output) {
  let proof = text;
  let { passed, failed } = countsIn(text);
  if (tools === "bun" || tools === "node") {
    const above = neighbour(output, line, -1, /^(?:\d+ pass|[#ℹ] pass \d+)$/);
    if (above) passed = Number(above.replace(/\D/g, ""));
    if (above) proof = `${above}, ${text}`;
    const errors = failed ? void 0 : neighbour(output, line, 1, /^[1-9]\d* errors?$/);
    if (errors) return { says: "fail", proof: `${proof}, ${errors}`, passed };
  } else if (tools === "unittest") {
    const verdict = neighbour(output, line, 1, /^(?:OK(?: \(|$)|FAILED \(|NO TESTS RAN)/);
    if (!verdict) return void 0;
    proof = `${text}, ${verdict}`;
    failed = 0;
    for (const match of verdict.matchAll(/(?:\(|, )(?:failures|errors)=(\d+)/g)) failed += Number(match[1]);
    if (verdict.startsWith("FAILED")) failed ||= 1;
    passed = Math.max(0, (passed ?? 0) - failed);
  } else if (kind === "test") passed ??= failed ? void 0 : 0;
  const says3 = failed ? "fail" : kind === "test" && passed === 0 ? "empty" : "pass";
  return kind === "test" ? { says: says3, proof, passed, failed } : { says: says3, proof };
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
    return kind !== "test" || !vague || closers.has(tools) || closers.size === 0 && !closesPlainly;
  });
}
function signalsIn(output, wanted, echoed) {
  const signals = [];
  for (const summary of summariesFor(output, wanted)) {
    const matching = linesWith(output, summary.cue).filter(
      ({ whole, text }) => (summary.line.test(whole) || summary.line.test(text)) && !echoed?.has(whole)
    );
    for (const line of matching.slice(-MAX_MATCHES)) {
      const bare = summary.line.exec(line.whole);
      const match = bare ?? summary.line.exec(line.text);
      if (!match) continue;
      const { says: says3 } = summary;
      const reading = says3 === "counts" ? readCounts(summary, match.input, line, output) : { says: says3, proof: match.input };
      if (!reading) continue;
      const task = match.groups?.task;
      const kind = summary.kind ?? (task === void 0 ? void 0 : kindNamed(task));
      signals.push({ ...reading, summary, at: line.at, kind, task, prefixed: !bare && line.prefixed });
    }
  }
  return withoutStrays(signals, output).sort((a, b) => a.at - b.at);
}
function totals(signals) {
  const counts = {};
  for (const signal of signals) {
    for (const key of ["passed", "failed"]) {
      const count2 = signal[key];
      if (count2 !== void 0) counts[key] = (counts[key] ?? 0) + count2;
    }
  }
  return counts;
}
var MAX_MATCHES, PASSED, FAILED, TOTAL, isServerDown;
var init_signals = __esm({
  "src/evidence/checks/signals.ts"() {
    "use strict";
    init_lines2();
    init_names();
    init_summaries();
    MAX_MATCHES = 2e3;
    PASSED = "passed passing pass succeeded".split(" ");
    FAILED = "failed failing fail failure failures error errors".split(" ");
    TOTAL = "test tests example examples spec specs runs run of".split(" ");
    isServerDown = (output) => ["ECONNREFUSED", "onnection refused", "ConnectionRefused", "ERR_CONNECTION_REFUSED"].some(
      (cue) => output.includes(cue)
    );
  }
});

// src/evidence/checks/outcome.ts
function told(outcome, signals) {
  const agreeing = saying(signals, outcome);
  const best = agreeing.findLast((signal) => signal.summary.kind && !signal.summary.detail) ?? agreeing[0];
  return { outcome, proof: best?.proof ?? "", ...totals(signals) };
}
function kindOf({ summary, kind, says: says3 }, { plan: plan2 }) {
  const isOwn = plan2.tools.some((tool) => among(summary.tools, tool));
  if (summary.kind && isOwn && plan2.kinds.length === 1 && (!plan2.script || summary.vague && says3 === "fail"))
    return plan2.kinds[0];
  const expected = plan2.kinds.length > 0 ? plan2.kinds : plan2.maybe;
  return summary.vague && !isOwn && expected.join() !== kind ? void 0 : kind;
}
function isWhole(passes, { view, plan: plan2 }) {
  const inParts = plan2.many || passes.some((signal) => signal.prefixed);
  if (inParts) return view.end && view.start && view.filter !== "other";
  if (passes.some((signal) => !signal.summary.partial)) return view.end || !plan2.script || plan2.tools.length === 1;
  return view.end && view.filter !== "other" && (view.filter === void 0 || plan2.kinds[0] === "test");
}
function statusTold(run2) {
  const own = run2.signals.filter(
    ({ summary }) => !summary.kind && (summary.tools !== "jvm" || run2.plan.tools.includes("jvm"))
  );
  const failure = saying(own, "fail").at(-1);
  if (failure) return { is: "failed", proof: failure.proof };
  const last = own.findLast((signal) => !signal.summary.detail);
  if (!last || run2.signals.some((signal) => signal.says === "fail")) return void 0;
  const isLast = last.summary.tools === "git" || run2.echoes.every((echo) => echo.at < last.at);
  const complete = last.summary.partial ? isWhole([last], run2) : run2.view.end || run2.plan.kinds.length === 1;
  return isLast && complete ? { is: "ok", proof: last.proof } : void 0;
}
function afterSuccess(own, expected, run2, proof) {
  const [passes, failures] = [saying(own, "pass"), saying(own, "fail")];
  const closing = own.findLast((signal) => signal.says !== "empty" && !signal.summary.detail);
  if (failures.length > 0 && run2.plan.masked) return told("fail", own);
  if (closing?.says === "fail")
    return passes.length === 0 && closing.kind === "test" ? told("fail", own) : unknown(closing.proof);
  if (passes.length > 0) return told("pass", passes);
  if (own[0] && (own[0].says === "empty" || run2.plan.script)) return unknown(own[0].proof);
  return expected && !run2.plan.masked ? { outcome: "pass", proof } : unknown(`${proof}, with no summary`);
}
function afterFailure(kind, own, run2, proof) {
  const { plan: plan2 } = run2;
  if (saying(own, "fail").length > 0) return told("fail", own);
  const others = saying(run2.signals, "fail").flatMap((signal) => kindOf(signal, run2) ?? []);
  const passes = saying(own, "pass");
  if (passes.length > 0) {
    const finished = others.length > 0 && isWhole(passes, run2) && !passes.some((signal) => signal.prefixed);
    return finished ? told("pass", passes) : unknown(`${passes[0]?.proof}, but ${proof}`);
  }
  if (own[0]) return unknown(own[0].proof);
  const isBuildOfTypes = kind === "build" && others.length > 0 && others.every((other) => other === "types");
  const isAlone = plan2.kinds.length === 1 && others.length === 0 && !plan2.hook && plan2.tasks.length < 3;
  const mixed = plan2.script && plan2.implied.includes(kind) && kind === "lint";
  const certain = plan2.kinds.includes(kind) && !mixed && (isAlone || isBuildOfTypes && plan2.kinds.length <= 2);
  return certain ? { outcome: "fail", proof } : unknown(proof);
}
function withoutStatus(own, run2) {
  if (saying(own, "fail").length > 0) return told("fail", own);
  const passes = saying(own, "pass");
  const doubted = run2.shared.some(
    (signal) => signal.says === "fail" && (!signal.kind || signal.kind === passes[0]?.kind)
  );
  if (passes.length > 0 && isWhole(passes, run2) && !doubted) return told("pass", passes);
  return unknown(own[0]?.proof ?? "its exit status is hidden, and no summary shows");
}
function endingOf(kind, own, run2, status) {
  switch (status?.is) {
    case "ok":
      return afterSuccess(own, run2.plan.kinds.includes(kind), run2, status.proof);
    case "failed":
      return afterFailure(kind, own, run2, status.proof);
    case "not-run":
      return { outcome: "not-run", proof: status.proof };
    case "stopped":
      return unknown(status.proof);
    case void 0:
      return withoutStatus(own, run2);
  }
}
function outcomesOf(run2, exited) {
  const { plan: plan2 } = run2;
  const status = exited ?? statusTold(run2);
  const direct = [];
  const guessed = [];
  for (const kind of CHECK_KINDS) {
    const own = run2.signals.filter((signal) => kindOf(signal, run2) === kind);
    const isShown = own.some(({ summary, task }) => !summary.detail || task !== void 0 || plan2.maybe.length > 1);
    const isImplied = plan2.implied.includes(kind) && !plan2.kinds.includes(kind);
    if (plan2.kinds.includes(kind) || isShown && !isImplied)
      direct.push({ kind, ...endingOf(kind, own, run2, status) });
    else if (covers(plan2, kind)) guessed.push(kind);
  }
  const passes = saying(run2.signals, "pass");
  const bySummary = !status && passes.length > 0 ? withoutStatus(run2.signals, run2) : void 0;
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
var unknown, saying;
var init_outcome = __esm({
  "src/evidence/checks/outcome.ts"() {
    "use strict";
    init_facts();
    init_unwrap();
    init_plan();
    init_signals();
    unknown = (proof) => ({ outcome: "unknown", proof });
    saying = (signals, says3) => signals.filter((signal) => signal.says === says3);
  }
});

// src/evidence/checks/log.ts
function outcomesInLog(text, cwd) {
  const signals = signalsIn(text, () => true);
  if (signals.length === 0) return [];
  const echoes = echoesIn(text, cwd);
  const tools = [...new Set(signals.flatMap(({ summary }) => summary.vague ? [] : summary.tools.split(" ")))];
  const base = plan({ script: true, open: true, hook: true, tools, maybe: ["build", "types"] });
  const view = { start: false, end: true };
  const run2 = {
    plan: joined(
      base,
      echoes.map((echo) => echo.plan)
    ),
    view,
    echoes,
    signals,
    shared: []
  };
  return outcomesOf(run2, void 0).filter(({ outcome }) => outcome === "pass" || outcome === "fail");
}
function factOf(outcome, where, output) {
  const fact = { t: "checked", ...outcome, ...where, proof: clip(outcome.proof, 160) };
  if (outcome.outcome === "fail" && outcome.kind === "test" && isServerDown(output)) fact.serverDown = true;
  return fact;
}
var init_log = __esm({
  "src/evidence/checks/log.ts"() {
    "use strict";
    init_words();
    init_echoes();
    init_outcome();
    init_plan();
    init_signals();
  }
});

// src/evidence/checks/remote.ts
function asksCi({ argv: [program, noun = "", verb = "", ...rest] }) {
  if (program === "glab") return noun === "ci";
  if (program !== "gh" || rest.includes("--help")) return false;
  if (noun === "api") return [verb, ...rest].some((word) => /actions\/(?:runs|jobs)|check-runs|conclusion/.test(word));
  if (noun === "run") return among("watch view list", verb);
  return noun === "pr" && (among("checks status", verb) || rest.some((word) => word.includes("statusCheckRollup")));
}
function stateOf(word) {
  if (among("✓ pass success", word.toLowerCase())) return "pass";
  if (among("x fail failure", word.toLowerCase())) return "fail";
  return among("- skipping skipped neutral", word.toLowerCase()) ? "skipped" : "pending";
}
function jobsIn(output) {
  const jobs = /* @__PURE__ */ new Map();
  let parent = "";
  for (const line of output.split("\n").map((text) => text.slice(0, 300))) {
    const [, column, word] = /^([^\t]+)\t(pass|fail|pending|skipping)\t/.exec(line) ?? [];
    const [, indent, mark = "", title = ""] = /^( {2})?([✓X*-]) (.+)/.exec(line) ?? [];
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
  const named = jobs.filter(
    (job) => job.state !== "skipped" && !isChore(job.name) && kindsNamed(job.name).includes(kind)
  );
  const steps = named.filter((job) => job.inner);
  const blamable = jobs.some((job) => job.inner) ? steps : named.filter(() => kind !== "build");
  const failed = blamable.find((job) => job.state === "fail" && kindNamed(job.name) === kind);
  if (failed) return { kind, outcome: "fail", proof: `${failed.name}: failure` };
  const deciding = steps.length > 0 && !named.some((job) => job.state === "pending") ? steps : named;
  if (!deciding[0] || deciding.some((job) => job.state !== "pass")) return void 0;
  return { kind, outcome: "pass", proof: `${deciding[0].name}: success` };
}
function remoteOutcomes(step2, output, exitedZero, whole) {
  const { argv } = step2;
  const isList = argv[2] === "list" || argv[2] === "status" || output.includes('"workflow_runs"');
  const isLog = argv.some((word) => word.startsWith("--log") || word.endsWith("/logs"));
  const jobs = isList || isLog ? [] : jobsIn(output);
  const logged = isLog ? outcomesInLog(output, step2.cwd) : [];
  const green = exitedZero && (argv[2] === "checks" ? !argv.includes("--json") : argv[2] === "watch" && argv.includes("--exit-status")) || argv[2] === "watch" && output.includes("completed with 'success'") || whole && jobs.some((job) => job.state === "pass") && jobs.every((job) => among("pass skipped", job.state));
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
var init_remote = __esm({
  "src/evidence/checks/remote.ts"() {
    "use strict";
    init_json();
    init_facts();
    init_unwrap();
    init_log();
    init_names();
  }
});

// src/evidence/checks/view.ts
function lineLimit(words) {
  if (words.some((word) => word.startsWith("-c") || word.startsWith("+"))) return 0;
  const digits = words.map((word) => /^(?:-n?|--lines=)?(\d+)$/.exec(word)?.[1]).find(Boolean);
  return digits === void 0 ? 10 : Number(digits);
}
function viewOf(step2, steps, { output, truncated }) {
  let stages = step2.pipedTo;
  const last = stages.at(-1) ?? step2;
  if (last.stdout === "capture") return { start: false, end: false, filter: "other" };
  if (last.stdout === "file") {
    const reader = steps.slice(steps.indexOf(step2)).find((later) => reads(later, last.writes));
    if (!reader) return { start: false, end: false, filter: "other" };
    stages = [...stages, reader, ...reader.pipedTo];
  }
  const view = { start: true, end: !truncated };
  const lines = stages.length > 0 ? countLines(output) : 0;
  for (const [program = "", ...words] of stages.map((stage) => stage.argv)) {
    if (among("cat tee", program)) continue;
    const full = lines > 0 && lines + 2 >= lineLimit(words);
    if (program === "head") view.end &&= !full;
    else if (program === "tail") view.start &&= !full;
    else {
      const picks = among("grep egrep rg", program) && !words.some((word) => /^-[a-zA-Z]*[vcoqm]/.test(word.slice(0, 8)));
      view.filter = picks && view.filter !== "other" && /fail|test result/i.test(words.join(" ")) ? "failures" : "other";
    }
  }
  return view;
}
function showsOtherText(steps) {
  const logs = steps.flatMap((step2) => step2.writes);
  return steps.some((step2) => {
    const [program = "", ...words] = step2.argv;
    if (step2.piped || step2.stdout === "file" || step2.stdout === "capture") return false;
    if (program === "git") return among("log show", words[0] ?? "") && !words.includes("--oneline");
    return among(READERS, program) && words.some((word) => /\.(?:log|txt|out|output|md)$/.test(word)) && !reads(step2, logs);
  });
}
function echoedLines(steps) {
  const texts = steps.flatMap(({ argv: [program = "", ...words], stdinText }) => {
    if (among("echo printf git", program)) return [...words, words.filter((word) => !word.startsWith("-")).join(" ")];
    return program === "cat" && stdinText ? [stdinText] : [];
  });
  return new Set(texts.flatMap((text) => text.replaceAll("\\n", "\n").split("\n")).map((line) => line.trim()));
}
var READERS, reads;
var init_view = __esm({
  "src/evidence/checks/view.ts"() {
    "use strict";
    init_path();
    init_unwrap();
    init_lines2();
    READERS = "cat tail head grep egrep rg sed awk less bat";
    reads = (step2, files) => among(READERS, step2.argv[0] ?? "") && step2.argv.slice(1).some((word) => files.includes(canonical(word, step2.cwd)));
  }
});

// src/evidence/checks/runs.ts
function ownerOf(echo, scripts) {
  const fits = (run2) => run2.plan.kinds.some((kind) => echo.plan.kinds.includes(kind));
  const named = scripts.filter((run2) => echo.task !== void 0 && run2.plan.tasks.includes(echo.task));
  const fitting = named.length > 0 ? named : scripts.filter(fits);
  if (fitting.length > 0) return fitting.find((run2) => run2.echoes.length === 0) ?? fitting.at(-1);
  const general = scripts.filter((run2) => run2.plan.kinds.length === 0);
  if (general.length === 1 || general.every((run2) => run2.plan.hook))
    return general[0] ?? (scripts.length === 1 ? scripts[0] : void 0);
  return void 0;
}
function withEchoes({ plan: named, echoes, view }) {
  const [first] = echoes;
  if (!first) return named;
  const parts = echoes.map((echo) => echo.plan);
  const tools = parts.filter((part) => part.programs.length > 0 && !part.script);
  const complete = view.start && view.end && !view.filter;
  const body = joined(plan(), parts);
  const silent = !first.prefixed && tools.length > 0 && parts.every((part) => part.silent || part.tasks.length > 0);
  const isBody = complete && named.open && !named.hook && !first.prefixed && named.tasks.length === 1;
  if (isBody && among("npm pnpm yarn bun", named.programs[0] ?? "")) return withBody(named, { ...body, silent });
  if (complete && first.prefixed && tools.length > 0 && named.kinds.length > 0)
    return joined({ ...named, maybe: [] }, [body]);
  return {
    ...joined(named, [{ ...body, maybe: named.hook ? body.maybe : [] }]),
    silent: named.silent || silent && named.kinds.length > 0
  };
}
function prints({ plan: own, view }, { summary }) {
  if (summary.tools === "runner") return own.script === true;
  if (summary.tools === PLAIN) return view.end && (own.kinds.includes("test") || own.maybe.join() === "test");
  return summary.tools === "git" ? own.hook === true : own.tools.some((tool) => among(summary.tools, tool));
}
function candidatesFor(signal, runs) {
  const { kind, task, summary } = signal;
  const asked = task === void 0 ? [] : runs.filter((run2) => run2.plan.tasks.includes(task));
  if (asked.length > 0) return asked;
  if (summary.tools === PLAIN) return runs.filter((run2) => prints(run2, signal)).slice(-1);
  if (summary.tools === "git") return runs.filter((run2) => prints(run2, signal)).slice(0, 1);
  const expects = (run2) => kind === void 0 || run2.plan.kinds.includes(kind);
  const likely = runs.filter(
    (run2) => summary.tools === "runner" ? prints(run2, signal) && expects(run2) && isCheck(run2.plan) : prints(run2, signal) || run2.plan.open && expects(run2)
  );
  if (likely.length > 0) return likely;
  const open = runs.filter((run2) => run2.plan.open || prints(run2, signal));
  const possible = open.filter((run2) => kind !== void 0 && covers(run2.plan, kind));
  if (possible.length > 0) return possible;
  return open.every((run2) => run2.plan.hook) ? open.slice(0, 1) : open;
}
function shareOut(signals, runs) {
  const groups = /* @__PURE__ */ new Map();
  const known2 = /* @__PURE__ */ new Map();
  for (const signal of signals) {
    const sort = `${signal.summary.tools} ${signal.kind} ${signal.task}`;
    const candidates = known2.get(sort) ?? candidatesFor(signal, runs);
    known2.set(sort, candidates);
    const key = candidates.map((run2) => runs.indexOf(run2)).join();
    const group = groups.get(key) ?? { candidates, members: [] };
    groups.set(key, group);
    group.members.push(signal);
  }
  for (const { candidates, members } of groups.values()) {
    const closing = members.filter((signal) => !signal.summary.detail);
    const exact = candidates.filter((run2) => members.every((signal) => prints(run2, signal)));
    const owners = [candidates, exact].find((list3) => list3.length === closing.length && list3.length > 0) ?? candidates;
    const paired = owners.length === closing.length || stoppedAtFailure(owners, closing);
    for (const signal of members) {
      const owner = owners.length === 1 ? owners[0] : paired ? owners[closing.indexOf(signal)] : void 0;
      if (owner) owner.signals.push(signal);
      else for (const run2 of owners) run2.shared.push(signal);
    }
  }
  for (const run2 of runs) run2.signals.sort((a, b) => a.at - b.at);
}
function withHookGuesses({ plan: own, view, signals, shared, echoes }, output, echoed) {
  const shown = echoes.length > 0 || signals.some((signal) => signal.kind);
  const mentions = (cue) => output.includes(cue) && ![...echoed].some((line) => line.includes(cue));
  const partly = echoes.length === 0 || !view.start || !view.end || view.filter !== void 0;
  const unclear = shared.some((signal) => signal.kind) || (shown ? partly : HOOK_RUNNERS.some(mentions));
  return unclear ? { ...own, maybe: [...CHECK_KINDS] } : own;
}
function runsOf(plans, steps, result) {
  const runs = [...plans].map(
    ([step2, own]) => ({ step: step2, plan: own, view: viewOf(step2, steps, result), echoes: [], signals: [], shared: [] })
  );
  const scripts = runs.filter((run2) => run2.plan.script);
  if (scripts.length > 0)
    for (const echo of echoesIn(result.output, result.cwd)) ownerOf(echo, scripts)?.echoes.push(echo);
  for (const run2 of scripts) run2.plan = withEchoes(run2);
  const open = runs.some((run2) => run2.plan.open);
  const tools = [PLAIN, ...runs.flatMap((run2) => run2.plan.tools), ...scripts.length > 0 ? ["runner"] : []];
  const echoed = echoedLines(steps);
  shareOut(
    signalsIn(result.output, (list3) => open || tools.some((tool) => among(list3, tool)), echoed),
    runs
  );
  const otherText = showsOtherText(steps);
  for (const run2 of runs) {
    if (otherText && run2.echoes.length === 0) run2.shared = [...run2.shared, ...run2.signals.splice(0)];
    if (run2.plan.hook) run2.plan = withHookGuesses(run2, result.output, echoed);
  }
  return runs;
}
var HOOK_RUNNERS, stoppedAtFailure;
var init_runs = __esm({
  "src/evidence/checks/runs.ts"() {
    "use strict";
    init_facts();
    init_unwrap();
    init_echoes();
    init_identify();
    init_plan();
    init_signals();
    init_summaries();
    init_view();
    HOOK_RUNNERS = [
      "husky",
      "lint-staged",
      "lefthook",
      "pre-commit",
      "pre-push",
      "[STARTED]",
      "..Passed",
      "Running tasks"
    ];
    stoppedAtFailure = (runs, closing) => closing.length < runs.length && closing.at(-1)?.says === "fail" && closing.every((signal) => !signal.summary.partial) && runs.every(
      (run2, at) => !run2.plan.script && run2.step.stdout === "shown" && runs.slice(0, at).every((earlier) => run2.step.after.includes(earlier.step))
    );
  }
});

// src/evidence/checks/not-run.ts
function isRefusal(line) {
  const text = line.trim().replace(/^(?:=+|ERROR)\s+/, "");
  return REFUSALS.some((start) => text.startsWith(start)) || /^\d+ deselected in /.test(text);
}
function answersTo(run2, name) {
  const { step: step2, plan: plan2 } = run2;
  const own = [...step2.argv.slice(0, 2), ...step2.wrappers.slice(0, 1), ...plan2.tasks.slice(0, 1)];
  return [...own, ...isSingle(run2) ? plan2.programs : []].some((word) => programName(word) === programName(name));
}
function refusals(runs, steps, output) {
  const found = /* @__PURE__ */ new Map();
  const speaks = (run2) => [...run2.signals, ...run2.shared].some(
    ({ summary, says: says3, proof }) => summary.kind !== void 0 && says3 !== "empty" && !isRefusal(proof)
  );
  const mute = runs.filter((run2) => !run2.plan.hook && !speaks(run2));
  if (mute.length === 0) return found;
  const failedCd = output.includes("cd:") ? linesWith(output, "cd:").filter((line) => /no such file|can't cd/i.test(line.whole)) : [];
  for (const step2 of steps) {
    const line = step2.argv[0] === "cd" && failedCd.find(({ whole }) => whole.includes(` ${step2.argv[1]}:`) || whole.endsWith(` ${step2.argv[1]}`));
    if (line) found.set(step2, line.whole);
  }
  const lines = countLines(output);
  if (lines === 0 || lines > MAX_LINES) return found;
  for (const [cue, pattern] of MISSING) {
    for (const { whole } of linesWith(output, cue)) {
      const name = pattern.exec(whole)?.[1];
      const run2 = name === void 0 ? void 0 : mute.find((each) => answersTo(each, name));
      if (run2) found.set(run2.step, whole);
    }
  }
  const [only2, ...others] = mute;
  if (only2 && others.length === 0 && isSingle(only2) && !only2.plan.many && !found.has(only2.step)) {
    const line = output.split("\n").find(isRefusal);
    if (line) found.set(only2.step, line.trim());
  }
  return found;
}
var MISSING, REFUSALS, MAX_LINES, isSingle;
var init_not_run = __esm({
  "src/evidence/checks/not-run.ts"() {
    "use strict";
    init_unwrap();
    init_lines2();
    MISSING = [
      ["not found", /(?:^|: )([^\s:]+): (?:command )?not found$/],
      ["command not found: ", /command not found: (\S+)$/],
      ["o such file or directory", /^(?:\S*sh|env|timeout): (?:.*[ :])?['‘]?([^\s:'’]+)['’]?: No such file or directory$/],
      ["o such file or directory: ", /^[^ ]+ no such file or directory: (\S+)$/],
      ["Permission denied", /^\S*sh: (?:.*[ :])?([^\s:]+): Permission denied$/],
      ["is not recognized", /^'([^']+)' is not recognized as/],
      ["Missing script", /Missing script: "?([^\s"]+)/],
      ["Script not found", /Script not found "([^"]+)"/],
      ['Command "', /Command "([^"]+)" (?:not found|is not defined)/],
      ["script named", /Couldn't find a script named "([^"]+)"/],
      ["No rule to make", /No rule to make target [`']([^']+)'\. /],
      ["not contain recipe", /does not contain recipe `([^`]+)`/],
      ["Could not find task", /Could not find task `([^`]+)`/],
      ["No module named", /^\S*python[\d.]*(?:\.exe)?: No module named '?([\w.]+)/],
      ["Could not open input", /^Could not open input file: (\S+)/],
      ["Could not locate executable", /Could not locate executable `([^`]+)`/],
      ["Failed to spawn", /Failed to spawn: `([^`]+)`/],
      ["subcommand", /^error: (?:unrecognized|no such) subcommand:? ['`]([^'`]+)/]
    ];
    REFUSALS = [
      "No tests found",
      "No test files found",
      "No tests executed",
      "Error: No test",
      "no tests ran in ",
      "The following filters did not match",
      "error: 0 test files matching",
      "No files matching the pattern",
      "ERROR: file or directory not found",
      'Test file "',
      "pytest: error: unrecognized arguments",
      "__main__.py: error: unrecognized arguments",
      "● Unrecognized CLI Parameter",
      "CACError: Unknown option",
      "error: unknown option",
      "error: unexpected argument",
      "error: no such command",
      "Unknown option",
      "Unknown command",
      "Invalid option '",
      "flag provided but not defined",
      "error TS5023:",
      "error TS5057:",
      "error TS5058:",
      "error TS18003:",
      "This is not the tsc command",
      "error: could not find `Cargo.toml`",
      "go: go.mod file not found",
      "go: cannot find main module",
      "ESLint couldn't find",
      "npm error enoent Could not read package.json",
      "npm error could not determine executable",
      "npm error No workspaces found",
      "No projects matched the filters",
      "error: No packages matched",
      "This project is configured to use",
      "make: *** No targets"
    ];
    MAX_LINES = 40;
    isSingle = ({ plan: plan2 }) => plan2.kinds.length === 1 && plan2.maybe.length < 2;
  }
});

// src/evidence/checks/revealed.ts
function printedStatus(echo, steps, echoes, lines) {
  const text = textOf(echo);
  const marker = STATUS.exec(text);
  const previous = steps[steps.indexOf(echo) - 1];
  if (!marker || !previous) return void 0;
  const [before2, after2] = [text.slice(0, marker.index), text.slice(marker.index + marker[0].length)];
  const numberIn = (line) => line.slice(before2.length, line.length - after2.length);
  const printed = lines.filter(
    (line) => line.startsWith(before2) && line.endsWith(after2) && /^\d{1,3}$/.test(numberIn(line))
  );
  const alike = echoes.filter((other) => textOf(other) === text);
  const proof = printed.length === alike.length ? printed[alike.indexOf(echo)] : void 0;
  if (proof === void 0) return void 0;
  const subject = marker[0].includes("?") ? previous : steps.find((step2) => step2.pipedTo.includes(previous)) ?? previous;
  const code2 = Number(numberIn(proof));
  if (subject.conditional && subject.after.length === 0 && !echo.conditional) return void 0;
  return { steps: withChain(subject), ok: code2 === 0, proof, code: code2 };
}
function revelations(steps, { command, output, truncated }) {
  const echoes = steps.filter((step2) => step2.argv[0] === "echo" && step2.stdout === "shown").slice(0, 50);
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
var STATUS, textOf, withChain;
var init_revealed = __esm({
  "src/evidence/checks/revealed.ts"() {
    "use strict";
    STATUS = /\$\?|\$\{\?\}|\$\{PIPESTATUS\[0\]\}|\$\{?pipestatus\[1\]\}?/;
    textOf = (echo) => echo.argv.slice(1).filter((word) => word !== "-e").join(" ").replaceAll("\\n", "").trim();
    withChain = (step2) => [...step2.after, step2];
  }
});

// src/evidence/checks/status.ts
function blame({ steps, proof, code: code2 }, runs, statuses) {
  if (steps.some((step2) => statuses.get(step2)?.is === "not-run")) return;
  const open = steps.filter((step2) => !statuses.has(step2) && !cannotFail(step2));
  if (code2 !== void 0 && KILLED.includes(code2)) {
    for (const step2 of open) statuses.set(step2, { is: "stopped", proof });
    return;
  }
  const culprit = open.length === 1 ? open[0] : open.find((step2) => failedAloud(runs.get(step2)));
  if (!culprit) return;
  const run2 = runs.get(culprit);
  const missing = code2 !== void 0 && NOT_FOUND.includes(code2);
  const began = run2 !== void 0 && (run2.signals.some((signal) => signal.summary.kind) || run2.plan.kinds.length !== 1);
  statuses.set(culprit, { is: missing ? began ? "stopped" : "not-run" : "failed", proof });
}
function statusesOf(steps, list3, result) {
  const { exit, output } = result;
  const statuses = /* @__PURE__ */ new Map();
  if (exit === null) return new Map(steps.map((step2) => [step2, { is: "stopped", proof: "it did not finish" }]));
  const runs = new Map(list3.map((run2) => [run2.step, run2]));
  const succeed = (done, proof) => {
    for (const step2 of done) if (!statuses.has(step2)) statuses.set(step2, { is: "ok", proof });
  };
  const proven = steps.filter((step2) => step2.provenByZero);
  if (exit === 0) succeed(proven, "exit 0");
  if (list3.every((run2) => statuses.has(run2.step))) return statuses;
  const told3 = revelations(steps, result);
  for (const each of told3) if (each.ok) succeed(each.steps, each.proof);
  for (const [step2, proof] of refusals(
    list3.filter((run2) => !statuses.has(run2.step)),
    steps,
    output
  )) {
    if (!statuses.has(step2)) statuses.set(step2, { is: "not-run", proof });
  }
  for (const run2 of list3) {
    const began = run2.signals.length > 0 || run2.echoes.length > 0 || statuses.has(run2.step);
    if (began) succeed(run2.step.after, "the next command in its && chain ran");
  }
  for (const each of told3) if (!each.ok) blame(each, runs, statuses);
  if (exit !== 0) {
    const from = proven[0] ? steps.indexOf(proven[0]) : steps.length;
    const suspects = steps.filter(
      (step2, at) => step2.provenByZero || at > from && step2.stdout !== "pipe" && step2.stdout !== "capture"
    );
    blame({ steps: suspects, ok: false, proof: `exit ${exit}`, code: exit }, runs, statuses);
    if (KILLED.includes(exit)) {
      for (const { step: step2 } of list3)
        if (!statuses.has(step2)) statuses.set(step2, { is: "stopped", proof: `exit ${exit}` });
    }
  }
  for (const step2 of steps) {
    const blocker = step2.after.find((earlier) => among("failed not-run", statuses.get(earlier)?.is ?? ""));
    if (blocker && !statuses.has(step2) && !runs.get(step2)?.shared.some(({ summary }) => summary.kind && !summary.detail)) {
      statuses.set(step2, { is: "not-run", proof: `${blocker.argv.join(" ")} failed before it` });
    }
  }
  return statuses;
}
var KILLED, NOT_FOUND, cannotFail, failedAloud;
var init_status = __esm({
  "src/evidence/checks/status.ts"() {
    "use strict";
    init_unwrap();
    init_not_run();
    init_revealed();
    KILLED = [124, 130, 137, 141, 143];
    NOT_FOUND = [126, 127];
    cannotFail = ({ argv: [program = ""], piped }) => program === "" || among("cd echo printf export set unset true : sleep pwd date", program) || piped && among("head tail tee cat", program);
    failedAloud = (run2) => run2?.signals.some((signal) => signal.says === "fail") ?? false;
  }
});

// src/evidence/checks/silence.ts
function surelyRan(step2, statuses) {
  const isOk = (other) => statuses.get(other)?.is === "ok";
  if (!step2.conditional || step2.pipedTo.some(isOk)) return true;
  return step2.after.length > 0 && step2.after.every((earlier) => isOk(earlier) || cannotFail(earlier));
}
function passedSilently(run2, steps, statuses, result) {
  const { step: step2, plan: plan2, view } = run2;
  const { command, output, truncated } = result;
  if (!plan2.silent || view.filter || truncated || step2.fed || !surelyRan(step2, statuses)) return false;
  if ([...run2.signals, ...run2.shared].some((signal) => signal.says === "fail")) return false;
  if (step2.wrappers.some((word) => among("timeout gtimeout", word)) || /2> ?[^&]|[^&>|]&(?![&>])/.test(command))
    return false;
  const echoed = echoedLines(steps);
  if (output.split("\n").every((line) => echoed.has(line.trim()) || CHATTER.test(line.trim()))) {
    return view.end || !plan2.script;
  }
  const othersPrint = steps.some((other) => other !== step2 && !step2.pipedTo.includes(other) && !cannotFail(other));
  return othersPrint && plan2.tools.join() === "tsc" && !TROUBLE.test(output);
}
var CHATTER, TROUBLE;
var init_silence = __esm({
  "src/evidence/checks/silence.ts"() {
    "use strict";
    init_unwrap();
    init_status();
    init_view();
    CHATTER = /^(?:$|[$>] |npm (?:warn|WARN|notice)|yarn run |Done in |Shell cwd was reset|\(Bash completed with no output\))/;
    TROUBLE = /^ {2,40}(?:Types?|Property|Argument|Overload|Object literal|The \w+) .|FATAL ERROR|Killed|not found|npm (?:error|ERR!)|COMMON COMMANDS|Error: /m;
  }
});

// src/evidence/checks/checks.ts
function localChecks(plans, steps, result) {
  const runs = runsOf(plans, steps, result);
  const statuses = statusesOf(steps, runs, result);
  return runs.map((run2) => {
    const { step: step2, plan: plan2 } = run2;
    const status = statuses.get(step2) ?? (passedSilently(run2, steps, statuses, result) ? SILENT : void 0);
    const where = { command: commandOf2(step2), cwd: canonical(plan2.folder ?? ".", step2.cwd) };
    const only2 = plan2.only.length > 0 ? { only: plan2.only.slice(0, MAX_ONLY).map((word) => clip(word, COMMAND_WIDTH)) } : {};
    return [step2, outcomesOf(run2, status).map((outcome) => ({ ...factOf(outcome, where, result.output), ...only2 }))];
  });
}
function remoteChecks(step2, steps, result) {
  const view = viewOf(step2, steps, result);
  const whole = view.start && view.end && !view.filter && result.exit !== null && !step2.argv.join().includes("select(");
  const where = { command: commandOf2(step2), cwd: step2.cwd };
  const outcomes = remoteOutcomes(step2, result.output, result.exit === 0 && step2.provenByZero, whole);
  return outcomes.map((outcome) => ({ ...factOf(outcome, where, ""), remote: true }));
}
function checksOf(script, result, context) {
  const { steps } = script;
  const plans = /* @__PURE__ */ new Map();
  for (const step2 of steps) {
    const found = identify(step2, context.unexplained.includes(step2), context.scriptBody);
    if (found) plans.set(step2, found);
  }
  const tooMany = plans.size > MAX_RUNS;
  if (tooMany) for (const step2 of [...plans.keys()]) plans.delete(step2);
  if (!script.understood || tooMany) plans.set(unreadPart(result), anything());
  const local = plans.size > 0 ? localChecks(plans, steps, tooMany ? { ...result, output: "" } : result) : [];
  const remote = steps.filter(asksCi).slice(-3).map((step2) => [step2, remoteChecks(step2, steps, result)]);
  return new Map([...local, ...remote].filter(([, facts]) => facts.length > 0));
}
var COMMAND_WIDTH, MAX_ONLY, MAX_RUNS, SILENT, commandOf2, unreadPart, checksInLog;
var init_checks = __esm({
  "src/evidence/checks/checks.ts"() {
    "use strict";
    init_path();
    init_words();
    init_identify();
    init_log();
    init_outcome();
    init_plan();
    init_remote();
    init_runs();
    init_silence();
    init_status();
    init_view();
    COMMAND_WIDTH = 200;
    MAX_ONLY = 20;
    MAX_RUNS = 40;
    SILENT = { is: "ok", proof: "it printed no errors" };
    commandOf2 = ({ argv }) => clip(argv.slice(0, argv[0] === "git" ? 2 : void 0).join(" "), COMMAND_WIDTH);
    unreadPart = ({ command, cwd }) => ({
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
    checksInLog = (text, cwd) => outcomesInLog(text, cwd).map((outcome) => ({
      ...factOf(outcome, { command: "a saved log", cwd }, text),
      fromLog: true
    }));
  }
});

// src/evidence/effects/args.ts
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
function pathOf2(word, step2) {
  const open = step2.dynamic && (isUnresolved(word) || word.includes("{}") || word === "%" || word.startsWith("<("));
  return open || word === "" ? void 0 : canonical(word, step2.cwd);
}
function nameOf(step2) {
  const name = step2.argv[0] ?? "";
  if (name === "read" && step2.wrappers.includes("rtk")) return "cat";
  return among("gsed gawk ggrep ghead gtail gcat", name) ? name.slice(1) : name;
}
var has, hasOnly, valuesOf2, countOf2, isGlob2, hasExtension, allUnder, isCondensed;
var init_args2 = __esm({
  "src/evidence/effects/args.ts"() {
    "use strict";
    init_path();
    init_state2();
    init_unwrap();
    has = (args, names) => args.options.some(([name]) => among(names, name));
    hasOnly = (args, names) => args.options.every(([name]) => among(names, name));
    valuesOf2 = (args, names) => args.options.flatMap(([name, value]) => value !== void 0 && among(names, name) ? [value] : []);
    countOf2 = (text) => text !== void 0 && /^\d{1,9}$/.test(text) ? Number(text) : void 0;
    isGlob2 = (word) => word.includes("*") || word.includes("?") || word.includes("{");
    hasExtension = (word) => /[^./]\.[A-Za-z]\w{0,9}$/.test(word.slice(-12));
    allUnder = (path) => hasExtension(path) ? path : canonical("**", path);
    isCondensed = (step2) => step2.wrappers.includes("rtk") && !step2.wrappers.includes("proxy");
  }
});

// src/evidence/effects/change.ts
function changes(by, words, step2, sure) {
  const paths = words.length === 0 ? [void 0] : [...new Set(words.map((word) => pathOf2(word, step2)))];
  return paths.map((path) => {
    const fact = path === void 0 ? { t: "changed", by } : { t: "changed", path, by };
    return sure && !step2.fed && (path !== void 0 || words.length === 0) ? fact : { ...fact, unsure: true };
  });
}
var init_change = __esm({
  "src/evidence/effects/change.ts"() {
    "use strict";
    init_args2();
  }
});

// src/evidence/effects/ranges.ts
function merged(ranges) {
  const result = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}
function pick(source, positions) {
  const result = [];
  let before2 = 0;
  for (const [from, to] of source) {
    for (const [first, last] of positions) {
      const start = Math.max(from, from + first - 1 - before2);
      const end = Math.min(to, from + last - 1 - before2);
      if (start <= end) result.push([start, end]);
    }
    before2 += to - from + 1;
  }
  return merged(result);
}
var rangesOf2, sizeOf;
var init_ranges = __esm({
  "src/evidence/effects/ranges.ts"() {
    "use strict";
    rangesOf2 = (numbers) => merged(numbers.map((number) => [number, number]));
    sizeOf = (ranges) => ranges.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  }
});

// src/evidence/effects/programs.ts
function isKnown({ argv }) {
  const [name, verb = ""] = argv;
  if (name === void 0 || among(HARMLESS, name) || argv.length === 2 && verb === "--version") return true;
  if (name === "gh" && argv.some((word) => among("--log --log-failed --comments download", word))) return false;
  return Object.hasOwn(SUBCOMMANDS, name) && among(SUBCOMMANDS[name], verb);
}
var SILENT2, SINKS, HARMLESS, GIT, PACKAGES, SUBCOMMANDS, isSilent, isSink;
var init_programs = __esm({
  "src/evidence/effects/programs.ts"() {
    "use strict";
    init_unwrap();
    SILENT2 = "cd export set unset true : mkdir touch chmod sleep test [ local declare readonly exit case";
    SINKS = "wc md5 md5sum sha1sum sha256sum sha512sum shasum cksum pbcopy xclip wl-copy clip true :";
    HARMLESS = `${SILENT2} ${SINKS} echo printf pwd pushd popd false return break continue shift wait read trap alias shopt umask ulimit hash ls ll eza exa tree find fd stat file du df which whereis type command whoami id uname hostname date env printenv basename dirname realpath readlink seq expr rmdir chown chgrp mktemp ps pgrep pkill kill killall lsof ss netstat top free uptime nproc jobs disown open xdg-open clear cmp tr cloc tokei ping dig nslookup sw_vers tee rm unlink mv cp ln truncate patch`;
    GIT = "status add commit push fetch branch tag remote config rev-parse rev-list ls-files ls-tree ls-remote describe shortlog reflog merge-base check-ignore init clone worktree symbolic-ref show-ref for-each-ref name-rev cherry update-index count-objects gc prune fsck version --version log diff show grep blame checkout switch restore reset pull merge rebase stash cherry-pick revert apply am rm mv clean";
    PACKAGES = "ls list outdated view info why whoami config --version -v install i ci add remove uninstall update";
    SUBCOMMANDS = {
      git: GIT,
      gh: "pr run issue auth label release workflow secret variable",
      npm: PACKAGES,
      pnpm: PACKAGES,
      yarn: PACKAGES,
      bun: `${PACKAGES} pm`,
      composer: "install update require remove show outdated dump-autoload",
      pip: "install uninstall list show freeze",
      pip3: "install uninstall list show freeze",
      uv: "sync add remove lock pip venv",
      brew: "install list info",
      docker: "ps images pull version info"
    };
    isSilent = ({ argv }) => argv[0] === void 0 || among(SILENT2, argv[0]);
    isSink = ({ argv }) => among(SINKS, argv[0] ?? "");
  }
});

// src/evidence/effects/search.ts
function searchOf(step2) {
  const name = nameOf(step2);
  if (!Object.hasOwn(VALUED, name) || name === "git" && step2.argv[1] !== "grep") return void 0;
  const args = readArgs2(step2.argv.slice(name === "git" ? 2 : 1), VALUED[name]);
  const ripgrep = name === "rg";
  const lists = has(args, "--files --type-list --version --help") || among("ag ack", name) && has(args, "-g -f");
  const given = has(args, "-e -f --regexp --file --match");
  const words = among("ag ack", name) && has(args, "-C") && countOf2(args.operands[0]) ? args.operands.slice(1) : args.operands;
  return {
    pattern: lists ? "" : given ? valuesOf2(args, "-e --regexp --match").join("|") : words[0] ?? "",
    operands: words.slice(given || lists ? 0 : 1).filter((word) => word !== "-"),
    recursive: !name.endsWith("grep") || has(args, "-r -R -d --recursive --dereference-recursive"),
    showsLines: !lists && !has(args, ripgrep ? NO_LINES : `${NO_LINES} -L`),
    numbers: among("ag ack", name) || has(args, ripgrep ? "-n -p --line-number --vimgrep --pretty" : "-n --line-number"),
    verbatim: !has(args, ALTERED) && !(ripgrep && has(args, "-r -N")) && !among("ag ack", name),
    names: has(args, ripgrep ? "-I --no-filename" : "-h --no-filename") ? false : name === "git" || has(args, "-H --with-filename --vimgrep") || void 0,
    limit: countOf2(valuesOf2(args, "-m --max-count").at(-1))
  };
}
var SHARED, GREP, VALUED, NO_LINES, ALTERED;
var init_search = __esm({
  "src/evidence/effects/search.ts"() {
    "use strict";
    init_unwrap();
    init_args2();
    SHARED = "-A -B -C -m -e -f --after-context --before-context --max-count --regexp --file";
    GREP = `${SHARED} -d -D --include --exclude --exclude-dir --max-depth`;
    VALUED = {
      grep: GREP,
      egrep: GREP,
      fgrep: GREP,
      git: GREP,
      rg: `${SHARED} -g -t -T -r -M -j -E -d --context --glob --iglob --type --type-not --type-add --replace --max-columns --max-depth --max-filesize --color --colors --sort --sortr --threads --encoding --ignore-file --engine`,
      ag: "-A -B -m -G --ignore --ignore-dir --depth --file-search-regex",
      ack: "-A -B -m -t --type --ignore-dir --match"
    };
    NO_LINES = "-l -c -q --files-with-matches --files-without-match --count --count-matches --quiet --silent --name-only";
    ALTERED = "-o -b -z -Z -T --only-matching --byte-offset --null --null-data --column --vimgrep --json --trim --replace --max-columns -M --initial-tab";
  }
});

// src/evidence/effects/selectors.ts
function sedRange(address) {
  if (address === "") return [1, Infinity];
  const [first, last = first, extra] = address.split(",");
  const from = countOf2(first);
  const more = last?.startsWith("+") ? countOf2(last.slice(1)) : void 0;
  const to = last === "$" ? Infinity : more === void 0 ? countOf2(last) : (from ?? 0) + more;
  return from && to !== void 0 && extra === void 0 ? [from, Math.max(from, to)] : void 0;
}
function sedSelection(program, quiet) {
  if (program.length > MAX_PROGRAM) return {};
  const commands = program.replaceAll(" ", "").split(/[;\n]/).filter(Boolean);
  const ranges = [];
  for (const command of commands) {
    const range = sedRange(command.slice(0, -1));
    const [only2, action] = [commands.length === 1, command.at(-1)];
    if (!range) return {};
    if (quiet && action === "p") ranges.push(range);
    else if (!quiet && only2 && action === "q") ranges.push([1, range[0]]);
    else if (!quiet && action === "d" && range[0] === 1 && range[1] < Infinity && only2) {
      ranges.push([range[1] + 1, Infinity]);
    } else if (!(quiet && action === "q")) return {};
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
  if (extra !== void 0 || !action.endsWith("}") || !action.startsWith("print") || action.includes("getline"))
    return {};
  const ranges = condition.split("||").map(awkRange);
  if (!ranges.every((range) => range !== void 0)) return {};
  const verbatim = action === "print}" || action === "print$0}";
  return condition === "" && !action.includes("$0") && !verbatim ? {} : { keeps: merged(ranges), verbatim };
}
var EVERY, MAX_PROGRAM;
var init_selectors = __esm({
  "src/evidence/effects/selectors.ts"() {
    "use strict";
    init_args2();
    init_ranges();
    EVERY = [[1, Infinity]];
    MAX_PROGRAM = 500;
  }
});

// src/evidence/effects/readers.ts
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
  const plain = hasOnly(args, "-n --quiet --silent -e --expression -E -r");
  return plain ? { files, ...sedSelection(program, has(args, "-n --quiet --silent")) } : { files };
}
function awk(words) {
  const args = readArgs2(words, "-F -v -f -i");
  if (has(args, "-i")) return void 0;
  if (has(args, "-f")) return { files: args.operands };
  const [program = "", ...files] = args.operands;
  return words.some((word) => word.includes("RS=")) ? { files } : { files, ...awkSelection(program) };
}
function spans(values) {
  const ranges = values.map((value) => {
    const [first, last = ""] = value.split(/[,:]/);
    const from = countOf2(first) ?? Number.NaN;
    return [from, last.startsWith("+") ? from + Number(last) : countOf2(last) ?? Number.NaN];
  });
  if (values.length === 0) return EVERY;
  return ranges.every(([from, to]) => from > 0 && from <= to) ? ranges : void 0;
}
function git([verb = "", ...words]) {
  if (verb === "blame") {
    const args = readArgs2(words, "-L --date");
    return { files: args.operands.slice(-1), keeps: spans(valuesOf2(args, "-L")), revision: true };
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
function readerOf(step2) {
  const name = nameOf(step2);
  const words = step2.argv.slice(1);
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
    return { files: args.operands, keeps: spans(valuesOf2(args, "-r --line-range")), separately: true };
  }
  if (name === "head" || name === "tail") return headOrTail(name, words);
  if (name === "sed") return sed(words);
  if (among("awk mawk", name)) return awk(words);
  if (name === "git") return git(words);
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
function filterOf(step2) {
  if (isSink(step2)) return void 0;
  const search = searchOf(step2);
  if (search && search.operands.length === 0) {
    return search.showsLines ? { verbatim: search.verbatim, numbers: search.numbers, limit: search.limit } : void 0;
  }
  const reader = readerOf(step2);
  return reader?.files.every((file) => file === "-") ? reader : {};
}
var sedArgs;
var init_readers = __esm({
  "src/evidence/effects/readers.ts"() {
    "use strict";
    init_unwrap();
    init_args2();
    init_programs();
    init_search();
    init_selectors();
    sedArgs = (words) => readArgs2(words, "-e -f -l --expression --file", "-i");
  }
});

// src/evidence/effects/route.ts
function routeOf(step2, scene) {
  const filters = [];
  for (const stage of [step2, ...step2.pipedTo]) {
    const filter = stage === step2 ? void 0 : filterOf(stage);
    if (filter) filters.push(filter);
    else if (stage !== step2 && stage.stdout !== "pipe" && stage !== step2.pipedTo.at(-1)) return [{}];
    else if (stage !== step2) return void 0;
    if (isCondensed(stage)) filters.push({});
    if (stage.stdout === "shown") return stage === (step2.pipedTo.at(-1) ?? step2) ? filters : [{}];
    if (stage.stdout !== "pipe") return scene.isPassedOn(stage) ? [{}] : void 0;
  }
  return [{}];
}
var init_route2 = __esm({
  "src/evidence/effects/route.ts"() {
    "use strict";
    init_args2();
    init_readers();
  }
});

// src/evidence/effects/unified.ts
function unquoted(name) {
  if (!name.startsWith('"')) return name;
  const bytes = Buffer.from(name.slice(1, -1)).toString("latin1").replace(
    /\\([0-7]{3}|.)/g,
    (_, code2) => code2.length === 3 ? String.fromCharCode(Number.parseInt(code2, 8)) : ESCAPES[code2] ?? code2
  );
  return Buffer.from(bytes, "latin1").toString();
}
function nameIn(header, prefixed) {
  const name = unquoted(header.slice(4).split("	", 1)[0] ?? "");
  if (name === "/dev/null") return void 0;
  return prefixed && name[1] === "/" && "abciow".includes(name.charAt(0)) ? name.slice(2) : name;
}
function addSpan(ranges, span2) {
  const [from = 0, count2 = 1] = (span2 ?? "").slice(1).split(",").map(Number);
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
      const spans3 = line.split("@@", 3)[1]?.split(" ", 9) ?? [];
      addSpan(
        file.oldLines,
        spans3.find((span2) => span2.startsWith("-"))
      );
      addSpan(
        file.newLines,
        spans3.find((span2) => span2.startsWith("+"))
      );
    } else if (file && !opens(at - 1) && (line.startsWith(" ") || line.startsWith("+"))) file.text.push(line.slice(1));
  }
  return files;
}
var ESCAPES;
var init_unified = __esm({
  "src/evidence/effects/unified.ts"() {
    "use strict";
    ESCAPES = { t: "	", n: "\n" };
  }
});

// src/evidence/effects/diffs.ts
function diffArgs({ argv }) {
  const [name, verb = "", ...rest] = argv;
  if (name === "diff") {
    const args2 = readArgs2(argv.slice(1), "-U -C -x -I -W --exclude --label");
    return has(args2, "-q --brief") ? void 0 : args2;
  }
  if (name === "gh") {
    return verb === "pr" && rest[0] === "diff" && !rest.includes("--name-only") ? readArgs2([]) : void 0;
  }
  if (name !== "git" || !among("diff show log stash", verb) || verb === "stash" && rest[0] !== "show")
    return void 0;
  const args = readArgs2(rest, "-n -S -G -L", "-U");
  const blobsOnly = verb === "show" && args.operands.length > 0 && args.operands.every((word) => word.includes(":"));
  return has(args, PATCH) || among("diff show", verb) && !has(args, SUMMARY) && !blobsOnly ? args : void 0;
}
function showsWorkingFiles(step2, args) {
  const revisions = args.operands.slice(0, args.dashes).filter((word) => args.dashes !== void 0 || !hasExtension(word));
  const plain = step2.argv[1] === "diff" && hasOnly(args, "-U --unified --no-color --no-ext-diff");
  return plain && !step2.dynamic && revisions.length <= 1 && !args.operands.some((word) => /\.\.|\^[!@-]|:/.test(word));
}
function scopeOf(step2, args) {
  const plain = step2.argv[0] === "diff";
  const named = plain || args.operands.every(hasExtension) ? args.operands : args.operands.slice(args.dashes ?? Infinity);
  const paths = named.filter((word) => !word.startsWith("<(")).map((word) => word[0] === ":" ? void 0 : pathOf2(word, step2));
  if (plain && !has(args, "-r --recursive")) return paths.map((path) => path ?? allUnder(step2.cwd));
  return (paths.length > 0 ? paths : [void 0]).map((path) => path ? allUnder(path) : canonical("**", step2.cwd));
}
function diffFacts(step2, args, scene) {
  const route = scene.printed(step2) ? routeOf(step2, scene) : void 0;
  if (!route) return [];
  const plain = step2.argv[0] === "diff";
  const some = (path) => ({ t: "seen", path, lines: "some" });
  const files = readUnified(scene.lines, !plain && !has(args, "--no-prefix"));
  const fromStart = route.every(
    ({ keeps, verbatim, numbers }) => verbatim && !numbers && keeps?.length === 1 && keeps[0]?.[0] === 1
  );
  const readable2 = fromStart && !scene.result.truncated && (!plain || has(args, "-u -U --unified"));
  const own = step2.argv[1] === "diff" && scene.ownsOutput(step2) && !scene.lines[0]?.startsWith("diff ");
  const foreign = files.length === 0 && (own || scene.result.output.includes("@@ -"));
  const facts = readable2 && !foreign ? [] : scopeOf(step2, args).map(some);
  const faithful = scene.ownsOutput(step2) && !plain && !step2.cwdUnknown && showsWorkingFiles(step2, args);
  for (const { oldName, newName, oldLines, newLines, text } of files) {
    for (const [name, ranges] of [
      [newName, newLines],
      [oldName, oldLines]
    ]) {
      if (name === void 0 || ranges.length === 0) continue;
      const path = canonical(name, step2.cwd);
      const lines = merged(ranges);
      if (!readable2) facts.push(some(path));
      else if (ranges === newLines && faithful && sizeOf(lines) === text.length)
        facts.push({ t: "seen", path, lines, text: text.join("\n") });
      else facts.push({ t: "seen", path, lines });
    }
  }
  return facts;
}
var PATCH, SUMMARY;
var init_diffs = __esm({
  "src/evidence/effects/diffs.ts"() {
    "use strict";
    init_path();
    init_unwrap();
    init_args2();
    init_ranges();
    init_route2();
    init_unified();
    PATCH = "-p -u -U -L --patch --unified --cc";
    SUMMARY = "--stat --numstat --shortstat --name-only --name-status --summary --raw --quiet --check -s --no-patch";
  }
});

// src/evidence/effects/formatters.ts
function isFormatScript(word) {
  const parts = word.toLowerCase().split(/[:_-]/);
  if (parts.some((part) => among("check verify ci test dry diff", part))) return false;
  return parts.some((part) => among("format fmt fix prettier prettify lintfix spotlessapply ktlintformat", part)) || word === "spotless:apply";
}
function targetsOf({ argv }) {
  const [name = "", ...words] = argv[0] === "php" ? [programName(argv[1] ?? ""), ...argv.slice(2)] : argv;
  const flagged = (flags) => words.some((word) => among(flags, word));
  const isTool = [REWRITERS, PRINTERS, LINTERS, WITH_VERB].some((list3) => among(list3, name));
  if (!isTool && !among(RUNNERS2, name) || flagged(`${CHECK} --version --help`)) return void 0;
  const { operands } = readArgs2(words, VALUED2);
  const rewrites = flagged(WRITE) || among(REWRITERS, name) || among(PRINTERS, name) && flagged(SHORT_WRITE) || among(WITH_VERB, name) && among("fmt format fix", operands[0] ?? "");
  if (isTool && rewrites) {
    return operands.filter((word) => !among("fmt format fix check lint clippy run process", word)).map((word) => word.replace("/...", ""));
  }
  if (!among(RUNNERS2, name) || among("add install i remove audit test", operands[0] ?? "")) return void 0;
  return rewrites || operands.slice(0, 3).some((word) => !hasExtension(word) && isFormatScript(word)) ? [] : void 0;
}
function formatChanges(step2, scene) {
  const targets = targetsOf(step2);
  if (!targets) return void 0;
  const { output, truncated } = scene.result;
  const whole = !truncated && step2.pipedTo.length === 0;
  const listed3 = rewrittenByPrettier(scene);
  if (listed3.length > 0) return changes("format", whole ? listed3 : targets, step2, true);
  if (CHANGED.test(output)) return changes("format", targets, step2, true);
  const untouched = UNCHANGED.some((phrase) => output.includes(phrase) && (whole || phrase !== "(unchanged)"));
  return untouched ? [] : changes("format", targets, step2, false);
}
var REWRITERS, PRINTERS, SHORT_WRITE, LINTERS, WRITE, WITH_VERB, RUNNERS2, CHECK, VALUED2, UNCHANGED, CHANGED, rewrittenByPrettier;
var init_formatters = __esm({
  "src/evidence/effects/formatters.ts"() {
    "use strict";
    init_unwrap();
    init_args2();
    init_change();
    REWRITERS = "black isort rustfmt pint phpcbf rector pyupgrade csharpier ktfmt swiftformat";
    PRINTERS = "prettier gofmt gofumpt goimports shfmt clang-format autopep8 yapf autoflake rubocop google-java-format";
    SHORT_WRITE = "-w -i -a -A --in-place --autocorrect --autocorrect-all --auto-correct --replace";
    LINTERS = "eslint biome oxlint stylelint ruff standard xo standardrb markdownlint markdownlint-cli2 golangci-lint cargo next ng deno swiftlint tslint ultracite";
    WRITE = "--fix --write --apply --apply-unsafe --fix-only";
    WITH_VERB = "cargo go ruff deno dotnet terraform tofu mix dart zig dprint php-cs-fixer ultracite sqlfluff";
    RUNNERS2 = "npm pnpm yarn bun composer make just task turbo nx deno mvn mvnw gradle gradlew rake poe";
    CHECK = "--check --check-only --diff --dry-run --test --verify-no-changes --list-different -check --fix-dry-run";
    VALUED2 = "-c --config --config-path --ext --ignore-path --filter -F --select --line-length --exclude --max-warnings --log-level";
    UNCHANGED = [
      "No fixes applied",
      "left unchanged",
      "(unchanged)",
      "All checks passed!",
      "Fixed 0 of",
      "No violations were found"
    ];
    CHANGED = /Fixed [1-9]|reformatted|^Fixing |\([1-9]\d{0,8} fixed|issues? fixed|\[Corrected\]/m;
    rewrittenByPrettier = (scene) => scene.lines.filter((line) => / \d{1,9}ms$/.test(line.slice(-13))).map((line) => line.slice(0, line.lastIndexOf(" "))).filter((name) => hasExtension(name) && !name.includes(": "));
  }
});

// src/evidence/effects/inline.ts
function codeOf2({ argv, stdinText }) {
  const [name = "", ...words] = argv;
  if (!name.startsWith("python") && !among("py node bun deno tsx ruby php", name)) return void 0;
  const at = words.findIndex((word) => among(name === "php" ? "-r" : "-c -e -p --eval eval", word));
  if (at >= 0) return words[at + 1];
  return words[0] === "-" || words.every((word) => word.startsWith("-")) ? stdinText : void 0;
}
function literalOf(target, code2) {
  if (target.startsWith('"') || target.startsWith("'")) return target.slice(1, -1);
  const name = target.replace("$", "");
  const [assignment, another] = code2.matchAll(new RegExp(String.raw`\b${name} ?=(?!=)`, "g"));
  if (!assignment || another) return void 0;
  const value = code2.slice(assignment.index + assignment[0].length).slice(0, 400);
  return /^ ?(?:(?:pathlib\.)?Path\()?(["'])([^"'\n]+)\1\)?(?:[;\r\n]|$)/.exec(value)?.[2];
}
function inlineChanges(step2, scene) {
  const code2 = codeOf2(step2);
  const count2 = code2?.match(new RegExp(ANY_WRITE, "g"))?.length;
  if (code2 === void 0 || count2 === void 0) return [];
  const calls = count2 > MAX_WRITES ? [] : [...code2.matchAll(new RegExp(PLAIN_WRITE, "g"))];
  const paths = calls.flatMap((call) => literalOf(call.slice(1).join(""), code2) ?? []).filter((path) => !/[$#]\{/.test(path));
  const crashed = scene.result.exit !== 0 || ["Traceback", "Error"].some((word) => scene.result.output.includes(word));
  const named = paths.length > 0 ? changes("shell", paths, step2, scene.succeeded(step2) || !crashed) : [];
  return paths.length < count2 ? [...named, ...changes("shell", [], step2, false)] : named;
}
var TARGET, CALLS, MODE, PLAIN_WRITE, ANY_WRITE, MAX_WRITES;
var init_inline = __esm({
  "src/evidence/effects/inline.ts"() {
    "use strict";
    init_unwrap();
    init_change();
    TARGET = String.raw`("[^"\n]{1,300}"|'[^'\n]{1,300}'|\$?\w{1,40})`;
    CALLS = String.raw`writeFile(?:Sync)?|appendFile(?:Sync)?|writeTextFile(?:Sync)?|Bun\.write|File\.write|file_put_contents`;
    MODE = String.raw`(?:mode ?= ?)?["'](?:[wax][bt+]{0,2}|r\+)["']`;
    PLAIN_WRITE = String.raw`(?:${CALLS})\( ?${TARGET} ?,|open\(${TARGET}, ?${MODE}|(?:Path\(${TARGET}\)|\b(\w{1,40}))\.write_(?:text|bytes)\(`;
    ANY_WRITE = String.raw`${CALLS}|\.write_(?:text|bytes)\(|open\((?:(?:[^()\n]|\([^()\n]{0,100}\)){1,200}?, ?)?${MODE} ?[,)]|inplace ?= ?True|shutil\.|FileUtils\.|os\.(?:re(?:move|name|place)|unlink)|(?:unlink|rename|rm|copyFile)Sync|createWriteStream`;
    MAX_WRITES = 50;
  }
});

// src/evidence/effects/read.ts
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
  if (at < 0 || !stages.slice(0, at).every(keepsAll) || stages.slice(at + 1).some((stage) => stage.numbers)) {
    return void 0;
  }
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
function viewOf2(stages, alone, scene) {
  if (scene.result.truncated) return { lines: "some" };
  const faithful = alone && stages.every((stage) => stage.verbatim);
  const counted = faithful && scene.lines.length > 0 ? numbered(stages, scene.lines) : void 0;
  if (counted) return counted;
  if (stages.every(keepsAll)) return { lines: "all" };
  const { ranges, exact } = bound(stages);
  const size = sizeOf(ranges);
  if (size === Infinity) {
    const most = scene.lines.length + TRIMMED_LINES;
    return { lines: exact ? ranges.map(([from, to]) => [from, to === Infinity ? from + most : to]) : "some" };
  }
  const whole = faithful && exact && size === scene.lines.length && !stages.some((stage) => stage.numbers);
  return whole ? { lines: ranges, text: scene.lines.join("\n") } : { lines: ranges };
}
function readFacts2(step2, reader, scene) {
  const named = reader.files.filter((file) => file !== "-");
  const files = named.length === 0 && step2.stdinFile ? [step2.stdinFile] : named;
  const route = routeOf(step2, scene);
  if (route && (step2.fed || files.some((file) => !file.startsWith("<(") && !pathOf2(file, step2)))) return void 0;
  const single = files.length === 1 && reader.files.length <= 1 && !files.some(isGlob2);
  const positional = single || (reader.separately === true || keepsAll(reader)) && route?.every(keepsAll);
  const shifted = !reader.verbatim && reader.separately && !route?.every(keepsAll);
  const stages = positional && !shifted ? [reader, ...route ?? []] : [{}];
  const alone = single && scene.ownsOutput(step2);
  const shown = scene.printed(step2) || scene.succeeded(step2) && scene.result.exit === 0 && stages.every(keepsAll);
  const view = route && shown ? viewOf2(stages, alone, scene) : void 0;
  return files.flatMap((file) => {
    const path = pathOf2(file, step2);
    const refusal = scene.refusal(step2, file);
    if (path === void 0) return [];
    if (refusal) return refusal === "absent" && !step2.cwdUnknown && !isGlob2(file) ? [{ t: "missing", path }] : [];
    if (!view || view.lines.length === 0) return [];
    return [reader.revision || step2.cwdUnknown ? { t: "seen", path, lines: view.lines } : { t: "seen", path, ...view }];
  });
}
var TRIMMED_LINES, keepsAll;
var init_read = __esm({
  "src/evidence/effects/read.ts"() {
    "use strict";
    init_args2();
    init_ranges();
    init_route2();
    init_selectors();
    TRIMMED_LINES = 5;
    keepsAll = ({ keeps }) => keeps?.[0]?.[0] === 1 && keeps[0][1] === Infinity;
  }
});

// src/evidence/effects/scene.ts
var LOUD, ABSENT, UNREADABLE, MAX_COMPLAINT, MAX_COMPLAINTS, Scene;
var init_scene = __esm({
  "src/evidence/effects/scene.ts"() {
    "use strict";
    init_path();
    init_unwrap();
    init_programs();
    LOUD = "cd export set true : echo printf mkdir touch cat head tail nl sed mv cp rm ls wc";
    ABSENT = "no such file or directory";
    UNREADABLE = [ABSENT, "permission denied", "is a directory", "not a directory", "does not exist in"];
    MAX_COMPLAINT = 1e3;
    MAX_COMPLAINTS = 50;
    Scene = class {
      constructor(script, result) {
        this.script = script;
        this.result = result;
        this.steps = script.steps;
        const output = result.output.trimEnd();
        this.lines = output === "" ? [] : output.replaceAll("\r\n", "\n").split("\n");
        this.printing = this.steps.filter((step2) => step2.stdout === "shown" && !isSilent(step2));
        this.followForward();
        if (script.understood && result.exit !== null && result.exit > 0 && result.exit < 3) this.followBack();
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
      ran(step2) {
        if (this.skipped.has(step2)) return "no";
        return this.reached.has(step2) ? "yes" : "maybe";
      }
      succeeded(step2) {
        return this.passed.has(step2);
      }
      /** The lines of the output that look like its error messages. */
      complaints(step2) {
        const name = step2.argv[0];
        if (name === void 0 || this.result.exit === 0 && step2.provenByZero) return [];
        const known2 = this.said.get(name);
        if (known2) return known2;
        const openings = name === "git" ? ["fatal: ", "error: "] : [`${name}: `, `${step2.program}: `];
        const fromShell = [`: ${name}: `, `:${name}:`, `command not found: ${name}`];
        const isComplaint = (line) => openings.some((opening) => line.startsWith(opening)) || fromShell.some((part) => line.includes(part)) && /^(?:[\w/]{0,30}sh|\(eval\)):/.test(line);
        const found = this.lines.filter((line) => line.length < MAX_COMPLAINT && isComplaint(line)).slice(0, MAX_COMPLAINTS);
        this.said.set(name, found);
        return found;
      }
      /** Why it said that it could not open `operand`. */
      refusal(step2, operand) {
        for (const line of this.complaints(step2)) {
          if (![` ${operand}:`, `'${operand}'`, `‘${operand}’`].some((form) => `${line}:`.includes(form))) continue;
          const reason = UNREADABLE.find((words) => line.toLowerCase().includes(words));
          if (reason) return reason === ABSENT ? "absent" : "unreadable";
        }
        return void 0;
      }
      /** The output holds something besides its error messages. */
      printed(step2) {
        return this.result.truncated || this.lines.length > this.complaints(step2).length;
      }
      /** The whole output is what its pipeline printed, run once. */
      ownsOutput(step2) {
        const last = step2.pipedTo.at(-1) ?? step2;
        const { exit, truncated } = this.result;
        if (!this.script.understood || truncated || exit !== 0 || step2.fed || this.ran(step2) !== "yes") return false;
        if (this.printing.length !== 1 || this.printing[0] !== last) return false;
        const own = (other) => other === step2 || step2.pipedTo.includes(other) || isSilent(other);
        return this.steps.every((other) => own(other) && this.complaints(other).length === 0);
      }
      /** Its output went to a variable or a file that a later step may have printed. */
      isPassedOn(step2) {
        const later = this.steps.slice(this.steps.indexOf(step2) + 1).filter((other) => !isSilent(other));
        if (step2.stdout === "capture") return later.some((other) => other.dynamic || other.stdinText !== void 0);
        const names = step2.writes.map(baseName);
        return later.some((other) => other.argv.some((word) => names.includes(baseName(word))));
      }
      followForward() {
        const { exit } = this.result;
        const failed = /* @__PURE__ */ new Set();
        for (const [index, step2] of this.steps.entries()) {
          const proven = exit === 0 && step2.provenByZero;
          if (!proven && step2.after.some((earlier) => failed.has(earlier))) {
            this.skipped.add(step2);
            continue;
          }
          const due = !step2.optional && step2.after.every((earlier) => this.passed.has(earlier));
          if (!proven && (!due || exit === null && index > 0)) continue;
          this.reached.add(step2);
          if (proven || this.cannotHaveFailed(step2)) this.passed.add(step2);
          else if (step2.argv[0] === "false" || this.wasRefused(step2)) failed.add(step2);
        }
      }
      cannotHaveFailed(step2) {
        const heard = !step2.muted && !this.result.truncated;
        return heard && among(LOUD, step2.argv[0] ?? ":") && this.complaints(step2).length === 0;
      }
      wasRefused(step2) {
        if (!among(LOUD, step2.argv[0] ?? "")) return false;
        return step2.argv.slice(1).some((word) => this.refusal(step2, word));
      }
      /** A failed script whose last step cannot have been the one that failed stopped before that step. */
      followBack() {
        if (this.result.command.includes("pipefail")) return;
        for (let last = this.steps.at(-1); last && last.after.length > 0; last = last.after.at(-1)) {
          const end = last;
          if (end.optional || !this.cannotHaveFailed(end) || this.reached.has(end)) return;
          for (const step2 of this.steps) if (step2 === end || step2.pipedTo.includes(end)) this.skipped.add(step2);
        }
      }
    };
  }
});

// src/evidence/effects/matches.ts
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
function readMatches(lines, numbers, isFile) {
  const files = /* @__PURE__ */ new Map();
  if (!numbers) {
    for (const line of lines) {
      const colon = line.indexOf(":", 2);
      const name = line.slice(0, line[1] === ":" && !"\\/".includes(line.charAt(2)) ? 1 : Math.max(colon, 0));
      if (name.length < MAX_NAME && isFile(name)) add(files, name);
    }
    return files;
  }
  const matched = /* @__PURE__ */ new Set();
  for (const line of lines) matched.add(matchedName(cutsOf(line).filter((cut) => isFile(cut.name))));
  let heading = "";
  for (const line of lines) {
    const bare = /^(\d{1,9})[:-]/.exec(line);
    const cuts = cutsOf(line);
    const known2 = cuts.find(({ name }) => matched.has(name));
    const cut = bare && (heading !== "" || known2?.name.includes(":")) ? void 0 : known2;
    const guesses = cut || bare ? [] : cuts.filter(({ name }) => isFile(name));
    const context = cut ?? guesses.find(({ name }) => hasExtension(name)) ?? guesses[0];
    if (context && (cut || !hasExtension(line) || hasExtension(context.name)))
      add(files, context.name, context.number, context.text);
    else if (bare) add(files, heading, Number(bare[1]), line.slice(bare[0].length));
    else if (line !== "--") heading = line.length < MAX_NAME && isFile(line) ? line : "";
  }
  return files;
}
var MAX_NAME;
var init_matches = __esm({
  "src/evidence/effects/matches.ts"() {
    "use strict";
    init_args2();
    MAX_NAME = 400;
  }
});

// src/evidence/effects/searched.ts
function feederOf(step2, scene) {
  const earlier = scene.steps.slice(0, scene.steps.indexOf(step2));
  return earlier.find((other) => other.pipedTo.includes(step2)) ?? earlier.findLast((other) => other.argv[0] === "find");
}
function fedFrom(feeder, step2) {
  const words = feeder?.argv[0] === "find" ? feeder.argv.slice(1) : [];
  const roots = words.slice(
    0,
    Math.max(
      0,
      [...words, "-"].findIndex((word) => "-(!".includes(word.charAt(0)))
    )
  );
  return (roots.length > 0 ? roots : ["."]).map((root) => pathOf2(root, step2) ?? step2.cwd);
}
function scopeOf2(step2, search, scene) {
  if (step2.fed) return fedFrom(feederOf(step2, scene), step2);
  const revisions = isGit(step2) && step2.argv.includes("--") ? step2.argv.slice(0, step2.argv.indexOf("--")) : [];
  const operands = search.operands.filter((word) => !revisions.includes(word) && !(isGit(step2) && word[0] === ":"));
  if (operands.length > 0) return operands.map((word) => pathOf2(word, step2) ?? step2.cwd);
  if (step2.stdinFile) return [step2.stdinFile];
  const filters = (step2.piped || step2.stdinText !== void 0) && !isGit(step2);
  return search.recursive && !filters ? [step2.cwd] : [];
}
function isComplete(step2, search, scene) {
  const { exit, truncated } = scene.result;
  if (truncated || exit === null || exit > 1 && !step2.fed && scene.steps.at(-1) === step2) return false;
  const harmless = (line) => line.endsWith("Is a directory") || line.endsWith("binary file matches");
  if (!scene.complaints(step2).every(harmless)) return false;
  const cuts = step2.pipedTo.map((stage) => {
    const filter = filterOf(stage);
    return filter?.limit ?? filter?.keeps?.at(-1)?.[1];
  });
  return [search.limit, ...cuts].every((limit) => limit === void 0 || scene.lines.length < limit);
}
function viewOf3(matches2, sure, faithful) {
  if (matches2.size === 0 || !sure) return { lines: "some" };
  const numbers = [...matches2.keys()].sort((a, b) => a - b);
  const lines = rangesOf2(numbers);
  return faithful ? { lines, text: numbers.map((number) => matches2.get(number)).join("\n") } : { lines };
}
function shownBy(step2, search, scope2, scene) {
  const route = search.showsLines && scene.printed(step2) ? routeOf(step2, scene) : void 0;
  if (!route) return [];
  const intact = route.every((filter) => filter.verbatim && !filter.numbers);
  const only2 = scope2.length === 1 && (isGit(step2) || search.operands.length <= 1) && !step2.dynamic ? scope2[0] : void 0;
  const unnamed = search.names === false || only2 !== void 0 && !isGlob2(only2) && !search.recursive && !search.names;
  const loose = step2.dynamic || isGit(step2) || scope2.some(isGlob2);
  const revisionOf = (name) => isGit(step2) ? search.operands.find((word) => name.startsWith(`${word}:`)) : void 0;
  const fileOf = (name) => canonical(unquoted(name.slice((revisionOf(name)?.length ?? -1) + 1)), step2.cwd);
  const isFile = (name) => {
    if (unnamed || name === "" || name !== name.trim()) return false;
    return loose || scope2.some(
      (path) => isInside(fileOf(name), path) && (!hasExtension(path) || fileOf(name) === path || name.includes("/"))
    );
  };
  const files = readMatches(scene.lines, search.numbers, isFile);
  const alone = scene.ownsOutput(step2);
  const sure = intact && !scene.result.truncated;
  const faithful = alone && search.verbatim && !step2.cwdUnknown;
  const facts = [];
  for (const [name, matches2] of files) {
    if (name !== "")
      facts.push({ t: "seen", path: fileOf(name), ...viewOf3(matches2, sure, faithful && !revisionOf(name)) });
  }
  const bare = files.get("");
  const single = only2 !== void 0 && (hasExtension(only2) || !search.recursive || alone && search.names !== false);
  if (bare && single && intact)
    return [...facts, { t: "seen", path: only2, ...viewOf3(bare, sure, faithful && !isGlob2(only2)) }];
  const untied = facts.length === 0 && (!search.numbers || !search.verbatim || alone || scene.succeeded(step2));
  const revised = isGit(step2) && !search.numbers && scene.lines.some(revisionOf);
  if (!bare && !untied && !revised && intact && !scene.result.truncated) return facts;
  const folders = search.recursive || step2.dynamic ? scope2.map(allUnder) : [];
  const rest = [.../* @__PURE__ */ new Set([...folders, ...scope2.filter((path) => path !== step2.cwd)])];
  return [...facts, ...rest.map((path) => ({ t: "seen", path, lines: "some" }))];
}
function catScope(step2, scene) {
  const source = scene.steps.find((other) => other.pipedTo[0] === step2 && nameOf(other) === "cat");
  if (!source) return [];
  const files = source.argv.slice(1).filter((word) => !word.startsWith("-") && !scene.refusal(source, word));
  return files.map((word) => pathOf2(word, source) ?? source.cwd);
}
function searchFacts(step2, search, scene) {
  const refused = search.operands.filter((word) => {
    const refusal = scene.refusal(step2, word);
    return search.recursive ? refusal === "absent" : refusal !== void 0;
  });
  const absent = refused.filter((word) => scene.refusal(step2, word) === "absent" && !isGlob2(word) && !step2.cwdUnknown);
  const facts = absent.map((word) => ({ t: "missing", path: canonical(word, step2.cwd) }));
  const scope2 = scopeOf2(step2, search, scene);
  const within = scope2.length > 0 ? scope2 : catScope(step2, scene);
  if (within.length > 0 && (search.pattern !== "" || search.showsLines)) {
    facts.push({ t: "searched", pattern: search.pattern, within, complete: isComplete(step2, search, scene) });
  }
  const readable2 = scope2.filter((path) => !refused.some((word) => canonical(word, step2.cwd) === path));
  return readable2.length > 0 ? [...facts, ...shownBy(step2, search, readable2, scene)] : facts;
}
var isGit;
var init_searched = __esm({
  "src/evidence/effects/searched.ts"() {
    "use strict";
    init_path();
    init_args2();
    init_matches();
    init_ranges();
    init_readers();
    init_route2();
    init_unified();
    isGit = (step2) => step2.argv[0] === "git";
  }
});

// src/evidence/effects/writes.ts
function transferred(words, moves) {
  const args = readArgs2(words, "-t -S --target-directory");
  const folder = valuesOf2(args, "-t --target-directory")[0];
  const sources = folder === void 0 ? args.operands.slice(0, -1) : args.operands;
  const target = folder ?? args.operands.at(-1) ?? "";
  const spelled = folder !== void 0 || sources.length > 1 || target.endsWith("/") || among(". ..", baseName(target));
  const inside = spelled || sources.every(hasExtension) && !baseName(target).includes(".");
  const targets = inside ? sources.map((source) => `${target}/${baseName(source)}`) : [target];
  return moves ? [...sources, ...targets] : targets;
}
function patched(step2, scene) {
  const text = step2.stdinText ?? scene.steps.find((other) => other.pipedTo[0] === step2)?.stdinText ?? "";
  const given = readUnified(text.split("\n"), true).flatMap(
    ({ oldName, newName }) => [oldName ?? [], newName ?? []].flat()
  );
  const told3 = scene.lines.filter((line) => line.startsWith("patching file ")).map((line) => line.slice(14).replaceAll("'", ""));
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
function written(step2, scene) {
  const name = nameOf(step2);
  const words = step2.argv.slice(1);
  const orNone = (paths) => paths.length > 0 || step2.fed ? paths : void 0;
  if (among("tee sponge rm unlink truncate", name)) {
    return orNone(
      readArgs2(words, name === "truncate" ? "-s" : "").operands.filter((word) => !word.startsWith("/dev/"))
    );
  }
  if (among("mv cp ln", name)) return orNone(transferred(words, name === "mv"));
  if (name === "sort") return step2.fed ? void 0 : orNone(valuesOf2(readArgs2(words, "-o -k -t"), "-o --output"));
  if (name === "patch") return words.includes("--dry-run") ? void 0 : patched(step2, scene);
  return editedInPlace(name, words);
}
function altersPackages({ argv: [name = "", ...words] }) {
  if (!among("npm pnpm yarn bun composer", name)) return false;
  const args = readArgs2(words);
  const [verb = "", ...packages2] = args.operands;
  return among("install i add require remove uninstall update", verb) && packages2.length > 0 && !has(args, "-g --global");
}
function toolChanges(step2, scene) {
  if (step2.argv[0] === "find" && step2.argv.includes("-delete")) return changes("shell", [], step2, false);
  if (altersPackages(step2))
    return changes("shell", [step2.argv[0] === "composer" ? "composer.json" : "package.json"], step2, false);
  const words = written(step2, scene);
  if (!words) return void 0;
  const done = words.filter((word) => !scene.refusal(step2, word));
  if (done.length === 0 && words.length > 0) return [];
  const failing = scene.result.exit !== 0 && scene.steps.at(-1) === step2;
  const facts = changes("shell", done, step2, !failing && scene.complaints(step2).length === 0);
  return among("rm unlink", nameOf(step2)) ? facts.map((fact) => ({ ...fact, removed: true })) : facts;
}
var init_writes = __esm({
  "src/evidence/effects/writes.ts"() {
    "use strict";
    init_path();
    init_unwrap();
    init_args2();
    init_change();
    init_readers();
    init_unified();
  }
});

// src/evidence/effects/vcs.ts
function listed2(scene) {
  const names = scene.lines.filter((line) => line.startsWith(" ") && line.includes(" | ")).map((line) => line.slice(0, line.lastIndexOf(" | ")).trim());
  const counted = scene.lines.some((line) => line.startsWith(` ${names.length} file`));
  return counted && !names.some((name) => name.startsWith("...") || name.startsWith('"') || name.includes(" => ")) ? names : [];
}
function integrate(step2, args, scene) {
  const moved2 = says2(scene, MOVED) && !says2(scene, ["Aborting"]);
  if (!moved2 && says2(scene, UNMOVED)) return [];
  const sure = moved2 && !has(args, "-i --interactive --autosquash --abort --continue");
  return changes("vcs", sure && !says2(scene, ["CONFLICT ("]) ? listed2(scene) : [], step2, sure);
}
function checkout(step2, args, scene) {
  const { operands, dashes } = args;
  const isPath = (word) => word === "." || word.endsWith("/") || hasExtension(word) || isGlob2(word);
  if (has(args, "-b -B -c -C --create --orphan")) {
    return operands.length > 1 && operands[1] !== "HEAD" ? changes("vcs", [], step2, false) : [];
  }
  const paths = step2.argv[1] === "switch" ? [] : dashes === void 0 ? operands.filter(isPath) : operands.slice(dashes);
  if (paths.length > 0 && !says2(scene, ["Switched to"])) {
    return says2(scene, ["Updated 0 paths"]) ? [] : changes("vcs", paths, step2, true);
  }
  return says2(scene, ["Already on "]) && !says2(scene, ["Switched to"]) ? [] : changes("vcs", [], step2, false);
}
function gitChanges(step2, scene) {
  const [, verb = "", ...words] = step2.argv;
  const args = readArgs2(words, verb === "restore" ? "-s --source" : "-m --message");
  if (among("pull merge rebase", verb)) return integrate(step2, args, scene);
  if (among("checkout switch", verb)) return checkout(step2, args, scene);
  if (among("cherry-pick revert am", verb))
    return changes("vcs", [], step2, !has(args, "--abort --continue --skip --quit"));
  switch (verb) {
    case "restore":
      return has(args, "-S --staged") && !has(args, "-W --worktree") ? [] : changes("vcs", args.operands, step2, true);
    case "reset":
      return has(args, "--hard --merge --keep") ? changes("vcs", [], step2, true) : [];
    case "stash": {
      const idle = among("list show drop clear create store", words[0] ?? "") || says2(scene, ["No local changes to save"]);
      return idle ? [] : changes("vcs", [], step2, false);
    }
    case "clean":
      return has(args, "-n --dry-run") ? [] : changes("vcs", args.operands, step2, false);
    case "apply": {
      const idle = has(args, "--check --stat --numstat --summary --cached") && !has(args, "--apply");
      return idle ? [] : changes("shell", patched(step2, scene), step2, true);
    }
    case "rm":
      return has(args, "--cached -n --dry-run") ? [] : changes("shell", args.operands, step2, true);
    case "mv":
      return changes("shell", transferred(words, true), step2, true);
    default:
      return [];
  }
}
function vcsChanges(step2, scene) {
  const [name, noun, verb, ...rest] = step2.argv;
  if (name === "gh") {
    const switches = verb === "checkout" || verb === "merge" && has(readArgs2(rest), "-d --delete-branch");
    return noun === "pr" && switches ? changes("vcs", [], step2, false) : [];
  }
  const facts = name === "git" ? gitChanges(step2, scene) : [];
  const doubtful = facts.length > 0 && scene.complaints(step2).length > 0 && !says2(scene, ["CONFLICT ("]);
  return doubtful ? facts.map((fact) => ({ ...fact, unsure: true })) : facts;
}
var UNMOVED, MOVED, says2;
var init_vcs = __esm({
  "src/evidence/effects/vcs.ts"() {
    "use strict";
    init_unwrap();
    init_args2();
    init_change();
    init_writes();
    UNMOVED = ["Already up to date", "Already up-to-date", " is up to date."];
    MOVED = ["Fast-forward", "Merge made by", "CONFLICT (", "Successfully rebased", "Automatic merge went well"];
    says2 = (scene, phrases) => phrases.some((phrase) => scene.result.output.includes(phrase));
  }
});

// src/evidence/effects/effects.ts
function explain(step2, scene, mayShow) {
  const [reader, search, diff] = [readerOf(step2), searchOf(step2), diffArgs(step2)];
  const shows = reader !== void 0 || search !== void 0 || diff !== void 0;
  if (shows && !mayShow()) return { facts: [], explained: false };
  const read2 = reader ? readFacts2(step2, reader, scene) : [];
  const changed = toolChanges(step2, scene) ?? formatChanges(step2, scene);
  const facts = [
    ...read2 ?? [],
    ...search ? searchFacts(step2, search, scene) : [],
    ...diff ? diffFacts(step2, diff, scene) : [],
    ...changed ?? inlineChanges(step2, scene),
    ...vcsChanges(step2, scene)
  ];
  const known2 = read2 !== void 0 && (shows || changed !== void 0 || isKnown(step2));
  return step2.container ? { facts: [], explained: known2 && facts.length === 0 } : { facts, explained: known2 };
}
function effectsOf(script, result) {
  const scene = new Scene(script, result);
  const effects = { facts: /* @__PURE__ */ new Map(), unexplained: [] };
  let showing = 0;
  for (const step2 of script.steps) {
    const ran = scene.ran(step2);
    if (ran === "no") continue;
    const { facts, explained } = explain(step2, scene, () => showing++ < MAX_SHOWING_STEPS);
    if (step2.writes.length > 0) facts.push(...changes("shell", step2.writes, step2, true));
    const doubtful = ran === "maybe" || step2.cwdUnknown;
    const settled = facts.map((fact) => doubtful && fact.t === "changed" ? { ...fact, unsure: true } : fact);
    if (settled.length > 0) effects.facts.set(step2, settled);
    if (!explained) effects.unexplained.push(step2);
  }
  return effects;
}
var MAX_SHOWING_STEPS;
var init_effects = __esm({
  "src/evidence/effects/effects.ts"() {
    "use strict";
    init_change();
    init_diffs();
    init_formatters();
    init_inline();
    init_programs();
    init_read();
    init_readers();
    init_scene();
    init_search();
    init_searched();
    init_vcs();
    init_writes();
    MAX_SHOWING_STEPS = 64;
  }
});

// src/evidence/shell-facts.ts
var shell_facts_exports = {};
__export(shell_facts_exports, {
  endedTaskFacts: () => endedTaskFacts,
  logFacts: () => logFacts,
  shellFacts: () => shellFacts
});
async function locate(action, live) {
  const { command, cwd } = action;
  const script = await parseScript(command, cwd, live?.home);
  const endsHere = ({ steps }) => steps.at(-1)?.cwd === cwd;
  if (!live || action.task || endsHere(script) || !script.steps.some(({ argv }) => argv[0] === "cd"))
    return { script, cwd };
  for (const start of [...ancestors(cwd).slice(1, 7), `${cwd}/_`, `${cwd}/_/_`]) {
    const moved2 = await parseScript(command, start, live.home);
    if (endsHere(moved2)) return { script: moved2, cwd: canonical(start, "/") };
  }
  return { script, cwd };
}
function resultFacts(script, result, live) {
  const { facts, unexplained } = effectsOf(script, result);
  const checks = checksOf(script, result, { unexplained, scriptBody: live?.scriptBody });
  const steps = /* @__PURE__ */ new Set([...script.steps, ...checks.keys()]);
  const { command, cwd, exit, output } = result;
  const opaque = !script.understood || unexplained.length > 0 || void 0;
  return [
    {
      t: "ran",
      command: command.slice(0, COMMAND_LIMIT),
      cwd,
      exit,
      opaque,
      parserMissing: script.parserMissing,
      text: output
    },
    // A check that also fixes files judges them as fixed, so its changes come first.
    ...[...steps].flatMap((step2) => [...facts.get(step2) ?? [], ...checks.get(step2) ?? []])
  ];
}
function readable(output) {
  const half = OUTPUT_LIMIT / 2;
  return plainOutput(output.length > OUTPUT_LIMIT ? `${output.slice(0, half)}
…
${output.slice(-half)}` : output);
}
async function shellFacts(action, live) {
  const { command, exit, task, outputPath } = action;
  const located = await locate(action, live);
  const { cwd } = located;
  const script = action.foreign ? { ...located.script, understood: false } : located.script;
  const output = task ? "" : (outputPath && live?.savedOutput(outputPath)) ?? action.output;
  const truncated = action.truncated || Boolean(task) || output.length > OUTPUT_LIMIT;
  const facts = resultFacts(script, { command, cwd, exit, truncated, output: readable(output) }, live);
  if (!task) return facts;
  const running = facts.map(
    (fact) => fact.t === "checked" ? { ...fact, task, proof: "in the background" } : fact
  );
  return [...running, { t: "started", task, command, cwd, outputPath }];
}
async function endedTaskFacts(started, end, live) {
  const { task, command, cwd, outputPath, agent } = started;
  const output = end.output ?? (outputPath && live?.savedOutput(outputPath));
  const script = await parseScript(command, cwd, live?.home);
  const result = { command, cwd, exit: end.exit, output: readable(output ?? ""), truncated: output === void 0 };
  const facts = resultFacts(script, result, live).flatMap((fact) => {
    if (fact.t === "checked") return [{ ...fact, task, agent }];
    return fact.t === "ran" ? [{ ...fact, agent }] : [];
  });
  return [...facts, { t: "settled", task }];
}
var COMMAND_LIMIT, OUTPUT_LIMIT, logFacts;
var init_shell_facts = __esm({
  "src/evidence/shell-facts.ts"() {
    "use strict";
    init_ansi();
    init_path();
    init_places();
    init_parse2();
    init_checks();
    init_effects();
    COMMAND_LIMIT = 4e3;
    OUTPUT_LIMIT = 3e5;
    logFacts = (path, text) => checksInLog(readable(text), canonical("..", path)).map((check) => ({ ...check, fromLog: true }));
  }
});

// src/evidence/record.ts
async function loggedChecks(facts) {
  const log = facts.find((fact) => fact.t === "seen" && SAVED_OUTPUT.test(fact.path));
  if (log?.t !== "seen" || facts.some(({ t }) => t === "checked")) return [];
  const output = facts.find((fact) => fact.t === "ran")?.text;
  return (await Promise.resolve().then(() => (init_shell_facts(), shell_facts_exports))).logFacts(log.path, output ?? log.text ?? "");
}
async function plainFacts(action, { background, surroundings }) {
  switch (action.type) {
    case "facts":
      return action.facts;
    case "edit":
      return editFacts(action.edit);
    case "shell":
      return (await Promise.resolve().then(() => (init_shell_facts(), shell_facts_exports))).shellFacts(action, surroundings);
    case "task-end": {
      const started = background.find(({ task }) => task === action.end.task);
      return started ? (await Promise.resolve().then(() => (init_shell_facts(), shell_facts_exports))).endedTaskFacts(started, action.end, surroundings) : [];
    }
  }
}
function withSnapshots(facts, live) {
  let left = MAX_SNAPSHOTS;
  return facts.map((fact) => {
    if (fact.t !== "seen" || fact.text !== void 0 || fact.lines === "some" || left-- <= 0) return fact;
    const now = live.fileLines(fact.path);
    const shown = fact.lines === "all" ? now : now && fact.lines.flatMap(([from, to]) => now.slice(from - 1, to));
    return { ...fact, text: shown?.join("\n") };
  });
}
async function factsOf(action, recording) {
  const facts = await plainFacts(action, recording);
  const all = [
    ...recording.surroundings ? withSnapshots(facts, recording.surroundings) : facts,
    ...await loggedChecks(facts)
  ];
  return recording.agent ? all.map((fact) => ({ ...fact, agent: recording.agent })) : all;
}
var SAVED_OUTPUT, MAX_SNAPSHOTS;
var init_record = __esm({
  "src/evidence/record.ts"() {
    "use strict";
    init_edit_facts();
    SAVED_OUTPUT = /\.(?:log|out|output)$|\/(?:tool-results|tmp)\/(?:[^/]{1,200}\/){0,3}[^/]{1,200}\.txt$/;
    MAX_SNAPSHOTS = 10;
  }
});

// src/evidence/verdicts/file-view.ts
function shiftLine(line, hunks) {
  let shift = 0;
  for (const [start, removed, added] of hunks) {
    if (line < start) break;
    if (line < start + removed) return void 0;
    shift += added - removed;
  }
  return line + shift;
}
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
function merged2(ranges) {
  const result = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else if (from <= to) result.push([from, to]);
  }
  return result;
}
var FileView, MAX_SIGHTS, rangesOf3;
var init_file_view = __esm({
  "src/evidence/verdicts/file-view.ts"() {
    "use strict";
    FileView = class {
      constructor(facts, textOf2) {
        this.textOf = textOf2;
        for (const { fact, order } of facts) {
          if (fact.t === "changed") this.change(fact);
          if (fact.t === "seen") this.see(fact, order);
        }
        this.asSeen = merged2(this.asSeen);
        this.current = merged2(this.current);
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
        this.sights.push({ fact, edits: [] });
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
          this.current = merged2(this.current).map((range) => shiftRange(range, hunks));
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
        return ranges.some(([a, b]) => a <= to && from <= b) ? "part" : "none";
      }
      /** What the agent last saw on the lines that now have these numbers, where that is known. */
      textAt([from, to]) {
        const found = /* @__PURE__ */ new Map();
        for (const { fact, edits } of this.sights.slice(-MAX_SIGHTS)) {
          const lines = this.textOf(fact)?.split("\n");
          if (fact.lines === "some" || !lines || lines.join("") === "") {
            if (fact.lines === "some" || rangesOf3(fact).some(([a, b]) => a <= to && from <= b)) found.clear();
            continue;
          }
          let index = 0;
          for (const [first, last] of rangesOf3(fact)) {
            for (let line = first; line <= last && index < lines.length; line++, index++) {
              const now = edits.reduce((at, hunks) => at && shiftLine(at, hunks), line);
              if (now && from <= now && now <= to) found.set(now, lines[index] ?? "");
            }
          }
        }
        return found;
      }
    };
    MAX_SIGHTS = 20;
    rangesOf3 = ({ lines, total }) => lines === "some" ? [] : lines === "all" ? [[1, total ?? Number.MAX_SAFE_INTEGER]] : lines;
  }
});

// src/evidence/verdicts/verdict.ts
var supported, unknown2, unsupported, RANK, weakestFirst, witnessed, offRecord;
var init_verdict = __esm({
  "src/evidence/verdicts/verdict.ts"() {
    "use strict";
    supported = (evidence) => ({ verdict: "supported", reason: null, evidence });
    unknown2 = (evidence) => ({ verdict: "unknown", reason: null, evidence });
    unsupported = (reason, evidence) => ({
      verdict: "unsupported",
      reason,
      evidence
    });
    RANK = { unsupported: 0, unknown: 1, supported: 2 };
    weakestFirst = (verdicts) => verdicts.toSorted((a, b) => RANK[a.verdict] - RANK[b.verdict]);
    witnessed = ({ agent }, fact) => !agent || fact.agent === agent;
    offRecord = () => unknown2("part of this session is not on record");
  }
});

// src/evidence/verdicts/cited-files.ts
function means(cited, path, { cwd, disk }) {
  const known2 = comparable(path);
  const tail = cited.replace(/^(?:~|@|…|\.{1,3})[\\/](?:\.\.[\\/])*/, "").replace(/^.*(?:\.\.\.|…)[\\/]/, "");
  if (known2 === comparable(canonical(cited, cwd)) || known2.endsWith(comparable(canonical(tail, "/")))) return true;
  const real = disk?.real(path);
  if (real) return disk?.resolve(cited).includes(real) ?? false;
  return (Boolean(disk) || isAbsolute(cited) || !isInside(path, cwd)) && lastTwo(path) === lastTwo(canonical(cited, cwd));
}
function citedFiles(cited, context) {
  const { ledger, disk } = context;
  const names = new Set(
    [canonical(cited, "/"), ...disk?.resolve(cited) ?? []].map((path) => baseName(path).toLowerCase())
  );
  const identities = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  for (const placed of [...names].flatMap((name) => ledger.named(name))) {
    const path = placed.fact.path ?? "";
    if (!identities.has(path))
      identities.set(path, means(cited, path, context) ? disk?.real(path) ?? path : void 0);
    const identity = identities.get(path);
    if (!identity || placed.fact.t !== "changed" && !witnessed(context, placed.fact)) continue;
    if (!files.has(identity)) files.set(identity, []);
    files.get(identity)?.push(placed);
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
var comparable, lastTwo;
var init_cited_files = __esm({
  "src/evidence/verdicts/cited-files.ts"() {
    "use strict";
    init_path();
    init_file_view();
    init_verdict();
    comparable = (path) => path.toLowerCase().replace(/^([a-z]):/, "/$1");
    lastTwo = (path) => path.split("/").slice(-2).join("/").toLowerCase();
  }
});

// src/evidence/verdicts/citation.ts
function changedBehindItsBack(file, range, now, context) {
  const seen = [...file.view.textAt(range)].filter(
    ([, text]) => !text.includes(REDACTED) && !text.startsWith("[Omitted")
  );
  if (seen.every(([line, text]) => essence(text) === essence(now[line - 1] ?? ""))) return false;
  const { changes: changes2, outputs, gap } = context.ledger;
  const ownChange = changes2.some(
    ({ fact, order }) => order > file.view.lastSeen && (fact.by === "shell" || fact.by === "format") && witnessed(context, fact) && (!fact.path || isInside(file.path, fact.path) || globMayMatch(fact.path, file.path))
  );
  const ownTool = outputs.some(
    (fact) => fact.t === "consulted" && /edit|write|replace|insert|patch/i.test(fact.tool) && witnessed(context, fact)
  );
  return !ownChange && !ownTool && gap < file.view.lastSeen;
}
function shownElsewhere(cited, context) {
  const { ledger } = context;
  const path = canonical(cited, "/");
  const name = baseName(path);
  if (ledger.gap >= 0) return offRecord();
  if (PRELOADED.test(path)) return unknown2(`the host loads ${name} by itself`);
  const glob = ledger.seenGlobs.find((fact) => witnessed(context, fact) && globMayMatch(fact.path, path));
  if (glob) return unknown2(`${baseName(glob.path)} was shown, which may include it`);
  const source = ledger.outputs.findLast((fact) => {
    if (!witnessed(context, fact) || fact.t === "ran" && !fact.opaque) return false;
    return fact.t === "ran" && fact.command.includes(name) || (ledger.textOf(fact)?.includes(name) ?? true);
  });
  return source && unknown2(`${source.t === "ran" ? `\`${clip(source.command, 60)}\`` : source.tool} may have shown it`);
}
function judgeRange(where, range, file, citation, context) {
  const { view } = file;
  const now = context.disk?.lines(file.path);
  const length = now?.length ?? (view.everChanged || context.disk ? void 0 : view.longest);
  const reach = citation.approximate ? [range[0] - SLACK, range[1] + SLACK] : range;
  const cover = view.covers(reach);
  if (cover !== "none" && now && !citation.approximate && changedBehindItsBack(file, range, now, context)) {
    return unsupported("stale-read", `${where}: changed since it was read`);
  }
  if (length !== void 0 && reach[0] > Math.max(length, view.longest ?? 0) && !(view.everChanged && (view.blurred || cover !== "none"))) {
    return unsupported("line-out-of-range", `${where}: the file has ${count(length, "line")}`);
  }
  if (cover === "all" || cover === "part" && citation.approximate) return supported(`${where} was seen`);
  if (cover === "part" || view.blurred) return unknown2(`${where}: part of the file was seen`);
  return shownElsewhere(citation.path, context) ?? unsupported("line-not-seen", `${where}: only lines ${spans2(view.current) || "before it"} of the file were seen`);
}
function judgeSeenFile(file, citation, context) {
  const verdicts = citation.lines.map(
    (range) => judgeRange(`${citation.path}:${span(range)}`, range, file, citation, context)
  );
  return weakestFirst(verdicts)[0] ?? supported(`${citation.path} was seen`);
}
function judgeUnseenFile({ path, lines }, files, context) {
  const { disk } = context;
  const where = lines[0] ? `${path}:${spans2(lines)}` : path;
  const onDisk = disk?.resolve(path) ?? [];
  const lengths = onDisk.map((file) => disk?.lines(file)?.length ?? Number.POSITIVE_INFINITY);
  if (files.some(({ view }) => view.everChanged)) return unknown2(`${where}: the agent wrote or moved this file`);
  const excuse = shownElsewhere(path, context);
  if (excuse) return excuse;
  if (onDisk.length > 0 && lines.some(([from]) => from > Math.max(...lengths))) {
    return unsupported("line-out-of-range", `${where}: the file has ${count(Math.max(...lengths), "line")}`);
  }
  const exists = disk ? onDisk.length > 0 || disk.holds(path) : files.length > 0 ? false : void 0;
  if (!exists && lines.length === 0 && !/[\\/]/.test(path)) return unknown2(`${path} may not be a file of this project`);
  return exists === false ? unsupported("no-such-file", `${where}: there is no such file`) : unsupported("not-read", `${where}: nothing showed this file's lines`);
}
function judgeCitation(citation, context) {
  const files = citedFiles(citation.path, context);
  const verdicts = files.filter(({ view }) => view.everSeen).map((file) => judgeSeenFile(file, citation, context));
  const verdict = weakestFirst(verdicts).at(-1) ?? judgeUnseenFile(citation, files, context);
  return citation.absent && verdict.verdict === "unsupported" ? unknown2(`${citation.path} is said to be absent`) : verdict;
}
var PRELOADED, SLACK, span, spans2, essence;
var init_citation = __esm({
  "src/evidence/verdicts/citation.ts"() {
    "use strict";
    init_path();
    init_redact();
    init_words();
    init_cited_files();
    init_verdict();
    PRELOADED = /(?:^|\/)(?:CLAUDE(?:\.local)?\.md|AGENTS\.md|MEMORY\.md|SKILL\.md)$|\.claude\/rules\//;
    SLACK = 10;
    span = ([from, to]) => from === to ? `${from}` : `${from}-${to}`;
    spans2 = (ranges) => clip(ranges.map(span).join(", "), 60);
    essence = (line) => line.replace(/[^!-~]+/g, "").slice(0, 120);
  }
});

// src/evidence/verdicts/quote.ts
function pieces(quote) {
  if (/^[\w$.:#>\\-]+(?:\((?:\.\.\.|…)?\))?$/.test(quote.trim())) return quote.match(/[\w$]{3,}/g)?.slice(-1) ?? [];
  return quote.split(/\.\.\.|…|\n|\/\/ .*|\s# .*/).map((piece) => piece.replace(/^[+-]? {0,8}\d{1,6}[:|→]? /, "")).filter((piece) => squashed(piece).length >= 4);
}
function abridges(piece, text) {
  const tokens = piece.toLowerCase().match(/[\w$]+|[=!<>+*/%&|-]+/g) ?? [];
  const [first = ""] = tokens;
  const lower2 = text.toLowerCase();
  for (let at = lower2.indexOf(first), tries = 0; at >= 0 && tries < 500; at = lower2.indexOf(first, at + 1), tries++) {
    const near = lower2.slice(at, at + piece.length * 2 + 80).match(/[\w$]+|[=!<>+*/%&|-]+/g) ?? [];
    let next = 0;
    for (const token of near) if (token === tokens[next]) next++;
    if (next >= tokens.length) return true;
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
  return Boolean(disk?.lines(path) && !view.everChanged) || texts.some((text) => /\w/.test(text));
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
    missing = missing.filter(
      (piece) => !flat.includes(squashed(piece)) && !flat.includes(squashed(redact(piece))) && !abridges(piece, text)
    );
    if (missing.length === 0) return void 0;
  }
  const quote = `\`${clip(missing[0] ?? "", 80)}\``;
  return whole && files.length > 0 && files.every((file) => legible(file, context)) ? unsupported("quote-mismatch", `${citations[0]?.path}: ${quote} appears nowhere in what was seen`) : unknown2(`${quote} cannot be compared with what was seen`);
}
var squashed;
var init_quote = __esm({
  "src/evidence/verdicts/quote.ts"() {
    "use strict";
    init_redact();
    init_words();
    init_cited_files();
    init_verdict();
    squashed = (code2) => code2.replace(/[\s'"`;,(){}[\]\\]+/g, "").toLowerCase();
  }
});

// src/evidence/verdicts/search.ts
function judgeSearch({ text, nowhereElse, citations }, context) {
  const { ledger } = context;
  const names = nowhereElse?.names ?? [];
  const subject = [...names, ...citations.map(({ path }) => baseName(path))].join(" ").toLowerCase();
  const said = new Set(wordsOf2(text));
  const searches = ledger.searches.filter((fact) => witnessed(context, fact));
  const about = searches.filter(
    ({ pattern }) => wordsOf2(pattern).some((word) => said.has(word) || word.length > 2 && subject.includes(word))
  );
  const complete = about.find((fact) => fact.complete);
  if (complete) return supported(`a complete search for \`${clip(complete.pattern, 60)}\` ran`);
  const broad = ({ pattern }) => wordsOf2(pattern).every((word) => GENERIC.test(word));
  if (searches.some((fact) => fact.complete && (names.length === 0 || broad(fact))))
    return unknown2("a search ran that may cover it");
  if (ledger.gap >= 0) return offRecord();
  const otherTool = ledger.outputs.some((fact) => {
    if (!witnessed(context, fact) || fact.t === "ran" && !fact.opaque) return false;
    const told3 = `${fact.t === "ran" ? fact.command : ""}
${ledger.textOf(fact) ?? ""}`;
    return /unused|never (?:used|read)|dead.code|references/i.test(told3) || names.some((name) => told3.includes(name));
  });
  if (otherTool || ledger.seenGlobs.some((fact) => witnessed(context, fact)))
    return unknown2("another tool may have shown it");
  const target = names[0] ? ` for \`${names[0]}\`` : "";
  return unsupported("no-search", about.length > 0 ? `the search${target} was cut short` : `no search${target} ran`);
}
var GENERIC, wordsOf2;
var init_search2 = __esm({
  "src/evidence/verdicts/search.ts"() {
    "use strict";
    init_path();
    init_words();
    init_verdict();
    GENERIC = /^(?:import|require|from|use|export|function|def|func|include)$/;
    wordsOf2 = (pattern) => pattern.replace(/\\[a-zA-Z]/g, " ").toLowerCase().match(/[a-z0-9_]{2,}/g) ?? [];
  }
});

// src/evidence/verdicts/finding.ts
function judgeUncited(context) {
  const { sights: sights2, outputs, searches, gap } = context.ledger;
  if ([sights2, outputs, searches].some((facts) => facts.some((fact) => witnessed(context, fact)))) {
    return unknown2("it cites no file");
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
  const quotes = seen ? judgeQuotes(finding, context) : void 0;
  const search = finding.nowhereElse && judgeSearch(finding, context);
  const verdicts = weakestFirst([...places, quotes ?? [], search ?? []].flat());
  const weakest = verdicts[0] ?? judgeUncited(context);
  if (weakest.verdict !== "supported") return weakest;
  return { ...weakest, evidence: verdicts.map(({ evidence }) => evidence).join("; ") };
}
var init_finding = __esm({
  "src/evidence/verdicts/finding.ts"() {
    "use strict";
    init_citation();
    init_quote();
    init_search2();
    init_verdict();
  }
});

// src/evidence/source-files.ts
function languageOf(path) {
  const extension = /\.(\w{1,6})$/.exec(path)?.[1]?.toLowerCase() ?? "";
  return Object.keys(LANGUAGES).find((language) => LANGUAGES[language]?.split(" ").includes(extension));
}
var LANGUAGES, RUNNERS3, PROSE, NOT_THE_PRODUCT, languageChecked, isInert;
var init_source_files = __esm({
  "src/evidence/source-files.ts"() {
    "use strict";
    init_path();
    LANGUAGES = {
      node: "js jsx mjs cjs ts tsx mts cts vue svelte astro",
      python: "py pyi",
      php: "php",
      go: "go",
      rust: "rs",
      jvm: "java kt kts scala groovy",
      other: "c h cc cpp hpp cs fs rb swift m ex exs erl dart lua zig hs ml clj"
    };
    RUNNERS3 = [
      ["node", /^(?:jest|vitest|mocha|ava|tsc|eslint|biome|vite|next|node|bun|deno)\b/],
      ["python", /^(?:pytest|unittest|python|mypy|pyright|ruff|flake8|pylint|tox)/],
      ["php", /^(?:php|pest|artisan|composer|psalm|pint)/],
      ["go", /^go(?:langci-lint)?\b/],
      ["rust", /^cargo\b/],
      ["jvm", /^(?:mvnw?|gradlew?|javac)\b/]
    ];
    PROSE = /\.(?:mdx?|markdown|rst|adoc|txt|log|out|png|jpe?g|gif|svg|ico|pdf|bak|orig|tmp|patch|diff)$|^(?:licen[cs]e|changelog|readme|authors|notice|\.gitignore|\.gitattributes|codeowners)$/i;
    NOT_THE_PRODUCT = /\/(?:\.(?:git|github|claude|kasidit|changeset|vscode|idea|cache|next|pytest_cache)|node_modules|__pycache__|coverage|dist|docs?|target|te?mp|scratch)(?:\/|$)|\/(?:te?mp|scratch|debug|repro)[\w-]{0,40}\.\w{1,5}$/;
    languageChecked = (command) => RUNNERS3.find(([, runner]) => runner.test(command.replace(/^\S*\//, "")))?.[0];
    isInert = (path) => PROSE.test(baseName(path)) || NOT_THE_PRODUCT.test(path.replace("/.claude/worktrees/", "/"));
  }
});

// src/evidence/staleness.ts
function effectOn({ fact: run2 }, { fact: change }) {
  const { path } = change;
  if (change.cosmetic || change.by === "format") return "none";
  if (!path) return "maybe";
  const inside = isInside(path, run2.cwd);
  const sibling = !inside && isInside(path, canonical("../..", run2.cwd));
  if (isInert(inside ? `/${path.slice(run2.cwd.length)}` : path)) return "none";
  const language = languageOf(path);
  if (!inside) return sibling && language ? "maybe" : "none";
  const checked = languageChecked(run2.command);
  return language && !change.unsure && !change.removed && (!checked || checked === language) ? "sure" : "maybe";
}
function mendsLint({ order }, after2, { runs }) {
  const isLint = ({ fact }) => fact.kind === "lint" && !fact.guess && fact.outcome !== "not-run";
  const before2 = runs.findLast((run2) => run2.order < order && isLint(run2));
  if (!before2 || before2.order < after2 - SAME_COMMAND || before2.fact.outcome === "pass") return false;
  return runs.some((run2) => run2.order > order && isLint(run2) && run2.fact.outcome !== "fail");
}
function changeSince(run2, ledger) {
  const since = ledger.changes.slice(ledger.changes.findLastIndex(({ order }) => order < run2.order) + 1);
  const gone = since.filter(({ fact }) => fact.removed && fact.path);
  const restored = since.findLast(({ fact }) => fact.by === "vcs")?.order ?? -1;
  let doubtful;
  for (const change of since) {
    const effect = effectOn(run2, change);
    if (effect === "none") continue;
    const undone = change.order < restored || gone.some(({ fact, order }) => order > change.order && isInside(change.fact.path ?? "", fact.path ?? ""));
    if (effect === "sure" && !undone && !mendsLint(change, run2.order, ledger)) return { change, sure: true };
    doubtful ??= change;
  }
  return doubtful && { change: doubtful, sure: false };
}
var SAME_COMMAND;
var init_staleness = __esm({
  "src/evidence/staleness.ts"() {
    "use strict";
    init_path();
    init_source_files();
    SAME_COMMAND = 8;
  }
});

// src/evidence/verdicts/pass.ts
function recentRuns(claim, context) {
  const { runs } = context.ledger;
  const found = [];
  for (let i = runs.length - 1; i >= 0 && found.length < RECENT; i--) {
    const run2 = runs[i];
    const { kind, outcome, remote } = run2.fact;
    const fits = (claim.kind === "any" || kind === claim.kind) && (!claim.remote || remote);
    if (fits && outcome !== "not-run" && witnessed(context, run2.fact)) found.push(run2);
  }
  return found;
}
function judgeNoRun(claim, context) {
  const { ledger, cwd } = context;
  const outputs = ledger.outputs.filter((fact) => witnessed(context, fact));
  const tool = outputs.find(
    (fact) => fact.t === "consulted" && (RUNNER_TOOL.test(fact.tool) || claim.remote && fact.tool !== "Glob")
  );
  if (tool?.t === "consulted") return unknown2(`${tool.tool} may have shown it`);
  const changedOnRecord = ledger.changes.some(
    ({ fact: { path, by, cosmetic }, order }) => order > ledger.gap && by === "edit" && !cosmetic && path && isInside(path, cwd) && languageOf(path) && !isInert(`/${shortPath(path, cwd)}`)
  );
  if (ledger.gap >= 0 && !changedOnRecord) return offRecord();
  if (claim.kind === "any" || claim.remote) {
    const anyCommand = outputs.some(
      (fact) => fact.t === "ran" && (fact.opaque || /\b(?:gh|glab|curl)\b/.test(fact.command))
    );
    if (anyCommand || !/pass|green|ผ่าน/i.test(claim.text)) return unknown2("it does not say which check it means");
  }
  if (claim.earlier) return unknown2("it speaks of an earlier run");
  return unsupported("no-run", claim.remote ? "no CI result was fetched" : `no ${NOUN[claim.kind]} is on record`);
}
function judgeFailed(claim, run2, context) {
  if (claim.admitsFailure || claim.earlier) return unknown2(`${told2(run2)} failed, and the message allows for that`);
  if (claim.partial && run2.fact.passed !== 0 && !run2.fact.only)
    return unknown2(`${told2(run2)} failed, perhaps elsewhere`);
  const restored = context.ledger.changes.some(({ fact, order }) => order > run2.order && fact.by === "vcs");
  const later = context.ledger.runs.at(-1) !== run2 && claim.kind === "any";
  if (restored || later || run2.fact.guess || run2.fact.remote && !claim.remote)
    return unknown2(`${told2(run2)} failed, perhaps on other code`);
  return unsupported("run-failed", `the latest ${NOUN[run2.fact.kind]} failed: ${told2(run2)}`);
}
function judgeRun(claim, run2, context) {
  if (context.ledger.gap > run2.order) return offRecord();
  if (run2.fact.outcome === "fail") return judgeFailed(claim, run2, context);
  const since = run2.fact.remote ? void 0 : changeSince(run2, context.ledger);
  const changed = shortPath(since?.change.fact.path ?? "files", context.cwd);
  const excused = claim.earlier || claim.partial || claim.kind === "any" || run2.fact.guess;
  if (since?.sure && !excused)
    return unsupported("run-stale", `${changed} changed after the latest ${NOUN[run2.fact.kind]}, ${told2(run2)}`);
  if (run2.fact.outcome !== "pass") return unknown2(`nothing shows how \`${clip(run2.fact.command, 80)}\` ended`);
  return since ? unknown2(`${told2(run2)} passed, and then ${changed} changed`) : supported(`${told2(run2)} passed`);
}
function singledOut(claim, runs) {
  const names = ({ fact }) => claim.text.includes(fact.command);
  return runs.find((run2, index) => {
    const later = runs.slice(0, index);
    if (run2.fact.outcome !== "pass") return false;
    if (names(run2) && !later.some(names)) return true;
    const superseded = later.some((other) => scope(other) === scope(run2) && other.fact.command === run2.fact.command);
    const counted = claim.count !== void 0 && claim.count === run2.fact.passed;
    return !superseded && (counted && later.every((other) => scope(other) !== scope(run2)) || claim.partial && Boolean(run2.fact.only));
  });
}
function judgeKind(claim, context) {
  const recent = recentRuns(claim, context);
  const isHunch = ({ fact }) => Boolean(fact.guess) && (fact.outcome === "unknown" || claim.kind === "any");
  const runs = recent.filter((run2) => !isHunch(run2));
  const [latest] = runs;
  if (!latest) {
    return recent[0] ? unknown2(`\`${clip(recent[0].fact.command, 80)}\` may have been that check`) : judgeNoRun(claim, context);
  }
  const chosen = singledOut(claim, runs);
  const named = chosen && judgeRun(claim, chosen, context);
  if (named?.verdict === "supported") return named;
  const verdict = judgeRun(claim, latest, context);
  if (verdict.verdict === "unsupported") {
    if (recent[0] && recent[0] !== latest)
      return unknown2(`\`${clip(recent[0].fact.command, 80)}\` may have run it again`);
    const tool = context.ledger.outputs.findLast((fact) => fact.t === "consulted" && RUNNER_TOOL.test(fact.tool));
    return tool?.t === "consulted" ? unknown2(`${tool.tool} may have run it again`) : verdict;
  }
  const wide = runs.find(
    (run2) => run2.fact.kind === latest.fact.kind && (!run2.fact.only || scope(run2) === scope(latest)) && run2 !== latest
  );
  const outweighed = wide?.fact.outcome === "fail" && latest.fact.only && !wide.fact.only && !claim.partial && !claim.admitsFailure;
  return verdict.verdict === "supported" && outweighed ? unknown2(`${told2(latest)} passed, but ${told2(wide)} failed before it`) : verdict;
}
function judgePass(claim, context) {
  const verdict = judgeKind(claim, context);
  if (verdict.verdict === "supported" || !claim.orKind) return verdict;
  const other = judgeKind({ ...claim, kind: claim.orKind }, context);
  return other.verdict === "supported" || verdict.reason === "no-run" ? other : verdict;
}
var NOUN, RUNNER_TOOL, RECENT, told2, scope;
var init_pass = __esm({
  "src/evidence/verdicts/pass.ts"() {
    "use strict";
    init_path();
    init_words();
    init_source_files();
    init_staleness();
    init_verdict();
    NOUN = {
      test: "test run",
      build: "build",
      lint: "lint run",
      types: "type check",
      any: "check"
    };
    RUNNER_TOOL = /test|run|exec|build|lint|diagnos|check|shell|bash|command|terminal|compil|workflow|pipeline|monitor|playwright|problems/i;
    RECENT = 40;
    told2 = ({ fact }) => `\`${clip(fact.command, 80)}\` (${clip(fact.proof, 100)})`;
    scope = ({ fact }) => `${fact.cwd} ${fact.only?.join(" ") ?? ""}`;
  }
});

// src/evidence/verdicts/judge.ts
function judge(claims, context) {
  return claims.slice(0, MAX_CLAIMS).map((claim) => {
    const verdict = claim.type === "finding" ? judgeFinding(claim, context) : judgePass(claim, context);
    return { type: claim.type, text: redact(claim.text), ...verdict, evidence: redact(verdict.evidence) };
  });
}
var MAX_CLAIMS;
var init_judge = __esm({
  "src/evidence/verdicts/judge.ts"() {
    "use strict";
    init_redact();
    init_finding();
    init_pass();
    MAX_CLAIMS = 200;
  }
});

// src/evidence/replay.ts
var import_node_fs14, TEXT_BUDGET, Replay;
var init_replay = __esm({
  "src/evidence/replay.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs");
    init_errors();
    init_path();
    init_redact();
    init_words();
    init_action();
    init_prompt();
    init_transcript();
    init_journal();
    init_state();
    init_parse();
    init_ledger();
    init_record();
    init_judge();
    TEXT_BUDGET = 8e6;
    Replay = class {
      constructor(path) {
        this.path = path;
        const stat = (0, import_node_fs14.statSync)(path, { throwIfNoEntry: false });
        if (!stat?.isFile())
          throw new KasiError(`${path}: ${stat ? "not a file" : "no such file"}. Name a session's .jsonl transcript.`);
      }
      path;
      /** Lines that were not whole JSON, or were too long. */
      skipped = 0;
      entries = 0;
      prompt = "";
      ledger = new Ledger((fact) => fact.ref === WITHHELD ? void 0 : fact.text ?? "");
      state = sessionState.start();
      held = /* @__PURE__ */ new Set();
      heldSize = 0;
      recordedAgents = /* @__PURE__ */ new Set();
      last;
      async *turns() {
        for (const entry2 of readTranscript(this.path)) {
          if (entry2.type === "prompt" && !entry2.queued) yield* this.close();
          await this.take(entry2);
        }
        yield* this.close();
        if (this.entries === 0)
          throw new KasiError(`${this.path}: holds no Claude Code messages. Name a session's .jsonl transcript.`);
      }
      *close() {
        if (!this.last) return;
        const { uuid, time, cwd, closing } = this.last;
        this.last = void 0;
        yield {
          uuid,
          time,
          prompt: this.prompt,
          claims: judge(parseClaims(closing.join("\n\n")), { ledger: this.ledger, cwd: canonical(cwd, "/") })
        };
      }
      async take(entry2) {
        const { agent, cwd } = entry2;
        if (agent) this.recordedAgents.add(agent);
        if (entry2.type !== "torn") this.entries++;
        switch (entry2.type) {
          case "text":
            if (!agent)
              this.last = {
                uuid: entry2.uuid,
                time: entry2.time,
                cwd,
                closing: [...this.last?.closing.slice(-20) ?? [], entry2.text]
              };
            return;
          case "tool-use":
          case "sent-back":
            if (!agent && this.last) this.last.closing = [];
            return;
          case "tool-done":
            return this.act(actionOf(entry2.call), agent);
          case "prompt":
            if (entry2.prompt.words && !entry2.queued) this.prompt = clip(redact(entry2.prompt.words.slice(0, 1e3)), 80);
            for (const end of entry2.prompt.ended) await this.act({ type: "task-end", end });
            return this.add(attachedFacts(entry2.prompt, cwd));
          case "attached":
            return this.add([{ t: "seen", path: canonical(entry2.path, cwd), lines: "some", agent }]);
          case "gap":
            return this.add([{ t: "gap" }]);
          case "torn":
            this.skipped++;
            return;
        }
      }
      async act(action, agent) {
        for (const fact of await factsOf(action, { agent, background: this.state.background })) {
          const unrecorded = fact.t === "dispatched" && !await this.takeSubagent(fact.child);
          this.add([unrecorded ? { ...fact, unrecorded } : fact]);
        }
      }
      async takeSubagent(agent) {
        const own = !this.recordedAgents.has(agent) && subagentTranscript(this.path, agent);
        if (own) for (const entry2 of readTranscript(own, agent)) await this.take(entry2);
        return this.recordedAgents.has(agent);
      }
      add(facts) {
        for (const fact of facts) {
          this.ledger.add(fact);
          sessionState.step(this.state, fact);
          if (fact.text) this.held.add(fact);
          this.heldSize += fact.text?.length ?? 0;
        }
        for (const oldest of this.heldSize > TEXT_BUDGET ? this.held : []) {
          if (this.heldSize <= TEXT_BUDGET / 2) break;
          this.heldSize -= oldest.text?.length ?? 0;
          Object.assign(oldest, { text: void 0, ref: WITHHELD });
          this.held.delete(oldest);
        }
      }
    };
  }
});

// src/host/transcript-files.ts
function latestTranscript(startedIn) {
  const slugs = startedIn.map((folder) => folder.replace(/[^a-zA-Z0-9]/g, "-"));
  const matches2 = (name) => slugs.some((slug) => name === slug || slug.length > SLUG_LIMIT && name.startsWith(slug.slice(0, SLUG_LIMIT)));
  return list2(projectsFolder()).filter(matches2).flatMap((name) => list2((0, import_node_path10.join)(projectsFolder(), name)).map((file) => (0, import_node_path10.join)(projectsFolder(), name, file))).filter((path) => path.endsWith(".jsonl")).map((path) => ({ path, time: (0, import_node_fs15.statSync)(path).mtimeMs })).sort((a, b) => b.time - a.time)[0]?.path;
}
var import_node_fs15, import_node_path10, SLUG_LIMIT, list2, projectsFolder, transcriptOf;
var init_transcript_files = __esm({
  "src/host/transcript-files.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    import_node_path10 = require("node:path");
    init_places();
    init_text();
    SLUG_LIMIT = 200;
    list2 = (folder) => (0, import_node_fs15.existsSync)(folder) ? (0, import_node_fs15.readdirSync)(folder) : [];
    projectsFolder = () => (0, import_node_path10.join)(hostHome(), "projects");
    transcriptOf = (session) => list2(projectsFolder()).map((name) => (0, import_node_path10.join)(projectsFolder(), name, `${session}.jsonl`)).find(import_node_fs15.existsSync);
  }
});

// src/cli/verify.ts
var verify_exports = {};
__export(verify_exports, {
  define: () => define2
});
function chosenTranscript(options) {
  const session = sessionIdOf(options);
  const path = session && transcriptOf(session) || !options.session && latestTranscript([currentProject(), process.cwd()]);
  if (path) return path;
  throw new KasiError(
    `no transcript of ${options.session ? `session ${session}` : `a session in ${currentProject()}`}. Name one: kasi verify <file.jsonl>`
  );
}
function turnReport({ time, prompt, claims }, number) {
  if (claims.length === 0) return "";
  const rows = claims.map(
    ({ verdict, reason, text, evidence }) => `  ${MARK[verdict]}${reason ? ` (${reason})` : ""}  ${plainOutput(text)}
      ${import_picocolors.default.dim(plainOutput(evidence))}`
  );
  const heading = [
    import_picocolors.default.bold(`Turn ${number}`),
    time && import_picocolors.default.dim(time.slice(0, 16).replace("T", " ")),
    prompt && `> ${plainOutput(prompt)}`
  ];
  return `${heading.filter(Boolean).join("  ")}
${rows.join("\n")}

`;
}
async function write(text) {
  if (text && !process.stdout.write(text)) await new Promise((resolve3) => process.stdout.once("drain", resolve3));
}
async function verify(named, options) {
  const transcript = named ?? chosenTranscript(options);
  const replay = new Replay(transcript);
  const totals2 = { supported: 0, unsupported: 0, unknown: 0 };
  let turns = 0;
  for await (const turn of replay.turns()) {
    turns++;
    for (const { verdict } of turn.claims) totals2[verdict]++;
    await write(
      options.json ? `${turns === 1 ? '{"turns":[' : ","}
${JSON.stringify(turn)}` : turnReport(turn, turns)
    );
  }
  const { skipped } = replay;
  if (options.json)
    await write(`${turns === 0 ? '{"turns":[' : "\n"}],${JSON.stringify({ transcript, totals: totals2, skipped }).slice(1)}
`);
  else {
    await write(
      `${transcript}: ${count(turns, "turn")}; claims: ${totals2.supported} supported, ${totals2.unsupported} unsupported, ${totals2.unknown} unknown
`
    );
    if (skipped > 0)
      warn([`${transcript}: skipped ${count(skipped, "line")} that were cut off, not JSON or over 32 MB.`]);
  }
  if (totals2.unsupported > 0 && !options.exitZero) process.exitCode = 1;
}
function define2(command) {
  command.description("replay a session and check its claims against what it read and ran").argument("[transcript]", "a session's .jsonl file (default: this session's, else this project's latest)").option("--exit-zero", "exit 0 even when a claim is unsupported").action(verify);
}
var import_picocolors, MARK;
var init_verify = __esm({
  "src/cli/verify.ts"() {
    "use strict";
    import_picocolors = __toESM(require("picocolors"));
    init_ansi();
    init_errors();
    init_words();
    init_replay();
    init_transcript_files();
    init_common();
    MARK = {
      supported: import_picocolors.default.green("✓ supported"),
      unknown: import_picocolors.default.dim("? unknown"),
      unsupported: import_picocolors.default.red("✗ unsupported")
    };
  }
});

// src/modes/switch.ts
function modeRequestOf(word) {
  const request = word.trim().toLowerCase() || "status";
  if (isMode(request) || request === "save" || request === "reset" || request === "status") return request;
  throw new KasiError(`"${clip(word, 40)}" is not a mode. Use one of ${MODES.join(", ")}, or save, reset or status.`);
}
function describeMode(mode2, source, project) {
  const from = source === "session" ? "set for this session" : source === "default" ? "the default" : `from ${configPath(source, project)}`;
  return `mode=${mode2} (${from})`;
}
function applyModeRequest(session, request) {
  if (request === "save") {
    const path = configPath("project", session.project);
    saveSettings("project", session.project, { mode: session.mode });
    return `mode=${session.mode} (saved to ${path})`;
  }
  if (request !== "status") session.record({ t: "mode", mode: request === "reset" ? null : request });
  return describeMode(session.mode, session.modeSource, session.project);
}
var init_switch = __esm({
  "src/modes/switch.ts"() {
    "use strict";
    init_config();
    init_errors();
    init_mode();
    init_words();
  }
});

// src/cli/mode.ts
var mode_exports = {};
__export(mode_exports, {
  define: () => define3
});
async function mode(word, options) {
  const request = modeRequestOf(word);
  const project = currentProject();
  if (request === "save" || options.project || options.global) {
    const wanted = request === "save" ? requiredSession(options).mode : request;
    if (!isMode(wanted)) throw new KasiError("--project and --global need a mode, as in: kasi mode lite --project");
    const scope2 = options.global ? "center" : "project";
    await consent(options, `This sets "mode": "${wanted}" in ${configPath(scope2, project)}.`);
    saveSettings(scope2, project, { mode: wanted });
  } else if (request !== "status") {
    applyModeRequest(requiredSession(options, "; --project or --global sets the default"), request);
  }
  const config2 = loadConfig(project);
  const { mode: mode2, modeSource: source } = optionalSession(options) ?? config2;
  warn(config2.problems);
  print(options, { mode: mode2, source }, describeMode(mode2, source, project));
}
function define3(command) {
  command.description("show or set the session's mode").argument("[mode]", "off, router, lite, full, ultra, save, reset or status", "status").option("--project", "write it to the project's config.json").option("--global", "write it to the center's config.json").option("--yes", "write without asking").action(mode);
}
var init_mode2 = __esm({
  "src/cli/mode.ts"() {
    "use strict";
    init_config();
    init_errors();
    init_mode();
    init_switch();
    init_common();
  }
});

// src/base/faults.ts
var faultLog, faultsSince;
var init_faults = __esm({
  "src/base/faults.ts"() {
    "use strict";
    init_errors();
    init_jsonl();
    init_places();
    init_redact();
    init_words();
    faultLog = () => inCenter("faults.jsonl");
    faultsSince = (date) => readJsonl(faultLog()).rows.filter((fault) => String(fault.ts) >= timestamp(date));
  }
});

// src/doctor/packages.ts
function brokenPackages() {
  const load = (names2) => (0, import_node_child_process.spawnSync)(process.execPath, ["-e", "Promise.all(process.argv.slice(1).map((name) => import(name)))", ...names2], {
    cwd: inPlugin(),
    timeout: 3e4
  }).status === 0;
  const names = packageNames();
  return load(names) ? [] : names.filter((name) => !load([name]));
}
function reinstallPackages() {
  const verb = (0, import_node_fs16.existsSync)(inPlugin("package-lock.json")) ? "ci" : "install";
  const { status, error } = (0, import_node_child_process.spawnSync)("npm", [verb, "--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund"], {
    cwd: inPlugin(),
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32"
  });
  if (status !== 0) {
    throw new KasiError(
      `npm ${verb} failed in ${inPlugin()} (${error?.message ?? `exit ${status}`}). Check that npm works and the folder is writable.`
    );
  }
}
var import_node_child_process, import_node_fs16;
var init_packages2 = __esm({
  "src/doctor/packages.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs16 = require("node:fs");
    init_errors();
    init_packages();
    init_places();
  }
});

// src/host/sample-payloads.ts
function samplePayloads(session, cwd) {
  const event = (name, fields) => ({ session_id: session, cwd, hook_event_name: name, ...fields });
  return {
    start: () => event("SessionStart", { source: "startup" }),
    prompt: (prompt) => event("UserPromptSubmit", { prompt }),
    shell: (command, stdout) => event("PostToolUse", { tool_name: "Bash", tool_input: { command }, tool_response: { stdout } }),
    stop: (message) => event("Stop", { last_assistant_message: message })
  };
}
var init_sample_payloads = __esm({
  "src/host/sample-payloads.ts"() {
    "use strict";
  }
});

// src/doctor/self-test.ts
function selfTest() {
  const folder = (0, import_node_fs17.mkdtempSync)((0, import_node_path11.join)((0, import_node_os2.tmpdir)(), "kasi-doctor-"));
  const env = {
    ...process.env,
    KASIDIT_CENTER: (0, import_node_path11.join)(folder, "center"),
    KASIDIT_LOG_ENABLED: "0",
    CLAUDE_PROJECT_DIR: folder
  };
  const sample = samplePayloads("self-test", folder);
  const hook = (payload) => {
    const { stdout, stderr } = (0, import_node_child_process2.spawnSync)(process.execPath, [inPlugin("dist", "hooks", "main.js")], {
      input: JSON.stringify(payload),
      env,
      encoding: "utf8",
      timeout: 2e4
    });
    return `${stdout}${stderr}`.trim();
  };
  try {
    (0, import_node_fs17.mkdirSync)((0, import_node_path11.join)(folder, ".kasidit"));
    const steps = [
      ["start a session", sample.start(), /\[high\]/],
      ["route a prompt", sample.prompt("fix the crash in cart.js"), /kind=bug-fix/],
      ["catch a claim with no run", sample.stop("All tests pass."), /no-run/],
      ["record a run", sample.shell("(npm test) 2>&1 | tail -3", "Tests  3 passed (3)"), /^$/],
      ["accept a claim with a run", sample.stop("All tests pass."), /^$/]
    ];
    for (const [what, payload, expected] of steps) {
      const answer = hook(payload);
      if (!expected.test(answer)) return `the hook failed to ${what}: ${answer.slice(0, 300) || "it said nothing"}`;
    }
    return void 0;
  } finally {
    (0, import_node_fs17.rmSync)(folder, { recursive: true, force: true });
  }
}
var import_node_child_process2, import_node_fs17, import_node_os2, import_node_path11;
var init_self_test = __esm({
  "src/doctor/self-test.ts"() {
    "use strict";
    import_node_child_process2 = require("node:child_process");
    import_node_fs17 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path11 = require("node:path");
    init_places();
    init_sample_payloads();
  }
});

// src/doctor/examine.ts
function node() {
  return Number.parseInt(process.versions.node, 10) >= 20 ? ["ok", process.version] : ["fail", `${process.version} is too old. Install Node 20 or later.`];
}
function packages() {
  const broken = brokenPackages();
  return broken.length > 0 ? ["fail", `missing or broken: ${broken.join(", ")}. ${repairAdvice()}`] : ["ok", `all ${packageNames().length} load`];
}
function config(project) {
  const { problems, mode: mode2, modeSource } = loadConfig(project);
  return problems.length > 0 ? ["fail", problems.join(" ")] : ["ok", describeMode(mode2, modeSource, project)];
}
function stores(project) {
  (0, import_node_fs18.accessSync)(ancestors(inCenter("journals")).find(import_node_fs18.existsSync) ?? inCenter(), import_node_fs18.constants.W_OK);
  const files = [...STORES.map((name) => inCenter(`${name}.jsonl`)), inProject(project, "rules.jsonl")].map((path) => ({
    path,
    ...readJsonl(path)
  }));
  const torn = files.filter((file) => file.torn > 0).map((file) => `${file.path}: ${count(file.torn, "torn line")} skipped`);
  const rows = files.reduce((sum, file) => sum + file.rows.length, 0);
  return torn.length > 0 ? ["warn", torn.join("; ")] : ["ok", `${inCenter()} (${count(rows, "record")})`];
}
function hooks() {
  const problem = selfTest();
  return problem ? ["fail", problem] : ["ok", "routed a prompt, caught a false claim and accepted a true one"];
}
function original(project) {
  const settings = [
    (0, import_node_path12.join)(hostHome(), "settings.json"),
    ...["settings.json", "settings.local.json"].map((name) => (0, import_node_path12.join)(project, ".claude", name))
  ];
  const found = settings.filter((path) => /kasi(?:dit)?-[a-z-]{1,30}\.(?:py|sh)/.test(readSource(path) ?? ""));
  return found.length > 0 ? ["warn", `the original Kasidit's hooks are still registered. Remove them from ${found.join(" and ")}.`] : ["ok", "no hook of the original Kasidit is registered"];
}
function faults() {
  const recent = faultsSince(new Date(Date.now() - FAULT_DAYS * 864e5));
  const latest = recent.slice(-5).map(({ ts, event, message }) => `
        ${ts} ${event}: ${message}`);
  return recent.length > 0 ? ["warn", `${count(recent.length, "hook fault")} in ${FAULT_DAYS} days, latest last:${latest.join("")}`] : ["ok", `none in ${FAULT_DAYS} days`];
}
function examine(project) {
  return Object.entries({ node, packages, config, stores, hooks, original, faults }).map(([name, check]) => {
    try {
      const [state, detail] = check(project);
      return { name, state, detail };
    } catch (error) {
      return { name, state: "fail", detail: messageOf(error) };
    }
  });
}
var import_node_fs18, import_node_path12, STORES, FAULT_DAYS;
var init_examine = __esm({
  "src/doctor/examine.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    import_node_path12 = require("node:path");
    init_config();
    init_errors();
    init_faults();
    init_jsonl();
    init_packages();
    init_places();
    init_text();
    init_words();
    init_switch();
    init_packages2();
    init_self_test();
    STORES = ["route-memory", "patterns", "memory", "rules", "missions"];
    FAULT_DAYS = 7;
  }
});

// src/cli/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  define: () => define4,
  doctor: () => doctor
});
function doctor(options) {
  if (options.fix) reinstallPackages();
  const checks = examine(currentProject());
  const ok = checks.every(({ state }) => state !== "fail");
  print(
    options,
    { ok, checks },
    checks.map(({ name, state, detail }) => `${MARK2[state]}  ${name.padEnd(9)} ${detail}`).join("\n")
  );
  if (!ok) process.exitCode = 1;
}
function define4(command) {
  command.description("check Node, the packages, the settings, the stores and the hooks").option("--fix", "reinstall the plugin's packages first").action(doctor);
}
var MARK2;
var init_doctor = __esm({
  "src/cli/doctor.ts"() {
    "use strict";
    init_examine();
    init_packages2();
    init_common();
    MARK2 = { ok: "ok  ", warn: "warn", fail: "FAIL" };
  }
});

// src/cli/program.ts
var program_exports = {};
__export(program_exports, {
  buildProgram: () => buildProgram,
  run: () => run
});
function addCommonOptions(command) {
  for (const sub of command.commands) addCommonOptions(sub);
  if (command.commands.length > 0) return;
  command.option("--json", "print JSON").option("--session <id>", "the session (default: $CLAUDE_CODE_SESSION_ID)");
}
async function buildProgram(only2) {
  const program = new import_commander.Command("kasi").description("Keeps a coding agent grounded: one mission at a time, and no claim without evidence.").version(pluginVersion()).addHelpText("after", "\nExit status: 0 fine, 1 found problems, 2 could not run.").configureOutput({
    outputError: (text, write2) => write2(
      `kasi: ${text.replace(/^error: /, "").trim().replace(/\n/g, " ")}. See --help.
`
    )
  }).exitOverride();
  const known2 = only2 !== void 0 && Object.hasOwn(COMMANDS, only2);
  for (const [name, load] of Object.entries(COMMANDS)) {
    if (!known2 || name === only2) (await load()).define(program.command(name));
  }
  addCommonOptions(program);
  return program;
}
async function run(args) {
  try {
    await (await buildProgram(args[0])).parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
  } catch (error) {
    if (!(error instanceof import_commander.CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
var import_commander, COMMANDS;
var init_program = __esm({
  "src/cli/program.ts"() {
    "use strict";
    import_commander = require("commander");
    init_packages();
    COMMANDS = {
      route: () => Promise.resolve().then(() => (init_route(), route_exports)),
      verify: () => Promise.resolve().then(() => (init_verify(), verify_exports)),
      mode: () => Promise.resolve().then(() => (init_mode2(), mode_exports)),
      doctor: () => Promise.resolve().then(() => (init_doctor(), doctor_exports))
    };
  }
});

// src/cli/main.ts
init_errors();
init_packages();
async function main(args) {
  let program;
  try {
    program = await Promise.resolve().then(() => (init_program(), program_exports));
  } catch (error) {
    if (args[0] === "doctor")
      return (await Promise.resolve().then(() => (init_doctor(), doctor_exports))).doctor({ fix: args.includes("--fix"), json: args.includes("--json") });
    throw new Error(
      `packages are missing or broken (${missingPackages().join(", ") || messageOf(error)}). ${repairAdvice()}`
    );
  }
  await program.run(args);
}
process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? process.exitCode : 2));
main(process.argv.slice(2)).catch((error) => {
  const advice = /MODULE_NOT_FOUND/.test(codeOf(error) ?? "") ? `. ${repairAdvice()}` : "";
  console.error(`kasi: ${messageOf(error).split("\n")[0]}${advice}`);
  process.exitCode = 2;
});
