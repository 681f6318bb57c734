var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Asker: () => Asker,
  approver: () => approver,
  init_asker: () => init_asker,
  init_progress: () => init_progress,
  init_running: () => init_running,
  interruptibly: () => interruptibly,
  limitsOf: () => limitsOf,
  report: () => report,
  showProgress: () => showProgress,
  stepText: () => stepText,
  whole: () => whole,
  withRunningOptions: () => withRunningOptions
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JOMM5NYT = require("./chunk-JOMM5NYT.js");
var import_chunk_RFZR66H3 = require("./chunk-RFZR66H3.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_readline = require("node:readline");
var import_promises = require("node:timers/promises");
var import_picocolors = __toESM(require("picocolors"));
var import_picocolors2 = __toESM(require("picocolors"));
var import_commander = require("commander");
function showProgress(text) {
  if (heldBack) heldBack.push(text);
  else process.stderr.write(text);
}
function decisionOf(line2) {
  const said = line2.trim();
  if (/^y(?:es)?$/i.test(said)) return { approved: true };
  return { approved: false, reason: said.replace(/^no?(?:[\s,:.]+|$)/i, "") || void 0 };
}
var TYPED_AHEAD_MS, heldBack, Asker;
var init_asker = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/asker.ts"() {
    "use strict";
    (0, import_chunk_WKP5AVDS.init_environment)();
    TYPED_AHEAD_MS = 50;
    Asker = class {
      /** `given` is `--answer`, which answers questions and never approves. */
      constructor(given = []) {
        this.given = given;
      }
      given;
      reader;
      lines = [];
      ended = false;
      wake;
      turn = Promise.resolve();
      answer = async (signal) => this.given.length > 0 || (0, import_chunk_WKP5AVDS.insideHost)() ? this.given.shift() : this.line("> ", signal);
      approve = ({ text }, signal) => this.inTurn(async () => {
        if (signal.aborted) return void 0;
        if ((0, import_chunk_WKP5AVDS.insideHost)()) return void process.stderr.write(`
${text}
`);
        if (process.stdin.isTTY) await this.dropTypedAhead();
        process.stderr.write(`
${text}
`);
        const held = [];
        heldBack = held;
        const line2 = await this.read("Approve? y, n, or a reason to refuse: ", signal);
        heldBack = void 0;
        process.stderr.write(held.join(""));
        return line2 === void 0 ? void 0 : decisionOf(line2);
      });
      /** The next line of stdin; undefined at its end, or once `signal` aborts. Only a terminal is shown the prompt. */
      line(prompt, signal) {
        return this.inTurn(() => this.read(prompt, signal));
      }
      close() {
        this.reader?.close();
      }
      inTurn(question) {
        const asked = this.turn.then(question);
        this.turn = asked.catch(() => {
        });
        return asked;
      }
      listen() {
        if (this.reader) return;
        this.ended = process.stdin.readableEnded;
        this.reader = (0, import_node_readline.createInterface)({ input: process.stdin }).on("line", (line2) => {
          this.lines.push(line2);
          this.wake?.();
        }).on("close", () => {
          this.ended = true;
          this.wake?.();
        });
      }
      /** A line that was typed before the request was shown is no answer to it. */
      async dropTypedAhead() {
        this.listen();
        await (0, import_promises.setTimeout)(TYPED_AHEAD_MS);
        this.lines.length = 0;
      }
      async read(prompt, signal) {
        this.listen();
        if (process.stdin.isTTY) process.stderr.write(prompt);
        const wake = () => this.wake?.();
        signal.addEventListener("abort", wake);
        while (this.lines.length === 0 && !this.ended && !signal.aborted)
          await new Promise((resolve) => {
            this.wake = resolve;
          });
        signal.removeEventListener("abort", wake);
        return signal.aborted ? void 0 : this.lines.shift();
      }
    };
  }
});
function endLines(step, replayed) {
  const { id, status, ms, cost, miss, denied = [], refusals, claims = [] } = step;
  const mark = { done: import_picocolors.default.green("✓"), failed: import_picocolors.default.red("✗"), pending: "…", running: "…" }[status];
  const facts = [
    replayed ? "from the record" : `${(ms / 1e3).toFixed(1)} s`,
    cost && `$${Number(cost.toPrecision(2))}`,
    miss
  ];
  const supported = claims.filter(({ verdict }) => verdict === "supported").length;
  const tally = claims.length > 0 && `${supported} of ${claims.length} claims supported`;
  return [
    `${mark} ${line(id)}  ${import_picocolors.default.dim(line([...facts, tally].filter(Boolean).join(", ")))}`,
    ...refusals?.map(({ tool, reason }) => `    refused ${line(tool)}: ${line(reason, 600)}`) ?? denied.map((tool) => `    refused ${line(tool)}`),
    ...claims.filter(({ verdict }) => verdict === "unsupported").map(
      ({ reason, text, evidence }) => `    ${import_picocolors.default.red(`unsupported (${reason})`)}: ${line(text)}
      ${line(evidence)}`
    )
  ];
}
function progressText(event) {
  switch (event.type) {
    case "run":
    case "text":
    case "output":
      return "";
    case "start":
      return INSTANT.includes(event.kind) ? "" : `▸ ${line(event.id)} (${event.kind})`;
    case "end":
      return endLines(event.step, event.replayed).join("\n");
    case "detail":
      return import_picocolors.default.dim(`    ${line(event.id)}: ${line(event.text, 120)}`);
    case "message":
      return `
${(0, import_chunk_ATOZUNLH.printableLines)(event.text)}
`;
    case "note":
      return `note: ${line(event.text, 400)}`;
  }
}
var line, stepText, INSTANT;
var init_progress = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/progress.ts"() {
    "use strict";
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    line = (text, width = 200) => (0, import_chunk_ATOZUNLH.printableLines)((0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)(text.slice(0, 4e3)), width));
    stepText = (step) => [
      ...endLines(step, false),
      ...(step.claims ?? []).filter(({ verdict }) => verdict !== "unsupported").map(({ verdict, text }) => `    ${verdict}: ${line(text)}`),
      ...step.error ? [`    ${line(step.error, 1e3)}`] : []
    ].join("\n");
    INSTANT = ["say", "value", "count", "read", "write", "hold"];
  }
});
var LINE_LIMIT, Lines, LiveProgress;
var init_live_lines = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/live-lines.ts"() {
    "use strict";
    (0, import_chunk_4TVK3REY.init_ansi)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WGIETSIF.init_redact)();
    init_progress();
    LINE_LIMIT = 8e3;
    Lines = class {
      unfinished = "";
      previous = "";
      inPrivateKey = false;
      add(piece) {
        const lines = (this.unfinished + piece).split(/\r?\n|\r(?=[^\n])/);
        this.unfinished = (lines.pop() ?? "").slice(0, 2 * LINE_LIMIT);
        return lines.map((line2) => this.shown(line2));
      }
      flush() {
        return this.unfinished ? this.add("\n") : [];
      }
      /** A secret's name may be on the line before it. */
      shown(raw) {
        const line2 = (0, import_chunk_4TVK3REY.plainOutput)(raw.slice(0, 2 * LINE_LIMIT));
        const hidden = this.inPrivateKey || line2.includes("PRIVATE KEY") && line2.includes("-----BEGIN");
        this.inPrivateKey = hidden && !(line2.includes("PRIVATE KEY") && line2.includes("-----END"));
        const clean = hidden ? import_chunk_WGIETSIF.REDACTED : (0, import_chunk_WGIETSIF.redact)(`${this.previous}
${line2}`).split("\n").at(-1) ?? "";
        this.previous = hidden ? "" : line2;
        return (0, import_chunk_ATOZUNLH.printableLines)(clean.length > LINE_LIMIT ? `${clean.slice(0, LINE_LIMIT)}…` : clean);
      }
    };
    LiveProgress = class {
      steps = /* @__PURE__ */ new Map();
      working = 0;
      /** Empty for nothing. */
      textOf(event) {
        if (event.type === "text" || event.type === "output") {
          const lines = this.linesOf(event.id, event.type === "text" ? "text" : event.stream).add(event.text);
          return this.rows(event.id, lines).join("\n");
        }
        const id = event.type === "end" ? event.step.id : event.type === "detail" ? event.id : void 0;
        const rest = id === void 0 ? [] : this.flush(id);
        if (event.type === "start") this.working++;
        if (event.type === "end" && !event.replayed) {
          this.working--;
          this.steps.delete(event.step.id);
        }
        return [...rest, progressText(event)].filter(Boolean).join("\n");
      }
      linesOf(id, stream) {
        const streams = this.steps.get(id) ?? /* @__PURE__ */ new Map();
        const lines = streams.get(stream) ?? new Lines();
        this.steps.set(id, streams.set(stream, lines));
        return lines;
      }
      flush(id) {
        const lines = [...this.steps.get(id)?.values() ?? []].flatMap((stream) => stream.flush());
        return this.rows(id, lines);
      }
      /** The bar keeps a step's line from passing for one of ours. */
      rows(id, lines) {
        const margin = import_picocolors2.default.dim(this.working > 1 ? `  ${(0, import_chunk_ATOZUNLH.printableLines)(id.replace(/\s+/g, " "))} │` : "  │");
        return lines.map((line2) => `${margin} ${line2}`.trimEnd());
      }
    };
  }
});
function positive(text) {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new import_commander.InvalidArgumentError("Give a number above 0");
  return Number(text);
}
function whole(text) {
  if (!Number.isInteger(positive(text))) throw new import_commander.InvalidArgumentError("Give a whole number");
  return Number(text);
}
function report(event) {
  if ((event.type === "text" || event.type === "output") && (0, import_chunk_WKP5AVDS.insideHost)()) return;
  const text = progress.textOf(event);
  if (text) showProgress(`${text}
`);
}
async function interruptibly(work) {
  const stopper = new AbortController();
  const stop = () => stopper.abort();
  for (const name of STOPS) process.on(name, stop);
  const usual = process.stdout.listeners("error");
  let lost;
  process.stdout.removeAllListeners("error").on("error", (error) => {
    lost = error;
    stop();
  });
  process.stderr.on("error", stop);
  try {
    return await work(stopper.signal);
  } finally {
    for (const name of STOPS) process.off(name, stop);
    for (const listener of usual) process.stdout.on("error", listener);
    if (lost) process.stdout.emit("error", lost);
  }
}
var withRunningOptions, limitsOf, approver, progress, STOPS;
var init_running = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/running.ts"() {
    "use strict";
    init_live_lines();
    (0, import_chunk_JOMM5NYT.init_run)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    init_asker();
    (0, import_chunk_RFZR66H3.init_common)();
    withRunningOptions = (command) => command.option("--yes", "trust its code, servers and URLs as they stand now (from your own terminal)").option("--max-steps <n>", "stop a run after this many steps", whole, import_chunk_JOMM5NYT.DEFAULT_LIMITS.steps).option("--timeout <seconds>", "stop a run after this long", positive, import_chunk_JOMM5NYT.DEFAULT_LIMITS.seconds).option("--parallel <n>", "how many steps of a run may work at once", whole, import_chunk_JOMM5NYT.DEFAULT_LIMITS.parallel).option("--max-cost <dollars>", "stop a run once it has cost this much", positive);
    limitsOf = ({ maxSteps, timeout, parallel, maxCost }) => ({
      steps: maxSteps,
      seconds: timeout,
      parallel,
      cost: maxCost
    });
    approver = (file, { yes }) => async (shown) => {
      console.error(`${(0, import_chunk_ATOZUNLH.printableLines)(file)} needs your trust:
${shown}`);
      if ((0, import_chunk_WKP5AVDS.insideHost)())
        throw new import_chunk_MCXJUDIM.KasiError(
          `${file}: not trusted, so nothing ran. Only the user grants trust: they type /kasi-run trust ${file}, or add --yes in their own terminal.`
        );
      if (!yes && !process.stdin.isTTY)
        throw new import_chunk_MCXJUDIM.KasiError(`${file}: not trusted, so nothing ran. Read what is above, then pass --yes to trust it.`);
      await (0, import_chunk_RFZR66H3.consent)({ yes }, "Your trust lasts until the definition or its code changes.");
    };
    progress = new LiveProgress();
    STOPS = ["SIGINT", "SIGTERM", "SIGHUP"];
  }
});
