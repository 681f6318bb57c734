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

// src/rules/enforce.ts
var enforce_exports = {};
__export(enforce_exports, {
  rulesAfterChange: () => rulesAfterChange,
  rulesAtEnd: () => rulesAtEnd,
  rulesBeforeTool: () => rulesBeforeTool
});
module.exports = __toCommonJS(enforce_exports);

// src/rules/changed-files.ts
var import_node_fs2 = require("node:fs");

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
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/places.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path2.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path2.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path2.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path2.join)(project, ".kasidit", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path2.dirname)(folder); up !== found.at(-1); up = (0, import_node_path2.dirname)(up)) found.push(up);
  return found;
}
var checkoutOf = (folder) => ancestors((0, import_node_path2.resolve)(folder)).find((dir) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(dir, ".git")));
function mainCheckout(checkout) {
  const marker = (0, import_node_path2.join)(checkout, ".git");
  if (!(0, import_node_fs.statSync)(marker).isFile()) return checkout;
  const main = /^gitdir: (.+)[\\/]\.git[\\/]worktrees[\\/]/.exec((0, import_node_fs.readFileSync)(marker, "utf8"))?.[1];
  return main ? (0, import_node_path2.resolve)(checkout, main) : checkout;
}

// src/base/worktree.ts
function inWorktreeOf(project, path) {
  const [own, here] = [checkoutOf(project), checkoutOf(path)];
  const moved = own && here && here !== own && mainCheckout(here) === mainCheckout(own);
  return moved ? `${here}${project.slice(own.length)}` : project;
}

// src/rules/root.ts
var rootFor = (project, path) => canonical(inWorktreeOf(project, path), "/");
var named = (paths, root) => [...new Set(paths)].filter((path) => isInside(path, root)).map((path) => shortPath(path, root));

