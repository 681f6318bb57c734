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

// src/rules/contracts/guard.ts
var guard_exports = {};
__export(guard_exports, {
  guardContracts: () => guardContracts
});
module.exports = __toCommonJS(guard_exports);

// src/base/words.ts
function clip(text, width) {
  const line = text.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : line;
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

// src/host/tools.ts
var EDIT_TOOLS = ["Edit", "MultiEdit", "Write", "NotebookEdit"];
var HOST_TOOLS = [
  "Read",
  "Grep",
  "Glob",
  ...EDIT_TOOLS,
  "Bash",
  "PowerShell",
  "WebFetch",
  "WebSearch",
  "Agent",
  "Task",
  "Skill",
  "Monitor",
  "Workflow",
  "LSP"
];
var isBookkeeping = (tool) => /^(?:Todo\w+|Task(?:Create|Update|List|Get|Output)|\w+PlanMode|AskUserQuestion|ToolSearch|StructuredOutput)$/.test(
  tool
);

// src/rules/glob.ts
var matchesGlob = ({ source, head, tail }, path) => path.startsWith(head) && path.endsWith(tail) && new RegExp(source).test(path);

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
var inPlugin = (...parts) => (0, import_node_path2.join)(__dirname, "..", "..", ...parts);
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

// src/rules/contracts/act.ts
var READERS = "cat head tail less more nl bat cp source . base64 xxd strings cut sort diff".split(" ");
var SEARCHERS = "grep rg sed awk jq yq".split(" ");
var MAX_LOCATED = 20;
function filesRead({ argv: [program = "", ...words], cwd, stdinFile }) {
  const operands = words.filter((word) => !word.startsWith("-"));
  const files = SEARCHERS.includes(program) ? operands.slice(1) : READERS.includes(program) ? operands : [];
  return [...files.map((word) => canonical(word, cwd)), ...stdinFile ? [stdinFile] : []];
}
async function actOf(intent, cwd, project, parse) {
  const { tool } = intent;
  const named = (paths) => paths.map((path) => {
    const root = rootFor(project, paths.length > MAX_LOCATED ? cwd : path);
    return isInside(path, root) ? shortPath(path, root) : path.slice(1);
  });
  if (intent.type !== "shell" || !parse) {
    const touches = named(parse && "path" in intent && intent.path ? [intent.path] : []);
    return { tool, steps: [], understood: true, changes: intent.type === "edit" ? touches : [], touches };
  }
  const foreseen = await (await Promise.resolve().then(() => __toESM(require("./evidence-foresee.js")))).foresee(intent.command, intent.cwd);
  const { steps, understood } = foreseen;
  const changes = named(foreseen.changes.flatMap(({ path }) => path ?? []));
  return { tool, steps, understood, changes, touches: [...changes, ...named(steps.flatMap(filesRead))] };
}

// src/rules/contracts/commands.ts
var SAME_FLAGS = [
  ["-f", "--force", "--force-with-lease"],
  ["-r", "-R", "--recursive"]
];
var flagsOf = (words) => words.flatMap(
  (word) => /^-[a-zA-Z]{2,}$/.test(word) ? [...word.slice(1)].map((letter) => `-${letter}`) : word.startsWith("-") ? [word.replace(/=.*/, "")] : []
);
var operandsOf = (words) => words.slice(1).filter(
  (word, index) => !word.startsWith("-") && word !== "*" && !(index === 0 && word === "run" && words.length > 2)
);
function isCommand(entry, argv) {
  if (entry[0] !== argv[0]) return false;
  const forced = argv[1] === "push" && argv.some((word) => word.startsWith("+"));
  const flags = [...flagsOf(argv), ...forced ? ["--force"] : []];
  const spellings = (flag) => SAME_FLAGS.find((group) => group.includes(flag)) ?? [flag];
  const [wanted, operands] = [operandsOf(entry), operandsOf(argv)];
  const start = argv[1]?.startsWith("-") ? operands.indexOf(wanted[0] ?? "") : 0;
  const inOrder = wanted.every((word, index) => index === 0 ? operands[start] === word : operands.includes(word));
  return inOrder && flagsOf(entry).every((flag) => spellings(flag).some((one) => flags.includes(one)));
}

// src/rules/contracts/contract.ts
var enforced = ({ entries }, field) => entries.filter((entry) => entry.field === field && entry.target !== void 0);

// src/rules/contracts/load.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = require("node:path");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var firstLineOf = (error) => messageOf(error).split("\n", 1)[0] ?? "";
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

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

// src/base/packages.ts
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/base/text.ts
var import_node_fs2 = require("node:fs");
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
    const stat = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    checkReadable(path, stat, limit);
    return (0, import_node_fs2.readFileSync)(path);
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

// src/base/write.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs3.existsSync)(folder)) return;
  (0, import_node_fs3.mkdirSync)((0, import_node_path3.dirname)(folder), { recursive: true });
  (0, import_node_fs3.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs3.writeFileSync)((0, import_node_path3.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs3.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path3.join)(folder, name);
      if (Date.now() - (0, import_node_fs3.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs3.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path, content, mode) {
  const old = (0, import_node_fs3.statSync)(path, { throwIfNoEntry: false });
  const target = old ? (0, import_node_fs3.realpathSync)(path) : path;
  const draft = `${target}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs3.mkdirSync)((0, import_node_path3.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs3.rmSync)(draft, { force: true });
    (0, import_node_fs3.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs3.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs3.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path3.dirname)(target));
}

// src/rules/places.ts
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");

// src/base/folder.ts
var import_node_fs4 = require("node:fs");
function entriesIn(folder) {
  try {
    return (0, import_node_fs4.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/rules/places.ts
function contractPaths(project) {
  const top = namesIn(inProject(project));
  const agents = top.includes("agents") ? namesIn(inProject(project, "agents")).map((name) => (0, import_node_path4.join)("agents", name)) : [];
  return [...top, ...agents].flatMap((name) => {
    if (name.endsWith("employee.md")) return [inProject(project, name)];
    const nested = inProject(project, name, "employee.md");
    return agents.includes(name) && (0, import_node_fs5.existsSync)(nested) ? [nested] : [];
  });
}

// src/rules/contracts/load.ts
async function compiled(path, project) {
  const text = readText(path) ?? "";
  const cache = inCenter("cache", `contract-2-${fingerprint(path)}.json`);
  const saved = parseObject(readSource(cache) ?? "");
  if (saved?.text === text) return saved.contract;
  const contract = (await Promise.resolve().then(() => __toESM(require("./rules-contracts-compile.js")))).compileContract(text, path, project);
  try {
    ensurePrivateFolder((0, import_node_path5.dirname)(cache));
    writeAtomic(cache, JSON.stringify({ text, contract }), OWNER_ONLY);
  } catch {
  }
  return contract;
}
var isKnownAgent = (name, project) => /^[\w-]+$/.test(name) && [inPlugin("agents"), (0, import_node_path5.join)(project, ".claude", "agents")].some((folder) => (0, import_node_fs6.existsSync)((0, import_node_path5.join)(folder, `${name}.md`)));
function agentOf({ path, id = "" }, project) {
  const name = id.replace(/^kasidit:/, "");
  if (isKnownAgent(name, project)) return name;
  const byPath = (0, import_node_path5.basename)(path).replace(/[.-]?employee\.md$/, "") || (0, import_node_path5.basename)((0, import_node_path5.dirname)(path));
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
var binding = (contracts, agentTypes) => contracts.filter(({ agent }) => !agent || agentTypes.some((type) => type?.replace(/^.*:/, "") === agent));
var problemNews = (problems, session) => problems.filter((problem) => session.firstTime(`contract ${fingerprint(problem)}`)).map((problem) => `[kasidit] Not enforced: ${problem}`);

// src/rules/contracts/guard.ts
var SHELL_WORDS = /* @__PURE__ */ new Set(["cd", "export", "set", "true", "echo"]);
var OUTPUT_FILTERS = /* @__PURE__ */ new Set(["head", "tail", "grep", "wc", "sort", "cat"]);
var namesTool = (tools, tool) => tools.some(
  (name) => name === tool || name.startsWith("mcp__") && tool.startsWith(name.endsWith("*") ? name.slice(0, -1) : `${name}__`)
);
function hits(target, act, paths) {
  switch (target.type) {
    case "tools":
      return namesTool(target.tools, act.tool);
    case "command":
      return act.steps.some(
        ({ argv, wrappers }) => isCommand(target.words, argv) || isCommand(target.words, [...wrappers, ...argv])
      );
    case "path":
      return paths.some((path) => target.globs.some((glob) => matchesGlob(glob, path)));
    case "check":
      return false;
  }
}
var keepsMission = ({ argv }) => argv[0] === "kasi" && (argv[1] === "mission" || argv[1] === "status");
function isGranted(contract, act) {
  const targets = enforced(contract, "permissions.tool_access").map(({ target }) => target);
  if (targets.length === 0 || isBookkeeping(act.tool) || targets.some((target) => target.type === "tools" && hits(target, act, [])))
    return true;
  const allowed = (step) => SHELL_WORDS.has(step.argv[0] ?? "cd") || keepsMission(step) || step.piped && OUTPUT_FILTERS.has(step.argv[0] ?? "") || targets.some((target) => hits(target, { ...act, steps: [step] }, []));
  const someCommand = targets.some(({ type }) => type === "command");
  return someCommand && act.tool === "Bash" && act.understood && act.steps.every((step) => step.writes.length === 0 && allowed(step));
}
function breach(contract, act, seconds) {
  const object = (decision, why) => ({
    decision,
    reason: `[kasidit] The contract ${contract.path} ${why}`
  });
  const entry = (field, paths) => enforced(contract, field).find(({ target }) => hits(target, act, paths))?.text;
  if (contract.status !== "active")
    return object("deny", `has status ${clip(contract.status, 40)}, so no tool may be used.`);
  if (contract.maxSeconds && seconds > contract.maxSeconds)
    return object(
      "deny",
      `allows ${contract.maxSeconds} seconds a task, and they are over. Report where the work stands.`
    );
  if (!isGranted(contract, act)) {
    const granted = enforced(contract, "permissions.tool_access").map(({ text }) => text);
    return object("deny", `allows only these tools: ${granted.join(", ")}.`);
  }
  const prohibited = entry("guardrails.prohibited_actions", act.touches);
  if (prohibited) return object("deny", `prohibits "${prohibited}".`);
  const outOfScope = entry("scope.out_of_scope", act.changes);
  if (outOfScope) return object("deny", `puts "${outOfScope}" out of scope.`);
  const approval = entry("guardrails.required_approval", act.touches);
  return approval ? object("ask", `requires approval for "${approval}".`) : void 0;
}
var namesCommandOrPath = ({ entries }) => entries.some(({ target }) => target?.type === "command" || target?.type === "path");
async function guardContracts(event, session) {
  const { contracts, problems } = await loadContracts(session.project);
  const bound = binding(contracts, [event.agentType]);
  const act = await actOf(event.intent, event.cwd, session.project, bound.some(namesCommandOrPath));
  const found = bound.flatMap((contract) => {
    const began = session.state.began[contract.agent ? event.agent ?? "" : ""] ?? Date.now();
    return breach(contract, act, (Date.now() - began) / 1e3) ?? [];
  });
  return {
    objection: found.find(({ decision }) => decision === "deny") ?? found[0],
    notices: problemNews(problems, session)
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  guardContracts
});
})
