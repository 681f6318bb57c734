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
  AmbiguousName: () => AmbiguousName,
  Calls: () => Calls,
  callTree: () => callTree,
  chainBetween: () => chainBetween,
  exportedGraph: () => exportedGraph,
  findNodes: () => findNodes,
  init_export: () => init_export,
  init_find: () => init_find,
  init_subgraph: () => init_subgraph,
  init_walk: () => init_walk,
  saveScope: () => saveScope,
  subgraphOf: () => subgraphOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_E6CN2R6N = require("./chunk-E6CN2R6N.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var NOWHERE, Calls;
var init_walk = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/walk.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_E6CN2R6N.init_graph)();
    NOWHERE = { file: "", name: "", line: 0, end: 0 };
    Calls = class {
      nodes;
      edges;
      byFile = /* @__PURE__ */ new Map();
      around = { callers: /* @__PURE__ */ new Map(), callees: /* @__PURE__ */ new Map() };
      constructor({ nodes, edges }, onlyCertain = false) {
        this.nodes = nodes;
        this.edges = onlyCertain ? edges.filter(import_chunk_E6CN2R6N.isCertain) : edges;
        for (const [index, node] of nodes.entries()) (0, import_chunk_6ID37JPT.addTo)(this.byFile, node.file, index);
        for (const edge of this.edges) {
          (0, import_chunk_6ID37JPT.addTo)(this.around.callees, edge[0], edge);
          (0, import_chunk_6ID37JPT.addTo)(this.around.callers, edge[1], edge);
        }
      }
      node(index) {
        return this.nodes[index] ?? NOWHERE;
      }
      isTopLevel(index) {
        return this.node(index).name === import_chunk_E6CN2R6N.TOP_LEVEL;
      }
      cite(index) {
        const { file, name, owner, line } = this.node(index);
        return { id: `${file}#${name}`, name, owner, file, line };
      }
      link(edge) {
        const [from, to, line, kind] = edge;
        return {
          from: this.cite(from),
          to: this.cite(to),
          file: this.node(from).file,
          line,
          certain: (0, import_chunk_E6CN2R6N.isCertain)(edge),
          kind
        };
      }
      edgesOf(index, direction) {
        return this.around[direction].get(index) ?? [];
      }
      /** The innermost function that holds a line, else the file's top level. */
      at(file, line) {
        const inFile = this.byFile.get(file) ?? [];
        return inFile.findLast((index) => this.node(index).line <= line && line <= this.node(index).end) ?? inFile[0];
      }
      /** Breadth first, and by certain edges wherever they lead: a longer sure way beats a short guess. */
      walk(starts, direction, maxDepth = Infinity) {
        const reached = new Map(starts.map((start) => [start, { depth: 0, certain: true }]));
        for (const onlyCertain of [true, false]) {
          const levels = [];
          for (const [index, { depth }] of reached) {
            levels[depth] ??= [];
            levels[depth].push(index);
          }
          for (let depth = 0; depth < Math.min(levels.length, maxDepth); depth++) {
            for (const edge of (levels[depth] ?? []).flatMap((index) => this.edgesOf(index, direction))) {
              const next = edge[direction === "callers" ? 0 : 1];
              if (reached.has(next) || onlyCertain && !(0, import_chunk_E6CN2R6N.isCertain)(edge)) continue;
              reached.set(next, { depth: depth + 1, certain: onlyCertain, edge });
              levels[depth + 1] ??= [];
              levels[depth + 1]?.push(next);
            }
          }
        }
        return reached;
      }
    };
  }
});
function uniqueIds(nodes) {
  const ids = nodes.map(({ file, name }) => `${file}#${name}`);
  const tellApart = (longer) => {
    const sharing = /* @__PURE__ */ new Map();
    for (const [index, node] of nodes.entries()) (0, import_chunk_6ID37JPT.addTo)(sharing, ids[index] ?? "", [index, node]);
    for (const [id, group] of sharing)
      if (group.length > 1) for (const [nth, [index, node]] of group.entries()) ids[index] = longer(node, id, nth + 1);
  };
  tellApart((node) => `${node.file}#${qualifiedName(node)}`);
  tellApart((node, id) => `${id}@${node.line}`);
  tellApart((_, id, nth) => `${id}.${nth}`);
  return ids;
}
function exportedGraph(calls) {
  const ids = uniqueIds(calls.nodes);
  const idOf = (index) => ids[index] ?? "";
  return {
    edges: calls.edges.map((edge) => {
      const [from, to, line, kind] = edge;
      return { from: idOf(from), to: idOf(to), certain: (0, import_chunk_E6CN2R6N.isCertain)(edge), line, kind };
    }),
    nodes: calls.nodes.map((node, index) => {
      const { name, file, line, end } = node;
      return { id: idOf(index), name, qualified: qualifiedName(node), file, line, end };
    })
  };
}
var qualifiedName;
var init_export = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/export.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_E6CN2R6N.init_graph)();
    qualifiedName = ({ within, owner, name }) => [within, owner, name].filter(Boolean).join(".");
  }
});
function pathsOf(calls, word, from) {
  const all = [...calls.byFile.keys()];
  const typed = word.replaceAll("\\", "/").normalize("NFC").replace(/\/$/, "");
  for (const place of [from(typed), typed]) {
    const found = all.filter((path) => place === "" || `${path.normalize("NFC")}/`.startsWith(`${place}/`));
    if (found.length > 0) return found;
  }
  const endings = all.filter((path) => path.normalize("NFC").endsWith(`/${typed}`));
  if (endings.length > 1)
    throw new AmbiguousName(
      word,
      endings.map((path) => calls.cite(calls.byFile.get(path)?.[0] ?? -1))
    );
  return endings;
}
function meanings(calls, among, word) {
  const [name = "", owner] = word.replace(/\(\)$/, "").split(/\.|::|->|@|\\/).reverse().map((part) => part.replace(/^#/, ""));
  const groups = /* @__PURE__ */ new Map();
  for (const index of among) {
    const node = calls.node(index);
    const isNamed = node.name === word || node.alias === word || node.name === name && qualifiedName(node) === word || node.name === name && (owner === void 0 || node.owner === owner);
    if (!isNamed && node.owner !== name) continue;
    const key = isNamed ? `${node.file}#${node.owner ?? node.line}.${node.name}` : node.file;
    (0, import_chunk_6ID37JPT.addTo)(groups, key, index);
  }
  return [...groups.values()];
}
function notFound(map, calls, word) {
  const skipped = map.skipped.find(({ path }) => word.startsWith(path));
  if (skipped) return new import_chunk_MCXJUDIM.KasiError(`${skipped.path} is not in the code map: ${skipped.reason}`);
  const wanted = (word.split(/[#.:]/).at(-1) || word).toLowerCase();
  const similar = new Set(calls.nodes.map(({ name }) => name).filter((name) => name.toLowerCase().includes(wanted)));
  const hint = similar.size > 0 ? `Did you mean: ${(0, import_chunk_H2BQWUDX.clip)([...similar].slice(0, 5).join(", "), 200)}?` : "Give a name, file#name, file:line or a path.";
  return new import_chunk_MCXJUDIM.KasiError(`no function, class or source file "${(0, import_chunk_H2BQWUDX.clip)(word, 80)}" in ${map.root}. ${hint}`);
}
function checkLine(map, path, line) {
  const length = (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(map.root, path))?.length ?? 0;
  if (line > Math.max(length, 1)) throw new import_chunk_MCXJUDIM.KasiError(`${path}:${line}: the file has ${(0, import_chunk_H2BQWUDX.count)(length, "line")}.`);
}
function findNodes(map, calls, word, from) {
  if (!word.trim()) throw new import_chunk_MCXJUDIM.KasiError("the name is empty. Give a name, file#name, file:line or a path.");
  const inPaths = (place) => pathsOf(calls, place, from).flatMap((path) => calls.byFile.get(path) ?? []);
  const [hash, colon] = [word.lastIndexOf("#"), word.lastIndexOf(":")];
  let groups;
  if (colon > 0 && /^\d+$/.test(word.slice(colon + 1))) {
    const line = Number(word.slice(colon + 1));
    const paths = pathsOf(calls, word.slice(0, colon), from);
    if (paths.length === 1) checkLine(map, paths[0] ?? "", line);
    groups = paths.map((path) => [calls.at(path, line) ?? -1]);
  } else if (hash > 0 && word[hash - 1] !== ".")
    groups = meanings(calls, inPaths(word.slice(0, hash)), word.slice(hash + 1));
  else groups = /\/|\.(?:[cm]?[jt]sx?|php|py|go)$/.test(word) ? [] : meanings(calls, [...calls.nodes.keys()], word);
  if (groups.length > 1)
    throw new AmbiguousName(
      word,
      groups.map(([first = -1]) => calls.cite(first))
    );
  const found = groups[0] ?? inPaths(word);
  if (found.length > 0) return found;
  const exported = uniqueIds(calls.nodes).indexOf(word);
  if (exported < 0) throw notFound(map, calls, word);
  return [exported];
}
var AmbiguousName;
var init_find = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/find.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_export();
    AmbiguousName = class extends import_chunk_MCXJUDIM.KasiError {
      constructor(word, candidates) {
        const places = candidates.slice(0, 5).map(({ file, line }) => `${file}:${line}`);
        const more = candidates.length > places.length ? ", …" : "";
        super(
          `"${(0, import_chunk_H2BQWUDX.clip)(word, 80)}" could be any of ${candidates.length} (${places.join(", ")}${more}). Name one as file:line or file#name.`
        );
        this.candidates = candidates;
      }
      candidates;
    };
  }
});
function subgraphOf(calls, starts, depth) {
  const reached = calls.walk(starts, "callees", depth);
  for (const [index, step] of calls.walk(starts, "callers", Math.min(depth, 1)))
    if (!reached.has(index) && !(0, import_chunk_XIJAI2AE.isTestCode)(calls.node(index).file)) reached.set(index, step);
  const steps = [...reached].sort(([, a], [, b]) => a.depth - b.depth);
  return {
    files: [...new Set(steps.map(([index]) => calls.node(index).file))],
    functions: steps.filter(([index]) => !calls.isTopLevel(index)).map(([index, { depth: depth2, certain }]) => ({ ...calls.cite(index), depth: depth2, certain })),
    edges: steps.flatMap(([index]) => calls.edgesOf(index, "callees")).filter(([, to]) => reached.has(to)).map((edge) => calls.link(edge))
  };
}
function saveScope(project, { files, functions }) {
  const path = (0, import_node_path2.join)((0, import_chunk_HXGTW6SC.prepareFolder)(project), `scope-${(0, import_chunk_H2BQWUDX.fingerprint)(files.join("\0"))}.json`);
  (0, import_chunk_J4UMD5DM.writeAtomic)(path, `${JSON.stringify({ files, functions }, null, 2)}
`);
  return path;
}
function chainBetween(calls, starts, ends) {
  const reached = calls.walk(starts, "callees");
  const wanted = new Set(ends);
  const end = [...reached.keys()].find((index) => wanted.has(index));
  if (end === void 0) return void 0;
  const chain = [];
  for (let edge = reached.get(end)?.edge; edge; edge = reached.get(edge[0])?.edge) chain.push(calls.link(edge));
  return chain.reverse();
}
function callTree(calls, starts, depth, limit) {
  const steps = [...calls.walk(starts, "callees", depth).values()].filter((step) => step.edge).sort((a, b) => a.depth - b.depth);
  const kept = new Set(steps.slice(0, limit).map((step) => step.edge));
  const edges = [];
  const lastFirst = (index, level) => calls.edgesOf(index, "callees").filter((edge) => kept.has(edge)).sort((a, b) => a[2] - b[2]).reverse().map((edge) => [edge, level]);
  const stack = [...new Set(starts)].reverse().flatMap((start) => lastFirst(start, 1));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [edge, level] = top;
    edges.push({ ...calls.link(edge), depth: level });
    for (const next of lastFirst(edge[1], level + 1)) stack.push(next);
  }
  return { edges, omitted: steps.length - edges.length };
}
var init_subgraph = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/subgraph.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_HXGTW6SC.init_cache)();
  }
});
