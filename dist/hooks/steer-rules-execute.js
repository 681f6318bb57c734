(function (module, require, __dirname) {
"use strict";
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

// src/steer/rules/execute.ts
var execute_exports = {};
__export(execute_exports, {
  execute: () => execute
});
module.exports = __toCommonJS(execute_exports);
var import_node_child_process2 = require("node:child_process");

// src/base/words.ts
var two = (n) => String(n).padStart(2, "0");
function timestamp(date = /* @__PURE__ */ new Date()) {
  const day = `${date.getUTCFullYear()}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}`;
  return `${day}T${two(date.getUTCHours())}:${two(date.getUTCMinutes())}:${two(date.getUTCSeconds())}Z`;
}

// src/base/text.ts
var MB = 1024 * 1024;
var withLf = (text) => text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;

// src/base/ansi.ts
var ESCAPE = /\x1b(?:\[[0-9;?]{0,40}[A-Za-z]|\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|[()][AB0])/g;
function plainOutput(text) {
  return withLf(text.includes("\x1B") ? text.replace(ESCAPE, "") : text);
}

// src/base/find-program.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path.delimiter).filter((folder) => (0, import_node_path.isAbsolute)(folder)).map((folder) => (0, import_node_path.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs.accessSync)(path, import_node_fs.constants.X_OK);
    return (0, import_node_fs.statSync)(path).isFile();
  } catch {
    return false;
  }
});

// src/base/process-tree.ts
var import_node_child_process = require("node:child_process");
function signalGroup(leader, signal) {
  try {
    if (process.platform !== "win32") return process.kill(-leader, signal);
    if (signal)
      (0, import_node_child_process.spawnSync)(findProgram("taskkill") ?? "C:\\Windows\\System32\\taskkill.exe", ["/pid", String(leader), "/t", "/f"]);
  } catch {
  }
  return false;
}

