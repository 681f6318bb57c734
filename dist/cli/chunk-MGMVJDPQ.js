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
  copyTranscript: () => copyTranscript,
  equippedPart: () => equippedPart,
  init_joined_transcript: () => init_joined_transcript,
  init_launch: () => init_launch,
  init_thread: () => init_thread,
  isDialogue: () => isDialogue,
  prepare: () => prepare,
  transcriptSize: () => transcriptSize
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YM247BGN = require("./chunk-YM247BGN.js");
var import_chunk_QC7THPPZ = require("./chunk-QC7THPPZ.js");
var import_chunk_NJJ5BNDL = require("./chunk-NJJ5BNDL.js");
var import_chunk_HFALK4EU = require("./chunk-HFALK4EU.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_MBFH6LZI = require("./chunk-MBFH6LZI.js");
var import_chunk_JAJ5UFSC = require("./chunk-JAJ5UFSC.js");
var import_chunk_JSLDN522 = require("./chunk-JSLDN522.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_6NDNPRRC = require("./chunk-6NDNPRRC.js");
var import_chunk_ZX26RM6M = require("./chunk-ZX26RM6M.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_events = require("node:events");
var import_node_net = require("node:net");
var import_node_stream = require("node:stream");
var import_node_fs3 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_events2 = require("node:events");
function answerTo(approval, run, signal) {
  return new Promise((resolve2, reject) => {
    signal.throwIfAborted();
    const stop = () => reject(signal.reason);
    signal.addEventListener("abort", stop);
    Promise.resolve(structuredClone(approval)).then((copy) => run.options.approve?.(copy, signal)).then(resolve2, (error) => reject(new import_chunk_FTXRQUUK.Halt(`asking for approval failed: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`))).finally(() => signal.removeEventListener("abort", stop));
  });
}
async function decide(approval, run, signal = run.signal) {
  const entry = run.noteApproval(approval);
  const answer = await run.untimed(() => answerTo(approval, run, signal));
  signal.throwIfAborted();
  if (answer === void 0) {
    if (!run.options.approve) run.options.report({ type: "message", text: approval.text });
    throw new AwaitingApproval(approval);
  }
  const decision = { approved: answer?.approved === true, reason: answer?.reason ? String(answer.reason) : void 0 };
  Object.assign(entry, decision, { decided: (0, import_chunk_H2BQWUDX.timestamp)() });
  return decision;
}
async function requireApproval(approval, run) {
  const { approved, reason } = await decide(approval, run);
  if (!approved) throw new import_chunk_FTXRQUUK.Halt(`step "${approval.step}" was not approved${reason ? `: ${reason}` : "."}`);
}
var AwaitingApproval;
var init_approvals = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/approvals.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_FTXRQUUK.init_run)();
    AwaitingApproval = class extends import_chunk_FTXRQUUK.Waiting {
      constructor(approval) {
        const repeats = "Resuming starts that step anew, so the calls that it has made may be made again";
        const what = approval.kind === "tool" ? ` to use ${approval.tool}. ${repeats}` : "";
        super(`step "${approval.step}" waits for approval${what}.`);
        this.approval = approval;
      }
      approval;
    };
  }
});
function field(name, value) {
  const lines = escaped(typeof value === "string" ? value : JSON.stringify(value, null, 2)).split("\n");
  return `  ${oneLine(name)}:${lines.length > 1 ? "\n    | " : " "}${lines.join("\n    | ")}`;
}
function toolApproval(step, tool, input, cwd) {
  const heading = oneLine(`Step "${step}" asks to use ${tool}, having started in ${cwd}`);
  const text = [heading, ...Object.entries(input).map(([name, value]) => field(name, value))].join("\n");
  return { kind: "tool", step, tool, input, text };
}
function stepApproval(step, agent, instructions, message) {
  const fields = {
    "needs approval for": agent.gatedStep,
    tools: agent.tools === "inherit" ? "as your settings allow" : agent.tools.join(", ") || "none",
    servers: agent.servers?.map(({ name }) => name).join(", "),
    instructions: instructions.trim(),
    message
  };
  const rows = Object.entries(fields).flatMap(([name, value]) => value ? field(name, value) : []);
  return {
    kind: "step",
    step,
    text: [oneLine(`Step "${step}" asks to run the agent ${agent.name}`), ...rows].join("\n")
  };
}
var UNSEEN, SHORT, escaped, oneLine;
var init_approval_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/approval-text.ts"() {
    "use strict";
    UNSEEN = /(?![\n ])[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;
    SHORT = { "	": "\\t", "\r": "\\r" };
    escaped = (text) => text.replace(UNSEEN, (char) => SHORT[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`);
    oneLine = (text) => escaped(text).replaceAll("\n", "\\n");
  }
});
var WrittenText;
var init_headless_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/headless-text.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    WrittenText = class {
      /** The message whose text came in pieces, and must not be given again when it comes whole. */
      streamed = null;
      current;
      hasWritten = false;
      gap = "";
      take(event) {
        if (event.parent_tool_use_id) return "";
        if (event.type === "stream_event") return this.partial((0, import_chunk_YS7CIJEK.asObject)(event.event));
        const message = (0, import_chunk_YS7CIJEK.asObject)(event.message);
        if (event.type !== "assistant" || event.error || message.id === this.streamed) return "";
        return (0, import_chunk_YS7CIJEK.asList)(message.content).map(import_chunk_YS7CIJEK.asObject).map(({ type, text }) => {
          this.beginBlock();
          return type === "text" ? this.piece(text) : "";
        }).join("");
      }
      partial({ type, message, delta }) {
        if (type === "message_start") this.current = (0, import_chunk_YS7CIJEK.asObject)(message).id;
        if (type === "content_block_start") this.beginBlock();
        if ((0, import_chunk_YS7CIJEK.asObject)(delta).type !== "text_delta") return "";
        this.streamed = this.current;
        return this.piece((0, import_chunk_YS7CIJEK.asObject)(delta).text);
      }
      beginBlock() {
        this.gap = this.hasWritten ? "\n\n" : "";
      }
      piece(value) {
        const text = (0, import_chunk_YS7CIJEK.asString)(value);
        if (!text) return "";
        const { gap } = this;
        this.gap = "";
        this.hasWritten = true;
        return gap + text;
      }
    };
  }
});
function retryText(event) {
  if (event.type !== "system" || event.subtype !== "api_retry") return void 0;
  const status = (0, import_chunk_YS7CIJEK.asNumber)(event.error_status);
  const kind = (0, import_chunk_YS7CIJEK.asString)(event.error)?.replaceAll("_", " ") ?? "unknown";
  const cause = status ? `the API answered ${status} (${kind})` : "the API could not be reached";
  const seconds = Math.ceil(((0, import_chunk_YS7CIJEK.asNumber)(event.retry_delay_ms) ?? 0) / 1e3);
  return `${cause}; retry ${event.attempt} of ${event.max_retries} in ${seconds} s`;
}
function causeOf(tool, told) {
  const at = told.indexOf(OURS);
  const isHosts = told.replace("<tool_use_error>", "").startsWith("Permission to ");
  if (at >= 0 && !isHosts) return { tool, by: "hook", reason: (0, import_chunk_H2BQWUDX.clip)(told.slice(at + OURS.length), 600) };
  if (/has been denied\.$|denied by your permission settings/.test(told)) return { tool, by: "deny-rule" };
  return { tool, by: isHosts ? "no-grant" : "other" };
}
var OURS, Denials;
var init_headless_troubles = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/headless-troubles.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_H2BQWUDX.init_words)();
    OURS = "[kasidit] ";
    Denials = class {
      told = /* @__PURE__ */ new Map();
      take(event) {
        if (event.type !== "user") return;
        for (const { is_error, tool_use_id, content } of (0, import_chunk_YS7CIJEK.asList)((0, import_chunk_YS7CIJEK.asObject)(event.message).content).map(import_chunk_YS7CIJEK.asObject)) {
          if (!is_error) continue;
          const parts = (0, import_chunk_YS7CIJEK.asList)(content).map((part) => (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(part).text) ?? "");
          this.told.set(tool_use_id, (0, import_chunk_YS7CIJEK.asString)(content) ?? parts.join("\n"));
        }
      }
      of(result) {
        return (0, import_chunk_YS7CIJEK.asList)(result.permission_denials).map(import_chunk_YS7CIJEK.asObject).map(({ tool_name, tool_use_id }) => causeOf(String(tool_name), this.told.get(tool_use_id)?.trim() ?? ""));
      }
    };
  }
});
function refuseUnderPolicy() {
  const local = (0, import_node_path.join)(POLICY_FOLDERS[process.platform] ?? "/etc/claude-code", "managed-settings.json");
  for (const path of [local, (0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "remote-settings.json")]) {
    const { env, apiKeyHelper } = (0, import_chunk_6JYZCVVH.settingsIn)(path);
    const name = apiKeyHelper ? "apiKeyHelper" : Object.keys((0, import_chunk_YS7CIJEK.asObject)(env)).find((one) => OF_ACCOUNT.test(one));
    if (name) throw new import_chunk_MCXJUDIM.KasiError(`${path}: your organisation sets ${name}, so no step can use another endpoint.`);
  }
}
function aroundProxy(url, sources) {
  const lists = sources.flatMap(({ no_proxy, NO_PROXY }) => [no_proxy, NO_PROXY]).filter(Boolean);
  const hosts = lists.includes("*") ? "*" : [.../* @__PURE__ */ new Set([...lists, new URL(url).hostname])].join();
  return { no_proxy: hosts, NO_PROXY: hosts };
}
function routedTo({ url, key = NO_KEY, model }, settings, env) {
  refuseUnderPolicy();
  const files = [(0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json"), (0, import_node_path.join)(env.CLAUDE_CONFIG_DIR || (0, import_node_os.homedir)(), ".claude.json")];
  const sources = [env, ...files.map((path) => (0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_6JYZCVVH.settingsIn)(path).env))];
  const names2 = sources.flatMap(Object.keys);
  const ours = {
    ...isLoopback(url) && aroundProxy(url, sources),
    ...Object.fromEntries(names2.filter((name) => OF_ACCOUNT.test(name)).map((name) => [name, ""])),
    ...Object.fromEntries(MODEL_VARIABLES.map((name) => [`ANTHROPIC_${name}_MODEL`, model])),
    ANTHROPIC_BASE_URL: url,
    // Endpoints differ in which header they read, and the host fills an empty one with the user's own key.
    ANTHROPIC_API_KEY: key,
    ANTHROPIC_AUTH_TOKEN: key,
    CLAUDE_CODE_MAX_RETRIES: RETRIES,
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1"
  };
  const {
    fallbackModel: _fallback,
    advisorModel: _advisor,
    availableModels: _available,
    modelOverrides: _overrides,
    ...kept
  } = settings;
  return {
    settings: { ...kept, apiKeyHelper: "", env: { ...(0, import_chunk_YS7CIJEK.asObject)(settings.env), ...ours } },
    env: { ...env, ...ours }
  };
}
var OF_ACCOUNT, MODEL_VARIABLES, NO_KEY, RETRIES, POLICY_FOLDERS, isLoopback;
var init_other_endpoint = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/other-endpoint.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_6JYZCVVH.init_settings_file)();
    OF_ACCOUNT = /^(?:ANTHROPIC_|CLAUDE_CODE_(?:OAUTH_|EXTRA_|HOST_AUTH_|CLIENT_(?:CERT|KEY)|API_KEY_|SUBAGENT_MODEL|USE_(?:BEDROCK|VERTEX|FOUNDRY|MANTLE|GATEWAY|ANTHROPIC_))|CLAUDE_CODE_\w{1,40}_MODEL$)/i;
    MODEL_VARIABLES = ["SMALL_FAST", "DEFAULT_HAIKU", "DEFAULT_SONNET", "DEFAULT_OPUS", "DEFAULT_FABLE"];
    NO_KEY = "none";
    RETRIES = "2";
    POLICY_FOLDERS = {
      darwin: "/Library/Application Support/ClaudeCode",
      win32: "C:\\Program Files\\ClaudeCode"
    };
    isLoopback = (url) => /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(new URL(url).hostname);
  }
});
function causeOf2({ decision_reason_type: type, matched_ask_rule: besides }) {
  if (type === "safetyCheck") return "safety";
  return type === "rule" && besides === void 0 ? "gate" : "other";
}
function channelEventOf(line) {
  const event = (0, import_chunk_YS7CIJEK.parseObject)(line) ?? {};
  const id = (0, import_chunk_YS7CIJEK.asString)(event.request_id) ?? "";
  const request = (0, import_chunk_YS7CIJEK.asObject)(event.request);
  if (event.type === "result") return { type: "result" };
  if (event.type === "control_cancel_request") return { type: "withdrawn", id };
  if (event.type !== "control_request") return void 0;
  const tool = (0, import_chunk_YS7CIJEK.asString)(request.tool_name) ?? "";
  return { type: "request", request: { id, tool, input: (0, import_chunk_YS7CIJEK.asObject)(request.input), cause: causeOf2(request) } };
}
var CHANNEL_FLAGS, lineOf, openingLine, answerLine, allowingLine, denyingLine, interruptingLine;
var init_permission_channel = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/permission-channel.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    CHANNEL_FLAGS = [
      "--permission-mode=default",
      "--permission-prompt-tool=stdio",
      "--input-format=stream-json"
    ];
    lineOf = (message) => `${JSON.stringify(message)}
`;
    openingLine = (content) => lineOf({ type: "user", message: { role: "user", content } });
    answerLine = ({ id }, response) => lineOf({ type: "control_response", response: { subtype: "success", request_id: id, response } });
    allowingLine = (request) => answerLine(request, { behavior: "allow", updatedInput: request.input });
    denyingLine = (request, message) => answerLine(request, { behavior: "deny", message });
    interruptingLine = ({ id }) => lineOf({ type: "control_request", request_id: `stop-${id}`, request: { subtype: "interrupt" } });
  }
});
function agentsOf({ main, subagents, schema }, offered) {
  const entry = ({ name, description, prompt, tools = [], ...rest }, more) => [
    name,
    {
      ...rest,
      description: description || name,
      prompt,
      tools: [...tools, ...more],
      // The host takes an empty list of tools for all of them.
      disallowedTools: more.length > 0 ? [] : offered.filter((tool) => !tools.includes(tool))
    }
  ];
  const own = [`Agent(${subagents.map(({ name }) => name).join(", ")})`, ...schema ? ["StructuredOutput"] : []];
  return Object.fromEntries([entry(main, own), ...subagents.map((member) => entry(member, []))]);
}
function launchOf(call, scratch) {
  const { main, subagents } = call;
  const file = (name, content) => {
    const path = (0, import_node_path2.join)(scratch, name);
    (0, import_node_fs.writeFileSync)(path, typeof content === "string" ? content : JSON.stringify(content), { mode: import_chunk_J4UMD5DM.OWNER_ONLY });
    return path;
  };
  const team = subagents.length > 0;
  const offered = [...new Set([main, ...subagents].flatMap(({ tools }) => tools ?? []).concat(team ? "Agent" : []))];
  const builtIn = offered.filter((tool) => !tool.startsWith("mcp__"));
  const gated = Boolean(call.ask?.length);
  const bound = call.boundAs !== void 0;
  const usual = { settings: (0, import_chunk_7Z6EG7SW.settingsFor)(call.project, call, !main.tools), env: call.env };
  const { settings, env: given } = call.endpoint ? routedTo(call.endpoint, usual.settings, usual.env) : usual;
  const args = [
    ...["-p", "--output-format=stream-json", "--verbose", "--include-partial-messages"],
    ...gated ? CHANNEL_FLAGS : ["--permission-mode=dontAsk"],
    ...main.tools ? [`--tools=${builtIn.join()}`, "--strict-mcp-config"] : [],
    `--setting-sources=${main.tools ? "" : "user"}`,
    `--settings=${file("settings.json", bound ? (0, import_chunk_7Z6EG7SW.withOurHooks)(settings) : settings)}`,
    ...option("--plugin-dir", bound ? (0, import_chunk_LFYDB7WC.inPlugin)() : void 0),
    `--mcp-config=${file("servers.json", { mcpServers: call.servers })}`,
    ...team ? [`--agents=${file("agents.json", agentsOf(call, offered))}`, `--agent=${main.name}`] : [`--system-prompt-file=${file("system.md", main.prompt)}`],
    ...option("--model", main.model),
    ...option("--effort", main.effort),
    ...option("--max-turns", main.maxTurns),
    ...option("--max-budget-usd", call.maxCost),
    ...option("--json-schema", call.schema && JSON.stringify(call.schema)),
    ...call.resume ? [`--resume=${call.resume}`, "--system-prompt-snapshot=off"] : []
  ];
  const { CLAUDECODE: _nested, CLAUDE_CODE_SESSION_ID: _parent, ...env } = given;
  return {
    args,
    // An `@path` in the message would otherwise attach that file, whatever the permissions say.
    env: {
      ...env,
      CLAUDE_CODE_DISABLE_ATTACHMENTS: "1",
      CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: "1",
      // A step may work in a folder that is no part of the project.
      KASIDIT_RUN_PROJECT: bound ? call.project : void 0,
      KASIDIT_RUN_AGENT: call.boundAs
    },
    input: gated ? openingLine(import_chunk_GMT3C2L3.STEP_OPENING + call.message) : import_chunk_GMT3C2L3.STEP_OPENING + call.message
  };
}
var option, ENDINGS, ReplyReader;
var init_headless = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/headless.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_7Z6EG7SW.init_headless_settings)();
    init_headless_text();
    init_headless_troubles();
    init_other_endpoint();
    init_permission_channel();
    (0, import_chunk_GMT3C2L3.init_prompt)();
    option = (flag, value) => value === void 0 ? [] : [`${flag}=${value}`];
    ENDINGS = { error_max_turns: "turns", error_max_budget_usd: "cost" };
    ReplyReader = class {
      /** Absent until the host has given its result. */
      reply;
      denials = new Denials();
      written = new WrittenText();
      take(line) {
        const event = (0, import_chunk_YS7CIJEK.parseObject)(line) ?? {};
        const text = this.written.take(event);
        return [...text ? [{ type: "text", text }] : [], ...this.newsOf(event)];
      }
      newsOf(event) {
        this.denials.take(event);
        const retry = retryText(event);
        if (retry) return [{ type: "retry", text: retry }];
        if (event.type === "result") this.reply = this.replyOf(event);
        if (event.type === "system" && event.subtype === "init") {
          const id = (0, import_chunk_YS7CIJEK.asString)(event.session_id);
          const failed = (0, import_chunk_YS7CIJEK.asList)(event.mcp_servers).map(import_chunk_YS7CIJEK.asObject).filter(({ status }) => status === "failed" || status === "needs-auth").map(({ name }) => ({ type: "no-server", name: String(name) }));
          return id ? [{ type: "session", id }, ...failed] : failed;
        }
        const blocks = event.type === "assistant" ? (0, import_chunk_YS7CIJEK.asList)((0, import_chunk_YS7CIJEK.asObject)(event.message).content).map(import_chunk_YS7CIJEK.asObject) : [];
        return blocks.flatMap(({ type, name, input }) => {
          const subject = Object.values((0, import_chunk_YS7CIJEK.asObject)(input)).find((value) => typeof value === "string") ?? "";
          return type === "tool_use" ? [{ type: "tool", text: (0, import_chunk_H2BQWUDX.clip)(`${name} ${subject}`, 400) }] : [];
        });
      }
      replyOf(event) {
        const ending = ENDINGS[String(event.subtype)] ?? (event.is_error ? "error" : "answered");
        return {
          session: (0, import_chunk_YS7CIJEK.asString)(event.session_id),
          text: (0, import_chunk_YS7CIJEK.asString)(event.result) ?? (0, import_chunk_YS7CIJEK.asList)(event.errors).join("; "),
          structured: event.structured_output,
          cost: (0, import_chunk_YS7CIJEK.asNumber)(event.total_cost_usd) ?? 0,
          usage: Object.fromEntries(
            Object.entries((0, import_chunk_YS7CIJEK.asObject)(event.usage)).flatMap(([name, n]) => typeof n === "number" ? [[name, n]] : [])
          ),
          denials: this.denials.of(event),
          ending
        };
      }
    };
  }
});
function transcriptSize(session) {
  const path = session && (0, import_chunk_SJGZWHWW.transcriptOf)(session);
  return path ? (0, import_node_fs2.statSync)(path).size : 0;
}
function copyTranscript(session, folder) {
  const path = (0, import_chunk_SJGZWHWW.transcriptOf)(session);
  if (!path) return void 0;
  const subagents = (0, import_node_path3.join)(path.replace(/\.jsonl$/, ""), "subagents");
  const copy = (0, import_node_path3.join)(folder, (0, import_node_path3.basename)(path));
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)(folder);
  (0, import_chunk_J4UMD5DM.writeAtomic)(copy, (0, import_node_fs2.readFileSync)(path), import_chunk_J4UMD5DM.OWNER_ONLY);
  if ((0, import_node_fs2.existsSync)(subagents)) (0, import_node_fs2.cpSync)(subagents, (0, import_node_path3.join)(copy.replace(/\.jsonl$/, ""), "subagents"), { recursive: true });
  return copy;
}
function commandRows({ command, cwd, output, exit }, id) {
  const content = exit === 0 ? output : `Exit code ${exit}
${output}`;
  return [
    { type: "assistant", cwd, message: { content: [{ type: "tool_use", id, name: "Bash", input: { command } }] } },
    {
      type: "user",
      cwd,
      message: { content: [{ type: "tool_result", tool_use_id: id, content, is_error: exit !== 0 }] },
      toolUseResult: exit === 0 ? { stdout: output, stderr: "" } : `Error: ${content}`
    }
  ];
}
function joinedTranscript(scratch, works, closing) {
  const path = (0, import_node_path3.join)(scratch, "joined.jsonl");
  const add = (text) => (0, import_node_fs2.appendFileSync)(path, text, { mode: import_chunk_J4UMD5DM.OWNER_ONLY });
  const addRows = (rows) => add(`
${rows.map((row) => JSON.stringify(row)).join("\n")}
`);
  for (const [index, work] of works.entries()) {
    const own = "session" in work && [(0, import_chunk_SJGZWHWW.transcriptOf)(work.session), work.copy].find((one) => one && (0, import_node_fs2.existsSync)(one));
    if (own) {
      add((0, import_node_fs2.readFileSync)(own).subarray(work.from, work.to));
      const subagents = (0, import_node_path3.join)(own.replace(/\.jsonl$/, ""), "subagents");
      if ((0, import_node_fs2.existsSync)(subagents)) (0, import_node_fs2.cpSync)(subagents, (0, import_node_path3.join)(scratch, "joined", "subagents"), { recursive: true });
    } else if ("command" in work) addRows(commandRows(work, `step_${index}`));
    else addRows([{ type: "user", message: { content: "<bash-input>" } }]);
  }
  addRows([
    { type: "user", message: { content: "Report." } },
    { type: "assistant", uuid: "closing", message: { content: closing } }
  ]);
  return path;
}
var init_joined_transcript = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/joined-transcript.ts"() {
    "use strict";
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_SJGZWHWW.init_transcript_files)();
  }
});
async function reachProvider({ model = "", provider }, run) {
  if (!provider) return void 0;
  const { name, url, keyEnv } = provider;
  const endpoint = { url, key: keyEnv && run.env[keyEnv], model };
  const hasProxy = Object.keys(run.env).some((variable) => /^https?_proxy$/i.test(variable) && run.env[variable]);
  if (hasProxy && !isLoopback(url)) return endpoint;
  const { hostname, port, protocol } = new URL(url);
  const socket = (0, import_node_net.connect)(Number(port) || (protocol === "https:" ? 443 : 80), hostname.replace(/[[\]]/g, ""));
  socket.setTimeout(CONNECT_MS, () => socket.destroy(new Error("timed out")));
  try {
    await (0, import_node_events.once)(socket, "connect", { signal: run.signal });
    return endpoint;
  } catch (error) {
    const cause = (0, import_chunk_MCXJUDIM.codeOf)(error) ?? `no connection in ${CONNECT_MS / 1e3} s`;
    throw new import_chunk_MCXJUDIM.KasiError(
      `the provider "${name}" does not answer at ${url} (${cause}). Start it, or correct "providers" in ${(0, import_chunk_LFYDB7WC.inCenter)("config.json")}.`
    );
  } finally {
    socket.destroy();
  }
}
var CONNECT_MS;
var init_reach_provider = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/reach-provider.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    init_other_endpoint();
    CONNECT_MS = 1e4;
  }
});
function reasonOf(denial, { format, path }) {
  const source = format === "employee-md" ? `the contract ${path}` : path;
  switch (denial.by) {
    case "hook":
      return (0, import_chunk_WGIETSIF.redact)(denial.reason);
    case "deny-rule":
      return `denied by ${source}, or by a deny rule in your settings`;
    case "no-grant":
      return `not granted by ${source}`;
    case "other":
      return "not allowed by you, or by one of your hooks";
  }
}
function refusalsOf(denials, definition) {
  const all = denials.map((denial) => ({ tool: denial.tool, reason: reasonOf(denial, definition) }));
  const distinct = new Map(all.map((refusal) => [`${refusal.tool} ${refusal.reason}`, refusal]));
  return distinct.size > 0 ? [...distinct.values()] : void 0;
}
var init_refusals = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/refusals.ts"() {
    "use strict";
    (0, import_chunk_WGIETSIF.init_redact)();
  }
});
var ToolGate;
var init_tool_gate = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tool-gate.ts"() {
    "use strict";
    init_permission_channel();
    init_approval_text();
    init_approvals();
    (0, import_chunk_7Z6EG7SW.init_grants)();
    (0, import_chunk_FTXRQUUK.init_run)();
    ToolGate = class {
      /** `clock` is the step's own, and `step` aborts it. */
      constructor(id, team, run, clock, step) {
        this.id = id;
        this.team = team;
        this.run = run;
        this.clock = clock;
        this.step = step;
      }
      id;
      team;
      run;
      clock;
      step;
      /** The host's standard input. */
      input = new import_node_stream.PassThrough();
      /** Why the step cannot go on. The host is told to end its turn and not killed, so that it still reports its cost. */
      stopped;
      open = /* @__PURE__ */ new Set();
      closing = new AbortController();
      queue = Promise.resolve();
      take(line) {
        const event = channelEventOf(line);
        if (event?.type === "result") this.input.end();
        if (event?.type === "withdrawn" && this.open.has(event.id) && !this.stopped)
          this.step.abort(
            new import_chunk_FTXRQUUK.Halt("something else, such as a PermissionRequest hook, decided a call that was yours to approve.")
          );
        if (event?.type !== "request") return;
        const { request } = event;
        this.open.add(request.id);
        this.queue = this.queue.then(async () => {
          const answer = await this.answer(request);
          this.open.delete(request.id);
          if (this.input.writable) this.input.write(answer);
        });
      }
      /** Withdraws any question, as the host has gone. */
      close() {
        this.closing.abort(new import_chunk_FTXRQUUK.Halt("claude ended while it waited for approval."));
      }
      /** An ask rule hides whether a call is allowed, so this says what the host would have done without it. */
      isGranted({ tool, cause }) {
        const { allow, ask: ask2 = [] } = this.team.session;
        const isIn = (rules) => rules.includes(tool) || rules.includes((0, import_chunk_7Z6EG7SW.toolOf)(tool));
        if (!isIn(ask2) || cause === "safety") return false;
        return import_chunk_7Z6EG7SW.FILE_TOOLS.includes(tool) ? cause === "gate" : isIn(allow);
      }
      async answer(request) {
        const ending = interruptingLine(request);
        if (this.stopped) return ending;
        if (!this.isGranted(request))
          return denyingLine(request, `Permission to use ${request.tool} in this way is not granted.`);
        const approval = toolApproval(this.id, request.tool, request.input, this.team.cwd);
        const signal = AbortSignal.any([this.run.signal, this.step.signal, this.closing.signal]);
        this.clock.stop();
        try {
          const { approved, reason } = await decide(approval, this.run, signal);
          if (approved) return allowingLine(request);
          return denyingLine(request, `The user refused this call${reason ? `: ${reason}` : "."}`);
        } catch (error) {
          this.stopped = error;
          return ending;
        } finally {
          this.clock.resume();
        }
      }
    };
  }
});
async function launch(call, { id, team }, run) {
  const reader = new ReplyReader();
  const from = transcriptSize(call.resume);
  const own = new AbortController();
  const fail = (message) => own.abort(new import_chunk_MCXJUDIM.KasiError(message));
  const onLine = (line) => {
    gate?.take(line);
    for (const progress of reader.take(line)) {
      if (progress.type === "tool" || progress.type === "retry")
        run.options.report({ type: "detail", id, text: progress.text });
      else if (progress.type === "text") run.options.report({ type: "text", id, text: progress.text });
      else if (progress.type === "session") run.options.thread?.began({ session: progress.id, from });
      else if (progress.type === "no-server" && Object.hasOwn(call.servers, progress.name))
        fail(`the MCP server "${progress.name}" did not start. Check its command or URL, and its variables.`);
    }
  };
  const late = () => fail(`it took more than the ${team.seconds} s that its definition allows.`);
  const clock = new import_chunk_FTXRQUUK.Clock((team.seconds ?? Infinity) * 1e3, late);
  const gate = call.ask?.length ? new ToolGate(id, team, run, clock, own) : void 0;
  const signal = AbortSignal.any([run.signal, own.signal]);
  const { code, stderr } = await (0, import_chunk_FTXRQUUK.withScratch)((scratch) => {
    const { input, ...started } = launchOf(call, scratch);
    gate?.input.write(input);
    return run.children.run({
      program: "claude",
      ...started,
      input: gate?.input ?? input,
      cwd: team.cwd,
      signal,
      onLine
    });
  }).finally(() => {
    clock.stop();
    gate?.close();
  });
  if (!reader.reply && gate?.stopped) throw gate.stopped;
  if (!reader.reply) throw new import_chunk_MCXJUDIM.KasiError(`claude exited with ${code} and no answer. ${(0, import_chunk_FTXRQUUK.lastWords)(stderr)}`.trim());
  return { ...reader.reply, stopped: gate?.stopped };
}
async function structuredOf({ structured, text }, schema) {
  const given = schema.type === "object" ? structured : (0, import_chunk_YS7CIJEK.asObject)(structured).value;
  const fenced = text.split("```")[1]?.replace(/^json/, "") ?? "";
  const value = given === void 0 ? (0, import_chunk_7HZKQX67.parseJson)(text, "the answer") ?? (0, import_chunk_7HZKQX67.parseJson)(fenced, "the answer") : given;
  const misfit = value === void 0 ? `it is not JSON: ${(0, import_chunk_H2BQWUDX.clip)(text, 80)}` : (await (0, import_chunk_JSLDN522.checkerOf)(schema))(value);
  if (value === void 0 || misfit) throw new import_chunk_MCXJUDIM.KasiError(`the answer does not fit its schema: ${misfit}`);
  return value;
}
async function askWithin(allowance, question, run) {
  const { team, message, schema, turns } = question;
  if (allowance && allowance.left <= 0) throw new import_chunk_FTXRQUUK.Halt(allowance.overspent);
  const from = transcriptSize(question.conversation?.id);
  const earlier = from > 0 ? question.conversation : void 0;
  const main = { ...team.session.main, maxTurns: turns ?? team.session.main.maxTurns };
  const { provider } = team.choice;
  const call = {
    ...team.session,
    main,
    env: { ...run.env, ...team.env },
    endpoint: await reachProvider(team.choice, run),
    servers: (0, import_chunk_5M6ZLC3B.serversFor)(team.session.servers, run.definition, run.env),
    message: message.trim() ? message : earlier ? "Continue." : "Begin.",
    project: run.options.project,
    boundAs: (0, import_chunk_JSLDN522.hasTeamRules)(run.options.project) ? team.name : void 0,
    schema: schema && (0, import_chunk_JSLDN522.objectSchema)(schema),
    resume: earlier?.id,
    maxCost: !allowance || provider ? void 0 : allowance.left
  };
  const reply = await launch(call, question, run);
  const session = reply.session ?? "";
  const past = earlier ? billedSoFar(earlier, run) : 0;
  const cost = provider ? void 0 : reply.cost - (past <= reply.cost ? past : 0);
  run.record.noteBill({ id: session, cost: reply.cost });
  run.charge(question.id, team.name, cost ?? 0);
  if (reply.stopped) throw reply.stopped;
  if (reply.ending === "cost" && allowance) throw new import_chunk_FTXRQUUK.Halt(allowance.overspent);
  const source = provider ? `the provider "${provider.name}" at ${provider.url}` : "claude";
  if (reply.ending === "error") throw new import_chunk_MCXJUDIM.KasiError(`${source}: ${(0, import_chunk_H2BQWUDX.clip)(reply.text, 400)}`);
  if (reply.ending === "turns" && turns === void 0)
    throw new import_chunk_MCXJUDIM.KasiError(`it used the ${main.maxTurns} turns that its definition allows, and had not finished.`);
  return {
    output: reply.ending === "turns" ? null : schema ? await structuredOf(reply, schema) : reply.text,
    conversation: { id: session, cost: reply.cost },
    work: { session, from, to: transcriptSize(session) },
    model: main.model,
    cost,
    usage: reply.usage,
    denied: [...new Set(reply.denials.map(({ tool }) => tool))],
    refusals: refusalsOf(reply.denials, run.definition)
  };
}
var billedSoFar, ask;
var init_ask = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/ask.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_headless();
    init_joined_transcript();
    (0, import_chunk_FTXRQUUK.init_child)();
    (0, import_chunk_FTXRQUUK.init_clock)();
    (0, import_chunk_5M6ZLC3B.init_environment)();
    init_reach_provider();
    init_refusals();
    (0, import_chunk_FTXRQUUK.init_run)();
    (0, import_chunk_JSLDN522.init_schema)();
    (0, import_chunk_FTXRQUUK.init_scratch)();
    (0, import_chunk_JSLDN522.init_team_rules)();
    init_tool_gate();
    (0, import_chunk_7HZKQX67.init_values)();
    billedSoFar = ({ id, cost }, { record, options }) => Math.max(cost, record.head.billed?.[id] ?? 0, options.thread?.billed[id] ?? 0);
    ask = (question, run) => run.spending.within(question.team.name, (allowance) => askWithin(allowance, question, run));
  }
});
function isDialogue(definition) {
  const steps = (0, import_chunk_FTXRQUUK.stepsOf)(definition);
  return steps.length === 1 && steps[0]?.kind === "prompt" && !steps[0].hold;
}
function nextSpeaker({ id, agent }, thread, definition) {
  const speaker = isDialogue(definition) ? thread?.speaker : void 0;
  if (!speaker || !Object.hasOwn(definition.agents, speaker.agent)) return {};
  return { ...speaker, id: speaker.agent === agent ? id : `${id} > ${definition.agents[speaker.agent]?.name}` };
}
function recapOf(thread, conversation) {
  if (!thread) return "";
  if (transcriptSize(conversation?.id) === 0) return thread.history;
  return conversation === thread.speaker?.conversation ? thread.unheard : "";
}
function worksSoFar(thread, ofRun) {
  const known = new Set(thread?.works.map(keyOf));
  return [...thread?.works ?? [], ...ofRun.filter((work) => !known.has(keyOf(work)))];
}
var keyOf;
var init_thread = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/thread.ts"() {
    "use strict";
    init_joined_transcript();
    (0, import_chunk_FTXRQUUK.init_outline)();
    keyOf = (work) => JSON.stringify({ ...work, copy: void 0 });
  }
});
function judged(works, answer) {
  return (0, import_chunk_FTXRQUUK.withScratch)(async (scratch) => {
    let claims = [];
    for await (const turn of new import_chunk_JLKU2ZB2.Replay(joinedTranscript(scratch, works, answer)).turns()) claims = turn.claims;
    return claims;
  });
}
function isOvertaken(work, earlier) {
  const isOwn = (other) => "session" in other && "session" in work && other.session === work.session;
  return earlier.some(isOwn) && !earlier.slice(earlier.findIndex(isOwn)).every(isOwn);
}
async function verdictsOf(work, answer, told, earlier) {
  if ((0, import_chunk_JLKU2ZB2.parseClaims)(answer).length === 0) return [];
  const own = await judged(["session" in work ? { session: work.session } : work], answer);
  const mayRelay = ({ verdict, type, text, evidence }) => verdict === "unsupported" && (type !== "finding" || told === void 0 || filesIn(`${text} ${evidence}`).some((file) => told.includes(file)));
  const needsOthers = (claim) => mayRelay(claim) || claim.type === "pass" && claim.verdict === "supported" && isOvertaken(work, earlier);
  if (earlier.length === 0 || !own.some(needsOthers)) return own;
  const shared = await judged([...earlier, work], answer);
  const alike = (list, { type, text }) => list.filter((other) => other.type === type && other.text === text);
  return own.flatMap(
    (claim) => needsOthers(claim) ? alike(shared, claim)[alike(own, claim).indexOf(claim)] ?? [] : claim
  );
}
var filesIn;
var init_verdicts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/verdicts.ts"() {
    "use strict";
    (0, import_chunk_M2ZJVTA7.init_judge)();
    init_joined_transcript();
    (0, import_chunk_FTXRQUUK.init_scratch)();
    filesIn = (text) => text.split(/[^\p{L}\p{M}\p{N}_.-]+/u).map((word) => word.replace(/\.$/, "")).filter((word) => new RegExp("\\.\\p{L}", "u").test(word));
  }
});
function addressee(line, word, names2) {
  const [first, name = "", ...rest] = (line ?? "").split(/[\s:*`"]+/).filter(Boolean);
  if (first !== word || rest.length > 0 || names2.size === 0) return void 0;
  const key = names2.get(name);
  if (key === void 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      `an agent turned to "${name.slice(0, 80)}", but may turn only to: ${[...names2.keys()].join(", ")}.`
    );
  return key;
}
async function speak(turn, team, schema, data, run) {
  const agent = (0, import_chunk_NJJ5BNDL.agentOf)(run.definition, turn.agent);
  const { work, ...said } = await run.unit({ id: turn.id, kind: "prompt", retries: turn.retries }, async () => {
    if (agent.gatedStep && !turn.goesOn)
      await requireApproval(stepApproval(turn.id, agent, team.session.main.prompt, turn.message), run);
    const message = (0, import_chunk_NJJ5BNDL.paragraphs)(recapOf(turn.thread, turn.conversation), turn.message);
    const outcome = await ask({ ...turn, message, team, schema }, run);
    const answer = textsIn(outcome.output).join("\n\n");
    const { thread } = run.options;
    const told = thread ? void 0 : `${team.session.main.prompt}
${turn.message}`;
    return {
      ...outcome,
      claims: await verdictsOf(outcome.work, answer, told, worksSoFar(thread, data.works))
    };
  });
  data.apply({ work });
  if (said.conversation) turn.thread?.answered({ agent: turn.agent, conversation: said.conversation });
  return said;
}
async function take(turn, data, run) {
  const agent = (0, import_chunk_NJJ5BNDL.agentOf)(run.definition, turn.agent);
  const team = await (0, import_chunk_NJJ5BNDL.teamOf)(turn, data, run);
  const schema = turn.schema ?? agent.outputSchema;
  const idOf = (key) => `${turn.id.split(" > ")[0]} > ${(0, import_chunk_NJJ5BNDL.agentOf)(run.definition, key).name}`;
  let next = { ...turn, message: (0, import_chunk_NJJ5BNDL.paragraphs)(agent.prefix, turn.message, agent.suffix) };
  for (; ; ) {
    const outcome = await speak(next, team, hasOthers(team) ? void 0 : schema, data, run);
    if (!hasOthers(team) || outcome.output === null) return outcome;
    const { conversation } = outcome;
    const lines = (0, import_chunk_7HZKQX67.asText)(outcome.output).trim().split("\n");
    const successor = addressee(lines.at(-1), "HANDOFF", team.handoffs);
    if (successor !== void 0) {
      const note = lines.slice(0, -1).join("\n").trim();
      const message = (0, import_chunk_NJJ5BNDL.paragraphs)(turn.message, note && `${agent.name}, who hands this over to you, said:
${note}`);
      const last = await take(
        {
          id: idOf(successor),
          agent: successor,
          leadModel: team.model,
          message,
          schema: turn.schema,
          thread: turn.thread
        },
        data,
        run
      );
      return { ...last, conversation };
    }
    const at = lines.findIndex((line) => addressee(line, "ASK", team.consultants) !== void 0);
    const consultant = addressee(lines[at], "ASK", team.consultants);
    if (consultant === void 0) {
      const message = "Give that answer as structured output.";
      return schema ? speak({ ...turn, conversation, message, goesOn: true }, team, schema, data, run) : outcome;
    }
    const task = lines.slice(at + 1).join("\n");
    if (consultant === import_chunk_NJJ5BNDL.USER) {
      const question = (0, import_chunk_NJJ5BNDL.paragraphs)(lines.slice(0, at).join("\n").trimEnd(), task);
      run.options.report({ type: "message", text: question });
      const answer = await run.hold(turn.id, question);
      next = { ...turn, conversation, goesOn: true, message: `The user's answer:
${answer}` };
      continue;
    }
    const advice = await take(
      { id: idOf(consultant), agent: consultant, leadModel: team.model, message: task },
      data,
      run
    );
    next = { ...turn, conversation, goesOn: true, message: `Its answer:
${(0, import_chunk_7HZKQX67.asText)(advice.output)}` };
  }
}
async function converse(step, data, run) {
  const session = step.session ?? (run.definition.stickySession === void 0 ? void 0 : STICKY);
  const conversation = session === void 0 ? void 0 : run.conversations.get(session);
  const { thread } = run.options;
  const speaker = nextSpeaker(step, thread, run.definition);
  const wasHandedOver = speaker.agent !== void 0 && speaker.agent !== step.agent;
  const leadModel = wasHandedOver ? (0, import_chunk_NJJ5BNDL.agentOf)(run.definition, step.agent) : void 0;
  const outcome = await take(
    { ...step, leadModel, message: await (0, import_chunk_NJJ5BNDL.messageOf)(step, data), conversation, thread, ...speaker },
    data,
    run
  );
  if (session !== void 0 && outcome.conversation) run.conversations.set(session, outcome.conversation);
  return outcome;
}
var STICKY, textsIn, hasOthers;
var init_converse = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/converse.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_approval_text();
    init_approvals();
    init_ask();
    (0, import_chunk_NJJ5BNDL.init_team)();
    init_thread();
    (0, import_chunk_7HZKQX67.init_values)();
    init_verdicts();
    STICKY = "";
    textsIn = (value) => {
      if (typeof value === "string") return [value];
      return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];
    };
    hasOthers = ({ handoffs, consultants }) => handoffs.size + consultants.size > 0;
  }
});
async function analyse(step, task, data, run, schema) {
  const message = (0, import_chunk_NJJ5BNDL.paragraphs)(await (0, import_chunk_NJJ5BNDL.messageOf)(step, data), task);
  return ask({ id: step.id, team: await (0, import_chunk_NJJ5BNDL.teamOf)(step, data, run), message, schema }, run);
}
async function extract(step, data, run) {
  const fields = fieldsFor(step.values.map(({ slot }) => slot));
  const properties = await Promise.all(
    step.values.map(async ({ description, schema }, index) => [
      fields[index],
      { description: await (0, import_chunk_7HZKQX67.render)(description, data), anyOf: [schema, { type: "null" }] }
    ])
  );
  const task = "Extract the values that the output schema describes. Give null for any that is not stated above.";
  const outcome = await analyse(step, task, data, run, { type: "object", properties: Object.fromEntries(properties) });
  const values = step.values.map(({ slot }, index) => [slot, (0, import_chunk_YS7CIJEK.asObject)(outcome.output)[fields[index] ?? ""]]);
  const absent = values.filter(([, value]) => isBlank(value)).map(([slot]) => slot);
  const slots = Object.fromEntries(values.filter(([, value]) => !isBlank(value)));
  return { ...outcome, output: slots, slots, miss: absent.length > 0 ? `not found: ${absent.join(", ")}.` : void 0 };
}
async function validate(step, data, run) {
  const fields = fieldsFor(step.goals.map(({ name }) => name));
  const goals = step.goals.map((goal, index) => ({ ...goal, field: fields[index] ?? "" }));
  const properties = {};
  for (const { field: field2, goal } of goals) {
    properties[`${field2}_explanation`] = { type: "string", description: `Why "${field2}" is or is not met` };
    properties[field2] = { type: "boolean", description: await (0, import_chunk_7HZKQX67.render)(goal, data) };
  }
  const task = "For each goal that the output schema describes, say whether what is above meets it, and why.";
  const outcome = await analyse(step, task, data, run, { type: "object", properties, required: fields });
  const answer = (0, import_chunk_YS7CIJEK.asObject)(outcome.output);
  const slots = Object.fromEntries(
    goals.flatMap(({ name, field: field2 }) => [
      [name, answer[field2] === true],
      [`${name}_explanation`, String(answer[`${field2}_explanation`] ?? "")]
    ])
  );
  const unmet = goals.filter(({ field: field2 }) => answer[field2] !== true).map(({ name }) => name);
  const enough = step.need === "all" ? unmet.length === 0 : unmet.length < goals.length;
  return { ...outcome, output: slots, slots, miss: enough ? void 0 : `not met: ${unmet.join(", ")}.` };
}
async function summarise(step, data, run) {
  const before = (0, import_chunk_7HZKQX67.asText)(data.slots[step.slot] ?? "");
  const task = (0, import_chunk_NJJ5BNDL.paragraphs)(
    before && `The summary so far${step.append ? ", which you need not repeat" : ", which yours replaces"}:
${before}`,
    "Summarise the conversation. Reply with the summary alone."
  );
  const outcome = await analyse(step, task, data, run);
  return { ...outcome, slots: { [step.slot]: (0, import_chunk_NJJ5BNDL.paragraphs)(step.append ? before : "", (0, import_chunk_7HZKQX67.asText)(outcome.output)) } };
}
var isBlank, fieldsFor;
var init_analyse = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/analyse.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    init_ask();
    (0, import_chunk_NJJ5BNDL.init_team)();
    (0, import_chunk_7HZKQX67.init_values)();
    isBlank = (value) => value === void 0 || value === null || typeof value === "string" && /^(?:null|none)?$/i.test(value.trim());
    fieldsFor = (names2) => names2.map((name, index) => /^[\w.-]{1,50}$/.test(name) && names2.indexOf(name) === index ? name : `value_${index}`);
  }
});
function read(name, { within, orText }, cwd) {
  const path = [cwd, within].map((folder) => (0, import_node_path4.resolve)(folder, name)).find((one) => name.trim() && (0, import_node_fs3.existsSync)(one));
  const mistyped = !path && !/\s/.test(name) && (0, import_chunk_NQL2BI4J.liesWithin)((0, import_node_path4.resolve)(cwd, name), within) && !(0, import_chunk_NQL2BI4J.liesWithin)(cwd, within);
  if (orText && !mistyped && !(path && (0, import_node_fs3.statSync)(path).isFile())) return name;
  if (!path) throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_H2BQWUDX.clip)(name, 200)}: no such file. Name one in ${within}.`);
  if (!(0, import_chunk_NQL2BI4J.liesWithin)(path, within)) throw new import_chunk_MCXJUDIM.KasiError(`${path}: lies outside ${within}. Move it there.`);
  return (0, import_chunk_NQL2BI4J.readText)(path, import_chunk_7HZKQX67.SIZE_LIMIT) ?? "";
}
async function retrieve(query, limit, project) {
  if (!query.trim() || limit < 1) return { output: [] };
  const { results } = await (0, import_chunk_ZX26RM6M.search)(query, { limit: String(limit) }, project);
  return { output: results.map(({ path, snippet }) => ({ path, snippet })) };
}
async function act(step, data, run) {
  switch (step.kind) {
    case "extract":
      return extract(step, data, run);
    case "validate":
      return validate(step, data, run);
    case "summarise":
      return summarise(step, data, run);
    case "code":
      return (0, import_chunk_JSLDN522.runCode)(step, data, run);
    case "http":
      return (0, import_chunk_MBFH6LZI.callHttp)(step, data, run.signal);
    case "sse":
      return (0, import_chunk_MBFH6LZI.callSse)(step, data, run.signal);
    case "retrieve":
      return retrieve(await (0, import_chunk_7HZKQX67.render)(step.query, data), step.limit, run.options.project);
    case "say": {
      const text = await (0, import_chunk_7HZKQX67.render)(step.text, data);
      run.options.report({ type: "message", text });
      return { output: text };
    }
    case "value":
      return { output: await (0, import_chunk_7HZKQX67.evaluate)(step.value, data) };
    case "count": {
      const before = data.slots[step.slot] ?? 0;
      if (typeof before !== "number") throw new import_chunk_MCXJUDIM.KasiError(`the slot "${step.slot}" does not hold a number.`);
      const count = (0, import_chunk_QC7THPPZ.counted)(run, step.slot, before);
      return { output: count, slots: { [step.slot]: count } };
    }
    case "read":
      run.unmoved(step.within);
      return { output: read(await (0, import_chunk_7HZKQX67.render)(step.file, data), step, run.cwd) };
    case "write":
      await (0, import_chunk_JSLDN522.underTeamRules)(
        { tool: "Write", type: "edit", paths: [landing(step.file, run)] },
        run,
        () => (0, import_chunk_J4UMD5DM.writeAtomic)((0, import_chunk_J4UMD5DM.confined)(step.within, run.unmoved(step.file)), (0, import_chunk_7HZKQX67.asText)(data.previous))
      );
      return { output: data.previous };
  }
}
var landing;
var init_actions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/actions.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_6NDNPRRC.init_knowledge)();
    init_analyse();
    (0, import_chunk_JSLDN522.init_code)();
    (0, import_chunk_MBFH6LZI.init_http)();
    (0, import_chunk_QC7THPPZ.init_lasting_slots)();
    (0, import_chunk_JSLDN522.init_team_rules)();
    (0, import_chunk_7HZKQX67.init_values)();
    landing = (path, run) => (0, import_chunk_NQL2BI4J.linkedTo)(path, run.options.project) ?? (0, import_chunk_TSU7IUVN.canonical)(path, "/");
  }
});
var toolUsesIn;
var init_tool_uses = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tool-uses.ts"() {
    "use strict";
    init_joined_transcript();
    (0, import_chunk_JLKU2ZB2.init_transcript)();
    (0, import_chunk_FTXRQUUK.init_scratch)();
    toolUsesIn = (works) => (0, import_chunk_FTXRQUUK.withScratch)(
      async (scratch) => [...(0, import_chunk_JLKU2ZB2.readTranscript)(joinedTranscript(scratch, works, ""))].flatMap((entry) => {
        if (entry.type !== "tool-done" || entry.agent !== void 0) return [];
        const { tool, input, shown = "", error } = entry.call;
        return { tool, input, result: shown, failed: error !== void 0 };
      })
    );
  }
});
async function wayOf(jump, data) {
  if (typeof jump === "string") return jump;
  if ("fail" in jump) throw new import_chunk_FTXRQUUK.Halt(jump.fail);
  return { to: (await (0, import_chunk_7HZKQX67.render)(jump.goto, data)).trim() };
}
var nowhere, Walk;
var init_flow = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/flow.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_actions();
    init_converse();
    (0, import_chunk_QC7THPPZ.init_lasting_slots)();
    (0, import_chunk_FTXRQUUK.init_run)();
    init_tool_uses();
    (0, import_chunk_7HZKQX67.init_values)();
    nowhere = (to) => new import_chunk_MCXJUDIM.KasiError(`there is no step "${(0, import_chunk_H2BQWUDX.clip)(to, 80)}" to go to. Correct the definition.`);
    Walk = class {
      constructor(run) {
        this.run = run;
      }
      run;
      times = /* @__PURE__ */ new Map();
      async all(steps, data) {
        const leaves = await this.list(steps, data, true);
        if (leaves) throw nowhere(leaves.to);
      }
      /** Gives the `goto` that it could not resolve, if any. */
      async list(steps, data, outermost = false) {
        let idle = 0;
        for (let at = 0, step = steps[0]; step; step = steps[at]) {
          const times = this.times.get(step.id) ?? 0;
          let way = "next";
          if (++idle > steps.length) throw new import_chunk_MCXJUDIM.KasiError(`an endless loop at "${step.id}" runs no step. Give it an exit.`);
          if (step.when?.every((condition) => (0, import_chunk_7HZKQX67.holds)(condition, data)) ?? true) {
            if (step.bound && times >= step.bound.times) way = await wayOf(step.bound.exit, data);
            else {
              const before = this.run.steps.length;
              this.times.set(step.id, times + 1);
              way = await this.step(step, data, outermost && at === steps.length - 1);
              if (this.run.steps.length > before) idle = 0;
            }
          }
          if (way === "end") break;
          const to = way === "next" ? void 0 : way.to;
          at = to === void 0 ? at + 1 : steps.findIndex(({ id }) => id === to);
          if (to !== void 0 && at < 0) return { to };
        }
        return void 0;
      }
      async step(step, data, last = false) {
        const { id, kind } = step;
        const { output, miss, slots, work, leaves, cost = null, usage = null } = await this.perform(step, data);
        const spoken = kind === "prompt" || kind === "say";
        const saved = { ...slots, ...step.save === void 0 ? {} : { [step.save]: output } };
        if (kind !== "count" && !this.run.wasReplayed(id)) (0, import_chunk_QC7THPPZ.keepSlots)(this.run, saved);
        data.previous = output;
        data.spent = { cost, usage };
        data.apply({
          steps: { [id]: output },
          slots: saved,
          message: spoken ? { role: "assistant", text: (0, import_chunk_7HZKQX67.asText)(output), step: id } : void 0,
          work
        });
        const jump = (miss ? step.miss : step.next) ?? "next";
        if (step.hold) {
          if (kind !== "say") this.run.options.report({ type: "message", text: (0, import_chunk_7HZKQX67.asText)(output) });
          await this.hold(id, (0, import_chunk_7HZKQX67.asText)(output), data, last && typeof jump === "string");
        }
        return leaves ?? wayOf(jump, data);
      }
      /** When nothing follows, having nobody to ask is no reason to wait. */
      async hold(id, question, data, optional) {
        const output = await this.run.hold(id, question, optional);
        if (output !== null)
          data.apply({ slots: { answer: output }, message: { role: "user", text: (0, import_chunk_7HZKQX67.asText)(output), step: id } });
      }
      perform(step, data) {
        if (step.kind === "parallel") return this.parallel(step.branches, data);
        if (step.kind === "program") return this.program(step.drive.bind(step), data);
        if (step.kind === "prompt") return converse(step, data, this.run);
        return this.run.unit(step, async () => {
          const outcome = await act(step, data, this.run);
          if (outcome.miss && !step.miss) throw new import_chunk_FTXRQUUK.Missed(outcome.miss, outcome.output);
          return outcome;
        });
      }
      /** A failure lets the other branches finish, so that resuming need not repeat them. */
      async parallel(branches, data) {
        const ends = await Promise.allSettled(
          branches.map(async (steps) => {
            const own = data.fork();
            return { steps, own, leaves: await this.list(steps, own) };
          })
        );
        const ended = ends.map((end) => {
          if (end.status === "rejected") throw end.reason;
          return end.value;
        });
        for (const { own } of ended) data.join(own);
        const outputs = ended.flatMap(({ steps: [first], own }) => first ? [[first.id, own.previous]] : []);
        return { output: Object.fromEntries(outputs), leaves: ended.find(({ leaves }) => leaves)?.leaves };
      }
      async program(drive, data) {
        const { run } = this;
        const apart = async (step) => {
          const own = data.fork();
          const inherited = own.works.length;
          await this.list([step], own);
          data.join(own);
          return { output: own.previous, works: own.works.slice(inherited) };
        };
        const runner = {
          input: data.previous,
          cwd: run.cwd,
          signal: run.signal,
          run: async (step) => (await apart(step)).output,
          talk: async (step) => {
            const { output: output2, works } = await apart(step);
            return { output: output2, uses: await toolUsesIn(works) };
          },
          once: async (id, work) => (await run.unit({ id, kind: "program" }, async () => ({ output: await work() }))).output
        };
        run.signal.throwIfAborted();
        const output = await Promise.race([drive(runner), (0, import_node_events2.once)(run.signal, "abort").then(() => null)]);
        run.signal.throwIfAborted();
        return { output };
      }
    };
  }
});
function stickyConversation(project, name) {
  const saved = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(pathOf(project, name)) ?? "");
  const id = (0, import_chunk_YS7CIJEK.asString)(saved?.id);
  return id ? { id, cost: (0, import_chunk_YS7CIJEK.asNumber)(saved?.cost) ?? 0 } : void 0;
}
var pathOf, keepSticky;
var init_kept_conversations = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/kept-conversations.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_LLHRX3CM.init_record)();
    pathOf = (project, name) => (0, import_chunk_LLHRX3CM.inRuns)("sticky", `${(0, import_chunk_H2BQWUDX.fingerprint)(`${project}
${name}`)}.json`);
    keepSticky = (project, name, conversation) => (0, import_chunk_J4UMD5DM.writeAtomic)(pathOf(project, name), JSON.stringify(conversation), import_chunk_J4UMD5DM.OWNER_ONLY);
  }
});
async function walk(run, note) {
  const { definition, record, options } = run;
  const { trigger, stickySession } = definition;
  const lacks = (0, import_chunk_5M6ZLC3B.missingNeeds)(definition, run.env);
  if (lacks.length > 0) throw new import_chunk_MCXJUDIM.KasiError(lacks.join(" "));
  if (await (0, import_chunk_FTXRQUUK.stopLeftovers)(definition.path))
    note("a killed run of this definition was still at work, and has been stopped.");
  for (const text of await run.spending.load()) note(text);
  const { start } = record.head;
  const triggered = trigger && start.payload !== void 0;
  const input = triggered ? await (0, import_chunk_7HZKQX67.render)(trigger, new import_chunk_YM247BGN.Data(start, run.env)) : start.input ?? start.payload ?? null;
  const data = new import_chunk_YM247BGN.Data({ ...start, input }, run.env);
  if (input !== null) data.apply({ message: { role: "user", text: (0, import_chunk_7HZKQX67.asText)(input) } });
  const earlier = stickySession === void 0 ? void 0 : stickyConversation(options.project, stickySession);
  if (earlier) run.conversations.set(STICKY, earlier);
  const { steps, output } = (0, import_chunk_FTXRQUUK.flowOf)(definition);
  await new Walk(run).all(steps, data);
  const conversation = run.conversations.get(STICKY);
  if (stickySession !== void 0 && conversation) keepSticky(options.project, stickySession, conversation);
  return output ? (0, import_chunk_7HZKQX67.evaluate)(output, data) : data.previous;
}
async function execute(definition, record, scripts, options) {
  record.claim({ name: definition.name, project: options.project });
  options.report({ type: "run", id: record.head.id });
  const untriggered = definition.trigger && !definition.flow && record.head.start.payload === void 0;
  const notes = [
    ...(0, import_chunk_5M6ZLC3B.notesOf)(definition, options.project),
    ...untriggered ? ["the webhook prompt is not used, as no --payload was given."] : []
  ];
  for (const text of notes) options.report({ type: "note", text });
  const note = (text) => {
    notes.push(text);
    options.report({ type: "note", text });
  };
  const run = new import_chunk_FTXRQUUK.Run(definition, record, options, scripts);
  const ending = await walk(run, note).then(
    (output) => ({ status: "done", output, error: void 0, approval: void 0, question: void 0 }),
    (error) => ({
      status: error instanceof import_chunk_FTXRQUUK.Waiting ? "pending" : "failed",
      output: null,
      error: (0, import_chunk_WGIETSIF.redact)((0, import_chunk_MCXJUDIM.messageOf)(error)),
      approval: error instanceof AwaitingApproval ? error.approval : void 0,
      question: error instanceof import_chunk_FTXRQUUK.AwaitingAnswer ? error.question : void 0
    })
  );
  await run.close();
  record.update({ ...ending, ended: (0, import_chunk_H2BQWUDX.timestamp)() });
  const steps = run.steps.map(import_chunk_LLHRX3CM.shownStep);
  return {
    ok: ending.status === "done",
    ...ending,
    steps,
    id: record.head.id,
    unsupported: (0, import_chunk_LLHRX3CM.unsupportedIn)(steps),
    cost: record.cost,
    notes,
    record: record.path
  };
}
var init_engine = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/engine.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_approvals();
    init_converse();
    (0, import_chunk_YM247BGN.init_data)();
    init_flow();
    init_kept_conversations();
    (0, import_chunk_5M6ZLC3B.init_needs)();
    (0, import_chunk_FTXRQUUK.init_outline)();
    (0, import_chunk_LLHRX3CM.init_record)();
    (0, import_chunk_FTXRQUUK.init_roster)();
    (0, import_chunk_FTXRQUUK.init_run)();
    (0, import_chunk_7HZKQX67.init_values)();
  }
});
function issueText({ path = [], message }) {
  const field2 = path.map((part) => String(typeof part === "object" ? part.key : part)).join(".");
  return field2 ? `${field2}: ${message}` : message;
}
function jsonSchemaOf(given) {
  if (!isStandard(given)) {
    if (given !== void 0 && (!(0, import_chunk_YS7CIJEK.isObject)(given) || Object.values(given).some(isStandard)))
      throw new import_chunk_MCXJUDIM.KasiError("write a JSON Schema, or z.object({…})");
    return given;
  }
  const { jsonSchema } = given["~standard"];
  if (!jsonSchema) throw new import_chunk_MCXJUDIM.KasiError("it cannot give a JSON Schema. Use zod 4.2 or later, or write a JSON Schema");
  return jsonSchema.input({ target: "draft-2020-12" });
}
function refuseLookalikes(name, tool) {
  for (const [field2, lookalike] of Object.entries(LOOKALIKES)) {
    const key = field2 in tool ? void 0 : Object.keys(tool).find((one) => lookalike.test(one));
    if (key) throw new import_chunk_MCXJUDIM.KasiError(`tools.${name}: has "${key}", which is not read. Call it "${field2}".`);
  }
}
function ownToolOf(name, tool, wanted) {
  const work = tool?.run ?? tool?.execute;
  if (typeof work !== "function") throw new import_chunk_MCXJUDIM.KasiError(`tools.${name}: has no function "run". Add it.`);
  refuseLookalikes(name, tool);
  const given = tool.inputSchema;
  let inputSchema;
  try {
    inputSchema = jsonSchemaOf(given) ?? wanted?.inputSchema ?? {};
    if ((inputSchema.type ?? "object") !== "object") throw new import_chunk_MCXJUDIM.KasiError("it must describe an object");
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(`tools.${name}.inputSchema: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}.`);
  }
  const parserOf = (schema) => async (input) => {
    const checked = await schema["~standard"].validate(input);
    if (!checked.issues) return checked.value;
    throw new import_chunk_MCXJUDIM.KasiError(`the input does not fit the tool's schema: ${checked.issues.map(issueText).join("; ")}`);
  };
  return {
    kind: "function",
    name,
    description: tool.description ?? wanted?.description ?? name,
    inputSchema,
    parse: isStandard(given) ? parserOf(given) : void 0,
    run: (input, context) => work.call(tool, input, context)
  };
}
function gatesWith(agent, given, tools) {
  const { wantedTools = [], gatedTools = [], gatedStep } = agent;
  const exact = wantedTools.flatMap(({ name, gates = [] }) => given.includes(name) ? gates : []).filter((gate) => gate.exact);
  const unclear = gatedStep?.split("; ").filter((pattern) => !exact.some((gate) => gate.pattern === pattern)) ?? [];
  const isGated = (name) => {
    const wanted = wantedTools.find((tool) => tool.name === name);
    return Boolean(tools[name]?.needsApproval || (wanted ? wanted.gates?.length : unclear.length));
  };
  const all = [...gatedTools, ...given.filter(isGated).map(import_chunk_JAJ5UFSC.hostName)];
  return { gatedTools: all.length > 0 ? all : void 0, gatedStep: unclear.join("; ") || void 0 };
}
function equipped(agent, given, all) {
  const { wantedTools = [], ownTools = [], tools, prompt } = agent;
  const isMissing = ({ name }) => !given.some((tool) => tool.name === name);
  const missing = wantedTools.filter(isMissing);
  const isReplaced = (rule) => wantedTools.some(({ standIn }) => standIn === rule) && !missing.some(({ standIn }) => standIn === rule);
  const sentence = (some) => (0, import_chunk_RLB7WVLW.lackingTools)(some.flatMap(({ name, lack }) => lack ? name : []));
  return {
    ...agent,
    prompt: prompt.map(
      (part) => typeof part === "string" ? part.replace(sentence(wantedTools), () => sentence(missing)) : part
    ),
    tools: tools === "inherit" ? tools : tools.filter((rule) => !isReplaced(rule)),
    ...gatesWith(
      agent,
      given.map(({ name }) => name),
      all
    ),
    ownTools: [...ownTools.filter(isMissing), ...given]
  };
}
function withGivenTools(definition, tools = {}) {
  if (!(0, import_chunk_YS7CIJEK.isObject)(tools)) throw new import_chunk_MCXJUDIM.KasiError("tools: give an object, with each tool under its name.");
  const agents = Object.values(definition.agents);
  const wanted = agents.flatMap(({ wantedTools = [] }) => wantedTools);
  const given = Object.entries(tools).map(
    ([name, tool]) => ownToolOf(
      name,
      tool,
      wanted.find((one) => one.name === name)
    )
  );
  if (given.length === 0) return definition;
  const chooses = agents.some((agent) => given.some(({ name }) => names(agent, name)));
  const shareOf = (agent) => given.filter(({ name }) => !chooses || names(agent, name));
  const holds2 = (entry) => !wanted.some(({ name, lack }) => lack === entry && Object.hasOwn(tools, name));
  return {
    ...definition,
    agents: Object.fromEntries(
      Object.entries(definition.agents).map(([key, agent]) => [key, equipped(agent, shareOf(agent), tools)])
    ),
    unsupported: definition.unsupported.filter(holds2),
    notes: definition.notes?.filter(holds2)
  };
}
var isStandard, LOOKALIKES, names;
var init_given = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/tools/given.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_5M6ZLC3B.init_definitions)();
    (0, import_chunk_JAJ5UFSC.init_names)();
    isStandard = (schema) => Object(schema) === schema && "~standard" in schema;
    LOOKALIKES = {
      needsApproval: /approv|confirm/i,
      inputSchema: /^(?:param|args$|schema$|input_?schema$)/i
    };
    names = ({ wantedTools = [], ownTools = [], tools }, name) => [...wantedTools, ...ownTools].some((tool) => tool.name === name) || tools !== "inherit" && tools.includes((0, import_chunk_JAJ5UFSC.hostName)(name));
  }
});
async function prepare(whole, from, place, trust, tools) {
  const definition = equippedPart(whole, (from instanceof import_chunk_LLHRX3CM.RunRecord ? from.head.start : from).member, tools);
  const scripts = await (0, import_chunk_7Z6EG7SW.requireTrust)({ ...whole, unsupported: definition.unsupported }, place, trust);
  const record = from instanceof import_chunk_LLHRX3CM.RunRecord ? from : import_chunk_LLHRX3CM.RunRecord.create(
    definition.path,
    place.cwd,
    await (0, import_chunk_5M6ZLC3B.checkedStart)(definition, (0, import_chunk_QC7THPPZ.withKeptSlots)(definition, from, place.project))
  );
  if (record !== from) record.update({ name: definition.name, project: place.project });
  return {
    id: record.head.id,
    go: (options) => execute(definition, record, scripts, { ...options, project: place.project })
  };
}
var equippedPart;
var init_launch = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/launch.ts"() {
    init_engine();
    (0, import_chunk_QC7THPPZ.init_lasting_slots)();
    (0, import_chunk_HFALK4EU.init_members)();
    (0, import_chunk_5M6ZLC3B.init_needs)();
    (0, import_chunk_LLHRX3CM.init_record)();
    init_given();
    (0, import_chunk_7Z6EG7SW.init_trust)();
    equippedPart = (whole, member, tools) => (0, import_chunk_HFALK4EU.narrowed)(withGivenTools(whole, tools), member);
  }
});
