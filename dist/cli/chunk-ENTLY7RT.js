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
  NEXT_CONFIG: () => NEXT_CONFIG,
  VERB: () => VERB,
  init_facts: () => init_facts,
  init_methods: () => init_methods,
  nextFacts: () => nextFacts
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function methodsOf(condition, negated) {
  const node = bare(condition);
  if (node?.type === "unary_expression" && node.text.startsWith("!")) return methodsOf(node.first, !negated);
  if (node?.type === "call_expression") {
    const list = node.get("function")?.get("object");
    const isList = list?.type === "array" && /^\(\s?(?:req(?:uest)?\.)?method\b/.test((0, import_chunk_L5SKIVZH.shortText)(node.get("arguments")));
    return isList && !negated && (0, import_chunk_L5SKIVZH.argumentsOf)(node).length === 1 ? verbsOf(list.children) : void 0;
  }
  if (node?.type !== "binary_expression") return void 0;
  const operator = node.tokensBefore(node.get("right"));
  if (operator === (negated ? "&&" : "||")) {
    const [left, right] = node.children.map((side) => methodsOf(side, negated));
    return left && right && [...left, ...right];
  }
  const compares = (negated ? /^!==?$/ : /^===?$/).test(operator) && node.children.some(isMethod);
  return compares ? verbsOf(node.children.filter((side) => !isMethod(side))) : void 0;
}
function served(statements, before) {
  let methods = before;
  for (const [index, node] of statements.slice(0, 200).entries()) {
    const isLast = index === statements.length - 1;
    if (node.type === "try_statement") {
      const inner = served(node.get("body")?.children ?? [], methods);
      if (inner) return inner;
    } else if (node.type === "switch_statement" && isMethod(node.get("value"))) {
      const body = node.get("body");
      const cases = body?.children.filter((one) => one.get("value") && !refuses(one, /\b405\b/)) ?? [];
      methods = [...methods, ...verbsOf(cases.map((one) => one.get("value")))];
      const otherwise = body?.ofType("switch_default");
      if (otherwise) return refuses(otherwise, REFUSAL) ? methods : void 0;
      if (isLast) return methods;
    } else if (node.type === "if_statement") {
      const only = methodsOf(node.get("condition"), true);
      if (only && refuses(node.get("consequence"), REFUSAL)) return [...methods, ...only];
      const own = methodsOf(node.get("condition"), false);
      if (!own || refuses(node.get("consequence"), /\b405\b/)) continue;
      methods = [...methods, ...own];
      const otherwise = node.get("alternative")?.first;
      if (otherwise?.type === "if_statement") return served([otherwise, ...statements.slice(index + 1)], methods);
      if (otherwise) return refuses(otherwise, REFUSAL) ? methods : void 0;
      if (isLast && statements.slice(0, index).every(isPreparation)) return methods;
    } else if (methods.length > 0 && refuses(node, NOT_ALLOWED)) return methods;
  }
  return void 0;
}
function methodsTestedIn(handler) {
  const methods = served(handler.get("body")?.children ?? [], []);
  return methods?.length && methods.every((method) => VERB.test(method)) ? (0, import_chunk_6ID37JPT.distinct)(methods) : void 0;
}
var VERB, REQUEST_METHOD, NOT_ALLOWED, REFUSAL, bare, isMethod, verbsOf, refuses, isPreparation;
var init_methods = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/next/methods.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    VERB = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
    REQUEST_METHOD = /^(?:_?req(?:uest)?\??\.)?method(?:\??\.to(?:Upper|Lower)Case\(\))?$/;
    NOT_ALLOWED = /\b405\b|not[ _]?(?:allowed|supported)/i;
    REFUSAL = /\b40[045]\b|\bthrow\b|not[ _]?(?:allowed|supported)/i;
    bare = (node) => node?.type === "parenthesized_expression" ? bare(node.first) : node;
    isMethod = (node) => REQUEST_METHOD.test((0, import_chunk_L5SKIVZH.shortText)(bare(node)));
    verbsOf = (nodes) => nodes.map((node) => (0, import_chunk_L5SKIVZH.literalOf)(node)?.toUpperCase() ?? "?");
    refuses = (node, sign) => node !== void 0 && sign.test((0, import_chunk_L5SKIVZH.shortText)(node, 400)) && !(0, import_chunk_L5SKIVZH.descendants)(node).some(({ type }) => /^(?:if|switch|try)_statement$/.test(type));
    isPreparation = ({ type }) => /^(?:lexical_declaration|if_statement)$/.test(type);
  }
});
function calleeName(node) {
  if (node?.type === "call_expression") return calleeName(node.get("function"));
  return node?.type === "member_expression" ? `${calleeName(node.get("object"))}.${(0, import_chunk_L5SKIVZH.shortText)(node.get("property"))}` : (0, import_chunk_L5SKIVZH.shortText)(node, 80);
}
var MAX_HOPS, FUNCTION, TRANSPARENT, NO_HANDLER, declaratorsOf, TopLevel;
var init_exports = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/next/exports.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_methods();
    MAX_HOPS = 12;
    FUNCTION = /^(?:arrow_function|function_expression|function_declaration)$/;
    TRANSPARENT = /^(?:parenthesized|as|satisfies|non_null|await)_expression$/;
    NO_HANDLER = /(?:options|opts|config|app|router|schema|server|client|^auth|Auth)$|Options|Config|^[A-Z_]+_[A-Z]+$/i;
    declaratorsOf = (node) => node?.children.filter(({ type }) => type === "variable_declarator") ?? [];
    TopLevel = class {
      constructor(root) {
        this.root = root;
        for (const statement of root.children) {
          const node = statement.get("declaration") ?? statement;
          if (node.type === "function_declaration") this.values.set((0, import_chunk_L5SKIVZH.shortText)(node.get("name")), node);
          for (const one of declaratorsOf(node)) this.values.set((0, import_chunk_L5SKIVZH.shortText)(one.get("name")), one.get("value"));
        }
      }
      root;
      values = /* @__PURE__ */ new Map();
      named(name) {
        return this.resolved(this.values.get(name));
      }
      /** Through constants, brackets and type assertions. */
      resolved(start) {
        let node = start;
        for (let hop = 0; node && hop < MAX_HOPS; hop++) {
          const inner = TRANSPARENT.test(node.type) ? node.first : void 0;
          const next = node.type.endsWith("identifier") ? this.values.get(node.text) : inner;
          if (!next) break;
          node = next;
        }
        return node;
      }
      /** Undefined for what is not seen to be a handler, such as an object of options. */
      unwrapped(node, hops = 0) {
        if (!node || hops > MAX_HOPS) return void 0;
        if (TRANSPARENT.test(node.type)) return this.unwrapped(node.first, hops + 1);
        if (FUNCTION.test(node.type)) return { handler: node.get("name")?.text, wrappers: [], code: node };
        if (node.type === "call_expression") {
          const inner2 = this.wrappedBy(node, hops);
          return inner2 && { ...inner2, wrappers: [calleeName(node), ...inner2.wrappers] };
        }
        const name = /^(?:identifier|member_expression)$/.test(node.type) ? (0, import_chunk_L5SKIVZH.shortText)(node) : "";
        if (!/^[\p{L}\p{N}_$.]+$/u.test(name)) return void 0;
        const value = this.values.get(name);
        if (!value) return NO_HANDLER.test(name) ? void 0 : { handler: name, wrappers: [] };
        const inner = this.unwrapped(value, hops + 1);
        if (inner) return { ...inner, handler: inner.handler ?? name };
        return /handler$/i.test(name) ? { handler: name, wrappers: [] } : void 0;
      }
      /** A function of this file is a surer handler than an imported name. */
      wrappedBy(call, hops) {
        const args = (0, import_chunk_L5SKIVZH.argumentsOf)(call).slice(0, 4);
        const found = args.flatMap((one) => this.unwrapped(one, hops + args.length) ?? []);
        return found.findLast(({ code }) => code) ?? found.find(({ handler = "" }) => /handle/i.test(handler)) ?? found.at(-1);
      }
      exports() {
        const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(this.root.text);
        const entry = (name, at, value) => {
          const local = value?.type === "identifier" ? value.text : name;
          const { handler = local, wrappers = [], code } = this.unwrapped(value) ?? {};
          const methods = name === "default" && code ? methodsTestedIn(code) : void 0;
          return { name, handler, line: lineAt(at.start), wrappers, methods };
        };
        const ofDeclarator = (node) => node.get("name")?.type === "object_pattern" ? (node.get("name")?.children ?? []).map((part) => entry((0, import_chunk_L5SKIVZH.shortText)(part.get("value") ?? part), part)) : [entry((0, import_chunk_L5SKIVZH.shortText)(node.get("name")), node, node.get("value"))];
        return this.root.children.flatMap((statement) => {
          if ((0, import_chunk_L5SKIVZH.shortText)(statement.first?.get("left")) === "module.exports")
            return [entry("default", statement, statement.first?.get("right"))];
          if (statement.type !== "export_statement") return [];
          const node = statement.get("declaration") ?? statement.get("value");
          if (node && /\bdefault\b/.test(statement.textBefore(node))) return [entry("default", statement, node)];
          if (node?.type === "function_declaration") return [entry((0, import_chunk_L5SKIVZH.shortText)(node.get("name")), statement, node)];
          if (node) return declaratorsOf(node).flatMap(ofDeclarator);
          const source = (0, import_chunk_L5SKIVZH.literalOf)(statement.get("source"));
          return (statement.ofType("export_clause")?.children ?? []).map((specifier) => {
            const [own = "", name = own] = (0, import_chunk_L5SKIVZH.shortText)(specifier).split(/\s{1,40}as\s{1,40}/);
            return source ? { ...entry(name, specifier), handler: own, from: [source, own] } : entry(name, specifier, specifier.get("name"));
          });
        });
      }
      /** The modules of `export * from`. */
      stars() {
        const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(this.root.text);
        return this.root.children.flatMap(({ type, children: [only, other], start }) => {
          const specifier = type === "export_statement" && !other && only?.field === "source" && (0, import_chunk_L5SKIVZH.literalOf)(only);
          return specifier ? { specifier, line: lineAt(start) } : [];
        });
      }
    };
  }
});
function propertyOf(object, key, top) {
  const found = object?.type === "object" ? object.children.find((one) => keyOf(one) === key) : void 0;
  return top.resolved(found?.get("value") ?? found);
}
function settingOf(root, key, top) {
  const objects = (0, import_chunk_L5SKIVZH.descendants)(root).filter(
    ({ type, parent }) => type === "object" && !/^(?:pair|array)$/.test(parent?.type ?? "")
  );
  return objects.flatMap((one) => propertyOf(one, "source", top) ? [] : propertyOf(one, key, top) ?? []).at(-1);
}
function basePathOf(node, top) {
  const hasDefault = node?.type === "binary_expression" && /^(?:\|\||\?\?)$/.test(node.tokensBefore(node.get("right")));
  const value = hasDefault ? top.resolved(node.get("right")) : node;
  return value && value.type !== "undefined" ? (0, import_chunk_L5SKIVZH.literalOf)(value) ?? (0, import_chunk_RJUHUPET.unknownPart)("basePath") : void 0;
}
function matchersOf(top) {
  const matcher = propertyOf(top.named("config"), "matcher", top);
  if (!matcher) return top.exports().some(({ name, from }) => name === "config" && from) ? [{}] : void 0;
  return (matcher.type === "array" ? matcher.children : [matcher]).map((one) => ({
    source: (0, import_chunk_L5SKIVZH.literalOf)(propertyOf(one, "source", top) ?? one)?.replace(/\\(.)/g, "$1"),
    conditional: ["has", "missing"].some((key) => propertyOf(one, key, top))
  }));
}
async function nextFacts(path, text) {
  const isConfig = NEXT_CONFIG.test(path);
  const root = isConfig || MIDDLEWARE.test(path) || isServable(path) ? await (0, import_chunk_L5SKIVZH.syntaxOf)(path, text) : void 0;
  if (!root) return void 0;
  const top = new TopLevel(root);
  if (!isConfig) return { exports: top.exports(), stars: top.stars(), matchers: matchersOf(top) };
  const list = settingOf(root, "pageExtensions", top);
  const extensions = list?.type === "array" ? list.children.map(import_chunk_L5SKIVZH.literalOf) : [void 0];
  return {
    exports: [],
    stars: [],
    basePath: basePathOf(settingOf(root, "basePath", top), top),
    pageExtensions: extensions.every((one) => one !== void 0) ? extensions : void 0
  };
}
var NEXT_CONFIG, MIDDLEWARE, IN_APP, IN_PAGES, isServable, keyOf;
var init_facts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/next/facts.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    (0, import_chunk_RJUHUPET.init_route)();
    init_exports();
    NEXT_CONFIG = /(?:^|\/)next\.config\.[cm]?[jt]s$/;
    MIDDLEWARE = /(?:^|\/)(?:middleware|proxy)\.(?:\w+\.)?[jt]sx?$/;
    IN_APP = /\/(?:route|page)\.(?:\w+\.)?[cm]?[jt]sx?$/;
    IN_PAGES = /\.[cm]?[jt]sx?$/;
    isServable = (path) => `/${path}`.includes("/app/") && IN_APP.test(path) || `/${path}`.includes("/pages/") && IN_PAGES.test(path);
    keyOf = (node) => (0, import_chunk_L5SKIVZH.shortText)(node.get("key") ?? node).replace(/["']/g, "");
  }
});
