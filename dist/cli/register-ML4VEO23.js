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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NJQPKUXF = require("./chunk-NJQPKUXF.js");
var import_chunk_TZ7BGJ5Z = require("./chunk-TZ7BGJ5Z.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function errorsOf(problems) {
  const missing = [];
  const skills = [];
  const others = [];
  for (const { severity, field, line, message, cure } of problems) {
    if (severity !== "error") continue;
    const [, value, rest] = /^"(.*)" is not (allowed|in the skill registry)$/.exec(message) ?? [];
    if (message === "is missing") missing.push(field);
    else if (value && rest !== "allowed") skills.push(value);
    else if (value) others.push(`Invalid ${field}: '${value}'. ${cure.replace(/^Use (one of: .*)\.$/, "Must be $1")}`);
    else if (message === "is empty" && /^(?:capabilities|skills_available)$/.test(field))
      others.push(`${field} must contain at least one item`);
    else others.push(`${field ? `Invalid ${field}` : `Line ${line}`}: ${message}. ${cure}`);
  }
  return [
    ...missing.length > 0 ? [`Missing required fields: ${missing.join(", ")}`] : [],
    ...others,
    ...skills.length > 0 ? [`Skills not found in registry: ${skills.join(", ")}`] : []
  ];
}
function enter(project, list, entry) {
  const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "registry", `${list}.json`));
  const change = (text) => {
    const registry = text.trim() ? (0, import_chunk_YS7CIJEK.parseObject)(text) : { [list]: [] };
    const old = registry?.[list];
    if (!Array.isArray(old)) throw new import_chunk_MCXJUDIM.KasiError(`${path}: not JSON with a list of ${list}. Mend it, or delete it.`);
    const at = old.findIndex((other) => (0, import_chunk_YS7CIJEK.asObject)(other).name === entry.name);
    if (JSON.stringify(old[at]) === JSON.stringify(entry)) return text;
    if (at < 0 && old.length >= MAX_ENTRIES) throw new import_chunk_MCXJUDIM.KasiError(`${path}: holds the limit of ${MAX_ENTRIES} entries.`);
    const entries = at < 0 ? [...old, entry] : old.with(at, entry);
    const next = { registry_version: "1.0.0", generated_at: "", ...registry, [list]: entries };
    return `${JSON.stringify({ ...next, generated_at: (0, import_chunk_H2BQWUDX.timestamp)() }, null, 2)}
`;
  };
  (0, import_chunk_DFA553BF.rewriteText)(path, change, import_chunk_RLB7WVLW.REGISTRY_LIMIT);
}
async function entryOf(project, path, format) {
  const manifest = (0, import_chunk_RLB7WVLW.readDefinitionFile)(path).data;
  const { name, description } = format === "betty-skill" ? manifest : await (0, import_chunk_RLB7WVLW.loadDefinition)(path, project);
  const { version, reasoning_mode, skills_available, capabilities, status = "draft", tags, dependencies } = manifest;
  const betty = {
    reasoning_mode,
    skills_available,
    capabilities,
    status,
    tags: [tags ?? []].flat(),
    dependencies: [dependencies ?? []].flat()
  };
  const where = (0, import_chunk_RLB7WVLW.pathFrom)(project, (0, import_node_path.resolve)(path));
  const own = format.startsWith("betty-") ? betty : { status: "active" };
  return { entry: { name, version, description, ...own, format, path: where }, manifest };
}
async function register(project, path) {
  const failed = (errors2, more) => ({
    ok: false,
    status: "failed",
    errors: errors2,
    path,
    details: { valid: false, errors: errors2, path, ...more }
  });
  if (!(0, import_node_fs.existsSync)(path)) return failed([`Manifest file not found: ${path}`], {});
  if (!(0, import_node_fs.statSync)(path).isFile()) return failed([`${path}: not a file. Name one.`], {});
  const [{ format = "", problems = [] } = {}] = await (0, import_chunk_TZ7BGJ5Z.validate)([path], { project });
  const errors = errorsOf(problems);
  if (errors.length > 0) return failed(errors, { problems });
  let found;
  try {
    found = await entryOf(project, path, format);
    enter(project, format === "betty-skill" ? "skills" : "agents", found.entry);
  } catch (error) {
    if (!found && !(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
    return failed([(0, import_chunk_MCXJUDIM.messageOf)(error)], found ? { valid: true, registry_updated: false } : {});
  }
  const warnings = problems.map(import_chunk_ZUAR63M7.lineOfProblem);
  const details = { valid: true, errors, path, manifest: found.manifest, status: "registered", registry_updated: true };
  return { ok: true, status: "success", errors, path, details: { ...details, warnings } };
}
var MAX_ENTRIES;
var init_register = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/definitions/register.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_RLB7WVLW.init_inspect)();
    (0, import_chunk_RLB7WVLW.init_load)();
    (0, import_chunk_RLB7WVLW.init_paths)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_RLB7WVLW.init_specialists)();
    (0, import_chunk_TZ7BGJ5Z.init_validate)();
    MAX_ENTRIES = 5e3;
  }
});
function linesOf({ ok, path, errors, details }) {
  if (!ok) return errors.map((error) => error.includes(path) ? error : `${path}: ${error}`);
  return [`${path}: registered.`, ...(0, import_chunk_YS7CIJEK.asList)(details.warnings).map((warning) => `warning: ${warning}`)];
}
function define(command) {
  command.description("validate agents and enter them in the registry, where /kasi-multi finds them").argument("<agent...>", "definition files in any known format").option("--yes", "accepted; naming a file is the request").action(async (paths, options) => {
    const results = [];
    for (const path of paths) results.push(await register((0, import_chunk_PWFBJNIX.currentProject)(), path));
    const ok = results.every((result) => result.ok);
    (0, import_chunk_7WJAQJIX.print)(options, paths.length === 1 ? results[0] : { ok, results }, results.flatMap(linesOf).map(import_chunk_NJQPKUXF.asRow).join("\n"));
    if (!ok) process.exitCode = 1;
  });
}
var init_register2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/register.ts"() {
    init_register();
    (0, import_chunk_NJQPKUXF.init_report)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_register2();
