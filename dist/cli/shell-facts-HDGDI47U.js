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
  endedTaskFacts: () => endedTaskFacts,
  logFacts: () => logFacts,
  shellFacts: () => shellFacts
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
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
function isWord(expected, actual) {
  const [head = "", ...rest] = expected.split(import_chunk_WGIETSIF.REDACTED);
  const tail = rest.at(-1);
  return tail === void 0 ? actual === expected : Boolean(actual?.startsWith(head) && actual.endsWith(tail));
}
function isSame(wanted, step, narrowed) {
  const [expected, actual] = [wordsOf(wanted), wordsOf(step)];
  const extra = actual.slice(expected.length);
  if (!expected.every((word, index) => isWord(word, actual[index]))) return false;
  if (extra.length === 0) return true;
  const retargeted = expected.length === 1 && /^[^.-]/.test(extra[0] ?? "");
  return !narrowed && !retargeted && !extra.some((word) => REHEARSAL.test(word));
}
function inItsFolder(check, wanted, step) {
  const moved = check.steps.slice(0, check.steps.indexOf(wanted)).findLast((one) => programOf(one) === "cd");
  if (!moved || wanted.cwdUnknown) return true;
  const folder = (0, import_chunk_TSU7IUVN.baseName)(moved.argv[1] ?? "");
  const namesFolder = folder !== "" && !folder.startsWith(".");
  return !namesFolder || (0, import_chunk_TSU7IUVN.baseName)(wanted.cwd) === (0, import_chunk_TSU7IUVN.baseName)(step.cwd);
}
function outcomeOf(step, script, { exit }, checks) {
  const known = checks.filter(({ guess }) => !guess).map(({ outcome }) => outcome);
  if (known.includes("fail")) return "fail";
  if (checks.some(({ empty }) => empty)) return "not-run";
  if (exit === 0 && step.provenByZero) return "pass";
  if (known.length > 0 && known.every((outcome) => outcome === "pass")) return "pass";
  if (import_chunk_JRIJPCGJ.NOT_STARTED.includes(exit) || checks.some(({ outcome }) => outcome === "not-run")) return "not-run";
  const decides = script.steps.at(-1) === step && step.after.every(({ argv }) => argv[0] === "cd");
  return exit && decides ? "fail" : "unknown";
}
function byParts(wanted, check, script, result, checks) {
  const narrowed = (step) => checks.get(step)?.some(({ only }) => only) ?? false;
  const steps = wanted.flatMap(
    (one) => script.steps.findLast((step) => isSame(one, step, narrowed(step)) && inItsFolder(check, one, step)) ?? []
  );
  if (steps.length < wanted.length) return void 0;
  const deciding = steps.filter((step) => !step.pipedTo.some((stage) => steps.includes(stage)));
  const outcomes = deciding.map((step) => outcomeOf(step, script, result, checks.get(step) ?? []));
  if (result.exit && steps.length === script.steps.length && !outcomes.includes("not-run"))
    return { steps, outcome: "fail" };
  return { steps, outcome: ["fail", "not-run", "unknown"].find((one) => outcomes.includes(one)) ?? "pass" };
}
function asWhole(check, script, { exit }, checks) {
  const working = (one) => one.steps.filter((step) => programOf(step) !== "cd");
  const [wanted, steps] = [working(check), working(script)];
  const isAlike = ({ argv, provenByZero }, step) => step?.provenByZero === provenByZero && step.argv.length === argv.length && argv.every((word, index) => isWord(word, step.argv[index]));
  if (wanted.length !== steps.length || !wanted.every((one, index) => isAlike(one, steps[index]))) return void 0;
  const known = steps.flatMap((step) => checks.get(step) ?? []).filter(({ guess }) => !guess);
  const doubt = known.find(({ outcome }) => outcome !== "pass")?.outcome;
  if (import_chunk_JRIJPCGJ.NOT_STARTED.includes(exit) || doubt === "not-run") return { steps, outcome: "not-run" };
  if (exit === null) return { steps, outcome: "unknown" };
  return { steps, outcome: exit ? "fail" : doubt ?? "pass" };
}
function missionCheckOf(check, script, result, checks) {
  const wanted = check.steps.filter((step) => !INCIDENTAL.includes(programOf(step)));
  const plain = wanted.length > 0 && wanted.every((step) => step.provenByZero || step.pipedTo.length > 0);
  const whole = plain ? void 0 : asWhole(check, script, result, checks);
  const parts = whole ? void 0 : byParts(wanted, check, script, result, checks);
  const partsSuffice = plain || parts?.steps.every((step) => checks.get(step)?.length);
  const run = whole ?? (partsSuffice ? parts : void 0);
  const last = run?.steps.at(-1);
  if (!run || !last) return void 0;
  const { steps, outcome } = run;
  const shown = steps.flatMap((step) => checks.get(step) ?? []).find((fact) => fact.outcome === outcome && !fact.guess);
  return {
    step: last,
    fact: {
      t: "mission-check",
      outcome,
      command: whole ? result.command.slice(0, COMMAND_LIMIT) : steps.map(({ argv }) => argv.join(" ")).join(" && "),
      proof: shown?.proof ?? `exit ${result.exit}`,
      serverDown: outcome === "fail" && (0, import_chunk_JRIJPCGJ.isServerDown)(result.output) || void 0
    }
  };
}
var PRINTING, wordsOf, INCIDENTAL, REHEARSAL, COMMAND_LIMIT, programOf;
var init_mission_check = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/mission-check.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_JRIJPCGJ.init_exit_status)();
    (0, import_chunk_JRIJPCGJ.init_summaries)();
    PRINTING = /^(?:--|-[qsvx]+|--(?:silent|quiet|verbose|no-colou?r|run|ci|bail|reporter=.*|tb=.*))$/;
    wordsOf = ({ argv }) => argv.filter((word, index) => !(index === 1 && word === "run") && !PRINTING.test(word)).map((word) => word.replace(/^\.\//, ""));
    INCIDENTAL = ["", "cd", "export", "set", "tail", "head", "cat", "tee"];
    REHEARSAL = /^--(?:help|version|dry-run)$/;
    COMMAND_LIMIT = 1e3;
    programOf = ({ argv }) => argv[0] ?? "";
  }
});
async function resultFacts(script, result, live, named) {
  const { facts, unexplained } = (0, import_chunk_HKVNGUPY.effectsOf)(script, result);
  const checks = (0, import_chunk_JRIJPCGJ.checksOf)(script, result, { unexplained, scriptBody: live?.scriptBody, named });
  const steps = /* @__PURE__ */ new Set([...script.steps, ...checks.keys()]);
  const { command, cwd, exit, output } = result;
  const own = live?.missionCheck ? missionCheckOf(await (0, import_chunk_ZCPA5YC2.parseScript)(live.missionCheck, cwd), script, result, checks) : void 0;
  const opaque = !script.understood || unexplained.length > 0 || void 0;
  return [
    {
      t: "ran",
      command: command.slice(0, COMMAND_LIMIT2),
      cwd,
      exit,
      opaque,
      parserMissing: script.parserMissing,
      text: output
    },
    // A check that also fixes files judges them as fixed, so its changes come first.
    ...[...steps].flatMap((step) => [
      ...facts.get(step) ?? [],
      ...own?.step === step ? [own.fact] : [],
      ...checks.get(step) ?? []
    ])
  ];
}
function readable(output) {
  const half = OUTPUT_LIMIT / 2;
  return (0, import_chunk_4TVK3REY.plainOutput)(output.length > OUTPUT_LIMIT ? `${output.slice(0, half)}
…
${output.slice(-half)}` : output);
}
async function shellFacts(action, live, named) {
  const { command, cwd, syntax, exit, task, outputPath } = action;
  const script = await (0, import_chunk_ZCPA5YC2.parseScript)(command, cwd, live?.home ?? homeAbove(cwd), syntax);
  const output = task ? "" : (outputPath && live?.savedOutput(outputPath)) ?? action.output;
  const truncated = action.truncated || Boolean(task) || output.length > OUTPUT_LIMIT;
  const result = { command, cwd, exit, truncated, output: readable(output), relayed: Boolean(action.served) };
  const facts = await resultFacts(script, result, live, named);
  if (wasRejected(action)) return facts.filter(({ t }) => t === "ran");
  if (action.served)
    return [action.served, ...facts.filter(({ t }) => t === "ran" || t === "changed" || t === "checked")];
  if (!task) return facts;
  const running = facts.map(
    (fact) => fact.t === "checked" ? { ...fact, task, proof: "in the background" } : fact
  );
  return [...running, { t: "started", task, command, cwd, syntax, outputPath }];
}
async function endedTaskFacts(started, end, live, named) {
  const { task, command, cwd, syntax, outputPath = end.outputPath, agent } = started;
  const output = end.output ?? (outputPath && live?.savedOutput(outputPath));
  const script = await (0, import_chunk_ZCPA5YC2.parseScript)(command, cwd, live?.home ?? homeAbove(cwd), syntax);
  const result = { command, cwd, exit: end.exit, output: readable(output ?? ""), truncated: output === void 0 };
  const facts = (await resultFacts(script, result, live, named)).flatMap((fact) => {
    if (fact.t === "checked") return [{ ...fact, task, agent }];
    if (fact.t === "mission-check") return [fact];
    return fact.t === "ran" ? [{ ...fact, agent }] : [];
  });
  return [...facts, { t: "settled", task }];
}
var COMMAND_LIMIT2, OUTPUT_LIMIT, homeAbove, wasRejected, logFacts;
var init_shell_facts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/shell-facts.ts"() {
    (0, import_chunk_4TVK3REY.init_ansi)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_JRIJPCGJ.init_checks)();
    (0, import_chunk_HKVNGUPY.init_effects)();
    (0, import_chunk_ZCPA5YC2.init_parse)();
    init_mission_check();
    COMMAND_LIMIT2 = 4e3;
    OUTPUT_LIMIT = 3e5;
    homeAbove = (cwd) => /^(?:[A-Z]:)?\/(?:Users|home)\/[^/]+|^\/root(?=\/|$)/.exec((0, import_chunk_TSU7IUVN.canonical)(cwd, "/"))?.[0] ?? "/~";
    wasRejected = ({ syntax, exit, output }) => syntax === "powershell" && exit !== 0 && /^\s{0,9}ParserError:/.test((0, import_chunk_4TVK3REY.plainOutput)(output.slice(0, 200)));
    logFacts = (path, text) => (0, import_chunk_JRIJPCGJ.checksInLog)(readable(text), (0, import_chunk_TSU7IUVN.canonical)("..", path));
  }
});
init_shell_facts();
