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
  confidence: () => confidence,
  filled: () => filled,
  init_fields: () => init_fields,
  phrase: () => phrase,
  severity: () => severity,
  span: () => span,
  text: () => text,
  withoutControls: () => withoutControls
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VWJ4JF4S = require("./chunk-VWJ4JF4S.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_zod = require("zod");
function meaning(words, value) {
  if (typeof value !== "string") return value;
  const word = value.normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]+|severity|confidence/gu, "");
  return Object.entries(words).find(([name, others]) => name === word || others.split(" ").includes(word))?.[0];
}
function confidenceOf(value) {
  if (typeof value !== "number" || value < 0 || value > 1) return meaning(CONFIDENCE_WORDS, value);
  return value >= 0.8 ? "high" : value >= 0.5 ? "medium" : "low";
}
function spanOf(value) {
  if (typeof value === "number") return [value, value];
  if (Array.isArray(value)) return value.length === 1 ? [value[0], value[0]] : value;
  if (typeof value !== "string") return value;
  const [, from, to = from] = SPAN.exec(value.trim()) ?? [];
  return [Number(from), Number(to)];
}
var MAX_TEXT, SEVERITY_WORDS, CONFIDENCE_WORDS, severity, confidence, withoutControls, text, phrase, filled, SPAN, LINE_RULE, lineNumber, span;
var init_fields = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/findings/fields.ts"() {
    "use strict";
    (0, import_chunk_4TVK3REY.init_ansi)();
    (0, import_chunk_VWJ4JF4S.init_finding)();
    MAX_TEXT = 1e4;
    SEVERITY_WORDS = {
      critical: "crit blocker blocking fatal urgent veryhigh p0",
      high: "hi major severe serious important error p1",
      medium: "med mid moderate normal warning warn p2",
      low: "lo minor p3",
      info: "informational information note nit nitpick trivial suggestion style p4"
    };
    CONFIDENCE_WORDS = {
      high: "hi veryhigh certain confirmed verified definite sure",
      medium: "med mid moderate likely probable firm",
      low: "lo verylow possible tentative speculative weak",
      unsure: "unknown uncertain unclear unverified notsure needsreview"
    };
    severity = import_zod.z.preprocess(
      (value) => meaning(SEVERITY_WORDS, value),
      import_zod.z.enum(import_chunk_VWJ4JF4S.SEVERITIES, `must be one of ${import_chunk_VWJ4JF4S.SEVERITIES.join(", ")}`)
    );
    confidence = import_zod.z.preprocess(confidenceOf, import_zod.z.enum(import_chunk_VWJ4JF4S.CONFIDENCES, `must be one of ${import_chunk_VWJ4JF4S.CONFIDENCES.join(", ")}`));
    withoutControls = (text2) => (0, import_chunk_4TVK3REY.plainOutput)(text2).replace(/(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, "");
    text = import_zod.z.string("must be text").max(MAX_TEXT, `must be at most ${MAX_TEXT} characters`).transform((value) => withoutControls(value).trim());
    phrase = text.transform((value) => value.replace(/\s+/g, " "));
    filled = phrase.refine(Boolean, "must not be empty");
    SPAN = /^(?:lines? ?|l)?~?(\d{1,9})(?: ?(?:-|–|—|\.\.|to) ?l?(\d{1,9})|:\d{1,5})?$/i;
    LINE_RULE = 'must be a line number from 1, a range such as "12-15", or null for the whole file';
    lineNumber = import_zod.z.int(LINE_RULE).min(1, LINE_RULE);
    span = import_zod.z.preprocess(
      spanOf,
      import_zod.z.tuple([lineNumber, lineNumber], LINE_RULE).refine(([from, to]) => from <= to, LINE_RULE).nullable()
    );
  }
});
