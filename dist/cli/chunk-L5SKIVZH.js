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
var stdin_exports = {};
__export(stdin_exports, {
  OPTIONS_TEMPLATE: () => OPTIONS_TEMPLATE,
  argumentsOf: () => argumentsOf,
  componentOf: () => componentOf,
  descendants: () => descendants,
  enclosing: () => enclosing,
  init_component: () => init_component,
  init_nodes: () => init_nodes,
  init_parser: () => init_parser,
  init_vue: () => init_vue,
  literalOf: () => literalOf,
  readSyntax: () => readSyntax,
  shortText: () => shortText,
  syntaxOf: () => syntaxOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var VOID, TAG_NAME, ATTRIBUTE_NAME, EQUALS, SPACE, BARE_VALUE, attributeOf, Cursor;
var init_cursor = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/components/cursor.ts"() {
    "use strict";
    VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
    TAG_NAME = /<([A-Za-z][^\s/>{]*|(?=>))/y;
    ATTRIBUTE_NAME = /[^\s=>/{]+/y;
    EQUALS = /\s*=\s*/y;
    SPACE = /\s+/y;
    BARE_VALUE = /[^\s>]*/y;
    attributeOf = (tag, name) => tag.attributes.find((one) => one.name === name);
    Cursor = class {
      constructor(text) {
        this.text = text;
      }
      text;
      at = 0;
      get isDone() {
        return this.at >= this.text.length;
      }
      sees(word) {
        return this.text.startsWith(word, this.at);
      }
      /** Moves past a match of a sticky or a global pattern. */
      take(pattern) {
        pattern.lastIndex = this.at;
        const match = pattern.exec(this.text) ?? void 0;
        if (match) this.at = pattern.lastIndex;
        return match;
      }
      /** Moves past the next `end`, and gives what came before it. */
      until(end) {
        const [from, found] = [this.at, this.text.indexOf(end, this.at)];
        this.at = found < 0 ? this.text.length : found + end.length;
        return this.text.slice(from, found < 0 ? void 0 : found);
      }
      /** `onBrace` reads an expression after its `{`. Without it, braces are text. */
      tag(onBrace) {
        const at = this.at;
        const name = this.take(TAG_NAME)?.[1];
        if (name === void 0) return void 0;
        const attributes = [];
        for (this.take(SPACE); !this.isDone && !this.sees(">"); this.take(SPACE)) {
          const start = this.at;
          const key = this.take(ATTRIBUTE_NAME)?.[0];
          if (key !== void 0) attributes.push(this.take(EQUALS) ? this.valued(key, onBrace) : { name: key, at: start });
          else if (this.text[this.at++] === "{") onBrace?.("");
        }
        const isEmpty = this.text[this.at++ - 1] === "/" || VOID.test(name);
        return { name, at, attributes, isEmpty };
      }
      valued(name, onBrace) {
        const first = this.text[this.at] ?? "";
        if (!(first === "{" ? onBrace : /["'`]/.test(first)))
          return { name, at: this.at, value: this.take(BARE_VALUE)?.[0] };
        const at = ++this.at;
        if (first !== "{") return { name, at, value: this.quoted(first, name) };
        onBrace?.(name);
        return { name, at };
      }
      quoted(quote, _attribute) {
        return this.until(quote);
      }
    };
  }
});
var SCRIPT_TYPE, NAME, ENDS, isName, camelCase, Markup;
var init_markup = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/components/markup.ts"() {
    "use strict";
    init_cursor();
    SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:java|type)script|ts)$/;
    NAME = /^[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*){0,20}$/;
    ENDS = { script: /<\/script\s*>|$/g, style: /<\/style\s*>|$/g };
    isName = (code) => NAME.test(code.trim());
    camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    Markup = class extends Cursor {
      scripts = [];
      template = [];
      hasJsx = false;
      /** Why a part was left out. */
      unread;
      emit(at, code) {
        this.template.push({ at, code });
      }
      /** `<CartRow>` uses the name `CartRow`. `end` is what separates expressions here. */
      useTag({ name, at }, end = ";") {
        if (/^[A-Z]|\./.test(name) && isName(name)) this.emit(at, `${name}${end}`);
      }
      /** Moves past the content of a script or a style, and keeps that of a script. False for any other tag. */
      rawText(tag) {
        const end = Object.hasOwn(ENDS, tag.name) ? ENDS[tag.name] : void 0;
        if (!end) return false;
        const at = this.at;
        const code = tag.isEmpty ? "" : this.text.slice(at, this.take(end)?.index);
        if (tag.name === "style" || !SCRIPT_TYPE.test(attributeOf(tag, "type")?.value ?? "module")) return true;
        const language = attributeOf(tag, "lang")?.value ?? "js";
        this.hasJsx ||= language.endsWith("sx");
        if (/^(?:[jt]sx?|(?:java|type)script)$/.test(language)) this.scripts.push({ at, code });
        else this.unread = "has a script that is neither JavaScript nor TypeScript; the rest was read.";
        return true;
      }
    };
  }
});
var TOKEN, TEMPLATE_TOKEN, LITERALS, BEFORE_VALUE, MAX_NESTING, BracedMarkup;
var init_braces = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/components/braces.ts"() {
    "use strict";
    init_markup();
    TOKEN = /[{}"'`/<]|$/g;
    TEMPLATE_TOKEN = /\\.|`|\$\{|$/gs;
    LITERALS = {
      '"': /(?:[^"\\\n]|\\.){0,2000}"/y,
      "'": /(?:[^'\\\n]|\\.){0,2000}'/y,
      "/": /(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,60}\]){1,200}\//y
    };
    BEFORE_VALUE = /(?:[(,=?:&|![{]|=>|\b(?:return|if)|\*\/)$/;
    MAX_NESTING = 100;
    BracedMarkup = class extends Markup {
      nesting = 0;
      /** Moves past the `}` that ends an expression, and gives the expression. `onMarkup` is called at a `<` in it. */
      skipExpression(onMarkup) {
        const from = this.at;
        if (this.nesting >= MAX_NESTING) this.giveUp();
        this.nesting++;
        let depth = 1;
        while (depth > 0 && !this.isDone) {
          const token = this.take(TOKEN)?.[0] ?? "";
          if (token === "{") depth++;
          else if (token === "}") depth--;
          else if (token === "`") this.skipTemplateString();
          else if (token === "/") this.skipAfterSlash();
          else if (token === "<") {
            if (onMarkup && /[A-Za-z>!]/.test(this.text[this.at] ?? "") && this.expectsValue()) onMarkup();
          } else this.skipLiteral(token);
        }
        this.nesting--;
        return this.text.slice(from, this.at - 1);
      }
      giveUp() {
        this.unread = `has a template that is nested more than ${MAX_NESTING} deep; the part before that was read.`;
        this.at = this.text.length;
      }
      expectsValue() {
        return BEFORE_VALUE.test(
          this.text.slice(Math.max(0, this.at - 120), this.at - 1).trimEnd().slice(-7)
        );
      }
      skipLiteral(opener) {
        const rest = LITERALS[opener];
        if (rest) this.take(rest);
      }
      skipAfterSlash() {
        if (this.sees("/")) this.until("\n");
        else if (this.sees("*")) this.until("*/");
        else if (this.expectsValue()) this.skipLiteral("/");
      }
      skipTemplateString() {
        while (!this.isDone) {
          const token = this.take(TEMPLATE_TOKEN)?.[0];
          if (token === "`") return;
          if (token === "${") this.skipExpression();
        }
      }
    };
  }
});
var FRONT_MATTER, FRONT_MATTER_END, NEXT, NO_VALUE, SPREAD, SIBLING, AstroMarkup;
var init_astro = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/components/astro.ts"() {
    "use strict";
    init_braces();
    init_cursor();
    FRONT_MATTER = /\s*---/y;
    FRONT_MATTER_END = /\n---|$/g;
    NEXT = /<!--|<\/|<(?=[A-Za-z>])|\{|$/g;
    NO_VALUE = /\s*(?:\/\*(?:[^*]|\*(?!\/)){0,5000}\*\/\s*)?\}/y;
    SPREAD = /\s*\.\.\./y;
    SIBLING = /\s*(?=<[A-Za-z!])/y;
    AstroMarkup = class extends BracedMarkup {
      read() {
        if (this.take(FRONT_MATTER)) {
          const at = this.at;
          this.scripts.push({ at, code: this.text.slice(at, this.take(FRONT_MATTER_END)?.index) });
        }
        while (!this.isDone) this.next(";");
      }
      /** Reads one tag or expression, and says by how much it changes the depth of elements. */
      next(end) {
        const found = this.take(NEXT)?.[0];
        if (found === "<!--") this.until("-->");
        else if (found === "{") this.braces(end);
        else if (found === "</") {
          this.until(">");
          return -1;
        } else if (found === "<") {
          this.at--;
          const tag = this.tag(() => this.braces(end));
          const scripts = this.scripts.length;
          if (!tag || this.rawText(tag)) {
            for (const { at, code } of end === "," ? this.scripts.splice(scripts) : []) this.emit(at, `()=>{${code}},`);
            return 0;
          }
          this.useTag(tag, end);
          if (tag.isEmpty) return 0;
          if (!attributeOf(tag, "is:raw")) return 1;
          this.until(`</${tag.name}>`);
        }
        return 0;
      }
      braces(end) {
        if (this.take(NO_VALUE)) return;
        this.take(SPREAD);
        let from = this.at;
        this.emit(from, "(");
        this.skipExpression(() => {
          this.emit(from, `${this.text.slice(from, --this.at)}[`);
          let depth = 0;
          do
            depth += this.next(",");
          while (!this.isDone && (depth > 0 || this.take(SIBLING)));
          from = this.at;
          this.emit(from, "]");
        });
        this.emit(from, `${this.text.slice(from, this.at - 1)})${end}`);
      }
    };
  }
});
function eachBlock(code) {
  const word = [...code.matchAll(/\sas\s/g)].at(-1);
  if (!word) return `{(${code});`;
  const rest = code.slice(word.index + word[0].length);
  const keyAt = rest.search(/(?<=[\s\]}])\(/);
  const [names, key] = keyAt < 0 ? [rest, ""] : [rest.slice(0, keyAt), rest.slice(keyAt)];
  return `{const $each=(${code.slice(0, word.index)}),[${names}]=[$each[0],0];${key};`;
}
var NEXT2, KEYWORD, NAMES_FUNCTION, IN_QUOTES, SvelteMarkup;
var init_svelte = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/components/svelte.ts"() {
    "use strict";
    init_braces();
    init_markup();
    NEXT2 = /<!--|<(?=[A-Za-z])|\{|$/g;
    KEYWORD = /\s*(?:[#:@](?:else if|[a-z]+)|\/[a-z]+(?=\s*\})|\.\.\.)/y;
    NAMES_FUNCTION = /^(?:use|transition|in|out|animate):([\w$.]+)/;
    IN_QUOTES = { '"': /["{]|$/g, "'": /['{]|$/g };
    SvelteMarkup = class extends BracedMarkup {
      closers = [];
      read() {
        while (!this.isDone) {
          const found = this.take(NEXT2)?.[0];
          if (found === "<!--") this.until("-->");
          else if (found === "{") this.braces("");
          else if (found === "<") {
            this.at--;
            this.element(this.tag((attribute) => this.braces(attribute)));
          }
        }
        this.emit(this.text.length, this.closers.reverse().join(""));
      }
      quoted(quote, attribute) {
        const [from, next] = [this.at, IN_QUOTES[quote]];
        if (!next || attribute === "generics") return this.until(quote);
        while (this.take(next)?.[0] === "{") this.braces(attribute);
        return this.text.slice(from, this.at - 1);
      }
      element(tag) {
        if (!tag || this.rawText(tag)) return;
        this.useTag(tag);
        for (const { name, at } of tag.attributes) {
          const called = NAMES_FUNCTION.exec(name)?.[1];
          if (called) this.emit(at - 1, `${called}();`);
        }
      }
      braces(attribute) {
        const keyword = this.take(KEYWORD)?.[0].trim() ?? "";
        const at = this.at;
        const code = this.skipExpression();
        const isHandler = /^on:?[a-z]/.test(attribute) && isName(code);
        this.emit(at, isHandler ? `${code}();` : this.statement(keyword, code));
        if (keyword.startsWith("#")) this.closers.push(keyword === "#snippet" ? "});" : "}");
      }
      statement(keyword, code) {
        if (keyword.startsWith("/")) return this.closers.pop() ?? "";
        const value = (text) => /^\s*(?:$|\/\*)/.test(text) ? `${text};` : `(${text});`;
        const declared = (names) => names.trim() ? `const [${names}]=[];` : "";
        switch (keyword) {
          case "#each":
            return eachBlock(code);
          case "#await": {
            const [promise = "", names = ""] = code.split(/\s(?:then|catch)(?:\s|$)/);
            return `{${value(promise)}${declared(names)}`;
          }
          case "#snippet":
            return `(${code.slice(code.indexOf("("))}=>{`;
          case ":then":
          case ":catch":
            return declared(code);
          case "@const":
            return `const ${code};`;
          default:
            return `${keyword.startsWith("#") ? "{" : ""}${value(code)}`;
        }
      }
    };
  }
});
var OPTIONS_TEMPLATE, NEXT3, NEXT_BLOCK, BUILT_IN, ENTITIES, MAX_OPEN, decoded, withoutLastComment, VueMarkup;
var init_vue = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/components/vue.ts"() {
    "use strict";
    init_cursor();
    init_markup();
    OPTIONS_TEMPLATE = "$optionsTemplate";
    NEXT3 = /<!--|<\/|<(?=[A-Za-z])|\{\{|$/g;
    NEXT_BLOCK = /<!--|<(?=[A-Za-z])|$/g;
    BUILT_IN = /^v-(?:if|else|show|text|html|model|bind|on|for|slot|pre|once|memo|cloak)\b/;
    ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
    MAX_OPEN = 500;
    decoded = (value) => value.replace(/&(?:amp|lt|gt|quot);/g, (entity) => ENTITIES[entity] ?? "");
    withoutLastComment = (code) => code.replace(/(?<=\s)\/\/ [^\n'`]{0,200}$/, "");
    VueMarkup = class extends Markup {
      /** The elements that we are in, and how many blocks of code each opened. */
      open = [];
      read() {
        let isSetup = false;
        while (!this.isDone) {
          const found = this.take(NEXT_BLOCK)?.[0];
          if (found === "<!--") this.until("-->");
          const tag = found === "<" ? this.openingTag() : void 0;
          if (!tag) continue;
          isSetup ||= tag.name === "script" && attributeOf(tag, "setup") !== void 0;
          if (this.rawText(tag) || tag.isEmpty) continue;
          const isHtml = (attributeOf(tag, "lang")?.value ?? "html") === "html";
          if (tag.name === "template" && isHtml) this.readTemplate(tag);
          else this.until(`</${tag.name}`);
          if (tag.name === "template" && !isHtml) this.unread = "has a template that is not HTML; its script was read.";
        }
        const [first] = this.template;
        if (first && !isSetup) first.code = `${OPTIONS_TEMPLATE}:${first.code}`;
      }
      openingTag() {
        this.at--;
        return this.tag();
      }
      readTemplate(root) {
        this.emit(root.at, "{");
        this.open.push({ name: root.name, blocks: 1 });
        while (this.open.length > 0 && !this.isDone) {
          const found = this.take(NEXT3)?.[0];
          if (found === "<!--") this.until("-->");
          else if (found === "{{") this.expression(this.at, this.until("}}"));
          else if (found === "</") this.close(this.until(">").trim());
          else if (found === "<") this.element(this.openingTag());
        }
        this.closeFrom(0);
      }
      close(name) {
        const depth = this.open.findLastIndex((one) => one.name === name);
        if (depth >= 0) this.closeFrom(depth);
      }
      closeFrom(depth) {
        for (const { blocks } of this.open.splice(depth)) if (blocks > 0) this.emit(this.at, "}".repeat(blocks));
      }
      element(tag) {
        if (!tag) return;
        if (!tag.isEmpty && (attributeOf(tag, "v-pre") || tag.name === "script" || tag.name === "style")) {
          this.until(`</${tag.name}`);
          return;
        }
        this.useTag(tag.name.includes("-") ? { ...tag, name: camelCase(`-${tag.name}`) } : tag);
        let blocks = 0;
        for (const attribute of tag.attributes) {
          if (this.declares(attribute)) blocks++;
          else this.directive(attribute);
        }
        this.open.push({ name: tag.name, blocks });
        if (tag.isEmpty || this.open.length > MAX_OPEN) this.closeFrom(this.open.length - 1);
      }
      /** Opens a block with the names that `v-for` or a slot gives to the element's content. */
      declares({ name, at, value = "" }) {
        if (/^(?:#|v-slot|slot-scope$)/.test(name) && value.trim()) {
          const pattern = value.includes("}:") ? value.slice(0, value.indexOf("}:") + 1) : value.replace(/^(\w+):.*/s, "$1");
          this.emit(at, `{const [${pattern}]=[];`);
          return true;
        }
        const word = name === "v-for" ? /\s(?:in|of)\s/.exec(value) : null;
        if (!word) return false;
        const names = value.slice(0, word.index).trim();
        this.emit(at, `{const [${names.startsWith("(") ? names.slice(1, -1) : names}]=`);
        this.emit(at + word.index + word[0].length, `[(${decoded(value.slice(word.index + word[0].length))})[0],0];`);
        return true;
      }
      directive({ name, at, value }) {
        if (!/^(?:[@:.]|v-)/.test(name)) return;
        const custom = name.startsWith("v-") && !BUILT_IN.test(name) ? camelCase(name.split(/[:.]/)[0] ?? "") : "";
        if (isName(custom)) this.emit(at, `${custom};`);
        const isHandler = /^(?:@|v-on:)/.test(name);
        const shorthand = camelCase(/^(?:v-bind)?:([\w-]+)$/.exec(name)?.[1] ?? "");
        if (value === void 0) this.expression(at, /^(?:class|for|default)$/.test(shorthand) ? "" : shorthand);
        else if (!isHandler) this.expression(at, value);
        else if (isName(value)) this.emit(at, `${value}();`);
        else this.emit(at, `{${withoutLastComment(decoded(value))}}`);
      }
      expression(at, code) {
        if (code.trim()) this.emit(at, `(${withoutLastComment(decoded(code))});`);
      }
    };
  }
});
function inPlace(text, scripts) {
  let code = "";
  for (const script of scripts) code += blank(text.slice(code.length, script.at)) + script.code;
  return code + blank(text.slice(code.length));
}
function onTheirLines(text, pieces) {
  const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(text);
  let [result, line] = ["", 1];
  for (const { at, code } of pieces.sort((a, b) => a.at - b.at)) {
    const missing = Math.max(0, lineAt(at) - line);
    result += "\n".repeat(missing) + code;
    line += missing + code.split("\n").length - 1;
  }
  return result;
}
function componentOf(path, text) {
  const kind = (0, import_chunk_XIJAI2AE.componentKind)(path);
  if (!kind) return void 0;
  const markup = new MARKUPS[kind](text);
  markup.read();
  const { scripts, template, hasJsx, unread } = markup;
  const ends = scripts.map(({ at, code }) => ({ at: at + code.length + 1, code: ";" }));
  return {
    grammar: hasJsx ? "tsx" : "typescript",
    scripts: () => inPlace(text, scripts),
    withTemplate: () => onTheirLines(text, [...scripts, ...ends, ...template]),
    unread
  };
}
var MARKUPS, blank;
var init_component = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/components/component.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_astro();
    init_svelte();
    init_vue();
    MARKUPS = { vue: VueMarkup, svelte: SvelteMarkup, astro: AstroMarkup };
    blank = (text) => text.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
  }
});
function copyTree(tree, source) {
  const { types, fields } = tree.language;
  const named = [];
  const root = new Syntax("root", null, 0, source.length, void 0, source);
  const cursor = tree.walk();
  let whole = !tree.rootNode.hasError;
  let errors = 0;
  function copyChildren(parent, depth) {
    let doc;
    do {
      const id = cursor.nodeTypeId;
      named[id] ??= cursor.nodeIsNamed;
      if (!named[id]) continue;
      const type = types[id] ?? "ERROR";
      const start = cursor.startIndex;
      if (type === "comment" || type === "line_comment" || type === "block_comment") {
        if (source.startsWith("/**", start)) doc = source.slice(start, cursor.endIndex);
        continue;
      }
      const node = new Syntax(type, fields[cursor.currentFieldId] ?? null, start, cursor.endIndex, parent, source);
      if (type === "ERROR") errors += node.end - start;
      node.gapStart = parent.children.at(-1)?.end ?? parent.start;
      node.doc = doc;
      doc = void 0;
      parent.children.push(node);
      if (depth >= MAX_DEPTH) whole = false;
      else if (type !== "identifier" && type !== "property_identifier" && cursor.gotoFirstChild())
        copyChildren(node, depth + 1);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  if (cursor.gotoFirstChild()) copyChildren(root, 0);
  cursor.delete();
  return { root, whole, errors };
}
var MAX_DEPTH, Syntax;
var init_tree = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/tree.ts"() {
    "use strict";
    MAX_DEPTH = 400;
    Syntax = class {
      constructor(type, field, start, end, parent, source) {
        this.type = type;
        this.field = field;
        this.start = start;
        this.end = end;
        this.parent = parent;
        this.source = source;
      }
      type;
      field;
      start;
      end;
      parent;
      source;
      children = [];
      /** The documentation comment just before it. */
      doc = void 0;
      /** Where the sibling before it ends, or else where its parent starts. */
      gapStart = 0;
      get text() {
        return this.source.slice(this.start, this.end);
      }
      get first() {
        return this.children[0];
      }
      get(field) {
        for (const child of this.children) if (child.field === field) return child;
        return void 0;
      }
      all(field) {
        return this.children.filter((child) => child.field === field);
      }
      ofType(type) {
        return this.children.find((child) => child.type === type);
      }
      /** The keywords or the operator between a child and the one before it. */
      tokensBefore(child) {
        return child ? this.source.slice(child.gapStart, child.start).trim() : "";
      }
      /** All that stands before a child, such as its modifiers. */
      textBefore(child) {
        const end = child?.start ?? this.start;
        return this.source.slice(Math.max(this.start, end - 80), end);
      }
    };
  }
});
async function loadLibrary() {
  if (!(0, import_chunk_ZFTGSOCG.packageFolder)(PACKAGE)) throw new import_chunk_MCXJUDIM.KasiError(`the package ${PACKAGE} is missing. ${(0, import_chunk_ZFTGSOCG.repairAdvice)()}`);
  (await import("node:v8")).setFlagsFromString("--liftoff-only");
  const loaded = await import("@vscode/tree-sitter-wasm");
  const ready = loaded.default ?? loaded;
  await ready.Parser.init();
  return ready;
}
async function loadParser(grammar) {
  library ??= loadLibrary();
  const { Parser, Language } = await library;
  const bytes = (0, import_node_fs.readFileSync)((0, import_node_path.join)((0, import_chunk_ZFTGSOCG.packageFolder)(PACKAGE) ?? "", "wasm", `tree-sitter-${grammar}.wasm`));
  return new Parser().setLanguage(await Language.load(bytes));
}
async function parseSource(path, text, named) {
  const grammar = named ?? (/\.tsx$/i.test(path) ? "tsx" : (0, import_chunk_XIJAI2AE.sourceLanguage)(path));
  if (!grammar) return void 0;
  const parser = await (0, import_chunk_ZRMS3AEH.remembered)(parsers, grammar, () => loadParser(grammar));
  const firstSecond = Date.now() + 1e3;
  let start;
  const isOverdue = () => {
    if (Date.now() < firstSecond) return false;
    start ??= process.cpuUsage();
    return process.cpuUsage(start).user > (PARSE_SECONDS - 1) * 1e6;
  };
  const tree = parser.parse(text, null, { progressCallback: isOverdue });
  if (!tree) parser.reset();
  return tree ?? void 0;
}
async function readSyntax(path, text, grammar) {
  const component = grammar ? void 0 : componentOf(path, text);
  if (component) return readSyntax(path, component.scripts(), component.grammar);
  const tree = await parseSource(path, text, grammar);
  try {
    return tree && copyTree(tree, text);
  } finally {
    tree?.delete();
  }
}
var PACKAGE, PARSE_SECONDS, library, parsers;
var init_parser = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/parser.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    init_component();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_tree();
    PACKAGE = "@vscode/tree-sitter-wasm";
    PARSE_SECONDS = 5;
    parsers = /* @__PURE__ */ new Map();
  }
});
function descendants(node, found = []) {
  found.push(node);
  for (const child of node.children) descendants(child, found);
  return found;
}
function enclosing(node, type) {
  let outer = node.parent;
  while (outer && !type.test(outer.type)) outer = outer.parent;
  return outer;
}
function literalOf(node) {
  if (!node || !/^(?:string|template_string|encapsed_string|(?:interpreted|raw)_string_literal)$/.test(node.type))
    return void 0;
  if (node.children.some(({ type }) => !/(?:content|fragment|sequence|string_start|string_end)$/.test(type)))
    return void 0;
  return /^[A-Za-z]{0,2}("""|'''|["'`])(.*)\1$/.exec(shortText(node, 2e3))?.[2];
}
var syntaxOf, shortText, argumentsOf;
var init_nodes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/nodes.ts"() {
    "use strict";
    init_parser();
    syntaxOf = async (path, text) => (await readSyntax(path, text))?.root;
    shortText = (node, limit = 200) => node && node.end - node.start <= limit ? node.text : "";
    argumentsOf = (call) => (call.get("arguments")?.children ?? []).map((one) => one.type === "argument" ? one.children.at(-1) ?? one : one);
  }
});
