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
var import_chunk_R75L3KWW = require("./chunk-R75L3KWW.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_commander = require("commander");
function addCommonOptions(command) {
  for (const sub of command.commands) addCommonOptions(sub);
  if (command.commands.length > 0) return;
  command.option("--json", "print JSON").option("--session <id>", "the session (default: $CLAUDE_CODE_SESSION_ID)");
}
async function buildProgram(only) {
  const program = new import_commander.Command("kasi").description("Keeps a coding agent grounded: one mission at a time, and no claim without evidence.").version((0, import_chunk_R75L3KWW.pluginVersion)()).addHelpText("after", "\nExit status: 0 fine, 1 found problems, 2 could not run.").configureOutput({
    outputError: (text, write) => write(
      `kasi: ${text.replace(/^error: /, "").trim().replace(/\.$/, "").replace(/\n/g, " ")}. See --help.
`
    )
  }).exitOverride();
  const known = only !== void 0 && Object.hasOwn(COMMANDS, only);
  for (const [name, load] of Object.entries(COMMANDS)) {
    if (!known || name === only) (await load()).define(program.command(name));
  }
  addCommonOptions(program);
  return program;
}
async function run(args) {
  try {
    await (await buildProgram(args[0])).parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
  } catch (error) {
    if (!(error instanceof import_commander.CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
var COMMANDS;
var init_program = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/program.ts"() {
    (0, import_chunk_R75L3KWW.init_packages)();
    COMMANDS = {
      route: () => Promise.resolve(require("./route-4MP6G7CH.js")),
      verify: () => Promise.resolve(require("./verify-VEYJZTAQ.js")),
      mode: () => Promise.resolve(require("./mode-6WTWXWOD.js")),
      rules: () => Promise.resolve(require("./rules-2USXFGR4.js")),
      validate: () => Promise.resolve(require("./validate-UKDE7RVO.js")),
      register: () => Promise.resolve(require("./register-K2TAHO3L.js")),
      import: () => Promise.resolve(require("./import-PNXEG2DM.js")),
      run: () => Promise.resolve(require("./run-TK6AN3QI.js")),
      schedule: () => Promise.resolve(require("./schedule-MP4PM6LD.js")),
      doctor: () => Promise.resolve(require("./doctor-Z5Y5FLFV.js")),
      mission: () => Promise.resolve(require("./mission-WY3XL35K.js")),
      status: () => Promise.resolve(require("./status-6GCBPYUN.js")),
      stats: () => Promise.resolve(require("./stats-RM2DSI4K.js")),
      plan: () => Promise.resolve(require("./plan-6YGYPZJO.js")),
      review: () => Promise.resolve(require("./review-5LCAYMNW.js")),
      findings: () => Promise.resolve(require("./findings-ETZTGLWN.js")),
      checklist: () => Promise.resolve(require("./checklist-AOE2SKPX.js")),
      ui: () => Promise.resolve(require("./ui-275FXTTS.js")),
      graph: () => Promise.resolve(require("./graph-ERR5TAEB.js")),
      struc: () => Promise.resolve(require("./struc-4WZ655VA.js")),
      init: () => Promise.resolve(require("./init-YWJKGHIN.js")),
      scaffold: () => Promise.resolve(require("./scaffold-BKMR3MSW.js")),
      index: () => Promise.resolve(require("./project-index-FMU43GCC.js")),
      remember: () => Promise.resolve(require("./remember-4DSSDYAE.js")),
      docs: () => Promise.resolve(require("./docs-SGNLFMG4.js")),
      promote: () => Promise.resolve(require("./promote-SKDST4XY.js")),
      pull: () => Promise.resolve(require("./pull-6HQHSCJZ.js")),
      sync: () => Promise.resolve(require("./sync-R4T77CSJ.js")),
      search: () => Promise.resolve(require("./search-DX36HB7O.js")),
      logs: () => Promise.resolve(require("./logs-P5BDO6FW.js")),
      runbook: () => Promise.resolve(require("./runbook-NF3GKQ3S.js")),
      "wiki-sync": () => Promise.resolve(require("./wiki-sync-2LLK4QZY.js")),
      ops: () => Promise.resolve(require("./ops-OUBXR5PI.js")),
      backend: () => Promise.resolve(require("./backend-MPNM4T6M.js"))
    };
  }
});
init_program();
