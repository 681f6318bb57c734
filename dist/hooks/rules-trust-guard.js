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

// src/rules/trust-guard.ts
var trust_guard_exports = {};
__export(trust_guard_exports, {
  guardTrust: () => guardTrust
});
module.exports = __toCommonJS(trust_guard_exports);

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

// src/host/reply.ts
var ask = (reason) => ({ decision: "ask", reason: `[kasidit] ${reason}` });
var deny = (reason) => ({ decision: "deny", reason: `[kasidit] ${reason}` });

// src/shell/kasi-calls.ts
function kasiCalls(steps) {
  return steps.flatMap(({ argv }) => {
    const at = argv.findIndex(
      (word, index) => /(?:^|\/)(?:kasi|dist\/cli\/main\.js)$/.test(word) && (index === 0 || argv[0] === "node")
    );
    return at < 0 ? [] : [argv.slice(at + 1).filter((word, index, all) => !word.startsWith("-") && all[index - 1] !== "--session")];
  });
}

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path2.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path2.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path2.join)(hostHome(), "skills", "kasidit", "center"), ...parts);

// src/base/text.ts
var MB = 1024 * 1024;

// src/rules/places.ts
var trustFolder = () => inCenter("trust");

// src/rules/trust-guard.ts
var DENIED = deny(
  "Only the user grants or withdraws trust: they type /kasi-rules trust or /kasi-run trust <file>, or run kasi in their own terminal."
);
var RULE_FILES = /\/\.kasidit\/(?:registry(?:\/hooks\.json)?|(?:agents\/)?(?:[^/]+\/)?[^/]*employee\.md)$/;
var CONSENT_FLAG = /* @__PURE__ */ new Map([
  ["run", "--yes"],
  ["schedule", "--yes"],
  ["validate", "--trust"]
]);
var HARMLESS = "cat ls grep rg head tail tee wc echo printf git gh stat cd".split(" ");
function grantsTrust(step) {
  const [name, verb = ""] = kasiCalls([step])[0] ?? [];
  const flag = CONSENT_FLAG.get(name);
  if (step.argv.includes("--help")) return false;
  return name === "rules" ? /^(?:un)?trust$/.test(verb) : flag !== void 0 && step.argv.includes(flag);
}
function isRoundabout(step, steps, folder) {
  if (HARMLESS.includes(step.argv[0] ?? "cd") || step.argv[0] === "kasi") return false;
  const feeding = steps.filter(({ pipedTo }) => pipedTo.includes(step));
  const text = [step, ...feeding].map(({ argv, stdinText = "" }) => `${argv.join(" ")}
${stdinText}`).join("\n");
  return isInside(step.cwd, folder) || text.includes(folder) || /center\}?\/trust|kasi[- ](?:rules|run) (?:un)?trust/i.test(text);
}
async function foreseen(intent) {
  if (intent.type === "shell") return (await Promise.resolve().then(() => __toESM(require("./evidence-foresee.js")))).foresee(intent.command, intent.cwd);
  const changes = intent.type === "edit" ? [{ t: "changed", by: "edit", path: intent.path }] : [];
  return { steps: [], understood: true, changes };
}
async function guardTrust(intent, project, hasRules) {
  const folder = canonical(trustFolder(), "/");
  const { steps, understood, changes } = await foreseen(intent);
  const written = changes.filter(({ by }) => by !== "vcs");
  if (steps.some((step) => grantsTrust(step) || isRoundabout(step, steps, folder)) || intent.type === "shell" && !understood && /rules +(?:un)?trust/.test(intent.command) || written.some(({ path }) => path && isInside(path, folder)))
    return DENIED;
  if (!hasRules) return void 0;
  const touched = written.find(
    ({ path = "", removed }) => RULE_FILES.test(path) || removed && path.endsWith("/.kasidit")
  );
  if (touched) return ask(`${touched.path} holds team rules that bind this agent.`);
  const registering = steps.filter((step) => kasiCalls([step])[0]?.[0] === "rules");
  const replaced = registering.length > 0 && (await Promise.resolve().then(() => __toESM(require("./rules-replaced.js")))).replacedRule(registering, project);
  return replaced ? ask(`This replaces the team rule ${replaced}, which turns it off until the user trusts it again.`) : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  guardTrust
});
})
