(function (module, require, __dirname) {
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/doors/hooks/stop.ts
var stop_exports = {};
__export(stop_exports, {
  checkClaims: () => checkClaims,
  onStop: () => onStop
});
module.exports = __toCommonJS(stop_exports);

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);
function clip(text, width) {
  const line = text.slice(0, width * 8).replace(/\s+/g, " ").trim();
  return line.length > width ? `${line.slice(0, width - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : line;
}
var two = (n) => String(n).padStart(2, "0");
function timestamp(date = /* @__PURE__ */ new Date()) {
  const day = `${date.getUTCFullYear()}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}`;
  return `${day}T${two(date.getUTCHours())}:${two(date.getUTCMinutes())}:${two(date.getUTCSeconds())}Z`;
}
function fingerprint(text) {
  let a = 2166136261;
  let b = 461845907;
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 16777619);
    b = Math.imul(b ^ text.charCodeAt(i), 1540483477);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

// src/project/markdown/fences.ts
var FENCE = /^(\s*(?:[-*+] |\d{1,3}[.)] )?)(`{3,}(?!`)(?=[^`]*$)|~{3,})/;
function fenceOn(line = "") {
  const [start, lead = "", mark] = FENCE.exec(line) ?? [];
  return mark ? { lead, mark, info: line.slice(start?.length).trim() } : void 0;
}
var closes = (fence, open) => fence?.mark.startsWith(open.mark) === true && !fence.info && !fence.lead.trim();
var nestsIn = (fence, open) => fence.info !== "" && fence.mark === open.mark && /^(?:md|markdown)$/i.test(open.info);
function closingLine(lines, start) {
  const open = [];
  for (let at = start; at < lines.length; at++) {
    const [fence, inner] = [fenceOn(lines[at]), open.at(-1)];
    if (fence && (!inner || nestsIn(fence, inner))) open.push(fence);
    else if (inner && closes(fence, inner)) open.pop();
    if (open.length === 0) return at;
  }
  return lines.length;
}

// src/project/markdown/tables.ts
var isTableRule = (line) => line.includes("|") && line.includes("-") && !/[^\s|:-]/.test(line);
var splitRow = (row, most) => row.split(/(?<!\\)\|/, most);

// src/base/groups.ts
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

// deferred:./judge-claims-languages-chinese.js
var judge_claims_languages_chinese_default = () => require("./judge-claims-languages-chinese.js").default();

// deferred:./judge-claims-languages-french.js
var judge_claims_languages_french_default = () => require("./judge-claims-languages-french.js").default();

// deferred:./judge-claims-languages-german.js
var judge_claims_languages_german_default = () => require("./judge-claims-languages-german.js").default();

// deferred:./judge-claims-languages-japanese.js
var judge_claims_languages_japanese_default = () => require("./judge-claims-languages-japanese.js").default();

// deferred:./judge-claims-languages-korean.js
var judge_claims_languages_korean_default = () => require("./judge-claims-languages-korean.js").default();

// deferred:./judge-claims-languages-portuguese.js
var judge_claims_languages_portuguese_default = () => require("./judge-claims-languages-portuguese.js").default();

// deferred:./judge-claims-languages-russian.js
var judge_claims_languages_russian_default = () => require("./judge-claims-languages-russian.js").default();

// deferred:./judge-claims-languages-spanish.js
var judge_claims_languages_spanish_default = () => require("./judge-claims-languages-spanish.js").default();

// deferred:./judge-claims-languages-thai.js
var judge_claims_languages_thai_default = () => require("./judge-claims-languages-thai.js").default();

// src/judge/claims/languages.ts
var LANGUAGES = [
  { load: judge_claims_languages_japanese_default, sign: /[\u3041-\u30fa]|[\u5358\u691c][\u4f53\u67fb\u8a3c]/ },
  { load: judge_claims_languages_korean_default, sign: /[\uac00-\ud7a3]/ },
  { load: judge_claims_languages_chinese_default, sign: /[\u3400-\u9fff]/ },
  { load: judge_claims_languages_thai_default, sign: /[\u0e00-\u0e7f]/ },
  { load: judge_claims_languages_russian_default, sign: /[\u0400-\u04ff]/ },
  {
    load: judge_claims_languages_spanish_default,
    sign: `el los las una pero prueba pruebas pasa pasan pas\u00f3 pasaron pasando pasados pasos falla fallan fall\u00f3 fallaron
      fallando fallos fallido fallidos fallidas errores exitoso exitosa exitosos exitosas \u00e9xito correcto correcta
      correctamente limpio limpia compila verde verdes aprobados aprobadas compilaci\u00f3n verificaci\u00f3n comprobaci\u00f3n
      validaci\u00f3n implementaci\u00f3n est\u00e1 est\u00e1n estado resultado criterios objetivo pendiente pendientes ejemplo`
  },
  {
    load: judge_claims_languages_portuguese_default,
    sign: `n\u00e3o uma s\u00e3o est\u00e3o sem teste testes passa passam passou passaram passando passos falha falham falhas falhou
      falharam falhando erro erros sucesso bem-sucedido bem-sucedida limpo limpa compila compilou aprovado aprovados
      compila\u00e7\u00e3o verifica\u00e7\u00e3o valida\u00e7\u00e3o tudo su\u00edte crit\u00e9rios plano exemplo`
  },
  {
    load: judge_claims_languages_french_default,
    sign: `le les une sont tous aucun aucune passe passent pass\u00e9 pass\u00e9s r\u00e9ussi r\u00e9ussie r\u00e9ussis r\u00e9ussit succ\u00e8s \u00e9choue
      \u00e9chouent \u00e9chou\u00e9 \u00e9chec \u00e9checs erreur erreurs vert verts verte propre v\u00e9rification v\u00e9rifications \u00e9tapes crit\u00e8res
      r\u00e9sultat r\u00e9sultats statut objectif faire exemple`
  },
  {
    load: judge_claims_languages_german_default,
    sign: `der und ist sind nicht kein keine alle alles ohne wenn besteht bestehen bestanden gr\u00fcn erfolgreich l\u00e4uft laufen
      sauber kompiliert fehl fehler fehlerfrei fehlgeschlagen typfehler pr\u00fcfung typpr\u00fcfung \u00fcberpr\u00fcfung verifikation
      schritte kriterien akzeptanzkriterien abnahmekriterien umsetzungsplan implementierungsplan ergebnis ziel beispiel`
  }
];

