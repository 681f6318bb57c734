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
  asSectionBody: () => asSectionBody,
  closed: () => closed,
  init_rule_shelf: () => init_rule_shelf,
  init_sections: () => init_sections,
  isBlank: () => isBlank,
  ruleItem: () => ruleItem,
  ruleShelf: () => ruleShelf,
  sectionsOf: () => sectionsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function storedFenceOn(line) {
  const fence = (0, import_chunk_2K6ALXJ2.fenceOn)(line);
  return fence && /^ {0,3}$/.test(fence.lead) && !fence.info.includes("`") ? fence : void 0;
}
function outline(lines) {
  let open;
  let comment = false;
  const levels = lines.map((line) => {
    const fence = storedFenceOn(line);
    if (open) open = (0, import_chunk_2K6ALXJ2.closes)(fence, open) ? void 0 : open;
    else if (comment || line.startsWith("<!--")) comment = !line.includes("-->");
    else if (fence) open = fence;
    else return /^ {0,3}(#{1,6})\s+\S/.exec(line)?.[1]?.length ?? 0;
    return 0;
  });
  return { levels, closer: open?.mark ?? (comment ? "-->" : "") };
}
function sectionsOf(lines) {
  const { levels } = outline(lines);
  const headings = levels.flatMap((level, index) => level === 1 || level === 2 ? [index] : []);
  return headings.flatMap((heading, nth) => {
    if (levels[heading] === 1) return [];
    let [from, to] = [heading + 1, headings[nth + 1] ?? lines.length];
    while (to > from && !lines[to - 1]?.trim()) to--;
    while (from < to && !lines[from]?.trim()) from++;
    const title = (lines[heading] ?? "").trim().slice(2).replace(/ #{1,6}$/, "").trim();
    return [{ title, text: lines.slice(from, to).join("\n"), heading, from, to }];
  });
}
function closed(text) {
  const { closer } = outline(text.split("\n"));
  return closer ? `${text}
${closer}` : text;
}
function asSectionBody(text) {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const { levels } = outline(lines);
  const lowered = lines.map((line, index) => [1, 2].includes(levels[index] ?? 0) ? line.replace(/#+/, "###") : line);
  return closed(lowered.slice(lowered.findIndex((line) => line.trim())).join("\n"));
}
var isBlank;
var init_sections = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/sections.ts"() {
    "use strict";
    (0, import_chunk_2K6ALXJ2.init_fences)();
    isBlank = (text) => text.split("<!--").every((part, index) => !(index === 0 ? part : part.split("-->").slice(1).join("")).trim());
  }
});
function ruleItem(words, path, line, tags) {
  const text = oneLine(words);
  return { type: "rule", name: text, key: keyOf(text), text, path, line, tags };
}
function rulesInMarkdown(path) {
  const rules = [];
  let heading = "";
  let open;
  let comment = false;
  let ruleIndent = Infinity;
  for (const [index, text] of ((0, import_chunk_NQL2BI4J.readText)(path) ?? "").split("\n").entries()) {
    const last = rules.at(-1);
    const indent = text.length - text.trimStart().length;
    const fence = (0, import_chunk_2K6ALXJ2.fenceOn)(text);
    if (open) open = (0, import_chunk_2K6ALXJ2.closes)(fence, open) ? void 0 : open;
    else if (comment || text.startsWith("<!--")) comment = !text.includes("-->");
    else if (fence?.lead === "") open = fence;
    else if (text.startsWith("#")) [heading, ruleIndent] = [text, Infinity];
    else if (last && indent > ruleIndent) last.words += ` ${text}`;
    else if (text.trim() && !/^(?:>|[-*_=]{3}\s*$)/.test(text)) {
      rules.push({ words: text.trim().replace(BULLET, ""), line: index + 1, heading });
      ruleIndent = indent;
    }
  }
  return rules.map((rule) => ruleItem(rule.words, path, rule.line, rule.heading));
}
var BULLET, oneLine, keyOf, pathOf, rulesInRows, ruleShelf;
var init_rule_shelf = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/gravity/rule-shelf.ts"() {
    "use strict";
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_2K6ALXJ2.init_fences)();
    (0, import_chunk_NE6NYBSI.init_grow)();
    (0, import_chunk_3CUC5QNJ.init_rows)();
    init_sections();
    BULLET = /^(?:[-*+]|\d{1,3}[.)])\s/;
    oneLine = (text) => text.replace(/\s+/g, " ").trim();
    keyOf = (text) => oneLine(text).normalize("NFC").toLowerCase().replace(/\.$/, "");
    pathOf = (side, project) => side === "project" ? (0, import_chunk_LFYDB7WC.inProject)(project, "rules.jsonl") : (0, import_chunk_LFYDB7WC.inCenter)("rules.md");
    rulesInRows = (path) => (0, import_chunk_3CUC5QNJ.numberedRows)(path).map(({ row, line }) => ruleItem((0, import_chunk_3CUC5QNJ.firstText)(row, ["rule", "text"]) ?? "", path, line, (0, import_chunk_3CUC5QNJ.tagsOf)(row)));
    ruleShelf = {
      keyOf,
      pathOf,
      list(side, project) {
        const path = pathOf(side, project);
        const rules = side === "project" ? rulesInRows(path) : [...rulesInRows((0, import_chunk_LFYDB7WC.inCenter)("rules.jsonl")), ...rulesInMarkdown(path)];
        return [...new Map(rules.filter(({ key }) => key).map((rule) => [rule.key, rule])).values()];
      },
      put(side, _project, { path, text }) {
        if (side === "project") (0, import_chunk_S2V6GLHU.appendJsonl)(path, [{ ts: (0, import_chunk_H2BQWUDX.timestamp)(), scope: "project", rule: text }]);
        else (0, import_chunk_NE6NYBSI.growText)(path, (rules) => `${closed(rules.trimEnd()) || "# Rules\n"}
- ${text}
`, "Remove some rules.");
      }
    };
  }
});
