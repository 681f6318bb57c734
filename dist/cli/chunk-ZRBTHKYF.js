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
  ViewSets: () => ViewSets,
  init_view_sets: () => init_view_sets,
  viewClassOf: () => viewClassOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function definedBy(statement) {
  const node = statement.get("definition") ?? (statement.type === "expression_statement" ? statement.first : statement);
  if (!node || /^(?:string|comment|ellipsis|pass_statement)$/.test(node.type)) return [];
  if (/^(?:function|class)_definition$/.test(node.type)) return [(0, import_chunk_L5SKIVZH.shortText)(node.get("name"))];
  const isSimple = node.get("left")?.type === "identifier" && node.get("right")?.type !== "assignment";
  return node.type === "assignment" && isSimple ? [(0, import_chunk_L5SKIVZH.shortText)(node.get("left"))] : void 0;
}
function viewClassOf(flow, definition) {
  const decorators = definition.parent?.children.filter(({ type }) => type === "decorator") ?? [];
  if (!decorators.every(({ first }) => PLAIN_DECORATOR.test((0, import_chunk_L5SKIVZH.shortText)(first?.get("function"))))) return void 0;
  const members = (definition.get("body")?.children ?? []).map(definedBy);
  const bases = (definition.get("superclasses")?.children ?? []).filter((base) => base.type !== "comment" && (0, import_chunk_L5SKIVZH.shortText)(base) !== "object").map((base) => flow.ref(base.type === "subscript" ? base.get("value") : base));
  if (!members.every((names) => names !== void 0) || !bases.every((base) => base !== void 0)) return void 0;
  return { bases, paths: members.flat().flatMap((name) => ACTIONS.get(name) ?? []) };
}
var LIST, DETAIL, ACTIONS, FRAMEWORK_BASES, PLAIN_DECORATOR, MAX_ANCESTORS, ViewSets;
var init_view_sets = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/view-sets.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    LIST = ["list"];
    DETAIL = ["detail"];
    ACTIONS = new Map([
      ...["list", "create"].map((name) => [name, LIST]),
      ...["retrieve", "update", "partial_update", "destroy"].map((name) => [name, DETAIL])
    ]);
    FRAMEWORK_BASES = [
      [/^@rest_framework\.viewsets\.(?:ReadOnly)?ModelViewSet$/, [...LIST, ...DETAIL]],
      [/^@rest_framework\.mixins\.(?:List|Create)ModelMixin$/, LIST],
      [/^@rest_framework\.mixins\.(?:Retrieve|Update|Destroy)ModelMixin$/, DETAIL],
      [/^@rest_framework\.generics\.(?:List|Create|ListCreate)APIView$/, LIST],
      [/^@rest_framework\.generics\.(?:Retrieve|Update|Destroy){1,3}APIView$/, DETAIL],
      [
        /^@rest_framework\.(?:viewsets\.(?:GenericViewSet|ViewSet|ViewSetMixin)|generics\.GenericAPIView|views\.APIView)$/,
        []
      ]
    ];
    PLAIN_DECORATOR = /(?:^|\.)(?:method_decorator|extend_schema|extend_schema_view)$/;
    MAX_ANCESTORS = 100;
    ViewSets = class {
      constructor(facts, names, missing) {
        this.names = names;
        this.missing = missing;
        for (const [file, { viewClasses = [] }] of facts)
          for (const [ref, own] of viewClasses) this.classes.set(names.own(file, ref), [file, own]);
      }
      names;
      missing;
      classes = /* @__PURE__ */ new Map();
      /** False only when the class and all its ancestors are known, and none has a method for the path. */
      mayServe(file, view, path) {
        const ancestors = /* @__PURE__ */ new Set([this.names.key(file, view)]);
        for (const key of ancestors) {
          const [home = "", own] = this.classes.get(key) ?? [];
          const paths = own?.paths ?? FRAMEWORK_BASES.find(([pattern]) => pattern.test(key))?.[1];
          if (!paths) this.missing.add(key);
          if (!paths || paths.includes(path) || ancestors.size > MAX_ANCESTORS) return true;
          for (const base of own?.bases ?? []) ancestors.add(this.names.key(home, base));
        }
        return false;
      }
    };
  }
});
