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
  allowedBy: () => allowedBy,
  init_hits: () => init_hits,
  init_rank: () => init_rank,
  init_search: () => init_search,
  init_terms: () => init_terms,
  parseQuery: () => parseQuery,
  search: () => search,
  withoutCopies: () => withoutCopies
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_CGRCEM4D = require("./chunk-CGRCEM4D.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_fs3 = require("node:fs");
var setOf, STOP_WORDS, GENERAL_WORDS, isStopWord, isGeneralWord;
var init_stop_words = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/stop-words.ts"() {
    "use strict";
    setOf = (words) => new Set(words.trim().split(/\s+/));
    STOP_WORDS = setOf(`
  a about again all also am an and any anyone anything are arent as at be because been being but by can cannot cant
  could did didnt do does doesnt doing dont for from had has have here how hows i if im in into is isnt it its ive
  just many me might much must my no not now of on onto or our ours please shall should so some someone something
  still than that the their them then there these they this those through to too us very via was wasnt we were what
  whats when where wheres whether which while who whom whose why will with wont would you your
  ou quel quelle quoi pourquoi je le la les un une des du de est et dans pour avec nous
  wie wo warum ich wir der das ein eine einen ist und mit fur kann nicht
  como donde que el los las una para por en se
  ฉัน ผม เรา คุณ จะ ได้ ให้ ที่ ของ ใน และ หรือ กับ การ ความ เป็น คือ มี ไม่ ต้อง ทำ ทำไม อะไร อย่างไร อย่าง ไร ยัง ไง ยังไง
  ไหน ที่ไหน ไหม มั้ย เมื่อ เมื่อไร เมื่อไหร่ ครับ ค่ะ คะ นะ หน่อย ช่วย วิธี บ้าง แล้ว ว่า นี้ นั้น ไป มา อยู่ ถ้า ควร อยาก จาก ถึง เพื่อ ก็ ดี
  我 我们 我們 我的 你 的 了 吗 嗎 呢 吧 啊 是 在 有 和 与 或 把 被 要 会 能 该 到 从 对 给 就 都 也 不 时 后 里 个 这 那 请 用 做
  怎么 怎麼 怎样 怎樣 怎么办 怎么样 办 如何 什么 什麼 为什么 為什麼 为 哪 哪里 哪裡 在哪 哪些 哪个 多少 可以 应该 需要 这个 一个
  一下 请问 是否 时候 进行 方法 何 私 教 場合
  어떻게 왜 어디 어디서 무엇 언제 방법 하나요 합니까 해요 하는 있나요`);
    GENERAL_WORDS = setOf(`
  add after back bad become before best change check come create day find fix get give go good handle happen help keep
  know let like long look make mean need new off one open out over problem put right run see set show start take tell
  thing time try turn up use want way without work write wrong`);
    isStopWord = (folded) => STOP_WORDS.has(folded.replace(/['’]|^[¿(]|[?!.,:;)]{1,9}$/g, ""));
    isGeneralWord = (folded) => GENERAL_WORDS.has(folded);
  }
});
function baseOf(word) {
  const [, stem, ending] = /^([^aeiouy]{0,9}[aeiouy].{0,64}?)(ing|(?<!e)ed|(?<=x|ss|[cs]h)es|(?<![su])s)$/.exec(word) ?? [];
  if (/^[a-z]{2}ie[sd]$/.test(word)) return `${word.slice(0, 2)}y`;
  if (!stem || word.length < 4) return word;
  if (ending === "s" || ending === "es") return stem;
  if (/^.{2,}([bdgmnprt])\1$/.test(stem)) return stem.slice(0, -1);
  return /^[^aeiou]?[aeiou][^aeiouwxy]$/.test(stem) ? `${stem}e` : stem;
}
function inflections(base) {
  const doubles = /[^aeiou][aeiou][bdgmnprt]$/.test(base);
  const stem = doubles ? base + base.slice(-1) : base.replace(/e$/, "");
  const plural = /(?:x|s|[cs]h)$/.test(base) ? `${base}es` : `${base}s`;
  const ofY = /[^aeiou]y$/.test(base) ? [`${base.slice(0, -1)}ies`, `${base.slice(0, -1)}ied`] : [];
  return [base, plural, `${stem}ed`, `${stem}ing`, ...ofY];
}
function formsOf(word) {
  if (!new RegExp("^\\p{L}{3,}$", "u").test(word)) return { whole: [word] };
  const base = baseOf(word);
  const stems = [base.replace(ENDING, ""), word.replace(ENDING, ""), base, word];
  const stem = stems.find(({ length }) => length >= MIN_STEM);
  const unreached = inflections(base).filter((form) => !stem || !form.startsWith(stem));
  return { stem, whole: [.../* @__PURE__ */ new Set([word, ...unreached])] };
}
var MIN_STEM, ENDING, AFTER_STEM, isAkin, splitCamelCase;
var init_word_forms = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/word-forms.ts"() {
    "use strict";
    MIN_STEM = 4;
    ENDING = /(?:ations?|ments?|(?<=al|[tdkn])ly|ing|i?ed|i?es|ions?|ures?|(?<!s)s|[ey])$/;
    AFTER_STEM = /^y?(?:e?s?|[bdglmnprt]?(?:ed|ings?|ers?)|d|[eo]rs?|(?:at|it)?ions?|e?ments?|y|ie[sd]|ur(?:es?|ed|ing)|at(?:es?|ed|ing)|e?ly|als?|able)$/;
    isAkin = (token, word, stem) => token.startsWith(word) || AFTER_STEM.test(token.slice(stem.length));
    splitCamelCase = (text) => text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, " ");
  }
});
function fold(text) {
  if (isAscii(text)) return text.toLowerCase();
  const bounded = text.replace(new RegExp("(\\p{M}{8})\\p{M}+", "gu"), "$1");
  return bounded.normalize("NFKD").replace(/[\u0300-\u036f\u200b\u00ad]/g, "").normalize("NFC").toLowerCase();
}
function tokensOf(folded) {
  const tokens = [];
  let lastRun = 0;
  for (const [word, unspaced] of folded.matchAll(RUN)) {
    const characters = [...unspaced ?? ""];
    lastRun = characters.length;
    if (!unspaced) tokens.push(word);
    for (const [index, character] of characters.entries()) tokens.push(character + (characters[index + 1] ?? ""));
  }
  return { tokens, lastRun };
}
function termOf(word) {
  const { tokens, lastRun } = tokensOf(fold(word));
  const [first] = tokens;
  if (!first) return void 0;
  const isWord = tokens.length === 1 && lastRun === 0;
  const phrase = spelled(lastRun > 1 ? tokens.slice(0, -1) : tokens);
  const { stem, whole } = formsOf(first);
  const forms = [...whole.map((form) => spelled([form])), ...stem ? [` ${stem}`] : []];
  const own = isWord ? forms : [lastRun === 1 ? phrase.trimEnd() : phrase];
  const split = splitCamelCase(word);
  const spellings = split === word ? own : [...own, spelled(tokensOf(fold(split)).tokens)];
  return {
    match: `(${spellings.map(matchOf).join(" OR ")})`,
    spellings,
    word: isWord ? first : void 0,
    needles: [...fold(word).match(RUN) ?? [], ...isWord ? forms.map((form) => form.trim()) : []],
    general: isWord ? isGeneralWord(baseOf(first)) : tokens.length === 1
  };
}
function wordsOfRun(run) {
  const segments = new Intl.Segmenter("en", { granularity: "word" }).segment(run);
  const words = [...segments].map(({ segment }) => isGrammar(fold(segment)) ? "" : segment);
  return words.flatMap((word, index) => {
    if (word.length !== 1) return word.replace(KOREAN_ENDING, "");
    if (words[index + 1]?.length === 1) return word + words[index + 1];
    return words[index - 1]?.length === 1 ? [] : word;
  });
}
function partsOf(word) {
  const runs = [...word.matchAll(RUN)];
  if (!runs.some(([, unspaced]) => unspaced)) return [word];
  return runs.flatMap(([run, unspaced]) => unspaced ? wordsOfRun(run) : run);
}
function parseQuery(text) {
  const words = text.split(/[\s\p{Cc}]+/u).filter(Boolean);
  if (words.length === 0) throw new import_chunk_MCXJUDIM.KasiError("the query is empty. Give some words to look for.");
  if (text.length > MAX_QUERY || words.length > MAX_TERMS)
    throw new import_chunk_MCXJUDIM.KasiError(`a query takes at most ${MAX_TERMS} words and ${MAX_QUERY} characters. Shorten it.`);
  const lower = (parts) => parts.map((part) => part.toLowerCase());
  const typed = words.join(" ");
  const quoted2 = termsOf((typed.match(/"[^"]+"/g) ?? []).flatMap((phrase) => phrase.split(" ")));
  const unquoted = typed.replace(/"[^"]+"/g, " ").split(" ");
  const telling = unquoted.filter((word) => !isStopWord(fold(word)));
  const subject = [...quoted2, ...termsOf(telling)];
  const terms = subject.length > 0 ? subject : termsOf(words);
  if (terms.length === 0)
    return {
      table: "signs",
      match: signsIn(text),
      literals: lower(words),
      needles: words.map(fold),
      terms,
      loosened: () => void 0
    };
  const isSentence = subject.length > 0 && telling.length < unquoted.length;
  const bare = isSentence ? words.map((word) => word.replace(/[?!.,]$/, "")).filter((word) => !isStopWord(fold(word))) : words;
  const signed = bare.filter((word) => /[^\p{L}\p{N}\p{M}]/u.test(word));
  const whole = words.length > 1 ? [typed.replace(/^"(.+)"$/, "$1")] : [];
  const queryOf = (wanted, match) => ({
    table: "words",
    match,
    literals: lower([...whole, ...signed]),
    needles: [...new Set(wanted.flatMap(({ needles }) => needles))],
    terms: wanted,
    isSentence,
    loosened
  });
  function loosened() {
    const parts = termsOf(telling.flatMap(partsOf).filter((part) => !isStopWord(fold(part)))).slice(0, MAX_TERMS);
    const wanted = [...quoted2, ...parts];
    const isSame = wanted.length === 1 && wanted[0]?.match === terms[0]?.match;
    if (parts.length === 0 || isSame) return void 0;
    return queryOf(
      wanted,
      quoted2.length > 0 ? `${joined(quoted2, "AND")} AND ${joined(wanted, "OR")}` : joined(parts, "OR")
    );
  }
  return queryOf(terms, joined(terms, "AND"));
}
var MAX_QUERY, MAX_TERMS, UNSPACED, RUN, isAscii, indexable, signsIn, spelled, matchOf, joined, termsOf, KOREAN_ENDING, isGrammar;
var init_terms = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/terms.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_stop_words();
    init_word_forms();
    MAX_QUERY = 1e3;
    MAX_TERMS = 32;
    UNSPACED = String.raw`\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7af\u{20000}-\u{323af}`;
    RUN = new RegExp(String.raw`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}]){1,64}`, "gu");
    isAscii = (text) => !/[^\0-\x7f]/.test(text);
    indexable = (text) => isAscii(text) && !/[a-z\d]{65}/i.test(text) ? text : tokensOf(fold(text)).tokens.join(" ");
    signsIn = (text) => [...new Set(text.match(/[\p{P}\p{S}]/gu))].map((sign) => sign.codePointAt(0)).join(" ");
    spelled = (tokens) => ` ${tokens.join(" ")} `;
    matchOf = (spelling) => `"${spelling.trim()}"${spelling.endsWith(" ") ? "" : "*"}`;
    joined = (terms, operator) => `(${terms.map(({ match }) => match).join(` ${operator} `)})`;
    termsOf = (words) => [
      ...new Map(words.flatMap((word) => termOf(word) ?? []).map((term) => [term.match, term])).values()
    ];
    KOREAN_ENDING = /(?<=..)(?:하나요|합니까|하려면|하는|하기|해요|에서|으로|[은는이가을를에의로])$/;
    isGrammar = (word) => isStopWord(word) || /^[\u3041-\u309f]+$/.test(word);
  }
});
function sourceNamed(word) {
  const singular = word.trim().toLowerCase().replace(/s$/, "");
  const source = import_chunk_UJVMGRO5.SOURCES.find((name) => name === (singular === "log" ? "prompt" : singular));
  if (!source) throw new import_chunk_MCXJUDIM.KasiError(`no source ${quoted(word)}. Use ${import_chunk_UJVMGRO5.SOURCES.join(", ")}.`);
  return source;
}
function timeNamed(text, flag) {
  if (/^\d{1,5}d$/.test(text)) return Date.now() - Number.parseInt(text, 10) * DAY;
  const [, day, clock] = /^(\d{4}-\d\d-\d\d)(T.{5,24})?$/.exec(text) ?? [];
  const time = Date.parse(text);
  if (!day || Number.isNaN(time) || !new Date(day).toISOString().startsWith(day))
    throw new import_chunk_MCXJUDIM.KasiError(`--${flag} ${quoted(text)} is not a date. Use 2026-04-23, 2026-04-23T16:30Z or 7d.`);
  return flag === "until" && !clock ? time + DAY - 1 : time;
}
function projectsNamed(name, current) {
  if (name === "all") return { projects: [.../* @__PURE__ */ new Set([(0, import_chunk_OGED4KSQ.projectId)(current), ...(0, import_chunk_OGED4KSQ.knownProjects)()])], origins: [] };
  const folder = (0, import_node_path.resolve)(name);
  if (/[\\/]|^\.{1,2}$/.test(name) || (0, import_node_fs.existsSync)((0, import_chunk_LFYDB7WC.inProject)(folder))) {
    const exists = (0, import_node_fs.statSync)(folder, { throwIfNoEntry: false })?.isDirectory();
    if (!exists && !(0, import_node_path.isAbsolute)(name)) throw new import_chunk_MCXJUDIM.KasiError(`${folder}: no such folder. Give a project's path or name.`);
    const root = name === "." ? current : folder;
    return { projects: exists ? [(0, import_chunk_OGED4KSQ.projectId)(root)] : [], origins: [root, (0, import_chunk_OGED4KSQ.projectId)(root)] };
  }
  const projects = [(0, import_chunk_OGED4KSQ.projectId)(current), ...(0, import_chunk_OGED4KSQ.knownProjects)()].filter((project) => (0, import_node_path.basename)(project) === name);
  return { projects: [...new Set(projects)], origins: [name] };
}
function parseFilters({ source, project, since, until, limit = "10" }, current) {
  if (!/^[1-9]\d*$/.test(limit) || Number(limit) > MAX_LIMIT)
    throw new import_chunk_MCXJUDIM.KasiError(`--limit ${quoted(limit)} must be a whole number from 1 to ${MAX_LIMIT}.`);
  const filters = {
    sources: source?.split(",").map(sourceNamed) ?? import_chunk_UJVMGRO5.SOURCES,
    ...project ? projectsNamed(project, current) : { projects: [(0, import_chunk_OGED4KSQ.projectId)(current)], origins: [] },
    since: since === void 0 ? Number.MIN_SAFE_INTEGER : timeNamed(since, "since"),
    until: until === void 0 ? Number.MAX_SAFE_INTEGER : timeNamed(until, "until"),
    limit: Number(limit)
  };
  if (filters.since > filters.until) throw new import_chunk_MCXJUDIM.KasiError("--since is after --until. Swap them.");
  return filters;
}
var DAY, MAX_LIMIT, quoted;
var init_filters = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/filters.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_OGED4KSQ.init_projects)();
    (0, import_chunk_UJVMGRO5.init_sources)();
    DAY = 864e5;
    MAX_LIMIT = 1e3;
    quoted = (text) => JSON.stringify((0, import_chunk_H2BQWUDX.clip)(text, 60));
  }
});
function forgetEntries(db, path) {
  const owned = "SELECT entries.id FROM entries JOIN files ON files.id = file WHERE path = ?";
  for (const table of ["words", "signs", "entries"])
    db.prepare(`DELETE FROM ${table} WHERE rowid IN (${owned})`).run([path]);
}
function forget(db, path) {
  forgetEntries(db, path);
  db.prepare("DELETE FROM files WHERE path = ?").run([path]);
}
function addEntries(db, file, floor, entries) {
  const highest = db.prepare("SELECT id FROM entries WHERE id BETWEEN ? AND ? ORDER BY id DESC LIMIT 1");
  let id = highest.all([floor, floor + FIRST_PROMPT - 1])[0]?.id ?? floor;
  const addEntry = db.prepare("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?)");
  const addWords = db.prepare("INSERT INTO words (rowid, title, body, folder) VALUES (CAST(? AS INTEGER), ?, ?, ?)");
  const addSigns = db.prepare("INSERT INTO signs (rowid, body, folder) VALUES (CAST(? AS INTEGER), ?, ?)");
  for (const { line, project, time, title, text } of entries) {
    const [folder, signs] = [folderToken(project), signsIn(text)];
    addEntry.run([++id, file, line, project, time, title, text]);
    addWords.run([id, indexable(title), indexable(text), folder]);
    if (signs) addSigns.run([id, signs, folder]);
  }
  const addFolder = db.prepare("INSERT OR IGNORE INTO folders VALUES (?)");
  for (const project of new Set(entries.map((entry) => entry.project))) addFolder.run([project]);
}
function store(db, { path, source, owner }, stamp, reading) {
  if (!reading.appended) forgetEntries(db, path);
  db.prepare("INSERT OR IGNORE INTO files (path, source, owner) VALUES (?, ?, ?)").run([path, source, owner]);
  const [{ id }] = db.prepare("SELECT id FROM files WHERE path = ?").all([path]);
  addEntries(db, id, source === "prompt" ? FIRST_PROMPT : 0, reading.entries);
  const update = db.prepare(`
    UPDATE files SET stamp = ?, offset = ?, lines = ?, seam = ?, torn = ?, unended = ?,
      (earliest, latest) = (SELECT min(time), max(time) FROM entries WHERE file = files.id)
    WHERE id = ?`);
  update.run([stamp, reading.offset, reading.lines, reading.seam, reading.torn, reading.unended, id]);
}
var FIRST_PROMPT, SCHEMA, folderToken;
var init_tables = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/tables.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_terms();
    FIRST_PROMPT = 2 ** 40;
    SCHEMA = `
  CREATE TABLE IF NOT EXISTS files (
    id INTEGER PRIMARY KEY, path TEXT UNIQUE, source TEXT, owner TEXT,
    stamp TEXT DEFAULT '', offset INTEGER DEFAULT 0, lines INTEGER DEFAULT 0, seam TEXT DEFAULT '',
    torn INTEGER DEFAULT 0, unended INTEGER DEFAULT 0, earliest INTEGER, latest INTEGER);
  CREATE TABLE IF NOT EXISTS entries (
    id INTEGER PRIMARY KEY, file INTEGER, line INTEGER, project TEXT, time INTEGER, title TEXT, text TEXT);
  CREATE INDEX IF NOT EXISTS entries_of_file ON entries (file);
  CREATE TABLE IF NOT EXISTS folders (project TEXT PRIMARY KEY) WITHOUT ROWID;
  CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5 (
    title, body, folder, content='', contentless_delete=1, tokenize='ascii');
  CREATE VIRTUAL TABLE IF NOT EXISTS signs USING fts5 (
    body, folder, content='', contentless_delete=1, tokenize='ascii', detail=none);`;
    folderToken = (project) => `§${(0, import_chunk_H2BQWUDX.fingerprint)(project)}`;
  }
});
function shareNeeded(tellingWords, oneIsInTitle) {
  if (oneIsInTitle) return tellingWords > 1 ? 0.3 : 0.4;
  if (tellingWords < 2) return Infinity;
  return tellingWords > 2 ? 0.4 : 0.55;
}
function weighted(db, terms, prompts) {
  if (terms.length < 2) return terms.map((term) => ({ ...term, share: 1 }));
  const kind = `rowid ${prompts ? ">=" : "<"} ${FIRST_PROMPT}`;
  const total = (from, values) => db.prepare(`SELECT count(*) AS total FROM ${from}`).all(values)[0].total;
  const entries = total(`entries WHERE ${kind}`, []) + ASSUMED_ENTRIES;
  const weights = terms.map(({ match, general }) => {
    const holders = total(`words WHERE words MATCH ? AND ${kind}`, [match]);
    return Math.log(1 + entries / (holders + 1)) * (general ? GENERAL_WEIGHT : 1);
  });
  const sum = weights.reduce((a, b) => a + b);
  return terms.map((term, index) => ({ ...term, share: (weights[index] ?? 0) / sum }));
}
function placesOf({ spellings, word }, words) {
  const places = [];
  for (const spelling of spellings)
    for (let at = words.indexOf(spelling); at >= 0 && places.length < MAX_PLACES; at = words.indexOf(spelling, at + 1)) {
      const isStem = word !== void 0 && !spelling.endsWith(" ");
      if (!isStem || isAkin(words.slice(at + 1, words.indexOf(" ", at + 1)), word, spelling.trim())) places.push(at);
    }
  return places;
}
function bestPassage(terms, words) {
  const places = terms.flatMap((term) => placesOf(term, words).map((at) => ({ term, at })));
  const latest = /* @__PURE__ */ new Map();
  let best = [];
  for (const { term, at } of places.sort((a, b) => a.at - b.at)) {
    latest.set(term, at);
    const near = terms.filter((one) => at - (latest.get(one) ?? -Infinity) <= PASSAGE_LENGTH);
    if (shareOf(near) > shareOf(best)) best = near;
  }
  return best;
}
function closenessOf(terms, title, text) {
  const titleWords = spaced(title);
  const inTitle = terms.filter((term) => placesOf(term, titleWords).length > 0);
  const others = terms.filter((term) => !inTitle.includes(term));
  const words = spaced(text);
  const held = [...inTitle, ...bestPassage(others, words)];
  const holdsAll = others.every((term) => placesOf(term, words).length > 0);
  const passage = shareOf(held);
  const titled = inTitle.some(({ general }) => !general);
  const telling = held.filter(({ general }) => !general).length;
  const lacksOnlyGeneral = telling > 0 && terms.every((term) => term.general || held.includes(term));
  const enough = passage >= shareNeeded(telling, titled);
  return { passage, title: shareOf(inTitle), holdsAll, answers: lacksOnlyGeneral || enough };
}
var PASSAGE_LENGTH, MAX_PLACES, GENERAL_WEIGHT, ASSUMED_ENTRIES, spaced, shareOf;
var init_closeness = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/closeness.ts"() {
    "use strict";
    init_tables();
    init_terms();
    init_word_forms();
    PASSAGE_LENGTH = 400;
    MAX_PLACES = 500;
    GENERAL_WEIGHT = 0.4;
    ASSUMED_ENTRIES = 50;
    spaced = (text) => ` ${indexable(text).toLowerCase().replace(/[^a-z\d\x80-\uffff]+/g, " ")} `;
    shareOf = (terms) => terms.reduce((sum, { share }) => sum + share, 0);
  }
});
function joined2(clauses, operator, none) {
  return [`(${clauses.map(([sql]) => sql).join(operator) || none})`, clauses.flatMap(([, values]) => values)];
}
function fromOrigins({ origins }) {
  const tests = origins.map((origin) => {
    const folder = `/${origin.replaceAll("\\", "/")}/`;
    return [`instr('/' || replace(project, '\\', '/') || '/', ?) ${(0, import_chunk_TSU7IUVN.isAbsolute)(origin) ? "= 1" : "> 0"}`, [folder]];
  });
  return joined2(tests, " OR ", "1");
}
function allowedBy(filters) {
  const { sources, projects, since, until } = filters;
  const owners = ["", ...projects];
  const files = `SELECT id FROM files WHERE source IN (${marks(sources)}) AND owner IN (${marks(owners)})`;
  return [
    [`+file IN (${files})`, [...sources, ...owners]],
    ["time BETWEEN ? AND ?", [since, until]],
    fromOrigins(filters)
  ];
}
function withinFolders(db, match, filters) {
  if (filters.origins.length === 0) return match;
  const [test, values] = fromOrigins(filters);
  const folders = db.prepare(`SELECT project FROM folders WHERE ${test} LIMIT ${MAX_FOLDERS + 1}`).all(values);
  const tokens = folders.map(({ project }) => folderToken(project));
  return tokens.length > MAX_FOLDERS ? match : `${match} AND ("${tokens.join('" OR "')}")`;
}
function promptIds(db, { since, until }) {
  const end = (pick) => `${pick}((SELECT ${pick}(id) FROM entries WHERE file = files.id))`;
  const logs = "files WHERE source = 'prompt' AND latest >= ? AND earliest <= ?";
  const span = db.prepare(`SELECT ${end("min")} AS first, ${end("max")} AS last FROM ${logs}`);
  const [{ first, last }] = span.all([since, until]);
  return `BETWEEN ${first ?? 1} AND ${last ?? 0}`;
}
function hitsOf(db, query, filters, prompts, limit) {
  const { table, match, literals } = query;
  const holds = literals.map((literal) => ["(instr(lower(text), ?) > 0)", [literal]]);
  const [exact, exactValues] = joined2(holds, " + ", "0");
  const [tables, id] = match ? [`${table} CROSS JOIN entries ON entries.id = ${table}.rowid`, `${table}.rowid`] : ["entries", "id"];
  const tests = [[`${id} ${prompts ? promptIds(db, filters) : `< ${FIRST_PROMPT}`}`, []]];
  if (match) tests.push([`${table} MATCH ?`, [withinFolders(db, match, filters)]]);
  if (table === "signs") tests.push(...holds);
  const [found, foundValues] = joined2([...tests, ...allowedBy(filters)], " AND ", "1");
  const score = table === "words" ? `-bm25(words, ${TITLE_WEIGHT}, 1, 0)` : "1";
  const sql = `
    SELECT * FROM (
      SELECT entries.id, time, ${exact} AS exact, ${score} * ${prompts ? PROMPT_WEIGHT : 1} AS score
      FROM ${tables} WHERE ${found} ${prompts ? `ORDER BY ${id} DESC LIMIT ${SCORED_PROMPTS}` : ""}
    ) ORDER BY exact DESC, score DESC, time DESC, id DESC LIMIT ${limit}`;
  return db.prepare(sql).all([...exactValues, ...foundValues]);
}
var SCORED_PROMPTS, MAX_FOLDERS, TITLE_WEIGHT, PROMPT_WEIGHT, marks;
var init_hits = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/hits.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    init_tables();
    SCORED_PROMPTS = 3e3;
    MAX_FOLDERS = 100;
    TITLE_WEIGHT = 4;
    PROMPT_WEIGHT = 0.5;
    marks = (values) => values.map(() => "?").join(", ");
  }
});
function unfolded(line, position) {
  let [low, high] = [0, line.length];
  while (low < high) {
    const middle = low + high >> 1;
    if (fold(line.slice(0, middle)).length < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
function snippetOf(text, { literals, needles }) {
  const lines = text.split("\n");
  const wanted = [...literals.map(fold), ...needles.toSorted((a, b) => b.length - a.length)];
  let best = { index: 0, position: 0, score: 0 };
  for (const [index, line2] of fold(text).split("\n").entries()) {
    const found = wanted.filter((part) => line2.includes(part));
    const score = found.reduce((sum, part) => sum + part.length, 0);
    if (score > best.score) best = { index, position: line2.indexOf(found[0] ?? ""), score };
  }
  const line = lines[best.index] ?? "";
  const from = line.length > WIDTH ? Math.max(0, unfolded(line, best.position) - LEAD) : 0;
  const rest = [line.slice(from), ...lines.slice(best.index + 1, best.index + 4)].join(" ");
  const words = rest.slice(0, WIDTH).replace(new RegExp("\\p{Cs}", "gu"), "").replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ");
  return { snippet: `${from > 0 ? "…" : ""}${words.trim()}${rest.length > WIDTH ? "…" : ""}`, index: best.index };
}
var WIDTH, LEAD;
var init_snippet = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/snippet.ts"() {
    "use strict";
    init_terms();
    WIDTH = 200;
    LEAD = 60;
  }
});
function withoutCopies(found) {
  const own = found.filter(({ owner, path }) => owner && !/[\\/]runbooks[\\/]archive[\\/]/.test(path));
  return [...new Set(found.map((one) => one.owner ? one : own.find((copy) => standsFor(copy, one)) ?? one))];
}
function resultOf({ path, source, line, project, time, text }, query) {
  const { snippet, index } = snippetOf(text, query);
  const at = path.endsWith(".jsonl") ? line : line + index;
  return { path, line: at, source, project: project || null, ts: (0, import_chunk_H2BQWUDX.timestamp)(new Date(time)), snippet };
}
function scored(db, query, filters, prompts) {
  const hits = hitsOf(db, query, filters, prompts, Math.max(MIN_READ, filters.limit * 2));
  const terms = hits.length > 0 ? weighted(db, query.terms, prompts) : [];
  const details = db.prepare(`
    SELECT path, source, owner, line, project, time, title, text
    FROM entries JOIN files ON files.id = file WHERE entries.id = ?`);
  return hits.flatMap(
    (hit) => details.all([hit.id]).map((found) => {
      const { passage, title, ...verdicts } = closenessOf(terms, found.title, found.text);
      return { ...hit, found, ...verdicts, score: hit.score * (1 + 2 * passage + title) };
    })
  );
}
function ranked(db, query, filters) {
  const kinds = [false, true].filter((prompts) => filters.sources.some((source) => source === "prompt" === prompts));
  const full = kinds.flatMap((prompts) => scored(db, query, filters, prompts)).filter(({ holdsAll }) => holdsAll || !query.isSentence).sort(bestFirst);
  const listed = new Set(full.map(({ id }) => id));
  const whole = withoutCopies(full.map(({ found }) => found)).slice(0, filters.limit);
  const results = whole.map((one) => resultOf(one, query));
  const loose = results.length < filters.limit ? query.loosened() : void 0;
  for (const prompts of kinds) {
    const room = filters.limit - results.length;
    if (!loose || room === 0) break;
    const hits = scored(db, { ...loose, literals: [] }, filters, prompts).filter(
      ({ id, answers }) => answers && !listed.has(id)
    );
    const partial = withoutCopies(hits.sort(bestFirst).map(({ found }) => found)).slice(0, room);
    results.push(...partial.map((one) => ({ ...resultOf(one, loose), partial: true })));
  }
  return results;
}
var MIN_READ, substanceOf, standsFor, bestFirst;
var init_rank = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/rank.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_closeness();
    init_hits();
    init_snippet();
    MIN_READ = 60;
    substanceOf = ({ source, text }) => (source === "runbook" ? (text.split("\n## History")[0] ?? "").replace(/^(?:last_run|runs):.*/gm, "") : text).trimEnd();
    standsFor = (own, shared) => own.source === shared.source && (0, import_node_path2.basename)(own.path) === (0, import_node_path2.basename)(shared.path) && substanceOf(own) === substanceOf(shared);
    bestFirst = (a, b) => b.exact - a.exact || b.score - a.score || b.time - a.time;
  }
});
function ownText({ path, source }, text) {
  if (source === "checklist" && (0, import_chunk_IUP7M73H.isUntouchedCopy)((0, import_node_path3.basename)(path, ".md"), text)) return "";
  const own = (0, import_chunk_ZMZFDX3V.plainSpaces)(text).replace(UNFILLED_SECTION, lineEndsOf).replace(COMMENT, lineEndsOf);
  return BARE_TEMPLATE.test(own.trim()) || BARE_RUNBOOK.test(own.trimEnd()) ? "" : own;
}
var OPENINGS, RUNBOOK_HINTS, COMMENT, UNFILLED_SECTION, BARE_TEMPLATE, BARE_RUNBOOK, lineEndsOf;
var init_boilerplate = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/boilerplate.ts"() {
    "use strict";
    (0, import_chunk_ZMZFDX3V.init_spaces)();
    (0, import_chunk_IUP7M73H.init_copies)();
    OPENINGS = [
      "/?kasidit:",
      "Drafted by `kasi ",
      "Facts that you have confirmed,",
      "How this project does a thing,",
      "Which parts depend on which,",
      "Each session's open mission"
    ];
    RUNBOOK_HINTS = [
      "When and why this is done",
      "The tools, access and state that it needs",
      "One numbered item for each step, with its exact command",
      "How to tell that it worked",
      "How to undo it"
    ];
    COMMENT = new RegExp(`<!-- (?:${OPENINGS.join("|")})(?:[^<]|<(?!!--)){0,4000}?-->`, "g");
    UNFILLED_SECTION = new RegExp(
      String.raw`^## \w{1,20}\n\n<!-- (?:${RUNBOOK_HINTS.join("|")})\. -->(?=\s{0,9}^## )`,
      "gm"
    );
    BARE_TEMPLATE = /^# (?:Memory|Patterns|Relations|Missions)$/;
    BARE_RUNBOOK = /\n---\n{1,40}## History\n\n- [\d-]{10} — started as a template\.$/;
    lineEndsOf = (text) => text.replace(/[^\n]+/g, "");
  }
});
function timeOf(...candidates) {
  const times = candidates.map((value) => {
    const number = (0, import_chunk_YS7CIJEK.asNumber)(value);
    return number === void 0 ? Date.parse((0, import_chunk_YS7CIJEK.asString)(value) ?? "") : number * (number < 1e11 ? 1e3 : 1);
  });
  return Math.floor(times.find((time) => Math.abs(time) < LATEST_TIME) ?? 0);
}
function readMarkdown(file, { mtimeMs }) {
  const { path, owner } = file;
  const text = storable(ownText(file, (0, import_chunk_NQL2BI4J.readText)(path, 8 * import_chunk_NQL2BI4J.MB) ?? ""));
  const front = text.startsWith("---\n") ? text.slice(0, text.indexOf("\n---", 3) + 1) : "";
  const dates = DATE_FIELDS.map(
    (name) => new RegExp(`^${name}: ["']?(\\d{4}-[\\d:TZ.+-]{5,30})`, "m").exec(front)?.[1]
  );
  const heading = /^(?:title:|#) (.*)/m.exec(text)?.[1] ?? "";
  const named = `${storable((0, import_node_path4.basename)(path).slice(0, -3))} ${heading}`;
  const inParts = named.split(" ").filter((word) => splitCamelCase(word) !== word).map(splitCamelCase);
  const title = [named, ...inParts].join(" ");
  return text.trim() ? [{ line: 1, title, text, project: owner, time: timeOf(...dates, mtimeMs) }] : [];
}
function textOf(row, { source }) {
  if (source === "prompt") {
    const prompt = (0, import_chunk_YS7CIJEK.asString)(row.prompt) ?? "";
    return /^\/(?:kasidit:)?kasi-search\b/.test(prompt) ? "" : prompt;
  }
  const values = Object.entries(row).flatMap(([name, value]) => BOOKKEEPING.has(name) ? [] : value);
  return values.filter((value) => typeof value === "string").join("\n");
}
function seamAt(fd, inode, offset) {
  const length = Math.min(offset, 1024);
  const ends = [0, offset - length].map((position) => (0, import_chunk_NQL2BI4J.readAt)(fd, position, length).toString("latin1"));
  return `${inode} ${(0, import_chunk_H2BQWUDX.fingerprint)(ends.join(""))}`;
}
function readRows(file, before) {
  const fd = (0, import_node_fs2.openSync)(file.path, "r");
  try {
    const { size, ino, mtimeMs } = (0, import_node_fs2.fstatSync)(fd);
    if (size > import_chunk_S2V6GLHU.JSONL_LIMIT) throw new import_chunk_MCXJUDIM.KasiError(`${file.path}: larger than ${import_chunk_S2V6GLHU.JSONL_LIMIT / import_chunk_NQL2BI4J.MB} MB. Split or trim it.`);
    const encoding = (0, import_chunk_NQL2BI4J.encodingOf)((0, import_chunk_NQL2BI4J.readAt)(fd, 0, 4));
    const appended = before !== void 0 && encoding === "utf8" && before.offset < size && before.seam === seamAt(fd, ino, before.offset);
    const start = appended ? before : { offset: 0, lines: 0, torn: 0 };
    const bytes = (0, import_chunk_NQL2BI4J.readAt)(fd, start.offset, size - start.offset);
    const lines = (0, import_chunk_3CUC5QNJ.jsonLines)(bytes, encoding);
    const fallback = timeOf(/^\d{4}-\d\d-\d\d/.exec((0, import_node_path4.basename)(file.path))?.[0], mtimeMs);
    const entries = lines.flatMap(({ row, line }) => {
      const text = row && textOf(row, file);
      if (!row || !text) return [];
      const project = file.owner || storable((0, import_chunk_YS7CIJEK.asString)(row.project) ?? (0, import_chunk_YS7CIJEK.asString)(row.cwd) ?? "");
      const time = timeOf(row.ts, fallback);
      return [{ line: start.lines + line, title: "", text: storable(text), project, time }];
    });
    const ended = Math.max(bytes.lastIndexOf("\n"), bytes.lastIndexOf("\r")) + 1;
    const offset = start.offset + (lines.at(-1)?.row ? bytes.length : ended);
    const unended = Number(lines.at(-1)?.skipped);
    const torn = start.torn + lines.filter(({ skipped }) => skipped).length - unended;
    const seam = seamAt(fd, ino, offset);
    return { entries, appended, offset, lines: start.lines + lines.length - 1, seam, torn, unended };
  } finally {
    (0, import_node_fs2.closeSync)(fd);
  }
}
function readEntries(file, stats, before) {
  if (file.path.endsWith(".jsonl")) return readRows(file, before);
  return { entries: readMarkdown(file, stats), appended: false, offset: 0, lines: 0, seam: "", torn: 0, unended: 0 };
}
var BOOKKEEPING, DATE_FIELDS, LATEST_TIME, storable;
var init_entries = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/entries.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_3CUC5QNJ.init_rows)();
    init_boilerplate();
    init_word_forms();
    BOOKKEEPING = /* @__PURE__ */ new Set(["ts", "id", "session", "project", "cwd", "scope", "mode", "tier"]);
    DATE_FIELDS = ["last_run", "updated", "fetched", "saved", "created", "date"];
    LATEST_TIME = 864e13;
    storable = (text) => (0, import_chunk_WGIETSIF.redact)(text).replace(/[\0\p{Cs}]/gu, " ");
  }
});
function inTransaction(db, work) {
  db.exec("BEGIN IMMEDIATE");
  try {
    work();
    db.exec("COMMIT");
  } catch (error) {
    try {
      db.exec("ROLLBACK");
    } catch {
    }
    throw error;
  }
}
function attempt(path, problems, read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof import_chunk_MCXJUDIM.KasiError) problems.push(error.message);
    else if (!(0, import_chunk_MCXJUDIM.codeOf)(error)) throw error;
    else if (!(0, import_chunk_MCXJUDIM.isAbsent)(error)) problems.push(`${path}: cannot be read (${(0, import_chunk_MCXJUDIM.messageOf)(error)}).`);
    return void 0;
  }
}
function knownFiles(db) {
  const all = db.prepare("SELECT json_group_array(json_array(path, owner, stamp)) AS list FROM files");
  const [{ list }] = all.all([]);
  const files = JSON.parse(list);
  return new Map(files.map(([path, owner, stamp]) => [path, { path, owner, stamp }]));
}
function skippedLines(db, present) {
  const files = db.prepare("SELECT * FROM files WHERE torn + unended > 0 ORDER BY path").all([]);
  return files.filter(({ path }) => present.has(path)).map(
    ({ path, torn, unended }) => `${path}: skipped ${(0, import_chunk_H2BQWUDX.count)(torn + unended, "line")} with no JSON object in UTF-8. In a legacy code page, only the ASCII is found.`
  );
}
function refresh(db, files, projects, keep) {
  db.exec(SCHEMA);
  const problems = [];
  const known = knownFiles(db);
  const present = /* @__PURE__ */ new Set();
  for (const file of files) {
    const { path } = file;
    const stats = attempt(path, problems, () => (0, import_node_fs3.statSync)(path, { throwIfNoEntry: false }));
    if (!stats?.isFile()) continue;
    present.add(path);
    if (known.get(path)?.stamp === stampOf(stats)) continue;
    inTransaction(db, () => {
      const [before] = db.prepare("SELECT * FROM files WHERE path = ?").all([path]);
      if (before?.stamp === stampOf(stats)) return;
      const reading = attempt(path, problems, () => readEntries(file, stats, before));
      if (!reading) forget(db, path);
      else store(db, file, stampOf(stats), keep ? { ...reading, entries: reading.entries.filter(keep) } : reading);
    });
  }
  const gone = [...known.values()].filter(
    ({ path, owner }) => !owner || projects.includes(owner) ? !present.has(path) : !(0, import_node_fs3.existsSync)(path)
  );
  for (const { path } of gone) inTransaction(db, () => forget(db, path));
  return [...problems, ...skippedLines(db, present)];
}
var stampOf;
var init_refresh = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/refresh.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_entries();
    init_tables();
    stampOf = ({ size, mtimeMs, ctimeMs, ino }) => `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
  }
});
async function search(text, options, project, rerank) {
  const query = parseQuery(text);
  const filters = parseFilters(options, project);
  const driver = await (0, import_chunk_CGRCEM4D.loadDriver)();
  const strays = [];
  const files = (0, import_chunk_UJVMGRO5.storeFiles)(filters.projects, strays);
  const answerFrom = async (path, keep) => {
    const db = new driver(path);
    try {
      db.exec(SETTINGS);
      const problems = [...strays, ...refresh(db, files, filters.projects, keep)];
      if (rerank && keep) problems.push(NOT_RERANKED);
      if (!rerank || keep) return { results: ranked(db, query, filters), problems };
      const deeper = { ...filters, limit: Math.max(filters.limit, RERANKED) };
      const second = await rerank(db, deeper, ranked(db, query, deeper));
      return { results: second.results.slice(0, filters.limit), problems: [...problems, ...second.problems] };
    } finally {
      db.close();
    }
  };
  for (const damaged of [false, true]) {
    try {
      if (damaged) (0, import_chunk_UJVMGRO5.removeIndex)();
      return await answerFrom((0, import_chunk_UJVMGRO5.ensureIndexFile)());
    } catch (error) {
      if (OUT_OF_REACH.test((0, import_chunk_MCXJUDIM.codeOf)(error) ?? "")) break;
    }
  }
  const needles = [...query.needles, ...query.loosened()?.needles ?? []];
  return answerFrom(":memory:", (entry) => {
    const folded = fold(`${entry.title}
${entry.text}`);
    return entry.title !== "" || needles.some((needle) => folded.includes(needle));
  });
}
var RERANKED, NOT_RERANKED, SETTINGS, OUT_OF_REACH;
var init_search = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/search/search.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_CGRCEM4D.init_driver)();
    init_filters();
    (0, import_chunk_UJVMGRO5.init_index_file)();
    init_rank();
    init_refresh();
    (0, import_chunk_UJVMGRO5.init_sources)();
    init_terms();
    RERANKED = 20;
    NOT_RERANKED = "searched by keywords alone, as the index in the center cannot be written from here.";
    SETTINGS = "PRAGMA busy_timeout = 5000; PRAGMA synchronous = OFF; PRAGMA secure_delete = ON;";
    OUT_OF_REACH = /^(?:SQLITE_(?:BUSY|LOCKED|READONLY|CANTOPEN|FULL)|EACCES|EPERM|EROFS|ENOSPC)/;
  }
});
