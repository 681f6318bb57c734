(function (module, require, __dirname) {
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/mission/change-guard.ts
var change_guard_exports = {};
__export(change_guard_exports, {
  guardChange: () => guardChange
});
module.exports = __toCommonJS(change_guard_exports);
var import_node_fs2 = require("node:fs");
var import_node_os2 = require("node:os");

// src/base/mode.ts
var MODES = ["off", "router", "lite", "full", "ultra"];
var isMode = (value) => MODES.includes(value);
var atLeast = (mode, floor) => MODES.indexOf(mode) >= MODES.indexOf(floor);

// src/base/path.ts
var import_node_path = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
var isAbsolute = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
function canonical(path, cwd) {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/places.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path2.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path2.resolve)(process.env.KASIDIT_CENTER || (0, import_node_path2.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path2.dirname)(folder); up !== found.at(-1); up = (0, import_node_path2.dirname)(up)) found.push(up);
  return found;
}
var checkoutOf = (folder) => ancestors((0, import_node_path2.resolve)(folder)).find((dir) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(dir, ".git")));

// src/base/words.ts
var count = (n, noun, plural = `${noun}s`) => `${n} ${n === 1 ? noun : plural}`;

// src/host/reply.ts
var ask = (reason) => ({ decision: "ask", reason: `[kasidit] ${reason}` });
var deny = (reason) => ({ decision: "deny", reason: `[kasidit] ${reason}` });

// src/shell/kasi-calls.ts
function kasiCalls(steps) {
  return steps.flatMap(({ argv }) => {
    const at = argv.findIndex(
      (word, index) => /(?:^|\/)(?:kasi|dist\/cli\/main\.js)$/.test(word) && (index === 0 || argv[0] === "node")
    );
    return at < 0 ? [] : [argv.slice(at + 1).filter((word, index, all) => !word.startsWith("-") && all[index - 1] !== "--session")];
  });
}

// src/mission/mission.ts
var MAX_LISTED = 200;
var isOpen = ({ state }) => state === "active" || state === "pending";
var adding = (list, item) => list.includes(item) || list.length >= MAX_LISTED ? list : [...list, item];

// src/plan/gate.ts
var finishesRun = ({ run }) => run.step === "finished";

// src/evidence/source-files.ts
var PROSE = /\.(?:mdx?|markdown|rst|adoc|txt|log|out|png|jpe?g|gif|svg|ico|pdf|bak|orig|tmp|patch|diff)$|^(?:licen[cs]e|changelog|readme|authors|notice|\.gitignore|\.gitattributes|codeowners)$/i;
var NOT_THE_PRODUCT = /\/(?:\.(?:git|github|claude|kasidit|changeset|vscode|idea|cache|next|pytest_cache)|node_modules|__pycache__)(?:\/|$)|\/(?:te?mp|scratch|debug|repro)(?:[\d_-][\w-]{0,40})?\.\w{1,5}$/;
var SIDE_FOLDER = /\/(?:coverage|dist|docs?|target|te?mp|scratch)(?:\/|$)/;
var isInert = (path) => PROSE.test(baseName(path)) || NOT_THE_PRODUCT.test(path.replace("/.claude/worktrees/", "/")) || SIDE_FOLDER.test(path.split("/src/", 1)[0] ?? "");

// src/mission/rounds.ts
var MAX_PASSED = 100;
var TEST_FILE = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|Tests?\.\w+$/;
var noEvidence = () => ({
  checks: {},
  passed: [],
  hidden: { checks: {}, logs: [], reading: false },
  running: [],
  confirmed: false
});
function failRound(mission, failure, byUser) {
  mission.attempts.push({ files: mission.untried, failure, byUser });
  mission.untried = [];
}
function attempted(mission, name) {
  Object.assign(mission, noEvidence());
  mission.fixing ||= !TEST_FILE.test(name);
  mission.untried = adding(mission.untried, name);
}
function inertChanged(mission, name, written) {
  if (!written) return;
  if (mission.check?.includes(baseName(name))) attempted(mission, name);
  else if (!mission.coding) Object.assign(mission, noEvidence());
}
function changed(mission, { path, by, cosmetic, unsure, agent }) {
  const name = path ? shortPath(path, mission.project) : "unnamed files";
  const outside = path !== void 0 && !isInside(path, mission.project);
  const inert = isInert(outside ? path : `/${name}`);
  const maybeLog = inert && by === "shell";
  if (path && maybeLog) mission.hidden.logs = adding(mission.hidden.logs, path);
  if (by === "format" || unsure && !path || name.startsWith(".kasidit/") || outside && inert) return;
  if (agent && path && !maybeLog) mission.agentFiles[agent] ??= path;
  if (!agent && by !== "vcs") mission.tally.edits++;
  mission.files = adding(mission.files, name);
  if (inert) inertChanged(mission, name, by === "edit" || /\.(?:mdx?|rst|adoc|ya?ml)$/.test(name));
  else if (!cosmetic) {
    mission.coding = true;
    attempted(mission, name);
  }
}
function notePassed(mission, command, passed) {
  const others = mission.passed.filter((other) => other !== command).slice(-MAX_PASSED);
  mission.passed = passed ? [...others, command] : others;
}
function ran(mission, { command, exit }) {
  if (exit !== null && command.length < 200 && !/[|;&\n]/.test(command)) notePassed(mission, command, exit === 0);
}
function settle(mission, key, { outcome, command, proof, serverDown }) {
  if (outcome === "unknown") mission.hidden.checks[key] = command;
  if (outcome !== "pass" && outcome !== "fail") return;
  delete mission.hidden.checks[key];
  notePassed(mission, command, outcome === "pass");
  const first = !(key in mission.checks);
  if (outcome === "fail" && first && mission.untried.length > 0 && mission.fixing && !serverDown)
    failRound(mission, `\`${command}\` failed (${proof})`);
  if (!serverDown || !first) mission.checks[key] = outcome;
}
function readInLog(mission, fact) {
  const hidden = mission.hidden.reading ? Object.entries(mission.hidden.checks) : [];
  const ofKind = hidden.filter(([key]) => key.split(" ")[0] === fact.kind);
  const own = hidden.filter(([key]) => key === "own" && (ofKind.length > 0 || fact.outcome === "fail"));
  for (const [key, command] of [...own, ...ofKind]) settle(mission, key, { ...fact, command });
}
function checked(mission, fact) {
  if (fact.task && !mission.running.includes(fact.task)) return;
  if (fact.t === "mission-check") settle(mission, "own", fact);
  else if (fact.guess || fact.remote) return;
  else if (fact.fromLog) readInLog(mission, fact);
  else settle(mission, [fact.kind, ...fact.only ?? []].join(" "), fact);
}

