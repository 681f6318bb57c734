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
  diffOf: () => diffOf,
  init_preview: () => init_preview,
  refuseSecrets: () => refuseSecrets,
  withoutSecrets: () => withoutSecrets
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_diff = require("diff");
function withoutSecrets(text) {
  const kinds = new Map((0, import_chunk_HVWV5WZ7.secretsIn)(text).map(({ line, kind }) => [line - 1, kind]));
  if (kinds.size === 0) return text;
  let inKey = false;
  const lines = text.split(/\r\n?|\n/).map((line, index) => {
    const hidden = inKey || kinds.has(index);
    inKey = (inKey || kinds.get(index) === "private key") && !line.includes("-----END");
    return hidden ? "[a line with a secret]" : line;
  });
  return lines.join("\n");
}
function diffOf(before, after) {
  const [old, fresh] = [shown(before.text), shown(after.text)];
  const patch = old && (0, import_diff.structuredPatch)("", "", old, fresh, "", "", { context: 3, maxEditLength: MAX_CHANGED_LINES })?.hunks;
  const hunks = patch ? patch.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines
  ]) : [...(0, import_chunk_NQL2BI4J.linesOf)(old).map((line) => `-${line}`), ...(0, import_chunk_NQL2BI4J.linesOf)(fresh).map((line) => `+${line}`)];
  return [`--- ${before.path}`, `+++ ${after.path}`, ...hunks].join("\n");
}
function refuseSecrets({ path, line, name, text }) {
  const found = (0, import_chunk_HVWV5WZ7.secretsIn)(text).map((secret) => `${path}:${line + secret.line - 1} (${secret.kind})`);
  if (found.length === 0 && (0, import_chunk_HVWV5WZ7.secretsIn)(name).length > 0) found.push("its name");
  if (found.length === 0) return;
  throw new import_chunk_MCXJUDIM.KasiError(
    `not promoted, because of a secret in ${(0, import_chunk_4FG22DPB.inline)(found, 5)}. Put a placeholder such as $API_TOKEN there.`
  );
}
var MAX_CHANGED_LINES, shown;
var init_preview = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/preview.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_4FG22DPB.init_rows)();
    (0, import_chunk_HVWV5WZ7.init_secrets)();
    (0, import_chunk_NQL2BI4J.init_text)();
    MAX_CHANGED_LINES = 2e3;
    shown = (text) => text && `${withoutSecrets(text.trimEnd())}
`;
  }
});
