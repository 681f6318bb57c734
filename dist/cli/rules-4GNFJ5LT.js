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
var import_chunk_TDYQLMNK = require("./chunk-TDYQLMNK.js");
var import_chunk_VHYK5IQS = require("./chunk-VHYK5IQS.js");
var import_chunk_V4MWM3F6 = require("./chunk-V4MWM3F6.js");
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
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_WOLQZ4SU = require("./chunk-WOLQZ4SU.js");
var import_chunk_XCOBISGU = require("./chunk-XCOBISGU.js");
var import_chunk_LHZ4XHPX = require("./chunk-LHZ4XHPX.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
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
  const errors = (0, import_chunk_VHYK5IQS.manifestErrors)(manifest);
  if (errors.length > 0) throw new import_chunk_DFRBS4UD.KasiError(`${errors.join("; ")}.`);
  return {
    path: (0, import_chunk_5GCCKII5.confined)(project, (0, import_chunk_BDSCI2OZ.inProject)(project, "hooks", `${name}.yaml`)),
    text: (0, import_yaml.stringify)(manifest, { version: "1.1", lineWidth: 0 })
  };
}
var init_draft = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/draft.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_5GCCKII5.init_write)();
    (0, import_chunk_VHYK5IQS.init_rule)();
  }
});
function runsOf({ rule, glob }, occasion) {
  const files = glob ? occasion.files.filter((file) => (0, import_chunk_WOLQZ4SU.matchesGlob)(glob, file)) : occasion.files;
  if (rule.event !== occasion.event || glob && files.length === 0 && !occasion.names?.some((name) => (0, import_chunk_WOLQZ4SU.matchesGlob)(glob, name)))
    return [];
  if (!/\{file_path\}|KASIDIT_FILE_PATH/.test(rule.command) || files.length === 0 && occasion.names)
    return [void 0];
  return files.filter((file) => !occasion.deleted?.includes(file));
}
async function fire(rules, occasion) {
  const firings = [];
  for (const registered of rules) {
    for (const file of runsOf(registered, occasion)) {
      const { execute } = await Promise.resolve(require("./execute-MLCYPMJW.js"));
      const timeLeft = HOOK_TIME - process.uptime() * 1e3;
      const execution = await execute(
        registered.rule,
        { ...occasion.values, file_path: file },
        occasion.root,
        timeLeft
      );
      firings.push({ ...execution, rule: registered.rule, file });
      if (!execution.ok && execution.ending.startsWith("timed out")) break;
    }
  }
  return firings;
}
function firingText({ rule, file, ok, ending, output }, withOutput) {
  const head = `Team rule ${rule.name}${file ? ` on ${file}` : ""} ${ok ? "passed" : "failed"} (${ending}): ${rule.description.slice(0, 200)}`;
  return withOutput && output ? `${head}
${output}` : head;
}
var HOOK_TIME;
var init_fire = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/fire.ts"() {
    "use strict";
    (0, import_chunk_VBVRLA4T.init_jsonl)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_WOLQZ4SU.init_glob)();
    HOOK_TIME = 57e4;
  }
});
function parseRegistry(text, path) {
  const registry = text?.trim() ? (0, import_chunk_APNTXDKN.parseObject)(text) : { registry_version: "1.0.0", hooks: [] };
  const hooks = registry?.hooks;
  if (!Array.isArray(hooks))
    throw new import_chunk_DFRBS4UD.KasiError(`${path}: not JSON with a "hooks" list. Mend it, or delete it and run kasi rules register.`);
  if (hooks.length > MAX_RULES) throw new import_chunk_DFRBS4UD.KasiError(`${path}: more than the limit of ${MAX_RULES} rules.`);
  return { ...registry, hooks };
}
function readEntries(project) {
  const path = (0, import_chunk_V4MWM3F6.registryPath)(project);
  try {
    return { entries: parseRegistry((0, import_chunk_YS5JU7ZK.readText)(path, 16 * import_chunk_YS5JU7ZK.MB), path).hooks.map(import_chunk_APNTXDKN.asObject), problems: [] };
  } catch (error) {
    return { entries: [], problems: [(0, import_chunk_DFRBS4UD.messageOf)(error)] };
  }
}
function loadRules(project, read = readEntries(project), wanted = read.entries) {
  const { entries } = read;
  const path = (0, import_chunk_V4MWM3F6.registryPath)(project);
  const records = wanted.length > 0 ? (0, import_chunk_VHYK5IQS.readTrust)(project) : {};
  const rules = [];
  const problems = [...read.problems];
  for (const entry of wanted) {
    const rule = (0, import_chunk_VHYK5IQS.ruleOf)(entry);
    const record = records[trustKey(rule)];
    const trusted = record?.content === JSON.stringify(rule);
    const errors = trusted ? [] : (0, import_chunk_VHYK5IQS.manifestErrors)(entry);
    if (errors.length > 0)
      problems.push(
        `${path}: rule ${(0, import_chunk_APNTXDKN.asString)(entry.name)?.slice(0, 60) ?? entries.indexOf(entry) + 1}: ${errors.join("; ")}.`
      );
    else
      rules.push(
        trusted ? { rule, trust: "trusted", glob: record.glob } : { rule, trust: record ? "changed" : "untrusted" }
      );
  }
  return { rules, problems };
}
var MAX_RULES, trustKey;
var init_registry = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/registry.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    (0, import_chunk_V4MWM3F6.init_places)();
    (0, import_chunk_VHYK5IQS.init_rule)();
    (0, import_chunk_VHYK5IQS.init_trust)();
    MAX_RULES = 1e3;
    trustKey = ({ name }) => `rule:${name}`;
  }
});
function chosenRules(project, names) {
  const { rules, problems } = loadRules(project);
  const unknown = names.find((name) => !rules.some(({ rule }) => rule.name === name));
  if (unknown)
    throw new import_chunk_DFRBS4UD.KasiError(problems[0] ?? `no rule "${unknown.slice(0, 60)}" is registered. See kasi rules list.`);
  if (rules.length === 0 && problems[0]) throw new import_chunk_DFRBS4UD.KasiError(problems[0]);
  return rules.filter(({ rule }) => names.length === 0 || names.includes(rule.name));
}
function trustRules(project, rules) {
  if (rules.length === 0) return "No rule awaits your trust.";
  const record = (rule) => ({
    content: JSON.stringify(rule),
    glob: rule.when.pattern ? (0, import_chunk_WOLQZ4SU.compileGlob)(rule.when.pattern) : void 0
  });
  (0, import_chunk_VHYK5IQS.writeTrust)(project, Object.fromEntries(rules.map((rule) => [trustKey(rule), record(rule)])));
  return `Trusted, as they stand now:
${rules.map(describeRule).join("\n")}`;
}
function untrustRules(project, names) {
  const rules = chosenRules(project, names).map(({ rule }) => rule);
  (0, import_chunk_VHYK5IQS.writeTrust)(project, Object.fromEntries(rules.map((rule) => [trustKey(rule), void 0])));
  return `No longer trusted: ${rules.map(({ name }) => name).join(", ") || "nothing was"}.`;
}
var visible, describeRule, awaitingTrust;
var init_grant = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/grant.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_WOLQZ4SU.init_compile_glob)();
    init_registry();
    (0, import_chunk_VHYK5IQS.init_trust)();
    visible = (text) => text.replace(
      /[^ -~\u00a1-\u200a\u2030-\u205f\u2070-\ufdff]/g,
      (char) => char === "\n" ? "\n      " : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
    );
    describeRule = ({ name, event, when, blocking, status, command }) => `  ${name} (${visible([event, when.pattern, blocking && "blocking", status !== "active" && status].filter(Boolean).join(", "))})
    $ ${visible(command)}`;
    awaitingTrust = (project, names) => chosenRules(project, names).flatMap(({ rule, trust: trust2 }) => trust2 === "trusted" ? [] : [rule]);
  }
});
function readManifest(path) {
  try {
    const text = (0, import_chunk_YS5JU7ZK.readText)(path);
    if (text === void 0) return { manifest: {}, errors: [`Manifest file not found: ${path}`] };
    const manifest = (0, import_chunk_XCOBISGU.parseYaml)(text, path, "1.1");
    return (0, import_chunk_APNTXDKN.isObject)(manifest) ? { manifest, errors: (0, import_chunk_VHYK5IQS.manifestErrors)(manifest) } : { manifest: {}, errors: [`${path}: a manifest is a set of "key: value" lines`] };
  } catch (error) {
    if (!(error instanceof import_chunk_DFRBS4UD.KasiError)) throw error;
    return { manifest: {}, errors: [error.message] };
  }
}
function enter(project, entry) {
  const path = (0, import_chunk_5GCCKII5.confined)(project, (0, import_chunk_V4MWM3F6.registryPath)(project));
  const change = (text) => {
    const registry = parseRegistry(text, path);
    const at = registry.hooks.findIndex((other) => (0, import_chunk_APNTXDKN.asObject)(other).name === entry.name);
    if (JSON.stringify(registry.hooks[at]) === JSON.stringify(entry)) return text;
    const hooks = at < 0 ? [...registry.hooks, entry] : registry.hooks.with(at, entry);
    return `${JSON.stringify({ registry_version: "1.0.0", ...registry, generated_at: (0, import_chunk_JQRGM7XR.timestamp)(), hooks }, null, 2)}
`;
  };
  (0, import_chunk_IK47XZ74.rewriteText)(path, change, 16 * import_chunk_YS5JU7ZK.MB);
}
function register(project, path) {
  const { manifest, errors } = readManifest(path);
  const failed = (why, more) => ({
    ok: false,
    status: "failed",
    errors: why,
    path,
    details: { errors: why, path, ...more }
  });
  if (errors.length > 0) return failed(errors, { valid: false });
  try {
    enter(project, { ...(0, import_chunk_VHYK5IQS.ruleOf)(manifest) });
  } catch (error) {
    return failed([(0, import_chunk_DFRBS4UD.messageOf)(error)], { valid: true, registry_updated: false });
  }
  return {
    ok: true,
    status: "registered",
    errors: [],
    path,
    details: { valid: true, status: "registered", registry_updated: true, manifest }
  };
}
var init_register = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/register.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_XCOBISGU.init_front_matter)();
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_IK47XZ74.init_rewrite)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_5GCCKII5.init_write)();
    (0, import_chunk_V4MWM3F6.init_places)();
    init_registry();
    (0, import_chunk_VHYK5IQS.init_rule)();
  }
});
function manifestProblems(project, rules) {
  return (0, import_chunk_V4MWM3F6.manifestPaths)(project).flatMap((path) => {
    const { manifest, errors } = readManifest(path);
    if (errors.length > 0) return [errors[0]?.includes(path) ? errors[0] : `${path}: ${errors.join("; ")}.`];
    const entered = rules.find(({ rule }) => rule.name === manifest.name)?.rule;
    if (JSON.stringify(entered) === JSON.stringify((0, import_chunk_VHYK5IQS.ruleOf)(manifest))) return [];
    return [`${path}: ${entered ? "changed since it was registered" : "not registered"}. Run kasi rules register.`];
  });
}
async function listRules(project) {
  const { rules, problems } = loadRules(project);
  const loaded = await (0, import_chunk_V4MWM3F6.loadContracts)(project);
  const contracts = loaded.contracts.map(({ path, agent, status, maxSeconds, entries }) => ({
    path: (0, import_chunk_OUAEDR4I.shortPath)((0, import_node_path.resolve)(path), project),
    binds: agent ?? "the session",
    unknownAgent: agent !== void 0 && !(0, import_chunk_V4MWM3F6.isKnownAgent)(agent, project),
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
        (rule) => describeRule({ ...rule, status: "active" }).replace(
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
var init_listing = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/listing.ts"() {
    "use strict";
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_V4MWM3F6.init_load)();
    init_grant();
    (0, import_chunk_V4MWM3F6.init_places)();
    init_register();
    init_registry();
    (0, import_chunk_VHYK5IQS.init_rule)();
    stateOf = ({ rule, trust: trust2 }) => rule.status === "active" && trust2 !== "trusted" ? trust2 : rule.status;
  }
});
async function rehearse(project, name, madeUp) {
  const [{ rule, trust: trust2 }] = chosenRules(project, [name]);
  const { event = rule.event, file = [], tool, agent } = madeUp;
  const root = (0, import_chunk_OUAEDR4I.canonical)(project, "/");
  const tried = { rule, glob: rule.when.pattern ? (0, import_chunk_WOLQZ4SU.compileGlob)(rule.when.pattern) : void 0 };
  const occasion = {
    event,
    root,
    files: file.map((one) => (0, import_chunk_OUAEDR4I.shortPath)((0, import_chunk_OUAEDR4I.canonical)(one, process.cwd()), root)),
    names: event === "on_tool_use" ? [tool] : event === "on_agent_start" ? [agent] : void 0,
    values: { tool_name: tool, agent_name: agent }
  };
  const applies = runsOf(tried, occasion).length > 0;
  if (applies && trust2 !== "trusted")
    throw new import_chunk_DFRBS4UD.KasiError(
      `${name} applies to this event, and was not run: it is not trusted. The user can type /kasi-rules trust.`
    );
  const runs = await fire([tried], occasion);
  const ok = runs.every((run) => run.ok);
  return { applies, ok, blocks: !ok && rule.blocking, runs };
}
var init_rehearse = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/rehearse.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_WOLQZ4SU.init_compile_glob)();
    init_fire();
    init_grant();
  }
});
function report(options, results, one) {
  const line = ({ ok: ok2, path, errors }) => ok2 ? `${path}: registered. It runs once it is active and the user trusts it: /kasi-rules trust` : errors.map((error) => error.includes(path) ? error : `${path}: ${error}`).join("\n");
  const ok = results.every((result) => result.ok);
  (0, import_chunk_RN6XSMTF.print)(options, one ? results[0] : { ok, results }, results.map(line).join("\n"));
  if (!ok) process.exitCode = 1;
}
function registerAll(paths, options) {
  const project = (0, import_chunk_RN6XSMTF.currentProject)();
  const all = paths.length > 0 ? paths : (0, import_chunk_V4MWM3F6.manifestPaths)(project);
  if (all.length === 0)
    throw new import_chunk_DFRBS4UD.KasiError(
      `${(0, import_chunk_BDSCI2OZ.inProject)(project, "hooks")}: holds no manifest. Name one, or write one with kasi rules define.`
    );
  report(
    options,
    all.map((path) => register(project, path)),
    paths.length === 1
  );
}
async function defineRule(name, options) {
  const project = (0, import_chunk_RN6XSMTF.currentProject)();
  const { path, text } = draftManifest(project, { name, ...options });
  await (0, import_chunk_RN6XSMTF.consent)(options, `This ${(0, import_node_fs.existsSync)(path) ? "replaces" : "writes"} ${path}, and registers it:
${text}`);
  (0, import_chunk_5GCCKII5.writeAtomic)(path, text);
  report(options, [register(project, path)], true);
}
function ownTerminal() {
  if ((0, import_chunk_TDYQLMNK.insideHost)())
    throw new import_chunk_DFRBS4UD.KasiError("only the user changes trust. Type /kasi-rules trust, or run this in your own terminal.");
}
async function trust(names, options) {
  ownTerminal();
  const rules = awaitingTrust((0, import_chunk_RN6XSMTF.currentProject)(), names);
  if (rules.length > 0)
    await (0, import_chunk_RN6XSMTF.consent)(
      options,
      `These commands will run on your machine, with your rights:
${rules.map(describeRule).join("\n")}`
    );
  (0, import_chunk_RN6XSMTF.print)(options, { trusted: rules.map(({ name }) => name) }, trustRules((0, import_chunk_RN6XSMTF.currentProject)(), rules));
}
async function tryRule(name, options) {
  const { applies, ok, blocks, runs } = await rehearse((0, import_chunk_RN6XSMTF.currentProject)(), name, options);
  const text = applies ? runs.map((run) => firingText(run, true)).join("\n") : `${name} does not apply to this event${options.file ? "" : ". Name a file with --file"}.`;
  (0, import_chunk_RN6XSMTF.print)(options, { name, applies, ok, blocks, runs: runs.map(({ rule: _, ...run }) => run) }, text);
  if (!ok) process.exitCode = 1;
}
async function list(options) {
  const listing = await listRules((0, import_chunk_RN6XSMTF.currentProject)());
  (0, import_chunk_RN6XSMTF.print)(options, listing, listingText(listing));
  if (listing.problems.length > 0) process.exitCode = 1;
}
function untrust(names, options) {
  ownTerminal();
  (0, import_chunk_RN6XSMTF.print)(options, { ok: true }, untrustRules((0, import_chunk_RN6XSMTF.currentProject)(), names));
}
function define(command) {
  command.description("keep the team's rules and contracts");
  command.command("register").description("validate manifests and enter them in the registry").argument("[manifest...]", "YAML files (default: all in .kasidit/hooks/)").option("--yes", "accepted; naming a manifest is the request").action(registerAll);
  command.command("define").description("write a manifest to .kasidit/hooks/ and register it").argument("[name]", "the rule's name").option("--name <name>", "the same").requiredOption("--event <event>", import_chunk_VHYK5IQS.EVENTS.join(", ")).requiredOption("--command <command>", "a shell command; it fails with a status other than 0").option("--description <text>", "what it is for").option("--pattern <glob>", "only for these files").option("--blocking", "a failure stops the action").option("--timeout <ms>", "default 30000", Number).option("--on-failure <how>", "show_errors, log_only or silent").option("--status <status>", "draft, active, disabled or archived", "active").option("--yes", "write without asking").action(defineRule);
  command.command("list").description("show each rule's state, and which entries of each contract are enforced").action(list);
  command.command("test").description("try a trusted rule on a made-up event, whatever its status").argument("<name>", "the rule").addOption(new import_commander.Option("--event <event>", "default: the rule's own").choices(import_chunk_VHYK5IQS.EVENTS)).option("--file <path...>", "the files of the event").option("--tool <name>", "the tool of the event", "Edit").option("--agent <name>", "the agent of the event", "general-purpose").action(tryRule);
  command.command("trust").description("let rules run, as they stand now").argument("[name...]", "default: all").option("--yes", "trust without asking").action(trust);
  command.command("untrust").description("turn trusted rules off again").argument("[name...]", "default: all").action(untrust);
}
var init_rules = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/rules.ts"() {
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_5GCCKII5.init_write)();
    (0, import_chunk_TDYQLMNK.init_environment)();
    init_draft();
    init_fire();
    init_grant();
    init_listing();
    (0, import_chunk_V4MWM3F6.init_places)();
    init_register();
    init_rehearse();
    (0, import_chunk_VHYK5IQS.init_rule)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_rules();
