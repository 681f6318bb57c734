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
var import_chunk_PIE6P37W = require("./chunk-PIE6P37W.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_2ZT62FLL = require("./chunk-2ZT62FLL.js");
var import_chunk_4KAUUHRO = require("./chunk-4KAUUHRO.js");
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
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
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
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
var import_smol_toml = require("smol-toml");
var import_yaml = require("yaml");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
var import_node_path6 = require("node:path");
var import_node_path7 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path8 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path9 = require("node:path");
var import_node_path10 = require("node:path");
var import_commander = require("commander");
var Setting, isVariableName;
var init_setting = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/setting.ts"() {
    "use strict";
    Setting = class {
      /** Without `value`, the file only declares the variable and something else supplies it. */
      constructor(name, place, value) {
        this.name = name;
        this.file = place.file;
        this.line = place.line;
        this.#value = value;
      }
      name;
      file;
      line;
      #value;
      /** To compare or classify. Never to print. */
      reveal() {
        return this.#value;
      }
    };
    isVariableName = (name) => /^[A-Za-z_][\w.-]{0,127}$/.test(name) && !(/^[A-Za-z\d]{24,}$/.test(name) && /[a-z]/.test(name) && /\d/.test(name));
  }
});
function newService(name, platform, place, more = {}) {
  const lists = {
    hosts: [],
    networks: [],
    ports: [],
    published: [],
    settings: [],
    links: [],
    checks: [],
    concerns: []
  };
  return { name, kind: "app", platform, ...place, group: platform, ...lists, ...more };
}
function storeKind(name) {
  const words = name.toLowerCase().split(/[^a-z\d]+/);
  if (words.some((word) => /^(?:express|exporter|commander|ui|admin|insight|backup|operator|dashboards|mc)$/.test(word)))
    return void 0;
  return STORES.find(([, names]) => words.some((word) => names.test(word)))?.[0];
}
function imageKind(image = "") {
  const [name = ""] = image.slice(image.lastIndexOf("/") + 1).split(/[:@]/, 1);
  return storeKind(name) ?? (image.includes("/mssql/") ? "mssql" : "app");
}
function unpinned(image) {
  const name = image.text?.split("/").at(-1) ?? "$";
  if (name.includes("$") || /[:@]/.test(name) && !name.endsWith(":latest")) return [];
  return [{ ...image.place, message: "the image has no fixed tag, so a rollback cannot name the old one" }];
}
function settingsOf(block) {
  return block.names.flatMap(([key, entry]) => {
    const [name = "", ...value] = key.split("=");
    const given = Array.isArray(block.value) ? value.length > 0 ? value.join("=") : void 0 : entry.text;
    return isVariableName(name) ? new Setting(name, entry.place, given) : [];
  });
}
var STORES, usualPorts, portsOf, plainPath, httpCheck, probedPath, listedSettings;
var init_service = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/service.ts"() {
    "use strict";
    init_setting();
    STORES = [
      ["postgres", /^(?:postgres(?:ql)?|pgsql|postgis|pgvector|timescaledb)$/, 5432],
      ["mysql", /^(?:mysql2?|mariadb|percona|jawsdb|cleardb)$/, 3306],
      ["redis", /^(?:rediss?|valkey|keydb|keyvalue|elasticache)$/, 6379],
      ["mongodb", /^mongo(?:db)?$/, 27017],
      ["rabbitmq", /^(?:rabbitmq|amqps?|cloudamqp)$/, 5672],
      ["elasticsearch", /^(?:elasticsearch|opensearch)$/, 9200],
      ["mssql", /^(?:mssql|sqlserver)$/, 1433],
      ["memcached", /^memcached$/, 11211],
      ["kafka", /^kafka$/],
      ["clickhouse", /^clickhouse$/],
      ["bucket", /^(?:minio|s3)$/]
    ];
    usualPorts = (kind) => STORES.flatMap(([own, , port]) => own === kind && port || []);
    portsOf = (values) => [
      ...new Set(values.map((value) => Number(/^\d{1,5}(?=$|\/)/.exec(value ?? "")?.[0])).filter(Boolean))
    ];
    plainPath = (path) => /^\/[\w./~-]{0,200}/.exec(path ?? "")?.[0];
    httpCheck = (kind, path) => path.present ? [{ kind, ...path.place, path: plainPath(path.text) }] : [];
    probedPath = (command) => plainPath(/(?:localhost|127\.0\.0\.1|0\.0\.0\.0)(?::[^\s/]{1,40})?(\/\S{0,200})/.exec(command)?.[1]);
    listedSettings = (list, key) => list.items.flatMap((item) => {
      const name = item.get(key).text ?? "";
      return isVariableName(name) ? new Setting(name, item.place, item.get("value").text) : [];
    });
  }
});
function hostAndPort(name, value) {
  const dsn = /@tcp\(([^)]{1,300})\)/.exec(value)?.[1] ?? /(?:^|[ ;:])(?:host|server)=([\w.:-]+)/i.exec(value)?.[1];
  if (dsn) return dsn;
  const scheme = value.indexOf("://");
  if (scheme < 0) return HOLDS_ADDRESS.test(name) || /^[\w.-]+:\d+$/.test(value) ? value : void 0;
  const rest = value.slice(scheme + 3).split("?")[0] ?? "";
  return rest.slice(rest.lastIndexOf("@") + 1);
}
function addressesOf({ settings }) {
  const latest = new Map(settings.map((setting) => [setting.name, setting]));
  const sibling = (name, suffix) => /HOST$/.test(name) ? latest.get(name.replace(/HOST$/, suffix))?.reveal() ?? "" : "";
  return [...latest.values()].flatMap((setting) => {
    const { name } = setting;
    const value = setting.reveal()?.slice(0, MAX_LENGTH) ?? "";
    const [, host, port] = /^([\w.-]+)(?::(\d+))?(?:$|[/,;:])/.exec(hostAndPort(name, value) ?? "") ?? [];
    if (!host) return [];
    const scheme = /^([\w+:]{1,40}):\/\//.exec(value)?.[1];
    const kind = storeKind(scheme ?? `${name} ${sibling(name, "CONNECTION")}`) ?? (/^(?:DB_|DATABASE_|PG)HOST$/.test(name) ? "database" : void 0);
    return { setting, host: host.toLowerCase(), port: Number(port ?? sibling(name, "PORT")) || void 0, kind };
  });
}
function answersTo({ hosts, workload }, host) {
  const [first, namespace, zone] = host.split(".");
  const inCluster = workload && (zone === "svc" || zone === void 0 && namespace === workload.namespace);
  return hosts.some((own) => own.toLowerCase() === host || inCluster && own === first);
}
var HOLDS_ADDRESS, MAX_LENGTH, isLoopback;
var init_address = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/address.ts"() {
    "use strict";
    init_service();
    HOLDS_ADDRESS = /(?:^|_|PG)(?:HOST(?:NAME)?S?|ADDR(?:ESS)?|SERVERS?|ENDPOINT|BROKERS?|URL|URI|DSN|UPSTREAM)$/i;
    MAX_LENGTH = 2e3;
    isLoopback = (host) => ["localhost", "127.0.0.1", "0.0.0.0"].includes(host);
  }
});
function named(services, name) {
  const found = services.filter((service) => service.name === name || service.hosts.includes(name));
  if (found.length > 0) return found;
  const names = [...new Set(services.map((service) => service.name))].join(", ");
  throw new import_chunk_MCXJUDIM.KasiError(
    `no service ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 80))}. ${names ? `There are: ${(0, import_chunk_H2BQWUDX.clip)(names, 400)}` : "No file here declares one"}.`
  );
}
function pathBetween(services, from, to) {
  const links = services.flatMap((service) => service.links);
  const paths = /* @__PURE__ */ new Map([[from, []]]);
  for (const [name, path] of paths) {
    for (const link of links) if (link.from === name && !paths.has(link.to)) paths.set(link.to, [...path, link.to]);
  }
  return paths.get(to)?.slice(0, -1) ?? [];
}
function sharesNetwork(from, to) {
  const joins = (one, other) => one.networks.includes(`mode service:${other.name}`);
  return from.networks.some((name) => to.networks.includes(name) && name !== "mode none") || joins(from, to) || joins(to, from);
}
function addressOf(from, to) {
  const published = to.published[0]?.host;
  if (from.platform === "none" && published) return `localhost:${published}`;
  const [host] = to.hosts;
  if (from.group !== to.group || !host) return null;
  const namespace = to.workload?.namespace;
  const full = namespace && namespace !== from.workload?.namespace ? `${host}.${namespace}` : host;
  return to.ports[0] ? `${full}:${to.ports[0]}` : full;
}
function addressFaults(from, to) {
  const isolated = from.workload || from.platform === "compose" && !from.networks.some((name) => name.startsWith("mode "));
  return addressesOf(from).flatMap(({ setting, host, port, kind }) => {
    const fault = (message) => ({ ...(0, import_chunk_PIE6P37W.placeOf)(setting), message: `${setting.name} ${message}` });
    if (answersTo(to, host)) {
      const [own, other] = [from.workload?.namespace, to.workload?.namespace];
      if (own && other && own !== other && !host.includes("."))
        return fault(`leaves out the namespace of ${to.name}, ${other}`);
      if (!port || to.ports.length === 0 || to.ports.includes(port) || from.platform === "fly") return [];
      const why = to.published.some((one) => one.host === port) ? "the port that is published on the host" : `a port that ${to.name} does not declare`;
      return fault(`names ${why}. Use ${to.ports.join(" or ")}`);
    }
    const isMeant = kind ? kind === to.kind || kind === "database" && /sql|postgres/.test(to.kind) : setting.name.toLowerCase().split("_").includes(to.name);
    return isolated && isMeant && isLoopback(host) ? fault(`points at ${from.name}'s own container. Use the host ${to.hosts[0] ?? to.name}`) : [];
  });
}
function connect(services, fromName, toName) {
  const targets = named(services, toName);
  const pairs = named(services, fromName).flatMap((one) => targets.map((other) => [one, other]));
  const [from, to] = pairs.find(([one, other]) => one.group === other.group) ?? pairs[0] ?? [];
  if (!from || !to || from === to) throw new import_chunk_MCXJUDIM.KasiError("name two different services.");
  const links = from.links.filter((link) => link.to === to.name);
  const missing = addressFaults(from, to);
  const notes = [];
  const address = addressOf(from, to);
  const at = (service, message) => ({ ...(0, import_chunk_PIE6P37W.placeOf)(service), message });
  const together = from.group === to.group;
  const waits = links.some(onlyOrders);
  if (missing.length === 0 && links.every(onlyOrders)) {
    (waits || from.mountsSettings ? notes : missing).push(
      at(
        from,
        `no variable or binding of ${from.name} gives the address of ${to.name}${address ? `, ${address}` : ""}`
      )
    );
  }
  if (together && from.platform === "compose") {
    if (!sharesNetwork(from, to))
      missing.push(
        at(
          from,
          `${from.name} (${from.networks.join(", ")}) and ${to.name} (${to.networks.join(", ")}) share no network`
        )
      );
    if (!waits) notes.push(at(from, `${from.name} has no depends_on for ${to.name}, so it may start first`));
    else if (to.checks.length === 0)
      notes.push(at(to, `${to.name} has no healthcheck, so depends_on cannot wait until it is ready`));
  }
  if (to.workload && to.hosts.length === 0) missing.push(at(to, `no Service selects the pods of ${to.name}`));
  if (!together && to.platform === "compose" && to.published.length === 0 && links.length === 0)
    missing.push(at(to, `${to.name} publishes no fixed port, and ${from.name} is outside its network`));
  return {
    from: from.name,
    to: to.name,
    address,
    links,
    through: links.length > 0 ? [] : pathBetween(services, from.name, to.name),
    missing,
    notes
  };
}
var onlyOrders;
var init_connect = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/connect.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PIE6P37W.init_project)();
    init_address();
    onlyOrders = ({ via }) => via === "depends_on" || via === "links";
  }
});
function checkedEnvironment(name) {
  if (/^\w[\w-]{0,62}$/.test(name)) return name;
  throw new import_chunk_MCXJUDIM.KasiError("an environment is one word of letters, digits and dashes, such as staging.");
}
var SHORT_NAMES, USUAL, fullName, joined, wordsOf, environmentsIn, isProduction, isFor, namesEnvironment, isForAnother;
var init_environment = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/environment.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    SHORT_NAMES = /* @__PURE__ */ new Map([
      ["prod", "production"],
      ["prd", "production"],
      ["stage", "staging"],
      ["stag", "staging"],
      ["stg", "staging"],
      ["dev", "development"],
      ["testing", "test"]
    ]);
    USUAL = /* @__PURE__ */ new Set([
      ...SHORT_NAMES.values(),
      "local",
      "preview",
      "qa",
      "uat",
      "ci",
      "sandbox",
      "preprod",
      "preproduction",
      "nonprod"
    ]);
    fullName = (name) => SHORT_NAMES.get(name.toLowerCase()) ?? name.toLowerCase();
    joined = (text) => text.replace(/\b(pre|non)[-_](?=prod)/gi, "$1");
    wordsOf = (path) => [...path.split(/[/.]/), ...joined(path).split(/[^A-Za-z\d]+/)].map(fullName);
    environmentsIn = (text) => [...new Set(wordsOf(text).filter((word) => USUAL.has(word)))];
    isProduction = (environment) => fullName(environment) === "production";
    isFor = (path, environment) => wordsOf(path).includes(fullName(environment));
    namesEnvironment = (path) => environmentsIn(path).length > 0;
    isForAnother = (path, environment) => !isFor(path, environment) && namesEnvironment(path);
  }
});
var bareAt, Entry;
var init_entry = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/entry.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    bareAt = (line) => ({ line, of: () => void 0 });
    Entry = class _Entry {
      constructor(value, file, position = bareAt(1)) {
        this.value = value;
        this.file = file;
        this.position = position;
      }
      value;
      file;
      position;
      get place() {
        return { file: this.file, line: this.position.line };
      }
      /** A YAML tag, such as `!reset`. */
      get tag() {
        return this.position.tag;
      }
      get present() {
        return this.value !== void 0 && this.value !== null;
      }
      get text() {
        return this.present && typeof this.value !== "object" ? String(this.value) : void 0;
      }
      part(key, value) {
        return new _Entry(value, this.file, this.position.of(key) ?? bareAt(this.position.line));
      }
      get(key, ...deeper) {
        const object = (0, import_chunk_YS7CIJEK.asObject)(this.value);
        const part = this.part(key, Object.hasOwn(object, key) ? object[key] : void 0);
        return deeper.reduce((entry, next) => entry.get(next), part);
      }
      /** A single value counts as a list of one. */
      get items() {
        if (!Array.isArray(this.value)) return this.present ? [this] : [];
        return this.value.map((value, index) => this.part(index, value));
      }
      get pairs() {
        return Object.keys((0, import_chunk_YS7CIJEK.asObject)(this.value)).map((key) => [key, this.get(key)]);
      }
      /** The keys of a map, or the texts of a list. */
      get names() {
        return Array.isArray(this.value) ? this.items.map((item) => [item.text ?? "", item]) : this.pairs;
      }
    };
  }
});
function yamlPosition(node, line, lines) {
  const lineOf = (part) => (0, import_yaml.isNode)(part) && part.range ? lines.linePos(part.range[0]).line : line;
  const partsOf = () => {
    if ((0, import_yaml.isSeq)(node)) return node.items.map((item, index) => [index, yamlPosition(item, lineOf(item), lines)]);
    if (!(0, import_yaml.isMap)(node)) return [];
    return node.items.map(({ key, value }) => [
      (0, import_yaml.isScalar)(key) ? String(key.value) : "",
      yamlPosition(value, lineOf(key), lines)
    ]);
  };
  let parts;
  return {
    line,
    tag: (0, import_yaml.isNode)(node) ? node.tag : void 0,
    of(key) {
      parts ??= new Map(partsOf());
      return parts.get(key);
    }
  };
}
function readYaml(text, file) {
  const lines = new import_yaml.LineCounter();
  const options = {
    lineCounter: lines,
    logLevel: "silent",
    merge: true,
    uniqueKeys: false,
    prettyErrors: false
  };
  return (0, import_yaml.parseAllDocuments)(text, options).map((document) => {
    const [error] = document.errors;
    if (error) throw new Fault(lines.linePos(error.pos[0]).line);
    const { line } = lines.linePos(document.contents?.range[0] ?? 0);
    return new Entry(document.toJS({ maxAliasCount: 1e3 }), file, yamlPosition(document.contents, line, lines));
  });
}
function readToml(text, file) {
  const rows = text.split("\n").map((row) => row.trim());
  const linesWith = /* @__PURE__ */ new Map();
  for (const [index, row] of rows.entries()) {
    const keys = /^[[\w."' -]*/.exec(row)?.[0].match(/[\w-]+/g) ?? [];
    for (const key of row.startsWith("[[") ? [...keys, row] : keys) (0, import_chunk_6ID37JPT.addTo)(linesWith, key, index + 1);
  }
  const at = (line) => ({
    line,
    of(key) {
      const found = typeof key === "number" ? linesWith.get(rows[line - 1] ?? "")?.[key] : linesWith.get(key)?.find((other) => other >= line);
      return found === void 0 ? void 0 : at(found);
    }
  });
  return [new Entry((0, import_smol_toml.parse)(text), file, at(1))];
}
function isIndentedTooDeep(text) {
  const open = [];
  for (const row of text.split("\n")) {
    const indent = row.search(/\S/);
    if (indent < 0) continue;
    while ((open.at(-1) ?? -1) >= indent) open.pop();
    if (open.push(indent) > MAX_NESTING) return true;
  }
  return false;
}
function isTooDeep(text) {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = "[{".includes(bracket) ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MAX_NESTING) return true;
  }
  return /(?:[-?] ){100}/.test(text) || isIndentedTooDeep(text);
}
function readDocuments(project, file) {
  const text = project.text(file);
  const format = file.endsWith(".toml") ? "TOML" : /\.jsonc?$/.test(file) ? "JSON" : "YAML";
  if (isTooDeep(text)) {
    project.complain(file, 1, `nested more than ${MAX_NESTING} deep. Flatten it.`);
    return [];
  }
  try {
    if (format === "TOML") return readToml(text, file);
    return readYaml(format === "JSON" ? withoutComments(text) : text, file);
  } catch (error) {
    const line = error instanceof Fault || error instanceof import_smol_toml.TomlError ? error.line : 1;
    project.complain(file, line, `not valid ${format}, so it was left out. Mend it.`);
    return [];
  }
}
var MAX_NESTING, Fault, withoutComments, readConfig;
var init_config_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/config-file.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    init_entry();
    MAX_NESTING = 100;
    Fault = class extends Error {
      constructor(line) {
        super();
        this.line = line;
      }
      line;
    };
    withoutComments = (json) => json.replace(
      /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,
      (part) => part.startsWith('"') ? part : part.replace(/[^\n]+/g, "")
    ).replaceAll("	", " ");
    readConfig = (project, file) => readDocuments(project, file)[0] ?? new Entry(void 0, file);
  }
});
function resourcesOf(project, file) {
  const config = readConfig(project, file);
  return ["resources", "bases", "components"].flatMap((key) => config.get(key).items).flatMap(({ text = "" }) => {
    const path = (0, import_chunk_PIE6P37W.beside)(file, text);
    const inside = ["yaml", "yml"].map((end) => (0, import_chunk_PIE6P37W.beside)(`${path}/x`, `kustomization.${end}`));
    return [path, ...inside].find((one) => project.has(one)) ?? [];
  });
}
function overlaysAmong(project, files) {
  const all = files.filter(isKustomization);
  const used = new Set(all.flatMap((file) => resourcesOf(project, file)));
  return all.filter((file) => !used.has(file) && readConfig(project, file).get("kind").text !== "Component");
}
function layersOf(project, overlay) {
  const seen = /* @__PURE__ */ new Set();
  const walk = (above, depth) => {
    const key = JSON.stringify(above);
    if (depth > MAX_DEPTH || seen.has(key) || seen.size > project.files.length * MAX_DEPTH) return [];
    seen.add(key);
    if (!isKustomization(above.file)) return [above];
    const config = readConfig(project, above.file);
    const here = {
      namespace: above.namespace ?? config.get("namespace").text,
      prefix: above.prefix + (config.get("namePrefix").text ?? ""),
      suffix: (config.get("nameSuffix").text ?? "") + above.suffix
    };
    return resourcesOf(project, above.file).flatMap((file) => walk({ file, ...here }, depth + 1));
  };
  return walk({ file: overlay, prefix: "", suffix: "" }, 0);
}
var MAX_DEPTH, isKustomization;
var init_kustomize = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/kustomize.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_PIE6P37W.init_project)();
    init_config_file();
    MAX_DEPTH = 10;
    isKustomization = (file) => /^kustomization\.ya?ml$/.test((0, import_chunk_TSU7IUVN.baseName)(file));
  }
});
function notRead({ project, platforms }) {
  const files = platforms.flatMap((one) => one.files);
  const partly = (what, is) => files.some(is) ? [what] : [];
  return [
    ...UNREAD.flatMap(([what, pattern]) => {
      const found = project.files.filter((file) => pattern.test(file));
      return found.length > 0 ? `${what} (${(0, import_chunk_4FG22DPB.inline)(found, 3)})` : [];
    }),
    ...partly("what Helm's templates render", (file) => file.endsWith("Chart.yaml")),
    ...partly("Kustomize's patches, generators and remote resources", isKustomization),
    ...partly(
      "Compose's include and extends",
      (file) => /compose/.test(file) && /^[ \t]*(?:include|extends):/m.test(project.peek(file))
    ),
    "addresses set in code",
    "settings kept on a server or in a host's dashboard"
  ];
}
var UNREAD, notReadRow;
var init_not_read2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/not-read.ts"() {
    "use strict";
    (0, import_chunk_4FG22DPB.init_rows)();
    init_kustomize();
    UNREAD = Object.entries({
      "GitLab CI": /^\.gitlab-ci\.yml$/,
      "other CI": /^(?:\.circleci\/config\.yml|Jenkinsfile|azure-pipelines\.yml|bitbucket-pipelines\.yml|cloudbuild\.ya?ml|buildspec\.yml|\.drone\.yml|\.travis\.yml)$/,
      Kamal: /^config\/deploy(?:\.\w+)?\.yml$/,
      "Capistrano, Deployer or Envoy": /^(?:Capfile|deploy\.php|Envoy\.blade\.php)$/,
      Ansible: /(?:^|\/)(?:ansible\.cfg|playbook\.ya?ml)$/,
      "Pulumi, CDK, SAM or SST": /(?:^|\/)(?:Pulumi\.yaml|cdk\.json|samconfig\.toml|sst\.config\.ts)$/,
      "Helmfile, Skaffold or Terragrunt": /(?:^|\/)(?:helmfile\.yaml|skaffold\.yaml|terragrunt\.hcl)$/,
      "other hosts": /^(?:firebase\.json|amplify\.yml|\.do\/app\.yaml|\.platform\.app\.yaml|captain-definition)$/,
      Podman: /(?:^|\/)podman-compose\.ya?ml$/,
      "systemd or PM2": /\.service$|(?:^|\/)ecosystem\.config\.c?js$/,
      "Spring's settings": /(?:^|\/)resources\/application[\w-]*\.(?:properties|ya?ml)$/
    });
    notReadRow = (parts) => `Not read: ${parts.join("; ")}.`;
  }
});
function tasksOf(project) {
  if (!known.has(project)) known.set(project, (0, import_chunk_PIE6P37W.rootTasks)(project));
  return known.get(project) ?? [];
}
function reachedFrom(project, task) {
  const byName2 = (0, import_chunk_6ID37JPT.groupBy)(tasksOf(project), ({ name }) => name);
  const reached = /* @__PURE__ */ new Map([[task.command, task]]);
  for (const { body, file: from } of reached.values()) {
    for (const [index, row] of body.split("\n").entries()) {
      const callsTasks = /\b(?:make|MAKE|just|task|deps|npm|pnpm|yarn|bun|run-[sp])\b|^@/.test(row);
      const listsNeeds = index === 0 && /(?:make|just)file$/i.test(from);
      for (const word of row.match(/[\w./][\w./:-]*/g) ?? []) {
        if (reached.size >= MAX_REACHED) return [...reached.values()];
        const file = import_node_path.posix.normalize(word);
        if (/\.(?:sh|[cm]?[jt]s)$/.test(file) && project.has(file) && !reached.has(`./${file}`))
          reached.set(`./${file}`, { name: "", command: "", body: project.peek(file), file, line: 1 });
        for (const one of callsTasks || listsNeeds ? byName2.get(word) ?? [] : [])
          if (one.file === from || !one.command.startsWith("./")) reached.set(one.command, one);
      }
    }
  }
  return [...reached.values()];
}
function* logicalLines(text) {
  let parts = [];
  for (const [index, row] of text.split("\n").entries()) {
    parts.push(row.replace(/\\$/, ""));
    if (row.endsWith("\\")) continue;
    const whole = parts.join(" ").trim();
    if (whole.length <= MAX_LINE && !whole.startsWith("#")) yield [whole, index + 2 - parts.length];
    parts = [];
  }
}
function ownCommands(project, program) {
  const files = project.files.filter(
    (file) => /^\.github\/workflows\/|^(?:docs\/)?(?:readme|deploy)[\w-]*\.md$/i.test(file)
  );
  const sources = [
    ...tasksOf(project),
    ...files.map((file) => ({ name: import_node_path.posix.basename(file), body: project.peek(file), file, line: 1 }))
  ];
  return sources.flatMap(
    ({ name, body, file, line }) => [...logicalLines(body)].flatMap(
      ([text, offset]) => text.split(/&&|[;|`]/).flatMap((part) => {
        const start = part.search(program);
        if (start < 0) return [];
        const words = part.slice(start).trim().split(/\s+/).flatMap((word) => word.split(/(?<=^--[a-z-]{1,30})=/));
        const named2 = environmentsIn(part);
        return {
          words: words.map((word) => word.replace(/^["']|["']$/g, "")),
          environments: named2.length > 0 ? named2 : environmentsIn(name),
          file,
          line: file.endsWith(".json") ? line : line + offset - 1
        };
      })
    )
  );
}
var MAX_REACHED, MAX_LINE, known, isOnlyFor, valuesOf, isPlain;
var init_own_commands = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/own-commands.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_PIE6P37W.init_tasks)();
    init_environment();
    MAX_REACHED = 40;
    MAX_LINE = 4e3;
    known = /* @__PURE__ */ new WeakMap();
    isOnlyFor = (environments, environment) => environments.length === 1 && environments[0] === fullName(environment);
    valuesOf = ({ words }, ...flags) => words.filter((_, index) => flags.includes(words[index - 1] ?? ""));
    isPlain = (word = "") => /^[\w.][\w./-]{0,200}$/.test(word);
  }
});
function lineEnd(text, from) {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}
function quoted(text, start) {
  const quote = text.charAt(start);
  const first = lineEnd(text, start);
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\" && quote === '"') at++;
    else if (text[at] === quote) {
      const end = lineEnd(text, at);
      const isLast = /^\s*(?:#|;?$)/.test(text.slice(at + 1, end));
      if (isLast) return { text: text.slice(start + 1, at), end };
      return at < first ? { text: text.slice(start, end), end } : void 0;
    }
  }
  return void 0;
}
function bare(text, start) {
  let end = lineEnd(text, start);
  const first = text.slice(start, end);
  if (first.includes("-----BEGIN") && !first.includes("-----END")) {
    const close = text.indexOf("-----END", end);
    end = close < 0 ? text.length : lineEnd(text, close);
  }
  while (end < text.length && /^(?:[^\\]| )\\$/.test(text.slice(end - 2, end)) && !/^\n[A-Z][A-Z\d_]*=[^=\n]/.test(text.slice(end, end + 130)))
    end = lineEnd(text, end + 1);
  const value = text.slice(start, end);
  const comment = text.slice(start - 1, end).search(/[ \t]#/);
  return { text: (comment < 0 ? value : value.slice(0, comment)).trim(), end };
}
function readDotenv(project, file) {
  const text = project.text(file);
  const settings = [];
  let astray = false;
  for (let at = 0, line = 1; at < text.length; ) {
    let end = lineEnd(text, at);
    ASSIGNMENT.lastIndex = at;
    const name = ASSIGNMENT.exec(text)?.[1] ?? "";
    const start = ASSIGNMENT.lastIndex;
    const believed = !astray || /^[A-Z][A-Z\d_]*$/.test(name);
    const isPadding = /[a-z]/.test(name) && /^=*$/.test(text.slice(start, end)) && /^[^_]*[a-z\d][A-Z][^_]*$/.test(name.slice(0, 128));
    if (isVariableName(name) && believed && !isPadding) {
      const isQuoted = /["'`]/.test(text.charAt(start));
      const closed = isQuoted ? quoted(text, start) : void 0;
      astray = isQuoted && !closed;
      if (astray) project.complain(file, line, `the quote of ${name} is never closed. Close it.`);
      const value = closed ?? bare(text, start);
      settings.push(new Setting(name, { file, line }, value.text));
      end = value.end;
    } else if (!/^\s*(?:#|$)/.test(text.slice(at, end)) && !/^(?:export )?[A-Z][A-Z\d_]*\s*$/.test(text.slice(at, end))) {
      if (!astray) project.complain(file, line, "not NAME=value. Put a value of several lines in quotes.");
      astray = true;
    }
    line += text.slice(at, end).split("\n").length;
    at = end + 1;
  }
  return settings;
}
var ASSIGNMENT;
var init_dotenv = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/dotenv.ts"() {
    "use strict";
    init_setting();
    ASSIGNMENT = /[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*(?:=|:(?=[ \t]))[ \t]*/y;
  }
});
function composeOptions(command) {
  const end = command.words.findIndex((word) => /^(?:up|build|run|exec|pull|down|logs|rm|config)$/.test(word));
  return { ...command, words: command.words.slice(0, Math.max(end, 0)) };
}
function ownStack(project, files, environment) {
  const stacks = ownCommands(project, COMPOSE).flatMap((own) => {
    const options = composeOptions(own);
    const given = valuesOf(options, "-f", "--file").map((file) => import_node_path2.posix.normalize(file));
    const isUsable = given.length > 0 && given.every((file) => files.includes(file) && !isForAnother((0, import_chunk_TSU7IUVN.baseName)(file), environment));
    if (!isUsable || !own.words.includes("up")) return [];
    const flags = ["-p", "--project-name", "--env-file", "--profile"].flatMap(
      (flag) => valuesOf(options, flag).flatMap((value) => isPlain(value) ? [flag, value] : [])
    );
    return { files: given, flags, own };
  });
  const deploysAnywhere = ({ own }) => own.environments.length === 0 && /deploy/i.test(own.file) && !files.some((file) => isFor((0, import_chunk_TSU7IUVN.baseName)(file), environment));
  const general = stacks.find(deploysAnywhere);
  return stacks.find(({ own }) => isOnlyFor(own.environments, environment)) ?? (general && (isProduction(environment) ? general : { files: general.files, flags: [] }));
}
function standsAlone(project, file) {
  const services = readConfig(project, file).get("services").pairs;
  const names = new Set(services.map(([name]) => name));
  const needs = services.flatMap(([, one]) => one.get("depends_on").names.map(([name]) => name));
  return needs.length > 0 && needs.every((name) => names.has(name)) && services.every(([, one]) => one.get("image").present || one.get("build").present);
}
function composeStack(project, files, environment) {
  const own = environment && ownStack(project, files, environment);
  if (own) return own;
  const named2 = (word) => files.filter((file) => !isBase(file) && isFor((0, import_chunk_TSU7IUVN.baseName)(file), word));
  const isLocal = !environment || /^(?:development|local)$/.test(fullName(environment));
  const others = (file) => !environment || !isForAnother((0, import_chunk_TSU7IUVN.baseName)(file), environment);
  const overlays = [environment ? named2(environment) : [], named2(isLocal ? "override" : "deploy").filter(others)].find(
    (list) => list.length > 0
  ) ?? [];
  const base = overlays.some((file) => environment && standsAlone(project, file)) ? [] : files.filter(isBase).slice(0, 1);
  const stack = [...base, ...overlays];
  return { files: stack.length > 0 ? stack : files.filter(others).slice(0, 1), flags: [] };
}
var COMPOSE, isBase;
var init_compose_stack = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/compose-stack.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    init_config_file();
    init_environment();
    init_own_commands();
    COMPOSE = /\bdocker[ -]compose /;
    isBase = (file) => /^(?:docker-)?compose(?:[.-](?:base|common))?\.ya?ml$/.test((0, import_chunk_TSU7IUVN.baseName)(file));
  }
});
function* instructions(text) {
  let parts = [];
  let first = 1;
  let heredocEnd;
  const rows = text.split("\n").map((row) => row.trim());
  const lastRowOf = new Map(rows.map((row, index) => [row, index]));
  for (const [index, trimmed] of rows.entries()) {
    if (heredocEnd) {
      if (trimmed === heredocEnd) heredocEnd = void 0;
      continue;
    }
    if (!trimmed || trimmed.startsWith("#")) continue;
    if (parts.length === 0) first = index + 1;
    parts.push(trimmed.replace(/\\$/, ""));
    if (trimmed.endsWith("\\")) continue;
    const whole = parts.join(" ");
    const [keyword = "", ...rest] = whole.split(/\s+/);
    const word = HEREDOC.exec(whole)?.[1];
    if (word && (lastRowOf.get(word) ?? 0) > index) heredocEnd = word;
    yield [keyword.toUpperCase(), rest.join(" "), first];
    parts = [];
  }
}
function assignedNames(rest) {
  const words = rest.replace(/"(?:[^"\\]|\\.)*"?|'[^']*'?|\\./g, "").split(" ");
  const assigned = words[0]?.includes("=") ? words.filter((word) => word.includes("=")) : words.slice(0, 1);
  return assigned.flatMap((word) => /^[A-Za-z_]\w{0,127}(?==|$)/.exec(word)?.[0] ?? []);
}
function copiedPaths(text) {
  return [...instructions(text)].flatMap(([keyword, rest]) => {
    if (!/^(?:COPY|ADD)$/.test(keyword) || /--from=|<</.test(rest)) return [];
    const words = rest.split(/[\s,"[\]]+/).filter((word) => word && !word.startsWith("--"));
    return words.slice(0, -1).filter((word) => !/[$*?:]/.test(word)).map((word) => import_node_path3.posix.join(".", word).replace(/\/$/, ""));
  });
}
function buildContext(project, file) {
  const folders = [(0, import_chunk_NCY3GMOH.folderOf)(file)];
  for (let last = (0, import_chunk_NCY3GMOH.folderOf)(file); last !== "."; last = (0, import_chunk_NCY3GMOH.folderOf)(last)) folders.push((0, import_chunk_NCY3GMOH.folderOf)(last));
  const copied = copiedPaths(project.text(file)).slice(0, MAX_COPIES);
  const manifests2 = new Set(project.named(MANIFEST).map(import_chunk_NCY3GMOH.folderOf));
  const holds = (folder, path) => path === "." ? manifests2.has(folder) : project.allFiles.some((one) => (0, import_chunk_PIE6P37W.isUnder)(one, import_node_path3.posix.join(folder, path)));
  const scores = folders.map((folder) => copied.filter((path) => holds(folder, path)).length);
  return folders[scores.indexOf(Math.max(...scores))] ?? ".";
}
function dockerService(project, file) {
  const source = buildContext(project, file);
  const home = /(?:^|\/)\.?(?:docker|deploy|build|ci|infra|ops)$/.test((0, import_chunk_NCY3GMOH.folderOf)(file)) ? source : (0, import_chunk_NCY3GMOH.folderOf)(file);
  const name = import_node_path3.posix.basename(home === "." ? project.root.replaceAll("\\", "/") : home);
  const stages = /* @__PURE__ */ new Map();
  let stage = { service: newService(name, "docker", { file, line: 1 }, { source }), user: "unknown" };
  for (const [keyword, rest, line] of instructions(project.text(file))) {
    const { service: service2 } = stage;
    const place = { file, line };
    if (keyword === "FROM") {
      const [image = "", , alias] = rest.split(" ").filter((word) => !word.startsWith("--"));
      const parent = stages.get(image);
      const { ports = [], checks = [], settings = [] } = parent?.service ?? {};
      const user2 = parent?.user ?? (/nonroot|unprivileged|bitnami|chainguard|\$/.test(image) ? "unknown" : "root");
      stage = { service: newService(name, "docker", place, { source, ports, checks, settings: [...settings] }), user: user2 };
      if (alias) stages.set(alias, stage);
    } else if (keyword === "EXPOSE") service2.ports = [.../* @__PURE__ */ new Set([...service2.ports, ...portsOf(rest.split(" "))])];
    else if (keyword === "USER") stage.user = rest;
    else if (keyword === "ENV") for (const key of assignedNames(rest)) service2.settings.push(new Setting(key, place));
    else if (keyword === "HEALTHCHECK")
      service2.checks = /^none$/i.test(rest) ? [] : [{ kind: "HEALTHCHECK", ...place, path: probedPath(rest) }];
  }
  const { service, user } = stage;
  if (/^(?:root|0)(?::|$)/.test(user))
    service.concerns.push({ file, line: service.line, message: "the last stage sets no USER other than root" });
  return service;
}
var HEREDOC, MANIFEST, MAX_COPIES;
var init_docker = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/docker.ts"() {
    "use strict";
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_setting();
    init_service();
    HEREDOC = /(?<=\s)<<-?["']?([A-Za-z_]\w{0,100})["']?(?=\s|$)/;
    MANIFEST = /^(?:package\.json|composer\.json|go\.mod|pyproject\.toml|requirements\.txt|setup\.py|pom\.xml|build\.gradle(?:\.kts)?|Cargo\.toml|Gemfile)$/;
    MAX_COPIES = 50;
  }
});
function dotenvBeside(project, file) {
  const path = (0, import_chunk_PIE6P37W.beside)(file, ".env");
  return project.isFile(path) ? readDotenv(project, path) : [];
}
function layered(layers, key) {
  const entries = layers.map((layer) => layer.get(key));
  const start = entries.findLastIndex(({ tag }) => tag === "!reset" || tag === "!override");
  return entries.slice(Math.max(start, 0)).filter(({ present, tag }) => present && tag !== "!reset");
}
function expander(project, file) {
  const values = new Map(dotenvBeside(project, file).map((one) => [one.name, one.reveal()]));
  return (text) => text.replace(
    /\$\$|\$\{(\w{1,128})(?::?-([^}$]{0,500})|:?\?[^}$]{0,500})?\}|\$(\w+)/g,
    (whole, braced, fallback, bare2) => values.get(braced ?? bare2 ?? "") || (fallback ?? whole)
  );
}
function addPort(service, entry) {
  const short = entry.text?.replace(/\$\{[^}]{0,200}\}/g, "$").split(":");
  const [container] = portsOf([short?.at(-1) ?? entry.get("target").text]);
  const [host] = portsOf([short?.at(-2) ?? entry.get("published").text]);
  if (container && !service.ports.includes(container)) service.ports.push(container);
  if (container && host) service.published.push({ host, container });
  const address = short?.slice(0, -2).join(":") ?? entry.get("host_ip").text ?? "";
  if (service.kind !== "app" && ["", "0.0.0.0"].includes(address))
    service.concerns.push({ ...entry.place, message: `the ${service.kind} port is published on every interface` });
}
function envFileSettings(project, service, entry) {
  const name = entry.text ?? entry.get("path").text ?? "$";
  const file = (0, import_chunk_PIE6P37W.beside)(entry.file, name);
  if (name.includes("$") || import_node_path4.posix.isAbsolute(name) || file.startsWith("../")) return [];
  if ((0, import_node_fs.existsSync)((0, import_node_path4.join)(project.root, file))) return readDotenv(project, file);
  if (entry.get("required").value !== false)
    service.concerns.push({ ...entry.place, message: `its env_file ${file} does not exist here` });
  return [];
}
function composeService(project, name, layers, expand) {
  const [first] = layers;
  const all = (key) => layered(layers, key);
  const last = (key) => all(key).at(-1) ?? new Entry(void 0, first.file);
  const items = (key) => all(key).flatMap((entry) => entry.items);
  const names = (key) => all(key).flatMap((entry) => entry.names);
  const kind = imageKind(expand(last("image").text ?? ""));
  const service = newService(name, "compose", first.place, { kind, group: `compose ${(0, import_chunk_NCY3GMOH.folderOf)(first.file)}` });
  const builds = all("build");
  if (builds.length > 0) {
    const context = builds.map((one) => one.text ?? one.get("context").text).findLast(Boolean);
    service.source = (0, import_chunk_PIE6P37W.beside)(first.file, context ?? ".");
    const named2 = builds.map((one) => one.get("dockerfile").text).findLast(Boolean);
    const dockerfile = import_node_path4.posix.join(service.source, named2 ?? "Dockerfile");
    if (project.has(dockerfile)) {
      const { ports, checks, settings, concerns } = dockerService(project, dockerfile);
      Object.assign(service, { dockerfile, ports, checks, settings, concerns: last("user").present ? [] : concerns });
    }
  } else service.concerns.push(...unpinned(last("image")));
  for (const entry of items("ports")) addPort(service, entry);
  service.ports = [.../* @__PURE__ */ new Set([...service.ports, ...portsOf(items("expose").map(({ text }) => text))])];
  if (service.ports.length === 0 && !last("command").present) service.ports = usualPorts(kind);
  const mode = last("network_mode").text;
  const networks = names("networks");
  service.networks = mode ? [`mode ${mode}`] : networks.length > 0 ? networks.map(([key]) => key) : ["default"];
  const aliases = [
    ...networks.flatMap(([, entry]) => entry.get("aliases").items),
    last("container_name"),
    last("hostname")
  ];
  service.hosts = [name, ...aliases.flatMap(({ text }) => text ?? [])];
  const mountsCode = items("volumes").some(({ text }) => /^\.\/?:/.test(text ?? ""));
  const given = all("environment").flatMap(settingsOf);
  service.settings = [
    ...service.settings,
    ...mountsCode ? dotenvBeside(project, first.file) : [],
    ...items("env_file").flatMap((entry) => envFileSettings(project, service, entry)),
    ...given.map((one) => new Setting(one.name, one, expand(one.reveal() ?? `$${one.name}`)))
  ];
  service.links = ["depends_on", "links"].flatMap(
    (via) => names(via).map(([to, entry]) => ({ from: name, to: to.split(":")[0] ?? to, via, ...entry.place }))
  );
  const check2 = last("healthcheck");
  const command = check2.get("test").items.map(({ text }) => text).join(" ");
  if (check2.get("disable").value === true || command === "NONE") service.checks = [];
  else if (check2.present) service.checks = [{ kind: "healthcheck", ...check2.place, path: probedPath(command) }];
  if (last("privileged").value === true)
    service.concerns.push({ ...last("privileged").place, message: "it runs privileged" });
  if (/^(?:postgres|mysql|mongodb|mssql)$/.test(kind) && items("volumes").length === 0)
    service.concerns.push({
      ...first.place,
      message: "it has no volume, so its data does not outlive `docker compose down`"
    });
  return service;
}
function composeServices(project, files, environment) {
  return [...new Set(files.map(import_chunk_NCY3GMOH.folderOf))].flatMap((folder) => {
    const own = files.filter((file) => (0, import_chunk_NCY3GMOH.folderOf)(file) === folder);
    const stack = composeStack(project, own, environment).files;
    const definitions = /* @__PURE__ */ new Map();
    for (const file of /* @__PURE__ */ new Set([...stack, ...environment ? [] : own])) {
      for (const [name, entry] of readConfig(project, file).get("services").pairs) {
        if (!definitions.has(name)) definitions.set(name, [entry]);
        else if (stack.includes(file)) definitions.get(name)?.push(entry);
      }
    }
    const expand = expander(project, own[0] ?? folder);
    return [...definitions].map(([name, layers]) => composeService(project, name, layers, expand));
  });
}
var init_compose = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/compose.ts"() {
    "use strict";
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_config_file();
    init_entry();
    init_dotenv();
    init_setting();
    init_compose_stack();
    init_docker();
    init_service();
  }
});
function appOf(project, platform, config, key, more) {
  const source = (0, import_chunk_NCY3GMOH.folderOf)(config.file);
  const name = config.get(key).text ?? (0, import_node_path5.basename)((0, import_node_path5.join)(project.root, source));
  return newService(name, platform, config.get(key).place, { source, ...more });
}
function attach(app, name, kind, via, { place }) {
  app.links.push({ from: app.name, to: name, via, ...place });
  return newService(name, "external", place, { kind });
}
var sections, fly, render, railway, vercel, netlify, BINDINGS, cloudflare, AWS_STORES, serverless, heroku, vapor, HOSTED;
var init_hosted = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/hosted.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_config_file();
    init_environment();
    init_service();
    sections = (map, environment) => map.pairs.flatMap(([name, entry]) => !environment || fullName(name) === fullName(environment) ? entry : []);
    fly = (project, file) => {
      const config = readConfig(project, file);
      const listeners = [...config.get("http_service").items, ...config.get("services").items];
      const checks = [
        ...listeners.flatMap((one) => ["checks", "http_checks", "tcp_checks"].flatMap((key) => one.get(key).items)),
        ...config.get("checks").pairs.map(([, check2]) => check2)
      ];
      const app = appOf(project, "fly", config, "app", {
        ports: portsOf(listeners.map((one) => one.get("internal_port").text)),
        settings: settingsOf(config.get("env")),
        checks: checks.map((check2) => httpCheck("check", check2.get("path"))[0] ?? { kind: "check", ...check2.place })
      });
      app.hosts = ["internal", "flycast", "fly.dev"].map((domain) => `${app.name}.${domain}`);
      const mounts = config.get("mounts").items;
      return [app, ...mounts.map((mount) => attach(app, mount.get("source").text ?? "volume", "volume", "mounts", mount))];
    };
    render = (project, file) => {
      const config = readConfig(project, file);
      const groups = config.get("envVarGroups").items;
      const services = config.get("services").items.map((entry) => {
        const name = entry.get("name").text ?? "";
        const variables2 = entry.get("envVars").items.flatMap((item) => {
          const group = item.get("fromGroup").text;
          return group ? groups.find((one) => one.get("name").text === group)?.get("envVars").items ?? [] : item;
        });
        const links = variables2.flatMap((item) => {
          const to = item.get("fromDatabase", "name").text ?? item.get("fromService", "name").text;
          return to ? { from: name, to, via: item.get("key").text ?? "envVars", ...item.place } : [];
        });
        const kind = storeKind(entry.get("type").text ?? "") ?? "app";
        return newService(name, "render", entry.place, {
          kind,
          hosts: [name],
          source: kind === "app" ? (0, import_chunk_PIE6P37W.beside)(file, entry.get("rootDir").text ?? ".") : void 0,
          settings: variables2.flatMap((item) => listedSettings(item, "key")),
          checks: httpCheck("healthCheckPath", entry.get("healthCheckPath")),
          links
        });
      });
      const databases = config.get("databases").items;
      return [
        ...services,
        ...databases.map((one) => newService(one.get("name").text ?? "", "render", one.place, { kind: "postgres" }))
      ];
    };
    railway = (project, file) => {
      const config = readConfig(project, file);
      return [
        appOf(project, "railway", config, "name", {
          checks: httpCheck("healthcheckPath", config.get("deploy", "healthcheckPath"))
        })
      ];
    };
    vercel = (project, file) => {
      const config = readConfig(project, file);
      return [
        appOf(project, "vercel", config, "name", {
          settings: [config.get("env"), config.get("build", "env")].flatMap(settingsOf)
        })
      ];
    };
    netlify = (project, file, environment) => {
      const config = readConfig(project, file);
      const blocks = [config.get("build"), ...sections(config.get("context"), environment)];
      return [
        appOf(project, "netlify", config, "name", {
          settings: blocks.flatMap((block) => settingsOf(block.get("environment")))
        })
      ];
    };
    BINDINGS = [
      [["d1_databases"], "database_name", "d1"],
      [["kv_namespaces"], "binding", "kv"],
      [["r2_buckets"], "bucket_name", "bucket"],
      [["queues", "producers"], "queue", "queue"],
      [["durable_objects", "bindings"], "class_name", "durable-object"],
      [["hyperdrive"], "binding", "database"],
      [["services"], "service", "app"]
    ];
    cloudflare = (project, file, environment) => {
      const config = readConfig(project, file);
      const own = environment && sections(config.get("env"), environment)[0] || config;
      const app = appOf(project, "cloudflare", config, "name", { settings: settingsOf(own.get("vars")) });
      const bound = BINDINGS.flatMap(
        ([path, nameKey, kind]) => own.get(...path).items.map((item) => {
          const via = item.get("binding").text ?? item.get("name").text ?? path[0];
          return attach(app, item.get(nameKey).text ?? via, kind, via, item);
        })
      );
      return [app, ...bound];
    };
    AWS_STORES = /* @__PURE__ */ new Map([
      ["AWS::DynamoDB::Table", "dynamodb"],
      ["AWS::S3::Bucket", "bucket"],
      ["AWS::SQS::Queue", "queue"],
      ["AWS::SNS::Topic", "topic"],
      ["AWS::RDS::DBInstance", "database"],
      ["AWS::RDS::DBCluster", "database"]
    ]);
    serverless = (project, file) => {
      if (/\.[jt]s$/.test(file))
        return [newService("serverless", "serverless", { file, line: 1 }, { source: (0, import_chunk_NCY3GMOH.folderOf)(file) })];
      const config = readConfig(project, file);
      const blocks = [config.get("provider"), ...config.get("functions").pairs.map(([, entry]) => entry)];
      const app = appOf(project, "serverless", config, "service", {
        settings: blocks.flatMap((block) => settingsOf(block.get("environment")))
      });
      const stores = config.get("resources", "Resources").pairs.flatMap(([name, entry]) => {
        const kind = AWS_STORES.get(entry.get("Type").text ?? "");
        return kind ? attach(app, name, kind, "resources", entry) : [];
      });
      return [app, ...stores];
    };
    heroku = (project, file) => {
      if ((0, import_chunk_TSU7IUVN.baseName)(file) === "app.json" || (0, import_chunk_TSU7IUVN.baseName)(file) === "heroku.yml" && project.has((0, import_chunk_PIE6P37W.beside)(file, "Procfile")))
        return [];
      const config = readConfig(project, (0, import_chunk_PIE6P37W.beside)(file, "app.json"));
      const app = appOf(project, "heroku", config, "name", {
        settings: settingsOf(config.get("env")),
        ...config.present ? {} : { file }
      });
      const addons = config.get("addons").items.map((item) => {
        const name = (item.text ?? item.get("plan").text ?? "").split(":")[0] ?? "";
        return attach(app, name, storeKind(name) ?? "add-on", "addons", item);
      });
      return [app, ...addons];
    };
    vapor = (project, file, environment) => {
      const config = readConfig(project, file);
      const app = appOf(project, "vapor", config, "name", {});
      const kinds = Object.entries({ database: "database", cache: "redis", storage: "bucket" });
      const stores = sections(config.get("environments"), environment).flatMap(
        (section2) => kinds.flatMap(
          ([key, kind]) => section2.get(key).items.map((item) => attach(app, item.text ?? key, kind, key, item))
        )
      );
      return [app, ...stores];
    };
    HOSTED = { fly, render, railway, vercel, netlify, cloudflare, serverless, heroku, vapor };
  }
});
function podOf(workload) {
  if (kindOf(workload) === "Pod") return workload;
  return (kindOf(workload) === "CronJob" ? workload.get("spec", "jobTemplate") : workload).get("spec", "template");
}
function containerSettings(container, maps) {
  const whole = container.get("envFrom").items.flatMap((from) => from.pairs.flatMap(([, ref]) => maps.get(ref.get("name").text ?? "") ?? []));
  const single = container.get("env").items.flatMap((item) => {
    const ref = item.get("valueFrom").pairs[0]?.[1];
    const source = maps.get(ref?.get("name").text ?? "")?.find(({ name }) => name === ref?.get("key").text);
    return listedSettings(item, "name").map((one) => source ? new Setting(one.name, one, source.reveal()) : one);
  });
  return [...whole, ...single];
}
function workloadService(workload, fronts, maps) {
  const pod = podOf(workload);
  const containers = pod.get("spec", "containers").items;
  const namespace = workload.get("metadata", "namespace").text;
  const own = fronts.filter((front) => {
    const selector = front.get("spec", "selector").pairs;
    const sameSpace = (front.get("metadata", "namespace").text ?? namespace) === namespace || !namespace;
    return sameSpace && selector.length > 0 && selector.every(([key, { text }]) => pod.get("metadata", "labels", key).text === text);
  });
  const service = newService(nameOf(workload), "kubernetes", workload.place, {
    kind: imageKind(containers[0]?.get("image").text),
    workload: { kind: kindOf(workload).toLowerCase(), namespace },
    mountsSettings: pod.get("spec", "volumes").items.some((volume) => ["secret", "configMap", "projected"].some((key) => volume.get(key).present)),
    hosts: own.map(nameOf),
    ports: portsOf(own.flatMap((front) => front.get("spec", "ports").items.map((port) => port.get("port").text))),
    settings: containers.flatMap((container) => containerSettings(container, maps)),
    checks: containers.flatMap(probesOf),
    concerns: containers.flatMap((container) => unpinned(container.get("image")))
  });
  for (const container of containers) {
    const privileged = container.get("securityContext", "privileged");
    if (privileged.value === true) service.concerns.push({ ...privileged.place, message: "it runs privileged" });
    if (!container.get("resources").present)
      service.concerns.push({ ...container.place, message: "the container sets no resource requests or limits" });
  }
  return service;
}
function ingressService(ingress, workloads) {
  const from = nameOf(ingress);
  const name = workloads.some((one) => one.name === from) ? `${from}-ingress` : from;
  const paths = ingress.get("spec", "rules").items.flatMap((rule) => rule.get("http", "paths").items);
  const links = paths.map((path) => {
    const host = path.get("backend", "service", "name");
    const to = workloads.find(({ hosts }) => hosts.includes(host.text ?? ""))?.name ?? host.text ?? "";
    return { from: name, to, via: "ingress", ...host.place };
  });
  return newService(name, "kubernetes", ingress.place, { kind: "ingress", links });
}
function manifestServices(project, files) {
  const objects = files.flatMap((file) => readDocuments(project, file));
  const ofKind = (kind) => objects.filter((object) => kind.test(kindOf(object)));
  const maps = /* @__PURE__ */ new Map();
  for (const map of ofKind(/^(?:ConfigMap|Secret)$/)) {
    const data = settingsOf(map.get("data"));
    const settings = [
      ...kindOf(map) === "Secret" ? data.map(fromBase64) : data,
      ...settingsOf(map.get("stringData"))
    ];
    maps.set(nameOf(map), [...maps.get(nameOf(map)) ?? [], ...settings]);
  }
  const fronts = ofKind(/^Service$/);
  const workloads = /* @__PURE__ */ new Map();
  const size = (object) => podOf(object).get("spec", "containers").items[0]?.pairs.length ?? 0;
  for (const object of ofKind(WORKLOAD).sort((a, b) => size(b) - size(a))) {
    const key = `${object.get("metadata", "namespace").text}/${nameOf(object)}`;
    if (!workloads.has(key)) workloads.set(key, workloadService(object, fronts, maps));
  }
  const services = [...workloads.values()];
  return [...services, ...ofKind(/^Ingress$/).map((ingress) => ingressService(ingress, services))];
}
function overlaysFor(project, files, environment) {
  const all = overlaysAmong(project, files);
  const own = all.filter((file) => environment && isFor(file, environment));
  return own.length > 0 ? own : all;
}
function overlayServices(project, overlay) {
  const layers = layersOf(project, overlay);
  const services = manifestServices(project, [...new Set(layers.map(({ file }) => file))]);
  const renamed = /* @__PURE__ */ new Map();
  for (const service of services) {
    const { prefix = "", suffix = "", namespace } = layers.find(({ file }) => file === service.file) ?? {};
    const rename = (name) => `${prefix}${name}${suffix}`;
    renamed.set(service.name, rename(service.name));
    service.name = rename(service.name);
    service.hosts = service.hosts.map(rename);
    service.workload &&= { ...service.workload, namespace: namespace ?? service.workload.namespace, overlay };
  }
  for (const link of services.flatMap(({ links }) => links))
    Object.assign(link, { from: renamed.get(link.from) ?? link.from, to: renamed.get(link.to) ?? link.to });
  return services;
}
function kubernetesServices(project, files, environment) {
  const overlays = environment ? overlaysFor(project, files, environment) : [];
  return overlays.length > 0 ? overlays.flatMap((overlay) => overlayServices(project, overlay)) : manifestServices(project, files);
}
function helmServices(project, file) {
  const chart = readConfig(project, file);
  const values = readConfig(project, (0, import_chunk_PIE6P37W.beside)(file, "values.yaml"));
  const name = chart.get("name").text ?? (0, import_chunk_TSU7IUVN.baseName)((0, import_chunk_NCY3GMOH.folderOf)(file));
  const templates = project.files.filter((path) => (0, import_chunk_PIE6P37W.isUnder)(path, (0, import_chunk_PIE6P37W.beside)(file, "templates")));
  const templated = PROBES.flatMap(
    (kind) => templates.flatMap((path) => project.find(path, new RegExp(`${kind}:`)) ?? []).map((place) => ({ kind, ...place }))
  );
  const probes = probesOf(values);
  const env2 = values.get("env");
  const service = newService(name, "helm", chart.place, {
    ports: portsOf([values.get("service", "port").text]),
    settings: Array.isArray(env2.value) ? listedSettings(env2, "name") : settingsOf(env2),
    checks: probes.length > 0 ? probes : templated
  });
  const needed = chart.get("dependencies").items.map((item) => {
    const to = item.get("name").text ?? "";
    service.links.push({ from: name, to, via: "dependencies", ...item.place });
    return newService(to, "external", item.place, { kind: storeKind(to) ?? "chart" });
  });
  return [service, ...needed];
}
var PROBES, WORKLOAD, nameOf, kindOf, probesOf, fromBase64;
var init_kubernetes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/kubernetes.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_config_file();
    init_setting();
    init_environment();
    init_kustomize();
    init_service();
    PROBES = ["readinessProbe", "livenessProbe", "startupProbe"];
    WORKLOAD = /^(?:Deployment|StatefulSet|DaemonSet|Job|CronJob|Pod)$/;
    nameOf = (object) => object.get("metadata", "name").text ?? "";
    kindOf = (object) => object.get("kind").text ?? "";
    probesOf = (container) => PROBES.flatMap((kind) => {
      const probe = container.get(kind);
      return probe.present ? { kind, ...probe.place, path: plainPath(probe.get("httpGet", "path").text) } : [];
    });
    fromBase64 = (setting) => new Setting(
      setting.name,
      setting,
      Buffer.from(setting.reveal() ?? "", "base64").toString().trim()
    );
  }
});
function resourcesIn(project, file) {
  const services = [];
  let current;
  let inComment = false;
  for (const [index, row] of project.text(file).split("\n").entries()) {
    const text = row.trim();
    const commented = inComment || text.startsWith("/*");
    inComment = commented && !text.includes("*/");
    if (commented || /^(?:#|\/\/)/.test(text)) continue;
    const place = { file, line: index + 1 };
    if (/^(?:resource|data|module|variable|output|provider) +"|^(?:locals|terraform) *\{/.test(text)) {
      const [, type = "", name] = /^resource +"(\w{1,100})" +"([\w-]{1,100})"/.exec(text) ?? [];
      const kind = KINDS.find(([, types]) => types.test(type))?.[0];
      current = kind ? newService(`${type}.${name}`, "terraform", place, { kind, group: `terraform ${(0, import_chunk_NCY3GMOH.folderOf)(file)}` }) : void 0;
      if (current) services.push(current);
    } else if (current) {
      if (current.kind === "database" && /^(?:engine|database_version)\s*=/.test(text))
        current.kind = storeKind(text) ?? "database";
      for (const [pattern, message] of CONCERNS) if (pattern.test(text)) current.concerns.push({ ...place, message });
      for (const [to] of text.matchAll(/\b\w{1,100}\.[\w-]{1,100}/g))
        current.links.push({ from: current.name, to, via: "reference", ...place });
    }
  }
  return services;
}
function terraformServices(project, files) {
  const services = files.flatMap((file) => resourcesIn(project, file));
  const known2 = new Set(services.map(({ group, name }) => `${group} ${name}`));
  for (const service of services)
    service.links = service.links.filter(({ to }) => to !== service.name && known2.has(`${service.group} ${to}`));
  return services;
}
var KINDS, CONCERNS;
var init_terraform = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/terraform.ts"() {
    "use strict";
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_service();
    KINDS = [
      [
        "database",
        /_(?:db_instance|rds_cluster|sql_database_instance|database_cluster|(?:postgresql|mysql)_flexible_server)$/
      ],
      ["redis", /_(?:elasticache_(?:cluster|replication_group)|redis_(?:instance|cache))$/],
      ["dynamodb", /_dynamodb_table$/],
      ["bucket", /_(?:s3_bucket|storage_bucket|storage_account|r2_bucket)$/],
      ["queue", /_(?:sqs_queue|pubsub_topic|servicebus_queue)$/],
      [
        "app",
        /^aws_instance$|_(?:lambda_function|ecs_service|ecs_task_definition|apprunner_service|cloud_run(?:_v2)?_service|compute_instance|linux_web_app|container_app|droplet)$/
      ]
    ];
    CONCERNS = [
      [/^publicly_accessible\s*=\s*true/, "it is open to the internet"],
      [/^skip_final_snapshot\s*=\s*true/, "destroying it keeps no snapshot"],
      [/^backup_retention_period\s*=\s*0\b/, "its backups are off"]
    ];
  }
});
function filesFor({ platform, files }, environment) {
  if (!environment || platform === "github-actions") return files;
  if (platform === "compose") return files.filter((file) => !isForAnother((0, import_chunk_NCY3GMOH.folderOf)(file), environment));
  const replaced = new Set(
    ["fly", "docker"].includes(platform) ? files.filter((file) => isFor(file, environment)).map(import_chunk_NCY3GMOH.folderOf) : []
  );
  return files.filter(
    (file) => isFor(file, environment) || !(isForAnother(file, environment) || replaced.has((0, import_chunk_NCY3GMOH.folderOf)(file)))
  );
}
function declaredBy(project, detected, environment) {
  const { platform } = detected;
  const files = filesFor(detected, environment);
  switch (platform) {
    case "compose":
      return composeServices(project, files, environment);
    case "kubernetes":
      return kubernetesServices(project, files, environment);
    case "terraform":
      return terraformServices(project, files);
    case "helm":
      return files.flatMap((file) => helmServices(project, file));
    case "docker":
      return files.map((file) => dockerService(project, file));
    case "forge":
    case "github-actions":
      return [];
    default:
      return files.flatMap((file) => HOSTED[platform](project, file, environment));
  }
}
function withoutBuiltImages(services) {
  return services.filter((image) => {
    const owner = image.platform === "docker" && services.find(
      ({ platform, source, dockerfile }) => dockerfile ? dockerfile === image.file : platform !== "docker" && [image.source, (0, import_chunk_NCY3GMOH.folderOf)(image.file)].includes(source)
    );
    if (!owner) return true;
    if (owner.platform !== "compose") {
      owner.settings = [...image.settings, ...owner.settings];
      owner.concerns.push(...image.concerns);
    }
    return false;
  });
}
function declaredServices(project, platforms, environment) {
  const services = withoutBuiltImages(platforms.flatMap((detected) => declaredBy(project, detected, environment)));
  const names = new Set(services.filter(({ platform }) => platform !== "external").map(({ name }) => name));
  return services.filter(({ name, platform }) => {
    const isRepeat = platform === "external" && names.has(name);
    names.add(name);
    return !isRepeat;
  });
}
function withEnvFiles(project, services, envFiles, environment = "default") {
  const all = [...services];
  for (const folder of new Set(envFiles.map(({ file }) => (0, import_chunk_NCY3GMOH.folderOf)(file)))) {
    const here = envFiles.filter(({ file }) => (0, import_chunk_NCY3GMOH.folderOf)(file) === folder);
    const [chosen2] = [fullName(environment), "default", "template"].flatMap(
      (name) => here.filter((one) => one.environment === name)
    );
    if (!chosen2) continue;
    const apps = services.filter(({ source }) => source === folder);
    for (const app of apps) if (app.platform !== "compose") app.settings = [...chosen2.settings, ...app.settings];
    const configuresCompose = services.some(({ group }) => group === `compose ${folder}`);
    const runsElsewhere = services.some(({ kind, source }) => kind === "app" && source === void 0);
    if (apps.length === 0 && !(runsElsewhere || configuresCompose && services.some(({ source }) => source)))
      all.push(
        newService(
          (0, import_node_path6.basename)(folder === "." ? project.root : folder),
          "none",
          { file: chosen2.file, line: 1 },
          { source: folder, settings: chosen2.settings }
        )
      );
  }
  return all;
}
function linkServices(project, declared, envFiles, environment) {
  const services = withEnvFiles(project, declared, envFiles, environment);
  const outside = /* @__PURE__ */ new Map();
  const label = (group, host) => `${group} ${host.toLowerCase().split(".")[0]}`;
  const hosts = (0, import_chunk_6ID37JPT.groupBy)(
    services.flatMap((one) => one.hosts.map((host) => ({ host, one }))),
    ({ host, one }) => label(one.group, host)
  );
  for (const service of services) {
    for (const { setting, host, port, kind } of addressesOf(service)) {
      const onThisMachine = (other) => service.platform === "none" && isLoopback(host) && other.published.some((one) => one.host === port);
      const named2 = (hosts.get(label(service.group, host)) ?? []).map(({ one }) => one).filter((one) => answersTo(one, host));
      let target = named2.find(({ workload }) => workload?.namespace === service.workload?.namespace) ?? named2[0] ?? services.find(onThisMachine);
      if (!target && kind && service.kind === "app" && !(isLoopback(host) && ["compose", "kubernetes"].includes(service.platform))) {
        target = outside.get(setting.name) ?? newService(setting.name, "external", (0, import_chunk_PIE6P37W.placeOf)(setting), { kind });
        outside.set(setting.name, target);
      }
      if (target && target !== service)
        service.links.push({ from: service.name, to: target.name, via: setting.name, ...(0, import_chunk_PIE6P37W.placeOf)(setting) });
    }
  }
  return [...services, ...outside.values()];
}
var init_map = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/services/map.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_environment();
    init_address();
    init_compose();
    init_docker();
    init_hosted();
    init_kubernetes();
    init_service();
    init_terraform();
  }
});
function pointsAt(names, environment) {
  if (!environment || names.some((name) => isFor(name, environment))) return true;
  return isProduction(environment) && names.every((name) => environmentsIn(name).length === 0);
}
function composeCommand({ project, platforms, environment }, folder) {
  const files = platforms.find(({ platform }) => platform === "compose")?.files ?? [];
  const stack = composeStack(
    project,
    files.filter((file) => (0, import_chunk_NCY3GMOH.folderOf)(file) === folder),
    environment
  );
  const isLocal = environment && environmentsIn(environment).some((name2) => /^(?:development|local)$/.test(name2));
  const name = isLocal || pointsAt([...stack.files, ...stack.flags], environment) ? [] : ["-p", placeholder("COMPOSE_PROJECT_NAME")];
  const given = stack.files.length > 0 ? stack.files.map(import_chunk_2ZT62FLL.pathWord) : [placeholder("COMPOSE_FILE")];
  return ["docker compose", ...given.map((file) => `-f ${file}`), ...stack.flags.map(import_chunk_GHBBKITP.shellWord), ...name].join(" ");
}
function kubectl({ environment }, { workload, file }) {
  const { namespace = "", overlay } = workload ?? {};
  if (pointsAt([overlay ?? file, namespace], environment))
    return namespace ? `kubectl -n ${(0, import_chunk_GHBBKITP.shellWord)(namespace)}` : "kubectl";
  const space = environmentsIn(namespace).length > 0 ? placeholder("NAMESPACE") : namespace && (0, import_chunk_GHBBKITP.shellWord)(namespace);
  return `kubectl --context ${placeholder("KUBE_CONTEXT")}${space && ` -n ${space}`}`;
}
function helmRelease({ project, environment = "production" }, { name, file }) {
  const own = ownCommands(project, /\bhelm upgrade\b/).find(
    ({ environments, words }) => isOnlyFor(environments, environment) && words.some((word2) => word2.replace(/^\.\/|\/$/g, "") === (0, import_chunk_NCY3GMOH.folderOf)(file))
  );
  const word = (value, variable) => value && isPlain(value) ? value : placeholder(variable);
  if (!own)
    return {
      name: isProduction(environment) ? (0, import_chunk_GHBBKITP.shellWord)(name) : placeholder("RELEASE"),
      where: `--namespace ${placeholder("NAMESPACE")}`,
      values: []
    };
  const chartAt = own.words.findIndex((one) => one.replace(/^\.\/|\/$/g, "") === (0, import_chunk_NCY3GMOH.folderOf)(file));
  const before = own.words[chartAt - 1];
  const isName = /^(?:upgrade|--install|-i|--wait|--atomic|[^-].*)$/.test(own.words[chartAt - 2] ?? "");
  const contexts = valuesOf(own, "--kube-context").map((one) => ` --kube-context ${word(one, "KUBE_CONTEXT")}`);
  return {
    name: word(isName ? before : void 0, "RELEASE"),
    where: `--namespace ${word(valuesOf(own, "-n", "--namespace")[0], "NAMESPACE")}${contexts.join("")}`,
    values: valuesOf(own, "-f", "--values").map((one) => word(one, "VALUES")),
    source: (0, import_chunk_PIE6P37W.cite)(own)
  };
}
var placeholder, isFlyAppOf, flyConfig;
var init_aim = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/aim.ts"() {
    "use strict";
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_config_file();
    init_environment();
    init_own_commands();
    init_compose_stack();
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    placeholder = (name) => `"\${${name}:?}"`;
    isFlyAppOf = ({ project, environment }, file) => pointsAt([file, readConfig(project, file).get("app").text ?? ""], environment);
    flyConfig = (survey, file, path = file) => `--config ${isFlyAppOf(survey, file) ? (0, import_chunk_2ZT62FLL.pathWord)(path) : placeholder("FLY_CONFIG")}`;
  }
});
function deploys(name, job, file) {
  const script = scriptOf2(job).replace(/migrate[: ]deploy|--deploy\b|\bmvnw? .{0,200}deploy/g, "");
  if (THROWAWAY_CLUSTER.test(script) || PUBLISHES_DOCS.test(script) || /\bdocs?\b/.test((0, import_chunk_TSU7IUVN.baseName)(file))) return false;
  const isStage = environmentsIn(environmentOf(job) ?? "").some((one) => one !== "test" && one !== "ci");
  return isStage || DEPLOYS.test(`${name.replaceAll("_", " ")}
${script}`);
}
function targetInput(inputs, environment) {
  const offered = (input2) => [...input2.get("options").items, input2.get("default")].flatMap(({ text }) => text ?? []);
  const found = inputs.find(
    ([name2, input2]) => NAMES_TARGET.test(name2) || input2.get("type").text === "environment" || offered(input2).some((one) => isProduction(one) || fullName(one) === "staging")
  );
  if (!found) return void 0;
  const [name, input] = found;
  const spelled = offered(input).find((one) => fullName(one) === fullName(environment));
  return { name, value: spelled ?? (input.get("options").present ? void 0 : environment) };
}
function deployWorkflow(project, file, environment) {
  const config = readConfig(project, file);
  const jobs = config.get("jobs").pairs.filter(([name, job]) => deploys(name, job, file));
  const isBare = !config.get("jobs").present && /deploy/.test((0, import_chunk_TSU7IUVN.baseName)(file));
  const on = config.get("on");
  const triggers = on.text ? [on.text] : on.names.map(([name]) => name);
  if (jobs.length === 0 && !isBare || triggers.every((one) => /^(?:workflow_call|pull_request)/.test(one))) return [];
  const inputs = on.get("workflow_dispatch", "inputs").pairs;
  const target = targetInput(inputs, environment);
  const declared = jobs.map(([, job]) => environmentOf(job) ?? "").join(" ");
  const branches = on.get("push", "branches").items.flatMap(({ text }) => text ?? []);
  const hints = [
    declared,
    `${(0, import_chunk_TSU7IUVN.baseName)(file).replace(/\b(?:ci|test)\b/g, "")} ${jobs.map(([name]) => name).join(" ")}`,
    jobs.map(([, job]) => `${scriptOf2(job)} ${JSON.stringify(job.get("with").value ?? "")}`).join("\n"),
    branches.join(" ")
  ];
  const named2 = hints.map((text) => environmentsIn(text).filter((one) => !/^(?:test|ci|local)$/.test(one))).find((list) => list.length > 0) ?? [];
  const isComputed = declared.includes("${{");
  const reaches = target ? target.value !== void 0 : !isComputed && (declared.trim() === environment || isOnlyFor(named2, environment) || named2.length === 0 && isProduction(environment));
  const needed = inputs.filter(
    ([name, one]) => name !== target?.name && one.get("required").value === true && !one.get("default").present
  );
  const flags = [
    ...target?.value ? [`-f ${(0, import_chunk_GHBBKITP.shellWord)(`${target.name}=${target.value}`)}`] : [],
    ...needed.map(
      ([name]) => `-f ${(0, import_chunk_GHBBKITP.shellWord)(name)}=${placeholder(`INPUT_${name.toUpperCase().replace(/\W/g, "_")}`)}`
    )
  ];
  const [branch = ""] = branches;
  const ref = !target && branches.length === 1 && /^\w[\w./-]*$/.test(branch) ? [`--ref ${branch}`] : [];
  const command = triggers.includes("workflow_dispatch") ? ["gh workflow run", (0, import_chunk_2ZT62FLL.pathWord)((0, import_chunk_TSU7IUVN.baseName)(file)), ...ref, ...flags].join(" ") : void 0;
  return [{ ...(jobs[0]?.[1] ?? config).place, reaches, command, triggers }];
}
var DEPLOYS, THROWAWAY_CLUSTER, PUBLISHES_DOCS, NAMES_TARGET, scriptOf2, environmentOf, deployWorkflows;
var init_workflows = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/workflows.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    init_aim();
    init_config_file();
    init_environment();
    init_own_commands();
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    DEPLOYS = /\bdeploy(?:ment)?\b|\bkubectl (?:apply|set image|rollout)|\bhelm upgrade|\bterraform apply|\brailway up\b|wrangler-action|vercel-action|ssh-action/i;
    THROWAWAY_CLUSTER = /kind-action|minikube|\bk3d\b|\bkind create\b/;
    PUBLISHES_DOCS = /deploy-pages|gh-pages|github-pages|gh-deploy/;
    NAMES_TARGET = /^(?:(?:deploy|target)[-_]?)?(?:env|environment|stage|target)(?:[-_]?name)?$/i;
    scriptOf2 = (job) => [job, ...job.get("steps").items].flatMap((one) => [one.get("run").text ?? "", one.get("uses").text ?? ""]).join("\n");
    environmentOf = (job) => job.get("environment").text ?? job.get("environment", "name").text;
    deployWorkflows = (project, environment) => project.files.filter((file) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(file)).flatMap((file) => deployWorkflow(project, file, environment));
  }
});
function findMigrations(project) {
  const found = TOOLS.flatMap(
    ({ marker, files: pattern, ...tool }) => project.files.filter((file) => marker.test(file)).map((file) => {
      const folder2 = (0, import_chunk_NCY3GMOH.folderOf)(file.replace(marker, "marker"));
      return { ...tool, folder: folder2, files: project.files.filter((path) => (0, import_chunk_PIE6P37W.isUnder)(path, folder2) && pattern.test(path)) };
    })
  ).filter(({ files }) => files.length > 0);
  const claimed = new Set(found.flatMap(({ files }) => files));
  const rest = project.files.filter(
    (file) => /(?:^|\/)migrations?\/[Vv]?\d.{0,500}\.(?:sql|[cm]?[jt]s|php|py|go)$/.test(file) && !claimed.has(file)
  );
  const [first] = rest;
  if (!first) return found;
  const folder = project.named(/^package\.json$/).map(import_chunk_NCY3GMOH.folderOf).filter((one) => (0, import_chunk_PIE6P37W.isUnder)(first, one)).sort((a, b) => b.length - a.length)[0] ?? ".";
  const apply = (0, import_chunk_PIE6P37W.scriptOf)(project, folder, ["migrate:deploy", "db:migrate", "migration:run", "migrate:up", "migrate"]);
  const undo = (0, import_chunk_PIE6P37W.scriptOf)(project, folder, ["db:rollback", "migrate:rollback", "migration:revert", "migrate:down"]);
  return [...found, { tool: (0, import_chunk_PIE6P37W.beside)(first, "."), folder, files: rest, apply, undo }];
}
function destructiveLine(project, file) {
  if (/[./]down\.sql$/.test(file)) return void 0;
  let undoing = false;
  for (const [index, line] of project.peek(file).split("\n").entries()) {
    if (line.length > 2e3) continue;
    undoing = UNDO_PART.test(line) || undoing && !DO_PART.test(line);
    if (!undoing && !/^\s*(?:--|#|\/\/|\/?\*)/.test(line) && LOSES_DATA.test(line)) return { file, line: index + 1 };
  }
  return void 0;
}
var TOOLS, UNDO_PART, DO_PART, LOSES_DATA;
var init_migrations = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/deploy/migrations.ts"() {
    "use strict";
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_PIE6P37W.init_scripts)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    TOOLS = [
      {
        tool: "Laravel",
        marker: /(?<=^|\/)artisan$/,
        files: /database\/migrations\/[^/]+\.php$/,
        apply: "php artisan migrate --force",
        undo: "php artisan migrate:rollback --force"
      },
      {
        tool: "Django",
        marker: /(?<=^|\/)manage\.py$/,
        files: /migrations\/\d[^/]*\.py$/,
        apply: "python manage.py migrate --noinput",
        undo: 'python manage.py migrate "$APP_LABEL" "$PREVIOUS_MIGRATION"'
      },
      {
        tool: "Alembic",
        marker: /(?<=^|\/)alembic\.ini$/,
        files: /versions\/[^/]+\.py$/,
        apply: "alembic upgrade head",
        undo: 'alembic downgrade "$PREVIOUS_MIGRATION"'
      },
      {
        tool: "Prisma",
        marker: /(?<=^|\/)prisma\/schema\.prisma$/,
        files: /prisma\/migrations\/.{0,500}\.sql$/,
        apply: "npx prisma migrate deploy"
      },
      {
        tool: "Knex",
        marker: /(?<=^|\/)knexfile\.[cm]?[jt]s$/,
        files: /migrations\/[^/]+\.[cm]?[jt]s$/,
        apply: "npx knex migrate:latest",
        undo: "npx knex migrate:rollback"
      },
      {
        tool: "Sequelize",
        marker: /(?<=^|\/)\.sequelizerc$/,
        files: /migrations\/[^/]+\.c?js$/,
        apply: "npx sequelize-cli db:migrate",
        undo: "npx sequelize-cli db:migrate:undo"
      },
      {
        tool: "Drizzle",
        marker: /(?<=^|\/)drizzle\.config\.\w+$/,
        files: /(?:drizzle|migrations)\/.{0,500}\.sql$/,
        apply: "npx drizzle-kit migrate"
      }
    ];
    UNDO_PART = /\bfunction down\b|\bdown\b[ :=]*(?:async|function|\()|^def downgrade\b|\+goose Down|migrate:down/;
    DO_PART = /\bfunction up\b|\bup\b[ :=]*(?:async|function|\()|^def upgrade\b/;
    LOSES_DATA = /\bDROP (?:TABLE|COLUMN|SCHEMA)\b|\bTRUNCATE\b|\bRENAME (?:COLUMN|TO)\b|\b(?:drop_?(?:Columns?|Table(?:IfExists)?|IfExists)|(?:remove|rename)Column|RemoveField|DeleteModel|RenameField)\(|Schema::drop\(/i;
  }
});
function simple({ folder }, prepare, release, verify, rollback) {
  const one = (what, text) => [
    /^[A-Z]/.test(text) ? step(text) : step(what, (0, import_chunk_2ZT62FLL.inFolder)(folder, text))
  ];
  return {
    prepare: one("Note the version that is running", prepare),
    release: one("Release", release),
    verify: one("See that the release is up", verify),
    rollback: one("Go back to the version that you noted", rollback)
  };
}
var step, unplanned;
var init_step = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/deploy/step.ts"() {
    "use strict";
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    step = (what, command) => ({ what, command });
    unplanned = (why) => ({
      prepare: [],
      release: [step(`${why}, so no command is given. Release by your usual means`)],
      verify: [],
      rollback: [step("Release the last good commit again")],
      unplanned: why
    });
  }
});
function isNamedFor({ name }, verb, environment) {
  const words = name.toLowerCase().split(/[:._/-]/);
  const isQualifier = (word) => word === "to" || word === fullName(environment) || environmentsIn(word).length > 0;
  return words.includes(verb) && words.every((word) => word === verb || isQualifier(word));
}
function variableValues(project, file, text) {
  const assignments = (0, import_chunk_6ID37JPT.groupBy)(
    [...project.peek(file).matchAll(/^ {0,8}(?:export |override )?(\w{1,100}) {0,40}(?:[:?+]{0,2}=|: )(.*)/gm)],
    ([, name = ""]) => name
  );
  const namesIn2 = (part) => part.match(/(?<=\$[({]?|\{\{ ?\.?)\w+/g) ?? [];
  const names = new Set(namesIn2(text));
  const values = [];
  for (const name of names)
    for (const [, , value = ""] of assignments.get(name) ?? []) {
      values.push(value);
      for (const used of namesIn2(value)) names.add(used);
    }
  return values.join("\n");
}
function taskReaches(project, task, environment) {
  const byName2 = environmentsIn(task.name);
  if (byName2.length > 0) return isOnlyFor(byName2, environment);
  if (task.name.toLowerCase().split(/[:._/-]/).includes(fullName(environment)))
    return true;
  const text = reachedFrom(project, task).map(({ body }) => body).join("\n");
  if (TAKES_TARGET.test(withoutBuildWords(text))) return false;
  if (targetsIn(variableValues(project, task.file, text)).some((one) => one !== fullName(environment))) return false;
  const named2 = targetsIn(text);
  const defaultsElsewhere = /\b(?:serverless|sls|netlify|sst) deploy\b|\bvercel\b/.test(text);
  return named2.length > 0 ? isOnlyFor(named2, environment) : isProduction(environment) && !defaultsElsewhere;
}
function ownTasks(project, verb, environment) {
  const all = tasksOf(project).filter(
    (task) => isNamedFor(task, verb, environment) && !/FORGE_|\/home\/forge\//.test(task.body)
  );
  const reaching = all.filter((task) => taskReaches(project, task, environment));
  const chosen2 = reaching.find(({ name }) => name !== verb) ?? reaching[0];
  return { chosen: chosen2, passedOver: chosen2 ? [] : all.filter(({ name }) => environmentsIn(name).length === 0) };
}
var TAKES_TARGET, withoutBuildWords, targetsIn, taskStep, workflowStep;
var init_own_release = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/deploy/own-release.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_PIE6P37W.init_project)();
    init_environment();
    init_own_commands();
    init_step();
    TAKES_TARGET = /\$\{?[1@]|\$[({]?(?:\w{0,20}_)?(?:ENV|ENVIRONMENT|STAGE|TARGET)\b|\{\{ ?\.?(?:env|environment|stage|target)\b/i;
    withoutBuildWords = (text) => text.replace(/NODE_ENV=\w+|--(?:no-dev|omit[= ]dev)|\/dev\/|\/usr\/local/g, "");
    targetsIn = (text) => environmentsIn(withoutBuildWords(text)).filter((one) => !/^(?:test|ci|local)$/.test(one));
    taskStep = (what, task) => step(`${what} with the project's script (${(0, import_chunk_PIE6P37W.cite)(task)})`, task.command);
    workflowStep = (workflow) => workflow.command ? step(`Start the workflow (${(0, import_chunk_PIE6P37W.cite)(workflow)})`, workflow.command) : step(`The workflow starts on ${workflow.triggers.join(", ")} (${(0, import_chunk_PIE6P37W.cite)(workflow)})`);
  }
});
function isEnvFile(path) {
  const name = (0, import_chunk_TSU7IUVN.baseName)(path);
  const fits = /^\.env(?:$|[._-])|\.env(?:\.(?:example|sample|template|dist))?$|^env\.(?:example|sample)$|^\.dev\.vars/;
  return fits.test(name) && !NOT_SETTINGS.test(name) && !(0, import_chunk_NCY3GMOH.languageOf)(name);
}
function environmentOf2(path) {
  const name = (0, import_chunk_TSU7IUVN.baseName)(path);
  if (TEMPLATE.test(name)) return "template";
  const words = name.split(".").filter((word) => !["", "env", "local", "vars"].includes(word));
  return fullName(words.join(".").replace(/^env[_-]/, "")) || "default";
}
function namesListed(project, folder) {
  try {
    return (0, import_chunk_53EUKRL5.namesIn)((0, import_node_path7.join)(project.root, folder));
  } catch {
    project.complain(folder, 1, "cannot be listed, so its .env files are not known. Check its permissions.");
    return [];
  }
}
function envFilesIn(project, folder) {
  return namesListed(project, folder).filter((name) => isEnvFile(name) && !/(?:\.(?:bak|backup|old|orig|keys|me)|~)$/.test(name)).map((name) => import_node_path7.posix.join(folder, name)).filter((file) => project.isFile(file));
}
function readEnvFiles(project) {
  const folders = /* @__PURE__ */ new Set([".", ...project.files.map(import_chunk_NCY3GMOH.folderOf)]);
  for (const folder of folders) folders.add((0, import_chunk_NCY3GMOH.folderOf)(folder));
  return [...folders].flatMap((folder) => envFilesIn(project, folder)).sort().map((file) => ({ file, environment: environmentOf2(file), settings: readDotenv(project, file) }));
}
var TEMPLATE, NOT_SETTINGS;
var init_files2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/files.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_environment();
    init_dotenv();
    TEMPLATE = /(?:^|[._-])(?:example|sample|template|tmpl|tpl|dist|defaults|schema)(?:$|[._-])/i;
    NOT_SETTINGS = /\.(?:vault|enc|encrypted|gpg|age|sops|swp|json|ya?ml|md)$/;
  }
});
function wordShare(value) {
  const words = (value.match(/[A-Z]?[a-z]{3,}|[A-Z]{4,}(?![a-z])/g) ?? []).filter(
    (word) => /[aeiouy]/i.test(word) && !/[^aeiouy]{5}/i.test(word)
  );
  return words.join("").length / value.replace(/[^A-Za-z\d]/g, "").length;
}
function isGenerated(value) {
  if (value.length < 10 || isMadeUp(value) || !/[A-Za-z]/.test(value)) return false;
  if (/^[a-f\d-]{16,}$/i.test(value)) return true;
  const turns = value.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g)?.length ?? 0;
  const words = wordShare(value);
  return turns >= 4 && (words < 0.5 || words < 0.75 && turns >= 7 && /\d/.test(value));
}
function harmlessJwt(line) {
  const claims = Buffer.from(/\.(eyJ[\w-]{8,4000})/.exec(line)?.[1] ?? "", "base64url").toString();
  if (/"role": ?"anon"/.test(claims)) return "public by design";
  if (/1234567890|demo|dummy|example|"test/i.test(claims)) return "a placeholder";
  return Number(/"exp": ?(\d{1,12})/.exec(claims)?.[1]) * 1e3 < Date.now() ? "expired" : void 0;
}
var MADE_UP, isMadeUp, isStrongPassword;
var init_values = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/secrets/values.ts"() {
    "use strict";
    MADE_UP = /example|sample|dummy|fake|insecure|placeholder|not.?a?.?real|change.?(?:me|this|it)|x{5}|0{8}|123456|abcdef|qwerty|deadbeef/i;
    isMadeUp = (value) => MADE_UP.test(value) || new Set(value).size < Math.min(8, value.length / 2);
    isStrongPassword = (value) => value.length >= 8 && !isMadeUp(value) && !/p[a@][s$]{2}w[o0]?r?d|secret|test|admin|demo|local|123/i.test(value) && /[a-z]/.test(value) && /\d/.test(value) && /[A-Z!@#%^&*]/.test(value);
  }
});
function* namedValues(line, next) {
  if (!/secret|token|pass|pwd|key/i.test(line)) return;
  const text = /^\s{0,60}"?value\b/.test(next) ? `${line}
${next}` : line;
  for (const form of [...FORMS, CAPITAL_KEY]) {
    for (const { 0: whole, 2: value = "", index } of text.matchAll(form)) {
      const isLiteral = !/^[$%<{(@/]|\$\{|\{\{|:\/\//.test(value);
      if (index < line.length && isLiteral && (isGenerated(value) || isStrongPassword(value)))
        yield { kind: "assigned secret", value, at: index + whole.lastIndexOf(value) };
    }
  }
}
var NAME, QUOTED, FORMS, CAPITAL_KEY;
var init_named_values = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/secrets/named-values.ts"() {
    "use strict";
    init_values();
    NAME = "(secret|token|passw(?:or)?d|[_.-]pass|pwd|(?:api|access|private|signing|encryption|secret)[_.-]?key)";
    QUOTED = String.raw`["']([^\s"']{8,200})["']`;
    FORMS = [
      // define('DB_PASSWORD', '…'), os.getenv("API_KEY", "…"), config["SECRET_KEY"] = "…", process.env.TOKEN || '…'
      String.raw`\( {0,4}["'][\w.-]{0,60}?${NAME}["'], {0,4}(?:default ?= ?)?${QUOTED}`,
      String.raw`${NAME}(?:["'][\])])? {0,4}(?:=|\|\||\?\?| or) {0,4}${QUOTED}`,
      // apiKey: string = '…', var apiKey string = "…"
      `${NAME}:? &?[Ss]tr(?:ing)? = ${QUOTED}`,
      // <password>…</password>
      String.raw`${NAME}>([^\s<]{8,200})</`,
      // <add key="ApiKey" value="…"/>, and Kubernetes's name and value on two lines
      String.raw`${NAME}["']?,?\s{1,60}["']?value["']? ?[:=] ?["']?([^\s"']{8,200})`,
      // ENV API_TOKEN …, and Spring's default after a colon
      String.raw`^ENV \w{0,60}?${NAME} ["']?([^\s"']{8,200})`,
      String.raw`\$\{\w{0,60}?${NAME}:-?([^\s}]{8,200})\}`,
      // Server=…;Password=…;
      String.raw`; ?(password|pwd)=([^\s;"']{8,200})`
    ].map((form) => new RegExp(form, "gi"));
    CAPITAL_KEY = /([A-Z]_KEY)["']? {0,4}[:=] {0,4}["']?([\w+/=:-]{20,200})(?![\w.(])/g;
  }
});
function roleOf(file) {
  if ((0, import_chunk_PIE6P37W.isSample)(file) || (0, import_chunk_XIJAI2AE.isTestCode)(file) || SUPPORT.test(file) || isFor((0, import_chunk_TSU7IUVN.baseName)(file), "test")) return "test";
  if (DOCS.test(file)) return "docs";
  if (isEnvFile(file) && environmentOf2(file) === "template") return "template";
  if (isFor(file, "production") || isFor(file, "staging")) return "production";
  const isLocal = /compose|^\.github\/|\.(?:example|sample|dist)\b/.test(file) || isFor((0, import_chunk_TSU7IUVN.baseName)(file), "development");
  return isLocal ? "development" : "code";
}
function judgeGuess({ kind, value, at }, { role, line, near }) {
  const verdict = (confidence, reason) => ({ kind, confidence, reason });
  const name = /[\w.-]*\W*$/.exec(line.slice(Math.max(0, at - 60), at))?.[0] ?? "";
  const isPassword = kind === "password in a URL" || /pass|pwd|-p$/i.test(name);
  const generated = isGenerated(value);
  const strong = generated || isPassword && isStrongPassword(value);
  const setsVariable = /[A-Z]{3}\W*$/.test(name) && !value.endsWith("}");
  if (kind === "assigned secret" && !strong && !setsVariable) return void 0;
  if (role === "test") return verdict("harmless", "in a test");
  if (isMadeUp(value)) return verdict("harmless", "a placeholder");
  if (/^[sr]k_test_/.test(value)) return verdict("harmless", "a key for test mode");
  const isBrowserKey = (value.startsWith("AIza") || /^api_?key/i.test(name)) && BROWSER_SERVICE.test(near());
  const isPublic = PUBLIC_VALUE.test(value) || PUBLIC_NAME.test(name) && !/secret|pass/i.test(name);
  if (isPublic || isBrowserKey) return verdict("harmless", "public by design");
  const jwt = value.startsWith("eyJ") && harmlessJwt(line.slice(at, at + 5e3));
  if (jwt) return verdict("harmless", jwt);
  if (role === "docs" || /^\s{0,80}(?:\*|\/\/ example:) /.test(line)) return verdict("harmless", "in documentation");
  if (generated) return verdict("likely", "a random value");
  const isRemote2 = kind === "password in a URL" && !LOCAL_HOST.test(line.slice(at + value.length, at + 400));
  const isDeployed = role === "code" || role === "production";
  if (isDeployed && isRemote2) return verdict("likely", "for a host that is not local");
  if (isDeployed && strong) return verdict("likely", "a password that is no stock word");
  if (role === "production" && isPassword && setsVariable) return verdict("likely", "in the settings of a deployment");
  return verdict("harmless", "a development default");
}
function judgeKey({ role }) {
  return role === "test" || role === "docs" ? { kind: "private key", confidence: "harmless", reason: role === "test" ? "in a test" : "in documentation" } : { kind: "private key", confidence: "certain", reason: "a whole key" };
}
function judgeToken({ provider, value }, { role }) {
  if (isMadeUp(value)) return { kind: "access token", confidence: "harmless", reason: "a placeholder" };
  const isShown = role === "test" || role === "docs";
  return { kind: "access token", confidence: isShown ? "likely" : "certain", reason: `${provider}'s format` };
}
function judgeFile(file, lines) {
  const role = roleOf(file);
  const namesMislead = (0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(file) || TRANSLATION.test(file);
  return lines.flatMap((line, index) => {
    if (line.length < 8) return [];
    const next = lines[index + 1] || lines[index + 2] || "";
    const near = () => lines.slice(Math.max(0, index - 4), index + 5).map((one) => one.slice(0, 300)).join("\n");
    const context = { role, line, near };
    const formatsOnly = namesMislead || line.length > MINIFIED_LINE;
    const verdicts = [...(0, import_chunk_HVWV5WZ7.providerTokens)(line)].map((token) => judgeToken(token, context));
    for (const one of [...(0, import_chunk_HVWV5WZ7.candidatesIn)(line, next), ...formatsOnly ? [] : namedValues(line, next)]) {
      const verdict = one.kind === "private key" ? judgeKey(context) : !formatsOnly && judgeGuess(one, context);
      if (verdict) verdicts.push(verdict);
    }
    const [gravest] = ORDER.flatMap((level) => verdicts.find(({ confidence }) => confidence === level) ?? []);
    return gravest ? [{ ...gravest, line: index + 1 }] : [];
  });
}
var SUPPORT, DOCS, TRANSLATION, PUBLIC_NAME, PUBLIC_VALUE, BROWSER_SERVICE, LOCAL_HOST, MINIFIED_LINE, ORDER;
var init_judge = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/secrets/judge.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_HVWV5WZ7.init_secrets)();
    (0, import_chunk_HVWV5WZ7.init_token_formats)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_files2();
    init_environment();
    init_named_values();
    init_values();
    SUPPORT = /(?:^|\/)(?:cypress|__mocks__|mocks?|testing|factories|seeders?|seeds?|samples?|demos?|benchmarks?)[/.]|\.stories\.|(?:^|\/)(?:playwright|cypress|jest|vitest|phpunit)\./i;
    DOCS = /\.(?:mdx?|rst|adoc)$|(?:^|\/)docs?\/|openapi|swagger|(?:^|\/)spec\.json$/i;
    TRANSLATION = /(?:^|\/)(?:lang|locales?|i18n|l10n|translations?|messages)\/|\.(?:po|pot|xlf|xliff|arb)$|messages\w*\.properties$/;
    PUBLIC_NAME = /public|publishable|anon|site.?key|search.?(?:api.?)?key|\bVITE_|\bREACT_APP_|csrf|xsrf|(?:page|next|cursor|continuation).?token|(?:cache|storage|idempotency)_key/i;
    PUBLIC_VALUE = /^(?:phc_|pk[_.]|pub[a-f\d]|sb_publishable_)/;
    BROWSER_SERVICE = /algolia|docsearch|indexName|firebase|authDomain|maps\.google|current_key|GOOGLE_APP_ID/i;
    LOCAL_HOST = /^@(?:[\w${}-]{1,80}|127\.0\.0\.1|0\.0\.0\.0|[\w.-]{0,80}(?:example\.\w+|\.(?:test|local|localhost|invalid|example)|docker\.internal))(?![\w.-])/;
    MINIFIED_LINE = 1e3;
    ORDER = ["certain", "likely", "harmless"];
  }
});
function scanSecrets({ root, allFiles }) {
  const inGit = (0, import_chunk_LFYDB7WC.checkoutOf)(root) !== void 0;
  const tracked = new Set(inGit ? (0, import_chunk_N2LYCN7W.git)(root, ["ls-files", "-z"]).split("\0") : []);
  const report2 = { scanned: 0, problems: [], notes: [], skipped: [], notSearched: 0 };
  for (const file of allFiles.filter((path) => !LOCK_FILE.test(path))) {
    const lines = (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path8.join)(root, file), MAX_BYTES);
    if (!lines) {
      if ((0, import_node_fs2.statSync)((0, import_node_path8.join)(root, file)).size > MAX_BYTES) report2.skipped.push(file);
      continue;
    }
    report2.scanned++;
    const verdicts = judgeFile(file, lines);
    if (isEnvFile(file) && environmentOf2(file) !== "template") {
      if (!inGit) continue;
      const certain = verdicts.some(({ confidence }) => confidence !== "harmless");
      const kind = tracked.has(file) ? "committed .env file" : ".env file that git does not ignore";
      const reason = certain ? "it holds real values" : "no real value seen";
      (certain ? report2.problems : report2.notes).push({ file, line: 1, kind, certain, reason });
    }
    for (const { line, kind, confidence, reason } of verdicts) {
      const finding2 = { file, line, kind, certain: confidence === "certain", reason };
      (confidence === "harmless" ? report2.notes : report2.problems).push(finding2);
    }
  }
  return { ...report2, notSearched: allFiles.length - report2.scanned - report2.skipped.length };
}
var MAX_BYTES, LOCK_FILE;
var init_secrets2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/secrets.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_files2();
    init_judge();
    MAX_BYTES = 8 * import_chunk_NQL2BI4J.MB;
    LOCK_FILE = /(?:\.lock|-lock\.(?:json|yaml)|go\.sum)$/;
  }
});
function isCaught(node) {
  const handlers = (0, import_chunk_L5SKIVZH.enclosing)(node, /^try_statement$/)?.children.filter(({ type }) => /^(?:except|catch)_/.test(type));
  return handlers?.some((one) => !/\b(?:raise|throw|exit)\b/.test((0, import_chunk_L5SKIVZH.shortText)(one, 2e3))) ?? false;
}
function isAtStart(read) {
  for (let node = read; node.parent; node = node.parent) {
    const { parent } = node;
    if (FUNCTION.test(parent.type))
      return parent.type === "function_declaration" && /^func (?:main|init)\(/.test(parent.text.slice(0, 12));
    if (BRANCH.test(parent.type) && !/^(?:condition|initializer|left)$/.test(node.field ?? "")) return false;
  }
  return true;
}
var readOf, FUNCTION, BRANCH;
var init_need = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/need.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_setting();
    readOf = (name, node, need) => name && isVariableName(name) ? [{ name, node, need }] : [];
    FUNCTION = /^(?:function_\w+|arrow_function|method_\w+|lambda|func_literal|anonymous_function\w*)$/;
    BRANCH = /^(?:if_|elif_|else_|switch_|match_|for_|while_|try_|conditional_|ternary_|expression_switch|boolean_op)/;
  }
});
function settingsField(field, prefix, isFinal) {
  const name = (0, import_chunk_L5SKIVZH.shortText)(field.get("left"));
  const type = (0, import_chunk_L5SKIVZH.shortText)(field.get("type"), 500);
  if (!type || /^_|^model_config$/.test(name) || type.startsWith("ClassVar")) return [];
  const value = field.get("right")?.text;
  const alias = /alias ?= ?["'](\w+)["']|\benv ?= ?["'](\w+)["']/.exec(value ?? "")?.findLast(Boolean);
  const hasNoDefault = value === void 0 || /^Field\(\s*(?:\.\.\.|\w+ ?=|\))/.test(value) && !/default|Alias/.test(value);
  const isRequired = isFinal && hasNoDefault && PLAIN_TYPE.test(type);
  return readOf((alias ?? prefix + name).toUpperCase(), field, isRequired ? "required" : "optional");
}
function settingsFields(type, text) {
  if (!/\bBaseSettings\b/.test((0, import_chunk_L5SKIVZH.shortText)(type.get("superclasses")))) return [];
  const prefix = /env_prefix["']? ?[=:] ?["'](\w*)/.exec(type.text)?.[1] ?? "";
  const isFinal = !text.includes(`(${(0, import_chunk_L5SKIVZH.shortText)(type.get("name"))})`) && !/secrets_dir|customise_sources|(?:toml|yaml|json)_file/.test(type.text);
  return (type.get("body")?.children ?? []).map((statement) => statement.type === "assignment" ? statement : statement.ofType("assignment")).flatMap((field) => field ? settingsField(field, prefix, isFinal) : []);
}
function schemaKey(pair) {
  const name = (0, import_chunk_L5SKIVZH.literalOf)(pair.get("key")) ?? (0, import_chunk_L5SKIVZH.shortText)(pair.get("key"));
  const rule = (0, import_chunk_L5SKIVZH.shortText)(pair.get("value"), 1e3).replace(/\s/g, "");
  const isValidator = /^(?:z\.|Joi\.|(?:str|num|bool|port|url|host|email|json)\()/.test(rule);
  if (!/^[A-Z][A-Z\d_]+$/.test(name) || !isValidator) return [];
  const demands = rule.startsWith("Joi.") ? rule.includes(".required()") : !/^z\.(?:any|unknown|coerce\.(?:boolean|string))/.test(rule);
  const isExcused = /optional|default|nullish|catch|preprocess|undefined|when\(/i.test(rule) || /\.partial\(/.test((0, import_chunk_L5SKIVZH.shortText)((0, import_chunk_L5SKIVZH.enclosing)(pair, /^(?:lexical_declaration|expression_statement)$/), 2e4));
  return readOf(name, pair, demands && !isExcused ? "required" : "optional");
}
function schemaReads(nodes, text) {
  const checksEnv = /(?:[pP]arse|validate|cleanEnv)\(\s{0,20}(?:process|import\.meta|Bun)\.env\b|createEnv\(|validationSchema/.test(
    text
  );
  return nodes.flatMap((node) => {
    if (node.type === "class_definition") return settingsFields(node, text);
    return checksEnv && node.type === "pair" ? schemaKey(node) : [];
  });
}
var PLAIN_TYPE;
var init_schemas = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/schemas.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_need();
    PLAIN_TYPE = /^(?:str|int|float|bool|bytes|Path|Secret\w+|\w+(?:Dsn|Url|Str)|Literal\[.*\]|[Ll]ist\[.*\])$/;
  }
});
function decidedBy(test) {
  let node = test;
  while (node.parent && (node.parent.type === "parenthesized_expression" || /^(?:\|\||or)$/.test(operatorOf(node.parent))))
    node = node.parent;
  return node.parent?.type === "if_statement" && node.field === "condition" ? node.parent : void 0;
}
function testedBy(test) {
  const statement = decidedBy(test);
  const body = statement?.get("consequence") ?? statement?.get("body");
  const steps = body ? [body, ...(body.ofType("statement_list") ?? body).children] : [];
  if (!steps.some((step2) => GIVES_UP.test((0, import_chunk_L5SKIVZH.shortText)(step2, 1e3)))) return "tested";
  if (/^(?:!|not |empty\()[^&|]*$|^[^&|]*== *(?:""|'')$/.test((0, import_chunk_L5SKIVZH.shortText)(test))) return "filled";
  return /^[^&|]*(?:==|is) *(?:None|undefined|null|false)$|^\S+ not in \S+$/.test((0, import_chunk_L5SKIVZH.shortText)(test)) ? "required" : "tested";
}
function needAfterAssignment(assignment) {
  const name = (0, import_chunk_L5SKIVZH.shortText)(assignment.get("left") ?? assignment.get("name"));
  const { parent } = assignment;
  const statement = parent && /declaration$|^expression_statement$/.test(parent.type) ? parent : assignment;
  const next = parent?.type === "if_statement" ? parent : statement.parent?.children.find(({ start }) => start >= statement.end);
  const condition = next?.type === "if_statement" ? next.get("condition") : void 0;
  const test = condition?.type === "parenthesized_expression" ? condition.first : condition;
  return test && (0, import_chunk_L5SKIVZH.shortText)(test).split(/[^\w$.]+/).includes(name) ? testedBy(test) : "optional";
}
function needOf(read) {
  let node = read;
  for (let up = 0, parent = node.parent; parent && up < 8; up++, node = parent, parent = node.parent) {
    const { type } = parent;
    const callee = (0, import_chunk_L5SKIVZH.shortText)(parent.get("function"));
    if (parent.get("condition") === node || /^(?:isset|Boolean|bool)$/.test(callee)) return "tested";
    if (callee === "empty") return parent.parent?.type === "unary_op_expression" ? "tested" : testedBy(parent);
    if (/^(?:binary_expression|boolean_operator|comparison_operator)$/.test(type)) {
      const operator = type === "comparison_operator" ? "==" : parent.tokensBefore(parent.get("right"));
      if (/^(?:\|\||\?\?|or)$/.test(operator)) {
        const throws = parent.get("left") === node && /^throw\b/.test((0, import_chunk_L5SKIVZH.shortText)(parent.get("right")));
        return throws ? "required" : "optional";
      }
      return /^(?:[=!]==?|&&|and)$/.test(operator) ? testedBy(parent) : "optional";
    } else if (/^(?:unary_expression|unary_op_expression|not_operator)$/.test(type)) {
      if (parent.tokensBefore(node) !== "+") return testedBy(parent);
    } else if (/^(?:variable_declarator|assignment(?:_expression|_statement)?|short_var_declaration)$/.test(type))
      return needAfterAssignment(parent);
    else if (!(TRANSPARENT.test(type) || CONVERSION.test(callee) || parent.ofType("optional_chain"))) break;
  }
  return "optional";
}
function raisesWhenUnset(callee, name, text) {
  if (callee === "config") return true;
  const hasScheme = text.includes(`${name}=(`);
  return /^env(?:\.\w+)?$/.test(callee) && /\bEnv\(/.test(text) && !hasScheme && callee !== "env.get";
}
function callReads(call, text) {
  const scope = call.get("scope");
  const callee = scope ? `${(0, import_chunk_L5SKIVZH.shortText)(scope)}::${(0, import_chunk_L5SKIVZH.shortText)(call.get("name"))}` : (0, import_chunk_L5SKIVZH.shortText)(call.get("function"));
  const standard = STANDARD_CALL.test(callee) || callee === "config" && text.includes("from decouple import");
  if (!standard && (!HELPER_CALL.test(callee) || NOT_A_READ.test(callee) || callee.includes("("))) return [];
  const [first, ...rest] = (0, import_chunk_L5SKIVZH.argumentsOf)(call);
  const name = (0, import_chunk_L5SKIVZH.literalOf)(first);
  if (!standard && !/^[A-Z][A-Z\d_]+$/.test(name ?? "")) return [];
  const hasDefault = rest.some((more) => more.type !== "keyword_argument" || (0, import_chunk_L5SKIVZH.shortText)(more.get("name")) === "default");
  if (callee.endsWith("setdefault")) return readOf(name, call, "tested");
  if (hasDefault) return readOf(name, call, "optional");
  const insists = INSISTS.test(callee) || call.type === "call" && raisesWhenUnset(callee, name ?? "", text);
  return readOf(name, call, insists ? "required" : needOf(call));
}
function destructured(pattern) {
  return pattern.children.flatMap((part) => {
    if (part.type === "rest_pattern") return [];
    const key = part.get("key") ?? part.get("left") ?? part;
    return readOf((0, import_chunk_L5SKIVZH.literalOf)(key) ?? (0, import_chunk_L5SKIVZH.shortText)(key), part, "optional");
  });
}
function tableReads(node, isTable) {
  if (node.type === "variable_declarator") {
    const pattern = node.get("name");
    const value = (0, import_chunk_L5SKIVZH.shortText)(node.get("value")).split(" as ")[0] ?? "";
    return pattern?.type === "object_pattern" && isTable(value) ? destructured(pattern) : [];
  }
  if (!isTable((0, import_chunk_L5SKIVZH.shortText)(node.first))) return [];
  const { parent } = node;
  const key = node.children.at(-1);
  if (parent && parent.get("function") === node) return [];
  const isSet = parent?.type.includes("assignment") && parent.get("left") === node;
  const need = isSet ? "tested" : node.type === "subscript" ? "required" : needOf(node);
  return readOf(node.type === "member_expression" ? key?.text : (0, import_chunk_L5SKIVZH.literalOf)(key), node, need);
}
function tagReads(tag) {
  const text = tag.parent?.type === "field_declaration" ? (0, import_chunk_L5SKIVZH.shortText)(tag, 500) : "";
  const name = /\benv(?:config)?:"(\w+)/.exec(text)?.[1];
  return readOf(name, tag, /required/.test(text) && !/default/i.test(text) ? "required" : "optional");
}
function codeReads(root, text) {
  const hasAlias = /\benv = process\.env\b(?![.[])|\{ ?env ?\} (?:= process\b|from ["'](?:node:)?process["'])/.test(
    text
  );
  const isTable = (name) => TABLE.test(name) || hasAlias && name === "env";
  const readsAt = (node) => {
    if (/^(?:call|(?:function_|scoped_)?call_expression)$/.test(node.type)) return callReads(node, text);
    if (node.type === "comparison_operator" && isTable((0, import_chunk_L5SKIVZH.shortText)(node.children.at(-1))))
      return readOf((0, import_chunk_L5SKIVZH.literalOf)(node.first), node, testedBy(node));
    if (/^(?:member_expression|subscript(?:_expression)?|variable_declarator)$/.test(node.type))
      return tableReads(node, isTable);
    return node.type === "raw_string_literal" ? tagReads(node) : [];
  };
  const lineOf = (0, import_chunk_NH4C7XMS.lineFinder)(text);
  const nodes = (0, import_chunk_L5SKIVZH.descendants)(root);
  return [...nodes.flatMap(readsAt), ...schemaReads(nodes, text)].map(({ name, node, need }) => ({
    name,
    line: lineOf(node.start),
    need: isCaught(node) ? "optional" : need,
    atStart: isAtStart(node)
  }));
}
var STANDARD_CALL, HELPER_CALL, INSISTS, NOT_A_READ, TABLE, GIVES_UP, TRANSPARENT, CONVERSION, operatorOf;
var init_code_reads = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/code-reads.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_need();
    init_schemas();
    STANDARD_CALL = /^(?:\\?getenv|env|Env::get|(?:os\.)?(?:getenv|environ\.(?:get|setdefault))|os\.(?:Getenv|LookupEnv)|Deno\.env\.get)$/;
    HELPER_CALL = /(?:^|[^a-z])(?:get)?env(?![a-z])|(?:E|Gete)nv(?![a-z])|[cC]onfigService\.get/;
    INSISTS = /require|must|or_?(?:throw|fail|die|panic)/i;
    NOT_A_READ = /set|put|stub|delete|pop|mock|bind/i;
    TABLE = /^(?:(?:process|import\.meta|Bun)\??\.env|(?:os\.)?environ|\$_ENV)$/;
    GIVES_UP = /^(?:throw|raise)\b|^(?:(?:process|sys|os)\.[eE]xit|exit|die)\((?!0?\))|^(?:panic|\w+\.Fatal\w*)\(|^return\b.{0,80}\b(?:Errorf|errors\.New)\(/;
    TRANSPARENT = /^(?:parenthesized_expression|as_expression|non_null_expression|arguments?|argument_list|expression_list|cast_expression)$/;
    CONVERSION = /^(?:Number|parseInt|parseFloat|String|int|float|intval)$|\?\.\w+$/;
    operatorOf = (node) => node.tokensBefore(node.get("right"));
  }
});
function readAt(place, name, need, atStart) {
  const required = need === "required" || need === "filled";
  const always = required && atStart && !SIDE_PROGRAM.test(place.file);
  return { name, ...place, required, always, filled: need === "filled" };
}
async function sourceReads(file, text) {
  if (!/env|configService|decouple|BaseSettings/i.test(text)) return [];
  const root = await (0, import_chunk_L5SKIVZH.syntaxOf)(file, text);
  if (!root) return void 0;
  const reads = codeReads(root, text);
  const tested = new Set(reads.filter(({ need }) => need === "tested").map(({ name }) => name));
  return reads.map(
    ({ name, line, need, atStart }) => readAt({ file, line }, name, tested.has(name) ? "optional" : need, atStart)
  );
}
function lineReads(project, file, find, atStart = true) {
  const lines = project.text(file).split("\n");
  return lines.flatMap(
    (text, index) => find(text).map(([name, need]) => readAt({ file, line: index + 1 }, name, need, atStart))
  );
}
function interpolations(line) {
  const code = line.replace(/"(?:[^"\\]|\\.)*"?|'[^']*'?|(?:^|\s)#.*/g, (part) => /^["']/.test(part) ? part : "");
  return [...code.matchAll(/\$\$|\$\{([A-Za-z_]\w{0,127})(:?\?)?|(?<![A-Za-z\d])\$([A-Z_][A-Z\d_]{0,127})\b/g)].flatMap(
    ([, braced, demand, bare2]) => {
      const name = braced ?? bare2;
      return name ? [[name, demand === ":?" ? "filled" : demand ? "required" : "optional"]] : [];
    }
  );
}
async function findReads(project, platforms) {
  const reads = [];
  const notRead2 = [];
  for (const file of project.files.filter((path) => !(0, import_chunk_XIJAI2AE.isTestCode)(path))) {
    if (file.endsWith(".prisma")) reads.push(lineReads(project, file, prismaReads));
    else if (SPRING_SETTINGS.test(file)) reads.push(lineReads(project, file, springReads, false));
    else if (READ_LANGUAGE.test(file) || OTHER_LANGUAGE.test(file)) {
      const text = project.peek(file);
      const found = READ_LANGUAGE.test(file) ? await sourceReads(file, text) : [];
      reads.push(found ?? []);
      if (!text && (0, import_node_fs3.statSync)((0, import_node_path9.join)(project.root, file)).size > import_chunk_NQL2BI4J.MB) notRead2.push({ file, reason: "larger than 1 MB" });
      else if (!found) notRead2.push({ file, reason: "could not be parsed" });
      else if (OTHER_LANGUAGE.test(file) && MENTIONS_ENV.test(text))
        notRead2.push({ file, reason: `${(0, import_node_path9.extname)(file)} is not read` });
    }
  }
  const compose2 = platforms.find(({ platform }) => platform === "compose")?.files ?? [];
  const isDefault = (file) => /^(?:docker-)?compose\.ya?ml$/.test(file);
  reads.push(
    ...compose2.map((file) => lineReads(project, file, interpolations, isDefault(file) || namesEnvironment(file)))
  );
  return { reads: reads.flat(), notRead: notRead2 };
}
function settingWords(project) {
  const words = /* @__PURE__ */ new Set();
  for (const file of project.files.filter(import_chunk_XIJAI2AE.sourceLanguage)) {
    const text = project.peek(file);
    if (!/process\.env(?![.[])|BaseSettings|viper\./.test(text)) continue;
    for (const [word] of text.matchAll(/\w+/g)) words.add(word.toUpperCase());
  }
  return words;
}
var READ_LANGUAGE, OTHER_LANGUAGE, MENTIONS_ENV, SPRING_SETTINGS, SIDE_PROGRAM, prismaReads, springReads;
var init_reads = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/reads.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_environment();
    init_code_reads();
    READ_LANGUAGE = /\.(?:[cm]?[jt]sx?|php|py|go)$/;
    OTHER_LANGUAGE = /\.(?:java|kts?|scala|groovy|rb|erb|rs|cs|fs|exs?|swift|dart|c|cc|cpp|lua|pl|clj|vue|svelte|astro)$/;
    MENTIONS_ENV = /getenv|get_env|fetch_env|\bENV\b|env::var|EnvironmentVariable|\.env\b|\$env\/|\.environment\b|@Value/i;
    SPRING_SETTINGS = /(?:^|\/)application(?:-\w+)?\.(?:properties|ya?ml)$/;
    SIDE_PROGRAM = /(?:^|\/)(?:scripts?|tools?|bin|docs?|\.github|commands|migrations|seeds?|benchmarks?)\/|(?:^|\/)(?:seed|playwright|cypress|drizzle)[.\w]*$/;
    prismaReads = (line) => [...line.matchAll(/^\s*(\w+) *= *env\("(\w{1,128})"\)/g)].map(([, key, name = ""]) => [
      name,
      key === "url" ? "filled" : "optional"
    ]);
    springReads = (line) => [...line.replace(/(?:^|\s)#.*/, "").matchAll(/(:?)\$\{([A-Z][A-Z\d_]{0,127})([:}])/g)].map(
      ([, inDefault, name = "", end]) => [name, end === "}" && !inDefault ? "required" : "optional"]
    );
  }
});
function compareEnv(sources, environment) {
  const comparison = new Comparison(sources, environment);
  comparison.checkReads();
  for (const [folder, files] of (0, import_chunk_6ID37JPT.groupBy)(sources.files, ({ file }) => (0, import_chunk_NCY3GMOH.folderOf)(file)))
    comparison.checkFolder(folder, files);
  comparison.checkSettings();
  return {
    files: sources.files.map(({ file, environment: own, settings }) => ({
      file,
      environment: own,
      variables: byName(settings).size
    })),
    variables: comparison.variables(),
    problems: comparison.problems,
    notes: comparison.notes,
    notRead: sources.notRead
  };
}
var AMBIENT, VITE_OWN, isCompose, isLayered, finding, byName, Comparison;
var init_compare = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/env/compare.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_environment();
    init_reads();
    AMBIENT = /^(?:NODE_ENV|NODE_OPTIONS|CI|HOME|PATH|PWD|USER|UID|GID|SHELL|TERM|TZ|LANG|TMPDIR|TEMP|HOSTNAME|APPDATA|USERPROFILE|DYNO|VERCEL|NETLIFY|RENDER|NEXT_RUNTIME|WWWUSER|WWWGROUP|npm_\w+|(?:GITHUB_(?:ACTIONS|SHA|REF|OUTPUT|ENV|WORKSPACE)|VERCEL_(?:ENV|URL|REGION|GIT)|FLY_(?:APP|REGION|MACHINE|ALLOC)|RENDER_|RAILWAY_|AWS_LAMBDA_|KUBERNETES_|XDG_)\w*)$/;
    VITE_OWN = /^(?:MODE|DEV|PROD|SSR|BASE_URL)$/;
    isCompose = (file) => /\.ya?ml$/.test(file);
    isLayered = (project, folder) => /"(?:next|vite|react-scripts|dotenv-flow|symfony\/dotenv)"/.test(
      ["package.json", "composer.json"].map((name) => project.peek(`${folder}/${name}`)).join("")
    ) && !project.peek(`${folder}/composer.json`).includes('"laravel/framework"');
    finding = (kind, at, message, from) => ({
      kind,
      name: at.name,
      ...(0, import_chunk_PIE6P37W.placeOf)(at),
      from,
      message
    });
    byName = (items) => (0, import_chunk_6ID37JPT.groupBy)(items, ({ name }) => name);
    Comparison = class {
      constructor(sources, environment) {
        this.sources = sources;
        this.environment = environment;
        const { files, reads, services } = sources;
        const envFiles = new Set(files.map(({ file }) => file));
        this.readsOf = byName(reads);
        this.settingsOf = byName(files.flatMap(({ settings }) => settings));
        this.suppliers = byName(
          services.flatMap(
            ({ source, settings }) => settings.filter(({ file }) => !envFiles.has(file) || source !== void 0 && !(0, import_chunk_PIE6P37W.isUnder)(source, (0, import_chunk_NCY3GMOH.folderOf)(file))).map(({ name }) => ({ name, source }))
          )
        );
      }
      sources;
      environment;
      problems = [];
      notes = [];
      readsOf;
      settingsOf;
      suppliers;
      /** A platform file gives variables to code. It cannot give any to a Compose file. */
      isSupplied({ name, file }) {
        if (AMBIENT.test(name) || VITE_OWN.test(name) && this.sources.project.peek(file).includes(`meta.env.${name}`))
          return true;
        if (name === "PORT" && this.sources.services.some(({ platform }) => /^(?:heroku|render|railway)$/.test(platform)))
          return true;
        return !isCompose(file) && (this.suppliers.get(name) ?? []).some(({ source }) => (0, import_chunk_PIE6P37W.isUnder)(file, source ?? "."));
      }
      needs(name, folder, environment) {
        return this.readsOf.get(name)?.find(
          (read) => read.always && (0, import_chunk_PIE6P37W.isUnder)(read.file, folder) && !isForAnother(read.file, environment) && !this.isSupplied(read)
        );
      }
      checkReads() {
        const hasCode = new Set(
          this.sources.project.named(/^(?:package\.json|composer\.json|go\.mod|pyproject\.toml|requirements\.txt)$/).map(import_chunk_NCY3GMOH.folderOf)
        );
        const { project } = this.sources;
        const workflows = new Set(
          project.files.filter((file) => /^\.github\/workflows\/|^\.gitlab-ci\.yml$|(?:^|\/)Makefile$/.test(file)).flatMap((file) => project.peek(file).match(/\w+/g) ?? [])
        );
        for (const [name, reads] of this.readsOf) {
          const folders = (this.settingsOf.get(name) ?? []).map(({ file }) => (0, import_chunk_NCY3GMOH.folderOf)(file)).map((folder) => hasCode.has(folder) ? folder : ".");
          const unset = reads.filter(
            (read) => !folders.some((folder) => (0, import_chunk_PIE6P37W.isUnder)(read.file, folder)) && !this.isSupplied(read)
          );
          const needed = unset.find(({ always }) => always) ?? unset.find(({ required }) => required);
          const isForgotten = needed?.always && this.sources.files.length > 0 && !workflows.has(name) && !isForAnother(needed.file, this.environment ?? "default");
          if (isForgotten) this.problems.push(finding("undefined", needed, "is required, and no file sets it"));
          else if (needed)
            this.notes.push(finding("undefined", needed, "is required when this runs, and no .env file sets it"));
          else if (unset[0]) this.notes.push(finding("undefined", unset[0], "is optional, and no file sets it"));
        }
      }
      checkFolder(folder, files) {
        const groups = (0, import_chunk_6ID37JPT.groupBy)(files, ({ environment }) => environment);
        const settingsIn = (environment) => (groups.get(environment) ?? []).flatMap(({ settings }) => settings);
        const template = byName(settingsIn("template"));
        const comparable = files.filter(
          ({ file, environment }) => !/^\w.*\.env$/.test((0, import_chunk_TSU7IUVN.baseName)(file)) || namesEnvironment(environment)
        );
        const known2 = byName([...settingsIn("template"), ...comparable.flatMap(({ settings }) => settings)]);
        const base = isLayered(this.sources.project, folder) ? files.filter(({ file }) => (0, import_chunk_TSU7IUVN.baseName)(file) === ".env") : [];
        for (const [environment, own] of (0, import_chunk_6ID37JPT.groupBy)(comparable, (one) => one.environment)) {
          if (environment === "template" || this.environment && fullName(this.environment) !== environment) continue;
          const file = own[0]?.file;
          const set = byName([...base, ...own].flatMap(({ settings }) => settings));
          const holdsDefaults = isLayered(this.sources.project, folder) && own.every((one) => this.sources.project.has(one.file));
          const serious = environment === "test" || holdsDefaults ? this.notes : this.problems;
          for (const [name, [elsewhere]] of known2) {
            const setting = set.get(name)?.at(-1);
            const needed = this.needs(name, folder, environment);
            if (!setting && elsewhere) {
              (needed ? serious : this.notes).push(
                finding("missing", needed ?? elsewhere, `is missing from ${file}`, file)
              );
            } else if (setting?.reveal() === "" && needed?.filled)
              serious.push(finding("empty", setting, `is empty, and ${(0, import_chunk_PIE6P37W.cite)(needed)} requires a value`));
          }
        }
        const example = groups.get("template")?.[0]?.file;
        for (const [name, [setting]] of example ? known2 : []) {
          if (setting && !template.has(name))
            this.notes.push(finding("undocumented", setting, `is missing from ${example}`, example));
        }
      }
      checkSettings() {
        const referred = new Set(
          [...this.settingsOf.values()].flat().flatMap((one) => one.reveal()?.match(/(?<=\$\{?)\w+/g) ?? [])
        );
        for (const word of settingWords(this.sources.project)) referred.add(word);
        for (const [name, settings] of this.settingsOf) {
          for (const [first, second] of (0, import_chunk_6ID37JPT.groupBy)(settings, ({ file }) => file).values()) {
            if (first && second) this.notes.push(finding("duplicate", second, `is also set on line ${first.line}`));
          }
          if (settings[0] && !this.readsOf.has(name) && !referred.has(name) && !AMBIENT.test(name))
            this.notes.push(finding("unused", settings[0], "is read by no code here, though a library may read it"));
        }
      }
      variables() {
        const templates = new Set(
          this.sources.files.filter(({ environment }) => environment === "template").map(({ file }) => file)
        );
        return [.../* @__PURE__ */ new Set([...this.settingsOf.keys(), ...this.readsOf.keys()])].sort().map((name) => {
          const set = this.settingsOf.get(name) ?? [];
          const values = new Map(set.filter(({ file }) => !templates.has(file)).map((one) => [one.file, one.reveal()]));
          const read = (this.readsOf.get(name) ?? []).map(({ file, line, required }) => ({ file, line, required }));
          return { name, set: set.map(import_chunk_PIE6P37W.placeOf), read, differs: new Set(values.values()).size > 1 };
        });
      }
    };
  }
});
function manifests(project) {
  const charts = project.named(/^Chart\.yaml$/).map(import_chunk_NCY3GMOH.folderOf);
  return project.named(YAML).filter((file) => {
    if (charts.some((chart) => (0, import_chunk_PIE6P37W.isUnder)(file, chart === "." ? "templates" : chart))) return false;
    if (/^kustomization\./.test((0, import_chunk_TSU7IUVN.baseName)(file))) return true;
    const text = project.peek(file);
    const kinds = /^kind: *["']?(?:Deployment|StatefulSet|DaemonSet|Job|CronJob|Pod|Service|Ingress|ConfigMap|Secret)\b/m;
    return /^apiVersion:/m.test(text) && kinds.test(text);
  });
}
function detectPlatforms(project) {
  return PLATFORMS.map((platform) => {
    const finder = FINDERS[platform];
    const files = finder instanceof RegExp ? project.named(finder) : finder(project);
    const workflowsToo = platform === "github-actions" || platform === "forge";
    const deployed = files.filter((file) => !FOR_TESTS.test(file));
    return { platform, files: workflowsToo ? files : deployed.filter((file) => !file.startsWith(".github/")) };
  }).filter(({ files }) => files.length > 0);
}
var PLATFORMS, FOR_TESTS, YAML, forgeScripts, herokuFiles, FINDERS;
var init_platforms = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/platforms.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    PLATFORMS = [
      "vapor",
      "forge",
      "fly",
      "render",
      "railway",
      "vercel",
      "netlify",
      "cloudflare",
      "serverless",
      "heroku",
      "helm",
      "kubernetes",
      "compose",
      "terraform",
      "docker",
      "github-actions"
    ];
    FOR_TESTS = /(?:^|[/.-])(?:cypress|playwright|e2e)[/.]|\.(?:cypress|playwright|e2e)$/;
    YAML = /\.ya?ml$/;
    forgeScripts = (project) => project.named(/\.sh$|^\.?(?:forge|deploy)|\.ya?ml$/i).filter(
      (file) => /\$\{?FORGE_(?:SITE|PHP|COMPOSER)|forge\.laravel\.com|laravel\/forge-cli|\bforge deploy\b|\/home\/forge\//.test(
        project.peek(file)
      )
    );
    herokuFiles = (project) => project.named(/^(?:Procfile|heroku\.yml|app\.json)$/).filter((file) => !file.endsWith("app.json") || project.has((0, import_chunk_PIE6P37W.beside)(file, "Procfile")));
    FINDERS = {
      vapor: /^vapor\.ya?ml$/,
      forge: forgeScripts,
      fly: /^fly(?:[.-][\w-]+)?\.toml$/,
      render: /^render\.ya?ml$/,
      railway: /^railway\.(?:json|toml)$/,
      vercel: /^vercel\.json$/,
      netlify: /^netlify\.toml$/,
      cloudflare: /^wrangler\.(?:toml|jsonc?)$/,
      serverless: /^serverless\.(?:ya?ml|json|ts|js)$/,
      heroku: herokuFiles,
      helm: (project) => project.named(/^Chart\.yaml$/),
      kubernetes: manifests,
      compose: /^(?:docker-)?compose(?:[.-][\w.-]+)?\.ya?ml$/,
      terraform: /\.tf$/,
      docker: /^(?:Docker|Container)file(?:[.-](?!dockerignore|md)[\w-]+)?$|\.[Dd]ockerfile$/,
      "github-actions": (project) => project.named(YAML).filter((file) => (0, import_chunk_NCY3GMOH.folderOf)(file) === ".github/workflows")
    };
  }
});
async function surveyProject(root, named2) {
  const environment = named2 === void 0 ? void 0 : checkedEnvironment(named2);
  const project = await import_chunk_PIE6P37W.Project.open(root);
  const platforms = detectPlatforms(project);
  const envFiles = readEnvFiles(project);
  const services = linkServices(project, declaredServices(project, platforms, environment), envFiles, environment);
  return { project, environment, platforms, envFiles, services };
}
async function envReport({ project, environment, platforms, envFiles, services }) {
  const applies = (file) => !environment || !/\.ya?ml$/.test(file) || !isForAnother(file, environment);
  const { reads: all, notRead: notRead2 } = await findReads(project, platforms);
  const reads = all.filter(({ file }) => applies(file));
  return compareEnv({ project, files: envFiles, reads, notRead: notRead2, services }, environment);
}
function requireEnvFile({ environment, envFiles }) {
  if (environment && !envFiles.some((file) => file.environment === fullName(environment)))
    throw new import_chunk_MCXJUDIM.KasiError(`no .env file for ${environment}. Run kasi ops env alone to compare those that there are.`);
}
var init_survey = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/survey.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_PIE6P37W.init_project)();
    init_compare();
    init_files2();
    init_reads();
    init_environment();
    init_platforms();
    init_map();
  }
});
function capped(checks, command) {
  const more = checks[MAX_ROWS];
  return more ? [...checks.slice(0, MAX_ROWS), check(more.status, `and ${checks.length - MAX_ROWS} more`, command)] : checks;
}
function checkout(project) {
  const commit = (0, import_chunk_N2LYCN7W.askGit)(project.root, ["rev-parse", "--short", "HEAD"]);
  if (!commit) return [check("warn", "There is no commit to release or to go back to")];
  const branch = (0, import_chunk_N2LYCN7W.askGit)(project.root, ["branch", "--show-current"]) || "a detached head";
  return [
    check(
      "todo",
      `See that ${commit} on ${branch} is what you mean, with nothing left uncommitted`,
      "git status --short"
    )
  ];
}
async function variables(survey, environment) {
  const { problems, variables: all, notRead: notRead2 } = await envReport(survey);
  const own = survey.envFiles.find((one) => one.environment === fullName(environment));
  const unread = notRead2.map(({ file }) => file);
  const partial = unread.length > 0 ? [check("warn", `Not read for variables: ${(0, import_chunk_4FG22DPB.inline)(unread, 3)}`, "kasi ops env")] : [];
  if (own && !survey.project.has(own.file)) {
    const failed = problems.map((one) => check("fail", `${one.name} ${one.message} (${(0, import_chunk_PIE6P37W.cite)(one)})`));
    const passed = check("ok", `${own.file} has every variable that the code was seen to need at its start`);
    return [...failed.length > 0 ? capped(failed, `kasi ops env ${environment}`) : [passed], ...partial];
  }
  const declared = new Set(
    [...own?.settings ?? [], ...survey.services.flatMap(({ settings }) => settings)].filter((one) => one.reveal() && !one.reveal()?.includes("$")).filter(({ file }) => file === own?.file || /\.(?:toml|ya?ml|jsonc?)$/.test(file)).map(({ name }) => name)
  );
  const isOpen = (name, file) => !declared.has(name) || /\.ya?ml$/.test(file) && !own?.settings.some((one) => one.name === name);
  const needed = all.filter(({ name, read }) => read.some(({ required, file }) => required && isOpen(name, file))).map(({ name }) => name);
  const elsewhere = check("todo", `See that ${environment} sets ${(0, import_chunk_4FG22DPB.inline)(needed, 40)}`);
  return [...needed.length > 0 ? [elsewhere] : [], ...partial];
}
function secrets(project) {
  const { problems, skipped } = scanSecrets(project);
  const found = problems.toSorted((a, b) => Number(b.certain) - Number(a.certain)).map(
    (one) => one.certain ? check("fail", `${(0, import_chunk_PIE6P37W.cite)(one)}: ${one.kind}`) : check("warn", `${(0, import_chunk_PIE6P37W.cite)(one)}: perhaps a secret (${one.reason})`)
  );
  return [
    ...found.length > 0 ? capped(found, "kasi ops secrets") : [check("ok", "No secret was found in the files that are not ignored")],
    ...skipped.length > 0 ? [check("warn", `Too large to search for secrets: ${(0, import_chunk_4FG22DPB.inline)(skipped, 3)}`)] : []
  ];
}
function scripts(project) {
  const manifests2 = project.named(
    /^(?:package\.json|composer\.json|go\.mod|pyproject\.toml|manage\.py|pytest\.ini|Makefile)$/
  );
  const inner = [...new Set(manifests2.map(import_chunk_NCY3GMOH.folderOf))].filter((folder) => folder !== "." && !(0, import_chunk_XIJAI2AE.isTestCode)(`${folder}/`));
  const commands = (what, find) => {
    const atTop = find(".");
    const below = inner.flatMap(
      (folder) => find(folder).flatMap((command) => atTop.some((top) => covers(top, command)) ? [] : (0, import_chunk_2ZT62FLL.inFolder)(folder, command))
    );
    return [...atTop, ...below].map((command) => check("todo", what, command));
  };
  const tests = commands("Pass the tests", (folder) => (0, import_chunk_PIE6P37W.testCommands)(project, folder));
  const builds = commands("See that it builds", (folder) => (0, import_chunk_PIE6P37W.scriptsOf)(project, folder, ["build"]));
  return capped([...tests.length > 0 ? tests : [check("warn", "No test command was found")], ...builds]);
}
function schema(project, migrations) {
  if (migrations.length === 0) return [];
  const tag = (0, import_chunk_N2LYCN7W.askGit)(project.root, ["describe", "--tags", "--abbrev=0", "HEAD^"]);
  const released = new Set(
    tag ? (0, import_chunk_N2LYCN7W.askGit)(project.root, ["ls-tree", "-r", "-z", "--name-only", `refs/tags/${tag}`])?.split("\0") : []
  );
  const fresh = migrations.flatMap(({ files }) => files).filter((file) => !released.has(file));
  if (fresh.length === 0) return [check("ok", `No migration is newer than the tag ${tag}`)];
  const risky = fresh.toReversed().flatMap((file) => destructiveLine(project, file) ?? []);
  return [
    check(
      "todo",
      `Back up the database: ${(0, import_chunk_H2BQWUDX.count)(fresh.length, "migration")} ${tag ? `since ${tag}` : "may be pending"}, the latest ${fresh.at(-1)}`
    ),
    ...capped(
      risky.map((place) => check("warn", `${(0, import_chunk_PIE6P37W.cite)(place)} drops or renames data, which a rollback does not bring back`))
    )
  ];
}
async function preflight(survey, environment, migrations, files, { isKnown, doubts }) {
  const { project } = survey;
  const own = survey.services.filter(({ file }) => files.includes(file));
  const isUsed = (file) => files.includes(file) && !file.startsWith(".github/") || survey.envFiles.some((one) => one.file === file && one.environment === fullName(environment));
  return [
    ...isKnown ? [] : [check("fail", "No platform file was found, so the release itself is not planned")],
    ...capped(doubts.map((doubt) => check("warn", doubt))),
    ...checkout(project),
    ...await variables(survey, environment),
    ...capped(
      project.problems.map((one) => check(isUsed(one.file) ? "fail" : "warn", `${(0, import_chunk_PIE6P37W.cite)(one)}: ${one.message}`)),
      "kasi ops infra"
    ),
    ...secrets(project),
    ...capped(
      own.flatMap(
        ({ name, concerns }) => concerns.map((one) => check("warn", `${(0, import_chunk_PIE6P37W.cite)(one)}: ${name}: ${one.message}`))
      ),
      "kasi ops infra"
    ),
    ...scripts(project),
    ...schema(project, migrations)
  ];
}
var MAX_ROWS, check, toolOf, covers;
var init_preflight = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/deploy/preflight.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_PIE6P37W.init_scripts)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_environment();
    init_secrets2();
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    init_survey();
    init_migrations();
    MAX_ROWS = 15;
    check = (status, what, command) => ({ status, what, command });
    toolOf = (command) => command.split(" ")[0]?.replace(/^(?:pnpm|yarn|bun)$/, "npm") ?? "";
    covers = (top, inner) => ["make", "just", "task", toolOf(inner)].includes(toolOf(top));
  }
});
function compose({ survey, environment, folder, services }) {
  const docker2 = composeCommand(survey, folder);
  const built = services.filter(({ source }) => source !== void 0);
  const app = built.find(({ links }) => links.some(({ to }) => services.some((one) => one.name === to && one.kind !== "app"))) ?? built[0] ?? services.find(({ kind }) => kind === "app");
  return {
    prepare: [
      step(`On the host of ${environment}, check the merged files`, `${docker2} config --quiet`),
      step("Note the images that are running, and their commit", `${docker2} images`)
    ],
    build: [built.length > 0 ? step("Build", `${docker2} build`) : step("Pull", `${docker2} pull`)],
    release: [step("Start the new containers", `${docker2} up -d --wait`)],
    verify: [step("See that every service is up", `${docker2} ps`), step("Read the logs", `${docker2} logs --tail 50`)],
    rollback: [
      built.length > 0 ? step("Start the commit that you noted", `git switch --detach "$PREVIOUS" && ${docker2} up -d --build --wait`) : step("Put the tags of the images that you noted in the file, and start them", `${docker2} up -d --wait`)
    ],
    remote: app && ((command) => `${docker2} run --rm ${(0, import_chunk_GHBBKITP.shellWord)(app.name)} ${command}`)
  };
}
function kubernetes({ survey, files, services, environment }) {
  const overlays = overlaysFor(survey.project, files, environment);
  const own = overlays.length > 0 ? overlays : files;
  const names = [...own, ...services.map(({ workload }) => workload?.namespace ?? "")];
  const all = survey.platforms.find(({ platform }) => platform === "kubernetes")?.files ?? [];
  const isBareBase = overlays.length > 0 && overlaysFor(survey.project, all).every((file) => !overlays.includes(file));
  const isAimed = pointsAt(names, environment);
  const namesAnother = (name) => environmentsIn(name).some((one) => /^(?:production|staging)$/.test(one) && !isFor(one, environment));
  const isAnothers = [...names, ...services.map(({ name }) => name)].some(namesAnother) || !isAimed && isProduction(environment);
  const areVariants = overlays.filter((file) => /(?:^|\/)(?:overlays|envs?|environments)\//.test(file)).length > 1;
  if (isAnothers || (isBareBase || areVariants) && !own.some((file) => isFor(file, environment)))
    return unplanned(`No overlay or manifest is known to be for ${environment}`);
  const cluster = isAimed ? "kubectl" : `kubectl --context ${placeholder("KUBE_CONTEXT")}`;
  const sources = overlays.length > 0 ? overlays.map((file) => `-k ${(0, import_chunk_2ZT62FLL.pathWord)((0, import_chunk_NCY3GMOH.folderOf)(file))}`) : [files.map((file) => `-f ${(0, import_chunk_2ZT62FLL.pathWord)(file)}`).join(" ")];
  const rolling = services.filter(
    ({ workload }) => /^(?:deployment|statefulset|daemonset)$/.test(workload?.kind ?? "")
  );
  const id = (service) => (0, import_chunk_GHBBKITP.shellWord)(`${service.workload?.kind}/${service.name}`);
  const apps = rolling.filter(({ kind }) => kind === "app");
  const [app] = apps;
  return {
    prepare: [
      isAimed ? step(`See that this is the cluster of ${environment}`, "kubectl config current-context") : step(`Find the context of ${environment}`, "kubectl config get-contexts"),
      step("Push the images that the manifests name"),
      ...sources.map((source) => step("See what would change", `${cluster} diff ${source}`))
    ],
    release: [
      ...sources.map((source) => step("Apply", `${cluster} apply ${source}`)),
      ...rolling.map((one) => step(`Wait for ${one.name}`, `${kubectl(survey, one)} rollout status ${id(one)}`))
    ],
    verify: [
      step(
        "See that the pods are ready",
        `${app ? kubectl(survey, app) : `${cluster} -n ${placeholder("NAMESPACE")}`} get pods`
      )
    ],
    rollback: apps.length > 0 ? apps.map((one) => step(`Undo ${one.name}`, `${kubectl(survey, one)} rollout undo ${id(one)}`)) : [step("Apply the manifests of the last good commit")],
    remote: app && ((command) => `${kubectl(survey, app)} exec ${id(app)} -- ${command}`),
    migratesAfter: true
  };
}
function helm(target) {
  const {
    survey,
    folder,
    environment,
    services: [service]
  } = target;
  if (!service) return unplanned("The chart could not be read");
  const { name, where, values, source } = helmRelease(survey, service);
  const isOnlyChart = survey.project.named(/^Chart\.yaml$/).length === 1;
  const found = survey.project.files.filter(
    (file) => /\.ya?ml$/.test(file) && /values/.test(file) && isFor(file, environment) && (isOnlyChart || (0, import_chunk_PIE6P37W.isUnder)(file, folder))
  );
  const guessed = found.length === 1 ? found.map(import_chunk_2ZT62FLL.pathWord) : found.length === 0 && isProduction(environment) ? [] : [placeholder("VALUES")];
  const chart = [
    (0, import_chunk_2ZT62FLL.pathWord)(folder === "." ? "." : `./${folder}`),
    ...(source ? values : guessed).map((file) => `-f ${file}`)
  ].join(" ");
  const recipe = simple(
    { ...target, folder: "." },
    `helm history ${name} ${where}`,
    `helm upgrade --install ${name} ${chart} --wait ${where}`,
    `helm status ${name} ${where}`,
    `helm rollback ${name} ${where}`
  );
  const origin = source ? `The release, namespace and values are from ${source}. See that this is the cluster of ${environment}` : `No file names the release or its namespace. See that they, and this cluster, are those of ${environment}`;
  return { ...recipe, prepare: [step(origin, "kubectl config current-context"), ...recipe.prepare] };
}
function terraform(target) {
  const { survey, folder, environment } = target;
  const vars = survey.project.named(/\.tfvars$/).find((file) => (0, import_chunk_PIE6P37W.isUnder)(file, folder) && isFor(import_node_path10.posix.relative(folder, file), environment));
  const withVars = vars ? ` ${(0, import_chunk_GHBBKITP.shellWord)(`-var-file=${import_node_path10.posix.relative(folder, vars)}`)}` : "";
  if (!vars && !pointsAt([folder], environment)) return unplanned(`No folder or .tfvars file is for ${environment}`);
  const backend = survey.project.named(/\.tfbackend$|backend.*\.(?:hcl|conf)$/).find((file) => (0, import_chunk_PIE6P37W.isUnder)(file, folder) && isFor(file, environment));
  const sharesFolder = vars && !isFor(folder, environment);
  const init = backend ? `terraform init -reconfigure ${(0, import_chunk_GHBBKITP.shellWord)(`-backend-config=${import_node_path10.posix.relative(folder, backend)}`)}` : `terraform init${sharesFolder ? ` && terraform workspace select ${placeholder("WORKSPACE")}` : ""}`;
  const plan = (0, import_chunk_2ZT62FLL.inFolder)(folder, `${init} && terraform plan -out=tfplan${withVars}`);
  const recipe = simple(
    target,
    "Note the commit that was last applied",
    "terraform apply tfplan",
    `terraform plan -detailed-exitcode${withVars}`,
    "Plan and apply the commit that you noted. A destroyed store comes back only from its backup"
  );
  return { ...recipe, prepare: [...recipe.prepare, step("Plan, and read each destroy and replace", plan)] };
}
function docker(target) {
  const image = nameOf2(target).toLowerCase().replace(/[^a-z\d]+/g, "-").replace(/^-|-$/g, "") || "app";
  const tag = `${image}:"$(git rev-parse --short HEAD)"`;
  const {
    survey: { project },
    environment,
    file,
    services
  } = target;
  const buildsIt = (body) => /\bdocker (?:buildx )?build\b/.test(body) && (file === "Dockerfile" ? !/\s(?:-f|--file)\b/.test(body) : body.includes(file));
  const own = tasksOf(project).find((task) => buildsIt(task.body) && taskReaches(project, task, environment));
  const context = (0, import_chunk_2ZT62FLL.pathWord)(services.find((one) => one.file === file)?.source ?? target.folder);
  const hasArguments = project.find(file, /^FROM .*\$/i) ? ", with a --build-arg for each ARG that needs one" : "";
  return {
    prepare: [step(`On the host of ${environment}, note the tag that is running`, "docker ps")],
    build: [
      own ? taskStep("Build", own) : step(`Build${hasArguments}`, `docker build -f ${(0, import_chunk_2ZT62FLL.pathWord)(file)} -t ${tag} ${context}`)
    ],
    release: [step("Push the image, and replace the running container with one from it")],
    verify: [step("On that host, see that the container is up", "docker ps")],
    rollback: [step("Start a container from the tag that you noted")]
  };
}
function actions({ survey: { project }, environment }) {
  const [workflow, ...others] = deployWorkflows(project, environment).filter(({ reaches }) => reaches);
  if (!workflow) return unplanned(`No workflow is known to deploy to ${environment}`);
  const runs = `gh run list --workflow ${(0, import_chunk_2ZT62FLL.pathWord)((0, import_chunk_TSU7IUVN.baseName)(workflow.file))} --limit 5`;
  return {
    prepare: [step(`Note the last good run for ${environment}`, runs)],
    release: [
      workflowStep(workflow),
      ...others.map(({ file }) => step(`${file} deploys too: see whether it is needed`))
    ],
    verify: [step("Watch the run", "gh run watch")],
    rollback: [step("Run the one that you noted again, which GitHub allows for 30 days", 'gh run rerun "$PREVIOUS"')],
    script: workflow.file
  };
}
var nameOf2, SELF_HOSTED;
var init_self_hosted = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/deploy/self-hosted.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_aim();
    init_environment();
    init_own_commands();
    init_kubernetes();
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    init_workflows();
    init_own_release();
    init_step();
    nameOf2 = ({ services }) => services[0]?.name ?? "app";
    SELF_HOSTED = { compose, kubernetes, helm, terraform, docker, "github-actions": actions };
  }
});
var isProduction2, sectionName, RECIPES;
var init_recipes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/deploy/recipes.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_PIE6P37W.init_project)();
    init_aim();
    init_config_file();
    init_environment();
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    init_self_hosted();
    init_step();
    isProduction2 = ({ environment }) => fullName(environment) === "production";
    sectionName = ({ survey, file, environment }, key) => readConfig(survey.project, file).get(key).pairs.find(([name]) => fullName(name) === fullName(environment))?.[0];
    RECIPES = {
      ...SELF_HOSTED,
      fly(target) {
        const config = flyConfig(target.survey, target.file, (0, import_chunk_TSU7IUVN.baseName)(target.file));
        const recipe = simple(
          target,
          `fly releases --image ${config}`,
          `fly deploy ${config}`,
          `fly status ${config}`,
          `fly deploy ${config} --image "$PREVIOUS"`
        );
        return {
          ...recipe,
          remote: (command) => (0, import_chunk_2ZT62FLL.inFolder)(target.folder, `fly ssh console ${config} -C ${(0, import_chunk_GHBBKITP.shellWord)(command)}`),
          migratesAfter: true
        };
      },
      heroku(target) {
        const app = `--app ${placeholder("HEROKU_APP")}`;
        const recipe = simple(
          target,
          `heroku releases ${app}`,
          `heroku git:remote ${app} && git push heroku HEAD:main`,
          `heroku ps ${app}`,
          `heroku rollback ${app}`
        );
        return { ...recipe, remote: (command) => `heroku run ${app} -- ${command}`, migratesAfter: true };
      },
      vapor(target) {
        const section2 = sectionName(target, "environments");
        if (!section2) return unplanned(`${target.file} has no environment ${target.environment}`);
        const name = (0, import_chunk_GHBBKITP.shellWord)(section2);
        const recipe = simple(
          target,
          "Note the running deployment in Vapor's dashboard",
          `vapor deploy ${name}`,
          `vapor metrics ${name}`,
          `vapor rollback ${name}`
        );
        return {
          ...recipe,
          remote: (command) => `vapor command ${name} --command=${(0, import_chunk_GHBBKITP.shellWord)(command.replace("php artisan ", ""))}`,
          migratesAfter: true
        };
      },
      forge: (target) => ({
        ...simple(
          { ...target, folder: "." },
          "Switch the Forge CLI to the server of this site, and note the commit that the site runs",
          `forge deploy ${placeholder("FORGE_SITE")}`,
          "Read the deployment's log in Forge",
          "Revert the commits since the one that you noted, push, and deploy again"
        ),
        remote: (command) => `forge command ${placeholder("FORGE_SITE")} --command=${(0, import_chunk_GHBBKITP.shellWord)(command)}`,
        migratesAfter: true
      }),
      cloudflare(target) {
        const section2 = sectionName(target, "env");
        const wrangler = (command) => `npx wrangler ${command}${section2 ? ` --env ${(0, import_chunk_GHBBKITP.shellWord)(section2)}` : ""}`;
        if (readConfig(target.survey.project, target.file).get("pages_build_output_dir").present)
          return simple(
            target,
            "npx wrangler pages deployment list",
            // Without --branch, the branch that is checked out decides between production and a preview.
            `npx wrangler pages deploy --branch ${isProduction2(target) ? placeholder("PRODUCTION_BRANCH") : target.environment}`,
            "npx wrangler pages deployment list",
            isProduction2(target) ? "Roll back under Deployments in Cloudflare's dashboard" : "Deploy the last good commit again"
          );
        const name = readConfig(target.survey.project, target.file).get("name").text ?? "";
        if (!section2 && !pointsAt([target.file, name], target.environment))
          return unplanned(`${target.file} has no environment ${target.environment}`);
        const recipe = simple(
          target,
          wrangler("deployments list"),
          wrangler("deploy"),
          wrangler("deployments status"),
          wrangler("rollback")
        );
        const migrated = target.survey.project.files.some((file) => (0, import_chunk_PIE6P37W.isUnder)(file, (0, import_chunk_PIE6P37W.beside)(target.file, "migrations")));
        const databases = target.survey.services.filter(
          ({ kind, file }) => migrated && kind === "d1" && file === target.file
        );
        const migrations = databases.map(
          ({ name: name2 }) => step(`Migrate ${name2}`, (0, import_chunk_2ZT62FLL.inFolder)(target.folder, wrangler(`d1 migrations apply ${(0, import_chunk_GHBBKITP.shellWord)(name2)} --remote`)))
        );
        return { ...recipe, release: [...migrations, ...recipe.release] };
      },
      vercel(target) {
        const aim = isProduction2(target) ? "--prod" : `--target=${target.environment}`;
        return simple(
          target,
          "vercel list",
          `vercel deploy ${aim}`,
          "vercel list",
          isProduction2(target) ? 'vercel rollback "$PREVIOUS"' : "Deploy the commit that you noted again"
        );
      },
      netlify: (target) => simple(
        target,
        isProduction2(target) ? "Note the published deploy" : `Note the commit that was last deployed, and see that the branch ${target.environment} has variables of its own on Netlify`,
        `netlify deploy --build ${isProduction2(target) ? "--prod --context production" : `--alias ${target.environment} --context branch:${target.environment}`}`,
        "Open the address that the deploy printed",
        isProduction2(target) ? "Publish the deploy that you noted, under Deploys in Netlify's dashboard" : "Deploy the last good commit again"
      ),
      render({ services, environment }) {
        const apps = services.filter(({ kind }) => kind === "app").map(({ name }) => name);
        const own = apps.filter((name) => isFor(name, environment));
        const names = own.length > 0 ? own : apps.filter((name) => environmentsIn(name).length === 0);
        if (names.length === 0) return unplanned(`No service of the blueprint is for ${environment}`);
        const each = (what, command) => names.map(
          (name) => step(`${what} ${name}`, command(placeholder(`ID_OF_${name.toUpperCase().replace(/\W/g, "_")}`)))
        );
        return {
          prepare: [
            step(`Find each service's id in ${environment}, which no file holds`, "render services"),
            ...each("Note the live deploy of", (id) => `render deploys list ${id}`)
          ],
          release: each("Release", (id) => `render deploys create ${id} --wait`),
          verify: each("See the new deploy of", (id) => `render deploys list ${id}`),
          rollback: [step("Choose Rollback on the deploy that you noted, in Render's dashboard")]
        };
      },
      railway: (target) => simple(
        target,
        "Note the active deployment in Railway's dashboard",
        `railway up --environment ${target.environment}`,
        `railway logs --environment ${target.environment}`,
        "Choose Rollback on the deployment that you noted, in Railway's dashboard"
      ),
      serverless(target) {
        const stage = (0, import_chunk_GHBBKITP.shellWord)(sectionName(target, "stages") ?? sectionName(target, "params") ?? target.environment);
        const serverless2 = (command) => `npx serverless ${command} --stage ${stage}`;
        return simple(
          target,
          serverless2("deploy list"),
          serverless2("deploy"),
          serverless2("info"),
          serverless2('rollback --timestamp "$PREVIOUS"')
        );
      }
    };
  }
});
function recipesFor(survey, environment, platform, all) {
  const isWhole = ["kubernetes", "github-actions", "forge"].includes(platform);
  const own = all.filter(
    (file) => !/(?:^|\/)(?:modules|charts\/[^/]+\/charts)\//.test(file) || !/^(?:terraform|helm)$/.test(platform)
  );
  const groups = [...(0, import_chunk_6ID37JPT.groupBy)(own, (file) => isWhole ? "." : (0, import_chunk_NCY3GMOH.folderOf)(file))];
  if (groups.length > MAX_TARGETS)
    throw new import_chunk_MCXJUDIM.KasiError(
      `more than ${MAX_TARGETS} folders have ${platform} files. Run kasi init in the one to deploy, and plan there.`
    );
  return groups.map(([folder, files]) => {
    const file = files.find((one) => isFor(one, environment)) ?? files[0] ?? "";
    const services = survey.services.filter((one) => one.platform === platform && files.includes(one.file));
    return RECIPES[platform]({ survey, environment, folder, file, files, services });
  });
}
function chosen({ platforms, services }, environment, wanted) {
  const usable = platforms.map((one) => ({ ...one, files: filesFor(one, environment) })).filter(({ files }) => files.length > 0);
  const runsApp = (platform) => platform !== "compose" || services.some((one) => one.platform === platform && one.kind === "app");
  const found = usable.find(({ platform }) => wanted ? platform === wanted : runsApp(platform));
  if (found || !wanted) return found;
  if (wanted === "forge" || wanted === "vercel" || wanted === "railway") return { platform: wanted, files: ["."] };
  throw new import_chunk_MCXJUDIM.KasiError(`no ${wanted} file for ${environment} was found. See what there is with: kasi ops infra`);
}
function automaticMigration(project, files, platform) {
  const runsImage = /^(?:compose|docker|kubernetes|helm|fly|render|railway)$/.test(platform ?? "");
  const starters = runsImage ? project.named(/^(?:Dockerfile|(?:docker-)?entrypoint(?:\.sh)?|uwsgi\.ini)$/) : [];
  const texts = [...files, ...starters].map((file) => project.peek(file)).join("\n");
  const hostBuilds = /^(?:vercel|netlify|heroku|render|railway)$/.test(platform ?? "");
  const start = { name: "", command: "", body: texts.replace(/^[ \t]*#.*/gm, ""), file: "", line: 1 };
  const builds = tasksOf(project).filter(
    ({ name, file }) => hostBuilds && file === "package.json" && /^(?:vercel-)?build$/.test(name)
  );
  const direct = [...files, ...starters].map((file) => project.find(file, RUNS_MIGRATIONS)).find(Boolean);
  const task = [start, ...builds].flatMap((one) => reachedFrom(project, one)).find(({ file, body }) => file && RUNS_MIGRATIONS.test(body));
  return direct ?? (task && (task.line > 1 ? task : project.find(task.file, RUNS_MIGRATIONS)));
}
function migrationSteps({ environment }, migrations, automatic, recipe) {
  const stepFor = (what, { folder }, command) => {
    if (command && recipe?.remote) return step(what, recipe.remote(command));
    return step(
      `${what}, only in a shell that has the settings of ${environment}`,
      command && (0, import_chunk_2ZT62FLL.inFolder)(folder, command)
    );
  };
  const own = migrations.filter(
    ({ apply: apply2 }) => apply2 || !recipe?.release.some(({ what }) => what.startsWith("Migrate"))
  );
  const apply = automatic && own.length > 0 ? [
    step(`The release runs the migrations itself (${(0, import_chunk_PIE6P37W.cite)(automatic)})`),
    ...own.filter(({ apply: apply2 }) => !apply2 && own.length > 1).map((one) => step(`See whether that covers ${one.tool}`))
  ] : own.map((one) => stepFor(`Run the migrations (${one.tool})`, one, one.apply));
  const undo = migrations.map(
    (one) => one.undo ? stepFor(`If the old code cannot run on the new schema, first undo the migrations (${one.tool})`, one, one.undo) : step(
      `No command undoes the migrations (${one.tool}). If the old code cannot run on the new schema, restore the backup`
    )
  );
  return [apply, undo];
}
function healthSteps({ checks, endpoints }, platform) {
  const elsewhere = platform === "compose" ? ".fly.dev/" : "//localhost:";
  const probes = [...checks.flatMap(({ commands }) => commands), ...endpoints.map(({ command }) => command)].filter((command) => command.startsWith("curl")).map(
    (command) => command.includes(elsewhere) ? command.replace(/^curl -fsS '?https?:\/\/[^/]*(\/[^']*)'?$/, 'curl -fsS "$$BASE_URL$1"') : command
  );
  if (probes.length === 0) return [step("No health endpoint was found: try one real request")];
  return [...new Set(probes)].slice(0, MAX_PROBES).map(
    (command) => step(`Ask the health endpoint${command.includes("//localhost:") ? ", on that host" : ""}`, command)
  );
}
async function planDeploy(survey, health2, wanted) {
  const { project, environment = "production" } = survey;
  const { platform, files = [] } = chosen(survey, environment, wanted) ?? {};
  const recipes = platform ? recipesFor(survey, environment, platform, files) : [unplanned(`No platform file is for ${environment}`)];
  const all = (part) => recipes.flatMap((recipe) => recipe[part] ?? []);
  const tasksFor = (verb) => wanted ? { passedOver: [] } : ownTasks(project, verb, environment);
  const { chosen: script, passedOver } = tasksFor("deploy");
  const { chosen: undoScript } = tasksFor("rollback");
  const workflows = deployWorkflows(project, environment);
  const migrations = findMigrations(project);
  const only = recipes.length === 1 ? recipes[0] : void 0;
  const releasing = platform === "github-actions" ? recipes.flatMap((one) => one.script ?? []) : files;
  const scriptMigrates = script && reachedFrom(project, script).some(({ body }) => RUNS_MIGRATIONS.test(body));
  const automatic = scriptMigrates ? script : automaticMigration(project, releasing, platform);
  const [migrate, undo] = migrationSteps(survey, migrations, automatic, only);
  const build = script ? [] : all("build");
  const release = script ? [taskStep("Release", script)] : all("release");
  const doubts = [
    ...script || !platform ? [] : recipes.flatMap((one) => one.unplanned ?? []),
    ...build.concat(release).some(({ command }) => /\{(?:KUBE_CONTEXT|COMPOSE_PROJECT_NAME|FLY_CONFIG):/.test(command ?? "")) ? [
      `No ${platform} file is for ${environment}: with the wrong placeholder or settings, these commands may reach production`
    ] : [],
    ...[...passedOver, ...workflows.some(({ reaches }) => reaches) ? [] : workflows].map(
      (one) => `${(0, import_chunk_PIE6P37W.cite)(one)} deploys, but is not known to reach ${environment} alone, so it is not offered`
    )
  ];
  const isKnown = Boolean(platform || script) || survey.platforms.length > 0 || passedOver.length > 0;
  return {
    environment,
    platform: platform ?? null,
    others: survey.platforms.map((one) => one.platform).filter((one) => one !== platform),
    preflight: await preflight(survey, environment, migrations, files, { isKnown, doubts }),
    workflows: platform === "github-actions" && !script ? [] : workflows.filter(({ reaches }) => reaches).map(workflowStep),
    steps: [
      ...all("prepare"),
      ...build,
      ...only?.migratesAfter || script && only?.remote ? [...release, ...migrate] : [...migrate, ...release]
    ],
    verification: [...all("verify"), ...healthSteps(health2, platform)],
    rollback: [...undo, ...undoScript ? [taskStep("Go back", undoScript)] : all("rollback")],
    notRead: notRead(survey)
  };
}
var MAX_TARGETS, MAX_PROBES, RUNS_MIGRATIONS;
var init_deploy_plan = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/deploy/deploy-plan.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_environment();
    init_not_read2();
    init_own_commands();
    init_map();
    (0, import_chunk_2ZT62FLL.init_shell_word)();
    init_workflows();
    init_migrations();
    init_own_release();
    init_preflight();
    init_recipes();
    init_step();
    MAX_TARGETS = 20;
    MAX_PROBES = 10;
    RUNS_MIGRATIONS = /artisan migrate|manage\.py migrate|migrate[: ](?:deploy|latest|up)\b|db:migrate|migration:run|upgrade head|run migrate\b|-kit migrate/;
  }
});
function curl(survey, service, path) {
  const port = service?.published[0]?.host;
  if (port && !isRemote(survey, service)) return `curl -fsS http://localhost:${port}${path}`;
  return service?.platform === "fly" && isFlyAppOf(survey, service.file) ? `curl -fsS ${(0, import_chunk_GHBBKITP.shellWord)(`https://${service.name}.fly.dev${path}`)}` : `curl -fsS "$BASE_URL${path}"`;
}
function statusCommand(survey, service) {
  const name = (0, import_chunk_GHBBKITP.shellWord)(service.name);
  switch (service.platform) {
    case "compose":
      return [`${composeCommand(survey, (0, import_chunk_NCY3GMOH.folderOf)(service.file))} ps ${name}`];
    case "kubernetes":
      return [`${kubectl(survey, service)} describe ${service.workload?.kind} ${name}`];
    case "helm": {
      const release = helmRelease(survey, service);
      return [`helm status ${release.name} ${release.where}`];
    }
    case "fly":
      return [`fly checks list ${flyConfig(survey, service.file)}`];
    case "docker":
      return [`docker inspect --format '{{.State.Health.Status}}' ${placeholder("CONTAINER")}`];
    default:
      return [];
  }
}
function healthOf(survey, routes) {
  const { services } = survey;
  const checks = services.flatMap(
    (service) => service.checks.map((check2) => ({
      service: service.name,
      ...check2,
      commands: [...statusCommand(survey, service), ...check2.path ? [curl(survey, service, check2.path)] : []]
    }))
  );
  const probed = new Set(checks.map(({ path }) => path));
  const served = routes.filter(
    ({ method, path, handler }) => /^(?:GET|HEAD|ANY)$/.test(method) && (handler === "(health)" || HEALTH_PATH.test(path) || probed.has(path))
  );
  const endpoints = served.filter(({ path }) => plainPath(path) === path).filter((route, index, all) => all.findIndex((one) => one.path === route.path && one.file === route.file) === index).map((route) => {
    const owners = services.filter(({ source }) => source !== void 0 && (0, import_chunk_PIE6P37W.isUnder)(route.file, source));
    const owner = owners.sort((a, b) => (b.source?.length ?? 0) - (a.source?.length ?? 0))[0];
    return { ...(0, import_chunk_PIE6P37W.placeOf)(route), path: route.path, command: curl(survey, owner, route.path) };
  });
  const checkable = services.filter(
    ({ platform, kind, workload }) => /^(?:compose|kubernetes|helm|docker)$/.test(platform) ? kind !== "ingress" && !workload?.kind.endsWith("job") : /^(?:fly|render|railway)$/.test(platform) && kind === "app"
  );
  return {
    checks,
    endpoints,
    unchecked: checkable.filter((service) => service.checks.length === 0).map(({ name }) => name)
  };
}
var HEALTH_PATH, isRemote;
var init_health = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/health.ts"() {
    "use strict";
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_aim();
    init_service();
    HEALTH_PATH = /\/_{0,2}(?:health(?:z|[-_]?check)?|ready|readyz|readiness|livez|liveness|ping|heartbeat)(?:\/|$)|^(?:\/api(?:\/v\d+)?)?\/(?:up|status|live)\/?$/;
    isRemote = (survey, service) => composeCommand(survey, (0, import_chunk_NCY3GMOH.folderOf)(service.file)).includes(placeholder("COMPOSE_PROJECT_NAME"));
  }
});
function infraOf({ project, platforms, services }) {
  const workflows = (platforms.find(({ platform }) => platform === "github-actions")?.files ?? []).map((file) => {
    const config = readConfig(project, file);
    const on = config.get("on");
    return {
      file,
      triggers: on.text ? [on.text] : on.names.map(([name]) => name),
      jobs: config.get("jobs").pairs.map(([name]) => name),
      secrets: (0, import_chunk_6ID37JPT.distinct)(project.text(file).match(/(?<=[\s({!]secrets\.)(?!(?:ya?ml|json|env)\b)\w{1,100}/g) ?? [])
    };
  });
  return {
    platforms,
    workflows,
    concerns: services.flatMap(({ name, concerns }) => concerns.map((one) => ({ service: name, ...one })))
  };
}
var dataMap;
var init_inventory = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/inventory.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    init_config_file();
    dataMap = ({ services }) => ({
      services: services.map(({ name, kind, platform, file, line, ports, settings }) => ({
        name,
        kind,
        platform,
        file,
        line,
        ports,
        variables: (0, import_chunk_6ID37JPT.distinct)(settings.map((one) => one.name))
      })),
      links: services.flatMap(({ links }) => links)
    });
  }
});
function envText({ files, variables: variables2, problems, notes, notRead: notRead2 }) {
  const row = (finding2) => `${(0, import_chunk_PIE6P37W.cite)(finding2)}: ${finding2.name} ${finding2.message}`;
  const differing = variables2.filter(({ differs }) => differs).map(({ name }) => name);
  return (0, import_chunk_4FG22DPB.page)([
    `${(0, import_chunk_H2BQWUDX.count)(files.length, ".env file")}, ${(0, import_chunk_H2BQWUDX.count)(variables2.length, "variable")}, ${(0, import_chunk_H2BQWUDX.count)(problems.length, "problem")}. No value is shown.`,
    ...(0, import_chunk_4FG22DPB.section)(
      "Files:",
      files.map(({ file, environment, variables: n }) => `${file} (${environment}, ${(0, import_chunk_H2BQWUDX.count)(n, "variable")})`),
      20
    ),
    ...(0, import_chunk_4FG22DPB.section)("Problems:", problems.map(row)),
    ...[...(0, import_chunk_6ID37JPT.groupBy)(notes, ({ kind }) => kind)].flatMap(([kind, own]) => (0, import_chunk_4FG22DPB.section)(`Notes, ${kind}:`, own.map(row), 15)),
    ...differing.length > 0 ? [`Values differ between files: ${(0, import_chunk_4FG22DPB.inline)(differing, 20)}`] : [],
    ...(0, import_chunk_4FG22DPB.section)(
      "Not read, and may use more variables:",
      notRead2.map(({ file, reason }) => `${file}: ${reason}`),
      10
    ),
    "Left out: tests, shell scripts, names that code computes, and what libraries read on their own."
  ]);
}
function secretsText({ scanned, problems, notes, skipped, notSearched }) {
  const row = (finding2) => `${(0, import_chunk_PIE6P37W.cite)(finding2)}: ${finding2.kind} (${finding2.reason})`;
  const others = notSearched > 0 ? ` Nor ${notSearched === 1 ? "was" : "were"} ${(0, import_chunk_H2BQWUDX.count)(notSearched, "binary, unreadable or lock file")}.` : "";
  return (0, import_chunk_4FG22DPB.page)([
    `${(0, import_chunk_H2BQWUDX.count)(problems.length, "problem")} in ${(0, import_chunk_H2BQWUDX.count)(scanned, "file")}. Ignored files, dependencies and git's history were not searched.${others}`,
    ...(0, import_chunk_4FG22DPB.section)("Problems:", problems.filter(({ certain }) => certain).map(row)),
    ...(0, import_chunk_4FG22DPB.section)("Problems, if these guesses are right:", problems.filter(({ certain }) => !certain).map(row)),
    ...(0, import_chunk_4FG22DPB.section)("Probably harmless:", notes.map(row), 15),
    ...(0, import_chunk_4FG22DPB.section)("Too large to search:", skipped, 10),
    ...problems.length > 0 ? ["Replace each secret that was ever committed: removing it leaves it in the history."] : []
  ]);
}
function dataText({ services, links }) {
  const rows = services.map(
    (one) => `${one.name}: ${one.kind}, ${one.platform}${one.ports.length > 0 ? `, port ${one.ports.join(" ")}` : ""} (${(0, import_chunk_PIE6P37W.cite)(one)})`
  );
  return (0, import_chunk_4FG22DPB.page)([...(0, import_chunk_4FG22DPB.section)("Services:", rows), ...(0, import_chunk_4FG22DPB.section)("Links:", links.map(linkRow), 60)]) || "No file here declares a service.";
}
function infraText({ platforms, workflows, concerns }) {
  return (0, import_chunk_4FG22DPB.page)([
    ...(0, import_chunk_4FG22DPB.section)(
      "Platforms:",
      platforms.map(({ platform, files }) => `${platform}: ${(0, import_chunk_4FG22DPB.inline)(files, 8)}`)
    ),
    ...(0, import_chunk_4FG22DPB.section)(
      "Workflows:",
      workflows.map(
        ({ file, triggers, jobs, secrets: secrets3 }) => `${file}: on ${(0, import_chunk_4FG22DPB.inline)(triggers)}; jobs ${(0, import_chunk_4FG22DPB.inline)(jobs)}; secrets ${(0, import_chunk_4FG22DPB.inline)(secrets3) || "none"}`
      ),
      20
    ),
    ...(0, import_chunk_4FG22DPB.section)(
      "Worth a look:",
      concerns.map((one) => `${(0, import_chunk_PIE6P37W.cite)(one)}: ${one.service}: ${one.message}`)
    )
  ]) || "No platform file was found.";
}
function healthText({ checks, endpoints, unchecked }) {
  const checkRows = checks.flatMap((one) => [
    `${one.service}: ${one.kind}${one.path ? ` ${one.path}` : ""} (${(0, import_chunk_PIE6P37W.cite)(one)})`,
    ...one.commands.map((command) => `  ${command}`)
  ]);
  return (0, import_chunk_4FG22DPB.page)(
    [
      checks.length + endpoints.length > 0 ? "Nothing was asked. Run the commands yourself, with BASE_URL set where one has it." : "No health check or endpoint was found.",
      ...(0, import_chunk_4FG22DPB.section)("Checks:", checkRows, 90),
      ...(0, import_chunk_4FG22DPB.section)(
        "Endpoints in the code:",
        endpoints.flatMap((one) => [`${one.path} (${(0, import_chunk_PIE6P37W.cite)(one)})`, `  ${one.command}`])
      ),
      ...unchecked.length > 0 ? [`With no check: ${(0, import_chunk_4FG22DPB.inline)(unchecked, 30)}`] : []
    ],
    COMMAND_WIDTH
  );
}
function connectText({ from, to, address, links, through, missing, notes }) {
  return (0, import_chunk_4FG22DPB.page)([
    `${from} → ${to}${address ? `, at ${address}` : ""}. Read from the files: no connection was tried.`,
    ...(0, import_chunk_4FG22DPB.section)("Declared:", links.map(linkRow)),
    ...through.length > 0 ? [`Linked only through ${through.join(" → ")}.`] : [],
    ...(0, import_chunk_4FG22DPB.section)("Missing:", missing.map(problemRow)),
    ...(0, import_chunk_4FG22DPB.section)("Notes:", notes.map(problemRow))
  ]);
}
function deployText({
  environment,
  platform,
  others,
  preflight: preflight2,
  workflows,
  steps,
  verification,
  rollback,
  notRead: notRead2
}) {
  const row = ({ what, command }) => command ? `${what}: ${command}` : what;
  const numbered = (heading, all) => (0, import_chunk_4FG22DPB.section)(
    heading,
    all.map((one, index) => `${index + 1}. ${row(one)}`),
    all.length
  );
  return (0, import_chunk_4FG22DPB.page)(
    [
      `Plan for ${environment}${platform ? ` on ${platform}` : ""}. Nothing was run. Set each $NAME in a command before you run it.`,
      ...others.length > 0 ? [`Also found, for --platform: ${others.join(", ")}`] : [],
      ...(0, import_chunk_4FG22DPB.section)(
        "Preflight:",
        preflight2.map((one) => `[${one.status}] ${row(one)}`),
        preflight2.length
      ),
      ...(0, import_chunk_4FG22DPB.section)(`The project's CI releases to ${environment}. Prefer that to the steps below:`, workflows.map(row)),
      ...numbered("Steps:", steps),
      ...numbered("Verification:", verification),
      ...numbered("Rollback:", rollback),
      notReadRow(notRead2)
    ],
    COMMAND_WIDTH
  );
}
var COMMAND_WIDTH, problemRow, linkRow;
var init_text2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/ops/text.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PIE6P37W.init_project)();
    init_not_read2();
    COMMAND_WIDTH = 2e4;
    problemRow = (problem) => `${(0, import_chunk_PIE6P37W.cite)(problem)}: ${problem.message}`;
    linkRow = (link) => `${link.from} → ${link.to} by ${link.via} (${(0, import_chunk_PIE6P37W.cite)(link)})`;
  }
});
function report({ project }, options, data, text, failed = false) {
  const unread = project.problems;
  (0, import_chunk_7WJAQJIX.warn)(unread.slice(0, 20).map((problem) => (0, import_chunk_4FG22DPB.page)([problemRow(problem)])));
  (0, import_chunk_7WJAQJIX.print)(options, { ...data, unread }, text);
  if (failed || unread.length > 0) process.exitCode = 1;
}
function reportServices(survey, options, data, text, { failed = false, alsoNotRead = [] } = {}) {
  const parts = [...alsoNotRead, ...notRead(survey)];
  report(survey, options, { ...data, notRead: parts }, `${text}
${(0, import_chunk_4FG22DPB.page)([notReadRow(parts)])}`, failed);
}
async function health(environment, options) {
  const survey = await surveyProject((0, import_chunk_7WJAQJIX.sourceRoot)(), environment);
  const structure = await structureIn(survey);
  const data = healthOf(survey, structure.routes);
  const unread = [(0, import_chunk_HXGTW6SC.notReadText)((0, import_chunk_HXGTW6SC.notReadOf)(structure.map)), ...(0, import_chunk_4KAUUHRO.unreadRouteKinds)(structure)].filter(Boolean);
  reportServices(survey, options, data, healthText(data), { alsoNotRead: unread.map((one) => `the routes of ${one}`) });
}
async function planFor(environment, { platform }) {
  const survey = await surveyProject((0, import_chunk_7WJAQJIX.sourceRoot)(), environment);
  return planDeploy(survey, healthOf(survey, (await structureIn(survey)).routes), platform);
}
async function deploy(environment, options) {
  const plan = await planFor(environment, options);
  (0, import_chunk_7WJAQJIX.print)(options, plan, deployText(plan));
  if (plan.preflight.some(({ status }) => status === "fail")) process.exitCode = 1;
}
async function runbook(environment, options) {
  const [{ deployRunbook }, { refuseTaken, saveDraft }] = await Promise.all([
    Promise.resolve(require("./runbook-M3AHEEQL.js")),
    Promise.resolve(require("./draft-4VDLYBAI.js"))
  ]);
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const draft = deployRunbook(project, await planFor(environment, options), options.slug);
  refuseTaken(project, draft);
  await (0, import_chunk_7WJAQJIX.consent)(options, `This creates ${draft.path}:

${draft.text}`);
  saveDraft(project, draft);
  (0, import_chunk_7WJAQJIX.print)(options, { slug: draft.slug, path: draft.path }, `Created ${draft.path}. It has never been run.`);
}
async function env(environment, options) {
  const survey = await surveyProject((0, import_chunk_7WJAQJIX.sourceRoot)(), environment);
  requireEnvFile(survey);
  const data = await envReport(survey);
  report(survey, options, data, envText(data), data.problems.length > 0);
}
async function secrets2(options) {
  const data = scanSecrets(await import_chunk_PIE6P37W.Project.open((0, import_chunk_7WJAQJIX.sourceRoot)()));
  (0, import_chunk_7WJAQJIX.print)(options, data, secretsText(data));
  if (data.problems.length > 0) process.exitCode = 1;
}
async function connection(from, to, environment, options) {
  const survey = await surveyProject((0, import_chunk_7WJAQJIX.sourceRoot)(), environment);
  const data = connect(survey.services, from, to);
  reportServices(survey, options, data, connectText(data), { failed: data.missing.length > 0 });
}
function define(command) {
  command.description("read how a project is deployed; it runs nothing and prints no value");
  const sub = (name, description) => command.command(name).description(description);
  const scoped = (one) => one.argument("[environment]", "use the files of this one, such as staging");
  const planning = (one) => one.argument("[environment]", "where to", "production").addOption(new import_commander.Option("--platform <name>", "when the project has several").choices(PLATFORMS));
  planning(sub("deploy", "write a plan: preflight, steps, verification and rollback")).action(deploy);
  scoped(sub("env", "compare the .env files with each other and with what the code reads")).action(env);
  scoped(sub("data", "map the services and stores, and the links between them")).action(listing(dataMap, dataText));
  scoped(sub("infra", "list the platforms and workflows, and settings worth a look")).action(
    listing(infraOf, infraText)
  );
  sub("secrets", "find secrets and .env files that git holds or would add").action(secrets2);
  planning(sub("runbook", "save the deploy plan as a runbook")).option("--slug <slug>", "its name (default: deploy-<environment>)").option("--yes", "write without asking").action(runbook);
  scoped(sub("health", "list the health checks and endpoints, with commands to try them")).action(health);
  scoped(
    sub("connect", "say how one service reaches another, and what is missing").argument("<from>", "the caller").argument("<to>", "the service that it calls")
  ).action(connection);
}
var structureIn, listing;
var init_ops = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/ops.ts"() {
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_HXGTW6SC.init_not_read)();
    (0, import_chunk_4KAUUHRO.init_route_list)();
    (0, import_chunk_4KAUUHRO.init_structure)();
    init_connect();
    init_deploy_plan();
    init_health();
    init_inventory();
    init_not_read2();
    init_platforms();
    init_secrets2();
    init_survey();
    init_text2();
    (0, import_chunk_7WJAQJIX.init_common)();
    structureIn = ({ project }) => (0, import_chunk_4KAUUHRO.loadStructure)((0, import_chunk_PWFBJNIX.currentProject)(), { root: project.root });
    listing = (make, text) => async (environment, options) => {
      const survey = await surveyProject((0, import_chunk_7WJAQJIX.sourceRoot)(), environment);
      const data = await make(survey);
      reportServices(survey, options, data, text(data));
    };
  }
});
init_ops();
