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
var import_chunk_IULRMLNU = require("./chunk-IULRMLNU.js");
var import_chunk_4KAUUHRO = require("./chunk-4KAUUHRO.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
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
var import_node_fs = require("node:fs");
var import_node_fs2 = require("node:fs");
function pick(name, candidates, what) {
  const spelt = (path) => [path, stem(path)].map((one) => one.normalize("NFC"));
  const wanted = name.normalize("NFC");
  const rules = [
    (path) => spelt(path)[0] === wanted,
    (path) => spelt(path).some((one) => `/${one}`.endsWith(`/${wanted}`)),
    (path) => spelt(path.toLowerCase()).some((one) => `/${one}`.endsWith(`/${wanted.toLowerCase()}`))
  ];
  const [only, ...others] = rules.map((rule) => candidates.filter(rule)).find(({ length }) => length > 0) ?? [];
  if (only === void 0) throw new import_chunk_MCXJUDIM.KasiError(`no ${what} ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 200))}. See: kasi struc tree`);
  if (others.length > 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      (0, import_chunk_4FG22DPB.page)([`${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 200))} fits several: ${(0, import_chunk_4FG22DPB.inline)([only, ...others])}. Name one.`], 2e3)
    );
  return only;
}
function surroundings({ map, routes }, own) {
  const inside = new Set(own.map(({ path }) => path));
  const imports = (0, import_chunk_6ID37JPT.distinct)(own.flatMap((file) => file.imports.flatMap((one) => one.files))).filter(
    (path) => !inside.has(path)
  );
  const packages = (0, import_chunk_6ID37JPT.distinct)(own.flatMap((file) => file.imports.flatMap((one) => one.package ?? [])));
  const importedBy = map.files.filter(({ path }) => !inside.has(path)).flatMap(({ path, imports: theirs }) => {
    const found = theirs.find(({ files }) => files.some((file) => inside.has(file)));
    return found ? { file: path, line: found.line } : [];
  });
  const { nodes, edges } = map.graph();
  const callers = edges.flatMap(([from, to, line, kind]) => {
    const [caller, callee] = [nodes[from], nodes[to]];
    const crosses = kind === "call" && caller && callee && inside.has(callee.file) && !inside.has(caller.file);
    return crosses ? { name: caller.name, file: caller.file, line, calls: callee.name } : [];
  });
  const handlersOf = (0, import_chunk_IULRMLNU.handlerFinder)(map);
  const served = routes.filter(
    (route) => inside.has(route.file) || handlersOf(route).some(({ file }) => inside.has(file))
  );
  const rows = [
    ...(0, import_chunk_4FG22DPB.section)("Imports:", imports, ROWS),
    ...packages.length > 0 ? [`Packages: ${(0, import_chunk_4FG22DPB.inline)(packages)}`] : [],
    ...(0, import_chunk_4FG22DPB.section)(
      "Imported by:",
      importedBy.map(({ file, line }) => `${file}:${line}`),
      ROWS
    ),
    ...(0, import_chunk_4FG22DPB.section)(
      "Called by:",
      callers.map(({ name, file, line, calls }) => `${name} (${file}:${line}) → ${calls}`),
      ROWS
    ),
    ...(0, import_chunk_4FG22DPB.section)("Routes:", served.map(import_chunk_4KAUUHRO.routeRow), ROWS)
  ];
  return { data: { imports, packages, importedBy, callers, routes: served }, text: (0, import_chunk_4FG22DPB.page)(rows, 300) };
}
function answer(data, rows, rest) {
  return { data: { ...data, ...rest.data }, text: `${(0, import_chunk_4FG22DPB.page)(rows, 300)}
${rest.text}`.trimEnd() };
}
function moduleAnswer(structure, given) {
  const { files } = structure.map;
  const folders = new Set(files.map(({ path }) => (0, import_chunk_NCY3GMOH.folderOf)(path)));
  for (const folder of folders) folders.add((0, import_chunk_NCY3GMOH.folderOf)(folder));
  const name = pick(given || ".", [...folders, ...files.map(({ path }) => path)], "module");
  const own = files.filter(({ path }) => name === "." || path === name || path.startsWith(`${name}/`));
  const exports = own.flatMap(
    ({ path, definitions }) => definitions.filter(({ exported }) => exported).map((one) => ({ name: fullName(one), file: path, line: one.line }))
  );
  const rows = [
    ...(0, import_chunk_4FG22DPB.section)(
      `${name}: ${(0, import_chunk_H2BQWUDX.count)(own.length, "file")}`,
      own.map(({ path }) => path),
      ROWS
    ),
    ...(0, import_chunk_4FG22DPB.section)(
      "Exports:",
      exports.map((one) => `${one.name} (${one.file}:${one.line})`),
      ROWS
    )
  ];
  return answer({ name, files: own.map(({ path }) => path), exports }, rows, surroundings(structure, own));
}
function pathAnswer(structure, given) {
  const { paths, files } = structure.map;
  const path = pick(given, paths, "file");
  const source = files.find((file) => file.path === path);
  const language = source?.language ?? (0, import_chunk_NCY3GMOH.languageOf)(path) ?? null;
  const config = (0, import_chunk_4KAUUHRO.configsOf)([path])[0]?.kind ?? null;
  const definitions = source?.definitions ?? [];
  const gap = (0, import_chunk_HXGTW6SC.gapsOf)(structure.map).find((one) => one.path === path)?.reason;
  const rows = [
    `${path}: ${[language, config && `config (${config})`].filter(Boolean).join(", ") || "not source code"}`,
    ...gap ? [`Not read in full: ${gap}`] : [],
    ...(0, import_chunk_4FG22DPB.section)(
      "Defines:",
      definitions.map((one) => `${one.line}: ${one.kind} ${fullName(one)}${one.exported ? " (exported)" : ""}`)
    )
  ];
  return answer({ path, language, config, definitions }, rows, surroundings(structure, source ? [source] : []));
}
var ROWS, stem, fullName;
var init_lookup = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/lookup.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_HXGTW6SC.init_code_map)();
    (0, import_chunk_4KAUUHRO.init_configs)();
    (0, import_chunk_IULRMLNU.init_handlers)();
    (0, import_chunk_4KAUUHRO.init_overview)();
    ROWS = 25;
    stem = (path) => path.replace(/\.\w+$/, "");
    fullName = ({ owner, name }) => owner ? `${owner}.${name}` : name;
  }
});
function contentsOf({ map, routes }) {
  return {
    "structure.json": jsonl([{ files: map.paths.map((path) => ({ path, language: (0, import_chunk_NCY3GMOH.languageOf)(path) ?? null })) }]),
    "modules.jsonl": jsonl((0, import_chunk_4KAUUHRO.modulesOf)(map.files)),
    "relations.jsonl": jsonl((0, import_chunk_4KAUUHRO.relationsOf)(map.files)),
    "routes.jsonl": jsonl(routes),
    "config.json": jsonl([{ packages: (0, import_chunk_NCY3GMOH.detectStacks)(map.root, map.paths), configs: (0, import_chunk_4KAUUHRO.configsOf)(map.paths) }])
  };
}
function staleState(project, structure) {
  return Object.entries(contentsOf(structure)).filter(([name, content]) => {
    const path = (0, import_chunk_LFYDB7WC.inProject)(project, "STATE", name);
    const stat = (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false });
    return !stat?.isFile() || stat.size !== Buffer.byteLength(content) || (0, import_node_fs.readFileSync)(path, "utf8") !== content;
  });
}
function saveState(project, structure) {
  (0, import_chunk_HXGTW6SC.prepareFolder)(project);
  const own = (name) => {
    const path = (0, import_chunk_LFYDB7WC.inProject)(project, "STATE", name);
    if ((0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink()) (0, import_node_fs.rmSync)(path);
    return path;
  };
  const stale = staleState(project, structure);
  for (const [name, content] of stale) (0, import_chunk_J4UMD5DM.writeAtomic)(own(name), content);
  const ts = (0, import_chunk_H2BQWUDX.timestamp)();
  (0, import_chunk_S2V6GLHU.appendJsonl)(
    own("changelog.jsonl"),
    structure.changes.map(({ op, path }) => ({ ts, op, kind: "file", path, by: "refresh" }))
  );
  if (stale.length + structure.changes.length > 0 || !(0, import_node_fs.existsSync)(own("last_sync")))
    (0, import_chunk_J4UMD5DM.writeAtomic)(own("last_sync"), `${ts} ${headOf(project)}
`);
}
var STATE_FILES, jsonl, headOf;
var init_state = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/state.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_HXGTW6SC.init_cache)();
    (0, import_chunk_4KAUUHRO.init_configs)();
    (0, import_chunk_4KAUUHRO.init_modules)();
    STATE_FILES = {
      "structure.json": "every file, with its language",
      "modules.jsonl": "each folder of source: files, exports and packages",
      "relations.jsonl": "imports between folders",
      "routes.jsonl": "HTTP routes",
      "config.json": "packages, frameworks and config files"
    };
    jsonl = (rows) => rows.map((row) => `${JSON.stringify(row)}
`).join("");
    headOf = (root) => (0, import_chunk_N2LYCN7W.askGit)(root, ["rev-parse", "HEAD"]) ?? "no-commit";
  }
});
async function load(root, afresh) {
  const structure = await (0, import_chunk_4KAUUHRO.loadStructure)((0, import_chunk_PWFBJNIX.currentProject)(), { root, afresh });
  (0, import_chunk_7WJAQJIX.warn)(structure.map.warning ? [structure.map.warning] : []);
  return structure;
}
function save(structure) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const isOwn = structure.map.root === project;
  if (isOwn) saveState(project, structure);
  const unsaved = structure.remember();
  (0, import_chunk_7WJAQJIX.warn)(unsaved && unsaved !== structure.map.warning ? [unsaved] : []);
  if (!isOwn) return;
  const relations = (0, import_chunk_4KAUUHRO.relationsOf)(structure.map.files);
  if ((0, import_chunk_IULRMLNU.relationsState)(project, relations) === "stale") (0, import_chunk_IULRMLNU.writeRelations)(project, relations);
}
async function query(options, ask) {
  const structure = await load((0, import_chunk_7WJAQJIX.sourceRoot)(), false);
  try {
    if (structure.map.files.length > 0) save(structure);
  } catch (error) {
    (0, import_chunk_7WJAQJIX.warn)([`this answer is current, but was not saved: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`]);
  }
  const { data, text } = ask(structure);
  (0, import_chunk_7WJAQJIX.print)(options, ...(0, import_chunk_HXGTW6SC.withNotRead)(structure.map, data, text));
}
async function build(options, afresh) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const structure = await load((0, import_chunk_7WJAQJIX.sourceRoot)(), afresh);
  const relations = (0, import_chunk_4KAUUHRO.relationsOf)(structure.map.files);
  const state = structure.map.root === project ? (0, import_chunk_IULRMLNU.relationsState)(project, relations) : void 0;
  if (state === "unmarked")
    await (0, import_chunk_7WJAQJIX.consent)(
      options,
      `This writes .kasidit/STATE/, and adds a section of imports to the end of ${(0, import_chunk_IULRMLNU.relationsPath)(project)}.`
    );
  save(structure);
  if (state === "unmarked" || state === "absent") (0, import_chunk_IULRMLNU.writeRelations)(project, relations);
  const { data, text } = (0, import_chunk_4KAUUHRO.totals)(structure);
  const saved = state ? "Saved in .kasidit/STATE/ and .kasidit/RELATIONS.md." : "This is a worktree: the project's saved files were left alone.";
  (0, import_chunk_7WJAQJIX.print)(
    options,
    ...(0, import_chunk_HXGTW6SC.withNotRead)(
      structure.map,
      { ...data, changes: structure.changes },
      (0, import_chunk_4FG22DPB.page)([`${text}. ${saved}`, ...(0, import_chunk_4FG22DPB.section)("Changed:", changeRows(structure), 20)])
    )
  );
}
async function verify(options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const structure = await load(project, true);
  const stale = staleState(project, structure).map(([name]) => `STATE/${name}`);
  if ((0, import_chunk_IULRMLNU.relationsState)(project, (0, import_chunk_4KAUUHRO.relationsOf)(structure.map.files)) === "stale") stale.push("RELATIONS.md");
  save(structure);
  const unread = (0, import_chunk_HXGTW6SC.gapsOf)(structure.map);
  const notRead = (0, import_chunk_HXGTW6SC.notReadOf)(structure.map);
  const rows = [
    stale.length > 0 ? `${(0, import_chunk_H2BQWUDX.count)(stale.length, "saved file")} did not match the project, and now do${stale.length === 1 ? "es" : ""}: ${stale.join(", ")}` : "The saved structure matches the project.",
    ...(0, import_chunk_4FG22DPB.section)("Changed since the last refresh:", changeRows(structure), 20),
    ...(0, import_chunk_4FG22DPB.section)(
      "Not read in full:",
      unread.map(({ path, reason }) => `${path}: ${reason}`),
      20
    ),
    ...(0, import_chunk_HXGTW6SC.notReadLines)({ ...notRead, files: [] })
  ];
  (0, import_chunk_7WJAQJIX.print)(options, { ok: stale.length === 0, stale, changes: structure.changes, unread, notRead }, (0, import_chunk_4FG22DPB.page)(rows));
  if (stale.length > 0) process.exitCode = 1;
}
function bridge() {
  const rows = (table) => Object.entries(table).map(([name, what]) => `${name}: ${what}`);
  const text = (0, import_chunk_4FG22DPB.page)([
    ...(0, import_chunk_4FG22DPB.section)("These read .kasidit/STATE/, and first refresh what changed:", rows(READERS)),
    ...(0, import_chunk_4FG22DPB.section)("For you and your scripts, as of the last kasi struc:", rows(STATE_FILES))
  ]);
  return { data: { readers: READERS, files: STATE_FILES }, text };
}
function fromRoot({ map }, name) {
  const [full, root] = [(0, import_chunk_TSU7IUVN.canonical)(name, process.cwd()), (0, import_chunk_TSU7IUVN.canonical)(map.root, "/")];
  if ((0, import_node_fs2.existsSync)(full) && (0, import_chunk_TSU7IUVN.isInside)(full, root)) return full === root ? "" : (0, import_chunk_TSU7IUVN.shortPath)(full, root);
  return name.replaceAll("\\", "/").replace(/^\.\/|\/$/g, "");
}
function depthOf(text) {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_DEPTH) return Number(text);
  throw new import_chunk_MCXJUDIM.KasiError(`--depth takes a number from 1 to ${MAX_DEPTH}.`);
}
function define(command) {
  command.description("a project's files, modules, imports, configs and HTTP routes");
  const sub = (name, description) => command.command(name).description(description);
  const yes = "add our section to your RELATIONS.md without asking";
  sub("build", "write .kasidit/STATE/ and the imports in RELATIONS.md").option("--yes", yes).action((options) => build(options, true));
  sub("refresh", "the same, reading only the files that changed").option("--yes", yes).action((options) => build(options, false));
  sub("show", "languages, modules, configs and routes").action((options) => query(options, import_chunk_4KAUUHRO.overview));
  sub("routes", "HTTP routes, with their handlers and middleware").argument("[filter...]", "a URL with or without its method, or part of a path, handler, file or middleware").option(
    "--without <middleware>",
    "only routes that lack it; repeat for routes that lack each",
    (name, names = []) => [...names, name]
  ).action(
    (filter, options) => query(options, (structure) => (0, import_chunk_4KAUUHRO.routeList)(structure, filter.join(" ").trim(), options.without ?? []))
  );
  sub("tree", "the folders and their files").argument("[folder]", "where to start").option("--depth <levels>", "how deep to go", depthOf, 3).action(
    (folder, options) => query(options, (structure) => (0, import_chunk_4KAUUHRO.tree)(structure, folder ? fromRoot(structure, folder) : "", options.depth))
  );
  sub("module", "a folder's files, exports, imports, callers and routes").argument("<name>", "a folder or a file, or the end of its path").action(
    (name, options) => query(options, (structure) => moduleAnswer(structure, fromRoot(structure, name)))
  );
  sub("path", "a file's definitions, imports, callers and routes").argument("<file>", "its path, or the end of it").action(
    (name, options) => query(options, (structure) => pathAnswer(structure, fromRoot(structure, name)))
  );
  sub("bridge", "which commands use the saved structure").action((options) => query(options, bridge));
  sub("verify", "compare the saved files with the project, and mend them").action(verify);
}
var MAX_DEPTH, READERS, changeRows;
var init_struc = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/struc.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_HXGTW6SC.init_code_map)();
    (0, import_chunk_HXGTW6SC.init_not_read)();
    init_lookup();
    (0, import_chunk_4KAUUHRO.init_modules)();
    (0, import_chunk_4KAUUHRO.init_overview)();
    (0, import_chunk_IULRMLNU.init_relations_file)();
    (0, import_chunk_4KAUUHRO.init_route_list)();
    init_state();
    (0, import_chunk_4KAUUHRO.init_structure)();
    (0, import_chunk_7WJAQJIX.init_common)();
    MAX_DEPTH = 10;
    READERS = {
      "kasi graph": "the code map in codemap/",
      "kasi struc": "the code map and the routes",
      "kasi backend": "the code map and the routes, to find the subgraph of a scope",
      "kasi ops health, deploy and runbook": "the routes, to find health endpoints"
    };
    changeRows = ({ changes }) => changes.map(({ op, path }) => `${op} ${path}`);
  }
});
init_struc();
