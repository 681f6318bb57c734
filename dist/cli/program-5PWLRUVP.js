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
    if (args.some((word) => HELP_WORDS.includes(word))) (await Promise.resolve(require("./notes-77C6DXI7.js"))).addNotes(program);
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
        receipt: () => Promise.resolve(require("./receipt-OKI2MSZD.js")),
        verify: () => Promise.resolve(require("./verify-L7N2TTJH.js")),
        status: () => Promise.resolve(require("./status-NOLIAME4.js")),
        mission: () => Promise.resolve(require("./mission-2NBJJ5SE.js")),
        plan: () => Promise.resolve(require("./plan-OWTGORMJ.js")),
        mode: () => Promise.resolve(require("./mode-Z37OM7MN.js")),
        route: () => Promise.resolve(require("./route-Y3PEJMWT.js")),
        stats: () => Promise.resolve(require("./stats-CCFT2LFO.js"))
      },
      "Review code:": {
        review: () => Promise.resolve(require("./review-2T3TIT4A.js")),
        findings: () => Promise.resolve(require("./findings-TIOOXKE6.js")),
        checklist: () => Promise.resolve(require("./checklist-GKBQR35X.js"))
      },
      "Understand a project:": {
        graph: () => Promise.resolve(require("./graph-LRGUYTAV.js")),
        struc: () => Promise.resolve(require("./struc-3PTG5VQM.js")),
        backend: () => Promise.resolve(require("./backend-7F67J754.js")),
        ops: () => Promise.resolve(require("./ops-WA5LSOLP.js")),
        ui: () => Promise.resolve(require("./ui-MIGPXR5U.js")),
        docs: () => Promise.resolve(require("./docs-TP6FTQMU.js"))
      },
      "Keep knowledge:": {
        remember: () => Promise.resolve(require("./remember-KGR2WYZT.js")),
        search: () => Promise.resolve(require("./search-G5YY6ES5.js")),
        runbook: () => Promise.resolve(require("./runbook-IJ3SUXX6.js")),
        index: () => Promise.resolve(require("./project-index-HZPXO74T.js")),
        promote: () => Promise.resolve(require("./promote-ERU4DR2Y.js")),
        pull: () => Promise.resolve(require("./pull-QDJVESWV.js")),
        sync: () => Promise.resolve(require("./sync-26MEVIOL.js")),
        "wiki-sync": () => Promise.resolve(require("./wiki-sync-EW4BBXCL.js"))
      },
      "Share rules with a team:": {
        rules: () => Promise.resolve(require("./rules-HB5EN563.js"))
      },
      "Check and run agents:": {
        validate: () => Promise.resolve(require("./validate-B62EA2NN.js")),
        agents: () => Promise.resolve(require("./agents-UDGCIQBV.js")),
        run: () => Promise.resolve(require("./run-INEXCQMS.js")),
        runs: () => Promise.resolve(require("./runs-HQ3JKLTC.js")),
        chat: () => Promise.resolve(require("./chat-NJWKFYG5.js")),
        schedule: () => Promise.resolve(require("./schedule-X6WATZLN.js")),
        serve: () => Promise.resolve(require("./serve-RB5QMCGV.js")),
        slots: () => Promise.resolve(require("./slots-26YDWYJX.js")),
        import: () => Promise.resolve(require("./import-SYDOMF2H.js")),
        register: () => Promise.resolve(require("./register-4X5RI4RS.js"))
      },
      "Set up and maintain:": {
        init: () => Promise.resolve(require("./init-3HIOQSTH.js")),
        scaffold: () => Promise.resolve(require("./scaffold-7L66ZFAW.js")),
        doctor: () => Promise.resolve(require("./doctor-TSMHHGVG.js")),
        logs: () => Promise.resolve(require("./logs-IWRHUZLB.js"))
      }
    };
    COMMANDS = Object.entries(GROUPS).flatMap(
      ([heading, group]) => Object.entries(group).map(([name, load]) => ({ heading, name, load }))
    );
    HELP_WORDS = ["--help", "-h", "help"];
  }
});
init_program();
