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
  Automations: () => Automations,
  Refusal: () => Refusal,
  addressOf: () => addressOf,
  answerFailure: () => answerFailure,
  entriesIn: () => entriesIn,
  failureOf: () => failureOf,
  init_addresses: () => init_addresses,
  init_automations: () => init_automations,
  init_refusal: () => init_refusal,
  init_trust: () => init_trust2,
  isReserved: () => isReserved,
  lookUp: () => lookUp,
  normalPath: () => normalPath,
  readDefinition: () => readDefinition,
  refuseUntrusted: () => refuseUntrusted,
  settingOf: () => settingOf,
  statusOf: () => statusOf,
  trustNeededBy: () => trustNeededBy,
  trustedDefinition: () => trustedDefinition,
  withoutConsent: () => withoutConsent
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WY6XKLQ2 = require("./chunk-WY6XKLQ2.js");
var import_chunk_YM247BGN = require("./chunk-YM247BGN.js");
var import_chunk_5SXANH5D = require("./chunk-5SXANH5D.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_crypto = require("node:crypto");
function statusOf(error) {
  if (error instanceof Refusal) return error.status;
  return (0, import_chunk_MCXJUDIM.isKasiError)(error) ? 400 : 500;
}
function answerFailure(error, c) {
  const status = statusOf(error);
  if (status === 401) c.header("WWW-Authenticate", "Bearer");
  if (status === 429 || status === 503) c.header("Retry-After", String(RETRY_SECONDS));
  return c.json(failureOf(error), status);
}
var RETRY_SECONDS, Refusal, failureOf;
var init_refusal = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/refusal.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    RETRY_SECONDS = 5;
    Refusal = class extends import_chunk_MCXJUDIM.KasiError {
      constructor(status, message, trust) {
        super(message);
        this.status = status;
        this.trust = trust;
      }
      status;
      trust;
    };
    failureOf = (error) => ({
      ok: false,
      error: (0, import_chunk_MCXJUDIM.messageOf)(error),
      trust: error instanceof Refusal ? error.trust : void 0
    });
  }
});
async function ambiguous(name, { project }) {
  const { agents } = await (0, import_chunk_5SXANH5D.listAgents)(project);
  const choices = agents.flatMap((one) => {
    const address = addressOf(one.name, one.path);
    if (one.name === name) return `${address} (${one.path})`;
    return one.members.includes(name) ? `${address} with that member (${one.path})` : [];
  });
  const cure = choices.join(", ") || "GET /api/agents lists them";
  return new Refusal(409, `"${(0, import_chunk_H2BQWUDX.clip)(name, 80)}" names several definitions. Use the address of one: ${cure}.`);
}
async function lookUp(name, place) {
  if (name.includes("~")) {
    const addressed = (await (0, import_chunk_5M6ZLC3B.survey)(place.project)).sightings.find(({ path }) => name.endsWith(tagOf(path)));
    if (addressed) return { path: addressed.path };
  }
  try {
    return await (0, import_chunk_5SXANH5D.findAgent)(name, place, { paths: false });
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
    throw / is the name of \d+ definitions/.test(error.message) ? await ambiguous(name, place) : new Refusal(404, error.message);
  }
}
var tagOf, addressOf;
var init_addresses = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/addresses.ts"() {
    "use strict";
    (0, import_chunk_5M6ZLC3B.init_survey)();
    (0, import_chunk_5SXANH5D.init_catalog)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_refusal();
    tagOf = (path) => `~${(0, import_chunk_H2BQWUDX.fingerprint)(path).slice(0, 8)}`;
    addressOf = (name, path) => `${name}${tagOf(path)}`;
  }
});
function readDefinition(path, { project }, accepted) {
  return (0, import_chunk_7Z6EG7SW.loadTrusting)(
    path,
    project,
    consentTo(path, () => "", accepted)
  );
}
function refuseUntrusted(definition, place, accepted) {
  const consent = consentTo(definition.path, () => (0, import_chunk_7Z6EG7SW.contentOf)(definition, place), accepted);
  return (0, import_chunk_7Z6EG7SW.requireWholeTrust)(definition, place, consent);
}
async function trustedDefinition(path, place) {
  const definition = await readDefinition(path, place);
  await (0, import_chunk_7Z6EG7SW.requireTrust)(definition, place, withoutConsent(definition, place));
  return definition;
}
async function trustNeededBy(work) {
  try {
    await work;
    return void 0;
  } catch (error) {
    if (error instanceof Refusal && error.trust) return error.trust;
    throw error;
  }
}
var consentTo, withoutConsent;
var init_trust2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/trust.ts"() {
    "use strict";
    (0, import_chunk_7Z6EG7SW.init_trust)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    init_refusal();
    consentTo = (path, content, accepted) => async (text) => {
      const digest = (0, import_node_crypto.createHash)("sha256").update(`${path}
${content()}
${text}`).digest("hex");
      if (digest === accepted) return;
      const cure = (0, import_chunk_WKP5AVDS.insideHost)() ? `Only the user grants trust: they type /kasi-run trust ${path}.` : "Read what needs trust, then trust it on the page, or with kasi run --yes.";
      const trust = { text, digest, grantable: !(0, import_chunk_WKP5AVDS.insideHost)() };
      throw new Refusal(403, `${path}: is not trusted as it now stands, so nothing ran. ${cure}`, trust);
    };
    withoutConsent = (definition, place) => async (shown) => {
      await refuseUntrusted(definition, place);
      await consentTo(definition.path, () => (0, import_chunk_7Z6EG7SW.contentOf)(definition, place))(shown);
    };
  }
});
async function settingOf(template) {
  const data = new import_chunk_YM247BGN.Data({ input: null, slots: {} }, process.env);
  const filled = template.filter((part) => part !== "").map((part) => (0, import_chunk_7HZKQX67.render)([part], data).catch(() => ""));
  const parts = await Promise.all(filled);
  return parts.includes("") ? "" : parts.join("");
}
function pathsOf(endpoint, definition, siblings) {
  const { kind, path, event } = endpoint;
  const own = `/${kind}/${definition.name}`;
  const isFirst = siblings.find((one) => one.kind === kind) === endpoint;
  return [
    ...new Set([path, event && `${own}/${event}`, isFirst && own].flatMap((one) => one ? normalPath(one) : []))
  ];
}
async function stateOf(definition, endpoint, place) {
  try {
    if (!endpoint && !Number.isFinite((0, import_chunk_WY6XKLQ2.nextTime)(definition, Date.now())))
      return { state: "off", reason: "it is disabled, or its time never comes." };
    if (endpoint?.secret && !await settingOf(endpoint.secret))
      return { state: "off", reason: "its secret is unset or empty. Set it, then start kasi serve again." };
    const isAttended = endpoint?.kind === "webchat";
    const check = isAttended ? trustedDefinition(definition.path, place) : refuseUntrusted(definition, place);
    return { state: await trustNeededBy(check) ? "waiting" : "on" };
  } catch (error) {
    return { state: "off", reason: (0, import_chunk_MCXJUDIM.messageOf)(error) };
  }
}
async function entriesIn(file, place) {
  const definition = await (0, import_chunk_RLB7WVLW.loadDefinition)(file, place.project);
  const { name: agent, schedule } = definition;
  const endpoints = (0, import_chunk_7Z6EG7SW.endpointsIn)(definition);
  const entryOf = async (at, endpoint, paths = []) => {
    const state = await stateOf(definition, endpoint, place);
    const kind = endpoint?.kind ?? "schedule";
    return { file, definition, endpoint, paths, shown: { agent, address: addressOf(agent, file), kind, at, ...state } };
  };
  return Promise.all([
    ...schedule ? [entryOf((0, import_chunk_7Z6EG7SW.timesOf)(schedule))] : [],
    ...endpoints.map((endpoint) => entryOf("", endpoint, pathsOf(endpoint, definition, endpoints)))
  ]);
}
function withAddress(entry, all) {
  if (!entry.endpoint) return entry;
  const faults = entry.paths.map((path) => {
    const rival = all.find((other) => other !== entry && other.paths.includes(path));
    if (isReserved(path)) return `${path} is the server's own. Choose another path.`;
    return rival && `${path} is also claimed by ${rival.file}. Give each its own path.`;
  });
  const at = entry.paths.find((_, index) => !faults[index]);
  const reason = [entry.shown.reason, ...faults].filter(Boolean).join(" ") || void 0;
  const state = at ? entry.shown.state : "off";
  return { ...entry, shown: { ...entry.shown, at: at ?? entry.paths[0] ?? "", state, reason } };
}
function lineOf({ agent, kind, at, state, reason }) {
  const said = state === "waiting" ? "waits for your trust (give it on the page, or with kasi serve --yes)" : state;
  return `${kind} ${at} of ${agent}: ${said}${reason ? `; ${reason}` : ""}`;
}
var DECLARING, normalPath, isReserved, Automations;
var init_automations = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/automations.ts"() {
    (0, import_chunk_RLB7WVLW.init_load)();
    (0, import_chunk_5M6ZLC3B.init_survey)();
    (0, import_chunk_YM247BGN.init_data)();
    (0, import_chunk_WY6XKLQ2.init_timetable)();
    (0, import_chunk_7Z6EG7SW.init_unattended)();
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_addresses();
    init_trust2();
    DECLARING = /^(?:afm|agentfactory|agentuse|automagent|yapflows-(?:task|trigger))$/;
    normalPath = (path) => `/${path.split("/").filter(Boolean).join("/")}`;
    isReserved = (path) => /^\/(?:api(?:\/|$)|$)/i.test(normalPath(path));
    Automations = class {
      constructor(place, log) {
        this.place = place;
        this.log = log;
      }
      place;
      log;
      entries = [];
      told = /* @__PURE__ */ new Set();
      last = Promise.resolve();
      next;
      /** Begins after this call. However many ask, one goes on at a time. */
      scan() {
        this.next ??= this.last.then(() => {
          this.next = void 0;
          return this.read();
        });
        this.last = this.next.catch(() => {
        });
        return this.next;
      }
      async read() {
        const { sightings, faults } = await (0, import_chunk_5M6ZLC3B.survey)(this.place.project);
        const found = [];
        for (const { path, format } of sightings) {
          if (!DECLARING.test(format)) continue;
          try {
            found.push(...await entriesIn(path, this.place));
          } catch (error) {
            faults.push((0, import_chunk_MCXJUDIM.messageOf)(error));
          }
        }
        this.entries = found.map((entry) => withAddress(entry, found));
        const lines = /* @__PURE__ */ new Set([...faults, ...this.entries.map(({ shown }) => lineOf(shown))]);
        for (const line of lines) if (!this.told.has(line)) this.log(line);
        this.told = lines;
        return this.entries;
      }
    };
  }
});
