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
  planBump: () => planBump
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QWGC3X2J = require("./chunk-QWGC3X2J.js");
var import_chunk_QDVAAL74 = require("./chunk-QDVAAL74.js");
var import_chunk_NLDNA64F = require("./chunk-NLDNA64F.js");
var import_chunk_WAVWFFZN = require("./chunk-WAVWFFZN.js");
var import_chunk_U2P62SGD = require("./chunk-U2P62SGD.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function leadsTo(written, file, asset, assets) {
  if (written.includes("//")) return false;
  const beside = import_node_path.posix.join(import_node_path.posix.dirname(file), written);
  if (!written.startsWith("/") && assets.includes(beside)) return beside === asset;
  const tail = import_node_path.posix.normalize(`/${written}`);
  if (`/${asset}`.endsWith(tail)) return true;
  return assets.length === 1 && tail.endsWith(`/${asset}`);
}
function referenceAt(before, after, end) {
  const helper = HELPER_END.exec(after)?.[0] ?? "";
  const rest = after.slice(helper.length);
  const from = end + helper.length;
  const leave = (left) => ({ from, to: from, left });
  const [, query, version = "", next = ""] = VERSION.exec(rest) ?? [];
  if (query) {
    if (!version || /^(?:[{$]|<[?%])/.test(next)) return leave("code computes its version");
    return { from: from + query.length, to: from + query.length + version.length, version };
  }
  if (/\b(?:mix|vite|import|require|from)\b[ ([]{0,3}["'][^"']*$/.test(before)) return leave("a bundler handles it");
  if (!/\b(?:href|src) ?= ?["'][^=]*$/.test(before)) return void 0;
  const plain = /^["']/.test(rest) && (helper !== "" || /= ?["'][^"']*$/.test(before));
  return plain ? { from, to: from } : leave("it has no ?v=, and adding one takes a hand edit");
}
function referencesIn(text, file, asset, assets) {
  const found = [];
  const name = import_node_path.posix.basename(asset);
  for (const spelling of /* @__PURE__ */ new Set([name, encodeURIComponent(name)])) {
    for (let at = text.indexOf(spelling); at >= 0; at = text.indexOf(spelling, at + spelling.length)) {
      const end = at + spelling.length;
      if (!/["'?]/.test(text.charAt(end))) continue;
      const before = text.slice(Math.max(0, at - REACH), at);
      const folder = before.slice(before.split("").findLastIndex((char) => /["'`(=>}\n]/.test(char)) + 1);
      if (!leadsTo(folder.replaceAll("%20", " ") + name, file, asset, assets)) continue;
      const reference = referenceAt(before, text.slice(end, end + REACH), end);
      if (reference) found.push(reference);
    }
  }
  return found.sort((a, b) => a.from - b.from);
}
function nextVersion(versions) {
  const highest = versions.toSorted(new Intl.Collator("en", { numeric: true }).compare).at(-1) ?? "0";
  const digits = /(?<!\d)\d+$/.exec(highest)?.[0];
  if (!digits) return `${highest}.1`;
  return highest.slice(0, -digits.length) + String(BigInt(digits) + 1n).padStart(digits.length, "0");
}
function assetOf(project, named, files) {
  const path = [(0, import_node_path.resolve)(named), (0, import_node_path.resolve)(project, named)].find(import_node_fs.existsSync);
  if (path) return (0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(project, "/"));
  const [only, ...others] = files.filter((file) => `/${file}`.endsWith(import_node_path.posix.normalize(`/${named}`)));
  if (!only) throw new import_chunk_MCXJUDIM.KasiError(`${named}: no such file. Name the stylesheet or script that the page loads.`);
  if (others.length > 0)
    throw new import_chunk_MCXJUDIM.KasiError(`${named}: could be ${[only, ...others].slice(0, 5).join(" or ")}. Name one.`);
  return only;
}
async function planBump(project, named) {
  const files = await (0, import_chunk_3JXE3CEQ.listFiles)(project);
  const asset = assetOf(project, named, files);
  const assets = [.../* @__PURE__ */ new Set([asset, ...files.filter((file) => import_node_path.posix.basename(file) === import_node_path.posix.basename(asset))])];
  const problems = [];
  const textOf = (file) => {
    try {
      const text = (0, import_chunk_NQL2BI4J.readSource)((0, import_node_path.join)(project, file)) ?? "";
      return text.includes("\0") ? "" : text;
    } catch (error) {
      problems.push(`not searched: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`);
      return "";
    }
  };
  const found = files.filter((file) => (import_chunk_QWGC3X2J.MARKUP.test(file) || import_chunk_QWGC3X2J.STYLESHEET.test(file)) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(file)).flatMap((file) => {
    const text = textOf(file);
    const references = referencesIn(text, file, asset, assets);
    const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(text);
    return references.map((reference) => ({ ...reference, file, line: lineAt(reference.from) }));
  });
  const raised = found.filter(({ left }) => !left);
  const version = nextVersion(raised.flatMap((reference) => reference.version ?? []));
  const paths = new Map(raised.map(({ file }) => [file, (0, import_node_path.join)(project, file)]));
  for (const path of paths.values()) (0, import_chunk_NQL2BI4J.readText)((0, import_chunk_J4UMD5DM.confined)(project, path), 8 * import_chunk_NQL2BI4J.MB);
  const withVersion = (text, file) => {
    const references = referencesIn(text, file, asset, assets).filter(({ left }) => !left);
    const pieces = references.map(
      (reference, i) => text.slice(references[i - 1]?.to ?? 0, reference.from) + (reference.version ? "" : "?v=") + version
    );
    return pieces.join("") + text.slice(references.at(-1)?.to ?? 0);
  };
  return {
    bump: {
      asset,
      version,
      changes: raised.map(({ file, line, version: from }) => ({ file, line, from: from ?? null })),
      left: found.flatMap(({ file, line, left }) => left ? [{ file, line, reason: left }] : [])
    },
    problems,
    apply() {
      for (const [file, path] of paths) (0, import_chunk_DFA553BF.rewriteText)(path, (text) => withVersion(text, file));
    }
  };
}
var REACH, HELPER_END, VERSION;
var init_bump = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/bump.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_QWGC3X2J.init_sources)();
    REACH = 300;
    HELPER_END = /^["'] ?\)? ?;? ?(?:\}\}|%\}|\?>|%>|!!\})/;
    VERSION = /^(\?(?:[\w=%.-]{1,60}&(?:amp;)?){0,8}(?:v|ver|version)=)([\w.-]*)(.?.?)/;
  }
});
init_bump();
