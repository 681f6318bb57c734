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
  WRITTEN_PROSE: () => WRITTEN_PROSE,
  currentMission: () => currentMission,
  init_mission: () => init_mission,
  init_rounds: () => init_rounds,
  init_state: () => init_state,
  isOpen: () => isOpen,
  latestMission: () => latestMission,
  missingProof: () => missingProof
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IXSXZGR7 = require("./chunk-IXSXZGR7.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var init_plan = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/index.ts"() {
    "use strict";
    (0, import_chunk_IXSXZGR7.init_gate)();
  }
});
var MAX_LISTED, isOpen, adding;
var init_mission = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/mission.ts"() {
    "use strict";
    MAX_LISTED = 200;
    isOpen = ({ state }) => state === "active" || state === "pending";
    adding = (list, item) => list.includes(item) || list.length >= MAX_LISTED ? list : [...list, item];
  }
});
function failRound(mission, failure, byUser) {
  mission.attempts.push({ files: mission.untried, failure, byUser });
  mission.untried = [];
}
function attempted(mission, name) {
  Object.assign(mission, noEvidence());
  mission.fixing ||= !(0, import_chunk_63FIUDWA.isAmongTests)(name);
  mission.untried = adding(mission.untried, name);
}
function inertChanged(mission, name, written) {
  if (!written) return;
  if (mission.check?.includes((0, import_chunk_TSU7IUVN.baseName)(name))) attempted(mission, name);
  else if (!mission.coding) Object.assign(mission, noEvidence());
}
function changed(mission, { path, by, cosmetic, unsure, agent }) {
  const name = path ? (0, import_chunk_TSU7IUVN.shortPath)(path, mission.project) : "unnamed files";
  const outside = path !== void 0 && !(0, import_chunk_TSU7IUVN.isInside)(path, mission.project);
  const inert = (0, import_chunk_LMEMUC5N.isInert)(outside ? path : `/${name}`);
  const maybeLog = inert && by === "shell";
  if (path && maybeLog) mission.hidden.logs = adding(mission.hidden.logs, path);
  if (by === "format" || unsure && !path || name.startsWith(".kasidit/") || outside && inert) return;
  if (agent && path && !maybeLog) mission.agentFiles[agent] ??= path;
  if (!agent && by !== "vcs") mission.tally.edits++;
  mission.files = adding(mission.files, name);
  if (inert) inertChanged(mission, name, by === "edit" || WRITTEN_PROSE.test(name));
  else if (!cosmetic) {
    mission.coding = true;
    attempted(mission, name);
  }
}
function notePassed(mission, command, passed) {
  const others = mission.passed.filter((other) => other !== command).slice(-MAX_PASSED);
  mission.passed = passed ? [...others, command] : others;
}
function ran(mission, { command, exit }) {
  if (exit !== null && command.length < 200 && !/[|;&\n]/.test(command)) notePassed(mission, command, exit === 0);
}
function settle(mission, key, { outcome, command, proof, serverDown }) {
  if (outcome === "unknown") mission.hidden.checks[key] = command;
  if (outcome !== "pass" && outcome !== "fail") return;
  delete mission.hidden.checks[key];
  notePassed(mission, command, outcome === "pass");
  const first = !(key in mission.checks);
  if (outcome === "fail" && first && mission.untried.length > 0 && mission.fixing && !serverDown)
    failRound(mission, `\`${command}\` failed (${proof})`);
  if (serverDown && first) return;
  mission.checks[key] = outcome;
  mission.results = [...mission.results.slice(1 - MAX_RESULTS), { key, command, outcome }];
  mission.awaitingTree++;
}
function fingerprinted(mission, { at }) {
  const from = Math.max(0, mission.results.length - mission.awaitingTree);
  for (const result of mission.results.slice(from)) result.tree = at;
  mission.awaitingTree = 0;
}
function readInLog(mission, fact) {
  const hidden = mission.hidden.reading ? Object.entries(mission.hidden.checks) : [];
  const ofKind = hidden.filter(([key]) => key.split(" ")[0] === fact.kind);
  const own = hidden.filter(([key]) => key === "own" && (ofKind.length > 0 || fact.outcome === "fail"));
  for (const [key, command] of [...own, ...ofKind]) settle(mission, key, { ...fact, command });
}
function checked(mission, fact) {
  if (fact.task && !mission.running.includes(fact.task)) return;
  if (fact.t === "mission-check") settle(mission, "own", fact);
  else if (fact.guess || fact.remote) return;
  else if (fact.fromLog) readInLog(mission, fact);
  else settle(mission, [fact.kind, ...fact.only ?? []].join(" "), fact);
}
function missingProof({ check, checks, confirmed, coding }) {
  if (confirmed) return void 0;
  if (check)
    return checks.own === "pass" ? void 0 : `\`${check}\` ${checks.own ? "failed" : "has not passed since the last change"}`;
  const failed = Object.keys(checks).find(
    (key) => checks[key] === "fail" && checks[key.split(" ")[0] ?? ""] !== "pass"
  );
  if (failed) return `the latest ${failed.split(" ")[0]} check failed`;
  if (Object.values(checks).includes("pass")) return void 0;
  const unchecked = "no test, build, lint or type check has passed since the last change";
  return coding ? unchecked : `${unchecked} (no source changed, so the user's word may be the only proof)`;
}
var MAX_PASSED, MAX_RESULTS, WRITTEN_PROSE, noEvidence;
var init_rounds = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/rounds.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_63FIUDWA.init_test_files)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    init_mission();
    MAX_PASSED = 100;
    MAX_RESULTS = 20;
    WRITTEN_PROSE = /\.(?:mdx?|rst|adoc|ya?ml)$/;
    noEvidence = () => ({
      checks: {},
      passed: [],
      hidden: { checks: {}, logs: [], reading: false },
      running: [],
      confirmed: false
    });
  }
});
function begin({ t, at, agent, ref, ...begun }, commitAsked) {
  return {
    ...begun,
    state: "active",
    started: at ?? Date.now(),
    turns: 1,
    attempts: [],
    files: [],
    untried: [],
    fixing: false,
    coding: false,
    ...noEvidence(),
    results: [],
    awaitingTree: 0,
    agentTypes: [],
    asked: false,
    waveForced: false,
    commitAsked,
    tally: { reads: 0, searches: 0, edits: 0, denied: 0, dispatches: 0 },
    agentFiles: {}
  };
}
function spoke(mission, said = []) {
  mission.turns++;
  mission.commitAsked = said.includes("commit");
  if (said.includes("broken")) {
    const last = mission.attempts.at(-1);
    const counted = mission.untried.length === 0 && last && !last.byUser;
    if (!counted) failRound(mission, "the user said that it still does not work", true);
    Object.assign(mission, { confirmed: false, checks: {}, results: [] });
  } else if (said.includes("works") || mission.asked && said.includes("approved")) mission.confirmed = true;
  mission.asked = false;
}
function steered(mission, to) {
  if (to === "forget") mission.attempts.pop();
  mission.waveForced = to === "wave-2";
  if (to !== "forget") mission.liftedAt = to === "lift" ? mission.attempts.length : void 0;
}
function tallied({ tally, project }, fact) {
  if (fact.t === "seen" && !fact.written && (0, import_chunk_TSU7IUVN.isInside)(fact.path, project) && !INDEX_FILE.test(fact.path)) tally.reads++;
  else if (fact.t === "searched") tally.searches++;
  else if (fact.t === "denied") tally.denied++;
  else if (fact.t === "dispatched") tally.dispatches++;
}
function advance(mission, fact) {
  if (!fact.agent) tallied(mission, fact);
  if ((0, import_chunk_63FIUDWA.partsRunFromTree)(fact)) mission.awaitingTree = 0;
  switch (fact.t) {
    case "tree":
      fingerprinted(mission, fact);
      break;
    case "changed":
      changed(mission, fact);
      break;
    case "ran":
      ran(mission, fact);
      break;
    case "checked":
    case "mission-check":
      checked(mission, fact);
      if (fact.t === "mission-check") mission.checkedByMaster = !fact.agent;
      break;
    case "seen":
      mission.hidden.reading = mission.hidden.logs.includes(fact.path);
      break;
    case "started":
      mission.running = adding(mission.running, fact.task);
      break;
    case "dispatched":
      mission.agentTypes = adding(mission.agentTypes, fact.type);
      mission.checkedByMaster = false;
      break;
    case "mission-strong":
      mission.strong = true;
      break;
    case "turn":
      if (fact.unattended) mission.commitAsked = false;
      else spoke(mission, fact.said);
      break;
    case "steered":
      steered(mission, fact.to);
      break;
    case "plan":
      mission.confirmed ||= !mission.check && (0, import_chunk_IXSXZGR7.finishesRun)(fact);
      break;
    case "mission-state":
      Object.assign(mission, { state: fact.state, asked: fact.state === "pending", endedByItself: fact.byItself });
      break;
  }
}
function currentMission(session) {
  const mission = session.state.mission && latestMission(session);
  return mission && isOpen(mission) ? mission : void 0;
}
var INDEX_FILE, missions, latestMission;
var init_state = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/state.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_M2ZJVTA7.init_judge)();
    init_plan();
    init_mission();
    init_rounds();
    INDEX_FILE = /(?:^|\/)\.kasidit\/|(?:^|\/)(?:CLAUDE|AGENTS|README)\.md$/;
    missions = {
      name: "mission-4",
      start: () => ({ commitAsked: false }),
      step(state, fact) {
        if (fact.t === "turn") state.commitAsked = fact.said?.includes("commit") ?? false;
        if (fact.t === "mission") state.latest = begin(fact, state.commitAsked);
        else if (state.latest && isOpen(state.latest)) advance(state.latest, fact);
      }
    };
    latestMission = (session) => session.fold(missions).latest;
  }
});
