(function (module, require, __dirname) {
"use strict";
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

// src/hooks/tool-done.ts
var tool_done_exports = {};
__export(tool_done_exports, {
  onToolDone: () => onToolDone,
  recordAction: () => recordAction
});
module.exports = __toCommonJS(tool_done_exports);
var import_node_fs4 = require("node:fs");

// src/evidence/live-surroundings.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
var asString = (value) => typeof value === "string" ? value : void 0;
var asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : void 0;
function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/base/places.ts
var import_node_path = require("node:path");
var inProject = (project, ...parts) => (0, import_node_path.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path.dirname)(folder); up !== found.at(-1); up = (0, import_node_path.dirname)(up)) found.push(up);
  return found;
}

// src/base/text.ts
var import_node_fs = require("node:fs");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/text.ts
var MB = 1024 * 1024;
function encodingOf(head) {
  if (head[0] === 255 && head[1] === 254) return "utf16le";
  if (head[0] === 254 && head[1] === 255) return "utf16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf16be";
  return "utf8";
}
function decode(bytes, encoding = encodingOf(bytes)) {
  const text = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text.charCodeAt(0) === 65279 ? text.slice(1) : text;
}
function checkReadable(path, stat, limit) {
  if (!stat.isFile()) throw new KasiError(`${path}: not a regular file. Name a file.`);
  if (stat.size > limit) throw new KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
}
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    if (!stat) return void 0;
    checkReadable(path, stat, limit);
    return (0, import_node_fs.readFileSync)(path);
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error instanceof KasiError ? error : new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}
var withLf = (text) => text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
function readSource(path, limit = 8 * MB) {
  const bytes = readBytes(path, limit);
  return bytes && withLf(decode(bytes));
}
function linesOf(text) {
  const lines = text.replaceAll("\r\n", "\n").split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function sourceLines(path, limit) {
  try {
    const text = readSource(path, limit);
    return text === void 0 || text.includes("\0") ? void 0 : linesOf(text);
  } catch {
    return void 0;
  }
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs.readSync)(fd, bytes, 0, length, position));
}
function readEnds(path, each) {
  let fd;
  try {
    if (!(0, import_node_fs.statSync)(path).isFile()) return void 0;
    fd = (0, import_node_fs.openSync)(path, "r");
    const { size } = (0, import_node_fs.fstatSync)(fd);
    if (size <= 2 * each) return decode(readAt(fd, 0, size));
    const head = readAt(fd, 0, each);
    return `${decode(head)}
\u2026
${decode(readAt(fd, size - each, each), encodingOf(head))}`;
  } catch {
    return void 0;
  } finally {
    if (fd !== void 0) (0, import_node_fs.closeSync)(fd);
  }
}

// src/evidence/live-surroundings.ts
function scriptBody(cwd, name) {
  const manifest = ancestors(cwd).map((folder) => (0, import_node_path2.join)(folder, "package.json")).find(import_node_fs2.existsSync);
  try {
    return manifest && asString(asObject(parseObject(readSource(manifest) ?? "")?.scripts)[name]);
  } catch {
    return void 0;
  }
}
var liveSurroundings = () => ({
  home: (0, import_node_os.homedir)(),
  savedOutput: (path) => readEnds(path, MB / 16),
  fileLines: (path) => sourceLines(path, MB / 4),
  scriptBody
});

// src/evidence/cosmetic.ts
var HASH_COMMENTS = /\.(?:py|rb|sh|bash|ya?ml|toml|exs?|pl|r)$/i;
var LENIENT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py)$/;
var SLASH_COMMENT = /^(?:\/\/|\{\/\*[^*]*\*\/\}$|\/\*(?!.*\*\/.)|\*\/$|\*(?: |$))/;
var HASH_COMMENT = /^(?:#|""".*"""$)/;
var TOKEN = /"(?:\\.|[^"\\]){0,500}"?|'(?:\\.|[^'\\]){0,500}'?|`[^`]{0,500}`?| (?:\/\/|#) |\w+|\S/g;
var MAX_COMPARED = 2e4;
function code(lines, path) {
  const [hashed, lenient] = [HASH_COMMENTS.test(path), LENIENT.test(path)];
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
  const [before, after] = [removed.join("\n"), added.join("\n")];
  if (before.length + after.length > MAX_COMPARED || removed.length + added.length === 0) return false;
  return reordersImports(removed, added) || before !== after && code(removed, path) === code(added, path);
}

