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
  FOCUSES: () => FOCUSES,
  ITEM_SEVERITIES: () => ITEM_SEVERITIES,
  compilePattern: () => compilePattern,
  init_format: () => init_format,
  init_stack_names: () => init_stack_names,
  parseChecklist: () => parseChecklist,
  stackNamed: () => stackNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var ALIASES, stackNamed;
var init_stack_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/stack-names.ts"() {
    "use strict";
    ALIASES = new Map(
      Object.entries({
        js: "node",
        javascript: "node",
        ts: "node",
        typescript: "node",
        nodejs: "node",
        py: "python",
        golang: "go",
        scss: "css",
        bash: "shell"
      })
    );
    stackNamed = (word) => ALIASES.get(word) ?? word;
  }
});
function withoutTicks(text) {
  const ticks = /^`*/.exec(text)?.[0] ?? "";
  const end = text.lastIndexOf(ticks);
  return ticks && end > 0 ? text.slice(ticks.length, end).replace(/^ (.*) $/, "$1") : text;
}
function conditionsAfter(value) {
  const words = /^` when (.*)/.exec(value.slice(value.lastIndexOf("`")))?.[1]?.split(/ and |, /) ?? [];
  const known = CONDITIONS.filter((condition) => words.includes(condition));
  return value.startsWith("`") && known.length === words.length ? known : [];
}
function itemOf(text, line, name) {
  const [, id, title, tags = "", lookFor = text] = NAMED.exec(text) ?? [];
  return {
    id: id ?? `${name}-${(0, import_chunk_H2BQWUDX.fingerprint)(text).slice(-5)}`,
    line,
    title: title ?? (0, import_chunk_H2BQWUDX.clip)(text, 80),
    lookFor,
    severity: ITEM_SEVERITIES.find((severity) => tags.toLowerCase().includes(severity)),
    cwe: /CWE-\d{1,5}/.exec(text)?.[0],
    patterns: [],
    matches: [],
    ignores: []
  };
}
function setField(item, field, value) {
  if (field === "false alarm") item.falseAlarm = value;
  else if (field === "matches" || field === "ignores") item[field].push(withoutTicks(value));
  else {
    const pattern = withoutTicks(value);
    if (!pattern || pattern.length > MAX_PATTERN) return `must have 1 to ${MAX_PATTERN} characters`;
    try {
      compilePattern(pattern);
    } catch (error) {
      return `is not a JavaScript regular expression (${(0, import_chunk_MCXJUDIM.messageOf)(error).split(": ").at(-1)})`;
    }
    item.pattern ??= pattern;
    item.patterns.push({ source: pattern, when: conditionsAfter(value) });
  }
  return void 0;
}
function setFocus(list, setting) {
  list.focus = focusesIn(setting);
  return list.focus.length === 0 ? `the focus must be among ${FOCUSES.join(", ")}` : void 0;
}
function setStacks(list, setting) {
  const choices = setting.split(",").map(wordsOf).filter((words) => words.length > 0);
  if (choices.length === 0) return 'no stack is named. Put them on this line, as in "Stacks: php, django"';
  list.stacks = choices.map((words) => words.filter((word) => word !== "all"));
  const unknown = list.stacks.flat().find((word) => !import_chunk_NCY3GMOH.STACKS.has(word));
  return unknown && `no file has the stack "${(0, import_chunk_H2BQWUDX.clip)(unknown, 40)}". Use "all", or names such as php and django`;
}
function proseLines(text) {
  const lines = (0, import_chunk_ZMZFDX3V.plainSpaces)(text).split("\n");
  const fenced = (0, import_chunk_2K6ALXJ2.fencedLines)(lines);
  return lines.map((line, at) => fenced[at] ? "" : line.trimEnd());
}
function parseChecklist(text, name, path) {
  const lines = proseLines(text);
  const opener = lines.some((line) => CHECKBOX.test(line)) ? CHECKBOX : BULLET;
  const stacks = [wordsOf(name).filter((word) => import_chunk_NCY3GMOH.STACKS.has(word))];
  const list = { title: "", stacks, focus: focusesIn(name), items: [], problems: [] };
  const refuse = (index, problem) => void list.problems.push(`${path}:${index + 1}: ${problem}.`);
  const ids = /* @__PURE__ */ new Set();
  let section;
  let item;
  for (const [index, line] of lines.entries()) {
    const [, level, heading = ""] = /^(#{1,6}) (.*)/.exec(line) ?? [];
    const opening = opener.exec(line)?.[1];
    const [, field, value = ""] = FIELD.exec(line) ?? [];
    const [, key, setting = ""] = list.items.length === 0 && /^(stacks|focus):(.*)/i.exec(line) || [];
    if (level) {
      if (level === "#") list.title ||= (0, import_chunk_H2BQWUDX.clip)(heading, 100);
      section = FOCUSES.find((focus) => wordsOf(heading).join() === focus);
      item = void 0;
    } else if (opening) {
      item = { ...itemOf(opening, index + 1, name), focus: section };
      if (ids.has(item.id) && NAMED.test(opening)) refuse(index, `the id ${item.id} is used twice. Rename one`);
      ids.add(item.id);
      list.items.push(item);
    } else if (item && field) {
      const problem = setField(item, field.toLowerCase(), value.trim());
      if (problem) refuse(index, `the pattern of ${item.id} was not used. It ${problem}`);
    } else if (item && /^\s/.test(line)) item[item.falseAlarm ? "falseAlarm" : "lookFor"] += ` ${line.trim()}`;
    else if (key) {
      const problem = key.toLowerCase() === "focus" ? setFocus(list, setting) : setStacks(list, setting);
      if (problem) refuse(index, problem);
    } else if (line) item = void 0;
  }
  return { ...list, title: list.title || name, focus: list.focus.length > 0 ? list.focus : [...FOCUSES] };
}
var FOCUSES, ITEM_SEVERITIES, CONDITIONS, MAX_PATTERN, FOCUS_ALIASES, CHECKBOX, BULLET, NAMED, FIELD, wordsOf, focusesIn, compilePattern;
var init_format = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/checklists/format.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_2K6ALXJ2.init_fences)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_stack_names();
    FOCUSES = ["quality", "security", "perf"];
    ITEM_SEVERITIES = ["critical", "high", "medium", "low"];
    CONDITIONS = ["code", "variable", "input", "input-first", "loop", "changed"];
    MAX_PATTERN = 500;
    FOCUS_ALIASES = /* @__PURE__ */ new Map([
      ["performance", "perf"],
      ["code-review", "quality"]
    ]);
    CHECKBOX = /^\s*(?:[-*+]|\d{1,3}[.)])\s+\[[ xX]?\]\s*(\S.*)/;
    BULLET = /^(?:[-*+]|\d{1,3}[.)])\s+(\S.*)/;
    NAMED = /^`([\w.-]{1,80})` \*\*([^*]{1,200})\*\*(?: \(([^)]{0,60})\))?[:.]? ?(.*)/;
    FIELD = /^\s+(?:[-*+] )?(false alarm|pattern|matches|ignores):(.*)/i;
    wordsOf = (text) => (text.toLowerCase().match(/code-review|[\p{L}\p{N}]+/gu) ?? []).map(
      (word) => FOCUS_ALIASES.get(word) ?? stackNamed(word)
    );
    focusesIn = (text) => FOCUSES.filter((focus) => wordsOf(text).includes(focus));
    compilePattern = (pattern) => pattern.startsWith("(?i)") ? new RegExp(pattern.slice(4), "i") : new RegExp(pattern);
  }
});
