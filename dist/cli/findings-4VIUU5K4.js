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
var import_chunk_76C5KS4N = require("./chunk-76C5KS4N.js");
var import_chunk_U2P62SGD = require("./chunk-U2P62SGD.js");
var import_chunk_VWJ4JF4S = require("./chunk-VWJ4JF4S.js");
var import_chunk_NZLUTKV7 = require("./chunk-NZLUTKV7.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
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
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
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
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_commander = require("commander");
function listed(items, most) {
  const more = items.length - most;
  return `${items.slice(0, most).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}
function linesIn(ranges, noun) {
  const spans = ranges.map(([from, to]) => from === to ? `${from}` : `${from}-${to}`);
  const isOne = spans.length === 1 && !spans[0]?.includes("-");
  return spans.length > 0 ? [`${noun}${isOne ? "" : "s"} ${listed(spans, MAX_RANGES)}`] : [];
}
function coverageLine(coverage) {
  if (!coverage?.known) return "Coverage is unknown: there is no record of what a reviewer read of a planned scope.";
  const { files, lines, unit, skipped } = coverage;
  const part = ({ seen, total }, noun) => `${seen} of ${(0, import_chunk_H2BQWUDX.count)(total, noun)}`;
  const left = skipped.length > 0 ? ` Skipped: ${(0, import_chunk_H2BQWUDX.count)(skipped.length, "more file")}.` : "";
  return `Coverage: reviewers saw ${part(lines, unit)}, and ${part(files, "file")} in full.${left}`;
}
function coverageGaps(coverage, named = (path) => path) {
  if (!coverage) return [];
  const inPart = ({ path, lines, removed }) => `${named(path)} (${[...linesIn(lines, "line"), ...linesIn(removed, "removed line")].join("; ")})`;
  const skipped = /* @__PURE__ */ new Map();
  for (const { path, reason } of coverage.skipped) (0, import_chunk_6ID37JPT.addTo)(skipped, reason, named(path));
  const kinds = [
    ["Not seen", coverage.unseen.filter(({ whole }) => whole).map(({ path }) => named(path)), MAX_UNSEEN],
    ["Seen except for", coverage.unseen.filter(({ whole }) => !whole).map(inPart), MAX_UNSEEN],
    ...(coverage.omissions ?? []).map(({ what, paths }) => [
      what,
      paths.map((path) => named(path)),
      MAX_SKIPPED
    ]),
    ...[...skipped].map(([reason, paths]) => [`Skipped (${reason})`, paths, MAX_SKIPPED])
  ];
  return kinds.filter(([, items]) => items.length > 0).map(([title, items, most]) => `${title}: ${listed(items, most)}`);
}
var MAX_UNSEEN, MAX_SKIPPED, MAX_RANGES;
var init_coverage_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/coverage-text.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_H2BQWUDX.init_words)();
    MAX_UNSEEN = 20;
    MAX_SKIPPED = 5;
    MAX_RANGES = 4;
  }
});
function unescapedReport(text) {
  if (LEFT_UNESCAPED.test(text)) return text;
  return (0, import_chunk_U2P62SGD.withoutEntities)(text.includes('"') ? text.replaceAll("&quot;", '\\"') : text);
}
var LEFT_UNESCAPED;
var init_escaped = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/escaped.ts"() {
    "use strict";
    (0, import_chunk_U2P62SGD.init_html)();
    LEFT_UNESCAPED = /[<>]|&(?!(?:lt|gt|amp|quot|apos|#39|#x27);)/;
  }
});
function pathInCode(path, plain = escaped) {
  const line = path.replace(new RegExp("\\p{Cc}", "gu"), " ");
  return line.includes("`") ? line.split("`").map(plain).join("\\`") : `\`${line}\``;
}
var CODE_SPAN, MARKUP, GITHUB_MARKUP, WORD_JOINER, escaped, escapedForGithub, place, section;
var init_markdown_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/markdown-text.ts"() {
    "use strict";
    (0, import_chunk_VWJ4JF4S.init_finding)();
    CODE_SPAN = /(?<!`)`[^`]{1,300}`(?!`)/.source;
    MARKUP = new RegExp(`${CODE_SPAN}|[\\\\\`*<[\\]]`, "g");
    GITHUB_MARKUP = new RegExp(`${MARKUP.source}|[_~|$&>]|@(?=\\w)|#(?=\\d)|:(?=[\\w/])|(?<=www)\\.|(?<=GH)-`, "gi");
    WORD_JOINER = "⁠";
    escaped = (text) => text.replace(MARKUP, (match) => match.length > 1 ? match : `\\${match}`);
    escapedForGithub = (text) => text.replace(GITHUB_MARKUP, (match) => {
      if (match.length > 1) return match;
      return "@#:.-".includes(match) ? `${match}${WORD_JOINER}` : `\\${match}`;
    });
    place = (finding, plain = escaped) => `${pathInCode((0, import_chunk_VWJ4JF4S.placeOf)(finding), plain)}${finding.removed ? " (removed code)" : ""}`;
    section = (title, rows) => rows.length > 0 ? [`## ${title}

${rows.join("\n")}`] : [];
  }
});
function groupedBySeverity(findings2) {
  return import_chunk_VWJ4JF4S.SEVERITIES.flatMap((severity) => {
    const group = findings2.filter((finding) => finding.severity === severity);
    return group.length > 0 ? [[severity, group]] : [];
  });
}
function totals({ findings: findings2 }) {
  if (findings2.length === 0) return "No findings.";
  const unsure = findings2.filter((finding) => !(0, import_chunk_VWJ4JF4S.stands)(finding)).length;
  const parts = groupedBySeverity(findings2.filter(import_chunk_VWJ4JF4S.stands)).map(([severity, { length }]) => `${length} ${severity}`);
  const tally = [...parts, ...unsure > 0 ? [`${unsure} unsure`] : []].join(", ");
  return `${parts.length > 0 ? "Severity of " : ""}${(0, import_chunk_H2BQWUDX.count)(findings2.length, "finding")}: ${tally}.`;
}
function method({ findings: findings2, checked, verified, dismissed = [] }) {
  const merged = findings2.reduce((sum, { merged: merged2 = 0 }) => sum + merged2, 0);
  const lowered = findings2.filter(({ lowered_from }) => lowered_from).length;
  const basis = checked === "session" ? "Citations were checked against the files and against what this session read." : "Citations were checked against the files only: there is no session record of what was read.";
  return [
    basis,
    verified && `A verifier tried to refute each finding, and dismissed ${dismissed.length || "none"}.`,
    verified === false && "No verifier tried to refute the findings.",
    lowered > 0 && `Confidence was lowered for ${(0, import_chunk_H2BQWUDX.count)(lowered, "finding")}.`,
    merged > 0 && `${(0, import_chunk_H2BQWUDX.count)(merged, "duplicate")} merged.`
  ].filter(Boolean).join(" ");
}
function caveat(finding) {
  const { verdict, lowered_from, evidence } = finding;
  if (verdict === "supported") return "";
  const lead = lowered_from ? `Confidence lowered from ${lowered_from}` : verdict === "unknown" ? "Not confirmed" : "Unfounded";
  return sentence(`${lead}: ${evidence.replace(`${(0, import_chunk_VWJ4JF4S.placeOf)(finding)}: `, "")}`);
}
var capitalised, sentence, rating;
var init_overview = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/overview.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
    sentence = (text) => /[.!?…。]$/.test(text) ? text : `${text}.`;
    rating = (finding) => `Severity: ${finding.severity}${(0, import_chunk_VWJ4JF4S.stands)(finding) ? "" : " if true"}. Confidence: ${finding.confidence}.`;
  }
});
function entry(finding, plain = escaped) {
  const { severity, type, summary, fix_hint, reason, also } = finding;
  const head = `${type}${(0, import_chunk_VWJ4JF4S.stands)(finding) ? "" : ` (${severity} severity if true)`}${summary ? `: ${summary}` : ""}`;
  const doubt = caveat(finding);
  return [
    `- ${label(finding)} ${place(finding, plain)} ${plain(`${sentence(head)}${fix_hint && ` Fix: ${fix_hint}`}`)}`,
    also && `  - Also reported: ${plain(also.map(sentence).join(" "))}`,
    doubt && `  - ${plain(`${doubt}${reason ? ` (${reason})` : ""}`)}`
  ].filter(Boolean).join("\n");
}
function findingSections(findings2, plain = escaped) {
  const rows = (group) => group.map((finding) => entry(finding, plain));
  return [
    ...groupedBySeverity(findings2.filter(import_chunk_VWJ4JF4S.stands)).flatMap(
      ([severity, group]) => section(`${capitalised(severity)} severity`, rows(group))
    ),
    ...section("Unsure: for you to decide", rows(findings2.filter((finding) => !(0, import_chunk_VWJ4JF4S.stands)(finding))))
  ];
}
function toMarkdown(report) {
  return [
    "# Review findings",
    `${totals(report)} ${method(report)}`,
    coverageLine(report.coverage),
    ...findingSections(report.findings),
    ...section("Dismissed by the verifier", (report.dismissed ?? []).map(dismissal)),
    ...section("Not covered", gapRows(report))
  ].join("\n\n");
}
var label, gapRows, dismissal;
var init_markdown = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/markdown.ts"() {
    "use strict";
    init_coverage_text();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    init_markdown_text();
    init_overview();
    label = (finding) => (0, import_chunk_VWJ4JF4S.stands)(finding) ? `[${finding.confidence} confidence]` : "[unsure]";
    gapRows = ({ coverage }, plain = escaped) => coverageGaps(coverage, (path) => pathInCode(path, plain)).map((gap) => `- ${gap}`);
    dismissal = (finding) => `- ${place(finding)} ${escaped(`${finding.type}: ${sentence(finding.why || "no reason was given")}`)}`;
  }
});
function fitted(text) {
  if (text.length <= MAX_BODY) return text;
  return `${text.slice(0, text.lastIndexOf("\n", MAX_BODY))}

The rest is cut, at GitHub's limit of length.`;
}
function commentOn(finding, [from, to]) {
  const { file, type, summary, fix_hint, also, removed } = finding;
  const side = removed ? "LEFT" : "RIGHT";
  const paragraphs = [
    `**${rating(finding)}** ${escapedForGithub(sentence(summary ? `${type}: ${summary}` : type))}`,
    fix_hint && `Fix: ${escapedForGithub(fix_hint)}`,
    also && `Also reported: ${escapedForGithub(also.map(sentence).join(" "))}`,
    escapedForGithub(caveat(finding))
  ];
  const body = fitted(paragraphs.filter(Boolean).join("\n\n"));
  return { path: file, ...from < to && { start_line: from, start_side: side }, line: to, side, body };
}
function toGithubReview(report) {
  const inline = (finding) => (0, import_chunk_VWJ4JF4S.stands)(finding) ? finding.inDiff : void 0;
  const comments = report.findings.flatMap((finding) => {
    const lines = inline(finding);
    return lines ? [commentOn(finding, lines)] : [];
  });
  const rest = report.findings.filter((finding) => !inline(finding));
  const split = comments.length > 0 && rest.length > 0;
  const body = [
    `${totals(report)} ${method(report)}`,
    coverageLine(report.coverage),
    ...section("Not covered", gapRows(report, escapedForGithub)),
    ...split ? [`Besides ${(0, import_chunk_H2BQWUDX.count)(comments.length, "comment")} on the diff:`] : [],
    ...findingSections(rest, escapedForGithub)
  ].join("\n\n");
  return JSON.stringify({ commit_id: report.commit, event: "COMMENT", body: fitted(body), comments }, null, 2);
}
var MAX_BODY;
var init_github = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/github.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_coverage_text();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    init_markdown();
    init_markdown_text();
    init_overview();
    MAX_BODY = 65e3;
  }
});
var PAGE_STYLE;
var init_page_style = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/page-style.ts"() {
    "use strict";
    PAGE_STYLE = `
*{box-sizing:border-box;print-color-adjust:exact;-webkit-print-color-adjust:exact}
html{font:15px/1.45 system-ui,-apple-system,"Segoe UI",Roboto,sans-serif;color:#1c2430;background:#f3f4f6}
body{max-width:60rem;margin:1.5rem auto;padding:2rem 2.4rem;background:#fff;overflow-wrap:anywhere}
h1{font-size:1.7rem;line-height:1.2;margin:.2rem 0 1rem}
h2{font-size:1.1rem;margin:1.4rem 0 .5rem;break-after:avoid}
h3{font-size:1.03rem;margin:0}
p{margin:.15rem 0}
code,pre{font-family:ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;font-size:.84rem}
.quiet,footer{color:#556070;font-size:.87rem}
.critical{--tone:#8f1030}.high{--tone:#c2410c}.medium{--tone:#8a6100}.low{--tone:#1d5fa8}.info,.unsure{--tone:#556070}
.tiles{display:flex;flex-wrap:wrap;gap:.5rem;margin:0;padding:0;list-style:none}
.tiles li{flex:1 1 5.5rem;padding:.4rem .6rem;font-size:.87rem;border:1px solid #d9dde3;border-top:3px solid var(--tone);border-radius:4px}
.tiles b{display:block;font-size:1.4rem;line-height:1.2;color:var(--tone)}
.tiles .none{--tone:#aab1bb;color:#6b7482}
.coverage{margin-top:.8rem}
article{display:grid;grid-template-columns:5.4rem minmax(0,1fr);align-items:start;padding:.6rem 0;border-top:1px solid #d9dde3;break-inside:avoid}
.badge{width:4.6rem;margin-top:.1rem;padding:.1rem 0;border:1px solid var(--tone);border-radius:3px;background:var(--tone);color:#fff;font-size:.78rem;font-weight:600;line-height:1.25;text-align:center}
.unsure .badge{background:none;color:var(--tone);border-style:dashed}
.brief h3{font-size:1rem}
.caveat{color:#7a4a00;font-size:.87rem}
pre{margin:.35rem 0 0;padding:.25rem 0;background:#f6f7f9;border-radius:4px;white-space:pre-wrap;tab-size:2}
pre>span{display:flex;color:#556070}
pre i{flex:none;min-width:3.2rem;padding-right:.8rem;font-style:normal;text-align:right;user-select:none}
pre .cited{background:#fff1c9;color:#1c2430;box-shadow:inset 3px 0 var(--tone)}
summary{cursor:pointer;color:#1d5fa8;font-size:.87rem}
footer{margin-top:1.2rem;padding-top:.6rem;border-top:1px solid #d9dde3;break-inside:avoid}
@media screen and (max-width:40rem){body{margin:0;padding:1rem}article{display:block}.badge{display:block;margin-bottom:.3rem}}
@page{margin:12mm}
@media print{html{font-size:8.5pt;line-height:1.32;background:none}body{max-width:none;margin:0;padding:0}h2{margin:.9rem 0 .3rem}article{padding:.4rem 0}details:not([open]){display:none}}
`;
  }
});
function code(finding) {
  const { excerpt, line } = finding;
  if (!excerpt || !line) return "";
  const indent = Math.min(...excerpt.lines.map((text) => text.search(/\S/)).filter((at) => at >= 0));
  const [from, to] = (0, import_chunk_VWJ4JF4S.citedLines)(finding);
  const rows = excerpt.lines.map((text, index) => {
    const number = excerpt.start + index;
    const cited = from <= number && number <= to;
    return `<span${cited ? ' class="cited"' : ""}><i>${number}</i>${(0, import_chunk_U2P62SGD.escapedHtml)(text.slice(indent))}</span>`;
  });
  return `<pre>${rows.join("")}</pre>`;
}
function article(finding, rank) {
  const { severity, confidence, type, summary, fix_hint, cwe, also } = finding;
  const tone = (0, import_chunk_VWJ4JF4S.stands)(finding) ? severity : "unsure";
  const facts = [
    summary && type,
    cwe !== type && cwe,
    (0, import_chunk_VWJ4JF4S.stands)(finding) ? `${confidence} confidence` : `${severity} severity if true`
  ];
  const excerpt = code(finding);
  const doubt = caveat(finding);
  const body = [
    `<h3>${rank ? `${rank}. ` : ""}${prose(summary || capitalised(type.replace(/(?<=[a-z])[-_](?=[a-z])/g, " ")))}</h3>`,
    `<p class="quiet">${place2(finding)} · ${(0, import_chunk_U2P62SGD.escapedHtml)(facts.filter(Boolean).join(" · "))}</p>`,
    fix_hint && `<p><b>Fix:</b> ${prose(fix_hint)}</p>`,
    also && `<p class="quiet">Also reported: ${prose(also.map(sentence).join(" "))}</p>`,
    doubt && `<p class="caveat">${prose(doubt)}</p>`,
    excerpt && (rank ? excerpt : `<details><summary>Show the code</summary>${excerpt}</details>`)
  ];
  return `<article class="${tone}${rank ? "" : " brief"}"><span class="badge">${scaled(tone)}</span><div>${body.filter(Boolean).join("\n")}</div></article>`;
}
function headline(standing, unsure) {
  const [worst] = groupedBySeverity(standing);
  if (!worst) return unsure > 0 ? `Nothing confirmed, ${(0, import_chunk_H2BQWUDX.count)(unsure, "open question")}` : "No problems were reported";
  const [severity, { length }] = worst;
  const found = `${(0, import_chunk_H2BQWUDX.count)(standing.length, "problem")} found`;
  if (severity !== "critical" && severity !== "high") return `${found}, none of high severity`;
  return `${found}, ${length} ${severity === "high" ? "of high severity" : "critical"}`;
}
function toHtml(report) {
  const standing = report.findings.filter(import_chunk_VWJ4JF4S.stands);
  const unsure = report.findings.filter((finding) => !(0, import_chunk_VWJ4JF4S.stands)(finding));
  const tiles = import_chunk_VWJ4JF4S.SEVERITIES.map((tone) => tile(tone, standing.filter(({ severity }) => severity === tone).length));
  const top = standing.slice(0, TOP).map((finding, index) => article(finding, index + 1));
  const brief = (findings2) => findings2.map((finding) => article(finding));
  const title = (0, import_chunk_U2P62SGD.escapedHtml)(`Code review of ${report.project}`);
  return `${import_chunk_U2P62SGD.PAGE_START}
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<header>
<p class="quiet">${title} · ${(0, import_chunk_U2P62SGD.escapedHtml)(report.time.slice(0, 10))}</p>
<h1>${headline(standing, unsure.length)}</h1>
<ul class="tiles">${tiles.join("")}${tile("unsure", unsure.length)}</ul>
<p class="coverage">${coverageLine(report.coverage)}</p>
</header>
<main>
${section2("Fix these first", top)}
${section2("The rest, by severity", brief(standing.slice(TOP)))}
${section2("Unsure: someone needs to look", brief(unsure))}
${section2("Dismissed by the verifier", list((report.dismissed ?? []).map(dismissal2)))}
${section2("Not covered", list(coverageGaps(report.coverage, (path) => `<code>${(0, import_chunk_U2P62SGD.escapedHtml)(path)}</code>`)))}
</main>
<footer>
<p><b>Severity</b> is how much harm a problem could do. <b>Confidence</b> is how well it is known: high was read in the code, medium is a strong pattern, low is inferred.</p>
<p>${method(report)} The check shows that the cited code exists, not that the reasoning about it is right.</p>
</footer>
</body>
</html>`;
}
var TOP, prose, place2, scaled, tile, section2, list, dismissal2;
var init_html2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/html.ts"() {
    "use strict";
    (0, import_chunk_U2P62SGD.init_html)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_coverage_text();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    init_overview();
    init_page_style();
    TOP = 5;
    prose = (text) => (0, import_chunk_U2P62SGD.escapedHtml)(text).replace(/`([^`]{1,300})`/g, "<code>$1</code>");
    place2 = (finding) => `<code>${(0, import_chunk_U2P62SGD.escapedHtml)((0, import_chunk_VWJ4JF4S.placeOf)(finding))}</code>${finding.removed ? " (removed code)" : ""}`;
    scaled = (tone) => tone === "unsure" ? "Unsure" : `${capitalised(tone)} severity`;
    tile = (tone, n) => `<li class="${n > 0 ? tone : "none"}"><b>${n}</b> ${scaled(tone)}</li>`;
    section2 = (title, articles) => articles.length > 0 ? `<section><h2>${title}</h2>
