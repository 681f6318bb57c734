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

// src/steer/user/guard.ts
var guard_exports = {};
__export(guard_exports, {
  guardUsersSay: () => guardUsersSay
});
module.exports = __toCommonJS(guard_exports);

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
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path2.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path2.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path2.join)(hostHome(), "skills", "kasidit", "center"), ...parts);

// src/base/real-path.ts
var import_node_fs = require("node:fs");
var import_node_path3 = require("node:path");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};

// src/base/real-path.ts
var MAX_LINKS = 40;
function entryAt(path) {
  try {
    return (0, import_node_fs.lstatSync)(path).isSymbolicLink() ? "link" : "plain";
  } catch {
    return void 0;
  }
}
function realPath(path) {
  let links = 0;
  const follow = (from, rest) => {
    const root = (0, import_node_path3.isAbsolute)(rest) ? (0, import_node_path3.parse)(rest).root : "";
    const names = rest.slice(root.length).split(import_node_path3.sep === "/" ? "/" : /[\\/]/);
    return names.reduce((folder, name) => {
      const next = (0, import_node_path3.join)(folder, name);
      const entry = entryAt(next);
      if (entry !== "link") return entry ? import_node_fs.realpathSync.native(next) : next;
      if (++links > MAX_LINKS) throw new KasiError(`${path}: its links go round in a circle. Remove one of them.`);
      return follow((0, import_node_path3.dirname)(next), (0, import_node_fs.readlinkSync)(next));
    }, root || from);
  };
  return canonical(follow(process.cwd(), path), "/");
}

// src/steer/rules/places.ts
var trustFolder = () => inCenter("trust");

// src/record/host/reply.ts
var ask = (reason) => ({ decision: "ask", reason: `[kasidit] ${reason}` });
var deny = (reason) => ({ decision: "deny", reason: `[kasidit] ${reason}` });

// src/record/shell/kasi-arguments.ts
function kasiArguments({ argv }, valued) {
  const start = argv.findIndex(
    (word, index) => /(?:^|[\\/])(?:kasi|dist[\\/]cli[\\/]main\.js)$/.test(word) && (index === 0 || argv[0] === "node")
  );
  if (start < 0) return void 0;
  const words = argv.slice(start + 1);
  const call = { words, operands: [], flags: /* @__PURE__ */ new Map() };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    if (word === "--") return { ...call, operands: [...call.operands, ...words.slice(at + 1)] };
    const [flag = "", ...attached] = word.split("=");
    if (!word.startsWith("--")) call.operands.push(word);
    else call.flags.set(flag, valued.includes(word) ? words[++at] ?? "" : attached.join("="));
  }
  return call;
}

// src/record/shell/kasi-calls.ts
function kasiCalls(steps) {
  return steps.flatMap((step) => {
    const call = kasiArguments(step, ["--session"]);
    return call ? [call.operands.filter((word) => !word.startsWith("-"))] : [];
  });
}

// src/steer/rules/trust-guard.ts
var DENIED = deny(
  "Only the user grants or withdraws trust: they type /kasi-rules trust or /kasi-run trust <file>, or run kasi in their own terminal."
);
var RULE_FILES = /\/\.kasidit\/(?:registry(?:\/hooks\.json)?|(?:agents\/)?(?:[^/]+\/)?[^/]*employee\.md)$/i;
var CONSENT_FLAG = /* @__PURE__ */ new Map([
  ["run", "--yes"],
  ["chat", "--yes"],
  ["schedule", "--yes"],
  ["serve", "--yes"],
  ["validate", "--trust"]
]);
var EMPTIES_ENVIRONMENT = ["-", "-i", "--ignore-environment"];
var HARMLESS = "cat ls grep rg head tail tee wc echo printf git gh stat cd".split(" ");
function asksForHelp({ argv }) {
  const at = argv.indexOf("--help");
  return at > 0 && !argv[at - 1]?.startsWith("-") && !argv.slice(0, at).includes("--");
}
function grantsTrust(step) {
  const [name, verb = ""] = kasiCalls([step])[0] ?? [];
  const flag = CONSENT_FLAG.get(name);
  if (asksForHelp(step)) return false;
  return name === "rules" ? /^(?:un)?trust$/.test(verb) : flag !== void 0 && step.argv.includes(flag);
}
var servesUnseen = (step, command) => kasiCalls([step])[0]?.[0] === "serve" && (command.includes("CLAUDECODE") || step.wrappers.some((word) => EMPTIES_ENVIRONMENT.includes(word)));
function isRoundabout(step, steps, folder) {
  if (HARMLESS.includes(step.argv[0] ?? "cd") || step.argv[0] === "kasi") return false;
  const feeding = steps.filter(({ pipedTo }) => pipedTo.includes(step));
  const text = [step, ...feeding].map(({ argv, stdinText = "" }) => `${argv.join(" ")}
${stdinText}`).join("\n");
  return isInside(step.cwd, folder) || text.includes(folder) || /center\}?\/trust|kasi[- ](?:rules|run) (?:un)?trust/i.test(text);
}
async function guardTrust(intent, { steps, understood, changes }, project, hasRules) {
  const folder = canonical(trustFolder(), "/");
  const written = changes.filter(({ by }) => by !== "vcs");
  if (steps.some((step) => grantsTrust(step) || isRoundabout(step, steps, folder)) || intent.type === "shell" && steps.some((step) => servesUnseen(step, intent.command)) || intent.type === "shell" && !understood && /rules +(?:un)?trust/.test(intent.command) || written.some(({ path }) => path && isInside(path, folder)))
    return DENIED;
  if (!hasRules) return void 0;
  const touched = written.find(
    ({ path = "", removed }) => RULE_FILES.test(path) || removed && path.endsWith("/.kasidit")
  );
  if (touched) return ask(`${touched.path} holds team rules that bind this agent.`);
  const registering = steps.filter((step) => kasiCalls([step])[0]?.[0] === "rules");
  const replaced = registering.length > 0 && (await Promise.resolve().then(() => __toESM(require("./steer-rules-replaced.js")))).replacedRule(registering, project);
  return replaced ? ask(`This replaces the team rule ${replaced}, which turns it off until the user trusts it again.`) : void 0;
}

