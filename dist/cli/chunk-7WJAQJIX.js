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
  confirm: () => confirm,
  consent: () => consent,
  currentCheckout: () => currentCheckout,
  init_common: () => init_common,
  namedFrom: () => namedFrom,
  optionalSession: () => optionalSession,
  print: () => print,
  repeatable: () => repeatable,
  requiredSession: () => requiredSession,
  sourceRoot: () => sourceRoot,
  warn: () => warn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var ShellSession;
var init_shell_session = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/shell-session.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_6NN25VF4.init_outbox)();
    (0, import_chunk_2GQNTQ26.init_session)();
    (0, import_chunk_JYPZYSNX.init_state)();
    ShellSession = class extends import_chunk_2GQNTQ26.Session {
      constructor(id, project) {
        super(id, project);
        for (const fact of this.waiting()) import_chunk_JYPZYSNX.sessionState.step(this.state, fact);
      }
      waiting() {
        return (0, import_chunk_S2V6GLHU.readJsonl)((0, import_chunk_6NN25VF4.outboxOf)(this)).rows;
      }
      record(...facts) {
        try {
          super.record(...facts);
        } catch (error) {
          if (!(0, import_chunk_MCXJUDIM.isForbidden)(error)) throw error;
          (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_node_path.dirname)((0, import_chunk_J4UMD5DM.confined)((0, import_chunk_6NN25VF4.outboxRoot)(this.project), (0, import_chunk_6NN25VF4.outboxOf)(this))));
          (0, import_chunk_S2V6GLHU.appendJsonl)((0, import_chunk_6NN25VF4.outboxOf)(this), facts);
          for (const fact of facts) import_chunk_JYPZYSNX.sessionState.step(this.state, fact);
        }
      }
      fold(fold) {
        const state = super.fold(fold);
        for (const fact of this.waiting()) fold.step(state, fact);
        return state;
      }
    };
  }
});
function sourceRoot() {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const root = (0, import_chunk_KXTYBJJD.inWorktreeOf)(project, process.cwd());
  return (0, import_node_fs.existsSync)(root) ? root : project;
}
function optionalSession(options) {
  const id = sessionIdOf(options);
  return id ? new ShellSession(id, (0, import_chunk_PWFBJNIX.currentProject)()) : void 0;
}
function requiredSession(options, otherwise = "") {
  const session = optionalSession(options);
  if (!session) throw new import_chunk_MCXJUDIM.KasiError(`no session. Run this inside Claude Code, or pass --session <id>${otherwise}.`);
  return session;
}
function print(options, data, text) {
  let output = options.json ? JSON.stringify(data, null, 2) : text;
  if (!options.json && process.stdout.isTTY) output = (0, import_chunk_ATOZUNLH.printableLines)(text.replaceAll("\r\n", "\n"));
  if (output) process.stdout.write(`${output}
`);
}
function warn(problems) {
  for (const problem of problems) console.error(`kasi: ${(0, import_chunk_ATOZUNLH.printableLines)(problem).replaceAll("\n", "\n      ")}`);
}
async function confirm(question) {
  const { createInterface } = await import("node:readline/promises");
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `).finally(() => terminal.close());
  return /^y(?:es)?$/i.test(answer.trim());
}
async function consent(options, plan) {
  if (options.yes) return;
  console.error((0, import_chunk_ATOZUNLH.printableLines)(plan));
  if (!process.stdin.isTTY)
    throw new import_chunk_MCXJUDIM.KasiError("nothing was changed. There is no terminal to ask on: pass --yes to go ahead.");
  if (!await confirm("Go ahead?")) throw new import_chunk_MCXJUDIM.KasiError("nothing was changed.");
}
var repeatable, currentCheckout, namedFrom, sessionIdOf;
var init_common = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/common.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_KXTYBJJD.init_worktree)();
    init_shell_session();
    (0, import_chunk_PWFBJNIX.init_caller)();
    repeatable = (value, earlier = []) => [...earlier, value];
    currentCheckout = () => (0, import_chunk_LFYDB7WC.checkoutOf)(process.cwd()) ?? (0, import_chunk_PWFBJNIX.currentProject)();
    namedFrom = (root) => (typed) => (0, import_node_path2.relative)(root, (0, import_node_path2.resolve)(typed)).replaceAll(import_node_path2.sep, "/");
    sessionIdOf = (options) => options.session || process.env.CLAUDE_CODE_SESSION_ID || void 0;
  }
});
