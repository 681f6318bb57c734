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
  init_runs: () => init_runs,
  listRuns: () => listRuns,
  resumeCommand: () => resumeCommand,
  runDetail: () => runDetail
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function isAbandoned(record) {
  const { status, ended, pid } = record.head;
  return status === "running" ? !record.isGoing : status === "pending" && !ended && !(0, import_chunk_KN65HHWH.isAlive)(pid);
}
function summaryOf(record, steps = record.steps()) {
  const { id, name, file, status, started, ended } = record.head;
  return {
    id,
    name: name ?? (0, import_node_path.basename)(file),
    file,
    status: isAbandoned(record) ? "interrupted" : status,
    started,
    ended: ended ?? null,
    cost: record.cost,
    unsupported: (0, import_chunk_LLHRX3CM.unsupportedIn)(steps)
  };
}
function listRuns(project, limit = Infinity) {
  const found = [];
  for (const record of import_chunk_LLHRX3CM.RunRecord.all()) {
    if (found.length >= limit) break;
    if (project === void 0 || projectOfRun(record) === project) found.push(summaryOf(record));
  }
  return found;
}
function runDetail(id) {
  const record = import_chunk_LLHRX3CM.RunRecord.open(id);
  const steps = record.steps();
  const summary = summaryOf(record, steps);
  const { start, output = null, question, approval, error } = record.head;
  const { status } = summary;
  return {
    ...summary,
    project: projectOfRun(record),
    ...(0, import_chunk_LLHRX3CM.redactedCopy)({
      input: start.input ?? start.payload ?? null,
      output,
      question,
      error,
      steps: steps.map(import_chunk_LLHRX3CM.shownStep)
    }),
    resume: status === "done" || status === "running" ? void 0 : resumeCommand(id, status, approval)
  };
}
var projectOfRun, resumeCommand;
var init_runs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/runs.ts"() {
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_LLHRX3CM.init_record)();
    projectOfRun = ({ head }) => head.project ?? (0, import_chunk_LFYDB7WC.projectOf)(head.cwd);
    resumeCommand = (id, status, approval) => `kasi run --resume ${id}${status === "pending" && !approval ? " --answer <text>" : ""}`;
  }
});