${articles.join("\n")}</section>` : "";
    list = (rows) => rows.length > 0 ? [`<ul>${rows.map((row) => `<li>${row}</li>`).join("\n")}</ul>`] : [];
    dismissal2 = (finding) => `${place2(finding)} ${prose(`${finding.type}: ${finding.why}`)}`;
  }
});
function described(finding) {
  const { type, summary, fix_hint, also = [] } = finding;
  const parts = [
    summary || type,
    fix_hint && `Fix: ${fix_hint}`,
    ...also,
    finding.removed && `It is about removed code, at line ${finding.removed[0]} before the change`,
    rating(finding),
    caveat(finding)
  ];
  return parts.flatMap((part) => part ? sentence(part) : []).join(" ");
}
function ruleOf(id, finding) {
  const { type, cwe, severity } = finding;
  const tags = cwe ? ["security", `external/cwe/${cwe.toLowerCase()}`] : ["review"];
  return {
    id,
    shortDescription: message((0, import_chunk_H2BQWUDX.clip)(type, 200)),
    fullDescription: message(`A code review reported: ${sentence((0, import_chunk_H2BQWUDX.clip)(type, 200))}`),
    help: message("The message of each result says what is wrong, how to fix it and how sure the review is."),
    defaultConfiguration: { level: levelOf(finding) },
    properties: { tags, ...cwe && (0, import_chunk_VWJ4JF4S.stands)(finding) && { "security-severity": SCORE[severity] } }
  };
}
function identityOf(finding, earlier) {
  const hash = (0, import_chunk_H2BQWUDX.fingerprint)(`${finding.file}
