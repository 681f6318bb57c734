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
  Journal: () => Journal,
  WITHHELD: () => WITHHELD,
  init_journal: () => init_journal
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
function withoutSecretFiles(output) {
  if (!/\.(?:env|dev\.vars|npmrc|pypirc|netrc|pgpass|pem|key|tfvars)|credentials/.test(output)) return output;
  let inside = false;
  const lines = output.split("\n").map((line) => {
    const [, diffed, headed, bare] = FILE_HEADING.exec(line) ?? [];
    const heading = diffed ?? headed ?? bare;
    if (heading !== void 0) inside = (0, import_chunk_WGIETSIF.isSecretFile)(heading);
    const setting = inside && /^(?:\d{1,9}[:-]|[ +-])?(?:# ?|export )?[\w./:@-]{1,100} ?=/.test(line);
    return setting ? import_chunk_WGIETSIF.REDACTED : line.replace(SEARCH_ROW, `$1${import_chunk_WGIETSIF.REDACTED}`);
  });
  return lines.join("\n");
}
var SEARCH_ROW, FILE_HEADING, PRINTS_SECRET, MAY_PRINT_SECRET, printsSecret;
var init_secret_sources = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/secret-sources.ts"() {
    "use strict";
    (0, import_chunk_WGIETSIF.init_redact)();
    SEARCH_ROW = new RegExp(
      String.raw`^(\S{0,300}?${import_chunk_WGIETSIF.SECRET_FILE}(?::\d{1,9}:|-\d{1,9}-|[:-](?=\w{1,100}=))).+`,
      "gm"
    );
    FILE_HEADING = /^(?:diff --git \S+ (\S+)|==> (.{1,300}) <==|([\w./-]{1,300}))$/;
    PRINTS_SECRET = new RegExp(
      [
        String.raw`\bprintenv\b`,
        String.raw`\b(?:echo|printf|write-output|write-host) [^\n|;&]{0,200}?[$%]\{?(?:env:)?\w{0,60}?${import_chunk_WGIETSIF.SECRET_NAME}\b`,
        String.raw`^\$env:\w{0,60}?${import_chunk_WGIETSIF.SECRET_NAME}\b`,
        String.raw`\b(?:print|console\.log|puts|node -p)[ (]["']?(?:os\.environ|os\.getenv|process\.env|env)[^\n;]{0,70}?${import_chunk_WGIETSIF.SECRET_NAME}\b`,
        String.raw`\b(?:gh auth token|op read|vault (?:kv get|read)|pass show|kubectl [^\n|;&]{0,100}?get secrets?[ /]|heroku config:get|doppler secrets|secrets versions access|keyvault secret show)`,
        String.raw`\b(?:get-secret-value|get-login-password|print-(?:access|identity)-token|find-(?:generic|internet)-password|with-decryption)\b`
      ].join("|"),
      "i"
    );
    MAY_PRINT_SECRET = /env|secret|token|pass|pwd|credential|key|dsn|salt|op read|vault|config:get|decryption/i;
    printsSecret = (command) => MAY_PRINT_SECRET.test(command) && PRINTS_SECRET.test(command);
  }
});
function isOurs(folder) {
  const stat = (0, import_node_fs.lstatSync)(folder);
  return stat.isDirectory() && (!process.getuid || stat.uid === process.getuid() && (stat.mode & 63) === 0);
}
function spareJournal(name) {
  const folder = (0, import_node_path.join)(spareFolder(), name);
  return (0, import_node_fs.existsSync)(folder) && isOurs(spareFolder()) ? folder : void 0;
}
function copyRecord(from, to) {
  const copy = (name) => (0, import_node_fs.writeFileSync)((0, import_node_path.join)(to, name), (0, import_chunk_NQL2BI4J.readBytes)((0, import_node_path.join)(from, name), import_chunk_S2V6GLHU.JSONL_LIMIT) ?? "", { mode: import_chunk_J4UMD5DM.OWNER_ONLY });
  try {
    copy("facts.jsonl");
    for (const name of (0, import_chunk_53EUKRL5.namesIn)((0, import_node_path.join)(from, "text"))) copy((0, import_node_path.join)("text", name));
  } catch {
    (0, import_chunk_S2V6GLHU.appendJsonl)((0, import_node_path.join)(to, "facts.jsonl"), [{ t: "gap", at: Date.now() }]);
  }
}
function copyToSpare(folder) {
  const name = (0, import_node_path.basename)(folder);
  const draft = (0, import_node_path.join)(spareFolder(), `${name}.${process.pid}`);
  try {
    (0, import_node_fs.mkdirSync)(spareFolder(), { recursive: true, mode: 448 });
    if (!isOurs(spareFolder())) return void 0;
    (0, import_node_fs.mkdirSync)((0, import_node_path.join)(draft, "text"), { recursive: true });
    copyRecord(folder, draft);
    (0, import_node_fs.renameSync)(draft, (0, import_node_path.join)(spareFolder(), name));
  } catch {
    if ((0, import_node_fs.existsSync)(draft)) (0, import_node_fs.rmSync)(draft, { recursive: true });
  }
  return spareJournal(name);
}
var spareFolder;
var init_spare = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/spare.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    spareFolder = () => (0, import_node_path.join)((0, import_node_os.tmpdir)(), `kasidit-${(0, import_chunk_H2BQWUDX.fingerprint)((0, import_chunk_LFYDB7WC.inCenter)())}`);
  }
});
function redacted(value) {
  if (typeof value === "string") return (0, import_chunk_WGIETSIF.redact)(value);
  if (Array.isArray(value)) return value.map(redacted);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, VERBATIM.has(key) ? item : redacted(item)])
  );
}
function holdsSecrets(fact, text) {
  if (fact.t === "ran") return (0, import_chunk_WGIETSIF.isSecretFile)(fact.command) || printsSecret(fact.command);
  if (fact.t === "consulted") return (0, import_chunk_WGIETSIF.isSecretFile)(text.split("\n", 1)[0] ?? "");
  return "path" in fact && (0, import_chunk_WGIETSIF.isSecretFile)(fact.path ?? "");
}
var TEXT_LIMIT, VERBATIM, WITHHELD, journalsFolder, Journal;
var init_journal = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/journal.ts"() {
    "use strict";
    (0, import_chunk_HKPF4OPT.init_fold)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WGIETSIF.init_redact)();
    init_secret_sources();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    init_spare();
    TEXT_LIMIT = import_chunk_NQL2BI4J.MB;
    VERBATIM = /* @__PURE__ */ new Set([
      "t",
      "path",
      "project",
      "id",
      "cwd",
      "root",
      "within",
      "outputPath",
      "kind",
      "outcome",
      "by",
      "lines",
      "agent",
      "parts"
    ]);
    WITHHELD = "-";
    journalsFolder = () => (0, import_chunk_LFYDB7WC.inCenter)("journals");
    Journal = class {
      folder;
      texts = /* @__PURE__ */ new Map();
      constructor(session) {
        const name = /^[\w-]{1,100}$/.test(session) ? session : `id-${(0, import_chunk_H2BQWUDX.fingerprint)(session)}`;
        this.folder = spareJournal(name) ?? (0, import_node_path2.join)(journalsFolder(), name);
      }
      get file() {
        return (0, import_node_path2.join)(this.folder, "facts.jsonl");
      }
      /** Goes on among the temporary files. False when it is there already, or those cannot be written either. */
      moveToSpare() {
        const spare = (0, import_node_path2.dirname)(this.folder) === journalsFolder() && copyToSpare(this.folder);
        if (spare) this.folder = spare;
        return Boolean(spare);
      }
      exists() {
        return (0, import_node_fs2.existsSync)(this.file);
      }
      /** In bytes. */
      size() {
        return (0, import_node_fs2.statSync)(this.file, { throwIfNoEntry: false })?.size ?? 0;
      }
      append(facts) {
        if (facts.length === 0) return;
        const at = Date.now();
        const batch = `${at.toString(36)}-${process.pid}-${Math.random().toString(36).slice(2, 6)}`;
        const texts = {};
        const rows = facts.map((fact, index) => {
          const { text, ...rest } = fact;
          const row = { ...redacted(rest), at };
          if (!text) return row;
          if (text.length > TEXT_LIMIT || holdsSecrets(fact, text)) return { ...row, ref: WITHHELD };
          texts[index] = (0, import_chunk_WGIETSIF.redact)(fact.t === "ran" || fact.t === "consulted" ? withoutSecretFiles(text) : text);
          return { ...row, ref: `${batch}:${index}` };
        });
        if (!(0, import_node_fs2.existsSync)(`${this.folder}/text`)) {
          (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_node_path2.dirname)(this.folder));
          (0, import_node_fs2.mkdirSync)(`${this.folder}/text`, { recursive: true, mode: 448 });
        }
        if (Object.keys(texts).length > 0) {
          (0, import_node_fs2.writeFileSync)((0, import_node_path2.join)(this.folder, "text", batch), JSON.stringify(texts), { mode: import_chunk_J4UMD5DM.OWNER_ONLY });
        }
        (0, import_chunk_S2V6GLHU.appendJsonl)(this.file, rows);
      }
      read() {
        const { rows, torn } = (0, import_chunk_S2V6GLHU.readJsonl)(this.file);
        return { facts: rows, torn };
      }
      /** Empty when the fact has no text; undefined when it had one that is not kept. */
      textOf(fact) {
        if (!fact.ref) return "";
        const [batch = "", index = ""] = fact.ref.split(":");
        if (!this.texts.has(batch)) {
          const path = (0, import_node_path2.join)(this.folder, "text", batch);
          this.texts.set(batch, (0, import_node_fs2.existsSync)(path) && (0, import_chunk_YS7CIJEK.parseObject)((0, import_node_fs2.readFileSync)(path, "utf8")) || {});
        }
        return (0, import_chunk_YS7CIJEK.asString)(this.texts.get(batch)?.[index]);
      }
      fold(fold) {
        return (0, import_chunk_HKPF4OPT.foldJsonl)(this.file, this.folder, fold);
      }
    };
  }
});
