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
  routeFacts: () => routeFacts
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZRBTHKYF = require("./chunk-ZRBTHKYF.js");
var import_chunk_ENTLY7RT = require("./chunk-ENTLY7RT.js");
var import_chunk_WOL74LJQ = require("./chunk-WOL74LJQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var CLASS, CLOSURE, nameOf, elements, pairsOf, option, className, words, namedArgument;
var init_php_nodes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/php-nodes.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    CLASS = /^class_declaration$/;
    CLOSURE = /^(?:anonymous_function|arrow_function)/;
    nameOf = (call) => (0, import_chunk_L5SKIVZH.shortText)(call.get("name"));
    elements = (node) => node?.type === "array_creation_expression" ? node.children : [];
    pairsOf = (node) => elements(node).map(({ children }) => [(0, import_chunk_L5SKIVZH.literalOf)(children[0]) ?? "", children[1]]);
    option = (node, key) => pairsOf(node).find(([own]) => own === key)?.[1];
    className = (node) => ((0, import_chunk_L5SKIVZH.literalOf)(node) ?? (0, import_chunk_L5SKIVZH.shortText)(node)).replace(/::class$/, "").split("\\").at(-1) ?? "";
    words = (nodes) => nodes.flatMap((node) => node ? (0, import_chunk_L5SKIVZH.descendants)(node) : []).flatMap((node) => (0, import_chunk_L5SKIVZH.literalOf)(node) ?? []);
    namedArgument = (call, name) => call.get("arguments")?.children.find((one) => (0, import_chunk_L5SKIVZH.shortText)(one.get("name")) === name)?.children.at(-1);
  }
});
function handlerOf(node, controller2) {
  const uses = option(node, "uses");
  if (uses) return handlerOf(uses, controller2);
  const [owner, action] = elements(node).map(({ children }) => children.at(-1));
  if (owner && (0, import_chunk_L5SKIVZH.literalOf)(action)) return `${className(owner)}@${(0, import_chunk_L5SKIVZH.literalOf)(action)}`;
  if (node?.type === "class_constant_access_expression") return `${className(node)}@__invoke`;
  const text = (0, import_chunk_L5SKIVZH.literalOf)(node) && className(node);
  if (!text) return import_chunk_RJUHUPET.INLINE;
  return text.includes("@") ? text : controller2 ? `${controller2}@${text}` : `${text}@__invoke`;
}
function chainOf(last, inRoutesFile) {
  const calls = [];
  let node = last;
  for (; node?.type === "member_call_expression"; node = node.get("object")) calls.unshift(node);
  if (node?.type === "scoped_call_expression")
    return /^\\?(?:Illuminate\\Support\\Facades\\)?Route$/.test((0, import_chunk_L5SKIVZH.shortText)(node.get("scope"))) ? [node, ...calls] : [];
  return inRoutesFile && (0, import_chunk_L5SKIVZH.shortText)(node) === "$router" ? calls : [];
}
function constraintsOf(calls) {
  return Object.fromEntries(
    calls.flatMap((call) => {
      const [first, second] = (0, import_chunk_L5SKIVZH.argumentsOf)(call);
      if (nameOf(call) === "whereNumber") return words([first]).map((name) => [name, "[0-9]+"]);
      const pairs = second ? [[(0, import_chunk_L5SKIVZH.literalOf)(first), second]] : pairsOf(first);
      return nameOf(call) === "where" ? pairs.filter(([, one]) => (0, import_chunk_L5SKIVZH.literalOf)(one)).map(([name, one]) => [name, (0, import_chunk_L5SKIVZH.literalOf)(one)]) : [];
    })
  );
}
var init_laravel_calls = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/laravel-calls.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_php_nodes();
    (0, import_chunk_RJUHUPET.init_route)();
  }
});
function bare(node) {
  const inner = node.type === "literal_element" ? node.first : node.type === "composite_literal" && node.get("body");
  return inner ? bare(inner) : node;
}
function entriesOf(node) {
  const list = node && bare(node);
  if (!list || !LIST.test(list.type)) return void 0;
  return list.children.map((one) => {
    const [first = one, second] = PAIR.test(one.type) ? one.children : [];
    if (second) return { key: bare(first), value: bare(second) };
    return { key: one.type === "shorthand_property_identifier" ? one : void 0, value: bare(first) };
  });
}
function entryOf(node, key) {
  const word = (one) => (0, import_chunk_L5SKIVZH.literalOf)(one) ?? (0, import_chunk_L5SKIVZH.shortText)(one);
  return entriesOf(node)?.find((entry, at) => (entry.key ? word(entry.key) : String(at)) === word(key))?.value;
}
function bind(pattern, value, source, turn = /* @__PURE__ */ new Map()) {
  if (!pattern || !value) return turn;
  if (NAME.test(pattern.type)) return turn.set(pattern.text, value);
  if (pattern.type === "required_parameter") return bind(pattern.get("pattern"), value, source, turn);
  for (const [at, part] of pattern.children.entries()) {
    const own = pattern.type === "object_pattern" ? entryOf(source(value), part.get("key") ?? part) : entriesOf(source(value))?.[at]?.value;
    bind(part.get("value") ?? part, own, source, turn);
  }
  return turn;
}
function headOf(loop) {
  if (loop.type === "foreach_statement") return [loop.children[1], loop.first];
  const callee = loop.get("function");
  if (callee) {
    const callback = (0, import_chunk_L5SKIVZH.argumentsOf)(loop)[0];
    return [callback?.get("parameter") ?? callback?.get("parameters")?.first, callee.get("object")];
  }
  const head = loop.ofType("range_clause") ?? loop.ofType("for_in_clause") ?? loop;
  return [head.get("left"), head.get("right")];
}
function loopBody(node) {
  if (/^(?:for|for_in|foreach)_statement$|^list_comprehension$/.test(node.type)) return node.get("body");
  const isEach = node.type === "call_expression" && (0, import_chunk_L5SKIVZH.shortText)(node.get("function")?.get("property")) === "forEach";
  return isEach ? (0, import_chunk_L5SKIVZH.argumentsOf)(node)[0]?.get("body") : void 0;
}
function turnsOf(loop, source) {
  const [pattern, given] = headOf(loop);
  const callee = given?.get("function");
  const view = /^Object\.(entries|keys|values)$|\.(items|keys|values)$/.exec((0, import_chunk_L5SKIVZH.shortText)(callee));
  const list = source(view && given ? view[1] ? (0, import_chunk_L5SKIVZH.argumentsOf)(given)[0] : callee?.get("object") : given);
  const kind = view?.[1] ?? view?.[2];
  const takesPairs = kind === "entries" || kind === "items" || /^(?:pair|expression_list)$/.test(pattern?.type ?? "");
  const takesKeys = kind ? kind === "keys" : /^(?:object|dictionary)$/.test(list?.type ?? "");
  return entriesOf(list)?.map(
    ({ key, value }) => takesPairs ? bind(pattern?.children[1], value, source, bind(pattern?.first, key, source)) : bind(pattern, takesKeys ? key : value, source)
  );
}
var LIST, PAIR, NAME;
var init_loops = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/loops.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    LIST = /^(?:array|list|tuple|set|object|dictionary|array_creation_expression|literal_value)$/;
    PAIR = /^(?:pair|keyed_element|array_element_initializer)$/;
    NAME = /^(?:identifier|variable_name|shorthand_property_identifier_pattern)$/;
  }
});
function actions(node, kind) {
  for (let outer = node.parent; outer && /^(?:member_call|parenthesized)_/.test(outer.type); outer = outer.parent)
    if ((0, import_chunk_L5SKIVZH.shortText)(outer.get("name")) === kind) return words((0, import_chunk_L5SKIVZH.argumentsOf)(outer));
  const [, options] = (0, import_chunk_L5SKIVZH.argumentsOf)(node);
  const given = namedArgument(node, kind) ?? entriesOf(options)?.find(({ key }) => (0, import_chunk_L5SKIVZH.literalOf)(key) === kind)?.value;
  return given && words([given]);
}
function controllerGuards(controller2, namesIn) {
  const method = (name) => {
    const found = controller2.get("body")?.children.find((one) => (0, import_chunk_L5SKIVZH.shortText)(one.get("name")) === name);
    return found ? (0, import_chunk_L5SKIVZH.descendants)(found) : [];
  };
  const limited = (node, given) => namesIn(given).map((name) => ({ name, only: actions(node, "only"), except: actions(node, "except") }));
  const called = method("__construct").filter((node) => (0, import_chunk_L5SKIVZH.shortText)(node.get("name")) === "middleware" && (0, import_chunk_L5SKIVZH.shortText)(node.get("object")) === "$this").flatMap((call) => limited(call, (0, import_chunk_L5SKIVZH.argumentsOf)(call)[0]));
  const returned = method("middleware").find(({ type }) => type === "return_statement")?.first;
  const listed3 = (entriesOf(returned) ?? []).flatMap(({ value }) => {
    const made = (0, import_chunk_L5SKIVZH.descendants)(value).find(({ type }) => type === "object_creation_expression");
    if (!made) return namesIn(value).map((name) => ({ name }));
    const given = made.ofType("arguments")?.children ?? [];
    const option2 = (kind) => {
      const named = given.find((one) => (0, import_chunk_L5SKIVZH.shortText)(one.get("name")) === kind);
      return named ? words([named]) : actions(made, kind);
    };
    return namesIn(given[0]?.children.at(-1)).map((name) => ({ name, only: option2("only"), except: option2("except") }));
  });
  return [...called, ...listed3];
}
var init_laravel_controllers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/laravel-controllers.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_loops();
    init_php_nodes();
  }
});
function middlewareNames(flow, nodes) {
  return nodes.flatMap((node) => entriesOf(flow.source(node))?.map(({ value }) => value) ?? node ?? []).map((node) => {
    if ((0, import_chunk_L5SKIVZH.shortText)(node).endsWith("::class")) return className(node);
    return CLOSURE.test(node.type) ? import_chunk_RJUHUPET.INLINE : (0, import_chunk_L5SKIVZH.literalOf)(node) ?? ((0, import_chunk_L5SKIVZH.shortText)(node, 80).replace(/\s+/g, " ") || import_chunk_RJUHUPET.INLINE);
  });
}
function guardsIn(flow, nodes) {
  return middlewareNames(flow, nodes).map((name) => ({ name }));
}
function controllerOf(flow, action) {
  const named = (action ? (0, import_chunk_L5SKIVZH.descendants)(action) : []).find(({ type }) => type === "class_constant_access_expression");
  if (action && CLOSURE.test(action.type)) return [];
  if (named) return [{ ref: flow.classRef(named.first) }];
  const [name = "", method] = (0, import_chunk_L5SKIVZH.literalOf)(option(action, "uses") ?? action)?.replace(/\\+/g, "\\").split("@") ?? [];
  const whole = /^\\?App\\/.test(name) ? name.replace(/^\\/, "") : `App\\Http\\Controllers\\${name}`;
  return method ? [{ ref: [`=${whole}`] }] : [];
}
var init_laravel_middleware = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/laravel-middleware.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_loops();
    init_php_nodes();
    (0, import_chunk_RJUHUPET.init_route)();
  }
});
function singular(name) {
  const [pattern, end] = SINGULARS.find(([plural]) => plural.test(name)) ?? [/$/, ""];
  return name.replace(pattern, end).replaceAll("-", "_");
}
function resourceRoutes(name, options) {
  const { api, singleton, shallow, only, except, parameters } = options;
  const prefix = name.slice(0, name.lastIndexOf("/") + 1);
  const parts = name.slice(prefix.length).split(".");
  const item = (part) => `${part}/{${parameters.get(part) ?? singular(part)}}`;
  const last = parts.pop() ?? "";
  const parents = parts.map((part) => `${item(part)}/`).join("");
  return ACTIONS.filter(([action]) => (only?.includes(action) ?? true) && !except.includes(action)).filter(([action, , , suffix]) => !(api && suffix) && (!singleton || ["show", "edit", "update"].includes(action))).map(([action, methods, onItem, suffix]) => {
    const own = onItem && !singleton ? `${shallow ? "" : parents}${item(last)}` : `${parents}${last}`;
    return { action, methods, path: `${prefix}${own}${suffix}` };
  });
}
var ACTIONS, SINGULARS;
var init_laravel_resources = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/laravel-resources.ts"() {
    "use strict";
    ACTIONS = [
      ["index", ["GET"], false, ""],
      ["create", ["GET"], false, "/create"],
      ["store", ["POST"], false, ""],
      ["show", ["GET"], true, ""],
      ["edit", ["GET"], true, "/edit"],
      ["update", ["PUT", "PATCH"], true, ""],
      ["destroy", ["DELETE"], true, ""]
    ];
    SINGULARS = [
      [/people$/, "person"],
      [/children$/, "child"],
      [/(news|series|media|ss|us)$/, "$1"],
      [/(movie|cookie)s$/, "$1"],
      [/ies$/, "y"],
      [/(ss|x|ch|sh|status|alias|bus)es$/, "$1"],
      [/s$/, ""]
    ];
  }
});
var MAX_UNROLLED, CALL, MEMBER, REGISTERS, Unroller;
var init_unroller = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/unroller.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_loops();
    MAX_UNROLLED = 2e5;
    CALL = /^call(?:_expression)?$/;
    MEMBER = /^(?:member_expression|selector_expression|subscript|subscript_expression)$/;
    REGISTERS = /rout|path\(|\.(?:use|register|get|post|put|patch|delete|all|any|group|handle\w{0,4})\(|\]\(/i;
    Unroller = class {
      constructor(reader) {
        this.reader = reader;
      }
      reader;
      /** The bodies of loops that are yet to be read, each with its loop. */
      waiting = /* @__PURE__ */ new Map();
      turns = [];
      unrolled = 0;
      /** Tells one turn from every other in the file. Undefined outside a loop. */
      get turnId() {
        return this.turns.length > 0 ? this.unrolled : void 0;
      }
      /** In a turn of a loop, what its variable or a member of that stands for. */
      item(node) {
        if (!node || this.turns.length === 0) return void 0;
        if (MEMBER.test(node.type)) return entryOf(this.reader.source(this.item(node.first)), node.children.at(-1));
        const holds = ([body, turn]) => body.start <= node.start && node.end <= body.end && turn.has((0, import_chunk_L5SKIVZH.shortText)(node));
        return this.turns.findLast(holds)?.[1].get(node.text);
      }
      /** Notes the loops that may make routes. */
      find(nodes) {
        for (const node of nodes) {
          const body = loopBody(node);
          if (body && REGISTERS.test((0, import_chunk_L5SKIVZH.shortText)(body, 5e3))) this.waiting.set(body, node);
        }
      }
      /** Reads the noted loops around a call, the outermost first. */
      unrollAround(node) {
        if (this.waiting.size === 0 || !CALL.test(node.type)) return;
        const around = [];
        for (let outer = node; outer; outer = outer.parent) around.unshift(outer);
        for (const body of around) {
          const loop = this.waiting.get(body);
          if (!loop) continue;
          this.waiting.delete(body);
          this.eachTurn(loop, body, (nodes) => {
            this.find(nodes.slice(1));
            for (const one of nodes) if (CALL.test(one.type)) this.reader.read(one);
          });
        }
      }
      /** False when the items are not known, or too many. */
      eachTurn(loop, body, read) {
        const turns = turnsOf(loop, this.reader.source);
        const nodes = turns ? (0, import_chunk_L5SKIVZH.descendants)(body) : [];
        if (!turns?.length || this.unrolled + turns.length * nodes.length > MAX_UNROLLED) return false;
        for (const turn of turns) {
          this.unrolled += nodes.length;
          for (const node of nodes) this.reader.forget(node);
          this.turns.push([body, turn]);
          read(nodes);
          this.turns.pop();
        }
        return true;
      }
    };
  }
});
function isUncertain(binding, use) {
  const branch = (0, import_chunk_L5SKIVZH.enclosing)(binding.name, /^(?:if|try)_statement$/);
  return branch !== void 0 && (use.start < branch.start || use.start >= branch.end);
}
var MAX_STEPS, MAX_DEPTH, MAX_TEXT, PATH_PART, ROUTER_NAME, asRef, refAt, Flow;
var init_flow = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/flow.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_loops();
    (0, import_chunk_RJUHUPET.init_route)();
    init_unroller();
    MAX_STEPS = 8;
    MAX_DEPTH = 500;
    MAX_TEXT = 1e3;
    PATH_PART = /^[\p{L}\p{N}_/{:<*^.-][^\s]{0,100}$|^$/u;
    ROUTER_NAME = /app|rout|server|api|fastify|instance|group|engine|public|private|admin|^(?:\w\.)?(?:rg?|g|e|v\d+)$/i;
    asRef = (value) => Array.isArray(value) ? value : void 0;
    refAt = (node) => [`#${node.start}-${node.end}`];
    Flow = class {
      constructor(root, scopeType) {
        this.root = root;
        this.scopeType = scopeType;
        const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(root.text);
        this.lineOf = ({ start }) => lineAt(start);
      }
      root;
      scopeType;
      facts = (0, import_chunk_RJUHUPET.noFacts)();
      lineOf;
      scopes = /* @__PURE__ */ new Map();
      values = /* @__PURE__ */ new Map();
      members = /* @__PURE__ */ new Map();
      routers = /* @__PURE__ */ new Set();
      depth = 0;
      loops = new Unroller({
        source: (node) => this.source(node),
        read: (call) => this.value(call),
        forget: (node) => this.values.delete(node)
      });
      value(node) {
        if (!node || this.depth > MAX_DEPTH) return void 0;
        this.loops.unrollAround(node);
        if (node.type === "property_identifier" && node.field === "key") return node.text;
        if (!this.values.has(node)) {
          this.values.set(node, void 0);
          this.depth++;
          const item = this.loops.item(node);
          this.values.set(node, item ? this.value(item) : (0, import_chunk_L5SKIVZH.literalOf)(node) ?? this.evaluate(node));
          this.depth--;
        }
        return this.values.get(node);
      }
      ref(node) {
        return asRef(this.value(node));
      }
      /** What this file does not tell stands as `{?its expression}`. Another file may fill it in. */
      text(node) {
        const value = this.value(node);
        if (!node || typeof value === "string") return String(value ?? "");
        if (node.type.startsWith("binary_") && node.tokensBefore(node.get("right")) === "+")
          return String(this.joined(node.children));
        const part = (0, import_chunk_RJUHUPET.unknownPart)((0, import_chunk_L5SKIVZH.shortText)(node, 60));
        this.facts.named ??= {};
        const known = this.facts.named[part];
        this.facts.named[part] = value && (known === void 0 || String(known) === String(value)) ? value : null;
        return part;
      }
      /** The expression that a name was given in this file. */
      source(given) {
        let node = given;
        for (let hops = 0; node && hops < MAX_STEPS; hops++) {
          const name = /^(?:identifier|variable_name)$/.test(node.type) ? this.binding(node)?.name : void 0;
          const holder = name?.parent?.type === "expression_list" ? name.parent.parent : name?.parent;
          const assigned = holder?.get("value") ?? holder?.get("right");
          const isWrapped = /^(?:as_expression|satisfies_expression|expression_list)$/.test(node.type);
          const next = this.loops.item(node) ?? (isWrapped && node.children.length <= 2 ? node.first : assigned);
          if (!next) break;
          node = next;
        }
        return node;
      }
      joined(parts) {
        const texts = parts.map(
          (part) => /(?:fragment|content|sequence)$/.test(part.type) ? part.text : this.text(/^(?:template_substitution|interpolation)$/.test(part.type) ? part.first : part)
        );
        return texts.join("").slice(0, MAX_TEXT);
      }
      scopeOf(node) {
        return (0, import_chunk_L5SKIVZH.enclosing)(node, this.scopeType) ?? this.root;
      }
      declare(name, scope, value, from = name?.parent?.end ?? 0) {
        if (!name) return;
        const names = this.scopes.get(scope) ?? /* @__PURE__ */ new Map();
        this.scopes.set(scope, names);
        const bindings = names.get(name.text) ?? [];
        names.set(name.text, bindings);
        if (bindings.length < 200) bindings.push({ name, from, value });
      }
      binding(name) {
        for (let scope = name.parent; scope; scope = scope.parent) {
          const bindings = this.scopes.get(scope)?.get(name.text);
          const found = bindings?.findLast(({ from }) => from <= name.start) ?? (scope.parent ? void 0 : bindings?.[0]);
          if (found) return found !== bindings?.[0] && isUncertain(found, name) ? this.withoutText(found) : found;
        }
        return void 0;
      }
      withoutText(binding) {
        return { ...binding, value: () => asRef(binding.value()) };
      }
      step(of, step) {
        if (!Array.isArray(of) || of.length > MAX_STEPS) return void 0;
        return this.members.get([...of, step].join(" ")) ?? [...of, step];
      }
      alias(name, value) {
        if (value === void 0 || String(value) === String(name)) return;
        this.members.set(name.join(" "), value);
        if (Array.isArray(value)) this.facts.aliases.push([name, value]);
        else if (PATH_PART.test(value)) {
          this.facts.constants ??= [];
          this.facts.constants.push([name, value]);
        }
      }
      router(ref, router) {
        this.facts.routers.push([ref, router]);
        this.routers.add(ref.join(" "));
        return ref;
      }
      isRouter(value) {
        return Array.isArray(value) && this.routers.has(value.join(" "));
      }
      mount(parent, child, prefix = "", how = {}) {
        if (Array.isArray(parent) && Array.isArray(child)) this.facts.mounts.push([parent, child, prefix, how]);
      }
      register(use) {
        this.facts.uses ??= [];
        this.facts.uses.push(use);
      }
      guard(of, guards) {
        this.facts.guards ??= [];
        if (guards.length > 0) this.facts.guards.push([of, guards]);
      }
      /** A new router under `parent`. */
      group(node, parent, prefix, router = {}) {
        const { turnId } = this.loops;
        const own = turnId === void 0 ? refAt(node) : [`${refAt(node)}/${turnId}`];
        this.mount(parent, own, prefix, { at: node.end });
        return this.router(own, router);
      }
      route(on, methods, path, handler, at, more = {}) {
        for (const method of methods) {
          this.facts.routes.push({
            on,
            method: /^(?:all|any)$|^\{\?/i.test(method) ? "ANY" : method.toUpperCase(),
            path,
            handler,
            line: this.lineOf(at),
            at: at.start,
            ...more
          });
        }
      }
      /** Any other call: a router among its arguments becomes the function's parameter. */
      passed(callee, args) {
        for (const [index, argument2] of args.entries()) {
          const value = this.value(argument2);
          if (this.isRouter(value) || ROUTER_NAME.test((0, import_chunk_L5SKIVZH.shortText)(argument2, 40)))
            this.mount(value, this.step(callee, `(${index}`), "", { at: argument2.end, same: true });
        }
        return this.step(callee, "()");
      }
      /** Each text of a list, or the one text. */
      texts(node) {
        return entriesOf(this.source(node))?.map(({ value }) => this.text(value)) ?? [this.text(node)];
      }
    };
  }
});
var PhpFlow;
var init_php_flow = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/php-flow.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_flow();
    init_php_nodes();
    (0, import_chunk_RJUHUPET.init_route)();
    PhpFlow = class extends Flow {
      imported = /* @__PURE__ */ new Map();
      namespace = "";
      constructor(root) {
        super(root, /^program$/);
      }
      /** A class by its whole name. */
      classRef(node) {
        const given = (0, import_chunk_L5SKIVZH.shortText)(node);
        const own = /^(?:self|static)$/.test(given) && node ? (0, import_chunk_L5SKIVZH.shortText)((0, import_chunk_L5SKIVZH.enclosing)(node, CLASS)?.get("name")) : given;
        const [head = "", ...rest] = own.split("\\");
        const start = head ? this.imported.get(head) ?? `${this.namespace}\\${head}` : "";
        return [`=${[start, ...rest].join("\\").replace(/^\\/, "")}`];
      }
      /** `config('shop.prefix')` is a key of config/shop.php. `env('X', 'y')` counts as its default. */
      setting(call) {
        const [key, fallback] = (0, import_chunk_L5SKIVZH.argumentsOf)(call);
        const name = (0, import_chunk_L5SKIVZH.shortText)(call.get("function"));
        if (name === "env") return this.value(fallback);
        const [file, ...keys] = name === "config" ? (0, import_chunk_L5SKIVZH.literalOf)(key)?.split(".") ?? [] : [];
        return file ? [`@~/config/${file}.php`, ...keys.map((one) => `.${one}`)] : void 0;
      }
      evaluate(node) {
        if (node.type === "variable_name") return this.binding(node)?.value();
        if (node.type === "function_call_expression") return this.setting(node);
        if (node.type === "class_constant_access_expression")
          return [...this.classRef(node.first), `.${(0, import_chunk_L5SKIVZH.shortText)(node.children[1])}`];
        const isJoin = node.type === "binary_expression" && node.tokensBefore(node.get("right")) === ".";
        return isJoin || node.type === "encapsed_string" ? this.joined(node.children) : void 0;
      }
      declareSettings(name, node) {
        for (const [key, value] of pairsOf(node)) if (key) this.declareSettings([...name, `.${key}`], value);
        if (name.length > 1) this.alias(name, this.value(node));
      }
      define(node) {
        if (node.type === "namespace_definition") this.namespace = (0, import_chunk_L5SKIVZH.shortText)(node.get("name"));
        else if (node.type === "namespace_use_clause") {
          const shared = node.parent?.type === "namespace_use_group" ? `${(0, import_chunk_L5SKIVZH.shortText)(node.parent.parent?.first)}\\` : "";
          this.imported.set(className(node.children.at(-1)), shared + (0, import_chunk_L5SKIVZH.shortText)(node.first));
        } else if (node.type === "assignment_expression" && node.first?.type === "variable_name")
          this.declare(node.first, this.root, () => this.value(node.get("right")));
        else if (node.type === "const_element") {
          const owner = this.classRef((0, import_chunk_L5SKIVZH.enclosing)(node, /^(?:class|interface|enum)_declaration$/)?.get("name"));
          this.alias([...owner, `.${(0, import_chunk_L5SKIVZH.shortText)(node.first)}`], this.value(node.children[1]));
        } else if (node.type === "return_statement" && node.parent === this.root) this.declareSettings(import_chunk_RJUHUPET.MODULE, node.first);
      }
    };
  }
});
var VERB, RESOURCE, LaravelRoutes;
var init_laravel = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/laravel.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_laravel_calls();
    init_laravel_controllers();
    init_laravel_middleware();
    init_laravel_resources();
    init_loops();
    init_php_flow();
    init_php_nodes();
    (0, import_chunk_RJUHUPET.init_route)();
    VERB = /^(?:get|post|put|patch|delete|options|any)$/;
    RESOURCE = /^(?:api)?(?:resources?|singleton)$/i;
    LaravelRoutes = class extends PhpFlow {
      constructor(root, path) {
        super(root);
        this.path = path;
      }
      path;
      mountFiles(on, node, prefix = "", group) {
        for (const one of elements(node).length > 0 ? elements(node) : [node]) {
          const name = words([one]).join("");
          if (name.endsWith(".php"))
            this.mount(on, [`@${(0, import_chunk_L5SKIVZH.shortText)(one).includes("base_path") ? "~" : "."}/${name}`], prefix, {
              guards: [{ name: group }]
            });
        }
      }
      resource(on, call, after) {
        const kind = nameOf(call);
        const args = (0, import_chunk_L5SKIVZH.argumentsOf)(call);
        const isMany = kind.endsWith("s");
        const given = (key) => {
          const [chained, listed3] = [after.find((one) => nameOf(one) === key), option(args[isMany ? 1 : 2], key)];
          return chained ? (0, import_chunk_L5SKIVZH.argumentsOf)(chained) : listed3 && [listed3];
        };
        const options = {
          api: kind.startsWith("api"),
          singleton: /singleton/i.test(kind),
          shallow: given("shallow") !== void 0,
          only: given("only") && words(given("only") ?? []),
          except: words(given("except") ?? []),
          parameters: new Map(pairsOf(given("parameters")?.[0]).map(([key, value]) => [key, this.text(value)]))
        };
        for (const [name, controller2] of isMany ? pairsOf(args[0]) : [[this.text(args[0]), args[1]]]) {
          for (const { action, methods, path } of resourceRoutes(name, options)) {
            const own = after.filter(
              (one) => nameOf(one) === "middlewareFor" && words([(0, import_chunk_L5SKIVZH.argumentsOf)(one)[0]]).includes(action)
            );
            const middleware = middlewareNames(this, [
              option(args[isMany ? 1 : 2], "middleware"),
              ...own.map((one) => (0, import_chunk_L5SKIVZH.argumentsOf)(one)[1])
            ]);
            const more = { middleware, guards: controllerOf(this, controller2) };
            this.route(on, methods, path, `${className(controller2)}@${action}`, call.get("name") ?? call, more);
          }
        }
      }
      chain(calls, outer) {
        const context = { ...outer };
        for (const call2 of calls) {
          if (nameOf(call2) === "prefix") context.on = this.group(call2, context.on, this.text((0, import_chunk_L5SKIVZH.argumentsOf)(call2)[0]));
          if (nameOf(call2) === "controller") context.controller = (0, import_chunk_L5SKIVZH.argumentsOf)(call2)[0];
          if (nameOf(call2) === "middleware")
            context.on = this.group(call2, context.on, "", { guards: guardsIn(this, (0, import_chunk_L5SKIVZH.argumentsOf)(call2)) });
          if (nameOf(call2) === "withoutMiddleware")
            context.on = this.group(call2, context.on, "", { without: middlewareNames(this, (0, import_chunk_L5SKIVZH.argumentsOf)(call2)) });
          if (nameOf(call2) === "can")
            context.on = this.group(call2, context.on, "", {
              guards: [{ name: `can:${words((0, import_chunk_L5SKIVZH.argumentsOf)(call2)).join(",")}` }]
            });
        }
        const index = calls.findIndex(
          (one) => VERB.test(nameOf(one)) || RESOURCE.test(nameOf(one)) || /^(?:group|match|view|redirect|permanentRedirect|fallback)$/.test(nameOf(one))
        );
        const call = calls[index];
        if (!call) return;
        const name = nameOf(call);
        const [first, second, third] = (0, import_chunk_L5SKIVZH.argumentsOf)(call).map((one) => this.loops.item(one) ?? one);
        const action = name === "match" ? third : name === "fallback" ? first : second;
        const controller2 = className(context.controller);
        const where = name === "fallback" ? { fallback: ".*" } : constraintsOf(calls);
        const add = (methods, path, handler) => this.route(context.on, methods, path, handler, call.get("name") ?? call, {
          middleware: middlewareNames(this, [option(action, "middleware")]),
          guards: controllerOf(this, (0, import_chunk_L5SKIVZH.literalOf)(action) && controller2 ? context.controller : action),
          where: Object.keys(where).length > 0 ? where : void 0
        });
        if (name === "group") {
          const body = second ?? first;
          const on = this.group(call, context.on, this.text(option(first, "prefix")), {
            guards: guardsIn(this, [option(first, "middleware")]),
            without: middlewareNames(this, [option(first, "excluded_middleware")])
          });
          if (body && CLOSURE.test(body.type))
            this.walk(body, { on, controller: option(first, "controller") ?? context.controller });
          else this.mountFiles(on, body);
        } else if (RESOURCE.test(name)) this.resource(context.on, call, calls.slice(index));
        else if (name === "match") add(this.texts(first), this.text(second), handlerOf(third, controller2));
        else if (name === "fallback") add(["GET"], "{fallback}", handlerOf(first));
        else if (name === "view") add(["GET"], this.text(first), "(view)");
        else if (!VERB.test(name)) add(["ANY"], this.text(first), "(redirect)");
        else if (second) add([name], this.text(first), handlerOf(second, controller2));
      }
      withRouting(call, { on }) {
        const named = (key) => namedArgument(call, key);
        if (named("using")) return;
        this.mountFiles(on, named("web"), "", "web");
        this.mountFiles(on, named("api"), named("apiPrefix") ? this.text(named("apiPrefix")) : "api", "api");
        if (named("health")) this.route(on, ["GET"], this.text(named("health")), "(health)", named("health") ?? call);
      }
      walk(node, context) {
        const calls = node.type.endsWith("call_expression") ? chainOf(node, /(?:^|\/)routes\//.test(this.path)) : [];
        const body = loopBody(node);
        if (body && this.loops.eachTurn(node, body, () => this.walk(body, context))) return;
        if (calls.length > 0) this.chain(calls, context);
        else if (/^(?:require|include)(?:_once)?_expression$/.test(node.type)) this.mountFiles(context.on, node.first);
        else {
          if (node.type === "member_call_expression" && nameOf(node) === "withRouting") this.withRouting(node, context);
          for (const child of node.children) this.walk(child, context);
        }
      }
      guardController(node) {
        const base = node.ofType("base_clause")?.first;
        const own = controllerGuards(node, (given) => middlewareNames(this, [given]));
        this.guard(this.classRef(node.get("name")), [...base ? [{ ref: this.classRef(base) }] : [], ...own]);
      }
      read() {
        for (const node of (0, import_chunk_L5SKIVZH.descendants)(this.root)) {
          this.define(node);
          if (CLASS.test(node.type)) this.guardController(node);
        }
        const group = /(?:^|\/)routes\/(api|web)\.php$/.exec(this.path)?.[1];
        const alone = group ? { prefix: group === "api" ? group : "", middleware: [group] } : void 0;
        this.walk(this.root, { on: this.router(import_chunk_RJUHUPET.MODULE, { framework: "laravel", alone }) });
        return this.facts;
      }
    };
  }
});
function middlewareName(node) {
  const text = (0, import_chunk_L5SKIVZH.shortText)(node, 60);
  const callee = node?.get("function") ?? node?.get("constructor");
  if (callee) return text && !/[\n{]/.test(text) ? text : `${middlewareName(callee).replace(/\(…\)$/, "")}(…)`;
  return /^[\p{L}\p{N}_$.#]+$/u.test(text) ? text : import_chunk_RJUHUPET.INLINE;
}
function handlerName(node) {
  if (node && /^call(?:_expression)?$/.test(node.type)) {
    const callee = (0, import_chunk_L5SKIVZH.shortText)(node.get("function"));
    const inner = node.get("arguments")?.children.at(-1);
    const isOwn = /\.(?:bind|as_view)$/.test(callee) || !inner || !/identifier|member|selector|attribute|func|^call/.test(inner.type);
    return isOwn ? callee.replace(/\.(?:bind|as_view)$/, "").replace(/\(.*/s, "") || import_chunk_RJUHUPET.INLINE : handlerName(inner);
  }
  const name = node?.type === "function_expression" ? (0, import_chunk_L5SKIVZH.shortText)(node.get("name")) : (0, import_chunk_L5SKIVZH.shortText)(node);
  return /^[\p{L}\p{N}_$.#]+$/u.test(name) ? name : import_chunk_RJUHUPET.INLINE;
}
function middlewareIn(flow, nodes, depth = 0) {
  return nodes.flatMap((given) => {
    const node = given && /^(?:spread_element|variadic_argument)$/.test(given.type) ? given.first : given;
    const source = flow.source(node);
    const entries = source?.type === "object" || depth > 2 ? void 0 : entriesOf(source);
    const listed3 = entries?.map(({ value }) => value);
    if (listed3) return middlewareIn(flow, listed3, depth + 1);
    return node ? [middlewareName(flow.loops.item(node) ?? node)] : [];
  });
}
var init_handler_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/handler-names.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_loops();
    (0, import_chunk_RJUHUPET.init_route)();
  }
});
function propertyOf(object, key) {
  const parts = object?.type === "object" ? object.children : [];
  const found = parts.find((part) => keyOf(part.get("key") ?? part.get("name") ?? part) === key);
  return found?.get("value") ?? found;
}
var FUNCTION, CLASS2, WRAPPER, keyOf, JsFlow;
var init_js_flow = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/js-flow.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_flow();
    (0, import_chunk_RJUHUPET.init_route)();
    FUNCTION = /^(?:arrow_function|function_expression|function_declaration|method_definition)$/;
    CLASS2 = /^class(?:_declaration)?$/;
    WRAPPER = /^(?:parenthesized|await|as|satisfies|non_null)_expression$/;
    keyOf = (node) => (0, import_chunk_L5SKIVZH.literalOf)(node) ?? (0, import_chunk_L5SKIVZH.shortText)(node);
    JsFlow = class extends Flow {
      constructor(root) {
        super(root, /^statement_block$/);
      }
      declarePattern(pattern, scope, value) {
        if (pattern?.type !== "object_pattern") {
          if (pattern?.type === "identifier") this.declare(pattern, scope, value, 0);
          return;
        }
        for (const part of pattern.children) {
          const key = part.get("key") ?? part.get("left") ?? part;
          this.declare(part.get("value") ?? key, scope, () => this.step(value(), `.${keyOf(key)}`), 0);
        }
      }
      declareFunction(node) {
        if (node.type === "function_declaration") this.declare(node.get("name"), this.scopeOf(node), () => refAt(node), 0);
        const holder = node.parent?.type === "variable_declarator" ? (0, import_chunk_L5SKIVZH.shortText)(node.parent.get("type")) : "";
        for (const [index, one] of (node.get("parameters")?.children ?? node.all("parameter")).entries()) {
          const ref = [...refAt(node), `(${index}`];
          const pattern = one.get("pattern") ?? one.get("left") ?? one;
          this.declarePattern(pattern, node, () => ref);
          this.parameter(ref, (0, import_chunk_L5SKIVZH.shortText)(pattern), (0, import_chunk_L5SKIVZH.shortText)(one.get("type")) || (index === 0 ? holder : ""));
        }
      }
      declareImport(node) {
        const required = node.ofType("import_require_clause");
        const module2 = [`@${keyOf((required ?? node).get("source"))}`];
        const scope = this.scopeOf(node);
        this.declare(required?.first, scope, () => module2, 0);
        for (const clause of node.ofType("import_clause")?.children ?? []) {
          if (clause.type === "identifier") this.declare(clause, scope, () => [...module2, ".default"], 0);
          else if (clause.type === "namespace_import") this.declare(clause.first, scope, () => module2, 0);
          else
            for (const one of clause.children)
              this.declare(one.get("alias") ?? one.get("name"), scope, () => [...module2, `.${keyOf(one.get("name"))}`], 0);
        }
      }
      exportStatement(node) {
        const [declaration, source, clause] = [node.get("declaration"), node.get("source"), node.ofType("export_clause")];
        const exported = (name, value) => this.alias([...import_chunk_RJUHUPET.MODULE, `.${name}`], value);
        const module2 = source && [`@${keyOf(source)}`];
        const whole = node.ofType("namespace_export");
        if (declaration) {
          const isDefault = node.tokensBefore(declaration).endsWith("default");
          for (const one of declaration.get("name") ? [declaration] : declaration.children)
            exported(isDefault ? "default" : (0, import_chunk_L5SKIVZH.shortText)(one.get("name")), this.value(one.get("value") ?? one));
        } else if (clause) {
          for (const one of clause.children) {
            const name = one.get("name");
            exported(keyOf(one.get("alias") ?? name), module2 ? [...module2, `.${keyOf(name)}`] : this.value(name));
          }
        } else if (whole) exported(keyOf(whole.first), module2);
        else if (source) this.facts.stars.push(keyOf(source));
        else exported("default", this.value(node.children.at(-1)));
      }
      assignment(left, right) {
        const target = (0, import_chunk_L5SKIVZH.shortText)(left);
        const name = /^(?:module\.)?exports\.(\w+)$/.exec(target)?.[1] ?? (target === "module.exports" ? "default" : void 0);
        if (name) this.alias([...import_chunk_RJUHUPET.MODULE, `.${name}`], this.value(right));
        else if (left && /^this\.#?\w+$/.test(target)) this.member((0, import_chunk_L5SKIVZH.enclosing)(left, CLASS2), left.get("property"), right);
        else if (left?.type === "identifier") {
          const holder = this.ref(left);
          if (holder?.[1] === ".unset") this.alias(holder, this.value(right));
        }
      }
      member(owner, name, value) {
        if (owner) this.alias([...refAt(owner), `.${keyOf(name)}`], this.value(value));
      }
      relate(node) {
        const { type, parent } = node;
        if (type === "export_statement") this.exportStatement(node);
        else if (type === "assignment_expression") this.assignment(node.get("left"), node.get("right"));
        else if (type.endsWith("field_definition"))
          this.member(parent?.parent, node.get("name") ?? node.get("property"), node.get("value"));
        else if (type === "method_definition" && parent?.type === "class_body")
          this.member(parent.parent, node.get("name"), node);
        else if (type === "return_statement" || node.field === "body" && parent?.type === "arrow_function") {
          const owner = (0, import_chunk_L5SKIVZH.enclosing)(node, FUNCTION);
          if (owner) this.alias([...refAt(owner), "()"], this.ref(type === "return_statement" ? node.first : node));
        }
      }
      evaluate(node) {
        const { type } = node;
        if (type === "identifier" || type === "shorthand_property_identifier") return this.binding(node)?.value();
        if (FUNCTION.test(type) || CLASS2.test(type)) return refAt(node);
        if (WRAPPER.test(type)) return this.value(node.first);
        if (type === "assignment_expression") return this.value(node.get("right"));
        if (type === "this") return this.value((0, import_chunk_L5SKIVZH.enclosing)(node, CLASS2));
        if (type === "member_expression")
          return this.step(this.value(node.get("object")), `.${keyOf(node.get("property"))}`);
        if (type === "template_string") return this.joined(node.children);
        if (type === "enum_declaration") {
          for (const one of node.get("body")?.children ?? []) this.member(node, one.get("name"), one.get("value"));
          return refAt(node);
        }
        if (type === "binary_expression") {
          const isDefault = /^(?:\|\||\?\?)$/.test(node.tokensBefore(node.get("right")));
          if (isDefault && (0, import_chunk_L5SKIVZH.shortText)(node.first).startsWith("process.env.")) return this.value(node.get("right"));
          const isText = node.tokensBefore(node.get("right")) === "+" && node.children.some((side) => typeof this.value(side) === "string");
          return isText ? this.joined(node.children) : void 0;
        }
        if (type === "object") {
          for (const part of node.children)
            this.member(node, part.get("key") ?? part.get("name") ?? part, part.get("value") ?? part);
          return refAt(node);
        }
        if (type !== "call_expression" && type !== "new_expression") return void 0;
        const specifier = /^(?:require|import)$/.test((0, import_chunk_L5SKIVZH.shortText)(node.get("function"))) && (0, import_chunk_L5SKIVZH.literalOf)((0, import_chunk_L5SKIVZH.argumentsOf)(node)[0]);
        return specifier ? [`@${specifier}`] : this.call(node);
      }
      read() {
        const nodes = (0, import_chunk_L5SKIVZH.descendants)(this.root);
        for (const node of nodes) {
          if (FUNCTION.test(node.type)) this.declareFunction(node);
          else if (node.type === "import_statement") this.declareImport(node);
          else if (node.type === "class_declaration")
            this.declare(node.get("name"), this.scopeOf(node), () => refAt(node), 0);
          else if (node.type === "enum_declaration")
            this.declare(node.get("name"), this.scopeOf(node), () => this.value(node), 0);
          else if (node.type === "variable_declarator") {
            const value = node.get("value");
            this.declarePattern(
              node.get("name"),
              this.scopeOf(node),
              () => value ? this.value(value) : this.step(refAt(node), ".unset")
            );
          }
        }
        this.loops.find(nodes);
        for (const node of nodes) this.relate(node);
        for (const node of nodes) if (node.type === "call_expression" || node.type === "new_expression") this.value(node);
        return this.facts;
      }
    };
  }
});
function middlewareOf(flow, decorators) {
  return ["UseGuards", "UseInterceptors", "UsePipes"].flatMap(
    (kind) => decorators.flatMap((one) => one.first && nameOf2(one) === kind ? middlewareIn(flow, (0, import_chunk_L5SKIVZH.argumentsOf)(one.first)) : [])
  );
}
function controller(flow, node) {
  const beforeExport = node.parent?.type === "export_statement" ? node.parent.all("decorator") : [];
  const shared = [...beforeExport, ...node.all("decorator")];
  const own = shared.find((one) => nameOf2(one) === "Controller");
  if (!own) return;
  const options = firstArgument(own);
  const prefixes = listed(options?.type === "object" ? propertyOf(options, "path") : options);
  const on = refAt(node);
  flow.facts.routers.push([on, { framework: "nestjs" }]);
  let before = [];
  for (const member of node.get("body")?.children ?? []) {
    if (member.type === "decorator") {
      before.push(member);
      continue;
    }
    const decorators = [...before, ...member.all("decorator")];
    before = [];
    const handler = `${(0, import_chunk_L5SKIVZH.shortText)(node.get("name"))}.${(0, import_chunk_L5SKIVZH.shortText)(member.get("name"))}`;
    const middleware = middlewareOf(flow, [...shared, ...decorators]);
    const versions = listed(
      firstArgument(decorators.find((one) => nameOf2(one) === "Version")) ?? propertyOf(options, "version")
    );
    for (const decorator of decorators.filter((one) => METHOD.test(nameOf2(one)))) {
      const method = nameOf2(decorator).toUpperCase().replace("ALL", "ANY").replace("SSE", "GET");
      const paths = prefixes.flatMap(
        (prefix) => listed(firstArgument(decorator)).map((path) => `${flow.text(prefix)}/${flow.text(path)}`)
      );
      for (const path of paths) {
        for (const one of versions) {
          const version = one && ((0, import_chunk_L5SKIVZH.shortText)(one) === "VERSION_NEUTRAL" ? "" : flow.text(one));
          flow.facts.routes.push({ on, method, path, handler, line: flow.lineOf(decorator), version, middleware });
        }
      }
    }
  }
}
function application(flow, call) {
  const name = (0, import_chunk_L5SKIVZH.shortText)(call.get("function")?.get("property"));
  if (!/^(?:setGlobalPrefix|enableVersioning|useGlobal(?:Guards|Interceptors|Pipes))$/.test(name)) return;
  const [first, options] = (0, import_chunk_L5SKIVZH.argumentsOf)(call);
  flow.facts.nest ??= { prefix: "", exclude: [], middleware: [] };
  if (name.startsWith("use")) flow.facts.nest.middleware.push(...middlewareIn(flow, (0, import_chunk_L5SKIVZH.argumentsOf)(call)));
  else if (name === "setGlobalPrefix") {
    flow.facts.nest.prefix = flow.text(first);
    flow.facts.nest.exclude = (propertyOf(options, "exclude")?.children ?? []).map(
      (one) => flow.text(propertyOf(one, "path") ?? one)
    );
  } else if (!first || (0, import_chunk_L5SKIVZH.shortText)(propertyOf(first, "type")).endsWith("URI")) {
    const version = flow.value(propertyOf(first, "defaultVersion"));
    flow.facts.nest.defaultVersion = typeof version === "string" ? version : "";
  }
}
function addNest(flow, root) {
  for (const node of (0, import_chunk_L5SKIVZH.descendants)(root)) {
    if (node.type === "class_declaration") controller(flow, node);
    else if (node.type === "call_expression") application(flow, node);
  }
}
var METHOD, nameOf2, firstArgument, listed;
var init_nest = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/nest.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_flow();
    init_handler_names();
    init_js_flow();
    METHOD = /^(?:Get|Post|Put|Patch|Delete|Head|Options|All|Sse)$/;
    nameOf2 = (decorator) => (0, import_chunk_L5SKIVZH.shortText)(decorator.first?.get("function"));
    firstArgument = (decorator) => decorator?.first && (0, import_chunk_L5SKIVZH.argumentsOf)(decorator.first)[0];
    listed = (node) => node?.type === "array" ? node.children : [node];
  }
});
var GIN, VERB2, FUNCTION2, inPackage, GinServers;
var init_gin = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/gin.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_flow();
    init_handler_names();
    init_loops();
    (0, import_chunk_RJUHUPET.init_route)();
    GIN = "@github.com/gin-gonic/gin";
    VERB2 = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|Any)$/;
    FUNCTION2 = /^(?:function_declaration|method_declaration|func_literal)$/;
    inPackage = (name) => [...import_chunk_RJUHUPET.MODULE, `.${(0, import_chunk_L5SKIVZH.shortText)(name)}`];
    GinServers = class extends Flow {
      packages = /* @__PURE__ */ new Map();
      constructor(root) {
        super(root, /^block$/);
      }
      /** The framework whose router a type is. */
      frameworkOf(type) {
        const isGin = /^\.(?:Engine|RouterGroup|IRouter|IRoutes)$/.test(this.ref(type)?.[1] ?? "") && this.ref(type)?.[0] === GIN;
        return isGin ? "gin" : void 0;
      }
      declareFunction(node) {
        const receiver = node.get("receiver")?.first;
        const owner = receiver ? this.ref(receiver.get("type")) : import_chunk_RJUHUPET.MODULE;
        this.declare(receiver?.get("name"), node, () => owner, 0);
        if (owner && node.get("name")) this.alias([...owner, `.${(0, import_chunk_L5SKIVZH.shortText)(node.get("name"))}`], refAt(node));
        let position = 0;
        for (const group of node.get("parameters")?.children ?? []) {
          const type = group.get("type");
          for (const name of group.all("name")) {
            const value = this.typed([...refAt(node), `(${position}`], type);
            if (Array.isArray(value) && (0, import_chunk_L5SKIVZH.shortText)(type).endsWith("gin.RouterGroup"))
              this.router(value, { alone: { prefix: (0, import_chunk_RJUHUPET.unknownPart)(name.text) } });
            this.declare(name, node, () => value, 0);
            position++;
          }
        }
      }
      declareVariables(node) {
        const names = node.type.endsWith("_spec") ? node.all("name") : node.get("left")?.children ?? [];
        const values = (node.get("value") ?? node.get("right"))?.children ?? [];
        const type = node.get("type");
        for (const [index, name] of names.entries()) {
          if (name.type !== "identifier") continue;
          const value = () => values.length > 0 ? this.value(values[index]) : this.typed(refAt(name), type);
          this.declare(name, this.scopeOf(node), value, node.end);
        }
      }
      typed(ref, type) {
        const framework = this.frameworkOf(type);
        return framework ? this.router(ref, { framework }) : this.value(type);
      }
      relate(node) {
        if (node.type === "field_declaration") {
          const owner = inPackage((0, import_chunk_L5SKIVZH.enclosing)(node, /^type_spec$/)?.get("name"));
          const type = node.get("type");
          for (const name of node.all("name")) this.alias([...owner, `.${name.text}`], this.typed(refAt(name), type));
        } else if (/^(?:var|const)_spec$/.test(node.type) && this.scopeOf(node) === this.root) {
          for (const name of node.all("name")) this.alias(inPackage(name), this.value(name));
        } else if (node.type === "assignment_statement" && node.get("left")?.first?.type === "selector_expression") {
          const value = this.value(node.get("right")?.first);
          if (this.isRouter(value)) this.mount(value, this.value(node.get("left")?.first));
        } else if (node.type === "return_statement") {
          const owner = (0, import_chunk_L5SKIVZH.enclosing)(node, FUNCTION2);
          if (owner) this.alias([...refAt(owner), "()"], this.ref(node.first?.first));
        }
      }
      method(node) {
        return /^http\.Method(\w+)$/.exec((0, import_chunk_L5SKIVZH.shortText)(node))?.[1] ?? this.text(node);
      }
      call(node) {
        const callee = node.get("function");
        const args = (0, import_chunk_L5SKIVZH.argumentsOf)(node);
        const target = this.value(callee);
        if ([`${GIN}.Default`, `${GIN}.New`].includes(asRef(target)?.join("") ?? ""))
          return this.router(refAt(node), { framework: "gin" });
        if ((0, import_chunk_L5SKIVZH.shortText)(callee) === "new") return this.value(args[0]);
        const field = callee?.get("field");
        const on = this.ref(callee?.get("operand"));
        const name = (0, import_chunk_L5SKIVZH.shortText)(field);
        if (!on || !field) return this.passed(target, args);
        if (name === "Group") {
          const guards = middlewareIn(this, args.slice(1)).map((one) => ({ name: one }));
          return this.group(node, on, this.text(args[0]), { guards });
        }
        const add = (methods, [path, ...chain]) => this.route(on, methods, this.text(path), handlerName(this.loops.item(chain.at(-1)) ?? chain.at(-1)), field, {
          middleware: middlewareIn(this, chain.slice(0, -1))
        });
        if (VERB2.test(name) && args.length > 0) add([name], args);
        else if ((name === "Handle" || name === "Match") && args.length > 2) {
          const methods = entriesOf(this.source(args[0]))?.map(({ value }) => value) ?? [args[0]];
          add(
            methods.map((one) => this.method(this.loops.item(one) ?? one)),
            args.slice(1)
          );
        } else if (/^Static(?:File)?(?:FS)?$/.test(name) && args.length > 1) {
          const path = this.text(args[0]) + (name.includes("File") ? "" : "/*filepath");
          this.route(on, ["GET", "HEAD"], path, "(static)", field);
        } else if (name === "Use") {
          for (const one of middlewareIn(this, args)) this.register({ on, name: one, at: field.start });
        } else return this.passed(target, args);
        return on;
      }
      evaluate(node) {
        switch (node.type) {
          case "identifier":
          case "package_identifier":
          case "type_identifier":
            return this.binding(node)?.value() ?? this.packages.get(node.text) ?? this.step(import_chunk_RJUHUPET.MODULE, `.${node.text}`);
          case "selector_expression":
          case "qualified_type":
            return this.step(this.value(node.first), `.${(0, import_chunk_L5SKIVZH.shortText)(node.children.at(-1))}`);
          case "pointer_type":
          case "unary_expression":
          case "parenthesized_expression":
          case "composite_literal":
            return this.value(node.first);
          case "func_literal":
            return refAt(node);
          case "binary_expression":
            return node.children.some((side) => typeof this.value(side) === "string") ? this.joined(node.children) : void 0;
          default:
            return node.type === "call_expression" ? this.call(node) : void 0;
        }
      }
      read() {
        const nodes = (0, import_chunk_L5SKIVZH.descendants)(this.root);
        for (const node of nodes) {
          if (node.type === "import_spec") {
            const path = (0, import_chunk_L5SKIVZH.literalOf)(node.get("path")) ?? "";
            this.packages.set(node.get("name")?.text ?? (0, import_chunk_TSU7IUVN.baseName)(path.replace(/\/v\d+$/, "")), [`@${path}`]);
          } else if (FUNCTION2.test(node.type)) this.declareFunction(node);
          else if (/^(?:short_var_declaration|assignment_statement|var_spec|const_spec)$/.test(node.type))
            this.declareVariables(node);
        }
        this.loops.find(nodes);
        for (const node of nodes) this.relate(node);
        for (const node of nodes) if (node.type === "call_expression") this.value(node);
        return this.facts;
      }
    };
  }
});
function nameOf3(node) {
  if (node?.type === "call_expression") return nameOf3(node.get("function"));
  if (node?.type === "selector_expression") return `${nameOf3(node.first)}.${(0, import_chunk_L5SKIVZH.shortText)(node.get("field"))}`;
  if (node?.type === "composite_literal" || node?.type === "unary_expression") return nameOf3(node.first);
  return node?.type === "func_literal" ? "" : (0, import_chunk_L5SKIVZH.shortText)(node, 80);
}
var MAX_DEPTH2, MAX_ARGUMENTS, HANDLER_NAME, MAKES_HANDLER, DEPENDENCY, TAKES_MIDDLEWARE, isCall, lastName, Unwrapper;
var init_go_wrappers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/go-wrappers.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    MAX_DEPTH2 = 24;
    MAX_ARGUMENTS = 12;
    HANDLER_NAME = /^handle|(?:handler|handlerfunc|routes|router|mux)$/i;
    MAKES_HANDLER = /^(?:handle|new|make|serve)|(?:handler|handlerfunc|routes|router)$/i;
    DEPENDENCY = /(?:db|pool|conn|store|storage|repo|repository|queries|service|svc|client|log|logger|cfg|conf|config|env|opts|options|ctx|cache|tmpl|templates?|secret|key|token|timeout|limiter|manager|fs|dir|path)$|^(?:app|role\w*|perm\w*)$/i;
    TAKES_MIDDLEWARE = /^(?:chain|apply|adapt|use|wrap|with)(?:middlewares?)?$/i;
    isCall = (node) => node?.type === "call_expression";
    lastName = (node) => nameOf3(node).split(".").at(-1) ?? "";
    Unwrapper = class {
      constructor(around) {
        this.around = around;
      }
      around;
      known = /* @__PURE__ */ new Map();
      unwrap(node, depth = 0) {
        let found = this.known.get(node);
        if (!found) {
          const source = this.around.source(node);
          const inner = isCall(source) && depth < MAX_DEPTH2 ? this.opened(source, depth + 1) : void 0;
          found = inner ?? { core: node, wrappers: [], stripped: [] };
          this.known.set(node, found);
        }
        return found;
      }
      /** A loop's variable means something else in each turn. */
      forget() {
        this.known.clear();
      }
      opened(call, depth) {
        const callee = call.get("function");
        const args = (0, import_chunk_L5SKIVZH.argumentsOf)(call).slice(0, MAX_ARGUMENTS);
        const [first, second] = args;
        const standard = this.around.standardName(callee);
        if (standard === "HandlerFunc") return first && this.unwrap(first, depth);
        if (standard === "StripPrefix" && first && second) {
          const inner2 = this.unwrap(second, depth);
          return { ...inner2, stripped: [first, ...inner2.stripped] };
        }
        if (standard && !/^(?:Timeout|MaxBytes)Handler$/.test(standard)) return void 0;
        const sure = args.find((one) => this.isHandler(one, depth));
        const guesses = MAKES_HANDLER.test(lastName(callee)) && !standard ? [] : args;
        const handler = sure ?? guesses.find((one) => this.mayBeHandler(one, depth));
        if (!handler) return void 0;
        const inner = this.unwrap(handler, depth);
        const others = args.filter((one) => one !== handler);
        return { ...inner, wrappers: [...this.wrappersOf(callee, others), ...inner.wrappers], isGuess: !sure };
      }
      isHandler(node, depth) {
        const source = this.around.source(node);
        if (source?.type === "func_literal") return /ResponseWriter/.test((0, import_chunk_L5SKIVZH.shortText)(source.get("parameters")));
        const standard = isCall(source) ? this.around.standardName(source.get("function")) : void 0;
        if (/^(?:FileServer|HandlerFunc)/.test(standard ?? "") || this.around.isMux(node)) return true;
        const { core, isGuess } = this.unwrap(node, depth);
        return HANDLER_NAME.test(lastName(node)) || core !== node && !isGuess;
      }
      /** A function or a method, as in `auth(show)` and `auth(limit(s.show))`. A variable is more often data. */
      mayBeHandler(node, depth) {
        if (node.type === "call_expression") return this.unwrap(node, depth).core !== node;
        const isFunction = node.type === "identifier" ? !this.around.isVariable(node) : node.type === "selector_expression";
        return isFunction && !this.around.standardName(node) && !DEPENDENCY.test(lastName(node));
      }
      /** `Chain(h, a, b)` and `alice.New(a, b).Then(h)` stand for `a` and `b`. */
      wrappersOf(callee, others) {
        const name = lastName(callee);
        if (TAKES_MIDDLEWARE.test(name) && others.length > 0) return others.map((one) => nameOf3(one) || "(inline)");
        const chain = /^Then(?:Func)?$/.test(name) ? callee?.first : callee;
        return this.linksOf(chain, 0) ?? [nameOf3(chain) || "(inline)"];
      }
      linksOf(node, depth) {
        const source = this.around.source(node);
        if (!isCall(source) || depth > MAX_DEPTH2) return void 0;
        const own = (0, import_chunk_L5SKIVZH.argumentsOf)(source).map((one) => nameOf3(one) || "(inline)");
        const base = source.get("function")?.first;
        if (lastName(source) === "Append") return [...this.linksOf(base, depth + 1) ?? [nameOf3(base)], ...own];
        return /^alice\.New$|(?:chain|stack)$/i.test(nameOf3(source)) ? own : void 0;
      }
    };
  }
});
var HTTP, DEFAULT_MUX, PATTERN, FUNCTION3, GoServers;
var init_net_http = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/net-http.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_flow();
    init_gin();
    init_go_wrappers();
    (0, import_chunk_RJUHUPET.init_route)();
    HTTP = "@net/http";
    DEFAULT_MUX = [...import_chunk_RJUHUPET.MODULE, ". default mux"];
    PATTERN = /^(?:([A-Z]{1,20})[ \t]+)?((?:[\w.-]+(?=\/))?)(.*)$/s;
    FUNCTION3 = /^(?:function_declaration|method_declaration|func_literal)$/;
    GoServers = class extends GinServers {
      unwrapper = new Unwrapper({
        source: (node) => this.source(node),
        standardName: (node) => this.standardName(node),
        isVariable: (name) => this.binding(name) !== void 0,
        isMux: (node) => this.isRouter(this.value(node))
      });
      standardName(node) {
        const isQualified = node?.type === "selector_expression" || node?.type === "qualified_type";
        return isQualified && this.ref(node.first)?.join() === HTTP ? node.children.at(-1)?.text : void 0;
      }
      mux(ref) {
        return this.router(ref, { framework: "net/http" });
      }
      unwrap(node) {
        this.unwrapper.forget();
        return this.unwrapper.unwrap(node);
      }
      frameworkOf(type) {
        const named = type?.type === "pointer_type" ? type.first : type;
        return this.standardName(named) === "ServeMux" ? "net/http" : super.frameworkOf(type);
      }
      /** If the handler is itself a mux, its routes lie below `parent`. */
      nest(parent, { core, wrappers, stripped }) {
        const child = this.ref(core);
        if (!child || child[0] === HTTP) return void 0;
        const prefix = stripped.map((one) => this.text(one)).join("");
        this.mount(parent, child, prefix, { guards: wrappers.map((name) => ({ name })) });
        return child;
      }
      handle(on, pattern, given, at) {
        const [, method = "ANY", host, path = ""] = PATTERN.exec(this.text(pattern)) ?? [];
        if (!/^(?:\/|\{\?)/.test(path)) return;
        const wrapped = this.unwrap(given);
        const handler = nameOf3(this.loops.item(wrapped.core) ?? wrapped.core) || import_chunk_RJUHUPET.INLINE;
        const unlessRouter = this.nest(on, wrapped);
        this.route(on, [method], path, handler, at, { middleware: wrapped.wrappers, unlessRouter, ...host && { host } });
      }
      serve(handler) {
        if (handler && handler.type !== "nil") this.nest(this.mux([`${refAt(handler)}/server`]), this.unwrap(handler));
      }
      formatted([format, ...values]) {
        const text = this.value(format);
        return typeof text === "string" ? text.replace(/%[svd]/g, () => this.text(values.shift())) : void 0;
      }
      call(node) {
        const callee = node.get("function");
        const args = (0, import_chunk_L5SKIVZH.argumentsOf)(node);
        const [first, second] = args;
        const standard = this.standardName(callee);
        const field = callee?.get("field");
        if (standard === "NewServeMux") return this.mux(refAt(node));
        if ((0, import_chunk_L5SKIVZH.shortText)(callee) === "new" && this.frameworkOf(first) === "net/http") return this.mux(refAt(node));
        if ((0, import_chunk_L5SKIVZH.shortText)(callee) === "fmt.Sprintf") return this.formatted(args);
        if (/^(?:ListenAnd)?Serve(?:TLS)?$/.test(standard ?? ""))
          this.serve(standard === "ListenAndServeTLS" ? args[3] : second);
        if (field && /^Handle(?:Func)?$/.test(field.text) && first && second && args.length === 2) {
          const on = standard ? this.mux(DEFAULT_MUX) : this.ref(callee?.first);
          if (on) this.handle(on, first, second, field);
          return void 0;
        }
        if (field?.text === "ServeHTTP") this.delegate(node, callee?.first);
        return super.call(node);
      }
      /** A type whose `ServeHTTP` hands each request to a mux stands for that mux. */
      delegate(call, to) {
        const method = (0, import_chunk_L5SKIVZH.enclosing)(call, FUNCTION3);
        const isServing = (0, import_chunk_L5SKIVZH.shortText)(method?.get("name")) === "ServeHTTP";
        const owner = isServing ? this.ref(method?.get("receiver")?.first?.get("type")) : void 0;
        if (owner && to) this.nest(this.mux(owner), this.unwrap(to));
      }
      evaluate(node) {
        const standard = this.standardName(node);
        if (standard === "DefaultServeMux") return this.mux(DEFAULT_MUX);
        if (standard?.startsWith("Method")) return standard.slice("Method".length).toUpperCase();
        const isNewMux = node.type === "composite_literal" && this.frameworkOf(node.first) === "net/http";
        return isNewMux ? this.mux(refAt(node)) : super.evaluate(node);
      }
      relateFields(literal) {
        for (const element of literal.get("body")?.children ?? []) {
          const [key, value] = element.children.map(({ first }) => first);
          if (element.type !== "keyed_element" || !value) continue;
          if (this.standardName(literal.first) === "Server") {
            if ((0, import_chunk_L5SKIVZH.shortText)(key) === "Handler") this.serve(value);
          } else if (value.type === "identifier" && this.isRouter(this.value(value)))
            this.mount(this.value(value), this.step(this.value(literal.first), `.${(0, import_chunk_L5SKIVZH.shortText)(key)}`));
        }
      }
      /** `return logged(mux)` gives the mux behind its middleware. False for any other result. */
      relateResult(statement) {
        const owner = (0, import_chunk_L5SKIVZH.enclosing)(statement, FUNCTION3);
        const result = statement.first?.first;
        if (!owner || !result || !/\.Handler\b/.test((0, import_chunk_L5SKIVZH.shortText)(owner.get("result")))) return false;
        const wrapped = this.unwrap(result);
        const outer = [`${refAt(statement)}/result`];
        if (wrapped.core === result || !this.nest(outer, wrapped)) return false;
        this.alias([...refAt(owner), "()"], this.mux(outer));
        return true;
      }
      relate(node) {
        if (node.type === "return_statement" && this.relateResult(node)) return;
        if (node.type === "composite_literal") this.relateFields(node);
        if (node.type === "assignment_statement" && (0, import_chunk_L5SKIVZH.shortText)(node.get("left")).endsWith(".Handler"))
          this.serve(node.get("right")?.first);
        const isEmbeddedMux = node.type === "field_declaration" && !node.get("name") && this.frameworkOf(node.get("type")) === "net/http";
        if (isEmbeddedMux) this.mux([...import_chunk_RJUHUPET.MODULE, `.${(0, import_chunk_L5SKIVZH.shortText)((0, import_chunk_L5SKIVZH.enclosing)(node, /^type_spec$/)?.get("name"))}`]);
        super.relate(node);
      }
    };
  }
});
var VERB3, CHAINS, HOOKS, MAKERS, TYPES, NodeServers;
var init_node_servers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/node-servers.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_flow();
    init_handler_names();
    init_js_flow();
    (0, import_chunk_RJUHUPET.init_route)();
    VERB3 = /^(?:get|post|put|patch|delete|head|options|all)$/;
    CHAINS = /^(?:withTypeProvider|decorate\w*|set\w*|onError|notFound|enable|disable|param)$/;
    HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"];
    MAKERS = [
      ["express", /^@express(?:-promise-router)?(?:\.default)?(?:\.Router)?$/],
      ["fastify", /^@fastify(?:\.default|\.[fF]astify)?$/],
      ["hono", /^@(?:hono(?:\/\w+)?\.Hono|@hono\/zod-openapi\.OpenAPIHono)$/]
    ];
    TYPES = [
      ["fastify", /^: ?Fastify(?:Instance|Plugin)/],
      ["hono", /^: ?(?:OpenAPI)?Hono\b/],
      ["express", /^: ?(?:express\.\w+|Express)$/]
    ];
    NodeServers = class extends JsFlow {
      /** The path of `router.route('/x')`, and of Hono's last call, for the handlers chained to it. */
      chainedPaths = /* @__PURE__ */ new Map();
      importsExpress = /from ["']express["']/.test(this.root.text);
      parameter(ref, name, type) {
        const isExpress = this.importsExpress && /^: ?(?:I?Router|Application)$/.test(type);
        const framework = isExpress ? "express" : TYPES.find(([, types]) => types.test(type))?.[0] ?? (name === "fastify" ? name : void 0);
        if (framework) this.router(ref, { framework });
      }
      hooksIn(options) {
        return middlewareIn(
          this,
          HOOKS.map((hook) => propertyOf(options, hook))
        );
      }
      addHook(on, [kind, hook]) {
        const order = HOOKS.indexOf(this.text(kind));
        if (order >= 0) this.register({ on, name: middlewareName(hook), at: order - HOOKS.length });
        return on;
      }
      verb(node, on, methods, args) {
        const callee = node.get("function");
        const receiver = callee?.get("object");
        const [first] = args;
        const inherited = receiver && this.chainedPaths.get(receiver);
        const hasPath = typeof this.value(first) === "string" || !inherited && args.length > 1;
        const paths = hasPath ? first?.type === "regex" ? [(0, import_chunk_RJUHUPET.unknownPart)((0, import_chunk_L5SKIVZH.shortText)(first))] : this.texts(first) : inherited;
        const last = this.loops.item(args.at(-1)) ?? args.at(-1);
        if (!paths || !last || hasPath && args.length < 2) return void 0;
        const handler = last.type === "object" ? propertyOf(last, "handler") : last.type === "array" ? last.children.at(-1) : last;
        if (!handler || typeof this.value(handler) === "string") return void 0;
        const takesRequest = FUNCTION.test(handler.type) && /^\(req(?:uest)?\b/.test((0, import_chunk_L5SKIVZH.shortText)(handler.get("parameters")));
        if (takesRequest && on[1]?.startsWith("(") && /^(?:app|router)$/.test((0, import_chunk_L5SKIVZH.shortText)(receiver)) && !this.isRouter(on))
          this.router(on, { alone: { framework: "express" } });
        const before = [...args.slice(hasPath ? 1 : 0, -1), ...last.type === "array" ? last.children.slice(0, -1) : []];
        const middleware = [...before, ...last.type === "object" ? [last] : []].flatMap(
          (one) => this.source(one)?.type === "object" ? this.hooksIn(this.source(one)) : middlewareIn(this, [one])
        );
        for (const path of paths)
          this.route(on, methods, path, handlerName(handler), callee?.get("property") ?? node, { middleware });
        this.chainedPaths.set(node, paths);
        return on;
      }
      routeCall(node, on, [given, second]) {
        const first = this.loops.item(given) ?? given;
        if (first?.type === "object") {
          const [method, url] = [propertyOf(first, "method"), propertyOf(first, "url") ?? propertyOf(first, "path")];
          if (method && url)
            this.route(
              on,
              this.texts(method),
              this.text(url),
              handlerName(propertyOf(first, "handler")),
              node.get("function")?.get("property") ?? node,
              { middleware: this.hooksIn(first) }
            );
        } else if (second) this.mount(on, this.value(second), this.text(first), { at: second.start });
        else this.chainedPaths.set(node, this.texts(first));
        return on;
      }
      use(on, args) {
        const [first] = args;
        const isPath = (node) => typeof this.value(node) === "string" || /^[^(]*(?:prefix|path|base|url|root|\bapi_?v?\d?\b)[^(]*$/i.test((0, import_chunk_L5SKIVZH.shortText)(node, 60));
        const hasPath = args.length > 1 && isPath(first?.type === "array" ? first.first : first);
        const children = args.slice(hasPath ? 1 : 0).flatMap((one) => one.type === "array" ? one.children : one);
        for (const path of hasPath ? this.texts(first) : [void 0]) {
          for (const child of children) {
            const [value, at] = [this.ref(child), child.start];
            this.mount(on, value, path, { at });
            for (const name of middlewareIn(this, [child])) this.register({ on, name, at, path, value });
          }
        }
        return on;
      }
      plugin(on, [plugin, options]) {
        const value = this.value(plugin);
        if (/^@(?:@fastify\/|fastify-)autoload$/.test(asRef(value)?.[0] ?? "")) {
          const dir = propertyOf(options, "dir");
          const folder = (dir ? (0, import_chunk_L5SKIVZH.descendants)(dir) : []).flatMap((part) => (0, import_chunk_L5SKIVZH.literalOf)(part) ?? []).join("/");
          if (folder)
            this.facts.autoloads.push([on, folder, this.text(propertyOf(propertyOf(options, "options"), "prefix"))]);
        } else this.mount(on, this.step(value, "(0"), this.text(propertyOf(options, "prefix")));
        return on;
      }
      routerCall(node, on, name, args) {
        if (VERB3.test(name)) return this.verb(node, on, [name], args);
        if (name === "on" && args.length > 2) return this.verb(node, on, this.texts(args[0]), args.slice(1));
        if (name === "route") return this.routeCall(node, on, args);
        if (name === "use") return this.use(on, args);
        if (name === "addHook") return this.addHook(on, args);
        if (name === "register") return this.plugin(on, args);
        if (name !== "basePath") return CHAINS.test(name) ? on : void 0;
        const isFresh = node.get("function")?.get("object")?.type === "new_expression" && this.isRouter(on);
        return isFresh ? this.router(refAt(node), { framework: "hono", prefix: this.text(args[0]) }) : this.group(node, on, this.text(args[0]));
      }
      call(node) {
        const callee = node.get("function") ?? node.get("constructor");
        const args = (0, import_chunk_L5SKIVZH.argumentsOf)(node);
        const target = this.value(callee);
        const origin = asRef(target)?.join("") ?? "";
        const framework = MAKERS.find(([, maker]) => maker.test(origin))?.[0];
        if (framework) return this.router(refAt(node), { framework });
        if (/^@fastify-plugin(?:\.\w+)?$/.test(origin)) {
          const instance = asRef(this.step(this.value(args[0]), "(0"));
          if (instance) this.router(instance, { framework: "fastify", ignoresPrefix: true });
          return this.value(args[0]);
        }
        if (node.type === "new_expression") {
          this.passed(this.step(target, ".constructor"), args);
          return target;
        }
        const on = /^(?:member|subscript)_expression$/.test(callee?.type ?? "") ? this.ref(callee?.get("object")) : void 0;
        const name = this.value(callee?.get("index")) ?? (0, import_chunk_L5SKIVZH.shortText)(callee?.get("property"));
        const result = on && this.routerCall(node, on, String(name), args);
        const returned = this.isRouter(on) ? void 0 : this.passed(target, args);
        return result ?? returned;
      }
    };
  }
});
function dependenciesIn(flow, node) {
  if (!node || node.type === "string") return [];
  if (node.type === "identifier" || node.type === "attribute") {
    const ref = flow.ref(node);
    return ref ? [{ ref }] : [];
  }
  if (node.type !== "call") {
    const parts = node.children.filter(({ field }) => field !== "name");
    return parts.flatMap((part) => dependenciesIn(flow, part));
  }
  if (!/^(?:Depends|Security)$/.test(calleeOf(node))) return [];
  const [given] = (0, import_chunk_L5SKIVZH.argumentsOf)(node);
  const dependency = given?.get("value") ?? given;
  return dependency ? [{ name: middlewareName(dependency), ref: flow.ref(dependency) }] : [];
}
function decoratorsOf(definition) {
  const decorators = definition.parent?.children.filter(({ type }) => type === "decorator") ?? [];
  return decorators.flatMap(
    ({ first }) => first && /^(?:method_decorator|permission_classes)$/.test(calleeOf(first)) ? listed2((0, import_chunk_L5SKIVZH.argumentsOf)(first)[0]) : listed2(first)
  ).map((one) => ({ name: middlewareName(one) }));
}
function viewGuards(flow, definition) {
  if (definition.type === "function_definition") return decoratorsOf(definition);
  const members = definition.get("body")?.children.map((one) => one.get("definition") ?? one.first ?? one) ?? [];
  const permissions = members.find((one) => (0, import_chunk_L5SKIVZH.shortText)(one.get("left")) === "permission_classes")?.get("right");
  const dispatch = members.find((one) => (0, import_chunk_L5SKIVZH.shortText)(one.get("name")) === "dispatch");
  const bases = (definition.get("superclasses")?.children ?? []).map((base) => ({
    name: /Mixin$/.test((0, import_chunk_L5SKIVZH.shortText)(base)) ? (0, import_chunk_L5SKIVZH.shortText)(base) : void 0,
    // Its own permission classes replace those of its bases.
    ref: permissions ? void 0 : flow.ref(base)
  }));
  return [
    ...decoratorsOf(definition),
    ...dispatch ? decoratorsOf(dispatch) : [],
    ...bases,
    ...listed2(permissions).map((one) => ({ name: (0, import_chunk_L5SKIVZH.shortText)(one) || middlewareName(one) }))
  ];
}
function wrappedView(flow, view) {
  if (view?.type !== "call") return [{ ref: flow.ref(view) }];
  if (calleeOf(view) === "as_view") return [{ ref: flow.ref(view.get("function")?.get("object")) }];
  const inner = (0, import_chunk_L5SKIVZH.argumentsOf)(view).find(({ type }) => /^(?:identifier|attribute|call)$/.test(type));
  return inner ? [{ name: middlewareName(view.get("function")) }, ...wrappedView(flow, inner)] : [];
}
var calleeOf, listed2, parameterDependencies, mentionsDependency;
var init_python_guards = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/python-guards.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_handler_names();
    calleeOf = (node) => (0, import_chunk_L5SKIVZH.shortText)(node?.get("function")).split(".").at(-1) ?? "";
    listed2 = (node) => node && /^(?:list|tuple)$/.test(node.type) ? node.children : node ? [node] : [];
    parameterDependencies = (flow, definition) => (definition?.get("parameters")?.children ?? []).flatMap(
      (one) => [one.get("type"), one.get("value")].flatMap((part) => dependenciesIn(flow, part))
    );
    mentionsDependency = (node) => node !== void 0 && (0, import_chunk_L5SKIVZH.descendants)(node).some((one) => /^(?:Depends|Security)$/.test(calleeOf(one)));
  }
});
function argument(call, position, keyword) {
  const args = (0, import_chunk_L5SKIVZH.argumentsOf)(call);
  const named = args.find((one) => one.type === "keyword_argument" && (0, import_chunk_L5SKIVZH.shortText)(one.get("name")) === keyword);
  return named?.get("value") ?? (args[position]?.type === "keyword_argument" ? void 0 : args[position]);
}
var VERB4, PythonServers;
var init_python = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/python.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_flow();
    init_handler_names();
    init_python_guards();
    (0, import_chunk_RJUHUPET.init_route)();
    (0, import_chunk_ZRBTHKYF.init_view_sets)();
    VERB4 = /^(?:get|post|put|patch|delete|head|options|trace|websocket)$/;
    PythonServers = class extends Flow {
      hasUrls = this.root.text.includes("django.");
      hasDependencies = /\bfastapi\b/.test(this.root.text);
      /** The routers made with `trailing_slash=False`. */
      slashless = /* @__PURE__ */ new Set();
      constructor(root) {
        super(root, /^(?:function_definition|class_definition)$/);
      }
      define(name, node, value, exports) {
        const scope = this.scopeOf(node);
        this.declare(name, scope, value, node.end);
        if (!name || scope.type === "function_definition") return;
        const own = [...scope === this.root ? import_chunk_RJUHUPET.MODULE : refAt(scope), `.${name.text}`];
        exports.push(() => this.alias(own, value()));
      }
      /** An instance is known by its class, so that `settings.PREFIX` finds the default. */
      declareClass(node, exports) {
        this.define(node.get("name"), node, () => refAt(node), exports);
        this.alias([...refAt(node), "()"], refAt(node));
      }
      /** `User = Annotated[…, Depends(f)]`, and a list of dependencies, stand for what they hold. */
      assigned(node) {
        return node && this.isDependencyAlias(node) ? refAt(node) : this.value(node);
      }
      isDependencyAlias(node) {
        const mayBe = /^(?:subscript|list)$/.test(node.type) || /^(?:Depends|Security)$/.test((0, import_chunk_L5SKIVZH.shortText)(node.get("function")));
        return this.hasDependencies && mayBe && mentionsDependency(node);
      }
      addGuards(node) {
        if (node.type === "function_definition" && this.hasDependencies)
          this.guard(refAt(node), parameterDependencies(this, node));
        else if (/^(?:function|class)_definition$/.test(node.type) && !this.hasDependencies && this.scopeOf(node) === this.root)
          this.guard(refAt(node), viewGuards(this, node));
        else if (node.parent?.type === "assignment" && node.field === "right" && this.isDependencyAlias(node))
          this.guard(refAt(node), dependenciesIn(this, node));
      }
      dependencies(call) {
        return dependenciesIn(this, argument(call, Number.NaN, "dependencies"));
      }
      imports(node, exports) {
        const from = node.get("module_name")?.text;
        if (from && node.ofType("wildcard_import")) this.facts.stars.push(from);
        for (const one of node.all("name")) {
          const [name, alias] = [one.get("name") ?? one, one.get("alias")];
          const ref = from ? [`@${from}`, `.${name.text}`] : [`@${(alias ? name : name.first)?.text}`];
          this.define(alias ?? name.first, node, () => ref, exports);
        }
      }
      declareFunction(node, exports) {
        this.define(node.get("name"), node, () => refAt(node), exports);
        for (const [index, one] of (node.get("parameters")?.children ?? []).entries()) {
          const ref = [...refAt(node), `(${index}`];
          this.declare(one.get("name") ?? one.first ?? one, node, () => ref, 0);
          if (/^(?:fastapi\.)?(?:FastAPI|APIRouter)$/.test((0, import_chunk_L5SKIVZH.shortText)(one.get("type"))))
            this.router(ref, { framework: "fastapi" });
        }
      }
      holding(node, parts) {
        for (const part of parts) this.mount(refAt(node), this.value(part));
        return refAt(node);
      }
      djangoPath(node, isPattern) {
        const given = this.text(argument(node, 0, "route"));
        const path = isPattern ? given.replace(/^\^|\$$/g, "") : given;
        const view = this.loops.item(argument(node, 1, "view")) ?? argument(node, 1, "view");
        const own = this.router(refAt(node), { framework: "django" });
        if (view?.type === "call" && /^(?:\w+\.)?include$/.test((0, import_chunk_L5SKIVZH.shortText)(view.get("function")))) {
          const given2 = (0, import_chunk_L5SKIVZH.argumentsOf)(view)[0];
          const value = this.value(given2?.type === "tuple" ? given2.first : given2);
          const included = typeof value === "string" ? [`@${value}`] : value;
          this.mount(own, included, path);
          this.mount(own, this.step(included, ".urlpatterns"), path);
        } else this.route(own, ["ANY"], path, handlerName(view), node, { guards: wrappedView(this, view) });
        return own;
      }
      fastapiCall(node, on, name) {
        const decorated = node.parent?.type === "decorator" ? (0, import_chunk_L5SKIVZH.shortText)(node.parent.parent?.get("definition")?.get("name")) : "";
        const path = () => this.text(argument(node, 0, "path"));
        const methods = argument(node, Number.NaN, "methods");
        const endpoint = this.loops.item(argument(node, 1, "endpoint")) ?? argument(node, 1, "endpoint");
        const guards = () => [
          ...this.dependencies(node),
          ...decorated ? parameterDependencies(this, node.parent?.parent?.get("definition")) : [{ ref: this.ref(endpoint) }]
        ];
        if (decorated && VERB4.test(name)) this.route(on, [name], path(), decorated, node, { guards: guards() });
        else if (name === "add_middleware" || decorated && name === "middleware")
          this.register({ on, name: decorated || middlewareName((0, import_chunk_L5SKIVZH.argumentsOf)(node)[0]), at: -node.end });
        else if (name === "api_route" || name === "add_api_route")
          this.route(on, methods ? this.texts(methods) : ["GET"], path(), decorated || handlerName(endpoint), node, {
            guards: guards()
          });
        else if (name === "include_router")
          this.mount(on, this.value(argument(node, 0, "router")), this.text(argument(node, Number.NaN, "prefix")), {
            guards: this.dependencies(node)
          });
        else if (name === "mount") this.mount(on, this.value(argument(node, 1, "app")), path());
        else return false;
        return true;
      }
      /** Which methods a view set answers depends on its class, so they stay open. */
      viewSet(node, on) {
        const prefix = this.text(argument(node, 0, "prefix"));
        const view = argument(node, 1, "viewset");
        const [guards, ref] = [wrappedView(this, view), this.ref(view)];
        const add = (path, kind) => this.route(on, ["ANY"], path, handlerName(view), node, { guards, servedBy: ref && [ref, kind] });
        const list = prefix && `${prefix}/`;
        const isSlashless = this.slashless.has(on.join());
        add(isSlashless ? prefix : list, "list");
        add(`${list}<pk>${isSlashless ? "" : "/"}`, "detail");
      }
      addViewClass(node) {
        const own = (0, import_chunk_ZRBTHKYF.viewClassOf)(this, node);
        if (!own) return;
        this.facts.viewClasses ??= [];
        this.facts.viewClasses.push([refAt(node), own]);
      }
      call(node) {
        const callee = node.get("function");
        const target = this.value(callee);
        const origin = asRef(target)?.join("") ?? "";
        if (/^@fastapi(?:\.routing)?\.(?:FastAPI|APIRouter)$/.test(origin))
          return this.router(refAt(node), {
            framework: "fastapi",
            prefix: this.text(argument(node, Number.NaN, "prefix")),
            guards: this.dependencies(node)
          });
        if (/^@os\.(?:getenv|environ\.get)$|^@pydantic\.Field$/.test(origin))
          return this.value(argument(node, origin.endsWith("Field") ? 0 : 1, "default"));
        if (/^@django(?:\.conf)?\.urls\.(?:path|re_path|url)$/.test(origin))
          return this.djangoPath(node, !origin.endsWith(".path"));
        if (/\.(?:i18n_patterns|format_suffix_patterns)$/.test(origin)) return this.holding(node, (0, import_chunk_L5SKIVZH.argumentsOf)(node));
        if (/^@rest_framework\.routers\.\w+Router$/.test(origin)) {
          if ((0, import_chunk_L5SKIVZH.shortText)(argument(node, 0, "trailing_slash")) === "False") this.slashless.add(refAt(node).join());
          this.alias([...refAt(node), ".urls"], refAt(node));
          return this.router(refAt(node), { framework: "django" });
        }
        const on = callee?.type === "attribute" ? this.ref(callee.get("object")) : void 0;
        const name = (0, import_chunk_L5SKIVZH.shortText)(callee?.get("attribute"));
        if (on && name === "register" && this.isRouter(on)) this.viewSet(node, on);
        else if (on && this.hasUrls && (name === "append" || name === "extend"))
          this.mount(on, this.value((0, import_chunk_L5SKIVZH.argumentsOf)(node)[0]));
        else if (!on || !this.fastapiCall(node, on, name)) return this.passed(target, (0, import_chunk_L5SKIVZH.argumentsOf)(node));
        return void 0;
      }
      evaluate(node) {
        switch (node.type) {
          case "identifier":
            return this.binding(node)?.value();
          case "attribute":
            return this.step(this.value(node.get("object")), `.${(0, import_chunk_L5SKIVZH.shortText)(node.get("attribute"))}`);
          case "parenthesized_expression":
          case "list_splat":
            return this.value(node.first);
          case "string":
            return this.joined(node.children.slice(1, -1));
          case "concatenated_string":
            return this.joined(node.children);
          case "binary_operator":
            if (node.tokensBefore(node.get("right")) !== "+") return void 0;
            return node.children.some((side) => typeof this.value(side) === "string") ? this.joined(node.children) : this.holding(node, node.children);
          case "list_comprehension":
            return this.hasUrls ? this.holding(node, node.all("body")) : void 0;
          case "list":
          case "tuple":
            return this.hasUrls ? this.holding(node, node.children) : void 0;
          default:
            return node.type === "call" ? this.call(node) : void 0;
        }
      }
      read() {
        const nodes = (0, import_chunk_L5SKIVZH.descendants)(this.root);
        const exports = [];
        for (const node of nodes) {
          if (node.type === "function_definition") this.declareFunction(node, exports);
          else if (node.type === "class_definition") this.declareClass(node, exports);
          else if (/^import(?:_from)?_statement$/.test(node.type)) this.imports(node, exports);
          else if (node.type === "assignment" && node.get("left")?.type === "identifier")
            this.define(node.get("left"), node, () => this.assigned(node.get("right")), exports);
        }
        this.loops.find(nodes);
        for (const node of nodes) {
          this.addGuards(node);
          if (node.type === "class_definition") this.addViewClass(node);
          const owner = node.type === "return_statement" && (0, import_chunk_L5SKIVZH.enclosing)(node, /^function_definition$/);
          if (owner) this.alias([...refAt(owner), "()"], this.ref(node.first));
          else if (node.type === "augmented_assignment" && this.hasUrls)
            this.mount(this.value(node.get("left")), this.value(node.get("right")));
          else if (node.type === "call") this.value(node);
        }
        for (const publish of exports) publish();
        return this.facts;
      }
    };
  }
});
function textOf(node) {
  if (node?.type === "string_literal")
    return [
      (0, import_chunk_L5SKIVZH.shortText)(node, 2e3).slice(1, -1).replace(/\\(["'\\])/g, "$1")
    ];
  if (node?.type === "decimal_integer_literal") return [node.text];
  if (node?.type === "parenthesized_expression") return textOf(node.first);
  const isJoined = node?.type === "binary_expression" && node.tokensBefore(node.get("right")) === "+";
  return isJoined ? node.children.flatMap(textOf) : [{ name: (0, import_chunk_L5SKIVZH.shortText)(node).replace(/\s/g, "") }];
}
function annotationOf(node, line) {
  const values = (node.get("arguments")?.children ?? []).map((one) => {
    const [key, value] = one.type === "element_value_pair" ? [one.first?.text, one.get("value")] : ["value", one];
    return [key, (value?.type === "element_value_array_initializer" ? value.children : [value]).map(textOf)];
  });
  const name = (0, import_chunk_WOL74LJQ.simpleName)(node.get("name"));
  const text = name + (0, import_chunk_L5SKIVZH.shortText)(node.get("arguments"), 500).replace(/\s+/g, " ");
  return { name, text, line, values: Object.fromEntries(values) };
}
function javaClasses(root) {
  const lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(root.text);
  const annotations = (node) => (0, import_chunk_WOL74LJQ.annotationsOf)(node).map((one) => annotationOf(one, lineAt(one.start)));
  const classesAmong = (nodes, outer) => nodes.filter(({ type }) => import_chunk_WOL74LJQ.TYPE_DECLARATION.includes(type)).flatMap((node) => {
    const [name, members] = [(0, import_chunk_L5SKIVZH.shortText)(node.get("name")), (0, import_chunk_WOL74LJQ.membersOf)(node)];
    const variables = node.get("type_parameters")?.children.map((one) => one.first?.text) ?? [];
    const typeOf = (parameter) => {
      const type = (0, import_chunk_WOL74LJQ.simpleName)(parameter.get("type"));
      return variables.includes(type) ? "?" : type;
    };
    const own = {
      name,
      outer,
      isConcrete: /^(?:class|record)_/.test(node.type) && !(0, import_chunk_WOL74LJQ.hasModifier)(node, "abstract"),
      supertypes: (0, import_chunk_WOL74LJQ.supertypesOf)(node).map((one) => (0, import_chunk_L5SKIVZH.shortText)(one.type === "generic_type" ? one.first : one)),
      annotations: annotations(node),
      constants: members.flatMap((one) => one.all("declarator")).filter((one) => one.get("value")).map((one) => [(0, import_chunk_L5SKIVZH.shortText)(one.get("name")), textOf(one.get("value"))]),
      methods: members.filter(({ type }) => type === "method_declaration").map((one) => ({
        name: (0, import_chunk_L5SKIVZH.shortText)(one.get("name")),
        parameters: one.get("parameters")?.children.map(typeOf) ?? [],
        annotations: annotations(one)
      }))
    };
    return [own, ...classesAmong(members, name)];
  });
  return classesAmong(root.children);
}
var init_spring_classes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/spring-classes.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_WOL74LJQ.init_java)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
  }
});
async function declaredIn(path, text, isNeeded) {
  const language = (0, import_chunk_XIJAI2AE.sourceLanguage)(path);
  const family = language && (0, import_chunk_XIJAI2AE.familyOf)(language);
  const root = family && !(0, import_chunk_XIJAI2AE.isTestCode)(path) && (isNeeded || HINTS[family].test(text)) ? await (0, import_chunk_L5SKIVZH.syntaxOf)(path, text) : void 0;
  if (!root) return void 0;
  if (family === "java") return { ...(0, import_chunk_RJUHUPET.noFacts)(), java: javaClasses(root) };
  if (family === "php") return new LaravelRoutes(root, path).read();
  if (family === "python") return new PythonServers(root).read();
  if (family === "go") return new GoServers(root).read();
  const flow = new NodeServers(root);
  flow.read();
  if (text.includes("@nestjs/")) addNest(flow, root);
  return flow.facts;
}
async function routeFacts(path, text, isNeeded = false) {
  const [declared, next] = [await declaredIn(path, text, isNeeded), await (0, import_chunk_ENTLY7RT.nextFacts)(path, text)];
  return next ? { ...declared ?? (0, import_chunk_RJUHUPET.noFacts)(), next } : declared;
}
var HINTS;
var init_extract = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/extract.ts"() {
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_laravel();
    init_nest();
    init_net_http();
    (0, import_chunk_ENTLY7RT.init_facts)();
    init_node_servers();
    init_python();
    (0, import_chunk_RJUHUPET.init_route)();
    init_spring_classes();
    HINTS = {
      js: /express\b|hono|fastify|@nestjs|route|\bapp\b|\.(?:use|register)\(|\.(?:get|post|put|patch|delete|all)\(\s{0,20}["'`]\/|[:=] require\(["']\.|^export \{|^export \*/im,
      php: /Route::|middleware\(|\$router|withRouting|^require/m,
      python: /fastapi|django|rout|\bapp\b|import \*/i,
      java: /Mapping\b|Controller\b|@\w{3,6}Exchange|\binterface\b|abstract class|\bString\s{1,20}\w{1,200}\s{0,20}=/,
      go: /\bgin\b|ServeMux|\.Handle(?:Func)?\(|http\.(?:Server\b|Serve\(|ListenAndServe|Handler\b)|\.ServeHTTP\(|[Rr]oute|\.(?:Group|GET|POST|PUT|PATCH|DELETE)\(|^func New/m
    };
  }
});
init_extract();
