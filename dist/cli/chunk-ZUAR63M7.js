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
  NeedsTrust: () => NeedsTrust,
  PARSING: () => PARSING,
  SIZE_LIMIT: () => SIZE_LIMIT,
  TRUST_CURE: () => TRUST_CURE,
  bareId: () => bareId,
  checkHasPrompt: () => checkHasPrompt,
  checkPinned: () => checkPinned,
  checkSlips: () => checkSlips,
  countFields: () => countFields,
  fieldName: () => fieldName,
  findingsOf: () => findingsOf,
  hasDefaultExport: () => hasDefaultExport,
  idOf: () => idOf,
  init_advice: () => init_advice,
  init_evaluation_trust: () => init_evaluation_trust,
  init_neighbours: () => init_neighbours,
  init_problems: () => init_problems,
  init_source: () => init_source,
  init_yaml: () => init_yaml,
  isAgentFile: () => isAgentFile,
  lineOfProblem: () => lineOfProblem,
  mayEvaluate: () => mayEvaluate,
  nearest: () => nearest,
  needsTrust: () => needsTrust,
  neighboursOf: () => neighboursOf,
  quoted: () => quoted,
  readSourceEnds: () => readSourceEnds,
  readSourceFile: () => readSourceFile,
  readYaml: () => readYaml,
  sentenceOf: () => sentenceOf,
  sourceOf: () => sourceOf,
  suggest: () => suggest,
  trustEvaluation: () => trustEvaluation,
  valueAt: () => valueAt,
  warnOfSlip: () => warnOfSlip
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_crypto = require("node:crypto");
var import_yaml = require("yaml");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function distance(a, b) {
  let [older, old] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? i) + 1 : i + j;
      const change = (old[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(swap, change, (old[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [older, old] = [old, row];
  }
  return old[b.length] ?? 0;
}
function nearest(word, known) {
  if (word.length > 64) return void 0;
  const plain = (text) => text.toLowerCase().replace(/[-_ ]/g, "");
  const typed = plain(word);
  let best;
  let least = typed.length < 4 ? 1 : typed.length < 8 ? 2 : 3;
  for (const other of known) {
    const edits = Math.abs(plain(other).length - typed.length) < least ? distance(typed, plain(other)) : least;
    if (edits < least) [best, least] = [other, edits];
  }
  return best;
}
function suggest(word, known, otherwise = "Remove it.") {
  const near = typeof word === "string" ? nearest(word, known) : void 0;
  if (near) return `Did you mean "${near}"?`;
  return known.length > 0 && known.length <= 16 ? `Use one of: ${known.join(", ")}.` : otherwise;
}
function kindOf(value) {
  if (value === null) return "empty";
  if (value instanceof Date) return "a date";
  return TYPES[Array.isArray(value) ? "array" : typeof value] ?? typeof value;
}
function keysAt(schema, field, depth = 0) {
  const def = (0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_YS7CIJEK.asObject)(schema?._zod).def);
  if (!def.type || depth > 200) return [];
  const inner = def.innerType ?? (typeof def.getter === "function" ? def.getter() : void 0);
  const same = def.options ?? (inner ? [inner] : def.in && [def.in, def.out]);
  if (Array.isArray(same)) return [...new Set(same.flatMap((option) => keysAt(option, field, depth + 1)))];
  const shape = (0, import_chunk_YS7CIJEK.asObject)(def.shape);
  if (field.length === 0) return Object.keys(shape);
  return keysAt(def.element ?? def.valueType ?? shape[String(field[0])], field.slice(1), depth + 1);
}
function likeliest(branches) {
  const fitting = branches.filter(
    (issues) => !issues.some(({ code, path }) => path.length === 0 && /^invalid_(?:type|value)$/.test(code))
  );
  const cost = (issues) => issues.reduce((sum, { code, path }) => sum + (code === "unrecognized_keys" ? 2 : 1) / (path.length + 1), 0);
  return fitting.sort((a, b) => cost(a) - cost(b))[0];
}
function wrongType(expected, value) {
  const wanted = [...new Set(expected.map((type) => TYPES[type] ?? type))].join(" or ");
  const scalar = value !== null && (typeof value !== "object" || value instanceof Date);
  const cure = expected.includes("string") && scalar ? "Put it in quotes." : expected.includes("array") && scalar ? "Put it in [brackets]." : `Write ${wanted}${typeof value === "string" && !expected.includes("object") ? ", without quotes" : ""}.`;
  return [`must be ${wanted}, and is ${kindOf(value)}`, cure];
}
function describe(issue, value) {
  if (issue.message !== OURS) {
    const stop = issue.message.indexOf(". ");
    return stop < 0 ? [issue.message, "Change it."] : [issue.message.slice(0, stop), issue.message.slice(stop + 2)];
  }
  const notAllowed = (known) => [
    `${quoted(value)} is not allowed`,
    suggest(value, known.map(String), `Use one such as ${known.slice(0, 5).join(", ")}.`)
  ];
  switch (issue.code) {
    case "invalid_type":
      return wrongType([issue.expected], value);
    case "invalid_value":
      return notAllowed(issue.values);
    case "invalid_union": {
      if ("options" in issue && Array.isArray(issue.options)) return notAllowed(issue.options);
      const all = issue.errors.flat();
      const values = all.flatMap((one) => one.code === "invalid_value" ? one.values : []);
      const types = all.flatMap((one) => one.code === "invalid_type" ? [one.expected] : []);
      if (values.length > 0 && typeof value === "string") return notAllowed(values);
      return types.length > 0 ? wrongType(types, value) : ["fits none of its forms, or several", "Use one form."];
    }
    case "too_small":
      if (issue.origin !== "number" && issue.minimum === 1) return ["is empty", "Fill it in."];
      return [`must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`, "Raise it."];
    case "too_big":
      return issue.origin === "number" ? [`must be ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}`, "Lower it."] : [`is longer than ${issue.maximum}`, "Shorten it."];
    case "invalid_format":
      return [`${quoted(value)} has the wrong form`, `Make it match ${issue.pattern ?? `the form "${issue.format}"`}.`];
    default:
      return ["is not valid", "Change it."];
  }
}
function findingsOf(issues, schema, root, above = []) {
  return issues.slice(0, 500).flatMap((issue) => {
    const field = [...above, ...issue.path];
    const value = valueAt(root, field);
    if (issue.code === "unrecognized_keys") {
      const known = keysAt(schema, field);
      const message2 = "is not a known field";
      return issue.keys.slice(0, 500).map((key) => ({ field: [...field, key], message: message2, cure: suggest(key, known) }));
    }
    if (value === void 0 && field.length > 0 && issue.code !== "custom") {
      const parent = valueAt(root, field.slice(0, -1));
      const known = keysAt(schema, field.slice(0, -1));
      const strays = Object.keys((0, import_chunk_YS7CIJEK.isObject)(parent) ? parent : {}).filter((key) => !known.includes(key));
      const slip = nearest(String(field.at(-1)), strays.slice(0, 200));
      const choices = issue.code === "invalid_value" ? `, as one of: ${issue.values.join(", ")}` : "";
      return [{ field, message: "is missing", cure: slip ? `Is ${quoted(slip)} a slip for it?` : `Add it${choices}.` }];
    }
    const branch = issue.code === "invalid_union" && issue.message === OURS && likeliest(issue.errors);
    if (branch) return findingsOf(branch, schema, root, field);
    const [message, cure] = describe(issue, value);
    return [{ field, message, cure }];
  });
}
var sentenceOf, lineOfProblem, fieldName, quoted, valueAt, TYPES, OURS, PARSING;
var init_problems = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/problems.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    sentenceOf = ({ field, message, cure }) => `${field ? `${field}: ` : ""}${message}. ${cure}`;
    lineOfProblem = (problem) => `${problem.file}:${problem.line}: ${sentenceOf(problem)}`;
    fieldName = (field) => field.map((part, index) => typeof part === "number" ? `[${part}]` : `${index ? "." : ""}${(0, import_chunk_H2BQWUDX.clip)(String(part), 60)}`).join("");
    quoted = (value) => JSON.stringify((0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)((typeof value === "string" ? value : String(JSON.stringify(value))).slice(0, 400)), 80));
    valueAt = (root, field) => field.reduce((value, part) => value?.[part], root);
    TYPES = {
      string: "text",
      number: "a number",
      int: "a whole number",
      boolean: "true or false",
      array: "a list",
      object: 'a set of "key: value" lines',
      record: 'a set of "key: value" lines'
    };
    OURS = "\0";
    PARSING = { error: () => OURS };
  }
});
var keyOf, digestOf, mayEvaluate, trustEvaluation, TRUST_CURE, NeedsTrust, needsTrust;
var init_evaluation_trust = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/evaluation-trust.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_XPZODRP2.init_rules)();
    keyOf = ({ path }) => `evaluate:${path}`;
    digestOf = ({ files }) => (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(files)).digest("hex");
    mayEvaluate = (project, code) => (0, import_chunk_2C6VKW7A.readTrust)(project)[keyOf(code)]?.content === digestOf(code);
    trustEvaluation = (project, code) => (0, import_chunk_2C6VKW7A.writeTrust)(project, { [keyOf(code)]: { content: digestOf(code) } });
    TRUST_CURE = "Read it, then run kasi validate --trust on it in your own terminal.";
    NeedsTrust = class extends import_chunk_MCXJUDIM.KasiError {
      constructor(code) {
        super(`${code.path}: reading it runs its code, which you have not trusted. ${TRUST_CURE}`);
        this.code = code;
      }
      code;
    };
    needsTrust = (error) => error instanceof Error && "code" in error && typeof error.code === "object";
  }
});
function checkPinned(file, place, model) {
  if (model && UNPINNED.test(model.replace(/^[\w-]{1,30}[:/]/, "")))
    file.warn(place, `${quoted(model)} is not pinned, so it can change without notice`, "Name a dated version.");
}
function checkHasPrompt(file) {
  const { body, bodyLine } = file.source;
  if (!body.trim()) file.warn({ line: bodyLine }, "has no prompt", "Write it below the front matter.");
}
function checkSlips(file, value, known, field = []) {
  if (!(0, import_chunk_YS7CIJEK.isObject)(value)) return;
  const unused = known.filter((key) => !(key in value));
  for (const key of Object.keys(value).slice(0, 200)) {
    const meant = known.includes(key) ? void 0 : nearest(key, unused);
    if (meant) warnOfSlip(file, [...field, key], meant);
  }
}
var UNPINNED, warnOfSlip;
var init_advice = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/advice.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_problems();
    UNPINNED = /^(?:gpt-(?:4|4o|4o-mini|4-turbo|3\.5-turbo)|o1|o1-mini|o1-preview|o3|o3-mini|claude-(?:sonnet|haiku|opus)|.{1,60}-latest)$/;
    warnOfSlip = (file, place, meant) => file.warn(place, "is not a known field, so it is ignored", `Did you mean "${meant}"?`);
  }
});
function asPythonReads({ source = "", value }) {
  if (source.length > 40) return value;
  if (/^(?:yes|Yes|YES|on|On|ON)$/.test(source)) return true;
  if (/^(?:no|No|NO|off|Off|OFF)$/.test(source)) return false;
  if (/^\d{4}-\d\d-\d\d$|^\d{4}-\d\d?-\d\d?[Tt ]\d\d?:\d\d:\d\d(?:\.\d*)? ?(?:Z|[+-]\d\d?(?::\d\d)?)?$/.test(source))
    return new Date(source);
  if (/^[+-]?0[0-7]+$/.test(source)) return Number.parseInt(source, 8);
  if (/^[+-]?[1-9][\d_]*(?:\.[\d_]*)?$/.test(source)) return Number(source.replaceAll("_", ""));
  if (/^[1-9]\d*(?::[0-5]?\d)+$/.test(source)) return source.split(":").reduce((sum, n) => sum * 60 + Number(n), 0);
  return /^(?:[+-]?\d+[eE][+-]?\d+|[+-]?\d*\.\d*[eE]\d+|0o\d+|0\d+)$/.test(source) ? source : value;
}
function convert(root, dialect, onRepeat) {
  const anchors = /* @__PURE__ */ new Map();
  const targets = /* @__PURE__ */ new Map();
  let values = 0;
  let characters = 0;
  const visit = (node, depth, copy) => {
    if (!node) return null;
    const { anchor, range } = node;
    const offset = range?.[0] ?? 0;
    if (depth > MAX_DEPTH) throw new import_chunk_DN2ERLGU.PastLimit(`nested more than ${MAX_DEPTH} deep`, offset);
    if (++values > MAX_VALUES || characters > MAX_CHARACTERS)
      throw new import_chunk_DN2ERLGU.PastLimit("too large once its aliases are expanded", offset);
    if (anchor && !copy) anchors.set(anchor, node);
    if ((0, import_yaml.isAlias)(node)) {
      if (!copy) targets.set(node, anchors.get(node.source));
      if (!targets.get(node)) throw new import_chunk_DN2ERLGU.PastLimit(`the alias *${node.source.slice(0, 40)} has no anchor`, offset);
      return visit(targets.get(node), depth, true);
    }
    if ((0, import_yaml.isScalar)(node)) {
      characters += node.source?.length ?? 0;
      return dialect === "1.1" && node.type === "PLAIN" && !node.tag ? asPythonReads(node) : node.value;
    }
    if ((0, import_yaml.isSeq)(node)) return node.items.map((item) => visit(item, depth + 1, copy));
    if (!(0, import_yaml.isMap)(node)) return null;
    const own = /* @__PURE__ */ new Map();
    const merged = [];
    for (const pair of node.items) {
      const written = visit(pair.key, depth + 1, copy);
      const key = (0, import_yaml.isScalar)(pair.key) ? String(pair.key.source ?? written) : JSON.stringify(written);
      const value = visit(pair.value, depth + 1, copy);
      if (own.has(key) && !copy) onRepeat?.(key, pair.key?.range?.[0] ?? offset);
      if (key !== "<<" || typeof value !== "object") own.set(key, value);
      else for (const other of [value].flat()) merged.push(Object.entries(other ?? {}));
    }
    return Object.fromEntries(merged.length > 0 ? [...merged.reverse().flat(), ...own] : own);
  };
  return visit(root, 0, false);
}
function offsetOf(root, field) {
  let node = root;
  let offset = 0;
  for (const part of field) {
    const pair = (0, import_yaml.isMap)(node) ? node.items.findLast(({ key }) => (0, import_yaml.isScalar)(key) && key.source === part) : void 0;
    node = pair ? pair.value : (0, import_yaml.isSeq)(node) ? node.items[Number(part)] : void 0;
    offset = (pair?.key ?? node)?.range?.[0] ?? offset;
  }
  return offset;
}
function readJson(text) {
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const yaml2 = readYaml(text);
    const offset = /position (\d+)/.exec((0, import_chunk_MCXJUDIM.messageOf)(error))?.[1];
    const line = offset ? (0, import_chunk_NH4C7XMS.lineFinder)(text)(Number(offset)) : yaml2.fault?.line ?? 1;
    return { ...yaml2, fault: { line, message: "not valid JSON", cure: "Check the commas, quotes and brackets." } };
  }
  if (!isShallow(value)) return readYaml(text);
  let yaml;
  const lineOf = (field) => {
    yaml ??= readYaml(text);
    return yaml.lineOf(field);
  };
  return { repeatedKeys: [], value: () => value, lineOf };
}
function readYaml(text, firstLine = 1) {
  const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(text, firstLine);
  const repeatedKeys = [];
  try {
    const composer = new import_yaml.Composer({ uniqueKeys: false, merge: false, logLevel: "silent" });
    const [first, second] = composer.compose((0, import_chunk_DN2ERLGU.tokensOf)((0, import_chunk_ZMZFDX3V.plainYamlSpaces)(text), MAX_DEPTH, MAX_TOKENS), true, text.length);
    const root = first?.contents;
    const values = {
      "1.2": convert(root, "1.2", (key, offset) => repeatedKeys.push({ key, line: lineAt(offset) }))
    };
    const error = first?.errors[0];
    const fault = error ? {
      line: lineAt(error.pos[0]),
      message: `not valid YAML: ${error.message.slice(0, 200)}`,
      cure: CURES[error.code] ?? "Check the quotes and indentation here."
    } : second && { line: lineAt(second.range[0]), message: "a second YAML document", cure: 'Remove this "---".' };
    return {
      fault,
      repeatedKeys,
      value: (dialect) => values[dialect] ??= convert(root, dialect),
      lineOf: (field) => lineAt(offsetOf(root, field))
    };
  } catch (error) {
    if (!(error instanceof import_chunk_DN2ERLGU.PastLimit)) throw error;
    const fault = { line: lineAt(error.offset), message: error.message, cure: "Write it out more simply." };
    return { fault, repeatedKeys: [], value: () => void 0, lineOf: () => firstLine };
  }
}
var MAX_DEPTH, MAX_TOKENS, MAX_VALUES, MAX_CHARACTERS, CURES, isShallow;
var init_yaml = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/yaml.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_DN2ERLGU.init_yaml_tokens)();
    MAX_DEPTH = 64;
    MAX_TOKENS = 2e5;
    MAX_VALUES = 1e5;
    MAX_CHARACTERS = 12e6;
    CURES = {
      BLOCK_AS_IMPLICIT_KEY: 'Put a value that holds ": " in quotes, and check the indentation.',
      TAB_AS_INDENT: "Indent with spaces.",
      MISSING_CHAR: "Close the quote or bracket, or add the missing colon."
    };
    isShallow = (value, depth = 0) => typeof value !== "object" || value === null || depth < MAX_DEPTH && Object.values(value).every((inner) => isShallow(inner, depth + 1));
  }
});
function opensWithKey(text) {
  const first = /^(?!#|---)[^\s].{0,100}/m.exec(text)?.[0] ?? "";
  return /^[a-z_][\w-]*:(?:\s|$)/.test(first);
}
function split(text, fileName) {
  if (/\.[cm]?[jt]s$/i.test(fileName)) return { shape: "code", body: text, bodyLine: 1 };
  const whole = () => ({ shape: "data", yaml: readYaml(text), body: "", bodyLine: 1 });
  if (/\.json$/i.test(fileName)) return { shape: "data", yaml: readJson(text), body: "", bodyLine: 1 };
  if (/\.ya?ml$/i.test(fileName)) return whole();
  const opening = /^---[ \t]*\n/.exec(text)?.[0];
  const closing = opening && /^---[ \t]*(?:\n|$(?!\n))/m.exec(text.slice(opening.length));
  if (opening && closing) {
    const end = opening.length + closing.index;
    const bodyLine = text.slice(0, end).split("\n").length + 1;
    const yaml = readYaml(text.slice(opening.length, end), 2);
    return { shape: "markdown", yaml, body: text.slice(end + closing[0].length), bodyLine };
  }
  if (opening) return whole();
  const data = opensWithKey(text) || text.startsWith("{") ? whole() : void 0;
  return data && !data.yaml?.fault ? data : { shape: "markdown", body: text, bodyLine: 1 };
}
function sourceOf(file, text) {
  const path = (0, import_node_path.resolve)(file);
  const fileName = (0, import_node_path.basename)(path);
  const parts = split(/\.md$/i.test(fileName) ? (0, import_chunk_ZMZFDX3V.plainMarkdownSpaces)(text) : text, fileName);
  const data = { ...(0, import_chunk_YS7CIJEK.asObject)(parts.yaml?.value("1.2")) };
  if (parts.yaml?.fault)
    for (const [, key = "", value = ""] of text.slice(0, text.length - parts.body.length).matchAll(/^([A-Za-z][\w-]{0,60}):(.{0,200})/gm))
      data[key] ??= value.trim();
  const stem = fileName.replace(/\.[^.]*$/, "");
  return { path, slashed: path.replaceAll("\\", "/"), folder: (0, import_node_path.dirname)(path), fileName, stem, text, data, ...parts };
}
function readSourceFile(path, limit = SIZE_LIMIT) {
  const text = (0, import_chunk_NQL2BI4J.readText)(path, limit);
  if (text === void 0) throw new import_chunk_MCXJUDIM.KasiError(`${path}: no such file. Check the path.`);
  return sourceOf(path, text);
}
var SIZE_LIMIT, countFields, readSourceEnds;
var init_source = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/source.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_yaml();
    SIZE_LIMIT = import_chunk_NQL2BI4J.MB;
    countFields = ({ data }, ...keys) => keys.filter((key) => key in data).length;
    readSourceEnds = (path) => sourceOf(path, (0, import_chunk_NQL2BI4J.readEnds)(path, 16384)?.replaceAll("\r\n", "\n") ?? "");
  }
});
function idOf(path) {
  const text = (0, import_chunk_NQL2BI4J.sourceLines)(path, SIZE_LIMIT)?.join("\n") ?? "";
  const written = /(?:^[ \t]{1,4}|\{ ?)id: ?["'`]([a-z0-9-]{1,100})["'`]/m.exec(text)?.[1];
  return DEFAULT_EXPORT.test(text) ? written ?? (0, import_node_path2.basename)(path, ".ts") : void 0;
}
function filesIn(folder, depth) {
  return (0, import_chunk_53EUKRL5.entriesIn)(folder).flatMap((entry) => {
    const path = (0, import_node_path2.join)(folder, entry.name);
    if (entry.isDirectory()) return depth > 0 && entry.name !== "node_modules" ? filesIn(path, depth - 1) : [];
    return entry.isFile() && isAgentFile(entry.name) ? [path] : [];
  });
}
function neighboursOf(file) {
  const { folder, path } = file.source;
  const top = (0, import_chunk_LFYDB7WC.ancestors)(folder).find((one) => (0, import_node_path2.basename)(one) === ".agents");
  const all = file.once(
    `codebuff:${top ?? folder}`,
    () => filesIn(top ?? folder, top ? MAX_DEPTH2 : 0).sort().flatMap((other) => {
      const id = idOf(other);
      return id === void 0 ? [] : [[id, other]];
    })
  );
  return new Map(all.filter(([, other]) => other !== path));
}
var MAX_DEPTH2, isAgentFile, COMMENT_LINE, DEFAULT_EXPORT, hasDefaultExport, bareId;
var init_neighbours = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/codebuff/neighbours.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_source();
    MAX_DEPTH2 = 8;
    isAgentFile = (name) => name.endsWith(".ts") && !/\.(?:d|test)\.ts$/.test(name);
    COMMENT_LINE = /^[ \t]{0,40}(?:\/\/|\* ).*/gm;
    DEFAULT_EXPORT = /\bexport\s{1,20}default\b|\bas\s{1,20}default\b/;
    hasDefaultExport = (text) => DEFAULT_EXPORT.test(text.replace(COMMENT_LINE, ""));
    bareId = (reference) => reference.slice(reference.indexOf("/") + 1).split("@")[0] ?? "";
  }
});
