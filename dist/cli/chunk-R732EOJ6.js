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
  init_open_review: () => init_open_review,
  openReview: () => openReview,
  recordName: () => recordName
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QAJ33BIP = require("./chunk-QAJ33BIP.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function placesOf(project) {
  const checkout = (0, import_chunk_LFYDB7WC.checkoutOf)(project);
  const list = checkout && (0, import_node_path.join)((0, import_chunk_LFYDB7WC.mainCheckout)(checkout), ".git", "worktrees");
  const links = list ? (0, import_chunk_53EUKRL5.namesIn)(list).flatMap(
    (name) => (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(list, name, "gitdir"))?.map((to) => (0, import_node_path.resolve)(list, name, to)) ?? []
  ) : [];
  return [project, ...links.map((link) => (0, import_chunk_KXTYBJJD.inWorktreeOf)(project, (0, import_node_path.dirname)(link)))];
}
function openReview(session) {
  const [newest] = placesOf(session.project).map((place) => (0, import_chunk_LFYDB7WC.inProject)(place, "STATE", "review", recordName(session))).filter((path) => (0, import_node_fs.existsSync)(path)).sort((a, b) => (0, import_node_fs.statSync)(b).mtimeMs - (0, import_node_fs.statSync)(a).mtimeMs);
  const kept = newest === void 0 ? void 0 : (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_QAJ33BIP.readKept)(newest) ?? "");
  const isWhole = typeof kept?.id === "string" && [kept.batches, kept.files, kept.skipped].every(Array.isArray);
  return isWhole ? kept : void 0;
}
var recordName;
var init_open_review = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/open-review.ts"() {
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_KXTYBJJD.init_worktree)();
    (0, import_chunk_QAJ33BIP.init_kept)();
    recordName = ({ journal }) => `${(0, import_node_path.basename)(journal.folder)}.json`;
  }
});
