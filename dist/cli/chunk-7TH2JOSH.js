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
  init_read: () => init_read,
  readFindings: () => readFindings
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CX22C4HU = require("./chunk-CX22C4HU.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_zod = require("zod");
function parsed(text2) {
  try {
    return JSON.parse(text2);
  } catch {
    return void 0;
  }
}
function endOfValue(text2, from) {
  let depth = 0;
  let quoted = false;
  for (let at = from; at < text2.length; at++) {
    const char = text2[at];
    if (quoted) {
      if (char === "\n") return at;
      if (char === "\\") at++;
      else if (char === '"') quoted = false;
    } else if (char === '"') quoted = true;
    else if (char === "`") return at;
    else if (char === "[" || char === "{") depth++;
    else if ((char === "]" || char === "}") && --depth === 0) return at + 1;
  }
  return text2.length;
}
function holdsFindings(value, depth = 0) {
  if (Array.isArray(value)) return depth < MAX_NESTING && value.some((item2) => holdsFindings(item2, depth + 1));
  if (!(0, import_chunk_YS7CIJEK.isObject)(value)) return false;
  return "findings" in value || FIELDS.filter((field) => field in value).length >= 2 || "severity" in value;
}
function isEmptyAnswer(text2, from, to) {
  const before = text2.slice(Math.max(0, from - 40), from);
  return /(?:^|\n|findings\W{1,6})[ \t]*$/i.test(before) && /^[ \t`]*(?:\n|$)/.test(text2.slice(to, to + 40));
}
function embeddedValues(text2, name) {
  const broken = (at) => new import_chunk_MCXJUDIM.KasiError(
    `${name}:${text2.slice(0, at).split("\n").length}: the findings that start here are not valid JSON. Look for a cut-off end, a trailing comma or a missing double quote.`
  );
  const values = [];
  let hasProse = false;
  for (let done = 0; done < text2.length; ) {
    OPENING.lastIndex = done;
    const from = OPENING.exec(text2)?.index ?? text2.length;
    const between = text2.slice(done, from);
    const stray = between.search(STRAY_KEY);
    if (stray >= 0) throw broken(done + stray);
    hasProse ||= /[^\s,]/.test(between);
    if (from === text2.length) break;
    done = endOfValue(text2, from);
    const source = text2.slice(from, done);
    const empty = /^\[\s*\]$/.test(source);
    if (empty) values.push({ value: [], wanted: isEmptyAnswer(text2, from, done) });
    else if (FINDING_KEY.test(source)) {
      const value = parsed(source);
      if (value === void 0) throw broken(from);
      values.push({ value, wanted: holdsFindings(value) });
    } else values.push({ value: source, wanted: false });
  }
  if (hasProse || !values.some(({ wanted }) => wanted))
    return values.filter(({ wanted }) => wanted).map(({ value }) => value);
  return values.map(({ value }) => typeof value === "string" ? parsed(value) ?? value : value);
}
function itemsOf(value, name, depth = 0) {
  if (depth > MAX_NESTING) throw new import_chunk_MCXJUDIM.KasiError(`${name}: lists are nested too deeply. Give one array of findings.`);
  if ((0, import_chunk_YS7CIJEK.isObject)(value) && "findings" in value) {
    if (!Array.isArray(value.findings)) throw new import_chunk_MCXJUDIM.KasiError(`${name}: "findings" must be an array; [] for none.`);
    return itemsOf(value.findings, name, depth + 1);
  }
  return Array.isArray(value) ? value.flatMap((item2) => itemsOf(item2, name, depth + 1)) : [value];
}
function extractItems(text2, name) {
  if (text2.includes("\0")) throw new import_chunk_MCXJUDIM.KasiError(`${name}: a binary file. Give the findings as JSON.`);
  const whole = parsed(text2);
  const values = whole === void 0 ? embeddedValues(text2, name) : [whole];
  if (values.length === 0) {
    const cause = text2.trim() ? "holds no findings as JSON" : "is empty";
    throw new import_chunk_MCXJUDIM.KasiError(`${name}: ${cause}. Give [{${FIELDS.join(", ")}}], or [] for none.`);
  }
  return values.flatMap((value) => itemsOf(value, name));
}
var OPENING, FINDING_KEY, STRAY_KEY, FIELDS, MAX_NESTING;
var init_extract = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/extract.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    OPENING = /\[\s*(?:[[{]|\])|\{\s*["']/g;
    FINDING_KEY = /(?:severity|confidence|fix_hint|findings)["']?[ \t]{0,8}:|"file"[ \t]{0,8}:/i;
    STRAY_KEY = /"(?:severity|fix_hint)"[ \t]{0,8}:/;
    FIELDS = ["file", "line", "type", "severity", "confidence", "fix_hint"];
    MAX_NESTING = 4;
  }
});
function normalised(raw) {
  const fields = Object.fromEntries(Object.entries(raw).filter(([key, value]) => value !== null || key === "line"));
  for (const [name, others] of Object.entries(ALIASES)) {
    const alias = others.find((other) => other in fields);
    if (alias && !(name in fields)) fields[name] = fields[alias];
  }
  if (typeof fields.file !== "string") return fields;
  const suffix = /(?::|#L)(\d{1,9}(?:-L?\d{1,9}|:\d{1,5})?)$/.exec(fields.file);
  return suffix ? { ...fields, file: fields.file.slice(0, suffix.index), line: fields.line ?? suffix[1] } : fields;
}
function shown(value) {
  if (typeof value === "string") return JSON.stringify((0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)((0, import_chunk_CX22C4HU.withoutControls)(value.slice(0, 400))), 40));
  return Array.isArray(value) ? "a list" : (0, import_chunk_YS7CIJEK.isObject)(value) ? "an object" : String(value);
}
function validated(raw, where) {
  if (!(0, import_chunk_YS7CIJEK.isObject)(raw)) throw new import_chunk_MCXJUDIM.KasiError(`${where}: must be an object with "file" and "line", not ${shown(raw)}.`);
  const fields = normalised(raw);
  const result = item.safeParse(fields);
  if (!result.success) {
    const [issue] = result.error.issues;
    const field = String(issue?.path[0]);
    const found = field in fields ? `is ${shown(fields[field])}` : "is missing";
    throw new import_chunk_MCXJUDIM.KasiError(`${where}: "${field}" ${found}; it ${issue?.message}.`);
  }
  const { file, line, end_line, cwe, ...rest } = result.data;
  const end = Math.max(line?.[1] ?? 0, end_line?.[1] ?? 0);
  const weakness = /\d{1,5}/.exec(String(cwe ?? ""))?.[0] ?? /\bCWE-(\d{1,5})/i.exec(rest.type)?.[1];
  return {
    file,
    line: line?.[0] ?? null,
    ...line && end > line[0] && { end_line: end },
    ...rest,
    ...weakness && { cwe: `CWE-${Number(weakness)}` }
  };
}
function readFindings(sources) {
  const items = sources.flatMap(
    ({ name, text: text2 }) => extractItems(text2, name).map((raw, index) => ({ name, raw, index }))
  );
  const excess = items[MAX_FINDINGS];
  if (excess) throw new import_chunk_MCXJUDIM.KasiError(`${excess.name}: more than the limit of ${MAX_FINDINGS} findings. Split them.`);
  return items.map(({ name, raw, index }) => validated(raw, `${name}: finding ${index + 1}`));
}
var MAX_FINDINGS, ALIASES, item;
var init_read = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/read.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_extract();
    (0, import_chunk_CX22C4HU.init_fields)();
    MAX_FINDINGS = 5e3;
    ALIASES = {
      file: ["path", "file_path", "filename"],
      line: ["lines", "line_number", "start_line"],
      type: ["category", "rule"],
      fix_hint: ["fixHint", "fix", "recommendation", "suggestion"],
      summary: ["description", "message", "title"],
      quote: ["snippet"]
    };
    item = import_zod.z.object({
      file: import_chunk_CX22C4HU.text.refine((path) => /^[^\n]+$/.test(path), "must be a path"),
      line: import_chunk_CX22C4HU.span,
      end_line: import_chunk_CX22C4HU.span.optional(),
      type: import_chunk_CX22C4HU.filled,
      severity: import_chunk_CX22C4HU.severity,
      confidence: import_chunk_CX22C4HU.confidence,
      fix_hint: import_chunk_CX22C4HU.phrase.default(""),
      summary: import_chunk_CX22C4HU.phrase.optional(),
      quote: import_chunk_CX22C4HU.text.optional(),
      cwe: import_zod.z.union([import_zod.z.int(), import_zod.z.string(), import_zod.z.array(import_zod.z.union([import_zod.z.int(), import_zod.z.string()]))], 'must be like "CWE-89"').optional(),
      lowered_from: import_chunk_CX22C4HU.confidence.optional(),
      reason: import_chunk_CX22C4HU.phrase.optional(),
      evidence: import_chunk_CX22C4HU.phrase.optional(),
      merged: import_zod.z.int("must be a count").min(0, "must be a count").optional(),
      also: import_zod.z.array(import_chunk_CX22C4HU.phrase, "must be a list of texts").optional()
    });
  }
});
