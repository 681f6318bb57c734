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
  RUNTIME_PACKAGES: () => RUNTIME_PACKAGES,
  RUNTIME_SIZE: () => RUNTIME_SIZE,
  embedAll: () => embedAll,
  faultOf: () => faultOf,
  hasRuntime: () => hasRuntime,
  init_by_meaning: () => init_by_meaning,
  init_embedder: () => init_embedder,
  init_progress: () => init_progress,
  init_runtime: () => init_runtime,
  init_vector_store: () => init_vector_store,
  installRuntime: () => installRuntime,
  progressOnStderr: () => progressOnStderr,
  runtimeFolder: () => runtimeFolder,
  searchByMeaning: () => searchByMeaning,
  vectorsFolder: () => vectorsFolder
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3YYMRWGN = require("./chunk-3YYMRWGN.js");
var import_chunk_SRQZ3AA7 = require("./chunk-SRQZ3AA7.js");
var import_chunk_ZX26RM6M = require("./chunk-ZX26RM6M.js");
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_child_process = require("node:child_process");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_child_process2 = require("node:child_process");
var import_node_fs3 = require("node:fs");
function titleOf(path, text) {
  const heading = /^(?:title:|#) (.*)/m.exec(text)?.[1];
  return spaced(heading === void 0 ? (0, import_node_path.basename)(path).slice(0, -3) : prose(heading));
}
function passagesOf(path, text) {
  const title = path.endsWith(".jsonl") ? "" : titleOf(path, text);
  const lines = text.split("\n");
  const start = lines[0] === "---" ? lines.indexOf("---", 1) + 1 : 0;
  const passages = [];
  let [heading, body, first, inCode] = ["", "", start, false];
  const finish = () => {
    if (body) passages.push({ index: first, text: `${[title, heading].filter(Boolean).join(": ")}
${body}`.trim() });
    body = "";
  };
  for (let index = start; index < lines.length && passages.length < MAX_PASSAGES; index++) {
    const line = lines[index] ?? "";
    if (line.trimStart().startsWith("```")) inCode = !inCode;
    const words = prose(line);
    if (!inCode && /^#{1,6} /.test(line)) {
      finish();
      heading = spaced(words) === title ? "" : words.slice(0, TITLE_LENGTH);
      continue;
    }
    for (let at = 0; at < words.length && passages.length < MAX_PASSAGES; at += PASSAGE_LENGTH) {
      const piece = words.slice(at, at + PASSAGE_LENGTH);
      if (body.length + piece.length > PASSAGE_LENGTH) finish();
      if (!body) first = index;
      body += `${body && " "}${piece}`;
    }
  }
  finish();
  return passages.length > 0 || !title ? passages.slice(0, MAX_PASSAGES) : [{ index: 0, text: title }];
}
var PASSAGE_LENGTH, TITLE_LENGTH, MAX_PASSAGES, spaced, prose;
var init_passages = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/passages.ts"() {
    "use strict";
    (0, import_chunk_SRQZ3AA7.init_camel_case)();
    PASSAGE_LENGTH = 600;
    TITLE_LENGTH = 120;
    MAX_PASSAGES = 200;
    spaced = (name) => (0, import_chunk_SRQZ3AA7.splitAfterLowerCase)(name).replace(new RegExp("(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[_-]", "gu"), " ").slice(0, TITLE_LENGTH);
    prose = (line) => line.replace(/\]\([^()\s]{0,300}\)|https?:\/\/\S+|<\/?[a-z][^<>]{0,200}>|^ {0,8}(?:```|:::)\w*/g, " ").replace(/[[\]`*|#]+|[-=]{3,}/g, " ").replace(/\s+/g, " ").trim();
  }
});
function recordOf(hash, vector) {
  const record = Buffer.alloc(VALUES + vector.length);
  const scale = Math.max(...vector.map(Math.abs)) / 127 || 1;
  record.write(hash, "hex");
  record.writeFloatLE(scale, SCALE);
  for (const [at, value] of vector.entries()) record.writeInt8(Math.round(value / scale), VALUES + at);
  return record;
}
function placed(record, line, index) {
  const copy = Buffer.from(record);
  copy.writeUInt32LE(line, LINE);
  copy.writeUInt32LE(index, INDEX);
  return copy;
}
function dot(query, values, offset) {
  let sum = 0;
  for (let at = 0; at < query.length; at++) sum += query[at] * values[offset + at];
  return sum;
}
var FORMAT, LINE, INDEX, SCALE, VALUES, vectorsFolder, hashOf, VectorStore;
var init_vector_store = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/vector-store.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_3YYMRWGN.init_settings)();
    FORMAT = 1;
    [LINE, INDEX, SCALE, VALUES] = [8, 12, 16, 20];
    vectorsFolder = () => (0, import_chunk_3YYMRWGN.inSemanticCache)("vectors");
    hashOf = (text) => (0, import_node_crypto.createHash)("sha256").update(text).digest().toString("hex", 0, LINE);
    VectorStore = class {
      files = /* @__PURE__ */ new Map();
      path;
      identity;
      recordSize;
      constructor(owner, model, width) {
        this.path = `${vectorsFolder()}/${(0, import_chunk_H2BQWUDX.fingerprint)(owner)}.bin`;
        this.identity = `${FORMAT} ${width} ${model}`;
        this.recordSize = VALUES + width;
        try {
          this.read();
        } catch {
          this.files.clear();
        }
      }
      read() {
        const bytes = (0, import_node_fs.readFileSync)(this.path);
        let start = bytes.indexOf("\n") + 1;
        const { identity, files } = JSON.parse(bytes.toString("utf8", 0, start));
        for (const [path, stamp, length] of identity === this.identity ? files : []) {
          this.files.set(path, { stamp, bytes, start, end: start + length });
          start += length;
        }
        if (start !== bytes.length) this.files.clear();
      }
      save() {
        const files = [...this.files].map(([path, { stamp, start, end }]) => [path, stamp, end - start]);
        const header = Buffer.from(`${JSON.stringify({ identity: this.identity, files })}
`);
        const records = [...this.files.values()].map(({ bytes, start, end }) => bytes.subarray(start, end));
        (0, import_chunk_J4UMD5DM.writeAtomic)(this.path, Buffer.concat([header, ...records]), import_chunk_J4UMD5DM.OWNER_ONLY);
      }
      set(path, stamp, records) {
        const bytes = Buffer.concat(records);
        this.files.set(path, { stamp, bytes, start: 0, end: bytes.length });
      }
      recordsByHash(paths) {
        const records = /* @__PURE__ */ new Map();
        for (const { bytes, start, end } of paths.flatMap((path) => this.files.get(path) ?? []))
          for (let at = start; at < end; at += this.recordSize)
            records.set(bytes.toString("hex", at, at + LINE), bytes.subarray(at, at + this.recordSize));
        return records;
      }
      /** For each entry of a file, its passage that is nearest to the query, if that reaches `floor`. */
      nearest({ bytes, start, end }, query, floor) {
        const values = new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
        const found = [];
        for (let at = start; at < end; at += this.recordSize) {
          const similarity = dot(query, values, at + VALUES) * bytes.readFloatLE(at + SCALE);
          if (!(similarity >= floor)) continue;
          const passage = { line: bytes.readUInt32LE(at + LINE), index: bytes.readUInt32LE(at + INDEX), similarity };
          const last = found.at(-1);
          if (last?.line !== passage.line) found.push(passage);
          else if (similarity > last.similarity) Object.assign(last, passage);
        }
        return found;
      }
    };
  }
});
async function embedChanges(store, notes, work) {
  const changed = notes.filter(([, path, stamp]) => store.files.get(path)?.stamp !== stamp);
  if (changed.length === 0 && store.files.size === notes.length) return 0;
  const present = new Set(notes.map(([, path]) => path));
  const gone = [...store.files.keys()].filter((path) => !present.has(path));
  const known = store.recordsByHash([...gone, ...changed.map(([, path]) => path)]);
  for (const path of gone) store.files.delete(path);
  const entriesOf = work.db.prepare("SELECT line, text FROM entries WHERE file = ? ORDER BY line");
  let [left, savedAt] = [changed.length, Date.now()];
  async function embedNote([id, path], records) {
    for (const { line, text } of entriesOf.all([id])) {
      for (const passage of passagesOf(path, text)) {
        const hash = hashOf(passage.text);
        let record = known.get(hash);
        if (!record) {
          if (Date.now() > work.deadline) return false;
          work.progress.show(`embedding ${changed.length - left + 1} of ${(0, import_chunk_H2BQWUDX.count)(changed.length, "note")}`);
          const [vector = []] = await work.embedder.embed([passage.text]);
          record = recordOf(hash, vector);
          known.set(hash, record);
        }
        records.push(placed(record, line, passage.index));
      }
    }
    return true;
  }
  for (const note of changed) {
    const [, path, stamp] = note;
    const records = [];
    const isWhole = await embedNote(note, records);
    store.set(path, isWhole ? stamp : "", records);
    if (!isWhole) break;
    left--;
    if (Date.now() - savedAt < SAVE_EVERY_MS) continue;
    store.save();
    savedAt = Date.now();
  }
  store.save();
  return left;
}
var SAVE_EVERY_MS;
var init_embed_changes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/embed-changes.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_passages();
    init_vector_store();
    SAVE_EVERY_MS = 1e4;
  }
});
var runtime_lock_default;
var init_runtime_lock = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/runtime-lock.json"() {
    runtime_lock_default = {
      name: "kasidit-semantic-runtime",
      lockfileVersion: 3,
      requires: true,
      packages: {
        "": {
          name: "kasidit-semantic-runtime",
          dependencies: {
            "@huggingface/tokenizers": "0.2.0",
            "onnxruntime-node": "1.23.2",
            undici: "6.29.2"
          }
        },
        "node_modules/@huggingface/tokenizers": {
          version: "0.2.0",
          integrity: "sha512-LidMHe1FpcSYH4vcSjXooda34pC0M8m1gmDOv7SQi6Iv+ib1zX7J3sHBCC9/3FPCkn2k1b55FneVqMRxrr99pg==",
          license: "Apache-2.0"
        },
        "node_modules/adm-zip": {
          version: "0.5.18",
          integrity: "sha512-ufJnssQGbxzLNS1Ho9bCtX4rQKCCvoVuDLHoJyc3F9dOGDB4BkWs2Ci0kv53lqocAEQ/Cbi+I2XCsNYGqVYqng==",
          license: "MIT",
          engines: {
            node: ">=12.0"
          }
        },
        "node_modules/boolean": {
          version: "3.2.0",
          integrity: "sha512-d0II/GO9uf9lfUHH2BQsjxzRJZBdsjgsBiW4BvhWk/3qoKwQFjIDVN19PfX8F2D/r9PCMTtLWjYVCFrpeYUzsw==",
          license: "MIT"
        },
        "node_modules/define-data-property": {
          version: "1.1.4",
          integrity: "sha512-rBMvIzlpA8v6E+SJZoo++HAYqsLrkg7MSfIinMPFhmkorw7X+dOXVJQs+QT69zGkzMyfDnIMN2Wid1+NbL3T+A==",
          license: "MIT",
          dependencies: {
            "es-define-property": "^1.0.0",
            "es-errors": "^1.3.0",
            gopd: "^1.0.1"
          },
          engines: {
            node: ">= 0.4"
          },
          funding: {
            url: "https://github.com/sponsors/ljharb"
          }
        },
        "node_modules/define-properties": {
          version: "1.2.1",
          integrity: "sha512-8QmQKqEASLd5nx0U1B1okLElbUuuttJ/AnYmRXbbbGDWh6uS208EjD4Xqq/I9wK7u0v6O08XhTWnt5XtEbR6Dg==",
          license: "MIT",
          dependencies: {
            "define-data-property": "^1.0.1",
            "has-property-descriptors": "^1.0.0",
            "object-keys": "^1.1.1"
          },
          engines: {
            node: ">= 0.4"
          },
          funding: {
            url: "https://github.com/sponsors/ljharb"
          }
        },
        "node_modules/detect-node": {
          version: "2.1.0",
          integrity: "sha512-T0NIuQpnTvFDATNuHN5roPwSBG83rFsuO+MXXH9/3N1eFbn4wcPjttvjMLEPWJ0RGUYgQE7cGgS3tNxbqCGM7g==",
          license: "MIT"
        },
        "node_modules/es-define-property": {
          version: "1.0.1",
          integrity: "sha512-e3nRfgfUZ4rNGL232gUgX06QNyyez04KdjFrF+LTRoOXmrOgFKDg4BCdsjW8EnT69eqdYGmRpJwiPVYNrCaW3g==",
          license: "MIT",
          engines: {
            node: ">= 0.4"
          }
        },
        "node_modules/es-errors": {
          version: "1.3.0",
          integrity: "sha512-Zf5H2Kxt2xjTvbJvP2ZWLEICxA6j+hAmMzIlypy4xcBg1vKVnx89Wy0GbS+kf5cwCVFFzdCFh2XSCFNULS6csw==",
          license: "MIT",
          engines: {
            node: ">= 0.4"
          }
        },
        "node_modules/es6-error": {
          version: "4.1.1",
          integrity: "sha512-Um/+FxMr9CISWh0bi5Zv0iOD+4cFh5qLeks1qhAopKVAJw3drgKbKySikp7wGhDL0HPeaja0P5ULZrxLkniUVg==",
          license: "MIT"
        },
        "node_modules/escape-string-regexp": {
          version: "4.0.0",
          integrity: "sha512-TtpcNJ3XAzx3Gq8sWRzJaVajRs0uVxA2YAkdb1jm2YkPz4G6egUFAyA3n5vtEIZefPk5Wa4UXbKuS5fKkJWdgA==",
          license: "MIT",
          engines: {
            node: ">=10"
          },
          funding: {
            url: "https://github.com/sponsors/sindresorhus"
          }
        },
        "node_modules/global-agent": {
          version: "3.0.0",
          integrity: "sha512-PT6XReJ+D07JvGoxQMkT6qji/jVNfX/h364XHZOWeRzy64sSFr+xJ5OX7LI3b4MPQzdL4H8Y8M0xzPpsVMwA8Q==",
          license: "BSD-3-Clause",
          dependencies: {
            boolean: "^3.0.1",
            "es6-error": "^4.1.1",
            matcher: "^3.0.0",
            roarr: "^2.15.3",
            semver: "^7.3.2",
            "serialize-error": "^7.0.1"
          },
          engines: {
            node: ">=10.0"
          }
        },
        "node_modules/globalthis": {
          version: "1.0.4",
          integrity: "sha512-DpLKbNU4WylpxJykQujfCcwYWiV/Jhm50Goo0wrVILAv5jOr9d+H+UR3PhSCD2rCCEIg0uc+G+muBTwD54JhDQ==",
          license: "MIT",
          dependencies: {
            "define-properties": "^1.2.1",
            gopd: "^1.0.1"
          },
          engines: {
            node: ">= 0.4"
          },
          funding: {
            url: "https://github.com/sponsors/ljharb"
          }
        },
        "node_modules/gopd": {
          version: "1.2.0",
          integrity: "sha512-ZUKRh6/kUFoAiTAtTYPZJ3hw9wNxx+BIBOijnlG9PnrJsCcSjs1wyyD6vJpaYtgnzDrKYRSqf3OO6Rfa93xsRg==",
          license: "MIT",
          engines: {
            node: ">= 0.4"
          },
          funding: {
            url: "https://github.com/sponsors/ljharb"
          }
        },
        "node_modules/has-property-descriptors": {
          version: "1.0.2",
          integrity: "sha512-55JNKuIW+vq4Ke1BjOTjM2YctQIvCT7GFzHwmfZPGo5wnrgkid0YQtnAleFSqumZm4az3n2BS+erby5ipJdgrg==",
          license: "MIT",
          dependencies: {
            "es-define-property": "^1.0.0"
          },
          funding: {
            url: "https://github.com/sponsors/ljharb"
          }
        },
        "node_modules/json-stringify-safe": {
          version: "5.0.1",
          integrity: "sha512-ZClg6AaYvamvYEE82d3Iyd3vSSIjQ+odgjaTzRuO3s7toCdFKczob2i0zCh7JE8kWn17yvAWhUVxvqGwUalsRA==",
          license: "ISC"
        },
        "node_modules/matcher": {
          version: "3.0.0",
          integrity: "sha512-OkeDaAZ/bQCxeFAozM55PKcKU0yJMPGifLwV4Qgjitu+5MoAfSQN4lsLJeXZ1b8w0x+/Emda6MZgXS1jvsapng==",
          license: "MIT",
          dependencies: {
            "escape-string-regexp": "^4.0.0"
          },
          engines: {
            node: ">=10"
          }
        },
        "node_modules/object-keys": {
          version: "1.1.1",
          integrity: "sha512-NuAESUOUMrlIXOfHKzD6bpPu3tYt3xvjNdRIQ+FeT0lNb4K8WR70CaDxhuNguS2XG+GjkyMwOzsN5ZktImfhLA==",
          license: "MIT",
          engines: {
            node: ">= 0.4"
          }
        },
        "node_modules/onnxruntime-common": {
          version: "1.23.2",
          integrity: "sha512-5LFsC9Dukzp2WV6kNHYLNzp8sT6V02IubLCbzw2Xd6X5GOlr65gAX6xiJwyi2URJol/s71gaQLC5F2C25AAR2w==",
          license: "MIT"
        },
        "node_modules/onnxruntime-node": {
          version: "1.23.2",
          integrity: "sha512-OBTsG0W8ddBVOeVVVychpVBS87A9YV5sa2hJ6lc025T97Le+J4v++PwSC4XFs1C62SWyNdof0Mh4KvnZgtt4aw==",
          hasInstallScript: true,
          license: "MIT",
          os: ["win32", "darwin", "linux"],
          dependencies: {
            "adm-zip": "^0.5.16",
            "global-agent": "^3.0.0",
            "onnxruntime-common": "1.23.2"
          }
        },
        "node_modules/roarr": {
          version: "2.15.4",
          integrity: "sha512-CHhPh+UNHD2GTXNYhPWLnU8ONHdI+5DI+4EYIAOaiD63rHeYlZvyh8P+in5999TTSFgUYuKUAjzRI4mdh/p+2A==",
          license: "BSD-3-Clause",
          dependencies: {
            boolean: "^3.0.1",
            "detect-node": "^2.0.4",
            globalthis: "^1.0.1",
            "json-stringify-safe": "^5.0.1",
            "semver-compare": "^1.0.0",
            "sprintf-js": "^1.1.2"
          },
          engines: {
            node: ">=8.0"
          }
        },
        "node_modules/semver": {
          version: "7.8.6",
          integrity: "sha512-9lpSSU4Mly3mrtruwLs1eLK6+gzbzqeBFwRNjIjE+9LuDpWdYctrQlQ3ej1Ilgi7gknpsTRnPoLP8DpCHqHIJw==",
          license: "ISC",
          bin: {
            semver: "bin/semver.js"
          },
          engines: {
            node: ">=10"
          }
        },
        "node_modules/semver-compare": {
          version: "1.0.0",
          integrity: "sha512-YM3/ITh2MJ5MtzaM429anh+x2jiLVjqILF4m4oyQB18W7Ggea7BfqdH/wGMK7dDiMghv/6WG7znWMwUDzJiXow==",
          license: "MIT"
        },
        "node_modules/serialize-error": {
          version: "7.0.1",
          integrity: "sha512-8I8TjW5KMOKsZQTvoxjuSIa7foAwPWGOts+6o7sgjz41/qMD9VQHEDxi6PBvK2l0MXUmqZyNpUK+T2tQaaElvw==",
          license: "MIT",
          dependencies: {
            "type-fest": "^0.13.1"
          },
          engines: {
            node: ">=10"
          },
          funding: {
            url: "https://github.com/sponsors/sindresorhus"
          }
        },
        "node_modules/sprintf-js": {
          version: "1.1.3",
          integrity: "sha512-Oo+0REFV59/rz3gfJNKQiBlwfHaSESl1pcGyABQsnnIfWOFt6JNj5gCog2U6MLZ//IGYD+nA8nI+mTShREReaA==",
          license: "BSD-3-Clause"
        },
        "node_modules/type-fest": {
          version: "0.13.1",
          integrity: "sha512-34R7HTnG0XIJcBSn5XhDd7nNFPRcXYRZrBB2O2jdKqYODldSzBAqzsWoZYYvduky73toYS/ESqxPvkDf/F0XMg==",
          license: "(MIT OR CC0-1.0)",
          engines: {
            node: ">=10"
          },
          funding: {
            url: "https://github.com/sponsors/sindresorhus"
          }
        },
        "node_modules/undici": {
          version: "6.29.2",
          integrity: "sha512-C+UmjyhIX6k9Mtr3VtxoPU6FmxV44MSEX/y/TSJG67OkAAYdrCUyBf9V9WGGejinKm/x3vj9CYCTmF5NV0cq2w==",
          license: "MIT",
          engines: {
            node: ">=18.17"
          }
        }
      }
    };
  }
});
function installRuntime() {
  const cwd = runtimeFolder();
  (0, import_node_fs2.rmSync)(cwd, { recursive: true, force: true });
  (0, import_node_fs2.mkdirSync)(cwd, { recursive: true });
  (0, import_node_fs2.writeFileSync)((0, import_node_path2.join)(cwd, "package.json"), JSON.stringify({ ...manifest, private: true }));
  (0, import_node_fs2.writeFileSync)((0, import_node_path2.join)(cwd, "package-lock.json"), JSON.stringify(runtime_lock_default));
  const { status, error } = (0, import_node_child_process.spawnSync)("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund"], {
    cwd,
    shell: process.platform === "win32",
    stdio: ["ignore", 2, 2]
  });
  if (status !== 0)
    throw new import_chunk_MCXJUDIM.KasiError(
      `npm ci failed in ${cwd} (${error?.message ?? `exit ${status}`}). Check that npm works, then run this again.`
    );
  (0, import_node_fs2.writeFileSync)(installedMark(), "");
}
var manifest, RUNTIME_PACKAGES, RUNTIME_SIZE, runtimeFolder, installedMark, hasRuntime;
var init_runtime = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/runtime.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_runtime_lock();
    (0, import_chunk_3YYMRWGN.init_settings)();
    manifest = runtime_lock_default.packages[""];
    RUNTIME_PACKAGES = Object.entries(manifest.dependencies).map((pair) => pair.join("@"));
    RUNTIME_SIZE = "about 100 MB to download, 260 MB on disk";
    runtimeFolder = () => (0, import_chunk_3YYMRWGN.inSemanticCache)("runtime");
    installedMark = () => (0, import_node_path2.join)(runtimeFolder(), `installed-${(0, import_chunk_H2BQWUDX.fingerprint)(JSON.stringify(runtime_lock_default))}`);
    hasRuntime = () => (0, import_node_fs2.existsSync)(installedMark());
  }
});
async function faultOf(model) {
  let embedder;
  try {
    embedder = new Embedder(model);
    await embedder.embed(["A short sentence."]);
    return void 0;
  } catch (error) {
    return (0, import_chunk_MCXJUDIM.firstLineOf)(error);
  } finally {
    embedder?.close();
  }
}
var PATIENCE_MS, Embedder;
var init_embedder = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/embedder.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_runtime();
    (0, import_chunk_3YYMRWGN.init_settings)();
    PATIENCE_MS = 12e4;
    Embedder = class {
      constructor(model) {
        this.model = model;
        if (!hasRuntime()) throw new import_chunk_MCXJUDIM.KasiError("its runtime is not installed");
        const missing = (0, import_chunk_3YYMRWGN.missingFileOf)(model);
        if (missing) throw new import_chunk_MCXJUDIM.KasiError(`${model.folder} has no ${missing}`);
        const weights = (0, import_chunk_3YYMRWGN.weightsOf)(model) ?? "";
        const { size, mtimeMs } = (0, import_node_fs3.statSync)(weights);
        this.identity = `${weights} ${size} ${mtimeMs}`;
        this.child = (0, import_node_child_process2.fork)((0, import_chunk_LFYDB7WC.inPlugin)("dist", "embedder", "main.js"), [runtimeFolder(), model.folder, weights], {
          stdio: ["ignore", "ignore", "ignore", "ipc"],
          execArgv: [],
          env: { ...process.env, ORT_DISABLE_TELEMETRY: "1" }
        });
        this.ended = new Promise((resolve) => {
          this.child.on("error", ({ message }) => resolve({ error: message }));
          this.child.on("exit", (code, signal) => resolve({ error: `its process ended with ${signal ?? code}` }));
        });
      }
      model;
      /** Differs when the vectors would. */
      identity;
      child;
      ended;
      /** One call at a time. */
      async embed(texts) {
        const answered = new Promise((resolve) => this.child.once("message", resolve));
        const timer = setTimeout(() => this.close(), PATIENCE_MS);
        this.child.send(texts);
        const reply = await Promise.race([answered, this.ended]);
        clearTimeout(timer);
        if ("vectors" in reply) return reply.vectors;
        throw new import_chunk_MCXJUDIM.KasiError(`${this.model.name} does not run (${(0, import_chunk_H2BQWUDX.clip)((0, import_chunk_MCXJUDIM.firstLineOf)(reply.error), 300)})`);
      }
      close() {
        this.child.kill("SIGKILL");
      }
    };
  }
});
function merged(byWords, byMeaning, isSentence) {
  const scored = /* @__PURE__ */ new Map();
  for (const [rank, result] of byWords.entries())
    scored.set(keyOf(result), { result, score: (result.partial ? PARTIAL_WEIGHT : 1) / (DAMPING + rank) });
  for (const [rank, result] of byMeaning.entries()) {
    const both = scored.get(keyOf(result));
    if (both) both.score += 1 / (DAMPING + rank);
    else scored.set(keyOf(result), { result, score: 1 / (DAMPING + rank) });
  }
  const precedence = ({ partial, semantic }) => Number(!isSentence && !partial && !semantic);
  return [...scored.values()].sort((a, b) => precedence(b.result) - precedence(a.result) || b.score - a.score).map(({ result }) => result);
}
var DAMPING, PARTIAL_WEIGHT, keyOf;
var init_merge = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/merge.ts"() {
    "use strict";
    DAMPING = 4;
    PARTIAL_WEIGHT = 0.6;
    keyOf = ({ path, line }) => path.endsWith(".jsonl") ? `${path}:${line}` : path;
  }
});
function resultOf({ path, source, line, project, time, text }, index) {
  const passage = text.split("\n", index + 4).slice(index);
  const words = passage.join(" ").replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ");
  return {
    path,
    line: path.endsWith(".jsonl") ? line : line + index,
    source,
    project: project || null,
    ts: (0, import_chunk_H2BQWUDX.timestamp)(new Date(time)),
    snippet: (0, import_chunk_H2BQWUDX.clip)(words.trim(), SNIPPET_WIDTH),
    semantic: true
  };
}
function nearestResults(db, candidates, filters) {
  const clauses = (0, import_chunk_ZX26RM6M.allowedBy)(filters);
  const allowed = db.prepare(`
    SELECT wanted.key AS at, files.path, source, owner, line, project, time, title, text
    FROM json_each(?) AS wanted
      CROSS JOIN entries ON file = wanted.value ->> 0 AND line = wanted.value ->> 1
      CROSS JOIN files ON files.id = file
    WHERE ${clauses.map(([sql]) => sql).join(" AND ")} LIMIT ?`);
  const sorted = candidates.toSorted((a, b) => b.similarity - a.similarity);
  const passageOf = /* @__PURE__ */ new Map();
  const enough = filters.limit * 2;
  for (let from = 0; from < sorted.length && passageOf.size < enough; from += BATCH) {
    const batch = sorted.slice(from, from + BATCH);
    const wanted = JSON.stringify(batch.map(({ file, line }) => [file, line]));
    const rows = allowed.all([wanted, ...clauses.flatMap(([, values]) => values), enough]);
    for (const row of rows) passageOf.set(row, batch[row.at]);
  }
  const best = Math.max(...[...passageOf.values()].map(({ similarity }) => similarity));
  if (best < ANSWERS_FROM) return [];
  const near = [...passageOf].filter(([, { similarity }]) => similarity >= best * SHARE_OF_BEST);
  return (0, import_chunk_ZX26RM6M.withoutCopies)(near.map(([found]) => found)).slice(0, filters.limit).map((found) => resultOf(found, passageOf.get(found)?.index ?? 0));
}
var ANSWERS_FROM, LISTED_FROM, SHARE_OF_BEST, SNIPPET_WIDTH, BATCH;
var init_nearest = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/nearest.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_ZX26RM6M.init_hits)();
    (0, import_chunk_ZX26RM6M.init_rank)();
    ANSWERS_FROM = 0.3;
    LISTED_FROM = 0.2;
    SHARE_OF_BEST = 0.6;
    SNIPPET_WIDTH = 200;
    BATCH = 500;
  }
});
function progressOnStderr() {
  const { stderr } = process;
  const [pause, erase, end] = stderr.isTTY ? [100, "\r\x1B[K", ""] : [5e3, "", "\n"];
  let shownAt = 0;
  return {
    show(text) {
      if (Date.now() - shownAt < pause) return;
      shownAt = Date.now();
      stderr.write(`${erase}kasi: ${text}${end}`);
    },
    clear() {
      if (shownAt) stderr.write(erase);
      shownAt = 0;
    }
  };
}
var init_progress = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/progress.ts"() {
    "use strict";
  }
});
function notesOf(db, owner) {
  const notes = db.prepare(`
    SELECT json_group_array(json_array(id, path, ? || stamp)) AS list
    FROM files WHERE owner = ? AND source != 'prompt'`);
  const [{ list }] = notes.all([import_chunk_UJVMGRO5.INDEX_NAME, owner]);
  return JSON.parse(list);
}
async function candidatesOf(vectors, { projects }, work) {
  const owners = ["", ...projects].map((owner) => ({ owner, notes: notesOf(work.db, owner) }));
  const [question = [], one = [], other = []] = await vectors;
  const query = Float32Array.from(question);
  const unrelated = Math.max(
    0,
    one.reduce((sum, value, at) => sum + value * (other[at] ?? 0), 0)
  );
  const floor = unrelated + LISTED_FROM * (1 - unrelated);
  const candidates = [];
  let left = 0;
  for (const { owner, notes } of owners) {
    const store = new VectorStore(owner, work.embedder.identity, query.length);
    left += await embedChanges(store, notes, work);
    for (const [file, path, stamp] of notes) {
      const embedded = store.files.get(path);
      if (embedded?.stamp !== stamp) continue;
      for (const { line, index, similarity } of store.nearest(embedded, query, floor))
        candidates.push({ file, line, index, similarity: (similarity - unrelated) / (1 - unrelated) });
    }
  }
  return { candidates, left };
}
async function searchByMeaning(text, options, project, embeddingMs = EMBEDDING_MS) {
  if (asksForExactText(text)) return (0, import_chunk_ZX26RM6M.search)(text, options, project);
  const { isSentence = false } = (0, import_chunk_ZX26RM6M.parseQuery)(text);
  let embedder;
  try {
    embedder = new Embedder((0, import_chunk_3YYMRWGN.chosenModel)());
  } catch (error) {
    return (0, import_chunk_ZX26RM6M.search)(text, options, project, async (_db, _filters, results) => ({ results, problems: [fallback(error)] }));
  }
  const vectors = embedder.embed([text, ...UNRELATED]);
  vectors.catch(() => void 0);
  const progress = progressOnStderr();
  const rerank = async (db, filters, results) => {
    try {
      const work = { db, embedder, progress, deadline: Date.now() + embeddingMs };
      const { candidates, left } = await candidatesOf(vectors, filters, work);
      const unread = `${(0, import_chunk_H2BQWUDX.count)(left, "note")} searched by keywords alone, for now. Each search embeds more, and kasi search --semantic on embeds all.`;
      const near = nearestResults(db, candidates, filters);
      return { results: merged(results, near, isSentence), problems: left > 0 ? [unread] : [] };
    } catch (error) {
      return { results, problems: [fallback(error)] };
    }
  };
  try {
    return await (0, import_chunk_ZX26RM6M.search)(text, options, project, rerank);
  } finally {
    progress.clear();
    embedder.close();
  }
}
var EMBEDDING_MS, UNRELATED, fallback, asksForExactText, embedAll;
var init_by_meaning = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/by-meaning.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_UJVMGRO5.init_index_file)();
    (0, import_chunk_ZX26RM6M.init_search)();
    (0, import_chunk_ZX26RM6M.init_terms)();
    init_embed_changes();
    init_embedder();
    init_merge();
    init_nearest();
    init_progress();
    (0, import_chunk_3YYMRWGN.init_settings)();
    init_vector_store();
    EMBEDDING_MS = 3e4;
    UNRELATED = ["The violin needs new strings.", "Quarterly tax is due in March."];
    fallback = (error) => `searched by keywords alone, as search by meaning failed: ${(0, import_chunk_MCXJUDIM.firstLineOf)(error).replace(/\.$/, "")}. To repair it, run: kasi search --semantic on`;
    asksForExactText = (text) => /"[^"]+"/.test(text) || !new RegExp("\\p{L}", "u").test(text);
    embedAll = async (project) => (await searchByMeaning("notes", {}, project, Number.POSITIVE_INFINITY)).problems;
  }
});
