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
var import_chunk_4OQO6AAO = require("./chunk-4OQO6AAO.js");
var import_chunk_NLCMR43G = require("./chunk-NLCMR43G.js");
var import_chunk_TKLQAHDN = require("./chunk-TKLQAHDN.js");
var import_chunk_Y6ORV65D = require("./chunk-Y6ORV65D.js");
var import_chunk_LWCY3RUU = require("./chunk-LWCY3RUU.js");
var import_chunk_7CARFMYT = require("./chunk-7CARFMYT.js");
var import_chunk_QVLNM6L5 = require("./chunk-QVLNM6L5.js");
var import_chunk_Q74YJQQS = require("./chunk-Q74YJQQS.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_PNLGL2XG = require("./chunk-PNLGL2XG.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_73GA7BYE = require("./chunk-73GA7BYE.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_J4XH7HDY = require("./chunk-J4XH7HDY.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function refresh(options) {
  const profile = await (0, import_chunk_4OQO6AAO.profileOf)((0, import_chunk_PNLGL2XG.currentProject)());
  const { write, ...plan } = (0, import_chunk_4OQO6AAO.planIndex)(profile);
  const { path, changed, added, removed, kept, missing } = plan;
  const tally = `${(0, import_chunk_JQRGM7XR.count)(added.length, "line")} added, ${removed.length} removed, ${kept} of yours kept`;
  const rows = [...removed.map((line) => `-${line.slice(1)}`), ...added.map((line) => `+${line.slice(1)}`)];
  const preview = [`This changes ${path}: ${tally}.`, ...rows.map(import_chunk_FOJTX3VP.printable)].join("\n");
  if (changed && !options.dryRun) {
    await (0, import_chunk_PNLGL2XG.consent)(options, preview);
    write();
  }
  const outcome = !changed ? `${path} is up to date.` : options.dryRun ? preview : `Wrote ${path}: ${tally}.`;
  const gone = missing.map((one) => (0, import_chunk_FOJTX3VP.printable)(`Your line on ${one} was kept, but there is no such path.`));
  (0, import_chunk_PNLGL2XG.warn)(profile.problems);
  (0, import_chunk_PNLGL2XG.print)(options, { ...plan, problems: profile.problems }, [outcome, ...gone].join("\n"));
  if (profile.problems.length > 0) process.exitCode = 1;
}
function define(command) {
  command.description("refresh .kasidit/INDEX.md from the files, keeping the lines that you edited").option("--dry-run", "show what would change").option("--yes", "write without asking").action(refresh);
}
var init_project_index2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/project-index.ts"() {
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_4OQO6AAO.init_profile)();
    (0, import_chunk_4OQO6AAO.init_project_index)();
    (0, import_chunk_PNLGL2XG.init_common)();
  }
});
init_project_index2();