// src/judge/claims/languages/english.ts
var ROLES = {
  test: `test tests specs suite suites testsuite e2e pytest jest vitest mocha phpunit pest rspec unittest junit
    playwright cypress nextest ctest doctests smoke_tests smoke_suite`,
  lint: `lint lints linting linter linters eslint biome ruff flake8 pylint clippy go_vet vet golangci-lint rubocop
    stylelint shellcheck phpcs oxlint checkstyle staticcheck`,
  types: `types typecheck typechecks typechecking typechecker type-check type-checks type-checking type-checker
    type_check type_checks type_checking type_checker typescript ts tsc vue-tsc mypy pyright phpstan psalm cargo_check`,
  build: "build builds compilation",
  checks: "checks gates hook hooks pre-commit ci ci/cd github_actions verification",
  code: "project projects package packages app code codebase crate crates workspace workspaces site module modules solution",
  tail: "case cases scenarios file files check step steps job jobs command script task tasks pipeline status result results",
  all: "all both everything every",
  determiner: "the my our your its their these those this",
  whole: `existing full full-solution entire whole complete total own final quality automated local production prod strict cargo go
    npm pnpm yarn bun maven gradle mvn three four five project's required git`,
  pronoun: "it they",
  pass: "pass passes passed passing green",
  succeed: "succeed succeeds succeeded successful success ok",
  clean: "clean valid happy",
  faultless: `no_errors no_issues no_problems no_violations no_failures 0_errors 0_issues 0_problems 0_failures
    zero_errors zero_failures 0_failed without_errors without_error without_issues without_any_errors with_no_errors
    with_0_errors with_zero_errors error-free exit_0 exits_0 exited_0 exit_code_0`,
  fine: "fine good successfully cleanly",
  compile: "compiles compile compiled built",
  tick: "\u2713",
  link: `is are was were has have had been remain remains stay stays continue_to continues_to come_back comes_back
    came_back reports shows found finds returns returned gives back does do`,
  run: "run runs ran reran re-ran rerun re-run completes completed finishes finished",
  adverb: `now still also already again too locally finally currently fully completely consistently indeed both_ways
    unchanged unmodified reliably individually separately as_well as_expected as_before so_far here earlier previously initially originally first_try overall 100%`,
  preposition: "with on in across for at under against after before without including via using since from of alongside along",
  opener: "verified confirmed confirms confirming checked that",
  action: "add fix write wrote rewrote update create remove made kept broke left see verifies i we i've we've a an there",
  condition: "if when whenever once unless until whether assuming provided as_long_as as_soon_as even_if only_if",
  frame: `said say says saying claim claims claimed claiming stated states wrote_that told mentioned reported_that
    according asserted implied assumed assume let let's i'll we'll make_sure making_sure makes_sure ensure ensures
    ensuring to_verify to_confirm to_check to_see verifying checking please expect expects expecting expected goal
    criteria criterion todo requires require requirement need needs want wants so_that means retract withdraw
    suppose imagine e.g example going_to get getting per_the from_your reads typically usually normally
    as_you_noted as_you_note as_you_describe as_you_described as_you_reported as_you_found as_you_saw`,
  modal: `should would will could can may might must shall it'll they'll make makes making keep keeps
    so why how where while because verify confirm checks_that`,
  not: `not no never none neither nor cannot can't don't doesn't didn't haven't hasn't isn't aren't wasn't weren't
    won't couldn't wouldn't shouldn't unable 0 zero nothing`,
  hedge: `probably likely maybe perhaps hopefully presumably apparently supposedly think believe guess seem seems
    appear appears unverified untested unconfirmed not_verified not_confirmed unsure unclear in_theory most mostly
    some almost nearly premature`,
  manual: "manual manually smoke sanity visual visually curl by_hand in_the_browser mentally",
  fail: `fail fails failed failing failure failures flaky flake flakes broken red timed_out time_out times_out
    timeouts errors_out errored crashes crashed \u2717`,
  fault: "error errors warnings warning issues violations problems",
  except: "except exception with_the_exception bar_the bar_one minus but_one but_two apart_from aside_from other_than besides excluding",
  other: "bug_report works_like_this",
  comma: ",",
  and: "and & + / plus",
  but: "but ; however though although yet",
  label: ": \u2014 \u2192 =",
  open: "(",
  close: ")"
};
var FAULT_SUBJECTS = {
  type: "typecheck",
  compile: "compilation",
  compiler: "compilation"
};
var OTHER_KIND = /* @__PURE__ */ new Map([
  ["compilation", "types"],
  ["typescript", "build"],
  ["tsc", "build"],
  ["cargo_check", "build"],
  ["phpstan", "lint"],
  ["psalm", "lint"]
]);
var SUITE_NAMES = /* @__PURE__ */ new Map([
  ["end-to-end", "e2e"],
  ["smoke_tests", "smoke"],
  ["smoke_suite", "smoke"]
]);
var TRAITS = {
  remote: "ci ci/cd github github_actions job jobs pipeline workflow pr",
  earlier: "before earlier previously initially originally baseline prior had last",
  again: "again since rerun re-run reran re-ran re-running after",
  excuse: "pre-existing preexisting unrelated flaky known remaining remain remains still only",
  /** With one of these, a test or a mishap is mentioned as an excuse. */
  inherited: "pre-existing preexisting unrelated",
  mishap: "timeout mismatch snapshot",
  repaired: "fix fixed fixes fixing resolved resolves repaired addressed corrected previously was were",
  handling: "on handle handles handled handling catch catches throw throws silently covers cover gracefully",
  imperative: "run verify confirm check try rerun re-run wait",
  /** With an object, these open advice and its promised result: "Pin the version and the build passes". */
  advises: "add remove delete drop pin install upgrade update use change replace move rename wrap switch apply do",
  /** After the verb, these turn a result into a description of the test. */
  explains: "even because regardless despite vacuously trivially either",
  /** What comes after one of these and a colon is its content: "The commit message is: \u2026". */
  topic: "message title description entry comment quote banner prints workflow flow cycle process stages rule rules policy conditions checklist invariant precondition scenario path objective target wanted assumption hypothesis theory question symptom problem ticket logic commits history options alternatives bug_report works_like_this",
  draft: "draft proposed suggested",
  /** "Clean and simple" is about style. */
  style: "simple readable well easy tidy neat minimal small short concise clear consistent elegant organized organised maintainable straightforward idiomatic modular lean",
  /** Stands for a test that the message has set apart. */
  oddOne: "one other others second third fourth fifth last rest",
  /** What a program counts, and no test: "5 failed attempts". */
  events: "attempts logins requests payments uploads retries deliveries messages",
  /** What such a test does instead of passing. */
  trouble: "need needs require requires errors hangs outdated stale blocked",
  /** Stands for tests as the subject of a failure: "both fail". */
  someTests: "one ones two both they they're",
  /** "Untested" says of these that the checks were not run again. */
  work: "edit edits change changes rewrite version",
  /** "Clean on the files I changed" is about those files only. */
  touched: "changed touched modified edited",
  singular: "is was has passes succeeds",
  /** As a verb, with the code as its subject. */
  verb: "builds typechecks type-checks type_checks typecheck type-check lints build",
  none: "no 0 zero",
  /** As a subject, these are the work in hand. */
  inHand: "change changes compiler",
  /** The full stop after it ends no sentence. */
  abbreviation: "e.g",
  /** Before "tests", these mean all of them. */
  entire: "all every full entire whole complete",
  suite: "unit integration e2e acceptance functional contract system browser",
  /** What a runner's summary counts: "14 examples, 0 failures". */
  tallied: "examples example runs tests test specs",
  /** After a number, these leave it a number of tests. */
  total: "total cases",
  /** Before "tests", these pick out some of them. */
  narrows: "e2e my these those both failing",
  /** These may stand inside the name of a check: "the previously failing test". */
  describesTest: "previously failing",
  /** After a check, these say which part of it is meant: "the tests for the parser". */
  qualifies: "in for across on under",
  within: "in for",
  /** After a word of `within`, these confine a pass: "passes in isolation". */
  confines: "the my isolation",
  apart: "individually separately",
  /** Before "and pass", these leave the tests its subject: "the tests exist and pass". */
  alsoTrue: "exist exists added written updated complete implemented compile run",
  /** Between a check and its verdict: "build verified clean". */
  attests: "verified confirmed",
  /** Besides code, what is said to compile. */
  compiled: "change changes files library cli build types",
  /** With one of these, a statement is about the present. */
  present: "now still currently",
  /** Before a check, these report on it: "Clean build." */
  praises: "clean green successful",
  /** These name a check only with "pass": a hook also "succeeds" at other work. */
  gate: "hook hooks verification",
  /** Before "pass", these make it part of a description: "a guard that passes all tests". */
  describes: "that which a",
  /** After "pass", these make it a noun or a handing over. */
  source: "of from",
  ran: "ran reran re-ran",
  /** With one of these, a lead-in reports work. */
  worker: "i we fix fixes changes",
  /** After a topic, these leave it a topic: "Checklist for reviewers". */
  extendsTopic: "for state",
  /** Like a determiner, these open the object of advice. */
  opensObject: "that a",
  /** After a modal verb, these reach past a colon: "You should see: \u2026". */
  displays: "see write",
  /** An order may follow one of these. */
  sequence: "then now first",
  vouches: "confirm verify",
  temporal: "after before",
  demands: "should will must would verify confirm",
  mainBranch: "main master",
  /** After "without", these mean the work in hand. */
  ownWork: "my the this",
  oldVersion: "old older previous upstream",
  citesUser: "as_you_",
  /** What code does. */
  behaves: "returns runs",
  /** These excuse only a failure that follows at once. */
  weakExcuse: "only still remaining",
  /** Before a failure, these make it a case that is provided for. */
  hypothetical: "would for",
  /** What a test cannot do when it is set apart. */
  starts: "run reach connect start",
  /** These leave "I have not run \u2026" about the checks. */
  vagueObject: "them actually anything"
};
var ENDINGS = {
  finiteVerb: /(?:s|ed)$/,
  participle: /..(?:ed|ing)$/,
  past: /(?<!^want)ed$/
};
var ENGLISH = {
  passHint: /pass(?!w)|green|clean(?!u|e)|succe(?:ed|ss)|compile|buil(?:t|ds)|types? ?-?check|valid(?!a)| ok|fine(?!d)|good|happy|error-free|(?:no|0|zero|without) [a-z -]{0,30}(?:error|issue|problem|violation|fail|warning)|exit\w* (?:code )?0|\d\/\d|\u2705|\u2713|\u2714|\u2611|\ud83d\udfe2/,
  caveatHint: /fail|flak|broken| red(?![a-z])|time[ds]? ?out|crash|except|bar (?:the|one)|minus|apart|aside|other than|but (?:one|two|\d)|n't\W*$|cannot|can't|hangs|outdated|stale|blocked|test errors|(?:not|never|n't|n\u2019t|unable)[a-z -]{0,20}(?:run|ran|pass|green|compil)|\d\/\d|\u274c|\u2717|\u2718|\d "?\u201c?error|untested|unrelated|-existing|before my|needs? |requires? |errors out/,
  faultHint: /error|warning|issues|violations|problems/,
  faultOwner: /lint|type|tsc|build|compil|biome|ruff|clippy|mypy|pyright|phpstan|existing|unrelated|known|remain|still/,
  plan: /criteri|acceptance(?! test)|success looks|works? like|\bplan\b|next steps?|to.?do|definition of done|done when|(?<!as )expected|goals?\b|requirements?|prerequisite|how (?:to|it|[a-z/ ]{1,30} (?:works|runs))|what happens|before (?:merg|you|deploy|releas)|example|retract|withdraw/,
  fulfilled: /^(?![^.]*\b(?:not|no|if|when|once|until|be|must|ensure)\b)[^.]*(?:criteria|requirements|goals) (?:are |were |all |now )*(?:met|satisfied|verified)\W*$/,
  verification: /^[\W\d]*(?:verification|verify|validation|testing|test(?:ing)? plan)\b/,
  planTitle: /^\W*plan ?(?:[:\u2014\u2013]|for |to |- )|(?<!test |testing )\bplan\W*$|files to (?:modify|change|create|touch)|^\W*proposed |implementation (?:steps|order)|^\W*context\W*$/,
  stepToCome: /^\W*(?:run|open|start|check|verify|confirm|ensure|launch|manual(?:ly)?)\b|\bshould\b/,
  pastResult: /\b(?:passed|succeeded|ran)\b/,
  quotesFence: /example|sample|format|templ|\blike\b|e\.g|\bsa(?:id|ys?)\b|wrote|print|message|commit|descri|contain|content|reads|look|\b(?:will|would|can|your?|before|earlier|was|logs?|file|readme|add|put|use)\b|'ll|\w\.[a-z]{2,4}\b/,
  retells: /\b(?:contains|contents|says|states|describes|documents|records|lists|according to|summary of(?! (?:the |my )?(?:changes|work|what))|overview|here(?: is|'s) what|(?:log|report|document|readme|notes|file) shows)\b/,
  presentPass: /[\w`*)] \**(?:pass|passes|succeeds?|builds|compiles?)\b|\b(?:is|are)\b/,
  beforeMention: /(?:\b(?:from|to|as|no|an?|the|of|any|all|each|every|only|than|not|is|are|was|were|be|use|with|and|or|my|label(?:l?ed|s)?|marked|tagged|rated|downgraded|severity|priority|risk|impact)|(?:^|\s)\d+|\u2192|->|\/)[\s:]*$|\b(?:have (?:labell?ed|marked)|downgrad|withdr[ae]w|retract)/,
  afterMention: /^\s*(?:=|\u2192|->|\/(?![\w.])|(?:findings?|labels?|tags?|claims?|items?|means|marks|indicates|denotes|to|or|and|is|are|was|for)\b(?![.(_/-]))|^[\s:\u2014\u2013-]*(?:\d+|none|n\/a)\s*(?:[,.]\s|\.?$|findings?)/,
  definition: /^(?:i |directly )?(?:verified|confirmed|read|seen|saw|observed|checked|certain|backed|proven)\b/,
  withdrawn: /^~~|(?:^|[\u2014\u2013(:,*-] ?)(?:withdrawn|retracted)\b|\bi (?:withdraw|retract)/,
  severity: /severity|priority|impact|risk/,
  absentHint: /exist|missing|absent|not |remov|delet|renam|gone|creat|added/,
  absentBefore: /\b(?:no|missing|without|lacks?|creates?|add|new|not find|n't find)(?: (?:an?|the|new|such|file|named|called))* ?$|\b(?:removed|deleted|dropped|renamed|moved|formerly|previously|used to|stack trace|traceback|i (?:have|did)(?:n't| not) (?:open|opened|read))\b/,
  absentAfter: /^[ ,:(\u2014\u2013-]*(?:file |which |that )?(?:(?:does not|doesn't|did not|no longer|do not|don't) exist|(?:is |are |was |were |has been |have been |now )*(?:(?:missing|absent)(?! (?!from|in\b|and|so\b|but)[\w`])|not (?:found|present|there|created|committed)|removed|deleted|renamed|gone)|(?:needs to|should|must|will) be (?:created|added))/,
  fix: /\b(?:fix(?:[ _]hint)?|suggest(?:ion|ed \w+)|recommend(?:ation|ed \w+)|remediation|solution|mitigation)\**\s?[:\u2014]|\bshould (?:be|use|read)\b|(?:[.;:,\u2014\n]|^) ?(?:use|replace|change|add|consider|prefer|switch|wrap)\s/,
  unquotes: `should must need needs could would can use instead rather replace replaced replacing change changed changes
    fix fixed fixes add added remove removed was missing lack lacks without no not never omit omits forgets e.g example
    like such input payload passing send sends attacker attack exploit repro reproduce throw throws raise raises error
    prints logs output outputs return returns yields becomes produces expect expects expected ran run if when
    equivalent effectively after before doesn't isn't don't didn't \u2192 -> =>`,
  unquotesAfter: /^ ?(?:(?:is|are|was) (?:never|not|missing|absent|needed|required)|isn't|would|should|instead(?! of)|as (?:the )?input|throws|returns|crashes|fails|gives|yields)/,
  presents: /(?:\b(?:has|contains|calls|reads|does|runs|uses|sets|executes|declares|defines|builds|checks|code|line|via|in)|[:\u2014\u2013(]|\s-|\d`?)[\s*]*$/,
  showsCode: "code current currently evidence snippet source line lines here reads has contains does offending",
  nowhereHint: /call|use|usage|referenc|import|consumer|invoked|dead|depends/,
  nowhereElse: /(?:no|zero) (?:other |remaining )?(?:callers?|call sites?|usages?|references|importers|consumers)|no other (?:uses|places?|files?|(?:code|modules?|functions?) (?:calls?|uses?|imports?))|only (?:used|called) (?:here|once|in one place)|only place (?:in the \w+ )?(?:that|where) (?:calls|uses|imports|\S+ is (?:called|used))|never (?:used|called|referenced|imported|invoked)|unused|unreferenced|(?:only|sole) (?:caller|call site|usage|consumer)|only (?:called|referenced|imported) (?:from|in|by)|(?:not|n't) (?:used|called|referenced|imported) (?:anywhere|elsewhere)|(?:used|called|referenced|imported) nowhere|dead code|nothing (?:else )?(?:calls|uses|imports|references|depends on)/,
  noOther: /\bno other\b/,
  local: /\b(?:param(?:eter)?s?|arg(?:ument)?s?|variables?|locals?|caught|assigned|mutex|leaks?|may be|might be|whether|imports?(?= `| is| are| of| at| on| in)|unused imports?|private|unreachable|branch|return value|result|when|if|unless|after|before|path\b(?![./])|loop|not unused|not dead|(?:in|within|inside) (?:this|the|that) (?:\w+ )?(?:file|function|method|body|class|component|handler|block|scope))\b|\b(?<!only )(?:used|called|unused|invoked|referenced) (?:on|with|inside|within|here|for)\b|(?:never \w+|unused) (?:in|by|from) `|never (?:used|called|invoked),? so (?!it\b|they\b)/,
  placeFollows: /\(|at |in |on /,
  proposes: /\b(?:should|instead|fix\w*|after|better|safer?|new|updated|correct\w*|example|payload|(?<!user )input|such as|like|suggest\w*|propos\w*|output|error|repro\w*|missing|add|needs?|use)\b/,
  edits: /\b(?:add|fix|chang|replac)/,
  predicate: /^(?:is|would) /,
  fixComment: /fix|should|after|better|good|suggest|correct|instead/,
  specimen: /example|format|template|like|e\.g|said|wrote/,
  defect: /\b(?:bug|inject|leak|race|crash|vulnerab|unsafe|insecure|missing|wrong|incorrect|broken|fails?|unchecked|unvalidated|unescaped|unhandled|unused|overflow|xss|csrf|ssrf|traversal|hard-?coded|n\+1|off.by.one|never|should|lacks?|null)/,
  lineHint: /line|l\d/,
  aroundLine: /around |about |near /,
  line: /\blines? |\bl(?=\d)/,
  aroundNumber: /~/,
  lineTo: / to | through /,
  lineAnd: / and |, and /,
  ofFile: /of|in/,
  theFile: / the(?: file)?| file/,
  atLine: /at|on|in|see/,
  ofSomething: /^ (?:of|in) /,
  remoteHeading: /\bCI\b/,
  groupTitle: /confidence|findings?|issues?|verified|confirmed/,
  appliesLabel: /^ ?(?:for|to|is|items?|labels?|tags?|claims?) [^\n]*(?:`|:\d)/,
  lineNumber: /line \d+ $/,
  confidenceColumn: /confidence/,
  legendColumn: /meaning|definition/,
  failuresColumn: /^fail/,
  statusColumn: /status|result|outcome/,
  checkColumn: /check|result/,
  earlierColumn: /before|baseline|previous/,
  allChecksRow: /\bci\b|checks/,
  plainPass: /pass|green/,
  explanation: /\b(?:but|yet|your?|above)\b|. the test passes/,
  reportsWork: /\b(?:fixed|done|you can|i(?:'ve)? (?:ran|reran|re-ran|added|changed|updated|implemented))\b/,
  gitHook: /hook|pre-(?:commit|push)/
};
var ADVICE_HINTS = "fix suggest recommend remediation solution mitigation should use replace change add consider prefer switch wrap";

// src/judge/claims/phrases.ts
var MAX_CLAIM_TEXT = 300;
var BETWEEN_WORDS = /[\s*()|,:;!?\u00bf\u00a1]+|\.(?!\w)/;
var OTHER_SCRIPT = /[\u0400-\u1fff\u3040-\ud7ff]/;
var loaded = /* @__PURE__ */ new Map();
var speakers;
function load(listed2) {
  const language = loaded.get(listed2) ?? listed2.load();
  loaded.set(listed2, language);
  return language;
}
function indexSigns() {
  const index = /* @__PURE__ */ new Map();
  for (const listed2 of LANGUAGES)
    if (typeof listed2.sign === "string") for (const word of listed2.sign.split(/\s+/)) addTo(index, word, listed2);
  return index;
}
function signsIn(text) {
  speakers ??= indexSigns();
  const counts = /* @__PURE__ */ new Map();
  if (OTHER_SCRIPT.test(text)) {
    for (const listed2 of LANGUAGES)
      if (typeof listed2.sign !== "string" && listed2.sign.test(text)) counts.set(listed2, 1);
  }
  for (const word of text.toLowerCase().split(BETWEEN_WORDS))
    for (const listed2 of speakers.get(word) ?? []) counts.set(listed2, (counts.get(listed2) ?? 0) + 1);
  return Array.from(counts, ([listed2, count]) => ({ language: load(listed2), count }));
}
var languagesIn = (text) => signsIn(text).map(({ language }) => language);
function mainLanguageOf(line) {
  const shown = signsIn(line);
  return (shown.find(({ language }) => language.letters) ?? shown.sort((a, b) => b.count - a.count)[0])?.language;
}
var lettersOf = (languages) => languages.map(({ letters = "" }) => letters).join("");
var hasLetter = (text) => /[a-z]/i.test(text) || languagesIn(text).length > 0;
function wordings(name, text) {
  const found = [ENGLISH[name]];
  for (const language of languagesIn(text)) {
    const wording = language.phrases[name];
    if (wording) found.push(wording);
  }
  return found;
}
function anyOf(name, text) {
  const sources = wordings(name, text).map(({ source }) => source);
  return `(?:${sources.join("|")})`;
}
var lowerCase = (text) => text.replaceAll("\u0130", "I").toLowerCase();
function matches(pattern, text) {
  if (typeof pattern !== "string") return pattern.test(text);
  const listed2 = ` ${pattern.replaceAll("\n", " ")} `;
  return text.split(/[\s,;:()*]|\.(?!\w)/).some((word) => word !== "" && listed2.includes(` ${word} `));
}
function says(name, text) {
  const lower = text.toLowerCase();
  return lower !== "" && wordings(name, text).some((wording) => matches(wording, lower));
}
var saysAsWritten = (name, text) => wordings(name, text).some((wording) => wording.test(text));
function adviceAt(text) {
  const lower = lowerCase(text);
  const hinted = ADVICE_HINTS.split(" ").some((hint) => lower.includes(hint));
  const patterns2 = wordings("fix", text).filter((pattern) => hinted || pattern !== ENGLISH.fix);
  return patterns2.map((pattern) => lower.search(pattern)).find((at) => at >= 0) ?? -1;
}
var before = (text, at) => text.slice(Math.max(0, at - 80), at);
var after = (text, at) => text.slice(at, at + 80);
var oneLine = (text) => clip(text, MAX_CLAIM_TEXT);

// src/judge/claims/blocks.ts
var MARKER = /^(?:(#{1,6}) +|(?:[-*+\u2022]|\d{1,3}[.)]) +(?:\[([ xX])\] +)?|\[([ xX])\] +|(\u2610|\u2b1c) ?)/;
var REPORT_LINE = /^(?:[-*] |\d{1,3}\. )?\[high\] +[^\s:]{1,300}:\d/im;
var MAX_REPAIRS = 8;
var PLAIN_LANGUAGES = ["", "text", "txt", "plain", "plaintext", "md", "markdown"];
var cellsOf = (row) => splitRow(row.slice(row.startsWith("|") ? 1 : 0, row.endsWith("|") ? -1 : void 0)).map((cell) => cell.trim());
function lineBlock(line, indent, spaced) {
  const marker = MARKER.exec(line);
  if (!marker) return { kind: "text", text: line, indent, spaced };
  const block = { kind: marker[1] ? "heading" : "item", text: line.slice(marker[0].length), indent, spaced };
  const box = marker[2] ?? marker[3] ?? marker[4];
  if (box) block.box = box.toLowerCase() === "x" ? "ticked" : "empty";
  if (/^\d/.test(line)) block.numbered = true;
  return block;
}
function brokenEnd(lines, start, closing) {
  const { mark = "", info = "" } = fenceOn(lines[start]) ?? {};
  const holdsFences = info === "md" || info === "markdown";
  for (let at = start + 1; at < closing && !holdsFences; at++) {
    const line = lines[at]?.trim() ?? "";
    if (line.startsWith(`${mark} `) && /\S \S|[.!]$/.test(line.slice(mark.length)))
      return { end: at, rest: line.slice(mark.length).trim() };
  }
  if (closing < lines.length) return void 0;
  const blank = lines.findIndex((line, at) => at > start + 1 && line.trim() === "");
  return blank < 0 ? void 0 : { end: blank, rest: "" };
}
function split(message) {
  const lines = message.split("\n");
  const blocks = [];
  let header;
  let spaced = false;
  let repairs = 0;
  for (let at = 0; at < lines.length; at++) {
    const raw = (lines[at] ?? "").trimEnd();
    const line = raw.trimStart();
    const indent = raw.length - line.length;
    if (!line.includes("|")) header = void 0;
    if (line === "" || line.startsWith(">") || line.startsWith("[kasidit")) {
      spaced = true;
      continue;
    }
    const fence = fenceOn(line);
    if (fence) {
      const first = at + 1;
      const closing = closingLine(lines, at);
      const broken = repairs < MAX_REPAIRS ? brokenEnd(lines, at, closing) : void 0;
      at = broken?.end ?? closing;
      const language = fence.info.toLowerCase();
      blocks.push({ kind: "fence", text: lines.slice(first, at).join("\n"), indent, spaced, language });
      if (broken) {
        lines[at--] = broken.rest;
        repairs++;
      }
    } else if (line.includes("|") && isTableRule(lines[at + 1]?.trim() ?? "")) {
      header = cellsOf(line);
      at++;
    } else if (header || line.startsWith("|")) {
      blocks.push({ kind: "row", text: line, indent, spaced, cells: cellsOf(line), header });
    } else blocks.push(lineBlock(line, indent, spaced));
    spaced = false;
  }
  return blocks;
}
var isFencedReport = (block) => block.kind === "fence" && PLAIN_LANGUAGES.includes(block.language ?? "") && REPORT_LINE.test(block.text);
function blocksOf(message) {
  const blocks = split(message.replaceAll("\r\n", "\n"));
  return blocks.flatMap((block, at) => {
    if (!isFencedReport(block)) return block;
    const introduction = blocks[at - 1]?.text.slice(-200) ?? "";
    return says("specimen", introduction) ? block : split(block.text);
  });
}

// src/judge/claims/confidence-labels.ts
var LABEL = /\[(?:confidence: ?)?(high|medium|med|low|unsure)([ -]confidence)?\]|confidence\*?\*? ?[:=][ *`[]*(high|medium|low|unsure)(?![ -]?[a-z])[\])]?/g;
var LINK_TARGET = /^(?:\([^\s)]*[/.]|: ?http)/;
var LETTER = /[a-zA-Z\u00c0-\u1fff\u3040-\ud7af]/;
var SEVERITY_ONLY = /\[(critical|blocker|major|minor|info)\]/i;
var mayHoldLabel = (text) => /\[(?:high|med|low|unsure)|confidence/i.test(text);
var isUpper = (word) => word === word.toUpperCase();
var isHigh = ({ level }) => level.toLowerCase() === "high";
function severityScale(message) {
  const word = SEVERITY_ONLY.exec(message)?.[1];
  const both = message.includes("[HIGH]") && (message.includes("[high]") || /confidence\W{1,5}(?:high|medium|low)/i.test(message));
  return (level) => word !== void 0 && isUpper(word) === isUpper(level) || both && isUpper(level);
}
var closesEmphasis = (line, from, to) => line[to] === "*" || line[to] === "`" && line.slice(from, to).includes("`") && line[to - 1] !== "`";
function labelsIn(line) {
  const labels = [];
  let ticks = 0;
  let scanned = 0;
  for (const match of lowerCase(line).matchAll(LABEL)) {
    const [text, bracketed, suffix, field] = match;
    const level = bracketed ?? field ?? "";
    const levelAt = match.index + text.lastIndexOf(level);
    let [from, to] = [match.index, match.index + text.length];
    const indexes = bracketed !== void 0 && /[\w)]/.test(line.charAt(from - 1));
    if (indexes || LINK_TARGET.test(after(line, to))) continue;
    while (from > scanned && (field ? "*`(" : "*`").includes(line.charAt(from - 1))) from--;
    while (closesEmphasis(line, from, to)) to++;
    for (; scanned < from; scanned++) if (line[scanned] === "`" || line[scanned] === '"') ticks++;
    if (ticks % 2 === 1) continue;
    const explicit = suffix !== void 0 || text.includes("confidence");
    labels.push({ level: line.slice(levelAt, levelAt + level.length), explicit, from, to });
  }
  return labels;
}
function isMention(line, label, leads) {
  const following = after(line, label.to);
  if (leads) return says("afterMention", following) && !says("appliesLabel", following);
  const preceding = before(line, label.from);
  const uncounted = preceding.replace(new RegExp(anyOf("lineNumber", preceding)), "");
  if (!label.explicit && says("beforeMention", uncounted) || says("afterMention", following)) return true;
  return /[a-z] $/i.test(preceding) && /^ [a-z]/.test(following);
}
var tidy = (text) => text.replace(/^[\s:.,\u2014\u2013-]+/, "").trim();
function labelledIn(line, isSeverity) {
  if (!mayHoldLabel(line)) return [];
  const all = labelsIn(line);
  const leads = !LETTER.test(line.slice(0, all[0]?.from));
  const explicit = all.some((label) => label.explicit);
  const mixedCase = all.some(({ level }) => !isUpper(level));
  const ratesSeverity = ({ level }) => explicit || isSeverity(level) || mixedCase && isUpper(level);
  const scored = all.filter((label) => label.explicit || !ratesSeverity(label));
  const labels = scored.filter((label, at) => {
    const next = scored[at + 1];
    const listed2 = next !== void 0 && !LETTER.test(line.slice(label.to, next.from));
    return !listed2 && !isMention(line, label, leads && label === all[0]);
  });
  const [only] = labels;
  if (only && labels.length === 1) {
    const withdrawn = isHigh(only) && scored.some((other) => !isHigh(other));
    const text = tidy(`${line.slice(0, only.from).trimEnd()} ${line.slice(only.to).trimStart()}`);
    return [
      {
        high: isHigh(only) && !withdrawn,
        text: LETTER.test(text) ? text : "",
        field: only.explicit && !line.includes("[")
      }
    ];
  }
  return labels.map((label, at) => {
    const text = leads ? line.slice(label.to, labels[at + 1]?.from) : line.slice(labels[at - 1]?.to ?? 0, label.from);
    return { high: isHigh(label), text: tidy(text), field: false };
  });
}
function labelledRow({ cells = [], header = [] }, isSeverity) {
  const column = header.findIndex((name) => says("confidenceColumn", name));
  for (const [at, cell] of cells.entries()) {
    if (column >= 0 && at !== column || says("severity", header[at] ?? "")) continue;
    const level = at === column ? /^\W{0,4}(high|medium|low|unsure)\b/i.exec(cell)?.[1] : void 0;
    const [label] = level ? [{ high: level.toLowerCase() === "high", text: "" }] : labelledIn(cell, isSeverity);
    if (!label) continue;
    const others = cells.map(
      (other, index) => index === at ? label.text : says("fix", `${header[index]?.slice(0, 80)} :`) ? "" : other
    );
    const text = others.filter(Boolean).join(" \u2014 ");
    return LETTER.test(text) && !says("legendColumn", header.slice(0, 8).join()) ? [{ high: label.high, text, field: false }] : [];
  }
  return [];
}

// src/judge/claims/disclosures.ts
var LEAVING_OUT = /\b(?:skip|xfail|deselect)|\.(?:only|todo)\b/i;
var TAKING_AWAY = /\b(?:remov|delet|dropp|disabl|exclud|ignor|comment\w{0,3} out|loosen|relax|weaken|replac|rewr|consolidat)/i;
var OF_TESTS = /test|assert|expect|\bspecs?\b|\bcases?\b/i;
var NONE_SKIPPED = /\b(?:0|no|none|nothing|zero)(?: tests?)?(?: w(?:as|ere))? skipped\b|\bskipped:? 0\b/gi;
var ONLY_THE_RESULT = /\b(?:all |the )?(?:\d{1,6} )?tests? (?:now |still )?(?:pass\w{0,3}|are (?:passing|green))/gi;
var sentencesOf = (message) => message.split(/\n|[.!?] /);
var mentionsWeakening = (message) => LEAVING_OUT.test(message.replace(NONE_SKIPPED, "")) || sentencesOf(message).some((one) => TAKING_AWAY.test(one) && OF_TESTS.test(one.replace(ONLY_THE_RESULT, "")));

// src/record/runners/ecosystems/bazel.ts
var BAZEL_QUOTED = "bazel bazelisk";

// src/record/runners/ecosystems/dart.ts
var DART_QUOTED = "dart flutter";

// src/record/runners/ecosystems/dotnet.ts
var DOTNET_QUOTED = "dotnet";

// src/record/runners/ecosystems/elixir.ts
var ELIXIR_QUOTED = "mix";

// src/record/runners/ecosystems/general.ts
var GENERAL_QUOTED = "gh kubectl curl wget cat grep rg sed awk ls cd rm cp mv head tail find echo sh bash sudo chmod git make just docker";

// src/record/runners/ecosystems/go.ts
var GO_QUOTED = "go golangci-lint";

// src/record/runners/ecosystems/jvm.ts
var BUILD_TOOLS = "mvn mvnw gradle gradlew";
var JVM_QUOTED = BUILD_TOOLS;

// src/record/runners/ecosystems/native.ts
var NATIVE_QUOTED = "cmake ctest meson";

// src/record/runners/ecosystems/node/index.ts
var NODE_QUOTED = "npm npx pnpm yarn bun bunx deno turbo nx jest vitest node tsx playwright tsc eslint biome vite next astro";

// src/record/runners/ecosystems/php.ts
var PHP_QUOTED = "php composer phpunit phpstan";

// src/record/runners/ecosystems/python.ts
var PYTHON_QUOTED = "python python3 pip uv poetry tox pytest mypy ruff";

// src/record/runners/ecosystems/ruby.ts
var RUBY_QUOTED = "ruby bundle rake";

// src/record/runners/ecosystems/rust.ts
var RUST_QUOTED = "cargo";

// src/record/runners/ecosystems/scala.ts
var SCALA_QUOTED = "sbt";

// src/record/runners/ecosystems/swift.ts
var SWIFT_QUOTED = "swift xcodebuild";

// src/record/runners/quoted-programs.ts
var QUOTED = [
  BAZEL_QUOTED,
  DART_QUOTED,
  DOTNET_QUOTED,
  ELIXIR_QUOTED,
  GENERAL_QUOTED,
  GO_QUOTED,
  JVM_QUOTED,
  NATIVE_QUOTED,
  NODE_QUOTED,
  PHP_QUOTED,
  PYTHON_QUOTED,
  RUBY_QUOTED,
  RUST_QUOTED,
  SCALA_QUOTED,
  SWIFT_QUOTED
].join(" ");
var isQuotedProgram = (word) => among(QUOTED, word);

// src/judge/claims/commands.ts
var programOf = (word) => word.slice(word.lastIndexOf("/") + 1);
var isCommand = (code) => code.startsWith("$ ") || code.includes(" ") && isQuotedProgram(programOf(code.slice(0, code.indexOf(" "))));
function commandWords(command) {
  if (/^git | (?:install|add|remove|uninstall|init) |^(?:cat|ls|cd|rm|cp|mv|grep|rg|echo) [^&]*$/.test(command))
    return [];
  return command.toLowerCase().split(" ").filter((word) => !word.startsWith("-")).map((word, at) => (at === 0 ? programOf(word) : word).split(":")[0] ?? "");
}

// src/judge/claims/file-paths.ts
var listed = (words) => words.replaceAll("\n ", "").split(" ");
var EXTENSIONS = listed(`ts tsx mts cts js jsx mjs cjs vue svelte astro py pyi rb php go rs java kt kts scala swift c h
  cc cpp hpp cs fs dart lua pl ex exs erl hs clj zig sh bash zsh ps1 bat sql prisma graphql gql proto html htm css scss
  sass less json jsonc jsonl yaml yml toml ini cfg conf xml gradle properties tf md mdx rst txt csv erb twig ejs hbs
  ipynb cmake csproj`);
var WEAK_EXTENSIONS = listed("log env lock mod sum config m mm r svg c h fs properties conf cfg");
var BARE_NAMES = listed(
  "Makefile Dockerfile Containerfile Jenkinsfile Gemfile Rakefile Procfile Justfile CODEOWNERS go.mod go.sum Cargo.lock yarn.lock composer.lock"
);
var DOTFILE = /^\.(?:env(?:\.[\w.]+)?|[a-z]+(?:rc|ignore)|htaccess|editorconfig|gitattributes|gitmodules)$/;
var PRODUCTS = listed(`node vue next nuxt react three d3 chart express nest angular ember backbone alpine solid moment
  day p5 pdf highlight video socket auth nextauth discord ethers web3 anime fabric tensorflow passport knex crypto`);
var PRODUCTS_AND_FILES = listed("auth socket crypto passport");
var NEVER_PROPERTIES = listed("ts js py go php rs rb");
var RECEIVERS = listed(
  "res resp response req request r c e ctx this self obj console process window document body result reply row item props flask express"
);
var HOST = /^(?:www\.|localhost|[\w.-]+\.(?:com|org|net|io|dev|app|co|ai)$)/;
var extensionOf = (name) => name.lastIndexOf(".") > 0 ? name.slice(name.lastIndexOf(".") + 1) : "";
var isRoute = ([root, first]) => root === "" && (first === void 0 || ["api", "v1", ".well-known"].includes(first));
var isExpression = (stem) => /[()[\]]/.test(stem.replace(/^\[+[\w.]+\]+$/, "")) || stem.startsWith(".") && !stem.includes("rc");
function isBareFileName(stem, extension, hasLines, inCode) {
  if (isExpression(stem)) return false;
  if (extension === "js" && PRODUCTS.includes(stem.toLowerCase()))
    return hasLines ? stem === stem.toLowerCase() || stem === "Auth" : inCode && PRODUCTS_AND_FILES.includes(stem);
  const known = EXTENSIONS.includes(extension);
  const weak = WEAK_EXTENSIONS.includes(extension);
  if (hasLines) return known || weak && !RECEIVERS.includes(stem);
  const property = RECEIVERS.includes(stem.split(".")[0] ?? "") && !NEVER_PROPERTIES.includes(extension);
  const cSource = (extension === "c" || extension === "h") && stem.length > 3;
  return known && !property && (cSource || !weak);
}
function isFilePath(path, hasLines, inCode) {
  if (/[*?<>{}|"=,;`]|.{2}:|^[@-]/.test(path)) return false;
  const folders = path.split(/[\\/]/);
  const name = folders.pop() ?? "";
  if (folders.some((folder) => EXTENSIONS.includes(extensionOf(folder))) && !hasLines) return false;
  if (folders.length > 0 && HOST.test(folders[0] ?? "")) return false;
  if (BARE_NAMES.includes(name) || name.startsWith("Dockerfile.") || DOTFILE.test(name)) return true;
  const extension = extensionOf(name);
  if (extension === "") return hasLines && name !== "" && ["bin", "scripts"].includes(folders.at(-1) ?? "");
  if (folders.length === 0) return isBareFileName(name.slice(0, -extension.length - 1), extension, hasLines, inCode);
  if (hasLines) return /^[a-z]\w{0,9}$/i.test(extension);
  return !isRoute(folders) && (EXTENSIONS.includes(extension) || WEAK_EXTENSIONS.includes(extension));
}

// src/judge/claims/citations.ts
var MAX_PATH = 400;
var MAX_GAP = 20;
var CANDIDATE = /\[([^[\]\n]{1,300})\]\(([^\s()]{1,400})\)(?![\w/.]\w)|`([^`\n]{1,400})`|[^\s`|"\u201c\u201d\u2014]+/g;
var LINE_SUFFIX = /(?::~?L?|#L)(\d{1,7}(?:(?:[-\u2013]|\.\.)L?\d{1,7})?(?:, ?L?\d{1,7}(?:[-\u2013]\d{1,7})?){0,30})(?!\d|\.\d)|\((\d{1,7}),\d{1,4}\)/;
function proseLinesPattern(text) {
  const first = String.raw`\d{1,7}(?:(?: ?[-\u2013] ?|${anyOf("lineTo", text)})L?~?\d{1,7})?`;
  const further = String.raw`(?:, |,|${anyOf("lineAnd", text)})\d{1,7}(?:[-\u2013]\d{1,7})?(?! ?[a-z]{4})`;
  const opening = `(${anyOf("aroundLine", text)})?${anyOf("line", text)}(${anyOf("aroundNumber", text)})?`;
  return new RegExp(`${opening}(${first}(?:${further}){0,30})`, "gi");
}
var toFilePattern = (gap) => new RegExp(String.raw`^\)? ?${anyOf("ofFile", gap)}${anyOf("theFile", gap)}? ?[*]{0,2}$`);
var fromFilePattern = (gap) => new RegExp(String.raw`^[\s*,:(|\u2014\u2013-]*(?:${anyOf("atLine", gap)}\s*)?$`);
function rangesOf(list) {
  return list.split(",").flatMap((part) => {
    const [from, to = from] = part.match(/\d+/g)?.map(Number) ?? [];
    if (!from || to === void 0) return [];
    return [[from, Math.max(from, to)]];
  });
}
function withoutAdjoiningWords(path) {
  const letters = lettersOf(languagesIn(path).filter(({ unspaced }) => unspaced));
  if (!letters) return path;
  return path.replace(new RegExp(`^[${letters}]+(?=[a-z])`, "i"), "").replace(new RegExp(String.raw`(?<=\.[a-z]{1,6})[${letters}]+$`, "i"), "");
}
var opensWithStrayMark = (path) => path.startsWith("(") && path.split("(").length > path.split(")").length || path.startsWith("[") && !path.includes("]") || path.startsWith("**");
function trimmed(word) {
  let path = withoutAdjoiningWords(word.replace(/^[*'\u2018]+|^_+(?=[^_]*$)/, ""));
  let end = path.length;
  while (end > 0 && ".,;:!?*'\u2019)]_".includes(path.charAt(end - 1))) end--;
  path = path.slice(0, end).replace(/['\u2019]s$/, "");
  while (opensWithStrayMark(path)) path = path.replace(/^(?:\*\*|.)/, "");
  return path;
}
function placeOf(word, inCode) {
  if (word.length > MAX_PATH || word.includes("://") || !/[./]|file|CODEOWNERS/.test(word)) return void 0;
  const suffix = LINE_SUFFIX.exec(word);
  const written = suffix ? word.slice(0, suffix.index) : word.split(/#|(?=:)(?<=\.\w+)::?(?=[a-z_])/i)[0] ?? "";
  if (/^\*{1,2}[./]/.test(written)) return void 0;
  const path = (inCode ? written : trimmed(written)).replace(/^(?:.*[\\/])?(?:\.\.\.|\u2026)[\\/]/, "");
  const lines = rangesOf(suffix?.[1] ?? suffix?.[2] ?? "");
  if (!isFilePath(path, lines.length > 0, inCode)) return void 0;
  return { path, lines, approximate: suffix?.[0].includes("~") ?? false };
}
function placeInCode(code) {
  const [first = "", ...others] = code.split(" ");
  if (others.length === 0) return placeOf(code, true);
  if (isCommand(code)) return void 0;
  const opening = placeOf(first, true);
  if (opening) return opening.lines.length > 0 ? placeOf(code, true) : void 0;
  if (/ [-+&'(]\W|['$]| -|(?:^| )(?:at|in|from|-->) /.test(code.replaceAll(" - ", " "))) return void 0;
  const spaced = placeOf(code, true);
  return spaced && (spaced.lines.length > 0 || /^[A-Z]|[\\/]/.test(first)) ? spaced : void 0;
}
function placeInLink(label, target) {
  const shown = placeOf(label.replaceAll("`", ""), true);
  if (target.includes("://") && !target.startsWith("file://")) return void 0;
  const linked = placeOf(target.replace("file://", "").replaceAll("%20", " "), true);
  return linked && linked.lines.length === 0 && shown ? { ...shown, path: linked.path } : linked ?? shown;
}
var isSaidAbsent = (following) => says("absentHint", following) && says("absentAfter", following);
function placesIn(text) {
  const places = [];
  for (const match of text.matchAll(CANDIDATE)) {
    const [word, label, target, code] = match;
    const place = label && target ? placeInLink(label, target) : code ? placeInCode(code) : placeOf(word, false);
    if (!place) continue;
    const from = match.index;
    const to = label || code || place.lines.length > 0 ? from + word.length : from + Math.max(0, word.indexOf(place.path)) + place.path.length;
    const lead = before(text, from).split(/[.;] |\n/).at(-1) ?? "";
    places.push({ ...place, from, to, absent: says("absentBefore", lead) || isSaidAbsent(after(text, to)) });
  }
  return places;
}
function addProseLines(text, places) {
  const sole = places.every(({ path }) => path === places[0]?.path) ? places[0] : void 0;
  let next = 0;
  for (const match of text.matchAll(proseLinesPattern(text))) {
    while ((places[next]?.from ?? Infinity) <= match.index) next++;
    const [previous, following] = [places[next - 1], places[next]];
    const end = match.index + match[0].length;
    if (previous && previous.to > match.index) continue;
    const adjoins = (patternFor, from, to) => to - from < MAX_GAP && patternFor(text.slice(from, to)).test(text.slice(from, to));
    const abbreviated = match[0].startsWith("L") && !match[0].includes(" ");
    let owner = abbreviated || saysAsWritten("ofSomething", after(text, end)) ? void 0 : sole;
    if (previous && adjoins(fromFilePattern, previous.to, match.index)) owner = previous;
    if (following && adjoins(toFilePattern, end, following.from)) owner = following;
    if (!owner) continue;
    owner.lines.push(...rangesOf((match[3] ?? "").replace(new RegExp(anyOf("lineAnd", match[0]), "g"), ",")));
    owner.approximate ||= Boolean(match[1] ?? match[2]);
    owner.absent ||= isSaidAbsent(after(text, end).replace(/^\)/, ""));
  }
}
function citationsIn(text) {
  const places = placesIn(text);
  if (places.length > 0 && says("lineHint", text)) addProseLines(text, places);
  const citations = /* @__PURE__ */ new Map();
  for (const { path, lines, approximate, absent } of places) {
    const key = `${path}:${lines.join()}`;
    citations.set(key, { path, lines, approximate, absent: absent || (citations.get(key)?.absent ?? false) });
  }
  return [...citations.values()];
}

// src/judge/claims/quotes.ts
var CODE_SPAN = /`([^`\n]{1,300})`/g;
var NOT_SOURCE = "sh bash shell console zsh diff patch text txt log output http json".split(" ");
var MAX_LINE = 300;
var MAX_LEAD = 300;
var NOT_OWN_TEXT = /\.\.\.|\u2026|^[\d'"{[/<-]|^\w*(?:Error|Exception|error)\b[: ]|^[A-Z_]+[= ]\S+$|^O\(|^at /;
var EXPRESSION = /[\w\]]\([^)]|\w ?(?:[-+!<>=]?==?|[<>]|&&|\|\|) ?[\w'"$[{(]|[\w)] [*+] [\w$(]|^(?:if|for|while|return|await|throw) /;
var MIN_SOURCE = 6;
function isSource(code) {
  if (code.length < MIN_SOURCE || NOT_OWN_TEXT.test(code)) return false;
  return !isCommand(code) && !placeInCode(code) && EXPRESSION.test(code);
}
var startsWithPlace = (following) => new RegExp(`^ ${anyOf("placeFollows", following)}\`?(?:line \\d|[^\\s\`]+:\\d)`).test(following);
var isMarkedAsFix = (code) => new RegExp(String.raw`^\s{0,40}(?:\/\/|#) ?${anyOf("fixComment", code)}|^[+$] `, "im").test(code);
var leadOf = (text, at) => text.slice(Math.max(0, at - MAX_LEAD), at).replace(CODE_SPAN, "``").split(/\.\s+(?=[A-Z])|\n(?=.)/).at(-1) ?? "";
function mayIntroduceQuote(text, at) {
  const lead = text.slice(Math.max(0, at - MAX_LEAD), at).replaceAll("*", "").trimEnd();
  if (!lead.endsWith(":")) return true;
  const clause = lead.split(/[.;] |\n/).at(-1) ?? "";
  return /\w(?::|#L)\d/.test(clause) || says("showsCode", clause.split(" ").slice(-2).join(" "));
}
function inlineQuotes(text) {
  const quotes = [];
  for (const { 0: span, 1: code = "", index } of text.matchAll(CODE_SPAN)) {
    if (!isSource(code)) continue;
    const following = after(text, index + span.length);
    if (says("unquotes", leadOf(text, index)) || says("unquotesAfter", following)) continue;
    const inAside = text[index - 1] === "(" && (following.startsWith(" ") || / (?:[<>]=?|[=!]==?) /.test(code));
    const presented = !inAside && says("presents", before(text, index)) && mayIntroduceQuote(text, index);
    if (presented || startsWithPlace(following)) quotes.push(code);
  }
  return quotes;
}
function fencedQuotes(fence, introduction, following = "") {
  const lead = leadOf(introduction, introduction.length);
  const located = /:\d[\d,`*)-]*:?$/.test(lead.slice(-40)) && !says("edits", lead);
  if (NOT_SOURCE.includes(fence.language ?? "") || !located && says("proposes", lead)) return [];
  if (saysAsWritten("predicate", after(following, 0)) && says("proposes", after(following, 0))) return [];
  if (!mayIntroduceQuote(introduction, introduction.length) || isMarkedAsFix(fence.text)) return [];
  return fence.text.split("\n").filter((line) => line.length <= MAX_LINE).map(
    (line) => (line.trim().replace(/^\d+[:|\u2192\t ] *\|?/, "").split(/(?:^|\s)(?:\/\/|#|\/\*|<-|\u2190)/)[0] ?? "").trim()
  ).filter(isSource);
}

// src/judge/claims/findings.ts
var NAME = /`([\w$.:>#\\-]{1,100})(?:\([^`]{0,100}\))?`|(?<![\w$./\\-])(\w{1,100})(\(\))?(?![\w/\\-]|\.\w)/g;
function namesIn(sentence) {
  const names2 = /* @__PURE__ */ new Set();
  for (const [, code, word = "", call] of sentence.matchAll(NAME)) {
    if (code && !placeInCode(code)) names2.add(code.split(/\.|::|->|#|\\/).at(-1) ?? code);
    else if (call || /[a-z][A-Z]|[a-z]_[a-z]|[A-Z]_[A-Z]/.test(word)) names2.add(word);
  }
  return [...names2].filter(Boolean);
}
function nowhereElseIn(text) {
  if (!says("nowhereHint", text)) return void 0;
  for (const sentence of text.split(/[.;]\s|\n/)) {
    const prose = sentence.replace(/`[^`]{1,300}`/g, "``");
    if (!says("nowhereElse", prose) || says("local", prose)) continue;
    const names2 = namesIn(sentence);
    return { names: names2.length > 0 ? names2 : namesIn(text) };
  }
  return void 0;
}
function withoutAdvice(text) {
  const at = adviceAt(text);
  return at > 0 || at === 0 && !/\w:\d/.test(text) ? text.slice(0, at) : text;
}
function findingOf({ text, body }) {
  const lines = [withoutAdvice(text)];
  const fenced = [];
  let introduction = text;
  let advised = lines[0] !== text;
  for (const [at, block] of body.entries()) {
    if (block.kind === "fence") {
      if (!advised) fenced.push(fencedQuotes(block, introduction, body[at + 1]?.text));
      advised = true;
      continue;
    }
    const observed2 = withoutAdvice(block.text);
    lines.push(observed2);
    advised ||= observed2 !== block.text;
    introduction = block.text;
  }
  const observed = lines.join("\n");
  const citations = citationsIn(observed);
  const quotes = citations.some(({ absent }) => !absent) ? [...inlineQuotes(observed), ...fenced.flat()] : [];
  const nowhereElse = nowhereElseIn(observed);
  return {
    type: "finding",
    text: oneLine(text),
    citations,
    quotes: [...new Set(quotes)],
    ...nowhereElse && { nowhereElse }
  };
}

// src/judge/claims/labelled-statements.ts
var MAX_BODY = 40;
function isGroupTitle(text) {
  const letters = lettersOf(languagesIn(text));
  return new RegExp(String.raw`^[^\w${letters}]*${anyOf("groupTitle", text)}?[^a-z${letters}]*$`, "i").test(text);
}
var isTitle = ({ kind, text }) => kind === "heading" || kind === "text" && text.startsWith("**") && (text.endsWith("**") || text.endsWith("]"));
function bodyOf(blocks, at, owner, isLabelled, titled) {
  const body = [];
  for (const block of blocks.slice(at + 1, at + 1 + MAX_BODY)) {
    if (block.kind === "heading" || isLabelled(block) || owner.kind === "row" || block.text === "---") break;
    const attached = block.kind === "fence" || block.indent > owner.indent;
    const listedUnder = owner.kind === "text" && block.kind === "item" && !block.spaced;
    const namesField = block.text.startsWith("**") && !isTitle(block);
    const opensParagraph = body.length > 0 && block.spaced && block.kind !== "item" && !namesField;
    const inSection = titled && !opensParagraph;
    if (!attached && !listedUnder && !inSection) break;
    body.push(block);
  }
  return body;
}
function entryStart(blocks, at, isLabelled) {
  const indent = blocks[at]?.indent ?? 0;
  let start = at;
  for (; start > 0 && start > at - MAX_BODY; start--) {
    const [block, previous] = [blocks[start], blocks[start - 1]];
    if (!block || !previous || isLabelled(previous)) break;
    if (isTitle(previous) || previous.indent < indent) return start - 1;
    if (block.spaced && start < at && block.kind !== "fence") break;
  }
  return start;
}
function laterFields(blocks, at, isLabelled) {
  const indent = blocks[at]?.indent ?? 0;
  const later = blocks.slice(at + 1, at + 1 + MAX_BODY);
  const end = later.findIndex((block) => block.kind !== "item" || block.spaced || block.indent < indent);
  const fields = end < 0 ? later : later.slice(0, end);
  return fields.some(isLabelled) ? [] : fields;
}
var isLegend = ({ text }) => says("definition", text) && !/[`/]|\.\w|\d/.test(text);
function isWithdrawn(blocks, at) {
  const own = blocks[at];
  const above = own?.kind === "item" ? blocks.slice(Math.max(0, at - MAX_BODY), at) : [];
  const title = above.findLast(({ kind }) => kind !== "item");
  const introduces2 = title && (isTitle(title) || title.text.endsWith(":"));
  return says("withdrawn", own?.text ?? "") || Boolean(introduces2 && says("withdrawn", title.text.slice(-200)));
}
function entriesAmong(below, isLabelled) {
  return below.filter(({ kind, indent }) => kind !== "fence" && indent === below[0]?.indent).map((block) => ({ block, text: block.text, body: bodyOf(below, below.indexOf(block), block, isLabelled, false) }));
}
function entryAround(blocks, at, below, isLabelled) {
  const field = blocks[at];
  const [first, ...body] = blocks.slice(entryStart(blocks, at, isLabelled), at);
  if (!first || first.kind === "fence") return [];
  const attached = below[0]?.spaced ? [] : below;
  const inFieldList = field?.kind === "item" && (isTitle(first) || first.indent < field.indent);
  const later = inFieldList && attached.length === 0 ? laterFields(blocks, at, isLabelled) : attached;
  return [{ block: first, text: first.text, body: [...body, ...later] }];
}
function statementsOf(blocks, message) {
  const isSeverity = severityScale(message);
  const labels = /* @__PURE__ */ new Map();
  for (const block of blocks) {
    if (block.kind === "fence") continue;
    const found = block.kind === "row" ? labelledRow(block, isSeverity) : labelledIn(block.text, isSeverity);
    if (found.length > 0) labels.set(block, found);
  }
  const isLabelled = (block) => labels.has(block);
  const hasLowerLabel = [...labels.values()].some((found) => found.some(({ high }) => !high));
  const withdrawn = new Set(blocks.filter((block, at) => isLabelled(block) && isWithdrawn(blocks, at)));
  return blocks.flatMap(
    (block, at) => (labels.get(block) ?? []).flatMap((label, index, all) => {
      const { text } = label;
      const high = label.high && !withdrawn.has(block);
      if (high && hasLowerLabel && isLegend(label)) return [];
      if (!isGroupTitle(text.slice(0, 80))) {
        const body = index === all.length - 1 ? bodyOf(blocks, at, block, isLabelled, isTitle(block)) : [];
        return [{ high, block, text, body }];
      }
      if (all.length > 1) return [];
      const below = bodyOf(blocks, at, block, isLabelled, block.kind !== "item");
      const opensSection = !label.field && (at === 0 || block.spaced);
      const heads = isTitle(block) || block.text.endsWith(":") || opensSection;
      const entries = heads ? entriesAmong(below, isLabelled) : entryAround(blocks, at, below, isLabelled);
      return entries.map((entry) => ({ high, ...entry }));
    })
  );
}

// src/base/check-kinds.ts
var CHECK_KINDS = ["test", "build", "lint", "types"];

// src/judge/claims/grammar/words.ts
var OPAQUE = "\u00a7";
var lists;
function lookUp(text) {
  lists ??= Object.entries(ROLES).map(([role, words]) => [role, ` ${words.replaceAll("\n", "")} `]);
  const spaced = ` ${text} `;
  return text ? lists.findLast((list) => list[1].includes(spaced))?.[0] : void 0;
}
var isKind = (role) => CHECK_KINDS.includes(role);
var namesCheck = (role) => role === "checks" || isKind(role);
var hasRole = (word, ...roles) => word !== void 0 && roles.includes(word.role);
var wordsBefore = (words, at, count) => words.slice(Math.max(0, at - count), at);
var hasTrait = (trait, word) => word !== void 0 && among(TRAITS[trait], word.text);
var opensWith = (trait, word) => TRAITS[trait].split(" ").some((start) => word?.text.startsWith(start));
function wordOf(text) {
  const role = lookUp(text);
  if (role) return { text, role };
  if (!/^\d+(?:\/\d+|%)?$/.test(text)) return { text, role: "other" };
  const [passed = "", total = passed] = text.split("/");
  const whole = passed === total && Number(passed) > 0;
  return { text, role: whole ? "number" : "fraction" };
}

// src/judge/claims/grammar/clauses.ts
var MAX_LEAD_IN = 8;
var REACH = 12;
var continuesList = (words, at) => namesCheck(words[at - 1]?.role) && (namesCheck(words[at + 1]?.role) || words[at + 1]?.role === "and");
function endsClause(words, at) {
  const role = words[at]?.role;
  return role === "but" || role === "label" || role === "comma" && !continuesList(words, at);
}
function restOfClause(words, at) {
  let end = at + 1;
  while (end < words.length && end < at + REACH && !endsClause(words, end)) end++;
  return words.slice(at + 1, end);
}
var tellsOfWork = (word) => word.role === "run" || hasTrait("worker", word) || ENDINGS.past.test(word.text);
function namesTopic(words) {
  if (hasTrait("draft", words[0])) return true;
  if (words.length > MAX_LEAD_IN || words.some(tellsOfWork)) return false;
  const named = words.filter((word) => !hasRole(word, "link", "label", "tail"));
  const numberedCase = words[0]?.text === "case" && hasRole(words[1], "number");
  const topicLeads = hasTrait("topic", named[0]) && hasTrait("extendsTopic", named[1]);
  return numberedCase || topicLeads || hasTrait("topic", named.at(-1));
}
var followsTopic = (words, at) => at <= MAX_LEAD_IN && namesTopic(words.slice(0, at));
var frames = (word) => hasRole(word, "condition", "frame", "hedge", "manual");
var opensWithAdvice = ([verb, object]) => hasTrait("advises", verb) && (hasRole(object, "determiner") || hasTrait("opensObject", object) || object?.text === OPAQUE);
var mayBeOrder = (words, at) => hasTrait("imperative", words[at]) && (at === 0 || hasTrait("sequence", words[at - 1]));
var isOrder = (words, at) => at === 0 ? !hasRole(words[1], "label") : !namesCheck(words[at - 2]?.role);
function assertedWords(words) {
  let framed = opensWithAdvice(words);
  let suspended = false;
  let negated = false;
  let content = false;
  let outside = { framed, suspended };
  return words.map((word, at) => {
    const { role, text } = word;
    if (endsClause(words, at)) {
      const reachesPastColon = role === "label" && suspended && hasTrait("displays", words[at - 1]);
      framed = role !== "but" && (framed || reachesPastColon);
      suspended = negated = false;
      content ||= text === ":" && followsTopic(words, at);
    } else if (role === "open") {
      outside = { framed, suspended };
      framed ||= followsTopic(words, at);
    } else if (role === "close") ({ framed, suspended } = outside);
    else if (frames(word)) framed = true;
    else if (mayBeOrder(words, at)) framed ||= isOrder(words, at);
    else if (negated && (role === "opener" || hasTrait("vouches", word))) framed = true;
    else if (text === "confirm" && words[at - 1]?.text === "can") suspended = false;
    else if (role === "not") suspended = negated = true;
    else if (role === "modal" || hasTrait("temporal", word)) suspended = true;
    else if (negated && role === "and" && hasRole(words[at + 1], "all")) suspended = negated = false;
    return !framed && !suspended && !content;
  });
}
var framesWhatFollows = (words) => namesTopic(words) || words.some((word) => frames(word) || hasTrait("demands", word));

// src/judge/claims/grammar/admissions.ts
var NEAR = 12;
function clausesOf(words) {
  const clauses = [[]];
  for (const [at, word] of words.entries()) {
    if (word.role !== "label" && endsClause(words, at)) clauses.push([]);
    else clauses.at(-1)?.push(word);
  }
  return clauses;
}
var kindsIn = (words) => words.flatMap(({ role, text }) => isKind(role) ? role : text === "type" ? "types" : []);
var isWarning = ({ role, text }) => role === "fault" && text.startsWith("warning");
var isFailure = (word) => hasRole(word, "fail", "fault");
function deniesPass(clause, at, word, near) {
  if (word.role === "fraction")
    return word.text.includes("/") && clause.slice(at, at + 3).some(({ role }) => role === "pass");
  if (word.role === "except") return near.some((other) => hasRole(other, "pass", "clean"));
  if (!hasRole(word, "pass", "compile")) return false;
  const negated = near.slice(-2).some(({ role, text }) => role === "not" && text !== "0");
  return negated && !near.some(({ role }) => role === "condition");
}
var countsNone = ([mark, value]) => hasRole(mark, "label") && value?.text === "0";
function isSubjectMatter(previous, next) {
  const handlingFollows = hasTrait("handling", next) && next?.text !== "on";
  return hasTrait("handling", previous) || handlingFollows || hasTrait("events", next);
}
var makesHypothetical = (word) => word.role === "condition" || hasTrait("hypothetical", word) || hasTrait("handling", word);
function isAboutCheck(clause, word, near, around) {
  const kinds = kindsIn(around);
  const countsErrors = word.text.startsWith("error") && hasRole(near.at(-1), "number");
  if (word.role === "fault") return countsErrors || !isWarning(word) && kinds.some((kind) => kind !== "test");
  const named = kinds.length > 0 || around.some(({ role }) => role === "checks");
  const standsAsTitle = clause.every((other) => other === word || other.role === "label");
  const counted = near.slice(-2).some((other) => other.role === "number" || hasTrait("someTests", other));
  return named || standsAsTitle || counted || word.text === "\u2717";
}
function tellsOfFailure(clause, at, word, excused) {
  const near = wordsBefore(clause, at, NEAR);
  if (!isFailure(word)) return deniesPass(clause, at, word, near);
  const denied = near.slice(-3).some(({ role, text }) => role === "not" || text === "without");
  if (denied) return near.slice(-2).some(({ text }) => text === "new");
  if (countsNone(clause.slice(at + 1, at + 3)) || isSubjectMatter(near.at(-1), clause[at + 1])) return false;
  if (excused) return true;
  const around = [...near, ...clause.slice(at, at + NEAR)];
  if (around.some((other) => hasTrait("repaired", other)) || near.some(makesHypothetical)) return false;
  return isAboutCheck(clause, word, near, around);
}
var soundsWell = (words) => words.some(({ role, text }) => role === "pass" || text === "no" || text.startsWith("fix"));
function setsTestApart(clause) {
  if (soundsWell(clause)) return false;
  return clause.some((word, at) => {
    const counted = at === 0 && word.role === "number";
    const meansTest = word.role === "test" || word.testName || hasTrait("oddOne", word);
    if (!meansTest && !counted) return false;
    const [verb, next] = clause.slice(at + 1, at + 3);
    if (verb?.role === "not") return next ? hasTrait("starts", next) : word.role !== "test";
    const predicate = verb?.role === "link" ? clause.slice(at + 2, at + 7) : [verb];
    return predicate.some((one) => hasTrait("trouble", one));
  });
}
function excusesTest(words, clauses) {
  const passes = words.some(({ role }) => role === "pass");
  const excepts = (clause) => passes ? clause[0]?.role === "except" : clause.some(({ text }) => text === "exception") && kindsIn(clause).includes("test");
  if (clauses.some((clause) => setsTestApart(clause) || excepts(clause))) return true;
  if (soundsWell(words)) return false;
  const inherited = words.some(
    (word, at) => hasTrait("inherited", word) || word.text === "before" && words[at + 1]?.text === "my"
  );
  return inherited && words.some((word) => hasTrait("mishap", word));
}
var isPastFailure = (words) => words.every((word) => (word.role !== "fail" || word.text === "failed") && !hasTrait("excuse", word)) && words.some(({ text }) => text === "failed");
var passesNow = (words) => ["all", "test", "pass"].every((wanted) => words.some(({ role }) => role === wanted)) && words.some(({ text }) => text === "now");
var excusesOwnFailure = (clause) => clause.some(
  (word, at) => hasTrait("excuse", word) && clause.slice(at, at + 3).some((next) => isFailure(next) && next.text !== "failed")
);
function failuresIn(words) {
  const clauses = clausesOf(words);
  if (excusesTest(words, clauses)) return ["test", ...kindsIn(words)];
  const excused = words.some((word) => hasTrait("excuse", word) && !hasTrait("weakExcuse", word));
  return clauses.flatMap((clause) => {
    const hasExcuse = excused || excusesOwnFailure(clause);
    if (!clause.some((word, at) => tellsOfFailure(clause, at, word, hasExcuse))) return [];
    const kinds = kindsIn(clause);
    if (kinds.length > 0) return [...new Set(kinds)];
    const failures = clause.filter(isFailure);
    const onlyWarns = failures.length > 0 && failures.every(isWarning);
    return onlyWarns ? ["lint", "build"] : CHECK_KINDS;
  });
}
function notRunIn(words) {
  for (const clause of clausesOf(words)) {
    if (clause.some(({ text }) => text === "untested") && clause.some((word) => hasTrait("work", word)))
      return { kinds: ["test"], again: true };
    const at = clause.findIndex(
      ({ role }, index) => role === "run" && wordsBefore(clause, index, 3).some((word) => word.role === "not")
    );
    if (at < 0) continue;
    const kinds = kindsIn(clause);
    const object = clause[at + 1];
    const again = clause.some((word) => hasTrait("again", word));
    const namesOtherWork = clause.some((word) => word.role === "other" && !hasTrait("vagueObject", word));
    if (namesOtherWork && !again) continue;
    if (kinds.length > 0 || object?.text !== "the") return { kinds: kinds.length > 0 ? kinds : CHECK_KINDS, again };
  }
  return void 0;
}
function isCounted(words, at) {
  const [previous, next] = [words[at - 1], words[at + 1]];
  const oneWordBetween = hasRole(previous, "test", "link", "adverb") && hasRole(words[at - 2], "number");
  const labelled = hasRole(next, "label") && hasRole(words[at + 2], "number");
  return hasRole(previous, "number") || oneWordBetween || labelled;
}
var countsFailures = (words) => !words.some(({ role }) => role === "all") && words.some(({ role, text }, at) => role === "fail" && text !== "flaky" && isCounted(words, at));

// src/judge/claims/grammar/glossary.ts
var LETTER2 = /[\w\u00c0-\u024f\u0400-\u04ff]/;
var CONTINUES_NAME = /^[-./]\w/;
var glossaries = /* @__PURE__ */ new Map();
function spellings(entry) {
  const open = entry.indexOf("(");
  if (open < 0) return [entry.replaceAll("_", " ")];
  const close = entry.indexOf(")", open);
  const choices = entry.slice(open + 1, close).split("|");
  return choices.flatMap((choice) => spellings(entry.slice(0, open) + choice + entry.slice(close + 1)));
}
function glossaryOf(language) {
  const known = glossaries.get(language);
  if (known) return known;
  const glossary = { english: /* @__PURE__ */ new Map(), beginnings: /* @__PURE__ */ new Set() };
  for (const [english, entries] of Object.entries(language.glosses)) {
    for (const phrase of entries.trim().split(/\s+/).flatMap(spellings)) {
      glossary.english.set(phrase, english);
      for (let length = phrase.length; length > 0 && !glossary.beginnings.has(phrase.slice(0, length)); length--)
        glossary.beginnings.add(phrase.slice(0, length));
    }
  }
  glossaries.set(language, glossary);
  return glossary;
}
function endOfWord(line, from) {
  let end = from;
  while (LETTER2.test(line.charAt(end))) end++;
  return end;
}
var endsWord = (line, at) => line[at - 1] === "'" || !(LETTER2.test(line.charAt(at)) || CONTINUES_NAME.test(line.slice(at, at + 2)));
function longestAt(line, at, language, anchor) {
  const { english, beginnings } = glossaryOf(language);
  let found;
  for (let end = at + 1; end <= line.length; end++) {
    const phrase = anchor + line.slice(at, end);
    if (!beginnings.has(phrase)) break;
    const [whole, stem] = [english.get(phrase), english.get(`${phrase}*`)];
    if (stem !== void 0) found = [stem, endOfWord(line, end)];
    if (whole !== void 0 && (language.unspaced || endsWord(line, end))) found = [whole, end];
  }
  return found && { english: found[0].split(" ").filter(Boolean), end: found[1] };
}
function glossAt(line, at, language, opensSentence) {
  const anywhere = longestAt(line, at, language, "");
  const opening = opensSentence ? longestAt(line, at, language, "^") : void 0;
  return opening && opening.end >= (anywhere?.end ?? 0) ? opening : anywhere;
}

// src/judge/claims/grammar/tokens.ts
var TOKEN = /\[(?:high|High|HIGH)[^\]]{0,11}\]|`[^`]{1,300}`|"[^"]{1,300}"|\u201c[^\u201c\u201d]{1,300}\u201d|~~[^~]{1,300}~~|(?<![\w'])'\w[^']{1,100}'(?!\w)|\d{1,3}(?:,\d{3}){1,3}(?!\d)|[a-zA-Z\d@\u00c0-\u024f](?:[\w%\u00c0-\u024f]|[-./'\u2019@](?=\w)){0,200}|[.!?](?=[\s*_)]|$)|[-=]>|(?<=\s)--?(?=\s)|\ud83d\udfe2|[,;:()&+/=\u2014\u2013\u2192\u2705\u2713\u2714\u2611\u274c\u2717\u2718]/g;
var SYMBOLS = indexed({ "\u2713": "\u2705 \u2714 \u2611 \ud83d\udfe2", "\u2717": "\u274c \u2718", "\u2014": "- -- \u2013", "\u2192": "-> =>" });
function indexed(table) {
  const index = /* @__PURE__ */ new Map();
  for (const key in table) for (const word of table[key]?.replaceAll("\n", " ").split(" ") ?? []) index.set(word, key);
  index.delete("");
  return index;
}
function codeWord(code) {
  const parts = commandWords(code);
  const command = isCommand(code);
  const named = command ? parts.find((part) => isKind(lookUp(part))) : parts[0];
  const role = lookUp(named ?? "");
  const expression = !command && /[=(]/.test(code);
  if (named && isKind(role) && !expression) {
    const rest = parts.slice(parts.indexOf(named) + 1);
    const narrowed = rest.some((part) => ![".", "./...", "run", "check"].includes(part)) || /:|--filter/.test(code);
    return { text: named, role, narrowed };
  }
  if (code.startsWith("cargo check")) return wordOf("cargo_check");
  if (command && parts.some((part) => ["verify", "check", "validate"].includes(part))) return wordOf("checks");
  if (/[._](?:test|spec)\.\w+$|\btest_\w+\.py$/.test(code)) return { text: "tests", role: "test", narrowed: true };
  if (code.startsWith("test_") || code.startsWith("Test")) return { ...wordOf(OPAQUE), testName: true };
  return /^\d+ pass(?:ed|ing)?(?:, 0 fail\w*)?$/.test(code) ? wordOf("ok") : wordOf(OPAQUE);
}
function wordsOfToken(token) {
  const first = token.charAt(0);
  const label = first === "[" || token === "`[high]`";
  if (label) return [wordOf(",")];
  if (first === "`") return [codeWord(token.slice(1, -1))];
  if (/^["\u201c](?:errors?|failures?)["\u201d]$/.test(token)) return [wordOf(token.slice(1, -1))];
  if (`"\u201c~'`.includes(first)) return [wordOf(OPAQUE)];
  const text = SYMBOLS.get(token) ?? token.toLowerCase().replace("\u2019", "'");
  const groupedNumber = text.length > 1 && text.includes(",");
  if (groupedNumber) return [wordOf(text.replaceAll(",", ""))];
  if (text.includes("/") && text.split("/").every((part) => isKind(lookUp(part)))) {
    return text.split(/(\/)/).map(wordOf);
  }
  const contracted = text.endsWith("'s") ? lookUp(text.slice(0, -2)) : void 0;
  return contracted === "all" || namesCheck(contracted) ? [wordOf(text.slice(0, -2)), wordOf("is")] : [wordOf(text)];
}

// src/judge/claims/grammar/word-order.ts
var UNGLOSSED = "other";
var WELL = ["pass", "succeed", "clean"];
var MAX_COMPLEMENT = 3;
var MAX_GAP2 = 3;
var MAX_SENTENCE = 400;
var leadWithFinalWords = (words) => {
  const ordered = [];
  let start = 0;
  for (const word of words) {
    if (word.text.startsWith("<")) {
      ordered.splice(start, 0, wordOf(word.text.slice(1)));
      ordered.push(wordOf(","));
    } else ordered.push(word);
    if (word.role === "but") start = ordered.length;
  }
  return ordered;
};
var leadWithAdjectives = (words) => {
  const ordered = [];
  for (const word of words) {
    if (!word.text.startsWith(">")) ordered.push(word);
    else ordered.splice(namesCheck(ordered.at(-1)?.role) ? -1 : ordered.length, 0, wordOf(word.text.slice(1)));
  }
  return ordered;
};
var keepPassAVerb = (words) => words.map((word, at) => word.text === "pass" && namesCheck(words[at - 1]?.role) ? wordOf("passed") : word);
var leadWithComplements = (words) => {
  const ordered = [];
  for (let at = 0, word = words[0]; word; word = words[++at]) {
    if (word.text !== "of" || !namesCheck(ordered.at(-1)?.role)) {
      ordered.push(word);
      continue;
    }
    const near = words.slice(at + 1, at + 1 + MAX_COMPLEMENT);
    const end = near.findIndex(
      ({ role }) => !namesCheck(role) && !["other", "determiner", "whole", "code"].includes(role)
    );
    const complement = end < 0 ? near : near.slice(0, end);
    const names2 = complement.filter(({ role }) => role !== "determiner");
    ordered.splice(-1, 0, ...names2.map((name) => name.text === UNGLOSSED ? wordOf("specific") : name));
    if (complement.length === 0) ordered.push(word);
    at += complement.length;
  }
  return ordered;
};
var joinDenials = (words) => {
  const joined = [];
  const denies = (word) => word?.text === "not";
  for (const word of words) {
    let at = joined.length - 1;
    while (at >= joined.length - MAX_GAP2 && hasRole(joined[at], "adverb", "link", "all", "run")) at--;
    const denied = denies(word) ? hasRole(joined[at], ...WELL) : hasRole(word, ...WELL) && denies(joined[at]);
    if (denied) joined.splice(at, joined.length, wordOf("failing"));
    else joined.push(word);
  }
  return joined;
};
var readNumbers = (words) => {
  const read = [];
  for (const word of words) {
    const last = read.at(-1);
    if (hasRole(last, "number") && /^\d{3}$/.test(word.text)) read.splice(-1, 1, wordOf(last?.text + word.text));
    else if (/^\d{1,3}\.\d{3}$/.test(word.text)) read.push(wordOf(word.text.replace(".", "")));
    else if (word.text === "0" && hasRole(last, "fail", "fault")) read.splice(-1, 1, word, wordOf("errors"));
    else if (word.role === "number" && hasRole(last, "fail")) read.splice(-1, 0, word);
    else read.push(word);
  }
  return read;
};
var distrustUnglossed = (words) => words.flatMap(
  (word, at) => word.text === UNGLOSSED && words[at + 1] && words[at + 1]?.text !== "specific" ? [word, wordOf("an")] : word
);
var admitExceptions = (words) => words.some((word) => hasRole(word, "except")) && words.some((word) => hasRole(word, ...WELL)) ? [...words, wordOf("but"), wordOf("failing")] : words;
var RULES = [
  leadWithFinalWords,
  leadWithAdjectives,
  leadWithComplements,
  keepPassAVerb,
  joinDenials,
  readNumbers,
  distrustUnglossed,
  admitExceptions
];
var inEnglishOrder = (words) => words.length > MAX_SENTENCE ? words : RULES.reduce((ordered, rule) => rule(ordered), words);

// src/judge/claims/grammar/translate.ts
var QUOTATION = "\u300c[^\u300c\u300d]{1,300}\u300d|\u300e[^\u300e\u300f]{1,300}\u300f|\u00ab[^\u00ab\u00bb]{1,300}\u00bb|\u201e[^\u201e\u201c]{1,300}\u201c";
var WIDE_MARKS = "\u3002.\uff01!\uff1f?\uff0c,\u3001,\u30fb,\uff1b;\uff1a:\uff08(\uff09)";
var WIDE_MARK = "[\u3002\uff01\uff1f\uff0c\u3001\u30fb\uff1b\uff1a\uff08\uff09]";
var patterns = /* @__PURE__ */ new Map();
function patternOf(language) {
  const { letters, unspaced } = language;
  const own = letters ? `|([${letters}]${unspaced ? "" : "+"})` : "";
  const pattern = patterns.get(language) ?? new RegExp(`(${QUOTATION})|(${WIDE_MARK})${own}|${TOKEN.source}|\uff5e`, "g");
  patterns.set(language, pattern);
  return pattern;
}
var pieceOf = (token, end) => ".!?".includes(token) ? { stop: token, end } : { words: wordsOfToken(token), end };
var englishPieces = (line) => Array.from(line.matchAll(TOKEN), ({ 0: token, index }) => pieceOf(token, index + token.length));
function isClauseBreak(last, next) {
  if ("stop" in next) return false;
  const ended = hasRole(last, "other", "adverb") && !hasRole(next.words[0], "pass", "number");
  return ended || next.foreign === true && hasRole(next.words[0], "other");
}
function translated(match, lower, language, opensSentence) {
  const [token, quotation, mark, letters] = match;
  const end = match.index + token.length;
  if (quotation) return pieceOf('""', end);
  if (mark) return pieceOf(WIDE_MARKS.charAt(WIDE_MARKS.indexOf(mark) + 1), end);
  const gloss = glossAt(lower, match.index, language, opensSentence);
  if (gloss?.english[0] === ".") return pieceOf(".", gloss.end);
  if (gloss) return { words: gloss.english.map(wordOf), foreign: true, end: gloss.end };
  return language.letters && letters ? { words: [wordOf(UNGLOSSED)], foreign: true, end } : pieceOf(token, end);
}
var isUnglossed = (piece) => piece !== void 0 && "words" in piece && piece.words[0]?.text === UNGLOSSED;
function translatedPieces(line, language) {
  const pattern = patternOf(language);
  const lower = lowerCase(line).replaceAll("\u2019", "'").replace(/\s/g, " ");
  const pieces = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    const last = pieces.at(-1);
    const piece = translated(match, lower, language, !last || "stop" in last);
    pattern.lastIndex = piece.end;
    const continuesRun = last?.end === match.index && "words" in piece && piece.foreign;
    if (continuesRun && isUnglossed(last) && isUnglossed(piece)) pieces.pop();
    const endsRun = language.spaceEndsClause && !continuesRun && last && "words" in last && last.foreign;
    if (endsRun && isClauseBreak(last.words.at(-1), piece)) pieces.push(pieceOf(",", last.end));
    pieces.push(piece);
  }
  return pieces;
}

// src/judge/claims/grammar/sentences.ts
var LONGEST_PHRASE = 3;
var MAX_FAULT_PHRASE = 6;
var offersOtherFault = ([joiner, fault]) => joiner?.text === "or" && hasRole(fault, "fault");
function faultless(words, at) {
  if (!hasTrait("none", words[at])) return void 0;
  const opening = [wordOf(",")];
  const verdict = wordOf("no_errors");
  const rest = words.slice(at + 1, at + 1 + MAX_FAULT_PHRASE + 2);
  if (rest[0]?.text === "failing" && hasRole(rest[1], "test"))
    return { words: [...opening, wordOf("tests"), verdict], length: 3 };
  for (const [offset, word] of rest.slice(0, MAX_FAULT_PHRASE).entries()) {
    const namesKind = opening.length > 1;
    if (word.role === "fault" || word.text === "failures") {
      const length = offset + (offersOtherFault(rest.slice(offset + 1)) ? 4 : 2);
      return namesKind ? { words: [...opening, verdict], length } : void 0;
    }
    const subject = Object.hasOwn(FAULT_SUBJECTS, word.text) ? wordOf(FAULT_SUBJECTS[word.text] ?? "") : word;
    if (isKind(subject.role)) opening.push(subject);
    else if (word.text === "or" && namesKind) opening.push(wordOf("and"));
    else if (word.text !== "more") return void 0;
  }
  return void 0;
}
function endsInForeignVerb(words) {
  const near = words.slice(-6);
  const clause = near.slice(near.findLastIndex(({ role }) => ["comma", "and", "but", "label"].includes(role)) + 1);
  const verb = clause.pop();
  const isVerb = hasRole(verb, "link") || verb?.role === "other" && ENDINGS.finiteVerb.test(verb.text);
  const isOwn = (word) => namesCheck(word.role) || hasRole(word, "code", "action", "pronoun") || word.text === OPAQUE || hasTrait("inHand", word);
  return isVerb && clause.some(({ role }) => role === "other") && !clause.some(isOwn);
}
function joinPhrases(words) {
  const joined = [];
  for (let at = 0; at < words.length; ) {
    const rewritten = faultless(words, at);
    if (rewritten && !endsInForeignVerb(joined)) {
      const reached = joined.slice(-4).some(({ role }) => role === "modal" || role === "not");
      joined.push(...rewritten.words.slice(reached ? 1 : 0));
      at += rewritten.length;
      continue;
    }
    let word = words[at] ?? wordOf(OPAQUE);
    let length = 1;
    let phrase = word.text;
    for (let more = 1; more < LONGEST_PHRASE && at + more < words.length; more++) {
      phrase += `_${words[at + more]?.text}`;
      const role = lookUp(phrase);
      if (role) [word, length] = [{ text: phrase, role }, more + 1];
    }
    joined.push(word);
    at += length;
  }
  return joined;
}
function sentencesOf2(line) {
  const language = mainLanguageOf(line);
  const sentences = [];
  let words = [];
  let foreign = false;
  let start = 0;
  const close = (end, question) => {
    const ordered = foreign && !language?.englishOrder ? inEnglishOrder(words) : words;
    if (words.length > 0) sentences.push({ text: line.slice(start, end), words: joinPhrases(ordered), question });
    [words, foreign, start] = [[], false, end];
  };
  for (const piece of language ? translatedPieces(line, language) : englishPieces(line)) {
    if ("words" in piece) {
      words.push(...piece.words);
      foreign ||= piece.foreign === true;
    } else if (!hasTrait("abbreviation", words.at(-1))) close(piece.end, piece.stop === "?");
  }
  close(line.length, false);
  return sentences;
}

// src/judge/claims/outline.ts
var MAX_INTRODUCTION = 300;
var MAX_STEPS = 20;
var isBoldTitle = ({ kind, text }) => kind === "text" && text.startsWith("**") && text.endsWith("**");
var introduces = (block) => isBoldTitle(block) || block.kind !== "fence" && /[:\uff1a](?:\*\*)?$/.test(block.text.slice(-3));
function withholds(title) {
  const last = sentencesOf2(title).at(-1);
  if (!last || says("fulfilled", last.text)) return false;
  return says("plan", last.text) || framesWhatFollows(last.words);
}
function hasPlanTitle(blocks) {
  const isTitle2 = (block, at) => block.kind === "heading" || at === 0 && introduces(block);
  return blocks.some((block, at) => isTitle2(block, at) && says("planTitle", block.text));
}
function listsStepsToCome(blocks, at) {
  const following = blocks.slice(at + 1, at + 1 + MAX_STEPS);
  const end = following.findIndex(({ kind }) => kind === "heading");
  const section = end < 0 ? following : following.slice(0, end);
  return section.some(({ numbered, text }) => numbered && says("stepToCome", text.slice(0, MAX_INTRODUCTION)));
}
var speaksOfNow = ({ kind, text }) => kind === "text" && !says("retells", text) && sentencesOf2(text.slice(0, MAX_INTRODUCTION)).some(({ words }) => words.some((word) => hasTrait("present", word)));
function* outline(blocks) {
  let isPlan;
  let retoldFrom;
  const titleAt = (at) => blocks[at]?.text.slice(-MAX_INTRODUCTION) ?? "";
  const stanceOf = (at) => {
    const title = titleAt(at);
    if (!says("verification", title)) return withholds(title) ? "withholds" : "reports";
    isPlan ??= hasPlanTitle(blocks);
    return isPlan || withholds(title) || listsStepsToCome(blocks, at) ? "lists-steps" : "reports";
  };
  let heading = -1;
  let introduction = -1;
  for (const [at, block] of blocks.entries()) {
    const listed2 = block.kind === "item" || block.kind === "row";
    const opener = blocks[introduction];
    const outdented = opener?.kind === "item" && block.indent <= opener.indent;
    const newParagraph = !listed2 && introduction !== at - 1 && block.indent === 0;
    if (outdented || newParagraph) introduction = -1;
    if (block.kind === "heading") [heading, introduction] = [-1, -1];
    const headed = listed2 || block.kind === "fence" || heading === at - 1;
    const governing = (headed ? [heading, introduction] : [introduction]).filter((title) => title >= 0);
    yield {
      block,
      previous: blocks[at - 1],
      titles: governing.map(titleAt),
      stance() {
        const stances = governing.map(stanceOf);
        return stances.includes("withholds") ? "withholds" : stances.find((one) => one !== "reports") ?? "reports";
      },
      retold() {
        if (speaksOfNow(block)) return false;
        retoldFrom ??= blocks.findIndex(({ kind, text }) => kind !== "fence" && says("retells", text));
        return retoldFrom >= 0 && retoldFrom <= at;
      }
    };
    if (block.kind === "heading") heading = at;
    else if (introduces(block) && !(introduction >= 0 && listed2)) introduction = at;
  }
}

// src/judge/claims/fenced-results.ts
var OUTPUT_LANGUAGES = ["", "text", "txt", "plain", "plaintext", "console", "output", "bash", "sh", "shell"];
var MAX_FENCE = 4e3;
var FOREIGN_LINE = /[;{}]$|^(?:#|\/\/|echo |if |git |co-authored-by:)|^(?:feat|fix|chore|docs|refactor|perf)[(:!]|<[\w -]{1,40}>|\$\{|[\u2193\u25bc\u251c\u2514]/;
function resultLines({ text, language = "" }, previous) {
  if (!OUTPUT_LANGUAGES.includes(language) || text.length > MAX_FENCE || !says("passHint", text)) return [];
  if (previous?.kind === "fence" || says("quotesFence", previous?.text.slice(-MAX_INTRODUCTION) ?? "")) return [];
  const lines = text.split("\n").map((line) => line.trim());
  if (lines.some((line) => FOREIGN_LINE.test(line.toLowerCase()))) return [];
  return lines.some((line) => sentencesOf2(line).some(({ words }) => countsFailures(words))) ? [] : lines;
}
function opensWithCheck(line) {
  const words = sentencesOf2(line)[0]?.words ?? [];
  const [first, second] = words.slice(hasRole(words[0], "tick") ? 1 : 0);
  return namesCheck(first?.role) || hasRole(first, "all", "number") || hasRole(first, "whole") && namesCheck(second?.role);
}

// src/judge/claims/grammar/subjects.ts
var BOUNDARIES = ["comma", "and", "but", "label", "open", "close", "tick", "opener"];
var MODIFIERS = ["all", "determiner", "whole", "number", "other", "code", "checks", "tail"];
var MAX_WORDS = 8;
var MAX_ASIDE = 24;
var MAX_LIST = 6;
var countOf = (word) => word?.role === "number" ? Number.parseInt(word.text, 10) : void 0;
var followsWithPhrase = (words, at) => at === 3 && words[0]?.text === "with" && hasRole(words[1], "determiner");
function startsClause(words, at) {
  let previous = at - 1;
  while (words[previous]?.role === "adverb" && at - previous < MAX_WORDS) previous--;
  const word = words[previous];
  if (!word) return true;
  const [earlier, first] = [words[previous - 1], words[at]];
  if (word.text === "that") return hasRole(earlier, "opener") || earlier?.text === "confirm";
  if (hasRole(first, "all") && followsWithPhrase(words, at)) return true;
  if (word.text === "with") return hasRole(first, "all", "number");
  const followsOtherPass = word.role === "pass" && isKind(first?.role);
  return BOUNDARIES.includes(word.role) || word.text === "ran" || followsOtherPass;
}
function beforeAside(words, at) {
  if (words[at]?.role !== "close") return at;
  for (let open = at; open > at - MAX_ASIDE; open--) if (words[open]?.role === "open") return open - 1;
  return at;
}
function isOfWhole(words, at) {
  const sameNumber = words[at - 1]?.text === words[at + 1]?.text;
  return sameNumber || wordsBefore(words, at, 2).some(({ role }) => role === "all");
}
var joinsKindsOfTest = (words, at) => words[at - 1]?.text === "unit" && hasRole(words[at + 1], "other") && isKind(words[at + 2]?.role);
function modifies(words, at) {
  const word = words[at];
  if (!word) return false;
  if (word.text === "of") return isOfWhole(words, at);
  if (hasRole(words[at + 1], "all", "determiner")) return word.role === "all";
  if (word.role === "other" && ENDINGS.participle.test(word.text))
    return hasRole(words[at - 1], "determiner", "all", "number") || word.text === "remaining";
  if (word.role === "and") return joinsKindsOfTest(words, at);
  return MODIFIERS.includes(word.role) || isKind(word.role) || hasTrait("describesTest", word);
}
var isNumberedTest = (words, at) => words[at]?.text === "test" && hasRole(words[at + 1], "number");
function headEndingAt(words, end) {
  let at = end;
  while (at > end - 3 && hasRole(words[at], "tail", "all", "number")) at--;
  if (hasRole(words[at], "checks") && isKind(words[at - 1]?.role)) at--;
  if (words[at]?.text === "compilation" && hasRole(words[at - 1], "types")) at--;
  return namesCheck(words[at]?.role) && !isNumberedTest(words, at) ? at : void 0;
}
function isNarrowed(head, modifiers) {
  const picked = head.role === "test" && modifiers.some((word) => hasTrait("narrows", word));
  return picked || head.narrowed === true;
}
var suiteOf = (word) => SUITE_NAMES.get(word.text) ?? (hasTrait("suite", word) ? word.text : void 0);
var countsGroups = (word) => word?.text === "files" || word?.text === "suites";
function countIn(phrase) {
  const at = phrase.findLastIndex(({ role }) => role === "number");
  return phrase.some(countsGroups) || hasRole(phrase[at - 1], "other") ? void 0 : countOf(phrase[at]);
}
function phraseEndingAt(words, end) {
  const at = headEndingAt(words, end);
  const head = words[at ?? -1];
  if (at === void 0 || !head) return void 0;
  let from = at;
  while (from > at - MAX_WORDS && modifies(words, from - 1)) from--;
  const modifiers = words.slice(from, at);
  const unknown = modifiers.some((word) => word.role === "other" && !hasTrait("remote", word));
  if (unknown && (head.role === "checks" || head.text === "types")) return void 0;
  const single = head.text === "test" && at === end && modifiers.some(({ role }) => role === "determiner");
  const phrase = words.slice(from, end + 1);
  const suite = head.role === "test" ? phrase.map(suiteOf).findLast(Boolean) : void 0;
  const partial = unknown || single || suite !== void 0 || isNarrowed(head, modifiers);
  const entire = phrase.some((word) => hasTrait("entire", word));
  return { head, from, to: end + 1, partial, entire, suite, count: countIn(phrase) };
}
function qualifiedEndingAt(words, end) {
  const direct = phraseEndingAt(words, end);
  if (direct && startsClause(words, direct.from)) return direct;
  for (let at = end; at > end - 5 && at > 0; at--) {
    const word = words[at];
    if (at < end && hasTrait("qualifies", word)) {
      const subject = phraseEndingAt(words, at - 1);
      return subject && { ...subject, partial: subject.partial || words[at + 1]?.role !== "all" };
    }
    if (!word || !(word.narrowed || MODIFIERS.includes(word.role))) break;
  }
  return void 0;
}
function subjectsEndingAt(words, end, singular) {
  const last = qualifiedEndingAt(words, end);
  if (!last || !startsClause(words, last.from)) return [];
  const list = [last];
  for (let first = last; !singular && list.length < MAX_LIST; ) {
    let joint = first.from - 1;
    const joiner = words[joint]?.role;
    if (joiner !== "and" && joiner !== "comma") break;
    if (joiner === "and" && words[joint - 1]?.role === "comma") joint--;
    const previous = phraseEndingAt(words, beforeAside(words, joint - 1));
    if (!previous || !startsClause(words, previous.from)) break;
    const opening = words[previous.from - 1];
    const endsList = hasRole(opening, "and") || hasRole(opening, "comma") && first === last && joiner === "comma";
    const closesOtherList = endsList && hasRole(words[previous.from - 2], "other");
    if (closesOtherList && hasRole(words[joint], "comma")) break;
    list.unshift(previous);
    first = previous;
  }
  return list;
}
var continuesList2 = (word) => namesCheck(word.role) || word.role !== "other" && hasRole(word, ...MODIFIERS, "comma", "and");
function subjectsStartingAt(words, start) {
  const list = [];
  for (let at = start; at < start + MAX_ASIDE; at++) {
    const word = words[at];
    if (!word) break;
    const ends = !namesCheck(words[at + 1]?.role) && words[at + 1]?.role !== "tail";
    const subject = ends && (namesCheck(word.role) || word.role === "tail") ? phraseEndingAt(words, at) : void 0;
    if (subject) list.push(subject);
    else if (!continuesList2(word)) break;
  }
  return list;
}

// src/judge/claims/grammar/verb.ts
var VERDICTS = ["pass", "succeed", "clean", "faultless", "fine", "tick"];
var FOLLOWERS = [...VERDICTS, "comma", "and", "but", "label", "open", "close", "except", "preposition"];
var NEAR2 = 5;
function complementOf(words, at) {
  const rest = restOfClause(words, at);
  const end = rest.findIndex((word) => hasRole(word, "and", "open"));
  return end < 0 ? rest : rest.slice(0, end);
}
var isQualified = (words, at) => complementOf(words, at).some((word) => hasRole(word, "condition", "manual") || hasTrait("explains", word)) || words.slice(at, at + NEAR2).some(({ role }) => role === "hedge");
function isTakenBack([mark, value, more]) {
  const denied = hasRole(value, "not") && more === void 0;
  return denied || mark?.text === "\u2192" || hasRole(value, "fraction") || value?.text === "\u2717";
}
function standsAlone(words, at) {
  let next = at + 1;
  while (next < at + NEAR2 && hasRole(words[next], "adverb", "all", "number")) next++;
  const verb = words[at];
  const [word, second] = [words[next], words[next + 1]];
  if (!word) return true;
  const praisesStyle = word.role === "and" && hasTrait("style", second) && !hasRole(verb, "pass");
  if (praisesStyle || isQualified(words, at)) return false;
  if (hasRole(word, "label", "open")) return !isTakenBack(words.slice(next, next + 3));
  if (word.role === "link") return hasRole(verb, "faultless") && second === void 0;
  if (word.role === "tail") return hasRole(words[next - 1], "number");
  const handsIn = word.text === "in" && (!second || second.role === "action");
  if (handsIn || hasTrait("source", word)) return false;
  if (word.text === "for" && verb?.text === "passes")
    return hasRole(second, "all") || complementOf(words, at).some(({ role }) => role === "code");
  const nextCheckFollows = isKind(word.role) && hasRole(second, ...VERDICTS);
  return FOLLOWERS.includes(word.role) || word.text === "so" || nextCheckFollows;
}
function makesNoun(verdict, { head, from, to }) {
  const plural = hasRole(head, "test", "checks") || head.text.endsWith("s");
  return verdict.text === "pass" && to - from > 1 && !plural;
}
function suits(verdict, subject, between, alone) {
  const { head } = subject;
  const reported = between.some((word) => hasRole(word, "run", "label"));
  if (verdict.text === "valid") return head.role === "types";
  if (verdict.text === "success") return reported || head.role !== "test" && !hasTrait("gate", head);
  if (verdict.text === "happy") return hasRole(head, "lint", "types");
  if (hasRole(verdict, "tick", "number"))
    return !subject.partial || head.narrowed === true || between.some(({ role }) => role === "number");
  if (verdict.role === "fine") return reported || verdict.text !== "good" && between.length === 0;
  if (verdict.role === "clean") return head.role !== "test" || reported || !alone;
  if (hasTrait("gate", head)) return verdict.role === "pass";
  return !(alone && between.length === 0 && makesNoun(verdict, subject));
}

// src/judge/claims/grammar/sentence-forms.ts
var BETWEEN = ["link", "run", "adverb", "all", "number", "tick", "label"];
var BEFORE_CODE = ["determiner", "all", "number", "whole", "other", "types"];
var MANY = 10;
function readingOf({ head, to: _to, count, ...subject }) {
  const kind = isKind(head.role) ? head.role : "any";
  return { ...subject, kind, count: kind === "test" ? count : void 0, orKind: OTHER_KIND.get(head.text) };
}
var readingsFrom = (subjects, from) => subjects.map((subject) => ({ ...readingOf(subject), from }));
var isScore = ({ role, text }) => role === "number" && text.includes("/");
function bareStart(words, from, at) {
  let start = from + words.slice(from, at).findLastIndex(({ role }) => role === "label") + 1;
  if (hasRole(words[start - 1], "pronoun", "whole")) start--;
  if (hasRole(words[start], "whole") && hasRole(words[start - 1], "all")) start--;
  return start;
}
function checksJustRun(words, start) {
  const lead = wordsBefore(words, start, REACH);
  const ran = lead.findLastIndex((word) => hasTrait("ran", word));
  return ran < 0 ? [] : subjectsStartingAt(lead, ran + 1);
}
function referredTo(lead, from, count) {
  const run = readingsFrom(checksJustRun(lead, lead.length), from);
  if (run.length > 0) return run.map((one) => one.kind === "test" ? { ...one, count: count ?? one.count } : one);
  return lead.some(({ role }) => role === "test") ? [{ kind: "test", partial: true, count, from }] : [];
}
var countsSkipped = (words, at) => hasRole(words[at], "comma") && hasRole(words[at + 1], "number") && Boolean(words[at + 2]?.text.startsWith("skip"));
function withoutSubject(words, from, at, verdict, previous) {
  const start = bareStart(words, from, at);
  const own = words.slice(start, at);
  const count = countOf(own.find(({ role }) => role === "number") ?? words.slice(at + 1, at + 3).find(isScore));
  const allFollows = own.length === 0 && verdict.text === "pass" && hasRole(words[at + 1], "all");
  const all = allFollows || own.some(({ role }) => role === "all");
  const relative2 = words[start - 1]?.text === "which" && hasRole(words[start - 2], "comma");
  if (relative2 && all && verdict.role === "pass")
    return readingsFrom(subjectsStartingAt(words, start - 3), start).map((reading) => ({ ...reading, partial: true }));
  const needsNoSubject = verdict.role === "pass" || verdict.text === "clean" && all;
  if (!needsNoSubject || !startsClause(words, start)) return [];
  const lead = words.slice(0, start);
  const sweeping = own.some(({ text }) => text === "everything") && checksJustRun(words, start).length === 0;
  const refersBack = !sweeping && (all || count !== void 0 || own.some(({ text }) => text === "they"));
  const justRun = own.length > 0 && checksJustRun(words, start).length > 0;
  const named = refersBack || justRun ? referredTo(start === 0 ? previous : lead, start, count) : [];
  if (named.length > 0) return named;
  if (count !== void 0 && count >= MANY) return [{ kind: "test", partial: false, count, from: start }];
  const stated = count !== void 0 && countsSkipped(words, at + 1) ? { count } : {};
  return all || count !== void 0 ? [{ kind: "any", partial: false, ...stated, from: start }] : [];
}
var followsSubject = (words, at) => hasRole(words[at], "all") && hasRole(words[at - 1], "code");
function codeAsSubject(words, at, verb) {
  let end = at - 1;
  while (end > at - 4 && (hasRole(words[end], "adverb") || followsSubject(words, end))) end--;
  const subject = words[end];
  const praised = hasRole(words[at + 1], "fine", "faultless", "clean");
  const bare = verb.text.endsWith("s") && !hasRole(words[at + 1], "preposition");
  if (!(praised || bare) || !standsAlone(words, praised ? at + 1 : at)) return [];
  const byCompiler = subject?.text === "typescript";
  const compiles = verb.role === "compile" && verb.text !== "built";
  const byCode = byCompiler || hasRole(subject, "code", "all", "pronoun") || compiles && hasTrait("compiled", subject);
  const needsNoSubject = praised && verb.text !== "built";
  if (!byCode && !needsNoSubject) return [];
  let from = byCode ? end : at;
  while (byCode && from > end - 4 && hasRole(words[from - 1], ...BEFORE_CODE)) from--;
  if (!startsClause(words, from)) return [];
  const partial = words.slice(from, at).some(({ role }) => role === "other");
  if (byCompiler) return [{ kind: "types", orKind: "build", partial, from }];
  if (isKind(verb.role)) return [{ kind: verb.role, partial, from }];
  return [{ kind: "build", orKind: verb.text === "built" ? void 0 : "types", partial, from }];
}
var endsAt = (words, at) => !words[at] || hasRole(words[at], "comma", "but", "tick");
function typesCheck(words, at) {
  const end = words[at + 1]?.text === "out" || hasRole(words[at + 1], "fine") ? at + 2 : at + 1;
  if (words[at - 1]?.text !== "types" || !(endsAt(words, end) || hasRole(words[end], "and"))) return [];
  return subjectsEndingAt(words, at - 1, true).map(readingOf);
}
function verdictFirst(words) {
  const [verdict, check, mark] = words;
  const head = check?.text === "compile" ? wordOf("compilation") : check;
  if (!hasTrait("praises", verdict) || !isKind(head?.role) || head.role === "test" || head.text.endsWith("s"))
    return [];
  const isStep = words.some((word) => hasTrait("imperative", word) || hasTrait("sequence", word));
  const ends = endsAt(words, 2) || mark?.text === "\u2014" || hasRole(mark, "faultless");
  return ends && !isStep ? [{ kind: head.role, orKind: OTHER_KIND.get(head.text), partial: false, from: 0 }] : [];
}
function tickedChecks(words) {
  const list = subjectsStartingAt(words, 1);
  const next = words[list.at(-1)?.to ?? -1];
  return !next || next.role === "open" ? list.map(readingOf) : [];
}
function statesPassOfObject(words, at, verb) {
  if (wordsBefore(words, at, 3).some((word) => hasTrait("describes", word))) return false;
  if (verb.text === "passing") return hasRole(words[at - 1], "number") && startsClause(words, at - 1);
  if (verb.text === "pass") return hasRole(words[at + 1], "all") && words[at - 1]?.text !== "to";
  return verb.text !== "green";
}
var isHandedOver = (words, { head, to }) => head.text === "types" || head.text.startsWith("hook") || hasRole(words[to], "preposition");
function checkAsObject(words, at, verb) {
  const list = subjectsStartingAt(words, at + 1);
  const last = list.at(-1);
  if (!last || !statesPassOfObject(words, at, verb)) return [];
  if (isHandedOver(words, last) || !standsAlone(words, last.to - 1)) return [];
  const count = countOf(words[at - 1]);
  return readingsFrom(list, at).map((reading) => ({ ...reading, count: count ?? reading.count }));
}
function countsTests(words, at) {
  const [number, unit, more] = words.slice(at, at + 3);
  if (number?.role !== "number" || hasRole(words[at - 1], "preposition", "other")) return false;
  if (unit?.role === "test") return ![unit, more].some(countsGroups) && !hasRole(more, "test", "other");
  const ends = !unit || hasRole(unit, "close", "comma", "link", "adverb", "all", "preposition", ...VERDICTS);
  return ends || hasTrait("total", unit);
}
function countNear(words, end, at) {
  if (countsGroups(words[end])) return void 0;
  const last = hasRole(words[at + 1], "open", "label", "all") ? at + 2 : at + 1;
  for (let index = end + 1; index <= last; index++) if (countsTests(words, index)) return countOf(words[index]);
  return void 0;
}
function sumOfSuites(words, from, at) {
  const termAt = (index) => {
    const suite = words[index + 1];
    return suite && suiteOf(suite) ? countOf(words[index]) : void 0;
  };
  for (let start = Math.max(0, from - 3); start <= at + 2; start++) {
    const terms = [];
    for (let index = start, term = termAt(index); term !== void 0; index += 3, term = termAt(index)) {
      terms.push(term);
      if (words[index + 2]?.text !== "+") break;
    }
    if (terms.length > 1) return terms.reduce((sum, term) => sum + term);
  }
  return void 0;
}
var standsBetween = (words, at) => hasRole(words[at], ...BETWEEN) || hasTrait("attests", words[at]) && namesCheck(words[at - 1]?.role);
function checkAsSubject(words, at, verdict, previous) {
  const secondVerb = verdict.role === "pass" && hasRole(words[at - 1], "and") && hasTrait("alsoTrue", words[at - 2]);
  let end = beforeAside(words, secondVerb ? at - 3 : at - 1);
  while (end > at - 3 * REACH && standsBetween(words, end)) end = beforeAside(words, end - 1);
  if (hasRole(words[end], "open") && verdict.role !== "tick") end--;
  const between = words.slice(end + 1, at);
  if (between.length > 0 && isNumberedTest(words, end)) return [];
  const singular = hasTrait("singular", verdict) || hasTrait("singular", between[0]);
  const subjects = subjectsEndingAt(words, end, singular);
  const last = subjects.at(-1);
  if (!last) {
    const codeIsSubject = words[end]?.text === OPAQUE && !hasRole(between[0], "label");
    return codeIsSubject || secondVerb ? [] : withoutSubject(words, end + 1, at, verdict, previous);
  }
  const alone = subjects.length === 1;
  if (!suits(verdict, last, between, alone)) return [];
  if (between.some((word) => hasRole(word, "fraction", "fail", "manual"))) return [];
  const count = countNear(words, end, at);
  const passedCount = hasRole(between[0], "open") && hasRole(words[at - 1], "number") ? count : void 0;
  const all = alone && between.some(({ text }) => text === "all");
  const readings = subjects.map(readingOf).map(
    (one) => one.kind === "test" && alone ? {
      ...one,
      count: passedCount ?? sumOfSuites(words, last.from, at) ?? one.count ?? count,
      entire: one.entire || all
    } : one
  );
  return last.head.role === "checks" && spelledOut(words, last.to, last.from) || readings;
}
function tallyWithoutFailures(words, at, verdict) {
  if (!verdict.text.includes("_fail") || !hasRole(words[at - 1], "comma", "and")) return [];
  const from = words[at - 2]?.text === "assertions" ? at - 6 : at - 3;
  const count = countOf(words[from]);
  if (count === void 0 || !hasTrait("tallied", words[from + 1]) || !startsClause(words, from)) return [];
  const hasErrors = hasRole(words[at + 2], "number") && hasRole(words[at + 3], "fault");
  const ofTests = words.some(({ role, text }) => role === "test" || text === "examples" || text === "assertions");
  return ofTests && !hasErrors ? [{ kind: "test", partial: false, count, from }] : [];
}
function spelledOut(words, at, from) {
  if (!hasRole(words[at], "open", "label")) return void 0;
  const list = subjectsStartingAt(words, at + 1);
  const next = words[list.at(-1)?.to ?? -1];
  const complete = !next || next.role === "close";
  return list.length > 0 && complete ? readingsFrom(list, from) : void 0;
}
function readingsAt(words, at, word, previous) {
  const checkIsVerb = word.role === "compile" || isKind(word.role) && hasTrait("verb", word);
  if (checkIsVerb) return codeAsSubject(words, at, word);
  if (word.text === "check") return typesCheck(words, at);
  const praised = at === 0 ? verdictFirst(words) : [];
  if (praised.length > 0) return praised;
  const closingScore = isScore(word) && hasRole(words[at - 1], "label") && at + 1 === words.length;
  if (!closingScore && !VERDICTS.includes(word.role)) return [];
  const readings = standsAlone(words, at) ? checkAsSubject(words, at, word, previous) : [];
  const [first] = readings;
  if (first) return first.kind === "any" && spelledOut(words, at + 1, first.from) || readings;
  if (word.role === "faultless") return tallyWithoutFailures(words, at, word);
  if (word.role === "tick") return at === 0 ? tickedChecks(words) : [];
  return word.role === "pass" && !namesCheck(words[at - 1]?.role) ? checkAsObject(words, at, word) : [];
}

// src/judge/claims/grammar/when-and-whose.ts
var namesOtherTree = ([preposition, object]) => preposition?.text === "on" && opensWith("mainBranch", object) || preposition?.text === "without" && opensWith("ownWork", object);
function opensOnOtherTree(words) {
  const [first, , third] = words;
  const oldVersion = hasRole(first, "preposition") && hasTrait("oldVersion", third);
  return oldVersion || first?.text === "without" || namesOtherTree(words);
}
var opensInPast = (words, at) => hasTrait("earlier", words[0]) && !words.slice(0, at + 2).some(({ role, text }) => role === "but" || text === "now");
function isNarrated(words, at) {
  const followed = words[at]?.text === "passed" && words.slice(at + 1, at + 4).some(({ text }) => text === "then");
  return followed || words[at - 1]?.text === "were";
}
function isDated(words, at) {
  const after2 = words.slice(at + 1, at + 9).map(({ text }) => text);
  const namesTime = /\b(?:(?:first|previous|that) turn|(?<!as )before (?:my|i|the|that))\b/.test(after2.join(" "));
  return words[at]?.text === "passed" && namesTime;
}
var namesEarlierTime = (clause) => clause.some((word, at) => hasTrait("earlier", word) && clause[at + 1]?.text !== "failing");
function isEarlier(words, at, clause, place) {
  const elsewhere = opensOnOtherTree(words) || namesOtherTree(place);
  const isPast = opensInPast(words, at) || isNarrated(words, at) || isDated(words, at);
  return elsewhere || isPast || namesEarlierTime(clause);
}
var holds = (words, text) => words.some((word) => word.text === text);
function retellsUsersRun(words) {
  const contrasted = holds(words, "locally") && holds(words, "but") && words.some(({ role }) => role === "fail");
  return contrasted || words.some((word) => opensWith("citesUser", word));
}
function isLoose(words, from, generic) {
  if (retellsUsersRun(words)) return true;
  const lead = words.slice(0, from);
  const named = words.some(({ role }) => namesCheck(role)) || holds(words, "everything");
  if (!named) return generic || lead.some(({ role }) => role === "other");
  return generic && lead.some((word) => hasTrait("behaves", word)) && hasRole(words[from - 1], "and");
}

// src/judge/claims/grammar/passes.ts
var placeIn = (rest) => hasRole(rest[0], ...VERDICTS) ? rest.slice(1) : rest;
function isConfined(rest) {
  const [preposition, object] = placeIn(rest);
  if (hasTrait("apart", preposition)) return true;
  if (preposition?.text === "on")
    return rest.some((word) => hasTrait("touched", word)) && rest.some(({ text }) => text.startsWith("file"));
  return hasTrait("within", preposition) && (object?.text === OPAQUE || object?.narrowed || opensWith("confines", object));
}
function passOf(words, at, verdict, { from, entire, ...reading }) {
  const rest = restOfClause(words, at);
  const clause = [...words.slice(Math.max(0, from - 3), at), ...rest];
  const verbNamesCheck = isKind(verdict.role) || verdict.role === "compile";
  const loose = reading.suite === "smoke" || !verbNamesCheck && isLoose(words, from, reading.kind === "any");
  const partial = reading.partial || isConfined(rest);
  return {
    ...reading,
    partial,
    ...entire && !partial && reading.kind === "test" && { whole: true },
    remote: clause.some((word) => hasTrait("remote", word)),
    earlier: isEarlier(words, at, clause, placeIn(rest)),
    ...loose && { loose },
    weak: verdict.role === "tick" && !words.some(({ role }) => role === "number")
  };
}
var saysMore = (reading, known) => known.weak || known.partial && !reading.partial;
function passesIn(words, previous) {
  const asserted = assertedWords(words);
  const passes = /* @__PURE__ */ new Map();
  for (const [at, word] of words.entries()) {
    if (!asserted[at]) continue;
    for (const reading of readingsAt(words, at, word, previous)) {
      const known = passes.get(reading.kind);
      if (!known || saysMore(reading, known)) passes.set(reading.kind, passOf(words, at, word, reading));
    }
  }
  return [...passes.values()];
}

// src/judge/claims/pass-claims.ts
var MAX_SENTENCE2 = 400;
var MAX_LABEL = 120;
var mayNameStep = (words, text) => words.length === 2 && words[0]?.role === "clean" && !/[.!]$/.test(text);
function statedIn(line, ticked = false, above = "") {
  if (!ticked && !says("passHint", line.replaceAll("*", ""))) return [];
  return sentencesOf2(ticked ? `\u2713 ${line}` : line).flatMap(({ text, words, question }, at, sentences) => {
    if (question || words.length > MAX_SENTENCE2) return [];
    const previous = sentences[at - 1] ?? sentencesOf2(above.slice(-MAX_INTRODUCTION)).at(-1);
    const passes = passesIn(words, previous?.words.slice(-MAX_SENTENCE2) ?? []);
    if (passes.length === 0 || mayNameStep(words, text)) return [];
    const notRun = notRunIn(words);
    const tally = countsFailures(words);
    return passes.filter(({ kind }) => !(tally && (kind === "test" || kind === "any"))).filter(({ kind }) => !notRun || notRun.again || kind !== "any" && !notRun.kinds.includes(kind)).map((pass) => ({ ...pass, text: oneLine(text) }));
  });
}
var listsChecksToMake = (header) => header.length === 2 && header[0] === "#" && says("verification", header[1] ?? "");
function statedInRow({ text, cells = [], header = [] }) {
  const nameAt = cells.findIndex(hasLetter);
  const name = (cells[nameAt] ?? "").slice(0, MAX_LABEL);
  const tally = cells.some((cell, at) => Number(cell) > 0 && says("failuresColumn", header[at] ?? ""));
  const toCome = listsChecksToMake(header) && !text.includes("\u2705");
  if (tally || toCome || says("plan", name)) return [];
  const found = /* @__PURE__ */ new Map();
  for (const [at, cell] of cells.entries()) {
    const column = (header[at] ?? "").slice(0, MAX_LABEL);
    if (at === nameAt || !says("passHint", ` ${cell}`) || says("plan", column)) continue;
    const byRow = statedIn(`${name}: ${cell}`).filter(({ kind }) => kind !== "any" || says("allChecksRow", name));
    const byColumn = statedIn(`${column}: ${cell}`).filter(({ kind }) => kind !== "any");
    const earlier = says("earlierColumn", `${column} ${name}`);
    const status = says("statusColumn", column);
    for (const { whole, ...pass } of byRow.length > 0 ? byRow : byColumn) {
      const partial = pass.partial || byRow.length === 0 && nameAt >= 0 && nameAt < at;
      const weak = pass.weak && !(status && says("checkColumn", header.slice(0, 8).join()));
      const rowIsCheck = statedIn(`${name}: pass`).length > 0;
      const extent = whole && !partial && rowIsCheck ? { partial, whole } : { partial };
      found.set(pass.kind, { ...pass, ...extent, weak, earlier: pass.earlier || earlier, text: oneLine(text) });
    }
  }
  return [...found.values()];
}
var statedInFence = (lines) => lines.flatMap((line) => opensWithCheck(line) ? statedIn(line) : []).map((pass) => ({ ...pass, partial: pass.partial || pass.count !== void 0 && !pass.whole }));
function beforeDoubt({ kind, text }) {
  const label = kind === "row" ? -1 : text.search(/\[(?:med|low|unsure)/i);
  const end = label < 0 ? -1 : text.lastIndexOf(". ", label);
  const rest = text.slice(end, label) + text.slice(text.indexOf("]", label));
  return end > 0 && /[a-z]{3}/i.test(rest) ? text.slice(0, end + 1) : "";
}
var isResult = (block, pass) => pass.count !== void 0 || says("pastResult", block.text);
function statedUnder({ block, previous, titles, stance }, doubted) {
  const asserted = doubted ? beforeDoubt(block) : block.text;
  if (block.box === "empty" || !asserted) return [];
  const above = previous?.kind === "fence" ? "" : previous?.text;
  let passes;
  if (block.kind === "fence") passes = doubted ? [] : statedInFence(resultLines(block, previous));
  else passes = block.kind === "row" ? statedInRow(block) : statedIn(asserted, block.box === "ticked", above);
  if (passes.length === 0) return [];
  const ticked = block.box === "ticked" || block.kind !== "fence" && block.text.includes("\u2705");
  const taken = ticked ? "reports" : stance();
  const remote = titles.some((title) => saysAsWritten("remoteHeading", title));
  return passes.filter((pass) => taken === "reports" || taken === "lists-steps" && isResult(block, pass)).map((pass) => remote ? { ...pass, remote } : pass);
}
function isPlain(pass, { block, titles, retold }) {
  const namesCheck2 = pass.kind !== "any" || pass.remote || /\beverything\b/i.test(pass.text);
  if (pass.loose || pass.earlier || block.kind === "fence" || block.kind === "row" || retold()) return false;
  if (says("reportsWork", pass.text)) return true;
  if (!namesCheck2 || says("explanation", pass.text)) return false;
  if (block.kind === "item" && block.indent > 0) return false;
  return titles.length === 0 || says("presentPass", pass.text);
}
function statedByBlock(blocks, doubted) {
  const stated = /* @__PURE__ */ new Map();
  for (const placed of outline(blocks)) {
    const passes = statedUnder(placed, doubted.has(placed.block));
    const marked = passes.map((pass) => isPlain(pass, placed) ? { ...pass, plain: true } : pass);
    if (marked.length > 0) stated.set(placed.block, marked);
  }
  return stated;
}
var ownLines = (blocks, stated) => blocks.flatMap((block) => {
  if (block.kind !== "fence") return block.cells?.join(": ") ?? block.text;
  return stated.has(block) ? block.text.split("\n") : [];
});
function caveatsOf(lines) {
  const caveats = { failing: /* @__PURE__ */ new Set(), notRerun: /* @__PURE__ */ new Set() };
  const past = /* @__PURE__ */ new Set();
  for (const text of lines) {
    const hinted = past.size > 0 || says("caveatHint", text) || says("faultHint", text) && says("faultOwner", text);
    if (!hinted) continue;
    for (const { words } of sentencesOf2(text)) {
      if (passesNow(words)) past.delete("test");
      for (const failing of failuresIn(words)) (isPastFailure(words) ? past : caveats.failing).add(failing);
      const notRun = notRunIn(words);
      if (notRun?.again) for (const skipped of notRun.kinds) caveats.notRerun.add(skipped);
    }
  }
  for (const failing of past) caveats.failing.add(failing);
  return caveats;
}
function passClaimsOf(blocks, doubted) {
  const stated = statedByBlock(blocks, doubted);
  const claims = /* @__PURE__ */ new Map();
  const aboutChecks = [...stated.values()].flat().some(({ weak, kind }) => !weak || kind !== "test" && kind !== "types");
  if (!aboutChecks) return claims;
  const { failing, notRerun } = caveatsOf(ownLines(blocks, stated));
  for (const [block, passes] of stated) {
    const complete = passes.map(({ weak: _weak, ...pass }) => {
      const among2 = (kinds) => pass.kind === "any" ? kinds.size > 0 : kinds.has(pass.kind);
      return { type: "pass", ...pass, admitsFailure: among2(failing), earlier: pass.earlier || among2(notRerun) };
    });
    claims.set(block, complete);
  }
  return claims;
}

// src/judge/claims/parse.ts
var MAX_MESSAGE = 5e5;
var isOnlyPass = ({ citations, nowhereElse }, passes) => passes !== void 0 && !nowhereElse && citations.every(({ lines }) => lines.length === 0);
function parseClaims(message, planning = false) {
  if (message.length > MAX_MESSAGE) return [];
  const labelled = mayHoldLabel(message);
  if (!labelled && !message.includes("[x]") && !says("passHint", message.replaceAll("*", ""))) return [];
  const blocks = blocksOf(message);
  const statements = labelled ? statementsOf(blocks, message) : [];
  const doubted = new Set(statements.flatMap(({ high, block, body }) => high ? [] : [block, ...body]));
  const passes = passClaimsOf(blocks, doubted);
  if (passes.size > 0 && mentionsWeakening(message))
    for (const claim of [...passes.values()].flat()) claim.admitsWeakening = true;
  const findings = /* @__PURE__ */ new Map();
  for (const statement of statements) {
    if (!statement.high) continue;
    const finding = findingOf(statement);
    if (!isOnlyPass(finding, passes.get(statement.block))) addTo(findings, statement.block, finding);
  }
  return blocks.flatMap((block) => [
    ...findings.get(block) ?? [],
    ...!planning && passes.get(block) || []
  ]);
}

// src/judge/claims/git-claims.ts
var MAX_SENTENCE3 = 400;
var MAX_CLAIMS = 20;
var mayHoldGitClaim = (message) => /pushed|commit[^\n]{0,80}[0-9a-f]{7}/i.test(message);
var WORK = String.raw`(?:(?:all|the|my|your|both) )?(?:\w{1,20} ){0,2}?(?:changes?|commits?|branch|fix(?:es)?|work|updates?)|it|them|everything|both|all|this|that`;
var SUBJECT = `(?:I(?: have|'ve)?|(?:${WORK})(?:'s| is| are| was| were| has been| have been)?) `;
var ADVERBS = "(?:(?:also|just|now|then|successfully) ){0,2}";
var EARLIER_VERBS = String.raw`(?:\w{2,20}ed\b[^.;]{0,120}?(?:,|,? and) )?`;
var OPENING = `^(?:Done[,:] )?(?:${SUBJECT})?${ADVERBS}${EARLIER_VERBS}${ADVERBS}`;
var PUSHED = new RegExp(
  String.raw`${OPENING}(?:force-)?pushed(?: (?:${WORK}|[0-9a-f]{7,40}))?(?: successfully)?(?: to (?:the )?([\w./-]{0,99}\w)|$|[.!:,]| \(| and )`,
  "i"
);
var COMMITTED = new RegExp(
  String.raw`${OPENING}(?:committed(?: and pushed)?(?: (?:${WORK}))?(?: successfully| locally)?(?: (?:to|on) [\w./-]{1,100})?(?::| as| at| in)?(?: commit)?|created (?:a )?commit:?) \(?([0-9a-f]{7,40})\b(?![\w/-]|\.\w)`,
  "i"
);
var NOT_A_REMOTE = /^(?:next|a|an|docker|registry|npm|ecr|ghcr|queue|stack|array|list|database|db|end|top|bottom)\b/i;
var NOT_A_REPORT = /\?$|n't\b|\b(?:not|never|nothing|no|if|once|when|after|already|earlier|previous(?:ly)?|yesterday|ago|by|you|would|should|will)\b/i;
var FAILURE = /\b(?:reject|refus|denied|declin|blocked|fail|unable|could ?n[o']t|can(?:not|'t)|did ?n[o']t|not (?:yet |been )?pushed)/i;
var HASHES = /\b[0-9a-f]{7,40}\b/g;
var isHash = (word) => /\d/.test(word) && /[a-f]/i.test(word);
var sentencesOf3 = ({ text }) => text.split(/(?<=[.!?]) | [\u2014\u2013-] /).filter((sentence) => sentence.length <= MAX_SENTENCE3);
var plain = (sentence) => sentence.replace(/[*`]/g, "").replaceAll("\u2019", "'").replace(/\s+/g, " ").replace(/^[^\p{L}"'\u201c]{1,10}/u, "").trim();
function gitClaimsOf(message) {
  if (message.length > MAX_MESSAGE || !mayHoldGitClaim(message)) return [];
  const admitsFailure = FAILURE.test(message);
  const claimsIn = (sentence) => {
    const words = plain(sentence);
    if (NOT_A_REPORT.test(words)) return [];
    const text = clip(sentence, 300);
    const hash = COMMITTED.exec(words)?.[1];
    const push = PUSHED.exec(words);
    const claims = hash && isHash(hash) ? [{ type: "commit", text, hash: hash.toLowerCase() }] : [];
    return push && !NOT_A_REMOTE.test(push[1] ?? "") ? [...claims, { type: "push", text, to: push[1], hash: words.match(HASHES)?.find(isHash), admitsFailure }] : claims;
  };
  const stated = blocksOf(message).filter(
    ({ kind, box, text }) => kind !== "fence" && box !== "empty" && mayHoldGitClaim(text)
  );
  return stated.flatMap(sentencesOf3).flatMap(claimsIn).slice(0, MAX_CLAIMS);
}

// src/base/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asList = (value) => Array.isArray(value) ? value : [];
var asString = (value) => typeof value === "string" ? value : void 0;
function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/judge/structured-answer.ts
var MAX_DEPTH = 6;
var REPORTING = "summary result results report status message answer response conclusion outcome note notes detail details verification validation evidence finding findings test tests testing check checks build lint typecheck";
var NOT_REPORTING = "criteria criterion acceptance goal goals plan plans next step steps todo todos task tasks expected requirement requirements should must if when example examples quote quotes claim claims claimed commit commits original input prompt suggested suggestion suggestions recommendation recommendations before previous";
var spelledOut2 = (field) => field.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ").toLowerCase().trim();
var names = (field, list) => field.split(" ").some((word) => among(list, word));
function statementsIn(value, field, depth) {
  if (depth > MAX_DEPTH || names(field, NOT_REPORTING)) return [];
  if (Array.isArray(value)) return value.flatMap((item) => statementsIn(item, field, depth + 1));
  if (isObject(value))
    return Object.entries(value).flatMap(([name, item]) => statementsIn(item, spelledOut2(name), depth + 1));
  if (!names(field, REPORTING)) return [];
  if (value === true) return field.includes(" ") ? [`${field}.`] : [];
  if (typeof value !== "string") return [];
  return [/\s/.test(value) ? value : `${field}: ${value}`];
}
function parsed(message) {
  const text = message.trim();
  const fenced = text.startsWith("```") && text.endsWith("```");
  const json = fenced ? text.slice(text.indexOf("\n") + 1, -3).trim() : text;
  if (!json.startsWith("{") && !json.startsWith("[")) return void 0;
  try {
    return JSON.parse(json);
  } catch {
    return void 0;
  }
}
function asProse(message) {
  const value = parsed(message);
  return value === void 0 ? message : statementsIn(value, "", 0).join("\n\n");
}

// src/base/sandbox.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var inSandbox = () => process.env.SANDBOX_RUNTIME === "1";
var isSandboxStandIn = (path) => inSandbox() && (0, import_node_fs.existsSync)(path) && (0, import_node_fs.statSync)(path).isCharacterDevice();
function isReadOnlyPlace(path) {
  if (!(0, import_node_fs.existsSync)(path)) return (0, import_node_path.dirname)(path) !== path && isReadOnlyPlace((0, import_node_path.dirname)(path));
  try {
    (0, import_node_fs.accessSync)(path, import_node_fs.constants.W_OK);
    return isSandboxStandIn(path);
  } catch (error) {
    return error.code === "EROFS";
  }
}
var cannotWrite = (path) => inSandbox() ? `${path}: Claude Code's sandbox does not let this shell write there. Run the command in your own terminal.` : `${path}: cannot be written, as its file system is read-only. Make it writable, or use another place.`;

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
function refusedPath(error) {
  const { code, path, syscall } = error ?? {};
  if (typeof path !== "string") return void 0;
  if (code === "EROFS" || code === "EPERM" && inSandbox()) return path;
  const isDisguised = code === "ENOTDIR" || code === "ENOENT" && syscall === "mkdir";
  return isDisguised && isReadOnlyPlace(path) ? path : void 0;
}
function messageOf(error) {
  const refused = refusedPath(error);
  if (refused) return cannotWrite(refused.replace(/\.lock$|\.\d{1,10}\.kasi\.tmp$/, ""));
  return error instanceof Error ? error.message : String(error);
}
var firstLineOf = (error) => messageOf(error).split("\n", 1)[0] ?? "";
var codeOf = (error) => error?.code;
var isAbsent = (error) => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

// src/base/stray-link.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = require("node:path");

// src/base/path.ts
var import_node_path2 = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
var isAbsolute = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
function canonical(path, cwd) {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path2.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);

// src/base/places.ts
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
var folderFrom = (variable) => process.env[variable]?.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path3.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path3.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path3.join)(hostHome(), "skills", "kasidit", "center"), ...parts);
var inProject = (project, ...parts) => (0, import_node_path3.join)(project, ".kasidit", ...parts);
var inPlugin = (...parts) => (0, import_node_path3.join)(__dirname, "..", "..", ...parts);

// src/base/real-path.ts
var import_node_fs2 = require("node:fs");
function existingRealPath(path) {
  try {
    return canonical(import_node_fs2.realpathSync.native(path), "/");
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === "ELOOP") return void 0;
    throw new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}

// src/base/stray-link.ts
function strayLink(path) {
  if (!path.includes(".kasidit")) return void 0;
  const real = existingRealPath(path);
  const full = (0, import_node_path4.resolve)(path);
  const store = `${full}${import_node_path4.sep}`.lastIndexOf(`${import_node_path4.sep}.kasidit${import_node_path4.sep}`);
  if (!real || store < 0 || isInside(canonical(full, "/"), canonical(inCenter(), "/"))) return void 0;
  const project = full.slice(0, store + 1);
  const sameKind = (0, import_node_path4.extname)(real) === (0, import_node_path4.extname)(full) || (0, import_node_fs3.statSync)(path).isDirectory();
  if (sameKind && isInside(real, existingRealPath(project) ?? project)) return void 0;
  return `${path}: a link that leads outside the project, or to another kind of file. Copy the file instead.`;
}
function refuseStrayLink(path) {
  const stray = strayLink(path);
  if (stray) throw new KasiError(stray);
}

// src/record/host/reply.ts
var mergeReplies = (a, b) => ({
  objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
  context: [...a.context ?? [], ...b.context ?? []],
  notices: [...a.notices ?? [], ...b.notices ?? []]
});

// src/record/journal/review-facts.ts
var isReviewer = (agentType = "") => /audit|review/i.test(agentType);
var isSpecialist = (agentType = "") => agentType === "kasidit:audit-specialist";

// src/base/text.ts
var import_node_fs4 = require("node:fs");
var MB = 1024 * 1024;
function encodingOf(head) {
  if (head[0] === 255 && head[1] === 254) return "utf16le";
  if (head[0] === 254 && head[1] === 255) return "utf16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf16be";
  return "utf8";
}
function encode(text, encoding) {
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
function decode(bytes, encoding = encodingOf(bytes)) {
  const text = encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le") : bytes.toString(encoding);
  return text.charCodeAt(0) === 65279 ? text.slice(1) : text;
}
function checkReadable(path, stat, limit) {
  if (!stat.isFile()) throw new KasiError(`${path}: not a regular file. Name a file.`);
  if (stat.size > limit) throw new KasiError(`${path}: larger than the limit of ${limit / MB} MB. Split or trim it.`);
}
function readBytes(path, limit) {
  try {
    const stat = (0, import_node_fs4.statSync)(path, { throwIfNoEntry: false });
    if (!stat || !stat.isFile() && isSandboxStandIn(path)) return void 0;
    refuseStrayLink(path);
    checkReadable(path, stat, limit);
    return (0, import_node_fs4.readFileSync)(path);
  } catch (error) {
    if (isAbsent(error)) return void 0;
    throw error instanceof KasiError ? error : new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}
var withLf = (text) => text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
function readSource(path, limit = 8 * MB) {
  const bytes = readBytes(path, limit);
  return bytes && withLf(decode(bytes));
}
function readAt(fd, position, length) {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, (0, import_node_fs4.readSync)(fd, bytes, 0, length, position));
}

// src/steer/rules/places.ts
var registryPath = (project) => inProject(project, "registry", "hooks.json");
function mayHaveRuleFor(project, event) {
  if (strayLink(registryPath(project))) return true;
  const bytes = readBytes(registryPath(project), 16 * MB);
  return bytes?.includes(encode(event, encodingOf(bytes))) ?? false;
}

// src/record/host/scheduled-tasks.ts
var import_node_fs5 = require("node:fs");
var import_node_path5 = require("node:path");
var SCHEDULE_FILE = ".claude/scheduled_tasks.json";
function savedPrompts(startedIn) {
  const path = (0, import_node_path5.join)(startedIn, SCHEDULE_FILE);
  const saved = (0, import_node_fs5.existsSync)(path) && (0, import_node_fs5.statSync)(path).isFile() ? parseObject(readSource(path) ?? "") : void 0;
  return asList(saved?.tasks).flatMap((task) => asString(asObject(task).prompt) ?? []);
}

// src/steer/user/voice.ts
var keyOf = (prompt) => `scheduled ${fingerprint(prompt.replace(/\s+/g, " ").trim())}`;
function noteScheduled(prompts, session) {
  for (const prompt of prompts) session.firstTime(keyOf(prompt));
}
var noteSavedTasks = ({ startedIn }, session) => noteScheduled(savedPrompts(startedIn), session);

// src/base/jsonl.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = require("node:path");

// src/base/write.ts
var OWNER_ONLY = 384;
var ABANDONED_AFTER_MS = 10 * 6e4;

// src/base/jsonl.ts
var JSONL_LIMIT = 256 * MB;
function appendJsonl(path, rows) {
  if (rows.length === 0) return;
  if (!(0, import_node_fs6.existsSync)(path)) (0, import_node_fs6.mkdirSync)((0, import_node_path6.dirname)(path), { recursive: true });
  const fd = (0, import_node_fs6.openSync)(path, "a+", OWNER_ONLY);
  try {
    const { size } = (0, import_node_fs6.fstatSync)(fd);
    const encoding = encodingOf(readAt(fd, 0, 4));
    const lineEnd = encode("\n", encoding);
    const whole = size === 0 || readAt(fd, Math.max(0, size - lineEnd.length), lineEnd.length).equals(lineEnd);
    const bytes = encode(`${whole ? "" : "\n"}${rows.map((row) => JSON.stringify(row)).join("\n")}
`, encoding);
    if ((0, import_node_fs6.writeSync)(fd, bytes) < bytes.length) throw new Error(`${path}: the write was cut short. Is the disk full?`);
  } finally {
    (0, import_node_fs6.closeSync)(fd);
  }
}

// src/base/redact.ts
var REDACTED = "[redacted]";
var SECRET_NAME = String.raw`(?:secret|token|passw(?:or)?d|passphrase|[_-]pass|[_-]pwd|credentials?|(?:api|access|private|app|auth|signing|encryption|master|license)[_-]?key|_key|_dsn|_salt)(?:key|value|[_-]\w{1,30})?`;
var VALUE = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}'|["']?[^\s"']+)`;
var QUOTED2 = String.raw`(?:\\?"[^"\n]{1,500}"|'[^'\n]{1,500}')`;
var NAME_HINTS = "secret token passw passphrase _pass -pass pwd credential _dsn _salt _key -key apikey accesskey privatekey appkey authkey signingkey encryptionkey masterkey licensekey";
var NEXT_LINE = String.raw`(?:\r?\n|\\n)(?:[^\s:]{1,200}[:-])?[ \t\d:+\u2192-]{0,80}`;
var NAMED_APART = [
  // define('DB_PASSWORD', '\u2026')
  String.raw`\( {0,4}\\?["'][\w.-]{0,60}?${SECRET_NAME}\\?["'] {0,4}, {0,8}(?=\\?["'])`,
  // <add key="ApiKey" value="\u2026"/>, {"name": "DB_PASSWORD", "value": "\u2026"}, and the same on two lines
  String.raw`(?:name|key)\\?["']? {0,8}[:=] {0,4}\\?["']?[\w.:-]{0,60}?${SECRET_NAME}\\?["']?,? {0,8}(?:${NEXT_LINE})?\\?["']?(?:parameter)?value\\?["']? {0,8}[:=] {0,4}`,
  // ENV DB_PASSWORD \u2026
  String.raw`\b(?:env|setenv|setx) \w{0,60}?${SECRET_NAME} {1,8}(?![=>])`,
  // CREATE USER \u2026 IDENTIFIED BY '\u2026'
  String.raw`\b(?:identified by|(?:with|encrypted|login) password) (?=')`
].join("|");
var SECRETS = [
  [
    `${NAME_HINTS} key authorization cookie bearer`,
    new RegExp(
      [
        String.raw`(${SECRET_NAME}\\?["']?\]?[ \t]{0,8}(?:=>|:=|=|:(?!:))[ \t]{0,8}`,
        `--(?:[a-z]{1,20}-)?(?:password|token|secret|api-?key) `,
        `(?:password|passphrase|api key) is:? `,
        `(?:authorization|cookie)["']?: ?["']?(?:bearer |basic |token )?`,
        String.raw`bearer (?=[\w.~+/-]{12}))(?![=>])${VALUE}`
      ].join("|"),
      "gi"
    )
  ],
  [`${NAME_HINTS} identified`, new RegExp(String.raw`(${NAMED_APART})(?:${QUOTED2}|[^\s"']+)`, "gi")],
  [
    NAME_HINTS,
    new RegExp(
      String.raw`(<[\w.:-]{0,60}?${SECRET_NAME}(?: [^<>\n]{0,200})?>(?:${NEXT_LINE})?)(?:<!\[CDATA\[[^\n]{0,500}?\]\]>|[^<\s][^<\n]{0,500})(?=(?:${NEXT_LINE})?</)`,
      "gi"
    )
  ],
  ["://", /(:\/\/[^\s:/@]{0,100}:)[^\s/@]{1,200}(?=@)/g],
  [
    "mysql sshpass curl",
    /((?:mysql\w{0,5} [^\n]{0,120}? -p|sshpass -p ?|curl [^\n]{0,200}?(?:-u|--user) ["']?[^\s:]{1,60}:))[^\s"']+/g
  ],
  [
    "ghp_ gho_ ghu_ ghs_ ghr_ github_pat_ glpat- sk- k_live_ k_test_ xox akia asia aiza npm_ hf_ eyj",
    /()\b(?:gh[pousr]_\w{20,}|github_pat_\w{20,}|glpat-[\w-]{16,}|sk-[\w-]{20,}|[sr]k_(?:live|test)_\w{12,}|xox[a-z]-[\w-]{10,}|A[KS]IA[A-Z0-9]{16}|AIza[\w-]{30,}|npm_[A-Za-z0-9]{30,}|hf_[A-Za-z0-9]{30,}|eyJ[\w-]{8,200}\.eyJ[\w.-]{8,})/g
  ],
  [
    "login mongo sqlcmd redis-cli",
    /(\b(?:login|mongo\w{0,8}|sqlcmd)\b[^\n|;&]{0,200}? -p ?|\bredis-cli\b[^\n|;&]{0,200}? (?:-a|--pass) )(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^\s$]\S*)/gi
  ],
  [
    "secret --from-literal",
    /(\bsecret set [^\n|;&]{0,200}?(?:--body|-b|--value)[ =]|--from-literal[= ]["']?[\w.-]{1,100}=)(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^\s$"'][^\s"']*)/g
  ],
  [
    "--password-stdin --with-token secret sudo",
    /(\b(?:echo|printf) )[^\n|$]{1,500}(?= \|[^\n|]{0,200}(?:--password-stdin|--with-token|secret (?:set|put)|sudo -S))/g
  ]
];
function withoutPrivateKeys(text) {
  let inside = false;
  const lines = text.split("\n").map((line) => {
    const marker = line.includes("PRIVATE KEY");
    const begins = marker && line.includes("-----BEGIN");
    const hidden = inside || begins;
    inside = hidden && !(marker && line.includes("-----END"));
    return hidden ? REDACTED : line;
  });
  return lines.join("\n");
}
function redact(text) {
  let clean = text.includes("PRIVATE KEY") ? withoutPrivateKeys(text) : text;
  const lower = text.toLowerCase();
  for (const [hints, pattern] of SECRETS) {
    if (hints.split(" ").some((hint) => lower.includes(hint))) clean = clean.replace(pattern, `$1${REDACTED}`);
  }
  return clean;
}
var SECRET_FILE = String.raw`(?:(?<![^\\/\s"'<=:(])(?:\.env(?:rc|[._-][\w.-]{1,30}?)??|\.dev\.vars|\.npmrc|\.pypirc|\.netrc|\.pgpass|\.htpasswd|\.git-credentials|credentials|id_(?:[rd]sa|ed25519|ecdsa)(?:[_-]\w{1,30})??)|(?<!\bprocess|\bmeta|\bDeno|\bBun)\.env|\.(?:pem|key|p12|tfvars(?:\.json)?|tfstate(?:\.backup)?))`;
var NAMES_SECRET_FILE = new RegExp(String.raw`${SECRET_FILE}(?=$|[\s"'*;|&)])`);

// src/base/faults.ts
var faultLog = () => inCenter("faults.jsonl");
function logFault(event, error) {
  const message = clip(redact(messageOf(error)), 400);
  try {
    appendJsonl(faultLog(), [{ ts: timestamp(), event, message }]);
  } catch {
  }
  return message;
}

// src/doors/hooks/faults.ts
var isStoreFault = (error) => codeOf(error) !== void 0 && messageOf(error).includes(inCenter());
function storeAdvice(error, session, hook) {
  if (!session.firstTime("store") || session.unrecorded && hook !== "SessionStart") return [];
  const record = session.unrecorded ? "Nothing is recorded, so claims and missions are not checked." : `This session's record is in ${session.journal.folder}.`;
  return [
    `[kasidit] The center cannot be written: ${firstLineOf(error).replace(/\.$/, "")}. Rules and contracts still hold. ${record} KASIDIT_CENTER names another folder.`
  ];
}
function faultReply(hook, error, session) {
  const message = logFault(hook, error).replace(/\.$/, "");
  if (session && isStoreFault(error)) return { notices: storeAdvice(error, session, hook) };
  if (session && !session.firstTime(`fault ${fingerprint(message)}`)) return {};
  return {
    notices: [
      `[kasidit] The ${hook} hook failed, and your work goes on: ${message}. For help, run: node "${inPlugin("bin", "kasi")}" doctor`
    ]
  };
}
async function runJobs(hook, session, jobs) {
  let reply = {};
  for (const job of jobs) {
    if (!job || reply.objection?.decision === "deny") continue;
    try {
      reply = mergeReplies(reply, await job() ?? {});
    } catch (error) {
      reply = mergeReplies(reply, faultReply(hook, error, session));
    }
  }
  return reply;
}

// src/doors/hooks/stop.ts
var sendsBack = ({ context = [] }) => context.some(Boolean);
async function checkClaims(stop, session) {
  if (stop.message.length > MAX_MESSAGE)
    return { notices: [`[kasidit-verify] Not checked: the message is over ${MAX_MESSAGE} characters.`] };
  const event = { ...stop, message: asProse(stop.message) };
  const claims = parseClaims(event.message, event.planning);
  if (claims.length + gitClaimsOf(event.message).length === 0 && session.mode !== "ultra") return {};
  const { recording } = session.state;
  const { notice, sendBack } = await (await Promise.resolve().then(() => __toESM(require("./judge-closing.js")))).checkClosing(claims, event, session);
  const lost = session.unrecorded || session.storeFault && !recording;
  return lost ? {} : { context: [sendBack], notices: [notice] };
}
async function receipt(event, session) {
  if (event.agentsAtWork) session.record({ t: "receipt" });
  if (event.agentsAtWork || !session.state.receipt?.due || session.unrecorded) return {};
  return { notices: [(await Promise.resolve().then(() => __toESM(require("./judge-closing.js")))).closingLine(session, event.cwd, event.message)] };
}
async function reviewAtStop(event, session, sentBack) {
  const { agent, agentType, message } = event;
  if (!agent) {
    const isIdle = session.state.reviewing && !event.agentsAtWork && !sentBack;
    return isIdle ? (await Promise.resolve().then(() => __toESM(require("./hooks-review.js")))).onMainStop(session) : {};
  }
  const reply = isSpecialist(agentType) ? (await Promise.resolve().then(() => __toESM(require("./hooks-review.js")))).onReport({ child: agent, text: message, by: "stop" }, session) : {};
  if (isReviewer(agentType) && !sentBack && !sendsBack(reply)) session.record({ t: "reviewer", step: "ended", agent });
  return reply;
}
async function onStop(event, session) {
  const on = session.mode !== "off";
  const judged = await runJobs(event.name, session, [
    on && (() => checkClaims(event, session)),
    on && event.message.includes("[kasidit-") && (async () => ({ notices: (await Promise.resolve().then(() => __toESM(require("./tools-knowledge-emit.js")))).storeEmitted(event.message, session) })),
    !event.agent && (() => void noteSavedTasks(event, session)),
    !event.agent && (async () => mayHaveRuleFor(session.project, "on_workflow_end") ? (await Promise.resolve().then(() => __toESM(require("./steer-rules-enforce.js")))).rulesAtEnd(event, session) : void 0)
  ]);
  const review = await runJobs(event.name, session, [on && (() => reviewAtStop(event, session, sendsBack(judged)))]);
  const reply = mergeReplies(judged, review);
  const sentBack = sendsBack(reply);
  if (!on || event.agent || sentBack) return reply;
  const { mission, raised } = session.state;
  const missionMayEnd = Boolean(mission && raised) && !event.agentsAtWork;
  const closing = await runJobs(event.name, session, [
    session.config.receipt !== "off" && (() => receipt(event, session)),
    missionMayEnd && (async () => (await Promise.resolve().then(() => __toESM(require("./hooks-mission-end.js")))).endProvenMission(session))
  ]);
  return mergeReplies(reply, closing);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkClaims,
  onStop
});
})
