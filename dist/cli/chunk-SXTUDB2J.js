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
  init_start: () => init_start,
  repeats: () => repeats,
  startOf: () => startOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_NZLUTKV7 = require("./chunk-NZLUTKV7.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_util = require("node:util");
function inputOf(text) {
  const value = (0, import_chunk_7HZKQX67.scalar)(text);
  return value !== null && value !== text && String(value) === text ? value : jsonOrText(text, "--input");
}
function pairs(flag, given = []) {
  return given.map((pair) => {
    const at = pair.indexOf("=");
    if (at < 1) throw new import_chunk_MCXJUDIM.KasiError(`${flag} ${(0, import_chunk_H2BQWUDX.clip)(pair, 40)}: write it as name=value.`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
}
async function payloadIn(name) {
  const text = name === "-" ? await standardInput() : (0, import_chunk_NQL2BI4J.readText)(name, import_chunk_7HZKQX67.SIZE_LIMIT);
  if (text === void 0) throw new import_chunk_MCXJUDIM.KasiError(`${name}: no such file. Name the payload's file, or - for stdin.`);
  if (/\.json$/i.test(name) && (0, import_chunk_7HZKQX67.parseJson)(text, name) === void 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${name}: not valid JSON. Mend it, or rename it to pass it as text.`);
  return jsonOrText(text, name === "-" ? "stdin" : name);
}
async function startOf({ input, set, payload, header }) {
  if (input === "-" && payload === "-") throw new import_chunk_MCXJUDIM.KasiError("only one of --input and --payload can read stdin.");
  const slots = pairs("--set", set).map(([name, text]) => [
    name,
    (0, import_chunk_7HZKQX67.scalar)(text) === text ? jsonOrText(text, `--set ${name}`) : (0, import_chunk_7HZKQX67.scalar)(text)
  ]);
  return {
    input: input === void 0 ? null : inputOf(input === "-" ? await standardInput() : input),
    slots: Object.fromEntries(slots),
    payload: payload === void 0 ? void 0 : await payloadIn(payload),
    headers: Object.fromEntries(pairs("--header", header).map(([name, value]) => [name.toLowerCase(), value]))
  };
}
var jsonOrText, standardInput, alike, repeats;
var init_start = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/start.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NZLUTKV7.init_stdin)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_7HZKQX67.init_values)();
    jsonOrText = (text, source) => /^[[{"]/.test(text.trimStart()) ? (0, import_chunk_7HZKQX67.parseJson)(text, source) ?? text : text;
    standardInput = async () => (0, import_chunk_NQL2BI4J.strictText)(await (0, import_chunk_NZLUTKV7.readStdin)(import_chunk_7HZKQX67.SIZE_LIMIT), "stdin");
    alike = (a, b) => (0, import_node_util.isDeepStrictEqual)(a, b) || JSON.stringify(a) === b || a === JSON.stringify(b);
    repeats = (given, start) => (given.input === null || alike(given.input, start.input)) && (given.payload === void 0 || alike(given.payload, start.payload)) && Object.entries(given.slots).every(
      ([name, value]) => !Object.hasOwn(start.slots, name) || alike(value, start.slots[name])
    ) && Object.entries(given.headers ?? {}).every(([name, value]) => value === start.headers?.[name]);
  }
});
