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
  asItMayRun: () => asItMayRun,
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
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_readline = require("node:readline");
var import_node_readline2 = require("node:readline");
var import_node_stream = require("node:stream");
var import_promises = require("node:timers/promises");
var import_node_util = require("node:util");
var import_picocolors = __toESM(require("picocolors"));
var import_picocolors2 = __toESM(require("picocolors"));
var import_commander = require("commander");
function editMessage(prompt, history, signal) {
  const editor = (0, import_node_readline.createInterface)({ input: process.stdin, output: process.stderr, prompt, history });
  const messages = [];
  const lines = [];
  let isPasting = false;
  let ended = true;
  const onKey = (_, { name }) => {
    if (name === "paste-start" || name === "paste-end") isPasting = name === "paste-start";
  };
  const finish = () => {
    ended = false;
    editor.close();
  };
  const show = () => {
    process.stderr.write(MARK_PASTES);
    editor.prompt(true);
  };
  process.stdin.on("keypress", onKey);
  signal.addEventListener("abort", finish);
  editor.on("SIGINT", () => process.emit("SIGINT")).on("SIGCONT", show);
  editor.on("line", (line2) => {
    lines.push(line2);
    editor.setPrompt("");
    if (isPasting) return;
    messages.push(lines.splice(0).join("\n").trimEnd());
    setImmediate(finish);
  });
  show();
  return new Promise((resolve) => {
    editor.once("close", () => {
      process.stdin.off("keypress", onKey);
      signal.removeEventListener("abort", finish);
      process.stderr.write(STOP_MARKING);
      resolve({ messages, ended });
    });
  });
}
var MARK_PASTES, STOP_MARKING, canEdit;
var init_message_editor = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/message-editor.ts"() {
    "use strict";
    MARK_PASTES = "\x1B[?2004h";
    STOP_MARKING = "\x1B[?2004l";
    canEdit = () => process.stdin.isTTY && process.stderr.isTTY && process.env.TERM !== "dumb";
  }
});
function showProgress(text) {
  if (heldBack) heldBack.push(text);
  else process.stderr.write(text);
}
function decisionOf(line2) {
  const said = line2.trim();
  if (/^y(?:es)?$/i.test(said)) return { approved: true };
  return { approved: false, reason: said.replace(/^no?(?:[\s,:.]+|$)/i, "") || void 0 };
}
function decoding() {
  let decoder;
  return new import_node_stream.Transform({
    transform(chunk, _encoding, done) {
      decoder ??= new import_node_util.TextDecoder((0, import_chunk_NQL2BI4J.encodingOf)(chunk).replace("utf", "utf-"));
      done(null, decoder.decode(chunk, { stream: true }));
    }
  });
}
var TYPED_AHEAD_MS, heldBack, Asker;
var init_asker = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/asker.ts"() {
    "use strict";
    (0, import_chunk_FTXRQUUK.init_one_at_a_time)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    init_message_editor();
    TYPED_AHEAD_MS = 50;
    Asker = class {
      /** `given` is `--answer`, which answers questions and never approves. */
      constructor(given = []) {
        this.given = given;
      }
      given;
      reader;
      lines = [];
      history = [];
      ended = false;
      wake;
      inTurn = (0, import_chunk_FTXRQUUK.oneAtATime)();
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
      /** The next message of a chat: a line, or at a terminal all that is typed and pasted before Enter. */
      message(signal) {
        return this.inTurn(async () => {
          if (process.stdin.isTTY) await this.takeTypedAhead();
          const isAtHand = this.lines.length > 0 || this.ended || signal.aborted;
          if (isAtHand || !canEdit()) return this.read("\n> ", signal);
          this.close();
          process.stderr.write("\n");
          const { messages, ended } = await editMessage("> ", this.history, signal);
          this.lines.push(...messages);
          this.listen();
          this.ended = ended;
          return this.lines.shift();
        });
      }
      close() {
        if (!this.reader) return;
        this.reader.close();
        this.reader = void 0;
        process.stdin.unpipe();
      }
      listen() {
        if (this.reader) return;
        this.ended = process.stdin.readableEnded;
        this.reader = (0, import_node_readline2.createInterface)({ input: process.stdin.isTTY ? process.stdin : process.stdin.pipe(decoding()) }).on("line", (line2) => {
          this.lines.push(line2);
          this.wake?.();
        }).on("close", () => {
          this.ended = true;
          this.wake?.();
        });
      }
      async takeTypedAhead() {
        this.listen();
        await (0, import_promises.setTimeout)(TYPED_AHEAD_MS);
      }
      /** A line that was typed before the request was shown is no answer to it. */
      async dropTypedAhead() {
        await this.takeTypedAhead();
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
var LINE_LIMIT, MAX_LINES, Lines, LiveProgress;
var init_live_lines = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/live-lines.ts"() {
    "use strict";
    (0, import_chunk_4TVK3REY.init_ansi)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WGIETSIF.init_redact)();
    init_progress();
    LINE_LIMIT = 8e3;
    MAX_LINES = 2e4;
    Lines = class {
      unfinished = "";
      previous = "";
      inPrivateKey = false;
      room = MAX_LINES;
      add(piece) {
        if (this.room < 0) return [];
        const lines = (this.unfinished + piece).split(/\r?\n|\r(?=[^\n])/);
        this.unfinished = (lines.pop() ?? "").slice(0, 2 * LINE_LIMIT);
        const shown = lines.slice(0, this.room).map((line2) => this.shown(line2));
        this.room -= lines.length;
        return this.room < 0 ? [...shown, `… the rest is not shown: ${MAX_LINES} lines is the limit.`] : shown;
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
function asItMayRun(definition, place, { yes }) {
  const canBeTrusted = !(0, import_chunk_WKP5AVDS.insideHost)() && (yes || process.stdin.isTTY);
  return canBeTrusted ? definition : (0, import_chunk_7Z6EG7SW.withinTrust)(definition, place);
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
  const lose = (error) => {
    lost = error;
    stop();
  };
  process.stdout.removeAllListeners("error").on("error", lose);
  process.stderr.off("error", ignore).on("error", ignore).on("error", stop);
  try {
    return await work(stopper.signal);
  } finally {
    for (const name of STOPS) process.off(name, stop);
    process.stderr.off("error", stop);
    process.stdout.off("error", lose);
    for (const listener of usual) process.stdout.on("error", listener);
    if (lost) process.stdout.emit("error", lost);
  }
}
var withRunningOptions, limitsOf, approver, progress, STOPS, ignore;
var init_running = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/running.ts"() {
    "use strict";
    init_live_lines();
    (0, import_chunk_FTXRQUUK.init_run)();
    (0, import_chunk_7Z6EG7SW.init_trust)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    init_asker();
    (0, import_chunk_7WJAQJIX.init_common)();
    withRunningOptions = (command) => command.option("--yes", "trust its code, servers and URLs as they stand now (from your own terminal)").option("--max-steps <n>", "stop a run after this many steps", whole, import_chunk_FTXRQUUK.DEFAULT_LIMITS.steps).option("--timeout <seconds>", "stop a run after this long", positive, import_chunk_FTXRQUUK.DEFAULT_LIMITS.seconds).option("--parallel <n>", "how many steps of a run may work at once", whole, import_chunk_FTXRQUUK.DEFAULT_LIMITS.parallel).option("--max-cost <dollars>", "stop a run once it has cost this much", positive);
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
      await (0, import_chunk_7WJAQJIX.consent)({ yes }, "Your trust lasts until the definition or its code changes.");
    };
    progress = new LiveProgress();
    STOPS = ["SIGINT", "SIGTERM", "SIGHUP"];
    ignore = () => {
    };
  }
});
