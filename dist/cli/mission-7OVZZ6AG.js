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
var import_chunk_BXILZIIN = require("./chunk-BXILZIIN.js");
var import_chunk_C64FZIW4 = require("./chunk-C64FZIW4.js");
var import_chunk_PYU2WDPT = require("./chunk-PYU2WDPT.js");
var import_chunk_IK47XZ74 = require("./chunk-IK47XZ74.js");
var import_chunk_V4MWM3F6 = require("./chunk-V4MWM3F6.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_RCDHWUAV = require("./chunk-RCDHWUAV.js");
var import_chunk_Y3NXTAUI = require("./chunk-Y3NXTAUI.js");
var import_chunk_LGIPPAVF = require("./chunk-LGIPPAVF.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
var import_chunk_6SSMYS77 = require("./chunk-6SSMYS77.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_UYNBGP7F = require("./chunk-UYNBGP7F.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_PZ3COV6W = require("./chunk-PZ3COV6W.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_path = require("node:path");
function section(owner, mission) {
  return [
    `<!-- kasidit:mission ${owner} ${mission.state} -->`,
    `## Mission: ${oneLine(mission.goal)}`,
    "",
    `- State: ${(0, import_chunk_BXILZIIN.stateName)(mission)}`,
    `- Id: ${mission.id}`,
    `- Started: ${(0, import_chunk_JQRGM7XR.timestamp)(new Date(mission.started))}`,
    ...mission.check ? [`- Check: ${oneLine(mission.check)}`] : [],
    END,
    ""
  ].join("\n");
}
function mirrorMission(session, mission) {
  const owner = (0, import_node_path.basename)(session.journal.folder);
  (0, import_chunk_IK47XZ74.rewriteText)((0, import_chunk_5GCCKII5.confined)(session.project, (0, import_chunk_BDSCI2OZ.inProject)(session.project, "MISSION.md")), (text) => {
    const kept = text.replace(
      SECTION,
      (whole, id, state) => id !== owner && (state === "active" || state === "pending") ? whole : ""
    );
    return `${kept.trim() ? `${kept.trimEnd()}

` : ""}${section(owner, mission)}`;
  });
}
var END, SECTION, oneLine;
var init_mirror = (0, import_chunk_EMMPVGLW.__esm)({
  "src/mission/mirror.ts"() {
    "use strict";
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_IK47XZ74.init_rewrite)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_5GCCKII5.init_write)();
    (0, import_chunk_BXILZIIN.init_status)();
    END = "<!-- /kasidit:mission -->";
    SECTION = /<!-- kasidit:mission (\S+) (\w+) -->(?:[^<]|<(?!!--)){0,20000}<!-- \/kasidit:mission -->(?:[ \t]{0,80}\n){0,2}/g;
    oneLine = (text) => text.replace(/\s+/g, " ").replaceAll("<!--", "<!—");
  }
});
function openMission(session) {
  const mission = (0, import_chunk_C64FZIW4.currentMission)(session);
  if (!mission) throw new import_chunk_DFRBS4UD.KasiError('this session has no mission. Start one with: kasi mission start "<goal>"');
  return mission;
}
function mirrored(session) {
  const mission = (0, import_chunk_C64FZIW4.latestMission)(session);
  try {
    mirrorMission(session, mission);
    return { mission, warnings: [] };
  } catch (error) {
    if (!(error instanceof import_chunk_DFRBS4UD.KasiError) && !(0, import_chunk_DFRBS4UD.isForbidden)(error)) throw error;
    return { mission, warnings: [`MISSION.md was not updated: ${(0, import_chunk_DFRBS4UD.messageOf)(error)}`] };
  }
}
function startMission(session, request) {
  const [goal, check] = [request.goal.trim(), request.check?.trim() || void 0];
  const open = (0, import_chunk_C64FZIW4.currentMission)(session);
  if (open)
    throw new import_chunk_DFRBS4UD.KasiError(
      `one mission at a time: "${(0, import_chunk_JQRGM7XR.clip)(open.goal, 80)}" is open. End it with kasi mission done or kasi mission abandon.`
    );
  if (session.mode === "off")
    throw new import_chunk_DFRBS4UD.KasiError("Kasidit is off, so nothing is recorded. The user can turn it on with /kasi router.");
  if (!goal || Math.max(goal.length, check?.length ?? 0) > GOAL_LIMIT)
    throw new import_chunk_DFRBS4UD.KasiError(`a goal and a check take 1 to ${GOAL_LIMIT} characters each.`);
  session.record({
    t: "mission",
    id: `m${Date.now().toString(36)}`,
    goal: (0, import_chunk_UCZIT554.redact)(goal),
    kind: request.kind,
    project: request.root,
    check: check && (0, import_chunk_UCZIT554.redact)(check),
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
  (0, import_chunk_VBVRLA4T.appendJsonl)((0, import_chunk_BDSCI2OZ.inCenter)("missions.jsonl"), [
    { ts: (0, import_chunk_JQRGM7XR.timestamp)(), id, project, session: session.id, goal, kind, mode, tier, outcome, turns, rounds, failures }
  ]);
  (0, import_chunk_Y3NXTAUI.recordOutcome)(kind, mode, turns, outcome, rounds);
}
function move(session, state) {
  const mission = openMission(session);
  const { mode } = session;
  session.record({ t: "mission-state", state });
  try {
    if (state !== "pending") fileOutcome(session, mission, state, mode);
  } catch (error) {
    if (!(0, import_chunk_DFRBS4UD.isForbidden)(error)) throw error;
  }
}
function finishMission(session, required) {
  const missing = (0, import_chunk_C64FZIW4.missingProof)(openMission(session)) ?? required;
  move(session, missing ? "pending" : "done");
  return { ...mirrored(session), missing };
}
function abandonMission(session) {
  move(session, "abandoned");
  return mirrored(session);
}
var GOAL_LIMIT;
var init_lifecycle = (0, import_chunk_EMMPVGLW.__esm)({
  "src/mission/lifecycle.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_VBVRLA4T.init_jsonl)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_UCZIT554.init_redact)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_RN6XSMTF.init_outbox)();
    (0, import_chunk_Y3NXTAUI.init_history)();
    init_mirror();
    (0, import_chunk_C64FZIW4.init_rounds)();
    (0, import_chunk_C64FZIW4.init_state)();
    GOAL_LIMIT = 1e3;
  }
});
function isCommand(entry, argv) {
  if (entry[0] !== argv[0]) return false;
  const forced = argv[1] === "push" && argv.some((word) => word.startsWith("+"));
  const flags = [...flagsOf(argv), ...forced ? ["--force"] : []];
  const spellings = (flag) => SAME_FLAGS.find((group) => group.includes(flag)) ?? [flag];
  const [wanted, operands] = [operandsOf(entry), operandsOf(argv)];
  const start2 = argv[1]?.startsWith("-") ? operands.indexOf(wanted[0] ?? "") : 0;
  const inOrder = wanted.every((word, index) => index === 0 ? operands[start2] === word : operands.includes(word));
  return inOrder && flagsOf(entry).every((flag) => spellings(flag).some((one) => flags.includes(one)));
}
var SAME_FLAGS, flagsOf, operandsOf;
var init_commands = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/contracts/commands.ts"() {
    "use strict";
    SAME_FLAGS = [
      ["-f", "--force", "--force-with-lease"],
      ["-r", "-R", "--recursive"]
    ];
    flagsOf = (words) => words.flatMap(
      (word) => /^-[a-zA-Z]{2,}$/.test(word) ? [...word.slice(1)].map((letter) => `-${letter}`) : word.startsWith("-") ? [word.replace(/=.*/, "")] : []
    );
    operandsOf = (words) => words.slice(1).filter(
      (word, index) => !word.startsWith("-") && word !== "*" && !(index === 0 && word === "run" && words.length > 2)
    );
  }
});
async function unmetChecks(project, { kinds, commands, agentTypes }) {
  for (const contract of (0, import_chunk_V4MWM3F6.binding)((await (0, import_chunk_V4MWM3F6.loadContracts)(project)).contracts, agentTypes)) {
    const unmet = (0, import_chunk_PZ3COV6W.enforced)(contract, "verification.required_checks").filter(
      ({ target }) => target.type === "check" ? !kinds.includes(target.kind) : target.type === "command" && !commands.some((command) => ranAs(target.words, command))
    );
    if (unmet.length > 0)
      return `${contract.path} requires ${unmet.map(({ text }) => text).join(", ")} to pass after the last change`;
  }
  return void 0;
}
function ranAs(words, command) {
  const argv = command.replace(/^\S*\//, "").split(/\s+/);
  return isCommand(words, argv) || words[0] === "npx" && isCommand(words.slice(1), argv);
}
var init_required_checks = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/contracts/required-checks.ts"() {
    "use strict";
    init_commands();
    (0, import_chunk_PZ3COV6W.init_contract)();
    (0, import_chunk_V4MWM3F6.init_load)();
  }
});
var rootFor;
var init_root = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/root.ts"() {
    "use strict";
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_RN6XSMTF.init_worktree)();
    rootFor = (project, path) => (0, import_chunk_OUAEDR4I.canonical)((0, import_chunk_RN6XSMTF.inWorktreeOf)(project, path), "/");
  }
});
function report(options, session, result, text) {
  (0, import_chunk_RN6XSMTF.warn)(result.warnings);
  (0, import_chunk_RN6XSMTF.print)(
    options,
    { ok: !result.missing, missing: result.missing, mission: (0, import_chunk_BXILZIIN.missionStatus)(result.mission, session.tier) },
    text
  );
}
function start(words, options) {
  const session = (0, import_chunk_RN6XSMTF.requiredSession)(options);
  const goal = words.join(" ");
  const kind = options.kind ?? (0, import_chunk_RCDHWUAV.classify)(goal, { keywords: session.config.keywords }).kind ?? "unclassified";
  if (!(0, import_chunk_RN6XSMTF.isKindName)(kind)) throw new import_chunk_DFRBS4UD.KasiError("--kind takes a short name in lower case, such as bug-fix.");
  const result = startMission(session, {
    goal,
    kind,
    root: rootFor(session.project, process.cwd()),
    check: options.check,
    strong: options.strong,
    visual: options.kind === "ui"
  });
  const { id, check, visual } = result.mission;
  const proof = check ? `\`${check}\`` : "a test, build, lint or type check";
  const end = visual && !check ? "the user confirms it" : `${proof} passes after the last change, or the user confirms it`;
  report(options, session, result, `Mission ${id} started: ${result.mission.goal}
It is done when ${end}.`);
}
async function done(options) {
  const session = (0, import_chunk_RN6XSMTF.requiredSession)(options);
  const { checks, passed: commands, agentTypes } = openMission(session);
  const kinds = Object.keys(checks).filter((kind) => checks[kind] === "pass");
  const result = finishMission(session, await unmetChecks(session.project, { kinds, commands, agentTypes }));
  const text = result.missing ? `The mission is pending live verification: ${result.missing}.
Run the check in a command of its own, or ask the user to confirm that it works. Then run this again.` : `Mission done: ${result.mission.goal}
Nothing was committed; that is the user's to ask for.`;
  report(options, session, result, text);
  if (result.missing) process.exitCode = 1;
}
function abandon(options) {
  const session = (0, import_chunk_RN6XSMTF.requiredSession)(options);
  const result = abandonMission(session);
  report(options, session, result, `Mission abandoned: ${result.mission.goal}`);
}
function define(command) {
  command.description("start or end the session's one mission");
  command.command("start").description("start a mission").argument("<goal...>", "one outcome that can be checked").option("--check <command>", "the command that proves it done").option("--strong", "in full and ultra, leave all edits to specialists").option("--kind <kind>", "the kind of work (default: from the goal); ui brings the waves sooner").action(start);
  command.command("done").description("end it, if its check passed after the last change or the user confirmed it").action(done);
  command.command("abandon").description("end it without success").action(abandon);
}
var init_mission = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/mission.ts"() {
    (0, import_chunk_RN6XSMTF.init_config)();
    (0, import_chunk_DFRBS4UD.init_errors)();
    init_lifecycle();
    (0, import_chunk_BXILZIIN.init_status)();
    (0, import_chunk_RCDHWUAV.init_classify)();
    init_required_checks();
    init_root();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_mission();
