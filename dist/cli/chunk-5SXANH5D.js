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
  findAgent: () => findAgent,
  init_catalog: () => init_catalog,
  listAgents: () => listAgents,
  shownPath: () => shownPath
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HFALK4EU = require("./chunk-HFALK4EU.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function entryOf(sighting, project) {
  if (!sighting.runnable) return sighting;
  try {
    const definition = await (0, import_chunk_RLB7WVLW.loadDefinition)(sighting.path, project);
    return { ...sighting, name: definition.name, definition };
  } catch (error) {
    return (0, import_chunk_ZUAR63M7.needsTrust)(error) ? sighting : { ...sighting, error: (0, import_chunk_MCXJUDIM.messageOf)(error) };
  }
}
async function entriesOf(sightings, project) {
  const entries = [];
  for (const sighting of sightings) entries.push(await entryOf(sighting, project));
  return entries;
}
async function isTrusted(definition, project) {
  try {
    if ((0, import_chunk_7Z6EG7SW.risksOf)(definition, project).length > 0)
      await (0, import_chunk_7Z6EG7SW.requireTrust)(definition, { project, cwd: project }, () => Promise.reject(new import_chunk_MCXJUDIM.KasiError("not trusted")));
    return true;
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
    return false;
  }
}
async function listAgents(project) {
  const { sightings, faults } = await (0, import_chunk_5M6ZLC3B.survey)(project);
  const entries = (await entriesOf(sightings, project)).filter(({ runnable }) => runnable);
  const problems = faults.map((message) => ({ path: project, message }));
  const agents = [];
  for (const entry of entries) {
    const { name, path, format, origin, definition, error } = entry;
    const twins = entries.filter((other) => other.name === name && !other.error);
    const peers = twins.filter((other) => other.origin === origin).map((other) => other.path);
    const isHidden = origin === "user" && peers.length < twins.length;
    if (error) problems.push({ path, message: error });
    if (error || isHidden) continue;
    if (peers.length > 1 && peers[0] === path) problems.push({ path, message: clash(name, peers) });
    const { description = "", unsupported = [] } = definition ?? {};
    const trusted = definition !== void 0 && await isTrusted(definition, project);
    agents.push({ name, path, format, description, members: memberNames(entry), trusted, unsupported, origin });
  }
  return { agents: agents.sort((a, b) => a.name.localeCompare(b.name)), problems };
}
function readingsOf(name) {
  const team = name.slice(0, Math.max(0, name.lastIndexOf("/")));
  const whole = (entry, fits) => fits ? [{ path: entry.path }] : [];
  const works = (entry) => entry.runnable && !entry.error;
  const isCalled = (entry, word) => entry.name === word || stemOf(entry.path) === word;
  return [
    (entry) => whole(entry, works(entry) && entry.name === name),
    (entry) => whole(entry, entry.runnable && isCalled(entry, name)),
    (entry) => team && entry.runnable && isCalled(entry, team) ? [{ path: entry.path, member: name.slice(team.length + 1) }] : [],
    (entry) => memberNames(entry).includes(name) ? [{ path: entry.path, member: name }] : []
  ];
}
function only(name, found) {
  if (found.length < 2) return found[0];
  const choices = found.map(({ path, member }) => member === void 0 ? path : `${path}/${member}`);
  throw new import_chunk_MCXJUDIM.KasiError(clash(name, choices));
}
async function findAgent(name, { project, cwd }, { paths = true } = {}) {
  const path = (0, import_node_path.resolve)(cwd, name);
  const cut = Math.max(0, name.lastIndexOf("/"));
  const teamFile = (0, import_node_path.resolve)(cwd, name.slice(0, cut));
  if (paths && isFile(path)) return { path };
  if (paths && isFile(teamFile)) return { path: teamFile, member: name.slice(cut + 1) };
  const { sightings, faults } = await (0, import_chunk_5M6ZLC3B.survey)(project);
  const loaded = sightings.filter(({ format }) => format !== "codebuff");
  const entries = [...await entriesOf(loaded, project), ...sightings.filter((one) => !loaded.includes(one))];
  for (const origin of ["project", "user"])
    for (const reading of readingsOf(name)) {
      const found = only(name, entries.filter((entry) => entry.origin === origin).flatMap(reading));
      if (found) return found;
    }
  const other = only(
    name,
    entries.filter((entry) => entry.name === name).map((entry) => ({ path: entry.path }))
  );
  if (other) return other;
  if (paths && (0, import_node_fs.existsSync)(path)) return { path };
  const known = entries.flatMap((entry) => entry.runnable ? [entry.name, ...memberNames(entry)] : []);
  const cure = (0, import_chunk_ZUAR63M7.suggest)(name, [...new Set(known)], "Check the path, or see the names with kasi agents.");
  throw new import_chunk_MCXJUDIM.KasiError([`${(0, import_chunk_H2BQWUDX.clip)(name, 300)}: no such file, and no agent has that name.`, cure, ...faults].join(" "));
}
var memberNames, clash, stemOf, isFile, shownPath;
var init_catalog = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/catalog.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_5M6ZLC3B.init_definitions)();
    (0, import_chunk_HFALK4EU.init_members)();
    (0, import_chunk_7Z6EG7SW.init_risks)();
    (0, import_chunk_7Z6EG7SW.init_trust)();
    memberNames = ({ definition }) => definition ? (0, import_chunk_HFALK4EU.membersOf)(definition).map(({ name }) => name) : [];
    clash = (name, choices) => `"${(0, import_chunk_H2BQWUDX.clip)(name, 80)}" is the name of ${choices.length} definitions: ${choices.join(", ")}. Give the path of one.`;
    stemOf = (path) => (0, import_node_path.basename)(path).replace(/(?:\.agent|\.afm)?\.[^.]*$/, "");
    isFile = (path) => (0, import_node_fs.existsSync)(path) && !(0, import_node_fs.statSync)(path).isDirectory();
    shownPath = (typed, { path }) => (0, import_node_path.resolve)(typed) === path ? typed : path;
  }
});
