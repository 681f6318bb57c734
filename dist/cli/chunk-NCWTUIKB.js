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
  BATCH_ROOM: () => BATCH_ROOM,
  MAX_WIDTH: () => MAX_WIDTH,
  batchesOf: () => batchesOf,
  deletedRows: () => deletedRows,
  holdsLine: () => holdsLine,
  init_batches: () => init_batches,
  init_excerpt: () => init_excerpt,
  partsOf: () => partsOf,
  patchRows: () => patchRows,
  plus: () => plus,
  rowsWithin: () => rowsWithin,
  sizeOf: () => sizeOf,
  sizeOfRows: () => sizeOfRows,
  wholeRows: () => wholeRows
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CQW5UO3H = require("./chunk-CQW5UO3H.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function withRemovalsCut(rows) {
  const kept = [];
  let run = sizeOf(0, 0);
  for (const row of rows) {
    run = row.mark === "-" ? plus(run, sizeOfRow(row)) : sizeOf(0, 0);
    const last = kept.at(-1);
    if (fits(run, REMOVAL_ROOM)) kept.push(row);
    else if (last?.mark === "~") last.cut++;
    else kept.push({ mark: "~", line: row.line, old: row.old, text: "", cut: 1 });
  }
  return kept;
}
function partsOf(rows, lines) {
  const places = /* @__PURE__ */ new Map();
  for (const row of rows) places.set(placeOf(row), plus(places.get(placeOf(row)) ?? sizeOf(0, 0), sizeOfRow(row)));
  const total = sizeOfRows(rows);
  const share = total.cost / Math.ceil(Math.max(total.rows / CODE_ROOM.rows, total.cost / CODE_ROOM.cost));
  const parts = [];
  let [from, used] = [1, sizeOf(0, 0)];
  for (const [line, size] of places) {
    const isFull = used.cost >= share || !fits(plus(used, size), CODE_ROOM);
    if (isFull && line > from && line <= lines) {
      parts.push([from, line - 1]);
      [from, used] = [line, sizeOf(0, 0)];
    }
    used = plus(used, size);
  }
  return [...parts, [from, Math.max(lines, from)]];
}
var BATCH_ROOM, CODE_ROOM, REMOVAL_ROOM, MAX_WIDTH, ROW_PREFIX, sizeOf, plus, fits, sizeOfRow, sizeOfRows, patchRows, wholeRows, deletedRows, placeOf, rowsWithin;
var init_excerpt = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/excerpt.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_CQW5UO3H.init_patch)();
    BATCH_ROOM = { rows: 1950, cost: 64e3 };
    CODE_ROOM = { rows: 1300, cost: 38e3 };
    REMOVAL_ROOM = { rows: 300, cost: 12e3 };
    MAX_WIDTH = 1e3;
    ROW_PREFIX = 8;
    sizeOf = (rows, characters) => ({ rows, cost: characters + rows * ROW_PREFIX });
    plus = (a, b) => ({ rows: a.rows + b.rows, cost: a.cost + b.cost });
    fits = (size, room) => size.rows <= room.rows && size.cost <= room.cost;
    sizeOfRow = ({ text }) => sizeOf(1, Math.min(text.length, MAX_WIDTH));
    sizeOfRows = (rows) => rows.map(sizeOfRow).reduce(plus, sizeOf(0, 0));
    patchRows = (hunks) => withRemovalsCut((0, import_chunk_CQW5UO3H.rowsOf)(hunks));
    wholeRows = (content, mark) => (0, import_chunk_NQL2BI4J.linesOf)(content).map((text, at) => ({ mark, line: at + 1, old: 0, text }));
    deletedRows = (content) => withRemovalsCut((0, import_chunk_NQL2BI4J.linesOf)(content).map((text, at) => ({ mark: "-", line: 0, old: at + 1, text })));
    placeOf = ({ mark, line }) => Math.max(mark === "@" ? line + 1 : line, 1);
    rowsWithin = (rows, [from, to]) => rows.filter((row) => from <= placeOf(row) && placeOf(row) <= to);
  }
});
function moduleOf(folder, packages) {
  const parts = folder.split("/");
  let depth = parts.findLastIndex((_, index) => packages.has(parts.slice(0, index + 1).join("/"))) + 1;
  while (CONTAINER.test(parts[depth] ?? "")) depth++;
  return parts.slice(0, depth + 1).join("/");
}
function batchesOf(files, packages, fileEach, checklistsOf) {
  const roots = new Set(packages.map(({ folder }) => folder));
  const modules = /* @__PURE__ */ new Map();
  const open = /* @__PURE__ */ new Map();
  const batches = [];
  const add = (batch, { path, lines, isDeleted }) => {
    if (isDeleted) batch.deleted = [...batch.deleted ?? [], path];
    else batch.files.push(path);
    batch.lines += batch.range ? batch.range[1] - batch.range[0] + 1 : lines;
    const more = checklistsOf(path);
    if (more !== batch.checklists) batch.checklists = [.../* @__PURE__ */ new Set([...batch.checklists, ...more])];
    return batch;
  };
  const begin = (name, file, range) => {
    const batch = {
      id: batches.length + 1,
      name,
      files: [],
      lines: 0,
      range,
      checklists: checklistsOf(file.path),
      leads: 0
    };
    batches.push(batch);
    return add(batch, file);
  };
  for (const file of files) {
    const folder = (0, import_chunk_NCY3GMOH.folderOf)(file.path);
    const module2 = modules.get(folder) ?? moduleOf(folder, roots);
    modules.set(folder, module2);
    const last = open.get(module2);
    const parts = fits(file.size, CODE_ROOM) ? [] : file.parts?.() ?? [];
    if (parts.length > 1) for (const range of parts) begin(file.path, file, range);
    else if (fileEach && !file.isDeleted) begin(file.path, file);
    else if (last && last.count < MAX_FILES && fits(plus(last.size, file.size), CODE_ROOM))
      open.set(module2, { batch: add(last.batch, file), size: plus(last.size, file.size), count: last.count + 1 });
    else open.set(module2, { batch: begin(module2, file), size: file.size, count: 1 });
  }
  return batches;
}
var MAX_FILES, CONTAINER, holdsLine;
var init_batches = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/batches.ts"() {
    "use strict";
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_excerpt();
    MAX_FILES = 20;
    CONTAINER = /^(?:src|source|app|apps|lib|libs|internal|pkg|cmd|packages|modules|services|features|resources)$/i;
    holdsLine = ({ range }, line) => !range || range[0] <= line && line <= range[1];
  }
});
