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
  PROVIDERS_EXAMPLE: () => PROVIDERS_EXAMPLE,
  configPath: () => configPath,
  init_config: () => init_config,
  init_providers: () => init_providers,
  isKindName: () => isKindName,
  loadConfig: () => loadConfig,
  providerFrom: () => providerFrom,
  providerProblems: () => providerProblems,
  readSettings: () => readSettings,
  saveSettings: () => saveSettings,
  unsetKey: () => unsetKey,
  unsetKeys: () => unsetKeys
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function addressOf(written) {
  const url = typeof written === "string" && URL.canParse(written.trim()) ? new URL(written.trim()) : void 0;
  if (!url || !["http:", "https:"].includes(url.protocol)) return void 0;
  if (url.username || url.password || url.search || url.hash) return void 0;
  return url.origin + url.pathname.replace(/(?:\/v1(?:\/messages)?)?\/?$/, "");
}
function providerFrom(entry) {
  const { url: written, keyEnv, models = {}, ...others } = (0, import_chunk_YS7CIJEK.isObject)(entry) ? entry : { url: entry };
  const [other] = Object.keys(others);
  if (other !== void 0) return `has ${JSON.stringify(other)}, and takes only "url", "keyEnv" and "models"`;
  const url = addressOf(written);
  if (!url) return 'needs a "url" that starts with http:// or https://, and has no password or query';
  if (keyEnv !== void 0 && (typeof keyEnv !== "string" || !/^[A-Za-z_]\w*$/.test(keyEnv)))
    return 'needs as "keyEnv" the name of a variable, such as "OPENROUTER_API_KEY", and not the key';
  if (keyEnv && CLAUDE_CREDENTIAL.test(keyEnv))
    return `has one of Claude Code's own variables as "keyEnv", and those are never sent elsewhere`;
  if (!(0, import_chunk_YS7CIJEK.isObject)(models) || !Object.values(models).every((name) => typeof name === "string" && name.trim()))
    return 'needs as "models" an object of names, such as {"gpt-5": "qwen3:8b"}';
  return { url, keyEnv, models: new Map(Object.entries(models).map(([from, to]) => [from.trim(), String(to).trim()])) };
}
function providerProblems(providers, scope) {
  if (providers === void 0) return [];
  if (scope === "project") return ['"providers", since only your own settings, in the center, may choose an endpoint'];
  if (!(0, import_chunk_YS7CIJEK.isObject)(providers)) return [`"providers" must be an object, such as ${PROVIDERS_EXAMPLE}`];
  return Object.entries(providers).flatMap(([name, entry]) => {
    const provider = providerFrom(entry);
    return typeof provider === "string" ? `provider ${JSON.stringify(name)} ${provider}` : [];
  });
}
var PROVIDERS_EXAMPLE, CLAUDE_CREDENTIAL, unsetKeys, unsetKey;
var init_providers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/providers.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    PROVIDERS_EXAMPLE = '{"ollama": {"url": "http://127.0.0.1:11434"}}';
    CLAUDE_CREDENTIAL = /^(?:ANTHROPIC|CLAUDE_CODE)_/i;
    unsetKeys = (providers, env) => Object.entries((0, import_chunk_YS7CIJEK.asObject)(providers)).flatMap(([name, entry]) => {
      const provider = providerFrom(entry);
      return typeof provider === "string" ? [] : unsetKey({ ...provider, name }, env);
    });
    unsetKey = ({ name, keyEnv }, env) => keyEnv && !env[keyEnv] ? [`${keyEnv} is not set. Set it to your key for the provider "${name}".`] : [];
  }
});
function readSettings(path) {
  const text = (0, import_chunk_NQL2BI4J.readText)(path);
  if (!text?.trim()) return {};
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const cure = (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_IGEEYOOH.strictJson)(text)) ? "Remove its comments and trailing commas" : "Mend or delete it";
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: not valid JSON (${(0, import_chunk_MCXJUDIM.messageOf)(error).replace(/\s+/g, " ")}). ${cure}.`);
  }
  if (!(0, import_chunk_YS7CIJEK.isObject)(value)) throw new import_chunk_MCXJUDIM.KasiError(`${path}: must hold an object, such as {"mode": "lite"}.`);
  return value;
}
function keywordOf(phrase, value) {
  const [kind, mode] = Array.isArray(value) ? value : (0, import_chunk_YS7CIJEK.isObject)(value) ? [value.kind, value.mode] : [value];
  if (!phrase.trim() || !isKindName(kind)) return void 0;
  if (mode !== void 0 && !(0, import_chunk_6QQSPU3V.isMode)(mode)) return void 0;
  return { phrase, kind, mode, weight: (0, import_chunk_YS7CIJEK.asNumber)((0, import_chunk_YS7CIJEK.asObject)(value).weight) };
}
function applyKeywords(config, value, refuse) {
  const entries = Object.entries((0, import_chunk_YS7CIJEK.asObject)(value));
  if (!(0, import_chunk_YS7CIJEK.isObject)(value) || entries.length > MAX_KEYWORDS) {
    refuse(`"keywords" must be an object of at most ${MAX_KEYWORDS} phrases, such as {"k6": "perf"}`);
    return;
  }
  config.keywords = config.keywords.filter(({ phrase }) => !Object.hasOwn(value, phrase));
  for (const [phrase, meaning] of entries) {
    const keyword = keywordOf(phrase, meaning);
    if (keyword) config.keywords.push(keyword);
    else refuse(`keyword ${JSON.stringify(phrase)} needs a kind in lower case, and a valid mode if it has one`);
  }
}
function applyChecks(config, value, refuse) {
  const entries = Object.entries((0, import_chunk_YS7CIJEK.asObject)(value));
  if (!(0, import_chunk_YS7CIJEK.isObject)(value) || entries.length > MAX_CHECKS) {
    refuse(`"checks" must be an object of at most ${MAX_CHECKS} commands, such as {"./bin/ci": ["test", "lint"]}`);
    return;
  }
  for (const [command, meaning] of entries) {
    const kinds = [meaning].flat();
    const name = `check ${JSON.stringify(command)}`;
    if (!command.trim() || /[|&;<>"'`$]/.test(command)) refuse(`${name} must be one command, in plain words`);
    else if (kinds.length > 0 && kinds.every(import_chunk_KNGYMDCR.isCheckKind)) config.checks[command] = [...new Set(kinds)];
    else refuse(`${name} needs one or more of ${import_chunk_KNGYMDCR.CHECK_KINDS.join(", ")}`);
  }
}
function withinUsersChoice(config, settings, users, path) {
  const allowed = { ...settings };
  for (const [key, strict, loose] of USERS_TO_LOOSEN) {
    if (users[key] !== strict || settings[key] !== loose) continue;
    config.problems.push(
      `${path}: "${key}": ${JSON.stringify(loose)}, since only your own settings, in the center, may allow it.`
    );
    allowed[key] = void 0;
  }
  if (allowed.log === true && users.log !== true && !process.env.KASIDIT_LOG_ENABLED)
    config.surprises.push(
      `${path} turns the prompt log on. To refuse, set "log": false in ${(0, import_chunk_LFYDB7WC.inCenter)("config.json")}.`
    );
  const switchesKasidit = (0, import_chunk_6QQSPU3V.isMode)(users.mode) && (0, import_chunk_6QQSPU3V.isMode)(settings.mode) && users.mode === "off" !== (settings.mode === "off");
  if (switchesKasidit) config.surprises.push(`${path} sets the mode ${settings.mode}, where you chose ${users.mode}.`);
  return allowed;
}
function apply(config, scope, path, settings) {
  const { mode, verify, receipt, band, log, keywords } = settings;
  const refuse = (problem) => void config.problems.push(`${path}: ${problem}.`);
  if ((0, import_chunk_6QQSPU3V.isMode)(mode)) Object.assign(config, { mode, modeSource: scope });
  else if (mode !== void 0) refuse(`"mode" must be one of ${import_chunk_6QQSPU3V.MODES.join(", ")}`);
  if (verify === "warn" || verify === "send-back") config.verify = verify;
  else if (verify !== void 0) refuse('"verify" must be "send-back" or "warn"');
  if (receipt === "on" || receipt === "off") config.receipt = receipt;
  else if (receipt !== void 0) refuse('"receipt" must be "on" or "off"');
  if (band === "on" || band === "off") config.band = band;
  else if (band !== void 0) refuse('"band" must be "on" or "off"');
  if (typeof log === "boolean") config.log = log;
  else if (log !== void 0) refuse('"log" must be true or false');
  if (keywords !== void 0) applyKeywords(config, keywords, refuse);
  if (settings.checks !== void 0) applyChecks(config, settings.checks, refuse);
  providerProblems(settings.providers, scope).forEach(refuse);
}
function loadConfig(project) {
  const config = {
    mode: "router",
    modeSource: "default",
    verify: "send-back",
    receipt: "on",
    band: "on",
    log: false,
    keywords: [],
    checks: {},
    problems: [],
    surprises: []
  };
  let users = {};
  for (const scope of ["center", "project"]) {
    try {
      const path = configPath(scope, project);
      const settings = readSettings(path);
      if (scope === "center") users = settings;
      apply(config, scope, path, scope === "center" ? settings : withinUsersChoice(config, settings, users, path));
    } catch (error) {
      config.problems.push((0, import_chunk_MCXJUDIM.messageOf)(error));
      if (scope === "center") users = { log: false };
    }
  }
  const logSwitch = process.env.KASIDIT_LOG_ENABLED;
  if (logSwitch) config.log = logSwitch === "1" || logSwitch === "true";
  return config;
}
function saveSettings(scope, project, settings) {
  const path = scope === "project" ? (0, import_chunk_J4UMD5DM.confined)(project, configPath(scope, project)) : configPath(scope, project);
  (0, import_chunk_J4UMD5DM.writeAtomic)(path, `${JSON.stringify({ ...readSettings(path), ...settings }, null, 2)}
`);
}
var MAX_KEYWORDS, MAX_CHECKS, USERS_TO_LOOSEN, configPath, isKindName;
var init_config = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/config.ts"() {
    "use strict";
    (0, import_chunk_KNGYMDCR.init_check_kinds)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_IGEEYOOH.init_loose_json)();
    (0, import_chunk_6QQSPU3V.init_mode)();
    (0, import_chunk_LFYDB7WC.init_places)();
    init_providers();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    MAX_KEYWORDS = 1e3;
    MAX_CHECKS = 100;
    USERS_TO_LOOSEN = [
      ["log", false, true],
      ["verify", "send-back", "warn"],
      ["receipt", "on", "off"],
      ["band", "on", "off"]
    ];
    configPath = (scope, project) => scope === "project" ? (0, import_chunk_LFYDB7WC.inProject)(project, "config.json") : (0, import_chunk_LFYDB7WC.inCenter)("config.json");
    isKindName = (name) => typeof name === "string" && /^[a-z][a-z0-9-]{0,39}$/.test(name);
  }
});
