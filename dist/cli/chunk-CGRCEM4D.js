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
  SQLITE_PACKAGE: () => SQLITE_PACKAGE,
  builtInSqlite: () => builtInSqlite,
  init_built_in_sqlite: () => init_built_in_sqlite,
  init_driver: () => init_driver,
  loadDriver: () => loadDriver
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function withSqliteCodes(work) {
  try {
    return work();
  } catch (error) {
    const { errcode } = error;
    if (errcode === void 0) throw error;
    throw Object.assign(error, { code: `SQLITE_${CODES[errcode % 256] ?? "ERROR"}` });
  }
}
function loadQuietly() {
  const { emitWarning } = process;
  process.emitWarning = () => {
  };
  try {
    return process.getBuiltinModule?.("node:sqlite")?.DatabaseSync;
  } finally {
    process.emitWarning = emitWarning;
  }
}
function hasFullTextSearch(Node) {
  const db = new Node(":memory:");
  const found = db.prepare("SELECT 1 FROM pragma_module_list WHERE name = 'fts5'").all();
  db.close();
  return found.length > 0;
}
function builtInSqlite() {
  const Node = loadQuietly();
  if (!Node || !hasFullTextSearch(Node)) return void 0;
  const open = (path) => withSqliteCodes(() => new Node(path));
  return class {
    db;
    constructor(path) {
      this.db = open(path);
    }
    exec(sql) {
      withSqliteCodes(() => this.db.exec(sql));
    }
    prepare(sql) {
      const statement = withSqliteCodes(() => this.db.prepare(sql));
      return {
        run: (values) => withSqliteCodes(() => statement.run(...values)),
        all: (values) => withSqliteCodes(() => statement.all(...values))
      };
    }
    close() {
      this.db.close();
    }
  };
}
var CODES;
var init_built_in_sqlite = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/built-in-sqlite.ts"() {
    "use strict";
    CODES = { 5: "BUSY", 6: "LOCKED", 8: "READONLY", 13: "FULL", 14: "CANTOPEN" };
  }
});
async function loadDriver() {
  try {
    const driver = builtInSqlite() ?? (await import(SQLITE_PACKAGE)).default;
    new driver(":memory:").close();
    return driver;
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(
      `search needs SQLite, which did not load (${SQLITE_PACKAGE}: ${(0, import_chunk_MCXJUDIM.firstLineOf)(error)}). Node 22.16 and later have their own. ${(0, import_chunk_ZFTGSOCG.repairAdvice)()}`
    );
  }
}
var SQLITE_PACKAGE;
var init_driver = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/driver.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    init_built_in_sqlite();
    SQLITE_PACKAGE = "libsql";
  }
});
