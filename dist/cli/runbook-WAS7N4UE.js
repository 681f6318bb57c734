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
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_N4UYX2HO = require("./chunk-N4UYX2HO.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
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
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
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
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_commander = require("commander");
function matching(runbooks, query) {
  const words = folded(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) throw new import_chunk_MCXJUDIM.KasiError("there is nothing to search for. Give a word.");
  const head = ({ slug, title, tags }) => [slug, title, ...tags].join("\n");
  const holds = (text) => words.every((word) => text.includes(word));
  const content = ({ body }) => body.replace(/^(?:## \w+|<!-- .* -->)$/gm, "");
  const first = runbooks.filter((runbook) => holds(folded(head(runbook))));
  return [
    .../* @__PURE__ */ new Set([...first, ...runbooks.filter((runbook) => holds(folded(`${head(runbook)}
${content(runbook)}`)))])
  ];
}
function tally(words) {
  const counts = /* @__PURE__ */ new Map();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return Object.fromEntries([...counts].sort(([, a], [, b]) => b - a));
}
function statsOf(runbooks) {
  const total = runbooks.length;
  const project = runbooks.filter(({ scope }) => scope === "project").length;
  const fresh = runbooks.filter((runbook) => ((0, import_chunk_N4UYX2HO.ageOf)(runbook) ?? Infinity) <= FRESH_DAYS).length;
  const stale = runbooks.filter(import_chunk_N4UYX2HO.isStale).length;
  return {
    total,
    project,
    center: total - project,
    kinds: tally(runbooks.map(({ kind }) => kind)),
    freshness: { fresh, warm: total - fresh - stale, stale },
    tags: tally(runbooks.flatMap(({ tags }) => tags.map(folded)))
  };
}
function doubts(runbook) {
  const { confidence } = runbook;
  return [
    ...(0, import_chunk_N4UYX2HO.isStale)(runbook) ? [`It has no run on record in the last ${import_chunk_N4UYX2HO.STALE_DAYS} days, so it may be out of date.`] : [],
    ...confidence === "low" || confidence === "unsure" ? [`Its confidence is [${confidence}].`] : []
  ];
}
function replayStep(runbook, step) {
  const { slug, path } = runbook;
  const body = (0, import_chunk_WGIETSIF.redact)(runbook.body);
  const steps = (0, import_chunk_N4UYX2HO.stepsOf)(body);
  const text = steps[step - 1];
  if (steps.length === 0) throw new import_chunk_MCXJUDIM.KasiError(`${path}: has no steps. Add a numbered list under "## Steps".`);
  if (text === void 0) throw new import_chunk_MCXJUDIM.KasiError(`${slug} has steps 1 to ${steps.length}. Name one of those.`);
  const filled = (name) => (0, import_chunk_N4UYX2HO.sectionOf)(body, name).replace(/^<!-- .* -->$/, "") || void 0;
  return {
    slug,
    step,
    total: steps.length,
    text,
    warnings: [
      ...step === 1 ? doubts(runbook) : [],
      ...RISKY.test(text) ? ["This step may need elevated access, touch production or destroy data."] : [],
      ...text.includes("[redacted]") ? ["Put your own value where it says [redacted]."] : []
    ],
    ...step === 1 && { prerequisites: filled("Prerequisites") },
    ...step === steps.length && { verification: filled("Verification"), rollback: filled("Rollback") }
  };
}
var FRESH_DAYS, RISKY, folded, tagged, recent;
var init_browse = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/browse.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_N4UYX2HO.init_markdown)();
    (0, import_chunk_N4UYX2HO.init_runbook)();
    FRESH_DAYS = 30;
    RISKY = /\b(?:sudo|prod|production|rm -r?f|destroy|drop (?:table|database)|truncate)\b|--force\b/i;
    folded = (text) => text.normalize("NFKC").toLowerCase();
    tagged = (runbooks, tag) => runbooks.filter(({ tags }) => tags.some((own) => folded(own) === folded(tag)));
    recent = (runbooks, n) => runbooks.filter(({ last_run }) => last_run).sort((a, b) => ((0, import_chunk_N4UYX2HO.ageOf)(a) ?? 0) - ((0, import_chunk_N4UYX2HO.ageOf)(b) ?? 0)).slice(0, n);
  }
});
function onlyLists(name, step) {
  const [first = "", second = ""] = operandsOf(step);
  if (name === "git" && (0, import_chunk_H2BQWUDX.among)("branch tag remote stash worktree config", first)) {
    const lists = step.argv.some((word) => (0, import_chunk_H2BQWUDX.among)("-l --list --get --contains --merged", word));
    return lists || (0, import_chunk_H2BQWUDX.among)("list show get-url", second) || !second && first !== "stash";
  }
  if (name === "gh" && first === "api") return !step.argv.some((word) => SENDS.test(word));
  const grouped = (0, import_chunk_H2BQWUDX.among)(GROUPS, first) && (name === "gh" || first !== "run");
  return (0, import_chunk_H2BQWUDX.among)(VERBS.get(name), grouped ? second : first);
}
function acts(step) {
  const [name, ...args] = step.argv;
  if (name === void 0 || isOwnCall(step)) return false;
  if (step.writes.length > 0) return true;
  if (args.includes("--help") || args.length === 1 && (0, import_chunk_H2BQWUDX.among)("--version -v -V version", args[0] ?? "")) return false;
  if ((0, import_chunk_H2BQWUDX.among)("sed yq awk", name)) return args.some((word) => /^-[A-Za-z]{0,3}i|^--in-?place/.test(word));
  if (name === "find") return args.includes("-delete");
  return !(0, import_chunk_H2BQWUDX.among)(PROGRAMS, name) && !onlyLists(name, step);
}
var PROGRAMS, PACKAGES, CONTAINERS, VERBS, GROUPS, SENDS, VALUED, operandsOf, isOwnCall;
var init_looking = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/looking.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    PROGRAMS = "cd pushd popd pwd ls ll eza tree cat bat head tail less more nl tac grep egrep fgrep rg ag ack find fd wc sort uniq cut tr column awk sed jq yq diff cmp comm stat file du df which whereis type whoami id uname hostname date env printenv echo printf true false : test [ [[ sleep basename dirname realpath readlink ps pgrep lsof ss netstat top free uptime man history clear set exit xxd od strings dig nslookup ping journalctl dmesg cloc tokei";
    PACKAGES = "ls list view info why outdated show freeze search whoami";
    CONTAINERS = "ps images logs inspect ls top stats version info history";
    VERBS = new Map(
      Object.entries({
        git: "status log diff show grep blame ls-files ls-tree ls-remote rev-parse rev-list describe shortlog reflog cat-file merge-base check-ignore show-ref",
        gh: "view list status diff checks watch",
        kubectl: "get describe logs top explain version cluster-info current-context get-contexts",
        helm: "list ls status get history show",
        docker: CONTAINERS,
        podman: CONTAINERS,
        "docker-compose": CONTAINERS,
        terraform: "show output version list",
        systemctl: "status is-active list-units cat",
        go: "list doc env version",
        cargo: "tree metadata search",
        ...Object.fromEntries("npm pnpm yarn pip pip3 composer bundle gem brew".split(" ").map((name) => [name, PACKAGES]))
      })
    );
    GROUPS = "compose container image pr issue run release repo workflow auth config state";
    SENDS = /^(?:-[XfF]|--(?:method|field|raw-field|input))/;
    VALUED = "-C -c -n --namespace --context -f --file -p -R --repo --prefix --filter -w";
    operandsOf = ({ argv }) => argv.filter((word, i) => i > 0 && !word.startsWith("-") && !(0, import_chunk_H2BQWUDX.among)(VALUED, argv[i - 1] ?? ""));
    isOwnCall = ({ argv: [name, script = ""] }) => name === "kasi" || name === "node" && /(?:^|[\\/])bin[\\/]kasi$/.test(script);
  }
});
function runsIn(facts) {
  const runs = [];
  for (const fact of facts) {
    const [ran, followers] = runs.at(-1) ?? [];
    if (fact.t === "ran") runs.push([fact, []]);
    else if (ran && fact.at === ran.at && fact.agent === ran.agent) followers?.push(fact);
  }
  return runs;
}
function labelOf(step) {
  const words = step ? [step.argv[0] ?? "", ...operandsOf(step).slice(0, 2)] : [];
  const plain = words.findIndex((word) => !/^[\w.:-]{1,30}$/.test(word));
  return words.slice(0, plain < 0 ? void 0 : plain).join(" ") || "Run";
}
async function stepOf(ran, followers, project) {
  if (ran.exit !== 0 || followers.some(spoils)) return void 0;
  const command = (0, import_chunk_WGIETSIF.redact)(ran.command).trim();
  const { steps, understood } = await (0, import_chunk_ZCPA5YC2.parseScript)(command, ran.cwd);
  const acting = steps.filter(acts);
  if (understood && acting.length === 0) return void 0;
  const root = (0, import_chunk_TSU7IUVN.canonical)(project, "/");
  const folder = ran.cwd === root ? "." : (0, import_chunk_TSU7IUVN.shortPath)(ran.cwd, root);
  const check = followers.some((fact) => fact.t === "checked" && fact.outcome === "pass" && !fact.guess);
  const written = steps.flatMap((step) => /^(?:tee|sed)$/.test(step.argv[0] ?? "") ? step.argv : step.writes);
  const secretFile = written.find(import_chunk_WGIETSIF.isSecretFile);
  if (secretFile && acting.length > 0) {
    const caveats2 = ["The command is left out, since it holds what that file does."];
    return {
      label: `Write ${(0, import_chunk_H2BQWUDX.clip)((0, import_chunk_TSU7IUVN.shortPath)(secretFile, root), 60)}`,
      command: import_chunk_WGIETSIF.REDACTED,
      folder,
      check: false,
      caveats: caveats2
    };
  }
  const hidden = !check && acting.some((step) => !step.provenByZero && step.stdout !== "capture");
  const caveats = [
    ...hidden ? ["[unsure] A pipe or a later command hid its exit status."] : [],
    ...ran.command.length >= NEAR_CUT ? ["[unsure] The record of a command this long may be cut short."] : []
  ];
  return {
    label: labelOf(acting.find(({ argv }) => argv[0] !== "export") ?? acting[0]),
    command,
    folder,
    check,
    caveats
  };
}
function picked(steps, pick) {
  const ranges = pick.split(",").map((part) => {
    const [, from, to = from] = /^(\d{1,6})(?:-(\d{1,6}))?$/.exec(part.trim()) ?? [];
    if (Number(from) >= 1 && Number(from) <= Number(to) && Number(to) <= steps.length)
      return [Number(from), Number(to)];
    throw new import_chunk_MCXJUDIM.KasiError(`--pick takes numbers from 1 to ${steps.length}, as in 1,3-5. See them with --dry-run.`);
  });
  return steps.filter((_, i) => ranges.some(([from = 0, to = 0]) => from <= i + 1 && i + 1 <= to));
}
async function captureSteps(facts, project, selection) {
  const start = selection.mission ? facts.findLastIndex(({ t }) => t === "mission") : 0;
  if (start < 0) throw new import_chunk_MCXJUDIM.KasiError("this session has had no mission. Leave out --mission.");
  const all = [];
  for (const [ran, followers] of runsIn(facts.slice(start))) {
    const step = await stepOf(ran, followers, project);
    const last = all.at(-1);
    if (step && (step.command !== last?.command || step.folder !== last.folder || step.label !== last.label))
      all.push(step);
  }
  if (all.length === 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      "no command on record for this session did something and succeeded. Use: kasi runbook template"
    );
  const recent2 = all.slice(-(selection.last ?? all.length));
  const steps = selection.pick === void 0 ? recent2 : picked(recent2, selection.pick);
  if (steps.length > MAX_STEPS)
    throw new import_chunk_MCXJUDIM.KasiError(
      `that is ${steps.length} steps, and the limit is ${MAX_STEPS}. Narrow it with --last or --mission.`
    );
  return steps;
}
var NEAR_CUT, MAX_STEPS, spoils;
var init_capture = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/capture.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_ZCPA5YC2.init_parse)();
    init_looking();
    NEAR_CUT = 3900;
    MAX_STEPS = 200;
    spoils = (fact) => fact.t === "started" || (fact.t === "checked" || fact.t === "mission-check") && (fact.outcome === "fail" || fact.outcome === "not-run") && !("fromLog" in fact);
  }
});
function revise(project, runbook, change) {
  const path = ownPath(project, runbook);
  let revised = runbook;
  const rewrite = (own) => {
    const text = (own || (0, import_chunk_NQL2BI4J.readText)(runbook.path) || "").trimStart();
    const now = (0, import_chunk_N4UYX2HO.parseRunbook)(text, path, "project");
    if (now.slug !== runbook.slug) throw new import_chunk_MCXJUDIM.KasiError(`${path}: holds another runbook. Rename it first.`);
    const changed = change(text, now);
    revised = (0, import_chunk_N4UYX2HO.parseRunbook)(changed, path, "project");
    return changed;
  };
  (0, import_chunk_NE6NYBSI.growText)(path, rewrite, "Trim its history.");
  return revised;
}
function archive(project, runbook, text) {
  const stem = (0, import_node_path.basename)(runbook.path).replace(/\.md$/i, "");
  for (let copy = 1; ; copy++) {
    const name = `archive/${stem}${copy > 1 ? `-${copy}` : ""}.md`;
    const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_node_path.join)((0, import_chunk_N4UYX2HO.projectRunbooks)(project), name));
    if ((0, import_node_fs.existsSync)(path)) continue;
    (0, import_chunk_J4UMD5DM.writeAtomic)(path, text);
    return name;
  }
}
function recordRun(project, runbook, note = "", steps) {
  return revise(project, runbook, (text, now) => {
    const replaces = steps && (0, import_chunk_N4UYX2HO.stepsMarkup)(steps) !== (0, import_chunk_N4UYX2HO.sectionOf)(text, "Steps");
    const kept = replaces && (0, import_chunk_N4UYX2HO.stepsOf)(now.body).length > 0 ? ` The earlier steps are in ${archive(project, now, text)}.` : "";
    const entry = `- ${(0, import_chunk_N4UYX2HO.today)()} — ${(0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)(note), 500) || `run ${now.runs + 1}.`}${kept}`;
    const stepped = replaces ? (0, import_chunk_N4UYX2HO.withSection)(text, "Steps", (0, import_chunk_N4UYX2HO.stepsMarkup)(steps)) : text;
    const logged = (0, import_chunk_N4UYX2HO.withSection)(stepped, "History", `${(0, import_chunk_N4UYX2HO.sectionOf)(stepped, "History")}
${entry}`.trim());
    return (0, import_chunk_N4UYX2HO.withField)((0, import_chunk_N4UYX2HO.withField)(logged, "last_run", (0, import_chunk_N4UYX2HO.today)()), "runs", String(now.runs + 1));
  });
}
function unlinked(one, other) {
  if (one === other) throw new import_chunk_MCXJUDIM.KasiError("a runbook cannot be linked to itself. Name two.");
  const ways = [
    [one, other.slug],
    [other, one.slug]
  ];
  return ways.filter(([runbook, slug]) => !runbook.related.includes(slug));
}
var ownPath, addRelated;
var init_revise = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/revise.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_NE6NYBSI.init_grow)();
    (0, import_chunk_N4UYX2HO.init_draft)();
    (0, import_chunk_N4UYX2HO.init_markdown)();
    (0, import_chunk_N4UYX2HO.init_runbook)();
    (0, import_chunk_N4UYX2HO.init_store)();
    ownPath = (project, { scope, kind, path }) => (0, import_chunk_J4UMD5DM.confined)(project, scope === "project" ? path : (0, import_node_path.join)((0, import_chunk_N4UYX2HO.projectRunbooks)(project), kind, (0, import_node_path.basename)(path)));
    addRelated = (project, runbook, slug) => revise(project, runbook, (text, now) => (0, import_chunk_N4UYX2HO.withField)(text, "related", (0, import_chunk_N4UYX2HO.flowList)([.../* @__PURE__ */ new Set([...now.related, slug])])));
  }
});
function listLine(runbook, number) {
  const { slug, kind, title, tags } = runbook;
  const facts = [kind, ...standing(runbook), ...tags.length > 0 ? [`tags ${tags.join(" ")}`] : []];
  return (0, import_chunk_WGIETSIF.redact)(`${number}. ${slug} — ${title} (${facts.join(", ")})`);
}
function fullText(runbook) {
  const { slug, title, kind, confidence, related, path, body } = runbook;
  const facts = [kind, ...standing(runbook), ...confidence ? [`confidence ${confidence}`] : []];
  const links = related.length > 0 ? [`Related: ${related.join(", ")}`] : [];
  return (0, import_chunk_WGIETSIF.redact)([`${slug} — ${title} (${facts.join(", ")})`, path, ...links, "", body.trim()].join("\n"));
}
function statsText({ total, project, center, kinds, freshness, tags }) {
  const counted = (counts) => Object.entries(counts).slice(0, MAX_TAGS).map(([name, n]) => `${name} ${n}`).join(", ") || "none";
  return [
    `${(0, import_chunk_H2BQWUDX.count)(total, "runbook")}: ${project} in the project, ${center} from the center`,
    `Kinds: ${counted(kinds)}`,
    `Last run: ${counted(freshness)} (stale is over ${import_chunk_N4UYX2HO.STALE_DAYS} days)`,
    `Tags: ${counted(tags)}`
  ].join("\n");
}
function replayText(shown, name) {
  const { slug, step, total, text, warnings, prerequisites, verification, rollback } = shown;
  const parts = [
    warnings.map((warning) => `Warning: ${warning}`).join("\n"),
    prerequisites && `Prerequisites:
${prerequisites}`,
    `Step ${step} of ${total} of ${slug}:
${text}`,
    verification && `Verification:
${verification}`,
    rollback && `Rollback, if it went wrong:
${rollback}`,
    step < total ? `Nothing was run. When this step is done: kasi runbook replay ${name} ${step + 1}` : `Nothing was run. This is the last step. To count the run: kasi runbook update ${name}`
  ];
  return parts.filter(Boolean).join("\n\n");
}
var MAX_TAGS, standing;
var init_text2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/text.ts"() {
    "use strict";
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_N4UYX2HO.init_runbook)();
    MAX_TAGS = 10;
    standing = (runbook) => [
      runbook.last_run ? `last run ${runbook.last_run}` : "never run",
      (0, import_chunk_H2BQWUDX.count)(runbook.runs, "run"),
      ...runbook.scope === "center" ? ["from the center"] : [],
      ...(0, import_chunk_N4UYX2HO.isStale)(runbook) ? ["stale"] : []
    ];
  }
});
function positive(text) {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new import_commander.InvalidArgumentError("It must be a whole number from 1");
  return Number(text);
}
function summary(runbook) {
  const { body: _body, ...rest } = runbook;
  return { ...rest, title: (0, import_chunk_WGIETSIF.redact)(rest.title), stale: (0, import_chunk_N4UYX2HO.isStale)(runbook) };
}
function browse(options, { problems }, data, text) {
  (0, import_chunk_7WJAQJIX.warn)(problems);
  (0, import_chunk_7WJAQJIX.print)(options, { ...data, problems }, (0, import_chunk_ATOZUNLH.printableLines)(text));
  if (problems.length > 0) process.exitCode = 1;
}
function list(options, narrow) {
  const shelf = (0, import_chunk_N4UYX2HO.loadShelf)((0, import_chunk_PWFBJNIX.currentProject)());
  const found = narrow(shelf.runbooks).map((runbook) => ({ runbook, number: shelf.runbooks.indexOf(runbook) + 1 }));
  const none = shelf.runbooks.length > 0 ? "No runbook fits." : "No runbooks yet. Capture one with /kasi-runbook capture.";
  const runbooks = found.map(({ runbook, number }) => ({ number, ...summary(runbook) }));
  browse(
    options,
    shelf,
    { runbooks },
    found.map(({ runbook, number }) => listLine(runbook, number)).join("\n") || none
  );
}
function stats(options) {
  const shelf = (0, import_chunk_N4UYX2HO.loadShelf)((0, import_chunk_PWFBJNIX.currentProject)());
  const counts = statsOf(shelf.runbooks);
  browse(options, shelf, counts, statsText(counts));
}
function show(name, options) {
  const runbook = (0, import_chunk_N4UYX2HO.findRunbook)((0, import_chunk_N4UYX2HO.loadShelf)((0, import_chunk_PWFBJNIX.currentProject)()), name);
  const body = (0, import_chunk_WGIETSIF.redact)(runbook.body);
  (0, import_chunk_7WJAQJIX.print)(options, { ...summary(runbook), steps: (0, import_chunk_N4UYX2HO.stepsOf)(body), body }, (0, import_chunk_ATOZUNLH.printableLines)(fullText(runbook)));
}
function replay(name, step, options) {
  const shelf = (0, import_chunk_N4UYX2HO.loadShelf)((0, import_chunk_PWFBJNIX.currentProject)());
  const runbook = (0, import_chunk_N4UYX2HO.findRunbook)(shelf, name);
  const shown = replayStep(runbook, step);
  const safe = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]*$/u.test(runbook.slug);
  (0, import_chunk_7WJAQJIX.print)(
    options,
    shown,
    (0, import_chunk_ATOZUNLH.printableLines)(replayText(shown, safe ? runbook.slug : String(shelf.runbooks.indexOf(runbook) + 1)))
  );
}
async function create(steps, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const draft = (0, import_chunk_N4UYX2HO.draftRunbook)(project, options, steps);
  const preview = `This creates ${draft.path}:

${draft.text}`;
  if (!options.dryRun) {
    (0, import_chunk_N4UYX2HO.refuseTaken)(project, draft);
    await (0, import_chunk_7WJAQJIX.consent)(options, preview);
    (0, import_chunk_N4UYX2HO.saveDraft)(project, draft);
  }
  const done = `Created ${draft.path}${steps.length > 0 ? `, with ${(0, import_chunk_H2BQWUDX.count)(steps.length, "step")}` : ""}.`;
  (0, import_chunk_7WJAQJIX.print)(options, { ...draft, steps, written: !options.dryRun }, options.dryRun ? preview : done);
}
async function update(name, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const runbook = (0, import_chunk_N4UYX2HO.findRunbook)((0, import_chunk_N4UYX2HO.loadShelf)(project), name);
  const steps = options.steps ? await captured(options) : void 0;
  const replaced = steps ? `, and replaces its steps with:
${(0, import_chunk_N4UYX2HO.stepsMarkup)(steps)}` : ".";
  const preview = `This counts a run in ${ownPath(project, runbook)}${replaced}`;
  if (options.dryRun) return (0, import_chunk_7WJAQJIX.print)(options, { ...summary(runbook), steps, written: false }, preview);
  await (0, import_chunk_7WJAQJIX.consent)(options, preview);
  const updated = recordRun(project, runbook, options.note, steps);
  (0, import_chunk_7WJAQJIX.print)(
    options,
    { ...summary(updated), steps, written: true },
    (0, import_chunk_ATOZUNLH.printableLines)(`Counted run ${updated.runs} in ${updated.path}.`)
  );
}
async function link(first, second, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const shelf = (0, import_chunk_N4UYX2HO.loadShelf)(project);
  const lacking = unlinked((0, import_chunk_N4UYX2HO.findRunbook)(shelf, first), (0, import_chunk_N4UYX2HO.findRunbook)(shelf, second));
  const changed = lacking.map(([runbook]) => ownPath(project, runbook));
  if (changed.length > 0) await (0, import_chunk_7WJAQJIX.consent)(options, `This adds to "related" in ${changed.join(" and ")}.`);
  for (const [runbook, slug] of lacking) addRelated(project, runbook, slug);
  (0, import_chunk_7WJAQJIX.print)(options, { changed }, changed.length > 0 ? "Linked them." : "They are already linked.");
}
function defineWriters(command) {
  const writer = (name, description) => command.command(name).description(description).option("--dry-run", "show what would be written").option("--yes", "write without asking");
  withSelection(withDetails(writer("capture", "write this session's successful commands as a runbook"))).addOption(new import_commander.Option("--kind <kind>", "default: from the title and the commands").choices(import_chunk_N4UYX2HO.KINDS)).action(async (options) => create(await captured(options), options));
  withDetails(writer("template", "start a runbook with no steps")).addArgument(new import_commander.Argument("<kind>", "what it is for").choices(import_chunk_N4UYX2HO.KINDS)).action((kind, options) => create([], { ...options, kind }));
  withSelection(writer("update <runbook>", "count one more run of a runbook"), { steps: true }).option("--note <text>", "a line for its history").option("--steps", "replace its steps with this session's, and archive the old ones").action(update);
  command.command("link <runbook> <other>").description("mark two runbooks as related").option("--yes", "write without asking").action(link);
}
function define(command) {
  command.description("capture a procedure from the commands that ran, and find or replay it later");
  defineWriters(command);
  const reader = (name, description) => command.command(name).description(description);
  command.command("list", { isDefault: true }).description("list the project's and the center's runbooks").action((options) => list(options, (all) => all));
  reader("show <runbook>", "print one, by its slug or number").action(show);
  reader("recent", "list those that ran last").argument("[n]", "how many", positive, 10).action((n, options) => list(options, (all) => recent(all, n)));
  reader("tag <tag>", "list those with a tag").action(
    (tag, options) => list(options, (all) => tagged(all, tag))
  );
  reader("kind", "list those of a kind").addArgument(new import_commander.Argument("<kind>", "the kind").choices(import_chunk_N4UYX2HO.KINDS)).action((kind, options) => list(options, (all) => all.filter((one) => one.kind === kind)));
  reader("search <words...>", "list those that hold all the words").action(
    (words, options) => list(options, (all) => matching(all, words.join(" ")))
  );
  reader("replay <runbook>", "print one step, and run nothing").argument("[step]", "its number", positive, 1).action(replay);
  reader("stats", "count them by kind, age and tag").action(stats);
  reader("stale", `list those not run for over ${import_chunk_N4UYX2HO.STALE_DAYS} days`).action(
    (options) => list(options, (all) => all.filter(import_chunk_N4UYX2HO.isStale))
  );
}
var captured, withDetails, withSelection;
var init_runbook2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/runbook.ts"() {
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_browse();
    init_capture();
    (0, import_chunk_N4UYX2HO.init_draft)();
    (0, import_chunk_N4UYX2HO.init_markdown)();
    init_revise();
    (0, import_chunk_N4UYX2HO.init_runbook)();
    (0, import_chunk_N4UYX2HO.init_store)();
    init_text2();
    (0, import_chunk_7WJAQJIX.init_common)();
    captured = (options) => captureSteps((0, import_chunk_7WJAQJIX.requiredSession)(options).journal.read().facts, (0, import_chunk_PWFBJNIX.currentProject)(), options);
    withDetails = (command) => command.option("--title <text>", "what the procedure does").option("--slug <slug>", "its name (default: from the title)").option("--tags <list>", "with commas between them").option("--context <text>", "when and why it is done").option("--prerequisites <text>", "what it needs").option("--verification <text>", "how to tell that it worked").option("--rollback <text>", "how to undo it");
    withSelection = (command, implied = {}) => command.addOption(new import_commander.Option("--mission", "only commands since the latest mission began").implies(implied)).addOption(new import_commander.Option("--last <n>", "only the last n steps").argParser(positive).implies(implied)).addOption(new import_commander.Option("--pick <numbers>", "only these steps of a dry run, such as 1,3-5").implies(implied));
  }
});
init_runbook2();