${(0, import_chunk_76C5KS4N.kindOf)(finding)}
${finding.anchor ?? finding.line}`);
  const nth = (earlier.get(hash) ?? 0) + 1;
  earlier.set(hash, nth);
  return `${hash}:${nth}`;
}
function resultOf(finding, ruleIndex, identity) {
  const { file, line, end_line, severity, confidence, verdict, reason, lowered_from, excerpt } = finding;
  const uri = file.replaceAll("\\", "/").split("/").map(encodeURIComponent).join("/");
  const code2 = line && excerpt?.lines[(0, import_chunk_VWJ4JF4S.citedLines)(finding)[0] - excerpt.start]?.trim();
  return {
    ruleId: ruleIdOf(finding),
    ruleIndex,
    level: levelOf(finding),
    message: message(described(finding)),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri, uriBaseId: "%SRCROOT%" },
          region: { startLine: line ?? 1, endLine: end_line }
        }
      }
    ],
    partialFingerprints: {
      // For results that were stored under it. Of versions of one name, SARIF compares the latest that both have.
      "kasidit/v1": code2 || !line ? (0, import_chunk_H2BQWUDX.fingerprint)(`${file}
${(0, import_chunk_VWJ4JF4S.typeKey)(finding)}
${code2 || line}`) : void 0,
      "kasidit/v2": identity
    },
    properties: { severity, confidence, verdict, reason, lowered_from }
  };
}
function toSarif(report) {
  const isOutside = ({ reason }) => reason === "outside-project";
  const rules = [];
  const indexes = /* @__PURE__ */ new Map();
  const identities = /* @__PURE__ */ new Map();
  const results = report.findings.filter((finding) => !isOutside(finding)).map((finding) => {
    const id = ruleIdOf(finding);
    const index = indexes.get(id) ?? rules.push(ruleOf(id, finding)) - 1;
    indexes.set(id, index);
    return resultOf(finding, index, identityOf(finding, identities));
  });
  const toolExecutionNotifications = [
    { level: "note", message: message(method(report)) },
    ...report.findings.filter(isOutside).map((finding) => ({ level: "warning", message: message(`${(0, import_chunk_VWJ4JF4S.placeOf)(finding)}: ${described(finding)}`) })),
    { level: "note", message: message(coverageLine(report.coverage)) },
    ...coverageGaps(report.coverage).map((gap) => ({ level: "note", message: message(gap) })),
    ...(report.dismissed ?? []).map((finding) => ({
      level: "note",
      message: message(`Dismissed by the verifier: ${(0, import_chunk_VWJ4JF4S.placeOf)(finding)} ${finding.type}: ${finding.why}`)
    }))
  ];
  const run = {
    tool: { driver: { name: "Kasidit", semanticVersion: (0, import_chunk_ZFTGSOCG.pluginVersion)(), rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results,
    properties: { coverage: report.coverage ?? { known: false }, verified: report.verified }
  };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2
  );
}
var LEVEL, SCORE, levelOf, message, ruleIdOf;
var init_sarif = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/sarif.ts"() {
    "use strict";
    (0, import_chunk_ZFTGSOCG.init_packages)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_coverage_text();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    (0, import_chunk_76C5KS4N.init_kinds)();
    init_overview();
    LEVEL = {
      critical: "error",
      high: "error",
      medium: "warning",
      low: "note",
      info: "note"
    };
    SCORE = { critical: "9.5", high: "8.0", medium: "5.5", low: "2.0", info: "0.1" };
    levelOf = (finding) => (0, import_chunk_VWJ4JF4S.stands)(finding) ? LEVEL[finding.severity] : "note";
    message = (text) => ({ text: text.replace(/[{}]/g, "$&$&").replace(/[\\[\]]/g, "\\$&") });
    ruleIdOf = (finding) => (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_VWJ4JF4S.typeKey)(finding), 200);
  }
});
var toJson, FORMATS;
var init_formats = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/formats.ts"() {
    "use strict";
    init_github();
    init_html2();
    init_markdown();
    init_sarif();
    toJson = ({ findings: findings2 }) => JSON.stringify(
      findings2.map((finding) => ({
        ...finding,
        excerpt: void 0,
        anchor: void 0,
        inDiff: void 0
      })),
      null,
      2
    );
    FORMATS = { md: toMarkdown, json: toJson, sarif: toSarif, html: toHtml, github: toGithubReview };
  }
});
async function stdin() {
  if (process.stdin.isTTY) throw new import_chunk_MCXJUDIM.KasiError("no findings were given. Name a file, or pipe them in.");
  return { name: "stdin", text: (0, import_chunk_NQL2BI4J.strictText)(await (0, import_chunk_NZLUTKV7.readStdin)(INPUT_LIMIT), "stdin") };
}
async function source(name) {
  if (name === "-") return stdin();
  const text = (0, import_chunk_NQL2BI4J.readText)(name, INPUT_LIMIT);
  if (text === void 0) throw new import_chunk_MCXJUDIM.KasiError(`${name}: there is no such file. Name one, or - for stdin.`);
  return { name, text };
}
async function collected(files, options) {
  if (files.length > 0) throw new import_chunk_MCXJUDIM.KasiError("--collected reads no file. Give one or the other.");
  const session = (0, import_chunk_7WJAQJIX.requiredSession)(options);
  const review = (await Promise.resolve(require("./open-review-YEIANRH6.js"))).openReview(session);
  if (!review) throw new import_chunk_MCXJUDIM.KasiError("this session has planned no review. Run /kasi-review or /kasi-security first.");
  const { progressOf } = await Promise.resolve(require("./progress-IBDPDA4I.js"));
  const { collectedReport } = await Promise.resolve(require("./collected-GSTE4DPY.js"));
  return collectedReport(review, progressOf(review, session), session);
}
async function given(files, options) {
  const { readFindings } = await Promise.resolve(require("./read-HHZQNCYZ.js"));
  const sources = await Promise.all([...new Set(files.length > 0 ? files : ["-"])].map(source));
  const claimed = readFindings(sources.map(({ name, text }) => ({ name, text: unescapedReport(text) })));
  const { checkFindings } = await Promise.resolve(require("./check-XHFWJ2E7.js"));
  return checkFindings(claimed, process.cwd(), (0, import_chunk_PWFBJNIX.currentProject)(), (0, import_chunk_7WJAQJIX.optionalSession)(options));
}
async function reportOf(files, options) {
  const { keepReport, lastReport } = await Promise.resolve(require("./last-I3CV4UKV.js"));
  if (options.last) {
    if (files.length > 0) throw new import_chunk_MCXJUDIM.KasiError("--last reads no file. Give one or the other.");
    return lastReport((0, import_chunk_7WJAQJIX.requiredSession)(options));
  }
  const report = await (options.collected ? collected : given)(files, options);
  const session = (0, import_chunk_7WJAQJIX.optionalSession)(options);
  try {
    if (session) keepReport(report, session);
  } catch (error) {
    (0, import_chunk_7WJAQJIX.warn)([`the report was not kept for --last: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`]);
  }
  return report;
}
async function save(output, out, options) {
  const path = (0, import_node_path.resolve)(out);
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  if ((0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(project, "/"))) (0, import_chunk_J4UMD5DM.confined)(project, path);
  const old = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new import_chunk_MCXJUDIM.KasiError(`${out}: not a regular file. Give --out a file name.`);
  if (old && !(0, import_chunk_NQL2BI4J.readEnds)(path, import_chunk_U2P62SGD.PAGE_START.length)?.startsWith(import_chunk_U2P62SGD.PAGE_START)) await (0, import_chunk_7WJAQJIX.consent)(options, `Replace ${path}`);
  (0, import_chunk_J4UMD5DM.writeAtomic)(path, output);
  console.error(`Wrote ${path}`);
}
function gate({ findings: findings2 }, severity) {
  const severe = findings2.filter((finding) => (0, import_chunk_VWJ4JF4S.bySeverity)(finding, { severity }) <= 0);
  const standing = severe.filter(import_chunk_VWJ4JF4S.stands).length;
  const unsure = severe.length - standing;
  if (standing > 0) process.exitCode = 1;
  if (severe.length === 0) return;
  const uncounted = unsure > 0 ? `; ${unsure} unsure, not counted` : "";
  (0, import_chunk_7WJAQJIX.warn)([`${(0, import_chunk_H2BQWUDX.count)(standing, "finding")} of ${severity} severity or worse${uncounted}.`]);
}
async function findings(files, options) {
  const { json, format = json ? "json" : "md", out, failOn } = options;
  if (json && format !== "json") throw new import_chunk_MCXJUDIM.KasiError(`--json and --format ${format} disagree. Give one of them.`);
  const report = await reportOf(files, options);
  const output = `${FORMATS[format](report)}
