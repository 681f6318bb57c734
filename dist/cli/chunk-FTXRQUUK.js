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
  AwaitingAnswer: () => AwaitingAnswer,
  Clock: () => Clock,
  DEFAULT_LIMITS: () => DEFAULT_LIMITS,
  Halt: () => Halt,
  MAX_DELAY_MS: () => MAX_DELAY_MS,
  Missed: () => Missed,
  Run: () => Run,
  Waiting: () => Waiting,
  agentsOf: () => agentsOf,
  flowOf: () => flowOf,
  init_child: () => init_child,
  init_clock: () => init_clock,
  init_one_at_a_time: () => init_one_at_a_time,
  init_outline: () => init_outline,
  init_places: () => init_places2,
  init_roster: () => init_roster,
  init_run: () => init_run,
  init_scratch: () => init_scratch,
  lastOfBoth: () => lastOfBoth,
  lastWords: () => lastWords,
  linksOf: () => linksOf,
  oneAtATime: () => oneAtATime,
  placesOfAgent: () => placesOfAgent,
  sketch: () => sketch,
  stepsOf: () => stepsOf,
  stopLeftovers: () => stopLeftovers,
  withScratch: () => withScratch
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_A2IXXHI6 = require("./chunk-A2IXXHI6.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_child_process = require("node:child_process");
var import_node_crypto2 = require("node:crypto");
var import_node_fs3 = require("node:fs");
var import_node_child_process2 = require("node:child_process");
var import_node_readline = require("node:readline");
var import_node_events = require("node:events");
async function withScratch(work) {
  const folder = (0, import_node_fs.mkdtempSync)(scratchPrefix());
  try {
    return await work(folder);
  } finally {
    void (0, import_promises.rm)(folder, { recursive: true, force: true }).catch(() => {
    });
  }
}
function removeScratch(prefix) {
  const [folder, start] = [(0, import_node_path.dirname)(prefix), (0, import_node_path.basename)(prefix)];
  if (!/^kasi-step-\w{12}-$/.test(start)) return;
  for (const { name } of (0, import_chunk_53EUKRL5.readableEntriesIn)(folder))
    if (name.startsWith(start)) (0, import_node_fs.rmSync)((0, import_node_path.join)(folder, name), { recursive: true, force: true });
}
var OWN, scratchPrefix;
var init_scratch = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/scratch.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    OWN = `kasi-step-${(0, import_node_crypto.randomBytes)(6).toString("hex")}-`;
    scratchPrefix = () => (0, import_node_path.join)((0, import_node_os.tmpdir)(), OWN);
  }
});
function survivors(prefix, rows) {
  const ended = new Set(rows.map((row) => row.ended));
  const children = new Map(rows.filter(({ mark }) => mark).map((row) => [row.mark, processOf(row)]));
  const marked = (0, import_chunk_LLHRX3CM.carriersOf)(MARK).filter(({ value }) => value.startsWith(prefix));
  const leaders = [...children.values()].filter((child) => child.began && (0, import_chunk_LLHRX3CM.isRunning)(child)).map(({ pid }) => pid);
  const groups = (0, import_chunk_A2IXXHI6.groupsOf)();
  const left = marked.filter(({ pid, value }) => !ended.has(value) || groups.get(pid) === children.get(value)?.pid);
  const found = [...leaders, ...left.map(({ pid }) => pid)].flatMap((pid) => groups.get(pid) ?? []);
  return [...new Set(found)].filter((group) => group > 1 && group !== groups.get(process.pid));
}
function isAbandoned(roster) {
  const [keeper] = (0, import_chunk_S2V6GLHU.readJsonl)(roster).rows;
  return keeper !== void 0 && keeper.space === (0, import_chunk_LLHRX3CM.processSpace)() && !(0, import_chunk_LLHRX3CM.isRunning)(processOf(keeper));
}
async function stopOrphans(roster) {
  const [keeper, ...rows] = (0, import_chunk_S2V6GLHU.readJsonl)(roster).rows;
  const prefix = (0, import_chunk_YS7CIJEK.asString)(keeper?.prefix);
  const look = () => prefix ? survivors(prefix, rows) : [];
  const stopped = look();
  let left = stopped;
  for (let round = 0; round < ROUNDS && left.length > 0; round++) {
    await Promise.all(left.map(import_chunk_A2IXXHI6.stopTree));
    left = look();
  }
  if (keeper && !(0, import_chunk_LLHRX3CM.isRunning)(processOf(keeper))) removeScratch((0, import_chunk_YS7CIJEK.asString)(keeper.scratch) ?? "");
  if (left.length === 0) (0, import_node_fs2.rmSync)(roster, { force: true });
  return { stopped, left };
}
var MARK, ROUNDS, processOf;
var init_orphans = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/orphans.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LLHRX3CM.init_process_identity)();
    (0, import_chunk_A2IXXHI6.init_process_tree)();
    init_scratch();
    MARK = "KASIDIT_STEP";
    ROUNDS = 4;
    processOf = ({ pid, began }) => ({ pid: (0, import_chunk_YS7CIJEK.asNumber)(pid) ?? 0, began: (0, import_chunk_YS7CIJEK.asString)(began) });
  }
});
async function stopLeftovers(definition) {
  const rosters = (0, import_chunk_53EUKRL5.namesIn)((0, import_chunk_LLHRX3CM.inRuns)("children")).filter((name) => name.startsWith(`${(0, import_chunk_H2BQWUDX.fingerprint)(definition)}-`)).map((name) => (0, import_chunk_LLHRX3CM.inRuns)("children", name));
  const ends = await Promise.all(rosters.filter(isAbandoned).map(stopOrphans));
  const left = ends.flatMap((end) => end.left);
  if (left.length > 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      `a killed run of ${definition} is still at work, in process group ${left.join(", ")}, and could not be stopped. Stop it, then try again.`
    );
  return ends.some(({ stopped }) => stopped.length > 0);
}
var WATCHER, Roster;
var init_roster = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/roster.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_LLHRX3CM.init_process_identity)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    init_orphans();
    (0, import_chunk_LLHRX3CM.init_record)();
    init_scratch();
    WATCHER = 'read -r line || exec "$@"';
    Roster = class {
      prefix = (0, import_node_crypto2.randomBytes)(8).toString("hex");
      path;
      watch;
      marks = 0;
      isClosed = process.platform === "win32";
      constructor(definition) {
        this.path = (0, import_chunk_LLHRX3CM.inRuns)("children", `${(0, import_chunk_H2BQWUDX.fingerprint)(definition)}-${this.prefix}.jsonl`);
      }
      /** Call it before the child starts, so that there is no moment at which it is unwatched. */
      newMark() {
        if (!this.watch && !this.isClosed) this.open();
        return `${this.prefix}-${++this.marks}`;
      }
      started(mark, pid) {
        this.write({ mark, ...(0, import_chunk_LLHRX3CM.identify)(pid) });
      }
      ended(mark) {
        this.write({ ended: mark });
      }
      /** For when every child has been stopped. */
      close() {
        this.isClosed = true;
        if (!this.watch) return;
        this.watch.watcher.stdin?.end("\n");
        (0, import_node_fs3.closeSync)(this.watch.file);
        this.watch = void 0;
        (0, import_node_fs3.rmSync)(this.path, { force: true });
      }
      open() {
        (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_chunk_LLHRX3CM.inRuns)("children"));
        const file = (0, import_node_fs3.openSync)(this.path, "a", import_chunk_J4UMD5DM.OWNER_ONLY);
        const program = [process.execPath, (0, import_chunk_LFYDB7WC.inPlugin)("dist", "orphans", "main.js"), this.path];
        const watcher = (0, import_node_child_process.spawn)("/bin/sh", ["-c", WATCHER, "kasi-watcher", ...program], {
          cwd: "/",
          env: {},
          detached: true,
          stdio: ["pipe", "ignore", "ignore"]
        });
        watcher.on("error", () => {
        }).unref();
        watcher.stdin?.on("error", () => {
        }).unref();
        this.watch = { file, watcher };
        this.write({ prefix: this.prefix, scratch: scratchPrefix(), space: (0, import_chunk_LLHRX3CM.processSpace)(), ...(0, import_chunk_LLHRX3CM.identify)(process.pid) });
      }
      write(row) {
        try {
          if (this.watch) (0, import_node_fs3.writeSync)(this.watch.file, `${JSON.stringify(row)}
`);
        } catch {
        }
      }
    };
  }
});
function lastWords(output) {
  const lines = (0, import_chunk_WGIETSIF.redact)((0, import_chunk_4TVK3REY.plainOutput)(output.trimEnd().slice(-1e5))).split("\n");
  const text = lines.filter((line) => line.trim()).slice(-3).join(" ").replace(/\s+/g, " ").trim();
  return text.length > LAST_WORDS ? `…${text.slice(1 - LAST_WORDS).replace(/^[\udc00-\udfff]/, "")}` : text;
}
function lastOfBoth(stdout, stderr) {
  const [out, err] = [lastWords(stdout), lastWords(stderr)];
  return out && err ? `stdout: ${out} | stderr: ${err}` : out || err;
}
function startFailure(program, cwd, error) {
  const causes = {
    E2BIG: "its script or variables are more than the system allows. Pass a file instead",
    ERR_INVALID_ARG_VALUE: "a variable holds a zero byte. Pass a file instead",
    ENOENT: `it, or the folder ${cwd}, does not exist`
  };
  return new import_chunk_MCXJUDIM.KasiError(`${program} could not start: ${causes[(0, import_chunk_MCXJUDIM.codeOf)(error) ?? ""] ?? (0, import_chunk_MCXJUDIM.codeOf)(error)}.`);
}
var LAST_WORDS, Children;
var init_child = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/child.ts"() {
    "use strict";
    (0, import_chunk_4TVK3REY.init_ansi)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_IRU63HVA.init_find_program)();
    (0, import_chunk_A2IXXHI6.init_process_tree)();
    (0, import_chunk_WGIETSIF.init_redact)();
    init_orphans();
    init_roster();
    (0, import_chunk_7HZKQX67.init_values)();
    LAST_WORDS = 400;
    Children = class {
      /** `definition` is the path of what is run. Programs are looked for in `folders`, whatever PATH a step has. */
      constructor(definition, folders) {
        this.folders = folders;
        this.roster = new Roster(definition);
      }
      folders;
      groups = /* @__PURE__ */ new Set();
      stopping = [];
      roster;
      async run(launch) {
        launch.signal.throwIfAborted();
        const { exit, failure } = await this.watch(launch).catch((error) => {
          throw startFailure(launch.program, launch.cwd, error);
        });
        launch.signal.throwIfAborted();
        if (failure) throw new import_chunk_MCXJUDIM.KasiError(failure);
        return exit;
      }
      async stopAll() {
        for (const pid of this.groups) this.stop(pid);
        await Promise.all(this.stopping);
        this.roster.close();
      }
      stop(pid) {
        if (this.groups.delete(pid)) this.stopping.push((0, import_chunk_A2IXXHI6.stopTree)(pid));
      }
      watch(launch) {
        const { program, args, cwd, env, input, signal, onLine, onOutput } = launch;
        const mark = this.roster.newMark();
        return new Promise((resolve, reject) => {
          const child = (0, import_node_child_process2.spawn)((0, import_chunk_IRU63HVA.findProgram)(program, this.folders) ?? program, args, {
            cwd,
            env: { ...env, [MARK]: mark },
            detached: process.platform !== "win32"
          });
          const { pid } = child;
          child.on("error", reject);
          if (!pid) return;
          this.groups.add(pid);
          this.roster.started(mark, pid);
          const kept = { stdout: "", stderr: "" };
          let failure;
          let over = false;
          const stop = () => this.stop(pid);
          signal.addEventListener("abort", stop);
          if (onLine) (0, import_node_readline.createInterface)({ input: child.stdout }).on("line", onLine);
          for (const name of onLine ? ["stderr"] : ["stdout", "stderr"]) {
            child[name].setEncoding("utf8").on("data", (text) => {
              if (failure || over) return;
              kept[name] += text;
              if (kept[name].length <= import_chunk_7HZKQX67.SIZE_LIMIT) return onOutput?.(name, text);
              failure = `${program} printed more than 16 MB. Send its output to a file.`;
              stop();
            });
          }
          child.stdin.on("error", () => {
          });
          if (typeof input === "object") input.pipe(child.stdin);
          else child.stdin.end(input);
          let lingering;
          const ended = (code, killer) => {
            if (!over && !signal.aborted) this.roster.ended(mark);
            over = true;
            clearTimeout(lingering);
            signal.removeEventListener("abort", stop);
            for (const pipe of [child.stdout, child.stderr]) pipe.unref();
            if (!(0, import_chunk_A2IXXHI6.signalGroup)(pid, 0)) this.groups.delete(pid);
            if (code === null) failure ??= `${program} was killed by ${killer}.`;
            resolve({ exit: { code: code ?? 1, ...kept }, failure });
          };
          child.on("close", ended);
          child.on("exit", (code, killer) => {
            lingering = setTimeout(ended, 500, code, killer);
          });
        });
      }
    };
  }
});
var MAX_DELAY_MS, Clock;
var init_clock = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/clock.ts"() {
    "use strict";
    MAX_DELAY_MS = 2 ** 31 - 1;
    Clock = class {
      constructor(leftMs, expire) {
        this.leftMs = leftMs;
        this.expire = expire;
        this.start();
      }
      leftMs;
      expire;
      timer;
      since = 0;
      stops = 0;
      /** Each stop needs its own `resume`. */
      stop() {
        if (this.stops++ > 0) return;
        clearTimeout(this.timer);
        this.leftMs -= Date.now() - this.since;
      }
      resume() {
        if (--this.stops === 0) this.start();
      }
      start() {
        this.since = Date.now();
        this.timer = setTimeout(this.expire, Math.min(Math.max(this.leftMs, 0), MAX_DELAY_MS));
      }
    };
  }
});
function flowOf({ flow, main, agents, name, path }) {
  if (flow) return flow;
  if (main === void 0) throw new import_chunk_MCXJUDIM.KasiError(`${path}: has no agent or steps to run.`);
  return { steps: [{ id: agents[main]?.name ?? name, kind: "prompt", agent: main, prompt: [{ path: ["input"] }] }] };
}
var flatten, stepsOf, agentsOf, sketch;
var init_outline = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/outline.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    flatten = (steps) => steps.flatMap((step) => [step, ...step.kind === "parallel" ? flatten(step.branches.flat()) : []]);
    stepsOf = (definition) => flatten(flowOf(definition).steps);
    agentsOf = (definition) => Object.values(definition.agents);
    sketch = (template) => template.map((part) => typeof part === "string" ? part : "liquid" in part ? part.liquid : `{${part.path.join(".")}}`).join("");
  }
});
function placesOfStep(step) {
  if (step.kind === "write") return [step.file];
  if (step.kind === "read") return [step.within];
  return step.kind === "code" && step.cwd ? [step.cwd] : [];
}
function linksOf(definition, project) {
  const places = [...stepsOf(definition).flatMap(placesOfStep), ...agentsOf(definition).flatMap(placesOfAgent)];
  return new Map(
    places.flatMap((path) => {
      const real = (0, import_chunk_NQL2BI4J.linkedTo)(path, project);
      return real ? [[path, real]] : [];
    })
  );
}
var placesOfAgent;
var init_places2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/places.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_real_path)();
    init_outline();
    placesOfAgent = ({ folders = [], skills = [], cwd }) => [
      .../* @__PURE__ */ new Set([...[...folders, ...skills].map(({ path }) => path), ...cwd ? [cwd] : []])
    ];
  }
});
function oneAtATime() {
  let last = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {
    });
    return result;
  };
}
var init_one_at_a_time = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/one-at-a-time.ts"() {
    "use strict";
  }
});
var Spending;
var init_spending = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/spending.ts"() {
    "use strict";
    init_one_at_a_time();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_XPZODRP2.init_rules)();
    Spending = class {
      constructor(run) {
        this.run = run;
      }
      run;
      caps = [];
      inTurn = oneAtATime();
      /** Reads the contracts, and gives a note on each limit that cannot be kept. */
      async load() {
        const { definition, options } = this.run;
        const names = Object.values(definition.agents).map(({ name }) => name);
        if (names.length === 0) return [];
        const { contracts, problems } = await (0, import_chunk_JY64F6SW.loadContracts)(options.project);
        const others = (0, import_chunk_JY64F6SW.binding)(contracts, names).filter(({ path }) => path !== definition.path);
        const caps = [{ path: definition.path, spend: definition.spend, agent: void 0 }, ...others].flatMap(
          ({ path, spend, agent }) => spend ? [{ ...spend, path, agent }] : []
        );
        this.caps = caps.filter(({ currency }) => !currency);
        const foreign = caps.flatMap(
          ({ path, field, currency }) => currency ? `${field} of the contract ${path} is not applied: it is in ${(0, import_chunk_H2BQWUDX.clip)(currency, 20)}, and costs are known only in dollars. Pass --max-cost.` : []
        );
        return [...foreign, ...problems.map((problem) => `not enforced: ${problem}`)];
      }
      /** Its cost must then be known apart from its caller's. */
      hasOwnLimit(agent) {
        return this.capsOn(agent).some((cap) => cap.agent !== void 0);
      }
      /**
       * Makes a model call with the tightest allowance, if there is any. The host tells a call's cost only at its end, so
       * calls under a contract's limit take turns: side by side, each could spend all that is left.
       */
      within(agent, call) {
        const begin = () => {
          const [tightest] = this.allowances(agent).sort((one, other) => one.left - other.left);
          return call(tightest);
        };
        return this.capsOn(agent).length === 0 ? begin() : this.inTurn(begin);
      }
      capsOn(agent) {
        return (0, import_chunk_JY64F6SW.binding)(this.caps, [agent]);
      }
      /** A contract limits the task, so resuming, or a chat's next turn, does not renew it, as it does --max-cost. */
      allowances(agent) {
        const { record, options, spent } = this.run;
        const before = options.thread?.costs ?? /* @__PURE__ */ new Map();
        const byAll = [...before.values()].reduce((sum, cost) => sum + cost, record.cost);
        const byAgent = record.costOf(agent) + (before.get(agent) ?? 0);
        const cure = options.thread ? "Raise it there, or start another chat." : "Raise it there.";
        const contracts = this.capsOn(agent).map(({ path, field, amount, agent: own }) => ({
          left: amount - (own === void 0 ? byAll : byAgent),
          overspent: `the contract ${path} limits spending to $${amount} (${field}), and that was reached. ${cure}`
        }));
        const limit = options.limits.cost;
        if (limit === void 0) return contracts;
        const overspent = `the cost limit of $${limit} was reached. Raise it with --max-cost.`;
        return [...contracts, { left: limit - spent, overspent }];
      }
    };
  }
});
var DEFAULT_LIMITS, Halt, Waiting, AwaitingAnswer, Missed, Run;
var init_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/run.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    init_child();
    init_clock();
    init_places2();
    (0, import_chunk_LLHRX3CM.init_record)();
    init_spending();
    DEFAULT_LIMITS = { steps: 200, seconds: 3600, parallel: 4 };
    Halt = class extends import_chunk_MCXJUDIM.KasiError {
    };
    Waiting = class extends Halt {
    };
    AwaitingAnswer = class extends Waiting {
      constructor(step, question) {
        super(`step "${step}" waits for an answer.`);
        this.question = question;
      }
      question;
    };
    Missed = class extends import_chunk_MCXJUDIM.KasiError {
      constructor(reason, output) {
        super(reason);
        this.output = output;
      }
      output;
    };
    Run = class {
      /** `scripts` holds the text of each code file as it was trusted. */
      constructor(definition, record, options, scripts) {
        this.definition = definition;
        this.record = record;
        this.options = options;
        this.scripts = scripts;
        this.env = { ...process.env, ...options.env };
        this.children = new Children(definition.path, this.env.PATH);
        this.links = linksOf(definition, options.project);
        for (const step of record.steps()) if (step.status === "done") this.finished.set((0, import_chunk_LLHRX3CM.visitKey)(step), step);
        (0, import_node_events.setMaxListeners)(0, this.signal);
        const { seconds } = options.limits;
        const late = new Halt(`the time limit of ${seconds} s ran out. Raise it with --timeout.`);
        this.clock = new Clock(seconds * 1e3, () => this.stopper.abort(late));
        if (options.signal?.aborted) this.interrupt();
        options.signal?.addEventListener("abort", this.interrupt);
      }
      definition;
      record;
      options;
      scripts;
      steps = [];
      /** What its steps, templates, host and MCP servers see. */
      env;
      children;
      spending = new Spending(this);
      conversations = /* @__PURE__ */ new Map();
      /** Dollars, since this start or resumption. */
      spent = 0;
      stopper = new AbortController();
      signal = this.stopper.signal;
      finished = /* @__PURE__ */ new Map();
      approvals = /* @__PURE__ */ new Map();
      visits = /* @__PURE__ */ new Map();
      queue = [];
      /** What each step at work has cost so far, over all its tries. */
      charges = /* @__PURE__ */ new Map();
      busy = 0;
      started = 0;
      clock;
      links;
      get cwd() {
        return this.record.head.cwd;
      }
      /** Returns a path that the definition names, if it still leads where it did when the run was judged. */
      unmoved(path) {
        if ((0, import_chunk_NQL2BI4J.linkedTo)(path, this.options.project) === this.links.get(path)) return path;
        throw new Halt(`${path}: a link on its way changed during the run. Resume it, and it will be judged again.`);
      }
      /** Puts a model call's cost on record at once, whatever becomes of its step. */
      charge(id, agent, cost) {
        this.spent += cost;
        this.charges.set(id, (this.charges.get(id) ?? 0) + cost);
        this.record.charge(agent, cost);
      }
      /** Whether the step's latest visit was answered from the record. */
      wasReplayed(id) {
        return this.finished.has(`${this.visits.get(id)} ${id}`);
      }
      async close() {
        this.clock.stop();
        this.options.signal?.removeEventListener("abort", this.interrupt);
        this.stopper.abort(new Halt("the run has ended."));
        await this.children.stopAll();
      }
      /** The user's answer to that step. With nobody to ask, the run is left pending, or an `optional` answer is null. */
      async hold(id, question, optional = false) {
        const { output } = await this.unit({ id: `${id}:answer`, kind: "hold" }, async () => {
          const answer = await this.untimed(() => this.options.answer(this.signal, question));
          if (answer === void 0 && !optional) throw new AwaitingAnswer(id, question);
          return { output: answer ?? null };
        });
        return output;
      }
      /** Gives the entry that will be in the step's record, for the decision to be added to. */
      noteApproval(approval) {
        const entry = { ...approval };
        this.approvals.set(approval.step, [...this.approvals.get(approval.step) ?? [], entry]);
        return entry;
      }
      /** Waits for the user, which does not count against the time limit. */
      async untimed(wait) {
        this.clock.stop();
        const answer = await wait().finally(() => this.clock.resume());
        this.signal.throwIfAborted();
        return answer;
      }
      async unit(unit, work) {
        const { id, kind } = unit;
        const visit = (this.visits.get(id) ?? 0) + 1;
        this.visits.set(id, visit);
        const earlier = this.finished.get((0, import_chunk_LLHRX3CM.visitKey)({ id, visit }));
        if (earlier?.kind === kind) return this.ended(earlier, true);
        if (this.busy < this.options.limits.parallel) this.busy++;
        else await new Promise((resolve) => this.queue.push(resolve));
        try {
          this.admit(id);
          return await this.perform(unit, visit, work);
        } finally {
          const next = this.queue.shift();
          if (next) next();
          else this.busy--;
        }
      }
      interrupt = () => this.stopper.abort(new Halt("interrupted."));
      admit(id) {
        this.signal.throwIfAborted();
        const { steps } = this.options.limits;
        if (++this.started > steps)
          throw new Halt(
            `the limit of ${steps} steps was reached at "${id}". If that is not an endless loop, raise it with --max-steps.`
          );
      }
      async perform({ id, kind, retries = 0 }, visit, work) {
        const began = performance.now();
        const end = (status, outcome, error) => {
          const approvals = this.approvals.get(id);
          this.approvals.delete(id);
          const cost = this.charges.get(id) ?? outcome.cost;
          this.charges.delete(id);
          const ms = Math.round(performance.now() - began);
          const step = { id, visit, kind, status, ms, ...outcome, cost, approvals, error };
          this.record.add(step);
          return this.ended(step, false);
        };
        this.options.report({ type: "start", id, kind });
        for (let attempt = 0; ; attempt++) {
          try {
            return end("done", await work());
          } catch (thrown) {
            const error = this.signal.aborted ? this.signal.reason : thrown;
            const message = (0, import_chunk_WGIETSIF.redact)((0, import_chunk_MCXJUDIM.messageOf)(error));
            if (attempt < retries && !(error instanceof Halt)) {
              this.options.report({ type: "detail", id, text: `trying again after: ${message}` });
              continue;
            }
            const output = error instanceof Missed ? error.output : null;
            end(error instanceof Waiting ? "pending" : "failed", { output }, message);
            throw error instanceof Halt ? error : new import_chunk_MCXJUDIM.KasiError(`step "${id}" failed: ${message}`);
          }
        }
      }
      ended(step, replayed) {
        this.steps.push(step);
        this.options.report({ type: "end", step, replayed });
        return step;
      }
    };
  }
});