// src/mission/state.ts
var INDEX_FILE = /(?:^|\/)\.kasidit\/|(?:^|\/)(?:CLAUDE|AGENTS|README)\.md$/;
function begin({ t, at, agent, ref, ...begun }, commitAsked) {
  return {
    ...begun,
    state: "active",
    started: at ?? Date.now(),
    turns: 1,
    attempts: [],
    files: [],
    untried: [],
    fixing: false,
    coding: false,
    ...noEvidence(),
    agentTypes: [],
    asked: false,
    waveForced: false,
    commitAsked,
    tally: { reads: 0, searches: 0, edits: 0, denied: 0, dispatches: 0 },
    agentFiles: {}
  };
}
function spoke(mission, said = []) {
  mission.turns++;
  mission.commitAsked = said.includes("commit");
  if (said.includes("broken")) {
    const last = mission.attempts.at(-1);
    const counted = mission.untried.length === 0 && last && !last.byUser;
    if (!counted) failRound(mission, "the user said that it still does not work", true);
    Object.assign(mission, { confirmed: false, checks: {} });
  } else if (said.includes("works") || mission.asked && said.includes("approved")) mission.confirmed = true;
  mission.asked = false;
}
function steered(mission, to) {
  if (to === "forget") mission.attempts.pop();
  mission.waveForced = to === "wave-2";
  if (to !== "forget") mission.liftedAt = to === "lift" ? mission.attempts.length : void 0;
}
function tallied({ tally, project }, fact) {
  if (fact.t === "seen" && !fact.written && isInside(fact.path, project) && !INDEX_FILE.test(fact.path)) tally.reads++;
  else if (fact.t === "searched") tally.searches++;
  else if (fact.t === "denied") tally.denied++;
  else if (fact.t === "dispatched") tally.dispatches++;
}
function advance(mission, fact) {
  if (!fact.agent) tallied(mission, fact);
  switch (fact.t) {
    case "changed":
      changed(mission, fact);
      break;
    case "ran":
      ran(mission, fact);
      break;
    case "checked":
    case "mission-check":
      checked(mission, fact);
      break;
    case "seen":
      mission.hidden.reading = mission.hidden.logs.includes(fact.path);
      break;
    case "started":
      mission.running = adding(mission.running, fact.task);
      break;
    case "dispatched":
      mission.agentTypes = adding(mission.agentTypes, fact.type);
      break;
    case "turn":
      spoke(mission, fact.said);
      break;
    case "steered":
      steered(mission, fact.to);
      break;
    case "plan":
      mission.confirmed ||= !mission.check && finishesRun(fact);
      break;
    case "mission-state":
      Object.assign(mission, { state: fact.state, asked: fact.state === "pending" });
      break;
  }
}
var missions = {
  name: "mission-3",
  start: () => ({ commitAsked: false }),
  step(state, fact) {
    if (fact.t === "turn") state.commitAsked = fact.said?.includes("commit") ?? false;
    if (fact.t === "mission") state.latest = begin(fact, state.commitAsked);
    else if (state.latest && isOpen(state.latest)) advance(state.latest, fact);
  }
};
var latestMission = (session) => session.fold(missions).latest;

