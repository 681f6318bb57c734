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
  departureOf: () => departureOf,
  init_whereabouts: () => init_whereabouts,
  latestSessionIn: () => latestSessionIn,
  projectOfSession: () => projectOfSession
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function projectOfSession(id) {
  const { project } = read(new import_chunk_IJJ3LIG6.Journal(id));
  return typeof project === "string" && (0, import_node_fs.existsSync)(project) ? project : void 0;
}
function latestSessionIn(project) {
  return (0, import_chunk_53EUKRL5.namesIn)((0, import_chunk_LFYDB7WC.inCenter)("journals")).filter((id) => !id.startsWith(".")).map((id) => ({ id, time: (0, import_node_fs.statSync)(new import_chunk_IJJ3LIG6.Journal(id).file, { throwIfNoEntry: false })?.mtimeMs ?? 0 })).sort((a, b) => b.time - a.time).find(({ id }) => projectOfSession(id) === project);
}
var pathOf, read, departureOf;
var init_whereabouts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/whereabouts.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_IJJ3LIG6.init_journal)();
    pathOf = ({ folder }) => (0, import_node_path.join)(folder, "whereabouts.json");
    read = (journal) => (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.sourceLines)(pathOf(journal))?.join("") ?? "") ?? {};
    departureOf = ({ journal }) => read(journal).left;
  }
});
