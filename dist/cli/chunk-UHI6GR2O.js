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
  init_listing: () => init_listing,
  init_name_owner: () => init_name_owner,
  listRules: () => listRules,
  listingText: () => listingText,
  manifestProblems: () => manifestProblems,
  nameTaken: () => nameTaken
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_4VDVD6XY = require("./chunk-4VDVD6XY.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function sourceOf(project, entry) {
  const recorded = (0, import_chunk_YS7CIJEK.asString)(entry.manifest);
  const own = recorded === void 0 ? void 0 : (0, import_node_path.resolve)(project, recorded);
  if (own && (0, import_chunk_4VDVD6XY.readManifest)(own).manifest.name === entry.name) return own;
  const declaring = (0, import_chunk_WCTFSYZS.manifestPaths)(project).map((path) => ({ path, manifest: (0, import_chunk_4VDVD6XY.readManifest)(path).manifest })).filter(({ manifest }) => manifest.name === entry.name);
  const asEntered = declaring.find(
    ({ manifest }) => JSON.stringify((0, import_chunk_2C6VKW7A.ruleOf)(manifest)) === JSON.stringify((0, import_chunk_2C6VKW7A.ruleOf)(entry))
  );
  const namesake = declaring.find(({ path }) => (0, import_node_path.basename)(path, (0, import_node_path.extname)(path)) === entry.name);
  return (asEntered ?? namesake ?? declaring[0])?.path;
}
function nameTaken(project, name, path) {
  const entry = (0, import_chunk_2C6VKW7A.readEntries)(project).entries.find((one) => one.name === name);
  const owner = entry && sourceOf(project, entry);
  if (!owner || (0, import_chunk_NQL2BI4J.existingRealPath)(owner) === (0, import_chunk_NQL2BI4J.existingRealPath)(path)) return void 0;
  return `The name '${name}' belongs to the rule in ${owner}. Choose another name, or change that file`;
}
var init_name_owner = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/name-owner.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_4VDVD6XY.init_manifest)();
    (0, import_chunk_WCTFSYZS.init_places)();
    (0, import_chunk_2C6VKW7A.init_registry)();
    (0, import_chunk_2C6VKW7A.init_rule)();
  }
});
function manifestProblems(project, rules) {
  return (0, import_chunk_WCTFSYZS.manifestPaths)(project).flatMap((path) => {
    const { manifest, errors } = (0, import_chunk_4VDVD6XY.readManifest)(path);
    if (errors.length > 0) return [errors[0]?.includes(path) ? errors[0] : `${path}: ${errors.join("; ")}.`];
    const entered = rules.find(({ rule }) => rule.name === manifest.name)?.rule;
    if (JSON.stringify(entered) === JSON.stringify((0, import_chunk_2C6VKW7A.ruleOf)(manifest))) return [];
    const taken = nameTaken(project, manifest.name, path);
    if (taken) return [`${path}: ${taken}.`];
    return [`${path}: ${entered ? "changed since it was registered" : "not registered"}. Run kasi rules register.`];
  });
}
async function listRules(project) {
  const { rules, problems } = (0, import_chunk_2C6VKW7A.loadRules)(project);
  const loaded = await (0, import_chunk_JY64F6SW.loadContracts)(project);
  const contracts = loaded.contracts.map(({ path, agent, status, maxSeconds, entries }) => ({
    path: (0, import_chunk_TSU7IUVN.shortPath)((0, import_node_path2.resolve)(path), project),
    binds: agent ?? "the session",
    unknownAgent: agent !== void 0 && !(0, import_chunk_4QKKWF2Z.agentNames)(project).includes(agent),
    entries: [
      { field: "lifecycle.status", text: status, enforced: true, as: "status" },
      ...maxSeconds ? [{ field: "guardrails.max_execution_time", text: `${maxSeconds}`, enforced: true, as: "seconds" }] : [],
      ...entries.map(({ field, text, target }) => ({
        field,
        text,
        enforced: Boolean(target),
        as: target?.type.replace("tools", "tool") ?? null
      }))
    ]
  }));
  return {
    rules: rules.map((one) => ({ ...one.rule, state: stateOf(one), trusted: one.trust === "trusted" })),
    contracts,
    problems: [...problems, ...manifestProblems(project, rules), ...loaded.problems]
  };
}
function listingText({ rules, contracts, problems }) {
  const lines = [
    ...rules.length > 0 ? [
      "Rules",
      ...rules.map(
        (rule) => (0, import_chunk_PNUBTZS2.describeRule)({ ...rule, status: "active" }).replace(
          "\n",
          `: ${rule.state === "changed" ? "changed, needs trust again" : rule.state}
`
        )
      )
    ] : [],
    ...contracts.flatMap(({ path, binds, unknownAgent, entries }) => [
      `Contract ${path} binds ${binds}`,
      ...unknownAgent ? ["  Neither Kasidit nor this project has such an agent. To bind the session, name it .kasidit/employee.md."] : [],
      ...entries.map(
        ({ field, text, enforced, as }) => `  ${enforced ? "enforced" : "advice  "}  ${field}: ${JSON.stringify(text)}${as ? ` (${as})` : ""}`
      )
    ]),
    ...problems.map((problem) => `Problem: ${problem}`)
  ];
  return lines.join("\n") || "No team rule or contract. See kasi rules define --help.";
}
var stateOf;
var init_listing = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/listing.ts"() {
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_4QKKWF2Z.init_agent_names)();
    (0, import_chunk_JY64F6SW.init_load)();
    (0, import_chunk_PNUBTZS2.init_describe)();
    (0, import_chunk_4VDVD6XY.init_manifest)();
    init_name_owner();
    (0, import_chunk_WCTFSYZS.init_places)();
    (0, import_chunk_2C6VKW7A.init_registry)();
    (0, import_chunk_2C6VKW7A.init_rule)();
    stateOf = ({ rule, trust }) => rule.status === "active" && trust !== "trusted" ? trust : rule.status;
  }
});
