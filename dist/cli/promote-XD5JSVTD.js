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
var import_chunk_AEYUZCFE = require("./chunk-AEYUZCFE.js");
var import_chunk_B2FEYQHY = require("./chunk-B2FEYQHY.js");
var import_chunk_ZE7VQDQK = require("./chunk-ZE7VQDQK.js");
var import_chunk_JI6TZZR6 = require("./chunk-JI6TZZR6.js");
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_E4X6HEPU = require("./chunk-E4X6HEPU.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_YGTJOBCT = require("./chunk-YGTJOBCT.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function field(text, names) {
  const line = new RegExp(String.raw`^[ *#-]{0,8}(?:${names})\*{0,2}:\*{0,2}(.*)`, "im").exec(text);
  return line?.[1]?.trim() || void 0;
}
function missionsIn(document) {
  const sections = [];
  let [notes, inside] = ["", false];
  for (const line of document.split("\n")) {
    if (MARKER.test(line)) {
      inside = !line.startsWith("<!-- /");
      if (inside) sections.push("");
    } else if (inside) sections[sections.length - 1] += `${line}
`;
    else notes += `${line}
`;
  }
  const texts = sections.length > 0 ? sections.map((section) => `${section}
${notes.trim()}`) : [notes];
  return texts.filter((text) => field(text, "mission|goal") || !(0, import_chunk_JI6TZZR6.isBlank)(text.replace(/^#.*/gm, ""))).map((text) => ({
    goal: field(text, "mission|goal") ?? (0, import_chunk_H2BQWUDX.clip)(/^(?!<!--)[^#\s].*/m.exec(text)?.[0] ?? text, 200),
    id: field(text, "id"),
    state: field(text, "state|status")?.replace(/^[^\p{L}]+/u, "") ?? "done",
    summary: text.trim()
  }));
}
function endedMission(project, name) {
  const path = (0, import_chunk_LFYDB7WC.inProject)(project, "MISSION.md");
  const text = (0, import_chunk_NQL2BI4J.readText)(path) ?? "";
  (0, import_chunk_B2FEYQHY.refuseSecrets)({ path, line: 1, name, text });
  const wanted = name.trim().toLowerCase();
  const any = /^(?:|current|latest|(?:\.kasidit\/)?mission(?:\.md)?)$/.test(wanted);
  const fits = ({ id, goal }) => any || id?.toLowerCase() === wanted || goal.toLowerCase().replaceAll("-", " ").includes(wanted.replaceAll("-", " "));
  const mission2 = missionsIn(text).findLast(fits);
  if (!mission2)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${path}: holds no mission${any ? "" : ` ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 80))}`}. Promote one after it has ended, as: kasi promote mission current`
    );
  if (OPEN.test(mission2.state))
    throw new import_chunk_MCXJUDIM.KasiError(`"${(0, import_chunk_H2BQWUDX.clip)(mission2.goal, 80)}" is still open. End it first: kasi mission done`);
  return mission2;
}
function promoteMission(project, { goal, id, state, summary }) {
  const row = { ts: (0, import_chunk_H2BQWUDX.timestamp)(), id, project, goal, outcome: FAILED.test(state) ? "fail" : "pass", summary };
  (0, import_chunk_AEYUZCFE.writingCenter)(() => {
    if (!isKnown(project, summary)) (0, import_chunk_S2V6GLHU.appendJsonl)(store(), [{ ...row, promoted: true }]);
    (0, import_chunk_ZE7VQDQK.markSynced)();
  });
}
var MARKER, OPEN, FAILED, store, isKnown, missionDiff;
var init_mission = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/mission.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_ZE7VQDQK.init_drift)();
    (0, import_chunk_AEYUZCFE.init_move)();
    (0, import_chunk_B2FEYQHY.init_preview)();
    (0, import_chunk_JI6TZZR6.init_sections)();
    MARKER = /^<!-- \/?kasidit:mission\b/;
    OPEN = /^(?:active|pending|left by|open|blocked|wip|in.progress|not )/i;
    FAILED = /^(?:abandoned|fail)/i;
    store = () => (0, import_chunk_LFYDB7WC.inCenter)("missions.jsonl");
    isKnown = (project, summary) => (0, import_chunk_S2V6GLHU.readJsonl)(store()).rows.some((row) => row.project === project && row.summary === summary);
    missionDiff = (project, { summary }) => isKnown(project, summary) ? "" : (0, import_chunk_B2FEYQHY.diffOf)({ path: store(), text: "" }, { path: (0, import_chunk_LFYDB7WC.inProject)(project, "MISSION.md"), text: summary });
  }
});
async function mission(name, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const ended = endedMission(project, name);
  const diff = missionDiff(project, ended);
  if (diff && !options.dryRun) {
    await (0, import_chunk_7WJAQJIX.consent)(options, diff);
    promoteMission(project, ended);
  }
  const items = [{ type: "mission", name: ended.goal, action: diff ? "created" : "unchanged", diff }];
  const added = options.dryRun ? "will be added to" : "was added to";
  const outcome = `The mission "${(0, import_chunk_H2BQWUDX.clip)(ended.goal, 80)}" ${diff ? added : "is already in"} the center.`;
  (0, import_chunk_7WJAQJIX.print)(options, { items }, (0, import_chunk_ATOZUNLH.printableLines)([diff, outcome, options.dryRun && import_chunk_AEYUZCFE.DRY_RUN].filter(Boolean).join("\n")));
}
async function promote(word, words, options) {
  const name = words.join(" ");
  if (/^missions?$/i.test(word)) return mission(name, options);
  const type = (0, import_chunk_ZE7VQDQK.requiredType)(word, "mission");
  if (!name.trim()) throw new import_chunk_MCXJUDIM.KasiError(`name the ${type} to promote. To list them: kasi sync ${type}`);
  return (0, import_chunk_AEYUZCFE.move)("center", (project) => [(0, import_chunk_AEYUZCFE.findItem)("project", project, type, name)], options);
}
function define(command) {
  command.description("copy an item from this project to the center").argument("<type>", "pattern, checklist, knowledge, rule or mission").argument("[name...]", "its name, or a rule's text (a mission: the last one)").option("--resolve", "in a conflict, take the project's text and keep a copy of the center's").option("--dry-run", "show the diff, and write nothing").option("--yes", "write without asking").action(promote);
}
var init_promote = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/promote.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_AEYUZCFE.init_find)();
    init_mission();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    (0, import_chunk_7WJAQJIX.init_common)();
    (0, import_chunk_AEYUZCFE.init_pull)();
  }
});
init_promote();
