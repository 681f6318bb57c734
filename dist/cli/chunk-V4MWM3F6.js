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
  init_places: () => init_places2,
  isKnownAgent: () => isKnownAgent,
  loadContracts: () => loadContracts,
  manifestPaths: () => manifestPaths,
  registryPath: () => registryPath,
  trustFolder: () => trustFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LGIPPAVF = require("./chunk-LGIPPAVF.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
function contractPaths(project) {
  const top = (0, import_chunk_SDDLKDEW.namesIn)((0, import_chunk_BDSCI2OZ.inProject)(project));
  const agents = top.includes("agents") ? (0, import_chunk_SDDLKDEW.namesIn)((0, import_chunk_BDSCI2OZ.inProject)(project, "agents")).map((name) => (0, import_node_path.join)("agents", name)) : [];
  return [...top, ...agents].flatMap((name) => {
    if (name.endsWith("employee.md")) return [(0, import_chunk_BDSCI2OZ.inProject)(project, name)];
    const nested = (0, import_chunk_BDSCI2OZ.inProject)(project, name, "employee.md");
    return agents.includes(name) && (0, import_node_fs.existsSync)(nested) ? [nested] : [];
  });
}
var registryPath, trustFolder, manifestPaths;
var init_places2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/places.ts"() {
    "use strict";
    (0, import_chunk_SDDLKDEW.init_folder)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    registryPath = (project) => (0, import_chunk_BDSCI2OZ.inProject)(project, "registry", "hooks.json");
    trustFolder = () => (0, import_chunk_BDSCI2OZ.inCenter)("trust");
    manifestPaths = (project) => (0, import_chunk_SDDLKDEW.namesIn)((0, import_chunk_BDSCI2OZ.inProject)(project, "hooks")).filter((name) => /\.ya?ml$/.test(name)).map((name) => (0, import_chunk_BDSCI2OZ.inProject)(project, "hooks", name));
  }
});
async function compiled(path, project) {
  const text = (0, import_chunk_YS5JU7ZK.readText)(path) ?? "";
  const cache = (0, import_chunk_BDSCI2OZ.inCenter)("cache", `contract-2-${(0, import_chunk_JQRGM7XR.fingerprint)(path)}.json`);
  const saved = (0, import_chunk_APNTXDKN.parseObject)((0, import_chunk_YS5JU7ZK.readSource)(cache) ?? "");
  if (saved?.text === text) return saved.contract;
  const contract = (await Promise.resolve(require("./compile-HWEPDZZN.js"))).compileContract(text, path, project);
  try {
    (0, import_chunk_5GCCKII5.ensurePrivateFolder)((0, import_node_path2.dirname)(cache));
    (0, import_chunk_5GCCKII5.writeAtomic)(cache, JSON.stringify({ text, contract }), import_chunk_5GCCKII5.OWNER_ONLY);
  } catch {
  }
  return contract;
}
function agentOf({ path, id = "" }, project) {
  const name = id.replace(/^kasidit:/, "");
  if (isKnownAgent(name, project)) return name;
  const byPath = (0, import_node_path2.basename)(path).replace(/[.-]?employee\.md$/, "") || (0, import_node_path2.basename)((0, import_node_path2.dirname)(path));
  return byPath === ".kasidit" || byPath === "agents" ? void 0 : byPath;
}
function problemOf(error, path) {
  if ((0, import_chunk_DFRBS4UD.codeOf)(error) === "MODULE_NOT_FOUND")
    return `${path}: reading it needs a package that is missing. ${(0, import_chunk_LGIPPAVF.repairAdvice)()}`;
  return (0, import_chunk_DFRBS4UD.messageOf)(error).includes(path) ? (0, import_chunk_DFRBS4UD.messageOf)(error) : `${path}: ${(0, import_chunk_DFRBS4UD.firstLineOf)(error)}`;
}
async function loadContracts(project) {
  const contracts = [];
  const problems = [];
  for (const path of contractPaths(project)) {
    try {
      const contract = await compiled(path, project);
      contracts.push({ ...contract, agent: agentOf(contract, project) });
    } catch (error) {
      problems.push(problemOf(error, path));
    }
  }
  return { contracts, problems };
}
var isKnownAgent, binding;
var init_load = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/contracts/load.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_LGIPPAVF.init_packages)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_5GCCKII5.init_write)();
    init_places2();
    isKnownAgent = (name, project) => /^[\w-]+$/.test(name) && [(0, import_chunk_BDSCI2OZ.inPlugin)("agents"), (0, import_node_path2.join)(project, ".claude", "agents")].some((folder) => (0, import_node_fs2.existsSync)((0, import_node_path2.join)(folder, `${name}.md`)));
    binding = (contracts, agentTypes) => contracts.filter(({ agent }) => !agent || agentTypes.some((type) => type?.replace(/^.*:/, "") === agent));
  }
});
