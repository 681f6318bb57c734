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
  claimTask: () => claimTask,
  init_timetable: () => init_timetable,
  nextTime: () => nextTime,
  releaseTask: () => releaseTask
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_croner = require("croner");
function readState(file) {
  const saved = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(statePath(file)) ?? "");
  return { seen: (0, import_chunk_YS7CIJEK.asNumber)(saved?.seen), pid: (0, import_chunk_YS7CIJEK.asNumber)(saved?.pid), began: (0, import_chunk_YS7CIJEK.asString)(saved?.began) };
}
function changeState(file, change) {
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_chunk_LLHRX3CM.inRuns)());
  return (0, import_chunk_KN65HHWH.withLock)(statePath(file), () => {
    const state = readState(file);
    const result = change(state);
    (0, import_chunk_J4UMD5DM.writeAtomic)(statePath(file), JSON.stringify(state), import_chunk_J4UMD5DM.OWNER_ONLY);
    return result;
  });
}
function dueAt({ path, schedule }, seen, now) {
  if (!schedule?.enabled) return Infinity;
  const { when } = schedule;
  const since = seen === void 0 ? void 0 : Math.min(seen, now);
  if ("every" in when) return since === void 0 ? now : since + when.every * 1e3;
  try {
    return new import_croner.Cron(when.cron).nextRun(new Date(since ?? now - now % MINUTE - 1e3))?.getTime() ?? Infinity;
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: "${when.cron}" is not a cron expression (${(0, import_chunk_MCXJUDIM.messageOf)(error)}). Correct it.`);
  }
}
function claimTask(task, now) {
  const when = task.schedule?.when;
  const slack = when && "every" in when ? Math.min(when.every * 1e3, MINUTE) * JITTER : 0;
  return changeState(task.path, (state) => {
    if (dueAt(task, state.seen, now) > now + slack) {
      state.seen ??= now;
      return "not-due";
    }
    state.seen = now;
    if (state.pid && (0, import_chunk_LLHRX3CM.isRunning)({ pid: state.pid, began: state.began })) return "busy";
    Object.assign(state, (0, import_chunk_LLHRX3CM.identify)(process.pid));
    return "due";
  });
}
function releaseTask(task) {
  changeState(task.path, (state) => {
    state.pid = void 0;
    state.began = void 0;
  });
}
var MINUTE, JITTER, statePath, nextTime;
var init_timetable = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/timetable.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LLHRX3CM.init_process_identity)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_LLHRX3CM.init_record)();
    MINUTE = 6e4;
    JITTER = 0.05;
    statePath = (file) => (0, import_chunk_LLHRX3CM.inRuns)("tasks", `${(0, import_chunk_H2BQWUDX.fingerprint)(file)}.json`);
    nextTime = (task, now) => dueAt(task, readState(task.path).seen, now);
  }
});
