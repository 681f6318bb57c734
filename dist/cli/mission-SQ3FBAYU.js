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
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_URXCCMOK = require("./chunk-URXCCMOK.js");
var import_chunk_TL2FLZGL = require("./chunk-TL2FLZGL.js");
var import_chunk_YU6DJ4D2 = require("./chunk-YU6DJ4D2.js");
var import_chunk_3I4BPZIL = require("./chunk-3I4BPZIL.js");
var import_chunk_YE6BCAYH = require("./chunk-YE6BCAYH.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_IXSXZGR7 = require("./chunk-IXSXZGR7.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_C3YEA7PK = require("./chunk-C3YEA7PK.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_FSPZZ3HW = require("./chunk-FSPZZ3HW.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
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
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_JRIJPCGJ = require("./chunk-JRIJPCGJ.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function section(owner, mission, state) {
  return [
    `<!-- kasidit:mission ${owner} ${state.split(" ", 1)[0]} -->`,
    `## Mission: ${oneLine(mission.goal)}`,
    "",
    `- State: ${state}`,
    `- Id: ${mission.id}`,
    `- Started: ${(0, import_chunk_H2BQWUDX.timestamp)(new Date(mission.started))}`,
    ...mission.check ? [`- Check: ${oneLine(mission.check)}`] : [],
    END,
    ""
  ].join("\n");
}
function hideFromGit(project) {
  const path = (0, import_chunk_LFYDB7WC.inProject)(project, ".gitignore");
  const rules = "# Written with the first mission. Delete this file to commit MISSION.md.\n/.gitignore\n/MISSION.md\n";
  if (!(0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false })) (0, import_node_fs.writeFileSync)(path, rules);
}
function mirrorMission(session, mission) {
  const owner = (0, import_node_path.basename)(session.journal.folder);
  const path = (0, import_chunk_J4UMD5DM.confined)(session.project, (0, import_chunk_LFYDB7WC.inProject)(session.project, "MISSION.md"));
  const isNew = !(0, import_node_fs.existsSync)(path);
  (0, import_chunk_DFA553BF.rewriteText)(path, (text) => {
    const kept = text.replace(
      SECTION,
      (whole, id, state) => id !== owner && (state === "active" || state === "pending") ? whole : ""
    );
    return `${kept.trim() ? `${kept.trimEnd()}

` : ""}${section(owner, mission, (0, import_chunk_3I4BPZIL.shownState)(mission, session))}`;
  });
  if (isNew) hideFromGit(session.project);
}
var END, SECTION, oneLine;
var init_mirror = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/mirror.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_3I4BPZIL.init_status)();
    END = "<!-- /kasidit:mission -->";
    SECTION = /<!-- kasidit:mission (\S+) (\w+) -->(?:[^<]|<(?!!--)){0,20000}<!-- \/kasidit:mission -->(?:[ \t]{0,80}\n){0,2}/g;
    oneLine = (text) => text.replace(/\s+/g, " ").replaceAll("<!--", "<!—");
  }
});
function isWork(path, { project, check, coding }) {
  const name = (0, import_chunk_TSU7IUVN.shortPath)(path, project);
  if (!(0, import_chunk_TSU7IUVN.isInside)(path, project) || name.startsWith(".kasidit/")) return false;
  if (!(0, import_chunk_LMEMUC5N.isInert)(`/${name}`)) return true;
  return import_chunk_YE6BCAYH.WRITTEN_PROSE.test(name) && (!coding || Boolean(check?.includes((0, import_chunk_TSU7IUVN.baseName)(name))));
}
function changedFor({ tree: at }, mission, context) {
  const tree = at === void 0 ? void 0 : context.ledger.trees.findLast(({ fact }) => fact.at === at);
  return (tree && (0, import_chunk_63FIUDWA.differencesFrom)(tree, context))?.flatMap(
    ({ fact: { path = "", cosmetic, by } }) => !cosmetic && by !== "format" && isWork(path, mission) ? [path] : []
  );
}
function onTodaysFiles(mission, session) {
  const times = mission.results.flatMap(({ tree }) => tree ?? []);
  if (times.length === 0) return mission;
  const context = (0, import_chunk_35ZRXEB6.liveCase)(session, mission.project, { times });
  const checks = { ...mission.checks };
  const passed = new Set(mission.passed);
  for (const key of new Set(mission.results.map((result) => result.key))) {
    const results = mission.results.filter((result) => result.key === key);
    const changes = results.map((result) => changedFor(result, mission, context));
    if (changes.at(-1) === void 0) continue;
    const current = results[changes.findLastIndex((paths) => paths?.length === 0)];
    delete checks[key];
    for (const { command } of results) passed.delete(command);
    if (current) checks[key] = current.outcome;
    if (current?.outcome === "pass") passed.add(current.command);
  }
  return { ...mission, checks, passed: [...passed] };
}
var proofOf;
var init_proof = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/proof.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_M2ZJVTA7.init_judge)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_YE6BCAYH.init_rounds)();
    proofOf = ({
      checks,
      passed,
      agentTypes
    }) => ({
      kinds: Object.keys(checks).filter((kind) => checks[kind] === "pass"),
      commands: passed,
      agentTypes
    });
  }
});
function openMission(session) {
  const mission = (0, import_chunk_YE6BCAYH.currentMission)(session);
  if (!mission) throw new import_chunk_MCXJUDIM.KasiError('this session has no mission. Start one with: kasi mission start "<goal>"');
  return mission;
}
function mirrored(session) {
  const mission = (0, import_chunk_YE6BCAYH.latestMission)(session);
  try {
    mirrorMission(session, mission);
    return { mission, warnings: [] };
  } catch (error) {
    if (!(error instanceof import_chunk_MCXJUDIM.KasiError) && !(0, import_chunk_MCXJUDIM.isForbidden)(error)) throw error;
    return { mission, warnings: [`MISSION.md was not updated: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`] };
  }
}
function startMission(session, request) {
  const [goal, check] = [request.goal.trim(), request.check?.trim() || void 0];
  const open = (0, import_chunk_YE6BCAYH.currentMission)(session);
  if (open)
    throw new import_chunk_MCXJUDIM.KasiError(
      `one mission at a time: "${(0, import_chunk_H2BQWUDX.clip)(open.goal, 80)}" is open. End it with kasi mission done or kasi mission abandon.`
    );
  if (session.mode === "off")
    throw new import_chunk_MCXJUDIM.KasiError("Kasidit is off, so nothing is recorded. The user can turn it on with /kasi router.");
  if (!goal || Math.max(goal.length, check?.length ?? 0) > GOAL_LIMIT)
    throw new import_chunk_MCXJUDIM.KasiError(`a goal and a check take 1 to ${GOAL_LIMIT} characters each.`);
  session.record({
    t: "mission",
    id: `m${Date.now().toString(36)}`,
    goal: (0, import_chunk_WGIETSIF.redact)(goal),
    kind: request.kind,
    project: request.root,
    check: check && (0, import_chunk_WGIETSIF.redact)(check),
    strong: request.strong || void 0,
    visual: request.visual || void 0
  });
  return mirrored(session);
}
function fileOutcome(session, mission, state, mode) {
  const { id, goal, kind, turns, attempts } = mission;
  const unproven = mission.state === "pending" && attempts.length === 0;
  const outcome = state === "done" ? "pass" : unproven ? "partial" : "fail";
  const failures = attempts.length;
  const rounds = Math.max(1, failures + (outcome === "fail" ? 0 : 1));
  const { project, tier } = session;
  (0, import_chunk_S2V6GLHU.appendJsonl)((0, import_chunk_LFYDB7WC.inCenter)("missions.jsonl"), [
    { ts: (0, import_chunk_H2BQWUDX.timestamp)(), id, project, session: session.id, goal, kind, mode, tier, outcome, turns, rounds, failures }
  ]);
  (0, import_chunk_YU6DJ4D2.recordOutcome)(kind, mode, turns, outcome, rounds);
}
function move(session, state, byItself) {
  const mission = openMission(session);
  const { mode } = session;
  session.record({ t: "mission-state", state, byItself });
  try {
    if (state !== "pending") fileOutcome(session, mission, state, mode);
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isForbidden)(error)) throw error;
  }
}
function finishMission(session, required, byItself) {
  const missing = (0, import_chunk_YE6BCAYH.missingProof)(onTodaysFiles(openMission(session), session)) ?? required;
  move(session, missing ? "pending" : "done", byItself);
  return { ...mirrored(session), missing };
}
function strengthenMission(session) {
  if (!openMission(session).strong) session.record({ t: "mission-strong" });
  return { mission: openMission(session), warnings: [] };
}
function abandonMission(session) {
  move(session, "abandoned");
  return mirrored(session);
}
var GOAL_LIMIT;
var init_lifecycle = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/lifecycle.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_TL2FLZGL.init_routing)();
    init_mirror();
    init_proof();
    (0, import_chunk_YE6BCAYH.init_rounds)();
    (0, import_chunk_YE6BCAYH.init_state)();
    GOAL_LIMIT = 1e3;
  }
});
async function unmetChecks(project, { kinds, commands, agentTypes }) {
  for (const contract of (0, import_chunk_JY64F6SW.binding)((await (0, import_chunk_JY64F6SW.loadContracts)(project)).contracts, agentTypes)) {
    const unmet = (0, import_chunk_HLHTXMTL.enforced)(contract, "verification.required_checks").filter(
      ({ target }) => target.type === "check" ? !kinds.includes(target.kind) : target.type === "command" && !commands.some((command) => ranAs(target.words, command))
    );
    if (unmet.length > 0)
      return `${contract.path} requires ${unmet.map(({ text }) => text).join(", ")} to pass after the last change`;
  }
  return void 0;
}
function ranAs(words, command) {
  const argv = command.replace(/^\S*\//, "").split(/\s+/);
  return (0, import_chunk_5ZKMT3SI.isCommand)(words, argv) || words[0] === "npx" && (0, import_chunk_5ZKMT3SI.isCommand)(words.slice(1), argv);
}
var init_required_checks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/required-checks.ts"() {
    "use strict";
    (0, import_chunk_5ZKMT3SI.init_commands)();
    (0, import_chunk_HLHTXMTL.init_contract)();
    (0, import_chunk_JY64F6SW.init_load)();
  }
});
function report(options, session, result, text) {
  const hooksOff = (0, import_chunk_C3YEA7PK.whyHooksAreOff)(session.project, session);
  (0, import_chunk_7WJAQJIX.warn)([...result.warnings, ...hooksOff ? [hooksOff] : []]);
  (0, import_chunk_7WJAQJIX.print)(
    options,
    { ok: !result.missing, missing: result.missing, mission: (0, import_chunk_3I4BPZIL.missionStatus)(result.mission, session.tier), hooksOff },
    text
  );
}
function lastStep({ state }, check) {
  if (check?.startsWith("kasi findings --collected")) return "It ends with the review's report.";
  if (!state.raised) return "Then run: kasi mission done";
  return check ? "It then ends with your turn, provided that you ran the check and not a specialist." : "The user's confirmation ends it with your turn. After a check, run: kasi mission done";
}
function start(words, options) {
  const session = (0, import_chunk_7WJAQJIX.requiredSession)(options);
  const goal = words.join(" ");
  const kind = options.kind ?? (0, import_chunk_URXCCMOK.classify)(goal, { keywords: session.config.keywords }).kind ?? "unclassified";
  if (!(0, import_chunk_WIRBAQWO.isKindName)(kind)) throw new import_chunk_MCXJUDIM.KasiError("--kind takes a short name in lower case, such as bug-fix.");
  const result = startMission(session, {
    goal,
    kind,
    root: (0, import_chunk_E6GMIC4Q.rootFor)(session.project, process.cwd()),
    check: options.check,
    strong: options.strong,
    visual: options.kind === "ui"
  });
  const { id, check, visual } = result.mission;
  const proof = check ? `\`${check}\`` : "a test, build, lint or type check";
  const end = visual && !check ? "the user confirms it" : `${proof} passes after the last change, or the user confirms it`;
  report(
    options,
    session,
    result,
    `Mission ${id} started: ${result.mission.goal}
It is done when ${end}.
${lastStep(session, check)}`
  );
}
async function done(options) {
  const session = (0, import_chunk_7WJAQJIX.requiredSession)(options);
  const latest = (0, import_chunk_YE6BCAYH.latestMission)(session);
  const result = latest?.endedByItself ? { mission: latest, warnings: [] } : finishMission(session, await unmetChecks(session.project, proofOf(onTodaysFiles(openMission(session), session))));
  const cure = (0, import_chunk_C3YEA7PK.whyHooksAreOff)(session.project, session) ? "No run or confirmation can be seen while hooks are off. Tell the user." : "Run the check in a command of its own, or ask the user to confirm that it works. Then run this again.";
  const text = result.missing ? `The mission is pending live verification: ${result.missing}.
${cure}` : `Mission done: ${result.mission.goal}
Nothing was committed; that is the user's to ask for.`;
  report(options, session, result, text);
  if (result.missing) process.exitCode = 1;
}
function strong(options) {
  const session = (0, import_chunk_7WJAQJIX.requiredSession)(options);
  const result = strengthenMission(session);
  const effect = "In full and ultra, specialists make its edits from here on.";
  report(options, session, result, `The mission is strong: ${result.mission.goal}
${effect}`);
}
function abandon(options) {
  const session = (0, import_chunk_7WJAQJIX.requiredSession)(options);
  const result = abandonMission(session);
  report(options, session, result, `Mission abandoned: ${result.mission.goal}`);
}
function define(command) {
  command.description("start or end the session's one mission");
  command.command("start").description("start a mission").argument("<goal...>", "one outcome that can be checked").option("--check <command>", "the command that proves it done").option("--strong", "in full and ultra, leave all edits to specialists").option("--kind <kind>", "the kind of work (default: from the goal); ui brings the waves sooner").action(start);
  command.command("strong").description("make the open mission strong, as --strong does at its start").action(strong);
  command.command("done").description("end it, if its check passed after the last change or the user confirmed it").action(done);
  command.command("abandon").description("end it without success").action(abandon);
}
var init_mission = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/mission.ts"() {
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_lifecycle();
    init_proof();
    (0, import_chunk_YE6BCAYH.init_state)();
    (0, import_chunk_3I4BPZIL.init_status)();
    (0, import_chunk_URXCCMOK.init_classify)();
    init_required_checks();
    (0, import_chunk_E6GMIC4Q.init_root)();
    (0, import_chunk_C3YEA7PK.init_firing)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_mission();
