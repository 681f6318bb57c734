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
  init_copies: () => init_copies,
  isUntouchedCopy: () => isUntouchedCopy
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_crypto = require("node:crypto");
function isUntouchedCopy(name, text) {
  const current = (0, import_chunk_NQL2BI4J.readText)((0, import_chunk_LFYDB7WC.inPlugin)("checklists", `${name}.md`));
  if (current === void 0) return false;
  released ??= new Set(Object.values((0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readText)((0, import_chunk_LFYDB7WC.inPlugin)(RELEASED_DIGESTS)) ?? "") ?? {}).flatMap(import_chunk_YS7CIJEK.asList));
  return evened(text) === evened(current) || released.has(digestOf(name, text));
}
var RELEASED_DIGESTS, evened, digestOf, released;
var init_copies = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/checklists/copies.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_NQL2BI4J.init_text)();
    RELEASED_DIGESTS = "checklists/released.json";
    evened = (text) => (0, import_chunk_ZMZFDX3V.plainSpaces)(text).split("\n").map((line) => line.trimEnd()).join("\n").trimEnd();
    digestOf = (name, text) => (0, import_node_crypto.createHash)("sha256").update(`${name}
${evened(text)}`).digest("hex").slice(0, 16);
  }
});
