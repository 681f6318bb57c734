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
var import_chunk_SRQEPZXG = require("./chunk-SRQEPZXG.js");
var import_chunk_ZQ3ENLTB = require("./chunk-ZQ3ENLTB.js");
var import_chunk_TTBNN522 = require("./chunk-TTBNN522.js");
var import_chunk_GORLXO7K = require("./chunk-GORLXO7K.js");
var import_chunk_4NTUKLWU = require("./chunk-4NTUKLWU.js");
var import_chunk_I5UDH4YE = require("./chunk-I5UDH4YE.js");
var import_chunk_PHIAKLQX = require("./chunk-PHIAKLQX.js");
var import_chunk_4L2XTK2J = require("./chunk-4L2XTK2J.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
var import_chunk_IZ3YE7FP = require("./chunk-IZ3YE7FP.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_VEEMIBFN = require("./chunk-VEEMIBFN.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_HSPBUHZE = require("./chunk-HSPBUHZE.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function refresh(options) {
  const profile = await (0, import_chunk_SRQEPZXG.profileOf)((0, import_chunk_IZ3YE7FP.currentProject)());
  const { write, ...plan } = (0, import_chunk_SRQEPZXG.planIndex)(profile);
  const { path, changed, added, removed, kept, missing } = plan;
  const tally = `${(0, import_chunk_54JM3T6C.count)(added.length, "line")} added, ${removed.length} removed, ${kept} of yours kept`;
  const rows = [...removed.map((line) => `-${line.slice(1)}`), ...added.map((line) => `+${line.slice(1)}`)];
  const preview = [`This changes ${path}: ${tally}.`, ...rows.map(import_chunk_FOJTX3VP.printable)].join("\n");
  if (changed && !options.dryRun) {
    await (0, import_chunk_IZ3YE7FP.consent)(options, preview);
    write();
  }
  const outcome = !changed ? `${path} is up to date.` : options.dryRun ? preview : `Wrote ${path}: ${tally}.`;
  const gone = missing.map((one) => (0, import_chunk_FOJTX3VP.printable)(`Your line on ${one} was kept, but there is no such path.`));
  (0, import_chunk_IZ3YE7FP.warn)(profile.problems);
  (0, import_chunk_IZ3YE7FP.print)(options, { ...plan, problems: profile.problems }, [outcome, ...gone].join("\n"));
  if (profile.problems.length > 0) process.exitCode = 1;
}
function define(command) {
  command.description("refresh .kasidit/INDEX.md from the files, keeping the lines that you edited").option("--dry-run", "show what would change").option("--yes", "write without asking").action(refresh);
}
var init_project_index2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/project-index.ts"() {
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_54JM3T6C.init_words)();
    (0, import_chunk_SRQEPZXG.init_profile)();
    (0, import_chunk_SRQEPZXG.init_project_index)();
    (0, import_chunk_IZ3YE7FP.init_common)();
  }
});
init_project_index2();
