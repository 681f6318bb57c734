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
var import_chunk_2ZT62FLL = require("./chunk-2ZT62FLL.js");
var import_chunk_A7JR7VX2 = require("./chunk-A7JR7VX2.js");
var import_chunk_IULRMLNU = require("./chunk-IULRMLNU.js");
var import_chunk_4KAUUHRO = require("./chunk-4KAUUHRO.js");
var import_chunk_GCQKHY3R = require("./chunk-GCQKHY3R.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_E4X6HEPU = require("./chunk-E4X6HEPU.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_YGTJOBCT = require("./chunk-YGTJOBCT.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_E6CN2R6N = require("./chunk-E6CN2R6N.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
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
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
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
var import_commander = require("commander");
function handlerNodes({ map }, calls, routes) {
  const handlersOf = (0, import_chunk_IULRMLNU.handlerFinder)(map);
  return routes.flatMap((route) => {
    const found = handlersOf(route);
    return (found.length > 0 ? found : [route]).flatMap(({ file, line }) => calls.at(file, line) ?? []);
  });
}
function named(structure, calls, text, fromHere) {
  const { map } = structure;
  const isPath = map.paths.some((path) => `${path}/`.startsWith(`${fromHere(text)}/`));
  const routes = isPath ? [] : (0, import_chunk_4KAUUHRO.routesNamed)([...structure.routes, ...structure.pages], text);
  if (routes.length > 0) return { routes, starts: handlerNodes(structure, calls, routes) };
  const starts = (0, import_chunk_GCQKHY3R.findNodes)(map, calls, text, fromHere);
  const files = new Set(starts.filter((start) => calls.isTopLevel(start)).map((start) => calls.node(start).file));
  const declared = structure.routes.filter(({ file }) => files.has(file));
  return { routes: declared, starts: [...starts, ...handlerNodes(structure, calls, declared)] };
}
function strictScope(structure, calls, words, fromHere) {
  const parts = words.flatMap(
    (word, at) => (0, import_chunk_4KAUUHRO.isHttpMethod)(word) && at < words.length - 1 ? [] : (0, import_chunk_4KAUUHRO.isHttpMethod)(words[at - 1]) ? `${words[at - 1]} ${word}` : word
  );
  return merged(parts.map((part) => named(structure, calls, part, fromHere)));
}
function mentioned(structure, calls, sentence, fromHere) {
  const words = sentence.slice(0, 4e3).match(/(?:\b(?:GET|POST|PUT|PATCH|DELETE) )?[^\s"'`,;()]+/g) ?? [];
  const tried = words.map((word) => word.replace(/[.:?!]$/, "")).filter((word) => /\w[/.@_]\w|\/\w|[a-z][A-Z]|::/.test(word));
  return merged(
    tried.slice(0, MAX_WORDS).flatMap((word) => {
      try {
        return named(structure, calls, word, fromHere);
      } catch (error) {
        if (error instanceof import_chunk_MCXJUDIM.KasiError) return [];
        throw error;
      }
    })
  );
}
var MAX_WORDS, merged;
var init_scope = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/backend/scope.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_A7JR7VX2.init_codemap)();
    MAX_WORDS = 40;
    merged = (parts) => ({
      routes: [...new Set(parts.flatMap(({ routes }) => routes))],
      starts: [...new Set(parts.flatMap(({ starts }) => starts))]
    });
  }
});
function refusalOf(action, tier) {
  if (tier !== "haiku" || action !== "scaffold" && action !== "design") return void 0;
  return `${action} is refused on the Haiku tier, which makes no architecture decisions. Switch to Sonnet or Opus with /model and ask again, or decide the design yourself and ask for one small change at a time.`;
}
function stackOf(stacks) {
  const [laravel, node] = [stacks.includes("laravel"), stacks.some((name) => SERVERS.has(name))];
  return laravel ? node ? "both" : "laravel" : node ? "node" : "other";
}
function decide(project, structure, { action, words, tier, fromHere }) {
  const { map } = structure;
  const [specialist, focus] = WORK[action];
  const calls = new import_chunk_GCQKHY3R.Calls(map.graph());
  const { routes, starts } = focus ? strictScope(structure, calls, words, fromHere) : mentioned(structure, calls, words.join(" "), fromHere);
  const own = (0, import_chunk_6ID37JPT.distinct)([...starts.map((start) => calls.node(start).file), ...routes.map(({ file }) => file)]);
  const reached = focus && (0, import_chunk_GCQKHY3R.subgraphOf)(calls, starts, action === "security" ? 0 : DEPTH);
  const files = [.../* @__PURE__ */ new Set([...own, ...reached?.files ?? []])];
  const packages = (0, import_chunk_NCY3GMOH.detectStacks)(map.root, map.paths);
  const telling = files.length > 0 ? files : map.files.map(({ path: path2 }) => path2).filter((path2) => !(0, import_chunk_XIJAI2AE.isTestCode)(path2));
  const all = [...new Set(telling.map((path2) => (0, import_chunk_NCY3GMOH.stacksOf)(path2, packages).join(" ")))].map((list) => list.split(" "));
  const servers = all.filter((stacks) => stacks.includes("backend"));
  const each = files.length > 0 || servers.length === 0 ? all : servers;
  const library = (0, import_chunk_E4X6HEPU.allChecklists)(project);
  const fitting = (focus ? each : [...each, ["backend"]]).flatMap((stacks) => (0, import_chunk_E4X6HEPU.checklistsFor)(stacks, focus, library));
  const lists = [...new Set(fitting)].filter(
    ({ name, source }) => focus || name.startsWith("backend") || source !== "builtin"
  );
  const languages = new Set(telling.map(import_chunk_NCY3GMOH.languageOf));
  const path = reached && (0, import_chunk_GCQKHY3R.saveScope)(project, { ...reached, files });
  return {
    action,
    tier,
    stack: stackOf(each.flat()),
    frameworks: (0, import_chunk_6ID37JPT.distinct)(each.flat()).filter(
      (name) => !languages.has(name) && !/^(?:backend|sql|css|html|dockerfile|githubactions|gitlabci)$/.test(name) && name
    ),
    specialist: `kasidit:${specialist}`,
    focus: focus ?? null,
    checklists: lists.map((list) => ({ name: list.name, path: list.path })),
    routes,
    ...(0, import_chunk_4KAUUHRO.routeLimits)(structure, routes),
    files,
    subgraph: path && action !== "security" ? { path, functions: reached.functions.length } : null,
    review: path ? `kasi review --scope-file ${(0, import_chunk_2ZT62FLL.pathWord)(path)} --focus ${focus}` : null
  };
}
function decisionText({
  action,
  stack,
  frameworks,
  specialist,
  focus,
  checklists,
  routes,
  files,
  subgraph,
  review,
  ...limits
}) {
  return (0, import_chunk_4FG22DPB.page)(
    [
      `Action: ${action}`,
      `Stack: ${stack}${frameworks.length > 0 ? ` (${(0, import_chunk_4FG22DPB.inline)(frameworks)})` : ""}`,
      ...stack === "both" && files.length === 0 ? ["The scope names neither backend: ask which one is meant."] : [],
      `Specialist: ${specialist}${focus ? `, focus ${focus}` : ""}`,
      ...(0, import_chunk_4FG22DPB.section)(
        "Checklists:",
        checklists.map(({ path }) => path)
      ),
      ...(0, import_chunk_4FG22DPB.section)("Routes:", routes.map(import_chunk_4KAUUHRO.guardedRouteRow), 15),
      ...(0, import_chunk_4KAUUHRO.limitRows)(limits),
      ...(0, import_chunk_4FG22DPB.section)(subgraph ? "Subgraph:" : "Files:", files, 30),
      ...review ? [`Review: ${review}`] : []
    ],
    5e3
  );
}
var ACTIONS, WORK, SERVERS, DEPTH;
var init_decide = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/backend/decide.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_E4X6HEPU.init_checklists)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_A7JR7VX2.init_codemap)();
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    init_scope();
    ACTIONS = ["fix", "audit", "scaffold", "design", "perf", "security"];
    WORK = {
      fix: ["bug-hunter"],
      audit: ["audit-specialist", "quality"],
      scaffold: ["architect-planner"],
      design: ["architect-planner"],
      perf: ["audit-specialist", "perf"],
      security: ["audit-specialist", "security"]
    };
    SERVERS = new Set("express fastify koa hono hapi nestjs adonis nextjs nuxt".split(" "));
    DEPTH = 3;
  }
});
async function backend(action, given, options) {
  const tier = (0, import_chunk_7WJAQJIX.optionalSession)(options)?.tier ?? null;
  const refused = refusalOf(action, tier);
  if (refused) {
    (0, import_chunk_7WJAQJIX.print)(options, { action, tier, refused }, refused);
    process.exitCode = 1;
    return;
  }
  const words = given.map((word) => word.trim()).filter(Boolean);
  if (words.length === 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      "no scope. Name a route, a function, a path, or what to fix or build. For routes, see: kasi struc routes"
    );
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const root = (0, import_chunk_7WJAQJIX.sourceRoot)();
  const structure = await (0, import_chunk_4KAUUHRO.loadStructure)(project, { root });
  const fromHere = (0, import_chunk_7WJAQJIX.namedFrom)(root);
  const decision = decide(project, structure, { action, words, tier, fromHere });
  (0, import_chunk_7WJAQJIX.warn)(structure.map.warning ? [structure.map.warning] : []);
  (0, import_chunk_7WJAQJIX.print)(options, ...(0, import_chunk_HXGTW6SC.withNotRead)(structure.map, decision, decisionText(decision)));
}
function define(command) {
  command.description("decide how a backend mission goes: the stack, checklists, specialist and scope").addArgument(new import_commander.Argument("<action>", "the kind of work").choices(ACTIONS)).argument("[scope...]", "routes, functions, classes or paths; for fix, scaffold and design, a sentence").action(backend);
}
var init_backend = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/backend.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_HXGTW6SC.init_not_read)();
    (0, import_chunk_4KAUUHRO.init_structure)();
    init_decide();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_backend();
