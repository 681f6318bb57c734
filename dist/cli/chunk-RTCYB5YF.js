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
  init_receipt: () => init_receipt2,
  receiptFor: () => receiptFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function receiptFrom(order, time, facts, session, cwd, message) {
  const root = (0, import_chunk_KXTYBJJD.inWorktreeOf)(session.project, cwd);
  const checkout = (0, import_chunk_LFYDB7WC.checkoutOf)(root);
  return (0, import_chunk_63FIUDWA.receiptOf)(
    (0, import_chunk_35ZRXEB6.caseOf)(facts, session, cwd),
    {
      root: (0, import_chunk_TSU7IUVN.canonical)(root, "/"),
      checkout: checkout && (0, import_chunk_TSU7IUVN.canonical)(checkout, "/"),
      order,
      time,
      awaited: facts.slice(order).flatMap((fact) => fact.t === "settled" ? fact.task : [])
    },
    message
  );
}
function sessionReceipt(session, cwd) {
  const { facts } = session.journal.read();
  return receiptFrom(0, facts[0]?.at, facts, session, cwd);
}
var init_live = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/receipt/live.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_KXTYBJJD.init_worktree)();
    (0, import_chunk_35ZRXEB6.init_live_case)();
    (0, import_chunk_63FIUDWA.init_receipt)();
  }
});
function latestSession({ project, cwd }) {
  const transcript = (0, import_chunk_SJGZWHWW.latestTranscript)([project, cwd]);
  const recorded = (0, import_chunk_DWIN6TAQ.latestSessionIn)(project);
  const isNewer = transcript && (0, import_node_fs.statSync)(transcript).mtimeMs > (recorded?.time ?? 0);
  const id = isNewer ? (0, import_node_path.basename)(transcript, ".jsonl") : recorded?.id;
  if (!id) throw new import_chunk_MCXJUDIM.KasiError(`no session in ${project} is on record. Name one: kasi receipt --session <id>`);
  return id;
}
async function receiptFor(named, caller) {
  const id = named || caller.session || latestSession(caller);
  const session = new import_chunk_IJJ3LIG6.Journal(id).exists() ? new import_chunk_2GQNTQ26.Session(id, (0, import_chunk_DWIN6TAQ.projectOfSession)(id) ?? caller.project) : void 0;
  if (session && session.mode !== "off") return sessionReceipt(session, caller.cwd);
  const transcript = (0, import_chunk_SJGZWHWW.transcriptOf)(id);
  const cause = session ? "has Kasidit off, and no transcript" : "has no journal and no transcript";
  if (!transcript) throw new import_chunk_MCXJUDIM.KasiError(`session ${id} ${cause}. Without --session, this project's latest is taken.`);
  const replay = new import_chunk_JLKU2ZB2.Replay(transcript);
  for await (const _ of replay.turns()) ;
  return replay.receipt();
}
var init_receipt2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/receipt.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_live();
    (0, import_chunk_JLKU2ZB2.init_replay)();
    (0, import_chunk_SJGZWHWW.init_transcript_files)();
    (0, import_chunk_IJJ3LIG6.init_journal)();
    (0, import_chunk_2GQNTQ26.init_session)();
    (0, import_chunk_DWIN6TAQ.init_whereabouts)();
  }
});
