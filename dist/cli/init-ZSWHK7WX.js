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
var stdin_exports = {};
__export(stdin_exports, {
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B5KKKWKB = require("./chunk-B5KKKWKB.js");
var import_chunk_UHEMDXGG = require("./chunk-UHEMDXGG.js");
var import_chunk_PTN6LEZG = require("./chunk-PTN6LEZG.js");
var import_chunk_26CVSOO7 = require("./chunk-26CVSOO7.js");
var import_chunk_VLQLCATY = require("./chunk-VLQLCATY.js");
var import_chunk_R42LN2JC = require("./chunk-R42LN2JC.js");
var import_chunk_5NBBC6LR = require("./chunk-5NBBC6LR.js");
var import_chunk_JEHVFPTF = require("./chunk-JEHVFPTF.js");
var import_chunk_SZH6TTNG = require("./chunk-SZH6TTNG.js");
var import_chunk_JPPZ6B2I = require("./chunk-JPPZ6B2I.js");
var import_chunk_SGUIJVXK = require("./chunk-SGUIJVXK.js");
var import_chunk_IK47XZ74 = require("./chunk-IK47XZ74.js");
var import_chunk_JMGVBKY6 = require("./chunk-JMGVBKY6.js");
var import_chunk_XKIFIOJ6 = require("./chunk-XKIFIOJ6.js");
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_GNDNOEGQ = require("./chunk-GNDNOEGQ.js");
var import_chunk_O6VBEJCQ = require("./chunk-O6VBEJCQ.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function planPointer(project, changes) {
  const present = ["CLAUDE.md", ".claude/CLAUDE.md"].map((name) => (0, import_node_path.join)(project, name)).filter(import_node_fs.existsSync);
  const points = (text = "") => text.includes("kasidit:pointer") || text.includes(".kasidit/INDEX.md");
  if (present.some((path2) => points((0, import_chunk_YS5JU7ZK.sourceLines)(path2)?.join("\n")))) return;
  const imports = present.length === 0 && (0, import_node_fs.existsSync)((0, import_node_path.join)(project, "AGENTS.md")) ? ["@AGENTS.md", ""] : [];
  const path = (0, import_chunk_5GCCKII5.confined)(project, present[0] ?? (0, import_node_path.join)(project, "CLAUDE.md"));
  changes.append(path, "a pointer to .kasidit/", (text) => points(text) ? [] : [...imports, ...POINTER]);
}
function planIgnores(project, changes) {
  const root = (0, import_chunk_OUAEDR4I.canonical)(project, "/");
  const moved = [(0, import_chunk_BDSCI2OZ.logFolder)(), (0, import_chunk_BDSCI2OZ.inCenter)("journals"), (0, import_chunk_BDSCI2OZ.inCenter)("cache")].map((folder) => (0, import_chunk_OUAEDR4I.canonical)(folder, process.cwd())).filter((folder) => folder !== root && (0, import_chunk_OUAEDR4I.isInside)(folder, root)).map((folder) => `/${(0, import_chunk_OUAEDR4I.shortPath)(folder, root).replace(/[*?[]/g, "\\$&")}/`);
  const path = (0, import_chunk_5GCCKII5.confined)(project, (0, import_node_path.join)(project, ".gitignore"));
  changes.append(path, "caches, logs and private notes", (text) => {
    const rules = new Set(text.split("\n").map(bare));
    const missing = [".kasidit/STATE/", ".kasidit/knowledge/*.private.md", ...moved].filter(
      (rule) => !rules.has(bare(rule)) && !(rules.has(".kasidit") && bare(rule).startsWith(".kasidit/"))
    );
    return missing.length > 0 ? ["# Kasidit", ...missing] : [];
  });
  if ((0, import_chunk_YS5JU7ZK.encodingOf)((0, import_chunk_YS5JU7ZK.readBytes)(path, 8 * import_chunk_YS5JU7ZK.MB) ?? Buffer.alloc(0)) !== "utf8")
    changes.problems.push(`${path}: git cannot read UTF-16, so none of its rules apply. Save it as UTF-8.`);
}
function logSetting(scope, project) {
  const log = (0, import_chunk_APNTXDKN.parseObject)((0, import_chunk_YS5JU7ZK.sourceLines)((0, import_chunk_RN6XSMTF.configPath)(scope, project))?.join("\n") ?? "")?.log;
  return typeof log === "boolean" ? log : void 0;
}
function planCenter(project, log, changes) {
  changes.create((0, import_chunk_BDSCI2OZ.inCenter)(".last_sync"), "the start of the reminder to sync", () => `${(0, import_chunk_JQRGM7XR.timestamp)()}
`);
  if (log === void 0) return;
  if (logSetting("center", project) !== log) {
    const apply = () => (0, import_chunk_RN6XSMTF.saveSettings)("center", project, { log });
    const what = `prompt log ${log ? "on" : "off"}, in all your projects`;
    changes.list.push({ action: "set", path: (0, import_chunk_RN6XSMTF.configPath)("center", project), what, apply });
  }
  if (logSetting("project", project) === !log)
    changes.problems.push(`${(0, import_chunk_RN6XSMTF.configPath)("project", project)}: its "log": ${!log} still wins here. Remove that line.`);
}
var POINTER, bare;
var init_init = (0, import_chunk_EMMPVGLW.__esm)({
  "src/knowledge/setup/init.ts"() {
    "use strict";
    (0, import_chunk_RN6XSMTF.init_config)();
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_5GCCKII5.init_write)();
    POINTER = [
      "<!-- kasidit:pointer -->",
      "## Kasidit",
      "",
      "Before searching this project, read `.kasidit/INDEX.md`: it lists the stack and what each file is for.",
      "Patterns to copy are in `.kasidit/PATTERNS.md`, and notes and runbooks in `.kasidit/knowledge/`.",
      "<!-- /kasidit:pointer -->"
    ];
    bare = (rule) => rule.trim().replace(/^\/|\/\*{0,2}$/g, "");
  }
});
function mainDocs({ main }) {
  const locked = main.filter(({ version }) => version);
  const docs = locked.map((one) => ({ name: one.name, version: one.version, url: (0, import_chunk_JEHVFPTF.docsUrl)(one) }));
  return [...new Map(docs.map((one) => [`${one.name} ${one.version}`, one])).values()].slice(0, MAX_DOCS);
}
async function init(options) {
  const project = (0, import_chunk_RN6XSMTF.currentProject)();
  const profile = await (0, import_chunk_5NBBC6LR.profileOf)(project);
  const changes = new import_chunk_B5KKKWKB.Changes();
  (0, import_chunk_B5KKKWKB.planScaffold)(profile, changes);
  if (options.autoInvoke) changes.attempt(() => planPointer(project, changes));
  changes.attempt(() => planIgnores(project, changes));
  const asks = process.stdin.isTTY && !options.yes && !options.dryRun && !isDecided(project);
  const choice = options.log ?? (asks ? await (0, import_chunk_RN6XSMTF.confirm)(LOG_QUESTION) : void 0);
  changes.attempt(() => planCenter(project, choice, changes));
  await (0, import_chunk_B5KKKWKB.carryOut)(changes, project, options);
  const log = (options.dryRun ? choice : void 0) ?? (isDecided(project) ? (0, import_chunk_RN6XSMTF.loadConfig)(project).log : null);
  const docs = options.skipDocs ? [] : mainDocs(profile);
  const { tier, model } = (0, import_chunk_RN6XSMTF.optionalSession)(options)?.state ?? {};
  const onHaiku = tier ? tier === "haiku" : Boolean(model?.includes("haiku"));
  const review = !options.skipReview && !onHaiku && profile.stacks.length > 0;
  (0, import_chunk_B5KKKWKB.report)(profile, changes, options, { log, docs, review }, [
    `Prompt log: ${log === null ? "off until you choose, with --log or --no-log" : log ? "on" : "off"}.`,
    ...docs.map(({ name, version, url }) => `Docs for ${name} ${version}: ${url}`),
    ...review ? ["Next: a first review, with /kasi-review."] : []
  ]);
}
function define(command) {
  command.description("set a project up: .kasidit/, a pointer in CLAUDE.md, and lines in .gitignore").option("--dry-run", "show what would change").option("--yes", "write without asking").option("--skip-docs", "leave out the links to the frameworks' documentation").option("--skip-review", "do not suggest a first review").option("--no-auto-invoke", "add no pointer to CLAUDE.md").option("--log", "log your prompts, in all projects").option("--no-log", "do not log them").action(init);
}
var MAX_DOCS, LOG_QUESTION, isDecided;
var init_init2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/init.ts"() {
    (0, import_chunk_RN6XSMTF.init_config)();
    (0, import_chunk_JEHVFPTF.init_sites)();
    (0, import_chunk_B5KKKWKB.init_changes)();
    init_init();
    (0, import_chunk_5NBBC6LR.init_profile)();
    (0, import_chunk_B5KKKWKB.init_scaffold)();
    (0, import_chunk_RN6XSMTF.init_common)();
    (0, import_chunk_B5KKKWKB.init_scaffold2)();
    MAX_DOCS = 8;
    LOG_QUESTION = "Log your prompts in all projects, for kasi search? They stay on this machine, redacted.";
    isDecided = (project) => Boolean(process.env.KASIDIT_LOG_ENABLED) || (logSetting("project", project) ?? logSetting("center", project)) !== void 0;
  }
});
init_init2();
