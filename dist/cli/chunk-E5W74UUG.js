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
  couldNotRun: () => couldNotRun,
  init_run: () => init_run,
  planOf: () => planOf,
  subjectOf: () => subjectOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SK57OFEV = require("./chunk-SK57OFEV.js");
var import_chunk_SXTUDB2J = require("./chunk-SXTUDB2J.js");
var import_chunk_5SXANH5D = require("./chunk-5SXANH5D.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
async function targetOf(named, wishes, place) {
  if (named === void 0 || wishes.resume && (0, import_chunk_LLHRX3CM.isRunId)(named)) return void 0;
  const found = await (0, import_chunk_5SXANH5D.findAgent)(named, place);
  return { ...found, member: wishes.agent ?? found.member };
}
async function recordToResume(named, target, wishes, place) {
  const { resume } = wishes;
  const id = typeof resume === "string" ? resume : named;
  if (!id) throw new import_chunk_MCXJUDIM.KasiError("name the file, or the run's id: kasi run --resume <id>.");
  const latestOf = resume === true ? target : named ? void 0 : await targetOf(id, wishes, place);
  const record = latestOf ? import_chunk_LLHRX3CM.RunRecord.latest(latestOf.path, latestOf.member) : import_chunk_LLHRX3CM.RunRecord.open(id);
  const { file, start } = record.head;
  if (target && target.path !== file) throw new import_chunk_MCXJUDIM.KasiError(`run ${record.head.id} is of ${file}. Leave out the file.`);
  const member = target?.member ?? wishes.agent;
  if (member !== void 0 && member !== start.member)
    throw new import_chunk_MCXJUDIM.KasiError(`run ${record.head.id} is not one of ${member} alone. Give only its id.`);
  const given = await wishes.start();
  if (record.head.status !== "done" && !(0, import_chunk_SXTUDB2J.repeats)(given, record.head.start))
    throw new import_chunk_MCXJUDIM.KasiError(
      `run ${record.head.id} began with another input, which it keeps. Give the same one or none, or leave out --resume.`
    );
  record.head.start.slots = { ...given.slots, ...record.head.start.slots };
  return record;
}
async function subjectOf(named, wishes, here) {
  const target = await targetOf(named, wishes, here);
  if (wishes.resume) {
    const record = await recordToResume(named, target, wishes, here);
    const { file, cwd, start } = record.head;
    const place = cwd === here.cwd ? here : { cwd, project: (0, import_chunk_LFYDB7WC.projectOf)(cwd) };
    return { path: file, member: start.member, place, from: async () => record };
  }
  if (!target) throw new import_chunk_MCXJUDIM.KasiError("name a definition to run: kasi run <file>.");
  return { ...target, place: here, from: async () => ({ ...await wishes.start(), member: target.member }) };
}
var planOf, couldNotRun;
var init_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/run.ts"() {
    (0, import_chunk_5SXANH5D.init_catalog)();
    (0, import_chunk_SK57OFEV.init_dry_run)();
    (0, import_chunk_5M6ZLC3B.init_needs)();
    (0, import_chunk_LLHRX3CM.init_record)();
    (0, import_chunk_7Z6EG7SW.init_risks)();
    (0, import_chunk_SXTUDB2J.init_start)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    planOf = (definition, project) => ({
      ok: definition.unsupported.length === 0,
      output: null,
      steps: (0, import_chunk_SK57OFEV.plannedSteps)(definition),
      mermaid: (0, import_chunk_SK57OFEV.planMermaid)(definition),
      trust: (0, import_chunk_7Z6EG7SW.risksOf)(definition, project),
      notes: [...(0, import_chunk_5M6ZLC3B.notesOf)(definition), ...(0, import_chunk_5M6ZLC3B.missingNeeds)(definition)]
    });
    couldNotRun = ({ ok, steps }) => !ok && steps.length === 0;
  }
});
