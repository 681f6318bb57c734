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
  copyTree: () => copyTree,
  init_syntax: () => init_syntax
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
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
      if (type === "comment") {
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
var init_syntax = (0, import_chunk_EMMPVGLW.__esm)({
  "src/codemap/extract/syntax.ts"() {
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