// src/evidence/slight.ts
var DEBUG_STARTS = ["console.log(", "console.debug(", "debugger", "print(", "dbg!(", "fmt.Println(", "var_dump("];
var SECTIONS = ["Args:", "Returns:", "Raises:", "Yields:"];
var QUOTES = '"""';
var filled = (lines) => lines.map((line) => line.trim()).filter(Boolean);
function bumpsVersion(removed, added) {
  if (removed.length !== added.length || !added.every((line) => line.toLowerCase().includes("version"))) return false;
  const unnumbered = (lines) => lines.join("\n").replace(/(["'])v?\d{1,9}\.\d[\w.+-]{0,40}\1/g, '""');
  return removed.join("\n") !== added.join("\n") && unnumbered(removed) === unnumbered(added);
}
var isLeftover = (line) => DEBUG_STARTS.some((start) => line.startsWith(start)) || line.startsWith("from ") || line.startsWith("import ") && !`"'`.includes(line.charAt(7));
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
  if (!path.endsWith(".py") || seen.t !== "seen" || hunks?.some(([, , count]) => count === 0)) return false;
  const within = (lines, text) => {
    const documentation = docstringLines(text);
    return lines.every((line) => documentation.has(line));
  };
  if (!within(added, filled(seen.text?.split("\n") ?? []))) return false;
  return !added.some((line) => line.includes(QUOTES)) || within(removed, removed);
}
function isSlight(edit) {
  const [removed, added] = [filled(edit.removed), filled(edit.added)];
  if (added.length === 0) return removed.length > 0 && removed.every(isLeftover);
  return bumpsVersion(removed, added) || editsDocstring(edit, removed, added);
}

// src/evidence/edit-facts.ts
function editFacts(edit) {
  const { path, created, hunks, removed, added, seen } = edit;
  const text = removed.join("\n");
  const cosmetic = !created && isCosmetic(removed, added, path) || void 0;
  const unsure = !created && !cosmetic && isSlight(edit) || void 0;
  return [{ t: "changed", path, by: "edit", hunks, text, created: created || void 0, cosmetic, unsure }, seen];
}

// src/evidence/record.ts
var SAVED_OUTPUT = /\.(?:log|out|output)$|\/(?:tool-results|tmp)\/(?:[^/]{1,200}\/){0,3}[^/]{1,200}\.txt$/;
async function loggedChecks(facts) {
  const log = facts.find((fact) => fact.t === "seen" && SAVED_OUTPUT.test(fact.path));
  if (log?.t !== "seen" || facts.some(({ t }) => t === "checked")) return [];
  const output = facts.find((fact) => fact.t === "ran")?.text;
  return (await Promise.resolve().then(() => __toESM(require("./evidence-shell-facts.js")))).logFacts(log.path, output ?? log.text ?? "");
}
async function plainFacts(action, { background, surroundings }) {
  switch (action.type) {
    case "facts":
      return action.facts;
    case "edit":
      return editFacts(action.edit).map((fact) => fact.t === "seen" ? { ...fact, written: true } : fact);
    case "shell":
      return (await Promise.resolve().then(() => __toESM(require("./evidence-shell-facts.js")))).shellFacts(action, surroundings);
    case "task-end": {
      const started = background.find(({ task }) => task === action.end.task);
      return started ? (await Promise.resolve().then(() => __toESM(require("./evidence-shell-facts.js")))).endedTaskFacts(started, action.end, surroundings) : [];
    }
  }
}
var MAX_SNAPSHOTS = 10;
function withSnapshots(facts, live) {
  let left = MAX_SNAPSHOTS;
  return facts.map((fact) => {
    if (fact.t !== "seen" || fact.text !== void 0 || fact.lines === "some" || left-- <= 0) return fact;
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

// src/base/path.ts
var import_node_path3 = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
var isAbsolute = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
function canonical(path, cwd) {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path3.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}

// src/host/file-tools.ts
function pathOf({ input, cwd }) {
  return canonical(asString(input.file_path) ?? asString(input.notebook_path) ?? "", cwd);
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
  const rows = [...shown.matchAll(/^ {0,8}(\d{1,9})[\u2192\t](.*)$/gm)];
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
  const result = asObject(call.result);
  const file = asObject(result.file);
  const content = asString(file.content);
  const [start, shown, total] = [file.startLine, file.numLines, file.totalLines].map(asNumber);
  if (result.type === "file_unchanged") return [{ t: "consulted", tool: "Read", text: path }];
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
  const [removed, added, after] = [[], [], []];
  for (const block of patch) {
    let line = Math.max(1, asNumber(block.oldStart) ?? 1);
    let open;
    const before = after.length;
    for (const row of asList(block.lines).map(String)) {
      const [mark, text] = [row[0], row.slice(1)];
      if (mark === "\\") continue;
      if (mark === "+" || mark === "-") {
        if (!open) {
          open = [line, 0, 0];
          hunks.push(open);
        }
        open[mark === "-" ? 1 : 2]++;
        (mark === "-" ? removed : added).push(text);
      } else open = void 0;
      if (mark !== "+") line++;
      if (mark !== "-") after.push(text);
    }
    const from = asNumber(block.newStart) ?? 1;
    if (after.length > before) ranges.push([from, from + after.length - before - 1]);
  }
  return { path, hunks, removed, added, seen: { t: "seen", path, lines: ranges, text: after.join("\n") } };
}
function editOf(call) {
  const path = pathOf(call);
  const result = asObject(call.result);
  const patch = asList(result.structuredPatch).map(asObject);
  const sides = (key) => linesOf(asString(call.input[key]) ?? "");
  const edit = patch.length ? fromPatch(path, patch) : { path, removed: sides("old_string"), added: sides("new_string"), seen: { t: "seen", path, lines: "some" } };
  if (call.tool !== "Write") return { ...edit, created: false };
  const lines = linesOf(asString(result.content) ?? asString(call.input.content) ?? "");
  return { ...edit, created: result.type === "create", seen: seenText(path, 1, lines, lines.length) };
}

// src/host/grep-tool.ts
var MATCH = /^(.{1,500}?):(\d{1,9}):/;
var BARE = /^(\d{1,9})[:-]/;
function contextRow(row, names) {
  for (const match of row.slice(0, 520).matchAll(/-(\d{1,9})(?=-)/g)) {
    const name = row.slice(0, match.index);
    if (names.has(name)) return { name, line: Number(match[1]), text: row.slice(match.index + match[0].length + 1) };
  }
  return void 0;
}
function numberedRows(rows, target) {
  const single = rows.every((row) => BARE.test(row));
  const names = new Set(single ? [] : rows.flatMap((row) => MATCH.exec(row)?.[1] ?? []));
  return rows.flatMap((row) => {
    if (single) return { name: target, line: Number.parseInt(row, 10), text: row.replace(BARE, "") };
    const match = MATCH.exec(row);
    const hit = match && { name: match[1] ?? "", line: Number(match[2]), text: row.slice(match[0].length) };
    return contextRow(row, names) ?? hit ?? [];
  });
}
function sights(content, numbered, target, cwd) {
  const rows = content.split("\n").filter((row) => row && row !== "--" && !row.startsWith("[Showing results"));
  const parsed = numbered ? numberedRows(rows, target) : [];
  if (parsed.length === 0) {
    const names = new Set(
      rows.length ? [target, ...rows.flatMap((row) => /^(?:[A-Za-z]:)?[^:]{1,500}(?=:)/.exec(row) ?? [])] : []
    );
    return [...names].map((name) => ({ t: "seen", path: canonical(name, cwd), lines: "some" }));
  }
  const files = /* @__PURE__ */ new Map();
  for (const { name, line, text } of parsed) {
    const file = files.get(name) ?? { lines: [], texts: [] };
    files.set(name, file);
    const last = file.lines.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else file.lines.push([line, line]);
    file.texts.push(text);
  }
  return [...files].map(([name, { lines, texts }]) => ({
    t: "seen",
    path: canonical(name, cwd),
    lines,
    text: texts.join("\n")
  }));
}
function grepFacts({ input, result: raw, shown, cwd }) {
  const result = asObject(raw);
  const target = canonical(asString(input.path) ?? ".", cwd);
  const withLines = (result.mode ?? input.output_mode) === "content";
  const content = withLines ? (asString(result.content) ?? shown ?? "").replace(/^No matches found$/, "") : "";
  const [got, all] = withLines ? [result.numLines, result.totalLines] : [result.numFiles, result.totalFiles];
  const limit = asNumber(result.appliedLimit);
  const cut = result.truncated === true || result.timedOut === true || Boolean(asNumber(result.appliedOffset)) || (asNumber(all) === void 0 ? limit !== void 0 && (asNumber(got) ?? limit) >= limit : Number(got) < Number(all));
  const seen = sights(content, input["-n"] !== false, target, cwd);
  const exact = input["-o"] === true ? seen.map((fact) => ({ ...fact, text: void 0 })) : seen;
  return [{ t: "searched", pattern: asString(input.pattern) ?? "", within: [target], complete: !cut }, ...exact];
}

// src/host/tool-call.ts
var contentText = (content) => asString(content) ?? asList(content).flatMap((block) => asString(asObject(block).text) ?? []).join("\n");

// src/host/tools.ts
var EDIT_TOOLS = ["Edit", "MultiEdit", "Write", "NotebookEdit"];
var HOST_TOOLS = [
  "Read",
  "Grep",
  "Glob",
  ...EDIT_TOOLS,
  "Bash",
  "PowerShell",
  "WebFetch",
  "WebSearch",
  "Agent",
  "Task",
  "Skill",
  "Monitor",
  "Workflow",
  "LSP"
];
var isBookkeeping = (tool) => /^(?:Todo\w+|Task(?:Create|Update|List|Get|Output)|\w+PlanMode|AskUserQuestion|ToolSearch|StructuredOutput)$/.test(
  tool
);

// src/host/action.ts
var UNINFORMING = /^(?:TaskStop|KillShell|Skill|SendMessage|Cron\w+)$/;
var CONSULTED_LIMIT = 2e5;
var only = (...facts) => ({ type: "facts", facts });
function shellAction({ tool, input, result: raw, shown, error, cwd }) {
  const result = asObject(raw);
  const command = asString(input.command) ?? "";
  const base = { type: "shell", command, cwd: canonical(cwd, "/"), foreign: tool !== "Bash" };
  const cutOff = (text) => /\d (?:lines|characters) truncated\]|^<persisted-output>/.test(text);
  if (error !== void 0) {
    const status = /^(?:Error: )?Exit code (\d+)\n?/.exec(error);
    if (!status && !/timed out|interrupted/i.test(error.slice(0, 300))) return only();
    const output2 = error.slice(status?.[0].length ?? 0);
    return { ...base, output: output2, exit: status ? Number(status[1]) : null, truncated: cutOff(output2) };
  }
  const stdout = asString(result.stdout) ?? shown ?? asString(raw) ?? "";
  const output = [stdout, asString(result.stderr)].filter(Boolean).join("\n");
  const task = asString(result.backgroundTaskId) ?? /^Command running in background with ID: (\w+)/.exec(shown ?? "")?.[1];
  const outputPath = asString(result.backgroundOutputPath) ?? asString(result.persistedOutputPath);
  const exit = task || result.interrupted === true ? null : result.returnCodeInterpretation ? 1 : 0;
  return { ...base, output, exit, task, outputPath, truncated: Boolean(outputPath) || cutOff(shown ?? output) };
}
function taskOutput({ result: raw, input }) {
  const result = asObject(asObject(raw).task ?? raw);
  const task = asString(result.task_id) ?? asString(result.shellId) ?? asString(input.task_id);
  if (!task || result.status !== "completed" && result.status !== "failed") return only();
  const output = asString(result.output) ?? asString(result.stdout);
  return { type: "task-end", end: { task, exit: asNumber(result.exitCode) ?? null, output } };
}
function consulted({ tool, input, result, shown }) {
  const answer = shown ?? (contentText(result) || JSON.stringify(result ?? ""));
  const text = tool === "Glob" || tool === "LS" ? void 0 : `${JSON.stringify(input)}
${answer}`;
  return only({ t: "consulted", tool, text: text?.slice(0, CONSULTED_LIMIT) });
}
function actionOf(call) {
  if (call.tool === "Bash" || call.tool === "PowerShell") return shellAction(call);
  if (call.tool === "Read") return { type: "facts", facts: readFacts(call) };
  if (call.error !== void 0) return only();
  if (EDIT_TOOLS.includes(call.tool)) return { type: "edit", edit: editOf(call) };
  if (call.tool === "Grep") return { type: "facts", facts: grepFacts(call) };
  if (call.tool === "TaskOutput" || call.tool === "BashOutput") return taskOutput(call);
  if (isBookkeeping(call.tool) || UNINFORMING.test(call.tool)) return only();
  if (call.tool !== "Agent" && call.tool !== "Task") return consulted(call);
  const child = asString(asObject(call.result).agentId) ?? "";
  return only({ t: "dispatched", child, type: asString(call.input.subagent_type) ?? "general-purpose" });
}

// src/host/reply.ts
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

// src/journal/outbox.ts
var import_node_path4 = require("node:path");
var outboxOf = ({ project, journal }) => inProject(project, "STATE", `outbox-${(0, import_node_path4.basename)(journal.folder)}.jsonl`);

// src/rules/places.ts
var import_node_fs3 = require("node:fs");
var registryPath = (project) => inProject(project, "registry", "hooks.json");
var hasRules = (project) => (0, import_node_fs3.existsSync)(registryPath(project));

// src/base/rows.ts
function inline(names, limit = 12) {
  return `${names.slice(0, limit).join(", ")}${names.length > limit ? ` and ${names.length - limit} more` : ""}`;
}

// src/base/packages.ts
var somePackages = (names) => inline(names, 3);
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/hooks/repair-notice.ts
var repairNotice = (session, names) => names.length > 0 && session.firstTime("packages") ? [`[kasidit] Packages are missing or broken (${somePackages(names)}), so some checks are off. ${repairAdvice()}`] : [];

// src/hooks/tool-done.ts
async function recordAction(action, session, agent) {
  const { background, mission } = session.state;
  const facts = await factsOf(action, {
    agent,
    background,
    surroundings: { ...liveSurroundings(), missionCheck: mission?.check }
  });
  const task = action.type === "task-end" ? action.end.task : action.type === "shell" ? action.task : void 0;
  for (const fact of facts) if (fact.t === "mission-check") fact.task = task;
  session.record(
    ...session.mode === "off" ? facts.filter(({ t }) => t === "changed").map((fact) => ({ ...fact, text: void 0 })) : facts
  );
  return facts;
}
async function missionNews(session, agent) {
  if (!session.state.mission) return {};
  const wave = (await Promise.resolve().then(() => __toESM(require("./mission-waves.js")))).announceWave(session, agent);
  const fallback = session.state.mission.ended && !agent ? (await Promise.resolve().then(() => __toESM(require("./modes-guidance.js")))).briefing(session) : "";
  return { context: [wave?.context ?? "", fallback], notices: [wave?.notice ?? ""] };
}
async function onToolDone(event, session) {
  const { call, agent } = event;
  const [off, rules] = [session.mode === "off", hasRules(session.project)];
  if (off && !rules) return {};
  const action = actionOf(call);
  if (action.type === "shell" && (0, import_node_fs4.existsSync)(outboxOf(session)))
    (await Promise.resolve().then(() => __toESM(require("./mission-lifecycle.js")))).takeOutbox(session);
  const facts = await recordAction(action, session, agent);
  const repair = repairNotice(session, facts.some((fact) => fact.t === "ran" && fact.parserMissing) ? ["unbash"] : []);
  const reply = mergeReplies(off ? {} : await missionNews(session, agent), { notices: repair });
  if (!rules || !facts.some(({ t }) => t === "changed")) return reply;
  return mergeReplies(reply, await (await Promise.resolve().then(() => __toESM(require("./rules-enforce.js")))).rulesAfterChange(facts, event, session));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  onToolDone,
  recordAction
});
})
