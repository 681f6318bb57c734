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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SXTUDB2J = require("./chunk-SXTUDB2J.js");
var import_chunk_EABKB2BJ = require("./chunk-EABKB2BJ.js");
var import_chunk_BGMIW2S2 = require("./chunk-BGMIW2S2.js");
var import_chunk_AE2STGXF = require("./chunk-AE2STGXF.js");
var import_chunk_MGMVJDPQ = require("./chunk-MGMVJDPQ.js");
var import_chunk_YM247BGN = require("./chunk-YM247BGN.js");
var import_chunk_QC7THPPZ = require("./chunk-QC7THPPZ.js");
var import_chunk_NJJ5BNDL = require("./chunk-NJJ5BNDL.js");
var import_chunk_5SXANH5D = require("./chunk-5SXANH5D.js");
var import_chunk_HFALK4EU = require("./chunk-HFALK4EU.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_TZ7BGJ5Z = require("./chunk-TZ7BGJ5Z.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_MBFH6LZI = require("./chunk-MBFH6LZI.js");
var import_chunk_JAJ5UFSC = require("./chunk-JAJ5UFSC.js");
var import_chunk_JSLDN522 = require("./chunk-JSLDN522.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_A2IXXHI6 = require("./chunk-A2IXXHI6.js");
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_6NDNPRRC = require("./chunk-6NDNPRRC.js");
var import_chunk_ZX26RM6M = require("./chunk-ZX26RM6M.js");
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_N4UYX2HO = require("./chunk-N4UYX2HO.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_NZLUTKV7 = require("./chunk-NZLUTKV7.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_EMTUMNUW = require("./chunk-EMTUMNUW.js");
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_CGRCEM4D = require("./chunk-CGRCEM4D.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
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
var import_picocolors = __toESM(require("picocolors"));
function claimLines({ claims }) {
  return claims.map(({ verdict, reason, text, evidence }) => {
    const label = reason ? `${verdict} (${reason})` : verdict;
    const colour = verdict === "unsupported" ? import_picocolors.default.red : verdict === "supported" ? import_picocolors.default.green : import_picocolors.default.dim;
    return `  ${colour(label)}: ${oneLine(text)}${evidence ? `
    ${import_picocolors.default.dim(oneLine(evidence))}` : ""}`;
  });
}
var RECALLED, DIRECTIVE, mayBeDirective, oneLine, TurnScreen, recalled, listText;
var init_chat_screen = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/chat-screen.ts"() {
    "use strict";
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_EABKB2BJ.init_asker)();
    (0, import_chunk_EABKB2BJ.init_running)();
    RECALLED = 3;
    DIRECTIVE = /^(?:ASK|HANDOFF): [\w.-]{1,200}\n?$/;
    mayBeDirective = (start) => DIRECTIVE.test(start) || ["ASK: ", "HANDOFF: "].some((word) => word.startsWith(start));
    oneLine = (text, width = 200) => (0, import_chunk_ATOZUNLH.printableLines)((0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)(text.slice(0, 4e3)), width));
    TurnScreen = class {
      /** A team's members talk to each other, so unless it `isDirect` their words are only progress. */
      constructor(isDirect, noted2) {
        this.isDirect = isDirect;
        this.noted = noted2;
      }
      isDirect;
      noted;
      speaking = /* @__PURE__ */ new Set();
      /** Since the step in hand began. */
      written = "";
      held = "";
      isMidLine = false;
      report = (event) => {
        if (event.type === "note" && this.noted.has(event.text)) return;
        if (event.type === "note") this.noted.add(event.text);
        if (this.isDirect && this.speaks(event)) return;
        this.endLine();
        (0, import_chunk_EABKB2BJ.report)(event);
      };
      finish(turn) {
        if (!this.isDirect) this.say(turn.reply);
        this.endLine();
        for (const line of claimLines(turn)) (0, import_chunk_EABKB2BJ.showProgress)(`${line}
`);
      }
      /** Whether the event is dealt with. */
      speaks(event) {
        if (event.type === "start") {
          if (event.kind !== "hold") this.written = "";
          if (event.kind === "prompt") this.speaking.add(event.id);
        } else if (event.type === "text") {
          if (this.speaking.has(event.id)) this.write(event.text);
        } else if (event.type === "message") this.say(event.text);
        else if (event.type === "end") {
          const { kind, status, output, refusals = [] } = event.step;
          if (kind === "prompt" && status === "done" && output !== null) this.say((0, import_chunk_7HZKQX67.asText)(output));
          for (const { tool, reason } of refusals) (0, import_chunk_EABKB2BJ.showProgress)(`  refused ${oneLine(`${tool}: ${reason}`, 600)}
`);
        } else return false;
        return true;
      }
      say(text) {
        this.endLine();
        if (!this.written.trim().endsWith(text.trim())) this.write(text);
        this.endLine();
      }
      /** A line is held back for as long as it may turn out to be a directive. */
      write(text) {
        this.written += text;
        for (const piece of text.split(/(?<=\n)/)) {
          const line = this.held + piece;
          const isUnsure = !this.isMidLine && !line.endsWith("\n") && mayBeDirective(line);
          this.held = isUnsure ? line : "";
          if (!isUnsure) this.show(line);
        }
      }
      show(text) {
        if (text === "") return;
        if (!this.isMidLine && DIRECTIVE.test(text)) {
          (0, import_chunk_EABKB2BJ.showProgress)(`  ${import_picocolors.default.dim(oneLine(text))}
`);
          return;
        }
        this.isMidLine = !text.endsWith("\n");
        process.stdout.write(process.stdout.isTTY ? (0, import_chunk_ATOZUNLH.printableLines)(text) : text);
      }
      endLine() {
        this.show(this.held);
        this.held = "";
        if (this.isMidLine) this.show("\n");
      }
    };
    recalled = (turns) => turns.slice(-RECALLED).flatMap(({ message, reply, status }) => [
      message === null ? "" : `> ${message}`,
      reply,
      status === "done" || status === "pending" ? "" : `(${status})`
    ]).filter(Boolean).map((text) => import_picocolors.default.dim((0, import_chunk_ATOZUNLH.printableLines)(text))).join("\n");
    listText = (chats) => chats.map(
      ({ id, name, turns, updated, title }) => [id, (0, import_chunk_H2BQWUDX.clip)(name, 40), (0, import_chunk_H2BQWUDX.count)(turns, "turn"), updated.slice(0, 16).replace("T", " "), oneLine(title)].join("  ")
    ).join("\n") || "No chat is kept for this project. Start one: kasi chat <agent>.";
  }
});
function takeTurn(talk2, message) {
  const { definition, member, options, slots, asker } = talk2;
  const screen = new TurnScreen((0, import_chunk_AE2STGXF.leads)(definition, member) || (0, import_chunk_MGMVJDPQ.isDialogue)((0, import_chunk_HFALK4EU.narrowed)(definition, member)), noted);
  return (0, import_chunk_EABKB2BJ.interruptibly)(async (signal) => {
    const chat = talk2.chat();
    let hasBegun = false;
    const turn = await chat.say(message, {
      trust: trustAgain(talk2, signal),
      limits: (0, import_chunk_EABKB2BJ.limitsOf)(options),
      signal,
      slots,
      approve: asker.approve,
      report(event) {
        hasBegun ||= event.type === "end";
        if (!options.json || event.type === "note" || event.type === "detail") screen.report(event);
      }
    });
    const result = (0, import_chunk_BGMIW2S2.turnResult)(chat, turn);
    if (options.json) process.stdout.write(`${JSON.stringify(result)}
`);
    else screen.finish(turn);
    if (turn.error) (0, import_chunk_7WJAQJIX.warn)([turn.error]);
    if (turn.ended && !options.json) console.error("The flow has ended.");
    if (!result.ok) process.exitCode = signal.aborted ? 130 : hasBegun ? 1 : 2;
    else if (options.strict && turn.unsupported > 0) process.exitCode = 1;
    return turn;
  });
}
async function converse(talk2) {
  const isPerson = process.stdin.isTTY === true;
  let isLeaving = false;
  for (const name of ["SIGTERM", "SIGHUP"]) process.once(name, () => isLeaving = true);
  const goesOnAfter = async (message) => {
    try {
      const { ended, error } = await takeTurn(talk2, message);
      if (isPerson && error && !isLeaving) process.exitCode = 0;
      return !ended && !isLeaving && (isPerson || !error);
    } catch (error) {
      if (!isPerson || message === null || !(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
      (0, import_chunk_7WJAQJIX.warn)([(0, import_chunk_MCXJUDIM.messageOf)(error)]);
      return !isLeaving;
    }
  };
  const speaksFirst = talk2.isNew && (0, import_chunk_AE2STGXF.leads)(talk2.definition, talk2.member) && (isPerson || !talk2.options.json);
  if (speaksFirst && !await goesOnAfter(null)) return;
  for (; ; ) {
    const line = await (0, import_chunk_EABKB2BJ.interruptibly)(async (signal) => {
      const read = await talk2.asker.message(signal);
      if (signal.aborted) process.exitCode = 130;
      return read;
    });
    if (line === void 0 && isPerson) process.stderr.write("\n");
    if (line === void 0 || /^\/(?:exit|quit)$/.test(line.trim())) return;
    if (line.trim() && !await goesOnAfter(line)) return;
  }
}
var trustAgain, noted;
var init_chat_loop = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/chat-loop.ts"() {
    "use strict";
    (0, import_chunk_AE2STGXF.init_chat)();
    (0, import_chunk_HFALK4EU.init_members)();
    (0, import_chunk_MGMVJDPQ.init_thread)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_BGMIW2S2.init_chat)();
    init_chat_screen();
    (0, import_chunk_7WJAQJIX.init_common)();
    (0, import_chunk_EABKB2BJ.init_running)();
    trustAgain = ({ definition, asker, options }, signal) => async (shown) => {
      await (0, import_chunk_EABKB2BJ.approver)(definition.path, { ...options, yes: process.stdin.isTTY })(shown);
      if (!/^y(?:es)?$/i.test((await asker.line("It has changed. Trust it? [y/N] ", signal))?.trim() ?? ""))
        throw new import_chunk_MCXJUDIM.KasiError(`${definition.path}: not trusted, so nothing ran.`);
    };
    noted = /* @__PURE__ */ new Set();
  }
});
async function messageIn({ message, input }) {
  if (message !== void 0 && input !== void 0) throw new import_chunk_MCXJUDIM.KasiError("--input is --message. Give one of them.");
  const given = message ?? input;
  const text = given === "-" ? (0, import_chunk_NQL2BI4J.strictText)(await (0, import_chunk_NZLUTKV7.readStdin)(import_chunk_7HZKQX67.SIZE_LIMIT), "stdin") : given;
  if (text?.trim() === "") throw new import_chunk_MCXJUDIM.KasiError("the message is empty. Write something.");
  return text;
}
async function talk(named, options) {
  const partner = await (0, import_chunk_BGMIW2S2.partnerOf)(named, { ...options, here: (0, import_chunk_PWFBJNIX.thisProcess)() });
  const { file, member, place } = partner;
  let chat = partner.earlier;
  const message = await messageIn(options);
  const definition = await (0, import_chunk_BGMIW2S2.loadPartner)(partner, (0, import_chunk_EABKB2BJ.approver)(file, options));
  const slots = options.set && (await (0, import_chunk_SXTUDB2J.startOf)({ set: options.set })).slots;
  const asker = new import_chunk_EABKB2BJ.Asker();
  const started = () => chat ??= import_chunk_AE2STGXF.Chat.start(definition, place, { member });
  const setting = { definition, member, chat: started, isNew: !chat, slots, asker, options };
  if (message === void 0 && process.stdin.isTTY) {
    const name = (0, import_chunk_ATOZUNLH.printableLines)(member ?? definition.name);
    console.error(`Talking to ${name}. Ctrl-C stops a turn; Ctrl-C or Ctrl-D at the prompt leaves.`);
    if (chat) console.error(recalled(chat.turns()));
  }
  await (message === void 0 ? converse(setting) : takeTurn(setting, message)).finally(() => asker.close());
  if (chat && !options.json && !chat.turns().at(-1)?.ended)
    console.error(`To go on: kasi chat --resume ${chat.head.id}`);
}
async function run(named, options) {
  if (options.delete !== void 0) {
    await (0, import_chunk_AE2STGXF.deleteChat)(options.delete);
    return (0, import_chunk_7WJAQJIX.print)(options, { ok: true, id: options.delete }, `Deleted chat ${options.delete}.`);
  }
  if (!options.list) return talk(named, options);
  const chats = await (0, import_chunk_BGMIW2S2.chatsWith)(named, { ...options, here: (0, import_chunk_PWFBJNIX.thisProcess)() });
  (0, import_chunk_7WJAQJIX.print)(options, { chats }, listText(chats));
}
function define(command) {
  command.description("talk with an agent, and check each turn's claims; the conversation is kept").argument("[agent]", "a name that kasi agents lists, team/member, or a file").option("--agent <member>", "talk with only this agent of a team or a flow").option("--message <text>", "take one turn and leave; - reads stdin").option("--input <text>", "the same as --message").option("--set <name=value>", "fill a slot or a template variable (repeatable)", import_chunk_7WJAQJIX.repeatable).option("--resume [id]", "continue a chat (default: the latest, or the agent's latest)").option("--list", "list this project's chats, or the agent's").option("--delete <id>", "delete a chat").option("--strict", "exit 1 if a claim is unsupported");
  (0, import_chunk_EABKB2BJ.withRunningOptions)(command).action(run);
}
var init_chat3 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/chat.ts"() {
    (0, import_chunk_AE2STGXF.init_chat)();
    (0, import_chunk_SXTUDB2J.init_start)();
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_NZLUTKV7.init_stdin)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_PWFBJNIX.init_caller)();
    (0, import_chunk_BGMIW2S2.init_chat)();
    (0, import_chunk_EABKB2BJ.init_asker)();
    init_chat_loop();
    init_chat_screen();
    (0, import_chunk_7WJAQJIX.init_common)();
    (0, import_chunk_EABKB2BJ.init_running)();
  }
});
init_chat3();
