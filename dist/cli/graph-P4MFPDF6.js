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
var import_chunk_M7JKGHCM = require("./chunk-M7JKGHCM.js");
var import_chunk_GCQKHY3R = require("./chunk-GCQKHY3R.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_SQRDS4NZ = require("./chunk-SQRDS4NZ.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_E6CN2R6N = require("./chunk-E6CN2R6N.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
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
var import_commander = require("commander");
function components(calls) {
  const seen = /* @__PURE__ */ new Set();
  const finished = [];
  const stack = [...calls.nodes.keys()].reverse().map((index) => [index, false]);
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [index, isDone] = top;
    if (isDone) finished.push(index);
    if (seen.has(index)) continue;
    seen.add(index);
    stack.push([index, true]);
    for (const [, to] of calls.edgesOf(index, "callees")) if (!seen.has(to)) stack.push([to, false]);
  }
  const groups = [];
  for (const start of finished.reverse()) {
    if (!seen.delete(start)) continue;
    const group = [start];
    for (const index of group)
      for (const [from] of calls.edgesOf(index, "callers")) if (seen.delete(from)) group.push(from);
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}
function wayRound(calls, group) {
  const [start = -1] = group;
  const inside = new Set(group);
  const reachedBy = /* @__PURE__ */ new Map([[start, void 0]]);
  for (const index of reachedBy.keys()) {
    for (const edge of calls.edgesOf(index, "callees")) {
      if (edge[1] === start && (index !== start || group.length === 1)) {
        const way = [edge];
        for (let step = reachedBy.get(index); step; step = reachedBy.get(step[0])) way.push(step);
        return way.reverse();
      }
      if (inside.has(edge[1]) && !reachedBy.has(edge[1])) reachedBy.set(edge[1], edge);
    }
  }
  return [];
}
function cyclesIn(calls, kind) {
  return components(calls).map((group) => [group, wayRound(calls, group)]).filter(([, way]) => way.length > 0).map(([group, way]) => ({
    kind,
    members: group.map((index) => calls.cite(index)),
    edges: way.map((edge) => calls.link(edge))
  })).sort((a, b) => b.members.length - a.members.length);
}
function cyclesOf(map) {
  const indexes = new Map(map.files.map(({ path }, index) => [path, index]));
  const imports = new import_chunk_GCQKHY3R.Calls({
    nodes: map.files.map(({ path }) => ({ file: path, name: import_chunk_E6CN2R6N.TOP_LEVEL, line: 1, end: 1 })),
    edges: map.files.flatMap(
      (file, from) => file.imports.filter(({ deferred }) => !deferred).flatMap(({ files, line }) => files.map((path) => [from, indexes.get(path) ?? -1, line, "call"]))
    )
  });
  const { nodes, edges } = map.graph();
  return [...cyclesIn(imports, "import"), ...cyclesIn(new import_chunk_GCQKHY3R.Calls({ nodes, edges: edges.filter(import_chunk_E6CN2R6N.isCertain) }), "call")];
}
var init_cycles = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/cycles.ts"() {
    "use strict";
    (0, import_chunk_E6CN2R6N.init_graph)();
    (0, import_chunk_GCQKHY3R.init_walk)();
  }
});
function importersOf(map, paths, direct) {
  const importers = /* @__PURE__ */ new Map();
  for (const { path, imports } of map.files)
    for (const { files } of imports) for (const file of files) (0, import_chunk_6ID37JPT.addTo)(importers, file, path);
  const found = new Set(paths);
  for (const path of found) for (const importer of importers.get(path) ?? []) found.add(importer);
  for (const path of direct) for (const importer of importers.get(path) ?? []) found.add(importer);
  return found;
}
function impactOf(map, calls, changed, depth) {
  const reached = [...calls.walk(changed, "callers")];
  const fileOf = (index) => calls.node(index).file;
  const tests = /* @__PURE__ */ new Map();
  for (const [index, { certain }] of reached)
    if ((0, import_chunk_XIJAI2AE.isRunnableTest)(fileOf(index))) tests.set(fileOf(index), certain || tests.get(fileOf(index)) === true);
  const loaded = reached.filter(([index]) => calls.isTopLevel(index)).map(([index]) => fileOf(index));
  for (const path of importersOf(map, loaded, [...new Set(changed.map(fileOf))]))
    if ((0, import_chunk_XIJAI2AE.isRunnableTest)(path) && !tests.has(path)) tests.set(path, false);
  return {
    affected: reached.flatMap(
      ([index, { edge, ...step }]) => edge && step.depth <= depth ? [{ ...calls.cite(index), ...step, via: calls.link(edge) }] : []
    ).sort((a, b) => Number(b.certain) - Number(a.certain) || a.depth - b.depth),
    tests: [...tests].map(([file, certain]) => ({ file, certain })).sort((a, b) => Number(b.certain) - Number(a.certain))
  };
}
var init_impact = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/impact.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_XIJAI2AE.init_languages)();
  }
});
function hotSpots(calls) {
  const inTests = calls.nodes.map(({ file }) => (0, import_chunk_XIJAI2AE.isTestCode)(file));
  const degree = (index, direction) => calls.edgesOf(index, direction).filter((edge) => (0, import_chunk_E6CN2R6N.isCertain)(edge) && edge[0] !== edge[1] && !inTests[edge[0]]).length;
  return [...calls.nodes.keys()].filter((index) => !inTests[index] && !calls.isTopLevel(index)).map((index) => ({ ...calls.cite(index), callers: degree(index, "callers"), callees: degree(index, "callees") })).filter(({ callers, callees }) => callers + callees > 0).sort((a, b) => b.callers - a.callers || b.callees - a.callees);
}
var neighbours;
var init_overview = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/overview.ts"() {
    "use strict";
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_E6CN2R6N.init_graph)();
    neighbours = (calls, nodes, direction) => nodes.flatMap((index) => calls.edgesOf(index, direction)).map((edge) => calls.link(edge)).sort((a, b) => Number(b.certain) - Number(a.certain));
  }
});
function mermaid(links, alone = []) {
  const ids = /* @__PURE__ */ new Map();
  const lines = ["flowchart LR"];
  const idOf = (node) => {
    const key = `${node.id}:${node.line}`;
    const id = ids.get(key) ?? `n${ids.size}`;
    const label = node.name === import_chunk_E6CN2R6N.TOP_LEVEL ? escaped(node.file) : `${escaped(labelOf(node))}<br/>${escaped(node.file)}:${node.line}`;
    if (!ids.has(key)) lines.push(`  ${id}["${label}"]`);
    ids.set(key, id);
    return id;
  };
  for (const node of alone) idOf(node);
  const arrows = links.map(({ from, to, certain }) => `  ${idOf(from)} ${certain ? "-->" : "-.->"} ${idOf(to)}`);
  return [...lines, ...new Set(arrows)].join("\n");
}
var labelOf, escaped;
var init_mermaid = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/mermaid.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_E6CN2R6N.init_graph)();
    labelOf = ({ name, owner }) => (0, import_chunk_H2BQWUDX.clip)(owner ? `${owner}.${name}` : name, 80);
    escaped = (text) => text.replace(/[^\p{L}\p{M}\p{N} ./_-]/gu, (char) => `#${char.codePointAt(0)};`);
  }
});
function wholeNumber(text) {
  if (!/^\d{1,7}$/.test(text)) throw new import_commander.InvalidArgumentError("Give a whole number");
  return Number(text);
}
function progressBar() {
  if (!process.stderr.isTTY) return void 0;
  let drawn = 0;
  return (done, total) => {
    if (Date.now() - drawn < 100 && done < total) return;
    drawn = Date.now();
    const bar = "#".repeat(Math.floor(BAR_WIDTH * done / total)).padEnd(BAR_WIDTH, "-");
    process.stderr.write(`\r[${bar}] ${done}/${total} files${done < total ? "" : ", linking"}`);
  };
}
async function currentMap() {
  const map = await (0, import_chunk_HXGTW6SC.loadCodeMap)((0, import_chunk_PWFBJNIX.currentProject)(), { root: (0, import_chunk_7WJAQJIX.sourceRoot)(), progress: progressBar() });
  if (process.stderr.isTTY && map.parsed > 0) process.stderr.write("\r\x1B[K");
  (0, import_chunk_7WJAQJIX.warn)(map.warning ? [map.warning] : []);
  return map;
}
function printAnswer(options, data, lines) {
  (0, import_chunk_7WJAQJIX.print)(options, data, lines.map(import_chunk_ATOZUNLH.printable).join("\n"));
}
var BAR_WIDTH, DOUBT, withLimit, Query, nameOf, cited, nameInRow, described, section;
var init_graph_common = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/graph-common.ts"() {
    "use strict";
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_HXGTW6SC.init_code_map)();
    (0, import_chunk_E6CN2R6N.init_graph)();
    (0, import_chunk_HXGTW6SC.init_not_read)();
    (0, import_chunk_M7JKGHCM.init_dead)();
    (0, import_chunk_GCQKHY3R.init_find)();
    init_mermaid();
    (0, import_chunk_GCQKHY3R.init_walk)();
    (0, import_chunk_7WJAQJIX.init_common)();
    BAR_WIDTH = 30;
    DOUBT = {
      call: "",
      override: "  (override)",
      value: "  (as a value)",
      name: "  (by name only)"
    };
    withLimit = (command) => command.option("--limit <rows>", "the most rows in each list", wholeNumber, 40).option("--mermaid", "print a Mermaid flowchart");
    Query = class {
      constructor(map, options) {
        this.map = map;
        this.options = options;
        this.calls = new import_chunk_GCQKHY3R.Calls(map.graph(), options.certain);
      }
      map;
      options;
      calls;
      omitted = 0;
      doubt;
      templates;
      find(words) {
        const fromHere = (0, import_chunk_7WJAQJIX.namedFrom)(this.map.root);
        try {
          return [...new Set(words.flatMap((word) => (0, import_chunk_GCQKHY3R.findNodes)(this.map, this.calls, word, fromHere)))];
        } catch (error) {
          if (error instanceof import_chunk_GCQKHY3R.AmbiguousName) {
            const candidates = this.capped(error.candidates);
            this.answer({ candidates }, candidates.map(cited));
          } else (0, import_chunk_7WJAQJIX.warn)((0, import_chunk_HXGTW6SC.notReadLines)((0, import_chunk_HXGTW6SC.notReadOf)(this.map)));
          throw error;
        }
      }
      /** For an answer of "none": what it would mean if some code was not read. */
      unlessUnread(doubt) {
        this.doubt = doubt;
      }
      /** For an answer of "no callers". */
      foundNoCallers(nodes) {
        this.unlessUnread("A caller there would be missed.");
        const names = nodes.map((index) => this.calls.node(index).name);
        this.templates = (0, import_chunk_M7JKGHCM.templatesNaming)(this.map, names);
      }
      caveats(notRead) {
        const [first, ...others] = this.templates ?? [];
        const more = others.length > 0 ? ` and ${(0, import_chunk_H2BQWUDX.count)(others.length, "other")}` : "";
        const named = first ? [`Templates are not mapped, and the name stands in ${first}${more}.`] : [];
        return [...named, ...(0, import_chunk_HXGTW6SC.notReadLines)(notRead, this.doubt)];
      }
      capped(rows) {
        const { limit } = this.options;
        this.omitted += Math.max(rows.length - limit, 0);
        return rows.slice(0, limit);
      }
      answer(data, lines, drawing, alsoOmitted = 0) {
        const omitted = this.omitted + alsoOmitted;
        const chart = this.options.mermaid && drawing ? mermaid(...drawing) : void 0;
        const more = omitted > 0 ? [`${chart ? "%%" : "…"} ${omitted} more. Raise --limit, or ask about less.`] : [];
        const notRead = (0, import_chunk_HXGTW6SC.notReadOf)(this.map);
        const caveats = this.caveats(notRead).map((line) => chart ? `%% ${line}` : line);
        printAnswer(this.options, { ...data, omitted, mermaid: chart, notRead, namedInTemplates: this.templates }, [
          ...chart?.split("\n") ?? lines,
          ...more,
          ...caveats
        ]);
      }
    };
    nameOf = (node) => node.name === import_chunk_E6CN2R6N.TOP_LEVEL ? "(top level)" : labelOf(node);
    cited = (node) => `${node.file}:${node.line}  ${nameOf(node)}`;
    nameInRow = (node) => !node.owner && ["exports", "default"].includes(node.name) ? `${node.file}#${node.name}` : nameOf(node);
    described = ({ from, to, file, line, kind }) => `${file}:${line}  ${nameInRow(from)} → ${nameInRow(to)} (${to.file}:${to.line})${DOUBT[kind]}`;
    section = (title, rows) => rows.length > 0 ? [`${title}:`, ...rows.map((row) => `  ${row}`)] : [];
  }
});
function showHotSpots(query) {
  const { totals } = query.map;
  const spots = query.capped(hotSpots(query.calls));
  const rows = spots.map((spot) => [spot.callers, spot.callees, nameOf(spot), `${spot.file}:${spot.line}`]);
  const shown = new Set(spots.map(({ id, line }) => `${id}:${line}`));
  const inside = [...query.calls.nodes.keys()].filter(
    (index) => shown.has(`${query.calls.cite(index).id}:${query.calls.node(index).line}`)
  );
  const links = neighbours(query.calls, inside, "callees").filter(
    ({ to, certain }) => certain && shown.has(`${to.id}:${to.line}`)
  );
  const lines = rows.length > 0 ? (0, import_chunk_SQRDS4NZ.table)([["callers", "callees", "function", "where"], ...rows]).split("\n") : [];
  query.answer({ ...totals, hotSpots: spots }, [summaryLine(totals), ...lines], [links, spots]);
}
function showNeighbours(query, word, sides = ["callers", "callees"]) {
  const nodes = query.find([word]);
  const functions = query.capped(nodes.filter((index) => nodes.length === 1 || !query.calls.isTopLevel(index))).map((index) => query.calls.cite(index));
  const found = sides.map((side) => {
    const all = neighbours(query.calls, nodes, side);
    if (side === "callers" && all.length === 0) query.foundNoCallers(nodes);
    return { side, links: query.capped(all), isNone: all.length === 0 };
  });
  const lines = found.flatMap(
    ({ side, links, isNone }) => isNone && sides.length === 1 ? [`The map has no ${side} of it. Events, reflection and outside packages are not in the map.`] : section(SIDE_TITLES[side], links.map(described))
  );
  query.answer(
    { functions, ...Object.fromEntries(found.map(({ side, links }) => [side, links])) },
    [...functions.map(cited), ...lines],
    [found.flatMap(({ links }) => links), functions]
  );
}
function extract(query, words, depth) {
  const subgraph = (0, import_chunk_GCQKHY3R.subgraphOf)(query.calls, query.find(words), depth);
  const scopeFile = (0, import_chunk_GCQKHY3R.saveScope)((0, import_chunk_PWFBJNIX.currentProject)(), subgraph);
  const { json, mermaid: mermaid2 } = query.options;
  const functions = json || !mermaid2 ? query.capped(subgraph.functions) : [];
  const edges = json || mermaid2 ? query.capped(subgraph.edges) : [];
  const lines = [
    `${(0, import_chunk_H2BQWUDX.count)(subgraph.functions.length, "function")} in ${(0, import_chunk_H2BQWUDX.count)(subgraph.files.length, "file")}. For kasi review --scope-file:`,
    scopeFile,
    ...section(
      "Functions",
      functions.map((one) => `${cited(one)}${one.certain ? "" : "  (uncertain)"}`)
    )
  ];
  query.answer({ scopeFile, files: subgraph.files, functions, edges }, lines, [edges, functions.slice(0, 1)]);
}
async function impact(query, words, depth, since) {
  const { map, calls } = query;
  if (words.length > 0 && since !== void 0)
    throw new import_chunk_MCXJUDIM.KasiError("names and --since ask different things. Give only one.");
  const changes = words.length > 0 ? { label: "what was named", nodes: query.find(words), dangling: [], unmapped: [] } : await (await Promise.resolve(require("./changes-JYQ7K5M7.js"))).changesOf(map, calls, since);
  const broken = changes.dangling.flatMap(({ file, line }) => calls.at(file, line) ?? []);
  const found = impactOf(map, calls, [...changes.nodes, ...broken], depth);
  if (changes.nodes.length > 0 && found.affected.length === 0 && depth > 0) query.foundNoCallers(changes.nodes);
  const changed = query.capped(changes.nodes).map((index) => calls.cite(index));
  const [affected, tests] = [query.capped(found.affected), query.capped(found.tests)];
  const [dangling, unmapped] = [query.capped(changes.dangling), query.capped(changes.unmapped)];
  const lines = [
    `Impact of ${changes.label}: ${changes.nodes.length} changed, ${found.affected.length} affected, ${(0, import_chunk_H2BQWUDX.count)(found.tests.length, "test file")}`,
    ...section("Changed", changed.map(cited)),
    ...section(
      "Still called, but removed",
      dangling.map(({ file, line, name }) => `${file}:${line}  ${name}`)
    ),
    ...section(
      "Affected",
      affected.map(
        ({ via, certain }) => `${described(via)}${via.certain && !certain ? "  (through an uncertain call)" : ""}`
      )
    ),
    ...section(
      "Tests to run",
      tests.map(({ file, certain }) => `${file}${certain ? "" : "  (by import or an uncertain call)"}`)
    ),
    ...section("Changed, but not in the map", unmapped)
  ];
  query.answer({ changed, affected, tests, dangling, unmapped }, lines, [affected.map(({ via }) => via), changed]);
}
function trace(query, from, to, depth) {
  const starts = query.find([from]);
  const start = query.calls.cite(starts[0] ?? -1);
  if (to === void 0) {
    const { edges: edges2, omitted } = (0, import_chunk_GCQKHY3R.callTree)(query.calls, starts, depth, query.options.limit);
    const lines = edges2.map((edge) => `${"  ".repeat(Math.min(edge.depth, 20))}${described(edge)}`);
    query.answer({ edges: edges2 }, [cited(start), ...lines], [edges2, edges2.length > 0 ? [] : [start]], omitted);
    return;
  }
  const ends = query.find([to]);
  const isEnd = new Set(ends);
  const others = starts.filter((index) => !isEnd.has(index));
  const chain = (0, import_chunk_GCQKHY3R.chainBetween)(query.calls, others.length > 0 ? others : starts, ends);
  const edges = query.capped(chain ?? []);
  if (!chain) query.unlessUnread("A chain through there would be missed.");
  const none = chain ? "They are the same function." : "The map has no chain of calls between them. Events and reflection are not in it.";
  const alone = edges.length > 0 ? [] : [start, query.calls.cite(ends[0] ?? -1)];
  query.answer({ found: chain !== void 0, edges }, chain?.length ? edges.map(described) : [none], [edges, alone]);
}
function cycleTitle(kind, size) {
  if (kind === "import") return `Import cycle among ${(0, import_chunk_H2BQWUDX.count)(size, "file")}`;
  return size === 1 ? "Calls itself" : `Call cycle among ${size} functions`;
}
function cycles(query) {
  const all = cyclesOf(query.map);
  const shown = query.capped(all).map(({ kind, members, edges }) => ({
    kind,
    size: members.length,
    length: edges.length,
    members: members.slice(0, query.options.limit),
    edges: edges.slice(0, Math.max(ROWS_OF_A_CYCLE, query.options.limit / 5))
  }));
  const lines = shown.flatMap(
    ({ kind, size, length, edges }) => section(cycleTitle(kind, size), [
      ...edges.map(
        (edge) => kind === "import" ? `${edge.file}:${edge.line}  imports ${edge.to.file}` : described(edge)
      ),
      ...length > edges.length ? [`… and ${length - edges.length} more steps`] : []
    ])
  );
  query.answer({ cycles: shown }, all.length > 0 ? lines : ["No cycles."], [shown.flatMap(({ edges }) => edges)]);
  if (all.some(({ members }) => members.length > 1)) process.exitCode = 1;
}
function dead(query) {
  const all = (0, import_chunk_M7JKGHCM.deadCode)(query.map, query.calls);
  const shown = query.capped(all);
  query.unlessUnread("No function there was judged, and a name that stands there counts as used.");
  const lines = [
    ...section("Unused", shown.filter(({ certain }) => certain).map(cited)),
    ...section(
      "Unused here, but public, so other code may call them",
      shown.filter(({ certain }) => !certain).map(cited)
    )
  ];
  query.answer({ dead: shown }, all.length > 0 ? lines : ["No unused functions."], [[], shown]);
  if (all.some(({ certain }) => certain)) process.exitCode = 1;
}
var ROWS_OF_A_CYCLE, SIDE_TITLES, summaryLine;
var init_graph_answers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/graph-answers.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_cycles();
    (0, import_chunk_M7JKGHCM.init_dead)();
    init_impact();
    init_overview();
    (0, import_chunk_GCQKHY3R.init_subgraph)();
    (0, import_chunk_7WJAQJIX.init_common)();
    init_graph_common();
    (0, import_chunk_SQRDS4NZ.init_table)();
    ROWS_OF_A_CYCLE = 8;
    SIDE_TITLES = { callers: "Called by", callees: "Calls" };
    summaryLine = ({ files, functions, certainEdges, uncertainEdges }) => files === 0 ? "No JavaScript, TypeScript, PHP, Python, Go or Java files here." : `${(0, import_chunk_H2BQWUDX.count)(files, "file")}, ${(0, import_chunk_H2BQWUDX.count)(functions, "function")}, ${(0, import_chunk_H2BQWUDX.count)(certainEdges, "certain call")}, ${uncertainEdges} uncertain`;
  }
});
async function build(options) {
  const map = await currentMap();
  const { totals, parsed, skipped } = map;
  const problems = (0, import_chunk_HXGTW6SC.gapsOf)(map).map(({ path, reason }) => `${path}: ${reason}`);
  const notRead = (0, import_chunk_HXGTW6SC.notReadOf)(map);
  printAnswer(options, { ...totals, parsed, partial: map.partial.map(({ path }) => path), skipped, notRead }, [
    totals.files > 0 ? `${summaryLine(totals)}; ${parsed} read now` : summaryLine(totals),
    ...section(`Not read in full (${problems.length})`, problems.slice(0, MAX_PROBLEMS)),
    ...(0, import_chunk_HXGTW6SC.notReadLines)({ ...notRead, files: [] })
  ]);
}
async function exportEdges(options) {
  const map = await currentMap();
  const { edges, nodes } = (0, import_chunk_GCQKHY3R.exportedGraph)(new import_chunk_GCQKHY3R.Calls(map.graph(), options.certain));
  const listed = (rows) => `[${rows.map((row) => `
${JSON.stringify(row)}`).join(",")}
]`;
  process.stdout.write(
    `{"edges":${listed(edges)},"nodes":${listed(nodes)},"notRead":${JSON.stringify((0, import_chunk_HXGTW6SC.notReadOf)(map))}}
`
  );
}
function define(command) {
  command.description("ask the call graph of JavaScript, TypeScript, PHP, Python, Go and Java code");
  const certain = ["--certain", "leave out uncertain edges"];
  const query = (name, description) => withLimit(command.command(name).description(description));
  command.command("build").description("bring the map up to date, as every other subcommand does first").action(build);
  query("show", "the most called functions, or the callers and callees of one").argument("[name]", NAMES).option(...certain).action(
    async (name, options) => name === void 0 ? showHotSpots(await ask(options)) : showNeighbours(await ask(options), name)
  );
  for (const [direction, description] of [
    ["callers", "what calls a function"],
    ["callees", "what a function calls"]
  ])
    query(direction, description).argument("<name>", NAMES).option(...certain).action(async (name, options) => showNeighbours(await ask(options), name, [direction]));
  query("extract", "save the code around some functions as a scope for kasi review").argument("<names...>", NAMES).option("--depth <calls>", "how far to follow calls", wholeNumber, 2).option(...certain).action(async (names, options) => extract(await ask(options), names, options.depth));
  query("impact", "what a change can affect, and the tests to run").argument("[names...]", `${NAMES} (default: the uncommitted work)`).option("--since <commit>", 'take the changes since a commit, or "branch" for those of this branch').option("--depth <calls>", "how far to list callers (default: all the way)", wholeNumber).option(...certain).action(
    async (names, options) => impact(await ask(options), names, options.depth ?? Infinity, options.since)
  );
  query("trace", "the shortest chain of calls from one function to another, or all that one calls").argument("<from>", NAMES).argument("[to]", "the same").option("--depth <calls>", "how far to follow calls when there is no <to>", wholeNumber, 4).option(...certain).action(
    async (from, to, options) => trace(await ask(options), from, to, options.depth)
  );
  query("cycles", "files that import each other, and functions that call each other").action(
    async (options) => cycles(await ask(options))
  );
  query("dead", "functions that nothing uses").action(async (options) => dead(await ask(options)));
  command.command("export").description("print every edge and function as JSON").option(...certain).action(exportEdges);
}
var NAMES, MAX_PROBLEMS, ask;
var init_graph2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/graph.ts"() {
    (0, import_chunk_HXGTW6SC.init_code_map)();
    (0, import_chunk_HXGTW6SC.init_not_read)();
    (0, import_chunk_GCQKHY3R.init_export)();
    (0, import_chunk_GCQKHY3R.init_walk)();
    init_graph_answers();
    init_graph_common();
    NAMES = "name, Class.name, Class, file#name, file:line, a file or a folder";
    MAX_PROBLEMS = 20;
    ask = async (options) => new Query(await currentMap(), options);
  }
});
init_graph2();
