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
  init_parse: () => init_parse,
  init_quick_shell_parser: () => init_quick_shell_parser,
  init_steps: () => init_steps,
  parseScript: () => parseScript,
  readPlain: () => readPlain,
  stepsOf: () => stepsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_vm = require("node:vm");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs3 = require("node:fs");
var IS_RESIDENT;
var init_resident_flags = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/startup/resident-flags.ts"() {
    "use strict";
    IS_RESIDENT = process.argv[2] === "--resident";
  }
});
function borrowed(path) {
  const fd = (0, import_node_fs.openSync)(path, "r");
  try {
    for (; ; ) {
      const size = (0, import_node_fs.readSync)(fd, space, 0, space.length, 0);
      if (size < space.length) return space.subarray(0, size);
      space = Buffer.allocUnsafeSlow(4 * size);
    }
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
var REFRESH_SHARE, space, CodeCache;
var init_code_cache = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/startup/code-cache.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    init_resident_flags();
    REFRESH_SHARE = 1 / 8;
    space = Buffer.allocUnsafeSlow(256 * 1024);
    CodeCache = class {
      /** V8 compares only the length of a source, so `version` must change whenever the code does. */
      constructor(name, version) {
        this.version = version;
        this.parent = `${process.env.CLAUDE_PLUGIN_DATA || (0, import_chunk_LFYDB7WC.inCenter)("cache")}/${name}`;
        this.folder = `${this.parent}/${version}`;
      }
      version;
      parent;
      folder;
      /** Never throws: without a cache the code is only slower. */
      save(name, content) {
        try {
          if (!(0, import_node_fs.existsSync)(this.folder)) {
            (0, import_node_fs.mkdirSync)(this.folder, { recursive: true, mode: 448 });
            for (const other of (0, import_node_fs.readdirSync)(this.parent)) {
              if (other !== this.version) (0, import_node_fs.rmSync)(`${this.parent}/${other}`, { recursive: true, force: true });
            }
          }
          const draft = `${this.folder}/${name}.${process.pid}`;
          (0, import_node_fs.writeFileSync)(draft, content, { mode: 384, flush: true });
          (0, import_node_fs.renameSync)(draft, `${this.folder}/${name}`);
        } catch {
        }
      }
      read(name) {
        try {
          return borrowed(`${this.folder}/${name}`);
        } catch {
          return void 0;
        }
      }
      /** The value of the one expression that `folder/file` holds, in ASCII. Node 20 offers no code cache for `require`. */
      evaluate(folder, file) {
        const filename = `${folder}/${file}`;
        const name = `${file}-${process.version}-${process.arch}${IS_RESIDENT ? "-resident" : ""}.v8`;
        const source = borrowed(filename).toString("latin1");
        const cachedData = this.read(name);
        const script = new import_node_vm.Script(source, { filename, cachedData });
        const known2 = script.cachedDataRejected ? 0 : cachedData?.length ?? 0;
        if (known2 === 0 || Math.random() < REFRESH_SHARE) {
          process.once("exit", () => {
            const grown = script.createCachedData();
            if (grown.length > known2 * 1.02) this.save(name, grown);
          });
        }
        return script.runInThisContext();
      }
    };
  }
});
function joinUnbash(folder) {
  const seen = /* @__PURE__ */ new Set();
  const bodies = [];
  const visit = (file) => {
    if (seen.has(file)) return;
    seen.add(file);
    const source = (0, import_node_fs2.readFileSync)((0, import_node_path.join)(folder, "dist", file), "utf8");
    for (const [, imported] of source.matchAll(LINK)) if (imported) visit(imported);
    bodies.push(source.replace(LINK, "").replace(/^export |^ +(?:\/\/.*\n)?/gm, ""));
  };
  visit("parser.js");
  const code = bodies.join("\n").replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(() => {
'use strict';
${code}
return { parse, forEachChild };
})()`;
}
var LINK;
var init_joined_unbash = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/startup/joined-unbash.ts"() {
    "use strict";
    LINK = /^(?:import|export) \{[^}]*\}(?: from "\.\/([\w-]+\.js)")?;$/gm;
  }
});
function loadJoined(folder) {
  const { size, mtimeMs } = (0, import_node_fs3.statSync)(`${folder}/dist/parser.js`);
  const cache = new CodeCache("unbash", `${size}-${mtimeMs}`);
  if (!(0, import_node_fs3.existsSync)(`${cache.folder}/unbash.js`)) cache.save("unbash.js", joinUnbash(folder));
  return cache.evaluate(cache.folder, "unbash.js");
}
async function loadUnbash() {
  const folder = loaded ? void 0 : (0, import_chunk_ZFTGSOCG.packageFolder)("unbash");
  try {
    if (folder) loaded = loadJoined(folder);
  } catch {
    loaded = await import("unbash").catch(() => void 0);
  }
  return loaded;
}
var loaded;
var init_load_unbash = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/startup/load-unbash.ts"() {
    "use strict";
    (0, import_chunk_ZFTGSOCG.init_packages)();
    init_code_cache();
    init_joined_unbash();
  }
});
function doubleQuoted(text, start) {
  let value = "";
  for (let at = start + 1; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '"') return [value, at + 1];
    if (char === "$" || char === "`" || char === "\\" && text[at + 1] === "\n") return void 0;
    value += char === "\\" && '$`"\\'.includes(text.charAt(at + 1)) ? text.charAt(++at) : char;
  }
  return void 0;
}
function wordAt(text, start) {
  let value = "";
  let at = start;
  while (at < text.length && !BREAKS.includes(text.charAt(at))) {
    const char = text.charAt(at);
    if (char === '"') {
      const quoted = doubleQuoted(text, at);
      if (!quoted) return void 0;
      value += quoted[0];
      at = quoted[1];
    } else if (char === "'") {
      const end = text.indexOf("'", at + 1);
      if (end < 0) return void 0;
      value += text.slice(at + 1, end);
      at = end + 1;
    } else if (SPECIAL.includes(char)) return void 0;
    else value += text.charAt(at++);
  }
  return at === start || text[at] === ">" ? void 0 : [value, at];
}
function tokensOf(text) {
  const tokens = [];
  for (let at = 0; at < text.length; ) {
    if (text[at] === " " || text[at] === "	") {
      at++;
      continue;
    }
    const operator = OPERATORS.find((candidate) => text.startsWith(candidate, at));
    if (operator) {
      at += operator.length;
      if (operator === "2>&1" && !BREAKS.includes(text.charAt(at))) return void 0;
      tokens.push(operator);
      continue;
    }
    const found = wordAt(text, at);
    if (!found) return void 0;
    const raw = text.slice(at, found[1]);
    if (raw.includes("=~")) return void 0;
    tokens.push({ raw, word: withHome(raw, found[0]) });
    at = found[1];
  }
  return tokens;
}
function takeCommand(tokens) {
  const command = { is: "command", assignments: [], words: [], redirects: [] };
  for (let token = tokens.at(-1); token !== void 0; token = tokens.at(-1)) {
    if (typeof token === "string" && !token.includes(">")) break;
    tokens.pop();
    if (token === "2>&1") command.redirects.push({ operator: ">&", descriptor: 2, target: ["1"] });
    else if (typeof token === "string") {
      const target = tokens.pop();
      if (typeof target !== "object") return void 0;
      const operator = token === "2>" ? ">" : token;
      command.redirects.push({ operator, descriptor: token === "2>" ? 2 : 1, target: target.word });
    } else if (command.words.length > 0) command.words.push(token.word);
    else if (RESERVED.includes(token.raw)) return void 0;
    else if (token.raw.includes("=")) {
      const name = /^[A-Za-z_]\w*(?==)/.exec(token.raw)?.[0];
      if (!name) return void 0;
      command.assignments.push([name, [String(token.word[0]).slice(name.length + 1)]]);
    } else command.words.push(token.word);
  }
  return command.words.length + command.assignments.length > 0 ? command : void 0;
}
function takePipeline(tokens) {
  const stages = [];
  do {
    const command = takeCommand(tokens);
    if (!command) return void 0;
    stages.push(command);
  } while (tokens.at(-1) === "|" && tokens.pop());
  return stages.length === 1 ? stages[0] : { is: "pipeline", stages };
}
function readPlain(text) {
  const tokens = tokensOf(text)?.reverse();
  if (!tokens) return void 0;
  const items = [];
  while (tokens.length > 0) {
    const parts = [];
    const operators = [];
    for (; ; ) {
      const part = takePipeline(tokens);
      if (!part) return void 0;
      parts.push(part);
      const operator = tokens.pop();
      if (operator !== "&&" && operator !== "||") break;
      operators.push(operator);
    }
    items.push(parts.length === 1 && parts[0] ? parts[0] : { is: "chain", parts, operators });
  }
  return { is: "list", items };
}
var RESERVED, SPECIAL, BREAKS, OPERATORS, withHome;
var init_quick_shell_parser = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/startup/quick-shell-parser.ts"() {
    "use strict";
    (0, import_chunk_NJJIMGTA.init_shell_tree)();
    RESERVED = "if then elif else fi for select while until do done case esac in function coproc time".split(" ");
    SPECIAL = " 	\n\r&|;<>()$`\\'\"{}[]!#";
    BREAKS = " 	\n&|;<>";
    OPERATORS = ["&&", "||", "|", ";", "\n", "2>&1", "2>", ">>", ">"];
    withHome = (raw, value) => raw === "~" || raw.startsWith("~/") ? [import_chunk_NJJIMGTA.HOME, value.slice(1)] : [value];
  }
});
function isTooDeep(text) {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= import_chunk_NJJIMGTA.LIMITS.nesting; at++) {
    const char = text.charAt(at);
    if (at > 0 && "({[".includes(char) && "$<>".includes(text.charAt(at - 1))) depth++;
    else if (depth > 0 && ")}]".includes(char)) depth--;
  }
  return depth > import_chunk_NJJIMGTA.LIMITS.nesting;
}
function readFull(text, unbash) {
  const openings = text.split(/[$<>]\(|<</, import_chunk_NJJIMGTA.LIMITS.openings + 2).length - 1;
  if (openings > import_chunk_NJJIMGTA.LIMITS.openings || isTooDeep(text)) return { tree: NOTHING, flawed: true };
  const reader = new Reader(unbash);
  const tree = reader.tree(unbash.parse(text));
  return { tree, flawed: reader.flawed };
}
var NOTHING, commandOf, Reader;
var init_full = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/full.ts"() {
    "use strict";
    (0, import_chunk_NJJIMGTA.init_shell_tree)();
    init_quick_shell_parser();
    NOTHING = { is: "list", items: [] };
    commandOf = (words) => ({ is: "command", assignments: [], words, redirects: [] });
    Reader = class {
      constructor(unbash) {
        this.unbash = unbash;
      }
      unbash;
      flawed = false;
      depth = 0;
      /** Characters of substitutions that may still be read; a nested one counts at each level. */
      room = import_chunk_NJJIMGTA.LIMITS.characters * 3;
      tree(node) {
        return this.nested(() => this.convert(node), NOTHING);
      }
      nested(read, instead) {
        if (this.depth >= import_chunk_NJJIMGTA.LIMITS.nesting) {
          this.flawed = true;
          return instead;
        }
        this.depth++;
        const result = read();
        this.depth--;
        return result;
      }
      convert(node) {
        switch (node.type) {
          case "Script":
          case "CompoundList":
            if (node.errors?.length) this.flawed = true;
            return { is: "list", items: node.commands.map((item) => this.convert(item)) };
          case "Statement":
            return node.background ? { is: "background", body: this.tree(node.command) } : this.tree(node.command);
          case "AndOr":
            return { is: "chain", parts: node.commands.map((part) => this.tree(part)), operators: node.operators };
          case "Pipeline":
            return this.pipeline(node);
          case "Command":
            return this.command(node);
          case "Redirected":
            return { is: "redirected", body: this.tree(node.command), redirects: this.redirects(node.redirects) };
          case "Subshell":
            return { is: "subshell", body: this.tree(node.body) };
          case "BraceGroup":
            return this.tree(node.body);
          case "Coproc":
            return { is: "background", body: this.tree(node.body) };
          case "Function":
            return { is: "function", name: node.name.value, body: this.tree(node.body) };
          case "If": {
            const bodies = [this.tree(node.then)];
            for (const { clause, then } of node.elif) {
              bodies.push({ is: "if", test: this.tree(clause), bodies: [this.tree(then)] });
            }
            if (node.else) bodies.push(this.tree(node.else));
            return { is: "if", test: this.tree(node.clause), bodies };
          }
          case "While":
            return { is: "if", test: this.tree(node.clause), bodies: [NOTHING, this.tree(node.body)] };
          case "Case": {
            const bodies = [NOTHING, ...node.items.map((item) => this.tree(item.body))];
            return { is: "if", test: commandOf([["case"], this.word(node.word)]), bodies };
          }
          case "ArithmeticFor":
            return { is: "if", test: NOTHING, bodies: [NOTHING, this.tree(node.body)] };
          case "For":
          case "Select": {
            const words = node.wordlist?.map((word) => this.word(word)) ?? [[{ text: "$@" }]];
            return { is: "for", name: node.name.value, words, body: this.tree(node.body) };
          }
          case "TestCommand":
          case "ArithmeticCommand":
            return commandOf([["test"], [{ text: "$condition", runs: this.runsIn(node) }]]);
        }
      }
      pipeline(node) {
        const stages = node.commands.map((stage) => this.tree(stage));
        const body = stages.length > 1 ? { is: "pipeline", stages } : stages[0] ?? NOTHING;
        return node.prefixes.some((prefix) => prefix.type === "Negation") ? { is: "not", body } : body;
      }
      command(node) {
        const command = commandOf(node.name ? [this.word(node.name)] : []);
        for (const item of node.prefix) {
          if (item.type === "Assignment") command.assignments.push([item.name, this.value(item)]);
        }
        for (const item of node.args) {
          command.words.push(item.type === "Word" ? this.word(item) : [`${item.name}=`, ...this.value(item)]);
        }
        command.redirects = this.redirects(node.redirects);
        return command;
      }
      value(node) {
        if (node.value.type !== "Word" || node.append || node.index) return [{ text: node.text, runs: this.runsIn(node) }];
        return this.word(node.value).map((piece) => typeof piece === "string" ? piece : { ...piece, quoted: true });
      }
      redirects(nodes) {
        return nodes.map((node) => {
          if (node.type === "HereDoc") {
            return { operator: "<<", target: node.body.parts ? this.pieces(node.body.parts, true) : [node.body.text] };
          }
          const target = node.target ? this.word(node.target) : [];
          if (node.type === "HereString") return { operator: "<<", target };
          const descriptor = node.descriptor && (node.descriptor.type === "FileDescriptor" ? node.descriptor.value : 10);
          return { operator: node.operator, descriptor, target };
        });
      }
      word(node) {
        if (!node.parts) return withHome(node.text, node.value);
        const [first, ...rest] = this.pieces(node.parts, false);
        return [...typeof first === "string" ? withHome(node.text, first) : [first ?? ""], ...rest];
      }
      pieces(parts, quoted) {
        return parts.flatMap((part) => {
          if ("value" in part) return [part.value];
          if (part.type === "DoubleQuoted" || part.type === "LocaleString") return ["", ...this.pieces(part.parts, true)];
          if (part.type === "SimpleExpansion") return [{ text: part.text, variable: part.text.slice(1), quoted }];
          if (part.type === "ParameterExpansion" && !part.operation && !part.prefix && !part.index) {
            return [{ text: part.text, variable: part.parameter, quoted }];
          }
          const runs = this.runsIn(part);
          const pattern = part.type === "BraceExpansion" || part.type === "ExtendedGlob";
          return [pattern && runs.length === 0 && !part.text.includes("$") ? part.text : { text: part.text, runs }];
        });
      }
      runsIn(node) {
        if (node.type === "Script") return [this.tree(node)];
        this.room -= node.end - node.pos;
        if (this.room < 0) {
          this.flawed = true;
          return [];
        }
        const runs = [];
        this.unbash.forEachChild(node, (child) => {
          for (const run of this.nested(() => this.runsIn(child), [])) runs.push(run);
        });
        return runs;
      }
    };
  }
});
var UNPROVEN, union, ofProcess;
var init_context = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/context.ts"() {
    "use strict";
    UNPROVEN = { ok: [], gates: [] };
    union = (first, second) => second.length === 0 ? first : [.../* @__PURE__ */ new Set([...first, ...second])];
    ofProcess = ({ ok, fails }, context) => ({
      ok,
      gates: context.shell.errexit && !context.tested ? ok : [],
      fails: fails && "status"
    });
  }
});
function known({ variable }, { shell }) {
  if (variable === "PWD") return shell.place.unknown ? void 0 : shell.place.cwd;
  return variable === void 0 ? void 0 : shell.variables.get(variable);
}
function expand(words, context, split = true) {
  const result = { words: [], dynamic: false, ok: [] };
  let room = import_chunk_NJJIMGTA.LIMITS.characters;
  for (const word of words) {
    let current;
    for (const piece of word) {
      if (typeof piece === "string") {
        current = (current ?? "") + piece;
        continue;
      }
      for (const tree of piece.runs ?? []) {
        const shell = { ...(0, import_chunk_M75R2Y7N.fork)(context.shell), errexit: false };
        result.ok = context.run.walk(tree, { ...context, shell, stdout: "capture", writes: [], stage: [] }).ok;
      }
      const value = known(piece, context);
      room -= value?.length ?? 0;
      if (value === void 0 || room < 0) {
        result.dynamic = true;
        current = (current ?? "") + piece.text;
        continue;
      }
      for (const [index, field] of (piece.quoted || !split ? [value] : value.split(/[ \t\n]+/)).entries()) {
        if (index > 0 && current !== void 0) result.words.push(current);
        if (index > 0) current = void 0;
        if (field !== "") current = (current ?? "") + field;
      }
    }
    if (current !== void 0) result.words.push(current);
  }
  return result;
}
function destination(target, duplicate, context) {
  if (target === "/dev/stdout" || duplicate && target === "1") return context.stdout;
  if (target === "/dev/stderr" || duplicate && target === "2") return context.stderr;
  if (target === "/dev/tty" || target.startsWith(">(") || duplicate && target.length === 1) return "shown";
  return target.startsWith("/dev/") || target.toLowerCase() === "nul" ? "file" : void 0;
}
function redirected(redirects, outer) {
  if (redirects.length === 0) return outer;
  const context = { ...outer, writes: [...outer.writes] };
  for (const { operator, descriptor = 1, target: word } of redirects) {
    const { words, dynamic } = expand([word], outer, false);
    const target = words[0] ?? "";
    if (dynamic && operator !== "<<") context.dynamicTarget = true;
    const path = () => (0, import_chunk_TSU7IUVN.canonical)(target, outer.shell.place.cwd);
    if (operator.startsWith("<")) {
      context.piped = false;
      context.stdinText = operator === "<<" ? target : void 0;
      const local = operator === "<" && !outer.container && !target.startsWith("/dev/") && !target.startsWith("<(");
      context.stdinFile = local ? path() : void 0;
      continue;
    }
    const special = destination(target, operator === ">&", context);
    if (!special && !outer.container) context.writes.push(path());
    const both = operator.startsWith("&") || operator === ">&" && !special;
    if (both || descriptor === 1) context.stdout = special ?? "file";
    if (both || descriptor === 2) context.stderr = special ?? "file";
  }
  return context;
}
var init_expand = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/expand.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NJJIMGTA.init_shell_tree)();
    (0, import_chunk_M75R2Y7N.init_state)();
  }
});
function record(words, dynamic, context) {
  const { writes, stdinFile, stdinText, stdout, piped, after, wrappers, container, fed, shell } = context;
  const program = words[0] ?? "";
  const optional = context.optional || shell.mayHaveLeft !== void 0;
  const step = {
    argv: words.length > 0 ? [(0, import_chunk_M75R2Y7N.programName)(program), ...words.slice(1)] : [],
    program,
    wrappers,
    dynamic: dynamic || (fed ?? context.dynamicTarget ?? false),
    cwd: shell.place.cwd,
    writes,
    stdout,
    pipedTo: [],
    piped,
    provenByZero: false,
    conditional: optional || after.length > 0,
    after
  };
  if (stdinFile !== void 0) step.stdinFile = stdinFile;
  if (stdinText !== void 0) step.stdinText = stdinText;
  if (shell.place.unknown) step.cwdUnknown = true;
  if (container) step.container = true;
  if (optional) step.optional = true;
  if (context.stderr !== "shown") step.muted = true;
  if (fed) step.fed = true;
  context.run.steps.push(step);
  context.stage.push(step);
  return step;
}
function runText(text, context) {
  const tree = text === void 0 || text.startsWith("$") ? void 0 : context.run.read(text);
  return tree && context.run.walk(tree, context);
}
function runShell(args, context) {
  const shell = { ...(0, import_chunk_M75R2Y7N.fork)(context.shell), errexit: false, pipefail: false };
  const operands = (0, import_chunk_M75R2Y7N.setOptions)(shell, args);
  const letters = args.slice(0, args.length - operands.length).filter((option) => !option.startsWith("--"));
  if (letters.some((option) => option.startsWith("-") && option.includes("n"))) return void 0;
  const inner = { ...context, shell, tested: false };
  if (letters.some((option) => option.includes("c"))) return runText(operands[0], inner);
  return operands.length === 0 ? runText(context.stdinText, { ...inner, stdinText: void 0 }) : void 0;
}
function runFound(args, context) {
  for (let at = 0; at < args.length && context.run.fuel > 0; at++) {
    if (!(0, import_chunk_H2BQWUDX.among)("-exec -execdir -ok -okdir", args[at] ?? "")) continue;
    const start = ++at;
    while (at < args.length && args[at] !== ";" && !(args[at] === "+" && args[at - 1] === "{}")) at++;
    context.run.fuel--;
    runWords(args.slice(start, at), true, { ...context, shell: (0, import_chunk_M75R2Y7N.fork)(context.shell), fed: true, optional: true });
  }
}
function leave(code, { shell }) {
  const failing = code !== void 0 && Number(code) % 256 > 0;
  if (shell.mayHaveLeft !== "quietly") shell.mayHaveLeft = failing ? "failing" : "quietly";
  return failing ? { ...UNPROVEN, fails: "exit" } : UNPROVEN;
}
function runWords(written, dynamic, outer) {
  const { words, wrappers, folders, script, container, fed } = (0, import_chunk_M75R2Y7N.unwrap)(written);
  const [program = "", ...args] = words;
  const name = (0, import_chunk_M75R2Y7N.programName)(program);
  const context = {
    ...outer,
    wrappers: [...outer.wrappers, ...wrappers],
    container: outer.container ?? container,
    fed: outer.fed ?? fed
  };
  if (folders.length > 0 || container || fed || script !== void 0) {
    context.shell = { ...(0, import_chunk_M75R2Y7N.fork)(outer.shell), place: folders.reduce(import_chunk_M75R2Y7N.moved, outer.shell.place) };
  }
  const body = wrappers.length === 0 ? outer.shell.functions.get(program) : void 0;
  if (body) return ofProcess(outer.run.walk(body, context), outer);
  const evaluated = name === "eval" ? runText(args.join(" "), context) : void 0;
  if (evaluated) return evaluated;
  const inShell = script === void 0 ? (0, import_chunk_H2BQWUDX.among)("sh bash zsh dash ash ksh", name) && args : ["-c", script];
  const inner = inShell && runShell(inShell, context);
  if (inner) return ofProcess(inner, outer);
  const step = record(words, dynamic, context);
  if (name === "find" && !context.fed) runFound(args, context);
  if (name === "exit" || name === "return") return leave(args[0], context);
  (0, import_chunk_M75R2Y7N.applyBuiltin)(context.shell, step);
  const ok = context.shell.mayHaveLeft === "quietly" ? [] : [step];
  return ofProcess({ ok, gates: [], fails: name === "false" ? "status" : void 0 }, outer);
}
function runCommand(command, outer) {
  const { words, dynamic } = expand(command.words, outer);
  let substituted = [];
  const assigned = command.assignments.map(([name, word]) => {
    const value = expand([word], outer, false);
    const text = value.words[0] ?? "";
    substituted = value.ok;
    if (words.length === 0 && value.dynamic) outer.shell.variables.delete(name);
    else if (words.length === 0) outer.shell.variables.set(name, text);
    return `${name}=${text}`;
  });
  const context = redirected(command.redirects, outer);
  if (words.length > 0) return runWords(words, dynamic, { ...context, wrappers: [...outer.wrappers, ...assigned] });
  const step = record([], false, { ...context, wrappers: assigned });
  return ofProcess({ ok: outer.shell.mayHaveLeft === "quietly" ? [] : [...substituted, step], gates: [] }, outer);
}
var init_command = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/command.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_context();
    init_expand();
    (0, import_chunk_M75R2Y7N.init_state)();
    (0, import_chunk_M75R2Y7N.init_unwrap)();
  }
});
function list(items, context) {
  let gates = [];
  let last = UNPROVEN;
  for (const item of items) {
    last = walk(item, { ...context, after: union(context.after, gates) });
    gates = union(gates, last.gates);
  }
  const fails = context.shell.mayHaveLeft === "quietly" ? void 0 : last.fails;
  return { ok: union(gates, last.ok), unless: last.unless, gates, fails };
}
function passesStatusOn(tree) {
  if (tree.is !== "command" || tree.words[0]?.[0] !== "exit") return false;
  return tree.words[1]?.some((piece) => typeof piece !== "string" && piece.variable === "?") ?? true;
}
function branch(tree, after, context) {
  const shell = (0, import_chunk_M75R2Y7N.fork)(context.shell);
  const outcome = walk(tree, { ...context, shell, optional: true, after: union(context.after, after) });
  (0, import_chunk_M75R2Y7N.merge)(context.shell, shell);
  return outcome;
}
function chain({ parts, operators }, outer) {
  let ok = [];
  let gates = [];
  let optional = outer.optional;
  for (const [index, part] of parts.entries()) {
    if (index > 0 && (ok.length === 0 || operators[index - 1] === "||")) optional = true;
    const context = { ...outer, optional, tested: outer.tested || index < parts.length - 1 };
    if (index === 0) ({ ok, gates } = walk(part, context));
    else if (operators[index - 1] === "&&") {
      ok = union(ok, walk(part, { ...context, after: union(outer.after, ok) }).ok);
    } else {
      const left = outer.shell.mayHaveLeft;
      const outcome = branch(part, [], context);
      const passedOn = passesStatusOn(part);
      if (passedOn) outer.shell.mayHaveLeft = left ?? "failing";
      if (passedOn || outcome.fails === "exit") gates = union(gates, ok);
      else if (!outcome.fails) ok = gates;
    }
  }
  return { ok, gates };
}
function pipeline(stages, context) {
  const earlier = [];
  let ok = [];
  for (const [index, tree] of stages.entries()) {
    const inner = { ...context, shell: (0, import_chunk_M75R2Y7N.fork)(context.shell), stage: [] };
    if (index > 0) Object.assign(inner, { piped: true, stdinFile: void 0, stdinText: void 0 });
    if (index < stages.length - 1) Object.assign(inner, { stdout: "pipe", writes: [] });
    const outcome = walk(tree, inner);
    ok = context.shell.pipefail ? union(ok, outcome.ok) : outcome.ok;
    for (const step of earlier) step.pipedTo.push(...inner.stage);
    earlier.push(...inner.stage);
  }
  context.stage.push(...earlier);
  return ofProcess({ ok, gates: [] }, context);
}
function choice({ test, bodies }, context) {
  const { ok, unless = [] } = walk(test, { ...context, tested: true });
  const ends = bodies.map((body, index) => branch(body, index === 0 ? ok : [], context).fails);
  let gates = [];
  if (ends[0] === "exit") gates = unless;
  else if (ends.length === 2 && ends[1] === "exit") gates = ok;
  return { ok: gates, gates };
}
function loop({ name, words, body }, context) {
  const values = expand(words, context);
  const unrolled = !values.dynamic && values.words.length <= MAX_UNROLLED && !values.words.join().includes("{");
  for (const value of unrolled ? values.words : [void 0]) {
    if (value === void 0) context.shell.variables.delete(name);
    else context.shell.variables.set(name, value);
    walk(body, { ...context, optional: true });
  }
  return UNPROVEN;
}
function walk(tree, outer) {
  const { run } = outer;
  if (outer.depth >= import_chunk_NJJIMGTA.LIMITS.nesting || run.steps.length >= import_chunk_NJJIMGTA.LIMITS.steps || run.fuel-- <= 0) {
    run.understood = false;
    return UNPROVEN;
  }
  const context = { ...outer, depth: outer.depth + 1 };
  switch (tree.is) {
    case "command":
      return runCommand(tree, context);
    case "list":
      return list(tree.items, context);
    case "chain":
      return chain(tree, context);
    case "pipeline":
      return pipeline(tree.stages, context);
    case "not":
      return { ...UNPROVEN, unless: walk(tree.body, { ...context, tested: true }).ok };
    case "subshell":
      return ofProcess(walk(tree.body, { ...context, shell: (0, import_chunk_M75R2Y7N.fork)(context.shell) }), context);
    case "background":
      walk(tree.body, { ...context, shell: (0, import_chunk_M75R2Y7N.fork)(context.shell) });
      return UNPROVEN;
    case "redirected":
      return walk(tree.body, redirected(tree.redirects, context));
    case "if":
      return choice(tree, context);
    case "for":
      return loop(tree, context);
    case "function":
      context.shell.functions.set(tree.name, tree.body);
      return UNPROVEN;
  }
}
var MAX_UNROLLED;
var init_walk = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/walk.ts"() {
    "use strict";
    (0, import_chunk_NJJIMGTA.init_shell_tree)();
    init_command();
    init_context();
    init_expand();
    (0, import_chunk_M75R2Y7N.init_state)();
    MAX_UNROLLED = 32;
  }
});
function stepsOf(command, cwd, home, read, origin = "command") {
  let room = import_chunk_NJJIMGTA.LIMITS.characters * 4;
  const run = {
    steps: [],
    understood: true,
    fuel: import_chunk_NJJIMGTA.LIMITS.steps * 10,
    walk,
    read(text) {
      room -= text.length;
      const reading = text.length <= import_chunk_NJJIMGTA.LIMITS.characters && room >= 0 ? read(text) : void 0;
      if (!reading || reading.flawed) run.understood = false;
      return reading?.tree;
    }
  };
  const tree = run.read(command);
  if (!tree) return { steps: [], understood: false };
  const { ok } = walk(tree, {
    run,
    shell: (0, import_chunk_M75R2Y7N.newShell)({ cwd: (0, import_chunk_TSU7IUVN.canonical)(cwd, cwd) }, home),
    depth: 0,
    stdout: "shown",
    stderr: "shown",
    writes: [],
    piped: false,
    tested: origin === "command",
    after: [],
    wrappers: [],
    stage: []
  });
  if (run.understood) for (const step of ok) step.provenByZero = true;
  return { steps: run.steps, understood: run.understood };
}
var init_steps = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/steps.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NJJIMGTA.init_shell_tree)();
    (0, import_chunk_M75R2Y7N.init_state)();
    init_walk();
  }
});
async function parseScript(command, cwd, home, syntax) {
  const outer = syntax && (await Promise.resolve(require("./read-UDL2KFLT.js"))).readPowerShell;
  const steps = (read) => stepsOf(command, cwd, home, (text) => outer && text === command ? outer(text) : read(text));
  let needsParser = false;
  const quickly = (text) => {
    const tree = readPlain(text);
    needsParser ||= !tree;
    return tree && { tree, flawed: false };
  };
  const script = steps(quickly);
  const unbash = needsParser ? await loadUnbash() : void 0;
  if (!unbash) return needsParser ? { ...script, parserMissing: true } : script;
  try {
    return steps((text) => readFull(text, unbash));
  } catch (error) {
    if (error instanceof RangeError) return { steps: [], understood: false };
    throw error;
  }
}
var init_parse = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/parse.ts"() {
    "use strict";
    init_load_unbash();
    init_quick_shell_parser();
    init_full();
    init_steps();
  }
});