// src/base/redact.ts
var REDACTED = "[redacted]";
var SECRET_NAME = String.raw`(?:secret|token|passw(?:or)?d|passphrase|[_-]pass|[_-]pwd|credentials?|(?:api|access|private|app|auth|signing|encryption|master|license)[_-]?key|_key|_dsn|_salt)(?:key|value|[_-]\w{1,30})?`;
var VALUE = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}'|["']?[^\s"']+)`;
var QUOTED = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}')`;
var NAME_HINTS = "secret token passw passphrase _pass -pass pwd credential _dsn _salt _key -key apikey accesskey privatekey appkey authkey signingkey encryptionkey masterkey licensekey";
var NEXT_LINE = String.raw`(?:\r?\n|\\n)(?:[^\s:]{1,200}[:-])?[ \t\d:+\u2192-]{0,80}`;
var NAMED_APART = [
  // define('DB_PASSWORD', '\u2026')
  String.raw`\( {0,4}\\?["'][\w.-]{0,60}?${SECRET_NAME}\\?["'] {0,4}, {0,8}(?=\\?["'])`,
  // <add key="ApiKey" value="\u2026"/>, {"name": "DB_PASSWORD", "value": "\u2026"}, and the same on two lines
  String.raw`(?:name|key)\\?["']? {0,8}[:=] {0,4}\\?["']?[\w.:-]{0,60}?${SECRET_NAME}\\?["']?,? {0,8}(?:${NEXT_LINE})?\\?["']?(?:parameter)?value\\?["']? {0,8}[:=] {0,4}`,
  // ENV DB_PASSWORD \u2026
  String.raw`\b(?:env|setenv|setx) \w{0,60}?${SECRET_NAME} {1,8}(?![=>])`,
  // CREATE USER \u2026 IDENTIFIED BY '\u2026'
  String.raw`\b(?:identified by|(?:with|encrypted|login) password) (?=')`
].join("|");
var SECRETS = [
  [
    `${NAME_HINTS} key authorization cookie bearer`,
    new RegExp(
      [
        String.raw`(${SECRET_NAME}\\?["']?\]?[ \t]{0,8}(?:=>|:=|=|:(?!:))[ \t]{0,8}`,
        `--(?:[a-z]{1,20}-)?(?:password|token|secret|api-?key) `,
        `(?:password|passphrase|api key) is:? `,
        `(?:authorization|cookie)["']?: ?["']?(?:bearer |basic |token )?`,
        String.raw`bearer (?=[\w.~+/-]{12}))(?![=>])${VALUE}`
      ].join("|"),
      "gi"
    )
  ],
  [`${NAME_HINTS} identified`, new RegExp(String.raw`(${NAMED_APART})(?:${QUOTED}|[^\s"']+)`, "gi")],
  [
    NAME_HINTS,
    new RegExp(
      String.raw`(<[\w.:-]{0,60}?${SECRET_NAME}(?: [^<>\n]{0,200})?>(?:${NEXT_LINE})?)(?:<!\[CDATA\[[^\n]{0,500}?\]\]>|[^<\s][^<\n]{0,500})(?=(?:${NEXT_LINE})?</)`,
      "gi"
    )
  ],
  ["://", /(:\/\/[^\s:/@]{0,100}:)[^\s/@]{1,200}(?=@)/g],
  [
    "mysql sshpass curl",
    /((?:mysql\w{0,5} [^\n]{0,120}? -p|sshpass -p ?|curl [^\n]{0,200}?(?:-u|--user) ["']?[^\s:]{1,60}:))[^\s"']+/g
  ],
  [
    "ghp_ gho_ ghu_ ghs_ ghr_ github_pat_ glpat- sk- k_live_ k_test_ xox akia asia aiza npm_ hf_ eyj",
    /()\b(?:gh[pousr]_\w{20,}|github_pat_\w{20,}|glpat-[\w-]{16,}|sk-[\w-]{20,}|[sr]k_(?:live|test)_\w{12,}|xox[a-z]-[\w-]{10,}|A[KS]IA[A-Z0-9]{16}|AIza[\w-]{30,}|npm_[A-Za-z0-9]{30,}|hf_[A-Za-z0-9]{30,}|eyJ[\w-]{8,200}\.eyJ[\w.-]{8,})/g
  ],
  [
    "login mongo sqlcmd redis-cli",
    /(\b(?:login|mongo\w{0,8}|sqlcmd)\b[^\n|;&]{0,200}? -p ?|\bredis-cli\b[^\n|;&]{0,200}? (?:-a|--pass) )(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^\s$]\S*)/gi
  ],
  [
    "secret --from-literal",
    /(\bsecret set [^\n|;&]{0,200}?(?:--body|-b|--value)[ =]|--from-literal[= ]["']?[\w.-]{1,100}=)(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^\s$"'][^\s"']*)/g
  ],
  [
    "--password-stdin --with-token secret sudo",
    /(\b(?:echo|printf) )[^\n|$]{1,500}(?= \|[^\n|]{0,200}(?:--password-stdin|--with-token|secret (?:set|put)|sudo -S))/g
  ]
];
function withoutPrivateKeys(text) {
  let inside = false;
  const lines = text.split("\n").map((line) => {
    const marker = line.includes("PRIVATE KEY");
    const begins = marker && line.includes("-----BEGIN");
    const hidden = inside || begins;
    inside = hidden && !(marker && line.includes("-----END"));
    return hidden ? REDACTED : line;
  });
  return lines.join("\n");
}
function redact(text) {
  let clean = text.includes("PRIVATE KEY") ? withoutPrivateKeys(text) : text;
  const lower = text.toLowerCase();
  for (const [hints, pattern] of SECRETS) {
    if (hints.split(" ").some((hint) => lower.includes(hint))) clean = clean.replace(pattern, `$1${REDACTED}`);
  }
  return clean;
}
var SECRET_FILE = String.raw`(?:(?<![^\\/\s"'<=:(])(?:\.env(?:rc|[._-][\w.-]{1,30}?)??|\.dev\.vars|\.npmrc|\.pypirc|\.netrc|\.pgpass|\.htpasswd|\.git-credentials|credentials|id_(?:[rd]sa|ed25519|ecdsa)(?:[_-]\w{1,30})??)|(?<!\bprocess|\bmeta|\bDeno|\bBun)\.env|\.(?:pem|key|p12|tfvars(?:\.json)?|tfstate(?:\.backup)?))`;
var NAMES_SECRET_FILE = new RegExp(String.raw`${SECRET_FILE}(?=$|[\s"'*;|&)])`);

// src/base/shell-quote.ts
var singleQuoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

// src/steer/rules/placeholders.ts
var PLACEHOLDERS = [
  "file_path",
  "tool_name",
  "agent_name",
  "event",
  "timestamp",
  "project_root",
  "session_id"
];
var PLACEHOLDER = new RegExp(`\\$?\\{(${PLACEHOLDERS.join("|")})\\}`, "y");
var NESTED_SHELL = /(?:\b(?:ba|z|da|k)?sh(?: +(?:-[\w-]+|pipefail|errexit|nounset))* +-[a-z]*c[a-z]*(?: +--)?|\beval) +$/;
var INLINE_CODE = [
  /\b(?:node|bun|deno|tsx|perl|ruby)(?: +-[\w=-]+)* +(?:-[a-z]*[ep]|--eval|--print|eval) +$/,
  /\b(?:python[\d.]*|su|npx|psql)(?: +[^\s'"]+){0,60} +-c +$/,
  /\bphp(?: +-\w+)* +-r +$/,
  /\b(?:awk|sed|jq)(?: +-\S+)* +$/,
  /\bssh(?: +[^\s'"]+){1,60} +$/
];
var REPARSING = /\beval +[^'" ]|\$\(\(|\| *(?:ba|z|da|k)?sh\b|(?<!<)<<(?!<)/;
var HEREDOC = /(?<!<)<<-? *(\\|['"]?)(\w+)['"]?/y;
var variableOf = (placeholder) => `KASIDIT_${placeholder.toUpperCase()}`;
var mentioned = (text) => PLACEHOLDERS.filter((name) => text.includes(`{${name}}`));
var reference = (name) => `\${${variableOf(name)}}`;
function matchAt(sticky, text, at) {
  sticky.lastIndex = at;
  return sticky.exec(text);
}
var Binder = class {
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
      this.take(end + 1 - at, singleQuoted(script));
      return;
    }
    if (mentioned(inner).length > 0 && INLINE_CODE.some((lead) => lead.test(before)))
      this.inCode.push(...mentioned(inner));
    this.open.push(quote);
    this.take(1);
  }
};
var bind = (command) => new Binder(command);
var isPlain = (value) => /^[\w ./@+:,=\u0080-\uffff-]*$/.test(value);

// src/steer/rules/execute.ts
var OUTPUT_LIMIT = 3e3;
var killGroup = (pid) => void (pid && signalGroup(pid, "SIGKILL"));
function run(script, cwd, env, timeout) {
  return new Promise((resolve) => {
    const child = (0, import_node_child_process2.spawn)(findProgram("sh") ?? "/bin/sh", ["-c", script], {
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
      resolve({ ok, ending, output: redact(plainOutput(output)).trim().slice(-OUTPUT_LIMIT) });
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
  const values = { ...given, file_path, event: rule.event, timestamp: timestamp(), project_root: root };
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
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  execute
});
})
