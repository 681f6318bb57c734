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
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_IXSXZGR7 = require("./chunk-IXSXZGR7.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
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
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_JRIJPCGJ = require("./chunk-JRIJPCGJ.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path6 = require("node:path");
function plansDirectoryIn(settings) {
  try {
    return (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)(settings) ?? "")?.plansDirectory);
  } catch {
    return void 0;
  }
}
function plansDirectory(project) {
  const own = ["settings.local.json", "settings.json"].map((name) => (0, import_node_path.join)(project, ".claude", name));
  return [...own, (0, import_node_path.join)((0, import_chunk_LFYDB7WC.hostHome)(), "settings.json")].map(plansDirectoryIn).find(Boolean);
}
var sharedPlansFolder;
var init_plan_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/plan-files.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    sharedPlansFolder = () => (0, import_node_path.resolve)((0, import_chunk_LFYDB7WC.hostHome)(), "plans");
  }
});
function ownFolder(project) {
  const named = plansDirectory(project);
  return named && (0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(named, project), (0, import_chunk_TSU7IUVN.canonical)(project, "/")) ? (0, import_node_path2.resolve)(project, named) : void 0;
}
function planIn(transcript, folders) {
  const found = [...((0, import_chunk_NQL2BI4J.readEnds)(transcript, import_chunk_NQL2BI4J.MB / 2) ?? "").matchAll(PLAN_NAME)].reverse();
  const names = new Set([1, 2].flatMap((group) => found.flatMap((match) => match[group] ?? [])));
  return [...names].flatMap((name) => folders.map((folder) => (0, import_node_path2.join)(folder, `${name}.md`))).find(import_node_fs.existsSync);
}
function planOfSession(project, session) {
  const [transcript, own] = [(0, import_chunk_SJGZWHWW.transcriptOf)(session), ownFolder(project)];
  return transcript && planIn(transcript, [...own ? [own] : [], sharedPlansFolder()]);
}
function plansOfProject(project) {
  const [own, shared] = [ownFolder(project), sharedPlansFolder()];
  const kept = own ? (0, import_chunk_53EUKRL5.namesIn)(own).flatMap((name) => name.endsWith(".md") ? (0, import_node_path2.join)(own, name) : []) : [];
  const transcripts = (0, import_node_fs.existsSync)(shared) ? (0, import_chunk_SJGZWHWW.transcriptsWithin)([project]).slice(0, MAX_SESSIONS) : [];
  return [...kept.filter(import_node_fs.existsSync), ...transcripts.flatMap((transcript) => planIn(transcript, [shared]) ?? [])];
}
var MAX_SESSIONS, PLAN_NAME;
var init_session_plans = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/session-plans.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_plan_files();
    (0, import_chunk_SJGZWHWW.init_transcript_files)();
    MAX_SESSIONS = 30;
    PLAN_NAME = /"planFilePath":"[^"]{0,1000}[\\/]([^"\\/]{1,200})\.md"|"slug":"([\w-]{1,200})"/g;
  }
});
function frontMatterLength(lines) {
  return lines[0]?.trim() === "---" ? lines.findIndex((line, index) => index > 0 && line.trim() === "---") + 1 : 0;
}
function proseOf(lines) {
  const unquoted = lines.map((line) => line.replace(/^[ \t>]{1,40}/, ""));
  let hiddenTo = frontMatterLength(lines) - 1;
  let comment = false;
  return lines.map((line, index) => {
    if (index <= hiddenTo) return "";
    if (comment || line.trimStart().startsWith("<!--")) comment = !line.includes("-->");
    else if ((0, import_chunk_2K6ALXJ2.fenceOn)(unquoted[index])) hiddenTo = (0, import_chunk_2K6ALXJ2.closingLine)(unquoted, index);
    else return line;
    return "";
  });
}
function trimmed({ line, from, text }) {
  const kept = text.trim();
  return { line, from: from + (kept ? text.length - text.trimStart().length : Math.min(1, text.length)), text: kept };
}
function sectionEnd(prose, start2) {
  const level = headingLevel(prose[start2] ?? "");
  let end = start2 + 1;
  while (end < prose.length && (headingLevel(prose[end] ?? "") || 7) > level) end++;
  return end;
}
function itemOf(text, line) {
  const found = /^([ \t]{0,40})([-*+]|\d{1,3}[.)])[ \t]{1,8}(?:(\[[ xX~-]\])(?!\()(\\?\*(?= ))?)?/.exec(text);
  if (!found) return void 0;
  const [lead, indent = "", bullet = "", box, star = ""] = found;
  return {
    indent: indent.replaceAll("	", "    ").length,
    numbered: bullet.length > 1,
    box: box ? { line, from: lead.length - star.length - box.length, text: box } : void 0,
    optional: star !== "",
    body: after({ line, from: 0, text }, lead.length)
  };
}
function itemEnd(prose, start2) {
  const indentAt = (line) => prose[line]?.search(/\S/) ?? 0;
  let end = start2 + 1;
  while (end < prose.length && (indentAt(end) < 0 || indentAt(end) > indentAt(start2))) end++;
  return end;
}
function cellsOf(text, line) {
  let from = 0;
  const cells = (0, import_chunk_JLKU2ZB2.splitRow)(text, MAX_COLUMNS + 1).map((cell) => {
    from += cell.length + 1;
    return trimmed({ line, from: from - cell.length - 1, text: cell });
  });
  return cells.slice(cells[0]?.text ? 0 : 1, cells.at(-1)?.text ? void 0 : -1);
}
function tablesOf(prose) {
  const tables = [];
  let open;
  prose.forEach((text, line) => {
    if (!text.includes("|") || headingLevel(text)) open = void 0;
    else if (open) open.rows.push(cellsOf(text, line));
    else if ((0, import_chunk_JLKU2ZB2.isTableRule)(text)) {
      open = { header: cellsOf(prose[line - 1] ?? "", line).map((cell) => plain(cell.text).toLowerCase()), rows: [] };
      tables.push(open);
    }
  });
  return tables;
}
var MAX_COLUMNS, after, headingLevel, headingText, plain;
var init_markdown = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/markdown.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_2K6ALXJ2.init_fences)();
    (0, import_chunk_JLKU2ZB2.init_tables)();
    MAX_COLUMNS = 50;
    after = ({ line, from, text }, skip) => trimmed({ line, from: from + skip, text: text.slice(skip) });
    headingLevel = (line) => /^ {0,3}(#{1,6})[ \t]/.exec(line)?.[1]?.length ?? 0;
    headingText = (line, index) => after({ line: index, from: 0, text: line }, line.indexOf("#") + headingLevel(line));
    plain = (text) => (0, import_chunk_H2BQWUDX.clip)(text, 500).replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1").replace(new RegExp("\\*\\*|\\p{Cc}", "gu"), "").trim();
  }
});
function headOf(text) {
  const start2 = text.slice(0, LONGEST);
  const note = start2.search(/(?<=.)(?: ?[(,;:]| [-–—] |\. | \d{4}-\d\d-\d\d)/u);
  return note < 0 ? start2 : start2.slice(0, note);
}
function firstWord(text) {
  const spaced = text.slice(0, LONGEST).replace(/[_-]/g, " ");
  const found = PATTERNS.flatMap(([status, pattern]) => {
    const match = pattern.exec(spaced);
    return match ? [{ status, index: match.index, word: match[0] }] : [];
  });
  return found.sort((a, b) => a.index - b.index)[0];
}
function statusOf(text) {
  const read = (part) => firstWord(part)?.status ?? SIGNS.find(([, sign]) => sign.test(part))?.[0];
  return read(headOf(text)) ?? read(text.slice(0, LONGEST));
}
function isPartDone(text) {
  const found = firstWord(text);
  const subject = text.slice(0, found?.index).match(/[a-z\d]+/gi) ?? [];
  return found?.status === "done" && !subject.every((word) => WHOLE_WORK.test(word));
}
function isOnlyStatus(text) {
  const head = headOf(text);
  const letters = (part) => part.replace(/[^\p{L}\d]/gu, "");
  return statusOf(head) !== void 0 && letters(head) === letters(firstWord(head)?.word ?? "");
}
function trailingStatus(title) {
  const start2 = title.text.slice(0, 2 * LONGEST);
  for (const { index, 0: lead } of start2.matchAll(/ [-–—|·] (?:\**status\**:\**)?| [([]| (?=[^\p{L}\d\s])/giu)) {
    const rest = after(title, index + lead.length);
    const close = /[([]$/.test(lead) ? rest.text.search(/[)\]]/) : -1;
    const mark = close < 0 ? rest : { ...rest, text: rest.text.slice(0, close) };
    const isName = /^\W{0,4}phase[ -]?[\d.]{1,6}\W{0,4}$/i.test(start2.slice(0, index)) && /^ [-–—] $/.test(lead);
    if (isOnlyStatus(mark.text) && !(isName && statusOf(mark.text) !== "done")) return { mark, cut: index };
  }
  return void 0;
}
function labelledStatus(prose, from, to) {
  for (let line = from; line < Math.min(to, prose.length); line++) {
    const text = prose[line] ?? "";
    if (headingLevel(text) && /^#{1,6} status$/i.test(text.trim())) {
      const next2 = prose[line + 1]?.trim() ? line + 1 : line + 2;
      const value2 = trimmed({ line: next2, from: 0, text: prose[next2] ?? "" });
      if (isOnlyStatus(value2.text)) return value2;
    }
    const label2 = LABEL.exec(text.slice(0, LONGEST));
    if (!label2) continue;
    const inRow = label2[0].endsWith("|");
    if (inRow && (cellsOf(text, line).length !== 2 || prose[line + 1]?.includes("--"))) continue;
    const value = after({ line, from: 0, text }, label2.index + label2[0].length);
    const end = value.text.search(/[|·•]| \*\*\w[\w ]{0,20}(?::\*\*|\*\*:)/);
    const mark = end < 0 ? value : trimmed({ ...value, text: value.text.slice(0, end) });
    if (mark.text) return mark;
  }
  return void 0;
}
function frontMatterValue(lines, key) {
  const line = lines.slice(0, frontMatterLength(lines)).findIndex((text2) => text2.startsWith(`${key}:`));
  const text = lines[line]?.slice(0, LONGEST).split(/ #(?=[^"']{0,200}$)/)[0];
  return text === void 0 ? void 0 : after({ line, from: 0, text }, key.length + 1);
}
var WORDS, PATTERNS, SIGNS, LONGEST, WHOLE_WORK, LABEL;
var init_status = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/status.ts"() {
    "use strict";
    init_markdown();
    WORDS = [
      [
        "skipped",
        "skip(?:ped)?|cancell?ed|deferred|postponed|dropped|abandoned|superseded|obsolete|merged into|won'?t (?:do|fix)|not needed|out of scope|n/a"
      ],
      [
        "pending",
        "not(?: yet)? [a-z]{2,12}|to be [a-z]{2,12}|incomplete|un(?:done|finished|started)|inactive|pending|planned|planning|to ?do|draft|queued|backlog|blocked|waiting|on hold|ready|tbd|0 ?%|0/\\d{1,3}"
      ],
      ["done", "done|completed?|finished|implemented|shipped|merged|100 ?%|(?<all>\\d{1,3})/\\k<all>"],
      [
        "in-progress",
        "(?:in )?progress|in review|active|wip|under ?way|ongoing|started|doing|partial(?:ly)?|mostly|almost|nearly|\\d{1,2} ?%|\\d{1,3}/\\d{1,3}"
      ]
    ];
    PATTERNS = WORDS.map(([status, words]) => [
      status,
      new RegExp(`(?<![\\p{L}\\d/])(?:${words})(?![\\p{L}\\d/])`, "iu")
    ]);
    SIGNS = [
      ["done", /[✅✓✔☑]|^\[x\]/iu],
      ["in-progress", /[🔄🚧🔨]|^\[[~-]\]/u],
      ["skipped", /[⏭🚫]/u],
      ["pending", /[⏳⬜☐🔲📋⏸❌]|^\[ \]/u]
    ];
    LONGEST = 300;
    WHOLE_WORK = /^(?:all|fully|successfully|implementation|phases|tasks|steps|work|feature|project|code|is|are|\d+)$/i;
    LABEL = /(?:^[ \t>]{0,8}(?:[-*+] |#{2,6} )?|[|·•] ?)\*{0,2}(?:implementation |phase )?status(?:\*{0,2} ?:(?:\*\*(?= |$))?|\*{0,2} {0,40}\|)/i;
  }
});
function linksIn(text) {
  const found = text.slice(0, 1e3).matchAll(/\]\(<?([^()<>#]{1,200}\.md)|(?<![\w/[-])(phase-[^\s`()[\]]{1,200}\.md)/gi);
  return [...found].map(([, linked, bare]) => linked ?? bare ?? "");
}
function nameIn(text) {
  const label2 = plain(text);
  if (/^`?(?:\.\/)?phase-\S+\.md`?$/i.test(label2)) return "";
  const rest = label2.replace(NAMED, "");
  const name = rest === label2 ? label2.replace(/^p?\d{1,3}(?:\.\d{1,2})?[a-z]?(?:$|[.:)] | [-–—] )/i, "") : rest;
  return name.replace(/^[\s:.)–—-]+/, "");
}
function titled(form, number, title) {
  const trailing = trailingStatus(title);
  const sign = new RegExp("^\\p{Extended_Pictographic}\\ufe0f?", "u").exec(title.text)?.[0] ?? "";
  const marks = [...trailing ? [trailing.mark] : [], ...statusOf(sign) ? [{ ...title, text: sign }] : []];
  return { form, number, name: nameIn(title.text.slice(0, trailing?.cut)), links: linksIn(title.text), marks, title };
}
function statusColumn({ header, rows }) {
  const named = header.findIndex((title) => STATUS_COLUMN.test(title));
  if (named >= 0) return named;
  const holdsStatus = (text = "") => text.length < 30 && !text.includes(".md") && Boolean(statusOf(text));
  return header.slice(0, 20).findLastIndex(
    (title, column) => !YES_NO_COLUMN.test(title) && rows.every((row) => holdsStatus(row[column]?.text))
  );
}
function tableListings(table) {
  const { header, rows } = table;
  const phase = header.findIndex((title) => PHASE_COLUMN.test(title));
  const leads = (title) => [INDEX_COLUMN, NAME_COLUMN, STATUS_COLUMN].some((kind) => kind.test(title));
  if (!header.slice(0, Math.max(phase, 0)).every(leads)) return [];
  const status = statusColumn(table);
  const index = header.findIndex((title, column) => column !== status && INDEX_COLUMN.test(title));
  const names = [
    header.findIndex((title) => NAME_COLUMN.test(title)),
    phase,
    header.findIndex((title) => /^(?:description|summary|focus|goal|scope)/.test(title)),
    0,
    1
  ].filter((column) => column !== status && (column === phase || !YES_NO_COLUMN.test(header[column] ?? "")));
  return rows.flatMap((row, position) => {
    const text = (column) => row[column]?.text ?? "";
    const links = row.flatMap((cell2, at) => OTHER_PHASE_COLUMN.test(header[at] ?? "") ? [] : linksIn(cell2.text));
    const shown = namedNumber(text(phase)) ?? namedNumber(text(0)) ?? namedNumber(text(1));
    if (phase < 0 && !shown && !(linkedNumber(links) && (index >= 0 || status >= 0))) return [];
    const written = anyNumber(text(index)) ?? shown ?? anyNumber(text(phase)) ?? linkedNumber(links);
    const unnumbered = index < 0 && text(status) && !/^total/i.test(plain(text(phase)));
    const number = written ?? (unnumbered && !anyNumber(rows[0]?.[phase]?.text ?? "") && String(position + 1));
    const title = row[names.find((column) => nameIn(text(column))) ?? 0];
    if (!number || !title) return [];
    const listing = { ...titled("table", number, title), links };
    const cell = row[status];
    return [cell ? { ...listing, marks: [cell, ...listing.marks] } : listing];
  });
}
function phaseTable(prose) {
  const tables = tablesOf(prose).map((table) => ({ header: table.header, listings: tableListings(table) })).filter(({ listings }) => listings.length > 0);
  const score = ({ header, listings }) => 4 * Number(listings.some(({ marks }) => marks.some(({ text }) => statusOf(text)))) + 2 * Number(header.some((title) => PHASE_COLUMN.test(title))) + Number(listings.some(({ links }) => linkedNumber(links)));
  const best = tables.map((table) => ({ ...table, score: score(table) })).sort((a, b) => b.score - a.score)[0];
  const seen = /* @__PURE__ */ new Set();
  return tables.filter(({ header }) => header.join() === best?.header.join()).flatMap(({ listings }) => {
    const fresh = listings.filter(({ number }) => !seen.has(number));
    for (const { number } of fresh) seen.add(number);
    return fresh;
  });
}
function headingListing(prose, line) {
  const whole = headingText(prose[line] ?? "", line);
  const title = after(whole, /^\d{1,3}\. (?=\W{0,3}phase)/i.exec(whole.text)?.[0].length ?? 0);
  const number = namedNumber(title.text) ?? linkedNumber(linksIn(title.text));
  return number ? sectionListing(prose, number, title) : void 0;
}
function sectionListing(prose, number, title) {
  const { line } = title;
  const listing = { ...titled("heading", number, title), section: { from: line, to: sectionEnd(prose, line) } };
  const section = prose.slice(line, line + 12);
  const own = section.findIndex((text, index) => index > 0 && headingLevel(text));
  const label2 = labelledStatus(prose, line + 1, line + (own < 0 ? sectionEnd(section, 0) : own));
  return label2 ? { ...listing, marks: [...listing.marks, label2] } : listing;
}
function itemListing(prose, line, underPhases) {
  const text = prose[line] ?? "";
  const item = itemOf(text, line);
  const title = item?.body ?? (text.startsWith("**") ? { line, from: 0, text: text.trimEnd() } : void 0);
  if (!title) return void 0;
  const linked = /^\W{0,6}\[/.test(title.text) ? linkedNumber(linksIn(title.text)) : void 0;
  const label2 = plain(title.text);
  const named = underPhases && /^(?:$|\s?[:.(–—-])/.test(label2.replace(NAMED, "")) ? namedNumber(label2) : void 0;
  const number = named ?? (linked && (namedNumber(label2) ?? linked));
  if (!number) return void 0;
  const listing = { ...titled("item", number, title), section: item && { from: line, to: itemEnd(prose, line) } };
  return item?.box ? { ...listing, marks: [item.box, ...listing.marks] } : listing;
}
function listingsOf(prose) {
  const headings = [];
  const items = [];
  const firstHeading = prose.findIndex(headingLevel);
  let underPhases = true;
  prose.forEach((text, line) => {
    const level = headingLevel(text);
    if (level === 1 && line === firstHeading) return;
    const listing = level ? headingListing(prose, line) : itemListing(prose, line, underPhases);
    if (level)
      underPhases = level === 1 || !listing && /phase|progress|status|roadmap|overview|milestone/i.test(text);
    if (listing) (level ? headings : items).push(listing);
  });
  return [...phaseTable(prose), ...headings, ...items];
}
var NUMBER, NAMED, BARE, normal, namedNumber, anyNumber, fileNumber, linkedNumber, INDEX_COLUMN, PHASE_COLUMN, NAME_COLUMN, STATUS_COLUMN, OTHER_PHASE_COLUMN, YES_NO_COLUMN;
var init_listings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/listings.ts"() {
    "use strict";
    init_markdown();
    init_status();
    NUMBER = "(\\d{1,3}(?:\\.\\d{1,2})?[a-z]?)(?![\\p{L}\\d])";
    NAMED = new RegExp(`^[^\\p{L}\\d]{0,8}phase[ _-]?${NUMBER}`, "iu");
    BARE = new RegExp(`^[^\\p{L}\\d]{0,8}p?${NUMBER}`, "iu");
    normal = (number) => number?.toLowerCase().replace(/^0+(?=\d)/, "");
    namedNumber = (text) => normal(NAMED.exec(text)?.[1]);
    anyNumber = (text) => namedNumber(text) ?? normal(BARE.exec(text)?.[1]);
    fileNumber = (path) => namedNumber(path.slice(path.lastIndexOf("/") + 1));
    linkedNumber = (links) => links.map(fileNumber).find(Boolean);
    INDEX_COLUMN = /^(?:#|no\.?|id|order|step|phase ?(?:#|no\.?|id|number))?$/;
    PHASE_COLUMN = /^phases?\b/;
    NAME_COLUMN = /^(?:phase )?(?:name|title)$/;
    STATUS_COLUMN = /^(?:(?:implementation|phase|current) )?(?:status|state)\b|^done\??$/;
    OTHER_PHASE_COLUMN = /depend|block|after|requires|prereq|parallel/;
    YES_NO_COLUMN = /parallel|block|mvp|test|optional|required|independent/;
  }
});
function boxesOf(prose) {
  let optionalBelow = Infinity;
  return prose.flatMap((text, line) => {
    const item = itemOf(text, line);
    if (headingLevel(text) || item && item.indent <= optionalBelow) optionalBelow = Infinity;
    if (!item?.box) return [];
    if (item.optional) optionalBelow = Math.min(optionalBelow, item.indent);
    return [{ ...item, box: item.box, optional: item.indent >= optionalBelow }];
  });
}
function neededOf(boxes) {
  const required = boxes.filter(({ optional }) => !optional);
  return required.length > 0 ? required : boxes;
}
function statusOfBoxes(boxes) {
  if (boxes.length === 0) return void 0;
  if (neededOf(boxes).every(({ box }) => isTicked(box))) return "done";
  return boxes.some((each) => isTicked(each.box) || isUnderWay(each)) ? "in-progress" : "pending";
}
function tickAt(boxes, line) {
  const ticks2 = boxes.map(({ box }) => box).filter(isTicked);
  return (ticks2.findLast((tick) => tick.line < line) ?? ticks2[0])?.text ?? "[x]";
}
var isTicked, isUnderWay, holds, boxesIn;
var init_boxes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/boxes.ts"() {
    "use strict";
    init_markdown();
    isTicked = ({ text }) => text.toLowerCase() === "[x]";
    isUnderWay = ({ box }) => box.text === "[-]" || box.text === "[~]";
    holds = ({ from, to }, line) => from <= line && line < to;
    boxesIn = (boxes, ranges) => boxes.filter(({ box }) => ranges.some((range) => holds(range, box.line)));
  }
});
function headingsLike(shape, prose) {
  const firstHeading = prose.findIndex(headingLevel);
  const found = prose.flatMap((text, line) => {
    const level = headingLevel(text);
    if (!level || level === 1 && line === firstHeading) return [];
    const title = headingText(text, line);
    const number = shape.exec(title.text)?.[1];
    return number ? [{ level, title, number: number.toLowerCase().replace(/^0+(?=\d)/, "") }] : [];
  });
  const top = found.reduce((least, { level }) => Math.min(least, level), 6);
  return found.filter(({ level }) => level === top).map(({ number, title }) => sectionListing(prose, number, title)).map((listing) => ({ ...listing, name: withoutLead(listing.name, shape), links: [] }));
}
function numberedTasks(prose, boxes) {
  const tops = new Map(
    boxes.filter(({ indent, body }) => indent === 0 && NUMBERED_TASK.test(body.text)).map((top) => [top.box.line, top])
  );
  const listings = [];
  let open;
  let underChecks = false;
  prose.forEach((text, line) => {
    const top = underChecks ? void 0 : tops.get(line);
    const level = headingLevel(text);
    if (level) underChecks = level > 1 && listings.length === 0 && CHECKS.test(text);
    if (open?.section && (top || level)) open.section.to = line;
    if (level) open = void 0;
    if (!top) return;
    const [lead = "", number = ""] = NUMBERED_TASK.exec(top.body.text) ?? [];
    const title = after(top.body, lead.length);
    const section = { from: line, to: prose.length };
    open = {
      ...titled("item", String(Number(number)), title),
      name: plain(title.text),
      links: [],
      marks: [],
      section
    };
    listings.push(open);
  });
  return listings;
}
function unitsOf(prose, boxes) {
  const holdMostBoxes = (listings) => 2 * boxesIn(
    boxes,
    listings.flatMap(({ section }) => section ?? [])
  ).length > boxes.length;
  const tasks = headingsLike(TASK_HEADING, prose);
  if (tasks.length > 0) return tasks;
  const groups = headingsLike(GROUP_HEADING, prose);
  const hasBoxes2 = ({ section }) => boxes.some(({ box }) => section && holds(section, box.line));
  if (holdMostBoxes(groups) && 2 * groups.filter(hasBoxes2).length >= groups.length) return groups;
  const numbered = numberedTasks(prose, boxes);
  return holdMostBoxes(numbered) ? numbered : [];
}
var TASK_HEADING, GROUP_HEADING, NUMBERED_TASK, CHECKS, withoutLead;
var init_units = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/units.ts"() {
    "use strict";
    init_boxes();
    init_listings();
    init_markdown();
    TASK_HEADING = /^[^\p{L}\d]{0,8}task (\d{1,3}(?:\.\d{1,2})?[a-z]?)\**(?:$|[:.)](?!\d)| [-–—(])/iu;
    GROUP_HEADING = /^[^\p{L}\d]{0,8}(?:(?:step|stage|part|milestone) )?(\d{1,3}[a-z]?)\**(?:[:.)](?!\d)| [-–—] )/iu;
    NUMBERED_TASK = /^\**(\d{1,3})\.? /;
    CHECKS = /verif|criteria|test plan|testing|definition of done/i;
    withoutLead = (name, lead) => name.replace(lead, (all) => all.endsWith("(") ? "(" : "").trim();
  }
});
function groupOf(listing, groups, leading) {
  if (leading && listing.form === "table") return void 0;
  const sameNumber = groups.filter(([first]) => first?.number === listing.number);
  const file = linkedFile(listing);
  if (!file) return sameNumber[0];
  const sameFile = sameNumber.find((group) => group.some((other) => linkedFile(other) === file));
  return sameFile ?? (leading && sameNumber[0]?.some(linkedFile) ? void 0 : sameNumber[0]);
}
function grouped(listings, boxes) {
  const groups = [];
  for (const listing of listings) {
    const leading = listing.form === listings[0]?.form;
    const group = groupOf(listing, groups, leading);
    if (group) group.push(listing);
    else if (leading) groups.push([listing]);
    else if (listing.form === "heading" && (isTracked(listing) || hasBoxes(listing, boxes))) {
      const later = groups.findIndex(([first]) => parseFloat(first?.number ?? "") > parseFloat(listing.number));
      groups.splice(later < 0 ? groups.length : later, 0, [listing]);
    }
  }
  return groups;
}
function withoutSummary(listings, boxes) {
  const rows = listings.filter(({ form }) => form === "table");
  const headed = new Set(listings.filter(({ form }) => form === "heading").map(({ number }) => number));
  const listed = new Set(rows.map(({ number }) => number));
  const repeats = listed.size < rows.length && !rows.some(linkedFile) && listings.some((each) => hasBoxes(each, boxes));
  const addsPhases = listed.size > headed.size;
  const isSummary = headed.size > 0 && !addsPhases && (repeats || !rows.some(isTracked));
  return isSummary ? listings.filter(({ form }) => form !== "table") : listings;
}
function outlineOf(named, prose, boxes) {
  const phases = withoutSummary(named, boxes);
  if (phases.some((listing) => isTracked(listing) || hasBoxes(listing, boxes))) return phases;
  const units = unitsOf(prose, boxes);
  const holdsUnits = ({ section }) => units.some(({ title }) => section && holds(section, title.line));
  return units.length === 0 || phases.some(holdsUnits) ? phases : units;
}
var linkedFile, isTracked, hasBoxes;
var init_outline = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/outline.ts"() {
    "use strict";
    init_boxes();
    init_listings();
    init_units();
    linkedFile = ({ links }) => links.find(fileNumber)?.replace(/^\.\//, "");
    isTracked = (listing) => listing.marks.length > 0 || linkedFile(listing) !== void 0;
    hasBoxes = ({ section }, boxes) => section !== void 0 && boxesIn(boxes, [section]).length > 0;
  }
});
function readPage(path) {
  (0, import_chunk_UAANWTMJ.refuseCommittedLinkOut)(path);
  return (0, import_chunk_NQL2BI4J.readText)(path);
}
function pageOf(path, text = readPage(path)) {
  if (text === void 0) throw new import_chunk_MCXJUDIM.KasiError(`${path}: no such file. Restore it, or name another plan.`);
  const lines = (0, import_chunk_ZMZFDX3V.plainSpaces)(text).split("\n");
  if (lines.length > MAX_LINES) throw new import_chunk_MCXJUDIM.KasiError(`${path}: more than ${MAX_LINES} lines. Split or trim it.`);
  const prose = proseOf(lines);
  return { path, lines, written: text.split("\n"), prose, boxes: boxesOf(prose) };
}
function ownMarks({ lines, prose }, end = frontMatterLength(lines) + HEAD_LINES) {
  return [frontMatterValue(lines, "status"), labelledStatus(prose, 0, end)].filter((mark) => mark !== void 0);
}
function planMarks(page) {
  const firstSection = page.prose.findIndex(
    (line, index) => headingLevel(line) > 1 || index === page.boxes[0]?.box.line
  );
  return ownMarks(page, firstSection < 0 ? void 0 : firstSection);
}
function titleOf({ lines, prose, path }) {
  const heading = prose.find((line) => headingLevel(line) === 1);
  const stated = frontMatterValue(lines, "title")?.text.replace(/^["'>|]-?|["']$/g, "");
  return plain(stated || (heading ? headingText(heading, 0).text : (0, import_node_path3.basename)(isTaskList(path) ? (0, import_node_path3.dirname)(path) : path)));
}
function markdownIn(folder) {
  return (0, import_chunk_53EUKRL5.entriesIn)(folder).filter((entry) => !entry.isDirectory() && /\.md$/i.test(entry.name)).map(({ name }) => (0, import_node_path3.join)(folder, name)).sort();
}
function unescaped(link) {
  try {
    return decodeURI(link);
  } catch {
    return link;
  }
}
function filesOf(number, listings, folder, beside) {
  const linked = listings.flatMap(({ links }) => links.map((link) => (0, import_node_path3.resolve)(folder, unescaped(link)))).filter((file) => beside.includes(file));
  const numbered = beside.filter((file) => numberOf(file) === number);
  const own = linked.filter((file) => numbered.includes(file));
  if (own.length > 0) return [...new Set(own)];
  const other = linked.find(numberOf) ?? (numbered.length > 0 ? void 0 : linked[0]);
  return other ? [other] : numbered;
}
function statedStatus(listings, pages, whole) {
  const stated = listings.flatMap(({ marks }) => marks).find(({ text }) => text);
  const own = pages.flatMap((page) => ownMarks(page).slice(0, 1)).map(({ text }) => statusOf(text) ?? "pending");
  const closed = whole === "done" || whole === "skipped" ? whole : void 0;
  return stated ? statusOf(stated.text) ?? "pending" : closed ?? own.find((each) => each !== "done") ?? own[0];
}
function phaseOf(plan, number, listings, pages, whole) {
  const isWhole = listings.length + pages.length === 0;
  const sections = isWhole ? [{ from: 0, to: plan.prose.length }] : listings.flatMap(({ section }) => section ?? []);
  const boxes = boxesIn(plan.boxes, sections);
  const stated = isWhole ? whole : statedStatus(listings, pages, whole);
  const optional = boxes.length > 0 && boxes.every((box) => box.optional);
  const ticked = statusOfBoxes(stated || boxes.length > 0 ? boxes : pages.flatMap((page) => page.boxes));
  const status = (stated === "pending" ? ticked : stated ?? ticked) ?? "pending";
  const underWay = status === "in-progress" && (stated === status || boxes.some(isUnderWay));
  const titledPage = isWhole ? plan : pages[0];
  const heading = titledPage ? titleOf(titledPage).replace(/^phase[ -]?[\d.]{1,6}[a-z]?[\s:–—-]+/i, "") : "";
  const name = listings.find((listing) => listing.name)?.name ?? heading;
  const passedOver = optional && status === "pending" ? "is optional" : void 0;
  return { number, name, status, underWay, passedOver, listings, pages, sections, boxes };
}
function passOverBoxless(path, phases) {
  if (!keepsStatusInBoxes(phases)) return;
  const reached = isTaskList(path) ? phases.length : phases.findLastIndex(({ boxes }) => boxes.some(({ box }) => isTicked(box)));
  for (const phase of phases.slice(0, Math.max(reached, 0))) {
    const untracked = phase.boxes.length + phase.pages.length === 0 && phase.listings.every(({ marks }) => !marks[0]);
    if (untracked && isOpen(phase)) phase.passedOver = "has no box to tick";
  }
}
function leftOpen({ number, status, boxes, passedOver }) {
  const open = boxes.filter(({ box, optional }) => !optional && !isTicked(box)).length;
  if (passedOver) return [`phase ${number} ${passedOver}, and runs only with --phase`];
  return status === "done" && open > 0 ? [`phase ${number} is marked done, with ${(0, import_chunk_H2BQWUDX.count)(open, "task")} unticked`] : [];
}
function notesOn(phases, beside) {
  const used = new Set(phases.flatMap(({ pages }) => pages.map(({ path }) => path)));
  return [
    ...phases.flatMap(leftOpen),
    ...phases.filter(({ pages }) => pages.length > 1).map(({ number, pages }) => `phase ${number} has ${pages.length} files, and its tasks come from them all`),
    ...beside.filter((file) => numberOf(file) && !used.has(file)).map((file) => `${plain((0, import_node_path3.basename)(file))} is not listed in the plan, and is left out`)
  ];
}
function filesBeside(path, named) {
  const folder = (0, import_node_path3.dirname)(path);
  const files = [folder, (0, import_node_path3.join)(folder, "phases")].flatMap(markdownIn).filter((file) => file !== path);
  const sharesFolder = (0, import_node_path3.basename)(folder) === "plans" && (0, import_node_path3.basename)(path).toLowerCase() !== "plan.md";
  if (!sharesFolder && !isTaskList(path)) return files;
  const linked = new Set(named.flatMap(({ links }) => links.map((link) => (0, import_node_path3.resolve)(folder, unescaped(link)))));
  return files.filter((file) => numberOf(file) && linked.has(file));
}
function refuseTooMany(path, listings) {
  if (listings.length <= MAX_LISTINGS) return listings;
  throw new import_chunk_MCXJUDIM.KasiError(`${path}: lists phases more than ${MAX_LISTINGS} times. Split the plan.`);
}
function readPlan(path, text) {
  const page = pageOf(path, text);
  const named = refuseTooMany(path, listingsOf(page.prose));
  const beside = filesBeside(path, named);
  const byFile = [...new Set(beside.flatMap((file) => numberOf(file) ?? []))];
  const listings = byFile.length > 0 ? named : refuseTooMany(path, outlineOf(named, page.prose, page.boxes));
  const groups = listings.length > 0 ? grouped(listings, page.boxes).map((group) => [group[0]?.number ?? "", group]) : byFile.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((number) => [number, []]);
  if (groups.length === 0 && page.prose.every((line) => !line.trim() || headingLevel(line) === 1))
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: no phases found, and no text to carry out as one. Write the plan first.`);
  if (groups.length === 0) groups.push(["1", []]);
  const whole = wholeStatus(page);
  const phases = groups.map(([number, group]) => {
    const pages = filesOf(number, group, (0, import_node_path3.dirname)(path), beside).map((file) => pageOf(file));
    return phaseOf(page, number, group, pages, whole);
  });
  passOverBoxless(path, phases);
  return { ...page, title: titleOf(page), phases, notes: notesOn(phases, beside) };
}
function choosePhase({ path, phases }, wanted) {
  const next2 = (among) => among.find(({ underWay }) => underWay) ?? among.find(isOpen);
  if (wanted === void 0) return next2(phases.filter(isDue));
  const byFile = phases.filter(({ pages }) => pages.some((page) => page.path === wanted));
  const matching = byFile.length > 0 ? byFile : phases.filter(({ number }) => number === anyNumber(wanted));
  if (matching.length > 0) return next2(matching) ?? matching[0];
  throw new import_chunk_MCXJUDIM.KasiError(`${path}: no phase ${plain(wanted)}. It has ${phases.map(({ number }) => number).join(", ")}.`);
}
var MAX_LISTINGS, MAX_LINES, HEAD_LINES, TASK_LIST, isTaskList, numberOf, wholeStatus, keepsStatusInBoxes, isOpen, isDue;
var init_phases = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/phases.ts"() {
    "use strict";
    (0, import_chunk_UAANWTMJ.init_committed_link)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_boxes();
    init_listings();
    init_markdown();
    init_outline();
    init_status();
    MAX_LISTINGS = 1e3;
    MAX_LINES = 2e4;
    HEAD_LINES = 40;
    TASK_LIST = "tasks.md";
    isTaskList = (path) => (0, import_node_path3.basename)(path) === TASK_LIST;
    numberOf = (file) => fileNumber((0, import_node_path3.basename)(file));
    wholeStatus = (page) => {
      const text = planMarks(page)[0]?.text ?? "";
      return isPartDone(text) ? void 0 : statusOf(text);
    };
    keepsStatusInBoxes = (phases) => 2 * phases.filter(({ boxes }) => boxes.length > 0).length >= phases.length;
    isOpen = ({ status }) => status === "pending" || status === "in-progress";
    isDue = (phase) => isOpen(phase) && !phase.passedOver;
  }
});
function toolPlans(base) {
  const files = pathsIn(base, PLAN_FOLDERS).filter((path) => path.endsWith(".md") && !NO_PLAN.test((0, import_node_path4.basename)(path)));
  const plans = files.filter((path) => !path.endsWith("-design.md") && (0, import_node_fs2.existsSync)(path));
  return [...taskListsIn(base, FEATURE_FOLDERS), ...plans];
}
function taskListFor(file) {
  const beside = (name) => (0, import_node_path4.join)((0, import_node_path4.dirname)(file), name);
  const isDesign = (0, import_node_path4.basename)(file) === "plan.md" && ["spec.md", TASK_LIST].map(beside).every(import_node_fs2.existsSync);
  return isDesign ? beside(TASK_LIST) : file;
}
function featurePlan(base) {
  const lists = taskListsIn(base, FEATURE_FOLDERS);
  if (lists.length === 0) return void 0;
  const featureOf = (list) => (0, import_node_path4.basename)((0, import_node_path4.dirname)(list));
  const numberOf2 = (name) => /^\d{3,}(?:-\d{6})?-/.exec(name)?.[0];
  const called = (name) => lists.find((list) => featureOf(list) === (0, import_node_path4.basename)(name));
  const branch = process.env.SPECIFY_FEATURE || (0, import_chunk_N2LYCN7W.askGit)(base, ["symbolic-ref", "--short", "-q", "HEAD"]) || "";
  const number = numberOf2((0, import_node_path4.basename)(branch));
  const numbered = lists.filter((list) => number && numberOf2(featureOf(list)) === number);
  const saved = (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.readSource)((0, import_node_path4.join)(base, ".specify/feature.json")) ?? "")?.feature_directory);
  return called(branch) ?? (numbered.length === 1 ? numbered[0] : called(saved ?? ""));
}
function changeTimes(root, paths) {
  const inside = paths.map((path) => (0, import_node_path4.relative)(root, path)).filter((path) => !path.startsWith(".."));
  const times = /* @__PURE__ */ new Map();
  if (inside.length < 2) return times;
  const folders = [...new Set(inside.map((path) => (0, import_node_path4.dirname)((0, import_node_path4.basename)(path) === TASK_LIST ? (0, import_node_path4.dirname)(path) : path)))];
  const ask = (...args) => (0, import_chunk_N2LYCN7W.fieldsIn)(
    (0, import_chunk_N2LYCN7W.askGit)(root, ["--literal-pathspecs", ...args, "-z", "--name-only", "--no-renames", "--", ...folders]) ?? ""
  );
  let time = 0;
  for (const field of ask("log", `-${MAX_COMMITS}`, "--format=/%ct")) {
    const path = (0, import_node_path4.join)(root, field.trim());
    if (field.startsWith("/")) time = 1e3 * Number(field.slice(1));
    else if (!times.has(path)) times.set(path, time);
  }
  for (const path of (0, import_chunk_N2LYCN7W.fieldsIn)((0, import_chunk_N2LYCN7W.askGit)(root, ["--literal-pathspecs", "ls-files", "-z", "--", ...folders]) ?? ""))
    if (!times.has((0, import_node_path4.join)(root, path))) times.set((0, import_node_path4.join)(root, path), 0);
  for (const path of ask("diff", "HEAD")) times.delete((0, import_node_path4.join)(root, path));
  return times;
}
var SPEC_KIT_FOLDERS, FEATURE_FOLDERS, PLAN_FOLDERS, NO_PLAN, MAX_COMMITS, pathsIn, taskListsIn;
var init_tool_folders = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/tool-folders.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_phases();
    SPEC_KIT_FOLDERS = ["specs", ".specify/specs"];
    FEATURE_FOLDERS = [...SPEC_KIT_FOLDERS, ".kiro/specs", "openspec/changes"];
    PLAN_FOLDERS = ["docs/superpowers/plans", "docs/plans", "plans"];
    NO_PLAN = /^(?:readme|index|_?template|claude|agents)\.md$|^phase-?\d/i;
    MAX_COMMITS = 200;
    pathsIn = (base, folders) => folders.flatMap((folder) => (0, import_chunk_53EUKRL5.namesIn)((0, import_node_path4.join)(base, folder)).map((name) => (0, import_node_path4.join)(base, folder, name)));
    taskListsIn = (base, folders) => pathsIn(base, folders).map((feature) => (0, import_node_path4.join)(feature, TASK_LIST)).filter(import_node_fs2.existsSync);
  }
});
function plansIn(folder, depth) {
  return (0, import_chunk_53EUKRL5.entriesIn)(folder).flatMap((entry) => {
    const path = (0, import_node_path5.join)(folder, entry.name);
    if (entry.isDirectory()) return depth > 0 && !SET_ASIDE.test(entry.name) ? plansIn(path, depth - 1) : [];
    return entry.name.toLowerCase() === "plan.md" && (0, import_node_fs3.existsSync)(path) ? [path] : [];
  });
}
function newestFirst(paths, changed = /* @__PURE__ */ new Map()) {
  const dated = paths.map((path) => {
    const modified = changed.get(path) ?? (0, import_node_fs3.statSync)(path).mtimeMs;
    const stamp = STAMP.exec((0, import_node_path5.basename)(path)) ?? STAMP.exec((0, import_node_path5.basename)((0, import_node_path5.dirname)(path)));
    const [, year, month, day, hour = "00", minute = "00"] = stamp ?? [];
    return { path, modified, made: Date.parse(`20${year}-${month}-${day}T${hour}:${minute}`) || modified };
  });
  return dated.sort((a, b) => b.made - a.made || b.modified - a.modified || b.path.localeCompare(a.path)).map(({ path }) => path);
}
function plansFolder(cwd, root) {
  return foldersUpTo(root, cwd).map((folder) => (0, import_node_path5.join)(folder, "plans")).find(isFolder) ?? (0, import_node_path5.join)(root, "plans");
}
function planOfFile(file) {
  if (!fileNumber((0, import_node_path5.basename)(file))) return { path: taskListFor(file) };
  const [path] = [(0, import_node_path5.dirname)(file), (0, import_node_path5.dirname)((0, import_node_path5.dirname)(file))].flatMap((folder) => plansIn(folder, 0));
  return path ? { path, phaseFile: file } : { path: file };
}
function noPlanUnder(folder, elsewhere = "") {
  throw new import_chunk_MCXJUDIM.KasiError(
    `no plan.md under ${folder}${elsewhere}. Write plans/<YYMMDD-HHMM-name>/plan.md, or name a plan.`
  );
}
function hasWorkLeft(path) {
  try {
    return readPlan(path).phases.some(isDue);
  } catch (error) {
    if (error instanceof import_chunk_MCXJUDIM.KasiError) return false;
    throw error;
  }
}
function likeliestOf(paths, root) {
  const sorted = newestFirst(paths, changeTimes(root, paths));
  const open = sorted.find(hasWorkLeft);
  return open ? [open, "the newest with work left"] : [sorted[0], "the newest"];
}
function defaultPlan(cwd, root, session) {
  const [plans, bases] = [plansFolder(cwd, root), foldersUpTo(root, cwd)];
  const others = [.../* @__PURE__ */ new Set([...bases.flatMap(toolPlans), ...plansOfProject(root)])];
  const planned = session && planOfSession(root, session);
  const choices = [
    [planned && hasWorkLeft(planned) ? planned : void 0, "this session's"],
    [bases.map(featurePlan).find(Boolean), "the current feature's"],
    [newestIn(plans), "the newest plan.md under plans/"]
  ];
  const [path, reason] = choices.find(([found]) => found) ?? likeliestOf(others, root);
  if (!path) return noPlanUnder(plans, ", and no plan of spec-kit, Kiro, OpenSpec, superpowers or plan mode");
  const rest = others.filter((other) => other !== path).length;
  return rest > 0 ? { path, note: `this plan is ${reason}, and ${(0, import_chunk_H2BQWUDX.count)(rest, "other")} can be run by name` } : { path };
}
function planInFolder(folder, root) {
  const own = plansIn(folder, 0)[0] ?? [(0, import_node_path5.join)(folder, TASK_LIST)].find(import_node_fs3.existsSync);
  if (own) return taskListFor(own);
  const [newest] = newestFirst(plansIn(folder, DEPTH).filter((path) => taskListFor(path) === path));
  if (newest) return newest;
  const nearby = foldersUpTo(root, folder).flatMap(toolPlans);
  const inside = nearby.filter((path) => path.startsWith((0, import_node_path5.join)(folder, "/")));
  return likeliestOf(inside, root)[0] ?? noPlanUnder(folder);
}
function findPlan(cwd, root, named, session) {
  if (!named) return defaultPlan(cwd, root, session);
  const homes = foldersUpTo(root, cwd).flatMap(
    (base) => [...FEATURE_FOLDERS, ...PLAN_FOLDERS].map((name) => (0, import_node_path5.join)(base, name))
  );
  const places = [cwd, root, plansFolder(cwd, root), ...homes].map((base) => (0, import_node_path5.resolve)(base, named));
  const target = [...places, ...places.map((place) => `${place}.md`)].find(import_node_fs3.existsSync) ?? plansOfProject(root).find((path) => (0, import_node_path5.basename)(path, ".md") === (0, import_node_path5.basename)(named, ".md") && named === (0, import_node_path5.basename)(named));
  if (!target) throw new import_chunk_MCXJUDIM.KasiError(`${named}: no such plan. Name a plan's file or its folder.`);
  return isFolder(target) ? { path: planInFolder(target, root) } : planOfFile(target);
}
var SET_ASIDE, DEPTH, STAMP, isFolder, newestIn, foldersUpTo;
var init_find = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/find.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_session_plans();
    init_listings();
    init_phases();
    init_tool_folders();
    SET_ASIDE = /^(?:\.|_?(?:archived?|templates?|node_modules)$)/i;
    DEPTH = 3;
    STAMP = /^(?:20)?(\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)(?:[-_T]([0-2]\d)([0-5]\d))?(?!\d)/;
    isFolder = (path) => (0, import_node_fs3.existsSync)(path) && (0, import_node_fs3.statSync)(path).isDirectory();
    newestIn = (folder) => newestFirst(plansIn(folder, DEPTH))[0];
    foldersUpTo = (root, cwd) => (0, import_chunk_LFYDB7WC.ancestors)(cwd).filter((folder) => !(0, import_node_path5.relative)(root, folder).startsWith(".."));
  }
});
function itemTasks(page, items, kind) {
  const top = items.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  return items.filter(({ indent, box, body }) => body.text && (box || indent === top && !FILE_BULLET.test(plain(body.text)))).map(({ body, box, optional }) => ({
    kind,
    text: plain(body.text),
    done: box !== void 0 && isTicked(box),
    ...optional && { optional },
    file: page.path,
    line: body.line + 1
  }));
}
function lineTask({ prose, path }, line) {
  const text = prose[line] ?? "";
  const title = headingLevel(text) ? headingText(text, line).text : text;
  return { kind: "step", text: plain(title), done: false, file: path, line: line + 1 };
}
function titledSteps(page, from, to) {
  const lines = page.prose.slice(from, to).map((text, offset) => ({ text, line: from + offset, level: headingLevel(text) }));
  const headings = lines.filter(({ text, level }) => level > 1 && STEP_TITLE.test(plain(headingText(text, 0).text)));
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6);
  const steps = headings[0] ? headings.filter(({ level }) => level === top) : lines.filter(({ text }) => BOLD_STEP.test(text));
  return steps.map(({ line }) => lineTask(page, line));
}
function sectionTasks(page, from, to, kind) {
  const items = itemsIn(page, from, to);
  const levels = page.prose.slice(from, to).map(headingLevel);
  const first = levels.findIndex(Boolean);
  if (kind !== "step" || first < 0) return itemTasks(page, items, kind);
  const headings = levels.flatMap((level, offset) => level === levels[first] ? lineTask(page, from + offset) : []);
  const listed = items.filter(({ box, body }) => box || body.line < from + first);
  return [...headings, ...itemTasks(page, listed, kind)].sort((a, b) => a.line - b.line);
}
function tasksIn(page, from, to) {
  const starts = page.prose.slice(from, to).flatMap((text, offset) => {
    const kind = headingLevel(text) > 1 ? sectionKind(text) : void 0;
    return kind ? [{ kind, line: from + offset }] : [];
  });
  const tasks = starts.flatMap(
    ({ kind, line }, index) => sectionTasks(page, line + 1, Math.min(sectionEnd(page.prose, line), starts[index + 1]?.line ?? to), kind)
  );
  const taken = new Set(tasks.map(({ line }) => line - 1));
  const rest = itemsIn(page, from, to).filter(({ body }) => !taken.has(body.line));
  const stepsAmong = (items) => itemTasks(page, items, "step");
  const boxed = stepsAmong(rest.filter(({ box }) => box));
  if (tasks.some(({ kind }) => kind !== "criterion")) return [...tasks, ...boxed].sort((a, b) => a.line - b.line);
  const choices = [
    boxed,
    titledSteps(page, from, to).filter(({ line }) => !taken.has(line - 1)),
    stepsAmong(rest.filter(({ numbered }) => numbered)),
    from > 0 ? stepsAmong(rest) : []
  ];
  return [...choices.find(({ length }) => length > 0) ?? [], ...tasks];
}
function tasksOf(plan, { pages, listings, boxes }) {
  const isWhole = pages.length + listings.length === 0;
  const own = (isWhole ? [plan] : pages).flatMap((page) => tasksIn(page, 0, page.prose.length));
  if (own.length > 0) return own;
  const headed = listings.flatMap(({ form, section }) => form === "heading" && section ? tasksIn(plan, section.from + 1, section.to) : []).filter(({ text }) => !/^status ?:/i.test(text));
  if (headed.length > 0) return [...new Map(headed.map((task) => [task.line, task])).values()];
  const subtasks = boxes.filter(({ box }) => box.line !== listings[0]?.title.line);
  return itemTasks(plan, subtasks.some(({ optional }) => !optional) ? subtasks : boxes, "step");
}
var SECTIONS, STEP_TITLE, BOLD_STEP, FILE_BULLET, sectionKind, itemsIn;
var init_tasks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/tasks.ts"() {
    "use strict";
    init_boxes();
    init_markdown();
    SECTIONS = [
      [
        "step",
        /^(?:implementation(?: steps| plan| tasks)?|steps|tasks|(?:proposed |code |file )?changes|task (?:list|breakdown))(?:$|:| ?[(&])/
      ],
      ["todo", /^(?:to-?dos?|to do|(?:implementation |task )?checklist|action items)\b/],
      ["criterion", /^(?:(?:success|acceptance|exit) criteria|definition of done)\b|^verification$/]
    ];
    STEP_TITLE = /^(?:(?:task|step|change|fix|part|item) \d|\d{1,3}[a-z]?[.)] )/i;
    BOLD_STEP = /^\*\*(?:step \d|\d{1,3}\. )/i;
    FILE_BULLET = /^(?:(?:create|modify|test|delete|new|read|reference|files?): ?`[^`]*`|`[^` ]*`$)/i;
    sectionKind = (heading) => {
      const title = plain(heading).toLowerCase().replace(/^[^\p{L}]+/u, "");
      return SECTIONS.find(([, pattern]) => pattern.test(title))?.[0];
    };
    itemsIn = ({ prose }, from, to) => prose.slice(from, to).flatMap((text, offset) => itemOf(text, from + offset) ?? []);
  }
});
function runReport({ run, step, blocked }) {
  const place = `Phase ${run.phase}, step ${import_chunk_IXSXZGR7.STEPS.indexOf(step) + 1} of ${import_chunk_IXSXZGR7.STEPS.length}: ${step}`;
  const lines = [`${place}${run.tests ? "" : " (tests are skipped)"}`, blocked && `Blocked: ${blocked}.`, TO_DO[step]];
  const plan = (0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(run.path, "/"), run.cwd);
  return {
    data: { run: { plan, phase: run.phase, step, tests: run.tests, blocked: blocked ?? null } },
    text: lines.filter(Boolean).join("\n")
  };
}
function taskLines(tasks) {
  if (tasks.length === 0) return ["No list of tasks was found: read the phase itself."];
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const rows = tasks.filter((task) => task.kind === kind).map(taskLine);
    return rows.length > 0 ? [heading, ...rows] : [];
  });
}
function planReport(root, plan, chosen, standing2) {
  const short = (path) => (0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(path, root), (0, import_chunk_TSU7IUVN.canonical)(root, "/"));
  const filesOf2 = ({ pages }) => pages.map(({ path }) => short(path));
  const shape = (phase) => {
    const { number, name, status } = phase;
    return { number, name, status, files: filesOf2(phase) };
  };
  const tasks = chosen ? tasksOf(plan, chosen).map((task) => ({ ...task, file: short(task.file) })) : [];
  const run = standing2 && runReport(standing2);
  const width = Math.max(...plan.phases.map(({ number }) => number.length));
  const row = (phase) => `${phase === chosen ? ">" : " "} ${phase.number.padStart(width)}  ${phase.status.padEnd(11)}  ${phase.name}`;
  const parts = [
    [plan.title, short(plan.path)],
    plan.phases.map(row),
    plan.notes.map((note) => `Note: ${note}.`),
    chosen ? [`Chosen ${label(chosen)}`, ...filesOf2(chosen), ...taskLines(tasks)] : ["No phase is left to run."],
    run ? [run.text] : []
  ];
  return {
    data: {
      plan: { path: short(plan.path), title: plan.title },
      phases: plan.phases.map(shape),
      phase: chosen ? shape(chosen) : null,
      tasks,
      notes: plan.notes,
      run: null,
      ...run?.data
    },
    text: parts.flatMap((lines) => lines.length > 0 ? lines.join("\n") : []).join("\n\n")
  };
}
function finishReport(phase, { updated, commit, next: next2 }) {
  const offer = [
    "Nothing was committed. Offer the user this commit:",
    `  Message: ${commit.message}`,
    ...commit.files.map((file) => `  File: ${file}`)
  ];
  const lines = [
    `Phase ${phase} is done. Updated: ${updated.join(", ") || "nothing, as the plan already says so"}`,
    ...commit.files.length > 0 ? offer : [],
    next2 ? `Left for another run: ${label(next2)}` : "No phase is left to run."
  ];
  return { data: { phase, updated, commit, next: next2?.number ?? null }, text: lines.join("\n") };
}
var TO_DO, HEADINGS, label, taskLine;
var init_report = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/report.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_IXSXZGR7.init_gate)();
    init_tasks();
    TO_DO = {
      analysis: "Read the plan, the phase and the code that it touches, and settle what is unclear. Then: kasi plan next",
      implementation: "Carry out this phase's tasks, and update the docs that they affect. Then: kasi plan next",
      tests: "Run the tests until they pass. Then, in a separate command: kasi plan next",
      review: "Dispatch kasidit:audit-specialist on the changes and wait for its report. Then: kasi plan next --critical <number found>",
      approval: 'Summarise the changes, the tests and the review, ask the user to reply "approve", and end your turn.',
      finalise: "The user approved. Update the plan: kasi plan finish --yes"
    };
    HEADINGS = { step: "Steps", todo: "To do", criterion: "Success criteria" };
    label = ({ number, name }) => `phase ${number}${name && `: ${name}`}`;
    taskLine = ({ done, text, optional }) => `  [${done ? "x" : " "}] ${text}${optional ? " (optional)" : ""}`;
  }
});
function uncommitted({ cwd }) {
  const top = (0, import_chunk_LFYDB7WC.checkoutOf)(cwd);
  const rows = top ? (0, import_chunk_N2LYCN7W.git)(top, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=all"]) : "";
  return rows.split("\0").flatMap((row) => row ? (0, import_chunk_TSU7IUVN.canonical)(row.slice(3), top ?? cwd) : []);
}
function writtenSince(run, time) {
  const now = Date.now();
  return uncommitted(run).filter((path) => {
    const modified = Math.floor((0, import_node_fs4.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    return modified > time && modified <= now && (0, import_chunk_IXSXZGR7.isWork)(path, run);
  });
}
function testGap(session, run, { firstChange }) {
  const context = (0, import_chunk_35ZRXEB6.liveCase)(session, run.cwd);
  const { ledger } = context;
  const runs = ledger.runs.filter(
    ({ fact, order }) => fact.kind === "test" && !fact.remote && fact.outcome !== "not-run" && !(fact.guess && fact.outcome === "unknown") && order > ledger.gap && (fact.at ?? 0) >= (firstChange ?? run.started)
  );
  const latest = runs.at(-1);
  if (!latest) return "no test run is on record since the change";
  const since = (0, import_chunk_63FIUDWA.changeSince)(latest, context);
  if (since) return `${(0, import_chunk_TSU7IUVN.shortPath)(since.change.fact.path ?? "files", run.cwd)} changed after the latest test run`;
  const whole = new Map(runs.filter(({ fact }) => !fact.only).map((each) => [each.fact.cwd, each]));
  const failed = [...whole.values()].find((each) => each.fact.outcome === "fail" && !(0, import_chunk_63FIUDWA.changeSince)(each, context));
  const { outcome, command, proof } = (failed ?? latest).fact;
  if (outcome === "pass") return void 0;
  const named = `\`${(0, import_chunk_H2BQWUDX.clip)(command, 80)}\``;
  return outcome === "fail" ? `${named} failed (${(0, import_chunk_H2BQWUDX.clip)(proof, 100)})` : `nothing shows how ${named} ended`;
}
var sourceWrittenSince;
var init_proof = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/proof.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_M2ZJVTA7.init_judge)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_IXSXZGR7.init_gate)();
    sourceWrittenSince = (run, time) => writtenSince(run, time).map((path) => (0, import_chunk_TSU7IUVN.shortPath)(path, run.cwd)).find((path) => (0, import_chunk_LMEMUC5N.familyOf)(path) && !(0, import_chunk_LMEMUC5N.isInert)(`/${path}`));
  }
});
function casedLike(word, model) {
  if (!new RegExp("\\p{Ll}", "u").test(model) && new RegExp("\\p{Lu}{2}", "u").test(model)) return word.toUpperCase();
  if (!new RegExp("\\p{Lu}", "u").test(model) && new RegExp("\\p{Ll}", "u").test(model)) return word.toLowerCase();
  return word;
}
function wordingFor(head, unsigned, example) {
  const completed = casedLike("Completed", unsigned);
  if (example === void 0)
    return head.match(SIGN) ? { sign: "✅", word: unsigned && completed } : { word: completed };
  const [sign, word] = [headOf(example).match(SIGN)?.[0], firstWord(headOf(example))?.word];
  return sign || word ? { sign, word } : { word: completed };
}
function doneText(old, examples, today) {
  const worded = examples.filter((example2) => !BOX.test(example2));
  if (BOX.test(old)) return old.length > 4 ? `[x] ${doneText(old.slice(4), worded, today)}` : "[x]";
  const [example] = worded;
  const head = headOf(old);
  const unsigned = head.replace(SIGN, "").trim();
  const { sign, word } = wordingFor(head, unsigned, example);
  const [, open = "", close = ""] = MARKUP.exec(unsigned) ?? [];
  const dated = /\(\d{4}-\d\d-\d\d\)/.test(example ?? "");
  const note = old.slice(head.length).replace(/^ ?\(\d{1,2} ?%\)/, "") || (dated ? ` (${today})` : "");
  if (!sign || !word) return `${open}${sign || word}${close}${note}`;
  const signInside = head.startsWith(open);
  return `${signInside ? `${open}${sign} ` : `${sign} ${open}`}${word}${close}${note}`;
}
var SIGN, BOX, MARKUP;
var init_done_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/done-text.ts"() {
    "use strict";
    init_status();
    SIGN = /[\p{Extended_Pictographic}✓☐○●]\ufe0f?/gu;
    BOX = /^\[[ x~-]\]/i;
    MARKUP = /^([*_`"'[]{0,4}).*?([*_`"'\]]{0,4})$/s;
  }
});
function applied({ written }, edits) {
  const result = [...written];
  const distinct = new Map(edits.map((edit) => [`${edit.span.line}:${edit.span.from}`, edit]));
  for (const { span, text } of [...distinct.values()].sort((a, b) => b.span.from - a.span.from)) {
    const line = result[span.line] ?? "";
    let rest = line.slice(span.from + span.text.length);
    const padding = /^ {2,200}(?=\|)/.exec(rest)?.[0].length;
    if (padding) rest = " ".repeat(Math.max(1, padding + span.text.length - text.length)) + rest.slice(padding);
    result[span.line] = line.slice(0, span.from) + text + rest;
  }
  return result.join("\n");
}
function examplesIn({ phases }, form) {
  const listings = phases.flatMap((phase) => phase.listings).reverse();
  return [...listings.filter((listing) => listing.form === form), ...listings].flatMap(
    ({ marks }) => marks.filter(isDone).map(({ text }) => text)
  );
}
function ownEdits(page, marks, examples, today) {
  return marks.filter((mark) => !isDone(mark)).map((span) => {
    const text = doneText(span.text, span.line < frontMatterLength(page.lines) ? [] : examples, today);
    return { span, text: page.lines[span.line]?.endsWith(":") ? ` ${text.toLowerCase()}` : text };
  });
}
function ticks(page, boxes) {
  const open = neededOf(boxes).filter(({ box }) => !isTicked(box));
  const text = tickAt(page.boxes, open.at(-1)?.box.line ?? 0);
  return open.map(({ box }) => ({ span: box, text }));
}
function below({ lines }, line, paragraph) {
  const span = { line, from: lines[line]?.length ?? 0, text: "" };
  return { span, text: `

${paragraph}${lines[line + 1]?.trim() ? "\n" : ""}` };
}
function statusLine(page, examples, today) {
  const start2 = frontMatterLength(page.lines);
  const title = page.prose.slice(start2, start2 + 5).findIndex(headingLevel);
  const label2 = `**Status**: ${doneText("", examples, today)}`;
  return title < 0 ? { span: { line: start2, from: 0, text: "" }, text: `${label2}

` } : below(page, start2 + title, label2);
}
function firstMark(plan, { listings: [first] }, today) {
  if (!first) return planMarks(plan).length > 0 ? [] : [statusLine(plan, [], today)];
  const { line, from, text } = first.title;
  if (first.form === "heading" && keepsStatusInBoxes(plan.phases))
    return [below(plan, line, `- ${tickAt(plan.boxes, line)} ${first.name || "Done"}`)];
  const span = { line, from: from + text.length, text: "" };
  return [{ span, text: ` - ${doneText("", examplesIn(plan, first.form), today)}` }];
}
function closingEdits(plan, today) {
  const [marks, examples] = [planMarks(plan), examplesIn(plan)];
  const partial = marks.filter(({ text }) => isPartDone(text));
  const replaced = partial.map((span) => ({
    span,
    text: doneText(span.text.replace(/[\p{L}\d].*[\p{L}\d.)]/u, "Draft"), examples, today)
  }));
  return [...ownEdits(plan, marks, examples, today), ...replaced];
}
function planText(plan, phase, today) {
  const edits = phase.listings.flatMap(
    ({ marks, form }) => marks.filter((mark) => !isDone(mark)).map((span) => {
      const loneSign = form !== "table" && /^[^\p{L}\d[]+$/u.test(span.text);
      return { span, text: doneText(span.text, loneSign ? [] : examplesIn(plan, form), today) };
    })
  );
  const unmarked = phase.pages.length + phase.boxes.length === 0 && phase.listings.every(({ marks }) => !marks[0]);
  const last = plan.phases.every((other) => other === phase || !isDue(other));
  return applied(plan, [
    ...edits,
    ...ticks(plan, phase.boxes),
    ...unmarked ? firstMark(plan, phase, today) : [],
    ...last ? closingEdits(plan, today) : []
  ]);
}
function phaseText(page, plan, phase, today) {
  const siblings = plan.phases.flatMap(({ pages }) => pages.flatMap((other) => ownMarks(other))).filter(isDone);
  const examples = [...siblings.map(({ text }) => text).reverse(), ...examplesIn(plan)];
  const marks = ownMarks(page);
  if (marks.length > 0 || phase.listings.some((listing) => listing.marks.length > 0))
    return applied(page, ownEdits(page, marks, examples, today));
  const boxed = page.boxes.length + phase.boxes.length > 0;
  return applied(page, boxed ? ticks(page, page.boxes) : [statusLine(page, examples, today)]);
}
function markDone(root, plan, phase, today) {
  const files = phase.pages.map(({ path }) => writablePlan(root, path));
  writablePlan(root, plan.path);
  const changed = files.filter(
    (file) => (0, import_chunk_DFA553BF.rewriteText)(file, (text) => phaseText(pageOf(file, text), plan, phase, today))
  );
  const listed = (0, import_chunk_DFA553BF.rewriteText)(plan.path, (text) => {
    const fresh = readPlan(plan.path, text);
    const same = fresh.phases[plan.phases.indexOf(phase)];
    return same?.number === phase.number ? planText(fresh, same, today) : text;
  });
  return listed ? [plan.path, ...changed] : changed;
}
var isDone, writablePlan;
var init_update = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/update.ts"() {
    "use strict";
    (0, import_chunk_DFA553BF.init_rewrite)();
    (0, import_chunk_J4UMD5DM.init_write)();
    init_plan_files();
    init_boxes();
    init_done_text();
    init_markdown();
    init_phases();
    init_status();
    isDone = ({ text }) => statusOf(text) === "done";
    writablePlan = (root, path) => (0, import_chunk_J4UMD5DM.confined)((0, import_node_path6.dirname)(path) === sharedPlansFolder() ? (0, import_node_path6.dirname)(path) : root, path);
  }
});
function activeRun(session) {
  const state = (0, import_chunk_IXSXZGR7.runStateOf)(session);
  if (!(0, import_chunk_IXSXZGR7.isActive)(state.run)) throw new import_chunk_MCXJUDIM.KasiError("no plan is being run in this session. Begin with: kasi plan start");
  return { run: state.run, state };
}
function phaseOfRun(plan, run) {
  const phase = plan.phases.filter(({ number }) => number === run.phase)[run.nth];
  if (!phase) throw new import_chunk_MCXJUDIM.KasiError(`${run.path}: phase ${run.phase} is gone. Restore it, or run: kasi plan abandon`);
  return phase;
}
function moveTo(session, from, step, blocked) {
  const run = { ...from, step, critical: void 0 };
  if (step !== from.step) session.record({ t: "plan", run });
  return { run, step, blocked };
}
function setback(session, run, state) {
  if (import_chunk_IXSXZGR7.STEPS.indexOf(run.step) <= import_chunk_IXSXZGR7.STEPS.indexOf("tests")) return void 0;
  const gap = run.tests ? testGap(session, run, state) : void 0;
  if (gap) return { run, step: "tests", blocked: gap };
  if (run.step !== "approval") return void 0;
  if (!state.reviewed) return { run, step: "review", blocked: "something changed after the review" };
  const written = sourceWrittenSince(run, state.at);
  return written ? { run, step: "review", blocked: `${written} changed after the review` } : void 0;
}
function standing(session) {
  const state = (0, import_chunk_IXSXZGR7.runStateOf)(session);
  const { run } = state;
  if (!(0, import_chunk_IXSXZGR7.isActive)(run)) return void 0;
  return setback(session, run, state) ?? { run, step: state.approved ? "finalise" : run.step };
}
function startRun(session, root, plan, phase, tests) {
  if (session.mode === "off")
    throw new import_chunk_MCXJUDIM.KasiError("Kasidit is off, so no step would be recorded. Switch it on with /kasi router.");
  if (!isOpen(phase))
    throw new import_chunk_MCXJUDIM.KasiError(
      `${plan.path}: phase ${phase.number} is ${phase.status}. Choose another, or change its status.`
    );
  for (const { path } of [plan, ...phase.pages]) writablePlan(root, path);
  const nth = plan.phases.filter(({ number }) => number === phase.number).indexOf(phase);
  const { run: last, spoke } = (0, import_chunk_IXSXZGR7.runStateOf)(session);
  if ((0, import_chunk_IXSXZGR7.isActive)(last)) {
    if (last.path !== plan.path || last.phase !== phase.number || last.nth !== nth)
      throw new import_chunk_MCXJUDIM.KasiError(`phase ${last.phase} of ${last.path} is being run. Finish it, or run: kasi plan abandon`);
    if (last.tests !== tests) {
      const step = last.step === "tests" ? "review" : last.step;
      session.record({ t: "plan", run: { ...last, tests, step } });
    }
  } else if (last?.step === "finished" && !spoke) {
    throw new import_chunk_MCXJUDIM.KasiError(`one phase a run: phase ${last.phase} has just finished. The user starts the next one.`);
  } else {
    const files = [plan, ...plan.phases.flatMap(({ pages }) => pages)].map(({ path }) => (0, import_chunk_TSU7IUVN.canonical)(path, root));
    const place = { path: plan.path, cwd: (0, import_chunk_TSU7IUVN.canonical)(root, "/"), within: [...new Set(files)] };
    session.record({
      t: "plan",
      run: { ...place, phase: phase.number, nth, tests, started: Date.now(), step: "analysis" }
    });
  }
  return standing(session);
}
function leaveReview(session, run, state, critical) {
  const stay = (blocked) => ({ run, step: "review", blocked });
  if (!state.reviewed)
    return stay(`no reviewer has begun and ended since the last ${run.critical ? "findings" : "change"}`);
  if (critical === void 0) return stay("the number of critical findings is missing");
  if (critical === 0) return moveTo(session, run, "approval");
  session.record({ t: "plan", run: { ...run, critical } });
  return stay(`${(0, import_chunk_H2BQWUDX.count)(critical, "critical finding")} to fix`);
}
function atGate(run, { approved }) {
  if (approved) return { run, step: "finalise" };
  const blocked = run.step === "approval" ? "the user has not approved" : `the run is still at ${run.step}`;
  return { run, step: run.step, blocked };
}
function advance(session, critical) {
  const { run, state } = activeRun(session);
  const back = setback(session, run, state);
  if (back) return moveTo(session, run, back.step, back.blocked);
  switch (run.step) {
    case "analysis":
      return moveTo(session, run, "implementation");
    case "implementation":
      return state.firstChange !== void 0 || writtenSince(run, run.started).length > 0 ? moveTo(session, run, run.tests ? "tests" : "review") : { run, step: run.step, blocked: "nothing was changed since the run began" };
    case "tests": {
      const gap = testGap(session, run, state);
      return moveTo(session, run, gap ? "tests" : "review", gap);
    }
    case "review":
      return leaveReview(session, run, state, critical);
    case "approval":
    case "finalise":
      return atGate(run, state);
  }
}
function approvalOf(session) {
  const { run, state } = activeRun(session);
  const back = setback(session, run, state);
  return back ? moveTo(session, run, back.step, back.blocked) : atGate(run, state);
}
function finishRun(session, today) {
  const { run, state } = activeRun(session);
  const plan = readPlan(run.path);
  const phase = phaseOfRun(plan, run);
  const updated = markDone(run.cwd, plan, phase, today).map((path) => (0, import_chunk_TSU7IUVN.canonical)(path, run.cwd));
  const ours = /* @__PURE__ */ new Set([...state.changed, ...writtenSince(run, run.started), ...updated]);
  const files = uncommitted(run).filter((path) => ours.has(path));
  session.record({ t: "plan", run: { ...run, step: "finished" } });
  const shown = (paths) => paths.map((path) => (0, import_chunk_TSU7IUVN.shortPath)(path, run.cwd));
  const message = `${plan.title}: phase ${phase.number}${phase.name && `, ${phase.name}`}`;
  const next2 = plan.phases.find((other) => other !== phase && isDue(other));
  return { updated: shown(updated), commit: { message, files: shown(files) }, next: next2 };
}
function abandonRun(session) {
  const { run } = activeRun(session);
  session.record({ t: "plan", run: { ...run, step: "abandoned" } });
  return run;
}
var init_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/plan/run.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_IXSXZGR7.init_gate)();
    init_phases();
    init_proof();
    init_update();
  }
});
function choose(named, options) {
  const root = (0, import_chunk_7WJAQJIX.currentCheckout)();
  const { path, phaseFile, note } = findPlan(process.cwd(), root, named, (0, import_chunk_7WJAQJIX.optionalSession)(options)?.id);
  const plan = readPlan(path);
  if (note) plan.notes.unshift(note);
  return { root, plan, phase: choosePhase(plan, options.phase ?? phaseFile) };
}
function show(named, options) {
  const session = (0, import_chunk_7WJAQJIX.optionalSession)(options);
  const now = session && standing(session);
  const { root, plan, phase } = named || options.phase || !now ? choose(named, options) : resumed(now);
  output(options, planReport(root, plan, phase, now));
}
function resumed({ run }) {
  const plan = readPlan(run.path);
  return { root: run.cwd, plan, phase: phaseOfRun(plan, run) };
}
function start(named, options) {
  const session = (0, import_chunk_7WJAQJIX.requiredSession)(options);
  const now = named || options.phase ? void 0 : standing(session);
  const { root, plan, phase } = now ? resumed(now) : choose(named, options);
  if (!phase) throw new import_chunk_MCXJUDIM.KasiError(`${plan.path}: no phase is left to run. Name another plan.`);
  output(options, planReport(root, plan, phase, startRun(session, root, plan, phase, options.test)));
}
function tell(options, now) {
  output(options, runReport(now));
  if (now.blocked) process.exitCode = 1;
}
function next(options) {
  const { critical } = options;
  if (critical !== void 0 && !/^\d{1,6}$/.test(critical))
    throw new import_chunk_MCXJUDIM.KasiError("--critical takes the number of critical findings, such as 0.");
  tell(options, advance((0, import_chunk_7WJAQJIX.requiredSession)(options), critical === void 0 ? void 0 : Number(critical)));
}
async function finish(options) {
  const session = (0, import_chunk_7WJAQJIX.requiredSession)(options);
  const now = approvalOf(session);
  if (now.blocked) return tell(options, now);
  await (0, import_chunk_7WJAQJIX.consent)(options, `Phase ${now.run.phase} will be marked done in ${now.run.path} and in its phase file.`);
  const today = new Date(Date.now() - (/* @__PURE__ */ new Date()).getTimezoneOffset() * 6e4).toISOString().slice(0, 10);
  output(options, finishReport(now.run.phase, finishRun(session, today)));
}
function abandon(options) {
  const { phase } = abandonRun((0, import_chunk_7WJAQJIX.requiredSession)(options));
  (0, import_chunk_7WJAQJIX.print)(options, { phase, run: null }, `The run of phase ${phase} is abandoned. No file was changed or restored.`);
}
function define(command) {
  command.description("show a plan, or run one of its phases through tests, review and approval");
  choosing(command.command("show", { isDefault: true })).description("list the phases and the chosen one's tasks (the default; changes nothing)").action(show);
  choosing(command.command("start")).description("begin a run of one phase").option("--no-test", "skip the tests step").action(start);
  command.command("next").description("go to the next step, if the journal shows that this one is done").option("--critical <count>", "at review: how many critical findings the reviewer reported").action(next);
  command.command("finish").description("once the user has approved, mark the phase done and offer the commit").option("--yes", "do not ask before updating the plan").action(finish);
  command.command("abandon").description("end the run and leave the plan as it is").action(abandon);
}
var output, choosing;
var init_plan = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/plan.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_find();
    init_phases();
    init_report();
    init_run();
    (0, import_chunk_7WJAQJIX.init_common)();
    output = (options, { data, text }) => (0, import_chunk_7WJAQJIX.print)(options, data, text);
    choosing = (command) => command.argument("[plan]", "a plan, its folder or a phase file (default: the session's, the branch's or the newest)").option("--phase <number>", "the phase (default: the one under way, else the first with work left)");
  }
});
init_plan();
