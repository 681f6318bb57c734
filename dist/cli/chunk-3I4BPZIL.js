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
  init_status: () => init_status,
  missionStatus: () => missionStatus,
  shownState: () => shownState,
  statusLine: () => statusLine,
  statusOf: () => statusOf,
  statusText: () => statusText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YE6BCAYH = require("./chunk-YE6BCAYH.js");
var import_chunk_FSPZZ3HW = require("./chunk-FSPZZ3HW.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var init_modes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/modes/index.ts"() {
    "use strict";
    (0, import_chunk_FSPZZ3HW.init_switch)();
  }
});
function waveOf(mission, tier) {
  const [first, second] = thresholds(mission, tier);
  if (mission.waveForced || mission.attempts.length >= second) return 2;
  return mission.attempts.length >= first ? 1 : 0;
}
var FIRST_WAVE, MAX_REPORTED, thresholds, attemptReport;
var init_waves = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/waves.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    FIRST_WAVE = { opus: 4, sonnet: 3, haiku: 2 };
    MAX_REPORTED = 20;
    thresholds = ({ visual }, tier) => visual ? [2, tier === "haiku" ? 3 : 4] : [FIRST_WAVE[tier], 2 * FIRST_WAVE[tier]];
    attemptReport = ({ attempts }) => attempts.map(
      ({ files, failure }, index) => `${index + 1}. changed ${(0, import_chunk_H2BQWUDX.clip)(files.join(", "), 150) || "nothing"}: ${(0, import_chunk_H2BQWUDX.clip)(failure, 200)}`
    ).slice(-MAX_REPORTED);
  }
});
function shownState(mission, session) {
  const left = (0, import_chunk_YE6BCAYH.isOpen)(mission) ? (0, import_chunk_DWIN6TAQ.departureOf)(session) : void 0;
  return left?.mission === mission.id ? `left by ${left.by}` : stateName(mission);
}
function missionStatus(mission, tier) {
  const { id, goal, kind, attempts, files, tally } = mission;
  return {
    id,
    goal,
    state: stateName(mission),
    failures: attempts.length,
    wave: waveOf(mission, tier),
    waves: thresholds(mission, tier),
    kind,
    check: mission.check ?? null,
    strong: mission.strong ?? false,
    attempts,
    files,
    tally
  };
}
function statusOf(session, tier = session.tier) {
  const { mode, modeSource: source, state } = session;
  const mission = (0, import_chunk_YE6BCAYH.currentMission)(session);
  const claims = { checked: state.claims, unsupported: state.unsupported, latest: state.latestUnsupported };
  const shown = mission && { ...missionStatus(mission, tier), state: shownState(mission, session) };
  return { mode, source, tier, mission: shown ?? null, claims };
}
function missionRows(mission) {
  const { reads, searches, edits, denied, dispatches } = mission.tally;
  return [
    `Mission   ${(0, import_chunk_H2BQWUDX.clip)(mission.goal, 200)} (${mission.state}${mission.strong ? ", strong" : ""})`,
    `Check     ${mission.check ?? "any test, build, lint or type check"}`,
    `Failures  ${mission.failures}${mission.wave ? `, wave ${mission.wave}` : ""} (waves come at ${mission.waves.join(" and ")})`,
    ...attemptReport(mission).map((row) => `          ${row}`),
    `Master    ${(0, import_chunk_H2BQWUDX.count)(edits, "edit")}, ${denied} denied, ${(0, import_chunk_H2BQWUDX.count)(reads, "source read")}, ${(0, import_chunk_H2BQWUDX.count)(searches, "search", "searches")}, ${(0, import_chunk_H2BQWUDX.count)(dispatches, "dispatch", "dispatches")}`
  ];
}
function statusText({ mode, source, tier, mission, claims }, project) {
  return [
    ...mission ? missionRows(mission) : ["Mission   none"],
    `Tier      ${tier}`,
    `Mode      ${mode} (${(0, import_chunk_FSPZZ3HW.modeOrigin)(source, project)})`,
    `Claims    ${claims.checked} checked, ${claims.unsupported} unsupported`,
    ...claims.latest.map(({ claim, reason }) => `          ${reason}: ${(0, import_chunk_H2BQWUDX.clip)(claim, 100)}`)
  ].join("\n");
}
function statusLine({ mode, tier, mission, claims }) {
  const parts = [
    `kasidit ${mode}`,
    tier,
    mission && (0, import_chunk_H2BQWUDX.clip)(mission.goal, 40),
    mission?.state.startsWith("pending") && "pending",
    mission && `${mission.failures}/${mission.waves[mission.wave ? 1 : 0]} failed`,
    mission?.wave && `wave ${mission.wave}`,
    claims.unsupported && `${claims.unsupported} unsupported`
  ];
  return parts.filter(Boolean).join(" · ");
}
var stateName;
var init_status = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/mission/status.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_DWIN6TAQ.init_whereabouts)();
    init_modes();
    (0, import_chunk_YE6BCAYH.init_mission)();
    (0, import_chunk_YE6BCAYH.init_state)();
    init_waves();
    stateName = ({ state }) => state === "pending" ? "pending live verification" : state;
  }
});
