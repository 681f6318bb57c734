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
  writeDraft: () => writeDraft
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Y2ZSR6VS = require("./chunk-Y2ZSR6VS.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function table(heading, columns, rows, cells) {
  if (rows.length === 0) return "";
  const kept = new Set(rows.toSorted((a, b) => b.count - a.count).slice(0, MAX_ROWS));
  const lines = [columns, columns.map(() => "---"), ...rows.filter((row) => kept.has(row)).map(cells)];
  const more = rows.length > kept.size ? `
${rows.length - kept.size} rarer ones are left out.
` : "";
  return `${heading}

${lines.map((line) => `| ${line.join(" | ")} |
`).join("")}${more}
`;
}
function format(system) {
  const tokens = SECTIONS.map(
    ([heading, group]) => table(heading, ["Value", "Uses", "Variables"], system[group], ({ value, count, names }) => [
      code(value),
      String(count),
      names.map(code).join(", ")
    ])
  );
  const components = table(
    "## Components",
    ["Component", "Uses", "File", "Variants and parts"],
    system.components,
    (row) => [code(row.name), String(row.count), code(row.file), row.variants.slice(0, 8).map(code).join(", ")]
  );
  return tokens.join("") + components;
}
function writeDraft(project, system) {
  const tables = format(system);
  if (!tables)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${project}: no stylesheet or template of its own holds a style. Run this in the project that has the UI.`
    );
  const draft = sealed(
    `# Design system

Counted from this project's stylesheets and templates, without vendored ones.${tables.includes("`*-") ? THEME_NOTE : ""}

${tables}`
  );
  const main = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "DESIGN_SYSTEM.md"));
  const present = (0, import_chunk_NQL2BI4J.readSource)(main) ?? "";
  const untouched = !present.trim() || present === sealed(present.slice(0, present.lastIndexOf(SEAL)));
  const path = untouched ? main : (0, import_chunk_Y2ZSR6VS.scratchPath)(project, "DESIGN_SYSTEM.draft.md");
  (0, import_chunk_J4UMD5DM.writeAtomic)(path, draft);
  return untouched ? { path } : { path, kept: main };
}
var MAX_ROWS, SEAL, THEME_NOTE, SECTIONS, code, sealed;
var init_design_draft = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/design-draft.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_Y2ZSR6VS.init_state_folder)();
    MAX_ROWS = 40;
    SEAL = "<!-- Drafted by `kasi ui extract-system`. Once edited, this file is never overwritten. ";
    THEME_NOTE = " `*-name` stands for the classes of Tailwind's theme, such as `bg-name` or `p-name`.";
    SECTIONS = [
      ["## Colours", "colours"],
      ["## Spacing scale", "spacing"],
      ["## Type: families", "fontFamilies"],
      ["## Type: sizes", "fontSizes"],
      ["## Type: weights", "fontWeights"],
      ["## Type: line heights", "lineHeights"],
      ["## Corner radii", "radii"],
      ["## Shadows", "shadows"],
      ["## Breakpoints", "breakpoints"]
    ];
    code = (text) => (0, import_chunk_ATOZUNLH.codeSpan)((0, import_chunk_H2BQWUDX.clip)(text, 160)).replaceAll("|", "\\|");
    sealed = (body) => `${body}${SEAL}${(0, import_chunk_H2BQWUDX.fingerprint)(body)} -->
`;
  }
});
init_design_draft();