// src/steer/user/settings-guard.ts
var import_node_path4 = require("node:path");

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var isMode = (value) => MODES.includes(value);
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

// src/record/host/scheduled-tasks.ts
var SCHEDULE_FILE = ".claude/scheduled_tasks.json";

// src/steer/user/settings-guard.ts
var PROJECT_SETTINGS = /\/\.kasidit\/(?:config\.json|STATE\/outbox[^/]*)$/i;
var RESUMING = /^(?:-p?[rc]p?|--resume|--continue|--session-id|--from-pr)(?:=|$)/;
var HOST_PROGRAM = /^claude(?:-code)?(?:@|\.(?:exe|cmd)$|$)/;
var SHOWS_ONLY = /^(?:cat|ls|grep|rg|head|tail|wc|git|stat)$/;
function lowersMode(step, { id, mode, config }) {
  const call = kasiArguments(step, ["--session"]);
  if (call?.operands[0] !== "mode") return false;
  const word = call.operands[1]?.toLowerCase() ?? (step.fed ? "" : "status");
  if (word === "status") return false;
  const wanted = word === "save" ? mode : word === "reset" ? config.mode : word;
  const elsewhere = call.flags.has("--global") || (call.flags.get("--session") ?? id) !== id || step.wrappers.some((wrapper) => wrapper.startsWith("CLAUDE_CODE_SESSION_ID="));
  if (elsewhere) return wanted !== "ultra";
  const setsDefault = word === "save" || call.flags.has("--project");
  return !isMode(wanted) || !atLeast(wanted, mode) || setsDefault && !atLeast(wanted, config.mode);
}
function posesAsUser({ argv, stdinText = "" }, steps) {
  const [program = ""] = argv;
  if (SHOWS_ONLY.test(program)) return false;
  if (argv.some((word) => word.endsWith("dist/hooks/main.js"))) return true;
  const host = argv.slice(0, 3).findIndex((word) => HOST_PROGRAM.test(baseName(word)));
  if (host < 0) return false;
  const words = [stdinText, ...steps.flatMap((step) => step.argv)];
  return argv.slice(host).some((word) => RESUMING.test(word)) || words.some((word) => /^\/kasi(?:dit:|-|\s|$)/.test(word));
}
function pluginDataFolders() {
  const own = process.env.CLAUDE_PLUGIN_DATA;
  if (!own) return [];
  const renamed = (from, to) => (0, import_node_path4.join)((0, import_node_path4.dirname)(own), (0, import_node_path4.basename)(own).replace(from, to));
  return [own, renamed("kasidit-live-", "kasidit-"), renamed("kasidit-", "kasidit-live-")];
}
function holdsGuards({ path, removed }, { journal }) {
  if (!path) return false;
  if (PROJECT_SETTINGS.test(path) || removed && path.endsWith("/.kasidit")) return true;
  const stores = ["config.json", "journals", "cache"].map((name) => inCenter(name));
  return [...stores, journal.folder, ...pluginDataFolders()].map((store) => canonical(store, "/")).some((store) => isInside(path, store) || removed && isInside(store, path));
}
function guardSettings({ steps, changes }, session) {
  const written = changes.filter(({ by }) => by !== "vcs");
  if (steps.some((step) => posesAsUser(step, steps)) || written.some(({ path }) => path?.toLowerCase().endsWith(SCHEDULE_FILE)))
    return ask("This would submit a prompt that Kasidit could take for the user's own.");
  return steps.some((step) => lowersMode(step, session)) || written.some((one) => holdsGuards(one, session)) ? ask("This would lift one of Kasidit's guards, which only the user may do.") : void 0;
}

// src/steer/user/guard.ts
var withTarget = (change) => change.path ? [change, { ...change, path: realPath(change.path) }] : [change];
var withCenter = (command) => command.replace(/\$(?:(?:env:)?KASIDIT_CENTER\b|\{KASIDIT_CENTER\})/g, () => canonical(inCenter(), "/"));
async function previewOf(intent) {
  if (intent.type === "shell") {
    const command = withCenter(intent.command);
    const { previewCommand } = await Promise.resolve().then(() => __toESM(require("./record-effects-preview.js")));
    return previewCommand(command === intent.command ? intent : { ...intent, command });
  }
  const paths = "paths" in intent ? intent.paths : [];
  const removed = /(?:move|rename|delete)_file$/.test(intent.tool) || void 0;
  return { steps: [], understood: true, changes: paths.map((path) => ({ t: "changed", by: "edit", path, removed })) };
}
async function guardUsersSay(intent, session, bound) {
  const { changes, ...script } = await previewOf(intent);
  const coming = { ...script, changes: changes.flatMap(withTarget) };
  return await guardTrust(intent, coming, session.project, bound) ?? guardSettings(coming, session);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  guardUsersSay
});
})
