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
      route: () => Promise.resolve(require("./route-MDMEQJIY.js")),
      verify: () => Promise.resolve(require("./verify-GI3CUQ4T.js")),
      mode: () => Promise.resolve(require("./mode-RGX7RVFK.js")),
      rules: () => Promise.resolve(require("./rules-57PBRBEH.js")),
      validate: () => Promise.resolve(require("./validate-N3OWNR3V.js")),
      register: () => Promise.resolve(require("./register-WHCOY25F.js")),
      import: () => Promise.resolve(require("./import-2FFU66TB.js")),
      run: () => Promise.resolve(require("./run-DBKSUFST.js")),
      schedule: () => Promise.resolve(require("./schedule-R4FBYZK7.js")),
      doctor: () => Promise.resolve(require("./doctor-PMDL56IX.js")),
      mission: () => Promise.resolve(require("./mission-NBCSHD25.js")),
      status: () => Promise.resolve(require("./status-K3NYL7GI.js")),
      stats: () => Promise.resolve(require("./stats-FXO7EBXX.js")),
      plan: () => Promise.resolve(require("./plan-5T4MO33M.js")),
      review: () => Promise.resolve(require("./review-WPVXIBF4.js")),
      findings: () => Promise.resolve(require("./findings-RAI7JH5U.js")),
      checklist: () => Promise.resolve(require("./checklist-VG7BDJBQ.js")),
      ui: () => Promise.resolve(require("./ui-BEUU22CJ.js")),
      graph: () => Promise.resolve(require("./graph-VZ3KXRTM.js")),
      struc: () => Promise.resolve(require("./struc-A74K6Q5B.js")),
      init: () => Promise.resolve(require("./init-4UWROOOU.js")),
      scaffold: () => Promise.resolve(require("./scaffold-YP2FZFK7.js")),
      index: () => Promise.resolve(require("./project-index-AJOHYTXG.js")),
      remember: () => Promise.resolve(require("./remember-K5RMS5YW.js")),
      docs: () => Promise.resolve(require("./docs-RGGOY55E.js")),
      promote: () => Promise.resolve(require("./promote-EKCUI2Q3.js")),
      pull: () => Promise.resolve(require("./pull-4UXDFDRG.js")),
      sync: () => Promise.resolve(require("./sync-HN4W2QNW.js")),
      search: () => Promise.resolve(require("./search-UNIWGRGI.js")),
      logs: () => Promise.resolve(require("./logs-3VIIDETB.js")),
      runbook: () => Promise.resolve(require("./runbook-P4KGMH6V.js")),
      "wiki-sync": () => Promise.resolve(require("./wiki-sync-MSP6AE4Q.js")),
      ops: () => Promise.resolve(require("./ops-BKYCCGJP.js")),
      backend: () => Promise.resolve(require("./backend-PQBSAAEY.js"))
    };
  }
});
init_program();