// src/rules/changed-files.ts
var CLOCK_SLACK = 2e3;
var turnChanges = {
  name: "turn-changes-1",
  start: () => ({ latest: {} }),
  step(state, fact) {
    if (fact.t === "turn") state.latest = {};
    if (fact.t === "changed" && fact.by !== "vcs") state.latest[fact.path ?? ""] = { ...fact, hunks: void 0 };
  }
};
function statOf(path) {
  try {
    return (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
async function changedFiles(facts, project, cwd, since) {
  const changes = facts.flatMap((fact) => fact.t === "changed" && fact.by !== "vcs" && !fact.removed ? [fact] : []);
  const root = rootFor(project, changes.find(({ by }) => by === "edit")?.path ?? changes[0]?.path ?? cwd);
  const paths = [...new Set(changes.map(({ path }) => path ?? root))].filter((path) => isInside(path, root));
  const files = paths.filter((path) => statOf(path)?.isFile());
  const vague = paths.filter((path) => !files.includes(path)).map((path) => path.replace(/\{.*/s, "*"));
  const differing = vague.length > 0 ? (await Promise.resolve().then(() => __toESM(require("./rules-git-listing.js")))).workingFiles(root, "modified or new", vague) : [];
  const touched = differing.filter((path) => (statOf(path)?.ctimeMs ?? 0) > since - CLOCK_SLACK);
  return { root, files: named([...files, ...touched], root) };
}

// src/base/jsonl.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");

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
var import_node_fs3 = require("node:fs");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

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
    const stat = (0, import_node_fs3.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    checkReadable(path, stat, limit);
    return (0, import_node_fs3.readFileSync)(path);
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
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs3.readSync)(fd, bytes, 0, length, position));
}

// src/base/write.ts
var OWNER_ONLY = 384;
var ABANDONED_AFTER_MS = 10 * 6e4;

// src/base/jsonl.ts
var JSONL_LIMIT = 256 * MB;
function appendJsonl(path, rows) {
  if (rows.length === 0) return;
  if (!(0, import_node_fs4.existsSync)(path)) (0, import_node_fs4.mkdirSync)((0, import_node_path3.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs4.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs4.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs4.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs4.closeSync)(fd);
  }
}

// src/base/words.ts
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

// src/rules/glob.ts
var matchesGlob = ({ source, head, tail }, path) => path.startsWith(head) && path.endsWith(tail) && new RegExp(source).test(path);
var rooted = (written) => written.replace(/^\.?\//, "");
function endsOf(written) {
  const pattern = rooted(written);
  if (pattern.startsWith("!")) return { head: "", tail: "" };
  return { head: /^[\w-]*/.exec(pattern)?.[0] ?? "", tail: /(?<![\w.-])[\w.-]*$/.exec(pattern.slice(-50))?.[0] ?? "" };
}

// src/rules/fire.ts
var HOOK_TIME = 57e4;
var isLive = ({ rule, trust }) => trust === "trusted" && rule.status === "active";
function runsOf({ rule, glob }, occasion) {
  const files = glob ? occasion.files.filter((file) => matchesGlob(glob, file)) : occasion.files;
  if (rule.event !== occasion.event || glob && files.length === 0 && !occasion.names?.some((name) => matchesGlob(glob, name)))
    return [];
  if (!/\{file_path\}|KASIDIT_FILE_PATH/.test(rule.command) || files.length === 0 && occasion.names)
    return [void 0];
  return files.filter((file) => !occasion.deleted?.includes(file));
}
async function fire(rules, occasion) {
  const firings = [];
  for (const registered of rules) {
    for (const file of runsOf(registered, occasion)) {
      const { execute } = await Promise.resolve().then(() => __toESM(require("./rules-execute.js")));
      const timeLeft = HOOK_TIME - process.uptime() * 1e3;
      const execution = await execute(
        registered.rule,
        { ...occasion.values, file_path: file },
        occasion.root,
        timeLeft
      );
      firings.push({ ...execution, rule: registered.rule, file });
      if (!execution.ok && execution.ending.startsWith("timed out")) break;
    }
  }
  return firings;
}
function firingText({ rule, file, ok, ending, output }, withOutput) {
  const head = `Team rule ${rule.name}${file ? ` on ${file}` : ""} ${ok ? "passed" : "failed"} (${ending}): ${rule.description.slice(0, 200)}`;
  return withOutput && output ? `${head}
${output}` : head;
}
function failuresOf(firings, project) {
  const failed = firings.filter(({ ok }) => !ok);
  const loud = ({ rule }) => rule.on_failure !== "silent" && rule.on_failure !== "log_only";
  const logged = failed.filter(({ rule }) => rule.on_failure === "log_only");
  appendJsonl(
    inCenter("rule-failures.jsonl"),
    logged.map(({ rule, file, ending, output }) => ({
      ts: timestamp(),
      project,
      rule: rule.name,
      file,
      ending,
      output
    }))
  );
  return {
    blocked: failed.filter(({ rule }) => rule.blocking).map((firing) => `[kasidit] ${firingText(firing, loud(firing))}`),
    shown: failed.filter((firing) => !firing.rule.blocking && loud(firing)).map((firing) => `[kasidit] ${firingText(firing, true)}`)
  };
}

// src/base/rows.ts
function inline(names, limit = 12) {
  return `${names.slice(0, limit).join(", ")}${names.length > limit ? ` and ${names.length - limit} more` : ""}`;
}

// src/rules/places.ts
var registryPath = (project) => inProject(project, "registry", "hooks.json");
var trustFolder = () => inCenter("trust");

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
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");
var recordPath = (real) => (0, import_node_path4.join)(trustFolder(), `${fingerprint(real)}.json`);
function readTrust(project) {
  const real = import_node_fs5.realpathSync.native(project);
  const record = parseObject(readSource(recordPath(real), 64 * MB) ?? "");
  return record?.project === real ? asObject(record.trusted) : {};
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

// src/rules/news.ts
var MAX_NAMED = 10;
function news({ rules, problems }, session) {
  const inert = rules.filter(({ rule, trust }) => rule.status === "active" && trust !== "trusted");
  const keyOf = ({ rule }) => `rule ${fingerprint(JSON.stringify(rule))}`;
  const fresh = inert.filter((one) => !session.state.once.includes(keyOf(one)));
  session.record(...fresh.map((one) => ({ t: "once", key: keyOf(one) })));
  const names = fresh.map(({ rule, trust }) => `${rule.name}${trust === "changed" ? " (changed)" : ""}`);
  return [
    ...fresh.length > 0 ? [
      `[kasidit] These team rules run shell commands, and are off until you trust them: ${inline(names, MAX_NAMED)}. /kasi-rules list shows them, and /kasi-rules trust turns them on.`
    ] : [],
    ...problems.filter((problem) => session.firstTime(`rule ${fingerprint(problem)}`)).map((problem) => `[kasidit] Not enforced: ${problem}`)
  ];
}

// src/rules/occasions.ts
async function occasionsBefore(intent, cwd, project, rules) {
  const path = "path" in intent ? intent.path : void 0;
  const root = rootFor(project, path ?? cwd);
  const agent = intent.type === "dispatch" ? intent.agentType || "general-purpose" : void 0;
  const occasions = [
    { event: "on_tool_use", root, files: named(path ? [path] : [], root), names: [intent.tool] },
    ...agent ? [{ event: "on_agent_start", root, files: [], names: [agent, agent.replace(/^.*:/, "")] }] : [],
    ...intent.type === "shell" && /commit|push/.test(intent.command) ? await (await Promise.resolve().then(() => __toESM(require("./rules-git-occasions.js")))).gitOccasions(intent.command, intent.cwd, project, rules) : []
  ];
  return occasions.map((occasion) => ({ ...occasion, values: { tool_name: intent.tool, agent_name: agent } }));
}

// src/rules/enforce.ts
var WRITE_FIRST = "[kasidit] Rules see the files as they are before the command. Write them in one call, and commit in the next.";
var turnStart = ({ state }) => state.began[""] ?? 0;
function mayApply({ event, when }, occasions) {
  const { head, tail } = endsOf(when.pattern ?? "");
  const fits = (name) => name.startsWith(head) && name.endsWith(tail);
  return occasions.some(
    (one) => one.event === event && (!when.pattern || one.files.some(fits) || one.names?.some(fits))
  );
}
async function enforce(events, session, occasionsFor) {
  const read = readEntries(session.project);
  const entries = read.entries.filter(({ event }) => events.includes(event));
  const rules = entries.map(ruleOf);
  const occasions = rules.length > 0 ? await occasionsFor(rules) : [];
  const near = entries.filter((_, index) => mayApply(rules[index], occasions));
  const loaded = loadRules(session.project, read, near);
  const live = loaded.rules.filter(isLive);
  const firings = [];
  for (const occasion of occasions) {
    firings.push(...await fire(live, { ...occasion, values: { ...occasion.values, session_id: session.id } }));
  }
  const { blocked, shown: shown2 } = failuresOf(firings, session.project);
  if (blocked.length > 0 && occasions.some(({ unwritten }) => unwritten?.length)) blocked.push(WRITE_FIRST);
  return { blocked, notices: [...shown2, ...news(loaded, session)] };
}
async function rulesBeforeTool({ intent, cwd }, session) {
  const own = intent.type === "dispatch" ? ["on_agent_start"] : intent.type === "shell" ? ["on_commit", "on_push"] : [];
  const { blocked, notices } = await enforce(
    ["on_tool_use", ...own],
    session,
    (rules) => occasionsBefore(intent, cwd, session.project, rules)
  );
  return { notices, objection: blocked.length > 0 ? { decision: "deny", reason: blocked.join("\n\n") } : void 0 };
}
async function rulesAfterChange(facts, { call, cwd }, session) {
  const events = ["on_file_edit", "on_file_save"];
  const { blocked, notices } = await enforce(events, session, async () => {
    const changed = await changedFiles(facts, session.project, cwd, turnStart(session));
    return changed.files.length > 0 ? events.map((event) => ({ event, ...changed, values: { tool_name: call.tool } })) : [];
  });
  return { notices: [...notices, ...blocked.map((text) => text.split("\n", 1)[0] ?? "")], context: blocked };
}
async function rulesAtEnd({ cwd, continued }, session) {
  const { blocked, notices } = await enforce(["on_workflow_end"], session, async () => {
    const turn = Object.values(session.fold(turnChanges).latest);
    return [
      { event: "on_workflow_end", ...await changedFiles(turn, session.project, cwd, turnStart(session)), values: {} }
    ];
  });
  const sendBack = blocked.length > 0 && !continued && session.firstTime(`workflow end ${session.state.turns}`);
  return sendBack ? { notices, context: blocked } : { notices: [...notices, ...blocked] };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  rulesAfterChange,
  rulesAtEnd,
  rulesBeforeTool
});
})
