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
var import_chunk_LGIPPAVF = require("./chunk-LGIPPAVF.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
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
  const program = new import_commander.Command("kasi").description("Keeps a coding agent grounded: one mission at a time, and no claim without evidence.").version((0, import_chunk_LGIPPAVF.pluginVersion)()).addHelpText("after", "\nExit status: 0 fine, 1 found problems, 2 could not run.").configureOutput({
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
    (0, import_chunk_LGIPPAVF.init_packages)();
    COMMANDS = {
      route: () => Promise.resolve(require("./route-I3QX55QN.js")),
      verify: () => Promise.resolve(require("./verify-ZASOFASY.js")),
      mode: () => Promise.resolve(require("./mode-KCYIWH6C.js")),
      rules: () => Promise.resolve(require("./rules-4GNFJ5LT.js")),
      validate: () => Promise.resolve(require("./validate-KJWQHPUF.js")),
      register: () => Promise.resolve(require("./register-CINOZYES.js")),
      import: () => Promise.resolve(require("./import-XMD6BBFI.js")),
      run: () => Promise.resolve(require("./run-OOICNEZH.js")),
      schedule: () => Promise.resolve(require("./schedule-5ABTC5E2.js")),
      doctor: () => Promise.resolve(require("./doctor-IS4CYBGB.js")),
      mission: () => Promise.resolve(require("./mission-7OVZZ6AG.js")),
      status: () => Promise.resolve(require("./status-Z7P2D76X.js")),
      stats: () => Promise.resolve(require("./stats-5NUFLENS.js")),
      plan: () => Promise.resolve(require("./plan-S7ZAUJD5.js")),
      review: () => Promise.resolve(require("./review-JAWG2HTD.js")),
      findings: () => Promise.resolve(require("./findings-3SOE4X5G.js")),
      checklist: () => Promise.resolve(require("./checklist-KQPBIH5C.js")),
      ui: () => Promise.resolve(require("./ui-DQ4HNVWF.js")),
      graph: () => Promise.resolve(require("./graph-BINNJO5K.js")),
      struc: () => Promise.resolve(require("./struc-ZKXTL64D.js")),
      init: () => Promise.resolve(require("./init-ZSWHK7WX.js")),
      scaffold: () => Promise.resolve(require("./scaffold-H3SGUJQV.js")),
      index: () => Promise.resolve(require("./project-index-C4SIZ55O.js")),
      remember: () => Promise.resolve(require("./remember-Z6E6MBFG.js")),
      docs: () => Promise.resolve(require("./docs-LVL64GWE.js")),
      promote: () => Promise.resolve(require("./promote-LRGMUWB5.js")),
      pull: () => Promise.resolve(require("./pull-7UQUO3QV.js")),
      sync: () => Promise.resolve(require("./sync-ZCXOX6Y2.js")),
      search: () => Promise.resolve(require("./search-CMIALVFS.js")),
      logs: () => Promise.resolve(require("./logs-TZXQNL5G.js")),
      runbook: () => Promise.resolve(require("./runbook-5BHAHBTC.js")),
      "wiki-sync": () => Promise.resolve(require("./wiki-sync-7MBC4DSI.js")),
      ops: () => Promise.resolve(require("./ops-A5AW4X5V.js")),
      backend: () => Promise.resolve(require("./backend-LU4SXOLQ.js"))
    };
  }
});
init_program();
