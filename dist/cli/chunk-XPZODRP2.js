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
  guardContracts: () => guardContracts,
  init_rules: () => init_rules,
  rulesAfterChange: () => rulesAfterChange,
  rulesBeforeTool: () => rulesBeforeTool
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
function filesRead({ argv: [program = "", ...words], cwd, stdinFile }) {
  const operands = words.filter((word) => !word.startsWith("-"));
  const files = SEARCHERS.includes(program) ? operands.slice(1) : READERS.includes(program) ? operands : [];
  return [...files.map((word) => (0, import_chunk_TSU7IUVN.canonical)(word, cwd)), ...stdinFile ? [stdinFile] : []];
}
function scriptsOf({ argv: [program, verb, ...words] }) {
  if (program !== "git") return [];
  if (verb === "rebase")
    return words.flatMap(
      (word, at) => word === "-x" || word === "--exec" ? words[at + 1] ?? [] : /^(?:--exec=|-x)(.+)/s.exec(word)?.[1] ?? []
    );
  const marker = verb === "submodule" ? words.indexOf("foreach") : verb === "bisect" ? words.indexOf("run") : -1;
  const start = words.findIndex((word, at) => at > marker && !word.startsWith("-"));
  if (marker < 0 || start < 0) return [];
  return [[words[start], ...words.slice(start + 1).map(import_chunk_GHBBKITP.singleQuoted)].join(" ")];
}
async function previewAll(shell) {
  const { previewCommand } = await Promise.resolve(require("./preview-JVFSMINJ.js"));
  const { steps, changes, understood } = await previewCommand(shell);
  const all = { steps: [...steps], changes: [...changes], understood };
  let left = MAX_SCRIPTS;
  for (const step of all.steps) {
    for (const command of scriptsOf(step)) {
      if (left-- <= 0) return { ...all, understood: false };
      const inner = await previewCommand({ command, cwd: step.cwd });
      all.steps.push(...inner.steps);
      all.changes.push(...inner.changes);
      all.understood &&= inner.understood;
    }
  }
  return all;
}
async function actOf(intent, cwd, project, parse) {
  const { tool } = intent;
  const named2 = (paths) => paths.map((path) => {
    const root = (0, import_chunk_E6GMIC4Q.rootFor)(project, paths.length > MAX_LOCATED ? cwd : path);
    return (0, import_chunk_TSU7IUVN.isInside)(path, root) ? (0, import_chunk_TSU7IUVN.shortPath)(path, root) : path.slice(1);
  });
  if (intent.type !== "shell" || !parse) {
    const touches = named2(parse && "paths" in intent ? intent.paths : []);
    return { tool, command: "", steps: [], understood: true, changes: intent.type === "edit" ? touches : [], touches };
  }
  const preview = await previewAll(intent);
  const { steps, understood } = preview;
  const changes = named2(preview.changes.flatMap(({ path }) => path ?? []));
  return {
    tool,
    command: intent.command,
    steps,
    understood,
    changes,
    touches: [...changes, ...named2(steps.flatMap(filesRead))]
  };
}
var READERS, SEARCHERS, MAX_LOCATED, MAX_SCRIPTS;
var init_act = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/act.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_E6GMIC4Q.init_root)();
    READERS = "cat head tail less more nl bat cp source . base64 xxd strings cut sort diff".split(" ");
    SEARCHERS = "grep egrep fgrep rg sed awk jq yq".split(" ");
    MAX_LOCATED = 20;
    MAX_SCRIPTS = 50;
  }
});
function onlyReads({ argv: [name = "", ...words], dynamic }) {
  return !Object.hasOwn(ONLY_READS, name) || !dynamic && ONLY_READS[name]?.(words) === true;
}
function isPlain({ argv, program, wrappers }, command) {
  const fedOnly = wrappers.every((word, at) => at === 0 ? word === "xargs" : /^(?:-[\w{}]+|\d+|\{\})$/.test(word));
  return fedOnly && program === argv[0] && !(program === "git" && /\bgit\s{1,20}-/.test(command));
}
function standsInFor(tools, step, command) {
  const name = step.argv.slice(0, step.argv[0] === "git" ? 2 : 1).join(" ");
  return tools.some((tool) => STAND_INS[tool]?.includes(name)) && isPlain(step, command) && onlyReads(step);
}
var STAND_INS, OUTPUT_FILTERS, ONLY_READS, filtersOutput;
var init_shell_reads = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/shell-reads.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_KBOXYE7F.init_args)();
    STAND_INS = {
      Read: ["cat", "head", "tail", "nl", "wc", "sed"],
      Grep: ["grep", "egrep", "fgrep", "rg", "git grep", "Select-String"],
      Glob: ["find", "ls", "pwd", "fd", "rg", "git ls-files", "Get-ChildItem"]
    };
    OUTPUT_FILTERS = "head tail grep wc sort cat cut uniq tr";
    ONLY_READS = {
      // What `-exec` runs is a step of its own.
      find: (words) => !words.some((word) => /^-(?:delete|fls|fprint)/.test(word)),
      fd: (words) => !(0, import_chunk_KBOXYE7F.has)((0, import_chunk_KBOXYE7F.readArgs)(words, "-e -E -t"), "-x -X --exec --exec-batch"),
      rg: (words) => !(0, import_chunk_KBOXYE7F.has)((0, import_chunk_KBOXYE7F.readArgs)(words), "--pre --hostname-bin"),
      git: (words) => !words.some((word) => /^-[a-zA-Z]{0,20}O|^--op/.test(word)),
      sort: (words) => !words.some((word) => /^-[a-zA-Z]{0,20}o|^--(?:o|co)/.test(word)),
      uniq: (words) => (0, import_chunk_KBOXYE7F.readArgs)(words).operands.length === 0,
      sed: ([quiet, script = "", ...files]) => quiet === "-n" && /^\d{1,9}(?:,(?:\d{1,9}|\$))?p$/.test(script) && !files.some((word) => word.startsWith("-"))
    };
    filtersOutput = (step) => step.piped && (0, import_chunk_H2BQWUDX.among)(OUTPUT_FILTERS, step.argv[0] ?? "") && onlyReads(step);
  }
});
function hits(target, act, paths) {
  switch (target.type) {
    case "tools":
      return namesTool(target.tools, act.tool);
    case "command":
      return act.steps.some((step) => runs(step, (words) => (0, import_chunk_5ZKMT3SI.breaksBan)(target.words, words)));
    case "path":
      return paths.some((path) => target.globs.some((glob) => (0, import_chunk_ZRGW5HQV.matchesGlob)(glob, path)));
    case "check":
      return false;
  }
}
function isGranted(contract, act) {
  const targets = (0, import_chunk_HLHTXMTL.enforced)(contract, "permissions.tool_access").map(({ target }) => target);
  const tools = targets.flatMap((target) => target.type === "tools" ? target.tools : []);
  if (targets.length === 0 || (0, import_chunk_MBJ74BOA.isBookkeeping)(act.tool) || namesTool(tools, act.tool)) return true;
  const commands = targets.flatMap((target) => target.type === "command" ? [target.words] : []);
  const listed = (step) => standsInFor(tools, step, act.command) || commands.some((entry) => runs(step, (words) => (0, import_chunk_5ZKMT3SI.isCommand)(entry, words)));
  const incidental = (step) => SHELL_WORDS.has(step.argv[0] ?? "cd") || filtersOutput(step) || commands.length > 0 && keepsMission(step);
  return act.understood && act.steps.some((step) => commands.length > 0 || listed(step)) && act.steps.every((step) => step.writes.length === 0 && (incidental(step) || listed(step)));
}
function breach(contract, act, seconds) {
  const object = (decision, why) => ({
    decision,
    reason: `[kasidit] The contract ${contract.path} ${why}`
  });
  const entry = (field, paths) => (0, import_chunk_HLHTXMTL.enforced)(contract, field).find(({ target }) => hits(target, act, paths))?.text;
  if ((0, import_chunk_MBJ74BOA.toolKind)(act.tool) === "words") return void 0;
  if (contract.status !== "active")
    return object("deny", `has status ${(0, import_chunk_H2BQWUDX.clip)(contract.status, 40)}, so no tool may be used.`);
  if (contract.maxSeconds && seconds > contract.maxSeconds)
    return object(
      "deny",
      `allows ${contract.maxSeconds} seconds a task, and they are over. Report where the work stands.`
    );
  if (!isGranted(contract, act)) {
    const granted = (0, import_chunk_HLHTXMTL.enforced)(contract, "permissions.tool_access").map(({ text }) => text);
    return object("deny", `allows only these tools: ${granted.join(", ")}.`);
  }
  const prohibited = entry("guardrails.prohibited_actions", act.touches);
  if (prohibited) return object("deny", `prohibits "${prohibited}".`);
  const outOfScope = entry("scope.out_of_scope", act.changes);
  if (outOfScope) return object("deny", `puts "${outOfScope}" out of scope.`);
  const approval = entry("guardrails.required_approval", act.touches);
  return approval ? object("ask", `requires approval for "${approval}".`) : void 0;
}
function affordable(contract, { touches }, budget, problems) {
  const slow = contract.entries.filter(
    ({ text, target }) => target?.type === "path" && !budget.affords(text, target.globs, touches)
  );
  problems.push(...(0, import_chunk_JY64F6SW.slowProblems)(contract.path, slow));
  return { ...contract, entries: contract.entries.filter((entry) => !slow.includes(entry)) };
}
async function guardContracts(event, session) {
  const { contracts, problems } = await (0, import_chunk_JY64F6SW.loadContracts)(session.project);
  const bound = (0, import_chunk_JY64F6SW.binding)(contracts, [event.agentType]);
  const act = await actOf(event.intent, event.cwd, session.project, bound.some(needsParsing));
  const budget = new import_chunk_NVYE6OOD.PatternBudget();
  const found = bound.flatMap((contract) => {
    const began = session.state.began[contract.agent ? event.agent ?? "" : ""] ?? Date.now();
    return breach(affordable(contract, act, budget, problems), act, (Date.now() - began) / 1e3) ?? [];
  });
  return {
    objection: found.find(({ decision }) => decision === "deny") ?? found[0],
    notices: (0, import_chunk_JY64F6SW.problemNews)(problems, session)
  };
}
var SHELL_WORDS, namesTool, runs, keepsMission, needsParsing;
var init_guard = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/contracts/guard.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_MBJ74BOA.init_tools)();
    (0, import_chunk_ZRGW5HQV.init_glob)();
    (0, import_chunk_NVYE6OOD.init_pattern_budget)();
    init_act();
    (0, import_chunk_5ZKMT3SI.init_commands)();
    (0, import_chunk_HLHTXMTL.init_contract)();
    (0, import_chunk_JY64F6SW.init_load)();
    init_shell_reads();
    SHELL_WORDS = /* @__PURE__ */ new Set(["cd", "export", "set", "true", "echo"]);
    namesTool = (tools, tool) => tools.some(
      (name) => name === tool || name.startsWith("mcp__") && tool.startsWith(name.endsWith("*") ? name.slice(0, -1) : `${name}__`)
    );
    runs = ({ argv, wrappers }, named2) => named2(argv) || named2([...wrappers, ...argv]);
    keepsMission = ({ argv }) => argv[0] === "kasi" && (argv[1] === "mission" || argv[1] === "status");
    needsParsing = ({ entries }) => entries.some(
      ({ field, target }) => target && (target.type === "command" || target.type === "path" || field === "permissions.tool_access")
    );
  }
});
function statOf(path) {
  try {
    return (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
async function changedFiles(facts, project, cwd, since) {
  const changes = facts.flatMap((fact) => fact.t === "changed" && fact.by !== "vcs" && !fact.removed ? [fact] : []);
  const root = (0, import_chunk_E6GMIC4Q.rootFor)(project, changes.find(({ by }) => by === "edit")?.path ?? changes[0]?.path ?? cwd);
  const paths = [...new Set(changes.map(({ path }) => path ?? root))].filter((path) => (0, import_chunk_TSU7IUVN.isInside)(path, root));
  const files = paths.filter((path) => statOf(path)?.isFile());
  const vague = paths.filter((path) => !files.includes(path)).map((path) => path.replace(/\{.*/s, "*"));
  const differing = vague.length > 0 ? (await Promise.resolve(require("./listing-E7GGZESZ.js"))).workingFiles(root, "modified or new", vague) : [];
  const touched = differing.filter((path) => (statOf(path)?.ctimeMs ?? 0) > since - CLOCK_SLACK);
  return { root, files: (0, import_chunk_E6GMIC4Q.named)([...files, ...touched], root) };
}
var CLOCK_SLACK;
var init_changed_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/changed-files.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_E6GMIC4Q.init_root)();
    CLOCK_SLACK = 2e3;
  }
});
function trustOffer(inert) {
  const commands = inert.map(({ rule }) => (0, import_chunk_PNUBTZS2.describeRule)(rule)).join("\n");
  return commands.length > MAX_SHOWN ? "Read them with /kasi-rules list before /kasi-rules trust turns them on." : `/kasi-rules trust turns on:
${commands}`;
}
function news({ rules, problems }, session) {
  const inert = rules.filter(({ rule, trust }) => rule.status === "active" && trust !== "trusted");
  const keyOf = ({ rule }) => `rule ${(0, import_chunk_H2BQWUDX.fingerprint)(JSON.stringify(rule))}`;
  const fresh = inert.filter((one) => !session.state.once.includes(keyOf(one)));
  session.record(...fresh.map((one) => ({ t: "once", key: keyOf(one) })));
  const names = fresh.map(({ rule, trust }) => `${rule.name}${trust === "changed" ? " (changed)" : ""}`);
  return [
    ...fresh.length > 0 ? [
      `[kasidit] These team rules run shell commands, and are off until you trust them: ${(0, import_chunk_4FG22DPB.inline)(names, MAX_NAMED)}. ${trustOffer(inert)}`
    ] : [],
    ...problems.filter((problem) => session.firstTime(`rule ${(0, import_chunk_H2BQWUDX.fingerprint)(problem)}`)).map((problem) => `[kasidit] Not enforced: ${problem}`)
  ];
}
var MAX_NAMED, MAX_SHOWN;
var init_news = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/news.ts"() {
    "use strict";
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PNUBTZS2.init_describe)();
    MAX_NAMED = 10;
    MAX_SHOWN = 3e3;
  }
});
async function occasionsBefore(intent, cwd, project, rules) {
  const paths = "paths" in intent ? intent.paths : [];
  const root = (0, import_chunk_E6GMIC4Q.rootFor)(project, paths[0] ?? cwd);
  const agent = intent.type === "dispatch" ? intent.agentType || "general-purpose" : void 0;
  const names = intent.type === "shell" ? [intent.tool, "Bash"] : [intent.tool];
  const occasions = [
    { event: "on_tool_use", root, files: (0, import_chunk_E6GMIC4Q.named)(paths, root), names },
    ...agent ? [{ event: "on_agent_start", root, files: [], names: [agent, agent.replace(/^.*:/, "")] }] : [],
    ...intent.type === "shell" && /commit|push/.test(intent.command) ? await (await Promise.resolve(require("./git-occasions-N6ZUNGQN.js"))).gitOccasions(intent, project, rules) : []
  ];
  return occasions.map((occasion) => ({ ...occasion, values: { tool_name: intent.tool, agent_name: agent } }));
}
var init_occasions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/occasions.ts"() {
    "use strict";
    (0, import_chunk_E6GMIC4Q.init_root)();
  }
});
function mayApply({ event, when }, occasions) {
  const { head, tail } = (0, import_chunk_ZRGW5HQV.endsOf)(when.pattern ?? "");
  const fits = (name) => name.startsWith(head) && name.endsWith(tail);
  return occasions.some(
    (one) => one.event === event && (!when.pattern || one.files.some(fits) || one.names?.some(fits))
  );
}
function affordable2(rules, occasions, problems) {
  const budget = new import_chunk_NVYE6OOD.PatternBudget();
  const names = occasions.flatMap(({ files, names: names2 = [] }) => [...files, ...names2]);
  return rules.filter(({ rule: { name, when }, glob }) => {
    if (!glob || budget.affords(when.pattern ?? "", [glob], names)) return true;
    problems.push(`team rule ${name}: ${(0, import_chunk_NVYE6OOD.slowPattern)(when.pattern ?? "")}`);
    return false;
  });
}
async function enforce(events, session, occasionsFor) {
  const began = Date.now();
  const read = (0, import_chunk_2C6VKW7A.readEntries)(session.project);
  const entries = read.entries.filter(({ event }) => events.includes(event));
  const rules = entries.map(import_chunk_2C6VKW7A.ruleOf);
  const occasions = rules.length > 0 ? await occasionsFor(rules) : [];
  const near = entries.filter((_, index) => mayApply(rules[index], occasions));
  const loaded = (0, import_chunk_2C6VKW7A.loadRules)(session.project, read, near);
  const live = affordable2(loaded.rules.filter(import_chunk_3TH4DEVF.isLive), occasions, loaded.problems);
  const firings = [];
  for (const occasion of occasions) {
    firings.push(...await (0, import_chunk_3TH4DEVF.fire)(live, { ...occasion, values: { ...occasion.values, session_id: session.id } }, began));
  }
  const { blocked, shown } = (0, import_chunk_3TH4DEVF.failuresOf)(firings, session.project);
  if (blocked.length > 0 && occasions.some(({ unwritten }) => unwritten?.length)) blocked.push(WRITE_FIRST);
  return { blocked, notices: [...shown, ...news(loaded, session)] };
}
async function rulesBeforeTool({ intent, cwd }, session) {
  const own = intent.type === "dispatch" ? ["on_agent_start"] : intent.type === "shell" ? ["on_commit", "on_push"] : [];
  const { blocked, notices } = await enforce(
    ["on_tool_use", ...own],
    session,
    (rules) => occasionsBefore(intent, cwd, session.project, rules)
  );
  return { notices, objection: blocked.length > 0 ? { decision: "deny", reason: blocked.join("\n\n") } : void 0 };
}
async function rulesAfterChange(facts, { call, cwd }, session) {
  const events = ["on_file_edit", "on_file_save"];
  const { blocked, notices } = await enforce(events, session, async () => {
    const changed = await changedFiles(facts, session.project, cwd, turnStart(session));
    return changed.files.length > 0 ? events.map((event) => ({ event, ...changed, values: { tool_name: call.tool } })) : [];
  });
  return { notices: [...notices, ...blocked.map((text) => text.split("\n", 1)[0] ?? "")], context: blocked };
}
var WRITE_FIRST, turnStart;
var init_enforce = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/enforce.ts"() {
    "use strict";
    init_changed_files();
    (0, import_chunk_3TH4DEVF.init_fire)();
    (0, import_chunk_ZRGW5HQV.init_glob)();
    init_news();
    init_occasions();
    (0, import_chunk_NVYE6OOD.init_pattern_budget)();
    (0, import_chunk_2C6VKW7A.init_registry)();
    (0, import_chunk_2C6VKW7A.init_rule)();
    WRITE_FIRST = "[kasidit] Rules see the files as they are before the command. Write them in one call, and commit in the next.";
    turnStart = ({ state }) => state.began[""] ?? 0;
  }
});
var init_rules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/rules/index.ts"() {
    "use strict";
    (0, import_chunk_3KQ67U4E.init_compile)();
    init_guard();
    (0, import_chunk_JY64F6SW.init_load)();
    (0, import_chunk_3KQ67U4E.init_spend)();
    init_enforce();
    (0, import_chunk_NVYE6OOD.init_pattern_budget)();
    (0, import_chunk_WCTFSYZS.init_places)();
    (0, import_chunk_2C6VKW7A.init_rule)();
    (0, import_chunk_2C6VKW7A.init_trust)();
  }
});
