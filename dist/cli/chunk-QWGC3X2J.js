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
  MARKUP: () => MARKUP,
  STYLESHEET: () => STYLESHEET,
  init_sources: () => init_sources,
  init_style_scope: () => init_style_scope,
  reachOf: () => reachOf,
  readSources: () => readSources,
  scopeFinder: () => scopeFinder
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QDVAAL74 = require("./chunk-QDVAAL74.js");
var import_chunk_NLDNA64F = require("./chunk-NLDNA64F.js");
var import_chunk_WAVWFFZN = require("./chunk-WAVWFFZN.js");
var import_chunk_U2P62SGD = require("./chunk-U2P62SGD.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_postcss = require("postcss");
var import_postcss_scss = require("postcss-scss");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
function addClasses(element, text, lineAt) {
  const expressions = [];
  const plain = text.replace(EXPRESSION, (code, offset) => {
    expressions.push([code.slice(1, -1), offset + 1]);
    return " ".repeat(code.length);
  });
  for (const { 0: name, index } of plain.matchAll(/\S+/g)) {
    const bare = name.replace(/@(?:endif|else)$/, "");
    if (/^[\w!*[\u0080-\uffff-]|^@\w+:/.test(bare)) element.names.set(`.${bare}`, lineAt(index));
  }
  for (const [code, offset] of expressions) addClassesOfCode(element, code, (at) => lineAt(offset + at));
}
function addClassesOfCode(element, code, lineAt) {
  for (const found of code.matchAll(CLASS_IN_CODE)) {
    const compared = /[=!]= ?$/.test(code.slice(Math.max(0, found.index - 3), found.index));
    if (!compared) addClasses(element, found.slice(1).join(""), (at) => lineAt(found.index + 1 + at));
  }
}
function declaration(property, text, line) {
  const value = text.replace(/!\s?important/i, "");
  return { property, value: value.trim(), important: value !== text, line };
}
function stylesOfText(text, lineAt) {
  const styles = [];
  let offset = 0;
  for (const part of (0, import_chunk_WAVWFFZN.splitOutside)(text, ";")) {
    const found = /(?<![\w$-])([a-z-][\w-]{0,60}) {0,8}:/i.exec(part);
    const name = found?.[1];
    if (name) {
      const property = name.startsWith("--") ? name : name.toLowerCase();
      styles.push(declaration(property, part.slice(found.index + found[0].length), lineAt(offset + found.index)));
    } else if (/[{$]|<[?%]/.test(part)) styles.push(declaration("style", part, lineAt(offset)));
    offset += part.length + 1;
  }
  return styles;
}
function stylesOfObject(body, lineAt) {
  let offset = 0;
  return (0, import_chunk_WAVWFFZN.splitOutside)(body, ",").flatMap((part) => {
    const start = offset;
    offset += part.length + 1;
    const [key, name] = KEY.exec(part) ?? [];
    if (!key || !name) return part.trim() ? [declaration("style", part, lineAt(start + part.search(/\S/)))] : [];
    const value = part.slice(key.length).trim().replace(/^:/, "").trim() || name;
    return [declaration(kebab(name), value.replace(/^(["'`])([^"'`]*)\1$/, "$2"), lineAt(start + key.length))];
  });
}
function stylesOfCode(code, lineAt) {
  const styles = [];
  const opener = /\{|"[^"\n]*"|'[^'\n]*'|`[^`]*`/g;
  for (let found = opener.exec(code); found; found = opener.exec(code)) {
    const from = found.index + 1;
    if (found[0] === "{") opener.lastIndex = (0, import_chunk_WAVWFFZN.afterBracket)(code, found.index);
    const read = found[0] === "{" ? stylesOfObject : stylesOfText;
    styles.push(read(code.slice(from, opener.lastIndex - 1), (at) => lineAt(from + at)));
  }
  const all = styles.flat();
  return all.length > 0 ? all : [declaration("style", code, lineAt(0))];
}
function addAttribute(element, attribute, lineOf) {
  const { value } = attribute;
  const lineAt = (at) => lineOf(attribute.offset + at);
  const code = attribute.code || BINDING.test(attribute.name);
  const spelled = attribute.name.replace(BINDING, "").replace(/\]$/, "");
  const name = spelled.toLowerCase();
  const [, kind, single] = /^(class|style)[:.]([\w-]+)/.exec(spelled) ?? [];
  if (single && kind === "class") element.names.set(`.${single}`, lineAt(0));
  else if (single) element.styles.push(declaration(kebab(single), value || single, lineAt(0)));
  else if (/^(?:class|classname|ngclass|class:list)$/.test(name))
    (code ? addClassesOfCode : addClasses)(element, value, lineAt);
  else if (/^(?:style|ngstyle|sx)$/.test(name))
    element.styles = element.styles.concat((code ? stylesOfCode : stylesOfText)(value, lineAt));
  else if (name === "id" && (!code || /^(["'`])[\w-]+\1$/.test(value)))
    element.names.set(`#${code ? value.slice(1, -1) : value}`, lineAt(0));
  element.attributes.set(name === "classname" ? "class" : name, code || /[{<]/.test(value) ? void 0 : value);
}
var BINDING, EXPRESSION, CLASS_IN_CODE, KEY, kebab;
var init_element = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/element.ts"() {
    "use strict";
    (0, import_chunk_WAVWFFZN.init_scan)();
    BINDING = /^(?:(?:v-bind|x-bind)?:|\[|@(?=class|style))/;
    EXPRESSION = /<[?%][^<]{0,500}?[?%]>|\{[{%][^{]{0,500}?[}%]\}|\{[^{}]{0,500}\}/g;
    CLASS_IN_CODE = /"([^"\n]*)"|'([^'\n]*)'|`([^`]*)`|(?<![\w$])(?:\$style|\w{0,30}[sS]tyles?|classes|css|s)\.(\w+)|[{,]\s{0,80}([A-Za-z_]\w{0,80})(?=\s{0,8}[:,}])/g;
    KEY = /^\s*(?:\/\/[^\n]*\n\s*)?["']?([\w-]+)(?:\.\w+)?["']?/;
    kebab = (name) => name.startsWith("--") ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  }
});
function afterTemplate(text, at, opener) {
  const closer = TEMPLATE_ENDS[opener] ?? "";
  const found = text.slice(at, at + TEMPLATE_REACH).indexOf(closer, opener.length);
  return at + (found < 0 ? opener.length : found + closer.length);
}
function closingQuote(text, open) {
  TEMPLATE_OR_QUOTE.lastIndex = open + 1;
  for (let found = TEMPLATE_OR_QUOTE.exec(text); found; found = TEMPLATE_OR_QUOTE.exec(text)) {
    if (found[0] === text[open]) return found.index;
    if (found[0].length > 1) TEMPLATE_OR_QUOTE.lastIndex = afterTemplate(text, found.index, found[0]);
  }
  return text.length;
}
function readValue(text, at, name) {
  const char = text.charAt(at);
  if (char === '"' || char === "'") {
    const close = closingQuote(text, at);
    return [{ name, value: text.slice(at + 1, close).replace(/\\$/, ""), offset: at + 1, code: false }, close + 1];
  }
  if (char === "{" || char === "(") {
    const end = (0, import_chunk_WAVWFFZN.afterBracket)(text, at);
    return [{ name, value: text.slice(at + 1, end - 1), offset: at + 1, code: true }, end];
  }
  BARE_VALUE.lastIndex = at;
  const value = BARE_VALUE.exec(text)?.[0] ?? "";
  return [{ name, value, offset: at, code: false }, at + value.length];
}
function readTag(text, from) {
  const attributes = [];
  let at = from;
  while (at < text.length) {
    const char = text.charAt(at);
    if (char === ">") return { attributes, end: at + 1, kind: text[at - 1] === "/" ? "self-closing" : "open" };
    if (char === "<" && /[?%]/.test(text.charAt(at + 1))) at = afterTemplate(text, at, text.slice(at, at + 2));
    else if (char === "<" || char === ";") break;
    else if (char === "{" || char === "(") at = (0, import_chunk_WAVWFFZN.afterBracket)(text, at);
    else {
      ATTRIBUTE_NAME.lastIndex = at;
      const [whole = char, name, equals] = ATTRIBUTE_NAME.exec(text) ?? [];
      at += whole.length;
      if (name && (equals || text[at] === "(")) {
        const [attribute, end] = readValue(text, at, name);
        attributes.push(attribute);
        at = end;
      } else if (name) attributes.push({ name, value: "", offset: at, code: false });
    }
  }
  return { attributes, end: at, kind: "not-a-tag" };
}
var TEMPLATE_ENDS, TEMPLATE_OR_QUOTE, ATTRIBUTE_NAME, BARE_VALUE, TEMPLATE_REACH;
var init_tag = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/tag.ts"() {
    "use strict";
    (0, import_chunk_WAVWFFZN.init_scan)();
    TEMPLATE_ENDS = { "<?": "?>", "<%": "%>", "{{": "}}", "{%": "%}", "{!!": "!!}" };
    TEMPLATE_OR_QUOTE = /<[?%]|\{(?:[{%]|!!)|["']/g;
    ATTRIBUTE_NAME = /([^\s"'<>/={}(),;]+)(\s{0,40}=\s{0,40}\\?)?/y;
    BARE_VALUE = /[^\s>]*/y;
    TEMPLATE_REACH = 1e3;
  }
});
function plainCss(text) {
  const lineEnds = (code) => code.replace(/[^\n]/g, "");
  return text.replace(/^\s*\{\s*`/, lineEnds).replace(/`\s{0,80}\}\s{0,80}$/, "").replace(TEMPLATE_STATEMENT, lineEnds).replace(TEMPLATE_VALUE, (code) => `var(--from-template)${lineEnds(code)}`);
}
function scan(text, firstLine, markup, nesting) {
  const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(text, firstLine);
  const open = [];
  const next = /<!--|\{\{--|\{# |\{\/\*|<(\/?)([A-Za-z][\w:.-]{0,80})(?=[\s/>])/g;
  const unclosed = /* @__PURE__ */ new Set();
  for (let found = next.exec(text); found; found = next.exec(text)) {
    const [token, closing, name] = found;
    if (!name) {
      const end2 = unclosed.has(token) ? -1 : text.indexOf(COMMENT_ENDS[token] ?? "", next.lastIndex);
      if (end2 < 0) unclosed.add(token);
      else next.lastIndex = end2;
      continue;
    }
    const tag = /[a-z]/.test(name) ? name : name.toLowerCase();
    if (closing) {
      const match = open.findLastIndex((element2) => element2.tag === tag);
      if (match >= 0) open.length = match;
      continue;
    }
    const { attributes, end, kind } = readTag(text, next.lastIndex);
    next.lastIndex = end;
    const bare = attributes.every(({ value }) => !value);
    if (kind === "not-a-tag" || bare && TYPE_ARGUMENT.test(text.slice(Math.max(0, found.index - 1), end))) continue;
    if (tag === "style" && kind === "open" && !unclosed.has(tag)) {
      const closer = /<\/style/gi;
      closer.lastIndex = end;
      const close = closer.exec(text)?.index;
      if (close === void 0) unclosed.add(tag);
      else {
        const language = attributes.find((attribute) => attribute.name === "lang")?.value ?? "css";
        markup.blocks.push({ text: plainCss(text.slice(end, close)), language, line: lineAt(end), attributes });
        next.lastIndex = close;
      }
      continue;
    }
    while (ENDS.get(tag)?.test(open.at(-1)?.tag ?? "")) open.pop();
    const line = lineAt(found.index);
    const child = (childTag) => ({
      tag: childTag,
      line,
      parent: open.at(-1),
      names: /* @__PURE__ */ new Map(),
      attributes: /* @__PURE__ */ new Map(),
      styles: []
    });
    if (tag === "tr" && open.at(-1)?.tag === "table") open.push(child("tbody"));
    const element = child(tag);
    markup.elements.push(element);
    for (const attribute of attributes) {
      addAttribute(element, attribute, lineAt);
      if (attribute.code && nesting < MAX_JSX_IN_ATTRIBUTES && attribute.value.includes("<"))
        scan(attribute.value, lineAt(attribute.offset), markup, nesting + 1);
    }
    if (kind === "open" && !VOID.test(tag) && open.push(element) > MAX_DEPTH) throw (0, import_chunk_WAVWFFZN.tooDeep)(MAX_DEPTH);
  }
}
function parseMarkup(text) {
  const markup = { elements: [], blocks: [] };
  scan(text, 1, markup, 0);
  return markup;
}
var MAX_DEPTH, MAX_JSX_IN_ATTRIBUTES, VOID, ENDS, COMMENT_ENDS, TYPE_ARGUMENT, TEMPLATE_STATEMENT, TEMPLATE_VALUE;
var init_markup = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/markup.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    init_element();
    (0, import_chunk_WAVWFFZN.init_scan)();
    init_tag();
    MAX_DEPTH = 256;
    MAX_JSX_IN_ATTRIBUTES = 6;
    VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
    ENDS = /* @__PURE__ */ new Map([
      ["li", /^(?:li|p)$/],
      ["dt", /^d[dt]$/],
      ["dd", /^d[dt]$/],
      ["td", /^t[dh]$/],
      ["th", /^t[dh]$/],
      ["tr", /^t[dhr]$/],
      ["tbody", /^t(?:[dhr]|head|body)$/],
      ["tfoot", /^t(?:[dhr]|head|body)$/],
      ["option", /^option$/],
      ["p", /^p$/],
      ["div", /^p$/]
    ]);
    COMMENT_ENDS = { "<!--": "-->", "{{--": "--}}", "{# ": "#}", "{/*": "*/" };
    TYPE_ARGUMENT = /^\w<(?:[A-Z]|(?:string|number|boolean|any|void|unknown|typeof|keyof)\b)/;
    TEMPLATE_STATEMENT = /\{%[^{]{0,300}?%\}|\{\{--[^{]{0,300}?--\}\}|<\?php (?!echo)[^<]{0,300}?\?>|@(?:if|elseif|foreach) ?\([^\n{@]{0,200}\)$|@(?:else$|endif|endforeach)/gm;
    TEMPLATE_VALUE = /\{\{[^{]{0,300}?\}\}|\{!![^{]{0,300}?!!\}|<[?%][^<]{0,300}?[?%]>|\$\{[^{}]{0,300}\}/g;
  }
});
function scopingOf(file, attributes) {
  const has = (...names) => attributes.some(({ name }) => names.includes(name));
  if (file.endsWith(".vue")) return has("module") ? "module" : has("scoped") ? "component" : void 0;
  const isScoped = /\.(?:svelte|astro)$/.test(file) || has("jsx");
  return isScoped && !has("global", "is:global", "is:inline") ? "component" : void 0;
}
function reachOf(scoping, selector, steps) {
  if (GLOBAL_SUBJECT.test(selector)) return "anywhere";
  if (scoping === "component") return DEEP.test(selector) ? "below" : "own";
  const named = steps.map((step) => (0, import_chunk_NLDNA64F.namesOf)(step).length > 0);
  return named.at(-1) ? "own" : named.includes(true) ? "below" : "anywhere";
}
function scopeFinder(sources) {
  const vue = (0, import_chunk_6ID37JPT.groupBy)(
    sources.filter(({ file }) => file.endsWith(".vue")),
    ({ file }) => componentName(import_node_path.posix.basename(file, ".vue"))
  );
  return ({ file, elements }) => {
    if (CSS_MODULE.test(file)) {
      const importers = sources.filter(({ modules }) => modules.some((end) => `//${file}`.endsWith(end)));
      return importers.length > 0 ? new Set(importers.flatMap((importer) => importer.elements)) : void 0;
    }
    const tags = file.endsWith(".vue") ? elements.filter(({ tag }) => /[A-Z-]/.test(tag)) : [];
    const children = tags.flatMap(({ tag }) => vue.get(componentName(tag)) ?? []);
    return /* @__PURE__ */ new Set([...elements, ...children.flatMap((child) => child.elements.filter(isVueRoot))]);
  };
}
var CSS_MODULE, MODULE_IMPORT, DEEP, GLOBAL_SUBJECT, modulesImportedBy, componentName, isVueRoot;
var init_style_scope = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/style-scope.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_NLDNA64F.init_matching)();
    CSS_MODULE = /\.module\.(?:p?css|scss|less)$/i;
    MODULE_IMPORT = /["']([^\s"']{1,300}\.module\.(?:p?css|scss|less))["']/g;
    DEEP = /:(?:v-)?(?:deep|slotted)\b|\/deep\/|>>>/;
    GLOBAL_SUBJECT = /:global(?!\()|:global\((?:[^()]|\([^()]{0,200}\)){0,300}\)[^\s>+~]{0,200}$/;
    modulesImportedBy = (file, text) => text.includes(".module.") ? Array.from(
      text.matchAll(MODULE_IMPORT),
      ([, path = ""]) => path.startsWith(".") ? `//${import_node_path.posix.join(import_node_path.posix.dirname(file), path)}` : `/${path.replace(/^[@~$#][^/]*\//, "")}`
    ) : [];
    componentName = (name) => name.toLowerCase().replaceAll("-", "");
    isVueRoot = ({ parent }) => parent?.tag === "template" && !parent.parent;
  }
});
function survey(text) {
  const calls = [];
  let [depth, parentheses, tokens, start] = [0, 0, 0, -1];
  for (const { 0: token, index } of text.matchAll(STATEMENT_TOKEN)) {
    if (token.startsWith("/*") || token.startsWith("//")) continue;
    if (start < 0) start = index;
    tokens += 1 + (token.startsWith("url(") || /^["']/.test(token) ? 0 : token.length >> 3);
    if (tokens > MAX_STATEMENT) throw new import_chunk_MCXJUDIM.KasiError("a selector or value is too long");
    if (token === "(") parentheses++;
    else if (token === ")") parentheses = Math.max(0, parentheses - 1);
    else if (token === "{") depth++;
    else if (token === "}") depth--;
    if (depth + parentheses > MAX_NESTING) throw (0, import_chunk_WAVWFFZN.tooDeep)(MAX_NESTING);
    if (parentheses > 0 || !"{};".includes(token)) continue;
    if (token !== "{" && /^[.#][\w-]/.test(text.slice(start, start + 2))) calls.push(start);
    [tokens, start] = [0, -1];
  }
  return calls;
}
function parse(text, syntax) {
  const calls = survey(text);
  const options = { map: { prev: false } };
  if (syntax === "scss") return (0, import_postcss_scss.parse)(text, options);
  if (syntax === "css") return (0, import_postcss.parse)(text, options);
  const pieces = [0, ...calls].map((from, i) => text.slice(from, calls[i]));
  return (0, import_postcss_scss.parse)(pieces.join("@include ").replaceAll("@{", "#{"), options);
}
function nest(parents, list) {
  const own = (0, import_chunk_WAVWFFZN.splitOutside)(list, ",").map((part) => part.replace(/\s+/g, " ").trim());
  if (parents.length * own.length > MAX_SELECTORS) throw new import_chunk_MCXJUDIM.KasiError(`a rule has over ${MAX_SELECTORS} selectors`);
  const joined = (parent, child) => child.includes("&") ? child.replace(/#\{&\}|&/g, () => parent) : `${parent} ${child}`;
  const short = own.filter((child) => child.length <= import_chunk_WAVWFFZN.MAX_SELECTOR);
  const all = parents.length === 0 ? short : parents.flatMap((parent) => short.map((child) => joined(parent, child)));
  return all.filter((selector) => selector.length <= import_chunk_WAVWFFZN.MAX_SELECTOR);
}
function borrowed({ name, params }) {
  const target = /^[^\s(;!]*/.exec(params)?.[0] ?? "";
  return name === "extend" || /^[.#]/.test(target) ? target : `%${target.slice(target.lastIndexOf(".") + 1)}`;
}
function rulesOf(root, firstLine) {
  const rules = [];
  const open = (container, selectors, conditions) => {
    const rule = { selectors, conditions, declarations: [], borrows: [] };
    rules.push(rule);
    fill(container, rule, "");
  };
  const fill = (container, rule, prefix) => {
    const { selectors, conditions } = rule;
    for (const node of container.nodes ?? []) {
      const line = firstLine - 1 + (node.source?.start?.line ?? 1);
      const declare = (property, value, important = false) => void rule.declarations.push({ property, value, important, line });
      if (node.type === "decl") {
        const extended = node.prop === "&" && /^extend\(([^\s)]+)/.exec(node.value)?.[1];
        if (extended) rule.borrows.push(extended);
        else
          declare(
            /^(?:--|\$)/.test(node.prop) ? node.prop : prefix + node.prop.toLowerCase(),
            node.value,
            node.important
          );
        if ("nodes" in node) fill(node, rule, `${node.prop}-`);
      } else if (node.type === "rule") {
        if (/^[a-z-]+:$/.test(node.selector)) fill(node, rule, `${node.selector.slice(0, -1)}-`);
        else open(node, nest(selectors, node.selector), conditions);
      } else if (node.type === "atrule") {
        const { name, params } = node;
        if (name === "include" || name === "extend") rule.borrows.push(borrowed(node));
        if (name === "apply") declare("@apply", params);
        else if (name.includes(":") || params.startsWith(":")) {
          const whole = `${name} ${params}`;
          declare(`@${name.split(":")[0]}`, whole.slice(whole.indexOf(":") + 1).trim());
        } else if (name === "mixin") open(node, [borrowed(node)], conditions);
        else if (name === "utility") open(node, nest([], `.${params}`), conditions);
        else if (name === "at-root")
          open(node, params ? nest(params.includes("&") ? selectors : [], params) : [], conditions);
        else if (node.nodes && !/keyframes$|^function$/i.test(name))
          open(node, selectors, [...conditions, (0, import_chunk_H2BQWUDX.clip)(`@${name} ${params}`, 100)]);
      }
    }
  };
  open(root, [], []);
  return rules.filter(({ declarations, borrows }) => declarations.length + borrows.length > 0);
}
function parseStylesheet(text, syntax, firstLine = 1) {
  try {
    return rulesOf(parse(text, syntax), firstLine);
  } catch (error) {
    if (!(error instanceof import_postcss.CssSyntaxError)) throw error;
    throw new import_chunk_MCXJUDIM.KasiError(`does not parse at line ${firstLine - 1 + (error.line ?? 1)}: ${(0, import_chunk_H2BQWUDX.clip)(error.reason, 80)}`);
  }
}
var MAX_NESTING, MAX_SELECTORS, MAX_STATEMENT, STATEMENT_TOKEN;
var init_stylesheet = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/stylesheet.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_WAVWFFZN.init_scan)();
    (0, import_chunk_WAVWFFZN.init_selector)();
    MAX_NESTING = 64;
    MAX_SELECTORS = 2e3;
    MAX_STATEMENT = 2e4;
    STATEMENT_TOKEN = /\/\*[\s\S]*?(?:\*\/|$)|(?<![:(\w/+=])\/\/[^\n]*|\\.|"[^"\n]*"?|'[^'\n]*'?|url\([^)"'\n]*\)?|[#@]\{[^{}\n]{0,200}\}|[{}();]|[^\s{}();"'/\\#@]+|\S/g;
  }
});
function vendoredStylesheets(root) {
  const found = [];
  const folders = [["", false]];
  for (const [folder, vendored] of folders) {
    let entries;
    try {
      entries = (0, import_node_fs.readdirSync)((0, import_node_path2.join)(root, folder), { withFileTypes: true });
    } catch {
      continue;
    }
    if (vendored && entries.some(({ name }) => name === "autoload.php" || name === "modules.txt")) continue;
    for (const entry of entries) {
      if (entry.isDirectory() && !NEVER_SERVED.test(entry.name))
        folders.push([`${folder}${entry.name}/`, vendored || VENDOR_FOLDER.test(entry.name)]);
      else if (vendored && entry.isFile() && entry.name.endsWith(".css")) found.push(folder + entry.name);
    }
  }
  return found.sort();
}
function linkedStylesheets(root, file, text) {
  if (!text.includes(".css")) return [];
  const inProject = (path) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(root, path)) && (0, import_node_fs.statSync)((0, import_node_path2.join)(root, path)).isFile() && (0, import_chunk_NQL2BI4J.liesWithin)((0, import_node_path2.join)(root, path), root);
  const links = new Set(Array.from(text.matchAll(LINKED), (link) => link[1] ?? ""));
  return [...links].flatMap(
    (link) => [import_node_path2.posix.dirname(file), ...LINK_BASES].map((base) => import_node_path2.posix.join(base || ".", link)).find(inProject) ?? []
  );
}
var VENDOR_FOLDER, NEVER_SERVED, LINKED, LINK_BASES;
var init_stylesheet_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/stylesheet-files.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_real_path)();
    VENDOR_FOLDER = /^(?:vendor|third_party|bower_components)$/;
    NEVER_SERVED = /^(?:\..*|node_modules|venv|site-packages|__pycache__|coverage|target)$/;
    LINKED = /["'(]~?([^\s"'()?#<>{}]{1,300}\.css)(?=[?#"')])/g;
    LINK_BASES = ["", "public", "static", "web", "wwwroot", "node_modules"];
  }
});
function ofStylesheets(sources) {
  const rules = sources.flatMap((source) => source.rules).filter(({ conditions }) => conditions.at(-1)?.startsWith("@theme"));
  return rules.flatMap((rule) => rule.declarations).flatMap(({ property, value }) => {
    const [group, , namespace = ""] = SCALES.find(([, , own]) => property.startsWith(`--${own}-`)) ?? [];
    const key = property.slice(namespace.length + 3);
    return group && !/--|\*|^shadow-/.test(key) ? { group, key, value } : [];
  });
}
function ofConfig(root) {
  const nodes = (0, import_chunk_L5SKIVZH.descendants)(root);
  const declared = nodes.filter(({ type }) => type === "variable_declarator");
  const constants = new Map(declared.map((one) => [(0, import_chunk_L5SKIVZH.shortText)(one.get("name")), one.get("value")]));
  const resolved = (node) => {
    const value = node?.type.endsWith("identifier") && constants.get(node.text) || node;
    return /^(?:as|satisfies)_expression$/.test(value?.type ?? "") ? value?.first : value;
  };
  const computed = nodes.filter((node) => node.type === "pair" && keyOf(node) === "presets");
  const membersOf = (object, depth = 0) => {
    if (object?.type === "object" && depth < MAX_NESTING2)
      return object.children.slice(0, 1e3).flatMap(
        (one) => one.type === "spread_element" ? membersOf(resolved(one.first), depth + 2) : [[keyOf(one), resolved(one.get("value") ?? one)]]
      );
    if (object) computed.push(object);
    return [];
  };
  const entriesOf = (group, path, node) => {
    const isNested = path.length === 0 || node?.type === "object" && group === "colours" && path.length < MAX_NESTING2;
    if (isNested) return membersOf(node).flatMap(([key, value2]) => entriesOf(group, [...path, key], value2));
    const texts = (node?.type === "array" ? node.children : [node]).flatMap((one) => (0, import_chunk_L5SKIVZH.literalOf)(one) ?? []);
    const value = group === "fontSizes" ? texts[0] : texts.join(", ").replace("<alpha-value>", "1");
    return [{ group, key: path.filter((key) => key !== "DEFAULT").join("-"), value: value || void 0 }];
  };
  const theme = nodes.find(
    (node) => /^(?:pair|shorthand_property_identifier)$/.test(node.type) && keyOf(node) === "theme"
  );
  const own = membersOf(resolved(theme?.get("value") ?? theme));
  const scales = [...own, ...membersOf(own.find(([key]) => key === "extend")?.[1])];
  const entries = scales.flatMap(([name, value]) => {
    const [group] = SCALES.find(([, config]) => config.test(name)) ?? [];
    return group ? entriesOf(group, [], value) : [];
  });
  return { entries, computed };
}
async function readTheme(root, files, sources) {
  const entries = [];
  const unread = [];
  for (const file of files.filter((path) => CONFIG.test(path))) {
    const text = (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path3.join)(root, file))?.join("\n");
    const syntax = text === void 0 ? void 0 : await (0, import_chunk_L5SKIVZH.syntaxOf)(file, text);
    const config = syntax && ofConfig(syntax);
    entries.push(...config?.entries ?? []);
    const [computed] = config?.computed ?? [];
    if (!config) unread.push({ file, reason: "the theme could not be read" });
    else if (computed) {
      const line = text?.slice(0, computed.start).split("\n").length;
      unread.push({ file, reason: `part of the theme is imported or computed (line ${line}), and is not read` });
    }
  }
  return { theme: new Theme([...entries, ...ofStylesheets(sources)]), unread };
}
var SCALES, CONFIG, MAX_NESTING2, keyOf, Theme;
var init_tailwind_theme = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/tailwind-theme.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    (0, import_chunk_QDVAAL74.init_sizing)();
    SCALES = [
      [
        "colours",
        /^colors$|Color$/,
        "color",
        /^(?:bg|text|border(?:-[trblxyse])?|ring(?:-offset)?|outline|divide|fill|stroke|from|via|to|caret|accent|decoration|placeholder|shadow)-/
      ],
      [
        "spacing",
        /^(?:spacing|padding|margin|gap)$/,
        "spacing",
        /^(?:[mp][trblxyse]?|gap(?:-[xy])?|space-[xy]|(?:m(?:in|ax)-)?[wh]|size|inset(?:-[xy])?|top|right|bottom|left|basis)-/
      ],
      ["fontWeights", /^fontWeight$/, "font-weight", /^font-/],
      ["fontFamilies", /^fontFamily$/, "font", /^font-/],
      ["fontSizes", /^fontSize$/, "text", /^text-/],
      ["lineHeights", /^lineHeight$/, "leading", /^leading-/],
      ["radii", /^borderRadius$/, "radius", /^rounded(?:-(?:[trblse]|[tb][lr]))?(?:-|$)/],
      ["shadows", /^boxShadow$/, "shadow", /^shadow(?:-|$)/],
      ["breakpoints", /^screens$/, "breakpoint", /^$/]
    ];
    CONFIG = /(?:^|\/)tailwind\.config\.[cm]?[jt]s$/;
    MAX_NESTING2 = 4;
    keyOf = (pair) => (0, import_chunk_L5SKIVZH.shortText)(pair.get("key") ?? pair).replace(/["']/g, "");
    Theme = class {
      byKey;
      constructor(entries = []) {
        this.byKey = new Map(entries.map((entry) => [`${entry.group} ${entry.key}`, entry]));
      }
      get entries() {
        return [...this.byKey.values()];
      }
      /** The entry that a class such as `hover:bg-brand/50` uses. */
      entryOf(name) {
        if (this.byKey.size === 0 || name.length > 200) return void 0;
        const [utility = ""] = (0, import_chunk_QDVAAL74.bareUtility)(name.replace(/\/(?:\d+|\[[\d.%]+\])$/, "")).split("/");
        for (const [group, , , classes] of SCALES) {
          const start = classes.exec(utility)?.[0];
          if (!start) continue;
          const key = utility.slice(start.length);
          const palette = this.byKey.get(`${group} ${key.replace(/-\d{2,3}$/, "")}`);
          const found = this.byKey.get(`${group} ${key}`) ?? (palette && !palette.value ? { group, key } : void 0);
          if (found) return found;
        }
        return void 0;
      }
    };
  }
});
function parseStyles(text, language, line) {
  if (/^(?:sass|styl|stylus)$/.test(language)) throw new import_chunk_MCXJUDIM.KasiError("indented Sass and Stylus are not read");
  if (language === "less" || language === "scss") return parseStylesheet(text, language, line);
  try {
    return parseStylesheet(text, "css", line);
  } catch (error) {
    if (!text.includes("//")) throw error;
    return parseStylesheet(text, "scss", line);
  }
}
function hasGarbledName({ rules, elements }) {
  const styles = [...rules.flatMap((rule) => rule.declarations), ...elements.flatMap((element) => element.styles)];
  return [
    ...rules.flatMap((rule) => rule.selectors),
    ...elements.flatMap((element) => [...element.names.keys()]),
    ...styles.map(({ property, value }) => property.startsWith("font") ? value : property)
  ].some((name) => name.includes("�"));
}
function variantClassesIn(text) {
  const calls = [];
  const opener = /= (?:cva|tv)\(/g;
  while (opener.test(text)) {
    const start = opener.lastIndex;
    opener.lastIndex = (0, import_chunk_WAVWFFZN.afterBracket)(text, start - 1);
    calls.push(text.slice(start, opener.lastIndex));
  }
  const strings = calls.flatMap((call) => call.match(/"[^"\n]{0,2000}"|'[^'\n]{0,2000}'/g) ?? []);
  return strings.flatMap((string) => string.slice(1, -1).split(" "));
}
async function readSources(root) {
  const listed = new Set(await (0, import_chunk_3JXE3CEQ.listFiles)(root));
  const isOwnMarkup = (file) => MARKUP.test(file) && !TEST_FILE.test(file) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(file);
  const files = new Set([...listed].filter((file) => STYLESHEET.test(file) || isOwnMarkup(file)));
  for (const file of vendoredStylesheets(root)) files.add(file);
  const sources = [];
  const skipped = [];
  const attempt = (file, read) => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof import_chunk_MCXJUDIM.KasiError)) throw error;
      skipped.push({ file, reason: error.message.replace(`${(0, import_node_path4.join)(root, file)}: `, "") });
    }
  };
  for (const file of files) {
    attempt(file, () => {
      const text = (0, import_chunk_NQL2BI4J.readSource)((0, import_node_path4.join)(root, file)) ?? "";
      const isStylesheet = STYLESHEET.test(file);
      if (isStylesheet && text.includes("\0")) throw new import_chunk_MCXJUDIM.KasiError("not a text file");
      const minified = isMinified(text);
      if (minified && /\.m?js$/.test(file) || text.startsWith(import_chunk_U2P62SGD.PAGE_START)) return;
      for (const linked of linkedStylesheets(root, file, text)) files.add(linked);
      const foreign = !listed.has(file) || (0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(file);
      const vendored = isStylesheet && (foreign || minified || LIBRARY_BANNER.test(text.slice(0, 400)));
      const language = import_node_path4.posix.extname(file).slice(1).toLowerCase();
      const { elements, blocks } = isStylesheet ? { elements: [], blocks: [{ text, language, line: 1, attributes: [] }] } : parseMarkup(text);
      const rules = [];
      for (const block of blocks) {
        const scoping = CSS_MODULE.test(file) ? "module" : scopingOf(file, block.attributes);
        attempt(
          file,
          () => rules.push(parseStyles(block.text, block.language, block.line).map((rule) => ({ ...rule, scoping })))
        );
      }
      const source = {
        file,
        vendored,
        rules: rules.flat(),
        elements,
        modules: modulesImportedBy(file, text),
        variantClasses: variantClassesIn(text)
      };
      sources.push(source);
      if (text.includes("�") && hasGarbledName(source)) skipped.push({ file, reason: LEGACY_NAMES });
    });
  }
  const { theme, unread } = await readTheme(root, [...listed], sources);
  return { sources, skipped: [...skipped, ...unread], theme };
}
var STYLESHEET, MARKUP, TEST_FILE, LEGACY_NAMES, LIBRARY_BANNER, isMinified;
var init_sources = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/sources.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_U2P62SGD.init_html)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    init_markup();
    (0, import_chunk_WAVWFFZN.init_scan)();
    init_style_scope();
    init_stylesheet();
    init_stylesheet_files();
    init_tailwind_theme();
    STYLESHEET = /\.(?:p?css|scss|less|sass|styl)$/i;
    MARKUP = /\.(?:x?html?|php|phtml|twig|vue|svelte|astro|m?[jt]sx?|erb|ejs|hbs|njk|jinja2?|j2|liquid|tpl|tmpl|gohtml|cshtml|razor|jsp|heex)$/i;
    TEST_FILE = /\.(?:test|spec|d)\.[jt]sx?$/;
    LEGACY_NAMES = "its names beyond ASCII are not UTF-8 or UTF-16 (a legacy code page?). Save it as UTF-8";
    LIBRARY_BANNER = /^(?:@charset "[\w-]+";\s*)?\/\*![^/]{0,200}\bv?\d+\.\d+\.\d+/;
    isMinified = (text) => text.length > 2e3 && text.split("\n", 1e3).length < text.length / 1e3 && !text.includes(";\n");
  }
});
