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
  allUnder: () => allUnder,
  countOf: () => countOf,
  has: () => has,
  hasExtension: () => hasExtension,
  hasOnly: () => hasOnly,
  init_args: () => init_args,
  isCondensed: () => isCondensed,
  isGlob: () => isGlob,
  nameOf: () => nameOf,
  pathOf: () => pathOf,
  readArgs: () => readArgs,
  valuesOf: () => valuesOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function readArgs(words, valued = "", attached = "") {
  const args = { options: [], operands: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    if (args.dashes !== void 0 || word === "-" || !word.startsWith("-")) args.operands.push(word);
    else if (word === "--") args.dashes = args.operands.length;
    else if (word.startsWith("--")) {
      const cut = word.indexOf("=");
      if (cut > 0) args.options.push([word.slice(0, cut), word.slice(cut + 1)]);
      else args.options.push([word, (0, import_chunk_H2BQWUDX.among)(valued, word) ? words[++at] : void 0]);
    } else if (countOf(word.slice(1)) !== void 0) args.options.push(["-#", word.slice(1)]);
    else {
      for (let letter = 1; letter < word.length; letter++) {
        const name = `-${word.charAt(letter)}`;
        const takesRest = (0, import_chunk_H2BQWUDX.among)(valued, name) || (0, import_chunk_H2BQWUDX.among)(attached, name);
        const rest = takesRest ? word.slice(letter + 1) : void 0;
        args.options.push([name, rest === "" && (0, import_chunk_H2BQWUDX.among)(valued, name) ? words[++at] : rest]);
        if (takesRest) break;
      }
    }
  }
  return args;
}
function pathOf(word, step) {
  return word === "" || step.dynamic && isStandIn(word) ? void 0 : (0, import_chunk_TSU7IUVN.canonical)(word, step.cwd);
}
function nameOf(step) {
  const name = step.argv[0] ?? "";
  if (name === "read" && step.wrappers.includes("rtk")) return "cat";
  return (0, import_chunk_H2BQWUDX.among)("gsed gawk ggrep ghead gtail gcat", name) ? name.slice(1) : name;
}
var has, hasOnly, valuesOf, countOf, isGlob, hasExtension, isStandIn, allUnder, isCondensed;
var init_args = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/args.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_M75R2Y7N.init_state)();
    has = (args, names) => args.options.some(([name]) => (0, import_chunk_H2BQWUDX.among)(names, name));
    hasOnly = (args, names) => args.options.every(([name]) => (0, import_chunk_H2BQWUDX.among)(names, name));
    valuesOf = (args, names) => args.options.flatMap(([name, value]) => value !== void 0 && (0, import_chunk_H2BQWUDX.among)(names, name) ? [value] : []);
    countOf = (text) => text !== void 0 && /^\d{1,9}$/.test(text) ? Number(text) : void 0;
    isGlob = (word) => word.includes("*") || word.includes("?") || word.includes("{");
    hasExtension = (word) => /[^./]\.[A-Za-z]\w{0,9}$/.test(word.slice(-12));
    isStandIn = (word) => (0, import_chunk_M75R2Y7N.isUnresolved)(word) || word.includes("{}") || word === "%" || word.startsWith("<(");
    allUnder = (path) => hasExtension(path) ? path : (0, import_chunk_TSU7IUVN.canonical)("**", path);
    isCondensed = (step) => step.wrappers.includes("rtk") && !step.wrappers.includes("proxy");
  }
});
