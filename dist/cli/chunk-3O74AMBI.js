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
  Changes: () => Changes,
  carryOut: () => carryOut,
  define: () => define,
  init_changes: () => init_changes,
  init_scaffold: () => init_scaffold,
  init_scaffold2: () => init_scaffold2,
  planScaffold: () => planScaffold,
  projectToSetUp: () => projectToSetUp,
  report: () => report
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2YANNMP5 = require("./chunk-2YANNMP5.js");
var import_chunk_X6QB7GY7 = require("./chunk-X6QB7GY7.js");
var import_chunk_A7JR7VX2 = require("./chunk-A7JR7VX2.js");
var import_chunk_IULRMLNU = require("./chunk-IULRMLNU.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var Changes;
var init_changes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/changes.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    Changes = class {
      list = [];
      problems = [];
      attempt(step) {
        try {
          step();
          return true;
        } catch (error) {
          this.problems.push((0, import_chunk_MCXJUDIM.messageOf)(error));
          return false;
        }
      }
      /** Only where there is nothing of that name, now and when it is written. */
      create(path, what, content, created) {
        const absent = () => !(0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false });
        const apply = () => (0, import_chunk_KN65HHWH.withLock)(path, () => {
          if (!absent()) return;
          (0, import_chunk_J4UMD5DM.writeAtomic)(path, content());
          if (created) this.attempt(created);
        });
        if (absent()) this.list.push({ action: "create", path, what, apply });
      }
      /**
       * Adds the ASCII lines that `missing` finds lacking. The bytes before them stay, which `rewriteText` cannot promise:
       * these files may have a legacy code page, or a carriage return that matters (macOS's `Icon\r` in a .gitignore).
       */
      append(path, what, missing) {
        const grown = () => {
          const bytes = (0, import_chunk_NQL2BI4J.readBytes)(path, 8 * import_chunk_NQL2BI4J.MB) ?? Buffer.alloc(0);
          const text = (0, import_chunk_NQL2BI4J.decode)(bytes);
          const lines = missing(text);
          if (lines.length === 0) return void 0;
          const end = text.split("\r\n").length * 2 > text.split("\n").length + 1 ? "\r\n" : "\n";
          const gap = !text || /\n\r?\n$/.test(text.slice(-3)) ? "" : text.endsWith("\n") ? end : end + end;
          return Buffer.concat([bytes, (0, import_chunk_NQL2BI4J.encode)(gap + lines.join(end) + end, (0, import_chunk_NQL2BI4J.encodingOf)(bytes))]);
        };
        const apply = () => (0, import_chunk_KN65HHWH.withLock)(path, () => {
          const bytes = grown();
          if (bytes) (0, import_chunk_J4UMD5DM.writeAtomic)(path, bytes);
        });
        const action = (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false }) ? "append" : "create";
        if (grown()) this.list.push({ action, path, what, apply });
      }
      /** Afterwards the list holds what was done. */
      apply() {
        this.list = this.list.filter((change) => this.attempt(change.apply));
      }
    };
  }
});
async function planScaffold(profile, changes) {
  const { project } = profile;
  const store = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project));
  const index = (0, import_node_path.join)(store, "INDEX.md");
  if (!(0, import_node_fs2.existsSync)(index)) {
    const text = await (0, import_chunk_2YANNMP5.newIndex)(profile);
    changes.create(index, "the stack, entry points, tests and chief folders", () => text);
  }
  for (const [name, text] of Object.entries(TEMPLATES)) changes.create((0, import_node_path.join)(store, name), "template", () => text);
  const path = (0, import_node_path.join)(store, "knowledge");
  const apply = () => void (0, import_node_fs2.mkdirSync)((0, import_chunk_J4UMD5DM.confined)(project, path), { recursive: true });
  if (!(0, import_node_fs2.existsSync)(store)) changes.list.push({ action: "create", path, what: "folder for notes and runbooks", apply });
}
var TEMPLATES;
var init_scaffold = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/scaffold.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_A7JR7VX2.init_codemap)();
    (0, import_chunk_X6QB7GY7.init_memory)();
    (0, import_chunk_2YANNMP5.init_project_index)();
    TEMPLATES = {
      "MEMORY.md": import_chunk_X6QB7GY7.MEMORY_TEMPLATE,
      "PATTERNS.md": `# Patterns

<!-- How this project does a thing, for new code to copy. Give each pattern a second-level heading, the path:line of a
good example, and a few lines on when it applies. Errors, validation, data access and tests are good first subjects. -->
`,
      "RELATIONS.md": `# Relations

<!-- Which parts depend on which, one line each, such as: checkout -> billing: charges the card.
Keep to what the imports do not show: queues, shared tables, scheduled jobs and other services. -->

${import_chunk_IULRMLNU.EMPTY_RELATIONS}
`,
      "MISSION.md": `# Missions

<!-- Each session's open mission is shown below. Text of your own in this file is kept. -->
`
    };
  }
});
function projectToSetUp() {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const isHome = (0, import_node_fs3.existsSync)((0, import_node_os.homedir)()) && import_node_fs3.realpathSync.native(project) === import_node_fs3.realpathSync.native((0, import_node_os.homedir)());
  if (!isHome && (0, import_node_path2.dirname)(project) !== project) return project;
  throw new import_chunk_MCXJUDIM.KasiError(
    `${project} is ${isHome ? "your home folder" : "the top of the disk"}, not a project. Start in the project's own folder, after git init if it is new.`
  );
}
function listed({ list }, project) {
  const short = (path) => (0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(project, "/"));
  return list.map(({ action, path, what }) => (0, import_chunk_ATOZUNLH.printable)(`  ${action.padEnd(6)}  ${short(path)} (${what})`));
}
async function carryOut(changes, project, options) {
  if (options.dryRun || changes.list.length === 0) return;
  await (0, import_chunk_7WJAQJIX.consent)(options, [`This sets up ${project}:`, ...listed(changes, project)].join("\n"));
  changes.apply();
}
function report(profile, changes, options, more, closing) {
  const { project, stacks, dependencies } = profile;
  const problems = [...profile.problems, ...changes.problems];
  const stack = (0, import_chunk_2YANNMP5.stackLines)(profile);
  const heading = changes.list.length === 0 ? "Nothing to change in" : options.dryRun ? "Would set up" : "Set up";
  const text = [
    ...stack.length > 0 ? ["Stack:", ...stack] : ["No source code or manifest was found."],
    `${heading} ${project}${changes.list.length > 0 ? ":" : "."}`,
    ...listed(changes, project),
    ...closing
  ];
  const data = { project, dryRun: Boolean(options.dryRun), stacks, dependencies, changes: changes.list, problems };
  (0, import_chunk_7WJAQJIX.warn)(problems);
  (0, import_chunk_7WJAQJIX.print)(options, { ...data, ...more }, text.join("\n"));
  if (problems.length > 0) process.exitCode = 1;
}
async function scaffold(options) {
  const profile = await (0, import_chunk_2YANNMP5.profileOf)(projectToSetUp());
  const changes = new Changes();
  await planScaffold(profile, changes);
  await carryOut(changes, profile.project, options);
  report(profile, changes, options, {}, []);
}
function define(command) {
  command.description("create what .kasidit/ lacks: an index and templates").option("--dry-run", "show what would be created").option("--yes", "write without asking").action(scaffold);
}
var init_scaffold2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/scaffold.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    init_changes();
    (0, import_chunk_2YANNMP5.init_profile)();
    init_scaffold();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
