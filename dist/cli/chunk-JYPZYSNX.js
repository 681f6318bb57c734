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
  init_state: () => init_state,
  sessionState: () => sessionState
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function step(state, fact) {
  state.recording ||= fact.t !== "model";
  if (mayChangeReceipt(fact) && !state.receipt?.due) state.receipt = { ...state.receipt, due: true };
  switch (fact.t) {
    case "turn":
      state.turns++;
      state.began[""] = fact.at;
      state.sentBack = [];
      state.receipt = state.receipt?.waiting ? { ...state.receipt, waiting: void 0 } : { since: fact.at };
      if (state.fanOut) state.fanOut.used = [];
      if (fact.unattended) break;
      if (state.mission?.ended) state.mission = void 0;
      if (!state.mission && state.turns - (state.raisedAt ?? 0) > ANSWERS_AWAITED)
        Object.assign(state, { raised: void 0, fanOut: void 0 });
      break;
    case "model":
      state.model = fact.model;
      break;
    case "mode":
      state.mode = fact.mode;
      state.raised = void 0;
      break;
    case "tier":
      state.tier = fact.tier ?? void 0;
      break;
    case "raised":
      state.raisedAt = state.turns;
      if (!state.raised || (0, import_chunk_6QQSPU3V.atLeast)(fact.mode, state.raised)) state.raised = fact.mode;
      state.fanOut = fact.fanOut ? { size: fact.fanOut, used: [] } : void 0;
      break;
    case "dispatching":
      state.fanOut?.used.push(fact.id);
      break;
    case "steered":
      if (fact.to === "lift") state.fanOut = void 0;
      break;
    case "mission":
      state.mission = { check: fact.check };
      if (fact.check === import_chunk_ULB2W44K.REVIEW_CHECK) state.reviewing = true;
      break;
    case "review":
      if (fact.step === "assigned") state.reviewing = true;
      if (fact.step === "finished" || fact.step === "left") state.reviewing = void 0;
      break;
    case "mission-state":
      if (fact.state === "abandoned") state.reviewing = void 0;
      if (fact.state !== "pending")
        Object.assign(state, { mission: { ended: true }, raised: void 0, fanOut: void 0 });
      break;
    case "began":
      state.began[fact.agent ?? ""] = fact.at;
      break;
    case "plan":
      state.hasPlan = true;
      break;
    case "briefed":
      state.briefed = [...fact.reset ? [] : state.briefed, ...fact.parts];
      state.briefedMode = fact.mode;
      break;
    case "once":
      state.once = [...state.once.slice(-MAX_ONCE), fact.key];
      break;
    case "started":
      state.background = [...state.background.slice(-MAX_BACKGROUND), fact];
      break;
    case "settled":
      state.background = state.background.filter(({ task }) => task !== fact.task);
      break;
    case "receipt":
      state.receipt = fact.line === void 0 ? { ...state.receipt, waiting: true } : { since: state.receipt?.since, shown: fact.line };
      break;
    case "judged":
      state.claims += fact.claims;
      state.unsupported += fact.unsupported.length;
      state.latestUnsupported = [...state.latestUnsupported, ...fact.unsupported].slice(-5);
      if (fact.sentBack) state.sentBack.push(fact.agent ?? "");
      break;
  }
}
var MAX_BACKGROUND, MAX_ONCE, ANSWERS_AWAITED, mayChangeReceipt, sessionState;
var init_state = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/state.ts"() {
    "use strict";
    (0, import_chunk_6QQSPU3V.init_mode)();
    (0, import_chunk_ULB2W44K.init_review_facts)();
    MAX_BACKGROUND = 50;
    MAX_ONCE = 2e3;
    ANSWERS_AWAITED = 2;
    mayChangeReceipt = (fact) => fact.t === "changed" || fact.t === "checked" || fact.t === "consulted" || fact.t === "ran" && Boolean(fact.opaque);
    sessionState = {
      name: "state-2",
      start: () => ({
        turns: 0,
        began: {},
        recording: false,
        mode: null,
        briefed: [],
        once: [],
        sentBack: [],
        background: [],
        claims: 0,
        unsupported: 0,
        latestUnsupported: []
      }),
      step
    };
  }
});
