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
  KINDS: () => KINDS,
  STALE_DAYS: () => STALE_DAYS,
  ageOf: () => ageOf,
  commandMarkup: () => commandMarkup,
  draftRunbook: () => draftRunbook,
  findRunbook: () => findRunbook,
  flowList: () => flowList,
  init_draft: () => init_draft,
  init_markdown: () => init_markdown,
  init_runbook: () => init_runbook,
  init_store: () => init_store,
  isStale: () => isStale,
  loadShelf: () => loadShelf,
  parseRunbook: () => parseRunbook,
  projectRunbooks: () => projectRunbooks,
  refuseTaken: () => refuseTaken,
  saveDraft: () => saveDraft,
  sectionOf: () => sectionOf,
  stepsMarkup: () => stepsMarkup,
  stepsOf: () => stepsOf,
  today: () => today,
  withField: () => withField,
  withSection: () => withSection
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path3 = require("node:path");
var import_yaml = require("yaml");
function spanOf(lines, name) {
  const hidden = (0, import_chunk_2K6ALXJ2.fencedLines)(lines);
  const isHeading = (line, i) => !hidden[i] && line.startsWith("## ");
  const titled = (line) => new RegExp("\\p{L}.*", "u").exec(line.toLowerCase())?.[0].startsWith(name.toLowerCase()) ?? false;
  const at = lines.findIndex((line, i) => isHeading(line, i) && titled(line));
  const next = lines.findIndex((line, i) => i > at && isHeading(line, i));
  return at < 0 ? void 0 : [at + 1, next < 0 ? lines.length : next];
}
function sectionOf(text, name) {
  const lines = text.split("\n");
  const span = spanOf(lines, name);
  return span ? lines.slice(...span).join("\n").trim() : "";
}
function withSection(text, name, content) {
  const lines = text.split("\n");
  const span = spanOf(lines, name);
  if (!span) return `${text.trimEnd()}

## ${name}

${content}
`;
  return [...lines.slice(0, span[0]), "", content, "", ...lines.slice(span[1])].join("\n");
}
function stepsOf(body) {
  const section = sectionOf(body, "Steps");
  if (!section || section.startsWith("<!--") && section.indexOf("-->") === section.length - 3) return [];
  const lines = section.split("\n");
  const hidden = (0, import_chunk_2K6ALXJ2.fencedLines)(lines);
  const opens = (opener2, i) => opener2.test(lines[i] ?? "") && !(hidden[i] && hidden[i - 1]);
  const opener = [/^\d{1,4}[.)] /, /^#{3,4} /, /^[-*+] /].find((one) => lines.some((_, i) => opens(one, i)));
  if (!opener) return [section];
  const steps = [];
  let waiting = [];
  for (const [i, line] of lines.entries()) {
    if (opens(opener, i)) {
      steps.push([...waiting, line.replace(opener, "")]);
      waiting = [];
    } else if (steps.length === 0 || waiting.length > 0 || !hidden[i] && /^#{3,4} /.test(line)) waiting.push(line);
    else steps.at(-1)?.push(line);
  }
  steps.push([...steps.pop() ?? [], ...waiting]);
  return steps.map((step) => step.join("\n").trim());
}
function commandMarkup(command, indent) {
  if (!/[\n`]/.test(command)) return ` — \`${command}\``;
  const longest = (command.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return [`${fence}sh`, ...command.split("\n"), fence].map((line) => `
${indent}${line}`).join("");
}
function withField(text, key, value) {
  const lines = text.split("\n");
  const end = lines.findIndex((line, i) => i > 0 && line.startsWith("---"));
  if (lines[0]?.trim() !== "---" || end < 0) return `---
${key}: ${value}
---
${text}`;
  const at = lines.findIndex((line, i) => i < end && line.startsWith(`${key}:`));
  const next = lines.findIndex((line, i) => i > at && !/^(?:[ \t]|- |\])/.test(line));
  lines.splice(at < 0 ? end : at, at < 0 ? 0 : next - at, `${key}: ${value}`);
  return lines.join("\n");
}
var init_markdown = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/markdown.ts"() {
    "use strict";
    (0, import_chunk_2K6ALXJ2.init_fences)();
  }
});
function ageOf({ last_run, created }) {
  const date = last_run ?? created;
  return date ? Math.round((Date.parse(today()) - Date.parse(date)) / 864e5) : null;
}
function dateOf(value, field, path) {
  const text = value instanceof Date ? value.toISOString() : scalar(value);
  if (!/\d/.test(text)) return null;
  const [, year, month = "", day = ""] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  const date = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  if (year && !Number.isNaN(Date.parse(date))) return date;
  throw new import_chunk_MCXJUDIM.KasiError(`${path}: ${field} is ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(text, 40))}. Write it as YYYY-MM-DD.`);
}
function documentOf(text, path) {
  try {
    return (0, import_chunk_DN2ERLGU.parseDocument)(text, path);
  } catch {
    return (0, import_chunk_DN2ERLGU.parseDocument)(
      text.replace(/^title: (.*)/m, (_, title) => `title: ${JSON.stringify(title.trim())}`),
      path
    );
  }
}
function nameParts(path) {
  const [, stem = "", day] = /^(.*?)(?:-(20\d\d[01]\d[0-3]\d))?(?:\.private)?\.md$/is.exec((0, import_node_path.basename)(path)) ?? [];
  return { stem: stem.normalize("NFC"), day };
}
function parseRunbook(text, path, scope) {
  if (text.includes("\0")) throw new import_chunk_MCXJUDIM.KasiError(`${path}: not a text file. Mend or remove it.`);
  const { data, body } = documentOf((0, import_chunk_ZMZFDX3V.plainMarkdownSpaces)(text.trimStart()), path);
  const { stem, day } = nameParts(path);
  const slug = scalar(data.slug).normalize("NFC") || stem;
  const kinds = [scalar(data.kind).toLowerCase(), (0, import_node_path.basename)((0, import_node_path.dirname)(path))];
  return {
    slug,
    kind: kinds.map((kind) => KINDS.find((known) => known === kind)).find(Boolean) ?? "other",
    title: scalar(data.title) || scalar(/^# (.*)/m.exec(body)?.[1]) || slug,
    created: dateOf(data.created ?? day, "created", path),
    last_run: dateOf(data.last_run, "last_run", path),
    runs: Math.max(Number.parseInt(scalar(data.runs), 10) || 0, 0),
    tags: listOf(data.tags),
    related: listOf(data.related),
    confidence: /[a-z]+/.exec(scalar(data.confidence).toLowerCase())?.[0] ?? null,
    scope,
    path,
    body
  };
}
var KINDS, STALE_DAYS, today, isStale, scalar, listOf;
var init_runbook = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/runbook.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_DN2ERLGU.init_front_matter)();
    KINDS = ["deploy", "migration", "incident", "setup", "release", "data", "infra", "other"];
    STALE_DAYS = 90;
    today = () => (0, import_chunk_H2BQWUDX.timestamp)().slice(0, 10);
    isStale = (runbook) => (ageOf(runbook) ?? Infinity) > STALE_DAYS;
    scalar = (value) => value === null || value === void 0 ? "" : (0, import_chunk_H2BQWUDX.clip)(String(value), 300);
    listOf = (value) => (Array.isArray(value) ? value : scalar(value).split(",")).map(scalar).filter(Boolean);
  }
});
function filesIn(folder, deeper = true) {
  return (0, import_chunk_53EUKRL5.entriesIn)(folder).flatMap((entry) => {
    const path = (0, import_node_path2.join)(folder, entry.name);
    if (entry.isDirectory()) return deeper && entry.name !== "archive" ? filesIn(path, false) : [];
    return /^[^.].*\.md$/i.test(entry.name) && !/^(?:index|readme)\.md$/i.test(entry.name) ? [path] : [];
  });
}
function loadShelf(project) {
  const bySlug = /* @__PURE__ */ new Map();
  const problems = [];
  const broken = /* @__PURE__ */ new Map();
  const folders = { center: (0, import_chunk_LFYDB7WC.inCenter)("knowledge", "runbooks"), project: projectRunbooks(project) };
  for (const scope of ["center", "project"]) {
    const paths = filesIn(folders[scope]).sort();
    if (paths.length > MAX_RUNBOOKS)
      throw new import_chunk_MCXJUDIM.KasiError(`${folders[scope]}: more than ${MAX_RUNBOOKS} runbooks. Move some to archive/.`);
    for (const path of paths) {
      try {
        const runbook = parseRunbook((0, import_chunk_NQL2BI4J.readText)(path) ?? "", path, scope);
        const rival = bySlug.get(runbook.slug.toLowerCase());
        const hidden = rival?.scope === scope && (rival.created ?? "") > (runbook.created ?? "");
        if (!hidden) bySlug.set(runbook.slug.toLowerCase(), runbook);
      } catch (error) {
        problems.push((0, import_chunk_MCXJUDIM.messageOf)(error));
        broken.set(nameParts(path).stem.toLowerCase(), (0, import_chunk_MCXJUDIM.messageOf)(error));
      }
    }
  }
  const runbooks = [...bySlug.values()].sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || (a.slug < b.slug ? -1 : 1)
  );
  return { runbooks, problems, broken };
}
function findRunbook({ runbooks, broken }, name) {
  const wanted = name.normalize("NFC").toLowerCase();
  const problem = broken.get(wanted);
  const found = runbooks.find(({ slug }) => slug.toLowerCase() === wanted) ?? (/^\d+$/.test(name) && runbooks[Number(name) - 1]);
  if (found && (found.scope === "project" || !problem)) return found;
  throw new import_chunk_MCXJUDIM.KasiError(problem ?? `no runbook ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(name, 80))}. See: kasi runbook list`);
}
var MAX_RUNBOOKS, projectRunbooks;
var init_store = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/store.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_runbook();
    MAX_RUNBOOKS = 5e3;
    projectRunbooks = (project) => (0, import_chunk_LFYDB7WC.inProject)(project, "knowledge", "runbooks");
  }
});
function stepsMarkup(steps) {
  const items = steps.map(({ label, command, folder, caveats }, i) => {
    const indent = " ".repeat(`${i + 1}. `.length);
    const notes = [...folder === "." ? [] : [`Run it in \`${(0, import_chunk_H2BQWUDX.clip)(folder, 300)}\`.`], ...caveats];
    return `${i + 1}. **${label}**${commandMarkup(command, indent)}${notes.map((note) => `
${indent}- ${note}`).join("")}`;
  });
  return items.join("\n");
}
function bodyOf(details, steps) {
  const check = steps.findLast((step) => step.check);
  const sections = [
    ["Context", details.context, "When and why this is done."],
    ["Prerequisites", details.prerequisites, "The tools, access and state that it needs."],
    ["Steps", void 0, "One numbered item for each step, with its exact command."],
    [
      "Verification",
      details.verification ?? (check && `- This passed${commandMarkup(check.command, "  ")}`),
      "How to tell that it worked."
    ],
    ["Rollback", details.rollback, "How to undo it."],
    ["History", `- ${today()} — ${steps.length > 0 ? "captured from a session" : "started as a template"}.`, ""]
  ];
  const content = ([name, given = "", hint]) => (name === "Steps" ? stepsMarkup(steps) : (0, import_chunk_WGIETSIF.redact)(given).trim()) || `<!-- ${hint} -->`;
  return sections.map((section) => `
## ${section[0]}

${content(section)}
`).join("");
}
function draftRunbook(project, details, steps) {
  const named = (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)(details.title ?? ""), 200);
  const commands = steps.map(({ command }) => command).join("\n");
  const kind = details.kind ?? kindIn(`${named} ${details.slug ?? ""}`) ?? kindIn(commands) ?? "other";
  const title = named || (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_WGIETSIF.redact)(details.slug ?? ""), 200) || `${kind}: ${steps.at(-1)?.label ?? "untitled"}`;
  const slug = (0, import_chunk_E3NDB6GS.slugOf)((0, import_chunk_WGIETSIF.redact)(details.slug ?? title), 80);
  if (!slug || /^\d+$/.test(slug)) throw new import_chunk_MCXJUDIM.KasiError("a slug needs a letter. Pass one, as in --slug deploy-staging.");
  const ran = steps.length > 0;
  const fields = { slug, kind, title, created: today(), last_run: ran ? today() : null, runs: Number(ran) };
  const tags = (0, import_chunk_WGIETSIF.redact)(details.tags ?? "").split(",").map((tag) => (0, import_chunk_H2BQWUDX.clip)(tag, 40));
  const lists = `tags: ${flowList([...new Set(tags)].filter(Boolean))}
related: []
confidence: [${ran ? "medium" : "unsure"}]`;
  const body = bodyOf(details, steps);
  if (stepsOf(body).length !== steps.length)
    throw new import_chunk_MCXJUDIM.KasiError('the text given would hide the steps. Close its code fences, and leave out "## Steps".');
  const text = `---
${(0, import_yaml.stringify)(fields, { lineWidth: 0 })}${lists}
---
${body}`;
  if (Buffer.byteLength(text) > import_chunk_NQL2BI4J.MB) throw new import_chunk_MCXJUDIM.KasiError("a runbook holds at most 1 MB. Split the procedure.");
  const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_node_path3.join)(projectRunbooks(project), kind, `${slug}-${today().replaceAll("-", "")}.md`));
  return { slug, kind, path, text };
}
function refuseTaken(project, { slug, path }) {
  const own = loadShelf(project).runbooks.find((one) => one.scope === "project" && one.slug.toLowerCase() === slug);
  if (own || (0, import_node_fs.existsSync)(path))
    throw new import_chunk_MCXJUDIM.KasiError(
      `${own?.path ?? path}: already has that slug. Pass another --slug, or run: kasi runbook update ${slug}`
    );
}
function saveDraft(project, draft) {
  (0, import_chunk_KN65HHWH.withLock)(projectRunbooks(project), () => {
    refuseTaken(project, draft);
    (0, import_chunk_J4UMD5DM.writeAtomic)(draft.path, draft.text);
  });
}
var SIGNS, kindIn, flowList;
var init_draft = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/runbooks/draft.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_E3NDB6GS.init_names)();
    init_markdown();
    init_runbook();
    init_store();
    SIGNS = [
      ["incident", /\b(?:incident|outage|hotfix)\b/],
      ["deploy", /\b(?:deploy|rsync|helm upgrade|kubectl (?:apply|rollout|set image)|vercel|docker push)/],
      ["release", /\b(?:release\b(?<!--release)|publish\b|npm version|git tag|twine upload|gem push)/],
      ["migration", /\b(?:migrat|alembic|flyway|liquibase)/],
      ["infra", /\b(?:terraform|tofu|pulumi|ansible|cloudformation|provision)/],
      ["data", /\b(?:backfill|pg_dump|pg_restore|mysqldump|mongorestore|db:seed|etl\b)/],
      ["setup", /\b(?:set ?up|install|git clone|venv|npm ci)\b/]
    ];
    kindIn = (text) => SIGNS.find(([, sign]) => sign.test(text.toLowerCase()))?.[0];
    flowList = (items) => (0, import_yaml.stringify)(items, { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 }).trim();
  }
});
