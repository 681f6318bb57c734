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
  execute: () => execute
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_A2IXXHI6 = require("./chunk-A2IXXHI6.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_child_process = require("node:child_process");
function matchAt(sticky, text, at) {
  sticky.lastIndex = at;
  return sticky.exec(text);
}
var PLACEHOLDERS, PLACEHOLDER, NESTED_SHELL, INLINE_CODE, REPARSING, HEREDOC, variableOf, mentioned, reference, Binder, bind, isPlain;
var init_placeholders = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/placeholders.ts"() {
    "use strict";
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    PLACEHOLDERS = [
      "file_path",
      "tool_name",
      "agent_name",
      "event",
      "timestamp",
      "project_root",
      "session_id"
    ];
    PLACEHOLDER = new RegExp(`\\$?\\{(${PLACEHOLDERS.join("|")})\\}`, "y");
    NESTED_SHELL = /(?:\b(?:ba|z|da|k)?sh(?: +(?:-[\w-]+|pipefail|errexit|nounset))* +-[a-z]*c[a-z]*(?: +--)?|\beval) +$/;
    INLINE_CODE = [
      /\b(?:node|bun|deno|tsx|perl|ruby)(?: +-[\w=-]+)* +(?:-[a-z]*[ep]|--eval|--print|eval) +$/,
      /\b(?:python[\d.]*|su|npx|psql)(?: +[^\s'"]+){0,60} +-c +$/,
      /\bphp(?: +-\w+)* +-r +$/,
      /\b(?:awk|sed|jq)(?: +-\S+)* +$/,
      /\bssh(?: +[^\s'"]+){1,60} +$/
    ];
    REPARSING = /\beval +[^'" ]|\$\(\(|\| *(?:ba|z|da|k)?sh\b|(?<!<)<<(?!<)/;
    HEREDOC = /(?<!<)<<-? *(\\|['"]?)(\w+)['"]?/y;
    variableOf = (placeholder) => `KASIDIT_${placeholder.toUpperCase()}`;
    mentioned = (text) => PLACEHOLDERS.filter((name) => text.includes(`{${name}}`));
    reference = (name) => `\${${variableOf(name)}}`;
    Binder = class {
      constructor(command) {
        this.command = command;
        this.inCode = REPARSING.test(command) ? mentioned(command) : [];
        while (this.at < command.length) this.step(command.charAt(this.at), this.open.at(-1));
      }
      command;
      script = "";
      inCode;
      at = 0;
      /** The open quotes and substitutions, innermost last. */
      open = [];
      /** The here-document whose text starts on the next line. */
      heredoc;
      take(length, text = this.command.slice(this.at, this.at + length)) {
        this.script += text;
        this.at += length;
      }
      step(char, within) {
        const [whole, name] = matchAt(PLACEHOLDER, this.command, this.at) ?? [];
        if (whole && name) {
          const quoted = within === '"' ? reference(name) : `"${reference(name)}"`;
          this.take(whole.length, within === "'" ? `'${quoted}'` : quoted);
        } else if (within === "(" ? char === ")" : char === within) {
          this.open.pop();
          this.take(1);
        } else if (within === "'") this.take(1);
        else if (char === "\\") this.take(2);
        else if (char === "`" || char === "(" && (within !== '"' || this.command[this.at - 1] === "$")) {
          this.open.push(char);
          this.take(1);
        } else if (within === '"') this.take(1);
        else this.unquoted(char);
      }
      unquoted(char) {
        const { command, at } = this;
        const [opener, quote, end] = matchAt(HEREDOC, command, at) ?? [];
        if (char === '"' || char === "'") this.string(char);
        else if (char === "#" && /^\s?$/.test(command.charAt(at - 1))) this.take(`${command}
`.indexOf("\n", at) - at);
        else if (opener && end) {
          this.heredoc = { end, literal: quote !== "" };
          this.take(opener.length, `${opener.startsWith("<<-") ? "<<-" : "<<"}${end}`);
        } else if (char === "\n" && this.heredoc) this.document(this.heredoc);
        else this.take(1);
      }
      /** A literal here-document becomes one that expands our variables, and nothing else. */
      document({ end, literal }) {
        const rest = this.command.slice(this.at);
        const body = rest.split(new RegExp(`\\n\\t*${end}(?:\\n|$)`), 1)[0] ?? "";
        const special = new RegExp(`${PLACEHOLDER.source}|[\\\\$\`]`, "g");
        const expanded = body.replace(
          special,
          (text, name) => name ? reference(name) : literal ? `\\${text}` : text
        );
        this.heredoc = void 0;
        this.take(body.length, expanded);
      }
      string(quote) {
        const { command, at } = this;
        let end = at + 1;
        while (end < command.length && command[end] !== quote) end += quote === '"' && command[end] === "\\" ? 2 : 1;
        const [before, inner] = [command.slice(Math.max(0, at - 120), at), command.slice(at + 1, end)];
        const nested = NESTED_SHELL.test(before);
        if (nested && /[^\s;&|)]/.test(command.charAt(end + 1))) this.inCode.push(...mentioned(command));
        if (mentioned(inner).length > 0 && nested) {
          const { script, inCode } = bind(quote === '"' ? inner.replace(/\\(["\\$`])/g, "$1") : inner);
          this.inCode.push(...inCode);
          this.take(end + 1 - at, (0, import_chunk_GHBBKITP.singleQuoted)(script));
          return;
        }
        if (mentioned(inner).length > 0 && INLINE_CODE.some((lead) => lead.test(before)))
          this.inCode.push(...mentioned(inner));
        this.open.push(quote);
        this.take(1);
      }
    };
    bind = (command) => new Binder(command);
    isPlain = (value) => /^[\w ./@+:,=\u0080-\uffff-]*$/.test(value);
  }
});
function run(script, cwd, env, timeout) {
  return new Promise((resolve) => {
    const child = (0, import_node_child_process.spawn)((0, import_chunk_IRU63HVA.findProgram)("sh") ?? "/bin/sh", ["-c", script], {
      cwd,
      env,
      detached: process.platform !== "win32",
      stdio: ["ignore", "pipe", "pipe"]
    });
    const abandoned = () => killGroup(child.pid);
    const interrupted = (signal) => {
      abandoned();
      if (process.listenerCount(signal) === 0) process.exit(130);
    };
    process.once("exit", abandoned);
    for (const signal of ["SIGINT", "SIGTERM"]) process.prependOnceListener(signal, interrupted);
    let output = "";
    const finish = (ok, ending) => {
      clearTimeout(timer);
      process.off("exit", abandoned).off("SIGINT", interrupted).off("SIGTERM", interrupted);
      child.stdout.destroy();
      child.stderr.destroy();
      resolve({ ok, ending, output: (0, import_chunk_WGIETSIF.redact)((0, import_chunk_4TVK3REY.plainOutput)(output)).trim().slice(-OUTPUT_LIMIT) });
    };
    const timer = setTimeout(() => {
      killGroup(child.pid);
      finish(false, `timed out after ${timeout} ms`);
    }, timeout);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output = (output + text).slice(-4 * OUTPUT_LIMIT);
      });
    }
    const ended = (code, signal) => finish(code === 0, code === null ? `killed by ${signal}` : `exit ${code}`);
    child.on("error", (error) => finish(false, `could not start: ${error.message}`));
    child.on("close", ended);
    child.on("exit", (code, signal) => setTimeout(ended, 200, code, signal).unref());
  });
}
async function execute(rule, given, root, timeLeft) {
  const { script, inCode } = bind(rule.command);
  const file_path = given.file_path?.replace(/^-/, "./-");
  const values = { ...given, file_path, event: rule.event, timestamp: (0, import_chunk_H2BQWUDX.timestamp)(), project_root: root };
  const unsafe = PLACEHOLDERS.find((name) => inCode.includes(name) && !isPlain(values[name] ?? ""));
  if (unsafe) {
    return {
      ok: false,
      ending: "not run",
      output: `{${unsafe}} stands inside inline code, and its value has special characters. Read the variable ${variableOf(unsafe)} there instead.`
    };
  }
  const variables = Object.fromEntries(PLACEHOLDERS.map((name) => [variableOf(name), values[name] ?? ""]));
  return run(script, root, { ...process.env, ...variables }, Math.max(1, Math.min(rule.timeout, timeLeft)));
}
var OUTPUT_LIMIT, killGroup;
var init_execute = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/execute.ts"() {
    (0, import_chunk_4TVK3REY.init_ansi)();
    (0, import_chunk_IRU63HVA.init_find_program)();
    (0, import_chunk_A2IXXHI6.init_process_tree)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_placeholders();
    OUTPUT_LIMIT = 3e3;
    killGroup = (pid) => void (pid && (0, import_chunk_A2IXXHI6.signalGroup)(pid, "SIGKILL"));
  }
});
init_execute();
