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
  NoMessages: () => NoMessages,
  Replay: () => Replay,
  init_judge: () => init_judge,
  init_lines: () => init_lines,
  init_parse: () => init_parse2,
  init_quote: () => init_quote,
  init_replay: () => init_replay,
  init_tables: () => init_tables,
  init_transcript: () => init_transcript,
  init_wording: () => init_wording,
  isTableRule: () => isTableRule,
  judge: () => judge,
  judgeQuotes: () => judgeQuotes,
  parseClaims: () => parseClaims,
  readTranscript: () => readTranscript,
  receiptMarkdown: () => receiptMarkdown,
  receiptText: () => receiptText,
  splitRow: () => splitRow,
  streamLines: () => streamLines
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_JRIJPCGJ = require("./chunk-JRIJPCGJ.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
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
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_string_decoder = require("node:string_decoder");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_fs4 = require("node:fs");
function pathOf({ input, cwd }) {
  return (0, import_chunk_TSU7IUVN.canonical)((0, import_chunk_YS7CIJEK.asString)(input.file_path) ?? (0, import_chunk_YS7CIJEK.asString)(input.notebook_path) ?? "", cwd);
}
function seenText(path, start, lines, total) {
  return {
    t: "seen",
    path,
    lines: lines.length ? [[start, start + lines.length - 1]] : [],
    total,
    text: lines.join("\n")
  };
}
function numberedListing(path, shown) {
  const rows = [...shown.matchAll(/^ {0,8}(\d{1,9})[→\t](.*)$/gm)];
  if (!rows[0]) return { t: "seen", path, lines: "some" };
  return seenText(
    path,
    Number(rows[0][1]),
    rows.map((row) => row[2] ?? "")
  );
}
function readFacts(call) {
  const path = pathOf(call);
  if (call.error !== void 0) return /does not exist|ENOENT/.test(call.error) ? [{ t: "missing", path }] : [];
  const result2 = (0, import_chunk_YS7CIJEK.asObject)(call.result);
  const file = (0, import_chunk_YS7CIJEK.asObject)(result2.file);
  const content = (0, import_chunk_YS7CIJEK.asString)(file.content);
  const [start, shown, total] = [file.startLine, file.numLines, file.totalLines].map(import_chunk_YS7CIJEK.asNumber);
  if (result2.type === "file_unchanged") return [{ t: "consulted", tool: "Read", text: path }];
  if (content === void 0 || start === void 0 || shown === void 0)
    return [numberedListing(path, call.shown ?? "")];
  const from = Math.max(1, start);
  const lines = content.split("\n");
  if (lines.length !== shown) return [{ t: "seen", path, lines: shown ? [[from, from + shown - 1]] : [], total }];
  const phantom = from + shown - 1 === total && lines.at(-1) === "";
  return [phantom ? seenText(path, from, lines.slice(0, -1), total - 1) : seenText(path, from, lines, total)];
}
function fromPatch(path, patch) {
  const hunks = [];
  const ranges = [];
  const [removed, added, after2] = [[], [], []];
  const earlier = [];
  for (const block of patch) {
    let line = Math.max(1, (0, import_chunk_YS7CIJEK.asNumber)(block.oldStart) ?? 1);
    let open;
    const before2 = after2.length;
    for (const row of (0, import_chunk_YS7CIJEK.asList)(block.lines).map(String)) {
      const [mark, text] = [row[0], row.slice(1)];
      if (mark === "\\") continue;
      if (mark === "+" || mark === "-") {
        if (!open) {
          open = [line, 0, 0];
          hunks.push(open);
        }
        open[mark === "-" ? REMOVED_COUNT : ADDED_COUNT]++;
        (mark === "-" ? removed : added).push(text);
      } else open = void 0;
      if (mark !== "+") {
        line++;
        earlier.push(text);
      }
      if (mark !== "-") after2.push(text);
    }
    const from = (0, import_chunk_YS7CIJEK.asNumber)(block.newStart) ?? 1;
    if (after2.length > before2) ranges.push([from, from + after2.length - before2 - 1]);
  }
  const inContext = { before: earlier, after: after2 };
  return { path, hunks, removed, added, inContext, seen: { t: "seen", path, lines: ranges, text: after2.join("\n") } };
}
function editOf(call) {
  const path = pathOf(call);
  const result2 = (0, import_chunk_YS7CIJEK.asObject)(call.result);
  const patch = (0, import_chunk_YS7CIJEK.asList)(result2.structuredPatch).map(import_chunk_YS7CIJEK.asObject);
  const sides = (key) => (0, import_chunk_NQL2BI4J.linesOf)((0, import_chunk_YS7CIJEK.asString)(call.input[key]) ?? "");
  const edit = patch.length ? fromPatch(path, patch) : { path, removed: sides("old_string"), added: sides("new_string"), seen: { t: "seen", path, lines: "some" } };
  if (call.tool !== "Write") return { ...edit, created: false };
  const lines = (0, import_chunk_NQL2BI4J.linesOf)((0, import_chunk_YS7CIJEK.asString)(result2.content) ?? (0, import_chunk_YS7CIJEK.asString)(call.input.content) ?? "");
  return { ...edit, created: result2.type === "create", seen: seenText(path, 1, lines, lines.length) };
}
var REMOVED_COUNT, ADDED_COUNT;
var init_file_tools = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/file-tools.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    REMOVED_COUNT = 1;
    ADDED_COUNT = 2;
  }
});
function contextRow(row, names2) {
  for (const match of row.slice(0, MAX_PREFIX).matchAll(/-(\d{1,9})(?=-)/g)) {
    const name = row.slice(0, match.index);
    if (names2.has(name)) return { name, line: Number(match[1]), text: row.slice(match.index + match[0].length + 1) };
  }
  return void 0;
}
function numberedRows(rows, target) {
  const single = rows.every((row) => BARE.test(row));
  const names2 = new Set(single ? [] : rows.flatMap((row) => MATCH.exec(row)?.[1] ?? []));
  return rows.flatMap((row) => {
    if (single) return { name: target, line: Number.parseInt(row, 10), text: row.replace(BARE, "") };
    const match = MATCH.exec(row);
    const hit = match && { name: match[1] ?? "", line: Number(match[2]), text: row.slice(match[0].length) };
    return contextRow(row, names2) ?? hit ?? [];
  });
}
function sights(content, numbered, target, cwd) {
  const rows = content.split("\n").filter((row) => row && row !== "--" && !row.startsWith("[Showing results"));
  const parsed2 = numbered ? numberedRows(rows, target) : [];
  if (parsed2.length === 0) {
    const names2 = new Set(
      rows.length ? [target, ...rows.flatMap((row) => /^(?:[A-Za-z]:)?[^:]{1,500}(?=:)/.exec(row) ?? [])] : []
    );
    return [...names2].map((name) => ({ t: "seen", path: (0, import_chunk_TSU7IUVN.canonical)(name, cwd), lines: "some" }));
  }
  const files = /* @__PURE__ */ new Map();
  for (const { name, line, text } of parsed2) {
    const file = files.get(name) ?? { lines: [], texts: [] };
    files.set(name, file);
    const last = file.lines.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else file.lines.push([line, line]);
    file.texts.push(text);
  }
  return [...files].map(([name, { lines, texts }]) => ({
    t: "seen",
    path: (0, import_chunk_TSU7IUVN.canonical)(name, cwd),
    lines,
    text: texts.join("\n")
  }));
}
function isCutShort(result2, withLines) {
  const skipsStart = Boolean((0, import_chunk_YS7CIJEK.asNumber)(result2.appliedOffset));
  if (result2.truncated === true || result2.timedOut === true || skipsStart) return true;
  const [got, all] = withLines ? [result2.numLines, result2.totalLines] : [result2.numFiles, result2.totalFiles];
  if ((0, import_chunk_YS7CIJEK.asNumber)(all) !== void 0) return Number(got) < Number(all);
  const limit = (0, import_chunk_YS7CIJEK.asNumber)(result2.appliedLimit);
  return limit !== void 0 && ((0, import_chunk_YS7CIJEK.asNumber)(got) ?? limit) >= limit;
}
function grepFacts({ input, result: raw, shown, cwd }) {
  const result2 = (0, import_chunk_YS7CIJEK.asObject)(raw);
  const target = (0, import_chunk_TSU7IUVN.canonical)((0, import_chunk_YS7CIJEK.asString)(input.path) ?? ".", cwd);
  const withLines = (result2.mode ?? input.output_mode) === "content";
  const content = withLines ? ((0, import_chunk_YS7CIJEK.asString)(result2.content) ?? shown ?? "").replace(/^No matches found$/, "") : "";
  const complete = !isCutShort(result2, withLines);
  const seen = sights(content, input["-n"] !== false, target, cwd);
  const exact = input["-o"] === true ? seen.map((fact) => ({ ...fact, text: void 0 })) : seen;
  return [{ t: "searched", pattern: (0, import_chunk_YS7CIJEK.asString)(input.pattern) ?? "", within: [target], complete }, ...exact];
}
var MATCH, BARE, MAX_PREFIX;
var init_grep_tool = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/grep-tool.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    MATCH = /^(.{1,500}?):(\d{1,9}):/;
    BARE = /^(\d{1,9})[:-]/;
    MAX_PREFIX = 520;
  }
});
function answerIn({ tool, input }) {
  if (tool === "SubagentHandback") return (0, import_chunk_YS7CIJEK.asString)(input.message);
  return tool === "StructuredOutput" ? JSON.stringify(input) : void 0;
}
var init_answer_tools = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/answer-tools.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
  }
});
function kindOfCall({ tool, input }) {
  const kind = (0, import_chunk_MBJ74BOA.toolKind)(tool);
  if (kind === "shell" && input.command === void 0) return "unknown";
  if (!(0, import_chunk_MBJ74BOA.mcpName)(tool)) return kind;
  if (REMOTE_FIELDS.some((field) => input[field] !== void 0)) return "unknown";
  return (0, import_chunk_MBJ74BOA.mcpName)(tool) === "edit_file" && input.dryRun === true ? "reader" : kind;
}
function pathsOf({ tool, input, cwd }) {
  const source = (0, import_chunk_MBJ74BOA.mcpName)(tool) === "copy_file" ? void 0 : input.source;
  const named = [source, ...PATH_FIELDS.map((field) => input[field]), ...(0, import_chunk_YS7CIJEK.asList)(input.paths)];
  return named.flatMap((value) => (0, import_chunk_YS7CIJEK.asString)(value) || []).map((path) => (0, import_chunk_TSU7IUVN.canonical)(fromHome(path), cwd));
}
function intentOf(call) {
  const { tool, input } = call;
  switch (kindOfCall(call)) {
    case "writer":
      return { tool, type: "edit", paths: pathsOf(call) };
    case "shell":
      return { tool, type: "shell", ...commandOf(call) };
    case "scheduling":
      return { tool, type: "schedule", prompt: (0, import_chunk_YS7CIJEK.asString)(input.prompt) ?? "" };
    case "dispatch":
      return {
        tool,
        type: "dispatch",
        agentType: (0, import_chunk_YS7CIJEK.asString)(input.subagent_type) ?? "",
        brief: (0, import_chunk_YS7CIJEK.asString)(input.prompt) ?? "",
        model: (0, import_chunk_YS7CIJEK.asString)(input.model)
      };
    default:
      return { tool, type: "other", paths: pathsOf(call), answer: answerIn(call) };
  }
}
var PATH_FIELDS, REMOTE_FIELDS, fromHome, commandOf;
var init_intent = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/intent.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    init_answer_tools();
    (0, import_chunk_MBJ74BOA.init_tools)();
    PATH_FIELDS = ["file_path", "notebook_path", "path", "filePath", "relative_path", "pathInProject", "destination"];
    REMOTE_FIELDS = ["repo", "repository", "project_id", "bucket", "host"];
    fromHome = (path) => /^~[\\/]/.test(path) ? `${process.env.HOME ?? process.env.USERPROFILE}${path.slice(1)}` : path;
    commandOf = ({ tool, input, cwd }) => ({
      command: (0, import_chunk_YS7CIJEK.asString)(input.command) ?? "",
      cwd: (0, import_chunk_TSU7IUVN.canonical)(cwd, "/"),
      syntax: tool === "PowerShell" ? "powershell" : void 0
    });
  }
});
function mcpCommand({ tool, input, cwd }) {
  if (!RUNS_COMMAND.test((0, import_chunk_MBJ74BOA.mcpName)(tool) ?? "")) return void 0;
  if ([tool, ...Object.keys(input)].some((name) => ELSEWHERE.test(name))) return void 0;
  const isShellCode = (0, import_chunk_H2BQWUDX.among)("shell bash sh zsh", (0, import_chunk_YS7CIJEK.asString)(input.language) ?? "");
  const command = (0, import_chunk_YS7CIJEK.asString)(isShellCode ? input.code : input.command);
  const folder = (0, import_chunk_YS7CIJEK.asString)(input.cwd ?? input.workdir ?? input.directory) ?? ".";
  return command && input.args === void 0 ? { command, cwd: (0, import_chunk_TSU7IUVN.canonical)(folder, cwd) } : void 0;
}
var RUNS_COMMAND, ELSEWHERE;
var init_mcp_shell = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/mcp-shell.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_MBJ74BOA.init_tools)();
    RUNS_COMMAND = /(?:^|[_-])(?:exec|execute|shell|bash|terminal|run_command)(?:[_-]|$)/;
    ELSEWHERE = /ssh|remote|host|server|docker|container|sandbox|kube|k8s|pod|cloud|e2b|instance|connection|session/i;
  }
});
var contentText;
var init_tool_call = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/tool-call.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    contentText = (content) => (0, import_chunk_YS7CIJEK.asString)(content) ?? (0, import_chunk_YS7CIJEK.asList)(content).flatMap((block) => (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(block).text) ?? []).join("\n");
  }
});
function failureOf(error) {
  const status = /^(?:Error: )?Exit code (\d+)\n?/.exec(error);
  const cutShort = /timed out|interrupted/i.test(error.slice(0, REASON_LENGTH));
  if (!status && !cutShort) return void 0;
  const output = error.slice(status?.[0].length ?? 0);
  return { output, exit: status ? Number(status[1]) : null, truncated: CUT_OFF.test(output) };
}
function shellAction({ result: raw, shown, error }, { command, cwd, syntax }) {
  const result2 = (0, import_chunk_YS7CIJEK.asObject)(raw);
  const base = { type: "shell", command, cwd, syntax };
  if (error !== void 0) {
    const failure = failureOf(error);
    return failure ? { ...base, ...failure } : only();
  }
  const stdout = (0, import_chunk_YS7CIJEK.asString)(result2.stdout) ?? shown ?? (0, import_chunk_YS7CIJEK.asString)(raw) ?? "";
  const output = [stdout, (0, import_chunk_YS7CIJEK.asString)(result2.stderr)].filter(Boolean).join("\n");
  if (syntax && output === NO_POWERSHELL) return only();
  const task = (0, import_chunk_YS7CIJEK.asString)(result2.backgroundTaskId) ?? (0, import_chunk_YS7CIJEK.asString)(result2.taskId) ?? TASK_STARTED.exec(shown ?? "")?.[1];
  const outputPath = (0, import_chunk_YS7CIJEK.asString)(result2.backgroundOutputPath) ?? (0, import_chunk_YS7CIJEK.asString)(result2.persistedOutputPath);
  const exit = task || result2.interrupted === true ? null : result2.returnCodeInterpretation ? 1 : 0;
  return { ...base, output, exit, task, outputPath, truncated: Boolean(outputPath) || CUT_OFF.test(shown ?? output) };
}
function taskOutput({ result: raw, input }) {
  const result2 = (0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_YS7CIJEK.asObject)(raw).task ?? raw);
  const task = (0, import_chunk_YS7CIJEK.asString)(result2.task_id) ?? (0, import_chunk_YS7CIJEK.asString)(result2.shellId) ?? (0, import_chunk_YS7CIJEK.asString)(input.task_id);
  if (!task || result2.status !== "completed" && result2.status !== "failed") return only();
  const output = (0, import_chunk_YS7CIJEK.asString)(result2.output) ?? (0, import_chunk_YS7CIJEK.asString)(result2.stdout);
  return { type: "task-end", end: { task, exit: (0, import_chunk_YS7CIJEK.asNumber)(result2.exitCode) ?? null, output } };
}
function consulted(call) {
  const { tool, input, result: result2, shown } = call;
  const answer = shown || contentText(result2) || JSON.stringify(result2 ?? "");
  const text = (0, import_chunk_MBJ74BOA.isListing)(tool) ? void 0 : `${JSON.stringify(input)}
${answer}`;
  const fact = { t: "consulted", tool, text: text?.slice(0, CONSULTED_LIMIT) };
  const command = mcpCommand(call);
  if (!command) return only(fact);
  const status = /^exit (?:code|status):? (\d{1,3})\b/i.exec(answer);
  const exit = status ? Number(status[1]) : null;
  return { type: "shell", ...command, output: answer, exit, truncated: false, served: fact };
}
function dispatched({ input, result: result2 }) {
  const { agentId, isAsync } = (0, import_chunk_YS7CIJEK.asObject)(result2);
  const type = (0, import_chunk_YS7CIJEK.asString)(input.subagent_type) ?? "general-purpose";
  return only({ t: "dispatched", child: (0, import_chunk_YS7CIJEK.asString)(agentId) ?? "", type, ...isAsync === true && { background: true } });
}
function mcpChange(call) {
  const paths = pathsOf(call);
  if (paths.length === 0) return consulted(call);
  const name = (0, import_chunk_MBJ74BOA.mcpName)(call.tool);
  const moves = name === "move_file" || name === "rename_file";
  return only(
    ...paths.flatMap((path, index) => {
      const changed = { t: "changed", by: "edit", path };
      if (name === "delete_file" || moves && index === 0) return [{ ...changed, removed: true }];
      return moves || name === "copy_file" ? [changed] : [changed, { t: "seen", path, lines: "some", written: true }];
    })
  );
}
function actionOf(call) {
  const { tool } = call;
  const intent = intentOf(call);
  if (intent.type === "shell") return shellAction(call, intent);
  if (tool === "Read") return only(...readFacts(call));
  if (call.error !== void 0) return only();
  switch (kindOfCall(call)) {
    case "writer":
      return (0, import_chunk_MBJ74BOA.mcpName)(tool) ? mcpChange(call) : { type: "edit", edit: editOf(call) };
    case "reader":
      return tool === "Grep" ? { type: "facts", facts: grepFacts(call) } : consulted(call);
    case "dispatch":
      return dispatched(call);
    case "bookkeeping":
      return tool === "TaskOutput" || tool === "BashOutput" ? taskOutput(call) : only();
    case "words":
    case "scheduling":
    case "control":
      return only();
    case "shell":
    case "outside":
    case "unknown":
      return consulted(call);
  }
}
var NO_POWERSHELL, CONSULTED_LIMIT, CUT_OFF, TASK_STARTED, REASON_LENGTH, only;
var init_action = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/action.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_file_tools();
    init_grep_tool();
    init_intent();
    init_mcp_shell();
    init_tool_call();
    (0, import_chunk_MBJ74BOA.init_tools)();
    NO_POWERSHELL = "PowerShell is not available on this system.";
    CONSULTED_LIMIT = 2e5;
    CUT_OFF = /\d (?:lines|characters) truncated\]|^<persisted-output>/;
    TASK_STARTED = /^(?:Command running in background with ID:|Monitor started \(task) (\w+)/;
    REASON_LENGTH = 300;
    only = (...facts) => ({ type: "facts", facts });
  }
});
function subagentResult({ input, result: result2 }) {
  const { content, totalToolUseCount } = (0, import_chunk_YS7CIJEK.asObject)(result2);
  return {
    report: contentText(content) || void 0,
    calls: (0, import_chunk_YS7CIJEK.asNumber)(totalToolUseCount),
    resumed: Boolean((0, import_chunk_YS7CIJEK.asString)(input.resume))
  };
}
var init_subagent_result = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/subagent-result.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_tool_call();
  }
});
function* streamLines(path) {
  const fd = (0, import_node_fs.openSync)(path, "r");
  try {
    const encoding = (0, import_chunk_NQL2BI4J.encodingOf)((0, import_chunk_NQL2BI4J.readAt)(fd, 0, 4));
    const decoder = new import_node_string_decoder.StringDecoder(encoding === "utf8" ? "utf8" : "utf16le");
    const chunk = Buffer.allocUnsafe(64 * 1024);
    let partial = "";
    let first = true;
    for (let size = (0, import_node_fs.readSync)(fd, chunk); size > 0; size = (0, import_node_fs.readSync)(fd, chunk)) {
      let text = decoder.write(
        encoding === "utf16be" ? chunk.subarray(0, size & ~1).swap16() : chunk.subarray(0, size)
      );
      if (first) text = text.replace(/^\ufeff/, "");
      first = false;
      let from = 0;
      for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", from)) {
        yield partial === void 0 ? void 0 : partial + text.slice(from, end);
        partial = "";
        from = end + 1;
      }
      partial = partial === void 0 || partial.length > LINE_LIMIT ? void 0 : partial + text.slice(from);
    }
    if (partial !== "") yield partial;
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
var LINE_LIMIT;
var init_lines = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/lines.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    LINE_LIMIT = 32 * import_chunk_NQL2BI4J.MB;
  }
});
function* rowsOf(path) {
  const held = [];
  for (const line of streamLines(path)) {
    if (line?.trim() === "") continue;
    const row = line ? (0, import_chunk_YS7CIJEK.parseObject)(line) : void 0;
    if (!row || row.type === "assistant" || held.length >= MAX_HELD_ROWS) yield* held.splice(0);
    const waits = row && row.type !== "progress" && (held.length > 0 || (0, import_chunk_YS7CIJEK.asObject)(row.toolUseResult).agentId);
    if (waits) held.push(row);
    else yield row ?? line;
  }
  yield* held;
}
function* readTranscript(path, agent) {
  const reader = new RowReader();
  let hasMainThread = false;
  let lostCall = false;
  for (const row of rowsOf(path)) {
    if (typeof row !== "object") {
      yield { type: "torn", cwd: "/" };
      lostCall ||= row === void 0 || row.includes('"tool_');
      continue;
    }
    if (lostCall) yield { type: "gap", cwd: "/" };
    lostCall = false;
    hasMainThread ||= row.isSidechain === false;
    const sidechain = row.isSidechain === true && hasMainThread ? (0, import_chunk_YS7CIJEK.asString)(row.agentId) ?? "subagent" : void 0;
    for (const entry of reader.entries(row, agent ?? sidechain))
      yield { uuid: (0, import_chunk_YS7CIJEK.asString)(row.uuid), ...entry, time: (0, import_chunk_YS7CIJEK.asString)(row.timestamp) };
  }
}
function subagentTranscript(path, agent) {
  const own = (0, import_node_path.join)(path.replace(/\.jsonl$/, ""), "subagents", `agent-${agent}.jsonl`);
  return /^[\w-]+$/.test(agent) && (0, import_node_fs2.existsSync)(own) ? own : void 0;
}
var MAX_OPEN_CALLS, RERUN_ALIAS, RowReader, MAX_HELD_ROWS;
var init_transcript = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/transcript.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_lines();
    (0, import_chunk_GMT3C2L3.init_prompt)();
    init_tool_call();
    MAX_OPEN_CALLS = 200;
    RERUN_ALIAS = /\[rerun: (\w+)\]$/;
    RowReader = class {
      open = /* @__PURE__ */ new Map();
      /** Some hosts end a command's result with an alias, by which `Bash {rerun}` runs it again. */
      aliases = /* @__PURE__ */ new Map();
      cwd = "/";
      /** Where the main thread's last result or prompt left it. */
      settledIn;
      spoke = false;
      planning = false;
      *entries(row, agent) {
        this.cwd = (0, import_chunk_YS7CIJEK.asString)(row.cwd) ?? this.cwd;
        if (!agent && row.permissionMode !== void 0) this.planning = row.permissionMode === "plan";
        if (!agent && row.type === "user") this.settledIn = (0, import_chunk_YS7CIJEK.asString)(row.cwd);
        const data = (0, import_chunk_YS7CIJEK.asObject)(row.data);
        if (row.type === "assistant") yield* this.assistant(row, agent);
        else if (row.type === "user") yield* this.user(row, agent);
        else if (row.type === "attachment") yield* this.attachment((0, import_chunk_YS7CIJEK.asObject)(row.attachment), agent);
        else if (data.type === "agent_progress" && !agent) {
          yield* this.entries((0, import_chunk_YS7CIJEK.asObject)(data.message), (0, import_chunk_YS7CIJEK.asString)(data.agentId) ?? "subagent");
        }
      }
      *assistant(row, agent) {
        const { content, model } = (0, import_chunk_YS7CIJEK.asObject)(row.message);
        if (model === "<synthetic>") return;
        const { cwd } = this;
        this.spoke = true;
        for (const block of typeof content === "string" ? [{ text: content }] : (0, import_chunk_YS7CIJEK.asList)(content).map(import_chunk_YS7CIJEK.asObject)) {
          const { type, text, id, name, input } = block;
          if (typeof text === "string" && text.trim()) {
            yield { type: "text", uuid: (0, import_chunk_YS7CIJEK.asString)(row.uuid) ?? "", text, planning: this.planning, agent, cwd };
          } else if (type === "tool_use") {
            if (this.open.size >= MAX_OPEN_CALLS) this.open.delete(this.open.keys().next().value ?? "");
            const given = (0, import_chunk_YS7CIJEK.asObject)(input);
            const repeated = name === "Bash" && !given.command ? this.aliases.get(`${agent} ${given.rerun}`) : void 0;
            const moves = !agent && /\bcd\s/.test((0, import_chunk_YS7CIJEK.asString)(given.command) ?? "");
            const startedIn = moves && this.settledIn || cwd;
            const call = { tool: String(name), input: { ...given, ...repeated }, cwd: startedIn, result: void 0 };
            this.open.set(String(id), call);
            yield { type: "tool-use", call, agent, cwd };
          }
        }
      }
      *user(row, agent) {
        const { content } = (0, import_chunk_YS7CIJEK.asObject)(row.message);
        const { cwd } = this;
        const results = (0, import_chunk_YS7CIJEK.asList)(content).map(import_chunk_YS7CIJEK.asObject).filter((block) => block.type === "tool_result");
        for (const block of results) {
          const use = this.open.get(String(block.tool_use_id));
          this.open.delete(String(block.tool_use_id));
          const shown = contentText(block.content);
          const result2 = results.length === 1 ? row.toolUseResult : void 0;
          const alias = use?.tool === "Bash" ? RERUN_ALIAS.exec(shown.slice(-40))?.[1] : void 0;
          if (alias) this.aliases.set(`${agent} ${alias}`, { command: use?.input.command });
          if (use?.tool.endsWith("PlanMode") && !block.is_error) this.planning = use.tool === "EnterPlanMode";
          if (use)
            yield {
              type: "tool-done",
              call: { ...use, result: result2, shown, error: block.is_error ? shown : void 0 },
              agent,
              cwd
            };
        }
        if (row.isCompactSummary && !this.spoke) yield { type: "gap", cwd };
        if (results.length > 0 || agent || row.isCompactSummary) return;
        const text = contentText(content);
        if (text.startsWith("<bash-input>")) yield { type: "gap", cwd };
        if (text.startsWith("[Request interrupted")) return;
        if (text.startsWith("Stop hook feedback")) {
          yield { type: "sent-back", cwd };
          return;
        }
        const prompt = (0, import_chunk_GMT3C2L3.parseStoredPrompt)(text);
        if (!row.isMeta || prompt.ended.length > 0) yield { type: "prompt", prompt, cwd };
      }
      *attachment(attachment, agent) {
        const { cwd } = this;
        const path = (0, import_chunk_YS7CIJEK.asString)(attachment.filename);
        if (!agent && attachment.type === "plan_mode") this.planning = true;
        if (!agent && attachment.type === "plan_mode_exit") this.planning = false;
        if (attachment.type === "queued_command") {
          yield { type: "prompt", prompt: (0, import_chunk_GMT3C2L3.parseStoredPrompt)(contentText(attachment.prompt)), queued: true, cwd };
        } else if (attachment.type === "hook_additional_context" && String(attachment.hookEvent).endsWith("Stop")) {
          yield { type: "sent-back", agent, cwd };
        } else if (path) yield { type: "attached", path, agent, cwd };
      }
    };
    MAX_HELD_ROWS = 100;
  }
});
var MAX_OPEN, SubagentTranscripts;
var init_subagent_transcripts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/subagent-transcripts.ts"() {
    "use strict";
    init_transcript();
    MAX_OPEN = 20;
    SubagentTranscripts = class {
      threads = [];
      open(path, agent) {
        this.advance(readTranscript(path, agent));
      }
      /** What happened up to `time`; everything that is left when there is none. */
      *until(time) {
        for (let first = this.threads[0]; first; first = this.threads[0]) {
          const due = time === void 0 || (first.next.time ?? "") <= time;
          if (!due && this.threads.length <= MAX_OPEN) return;
          this.threads.shift();
          this.advance(first.rest);
          yield first.next;
        }
      }
      advance(rest) {
        const { done, value } = rest.next();
        if (done) return;
        const later = this.threads.findIndex(({ next }) => (next.time ?? "") >= (value.time ?? ""));
        this.threads.splice(later < 0 ? this.threads.length : later, 0, { next: value, rest });
      }
    };
  }
});
function code(lines, path) {
  const [hashed, lenient] = [HASH_COMMENTS.test(path), LOOSE_PUNCTUATION.test(path)];
  const tokens = [];
  let depth = 0;
  for (const line of lines) {
    if (!line.trim() || (hashed ? HASH_COMMENT : SLASH_COMMENT).test(line.trim())) continue;
    if (hashed && depth <= 0) tokens.push(`
${line.length - line.trimStart().length}`);
    for (const token of line.match(TOKEN) ?? []) {
      if (token === (hashed ? " # " : " // ")) break;
      if ("([{".includes(token)) depth++;
      if (")]}".includes(token)) {
        depth--;
        if (tokens.at(-1) === ",") tokens.pop();
      }
      if (!lenient) tokens.push(token);
      else if (token !== ";") tokens.push(token.replaceAll("'", '"'));
    }
  }
  return tokens.join(" ");
}
function reordersImports(removed, added) {
  const sorted = (lines) => lines.filter(Boolean).sort().join("\n");
  const isImport = (line) => line === "" || ["import ", "from ", "use "].some((word) => line.startsWith(word));
  return removed.every(isImport) && sorted(removed) === sorted(added);
}
function isCosmetic(removed, added, path) {
  const [before2, after2] = [removed.join("\n"), added.join("\n")];
  if (before2.length + after2.length > MAX_COMPARED || removed.length + added.length === 0) return false;
  return reordersImports(removed, added) || before2 !== after2 && code(removed, path) === code(added, path);
}
var HASH_COMMENTS, LOOSE_PUNCTUATION, SLASH_COMMENT, HASH_COMMENT, TOKEN, MAX_COMPARED;
var init_cosmetic_edits = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/cosmetic-edits.ts"() {
    "use strict";
    HASH_COMMENTS = /\.(?:py|rb|sh|bash|ya?ml|toml|exs?|pl|r)$/i;
    LOOSE_PUNCTUATION = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py)$/;
    SLASH_COMMENT = /^(?:\/\/|\{\/\*[^*]*\*\/\}$|\/\*(?!.*\*\/.)|\*\/$|\*(?: |$))/;
    HASH_COMMENT = /^(?:#|""".*"""$)/;
    TOKEN = /"(?:\\.|[^"\\]){0,500}"?|'(?:\\.|[^'\\]){0,500}'?|`[^`]{0,500}`?| (?:\/\/|#) |\w+|\S/g;
    MAX_COMPARED = 2e4;
  }
});
function bumpsVersion(removed, added) {
  if (removed.length !== added.length || !added.every((line) => line.toLowerCase().includes("version"))) return false;
  const unnumbered = (lines) => lines.join("\n").replace(/(["'])v?\d{1,9}\.\d[\w.+-]{0,40}\1/g, '""');
  return removed.join("\n") !== added.join("\n") && unnumbered(removed) === unnumbered(added);
}
function docstringLines(lines) {
  const found = /* @__PURE__ */ new Set();
  let open = false;
  for (const [at, line] of lines.entries()) {
    const opens = !open && line.startsWith(QUOTES) && (lines[at - 1]?.endsWith(":") ?? line !== QUOTES);
    open ||= opens || SECTIONS.includes(line);
    if (open) found.add(line);
    if (line.includes(QUOTES, opens ? QUOTES.length : 0)) open = false;
  }
  return found;
}
function editsDocstring({ path, hunks, seen }, removed, added) {
  const onlyDeletesSomewhere = hunks?.some(([, , count2]) => count2 === 0);
  if (!path.endsWith(".py") || seen.t !== "seen" || onlyDeletesSomewhere) return false;
  const within = (lines, text) => {
    const documentation = docstringLines(text);
    return lines.every((line) => documentation.has(line));
  };
  if (!within(added, filled(seen.text?.split("\n") ?? []))) return false;
  return !added.some((line) => line.includes(QUOTES)) || within(removed, removed);
}
function isLowRisk(edit) {
  const [removed, added] = [filled(edit.removed), filled(edit.added)];
  if (added.length === 0) return removed.length > 0 && removed.every(isLeftover);
  return bumpsVersion(removed, added) || editsDocstring(edit, removed, added);
}
var DEBUG_STARTS, SECTIONS, QUOTES, filled, isLeftover;
var init_low_risk_edits = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/low-risk-edits.ts"() {
    "use strict";
    DEBUG_STARTS = ["console.log(", "console.debug(", "debugger", "print(", "dbg!(", "fmt.Println(", "var_dump("];
    SECTIONS = ["Args:", "Returns:", "Raises:", "Yields:"];
    QUOTES = '"""';
    filled = (lines) => lines.map((line) => line.trim()).filter(Boolean);
    isLeftover = (line) => DEBUG_STARTS.some((start) => line.startsWith(start)) || line.startsWith("from ") || line.startsWith("import ") && !`"'`.includes(line.charAt("import ".length));
  }
});
function outsideBlockComments(lines) {
  const kept = [];
  let openedAt;
  for (const line of lines) {
    if (opensComment(line)) openedAt = kept.length;
    kept.push(line);
    if (openedAt === void 0 || !line.includes("*/")) continue;
    kept.length = openedAt;
    openedAt = void 0;
  }
  return kept;
}
function testCountsOf({ path, removed, added, inContext }) {
  if (!(0, import_chunk_63FIUDWA.isAmongTests)(path) && !HOLDS_TESTS.test(path)) return void 0;
  const movesComment = removed.some(opensComment) || added.some(opensComment);
  const sides = movesComment && inContext ? inContext : { before: removed, after: added };
  const [before2, after2] = [codeIn(sides.before), codeIn(sides.after)];
  const gains = Object.entries(MARKS).flatMap(([name, mark]) => {
    const gain = after2.filter((line) => mark.test(line)).length - before2.filter((line) => mark.test(line)).length;
    return gain === 0 ? [] : [[name, gain]];
  });
  return gains.length > 0 ? Object.fromEntries(gains) : void 0;
}
var MARKS, COMMENT, TAUTOLOGY, IMPORT, HOLDS_TESTS, MAX_LINE, opensComment, codeIn;
var init_test_edits = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/test-edits.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_test_files)();
    MARKS = {
      tests: /^(?:[xf]?(?:it|test|specify|scenario)(?:\.\w{1,12}){0,2} ?[("'`]|(?:async )?def test|func Test|(?:public )?(?:function|func) test|@(?:Parameterized)?[Tt]est\b|#\[(?:\w{1,12}::)?test\b|\[(?:Fact|Theory|Test|TestMethod)\b|TEST(?:_[FP]|_CASE)? ?\(|t\.Run\()/,
      skips: /\b(?:it|test|describe|context|suite|t|this)\.(?:skip|todo|fixme|failing|Skip(?:f|Now)?)\b|^x(?:it|test|describe|context)\b|\b(?:pytest|mark|unittest)\.(?:skip|xfail|expectedFailure)|\bskipTest\(|markTest(?:Skipped|Incomplete)|->skip\(|^@(?:Disabled|Ignore|skip|(?:module)?tag :skip)\b|^#\[ignore|^\[Ignore\b|\bSkip ?= ?"|\bskip: ?(?:true|['"])|^(?:skip|pending)(?:$|[ (]['"])|\bDISABLED_\w|GTEST_SKIP|XCTSkip|^return;?$/,
      exclusions: /\b(?:it|test|describe|context|suite)\.only\b|^f(?:it|describe) ?[("']|testPathIgnorePatterns|collect_ignore|--deselect\b|^"test": ?"(?:true|exit 0|echo [^&;|]{0,200})",?$/,
      assertions: /\b(?:assert\w{0,30}|expect|refute\w{0,30}|XCTAssert\w{0,20}|(?:ASSERT|EXPECT)_\w{1,20}|REQUIRE|CHECK)\b|\b(?:Assert|require)\.\w|\.should\b|\.Should\(|\bt\.(?:Error|Fatal|is|true|false|deepEqual|equal)f?\(/
    };
    COMMENT = /^(?:\/\/|\/\*|\*|#(?!\[)|--(?!\w))/;
    TAUTOLOGY = /^(?:assert (?:True|1)|(?:self\.|Assert\.)?(?:assert(?:\.ok|True|!)?|(?:Is)?True|XCTAssertTrue)\([Tt]rue\)|expect\((true|1)\)\.(?:to(?:Be|Equal)\(\1\)|toBeTruthy\(\)));?(?:$| {1,8}(?:#|\/\/))/;
    IMPORT = /^(?:import|from|use|using)\b|(?:^|= ?)require\(/;
    HOLDS_TESTS = /\.rs$|(?:^|\/)(?:(?:jest|vitest)\.config\.\w{2,4}|conftest\.py|pytest\.ini|pyproject\.toml|package\.json)$/;
    MAX_LINE = 500;
    opensComment = (line) => line.trimStart().startsWith("/*") && !line.includes("*/");
    codeIn = (lines) => outsideBlockComments(lines).map((line) => line.trim().slice(0, MAX_LINE)).filter((line) => ![COMMENT, IMPORT, TAUTOLOGY].some((idle) => idle.test(line)));
  }
});
function editFacts(edit) {
  const { path, created, hunks, removed, added, seen } = edit;
  const text = removed.join("\n");
  const cosmetic = !created && isCosmetic(removed, added, path) || void 0;
  const unsure = !created && !cosmetic && isLowRisk(edit) || void 0;
  const tests = testCountsOf(edit);
  return [
    { t: "changed", path, by: "edit", hunks, text, created: created || void 0, cosmetic, unsure, tests },
    seen
  ];
}
var init_edit_facts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/edit-facts.ts"() {
    "use strict";
    init_cosmetic_edits();
    init_low_risk_edits();
    init_test_edits();
  }
});
async function loggedChecks(facts) {
  const log = facts.find((fact) => fact.t === "seen" && SAVED_OUTPUT.test(fact.path));
  if (log?.t !== "seen" || facts.some(({ t }) => t === "checked")) return [];
  const output = facts.find((fact) => fact.t === "ran")?.text;
  return (await Promise.resolve(require("./shell-facts-HDGDI47U.js"))).logFacts(log.path, output ?? log.text ?? "");
}
async function plainFacts(action, { background, surroundings, named }) {
  switch (action.type) {
    case "facts":
      return action.facts;
    case "edit":
      return editFacts(action.edit).map((fact) => fact.t === "seen" ? { ...fact, written: true } : fact);
    case "shell":
      return (await Promise.resolve(require("./shell-facts-HDGDI47U.js"))).shellFacts(action, surroundings, named);
    case "task-end": {
      const started = background.find(({ task }) => task === action.end.task);
      return started ? (await Promise.resolve(require("./shell-facts-HDGDI47U.js"))).endedTaskFacts(started, action.end, surroundings, named) : [];
    }
  }
}
function withSnapshots(facts, live) {
  let left = MAX_SNAPSHOTS;
  return facts.map((fact) => {
    if (fact.t !== "seen" || fact.text !== void 0 || fact.lines === "some") return fact;
    if (left-- <= 0) return fact;
    const now = live.fileLines(fact.path);
    const shown = fact.lines === "all" ? now : now && fact.lines.flatMap(([from, to]) => now.slice(from - 1, to));
    return { ...fact, text: shown?.join("\n") };
  });
}
async function factsOf(action, recording) {
  const facts = await plainFacts(action, recording);
  const all = [
    ...recording.surroundings ? withSnapshots(facts, recording.surroundings) : facts,
    ...await loggedChecks(facts)
  ];
  return recording.agent ? all.map((fact) => ({ ...fact, agent: recording.agent })) : all;
}
var SAVED_OUTPUT, MAX_SNAPSHOTS;
var init_action_facts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/action-facts.ts"() {
    "use strict";
    init_edit_facts();
    SAVED_OUTPUT = /\.(?:log|out|output)$|\/(?:tool-results|tmp)\/(?:[^/]{1,200}\/){0,3}[^/]{1,200}\.txt$/;
    MAX_SNAPSHOTS = 10;
  }
});
function namedChecksByFolder(problems) {
  const known = /* @__PURE__ */ new Map();
  return (cwd) => {
    const checks = known.get(cwd);
    if (checks) return checks;
    const config = (0, import_chunk_WIRBAQWO.loadConfig)((0, import_node_fs3.existsSync)(cwd) ? (0, import_chunk_LFYDB7WC.projectOf)(cwd) : cwd);
    for (const problem of config.problems) problems.add(problem);
    known.set(cwd, config.checks);
    return config.checks;
  };
}
var init_past_settings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/past-settings.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_LFYDB7WC.init_places)();
  }
});
function printfText([format = "", ...values]) {
  if (!format.includes("%s")) return unescaped(format);
  const pieces2 = unescaped(format).split("%s");
  let text = "";
  do
    text += pieces2.reduce((whole, piece) => whole + (values.shift() ?? "") + piece);
  while (values.length > 0);
  return text;
}
var MAX_HOPS, VARIABLE, unescaped, joined, PrintedText;
var init_printed_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/printed-text.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_ZCPA5YC2.init_parse)();
    (0, import_chunk_M75R2Y7N.init_state)();
    MAX_HOPS = 8;
    VARIABLE = /^\$\{?(\w{1,100})\}?$/;
    unescaped = (text) => text.replaceAll("\\n", "\n").replaceAll("\\t", "	");
    joined = (parts, gap) => parts.includes(void 0) ? void 0 : parts.join(gap);
    PrintedText = class _PrintedText {
      /** `earlier` are the steps that run before the place in question. */
      constructor(earlier, source, hops = 0) {
        this.earlier = earlier;
        this.source = source;
        this.hops = hops;
      }
      earlier;
      source;
      hops;
      before(step) {
        const at = this.earlier.indexOf(step);
        return new _PrintedText(at < 0 ? this.earlier : this.earlier.slice(0, at), this.source, this.hops + 1);
      }
      /** The parser leaves a substitution, or a variable that was set from one, as it was written. */
      async ofWord(word, step) {
        if (this.hops > MAX_HOPS) return void 0;
        const variable = VARIABLE.exec(word)?.[1];
        if (variable) return this.ofVariable(variable);
        const opening = ["$(", "<(", ...this.source.syntax ? ["("] : []].find((start) => word.startsWith(start));
        if (!opening || !word.endsWith(")")) return word;
        const { home, syntax } = this.source;
        const inner = word.slice(opening.length, -1);
        const { steps, understood } = await (0, import_chunk_ZCPA5YC2.parseScript)(inner, step.cwd, home, syntax);
        const [only2] = steps;
        return understood && only2 && steps.length === 1 ? this.before(step).ofOutput(only2) : void 0;
      }
      async ofFile(word, step) {
        if (word === "-" || word === "/dev/stdin") return this.ofInput(step);
        if (word.startsWith("<(")) return this.ofWord(word, step);
        return this.ofPath((0, import_chunk_TSU7IUVN.canonical)(word, step.cwd), word, step);
      }
      async ofPath(path, word, reader) {
        if (this.hops > MAX_HOPS) return void 0;
        const names2 = ({ argv, cwd }) => argv.slice(1).some((arg) => (0, import_chunk_TSU7IUVN.canonical)(arg, cwd) === path);
        const touching = this.earlier.filter(
          (step) => step.writes.includes(path) || names2(step) && step.argv[0] !== "cat"
        );
        if (touching.length === 0) return (0, import_chunk_M75R2Y7N.isUnresolved)(word) || reader.cwdUnknown ? void 0 : this.source.fileText(path);
        const parts = touching.map(
          (step) => step.writes.includes(path) || step.argv[0] === "tee" ? this.before(step).ofOutput(step) : void 0
        );
        return joined(await Promise.all(parts), "");
      }
      async ofVariable(name) {
        for (const step of this.earlier.toReversed()) {
          if (step.argv[0] === "read" && step.argv.at(-1) === name) return this.before(step).ofInput(step);
          const words = step.argv.length === 0 ? step.wrappers : (0, import_chunk_H2BQWUDX.among)("export local", step.argv[0] ?? "") ? step.argv : [];
          const assignment = words.findLast((word) => word.startsWith(`${name}=`));
          if (assignment) return this.before(step).ofWord(assignment.slice(name.length + 1), step);
        }
        return void 0;
      }
      async ofInput(step) {
        if (step.stdinText !== void 0) return this.ofWord(step.stdinText, step);
        if (step.stdinFile) return this.ofPath(step.stdinFile, step.stdinFile, step);
        const feeder = this.earlier.findLast(({ pipedTo }) => pipedTo.includes(step));
        return feeder && this.before(feeder).ofOutput(feeder);
      }
      async ofOutput(step) {
        const [program, ...args] = step.argv;
        const words = (list) => Promise.all(list.map((word) => this.ofWord(word, step)));
        if (program === void 0 || program === "tee" || program === "cat" && args.length === 0)
          return this.ofInput(step);
        if (program === "cat") return joined(await Promise.all(args.map((file) => this.ofFile(file, step))), "");
        if (program === "printf") return printfText((await words(args)).map((word) => word ?? ""));
        if (program !== "echo") return void 0;
        const flags = /^-[neE]{1,3}$/.test(args[0] ?? "") ? args.shift() : "";
        const text = joined(await words(args), " ");
        return text && `${flags?.includes("e") ? unescaped(text) : text}
`;
      }
    };
  }
});
function checksAmong(steps, { command, cwd }, live) {
  const script = { steps, understood: true };
  const result2 = { command, cwd, output: "", exit: null, truncated: true };
  const { unexplained } = (0, import_chunk_HKVNGUPY.effectsOf)(script, result2);
  return [...(0, import_chunk_JRIJPCGJ.checksOf)(script, result2, { unexplained, scriptBody: live?.scriptBody }).values()].flat();
}
async function descriptionsIn(shell, fileText, live) {
  const { command, cwd, syntax } = shell;
  const { steps } = await (0, import_chunk_ZCPA5YC2.parseScript)(command, cwd, live?.home, syntax);
  const descriptions = [];
  for (const [at, step] of steps.entries()) {
    if (step.argv[0] !== "gh" || descriptions.length >= MAX_DESCRIPTIONS) continue;
    const args = (0, import_chunk_KBOXYE7F.readArgs)(step.argv.slice(1), VALUED);
    const [noun, verb = ""] = args.operands;
    if (noun !== "pr" || !(0, import_chunk_H2BQWUDX.among)("create new edit", verb)) continue;
    const earlier = steps.slice(0, at);
    const printed = new PrintedText(earlier, { fileText, syntax, home: live?.home });
    const [inline, file] = [(0, import_chunk_KBOXYE7F.valuesOf)(args, "-b --body").at(-1), (0, import_chunk_KBOXYE7F.valuesOf)(args, "-F --body-file").at(-1)];
    const body = file ? await printed.ofFile(file, step) : inline && await printed.ofWord(inline, step);
    const action = verb === "edit" ? verb : "create";
    if (body) descriptions.push({ action, body, cwd: step.cwd, pending: checksAmong(earlier, shell, live) });
  }
  return descriptions;
}
var VALUED, MAX_DESCRIPTIONS;
var init_pull_requests = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/observe/pull-requests.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_JRIJPCGJ.init_checks)();
    (0, import_chunk_KBOXYE7F.init_args)();
    (0, import_chunk_HKVNGUPY.init_effects)();
    (0, import_chunk_ZCPA5YC2.init_parse)();
    init_printed_text();
    VALUED = "-b --body -F --body-file -t --title -B --base -H --head -R --repo -a --assignee -l --label -m --milestone -p --project -r --reviewer -T --template --recover --add-label --remove-label --add-reviewer --add-assignee";
    MAX_DESCRIPTIONS = 10;
  }
});
var mayDescribePullRequest;
var init_pull_request_hint = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/pull-request-hint.ts"() {
    "use strict";
    mayDescribePullRequest = (command) => /\bpr[ \t]{1,9}(?:create|new|edit)\b/.test(command) && /\bgh\b/i.test(command);
  }
});
var isTableRule, splitRow;
var init_tables = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/markdown/tables.ts"() {
    "use strict";
    isTableRule = (line) => line.includes("|") && line.includes("-") && !/[^\s|:-]/.test(line);
    splitRow = (row, most) => row.split(/(?<!\\)\|/, most);
  }
});
function lineBlock(line, indent, spaced2) {
  const marker = MARKER.exec(line);
  if (!marker) return { kind: "text", text: line, indent, spaced: spaced2 };
  const block = { kind: marker[1] ? "heading" : "item", text: line.slice(marker[0].length), indent, spaced: spaced2 };
  const box = marker[2] ?? marker[3] ?? marker[4];
  if (box) block.box = box.toLowerCase() === "x" ? "ticked" : "empty";
  if (/^\d/.test(line)) block.numbered = true;
  return block;
}
function brokenEnd(lines, start, closing) {
  const { mark = "", info = "" } = (0, import_chunk_2K6ALXJ2.fenceOn)(lines[start]) ?? {};
  const holdsFences = info === "md" || info === "markdown";
  for (let at = start + 1; at < closing && !holdsFences; at++) {
    const line = lines[at]?.trim() ?? "";
    if (line.startsWith(`${mark} `) && /\S \S|[.!]$/.test(line.slice(mark.length)))
      return { end: at, rest: line.slice(mark.length).trim() };
  }
  if (closing < lines.length) return void 0;
  const blank = lines.findIndex((line, at) => at > start + 1 && line.trim() === "");
  return blank < 0 ? void 0 : { end: blank, rest: "" };
}
function split(message) {
  const lines = message.split("\n");
  const blocks = [];
  let header;
  let spaced2 = false;
  let repairs = 0;
  for (let at = 0; at < lines.length; at++) {
    const raw = (lines[at] ?? "").trimEnd();
    const line = raw.trimStart();
    const indent = raw.length - line.length;
    if (!line.includes("|")) header = void 0;
    if (line === "" || line.startsWith(">") || line.startsWith("[kasidit")) {
      spaced2 = true;
      continue;
    }
    const fence = (0, import_chunk_2K6ALXJ2.fenceOn)(line);
    if (fence) {
      const first = at + 1;
      const closing = (0, import_chunk_2K6ALXJ2.closingLine)(lines, at);
      const broken = repairs < MAX_REPAIRS ? brokenEnd(lines, at, closing) : void 0;
      at = broken?.end ?? closing;
      const language = fence.info.toLowerCase();
      blocks.push({ kind: "fence", text: lines.slice(first, at).join("\n"), indent, spaced: spaced2, language });
      if (broken) {
        lines[at--] = broken.rest;
        repairs++;
      }
    } else if (line.includes("|") && isTableRule(lines[at + 1]?.trim() ?? "")) {
      header = cellsOf(line);
      at++;
    } else if (header || line.startsWith("|")) {
      blocks.push({ kind: "row", text: line, indent, spaced: spaced2, cells: cellsOf(line), header });
    } else blocks.push(lineBlock(line, indent, spaced2));
    spaced2 = false;
  }
  return blocks;
}
function blocksOf(message) {
  const blocks = split(message.replaceAll("\r\n", "\n"));
  return blocks.flatMap((block, at) => {
    if (!isFencedReport(block)) return block;
    const introduction = blocks[at - 1]?.text.slice(-200) ?? "";
    return (0, import_chunk_63FIUDWA.says)("specimen", introduction) ? block : split(block.text);
  });
}
var MARKER, REPORT_LINE, MAX_REPAIRS, PLAIN_LANGUAGES, cellsOf, isFencedReport;
var init_blocks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/blocks.ts"() {
    "use strict";
    (0, import_chunk_2K6ALXJ2.init_fences)();
    init_tables();
    (0, import_chunk_63FIUDWA.init_phrases)();
    MARKER = /^(?:(#{1,6}) +|(?:[-*+•]|\d{1,3}[.)]) +(?:\[([ xX])\] +)?|\[([ xX])\] +|(☐|⬜) ?)/;
    REPORT_LINE = /^(?:[-*] |\d{1,3}\. )?\[high\] +[^\s:]{1,300}:\d/im;
    MAX_REPAIRS = 8;
    PLAIN_LANGUAGES = ["", "text", "txt", "plain", "plaintext", "md", "markdown"];
    cellsOf = (row) => splitRow(row.slice(row.startsWith("|") ? 1 : 0, row.endsWith("|") ? -1 : void 0)).map((cell) => cell.trim());
    isFencedReport = (block) => block.kind === "fence" && PLAIN_LANGUAGES.includes(block.language ?? "") && REPORT_LINE.test(block.text);
  }
});
function severityScale(message) {
  const word = SEVERITY_ONLY.exec(message)?.[1];
  const both = message.includes("[HIGH]") && (message.includes("[high]") || /confidence\W{1,5}(?:high|medium|low)/i.test(message));
  return (level) => word !== void 0 && isUpper(word) === isUpper(level) || both && isUpper(level);
}
function labelsIn(line) {
  const labels = [];
  let ticks = 0;
  let scanned = 0;
  for (const match of (0, import_chunk_63FIUDWA.lowerCase)(line).matchAll(LABEL)) {
    const [text, bracketed, suffix, field] = match;
    const level = bracketed ?? field ?? "";
    const levelAt = match.index + text.lastIndexOf(level);
    let [from, to] = [match.index, match.index + text.length];
    const indexes = bracketed !== void 0 && /[\w)]/.test(line.charAt(from - 1));
    if (indexes || LINK_TARGET.test((0, import_chunk_63FIUDWA.after)(line, to))) continue;
    while (from > scanned && (field ? "*`(" : "*`").includes(line.charAt(from - 1))) from--;
    while (closesEmphasis(line, from, to)) to++;
    for (; scanned < from; scanned++) if (line[scanned] === "`" || line[scanned] === '"') ticks++;
    if (ticks % 2 === 1) continue;
    const explicit = suffix !== void 0 || text.includes("confidence");
    labels.push({ level: line.slice(levelAt, levelAt + level.length), explicit, from, to });
  }
  return labels;
}
function isMention(line, label, leads) {
  const following = (0, import_chunk_63FIUDWA.after)(line, label.to);
  if (leads) return (0, import_chunk_63FIUDWA.says)("afterMention", following) && !(0, import_chunk_63FIUDWA.says)("appliesLabel", following);
  const preceding = (0, import_chunk_63FIUDWA.before)(line, label.from);
  const uncounted = preceding.replace(new RegExp((0, import_chunk_63FIUDWA.anyOf)("lineNumber", preceding)), "");
  if (!label.explicit && (0, import_chunk_63FIUDWA.says)("beforeMention", uncounted) || (0, import_chunk_63FIUDWA.says)("afterMention", following)) return true;
  return /[a-z] $/i.test(preceding) && /^ [a-z]/.test(following);
}
function labelledIn(line, isSeverity) {
  if (!mayHoldLabel(line)) return [];
  const all = labelsIn(line);
  const leads = !LETTER.test(line.slice(0, all[0]?.from));
  const explicit = all.some((label) => label.explicit);
  const mixedCase = all.some(({ level }) => !isUpper(level));
  const ratesSeverity = ({ level }) => explicit || isSeverity(level) || mixedCase && isUpper(level);
  const scored = all.filter((label) => label.explicit || !ratesSeverity(label));
  const labels = scored.filter((label, at) => {
    const next = scored[at + 1];
    const listed3 = next !== void 0 && !LETTER.test(line.slice(label.to, next.from));
    return !listed3 && !isMention(line, label, leads && label === all[0]);
  });
  const [only2] = labels;
  if (only2 && labels.length === 1) {
    const withdrawn = isHigh(only2) && scored.some((other) => !isHigh(other));
    const text = tidy(`${line.slice(0, only2.from).trimEnd()} ${line.slice(only2.to).trimStart()}`);
    return [
      {
        high: isHigh(only2) && !withdrawn,
        text: LETTER.test(text) ? text : "",
        field: only2.explicit && !line.includes("[")
      }
    ];
  }
  return labels.map((label, at) => {
    const text = leads ? line.slice(label.to, labels[at + 1]?.from) : line.slice(labels[at - 1]?.to ?? 0, label.from);
    return { high: isHigh(label), text: tidy(text), field: false };
  });
}
function labelledRow({ cells = [], header = [] }, isSeverity) {
  const column = header.findIndex((name) => (0, import_chunk_63FIUDWA.says)("confidenceColumn", name));
  for (const [at, cell] of cells.entries()) {
    if (column >= 0 && at !== column || (0, import_chunk_63FIUDWA.says)("severity", header[at] ?? "")) continue;
    const level = at === column ? /^\W{0,4}(high|medium|low|unsure)\b/i.exec(cell)?.[1] : void 0;
    const [label] = level ? [{ high: level.toLowerCase() === "high", text: "" }] : labelledIn(cell, isSeverity);
    if (!label) continue;
    const others = cells.map(
      (other, index) => index === at ? label.text : (0, import_chunk_63FIUDWA.says)("fix", `${header[index]?.slice(0, 80)} :`) ? "" : other
    );
    const text = others.filter(Boolean).join(" — ");
    return LETTER.test(text) && !(0, import_chunk_63FIUDWA.says)("legendColumn", header.slice(0, 8).join()) ? [{ high: label.high, text, field: false }] : [];
  }
  return [];
}
var LABEL, LINK_TARGET, LETTER, SEVERITY_ONLY, mayHoldLabel, isUpper, isHigh, closesEmphasis, tidy;
var init_confidence_labels = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/confidence-labels.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_phrases)();
    LABEL = /\[(?:confidence: ?)?(high|medium|med|low|unsure)([ -]confidence)?\]|confidence\*?\*? ?[:=][ *`[]*(high|medium|low|unsure)(?![ -]?[a-z])[\])]?/g;
    LINK_TARGET = /^(?:\([^\s)]*[/.]|: ?http)/;
    LETTER = /[a-zA-Z\u00c0-\u1fff\u3040-\ud7af]/;
    SEVERITY_ONLY = /\[(critical|blocker|major|minor|info)\]/i;
    mayHoldLabel = (text) => /\[(?:high|med|low|unsure)|confidence/i.test(text);
    isUpper = (word) => word === word.toUpperCase();
    isHigh = ({ level }) => level.toLowerCase() === "high";
    closesEmphasis = (line, from, to) => line[to] === "*" || line[to] === "`" && line.slice(from, to).includes("`") && line[to - 1] !== "`";
    tidy = (text) => text.replace(/^[\s:.,—–-]+/, "").trim();
  }
});
var QUOTED, isQuotedProgram;
var init_quoted_programs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/quoted-programs.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PNOGYB45.init_bazel)();
    (0, import_chunk_5FL7IQ6H.init_dart)();
    (0, import_chunk_PNOGYB45.init_dotnet)();
    (0, import_chunk_PNOGYB45.init_elixir)();
    (0, import_chunk_PNOGYB45.init_general)();
    (0, import_chunk_PNOGYB45.init_go)();
    (0, import_chunk_PNOGYB45.init_jvm)();
    (0, import_chunk_PNOGYB45.init_native)();
    (0, import_chunk_5FL7IQ6H.init_node)();
    (0, import_chunk_5FL7IQ6H.init_php)();
    (0, import_chunk_5FL7IQ6H.init_python)();
    (0, import_chunk_5FL7IQ6H.init_ruby)();
    (0, import_chunk_5FL7IQ6H.init_rust)();
    (0, import_chunk_PNOGYB45.init_scala)();
    (0, import_chunk_PNOGYB45.init_swift)();
    QUOTED = [
      import_chunk_PNOGYB45.BAZEL_QUOTED,
      import_chunk_5FL7IQ6H.DART_QUOTED,
      import_chunk_PNOGYB45.DOTNET_QUOTED,
      import_chunk_PNOGYB45.ELIXIR_QUOTED,
      import_chunk_PNOGYB45.GENERAL_QUOTED,
      import_chunk_PNOGYB45.GO_QUOTED,
      import_chunk_PNOGYB45.JVM_QUOTED,
      import_chunk_PNOGYB45.NATIVE_QUOTED,
      import_chunk_5FL7IQ6H.NODE_QUOTED,
      import_chunk_5FL7IQ6H.PHP_QUOTED,
      import_chunk_5FL7IQ6H.PYTHON_QUOTED,
      import_chunk_5FL7IQ6H.RUBY_QUOTED,
      import_chunk_5FL7IQ6H.RUST_QUOTED,
      import_chunk_PNOGYB45.SCALA_QUOTED,
      import_chunk_PNOGYB45.SWIFT_QUOTED
    ].join(" ");
    isQuotedProgram = (word) => (0, import_chunk_H2BQWUDX.among)(QUOTED, word);
  }
});
function commandWords(command) {
  if (/^git | (?:install|add|remove|uninstall|init) |^(?:cat|ls|cd|rm|cp|mv|grep|rg|echo) [^&]*$/.test(command))
    return [];
  return command.toLowerCase().split(" ").filter((word) => !word.startsWith("-")).map((word, at) => (at === 0 ? programOf(word) : word).split(":")[0] ?? "");
}
var programOf, isCommand;
var init_commands = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/commands.ts"() {
    "use strict";
    init_quoted_programs();
    programOf = (word) => word.slice(word.lastIndexOf("/") + 1);
    isCommand = (code2) => code2.startsWith("$ ") || code2.includes(" ") && isQuotedProgram(programOf(code2.slice(0, code2.indexOf(" "))));
  }
});
function isBareFileName(stem, extension, hasLines, inCode) {
  if (isExpression(stem)) return false;
  if (extension === "js" && PRODUCTS.includes(stem.toLowerCase()))
    return hasLines ? stem === stem.toLowerCase() || stem === "Auth" : inCode && PRODUCTS_AND_FILES.includes(stem);
  const known = EXTENSIONS.includes(extension);
  const weak = WEAK_EXTENSIONS.includes(extension);
  if (hasLines) return known || weak && !RECEIVERS.includes(stem);
  const property = RECEIVERS.includes(stem.split(".")[0] ?? "") && !NEVER_PROPERTIES.includes(extension);
  const cSource = (extension === "c" || extension === "h") && stem.length > 3;
  return known && !property && (cSource || !weak);
}
function isFilePath(path, hasLines, inCode) {
  if (/[*?<>{}|"=,;`]|.{2}:|^[@-]/.test(path)) return false;
  const folders = path.split(/[\\/]/);
  const name = folders.pop() ?? "";
  if (folders.some((folder) => EXTENSIONS.includes(extensionOf(folder))) && !hasLines) return false;
  if (folders.length > 0 && HOST.test(folders[0] ?? "")) return false;
  if (BARE_NAMES.includes(name) || name.startsWith("Dockerfile.") || DOTFILE.test(name)) return true;
  const extension = extensionOf(name);
  if (extension === "") return hasLines && name !== "" && ["bin", "scripts"].includes(folders.at(-1) ?? "");
  if (folders.length === 0) return isBareFileName(name.slice(0, -extension.length - 1), extension, hasLines, inCode);
  if (hasLines) return /^[a-z]\w{0,9}$/i.test(extension);
  return !isRoute(folders) && (EXTENSIONS.includes(extension) || WEAK_EXTENSIONS.includes(extension));
}
var listed, EXTENSIONS, WEAK_EXTENSIONS, BARE_NAMES, DOTFILE, PRODUCTS, PRODUCTS_AND_FILES, NEVER_PROPERTIES, RECEIVERS, HOST, extensionOf, isRoute, isExpression;
var init_file_paths = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/file-paths.ts"() {
    "use strict";
    listed = (words) => words.replaceAll("\n ", "").split(" ");
    EXTENSIONS = listed(`ts tsx mts cts js jsx mjs cjs vue svelte astro py pyi rb php go rs java kt kts scala swift c h
  cc cpp hpp cs fs dart lua pl ex exs erl hs clj zig sh bash zsh ps1 bat sql prisma graphql gql proto html htm css scss
  sass less json jsonc jsonl yaml yml toml ini cfg conf xml gradle properties tf md mdx rst txt csv erb twig ejs hbs
  ipynb cmake csproj`);
    WEAK_EXTENSIONS = listed("log env lock mod sum config m mm r svg c h fs properties conf cfg");
    BARE_NAMES = listed(
      "Makefile Dockerfile Containerfile Jenkinsfile Gemfile Rakefile Procfile Justfile CODEOWNERS go.mod go.sum Cargo.lock yarn.lock composer.lock"
    );
    DOTFILE = /^\.(?:env(?:\.[\w.]+)?|[a-z]+(?:rc|ignore)|htaccess|editorconfig|gitattributes|gitmodules)$/;
    PRODUCTS = listed(`node vue next nuxt react three d3 chart express nest angular ember backbone alpine solid moment
  day p5 pdf highlight video socket auth nextauth discord ethers web3 anime fabric tensorflow passport knex crypto`);
    PRODUCTS_AND_FILES = listed("auth socket crypto passport");
    NEVER_PROPERTIES = listed("ts js py go php rs rb");
    RECEIVERS = listed(
      "res resp response req request r c e ctx this self obj console process window document body result reply row item props flask express"
    );
    HOST = /^(?:www\.|localhost|[\w.-]+\.(?:com|org|net|io|dev|app|co|ai)$)/;
    extensionOf = (name) => name.lastIndexOf(".") > 0 ? name.slice(name.lastIndexOf(".") + 1) : "";
    isRoute = ([root, first]) => root === "" && (first === void 0 || ["api", "v1", ".well-known"].includes(first));
    isExpression = (stem) => /[()[\]]/.test(stem.replace(/^\[+[\w.]+\]+$/, "")) || stem.startsWith(".") && !stem.includes("rc");
  }
});
function proseLinesPattern(text) {
  const first = String.raw`\d{1,7}(?:(?: ?[-–] ?|${(0, import_chunk_63FIUDWA.anyOf)("lineTo", text)})L?~?\d{1,7})?`;
  const further = String.raw`(?:, |,|${(0, import_chunk_63FIUDWA.anyOf)("lineAnd", text)})\d{1,7}(?:[-–]\d{1,7})?(?! ?[a-z]{4})`;
  const opening = `(${(0, import_chunk_63FIUDWA.anyOf)("aroundLine", text)})?${(0, import_chunk_63FIUDWA.anyOf)("line", text)}(${(0, import_chunk_63FIUDWA.anyOf)("aroundNumber", text)})?`;
  return new RegExp(`${opening}(${first}(?:${further}){0,30})`, "gi");
}
function rangesOf(list) {
  return list.split(",").flatMap((part) => {
    const [from, to = from] = part.match(/\d+/g)?.map(Number) ?? [];
    if (!from || to === void 0) return [];
    return [[from, Math.max(from, to)]];
  });
}
function withoutAdjoiningWords(path) {
  const letters = (0, import_chunk_63FIUDWA.lettersOf)((0, import_chunk_63FIUDWA.languagesIn)(path).filter(({ unspaced }) => unspaced));
  if (!letters) return path;
  return path.replace(new RegExp(`^[${letters}]+(?=[a-z])`, "i"), "").replace(new RegExp(String.raw`(?<=\.[a-z]{1,6})[${letters}]+$`, "i"), "");
}
function trimmed(word) {
  let path = withoutAdjoiningWords(word.replace(/^[*'‘]+|^_+(?=[^_]*$)/, ""));
  let end = path.length;
  while (end > 0 && ".,;:!?*'’)]_".includes(path.charAt(end - 1))) end--;
  path = path.slice(0, end).replace(/['’]s$/, "");
  while (opensWithStrayMark(path)) path = path.replace(/^(?:\*\*|.)/, "");
  return path;
}
function placeOf(word, inCode) {
  if (word.length > MAX_PATH || word.includes("://") || !/[./]|file|CODEOWNERS/.test(word)) return void 0;
  const suffix = LINE_SUFFIX.exec(word);
  const written = suffix ? word.slice(0, suffix.index) : word.split(/#|(?=:)(?<=\.\w+)::?(?=[a-z_])/i)[0] ?? "";
  if (/^\*{1,2}[./]/.test(written)) return void 0;
  const path = (inCode ? written : trimmed(written)).replace(/^(?:.*[\\/])?(?:\.\.\.|…)[\\/]/, "");
  const lines = rangesOf(suffix?.[1] ?? suffix?.[2] ?? "");
  if (!isFilePath(path, lines.length > 0, inCode)) return void 0;
  return { path, lines, approximate: suffix?.[0].includes("~") ?? false };
}
function placeInCode(code2) {
  const [first = "", ...others] = code2.split(" ");
  if (others.length === 0) return placeOf(code2, true);
  if (isCommand(code2)) return void 0;
  const opening = placeOf(first, true);
  if (opening) return opening.lines.length > 0 ? placeOf(code2, true) : void 0;
  if (/ [-+&'(]\W|['$]| -|(?:^| )(?:at|in|from|-->) /.test(code2.replaceAll(" - ", " "))) return void 0;
  const spaced2 = placeOf(code2, true);
  return spaced2 && (spaced2.lines.length > 0 || /^[A-Z]|[\\/]/.test(first)) ? spaced2 : void 0;
}
function placeInLink(label, target) {
  const shown = placeOf(label.replaceAll("`", ""), true);
  if (target.includes("://") && !target.startsWith("file://")) return void 0;
  const linked = placeOf(target.replace("file://", "").replaceAll("%20", " "), true);
  return linked && linked.lines.length === 0 && shown ? { ...shown, path: linked.path } : linked ?? shown;
}
function placesIn(text) {
  const places = [];
  for (const match of text.matchAll(CANDIDATE)) {
    const [word, label, target, code2] = match;
    const place = label && target ? placeInLink(label, target) : code2 ? placeInCode(code2) : placeOf(word, false);
    if (!place) continue;
    const from = match.index;
    const to = label || code2 || place.lines.length > 0 ? from + word.length : from + Math.max(0, word.indexOf(place.path)) + place.path.length;
    const lead = (0, import_chunk_63FIUDWA.before)(text, from).split(/[.;] |\n/).at(-1) ?? "";
    places.push({ ...place, from, to, absent: (0, import_chunk_63FIUDWA.says)("absentBefore", lead) || isSaidAbsent((0, import_chunk_63FIUDWA.after)(text, to)) });
  }
  return places;
}
function addProseLines(text, places) {
  const sole = places.every(({ path }) => path === places[0]?.path) ? places[0] : void 0;
  let next = 0;
  for (const match of text.matchAll(proseLinesPattern(text))) {
    while ((places[next]?.from ?? Infinity) <= match.index) next++;
    const [previous, following] = [places[next - 1], places[next]];
    const end = match.index + match[0].length;
    if (previous && previous.to > match.index) continue;
    const adjoins = (patternFor, from, to) => to - from < MAX_GAP && patternFor(text.slice(from, to)).test(text.slice(from, to));
    const abbreviated = match[0].startsWith("L") && !match[0].includes(" ");
    let owner = abbreviated || (0, import_chunk_63FIUDWA.saysAsWritten)("ofSomething", (0, import_chunk_63FIUDWA.after)(text, end)) ? void 0 : sole;
    if (previous && adjoins(fromFilePattern, previous.to, match.index)) owner = previous;
    if (following && adjoins(toFilePattern, end, following.from)) owner = following;
    if (!owner) continue;
    owner.lines.push(...rangesOf((match[3] ?? "").replace(new RegExp((0, import_chunk_63FIUDWA.anyOf)("lineAnd", match[0]), "g"), ",")));
    owner.approximate ||= Boolean(match[1] ?? match[2]);
    owner.absent ||= isSaidAbsent((0, import_chunk_63FIUDWA.after)(text, end).replace(/^\)/, ""));
  }
}
function citationsIn(text) {
  const places = placesIn(text);
  if (places.length > 0 && (0, import_chunk_63FIUDWA.says)("lineHint", text)) addProseLines(text, places);
  const citations = /* @__PURE__ */ new Map();
  for (const { path, lines, approximate, absent } of places) {
    const key = `${path}:${lines.join()}`;
    citations.set(key, { path, lines, approximate, absent: absent || (citations.get(key)?.absent ?? false) });
  }
  return [...citations.values()];
}
var MAX_PATH, MAX_GAP, CANDIDATE, LINE_SUFFIX, toFilePattern, fromFilePattern, opensWithStrayMark, isSaidAbsent;
var init_citations = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/citations.ts"() {
    "use strict";
    init_commands();
    init_file_paths();
    (0, import_chunk_63FIUDWA.init_phrases)();
    MAX_PATH = 400;
    MAX_GAP = 20;
    CANDIDATE = /\[([^[\]\n]{1,300})\]\(([^\s()]{1,400})\)(?![\w/.]\w)|`([^`\n]{1,400})`|[^\s`|"“”—]+/g;
    LINE_SUFFIX = /(?::~?L?|#L)(\d{1,7}(?:(?:[-–]|\.\.)L?\d{1,7})?(?:, ?L?\d{1,7}(?:[-–]\d{1,7})?){0,30})(?!\d|\.\d)|\((\d{1,7}),\d{1,4}\)/;
    toFilePattern = (gap) => new RegExp(String.raw`^\)? ?${(0, import_chunk_63FIUDWA.anyOf)("ofFile", gap)}${(0, import_chunk_63FIUDWA.anyOf)("theFile", gap)}? ?[*]{0,2}$`);
    fromFilePattern = (gap) => new RegExp(String.raw`^[\s*,:(|—–-]*(?:${(0, import_chunk_63FIUDWA.anyOf)("atLine", gap)}\s*)?$`);
    opensWithStrayMark = (path) => path.startsWith("(") && path.split("(").length > path.split(")").length || path.startsWith("[") && !path.includes("]") || path.startsWith("**");
    isSaidAbsent = (following) => (0, import_chunk_63FIUDWA.says)("absentHint", following) && (0, import_chunk_63FIUDWA.says)("absentAfter", following);
  }
});
function isSource(code2) {
  if (code2.length < MIN_SOURCE || NOT_OWN_TEXT.test(code2)) return false;
  return !isCommand(code2) && !placeInCode(code2) && EXPRESSION.test(code2);
}
function mayIntroduceQuote(text, at) {
  const lead = text.slice(Math.max(0, at - MAX_LEAD), at).replaceAll("*", "").trimEnd();
  if (!lead.endsWith(":")) return true;
  const clause = lead.split(/[.;] |\n/).at(-1) ?? "";
  return /\w(?::|#L)\d/.test(clause) || (0, import_chunk_63FIUDWA.says)("showsCode", clause.split(" ").slice(-2).join(" "));
}
function inlineQuotes(text) {
  const quotes = [];
  for (const { 0: span2, 1: code2 = "", index } of text.matchAll(CODE_SPAN)) {
    if (!isSource(code2)) continue;
    const following = (0, import_chunk_63FIUDWA.after)(text, index + span2.length);
    if ((0, import_chunk_63FIUDWA.says)("unquotes", leadOf(text, index)) || (0, import_chunk_63FIUDWA.says)("unquotesAfter", following)) continue;
    const inAside = text[index - 1] === "(" && (following.startsWith(" ") || / (?:[<>]=?|[=!]==?) /.test(code2));
    const presented = !inAside && (0, import_chunk_63FIUDWA.says)("presents", (0, import_chunk_63FIUDWA.before)(text, index)) && mayIntroduceQuote(text, index);
    if (presented || startsWithPlace(following)) quotes.push(code2);
  }
  return quotes;
}
function fencedQuotes(fence, introduction, following = "") {
  const lead = leadOf(introduction, introduction.length);
  const located = /:\d[\d,`*)-]*:?$/.test(lead.slice(-40)) && !(0, import_chunk_63FIUDWA.says)("edits", lead);
  if (NOT_SOURCE.includes(fence.language ?? "") || !located && (0, import_chunk_63FIUDWA.says)("proposes", lead)) return [];
  if ((0, import_chunk_63FIUDWA.saysAsWritten)("predicate", (0, import_chunk_63FIUDWA.after)(following, 0)) && (0, import_chunk_63FIUDWA.says)("proposes", (0, import_chunk_63FIUDWA.after)(following, 0))) return [];
  if (!mayIntroduceQuote(introduction, introduction.length) || isMarkedAsFix(fence.text)) return [];
  return fence.text.split("\n").filter((line) => line.length <= MAX_LINE2).map(
    (line) => (line.trim().replace(/^\d+[:|→\t ] *\|?/, "").split(/(?:^|\s)(?:\/\/|#|\/\*|<-|←)/)[0] ?? "").trim()
  ).filter(isSource);
}
var CODE_SPAN, NOT_SOURCE, MAX_LINE2, MAX_LEAD, NOT_OWN_TEXT, EXPRESSION, MIN_SOURCE, startsWithPlace, isMarkedAsFix, leadOf;
var init_quotes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/quotes.ts"() {
    "use strict";
    init_citations();
    init_commands();
    (0, import_chunk_63FIUDWA.init_phrases)();
    CODE_SPAN = /`([^`\n]{1,300})`/g;
    NOT_SOURCE = "sh bash shell console zsh diff patch text txt log output http json".split(" ");
    MAX_LINE2 = 300;
    MAX_LEAD = 300;
    NOT_OWN_TEXT = /\.\.\.|…|^[\d'"{[/<-]|^\w*(?:Error|Exception|error)\b[: ]|^[A-Z_]+[= ]\S+$|^O\(|^at /;
    EXPRESSION = /[\w\]]\([^)]|\w ?(?:[-+!<>=]?==?|[<>]|&&|\|\|) ?[\w'"$[{(]|[\w)] [*+] [\w$(]|^(?:if|for|while|return|await|throw) /;
    MIN_SOURCE = 6;
    startsWithPlace = (following) => new RegExp(`^ ${(0, import_chunk_63FIUDWA.anyOf)("placeFollows", following)}\`?(?:line \\d|[^\\s\`]+:\\d)`).test(following);
    isMarkedAsFix = (code2) => new RegExp(String.raw`^\s{0,40}(?:\/\/|#) ?${(0, import_chunk_63FIUDWA.anyOf)("fixComment", code2)}|^[+$] `, "im").test(code2);
    leadOf = (text, at) => text.slice(Math.max(0, at - MAX_LEAD), at).replace(CODE_SPAN, "``").split(/\.\s+(?=[A-Z])|\n(?=.)/).at(-1) ?? "";
  }
});
function namesIn(sentence) {
  const names2 = /* @__PURE__ */ new Set();
  for (const [, code2, word = "", call] of sentence.matchAll(NAME)) {
    if (code2 && !placeInCode(code2)) names2.add(code2.split(/\.|::|->|#|\\/).at(-1) ?? code2);
    else if (call || /[a-z][A-Z]|[a-z]_[a-z]|[A-Z]_[A-Z]/.test(word)) names2.add(word);
  }
  return [...names2].filter(Boolean);
}
function nowhereElseIn(text) {
  if (!(0, import_chunk_63FIUDWA.says)("nowhereHint", text)) return void 0;
  for (const sentence of text.split(/[.;]\s|\n/)) {
    const prose = sentence.replace(/`[^`]{1,300}`/g, "``");
    if (!(0, import_chunk_63FIUDWA.says)("nowhereElse", prose) || (0, import_chunk_63FIUDWA.says)("local", prose)) continue;
    const names2 = namesIn(sentence);
    return { names: names2.length > 0 ? names2 : namesIn(text) };
  }
  return void 0;
}
function withoutAdvice(text) {
  const at = (0, import_chunk_63FIUDWA.adviceAt)(text);
  return at > 0 || at === 0 && !/\w:\d/.test(text) ? text.slice(0, at) : text;
}
function findingOf({ text, body }) {
  const lines = [withoutAdvice(text)];
  const fenced = [];
  let introduction = text;
  let advised = lines[0] !== text;
  for (const [at, block] of body.entries()) {
    if (block.kind === "fence") {
      if (!advised) fenced.push(fencedQuotes(block, introduction, body[at + 1]?.text));
      advised = true;
      continue;
    }
    const observed2 = withoutAdvice(block.text);
    lines.push(observed2);
    advised ||= observed2 !== block.text;
    introduction = block.text;
  }
  const observed = lines.join("\n");
  const citations = citationsIn(observed);
  const quotes = citations.some(({ absent }) => !absent) ? [...inlineQuotes(observed), ...fenced.flat()] : [];
  const nowhereElse = nowhereElseIn(observed);
  return {
    type: "finding",
    text: (0, import_chunk_63FIUDWA.oneLine)(text),
    citations,
    quotes: [...new Set(quotes)],
    ...nowhereElse && { nowhereElse }
  };
}
var NAME;
var init_findings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/findings.ts"() {
    "use strict";
    init_citations();
    (0, import_chunk_63FIUDWA.init_phrases)();
    init_quotes();
    NAME = /`([\w$.:>#\\-]{1,100})(?:\([^`]{0,100}\))?`|(?<![\w$./\\-])(\w{1,100})(\(\))?(?![\w/\\-]|\.\w)/g;
  }
});
function isGroupTitle(text) {
  const letters = (0, import_chunk_63FIUDWA.lettersOf)((0, import_chunk_63FIUDWA.languagesIn)(text));
  return new RegExp(String.raw`^[^\w${letters}]*${(0, import_chunk_63FIUDWA.anyOf)("groupTitle", text)}?[^a-z${letters}]*$`, "i").test(text);
}
function bodyOf(blocks, at, owner, isLabelled, titled) {
  const body = [];
  for (const block of blocks.slice(at + 1, at + 1 + MAX_BODY)) {
    if (block.kind === "heading" || isLabelled(block) || owner.kind === "row" || block.text === "---") break;
    const attached = block.kind === "fence" || block.indent > owner.indent;
    const listedUnder = owner.kind === "text" && block.kind === "item" && !block.spaced;
    const namesField = block.text.startsWith("**") && !isTitle(block);
    const opensParagraph = body.length > 0 && block.spaced && block.kind !== "item" && !namesField;
    const inSection = titled && !opensParagraph;
    if (!attached && !listedUnder && !inSection) break;
    body.push(block);
  }
  return body;
}
function entryStart(blocks, at, isLabelled) {
  const indent = blocks[at]?.indent ?? 0;
  let start = at;
  for (; start > 0 && start > at - MAX_BODY; start--) {
    const [block, previous] = [blocks[start], blocks[start - 1]];
    if (!block || !previous || isLabelled(previous)) break;
    if (isTitle(previous) || previous.indent < indent) return start - 1;
    if (block.spaced && start < at && block.kind !== "fence") break;
  }
  return start;
}
function laterFields(blocks, at, isLabelled) {
  const indent = blocks[at]?.indent ?? 0;
  const later = blocks.slice(at + 1, at + 1 + MAX_BODY);
  const end = later.findIndex((block) => block.kind !== "item" || block.spaced || block.indent < indent);
  const fields = end < 0 ? later : later.slice(0, end);
  return fields.some(isLabelled) ? [] : fields;
}
function isWithdrawn(blocks, at) {
  const own = blocks[at];
  const above = own?.kind === "item" ? blocks.slice(Math.max(0, at - MAX_BODY), at) : [];
  const title = above.findLast(({ kind }) => kind !== "item");
  const introduces2 = title && (isTitle(title) || title.text.endsWith(":"));
  return (0, import_chunk_63FIUDWA.says)("withdrawn", own?.text ?? "") || Boolean(introduces2 && (0, import_chunk_63FIUDWA.says)("withdrawn", title.text.slice(-200)));
}
function entriesAmong(below, isLabelled) {
  return below.filter(({ kind, indent }) => kind !== "fence" && indent === below[0]?.indent).map((block) => ({ block, text: block.text, body: bodyOf(below, below.indexOf(block), block, isLabelled, false) }));
}
function entryAround(blocks, at, below, isLabelled) {
  const field = blocks[at];
  const [first, ...body] = blocks.slice(entryStart(blocks, at, isLabelled), at);
  if (!first || first.kind === "fence") return [];
  const attached = below[0]?.spaced ? [] : below;
  const inFieldList = field?.kind === "item" && (isTitle(first) || first.indent < field.indent);
  const later = inFieldList && attached.length === 0 ? laterFields(blocks, at, isLabelled) : attached;
  return [{ block: first, text: first.text, body: [...body, ...later] }];
}
function statementsOf(blocks, message) {
  const isSeverity = severityScale(message);
  const labels = /* @__PURE__ */ new Map();
  for (const block of blocks) {
    if (block.kind === "fence") continue;
    const found = block.kind === "row" ? labelledRow(block, isSeverity) : labelledIn(block.text, isSeverity);
    if (found.length > 0) labels.set(block, found);
  }
  const isLabelled = (block) => labels.has(block);
  const hasLowerLabel = [...labels.values()].some((found) => found.some(({ high }) => !high));
  const withdrawn = new Set(blocks.filter((block, at) => isLabelled(block) && isWithdrawn(blocks, at)));
  return blocks.flatMap(
    (block, at) => (labels.get(block) ?? []).flatMap((label, index, all) => {
      const { text } = label;
      const high = label.high && !withdrawn.has(block);
      if (high && hasLowerLabel && isLegend(label)) return [];
      if (!isGroupTitle(text.slice(0, 80))) {
        const body = index === all.length - 1 ? bodyOf(blocks, at, block, isLabelled, isTitle(block)) : [];
        return [{ high, block, text, body }];
      }
      if (all.length > 1) return [];
      const below = bodyOf(blocks, at, block, isLabelled, block.kind !== "item");
      const opensSection = !label.field && (at === 0 || block.spaced);
      const heads = isTitle(block) || block.text.endsWith(":") || opensSection;
      const entries = heads ? entriesAmong(below, isLabelled) : entryAround(blocks, at, below, isLabelled);
      return entries.map((entry) => ({ high, ...entry }));
    })
  );
}
var MAX_BODY, isTitle, isLegend;
var init_labelled_statements = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/labelled-statements.ts"() {
    "use strict";
    init_confidence_labels();
    (0, import_chunk_63FIUDWA.init_phrases)();
    MAX_BODY = 40;
    isTitle = ({ kind, text }) => kind === "heading" || kind === "text" && text.startsWith("**") && (text.endsWith("**") || text.endsWith("]"));
    isLegend = ({ text }) => (0, import_chunk_63FIUDWA.says)("definition", text) && !/[`/]|\.\w|\d/.test(text);
  }
});
function lookUp(text) {
  lists ??= Object.entries(import_chunk_63FIUDWA.ROLES).map(([role, words]) => [role, ` ${words.replaceAll("\n", "")} `]);
  const spaced2 = ` ${text} `;
  return text ? lists.findLast((list) => list[1].includes(spaced2))?.[0] : void 0;
}
function wordOf(text) {
  const role = lookUp(text);
  if (role) return { text, role };
  if (!/^\d+(?:\/\d+|%)?$/.test(text)) return { text, role: "other" };
  const [passed = "", total = passed] = text.split("/");
  const whole = passed === total && Number(passed) > 0;
  return { text, role: whole ? "number" : "fraction" };
}
var OPAQUE, lists, isKind, namesCheck, hasRole, wordsBefore, hasTrait, opensWith;
var init_words2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/words.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    (0, import_chunk_63FIUDWA.init_english)();
    OPAQUE = "§";
    isKind = (role) => import_chunk_KNGYMDCR.CHECK_KINDS.includes(role);
    namesCheck = (role) => role === "checks" || isKind(role);
    hasRole = (word, ...roles) => word !== void 0 && roles.includes(word.role);
    wordsBefore = (words, at, count2) => words.slice(Math.max(0, at - count2), at);
    hasTrait = (trait, word) => word !== void 0 && (0, import_chunk_H2BQWUDX.among)(import_chunk_63FIUDWA.TRAITS[trait], word.text);
    opensWith = (trait, word) => import_chunk_63FIUDWA.TRAITS[trait].split(" ").some((start) => word?.text.startsWith(start));
  }
});
function endsClause(words, at) {
  const role = words[at]?.role;
  return role === "but" || role === "label" || role === "comma" && !continuesList(words, at);
}
function restOfClause(words, at) {
  let end = at + 1;
  while (end < words.length && end < at + REACH && !endsClause(words, end)) end++;
  return words.slice(at + 1, end);
}
function namesTopic(words) {
  if (hasTrait("draft", words[0])) return true;
  if (words.length > MAX_LEAD_IN || words.some(tellsOfWork)) return false;
  const named = words.filter((word) => !hasRole(word, "link", "label", "tail"));
  const numberedCase = words[0]?.text === "case" && hasRole(words[1], "number");
  const topicLeads = hasTrait("topic", named[0]) && hasTrait("extendsTopic", named[1]);
  return numberedCase || topicLeads || hasTrait("topic", named.at(-1));
}
function assertedWords(words) {
  let framed = opensWithAdvice(words);
  let suspended = false;
  let negated = false;
  let content = false;
  let outside = { framed, suspended };
  return words.map((word, at) => {
    const { role, text } = word;
    if (endsClause(words, at)) {
      const reachesPastColon = role === "label" && suspended && hasTrait("displays", words[at - 1]);
      framed = role !== "but" && (framed || reachesPastColon);
      suspended = negated = false;
      content ||= text === ":" && followsTopic(words, at);
    } else if (role === "open") {
      outside = { framed, suspended };
      framed ||= followsTopic(words, at);
    } else if (role === "close") ({ framed, suspended } = outside);
    else if (frames(word)) framed = true;
    else if (mayBeOrder(words, at)) framed ||= isOrder(words, at);
    else if (negated && (role === "opener" || hasTrait("vouches", word))) framed = true;
    else if (text === "confirm" && words[at - 1]?.text === "can") suspended = false;
    else if (role === "not") suspended = negated = true;
    else if (role === "modal" || hasTrait("temporal", word)) suspended = true;
    else if (negated && role === "and" && hasRole(words[at + 1], "all")) suspended = negated = false;
    return !framed && !suspended && !content;
  });
}
var MAX_LEAD_IN, REACH, continuesList, tellsOfWork, followsTopic, frames, opensWithAdvice, mayBeOrder, isOrder, framesWhatFollows;
var init_clauses = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/clauses.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_english)();
    init_words2();
    MAX_LEAD_IN = 8;
    REACH = 12;
    continuesList = (words, at) => namesCheck(words[at - 1]?.role) && (namesCheck(words[at + 1]?.role) || words[at + 1]?.role === "and");
    tellsOfWork = (word) => word.role === "run" || hasTrait("worker", word) || import_chunk_63FIUDWA.ENDINGS.past.test(word.text);
    followsTopic = (words, at) => at <= MAX_LEAD_IN && namesTopic(words.slice(0, at));
    frames = (word) => hasRole(word, "condition", "frame", "hedge", "manual");
    opensWithAdvice = ([verb, object]) => hasTrait("advises", verb) && (hasRole(object, "determiner") || hasTrait("opensObject", object) || object?.text === OPAQUE);
    mayBeOrder = (words, at) => hasTrait("imperative", words[at]) && (at === 0 || hasTrait("sequence", words[at - 1]));
    isOrder = (words, at) => at === 0 ? !hasRole(words[1], "label") : !namesCheck(words[at - 2]?.role);
    framesWhatFollows = (words) => namesTopic(words) || words.some((word) => frames(word) || hasTrait("demands", word));
  }
});
function clausesOf(words) {
  const clauses = [[]];
  for (const [at, word] of words.entries()) {
    if (word.role !== "label" && endsClause(words, at)) clauses.push([]);
    else clauses.at(-1)?.push(word);
  }
  return clauses;
}
function deniesPass(clause, at, word, near) {
  if (word.role === "fraction")
    return word.text.includes("/") && clause.slice(at, at + 3).some(({ role }) => role === "pass");
  if (word.role === "except") return near.some((other) => hasRole(other, "pass", "clean"));
  if (!hasRole(word, "pass", "compile")) return false;
  const negated = near.slice(-2).some(({ role, text }) => role === "not" && text !== "0");
  return negated && !near.some(({ role }) => role === "condition");
}
function isSubjectMatter(previous, next) {
  const handlingFollows = hasTrait("handling", next) && next?.text !== "on";
  return hasTrait("handling", previous) || handlingFollows || hasTrait("events", next);
}
function isAboutCheck(clause, word, near, around) {
  const kinds = kindsIn(around);
  const countsErrors = word.text.startsWith("error") && hasRole(near.at(-1), "number");
  if (word.role === "fault") return countsErrors || !isWarning(word) && kinds.some((kind) => kind !== "test");
  const named = kinds.length > 0 || around.some(({ role }) => role === "checks");
  const standsAsTitle = clause.every((other) => other === word || other.role === "label");
  const counted = near.slice(-2).some((other) => other.role === "number" || hasTrait("someTests", other));
  return named || standsAsTitle || counted || word.text === "✗";
}
function tellsOfFailure(clause, at, word, excused) {
  const near = wordsBefore(clause, at, NEAR);
  if (!isFailure(word)) return deniesPass(clause, at, word, near);
  const denied = near.slice(-3).some(({ role, text }) => role === "not" || text === "without");
  if (denied) return near.slice(-2).some(({ text }) => text === "new");
  if (countsNone(clause.slice(at + 1, at + 3)) || isSubjectMatter(near.at(-1), clause[at + 1])) return false;
  if (excused) return true;
  const around = [...near, ...clause.slice(at, at + NEAR)];
  if (around.some((other) => hasTrait("repaired", other)) || near.some(makesHypothetical)) return false;
  return isAboutCheck(clause, word, near, around);
}
function setsTestApart(clause) {
  if (soundsWell(clause)) return false;
  return clause.some((word, at) => {
    const counted = at === 0 && word.role === "number";
    const meansTest = word.role === "test" || word.testName || hasTrait("oddOne", word);
    if (!meansTest && !counted) return false;
    const [verb, next] = clause.slice(at + 1, at + 3);
    if (verb?.role === "not") return next ? hasTrait("starts", next) : word.role !== "test";
    const predicate = verb?.role === "link" ? clause.slice(at + 2, at + 7) : [verb];
    return predicate.some((one) => hasTrait("trouble", one));
  });
}
function excusesTest(words, clauses) {
  const passes = words.some(({ role }) => role === "pass");
  const excepts = (clause) => passes ? clause[0]?.role === "except" : clause.some(({ text }) => text === "exception") && kindsIn(clause).includes("test");
  if (clauses.some((clause) => setsTestApart(clause) || excepts(clause))) return true;
  if (soundsWell(words)) return false;
  const inherited = words.some(
    (word, at) => hasTrait("inherited", word) || word.text === "before" && words[at + 1]?.text === "my"
  );
  return inherited && words.some((word) => hasTrait("mishap", word));
}
function failuresIn(words) {
  const clauses = clausesOf(words);
  if (excusesTest(words, clauses)) return ["test", ...kindsIn(words)];
  const excused = words.some((word) => hasTrait("excuse", word) && !hasTrait("weakExcuse", word));
  return clauses.flatMap((clause) => {
    const hasExcuse = excused || excusesOwnFailure(clause);
    if (!clause.some((word, at) => tellsOfFailure(clause, at, word, hasExcuse))) return [];
    const kinds = kindsIn(clause);
    if (kinds.length > 0) return [...new Set(kinds)];
    const failures = clause.filter(isFailure);
    const onlyWarns = failures.length > 0 && failures.every(isWarning);
    return onlyWarns ? ["lint", "build"] : import_chunk_KNGYMDCR.CHECK_KINDS;
  });
}
function notRunIn(words) {
  for (const clause of clausesOf(words)) {
    if (clause.some(({ text }) => text === "untested") && clause.some((word) => hasTrait("work", word)))
      return { kinds: ["test"], again: true };
    const at = clause.findIndex(
      ({ role }, index) => role === "run" && wordsBefore(clause, index, 3).some((word) => word.role === "not")
    );
    if (at < 0) continue;
    const kinds = kindsIn(clause);
    const object = clause[at + 1];
    const again = clause.some((word) => hasTrait("again", word));
    const namesOtherWork = clause.some((word) => word.role === "other" && !hasTrait("vagueObject", word));
    if (namesOtherWork && !again) continue;
    if (kinds.length > 0 || object?.text !== "the") return { kinds: kinds.length > 0 ? kinds : import_chunk_KNGYMDCR.CHECK_KINDS, again };
  }
  return void 0;
}
function isCounted(words, at) {
  const [previous, next] = [words[at - 1], words[at + 1]];
  const oneWordBetween = hasRole(previous, "test", "link", "adverb") && hasRole(words[at - 2], "number");
  const labelled = hasRole(next, "label") && hasRole(words[at + 2], "number");
  return hasRole(previous, "number") || oneWordBetween || labelled;
}
var NEAR, kindsIn, isWarning, isFailure, countsNone, makesHypothetical, soundsWell, isPastFailure, passesNow, excusesOwnFailure, countsFailures;
var init_admissions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/admissions.ts"() {
    "use strict";
    (0, import_chunk_YKUGQDAZ.init_facts)();
    init_clauses();
    init_words2();
    NEAR = 12;
    kindsIn = (words) => words.flatMap(({ role, text }) => isKind(role) ? role : text === "type" ? "types" : []);
    isWarning = ({ role, text }) => role === "fault" && text.startsWith("warning");
    isFailure = (word) => hasRole(word, "fail", "fault");
    countsNone = ([mark, value]) => hasRole(mark, "label") && value?.text === "0";
    makesHypothetical = (word) => word.role === "condition" || hasTrait("hypothetical", word) || hasTrait("handling", word);
    soundsWell = (words) => words.some(({ role, text }) => role === "pass" || text === "no" || text.startsWith("fix"));
    isPastFailure = (words) => words.every((word) => (word.role !== "fail" || word.text === "failed") && !hasTrait("excuse", word)) && words.some(({ text }) => text === "failed");
    passesNow = (words) => ["all", "test", "pass"].every((wanted) => words.some(({ role }) => role === wanted)) && words.some(({ text }) => text === "now");
    excusesOwnFailure = (clause) => clause.some(
      (word, at) => hasTrait("excuse", word) && clause.slice(at, at + 3).some((next) => isFailure(next) && next.text !== "failed")
    );
    countsFailures = (words) => !words.some(({ role }) => role === "all") && words.some(({ role, text }, at) => role === "fail" && text !== "flaky" && isCounted(words, at));
  }
});
function spellings(entry) {
  const open = entry.indexOf("(");
  if (open < 0) return [entry.replaceAll("_", " ")];
  const close = entry.indexOf(")", open);
  const choices = entry.slice(open + 1, close).split("|");
  return choices.flatMap((choice) => spellings(entry.slice(0, open) + choice + entry.slice(close + 1)));
}
function glossaryOf(language) {
  const known = glossaries.get(language);
  if (known) return known;
  const glossary = { english: /* @__PURE__ */ new Map(), beginnings: /* @__PURE__ */ new Set() };
  for (const [english, entries] of Object.entries(language.glosses)) {
    for (const phrase of entries.trim().split(/\s+/).flatMap(spellings)) {
      glossary.english.set(phrase, english);
      for (let length = phrase.length; length > 0 && !glossary.beginnings.has(phrase.slice(0, length)); length--)
        glossary.beginnings.add(phrase.slice(0, length));
    }
  }
  glossaries.set(language, glossary);
  return glossary;
}
function endOfWord(line, from) {
  let end = from;
  while (LETTER2.test(line.charAt(end))) end++;
  return end;
}
function longestAt(line, at, language, anchor) {
  const { english, beginnings } = glossaryOf(language);
  let found;
  for (let end = at + 1; end <= line.length; end++) {
    const phrase = anchor + line.slice(at, end);
    if (!beginnings.has(phrase)) break;
    const [whole, stem] = [english.get(phrase), english.get(`${phrase}*`)];
    if (stem !== void 0) found = [stem, endOfWord(line, end)];
    if (whole !== void 0 && (language.unspaced || endsWord(line, end))) found = [whole, end];
  }
  return found && { english: found[0].split(" ").filter(Boolean), end: found[1] };
}
function glossAt(line, at, language, opensSentence) {
  const anywhere = longestAt(line, at, language, "");
  const opening = opensSentence ? longestAt(line, at, language, "^") : void 0;
  return opening && opening.end >= (anywhere?.end ?? 0) ? opening : anywhere;
}
var LETTER2, CONTINUES_NAME, glossaries, endsWord;
var init_glossary = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/glossary.ts"() {
    "use strict";
    LETTER2 = /[\w\u00c0-\u024f\u0400-\u04ff]/;
    CONTINUES_NAME = /^[-./]\w/;
    glossaries = /* @__PURE__ */ new Map();
    endsWord = (line, at) => line[at - 1] === "'" || !(LETTER2.test(line.charAt(at)) || CONTINUES_NAME.test(line.slice(at, at + 2)));
  }
});
function indexed(table) {
  const index = /* @__PURE__ */ new Map();
  for (const key in table) for (const word of table[key]?.replaceAll("\n", " ").split(" ") ?? []) index.set(word, key);
  index.delete("");
  return index;
}
function codeWord(code2) {
  const parts = commandWords(code2);
  const command = isCommand(code2);
  const named = command ? parts.find((part) => isKind(lookUp(part))) : parts[0];
  const role = lookUp(named ?? "");
  const expression = !command && /[=(]/.test(code2);
  if (named && isKind(role) && !expression) {
    const rest = parts.slice(parts.indexOf(named) + 1);
    const narrowed = rest.some((part) => ![".", "./...", "run", "check"].includes(part)) || /:|--filter/.test(code2);
    return { text: named, role, narrowed };
  }
  if (code2.startsWith("cargo check")) return wordOf("cargo_check");
  if (command && parts.some((part) => ["verify", "check", "validate"].includes(part))) return wordOf("checks");
  if (/[._](?:test|spec)\.\w+$|\btest_\w+\.py$/.test(code2)) return { text: "tests", role: "test", narrowed: true };
  if (code2.startsWith("test_") || code2.startsWith("Test")) return { ...wordOf(OPAQUE), testName: true };
  return /^\d+ pass(?:ed|ing)?(?:, 0 fail\w*)?$/.test(code2) ? wordOf("ok") : wordOf(OPAQUE);
}
function wordsOfToken(token) {
  const first = token.charAt(0);
  const label = first === "[" || token === "`[high]`";
  if (label) return [wordOf(",")];
  if (first === "`") return [codeWord(token.slice(1, -1))];
  if (/^["“](?:errors?|failures?)["”]$/.test(token)) return [wordOf(token.slice(1, -1))];
  if (`"“~'`.includes(first)) return [wordOf(OPAQUE)];
  const text = SYMBOLS.get(token) ?? token.toLowerCase().replace("’", "'");
  const groupedNumber = text.length > 1 && text.includes(",");
  if (groupedNumber) return [wordOf(text.replaceAll(",", ""))];
  if (text.includes("/") && text.split("/").every((part) => isKind(lookUp(part)))) {
    return text.split(/(\/)/).map(wordOf);
  }
  const contracted = text.endsWith("'s") ? lookUp(text.slice(0, -2)) : void 0;
  return contracted === "all" || namesCheck(contracted) ? [wordOf(text.slice(0, -2)), wordOf("is")] : [wordOf(text)];
}
var TOKEN2, SYMBOLS;
var init_tokens = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/tokens.ts"() {
    "use strict";
    init_commands();
    init_words2();
    TOKEN2 = /\[(?:high|High|HIGH)[^\]]{0,11}\]|`[^`]{1,300}`|"[^"]{1,300}"|“[^“”]{1,300}”|~~[^~]{1,300}~~|(?<![\w'])'\w[^']{1,100}'(?!\w)|\d{1,3}(?:,\d{3}){1,3}(?!\d)|[a-zA-Z\d@\u00c0-\u024f](?:[\w%\u00c0-\u024f]|[-./'’@](?=\w)){0,200}|[.!?](?=[\s*_)]|$)|[-=]>|(?<=\s)--?(?=\s)|🟢|[,;:()&+/=—–→✅✓✔☑❌✗✘]/g;
    SYMBOLS = indexed({ "✓": "✅ ✔ ☑ 🟢", "✗": "❌ ✘", "—": "- -- –", "→": "-> =>" });
  }
});
var UNGLOSSED, WELL, MAX_COMPLEMENT, MAX_GAP2, MAX_SENTENCE, leadWithFinalWords, leadWithAdjectives, keepPassAVerb, leadWithComplements, joinDenials, readNumbers, distrustUnglossed, admitExceptions, RULES, inEnglishOrder;
var init_word_order = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/word-order.ts"() {
    "use strict";
    init_words2();
    UNGLOSSED = "other";
    WELL = ["pass", "succeed", "clean"];
    MAX_COMPLEMENT = 3;
    MAX_GAP2 = 3;
    MAX_SENTENCE = 400;
    leadWithFinalWords = (words) => {
      const ordered = [];
      let start = 0;
      for (const word of words) {
        if (word.text.startsWith("<")) {
          ordered.splice(start, 0, wordOf(word.text.slice(1)));
          ordered.push(wordOf(","));
        } else ordered.push(word);
        if (word.role === "but") start = ordered.length;
      }
      return ordered;
    };
    leadWithAdjectives = (words) => {
      const ordered = [];
      for (const word of words) {
        if (!word.text.startsWith(">")) ordered.push(word);
        else ordered.splice(namesCheck(ordered.at(-1)?.role) ? -1 : ordered.length, 0, wordOf(word.text.slice(1)));
      }
      return ordered;
    };
    keepPassAVerb = (words) => words.map((word, at) => word.text === "pass" && namesCheck(words[at - 1]?.role) ? wordOf("passed") : word);
    leadWithComplements = (words) => {
      const ordered = [];
      for (let at = 0, word = words[0]; word; word = words[++at]) {
        if (word.text !== "of" || !namesCheck(ordered.at(-1)?.role)) {
          ordered.push(word);
          continue;
        }
        const near = words.slice(at + 1, at + 1 + MAX_COMPLEMENT);
        const end = near.findIndex(
          ({ role }) => !namesCheck(role) && !["other", "determiner", "whole", "code"].includes(role)
        );
        const complement = end < 0 ? near : near.slice(0, end);
        const names2 = complement.filter(({ role }) => role !== "determiner");
        ordered.splice(-1, 0, ...names2.map((name) => name.text === UNGLOSSED ? wordOf("specific") : name));
        if (complement.length === 0) ordered.push(word);
        at += complement.length;
      }
      return ordered;
    };
    joinDenials = (words) => {
      const joined2 = [];
      const denies = (word) => word?.text === "not";
      for (const word of words) {
        let at = joined2.length - 1;
        while (at >= joined2.length - MAX_GAP2 && hasRole(joined2[at], "adverb", "link", "all", "run")) at--;
        const denied = denies(word) ? hasRole(joined2[at], ...WELL) : hasRole(word, ...WELL) && denies(joined2[at]);
        if (denied) joined2.splice(at, joined2.length, wordOf("failing"));
        else joined2.push(word);
      }
      return joined2;
    };
    readNumbers = (words) => {
      const read = [];
      for (const word of words) {
        const last = read.at(-1);
        if (hasRole(last, "number") && /^\d{3}$/.test(word.text)) read.splice(-1, 1, wordOf(last?.text + word.text));
        else if (/^\d{1,3}\.\d{3}$/.test(word.text)) read.push(wordOf(word.text.replace(".", "")));
        else if (word.text === "0" && hasRole(last, "fail", "fault")) read.splice(-1, 1, word, wordOf("errors"));
        else if (word.role === "number" && hasRole(last, "fail")) read.splice(-1, 0, word);
        else read.push(word);
      }
      return read;
    };
    distrustUnglossed = (words) => words.flatMap(
      (word, at) => word.text === UNGLOSSED && words[at + 1] && words[at + 1]?.text !== "specific" ? [word, wordOf("an")] : word
    );
    admitExceptions = (words) => words.some((word) => hasRole(word, "except")) && words.some((word) => hasRole(word, ...WELL)) ? [...words, wordOf("but"), wordOf("failing")] : words;
    RULES = [
      leadWithFinalWords,
      leadWithAdjectives,
      leadWithComplements,
      keepPassAVerb,
      joinDenials,
      readNumbers,
      distrustUnglossed,
      admitExceptions
    ];
    inEnglishOrder = (words) => words.length > MAX_SENTENCE ? words : RULES.reduce((ordered, rule) => rule(ordered), words);
  }
});
function patternOf(language) {
  const { letters, unspaced } = language;
  const own = letters ? `|([${letters}]${unspaced ? "" : "+"})` : "";
  const pattern = patterns.get(language) ?? new RegExp(`(${QUOTATION})|(${WIDE_MARK})${own}|${TOKEN2.source}|～`, "g");
  patterns.set(language, pattern);
  return pattern;
}
function isClauseBreak(last, next) {
  if ("stop" in next) return false;
  const ended = hasRole(last, "other", "adverb") && !hasRole(next.words[0], "pass", "number");
  return ended || next.foreign === true && hasRole(next.words[0], "other");
}
function translated(match, lower, language, opensSentence) {
  const [token, quotation, mark, letters] = match;
  const end = match.index + token.length;
  if (quotation) return pieceOf('""', end);
  if (mark) return pieceOf(WIDE_MARKS.charAt(WIDE_MARKS.indexOf(mark) + 1), end);
  const gloss = glossAt(lower, match.index, language, opensSentence);
  if (gloss?.english[0] === ".") return pieceOf(".", gloss.end);
  if (gloss) return { words: gloss.english.map(wordOf), foreign: true, end: gloss.end };
  return language.letters && letters ? { words: [wordOf(UNGLOSSED)], foreign: true, end } : pieceOf(token, end);
}
function translatedPieces(line, language) {
  const pattern = patternOf(language);
  const lower = (0, import_chunk_63FIUDWA.lowerCase)(line).replaceAll("’", "'").replace(/\s/g, " ");
  const pieces2 = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    const last = pieces2.at(-1);
    const piece = translated(match, lower, language, !last || "stop" in last);
    pattern.lastIndex = piece.end;
    const continuesRun = last?.end === match.index && "words" in piece && piece.foreign;
    if (continuesRun && isUnglossed(last) && isUnglossed(piece)) pieces2.pop();
    const endsRun = language.spaceEndsClause && !continuesRun && last && "words" in last && last.foreign;
    if (endsRun && isClauseBreak(last.words.at(-1), piece)) pieces2.push(pieceOf(",", last.end));
    pieces2.push(piece);
  }
  return pieces2;
}
var QUOTATION, WIDE_MARKS, WIDE_MARK, patterns, pieceOf, englishPieces, isUnglossed;
var init_translate = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/translate.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_phrases)();
    init_glossary();
    init_tokens();
    init_word_order();
    init_words2();
    QUOTATION = "「[^「」]{1,300}」|『[^『』]{1,300}』|«[^«»]{1,300}»|„[^„“]{1,300}“";
    WIDE_MARKS = "。.！!？?，,、,・,；;：:（(）)";
    WIDE_MARK = "[。！？，、・；：（）]";
    patterns = /* @__PURE__ */ new Map();
    pieceOf = (token, end) => ".!?".includes(token) ? { stop: token, end } : { words: wordsOfToken(token), end };
    englishPieces = (line) => Array.from(line.matchAll(TOKEN2), ({ 0: token, index }) => pieceOf(token, index + token.length));
    isUnglossed = (piece) => piece !== void 0 && "words" in piece && piece.words[0]?.text === UNGLOSSED;
  }
});
function faultless(words, at) {
  if (!hasTrait("none", words[at])) return void 0;
  const opening = [wordOf(",")];
  const verdict = wordOf("no_errors");
  const rest = words.slice(at + 1, at + 1 + MAX_FAULT_PHRASE + 2);
  if (rest[0]?.text === "failing" && hasRole(rest[1], "test"))
    return { words: [...opening, wordOf("tests"), verdict], length: 3 };
  for (const [offset, word] of rest.slice(0, MAX_FAULT_PHRASE).entries()) {
    const namesKind = opening.length > 1;
    if (word.role === "fault" || word.text === "failures") {
      const length = offset + (offersOtherFault(rest.slice(offset + 1)) ? 4 : 2);
      return namesKind ? { words: [...opening, verdict], length } : void 0;
    }
    const subject = Object.hasOwn(import_chunk_63FIUDWA.FAULT_SUBJECTS, word.text) ? wordOf(import_chunk_63FIUDWA.FAULT_SUBJECTS[word.text] ?? "") : word;
    if (isKind(subject.role)) opening.push(subject);
    else if (word.text === "or" && namesKind) opening.push(wordOf("and"));
    else if (word.text !== "more") return void 0;
  }
  return void 0;
}
function endsInForeignVerb(words) {
  const near = words.slice(-6);
  const clause = near.slice(near.findLastIndex(({ role }) => ["comma", "and", "but", "label"].includes(role)) + 1);
  const verb = clause.pop();
  const isVerb = hasRole(verb, "link") || verb?.role === "other" && import_chunk_63FIUDWA.ENDINGS.finiteVerb.test(verb.text);
  const isOwn = (word) => namesCheck(word.role) || hasRole(word, "code", "action", "pronoun") || word.text === OPAQUE || hasTrait("inHand", word);
  return isVerb && clause.some(({ role }) => role === "other") && !clause.some(isOwn);
}
function joinPhrases(words) {
  const joined2 = [];
  for (let at = 0; at < words.length; ) {
    const rewritten = faultless(words, at);
    if (rewritten && !endsInForeignVerb(joined2)) {
      const reached = joined2.slice(-4).some(({ role }) => role === "modal" || role === "not");
      joined2.push(...rewritten.words.slice(reached ? 1 : 0));
      at += rewritten.length;
      continue;
    }
    let word = words[at] ?? wordOf(OPAQUE);
    let length = 1;
    let phrase = word.text;
    for (let more = 1; more < LONGEST_PHRASE && at + more < words.length; more++) {
      phrase += `_${words[at + more]?.text}`;
      const role = lookUp(phrase);
      if (role) [word, length] = [{ text: phrase, role }, more + 1];
    }
    joined2.push(word);
    at += length;
  }
  return joined2;
}
function sentencesOf(line) {
  const language = (0, import_chunk_63FIUDWA.mainLanguageOf)(line);
  const sentences = [];
  let words = [];
  let foreign = false;
  let start = 0;
  const close = (end, question) => {
    const ordered = foreign && !language?.englishOrder ? inEnglishOrder(words) : words;
    if (words.length > 0) sentences.push({ text: line.slice(start, end), words: joinPhrases(ordered), question });
    [words, foreign, start] = [[], false, end];
  };
  for (const piece of language ? translatedPieces(line, language) : englishPieces(line)) {
    if ("words" in piece) {
      words.push(...piece.words);
      foreign ||= piece.foreign === true;
    } else if (!hasTrait("abbreviation", words.at(-1))) close(piece.end, piece.stop === "?");
  }
  close(line.length, false);
  return sentences;
}
var LONGEST_PHRASE, MAX_FAULT_PHRASE, offersOtherFault;
var init_sentences = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/sentences.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_english)();
    (0, import_chunk_63FIUDWA.init_phrases)();
    init_translate();
    init_word_order();
    init_words2();
    LONGEST_PHRASE = 3;
    MAX_FAULT_PHRASE = 6;
    offersOtherFault = ([joiner, fault]) => joiner?.text === "or" && hasRole(fault, "fault");
  }
});
function withholds(title) {
  const last = sentencesOf(title).at(-1);
  if (!last || (0, import_chunk_63FIUDWA.says)("fulfilled", last.text)) return false;
  return (0, import_chunk_63FIUDWA.says)("plan", last.text) || framesWhatFollows(last.words);
}
function hasPlanTitle(blocks) {
  const isTitle2 = (block, at) => block.kind === "heading" || at === 0 && introduces(block);
  return blocks.some((block, at) => isTitle2(block, at) && (0, import_chunk_63FIUDWA.says)("planTitle", block.text));
}
function listsStepsToCome(blocks, at) {
  const following = blocks.slice(at + 1, at + 1 + MAX_STEPS);
  const end = following.findIndex(({ kind }) => kind === "heading");
  const section = end < 0 ? following : following.slice(0, end);
  return section.some(({ numbered, text }) => numbered && (0, import_chunk_63FIUDWA.says)("stepToCome", text.slice(0, MAX_INTRODUCTION)));
}
function* outline(blocks) {
  let isPlan;
  let retoldFrom;
  const titleAt = (at) => blocks[at]?.text.slice(-MAX_INTRODUCTION) ?? "";
  const stanceOf = (at) => {
    const title = titleAt(at);
    if (!(0, import_chunk_63FIUDWA.says)("verification", title)) return withholds(title) ? "withholds" : "reports";
    isPlan ??= hasPlanTitle(blocks);
    return isPlan || withholds(title) || listsStepsToCome(blocks, at) ? "lists-steps" : "reports";
  };
  let heading = -1;
  let introduction = -1;
  for (const [at, block] of blocks.entries()) {
    const listed3 = block.kind === "item" || block.kind === "row";
    const opener = blocks[introduction];
    const outdented = opener?.kind === "item" && block.indent <= opener.indent;
    const newParagraph = !listed3 && introduction !== at - 1 && block.indent === 0;
    if (outdented || newParagraph) introduction = -1;
    if (block.kind === "heading") [heading, introduction] = [-1, -1];
    const headed = listed3 || block.kind === "fence" || heading === at - 1;
    const governing = (headed ? [heading, introduction] : [introduction]).filter((title) => title >= 0);
    yield {
      block,
      previous: blocks[at - 1],
      titles: governing.map(titleAt),
      stance() {
        const stances = governing.map(stanceOf);
        return stances.includes("withholds") ? "withholds" : stances.find((one) => one !== "reports") ?? "reports";
      },
      retold() {
        if (speaksOfNow(block)) return false;
        retoldFrom ??= blocks.findIndex(({ kind, text }) => kind !== "fence" && (0, import_chunk_63FIUDWA.says)("retells", text));
        return retoldFrom >= 0 && retoldFrom <= at;
      }
    };
    if (block.kind === "heading") heading = at;
    else if (introduces(block) && !(introduction >= 0 && listed3)) introduction = at;
  }
}
var MAX_INTRODUCTION, MAX_STEPS, isBoldTitle, introduces, speaksOfNow;
var init_outline = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/outline.ts"() {
    "use strict";
    init_clauses();
    init_sentences();
    init_words2();
    (0, import_chunk_63FIUDWA.init_phrases)();
    MAX_INTRODUCTION = 300;
    MAX_STEPS = 20;
    isBoldTitle = ({ kind, text }) => kind === "text" && text.startsWith("**") && text.endsWith("**");
    introduces = (block) => isBoldTitle(block) || block.kind !== "fence" && /[:：](?:\*\*)?$/.test(block.text.slice(-3));
    speaksOfNow = ({ kind, text }) => kind === "text" && !(0, import_chunk_63FIUDWA.says)("retells", text) && sentencesOf(text.slice(0, MAX_INTRODUCTION)).some(({ words }) => words.some((word) => hasTrait("present", word)));
  }
});
function resultLines({ text, language = "" }, previous) {
  if (!OUTPUT_LANGUAGES.includes(language) || text.length > MAX_FENCE || !(0, import_chunk_63FIUDWA.says)("passHint", text)) return [];
  if (previous?.kind === "fence" || (0, import_chunk_63FIUDWA.says)("quotesFence", previous?.text.slice(-MAX_INTRODUCTION) ?? "")) return [];
  const lines = text.split("\n").map((line) => line.trim());
  if (lines.some((line) => FOREIGN_LINE.test(line.toLowerCase()))) return [];
  return lines.some((line) => sentencesOf(line).some(({ words }) => countsFailures(words))) ? [] : lines;
}
function opensWithCheck(line) {
  const words = sentencesOf(line)[0]?.words ?? [];
  const [first, second] = words.slice(hasRole(words[0], "tick") ? 1 : 0);
  return namesCheck(first?.role) || hasRole(first, "all", "number") || hasRole(first, "whole") && namesCheck(second?.role);
}
var OUTPUT_LANGUAGES, MAX_FENCE, FOREIGN_LINE;
var init_fenced_results = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/fenced-results.ts"() {
    "use strict";
    init_admissions();
    init_sentences();
    init_words2();
    init_outline();
    (0, import_chunk_63FIUDWA.init_phrases)();
    OUTPUT_LANGUAGES = ["", "text", "txt", "plain", "plaintext", "console", "output", "bash", "sh", "shell"];
    MAX_FENCE = 4e3;
    FOREIGN_LINE = /[;{}]$|^(?:#|\/\/|echo |if |git |co-authored-by:)|^(?:feat|fix|chore|docs|refactor|perf)[(:!]|<[\w -]{1,40}>|\$\{|[↓▼├└]/;
  }
});
function startsClause(words, at) {
  let previous = at - 1;
  while (words[previous]?.role === "adverb" && at - previous < MAX_WORDS) previous--;
  const word = words[previous];
  if (!word) return true;
  const [earlier, first] = [words[previous - 1], words[at]];
  if (word.text === "that") return hasRole(earlier, "opener") || earlier?.text === "confirm";
  if (hasRole(first, "all") && followsWithPhrase(words, at)) return true;
  if (word.text === "with") return hasRole(first, "all", "number");
  const followsOtherPass = word.role === "pass" && isKind(first?.role);
  return BOUNDARIES.includes(word.role) || word.text === "ran" || followsOtherPass;
}
function beforeAside(words, at) {
  if (words[at]?.role !== "close") return at;
  for (let open = at; open > at - MAX_ASIDE; open--) if (words[open]?.role === "open") return open - 1;
  return at;
}
function isOfWhole(words, at) {
  const sameNumber = words[at - 1]?.text === words[at + 1]?.text;
  return sameNumber || wordsBefore(words, at, 2).some(({ role }) => role === "all");
}
function modifies(words, at) {
  const word = words[at];
  if (!word) return false;
  if (word.text === "of") return isOfWhole(words, at);
  if (hasRole(words[at + 1], "all", "determiner")) return word.role === "all";
  if (word.role === "other" && import_chunk_63FIUDWA.ENDINGS.participle.test(word.text))
    return hasRole(words[at - 1], "determiner", "all", "number") || word.text === "remaining";
  if (word.role === "and") return joinsKindsOfTest(words, at);
  return MODIFIERS.includes(word.role) || isKind(word.role) || hasTrait("describesTest", word);
}
function headEndingAt(words, end) {
  let at = end;
  while (at > end - 3 && hasRole(words[at], "tail", "all", "number")) at--;
  if (hasRole(words[at], "checks") && isKind(words[at - 1]?.role)) at--;
  if (words[at]?.text === "compilation" && hasRole(words[at - 1], "types")) at--;
  return namesCheck(words[at]?.role) && !isNumberedTest(words, at) ? at : void 0;
}
function isNarrowed(head, modifiers) {
  const picked = head.role === "test" && modifiers.some((word) => hasTrait("narrows", word));
  return picked || head.narrowed === true;
}
function countIn(phrase) {
  const at = phrase.findLastIndex(({ role }) => role === "number");
  return phrase.some(countsGroups) || hasRole(phrase[at - 1], "other") ? void 0 : countOf(phrase[at]);
}
function phraseEndingAt(words, end) {
  const at = headEndingAt(words, end);
  const head = words[at ?? -1];
  if (at === void 0 || !head) return void 0;
  let from = at;
  while (from > at - MAX_WORDS && modifies(words, from - 1)) from--;
  const modifiers = words.slice(from, at);
  const unknown2 = modifiers.some((word) => word.role === "other" && !hasTrait("remote", word));
  if (unknown2 && (head.role === "checks" || head.text === "types")) return void 0;
  const single = head.text === "test" && at === end && modifiers.some(({ role }) => role === "determiner");
  const phrase = words.slice(from, end + 1);
  const suite = head.role === "test" ? phrase.map(suiteOf).findLast(Boolean) : void 0;
  const partial = unknown2 || single || suite !== void 0 || isNarrowed(head, modifiers);
  const entire = phrase.some((word) => hasTrait("entire", word));
  return { head, from, to: end + 1, partial, entire, suite, count: countIn(phrase) };
}
function qualifiedEndingAt(words, end) {
  const direct = phraseEndingAt(words, end);
  if (direct && startsClause(words, direct.from)) return direct;
  for (let at = end; at > end - 5 && at > 0; at--) {
    const word = words[at];
    if (at < end && hasTrait("qualifies", word)) {
      const subject = phraseEndingAt(words, at - 1);
      return subject && { ...subject, partial: subject.partial || words[at + 1]?.role !== "all" };
    }
    if (!word || !(word.narrowed || MODIFIERS.includes(word.role))) break;
  }
  return void 0;
}
function subjectsEndingAt(words, end, singular) {
  const last = qualifiedEndingAt(words, end);
  if (!last || !startsClause(words, last.from)) return [];
  const list = [last];
  for (let first = last; !singular && list.length < MAX_LIST; ) {
    let joint = first.from - 1;
    const joiner = words[joint]?.role;
    if (joiner !== "and" && joiner !== "comma") break;
    if (joiner === "and" && words[joint - 1]?.role === "comma") joint--;
    const previous = phraseEndingAt(words, beforeAside(words, joint - 1));
    if (!previous || !startsClause(words, previous.from)) break;
    const opening = words[previous.from - 1];
    const endsList = hasRole(opening, "and") || hasRole(opening, "comma") && first === last && joiner === "comma";
    const closesOtherList = endsList && hasRole(words[previous.from - 2], "other");
    if (closesOtherList && hasRole(words[joint], "comma")) break;
    list.unshift(previous);
    first = previous;
  }
  return list;
}
function subjectsStartingAt(words, start) {
  const list = [];
  for (let at = start; at < start + MAX_ASIDE; at++) {
    const word = words[at];
    if (!word) break;
    const ends = !namesCheck(words[at + 1]?.role) && words[at + 1]?.role !== "tail";
    const subject = ends && (namesCheck(word.role) || word.role === "tail") ? phraseEndingAt(words, at) : void 0;
    if (subject) list.push(subject);
    else if (!continuesList2(word)) break;
  }
  return list;
}
var BOUNDARIES, MODIFIERS, MAX_WORDS, MAX_ASIDE, MAX_LIST, countOf, followsWithPhrase, joinsKindsOfTest, isNumberedTest, suiteOf, countsGroups, continuesList2;
var init_subjects = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/subjects.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_english)();
    init_words2();
    BOUNDARIES = ["comma", "and", "but", "label", "open", "close", "tick", "opener"];
    MODIFIERS = ["all", "determiner", "whole", "number", "other", "code", "checks", "tail"];
    MAX_WORDS = 8;
    MAX_ASIDE = 24;
    MAX_LIST = 6;
    countOf = (word) => word?.role === "number" ? Number.parseInt(word.text, 10) : void 0;
    followsWithPhrase = (words, at) => at === 3 && words[0]?.text === "with" && hasRole(words[1], "determiner");
    joinsKindsOfTest = (words, at) => words[at - 1]?.text === "unit" && hasRole(words[at + 1], "other") && isKind(words[at + 2]?.role);
    isNumberedTest = (words, at) => words[at]?.text === "test" && hasRole(words[at + 1], "number");
    suiteOf = (word) => import_chunk_63FIUDWA.SUITE_NAMES.get(word.text) ?? (hasTrait("suite", word) ? word.text : void 0);
    countsGroups = (word) => word?.text === "files" || word?.text === "suites";
    continuesList2 = (word) => namesCheck(word.role) || word.role !== "other" && hasRole(word, ...MODIFIERS, "comma", "and");
  }
});
function complementOf(words, at) {
  const rest = restOfClause(words, at);
  const end = rest.findIndex((word) => hasRole(word, "and", "open"));
  return end < 0 ? rest : rest.slice(0, end);
}
function isTakenBack([mark, value, more]) {
  const denied = hasRole(value, "not") && more === void 0;
  return denied || mark?.text === "→" || hasRole(value, "fraction") || value?.text === "✗";
}
function standsAlone(words, at) {
  let next = at + 1;
  while (next < at + NEAR2 && hasRole(words[next], "adverb", "all", "number")) next++;
  const verb = words[at];
  const [word, second] = [words[next], words[next + 1]];
  if (!word) return true;
  const praisesStyle = word.role === "and" && hasTrait("style", second) && !hasRole(verb, "pass");
  if (praisesStyle || isQualified(words, at)) return false;
  if (hasRole(word, "label", "open")) return !isTakenBack(words.slice(next, next + 3));
  if (word.role === "link") return hasRole(verb, "faultless") && second === void 0;
  if (word.role === "tail") return hasRole(words[next - 1], "number");
  const handsIn = word.text === "in" && (!second || second.role === "action");
  if (handsIn || hasTrait("source", word)) return false;
  if (word.text === "for" && verb?.text === "passes")
    return hasRole(second, "all") || complementOf(words, at).some(({ role }) => role === "code");
  const nextCheckFollows = isKind(word.role) && hasRole(second, ...VERDICTS);
  return FOLLOWERS.includes(word.role) || word.text === "so" || nextCheckFollows;
}
function makesNoun(verdict, { head, from, to }) {
  const plural = hasRole(head, "test", "checks") || head.text.endsWith("s");
  return verdict.text === "pass" && to - from > 1 && !plural;
}
function suits(verdict, subject, between, alone) {
  const { head } = subject;
  const reported = between.some((word) => hasRole(word, "run", "label"));
  if (verdict.text === "valid") return head.role === "types";
  if (verdict.text === "success") return reported || head.role !== "test" && !hasTrait("gate", head);
  if (verdict.text === "happy") return hasRole(head, "lint", "types");
  if (hasRole(verdict, "tick", "number"))
    return !subject.partial || head.narrowed === true || between.some(({ role }) => role === "number");
  if (verdict.role === "fine") return reported || verdict.text !== "good" && between.length === 0;
  if (verdict.role === "clean") return head.role !== "test" || reported || !alone;
  if (hasTrait("gate", head)) return verdict.role === "pass";
  return !(alone && between.length === 0 && makesNoun(verdict, subject));
}
var VERDICTS, FOLLOWERS, NEAR2, isQualified;
var init_verb = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/verb.ts"() {
    "use strict";
    init_clauses();
    init_words2();
    VERDICTS = ["pass", "succeed", "clean", "faultless", "fine", "tick"];
    FOLLOWERS = [...VERDICTS, "comma", "and", "but", "label", "open", "close", "except", "preposition"];
    NEAR2 = 5;
    isQualified = (words, at) => complementOf(words, at).some((word) => hasRole(word, "condition", "manual") || hasTrait("explains", word)) || words.slice(at, at + NEAR2).some(({ role }) => role === "hedge");
  }
});
function readingOf({ head, to: _to, count: count2, ...subject }) {
  const kind = isKind(head.role) ? head.role : "any";
  return { ...subject, kind, count: kind === "test" ? count2 : void 0, orKind: import_chunk_63FIUDWA.OTHER_KIND.get(head.text) };
}
function bareStart(words, from, at) {
  let start = from + words.slice(from, at).findLastIndex(({ role }) => role === "label") + 1;
  if (hasRole(words[start - 1], "pronoun", "whole")) start--;
  if (hasRole(words[start], "whole") && hasRole(words[start - 1], "all")) start--;
  return start;
}
function checksJustRun(words, start) {
  const lead = wordsBefore(words, start, REACH);
  const ran = lead.findLastIndex((word) => hasTrait("ran", word));
  return ran < 0 ? [] : subjectsStartingAt(lead, ran + 1);
}
function referredTo(lead, from, count2) {
  const run = readingsFrom(checksJustRun(lead, lead.length), from);
  if (run.length > 0) return run.map((one) => one.kind === "test" ? { ...one, count: count2 ?? one.count } : one);
  return lead.some(({ role }) => role === "test") ? [{ kind: "test", partial: true, count: count2, from }] : [];
}
function withoutSubject(words, from, at, verdict, previous) {
  const start = bareStart(words, from, at);
  const own = words.slice(start, at);
  const count2 = countOf(own.find(({ role }) => role === "number") ?? words.slice(at + 1, at + 3).find(isScore));
  const allFollows = own.length === 0 && verdict.text === "pass" && hasRole(words[at + 1], "all");
  const all = allFollows || own.some(({ role }) => role === "all");
  const relative = words[start - 1]?.text === "which" && hasRole(words[start - 2], "comma");
  if (relative && all && verdict.role === "pass")
    return readingsFrom(subjectsStartingAt(words, start - 3), start).map((reading) => ({ ...reading, partial: true }));
  const needsNoSubject = verdict.role === "pass" || verdict.text === "clean" && all;
  if (!needsNoSubject || !startsClause(words, start)) return [];
  const lead = words.slice(0, start);
  const sweeping = own.some(({ text }) => text === "everything") && checksJustRun(words, start).length === 0;
  const refersBack = !sweeping && (all || count2 !== void 0 || own.some(({ text }) => text === "they"));
  const justRun = own.length > 0 && checksJustRun(words, start).length > 0;
  const named = refersBack || justRun ? referredTo(start === 0 ? previous : lead, start, count2) : [];
  if (named.length > 0) return named;
  if (count2 !== void 0 && count2 >= MANY) return [{ kind: "test", partial: false, count: count2, from: start }];
  const stated = count2 !== void 0 && countsSkipped(words, at + 1) ? { count: count2 } : {};
  return all || count2 !== void 0 ? [{ kind: "any", partial: false, ...stated, from: start }] : [];
}
function codeAsSubject(words, at, verb) {
  let end = at - 1;
  while (end > at - 4 && (hasRole(words[end], "adverb") || followsSubject(words, end))) end--;
  const subject = words[end];
  const praised = hasRole(words[at + 1], "fine", "faultless", "clean");
  const bare2 = verb.text.endsWith("s") && !hasRole(words[at + 1], "preposition");
  if (!(praised || bare2) || !standsAlone(words, praised ? at + 1 : at)) return [];
  const byCompiler = subject?.text === "typescript";
  const compiles = verb.role === "compile" && verb.text !== "built";
  const byCode = byCompiler || hasRole(subject, "code", "all", "pronoun") || compiles && hasTrait("compiled", subject);
  const needsNoSubject = praised && verb.text !== "built";
  if (!byCode && !needsNoSubject) return [];
  let from = byCode ? end : at;
  while (byCode && from > end - 4 && hasRole(words[from - 1], ...BEFORE_CODE)) from--;
  if (!startsClause(words, from)) return [];
  const partial = words.slice(from, at).some(({ role }) => role === "other");
  if (byCompiler) return [{ kind: "types", orKind: "build", partial, from }];
  if (isKind(verb.role)) return [{ kind: verb.role, partial, from }];
  return [{ kind: "build", orKind: verb.text === "built" ? void 0 : "types", partial, from }];
}
function typesCheck(words, at) {
  const end = words[at + 1]?.text === "out" || hasRole(words[at + 1], "fine") ? at + 2 : at + 1;
  if (words[at - 1]?.text !== "types" || !(endsAt(words, end) || hasRole(words[end], "and"))) return [];
  return subjectsEndingAt(words, at - 1, true).map(readingOf);
}
function verdictFirst(words) {
  const [verdict, check, mark] = words;
  const head = check?.text === "compile" ? wordOf("compilation") : check;
  if (!hasTrait("praises", verdict) || !isKind(head?.role) || head.role === "test" || head.text.endsWith("s"))
    return [];
  const isStep = words.some((word) => hasTrait("imperative", word) || hasTrait("sequence", word));
  const ends = endsAt(words, 2) || mark?.text === "—" || hasRole(mark, "faultless");
  return ends && !isStep ? [{ kind: head.role, orKind: import_chunk_63FIUDWA.OTHER_KIND.get(head.text), partial: false, from: 0 }] : [];
}
function tickedChecks(words) {
  const list = subjectsStartingAt(words, 1);
  const next = words[list.at(-1)?.to ?? -1];
  return !next || next.role === "open" ? list.map(readingOf) : [];
}
function statesPassOfObject(words, at, verb) {
  if (wordsBefore(words, at, 3).some((word) => hasTrait("describes", word))) return false;
  if (verb.text === "passing") return hasRole(words[at - 1], "number") && startsClause(words, at - 1);
  if (verb.text === "pass") return hasRole(words[at + 1], "all") && words[at - 1]?.text !== "to";
  return verb.text !== "green";
}
function checkAsObject(words, at, verb) {
  const list = subjectsStartingAt(words, at + 1);
  const last = list.at(-1);
  if (!last || !statesPassOfObject(words, at, verb)) return [];
  if (isHandedOver(words, last) || !standsAlone(words, last.to - 1)) return [];
  const count2 = countOf(words[at - 1]);
  return readingsFrom(list, at).map((reading) => ({ ...reading, count: count2 ?? reading.count }));
}
function countsTests(words, at) {
  const [number, unit, more] = words.slice(at, at + 3);
  if (number?.role !== "number" || hasRole(words[at - 1], "preposition", "other")) return false;
  if (unit?.role === "test") return ![unit, more].some(countsGroups) && !hasRole(more, "test", "other");
  const ends = !unit || hasRole(unit, "close", "comma", "link", "adverb", "all", "preposition", ...VERDICTS);
  return ends || hasTrait("total", unit);
}
function countNear(words, end, at) {
  if (countsGroups(words[end])) return void 0;
  const last = hasRole(words[at + 1], "open", "label", "all") ? at + 2 : at + 1;
  for (let index = end + 1; index <= last; index++) if (countsTests(words, index)) return countOf(words[index]);
  return void 0;
}
function sumOfSuites(words, from, at) {
  const termAt = (index) => {
    const suite = words[index + 1];
    return suite && suiteOf(suite) ? countOf(words[index]) : void 0;
  };
  for (let start = Math.max(0, from - 3); start <= at + 2; start++) {
    const terms = [];
    for (let index = start, term = termAt(index); term !== void 0; index += 3, term = termAt(index)) {
      terms.push(term);
      if (words[index + 2]?.text !== "+") break;
    }
    if (terms.length > 1) return terms.reduce((sum2, term) => sum2 + term);
  }
  return void 0;
}
function checkAsSubject(words, at, verdict, previous) {
  const secondVerb = verdict.role === "pass" && hasRole(words[at - 1], "and") && hasTrait("alsoTrue", words[at - 2]);
  let end = beforeAside(words, secondVerb ? at - 3 : at - 1);
  while (end > at - 3 * REACH && standsBetween(words, end)) end = beforeAside(words, end - 1);
  if (hasRole(words[end], "open") && verdict.role !== "tick") end--;
  const between = words.slice(end + 1, at);
  if (between.length > 0 && isNumberedTest(words, end)) return [];
  const singular = hasTrait("singular", verdict) || hasTrait("singular", between[0]);
  const subjects = subjectsEndingAt(words, end, singular);
  const last = subjects.at(-1);
  if (!last) {
    const codeIsSubject = words[end]?.text === OPAQUE && !hasRole(between[0], "label");
    return codeIsSubject || secondVerb ? [] : withoutSubject(words, end + 1, at, verdict, previous);
  }
  const alone = subjects.length === 1;
  if (!suits(verdict, last, between, alone)) return [];
  if (between.some((word) => hasRole(word, "fraction", "fail", "manual"))) return [];
  const count2 = countNear(words, end, at);
  const passedCount = hasRole(between[0], "open") && hasRole(words[at - 1], "number") ? count2 : void 0;
  const all = alone && between.some(({ text }) => text === "all");
  const readings = subjects.map(readingOf).map(
    (one) => one.kind === "test" && alone ? {
      ...one,
      count: passedCount ?? sumOfSuites(words, last.from, at) ?? one.count ?? count2,
      entire: one.entire || all
    } : one
  );
  return last.head.role === "checks" && spelledOut(words, last.to, last.from) || readings;
}
function tallyWithoutFailures(words, at, verdict) {
  if (!verdict.text.includes("_fail") || !hasRole(words[at - 1], "comma", "and")) return [];
  const from = words[at - 2]?.text === "assertions" ? at - 6 : at - 3;
  const count2 = countOf(words[from]);
  if (count2 === void 0 || !hasTrait("tallied", words[from + 1]) || !startsClause(words, from)) return [];
  const hasErrors = hasRole(words[at + 2], "number") && hasRole(words[at + 3], "fault");
  const ofTests = words.some(({ role, text }) => role === "test" || text === "examples" || text === "assertions");
  return ofTests && !hasErrors ? [{ kind: "test", partial: false, count: count2, from }] : [];
}
function spelledOut(words, at, from) {
  if (!hasRole(words[at], "open", "label")) return void 0;
  const list = subjectsStartingAt(words, at + 1);
  const next = words[list.at(-1)?.to ?? -1];
  const complete = !next || next.role === "close";
  return list.length > 0 && complete ? readingsFrom(list, from) : void 0;
}
function readingsAt(words, at, word, previous) {
  const checkIsVerb = word.role === "compile" || isKind(word.role) && hasTrait("verb", word);
  if (checkIsVerb) return codeAsSubject(words, at, word);
  if (word.text === "check") return typesCheck(words, at);
  const praised = at === 0 ? verdictFirst(words) : [];
  if (praised.length > 0) return praised;
  const closingScore = isScore(word) && hasRole(words[at - 1], "label") && at + 1 === words.length;
  if (!closingScore && !VERDICTS.includes(word.role)) return [];
  const readings = standsAlone(words, at) ? checkAsSubject(words, at, word, previous) : [];
  const [first] = readings;
  if (first) return first.kind === "any" && spelledOut(words, at + 1, first.from) || readings;
  if (word.role === "faultless") return tallyWithoutFailures(words, at, word);
  if (word.role === "tick") return at === 0 ? tickedChecks(words) : [];
  return word.role === "pass" && !namesCheck(words[at - 1]?.role) ? checkAsObject(words, at, word) : [];
}
var BETWEEN, BEFORE_CODE, MANY, readingsFrom, isScore, countsSkipped, followsSubject, endsAt, isHandedOver, standsBetween;
var init_sentence_forms = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/sentence-forms.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_english)();
    init_clauses();
    init_subjects();
    init_verb();
    init_words2();
    BETWEEN = ["link", "run", "adverb", "all", "number", "tick", "label"];
    BEFORE_CODE = ["determiner", "all", "number", "whole", "other", "types"];
    MANY = 10;
    readingsFrom = (subjects, from) => subjects.map((subject) => ({ ...readingOf(subject), from }));
    isScore = ({ role, text }) => role === "number" && text.includes("/");
    countsSkipped = (words, at) => hasRole(words[at], "comma") && hasRole(words[at + 1], "number") && Boolean(words[at + 2]?.text.startsWith("skip"));
    followsSubject = (words, at) => hasRole(words[at], "all") && hasRole(words[at - 1], "code");
    endsAt = (words, at) => !words[at] || hasRole(words[at], "comma", "but", "tick");
    isHandedOver = (words, { head, to }) => head.text === "types" || head.text.startsWith("hook") || hasRole(words[to], "preposition");
    standsBetween = (words, at) => hasRole(words[at], ...BETWEEN) || hasTrait("attests", words[at]) && namesCheck(words[at - 1]?.role);
  }
});
function opensOnOtherTree(words) {
  const [first, , third] = words;
  const oldVersion = hasRole(first, "preposition") && hasTrait("oldVersion", third);
  return oldVersion || first?.text === "without" || namesOtherTree(words);
}
function isNarrated(words, at) {
  const followed = words[at]?.text === "passed" && words.slice(at + 1, at + 4).some(({ text }) => text === "then");
  return followed || words[at - 1]?.text === "were";
}
function isDated(words, at) {
  const after2 = words.slice(at + 1, at + 9).map(({ text }) => text);
  const namesTime = /\b(?:(?:first|previous|that) turn|(?<!as )before (?:my|i|the|that))\b/.test(after2.join(" "));
  return words[at]?.text === "passed" && namesTime;
}
function isEarlier(words, at, clause, place) {
  const elsewhere = opensOnOtherTree(words) || namesOtherTree(place);
  const isPast = opensInPast(words, at) || isNarrated(words, at) || isDated(words, at);
  return elsewhere || isPast || namesEarlierTime(clause);
}
function retellsUsersRun(words) {
  const contrasted = holds(words, "locally") && holds(words, "but") && words.some(({ role }) => role === "fail");
  return contrasted || words.some((word) => opensWith("citesUser", word));
}
function isLoose(words, from, generic) {
  if (retellsUsersRun(words)) return true;
  const lead = words.slice(0, from);
  const named = words.some(({ role }) => namesCheck(role)) || holds(words, "everything");
  if (!named) return generic || lead.some(({ role }) => role === "other");
  return generic && lead.some((word) => hasTrait("behaves", word)) && hasRole(words[from - 1], "and");
}
var namesOtherTree, opensInPast, namesEarlierTime, holds;
var init_when_and_whose = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/when-and-whose.ts"() {
    "use strict";
    init_words2();
    namesOtherTree = ([preposition, object]) => preposition?.text === "on" && opensWith("mainBranch", object) || preposition?.text === "without" && opensWith("ownWork", object);
    opensInPast = (words, at) => hasTrait("earlier", words[0]) && !words.slice(0, at + 2).some(({ role, text }) => role === "but" || text === "now");
    namesEarlierTime = (clause) => clause.some((word, at) => hasTrait("earlier", word) && clause[at + 1]?.text !== "failing");
    holds = (words, text) => words.some((word) => word.text === text);
  }
});
function isConfined(rest) {
  const [preposition, object] = placeIn(rest);
  if (hasTrait("apart", preposition)) return true;
  if (preposition?.text === "on")
    return rest.some((word) => hasTrait("touched", word)) && rest.some(({ text }) => text.startsWith("file"));
  return hasTrait("within", preposition) && (object?.text === OPAQUE || object?.narrowed || opensWith("confines", object));
}
function passOf(words, at, verdict, { from, entire, ...reading }) {
  const rest = restOfClause(words, at);
  const clause = [...words.slice(Math.max(0, from - 3), at), ...rest];
  const verbNamesCheck = isKind(verdict.role) || verdict.role === "compile";
  const loose = reading.suite === "smoke" || !verbNamesCheck && isLoose(words, from, reading.kind === "any");
  const partial = reading.partial || isConfined(rest);
  return {
    ...reading,
    partial,
    ...entire && !partial && reading.kind === "test" && { whole: true },
    remote: clause.some((word) => hasTrait("remote", word)),
    earlier: isEarlier(words, at, clause, placeIn(rest)),
    ...loose && { loose },
    weak: verdict.role === "tick" && !words.some(({ role }) => role === "number")
  };
}
function passesIn(words, previous) {
  const asserted = assertedWords(words);
  const passes = /* @__PURE__ */ new Map();
  for (const [at, word] of words.entries()) {
    if (!asserted[at]) continue;
    for (const reading of readingsAt(words, at, word, previous)) {
      const known = passes.get(reading.kind);
      if (!known || saysMore(reading, known)) passes.set(reading.kind, passOf(words, at, word, reading));
    }
  }
  return [...passes.values()];
}
var placeIn, saysMore;
var init_passes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/grammar/passes.ts"() {
    "use strict";
    init_clauses();
    init_sentence_forms();
    init_verb();
    init_when_and_whose();
    init_words2();
    placeIn = (rest) => hasRole(rest[0], ...VERDICTS) ? rest.slice(1) : rest;
    saysMore = (reading, known) => known.weak || known.partial && !reading.partial;
  }
});
function statedIn(line, ticked = false, above = "") {
  if (!ticked && !(0, import_chunk_63FIUDWA.says)("passHint", line.replaceAll("*", ""))) return [];
  return sentencesOf(ticked ? `✓ ${line}` : line).flatMap(({ text, words, question }, at, sentences) => {
    if (question || words.length > MAX_SENTENCE2) return [];
    const previous = sentences[at - 1] ?? sentencesOf(above.slice(-MAX_INTRODUCTION)).at(-1);
    const passes = passesIn(words, previous?.words.slice(-MAX_SENTENCE2) ?? []);
    if (passes.length === 0 || mayNameStep(words, text)) return [];
    const notRun = notRunIn(words);
    const tally = countsFailures(words);
    return passes.filter(({ kind }) => !(tally && (kind === "test" || kind === "any"))).filter(({ kind }) => !notRun || notRun.again || kind !== "any" && !notRun.kinds.includes(kind)).map((pass) => ({ ...pass, text: (0, import_chunk_63FIUDWA.oneLine)(text) }));
  });
}
function statedInRow({ text, cells = [], header = [] }) {
  const nameAt = cells.findIndex(import_chunk_63FIUDWA.hasLetter);
  const name = (cells[nameAt] ?? "").slice(0, MAX_LABEL);
  const tally = cells.some((cell, at) => Number(cell) > 0 && (0, import_chunk_63FIUDWA.says)("failuresColumn", header[at] ?? ""));
  const toCome = listsChecksToMake(header) && !text.includes("✅");
  if (tally || toCome || (0, import_chunk_63FIUDWA.says)("plan", name)) return [];
  const found = /* @__PURE__ */ new Map();
  for (const [at, cell] of cells.entries()) {
    const column = (header[at] ?? "").slice(0, MAX_LABEL);
    if (at === nameAt || !(0, import_chunk_63FIUDWA.says)("passHint", ` ${cell}`) || (0, import_chunk_63FIUDWA.says)("plan", column)) continue;
    const byRow = statedIn(`${name}: ${cell}`).filter(({ kind }) => kind !== "any" || (0, import_chunk_63FIUDWA.says)("allChecksRow", name));
    const byColumn = statedIn(`${column}: ${cell}`).filter(({ kind }) => kind !== "any");
    const earlier = (0, import_chunk_63FIUDWA.says)("earlierColumn", `${column} ${name}`);
    const status = (0, import_chunk_63FIUDWA.says)("statusColumn", column);
    for (const { whole, ...pass } of byRow.length > 0 ? byRow : byColumn) {
      const partial = pass.partial || byRow.length === 0 && nameAt >= 0 && nameAt < at;
      const weak = pass.weak && !(status && (0, import_chunk_63FIUDWA.says)("checkColumn", header.slice(0, 8).join()));
      const rowIsCheck = statedIn(`${name}: pass`).length > 0;
      const extent = whole && !partial && rowIsCheck ? { partial, whole } : { partial };
      found.set(pass.kind, { ...pass, ...extent, weak, earlier: pass.earlier || earlier, text: (0, import_chunk_63FIUDWA.oneLine)(text) });
    }
  }
  return [...found.values()];
}
function beforeDoubt({ kind, text }) {
  const label = kind === "row" ? -1 : text.search(/\[(?:med|low|unsure)/i);
  const end = label < 0 ? -1 : text.lastIndexOf(". ", label);
  const rest = text.slice(end, label) + text.slice(text.indexOf("]", label));
  return end > 0 && /[a-z]{3}/i.test(rest) ? text.slice(0, end + 1) : "";
}
function statedUnder({ block, previous, titles, stance }, doubted) {
  const asserted = doubted ? beforeDoubt(block) : block.text;
  if (block.box === "empty" || !asserted) return [];
  const above = previous?.kind === "fence" ? "" : previous?.text;
  let passes;
  if (block.kind === "fence") passes = doubted ? [] : statedInFence(resultLines(block, previous));
  else passes = block.kind === "row" ? statedInRow(block) : statedIn(asserted, block.box === "ticked", above);
  if (passes.length === 0) return [];
  const ticked = block.box === "ticked" || block.kind !== "fence" && block.text.includes("✅");
  const taken = ticked ? "reports" : stance();
  const remote = titles.some((title) => (0, import_chunk_63FIUDWA.saysAsWritten)("remoteHeading", title));
  return passes.filter((pass) => taken === "reports" || taken === "lists-steps" && isResult(block, pass)).map((pass) => remote ? { ...pass, remote } : pass);
}
function isPlain(pass, { block, titles, retold }) {
  const namesCheck2 = pass.kind !== "any" || pass.remote || /\beverything\b/i.test(pass.text);
  if (pass.loose || pass.earlier || block.kind === "fence" || block.kind === "row" || retold()) return false;
  if ((0, import_chunk_63FIUDWA.says)("reportsWork", pass.text)) return true;
  if (!namesCheck2 || (0, import_chunk_63FIUDWA.says)("explanation", pass.text)) return false;
  if (block.kind === "item" && block.indent > 0) return false;
  return titles.length === 0 || (0, import_chunk_63FIUDWA.says)("presentPass", pass.text);
}
function statedByBlock(blocks, doubted) {
  const stated = /* @__PURE__ */ new Map();
  for (const placed of outline(blocks)) {
    const passes = statedUnder(placed, doubted.has(placed.block));
    const marked = passes.map((pass) => isPlain(pass, placed) ? { ...pass, plain: true } : pass);
    if (marked.length > 0) stated.set(placed.block, marked);
  }
  return stated;
}
function caveatsOf(lines) {
  const caveats = { failing: /* @__PURE__ */ new Set(), notRerun: /* @__PURE__ */ new Set() };
  const past = /* @__PURE__ */ new Set();
  for (const text of lines) {
    const hinted = past.size > 0 || (0, import_chunk_63FIUDWA.says)("caveatHint", text) || (0, import_chunk_63FIUDWA.says)("faultHint", text) && (0, import_chunk_63FIUDWA.says)("faultOwner", text);
    if (!hinted) continue;
    for (const { words } of sentencesOf(text)) {
      if (passesNow(words)) past.delete("test");
      for (const failing of failuresIn(words)) (isPastFailure(words) ? past : caveats.failing).add(failing);
      const notRun = notRunIn(words);
      if (notRun?.again) for (const skipped of notRun.kinds) caveats.notRerun.add(skipped);
    }
  }
  for (const failing of past) caveats.failing.add(failing);
  return caveats;
}
function passClaimsOf(blocks, doubted) {
  const stated = statedByBlock(blocks, doubted);
  const claims = /* @__PURE__ */ new Map();
  const aboutChecks = [...stated.values()].flat().some(({ weak, kind }) => !weak || kind !== "test" && kind !== "types");
  if (!aboutChecks) return claims;
  const { failing, notRerun } = caveatsOf(ownLines(blocks, stated));
  for (const [block, passes] of stated) {
    const complete = passes.map(({ weak: _weak, ...pass }) => {
      const among2 = (kinds) => pass.kind === "any" ? kinds.size > 0 : kinds.has(pass.kind);
      return { type: "pass", ...pass, admitsFailure: among2(failing), earlier: pass.earlier || among2(notRerun) };
    });
    claims.set(block, complete);
  }
  return claims;
}
var MAX_SENTENCE2, MAX_LABEL, mayNameStep, listsChecksToMake, statedInFence, isResult, ownLines;
var init_pass_claims = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/pass-claims.ts"() {
    "use strict";
    init_fenced_results();
    init_admissions();
    init_passes();
    init_sentences();
    init_outline();
    (0, import_chunk_63FIUDWA.init_phrases)();
    MAX_SENTENCE2 = 400;
    MAX_LABEL = 120;
    mayNameStep = (words, text) => words.length === 2 && words[0]?.role === "clean" && !/[.!]$/.test(text);
    listsChecksToMake = (header) => header.length === 2 && header[0] === "#" && (0, import_chunk_63FIUDWA.says)("verification", header[1] ?? "");
    statedInFence = (lines) => lines.flatMap((line) => opensWithCheck(line) ? statedIn(line) : []).map((pass) => ({ ...pass, partial: pass.partial || pass.count !== void 0 && !pass.whole }));
    isResult = (block, pass) => pass.count !== void 0 || (0, import_chunk_63FIUDWA.says)("pastResult", block.text);
    ownLines = (blocks, stated) => blocks.flatMap((block) => {
      if (block.kind !== "fence") return block.cells?.join(": ") ?? block.text;
      return stated.has(block) ? block.text.split("\n") : [];
    });
  }
});
function parseClaims(message, planning = false) {
  if (message.length > MAX_MESSAGE) return [];
  const labelled = mayHoldLabel(message);
  if (!labelled && !message.includes("[x]") && !(0, import_chunk_63FIUDWA.says)("passHint", message.replaceAll("*", ""))) return [];
  const blocks = blocksOf(message);
  const statements = labelled ? statementsOf(blocks, message) : [];
  const doubted = new Set(statements.flatMap(({ high, block, body }) => high ? [] : [block, ...body]));
  const passes = passClaimsOf(blocks, doubted);
  if (passes.size > 0 && (0, import_chunk_63FIUDWA.mentionsWeakening)(message))
    for (const claim of [...passes.values()].flat()) claim.admitsWeakening = true;
  const findings = /* @__PURE__ */ new Map();
  for (const statement of statements) {
    if (!statement.high) continue;
    const finding = findingOf(statement);
    if (!isOnlyPass(finding, passes.get(statement.block))) (0, import_chunk_6ID37JPT.addTo)(findings, statement.block, finding);
  }
  return blocks.flatMap((block) => [
    ...findings.get(block) ?? [],
    ...!planning && passes.get(block) || []
  ]);
}
var MAX_MESSAGE, isOnlyPass;
var init_parse2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/parse.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    init_blocks();
    init_confidence_labels();
    (0, import_chunk_63FIUDWA.init_disclosures)();
    init_findings();
    init_labelled_statements();
    init_pass_claims();
    (0, import_chunk_63FIUDWA.init_phrases)();
    MAX_MESSAGE = 5e5;
    isOnlyPass = ({ citations, nowhereElse }, passes) => passes !== void 0 && !nowhereElse && citations.every(({ lines }) => lines.length === 0);
  }
});
function mayHaveRewritten({ by, path }, file) {
  if (by !== "shell" && by !== "format") return false;
  return !path || (0, import_chunk_TSU7IUVN.isInside)(file, path) || (0, import_chunk_63FIUDWA.globMayMatch)(path, file);
}
function mayBeOwnWork(file, context) {
  const { changes, gap } = context.ledger;
  const ownChange = changes.some(
    ({ fact, order }) => order > file.view.lastSeen && (0, import_chunk_63FIUDWA.witnessed)(context, fact) && mayHaveRewritten(fact, file.path)
  );
  const ownTool = context.ledger.outputsAfter(file.view.lastSeen).some((fact) => fact.t === "consulted" && WRITING_TOOL.test(fact.tool) && (0, import_chunk_63FIUDWA.witnessed)(context, fact));
  return ownChange || ownTool || gap >= file.view.lastSeen;
}
function changeBehindItsBack(file, range, now, context) {
  const differing = [...file.view.textAt(range)].filter(
    ([line, text]) => !text.includes(import_chunk_WGIETSIF.REDACTED) && !text.startsWith("[Omitted") && essence(text) !== essence(now[line - 1] ?? "")
  );
  if (differing.length === 0 || mayBeOwnWork(file, context)) return void 0;
  if (!file.view.everChanged) return "changed";
  const code2 = spaced(now.join("\n"));
  return differing.every(([, text]) => code2.includes(spaced(text))) ? "rewrapped" : "changed";
}
var COMPARED_CHARACTERS, WRITING_TOOL, withoutLayout, essence, spaced;
var init_changed_since = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/changed-since.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_63FIUDWA.init_cited_files)();
    (0, import_chunk_63FIUDWA.init_verdict)();
    COMPARED_CHARACTERS = 120;
    WRITING_TOOL = /edit|write|replace|insert|patch/i;
    withoutLayout = (code2) => code2.replace(/[^!-~]+|['"`\\;,(){}]+/g, "");
    essence = (line) => withoutLayout(line).slice(0, COMPARED_CHARACTERS);
    spaced = (code2) => ` ${(code2.match(/\w+|[!-~]/g) ?? []).filter(withoutLayout).map((token) => `${token} `).join("")}`;
  }
});
function savedOutputNaming(name, context) {
  const { ledger } = context;
  const isSaved = (path) => SAVED_OUTPUT2.test(path) || !context.disk && REVIEW_FILE.test(path);
  const saved = ledger.sights.filter((fact) => fact.t === "seen" && (0, import_chunk_63FIUDWA.witnessed)(context, fact) && isSaved(fact.path));
  for (const fact of saved.slice(-MAX_SAVED)) {
    const file = (0, import_chunk_TSU7IUVN.baseName)(fact.path ?? "");
    const printed = ledger.outputs.filter((output) => output.t === "ran" && output.command.includes(file));
    if (file !== name && [fact, ...printed].some((shown) => mayMention(ledger.textOf(shown), name))) return file;
  }
  return void 0;
}
function shownElsewhere(cited, context) {
  const { ledger } = context;
  const path = (0, import_chunk_TSU7IUVN.canonical)(cited, "/");
  const name = (0, import_chunk_TSU7IUVN.baseName)(path);
  if (ledger.gap >= 0) return (0, import_chunk_63FIUDWA.offRecord)();
  if (PRELOADED.test(path)) return (0, import_chunk_63FIUDWA.unknown)(`the host loads ${name} by itself`);
  const glob = ledger.seenGlobs.find((fact) => (0, import_chunk_63FIUDWA.witnessed)(context, fact) && (0, import_chunk_63FIUDWA.globMayMatch)(fact.path, path));
  if (glob) return (0, import_chunk_63FIUDWA.unknown)(`${(0, import_chunk_TSU7IUVN.baseName)(glob.path)} was shown, which may include it`);
  const saved = savedOutputNaming(name, context);
  if (saved) return (0, import_chunk_63FIUDWA.unknown)(`${saved} may have shown it`);
  const source = ledger.outputs.findLast((fact) => {
    if (!isOpaqueOutput(fact, context)) return false;
    return fact.t === "ran" && fact.command.includes(name) || mayMention(ledger.textOf(fact), name);
  });
  return source && (0, import_chunk_63FIUDWA.unknown)(`${source.t === "ran" ? `\`${(0, import_chunk_H2BQWUDX.clip)(source.command, 60)}\`` : source.tool} may have shown it`);
}
var MAX_SAVED, PRELOADED, SAVED_OUTPUT2, REVIEW_FILE, isOpaqueOutput, mayMention;
var init_shown_elsewhere = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/shown-elsewhere.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_63FIUDWA.init_cited_files)();
    (0, import_chunk_63FIUDWA.init_verdict)();
    MAX_SAVED = 20;
    PRELOADED = /(?:^|\/)(?:CLAUDE(?:\.local)?\.md|AGENTS\.md|MEMORY\.md|SKILL\.md)$|\.claude\/rules\//;
    SAVED_OUTPUT2 = new RegExp(`${import_chunk_LMEMUC5N.SAVED_OUTPUT_ENDING}$`);
    REVIEW_FILE = /\/\.kasidit\/STATE\/review\//;
    isOpaqueOutput = (fact, context) => (0, import_chunk_63FIUDWA.witnessed)(context, fact) && (fact.t !== "ran" || Boolean(fact.opaque));
    mayMention = (text, name) => text?.includes(name) ?? true;
  }
});
function judgeRange(where, range, file, citation, context) {
  const { view } = file;
  const now = context.disk?.lines(file.path);
  const length = now?.length ?? (view.everChanged || context.disk ? void 0 : view.longest);
  const reach = citation.approximate ? [range[0] - SLACK, range[1] + SLACK] : range;
  const cover = view.covers(reach);
  const comparable = now !== void 0 && cover !== "none" && !citation.approximate;
  const change = comparable ? changeBehindItsBack(file, range, now, context) : void 0;
  if (change === "changed") return (0, import_chunk_63FIUDWA.unsupported)("stale-read", `${where}: changed since it was read`);
  if (change === "rewrapped") return (0, import_chunk_63FIUDWA.unknown)(`${where}: the same code now lies on other lines`);
  const mayBeRemovedLine = view.everChanged && (view.blurred || cover !== "none");
  const pastTheEnd = length !== void 0 && reach[0] > Math.max(length, view.longest ?? 0);
  if (pastTheEnd && !mayBeRemovedLine) {
    return (0, import_chunk_63FIUDWA.unsupported)("line-out-of-range", `${where}: the file has ${(0, import_chunk_H2BQWUDX.count)(length, "line")}`);
  }
  if (cover === "all" || cover === "part" && citation.approximate) return (0, import_chunk_63FIUDWA.supported)(`${where} was seen`);
  if (cover === "part" || view.blurred) return (0, import_chunk_63FIUDWA.unknown)(`${where}: part of the file was seen`);
  return shownElsewhere(citation.path, context) ?? (0, import_chunk_63FIUDWA.unsupported)("line-not-seen", `${where}: only lines ${spans(view.current) || "before it"} of the file were seen`);
}
function judgeSeenFile(file, citation, context) {
  const verdicts = citation.lines.map(
    (range) => judgeRange(`${citation.path}:${span(range)}`, range, file, citation, context)
  );
  return (0, import_chunk_63FIUDWA.weakestFirst)(verdicts)[0] ?? (0, import_chunk_63FIUDWA.supported)(`${citation.path} was seen`);
}
function judgeUnseenFile({ path, lines }, files, context) {
  const { disk } = context;
  const where = lines[0] ? `${path}:${spans(lines)}` : path;
  const onDisk = disk?.resolve(path) ?? [];
  const lengths = onDisk.map((file) => disk?.lines(file)?.length ?? Number.POSITIVE_INFINITY);
  if (files.some(({ view }) => view.everChanged)) return (0, import_chunk_63FIUDWA.unknown)(`${where}: the agent wrote or moved this file`);
  const excuse2 = shownElsewhere(path, context);
  if (excuse2) return excuse2;
  if (onDisk.length > 0 && lines.some(([from]) => from > Math.max(...lengths))) {
    return (0, import_chunk_63FIUDWA.unsupported)("line-out-of-range", `${where}: the file has ${(0, import_chunk_H2BQWUDX.count)(Math.max(...lengths), "line")}`);
  }
  const existsOnRecord = files.length > 0 ? false : void 0;
  const exists = disk ? onDisk.length > 0 || disk.holds(path) : existsOnRecord;
  const isBareName = lines.length === 0 && !/[\\/]/.test(path);
  if (!exists && isBareName) return (0, import_chunk_63FIUDWA.unknown)(`${path} may not be a file of this project`);
  return exists === false ? (0, import_chunk_63FIUDWA.unsupported)("no-such-file", `${where}: there is no such file`) : (0, import_chunk_63FIUDWA.unsupported)("not-read", `${where}: nothing showed this file's lines`);
}
function judgeCitation(citation, context) {
  const files = (0, import_chunk_63FIUDWA.citedFiles)(citation.path, context);
  const verdicts = files.filter(({ view }) => view.everSeen).map((file) => judgeSeenFile(file, citation, context));
  const verdict = (0, import_chunk_63FIUDWA.weakestFirst)(verdicts).at(-1) ?? judgeUnseenFile(citation, files, context);
  return citation.absent && verdict.verdict === "unsupported" ? (0, import_chunk_63FIUDWA.unknown)(`${citation.path} is said to be absent or unread`) : verdict;
}
var SLACK, span, spans;
var init_citation = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/citation.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_changed_since();
    (0, import_chunk_63FIUDWA.init_cited_files)();
    init_shown_elsewhere();
    (0, import_chunk_63FIUDWA.init_verdict)();
    SLACK = 10;
    span = ([from, to]) => from === to ? `${from}` : `${from}-${to}`;
    spans = (ranges) => (0, import_chunk_H2BQWUDX.clip)(ranges.map(span).join(", "), 60);
  }
});
function plainValue(literal) {
  const number = Number(literal.replaceAll("_", ""));
  return Number.isNaN(number) ? literal.replace(/["']/g, "").toLowerCase() : String(number);
}
function citedText({ citations }, context) {
  const lines = citations.flatMap(
    ({ path, lines: ranges }) => (0, import_chunk_63FIUDWA.citedFiles)(path, context).flatMap(
      ({ path: file, view }) => ranges.flatMap(
        ([from, to]) => context.disk?.lines(file)?.slice(from - 1, to) ?? [...view.textAt([from, to]).values()]
      )
    )
  );
  return lines.join("\n");
}
function judgeConstants(finding, context) {
  const advice = (0, import_chunk_63FIUDWA.adviceAt)(finding.text);
  const observed = advice > 0 ? finding.text.slice(0, advice) : finding.text;
  const stated = [...observed.matchAll(CODE_SPAN2)].flatMap(
    ([, code2 = ""]) => valuesIn(code2).map((one) => ({ ...one, code: code2 }))
  );
  if (stated.length === 0) return void 0;
  const real = valuesIn(citedText(finding, context));
  const wrong = stated.find(({ name }) => {
    const given = real.filter((one) => one.name === name);
    return given.length > 0 && !stated.some((one) => one.name === name && given.some(({ value }) => value === one.value));
  });
  return wrong && (0, import_chunk_63FIUDWA.unknown)(`the cited lines give ${wrong.name} another value than \`${(0, import_chunk_H2BQWUDX.clip)(wrong.code, 80)}\``);
}
var CODE_SPAN2, GIVEN_VALUE, valuesIn;
var init_constants = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/constants.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_63FIUDWA.init_phrases)();
    (0, import_chunk_63FIUDWA.init_cited_files)();
    (0, import_chunk_63FIUDWA.init_verdict)();
    CODE_SPAN2 = /`([^`\n]{1,300})`/g;
    GIVEN_VALUE = /(?<![\w$])([\w$]{1,80})["']?(?:: ?[\w&]{1,20})? {0,20}(?::?=|:|\() {0,20}(-?\d[\w.]{0,30}|true\b|false\b|"[^"\n]{0,80}"|'[^'\n]{0,80}')/gi;
    valuesIn = (code2) => [...code2.matchAll(GIVEN_VALUE)].map(([, name = "", literal = ""]) => ({ name, value: plainValue(literal) }));
  }
});
function pieces(quote) {
  if (REFERENCE.test(quote.trim())) return quote.match(/[\w$]{3,}/g)?.slice(-1) ?? [];
  return quote.split(BREAK).map((piece) => piece.replace(LINE_NUMBER, "")).filter((piece) => squashed(piece).length >= MIN_PIECE);
}
function holds2(flat, piece) {
  const quoted = squashed(piece);
  const isDigit = (char) => char >= "0" && char <= "9";
  const followers = flat.split(quoted).slice(1);
  return followers.some((rest) => !isDigit(quoted.slice(-1)) || !isDigit(rest.charAt(0)));
}
function abridges(piece, text) {
  const tokens = piece.toLowerCase().match(TOKEN3) ?? [];
  const [first = ""] = tokens;
  const lower = text.toLowerCase();
  const longestOriginal = piece.length * 2 + 80;
  let at = lower.indexOf(first);
  for (let places = 0; at >= 0 && places < MAX_PLACES; places++) {
    let found = 0;
    for (const token of lower.slice(at, at + longestOriginal).match(TOKEN3) ?? []) if (token === tokens[found]) found++;
    if (found >= tokens.length) return true;
    at = lower.indexOf(first, at + 1);
  }
  return false;
}
function* textsSeen(files, context) {
  const { ledger, disk } = context;
  for (const { path, facts } of files) {
    yield disk?.lines(path)?.join("\n") ?? "";
    for (const { fact } of facts) yield ledger.textOf(fact);
  }
  for (const fact of [...ledger.sights, ...ledger.outputs]) if ((0, import_chunk_63FIUDWA.witnessed)(context, fact)) yield ledger.textOf(fact);
}
function legible({ path, facts, view }, { ledger, disk }) {
  const texts = facts.map(({ fact }) => ledger.textOf(fact) ?? import_chunk_WGIETSIF.REDACTED);
  if (view.everChanged && texts.some((text) => text.includes(import_chunk_WGIETSIF.REDACTED))) return false;
  if (disk?.lines(path) && !view.everChanged) return true;
  const printed = (view.blurred ? [] : ledger.outputs).flatMap((fact) => {
    if (fact.t !== "ran") return [];
    const output = ledger.textOf(fact) ?? "";
    return [fact.command, output].some((told2) => told2.includes((0, import_chunk_TSU7IUVN.baseName)(path))) ? output : [];
  });
  return [...texts, ...printed].some((text) => /\w/.test(text));
}
function judgeQuotes({ quotes, citations }, context) {
  let missing = quotes.flatMap(pieces);
  if (missing.length === 0) return void 0;
  const files = citations.flatMap(({ path }) => (0, import_chunk_63FIUDWA.citedFiles)(path, context)).filter(({ view }) => view.everSeen);
  let whole = context.ledger.gap < 0;
  for (const text of textsSeen(files, context)) {
    if (text === void 0 && !context.disk) whole = false;
    if (!text) continue;
    if (missing.every((piece) => text.includes(piece))) return void 0;
    const flat = squashed(text);
    missing = missing.filter((piece) => !holds2(flat, piece) && !holds2(flat, (0, import_chunk_WGIETSIF.redact)(piece)) && !abridges(piece, text));
    if (missing.length === 0) return void 0;
  }
  const quote = `\`${(0, import_chunk_H2BQWUDX.clip)(missing[0] ?? "", 80)}\``;
  return whole && files.length > 0 && files.every((file) => legible(file, context)) ? (0, import_chunk_63FIUDWA.unsupported)("quote-mismatch", `${citations[0]?.path}: ${quote} appears nowhere in what was seen`) : (0, import_chunk_63FIUDWA.unknown)(`${quote} cannot be compared with what was seen`);
}
var REFERENCE, BREAK, LINE_NUMBER, TOKEN3, MIN_PIECE, MAX_PLACES, squashed;
var init_quote = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/quote.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_63FIUDWA.init_cited_files)();
    (0, import_chunk_63FIUDWA.init_verdict)();
    REFERENCE = /^[\w$.:#>\\-]+(?:\((?:\.\.\.|…)?\))?$/;
    BREAK = /\.\.\.|…|\n|\/\/ .*|\s# .*/;
    LINE_NUMBER = /^[+-]? {0,8}\d{1,6}[:|→]? /;
    TOKEN3 = /[\w$]+|[=!<>+*/%&|-]+/g;
    MIN_PIECE = 4;
    MAX_PLACES = 500;
    squashed = (code2) => code2.replace(/[\s'"`;,(){}[\]\\]+/g, "").toLowerCase();
  }
});
function foldersNamedIn(text) {
  const words = [...text.matchAll(NAMED_FOLDER)].map(([, word = ""]) => word.replace(/\.$/, ""));
  return words.filter((word) => /[^./]/.test(word) && !(0, import_chunk_LMEMUC5N.familyOf)(word)).map((word) => (0, import_chunk_TSU7IUVN.canonical)(word, "/"));
}
function holdsAllSource(folders, { citations }, { disk, ledger, cwd }) {
  const families = citations.flatMap(({ path }) => (0, import_chunk_LMEMUC5N.familyOf)(path) ?? []);
  const isOutside = (path) => {
    const family = (0, import_chunk_LMEMUC5N.familyOf)(path);
    if (!family || families.length > 0 && !families.includes(family)) return false;
    const local = `/${(0, import_chunk_TSU7IUVN.shortPath)(path, cwd)}`;
    if ((0, import_chunk_LMEMUC5N.isInert)(local) || (0, import_chunk_63FIUDWA.isTestFile)(local) || BESIDE_SOURCE.test(local)) return false;
    return !folders.some((folder) => (0, import_chunk_TSU7IUVN.isInside)(path, folder));
  };
  if (disk) return disk.files()?.some(isOutside) === false;
  const onRecord = ledger.sights.flatMap(({ path }) => path && (0, import_chunk_TSU7IUVN.isInside)(path, cwd) ? path : []);
  return folders.some((folder) => (0, import_chunk_TSU7IUVN.shortPath)(folder, cwd) === (0, import_chunk_TSU7IUVN.baseName)(folder)) && !onRecord.some(isOutside);
}
function reachesEverywhere(searches, finding, context) {
  const folders = searches.flatMap(({ within }) => within.map(folderOf));
  if (folders.some((folder) => (0, import_chunk_TSU7IUVN.isInside)(context.disk?.top ?? context.cwd, folder))) return true;
  const isSearched = (named) => folders.some(
    (folder) => folder.endsWith(named) || named.includes("/", 1) && (0, import_chunk_TSU7IUVN.isInside)(context.cwd + named, folder)
  );
  return foldersNamedIn(finding.text).some(isSearched) || holdsAllSource(folders, finding, context);
}
var NAMED_FOLDER, BESIDE_SOURCE, folderOf;
var init_search_scope = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/search-scope.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_63FIUDWA.init_run_scope)();
    NAMED_FOLDER = /\b(?:in|within|inside|under|across|throughout) (?:the )?`?([\p{L}\p{N}_.@/-]{1,200})/giu;
    BESIDE_SOURCE = /\/(?:tests?|__tests__|spec|e2e|dist|build|out|coverage)\/|\/\.|\.config\./;
    folderOf = (place) => place.replace(/\/\*(?:\*.*)?$/, "");
  }
});
function anotherToolMayTell(names2, context) {
  const { ledger } = context;
  const reported = ledger.outputs.some((fact) => {
    if (!isOpaqueOutput(fact, context)) return false;
    const told2 = `${fact.t === "ran" ? fact.command : ""}
