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
  KEPT_MS: () => KEPT_MS,
  RunRecord: () => RunRecord,
  carriersOf: () => carriersOf,
  deleteRun: () => deleteRun,
  identify: () => identify,
  inRuns: () => inRuns,
  init_process_identity: () => init_process_identity,
  init_record: () => init_record,
  isRunId: () => isRunId,
  isRunning: () => isRunning,
  processSpace: () => processSpace,
  redactedCopy: () => redactedCopy,
  shownStep: () => shownStep,
  unsupportedIn: () => unsupportedIn,
  visitKey: () => visitKey
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_A2IXXHI6 = require("./chunk-A2IXXHI6.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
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
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_crypto = require("node:crypto");
var import_node_fs2 = require("node:fs");
function attempt(read) {
  try {
    return read();
  } catch {
    return "";
  }
}
function beginningOf(pid) {
  if (process.platform === "win32") return void 0;
  if (process.platform !== "linux") {
    const [state, ...time] = ps("-o", "state=", "-o", "lstart=", "-p", String(pid)).trim().split(/\s+/);
    return state && !state.startsWith("Z") ? time.join(" ") : void 0;
  }
  const stat = inProc(`${pid}/stat`);
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return stat && fields[0] !== "Z" ? `${inProc("sys/kernel/random/boot_id").trim()} ${fields[START_FIELD]}` : void 0;
}
function carriersOf(variable) {
  const carrier = (pid, settings) => {
    const setting = settings.find((one) => one.startsWith(`${variable}=`));
    return setting ? [{ pid: Number(pid), value: setting.slice(variable.length + 1) }] : [];
  };
  if (process.platform === "linux")
    return (0, import_chunk_A2IXXHI6.idsInProc)().flatMap((pid) => carrier(pid, inProc(`${pid}/environ`).split("\0")));
  return ps("-AEww", "-o", "pid=", "-o", "command=").split("\n").map((row) => row.trim().split(" ")).flatMap((words) => carrier(words[0], words));
}
var inProc, ps, START_FIELD, identify, isRunning, processSpace;
var init_process_identity = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/process-identity.ts"() {
    "use strict";
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_A2IXXHI6.init_process_tree)();
    inProc = (path) => attempt(() => (0, import_node_fs.readFileSync)(`/proc/${path}`, "latin1"));
    ps = (...args) => (0, import_node_child_process.spawnSync)("/bin/ps", args, { encoding: "latin1", env: { LC_ALL: "C", TZ: "UTC" }, maxBuffer: 2 ** 28 }).stdout ?? "";
    START_FIELD = 19;
    identify = (pid) => ({ pid, began: beginningOf(pid) });
    isRunning = ({ pid, began }) => began === void 0 ? (0, import_chunk_KN65HHWH.isAlive)(pid) : beginningOf(pid) === began;
    processSpace = () => attempt(() => (0, import_node_fs.readlinkSync)("/proc/self/ns/pid"));
  }
});
function readHead(id) {
  const head = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(inRuns(`${id}.json`), 4 * import_chunk_7HZKQX67.SIZE_LIMIT) ?? "");
  return head?.id === id && head.start ? head : void 0;
}
function deleteRun(id) {
  if (isRunId(id)) for (const ending of ["json", "jsonl"]) (0, import_node_fs2.rmSync)(inRuns(`${id}.${ending}`), { force: true });
}
function expire() {
  for (const id of runIds().reverse()) {
    const changed = (0, import_node_fs2.statSync)(inRuns(`${id}.json`), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changed < KEPT_MS) return;
    deleteRun(id);
  }
}
var KEPT_MS, visitKey, shownStep, unsupportedIn, inRuns, isRunId, redacted, redactedCopy, runIds, RunRecord;
var init_record = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/record.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LFYDB7WC.init_places)();
    init_process_identity();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_7HZKQX67.init_values)();
    KEPT_MS = 30 * 24 * 3600 * 1e3;
    visitKey = ({ id, visit }) => `${visit} ${id}`;
    shownStep = ({ slots: _slots, work: _work, conversation: _talk, ...shown }) => shown;
    unsupportedIn = (steps) => steps.flatMap(({ claims = [] }) => claims).filter(({ verdict }) => verdict === "unsupported").length;
    inRuns = (...parts) => (0, import_chunk_LFYDB7WC.inCenter)("runs", ...parts);
    isRunId = (text) => /^\d{8}-\d{9}-[0-9a-f]{4}$/.test(text);
    redacted = (value) => JSON.stringify(value, (key, item) => {
      if (typeof item !== "string") return item;
      return (0, import_chunk_WGIETSIF.redact)(`${key}=x`) === `${key}=x` ? (0, import_chunk_WGIETSIF.redact)(item) : import_chunk_WGIETSIF.REDACTED;
    });
    redactedCopy = (value) => JSON.parse(redacted(value));
    runIds = () => (0, import_chunk_53EUKRL5.namesIn)(inRuns()).flatMap((name) => name.endsWith(".json") && isRunId(name.slice(0, -5)) ? name.slice(0, -5) : []).reverse();
    RunRecord = class _RunRecord {
      constructor(head) {
        this.head = head;
      }
      head;
      static create(file, cwd, start) {
        (0, import_chunk_J4UMD5DM.ensurePrivateFolder)(inRuns());
        expire();
        const time = (/* @__PURE__ */ new Date()).toISOString().replace(/\D/g, "");
        const id = `${time.slice(0, 8)}-${time.slice(8)}-${(0, import_node_crypto.randomBytes)(2).toString("hex")}`;
        const record = new _RunRecord({ id, file, cwd, status: "pending", pid: process.pid, started: (0, import_chunk_H2BQWUDX.timestamp)(), start });
        record.update({});
        return record;
      }
      static isKept(id) {
        return readHead(id) !== void 0;
      }
      static open(id) {
        const head = isRunId(id) ? readHead(id) : void 0;
        if (!head) throw new import_chunk_MCXJUDIM.KasiError(`no run ${id} is on record in ${inRuns()}. Start it again.`);
        return new _RunRecord(head);
      }
      /** Newest first. One that cannot be read is passed over. */
      static *all() {
        for (const id of runIds()) {
          const head = readHead(id);
          if (head) yield new _RunRecord(head);
        }
      }
      static latest(file, member) {
        const fits = (head) => head?.file === file && head.start.member === member;
        const id = runIds().find((one) => fits(readHead(one)));
        if (!id) throw new import_chunk_MCXJUDIM.KasiError(`${file}: no run of it is on record. Run it without --resume.`);
        return _RunRecord.open(id);
      }
      get path() {
        return inRuns(`${this.head.id}.json`);
      }
      get log() {
        return inRuns(`${this.head.id}.jsonl`);
      }
      get isGoing() {
        return this.head.status === "running" && isRunning(this.head);
      }
      /** Dollars, with failed steps and every resumption. */
      get cost() {
        return this.head.cost ?? this.steps().reduce((sum, { cost = 0 }) => sum + cost, 0);
      }
      costOf(agent) {
        const { costs = {} } = this.head;
        return Object.hasOwn(costs, agent) ? costs[agent] ?? 0 : 0;
      }
      charge(agent, cost) {
        this.update({ cost: this.cost + cost, costs: { ...this.head.costs, [agent]: this.costOf(agent) + cost } });
      }
      noteBill({ id, cost }) {
        this.head.billed = { ...this.head.billed, [id]: cost };
      }
      steps() {
        return (0, import_chunk_S2V6GLHU.readJsonl)(this.log).rows;
      }
      add(step) {
        (0, import_chunk_S2V6GLHU.appendJsonl)(this.log, [step]);
      }
      /** Marks it running, unless it is done or another process has it. */
      claim(about = {}) {
        (0, import_chunk_KN65HHWH.withLock)(this.path, () => {
          const { id, status, pid, began, cost, costs } = readHead(this.head.id) ?? this.head;
          if (status === "done") throw new import_chunk_MCXJUDIM.KasiError(`run ${id} is done, so nothing is left. Run it without --resume.`);
          if (status === "running" && isRunning({ pid, began }))
            throw new import_chunk_MCXJUDIM.KasiError(`run ${id} is still going, in process ${pid}. Wait for it, or stop it.`);
          this.update({
            ...about,
            cost,
            costs,
            status: "running",
            ...identify(process.pid),
            ended: void 0,
            error: void 0,
            approval: void 0,
            question: void 0
          });
        });
      }
      /** Resuming needs the exact inputs and outputs, so they are redacted only once the run is done. */
      update(changes) {
        const done = Object.assign(this.head, changes).status === "done";
        (0, import_chunk_J4UMD5DM.writeAtomic)(this.path, `${done ? redacted(this.head) : JSON.stringify(this.head)}
`, import_chunk_J4UMD5DM.OWNER_ONLY);
        if (!done) return;
        const lines = this.steps().map((step) => `${redacted(step)}
`);
        (0, import_chunk_J4UMD5DM.writeAtomic)(this.log, lines.join(""), import_chunk_J4UMD5DM.OWNER_ONLY);
      }
    };
  }
});
