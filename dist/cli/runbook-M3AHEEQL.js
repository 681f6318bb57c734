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
var import_chunk_6NDNPRRC = require("./chunk-6NDNPRRC.js");
var import_chunk_ZX26RM6M = require("./chunk-ZX26RM6M.js");
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_N4UYX2HO = require("./chunk-N4UYX2HO.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_CGRCEM4D = require("./chunk-CGRCEM4D.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function deployRunbook(project, plan, slug) {
  const { environment, platform } = plan;
  const context = `Deploys to ${environment}${platform ? ` on ${platform}` : ""}. Drafted from the project's files.`;
  const draft = (0, import_chunk_N4UYX2HO.draftRunbook)(
    project,
    { title: `Deploy ${environment}`, slug, kind: "deploy", tags: [environment, platform].join(","), context },
    []
  );
  const checks = [
    {
      what: "Pass the preflight",
      command: `kasi ops deploy ${environment}${platform ? ` --platform ${platform}` : ""}`
    },
    ...plan.workflows.map((one) => ({ ...one, what: `In place of the steps: ${one.what}` }))
  ];
  const sections = {
    Prerequisites: markup(checks, () => "-"),
    Steps: markup(plan.steps, (index) => `${index + 1}.`),
    Verification: markup(plan.verification, () => "-"),
    Rollback: markup(plan.rollback, (index) => `${index + 1}.`),
    History: `- ${(0, import_chunk_N4UYX2HO.today)()} — drafted by \`kasi ops runbook\`, and not yet run.`
  };
  const text = Object.entries(sections).reduce(
    (whole, [name, content]) => (0, import_chunk_N4UYX2HO.withSection)(whole, name, content),
    draft.text
  );
  return { ...draft, text };
}
var markup;
var init_runbook = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/runbook.ts"() {
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_6NDNPRRC.init_knowledge)();
    markup = (steps, bullet) => steps.map(
      ({ what, command }, index) => `${bullet(index)} ${(0, import_chunk_ATOZUNLH.printable)(what)}${command ? (0, import_chunk_N4UYX2HO.commandMarkup)((0, import_chunk_ATOZUNLH.printable)(command), " ".repeat(bullet(index).length + 1)) : ""}`
    ).join("\n");
  }
});
init_runbook();
