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
  PAGE_START: () => PAGE_START,
  TOP: () => TOP,
  capitalised: () => capitalised,
  caveat: () => caveat,
  groupedBySeverity: () => groupedBySeverity,
  init_html: () => init_html,
  init_overview: () => init_overview,
  method: () => method,
  sentence: () => sentence,
  toHtml: () => toHtml,
  totals: () => totals
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2YEXB3MX = require("./chunk-2YEXB3MX.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
function groupedBySeverity(findings) {
  return import_chunk_2YEXB3MX.SEVERITIES.flatMap((severity) => {
    const group = findings.filter((finding) => finding.severity === severity);
    return group.length > 0 ? [[severity, group]] : [];
  });
}
function totals({ findings }) {
  if (findings.length === 0) return "No findings.";
  const unsure = findings.filter((finding) => !(0, import_chunk_2YEXB3MX.stands)(finding)).length;
  const parts = groupedBySeverity(findings.filter(import_chunk_2YEXB3MX.stands)).map(([severity, { length }]) => `${length} ${severity}`);
  return `${(0, import_chunk_JQRGM7XR.count)(findings.length, "finding")}: ${[...parts, ...unsure > 0 ? [`${unsure} unsure`] : []].join(", ")}.`;
}
function method({ findings, checked }) {
  const merged = findings.reduce((sum, { merged: merged2 = 0 }) => sum + merged2, 0);
  const lowered = findings.filter(({ lowered_from }) => lowered_from).length;
  const basis = checked === "session" ? "Citations were checked against the files and against what this session read." : "Citations were checked against the files only: there is no session record of what was read.";
  return [
    basis,
    lowered > 0 && `Confidence was lowered for ${(0, import_chunk_JQRGM7XR.count)(lowered, "finding")}.`,
    merged > 0 && `${(0, import_chunk_JQRGM7XR.count)(merged, "duplicate")} merged.`
  ].filter(Boolean).join(" ");
}
function caveat(finding) {
  const { verdict, lowered_from, evidence } = finding;
  if (verdict === "supported") return "";
  const lead = lowered_from ? `Confidence lowered from ${lowered_from}` : verdict === "unknown" ? "Not confirmed" : "Unfounded";
  return sentence(`${lead}: ${evidence.replace(`${(0, import_chunk_2YEXB3MX.placeOf)(finding)}: `, "")}`);
}
var TOP, capitalised, sentence;
var init_overview = (0, import_chunk_EMMPVGLW.__esm)({
  "src/review/findings/overview.ts"() {
    "use strict";
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_2YEXB3MX.init_finding)();
    TOP = 5;
    capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
    sentence = (text) => /[.!?…。]$/.test(text) ? text : `${text}.`;
  }
});
var PAGE_STYLE;
var init_page_style = (0, import_chunk_EMMPVGLW.__esm)({
  "src/review/findings/page-style.ts"() {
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
.tiles li{flex:1 1 5.5rem;padding:.4rem .8rem;border:1px solid #d9dde3;border-top:3px solid var(--tone);border-radius:4px}
.tiles b{font-size:1.4rem;margin-right:.3rem;color:var(--tone)}
.tiles .none{--tone:#aab1bb;color:#6b7482}
article{display:grid;grid-template-columns:5.4rem minmax(0,1fr);align-items:start;padding:.6rem 0;border-top:1px solid #d9dde3;break-inside:avoid}
.badge{width:4.6rem;margin-top:.1rem;padding:.1rem 0;border:1px solid var(--tone);border-radius:3px;background:var(--tone);color:#fff;font-size:.78rem;font-weight:600;text-align:center}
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
  const rows = excerpt.lines.map((text, index) => {
    const number = excerpt.start + index;
    const cited = line <= number && number <= (0, import_chunk_2YEXB3MX.lastLine)(finding);
    return `<span${cited ? ' class="cited"' : ""}><i>${number}</i>${escaped(text.slice(indent))}</span>`;
  });
  return `<pre>${rows.join("")}</pre>`;
}
function article(finding, rank) {
  const { severity, confidence, type, summary, fix_hint, cwe, also } = finding;
  const tone = (0, import_chunk_2YEXB3MX.stands)(finding) ? severity : "unsure";
  const facts = [
    summary && type,
    cwe !== type && cwe,
    (0, import_chunk_2YEXB3MX.stands)(finding) ? `${confidence} confidence` : `${severity} severity if true`
  ];
  const excerpt = code(finding);
  const doubt = caveat(finding);
  const body = [
    `<h3>${rank ? `${rank}. ` : ""}${prose(summary || capitalised(type.replace(/(?<=[a-z])[-_](?=[a-z])/g, " ")))}</h3>`,
    `<p class="quiet"><code>${escaped((0, import_chunk_2YEXB3MX.placeOf)(finding))}</code> · ${escaped(facts.filter(Boolean).join(" · "))}</p>`,
    fix_hint && `<p><b>Fix:</b> ${prose(fix_hint)}</p>`,
    also && `<p class="quiet">Also reported: ${prose(also.map(sentence).join(" "))}</p>`,
    doubt && `<p class="caveat">${prose(doubt)}</p>`,
    excerpt && (rank ? excerpt : `<details><summary>Show the code</summary>${excerpt}</details>`)
  ];
  return `<article class="${tone}${rank ? "" : " brief"}"><span class="badge">${capitalised(tone)}</span><div>${body.filter(Boolean).join("\n")}</div></article>`;
}
function headline(standing, unsure) {
  const [worst] = groupedBySeverity(standing);
  if (!worst) return unsure > 0 ? `Nothing confirmed, ${(0, import_chunk_JQRGM7XR.count)(unsure, "open question")}` : "No problems were reported";
  const [severity, { length }] = worst;
  const found = `${(0, import_chunk_JQRGM7XR.count)(standing.length, "problem")} found`;
  if (severity !== "critical" && severity !== "high") return `${found}, none of high severity`;
  return `${found}, ${length} ${severity === "high" ? "of high severity" : "critical"}`;
}
function toHtml(report) {
  const standing = report.findings.filter(import_chunk_2YEXB3MX.stands);
  const unsure = report.findings.filter((finding) => !(0, import_chunk_2YEXB3MX.stands)(finding));
  const tiles = import_chunk_2YEXB3MX.SEVERITIES.map((tone) => tile(tone, standing.filter(({ severity }) => severity === tone).length));
  const top = standing.slice(0, TOP).map((finding, index) => article(finding, index + 1));
  const brief = (findings) => findings.map((finding) => article(finding));
  const title = escaped(`Code review of ${report.project}`);
  return `${PAGE_START}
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
<p class="quiet">${title} · ${escaped(report.time.slice(0, 10))}</p>
<h1>${headline(standing, unsure.length)}</h1>
<ul class="tiles">${tiles.join("")}${tile("unsure", unsure.length)}</ul>
</header>
<main>
${section(`Top ${TOP}: fix these first`, top)}
${section("The rest, by severity", brief(standing.slice(TOP)))}
${section("Unsure: someone needs to look", brief(unsure))}
</main>
<footer>
<p><b>Severity</b> is how much harm a problem could do. <b>Confidence</b> is how well it is known: high was read in the code, medium is a strong pattern, low is inferred.</p>
<p>${method(report)} The check shows that the cited code exists, not that the reasoning about it is right.</p>
</footer>
</body>
</html>`;
}
var PAGE_START, escaped, prose, tile, section;
var init_html = (0, import_chunk_EMMPVGLW.__esm)({
  "src/review/findings/html.ts"() {
    "use strict";
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_2YEXB3MX.init_finding)();
    init_overview();
    init_page_style();
    PAGE_START = "<!doctype html>\n<!-- kasi findings -->";
    escaped = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
    prose = (text) => escaped(text).replace(/`([^`]{1,300})`/g, "<code>$1</code>");
    tile = (tone, n) => `<li class="${n > 0 ? tone : "none"}"><b>${n}</b> ${capitalised(tone)}</li>`;
    section = (title, articles) => articles.length > 0 ? `<section><h2>${title}</h2>
${articles.join("\n")}</section>` : "";
  }
});
