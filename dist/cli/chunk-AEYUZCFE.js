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
  DRY_RUN: () => DRY_RUN,
  define: () => define,
  findItem: () => findItem,
  init_find: () => init_find,
  init_move: () => init_move,
  init_pull: () => init_pull,
  move: () => move,
  writingCenter: () => writingCenter
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B2FEYQHY = require("./chunk-B2FEYQHY.js");
var import_chunk_ZE7VQDQK = require("./chunk-ZE7VQDQK.js");
var import_chunk_JI6TZZR6 = require("./chunk-JI6TZZR6.js");
var import_chunk_YGTJOBCT = require("./chunk-YGTJOBCT.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
function resembles({ type, key }, wanted) {
  if (type === "rule") return key.includes(wanted);
  if (type !== "knowledge" || key.startsWith("runbooks/archive/")) return false;
  return [(0, import_node_path.basename)(key), (0, import_node_path.basename)(key).replace(/-\d{8}$/, "")].includes(wanted);
}
function standIn(side, project, type, key) {
  if (side === "center") return type === "checklist" ? (0, import_chunk_ZE7VQDQK.builtinChecklists)().find((item) => item.key === key) : void 0;
  const emitted = type === "pattern" ? (0, import_chunk_ZE7VQDQK.itemsOn)("center", project, type).get(key) : void 0;
  return emitted?.sighting ? emitted : void 0;
}
function findItem(side, project, type, name) {
  const items = (0, import_chunk_ZE7VQDQK.itemsOn)(side, project, type);
  const key = import_chunk_ZE7VQDQK.SHELVES[type].keyOf(name.replace(STORE_PREFIX, ""));
  const held = items.get(key);
  const mayBeOutdated = held && side === "center" && (0, import_chunk_ZE7VQDQK.isBuiltin)(held);
  const exact = held && !mayBeOutdated ? held : standIn(side, project, type, key);
  if (exact) return exact;
  if (type === "rule" && side === "project" && /[^!-~]/.test(key)) {
    if (key.length > MAX_RULE) throw new import_chunk_MCXJUDIM.KasiError(`a rule takes at most ${MAX_RULE} characters. Make it a note.`);
    return (0, import_chunk_JI6TZZR6.ruleItem)(name, "the rule", 1);
  }
  const [first, second] = key ? [...items.values()].filter((item) => resembles(item, key)) : [];
  if (first && !second) return first;
  const quoted = (text) => JSON.stringify((0, import_chunk_H2BQWUDX.clip)(text, 80));
  if (first && second)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${quoted(name)} fits both ${quoted(first.name)} and ${quoted(second.name)}. Give the whole name.`
    );
  const [cure = `To list them: kasi sync ${type}`] = (0, import_chunk_ZE7VQDQK.skippedRows)(side, project, type);
  throw new import_chunk_MCXJUDIM.KasiError(`no ${type} ${quoted(name)} in the ${side}. ${cure}`);
}
var MAX_RULE, STORE_PREFIX;
var init_find = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/find.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_ZE7VQDQK.init_file_shelves)();
    (0, import_chunk_JI6TZZR6.init_rule_shelf)();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    MAX_RULE = 1e3;
    STORE_PREFIX = /^(?:\.\/)?\.kasidit\/(?:checklists|knowledge)\//i;
  }
});
function languageUnder(framework) {
  const owners = Object.entries(SAMPLE_FILES).filter(
    ([language, file]) => (0, import_chunk_NCY3GMOH.stacksOf)(file, [{ folder: ".", languages: [language], frameworks: [framework] }]).includes(framework)
  );
  return owners.length === 1 && owners[0]?.[0] !== framework && framework !== "sql" ? owners[0]?.[0] : void 0;
}
function labelsOf({ type, name, text, path, tags = "" }) {
  const declared = text.match(/^(?:tags?|stacks?):.*(?:\n {0,8}- .*){0,30}/gim) ?? [];
  const fences = type === "pattern" ? text.split("\n").flatMap((line) => (0, import_chunk_2K6ALXJ2.fenceOn)(line)?.info.match(/^\w+/) ?? []) : [];
  const title = type === "rule" ? name.replace(PLAIN_WORDS, "") : name;
  const stacks = type === "checklist" ? (0, import_chunk_YGTJOBCT.parseChecklist)(text, name, path).stacks.flat() : [];
  return wordsOf([title, tags, ...declared, ...fences, ...stacks].join(" "));
}
function itemsForStack(project, name) {
  const [stack, extra] = wordsOf(name);
  if (!stack || extra || /[\\/]/.test(name))
    throw new import_chunk_MCXJUDIM.KasiError(`${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 40))} is not a stack. Name one, such as php, node or django.`);
  const language = languageUnder(stack);
  const fits = (labels) => labels.some((label) => label === stack || import_chunk_NCY3GMOH.STACKS.has(label) && languageUnder(label) === stack) || language !== void 0 && labels.includes(language) && !labels.some((label) => import_chunk_NCY3GMOH.STACKS.has(label) && languageUnder(label));
  return import_chunk_ZE7VQDQK.ITEM_TYPES.flatMap((type) => [...(0, import_chunk_ZE7VQDQK.itemsOn)("center", project, type).values()]).filter(
    (item) => fits(labelsOf(item)) && !(0, import_chunk_ZE7VQDQK.isBuiltin)(item)
  );
}
var SAMPLE_FILES, PLAIN_WORDS, wordsOf;
var init_for_stack = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/for-stack.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YGTJOBCT.init_format)();
    (0, import_chunk_2K6ALXJ2.init_fences)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_YGTJOBCT.init_stack_names)();
    (0, import_chunk_ZE7VQDQK.init_file_shelves)();
    (0, import_chunk_ZE7VQDQK.init_item)();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    SAMPLE_FILES = { php: "a.php", node: "a.js", python: "a.py", go: "a.go", java: "a.java" };
    PLAIN_WORDS = /\b(?:go|echo|express|react|slim|swift|shell)\b/g;
    wordsOf = (text) => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map(import_chunk_YGTJOBCT.stackNamed);
  }
});
function placed(item, name, { to, project }) {
  const shelf = import_chunk_ZE7VQDQK.SHELVES[item.type];
  return { ...item, name, key: shelf.keyOf(name), path: shelf.pathOf(to, project, name) };
}
function spareCopy(item, taken, move2) {
  for (let version = 2; ; version++) {
    const copy = placed(item, `${item.name}_v${version}`, move2);
    const holder = taken.get(copy.key);
    if (holder && (0, import_chunk_ZE7VQDQK.comparable)(holder) === (0, import_chunk_ZE7VQDQK.comparable)(copy)) return { copy: holder, writes: [] };
    if (!holder && (item.type === "pattern" || !(0, import_node_fs.existsSync)(copy.path))) return { copy, writes: [copy] };
  }
}
function decide(source, taken, move2, agreed) {
  const target = taken.get(source.key);
  if (!target) {
    const fresh = placed(source, source.name, move2);
    return { action: "created", path: fresh.path, writes: [fresh] };
  }
  const { path } = target;
  const replacement = { ...target, text: source.text };
  const isOtherRelease = (0, import_chunk_ZE7VQDQK.isBuiltin)(source) && (0, import_chunk_ZE7VQDQK.isBuiltin)(target) && (0, import_chunk_ZE7VQDQK.comparable)(source) !== (0, import_chunk_ZE7VQDQK.comparable)(target);
  if (isOtherRelease) return { action: "updated", path, writes: [replacement] };
  const promoting = move2.to === "center";
  const state = promoting ? (0, import_chunk_ZE7VQDQK.stateOf)(source, target, agreed) : (0, import_chunk_ZE7VQDQK.stateOf)(target, source, agreed);
  if (state === "up-to-date" && !(promoting && target.sighting)) return { action: "unchanged", path, writes: [] };
  if (state === (promoting ? "center-ahead" : "local-ahead")) return { action: "behind", path, writes: [] };
  if (state !== "conflict") return { action: "updated", path, writes: [replacement] };
  if (!move2.resolve) return { action: "conflict", path, ...spareCopy(source, taken, move2) };
  if (promoting && source.type === "pattern") return { action: "resolved", path, writes: [replacement] };
  const { copy, writes } = spareCopy(target, taken, move2);
  return { action: "resolved", path, copy, writes: [...writes, replacement] };
}
function withoutSamples(item) {
  if (item.type !== "checklist") return item;
  if ((0, import_chunk_ZE7VQDQK.isBuiltin)(item)) return { ...item, text: "" };
  const stock = new Set((0, import_chunk_ZE7VQDQK.builtinChecklists)().flatMap(({ text }) => text.split("\n")));
  return { ...item, text: item.text.replace(/.+/g, (line) => stock.has(line) ? "" : line) };
}
function planMove(sources, move2, agreed) {
  const types = [...new Set(sources.map(({ type }) => type))];
  return types.flatMap((type) => {
    const taken = (0, import_chunk_ZE7VQDQK.itemsOn)(move2.to, move2.project, type);
    const arriving = sources.filter((source) => source.type === type);
    return arriving.sort((a, b) => b.key.length - a.key.length).map((source) => {
      const target = taken.get(source.key);
      const problem = source.problem ?? target?.problem;
      if (problem) throw new import_chunk_MCXJUDIM.KasiError(problem);
      if (move2.to === "center") (0, import_chunk_B2FEYQHY.refuseSecrets)(withoutSamples(source));
      const step = decide(source, taken, move2, agreed);
      for (const item of step.writes) {
        if (move2.to === "project") (0, import_chunk_J4UMD5DM.confined)(move2.project, item.path);
        taken.set(item.key, item);
      }
      const differs = step.action !== "unchanged";
      return { ...step, source, diff: differs ? (0, import_chunk_B2FEYQHY.diffOf)({ path: step.path, text: target?.text ?? "" }, source) : "" };
    });
  });
}
var init_move_steps = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/move-steps.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_ZE7VQDQK.init_file_shelves)();
    (0, import_chunk_ZE7VQDQK.init_item)();
    (0, import_chunk_B2FEYQHY.init_preview)();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    (0, import_chunk_ZE7VQDQK.init_state)();
  }
});
function writingCenter(work) {
  try {
    return (0, import_chunk_KN65HHWH.withLock)((0, import_chunk_LFYDB7WC.inCenter)("gravity.jsonl"), work);
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isForbidden)(error)) throw error;
    throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_LFYDB7WC.inCenter)()}: cannot be written from here. Run this command in a terminal of your own.`);
  }
}
function remember(steps, { project, to }) {
  const alike = steps.filter(({ action }) => action !== "behind" && action !== "conflict").map(({ source }) => source);
  try {
    (0, import_chunk_ZE7VQDQK.recordAgreed)(project, alike);
    if (to === "center") (0, import_chunk_ZE7VQDQK.markSynced)();
    return [];
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isForbidden)(error)) throw error;
    return ["the center cannot be written from here, so the next edit on either side will show as a conflict."];
  }
}
async function moveItems(sources, move2, approve) {
  const { project, to } = move2;
  const plan = () => planMove(sources(), move2, (0, import_chunk_ZE7VQDQK.lastAgreed)(project));
  const shown = plan();
  if (move2.dryRun) return { steps: shown, problems: [] };
  if (shown.every(({ writes }) => writes.length === 0)) return { steps: shown, problems: remember(shown, move2) };
  await approve?.(shown);
  const carryOut = () => {
    const steps = plan();
    if (approve && effects(steps) !== effects(shown))
      throw new import_chunk_MCXJUDIM.KasiError("one side changed after the diff was shown, so nothing was written. Run this again.");
    for (const item of steps.flatMap(({ writes }) => writes)) import_chunk_ZE7VQDQK.SHELVES[item.type].put(to, project, item);
    return { steps, problems: remember(steps, move2) };
  };
  return to === "center" ? writingCenter(carryOut) : (0, import_chunk_KN65HHWH.withLock)((0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "pull")), carryOut);
}
var effects;
var init_move = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/move.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_ZE7VQDQK.init_drift)();
    init_move_steps();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    (0, import_chunk_ZE7VQDQK.init_state)();
    effects = (steps) => JSON.stringify(steps.map(({ writes, diff }) => [writes, diff]));
  }
});
async function move(to, find, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const text = (steps2, done) => (0, import_chunk_ATOZUNLH.printableLines)(steps2.map((step) => (0, import_chunk_ZE7VQDQK.stepText)(step, to, done)).join("\n\n"));
  const { steps, problems } = await moveItems(
    () => find(project),
    { project, to, resolve: options.resolve, dryRun: options.dryRun },
    options.yes ? void 0 : (plan) => (0, import_chunk_7WJAQJIX.consent)(options, text(plan, false))
  );
  const items = steps.map(({ source: { type, name }, action, path, copy, diff }) => ({
    type,
    name,
    action,
    path,
    copy: copy?.name,
    diff
  }));
  (0, import_chunk_7WJAQJIX.warn)(problems);
  const outcome = text(steps, !options.dryRun) || "The center holds nothing for that stack.";
  (0, import_chunk_7WJAQJIX.print)(options, { items }, options.dryRun ? `${outcome}
${DRY_RUN}` : outcome);
  if (!options.dryRun && steps.some(({ action }) => action === "conflict")) process.exitCode = 1;
}
function pull(word, words, options) {
  const name = words.join(" ");
  if (word === "all-for") return move("project", (project) => itemsForStack(project, name), options);
  const type = (0, import_chunk_ZE7VQDQK.requiredType)(word, "all-for");
  return move("project", (project) => [findItem("center", project, type, name)], options);
}
function define(command) {
  command.description("copy an item, or all for a stack, from the center to this project").argument("<type>", "pattern, checklist, knowledge, rule or all-for").argument("<name...>", "its name, some of a rule's words, or a stack such as php").option("--resolve", "in a conflict, take the center's text and keep a copy of the project's").option("--dry-run", "show the diff, and write nothing").option("--yes", "write without asking").action(pull);
}
var DRY_RUN;
var init_pull = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/pull.ts"() {
    (0, import_chunk_ATOZUNLH.init_printable)();
    init_find();
    init_for_stack();
    init_move();
    (0, import_chunk_ZE7VQDQK.init_shelves)();
    (0, import_chunk_ZE7VQDQK.init_wording)();
    (0, import_chunk_7WJAQJIX.init_common)();
    DRY_RUN = "This was a dry run: nothing was written.";
  }
});