`;
  if (out) await save(output, out, options);
  else process.stdout.write(output);
  if (format === "json" && report.coverage) (0, import_chunk_7WJAQJIX.warn)([coverageLine(report.coverage), ...coverageGaps(report.coverage)]);
  if (failOn) gate(report, failOn);
}
function define(command) {
  const failOn = "exit 1 when a finding is this severe or worse; unsure ones do not count";
  command.description("merge a review's findings, check each citation, and report by severity").argument("[file...]", "findings as JSON: [{file, line, type, severity, confidence, fix_hint}] (default: stdin)").addOption(new import_commander.Option("--format <format>", "the form of the report (default: md)").choices(Object.keys(FORMATS))).addOption(new import_commander.Option("--fail-on <severity>", failOn).choices(import_chunk_VWJ4JF4S.SEVERITIES)).addOption(new import_commander.Option("--collected", "report what this session's specialists have found").conflicts("last")).option("--last", "print this session's last report again").option("--out <file>", "write the report to a file").option("--yes", "let --out replace a file without asking").action(findings);
}
var INPUT_LIMIT;
var init_findings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/findings.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_U2P62SGD.init_html)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NZLUTKV7.init_stdin)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    init_coverage_text();
    init_escaped();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    init_formats();
    (0, import_chunk_7WJAQJIX.init_common)();
    INPUT_LIMIT = 16 * import_chunk_NQL2BI4J.MB;
  }
});
init_findings();
