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
  addressOf: () => addressOf,
  changeSlots: () => changeSlots,
  counted: () => counted,
  init_lasting_slots: () => init_lasting_slots,
  isAt: () => isAt,
  isLasting: () => isLasting,
  keepSlots: () => keepSlots,
  keptSlots: () => keptSlots,
  withKeptSlots: () => withKeptSlots,
  withSlot: () => withSlot
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function keptSlots(project) {
  const path = storeOf(project);
  const text = (0, import_chunk_NQL2BI4J.readText)(path, import_chunk_7HZKQX67.SIZE_LIMIT);
  const slots = text === void 0 ? [] : (0, import_chunk_YS7CIJEK.parseObject)(text)?.slots;
  if (!Array.isArray(slots)) throw new import_chunk_MCXJUDIM.KasiError(`${path}: not JSON with a list of slots. Mend it, or delete it.`);
  return slots;
}
function changeSlots(project, change) {
  const path = storeOf(project);
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_node_path.dirname)(path));
  (0, import_chunk_KN65HHWH.withLock)(path, () => {
    const text = `${JSON.stringify({ project, slots: change(keptSlots(project)) })}
`;
    if (Buffer.byteLength(text) > import_chunk_7HZKQX67.SIZE_LIMIT)
      throw new import_chunk_MCXJUDIM.KasiError(`${path}: the project's slots would pass 16 MB. Forget some with kasi slots --forget.`);
    (0, import_chunk_J4UMD5DM.writeAtomic)(path, text, import_chunk_J4UMD5DM.OWNER_ONLY);
  });
}
function addressOf({ slot: name, module: module2, session }, flow, project) {
  if (name.startsWith("global.")) return { name, owner: "" };
  const own = (0, import_node_path.dirname)((0, import_chunk_NQL2BI4J.realPath)(flow.path));
  const folder = (0, import_node_path.relative)((0, import_chunk_NQL2BI4J.realPath)(project), module2 === void 0 ? own : (0, import_node_path.join)(own, "..", module2)) || ".";
  const slashed = folder.replaceAll("\\", "/");
  return { name, owner: name.startsWith("module.") ? slashed : `${slashed}/${session ?? flow.name}` };
}
function withKeptSlots(definition, start, project) {
  const sources = definition.flow?.lasting;
  if (!sources) return start;
  const kept = keptSlots(project);
  const found = Object.entries(sources).flatMap(([name, source]) => {
    const given = source.module === void 0 && source.session === void 0 ? start.slots[source.slot] : void 0;
    const value = inside(given ?? kept.find(isAt(addressOf(source, definition, project)))?.value, source.path);
    return value === void 0 ? [] : [[name, value]];
  });
  return { ...start, slots: { ...Object.fromEntries(found), ...start.slots }, given: Object.keys(start.slots) };
}
function keepSlots(run, slots) {
  const { project } = run.options;
  const lasting = Object.entries(slots).filter(([name]) => lastsIn(run, name));
  if (lasting.length === 0) return;
  changeSlots(
    project,
    (kept) => lasting.reduce((all, [slot, value]) => withSlot(all, addressOf({ slot }, run.definition, project), value), kept)
  );
}
function counted(run, slot, before) {
  let count = before + 1;
  if (!lastsIn(run, slot)) return count;
  const address = addressOf({ slot }, run.definition, run.options.project);
  changeSlots(run.options.project, (kept) => {
    const latest = kept.find(isAt(address))?.value;
    if (typeof latest === "number" && !run.record.head.start.given?.includes(slot)) count = latest + 1;
    return withSlot(kept, address, count);
  });
  return count;
}
var isLasting, storeOf, isAt, withSlot, inside, lastsIn;
var init_lasting_slots = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/lasting-slots.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_7HZKQX67.init_values)();
    isLasting = (name) => /^(?:global|module|session)\../.test(name);
    storeOf = (project) => (0, import_chunk_LFYDB7WC.inCenter)("slots", `${(0, import_chunk_H2BQWUDX.fingerprint)((0, import_chunk_NQL2BI4J.realPath)(project))}.json`);
    isAt = ({ name, owner }) => (slot) => slot.name === name && slot.owner === owner;
    withSlot = (slots, address, value) => [
      ...slots.filter((slot) => !isAt(address)(slot)),
      { ...address, value, updated: (0, import_chunk_H2BQWUDX.timestamp)() }
    ];
    inside = (value, path) => path.reduce(
      (outer, key) => outer && typeof outer === "object" && Object.hasOwn(outer, key) ? outer[key] : void 0,
      value
    );
    lastsIn = ({ definition }, name) => isLasting(name) && definition.flow?.lasting !== void 0;
  }
});
