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
  chatsWith: () => chatsWith,
  init_chat: () => init_chat2,
  loadPartner: () => loadPartner,
  partnerOf: () => partnerOf,
  turnResult: () => turnResult
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3L5352EZ = require("./chunk-3L5352EZ.js");
var import_chunk_W3YYXZ3Y = require("./chunk-W3YYXZ3Y.js");
var import_chunk_FUAT5BQN = require("./chunk-FUAT5BQN.js");
var import_chunk_PPZFW3PP = require("./chunk-PPZFW3PP.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
async function targetOf(named, { agent, here }) {
  const { path, member } = await (0, import_chunk_FUAT5BQN.findAgent)(named, here);
  return { file: path, member: agent ?? member };
}
async function chatsWith(named, wishes) {
  const target = named === void 0 ? void 0 : await targetOf(named, wishes);
  return (0, import_chunk_3L5352EZ.listChats)(wishes.here.project).filter(
    ({ file, member }) => !target || file === target.file && member === target.member
  );
}
async function chatToResume(named, wishes) {
  const { resume } = wishes;
  if (!resume) return void 0;
  const word = resume === true ? named : resume;
  if (word !== void 0 && ((0, import_chunk_3L5352EZ.isChatId)(word) || named && word !== named)) {
    const chat = import_chunk_3L5352EZ.Chat.open(word);
    if (named && named !== word && (await targetOf(named, wishes)).file !== chat.head.file)
      throw new import_chunk_MCXJUDIM.KasiError(`chat ${word} is with ${chat.head.file}. Leave out the agent.`);
    return chat;
  }
  const [latest] = await chatsWith(word, wishes);
  if (!latest) throw new import_chunk_MCXJUDIM.KasiError(`no chat${word ? ` with ${word}` : ""} is kept here. Start one without --resume.`);
  return import_chunk_3L5352EZ.Chat.open(latest.id);
}
async function partnerOf(named, wishes) {
  const earlier = await chatToResume(named, wishes);
  const target = earlier?.head ?? (named === void 0 ? void 0 : await targetOf(named, wishes));
  if (!target) throw new import_chunk_MCXJUDIM.KasiError("name an agent: kasi chat <agent>. kasi agents lists them.");
  return { file: target.file, member: target.member, place: earlier?.head ?? wishes.here, earlier };
}
async function loadPartner({ file, member, place }, trust, tools) {
  const definition = await (0, import_chunk_PPZFW3PP.loadTrusting)(file, place.project, trust);
  const { unsupported } = (0, import_chunk_W3YYXZ3Y.equippedPart)(definition, member, tools);
  await (0, import_chunk_PPZFW3PP.requireTrust)({ ...definition, unsupported }, place, trust);
  return definition;
}
var turnResult;
var init_chat2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/chat.ts"() {
    (0, import_chunk_3L5352EZ.init_chat)();
    (0, import_chunk_FUAT5BQN.init_catalog)();
    (0, import_chunk_W3YYXZ3Y.init_launch)();
    (0, import_chunk_PPZFW3PP.init_trust)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    turnResult = ({ head }, turn) => ({
      ok: turn.status === "done" || turn.status === "pending",
      id: head.id,
      ...turn,
      output: turn.reply
    });
  }
});
