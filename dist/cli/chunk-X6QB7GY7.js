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
  MEMORY_TEMPLATE: () => MEMORY_TEMPLATE,
  init_memory: () => init_memory,
  remember: () => remember
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function factsIn(text) {
  const facts = [];
  let open = false;
  let comment = false;
  for (const raw of text.split("\n")) {
    const line = raw.replace(/[\s\p{Cc}]/gu, " ").trim();
    comment ||= line.startsWith("<!--");
    const bullet = BULLET.exec(line)?.[0];
    if (comment || !line || (0, import_chunk_2K6ALXJ2.fenceOn)(line)?.lead === "" || DECORATION.test(line)) open = false;
    else if (open && !bullet) facts[facts.length - 1] += ` ${line}`;
    else {
      facts.push(line.slice(bullet?.length).trim());
      open = true;
    }
    comment &&= !line.includes("-->");
  }
  return facts;
}
function remember(project, text) {
  if (text.length > MAX_FACT)
    throw new import_chunk_MCXJUDIM.KasiError(`a fact has at most ${MAX_FACT} characters. Put longer text in .kasidit/knowledge/.`);
  const clean = (0, import_chunk_WGIETSIF.redact)(text);
  const fact = clean.replace(/[\s\p{Cc}]+/gu, " ").trim().replace(/^[-*+] /, "");
  if (!/[\p{L}\p{N}]/u.test(fact)) throw new import_chunk_MCXJUDIM.KasiError("there is no fact to remember. Say it in a sentence.");
  const path = memoryPath(project);
  const add = (old) => {
    if (factsIn(old).some((known) => essence(known) === essence(fact))) return old;
    const before = old.trim() ? old : MEMORY_TEMPLATE;
    const ended = before.endsWith("\n") ? before : `${before}
`;
    const last = ended.slice(ended.lastIndexOf("\n", ended.length - 2) + 1);
    return `${ended}${last === "\n" || BULLET.test(last) ? "" : "\n"}- ${fact}
`;
  };
  return { path, fact, added: (0, import_chunk_NE6NYBSI.growText)(path, add, "Remove some old facts."), redacted: clean !== text };
}
var MEMORY_TEMPLATE, MAX_FACT, BULLET, DECORATION, memoryPath, essence;
var init_memory = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/memory.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_2K6ALXJ2.init_fences)();
    (0, import_chunk_NE6NYBSI.init_grow)();
    MEMORY_TEMPLATE = `# Memory

<!-- Facts that you have confirmed, one bullet each, newest last. Type \`remember <fact>\` to add one. -->
`;
    MAX_FACT = 1e3;
    BULLET = /^(?:[-*+]|\d{1,3}[.)])(?: |$)/;
    DECORATION = /^(?:#{1,6}(?: |$)|[-=*_|: ]+$|[_*]?\(.*\)[_*]?$|_[^_]*_$)/;
    memoryPath = (project) => (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "MEMORY.md"));
    essence = (fact) => fact.normalize("NFC").toLowerCase().replace(/\s+/g, " ").replace(/[.!。]$/, "");
  }
});