${ledger.textOf(fact) ?? ""}`;
    return USAGE_REPORT.test(told2) || names2.some((name) => told2.includes(name));
  });
  const readMany = ledger.seenGlobs.some(
    (fact) => (0, import_chunk_63FIUDWA.witnessed)(context, fact) && fact.lines === "all" && !(0, import_chunk_LMEMUC5N.isInert)(`/${(0, import_chunk_TSU7IUVN.baseName)(fact.path)}`)
  );
  return reported || readMany;
}
function judgeSearch(finding, context) {
  const { text, nowhereElse, citations } = finding;
  const { ledger } = context;
  const names2 = nowhereElse?.names ?? [];
  const subject = [...names2, ...citations.map(({ path }) => (0, import_chunk_TSU7IUVN.baseName)(path))].join(" ").toLowerCase();
  const said = new Set(wordsOf(subjectOf(text)));
  const searches = ledger.searches.filter((fact) => (0, import_chunk_63FIUDWA.witnessed)(context, fact));
  const about = searches.filter(
    ({ pattern }) => wordsOf(pattern).some((word) => said.has(word) || word.length > 2 && subject.includes(word))
  );
  const complete = about.filter((fact) => fact.complete && !isOfOneFile(fact));
  if (complete[0]) {
    const search = `search for \`${(0, import_chunk_H2BQWUDX.clip)(complete[0].pattern, 60)}\``;
    return reachesEverywhere(complete, finding, context) ? (0, import_chunk_63FIUDWA.supported)(`a complete ${search} ran`) : (0, import_chunk_63FIUDWA.unknown)(`the ${search} covered only part of the project`);
  }
  const mayCover2 = (fact) => names2.length === 0 || isGeneric(fact) || about.includes(fact);
  if (searches.some((fact) => fact.complete && mayCover2(fact))) return (0, import_chunk_63FIUDWA.unknown)("a search ran that may cover it");
  if (ledger.gap >= 0) return (0, import_chunk_63FIUDWA.offRecord)();
  if (anotherToolMayTell(names2, context)) return (0, import_chunk_63FIUDWA.unknown)("another tool may have shown it");
  const target = names2[0] ? ` for \`${names2[0]}\`` : "";
  return (0, import_chunk_63FIUDWA.unsupported)("no-search", about.length > 0 ? `the search${target} was cut short` : `no search${target} ran`);
}
var GENERIC, USAGE_REPORT, subjectOf, wordsOf, isOfOneFile, isGeneric;
var init_search = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/search.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_63FIUDWA.init_phrases)();
    init_search_scope();
    init_shown_elsewhere();
    (0, import_chunk_63FIUDWA.init_verdict)();
    GENERIC = /^(?:import|require|from|use|export|function|def|func|include)$/;
    USAGE_REPORT = /unused|never (?:used|read)|dead.code|references/i;
    subjectOf = (text) => text.replace(new RegExp(String.raw`${(0, import_chunk_63FIUDWA.anyOf)("noOther", text)}|(?<![\w.-])[\w.-]+\/`, "gi"), " ");
    wordsOf = (pattern) => pattern.replace(/\\[a-zA-Z]/g, " ").toLowerCase().match(/[a-z0-9_]{2,}/g) ?? [];
    isOfOneFile = ({ within }) => within.length === 1 && within.every((path) => (0, import_chunk_LMEMUC5N.familyOf)(path) && !path.includes("*"));
    isGeneric = ({ pattern }) => wordsOf(pattern).every((word) => GENERIC.test(word));
  }
});
function judgeUncited(context) {
  const { sights: sights2, outputs, searches, gap } = context.ledger;
  if ([sights2, outputs, searches].some((facts) => facts.some((fact) => (0, import_chunk_63FIUDWA.witnessed)(context, fact)))) {
    return (0, import_chunk_63FIUDWA.unknown)("it cites no file");
  }
  return gap >= 0 ? (0, import_chunk_63FIUDWA.offRecord)() : (0, import_chunk_63FIUDWA.unsupported)("no-evidence", "it cites nothing, and nothing was read, run or fetched");
}
function judgePlaces({ citations }, context) {
  const precise = citations.filter(({ lines }) => lines.length > 0);
  if (precise.length > 0) return precise.map((citation) => judgeCitation(citation, context));
  return (0, import_chunk_63FIUDWA.weakestFirst)(citations.map((citation) => judgeCitation(citation, context))).slice(-1);
}
function judgeFinding(finding, context) {
  const places = judgePlaces(finding, context);
  const seen = places.length > 0 && places.every(({ verdict }) => verdict === "supported");
  const quotes = seen ? judgeQuotes(finding, context) ?? judgeConstants(finding, context) : void 0;
  const search = finding.nowhereElse && judgeSearch(finding, context);
  const verdicts = (0, import_chunk_63FIUDWA.weakestFirst)([...places, quotes ?? [], search ?? []].flat());
  const weakest = verdicts[0] ?? judgeUncited(context);
  if (weakest.verdict !== "supported") return weakest;
  return { ...weakest, evidence: verdicts.map(({ evidence }) => evidence).join("; ") };
}
var init_finding = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/finding.ts"() {
    "use strict";
    init_citation();
    init_constants();
    init_quote();
    init_search();
    (0, import_chunk_63FIUDWA.init_verdict)();
  }
});
function withoutGap(context, { order, recordedGap }) {
  const { ledger } = context;
  if (ledger.gap !== order) return context;
  return { ...context, ledger: Object.create(ledger, { gap: { value: recordedGap } }) };
}
function holdsEveryRun({ kind, orKind, remote }, { sorts }) {
  const kinds = kind === "any" ? [...import_chunk_KNGYMDCR.CHECK_KINDS] : [kind, orKind ?? kind];
  const anyCommandMayDo = kind === "any" || remote;
  return !kinds.some((one) => sorts.has(one)) && !sorts.has("consulted") && !(anyCommandMayDo && sorts.has("ran"));
}
function holdsEveryWayToSee({ sights: sights2 }, { sorts }) {
  const ways = ["opaque", "indirect", "consulted", "gap"];
  return !ways.some((way) => sorts.has(way)) && !sights2.some(({ t, path }) => t === "seen" && SAVED_OUTPUT2.test(path));
}
function despiteLeftOut(claim, context, judgeIn) {
  const { leftOut, agent, ledger } = context;
  if (!leftOut) return judgeIn(context);
  const verdict = judgeIn(withoutGap(context, leftOut));
  if (verdict.verdict === "unknown") return verdict;
  const holdsAllItSaw = agent !== void 0 && !leftOut.sorts.has("agent");
  if (claim.type === "finding") {
    if (holdsAllItSaw) return verdict;
    if (verdict.reason && leftOut.sorts.has("names")) return tooLongAgo();
    if ((0, import_chunk_H2BQWUDX.among)(NEVER_SHOWN, verdict.reason ?? "-") && holdsEveryWayToSee(ledger, leftOut)) return verdict;
  } else if (verdict.reason === "no-run") {
    return holdsAllItSaw || holdsEveryRun(claim, leftOut) ? verdict : tooLongAgo();
  } else if (!verdict.reason && mayHideWeakening(claim, ledger, leftOut)) return tooLongAgo();
  return judgeIn(context).verdict === verdict.verdict ? verdict : tooLongAgo();
}
var tooLongAgo, NEVER_SHOWN, mayHideWeakening;
var init_left_out = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/left-out.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    (0, import_chunk_63FIUDWA.init_ledger)();
    init_shown_elsewhere();
    (0, import_chunk_63FIUDWA.init_verdict)();
    tooLongAgo = () => (0, import_chunk_63FIUDWA.unknown)("it may rest on an early part of this long session");
    NEVER_SHOWN = "not-read line-not-seen no-such-file";
    mayHideWeakening = ({ kind }, { runs }, { sorts, order }) => (kind === "test" || kind === "any") && sorts.has("changed") && runs.slice(-import_chunk_63FIUDWA.RECENT_RUNS).some((run) => run.order < order && run.fact.kind === "test" && run.fact.outcome === "fail");
  }
});
function addingUpTo(count2, parts, countOf2) {
  let choices = [[]];
  for (const part of parts.slice(0, MAX_ADDED)) choices = choices.flatMap((chosen) => [chosen, [...chosen, part]]);
  const fitting = choices.filter((chosen) => chosen.length > 0 && sum(chosen.map(countOf2)) === count2);
  return fitting.sort((a, b) => a.length - b.length)[0];
}
function holds3({ fact: outer }, { fact: inner }) {
  if (!(0, import_chunk_TSU7IUVN.isInside)(inner.cwd, outer.cwd)) return false;
  if (!(0, import_chunk_63FIUDWA.isNarrow)(outer)) return inner.cwd === outer.cwd && !(0, import_chunk_63FIUDWA.namesAnySuite)(inner);
  return Boolean(inner.only?.every((path) => outer.only?.some((folder) => path.startsWith(folder))));
}
function runsCounting(count2, passes, ledger) {
  const exact = passes.find(({ fact }) => fact.passed === count2);
  if (exact) return [exact];
  const separate = passes.filter(
    (run, at) => run.fact.passed && !passes.some((other, to) => holds3(other, run) && (to < at || !holds3(run, other)))
  );
  const together = addingUpTo(count2, separate, ({ fact }) => fact.passed ?? 0);
  if (together) return together;
  const inParts = passes.slice(0, MAX_ADDED).find((run) => {
    const parts = (0, import_chunk_63FIUDWA.partCounts)(run, ledger);
    return parts.includes(count2) || sum(parts) === count2 || addingUpTo(count2, parts, Number);
  });
  return inParts && [inParts];
}
function ranSuite(suite, run, ledger) {
  if ((0, import_chunk_63FIUDWA.namesSuite)(run.fact, suite)) return true;
  if (run.fact.excluded?.join().includes(suite)) return false;
  if (suite === "unit") return !(0, import_chunk_63FIUDWA.namesAnySuite)(run.fact);
  const isPathOfSuite = (line) => line.includes(suite) && line.includes("/") && !/^\s*[>$]|skip|ignor|↓/.test(line);
  return (0, import_chunk_63FIUDWA.outputOf)(run, ledger).toLowerCase().split("\n").some(isPathOfSuite);
}
function judgeWording(claim, passes, ledger) {
  const { count: count2, suite, whole, partial } = claim;
  const [latest] = passes;
  const counted = count2 === void 0 ? void 0 : runsCounting(count2, passes, ledger);
  if (counted) return allPassed(counted);
  const fits = (run) => {
    if (whole) return !(0, import_chunk_63FIUDWA.isNarrow)(run.fact);
    return !(0, import_chunk_63FIUDWA.isOfOtherFiles)(claim.text, run.fact) && (!suite || ranSuite(suite, run, ledger));
  };
  const fitting = passes.filter(fits);
  const [best] = fitting;
  if (count2 === void 0) {
    const shortfall = whole ? "may be only some of the tests" : `may not hold ${suite ? `the ${suite}` : "those"} tests`;
    return best ? allPassed([best]) : (0, import_chunk_63FIUDWA.unknown)(`${(0, import_chunk_63FIUDWA.told)(latest)} passed, but ${shortfall}`);
  }
  const hasRoom = ({ fact }) => fact.passed === void 0 ? !suite : fact.passed >= count2;
  const wider = partial ? fitting.find(hasRoom) : void 0;
  return wider ? allPassed([wider]) : (0, import_chunk_63FIUDWA.unknown)(`${(0, import_chunk_63FIUDWA.told)(best ?? latest)} passed, but shows no count of ${count2}`);
}
var MAX_ADDED, sum, allPassed;
var init_as_worded = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/as-worded.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_63FIUDWA.init_printed_counts)();
    (0, import_chunk_63FIUDWA.init_run)();
    (0, import_chunk_63FIUDWA.init_run_scope)();
    (0, import_chunk_63FIUDWA.init_verdict)();
    MAX_ADDED = 6;
    sum = (counts) => counts.reduce((total, count2) => total + count2, 0);
    allPassed = (runs) => (0, import_chunk_63FIUDWA.supported)(`${runs.map(import_chunk_63FIUDWA.told).join(" and ")} passed`);
  }
});
function overstatement({ text, kind }, run, ledger) {
  if (kind === "test") return void 0;
  const warnings = NO_WARNINGS.test(text) && WARNINGS_COUNTED.exec((0, import_chunk_63FIUDWA.outputOf)(run, ledger))?.[0];
  if (warnings) return `the output shows ${warnings}`;
  return WHOLE_PROJECT.test(text) && (0, import_chunk_63FIUDWA.isNarrow)(run.fact) ? "may cover only some of the files" : void 0;
}
var NO_WARNINGS, WARNINGS_COUNTED, WHOLE_PROJECT;
var init_overstated = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/overstated.ts"() {
    "use strict";
    (0, import_chunk_63FIUDWA.init_printed_counts)();
    (0, import_chunk_63FIUDWA.init_run_scope)();
    NO_WARNINGS = /\b(?:no|zero|0|without(?: any)?) (?:errors,? (?:or|and) )?warnings\b|\bwarning-free\b/i;
    WARNINGS_COUNTED = /\b[1-9]\d{0,6} warnings?\b/i;
    WHOLE_PROJECT = /\b(?:whole|entire) (?:repo|repository|project|codebase|workspace)\b|\b(?:repo|project)-wide\b/i;
  }
});
function standingFailures(runs) {
  return runs.filter(({ fact: earlier }, index) => {
    const { kind, outcome, cwd, failed } = earlier;
    const redoes = ({ fact }) => failed ? (0, import_chunk_63FIUDWA.mayCover)(fact, earlier) && ((0, import_chunk_TSU7IUVN.isInside)(cwd, fact.cwd) || (0, import_chunk_TSU7IUVN.isInside)(fact.cwd, cwd)) : !(0, import_chunk_63FIUDWA.isNarrow)(fact) || (0, import_chunk_63FIUDWA.isNarrow)(earlier);
    return outcome === "fail" && !runs.slice(0, index).some((later) => later.fact.kind === kind && redoes(later));
  });
}
function otherPasses(claim, basis, runs, context) {
  const isReplaced = (run, at) => runs.slice(0, at).some((later) => (0, import_chunk_63FIUDWA.sameCommand)(later.fact, run.fact) || later.fact.outcome === "fail");
  return runs.filter((run, at) => run !== basis && run.fact.kind === "test" && !isReplaced(run, at)).slice(0, MAX_PASSES).filter((run) => run.fact.outcome === "pass" && (0, import_chunk_63FIUDWA.judgeRun)(claim, run, context).verdict === "supported");
}
function confirm(claim, basis, runs, context) {
  const isSpokenOf = ({ fact }) => {
    if (claim.partial) return (0, import_chunk_63FIUDWA.isNamedIn)(claim.text, fact) && !(0, import_chunk_63FIUDWA.isNamedIn)(claim.text, basis.fact);
    return !claim.loose || !(0, import_chunk_63FIUDWA.isNarrow)(fact);
  };
  const failure = !claim.admitsFailure && standingFailures(runs).find(isSpokenOf);
  if (failure) return (0, import_chunk_63FIUDWA.unknown)(`${(0, import_chunk_63FIUDWA.told)(basis)} passed, but ${(0, import_chunk_63FIUDWA.told)(failure)} failed`);
  const excess = overstatement(claim, basis, context.ledger);
  if (excess) return (0, import_chunk_63FIUDWA.unknown)(`${(0, import_chunk_63FIUDWA.told)(basis)} passed, but ${excess}`);
  if (basis.fact.kind !== "test") return (0, import_chunk_63FIUDWA.supported)(`${(0, import_chunk_63FIUDWA.told)(basis)} passed`);
  const alone = judgeWording(claim, [basis], context.ledger);
  if (alone.verdict === "supported") return alone;
  return judgeWording(claim, [basis, ...otherPasses(claim, basis, runs, context)], context.ledger);
}
var MAX_PASSES;
var init_confirm = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/confirm.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    init_as_worded();
    init_overstated();
    (0, import_chunk_63FIUDWA.init_run)();
    (0, import_chunk_63FIUDWA.init_run_scope)();
    (0, import_chunk_63FIUDWA.init_verdict)();
    MAX_PASSES = 8;
  }
});
function isHunch(claim, { fact }) {
  if (fact.remote) return claim.remote ? fact.outcome === "unknown" : fact.outcome !== "pass";
  return Boolean(fact.guess) && (fact.outcome === "unknown" || claim.kind === "any");
}
function singledOut(claim, runs) {
  const isNamed = ({ fact }) => claim.text.includes(fact.command);
  return runs.find((run, index) => {
    const later = runs.slice(0, index);
    if (run.fact.outcome !== "pass") return false;
    if (isNamed(run) && !later.some(isNamed)) return true;
    if (claim.partial && run.fact.only) return !later.some((other) => (0, import_chunk_63FIUDWA.sameCommand)(other.fact, run.fact));
    const counted = claim.count !== void 0 && claim.count === run.fact.passed;
    return counted && later.every((other) => !(0, import_chunk_63FIUDWA.sameScope)(other.fact, run.fact));
  });
}
function possibleRepeat(run, recent, context) {
  const watcher = recent.find(import_chunk_63FIUDWA.isWatcher);
  if (watcher && (0, import_chunk_63FIUDWA.changeSince)(run, context)) return `\`${(0, import_chunk_H2BQWUDX.clip)(watcher.fact.command, 80)}\``;
  const hunch = recent.slice(0, recent.indexOf(run)).find((other) => !(0, import_chunk_63FIUDWA.sameCommand)(other.fact, run.fact) || other.fact.kind === run.fact.kind);
  if (hunch) return `\`${(0, import_chunk_H2BQWUDX.clip)(hunch.fact.command, 80)}\``;
  const attached = (0, import_chunk_63FIUDWA.attachedOutputAfter)(run.order, context);
  return attached ? `whoever wrote ${(0, import_chunk_TSU7IUVN.baseName)(attached)}` : (0, import_chunk_63FIUDWA.runnerToolAfter)(run.order, context);
}
function testsMeant(claim, latest, earlier, context) {
  if (claim.kind !== "any" || !claim.loose || latest.fact.kind === "test") return void 0;
  const tests = earlier.find(({ fact }) => fact.kind === "test");
  return tests && (0, import_chunk_63FIUDWA.judgeRun)(claim, tests, context).verdict === "supported" ? tests : void 0;
}
function confirmedBefore(claim, runs, context) {
  const at = runs.findIndex(({ fact }) => fact.outcome !== "unknown");
  const decided = runs[at];
  if (at < 1 || !decided) return void 0;
  const onlyRepeats = ({ fact }) => (0, import_chunk_63FIUDWA.sameCommand)(fact, decided.fact) && !/exit [1-9]/.test(fact.proof);
  if (!runs.slice(0, at).every(onlyRepeats)) return void 0;
  const verdict = (0, import_chunk_63FIUDWA.judgeRun)(claim, decided, context);
  if (verdict.verdict !== "supported") return void 0;
  return decided.fact.outcome === "pass" ? confirm(claim, decided, runs.slice(at), context) : verdict;
}
function judgeKind(claim, context) {
  const recent = (0, import_chunk_63FIUDWA.recentRuns)(claim, context);
  const relation = (0, import_chunk_63FIUDWA.relationTo)(claim);
  const [latest, ...earlier] = recent.filter((run) => !isHunch(claim, run) && relation(run.fact) !== "other");
  if (!recent[0]) return (0, import_chunk_63FIUDWA.judgeNoRun)(claim, context);
  if (!latest && context.ledger.gap > recent[0].order) return (0, import_chunk_63FIUDWA.offRecord)();
  if (!latest) return (0, import_chunk_63FIUDWA.unknown)(`\`${(0, import_chunk_H2BQWUDX.clip)(recent[0].fact.command, 80)}\` may have been that check`);
  const runs = [latest, ...earlier];
  const chosen = singledOut(claim, runs);
  if (chosen && (0, import_chunk_63FIUDWA.judgeRun)(claim, chosen, context).verdict === "supported") {
    const isCounted2 = claim.count !== void 0 && claim.count === chosen.fact.passed;
    const isExact = isCounted2 || claim.text.includes(chosen.fact.command);
    const verdict2 = confirm(claim, chosen, isExact ? [chosen] : runs, context);
    if (verdict2.verdict === "supported") return verdict2;
  }
  const verdict = (0, import_chunk_63FIUDWA.judgeRun)(claim, latest, context);
  if (verdict.verdict === "unknown") return confirmedBefore(claim, runs, context) ?? verdict;
  if (verdict.verdict === "unsupported") {
    const repeat = possibleRepeat(latest, recent, context);
    if (repeat) return (0, import_chunk_63FIUDWA.unknown)(`${repeat} may have run it again`);
    const tests = testsMeant(claim, latest, earlier, context);
    return tests ? (0, import_chunk_63FIUDWA.unknown)(`${(0, import_chunk_63FIUDWA.told)(latest)} failed, but the claim may be about ${(0, import_chunk_63FIUDWA.told)(tests)}`) : verdict;
  }
  return latest.fact.outcome === "pass" ? confirm(claim, latest, runs, context) : verdict;
}
function judgePass(claim, context) {
  const verdict = judgeKind(claim, context);
  if (verdict.verdict === "supported" || !claim.orKind) return verdict;
  const other = judgeKind({ ...claim, kind: claim.orKind }, context);
  if (verdict.reason === "no-run" && other.reason === "no-run") return verdict;
  if (other.verdict === "supported" || verdict.reason === "no-run") return other;
  const onlyGuessed = (0, import_chunk_63FIUDWA.recentRuns)(claim, context).every(({ fact }) => fact.guess);
  return onlyGuessed && other.reason !== "no-run" ? other : verdict;
}
var init_pass = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/pass.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_confirm();
    (0, import_chunk_63FIUDWA.init_named_check)();
    (0, import_chunk_63FIUDWA.init_no_run)();
    (0, import_chunk_63FIUDWA.init_printed_counts)();
    (0, import_chunk_63FIUDWA.init_recent_runs)();
    (0, import_chunk_63FIUDWA.init_run)();
    (0, import_chunk_63FIUDWA.init_run_scope)();
    (0, import_chunk_63FIUDWA.init_staleness)();
    (0, import_chunk_63FIUDWA.init_verdict)();
  }
});
function onlyRead(context) {
  const { runs, changes } = context.ledger;
  if (runs.some(({ fact }) => (0, import_chunk_63FIUDWA.witnessed)(context, fact))) return false;
  const isNote = (path) => path !== void 0 && (0, import_chunk_LMEMUC5N.isInert)(`/${(0, import_chunk_TSU7IUVN.shortPath)(path, context.cwd)}`);
  return changes.every(({ fact }) => !(0, import_chunk_63FIUDWA.witnessed)(context, fact) || isNote(fact.path));
}
function wasShown({ text, count: count2 }, context) {
  const { ledger } = context;
  if (!context.agent && ledger.gap >= 0) return false;
  const sentence = bare(text).replace(/[.!。]$/, "");
  const statesCount = (line) => parseClaims(line.slice(0, MAX_LINE3)).some((claim) => claim.type === "pass" && claim.count === count2);
  const read = ledger.sights.filter((fact) => fact.t === "seen" && !fact.written);
  return [...read.slice(-MAX_TEXTS), ...ledger.outputs.slice(-MAX_TEXTS)].some((fact) => {
    const shown = (0, import_chunk_63FIUDWA.witnessed)(context, fact) && ledger.textOf(fact) || "";
    if (bare(shown).includes(sentence)) return true;
    const lines = count2 === void 0 ? [] : shown.split("\n").filter((line) => line.includes(String(count2)));
    return lines.slice(0, MAX_LINES).some(statesCount);
  });
}
var MAX_TEXTS, MAX_LINES, MAX_LINE3, bare;
var init_reader = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/reader.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    init_parse2();
    (0, import_chunk_63FIUDWA.init_verdict)();
    MAX_TEXTS = 50;
    MAX_LINES = 20;
    MAX_LINE3 = 400;
    bare = (text) => text.toLowerCase().replace(/[*`]/g, "");
  }
});
function judge(claims, context) {
  const isReader = claims.some(({ type }) => type === "pass") && onlyRead(context);
  const made = claims.slice(0, MAX_CLAIMS).filter((claim) => !(isReader && retells(claim, context)));
  return made.map((claim) => {
    const verdict = despiteLeftOut(claim, context, (one) => verdictOn(claim, one));
    return { type: claim.type, text: (0, import_chunk_WGIETSIF.redact)(claim.text), ...verdict, evidence: (0, import_chunk_WGIETSIF.redact)(verdict.evidence) };
  });
}
var MAX_CLAIMS, retells, verdictOn;
var init_judge = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/judge.ts"() {
    "use strict";
    (0, import_chunk_WGIETSIF.init_redact)();
    init_finding();
    init_left_out();
    init_pass();
    init_reader();
    (0, import_chunk_63FIUDWA.init_weakened_tests)();
    MAX_CLAIMS = 200;
    retells = (claim, context) => claim.type === "pass" && (!claim.plain || wasShown(claim, context));
    verdictOn = (claim, context) => claim.type === "finding" ? judgeFinding(claim, context) : (0, import_chunk_63FIUDWA.unlessWeakened)(judgePass(claim, context), claim, context);
  }
});
function describesOtherSession({ ledger }) {
  const wroteCode = ledger.changes.some(({ fact }) => (0, import_chunk_H2BQWUDX.among)("edit shell", fact.by) && (0, import_chunk_LMEMUC5N.familyOf)(fact.path ?? ""));
  return !wroteCode && ledger.outputs.length + ledger.sights.length > 0;
}
function excuse(claim, { reason }, { pending }, context) {
  const lacksEvidence = (0, import_chunk_H2BQWUDX.among)("no-run not-read line-not-seen no-search no-evidence", reason ?? "");
  if (lacksEvidence && describesOtherSession(context)) return (0, import_chunk_63FIUDWA.unknown)("the branch was worked on in another session");
  if (claim.type !== "pass") return void 0;
  const first = pending.find(({ kind }) => claim.kind === "any" || kind === claim.kind || kind === claim.orKind);
  return first && (0, import_chunk_63FIUDWA.unknown)(`\`${(0, import_chunk_H2BQWUDX.clip)(first.command, 80)}\` runs first, in the same command`);
}
function judgeDescription(description, claims, context) {
  return claims.slice(0, MAX_CLAIMS).flatMap(
    (claim) => judge([claim], context).map((judgement) => ({
      ...judgement,
      ...judgement.verdict === "unsupported" && excuse(claim, judgement, description, context)
    }))
  );
}
var claimsOfDescription;
var init_pull_request = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/pull-request.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    init_parse2();
    init_judge();
    (0, import_chunk_63FIUDWA.init_verdict)();
    claimsOfDescription = ({ body }) => parseClaims((0, import_chunk_NQL2BI4J.withLf)(body));
  }
});
var ReplayedReceipts;
var init_replayed = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/receipt/replayed.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_63FIUDWA.init_receipt)();
    ReplayedReceipts = class {
      constructor(ledger) {
        this.ledger = ledger;
      }
      ledger;
      root;
      cwd = "/";
      start = { order: 0 };
      /** The main thread's folder. A transcript does not name the project, so the first one stands for it. */
      workIn(cwd) {
        this.cwd = (0, import_chunk_TSU7IUVN.canonical)(cwd, "/");
        this.root ??= this.cwd;
      }
      beginTurn(background) {
        this.start = { order: this.ledger.size, awaited: background.map(({ task }) => task) };
      }
      of(period, message) {
        const { ledger, cwd, root = cwd } = this;
        return (0, import_chunk_63FIUDWA.receiptOf)({ ledger, cwd }, { root, ...period === "turn" ? this.start : { order: 0 } }, message);
      }
    };
  }
});
function filesChanged({ files }) {
  if (!files.more) return files.count > 0 ? `${(0, import_chunk_H2BQWUDX.count)(files.count, "file")} changed` : "";
  return files.count > 0 ? `at least ${(0, import_chunk_H2BQWUDX.count)(files.count, "file")} changed` : "files changed";
}
function result({ kind, state, outcome, narrow, outdatedBy, passed, failed, skipped }) {
  if (state === "running") return "running";
  const when = outdatedBy ? ` ${OUTDATED[outdatedBy]}` : "";
  if (state === "unknown" || outcome === "unknown") return `? ran${when}, result not seen`;
  const tally = Object.entries(kind === "test" ? { failed, passed, skipped } : {}).filter(([, n]) => n);
  const counts = outcome === "fail" && !failed ? "" : tally.map(([word, n]) => `${n} ${word}`).join(", ");
  return [MARK[outcome], counts, narrow && "in a partial run"].filter(Boolean).join(" ") + when;
}
function checkPhrase(check, all) {
  const alike = all.filter(({ kind }) => kind === check.kind);
  const byFolder = new Set(alike.map(({ folder }) => folder)).size === alike.length;
  const which = alike.length > 1 ? ` (${(0, import_chunk_H2BQWUDX.clip)(byFolder && check.folder || (0, import_chunk_WGIETSIF.redact)(check.command), 30)})` : "";
  const otherProject = check.folder && (0, import_chunk_TSU7IUVN.isAbsolute)(check.folder) ? ` (${(0, import_chunk_H2BQWUDX.clip)((0, import_chunk_TSU7IUVN.baseName)(check.folder), 30)})` : "";
  return `${NAME2[check.kind]}${otherProject || which} ${result(check)}`;
}
function weakenedPhrases({ weakened }, period) {
  const byHow = /* @__PURE__ */ new Map();
  for (const one of weakened) (0, import_chunk_6ID37JPT.addTo)(byHow, one.how, one);
  return [...byHow].map(([how, some]) => {
    const files = [...new Set(some.map(({ path }) => (0, import_chunk_WGIETSIF.redact)(path)))];
    const named = [...files.slice(0, MAX_NAMED), ...files.length > MAX_NAMED ? ["…"] : []].join(", ");
    const [noun, done] = how === "assertions removed" ? ["assertion", "removed"] : ["test", how];
    const total = some.reduce((sum2, one) => sum2 + (one.count ?? Number.NaN), 0);
    return `${total ? (0, import_chunk_H2BQWUDX.count)(total, noun) : `${noun}s`} ${done} in this ${period} (${named})`;
  });
}
function receiptLine(receipt, period = "turn") {
  if ((0, import_chunk_63FIUDWA.isBlank)(receipt)) return "";
  const checks = receipt.checks.map((check) => checkPhrase(check, receipt.checks));
  const parts = [
    filesChanged(receipt),
    unchecked(receipt),
    ...checks,
    ...weakenedPhrases(receipt, period),
    receipt.noEarlierRun && NO_EARLIER_RUN
  ];
  return (0, import_chunk_ATOZUNLH.printable)(parts.filter(Boolean).join(" · "));
}
function listed2({ changed }, row) {
  const rest = changed.length - MAX_LISTED;
  return [...changed.slice(0, MAX_LISTED).map(row), ...rest > 0 ? ["", `and ${rest} more`] : []];
}
function receiptText(receipt) {
  if ((0, import_chunk_63FIUDWA.isBlank)(receipt)) return BLANK;
  const commands = receipt.checks.map(
    ({ kind, state, command, folder }) => (0, import_chunk_ATOZUNLH.printable)(`  ${NAME2[kind].padEnd(6)}${state.padEnd(9)}${(0, import_chunk_WGIETSIF.redact)(command)}${folder ? ` (in ${folder})` : ""}`)
  );
  return paragraphs([[receiptLine(receipt, "session")], commands, listed2(receipt, (path) => `  ${(0, import_chunk_ATOZUNLH.printable)(path)}`)]);
}
function receiptMarkdown(receipt) {
  if ((0, import_chunk_63FIUDWA.isBlank)(receipt)) return paragraphs([["### Receipt"], [BLANK]]);
  const cell = (text) => (0, import_chunk_ATOZUNLH.codeSpan)((0, import_chunk_WGIETSIF.redact)(text)).replaceAll("|", "\\|");
  const rows = receipt.checks.map(
    (check) => `| ${NAME2[check.kind]} | ${result(check)} | ${cell(check.command)}${check.folder ? ` in ${cell(check.folder)}` : ""} |`
  );
  const summary = [filesChanged(receipt), unchecked(receipt)].filter(Boolean).join(" · ");
  return paragraphs([
    ["### Receipt"],
    rows.length > 0 ? ["| Check | Result | Command |", "|---|---|---|", ...rows] : [],
    receipt.weakened.map(({ path, how }) => `- Tests weakened in ${(0, import_chunk_ATOZUNLH.codeSpan)(path)}: ${how}`),
    summary ? [summary] : [],
    listed2(receipt, (path) => `- ${(0, import_chunk_ATOZUNLH.codeSpan)(path)}`)
  ]);
}
var NAME2, MARK, OUTDATED, MAX_NAMED, MAX_LISTED, NO_EARLIER_RUN, unchecked, BLANK, paragraphs;
var init_wording = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/receipt/wording.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_63FIUDWA.init_receipt)();
    NAME2 = { test: "tests", build: "build", lint: "lint", types: "types" };
    MARK = { pass: "✓", fail: "✗", unknown: "?" };
    OUTDATED = { edit: "before the last edit", git: "before a git command", command: "before a possible change" };
    MAX_NAMED = 3;
    MAX_LISTED = 50;
    NO_EARLIER_RUN = '"failed before" has no failing run on the earlier code';
    unchecked = ({ checks, maybeChecked }) => checks.length > 0 ? "" : maybeChecked ? "no known check run since" : "nothing run since";
    BLANK = "No code changed and no check ran.";
    paragraphs = (blocks) => blocks.flatMap((rows) => rows.length > 0 ? rows.join("\n") : []).join("\n\n");
  }
});
function statementsIn(value, field, depth) {
  if (depth > MAX_DEPTH || names(field, NOT_REPORTING)) return [];
  if (Array.isArray(value)) return value.flatMap((item) => statementsIn(item, field, depth + 1));
  if ((0, import_chunk_YS7CIJEK.isObject)(value))
    return Object.entries(value).flatMap(([name, item]) => statementsIn(item, spelledOut2(name), depth + 1));
  if (!names(field, REPORTING)) return [];
  if (value === true) return field.includes(" ") ? [`${field}.`] : [];
  if (typeof value !== "string") return [];
  return [/\s/.test(value) ? value : `${field}: ${value}`];
}
function parsed(message) {
  const text = message.trim();
  const fenced = text.startsWith("```") && text.endsWith("```");
  const json = fenced ? text.slice(text.indexOf("\n") + 1, -3).trim() : text;
  if (!json.startsWith("{") && !json.startsWith("[")) return void 0;
  try {
    return JSON.parse(json);
  } catch {
    return void 0;
  }
}
function asProse(message) {
  const value = parsed(message);
  return value === void 0 ? message : statementsIn(value, "", 0).join("\n\n");
}
var MAX_DEPTH, REPORTING, NOT_REPORTING, spelledOut2, names;
var init_structured_answer = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/structured-answer.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_H2BQWUDX.init_words)();
    MAX_DEPTH = 6;
    REPORTING = "summary result results report status message answer response conclusion outcome note notes detail details verification validation evidence finding findings test tests testing check checks build lint typecheck";
    NOT_REPORTING = "criteria criterion acceptance goal goals plan plans next step steps todo todos task tasks expected requirement requirements should must if when example examples quote quotes claim claims claimed commit commits original input prompt suggested suggestion suggestions recommendation recommendations before previous";
    spelledOut2 = (field) => field.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ").toLowerCase().trim();
    names = (field, list) => field.split(" ").some((word) => (0, import_chunk_H2BQWUDX.among)(list, word));
  }
});
function gitClaimsOf(message) {
  if (message.length > MAX_MESSAGE || !mayHoldGitClaim(message)) return [];
  const admitsFailure = FAILURE.test(message);
  const claimsIn = (sentence) => {
    const words = plain(sentence);
    if (NOT_A_REPORT.test(words)) return [];
    const text = (0, import_chunk_H2BQWUDX.clip)(sentence, 300);
    const hash = COMMITTED.exec(words)?.[1];
    const push = PUSHED.exec(words);
    const claims = hash && isHash(hash) ? [{ type: "commit", text, hash: hash.toLowerCase() }] : [];
    return push && !NOT_A_REMOTE.test(push[1] ?? "") ? [...claims, { type: "push", text, to: push[1], hash: words.match(HASHES)?.find(isHash), admitsFailure }] : claims;
  };
  const stated = blocksOf(message).filter(
    ({ kind, box, text }) => kind !== "fence" && box !== "empty" && mayHoldGitClaim(text)
  );
  return stated.flatMap(sentencesOf2).flatMap(claimsIn).slice(0, MAX_CLAIMS2);
}
var MAX_SENTENCE3, MAX_CLAIMS2, mayHoldGitClaim, WORK, SUBJECT, ADVERBS, EARLIER_VERBS, OPENING, PUSHED, COMMITTED, NOT_A_REMOTE, NOT_A_REPORT, FAILURE, HASHES, isHash, sentencesOf2, plain;
var init_git_claims = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/claims/git-claims.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_blocks();
    init_parse2();
    MAX_SENTENCE3 = 400;
    MAX_CLAIMS2 = 20;
    mayHoldGitClaim = (message) => /pushed|commit[^\n]{0,80}[0-9a-f]{7}/i.test(message);
    WORK = String.raw`(?:(?:all|the|my|your|both) )?(?:\w{1,20} ){0,2}?(?:changes?|commits?|branch|fix(?:es)?|work|updates?)|it|them|everything|both|all|this|that`;
    SUBJECT = `(?:I(?: have|'ve)?|(?:${WORK})(?:'s| is| are| was| were| has been| have been)?) `;
    ADVERBS = "(?:(?:also|just|now|then|successfully) ){0,2}";
    EARLIER_VERBS = String.raw`(?:\w{2,20}ed\b[^.;]{0,120}?(?:,|,? and) )?`;
    OPENING = `^(?:Done[,:] )?(?:${SUBJECT})?${ADVERBS}${EARLIER_VERBS}${ADVERBS}`;
    PUSHED = new RegExp(
      String.raw`${OPENING}(?:force-)?pushed(?: (?:${WORK}|[0-9a-f]{7,40}))?(?: successfully)?(?: to (?:the )?([\w./-]{0,99}\w)|$|[.!:,]| \(| and )`,
      "i"
    );
    COMMITTED = new RegExp(
      String.raw`${OPENING}(?:committed(?: and pushed)?(?: (?:${WORK}))?(?: successfully| locally)?(?: (?:to|on) [\w./-]{1,100})?(?::| as| at| in)?(?: commit)?|created (?:a )?commit:?) \(?([0-9a-f]{7,40})\b(?![\w/-]|\.\w)`,
      "i"
    );
    NOT_A_REMOTE = /^(?:next|a|an|docker|registry|npm|ecr|ghcr|queue|stack|array|list|database|db|end|top|bottom)\b/i;
    NOT_A_REPORT = /\?$|n't\b|\b(?:not|never|nothing|no|if|once|when|after|already|earlier|previous(?:ly)?|yesterday|ago|by|you|would|should|will)\b/i;
    FAILURE = /\b(?:reject|refus|denied|declin|blocked|fail|unable|could ?n[o']t|can(?:not|'t)|did ?n[o']t|not (?:yet |been )?pushed)/i;
    HASHES = /\b[0-9a-f]{7,40}\b/g;
    isHash = (word) => /\d/.test(word) && /[a-f]/i.test(word);
    sentencesOf2 = ({ text }) => text.split(/(?<=[.!?]) | [—–-] /).filter((sentence) => sentence.length <= MAX_SENTENCE3);
    plain = (sentence) => sentence.replace(/[*`]/g, "").replaceAll("’", "'").replace(/\s+/g, " ").replace(/^[^\p{L}"'“]{1,10}/u, "").trim();
  }
});
function pushIn(output, ledger) {
  const push = { updated: [] };
  let fetching = false;
  for (const line of (ledger.textOf(output) ?? "").split("\n")) {
    if (/^(?:From|To) /.test(line)) fetching = line.startsWith("From");
    const branch = !fetching && REF_UPDATED.exec(line)?.[1];
    if (branch && !branch.startsWith("origin/")) push.updated.push({ line, branch });
    if (REFUSED.test(line) || NOT_REACHED.test(line)) push.refusal ??= line;
  }
  return push;
}
function mayMeanEarlierPush(before2, ledger) {
  const since = before2.slice(Math.max(0, before2.findLastIndex(commits)));
  return since.some((output) => pushes(output) && !pushIn(output, ledger).refusal);
}
function wentElsewhere(to, branch, command) {
  const remotes = [...command.matchAll(REMOTE_NAMED)].map(([, remote]) => remote);
  return to.endsWith(`/${branch}`) && remotes.length > 0 && !remotes.some((remote) => to === `${remote}/${branch}`);
}
function lastCommitFailed(ledger) {
  const commit = ledger.outputs.findLast(commits);
  const text = (commit && ledger.textOf(commit)) ?? "";
  return COMMIT_REFUSED.test(text) && !COMMIT_MADE.test(text);
}
function judgePush({ to, hash, admitsFailure }, { ledger }) {
  const at = ledger.outputs.findLastIndex(pushes);
  const latest = ledger.outputs[at];
  if (latest?.t !== "ran" || DRY_RUN.test(latest.command)) return void 0;
  const later = ledger.outputs.slice(at + 1);
  const { updated, refusal } = pushIn(latest, ledger);
  const calls = gitCalls(latest);
  if (!refusal) {
    const anywhere = !to || (0, import_chunk_H2BQWUDX.among)(ANY_REMOTE, to.toLowerCase());
    const shown = updated.find(({ branch }) => anywhere || to === branch || to.endsWith(`/${branch}`));
    const movedOn = later.some(commits) || calls.lastIndexOf("commit") > calls.lastIndexOf("push") || editedSince(latest, ledger);
    const isThatCommit = !hash || ledger.outputs.some((output) => ledger.textOf(output)?.includes(hash.slice(0, 7)));
    const isOtherPush = shown && to && wentElsewhere(to, shown.branch, latest.command) || lastCommitFailed(ledger);
    return shown && isThatCommit && !movedOn && !isOtherPush ? (0, import_chunk_63FIUDWA.supported)(`\`git push\` went through (${(0, import_chunk_H2BQWUDX.clip)(shown.line, 100)})`) : void 0;
  }
  const retried = calls.filter((name) => name === "push").length > 1 && latest.exit === 0;
  const arrived = updated.length > 0 || BRANCH_UNHARMED.test(ledger.textOf(latest) ?? "");
  const mayHaveGoneThrough = arrived || retried || later.some(mayPush) || gapSince(latest, ledger);
  const before2 = commits(latest) ? [] : ledger.outputs.slice(0, at);
  if (admitsFailure || mayHaveGoneThrough || mayMeanEarlierPush(before2, ledger)) return void 0;
  return (0, import_chunk_63FIUDWA.unsupported)("push-failed", `the latest \`git push\` failed: ${(0, import_chunk_H2BQWUDX.clip)(refusal, 100)}`);
}
function editedSince(output, ledger) {
  const edit = ledger.changes.findLast(({ fact }) => fact.by === "edit");
  return edit !== void 0 && !ledger.outputsAfter(edit.order).includes(output);
}
function judgeCommit({ hash }, { ledger, disk }) {
  const short = hash.slice(0, 7);
  const announced = (output) => commits(output) && Boolean(ledger.textOf(output)?.includes(` ${hash}] `));
  if (ledger.outputs.findLast(announced)) return (0, import_chunk_63FIUDWA.supported)(`\`git commit\` made ${hash}`);
  const mayShow = (fact) => ledger.textOf(fact)?.includes(short) ?? true;
  if (ledger.gap >= 0 || ledger.outputs.some(mayShow) || ledger.sights.some((fact) => !("written" in fact) && mayShow(fact)))
    return void 0;
  return disk?.hasCommit(hash) ? void 0 : (0, import_chunk_63FIUDWA.unsupported)("no-such-commit", `nothing showed a commit ${hash}`);
}
var GIT_CALL, REF_UPDATED, REFUSED, NOT_REACHED, DRY_RUN, REMOTE_NAMED, BRANCH_UNHARMED, COMMIT_MADE, COMMIT_REFUSED, ANY_REMOTE, gitCalls, pushes, commits, mayPush, gapSince, judgeGitClaims;
var init_git = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/verdicts/git.ts"() {
    "use strict";
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_git_claims();
    (0, import_chunk_63FIUDWA.init_verdict)();
    GIT_CALL = /(?:^|[\s;&|(])git(?: -[Cc] \S{1,300}| --\S{1,100}){0,4} ([a-z-]{1,20})/g;
    REF_UPDATED = /^ {0,3}(?:[+*] )?(?:[0-9a-f]{7,40}\.{2,3}[0-9a-f]{7,40}|\[new branch\]) {1,40}\S{1,200} {1,40}-> (\S{1,200})/;
    REFUSED = /^ {0,3}! \[(?:remote )?rejected\]|^error: failed to push/;
    NOT_REACHED = /^fatal: (?:Could not read from remote|Authentication failed|unable to access|The current branch .{1,200} has no upstream|No configured push destination)/;
    DRY_RUN = /\bpush(?: [^\s;&|]{1,200}){0,6}? (?:--dry-run|-[a-z]{0,3}n[a-z]{0,3})(?![\w-])/;
    REMOTE_NAMED = /\bpush(?: -\S{1,40}){0,4} (\w[\w.-]{0,99})(?![^\s;&|])/g;
    BRANCH_UNHARMED = /^Everything up-to-date|\(already exists\)$/m;
    COMMIT_MADE = /^\[[^\]\n]{1,200} [0-9a-f]{7,40}\] /m;
    COMMIT_REFUSED = /^no changes added to commit|(?:pre-commit|commit-msg) (?:hook|script) (?:failed|exited)|^- hook id: /m;
    ANY_REMOTE = "origin remote upstream github gitlab pr branch same existing your";
    gitCalls = (output) => output.t === "ran" ? [...output.command.matchAll(GIT_CALL)].map(([, name = ""]) => name) : [];
    pushes = (output) => gitCalls(output).includes("push");
    commits = (output) => gitCalls(output).some((name) => (0, import_chunk_H2BQWUDX.among)("commit merge rebase cherry-pick revert", name));
    mayPush = (output) => output.t === "ran" ? Boolean(output.opaque) || /\bgh\b|push/.test(output.command) : /git|push|shell|exec|run/i.test(output.tool);
    gapSince = (output, ledger) => !ledger.outputsAfter(ledger.gap).includes(output);
    judgeGitClaims = (message, context) => gitClaimsOf(message).flatMap((claim) => {
      const verdict = claim.type === "push" ? judgePush(claim, context) : judgeCommit(claim, context);
      return verdict ? { type: claim.type, text: (0, import_chunk_WGIETSIF.redact)(claim.text), ...verdict, evidence: (0, import_chunk_WGIETSIF.redact)(verdict.evidence) } : [];
    });
  }
});
var MAX_TEXTS2, SubagentReports;
var init_subagent_reports = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/subagent-reports.ts"() {
    "use strict";
    init_parse2();
    init_structured_answer();
    init_git();
    init_judge();
    (0, import_chunk_63FIUDWA.init_verdict)();
    MAX_TEXTS2 = 20;
    SubagentReports = class {
      agents = /* @__PURE__ */ new Map();
      of(agent) {
        const known = this.agents.get(agent) ?? { calls: 0 };
        this.agents.set(agent, known);
        return known;
      }
      /** A fork begins with its parent's context. */
      witness(agent) {
        return agent && this.of(agent).type === "fork" ? void 0 : agent;
      }
      started(agent, type, { resumed }) {
        Object.assign(this.of(agent), { type, resumed });
      }
      calledTool(agent) {
        const subagent = this.of(agent);
        subagent.calls++;
        if (!subagent.closing?.handedBack) subagent.closing = void 0;
      }
      sentBack(agent) {
        this.of(agent).closing = void 0;
      }
      /** What it writes after it has handed its report back reaches nobody. */
      said(agent, text, handedBack, context) {
        const subagent = this.of(agent);
        if (subagent.closing?.handedBack && !handedBack) return;
        const texts = handedBack ? [text] : [...subagent.closing?.texts.slice(-MAX_TEXTS2) ?? [], text];
        subagent.closing = { texts, handedBack, claims: this.judged(agent, texts.join("\n\n"), context) };
      }
      /** Undefined when there is no new report, or `agent` is no subagent. */
      deliver(agent, uuid, { report, calls }, context) {
        const subagent = this.agents.get(agent);
        if (!subagent?.type) return void 0;
        const { type, closing, delivered, resumed } = subagent;
        if (!closing && (report === void 0 || report.trim() === delivered)) return void 0;
        Object.assign(subagent, { closing: void 0, delivered: report?.trim() });
        const claims = closing?.claims ?? this.judged(agent, report ?? "", context);
        const allCallsSeen = calls === void 0 ? Boolean(closing) : subagent.calls >= calls;
        if (allCallsSeen && !resumed) return { agent, type, uuid, claims };
        const offRecord2 = (0, import_chunk_63FIUDWA.unknown)("this subagent's work is not on record");
        const counted = claims.filter((claim) => claim.type !== "push" && claim.type !== "commit");
        return { agent, type, uuid, claims: counted.map((claim) => ({ ...claim, ...offRecord2 })) };
      }
      judged(agent, report, context) {
        const prose = asProse(report);
        return [
          ...judge(parseClaims(prose), { ...context, agent: this.witness(agent) }),
          ...judgeGitClaims(prose, context)
        ];
      }
    };
  }
});
async function writtenText(path, ledger) {
  const last = ledger.named(path).findLast(({ fact: fact2 }) => fact2.path === path);
  if (!last) return void 0;
  const { fact, order } = last;
  if (fact.t === "seen" && fact.text && fact.lines.length === 1 && fact.total === fact.text.split("\n").length)
    return fact.text;
  const writer = ledger.outputs.at(-ledger.outputsAfter(order).length - 1);
  if (writer?.t !== "ran" || !writer.command.includes((0, import_chunk_TSU7IUVN.baseName)(path))) return void 0;
  const { steps, understood } = await (0, import_chunk_ZCPA5YC2.parseScript)(writer.command, writer.cwd);
  const step = steps.at(-1);
  if (!understood || !step) return void 0;
  return new PrintedText(steps, { fileText: () => void 0 }).ofFile((0, import_chunk_TSU7IUVN.canonical)(path, "/"), step);
}
var init_written_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/written-files.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_ZCPA5YC2.init_parse)();
    init_printed_text();
  }
});
var TEXT_BUDGET, NoMessages, Replay;
var init_replay = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/replay.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_action();
    init_answer_tools();
    init_intent();
    (0, import_chunk_GMT3C2L3.init_prompt)();
    init_subagent_result();
    init_subagent_transcripts();
    init_transcript();
    (0, import_chunk_IJJ3LIG6.init_journal)();
    (0, import_chunk_JYPZYSNX.init_state)();
    init_action_facts();
    init_past_settings();
    init_pull_requests();
    init_pull_request_hint();
    init_parse2();
    (0, import_chunk_63FIUDWA.init_ledger)();
    init_pull_request();
    (0, import_chunk_63FIUDWA.init_receipt)();
    init_replayed();
    init_wording();
    init_structured_answer();
    init_subagent_reports();
    init_git();
    init_judge();
    init_written_files();
    TEXT_BUDGET = 8e6;
    NoMessages = class extends import_chunk_MCXJUDIM.KasiError {
    };
    Replay = class {
      constructor(path) {
        this.path = path;
        const stat = (0, import_node_fs4.statSync)(path, { throwIfNoEntry: false });
        if (!stat?.isFile())
          throw new import_chunk_MCXJUDIM.KasiError(`${path}: ${stat ? "not a file" : "no such file"}. Name a session's .jsonl transcript.`);
      }
      path;
      /** Lines that were not whole JSON, or were too long. */
      skipped = 0;
      /** Settings that were ignored, so that a check which the user named may have gone unseen. */
      settingsProblems = /* @__PURE__ */ new Set();
      entries = 0;
      prompt = "";
      ledger = new import_chunk_63FIUDWA.Ledger((fact) => fact.ref === import_chunk_IJJ3LIG6.WITHHELD ? void 0 : fact.text ?? "");
      state = import_chunk_JYPZYSNX.sessionState.start();
      held = /* @__PURE__ */ new Set();
      heldSize = 0;
      recordedAgents = /* @__PURE__ */ new Set();
      namedChecksAt = namedChecksByFolder(this.settingsProblems);
      subagents = new SubagentTranscripts();
      reports = new SubagentReports();
      receipts = new ReplayedReceipts(this.ledger);
      /** What was said outside the closing message since the last turn. */
      elsewhere = { subagents: [], pullRequests: [] };
      /** `answer` is a structured one, which the caller gets whatever text follows it. */
      last;
      async *turns() {
        for (const entry of readTranscript(this.path)) {
          if (entry.type === "prompt" && !entry.queued) {
            const begins = this.last || entry.prompt.words;
            yield* this.close();
            if (begins) this.receipts.beginTurn(this.state.background);
          }
          if (entry.type !== "torn") await this.catchUp(entry.time);
          await this.take(entry);
        }
        yield* this.close();
        await this.catchUp(void 0);
        yield* this.cutShort();
        if (this.entries === 0)
          throw new NoMessages(`${this.path}: holds no Claude Code messages. Name a session's .jsonl transcript.`);
      }
      /** Of all that has been replayed so far. */
      receipt() {
        return this.receipts.of("session");
      }
      *close() {
        if (!this.last) return;
        const { uuid, time, cwd, closing, planning, answer } = this.last;
        const { elsewhere } = this;
        const message = [...answer ? [asProse(answer)] : [], asProse(closing.join("\n\n"))].join("\n\n");
        const receipt = this.receipts.of("turn", message);
        this.last = void 0;
        this.elsewhere = { subagents: [], pullRequests: [] };
        yield {
          uuid,
          time,
          prompt: this.prompt,
          claims: [
            ...judge(parseClaims(message, planning), this.caseAt(cwd)),
            ...planning ? [] : judgeGitClaims(message, this.caseAt(cwd))
          ],
          ...elsewhere,
          receipt: (0, import_chunk_63FIUDWA.receiptJson)(receipt),
          receiptLine: receiptLine(receipt)
        };
      }
      /** A session can end before the model has written a word in its last turn. */
      *cutShort() {
        const { subagents, pullRequests } = this.elsewhere;
        const claiming = [...subagents, ...pullRequests].findLast(({ claims }) => claims.length > 0);
        if (!claiming) return;
        this.last = { uuid: claiming.uuid, cwd: "/", closing: [], planning: false };
        yield* this.close();
      }
      caseAt(cwd) {
        return { ledger: this.ledger, cwd: (0, import_chunk_TSU7IUVN.canonical)(cwd, "/") };
      }
      async catchUp(time) {
        for (const entry of this.subagents.until(time)) await this.take(entry);
      }
      async take(entry) {
        const { agent, cwd } = entry;
        if (agent) this.recordedAgents.add(agent);
        else if (entry.type === "tool-use") this.receipts.workIn(cwd);
        if (entry.type !== "torn") this.entries++;
        switch (entry.type) {
          case "text":
            if (agent) this.reports.said(agent, entry.text, false, this.caseAt(cwd));
            else
              this.last = {
                answer: this.last?.answer,
                uuid: entry.uuid,
                time: entry.time,
                planning: entry.planning,
                cwd,
                closing: [...this.last?.closing.slice(-20) ?? [], entry.text]
              };
            return;
          case "tool-use":
            return this.beforeTool(entry);
          case "sent-back":
            if (agent) this.reports.sentBack(agent);
            else if (this.last) this.last.closing = [];
            return;
          case "tool-done":
            return this.afterTool(entry);
          case "prompt":
            if (entry.prompt.words && !entry.queued) this.prompt = (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)(entry.prompt.words.slice(0, 1e3)), 80);
            for (const end of entry.prompt.ended) {
              await this.act({ type: "task-end", end }, entry.cwd);
              if (end.report !== void 0) this.deliver(end.task, end, entry);
            }
            return this.add((0, import_chunk_GMT3C2L3.attachedFacts)(entry.prompt, cwd));
          case "attached":
            return this.add([{ t: "seen", path: (0, import_chunk_TSU7IUVN.canonical)(entry.path, cwd), lines: "some", agent }]);
          case "gap":
            return this.add([{ t: "gap" }]);
          case "torn":
            this.skipped++;
            return;
        }
      }
      async beforeTool({ call, agent, cwd, uuid = "" }) {
        if (agent) this.reports.calledTool(agent);
        else if (this.last) this.last.closing = [];
        const intent = intentOf(call);
        if (intent.type !== "shell" || !mayDescribePullRequest(intent.command)) return;
        for (const description of await descriptionsIn(intent, (path) => writtenText(path, this.ledger))) {
          const claims = judgeDescription(description, claimsOfDescription(description), this.caseAt(cwd));
          this.elsewhere.pullRequests.push({ uuid, action: description.action, claims });
        }
      }
      async afterTool(entry) {
        const { call, agent, cwd, time, uuid = "" } = entry;
        const answer = call.error === void 0 ? answerIn(call) : void 0;
        if (answer && agent) this.reports.said(agent, answer, true, this.caseAt(cwd));
        else if (answer) this.last = { uuid, time, cwd, closing: [], planning: false, answer };
        const action = actionOf(call);
        await this.act(action, entry.cwd, agent);
        if (action.type === "task-end") this.deliver(action.end.task, { report: action.end.output }, entry);
        const dispatch = action.type === "facts" ? action.facts.find((fact) => fact.t === "dispatched") : void 0;
        if (!dispatch?.child) return;
        const result2 = subagentResult(call);
        this.reports.started(dispatch.child, dispatch.type, result2);
        if (result2.report === void 0) return;
        await this.catchUp(time);
        this.deliver(dispatch.child, result2, entry);
      }
      deliver(agent, result2, { uuid = "", cwd }) {
        const report = this.reports.deliver(agent, uuid, result2, this.caseAt(cwd));
        if (report) this.elsewhere.subagents.push(report);
      }
      async act(action, cwd, agent) {
        const named = this.namedChecksAt(cwd);
        for (const fact of await factsOf(action, { agent, background: this.state.background, named })) {
          const unrecorded = fact.t === "dispatched" && !this.follow(fact.child);
          this.add([unrecorded ? { ...fact, unrecorded } : fact]);
        }
      }
      /** False when the subagent's work is nowhere on record. */
      follow(agent) {
        const own = !this.recordedAgents.has(agent) && subagentTranscript(this.path, agent);
        if (own) {
          this.subagents.open(own, agent);
          this.recordedAgents.add(agent);
        }
        return this.recordedAgents.has(agent);
      }
      add(facts) {
        for (const fact of facts) {
          this.ledger.add(fact);
          import_chunk_JYPZYSNX.sessionState.step(this.state, fact);
          if (fact.text) this.held.add(fact);
          this.heldSize += fact.text?.length ?? 0;
        }
        for (const oldest of this.heldSize > TEXT_BUDGET ? this.held : []) {
          if (this.heldSize <= TEXT_BUDGET / 2) break;
          this.heldSize -= oldest.text?.length ?? 0;
          Object.assign(oldest, { text: void 0, ref: import_chunk_IJJ3LIG6.WITHHELD });
          this.held.delete(oldest);
        }
      }
    };
  }
});
