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
var import_chunk_GLDQXKIW = require("./chunk-GLDQXKIW.js");
var import_chunk_E4X6HEPU = require("./chunk-E4X6HEPU.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_YGTJOBCT = require("./chunk-YGTJOBCT.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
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
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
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
var import_node_path = require("node:path");
function draftChecklist(project, domain) {
  const name = (0, import_chunk_E4X6HEPU.checklistName)(domain);
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}+.-]{0,59}$/u.test(name) || name === "readme")
    throw new import_chunk_MCXJUDIM.KasiError(
      `${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(domain, 80))} cannot name a checklist. Use up to 60 letters, digits and hyphens, as in security-rust.`
    );
  const existing = (0, import_chunk_E4X6HEPU.findChecklist)(project, name);
  if (existing?.source === "project")
    throw new import_chunk_MCXJUDIM.KasiError(`${existing.path}: already exists. Edit it, or choose another name.`);
  const copy = existing?.untouchedCopies?.find((file) => (0, import_node_path.dirname)(file) === (0, import_chunk_E4X6HEPU.projectChecklists)(project));
  if (copy)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${copy}: already exists, unedited. Bring it up to date before you edit it: kasi pull checklist ${name}`
    );
  const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_node_path.join)((0, import_chunk_E4X6HEPU.projectChecklists)(project), `${name}.md`));
  return { name, path, text: existing?.text ?? template(name), from: existing?.path ?? null };
}
var template;
var init_new_checklist = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/new-checklist.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_E4X6HEPU.init_checklists)();
    template = (name) => `# ${name}

Add one "- [ ]" line for each thing to check. Reviews use this list once it has an item.

Words in the file's name choose when it applies: php, django, security, perf and the like. To choose
otherwise, add a line such as "Stacks: php, python" or "Focus: security" above the first item.

A full item looks like this. Only its first line is needed.

\`\`\`markdown
- [ ] \`refund-limit\` **Refund above the amount paid** (high, CWE-1284): A refund that is not checked against what is left of the payment.
  - False alarm: The caller has locked the payment and compared the amounts.
  - Pattern: \`\\.refund\\(\`
  - Matches: \`gateway.refund(order, amount)\`
  - Ignores: \`gateway.refundStatus(order)\`
\`\`\`

## Items
`;
  }
});
function list(options) {
  const lists = (0, import_chunk_E4X6HEPU.allChecklists)((0, import_chunk_PWFBJNIX.currentProject)());
  const checklists = lists.map(({ text: _text, items, ...rest }) => ({ ...rest, items: items.length }));
  const width = Math.max(...lists.map(({ name }) => name.length));
  const rows = checklists.map(
    ({ name, source, items, title }) => (0, import_chunk_ATOZUNLH.printable)(`${name.padEnd(width)}  ${source.padEnd(7)}  ${(0, import_chunk_H2BQWUDX.count)(items, "item").padEnd(9)}  ${title}`)
  );
  const copies = lists.flatMap(({ untouchedCopies = [] }) => untouchedCopies);
  if (copies.length > 0)
    rows.push(
      "",
      "Not used, and safe to delete: unedited copies of the plugin's checklists.",
      ...copies.map((path) => (0, import_chunk_ATOZUNLH.printable)(`  ${path}`))
    );
  const problems = lists.flatMap((one) => one.problems);
  (0, import_chunk_7WJAQJIX.warn)((0, import_chunk_GLDQXKIW.problemRows)(problems));
  (0, import_chunk_7WJAQJIX.print)(options, { checklists }, rows.join("\n"));
  if (problems.length > 0) process.exitCode = 1;
}
function show(name, options) {
  const checklist = (0, import_chunk_E4X6HEPU.findChecklist)((0, import_chunk_PWFBJNIX.currentProject)(), name);
  if (!checklist) throw new import_chunk_MCXJUDIM.KasiError(`no checklist ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 80))}. See: kasi checklist list`);
  const { text, ...data } = checklist;
  (0, import_chunk_7WJAQJIX.warn)((0, import_chunk_GLDQXKIW.problemRows)(checklist.problems));
  (0, import_chunk_7WJAQJIX.print)(options, data, (0, import_chunk_ATOZUNLH.printableLines)(text.trimEnd()));
}
async function create(words, options) {
  const { text, ...draft } = draftChecklist((0, import_chunk_PWFBJNIX.currentProject)(), words.join(" "));
  const what = `${draft.path}${draft.from ? `, a copy of ${draft.from}` : ""}`;
  await (0, import_chunk_7WJAQJIX.consent)(options, `This creates ${what}.`);
  (0, import_chunk_J4UMD5DM.writeAtomic)(draft.path, text);
  (0, import_chunk_7WJAQJIX.print)(options, draft, `Created ${what}. Add a "- [ ]" line for each thing to check.`);
}
function define(command) {
  command.description("list, show or start the checklists that reviews follow");
  command.command("list").description("list each checklist and where it comes from").action(list);
  command.command("show").description("print a checklist").argument("<name>", "such as security-php").action(show);
  command.command("new").description("start a checklist in the project's .kasidit/CHECKLISTS/").argument("<domain...>", "such as payments, or security-rust").option("--yes", "write without asking").action(create);
}
var init_checklist = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/checklist.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_E4X6HEPU.init_checklists)();
    init_new_checklist();
    (0, import_chunk_GLDQXKIW.init_plan_text)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_checklist();
