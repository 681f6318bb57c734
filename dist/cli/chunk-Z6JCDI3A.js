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
  init_lock: () => init_lock,
  pause: () => pause,
  withLock: () => withLock
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function holderLives(lock) {
  try {
    return (0, import_node_fs.readdirSync)(lock).some((pid) => process.kill(Number(pid), 0));
  } catch (error) {
    return (0, import_chunk_35NE3Y2Z.codeOf)(error) === "EPERM";
  }
}
function isStale(lock) {
  const age = Math.abs(Date.now() - ((0, import_node_fs.statSync)(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()));
  return age > ABANDONED_MS || age > STALE_MS && !holderLives(lock);
}
function withLock(path, work) {
  const lock = `${path}.lock`;
  (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
  for (; ; ) {
    try {
      (0, import_node_fs.mkdirSync)(lock);
      break;
    } catch (error) {
      if ((0, import_chunk_35NE3Y2Z.codeOf)(error) !== "EEXIST") throw error;
      if (isStale(lock)) (0, import_node_fs.rmSync)(lock, { recursive: true, force: true });
      else pause(5);
    }
  }
  try {
    (0, import_node_fs.mkdirSync)(`${lock}/${process.pid}`);
    return work();
  } finally {
    (0, import_node_fs.rmSync)(lock, { recursive: true, force: true });
  }
}
var STALE_MS, ABANDONED_MS, pause;
var init_lock = (0, import_chunk_EMMPVGLW.__esm)({
  "src/base/lock.ts"() {
    "use strict";
    (0, import_chunk_35NE3Y2Z.init_errors)();
    STALE_MS = 5e3;
    ABANDONED_MS = 6e4;
    pause = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  }
});
