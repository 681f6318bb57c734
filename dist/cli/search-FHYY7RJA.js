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
var import_chunk_5ASDEAYS = require("./chunk-5ASDEAYS.js");
var import_chunk_RR6HUHKT = require("./chunk-RR6HUHKT.js");
var import_chunk_QAQHTSTD = require("./chunk-QAQHTSTD.js");
var import_chunk_AIWEOVKV = require("./chunk-AIWEOVKV.js");
var import_chunk_XWPIOD4L = require("./chunk-XWPIOD4L.js");
var import_chunk_R75L3KWW = require("./chunk-R75L3KWW.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_PNLGL2XG = require("./chunk-PNLGL2XG.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_73GA7BYE = require("./chunk-73GA7BYE.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_J4XH7HDY = require("./chunk-J4XH7HDY.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
async function find(words, options) {
  const project = (0, import_chunk_PNLGL2XG.currentProject)();
  const answer = await (0, import_chunk_5ASDEAYS.search)(words.join(" "), options, project);
  const rows = answer.results.map(({ path, line, source, ts, snippet }) => {
    const place = (0, import_chunk_FOJTX3VP.printable)((0, import_chunk_OUAEDR4I.shortPath)((0, import_chunk_OUAEDR4I.canonical)(path, "/"), (0, import_chunk_OUAEDR4I.canonical)(project, "/")));
    return `${place}:${line}  ${source}  ${ts.slice(0, 10)}
  ${snippet}`;
  });
  (0, import_chunk_PNLGL2XG.warn)(answer.problems);
  (0, import_chunk_PNLGL2XG.print)(options, answer, rows.join("\n") || "Nothing holds all of those words.");
}
function define(command) {
  command.description("search the knowledge, runbooks, memory, missions and prompts of this project and the center").argument("<query...>", "plain words, in any language (after -- if one starts with a dash)").option("--source <names>", `only these, with commas: ${import_chunk_RR6HUHKT.SOURCES.join(", ")}`).option("--project <project>", "only what came from this project: a path or a name; or all").option("--since <date>", "such as 2026-04-23, or 7d for a week ago").option("--until <date>", "up to the end of this day").option("--limit <n>", "how many results (default: 10)").action(find);
}
var init_search2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/search.ts"() {
    (0, import_chunk_OUAEDR4I.init_path)();
    (0, import_chunk_FOJTX3VP.init_printable)();
    (0, import_chunk_5ASDEAYS.init_search)();
    (0, import_chunk_RR6HUHKT.init_sources)();
    (0, import_chunk_PNLGL2XG.init_common)();
  }
});
init_search2();
