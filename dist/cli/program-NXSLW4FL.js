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
  buildProgram: () => buildProgram,
  run: () => run
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_commander = require("commander");
function addCommonOptions(command) {
  for (const sub of command.commands) addCommonOptions(sub);
  if (command.commands.length > 0) return;
  command.option("--json", "print JSON").option("--session <id>", "the session (default: $CLAUDE_CODE_SESSION_ID)");
}
async function buildProgram(only) {
  const program = new import_commander.Command("kasi").description("Keeps a coding agent grounded: one mission at a time, and no claim without evidence.").version((0, import_chunk_ZFTGSOCG.pluginVersion)()).addHelpText("after", "\nExit status: 0 fine, 1 found problems, 2 could not run.").configureOutput({
    outputError: (text, write) => write(
      `kasi: ${text.replace(/^error: /, "").trim().replace(/\.$/, "").replace(/\n/g, " ")}. See --help.
`
    )
  }).exitOverride();
  const named = COMMANDS.filter(({ name }) => name === only);
  for (const { heading, name, load } of named.length > 0 ? named : COMMANDS) {
    (await load()).define(program.commandsGroup(heading).command(name));
  }
  program.helpCommand("help [command]", "show a command's flags, limits and JSON");
  addCommonOptions(program);
  return program;
}
async function run(args) {
  try {
    const program = await buildProgram(args[0]);
    if (args.some((word) => HELP_WORDS.includes(word))) (await Promise.resolve(require("./notes-PDHS5RO3.js"))).addNotes(program);
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
  } catch (error) {
    if (!(error instanceof import_commander.CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
var GROUPS, COMMANDS, HELP_WORDS;
var init_program = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/program.ts"() {
    (0, import_chunk_ZFTGSOCG.init_packages)();
    GROUPS = {
      "Check claims and follow a mission:": {
        receipt: () => Promise.resolve(require("./receipt-GYWCEDSL.js")),
        verify: () => Promise.resolve(require("./verify-FDQ5YMSJ.js")),
        status: () => Promise.resolve(require("./status-FMJPZKMH.js")),
        mission: () => Promise.resolve(require("./mission-SQ3FBAYU.js")),
        plan: () => Promise.resolve(require("./plan-2DFJSWRD.js")),
        mode: () => Promise.resolve(require("./mode-ZM3TITOL.js")),
        route: () => Promise.resolve(require("./route-Y4I7E4DX.js")),
        stats: () => Promise.resolve(require("./stats-YOTSWHA7.js"))
      },
      "Review code:": {
        review: () => Promise.resolve(require("./review-EWIPQGDS.js")),
        findings: () => Promise.resolve(require("./findings-4VIUU5K4.js")),
        checklist: () => Promise.resolve(require("./checklist-TBCBTVXG.js"))
      },
      "Understand a project:": {
        graph: () => Promise.resolve(require("./graph-P4MFPDF6.js")),
        struc: () => Promise.resolve(require("./struc-CLWQISO6.js")),
        backend: () => Promise.resolve(require("./backend-VVIO35S3.js")),
        ops: () => Promise.resolve(require("./ops-SZCOQOPA.js")),
        ui: () => Promise.resolve(require("./ui-5VK33ELF.js")),
        docs: () => Promise.resolve(require("./docs-ZXHOWZOQ.js"))
      },
      "Keep knowledge:": {
        remember: () => Promise.resolve(require("./remember-YMABI2UY.js")),
        search: () => Promise.resolve(require("./search-EIFZEHLU.js")),
        runbook: () => Promise.resolve(require("./runbook-WAS7N4UE.js")),
        index: () => Promise.resolve(require("./project-index-RXTHGTLP.js")),
        promote: () => Promise.resolve(require("./promote-XD5JSVTD.js")),
        pull: () => Promise.resolve(require("./pull-HEG2UBO5.js")),
        sync: () => Promise.resolve(require("./sync-6B52AFBD.js")),
        "wiki-sync": () => Promise.resolve(require("./wiki-sync-YWUQXS5M.js"))
      },
      "Share rules with a team:": {
        rules: () => Promise.resolve(require("./rules-PHI5WTM4.js"))
      },
      "Check and run agents:": {
        validate: () => Promise.resolve(require("./validate-KMNEUL2E.js")),
        agents: () => Promise.resolve(require("./agents-QEY3VEGU.js")),
        run: () => Promise.resolve(require("./run-XHXMS4YN.js")),
        runs: () => Promise.resolve(require("./runs-Q2SPFVMB.js")),
        chat: () => Promise.resolve(require("./chat-6ADYLW5K.js")),
        schedule: () => Promise.resolve(require("./schedule-YBSCSFWX.js")),
        serve: () => Promise.resolve(require("./serve-CRXLKHZ6.js")),
        slots: () => Promise.resolve(require("./slots-Y6P5KE25.js")),
        import: () => Promise.resolve(require("./import-NWW7I2A3.js")),
        register: () => Promise.resolve(require("./register-ML4VEO23.js"))
      },
      "Set up and maintain:": {
        init: () => Promise.resolve(require("./init-AE2QQY6M.js")),
        scaffold: () => Promise.resolve(require("./scaffold-72R6UG24.js")),
        doctor: () => Promise.resolve(require("./doctor-T66P5T7U.js")),
        logs: () => Promise.resolve(require("./logs-A2RVICLT.js"))
      }
    };
    COMMANDS = Object.entries(GROUPS).flatMap(
      ([heading, group]) => Object.entries(group).map(([name, load]) => ({ heading, name, load }))
    );
    HELP_WORDS = ["--help", "-h", "help"];
  }
});
init_program();