// src/mission/waves.ts
var FIRST_WAVE = { opus: 4, sonnet: 3, haiku: 2 };
var thresholds = ({ visual }, tier) => visual ? [2, tier === "haiku" ? 3 : 4] : [FIRST_WAVE[tier], 2 * FIRST_WAVE[tier]];
function waveOf(mission, tier) {
  const [first, second] = thresholds(mission, tier);
  if (mission.waveForced || mission.attempts.length >= second) return 2;
  return mission.attempts.length >= first ? 1 : 0;
}
var editsNeedUser = (mission, tier) => waveOf(mission, tier) === 2 && (mission.liftedAt === void 0 || mission.attempts.length >= mission.liftedAt + thresholds(mission, tier)[0]);

// src/mission/change-guard.ts
var SPECIALIST = {
  "bug-fix": "bug-hunter",
  test: "test-writer",
  migration: "migration-specialist"
};
var SETTINGS = /\/\.kasidit(?:\/(?:config\.json|STATE\/outbox[^/]*))?$/;
var onHaiku = ({ agent, model }) => Boolean(agent && model?.includes("haiku"));
var isStrict = (mission, session) => atLeast(session.mode, "full") && mission.liftedAt === void 0;
var masterRuleHolds = (mission, session) => Boolean(mission.strong) && isStrict(mission, session);
async function foreseen(intent) {
  if (intent.type === "edit") return { steps: [], paths: [intent.path] };
  const { steps, changes } = await (await Promise.resolve().then(() => __toESM(require("./evidence-foresee.js")))).foresee(intent.command, intent.cwd);
  const written = changes.filter(({ by, path }) => by !== "vcs" && !/\.(?:log|out)$/.test(path ?? ""));
  return { steps, paths: written.map(({ path }) => path ?? "") };
}
function liftsGuard([command, argument = "status"], armed) {
  const word = argument.toLowerCase();
  if (command === "mission") return armed && word === "abandon";
  if (command !== "mode") return false;
  const keepsGuards = word === "status" || word === "save" || isMode(word) && atLeast(word, "full");
  return word === "off" || armed && !keepsGuards;
}
var holdsSettings = (path) => SETTINGS.test(path) || isInside(path, canonical(inCenter(), "/"));
function isProductFile(path, cwd, project) {
  const within = (folders) => folders.some((folder) => isInside(path, canonical(folder, "/")));
  if (path.includes("/.kasidit/")) return false;
  return !path || within([project, checkoutOf(cwd) ?? project]) || !within(["/tmp", (0, import_node_os2.tmpdir)(), (0, import_node_fs2.realpathSync)((0, import_node_os2.tmpdir)()), hostHome()]);
}
function guardEdits(paths, mission, event, session) {
  const path = paths.find((one) => isProductFile(one, event.cwd, session.project));
  if (path === void 0) return void 0;
  const name = shortPath(path, mission.project) || "files";
  if (!event.agent && masterRuleHolds(mission, session)) {
    session.record({ t: "denied" });
    const specialist = SPECIALIST[mission.kind] ?? "refactor-surgeon";
    return deny(
      `On a strong mission the main thread changes nothing outside .kasidit/. Dispatch kasidit:${specialist} to change ${name}. The user can lift this with /kasi lift.`
    );
  }
  const own = event.agent && mission.agentFiles[event.agent];
  if (own && own !== path && onHaiku(event) && isStrict(mission, session)) {
    return deny(
      `On Haiku an agent works on one file, and yours is ${shortPath(own, mission.project)}. Report what ${name} needs, for another agent.`
    );
  }
  if (!editsNeedUser(mission, session.tier)) return void 0;
  return ask(
    `Wave 2, after ${count(mission.attempts.length, "failed round")}: a change to ${name} needs the user's say. /kasi lift lets edits through again.`
  );
}
async function guardChange(intent, event, session) {
  const latest = session.state.mission && latestMission(session);
  const mission = latest && isOpen(latest) ? latest : void 0;
  const gated = session.state.hasPlan ? (await Promise.resolve().then(() => __toESM(require("./plan-gate.js")))).gatedFiles(session) : [];
  const armed = Boolean(mission && (masterRuleHolds(mission, session) || editsNeedUser(mission, session.tier)));
  const writesMatter = armed || onHaiku(event) || gated.length > 0;
  if (intent.type === "shell" && !writesMatter && !/commit|abandon|kasi["']? +mode/.test(intent.command))
    return void 0;
  const { steps, paths } = await foreseen(intent);
  const onEdit = mission && guardEdits(paths, mission, event, session);
  if (onEdit) return onEdit;
  const guarded = armed || Boolean(session.state.fanOut);
  if (kasiCalls(steps).some((call) => liftsGuard(call, guarded)) || guarded && paths.some(holdsSettings))
    return ask("This would lift one of Kasidit's guards, which only the user may do.");
  if (paths.some((path) => gated.includes(path)))
    return ask("The plan is updated by kasi plan finish, once the user has approved the phase.");
  const commits = steps.some(({ argv }) => argv[0] === "git" && argv[1] === "commit");
  return commits && latest && !latest.commitAsked ? ask("The user has not asked for a commit in this turn.") : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  guardChange
});
})
