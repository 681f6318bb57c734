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
var import_chunk_AF2RIFOS = require("./chunk-AF2RIFOS.js");
var import_chunk_PHUPN2MZ = require("./chunk-PHUPN2MZ.js");
var import_chunk_JMGVBKY6 = require("./chunk-JMGVBKY6.js");
var import_chunk_XKIFIOJ6 = require("./chunk-XKIFIOJ6.js");
var import_chunk_O7B3SQDO = require("./chunk-O7B3SQDO.js");
var import_chunk_LGIPPAVF = require("./chunk-LGIPPAVF.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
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
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function find(words, options) {
  const project = (0, import_chunk_RN6XSMTF.currentProject)();
  const answer = await (0, import_chunk_AF2RIFOS.search)(words.join(" "), options, project);
  const rows = answer.results.map(({ path, line, source, ts, snippet }) => {
    const place = (0, import_chunk_FOJTX3VP.printable)((0, import_chunk_OUAEDR4I.shortPath)((0, import_chunk_OUAEDR4I.canonical)(path, "/"), (0, import_chunk_OUAEDR4I.canonical)(project, "/")));
    return `${place}:${line}  ${source}  ${ts.slice(0, 10)}
  ${snippet}`;
  });
  (0, import_chunk_RN6XSMTF.warn)(answer.problems);
  (0, import_chunk_RN6XSMTF.print)(options, answer, rows.join("\n") || "Nothing holds all of those words.");
}
function define(command) {
  command.description("search the knowledge, runbooks, memory, missions and prompts of this project and the center").argument("<query...>", "plain words, in any language (after -- if one starts with a dash)").option("--source <names>", `only these, with commas: ${import_chunk_PHUPN2MZ.SOURCES.join(", ")}`).option("--project <project>", "only what came from this project: a path or a name; or all").option("--since <date>", "such as 2026-04-23, or 7d for a week ago").option("--until <date>", "up to the end of this day").option("--limit <n>", "how many results (default: 10)").action(find);
}
var init_search2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/search.ts"() {
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_AF2RIFOS.init_search)();
    (0, import_chunk_PHUPN2MZ.init_sources)();
    (0, import_chunk_RN6XSMTF.init_common)();
  }
});
init_search2();
