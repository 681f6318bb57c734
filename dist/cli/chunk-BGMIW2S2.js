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
var import_chunk_AE2STGXF = require("./chunk-AE2STGXF.js");
var import_chunk_MGMVJDPQ = require("./chunk-MGMVJDPQ.js");
var import_chunk_5SXANH5D = require("./chunk-5SXANH5D.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
async function targetOf(named, { agent, here }) {
  const { path, member } = await (0, import_chunk_5SXANH5D.findAgent)(named, here);
  return { file: path, member: agent ?? member };
}
async function chatsWith(named, wishes) {
  const target = named === void 0 ? void 0 : await targetOf(named, wishes);
  return (0, import_chunk_AE2STGXF.listChats)(wishes.here.project).filter(
    ({ file, member }) => !target || file === target.file && member === target.member
  );
}
async function chatToResume(named, wishes) {
  const { resume } = wishes;
  if (!resume) return void 0;
  const word = resume === true ? named : resume;
  if (word !== void 0 && ((0, import_chunk_AE2STGXF.isChatId)(word) || named && word !== named)) {
    const chat = import_chunk_AE2STGXF.Chat.open(word);
    if (named && named !== word && (await targetOf(named, wishes)).file !== chat.head.file)
      throw new import_chunk_MCXJUDIM.KasiError(`chat ${word} is with ${chat.head.file}. Leave out the agent.`);
    return chat;
  }
  const [latest] = await chatsWith(word, wishes);
  if (!latest) throw new import_chunk_MCXJUDIM.KasiError(`no chat${word ? ` with ${word}` : ""} is kept here. Start one without --resume.`);
  return import_chunk_AE2STGXF.Chat.open(latest.id);
}
async function partnerOf(named, wishes) {
  const earlier = await chatToResume(named, wishes);
  const target = earlier?.head ?? (named === void 0 ? void 0 : await targetOf(named, wishes));
  if (!target) throw new import_chunk_MCXJUDIM.KasiError("name an agent: kasi chat <agent>. kasi agents lists them.");
  return { file: target.file, member: target.member, place: earlier?.head ?? wishes.here, earlier };
}
async function loadPartner({ file, member, place }, trust, tools) {
  const definition = await (0, import_chunk_7Z6EG7SW.loadTrusting)(file, place.project, trust);
  const { unsupported } = (0, import_chunk_MGMVJDPQ.equippedPart)(definition, member, tools);
  await (0, import_chunk_7Z6EG7SW.requireTrust)({ ...definition, unsupported }, place, trust);
  return definition;
}
var turnResult;
var init_chat2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/chat.ts"() {
    (0, import_chunk_AE2STGXF.init_chat)();
    (0, import_chunk_5SXANH5D.init_catalog)();
    (0, import_chunk_MGMVJDPQ.init_launch)();
    (0, import_chunk_7Z6EG7SW.init_trust)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    turnResult = ({ head }, turn) => ({
      ok: turn.status === "done" || turn.status === "pending",
      id: head.id,
      ...turn,
      output: turn.reply
    });
  }
});
