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
  allChecklists: () => allChecklists,
  checklistName: () => checklistName,
  checklistsFor: () => checklistsFor,
  findChecklist: () => findChecklist,
  init_checklists: () => init_checklists,
  projectChecklists: () => projectChecklists
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_YGTJOBCT = require("./chunk-YGTJOBCT.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function filesIn(folder) {
  const names = (0, import_chunk_53EUKRL5.namesIn)(folder).filter((name) => /^[^.].*\.md$/i.test(name) && !/^readme\.md$/i.test(name));
  if (names.length > MAX_CHECKLISTS)
    throw new import_chunk_MCXJUDIM.KasiError(`${folder}: more than ${MAX_CHECKLISTS} checklists. Remove some.`);
  return names;
}
function holdsUntouchedCopy({ name, path }) {
  try {
    return (0, import_chunk_IUP7M73H.isUntouchedCopy)(name, (0, import_chunk_NQL2BI4J.readText)(path, MAX_BYTES) ?? "");
  } catch {
    return false;
  }
}
function locations(project) {
  const folders = [
    ["builtin", (0, import_chunk_LFYDB7WC.inPlugin)("checklists")],
    ["center", (0, import_chunk_LFYDB7WC.inCenter)("checklists")],
    ["project", projectChecklists(project)]
  ];
  const found = /* @__PURE__ */ new Map();
  for (const [source, folder] of folders) {
    for (const file of filesIn(folder)) {
      const name = checklistName(file);
      const location = { name, path: (0, import_node_path.join)(folder, file), source };
      const earlier = found.get(name);
      if (earlier && holdsUntouchedCopy(location))
        earlier.untouchedCopies = [...earlier.untouchedCopies ?? [], location.path];
      else found.set(name, location);
    }
  }
  return [...found.values()].sort((a, b) => a.name < b.name ? -1 : 1);
}
function load(location) {
  const { name, path } = location;
  const text = (0, import_chunk_NQL2BI4J.readText)(path, MAX_BYTES);
  if (text === void 0 || text.includes("\0")) throw new import_chunk_MCXJUDIM.KasiError(`${path}: not a text file. Mend or remove it.`);
  return { ...location, ...(0, import_chunk_YGTJOBCT.parseChecklist)(text, name, path), text };
}
function findChecklist(project, name) {
  const location = locations(project).find((one) => one.name === checklistName(name));
  return location && load(location);
}
function allChecklists(project) {
  return locations(project).map((location) => {
    try {
      return load(location);
    } catch (error) {
      const empty = (0, import_chunk_YGTJOBCT.parseChecklist)("", location.name, location.path);
      return { ...location, ...empty, text: "", problems: [(0, import_chunk_MCXJUDIM.messageOf)(error)] };
    }
  });
}
function checklistsFor(stacks, focus, among) {
  return among.filter(
    (list) => list.items.length > 0 && (!focus || list.focus.includes(focus)) && list.stacks.some((needed) => needed.every((stack) => stacks.includes(stack)))
  );
}
var MAX_CHECKLISTS, MAX_BYTES, projectChecklists, checklistName;
var init_checklists = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/checklists/checklists.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_IUP7M73H.init_copies)();
    (0, import_chunk_YGTJOBCT.init_format)();
    MAX_CHECKLISTS = 200;
    MAX_BYTES = import_chunk_NQL2BI4J.MB / 4;
    projectChecklists = (project) => (0, import_chunk_LFYDB7WC.inProject)(project, "CHECKLISTS");
    checklistName = (text) => text.trim().normalize("NFC").toLowerCase().replace(/\.md$/, "").replace(/[\s_]+/g, "-");
  }
});
