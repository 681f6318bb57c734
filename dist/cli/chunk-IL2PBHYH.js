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
  init_project_transcripts: () => init_project_transcripts,
  isStepTranscript: () => isStepTranscript,
  transcriptsOfProject: () => transcriptsOfProject
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function foldersOf(project) {
  const listing = (0, import_chunk_LFYDB7WC.checkoutOf)(project) && (0, import_chunk_N2LYCN7W.askGit)(project, ["worktree", "list", "--porcelain"]);
  const worktrees = (listing ?? "").split("\n").flatMap((line) => /^worktree (.+)/.exec(line)?.[1] ?? []);
  return [project, ...worktrees.map((top) => (0, import_chunk_LFYDB7WC.checkoutOf)(top) === top ? (0, import_chunk_KXTYBJJD.inWorktreeOf)(project, top) : top)];
}
function isStepTranscript(path) {
  for (const entry of (0, import_chunk_JLKU2ZB2.readTranscript)(path)) if (entry.type === "prompt") return entry.prompt.step === true;
  return false;
}
var transcriptsOfProject;
var init_project_transcripts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/project-transcripts.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_KXTYBJJD.init_worktree)();
    (0, import_chunk_JLKU2ZB2.init_transcript)();
    (0, import_chunk_SJGZWHWW.init_transcript_files)();
    transcriptsOfProject = (project) => (0, import_chunk_SJGZWHWW.transcriptsWithin)(foldersOf(project));
  }
});
