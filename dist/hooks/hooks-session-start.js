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

// src/hooks/session-start.ts
var session_start_exports = {};
__export(session_start_exports, {
  onSessionStart: () => onSessionStart
});
module.exports = __toCommonJS(session_start_exports);

// src/base/packages.ts
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}

// src/base/packages.ts
var manifest = () => parseObject((0, import_node_fs.readFileSync)(inPlugin("package.json"), "utf8")) ?? {};
var packageNames = () => Object.keys(asObject(manifest().dependencies));
var packageFolder = (name) => ancestors(inPlugin()).map((folder) => (0, import_node_path2.join)(folder, "node_modules", name)).find(import_node_fs.existsSync);
var missingPackages = () => packageNames().filter((name) => !packageFolder(name));
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/journal/journal.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");

// src/base/text.ts
var import_node_fs2 = require("node:fs");

// src/base/errors.ts
var KasiError = class extends Error {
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
function decode(bytes, encoding = encodingOf(bytes)) {
  const text = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text.charCodeAt(0) === 65279 ? text.slice(1) : text;
}
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    if (!stat.isFile()) throw new KasiError(`${path}: not a regular file. Name a file.`);
    if (stat.size > limit) throw new KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
    return (0, import_node_fs2.readFileSync)(path);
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

// src/base/write.ts
var OWNER_ONLY = 384;

// src/base/jsonl.ts
var JSONL_LIMIT = 256 * MB;

// src/base/fold.ts
var WORTH_SAVING = 16 * 1024;

// src/base/redact.ts
var NAME = String.raw`(?:secret|token|passw(?:or)?d|passphrase|[_-]pass|[_-]pwd|credentials?|(?:api|access|private|app|auth|signing|encryption|master|license)[_-]?key|_key|_dsn)(?:key|value|[_-]\w{1,30})?`;
var VALUE = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}'|["']?[^\s"']+)`;
var SECRETS = [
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

// src/journal/journal.ts
var KEPT_DAYS = 30;
var journalsFolder = () => inCenter("journals");
function expireJournals(now = Date.now()) {
  const root = journalsFolder();
  const age = (path) => (now - ((0, import_node_fs3.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? now)) / 864e5;
  const marker = (0, import_node_path3.join)(root, ".swept");
  if (!(0, import_node_fs3.existsSync)(root) || (0, import_node_fs3.existsSync)(marker) && age(marker) < 1) return;
  (0, import_node_fs3.writeFileSync)(marker, "", { mode: OWNER_ONLY });
  for (const entry of (0, import_node_fs3.readdirSync)(root, { withFileTypes: true })) {
    const folder = (0, import_node_path3.join)(root, entry.name);
    if (entry.isDirectory() && age((0, import_node_path3.join)(folder, "facts.jsonl")) > KEPT_DAYS) {
      (0, import_node_fs3.rmSync)(folder, { recursive: true, force: true });
    }
  }
}

// src/knowledge/drift.ts
var DRIFT_DAYS = 7;
var lastSyncFile = () => inCenter(".last_sync");
function driftNudge(now = Date.now()) {
  const text = readSource(lastSyncFile())?.trim();
  if (!text) return void 0;
  const time = /^\d+(?:\.\d+)?$/.test(text) ? Number(text) * 1e3 : Date.parse(text);
  if (Number.isNaN(time)) return `[kasidit] ${lastSyncFile()}: holds no date. Run /kasi-sync to write it anew.`;
  const stale = now - time > DRIFT_DAYS * 864e5;
  return stale ? `[kasidit] Centerlite last synced >${DRIFT_DAYS}d ago. Run /kasi-sync to check drift.` : void 0;
}

// src/modes/guidance.ts
var import_node_fs4 = require("node:fs");

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

// src/base/tier.ts
var TIERS = ["opus", "sonnet", "haiku"];
function tierOf(model) {
  if (/opus|mythos|fable/i.test(model)) return "opus";
  return /sonnet/i.test(model) ? "sonnet" : "haiku";
}

// src/modes/guidance.ts
var PARTS = [
  ["labels", "router"],
  ["one-mission", "lite"],
  ["principles", "full"],
  ["verifier", "ultra"]
];
function partsFor(mode, tier) {
  const tiers = atLeast(mode, "full") ? tier ? [tier] : TIERS : [];
  return [
    ...PARTS.filter(([, from]) => atLeast(mode, from)).map(([name]) => name),
    ...tiers.map((name) => `tier-${name}`)
  ];
}
var guidancePart = (name) => (0, import_node_fs4.readFileSync)(inPlugin("skills", "kasidit", "references", `${name}.md`), "utf8").trim();
var title = (part) => guidancePart(part).split("\n", 1)[0]?.replace(/^#+ /, "") ?? part;
function briefing(session, afresh = false) {
  const { mode, state } = session;
  const held = afresh ? [] : state.briefed;
  const due = partsFor(mode, state.model ? tierOf(state.model) : void 0);
  const parts = due.filter((part) => !held.includes(part));
  const believed = (afresh ? void 0 : state.briefedMode) ?? "off";
  if (parts.length === 0 && believed === mode && !(afresh && state.briefedMode)) return "";
  session.record({ t: "briefed", parts, mode, reset: afresh || void 0 });
  if (mode === "off")
    return believed === "off" ? "" : "[kasidit] Kasidit is off. Its earlier guidance no longer applies.";
  const lifted = held.filter((part) => !due.includes(part)).map(title);
  const scope = lifted.length > 0 ? ` These earlier sections do not apply in it: ${lifted.join("; ")}.` : "";
  const again = held.length > 0 && lifted.length === 0 ? " Its earlier guidance applies." : "";
  return [`[kasidit] The user's Kasidit plugin is in ${mode} mode.${scope}${again}`, ...parts.map(guidancePart)].join(
    "\n\n"
  );
}

// src/hooks/repair-notice.ts
var repairNotice = (session, names) => names.length > 0 && session.firstTime("packages") ? [`[kasidit] Packages are missing or broken (${names.join(", ")}), so some checks are off. ${repairAdvice()}`] : [];

// src/hooks/session-start.ts
function onSessionStart({ source }, session) {
  const continued = source === "resume" || source === "fork";
  if (continued && !session.state.recording) session.record({ t: "gap" });
  const context = [briefing(session, !continued)];
  if (session.mode === "off" || source === "compact") return { context };
  expireJournals();
  const drift = driftNudge();
  return {
    context,
    notices: [drift && session.firstTime("drift") ? drift : "", ...repairNotice(session, missingPackages())]
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onSessionStart
});
})
