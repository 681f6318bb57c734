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
  KasiError: () => import_chunk_MCXJUDIM.KasiError,
  chat: () => chat,
  receipt: () => receipt,
  route: () => route,
  run: () => run,
  runs: () => runs,
  validate: () => validate,
  verify: () => verify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7CD7GKGW = require("./chunk-7CD7GKGW.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
(0, import_chunk_MCXJUDIM.init_errors)();
(0, import_chunk_MCXJUDIM.init_errors)();
(0, import_chunk_MCXJUDIM.init_errors)();
(0, import_chunk_YS7CIJEK.init_json)();
(0, import_chunk_LFYDB7WC.init_places)();
(0, import_chunk_PWFBJNIX.init_caller)();
var pathOf = (path) => path instanceof URL ? (0, import_node_url.fileURLToPath)(path) : path;
var KINDS = {
  "a path": (value) => typeof value === "string" || value instanceof URL,
  text: (value) => typeof value === "string",
  "true or false": (value) => typeof value === "boolean",
  "a function": (value) => typeof value === "function",
  "a list of texts": (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
  "an object": (value) => (0, import_chunk_YS7CIJEK.isObject)(value) && !(value instanceof URL || value instanceof Promise),
  "an AbortSignal": (value) => value instanceof AbortSignal,
  "a number above 0": (value) => Number.isFinite(value) && Number(value) > 0,
  "a whole number above 0": (value) => Number.isInteger(value) && Number(value) > 0,
  JSON: (value) => typeof value !== "function"
};
function check(name, value, kinds) {
  if (!kinds.some((kind) => KINDS[kind](value))) throw new import_chunk_MCXJUDIM.KasiError(`${name} must be ${kinds.join(", or ")}.`);
}
var COMMON = { cwd: ["text"], json: ["true or false"], session: ["text"] };
function callerOf(options, shape) {
  check("the options", options, ["an object"]);
  const known = new Map(Object.entries({ ...COMMON, ...shape }));
  for (const [name, value] of Object.entries(options)) {
    const kinds = known.get(name);
    if (!kinds) throw new import_chunk_MCXJUDIM.KasiError(`unknown option "${name}". Use: ${["cwd", ...Object.keys(shape)].join(", ")}.`);
    if (value !== void 0) check(`the option "${name}"`, value, kinds);
  }
  if (options.cwd === void 0) return (0, import_chunk_PWFBJNIX.thisProcess)();
  if (!(0, import_node_fs.statSync)(options.cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new import_chunk_MCXJUDIM.KasiError(`${options.cwd}: no such folder. Correct the option "cwd".`);
  const cwd = (0, import_node_fs.realpathSync)((0, import_node_path.resolve)(options.cwd));
  return { cwd, project: (0, import_chunk_LFYDB7WC.projectOf)(cwd) };
}
var printed = (value) => JSON.parse(JSON.stringify(value));
async function answerOf(work) {
  try {
    return printed(await work());
  } catch (error) {
    throw error instanceof import_chunk_MCXJUDIM.KasiError ? error : new import_chunk_MCXJUDIM.KasiError((0, import_chunk_MCXJUDIM.firstLineOf)(error), { cause: error });
  }
}
function argumentsOf(first, options) {
  if (options === void 0 && KINDS["an object"](first)) return [void 0, first];
  return [first ?? void 0, options ?? {}];
}
(0, import_chunk_MCXJUDIM.init_errors)();
(0, import_chunk_WKP5AVDS.init_environment)();
(0, import_chunk_MCXJUDIM.init_errors)();
async function askProgram({ yes, trust }, what, shown) {
  if (typeof trust === "function" ? await trust(shown) === true : yes) return;
  const cure = typeof trust === "function" ? "" : ' Read what follows, then pass "yes: true" to trust it.';
  throw new import_chunk_MCXJUDIM.KasiError(`${what}: not trusted, so nothing ran.${cure}
${shown}`);
}
var RUNNING_SHAPE = {
  signal: ["an AbortSignal"],
  onEvent: ["a function"],
  yes: ["true or false"],
  trust: ["a function"],
  answer: ["text", "a list of texts", "a function"],
  approve: ["a function"],
  tools: ["an object"],
  env: ["an object"],
  maxSteps: ["a whole number above 0"],
  timeout: ["a number above 0"],
  parallel: ["a whole number above 0"],
  maxCost: ["a number above 0"]
};
function unlessStopped(signal, work) {
  return new Promise((resolve5, reject) => {
    if (signal.aborted) return resolve5(void 0);
    const stop = () => resolve5(void 0);
    signal.addEventListener("abort", stop);
    Promise.resolve().then(work).then(resolve5, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}
var trustOf = (file, { yes, trust }, signal) => async (shown) => {
  if ((0, import_chunk_WKP5AVDS.insideHost)())
    throw new import_chunk_MCXJUDIM.KasiError(
      `${file}: not trusted, so nothing ran. Only the user grants trust, and not from inside Claude Code: they type /kasi-run trust ${file}.`
    );
  const asked = trust && (async () => await unlessStopped(signal, () => trust(shown)) === true);
  await askProgram({ yes, trust: asked }, file, shown);
};
async function engineOptions(options, report, signal) {
  const { DEFAULT_LIMITS } = await Promise.resolve(require("./run-E6LGSPQY.js"));
  const { answer = [], approve } = options;
  const answers = typeof answer === "function" ? [] : [answer].flat();
  const decide = async (approval, waiting) => {
    const decision = await approve?.(approval, { signal: waiting });
    return typeof decision === "boolean" ? { approved: decision } : decision;
  };
  return {
    signal,
    env: options.env,
    limits: {
      steps: options.maxSteps ?? DEFAULT_LIMITS.steps,
      seconds: options.timeout ?? DEFAULT_LIMITS.seconds,
      parallel: options.parallel ?? DEFAULT_LIMITS.parallel,
      cost: options.maxCost
    },
    report,
    answer: async (waiting, question) => typeof answer === "function" ? unlessStopped(waiting, () => answer(question, { signal: waiting })) : answers.shift(),
    approve: approve && !(0, import_chunk_WKP5AVDS.insideHost)() ? decide : void 0
  };
}
function running({ signal, onEvent }, work) {
  const events = [];
  const waiting = [];
  const broken = new AbortController();
  const wake = () => {
    for (const resume of waiting.splice(0)) resume();
  };
  const report = (happened) => {
    const event = printed(happened);
    events.push(event);
    wake();
    void (async () => onEvent?.(event))().catch((error) => broken.abort(error));
  };
  let ended = false;
  const stops = signal instanceof AbortSignal ? [signal, broken.signal] : [broken.signal];
  const result = answerOf(() => work(report, AbortSignal.any(stops))).finally(() => {
    ended = true;
    wake();
    broken.signal.throwIfAborted();
  });
  async function* stream() {
    result.catch(() => {
    });
    for (let next = 0; next < events.length || !ended; ) {
      const event = events[next];
      if (event) {
        next++;
        yield event;
      } else await new Promise((resume) => waiting.push(resume));
    }
    await result;
  }
  return Object.assign(result, { [Symbol.asyncIterator]: stream });
}
var START_SHAPE = {
  input: ["JSON"],
  set: ["an object", "text", "a list of texts"],
  payload: ["JSON"],
  header: ["an object", "text", "a list of texts"]
};
var isTyped = (value) => typeof value === "string" || Array.isArray(value);
async function startFrom({ input, set = {}, payload, header = {} }, cwd) {
  const { startOf } = await Promise.resolve(require("./start-6FO5QXWV.js"));
  const text = typeof input === "string" && input !== "-" ? input : void 0;
  const start = await startOf({
    input: text,
    set: isTyped(set) ? [set].flat() : [],
    payload: typeof payload === "string" ? (0, import_node_path2.resolve)(cwd, payload) : void 0,
    header: isTyped(header) ? [header].flat() : Object.entries(header).map((pair) => pair.join("="))
  });
  return {
    ...start,
    ...text === void 0 && { input: printed(input ?? null) },
    ...!isTyped(set) && { slots: printed(set) },
    ...typeof payload !== "string" && payload !== void 0 && { payload: printed(payload) }
  };
}
var { answer: _nextMessage, ...COMMON_SHAPE } = RUNNING_SHAPE;
var SHAPE = {
  message: ["text"],
  input: ["text"],
  agent: ["text"],
  resume: ["text", "true or false"],
  set: START_SHAPE.set,
  ...COMMON_SHAPE
};
function chat(first, second) {
  const [named, options] = argumentsOf(
    first,
    typeof second === "string" ? { message: second } : second
  );
  return running(options, async (report, signal) => {
    const here = callerOf(options, SHAPE);
    check("the agent", named ?? "", ["a path"]);
    const [message, other] = [options.message, options.input].filter((text) => text !== void 0);
    if (!message?.trim() || other !== void 0) throw new import_chunk_MCXJUDIM.KasiError('give one "message", and not an empty one.');
    const { loadPartner, partnerOf, turnResult } = await Promise.resolve(require("./chat-C3ZGTLSN.js"));
    const { Chat } = await Promise.resolve(require("./chat-RBCBO72C.js"));
    const { tools, set } = options;
    const partner = await partnerOf(named && pathOf(named), { ...options, here });
    const trust = trustOf(partner.file, options, signal);
    const definition = await loadPartner(partner, trust, tools);
    const slots = set === void 0 ? void 0 : (await startFrom({ set }, here.cwd)).slots;
    const kept = partner.earlier ?? Chat.start(definition, partner.place, { member: partner.member });
    const turn = await kept.say(message, { ...await engineOptions(options, report, signal), trust, slots, tools });
    return turnResult(kept, turn);
  });
}
function receipt(first, second) {
  return answerOf(async () => {
    const [session, options] = argumentsOf(first, second);
    const caller = callerOf(options, { session: ["text"] });
    check("the session", session ?? "", ["text"]);
    const { receiptFor } = await Promise.resolve(require("./receipt-YLRZHMPC.js"));
    const { receiptJson } = await Promise.resolve(require("./receipt-3W5MDATQ.js"));
    return receiptJson(await receiptFor(session ?? options.session, caller));
  });
}
(0, import_chunk_WIRBAQWO.init_config)();
function route(prompt, options) {
  return answerOf(async () => {
    const { project } = callerOf(options ?? {}, { followUp: ["true or false"] });
    check("the prompt", prompt, ["text", "a list of texts"]);
    const { routePrompt } = await Promise.resolve(require("./route-ASCUSU6W.js"));
    return routePrompt([prompt].flat().join(" "), (0, import_chunk_WIRBAQWO.loadConfig)(project).keywords, options?.followUp);
  });
}
(0, import_chunk_MCXJUDIM.init_errors)();
var SHAPE2 = {
  ...START_SHAPE,
  agent: ["text"],
  resume: ["text", "true or false"],
  dryRun: ["true or false"],
  mermaid: ["true or false"],
  strict: ["true or false"],
  ...RUNNING_SHAPE
};
function run(first, second) {
  const [named, options] = argumentsOf(
    first,
    typeof second === "string" ? { input: second } : second
  );
  return running(options, async (report, signal) => {
    const caller = callerOf(options, SHAPE2);
    check("the file", named ?? "", ["a path"]);
    const { couldNotRun, planOf, subjectOf } = await Promise.resolve(require("./run-NOJO2VLE.js"));
    const { loadTrusting } = await Promise.resolve(require("./trust-CFFJQ7GL.js"));
    const { equippedPart, prepare } = await Promise.resolve(require("./launch-735ZOWMO.js"));
    const { refuseUnsupported } = await Promise.resolve(require("./needs-7PGEGTDN.js"));
    const wishes = { agent: options.agent, resume: options.resume, start: () => startFrom(options, caller.cwd) };
    const { path, member, place, from } = await subjectOf(named && pathOf(named), wishes, caller);
    const trust = trustOf(path, options, signal);
    const definition = await loadTrusting(path, place.project, trust);
    if (options.dryRun || options.mermaid) {
      const part = equippedPart(definition, member, options.tools);
      refuseUnsupported(part);
      return planOf(part, place.project);
    }
    const ready = await prepare(definition, await from(), place, trust, options.tools);
    const result = await ready.go(await engineOptions(options, report, signal));
    if (couldNotRun(result) && !signal.aborted) throw new import_chunk_MCXJUDIM.KasiError(result.error);
    return result;
  });
}
function runs(first, second) {
  return answerOf(async () => {
    const [id, options] = argumentsOf(first, second);
    const { project } = callerOf(options, { all: ["true or false"], limit: ["a whole number above 0"] });
    check("the id", id ?? "", ["text"]);
    const { listRuns, runDetail } = await Promise.resolve(require("./runs-DV33TRIP.js"));
    return id === void 0 ? { runs: listRuns(options.all ? void 0 : project, options.limit) } : runDetail(id);
  });
}
var SHAPE3 = {
  strict: ["true or false"],
  policy: ["true or false"],
  compact: ["true or false"],
  trust: ["true or false", "a function"],
  yes: ["true or false"]
};
function validate(...given) {
  return answerOf(async () => {
    const [last, options] = argumentsOf(given.at(-1), void 0);
    const caller = callerOf(options, SHAPE3);
    const named = [...given.slice(0, -1), last].flatMap((one) => one ?? []);
    for (const path of named) check("each path", path, ["a path"]);
    const paths = named.map((path) => (0, import_node_path3.resolve)(caller.cwd, pathOf(path)));
    const consent = options.trust ? (shown) => askProgram(options, "a definition", shown) : void 0;
    const { validatePaths } = await Promise.resolve(require("./validate-7TI7Z2GG.js"));
    return validatePaths(paths, { strict: options.strict, policy: options.policy, consent }, caller);
  });
}
(0, import_chunk_7CD7GKGW.init_tally)();
var SHAPE4 = { session: ["text"], all: ["true or false"], exitZero: ["true or false"] };
function verify(first, second) {
  return answerOf(async () => {
    const [path, options] = argumentsOf(first, second);
    const caller = callerOf(options, SHAPE4);
    check("the transcript", path ?? "", ["a path"]);
    const named = path && pathOf(path);
    const shared = await Promise.resolve(require("./verify-YITNMKYX.js"));
    shared.refuseAllAndOne(named, options);
    if (options.all) {
      const { result } = await shared.verifyProject(caller.project);
      shared.refuseUnread(result);
      return result;
    }
    const transcript = named ?? shared.chosenTranscript(options.session, caller);
    const { Replay } = await Promise.resolve(require("./replay-DMLZNZX2.js"));
    const replay = new Replay((0, import_node_path4.resolve)(caller.cwd, transcript));
    const tally = new import_chunk_7CD7GKGW.Tally();
    const turns = [];
    for await (const turn of replay.turns()) {
      tally.add(turn);
      turns.push(printed(turn));
    }
    return { turns, ...shared.sessionSummary(transcript, tally, replay) };
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  KasiError,
  chat,
  receipt,
  route,
  run,
  runs,
  validate,
  verify
});
