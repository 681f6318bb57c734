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
  init_profile: () => init_profile,
  init_project_index: () => init_project_index,
  newIndex: () => newIndex,
  planIndex: () => planIndex,
  profileOf: () => profileOf,
  stackLines: () => stackLines
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MW5V6HQP = require("./chunk-MW5V6HQP.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_PIE6P37W = require("./chunk-PIE6P37W.js");
var import_chunk_A7JR7VX2 = require("./chunk-A7JR7VX2.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
async function profileOf(project) {
  const files = (await (0, import_chunk_3JXE3CEQ.listFiles)(project)).filter((file) => !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(file));
  const { dependencies, problems } = (0, import_chunk_MW5V6HQP.surveyDependencies)(project, files);
  const implied = dependencies.map(({ ecosystem, folder }) => import_node_path.posix.join(folder, `_.${EXTENSION[ecosystem]}`));
  const sources = [...files.filter((file) => !(0, import_chunk_MW5V6HQP.isSample)(file)), ...new Set(implied)];
  const stacks = (0, import_chunk_NCY3GMOH.detectStacks)(project, sources);
  const frameworks = new Set(stacks.flatMap((stack) => stack.frameworks));
  const direct = dependencies.filter(({ range }) => range !== null);
  const main = direct.filter((dependency) => (0, import_chunk_MW5V6HQP.hasManual)(dependency) || frameworks.has((0, import_chunk_E3NDB6GS.stackName)(dependency.name)));
  return {
    project,
    files,
    stacks,
    dependencies: [.../* @__PURE__ */ new Set([...main, ...direct])],
    main,
    problems
  };
}
function stackLines({ stacks, dependencies }, limits = { lines: 30, named: 12 }) {
  const entries = [
    ...stacks.flatMap(({ folder, languages }) => languages.map((item) => ({ kind: "Languages", folder, item }))),
    // Maven's and Gradle's versions are not read, so their frameworks stand by name alone.
    ...stacks.flatMap(
      ({ folder, languages, frameworks }) => languages.includes("java") ? frameworks.map((item) => ({ kind: "Frameworks", folder, item })) : []
    ),
    ...dependencies.map(({ ecosystem, folder, name, version }) => ({
      kind: ecosystem,
      folder,
      item: `${name} ${version ?? "(not locked)"}`
    }))
  ].sort((a, b) => Number(a.folder > b.folder) - Number(a.folder < b.folder));
  const lines = [...(0, import_chunk_6ID37JPT.groupBy)(entries, ({ kind, folder }) => `${kind} in ${(0, import_chunk_ATOZUNLH.codeSpan)(folder)}`)].map(([label, group]) => {
    const items = group.map(({ item }) => item);
    const more = items.length > limits.named ? `, and ${items.length - limits.named} more` : "";
    return `- ${label} — ${items.slice(0, limits.named).join(", ")}${more}`;
  });
  return lines.length > limits.lines ? [...lines.slice(0, limits.lines), "- Other packages — see `kasi docs`"] : lines;
}
var EXTENSION;
var init_profile = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/profile.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_MW5V6HQP.init_dependencies)();
    (0, import_chunk_E3NDB6GS.init_names)();
    (0, import_chunk_MW5V6HQP.init_sites)();
    EXTENSION = {
      npm: "js",
      composer: "php",
      python: "py",
      go: "go",
      cargo: "rs",
      ruby: "rb",
      runtime: ""
    };
  }
});
function subjectOf(line) {
  const text = line.trim().slice(0, 2e3).replace(/^(?:[-*+|] )?[ *]{0,3}/, "");
  const marked = /^\[?`([^`]+)`|^\[([^\]]+)\]\(/.exec(text);
  const bare = text.split(/\*\*| [—–|-] |: /)[0] ?? "";
  return (marked?.[1] ?? marked?.[2] ?? bare).trim().replace(/^\.\/(?=.)/, "").normalize("NFC");
}
function withoutOuterBlanks(lines = []) {
  const filled = (line) => line.trim() !== "";
  return lines.slice(Math.max(lines.findIndex(filled), 0), lines.findLastIndex(filled) + 1);
}
function mergeIndex(text, fresh) {
  const lines = (text.trim() ? text : "# Index\n").split("\n");
  const end = lines.findLastIndex((line) => line.startsWith(CLOSES));
  const start = lines.slice(0, Math.max(end, 0)).findLastIndex((line) => line.startsWith(OPENS));
  const [before, block, after] = start < 0 ? [lines.at(-1) === "" ? lines : [...lines, ""], [], [""]] : [lines.slice(0, start), lines.slice(start + 1, end), lines.slice(end + 1)];
  const ours = /* @__PURE__ */ new Set([...lines[end]?.split(" ") ?? [], ...fresh.map(markOf)]);
  const outside = new Set([...before, ...after].map(subjectOf));
  const wanted = fresh.filter((line) => line.startsWith("#") || !outside.has(subjectOf(line)));
  const subjects = new Set(wanted.map(subjectOf));
  const edited = /* @__PURE__ */ new Map();
  const below = /* @__PURE__ */ new Map([["", []]]);
  const kept = [];
  let anchor = "";
  for (const line of block) {
    const subject = subjectOf(line);
    const isOurs = ours.has(markOf(line));
    if (!isOurs && line.trim()) kept.push(line);
    if (subjects.has(subject) && (isOurs || !edited.has(subject))) {
      anchor = subject;
      if (!below.has(anchor)) below.set(anchor, []);
      if (!isOurs) edited.set(subject, line);
    } else if (!isOurs) below.get(anchor)?.push(line);
  }
  const body = withoutOuterBlanks(below.get(""));
  const marks = [];
  for (const line of wanted) {
    const subject = subjectOf(line);
    const added = below.get(subject) ?? [];
    const trimmed = withoutOuterBlanks(added);
    const shown = edited.get(subject) ?? line;
    if (!edited.has(subject)) marks.push(markOf(line));
    const gap = trimmed.length > 0 && !added[0]?.trim() ? [""] : [];
    for (const row of line.startsWith("#") ? ["", shown, "", ...trimmed] : [shown, ...gap, ...trimmed]) body.push(row);
  }
  return { text: [...before, START, ...body, "", `${CLOSES} ${marks.join(" ")} -->`, ...after].join("\n"), kept };
}
var START, OPENS, CLOSES, markOf;
var init_index_block = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/index-block.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    START = "<!-- kasidit:index Refreshed by `kasi index`. A line that you edit or add stays as it is. -->";
    OPENS = "<!-- kasidit:index ";
    CLOSES = "<!-- /kasidit:index";
    markOf = (line) => (0, import_chunk_H2BQWUDX.fingerprint)(line.trim().normalize("NFC")).slice(-6);
  }
});
function headOf(path) {
  let fd;
  try {
    fd = (0, import_node_fs.openSync)(path, "r");
    const text = (0, import_chunk_NQL2BI4J.decode)((0, import_chunk_NQL2BI4J.readAt)(fd, 0, HEAD));
    return text.includes("\0") ? [] : text.split(/\r\n?|\n/);
  } catch {
    return [];
  } finally {
    if (fd !== void 0) (0, import_node_fs.closeSync)(fd);
  }
}
function openingParagraphs(lines) {
  const paragraphs = [""];
  let inBlock = false;
  for (const line of lines.map((raw) => raw.trim())) {
    const mark = COMMENT.exec(line)?.[0] ?? "";
    if (!mark && !inBlock && line && !PREAMBLE.test(line)) break;
    const rest = mark || inBlock ? line.slice(mark.length) : "";
    const end = inBlock && /^["']/.test(mark) ? 0 : rest.search(COMMENT_END);
    inBlock = (inBlock || /^(?:\/\*|<!--|r?["'])/.test(mark)) && end < 0;
    const words = (end < 0 ? rest : rest.slice(0, end)).trim();
    if (new RegExp("\\p{L}", "u").test(words) && !PRAGMA.test(words)) paragraphs[paragraphs.length - 1] += `${words} `;
    else paragraphs.push("");
  }
  return paragraphs;
}
function fromComment(lines) {
  const sentence = openingParagraphs(lines).find((text) => text && !LEGAL.test(text))?.split(/\. /)[0];
  return sentence && !/[;:{}] ?$|^(?:https?:|\S+\.\w+ ?$)/.test(sentence) ? sentence : void 0;
}
function definitions(file, lines) {
  const names = [...new Set(lines.flatMap((line) => DEFINITION.exec(line)?.[1] ?? []))];
  const isNews = names.some((name) => !file.toLowerCase().startsWith(`${name.toLowerCase()}.`));
  return isNews ? `defines ${names.slice(0, 4).join(", ")}${names.length > 4 ? ", …" : ""}` : void 0;
}
function told(name, lines) {
  if (/\.(?:mdx?|rst)$/i.test(name))
    return field(lines, /^(?:description:|title:|#) (.*)/)?.split(BADGE)[0] ?? lines.find((line, i) => line && /^={3,}$/.test(lines[i + 1] ?? ""));
  if (/^(?:package|composer)\.json$/.test(name)) return field(lines, /^.{0,400}?"description": ?"([^"]*)"/);
  if (name.endsWith(".toml")) return field(lines, /^description ?= ?"([^"]*)"/);
  if (/\.ya?ml$/.test(name)) return field(lines, /^name: (.*)/) ?? fromComment(lines);
  return (0, import_chunk_NCY3GMOH.languageOf)(name) || lines[0]?.startsWith("#!") ? fromComment(lines) : void 0;
}
function purposeOf(project, path) {
  const name = (0, import_chunk_TSU7IUVN.baseName)(path);
  const lines = headOf((0, import_node_path2.join)(project, path));
  const own = told(name, lines);
  const purpose = !own?.includes("�") && own?.trim() || BY_NAME.find(([pattern]) => pattern.test(name))?.[1] || (0, import_chunk_NCY3GMOH.languageOf)(name) && definitions(name, lines);
  return asOneLine((0, import_chunk_WGIETSIF.redact)(purpose || ""), WIDTH);
}
var HEAD, WIDTH, BY_NAME, COMMENT, COMMENT_END, PREAMBLE, BADGE, LEGAL, PRAGMA, DEFINITION, field, asOneLine;
var init_purpose = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/purpose.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    HEAD = 8192;
    WIDTH = 100;
    BY_NAME = [
      [/^(?:package\.json|composer\.json|pyproject\.toml|Cargo\.toml|go\.mod|Gemfile|Pipfile)$/, "package manifest"],
      [/^requirements.*\.txt$/, "Python dependencies"],
      [/^Dockerfile/, "container image"],
      [/^(?:docker-)?compose\.(?:\w+\.)?ya?ml$/, "container services"],
      [/^(?:Makefile|justfile|Rakefile|Taskfile\.ya?ml)$/, "project tasks"],
      [/^tsconfig.*\.json$/, "TypeScript settings"],
      [/^(?:LICEN[CS]E|COPYING)/, "licence"],
      [/[._](?:test|spec)\.\w+$|^test_|Test\.\w+$/, "tests"]
    ];
    COMMENT = /^(?:\/\/[/!]?|\/\*[*!]?|\*(?!\/)|#(?=$|[ #])|--|<!--|r?"""|''')[ \t]*/;
    COMMENT_END = /\*\/|-->|"""|'''/;
    PREAMBLE = /^(?:#!|<\?php|declare\(|namespace |use [\w\\]+\\|["']use \w+["']|(?:package|import) [\w.*]+;)/;
    BADGE = /\[?!\[|<(?:a|img)\b/;
    LEGAL = /copyright|licen[cs]e|spdx|©|all rights reserved|warranty|permission is hereby/i;
    PRAGMA = /^(?:@|<reference|-\*-|eslint|biome-|prettier|pylint|flake8|ruff|mypy|noqa|type:|coding[:=]|encoding:|frozen_string|typed:|go:|\+build|shellcheck|syntax=|vim:|todo\b|fixme\b|global )/i;
    DEFINITION = /^(?:export (?:default )?(?:async )?(?:abstract )?(?:function\*?|class|const|interface|type|enum)|(?:final |abstract |public |pub |async ){0,2}(?:class|interface|trait|def|fn|struct|enum|module|function)|func|type) ([A-Za-z]\w{0,60})/;
    field = (lines, key) => lines.map((line) => key.exec(line)?.[1]).find(Boolean);
    asOneLine = (text, width) => (0, import_chunk_H2BQWUDX.clip)(text.replace(new RegExp("\\p{Cc}|<!--|-->", "gu"), " "), width);
  }
});
function commonFolder([first = "", ...rest]) {
  let folder = first.slice(0, first.lastIndexOf("/") + 1);
  for (const file of rest)
    while (!file.startsWith(folder)) folder = folder.slice(0, folder.lastIndexOf("/", folder.length - 2) + 1);
  return folder;
}
function namedAfter(parts) {
  const named = [...parts.slice(0, MAX_NAMED), ...parts.length > MAX_NAMED ? ["…"] : []].join(", ");
  return named && `: ${asOneLine(named, 2 * PURPOSE_WIDTH)}`;
}
function folderPurpose(project, { path, files }, parts) {
  const told2 = TELLS_OF_FOLDER.filter((name) => files.includes(path + name)).map((name) => purposeOf(project, path + name)).find((purpose) => purpose && !/^(?:package manifest$|defines )/.test(purpose) && purpose !== (0, import_chunk_TSU7IUVN.baseName)(path));
  return (0, import_chunk_H2BQWUDX.count)(files.length, "file") + (told2 ? `. ${(0, import_chunk_H2BQWUDX.clip)(told2, PURPOSE_WIDTH)}` : namedAfter(parts));
}
function treeLines(project, all, importers) {
  const files = listedFiles(all);
  const topFirst = (a, b) => Number(a.includes("/")) - Number(b.includes("/"));
  if (files.length <= FEW_FILES)
    return files.sort(topFirst).map((path) => ({ path, purpose: purposeOf(project, path) }));
  const tree = new Tree(importers);
  const everyTop = tree.foldersIn("", files);
  const top = everyTop.slice(0, MAX_TOP_FOLDERS);
  const shown = [...top, ...tree.notable(top).slice(0, MAX_FOLDERS - top.length)];
  const rest = files.filter((file) => !top.some(({ path }) => file.startsWith(path)));
  const others = rest.length > 0 ? [{ path: "", files: rest, weight: 0 }] : [];
  return [...others, ...shown.toSorted((a, b) => a.path < b.path ? -1 : 1)].map(
    (folder) => folder.path ? { path: folder.path, purpose: folderPurpose(project, folder, tree.partsOf(folder, shown)) } : { path: "./", purpose: `${(0, import_chunk_H2BQWUDX.count)(rest.length, "other file")}${namedAfter(tree.partsOf(folder, shown))}` }
  );
}
var FEW_FILES, MAX_TOP_FOLDERS, MAX_FOLDERS, MAX_NAMED, NOTABLE_SHARE, PASSAGE_SHARE, PURPOSE_WIDTH, UNLISTED, SIDE_FILE, TELLS_OF_FOLDER, listedFiles, isSideFile, heaviestFirst, Tree;
var init_tree = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/tree.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    init_purpose();
    FEW_FILES = 30;
    MAX_TOP_FOLDERS = 16;
    MAX_FOLDERS = 24;
    MAX_NAMED = 4;
    NOTABLE_SHARE = 0.025;
    PASSAGE_SHARE = 0.85;
    PURPOSE_WIDTH = 60;
    UNLISTED = /(?:^|\/)(?:\.(?!github\/workflows\/)|CLAUDE\.md$)|\.(?:png|jpe?g|gif|webp|avif|ico|woff2?|ttf|eot|otf|mp[34]|log)$/i;
    SIDE_FILE = /(?:^|\/)_{0,2}(?:tests?|testing|specs?|e2e|fixtures?|testdata|examples?|docs?|static|public|locales|lang|migrations)_{0,2}\/|[._](?:test|spec)\.\w+$/i;
    TELLS_OF_FOLDER = ["package.json", "composer.json", "Cargo.toml", "pyproject.toml", "README.md", "__init__.py"];
    listedFiles = (files) => files.filter((file) => !UNLISTED.test(file) && !(0, import_chunk_WGIETSIF.isSecretFile)(file));
    isSideFile = (path) => SIDE_FILE.test(path);
    heaviestFirst = (a, b) => b.weight - a.weight || b.files.length - a.files.length || (a.path < b.path ? -1 : 1);
    Tree = class {
      constructor(importers) {
        this.importers = importers;
      }
      importers;
      /** The root of the count, so that one much-used helper does not outweigh a folder of features. */
      weightOf = (file) => (0, import_chunk_LMEMUC5N.familyOf)(file) && !isSideFile(file) ? 1 + Math.sqrt(this.importers.get(file) ?? 0) : 0;
      /** A chain of folders that hold nothing else counts as one. */
      foldersIn(folder, files) {
        const groups = (0, import_chunk_6ID37JPT.groupBy)(files, (file) => file.slice(0, file.indexOf("/", folder.length) + 1));
        groups.delete("");
        return [...groups.values()].map((held) => ({
          path: commonFolder(held),
          files: held,
          weight: held.reduce((sum, file) => sum + this.weightOf(file), 0)
        })).sort(heaviestFirst);
      }
      /** The heaviest below the top. One that is mostly a single folder yields its line to that folder. */
      notable(top) {
        const least = top.reduce((sum, { weight }) => sum + weight, 0) * NOTABLE_SHARE;
        const open = [...top];
        const found = [];
        for (const folder of open) {
          const inner = this.foldersIn(folder.path, folder.files).filter(({ weight }) => weight > least);
          open.push(...inner);
          const isPassage = (inner[0]?.weight ?? 0) > folder.weight * PASSAGE_SHARE;
          if (!isPassage && !top.includes(folder)) found.push(folder);
        }
        return found.sort(heaviestFirst);
      }
      /** Its chief parts that have no line of their own: folders, then the most used files. */
      partsOf({ path, files }, shown) {
        const folders = this.foldersIn(path, files).filter((one) => !shown.some((line) => line.path.startsWith(one.path)));
        const own = files.filter((file) => !file.includes("/", path.length) && this.weightOf(file) > 0 && !/__init__\.py$/.test(file)).map((file) => ({ path: file, files: [], weight: this.weightOf(file) }));
        return [...folders, ...own].sort(heaviestFirst).map((part) => part.path.slice(path.length));
      }
    };
  }
});
function namedByManifest(files, folder) {
  const { bin, main } = (0, import_chunk_YS7CIJEK.parseObject)(files.peek(import_node_path3.posix.join(folder, "package.json"))) ?? {};
  return [bin, ...Object.values((0, import_chunk_YS7CIJEK.asObject)(bin)), main].flatMap(
    (path) => typeof path === "string" ? import_node_path3.posix.join(folder, path) : []
  );
}
function entryLines(files, packages, { entries }) {
  const byName = packages.flatMap(
    (folder) => STARTED_BY_NAME.flatMap(
      ([pattern, purpose]) => files.files.filter((path) => folder === "." ? pattern.test(path) : pattern.test(path.replace(`${folder}/`, ""))).map((path) => ({ path, purpose }))
    )
  );
  const declared = packages.flatMap((folder) => namedByManifest(files, folder)).filter((path) => files.has(path));
  const others = [...declared, ...entries].filter((path) => !isSideFile(path));
  const lines = [...byName, ...others.map((path) => ({ path, purpose: "entry point" }))];
  return [...(0, import_chunk_6ID37JPT.groupBy)(lines, ({ path }) => path).values()].flatMap((same) => same.slice(0, 1)).slice(0, MAX_ENTRIES);
}
function routeLines({ routes }) {
  const ranked = [...routes].filter(([path]) => !isSideFile(path)).sort(byCount);
  const sum = (some) => some.reduce((total, [, declared]) => total + declared, 0);
  const chief = ranked.slice(0, MAX_ROUTE_FILES);
  if (sum(chief) >= sum(ranked) * 0.75)
    return chief.map(([path, declared]) => ({ path, purpose: (0, import_chunk_H2BQWUDX.count)(declared, "route") }));
  const where = `${commonFolder(ranked.map(([path]) => path))}**`;
  return [{ path: where, purpose: `${(0, import_chunk_H2BQWUDX.count)(sum(ranked), "route")} in ${(0, import_chunk_H2BQWUDX.count)(ranked.length, "file")}` }];
}
function testLines(files, packages) {
  return packages.flatMap((folder) => (0, import_chunk_PIE6P37W.testCommands)(files, folder).map((command) => ({ folder, command }))).slice(0, MAX_TEST_COMMANDS).map(({ folder, command }) => `- Run ${(0, import_chunk_ATOZUNLH.codeSpan)(command)}${folder === "." ? "" : ` in ${(0, import_chunk_ATOZUNLH.codeSpan)(folder)}`}`);
}
function mostUsed({ importers }) {
  return [...importers].filter(([path, users]) => users >= FEW_IMPORTERS && !isSideFile(path)).sort(byCount).slice(0, MAX_MOST_USED).map(([path, users]) => ({ path, purpose: `imported by ${users}` }));
}
async function indexLines(profile) {
  const { project } = profile;
  const packages = (0, import_chunk_6ID37JPT.distinct)([".", ...profile.stacks.map(({ folder }) => folder)]).filter(
    (folder) => !isSideFile(`${folder}/`)
  );
  const [files, marks] = await Promise.all([import_chunk_PIE6P37W.Project.open(project), (0, import_chunk_A7JR7VX2.landmarksOf)(project, packages)]);
  const guides = GUIDES.filter((path) => files.has(path)).map((path) => ({ path, purpose: purposeOf(project, path) }));
  const sections = [
    ["Stack", [...stackLines(profile, STACK_LIMITS), ...unmappedLine(marks)]],
    ["Start here", [...guides, ...routeLines(marks), ...entryLines(files, packages, marks)].map(written)],
    ["Tests", testLines(files, packages)],
    ["Most used", mostUsed(marks).map(written)],
    ["Files", treeLines(project, profile.files, marks.importers).map(written)]
  ];
  const subjects = /* @__PURE__ */ new Set();
  const isFirst = (line) => subjects.size < subjects.add(subjectOf(line)).size;
  return sections.flatMap(([heading, lines]) => {
    const fresh = lines.filter(isFirst);
    return fresh.length > 0 ? [`## ${heading}`, ...fresh] : [];
  });
}
var STACK_LIMITS, MAX_ENTRIES, MAX_ROUTE_FILES, MAX_TEST_COMMANDS, MAX_MOST_USED, FEW_IMPORTERS, GUIDES, STARTED_BY_NAME, byCount, unmappedLine, written;
var init_index_sections = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/index-sections.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PIE6P37W.init_project)();
    (0, import_chunk_PIE6P37W.init_scripts)();
    (0, import_chunk_A7JR7VX2.init_codemap)();
    init_index_block();
    init_profile();
    init_purpose();
    init_tree();
    STACK_LIMITS = { lines: 8, named: 5 };
    MAX_ENTRIES = 6;
    MAX_ROUTE_FILES = 3;
    MAX_TEST_COMMANDS = 5;
    MAX_MOST_USED = 10;
    FEW_IMPORTERS = 3;
    GUIDES = ["README.md", "README.rst", "CONTRIBUTING.md", ".github/CONTRIBUTING.md", "ARCHITECTURE.md"];
    STARTED_BY_NAME = [
      [/^(?:artisan|manage\.py|bin\/(?:rails|console))$/, "the command line of the framework"],
      [/^public\/index\.php$/, "receives every request"],
      [/^(?:src\/)?app\/layout\.[jt]sx?$|^(?:src\/)?pages\/_app\.[jt]sx?$/, "wraps every page"],
      [/^src\/(?:main|lib)\.rs$|^Program\.cs$|^config\.ru$|^lib\/main\.dart$/, "entry point"]
    ];
    byCount = ([, a], [, b]) => b - a;
    unmappedLine = ({ notRead }) => notRead ? [`- Not mapped — ${notRead}`] : [];
    written = ({ path, purpose }) => `- ${(0, import_chunk_ATOZUNLH.codeSpan)(path)}${purpose && ` — ${purpose}`}`;
  }
});
async function planIndex(profile) {
  const { project } = profile;
  const path = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "INDEX.md"));
  const fresh = await indexLines(profile);
  const before = (0, import_chunk_NQL2BI4J.readText)(path) ?? "";
  const { text, kept } = mergeIndex(before, fresh);
  const only = (one, other) => {
    const others = new Set(other.split("\n"));
    return one.split("\n").filter((line) => line.startsWith("- ") && !others.has(line));
  };
  const paths = kept.filter((line) => line.startsWith("- `")).map(subjectOf);
  return {
    path,
    changed: text !== before,
    added: only(text, before),
    removed: only(before, text),
    kept: kept.length,
    missing: paths.filter((one) => /[./]/.test(one) && !one.includes("*") && !(0, import_node_fs2.existsSync)((0, import_node_path4.join)(project, one))),
    write: () => void (0, import_chunk_DFA553BF.rewriteText)(path, (now) => mergeIndex(now, fresh).text, import_chunk_NQL2BI4J.MB)
  };
}
var newIndex;
var init_project_index = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/setup/project-index.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    init_index_block();
    init_index_sections();
    newIndex = async (profile) => mergeIndex("", await indexLines(profile)).text;
  }
});
