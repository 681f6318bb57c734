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
  EVENTS: () => EVENTS,
  init_registry: () => init_registry,
  init_rule: () => init_rule,
  init_trust: () => init_trust,
  loadRules: () => loadRules,
  manifestErrors: () => manifestErrors,
  parseRegistry: () => parseRegistry,
  readEntries: () => readEntries,
  readTrust: () => readTrust,
  ruleOf: () => ruleOf,
  trustKey: () => trustKey,
  writeTrust: () => writeTrust
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function whenErrors(when) {
  if (when === void 0 || when === null) return [];
  if ((0, import_chunk_YS7CIJEK.asObject)(when) !== when) return ["when must be an object"];
  const { pattern, glob } = (0, import_chunk_YS7CIJEK.asObject)(when);
  return Object.entries({ pattern, glob }).filter(([, value]) => value !== void 0 && !isText(value, PATTERN_LIMIT)).map(
    ([key, value]) => isText(value, Number.POSITIVE_INFINITY) ? `when.${key} must be at most ${PATTERN_LIMIT} characters` : `when.${key} must be a non-empty string`
  );
}
function manifestErrors(manifest) {
  const missing = REQUIRED.filter((field) => manifest[field] === void 0);
  if (missing.length > 0) return [`Missing required fields: ${missing.join(", ")}`];
  const { name, version, event, command, when, blocking = false, timeout = 1, status = "draft" } = manifest;
  const matches = (value, form) => isText(value, 200) && form.test(value);
  const checks = [
    [
      matches(name, /^[a-z][a-z0-9_-]*$/),
      `Invalid name: '${shown(name)}'. It must start with a lowercase letter and hold only lowercase letters, digits, hyphens and underscores`
    ],
    [
      matches(version, /^\d+\.\d+\.\d+(?:-[a-zA-Z0-9.-]+)?$/),
      `Invalid version: '${shown(version)}'. It must be a semantic version, such as 0.1.0`
    ],
    [EVENTS.includes(event), `Invalid event: '${shown(event)}'. Must be one of: ${EVENTS.join(", ")}`],
    [isText(command, Number.POSITIVE_INFINITY), "command cannot be empty"],
    [((0, import_chunk_YS7CIJEK.asString)(command)?.length ?? 0) <= TEXT_LIMIT, `command must be at most ${TEXT_LIMIT} characters`],
    [typeof blocking === "boolean", "blocking must be a boolean"],
    [Number.isInteger(timeout) && Number(timeout) > 0, "timeout must be a positive number"],
    [STATUSES.includes(status), `Invalid status: '${shown(status)}'. Must be one of: ${STATUSES.join(", ")}`]
  ];
  return [...checks.filter(([ok]) => !ok).map(([, message]) => message), ...whenErrors(when)];
}
function ruleOf(manifest) {
  const when = (0, import_chunk_YS7CIJEK.asObject)(manifest.when);
  return {
    name: (0, import_chunk_YS7CIJEK.asString)(manifest.name) ?? "",
    version: (0, import_chunk_YS7CIJEK.asString)(manifest.version) ?? "",
    description: (0, import_chunk_YS7CIJEK.asString)(manifest.description) ?? "",
    event: manifest.event,
    command: (0, import_chunk_YS7CIJEK.asString)(manifest.command) ?? "",
    when: { pattern: (0, import_chunk_YS7CIJEK.asString)(when.pattern) ?? (0, import_chunk_YS7CIJEK.asString)(when.glob) },
    blocking: manifest.blocking === true,
    timeout: (0, import_chunk_YS7CIJEK.asNumber)(manifest.timeout) ?? 3e4,
    on_failure: (0, import_chunk_YS7CIJEK.asString)(manifest.on_failure) ?? "show_errors",
    status: (0, import_chunk_YS7CIJEK.asString)(manifest.status) ?? "draft",
    tags: Array.isArray(manifest.tags) ? manifest.tags : []
  };
}
var EVENTS, STATUSES, REQUIRED, TEXT_LIMIT, PATTERN_LIMIT, shown, isText;
var init_rule = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/rule.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    EVENTS = [
      "on_file_edit",
      "on_file_save",
      "on_commit",
      "on_push",
      "on_tool_use",
      "on_agent_start",
      "on_workflow_end"
    ];
    STATUSES = ["draft", "active", "disabled", "archived"];
    REQUIRED = ["name", "version", "description", "event", "command"];
    TEXT_LIMIT = 1e4;
    PATTERN_LIMIT = 500;
    shown = (value) => (typeof value === "string" ? value : JSON.stringify(value)).slice(0, 100);
    isText = (value, limit) => typeof value === "string" && value.trim() !== "" && value.length <= limit;
  }
});
function ownersOf(project) {
  const owners = [.../* @__PURE__ */ new Set([(0, import_chunk_LFYDB7WC.inMainCheckout)(project), project])];
  return owners.filter((owner) => owner === project || (0, import_node_fs.existsSync)(owner)).map((owner) => import_node_fs.realpathSync.native(owner));
}
function readRecord(real) {
  const record = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)((0, import_chunk_LFYDB7WC.trustRecordPath)(real), 64 * import_chunk_NQL2BI4J.MB) ?? "");
  return record?.project === real ? (0, import_chunk_YS7CIJEK.asObject)(record.trusted) : {};
}
function changeRecord(real, changes) {
  const path = (0, import_chunk_LFYDB7WC.trustRecordPath)(real);
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_node_path.dirname)(path));
  (0, import_chunk_KN65HHWH.withLock)(path, () => {
    (0, import_chunk_J4UMD5DM.writeAtomic)(path, JSON.stringify({ project: real, trusted: { ...readRecord(real), ...changes } }), import_chunk_J4UMD5DM.OWNER_ONLY);
  });
}
function writeTrust(project, changes) {
  const owners = ownersOf(project);
  const withdrawn = Object.entries(changes).filter(([, trusted]) => !trusted);
  changeRecord(owners.pop(), changes);
  if (withdrawn.length > 0) for (const main of owners) changeRecord(main, Object.fromEntries(withdrawn));
}
var readTrust;
var init_trust = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/trust.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    readTrust = (project) => Object.assign({}, ...ownersOf(project).map(readRecord));
  }
});
function parseRegistry(text, path) {
  const registry = text?.trim() ? (0, import_chunk_YS7CIJEK.parseObject)(text) : { registry_version: "1.0.0", hooks: [] };
  const hooks = registry?.hooks;
  if (!Array.isArray(hooks))
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: not JSON with a "hooks" list. Mend it, or delete it and run kasi rules register.`);
  if (hooks.length > MAX_RULES) throw new import_chunk_MCXJUDIM.KasiError(`${path}: more than the limit of ${MAX_RULES} rules.`);
  return { ...registry, hooks };
}
function readEntries(project) {
  const path = (0, import_chunk_WCTFSYZS.registryPath)(project);
  try {
    return { entries: parseRegistry((0, import_chunk_NQL2BI4J.readText)(path, 16 * import_chunk_NQL2BI4J.MB), path).hooks.map(import_chunk_YS7CIJEK.asObject), problems: [] };
  } catch (error) {
    return { entries: [], problems: [(0, import_chunk_MCXJUDIM.messageOf)(error)] };
  }
}
function repeatErrors(entry, entries, trusted) {
  const namesakes = entries.filter(({ name }) => name === entry.name);
  const owner = namesakes.find((one) => JSON.stringify(ruleOf(one)) === trusted) ?? namesakes[0];
  return owner === entry ? [] : ["another rule has this name. Rename one"];
}
function loadRules(project, read = readEntries(project), wanted = read.entries) {
  const { entries } = read;
  const path = (0, import_chunk_WCTFSYZS.registryPath)(project);
  const records = wanted.length > 0 ? readTrust(project) : {};
  const rules = [];
  const problems = [...read.problems];
  for (const entry of wanted) {
    const rule = ruleOf(entry);
    const record = records[trustKey(rule)];
    const trusted = record?.content === JSON.stringify(rule);
    const errors = trusted ? [] : [...manifestErrors(entry), ...repeatErrors(entry, entries, record?.content)];
    if (errors.length > 0)
      problems.push(
        `${path}: rule ${(0, import_chunk_YS7CIJEK.asString)(entry.name)?.slice(0, 60) ?? entries.indexOf(entry) + 1}: ${errors.join("; ")}.`
      );
    else
      rules.push(
        trusted ? { rule, trust: "trusted", glob: record.glob } : { rule, trust: record ? "changed" : "untrusted" }
      );
  }
  return { rules, problems };
}
var MAX_RULES, trustKey;
var init_registry = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/registry.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_WCTFSYZS.init_places)();
    init_rule();
    init_trust();
    MAX_RULES = 1e3;
    trustKey = ({ name }) => `rule:${name}`;
  }
});
