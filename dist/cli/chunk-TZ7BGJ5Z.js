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
  candidatesIn: () => candidatesIn,
  init_candidates: () => init_candidates,
  init_validate: () => init_validate,
  validate: () => validate
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
function isLinkToFile(path) {
  try {
    return (0, import_node_fs.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function candidatesIn(root) {
  const files = [];
  const folders = [{ folder: root, judged: "" }];
  for (const { folder, judged } of folders) {
    for (const entry of (0, import_chunk_53EUKRL5.entriesIn)(folder)) {
      const path = (0, import_node_path.join)(folder, entry.name);
      if (entry.isDirectory()) {
        const inner = `${judged}${isWanted(folder, entry.name) ? "wanted" : entry.name}/`;
        if (!COPIES.test(path) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(inner)) folders.push({ folder: path, judged: inner });
      } else if (isCandidate(path) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(judged + entry.name)) {
        if (entry.isFile() || isLinkToFile(path)) files.push(path);
      }
    }
    if (files.length > MAX_FILES) throw new import_chunk_MCXJUDIM.KasiError(`${root}: holds over ${MAX_FILES} files. Name a folder in it.`);
  }
  return files.sort();
}
var MAX_FILES, CANDIDATE, COPIES, HOMES, isCandidate, isWanted;
var init_candidates = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/candidates.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    MAX_FILES = 1e5;
    CANDIDATE = /\.(?:md|ya?ml|json|agentuse|afm)$/i;
    COPIES = /[\\/](?:\.claude[\\/]worktrees|\.kasidit[\\/]STATE)$/;
    HOMES = ["skills", "commands", "agents"];
    isCandidate = (path) => CANDIDATE.test(path) || path.endsWith(".ts") && /[\\/]\.agents[\\/]/.test(path);
    isWanted = (parent, name) => name === ".kasidit" || HOMES.includes((0, import_node_path.basename)(parent)) && !name.startsWith(".") && !(0, import_chunk_3JXE3CEQ.isVendored)(`${name}/`);
  }
});
function unreadable(path, named, error) {
  const format = (0, import_chunk_RLB7WVLW.detectByEnds)(path)?.name;
  const [, line = 1, message = "", cure] = /^:?(\d*):? (.*?)\.(?: (.*))?$/s.exec(error.message.replace(path, "")) ?? [];
  return format || named ? refusal(path, format ?? UNKNOWN, Number(line) || 1, message, cure ?? "Mend it.") : void 0;
}
function unknown({ path, yaml }) {
  const { line, message, cure } = yaml?.fault ?? {
    line: 1,
    message: "not a definition in any known format",
    cure: "Check its extension, its front matter and its required fields."
  };
  return refusal(path, UNKNOWN, line, message, cure);
}
function route(start, goal, files) {
  const cameFrom = /* @__PURE__ */ new Map([[start, void 0]]);
  for (const at of cameFrom.keys()) {
    if (at === goal) {
      const steps = [];
      for (let step = at; step; step = cameFrom.get(step)) steps.push(step);
      return steps.reverse();
    }
    for (const { path } of files.get(at)?.links ?? []) if (!cameFrom.has(path)) cameFrom.set(path, at);
  }
  return void 0;
}
function checkCycles(file, files) {
  for (const { path, place } of file.links.slice(0, 200)) {
    const names = route(path, file.source.path, files)?.map((step) => (0, import_node_path2.basename)(step));
    const shown = names && [file.source.fileName, ...names.length > 8 ? [names[0], "…", names.at(-1)] : names];
    if (shown) file.warn(place, `a cycle: ${shown.join(" → ")}`, "Remove one of these links.");
  }
}
function expand(paths) {
  const targets = /* @__PURE__ */ new Map();
  for (const given of paths) {
    const path = (0, import_node_path2.resolve)(given);
    let isFolder;
    try {
      isFolder = (0, import_node_fs2.statSync)(path).isDirectory();
    } catch (error) {
      throw new import_chunk_MCXJUDIM.KasiError(
        `${given}: ${(0, import_chunk_MCXJUDIM.isAbsent)(error) ? "no such file or folder" : (0, import_chunk_MCXJUDIM.messageOf)(error)}. Check the path.`
      );
    }
    if (!isFolder) targets.set(path, void 0);
    else for (const file of candidatesIn(path)) if (!targets.has(file)) targets.set(file, path);
  }
  return targets;
}
function resultOf(path, outcome, { strict, policy }) {
  const file = "file" in outcome ? outcome.file : void 0;
  const verdict = policy ? (0, import_chunk_RLB7WVLW.applyPolicy)(outcome.format, file) : void 0;
  const found = "file" in outcome ? outcome.file.problems : [outcome.refusal];
  const problems = found.toSorted((a, b) => Number(a.file !== path) - Number(b.file !== path) || a.line - b.line);
  const ok = problems.every(({ severity }) => severity === "warning" && !strict);
  return { path, format: outcome.format, ok, problems, ...verdict };
}
async function validate(paths, options) {
  const { project } = options;
  const memo = /* @__PURE__ */ new Map();
  const load = (path) => (0, import_chunk_RLB7WVLW.loadDefinition)(path, project);
  const examine = async (path, foundIn) => {
    let source;
    try {
      source = (0, import_chunk_RLB7WVLW.readDefinitionFile)(path);
      const format = (0, import_chunk_RLB7WVLW.detect)(source, foundIn ? import_chunk_RLB7WVLW.SURE.weak : import_chunk_RLB7WVLW.SURE.ifNamed);
      if (!format) return foundIn ? void 0 : unknown(source);
      const root = (0, import_chunk_RLB7WVLW.rootOf)(source.folder, foundIn && !(0, import_chunk_RLB7WVLW.liesIn)(foundIn, project) ? [foundIn] : [project]);
      const inspection = await (0, import_chunk_RLB7WVLW.inspect)(source, format, { project, root, memo, load });
      if (!inspection.file.untrusted || !options.onUntrusted) return inspection;
      await options.onUntrusted(inspection.file.untrusted);
      return await (0, import_chunk_RLB7WVLW.inspect)(source, format, { project, root, memo, load });
    } catch (error) {
      if (source || !(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
      return unreadable(path, !foundIn, error);
    }
  };
  const outcomes = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  const keep = (path, outcome) => files.set(path, outcome && "file" in outcome ? outcome.file : void 0);
  for (const [path, foundIn] of expand(paths)) {
    const outcome = await examine(path, foundIn);
    if (!outcome) continue;
    outcomes.set(path, outcome);
    keep(path, outcome);
  }
  const reported = [...files.values()];
  for (const file of files.values())
    for (const { path } of file?.links ?? [])
      if (!files.has(path) && files.size < outcomes.size + MAX_LINKED) keep(path, await examine(path));
  for (const file of reported) if (file) checkCycles(file, files);
  return [...outcomes].map(([path, outcome]) => resultOf(path, outcome, options));
}
var UNKNOWN, MAX_LINKED, refusal;
var init_validate = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/validate.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_candidates();
    (0, import_chunk_RLB7WVLW.init_inspect)();
    (0, import_chunk_RLB7WVLW.init_load)();
    (0, import_chunk_RLB7WVLW.init_paths)();
    (0, import_chunk_RLB7WVLW.init_policy)();
    (0, import_chunk_RLB7WVLW.init_reader)();
    UNKNOWN = "unknown";
    MAX_LINKED = 5e3;
    refusal = (file, format, line, message, cure) => ({
      format,
      refusal: { severity: "error", file, line, field: "", message, cure }
    });
  }
});
