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
      route: () => Promise.resolve(require("./route-PRFKHNYS.js")),
      verify: () => Promise.resolve(require("./verify-YVLQJGLQ.js")),
      mode: () => Promise.resolve(require("./mode-FU7ZMQYP.js")),
      rules: () => Promise.resolve(require("./rules-APIYXLVB.js")),
      validate: () => Promise.resolve(require("./validate-QAAQIALH.js")),
      register: () => Promise.resolve(require("./register-MICCD5DY.js")),
      import: () => Promise.resolve(require("./import-NE5NPCE7.js")),
      run: () => Promise.resolve(require("./run-U53ILWRO.js")),
      schedule: () => Promise.resolve(require("./schedule-SSFNP2WS.js")),
      doctor: () => Promise.resolve(require("./doctor-GMXO7RMI.js")),
      mission: () => Promise.resolve(require("./mission-6TS6YQ7F.js")),
      status: () => Promise.resolve(require("./status-73CITO3P.js")),
      stats: () => Promise.resolve(require("./stats-73EWMYWY.js")),
      plan: () => Promise.resolve(require("./plan-ZOSBSQ72.js")),
      review: () => Promise.resolve(require("./review-76OVPAZ5.js")),
      findings: () => Promise.resolve(require("./findings-KGOKH5KA.js")),
      checklist: () => Promise.resolve(require("./checklist-UQ22VJY6.js")),
      ui: () => Promise.resolve(require("./ui-4VQWDQPV.js")),
      graph: () => Promise.resolve(require("./graph-GTBSQR6J.js")),
      struc: () => Promise.resolve(require("./struc-GWMQTB5E.js")),
      init: () => Promise.resolve(require("./init-M6MZQJS5.js")),
      scaffold: () => Promise.resolve(require("./scaffold-PITN26AA.js")),
      index: () => Promise.resolve(require("./project-index-JYZ36A74.js")),
      remember: () => Promise.resolve(require("./remember-BGG7TIV6.js")),
      docs: () => Promise.resolve(require("./docs-U5I5HUH7.js")),
      promote: () => Promise.resolve(require("./promote-N3QVXBOC.js")),
      pull: () => Promise.resolve(require("./pull-MIEIEGF3.js")),
      sync: () => Promise.resolve(require("./sync-4XE4MTTS.js")),
      search: () => Promise.resolve(require("./search-FHYY7RJA.js")),
      logs: () => Promise.resolve(require("./logs-5ROGMKZ7.js")),
      runbook: () => Promise.resolve(require("./runbook-KEXBAK2D.js")),
      "wiki-sync": () => Promise.resolve(require("./wiki-sync-5SWWAUVX.js")),
      ops: () => Promise.resolve(require("./ops-3OOXG4IO.js")),
      backend: () => Promise.resolve(require("./backend-4MVFXCCS.js"))
    };
  }
});
init_program();
