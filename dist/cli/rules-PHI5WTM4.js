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
var import_chunk_UHI6GR2O = require("./chunk-UHI6GR2O.js");
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_4VDVD6XY = require("./chunk-4VDVD6XY.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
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
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_yaml = require("yaml");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_commander = require("commander");
function draftManifest(project, flags) {
  const { name, event, command, pattern, blocking, timeout, onFailure, status } = flags;
  const description = flags.description ?? `Runs ${command} ${event.replaceAll("_", " ")}`;
  const when = pattern === void 0 ? void 0 : { pattern };
  const manifest = {
    name,
    version: "0.1.0",
    description,
    event,
    command,
    when,
    blocking,
    timeout,
    on_failure: onFailure,
    status
  };
  const errors = (0, import_chunk_2C6VKW7A.manifestErrors)(manifest);
  if (errors.length > 0) throw new import_chunk_MCXJUDIM.KasiError(`${errors.join("; ")}.`);
  const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "hooks", `${name}.yaml`));
  const taken = (0, import_chunk_UHI6GR2O.nameTaken)(project, name, path);
  if (taken) throw new import_chunk_MCXJUDIM.KasiError(`${taken}.`);
  return {
    path,
    text: (0, import_yaml.stringify)(manifest, { version: "1.1", lineWidth: 0 })
  };
}
var init_draft = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/draft.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_UHI6GR2O.init_name_owner)();
    (0, import_chunk_2C6VKW7A.init_rule)();
  }
});
function chosenRules(project, names) {
  const { rules, problems } = (0, import_chunk_2C6VKW7A.loadRules)(project);
  const unknown = names.find((name) => !rules.some(({ rule }) => rule.name === name));
  if (unknown)
    throw new import_chunk_MCXJUDIM.KasiError(problems[0] ?? `no rule "${unknown.slice(0, 60)}" is registered. See kasi rules list.`);
  if (rules.length === 0 && problems[0]) throw new import_chunk_MCXJUDIM.KasiError(problems[0]);
  return rules.filter(({ rule }) => names.length === 0 || names.includes(rule.name));
}
function trustRules(project, rules) {
  if (rules.length === 0) return "No rule awaits your trust.";
  const record = (rule) => ({
    content: JSON.stringify(rule),
    glob: (0, import_chunk_QANNIVTP.globOf)(rule)
  });
  (0, import_chunk_2C6VKW7A.writeTrust)(project, Object.fromEntries(rules.map((rule) => [(0, import_chunk_2C6VKW7A.trustKey)(rule), record(rule)])));
  return `Trusted, as they stand now:
${rules.map(import_chunk_PNUBTZS2.describeRule).join("\n")}`;
}
function untrustRules(project, names) {
  const rules = chosenRules(project, names).map(({ rule }) => rule);
  (0, import_chunk_2C6VKW7A.writeTrust)(project, Object.fromEntries(rules.map((rule) => [(0, import_chunk_2C6VKW7A.trustKey)(rule), void 0])));
  return `No longer trusted: ${rules.map(({ name }) => name).join(", ") || "nothing was"}.`;
}
var awaitingTrust;
var init_grant = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/grant.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_QANNIVTP.init_compile_glob)();
    (0, import_chunk_PNUBTZS2.init_describe)();
    (0, import_chunk_2C6VKW7A.init_registry)();
    (0, import_chunk_2C6VKW7A.init_trust)();
    awaitingTrust = (project, names) => chosenRules(project, names).flatMap(({ rule, trust: trust2 }) => trust2 === "trusted" ? [] : [rule]);
  }
});
function enter(project, entry) {
  const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_WCTFSYZS.registryPath)(project));
  const change = (text) => {
    const registry = (0, import_chunk_2C6VKW7A.parseRegistry)(text, path);
    const at = registry.hooks.findIndex((other) => (0, import_chunk_YS7CIJEK.asObject)(other).name === entry.name);
    if (JSON.stringify(registry.hooks[at]) === JSON.stringify(entry)) return text;
    const hooks = at < 0 ? [...registry.hooks, entry] : registry.hooks.with(at, entry);
    return `${JSON.stringify({ registry_version: "1.0.0", ...registry, generated_at: (0, import_chunk_H2BQWUDX.timestamp)(), hooks }, null, 2)}
`;
  };
  (0, import_chunk_DFA553BF.rewriteText)(path, change, 16 * import_chunk_NQL2BI4J.MB);
}
function register(project, path) {
  const { manifest, errors } = (0, import_chunk_4VDVD6XY.readManifest)(path);
  const failed = (why, more) => ({
    ok: false,
    status: "failed",
    errors: why,
    path,
    details: { errors: why, path, ...more }
  });
  if (errors.length > 0) return failed(errors, { valid: false });
  const taken = (0, import_chunk_UHI6GR2O.nameTaken)(project, manifest.name, path);
  if (taken) return failed([taken], { valid: true, registry_updated: false });
  try {
    enter(project, { ...(0, import_chunk_2C6VKW7A.ruleOf)(manifest), manifest: (0, import_node_path.relative)(project, path).replaceAll("\\", "/") });
  } catch (error) {
    return failed([(0, import_chunk_MCXJUDIM.messageOf)(error)], { valid: true, registry_updated: false });
  }
  return {
    ok: true,
    status: "registered",
    errors: [],
    path,
    details: { valid: true, status: "registered", registry_updated: true, manifest }
  };
}
var init_register = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/register.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_4VDVD6XY.init_manifest)();
    (0, import_chunk_UHI6GR2O.init_name_owner)();
    (0, import_chunk_WCTFSYZS.init_places)();
    (0, import_chunk_2C6VKW7A.init_registry)();
    (0, import_chunk_2C6VKW7A.init_rule)();
  }
});
async function rehearse(project, name, madeUp) {
  const [{ rule, trust: trust2 }] = chosenRules(project, [name]);
  const { event = rule.event, file = [], tool, agent } = madeUp;
  const root = (0, import_chunk_TSU7IUVN.canonical)(project, "/");
  const tried = { rule, glob: (0, import_chunk_QANNIVTP.globOf)(rule) };
  const occasion = {
    event,
    root,
    files: file.map((one) => (0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(one, process.cwd()), root)),
    names: event === "on_tool_use" ? [tool] : event === "on_agent_start" ? [agent] : void 0,
    values: { tool_name: tool, agent_name: agent }
  };
  const pattern = rule.when.pattern ?? "";
  if (tried.glob && !new import_chunk_NVYE6OOD.PatternBudget().affords(pattern, [tried.glob], [...occasion.files, tool, agent]))
    throw new import_chunk_MCXJUDIM.KasiError(`team rule ${name}: ${(0, import_chunk_NVYE6OOD.slowPattern)(pattern)}`);
  const applies = (0, import_chunk_3TH4DEVF.runsOf)(tried, occasion).length > 0;
  if (applies && trust2 !== "trusted")
    throw new import_chunk_MCXJUDIM.KasiError(
      `${name} applies to this event, and was not run: it is not trusted. The user can type /kasi-rules trust.`
    );
  const runs = await (0, import_chunk_3TH4DEVF.fire)([tried], occasion);
  const ok = runs.every((run) => run.ok);
  return { applies, ok, blocks: !ok && rule.blocking, runs };
}
var init_rehearse = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/rehearse.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_QANNIVTP.init_compile_glob)();
    (0, import_chunk_3TH4DEVF.init_fire)();
    init_grant();
    (0, import_chunk_NVYE6OOD.init_pattern_budget)();
  }
});
function report(options, results, one) {
  const line = ({ ok: ok2, path, errors }) => ok2 ? `${path}: registered. It runs once it is active and the user trusts it: /kasi-rules trust` : errors.map((error) => error.includes(path) ? error : `${path}: ${error}`).join("\n");
  const ok = results.every((result) => result.ok);
  (0, import_chunk_7WJAQJIX.print)(options, one ? results[0] : { ok, results }, results.map(line).join("\n"));
  if (!ok) process.exitCode = 1;
}
function registerAll(paths, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const all = paths.length > 0 ? paths : (0, import_chunk_WCTFSYZS.manifestPaths)(project);
  if (all.length === 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${(0, import_chunk_LFYDB7WC.inProject)(project, "hooks")}: holds no manifest. Name one, or write one with kasi rules define.`
    );
  report(
    options,
    all.map((path) => register(project, path)),
    paths.length === 1
  );
}
async function defineRule(name, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const { path, text } = draftManifest(project, { name, ...options });
  await (0, import_chunk_7WJAQJIX.consent)(options, `This ${(0, import_node_fs.existsSync)(path) ? "replaces" : "writes"} ${path}, and registers it:
${text}`);
  (0, import_chunk_J4UMD5DM.writeAtomic)(path, text);
  report(options, [register(project, path)], true);
}
function ownTerminal() {
  if ((0, import_chunk_WKP5AVDS.insideHost)())
    throw new import_chunk_MCXJUDIM.KasiError("only the user changes trust. Type /kasi-rules trust, or run this in your own terminal.");
}
async function trust(names, options) {
  ownTerminal();
  const rules = awaitingTrust((0, import_chunk_PWFBJNIX.currentProject)(), names);
  if (rules.length > 0)
    await (0, import_chunk_7WJAQJIX.consent)(
      options,
      `These commands will run on your machine, with your rights:
${rules.map(import_chunk_PNUBTZS2.describeRule).join("\n")}`
    );
  (0, import_chunk_7WJAQJIX.print)(options, { trusted: rules.map(({ name }) => name) }, trustRules((0, import_chunk_PWFBJNIX.currentProject)(), rules));
}
async function tryRule(name, options) {
  const { applies, ok, blocks, runs } = await rehearse((0, import_chunk_PWFBJNIX.currentProject)(), name, options);
  const text = applies ? runs.map((run) => (0, import_chunk_3TH4DEVF.firingText)(run, true)).join("\n") : `${name} does not apply to this event${options.file ? "" : ". Name a file with --file"}.`;
  (0, import_chunk_7WJAQJIX.print)(options, { name, applies, ok, blocks, runs: runs.map(({ rule: _, ...run }) => run) }, text);
  if (!ok) process.exitCode = 1;
}
async function list(options) {
  const listing = await (0, import_chunk_UHI6GR2O.listRules)((0, import_chunk_PWFBJNIX.currentProject)());
  (0, import_chunk_7WJAQJIX.print)(options, listing, (0, import_chunk_UHI6GR2O.listingText)(listing));
  if (listing.problems.length > 0) process.exitCode = 1;
}
function untrust(names, options) {
  ownTerminal();
  (0, import_chunk_7WJAQJIX.print)(options, { ok: true }, untrustRules((0, import_chunk_PWFBJNIX.currentProject)(), names));
}
function define(command) {
  command.description("keep the team's rules and contracts");
  command.command("register").description("validate manifests and enter them in the registry").argument("[manifest...]", "YAML files (default: all in .kasidit/hooks/)").option("--yes", "accepted; naming a manifest is the request").action(registerAll);
  command.command("define").description("write a manifest to .kasidit/hooks/ and register it").argument("[name]", "the rule's name").option("--name <name>", "the same").requiredOption("--event <event>", import_chunk_2C6VKW7A.EVENTS.join(", ")).requiredOption("--command <command>", "a shell command; it fails with a status other than 0").option("--description <text>", "what it is for").option("--pattern <glob>", "only for these files").option("--blocking", "a failure stops the action").option("--timeout <ms>", "default 30000", Number).option("--on-failure <how>", "show_errors, log_only or silent").option("--status <status>", "draft, active, disabled or archived", "active").option("--yes", "write without asking").action(defineRule);
  command.command("list").description("show each rule's state, and which entries of each contract are enforced").action(list);
  command.command("test").description("try a trusted rule on a made-up event, whatever its status").argument("<name>", "the rule").addOption(new import_commander.Option("--event <event>", "default: the rule's own").choices(import_chunk_2C6VKW7A.EVENTS)).option("--file <path...>", "the files of the event").option("--tool <name>", "the tool of the event", "Edit").option("--agent <name>", "the agent of the event", "general-purpose").action(tryRule);
  command.command("trust").description("let rules run, as they stand now").argument("[name...]", "default: all").option("--yes", "trust without asking").action(trust);
  command.command("untrust").description("turn trusted rules off again").argument("[name...]", "default: all").action(untrust);
}
var init_rules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/rules.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    (0, import_chunk_PNUBTZS2.init_describe)();
    init_draft();
    (0, import_chunk_3TH4DEVF.init_fire)();
    init_grant();
    (0, import_chunk_UHI6GR2O.init_listing)();
    (0, import_chunk_WCTFSYZS.init_places)();
    init_register();
    init_rehearse();
    (0, import_chunk_2C6VKW7A.init_rule)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_rules();
