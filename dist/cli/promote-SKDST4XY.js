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
var import_chunk_S3KBJYBP = require("./chunk-S3KBJYBP.js");
var import_chunk_ASRP2KHX = require("./chunk-ASRP2KHX.js");
var import_chunk_JSB65MAQ = require("./chunk-JSB65MAQ.js");
var import_chunk_ODR7I3B3 = require("./chunk-ODR7I3B3.js");
var import_chunk_GJ6LBVN2 = require("./chunk-GJ6LBVN2.js");
var import_chunk_IAXXQPSE = require("./chunk-IAXXQPSE.js");
var import_chunk_4NTUKLWU = require("./chunk-4NTUKLWU.js");
var import_chunk_ZFDDOCPK = require("./chunk-ZFDDOCPK.js");
var import_chunk_A43HI3RI = require("./chunk-A43HI3RI.js");
var import_chunk_QRZ7HYEW = require("./chunk-QRZ7HYEW.js");
var import_chunk_4L2XTK2J = require("./chunk-4L2XTK2J.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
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
  return texts.filter((text) => field(text, "mission|goal") || !(0, import_chunk_GJ6LBVN2.isBlank)(text.replace(/^#.*/gm, ""))).map((text) => ({
    goal: field(text, "mission|goal") ?? (0, import_chunk_54JM3T6C.clip)(/^(?!<!--)[^#\s].*/m.exec(text)?.[0] ?? text, 200),
    id: field(text, "id"),
    state: field(text, "state|status")?.replace(/^[^\p{L}]+/u, "") ?? "done",
    summary: text.trim()
  }));
}
function endedMission(project, name) {
  const path = (0, import_chunk_BDSCI2OZ.inProject)(project, "MISSION.md");
  const stray = (0, import_chunk_ZFDDOCPK.strayLink)(project, path);
  if (stray) throw new import_chunk_35NE3Y2Z.KasiError(stray);
  const text = (0, import_chunk_BNLFFS5A.readText)(path) ?? "";
  (0, import_chunk_ASRP2KHX.refuseSecrets)({ path, line: 1, name, text });
  const wanted = name.trim().toLowerCase();
  const any = /^(?:|current|latest|(?:\.kasidit\/)?mission(?:\.md)?)$/.test(wanted);
  const fits = ({ id, goal }) => any || id === wanted || goal.toLowerCase().replaceAll("-", " ").includes(wanted.replaceAll("-", " "));
  const mission2 = missionsIn(text).findLast(fits);
  if (!mission2)
    throw new import_chunk_35NE3Y2Z.KasiError(
      `${path}: holds no mission${any ? "" : ` ${JSON.stringify((0, import_chunk_54JM3T6C.clip)(name, 80))}`}. Promote one after it has ended, as: kasi promote mission current`
    );
  if (OPEN.test(mission2.state))
    throw new import_chunk_35NE3Y2Z.KasiError(`"${(0, import_chunk_54JM3T6C.clip)(mission2.goal, 80)}" is still open. End it first: kasi mission done`);
  return mission2;
}
function promoteMission(project, { goal, id, state, summary }) {
  const row = { ts: (0, import_chunk_54JM3T6C.timestamp)(), id, project, goal, outcome: FAILED.test(state) ? "fail" : "pass", summary };
  (0, import_chunk_S3KBJYBP.writingCenter)(() => {
    if (!isKnown(project, summary)) (0, import_chunk_VEEMIBFN.appendJsonl)(store(), [{ ...row, promoted: true }]);
    (0, import_chunk_JSB65MAQ.markSynced)();
  });
}
var MARKER, OPEN, FAILED, store, isKnown, missionDiff;
var init_mission = (0, import_chunk_EMMPVGLW.__esm)({
  "src/knowledge/gravity/mission.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_VEEMIBFN.init_jsonl)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_BNLFFS5A.init_text)();
    (0, import_chunk_54JM3T6C.init_words)();
    (0, import_chunk_JSB65MAQ.init_drift)();
    (0, import_chunk_S3KBJYBP.init_move)();
    (0, import_chunk_ASRP2KHX.init_preview)();
    (0, import_chunk_GJ6LBVN2.init_sections)();
    (0, import_chunk_ZFDDOCPK.init_store_files)();
    MARKER = /^<!-- \/?kasidit:mission\b/;
    OPEN = /^(?:active|pending|open|blocked|wip|in.progress|not )/i;
    FAILED = /^(?:abandoned|fail)/i;
    store = () => (0, import_chunk_BDSCI2OZ.inCenter)("missions.jsonl");
    isKnown = (project, summary) => (0, import_chunk_VEEMIBFN.readJsonl)(store()).rows.some((row) => row.project === project && row.summary === summary);
    missionDiff = (project, { summary }) => isKnown(project, summary) ? "" : (0, import_chunk_ASRP2KHX.diffOf)({ path: store(), text: "" }, { path: (0, import_chunk_BDSCI2OZ.inProject)(project, "MISSION.md"), text: summary });
  }
});
async function mission(name, options) {
  const project = (0, import_chunk_IZ3YE7FP.currentProject)();
  const ended = endedMission(project, name);
  const diff = missionDiff(project, ended);
  if (diff && !options.dryRun) {
    await (0, import_chunk_IZ3YE7FP.consent)(options, diff);
    promoteMission(project, ended);
  }
  const items = [{ type: "mission", name: ended.goal, action: diff ? "created" : "unchanged", diff }];
  const added = options.dryRun ? "will be added to" : "was added to";
  const outcome = `The mission "${(0, import_chunk_54JM3T6C.clip)(ended.goal, 80)}" ${diff ? added : "is already in"} the center.`;
  (0, import_chunk_IZ3YE7FP.print)(options, { items }, (0, import_chunk_FOJTX3VP.printableLines)([diff, outcome, options.dryRun && import_chunk_S3KBJYBP.DRY_RUN].filter(Boolean).join("\n")));
}
async function promote(word, words, options) {
  const name = words.join(" ");
  if (/^missions?$/i.test(word)) return mission(name, options);
  const type = (0, import_chunk_JSB65MAQ.requiredType)(word, "mission");
  if (!name.trim()) throw new import_chunk_35NE3Y2Z.KasiError(`name the ${type} to promote. To list them: kasi sync ${type}`);
  return (0, import_chunk_S3KBJYBP.move)("center", (project) => [(0, import_chunk_S3KBJYBP.findItem)("project", project, type, name)], options);
}
function define(command) {
  command.description("copy an item from this project to the center").argument("<type>", "pattern, checklist, knowledge, rule or mission").argument("[name...]", "its name, or a rule's text (a mission: the last one)").option("--resolve", "in a conflict, take the project's text and keep a copy of the center's").option("--dry-run", "show the diff, and write nothing").option("--yes", "write without asking").action(promote);
}
var init_promote = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/promote.ts"() {
    (0, import_chunk_35NE3Y2Z.init_errors)();
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_54JM3T6C.init_words)();
    (0, import_chunk_S3KBJYBP.init_find)();
    init_mission();
    (0, import_chunk_JSB65MAQ.init_shelves)();
    (0, import_chunk_IZ3YE7FP.init_common)();
    (0, import_chunk_S3KBJYBP.init_pull)();
  }
});
init_promote();
