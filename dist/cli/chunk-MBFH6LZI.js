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
  bodyOf: () => bodyOf,
  callHttp: () => callHttp,
  callSse: () => callSse,
  inUrl: () => inUrl,
  init_http: () => init_http,
  send: () => send
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function inUrl(text) {
  if (text === "." || text === "..") throw new import_chunk_MCXJUDIM.KasiError(`"${text}" cannot be put into a URL.`);
  return encodeURIComponent(Buffer.from(text).toString());
}
async function send(request, data, signal, accept) {
  const url = await (0, import_chunk_7HZKQX67.render)(request.url, data, inUrl);
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_H2BQWUDX.clip)(url, 100)}: not an http(s) URL.`);
  const headers = new Headers({ accept });
  const method = request.method.toUpperCase();
  const sendsBody = request.body && method !== "GET" && method !== "HEAD";
  const body = request.body && sendsBody ? JSON.stringify(await (0, import_chunk_7HZKQX67.evaluate)(request.body, data)) : void 0;
  if (sendsBody) headers.set("content-type", "application/json");
  for (const [name, value] of Object.entries(await (0, import_chunk_7HZKQX67.mapValues)(request.headers, (text) => (0, import_chunk_7HZKQX67.render)(text, data)))) {
    if (/[\r\n\0]/.test(value.trim())) throw new import_chunk_MCXJUDIM.KasiError(`the header ${name} would hold a line break.`);
    headers.set(name, Buffer.from(value).toString("latin1"));
  }
  try {
    return await fetch(url, { method, headers, body, signal, redirect: "manual" });
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new import_chunk_MCXJUDIM.KasiError(`${new URL(url).host} did not answer (${(0, import_chunk_MCXJUDIM.messageOf)(cause)}).`);
  }
}
async function* chunksOf(response) {
  let size = 0;
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    size += chunk.length;
    if (size > import_chunk_7HZKQX67.SIZE_LIMIT) throw new import_chunk_MCXJUDIM.KasiError("the reply is more than 16 MB.");
    yield chunk;
  }
}
async function bodyOf(response) {
  let text = "";
  for await (const chunk of chunksOf(response)) text += chunk;
  return text;
}
async function selected(value, path) {
  if (!path) return value;
  const { jsonpath } = await import("json-p3");
  const found = jsonpath.query(path, value).values();
  return found.length > 1 ? found : found[0] ?? null;
}
async function callHttp(request, data, signal) {
  const response = await send(request, data, signal, "application/json");
  const text = await bodyOf(response);
  const reply = text.trim() ? (0, import_chunk_7HZKQX67.parseJson)(text, "the reply") : null;
  if (reply === void 0) throw new import_chunk_MCXJUDIM.KasiError(`the reply (HTTP ${response.status}) is not JSON: ${(0, import_chunk_H2BQWUDX.clip)(text, 80)}`);
  return { output: await selected(reply, request.select), miss: missOf(response) };
}
async function callSse(request, data, signal) {
  const { createParser } = await import("eventsource-parser");
  const response = await send(request, data, signal, "text/event-stream");
  const events = [];
  const parser = createParser({ onEvent: (event) => events.push(event.data) });
  let output = "";
  for await (const chunk of chunksOf(response)) {
    parser.feed(chunk);
    for (const event of events.splice(0)) {
      if (event === "[DONE]") return { output, miss: missOf(response) };
      const piece = request.select ? await selected((0, import_chunk_7HZKQX67.parseJson)(event, "an event") ?? null, request.select) : event;
      output += piece === null ? "" : (0, import_chunk_7HZKQX67.asText)(piece);
    }
  }
  return { output, miss: missOf(response) };
}
var missOf;
var init_http = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/http.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_7HZKQX67.init_values)();
    missOf = (response) => response.ok ? void 0 : `HTTP ${response.status}.`;
  }
});
