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
var import_chunk_3O74AMBI = require("./chunk-3O74AMBI.js");
var import_chunk_2YANNMP5 = require("./chunk-2YANNMP5.js");
var import_chunk_MW5V6HQP = require("./chunk-MW5V6HQP.js");
var import_chunk_X6QB7GY7 = require("./chunk-X6QB7GY7.js");
var import_chunk_JI6TZZR6 = require("./chunk-JI6TZZR6.js");
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_PIE6P37W = require("./chunk-PIE6P37W.js");
var import_chunk_A7JR7VX2 = require("./chunk-A7JR7VX2.js");
var import_chunk_IULRMLNU = require("./chunk-IULRMLNU.js");
var import_chunk_4KAUUHRO = require("./chunk-4KAUUHRO.js");
var import_chunk_GCQKHY3R = require("./chunk-GCQKHY3R.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_E6CN2R6N = require("./chunk-E6CN2R6N.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function planPointer(project, changes) {
  const present = ["CLAUDE.md", ".claude/CLAUDE.md"].map((name) => (0, import_node_path.join)(project, name)).filter(import_node_fs.existsSync);
  const points = (text = "") => text.includes("kasidit:pointer") || text.includes(".kasidit/INDEX.md");
  if (present.some((path2) => points((0, import_chunk_NQL2BI4J.sourceLines)(path2)?.join("\n")))) return;
  const imports = present.length === 0 && (0, import_node_fs.existsSync)((0, import_node_path.join)(project, "AGENTS.md")) ? ["@AGENTS.md", ""] : [];
  const path = (0, import_chunk_J4UMD5DM.confined)(project, present[0] ?? (0, import_node_path.join)(project, "CLAUDE.md"));
  changes.append(path, "a pointer to .kasidit/", (text) => points(text) ? [] : [...imports, ...POINTER]);
}
function planIgnores(project, changes) {
  const root = (0, import_chunk_TSU7IUVN.canonical)(project, "/");
  const moved = [(0, import_chunk_LFYDB7WC.logFolder)(), (0, import_chunk_LFYDB7WC.inCenter)("journals"), (0, import_chunk_LFYDB7WC.inCenter)("cache")].map((folder) => (0, import_chunk_TSU7IUVN.canonical)(folder, process.cwd())).filter((folder) => folder !== root && (0, import_chunk_TSU7IUVN.isInside)(folder, root)).map((folder) => `/${(0, import_chunk_TSU7IUVN.shortPath)(folder, root).replace(/[*?[]/g, "\\$&")}/`);
  const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_node_path.join)(project, ".gitignore"));
  changes.append(path, "caches, logs and private notes", (text) => {
    const rules = new Set(text.split("\n").map(bare));
    const missing = [".kasidit/STATE/", ".kasidit/knowledge/*.private.md", ...moved].filter(
      (rule) => !rules.has(bare(rule)) && !(rules.has(".kasidit") && bare(rule).startsWith(".kasidit/"))
    );
    return missing.length > 0 ? ["# Kasidit", ...missing] : [];
  });
  if ((0, import_chunk_NQL2BI4J.encodingOf)((0, import_chunk_NQL2BI4J.readBytes)(path, 8 * import_chunk_NQL2BI4J.MB) ?? Buffer.alloc(0)) !== "utf8")
    changes.problems.push(`${path}: git cannot read UTF-16, so none of its rules apply. Save it as UTF-8.`);
}
function logSetting(scope, project) {
  const log = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.sourceLines)((0, import_chunk_WIRBAQWO.configPath)(scope, project))?.join("\n") ?? "")?.log;
  return typeof log === "boolean" ? log : void 0;
}
function planCenter(project, log, changes) {
  changes.create((0, import_chunk_LFYDB7WC.inCenter)(".last_sync"), "the start of the reminder to sync", () => `${(0, import_chunk_H2BQWUDX.timestamp)()}
`);
  if (log === void 0) return;
  if (logSetting("center", project) !== log) {
    const apply = () => (0, import_chunk_WIRBAQWO.saveSettings)("center", project, { log });
    const what = `prompt log ${log ? "on" : "off"}, in all your projects`;
    changes.list.push({ action: "set", path: (0, import_chunk_WIRBAQWO.configPath)("center", project), what, apply });
  }
  if (log && logSetting("project", project) === false)
    changes.problems.push(`${(0, import_chunk_WIRBAQWO.configPath)("project", project)}: its "log": false still wins here. Remove that line.`);
}
var POINTER, bare;
var init_init = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/init.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    POINTER = [
      "<!-- kasidit:pointer -->",
      "## Kasidit",
      "",
      "Before searching this project, read `.kasidit/INDEX.md`: it has the stack, entry points, tests and chief folders.",
      "Patterns to copy are in `.kasidit/PATTERNS.md`, and notes and runbooks in `.kasidit/knowledge/`.",
      "<!-- /kasidit:pointer -->"
    ];
    bare = (rule) => rule.trim().replace(/^\/|\/\*{0,2}$/g, "");
  }
});
function mainDocs({ main }) {
  const locked = main.filter(({ version }) => version);
  const docs = locked.map((one) => ({ name: one.name, version: one.version, url: (0, import_chunk_MW5V6HQP.docsUrl)(one) }));
  return [...new Map(docs.map((one) => [`${one.name} ${one.version}`, one])).values()].slice(0, MAX_DOCS);
}
async function init(options) {
  const project = (0, import_chunk_3O74AMBI.projectToSetUp)();
  const profile = await (0, import_chunk_2YANNMP5.profileOf)(project);
  const changes = new import_chunk_3O74AMBI.Changes();
  await (0, import_chunk_3O74AMBI.planScaffold)(profile, changes);
  if (options.autoInvoke) changes.attempt(() => planPointer(project, changes));
  changes.attempt(() => planIgnores(project, changes));
  const asks = process.stdin.isTTY && !options.yes && !options.dryRun && !isDecided(project);
  const choice = options.log ?? (asks ? await (0, import_chunk_7WJAQJIX.confirm)(LOG_QUESTION) : void 0);
  changes.attempt(() => planCenter(project, choice, changes));
  await (0, import_chunk_3O74AMBI.carryOut)(changes, project, options);
  const log = (options.dryRun ? choice : void 0) ?? (isDecided(project) ? (0, import_chunk_WIRBAQWO.loadConfig)(project).log : null);
  const docs = options.skipDocs ? [] : mainDocs(profile);
  const { tier, model } = (0, import_chunk_7WJAQJIX.optionalSession)(options)?.state ?? {};
  const onHaiku = tier ? tier === "haiku" : Boolean(model?.includes("haiku"));
  const review = !options.skipReview && !onHaiku && profile.stacks.length > 0;
  (0, import_chunk_3O74AMBI.report)(profile, changes, options, { log, docs, review }, [
    `Prompt log: ${log === null ? "off until you choose, with --log or --no-log" : log ? "on" : "off"}.`,
    ...docs.map(({ name, version, url }) => `Docs for ${name} ${version}: ${url}`),
    ...review ? ["Next: a first review, with /kasi-review."] : []
  ]);
}
function define(command) {
  command.description("set a project up: .kasidit/, a pointer in CLAUDE.md, and lines in .gitignore").option("--dry-run", "show what would change").option("--yes", "write without asking").option("--skip-docs", "leave out the links to the frameworks' documentation").option("--skip-review", "do not suggest a first review").option("--no-auto-invoke", "add no pointer to CLAUDE.md").option("--log", "log your prompts, in all projects").option("--no-log", "do not log them").action(init);
}
var MAX_DOCS, LOG_QUESTION, isDecided;
var init_init2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/init.ts"() {
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MW5V6HQP.init_sites)();
    (0, import_chunk_3O74AMBI.init_changes)();
    init_init();
    (0, import_chunk_2YANNMP5.init_profile)();
    (0, import_chunk_3O74AMBI.init_scaffold)();
    (0, import_chunk_7WJAQJIX.init_common)();
    (0, import_chunk_3O74AMBI.init_scaffold2)();
    MAX_DOCS = 8;
    LOG_QUESTION = "Log your prompts in all projects, for kasi search? They stay on this machine, redacted.";
    isDecided = (project) => Boolean(process.env.KASIDIT_LOG_ENABLED) || (logSetting("project", project) ?? logSetting("center", project)) !== void 0;
  }
});
init_init2();
