var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  PastLimit: () => PastLimit,
  formatDocument: () => formatDocument,
  init_front_matter: () => init_front_matter,
  init_yaml_tokens: () => init_yaml_tokens,
  parseDocument: () => parseDocument,
  parseYaml: () => parseYaml,
  tokensOf: () => tokensOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_yaml = require("yaml");
var import_gray_matter = __toESM(require("gray-matter"));
var import_yaml2 = require("yaml");
function tokensOf(text, maxDepth, maxTokens = Infinity) {
  const parser = new import_yaml.Parser();
  const tokens = [];
  let lexemes = 0;
  for (const lexeme of new import_yaml.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > maxDepth + 2) throw new PastLimit(`nested more than ${maxDepth} deep`, parser.offset);
    if (++lexemes > maxTokens) throw new PastLimit(`more than ${maxTokens} YAML tokens`, parser.offset);
  }
  return [...tokens, ...parser.end()];
}
var PastLimit, refuseDeepYaml;
var init_yaml_tokens = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/yaml-tokens.ts"() {
    "use strict";
    PastLimit = class extends Error {
      constructor(message, offset) {
        super(message);
        this.offset = offset;
      }
      offset;
    };
    refuseDeepYaml = (text) => void tokensOf(text, 500);
  }
});
function refuseRepeatedKeys(keys, text) {
  const seen = /* @__PURE__ */ new Set();
  for (const { value, range } of keys.filter(import_yaml2.isScalar)) {
    if (seen.has(value)) throw new Error(`Map keys must be unique at line ${(0, import_chunk_NH4C7XMS.lineFinder)(text)(range?.[0] ?? 0)}`);
    seen.add(value);
  }
}
function parseYaml(text, name, version = "1.2") {
  try {
    const plain = (0, import_chunk_ZMZFDX3V.plainYamlSpaces)(text);
    refuseDeepYaml(plain);
    const document = (0, import_yaml2.parseDocument)(plain, { logLevel: "error", merge: true, uniqueKeys: false, version });
    if (document.errors[0]) throw document.errors[0];
    (0, import_yaml2.visit)(document, {
      Map: (_, { items }) => refuseRepeatedKeys(
        items.map(({ key }) => key),
        plain
      )
    });
    return document.toJS();
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(`${name}: not valid YAML (${(0, import_chunk_MCXJUDIM.firstLineOf)(error).replace(/:$/, "")}). Mend it.`);
  }
}
function parseDocument(text, name) {
  if (!/^---[ \t]*\n/.test(text) || !text.includes("\n---", 3)) return { data: {}, body: text };
  const { data, content } = (0, import_gray_matter.default)(text, { engines: { yaml: (yaml) => parseYaml(yaml, name) ?? {} } });
  if (!(0, import_chunk_YS7CIJEK.isObject)(data)) throw new import_chunk_MCXJUDIM.KasiError(`${name}: the front matter must be a set of "key: value" lines.`);
  return { data, body: content };
}
var formatDocument;
var init_front_matter = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/markdown/front-matter.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    init_yaml_tokens();
    formatDocument = ({ data, body }) => `---
${(0, import_yaml2.stringify)(data, { lineWidth: 0 })}---
${body}`;
  }
});
