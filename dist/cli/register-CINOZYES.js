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
var import_chunk_IK47XZ74 = require("./chunk-IK47XZ74.js");
var import_chunk_GU5QFA3V = require("./chunk-GU5QFA3V.js");
var import_chunk_OU56GXOE = require("./chunk-OU56GXOE.js");
var import_chunk_IZ6KRFXZ = require("./chunk-IZ6KRFXZ.js");
var import_chunk_A43HI3RI = require("./chunk-A43HI3RI.js");
var import_chunk_MF46MP3V = require("./chunk-MF46MP3V.js");
var import_chunk_GNDNOEGQ = require("./chunk-GNDNOEGQ.js");
var import_chunk_O6VBEJCQ = require("./chunk-O6VBEJCQ.js");
var import_chunk_VHYK5IQS = require("./chunk-VHYK5IQS.js");
var import_chunk_V4MWM3F6 = require("./chunk-V4MWM3F6.js");
var import_chunk_3OU4UYD7 = require("./chunk-3OU4UYD7.js");
var import_chunk_RMWQ3IGB = require("./chunk-RMWQ3IGB.js");
var import_chunk_LFD6UMGD = require("./chunk-LFD6UMGD.js");
var import_chunk_2KA7JXFO = require("./chunk-2KA7JXFO.js");
var import_chunk_6NJFBH6C = require("./chunk-6NJFBH6C.js");
var import_chunk_3VZJDQ67 = require("./chunk-3VZJDQ67.js");
var import_chunk_EQKNGJNW = require("./chunk-EQKNGJNW.js");
var import_chunk_LGIPPAVF = require("./chunk-LGIPPAVF.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
var import_chunk_VKBJRBSM = require("./chunk-VKBJRBSM.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_QRZ7HYEW = require("./chunk-QRZ7HYEW.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_O3FQFM53 = require("./chunk-O3FQFM53.js");
var import_chunk_PZ3COV6W = require("./chunk-PZ3COV6W.js");
var import_chunk_WOLQZ4SU = require("./chunk-WOLQZ4SU.js");
var import_chunk_XCOBISGU = require("./chunk-XCOBISGU.js");
var import_chunk_LHZ4XHPX = require("./chunk-LHZ4XHPX.js");
var import_chunk_IUQ5JZA2 = require("./chunk-IUQ5JZA2.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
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
  const path = (0, import_chunk_5GCCKII5.confined)(project, (0, import_chunk_BDSCI2OZ.inProject)(project, "registry", `${list}.json`));
  const change = (text) => {
    const registry = text.trim() ? (0, import_chunk_APNTXDKN.parseObject)(text) : { [list]: [] };
    const old = registry?.[list];
    if (!Array.isArray(old)) throw new import_chunk_DFRBS4UD.KasiError(`${path}: not JSON with a list of ${list}. Mend it, or delete it.`);
    const at = old.findIndex((other) => (0, import_chunk_APNTXDKN.asObject)(other).name === entry.name);
    if (JSON.stringify(old[at]) === JSON.stringify(entry)) return text;
    if (at < 0 && old.length >= MAX_ENTRIES) throw new import_chunk_DFRBS4UD.KasiError(`${path}: holds the limit of ${MAX_ENTRIES} entries.`);
    const entries = at < 0 ? [...old, entry] : old.with(at, entry);
    const next = { registry_version: "1.0.0", generated_at: "", ...registry, [list]: entries };
    return `${JSON.stringify({ ...next, generated_at: (0, import_chunk_JQRGM7XR.timestamp)() }, null, 2)}
`;
  };
  (0, import_chunk_IK47XZ74.rewriteText)(path, change, import_chunk_IZ6KRFXZ.REGISTRY_LIMIT);
}
async function entryOf(project, path, format) {
  const manifest = (0, import_chunk_IZ6KRFXZ.readDefinitionFile)(path).data;
  const { name, description } = format === "betty-skill" ? manifest : await (0, import_chunk_IZ6KRFXZ.loadDefinition)(path, project);
  const { version, reasoning_mode, skills_available, capabilities, status = "draft", tags, dependencies } = manifest;
  const betty = {
    reasoning_mode,
    skills_available,
    capabilities,
    status,
    tags: [tags ?? []].flat(),
    dependencies: [dependencies ?? []].flat()
  };
  const where = (0, import_chunk_3OU4UYD7.pathFrom)(project, (0, import_node_path.resolve)(path));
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
  const [{ format = "", problems = [] } = {}] = await (0, import_chunk_OU56GXOE.validate)([path], { project });
  const errors = errorsOf(problems);
  if (errors.length > 0) return failed(errors, { problems });
  let found;
  try {
    found = await entryOf(project, path, format);
    enter(project, format === "betty-skill" ? "skills" : "agents", found.entry);
  } catch (error) {
    if (!found && !(0, import_chunk_DFRBS4UD.isKasiError)(error)) throw error;
    return failed([(0, import_chunk_DFRBS4UD.messageOf)(error)], found ? { valid: true, registry_updated: false } : {});
  }
  const warnings = problems.map(import_chunk_3OU4UYD7.lineOfProblem);
  const details = { valid: true, errors, path, manifest: found.manifest, status: "registered", registry_updated: true };
  return { ok: true, status: "success", errors, path, details: { ...details, warnings } };
}
var MAX_ENTRIES;
var init_register = (0, import_chunk_EMMPVGLW.__esm)({
  "src/definitions/register.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_IK47XZ74.init_rewrite)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_5GCCKII5.init_write)();
    (0, import_chunk_IZ6KRFXZ.init_inspect)();
    (0, import_chunk_IZ6KRFXZ.init_load)();
    (0, import_chunk_3OU4UYD7.init_paths)();
    (0, import_chunk_3OU4UYD7.init_problems)();
    (0, import_chunk_IZ6KRFXZ.init_specialists)();
    (0, import_chunk_OU56GXOE.init_validate)();
    MAX_ENTRIES = 5e3;
  }
});
function linesOf({ ok, path, errors, details }) {
  if (!ok) return errors.map((error) => error.includes(path) ? error : `${path}: ${error}`);
  return [`${path}: registered.`, ...(0, import_chunk_APNTXDKN.asList)(details.warnings).map((warning) => `warning: ${warning}`)];
}
function define(command) {
  command.description("validate agents and enter them in the registry, where /kasi-multi finds them").argument("<agent...>", "definition files in any known format").option("--yes", "accepted; naming a file is the request").action(async (paths, options) => {
    const results = [];
    for (const path of paths) results.push(await register((0, import_chunk_RN6XSMTF.currentProject)(), path));
    const ok = results.every((result) => result.ok);
    (0, import_chunk_RN6XSMTF.print)(options, paths.length === 1 ? results[0] : { ok, results }, results.flatMap(linesOf).map(import_chunk_GU5QFA3V.asRow).join("\n"));
    if (!ok) process.exitCode = 1;
  });
}
var init_register2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/register.ts"() {
    (0, import_chunk_APNTXDKN.init_json)();
    init_register();
    (0, import_chunk_GU5QFA3V.init_report)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_register2();
