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
  findTasks: () => findTasks,
  fire: () => fire,
  fireWith: () => fireWith,
  init_scheduler: () => init_scheduler,
  keepFiring: () => keepFiring
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WY6XKLQ2 = require("./chunk-WY6XKLQ2.js");
var import_chunk_MGMVJDPQ = require("./chunk-MGMVJDPQ.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_TZ7BGJ5Z = require("./chunk-TZ7BGJ5Z.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_promises = require("node:timers/promises");
async function findTasks(paths, project) {
  const tasks = /* @__PURE__ */ new Map();
  const problems = [];
  for (const path of paths) {
    if (!(0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.isDirectory()) {
      const task = await (0, import_chunk_RLB7WVLW.loadDefinition)(path, project);
      if (!task.schedule) throw new import_chunk_MCXJUDIM.KasiError(`${path}: has no schedule. Give it one, or use kasi run.`);
      tasks.set(task.path, task);
      continue;
    }
    for (const found of await (0, import_chunk_TZ7BGJ5Z.validate)([path], { project })) {
      try {
        const definition = await (0, import_chunk_RLB7WVLW.loadDefinition)(found.path, project);
        if (definition.schedule) tasks.set(definition.path, definition);
      } catch (error) {
        if (!found.ok && !(0, import_chunk_ZUAR63M7.needsTrust)(error)) problems.push((0, import_chunk_MCXJUDIM.messageOf)(error));
      }
    }
  }
  return { tasks: [...tasks.values()], problems };
}
async function runTask({ path }, options) {
  const refuse = () => Promise.reject(
    new import_chunk_MCXJUDIM.KasiError(`${path}: is not trusted as it now stands. Run kasi schedule on it in your terminal.`)
  );
  const task = (0, import_chunk_7Z6EG7SW.withinTrust)(await (0, import_chunk_RLB7WVLW.loadDefinition)(path, options.project), options);
  if (!task.schedule?.enabled) return { status: "not-due" };
  await (0, import_chunk_7Z6EG7SW.requireTrustToSchedule)(task, options, refuse);
  const ready = await (0, import_chunk_MGMVJDPQ.prepare)(task, { input: null, slots: {} }, options, refuse);
  const result = await ready.go({ ...options, answer: async () => void 0 });
  const { id, output, unsupported, error, status } = result;
  return { status, id, output, unsupported, error };
}
async function fireWith(task, now, run) {
  const which = { task: task.name, path: task.path };
  try {
    const turn = (0, import_chunk_WY6XKLQ2.claimTask)(task, now);
    if (turn !== "due") return { ...which, status: turn };
    return { ...which, ...await run().finally(() => (0, import_chunk_WY6XKLQ2.releaseTask)(task)) };
  } catch (error) {
    return { ...which, status: "failed", error: (0, import_chunk_MCXJUDIM.messageOf)(error) };
  }
}
async function keepFiring(tasks, options, ended) {
  const going = /* @__PURE__ */ new Set();
  for (let first = true; !options.signal.aborted; first = false) {
    const now = Date.now();
    for (const task of tasks.filter((one) => first || (0, import_chunk_WY6XKLQ2.nextTime)(one, now) <= now)) {
      const firing = fire(task, now, options).then((result) => result.status !== "not-due" && ended(result)).finally(() => going.delete(firing));
      going.add(firing);
    }
    await (0, import_promises.setTimeout)(TICK_MS, void 0, { signal: options.signal }).catch(() => {
    });
  }
  await Promise.all(going);
}
var TICK_MS, fire;
var init_scheduler = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/scheduler.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_5M6ZLC3B.init_definitions)();
    (0, import_chunk_MGMVJDPQ.init_launch)();
    (0, import_chunk_WY6XKLQ2.init_timetable)();
    (0, import_chunk_7Z6EG7SW.init_trust)();
    TICK_MS = 1e3;
    fire = (task, now, options) => fireWith(task, now, () => runTask(task, options));
  }
});
