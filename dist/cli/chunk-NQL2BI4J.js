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
  MB: () => MB,
  checkReadable: () => checkReadable,
  decode: () => decode,
  encode: () => encode,
  encodingOf: () => encodingOf,
  existingRealPath: () => existingRealPath,
  init_real_path: () => init_real_path,
  init_stray_link: () => init_stray_link,
  init_text: () => init_text,
  isLinkedIntoTools: () => isLinkedIntoTools,
  liesWithin: () => liesWithin,
  linesOf: () => linesOf,
  linkedTo: () => linkedTo,
  readAt: () => readAt,
  readBytes: () => readBytes,
  readEnds: () => readEnds,
  readSource: () => readSource,
  readText: () => readText,
  realPath: () => realPath,
  refuseStrayLink: () => refuseStrayLink,
  sourceLines: () => sourceLines,
  steersTools: () => steersTools,
  strayLink: () => strayLink,
  strictText: () => strictText,
  withLf: () => withLf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
function entryAt(path) {
  try {
    return (0, import_node_fs.lstatSync)(path).isSymbolicLink() ? "link" : "plain";
  } catch {
    return void 0;
  }
}
function realPath(path) {
  let links = 0;
  const follow = (from, rest) => {
    const root = (0, import_node_path.isAbsolute)(rest) ? (0, import_node_path.parse)(rest).root : "";
    const names = rest.slice(root.length).split(import_node_path.sep === "/" ? "/" : /[\\/]/);
    return names.reduce((folder, name) => {
      const next = (0, import_node_path.join)(folder, name);
      const entry = entryAt(next);
      if (entry !== "link") return entry ? import_node_fs.realpathSync.native(next) : next;
      if (++links > MAX_LINKS) throw new import_chunk_MCXJUDIM.KasiError(`${path}: its links go round in a circle. Remove one of them.`);
      return follow((0, import_node_path.dirname)(next), (0, import_node_fs.readlinkSync)(next));
    }, root || from);
  };
  return (0, import_chunk_TSU7IUVN.canonical)(follow(process.cwd(), path), "/");
}
function existingRealPath(path) {
  try {
    return (0, import_chunk_TSU7IUVN.canonical)(import_node_fs.realpathSync.native(path), "/");
  } catch (error) {
    if ((0, import_chunk_MCXJUDIM.isAbsent)(error) || (0, import_chunk_MCXJUDIM.codeOf)(error) === "ELOOP") return void 0;
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: cannot be read (${(0, import_chunk_MCXJUDIM.messageOf)(error)}).`);
  }
}
function linkedTo(path, root) {
  const [written, top] = [(0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(root, "/")];
  const unmoved = (0, import_chunk_TSU7IUVN.isInside)(written, top) ? (0, import_chunk_TSU7IUVN.canonical)(`./${written.slice(top.length)}`, realPath(root)) : written;
  const real = realPath(path);
  return real.toLowerCase() === unmoved.toLowerCase() ? void 0 : real;
}
function isLinkedIntoTools(path, root) {
  const real = linkedTo(path, root);
  if (!real || !isRunByTools(real, realPath(root))) return false;
  return /\/\.git(?:\/|$)/i.test(real) || !isRunByTools((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(root, "/"));
}
var MAX_LINKS, liesWithin, RUN_BY_TOOLS, READ_BY_TOOLS, OUR_SETTINGS, isRunByTools, steersTools;
var init_real_path = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/real-path.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    MAX_LINKS = 40;
    liesWithin = (path, folder) => (0, import_chunk_TSU7IUVN.isInside)(realPath(path), realPath(folder));
    RUN_BY_TOOLS = /(?:^|\/)(?:\.(?:git|githooks|husky|vscode|envrc|mcp\.json|github\/workflows)|\.claude(?!\/CLAUDE\.md$)|node_modules)(?:\/|$)/i;
    READ_BY_TOOLS = /(?:^|\/)(?:\.(?!kasidit\/)|(?:CLAUDE|CLAUDE\.local|AGENTS)\.md$)|employee\.md$/i;
    OUR_SETTINGS = /(?:^|\/)\.kasidit\/(?:hooks|registry|agents|config\.json|rules\.jsonl|MEMORY\.md)(?:\/|$)/i;
    isRunByTools = (path, root) => RUN_BY_TOOLS.test((0, import_chunk_TSU7IUVN.shortPath)(path, root));
    steersTools = (path, root) => path !== root && [RUN_BY_TOOLS, READ_BY_TOOLS, OUR_SETTINGS].some((names) => names.test((0, import_chunk_TSU7IUVN.shortPath)(path, root)));
  }
});
function strayLink(path) {
  if (!path.includes(".kasidit")) return void 0;
  const real = existingRealPath(path);
  const full = (0, import_node_path2.resolve)(path);
  const store = `${full}${import_node_path2.sep}`.lastIndexOf(`${import_node_path2.sep}.kasidit${import_node_path2.sep}`);
  if (!real || store < 0 || (0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(full, "/"), (0, import_chunk_TSU7IUVN.canonical)((0, import_chunk_LFYDB7WC.inCenter)(), "/"))) return void 0;
  const project = full.slice(0, store + 1);
  const sameKind = (0, import_node_path2.extname)(real) === (0, import_node_path2.extname)(full) || (0, import_node_fs2.statSync)(path).isDirectory();
  if (sameKind && (0, import_chunk_TSU7IUVN.isInside)(real, existingRealPath(project) ?? project)) return void 0;
  return `${path}: a link that leads outside the project, or to another kind of file. Copy the file instead.`;
}
function refuseStrayLink(path) {
  const stray = strayLink(path);
  if (stray) throw new import_chunk_MCXJUDIM.KasiError(stray);
}
var init_stray_link = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/stray-link.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    init_real_path();
  }
});
function encodingOf(head) {
  if (head[0] === 255 && head[1] === 254) return "utf16le";
  if (head[0] === 254 && head[1] === 255) return "utf16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf16be";
  return "utf8";
}
function encode(text, encoding) {
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
function decode(bytes, encoding = encodingOf(bytes)) {
  const text = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text.charCodeAt(0) === 65279 ? text.slice(1) : text;
}
function checkReadable(path, stat, limit) {
  if (!stat.isFile()) throw new import_chunk_MCXJUDIM.KasiError(`${path}: not a regular file. Name a file.`);
  if (stat.size > limit) throw new import_chunk_MCXJUDIM.KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
}
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs3.statSync)(path, { throwIfNoEntry: false });
    if (!stat || !stat.isFile() && (0, import_chunk_MCXJUDIM.isSandboxStandIn)(path)) return void 0;
    refuseStrayLink(path);
    checkReadable(path, stat, limit);
    return (0, import_node_fs3.readFileSync)(path);
  } catch (error) {
    if ((0, import_chunk_MCXJUDIM.isAbsent)(error)) return void 0;
    throw error instanceof import_chunk_MCXJUDIM.KasiError ? error : new import_chunk_MCXJUDIM.KasiError(`${path}: cannot be read (${(0, import_chunk_MCXJUDIM.messageOf)(error)}).`);
  }
}
function strictText(bytes, name) {
  const text = withLf(decode(bytes));
  const bad = text.indexOf("�");
  if (bad >= 0 && encodingOf(bytes) === "utf8" && !bytes.includes("�")) {
    const line = text.slice(0, bad).split("\n").length;
    throw new import_chunk_MCXJUDIM.KasiError(`${name}:${line}: not UTF-8 or UTF-16 (a legacy code page?). Save it as UTF-8.`);
  }
  return text;
}
function readText(path, limit = MB) {
  const bytes = readBytes(path, limit);
  return bytes && strictText(bytes, path);
}
function readSource(path, limit = 8 * MB) {
  const bytes = readBytes(path, limit);
  return bytes && withLf(decode(bytes));
}
function linesOf(text) {
  const lines = text.replaceAll("\r\n", "\n").split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function sourceLines(path, limit) {
  try {
    const text = readSource(path, limit);
    return text === void 0 || text.includes("\0") ? void 0 : linesOf(text);
  } catch {
    return void 0;
  }
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs3.readSync)(fd, bytes, 0, length, position));
}
function readEnds(path, each) {
  let fd;
  try {
    if (!(0, import_node_fs3.statSync)(path).isFile() || strayLink(path)) return void 0;
    fd = (0, import_node_fs3.openSync)(path, "r");
    const { size } = (0, import_node_fs3.fstatSync)(fd);
    if (size <= 2 * each) return decode(readAt(fd, 0, size));
    const head = readAt(fd, 0, each);
    return `${decode(head)}
…
${decode(readAt(fd, size - each, each), encodingOf(head))}`;
  } catch {
    return void 0;
  } finally {
    if (fd !== void 0) (0, import_node_fs3.closeSync)(fd);
  }
}
var MB, withLf;
var init_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/text.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_MCXJUDIM.init_sandbox)();
    init_stray_link();
    MB = 1024 * 1024;
    withLf = (text) => text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
});
