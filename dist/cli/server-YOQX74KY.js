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
  serveTools: () => serveTools
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MBFH6LZI = require("./chunk-MBFH6LZI.js");
var import_chunk_JAJ5UFSC = require("./chunk-JAJ5UFSC.js");
var import_chunk_JSLDN522 = require("./chunk-JSLDN522.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_A2IXXHI6 = require("./chunk-A2IXXHI6.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_crypto = require("node:crypto");
var import_node_events = require("node:events");
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_server = require("@modelcontextprotocol/server");
var import_stdio = require("@modelcontextprotocol/server/stdio");
async function callPython(tool, input, data, run) {
  const argument = { literal: { ...tool, input } };
  const step = { kind: "code", id: tool.name, language: "python", source: { inline: CALL }, argument };
  return (await (0, import_chunk_JSLDN522.runCode)(step, data, run)).output;
}
var CALL;
var init_python = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tools/python.ts"() {
    "use strict";
    (0, import_chunk_JSLDN522.init_code)();
    CALL = `
import asyncio, inspect, sys, types
job = step_input
sys.path.insert(0, job.root)
module = sys.modules[job.module] = types.ModuleType(job.module)
module.__file__ = job.file
module.__package__ = job.module if job.file.endswith('__init__.py') else job.module.rpartition('.')[0]
exec(compile(job.source, job.file, 'exec'), vars(module))
function = getattr(module, job.function)
try:
    value = await asyncio.get_running_loop().run_in_executor(None, lambda: function(**job.input))
    return await value if inspect.isawaitable(value) else value
finally:
    # An exception has to be the last thing printed.
    sys.stdout.flush()
`;
  }
});
async function filled(template, data, fill) {
  const parts = template.map(
    (part) => typeof part !== "string" && "path" in part && part.path[0] === "input" ? fill(String(part.path[1])) : part
  );
  return (0, import_chunk_7HZKQX67.render)(parts, data);
}
async function urlOf(tool, input, data) {
  const values = new Map(Object.entries(await (0, import_chunk_7HZKQX67.mapValues)(tool.defaults, (text2) => (0, import_chunk_7HZKQX67.render)(text2, data))));
  const offered = (0, import_chunk_YS7CIJEK.asObject)(tool.inputSchema.properties);
  for (const [name, value] of Object.entries((0, import_chunk_YS7CIJEK.asObject)(input)))
    if (Object.hasOwn(offered, name) && value !== "") values.set(name, String(value));
  const text = await filled(tool.url, data, (name) => (0, import_chunk_MBFH6LZI.inUrl)(values.get(name) ?? ""));
  const sample = await filled(tool.url, data, () => "0");
  const originOf = (url2) => URL.canParse(url2) ? new URL(url2).origin : void 0;
  const other = await filled(tool.url, data, () => "1");
  if (!originOf(text) || [sample, other].some((url2) => originOf(url2) !== originOf(text)))
    throw new import_chunk_MCXJUDIM.KasiError("the tool's URL has no fixed host, so it was not called.");
  const url = new URL(text);
  const query = await (0, import_chunk_7HZKQX67.mapValues)(tool.query, (value) => filled(value, data, (name) => values.get(name) ?? ""));
  const added = Object.entries(query).filter(([, value]) => value !== "").map((pair) => pair.map((part) => encodeURIComponent(Buffer.from(part).toString())).join("="));
  url.search = [url.search.slice(1), ...added].filter(Boolean).join("&");
  return url.href;
}
async function headersOf({ authorization }, data) {
  if (!authorization) return {};
  const { scheme } = authorization;
  const value = await (0, import_chunk_7HZKQX67.render)(authorization.value, data);
  return { authorization: [scheme ? `${scheme} ` : "", scheme === "Basic" ? base64(value) : value] };
}
async function hiderOf({ secrets }, data) {
  const values = await Promise.all(secrets.map((secret) => (0, import_chunk_7HZKQX67.render)(secret, data)));
  const spellings = values.filter((value) => value.length >= MIN_SECRET).flatMap((value) => [value, encodeURIComponent(value), JSON.stringify(value).slice(1, -1), base64(value)]).sort((a, b) => b.length - a.length);
  return (text) => spellings.reduce((hidden, secret) => hidden.replaceAll(secret, import_chunk_WGIETSIF.REDACTED), text);
}
async function callRest(tool, input, data, signal) {
  const hide = await hiderOf(tool, data);
  try {
    const request = { method: "GET", url: [await urlOf(tool, input, data)], headers: await headersOf(tool, data) };
    const response = await (0, import_chunk_MBFH6LZI.send)(request, data, signal, "application/json, */*");
    const text = hide(await (0, import_chunk_MBFH6LZI.bodyOf)(response));
    if (!response.ok) throw new import_chunk_MCXJUDIM.KasiError(`HTTP ${response.status}. ${(0, import_chunk_H2BQWUDX.clip)(text, 2e3)}`);
    return text;
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(hide((0, import_chunk_MCXJUDIM.messageOf)(error)));
  }
}
var MIN_SECRET, base64;
var init_rest = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tools/rest.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_MBFH6LZI.init_http)();
    (0, import_chunk_7HZKQX67.init_values)();
    MIN_SECRET = 4;
    base64 = (text) => Buffer.from(text).toString("base64");
  }
});
async function listenPrivately(accept, signal) {
  signal.throwIfAborted();
  const onWindows = process.platform === "win32";
  const fits = onWindows || Buffer.byteLength((0, import_node_os.tmpdir)()) <= MAX_FOLDER_BYTES;
  const folder = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)(fits ? (0, import_node_os.tmpdir)() : "/tmp", "kasi-tools-"));
  const path = onWindows ? `\\\\.\\pipe\\kasi-${(0, import_node_crypto.randomBytes)(16).toString("hex")}` : (0, import_node_path.join)(folder, "mcp");
  const sockets = /* @__PURE__ */ new Set();
  const server = (0, import_node_net.createServer)((socket) => {
    sockets.add(socket);
    socket.on("error", () => socket.destroy()).on("close", () => sockets.delete(socket));
    accept(socket);
  });
  signal.addEventListener("abort", () => {
    server.close();
    for (const socket of sockets) socket.destroy();
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  });
  await (0, import_node_events.once)(server.listen({ path, exclusive: true }), "listening", { signal }).catch((error) => {
    throw new import_chunk_MCXJUDIM.KasiError(`the agent's tools cannot be served (${(0, import_chunk_MCXJUDIM.messageOf)(error)}).`);
  });
  return { command: process.execPath, args: ["--input-type=commonjs", "-e", RELAY, path] };
}
var MAX_FOLDER_BYTES, RELAY;
var init_socket = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tools/socket.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    MAX_FOLDER_BYTES = 70;
    RELAY = `const socket = require('node:net').connect(process.argv[1]);
process.stdin.pipe(socket).pipe(process.stdout);
socket.on('error', () => process.exit(1));
socket.on('close', () => process.stdin.destroy());`;
  }
});
async function handlerOf(tool, data, run) {
  if (tool.kind === "function" && tool.parse)
    return async (input, signal) => tool.run(await tool.parse?.(input), { signal });
  const misfitOf = await (0, import_chunk_JSLDN522.checkerOf)(tool.inputSchema);
  return async (input, signal) => {
    const misfit = misfitOf(input);
    if (misfit) throw new import_chunk_MCXJUDIM.KasiError(`the input does not fit the tool's schema: ${misfit}`);
    if (tool.kind === "function") return tool.run(input, { signal });
    return tool.kind === "rest" ? callRest(tool, input, data, signal) : callPython(tool, input, data, run);
  };
}
async function resultOf(work) {
  try {
    const value = await work();
    const text = typeof value === "string" ? value : JSON.stringify(value) ?? "Done.";
    if (text.length > import_chunk_7HZKQX67.SIZE_LIMIT) throw new import_chunk_MCXJUDIM.KasiError("its result is more than 16 MB.");
    return { content: [{ type: "text", text }] };
  } catch (error) {
    return { content: [{ type: "text", text: (0, import_chunk_MCXJUDIM.messageOf)(error) }], isError: true };
  }
}
async function serveTools(tools, data, run) {
  const handlers = /* @__PURE__ */ new Map();
  for (const tool of tools) handlers.set((0, import_chunk_JAJ5UFSC.servedName)(tool.name), await handlerOf(tool, data, run));
  const listed = tools.map(({ name, description, inputSchema }) => ({
    name: (0, import_chunk_JAJ5UFSC.servedName)(name),
    description,
    inputSchema: { ...inputSchema, type: "object" }
  }));
  const relay = await listenPrivately((socket) => {
    const server = new import_server.Server({ name: import_chunk_JAJ5UFSC.SERVER_NAME, version: (0, import_chunk_ZFTGSOCG.pluginVersion)() }, { capabilities: { tools: {} } });
    server.setRequestHandler("tools/list", () => ({ tools: listed }));
    server.setRequestHandler(
      "tools/call",
      ({ params }, { mcpReq }) => resultOf(async () => {
        const handler = handlers.get(params.name);
        if (!handler) throw new import_chunk_MCXJUDIM.KasiError(`there is no tool "${params.name}".`);
        return handler(params.arguments ?? {}, AbortSignal.any([run.signal, mcpReq.signal]));
      })
    );
    socket.on("close", () => void server.close().catch(() => {
    }));
    server.connect(new import_stdio.StdioServerTransport(socket, socket)).catch(() => socket.destroy());
  }, run.signal);
  return { type: "stdio", ...relay, env: { ELECTRON_RUN_AS_NODE: "1" }, timeout: import_chunk_FTXRQUUK.MAX_DELAY_MS, alwaysLoad: true };
}
var init_server = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tools/server.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    (0, import_chunk_FTXRQUUK.init_clock)();
    (0, import_chunk_JSLDN522.init_schema)();
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_JAJ5UFSC.init_names)();
    init_python();
    init_rest();
    init_socket();
  }
});
init_server();
