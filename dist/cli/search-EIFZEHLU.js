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
var import_chunk_3YYMRWGN = require("./chunk-3YYMRWGN.js");
var import_chunk_ZX26RM6M = require("./chunk-ZX26RM6M.js");
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_CGRCEM4D = require("./chunk-CGRCEM4D.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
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
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
async function find(words, options) {
  if (options.semantic !== void 0) {
    if (words.length > 0) throw new import_chunk_MCXJUDIM.KasiError("--semantic takes on, off or status, and no query.");
    return (await Promise.resolve(require("./search-semantic-LLZDRY7F.js"))).switchSemantic(options.semantic, options);
  }
  const searcher = (0, import_chunk_3YYMRWGN.isTurnedOn)() ? (await Promise.resolve(require("./by-meaning-2GUBGJEO.js"))).searchByMeaning : import_chunk_ZX26RM6M.search;
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const answer = await searcher(words.join(" "), options, project);
  const rows = answer.results.map(({ path, line, source, ts, snippet, partial, semantic }) => {
    const place = (0, import_chunk_ATOZUNLH.printable)((0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(project, "/")));
    return `${place}:${line}  ${source}  ${ts.slice(0, 10)}${partial ? "  partial match" : ""}${semantic ? "  by meaning" : ""}
  ${snippet}`;
  });
  (0, import_chunk_7WJAQJIX.warn)(answer.problems);
  (0, import_chunk_7WJAQJIX.print)(options, answer, rows.join("\n") || "Nothing holds all of those words, or enough of them.");
}
function define(command) {
  command.description("search the knowledge, runbooks, memory, missions and prompts of this project and the center").argument("[query...]", "words or a question, in any language (after -- if one starts with a dash)").option("--source <names>", `only these, with commas: ${import_chunk_UJVMGRO5.SOURCES.join(", ")}`).option("--project <project>", "only what came from this project: a path or a name; or all").option("--since <date>", "such as 2026-04-23, or 7d for a week ago").option("--until <date>", "up to the end of this day").option("--limit <n>", "how many results (default: 10)").option("--semantic <state>", "search by meaning too: on (downloads a model), off or status").option("--yes", "with --semantic on: download without asking").action(find);
}
var init_search2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/search.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_ZX26RM6M.init_search)();
    (0, import_chunk_UJVMGRO5.init_sources)();
    (0, import_chunk_3YYMRWGN.init_settings)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_search2();
