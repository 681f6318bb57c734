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
  groupsOf: () => groupsOf,
  idsInProc: () => idsInProc,
  init_process_tree: () => init_process_tree,
  signalGroup: () => signalGroup,
  stopTree: () => stopTree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
function linuxProcess(name) {
  try {
    const stat = (0, import_node_fs.readFileSync)(`/proc/${name}/stat`, "utf8");
    const [state, parent, group, session] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const found = { pid: Number(name), parent: Number(parent), group: Number(group), session: Number(session) };
    return state === "Z" ? [] : [found];
  } catch {
    return [];
  }
}
function idsInProc() {
  try {
    return (0, import_node_fs.readdirSync)("/proc").filter((name) => /^\d+$/.test(name));
  } catch {
    return [];
  }
}
function processes() {
  if (process.platform === "linux") return idsInProc().flatMap(linuxProcess);
  const { stdout } = (0, import_node_child_process.spawnSync)("/bin/ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid="], { encoding: "utf8" });
  return (stdout ?? "").split("\n").flatMap((row) => {
    const [pid, parent, group] = row.trim().split(/\s+/).map(Number);
    return pid && parent && group ? [{ pid, parent, group }] : [];
  });
}
function groupsUnder(leader) {
  const all = processes();
  const family = new Set(all.filter(({ group, session }) => group === leader || session === leader));
  for (const { pid } of family) for (const other of all) if (other.parent === pid) family.add(other);
  return [.../* @__PURE__ */ new Set([leader, ...Array.from(family, ({ group }) => group)])];
}
function signalGroup(leader, signal) {
  try {
    if (process.platform !== "win32") return process.kill(-leader, signal);
    if (signal)
      (0, import_node_child_process.spawnSync)((0, import_chunk_IRU63HVA.findProgram)("taskkill") ?? "C:\\Windows\\System32\\taskkill.exe", ["/pid", String(leader), "/t", "/f"]);
  } catch {
  }
  return false;
}
async function stopTree(leader) {
  const deadline = Date.now() + GRACE_MS;
  const groups = process.platform === "win32" ? [leader] : groupsUnder(leader);
  let alive = groups.filter((group) => signalGroup(group, "SIGTERM"));
  while (alive.length > 0 && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    alive = alive.filter((group) => signalGroup(group, 0));
  }
  for (const group of alive) signalGroup(group, "SIGKILL");
}
var GRACE_MS, groupsOf;
var init_process_tree = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/process-tree.ts"() {
    "use strict";
    (0, import_chunk_IRU63HVA.init_find_program)();
    GRACE_MS = 2e3;
    groupsOf = () => new Map(processes().map(({ pid, group }) => [pid, group]));
  }
});
