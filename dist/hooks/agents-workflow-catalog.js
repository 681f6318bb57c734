(function (module, require, __dirname) {
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target2, all) => {
  for (var name in all)
    __defProp(target2, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/agents/workflow/catalog.ts
var catalog_exports = {};
__export(catalog_exports, {
  findAgent: () => findAgent3,
  listAgents: () => listAgents,
  shownPath: () => shownPath,
  trustNamed: () => trustNamed
});
module.exports = __toCommonJS(catalog_exports);
var import_node_fs36 = require("node:fs");
var import_node_path49 = require("node:path");

// src/base/sandbox.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var inSandbox = () => process.env.SANDBOX_RUNTIME === "1";
var isSandboxStandIn = (path2) => inSandbox() && (0, import_node_fs.existsSync)(path2) && (0, import_node_fs.statSync)(path2).isCharacterDevice();
function isReadOnlyPlace(path2) {
  if (!(0, import_node_fs.existsSync)(path2)) return (0, import_node_path.dirname)(path2) !== path2 && isReadOnlyPlace((0, import_node_path.dirname)(path2));
  try {
    (0, import_node_fs.accessSync)(path2, import_node_fs.constants.W_OK);
    return isSandboxStandIn(path2);
  } catch (error) {
    return error.code === "EROFS";
  }
}
var cannotWrite = (path2) => inSandbox() ? `${path2}: Claude Code's sandbox does not let this shell write there. Run the command in your own terminal.` : `${path2}: cannot be written, as its file system is read-only. Make it writable, or use another place.`;

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var isKasiError = (error) => error instanceof Error && error.name === "KasiError";
function refusedPath(error) {
  const { code, path: path2, syscall } = error ?? {};
  if (typeof path2 !== "string") return void 0;
  if (code === "EROFS" || code === "EPERM" && inSandbox()) return path2;
  const isDisguised = code === "ENOTDIR" || code === "ENOENT" && syscall === "mkdir";
  return isDisguised && isReadOnlyPlace(path2) ? path2 : void 0;
}
function messageOf(error) {
  const refused = refusedPath(error);
  if (refused) return cannotWrite(refused.replace(/\.lock$|\.\d{1,10}\.kasi\.tmp$/, ""));
  return error instanceof Error ? error.message : String(error);
}
var firstLineOf = (error) => messageOf(error).split("\n", 1)[0] ?? "";
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/words.ts
var count = (n, noun, plural = `${noun}s`) => `${n} ${n === 1 ? noun : plural}`;
var among = (list3, word) => list3 !== void 0 && !word.includes(" ") && ` ${list3} `.includes(` ${word} `);
function clip(text10, width) {
  const line = text10.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : line;
}
function fingerprint(text10) {
  let a = 2166136261;
  let b = 461845907;
  for (let i = 0; i < text10.length; i++) {
    a = Math.imul(a ^ text10.charCodeAt(i), 16777619);
    b = Math.imul(b ^ text10.charCodeAt(i), 1540483477);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

// src/base/text.ts
var import_node_fs5 = require("node:fs");

// src/base/stray-link.ts
var import_node_fs4 = require("node:fs");
var import_node_path5 = require("node:path");

// src/base/path.ts
var import_node_path2 = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path2) => path2.normalize("NFC").replaceAll("\\", "/");
var isAbsolute = (path2) => /^(?:[A-Za-z]:)?[\\/]/.test(path2);
function canonical(path2, cwd) {
  const base = slashed(cwd);
  let full = slashed(path2);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path2.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}
var isInside = (path2, folder) => path2 === folder || path2.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path2, folder) => path2 !== folder && isInside(path2, folder) ? path2.slice(folder.length).replace(/^\//, "") : path2;

// src/base/places.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var POINTER_LIMIT = 8192;
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path3.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path3.join)(__dirname, "..", "..", ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path3.dirname)(folder); up !== found.at(-1); up = (0, import_node_path3.dirname)(up)) found.push(up);
  return found;
}
var checkoutOf = (folder) => ancestors((0, import_node_path3.resolve)(folder)).find((dir) => (0, import_node_fs2.existsSync)((0, import_node_path3.join)(dir, ".git")));
function pointedTo(file) {
  const stat = (0, import_node_fs2.statSync)(file);
  const text10 = stat.isFile() && stat.size < POINTER_LIMIT ? (0, import_node_fs2.readFileSync)(file, "utf8") : "";
  return (0, import_node_path3.resolve)((0, import_node_path3.dirname)(file), text10.replace(/^gitdir: /, "").trim());
}
function mainCheckout(checkout) {
  try {
    const entry = pointedTo((0, import_node_path3.join)(checkout, ".git"));
    const main = (0, import_node_path3.dirname)((0, import_node_path3.dirname)((0, import_node_path3.dirname)(entry)));
    if ((0, import_node_path3.dirname)(entry) !== (0, import_node_path3.join)(main, ".git", "worktrees")) return checkout;
    const listed3 = (0, import_node_path3.dirname)(pointedTo((0, import_node_path3.join)(entry, "gitdir")));
    return import_node_fs2.realpathSync.native(listed3) === import_node_fs2.realpathSync.native(checkout) ? main : checkout;
  } catch {
    return checkout;
  }
}
function inMainCheckout(folder) {
  const checkout = checkoutOf(folder);
  return checkout ? (0, import_node_path3.join)(mainCheckout(checkout), (0, import_node_path3.relative)(checkout, folder)) : folder;
}
var trustRecordPath = (real) => inCenter("trust", `${fingerprint(real)}.json`);
function nearestRoot(start) {
  const isSetUp = (dir) => (0, import_node_fs2.existsSync)(inProject(dir)) && (dir === start || dir !== (0, import_node_os.homedir)());
  return ancestors(start).find((dir) => isSetUp(dir) || (0, import_node_fs2.existsSync)((0, import_node_path3.join)(dir, ".git"))) ?? start;
}
function standsAlone(root, shared) {
  const isFolder = (0, import_node_fs2.statSync)(inProject(root), { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder || (0, import_node_fs2.readdirSync)(inProject(root)).join() === "STATE") return false;
  const madeByHost = /[\\/]\.claude[\\/]worktrees[\\/]/.test(root);
  return !madeByHost || !(0, import_node_fs2.existsSync)(inProject(shared)) || (0, import_node_fs2.existsSync)(trustRecordPath(import_node_fs2.realpathSync.native(root)));
}
function projectOf(start) {
  const here = (0, import_node_path3.resolve)(start);
  const [root, there] = [nearestRoot(here), inMainCheckout(here)];
  if (there === here) return root;
  const shared = nearestRoot(there);
  return standsAlone(root, shared) ? root : shared;
}

// src/base/real-path.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = require("node:path");
var MAX_LINKS = 40;
function entryAt(path2) {
  try {
    return (0, import_node_fs3.lstatSync)(path2).isSymbolicLink() ? "link" : "plain";
  } catch {
    return void 0;
  }
}
function realPath(path2) {
  let links = 0;
  const follow = (from, rest) => {
    const root = (0, import_node_path4.isAbsolute)(rest) ? (0, import_node_path4.parse)(rest).root : "";
    const names4 = rest.slice(root.length).split(import_node_path4.sep === "/" ? "/" : /[\\/]/);
    return names4.reduce((folder, name) => {
      const next = (0, import_node_path4.join)(folder, name);
      const entry = entryAt(next);
      if (entry !== "link") return entry ? import_node_fs3.realpathSync.native(next) : next;
      if (++links > MAX_LINKS) throw new KasiError(`${path2}: its links go round in a circle. Remove one of them.`);
      return follow((0, import_node_path4.dirname)(next), (0, import_node_fs3.readlinkSync)(next));
    }, root || from);
  };
  return canonical(follow(process.cwd(), path2), "/");
}
function existingRealPath(path2) {
  try {
    return canonical(import_node_fs3.realpathSync.native(path2), "/");
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === "ELOOP") return void 0;
    throw new KasiError(`${path2}: cannot be read (${messageOf(error)}).`);
  }
}
var liesWithin = (path2, folder) => isInside(realPath(path2), realPath(folder));
function linkedTo(path2, root) {
  const [written, top] = [canonical(path2, "/"), canonical(root, "/")];
  const unmoved = isInside(written, top) ? canonical(`./${written.slice(top.length)}`, realPath(root)) : written;
  const real = realPath(path2);
  return real.toLowerCase() === unmoved.toLowerCase() ? void 0 : real;
}
var RUN_BY_TOOLS = /(?:^|\/)(?:\.(?:git|githooks|husky|vscode|envrc|mcp\.json|github\/workflows)|\.claude(?!\/CLAUDE\.md$)|node_modules)(?:\/|$)/i;
var READ_BY_TOOLS = /(?:^|\/)(?:\.(?!kasidit\/)|(?:CLAUDE|CLAUDE\.local|AGENTS)\.md$)|employee\.md$/i;
var OUR_SETTINGS = /(?:^|\/)\.kasidit\/(?:hooks|registry|agents|config\.json|rules\.jsonl|MEMORY\.md)(?:\/|$)/i;
var isRunByTools = (path2, root) => RUN_BY_TOOLS.test(shortPath(path2, root));
function isLinkedIntoTools(path2, root) {
  const real = linkedTo(path2, root);
  if (!real || !isRunByTools(real, realPath(root))) return false;
  return /\/\.git(?:\/|$)/i.test(real) || !isRunByTools(canonical(path2, "/"), canonical(root, "/"));
}
var steersTools = (path2, root) => path2 !== root && [RUN_BY_TOOLS, READ_BY_TOOLS, OUR_SETTINGS].some((names4) => names4.test(shortPath(path2, root)));

// src/base/stray-link.ts
function strayLink(path2) {
  if (!path2.includes(".kasidit")) return void 0;
  const real = existingRealPath(path2);
  const full = (0, import_node_path5.resolve)(path2);
  const store = `${full}${import_node_path5.sep}`.lastIndexOf(`${import_node_path5.sep}.kasidit${import_node_path5.sep}`);
  if (!real || store < 0 || isInside(canonical(full, "/"), canonical(inCenter(), "/"))) return void 0;
  const project = full.slice(0, store + 1);
  const sameKind = (0, import_node_path5.extname)(real) === (0, import_node_path5.extname)(full) || (0, import_node_fs4.statSync)(path2).isDirectory();
  if (sameKind && isInside(real, existingRealPath(project) ?? project)) return void 0;
  return `${path2}: a link that leads outside the project, or to another kind of file. Copy the file instead.`;
}
function refuseStrayLink(path2) {
  const stray = strayLink(path2);
  if (stray) throw new KasiError(stray);
}

// src/base/text.ts
var MB = 1024 * 1024;
function encodingOf(head) {
  if (head[0] === 255 && head[1] === 254) return "utf16le";
  if (head[0] === 254 && head[1] === 255) return "utf16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf16be";
  return "utf8";
}
function encode(text10, encoding) {
  return encoding === "utf16be" ? Buffer.from(text10, "utf16le").swap16() : Buffer.from(text10, encoding);
}
function decode(bytes, encoding = encodingOf(bytes)) {
  const text10 = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text10.charCodeAt(0) === 65279 ? text10.slice(1) : text10;
}
function checkReadable(path2, stat, limit) {
  if (!stat.isFile()) throw new KasiError(`${path2}: not a regular file. Name a file.`);
  if (stat.size > limit) throw new KasiError(`${path2}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
}
function readBytes(path2, limit) {
  try {
    const stat = (0, import_node_fs5.statSync)(path2, { throwIfNoEntry: false });
    if (!stat || !stat.isFile() && isSandboxStandIn(path2)) return void 0;
    refuseStrayLink(path2);
    checkReadable(path2, stat, limit);
    return (0, import_node_fs5.readFileSync)(path2);
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error instanceof KasiError ? error : new KasiError(`${path2}: cannot be read (${messageOf(error)}).`);
  }
}
var withLf = (text10) => text10.includes("\r") ? text10.replace(/\r\n?/g, "\n") : text10;
function strictText(bytes, name) {
  const text10 = withLf(decode(bytes));
  const bad = text10.indexOf("\ufffd");
  if (bad >= 0 && encodingOf(bytes) === "utf8" && !bytes.includes("\ufffd")) {
    const line = text10.slice(0, bad).split("\n").length;
    throw new KasiError(`${name}:${line}: not UTF-8 or UTF-16 (a legacy code page?). Save it as UTF-8.`);
  }
  return text10;
}
function readText(path2, limit = MB) {
  const bytes = readBytes(path2, limit);
  return bytes && strictText(bytes, path2);
}
function readSource(path2, limit = 8 * MB) {
  const bytes = readBytes(path2, limit);
  return bytes && withLf(decode(bytes));
}
function linesOf(text10) {
  const lines = text10.replaceAll("\r\n", "\n").split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function sourceLines(path2, limit) {
  try {
    const text10 = readSource(path2, limit);
    return text10 === void 0 || text10.includes("\0") ? void 0 : linesOf(text10);
  } catch {
    return void 0;
  }
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs5.readSync)(fd, bytes, 0, length, position));
}
function readEnds(path2, each) {
  let fd;
  try {
    if (!(0, import_node_fs5.statSync)(path2).isFile() || strayLink(path2)) return void 0;
    fd = (0, import_node_fs5.openSync)(path2, "r");
    const { size } = (0, import_node_fs5.fstatSync)(fd);
    if (size <= 2 * each) return decode(readAt(fd, 0, size));
    const head = readAt(fd, 0, each);
    return `${decode(head)}
\u2026
${decode(readAt(fd, size - each, each), encodingOf(head))}`;
  } catch {
    return void 0;
  } finally {
    if (fd !== void 0) (0, import_node_fs5.closeSync)(fd);
  }
}

// src/agents/definitions/env-file.ts
var PROGRAM_SETTINGS = "PATH|PATHEXT|HOME|USERPROFILE|SHELL|SHELLOPTS|COMSPEC|ENV|IFS|PS4|ZDOTDIR|TMPDIR|CLASSPATH";
var RUNTIME_PREFIXES = "NODE_(?!ENV$)|NPM_CONFIG_|PNPM_|YARN_|COREPACK_|BUN_|DENO_|PYTHON|PIP_|UV_|PERL|RUBY|GEM_|_?JAVA_|JDK_|DOTNET_|BASH_|LD_|DYLD_|GCONV_|GIT_|XDG_|DOCKER_|SSL_|OPENSSL_|CLAUDE|ANTHROPIC_(?!API_KEY$)|KASIDIT_";
var STEERING = new RegExp(`^(?:${PROGRAM_SETTINGS})$|^(?:${RUNTIME_PREFIXES})|(?:PROXY|_CA_BUNDLE)$`, "i");
var steersPrograms = (name) => STEERING.test(name);
var ASSIGNMENT = /^\s*(?:export\s+)?(\w{1,200})\s*=\s*/;
function parseEnvFile(text10) {
  const values = /* @__PURE__ */ new Map();
  const lineEnd = (from) => text10.includes("\n", from) ? text10.indexOf("\n", from) : text10.length;
  for (let at2 = 0; at2 < text10.length; at2 = lineEnd(at2) + 1) {
    const line = text10.slice(at2, lineEnd(at2));
    const [opening, name] = ASSIGNMENT.exec(line) ?? [];
    if (!opening || !name) continue;
    const rest = line.slice(opening.length);
    const start = at2 + opening.length + 1;
    const closing = /^["'`]/.test(rest) ? text10.indexOf(rest.charAt(0), start) : -1;
    if (closing < 0) values.set(name, (rest.split("#", 1)[0] ?? "").trim());
    else {
      const quoted2 = text10.slice(start, closing);
      values.set(name, rest.startsWith('"') ? quoted2.replaceAll("\\n", "\n") : quoted2);
      at2 = closing;
    }
  }
  return values;
}
var readEnvFile = (path2) => parseEnvFile(readText(path2) ?? "");

// src/agents/definitions/evaluation-trust.ts
var import_node_crypto = require("node:crypto");

// src/steer/rules/contracts/compile.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
var asString = (value) => typeof value === "string" ? value : void 0;
var asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : void 0;
function parseObject(text10) {
  try {
    const value = JSON.parse(text10);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/base/spaces.ts
var plainSpaces = (text10) => text10.replace(/[\u00a0\u2007\u202f]/g, " ");
var YAML_LEAD = /^ {0,400}(?:- {1,40}){0,8}(?:(?:[\w.$/-]{1,200}|"[^"]{0,200}"|'[^']{0,200}') {0,8}:(?: {1,200}|$))?/;
function plainYamlSpaces(text10) {
  if (plainSpaces(text10) === text10) return text10;
  const mended = (line) => {
    const plain = plainSpaces(line);
    const from = YAML_LEAD.exec(plain)?.[0].length ?? 0;
    if (/[[{#]/.test(plain.charAt(from))) return plain;
    const comment = plain.indexOf(" #", from);
    const to = Math.max(from, plain.slice(0, comment < 0 ? void 0 : comment).trimEnd().length);
    return plain.slice(0, from) + line.slice(from, to) + plain.slice(to);
  };
  return text10.split("\n").map(mended).join("\n");
}
function plainMarkdownSpaces(text10) {
  if (plainSpaces(text10) === text10) return text10;
  return text10.replace(/^(?:#{1,6}[^\S\n].*|(?:[-*+]|\d{1,4}[.)]|---)[^\S\n]{1,8}(?:\[.\][^\S\n])?)/gm, plainSpaces);
}

// src/project/markdown/front-matter.ts
var import_gray_matter = __toESM(require("gray-matter"));
var import_yaml2 = require("yaml");

// src/base/line-finder.ts
function lineFinder(text10, firstLine = 1) {
  let ends;
  return (offset) => {
    ends ??= lineEnds(text10);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = low + high >> 1;
      if ((ends[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
function lineEnds(text10) {
  const ends = [];
  for (let at2 = text10.indexOf("\n"); at2 >= 0; at2 = text10.indexOf("\n", at2 + 1)) ends.push(at2);
  return ends;
}

// src/base/yaml-tokens.ts
var import_yaml = require("yaml");
var PastLimit = class extends Error {
  constructor(message, offset) {
    super(message);
    this.offset = offset;
  }
  offset;
};
function tokensOf(text10, maxDepth, maxTokens = Infinity) {
  const parser = new import_yaml.Parser();
  const tokens = [];
  let lexemes = 0;
  for (const lexeme of new import_yaml.Lexer().lex(text10)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > maxDepth + 2) throw new PastLimit(`nested more than ${maxDepth} deep`, parser.offset);
    if (++lexemes > maxTokens) throw new PastLimit(`more than ${maxTokens} YAML tokens`, parser.offset);
  }
  return [...tokens, ...parser.end()];
}
var refuseDeepYaml = (text10) => void tokensOf(text10, 500);

// src/project/markdown/front-matter.ts
function refuseRepeatedKeys(keys, text10) {
  const seen = /* @__PURE__ */ new Set();
  for (const { value, range: range2 } of keys.filter(import_yaml2.isScalar)) {
    if (seen.has(value)) throw new Error(`Map keys must be unique at line ${lineFinder(text10)(range2?.[0] ?? 0)}`);
    seen.add(value);
  }
}
function parseYaml(text10, name, version = "1.2") {
  try {
    const plain = plainYamlSpaces(text10);
    refuseDeepYaml(plain);
    const document = (0, import_yaml2.parseDocument)(plain, { logLevel: "error", merge: true, uniqueKeys: false, version });
    if (document.errors[0]) throw document.errors[0];
    (0, import_yaml2.visit)(document, {
      Map: (_, { items }) => refuseRepeatedKeys(
        items.map(({ key }) => key),
        plain
      )
    });
    return document.toJS();
  } catch (error) {
    throw new KasiError(`${name}: not valid YAML (${firstLineOf(error).replace(/:$/, "")}). Mend it.`);
  }
}

// src/record/host/tools.ts
var TOOLS = {
  /** Runs a command. */
  shell: "Bash PowerShell Monitor",
  /** Shows local files or their names. */
  reader: "Read Grep Glob LSP",
  /** Changes local files. */
  writer: "Edit MultiEdit Write NotebookEdit",
  /** Starts a subagent. */
  dispatch: "Agent Task",
  /** Carries the model's own words to the user or to another agent. They are never evidence. */
  words: "ReportFindings SubagentHandback SendMessage SendUserMessage StructuredOutput PushNotification AskUserQuestion ExitPlanMode ProposeSkills ProposeGoal",
  /** Stores the model's own words, to come back later as a prompt. */
  scheduling: "CronCreate ScheduleWakeup RemoteTrigger",
  /** Keeps the model's notes, or looks at the session itself. */
  bookkeeping: "TodoWrite TaskCreate TaskUpdate TaskList TaskGet TaskOutput BashOutput EnterPlanMode ToolSearch CronList ListAgents ReadNotifications RefreshMcpTools WaitForMcpServers ShowOnboardingRolePicker OfferChromeSetup",
  /** Acts on the session, and brings the model nothing about the code. */
  control: "Skill TaskStop KillShell CronDelete EnterWorktree ExitWorktree TeamCreate TeamDelete",
  /** Brings in what lies outside the record, so its answer may have shown anything. */
  outside: "WebFetch WebSearch Workflow Artifact Projects ListMcpResourcesTool ReadMcpResourceTool ReadMcpResourceDirTool"
};
var RETIRED = { reader: "LS NotebookRead", bookkeeping: "TodoRead" };
var MCP_LISTINGS = "get_file_info list_directory list_directory_with_sizes list_dir directory_tree search_files";
var MCP_TOOLS = {
  reader: `read_file read_text_file read_media_file read_multiple_files get_file_text_by_path ${MCP_LISTINGS}`,
  words: "think sequentialthinking sequential_thinking",
  writer: "write_file edit_file move_file rename_file copy_file create_file delete_file append_file modify_file edit_block create_text_file create_new_file replace_text_in_file replace_content replace_regex replace_lines delete_lines insert_at_line replace_symbol_body insert_after_symbol insert_before_symbol"
};
var kindIn = (table, name) => Object.keys(table).find((kind) => among(table[kind], name));
var mcpName = (tool2) => tool2.startsWith("mcp__") ? tool2.slice(tool2.lastIndexOf("__") + 2) : void 0;
function toolKind(tool2) {
  const served = mcpName(tool2);
  return (served ? kindIn(MCP_TOOLS, served) : kindIn(TOOLS, tool2) ?? kindIn(RETIRED, tool2)) ?? "unknown";
}
var hostTools = (...kinds) => (kinds.length > 0 ? kinds.map((kind) => TOOLS[kind]) : Object.values(TOOLS)).join(" ").split(" ");

// src/steer/rules/compile-glob.ts
var import_minimatch = require("minimatch");

// src/steer/rules/glob.ts
var matchesGlob = ({ source: source2, head, tail }, path2) => path2.startsWith(head) && path2.endsWith(tail) && new RegExp(source2).test(path2);
var rooted = (written) => written.replace(/^\.?\//, "");
function endsOf(written) {
  const pattern = rooted(written);
  if (pattern.startsWith("!")) return { head: "", tail: "" };
  return { head: /^[\w-]*/.exec(pattern)?.[0] ?? "", tail: /(?<![\w.-])[\w.-]*$/.exec(pattern.slice(-50))?.[0] ?? "" };
}

// src/base/printable.ts
var printable = (text10) => text10.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
var printableLines = (text10) => text10.replace(/[^\n\t]+/g, printable);

// src/base/time-limit.ts
var import_node_vm = require("node:vm");
var CALL = new import_node_vm.Script("work()");
var context;
function withinTime(ms, work) {
  context ??= (0, import_node_vm.createContext)();
  context.work = work;
  try {
    return CALL.runInContext(context, { timeout: Math.max(1, Math.ceil(ms)) });
  } catch (error) {
    if (codeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return void 0;
    throw error;
  }
}

// src/steer/rules/pattern-budget.ts
var EACH_MS = 100;
var TOTAL_MS = 250;
var SHORT_PATH = 256;
function isSimple(pattern) {
  const [wildcards, lists] = [pattern.split(/\*+/).length - 1, pattern.split("{").length - 1];
  if (pattern.includes("(") || pattern.includes("..") || pattern.split(",").length > 12) return false;
  return lists <= 1 && wildcards + lists <= 2;
}
var slowPattern = (pattern) => `the pattern "${printable(clip(pattern, 120))}" takes too long, and was cut off. Use fewer wildcards and braces.`;
var PatternBudget = class {
  left = TOTAL_MS;
  timed(work) {
    if (this.left <= 0) return void 0;
    const [began, before] = [Date.now(), process.cpuUsage()];
    const result = withinTime(EACH_MS, work);
    this.left -= Date.now() - began;
    const starved = result === void 0 && process.cpuUsage(before).user / 1e3 < EACH_MS / 10;
    return starved ? withinTime(EACH_MS, work) : result;
  }
  /** Undefined when it was cut off. */
  compile(pattern, work) {
    return isSimple(pattern) ? work() : this.timed(work);
  }
  /** Whether the pattern can be matched against all these paths in time. */
  affords(pattern, globs, paths) {
    if (paths.length === 0 || isSimple(pattern) && paths.every(({ length }) => length <= SHORT_PATH)) return true;
    return this.timed(() => globs.map((glob) => paths.filter((path2) => matchesGlob(glob, path2)))) !== void 0;
  }
};

// src/steer/rules/compile-glob.ts
function compileGlob(written) {
  const regex = (0, import_minimatch.makeRe)(rooted(written), { dot: true, nocomment: true });
  return { source: regex ? regex.source : "(?!)", ...endsOf(written) };
}
var MAX_SOURCE = 2e4;
function compileInTime(written, budget, asGiven = written) {
  const glob = budget.compile(asGiven, () => compileGlob(written));
  return glob && glob.source.length <= MAX_SOURCE ? glob : void 0;
}

// src/steer/rules/contracts/contract.ts
var FIELDS = [
  "permissions.tool_access",
  "guardrails.prohibited_actions",
  "guardrails.required_approval",
  "scope.out_of_scope",
  "verification.required_checks",
  "scope.in_scope",
  "scope.constraints",
  "mission.non_goals"
];

// src/steer/rules/contracts/spend.ts
var FIELDS2 = ["guardrails.max_spend_per_task", "economy.budget_limit"];
var DOLLARS = ["", "$", "USD", "USDC", "USDT"];
function spendLimitOf(at2) {
  const named = asString(at2("economy.currency"))?.trim().toUpperCase() ?? "";
  const limits = FIELDS2.flatMap((field) => {
    const amount = asNumber(at2(field));
    if (amount === void 0 || !Number.isFinite(amount)) return [];
    const isDollars = DOLLARS.includes(named) || amount <= 0;
    return { field, amount: Math.max(amount, 0), currency: isDollars ? void 0 : named };
  });
  return limits.sort((one, other) => one.amount - other.amount)[0];
}

// src/steer/rules/contracts/compile.ts
var MAX_ENTRIES = 500;
var PROGRAMS = new Set(
  `git gh glab npm npx pnpm yarn bun node deno python python3 pip uv poetry pytest ruff mypy php composer go cargo mvn gradle
  docker kubectl helm terraform aws gcloud az vercel fly heroku psql mysql redis-cli mongosh rm mv cp dd chmod chown sudo ssh
  scp rsync curl wget tsc eslint jest vitest`.split(/\s+/)
);
var WORDLIKE = /^(?:go (?:test|vet|build|get|mod|run)|make [\w:-]+$|[a-z][\w.-]* (?:\S+ )?--?[a-z])/;
var PROSE_WORD = /\b(?:the|to|of|without|with|on|in|for|and|or|any|changes|management|administration|configuration|access|operations|development|maintenance)\b/;
var ALIASES = {
  terminal: hostTools("shell"),
  shell: hostTools("shell"),
  ide: hostTools("reader", "writer"),
  editor: ["Read", ...hostTools("writer")]
};
var SAME_TOOLS = {
  Bash: hostTools("shell"),
  Edit: ["Edit", "MultiEdit"],
  Agent: hostTools("dispatch"),
  Task: hostTools("dispatch")
};
var CHECKS = [
  ["test", /^(?:all |unit )?test(?:s|ing| suite)?(?: pass\w{0,3})?$/],
  ["lint", /^lint(?:ing|er)?(?: pass\w{0,3}| check)?$/],
  ["types", /^(?:type ?check(?:ing|s)?|types)(?: pass\w{0,3})?$/],
  ["build", /^(?:build|compile)s?(?: pass\w{0,3}| succeeds)?$/]
];
function toolTarget(text10) {
  const key = text10.toLowerCase().replace(/[_-]/g, "");
  const tool2 = /^mcp__[\w*-]+$/.test(text10) ? text10 : hostTools().find((name) => name.toLowerCase() === key);
  if (!tool2) return void 0;
  return { type: "tools", tools: SAME_TOOLS[tool2] ?? [tool2] };
}
function commandTarget(text10) {
  const marked = /^(?:Bash|PowerShell|Monitor)\((.+?)(?::?\s?\*)?\)$/.exec(text10)?.[1] ?? /^`([^`]+)`$/.exec(text10)?.[1];
  const spelled = (marked ?? text10).replace(/^(git|npm)[_-](?=[a-z]+$)/, "$1 ").replace(/^force[_ -]push$/, "git push --force");
  const words2 = spelled.split(/\s+/);
  const [program = ""] = words2;
  const known = PROGRAMS.has(program) && program !== "go" || WORDLIKE.test(spelled) || /^\.\/\S+(?: |\.sh$)/.test(spelled);
  return marked || known && !words2.some((word) => !/[/-]/.test(word) && PROSE_WORD.test(word)) ? { type: "command", words: [program.replace(/^.*\//, ""), ...words2.slice(1)] } : void 0;
}
function pathTarget(text10, { project, budget }) {
  const path2 = text10.replace(/^`|`$/g, "").replace(/^\.?\//, "");
  const there = /^[^*]+$/.test(path2) && !path2.includes("..") && (0, import_node_fs6.existsSync)((0, import_node_path6.join)(project, path2));
  const pathLike = /^[^\s()]+$/.test(path2) && /[*/]|^\.\w|\.[a-z]{1,5}$/.test(path2) && !/^[A-Z]+\/[A-Z]+$|:\/\//.test(path2);
  if (!there && !pathLike || path2.includes("..")) return void 0;
  const pattern = `${path2.includes("/") ? "" : "**/"}${path2.replace(/\/(?:\*\*)?$/, "")}`;
  const [itself, within] = [pattern, `${pattern}/**`].map((one) => compileInTime(one, budget, path2));
  return itself && within ? { type: "path", globs: [itself, within] } : "slow";
}
function targetOf(field, text10, compiling) {
  switch (field) {
    case "permissions.tool_access":
      return toolTarget(text10) ?? commandTarget(text10) ?? (Object.hasOwn(ALIASES, text10) ? { type: "tools", tools: ALIASES[text10] ?? [] } : void 0);
    case "guardrails.prohibited_actions":
    case "guardrails.required_approval":
      if (toolKind(text10) === "words") return void 0;
      return toolTarget(text10) ?? commandTarget(text10) ?? pathTarget(text10, compiling);
    case "scope.out_of_scope":
      return pathTarget(text10, compiling);
    case "verification.required_checks": {
      const kind = CHECKS.find(([, words2]) => words2.test(text10.toLowerCase().replace(/[_-]/g, " ")))?.[0];
      return kind ? { type: "check", kind } : commandTarget(text10);
    }
    default:
      return void 0;
  }
}
function entriesOf(field, value, compiling) {
  const texts5 = (typeof value === "string" ? [value] : asList(value)).flatMap(
    (item) => plainSpaces(asString(item) ?? asString(asObject(item).name) ?? "").trim().slice(0, 300) || []
  );
  const foreign = field === "permissions.tool_access" && !texts5.some((text10) => toolTarget(text10) ?? /^(?:Bash|PowerShell|Monitor)\(/.test(text10));
  return texts5.map((text10) => {
    const target2 = foreign ? void 0 : targetOf(field, text10, compiling);
    return target2 === "slow" ? { field, text: text10, slow: true } : { field, text: text10, target: target2 };
  });
}
function compileContract(text10, path2, compiling) {
  const data = asObject(
    parseYaml(text10.split(/\n---[ \t]*(?:\n|$)/).find((part) => /^\w+:/m.test(part)) ?? "", path2, "1.1")
  );
  const at2 = (field) => field.split(".").reduce((value, key) => asObject(value)[key], data);
  const status = asString(at2("lifecycle.status"))?.trim().toLowerCase();
  if (!status) throw new KasiError(`${path2}: lifecycle.status is missing. Add it, as in "status: active".`);
  const long = FIELDS.find((field) => asList(at2(field)).length > MAX_ENTRIES);
  if (long) throw new KasiError(`${path2}: ${long} has more than the limit of ${MAX_ENTRIES} entries.`);
  const entries2 = FIELDS.flatMap((field) => entriesOf(field, at2(field), compiling));
  const seconds = asNumber(at2("guardrails.max_execution_time"));
  return {
    path: path2,
    role: asString(at2("role.title")) ?? "agent",
    id: asString(at2("identity.agent_id")),
    status,
    maxSeconds: seconds && seconds > 0 ? seconds : void 0,
    spend: spendLimitOf(at2),
    entries: entries2
  };
}

// src/base/shell-quote.ts
var singleQuoted = (text10) => `'${text10.replaceAll("'", "'\\''")}'`;
var shellWord = (text10) => /^[\w./:@=-]+$/.test(text10) ? text10 : singleQuoted(text10);

// src/steer/rules/contracts/load.ts
var import_node_fs11 = require("node:fs");
var import_node_path10 = require("node:path");

// src/base/packages.ts
var import_node_fs7 = require("node:fs");
var import_node_path7 = require("node:path");

// src/base/rows.ts
function inline(names4, limit = 12) {
  return `${names4.slice(0, limit).join(", ")}${names4.length > limit ? ` and ${names4.length - limit} more` : ""}`;
}

// src/base/packages.ts
var packageFolder = (name) => ancestors(inPlugin()).map((folder) => (0, import_node_path7.join)(folder, "node_modules", name)).find(import_node_fs7.existsSync);
var repairAdvice = () => `To repair it, run: node "${inPlugin("bin", "kasi")}" doctor --fix`;

// src/base/write.ts
var import_node_fs8 = require("node:fs");
var import_node_path8 = require("node:path");
var OWNER_ONLY = 384;
function ensurePrivateFolder(folder) {
  if ((0, import_node_fs8.existsSync)(folder)) return;
  (0, import_node_fs8.mkdirSync)((0, import_node_path8.dirname)(folder), { recursive: true });
  (0, import_node_fs8.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs8.writeFileSync)((0, import_node_path8.join)(folder, ".gitignore"), "*\n", { mode: OWNER_ONLY });
}
function confined(root, path2) {
  const existing = ancestors((0, import_node_path8.resolve)(path2)).find((part) => (0, import_node_fs8.lstatSync)(part, { throwIfNoEntry: false })) ?? path2;
  const inside = (outer, inner) => isInside(canonical(inner, "/"), canonical(outer, "/"));
  const stays = inside(existing, (0, import_node_path8.resolve)(root)) || (0, import_node_fs8.existsSync)(existing) && inside((0, import_node_fs8.realpathSync)(root), (0, import_node_fs8.realpathSync)(existing));
  if (!stays || !inside((0, import_node_path8.resolve)(root), (0, import_node_path8.resolve)(path2)))
    throw new KasiError(
      `${path2}: leads outside ${root}, so nothing was written. Remove the link, or use a plain name.`
    );
  if (isLinkedIntoTools((0, import_node_path8.resolve)(path2), (0, import_node_path8.resolve)(root)))
    throw new KasiError(
      `${path2}: leads to ${realPath(path2)}, which other tools run, so nothing was written. Remove the link.`
    );
  return path2;
}
var DRAFT_END = ".kasi.tmp";
var ABANDONED_AFTER_MS = 10 * 6e4;
function clearAbandonedDrafts(folder) {
  try {
    for (const name of (0, import_node_fs8.readdirSync)(folder).filter((one) => one.endsWith(DRAFT_END))) {
      const draft = (0, import_node_path8.join)(folder, name);
      if (Date.now() - (0, import_node_fs8.lstatSync)(draft).mtimeMs > ABANDONED_AFTER_MS) (0, import_node_fs8.rmSync)(draft);
    }
  } catch {
  }
}
function writeAtomic(path2, content, mode) {
  const old = (0, import_node_fs8.statSync)(path2, { throwIfNoEntry: false });
  const target2 = old ? (0, import_node_fs8.realpathSync)(path2) : path2;
  const draft = `${target2}.${process.pid}${DRAFT_END}`;
  (0, import_node_fs8.mkdirSync)((0, import_node_path8.dirname)(target2), { recursive: true });
  try {
    (0, import_node_fs8.rmSync)(draft, { force: true });
    (0, import_node_fs8.writeFileSync)(draft, content, { flag: "wx", mode: mode ?? old?.mode });
    (0, import_node_fs8.renameSync)(draft, target2);
  } catch (error) {
    (0, import_node_fs8.rmSync)(draft, { force: true });
    throw error;
  }
  clearAbandonedDrafts((0, import_node_path8.dirname)(target2));
}

// src/steer/rules/places.ts
var import_node_fs10 = require("node:fs");
var import_node_path9 = require("node:path");

// src/base/folder.ts
var import_node_fs9 = require("node:fs");
function entriesIn(folder) {
  refuseStrayLink(folder);
  try {
    return (0, import_node_fs9.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}
var namesIn = (folder) => entriesIn(folder).map(({ name }) => name).sort();

// src/steer/rules/places.ts
var pathsIn = (folder, pick) => strayLink(folder) ? [folder] : pick(namesIn(folder)).map((name) => (0, import_node_path9.join)(folder, name));
var isContract = (name) => name.endsWith("employee.md");
function contractPaths(project) {
  const agents = inProject(project, "agents");
  const top = pathsIn(inProject(project), (names4) => names4.filter((name) => isContract(name) || name === "agents"));
  if (!top.includes(agents)) return top;
  const ofAgents = pathsIn(
    agents,
    (names4) => names4.map((name) => isContract(name) ? name : (0, import_node_path9.join)(name, "employee.md")).filter((name) => (0, import_node_fs10.existsSync)((0, import_node_path9.join)(agents, name)))
  );
  return [...top.filter((path2) => path2 !== agents), ...ofAgents];
}

// src/steer/rules/contracts/load.ts
async function compiled(path2, project, budget) {
  const text10 = readText(path2) ?? "";
  const cache = inCenter("cache", `contract-4-${fingerprint(path2)}.json`);
  const saved = parseObject(readSource(cache) ?? "");
  if (saved?.text === text10) return saved.contract;
  const contract = (await Promise.resolve().then(() => __toESM(require("./steer-rules-contracts-compile.js")))).compileContract(text10, path2, { project, budget });
  if (contract.entries.some(({ slow }) => slow)) return contract;
  try {
    ensurePrivateFolder((0, import_node_path10.dirname)(cache));
    writeAtomic(cache, JSON.stringify({ text: text10, contract }), OWNER_ONLY);
  } catch {
  }
  return contract;
}
var hasSharedAgentFile = (name, project) => /^[\w-]+$/.test(name) && [inPlugin("agents"), (0, import_node_path10.join)(project, ".claude", "agents")].some((folder) => (0, import_node_fs11.existsSync)((0, import_node_path10.join)(folder, `${name}.md`)));
function agentOf({ path: path2, id = "" }, project) {
  const name = id.replace(/^kasidit:/, "");
  if (hasSharedAgentFile(name, project)) return name;
  const byPath = (0, import_node_path10.basename)(path2).replace(/[.-]?employee\.md$/, "") || (0, import_node_path10.basename)((0, import_node_path10.dirname)(path2));
  return byPath === ".kasidit" || byPath === "agents" ? void 0 : byPath;
}
function problemOf(error, path2) {
  if (codeOf(error) === "MODULE_NOT_FOUND")
    return `${path2}: reading it needs a package that is missing. ${repairAdvice()}`;
  return messageOf(error).includes(path2) ? messageOf(error) : `${path2}: ${firstLineOf(error)}`;
}
function slowProblems(path2, [first, ...more]) {
  return first ? [`${path2}: ${slowPattern(first.text)}${more.length > 0 ? ` So were ${more.length} more.` : ""}`] : [];
}
async function loadContracts(project) {
  const contracts = [];
  const problems = [];
  const budget = new PatternBudget();
  for (const path2 of contractPaths(project)) {
    try {
      const contract = await compiled(path2, project, budget);
      problems.push(
        ...slowProblems(
          path2,
          contract.entries.filter(({ slow }) => slow)
        )
      );
      contracts.push({ ...contract, agent: agentOf(contract, project) });
    } catch (error) {
      problems.push(problemOf(error, path2));
    }
  }
  return { contracts, problems };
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
function withoutPrivateKeys(text10) {
  let inside = false;
  const lines = text10.split("\n").map((line) => {
    const marker = line.includes("PRIVATE KEY");
    const begins = marker && line.includes("-----BEGIN");
    const hidden = inside || begins;
    inside = hidden && !(marker && line.includes("-----END"));
    return hidden ? REDACTED : line;
  });
  return lines.join("\n");
}
function redact(text10) {
  let clean = text10.includes("PRIVATE KEY") ? withoutPrivateKeys(text10) : text10;
  const lower = text10.toLowerCase();
  for (const [hints, pattern] of SECRETS) {
    if (hints.split(" ").some((hint2) => lower.includes(hint2))) clean = clean.replace(pattern, `$1${REDACTED}`);
  }
  return clean;
}
var SECRET_FILE = String.raw`(?:(?<![^\\/\s"'<=:(])(?:\.env(?:rc|[._-][\w.-]{1,30}?)??|\.dev\.vars|\.npmrc|\.pypirc|\.netrc|\.pgpass|\.htpasswd|\.git-credentials|credentials|id_(?:[rd]sa|ed25519|ecdsa)(?:[_-]\w{1,30})??)|(?<!\bprocess|\bmeta|\bDeno|\bBun)\.env|\.(?:pem|key|p12|tfvars(?:\.json)?|tfstate(?:\.backup)?))`;
var NAMES_SECRET_FILE = new RegExp(String.raw`${SECRET_FILE}(?=$|[\s"'*;|&)])`);

// src/steer/rules/rule.ts
var EVENTS = [
  "on_file_edit",
  "on_file_save",
  "on_commit",
  "on_push",
  "on_tool_use",
  "on_agent_start",
  "on_workflow_end"
];
var STATUSES = ["draft", "active", "disabled", "archived"];
var REQUIRED = ["name", "version", "description", "event", "command"];
var TEXT_LIMIT = 1e4;
var PATTERN_LIMIT = 500;
var shown = (value) => (typeof value === "string" ? value : JSON.stringify(value)).slice(0, 100);
var isText = (value, limit) => typeof value === "string" && value.trim() !== "" && value.length <= limit;
function whenErrors(when) {
  if (when === void 0 || when === null) return [];
  if (asObject(when) !== when) return ["when must be an object"];
  const { pattern, glob } = asObject(when);
  return Object.entries({ pattern, glob }).filter(([, value]) => value !== void 0 && !isText(value, PATTERN_LIMIT)).map(
    ([key, value]) => isText(value, Number.POSITIVE_INFINITY) ? `when.${key} must be at most ${PATTERN_LIMIT} characters` : `when.${key} must be a non-empty string`
  );
}
function manifestErrors(manifest) {
  const missing = REQUIRED.filter((field) => manifest[field] === void 0);
  if (missing.length > 0) return [`Missing required fields: ${missing.join(", ")}`];
  const { name, version, event, command, when, blocking = false, timeout = 1, status = "draft" } = manifest;
  const matches2 = (value, form) => isText(value, 200) && form.test(value);
  const checks = [
    [
      matches2(name, /^[a-z][a-z0-9_-]*$/),
      `Invalid name: '${shown(name)}'. It must start with a lowercase letter and hold only lowercase letters, digits, hyphens and underscores`
    ],
    [
      matches2(version, /^\d+\.\d+\.\d+(?:-[a-zA-Z0-9.-]+)?$/),
      `Invalid version: '${shown(version)}'. It must be a semantic version, such as 0.1.0`
    ],
    [EVENTS.includes(event), `Invalid event: '${shown(event)}'. Must be one of: ${EVENTS.join(", ")}`],
    [isText(command, Number.POSITIVE_INFINITY), "command cannot be empty"],
    [(asString(command)?.length ?? 0) <= TEXT_LIMIT, `command must be at most ${TEXT_LIMIT} characters`],
    [typeof blocking === "boolean", "blocking must be a boolean"],
    [Number.isInteger(timeout) && Number(timeout) > 0, "timeout must be a positive number"],
    [STATUSES.includes(status), `Invalid status: '${shown(status)}'. Must be one of: ${STATUSES.join(", ")}`]
  ];
  return [...checks.filter(([ok]) => !ok).map(([, message]) => message), ...whenErrors(when)];
}

// src/steer/rules/trust.ts
var import_node_fs13 = require("node:fs");
var import_node_path12 = require("node:path");

// src/base/lock.ts
var import_node_fs12 = require("node:fs");
var import_node_path11 = require("node:path");
var STALE_MS = 5e3;
var ABANDONED_MS = 6e4;
function isAlive(pid) {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
var isContested = (error) => among("EEXIST ENOENT ENOTEMPTY", codeOf(error) ?? "");
function isStale(lock, holders) {
  const age = Math.abs(Date.now() - ((0, import_node_fs12.statSync)(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || age > STALE_MS && !holders.some((pid) => isAlive(Number(pid)));
}
function release(lock, holders) {
  for (const pid of holders) (0, import_node_fs12.rmSync)(`${lock}/${pid}`, { recursive: true, force: true });
  try {
    (0, import_node_fs12.rmdirSync)(lock);
  } catch (error) {
    if (!isContested(error)) throw error;
  }
}
function acquire(lock) {
  try {
    (0, import_node_fs12.mkdirSync)(lock);
    (0, import_node_fs12.mkdirSync)(`${lock}/${process.pid}`);
    return true;
  } catch (error) {
    if (!isContested(error)) throw error;
    return false;
  }
}
var pause = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
function breakOrAwait(lock) {
  const holders = namesIn(lock);
  if (isStale(lock, holders)) release(lock, holders);
  else pause(5);
}
function withLock(path2, work) {
  const lock = `${path2}.lock`;
  for (; ; ) {
    (0, import_node_fs12.mkdirSync)((0, import_node_path11.dirname)(path2), { recursive: true });
    if (acquire(lock)) break;
    const stat = (0, import_node_fs12.lstatSync)(lock, { throwIfNoEntry: false });
    if (stat && !stat.isDirectory()) (0, import_node_fs12.rmSync)(lock, { force: true });
    else breakOrAwait(lock);
  }
  try {
    return work();
  } finally {
    release(lock, [String(process.pid)]);
  }
}

// src/steer/rules/trust.ts
function ownersOf(project) {
  const owners = [.../* @__PURE__ */ new Set([inMainCheckout(project), project])];
  return owners.filter((owner) => owner === project || (0, import_node_fs13.existsSync)(owner)).map((owner) => import_node_fs13.realpathSync.native(owner));
}
function readRecord(real) {
  const record = parseObject(readSource(trustRecordPath(real), 64 * MB) ?? "");
  return record?.project === real ? asObject(record.trusted) : {};
}
function changeRecord(real, changes) {
  const path2 = trustRecordPath(real);
  ensurePrivateFolder((0, import_node_path12.dirname)(path2));
  withLock(path2, () => {
    writeAtomic(path2, JSON.stringify({ project: real, trusted: { ...readRecord(real), ...changes } }), OWNER_ONLY);
  });
}
var readTrust = (project) => Object.assign({}, ...ownersOf(project).map(readRecord));
function writeTrust(project, changes) {
  const owners = ownersOf(project);
  const withdrawn = Object.entries(changes).filter(([, trusted]) => !trusted);
  changeRecord(owners.pop(), changes);
  if (withdrawn.length > 0) for (const main of owners) changeRecord(main, Object.fromEntries(withdrawn));
}

// src/agents/definitions/evaluation-trust.ts
var keyOf = ({ path: path2 }) => `evaluate:${path2}`;
var digestOf = ({ files }) => (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(files)).digest("hex");
var mayEvaluate = (project, code) => readTrust(project)[keyOf(code)]?.content === digestOf(code);
var trustEvaluation = (project, code) => writeTrust(project, { [keyOf(code)]: { content: digestOf(code) } });
var TRUST_CURE = "Read it, then run kasi validate --trust on it in your own terminal.";
var NeedsTrust = class extends KasiError {
  constructor(code) {
    super(`${code.path}: reading it runs its code, which you have not trusted. ${TRUST_CURE}`);
    this.code = code;
  }
  code;
};
var needsTrust = (error) => error instanceof Error && "code" in error && typeof error.code === "object";

// src/agents/definitions/problems.ts
var sentenceOf = ({ field, message, cure }) => `${field ? `${field}: ` : ""}${message}. ${cure}`;
var lineOfProblem = (problem) => `${problem.file}:${problem.line}: ${sentenceOf(problem)}`;
var fieldName = (field) => field.map((part, index) => typeof part === "number" ? `[${part}]` : `${index ? "." : ""}${clip(String(part), 60)}`).join("");
var quoted = (value) => JSON.stringify(clip(redact((typeof value === "string" ? value : String(JSON.stringify(value))).slice(0, 400)), 80));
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
  const plain = (text10) => text10.toLowerCase().replace(/[-_ ]/g, "");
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
var valueAt = (root, field) => field.reduce((value, part) => value?.[part], root);
var TYPES = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines'
};
function kindOf(value) {
  if (value === null) return "empty";
  if (value instanceof Date) return "a date";
  return TYPES[Array.isArray(value) ? "array" : typeof value] ?? typeof value;
}
function keysAt(schema6, field, depth = 0) {
  const def = asObject(asObject(schema6?._zod).def);
  if (!def.type || depth > 200) return [];
  const inner = def.innerType ?? (typeof def.getter === "function" ? def.getter() : void 0);
  const same = def.options ?? (inner ? [inner] : def.in && [def.in, def.out]);
  if (Array.isArray(same)) return [...new Set(same.flatMap((option) => keysAt(option, field, depth + 1)))];
  const shape = asObject(def.shape);
  if (field.length === 0) return Object.keys(shape);
  return keysAt(def.element ?? def.valueType ?? shape[String(field[0])], field.slice(1), depth + 1);
}
function likeliest(branches) {
  const fitting = branches.filter(
    (issues) => !issues.some(({ code, path: path2 }) => path2.length === 0 && /^invalid_(?:type|value)$/.test(code))
  );
  const cost = (issues) => issues.reduce((sum, { code, path: path2 }) => sum + (code === "unrecognized_keys" ? 2 : 1) / (path2.length + 1), 0);
  return fitting.sort((a, b) => cost(a) - cost(b))[0];
}
function wrongType(expected, value) {
  const wanted2 = [...new Set(expected.map((type) => TYPES[type] ?? type))].join(" or ");
  const scalar = value !== null && (typeof value !== "object" || value instanceof Date);
  const cure = expected.includes("string") && scalar ? "Put it in quotes." : expected.includes("array") && scalar ? "Put it in [brackets]." : `Write ${wanted2}${typeof value === "string" && !expected.includes("object") ? ", without quotes" : ""}.`;
  return [`must be ${wanted2}, and is ${kindOf(value)}`, cure];
}
var OURS = "\0";
var PARSING = { error: () => OURS };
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
function findingsOf(issues, schema6, root, above = []) {
  return issues.slice(0, 500).flatMap((issue) => {
    const field = [...above, ...issue.path];
    const value = valueAt(root, field);
    if (issue.code === "unrecognized_keys") {
      const known = keysAt(schema6, field);
      const message2 = "is not a known field";
      return issue.keys.slice(0, 500).map((key) => ({ field: [...field, key], message: message2, cure: suggest(key, known) }));
    }
    if (value === void 0 && field.length > 0 && issue.code !== "custom") {
      const parent = valueAt(root, field.slice(0, -1));
      const known = keysAt(schema6, field.slice(0, -1));
      const strays = Object.keys(isObject(parent) ? parent : {}).filter((key) => !known.includes(key));
      const slip = nearest(String(field.at(-1)), strays.slice(0, 200));
      const choices = issue.code === "invalid_value" ? `, as one of: ${issue.values.join(", ")}` : "";
      return [{ field, message: "is missing", cure: slip ? `Is ${quoted(slip)} a slip for it?` : `Add it${choices}.` }];
    }
    const branch = issue.code === "invalid_union" && issue.message === OURS && likeliest(issue.errors);
    if (branch) return findingsOf(branch, schema6, root, field);
    const [message, cure] = describe(issue, value);
    return [{ field, message, cure }];
  });
}

// src/agents/definitions/advice.ts
var UNPINNED = /^(?:gpt-(?:4|4o|4o-mini|4-turbo|3\.5-turbo)|o1|o1-mini|o1-preview|o3|o3-mini|claude-(?:sonnet|haiku|opus)|.{1,60}-latest)$/;
function checkPinned(file, place, model2) {
  if (model2 && UNPINNED.test(model2.replace(/^[\w-]{1,30}[:/]/, "")))
    file.warn(place, `${quoted(model2)} is not pinned, so it can change without notice`, "Name a dated version.");
}
function checkHasPrompt(file) {
  const { body, bodyLine } = file.source;
  if (!body.trim()) file.warn({ line: bodyLine }, "has no prompt", "Write it below the front matter.");
}
var warnOfSlip = (file, place, meant) => file.warn(place, "is not a known field, so it is ignored", `Did you mean "${meant}"?`);
function checkSlips(file, value, known, field = []) {
  if (!isObject(value)) return;
  const unused = known.filter((key) => !(key in value));
  for (const key of Object.keys(value).slice(0, 200)) {
    const meant = known.includes(key) ? void 0 : nearest(key, unused);
    if (meant) warnOfSlip(file, [...field, key], meant);
  }
}

// src/agents/definitions/reader.ts
var SURE = {
  not: 0,
  /** Enough only for a file that was named outright: in a folder it is passed over. */
  ifNamed: 10,
  /** The least that counts in a folder. */
  weak: 20,
  /** By its place, or by fields that other formats share. */
  likely: 50,
  /** By a field or an extension that only this format has. */
  certain: 90
};
function defineFormat({ extract, schema: schema6, check: check6, map: map10, ...rest }) {
  return {
    ...rest,
    inert: map10 === void 0,
    async read(file) {
      const input = extract ? await extract(file) : file.data;
      const value = input === void 0 ? void 0 : file.parse(schema6, input);
      if (value === void 0) return void 0;
      await check6?.(value, file);
      return map10 && (() => map10(value, file));
    }
  };
}

// src/agents/definitions/single-agent.ts
var singleAgent = (file, format, agent, more = {}) => ({
  format,
  path: file.source.path,
  name: agent.name,
  description: agent.description,
  main: agent.name,
  unsupported: [],
  ...more,
  agents: { ...more.agents, [agent.name]: agent }
});
function sections(parts) {
  const textOf2 = (value) => typeof value === "string" ? value.trim() : JSON.stringify(value);
  return parts.flatMap(([heading, content]) => {
    const text10 = Array.isArray(content) ? content.map((item) => `- ${textOf2(item)}`).join("\n") : textOf2(content ?? "");
    return text10 ? `${heading ? `# ${heading}

` : ""}${text10}` : [];
  }).join("\n\n");
}

// src/agents/definitions/formats/afm-schema.ts
var import_zod = require("zod");
var text = import_zod.z.string().nullish();
var texts = import_zod.z.array(import_zod.z.string()).nullish();
var closed = import_zod.z.strictObject;
var CREDENTIALS = /* @__PURE__ */ new Map([
  ["bearer", ["token"]],
  ["basic", ["username", "password"]],
  ["api-key", ["api_key"]]
]);
var authentication = import_zod.z.looseObject({ type: import_zod.z.string(), token: text, username: text, password: text, api_key: text }).superRefine((value, context3) => {
  for (const key of CREDENTIALS.get(value.type.toLowerCase()) ?? [])
    if (typeof value[key] !== "string")
      context3.addIssue({ code: "custom", path: [key], message: `is missing. Add it: ${value.type} needs it.` });
}).nullish();
var jsonSchema = import_zod.z.lazy(
  () => import_zod.z.looseObject({
    type: import_zod.z.string(),
    properties: import_zod.z.record(import_zod.z.string(), jsonSchema).nullish(),
    required: texts,
    items: jsonSchema.nullish(),
    description: text
  })
);
var signature = closed({ input: jsonSchema.optional(), output: jsonSchema.optional() }).optional();
var exposure = closed({ http: closed({ path: import_zod.z.string() }).nullish() }).optional();
var subscription = closed({
  protocol: import_zod.z.string(),
  hub: text,
  topic: text,
  callback: text,
  secret: text,
  authentication
});
var transport = import_zod.z.discriminatedUnion("type", [
  closed({ type: import_zod.z.literal("http"), url: import_zod.z.string(), authentication }),
  closed({
    type: import_zod.z.literal("stdio"),
    command: import_zod.z.string(),
    args: texts,
    env: import_zod.z.record(import_zod.z.string(), import_zod.z.string()).nullish()
  })
]);
var METADATA = closed({
  spec_version: text,
  name: text,
  description: text,
  version: text,
  author: text,
  authors: texts,
  icon_url: text,
  provider: closed({ name: text, url: text }).nullish(),
  license: text,
  max_iterations: import_zod.z.preprocess(
    (value) => typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value,
    import_zod.z.int().nullish()
  ),
  model: closed({ name: text, provider: text, url: text, authentication }).nullish(),
  interfaces: import_zod.z.array(
    import_zod.z.discriminatedUnion("type", [
      closed({ type: import_zod.z.literal("consolechat"), signature }),
      closed({ type: import_zod.z.literal("webchat"), signature, exposure }),
      closed({ type: import_zod.z.literal("webhook"), signature, exposure, prompt: text, subscription })
    ])
  ).nullish(),
  tools: closed({
    mcp: import_zod.z.array(closed({ name: import_zod.z.string(), transport, tool_filter: closed({ allow: texts, deny: texts }).nullish() })).nullish()
  }).nullish(),
  skills: import_zod.z.array(closed({ type: import_zod.z.literal("local"), path: import_zod.z.string() })).nullish()
});

// src/agents/definitions/formats/afm-shared.ts
var import_node_fs14 = require("node:fs");
var import_node_path13 = require("node:path");

// src/agents/definitions/formats/placeholders.ts
function templateOf(text10, pattern, resolve19) {
  const parts = [];
  let from = 0;
  for (const { 0: written, 1: name = "", index } of text10.matchAll(pattern)) {
    const filled = resolve19(name, written);
    if (!filled) continue;
    parts.push(text10.slice(from, index), ...[filled].flat());
    from = index + written.length;
  }
  return [...parts, text10.slice(from)].filter((part) => part !== "");
}
var paragraphs = (templates2) => templates2.filter((template2) => template2.some((part) => part !== "")).flatMap((template2, index) => index > 0 ? ["\n\n", ...template2] : template2);
var asHostVariables = (text10) => text10.replaceAll("${env:", "${");

// src/agents/definitions/formats/afm-shared.ts
var VARIABLE = /\$\{([^${}\n]{1,300})\}/g;
function withVariables(text10, referenceOf) {
  return text10.split(VARIABLE).map((part, index) => index % 2 ? referenceOf(part) ?? `\${${part}}` : part);
}
function eventReference(expression) {
  const header = /^http:header\.(.+)$/.exec(expression)?.[1];
  if (header) return { path: ["headers", header.toLowerCase()] };
  const rest = /^http:payload((?:[.[].*)?)$/.exec(expression)?.[1];
  if (rest === void 0) return void 0;
  const parts = [...rest.matchAll(/\[(\d+)\]|\['([^']*)'\]|\["([^"]*)"\]|([^.[\]]+)/g)];
  return { path: ["payload", ...parts.map(([, index, a, b, c]) => index ? Number(index) : a ?? b ?? c ?? "")] };
}
function serverOf({ name, transport: transport2, tool_filter: filter }) {
  const common3 = { name, allow: filter?.allow ?? void 0, deny: filter?.deny ?? void 0 };
  if (transport2.type === "stdio" && transport2.command) {
    const env = Object.fromEntries(
      Object.entries(transport2.env ?? {}).map(([key2, value2]) => [key2, asHostVariables(value2)])
    );
    const args = (transport2.args ?? []).map(asHostVariables);
    return { ...common3, transport: "stdio", command: asHostVariables(transport2.command), args, env };
  }
  if (!transport2.url) return `the server ${quoted(name)}, which has no address`;
  const { type = "none", token, api_key: key, username, password } = transport2.authentication ?? {};
  const scheme = type.toLowerCase();
  if (!["none", "bearer", "basic", "api-key"].includes(scheme))
    return `the server ${quoted(name)}, with ${quoted(type)} authentication`;
  const bearer = token ?? key;
  if (scheme === "bearer" && !bearer) return `the server ${quoted(name)}, which has no bearer token`;
  const values = { bearer: `Bearer ${bearer}`, basic: `Basic ${username ?? ""}:${password ?? ""}`, "api-key": key };
  const value = asHostVariables(asString(asObject(values)[scheme]) ?? "");
  return {
    ...common3,
    transport: "http",
    url: asHostVariables(transport2.url),
    headers: value ? { Authorization: value } : {}
  };
}
function skillsOf(skills, file) {
  const holdsSkill = (folder) => (0, import_node_fs14.existsSync)((0, import_node_path13.join)(folder, "SKILL.md"));
  return (skills ?? []).slice(0, 100).flatMap(({ path: written }, index) => {
    const place = ["skills", index, "path"];
    const top = written && !written.includes("${") ? file.locate(written, place) : void 0;
    if (!top) return [];
    const inner = namesIn(top).slice(0, 500);
    const folders2 = holdsSkill(top) ? [top] : inner.map((name) => (0, import_node_path13.join)(top, name)).filter(holdsSkill);
    if (folders2.length === 0) file.warn(place, `${quoted(written)} holds no SKILL.md`, "Name a skill's folder.");
    return folders2.flatMap((folder) => {
      const skill = file.readSource((0, import_node_path13.join)(folder, "SKILL.md"), place);
      if (!skill) return [];
      const { name, description } = skill.data;
      return { name: asString(name) ?? (0, import_node_path13.basename)(folder), description: asString(description) ?? "", path: skill.path };
    });
  });
}

// src/agents/definitions/formats/endpoints.ts
var DEFAULT_PATH = { webhook: "/webhook", webchat: "/chat" };
function environmentReference(expression) {
  const name = /^(?:env:)?(\w+)$/.exec(expression)?.[1];
  return name ? { path: ["env", name] } : void 0;
}
var setting = (text10) => typeof text10 === "string" ? withVariables(text10, environmentReference) : void 0;
function endpointsOf(interfaces, referenceOf) {
  const endpoints = (interfaces ?? []).flatMap(({ type: kind, prompt, exposure: exposure2, subscription: subscription2 }) => {
    if (kind !== "webhook" && kind !== "webchat") return [];
    const path2 = exposure2?.http?.path || DEFAULT_PATH[kind];
    if (kind === "webchat") return [{ kind, path: path2 }];
    const websub = subscription2?.protocol?.toLowerCase() === "websub" ? { topic: setting(subscription2.topic) } : void 0;
    const template2 = prompt ? withVariables(prompt, referenceOf) : [{ path: ["payload"] }];
    return [{ kind, path: path2, prompt: template2, secret: setting(subscription2?.secret), websub }];
  });
  return endpoints.length > 0 ? endpoints : void 0;
}

// src/agents/definitions/formats/afm.ts
function bodyOf({ source: source2 }) {
  const found = [];
  for (const [index, line] of source2.body.split("\n").entries())
    if (line.trim().startsWith("# "))
      found.push({ title: line.trim().slice(2).trim(), line: source2.bodyLine + index, lines: [] });
    else found.at(-1)?.lines.push(line);
  return found;
}
var isRead = ({ title }) => /^(?:role|instructions)$/i.test(title);
var MISPLACED = ["an http: variable has a value only in a webhook prompt", "Move it there."];
function checkEventVariables(file, value, field) {
  const inPrompt = field.length === 3 && field[0] === "interfaces" && field[2] === "prompt";
  if (typeof value === "string" && !inPrompt && value.includes("${http:") && field[0] !== "skills")
    file.error(field, ...MISPLACED);
  if (typeof value === "object" && value !== null)
    for (const [key, inner] of Object.entries(value))
      checkEventVariables(file, inner, [...field, Array.isArray(value) ? Number(key) : key]);
}
function checkBody(file) {
  const found = bodyOf(file);
  for (const title of ["Role", "Instructions"])
    if (!found.some((section2) => section2.title.toLowerCase() === title.toLowerCase()))
      file.warn({ line: file.source.bodyLine }, `has no "# ${title}" section`, "Add one.");
  for (const section2 of found.slice(0, 200)) {
    const at2 = section2.lines.findIndex((line) => line.includes("${http:"));
    if (isRead(section2) && at2 >= 0) file.error({ line: section2.line + at2 + 1 }, ...MISPLACED);
    if (!isRead(section2))
      file.warn(
        { line: section2.line },
        `the text under ${quoted(section2.title)} never reaches the model`,
        "Begin the heading with ##."
      );
  }
}
function checkVariables(file) {
  const live = file.source.text.replace(/^[ \t]*#.*/gm, "");
  const lineAt = lineFinder(live);
  for (const { 1: expression = "", index } of live.matchAll(VARIABLE))
    if (expression.includes(":") && !expression.startsWith("env:") && !eventReference(expression))
      file.warn(
        { line: lineAt(index) },
        `${quoted(expression)} cannot be filled in`,
        "Use env:NAME, http:payload or http:header.Name."
      );
}
function map(metadata, file) {
  const found = bodyOf(file);
  const under = (title) => [
    title,
    found.flatMap((section2) => section2.title.toLowerCase() === title.toLowerCase() ? section2.lines : []).join("\n")
  ];
  const mapped = (metadata.tools?.mcp ?? []).map(serverOf);
  const servers2 = mapped.filter((server3) => typeof server3 !== "string");
  const interfaces = metadata.interfaces ?? [];
  const webhook = interfaces.find((one) => one.type === "webhook");
  const output = interfaces[0]?.signature?.output;
  const model2 = metadata.model?.name ?? void 0;
  const agent = {
    name: metadata.name ?? file.source.fileName.replace(/(?:\.afm)?(?:\.md)?$/, ""),
    description: metadata.description ?? "",
    prompt: withVariables(sections([under("Role"), under("Instructions")]), environmentReference),
    model: model2?.includes("${") ? void 0 : model2,
    modelProvider: metadata.model?.provider ?? void 0,
    tools: [],
    maxTurns: metadata.max_iterations || void 0,
    servers: servers2,
    requiredEnv: [...new Set([...JSON.stringify(servers2).matchAll(/\$\{(\w+)\}/g)].map(([, name = ""]) => name))],
    skills: skillsOf(metadata.skills, file),
    outputSchema: output && output.type !== "string" ? output : void 0
  };
  const referenceOf = (expression) => eventReference(expression) ?? environmentReference(expression);
  return singleAgent(file, "afm", agent, {
    trigger: webhook && (webhook.prompt ? withVariables(webhook.prompt, referenceOf) : [{ path: ["payload"] }]),
    endpoints: endpointsOf(interfaces, referenceOf),
    unsupported: mapped.filter((server3) => typeof server3 === "string"),
    notes: metadata.model?.url || metadata.model?.authentication ? ["the model's address and key are not used"] : []
  });
}
var afm = defineFormat({
  name: "afm",
  dialect: "1.1",
  detect({ fileName, shape, data, body }) {
    if (/\.afm(?:\.md)?$/i.test(fileName)) return SURE.certain + 9;
    if (shape !== "markdown") return SURE.not;
    if ("spec_version" in data) return /^# (?:role|instructions)\b/im.test(body) ? SURE.likely + 10 : SURE.ifNamed;
    return /^# role *$/im.test(body) && /^# instructions *$/im.test(body) ? SURE.ifNamed + 1 : SURE.not;
  },
  extract(file) {
    if (file.source.shape !== "data") return file.data;
    if (!file.source.text.startsWith("---")) return {};
    file.error({ line: 1 }, "the front matter is not closed", 'End it with a "---" line.');
    return void 0;
  },
  schema: METADATA,
  check(metadata, file) {
    checkEventVariables(file, metadata, []);
    checkBody(file);
    checkVariables(file);
    checkPinned(file, ["model", "name"], metadata.model?.name);
    skillsOf(metadata.skills, file);
  },
  map
});

// src/agents/definitions/formats/agentfactory.ts
var import_zod3 = require("zod");

// src/agents/definitions/formats/agentfactory-rest.ts
var import_zod2 = require("zod");
var text2 = import_zod2.z.string().nullish();
var AUTHENTICATION = import_zod2.z.object({
  type: import_zod2.z.string().default("none"),
  api_key: text2,
  token: text2,
  username: text2,
  password: text2
});
var PARAMETERS = import_zod2.z.array(
  import_zod2.z.object({
    key: import_zod2.z.string(),
    description: text2,
    required: import_zod2.z.union([import_zod2.z.boolean(), import_zod2.z.stringbool()]).nullish(),
    default: import_zod2.z.union([import_zod2.z.string(), import_zod2.z.number(), import_zod2.z.boolean()]).nullish()
  })
).max(200).nullish();
var PLACEHOLDER = /(?<!\$)\{([\w.-]{1,100})\}/g;
var KEY_NAME = /^(?:appid|api_?key|token|key)$/i;
function isRestTool({ transport: { type, url: url2 }, query_params: parameters }) {
  if (type === "stdio" || !url2) return false;
  const hasParameters = Array.isArray(parameters) && parameters.length > 0;
  return url2.search(PLACEHOLDER) >= 0 || hasParameters && !/\/mcp\b|jsonrpc/.test(url2);
}
var expanded = (written) => withVariables(written, environmentReference).filter((part) => part !== "");
var variablesOf = (tools2) => [
  ...new Set(Array.from(JSON.stringify(tools2).matchAll(/"path":\["env","(\w+)"/g), ([, name = ""]) => name))
];
function authorizationOf(written, keyInUrl) {
  const { type = "none", api_key: key, token, username, password } = written ?? {};
  const scheme = type.toLowerCase();
  if (scheme === "none" || scheme === "api-key" && keyInUrl) return void 0;
  if (scheme === "basic") return { scheme: "Basic", value: expanded(`${username ?? ""}:${password ?? ""}`) };
  if (scheme !== "bearer" && scheme !== "api-key") return `with ${quoted(type)} authentication`;
  const value = scheme === "bearer" ? token || key : key || token;
  if (!value) return "which has no key";
  return { scheme: scheme === "bearer" ? "Bearer" : void 0, value: expanded(value) };
}
function restToolOf(written) {
  const { name, authentication: authentication2 } = written;
  const address = written.transport.url ?? "";
  const refusal = (cause) => `the REST tool ${quoted(name)}, ${cause}`;
  const parsed = PARAMETERS.safeParse(written.query_params);
  if (!parsed.success) return refusal("whose query_params are not a list with a key in each");
  const host = /^(?:[^/?#]*\/\/)?[^/?#]*/.exec(address)?.[0] ?? "";
  if (host.search(PLACEHOLDER) >= 0) return refusal("whose host the model would choose");
  const parameters = (parsed.data ?? []).filter(({ key }) => key);
  const nameOf3 = (hole) => parameters.find(({ key }) => key.toLowerCase() === hole.toLowerCase())?.key ?? hole;
  const holes = Array.from(address.matchAll(PLACEHOLDER), ([, hole = ""]) => nameOf3(hole));
  const fixed = new URLSearchParams(address.split("?")[1]);
  const added = parameters.map(({ key }) => key).filter((key) => !holes.includes(key) && !fixed.has(key));
  const secret = authentication2?.api_key || authentication2?.token;
  const secrets = [authentication2?.api_key, authentication2?.token, authentication2?.password];
  for (const [key, value] of fixed) if (KEY_NAME.test(key)) secrets.push(value.replace(PLACEHOLDER, ""));
  const defaults = /* @__PURE__ */ new Map();
  const properties = /* @__PURE__ */ new Map();
  const required = [];
  for (const key of /* @__PURE__ */ new Set([...holes, ...added])) {
    const parameter = parameters.find((one) => one.key === key);
    const fallback = KEY_NAME.test(key) && secret || String(parameter?.default ?? "");
    if (fallback) defaults.set(key, expanded(fallback));
    if (fallback && KEY_NAME.test(key)) secrets.push(fallback);
    else properties.set(key, { type: ["string", "number", "boolean"], description: parameter?.description || key });
    if (!fallback && (parameter?.required || holes.includes(key))) required.push(key);
  }
  const keyInUrl = [...holes, ...added, ...fixed.keys()].some((key) => KEY_NAME.test(key));
  const authorization = authorizationOf(authentication2, keyInUrl);
  if (typeof authorization === "string") return refusal(authorization);
  const url2 = expanded(address).flatMap(
    (part) => typeof part === "string" ? templateOf(part, PLACEHOLDER, (hole) => ({ path: ["input", nameOf3(hole)] })) : [part]
  );
  const inUrl = url2.slice(1).filter((part) => typeof part !== "string" && "path" in part && part.path[0] === "env");
  return {
    kind: "rest",
    name,
    description: written.description || `Calls ${name}.`,
    inputSchema: { type: "object", properties: Object.fromEntries(properties), required },
    url: url2,
    query: Object.fromEntries(added.map((key) => [key, [{ path: ["input", key] }]])),
    defaults: Object.fromEntries(defaults),
    authorization,
    secrets: [
      ...secrets.flatMap((one) => one ? [expanded(one)] : []),
      ...inUrl.map((part) => [part]),
      ...authorization ? [authorization.value] : []
    ]
  };
}

// src/agents/definitions/formats/agentfactory.ts
var text3 = import_zod3.z.string().nullish();
var numeric = (type) => import_zod3.z.preprocess((value) => typeof value === "string" && /^\d+(?:\.\d+)?$/.test(value) ? Number(value) : value, type).optional();
var tool = import_zod3.z.object({
  name: import_zod3.z.string(),
  description: text3.catch(void 0),
  transport: import_zod3.z.object({
    type: import_zod3.z.string().default("http"),
    url: text3,
    command: text3,
    args: import_zod3.z.array(import_zod3.z.string()).nullish()
  }),
  authentication: AUTHENTICATION.nullish(),
  env: import_zod3.z.record(import_zod3.z.string(), import_zod3.z.string()).nullish(),
  tool_filter: import_zod3.z.object({ allow: import_zod3.z.array(import_zod3.z.string()).optional(), deny: import_zod3.z.array(import_zod3.z.string()).optional() }).nullish(),
  query_params: import_zod3.z.unknown().optional()
});
var schema = import_zod3.z.object({
  spec_version: text3,
  name: import_zod3.z.string().optional(),
  description: text3,
  version: text3,
  license: text3,
  author: text3,
  max_iterations: numeric(import_zod3.z.int()),
  execution_mode: import_zod3.z.string().optional(),
  output_format: import_zod3.z.string().optional(),
  model: import_zod3.z.object({
    provider: import_zod3.z.string().optional(),
    name: import_zod3.z.string().optional(),
    temperature: numeric(import_zod3.z.number()),
    base_url: text3,
    authentication: import_zod3.z.object({ type: import_zod3.z.string().optional(), api_key: text3 }).nullish()
  }),
  interfaces: import_zod3.z.array(
    import_zod3.z.object({
      type: import_zod3.z.string().optional(),
      prompt: text3,
      exposure: import_zod3.z.object({ http: import_zod3.z.object({ path: text3 }).nullish() }).nullish().catch(void 0),
      // A secret that cannot be read is an empty one, which lets nobody in.
      subscription: import_zod3.z.object({ protocol: text3.catch(void 0), topic: text3.catch(void 0), secret: text3.catch("") }).nullish().catch(void 0)
    })
  ).optional(),
  tools: import_zod3.z.unknown().optional(),
  skills: import_zod3.z.array(import_zod3.z.object({ type: import_zod3.z.string().optional(), path: text3, url: text3 })).optional(),
  memory: import_zod3.z.object({ type: import_zod3.z.string().optional() }).optional()
});
function piecesOf(body) {
  return new Map(
    body.split(/\n-{3,}\n/).flatMap((piece) => {
      const [, title, rest = ""] = /^#[ \t](.*)\n([\s\S]*)/.exec(piece.trim()) ?? [];
      return title ? [[title.trim().toLowerCase(), rest]] : [];
    })
  );
}
function serversOf(tools2, file) {
  const field = Array.isArray(tools2) ? ["tools"] : ["tools", "mcp"];
  return asList(Array.isArray(tools2) ? tools2 : asObject(tools2).mcp).map((written, index) => {
    const one = file.parse(tool, written, "warning", [...field, index]);
    if (!one) return `the tool at ${field.join(".")}[${index}], which is not well formed`;
    if (isRestTool(one)) return restToolOf(one);
    const allow = one.tool_filter?.allow?.length ? one.tool_filter.allow : void 0;
    const transport2 = { ...one.transport, env: one.env, authentication: one.authentication };
    return serverOf({ name: one.name, transport: transport2, tool_filter: { ...one.tool_filter, allow } });
  });
}
function lenientReference(expression) {
  const reference = eventReference(expression);
  return reference && { ...reference, missing: "" };
}
var agentFactory = defineFormat({
  name: "agentfactory",
  dialect: "1.1",
  detect({ shape, data, body }) {
    if (shape !== "markdown") return SURE.not;
    const headed = /^# (?:role|instructions) *$/im.test(body);
    if ("spec_version" in data && (headed || isObject(data.model))) return SURE.likely + 20;
    return headed && (isObject(data.model) || "execution_mode" in data) ? SURE.likely + 5 : SURE.not;
  },
  schema,
  check(spec, file) {
    const { data, body, bodyLine } = file.source;
    checkSlips(file, data, Object.keys(schema.shape));
    checkPinned(file, ["model", "name"], spec.model.name);
    file.parse(import_zod3.z.enum(["sequential", "agentic"]).optional(), spec.execution_mode, "warning", ["execution_mode"]);
    const pieces = piecesOf(body);
    if (!pieces.has("role") && !pieces.has("instructions"))
      file.warn({ line: bodyLine }, "has no prompt", 'Begin the body with "# Role".');
    serversOf(spec.tools, file);
    skillsOf(spec.skills, file);
  },
  map(spec, file) {
    const pieces = piecesOf(file.source.body);
    const example = pieces.get("output schema")?.split(/```(?:json)?\n?/)[1]?.trim();
    const format = example ? `Answer in JSON shaped like this example:
${example}` : spec.output_format && `Answer in ${spec.output_format}.`;
    const mapped = serversOf(spec.tools, file);
    const servers2 = mapped.filter((one) => typeof one !== "string" && "transport" in one);
    const ownTools = mapped.filter((one) => typeof one !== "string" && "kind" in one);
    const rounds = spec.max_iterations ?? 5;
    const roundsWithoutTools = spec.execution_mode === "agentic" ? rounds : 1;
    const named = ["Role", "Instructions", "Enforcement"].map((title) => [
      title,
      pieces.get(title.toLowerCase())
    ]);
    const agent = {
      name: spec.name ?? file.source.stem,
      description: spec.description ?? "",
      prompt: [sections([...named, ["Output", format]])],
      model: spec.model.name?.includes("${") ? void 0 : spec.model.name,
      modelProvider: spec.model.provider,
      tools: [],
      maxTurns: servers2.length + ownTools.length > 0 || spec.skills?.length ? Math.max(rounds, 3) : roundsWithoutTools,
      servers: servers2,
      ...ownTools.length > 0 && { ownTools, requiredEnv: variablesOf(ownTools) },
      skills: skillsOf(spec.skills, file)
    };
    const prompt = spec.interfaces?.find(({ type }) => type === "webhook")?.prompt;
    const remote = (spec.skills ?? []).flatMap(
      ({ path: path2, url: url2 }) => url2 && !path2 ? `the remote skill ${quoted(url2)}` : []
    );
    const left = {
      "model.temperature": spec.model.temperature,
      "model.base_url": spec.model.base_url,
      memory: spec.memory
    };
    return singleAgent(file, "agentfactory", agent, {
      trigger: prompt ? withVariables(prompt, lenientReference) : void 0,
      endpoints: endpointsOf(spec.interfaces, lenientReference),
      unsupported: [...mapped.filter((server3) => typeof server3 === "string"), ...remote],
      notes: Object.entries(left).flatMap(([field, value]) => value === void 0 ? [] : `${field} is not applied`)
    });
  }
});

// src/agents/definitions/formats/agentuse.ts
var import_node_os2 = require("node:os");
var import_node_path16 = require("node:path");
var import_zod4 = require("zod");

// src/agents/definitions/formats/agentuse-env.ts
var import_node_fs15 = require("node:fs");
var import_node_path14 = require("node:path");

// src/agents/definitions/server-variables.ts
var SERVER_VARIABLE = /\$\{(\w{1,200})(?::-[^{}]{0,2000})?\}/g;
var serverVariables = (agents) => [
  .../* @__PURE__ */ new Set([
    ...agents.flatMap(({ requiredEnv = [] }) => requiredEnv),
    ...Array.from(
      JSON.stringify(agents.map(({ servers: servers2 }) => servers2)).matchAll(SERVER_VARIABLE),
      ([, name = ""]) => name
    )
  ])
];

// src/agents/definitions/formats/agentuse-env.ts
var ROOT_MARKERS = [".git", ".agentuse", "package.json"];
var projectRootOf = (file) => ancestors(file.source.folder).find((folder) => ROOT_MARKERS.some((name) => (0, import_node_fs15.existsSync)((0, import_node_path14.join)(folder, name)))) ?? file.root;
function envFileOf(file, agents, notes) {
  const wanted2 = serverVariables(agents);
  if (wanted2.length === 0) return void 0;
  for (const root of /* @__PURE__ */ new Set([projectRootOf(file), file.source.folder])) {
    const path2 = (0, import_node_path14.join)(root, ".env");
    try {
      const values = readEnvFile(path2);
      const found = wanted2.filter((name) => values.has(name));
      for (const name of found.filter(steersPrograms))
        notes.push(`${name} is not taken from ${path2}, as it steers programs. Set it in your shell`);
      const names4 = found.filter((name) => !steersPrograms(name));
      if (names4.length > 0) return { path: path2, names: names4 };
    } catch (error) {
      if (!isKasiError(error)) throw error;
      notes.push(`a .env is passed over: ${error.message}`);
    }
  }
  return void 0;
}

// src/agents/definitions/formats/agentuse-store.ts
var import_node_crypto2 = require("node:crypto");
var import_node_path15 = require("node:path");

// src/base/groups.ts
function addTo(groups, key, value) {
  const group2 = groups.get(key);
  if (group2) group2.push(value);
  else groups.set(key, [value]);
}

// src/base/rewrite.ts
function withLineEndsOf(old, text10) {
  if (!old.includes("\r\n")) return text10;
  const oldLines = old.split("\n").slice(0, -1);
  const usual = oldLines.filter((line) => line.endsWith("\r")).length * 2 >= oldLines.length ? "\r" : "";
  const ends = /* @__PURE__ */ new Map();
  for (const line of oldLines.reverse()) {
    const bare = line.replace(/\r$/, "");
    addTo(ends, bare, line.slice(bare.length));
  }
  return text10.split("\n").map((line, index, all) => index < all.length - 1 ? line + (ends.get(line)?.pop() ?? usual) : line).join("\n");
}
function rewriteText(path2, change, limit = 8 * MB) {
  return withLock(path2, () => {
    const bytes = readBytes(path2, limit) ?? Buffer.alloc(0);
    const before = strictText(bytes, path2);
    const after = change(before);
    if (after === before) return false;
    const encoding = encodingOf(bytes);
    const mark = encode("\uFEFF", encoding);
    const ended = withLineEndsOf(decode(bytes), after);
    const marked = bytes.subarray(0, mark.length).equals(mark) ? `\uFEFF${ended}` : ended;
    writeAtomic(path2, encode(marked, encoding));
    return true;
  });
}

// src/agents/definitions/formats/agentuse-store.ts
var STORE_LIMIT = 8 * MB;
var TEXT = { type: "string" };
var COUNT = { type: "integer", minimum: 0 };
var FILTERS = { type: TEXT, status: TEXT, parentId: TEXT };
var FIELDS3 = { ...FILTERS, title: TEXT, tags: { type: "array", items: TEXT }, data: { type: "object" } };
var ItemFile = class {
  constructor(root, name) {
    this.root = root;
    this.name = name;
  }
  root;
  name;
  get path() {
    return confined(this.root, (0, import_node_path15.join)(this.root, ".agentuse", "store", this.name, "items.json"));
  }
  itemsIn(text10) {
    const items = text10.trim() ? parseObject(text10)?.items : [];
    if (!Array.isArray(items)) throw new KasiError(`${this.path}: not JSON with a list of items. Mend or delete it.`);
    return items.map(asObject);
  }
  read() {
    return this.itemsIn(readText(this.path, STORE_LIMIT) ?? "");
  }
  change(edit) {
    const rewritten = (text10) => {
      const next = `${JSON.stringify({ version: 1, items: edit(this.itemsIn(text10)) }, null, 2)}
`;
      if (Buffer.byteLength(next) > STORE_LIMIT) throw new KasiError("the store would pass 8 MB. Delete some items.");
      return next;
    };
    rewriteText(this.path, rewritten, STORE_LIMIT);
  }
};
function itemOf(items, id) {
  const item = items.find((one) => one.id === id);
  if (!item) throw new KasiError(`the store has no item ${String(id)}.`);
  return item;
}
function listed(items, { tag, limit, offset, ...wanted2 }) {
  const matching = items.filter(
    (item) => Object.entries(wanted2).every(([field, value]) => item[field] === value) && (tag === void 0 || asList(item.tags).includes(tag))
  );
  return matching.reverse().slice(asNumber(offset)).slice(0, asNumber(limit) || void 0);
}
var isStoreName = (name) => /^[^./\\][^/\\]{0,200}$/.test(name);
function storeTools(root, store, agent) {
  const file = new ItemFile(root, store);
  const tool2 = (verb, does, properties, required, act) => ({
    kind: "function",
    name: `store_${verb}`,
    description: `${does} The store "${store}" lasts between runs.`,
    inputSchema: { type: "object", properties, required, additionalProperties: false },
    run: (input) => ({ success: true, ...act(asObject(input)) })
  });
  const now = () => (/* @__PURE__ */ new Date()).toISOString();
  return [
    tool2("create", "Adds an item.", FIELDS3, ["data"], (fields) => {
      const item = { id: (0, import_node_crypto2.randomUUID)(), createdAt: now(), updatedAt: now(), ...fields, createdBy: agent };
      file.change((items) => [...items, item]);
      return { item };
    }),
    tool2("get", "Gives one item.", { id: TEXT }, ["id"], ({ id }) => ({ item: itemOf(file.read(), id) })),
    tool2("update", "Sets an item's fields, and adds to its data.", { id: TEXT, ...FIELDS3 }, ["id"], (fields) => {
      let item = {};
      file.change((items) => {
        const old = itemOf(items, fields.id);
        item = { ...old, ...fields, data: { ...asObject(old.data), ...asObject(fields.data) }, updatedAt: now() };
        return items.with(items.indexOf(old), item);
      });
      return { item };
    }),
    tool2("delete", "Removes an item.", { id: TEXT }, ["id"], ({ id }) => {
      file.change((items) => items.toSpliced(items.indexOf(itemOf(items, id)), 1));
      return { id };
    }),
    tool2("list", "Gives items, newest first.", { ...FILTERS, tag: TEXT, limit: COUNT, offset: COUNT }, [], (query) => {
      const items = listed(file.read(), query);
      return { count: items.length, items };
    })
  ];
}

// src/agents/definitions/formats/agentuse.ts
var text4 = import_zod4.z.string();
var texts2 = import_zod4.z.array(text4).optional();
var positive = import_zod4.z.number().positive().optional();
var object = import_zod4.z.looseObject({});
var switched = import_zod4.z.union([import_zod4.z.boolean(), object]).optional();
var common = { requiredEnvVars: texts2, allowedEnvVars: texts2, disallowedTools: texts2, toolTimeout: positive };
var stdio = import_zod4.z.object({ command: text4, args: texts2, env: import_zod4.z.record(text4, text4).optional(), ...common });
var http = import_zod4.z.object({
  url: text4.refine(
    (url2) => /^https?:\/\//.test(url2) && URL.canParse(url2),
    "is not an http or https URL. Give the whole address."
  ),
  sessionId: text4.optional(),
  auth: import_zod4.z.object({ type: import_zod4.z.literal("bearer").optional(), token: text4.optional() }).optional(),
  headers: import_zod4.z.record(text4, text4).optional(),
  ...common
});
var servers = import_zod4.z.record(text4, import_zod4.z.union([stdio, http])).optional();
var folders = import_zod4.z.object({ path: text4.optional(), paths: texts2, permissions: import_zod4.z.array(import_zod4.z.enum(["read", "write", "edit"])) }).refine(({ path: path2, paths }) => path2 !== void 0 || paths !== void 0, 'names no folder. Add "path" or "paths".');
var tools = import_zod4.z.object({
  bash: import_zod4.z.object({ commands: import_zod4.z.array(text4), timeout: positive, allowedPaths: texts2 }).optional(),
  filesystem: import_zod4.z.array(folders).optional(),
  await_human: import_zod4.z.boolean().optional(),
  artifacts: switched
});
var schema2 = import_zod4.z.object({
  model: text4,
  name: text4.regex(/^[a-zA-Z0-9][a-zA-Z0-9 _-]*$/, 'has the wrong form. Use letters, digits, spaces, "_" and "-".').optional(),
  description: text4.optional(),
  version: text4.optional(),
  notes: text4.optional(),
  timeout: positive,
  maxSteps: import_zod4.z.int().positive().optional(),
  mcpServers: servers,
  mcp_servers: servers,
  subagents: import_zod4.z.array(import_zod4.z.object({ path: text4, name: text4.optional(), maxSteps: import_zod4.z.number().optional() })).optional(),
  tools: tools.optional(),
  schedule: text4.min(1).optional(),
  store: import_zod4.z.union([import_zod4.z.literal(true), text4.min(1)]).optional(),
  type: import_zod4.z.literal("manager").optional(),
  approval: import_zod4.z.union([import_zod4.z.boolean(), import_zod4.z.looseObject({ timeout: text4.optional() })]).optional(),
  channels: import_zod4.z.union([import_zod4.z.array(import_zod4.z.literal("slack")), object]).optional(),
  learning: switched,
  sandbox: import_zod4.z.union([import_zod4.z.boolean(), import_zod4.z.looseObject({ provider: import_zod4.z.literal("docker") })]).optional(),
  skills: import_zod4.z.union([import_zod4.z.enum(["auto", "trusted"]), import_zod4.z.array(text4), object]).optional(),
  openai: object.optional(),
  anthropic: object.optional(),
  notifications: import_zod4.z.never('is no longer accepted. Use "channels".').optional()
});
var APPROVAL = "Before you publish, send or finalise anything, show it to the user and ask for their approval. Go on only if they give it.";
var isRemote = (path2) => /^https?:\/\//.test(path2);
function scheduleOf(written) {
  const [, number3, unit = ""] = /^([1-9]\d{0,5})([smh])$/.exec(written.trim()) ?? [];
  if (number3) return { when: { every: Number(number3) * 60 ** "smh".indexOf(unit) }, enabled: true };
  const isCron = /^[\d*/,-]+(?:\s+[\d*/,-]+){4,5}$/.test(written.trim());
  return isCron ? { when: { cron: written.trim() }, enabled: true } : void 0;
}
function checkServers(config, file) {
  const key = config.mcpServers ? "mcpServers" : "mcp_servers";
  if (config.mcp_servers && config.mcpServers)
    file.error(["mcp_servers"], "is set beside mcpServers", "Keep mcpServers.");
  else if (config.mcp_servers) file.warn(["mcp_servers"], "is deprecated", "Rename it mcpServers.");
  for (const [name, server3] of Object.entries(config[key] ?? {})) {
    const known = Object.keys("command" in server3 ? stdio.shape : http.shape);
    checkSlips(file, asObject(file.source.data[key])[name], known, [key, name]);
    for (const [variable, value] of Object.entries("env" in server3 && server3.env || {}))
      if (value.includes("${"))
        file.warn(
          [key, name, "env", variable],
          "AgentUse passes this as it is written",
          "List the variable in requiredEnvVars."
        );
  }
}
function serverOf2(name, server3, folder) {
  const each = (values = {}) => Object.entries(values).map(([key, value]) => [key, asHostVariables(value)]);
  const deny = server3.disallowedTools;
  if ("url" in server3) {
    const headers = Object.fromEntries(each(server3.headers));
    if (server3.auth?.token) headers.Authorization = `Bearer ${asHostVariables(server3.auth.token)}`;
    return { name, deny, transport: "http", url: server3.url, headers };
  }
  const env = Object.fromEntries([
    ...(server3.allowedEnvVars ?? []).map((variable) => [variable, `\${${variable}:-}`]),
    ...(server3.requiredEnvVars ?? []).map((variable) => [variable, `\${${variable}}`]),
    ...each(server3.env)
  ]);
  const command = server3.command.includes("/") ? (0, import_node_path16.resolve)(folder, server3.command) : server3.command;
  return { name, deny, transport: "stdio", command, args: server3.args ?? [], env };
}
function rightsOf(config, file, unsupported) {
  const places = { root: file.project, agentDir: file.source.folder, tmpDir: (0, import_node_os2.tmpdir)() };
  const granted = new Set(
    config.tools?.bash?.commands.map((command) => command === "*" ? "Bash" : `Bash(${command})`)
  );
  const reach2 = [];
  for (const { path: path2, paths = [], permissions } of config.tools?.filesystem ?? [])
    for (const pattern of path2 === void 0 ? paths : [path2, ...paths]) {
      const folder = pattern.replace(/(?:^|\/)\*\*(?:\/\*)?$/, "");
      if (/[*?[{]/.test(folder.replace(/\$\{(?:root|agentDir|tmpDir)\}/g, ""))) {
        unsupported.push(`file access limited to the pattern ${quoted(pattern)}`);
        continue;
      }
      const full = folder.replace(/^~/, import_node_os2.homedir).replace(/\$\{(\w+)\}/g, (_, name) => places[name] ?? "");
      if (permissions.length > 0)
        reach2.push({ path: (0, import_node_path16.resolve)(file.project, full), write: permissions.some((one) => one !== "read") });
      const names4 = { read: ["Read", "Grep", "Glob"], edit: ["Edit"], write: ["Edit", "Write"] };
      for (const tool2 of permissions.flatMap((one) => names4[one])) granted.add(tool2);
    }
  return { tools: [...granted], folders: reach2.length > 0 ? reach2 : void 0 };
}
var stemOf = (path2) => (0, import_node_path16.basename)(path2).replace(/\.agentuse$/, "");
async function map2(config, file) {
  const name = config.name ?? stemOf(file.source.path);
  const store = config.store === true ? name : config.store;
  const needs = {
    [`the store ${quoted(store)}, whose name is a path`]: store && !isStoreName(store),
    "a Docker sandbox (sandbox)": config.sandbox
  };
  const unsupported = Object.entries(needs).flatMap(([need, used]) => used ? need : []);
  const left = ["channels", "learning", "skills", "openai", "anthropic"].filter((key) => config[key]);
  const notes = [...left, ...config.tools?.artifacts ? ["tools.artifacts"] : []].map(
    (key) => `${key} is not applied`
  );
  if (config.approval)
    notes.push("the agent is told to ask for approval: no code makes it, and the wait has no timeout");
  const agents = {};
  const subagents = [];
  for (const [index, sub] of (config.subagents ?? []).entries()) {
    const path2 = isRemote(sub.path) ? void 0 : file.locate(sub.path, ["subagents", index, "path"]);
    const loaded = path2 ? await file.load(path2, "agentuse") : void 0;
    if (!loaded) unsupported.push(`the sub-agent ${quoted(sub.path)}, which is not a file of this project`);
    let key = (sub.name ?? stemOf(sub.path)).replaceAll("-", "_");
    if (key === name || key in agents) key = `${key}_${index + 1}`;
    const keyOf4 = (inner) => inner === loaded?.main ? key : `${key}_${inner}`;
    for (const [inner, agent2] of Object.entries(loaded?.agents ?? {})) {
      const maxTurns = inner === loaded?.main && sub.maxSteps || agent2.maxTurns;
      agents[keyOf4(inner)] = { ...agent2, name: keyOf4(inner), maxTurns, subagents: agent2.subagents?.map(keyOf4) };
    }
    if (loaded) subagents.push(key);
    unsupported.push(...(loaded?.unsupported ?? []).map((need) => `${need}, in ${key}`));
  }
  const all = Object.entries(config.mcpServers ?? config.mcp_servers ?? {});
  const agent = {
    name,
    description: config.description ?? "",
    prompt: [file.source.body.trim(), ...config.approval ? [`

${APPROVAL}`] : []],
    asksUser: Boolean(config.approval || config.tools?.await_human) || void 0,
    model: config.model.replace(/^((?:anthropic|openai|openrouter):[^:]+):.*/, "$1"),
    maxTurns: Number(process.env.MAX_STEPS) || (config.maxSteps ?? 100),
    timeoutSeconds: config.timeout,
    servers: all.map(([key, server3]) => serverOf2(key, server3, file.source.folder)),
    requiredEnv: all.flatMap(([, server3]) => server3.requiredEnvVars ?? []),
    subagents,
    ownTools: store ? storeTools(file.project, store, name) : void 0,
    ...rightsOf(config, file, unsupported)
  };
  const schedule = config.schedule ? scheduleOf(config.schedule) : void 0;
  const envFile = envFileOf(file, [agent, ...Object.values(agents)], notes);
  const definition = singleAgent(file, "agentuse", agent, { agents, unsupported, notes, schedule });
  if (!envFile) return definition;
  const former = () => ({ definition, lacks: `the variables in ${envFile.path}` });
  return { ...singleAgent(file, "agentuse", agent, { agents, unsupported, notes, schedule, envFile }), former };
}
var agentUse = defineFormat({
  name: "agentuse",
  dialect: "1.2",
  detect({ fileName, data, shape }) {
    if (fileName.endsWith(".agentuse")) return SURE.certain + 9;
    const ownModel = /^(?:anthropic|openai|openrouter):/.test(asString(data.model) ?? "");
    return shape === "markdown" && ownModel && !("tools" in data && "name" in data) ? SURE.ifNamed + 7 : SURE.not;
  },
  schema: schema2,
  check(config, file) {
    const { fileName, data } = file.source;
    if (!fileName.endsWith(".agentuse"))
      file.error({ line: 1 }, "has the wrong extension", "Rename it to end in .agentuse.");
    checkHasPrompt(file);
    checkSlips(file, data, Object.keys(schema2.shape));
    checkSlips(file, data.tools, Object.keys(tools.shape), ["tools"]);
    checkPinned(file, ["model"], config.model);
    checkServers(config, file);
    if (config.schedule && !scheduleOf(config.schedule))
      file.warn(["schedule"], "is neither an interval nor a cron expression", 'Write it as "5m" or "0 9 * * *".');
    for (const [index, { path: path2 }] of (config.subagents ?? []).entries())
      if (!isRemote(path2)) file.link(path2, ["subagents", index, "path"]);
  },
  map: map2
});

// src/agents/definitions/source.ts
var import_node_path17 = require("node:path");

// src/agents/definitions/yaml.ts
var import_yaml3 = require("yaml");
var MAX_DEPTH = 64;
var MAX_TOKENS = 2e5;
var MAX_VALUES = 1e5;
var MAX_CHARACTERS = 12e6;
function asPythonReads({ source: source2 = "", value }) {
  if (source2.length > 40) return value;
  if (/^(?:yes|Yes|YES|on|On|ON)$/.test(source2)) return true;
  if (/^(?:no|No|NO|off|Off|OFF)$/.test(source2)) return false;
  if (/^\d{4}-\d\d-\d\d$|^\d{4}-\d\d?-\d\d?[Tt ]\d\d?:\d\d:\d\d(?:\.\d*)? ?(?:Z|[+-]\d\d?(?::\d\d)?)?$/.test(source2))
    return new Date(source2);
  if (/^[+-]?0[0-7]+$/.test(source2)) return Number.parseInt(source2, 8);
  if (/^[+-]?[1-9][\d_]*(?:\.[\d_]*)?$/.test(source2)) return Number(source2.replaceAll("_", ""));
  if (/^[1-9]\d*(?::[0-5]?\d)+$/.test(source2)) return source2.split(":").reduce((sum, n) => sum * 60 + Number(n), 0);
  return /^(?:[+-]?\d+[eE][+-]?\d+|[+-]?\d*\.\d*[eE]\d+|0o\d+|0\d+)$/.test(source2) ? source2 : value;
}
function convert(root, dialect, onRepeat) {
  const anchors = /* @__PURE__ */ new Map();
  const targets = /* @__PURE__ */ new Map();
  let values = 0;
  let characters = 0;
  const visit2 = (node, depth, copy) => {
    if (!node) return null;
    const { anchor, range: range2 } = node;
    const offset = range2?.[0] ?? 0;
    if (depth > MAX_DEPTH) throw new PastLimit(`nested more than ${MAX_DEPTH} deep`, offset);
    if (++values > MAX_VALUES || characters > MAX_CHARACTERS)
      throw new PastLimit("too large once its aliases are expanded", offset);
    if (anchor && !copy) anchors.set(anchor, node);
    if ((0, import_yaml3.isAlias)(node)) {
      if (!copy) targets.set(node, anchors.get(node.source));
      if (!targets.get(node)) throw new PastLimit(`the alias *${node.source.slice(0, 40)} has no anchor`, offset);
      return visit2(targets.get(node), depth, true);
    }
    if ((0, import_yaml3.isScalar)(node)) {
      characters += node.source?.length ?? 0;
      return dialect === "1.1" && node.type === "PLAIN" && !node.tag ? asPythonReads(node) : node.value;
    }
    if ((0, import_yaml3.isSeq)(node)) return node.items.map((item) => visit2(item, depth + 1, copy));
    if (!(0, import_yaml3.isMap)(node)) return null;
    const own = /* @__PURE__ */ new Map();
    const merged = [];
    for (const pair of node.items) {
      const written = visit2(pair.key, depth + 1, copy);
      const key = (0, import_yaml3.isScalar)(pair.key) ? String(pair.key.source ?? written) : JSON.stringify(written);
      const value = visit2(pair.value, depth + 1, copy);
      if (own.has(key) && !copy) onRepeat?.(key, pair.key?.range?.[0] ?? offset);
      if (key !== "<<" || typeof value !== "object") own.set(key, value);
      else for (const other of [value].flat()) merged.push(Object.entries(other ?? {}));
    }
    return Object.fromEntries(merged.length > 0 ? [...merged.reverse().flat(), ...own] : own);
  };
  return visit2(root, 0, false);
}
function offsetOf(root, field) {
  let node = root;
  let offset = 0;
  for (const part of field) {
    const pair = (0, import_yaml3.isMap)(node) ? node.items.findLast(({ key }) => (0, import_yaml3.isScalar)(key) && key.source === part) : void 0;
    node = pair ? pair.value : (0, import_yaml3.isSeq)(node) ? node.items[Number(part)] : void 0;
    offset = (pair?.key ?? node)?.range?.[0] ?? offset;
  }
  return offset;
}
var CURES = {
  BLOCK_AS_IMPLICIT_KEY: 'Put a value that holds ": " in quotes, and check the indentation.',
  TAB_AS_INDENT: "Indent with spaces.",
  MISSING_CHAR: "Close the quote or bracket, or add the missing colon."
};
var isShallow = (value, depth = 0) => typeof value !== "object" || value === null || depth < MAX_DEPTH && Object.values(value).every((inner) => isShallow(inner, depth + 1));
function readJson(text10) {
  let value;
  try {
    value = JSON.parse(text10);
  } catch (error) {
    const yaml2 = readYaml(text10);
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = offset ? lineFinder(text10)(Number(offset)) : yaml2.fault?.line ?? 1;
    return { ...yaml2, fault: { line, message: "not valid JSON", cure: "Check the commas, quotes and brackets." } };
  }
  if (!isShallow(value)) return readYaml(text10);
  let yaml;
  const lineOf = (field) => {
    yaml ??= readYaml(text10);
    return yaml.lineOf(field);
  };
  return { repeatedKeys: [], value: () => value, lineOf };
}
function readYaml(text10, firstLine = 1) {
  const lineAt = lineFinder(text10, firstLine);
  const repeatedKeys = [];
  try {
    const composer = new import_yaml3.Composer({ uniqueKeys: false, merge: false, logLevel: "silent" });
    const [first, second] = composer.compose(tokensOf(plainYamlSpaces(text10), MAX_DEPTH, MAX_TOKENS), true, text10.length);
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
    if (!(error instanceof PastLimit)) throw error;
    const fault = { line: lineAt(error.offset), message: error.message, cure: "Write it out more simply." };
    return { fault, repeatedKeys: [], value: () => void 0, lineOf: () => firstLine };
  }
}

// src/agents/definitions/source.ts
var SIZE_LIMIT = MB;
var countFields = ({ data }, ...keys) => keys.filter((key) => key in data).length;
function opensWithKey(text10) {
  const first = /^(?!#|---)[^\s].{0,100}/m.exec(text10)?.[0] ?? "";
  return /^[a-z_][\w-]*:(?:\s|$)/.test(first);
}
function split(text10, fileName) {
  if (/\.[cm]?[jt]s$/i.test(fileName)) return { shape: "code", body: text10, bodyLine: 1 };
  const whole2 = () => ({ shape: "data", yaml: readYaml(text10), body: "", bodyLine: 1 });
  if (/\.json$/i.test(fileName)) return { shape: "data", yaml: readJson(text10), body: "", bodyLine: 1 };
  if (/\.ya?ml$/i.test(fileName)) return whole2();
  const opening = /^---[ \t]*\n/.exec(text10)?.[0];
  const closing = opening && /^---[ \t]*(?:\n|$(?!\n))/m.exec(text10.slice(opening.length));
  if (opening && closing) {
    const end = opening.length + closing.index;
    const bodyLine = text10.slice(0, end).split("\n").length + 1;
    const yaml = readYaml(text10.slice(opening.length, end), 2);
    return { shape: "markdown", yaml, body: text10.slice(end + closing[0].length), bodyLine };
  }
  if (opening) return whole2();
  const data = opensWithKey(text10) || text10.startsWith("{") ? whole2() : void 0;
  return data && !data.yaml?.fault ? data : { shape: "markdown", body: text10, bodyLine: 1 };
}
function sourceOf(file, text10) {
  const path2 = (0, import_node_path17.resolve)(file);
  const fileName = (0, import_node_path17.basename)(path2);
  const parts = split(/\.md$/i.test(fileName) ? plainMarkdownSpaces(text10) : text10, fileName);
  const data = { ...asObject(parts.yaml?.value("1.2")) };
  if (parts.yaml?.fault)
    for (const [, key = "", value = ""] of text10.slice(0, text10.length - parts.body.length).matchAll(/^([A-Za-z][\w-]{0,60}):(.{0,200})/gm))
      data[key] ??= value.trim();
  const stem = fileName.replace(/\.[^.]*$/, "");
  return { path: path2, slashed: path2.replaceAll("\\", "/"), folder: (0, import_node_path17.dirname)(path2), fileName, stem, text: text10, data, ...parts };
}
function readSourceFile(path2, limit = SIZE_LIMIT) {
  const text10 = readText(path2, limit);
  if (text10 === void 0) throw new KasiError(`${path2}: no such file. Check the path.`);
  return sourceOf(path2, text10);
}
var readSourceEnds = (path2) => sourceOf(path2, readEnds(path2, 16384)?.replaceAll("\r\n", "\n") ?? "");

// src/agents/definitions/formats/automagent/agent.ts
var import_node_fs16 = require("node:fs");
var import_node_path18 = require("node:path");

// src/agents/definitions/own-tools.ts
var lackingTools = (names4) => names4.length > 0 ? `You do not have these tools. Say what you could not do without them: ${names4.join(", ")}` : "";

// src/agents/definitions/formats/automagent/approvals.ts
var READERS = ["Read", "Glob", "Grep"];
var patternOf = ({ pattern }) => pattern?.trim() || "actions";
function matches(pattern, name) {
  const lower = name.toLowerCase();
  return pattern.toLowerCase().split("|").some((choice) => {
    const [first = "", ...rest] = choice.trim().split(/\.?\*/);
    const last = rest.pop();
    if (last === void 0) return lower === first;
    let at2 = first.length;
    for (const part of rest) {
      const found = lower.indexOf(part, at2);
      if (found < 0) return false;
      at2 = found + part.length;
    }
    return lower.startsWith(first) && lower.slice(at2).endsWith(last);
  });
}
function gatesOf(rules2, tools2, servers2) {
  const gated = /* @__PURE__ */ new Set();
  const described = [];
  const acting = [...tools2.values()].filter((tool2) => !READERS.includes(tool2));
  for (const rule of rules2) {
    const pattern = patternOf(rule);
    const named = (choice) => [...tools2].filter((names4) => names4.some((name) => matches(choice, name))).map(([, tool2]) => tool2);
    const namesTools = pattern.split("|").every((choice) => named(choice).length > 0);
    const reachesServers = !namesTools || pattern.includes("*");
    for (const tool2 of [...named(pattern), ...namesTools ? [] : acting]) gated.add(tool2);
    for (const server3 of reachesServers ? servers2 : []) gated.add(`mcp__${server3}`);
    if (!namesTools) described.push(pattern);
  }
  return { gatedTools: gated.size > 0 ? [...gated] : void 0, gatedStep: described.join("; ") || void 0 };
}
function gatesIfGiven(rules2, name, declared) {
  return rules2.flatMap((rule) => {
    const { gatedTools = [], gatedStep } = gatesOf([rule], declared, []);
    return gatedTools.includes(declared.get(name) ?? name) ? { pattern: patternOf(rule), exact: !gatedStep } : [];
  });
}

// src/agents/definitions/formats/automagent/agent.ts
var TOOLS2 = {
  Read: ["read", "readfile", "readfiles", "fileread"],
  Write: ["write", "writefile", "filewrite"],
  Edit: ["edit", "editfile"],
  Glob: ["glob", "listfiles", "findfiles"],
  Grep: ["grep", "searchcode", "codesearch", "searchfiles"],
  Bash: ["bash", "shell", "runcommand"],
  WebSearch: ["websearch", "searchweb"],
  WebFetch: ["webfetch", "readurl", "fetchurl"]
};
var toolFor = (name) => Object.keys(TOOLS2).find((tool2) => TOOLS2[tool2]?.includes(name.toLowerCase().replace(/[-_ .]/g, "")));
function wantedTool({ name, description, inputSchema }) {
  const standIn = toolFor(name);
  const lack = standIn ? void 0 : `the tool ${quoted(name)} has no implementation, and is left out`;
  return { name, description, inputSchema, standIn, lack };
}
function instructionFile({ instructions }) {
  return typeof instructions === "object" && typeof instructions.system === "object" ? instructions.system.file : void 0;
}
function checkAgent(agent, file, at2 = []) {
  const { model: model2, context: context3 = [] } = agent;
  if (typeof model2 === "string") checkPinned(file, [...at2, "model"], model2);
  for (const key of ["id", "default", "fallback"]) {
    const name = asObject(model2)[key];
    if (typeof name === "string") checkPinned(file, [...at2, "model", key], name);
  }
  for (const [index, source2] of context3.entries())
    if (source2.file !== void 0) file.readFile(source2.file, [...at2, "context", index, "file"]);
  const system = instructionFile(agent);
  if (system !== void 0)
    file.readFile(system, [...at2, "instructions", "system", "file"], { within: file.source.folder });
}
function instructionsOf(agent, file, { unsupported }) {
  const { instructions, name, description } = agent;
  const { system, persona } = typeof instructions === "object" ? instructions : { system: instructions, persona: void 0 };
  const path2 = instructionFile(agent);
  const included = path2 === void 0 ? void 0 : file.readFile(path2, [], { within: file.source.folder });
  if (path2 !== void 0 && !included)
    unsupported.push(
      `the instruction file ${quoted(path2)}, which is missing, unreadable or outside the agent's folder`
    );
  return [
    (typeof system === "string" ? system : included?.text) ?? `You are ${name}. ${description}`,
    persona?.role ? `Your role: ${persona.role}` : "",
    persona?.tone ? `Your tone: ${persona.tone}` : "",
    persona?.expertise?.length ? `Your expertise: ${persona.expertise.join(", ")}` : ""
  ];
}
function guardrailsOf({ guardrails = {} }, { notes }) {
  const { input = [], output = [], behavioral = [], prohibited_actions = [], require_approval = [] } = guardrails;
  const rule = ({ name, description, action }) => `${description ?? name ?? ""}${action ? ` (if it applies: ${action})` : ""}`;
  const lists = {
    "Check the input": input.map(rule),
    "Check your answer": output.map(rule),
    Rules: behavioral,
    "Never do these": prohibited_actions
  };
  if (require_approval.some(({ approvers }) => approvers?.length))
    notes.push("approvers are not checked: whoever runs it is asked");
  if (input.length + output.length > 0) notes.push("guardrails become instructions, and no code enforces them");
  return Object.entries(lists).map(([title, items]) => items.length > 0 ? `${title}:
- ${items.join("\n- ")}` : "");
}
function contextOf(sources = [], file, { unsupported, notes }) {
  return sources.map(({ file: path2, url: url2, agent }) => {
    const included = path2 === void 0 ? void 0 : file.readFile(path2, []);
    if (included) return `# Context: ${path2}

${included.text}`;
    if (path2 !== void 0 && !(0, import_node_fs16.existsSync)((0, import_node_path18.resolve)(file.source.folder, path2))) {
      notes.push(`the context file ${quoted(path2)} does not exist, and is left out`);
      return `# Context: ${path2}

This file is missing. Say so where you would have needed it.`;
    }
    if (path2 === void 0) unsupported.push(`context from ${quoted(url2 ?? agent)}`);
    else unsupported.push(`the context file ${quoted(path2)}, which is unreadable or outside the project`);
    return "";
  });
}
function serverOf3(server3, { unsupported }) {
  const { name } = server3;
  const strings2 = (map10) => Object.fromEntries(
    Object.entries(asObject(map10)).map(([key, value]) => [key, asString(value) ?? JSON.stringify(value)])
  );
  if (server3.auth) unsupported.push(`signing in to the MCP server ${quoted(name)} (auth)`);
  return server3.transport === "stdio" ? { name, transport: "stdio", command: server3.command, args: server3.args ?? [], env: strings2(server3.env) } : {
    name,
    transport: server3.transport === "sse" ? "sse" : "http",
    url: server3.url,
    headers: strings2(server3.headers)
  };
}
var modelOf = ({ model: model2 }) => ({
  model: typeof model2 === "object" ? model2.id ?? model2.default : model2,
  modelProvider: asString(asObject(model2).provider)
});
function agentOf2(agent, file, remarks, team) {
  const { name, description, model: model2, tools: tools2 = [] } = agent;
  const absent = tools2.map((tool2) => tool2.name).filter((tool2) => !toolFor(tool2));
  const approvals = [team, agent].flatMap((one) => one?.guardrails?.require_approval ?? []);
  const declared = new Map(tools2.map(({ name: name2 }) => [name2, toolFor(name2) ?? name2]));
  const wantedTools = tools2.map((tool2) => ({
    ...wantedTool(tool2),
    gates: gatesIfGiven(approvals, tool2.name, declared)
  }));
  remarks.notes.push(...wantedTools.flatMap(({ lack }) => lack ?? []));
  for (const key of ["settings", "fallback"])
    if (key in asObject(model2)) remarks.notes.push(`model.${key} is left out`);
  if ("triggers" in agent) remarks.notes.push("a file's own triggers act only under kasi serve and kasi schedule");
  if ("triggers" in agent) remarks.notes.push("a file's own triggers act only under kasi serve and kasi schedule");
  for (const key of ["environments", "governance", "evaluation", "extensions"])
    if (key in agent) remarks.notes.push(`${key} is left out`);
  const parts = [
    ...instructionsOf(agent, file, remarks),
    ...guardrailsOf(agent, remarks),
    lackingTools(absent),
    ...contextOf([...team?.context ?? [], ...agent.context ?? []], file, remarks)
  ];
  const prompt = parts.map((part) => part.trim()).filter(Boolean);
  const implemented = new Map(
    tools2.flatMap(({ name: name2 }) => {
      const tool2 = toolFor(name2);
      return tool2 ? [[name2, tool2]] : [];
    })
  );
  return {
    name,
    description: description.trim(),
    prompt: [prompt.join("\n\n")],
    ...modelOf(agent),
    ...!model2 && team?.model && { leadModel: modelOf(team) },
    tools: [...new Set(implemented.values())],
    ...gatesOf(
      approvals,
      implemented,
      (agent.mcp ?? []).map((server3) => server3.name)
    ),
    ...wantedTools.length > 0 && { wantedTools },
    servers: agent.mcp?.map((server3) => serverOf3(server3, remarks)),
    outputSchema: agent.outputs?.schema
  };
}

// src/agents/definitions/formats/automagent/members.ts
var import_node_fs17 = require("node:fs");
var import_node_path19 = require("node:path");
var MAX_PATH = 1e3;
function findMember(ref, file, place) {
  const isPath = /^\.{0,2}\/|\.ya?ml$/.test(ref);
  const name = ref.replace(/^@[^/]*\//, "").split(/[:@]/)[0];
  const stems = isPath ? [ref] : [`${name}`, `agents/${name}`, `../${name}`];
  const candidates = /\.ya?ml$/.test(ref) ? [ref] : stems.flatMap((stem) => ["/agent.yaml", ".yaml", ".yml", ".agent.yaml"].map((end) => stem + end));
  const found = candidates.find((path2) => path2.length < MAX_PATH && (0, import_node_fs17.existsSync)((0, import_node_path19.resolve)(file.source.folder, path2)));
  if (found) return file.link(found, place);
  const cure = isPath ? "Mend the path." : `To run it, save it as ${quoted(`agents/${name}/agent.yaml`)}.`;
  file.warn(place, `${quoted(ref)} has no file here`, cure);
  return void 0;
}
async function loadMember(ref, key, file, remarks) {
  const path2 = findMember(ref, file, []);
  const member = path2 === void 0 ? void 0 : await file.load(path2, "automagent");
  if (!member?.main) {
    remarks.unsupported.push(`the agent ${quoted(ref)}, which ${member ? "is a team" : "has no file here"}`);
    return {};
  }
  remarks.unsupported.push(...member.unsupported);
  remarks.notes.push(...member.notes ?? []);
  const rename = (own) => own === member.main ? key : `${key}-${own}`;
  return Object.fromEntries(
    Object.entries(member.agents).map(([own, agent]) => [
      rename(own),
      { ...agent, subagents: agent.subagents?.map(rename) }
    ])
  );
}
function turnOf(id, agent, from, system) {
  const task = { path: ["input"], missing: "" };
  const answers = from.map(
    (other) => [`# From ${other}

`, { path: ["steps", other], missing: "(nothing yet)" }]
  );
  const prompt = answers.length > 0 ? paragraphs([["# Task\n\n", task], ...answers]) : [task];
  return { kind: "prompt", id, agent, prompt, system: system ? [system] : void 0 };
}

// src/agents/definitions/formats/automagent/schema.ts
var import_zod5 = require("zod");
var text5 = import_zod5.z.string().optional();
var texts3 = import_zod5.z.array(import_zod5.z.string()).optional();
var open = import_zod5.z.record(import_zod5.z.string(), import_zod5.z.json()).optional();
var group = (shape) => import_zod5.z.looseObject(shape).optional();
var list = (shape) => import_zod5.z.array(import_zod5.z.looseObject(shape)).optional();
var oneOf = (shape, keys) => import_zod5.z.looseObject(shape).refine((value) => keys.some((key) => key in value), `says too little. Add ${keys.join(" or ")}.`);
var slug = import_zod5.z.string().max(128).regex(/^(?!-)[a-z0-9-]+$(?<!-)/, "is not a slug. Use lower-case letters and digits, with hyphens between them.");
var settings = group({ temperature: import_zod5.z.number().optional(), max_tokens: import_zod5.z.int().optional() });
var model = import_zod5.z.union([
  import_zod5.z.string(),
  import_zod5.z.looseObject({
    id: import_zod5.z.string(),
    default: import_zod5.z.undefined("cannot stand beside id. Keep one.").optional(),
    provider: text5,
    settings,
    fallback: group({ id: text5, provider: text5 }),
    compatible: list({ id: text5, score: import_zod5.z.number().optional() })
  }),
  import_zod5.z.looseObject({
    default: import_zod5.z.string(),
    id: import_zod5.z.undefined("cannot stand beside default. Keep one.").optional(),
    fallback: text5,
    settings,
    compatible: texts3
  })
]);
var server = { name: import_zod5.z.string(), args: texts3, auth: group({ type: text5, scope: text5 }) };
var rules = list({ name: text5, description: text5, action: import_zod5.z.enum(["block", "warn", "transform", "log"]).optional() });
var hint = import_zod5.z.boolean().optional();
var context2 = import_zod5.z.array(oneOf({ file: text5, url: text5, agent: text5 }, ["file", "url", "agent"])).optional();
var AGENT = import_zod5.z.looseObject({
  apiVersion: import_zod5.z.literal("v1").optional(),
  kind: import_zod5.z.enum(["agent", "team"]).optional(),
  name: slug,
  scope: slug.optional(),
  version: import_zod5.z.string().regex(/^\d+\.\d+\.\d+(?:-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/, "is not a semantic version. Write it as 1.0.0.").optional(),
  description: import_zod5.z.string().min(1),
  model: model.optional(),
  instructions: import_zod5.z.union([
    import_zod5.z.string(),
    import_zod5.z.looseObject({
      system: import_zod5.z.union([import_zod5.z.string(), import_zod5.z.looseObject({ file: text5 })]).optional(),
      persona: group({ role: text5, tone: text5, expertise: texts3 })
    })
  ]).optional(),
  tools: list({
    name: import_zod5.z.string(),
    description: text5,
    inputSchema: open,
    annotations: group({ readOnlyHint: hint, idempotentHint: hint, destructiveHint: hint, openWorldHint: hint })
  }),
  mcp: import_zod5.z.array(
    import_zod5.z.discriminatedUnion("transport", [
      import_zod5.z.looseObject({ ...server, transport: import_zod5.z.literal("stdio"), command: import_zod5.z.string() }),
      import_zod5.z.looseObject({ ...server, transport: import_zod5.z.enum(["sse", "streamable-http"]), url: import_zod5.z.string() })
    ])
  ).optional(),
  context: context2,
  inputs: group({ schema: open }),
  outputs: group({ schema: open }),
  guardrails: group({
    input: rules,
    output: rules,
    behavioral: texts3,
    prohibited_actions: texts3,
    require_approval: list({ pattern: text5, approvers: texts3 })
  }),
  governance: group({
    data_classification: text5,
    pii_handling: text5,
    pii_types: texts3,
    data_residency: texts3,
    compliance_frameworks: texts3,
    risk_level: text5,
    authorized_use: group({ departments: texts3, environments: texts3 })
  }),
  evaluation: group({ dataset: text5, minimum_score: import_zod5.z.number().optional(), assertions: list({ type: import_zod5.z.string() }) }),
  triggers: import_zod5.z.array(oneOf({ event: text5, schedule: text5, description: text5, filter: open }, ["event", "schedule"])).optional(),
  environments: import_zod5.z.record(import_zod5.z.string(), import_zod5.z.looseObject({})).optional(),
  dependencies: group({ agents: list({ ref: import_zod5.z.string(), role: text5, required: hint, interaction: text5 }) }),
  extensions: open,
  metadata: group({
    owner: text5,
    tags: texts3,
    categories: group({ domain: text5, function: text5, maturity: text5 }),
    license: text5,
    author: group({ name: text5, email: text5 }),
    repository: text5,
    changelog: text5
  })
});
var names = import_zod5.z.union([import_zod5.z.string(), import_zod5.z.array(import_zod5.z.string())]).optional();
var handoff = import_zod5.z.looseObject({ to: import_zod5.z.string(), condition: text5, pass: texts3 });
var TEAM = import_zod5.z.looseObject({
  agents: import_zod5.z.array(AGENT.extend({ role: text5, handoff: import_zod5.z.union([handoff, import_zod5.z.array(handoff)]).optional() })).min(1),
  routing: group({
    entry: names,
    type: import_zod5.z.enum(["sequential", "parallel", "conditional", "loop"]).optional(),
    merge: text5,
    max_iterations: import_zod5.z.int().positive().optional()
  })
});
var COMPOSE = import_zod5.z.looseObject({
  apiVersion: text5,
  kind: import_zod5.z.literal("compose").optional(),
  name: slug,
  scope: slug.optional(),
  version: text5,
  description: import_zod5.z.string().min(1),
  agents: import_zod5.z.array(import_zod5.z.looseObject({ ref: import_zod5.z.string(), role: import_zod5.z.string(), description: text5 })).min(1),
  workflow: oneOf(
    {
      type: import_zod5.z.enum(["sequential", "parallel", "router", "hierarchical", "dynamic"]).optional(),
      steps: list({ agent: text5, input_from: names })
    },
    ["type", "steps"]
  ).optional(),
  governance: group({ data_classification: text5, inherits_from: text5 }),
  metadata: group({ owner: text5, tags: texts3, license: text5 })
});

// src/agents/definitions/formats/automagent/secrets.ts
var PREFIX = /(?:^|\s)(sk-|key-|AKIA|gh[posu]_|xox[bp]-)/;
var ADDRESS = /^(?:[a-z][a-z+.-]{0,20}:\/\/|\.{0,2}\/|~\/|[A-Za-z]:\\)|\/[^/]{0,200}\.[A-Za-z]{1,5}$/;
var CURE = "Refer to an environment variable, or reword it if it is no secret.";
function suspicion(text10) {
  const prefix = PREFIX.exec(text10)?.[1];
  if (prefix) return `a word starts with "${prefix}"`;
  const mixed = text10.length > 30 && !/\s/.test(text10) && [/[A-Z]/, /[a-z]/, /\d/].every((kind) => kind.test(text10));
  return mixed && !ADDRESS.test(text10) ? "it is a long run of mixed letters and digits" : void 0;
}
function checkSecrets(file, value = file.data, field = []) {
  const reason = typeof value === "string" && suspicion(value);
  if (reason) file.error(field, `automagent takes this for a secret: ${reason}`, CURE);
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    const place = [...field, Array.isArray(value) ? Number(key) : key];
    const inKey = suspicion(key);
    if (inKey)
      file.error({ line: file.source.yaml?.lineOf(place) ?? 1 }, `automagent takes a key for a secret: ${inKey}`, CURE);
    else checkSecrets(file, inner, place);
  }
}

// src/agents/definitions/formats/automagent/team.ts
var END = "output";
var ROUNDS = 5;
var MAX_MEMBERS = 100;
var handoffsOf = (member) => [member?.handoff ?? []].flat();
function entriesOf2({ agents, routing = {} }) {
  const all = agents.map(({ name }) => name).filter((name) => name !== routing.merge);
  return [routing.entry ?? (routing.type === "parallel" ? all : all.slice(0, 1))].flat();
}
function reach({ agents, routing }, starts) {
  const seen = /* @__PURE__ */ new Set([routing?.merge]);
  const order = [];
  const visit2 = (name) => {
    const member = agents.find((one) => one.name === name);
    if (!member || seen.has(name)) return;
    seen.add(name);
    for (const { to } of handoffsOf(member).reverse()) visit2(to);
    order.unshift(member);
  };
  for (const start of starts.toReversed()) visit2(start);
  return order;
}
function faultsOf(team) {
  const { agents, routing = {} } = team;
  if (agents.length > MAX_MEMBERS) return [[["agents"], `has more than ${MAX_MEMBERS} members`, "Split the team."]];
  const names4 = agents.map(({ name }) => name);
  const order = reach(team, entriesOf2(team)).map(({ name }) => name);
  const faults = [];
  const mustExist = (name, field, known = names4) => {
    if (name !== void 0 && !known.includes(name))
      faults.push([field, `${quoted(name)} is not in the team`, suggest(name, known)]);
  };
  for (const name of [routing.entry ?? []].flat()) mustExist(name, ["routing", "entry"]);
  mustExist(routing.merge, ["routing", "merge"]);
  const mayCircle = routing.type === "loop" || routing.type === "conditional";
  for (const [index, member] of agents.entries()) {
    const field = ["agents", index, "handoff"];
    if (names4.indexOf(member.name) < index) faults.push([["agents", index, "name"], "is used twice", "Rename one."]);
    if (!mayCircle && handoffsOf(member).length > 1)
      faults.push([field, "offers a choice", "Keep one hand-off, or set routing.type to conditional."]);
    for (const { to } of handoffsOf(member)) {
      mustExist(to, field, [...names4, END]);
      if (!mayCircle && order.includes(to) && order.indexOf(to) <= order.indexOf(member.name))
        faults.push([field, `makes a cycle through ${quoted(to)}`, "Hand off to output, or set routing.type to loop."]);
    }
  }
  return faults;
}
function checkTeam(team, file) {
  for (const [index, member] of team.agents.entries()) checkAgent(member, file, ["agents", index]);
  for (const fault of faultsOf(team)) file.warn(...fault);
}
function dutyOf(member, choices = []) {
  const passed = handoffsOf(member).flatMap(({ pass = [] }) => pass);
  return [
    member.role ? `Your role in the team: ${member.role}.` : "",
    passed.length > 0 ? `Your answer is handed on as: ${passed.join(", ")}.` : "",
    choices.length > 0 ? `If one of these holds, end your answer with it, brackets included: ${choices.join(" ")}. Write none of them otherwise.` : ""
  ].filter(Boolean).join("\n");
}
var inTurn = (members, before = []) => members.map(
  (member, index) => turnOf(member.name, member.name, [...before, ...members.slice(0, index).map(({ name }) => name)], dutyOf(member))
);
function branching(members, { routing = {} }, last) {
  const names4 = members.map(({ name }) => name);
  const rounds = routing.max_iterations ?? ROUNDS;
  return members.flatMap((member, index) => {
    const handoffs = handoffsOf(member);
    const isBack = (to) => names4.slice(0, index + 1).includes(to);
    const markOf = ({ to, condition: condition2 }) => {
      const isChoice = handoffs.length > 1 || isBack(to) || routing.type === "conditional" && to !== END;
      return isChoice && condition2 ? `[${condition2}]` : void 0;
    };
    const jumps = handoffs.map((handoff2, choice) => {
      const mark = markOf(handoff2);
      const endless = {
        fail: `${member.name} still says ${mark} after ${rounds} rounds. Raise routing.max_iterations`
      };
      return {
        kind: "value",
        id: `${member.name} \u2192 ${handoff2.to}${handoffs.length > 1 ? ` (${choice + 1})` : ""}`,
        value: { path: ["previous"] },
        when: mark ? [{ path: ["previous"], test: "contains", value: mark }] : void 0,
        next: names4.includes(handoff2.to) ? { goto: [handoff2.to] } : last,
        bound: isBack(handoff2.to) ? { times: rounds - 1, exit: mark ? endless : last } : void 0
      };
    });
    const others = handoffs.some(({ to }) => isBack(to)) || routing.type === "loop" ? names4 : names4.slice(0, index);
    const marks = handoffs.flatMap((handoff2) => markOf(handoff2) ?? []);
    const done = { kind: "value", id: `${member.name} ends`, value: { path: ["previous"] }, next: last };
    const ordered = [...jumps.filter(({ when }) => when), ...jumps.filter(({ when }) => !when)];
    return [
      turnOf(member.name, member.name, others, dutyOf(member, marks)),
      ...ordered,
      ...marks.length < jumps.length ? [] : [done]
    ];
  });
}
function fanOut(team) {
  const paths = entriesOf2(team).map((entry) => reach(team, [entry]));
  const members = reach(team, entriesOf2(team));
  const joined = members.filter((member) => paths.filter((path2) => path2.includes(member)).length > 1);
  const branches = paths.map((path2) => inTurn(path2.filter((member) => !joined.includes(member))));
  const before = branches.flat().map(({ id }) => id);
  const together = {
    kind: "parallel",
    id: "in parallel",
    branches: branches.filter((steps) => steps.length > 0)
  };
  return { steps: [together, ...inTurn(joined, before)], members };
}
function teamSteps(team) {
  const { agents, routing = {} } = team;
  const entries2 = entriesOf2(team);
  const merger = agents.find(({ name }) => name === routing.merge);
  const merge = (members2) => inTurn(
    merger ? [merger] : [],
    members2.map(({ name }) => name)
  );
  if (routing.type === "parallel") {
    const { steps, members: members2 } = fanOut(team);
    return [...steps, ...merge(members2)];
  }
  if (agents.some(({ handoff: handoff2 }) => handoff2)) {
    const members2 = reach(team, entries2);
    const chooses = routing.type === "loop" || routing.type === "conditional";
    return [
      ...chooses ? branching(members2, team, merger ? { goto: [merger.name] } : "end") : inTurn(members2),
      ...merge(members2)
    ];
  }
  const listed3 = agents.filter((member) => member !== merger && !entries2.includes(member.name));
  const members = [...reach(team, entries2), ...listed3];
  return [...inTurn(members), ...merge(members)];
}

// src/agents/definitions/formats/automagent/triggers.ts
function triggersOf({ triggers = [] }, remarks) {
  const [cron, ...others] = triggers.flatMap(({ schedule }) => schedule ?? []);
  for (const other of others)
    remarks.notes.push(`the schedule ${quoted(other)} is left out, as only the first is kept`);
  const endpoints = triggers.flatMap(
    ({ event, filter }) => event ? [{ kind: "webhook", event, filter }] : []
  );
  return {
    ...endpoints.length > 0 && { endpoints },
    ...cron && { schedule: { when: { cron }, enabled: true } }
  };
}

// src/agents/definitions/formats/automagent/index.ts
var FOREIGN = ["reasoning_mode", "skills_available", "entrypoints", "event", "runs", "jobs", "structure"];
function detect(source2) {
  const { shape, data, fileName, text: text10 } = source2;
  if (shape !== "data" || /\.json$/i.test(fileName)) return SURE.not;
  if (data.kind === "team" || /\$schema=\S{0,200}automagent/.test(text10.slice(0, 500))) return SURE.certain;
  const own = countFields(source2, "model", "instructions", "mcp", "guardrails");
  if (countFields(source2, ...FOREIGN) > 0 || own === 0 && "capabilities" in data) return SURE.not;
  if (/^agent\.ya?ml$/.test(fileName) || data.kind === "agent") return SURE.likely - 1;
  if (own > 0 && own + countFields(source2, "name", "description") >= 3) return SURE.likely;
  return own + countFields(source2, "name", "description") >= 2 ? SURE.ifNamed : SURE.not;
}
async function agentsOf(written, file, remarks, team) {
  const agent = agentOf2(written, file, remarks, team);
  const agents = { [written.name]: agent };
  for (const [index, { ref, role, required = true }] of (written.dependencies?.agents ?? []).entries()) {
    const key = `${written.name}-${role ?? index + 1}`;
    if (required || findMember(ref, file, [])) Object.assign(agents, await loadMember(ref, key, file, remarks));
    else remarks.notes.push(`the optional agent ${quoted(ref)} has no file here, and is left out`);
    if (key in agents) agent.subagents = [...agent.subagents ?? [], key];
  }
  return agents;
}
async function teamOf(written, file, remarks) {
  const team = file.parse(TEAM, file.data, "warning");
  const faults = team ? faultsOf(team).map(([field, message]) => `${fieldName(field)}: ${message}`) : [];
  remarks.unsupported.push(
    ...team ? faults : ["a team whose agents or routing are malformed (kasi validate shows how)"]
  );
  const agents = {};
  if (!team || faults.length > 0) return { agents, flow: { steps: [] } };
  const { type } = team.routing ?? {};
  if ((type === "loop" || type === "conditional") && !team.agents.some(({ handoff: handoff2 }) => handoff2))
    remarks.unsupported.push(`${type} routing without any handoff`);
  for (const { name, triggers } of team.agents)
    if (triggers) remarks.notes.push(`the triggers of the member ${quoted(name)} are left out`);
  for (const member of team.agents) Object.assign(agents, await agentsOf(member, file, remarks, written));
  return { agents, flow: { steps: teamSteps(team), inputSchema: written.inputs?.schema } };
}
async function soloOf(written, file, remarks) {
  const { name, inputs } = written;
  const flow2 = inputs?.schema && { steps: [turnOf(name, name, [])], inputSchema: inputs.schema };
  return { agents: await agentsOf(written, file, remarks), main: name, flow: flow2 };
}
var automagent = defineFormat({
  name: "automagent",
  dialect: "1.2",
  detect,
  extract(file) {
    checkSecrets(file);
    return file.data;
  },
  schema: AGENT,
  check(agent, file) {
    checkSlips(file, agent, [...Object.keys(AGENT.shape), ...agent.kind === "team" ? Object.keys(TEAM.shape) : []]);
    checkAgent(agent, file);
    for (const [index, { ref }] of (agent.dependencies?.agents ?? []).entries())
      findMember(ref, file, ["dependencies", "agents", index, "ref"]);
    const team = agent.kind === "team" ? file.parse(TEAM, file.data, "warning") : void 0;
    if (team) checkTeam(team, file);
  },
  async map(written, file) {
    const remarks = { unsupported: [], notes: [] };
    const body = await (written.kind === "team" ? teamOf : soloOf)(written, file, remarks);
    return {
      format: "automagent",
      path: file.source.path,
      name: written.name,
      description: written.description.trim(),
      ...body,
      ...triggersOf(written, remarks),
      unsupported: [...new Set(remarks.unsupported)],
      notes: [...new Set(remarks.notes)]
    };
  }
});

// src/agents/definitions/formats/automagent/compose.ts
var MAX_TURNS = 200;
function stagesOf({ agents, workflow }, fault) {
  const roles = agents.map(({ role }) => role);
  const written = workflow?.steps?.length ? workflow.steps : roles.map((agent) => ({ agent, input_from: void 0 }));
  if (written.length > MAX_TURNS || roles.length > MAX_TURNS) {
    fault(["agents"], `has more than ${MAX_TURNS} members or steps`, "Split the team.");
    return [];
  }
  for (const [index, role] of roles.entries())
    if (roles.indexOf(role) < index) fault(["agents", index, "role"], "is used twice", "Rename one.");
  const parallel = workflow?.type === "parallel";
  const ids = written.map(
    ({ agent = "" }, index) => written.findIndex((step3) => step3.agent === agent) < index ? `${agent} (step ${index + 1})` : agent
  );
  let waiting = written.map(({ agent: role = "", input_from }, index) => {
    const field = ["workflow", "steps", index];
    if (!roles.includes(role))
      fault([...field, "agent"], `${quoted(role)} is no role of the team`, suggest(role, roles));
    const from = [input_from ?? []].flat().flatMap((name) => {
      const latest = written.findLastIndex(
        (step3, at2) => step3.agent === name && (at2 < index || parallel && at2 > index)
      );
      if (latest < 0)
        fault([...field, "input_from"], `${quoted(name)} has not run by then`, suggest(name, ids.slice(0, index)));
      return ids[latest] ?? [];
    });
    return {
      id: ids[index] ?? role,
      role,
      from: input_from || parallel ? from : ids.slice(Math.max(index - 1, 0), index)
    };
  });
  if (!parallel) return waiting.map((turn) => [turn]);
  const stages = [];
  while (waiting.length > 0) {
    const pending = new Set(waiting.map(({ id }) => id));
    const ready = waiting.filter(({ from }) => !from.some((id) => pending.has(id)));
    if (ready.length === 0) {
      fault(
        ["workflow", "steps"],
        `input_from makes a cycle among ${quoted([...pending].join(", "))}`,
        "Remove one link."
      );
      break;
    }
    stages.push(ready);
    waiting = waiting.filter((turn) => !ready.includes(turn));
  }
  return stages;
}
function delegate(agents, roles, type) {
  for (const role of type === "dynamic" ? roles : roles.slice(0, 1)) {
    const agent = agents[role];
    const others = roles.filter((other) => other !== role && other in agents);
    if (agent && type === "hierarchical") agent.subagents = [...agent.subagents ?? [], ...others];
    else if (agent) agent.handoffs = others;
  }
}
async function map3(team, file) {
  const remarks = { unsupported: [], notes: team.governance ? ["governance is left out"] : [] };
  const agents = {};
  for (const { ref, role } of team.agents) Object.assign(agents, await loadMember(ref, role, file, remarks));
  const stages = stagesOf(team, (field, message) => remarks.unsupported.push(`${fieldName(field)}: ${message}`));
  const stepOf3 = ({ id, role, from }) => {
    const duty = team.agents.find((member) => member.role === role)?.description ?? "";
    return turnOf(id, role, from, `Your role in the team: ${role}. ${duty}`.trim());
  };
  let steps = stages.flatMap(
    (turns, index) => turns.length > 1 ? [{ kind: "parallel", id: `stage ${index + 1}`, branches: turns.map((turn) => [stepOf3(turn)]) }] : turns.map(stepOf3)
  );
  const type = team.workflow?.type ?? "sequential";
  if (type !== "sequential" && type !== "parallel") {
    const roles = [...new Set([...stages.flat(), ...team.agents].map(({ role }) => role))];
    delegate(agents, roles, type);
    steps = steps.slice(0, 1);
    remarks.notes.push(`${roles[0]} leads this ${type} team, and decides who else works`);
  }
  return {
    format: "automagent-compose",
    path: file.source.path,
    name: team.name,
    description: team.description.trim(),
    agents,
    // Without all its members it is refused, and a dry run has no steps to show.
    flow: { steps: team.agents.every(({ role }) => role in agents) ? steps : [] },
    unsupported: [...new Set(remarks.unsupported)],
    notes: [...new Set(remarks.notes)]
  };
}
var automagentCompose = defineFormat({
  name: "automagent-compose",
  dialect: "1.2",
  detect({ shape, data, fileName }) {
    if (shape !== "data" || data.kind === "team") return SURE.not;
    const refs = Array.isArray(data.agents) && data.agents.some((member) => typeof member?.ref === "string");
    if (data.kind === "compose" || refs && "name" in data) return SURE.certain + 1;
    return /^agent-compose\.ya?ml$/.test(fileName) ? SURE.likely + 2 : SURE.not;
  },
  extract(file) {
    checkSecrets(file);
    return file.data;
  },
  schema: COMPOSE,
  check(team, file) {
    checkSlips(file, team, Object.keys(COMPOSE.shape));
    for (const [index, { ref }] of team.agents.slice(0, MAX_TURNS).entries())
      findMember(ref, file, ["agents", index, "ref"]);
    stagesOf(team, (...fault) => file.warn(...fault));
  },
  map: map3
});

// src/agents/definitions/formats/betty.ts
var import_zod6 = require("zod");

// src/agents/definitions/policy.ts
var SEMANTIC_VERSION = /^\d+\.\d+\.\d+(?:-[a-zA-Z0-9.-]+)?$/;
var STATUSES2 = ["draft", "active", "deprecated", "archived"];
var PERMISSIONS = ["filesystem", "network", "read", "write"];
var NAME = /^[a-z][a-z0-9.]*[a-z0-9]$/;
function breachesOf(manifest, type) {
  const breaches = [];
  const add = (field, rule, message, cure) => breaches.push({ field, rule, message, cure });
  const fits = (value, form) => typeof value === "string" && form.test(value);
  const { name, version, status } = manifest;
  if (!name) add(["name"], "required_field", "is missing", "Add it.");
  else if (!fits(name, NAME))
    add(["name"], "naming_convention", `${quoted(name)} breaks the naming rule`, "Use a-z, 0-9 and inner dots.");
  if (!version) add(["version"], "required_field", "is missing", "Add it.");
  else if (!fits(version, SEMANTIC_VERSION))
    add(["version"], "semantic_versioning", `${quoted(version)} is not a semantic version`, "Write it as 1.0.0.");
  const holders = type === "agent" ? [[[], manifest]] : asList(manifest.entrypoints).map((entry, i) => [["entrypoints", i], entry]);
  for (const [field, holder] of holders)
    for (const permission of asList(asObject(holder).permissions)) {
      const [base = ""] = typeof permission === "string" ? permission.split(":", 1) : [];
      if (PERMISSIONS.includes(base)) continue;
      const message = `${quoted(permission)} is not an allowed permission`;
      add([...field, "permissions"], "allowed_permissions", message, suggest(base, PERMISSIONS));
    }
  if (!STATUSES2.some((allowed) => allowed === status)) {
    const message = status ? `${quoted(status)} is not allowed` : "is missing";
    add(["status"], "allowed_status", message, suggest(status, STATUSES2));
  }
  return breaches.slice(0, 200);
}
function checkPolicy(file, type) {
  const faulted = new Set(file.problems.flatMap(({ severity, field }) => severity === "error" ? field : []));
  const breaches = breachesOf(asObject(file.data), type);
  for (const { field, message, cure } of breaches) if (!faulted.has(fieldName(field))) file.error(field, message, cure);
  return breaches;
}

// src/agents/definitions/formats/betty-skills.ts
var import_node_fs18 = require("node:fs");
var import_node_path21 = require("node:path");

// src/agents/definitions/paths.ts
var liesIn = (path2, folder) => isInside(canonical(path2, "/"), canonical(folder, "/"));

// src/agents/definitions/specialists.ts
var import_node_path20 = require("node:path");
var REGISTRY_LIMIT = 16 * MB;
function registryEntries(project) {
  const text10 = sourceLines(inProject(project, "registry", "agents.json"), REGISTRY_LIMIT)?.join("\n") ?? "";
  return asList(parseObject(text10)?.agents).map(asObject);
}
var registeredPaths = (project) => registryEntries(project).flatMap(
  ({ path: path2, status }) => typeof path2 === "string" && status !== "archived" ? (0, import_node_path20.resolve)(project, path2) : []
);

// src/agents/definitions/formats/betty-skills.ts
function rootsOf(file) {
  const top = checkoutOf(file.source.folder);
  return [...ancestors(file.source.folder).filter((folder) => !top || liesIn(folder, top)), file.project];
}
function skillsOf2(file) {
  const path2 = rootsOf(file).flatMap((folder) => [(0, import_node_path21.join)(folder, "registry", "skills.json"), inProject(folder, "registry", "skills.json")]).find((one) => (0, import_node_fs18.existsSync)(one));
  if (!path2) return "there is no registry/skills.json above it";
  return file.once(`skills ${path2}`, () => {
    try {
      const skills = parseObject(readText(path2, REGISTRY_LIMIT) ?? "")?.skills;
      if (!Array.isArray(skills)) return `${path2} is not JSON with a "skills" list`;
      return new Map(skills.map(asObject).map((skill) => [asString(skill.name) ?? "", skill]));
    } catch (error) {
      return messageOf(error).replace(/\.$/, "");
    }
  });
}
function folderOf(file, kind, name) {
  if (!/^\w[\w.-]{0,200}$/.test(name)) return void 0;
  return rootsOf(file).map((root) => (0, import_node_path21.join)(root, kind, name)).find((folder) => liesIn(folder, file.root) && (0, import_node_fs18.existsSync)(folder));
}
var RUNTIMES = { ".py": "python3", ".sh": "bash", ".js": "node", ".mjs": "node" };
function parameterOf(written) {
  const fields = typeof written === "string" ? { name: written } : asObject(written);
  const name = asString(fields.name) ?? "value";
  const isSwitch = fields.type === "boolean";
  const dashed = isSwitch ? `--${name}` : void 0;
  return {
    name: name.replace(/^--?/, ""),
    flag: name.startsWith("-") ? name : dashed,
    isSwitch,
    required: fields.required === true,
    fallback: String(fields.default ?? ""),
    description: asString(fields.description)?.trim() ?? ""
  };
}
function handlerIn(file, folder, manifest, place) {
  const entry = asObject(asList(manifest.entrypoints)[0]);
  const usual = `${asString(manifest.name)?.replaceAll(".", "_")}.py`;
  const found = [asString(entry.handler) ?? usual, usual].map((name) => (0, import_node_path21.resolve)(folder, name)).find((path3) => Object.hasOwn(RUNTIMES, (0, import_node_path21.extname)(path3)) && (0, import_node_fs18.existsSync)(path3));
  const path2 = found && file.locate(found, place);
  if (!path2) return void 0;
  const parameters = asList(entry.parameters ?? manifest.inputs).map(parameterOf);
  return { path: path2, command: `${RUNTIMES[(0, import_node_path21.extname)(path2)]} ${shellWord(path2)}`, parameters };
}
function handlerOf(file, name, place) {
  const known = skillsOf2(file);
  const entry = (typeof known === "string" ? void 0 : known.get(name)) ?? {};
  const registered = asString(entry.path) && (0, import_node_path21.resolve)(file.project, String(entry.path));
  const folder = folderOf(file, "skills", name) ?? (registered && (0, import_node_path21.dirname)(registered));
  if (!folder) return void 0;
  const path2 = [(0, import_node_path21.join)(folder, "skill.yaml"), registered].find((one) => one && (0, import_node_fs18.existsSync)(one));
  const manifest = path2 ? file.readSource(path2, place)?.data : void 0;
  return handlerIn(file, folder, { ...entry, ...manifest, name }, place);
}
function usageOf({ command, parameters }) {
  const words2 = parameters.map(({ name, flag: flag7, isSwitch, required }) => {
    const word = [flag7, isSwitch ? void 0 : `<${name}>`].filter(Boolean).join(" ");
    return required ? word : `[${word}]`;
  });
  const explained = parameters.flatMap(({ name, description }) => description ? `
  ${name}: ${description}` : []);
  return `${[command, ...words2].join(" ")}${explained.join("")}`;
}
function callStep(id, command, args) {
  const env = {};
  const words2 = args.map(({ value, spell }, index) => {
    if (!spell && value.every((part) => typeof part === "string")) return shellWord(value.join(""));
    const variable = `SKILL_ARG_${index + 1}`;
    env[variable] = value;
    return spell ? spell(variable) : `"$${variable}"`;
  });
  return { id, kind: "code", language: "bash", source: { inline: [command, ...words2].join(" ") }, env };
}
function argumentOf({ name, flag: flag7, isSwitch, fallback }) {
  const option = flag7 ? `${shellWord(flag7)} ` : "";
  return {
    value: [{ path: ["slots", name], missing: fallback }],
    spell: (variable) => isSwitch && /^[\w-]+$/.test(flag7 ?? "") ? `$([ "$${variable}" = true ] && printf %s ${flag7})` : `\${${variable}:+${option}"$${variable}"}`
  };
}

// src/agents/definitions/formats/betty.ts
var texts4 = import_zod6.z.array(import_zod6.z.string());
var NOT_SEMANTIC = "is not a semantic version. Write it as 1.0.0.";
var agentSchema = import_zod6.z.looseObject({
  name: import_zod6.z.string().regex(/^[a-z][a-z0-9._-]*$/, 'has the wrong form. Begin with a-z, then use a-z, 0-9, ".", "_" or "-".'),
  // `1.0` is a number, and quotes would not mend it.
  version: import_zod6.z.string({ error: ({ input }) => input === void 0 ? void 0 : NOT_SEMANTIC }).regex(SEMANTIC_VERSION, NOT_SEMANTIC),
  description: import_zod6.z.string(),
  capabilities: texts4.min(1),
  skills_available: texts4.min(1),
  reasoning_mode: import_zod6.z.enum(["iterative", "oneshot"]),
  status: import_zod6.z.enum(STATUSES2).optional()
});
var agentLists = import_zod6.z.looseObject({ tags: texts4.nullish(), dependencies: texts4.nullish() });
var skillSchema = import_zod6.z.looseObject({
  entrypoints: import_zod6.z.array(import_zod6.z.looseObject({ permissions: import_zod6.z.array(import_zod6.z.unknown()).optional() })).optional()
});
function checkSkills(file) {
  const wanted2 = asList(asObject(file.data).skills_available).slice(0, 500);
  const known = wanted2.length > 0 ? skillsOf2(file) : /* @__PURE__ */ new Map();
  const cure = "Enter it with kasi register <skill.yaml>.";
  if (typeof known === "string") {
    file.error(["skills_available"], `cannot be checked: ${known}`, "Enter each with kasi register <skill.yaml>.");
    return;
  }
  for (const [index, name] of wanted2.entries())
    if (typeof name === "string" && !known.has(name))
      file.error(
        ["skills_available", index],
        `${quoted(name)} is not in the skill registry`,
        suggest(name, [...known.keys()], cure)
      );
}
var GRANTS = [
  [/^(?:filesystem(?::read)?|read)$/, ["Read", "Grep", "Glob"]],
  [/^(?:filesystem(?::write)?|write)$/, ["Edit", "Write"]],
  [/^network(?::https?|:read)?$/, ["WebFetch"]]
];
function agentWith(skills, agent, file) {
  const known = skillsOf2(file);
  const about = (name2) => [name2, typeof known === "string" ? "" : asString(known.get(name2)?.description)?.trim()].filter(Boolean).join(": ");
  const scripted = skills.flatMap(({ name: name2, handler }) => handler ? { name: name2, handler } : []);
  const described = skills.flatMap(({ name: name2, handler }) => handler ? [] : name2);
  const permissions = asList(agent.permissions).map((one) => asString(one) ?? JSON.stringify(one));
  const prompt = sections([
    ["", asString(agent.system_prompt) ?? `You are ${agent.name}. ${agent.description}`],
    ["Capabilities", agent.capabilities],
    [
      "Skills (run each with Bash, starting exactly as shown)",
      scripted.map(({ name: name2, handler }) => `${about(name2)}
  ${usageOf(handler)}`)
    ],
    ["Skills (do their work yourself, with the tools that you have)", described.map(about)],
    ["Workflow", agent.workflow_pattern],
    ["Errors", agent.error_handling],
    ["Output", agent.output],
    ["Attempts", agent.reasoning_mode === "oneshot" ? "Make one attempt." : "Check your result, and refine it."]
  ]);
  const tools2 = GRANTS.flatMap(([form, granted]) => permissions.some((one) => form.test(one)) ? granted : []);
  tools2.push(...scripted.map(({ handler }) => `Bash(${handler.command}:*)`));
  const scripts = scripted.length > 0 ? scripted.map(({ handler }) => handler.path) : void 0;
  const unmapped = permissions.filter((one) => !GRANTS.some(([form]) => form.test(one)));
  const notes = [
    ...described.length > 0 ? [`skills are described to the agent, and their scripts are not run: ${described.join(", ")}`] : [],
    ...unmapped.map((one) => `the permission ${quoted(one)} matches no tool`)
  ];
  const { name, description } = agent;
  return singleAgent(
    file,
    "betty-agent",
    { name, description: description.trim(), prompt: [prompt], tools: tools2 },
    { notes, scripts }
  );
}
var bettyAgent = defineFormat({
  name: "betty-agent",
  dialect: "1.1",
  detect(source2) {
    if (source2.shape !== "data") return SURE.not;
    if (countFields(source2, "reasoning_mode", "skills_available") > 0) return SURE.certain + 1;
    if (!/^agent\.ya?ml$/.test(source2.fileName) || countFields(source2, "model", "instructions", "apiVersion") > 0)
      return SURE.not;
    const dotted = asString(source2.data.name)?.includes(".");
    return countFields(source2, "version") && (dotted || countFields(source2, "capabilities")) ? SURE.likely : SURE.not;
  },
  extract(file) {
    checkSkills(file);
    return file.data;
  },
  schema: agentSchema,
  check(agent, file) {
    file.parse(agentLists, agent, "warning");
    checkSlips(file, agent, [
      ...Object.keys({ ...agentSchema.shape, ...agentLists.shape }),
      "permissions",
      "system_prompt",
      "workflow_pattern"
    ]);
    if (!agent.description.trim()) file.warn(["description"], "is empty", "Say what the agent is for.");
  },
  map(agent, file) {
    const skills = agent.skills_available.map((name, index) => ({
      name,
      handler: handlerOf(file, name, ["skills_available", index])
    }));
    const definition = agentWith(skills, agent, file);
    const former = () => ({
      definition: agentWith(
        skills.map(({ name }) => ({ name })),
        agent,
        file
      ),
      lacks: "its skills' scripts"
    });
    return definition.scripts ? { ...definition, former } : definition;
  }
});
var bettySkill = defineFormat({
  name: "betty-skill",
  dialect: "1.1",
  detect(source2) {
    if (source2.shape !== "data") return SURE.not;
    const marks = countFields(source2, "entrypoints", "inputs", "outputs", "status");
    if (/^skill\.ya?ml$/.test(source2.fileName))
      return marks > 0 ? SURE.certain : /\/skills\/[^/]+\/[^/]+$/.test(source2.slashed) ? SURE.likely : SURE.ifNamed;
    const listed3 = Array.isArray(source2.data.entrypoints) || Array.isArray(source2.data.inputs);
    return listed3 && marks > 1 && countFields(source2, "name", "version") === 2 ? SURE.likely + 20 : SURE.not;
  },
  // The policy is the one check that Betty's shipped skills are held to.
  extract(file) {
    checkPolicy(file, "skill");
    return file.data;
  },
  schema: skillSchema,
  check(skill, file) {
    for (const key of ["description", "inputs", "outputs"])
      if (!(key in skill)) file.warn([key], "is missing", "Add it.");
    for (const [index, { handler }] of (skill.entrypoints ?? []).slice(0, 100).entries())
      if (typeof handler === "string") file.locate(handler, ["entrypoints", index, "handler"]);
  },
  map(skill, file) {
    const [name, description] = [String(skill.name), asString(skill.description)?.trim() ?? ""];
    const handler = handlerIn(file, file.source.folder, skill, ["entrypoints"]);
    const parameters = handler?.parameters ?? [];
    const steps = handler ? [callStep(name, handler.command, parameters.map(argumentOf))] : [];
    const requiredSlots = parameters.filter(({ required, fallback }) => required && !fallback).map((one) => one.name);
    return {
      format: "betty-skill",
      path: file.source.path,
      name,
      description,
      agents: {},
      flow: { steps, requiredSlots },
      scripts: handler && [handler.path],
      unsupported: handler ? [] : ["a skill with no Python, Bash or JavaScript handler beside it"]
    };
  }
});

// src/agents/definitions/formats/betty-hook.ts
var import_node_fs19 = require("node:fs");
var import_node_path22 = require("node:path");
var import_zod7 = require("zod");
function checkHook(file, manifest, above = []) {
  for (const error of manifestErrors(manifest)) {
    const missing = /^Missing required fields: (.*)/.exec(error)?.[1];
    for (const key of missing?.split(", ") ?? []) file.error([...above, key], "is missing", "Add it.");
    if (missing) continue;
    const field = /^(?:Invalid )?([\w.]+)/.exec(error)?.[1]?.split(".") ?? [];
    const stop = error.search(/'\. (?:It|Must) /) + 1;
    file.error(
      [...above, ...field],
      stop ? error.slice(0, stop) : error,
      stop ? `${error.slice(stop + 2)}.` : "Change it."
    );
  }
}
var isLiveList = (source2) => /\/\.claude\/hooks\.ya?ml$/.test(source2.slashed) && "hooks" in source2.data;
var bettyHook = defineFormat({
  name: "betty-hook",
  dialect: "1.1",
  detect(source2) {
    if (source2.shape !== "data" || /\.json$/i.test(source2.fileName)) return SURE.not;
    const ownEvent = /^on_/.test(asString(source2.data.event) ?? "");
    if (ownEvent || countFields(source2, "event", "command") === 2 || /\.kasidit[\\/]hooks$/.test(source2.folder))
      return SURE.certain;
    if (countFields(source2, "command", "blocking", "on_failure", "when") > 1 && countFields(source2, "name"))
      return SURE.likely + 20;
    return isLiveList(source2) || countFields(source2, "command", "event") && countFields(source2, "version") ? SURE.ifNamed : SURE.not;
  },
  schema: import_zod7.z.looseObject({}),
  check(manifest, file) {
    if (isLiveList(file.source))
      file.error(["hooks"], "a list of live hooks, and no manifest", "Write one for each with kasi rules define.");
    else checkHook(file, manifest);
    checkSlips(file, manifest, ["when", "blocking", "timeout", "on_failure", "status", "tags"]);
    checkSlips(file, manifest.when, ["pattern", "glob"], ["when"]);
  }
});
var entries = import_zod7.z.array(import_zod7.z.looseObject({ name: import_zod7.z.string() })).optional();
var bettyRegistry = defineFormat({
  name: "betty-registry",
  dialect: "1.2",
  sizeLimit: REGISTRY_LIMIT,
  detect: (source2) => "registry_version" in source2.data && countFields(source2, "hooks", "agents", "skills") > 0 ? SURE.certain : SURE.not,
  schema: import_zod7.z.looseObject({ registry_version: import_zod7.z.string(), hooks: entries, agents: entries, skills: entries }),
  check({ hooks: hooks2 = [], agents = [] }, file) {
    for (const [index, hook] of hooks2.entries()) checkHook(file, hook, ["hooks", index]);
    const above = (0, import_node_path22.dirname)(file.source.folder);
    for (const [index, { path: path2 }] of agents.entries()) {
      if (typeof path2 !== "string") continue;
      const higher = (0, import_node_path22.basename)(above) === ".kasidit" || !(0, import_node_fs19.existsSync)((0, import_node_path22.resolve)(above, path2)) && (0, import_node_fs19.existsSync)((0, import_node_path22.resolve)(above, "..", path2));
      file.locate(path2, ["agents", index, "path"], { from: higher ? (0, import_node_path22.dirname)(above) : above });
    }
  }
});

// src/agents/definitions/formats/betty-workflow.ts
var import_node_fs20 = require("node:fs");
var import_node_path23 = require("node:path");
var import_zod8 = require("zod");
var stepFields = import_zod8.z.looseObject({
  skill: import_zod8.z.string().optional(),
  agent: import_zod8.z.string().optional(),
  args: import_zod8.z.array(import_zod8.z.string()).max(200).optional(),
  input: import_zod8.z.string().nullish(),
  required: import_zod8.z.boolean().optional()
});
var step = stepFields.refine(
  ({ skill, agent }) => skill === void 0 !== (agent === void 0),
  'must do exactly one thing. Give it "skill" or "agent".'
);
var schema3 = import_zod8.z.looseObject({
  name: import_zod8.z.string().optional(),
  description: import_zod8.z.string().nullish(),
  fail_fast: import_zod8.z.boolean().optional(),
  steps: import_zod8.z.array(step).min(1).max(200)
});
var OUR_COMMANDS = /* @__PURE__ */ new Map([
  ["hook.register", "rules register"],
  ["agent.define", "register"],
  ["skill.define", "register"],
  ["policy.enforce", "validate --policy"],
  ["workflow.validate", "validate"]
]);
var VARIABLE2 = /\$\{(\w{1,200}(?::-[^{}]{0,2000})?)\}/g;
function filledIn(text10, required) {
  return templateOf(text10, VARIABLE2, (written) => {
    const [name = "", ...fallback] = written.split(":-");
    if (fallback.length === 0) required.add(name);
    return { path: ["slots", name], missing: fallback.length > 0 ? fallback.join(":-") : void 0 };
  });
}
function agentFileOf(file, name, index) {
  const folder = folderOf(file, "agents", name);
  const path2 = folder && (0, import_node_path23.join)(folder, "agent.yaml");
  return path2 && (0, import_node_fs20.existsSync)(path2) ? file.locate(path2, ["steps", index, "agent"]) : void 0;
}
function check({ steps }, file) {
  for (const [index, one] of steps.entries()) {
    const { skill, agent } = one;
    checkSlips(file, one, Object.keys(stepFields.shape), ["steps", index]);
    if (agent !== void 0 && !agentFileOf(file, agent, index))
      file.warn(["steps", index, "agent"], `${quoted(agent)} is no agent here`, "Add agents/<name>/agent.yaml.");
    if (skill !== void 0 && !OUR_COMMANDS.has(skill) && !handlerOf(file, skill, ["steps", index, "skill"]))
      file.warn(["steps", index, "skill"], `${quoted(skill)} has no script here`, "Add it under skills/<name>/.");
  }
}
var failureOf = ({ id }) => ({
  id: `${id} failed`,
  kind: "value",
  value: { path: ["steps", id] },
  when: [{ path: ["steps", id, "exit_code"], test: "differs", value: 0 }],
  next: { fail: `step "${id}" failed, and the others ran.` }
});
async function map4(workflow, file) {
  const [steps, failures] = [[], []];
  const [required, scripts, notes] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const agents = {};
  const unsupported = [];
  for (const [index, { skill = "", agent, args = [], input, required: needed }] of workflow.steps.entries()) {
    const id = `${index + 1} ${agent ?? skill}`;
    if (agent !== void 0) {
      const path3 = agentFileOf(file, agent, index);
      const loaded = path3 ? await file.load(path3, "betty-agent") : void 0;
      if (!loaded) unsupported.push(`the agent ${quoted(agent)}, which is not a file of this project`);
      Object.assign(agents, loaded?.agents);
      for (const script of loaded?.scripts ?? []) scripts.add(script);
      for (const note of loaded?.notes ?? []) notes.add(note);
      const prompt = input ? filledIn(input, required) : [{ path: ["previous"] }];
      if (loaded) steps.push({ id, kind: "prompt", agent: loaded.name, prompt });
      continue;
    }
    const handler = handlerOf(file, skill, ["steps", index, "skill"]);
    const ours = OUR_COMMANDS.get(skill);
    if (handler) scripts.add(handler.path);
    else if (ours) notes.add(`${skill} has no script here, so kasi ${ours} runs in its place`);
    else {
      unsupported.push(`the skill ${quoted(skill)}, which has no script in this project`);
      continue;
    }
    const command = handler?.command ?? `node ${shellWord(inPlugin("bin", "kasi"))} ${ours}`;
    const values = args.map((text10) => ({ value: filledIn(text10, required) }));
    const goesOn = needed === false || workflow.fail_fast === false && !needed;
    const call2 = { ...callStep(id, command, values), miss: goesOn ? "next" : void 0 };
    steps.push(call2);
    if (goesOn && needed !== false) failures.push(failureOf(call2));
  }
  const { path: path2 } = file.source;
  return {
    format: "betty-workflow",
    path: path2,
    name: workflow.name ?? (0, import_node_path23.basename)(path2, (0, import_node_path23.extname)(path2)),
    description: workflow.description?.trim() ?? "",
    agents,
    flow: { steps: [...steps, ...failures], requiredSlots: [...required] },
    scripts: [...scripts],
    unsupported,
    notes: [...notes]
  };
}
var bettyWorkflow = defineFormat({
  name: "betty-workflow",
  dialect: "1.1",
  detect({ shape, data, slashed: slashed2 }) {
    if (shape !== "data") return SURE.not;
    const steps = asList(data.steps).map(asObject);
    if (steps.some((one) => "skill" in one && "args" in one)) return SURE.likely + 20;
    const calls = steps.some((one) => "skill" in one || "agent" in one);
    if (!calls) return SURE.not;
    return /\/workflows\/[^/]+\.ya?ml$/.test(slashed2) ? SURE.likely : SURE.ifNamed;
  },
  schema: schema3,
  check,
  map: map4
});

// src/agents/definitions/formats/claude-agent.ts
var import_node_fs22 = require("node:fs");
var import_node_path25 = require("node:path");
var import_zod10 = require("zod");

// src/agents/definitions/models.ts
var EFFORTS = { low: ["none", "minimal", "low"], medium: ["medium"], high: ["high", "xhigh", "max"] };
var effortOf = (written) => ["low", "medium", "high"].find((level) => EFFORTS[level].some((name) => name === written));

// src/agents/definitions/formats/claude-fields.ts
var import_node_fs21 = require("node:fs");
var import_node_path24 = require("node:path");
var import_zod9 = require("zod");
var words = (text10) => text10.split(/\s+/);
var TOOLS3 = hostTools();
var RETIRED2 = /* @__PURE__ */ new Map([
  ["LS", "Glob"],
  ["MultiEdit", "Edit"],
  ["NotebookRead", "Read"],
  ["TodoRead", "TaskList"],
  ["SlashCommand", "Skill"]
]);
var EVENTS2 = words(`PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionRequest PermissionDenied Stop StopFailure
  SubagentStart SubagentStop SessionStart SessionEnd UserPromptSubmit UserPromptExpansion Notification PreCompact PostCompact
  Setup TeammateIdle TaskCreated TaskCompleted Elicitation ElicitationResult ConfigChange WorktreeCreate WorktreeRemove
  InstructionsLoaded CwdChanged FileChanged`);
var anything = import_zod9.z.unknown().optional();
var names2 = import_zod9.z.union([import_zod9.z.string(), import_zod9.z.array(import_zod9.z.string())]).nullish();
var flag = import_zod9.z.union([import_zod9.z.boolean(), import_zod9.z.enum(["true", "false"])]).nullish();
var effort = import_zod9.z.union([import_zod9.z.enum(["low", "medium", "high", "xhigh", "max"]), import_zod9.z.int().positive()]).nullish();
var hooks = import_zod9.z.record(
  import_zod9.z.string(),
  import_zod9.z.array(import_zod9.z.looseObject({ matcher: import_zod9.z.string().optional(), hooks: import_zod9.z.array(import_zod9.z.looseObject({ type: import_zod9.z.string() })) }))
).nullish();
function toolList(value) {
  const entries2 = [];
  for (const text10 of [value].flat().filter((item) => typeof item === "string")) {
    let [entry, depth] = ["", 0];
    for (const char of text10.slice(0, 1e5)) {
      depth = Math.max(0, depth + Number(char === "(") - Number(char === ")"));
      if (depth > 0 || !/[\s,]/.test(char)) entry += char;
      else {
        entries2.push(entry);
        entry = "";
      }
    }
    entries2.push(entry);
  }
  return entries2.filter(Boolean).slice(0, 500);
}
var toolOf = (rule) => rule.split("(", 1)[0] ?? "";
function checkTools(file, key) {
  const rules2 = toolList(file.source.data[key]);
  let usable = 0;
  for (const rule of rules2) {
    const tool2 = toolOf(rule);
    const successor = RETIRED2.get(tool2);
    const unknown = (cure) => file.warn([key], `${quoted(tool2)} is not a tool, so it is ignored`, cure);
    if (successor) {
      if (!rules2.includes(successor)) unknown(`Use ${successor}.`);
    } else if (tool2 === "*" || tool2.startsWith("mcp__") || TOOLS3.includes(tool2)) usable++;
    else unknown(suggest(tool2, TOOLS3, "Use a tool such as Read, or mcp__<server>__<tool> for a server's."));
    if (rule.includes("(") && !rule.endsWith(")"))
      file.warn([key], `${quoted(rule)} is not closed`, 'End it with ")".');
    else if (/^Bash\(.*:[_.]\)$/.test(rule))
      file.warn([key], `${quoted(rule)} matches no real command`, 'End a prefix with ":*".');
  }
  return usable;
}
function checkModel(file) {
  const { model: model2 } = file.source.data;
  const aliases = ["inherit", "default", "sonnet", "opus", "haiku", "fable", "opusplan", "best"];
  if (typeof model2 !== "string" || aliases.includes(model2.toLowerCase().replace(/\[1m\]$/, ""))) return;
  if (!/claude-.*\d|^arn:/.test(model2.slice(0, 200)))
    file.warn(["model"], `${quoted(model2)} is not a Claude model, so requests may fail`, suggest(model2, aliases));
}
function checkEarlyEnd(file) {
  const { text: text10, bodyLine } = file.source;
  const line = text10.slice(0, text10.indexOf("---", 3)).split("\n").length;
  if (line < bodyLine - 1) file.warn({ line }, '"---" ends the front matter here, so the rest is lost', "Remove it.");
}
function checkFields(file, schema6, misplaced) {
  const { data } = file.source;
  const known = Object.keys(schema6.shape);
  file.parse(schema6, data, "warning");
  for (const key of Object.keys(data).slice(0, 200)) {
    if (known.includes(key)) continue;
    const sibling = nearest(key, Object.keys(misplaced));
    const meant = nearest(key, known) ?? (sibling && misplaced[sibling]);
    if (meant && !(meant in data)) warnOfSlip(file, [key], meant);
  }
  for (const [event, groups] of Object.entries(asObject(data.hooks)).slice(0, 100))
    if (!EVENTS2.includes(event) && asList(groups).length > 0)
      file.warn(["hooks", event], "is not a known event", suggest(event, EVENTS2, "Use one such as PreToolUse."));
  checkModel(file);
  checkEarlyEnd(file);
}
function mend({ text: text10, body }) {
  const head = text10.slice(0, text10.length - body.length).replace(/^([a-zA-Z_-]+): (.+)$/gm, (line, key, written) => {
    const value = written.trim();
    const plain = /^(["']).*\1$|^[|>][+-]?$/.test(value) || !/[{}[\]*&#!|>%@`]|: /.test(value);
    return plain ? line : `${key}: ${JSON.stringify(value)}`;
  }).replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
  return head + body;
}
function homeOf({ slashed: slashed2 }, kind) {
  const own = slashed2.lastIndexOf(`/.claude/${kind}/`);
  if (own >= 0) return { folder: slashed2.slice(0, own + "/.claude".length), plugin: false };
  const at2 = slashed2.lastIndexOf(`/${kind}/`);
  const folder = (0, import_node_path24.dirname)(slashed2.slice(0, at2 + 2));
  return at2 >= 0 && (0, import_node_fs21.existsSync)((0, import_node_path24.join)(folder, ".claude-plugin")) ? { folder, plugin: true } : void 0;
}
function hiddenFrontMatter({ shape, yaml, text: text10 }) {
  if (shape === "data" && text10.startsWith("---"))
    return ["the front matter is not closed", 'End it with a "---" line.'];
  if (shape === "markdown" && yaml) return void 0;
  const meant = /^(?:\s{0,200}-{2,5}[ \t]{0,20}\n)?(?:name|description):/.test(text10);
  return meant ? ["the front matter is not seen", 'Make "---" the very first line, and end it with another.'] : void 0;
}

// src/agents/definitions/formats/claude-agent.ts
var CLAUDE_AGENT = "claude-agent";
var NOT_IN_PLUGINS = ["hooks", "mcpServers", "permissionMode"];
var strings = import_zod10.z.record(import_zod10.z.string(), import_zod10.z.string()).default({});
var server2 = import_zod10.z.union([
  import_zod10.z.object({ command: import_zod10.z.string(), args: import_zod10.z.array(import_zod10.z.string()).default([]), env: strings }),
  import_zod10.z.object({ type: import_zod10.z.string(), url: import_zod10.z.string(), headers: strings })
]);
var schema4 = import_zod10.z.looseObject({
  name: import_zod10.z.string().regex(/^[^:-][^:]*$/, "cannot be loaded. Use lower-case letters and hyphens, beginning with a letter."),
  description: import_zod10.z.string().min(1),
  hooks
});
var FIELDS4 = import_zod10.z.looseObject({
  name: anything,
  description: anything,
  hooks: anything,
  tools: names2,
  disallowedTools: names2,
  skills: names2,
  model: import_zod10.z.string().nullish(),
  effort,
  permissionMode: import_zod10.z.enum(["default", "manual", "acceptEdits", "auto", "dontAsk", "bypassPermissions", "plan"]).nullish(),
  maxTurns: import_zod10.z.coerce.number("is not a number. Write one, such as 20.").positive().optional(),
  mcpServers: import_zod10.z.array(import_zod10.z.union([import_zod10.z.string(), import_zod10.z.record(import_zod10.z.string(), server2)])).nullish(),
  memory: import_zod10.z.enum(["user", "project", "local"]).nullish(),
  isolation: import_zod10.z.enum(["worktree", "remote"]).nullish(),
  color: import_zod10.z.enum(["red", "blue", "green", "yellow", "purple", "orange", "pink", "cyan"]).nullish(),
  background: flag,
  omitClaudeMd: flag,
  initialPrompt: import_zod10.z.string().nullish(),
  experimental: anything
});
function checkRights(file) {
  const { data } = file.source;
  const listed3 = toolList(data.tools);
  if (checkTools(file, "tools") === 0 && listed3.length > 0 && !data.mcpServers)
    file.error(
      ["tools"],
      "names no tool that exists, so the agent cannot start",
      "Mind the capitals, as in Read, Grep."
    );
  if (data.tools === null || data.tools === "")
    file.warn(["tools"], "is empty, so the agent has no tools", "Remove the line for all tools, or write [] for none.");
  checkTools(file, "disallowedTools");
  const cure = 'Put the rule under "permissions" in settings.json.';
  for (const rule of listed3.filter((one) => one.includes("(") && !/^(?:Agent|Task)\(/.test(one)))
    file.warn(["tools"], `${quoted(rule)} gives the agent all of ${toolOf(rule)}`, cure);
  for (const rule of toolList(data.disallowedTools).filter((one) => one.includes("(")))
    file.warn(["disallowedTools"], `${quoted(rule)} takes all of ${toolOf(rule)} away`, cure);
}
function checkSkills2(file, home) {
  for (const name of toolList(file.source.data.skills).filter((one) => !one.includes(":"))) {
    const places = [home, (0, import_node_path25.join)(file.project, ".claude"), hostHome()].flatMap((folder) => [
      (0, import_node_path25.join)(folder, "skills", name, "SKILL.md"),
      (0, import_node_path25.join)(folder, "commands", `${name}.md`)
    ]);
    if (!places.some((path2) => (0, import_node_fs22.existsSync)(path2)))
      file.warn(
        ["skills"],
        `the skill ${quoted(name)} was not found`,
        "Create it, or write a plugin's as plugin:skill."
      );
  }
}
function serversOf2(value) {
  return asList(value).flatMap(
    (entry) => Object.entries(asObject(entry)).flatMap(([name, written]) => {
      const { data } = server2.safeParse(written);
      if (!data) return [];
      if ("command" in data) return [{ name, transport: "stdio", ...data }];
      return [{ name, transport: data.type === "sse" ? "sse" : "http", url: data.url, headers: data.headers }];
    })
  );
}
var claudeAgent = defineFormat({
  name: CLAUDE_AGENT,
  dialect: "1.2",
  mend,
  detect(source2) {
    const { fileName, data, shape, slashed: slashed2 } = source2;
    if (!fileName.endsWith(".md")) return SURE.not;
    const marks = countFields(source2, "name", "description", "tools", "model");
    const inPlace2 = homeOf(source2, "agents");
    if (inPlace2 && (marks > 0 || hiddenFrontMatter(source2))) return SURE.certain + 3;
    if (inPlace2)
      return /^readme\.md$/i.test(fileName) || source2.text && !source2.yaml ? SURE.ifNamed + 3 : SURE.likely;
    if (shape !== "markdown" || marks < 2 || isObject(data.model)) return SURE.not;
    const ownTools = toolList(data.tools).some((rule) => /^(?:Read|Grep|Glob|Bash|Edit|Write|Web\w+)\b/.test(rule));
    const ownFields = ["permissionMode", "disallowedTools", "maxTurns"].some((key) => key in data);
    const ownModel = ["sonnet", "opus", "haiku", "inherit"].some((name) => name === data.model);
    if ("provider" in data || /\.(?:agent|chatmode|prompt)\.md$/.test(fileName)) return SURE.ifNamed;
    if (ownTools || ownFields || ownModel) return SURE.likely + 8;
    return slashed2.includes("/agents/") && "name" in data && "description" in data ? SURE.weak : SURE.ifNamed + 3;
  },
  extract(file) {
    const { source: source2 } = file;
    const plugin = homeOf(source2, "agents")?.plugin;
    const hidden = hiddenFrontMatter(source2);
    if (hidden) return void file.error({ line: 1 }, ...hidden);
    checkFields(file, FIELDS4, { "allowed-tools": "tools", mcp: "mcpServers" });
    checkRights(file);
    if (!plugin) return file.data;
    if (!source2.data.description) file.warn(["description"], "is missing", "Say when to use the agent.");
    for (const key of NOT_IN_PLUGINS.filter((one) => one in source2.data))
      file.warn([key], "is ignored in a plugin's agent", "Remove it, or move the agent to .claude/agents/.");
    return {
      ...source2.data,
      name: source2.data.name ?? source2.stem,
      description: source2.data.description || source2.stem
    };
  },
  schema: schema4,
  check({ name }, file) {
    const home = homeOf(file.source, "agents")?.folder;
    checkHasPrompt(file);
    const first = file.once(`agent ${name} in ${home}`, () => file.source.path);
    if (home && first !== file.source.path)
      file.warn(["name"], `is also the name of ${first}`, "Rename one: only one is loaded.");
    checkSkills2(file, home ?? (0, import_node_path25.join)(file.source.folder, ".."));
  },
  map(data, file) {
    const tools2 = toolList(data.tools);
    const agent = {
      name: data.name,
      description: data.description,
      prompt: [file.source.body.trim()],
      model: asString(data.model),
      effort: effortOf(data.effort),
      tools: data.tools === void 0 || tools2.includes("*") ? "inherit" : tools2,
      deniedTools: toolList(data.disallowedTools),
      maxTurns: FIELDS4.shape.maxTurns.safeParse(data.maxTurns).data,
      servers: serversOf2(data.mcpServers)
    };
    const needs = { hooks: data.hooks, isolation: data.isolation, "plan mode": data.permissionMode === "plan" };
    return singleAgent(file, CLAUDE_AGENT, agent, {
      unsupported: Object.entries(needs).flatMap(
        ([need, used]) => used ? `${need}, which only a subagent can have` : []
      ),
      notes: ["skills", "memory", "permissionMode"].flatMap((key) => data[key] ? `${key} is not applied` : [])
    });
  }
});

// src/agents/definitions/formats/claude-skill.ts
var import_node_path26 = require("node:path");
var import_zod11 = require("zod");

// src/project/markdown/fences.ts
var FENCE = /^(\s*(?:[-*+] |\d{1,3}[.)] )?)(`{3,}(?!`)(?=[^`]*$)|~{3,})/;
function fenceOn(line = "") {
  const [start, lead = "", mark] = FENCE.exec(line) ?? [];
  return mark ? { lead, mark, info: line.slice(start?.length).trim() } : void 0;
}
var closes = (fence, open2) => fence?.mark.startsWith(open2.mark) === true && !fence.info && !fence.lead.trim();
var nestsIn = (fence, open2) => fence.info !== "" && fence.mark === open2.mark && /^(?:md|markdown)$/i.test(open2.info);
function closingLine(lines, start) {
  const open2 = [];
  for (let at2 = start; at2 < lines.length; at2++) {
    const [fence, inner] = [fenceOn(lines[at2]), open2.at(-1)];
    if (fence && (!inner || nestsIn(fence, inner))) open2.push(fence);
    else if (inner && closes(fence, inner)) open2.pop();
    if (open2.length === 0) return at2;
  }
  return lines.length;
}
function fencedLines(lines) {
  let end = -1;
  return lines.map((line, at2) => {
    if (at2 > end && fenceOn(line)) end = closingLine(lines, at2);
    return at2 <= end;
  });
}

// src/agents/definitions/formats/claude-skill.ts
var schema5 = import_zod11.z.looseObject({
  name: import_zod11.z.string().nullish(),
  description: import_zod11.z.union([import_zod11.z.string(), import_zod11.z.number(), import_zod11.z.boolean()]).nullish(),
  "allowed-tools": names2,
  shell: import_zod11.z.enum(["bash", "powershell"]).nullish()
});
var FIELDS5 = import_zod11.z.looseObject({
  ...Object.fromEntries(Object.keys(schema5.shape).map((key) => [key, anything])),
  "argument-hint": anything,
  arguments: anything,
  when_to_use: import_zod11.z.string().nullish(),
  "disallowed-tools": names2,
  "disable-model-invocation": flag,
  "user-invocable": flag,
  model: import_zod11.z.string().nullish(),
  effort,
  context: import_zod11.z.enum(["fork", "inline"]).nullish(),
  agent: import_zod11.z.string().nullish(),
  hooks,
  paths: names2,
  version: anything,
  license: anything,
  metadata: anything,
  compatibility: anything
});
function withoutFences(body) {
  const lines = body.split("\n");
  const fenced = fencedLines(lines);
  return lines.map((line, at2) => fenced[at2] ? " ".repeat(line.length) : line).join("\n");
}
function checkBody2(file, isSkill) {
  const { body } = file.source;
  const at2 = (offset) => ({ line: file.bodyLineAt(offset) });
  checkHasPrompt(file);
  for (const { 1: command = "", index } of body.matchAll(/(?<!\S)!`([^`\n]{1,2000})`/g))
    if (command.includes("$ARGUMENTS"))
      file.warn(at2(index), "$ARGUMENTS is pasted into a shell command unescaped", "Have the model run the command.");
  if (!isSkill) return;
  const prose = withoutFences(body).replace(/`[^`\n]{1,500}`/g, (code) => " ".repeat(code.length));
  for (const { 1: target2 = "", index } of [
    ...prose.matchAll(/\]\((\w[\w./-]{0,200}\.\w{1,5}|\.[\w./-]{1,200}\.\w{1,5})(?:#[\w-]{0,100})?\)/g)
  ].slice(0, 200))
    file.locate(target2, at2(index));
}
function promptFile(name, isSkill, detect3) {
  return defineFormat({
    name,
    dialect: "1.2",
    mend,
    detect: detect3,
    extract(file) {
      const { source: source2 } = file;
      const hidden = hiddenFrontMatter(source2);
      if (isSkill && source2.fileName !== "SKILL.md")
        file.error({ line: 1 }, "is not loaded under this name", "Rename it SKILL.md.");
      if (hidden) return void file.warn({ line: 1 }, ...hidden);
      checkFields(file, FIELDS5, { tools: "allowed-tools", args: "arguments" });
      checkTools(file, "allowed-tools");
      checkTools(file, "disallowed-tools");
      if (source2.data.description === void 0) file.warn(["description"], "is missing", "Say when to use it.");
      checkBody2(file, isSkill);
      return file.data;
    },
    schema: schema5
  });
}
var claudeSkill = promptFile("claude-skill", true, ({ fileName, folder }) => {
  if (fileName === "SKILL.md") return SURE.certain + 4;
  return /^skills?\.md$/i.test(fileName) && (0, import_node_path26.basename)((0, import_node_path26.dirname)(folder)) === "skills" ? SURE.likely : SURE.not;
});
var claudeCommand = promptFile("claude-command", false, (source2) => {
  const { fileName, data, body, shape } = source2;
  if (!fileName.endsWith(".md")) return SURE.not;
  if (homeOf(source2, "commands")) return SURE.certain + 3;
  if (shape !== "markdown") return SURE.not;
  const marked = ["allowed-tools", "argument-hint", "disable-model-invocation"].some((key) => key in data);
  if (marked) return source2.slashed.includes("/agents/") ? SURE.ifNamed : SURE.likely + 9;
  if (source2.slashed.includes("/commands/") && "description" in data) return SURE.ifNamed + 4;
  return body.includes("$ARGUMENTS") ? SURE.ifNamed : SURE.not;
});

// src/agents/definitions/codebuff/neighbours.ts
var import_node_path27 = require("node:path");
var isAgentFile = (name) => name.endsWith(".ts") && !/\.(?:d|test)\.ts$/.test(name);
var COMMENT_LINE = /^[ \t]{0,40}(?:\/\/|\* ).*/gm;
var DEFAULT_EXPORT = /\bexport\s{1,20}default\b|\bas\s{1,20}default\b/;
var hasDefaultExport = (text10) => DEFAULT_EXPORT.test(text10.replace(COMMENT_LINE, ""));
function idOf(path2) {
  const text10 = sourceLines(path2, SIZE_LIMIT)?.join("\n") ?? "";
  const written = /(?:^[ \t]{1,4}|\{ ?)id: ?["'`]([a-z0-9-]{1,100})["'`]/m.exec(text10)?.[1];
  return DEFAULT_EXPORT.test(text10) ? written ?? (0, import_node_path27.basename)(path2, ".ts") : void 0;
}

// src/agents/definitions/formats/codebuff.ts
var OWN_WORDS = /\b(?:AgentDefinition|spawnerPrompt|spawnableAgents|instructionsPrompt|handleSteps|toolNames)\b/;
var codebuff = {
  name: "codebuff",
  dialect: "1.2",
  detect({ shape, fileName, slashed: slashed2, text: text10 }) {
    if (shape !== "code" || !isAgentFile(fileName)) return SURE.not;
    const marked = OWN_WORDS.test(text10) || /\bdisplayName\b/.test(text10) && /\bmodel\b/.test(text10);
    const placed = slashed2.includes("/.agents/") && !slashed2.includes("/.agents/skills/");
    if (placed && hasDefaultExport(text10)) return SURE.certain;
    if (marked && hasDefaultExport(text10) && /\bdisplayName:/.test(text10) && OWN_WORDS.test(text10)) return SURE.likely;
    return placed || marked ? SURE.ifNamed : SURE.not;
  },
  read: async (file) => (await Promise.resolve().then(() => __toESM(require("./agents-definitions-codebuff-read.js")))).readCodebuff(file)
};

// src/agents/definitions/formats/employee.ts
var import_yaml5 = require("yaml");
var import_zod13 = require("zod");

// src/project/agent-names.ts
var import_node_path28 = require("node:path");
var BUILT_IN = ["general-purpose", "Explore", "Plan", "claude-code-guide", "statusline-setup"];
var HEAD_BYTES = 16384;
var NAME2 = /^name:[^\S\n]{1,40}["']?([^"'#\r\n]{1,200})/m;
function nameOf(path2) {
  const [before, frontMatter = ""] = (readEnds(path2, HEAD_BYTES) ?? "").split(/^---/m, 2);
  return !before && NAME2.exec(frontMatter)?.[1]?.trim() || (0, import_node_path28.basename)(path2, ".md");
}
var agentsIn = (folder) => entriesIn(folder).flatMap((entry) => {
  const path2 = (0, import_node_path28.join)(folder, entry.name);
  if (entry.isDirectory()) return agentsIn(path2);
  return entry.name.endsWith(".md") ? nameOf(path2) : [];
});
var agentNames = (project) => [
  ...BUILT_IN,
  ...[inPlugin("agents"), (0, import_node_path28.join)(project, ".claude", "agents"), (0, import_node_path28.join)(hostHome(), "agents")].flatMap(agentsIn)
];

// src/agents/definitions/formats/employee-agent.ts
async function checkBoundAgent(file) {
  const { root, source: source2 } = file;
  if (!liesIn(source2.path, inProject(root))) return;
  const { contracts } = await file.once(`contracts ${root}`, () => loadContracts(root));
  const agent = contracts.find(({ path: path2 }) => path2 === source2.path)?.agent;
  if (agent === void 0) return;
  const known = file.once(`agents ${root}`, () => agentNames(root));
  if (known.includes(agent)) return;
  const meant = nearest(agent, known);
  file.warn(
    { line: 1 },
    `is named for the agent ${quoted(agent)}, which was not found, so it binds nobody unless another plugin has one`,
    meant ? `Did you mean "${meant}"?` : "Rename it for an agent, or to .kasidit/employee.md to bind the whole session."
  );
}

// src/agents/definitions/formats/employee-schema.ts
var import_zod12 = require("zod");
var PLACEHOLDER2 = /^(?:tb[da]|todo|to be (?:determined|announced)|string|number|boolean|object|array|list|dict|integer|)$/i;
var isPlaceholder = (value) => typeof value === "string" && PLACEHOLDER2.test(value.trim());
var orPlaceholder = (schema6, standIn) => import_zod12.z.preprocess((value) => isPlaceholder(value) ? standIn : value, schema6);
var formed = (fits, message) => import_zod12.z.string().refine((value) => isPlaceholder(value) || fits(value), message);
function isDate(value) {
  const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)(?:.(?:[01]\d|2[0-3])(?::?[0-5]\d){0,2}(?:[.,]\d+)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/.exec(
    value
  ) ?? [];
  return new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCMonth() === Number(month) - 1;
}
var WALLET = /^(?:0x[0-9a-fA-F]{40}|[13][1-9A-HJ-NP-Za-km-z]{25,34}|bc1[02-9ac-hj-np-z]{39,59}|(?!bc1)[24-9A-HJ-NP-Za-km-z][1-9A-HJ-NP-Za-km-z]{31,43})$/;
var text6 = import_zod12.z.string();
var date = formed(isDate, 'is not an ISO 8601 date. Write it as "2026-01-31".');
var url = formed(
  (value) => /^https?:\/\/[^/?#]/i.test(value),
  "is not an http or https URL. Give the whole address."
);
var wallet = formed((value) => WALLET.test(value), "is not a wallet address. Give the whole address, in quotes.");
var list2 = orPlaceholder(import_zod12.z.array(import_zod12.z.unknown()), []);
var flag2 = orPlaceholder(import_zod12.z.boolean(), false);
var asNumeric = (value) => isPlaceholder(value) || typeof value === "boolean" ? 0 : value;
var number = import_zod12.z.preprocess(asNumeric, import_zod12.z.number());
var oneOf2 = (...values) => orPlaceholder(import_zod12.z.enum(values), values[0]);
var range = (min, max) => import_zod12.z.preprocess((value) => typeof value === "number" ? value : min, import_zod12.z.number().min(min).max(max));
function section(...fields) {
  const pairs = fields.flatMap(([names4, type]) => names4.split(" ").map((name) => [name, type.optional()]));
  return import_zod12.z.looseObject(Object.fromEntries(pairs));
}
var mapping = (...fields) => orPlaceholder(section(...fields), {});
var CHECKED = section(
  [
    "spec",
    section(
      ["name version kind license namespace", text6],
      ["status", oneOf2("draft", "stable", "deprecated")],
      ["schema homepage", url],
      ["compatibility supersedes extends", list2]
    )
  ],
  ["identity", section(["agent_id version", text6], ["wallet", wallet], ["created_at updated_at", date])],
  ["mission", section(["purpose", text6], ["objectives success_criteria non_goals", list2])],
  ["scope", section(["in_scope out_of_scope dependencies constraints", list2])],
  ["permissions", section(["data_access system_access network_access tool_access", list2])],
  ["verification", section(["required_checks evidence", list2], ["review_policy", text6])],
  ["operating_policy", section(["always avoid ask_first evidence_required", list2])],
  ["workflows", section(["intake execution review handoff", list2])],
  ["outputs", section(["deliverables artifacts reporting", list2])],
  [
    "economy",
    section(
      ["rate budget_limit", number],
      [
        "currency payment_method billing_schedule cost_center model pricing_model insolvency_policy internal_token",
        text6
      ],
      ["energy_accounting profit_loss_tracking", flag2],
      ["wallets", orPlaceholder(import_zod12.z.record(text6, wallet.nullable()), {})],
      ["deductions", mapping()]
    )
  ],
  ["delegation", section(["max_tasks task_timeout", number], ["protocol", text6], ["sub_delegation", flag2])],
  ["compliance", section(["data_classification security_clearance", text6], ["audit_required", flag2])],
  ["communication", section(["timezone availability response_time", text6])],
  [
    "guardrails",
    section(
      ["prohibited_actions required_approval", list2],
      ["max_spend_per_task", number],
      ["confidence_threshold", import_zod12.z.preprocess(asNumeric, import_zod12.z.number().min(0).max(1))]
    )
  ],
  [
    "ai_settings",
    section(
      ["model_preference reasoning_effort", text6],
      ["token_limits memory_settings", mapping()],
      ["tools_enabled", list2],
      [
        "generation_params",
        mapping(["temperature top_p", range(0, 1)], ["frequency_penalty presence_penalty", range(-2, 2)])
      ]
    )
  ],
  [
    "knowledge_base",
    section(
      ["documentation_urls", orPlaceholder(import_zod12.z.array(url.nullable()), [])],
      ["faq_links best_practices", list2],
      ["training_data", mapping()],
      ["version_control", text6]
    )
  ],
  ["integration", section(["apis webhooks services mcp_servers", list2])],
  [
    "performance",
    section(
      ["efficiency_score thermodynamic_efficiency profit_margin", number],
      ["metrics kpis slas benchmarks", list2]
    )
  ],
  [
    "protocols",
    section(["a2a human_review delegation", mapping()], ["x402", mapping(["wallet_address", wallet.nullable()])])
  ]
);
var CONTRACT = CHECKED.extend({
  role: section(["department work_location employment_type", text6]).extend({
    title: text6,
    level: oneOf2("junior", "mid", "senior", "lead")
  }),
  lifecycle: section(["start_date end_date probation_end next_review", date], ["performance_rating", text6]).extend({
    status: oneOf2("onboarding", "active", "suspended", "terminated")
  })
});
var among2 = (values) => import_zod12.z.enum(values.split(" "));
var objects = import_zod12.z.array(import_zod12.z.looseObject({}));
var STRICTER = section(
  [
    "spec",
    import_zod12.z.looseObject({
      name: import_zod12.z.literal("employee.md"),
      version: text6.regex(/^\d+\.\d+\.\d+$/),
      kind: import_zod12.z.literal("agent-employment")
    })
  ],
  [
    "role",
    section(
      ["level", among2("junior mid senior lead")],
      ["skills", import_zod12.z.array(import_zod12.z.looseObject({ name: text6, level: import_zod12.z.number().min(0).max(5) }))]
    )
  ],
  ["lifecycle", section(["status", among2("onboarding active suspended terminated")])],
  ["context", section(["environment", among2("dev development staging prod production")])],
  [
    "economy",
    section(
      ["currency", among2("USD EUR BTC ETH ENERGY")],
      ["payment_method", among2("x402 crypto fiat none joulework")],
      ["billing_schedule", among2("weekly monthly milestone real_time")]
    )
  ],
  ["compliance", section(["data_classification", among2("public confidential restricted")])],
  [
    "integration",
    section(["mcp_servers", import_zod12.z.array(import_zod12.z.looseObject({ name: text6, endpoint: text6, capabilities: import_zod12.z.array(text6) }))])
  ],
  ["performance", section(["metrics kpis slas", objects])]
);

// src/agents/definitions/formats/employee.ts
var at = (contract, field) => valueAt(contract, field.split("."));
var textAt = (contract, field) => isPlaceholder(at(contract, field)) ? void 0 : asString(at(contract, field));
var PROMPT = [
  ["Mission", "mission.purpose"],
  ["Objectives", "mission.objectives"],
  ["Success criteria", "mission.success_criteria"],
  ["Not your goals", "mission.non_goals"],
  ["Capabilities", "role.capabilities"],
  ["In scope (refuse whatever is not)", "scope.in_scope"],
  ["Out of scope", "scope.out_of_scope"],
  ["Constraints", "scope.constraints"],
  ["Never do", "guardrails.prohibited_actions"],
  ["Only with approval", "guardrails.required_approval"],
  ["Data that you may use", "permissions.data_access"],
  ["Systems that you may use", "permissions.system_access"],
  ["Networks that you may use", "permissions.network_access"],
  ["Principles", "principles"],
  ["Always", "operating_policy.always"],
  ["Avoid", "operating_policy.avoid"],
  ["Ask first", "operating_policy.ask_first"],
  ["Evidence required", "operating_policy.evidence_required"],
  ["Workflows", "workflows"],
  ["Required checks", "verification.required_checks"],
  ["Evidence to give", "verification.evidence"],
  ["Outputs", "outputs"]
];
var ONLY_BY_NAME = ["PowerShell", "Monitor", "LSP"];
function rulesOf({ text: text10, target: target2 }) {
  if (target2?.type === "tools")
    return target2.tools.filter((tool2) => target2.tools.length === 1 || !ONLY_BY_NAME.includes(tool2));
  if (target2?.type === "command") return [`Bash(${target2.words.join(" ")}:*)`];
  return target2?.type === "path" ? [`Edit(${text10.replaceAll("`", "")})`] : [];
}
function rightsOf2(contract, file) {
  const access = asList(at(contract, "permissions.tool_access"));
  const permissions = { tool_access: ["Read", ...access] };
  const text10 = (0, import_yaml5.stringify)({
    lifecycle: { status: "active" },
    permissions,
    guardrails: contract.guardrails,
    scope: contract.scope
  });
  const { entries: entries2 } = compileContract(text10, file.source.path, { project: file.root, budget: new PatternBudget() });
  const granted = entries2.filter(({ field }) => field === "permissions.tool_access").slice(1);
  const denied = entries2.filter(({ field }) => field !== "permissions.tool_access");
  const unread = denied.filter(({ field, target: target2 }) => field.startsWith("guardrails") && target2?.type === "path");
  return {
    tools: [...new Set(granted.flatMap(rulesOf))],
    deniedTools: [...denied.flatMap(rulesOf), ...unread.flatMap(rulesOf).map((rule) => rule.replace("Edit", "Read"))],
    unmatched: granted.flatMap(({ text: name, target: target2 }) => target2 ? [] : name)
  };
}
var serversOf3 = (contract) => asList(at(contract, "integration.mcp_servers")).flatMap((server3) => {
  const { name, endpoint } = asObject(server3);
  return typeof name === "string" && typeof endpoint === "string" && /^https?:\/\//.test(endpoint) ? [{ name, transport: "http", url: endpoint, headers: {} }] : [];
});
var employee = defineFormat({
  name: "employee-md",
  dialect: "1.1",
  sizeLimit: 10 * MB,
  detect({ data, shape, fileName, yaml }) {
    const spec = asObject(data.spec);
    if (spec.kind === "agent-employment" || spec.name === "employee.md") return SURE.certain + 2;
    if ("role" in data && "lifecycle" in data && (shape === "data" || isObject(data.role))) return SURE.certain;
    if (/(?:^|\.)employee\.md$/.test(fileName)) return yaml ? SURE.likely + 20 : SURE.ifNamed + 5;
    const section2 = "level" in asObject(data.role) || "status" in asObject(data.lifecycle);
    return shape === "data" && section2 ? fileName.endsWith(".md") ? SURE.likely : SURE.ifNamed : SURE.not;
  },
  extract(file) {
    const { shape, yaml, bodyLine } = file.source;
    if (shape === "data") return file.data;
    const message = yaml ? 'a closing "---" begins a second YAML document' : "not YAML";
    file.error(
      { line: Math.max(bodyLine - 1, 1) },
      message,
      "A contract is wholly YAML: turn any notes into # comments."
    );
    return yaml && file.data;
  },
  schema: CONTRACT,
  // The parsed value has stand-ins for placeholders, so the contract is taken as it was written.
  async check(_, file) {
    const contract = asObject(file.data);
    file.parse(STRICTER, contract, "warning");
    checkSlips(file, contract, Object.keys(CONTRACT.shape));
    for (const [name, schema6] of Object.entries(CONTRACT.shape)) {
      const section2 = schema6 instanceof import_zod13.z.ZodOptional ? schema6.unwrap() : schema6;
      if (section2 instanceof import_zod13.z.ZodObject) checkSlips(file, contract[name], Object.keys(section2.shape), [name]);
    }
    checkPinned(file, ["ai_settings", "model_preference"], textAt(contract, "ai_settings.model_preference"));
    await checkBoundAgent(file);
  },
  map(_, file) {
    const contract = asObject(file.data);
    const title = textAt(contract, "role.title") ?? "agent";
    const role = [textAt(contract, "role.level"), title].filter(Boolean).join(" ");
    const known = PROMPT.filter(([, field]) => !isPlaceholder(at(contract, field)));
    const prompt = sections([
      ["", `You are ${textAt(contract, "identity.display_name") ?? "an agent"}, employed as: ${role}.`],
      ...known.map(([heading, field]) => [heading, at(contract, field)])
    ]);
    const { unmatched, ...rights } = rightsOf2(contract, file);
    const status = textAt(contract, "lifecycle.status");
    const agent = {
      name: textAt(contract, "identity.agent_id") ?? title,
      description: textAt(contract, "identity.description") ?? textAt(contract, "mission.purpose") ?? role,
      prompt: [prompt],
      model: textAt(contract, "ai_settings.model_preference"),
      effort: effortOf(at(contract, "ai_settings.reasoning_effort")),
      timeoutSeconds: asNumber(at(contract, "guardrails.max_execution_time")) || void 0,
      servers: serversOf3(contract),
      ...rights
    };
    const spend = spendLimitOf((field) => at(contract, field));
    const hasWages = Object.keys(asObject(contract.economy)).some(
      (key) => key !== "budget_limit" && key !== "currency"
    );
    const left = [
      "ai_settings.generation_params",
      "ai_settings.tools_enabled",
      "protocols",
      "delegation",
      "compliance",
      "integration.apis",
      "integration.webhooks"
    ];
    const lacks = unmatched.map((name) => `permissions.tool_access: ${quoted(name)} matches no tool`);
    const notApplied = (fields) => fields.filter((field) => at(contract, field) !== void 0).map((field) => `${field} is not applied`);
    return singleAgent(file, "employee-md", agent, {
      unsupported: status === "suspended" || status === "terminated" ? [`a contract whose status is ${status}`] : [],
      spend,
      notes: [
        ...lacks,
        ...hasWages ? ["economy is not applied, apart from its budget_limit"] : [],
        ...notApplied(left)
      ],
      formerNotes: [...lacks, ...notApplied(["economy", "guardrails.max_spend_per_task", ...left])]
    });
  }
});

// src/agents/definitions/formats/glyph/index.ts
var import_node_path29 = require("node:path");
var import_zod15 = require("zod");

// src/agents/definitions/formats/glyph/steps.ts
var import_zod14 = require("zod");
var STEP_HEADING = /^#{1,20}[^\S\n]{0,20}step[^\S\n]{0,20}:(.*)$/im;
var EXECUTE = import_zod14.z.object({ file: import_zod14.z.string().regex(/\.(?:py|sh)$/), function: import_zod14.z.string().trim().optional() });
var MODEL = /^[ \t]{0,40}model:(.+)/i;
function uncommented(body, firstLine) {
  const lines = [];
  let [line, start, text10, from] = [firstLine, firstLine, "", 0];
  while (from <= body.length) {
    const open2 = body.indexOf("<!--", from);
    const close = open2 < 0 ? -1 : body.indexOf("-->", open2 + 4);
    const [first = "", ...others] = body.slice(from, close < 0 ? void 0 : open2).split("\n");
    text10 += first;
    for (const next of others) {
      lines.push([start, text10]);
      [start, text10] = [++line, next];
    }
    if (close < 0) break;
    line += body.slice(open2, close).split("\n").length - 1;
    from = close + 3;
  }
  return [...lines, [start, text10]];
}
function sectionsOf({ source: source2 }) {
  const sections2 = [];
  for (const [line, text10] of uncommented(source2.body, source2.bodyLine)) {
    const id = STEP_HEADING.exec(text10)?.[1];
    if (id === void 0) sections2.at(-1)?.lines.push(text10);
    else sections2.push({ id: id.trim(), line, lines: [] });
  }
  return sections2;
}
function partition(lines, keys) {
  const parts = { settings: [], rest: [] };
  let inside = false;
  for (const line of lines) {
    inside = keys.test(line) || inside && /^(?:[ \t]|$)/.test(line);
    (inside ? parts.settings : parts.rest).push(line);
  }
  return parts;
}
var onlySettings = (lines) => partition(lines, /^(?:execute|model|returns):/).rest.every((line) => !line.trim());
function dedent(lines) {
  const margin = lines.reduce((least, line) => line.trim() ? Math.min(least, line.search(/\S/)) : least, Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}
function codeStep([fence = "", ...lines], fail) {
  const language = fence.trim().slice(3);
  if (language === "python" || language === "bash") return { kind: "inline", language, code: dedent(lines) };
  return fail(`a ${quoted(language)} block cannot be run`, "Use python or bash, or put a sentence before the block.");
}
function fileStep(lines, fail) {
  const yaml = readYaml(partition(lines, /^execute:/).settings.join("\n"));
  const written = import_zod14.z.object({ execute: EXECUTE }).safeParse(yaml.fault ? void 0 : yaml.value("1.1"));
  if (!written.success) return fail("execute names no .py or .sh file", 'Indent "file: script.py" below "execute:".');
  const { file, function: name } = written.data.execute;
  return file.endsWith(".py") ? { kind: "file", language: "python", file, function: name ?? "main" } : { kind: "file", language: "bash", file };
}
function workOf({ id, line, lines }, file) {
  const fail = (message, cure) => void file.error({ line, field: `Step ${quoted(id)}` }, message, cure);
  if (!id) return fail("has no name", 'Write "## Step: name".');
  const open2 = lines.findIndex((text11) => text11.trimStart().startsWith("```"));
  if (open2 >= 0 && /^```\w+$/.test(lines[open2]?.trim() ?? "") && onlySettings(lines.slice(0, open2))) {
    const close = lines.findIndex((text11, index) => index > open2 && text11.trim() === "```");
    if (close < 0) file.warn({ line }, "a code block is not closed, so the step is a prompt", "End it with ```.");
    else if (onlySettings(lines.slice(close + 1))) return codeStep(lines.slice(open2, close), fail);
  }
  const first = lines.find((text11) => text11.trim())?.trim() ?? "";
  if (first.startsWith("execute:")) return fileStep(lines, fail);
  if (first.startsWith("artifact:")) return { kind: "artifact", name: first.slice("artifact:".length).trim() };
  const { rest } = partition(lines, /^returns?:[ \t]*$/i);
  const model2 = rest.map((text11) => MODEL.exec(text11)?.[1]).find(Boolean);
  const text10 = rest.filter((one) => !MODEL.test(one)).join("\n").trim();
  if (!text10) return fail("is empty", 'Add a prompt, a code block or "execute:".');
  return { kind: "prompt", text: text10, model: model2?.replace(/["']/g, "").trim() || void 0 };
}
function readSteps(file) {
  const sections2 = sectionsOf(file);
  if (sections2.length === 0)
    file.error({ line: file.source.bodyLine }, "has no steps", 'Add a "## Step: name" heading.');
  return sections2.flatMap((section2) => {
    const work = workOf(section2, file);
    return work ? [{ ...work, id: section2.id, line: section2.line }] : [];
  });
}

// src/agents/definitions/formats/glyph/index.ts
var ASKS = { edit_ask: ["Write", "Edit"], execute_ask: ["Bash"], web_ask: ["WebSearch", "WebFetch"] };
var text7 = import_zod15.z.string().nullish();
var flag3 = import_zod15.z.boolean().nullish();
var SCHEMA = import_zod15.z.looseObject({
  name: import_zod15.z.unknown().optional(),
  description: import_zod15.z.unknown().optional(),
  options: import_zod15.z.strictObject({
    model: import_zod15.z.string().trim().min(1),
    instructions: text7,
    name: text7,
    cwd: text7,
    allowed_tools: import_zod15.z.array(import_zod15.z.enum(["Read", "Write", "Edit", "Glob", "Grep", "Bash", "WebSearch", "WebFetch"])).nullish(),
    permission: import_zod15.z.looseObject({ edit_ask: flag3, execute_ask: flag3, web_ask: flag3 }).nullish(),
    max_turns: import_zod15.z.int().positive().nullish(),
    bash_timeout_ms: import_zod15.z.int().positive().nullish(),
    reasoning_effort: text7,
    reasoning_summary: text7
  }).optional()
});
var PLACEHOLDER3 = /\{\{([^{}]{1,200})\}\}/g;
var COMPLETION = {
  is_error: { literal: false },
  stop_reason: { literal: "end_turn" },
  usage: { path: ["spent", "usage"] },
  total_cost_usd: { path: ["spent", "cost"] },
  extra: { literal: {} }
};
var COMPLETION_IN_101 = { ...COMPLETION, usage: { literal: null }, total_cost_usd: { literal: null } };
var asJson = (field) => "literal" in field ? JSON.stringify(field.literal) : { path: field.path, as: "json", missing: "null" };
function completionText(completion) {
  const fields = Object.entries(completion).flatMap(([key, field]) => [`,"${key}":`, asJson(field)]);
  const template2 = ['{"message":', asJson({ path: ["previous"] })];
  for (const part of [...fields, "}"]) {
    const last = template2.at(-1);
    if (typeof part === "string" && typeof last === "string") template2[template2.length - 1] = last + part;
    else template2.push(part);
  }
  return template2;
}
function fill(expression, missing, completion) {
  const name = expression.trim();
  const [first = "", key, deeper] = name.split(".");
  if (deeper !== void 0 || key !== void 0 && first !== "step_input") return void 0;
  if (!completion) return [{ path: name === "step_input" ? ["previous"] : ["previous", key ?? first], missing }];
  if (name === "step_input" || key === "message") return [{ path: ["previous"] }];
  const field = key !== void 0 && Object.hasOwn(completion, key) ? completion[key] : void 0;
  return field && [asJson(field)];
}
function checkScript(script, name, place, file) {
  const path2 = file.locate(script, place);
  if (path2 && name && !sourceLines(path2)?.some((line) => line.includes(name)))
    file.warn(place, `${quoted(script)} does not define ${quoted(name)}`, "Mend execute.function.");
}
function check2(workflow, file) {
  const { options } = workflow;
  if (!file.source.yaml)
    file.error({ line: 1 }, "has no front matter", 'Open the file with a block between "---" lines.');
  checkSlips(file, workflow, ["name", "description", "options"]);
  checkPinned(file, ["options", "model"], options?.model);
  const steps = readSteps(file);
  const seen = /* @__PURE__ */ new Set();
  for (const [index, step3] of steps.entries()) {
    const place = { line: step3.line, field: `Step ${quoted(step3.id)}` };
    if (seen.has(step3.id)) file.warn(place, "has the name of an earlier step", "Rename one.");
    seen.add(step3.id);
    if (step3.kind === "inline" && !step3.code.trim()) file.warn(place, "its code block is empty", "Fill it in.");
    if (step3.kind === "artifact") file.warn(place, "is an artifact, which cannot be run here", "Use a code block.");
    if (step3.kind === "file") checkScript(step3.file, step3.function, place, file);
    if (step3.kind !== "prompt") continue;
    checkPinned(file, place, step3.model);
    if (!options && !step3.model) file.warn(place, "is a prompt, but no model is named", "Add options.model.");
    const afterModel = steps[index - 1]?.kind === "prompt";
    for (const [written, name = ""] of step3.text.matchAll(PLACEHOLDER3))
      if (!fill(name, written, afterModel ? COMPLETION : void 0)) {
        const cure = afterModel ? "After a prompt, use {{ step_input.message }}." : "Use a top-level key.";
        file.warn(place, `${quoted(written)} will stay in the prompt as it is`, cure);
      }
  }
}
function stepOf(step3, id, completion, file, unsupported) {
  const { path: path2, folder } = file.source;
  if (step3.kind === "prompt") {
    const prompt = templateOf(step3.text, PLACEHOLDER3, (name, written) => fill(name, written, completion));
    return [{ kind: "prompt", id, agent: "assistant", model: step3.model, prompt }];
  }
  if (step3.kind === "artifact") {
    unsupported.push(`the built-in artifact ${quoted(step3.name)} (step ${id})`);
    return [];
  }
  const source2 = step3.kind === "file" ? { file: (0, import_node_path29.resolve)(folder, step3.file), function: step3.function } : { inline: step3.code };
  if (step3.kind === "file" && !file.locate(step3.file, { line: step3.line }))
    unsupported.push(`the script ${quoted(step3.file)}, which is missing or outside the project (step ${id})`);
  if (step3.language === "python")
    return [
      {
        kind: "code",
        id,
        language: "python",
        source: source2,
        argument: completion && { record: { message: { path: ["previous"] }, ...completion } }
      }
    ];
  const env = {
    GLYPH_STEP_INPUT_JSON: completion ? completionText(completion) : [asJson({ path: ["previous"] })],
    GLYPH_STEP_ID: [step3.id],
    GLYPH_WORKFLOW_DIR: [folder],
    GLYPH_WORKFLOW_PATH: [path2]
  };
  return [{ kind: "code", id, language: "bash", source: source2, cwd: folder, env }];
}
function definitionOf({ name, description, options }, file, in101 = false) {
  const { path: path2, folder, stem } = file.source;
  const tools2 = options?.allowed_tools ?? [];
  const asked = Object.entries(ASKS).flatMap(([key, covered2]) => options?.permission?.[key] ? covered2 : []).filter((tool2) => tools2.includes(tool2));
  const unsupported = [];
  const written = readSteps(file);
  const seen = /* @__PURE__ */ new Set();
  const completion = in101 ? COMPLETION_IN_101 : COMPLETION;
  const steps = written.flatMap((step3, index) => {
    const id = seen.has(step3.id) ? `${step3.id} (line ${step3.line})` : step3.id;
    seen.add(id);
    return stepOf(step3, id, written[index - 1]?.kind === "prompt" ? completion : void 0, file, unsupported);
  });
  const about = typeof description === "string" ? description : "";
  const assistant = {
    name: options?.name ?? "assistant",
    description: about,
    prompt: options?.instructions ? [options.instructions] : [],
    model: options?.model,
    effort: effortOf(options?.reasoning_effort),
    tools: tools2,
    gatedTools: asked.length > 0 ? asked : void 0,
    cwd: options?.cwd ? (0, import_node_path29.resolve)(folder, options.cwd) : void 0,
    maxTurns: options?.max_turns ?? void 0,
    commandTimeoutMs: in101 ? void 0 : options?.bash_timeout_ms ?? void 0
  };
  return {
    format: "glyph",
    path: path2,
    name: typeof name === "string" && name.trim() ? name.trim() : stem,
    description: about,
    agents: written.some(({ kind }) => kind === "prompt") ? { assistant } : {},
    flow: { steps },
    unsupported,
    notes: ["bash_timeout_ms", "reasoning_summary"].filter((key) => options?.[key] && (in101 || key !== "bash_timeout_ms")).map((key) => `options.${key} is left out`)
  };
}
var map5 = (workflow, file) => ({
  ...definitionOf(workflow, file),
  former: () => ({ definition: definitionOf(workflow, file, true) })
});
var glyph = defineFormat({
  name: "glyph",
  dialect: "1.1",
  detect({ shape, yaml, data, body, slashed: slashed2 }) {
    if (shape !== "markdown" || "chain" in data) return SURE.not;
    const options = typeof data.options === "object" && data.options !== null && "model" in data.options;
    if (!STEP_HEADING.test(body)) return options ? SURE.ifNamed + 1 : SURE.not;
    if ("options" in data) return SURE.certain + 1;
    return yaml && !/\/\.claude\/|\/SKILL\.md$/.test(slashed2) ? SURE.likely + 1 : SURE.ifNamed - Number(Boolean(yaml));
  },
  schema: SCHEMA,
  check: check2,
  map: map5
});

// src/agents/definitions/formats/hikari/flatten.ts
var firstOf = (step3) => step3.chain?.[0] ? firstOf(step3.chain[0]) : step3.id;
function flatten(step3, field, inherited = [], first) {
  const conditions = [...step3.conditions ?? [], ...inherited];
  if (step3.chain)
    return step3.chain.flatMap((child, index) => flatten(child, [...field, "chain", index], conditions, firstOf(step3)));
  const members = (step3.combined ?? []).flatMap((member, index) => flatten(member, [...field, "combined", index])).map((member) => ({ ...member, first: first ?? step3.id }));
  return [{ step: step3, field, conditions, first, members }];
}
var distinct = (steps) => [...new Map(steps.map((one) => [one.step.id, one])).values()];
var withMembers = (steps) => steps.flatMap((one) => [one, ...withMembers(one.members)]);
function flowsOf({ step: step3, field }) {
  if (step3.flow) return [[[...field, "flow"], step3.flow]];
  return ["validator", "extractor", "api-call"].flatMap((kind) => {
    const body = step3[kind];
    return body ? ["success", "fail"].map((key) => [[...field, kind, key], body[key]]) : [];
  });
}
var MODEL_STEPS = ["llm", "summarizer", "validator", "extractor"];

// src/agents/definitions/formats/hikari/values.ts
var import_yaml7 = require("yaml");
var PLACEHOLDER4 = /\{\{((?:(?:global|module|session|conversation)\.)?[\p{L}\p{M}\p{N}_]{1,200})\}\}/gu;
function slotName({ name, destination = "conversation", global }) {
  if (global) return `global.${name}`;
  return destination === "conversation" && name !== "answer" ? name : `${destination}.${name}`;
}
var slotOfPlaceholder = (name) => slotName({ name: name.replace(/^conversation\./, "") });
var plainText = (value) => typeof value === "string" ? value : (0, import_yaml7.stringify)(value, { lineWidth: 0 }).trimEnd();
var textOf = (value) => templateOf(plainText(value), PLACEHOLDER4, (name) => ({ path: ["slots", slotOfPlaceholder(name)], missing: "" }));
var placeholdersIn = (value) => [...JSON.stringify(value).matchAll(PLACEHOLDER4)].map(([, name = ""]) => slotOfPlaceholder(name));
function holesIn(value, restore) {
  if (Array.isArray(value)) return { list: value.map((item) => holesIn(item, restore)) };
  if (typeof value === "object" && value !== null)
    return {
      record: Object.fromEntries(Object.entries(value).map(([key, item]) => [restore(key), holesIn(item, restore)]))
    };
  if (typeof value !== "string") return { literal: value };
  const text10 = textOf(restore(value));
  return text10.some((part) => typeof part !== "string") ? { text: text10, typed: true } : { literal: value };
}
function dataOf(value) {
  if (typeof value !== "string") return holesIn(value, (text10) => text10);
  const masked = value.replace(PLACEHOLDER4, "\ue000$1\ue001").trim();
  const yaml = /^[{[]/.test(masked) ? readYaml(masked) : void 0;
  if (!yaml || yaml.fault) return { text: textOf(value), typed: true };
  return holesIn(yaml.value("1.2"), (text10) => text10.replaceAll("\ue000", "{{").replaceAll("\ue001", "}}"));
}
var TESTS = {
  equals: "equals",
  "not-equals": "differs",
  exists: "exists",
  "greater-than": ">",
  "less-than": "<",
  "greater-than-or-equal": ">=",
  "less-than-or-equal": "<="
};
var conditionsOf = (conditions) => conditions.flatMap(
  ({ condition: condition2, ...slot2 }) => Object.entries(condition2).map(([test, value]) => ({
    path: ["slots", slotName(slot2)],
    test: TESTS[test],
    value
  }))
);
var withExamples = (text10, examples = []) => [
  ...textOf(text10),
  ...examples.flatMap((example) => ["\nFor example: ", ...textOf(example)])
];
function schemaOf({ type = "string", enum: choices, items, properties }) {
  const inner = (part) => ({
    ...schemaOf(part),
    description: [part.description, ...part.examples ?? []].map(plainText).join("\nFor example: ")
  });
  return {
    type,
    ...choices && { enum: choices },
    ...items && { items: inner(items) },
    ...properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, inner(part)]))
    }
  };
}

// src/agents/definitions/formats/hikari/check.ts
var MAX_SUGGESTIONS = 200;
function checkJumps(steps, file) {
  const targets = new Set(steps.map(({ step: step3 }) => step3.id));
  const some = [...targets].slice(0, MAX_SUGGESTIONS);
  for (const [field, { goto }] of withMembers(steps).flatMap(flowsOf)) {
    if (goto === void 0 || targets.has(plainText(goto)) || placeholdersIn(goto).length > 0) continue;
    const cure = suggest(goto, some, 'Name a step that is neither a chain nor a member of "combined".');
    file.warn([...field, "goto"], `${quoted(goto)} is no step to go to, so the run fails when it is taken`, cure);
  }
}
function checkEndless(steps, file) {
  const places = new Map(steps.map(({ step: step3 }, index) => [step3.id, index]));
  const walkOf = /* @__PURE__ */ new Map();
  for (let start = 0; start < steps.length; start++) {
    let at2 = start;
    while (at2 !== void 0 && !walkOf.has(at2)) {
      walkOf.set(at2, start);
      const one = steps[at2];
      const { flow: flow2, llm, message } = one?.step ?? {};
      const chooses = one && withMembers([one]).some((part) => flowsOf(part).length > 0) && (!flow2 || one.conditions.length > 0);
      if (!one || chooses || llm?.hold || message?.hold) at2 = void 0;
      else if (flow2?.goto !== void 0) at2 = places.get(plainText(flow2.goto));
      else at2 = flow2?.action === "repeat" && one.first ? places.get(one.first) : at2 + 1;
    }
    const looping = at2 !== void 0 && walkOf.get(at2) === start ? steps[at2] : void 0;
    if (looping) file.warn(looping.field, "begins a cycle that nothing leaves", "Put a condition on the jump back.");
  }
}
function check3({ action, constants: constants3 = {} }, file) {
  const steps = flatten(action, ["structure", "action"]);
  const all = withMembers(steps);
  const ids = new Set(all.map(({ step: step3 }) => step3.id));
  const some = [...ids].slice(0, MAX_SUGGESTIONS);
  const seen = /* @__PURE__ */ new Set();
  const undefinedConstants = /* @__PURE__ */ new Set();
  for (const { step: step3, field } of all) {
    if (seen.has(step3.id)) file.warn([...field, "id"], "is used twice, so the earlier step is lost", "Rename one.");
    seen.add(step3.id);
    for (const [index, { condition: condition2, ...slot2 }] of (step3.conditions ?? []).entries())
      if (/^\{"(?:number|string|bool)":[^,]*\}$/.test(JSON.stringify(condition2.equals ?? condition2["not-equals"] ?? null)))
        file.warn(
          [...field, "conditions", index],
          `compares ${quoted(slotName(slot2))} with a mapping`,
          "Write the bare value."
        );
    for (const kind of MODEL_STEPS) {
      const { model: model2, memory = [], prompts: prompts2 = [] } = step3[kind] ?? {};
      checkPinned(file, [...field, kind, "model"], model2);
      for (const [index, { from }] of memory.entries())
        if (from !== void 0 && !ids.has(from))
          file.warn(
            [...field, kind, "memory", index, "from"],
            `${quoted(from)} is no step`,
            suggest(from, some, "Name a step of this flow.")
          );
      for (const [index, { constant }] of prompts2.entries()) {
        if (constant === void 0 || Object.hasOwn(constants3, constant) || undefinedConstants.has(constant)) continue;
        undefinedConstants.add(constant);
        const cure = "Add it to constants, unless your server supplies it.";
        file.warn([...field, kind, "prompts", index, "constant"], `${quoted(constant)} is not defined here`, cure);
      }
    }
  }
  checkJumps(steps, file);
  checkEndless(steps, file);
}

// src/agents/definitions/formats/hikari/constants.ts
function withConstants(steps, constants3 = {}) {
  const texts5 = new Map(Object.entries(constants3).map(([name, value]) => [slotName({ name }), plainText(value)]));
  const fill2 = (part) => {
    if (Array.isArray(part)) return part.map(fill2);
    if (!isObject(part)) return part;
    const [place, name] = part.missing === "" ? asList(part.path) : [];
    if (place === "slots") return { ...part, missing: texts5.get(String(name)) ?? "" };
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, fill2(inner)]));
  };
  return texts5.size > 0 ? fill2(steps) : steps;
}

// src/agents/definitions/formats/hikari/lasting.ts
var SCOPED = /(?:"save":|"slot":|\["slots",)("(?:global|module|session)\.(?:[^"\\]|\\.){1,400}")/g;
var keysOf = (path2) => path2.split(/[$./[\]'"]+/).filter(Boolean);
function sourceOf2(source2) {
  const within = (scope, [name = "", ...path2]) => ({ slot: `${scope}.${name}`, path: path2 });
  const ofSession = "path" in source2 ? source2 : source2.session;
  if (ofSession)
    return {
      ...within("session", keysOf(ofSession.path)),
      module: ofSession.module?.from,
      session: ofSession.session?.from
    };
  const { module: module2, user, "user-config": config, "user-context-log": log } = source2;
  if (module2) return { ...within("module", keysOf(module2.path)), module: module2.module?.from };
  const keyed = config ?? log;
  return within("global", keyed ? [keyed.key, ...keysOf(keyed.path)] : keysOf(user?.path ?? ""));
}
function lastingOf({ slots = [] }, steps) {
  const scoped = Array.from(JSON.stringify(steps).matchAll(SCOPED), ([, quoted2 = ""]) => JSON.parse(quoted2));
  const entries2 = [
    ...scoped.map((slot2) => [slot2, { slot: slot2, path: [] }]),
    ...slots.map(({ name, source: source2 }) => [slotName({ name }), sourceOf2(source2)])
  ];
  return entries2.length > 0 ? Object.fromEntries(entries2) : void 0;
}

// src/agents/definitions/formats/hikari/map.ts
function jumpOf({ goto, action }, { step: step3, first }, { targets }) {
  if (goto === void 0) return action === "repeat" && first ? { goto: [first] } : "next";
  if (targets.has(plainText(goto)) || placeholdersIn(goto).length > 0) return { goto: textOf(goto) };
  return { fail: `step ${step3.id} goes to ${quoted(goto)}, which is no step to go to` };
}
function constantOf(name, { structure: { constants: constants3 = {} }, required }) {
  if (Object.hasOwn(constants3, name)) return textOf(constants3[name] ?? "");
  required.add(name);
  return [{ path: ["slots", name] }];
}
function callOf(call2, id, scope, prefixKey) {
  const { prompts: prompts2 = [] } = call2;
  const bare = prefixKey && !call2.prompts && !call2.memory;
  const memory = bare ? [{ selector: "all" }] : call2.memory ?? [];
  const effort2 = effortOf(call2["reasining-effort"]);
  const agent = effort2 ? `${scope.structure.id}-${effort2}` : scope.structure.id;
  scope.agents[agent] = { name: agent, description: "", prompt: [], tools: [], effort: effort2 };
  const prefix = prefixKey && !call2["skip-prefix"] ? scope.structure.constants?.[prefixKey] : void 0;
  const system = prompts2.map(
    ({ constant, system: system2 = "" }) => constant === void 0 ? textOf(system2) : constantOf(constant, scope)
  );
  const messages = prompts2.map(
    ({ user = "", "a-i": own }) => own === void 0 ? textOf(user) : ["You said: ", ...textOf(own)]
  );
  const all = memory.some(({ selector }) => selector === "all");
  return {
    agent,
    model: call2.model ?? void 0,
    system: paragraphs([textOf(prefix ?? ""), ...system]),
    prompt: paragraphs(messages),
    memory: memory.length > 0 ? {
      from: all ? "all" : memory.map(({ from }) => from ?? id),
      limit: call2["memory-limit"] ?? void 0
    } : void 0
  };
}
var requestOf = ({ url: url2, method, headers = [], body, "response-path": select }) => ({
  url: [url2],
  method,
  headers: Object.fromEntries(headers.map(({ key, value }) => [key, textOf(value)])),
  body: body === void 0 || body === null ? void 0 : dataOf(body),
  select: select ?? void 0
});
function modelActionOf(placed, scope) {
  const { id, llm, summarizer, validator, extractor } = placed.step;
  if (llm)
    return {
      kind: "prompt",
      ...callOf(llm, id, scope),
      hold: llm.hold,
      save: llm.store ? slotName(llm.store.slot) : void 0
    };
  if (summarizer) {
    const call2 = callOf(summarizer, id, scope, "SUMMARIZER_PREFIX");
    return { kind: "summarise", ...call2, slot: "summary", append: summarizer.type !== "replace" };
  }
  if (validator) {
    const goals = validator.goals.map(({ name, goal, examples }) => ({ name, goal: withExamples(goal, examples) }));
    return {
      kind: "validate",
      ...callOf(validator, id, scope, "VALIDATOR_PREFIX"),
      goals,
      need: validator.type ?? "all"
    };
  }
  if (!extractor) return void 0;
  const values = extractor.values.map((value) => ({
    slot: slotName(value.target.slot),
    description: withExamples(value.description, value.examples),
    schema: schemaOf(value)
  }));
  return { kind: "extract", ...callOf(extractor, id, scope, "EXTRACTOR_PREFIX"), values };
}
function actionOf(placed, scope) {
  const { message, retriever, counter, flow: flow2, "api-call": api, "sse-call": sse, "set-slot": set } = placed.step;
  const thought = modelActionOf(placed, scope);
  if (thought) return thought;
  if (message) return { kind: "say", text: textOf(message.message), hold: message.hold };
  if (counter) return { kind: "count", slot: slotName(counter.slot) };
  if (api) return { kind: "http", ...requestOf(api), save: slotName(api.target.slot) };
  if (sse) return { kind: "sse", ...requestOf(sse), save: sse.store ? slotName(sse.store.slot) : void 0 };
  if (retriever) {
    const query = [{ path: ["slots", slotName(retriever.query)], missing: "" }];
    return { kind: "retrieve", query, limit: retriever.limit ?? 4, save: slotName(retriever.target.slot) };
  }
  if (set?.values.length) {
    const sets = set.values.map(({ path: path2, value }) => ({
      kind: "value",
      value: dataOf(value),
      save: slotName(path2)
    }));
    const branches = sets.map((one, index) => [{ ...one, id: `${placed.step.id} (${index + 1})` }]);
    return sets.length === 1 && sets[0] || { kind: "parallel", branches };
  }
  if (placed.members.length > 0)
    return { kind: "parallel", branches: distinct(placed.members).map((one) => [stepOf2(one, scope)]) };
  return { kind: "value", value: { path: ["previous"] }, next: flow2 && jumpOf(flow2, placed, scope) };
}
function stepOf2(placed, scope) {
  const { id, validator, extractor, "api-call": api } = placed.step;
  const fork = validator ?? extractor ?? api;
  const action = actionOf(placed, scope);
  return {
    ...action,
    id,
    when: placed.conditions.length > 0 ? conditionsOf(placed.conditions) : void 0,
    retries: action.kind === "parallel" ? void 0 : 1,
    ...fork && { next: jumpOf(fork.success, placed, scope), miss: jumpOf(fork.fail, placed, scope) }
  };
}
function map6(structure, path2) {
  const placed = distinct(flatten(structure.action, []));
  const required = new Set((structure.slots ?? []).map(({ name }) => slotName({ name })));
  const scope = { structure, targets: new Set(placed.map(({ step: step3 }) => step3.id)), agents: {}, required };
  const plain = placed.map((one) => stepOf2(one, scope));
  const steps = withConstants(plain, structure.constants);
  const all = withMembers(placed).map(({ step: step3 }) => step3);
  const shared = withMembers(placed.flatMap(({ members }) => members)).filter(({ step: step3 }) => scope.targets.has(step3.id));
  const speaks = all.some(({ message, llm }) => message ?? llm);
  const notesWith = (more) => Object.entries({
    "temperatures are left out": all.some(
      (step3) => MODEL_STEPS.some((kind) => typeof step3[kind]?.temperature === "number")
    ),
    ...more,
    "retrievers search this project with kasi search": all.some(({ retriever }) => retriever)
  }).flatMap(([note, applies]) => applies ? [note] : []);
  const definition = {
    format: "hikari",
    path: path2,
    name: structure.id,
    description: "",
    agents: scope.agents,
    flow: {
      steps,
      requiredSlots: [...required],
      lasting: lastingOf(structure, steps),
      output: speaks ? { path: ["said"] } : void 0
    },
    unsupported: shared.map(({ step: step3 }) => `the id ${quoted(step3.id)} both inside and outside a combined step`),
    notes: notesWith({})
  };
  const former = () => {
    const notes = notesWith({
      "global, module and session slots last for one run": /"(?:global|module|session)\./.test(JSON.stringify(plain)),
      "{{name}} reads a slot, never the constant of that name": placeholdersIn(structure.action).some(
        (name) => Object.hasOwn(structure.constants ?? {}, name)
      )
    });
    return { definition: { ...definition, flow: { ...definition.flow, steps: plain, lasting: void 0 }, notes } };
  };
  return { ...definition, former };
}

// src/agents/definitions/formats/hikari/schema.ts
var import_zod16 = require("zod");
var oneKey = (shape) => import_zod16.z.strictObject(shape).partial().refine(
  (value) => Object.keys(value).length === 1,
  `must have one key. Use one of: ${Object.keys(shape).join(", ")}.`
);
var template = import_zod16.z.json();
var templates = import_zod16.z.array(template).optional();
var flag4 = import_zod16.z.boolean().optional();
var whole = import_zod16.z.int().nonnegative();
var slotFields = {
  name: import_zod16.z.string(),
  destination: import_zod16.z.enum(["conversation", "global", "session", "module"]).optional(),
  global: import_zod16.z.boolean().nullish()
};
var slot = import_zod16.z.strictObject(slotFields);
var target = import_zod16.z.strictObject({ slot });
var flow = oneKey({ goto: template, action: import_zod16.z.enum(["continue", "repeat"]) });
var condition = import_zod16.z.strictObject({
  ...slotFields,
  condition: oneKey({
    equals: import_zod16.z.json(),
    "not-equals": import_zod16.z.json(),
    exists: import_zod16.z.boolean(),
    "greater-than": import_zod16.z.number(),
    "less-than": import_zod16.z.number(),
    "greater-than-or-equal": import_zod16.z.number(),
    "less-than-or-equal": import_zod16.z.number()
  })
});
var prompts = import_zod16.z.array(oneKey({ system: template, user: template, "a-i": template, constant: import_zod16.z.string() }));
var call = import_zod16.z.strictObject({
  prompts: prompts.optional(),
  model: import_zod16.z.string().nullish(),
  temperature: import_zod16.z.number().nullish(),
  "reasining-effort": import_zod16.z.enum(["none", "minimal", "low", "medium", "high", "xhigh"]).nullish(),
  memory: import_zod16.z.array(oneKey({ selector: import_zod16.z.enum(["current", "all"]), from: import_zod16.z.string() })).optional(),
  "memory-limit": whole.nullish(),
  "skip-prefix": flag4
});
var wanted = import_zod16.z.strictObject({
  description: template,
  type: import_zod16.z.string().optional(),
  enum: import_zod16.z.array(import_zod16.z.string()).nullish(),
  examples: templates,
  get items() {
    return wanted.nullish();
  },
  get properties() {
    return import_zod16.z.record(import_zod16.z.string(), wanted).nullish();
  }
});
var extracted = import_zod16.z.strictObject({ ...wanted.shape, target });
function withValues(written) {
  if (!isObject(written) || "values" in written || !("description" in written)) return written;
  const entries2 = Object.entries(written);
  const next = { action: "continue" };
  return {
    success: next,
    fail: next,
    ...Object.fromEntries(entries2.filter(([key]) => !(key in extracted.shape))),
    values: [Object.fromEntries(entries2.filter(([key]) => key in extracted.shape))]
  };
}
var request = import_zod16.z.strictObject({
  url: import_zod16.z.string(),
  method: import_zod16.z.enum(["GET", "POST", "PUT", "DELETE"]),
  headers: import_zod16.z.array(import_zod16.z.strictObject({ key: import_zod16.z.string(), value: template })).optional(),
  body: template.optional(),
  "response-path": import_zod16.z.string().nullish()
});
var leaf = import_zod16.z.strictObject({
  message: import_zod16.z.strictObject({ message: template, hold: flag4 }),
  llm: call.extend({ prompts, hold: flag4, store: target.nullish() }),
  summarizer: call.extend({ type: import_zod16.z.enum(["append", "replace"]).optional() }),
  validator: call.extend({
    goals: import_zod16.z.array(import_zod16.z.strictObject({ name: import_zod16.z.string(), goal: template, examples: templates })),
    type: import_zod16.z.enum(["all", "any"]).optional(),
    success: flow,
    fail: flow
  }),
  extractor: import_zod16.z.preprocess(withValues, call.extend({ values: import_zod16.z.array(extracted), success: flow, fail: flow })),
  retriever: import_zod16.z.strictObject({ query: slot, target, limit: whole.optional(), secondary: flag4 }),
  "api-call": request.extend({ target, success: flow, fail: flow }),
  "sse-call": request.extend({ store: target.nullish() }),
  "set-slot": import_zod16.z.strictObject({ values: import_zod16.z.array(import_zod16.z.strictObject({ path: slot, value: template })) }),
  counter: target,
  flow
}).partial();
var KINDS = [...Object.keys(leaf.shape), "chain", "combined"];
var children = import_zod16.z.lazy(() => import_zod16.z.array(step2).min(1)).optional();
var step2 = leaf.extend({ id: import_zod16.z.string(), conditions: import_zod16.z.array(condition).optional(), chain: children, combined: children }).refine(
  (value) => KINDS.filter((kind) => kind in value).length === 1,
  `must do exactly one thing. Give it one of: ${KINDS.join(", ")}.`
);
var path = import_zod16.z.string();
var selection = oneKey({ selector: import_zod16.z.enum(["Current", "current"]), from: import_zod16.z.string() }).optional();
var sessionPath = import_zod16.z.strictObject({ path, module: selection, session: selection });
var source = oneKey({
  session: sessionPath,
  module: import_zod16.z.strictObject({ path, module: selection }),
  user: import_zod16.z.strictObject({ path }),
  "user-config": import_zod16.z.strictObject({ path, key: import_zod16.z.string() }),
  "user-context-log": import_zod16.z.strictObject({ path, key: import_zod16.z.string(), filter: import_zod16.z.enum(["latest", "earliest"]).optional() })
});
var STRUCTURE = import_zod16.z.strictObject({
  version: import_zod16.z.literal(["0.1", 0.1], 'must be "0.1". Write version: "0.1".'),
  structure: import_zod16.z.strictObject({
    id: import_zod16.z.string(),
    action: step2,
    constants: import_zod16.z.record(import_zod16.z.string(), template).optional(),
    slots: import_zod16.z.array(import_zod16.z.strictObject({ name: import_zod16.z.string(), source: import_zod16.z.union([source, sessionPath]) })).optional()
  })
});

// src/agents/definitions/formats/hikari/index.ts
var hikari = defineFormat({
  name: "hikari",
  dialect: "1.2",
  detect({ shape, data, fileName }) {
    if (shape !== "data") return SURE.not;
    const versioned = data.version === 0.1 || asString(data.version)?.replaceAll('"', "") === "0.1";
    const structure = asObject(data.structure);
    if ("action" in structure || versioned && "structure" in data) return SURE.certain;
    if ("name" in data) return SURE.not;
    return /\.agent\.ya?ml$/.test(fileName) && (versioned || "structure" in data) ? SURE.likely : SURE.not;
  },
  schema: STRUCTURE,
  check: ({ structure }, file) => check3(structure, file),
  map: ({ structure }, file) => map6(structure, file.source.path)
});

// src/agents/definitions/formats/knockagent.ts
var import_node_fs23 = require("node:fs");
var import_node_path30 = require("node:path");
var import_zod17 = require("zod");

// src/agents/definitions/liquid.ts
var hasLiquid = (text10) => text10.includes("{{") || text10.includes("{%");
var MAX_TAGS = 5e3;
async function engine() {
  const { Liquid } = await Promise.resolve().then(() => __toESM(require("liquidjs")));
  const liquid = new Liquid({
    strictFilters: true,
    templates: {},
    parseLimit: 2 * MB,
    renderLimit: 2e3,
    memoryLimit: 1e7
  });
  for (const name of ["include", "render", "layout"]) delete liquid.tags[name];
  return liquid;
}
async function liquidFault(text10) {
  if (text10.split(/\{[{%]/, MAX_TAGS + 2).length > MAX_TAGS + 1)
    return { line: 1, message: `more than ${MAX_TAGS} tags` };
  try {
    (await engine()).parse(text10);
    return void 0;
  } catch (error) {
    const [, message = "", line = 1] = /^(.*?)(?:, line:(\d+), col:\d+)?$/m.exec(messageOf(error).slice(-2e3)) ?? [];
    return { line: Number(line), message: clip(message, 120) };
  }
}

// src/agents/definitions/formats/knockagent.ts
var MAX_IMPORTS = 500;
var MAX_AGENTS = 100;
var MAX_LISTED = 200;
var IMPORT = /@\(([^()\n]{1,300})\)/g;
var HINT = /^(?:desc|handoffs|agents|verbosity|prefix|suffix|reasoning_effort):|^model: *["']?[\w-]+\/|@\(\.{0,2}\/[\w.]|^@\(\w/m;
var text8 = import_zod17.z.string().nullish();
var names3 = import_zod17.z.union([import_zod17.z.string(), import_zod17.z.array(import_zod17.z.string())]).nullish();
var FIELDS6 = import_zod17.z.looseObject({
  name: text8,
  desc: text8,
  description: text8,
  model: text8,
  temperature: import_zod17.z.coerce.number("is not a number. Write one, such as 0.7.").nullish(),
  verbosity: text8,
  handoffs: names3,
  agents: names3,
  tools: names3,
  reasoning: import_zod17.z.looseObject({ effort: text8, summary: text8 }).nullish(),
  input: import_zod17.z.looseObject({ prefix: text8, suffix: text8 }).nullish(),
  reasoning_effort: text8,
  reasoning_summary: text8,
  prefix: text8,
  suffix: text8
});
var listOf = (value) => (typeof value === "string" ? value.split(",") : [value].flat()).flatMap((item) => asString(item)?.trim() || []).slice(0, MAX_LISTED);
var fileOf = (name) => (name.endsWith(".md") ? name : `${name}.md`).replace(/^\/+/, "");
var entryFolder = (folder) => ancestors(folder).slice(0, 5).find((dir) => (0, import_node_fs23.existsSync)((0, import_node_path30.join)(dir, "main.md")) && liesIn(dir, checkoutOf(folder) ?? dir));
function expanded2(source2, root, file) {
  let imports = 0;
  let size = 0;
  const expand = ({ path: path2, folder, body: body2, bodyLine }, above) => {
    const lineAt = lineFinder(body2, bodyLine);
    size += body2.length;
    return body2.replace(IMPORT, (_, written, offset) => {
      const place = { file: path2, line: lineAt(offset), field: `@(${written.slice(0, 60)})` };
      if (++imports > MAX_IMPORTS || size > SIZE_LIMIT) return "";
      const target2 = written.trim();
      const from = target2.startsWith("/") ? root : folder;
      const found = file.readSource(fileOf(target2), place, { from, within: root, severity: "error" });
      if (!found) return "";
      const chain = [...above, path2];
      if (!chain.includes(found.path)) return expand(found, chain).trim();
      const cycle = [...chain, found.path].map((one) => (0, import_node_path30.basename)(one)).join(" \u2192 ");
      file.error(place, `a cycle of imports: ${cycle}`, "Remove one of them.");
      return "";
    });
  };
  const body = expand(source2, []);
  const limits = `more than ${MAX_IMPORTS} imports, or over 1 MB with them`;
  if (imports > MAX_IMPORTS || size > SIZE_LIMIT)
    file.error({ file: source2.path, line: source2.bodyLine }, limits, "Import less.");
  return body;
}
async function promptOf(source2, root, file) {
  const body = expanded2(source2, root, file);
  const fault = hasLiquid(body) && await liquidFault(body);
  if (fault) {
    const own = body === source2.body ? fault : await liquidFault(source2.body);
    const place = { file: source2.path, line: source2.bodyLine + (own?.line ?? 1) - 1 };
    const cure = "Mend the tag. Files come in with @(path), and {% raw %} keeps braces as text.";
    file.error(place, `not valid Liquid${own ? "" : ", in an import"}: ${fault.message}`, cure);
  }
  return body.trim();
}
function settingsOf(data) {
  return {
    description: asString(data.desc) ?? asString(data.description) ?? "",
    model: asString(data.model),
    effort: effortOf(asObject(data.reasoning).effort ?? data.reasoning_effort),
    prefix: asString(asObject(data.input).prefix ?? data.prefix),
    suffix: asString(asObject(data.input).suffix ?? data.suffix)
  };
}
async function map7(_, file) {
  const root = entryFolder(file.source.folder) ?? file.source.folder;
  const keyOf4 = (path3) => (0, import_node_path30.relative)(root, path3).replace(/\.md$/, "").replace(/[\\/]/g, "_");
  const sources = /* @__PURE__ */ new Map([[file.source.path, file.source]]);
  const agents = {};
  const notes = [];
  const keysOf2 = (value) => listOf(value).flatMap((name2) => {
    const found = file.readSource(fileOf(name2), { line: 1 }, { from: root, within: root });
    if (!found) notes.push(`the agent ${quoted(name2)} is missing or unreadable, and is left out`);
    else if (!sources.has(found.path)) sources.set(found.path, found);
    return found ? keyOf4(found.path) : [];
  });
  for (const source2 of sources.values()) {
    const { data, path: path3, yaml } = source2;
    if (sources.size > MAX_AGENTS) {
      file.error({ line: 1 }, `reaches more than ${MAX_AGENTS} agents`, "Split the team.");
      break;
    }
    if (yaml?.fault) file.error({ file: path3, line: yaml.fault.line }, yaml.fault.message, yaml.fault.cure);
    const name2 = asString(data.name) || keyOf4(path3);
    const prompt = await promptOf(source2, root, file);
    const tools2 = listOf(data.tools);
    const wantedTools = tools2.map((tool2) => ({
      name: tool2,
      lack: `the tool ${quoted(tool2)} of ${name2} is left out, as only a program can give it (the library's "tools")`
    }));
    notes.push(...wantedTools.map(({ lack }) => lack));
    for (const key of ["temperature", "verbosity"]) if (key in data) notes.push(`${key} of ${name2} is not applied`);
    agents[keyOf4(path3)] = {
      name: name2,
      prompt: [
        hasLiquid(prompt) ? { liquid: prompt } : prompt,
        ...tools2.length > 0 ? [`

${lackingTools(tools2)}`] : []
      ],
      tools: [],
      ...wantedTools.length > 0 && { wantedTools },
      subagents: keysOf2(data.agents),
      handoffs: keysOf2(data.handoffs),
      ...settingsOf(data)
    };
  }
  const { path: path2, stem } = file.source;
  const { name = stem, description = "" } = agents[keyOf4(path2)] ?? {};
  return { format: "knockagent", path: path2, name, description, agents, main: keyOf4(path2), unsupported: [], notes };
}
var knockAgent = defineFormat({
  name: "knockagent",
  dialect: "1.2",
  detect({ shape, data, body, folder, fileName, yaml }) {
    if (shape !== "markdown" || !fileName.endsWith(".md") || /^(?:readme|skill|changelog)\b/i.test(fileName))
      return SURE.not;
    const root = entryFolder(folder);
    const inTeam = root !== void 0 && HINT.test(readEnds((0, import_node_path30.join)(root, "main.md"), 4096) ?? "");
    const hinted = typeof data.desc === "string" || listOf(data.handoffs).length + listOf(data.agents).length > 0;
    const isGlyph = !hinted && fileName !== "main.md" && "name" in data && STEP_HEADING.test(body);
    if (inTeam && !isGlyph)
      return hinted ? SURE.certain - 5 : yaml || fileName === "main.md" ? SURE.likely + 5 : SURE.ifNamed;
    if (hinted && "desc" in data && ("model" in data || "handoffs" in data || "agents" in data)) return SURE.likely;
    const ownModel = /^[\w-]+\//.test(asString(data.model) ?? "");
    if (hinted || ownModel || /@\(\.{0,2}\/[\w.]/.test(body)) return SURE.ifNamed + 6;
    const templated = yaml && !("description" in data) && Object.keys(data).every((key) => key in FIELDS6.shape);
    if (templated && hasLiquid(body)) return SURE.ifNamed + 2;
    return root && (yaml || (0, import_node_path30.basename)(root) === "agents") ? SURE.ifNamed + 2 : SURE.not;
  },
  schema: import_zod17.z.looseObject({}),
  async check(data, file) {
    const entry = entryFolder(file.source.folder);
    const root = entry ?? file.source.folder;
    if (!entry)
      file.warn(
        { line: 1 },
        "has no main.md beside or above it",
        "Add one: it is the entry agent, and marks the root."
      );
    file.parse(FIELDS6, data, "warning");
    checkSlips(file, data, Object.keys(FIELDS6.shape));
    const model2 = asString(data.model);
    if (model2 && !model2.includes("/")) file.warn(["model"], "names no provider", "Write it as provider/model.");
    checkPinned(file, ["model"], model2);
    const fromRoot = { from: root, within: root };
    for (const name of listOf(data.handoffs)) file.locate(fileOf(name), ["handoffs"], fromRoot);
    for (const name of listOf(data.agents)) file.link(fileOf(name), ["agents"], fromRoot);
    await promptOf(file.source, root, file);
  },
  map: map7
});

// src/agents/definitions/formats/plan-format.ts
var import_zod18 = require("zod");
var plan = defineFormat({
  name: "plan",
  dialect: "1.2",
  detect: ({ slashed: slashed2 }) => /\/plans\/[^/]+\/(?:plan|phase-\d[^/]*)\.md$/.test(slashed2) ? SURE.ifNamed + 5 : SURE.not,
  schema: import_zod18.z.unknown(),
  check(_, file) {
    for (const { 1: target2 = "", index } of file.source.body.matchAll(/\]\((?:\.\/)?(phase-[\w.-]{1,200}\.md)\)/g))
      file.locate(target2, { line: file.bodyLineAt(index) });
  }
});

// src/agents/definitions/formats/quick-agent/file.ts
var import_node_fs26 = require("node:fs");
var import_node_path33 = require("node:path");
var import_zod19 = require("zod");

// src/project/files.ts
var import_node_fs25 = require("node:fs");
var import_node_path32 = require("node:path");

// src/base/find-program.ts
var import_node_fs24 = require("node:fs");
var import_node_path31 = require("node:path");
var findProgram = (name, folders2 = process.env.PATH ?? "") => folders2.split(import_node_path31.delimiter).filter((folder) => (0, import_node_path31.isAbsolute)(folder)).map((folder) => (0, import_node_path31.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path2) => {
  try {
    (0, import_node_fs24.accessSync)(path2, import_node_fs24.constants.X_OK);
    return (0, import_node_fs24.statSync)(path2).isFile();
  } catch {
    return false;
  }
});

// src/base/startup/direct-spawn.ts
var isTried = () => process.platform !== "win32" && /^v2[024]\./.test(process.version);
function binding2() {
  try {
    return isTried() ? process.binding("spawn_sync") : void 0;
  } catch {
    return void 0;
  }
}
function runProgram(file, args, launch) {
  const direct = binding2();
  if (!direct || [launch.cwd, ...args].some((word) => word.includes("\0")))
    return require("node:child_process").spawnSync(file, args, launch);
  const { input, ...limits } = launch;
  const printed = { type: "pipe", readable: false, writable: true };
  const { status, output, error } = direct.spawn({
    ...limits,
    file,
    args: [file, ...args],
    envPairs: Object.entries(process.env).map(([name, value]) => `${name}=${value}`),
    stdio: [{ type: "pipe", readable: true, writable: false, input: Buffer.from(input) }, printed, printed]
  });
  const code = error && require("node:util").getSystemErrorName(error);
  return {
    status,
    stdout: output?.[1] ?? Buffer.alloc(0),
    stderr: output?.[2] ?? Buffer.alloc(0),
    error: code ? Object.assign(new Error(`spawnSync ${file} ${code}`), { code }) : void 0
  };
}

// src/base/git.ts
var SETTINGS = ["core.fsmonitor=false", "safe.bareRepository=explicit", "core.quotePath=false"];
var SAFE = [...SETTINGS.flatMap((setting2) => ["-c", setting2]), "--no-optional-locks", "--no-pager"];
var OUTPUT_LIMIT = 256 * MB;
function gitProgram() {
  const program = findProgram("git");
  if (!program) throw new KasiError("git is not on the PATH. Install it.");
  return program;
}
var git = (cwd, args) => gitBytes(cwd, args).toString();
var fieldsIn = (output) => output.split("\0").filter(Boolean);
function gitBytes(cwd, args, { input = "", limit = OUTPUT_LIMIT, timeout = 0 } = {}) {
  const { status, stdout, stderr, error } = runProgram(gitProgram(), [...SAFE, ...args], {
    cwd,
    input,
    maxBuffer: limit,
    timeout
  });
  if (codeOf(error) === "ENOBUFS") throw new KasiError(`git ${args[0]}: over ${limit / MB} MB. Narrow the scope.`);
  if (error) throw new KasiError(`git ${args[0]}: ${error.message}`);
  if (status !== 0) throw new KasiError(`git ${args[0]} failed in ${cwd}: ${stderr.toString().trim().split("\n")[0]}`);
  return stdout;
}

// src/project/files.ts
var VENDORED = /(?:^|\/)(?:node_modules|vendor|third_party|bower_components|\.?venv|site-packages)\//;
var TOOL_FOLDER = /(?:^|\/)(?:\.git|\.kasidit|__pycache__)\//;
var GENERATED = /(?:^|\/)(?:dist|\.next|\.nuxt|coverage|generated|__generated__)\/|^(?:build|out|target|public\/build)\/|\.(?:min\.(?:js|css)|map|lock|snap|pb\.go)$|[._](?:generated|gen|pb2)\.\w+$|(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|go\.sum)$/;
var isVendored = (path2) => VENDORED.test(path2);
var isForeign = (path2) => isVendored(path2) || TOOL_FOLDER.test(path2);
var isVendoredOrGenerated = (path2) => isForeign(path2) || GENERATED.test(path2);
async function walk(root) {
  const { default: ignore } = await Promise.resolve().then(() => __toESM(require("ignore")));
  const files = [];
  const folders2 = [["", []]];
  for (const [folder, inherited] of folders2) {
    const own = readSource((0, import_node_path32.join)(root, folder, ".gitignore"));
    const rules2 = own ? [...inherited, [folder, ignore().add(own)]] : inherited;
    for (const entry of (0, import_node_fs25.readdirSync)((0, import_node_path32.join)(root, folder), { withFileTypes: true })) {
      const path2 = `${folder}${entry.name}${entry.isDirectory() ? "/" : ""}`;
      if (isForeign(path2) || rules2.some(([base, list3]) => list3.ignores(path2.slice(base.length)))) continue;
      if (entry.isDirectory()) folders2.push([path2, rules2]);
      else if (entry.isFile()) files.push(path2);
    }
  }
  return files;
}
var unignoredFiles = (root) => fieldsIn(git(root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]));
async function listFiles(root) {
  if (!checkoutOf(root)) return (await walk(root)).sort();
  const listed3 = new Set(unignoredFiles(root));
  const isFile2 = (path2) => (0, import_node_fs25.lstatSync)((0, import_node_path32.join)(root, path2), { throwIfNoEntry: false })?.isFile() ?? false;
  return [...listed3].filter((path2) => !isForeign(path2) && isFile2(path2)).sort();
}

// src/agents/definitions/formats/quick-agent/file.ts
var text9 = import_zod19.z.string().optional();
var number2 = import_zod19.z.union([import_zod19.z.number(), import_zod19.z.string().regex(/^-?[\d.]+$/, "is not a number. Write one.")]).optional();
var flag5 = import_zod19.z.union([import_zod19.z.boolean(), import_zod19.z.stringbool(), import_zod19.z.literal([0, 1]).transform(Boolean)]).optional();
var MAX_STEPS = 200;
var SPEC = import_zod19.z.looseObject({
  name: import_zod19.z.string(),
  description: text9,
  model: import_zod19.z.looseObject({
    provider: text9,
    base_url: text9,
    api_key_env: text9,
    model_name: text9,
    temperature: number2,
    max_tokens: number2
  }).optional(),
  tools: import_zod19.z.array(import_zod19.z.string()).optional(),
  schemas: import_zod19.z.record(import_zod19.z.string(), import_zod19.z.string()).optional(),
  chain: import_zod19.z.array(
    import_zod19.z.looseObject({
      id: import_zod19.z.string(),
      kind: import_zod19.z.string(),
      prompt_section: import_zod19.z.string(),
      output_schema: import_zod19.z.string().nullish()
    })
  ),
  output: import_zod19.z.looseObject({ format: text9, file: import_zod19.z.string().nullish() }).optional(),
  handoff: import_zod19.z.looseObject({ enabled: flag5, agent_id: import_zod19.z.string().nullish(), input_mode: text9 }).optional(),
  nested_output: import_zod19.z.enum(["inline", "file"]).optional(),
  safe_dir: import_zod19.z.string().nullish()
});
function keyOf2(heading) {
  const step3 = /^step\s{0,20}:\s{0,20}([\w-]+)$/i.exec(heading)?.[1];
  const plain = heading.toLowerCase().replace(/[\s_]+/g, " ");
  return step3 ? `step:${step3}` : ["instructions", "system prompt"].find((key) => key === plain);
}
function sectionsOf2(body) {
  const headings = [...body.matchAll(/^#{1,6}[^\S\n](.*)/gm)].flatMap(({ 0: line, 1: heading = "", index }) => {
    const key = keyOf2(heading.trim());
    return key ? [{ key, index, end: index + line.length }] : [];
  });
  const sections2 = /* @__PURE__ */ new Map();
  for (const [at2, { key, end }] of headings.entries())
    if (key.startsWith("step:") || !sections2.get(key))
      sections2.set(key, body.slice(end, headings[at2 + 1]?.index).trim());
  return sections2;
}
function readAgent(path2, file) {
  const source2 = file.readSource(path2, { line: 1 });
  if (!source2 || source2.yaml?.fault) return void 0;
  const spec = SPEC.safeParse(source2.yaml?.value("1.1")).data;
  const sections2 = sectionsOf2(source2.body);
  return spec && sections2.size > 0 ? { source: source2, spec, sections: sections2 } : void 0;
}
var foldersAbove = ({ source: source2, root }, from = source2.folder) => ancestors(from).filter((folder) => liesIn(folder, root));
async function agentFiles(file) {
  const top = foldersAbove(file).find((folder) => (0, import_node_path33.basename)(folder) === "agents") ?? file.source.folder;
  return (await file.once(`quick-agent:${top}`, () => listFiles(top))).filter((path2) => path2.endsWith(".md")).map((path2) => (0, import_node_path33.join)(top, path2));
}
async function findAgent(id, from, file) {
  const beside = (0, import_node_path33.join)(from.folder, `${id}.md`);
  if ((0, import_node_path33.dirname)(beside) === from.folder && (0, import_node_fs26.existsSync)(beside)) return file.locate(beside, ["handoff", "agent_id"]);
  return (await agentFiles(file)).find((path2) => (0, import_node_path33.basename)(path2) === `${id}.md`);
}
function moduleFile(name, file, from) {
  const module2 = name.replaceAll(".", "/");
  const path2 = foldersAbove(file, from).flatMap((folder) => [folder, (0, import_node_path33.join)(folder, "src")]).flatMap((folder) => [(0, import_node_path33.join)(folder, `${module2}.py`), (0, import_node_path33.join)(folder, module2, "__init__.py")]).find((one) => (0, import_node_fs26.existsSync)(one));
  return path2 ? file.readFile(path2, [from ? "tools" : "schemas"]) : void 0;
}
var moduleOf = (target2, file) => moduleFile(target2.split(":")[0] ?? "", file)?.text;

// src/agents/definitions/formats/quick-agent/map.ts
var import_node_path36 = require("node:path");

// src/project/syntax/parser.ts
var import_node_fs27 = require("node:fs");
var import_node_path34 = require("node:path");

// src/base/remembered.ts
function remembered(memory, key, work) {
  if (!memory.has(key)) memory.set(key, work());
  return memory.get(key);
}

// src/project/extensions.ts
var FILE_TYPES = [
  ["php", { language: "php", family: "php", grammar: "php" }],
  ["phtml", { language: "php" }],
  ["js jsx mjs cjs", { language: "node", family: "node", grammar: "javascript" }],
  ["ts tsx mts cts", { language: "node", family: "node", grammar: "typescript" }],
  ["vue svelte astro", { language: "node", family: "node", grammar: "typescript" }],
  ["py", { language: "python", family: "python", grammar: "python" }],
  ["pyi", { language: "python", family: "python" }],
  ["go", { language: "go", family: "go", grammar: "go" }],
  ["css scss sass less styl pcss", { language: "css" }],
  ["sql", { language: "sql" }],
  ["html htm twig ejs hbs njk jinja", { language: "html" }],
  ["sh bash zsh bats", { language: "shell" }],
  ["rs", { language: "rust", family: "rust" }],
  ["rb", { language: "ruby", family: "ruby" }],
  ["java", { language: "java", family: "jvm", grammar: "java" }],
  ["kt kts", { language: "kotlin", family: "jvm" }],
  ["scala groovy", { family: "jvm" }],
  ["cs", { language: "csharp", family: "dotnet" }],
  ["fs vb razor", { family: "dotnet" }],
  ["swift", { language: "swift", family: "swift" }],
  ["dart", { language: "dart", family: "dart" }],
  ["ex exs", { language: "elixir", family: "elixir" }],
  ["pl pm t", { family: "perl" }],
  ["c h cc cpp cxx hh hpp hxx", { language: "cpp", family: "other" }],
  ["tf", { language: "terraform" }],
  ["m mm erl lua zig hs ml clj", { family: "other" }]
];
var byExtension;
function fileTypeOf(path2) {
  byExtension ??= new Map(FILE_TYPES.flatMap(([list3, type]) => list3.split(" ").map((end) => [end, type])));
  const dot = path2.lastIndexOf(".");
  return dot >= 0 && byExtension.get(path2.slice(dot + 1).toLowerCase()) || {};
}

// src/project/syntax/languages.ts
var sourceLanguage = (path2) => fileTypeOf(path2).grammar;
var componentKind = (path2) => ["vue", "svelte", "astro"].find((kind) => path2.slice(-kind.length - 1).toLowerCase() === `.${kind}`);

// src/project/syntax/components/cursor.ts
var VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
var TAG_NAME = /<([A-Za-z][^\s/>{]*|(?=>))/y;
var ATTRIBUTE_NAME = /[^\s=>/{]+/y;
var EQUALS = /\s*=\s*/y;
var SPACE = /\s+/y;
var BARE_VALUE = /[^\s>]*/y;
var attributeOf = (tag, name) => tag.attributes.find((one) => one.name === name);
var Cursor = class {
  constructor(text10) {
    this.text = text10;
  }
  text;
  at = 0;
  get isDone() {
    return this.at >= this.text.length;
  }
  sees(word) {
    return this.text.startsWith(word, this.at);
  }
  /** Moves past a match of a sticky or a global pattern. */
  take(pattern) {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? void 0;
    if (match) this.at = pattern.lastIndex;
    return match;
  }
  /** Moves past the next `end`, and gives what came before it. */
  until(end) {
    const [from, found] = [this.at, this.text.indexOf(end, this.at)];
    this.at = found < 0 ? this.text.length : found + end.length;
    return this.text.slice(from, found < 0 ? void 0 : found);
  }
  /** `onBrace` reads an expression after its `{`. Without it, braces are text. */
  tag(onBrace) {
    const at2 = this.at;
    const name = this.take(TAG_NAME)?.[1];
    if (name === void 0) return void 0;
    const attributes = [];
    for (this.take(SPACE); !this.isDone && !this.sees(">"); this.take(SPACE)) {
      const start = this.at;
      const key = this.take(ATTRIBUTE_NAME)?.[0];
      if (key !== void 0) attributes.push(this.take(EQUALS) ? this.valued(key, onBrace) : { name: key, at: start });
      else if (this.text[this.at++] === "{") onBrace?.("");
    }
    const isEmpty = this.text[this.at++ - 1] === "/" || VOID.test(name);
    return { name, at: at2, attributes, isEmpty };
  }
  valued(name, onBrace) {
    const first = this.text[this.at] ?? "";
    if (!(first === "{" ? onBrace : /["'`]/.test(first)))
      return { name, at: this.at, value: this.take(BARE_VALUE)?.[0] };
    const at2 = ++this.at;
    if (first !== "{") return { name, at: at2, value: this.quoted(first, name) };
    onBrace?.(name);
    return { name, at: at2 };
  }
  quoted(quote, _attribute) {
    return this.until(quote);
  }
};

// src/project/syntax/components/markup.ts
var SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:java|type)script|ts)$/;
var NAME3 = /^[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*){0,20}$/;
var ENDS = { script: /<\/script\s*>|$/g, style: /<\/style\s*>|$/g };
var isName = (code) => NAME3.test(code.trim());
var camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
var Markup = class extends Cursor {
  scripts = [];
  template = [];
  hasJsx = false;
  /** Why a part was left out. */
  unread;
  emit(at2, code) {
    this.template.push({ at: at2, code });
  }
  /** `<CartRow>` uses the name `CartRow`. `end` is what separates expressions here. */
  useTag({ name, at: at2 }, end = ";") {
    if (/^[A-Z]|\./.test(name) && isName(name)) this.emit(at2, `${name}${end}`);
  }
  /** Moves past the content of a script or a style, and keeps that of a script. False for any other tag. */
  rawText(tag) {
    const end = Object.hasOwn(ENDS, tag.name) ? ENDS[tag.name] : void 0;
    if (!end) return false;
    const at2 = this.at;
    const code = tag.isEmpty ? "" : this.text.slice(at2, this.take(end)?.index);
    if (tag.name === "style" || !SCRIPT_TYPE.test(attributeOf(tag, "type")?.value ?? "module")) return true;
    const language = attributeOf(tag, "lang")?.value ?? "js";
    this.hasJsx ||= language.endsWith("sx");
    if (/^(?:[jt]sx?|(?:java|type)script)$/.test(language)) this.scripts.push({ at: at2, code });
    else this.unread = "has a script that is neither JavaScript nor TypeScript; the rest was read.";
    return true;
  }
};

// src/project/syntax/components/braces.ts
var TOKEN = /[{}"'`/<]|$/g;
var TEMPLATE_TOKEN = /\\.|`|\$\{|$/gs;
var LITERALS = {
  '"': /(?:[^"\\\n]|\\.){0,2000}"/y,
  "'": /(?:[^'\\\n]|\\.){0,2000}'/y,
  "/": /(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,60}\]){1,200}\//y
};
var BEFORE_VALUE = /(?:[(,=?:&|![{]|=>|\b(?:return|if)|\*\/)$/;
var MAX_NESTING = 100;
var BracedMarkup = class extends Markup {
  nesting = 0;
  /** Moves past the `}` that ends an expression, and gives the expression. `onMarkup` is called at a `<` in it. */
  skipExpression(onMarkup) {
    const from = this.at;
    if (this.nesting >= MAX_NESTING) this.giveUp();
    this.nesting++;
    let depth = 1;
    while (depth > 0 && !this.isDone) {
      const token = this.take(TOKEN)?.[0] ?? "";
      if (token === "{") depth++;
      else if (token === "}") depth--;
      else if (token === "`") this.skipTemplateString();
      else if (token === "/") this.skipAfterSlash();
      else if (token === "<") {
        if (onMarkup && /[A-Za-z>!]/.test(this.text[this.at] ?? "") && this.expectsValue()) onMarkup();
      } else this.skipLiteral(token);
    }
    this.nesting--;
    return this.text.slice(from, this.at - 1);
  }
  giveUp() {
    this.unread = `has a template that is nested more than ${MAX_NESTING} deep; the part before that was read.`;
    this.at = this.text.length;
  }
  expectsValue() {
    return BEFORE_VALUE.test(
      this.text.slice(Math.max(0, this.at - 120), this.at - 1).trimEnd().slice(-7)
    );
  }
  skipLiteral(opener) {
    const rest = LITERALS[opener];
    if (rest) this.take(rest);
  }
  skipAfterSlash() {
    if (this.sees("/")) this.until("\n");
    else if (this.sees("*")) this.until("*/");
    else if (this.expectsValue()) this.skipLiteral("/");
  }
  skipTemplateString() {
    while (!this.isDone) {
      const token = this.take(TEMPLATE_TOKEN)?.[0];
      if (token === "`") return;
      if (token === "${") this.skipExpression();
    }
  }
};

// src/project/syntax/components/astro.ts
var FRONT_MATTER = /\s*---/y;
var FRONT_MATTER_END = /\n---|$/g;
var NEXT = /<!--|<\/|<(?=[A-Za-z>])|\{|$/g;
var NO_VALUE = /\s*(?:\/\*(?:[^*]|\*(?!\/)){0,5000}\*\/\s*)?\}/y;
var SPREAD = /\s*\.\.\./y;
var SIBLING = /\s*(?=<[A-Za-z!])/y;
var AstroMarkup = class extends BracedMarkup {
  read() {
    if (this.take(FRONT_MATTER)) {
      const at2 = this.at;
      this.scripts.push({ at: at2, code: this.text.slice(at2, this.take(FRONT_MATTER_END)?.index) });
    }
    while (!this.isDone) this.next(";");
  }
  /** Reads one tag or expression, and says by how much it changes the depth of elements. */
  next(end) {
    const found = this.take(NEXT)?.[0];
    if (found === "<!--") this.until("-->");
    else if (found === "{") this.braces(end);
    else if (found === "</") {
      this.until(">");
      return -1;
    } else if (found === "<") {
      this.at--;
      const tag = this.tag(() => this.braces(end));
      const scripts = this.scripts.length;
      if (!tag || this.rawText(tag)) {
        for (const { at: at2, code } of end === "," ? this.scripts.splice(scripts) : []) this.emit(at2, `()=>{${code}},`);
        return 0;
      }
      this.useTag(tag, end);
      if (tag.isEmpty) return 0;
      if (!attributeOf(tag, "is:raw")) return 1;
      this.until(`</${tag.name}>`);
    }
    return 0;
  }
  braces(end) {
    if (this.take(NO_VALUE)) return;
    this.take(SPREAD);
    let from = this.at;
    this.emit(from, "(");
    this.skipExpression(() => {
      this.emit(from, `${this.text.slice(from, --this.at)}[`);
      let depth = 0;
      do
        depth += this.next(",");
      while (!this.isDone && (depth > 0 || this.take(SIBLING)));
      from = this.at;
      this.emit(from, "]");
    });
    this.emit(from, `${this.text.slice(from, this.at - 1)})${end}`);
  }
};

// src/project/syntax/components/svelte.ts
var NEXT2 = /<!--|<(?=[A-Za-z])|\{|$/g;
var KEYWORD = /\s*(?:[#:@](?:else if|[a-z]+)|\/[a-z]+(?=\s*\})|\.\.\.)/y;
var NAMES_FUNCTION = /^(?:use|transition|in|out|animate):([\w$.]+)/;
var IN_QUOTES = { '"': /["{]|$/g, "'": /['{]|$/g };
var SvelteMarkup = class extends BracedMarkup {
  closers = [];
  read() {
    while (!this.isDone) {
      const found = this.take(NEXT2)?.[0];
      if (found === "<!--") this.until("-->");
      else if (found === "{") this.braces("");
      else if (found === "<") {
        this.at--;
        this.element(this.tag((attribute) => this.braces(attribute)));
      }
    }
    this.emit(this.text.length, this.closers.reverse().join(""));
  }
  quoted(quote, attribute) {
    const [from, next] = [this.at, IN_QUOTES[quote]];
    if (!next || attribute === "generics") return this.until(quote);
    while (this.take(next)?.[0] === "{") this.braces(attribute);
    return this.text.slice(from, this.at - 1);
  }
  element(tag) {
    if (!tag || this.rawText(tag)) return;
    this.useTag(tag);
    for (const { name, at: at2 } of tag.attributes) {
      const called = NAMES_FUNCTION.exec(name)?.[1];
      if (called) this.emit(at2 - 1, `${called}();`);
    }
  }
  braces(attribute) {
    const keyword = this.take(KEYWORD)?.[0].trim() ?? "";
    const at2 = this.at;
    const code = this.skipExpression();
    const isHandler = /^on:?[a-z]/.test(attribute) && isName(code);
    this.emit(at2, isHandler ? `${code}();` : this.statement(keyword, code));
    if (keyword.startsWith("#")) this.closers.push(keyword === "#snippet" ? "});" : "}");
  }
  statement(keyword, code) {
    if (keyword.startsWith("/")) return this.closers.pop() ?? "";
    const value = (text10) => /^\s*(?:$|\/\*)/.test(text10) ? `${text10};` : `(${text10});`;
    const declared = (names4) => names4.trim() ? `const [${names4}]=[];` : "";
    switch (keyword) {
      case "#each":
        return eachBlock(code);
      case "#await": {
        const [promise = "", names4 = ""] = code.split(/\s(?:then|catch)(?:\s|$)/);
        return `{${value(promise)}${declared(names4)}`;
      }
      case "#snippet":
        return `(${code.slice(code.indexOf("("))}=>{`;
      case ":then":
      case ":catch":
        return declared(code);
      case "@const":
        return `const ${code};`;
      default:
        return `${keyword.startsWith("#") ? "{" : ""}${value(code)}`;
    }
  }
};
function eachBlock(code) {
  const word = [...code.matchAll(/\sas\s/g)].at(-1);
  if (!word) return `{(${code});`;
  const rest = code.slice(word.index + word[0].length);
  const keyAt = rest.search(/(?<=[\s\]}])\(/);
  const [names4, key] = keyAt < 0 ? [rest, ""] : [rest.slice(0, keyAt), rest.slice(keyAt)];
  return `{const $each=(${code.slice(0, word.index)}),[${names4}]=[$each[0],0];${key};`;
}

// src/project/syntax/components/vue.ts
var OPTIONS_TEMPLATE = "$optionsTemplate";
var NEXT3 = /<!--|<\/|<(?=[A-Za-z])|\{\{|$/g;
var NEXT_BLOCK = /<!--|<(?=[A-Za-z])|$/g;
var BUILT_IN2 = /^v-(?:if|else|show|text|html|model|bind|on|for|slot|pre|once|memo|cloak)\b/;
var ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
var MAX_OPEN = 500;
var decoded = (value) => value.replace(/&(?:amp|lt|gt|quot);/g, (entity) => ENTITIES[entity] ?? "");
var withoutLastComment = (code) => code.replace(/(?<=\s)\/\/ [^\n'`]{0,200}$/, "");
var VueMarkup = class extends Markup {
  /** The elements that we are in, and how many blocks of code each opened. */
  open = [];
  read() {
    let isSetup = false;
    while (!this.isDone) {
      const found = this.take(NEXT_BLOCK)?.[0];
      if (found === "<!--") this.until("-->");
      const tag = found === "<" ? this.openingTag() : void 0;
      if (!tag) continue;
      isSetup ||= tag.name === "script" && attributeOf(tag, "setup") !== void 0;
      if (this.rawText(tag) || tag.isEmpty) continue;
      const isHtml = (attributeOf(tag, "lang")?.value ?? "html") === "html";
      if (tag.name === "template" && isHtml) this.readTemplate(tag);
      else this.until(`</${tag.name}`);
      if (tag.name === "template" && !isHtml) this.unread = "has a template that is not HTML; its script was read.";
    }
    const [first] = this.template;
    if (first && !isSetup) first.code = `${OPTIONS_TEMPLATE}:${first.code}`;
  }
  openingTag() {
    this.at--;
    return this.tag();
  }
  readTemplate(root) {
    this.emit(root.at, "{");
    this.open.push({ name: root.name, blocks: 1 });
    while (this.open.length > 0 && !this.isDone) {
      const found = this.take(NEXT3)?.[0];
      if (found === "<!--") this.until("-->");
      else if (found === "{{") this.expression(this.at, this.until("}}"));
      else if (found === "</") this.close(this.until(">").trim());
      else if (found === "<") this.element(this.openingTag());
    }
    this.closeFrom(0);
  }
  close(name) {
    const depth = this.open.findLastIndex((one) => one.name === name);
    if (depth >= 0) this.closeFrom(depth);
  }
  closeFrom(depth) {
    for (const { blocks } of this.open.splice(depth)) if (blocks > 0) this.emit(this.at, "}".repeat(blocks));
  }
  element(tag) {
    if (!tag) return;
    if (!tag.isEmpty && (attributeOf(tag, "v-pre") || tag.name === "script" || tag.name === "style")) {
      this.until(`</${tag.name}`);
      return;
    }
    this.useTag(tag.name.includes("-") ? { ...tag, name: camelCase(`-${tag.name}`) } : tag);
    let blocks = 0;
    for (const attribute of tag.attributes) {
      if (this.declares(attribute)) blocks++;
      else this.directive(attribute);
    }
    this.open.push({ name: tag.name, blocks });
    if (tag.isEmpty || this.open.length > MAX_OPEN) this.closeFrom(this.open.length - 1);
  }
  /** Opens a block with the names that `v-for` or a slot gives to the element's content. */
  declares({ name, at: at2, value = "" }) {
    if (/^(?:#|v-slot|slot-scope$)/.test(name) && value.trim()) {
      const pattern = value.includes("}:") ? value.slice(0, value.indexOf("}:") + 1) : value.replace(/^(\w+):.*/s, "$1");
      this.emit(at2, `{const [${pattern}]=[];`);
      return true;
    }
    const word = name === "v-for" ? /\s(?:in|of)\s/.exec(value) : null;
    if (!word) return false;
    const names4 = value.slice(0, word.index).trim();
    this.emit(at2, `{const [${names4.startsWith("(") ? names4.slice(1, -1) : names4}]=`);
    this.emit(at2 + word.index + word[0].length, `[(${decoded(value.slice(word.index + word[0].length))})[0],0];`);
    return true;
  }
  directive({ name, at: at2, value }) {
    if (!/^(?:[@:.]|v-)/.test(name)) return;
    const custom = name.startsWith("v-") && !BUILT_IN2.test(name) ? camelCase(name.split(/[:.]/)[0] ?? "") : "";
    if (isName(custom)) this.emit(at2, `${custom};`);
    const isHandler = /^(?:@|v-on:)/.test(name);
    const shorthand = camelCase(/^(?:v-bind)?:([\w-]+)$/.exec(name)?.[1] ?? "");
    if (value === void 0) this.expression(at2, /^(?:class|for|default)$/.test(shorthand) ? "" : shorthand);
    else if (!isHandler) this.expression(at2, value);
    else if (isName(value)) this.emit(at2, `${value}();`);
    else this.emit(at2, `{${withoutLastComment(decoded(value))}}`);
  }
  expression(at2, code) {
    if (code.trim()) this.emit(at2, `(${withoutLastComment(decoded(code))});`);
  }
};

// src/project/syntax/components/component.ts
var MARKUPS = { vue: VueMarkup, svelte: SvelteMarkup, astro: AstroMarkup };
var blank = (text10) => text10.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
function inPlace(text10, scripts) {
  let code = "";
  for (const script of scripts) code += blank(text10.slice(code.length, script.at)) + script.code;
  return code + blank(text10.slice(code.length));
}
function onTheirLines(text10, pieces) {
  const lineAt = lineFinder(text10);
  let [result, line] = ["", 1];
  for (const { at: at2, code } of pieces.sort((a, b) => a.at - b.at)) {
    const missing = Math.max(0, lineAt(at2) - line);
    result += "\n".repeat(missing) + code;
    line += missing + code.split("\n").length - 1;
  }
  return result;
}
function componentOf(path2, text10) {
  const kind = componentKind(path2);
  if (!kind) return void 0;
  const markup = new MARKUPS[kind](text10);
  markup.read();
  const { scripts, template: template2, hasJsx, unread } = markup;
  const ends = scripts.map(({ at: at2, code }) => ({ at: at2 + code.length + 1, code: ";" }));
  return {
    grammar: hasJsx ? "tsx" : "typescript",
    scripts: () => inPlace(text10, scripts),
    withTemplate: () => onTheirLines(text10, [...scripts, ...ends, ...template2]),
    unread
  };
}

// src/project/syntax/tree.ts
var MAX_DEPTH2 = 400;
var Syntax = class {
  constructor(type, field, start, end, parent, source2) {
    this.type = type;
    this.field = field;
    this.start = start;
    this.end = end;
    this.parent = parent;
    this.source = source2;
  }
  type;
  field;
  start;
  end;
  parent;
  source;
  children = [];
  /** The documentation comment just before it. */
  doc = void 0;
  /** Where the sibling before it ends, or else where its parent starts. */
  gapStart = 0;
  get text() {
    return this.source.slice(this.start, this.end);
  }
  get first() {
    return this.children[0];
  }
  get(field) {
    for (const child of this.children) if (child.field === field) return child;
    return void 0;
  }
  all(field) {
    return this.children.filter((child) => child.field === field);
  }
  ofType(type) {
    return this.children.find((child) => child.type === type);
  }
  /** The keywords or the operator between a child and the one before it. */
  tokensBefore(child) {
    return child ? this.source.slice(child.gapStart, child.start).trim() : "";
  }
  /** All that stands before a child, such as its modifiers. */
  textBefore(child) {
    const end = child?.start ?? this.start;
    return this.source.slice(Math.max(this.start, end - 80), end);
  }
};
function copyTree(tree, source2) {
  const { types, fields } = tree.language;
  const named = [];
  const root = new Syntax("root", null, 0, source2.length, void 0, source2);
  const cursor = tree.walk();
  let whole2 = !tree.rootNode.hasError;
  let errors = 0;
  function copyChildren(parent, depth) {
    let doc;
    do {
      const id = cursor.nodeTypeId;
      named[id] ??= cursor.nodeIsNamed;
      if (!named[id]) continue;
      const type = types[id] ?? "ERROR";
      const start = cursor.startIndex;
      if (type === "comment" || type === "line_comment" || type === "block_comment") {
        if (source2.startsWith("/**", start)) doc = source2.slice(start, cursor.endIndex);
        continue;
      }
      const node = new Syntax(type, fields[cursor.currentFieldId] ?? null, start, cursor.endIndex, parent, source2);
      if (type === "ERROR") errors += node.end - start;
      node.gapStart = parent.children.at(-1)?.end ?? parent.start;
      node.doc = doc;
      doc = void 0;
      parent.children.push(node);
      if (depth >= MAX_DEPTH2) whole2 = false;
      else if (type !== "identifier" && type !== "property_identifier" && cursor.gotoFirstChild())
        copyChildren(node, depth + 1);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  if (cursor.gotoFirstChild()) copyChildren(root, 0);
  cursor.delete();
  return { root, whole: whole2, errors };
}

// src/project/syntax/parser.ts
var PACKAGE = "@vscode/tree-sitter-wasm";
var PARSE_SECONDS = 5;
var library;
var parsers = /* @__PURE__ */ new Map();
async function loadLibrary() {
  if (!packageFolder(PACKAGE)) throw new KasiError(`the package ${PACKAGE} is missing. ${repairAdvice()}`);
  (await Promise.resolve().then(() => __toESM(require("node:v8")))).setFlagsFromString("--liftoff-only");
  const loaded = await Promise.resolve().then(() => __toESM(require("@vscode/tree-sitter-wasm")));
  const ready = loaded.default ?? loaded;
  await ready.Parser.init();
  return ready;
}
async function loadParser(grammar) {
  library ??= loadLibrary();
  const { Parser: Parser2, Language } = await library;
  const bytes = (0, import_node_fs27.readFileSync)((0, import_node_path34.join)(packageFolder(PACKAGE) ?? "", "wasm", `tree-sitter-${grammar}.wasm`));
  return new Parser2().setLanguage(await Language.load(bytes));
}
async function parseSource(path2, text10, named) {
  const grammar = named ?? (/\.tsx$/i.test(path2) ? "tsx" : sourceLanguage(path2));
  if (!grammar) return void 0;
  const parser = await remembered(parsers, grammar, () => loadParser(grammar));
  const firstSecond = Date.now() + 1e3;
  let start;
  const isOverdue = () => {
    if (Date.now() < firstSecond) return false;
    start ??= process.cpuUsage();
    return process.cpuUsage(start).user > (PARSE_SECONDS - 1) * 1e6;
  };
  const tree = parser.parse(text10, null, { progressCallback: isOverdue });
  if (!tree) parser.reset();
  return tree ?? void 0;
}
async function readSyntax(path2, text10, grammar) {
  const component = grammar ? void 0 : componentOf(path2, text10);
  if (component) return readSyntax(path2, component.scripts(), component.grammar);
  const tree = await parseSource(path2, text10, grammar);
  try {
    return tree && copyTree(tree, text10);
  } finally {
    tree?.delete();
  }
}

// src/project/syntax/nodes.ts
var syntaxOf = async (path2, text10) => (await readSyntax(path2, text10))?.root;

// src/agents/definitions/formats/quick-agent/pydantic.ts
var TYPES2 = new Map(
  Object.entries({
    string: ["str", "date", "datetime", "time", "UUID", "Path", "HttpUrl", "AnyUrl", "EmailStr"],
    integer: ["int", "PositiveInt", "NonNegativeInt"],
    number: ["float", "Decimal"],
    boolean: ["bool"],
    null: ["None"],
    array: ["list", "List", "Sequence", "set", "Set", "tuple", "Tuple"],
    object: ["dict", "Dict", "Mapping"]
  }).flatMap(([type, names4]) => names4.map((name) => [name, type]))
);
var LIMITS = { ge: "minimum", le: "maximum", gt: "exclusiveMinimum", lt: "exclusiveMaximum" };
var MAX_CLASS_USES = 200;
var lastName = (node) => node?.text.split(".").at(-1) ?? "";
function literalOf(node) {
  if (node?.type === "type") return literalOf(node.first);
  if (node?.type === "string") return node.ofType("string_content")?.text ?? "";
  if (node?.type === "true" || node?.type === "false") return node.type === "true";
  return node && Number.isFinite(Number(node.text)) ? Number(node.text) : void 0;
}
function genericOf(name, parts, inner) {
  if (name === "Optional") return { anyOf: [inner(parts[0]), { type: "null" }] };
  if (name === "Union") return { anyOf: parts.map(inner) };
  if (name === "Annotated") return inner(parts[0]);
  if (name === "Literal") return { enum: parts.map((part) => literalOf(part) ?? null) };
  const type = TYPES2.get(name);
  if (type === "object") return { type, additionalProperties: inner(parts[1]) };
  if (type === "array" && !/tuple/i.test(name)) return { type, items: inner(parts[0]) };
  return type ? { type } : {};
}
function typeOf(node, module2, above) {
  const inner = (part) => typeOf(part, module2, above);
  if (!node || node.type === "type") return node ? inner(node.first) : {};
  if (node.type === "union_type" || node.type === "binary_operator") return { anyOf: node.children.map(inner) };
  if (node.type === "subscript") return genericOf(lastName(node.first), node.all("subscript"), inner);
  if (node.type === "generic_type")
    return genericOf(lastName(node.first), node.ofType("type_parameter")?.children ?? [], inner);
  const name = node.type === "string" ? String(literalOf(node)) : lastName(node);
  const type = TYPES2.get(name);
  return type ? { type } : classOf(name, module2, above) ?? {};
}
function fieldOf(assignment, module2, above) {
  const value = assignment.get("right");
  const call2 = value?.type === "call" && lastName(value.get("function")) === "Field" ? value.get("arguments") : void 0;
  const schema6 = typeOf(assignment.get("type"), module2, above);
  let name = assignment.get("left")?.text ?? "";
  let required = !value || call2 !== void 0;
  for (const argument of call2?.children ?? []) {
    const key = argument.get("name")?.text ?? "default";
    const given = argument.get("value") ?? argument;
    const literal = literalOf(given);
    if (key.startsWith("default") && given.type !== "ellipsis") required = false;
    if (key === "alias" && typeof literal === "string") name = literal;
    if (literal !== void 0 && (key === "description" || Object.hasOwn(LIMITS, key)))
      schema6[LIMITS[key] ?? key] = literal;
  }
  return { name, schema: schema6, required };
}
function assignmentsOf(name, module2, seen) {
  const node = seen.has(name) ? void 0 : module2.classes.get(name);
  seen.add(name);
  const inherited = (node?.get("superclasses")?.children ?? []).flatMap(
    ({ text: text10 }) => assignmentsOf(text10, module2, seen)
  );
  return [
    ...inherited,
    ...(node?.get("body")?.children ?? []).flatMap((statement) => statement.ofType("assignment") ?? [])
  ];
}
function classOf(name, module2, above) {
  const node = module2.classes.get(name);
  if (!node) return void 0;
  if (above.includes(name) || ++module2.uses > MAX_CLASS_USES) return {};
  const assignments = assignmentsOf(name, module2, /* @__PURE__ */ new Set());
  if (node.get("superclasses")?.children.some(({ text: text10 }) => text10.endsWith("Enum")))
    return {
      enum: assignments.map((one) => literalOf(one.get("right")) ?? one.get("left")?.text.toLowerCase() ?? null)
    };
  const declared = assignments.filter((one) => one.get("type") && !one.text.startsWith("_") && !one.get("type")?.text.includes("ClassVar")).map((one) => fieldOf(one, module2, [...above, name]));
  const fields = [...new Map(declared.map((field) => [field.name, field])).values()];
  return {
    type: "object",
    properties: Object.fromEntries(fields.map((field) => [field.name, field.schema])),
    required: fields.filter(({ required }) => required).map((field) => field.name)
  };
}
var definedIn = (statements, kind) => new Map(
  statements.map((node) => node.get("definition") ?? node).filter(({ type }) => type === `${kind}_definition`).map((node) => [node.get("name")?.text ?? "", node])
);
var statementsOf = async (python) => (await syntaxOf("schemas.py", python))?.children ?? [];
async function schemaOfClass(python, name) {
  return classOf(name, { classes: definedIn(await statementsOf(python), "class"), uses: 0 }, []);
}
async function schemaOfFunction(python, name) {
  const statements = await statementsOf(python);
  const parameters = definedIn(statements, "function").get(name)?.get("parameters")?.children;
  if (!parameters) return void 0;
  if (parameters[0]?.get("type")?.text.includes("RunContext")) return "context";
  const module2 = { classes: definedIn(statements, "class"), uses: 0 };
  const fields = parameters.flatMap((node) => {
    const named = node.type === "identifier" ? node : node.get("name") ?? node.first;
    if (named?.type !== "identifier" || node.type.includes("splat")) return [];
    return { key: named.text, schema: typeOf(node.get("type"), module2, []), required: !node.get("value") };
  });
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(({ key, schema: schema6 }) => [key, schema6])),
    required: fields.filter(({ required }) => required).map(({ key }) => key)
  };
}

// src/agents/definitions/formats/quick-agent/python-tools.ts
var import_node_path35 = require("node:path");
var import_zod20 = require("zod");
var MAX_MANIFESTS = 500;
var MANIFEST = import_zod20.z.looseObject({
  id: import_zod20.z.string().optional(),
  name: import_zod20.z.string().optional(),
  description: import_zod20.z.string().optional(),
  impl: import_zod20.z.looseObject({ module: import_zod20.z.string().regex(/^[\p{L}\p{N}_.-]+$/u), function: import_zod20.z.string() }),
  input_schema: import_zod20.z.looseObject({}).nullish()
});
async function manifestsIn(file) {
  const paths = (await listFiles(file.root)).filter((path2) => (0, import_node_path35.basename)(path2) === "tool.json").slice(0, MAX_MANIFESTS);
  return paths.map((path2) => ({
    path: path2,
    manifest: MANIFEST.safeParse(parseObject(file.readFile((0, import_node_path35.join)(file.root, path2), ["tools"])?.text ?? "")).data
  }));
}
async function pythonToolOf(name, file) {
  const refusal = (cause) => `the Python tool ${quoted(name)}, ${cause}`;
  const manifests = await file.once(`quick-agent tools:${file.root}`, () => manifestsIn(file));
  const { path: path2 = "", manifest } = manifests.find((one) => [one.manifest?.id, one.manifest?.name].includes(name)) ?? {};
  if (!manifest) {
    const broken = manifests.filter((one) => !one.manifest).map((one) => one.path);
    const hint2 = broken.length > 0 ? ` (not JSON with impl.module and impl.function: ${inline(broken, 3)})` : "";
    return refusal(`which no tool.json of this project registers${hint2}`);
  }
  const { module: module2, function: called } = manifest.impl;
  const found = moduleFile(module2, file, (0, import_node_path35.dirname)((0, import_node_path35.join)(file.root, path2))) ?? moduleFile(module2, file);
  if (!found) return refusal(`whose module ${quoted(module2)} is not in this project`);
  const schema6 = await schemaOfFunction(found.text, called);
  if (schema6 === "context") return refusal("which takes a RunContext");
  const inputSchema = manifest.input_schema ?? schema6;
  if (!inputSchema) return refusal(`whose function ${quoted(called)} is not in ${(0, import_node_path35.relative)(file.root, found.path)}`);
  const depth = module2.split(".").length + Number((0, import_node_path35.basename)(found.path) === "__init__.py");
  return {
    kind: "python",
    name,
    description: manifest.description ?? name,
    inputSchema,
    file: found.path,
    source: found.text,
    root: (0, import_node_path35.resolve)(found.path, "../".repeat(depth)),
    module: module2,
    function: called
  };
}

// src/agents/definitions/formats/quick-agent/map.ts
var TOOLS4 = /* @__PURE__ */ new Map([
  ["filesystem.read_text", "Read"],
  ["filesystem.write_text", "Write"],
  ["filesystem.append_text", "Edit"],
  ["filesystem.list_files", "Glob"],
  ["filesystem.find_closest_file", "Glob"]
]);
var CALL2 = "agent.call";
var MAX_CALLEES = 50;
var DEFAULT_MODEL = "gpt-5.2";
var safeRoot = ({ project }) => (0, import_node_path36.join)(project, "safe");
function safeFolder({ safe_dir }, file) {
  const folder = (0, import_node_path36.resolve)(safeRoot(file), safe_dir ?? "");
  return liesIn(folder, safeRoot(file)) ? folder : void 0;
}
async function toolsOf({ spec }, file) {
  const tools2 = {};
  for (const name of new Set(spec.tools?.filter((tool2) => tool2 !== CALL2 && !TOOLS4.has(tool2)))) {
    const found = await pythonToolOf(name, file);
    if (typeof found === "string") tools2.wantedTools = [...tools2.wantedTools ?? [], { name, lack: found }];
    else tools2.ownTools = [...tools2.ownTools ?? [], found];
  }
  return tools2;
}
function agentOf3({ source: source2, spec, sections: sections2 }, file, whole2) {
  const tools2 = [...new Set((spec.tools ?? []).flatMap((tool2) => TOOLS4.get(tool2) ?? []))];
  const steps = spec.chain.map(({ prompt_section }, index) => {
    const text10 = sections2.get(prompt_section) ?? "";
    return spec.chain.length > 1 ? `## Step ${index + 1} of ${spec.chain.length}

${text10}` : text10;
  });
  const parts = [sections2.get("system prompt"), sections2.get("instructions"), ...whole2 ? steps : []];
  const path2 = safeFolder(spec, file) ?? safeRoot(file);
  return {
    name: source2.stem,
    description: spec.description || spec.name,
    prompt: [parts.filter(Boolean).join("\n\n")],
    model: spec.model?.model_name ?? DEFAULT_MODEL,
    modelProvider: spec.model?.provider ?? "openai-compatible",
    tools: tools2,
    ...tools2.length > 0 && {
      cwd: path2,
      folders: [{ path: path2, write: tools2.includes("Write") || tools2.includes("Edit") }]
    }
  };
}
async function calleesOf(caller, { file, agents, notes }) {
  const others = (await agentFiles(file)).filter((path2) => path2 !== caller.source.path).slice(0, MAX_CALLEES);
  const keys = [];
  for (const path2 of others) {
    const callee = readAgent(path2, file);
    if (!callee) continue;
    const { stem } = callee.source;
    const tools2 = await toolsOf(callee, file);
    if (tools2.wantedTools || !safeFolder(callee.spec, file)) {
      notes.add(`${stem} cannot run here, so ${CALL2} does not offer it`);
      continue;
    }
    agents[stem] ??= { ...agentOf3(callee, file, true), ...tools2 };
    keys.push(stem);
  }
  notes.add(`an agent reached by ${CALL2} does its whole chain in one turn, and writes no output file`);
  return [...new Set(keys)];
}
async function schemaOf2(name, { spec }, { file, unsupported }) {
  const target2 = spec.schemas?.[name];
  const python = typeof target2 === "string" ? moduleOf(target2, file) : void 0;
  const schema6 = python === void 0 ? void 0 : await schemaOfClass(python, target2?.split(":")[1] ?? "");
  if (!schema6) unsupported.add(`the schema ${quoted(target2 ?? name)}, whose class is not in this project`);
  return schema6;
}
async function callsOf(agent, key, prefix, input, scope) {
  const { source: source2, spec, sections: sections2 } = agent;
  const task = ["# Input\n\n", { path: ["slots", input], missing: "" }];
  const steps = [];
  const earlier = [];
  if (spec.chain.length > MAX_STEPS) scope.unsupported.add(`a chain of more than ${MAX_STEPS} steps`);
  for (const [index, { id: written, kind, prompt_section, output_schema }] of spec.chain.slice(0, MAX_STEPS).entries()) {
    const repeated = spec.chain.findIndex((other) => other.id === written) < index;
    const id = `${prefix}${written}${repeated ? ` (${index + 1})` : ""}`;
    if (kind !== "text" && kind !== "structured") scope.unsupported.add(`the step kind ${quoted(kind)}`);
    if (!sections2.has(prompt_section)) scope.unsupported.add(`the missing section ${quoted(prompt_section)}`);
    const schema6 = kind === "structured" ? await schemaOf2(output_schema ?? "", agent, scope) : void 0;
    const prompt = paragraphs([task, earlier.length > 0 ? ["# Earlier steps (YAML)", ...earlier] : []]);
    steps.push({ kind: "prompt", id, agent: key, system: [sections2.get(prompt_section) ?? ""], prompt, schema: schema6 });
    earlier.push(`

## ${written}

`, { path: ["steps", id], as: "yaml" });
  }
  return steps.length > 0 ? steps : [{ kind: "prompt", id: `${prefix}${source2.stem}`, agent: key, prompt: task }];
}
async function chainOf(agent, input, above, scope) {
  const { file, agents, unsupported } = scope;
  const { source: source2, spec } = agent;
  const prefix = above.length > 0 ? `${source2.stem}/` : "";
  const within = safeFolder(spec, file) ?? safeRoot(file);
  if (!safeFolder(spec, file)) unsupported.add(`the safe_dir ${quoted(spec.safe_dir)}, which leaves the safe folder`);
  const tools2 = await toolsOf(agent, file);
  for (const { lack = "" } of tools2.wantedTools ?? []) unsupported.add(lack);
  const subagents = spec.tools?.includes(CALL2) ? await calleesOf(agent, scope) : void 0;
  const key = `${source2.stem} (one step)`;
  agents[key] = { ...agentOf3(agent, file, false), subagents, ...tools2 };
  if (above.length === 0) agents[source2.stem] = { ...agentOf3(agent, file, true), subagents, ...tools2 };
  const steps = await callsOf(agent, key, prefix, input, scope);
  const output = above.length === 0 || above.at(-1)?.spec.nested_output === "file" ? spec.output?.file : void 0;
  if (output && !liesIn((0, import_node_path36.resolve)(within, output), within))
    unsupported.add(`the output ${quoted(output)}, outside the safe folder`);
  if (output) steps.push({ kind: "write", id: `${prefix}(output)`, file: (0, import_node_path36.resolve)(within, output), within });
  const id = spec.handoff?.enabled ? spec.handoff.agent_id : void 0;
  if (!id) return steps;
  const path2 = await findAgent(id, source2, file);
  const circle = [...above, agent].some((one) => one.source.path === path2);
  const next = path2 === void 0 || circle ? void 0 : readAgent(path2, file);
  if (!next)
    unsupported.add(`the hand-off to ${quoted(id)}, which ${circle ? "makes a cycle" : "is missing or not valid"}`);
  const result = `${source2.stem}.result`;
  Object.assign(steps.at(-1) ?? {}, { save: result });
  return next ? [...steps, ...await chainOf(next, result, [...above, agent], scope)] : steps;
}
async function map8(agent, file) {
  const { source: source2, spec } = agent;
  const scope = { file, agents: {}, unsupported: /* @__PURE__ */ new Set(), notes: /* @__PURE__ */ new Set() };
  const within = safeFolder(spec, file) ?? safeRoot(file);
  const given = [{ path: ["input"], missing: "" }];
  const read = { kind: "read", id: "(input)", file: given, within, orText: true, save: "input" };
  const steps = [read, ...await chainOf(agent, "input", [], scope)];
  const result = `${source2.stem}.result`;
  return {
    format: "quick-agent",
    path: source2.path,
    name: source2.stem,
    description: spec.description || spec.name,
    agents: scope.agents,
    main: source2.stem,
    flow: { steps, output: steps.some(({ save }) => save === result) ? { path: ["slots", result] } : void 0 },
    unsupported: [...scope.unsupported],
    notes: [...scope.notes]
  };
}

// src/agents/definitions/formats/quick-agent/index.ts
var KINDS2 = ["text", "structured"];
function checkChain({ chain, schemas = {} }, file) {
  const sections2 = sectionsOf2(file.source.body);
  if (sections2.size === 0)
    file.error(
      { line: file.source.bodyLine },
      "has no known section",
      'Add a "## step:<id>" or "## Instructions" heading.'
    );
  const steps = [...sections2.keys()].filter((key) => key.startsWith("step:")).slice(0, 200);
  const names4 = Object.keys(schemas).slice(0, 200);
  const seen = /* @__PURE__ */ new Set();
  for (const [index, { id, kind, prompt_section: section2, output_schema: schema6 }] of chain.slice(0, MAX_STEPS).entries()) {
    const warn = (key, message, cure) => file.warn(["chain", index, key], message, cure);
    if (seen.has(id)) warn("id", "is used twice", "Rename one.");
    seen.add(id);
    if (!KINDS2.includes(kind)) warn("kind", `${quoted(kind)} is no kind of step`, suggest(kind, KINDS2));
    if (!sections2.has(section2))
      warn("prompt_section", `${quoted(section2)} is no section`, suggest(section2, steps, "Add its heading."));
    if (kind === "structured" && !Object.hasOwn(schemas, schema6 ?? ""))
      warn(
        "output_schema",
        schema6 ? `${quoted(schema6)} is not in schemas` : "is missing",
        suggest(schema6, names4, "Add it to schemas.")
      );
  }
}
async function check4(spec, file) {
  checkSlips(file, spec, Object.keys(SPEC.shape));
  checkPinned(file, ["model", "model_name"], spec.model?.model_name);
  checkChain(spec, file);
  if (!safeFolder(spec, file)) file.warn(["safe_dir"], "leaves the safe folder", "Name a folder below it.");
  for (const [name, target2] of Object.entries(spec.schemas ?? {}).slice(0, 200))
    if (!moduleOf(target2, file)?.includes(`class ${target2.split(":")[1]}`))
      file.warn(
        ["schemas", name],
        `${quoted(target2)} is not found in this project`,
        "Write it as package.module:Class."
      );
  if (!spec.handoff?.enabled) return;
  const { agent_id: id } = spec.handoff;
  const path2 = id ? await findAgent(id, file.source, file) : void 0;
  if (path2) file.link(path2, ["handoff", "agent_id"]);
  else
    file.warn(
      ["handoff", "agent_id"],
      id ? `${quoted(id)} is no agent here` : "is missing",
      "Give an agent file's name, without .md."
    );
}
var quickAgent = defineFormat({
  name: "quick-agent",
  dialect: "1.1",
  detect({ shape, data, body, text: text10 }) {
    if (shape !== "markdown") return SURE.not;
    const hasSteps = /^#{1,6} step:[\w-]/m.test(body);
    if ("chain" in data)
      return hasSteps || text10.includes("prompt_section") || JSON.stringify(data.chain) === "[]" ? SURE.certain + 1 : SURE.likely - 1;
    const keys = Object.keys(data).slice(0, 200);
    const marked = "model_name" in asObject(data.model) || ["schemas", "safe_dir", "nested_output"].some((key) => key in data);
    return hasSteps && (marked || nearest("chain", keys) || "name" in data && ("output" in data || "tools" in data)) && !("options" in data) ? SURE.likely + 2 : SURE.not;
  },
  schema: SPEC,
  check: check4,
  map: (spec, file) => map8({ source: file.source, spec, sections: sectionsOf2(file.source.body) }, file)
});

// src/agents/definitions/formats/yapflows/agent.ts
var import_node_path38 = require("node:path");
var import_zod22 = require("zod");

// src/agents/definitions/formats/yapflows/home.ts
var import_node_fs28 = require("node:fs");
var import_node_path37 = require("node:path");
var import_zod21 = require("zod");
var PROVIDERS = ["claude-cli", "openrouter"];
var ENVIRONMENT = import_zod21.z.looseObject({
  id: import_zod21.z.string(),
  name: import_zod21.z.string(),
  provider_id: import_zod21.z.enum(PROVIDERS),
  model: import_zod21.z.string()
});
var MAX_LISTED2 = 200;
var homeOf2 = ({ folder }) => (0, import_node_path37.dirname)(folder);
function liesInHome(source2, folder, least = 2) {
  if ((0, import_node_path37.basename)(source2.folder) !== folder) return false;
  const home = homeOf2(source2);
  const has = (name) => (0, import_node_fs28.existsSync)((0, import_node_path37.join)(home, name));
  return (0, import_node_path37.basename)(home) === ".yapflows" || has("agents") && ["environments", "tasks", "triggers"].filter(has).length >= least;
}
function listed2(file, folder) {
  try {
    return namesIn((0, import_node_path37.join)(homeOf2(file.source), folder)).slice(0, MAX_LISTED2);
  } catch (error) {
    file.warn({ line: 1 }, `its ${folder} are passed over`, messageOf(error));
    return [];
  }
}
var boundsOf = (file) => ({ from: homeOf2(file.source), within: homeOf2(file.source) });
var sourceIn = (file, path2) => (0, import_node_fs28.existsSync)((0, import_node_path37.join)(homeOf2(file.source), path2)) ? file.readSource(path2, { line: 1 }, boundsOf(file)) : void 0;
var environmentsOf = (file) => listed2(file, "environments").filter((name) => name.endsWith(".json")).flatMap((name) => ENVIRONMENT.safeParse(sourceIn(file, `environments/${name}`)?.data).data ?? []);
var toolsOf2 = (provider) => provider === "openrouter" ? ["Bash", "WebFetch", "WebSearch"] : "inherit";
var skillsOf3 = (file) => listed2(file, "skills").flatMap((name) => {
  const skill = sourceIn(file, `skills/${name}/SKILL.md`);
  return skill ? [{ name, description: asString(skill.data.description) ?? "", path: skill.path }] : [];
});
function surroundingsOf(file) {
  const memory = sourceIn(file, "memory/default.md")?.text.trim();
  const lists = ["tools", "tasks", "knowledge"].flatMap((folder) => {
    const names4 = listed2(file, folder);
    return names4.length > 0 ? [`In ${(0, import_node_path37.join)(homeOf2(file.source), folder)}: ${names4.join(", ")}`] : [];
  });
  return [...memory ? [`# Memory

${memory}`] : [], ...lists];
}
function notebookOf(file) {
  const { source: source2 } = file;
  const home = homeOf2(source2);
  const text10 = surroundingsOf(file).join("\n\n");
  const topics = listed2(file, "memory").filter((name) => name.endsWith(".md") && name !== "default.md");
  const isHome = liesInHome(source2, (0, import_node_path37.basename)(source2.folder), (0, import_node_fs28.existsSync)((0, import_node_path37.join)(home, "memory")) ? 0 : 1);
  return isHome || text10 || topics.length > 0 ? { home, text: text10, topics } : void 0;
}

// src/agents/definitions/formats/yapflows/agent.ts
var AGENT2 = import_zod22.z.looseObject({
  name: import_zod22.z.string().nullish(),
  color: import_zod22.z.string().nullish(),
  avatar_url: import_zod22.z.string().nullish(),
  provider: import_zod22.z.unknown().optional(),
  model: import_zod22.z.unknown().optional()
});
var isProvider = (value) => PROVIDERS.some((provider) => provider === value);
function agentOf4(id, prompt, written, file) {
  const [fallback] = environmentsOf(file);
  const own = isProvider(written.provider) || !fallback;
  return {
    name: id,
    description: written.name ?? id,
    prompt: [prompt.trim()],
    model: own ? asString(written.model) : fallback.model,
    modelProvider: own ? asString(written.provider) : fallback.provider_id,
    tools: toolsOf2(own ? written.provider : fallback.provider_id),
    skills: skillsOf3(file),
    notebook: notebookOf(file)
  };
}
var yapflowsAgent = defineFormat({
  name: "yapflows-agent",
  dialect: "1.1",
  detect(source2) {
    const { shape, data, folder, slashed: slashed2, fileName } = source2;
    if (shape !== "markdown" || !fileName.endsWith(".md") || slashed2.includes("/.claude/")) return SURE.not;
    const keys = Object.keys(data);
    const onlyOurs = keys.every((key) => key in AGENT2.shape);
    if (isProvider(data.provider) && (onlyOurs || (0, import_node_path38.basename)(folder) === "agents")) return SURE.certain;
    if ((onlyOurs || slashed2.includes("/.yapflows/")) && liesInHome(source2, "agents")) return SURE.certain;
    const marked = "avatar_url" in data || "provider" in data || /^#[\da-f]{6}$/i.test(asString(data.color) ?? "");
    const named = keys.length > 0 && !("model" in data) && liesInHome(source2, "agents", 1);
    return onlyOurs && (marked || named) ? SURE.likely + 1 : SURE.not;
  },
  schema: AGENT2,
  check(agent, file) {
    checkSlips(file, agent, Object.keys(AGENT2.shape));
    checkPinned(file, ["model"], asString(agent.model));
    if (agent.color === null) file.warn(["color"], "is empty, since # opens a comment", "Put it in quotes.");
    if (!file.source.body.trim()) file.warn({ line: file.source.bodyLine }, "has no system prompt", "Write one here.");
    if (agent.provider !== void 0 && !isProvider(agent.provider))
      file.warn(["provider"], `${quoted(agent.provider)} is no provider`, suggest(agent.provider, PROVIDERS));
    if ("provider" in agent !== "model" in agent)
      file.warn(["provider" in agent ? "model" : "provider"], "is missing", "Give provider and model, or neither.");
    environmentsOf(file);
    notebookOf(file);
  },
  map(written, file) {
    const { stem, body } = file.source;
    return singleAgent(file, "yapflows-agent", agentOf4(stem, body, written, file));
  }
});
var yapflowsEnvironment = defineFormat({
  name: "yapflows-environment",
  dialect: "1.2",
  detect(source2) {
    const { data, fileName, folder } = source2;
    if (!/\.json$/i.test(fileName) || "messages" in data) return SURE.not;
    const fields = Object.keys(ENVIRONMENT.shape).filter((key) => key in data).length;
    const placed = liesInHome(source2, "environments") || (0, import_node_path38.basename)(folder) === "environments" && fields >= 3;
    return placed || isProvider(data.provider_id) && fields >= 3 ? SURE.certain : SURE.not;
  },
  schema: ENVIRONMENT,
  check: ({ model: model2 }, file) => checkPinned(file, ["model"], model2)
});

// src/agents/definitions/formats/yapflows/jobs.ts
var import_zod24 = require("zod");

// src/agents/definitions/formats/yapflows/detect.ts
var import_node_path39 = require("node:path");
function sureOf(source2, folder, schemas) {
  const { shape, fileName, data } = source2;
  if (!/\.(?:md|json)$/i.test(fileName) || !source2.yaml) return SURE.not;
  if (liesInHome(source2, folder)) return SURE.certain + 1;
  if (folder === "triggers" && (0, import_node_path39.basename)(source2.folder) === folder && source2.body.includes("{{payload}}"))
    return SURE.likely + 2;
  const { shape: fields } = schemas[shape === "markdown" ? 0 : 1];
  const required = Object.keys(fields).filter((key) => !fields[key].safeParse(void 0).success);
  const absent = required.filter((key) => !(key in data)).length;
  const unknown = Object.keys(data).filter((key) => !(key in fields));
  const strays = unknown.length;
  const allowed = shape === "markdown" && absent > 0 ? Number(required.some((key) => !(key in data) && nearest(key, unknown))) : 2;
  if ((0, import_node_path39.basename)(source2.folder) === folder && absent <= 1 && absent < required.length && strays <= allowed)
    return SURE.likely + 2;
  if (absent > 0) return absent === 1 && required.length > 2 && strays <= 1 ? SURE.ifNamed : SURE.not;
  if (required.length > 1) return SURE.likely + (strays === 0 ? 2 : -2);
  return strays === 0 && source2.body.includes("{{payload}}") ? SURE.likely + 2 : SURE.not;
}

// src/agents/definitions/formats/yapflows/job-file.ts
var import_zod23 = require("zod");
var optional = import_zod23.z.string().nullish();
var flag6 = import_zod23.z.union([import_zod23.z.boolean(), import_zod23.z.stringbool(), import_zod23.z.literal([0, 1]).transform(Boolean)]).optional();
var MARKDOWN = { agent: import_zod23.z.string(), model: optional };
var JSON_FIELDS = { name: import_zod23.z.string(), agent_id: import_zod23.z.string(), environment_id: optional };
var OLD_TASK = import_zod23.z.looseObject({ ...MARKDOWN, cron: import_zod23.z.string(), enabled: flag6, sticky_session: flag6 });
var OLD_TRIGGER = import_zod23.z.looseObject(MARKDOWN);
var TRIGGER = import_zod23.z.looseObject({ ...JSON_FIELDS, prompt_template: import_zod23.z.string() });
var TASK = import_zod23.z.looseObject({
  ...JSON_FIELDS,
  cron: import_zod23.z.string(),
  prompt: import_zod23.z.string(),
  enabled: flag6,
  session_mode: import_zod23.z.enum(["new", "fixed"]).optional(),
  session_alias: optional,
  target_session_alias: optional
});
function parse2(schema6, file) {
  checkSlips(file, file.data, Object.keys(schema6.shape));
  return file.parse(schema6, file.data);
}
function taskOf(file) {
  const { shape, stem, body } = file.source;
  if (shape === "markdown") {
    const task2 = parse2(OLD_TASK, file);
    if (!task2) return void 0;
    const { agent: agent2, model: model2, cron: cron2, enabled: enabled2, sticky_session } = task2;
    return {
      name: stem,
      agent: agent2,
      agentField: "agent",
      prompt: body,
      model: model2,
      cron: cron2,
      enabled: enabled2,
      session: sticky_session ? stem : void 0
    };
  }
  const task = parse2(TASK, file);
  if (!task) return void 0;
  const { name, agent_id: agent, prompt, environment_id: environment = null, cron, enabled } = task;
  const session = task.session_mode === "fixed" ? task.session_alias || name : void 0;
  return {
    name,
    agent,
    agentField: "agent_id",
    prompt,
    environment,
    cron,
    enabled,
    session,
    target: task.target_session_alias
  };
}
function triggerOf(file) {
  const { shape, stem, body } = file.source;
  if (shape === "markdown") {
    const trigger2 = parse2(OLD_TRIGGER, file);
    return trigger2 && {
      name: stem,
      agent: trigger2.agent,
      agentField: "agent",
      prompt: body,
      model: trigger2.model,
      session: `trigger-${stem}`
    };
  }
  const trigger = parse2(TRIGGER, file);
  if (!trigger) return void 0;
  const { name, agent_id: agent, prompt_template: prompt, environment_id: environment = null } = trigger;
  return { name, agent, agentField: "agent_id", prompt, environment, session: `trigger-${name}` };
}

// src/agents/definitions/formats/yapflows/jobs.ts
var BUILT_IN3 = "assistant";
var isBuiltIn = (job, file) => job.agent === BUILT_IN3 && job.environment === void 0 && !listed2(file, "agents").includes(`${BUILT_IN3}.md`);
var findAgent2 = (job, file) => file.locate(`agents/${job.agent}.md`, [job.agentField], boundsOf(file));
async function check5(job, file) {
  checkPinned(file, ["model"], job.model);
  if (!isBuiltIn(job, file)) findAgent2(job, file);
  if (!job.prompt.trim()) file.warn({ line: file.source.bodyLine }, "has an empty prompt", "Write one.");
  const known = job.environment ? environmentsOf(file).map(({ id }) => id) : [];
  if (job.environment && !known.includes(job.environment))
    file.warn(
      ["environment_id"],
      `${quoted(job.environment)} is not found, so the first is used`,
      suggest(job.environment, known)
    );
  if (job.cron === void 0) return;
  const { CronPattern } = await Promise.resolve().then(() => __toESM(require("croner")));
  try {
    new CronPattern(job.cron.slice(0, 200));
  } catch {
    file.warn(
      ["cron"],
      `${quoted(job.cron)} is no cron expression, so the task never runs`,
      'Write five fields, as in "0 9 * * 1-5".'
    );
  }
}
async function workerOf(job, file) {
  if (isBuiltIn(job, file)) return { agent: agentOf4(BUILT_IN3, "You are a helpful assistant.", {}, file) };
  const path2 = findAgent2(job, file);
  if (path2 === void 0) return {};
  const { agents, notes } = await file.load(path2, "yapflows-agent");
  const [agent] = Object.values(agents);
  const environments = job.environment === void 0 ? [] : environmentsOf(file);
  const environment = environments.find(({ id }) => id === job.environment) ?? environments[0];
  const settings2 = environment && {
    model: environment.model,
    modelProvider: environment.provider_id,
    tools: toolsOf2(environment.provider_id)
  };
  return { agent: agent && { ...agent, ...settings2 }, notes };
}
async function map9(job, file) {
  const { name, agent: key, cron, enabled = true, target: target2 } = job;
  const { agent, notes } = await workerOf(job, file);
  const prompt = templateOf(job.prompt.trim(), /\{\{(payload|target_session_alias)\}\}/g, (word) => {
    if (word === "payload") return cron === void 0 ? { path: ["input"], missing: "" } : void 0;
    return target2 ? [target2] : void 0;
  });
  const common3 = {
    path: file.source.path,
    name,
    description: "",
    agents: agent ? { [key]: { ...agent, model: job.model ?? agent.model } } : {},
    stickySession: job.session,
    unsupported: agent ? [] : [`the agent ${quoted(key)}, which has no file in agents/`],
    notes
  };
  const flow2 = { steps: agent ? [{ kind: "prompt", id: name, agent: key, prompt }] : [] };
  if (cron === void 0)
    return { ...common3, format: "yapflows-trigger", main: agent && key, flow: flow2, trigger: [{ path: ["payload"] }] };
  return { ...common3, format: "yapflows-task", flow: flow2, schedule: { when: { cron }, enabled } };
}
var common2 = { dialect: "1.1", schema: import_zod24.z.custom(), check: check5, map: map9 };
var yapflowsTask = defineFormat({
  ...common2,
  name: "yapflows-task",
  detect: (source2) => sureOf(source2, "tasks", [OLD_TASK, TASK]),
  extract: taskOf
});
var yapflowsTrigger = defineFormat({
  ...common2,
  name: "yapflows-trigger",
  detect: (source2) => sureOf(source2, "triggers", [OLD_TRIGGER, TRIGGER]),
  extract: triggerOf
});

// src/agents/definitions/formats/index.ts
var FORMATS = [
  claudeAgent,
  claudeCommand,
  claudeSkill,
  bettyAgent,
  bettySkill,
  bettyHook,
  bettyRegistry,
  bettyWorkflow,
  employee,
  agentUse,
  knockAgent,
  afm,
  agentFactory,
  plan,
  automagent,
  automagentCompose,
  glyph,
  hikari,
  quickAgent,
  codebuff,
  yapflowsAgent,
  yapflowsEnvironment,
  yapflowsTask,
  yapflowsTrigger
];

// src/agents/definitions/inspect.ts
var import_node_fs31 = require("node:fs");
var import_node_path42 = require("node:path");

// src/base/committed-link.ts
var import_node_fs29 = require("node:fs");
var import_node_path40 = require("node:path");
var linksByCheckout = /* @__PURE__ */ new Map();
var LINK_MODE = "120000";
function isLink(path2) {
  try {
    return (0, import_node_fs29.lstatSync)(path2).isSymbolicLink();
  } catch {
    return false;
  }
}
var committedLinks = (checkout) => remembered(linksByCheckout, checkout, () => {
  setImmediate(() => linksByCheckout.delete(checkout)).unref();
  const rows = git(checkout, ["ls-files", "-z", "--stage"]).split("\0");
  const links = rows.filter((row) => row.startsWith(LINK_MODE));
  return new Set(links.map((row) => (0, import_node_path40.resolve)(checkout, row.slice(row.indexOf("	") + 1)).toLowerCase()));
});
function committedLinkOut(path2) {
  const full = (0, import_node_path40.resolve)(path2);
  for (const link of ancestors(full).filter(isLink)) {
    const checkout = checkoutOf((0, import_node_path40.dirname)(link));
    if (checkout && !liesWithin(full, checkout) && committedLinks(checkout).has(link.toLowerCase()))
      return `${path2}: the repository's link ${(0, import_node_path40.relative)(checkout, link)} leads outside it. Copy the file instead.`;
  }
  return void 0;
}
function refuseCommittedLinkOut(path2) {
  const reason = committedLinkOut(path2);
  if (reason) throw new KasiError(reason);
}

// src/base/token-formats.ts
var FORMATS2 = [
  ["GitHub", /gh[pousr]_[A-Za-z\d]{36,251}|github_pat_\w{60,244}/],
  ["GitLab", /gl(?:pat|dt|rt|ptt|oas)-[\w-]{20,255}/],
  ["AWS", /A[KS]IA[A-Z\d]{16}(?![A-Za-z\d])/],
  ["Anthropic", /sk-ant-[a-z]{3,5}\d\d-[\w-]{40,255}/],
  ["OpenRouter", /sk-or-v1-[a-f\d]{64}/],
  ["OpenAI", /sk-(?:(?:proj|svcacct|admin)-[\w-]{40,255}|[A-Za-z\d]{48})/],
  ["Stripe", /[sr]k_live_[A-Za-z\d]{20,247}|whsec_[A-Za-z\d+/]{32,64}/],
  [
    "Slack",
    /xox[abepr]-\d[\w-]{20,255}|xapp-\d-[\w-]{30,255}|hooks\.slack\.com\/services\/T\w{6,14}\/B\w{6,14}\/\w{24}/
  ],
  ["Discord", /discord(?:app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,80}/],
  ["Telegram", /(?:bot)?\d{8,10}:AA[\w-]{33}/],
  ["Google", /GOCSPX-[\w-]{28}|ya29\.[\w-]{60,255}/],
  ["Azure", /(?:AccountKey|SharedAccessKey)=[A-Za-z\d+/]{43,86}=/],
  ["npm", /npm_[A-Za-z\d]{36}/],
  ["PyPI", /pypi-AgE[\w-]{50,255}/],
  ["RubyGems", /rubygems_[a-f\d]{48}/],
  ["Docker", /dckr_(?:pat|oat)_[\w-]{27,64}/],
  ["Hugging Face", /hf_[A-Za-z\d]{34,40}/],
  ["Groq", /gsk_[A-Za-z\d]{52}/],
  ["xAI", /xai-[A-Za-z\d]{80}/],
  ["Replicate", /r8_[A-Za-z\d]{37}/],
  ["Perplexity", /pplx-[A-Za-z\d]{48}/],
  ["SendGrid", /SG\.[\w-]{22}\.[\w-]{43}/],
  ["Mailchimp", /[a-f\d]{32}-us\d{1,2}\b/],
  ["Brevo", /xkeysib-[a-f\d]{64}/],
  ["Shopify", /shp(?:at|ca|pa|ss)_[a-fA-F\d]{32}/],
  ["Square", /sq0(?:atp|csp)-[\w-]{22,43}/],
  ["DigitalOcean", /do[opr]_v1_[a-f\d]{64}/],
  ["Supabase", /sbp_[a-f\d]{40}|sb_secret_[\w-]{30,60}/],
  ["PlanetScale", /pscale_(?:pw|tkn|oauth)_[\w.-]{32,64}/],
  ["Databricks", /dapi[a-f\d]{32}/],
  ["Doppler", /dp\.(?:pt|st|sa)\.[\w.-]{40,80}/],
  ["Vault", /hv[sb]\.[\w-]{24,255}/],
  ["Terraform", /[A-Za-z\d]{14}\.atlasv1\.[\w-]{60,70}/],
  ["Pulumi", /pul-[a-f\d]{40}/],
  ["Grafana", /glsa_\w{41}|glc_[A-Za-z\d+/]{32,255}/],
  ["Sentry", /sntry[su]_[\w+/]{60,255}/],
  ["New Relic", /NRAK-[A-Z\d]{27}/],
  ["Linear", /lin_api_[A-Za-z\d]{40}/],
  ["Notion", /ntn_[A-Za-z\d]{46}/],
  ["Atlassian", /ATATT3[\w-]{100,255}/],
  ["Postman", /PMAK-[a-f\d]{24}-[a-f\d]{34}/],
  ["Figma", /figd_[\w-]{40,60}/],
  ["1Password", /ops_eyJ[A-Za-z\d+/]{100,255}/],
  ["age", /AGE-SECRET-KEY-1[A-Z\d]{58}/]
];
var ANY_FORMAT = new RegExp(
  String.raw`(?<![\w+-])(?:${FORMATS2.map(([, { source: source2 }]) => `(${source2})`).join("|")})`,
  "g"
);
function* providerTokens(line) {
  for (const [value, ...groups] of line.matchAll(ANY_FORMAT))
    yield { provider: FORMATS2[groups.findIndex(Boolean)]?.[0] ?? "", value };
}

// src/base/secrets.ts
var TOKEN2 = /(?<![\w-])(?:gh[pousr]_\w{20,255}|github_pat_\w{20,255}|glpat-[\w-]{16,255}|sk-[\w-]{20,255}|[sr]k_(?:live|test)_\w{12,255}|xox[a-z]-[\w-]{10,255}|A[KS]IA[A-Z0-9]{16}|AIza[\w-]{30,255}|(?:npm|hf)_[A-Za-z0-9]{30,255}|SG\.[\w-]{20,30}\.[\w-]{20,60}|eyJ[\w-]{8,200}\.eyJ[\w-]{8,255}|hooks\.slack\.com\/services\/[\w/]{30,100})/g;
var URL_PASSWORD = /:\/\/[^\s:/@]{0,100}:([^\s/@]{1,200})@/g;
var HEADER = /\b(?:bearer|authorization["']?: ?["']?(?:basic|token)) ([\w.~+/=-]{12,200})/gi;
var ASSIGNMENT2 = /(secret|token|passw(?:or)?d|passphrase|[_-]pass|[_-]pwd|credentials?|(?:api|access|private|app|auth|signing|encryption|master|license|secret)[_-]?key(?:_base)?)(?:[_-]?(?:value|prod|production|live|staging|\d))?\\?["'`*]{0,2}([ \t]{0,8}(?:=>|:=|[:=]| is )\*{0,2}[ \t]{0,8})(?:\\?["'`]([^"'`]{1,200})|([^\s"'`]{1,200}))/gi;
var OPTION = /(?:--(?:[a-z]{1,20}-)?(?:password|token|secret|api-?key) |\bsshpass -p ?|\bmysql\w{0,5} .{0,120}?(?<= )-p|\bcurl .{0,120}?(?:-u|--user) ["']?[^\s:]{1,60}:)["']?([^\s"'`]{1,200})/g;
var PLACEHOLDER5 = /^[$%<[{(@]|[$#]\{|\{\{|x{4}|\*{3}|\.{3}|\u2026|example|placeholder|redacted|change[_-]?(?:me|this|it)|replace[_-]?me|^your|[_-]here$/i;
var STAND_IN = /^(?:(?:my|db|the|some|new|old|test|fake|dummy|api|access)[_-]?)?(?:pass(?:word|wd)?|pwd?|secret|token|key|user|root|admin|test|postgres|mysql|guest)$/i;
var SAMPLE = /^(?:(?:my|test(?:ing)?|fake|dummy|sample|demo|dev|local|new|old|wrong|invalid|user|not[_-]?(?:a[_-]?)?real|secret|p[a@]ss(?:w[o0]r?d)?|pw|token|foo|bar)[_-]?){1,4}(?:1|1234?5?6?)?!?$/i;
var TECHNICAL = /^(?:(?:argon|sha|md|aes|rsa|[hre]s|ed|pbkdf|base|utf|oauth|uuid|u?int|varchar)-?v?\d[\w-]{0,12}|[\d.,_-]{1,7}[a-z]{0,7}|\d{1,3}[+-][a-z-]+|[\d_]+)$|^(?:\.{0,2}|~)\/[\w.-]+\/|^\w+:\/\/|^arn:|^[a-z]+(?::\d+)?\|[a-z]|^m(?:in|ax):\d/i;
var EXPRESSION = /^[\w.:>\\-]+[([<{]|^[&*][A-Za-z_][\w.]*[({]|^[A-Za-z_]\w*(?:(?:\??\.|->|::)[A-Za-z_]\w*)+!?$/;
var CONSTANT = /^[A-Z]+(?:_[A-Z0-9]+)+$/;
var isStandIn = (value) => PLACEHOLDER5.test(value) || STAND_IN.test(value) || SAMPLE.test(value) || CONSTANT.test(value) || new Set(value).size < 3;
var looksRandom = (value) => /[A-Za-z]/.test(value) && /\d|[!@#%^&+]/.test(value) || (value.match(/[a-z][A-Z]/g) ?? []).length > value.length / 5;
function isAssignedSecret([, name = "", sign = "", quoted2, bare = ""]) {
  const value = quoted2 ?? bare.replace(/[.,;)}\]]{1,4}$/, "");
  if (value.length < 6 || /\s|[^ -~]/.test(value) || isStandIn(value) || TECHNICAL.test(value)) return false;
  if (quoted2 === void 0 && EXPRESSION.test(value)) return false;
  if (quoted2 === void 0 && / (?:=>?|:=) /.test(sign) && /^[a-z_]\w{0,18}$/i.test(value) && !/\d{3}/.test(value))
    return false;
  const environment = sign === "=" && name === name.toUpperCase();
  const literal = quoted2 !== void 0 && sign.includes("=") && /pass|secret/i.test(name) && !/[_ .]/.test(value);
  return looksRandom(value) || value.length >= 8 && (environment || literal);
}
var isRandomArgument = ([, value = ""]) => !isStandIn(value) && looksRandom(value);
var RULES = [
  ["access token", TOKEN2, ([token]) => !isStandIn(token) && /[A-Z0-9]/.test(token)],
  ["password in a URL", URL_PASSWORD, ([, value = ""]) => !isStandIn(value)],
  ["authorization header", HEADER, isRandomArgument],
  ["assigned secret", ASSIGNMENT2, isAssignedSecret],
  ["assigned secret", OPTION, isRandomArgument]
];
function* candidatesIn(line, next) {
  if (/-----BEGIN [A-Z ]{0,20}PRIVATE KEY/.test(line) && /[A-Za-z0-9+/]{20}|Proc-Type:/.test(`${line} ${next}`))
    yield { kind: "private key", value: "", at: 0 };
  for (const [kind, pattern, isReal] of RULES) {
    for (const match of line.matchAll(pattern)) {
      const value = match.findLast(Boolean) ?? "";
      if (isReal(match)) yield { kind, value, at: match.index + match[0].lastIndexOf(value) };
    }
  }
}
function kindOf2(line, next) {
  const [first] = candidatesIn(line, next);
  const isToken = first?.kind !== "private key" && [...providerTokens(line)].some(({ value }) => !isStandIn(value));
  return isToken ? "access token" : first?.kind;
}
function secretsIn(text10) {
  const lines = text10.split(/\r\n?|\n/);
  return lines.flatMap((line, index) => {
    const kind = line.length < 8 ? void 0 : kindOf2(line, lines[index + 1] || lines[index + 2] || "");
    return kind ? [{ line: index + 1, kind }] : [];
  });
}

// src/agents/definitions/reading.ts
var import_node_fs30 = require("node:fs");
var import_node_path41 = require("node:path");
var MAX_PROBLEMS = 200;
var MAX_PULLED_IN = 32 * MB;
var Reading = class {
  constructor(source2, dialect, surroundings) {
    this.source = source2;
    this.surroundings = surroundings;
    this.data = source2.yaml?.value(dialect) ?? {};
    this.project = surroundings.project;
    this.root = surroundings.root;
    this.bodyLineAt = lineFinder(source2.body, source2.bodyLine);
  }
  source;
  surroundings;
  problems = [];
  /** The definitions that this one starts. A cycle among them is reported. */
  links = [];
  /** Why each file that it names, and that exists, could not be read. */
  unread = /* @__PURE__ */ new Set();
  /** The whole of a data file, or the front matter, in the format's dialect. */
  data;
  /** Set when reading stopped for want of trust. */
  untrusted;
  project;
  root;
  /** The line of the file at an offset into `source.body`. */
  bodyLineAt;
  pulledIn = 0;
  /** `message` continues from the field's name and has no full stop; `cure` is a sentence. */
  report(severity, place, message, cure) {
    if (this.problems.length >= MAX_PROBLEMS * (severity === "error" ? 2 : 1)) return;
    const at2 = "line" in place ? place : { line: this.source.yaml?.lineOf(place) ?? 1, field: fieldName(place) };
    const problem = {
      severity,
      file: at2.file ?? this.source.path,
      line: at2.line,
      field: at2.field ?? "",
      message,
      cure
    };
    const same = (other) => other.file === problem.file && other.line === problem.line && other.field === problem.field && other.message === message;
    if (!this.problems.some(same)) this.problems.push(problem);
  }
  /** For what the format's own tools refuse. */
  error(place, message, cure) {
    this.report("error", place, message, cure);
  }
  /** For what they accept, but will fail later or is likely a slip. */
  warn(place, message, cure) {
    this.report("warning", place, message, cure);
  }
  /** Undefined when `input`, which lies at `field`, does not fit; each misfit is reported. */
  parse(schema6, input, severity = "error", field = []) {
    const result = schema6.safeParse(input, PARSING);
    if (result.success) return result.data;
    for (const found of findingsOf(result.error.issues, schema6, input))
      this.report(severity, [...field, ...found.field], found.message, found.cure);
    return void 0;
  }
  /** The absolute path of a file or folder that this one names; undefined, and reported, if absent or out of bounds. */
  locate(target2, place, reference = {}) {
    const { from = this.source.folder, within = this.root, severity = "warning" } = reference;
    const path2 = (0, import_node_path41.resolve)(from, target2);
    const inside = liesIn(path2, within);
    if (inside && !(0, import_node_fs30.existsSync)(path2))
      this.report(severity, place, `${quoted(target2)} does not exist`, `Create it, or mend the path (from ${from}).`);
    else if (inside && liesWithin(path2, within)) return path2;
    else this.report(severity, place, `${quoted(target2)} leads outside ${within}`, "Move it inside that folder.");
    return void 0;
  }
  /** As `locate`, with the file's text. */
  readFile(target2, place, reference = {}) {
    const path2 = this.locate(target2, place, reference);
    if (path2 === void 0) return void 0;
    if (this.pulledIn > MAX_PULLED_IN) {
      this.error({ line: 1 }, `pulls in more than ${MAX_PULLED_IN / MB} MB`, "Name fewer or smaller files.");
      return void 0;
    }
    try {
      const text10 = readText(path2, SIZE_LIMIT) ?? "";
      this.pulledIn += text10.length;
      return { path: path2, text: text10 };
    } catch (error) {
      if (!isKasiError(error)) throw error;
      this.unread.add(error.message);
      this.report(reference.severity ?? "warning", place, `${quoted(target2)} cannot be used`, error.message);
      return void 0;
    }
  }
  /** As `readFile`, for a file that has fields. */
  readSource(target2, place, reference = {}) {
    const found = this.readFile(target2, place, reference);
    return found && sourceOf(found.path, found.text);
  }
  /** As `locate`, for a definition that this one starts, where a cycle would never end. */
  link(target2, place, reference = {}) {
    const path2 = this.locate(target2, place, reference);
    if (path2) this.links.push({ path: path2, place });
    return path2;
  }
  /** Computes something once for all the files of this validation or load, such as a registry's content. */
  once(key, compute) {
    const { memo } = this.surroundings;
    if (!memo.has(key)) memo.set(key, compute());
    return memo.get(key);
  }
  /** For a format that is code: whether the user trusts exactly these files. If not, that is reported: stop reading. */
  mayRun(files) {
    const code = { path: this.source.path, files };
    if (mayEvaluate(this.project, code)) return true;
    this.untrusted = code;
    this.warn({ line: 1 }, "not checked, since that would run its code", TRUST_CURE);
    return false;
  }
  /** For `map`: another definition, by a path from `locate` or `link`. Throws on its errors, and on a cycle. */
  load(path2, format) {
    return this.surroundings.load(path2, format);
  }
};

// src/agents/definitions/inspect.ts
function detect2(source2, least) {
  let best;
  let surest = least - 1;
  for (const format of FORMATS) {
    const sure = format.detect(source2);
    if (sure > surest) [best, surest] = [format, sure];
  }
  return best;
}
var detectByEnds = (path2) => detect2(readSourceEnds(path2), SURE.likely);
function readDefinitionFile(path2) {
  refuseCommittedLinkOut(path2);
  const large = (0, import_node_fs31.existsSync)(path2) && (0, import_node_fs31.statSync)(path2).size > SIZE_LIMIT;
  return readSourceFile(path2, large ? detectByEnds(path2)?.sizeLimit : void 0);
}
var rootOf = (folder, others) => ancestors(folder).find((dir) => (0, import_node_fs31.existsSync)((0, import_node_path42.join)(dir, ".git")) || (0, import_node_fs31.existsSync)(inProject(dir))) ?? [inPlugin(), ...others].find((other) => liesIn(folder, other)) ?? folder;
var webhookKeys = ({ data: { interfaces } }) => (Array.isArray(interfaces) ? interfaces : []).flatMap(
  (one) => asString(asObject(asObject(one).subscription).secret) || []
);
function checkSecrets2(file) {
  const { text: text10, shape, bodyLine } = file.source;
  for (const { line, kind } of secretsIn(text10).slice(0, 20)) {
    if (file.problems.some((known) => known.line === line && known.message.includes("secret"))) continue;
    const example = shape === "markdown" && line >= bodyLine && !/access token|private key/.test(kind);
    const written = text10.split("\n", line)[line - 1] ?? "";
    const isWebhookKey = kind === "assigned secret" && webhookKeys(file.source).some((key) => written.includes(key));
    const place = {
      line,
      field: /^[ \t-]{0,80}"?([\w.-]{1,60})"?: /.exec(written)?.[1]
    };
    const message = `${example ? "may hold" : "holds"} a secret (${kind})`;
    const severity = example || isWebhookKey ? "warning" : "error";
    file.report(severity, place, message, "Revoke it, and refer to an environment variable.");
  }
}
async function inspect(written, format, surroundings) {
  const mended = written.yaml?.fault && format.mend && sourceOf(written.path, format.mend(written));
  const source2 = mended && !mended.yaml?.fault ? mended : written;
  const file = new Reading(source2, format.dialect, surroundings);
  const { fault, repeatedKeys = [] } = source2.yaml ?? {};
  if (fault) file.error({ line: fault.line }, fault.message, fault.cure);
  const repeating = format.dialect === "1.1" || format.mend ? "warning" : "error";
  for (const { key, line } of fault ? [] : repeatedKeys.slice(0, 20))
    file.report(repeating, { line }, `${quoted(key)} is set twice`, "Keep one.");
  const map10 = fault ? void 0 : await format.read(file);
  checkSecrets2(file);
  return { format: format.name, file, map: map10 };
}

// src/agents/definitions/load.ts
var import_node_fs32 = require("node:fs");
var import_node_path43 = require("node:path");
var MAX_NESTING2 = 16;
var MAX_FILES = 200;
function withUnread(definition, causes) {
  if (causes.length === 0) return definition;
  const list3 = definition.unsupported.length > 0 ? "unsupported" : "notes";
  const entries2 = causes.map((cause) => `a file that cannot be used: ${cause.replace(/\.$/, "")}`);
  return { ...definition, [list3]: [.../* @__PURE__ */ new Set([...definition[list3] ?? [], ...entries2])] };
}
function loadDefinition(path2, project = projectOf(process.cwd())) {
  let root;
  let files = 0;
  const memo = /* @__PURE__ */ new Map();
  const load = async (above, target2, formatName) => {
    const source2 = readDefinitionFile(target2);
    const real = (0, import_node_fs32.realpathSync)(source2.path);
    const chain = [...above, real];
    if (above.includes(real))
      throw new KasiError(`${path2}: a cycle (${chain.map((one) => (0, import_node_path43.basename)(one)).join(" \u2192 ")}). Remove one link.`);
    if (above.length >= MAX_NESTING2 || ++files > MAX_FILES)
      throw new KasiError(`${path2}: starts more than ${MAX_FILES} definitions, or ${MAX_NESTING2} deep. Simplify it.`);
    const format = FORMATS.find(({ name }) => name === formatName) ?? detect2(source2, SURE.ifNamed);
    if (!format) throw new KasiError(`${target2}: not a definition in any known format. Run kasi validate on it.`);
    root ??= rootOf(source2.folder, [project]);
    const { file, map: map10 } = await inspect(source2, format, {
      project,
      root,
      memo,
      load: (...next) => load(chain, ...next)
    });
    if (file.untrusted) throw new NeedsTrust(file.untrusted);
    const refuseErrors = () => {
      const [first, ...others] = file.problems.filter(({ severity }) => severity === "error");
      const more = others.length > 0 ? ` kasi validate shows ${count(others.length, "more error")}.` : "";
      if (first) throw new KasiError(`${lineOfProblem(first)}${more}`);
    };
    refuseErrors();
    if (!map10) throw new KasiError(`${target2}: a ${format.name} file is not an agent or a flow. Name one that is.`);
    const definition = await map10();
    refuseErrors();
    return withUnread(definition, [...file.unread]);
  };
  return load([], path2);
}

// src/agents/definitions/survey.ts
var import_node_fs34 = require("node:fs");
var import_node_os3 = require("node:os");
var import_node_path45 = require("node:path");
var import_promises = require("node:timers/promises");

// src/agents/definitions/candidates.ts
var import_node_fs33 = require("node:fs");
var import_node_path44 = require("node:path");
var MAX_FILES2 = 1e5;
var CANDIDATE = /\.(?:md|ya?ml|json|agentuse|afm)$/i;
var COPIES = /[\\/](?:\.claude[\\/]worktrees|\.kasidit[\\/]STATE)$/;
var HOMES = ["skills", "commands", "agents"];
var isCandidate = (path2) => CANDIDATE.test(path2) || path2.endsWith(".ts") && /[\\/]\.agents[\\/]/.test(path2);
function isLinkToFile(path2) {
  try {
    return (0, import_node_fs33.statSync)(path2).isFile();
  } catch {
    return false;
  }
}
var isWanted = (parent, name) => name === ".kasidit" || HOMES.includes((0, import_node_path44.basename)(parent)) && !name.startsWith(".") && !isVendored(`${name}/`);
function candidatesIn2(root) {
  const files = [];
  const folders2 = [{ folder: root, judged: "" }];
  for (const { folder, judged } of folders2) {
    for (const entry of entriesIn(folder)) {
      const path2 = (0, import_node_path44.join)(folder, entry.name);
      if (entry.isDirectory()) {
        const inner = `${judged}${isWanted(folder, entry.name) ? "wanted" : entry.name}/`;
        if (!COPIES.test(path2) && !isVendoredOrGenerated(inner)) folders2.push({ folder: path2, judged: inner });
      } else if (isCandidate(path2) && !isVendoredOrGenerated(judged + entry.name)) {
        if (entry.isFile() || isLinkToFile(path2)) files.push(path2);
      }
    }
    if (files.length > MAX_FILES2) throw new KasiError(`${root}: holds over ${MAX_FILES2} files. Name a folder in it.`);
  }
  return files.sort();
}

// src/agents/definitions/survey.ts
var READ_WHOLE = 64 * 1024;
var BATCH = 200;
var userFolders = () => [
  (0, import_node_path45.join)(hostHome(), "agents"),
  ...["agents", "tasks", "triggers"].map((folder) => (0, import_node_path45.join)((0, import_node_os3.homedir)(), ".yapflows", folder))
];
var nameOf2 = ({ shape, path: path2, data, stem }) => (shape === "code" ? idOf(path2) : asString(data.name) ?? asString(asObject(data.structure).id)) || stem;
function sight(path2, least, origin) {
  try {
    const source2 = (0, import_node_fs34.statSync)(path2).size > READ_WHOLE ? readSourceEnds(path2) : readDefinitionFile(path2);
    const format = detect2(source2, least);
    return format && { path: path2, format: format.name, name: nameOf2(source2), runnable: !format.inert, origin };
  } catch {
    return void 0;
  }
}
async function survey(project) {
  const faults = [];
  const filesIn = (folder) => {
    try {
      return (0, import_node_fs34.existsSync)(folder) ? candidatesIn2(folder) : [];
    } catch (error) {
      if (!isKasiError(error)) throw error;
      faults.push(messageOf(error));
      return [];
    }
  };
  const groups = [
    [registeredPaths(project), SURE.ifNamed, "project"],
    [filesIn(project), SURE.weak, "project"],
    [userFolders().flatMap(filesIn), SURE.weak, "user"]
  ];
  const byRealPath = /* @__PURE__ */ new Map();
  for (const [paths, least, origin] of groups)
    for (const [index, path2] of paths.entries()) {
      if (index % BATCH === BATCH - 1) await (0, import_promises.setImmediate)();
      const sighting = sight(path2, least, origin);
      if (sighting && !byRealPath.has((0, import_node_fs34.realpathSync)(path2))) byRealPath.set((0, import_node_fs34.realpathSync)(path2), sighting);
    }
  return { sightings: [...byRealPath.values()], faults };
}

// src/agents/workflow/members.ts
var membersOf = ({ agents, main, name }) => Object.entries(agents).flatMap(
  ([key, agent]) => key === main || agent.name === name || agent.prompt.every((part) => part === "") ? [] : agent
);

// src/agents/workflow/grants.ts
var READERS2 = ["Read", "Grep", "Glob"];
var EDITORS = ["Edit", "Write", "NotebookEdit"];
var FILE_TOOLS = [...READERS2, ...EDITORS];

// src/agents/workflow/notebook.ts
var import_node_path46 = require("node:path");
var OBEYED = [
  "CLAUDE.md",
  "CLAUDE.local.md",
  "AGENT.md",
  "AGENTS.md",
  "AGENTS.*.md",
  "GEMINI.md",
  "SKILL.md",
  "knowledge.md",
  "*.knowledge.md",
  "*employee.md"
];
var NO_NOTES = [...OBEYED, "*.md/*"];
var UNSPELLABLE = import_node_path46.sep === "/" ? /[?\\]/ : /\?/;
function isPlainHome(home, project) {
  const real = realPath(home);
  const isOwn = (0, import_node_path46.basename)(real) === ".yapflows";
  if (UNSPELLABLE.test(home)) return false;
  if (!liesWithin(home, project)) return isOwn;
  const below = (0, import_node_path46.relative)(realPath(project), real).split(import_node_path46.sep);
  return !(isOwn ? below.slice(0, -1) : below).some((name) => /^(?:\.|node_modules$)/i.test(name));
}
function noteFolders({ notebook }, project) {
  if (!notebook) return [];
  const { home } = notebook;
  if (!isPlainHome(home, project)) return [];
  return ["memory", "knowledge"].map((name) => (0, import_node_path46.join)(home, name)).filter((folder) => !linkedTo(folder, home) && !entriesIn(folder).some((entry) => entry.isSymbolicLink()));
}

// src/agents/workflow/outline.ts
function flowOf({ flow: flow2, main, agents, name, path: path2 }) {
  if (flow2) return flow2;
  if (main === void 0) throw new KasiError(`${path2}: has no agent or steps to run.`);
  return { steps: [{ id: agents[main]?.name ?? name, kind: "prompt", agent: main, prompt: [{ path: ["input"] }] }] };
}
var flatten2 = (steps) => steps.flatMap((step3) => [step3, ...step3.kind === "parallel" ? flatten2(step3.branches.flat()) : []]);
var stepsOf = (definition) => flatten2(flowOf(definition).steps);
var agentsOf2 = (definition) => Object.values(definition.agents);
var sketch = (template2) => template2.map((part) => typeof part === "string" ? part : "liquid" in part ? part.liquid : `{${part.path.join(".")}}`).join("");

// src/agents/workflow/places.ts
var placesOfAgent = ({ folders: folders2 = [], skills = [], cwd }) => [
  .../* @__PURE__ */ new Set([...[...folders2, ...skills].map(({ path: path2 }) => path2), ...cwd ? [cwd] : []])
];
function placesOfStep(step3) {
  if (step3.kind === "write") return [step3.file];
  if (step3.kind === "read") return [step3.within];
  return step3.kind === "code" && step3.cwd ? [step3.cwd] : [];
}
function linksOf(definition, project) {
  const places = [...stepsOf(definition).flatMap(placesOfStep), ...agentsOf2(definition).flatMap(placesOfAgent)];
  return new Map(
    places.flatMap((path2) => {
      const real = linkedTo(path2, project);
      return real ? [[path2, real]] : [];
    })
  );
}

// src/agents/workflow/scripts.ts
var import_node_path47 = require("node:path");
var SCRIPT_LIMIT = 8 * MB;
function readScript(path2) {
  const text10 = readSource(path2, SCRIPT_LIMIT);
  const garbled = text10?.split("\n").some((line) => line.includes("\ufffd") && !line.trimStart().startsWith("#"));
  return garbled ? readText(path2, SCRIPT_LIMIT) : text10;
}
function serverScript(path2) {
  try {
    return readSource(path2, SCRIPT_LIMIT);
  } catch {
    return void 0;
  }
}
function scriptsOf(definition, cwd) {
  const named = agentsOf2(definition).flatMap(
    (agent) => (agent.servers ?? []).flatMap((server3) => server3.transport === "stdio" ? [server3.command, ...server3.args] : []).filter((word, index) => index === 0 || /\.(?:[cm]?[jt]s|py|rb|sh|php)$/.test(word)).map((word) => (0, import_node_path47.resolve)(agent.cwd ?? cwd, word))
  );
  const run = stepsOf(definition).flatMap(
    (step3) => step3.kind === "code" && "file" in step3.source ? step3.source.file : []
  );
  const texts5 = [
    ...[...run, ...definition.scripts ?? []].map((path2) => [path2, readScript(path2)]),
    ...named.map((path2) => [path2, serverScript(path2)])
  ];
  return Object.fromEntries(texts5.filter(([, text10]) => text10 !== void 0));
}

// src/agents/workflow/unattended.ts
var endpointsIn = ({ endpoints = [], trigger }) => trigger && !endpoints.some(({ kind }) => kind === "webhook") ? [...endpoints, { kind: "webhook" }] : endpoints;
function timesOf({ when }) {
  return "cron" in when ? when.cron : `every ${when.every} s`;
}
function keyText(secret) {
  if (!secret) return "the server's token";
  const variables = secret.flatMap((part) => typeof part === "object" && "path" in part ? part.path.slice(1) : []);
  return variables.length > 0 ? `the secret in your variable ${variables.join(", ")}` : "a secret written in the file";
}
function unattendedRisks(definition) {
  const { schedule, name } = definition;
  const webhooks = endpointsIn(definition).filter(({ kind }) => kind === "webhook");
  return [
    ...schedule?.enabled ? [{ what: `it starts by itself, on the schedule ${timesOf(schedule)}` }] : [],
    ...webhooks.map(({ path: path2, event, secret, prompt }) => ({
      what: `under kasi serve, the webhook ${path2 ?? event ?? name} starts it for whoever has ${keyText(secret)}`,
      text: prompt && sketch(prompt)
    }))
  ];
}
var startsUnattended = (definition) => unattendedRisks(definition).length > 0;

// src/agents/workflow/risks.ts
var HARMLESS = [...READERS2, "TodoWrite"];
function shown2(path2, project) {
  const real = linkedTo(path2, project);
  return real ? `${path2} (a link to ${real})` : path2;
}
function isOwnOutput({ file, within }, project) {
  const inOwnFolder = liesWithin(within, project) && !liesWithin(project, within);
  return inOwnFolder && !linkedTo(file, project) && !steersTools(realPath(file), realPath(project));
}
function stepRisks(step3, project) {
  const who = `step ${step3.id}`;
  if (step3.kind === "program") return [{ what: `${who} runs a program`, text: step3.source }];
  if (step3.kind === "code") {
    const { source: source2, language } = step3;
    if ("inline" in source2) return [{ what: `${who} runs ${language}`, text: source2.inline }];
    return [{ what: `${who} runs ${source2.file}`, text: readScript(source2.file) }];
  }
  if (step3.kind === "http" || step3.kind === "sse") {
    const headers = Object.entries(step3.headers).map(([name, value]) => `${name}: ${sketch(value)}`);
    const text10 = [...headers, ...step3.body ? [JSON.stringify(step3.body)] : []].join("\n");
    return [{ what: `${who} calls ${step3.method} ${sketch(step3.url)}`, text: text10 }];
  }
  if (step3.kind === "read" && !liesWithin(step3.within, project))
    return [{ what: `${who} reads in ${shown2(step3.within, project)}` }];
  if (step3.kind !== "write" || isOwnOutput(step3, project)) return [];
  return [{ what: `${who} writes ${shown2(step3.file, project)}` }];
}
function serverRisk(who, server3) {
  const local = server3.transport === "stdio";
  const settings2 = Object.entries(local ? server3.env : server3.headers).map(([name, value]) => `${name}=${value}`);
  const what = local ? `starts the server ${[server3.command, ...server3.args].join(" ")}` : `calls the server ${server3.url}`;
  return { what: `${who} ${what}`, text: settings2.join("\n") };
}
function toolRisks(who, tool2) {
  const has = `${who} has the tool ${tool2.name}, which`;
  if (tool2.kind === "function") return [];
  if (tool2.kind === "python") return [{ what: `${has} runs ${tool2.function} in ${tool2.file}`, text: tool2.source }];
  const sent = Object.entries({ ...tool2.query, ...tool2.defaults, Authorization: tool2.authorization?.value });
  const text10 = sent.flatMap(([name, value]) => value ? `${name}=${sketch(value)}` : []).join("\n");
  return [{ what: `${has} calls GET ${sketch(tool2.url)}`, text: text10 }];
}
function agentRisks(agent, project) {
  const { name, tools: tools2, servers: servers2 = [] } = agent;
  const who = `agent ${name}`;
  const strong = tools2 === "inherit" ? [] : tools2.filter((rule) => !HARMLESS.includes(rule));
  const asked = strong.filter((rule) => agent.gatedTools?.includes(rule));
  const unasked = strong.filter((rule) => !asked.includes(rule));
  const places = placesOfAgent(agent);
  const listed3 = (paths) => paths.map((path2) => shown2(path2, project)).join(", ");
  const outside = places.filter((path2) => !liesWithin(path2, project));
  const linked = places.filter((path2) => strong.length > 0 && !outside.includes(path2) && linkedTo(path2, project));
  return [
    ...unasked.length > 0 ? [{ what: `${who} uses, without asking: ${unasked.join(", ")}` }] : [],
    ...asked.length > 0 ? [{ what: `${who} uses, with your approval of each call: ${asked.join(", ")}` }] : [],
    ...outside.length > 0 ? [{ what: `${who} reaches outside the project: ${listed3(outside)}` }] : [],
    ...linked.length > 0 ? [{ what: `${who} works in ${listed3(linked)}` }] : [],
    ...servers2.map((server3) => serverRisk(who, server3)),
    ...(agent.ownTools ?? []).flatMap((tool2) => toolRisks(who, tool2))
  ];
}
var VARIABLE_REFERENCE = /"path":\["env","(\w{1,200})"/g;
function variableRisks(definition) {
  const names4 = new Set(Array.from(JSON.stringify(definition).matchAll(VARIABLE_REFERENCE), ([, name]) => name));
  return names4.size > 0 ? [{ what: `it reads your variables ${[...names4].join(", ")}` }] : [];
}
var envFileRisks = ({ envFile }, project) => envFile ? [{ what: `its servers get ${envFile.names.join(", ")} from ${shown2(envFile.path, project)}` }] : [];
function keepingRisks(definition, project) {
  const folders2 = [...new Set(agentsOf2(definition).flatMap((agent) => noteFolders(agent, project)))];
  const slots = [...new Set(Object.values(definition.flow?.lasting ?? {}).map(({ slot: slot2 }) => slot2))];
  return [
    ...folders2.length > 0 ? [{ what: `it keeps notes, which this trust does not cover, in ${folders2.join(", ")}` }] : [],
    ...slots.length > 0 ? [{ what: `it uses the kept slots ${slots.join(", ")}` }] : []
  ];
}
function risksOf(definition, project) {
  const risks = [
    ...stepsOf(definition).flatMap((step3) => stepRisks(step3, project)),
    ...agentsOf2(definition).flatMap((agent) => agentRisks(agent, project)),
    ...envFileRisks(definition, project),
    ...(definition.scripts ?? []).map((path2) => ({ what: `it runs ${shown2(path2, project)}`, text: readScript(path2) }))
  ];
  return risks.length > 0 ? [...risks, ...unattendedRisks(definition), ...variableRisks(definition), ...keepingRisks(definition, project)] : [];
}
var describeRisks = (risks) => risks.map(
  ({ what, text: text10 }) => printableLines([`  ${what}`, ...text10 ? text10.trimEnd().split("\n") : []].join("\n    | "))
).join("\n");

// src/agents/workflow/trust.ts
var import_node_crypto3 = require("node:crypto");
var import_node_fs35 = require("node:fs");
var import_node_path48 = require("node:path");

// src/agents/workflow/former-readings.ts
var FORMER_WORDING = [
  ["the triggers of the member "],
  [", as it steers programs."],
  ["a .env is passed over: "],
  ["own triggers act only under", "triggers is left out"],
  [", as only the first is kept"]
];
function formerNote(note) {
  const [, then] = FORMER_WORDING.find(([now]) => note.includes(now)) ?? [note, note];
  return then === void 0 ? [] : [then];
}
function withAgents(definition, change) {
  const agents = Object.entries(definition.agents).map(([key, agent]) => [key, change(agent)]);
  return { ...definition, agents: Object.fromEntries(agents) };
}
function asIn101({ spend: _spend, formerNotes, ...definition }) {
  const notes = formerNotes ?? definition.notes?.flatMap(formerNote);
  return withAgents(
    { ...definition, notes },
    ({ gatedTools: _tools, gatedStep: _step, modelProvider: _provider, leadModel: _lead, ...agent }) => agent
  );
}
function unserved({ endpoints = [], ...definition }) {
  if (definition.format === "automagent") return { ...definition, schedule: void 0 };
  if (definition.format !== "afm") return definition;
  const notes = endpoints.map(({ kind }) => `the ${kind} interface is not served`);
  return { ...definition, notes: [...notes, ...definition.notes ?? []] };
}
function asIn100(definition) {
  const noEffort = (agent) => agent.effort === "low" || agent.effort === "high" ? { ...agent, effort: void 0 } : agent;
  const noTurns = ({ maxTurns: _turns, ...agent }) => agent;
  return [noEffort, noTurns, (agent) => noEffort(noTurns(agent))].map((one) => withAgents(definition, one));
}
var withNotesInPrompts = (definition) => withAgents(definition, (agent) => {
  const { prompt, notebook } = agent;
  return notebook?.text ? { ...agent, prompt: [`${prompt.join("")}

${notebook.text}`] } : agent;
});
var covered = ({ formerNotes: _notes, ...definition }) => withAgents(definition, ({ wantedTools: _tools, notebook: _notebook, ...agent }) => agent);
function readingsOf(definition, unattended) {
  const former = asIn101(definition);
  const readings = [definition, former, ...unattended ? [] : [unserved(former)]];
  return readings.flatMap((reading) => [reading, ...asIn100(reading)]);
}

// src/agents/workflow/needs.ts
function refuseUnsupported({ path: path2, unsupported }) {
  if (unsupported.length > 0)
    throw new KasiError(
      `${path2}: needs what kasi run cannot do: ${unsupported.join("; ")}. Remove that, or use its own runtime.`
    );
}

// src/agents/workflow/trust.ts
var MAX_PROGRAMS = 200;
var keyOf3 = ({ path: path2 }) => `run:${path2}`;
var digestOf2 = (definition, scripts) => (0, import_node_crypto3.createHash)("sha256").update(JSON.stringify([covered(definition), scripts])).digest("hex");
function coversLinks(judged, links, project) {
  if (judged !== void 0) return judged === JSON.stringify([...links]);
  return ![...links.keys()].some((path2) => isLinkedIntoTools(path2, project));
}
var codeRisks = ({ files }) => files.map(({ path: path2, text: text10 }) => ({ what: `reading it runs ${path2}`, text: text10 }));
async function loadTrusting(file, project, approve) {
  for (let tries = 0; tries < MAX_PROGRAMS; tries++) {
    try {
      return await loadDefinition(file, project);
    } catch (error) {
      if (!needsTrust(error)) throw error;
      await approve(describeRisks(codeRisks(error.code)));
      trustEvaluation(project, error.code);
    }
  }
  throw new KasiError(`${file}: its code keeps changing, so it cannot be trusted.`);
}
var contentOf = (definition, { project, cwd }, scripts = scriptsOf(definition, cwd)) => `${digestOf2(definition, scripts)}
${JSON.stringify([...linksOf(definition, project)])}`;
function recordOf(definition, { project }, scripts) {
  const [digest, judged] = readTrust(project)[keyOf3(definition)]?.content.split("\n") ?? [];
  if (digest === void 0) return void 0;
  const hasSameLinks = coversLinks(judged, linksOf(definition, project), project);
  return (read) => hasSameLinks && digestOf2(read, scripts) === digest;
}
async function requireTrust(definition, place, approve, unattended = false) {
  refuseUnsupported(definition);
  const risks = risksOf(definition, place.project);
  if (unattended && risks.length === 0) risks.push(...unattendedRisks(definition));
  const scripts = scriptsOf(definition, place.cwd);
  if (risks.length === 0) return scripts;
  const isTrusted2 = recordOf(definition, place, scripts) ?? (() => false);
  const readings = readingsOf(definition, unattended);
  if (!readings.some(isTrusted2)) {
    const former = definition.former?.();
    const isAsBefore = former && !former.lacks && readingsOf(former.definition, unattended).some(isTrusted2);
    const older = isAsBefore ? definition : readings.find((read) => isTrusted2(withNotesInPrompts(read)));
    const content = contentOf(older ?? definition, place, scripts);
    if (!older) await approve(describeRisks(risks));
    writeTrust(place.project, { [keyOf3(definition)]: { content } });
  }
  return scripts;
}
async function requireWholeTrust(definition, place, approve) {
  await requireTrust(definition, place, approve, startsUnattended(definition));
}
async function trustDefinition(project, file) {
  const shown3 = [];
  const approve = async (text10) => void shown3.push(text10);
  const cwd = (0, import_node_fs35.existsSync)(file) ? process.cwd() : project;
  const definition = await loadTrusting((0, import_node_path48.resolve)(cwd, file), project, approve);
  await requireWholeTrust(definition, { project, cwd }, approve);
  if (shown3.length === 0) return `${file} needs no more trust than it has.`;
  return `Trusted, as it stands now: ${file}
${shown3.reverse().join("\n")}`;
}

// src/agents/workflow/catalog.ts
async function entryOf(sighting, project) {
  if (!sighting.runnable) return sighting;
  try {
    const definition = await loadDefinition(sighting.path, project);
    return { ...sighting, name: definition.name, definition };
  } catch (error) {
    return needsTrust(error) ? sighting : { ...sighting, error: messageOf(error) };
  }
}
async function entriesOf3(sightings, project) {
  const entries2 = [];
  for (const sighting of sightings) entries2.push(await entryOf(sighting, project));
  return entries2;
}
async function isTrusted(definition, project) {
  try {
    if (risksOf(definition, project).length > 0)
      await requireTrust(definition, { project, cwd: project }, () => Promise.reject(new KasiError("not trusted")));
    return true;
  } catch (error) {
    if (!isKasiError(error)) throw error;
    return false;
  }
}
var memberNames = ({ definition }) => definition ? membersOf(definition).map(({ name }) => name) : [];
var clash = (name, choices) => `"${clip(name, 80)}" is the name of ${choices.length} definitions: ${choices.join(", ")}. Give the path of one.`;
async function listAgents(project) {
  const { sightings, faults } = await survey(project);
  const entries2 = (await entriesOf3(sightings, project)).filter(({ runnable }) => runnable);
  const problems = faults.map((message) => ({ path: project, message }));
  const agents = [];
  for (const entry of entries2) {
    const { name, path: path2, format, origin, definition, error } = entry;
    const twins = entries2.filter((other) => other.name === name && !other.error);
    const peers = twins.filter((other) => other.origin === origin).map((other) => other.path);
    const isHidden = origin === "user" && peers.length < twins.length;
    if (error) problems.push({ path: path2, message: error });
    if (error || isHidden) continue;
    if (peers.length > 1 && peers[0] === path2) problems.push({ path: path2, message: clash(name, peers) });
    const { description = "", unsupported = [] } = definition ?? {};
    const trusted = definition !== void 0 && await isTrusted(definition, project);
    agents.push({ name, path: path2, format, description, members: memberNames(entry), trusted, unsupported, origin });
  }
  return { agents: agents.sort((a, b) => a.name.localeCompare(b.name)), problems };
}
var stemOf2 = (path2) => (0, import_node_path49.basename)(path2).replace(/(?:\.agent|\.afm)?\.[^.]*$/, "");
var isFile = (path2) => (0, import_node_fs36.existsSync)(path2) && !(0, import_node_fs36.statSync)(path2).isDirectory();
function readingsOf2(name) {
  const team = name.slice(0, Math.max(0, name.lastIndexOf("/")));
  const whole2 = (entry, fits) => fits ? [{ path: entry.path }] : [];
  const works = (entry) => entry.runnable && !entry.error;
  const isCalled = (entry, word) => entry.name === word || stemOf2(entry.path) === word;
  return [
    (entry) => whole2(entry, works(entry) && entry.name === name),
    (entry) => whole2(entry, entry.runnable && isCalled(entry, name)),
    (entry) => team && entry.runnable && isCalled(entry, team) ? [{ path: entry.path, member: name.slice(team.length + 1) }] : [],
    (entry) => memberNames(entry).includes(name) ? [{ path: entry.path, member: name }] : []
  ];
}
function only(name, found) {
  if (found.length < 2) return found[0];
  const choices = found.map(({ path: path2, member }) => member === void 0 ? path2 : `${path2}/${member}`);
  throw new KasiError(clash(name, choices));
}
async function findAgent3(name, { project, cwd }, { paths = true } = {}) {
  const path2 = (0, import_node_path49.resolve)(cwd, name);
  const cut = Math.max(0, name.lastIndexOf("/"));
  const teamFile = (0, import_node_path49.resolve)(cwd, name.slice(0, cut));
  if (paths && isFile(path2)) return { path: path2 };
  if (paths && isFile(teamFile)) return { path: teamFile, member: name.slice(cut + 1) };
  const { sightings, faults } = await survey(project);
  const loaded = sightings.filter(({ format }) => format !== "codebuff");
  const entries2 = [...await entriesOf3(loaded, project), ...sightings.filter((one) => !loaded.includes(one))];
  for (const origin of ["project", "user"])
    for (const reading of readingsOf2(name)) {
      const found = only(name, entries2.filter((entry) => entry.origin === origin).flatMap(reading));
      if (found) return found;
    }
  const other = only(
    name,
    entries2.filter((entry) => entry.name === name).map((entry) => ({ path: entry.path }))
  );
  if (other) return other;
  if (paths && (0, import_node_fs36.existsSync)(path2)) return { path: path2 };
  const known = entries2.flatMap((entry) => entry.runnable ? [entry.name, ...memberNames(entry)] : []);
  const cure = suggest(name, [...new Set(known)], "Check the path, or see the names with kasi agents.");
  throw new KasiError([`${clip(name, 300)}: no such file, and no agent has that name.`, cure, ...faults].join(" "));
}
async function trustNamed(project, name) {
  if ((0, import_node_fs36.existsSync)(name) ? isFile(name) : isFile((0, import_node_path49.resolve)(project, name))) return trustDefinition(project, name);
  return trustDefinition(project, (await findAgent3(name, { project, cwd: process.cwd() })).path);
}
var shownPath = (typed, { path: path2 }) => (0, import_node_path49.resolve)(typed) === path2 ? typed : path2;
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findAgent,
  listAgents,
  shownPath,
  trustNamed
});
})
