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
  TYPE_DECLARATION: () => TYPE_DECLARATION,
  annotationsOf: () => annotationsOf,
  hasModifier: () => hasModifier,
  init_java: () => init_java,
  membersOf: () => membersOf,
  simpleName: () => simpleName,
  supertypesOf: () => supertypesOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function hasModifier(node, keyword) {
  const modifiers = node.ofType("modifiers");
  if (!modifiers) return false;
  const last = modifiers.text.slice((modifiers.children.at(-1)?.end ?? modifiers.start) - modifiers.start);
  const gaps = [...modifiers.children.map((one) => modifiers.tokensBefore(one)), last];
  return gaps.some((gap) => gap.split(/\s+/).includes(keyword));
}
var TYPE_DECLARATION, annotationsOf, simpleName, membersOf, supertypesOf;
var init_java = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/syntax/java.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    TYPE_DECLARATION = ["class", "interface", "enum", "record", "annotation_type"].map(
      (kind) => `${kind}_declaration`
    );
    annotationsOf = (node) => node.ofType("modifiers")?.children ?? [];
    simpleName = (node) => (0, import_chunk_L5SKIVZH.shortText)(node?.type === "generic_type" ? node.first : node).split(".").at(-1) ?? "";
    membersOf = (type) => ((type.get("body") ?? type.ofType("class_body"))?.children ?? []).flatMap(
      (one) => one.type === "enum_body_declarations" ? one.children : one
    );
    supertypesOf = (type) => [
      ...type.get("superclass")?.children ?? [],
      ...(type.get("interfaces") ?? type.ofType("extends_interfaces"))?.first?.children ?? []
    ];
  }
});
