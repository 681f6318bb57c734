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

// src/rules/typed.ts
var typed_exports = {};
__export(typed_exports, {
  answerRulesCommand: () => answerRulesCommand
});
module.exports = __toCommonJS(typed_exports);

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var firstLineOf = (error) => messageOf(error).split("\n", 1)[0] ?? "";
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/rules/compile-glob.ts
var import_minimatch = require("minimatch");

// src/rules/glob.ts
var rooted = (written) => written.replace(/^\.?\//, "");
function endsOf(written) {
  const pattern = rooted(written);
  if (pattern.startsWith("!")) return { head: "", tail: "" };
  return { head: /^[\w-]*/.exec(pattern)?.[0] ?? "", tail: /(?<![\w.-])[\w.-]*$/.exec(pattern.slice(-50))?.[0] ?? "" };
}

// src/rules/compile-glob.ts
function compileGlob(written) {
  const regex = (0, import_minimatch.makeRe)(rooted(written), { dot: true, nocomment: true });
  return { source: regex ? regex.source : "(?!)", ...endsOf(written) };
}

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

// src/base/text.ts
var import_node_fs = require("node:fs");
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
    const stat = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    checkReadable(path, stat, limit);
    return (0, import_node_fs.readFileSync)(path);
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

// src/rules/places.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");

// src/base/folder.ts
var import_node_fs2 = require("node:fs");
function entriesIn(folder) {
  try {
    return (0, import_node_fs2.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);

// src/rules/places.ts
var registryPath = (project) => inProject(project, "registry", "hooks.json");
var trustFolder = () => inCenter("trust");
var manifestPaths = (project) => namesIn(inProject(project, "hooks")).filter((name) => /\.ya?ml$/.test(name)).map((name) => inProject(project, "hooks", name));
function contractPaths(project) {
  const top = namesIn(inProject(project));
  const agents = top.includes("agents") ? namesIn(inProject(project, "agents")).map((name) => (0, import_node_path2.join)("agents", name)) : [];
  return [...top, ...agents].flatMap((name) => {
    if (name.endsWith("employee.md")) return [inProject(project, name)];
    const nested = inProject(project, name, "employee.md");
    return agents.includes(name) && (0, import_node_fs3.existsSync)(nested) ? [nested] : [];
  });
}

// src/rules/rule.ts
var EVENTS = [
  "on_file_edit",
  "on_file_save",
  "on_commit",
  "on_push",
  "on_tool_use",
  "on_agent_start",
  "on_workflow_end"
];
var STATUSES = ["draft", "active", "disabled", "archived"];
var REQUIRED = ["name", "version", "description", "event", "command"];
var TEXT_LIMIT = 1e4;
var PATTERN_LIMIT = 500;
var shown = (value) => (typeof value === "string" ? value : JSON.stringify(value)).slice(0, 100);
var isText = (value, limit) => typeof value === "string" && value.trim() !== "" && value.length <= limit;
function whenErrors(when) {
  if (when === void 0 || when === null) return [];
  if (asObject(when) !== when) return ["when must be an object"];
  const { pattern, glob } = asObject(when);
  return Object.entries({ pattern, glob }).filter(([, value]) => value !== void 0 && !isText(value, PATTERN_LIMIT)).map(
    ([key, value]) => isText(value, Number.POSITIVE_INFINITY) ? `when.${key} must be at most ${PATTERN_LIMIT} characters` : `when.${key} must be a non-empty string`
  );
}
function manifestErrors(manifest) {
  const missing = REQUIRED.filter((field) => manifest[field] === void 0);
  if (missing.length > 0) return [`Missing required fields: ${missing.join(", ")}`];
  const { name, version, event, command, when, blocking = false, timeout = 1, status = "draft" } = manifest;
  const matches = (value, form) => isText(value, 200) && form.test(value);
  const checks = [
    [
      matches(name, /^[a-z][a-z0-9_-]*$/),
      `Invalid name: '${shown(name)}'. It must start with a lowercase letter and hold only lowercase letters, digits, hyphens and underscores`
    ],
    [
      matches(version, /^\d+\.\d+\.\d+(?:-[a-zA-Z0-9.-]+)?$/),
      `Invalid version: '${shown(version)}'. It must be a semantic version, such as 0.1.0`
    ],
    [EVENTS.includes(event), `Invalid event: '${shown(event)}'. Must be one of: ${EVENTS.join(", ")}`],
    [isText(command, Number.POSITIVE_INFINITY), "command cannot be empty"],
    [(asString(command)?.length ?? 0) <= TEXT_LIMIT, `command must be at most ${TEXT_LIMIT} characters`],
    [typeof blocking === "boolean", "blocking must be a boolean"],
    [Number.isInteger(timeout) && Number(timeout) > 0, "timeout must be a positive number"],
    [STATUSES.includes(status), `Invalid status: '${shown(status)}'. Must be one of: ${STATUSES.join(", ")}`]
  ];
  return [...checks.filter(([ok]) => !ok).map(([, message]) => message), ...whenErrors(when)];
}
function ruleOf(manifest) {
  const when = asObject(manifest.when);
  return {
    name: asString(manifest.name) ?? "",
    version: asString(manifest.version) ?? "",
    description: asString(manifest.description) ?? "",
    event: manifest.event,
    command: asString(manifest.command) ?? "",
    when: { pattern: asString(when.pattern) ?? asString(when.glob) },
    blocking: manifest.blocking === true,
    timeout: asNumber(manifest.timeout) ?? 3e4,
    on_failure: asString(manifest.on_failure) ?? "show_errors",
    status: asString(manifest.status) ?? "draft",
    tags: Array.isArray(manifest.tags) ? manifest.tags : []
  };
}

// src/rules/trust.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = require("node:path");

// src/base/lock.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);
function fingerprint(text) {
  let a = 2166136261;
  let b = 461845907;
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 16777619);
    b = Math.imul(b ^ text.charCodeAt(i), 1540483477);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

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
  const age = Math.abs(Date.now() - ((0, import_node_fs4.statSync)(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || age > STALE_MS && !holders.some((pid) => isAlive(Number(pid)));
}
function release(lock, holders) {
  for (const pid of holders) (0, import_node_fs4.rmSync)(`${lock}/${pid}`, { recursive: true, force: true });
  try {
    (0, import_node_fs4.rmdirSync)(lock);
  } catch (error) {
    if (!isContested(error)) throw error;
  }
}
function acquire(lock) {
  try {
    (0, import_node_fs4.mkdirSync)(lock);
    (0, import_node_fs4.mkdirSync)(`${lock}/${process.pid}`);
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
    (0, import_node_fs4.mkdirSync)((0, import_node_path3.dirname)(path), { recursive: true });
    if (acquire(lock)) break;
    const stat = (0, import_node_fs4.lstatSync)(lock, { throwIfNoEntry: false });
    if (stat && !stat.isDirectory()) (0, import_node_fs4.rmSync)(lock, { force: true });
    else breakOrAwait(lock);
  }
  try {
    return work();
  } finally {
    release(lock, [String(process.pid)]);
  }
}

// src/base/write.ts
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");

// src/base/path.ts
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/write.ts
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs5.existsSync)(folder)) return;
  (0, import_node_fs5.mkdirSync)((0, import_node_path4.dirname)(folder), { recursive: true });
  (0, import_node_fs5.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs5.writeFileSync)((0, import_node_path4.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs5.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path4.join)(folder, name);
      if (Date.now() - (0, import_node_fs5.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs5.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs5.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs5.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs5.mkdirSync)((0, import_node_path4.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs5.rmSync)(draft, { force: true });
    (0, import_node_fs5.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs5.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs5.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path4.dirname)(target));
}

// src/rules/trust.ts
var recordPath = (real) => (0, import_node_path5.join)(trustFolder(), `${fingerprint(real)}.json`);
function readTrust(project) {
  const real = import_node_fs6.realpathSync.native(project);
  const record = parseObject(readSource(recordPath(real), 64 * MB) ?? "");
  return record?.project === real ? asObject(record.trusted) : {};
}
function writeTrust(project, changes) {
  const real = import_node_fs6.realpathSync.native(project);
  ensurePrivateFolder(trustFolder());
  withLock(recordPath(real), () => {
    writeAtomic(
      recordPath(real),
      JSON.stringify({ project: real, trusted: { ...readTrust(project), ...changes } }),
      OWNER_ONLY
    );
  });
}

// src/rules/registry.ts
var MAX_RULES = 1e3;
var trustKey = ({ name }) => `rule:${name}`;
function parseRegistry(text, path) {
  const registry = text?.trim() ? parseObject(text) : { registry_version: "1.0.0", hooks: [] };
  const hooks = registry?.hooks;
  if (!Array.isArray(hooks))
    throw new KasiError(`${path}: not JSON with a "hooks" list. Mend it, or delete it and run kasi rules register.`);
  if (hooks.length > MAX_RULES) throw new KasiError(`${path}: more than the limit of ${MAX_RULES} rules.`);
  return { ...registry, hooks };
}
function readEntries(project) {
  const path = registryPath(project);
  try {
    return { entries: parseRegistry(readText(path, 16 * MB), path).hooks.map(asObject), problems: [] };
  } catch (error) {
    return { entries: [], problems: [messageOf(error)] };
  }
}
function loadRules(project, read = readEntries(project), wanted = read.entries) {
  const { entries } = read;
  const path = registryPath(project);
  const records = wanted.length > 0 ? readTrust(project) : {};
  const rules = [];
  const problems = [...read.problems];
  for (const entry of wanted) {
    const rule = ruleOf(entry);
    const record = records[trustKey(rule)];
    const trusted = record?.content === JSON.stringify(rule);
    const errors = trusted ? [] : manifestErrors(entry);
    if (errors.length > 0)
      problems.push(
        `${path}: rule ${asString(entry.name)?.slice(0, 60) ?? entries.indexOf(entry) + 1}: ${errors.join("; ")}.`
      );
    else
      rules.push(
        trusted ? { rule, trust: "trusted", glob: record.glob } : { rule, trust: record ? "changed" : "untrusted" }
      );
  }
  return { rules, problems };
}

// src/rules/grant.ts
var visible = (text) => text.replace(
  /[^ -~\u00a1-\u200a\u2030-\u205f\u2070-\ufdff]/g,
  (char) => char === "\n" ? "\n      " : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
);
var describeRule = ({ name, event, when, blocking, status, command }) => `  ${name} (${visible([event, when.pattern, blocking && "blocking", status !== "active" && status].filter(Boolean).join(", "))})
    $ ${visible(command)}`;
function chosenRules(project, names) {
  const { rules, problems } = loadRules(project);
  const unknown = names.find((name) => !rules.some(({ rule }) => rule.name === name));
  if (unknown)
    throw new KasiError(problems[0] ?? `no rule "${unknown.slice(0, 60)}" is registered. See kasi rules list.`);
  if (rules.length === 0 && problems[0]) throw new KasiError(problems[0]);
  return rules.filter(({ rule }) => names.length === 0 || names.includes(rule.name));
}
var awaitingTrust = (project, names) => chosenRules(project, names).flatMap(({ rule, trust }) => trust === "trusted" ? [] : [rule]);
function trustRules(project, rules) {
  if (rules.length === 0) return "No rule awaits your trust.";
  const record = (rule) => ({
    content: JSON.stringify(rule),
    glob: rule.when.pattern ? compileGlob(rule.when.pattern) : void 0
  });
  writeTrust(project, Object.fromEntries(rules.map((rule) => [trustKey(rule), record(rule)])));
  return `Trusted, as they stand now:
${rules.map(describeRule).join("\n")}`;
}
function untrustRules(project, names) {
  const rules = chosenRules(project, names).map(({ rule }) => rule);
  writeTrust(project, Object.fromEntries(rules.map((rule) => [trustKey(rule), void 0])));
  return `No longer trusted: ${rules.map(({ name }) => name).join(", ") || "nothing was"}.`;
}

// src/rules/listing.ts
var import_node_path7 = require("node:path");

// src/rules/contracts/load.ts
var import_node_fs7 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/packages.ts
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/rules/contracts/load.ts
async function compiled(path, project) {
  const text = readText(path) ?? "";
  const cache = inCenter("cache", `contract-2-${fingerprint(path)}.json`);
  const saved = parseObject(readSource(cache) ?? "");
  if (saved?.text === text) return saved.contract;
  const contract = (await Promise.resolve().then(() => __toESM(require("./rules-contracts-compile.js")))).compileContract(text, path, project);
  try {
    ensurePrivateFolder((0, import_node_path6.dirname)(cache));
    writeAtomic(cache, JSON.stringify({ text, contract }), OWNER_ONLY);
  } catch {
  }
  return contract;
}
var isKnownAgent = (name, project) => /^[\w-]+$/.test(name) && [inPlugin("agents"), (0, import_node_path6.join)(project, ".claude", "agents")].some((folder) => (0, import_node_fs7.existsSync)((0, import_node_path6.join)(folder, `${name}.md`)));
function agentOf({ path, id = "" }, project) {
  const name = id.replace(/^kasidit:/, "");
  if (isKnownAgent(name, project)) return name;
  const byPath = (0, import_node_path6.basename)(path).replace(/[.-]?employee\.md$/, "") || (0, import_node_path6.basename)((0, import_node_path6.dirname)(path));
  return byPath === ".kasidit" || byPath === "agents" ? void 0 : byPath;
}
function problemOf(error, path) {
  if (codeOf(error) === "MODULE_NOT_FOUND")
    return `${path}: reading it needs a package that is missing. ${repairAdvice()}`;
  return messageOf(error).includes(path) ? messageOf(error) : `${path}: ${firstLineOf(error)}`;
}
async function loadContracts(project) {
  const contracts = [];
  const problems = [];
  for (const path of contractPaths(project)) {
    try {
      const contract = await compiled(path, project);
      contracts.push({ ...contract, agent: agentOf(contract, project) });
    } catch (error) {
      problems.push(problemOf(error, path));
    }
  }
  return { contracts, problems };
}

// src/base/front-matter.ts
var import_gray_matter = __toESM(require("gray-matter"));
var import_yaml2 = require("yaml");

// src/base/yaml-tokens.ts
var import_yaml = require("yaml");
var PastLimit = class extends Error {
  constructor(message, offset) {
    super(message);
    this.offset = offset;
  }
  offset;
};
function tokensOf(text, maxDepth, maxTokens = Infinity) {
  const parser = new import_yaml.Parser();
  const tokens = [];
  let lexemes = 0;
  for (const lexeme of new import_yaml.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > maxDepth + 2) throw new PastLimit(`nested more than ${maxDepth} deep`, parser.offset);
    if (++lexemes > maxTokens) throw new PastLimit(`more than ${maxTokens} YAML tokens`, parser.offset);
  }
  return [...tokens, ...parser.end()];
}
var refuseDeepYaml = (text) => void tokensOf(text, 500);

// src/base/front-matter.ts
function parseYaml(text, name, version = "1.2") {
  try {
    refuseDeepYaml(text);
    return (0, import_yaml2.parse)(text, { logLevel: "error", merge: true, version });
  } catch (error) {
    throw new KasiError(`${name}: not valid YAML (${firstLineOf(error).replace(/:$/, "")}). Mend it.`);
  }
}

// src/rules/register.ts
function readManifest(path) {
  try {
    const text = readText(path);
    if (text === void 0) return { manifest: {}, errors: [`Manifest file not found: ${path}`] };
    const manifest = parseYaml(text, path, "1.1");
    return isObject(manifest) ? { manifest, errors: manifestErrors(manifest) } : { manifest: {}, errors: [`${path}: a manifest is a set of "key: value" lines`] };
  } catch (error) {
    if (!(error instanceof KasiError)) throw error;
    return { manifest: {}, errors: [error.message] };
  }
}

// src/rules/listing.ts
var stateOf = ({ rule, trust }) => rule.status === "active" && trust !== "trusted" ? trust : rule.status;
function manifestProblems(project, rules) {
  return manifestPaths(project).flatMap((path) => {
    const { manifest, errors } = readManifest(path);
    if (errors.length > 0) return [errors[0]?.includes(path) ? errors[0] : `${path}: ${errors.join("; ")}.`];
    const entered = rules.find(({ rule }) => rule.name === manifest.name)?.rule;
    if (JSON.stringify(entered) === JSON.stringify(ruleOf(manifest))) return [];
    return [`${path}: ${entered ? "changed since it was registered" : "not registered"}. Run kasi rules register.`];
  });
}
async function listRules(project) {
  const { rules, problems } = loadRules(project);
  const loaded = await loadContracts(project);
  const contracts = loaded.contracts.map(({ path, agent, status, maxSeconds, entries }) => ({
    path: shortPath((0, import_node_path7.resolve)(path), project),
    binds: agent ?? "the session",
    unknownAgent: agent !== void 0 && !isKnownAgent(agent, project),
    entries: [
      { field: "lifecycle.status", text: status, enforced: true, as: "status" },
      ...maxSeconds ? [{ field: "guardrails.max_execution_time", text: `${maxSeconds}`, enforced: true, as: "seconds" }] : [],
      ...entries.map(({ field, text, target }) => ({
        field,
        text,
        enforced: Boolean(target),
        as: target?.type.replace("tools", "tool") ?? null
      }))
    ]
  }));
  return {
    rules: rules.map((one) => ({ ...one.rule, state: stateOf(one), trusted: one.trust === "trusted" })),
    contracts,
    problems: [...problems, ...manifestProblems(project, rules), ...loaded.problems]
  };
}
function listingText({ rules, contracts, problems }) {
  const lines = [
    ...rules.length > 0 ? [
      "Rules",
      ...rules.map(
        (rule) => describeRule({ ...rule, status: "active" }).replace(
          "\n",
          `: ${rule.state === "changed" ? "changed, needs trust again" : rule.state}
`
        )
      )
    ] : [],
    ...contracts.flatMap(({ path, binds, unknownAgent, entries }) => [
      `Contract ${path} binds ${binds}`,
      ...unknownAgent ? ["  Neither Kasidit nor this project has such an agent. To bind the session, name it .kasidit/employee.md."] : [],
      ...entries.map(
        ({ field, text, enforced, as }) => `  ${enforced ? "enforced" : "advice  "}  ${field}: ${JSON.stringify(text)}${as ? ` (${as})` : ""}`
      )
    ]),
    ...problems.map((problem) => `Problem: ${problem}`)
  ];
  return lines.join("\n") || "No team rule or contract. See kasi rules define --help.";
}

// src/rules/typed.ts
async function answerRulesCommand(args, project) {
  const [verb, ...names] = args.split(/\s+/);
  if (verb === "trust") return trustRules(project, awaitingTrust(project, names));
  return verb === "untrust" ? untrustRules(project, names) : listingText(await listRules(project));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  answerRulesCommand
});
})
