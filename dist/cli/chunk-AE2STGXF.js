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
  Chat: () => Chat,
  ChatBusy: () => ChatBusy,
  deleteChat: () => deleteChat,
  init_chat: () => init_chat2,
  isChatId: () => isChatId,
  leads: () => leads,
  listChats: () => listChats,
  titleOf: () => titleOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MGMVJDPQ = require("./chunk-MGMVJDPQ.js");
var import_chunk_HFALK4EU = require("./chunk-HFALK4EU.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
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
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var init_workflow = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/index.ts"() {
    "use strict";
    (0, import_chunk_MGMVJDPQ.init_launch)();
    (0, import_chunk_HFALK4EU.init_members)();
    (0, import_chunk_7Z6EG7SW.init_notebook)();
    (0, import_chunk_FTXRQUUK.init_outline)();
    (0, import_chunk_LLHRX3CM.init_record)();
    (0, import_chunk_FTXRQUUK.init_run)();
    (0, import_chunk_MGMVJDPQ.init_thread)();
    (0, import_chunk_7Z6EG7SW.init_trust)();
    (0, import_chunk_7HZKQX67.init_values)();
  }
});
function writerOf(folder) {
  const writer = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(markOf(folder)) ?? "");
  return writer && (0, import_chunk_LLHRX3CM.isRunning)(writer) ? writer.pid : void 0;
}
async function whileWriting(folder, work) {
  (0, import_chunk_KN65HHWH.withLock)(markOf(folder), () => {
    const pid = writerOf(folder);
    if (pid !== void 0)
      throw new ChatBusy(
        `chat ${(0, import_node_path.basename)(folder)} is in the middle of a turn, in process ${pid}. Wait for it, or stop it.`
      );
    (0, import_chunk_J4UMD5DM.writeAtomic)(markOf(folder), JSON.stringify((0, import_chunk_LLHRX3CM.identify)(process.pid)), import_chunk_J4UMD5DM.OWNER_ONLY);
  });
  try {
    return await work();
  } finally {
    (0, import_node_fs.rmSync)(markOf(folder), { force: true });
  }
}
var ChatBusy, markOf;
var init_writer = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/writer.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LLHRX3CM.init_process_identity)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    ChatBusy = class extends import_chunk_MCXJUDIM.KasiError {
    };
    markOf = (folder) => (0, import_node_path.join)(folder, "writer");
  }
});
function createHead(head) {
  const day = (/* @__PURE__ */ new Date()).toISOString().slice(0, 10).replaceAll("-", "");
  const whole = { id: `${day}-${(0, import_node_crypto.randomBytes)(3).toString("hex")}`, ...head, started: (0, import_chunk_H2BQWUDX.timestamp)() };
  if ((0, import_node_fs2.existsSync)(inChats(whole.id))) return createHead(head);
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)(inChats());
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)(inChats(whole.id));
  (0, import_chunk_J4UMD5DM.writeAtomic)(inChats(whole.id, "chat.json"), `${JSON.stringify(whole)}
`, import_chunk_J4UMD5DM.OWNER_ONLY);
  return whole;
}
function readHead(id) {
  const head = isChatId(id) ? (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(inChats(id, "chat.json")) ?? "") : void 0;
  return head?.id === id && typeof head.file === "string" ? head : void 0;
}
function readTurns(id) {
  const isGoing = writerOf(inChats(id)) !== void 0;
  const rows = (0, import_chunk_S2V6GLHU.readJsonl)(logOf(id)).rows.filter(({ turn }) => typeof turn === "number");
  const turns = [...new Map(rows.map((row) => [row.turn, row])).values()];
  const wasCutOff = (turn) => turn.status === "running" && !(isGoing && turn === turns.at(-1));
  return turns.map((turn) => wasCutOff(turn) ? { ...turn, status: "interrupted" } : turn);
}
function listChats(project) {
  return (0, import_chunk_53EUKRL5.namesIn)(inChats()).flatMap((id) => {
    const head = readHead(id);
    if (head?.project !== project) return [];
    const turns = readTurns(id);
    const updated = (0, import_node_fs2.statSync)((0, import_node_fs2.existsSync)(logOf(id)) ? logOf(id) : inChats(id)).mtime.toISOString();
    return { ...head, title: titleOf(turns), turns: turns.length, updated };
  }).sort((a, b) => b.updated.localeCompare(a.updated));
}
async function deleteChat(id) {
  if (!readHead(id)) throw noSuchChat(id);
  await whileWriting(inChats(id), async () => {
    for (const { run } of readTurns(id)) if (run) (0, import_chunk_LLHRX3CM.deleteRun)(run);
    (0, import_node_fs2.rmSync)(inChats(id), { recursive: true });
  });
}
var inChats, isChatId, logOf, keepTurn, titleOf, noSuchChat;
var init_store = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/store.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    init_workflow();
    init_writer();
    inChats = (...parts) => (0, import_chunk_LFYDB7WC.inCenter)("chats", ...parts);
    isChatId = (text) => /^\d{8}-[0-9a-f]{6}$/.test(text);
    logOf = (id) => inChats(id, "turns.jsonl");
    keepTurn = (id, turn) => (0, import_chunk_S2V6GLHU.appendJsonl)(logOf(id), [turn]);
    titleOf = (turns) => (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)(turns.find(({ message }) => message)?.message?.slice(0, 1e3) ?? ""), 80);
    noSuchChat = (id) => new import_chunk_MCXJUDIM.KasiError(`no chat ${(0, import_chunk_H2BQWUDX.clip)(id, 80)} is kept in ${inChats()}. See kasi chat --list.`);
  }
});
function textOf({ message, reply, status }) {
  const wasAnswered = status === "done" || status === "pending";
  return [
    message !== null && `<user>
${message}
</user>`,
    reply && `<assistant>
${reply}
</assistant>`,
    !wasAnswered && "(That turn was cut short.)"
  ].filter(Boolean).join("\n");
}
function recap(heading, turns) {
  const text = turns.map(textOf).join("\n");
  const start = text.length > MAX_RECAP ? "(Its start is left out.)\n" : "";
  return text && `${heading}
${start}${text.slice(-MAX_RECAP)}

The new message:`;
}
function costsOf(turns) {
  const byRun = new Map(turns.flatMap(({ run, costs }) => costs ? [[run, costs]] : []));
  const sums = /* @__PURE__ */ new Map();
  for (const [agent, cost] of [...byRun.values()].flatMap((costs) => Object.entries(costs)))
    sums.set(agent, (sums.get(agent) ?? 0) + cost);
  return sums;
}
function threadOf(earlier, run) {
  const turns = earlier.filter((turn) => turn.status !== "refused" && turn.run !== run);
  const at = turns.findLastIndex(({ speaker: speaker2 }) => speaker2);
  const speaker = turns[at]?.speaker;
  return {
    history: recap("The conversation so far:", turns),
    unheard: recap("Since your last answer:", turns.slice(at + 1)),
    works: bounded(earlier.flatMap(({ works = [] }) => works)),
    speaker,
    costs: costsOf(turns),
    billed: Object.assign({}, ...turns.map(({ billed }) => billed))
  };
}
function withWork(works, work) {
  const isSame = (other) => "from" in other && "from" in work && other.session === work.session && other.from === work.from;
  return works.some(isSame) ? works.map((other) => isSame(other) ? work : other) : [...works, work];
}
var MAX_RECAP, bounded, withCopies;
var init_history = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/history.ts"() {
    "use strict";
    (0, import_chunk_MGMVJDPQ.init_joined_transcript)();
    init_store();
    MAX_RECAP = 2e5;
    bounded = (works) => works.map((work, at) => {
      if (!("session" in work) || work.to !== void 0) return work;
      const next = works.slice(at + 1).find((other) => "session" in other && other.session === work.session);
      return { ...work, to: next && "from" in next ? next.from : (0, import_chunk_MGMVJDPQ.transcriptSize)(work.session) || void 0 };
    });
    withCopies = (id, works) => works.map(
      (work) => "session" in work ? { ...work, copy: (0, import_chunk_MGMVJDPQ.copyTranscript)(work.session, inChats(id, "evidence")) } : work
    );
  }
});
function withMentions(message, { agents }, note) {
  const home = Object.values(agents).find(({ notebook }) => notebook)?.notebook?.home;
  if (home === void 0) return message;
  const named = Array.from(
    message.matchAll(MENTION),
    ([, sign, word = ""]) => (0, import_node_path2.join)(home, sign === "@" ? "memory" : "knowledge", `${word.replace(/\.$/, "").replace(/\.md$/, "")}.md`)
  );
  const files = [];
  for (const path of [...new Set(named)].slice(0, 10 * MAX_MENTIONS)) {
    try {
      const text = (0, import_chunk_7Z6EG7SW.readNote)(path);
      if (text === void 0) continue;
      note(
        files.length < MAX_MENTIONS ? `attached ${path}` : `${path} is left out: ${MAX_MENTIONS} files is the limit.`
      );
      if (files.length < MAX_MENTIONS) files.push(`The mentioned file ${path}:
${text.trim()}`);
    } catch (error) {
      note((0, import_chunk_MCXJUDIM.messageOf)(error));
    }
  }
  return [message, ...files].join("\n\n");
}
var MENTION, MAX_MENTIONS;
var init_mentions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/mentions.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_workflow();
    MENTION = /(?<![\p{L}\p{N}_/&@#])([@#])([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,100})/gu;
    MAX_MENTIONS = 20;
  }
});
var Speech;
var init_speech = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/speech.ts"() {
    "use strict";
    init_workflow();
    Speech = class {
      /** `spokenBy` tells the steps whose output is addressed to the user. */
      constructor(spokenBy, report) {
        this.spokenBy = spokenBy;
        this.report = report;
      }
      spokenBy;
      report;
      /** What was said to the user in this turn. */
      parts = [];
      /** The steps that were replayed, by visit and id. */
      replayed = /* @__PURE__ */ new Set();
      isReplaying = false;
      hear = (event) => {
        if (event.type === "end") this.isReplaying = event.replayed;
        if (event.type === "start") this.isReplaying = false;
        if (event.type === "end" && event.replayed) this.replayed.add((0, import_chunk_LLHRX3CM.visitKey)(event.step));
        if (this.isReplaying && (event.type === "end" || event.type === "message")) return;
        if (event.type === "end" && event.step.status === "done" && this.spokenBy(event.step.kind))
          this.parts.push((0, import_chunk_7HZKQX67.asText)(event.step.output));
        if (event.type === "message" && !this.spokenBy("say")) this.parts.push(event.text);
        this.report(event);
      };
    };
  }
});
function runToContinue(earlier, isLed) {
  const last = earlier.findLast(({ run }) => run);
  if (last?.run === void 0 || !(isLed || last.status === "pending")) return void 0;
  if (!isLed && !import_chunk_LLHRX3CM.RunRecord.isKept(last.run)) return void 0;
  const record = import_chunk_LLHRX3CM.RunRecord.open(last.run);
  if (isLed && record.head.status === "done")
    throw new import_chunk_MCXJUDIM.KasiError("this chat has ended, as its flow has. Start another.");
  return isLed || awaitsAnswer(record) ? record : void 0;
}
function awaitsAnswer(record) {
  const latest = new Map(record.steps().map((step) => [(0, import_chunk_LLHRX3CM.visitKey)(step), step]));
  return [...latest.values()].some(({ kind, status }) => kind === "hold" && status !== "done");
}
async function takeTurn(occasion, { slots: added, tools, ...options }) {
  const { head, definition, earlier, message, trust, update } = occasion;
  const { id, member } = head;
  const note = (text2) => options.report({ type: "note", text: text2 });
  const isLed = leads(definition, member);
  const continued = runToContinue(earlier, isLed);
  const text = message === null ? void 0 : withMentions(message, definition, note);
  const slots = Object.assign({}, head.slots, ...earlier.map((turn) => turn.slots), added);
  if (continued) continued.head.start.slots = { ...slots, ...continued.head.start.slots };
  const start = { input: isLed ? null : text ?? null, slots, member };
  const ready = await (0, import_chunk_MGMVJDPQ.prepare)(definition, continued ?? start, head, trust, tools);
  update({ run: ready.id, slots: added });
  let answer = (continued ? awaitsAnswer(continued) : isLed) ? text : void 0;
  if (continued && text !== void 0 && answer === void 0)
    note("the last turn was cut short, so it is taken up again. This message answers nothing, and is not passed on.");
  let speaker;
  const speech = new Speech((kind) => isLed && (kind === "say" || kind === "prompt"), options.report);
  let works = [];
  const paid = continued?.cost ?? 0;
  const result = await ready.go({
    ...options,
    report(event) {
      if (event.type === "end" && !event.replayed && event.step.work) works = withWork(works, event.step.work);
      speech.hear(event);
    },
    thread: {
      ...threadOf(earlier, ready.id),
      answered: (one) => speaker = one,
      began(work) {
        works = withWork(works, work);
        update({ works: works.filter((one) => "session" in one) });
      }
    },
    async answer() {
      const given = answer;
      answer = void 0;
      if (given === void 0) throw new import_chunk_FTXRQUUK.Waiting("it waits for your next message.");
      return given;
    }
  });
  const steps = result.steps.filter((step) => !speech.replayed.has((0, import_chunk_LLHRX3CM.visitKey)(step)));
  const claims = steps.flatMap((step) => step.claims ?? []);
  const refusals = steps.flatMap((step) => step.refusals ?? []);
  const record = import_chunk_LLHRX3CM.RunRecord.open(ready.id);
  const output = result.output === null ? "" : (0, import_chunk_7HZKQX67.asText)(result.output);
  const isDirect = (0, import_chunk_MGMVJDPQ.isDialogue)((0, import_chunk_HFALK4EU.narrowed)(definition, member));
  const isWaiting = result.status === "pending" && awaitsAnswer(record);
  const hasFailed = !result.ok && !isWaiting;
  return {
    reply: result.ok && !isLed && output || speech.parts.join("\n\n"),
    ...result.ok && isDirect && speaker && { speaker, agent: definition.agents[speaker.agent]?.name },
    status: hasFailed ? options.signal?.aborted ? "interrupted" : "failed" : result.status,
    ended: isLed && result.ok || void 0,
    claims,
    unsupported: claims.filter(({ verdict }) => verdict === "unsupported").length,
    refusals: refusals.length > 0 ? refusals : void 0,
    cost: result.cost - paid,
    costs: record.head.costs,
    billed: record.head.billed,
    error: hasFailed ? result.error : void 0,
    works: withCopies(id, works)
  };
}
var leads;
var init_turn = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/turn.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_workflow();
    init_history();
    init_mentions();
    init_speech();
    leads = (definition, member) => (0, import_chunk_FTXRQUUK.stepsOf)((0, import_chunk_HFALK4EU.narrowed)(definition, member)).some(({ hold }) => hold);
  }
});
function shown(kept) {
  const { speaker: _speaker, works: _works, costs: _costs, billed: _billed, slots: _slots, ...turn } = kept;
  return turn;
}
var Chat;
var init_chat = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/chat.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_workflow();
    init_store();
    init_turn();
    init_writer();
    Chat = class _Chat {
      constructor(head) {
        this.head = head;
      }
      head;
      /** Runs nothing, and so needs no trust. */
      static start(definition, place, { member, slots = {} } = {}) {
        const { name } = member !== void 0 && definition.agents[(0, import_chunk_HFALK4EU.memberKey)(definition, member)] || definition;
        return new _Chat(createHead({ name, file: definition.path, member, project: place.project, cwd: place.cwd, slots }));
      }
      static open(id) {
        const head = readHead(id);
        if (!head) throw noSuchChat(id);
        return new _Chat(head);
      }
      turns() {
        return readTurns(this.head.id).map(shown);
      }
      /**
       * Takes one turn; null lets a flow speak first. It throws ChatBusy during another turn, and KasiError if the turn
       * cannot begin. Every other ending is in the result.
       */
      async say(message, { trust, after, ...options }) {
        const { id, name, file, project } = _Chat.open(this.head.id).head;
        if (message?.trim() === "") throw new import_chunk_MCXJUDIM.KasiError("the message is empty. Write something.");
        return whileWriting(inChats(id), async () => {
          const earlier = readTurns(id);
          const last = earlier.at(-1);
          if (last?.ended) throw new import_chunk_MCXJUDIM.KasiError(`chat ${id} has ended, as its flow has. Start another.`);
          const agent = last?.agent ?? name;
          const blank = { reply: "", claims: [], unsupported: 0, cost: 0 };
          let turn = {
            turn: (last?.turn ?? 0) + 1,
            message,
            agent,
            status: "running",
            ...blank,
            time: (0, import_chunk_H2BQWUDX.timestamp)()
          };
          const update = (changes) => {
            turn = { ...turn, ...changes };
            keepTurn(id, turn);
          };
          update({});
          try {
            await after;
            const definition = await (0, import_chunk_7Z6EG7SW.loadTrusting)(file, project, trust);
            update(await takeTurn({ head: this.head, definition, earlier, message, trust, update }, options));
          } catch (error) {
            update({ status: turn.run ? "failed" : "refused", error: (0, import_chunk_MCXJUDIM.messageOf)(error) });
            throw error;
          }
          return shown(turn);
        });
      }
    };
  }
});
var init_chat2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/chat/index.ts"() {
    init_chat();
    init_store();
    init_turn();
    init_writer();
  }
});
