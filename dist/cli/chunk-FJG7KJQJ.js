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
  chosenTranscript: () => chosenTranscript,
  init_verify: () => init_verify,
  refuseAllAndOne: () => refuseAllAndOne,
  refuseUnread: () => refuseUnread,
  sessionSummary: () => sessionSummary,
  verifyProject: () => verifyProject
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IL2PBHYH = require("./chunk-IL2PBHYH.js");
var import_chunk_7CD7GKGW = require("./chunk-7CD7GKGW.js");
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function unsupportedIn(turn) {
  const of = (place, texts) => texts.flatMap(
    ({ uuid, claims }) => claims.filter(({ verdict }) => verdict === "unsupported").map((claim) => ({ uuid, place, claim }))
  );
  return [...of("message", [turn]), ...of("subagent", turn.subagents), ...of("pull-request", turn.pullRequests)];
}
var History;
var init_history = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/history.ts"() {
    "use strict";
    (0, import_chunk_JLKU2ZB2.init_replay)();
    (0, import_chunk_7CD7GKGW.init_tally)();
    History = class {
      sessions = 0;
      turns = 0;
      tally = new import_chunk_7CD7GKGW.Tally();
      /** Newest first. */
      catches = [];
      /** Transcripts that were read but for some lines. */
      torn = [];
      settingsProblems = /* @__PURE__ */ new Set();
      /** A fork's transcript repeats its parent's turns. */
      counted = /* @__PURE__ */ new Set();
      /** A transcript that cannot be read to its end adds nothing. */
      async read(transcript, session) {
        const replay = new import_chunk_JLKU2ZB2.Replay(transcript);
        const turns = [];
        try {
          for await (const turn of replay.turns()) turns.push(turn);
        } catch (error) {
          if (error instanceof import_chunk_JLKU2ZB2.NoMessages && replay.skipped === 0) return;
          throw error;
        }
        this.sessions++;
        for (const problem of replay.settingsProblems) this.settingsProblems.add(problem);
        if (replay.skipped > 0) this.torn.push({ transcript, lines: replay.skipped });
        for (const [index, turn] of turns.entries()) {
          const { uuid, time } = turn;
          if (time && this.counted.has(uuid + time)) continue;
          this.counted.add(uuid + time);
          this.turns++;
          this.tally.add(turn);
          for (const found of unsupportedIn(turn))
            this.catches.push({ session, transcript, time, turn: index + 1, ...found });
        }
        this.catches.sort((a, b) => (b.time ?? "").localeCompare(a.time ?? ""));
      }
    };
  }
});
function refuseAllAndOne(named, options) {
  if (options.all && (named || options.session))
    throw new import_chunk_MCXJUDIM.KasiError("--all reads every session of this project. Leave out --all, or the one that you named.");
}
function chosenTranscript(named, caller) {
  const session = named || caller.session;
  const path = session && (0, import_chunk_SJGZWHWW.transcriptOf)(session) || !named && (0, import_chunk_SJGZWHWW.latestTranscript)([caller.project, caller.cwd]);
  if (path) return path;
  throw new import_chunk_MCXJUDIM.KasiError(
    `no transcript of ${named ? `session ${named}` : `a session in ${caller.project}`}. Name one: kasi verify <file.jsonl>`
  );
}
async function verifyProject(project, onProgress) {
  const transcripts = (0, import_chunk_IL2PBHYH.transcriptsOfProject)(project);
  if (transcripts.length === 0)
    throw new import_chunk_MCXJUDIM.KasiError(`no transcript of a session in ${project}. Run this in a project where Claude Code was used.`);
  const history = new History();
  const unread = [];
  for (const [done, transcript] of transcripts.entries()) {
    onProgress?.(done, transcripts.length);
    await history.read(transcript, (0, import_node_path.basename)(transcript, ".jsonl")).catch((error) => {
      unread.push({ transcript, error: (0, import_chunk_MCXJUDIM.firstLineOf)(error).replace(`${transcript}: `, "").split(". ")[0] ?? "" });
    });
  }
  const { sessions, turns, tally, catches, torn } = history;
  return { history, result: { project, sessions, turns, ...tally, catches, unread, torn } };
}
function refuseUnread({ sessions, unread, project }) {
  if (sessions === 0 && unread.length > 0) throw new import_chunk_MCXJUDIM.KasiError(`none of the transcripts of ${project} could be read.`);
}
var sessionSummary;
var init_verify = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/operations/verify.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_history();
    (0, import_chunk_IL2PBHYH.init_project_transcripts)();
    (0, import_chunk_SJGZWHWW.init_transcript_files)();
    sessionSummary = (transcript, tally, { skipped }) => ({
      transcript,
      ...tally,
      skipped
    });
  }
});
