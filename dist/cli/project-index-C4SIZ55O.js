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
var import_chunk_5NBBC6LR = require("./chunk-5NBBC6LR.js");
var import_chunk_JEHVFPTF = require("./chunk-JEHVFPTF.js");
var import_chunk_SZH6TTNG = require("./chunk-SZH6TTNG.js");
var import_chunk_SGUIJVXK = require("./chunk-SGUIJVXK.js");
var import_chunk_IK47XZ74 = require("./chunk-IK47XZ74.js");
var import_chunk_GNDNOEGQ = require("./chunk-GNDNOEGQ.js");
var import_chunk_O6VBEJCQ = require("./chunk-O6VBEJCQ.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function refresh(options) {
  const profile = await (0, import_chunk_5NBBC6LR.profileOf)((0, import_chunk_RN6XSMTF.currentProject)());
  const { write, ...plan } = (0, import_chunk_5NBBC6LR.planIndex)(profile);
  const { path, changed, added, removed, kept, missing } = plan;
  const tally = `${(0, import_chunk_JQRGM7XR.count)(added.length, "line")} added, ${removed.length} removed, ${kept} of yours kept`;
  const rows = [...removed.map((line) => `-${line.slice(1)}`), ...added.map((line) => `+${line.slice(1)}`)];
  const preview = [`This changes ${path}: ${tally}.`, ...rows.map(import_chunk_FOJTX3VP.printable)].join("\n");
  if (changed && !options.dryRun) {
    await (0, import_chunk_RN6XSMTF.consent)(options, preview);
    write();
  }
  const outcome = !changed ? `${path} is up to date.` : options.dryRun ? preview : `Wrote ${path}: ${tally}.`;
  const gone = missing.map((one) => (0, import_chunk_FOJTX3VP.printable)(`Your line on ${one} was kept, but there is no such path.`));
  (0, import_chunk_RN6XSMTF.warn)(profile.problems);
  (0, import_chunk_RN6XSMTF.print)(options, { ...plan, problems: profile.problems }, [outcome, ...gone].join("\n"));
  if (profile.problems.length > 0) process.exitCode = 1;
}
function define(command) {
  command.description("refresh .kasidit/INDEX.md from the files, keeping the lines that you edited").option("--dry-run", "show what would change").option("--yes", "write without asking").action(refresh);
}
var init_project_index2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/project-index.ts"() {
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_5NBBC6LR.init_profile)();
    (0, import_chunk_5NBBC6LR.init_project_index)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_project_index2();
