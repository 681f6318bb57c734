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
      route: () => Promise.resolve(require("./route-PBUNCPY6.js")),
      verify: () => Promise.resolve(require("./verify-N65C7RYA.js")),
      mode: () => Promise.resolve(require("./mode-E3OBVGWC.js")),
      rules: () => Promise.resolve(require("./rules-MIWKQOX6.js")),
      validate: () => Promise.resolve(require("./validate-5WDSTR6M.js")),
      register: () => Promise.resolve(require("./register-N2WDRBHA.js")),
      import: () => Promise.resolve(require("./import-2W5NGRQF.js")),
      run: () => Promise.resolve(require("./run-PQCCV2HM.js")),
      schedule: () => Promise.resolve(require("./schedule-AN5F77MU.js")),
      doctor: () => Promise.resolve(require("./doctor-JRFATZJ5.js")),
      mission: () => Promise.resolve(require("./mission-YUST4ZLY.js")),
      status: () => Promise.resolve(require("./status-ECDJAVXA.js")),
      stats: () => Promise.resolve(require("./stats-U6Y6D7WO.js")),
      plan: () => Promise.resolve(require("./plan-ECWB2VHO.js")),
      review: () => Promise.resolve(require("./review-3OLOCJUV.js")),
      findings: () => Promise.resolve(require("./findings-6F4KMTKF.js")),
      checklist: () => Promise.resolve(require("./checklist-NZFVYILS.js")),
      ui: () => Promise.resolve(require("./ui-KRLWWGG3.js")),
      graph: () => Promise.resolve(require("./graph-MSSN4DOG.js")),
      struc: () => Promise.resolve(require("./struc-3FZYO6ZY.js")),
      init: () => Promise.resolve(require("./init-G2OEIPJZ.js")),
      scaffold: () => Promise.resolve(require("./scaffold-UPZCUKLD.js")),
      index: () => Promise.resolve(require("./project-index-CTUA2MHP.js")),
      remember: () => Promise.resolve(require("./remember-GKOXXY2W.js")),
      docs: () => Promise.resolve(require("./docs-RTFYALMV.js")),
      promote: () => Promise.resolve(require("./promote-TBIJXS2K.js")),
      pull: () => Promise.resolve(require("./pull-HXDQBAUU.js")),
      sync: () => Promise.resolve(require("./sync-KR5CJSA2.js")),
      search: () => Promise.resolve(require("./search-KW2VJPDJ.js")),
      logs: () => Promise.resolve(require("./logs-RB2EZWKJ.js")),
      runbook: () => Promise.resolve(require("./runbook-IE7KNJ5B.js")),
      "wiki-sync": () => Promise.resolve(require("./wiki-sync-7YHYULMW.js")),
      ops: () => Promise.resolve(require("./ops-DABHSRMS.js")),
      backend: () => Promise.resolve(require("./backend-ERND362S.js"))
    };
  }
});
init_program();
