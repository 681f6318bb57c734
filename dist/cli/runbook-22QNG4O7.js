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
  deployRunbook: () => deployRunbook
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MWIU6R7L = require("./chunk-MWIU6R7L.js");
var import_chunk_SZH6TTNG = require("./chunk-SZH6TTNG.js");
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_XCOBISGU = require("./chunk-XCOBISGU.js");
var import_chunk_LHZ4XHPX = require("./chunk-LHZ4XHPX.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
function deployRunbook(project, plan, slug) {
  const { environment, platform } = plan;
  const context = `Deploys to ${environment}${platform ? ` on ${platform}` : ""}. Drafted from the project's files.`;
  const draft = (0, import_chunk_MWIU6R7L.draftRunbook)(
    project,
    { title: `Deploy ${environment}`, slug, kind: "deploy", tags: [environment, platform].join(","), context },
    []
  );
  const checks = [
    {
      what: "Pass the preflight",
      command: `kasi ops deploy ${environment}${platform ? ` --platform ${platform}` : ""}`
    }
  ];
  const sections = {
    Prerequisites: markup(checks, () => "-"),
    Steps: markup(plan.steps, (index) => `${index + 1}.`),
    Verification: markup(plan.verification, () => "-"),
    Rollback: markup(plan.rollback, (index) => `${index + 1}.`),
    History: `- ${(0, import_chunk_MWIU6R7L.today)()} — drafted by \`kasi ops runbook\`, and not yet run.`
  };
  const text = Object.entries(sections).reduce(
    (whole, [name, content]) => (0, import_chunk_MWIU6R7L.withSection)(whole, name, content),
    draft.text
  );
  return { ...draft, text };
}
var markup;
var init_runbook2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/ops/runbook.ts"() {
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_MWIU6R7L.init_draft)();
    (0, import_chunk_MWIU6R7L.init_markdown)();
    (0, import_chunk_MWIU6R7L.init_runbook)();
    markup = (steps, bullet) => steps.map(
      ({ what, command }, index) => `${bullet(index)} ${(0, import_chunk_FOJTX3VP.printable)(what)}${command ? (0, import_chunk_MWIU6R7L.commandMarkup)((0, import_chunk_FOJTX3VP.printable)(command), " ".repeat(bullet(index).length + 1)) : ""}`
    ).join("\n");
  }
});
init_runbook2();
