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
  binding: () => binding,
  init_load: () => init_load,
  loadContracts: () => loadContracts,
  problemNews: () => problemNews,
  slowProblems: () => slowProblems
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function compiled(path, project, budget) {
  const text = (0, import_chunk_NQL2BI4J.readText)(path) ?? "";
  const cache = (0, import_chunk_LFYDB7WC.inCenter)("cache", `contract-4-${(0, import_chunk_H2BQWUDX.fingerprint)(path)}.json`);
  const saved = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(cache) ?? "");
  if (saved?.text === text) return saved.contract;
  const contract = (await Promise.resolve(require("./compile-5Q73DVIT.js"))).compileContract(text, path, { project, budget });
  if (contract.entries.some(({ slow }) => slow)) return contract;
  try {
    (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_node_path.dirname)(cache));
    (0, import_chunk_J4UMD5DM.writeAtomic)(cache, JSON.stringify({ text, contract }), import_chunk_J4UMD5DM.OWNER_ONLY);
  } catch {
  }
  return contract;
}
function agentOf({ path, id = "" }, project) {
  const name = id.replace(/^kasidit:/, "");
  if (hasSharedAgentFile(name, project)) return name;
  const byPath = (0, import_node_path.basename)(path).replace(/[.-]?employee\.md$/, "") || (0, import_node_path.basename)((0, import_node_path.dirname)(path));
  return byPath === ".kasidit" || byPath === "agents" ? void 0 : byPath;
}
function problemOf(error, path) {
  if ((0, import_chunk_MCXJUDIM.codeOf)(error) === "MODULE_NOT_FOUND")
    return `${path}: reading it needs a package that is missing. ${(0, import_chunk_ZFTGSOCG.repairAdvice)()}`;
  return (0, import_chunk_MCXJUDIM.messageOf)(error).includes(path) ? (0, import_chunk_MCXJUDIM.messageOf)(error) : `${path}: ${(0, import_chunk_MCXJUDIM.firstLineOf)(error)}`;
}
function slowProblems(path, [first, ...more]) {
  return first ? [`${path}: ${(0, import_chunk_NVYE6OOD.slowPattern)(first.text)}${more.length > 0 ? ` So were ${more.length} more.` : ""}`] : [];
}
async function loadContracts(project) {
  const contracts = [];
  const problems = [];
  const budget = new import_chunk_NVYE6OOD.PatternBudget();
  for (const path of (0, import_chunk_WCTFSYZS.contractPaths)(project)) {
    try {
      const contract = await compiled(path, project, budget);
      problems.push(
        ...slowProblems(
          path,
          contract.entries.filter(({ slow }) => slow)
        )
      );
      contracts.push({ ...contract, agent: agentOf(contract, project) });
    } catch (error) {
      problems.push(problemOf(error, path));
    }
  }
  return { contracts, problems };
}
var hasSharedAgentFile, binding, problemNews;
var init_load = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/load.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_NVYE6OOD.init_pattern_budget)();
    (0, import_chunk_WCTFSYZS.init_places)();
    hasSharedAgentFile = (name, project) => /^[\w-]+$/.test(name) && [(0, import_chunk_LFYDB7WC.inPlugin)("agents"), (0, import_node_path.join)(project, ".claude", "agents")].some((folder) => (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, `${name}.md`)));
    binding = (contracts, agentTypes) => contracts.filter(({ agent }) => !agent || agentTypes.some((type) => type?.replace(/^.*:/, "") === agent));
    problemNews = (problems, session) => problems.filter((problem) => session.firstTime(`contract ${(0, import_chunk_H2BQWUDX.fingerprint)(problem)}`)).map((problem) => `[kasidit] Not enforced: ${problem}`);
  }
});
