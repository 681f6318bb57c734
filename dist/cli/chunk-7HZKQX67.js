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
var stdin_exports = {};
__export(stdin_exports, {
  SIZE_LIMIT: () => SIZE_LIMIT,
  asText: () => asText,
  evaluate: () => evaluate,
  holds: () => holds,
  init_values: () => init_values,
  mapValues: () => mapValues,
  parseJson: () => parseJson,
  render: () => render,
  scalar: () => scalar
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_util = require("node:util");
var import_yaml = require("yaml");
function isTooDeep(value) {
  let level = [value];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) return true;
    level = level.flatMap((item) => typeof item === "object" && item ? Object.values(item) : []);
  }
  return false;
}
function parseJson(text, source) {
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    return void 0;
  }
  if (isTooDeep(value)) throw new import_chunk_MCXJUDIM.KasiError(`${source}: JSON nested more than ${MAX_DEPTH} deep. Flatten it.`);
  return value;
}
function lookUp(path, { start, previous, spent, steps, slots, messages, env }) {
  const said = messages.findLast(({ role }) => role === "assistant")?.text;
  let value = { ...start, previous, spent, steps, slots, said, env };
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return void 0;
    value = Reflect.get(value, key);
  }
  return value;
}
function filled({ path, missing, as }, data) {
  const value = lookUp(path, data);
  if (value === void 0 && missing !== void 0) return missing;
  if (value === void 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${path.join(".")} has no value. ${CURES[String(path[0])] ?? "Check the step before."}`);
  if (as) return as === "yaml" ? (0, import_yaml.stringify)(value, { lineWidth: 0 }).trimEnd() : JSON.stringify(value);
  if (value === null && (path.length === 1 || missing !== void 0)) return missing ?? "";
  return typeof value === "string" ? value : JSON.stringify(value);
}
async function liquid(source, data) {
  const { Liquid } = await import("liquidjs");
  const strict = { strictVariables: true, strictFilters: true, ownPropertyOnly: true, relativeReference: false };
  const engine = new Liquid({ ...strict, templates: {}, renderLimit: 5e3, memoryLimit: 4 * SIZE_LIMIT });
  try {
    return await engine.parseAndRender(source, { ...(0, import_chunk_YS7CIJEK.asObject)(data.start.input), ...data.slots });
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_MCXJUDIM.firstLineOf)(error)}. Give values with --set name=value.`);
  }
}
async function render(template, data, encode = (text) => text) {
  let text = "";
  for (const part of template) {
    if (typeof part === "string") text += part;
    else text += encode("liquid" in part ? await liquid(part.liquid, data) : filled(part, data));
    if (text.length > SIZE_LIMIT) throw new import_chunk_MCXJUDIM.KasiError("a template came to more than 16 MB. Pass less between steps.");
  }
  return text;
}
async function mapValues(record, change) {
  const entries = Object.entries(record).map(async ([key, value]) => [key, await change(value)]);
  return Object.fromEntries(await Promise.all(entries));
}
function scalar(text) {
  const value = text.length < 32 ? parseJson(text, "a value") : void 0;
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : text;
  return value === null || typeof value === "boolean" ? value : text;
}
async function evaluate(value, data) {
  if ("literal" in value) return value.literal;
  if ("path" in value) return lookUp(value.path, data) ?? null;
  if ("list" in value) return Promise.all(value.list.map((item) => evaluate(item, data)));
  if ("record" in value) return mapValues(value.record, (item) => evaluate(item, data));
  const text = await render(value.text, data);
  return value.typed ? scalar(text) : text;
}
function holds({ path, test, value }, data) {
  const found = lookUp(path, data);
  if (test === "exists") return found !== void 0 === value;
  if (found === void 0) return false;
  if (test === "equals" || test === "differs") return (0, import_node_util.isDeepStrictEqual)(found, value) === (test === "equals");
  if (test === "contains") {
    if (Array.isArray(found)) return found.some((item) => (0, import_node_util.isDeepStrictEqual)(item, value));
    return typeof found === "string" && typeof value === "string" && found.includes(value);
  }
  if (typeof found !== "number" || typeof value !== "number") return false;
  return { ">": found > value, ">=": found >= value, "<": found < value, "<=": found <= value }[test];
}
var SIZE_LIMIT, MAX_DEPTH, asText, CURES;
var init_values = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/values.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    SIZE_LIMIT = 16 * import_chunk_NQL2BI4J.MB;
    MAX_DEPTH = 200;
    asText = (value) => typeof value === "string" ? value : JSON.stringify(value, null, 2);
    CURES = {
      input: "Give it with --input.",
      slots: "Give it with --set name=value.",
      payload: "Check the --payload.",
      headers: "Give it with --header name=value.",
      env: "Set that variable."
    };
  }
});
