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
var import_chunk_67LVJVMO = require("./chunk-67LVJVMO.js");
var import_chunk_TKU7CBLG = require("./chunk-TKU7CBLG.js");
var import_chunk_JY6W2HHB = require("./chunk-JY6W2HHB.js");
var import_chunk_JVCWBITV = require("./chunk-JVCWBITV.js");
var import_chunk_UAZVIPOQ = require("./chunk-UAZVIPOQ.js");
var import_chunk_LH52TTOM = require("./chunk-LH52TTOM.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_promises = require("node:timers/promises");
async function findTasks(paths, project) {
  const tasks = /* @__PURE__ */ new Map();
  const problems = [];
  for (const path of paths) {
    if (!(0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.isDirectory()) {
      const task = await (0, import_chunk_UAZVIPOQ.loadDefinition)(path, project);
      if (!task.schedule) throw new import_chunk_MCXJUDIM.KasiError(`${path}: has no schedule. Give it one, or use kasi run.`);
      tasks.set(task.path, task);
      continue;
    }
    for (const found of await (0, import_chunk_JVCWBITV.validate)([path], { project })) {
      try {
        const definition = await (0, import_chunk_UAZVIPOQ.loadDefinition)(found.path, project);
        if (definition.schedule) tasks.set(definition.path, definition);
      } catch (error) {
        if (!found.ok && !(0, import_chunk_LH52TTOM.needsTrust)(error)) problems.push((0, import_chunk_MCXJUDIM.messageOf)(error));
      }
    }
  }
  return { tasks: [...tasks.values()], problems };
}
async function runTask({ path }, options) {
  const refuse = () => Promise.reject(
    new import_chunk_MCXJUDIM.KasiError(`${path}: is not trusted as it now stands. Run kasi schedule on it in your terminal.`)
  );
  const task = await (0, import_chunk_UAZVIPOQ.loadDefinition)(path, options.project);
  if (!task.schedule?.enabled) return { status: "not-due" };
  const ready = await (0, import_chunk_TKU7CBLG.prepare)(task, { input: null, slots: {} }, options, refuse);
  const result = await ready.go({ ...options, answer: async () => void 0 });
  const { id, output, unsupported, error, status } = result;
  return { status, id, output, unsupported, error };
}
async function fireWith(task, now, run) {
  const which = { task: task.name, path: task.path };
  try {
    const turn = (0, import_chunk_67LVJVMO.claimTask)(task, now);
    if (turn !== "due") return { ...which, status: turn };
    return { ...which, ...await run().finally(() => (0, import_chunk_67LVJVMO.releaseTask)(task)) };
  } catch (error) {
    return { ...which, status: "failed", error: (0, import_chunk_MCXJUDIM.messageOf)(error) };
  }
}
async function keepFiring(tasks, options, ended) {
  const going = /* @__PURE__ */ new Set();
  for (let first = true; !options.signal.aborted; first = false) {
    const now = Date.now();
    for (const task of tasks.filter((one) => first || (0, import_chunk_67LVJVMO.nextTime)(one, now) <= now)) {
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
    (0, import_chunk_JY6W2HHB.init_definitions)();
    (0, import_chunk_TKU7CBLG.init_launch)();
    (0, import_chunk_67LVJVMO.init_timetable)();
    TICK_MS = 1e3;
    fire = (task, now, options) => fireWith(task, now, () => runTask(task, options));
  }
});
