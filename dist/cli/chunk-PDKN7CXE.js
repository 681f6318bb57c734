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
  init_summarise: () => init_summarise,
  summarise: () => summarise
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FMN4Y55L = require("./chunk-FMN4Y55L.js");
var import_chunk_WOL74LJQ = require("./chunk-WOL74LJQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var Scope;
var init_scope = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/scope.ts"() {
    "use strict";
    Scope = class {
      constructor(kind, parent) {
        this.kind = kind;
        this.parent = parent;
        this.depth = parent ? parent.depth + 1 : 0;
      }
      kind;
      parent;
      names = /* @__PURE__ */ new Map();
      depth;
      /** Uses that must wait until every declaration has been seen. */
      waiting;
      find(name) {
        for (let scope = this; scope; scope = scope.parent) {
          const slot = scope.names.get(name);
          if (slot !== void 0) return slot;
        }
        return void 0;
      }
      /** Only a binding that no later declaration can shadow. */
      settled(name) {
        return this.names.get(name) ?? (this.kind === "guard" ? this.parent?.settled(name) : void 0);
      }
      bind(name, slot, hoisted) {
        if (this.parent && (this.kind === "guard" || hoisted && this.kind === "block")) {
          if (this.kind === "guard") this.names.delete(name);
          this.parent.bind(name, slot, hoisted);
        } else this.names.set(name, slot);
      }
    };
  }
});
function either(options) {
  const known = options.filter((option) => option !== null).slice(0, MAX_OPTIONS);
  return known.length > 1 ? ["either", known] : known[0] ?? null;
}
var MAX_OPTIONS, MAX_NAME, MAX_GUARDED_DEPTH, NAME_IN_STRING, memberOf, Builder, skip, inner, block, returning, each;
var init_builder = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/builder.ts"() {
    "use strict";
    (0, import_chunk_NH4C7XMS.init_line_finder)();
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_scope();
    MAX_OPTIONS = 12;
    MAX_NAME = 120;
    MAX_GUARDED_DEPTH = 60;
    NAME_IN_STRING = new RegExp("(?<![\\p{L}\\p{N}_$])\\p{N}*([\\p{L}_$][\\p{L}\\p{N}_$]*)$", "u");
    memberOf = (of, name) => of === null ? null : ["member", of, name];
    Builder = class {
      constructor(rules6, source) {
        this.rules = rules6;
        this.lineAt = (0, import_chunk_NH4C7XMS.lineFinder)(source);
      }
      rules;
      summary = (0, import_chunk_FMN4Y55L.emptySummary)();
      top = new Scope("function");
      place = { scope: this.top, from: import_chunk_FMN4Y55L.MODULE, self: null, returned: [], expectedReturn: null };
      /** Run once every name is bound. */
      afterwards = [];
      /** Slots of variables that were declared with neither type nor value. */
      unset = /* @__PURE__ */ new Set();
      mentions = /* @__PURE__ */ new Set();
      seenReads = /* @__PURE__ */ new Set();
      unbound = [];
      lineAt;
      value(node, expected = null) {
        if (!node) return null;
        const rule = this.rules.get(node.type);
        return rule ? rule(this, node, expected) : this.visit(node);
      }
      visit(node) {
        if (node) for (const child of node.children) this.value(child);
        return null;
      }
      within(change, work) {
        const outer = this.place;
        this.place = { ...outer, ...change };
        const result = work();
        this.place = outer;
        return result;
      }
      inBlock(work) {
        return this.within({ scope: new Scope("block", this.place.scope) }, work);
      }
      narrowed(types, work) {
        if (types.length === 0) return work();
        return this.within({}, () => {
          this.narrowOnwards(types);
          return work();
        });
      }
      /** For the rest of the block, as after `if (!(x instanceof Cart)) return`. */
      narrowOnwards(types) {
        if (types.length === 0 || this.place.scope.depth > MAX_GUARDED_DEPTH) return;
        this.place.scope = new Scope("guard", this.place.scope);
        for (const [name, type] of types) this.place.scope.names.set(name, this.slot(type));
      }
      slot(value) {
        return this.summary.slots.push(value) - 1;
      }
      /** For a value that is used more than once: it is stored, and later worked out, only once. */
      shared(value) {
        return Array.isArray(value) ? this.slot(value) : value;
      }
      declare(name, value, hoisted = false) {
        const slot = this.slot(value);
        this.place.scope.bind(name, slot, hoisted);
        return slot;
      }
      lookUp(name) {
        const { scope } = this.place;
        const known = scope.settled(name) ?? scope.waiting?.get(name);
        if (known !== void 0) return known;
        const slot = this.slot(null);
        scope.waiting ??= /* @__PURE__ */ new Map();
        scope.waiting.set(name, slot);
        this.unbound.push([scope, name, slot]);
        return slot;
      }
      /** What a chain of local names comes down to. */
      follow(value) {
        let found = value;
        for (let hops = 0; typeof found === "number" && hops < 20; hops++) found = this.summary.slots[found] ?? null;
        return found;
      }
      mention(text) {
        const name = text.length <= MAX_NAME && !text.includes(" ") && NAME_IN_STRING.exec(text)?.[1];
        if (name) this.mentions.add(name);
      }
      /** A use of a name that may turn out to be a function passed as a value. */
      read(node, name, value) {
        this.mentions.add(name);
        const key = `${this.place.from} ${node.end - node.start > MAX_NAME ? node.start : node.text}`;
        if (value !== null && !this.seenReads.has(key)) {
          this.seenReads.add(key);
          this.summary.reads.push([value, this.place.from, this.lineAt(node.start)]);
        }
        return value;
      }
      call(kind, callee2, at, args, typeArguments2 = []) {
        const call4 = [kind, callee2, [], this.place.from, this.lineAt(at.start)];
        if (typeArguments2.length > 0) call4.push(typeArguments2);
        const index = this.summary.calls.push(call4) - 1;
        call4[2] = args.map((arg, position) => this.value(arg, ["argument", index, position]));
        return ["result", index];
      }
      routine(node, details) {
        const [line, end] = [this.lineAt(node.start), this.lineAt(node.end - 1)];
        const routine = { line, end, parameters: [], returns: null, ...details };
        if (this.place.from !== import_chunk_FMN4Y55L.MODULE) routine.parent = this.place.from;
        return [this.summary.routines.push(routine) - 1, routine];
      }
      /** The place inside a function. An unnamed one leaves its calls to the function around it. */
      inside(index, parent) {
        const from = this.summary.routines[index]?.name === void 0 ? this.place.from : index;
        return { scope: new Scope("function", parent), from, returned: [], expectedReturn: null };
      }
      shape(node, kind, name) {
        const [line, end] = [this.lineAt(node.start), this.lineAt(node.end - 1)];
        const shape = { kind, name, line, end, members: (0, import_chunk_FMN4Y55L.emptyTable)(), bases: [] };
        return [this.summary.shapes.push(shape) - 1, shape];
      }
      imported(node, specifier, details = {}) {
        const deferred = this.place.from === import_chunk_FMN4Y55L.MODULE ? void 0 : true;
        this.summary.imports.push({ specifier, line: this.lineAt(node.start), deferred, ...details });
        return ["import", specifier];
      }
      finish() {
        const { summary } = this;
        for (const [scope, name, slot] of this.unbound) summary.slots[slot] = scope.find(name) ?? ["global", name];
        for (const work of this.afterwards) work();
        summary.reads = summary.reads.filter(([value]) => {
          const found = this.follow(value);
          return Array.isArray(found) && ["function", "member", "global", "typed", "method"].includes(found[0]);
        });
        summary.mentions = [...this.mentions];
        return summary;
      }
    };
    skip = () => null;
    inner = (b, node, expected) => b.value(node.first, expected);
    block = (b, node) => b.inBlock(() => b.visit(node));
    returning = (b, node) => {
      b.place.returned.push(b.value(node.first, b.place.expectedReturn));
      return null;
    };
    each = (types, rule) => Object.fromEntries(types.split(" ").map((type) => [type, rule]));
  }
});
function builtInType(name, args) {
  const [first = null, second = null] = args;
  if (NOTHING.has(name)) return null;
  if (args.length === 0) return PLAIN.has(name) ? import_chunk_FMN4Y55L.FOREIGN : void 0;
  if (LISTS.has(name)) return ["list", first];
  if (MAPS.has(name)) return ["map", second, first];
  if (SAME.has(name)) return first;
  if (name === "array" || name === "iterable") return ["list", args.at(-1) ?? null];
  if (name === "Promise" || name === "PromiseLike") return ["promise", first];
  if (name === "Union") return either(args);
  if (name === "tuple" || name === "Tuple") return ["tuple", args];
  if (name === "type" || name === "Type" || name === "class-string") return ["class-of", first];
  if (name === "ReturnType") return ["returned", first];
  if (name === "Awaited") return ["awaited", first];
  return name === "InstanceType" ? ["instance", first, []] : void 0;
}
function typeFromText(text, named) {
  if (!text || text.length > MAX_TYPE) return null;
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !`?!"'`.includes(token));
  let at = 0;
  function list() {
    const items = [union()];
    while (tokens[at++] === ",") items.push(union());
    return items;
  }
  function single() {
    const name = tokens[at++] ?? "";
    let type = null;
    if (name === "(" || name === "[") type = either(list());
    else if (/^[\p{L}_$\\]/u.test(name)) {
      const opens = tokens[at] === "<" || tokens[at] === "[" && tokens[at + 1] !== "]";
      if (opens) at++;
      const args = opens ? list() : [];
      const bare = name.replace(/\.$/, "");
      const builtIn2 = builtInType(bare.slice(bare.lastIndexOf(".") + 1), args);
      type = builtIn2 === void 0 ? named(bare, args) : builtIn2;
    }
    for (; tokens[at] === "[" && tokens[at + 1] === "]"; at += 2) type = ["list", type];
    return type;
  }
  function union() {
    const options = [single()];
    while (tokens[at] === "|" || tokens[at] === "&") {
      at++;
      options.push(single());
    }
    return either(options);
  }
  return union();
}
var words, LISTS, MAPS, SAME, PLAIN, NOTHING, TOKEN, MAX_TYPE;
var init_type_text = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/type-text.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    words = (text) => new Set(text.split(" "));
    LISTS = words(
      "Array ReadonlyArray ArrayLike Set ReadonlySet WeakSet Iterable IterableIterator Iterator AsyncIterable AsyncIterator AsyncIterableIterator Generator AsyncGenerator list List set frozenset FrozenSet Sequence MutableSequence deque Deque"
    );
    MAPS = words(
      "Map ReadonlyMap WeakMap Record dict Dict Mapping MutableMapping defaultdict DefaultDict OrderedDict"
    );
    SAME = words(
      "Partial Required Readonly NonNullable NoInfer Omit Pick Exclude Optional Final ClassVar Annotated Awaitable"
    );
    PLAIN = words("string str int float bool boolean number bytes array callable Function");
    NOTHING = words("null undefined None void never any Any mixed unknown object false true");
    TOKEN = /[\p{L}\p{N}_$\\.-]+|\S/gu;
    MAX_TYPE = 300;
  }
});
function keyOf(node) {
  if (!node || node.type === "computed_property_name") return void 0;
  return node.type === "string" ? node.text.slice(1, -1) : node.text;
}
function namedType(b, dotted, args) {
  const [head = "", ...rest] = dotted.split(".");
  const last = rest.pop();
  const of = last === void 0 ? b.lookUp((0, import_chunk_FMN4Y55L.typeKey)(head)) : memberOf(rest.reduce(memberOf, b.lookUp(head)), (0, import_chunk_FMN4Y55L.typeKey)(last));
  return ["instance", of, args];
}
function documentedType(b, node, tag, name) {
  let holder = node;
  while (!holder.doc && holder.parent && DOCUMENTED_BY_PARENT.test(holder.parent.type)) holder = holder.parent;
  if (!holder.doc?.includes("{")) return null;
  for (const [, found, type, subject] of holder.doc.slice(0, 8e3).matchAll(/@(param|return|type)s? \{([^{}@]*)\} ?\[?([\w$]*)/g)) {
    if (found === tag && (name === void 0 || subject === name))
      return typeFromText(type, (dotted, args) => {
        const [head = "", ...rest] = dotted.split(".");
        return either([namedType(b, dotted, args), ["instance", rest.reduce(memberOf, b.lookUp(head)), args]]);
      });
  }
  return null;
}
function declareVariables(b, node) {
  return node.get("type_parameters")?.children.map(
    (parameter2) => b.declare((0, import_chunk_FMN4Y55L.typeKey)(parameter2.get("name")?.text ?? ""), [
      "variable",
      typeOf(b, parameter2.get("constraint")?.first),
      typeOf(b, parameter2.get("value")?.first)
    ])
  );
}
function provenType(b, returnType) {
  const predicate = returnType?.type === "type_predicate_annotation" ? returnType.first : returnType;
  return predicate?.type === "type_predicate" ? typeOf(b, predicate.get("type")) : void 0;
}
function signature(b, node) {
  const [index, routine] = b.routine(node, {});
  b.inBlock(() => {
    routine.variables = declareVariables(b, node);
    const parameters = node.get("parameters")?.children.filter((one) => one.get("pattern")?.type !== "this") ?? [];
    routine.parameters = parameters.map((parameter2) => b.shared(typeOf(b, parameter2.get("type"))));
    routine.returns = b.shared(typeOf(b, node.get("return_type") ?? node.get("type")));
    routine.proves = provenType(b, node.get("return_type"));
  });
  return ["function", index];
}
function addSignatures(b, shape, body) {
  for (const member of body?.children ?? []) {
    const name = member.get("name");
    const key = member.type === "call_signature" ? import_chunk_FMN4Y55L.INVOKE : member.type === "construct_signature" ? import_chunk_FMN4Y55L.CONSTRUCT : keyOf(name);
    if (member.type === "index_signature") shape.is = ["map", typeOf(b, member.get("type")), null];
    else if (key === void 0 || key in shape.members) continue;
    else if (member.type === "property_signature") shape.members[key] = b.shared(typeOf(b, member.get("type")));
    else if (/\bget\s$/.test(member.textBefore(name)))
      shape.members[key] = b.shared(typeOf(b, member.get("return_type")));
    else shape.members[key] = signature(b, member);
  }
}
function valueNamed(b, node) {
  if (node?.type === "identifier") return b.read(node, node.text, b.lookUp(node.text));
  if (node?.type === "this") return b.place.self;
  if (node?.type === "instantiation_expression") return valueNamed(b, node.first);
  if (node?.type !== "member_expression") return null;
  return memberOf(valueNamed(b, node.get("object")), node.get("property")?.text ?? "");
}
function typeOf(b, node) {
  switch (node?.type) {
    case "type_annotation":
    case "parenthesized_type":
    case "readonly_type":
    case "optional_type":
      return typeOf(b, node.first);
    case "required_parameter":
    case "optional_parameter":
      return typeOf(b, node.get("type"));
    case "type_identifier":
    case "nested_type_identifier":
      return namedType(b, node.text, []);
    case "generic_type": {
      const [name, args] = [node.get("name")?.text ?? "", typeArguments(b, node.get("type_arguments"))];
      const builtIn2 = b.place.scope.find((0, import_chunk_FMN4Y55L.typeKey)(name)) === void 0 ? builtInType(name, args) : void 0;
      return builtIn2 ?? namedType(b, name, args);
    }
    case "union_type":
    case "intersection_type":
      return either(typeArguments(b, node));
    case "conditional_type":
      return either([typeOf(b, node.get("consequence")), typeOf(b, node.get("alternative"))]);
    case "array_type":
      return ["list", typeOf(b, node.first)];
    case "tuple_type":
      return ["tuple", typeArguments(b, node)];
    case "this_type":
      return b.place.self;
    case "type_query":
      return valueNamed(b, node.first);
    case "lookup_type": {
      const [of, key] = [typeOf(b, node.first), node.children[1]?.first];
      return key?.type === "string" ? memberOf(of, keyOf(key) ?? "") : ["item", of];
    }
    case "function_type":
    case "constructor_type":
      return signature(b, node);
    case "object_type": {
      const [index, shape] = b.shape(node, "object");
      addSignatures(b, shape, node);
      return ["shape", index];
    }
    case "predefined_type":
      return /^(?:string|number|boolean)$/.test(node.text) ? import_chunk_FMN4Y55L.FOREIGN : null;
    default:
      return null;
  }
}
function declareType(b, name, shape) {
  b.declare((0, import_chunk_FMN4Y55L.typeKey)(name), either([b.place.scope.settled((0, import_chunk_FMN4Y55L.typeKey)(name)) ?? null, ["shape", shape]]));
}
var DOCUMENTED_BY_PARENT, typeArguments, typeRules;
var init_js_types = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/js-types.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_type_text();
    DOCUMENTED_BY_PARENT = /^(?:export_statement|(?:lexical|variable)_declaration|variable_declarator|expression_statement|assignment_expression|pair)$/;
    typeArguments = (b, node) => node?.children.map((child) => typeOf(b, child)) ?? [];
    typeRules = {
      interface_declaration(b, node) {
        const [index, shape] = b.shape(node, "interface", node.get("name")?.text);
        declareType(b, shape.name ?? "", index);
        b.within(
          { self: ["self", index] },
          () => b.inBlock(() => {
            shape.variables = declareVariables(b, node);
            shape.bases = typeArguments(b, node.ofType("extends_type_clause"));
            addSignatures(b, shape, node.get("body"));
          })
        );
        return null;
      },
      type_alias_declaration(b, node) {
        const [index, shape] = b.shape(node, "alias", node.get("name")?.text);
        declareType(b, shape.name ?? "", index);
        b.inBlock(() => {
          shape.variables = declareVariables(b, node);
          shape.is = b.shared(typeOf(b, node.get("value")));
        });
        return null;
      }
    };
  }
});
function unwrapped(node) {
  if (node?.type === "type_assertion") return unwrapped(node.children.at(-1));
  return node && WRAPPER.test(node.type) ? unwrapped(node.first) : node;
}
function bindPattern(b, pattern, value, hoisted = false) {
  switch (pattern?.type) {
    case "identifier":
    case "shorthand_property_identifier_pattern":
      b.declare(pattern.text, value, hoisted);
      break;
    case "assignment_pattern":
    case "object_assignment_pattern": {
      const fallback = b.value(pattern.get("right"), value);
      bindPattern(b, pattern.get("left"), value ?? fallback, hoisted);
      break;
    }
    case "rest_pattern":
      bindPattern(b, pattern.first, value, hoisted);
      break;
    case "array_pattern": {
      const whole = b.shared(value);
      let position = 0;
      for (const child of pattern.children) {
        position += pattern.tokensBefore(child).split(",").length - 1;
        bindPattern(b, child, child.type === "rest_pattern" ? whole : ["part", whole, position], hoisted);
      }
      break;
    }
    case "object_pattern": {
      const whole = b.shared(value);
      for (const child of pattern.children) {
        const key = keyOf(child.get("key") ?? child.get("left") ?? child) ?? "";
        b.mention(key);
        bindPattern(
          b,
          child.get("value") ?? child,
          child.type === "rest_pattern" ? whole : memberOf(whole, key),
          hoisted
        );
      }
    }
  }
}
function bindParameters(b, node, routine, context) {
  for (const parameter2 of node.get("parameters")?.children ?? node.all("parameter")) {
    const pattern = parameter2.get("pattern") ?? parameter2;
    const annotation = parameter2.get("type");
    if (pattern.type === "this") {
      b.place.self = b.shared(typeOf(b, annotation));
      continue;
    }
    for (const decorator of parameter2.all("decorator")) b.value(decorator);
    const declared = b.shared(
      annotation ? typeOf(b, annotation) : documentedType(b, node, "param", (pattern.get("left") ?? pattern).text)
    );
    const fallback = b.value(parameter2.get("value"), declared);
    const implied = context === null ? fallback : ["parameter", context, routine.parameters.length];
    const type = annotation ? declared : b.shared(declared ?? implied);
    routine.parameters.push(type);
    bindPattern(b, pattern, type);
  }
}
function jsFunction(b, node, expected, details) {
  const { self = null, decorators = [], ...known } = details;
  const [index, routine] = b.routine(node, known);
  const context = b.shared(expected);
  b.within({ ...b.inside(index, b.place.scope), self: node.type === "arrow_function" ? b.place.self : self }, () => {
    if (FUNCTION_VALUE.test(node.type) && node.get("name"))
      b.declare(node.get("name")?.text ?? "", ["function", index]);
    for (const decorator of decorators) b.value(decorator);
    routine.variables = declareVariables(b, node);
    bindParameters(b, node, routine, context);
    const [annotation, body] = [node.get("return_type"), node.get("body")];
    const declared = b.shared(annotation ? typeOf(b, annotation) : documentedType(b, node, "return"));
    routine.proves = provenType(b, annotation);
    b.place.expectedReturn = declared ?? (context === null ? null : ["returned", context]);
    if (body?.type === "statement_block") b.visit(body);
    else b.place.returned.push(b.value(body, b.place.expectedReturn));
    const inferred = either(b.place.returned);
    const isAsync = /\basync\b/.test(node.textBefore(node.get("name") ?? node.first));
    routine.returns = annotation ? declared : declared ?? b.shared(isAsync ? ["promise", ["awaited", inferred]] : inferred);
  });
  return ["function", index];
}
function heldValue(b, node, expected, details) {
  const held = unwrapped(node);
  if (!held || !FUNCTION_VALUE.test(held.type)) return b.value(node, expected);
  const cast2 = node?.type === "as_expression" ? typeOf(b, node.children[1]) : null;
  return jsFunction(b, held, expected ?? cast2, {
    ...details,
    alias: held.get("name")?.text,
    name: details.name?.replace(/^#/, "")
  });
}
function initialised(b, node, details) {
  const [annotation, start] = [node.get("type"), node.get("value")];
  const declared = b.shared(annotation ? typeOf(b, annotation) : documentedType(b, node, "type"));
  const value = heldValue(b, start, declared, details);
  if (!annotation && declared === null) return value;
  const mayBeFunction = isFunctionValue(start) || /^(?:identifier|member_expression)$/.test(unwrapped(start)?.type ?? "");
  return mayBeFunction ? ["typed", value, declared] : declared ?? ["either", []];
}
var FUNCTION_VALUE, WRAPPER, isFunctionValue, functionRules;
var init_js_functions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/js-functions.ts"() {
    "use strict";
    init_builder();
    init_js_types();
    FUNCTION_VALUE = /^(?:arrow_function|function_expression|generator_function)$/;
    WRAPPER = /^(?:parenthesized|as|satisfies|non_null)_expression$/;
    isFunctionValue = (node) => FUNCTION_VALUE.test(unwrapped(node)?.type ?? "");
    functionRules = {
      ...each(
        "arrow_function function_expression generator_function",
        (b, node, expected) => jsFunction(b, node, expected, { name: node.get("name")?.text, reach: "entry" })
      ),
      ...each("function_declaration generator_function_declaration", (b, node) => {
        const name = node.get("name")?.text ?? "default";
        const slot = b.declare(name, null);
        const self = /^[A-Z]/.test(name) ? ["instance", slot, []] : null;
        b.summary.slots[slot] = jsFunction(b, node, null, { name, reach: "file", self });
        return slot;
      }),
      variable_declarator(b, node) {
        const pattern = node.get("name");
        const name = pattern?.type === "identifier" ? pattern.text : void 0;
        const hoisted = node.parent?.type === "variable_declaration";
        if (name === void 0) bindPattern(b, pattern, initialised(b, node, {}), hoisted);
        else {
          const slot = b.declare(name, null, hoisted);
          b.summary.slots[slot] = initialised(b, node, { name, reach: "file" });
          if (b.summary.slots[slot] === null && /^(?:null|undefined)$/.test(node.get("value")?.type ?? "null"))
            b.unset.add(slot);
        }
        return null;
      },
      return_statement: returning
    };
  }
});
function holderOf(b, target, at) {
  const found = b.follow(target);
  if (!Array.isArray(found)) return [void 0, false];
  if (found[0] === "instance") {
    const made = b.follow(found[1]);
    return [Array.isArray(made) && made[0] === "function" ? holderOf(b, made, at)[0] : void 0, false];
  }
  if (found[0] === "member" && found[2] === "prototype") return [holderOf(b, found[1], at)[0], false];
  if (found[0] === "self" || found[0] === "shape") {
    const shape = b.summary.shapes[found[1]];
    return [shape, found[0] === "shape" && shape?.kind === "class"];
  }
  const routine = found[0] === "function" ? b.summary.routines[found[1]] : void 0;
  if (!routine) return [void 0, false];
  routine.shape ??= b.shape(at, "class")[0];
  return [b.summary.shapes[routine.shape], true];
}
function assignMember(b, node, left) {
  const [object, name] = [left.get("object"), left.get("property")?.text ?? ""];
  const right = node.get("right");
  const { exports } = b.summary;
  if (left.text === "module.exports") {
    exports[import_chunk_FMN4Y55L.WHOLE_MODULE] = b.shared(heldValue(b, right, null, { name, reach: "exported" }));
    return exports[import_chunk_FMN4Y55L.WHOLE_MODULE] ?? null;
  }
  const target = b.shared(b.value(object));
  const documented = b.shared(documentedType(b, node, "type"));
  const held = heldValue(b, right, ["member", target, name], { name, member: true, reach: "entry", self: target });
  const value = b.shared(held);
  b.mention(name);
  if (object?.text === "exports" || object?.text === "module.exports") exports[name] = value;
  b.afterwards.push(() => {
    const [shape, isStatic] = holderOf(b, target, node);
    if (name === "prototype") shape?.bases.push(value);
    else if (shape) shape.members[isStatic ? (0, import_chunk_FMN4Y55L.staticKey)(name) : name] ??= documented ?? value;
  });
  return value;
}
function assignment(b, node) {
  const left = unwrapped(node.get("left"));
  if (left?.type === "member_expression") return assignMember(b, node, left);
  if (left?.type !== "identifier") {
    const target = b.value(left);
    return b.value(node.get("right"), target);
  }
  const { scope } = b.place;
  const value = b.shared(b.value(node.get("right"), b.lookUp(left.text)));
  b.afterwards.push(() => {
    const slot = scope.find(left.text);
    if (slot !== void 0 && b.unset.has(slot)) b.summary.slots[slot] ??= value;
  });
  return value;
}
var init_js_assignments = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/js-assignments.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_js_functions();
    init_js_types();
  }
});
function importFrom(b, node, source, specifiers) {
  const typesOnly = isTypeOnly(node) || specifiers.length > 0 && specifiers.every(isTypeOnly);
  return b.imported(node, keyOf(source) ?? "", typesOnly ? { deferred: true } : {});
}
function declareImport(b, local, module2, name) {
  b.declare(local, memberOf(module2, name));
  b.declare((0, import_chunk_FMN4Y55L.typeKey)(local), memberOf(module2, (0, import_chunk_FMN4Y55L.typeKey)(name)));
}
function importStatement(b, node) {
  const required = node.ofType("import_require_clause");
  const source = (required ?? node).get("source");
  if (!source) return null;
  const clauses = node.ofType("import_clause")?.children ?? [];
  const module2 = b.shared(importFrom(b, node, source, clauses.length === 1 ? clauses[0]?.children ?? [] : []));
  if (required) b.declare(required.first?.text ?? "", memberOf(module2, import_chunk_FMN4Y55L.WHOLE_MODULE));
  for (const clause of clauses) {
    if (clause.type === "identifier") declareImport(b, clause.text, module2, "default");
    else if (clause.type === "namespace_import") b.declare(clause.first?.text ?? "", module2);
    else {
      for (const specifier of clause.children) {
        const name = keyOf(specifier.get("name")) ?? "";
        declareImport(b, specifier.get("alias")?.text ?? name, module2, name);
      }
    }
  }
  return null;
}
function namesDeclaredBy(node) {
  if (/^(?:identifier|type_identifier|shorthand_property_identifier_pattern)$/.test(node.type)) return [node.text];
  const name = node.get("name") ?? node.get("left") ?? (node.type === "pair_pattern" ? node.get("value") : void 0);
  return name ? namesDeclaredBy(name) : node.children.flatMap(namesDeclaredBy);
}
function exportStatement(b, node) {
  const { scope } = b.place;
  const table = namespaces.get(scope) ?? b.summary.exports;
  const exportLocal = (local, name) => {
    b.afterwards.push(() => {
      for (const key of [(text) => text, import_chunk_FMN4Y55L.typeKey]) {
        const slot = scope.find(key(local));
        if (slot !== void 0) table[key(name)] = slot;
      }
    });
  };
  const [declaration, source, clause] = [node.get("declaration"), node.get("source"), node.ofType("export_clause")];
  for (const decorator of node.all("decorator")) b.value(decorator);
  if (declaration) {
    b.value(declaration);
    const isDefault = /\bdefault$/.test(node.tokensBefore(declaration));
    for (const name of namesDeclaredBy(declaration)) exportLocal(name, isDefault ? "default" : name);
    return null;
  }
  const module2 = source ? b.shared(importFrom(b, node, source, clause?.children ?? [])) : null;
  const alias = node.ofType("namespace_export");
  if (clause) {
    for (const specifier of clause.children) {
      const local = keyOf(specifier.get("name")) ?? "default";
      const name = keyOf(specifier.get("alias")) ?? local;
      if (!source) exportLocal(local, name);
      else [table[name], table[(0, import_chunk_FMN4Y55L.typeKey)(name)]] = [memberOf(module2, local), memberOf(module2, (0, import_chunk_FMN4Y55L.typeKey)(local))];
    }
  } else if (alias) table[keyOf(alias.first) ?? "default"] = module2;
  else if (source) b.summary.stars.push(keyOf(source) ?? "");
  else {
    const value = node.get("value") ?? node.children.at(-1);
    const key = node.get("value") ? "default" : import_chunk_FMN4Y55L.WHOLE_MODULE;
    if (value?.type === "identifier") exportLocal(value.text, key);
    else
      table[key] = b.shared(
        heldValue(b, value, null, { name: value?.get("name")?.text ?? "default", reach: "exported" })
      );
  }
  return null;
}
function namespace(b, node) {
  const name = node.get("name")?.text ?? "";
  const [index, shape] = b.shape(node, "object", name);
  const earlier = b.place.scope.settled(name);
  b.declare(name, earlier === void 0 ? ["shape", index] : ["either", [earlier, ["shape", index]]]);
  const scope = new Scope("function", b.place.scope);
  namespaces.set(scope, shape.members);
  return b.within({ scope }, () => b.visit(node.get("body")));
}
function markExported(b, table = b.summary.exports, depth = 0) {
  const mark = (entry, level) => {
    const value = b.follow(entry);
    if (!Array.isArray(value) || level > 4) return;
    if (value[0] === "typed") mark(value[1], level + 1);
    if (value[0] === "either") for (const option of value[1]) mark(option, level + 1);
    const routine = value[0] === "function" ? b.summary.routines[value[1]] : void 0;
    if (routine) routine.reach = "exported";
    const shape = value[0] === "shape" ? b.summary.shapes[value[1]] : void 0;
    if (!shape || shape.exported) return;
    shape.exported = true;
    if (shape.kind === "object") markExported(b, shape.members, level + 1);
  };
  for (const entry of Object.values(table)) mark(entry, depth);
}
var namespaces, isTypeOnly, moduleRules;
var init_js_modules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/js-modules.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_js_functions();
    init_js_types();
    init_scope();
    namespaces = /* @__PURE__ */ new WeakMap();
    isTypeOnly = (node) => /^(?:(?:import|export)\s+)?type[\s{]/.test(node.text.slice(0, 30));
    moduleRules = {
      import_statement: importStatement,
      export_statement: exportStatement,
      internal_module: namespace,
      module: namespace
    };
  }
});
function passedOn(b, callee2, result) {
  if (!callee2 || callee2.end - callee2.start > 20 || !Array.isArray(result) || result[0] !== "result") return result;
  const isStore = callee2.text === "defineStore";
  const args = isStore || PASSES_ON.test(callee2.text) ? b.summary.calls[result[1]]?.[2] : void 0;
  if (!args) return result;
  const position = isStore && args.length > 1 ? 1 : 0;
  const given = b.shared(args[position] ?? null);
  args[position] = given;
  const found = b.follow(given);
  const isOptions = isStore && Array.isArray(found) && found[0] === "shape";
  return ["guarded", isOptions ? ["function", b.routine(callee2, { returns: given })[0]] : given, result];
}
function mergedParts(members) {
  const keys = Object.keys(members);
  const isOptions = keys.some((key) => MERGED_PART.test(key) || key === "setup" || key === "mixins");
  return (isOptions ? keys : []).flatMap((key) => {
    const value = members[key] ?? null;
    if (MERGED_PART.test(key)) return [value];
    if (key === "mixins") return [["item", value]];
    return GIVES_MEMBERS.test(key) ? [["returned", value]] : [];
  });
}
var PASSES_ON, MERGED_PART, GIVES_MEMBERS, sharesThis;
var init_js_stores = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/js-stores.ts"() {
    "use strict";
    PASSES_ON = /^(?:reactive|shallowReactive|readonly|markRaw|defineComponent|defineNuxtComponent|Vue\.extend|(?:React\.)?useCallback|\$state)$/;
    MERGED_PART = /^(?:methods|computed|actions|getters)$/;
    GIVES_MEMBERS = /^(?:setup|data)$/;
    sharesThis = (key = "") => key === "watch" || MERGED_PART.test(key);
  }
});
function addMethod(b, owner, node, self, expected, reach, decorators = []) {
  const name = keyOf(node.get("name"));
  if (name === void 0) b.value(node.get("name"));
  const modifiers = modifiersOf(node, node.get("name"));
  const getter = modifiers.includes("get") || modifiers.includes("set") || void 0;
  const value = jsFunction(b, node, expected, {
    name: name?.replace(/^#/, ""),
    owner,
    member: true,
    getter,
    reach,
    self,
    decorators
  });
  if (modifiers.includes("set")) return null;
  return getter ? b.shared(["returned", value]) : value;
}
function addParameterFields(b, shape, node, made) {
  for (const [position, parameter2] of (node.get("parameters")?.children ?? []).entries()) {
    const pattern = parameter2.get("pattern");
    if (pattern && /\b(?:private|protected|public|readonly)\s/.test(parameter2.textBefore(pattern)))
      shape.members[pattern.text] = b.shared(["parameter", made, position]);
  }
}
function addClassMember(b, owner, shape, node, decorators) {
  const nameNode = node.get("name") ?? node.get("property");
  const name = keyOf(nameNode);
  const modifiers = modifiersOf(node, nameNode);
  const isStatic = modifiers.includes("static") || node.type === "class_static_block";
  const self = [isStatic ? "shape" : "self", owner];
  const key = name === "constructor" ? import_chunk_FMN4Y55L.CONSTRUCT : isStatic ? (0, import_chunk_FMN4Y55L.staticKey)(name ?? "") : name ?? "";
  const isPrivate = modifiers.includes("private") || name?.startsWith("#");
  const isEntry = decorators.length > 0 || key === import_chunk_FMN4Y55L.CONSTRUCT || modifiers.includes("override");
  const reach = isEntry ? "entry" : isPrivate ? "private" : "public";
  b.within({ self }, () => {
    if (node.type === "method_definition") {
      shape.members[key] = addMethod(b, owner, node, self, null, reach, decorators) ?? shape.members[key] ?? null;
      if (key === import_chunk_FMN4Y55L.CONSTRUCT) addParameterFields(b, shape, node, shape.members[key] ?? null);
    } else if (node.type.endsWith("field_definition")) {
      for (const decorator of decorators) b.value(decorator);
      const value = b.shared(initialised(b, node, { name, owner, member: true, reach, self }));
      shape.members[key] = value ?? shape.members[key] ?? null;
    } else if (node.type.endsWith("method_signature")) {
      const declared = signature(b, node);
      shape.members[key] ??= modifiers.includes("get") ? ["returned", declared] : declared;
    } else b.visit(node);
  });
}
function addHeritage(b, shape, heritage) {
  const clause = heritage?.ofType("extends_clause");
  const contracts = heritage?.ofType("implements_clause");
  const base = clause?.get("value") ?? (contracts ? void 0 : heritage?.first);
  if (base) shape.bases.push(b.shared(["instance", b.value(base), typeArguments(b, clause?.get("type_arguments"))]));
  shape.contracts = contracts?.children.map((contract) => typeOf(b, contract));
}
function jsClass(b, node) {
  const name = node.get("name")?.text;
  const holder = node.parent?.type === "variable_declarator" ? node.parent.get("name")?.text : void 0;
  const [index, shape] = b.shape(node, "class", name ?? holder);
  const declare = () => {
    if (name === void 0) return;
    b.declare(name, ["shape", index]);
    declareType(b, name, index);
  };
  if (node.type !== "class") declare();
  for (const decorator of node.all("decorator")) b.value(decorator);
  b.within(
    { shape: index },
    () => b.inBlock(() => {
      if (node.type === "class") declare();
      shape.variables = declareVariables(b, node);
      addHeritage(b, shape, node.ofType("class_heritage"));
      const decorators = [];
      for (const member of node.get("body")?.children ?? []) {
        if (member.type === "decorator") decorators.push(member);
        else addClassMember(b, index, shape, member, [...decorators.splice(0), ...member.all("decorator")]);
      }
    })
  );
  return ["shape", index];
}
function jsObject(b, node, expected) {
  if (node.children.length === 0 && node.parent?.type === "arguments") return null;
  const [owner, shape] = b.shape(node, "object");
  const context = b.shared(expected);
  const pair = node.parent?.type === "pair" ? node.parent : void 0;
  const outer = pair?.parent && sharesThis(keyOf(pair.get("key"))) ? selves.get(pair.parent) : void 0;
  const self = outer ?? (context === null ? ["shape", owner] : ["guarded", ["shape", owner], context]);
  selves.set(node, self);
  for (const child of node.children) {
    const name = keyOf(child.get("key") ?? child.get("name") ?? child);
    const wanted = name === void 0 ? null : memberOf(context, name);
    if (child.type === "spread_element") shape.bases.unshift(b.shared(b.value(child.first)));
    else if (child.type === "method_definition")
      shape.members[name ?? ""] = addMethod(b, owner, child, self, wanted, "entry") ?? shape.members[name ?? ""] ?? null;
    else if (child.type === "pair") {
      if (name === void 0) b.value(child.get("key"));
      const details = { name, owner, member: true, reach: "entry", self };
      shape.members[name ?? ""] = b.shared(heldValue(b, child.get("value"), wanted, details));
    } else if (child.type === "shorthand_property_identifier") shape.members[child.text] = b.value(child);
    else b.visit(child);
  }
  shape.bases.push(...mergedParts(shape.members));
  return ["shape", owner];
}
var modifiersOf, selves, objectRules;
var init_js_objects = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/js-objects.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_js_functions();
    init_js_stores();
    init_js_types();
    modifiersOf = (member, name) => member.textBefore(name).split(/\s+/);
    selves = /* @__PURE__ */ new WeakMap();
    objectRules = {
      ...each("class class_declaration abstract_class_declaration", jsClass),
      object: jsObject
    };
  }
});
function callee(b, wrapped) {
  const node = unwrapped(wrapped);
  if (node?.type === "identifier") return b.lookUp(node.text);
  if (node?.type !== "member_expression") return b.value(wrapped);
  return ["member", b.value(node.get("object")), node.get("property")?.text ?? ""];
}
function call(b, node) {
  const target = node.get("function") ?? node.get("constructor");
  const list = node.get("arguments");
  const args = list?.type === "arguments" ? list.children : list ? [list] : [];
  const isAwaited = target?.type === "await_expression";
  const named = isAwaited ? target.first : target;
  if (args[0]?.type === "string" && (named?.type === "import" || named?.type === "identifier" && named.text === "require")) {
    const specifier = keyOf(args[0]) ?? "";
    if (named.type === "import") return ["promise", b.imported(node, specifier, { deferred: true })];
    return memberOf(b.imported(node, specifier), import_chunk_FMN4Y55L.WHOLE_MODULE);
  }
  if (named?.type === "super") return b.call("new", ["class-of", b.value(named)], node, args);
  const kind = node.type === "new_expression" ? "new" : named?.get("object")?.type === "super" ? "exact" : "call";
  const types = typeArguments(b, node.get("type_arguments"));
  const result = b.call(kind, callee(b, named), named?.get("property") ?? node, args, types);
  return isAwaited ? ["awaited", result] : passedOn(b, named, result);
}
function narrowing(b, wrapped, holds, depth = 0) {
  const node = unwrapped(wrapped);
  if (!node || depth > 6) return [];
  if (node.type === "unary_expression")
    return node.tokensBefore(node.first) === "!" ? narrowing(b, node.first, !holds, depth + 1) : [];
  if (node.type === "call_expression") {
    const [guard, subject] = [node.get("function"), node.get("arguments")?.first];
    const isPlain = guard?.type === "identifier" || guard?.get("object")?.type === "identifier";
    if (!holds || subject?.type !== "identifier" || !isPlain) return [];
    return [[subject.text, ["guarded", b.lookUp(subject.text), ["parameter", callee(b, guard), import_chunk_FMN4Y55L.PROVEN]]]];
  }
  if (node.type !== "binary_expression") return [];
  const [left, right] = [node.get("left"), node.get("right")];
  const operator = node.tokensBefore(right);
  if (operator === (holds ? "&&" : "||")) return [left, right].flatMap((side) => narrowing(b, side, holds, depth + 1));
  const isNamed = right?.type === "identifier" || right?.get("object")?.type === "identifier";
  if (!holds || operator !== "instanceof" || left?.type !== "identifier" || !isNamed) return [];
  return [[left.text, ["instance", callee(b, right), []]]];
}
function branches(b, node, expected) {
  const [condition, consequence] = [node.get("condition"), node.get("consequence")];
  b.value(condition);
  const otherwise = narrowing(b, condition, false);
  const value = either([
    b.narrowed(narrowing(b, condition, true), () => b.value(consequence, expected)),
    b.narrowed(otherwise, () => b.value(node.get("alternative"), expected))
  ]);
  const last = consequence?.type === "statement_block" ? consequence.children.at(-1) : consequence;
  if (LEAVES.test(last?.type ?? "")) b.narrowOnwards(otherwise);
  return value;
}
function binary(b, node, expected) {
  const [left, right] = [node.get("left"), node.get("right")];
  const operator = node.tokensBefore(right);
  const first = b.value(left);
  const types = operator === "&&" || operator === "||" ? narrowing(b, left, operator === "&&") : [];
  const second = b.narrowed(types, () => b.value(right, expected));
  if (operator === "&&") return second;
  return operator === "||" || operator === "??" ? either([first, second]) : import_chunk_FMN4Y55L.FOREIGN;
}
function cast(b, value, type) {
  if (!type) return b.value(value);
  const declared = b.shared(typeOf(b, type));
  return ["typed", b.value(value, declared), declared];
}
var LEAVES, rules, javascript;
var init_javascript = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/javascript.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_js_assignments();
    init_js_functions();
    init_js_modules();
    init_js_objects();
    init_js_stores();
    init_js_types();
    LEAVES = /^(?:return|throw|continue|break)_statement$/;
    rules = {
      ...typeRules,
      ...functionRules,
      ...objectRules,
      ...moduleRules,
      ...each("identifier shorthand_property_identifier", (b, node) => b.read(node, node.text, b.lookUp(node.text))),
      ...each("call_expression new_expression", call),
      ...each("if_statement ternary_expression", branches),
      ...each("assignment_expression augmented_assignment_expression", assignment),
      ...each("parenthesized_expression non_null_expression instantiation_expression", inner),
      ...each("statement_block for_statement switch_body", block),
      ...each("type_annotation type_arguments function_signature jsx_closing_element", skip),
      ...each("number regex true false", () => import_chunk_FMN4Y55L.FOREIGN),
      this: (b) => b.place.self,
      super: (b) => ["super", b.place.self],
      binary_expression: binary,
      as_expression: (b, node) => cast(b, node.first, node.children[1]),
      type_assertion: (b, node) => cast(b, node.children[1], node.first?.first),
      satisfies_expression: (b, node) => b.value(node.first, typeOf(b, node.children[1])),
      await_expression: (b, node) => ["awaited", b.value(node.first)],
      spread_element: (b, node) => ["each", b.value(node.first)],
      sequence_expression: (b, node) => node.children.map((child) => b.value(child)).at(-1) ?? null,
      template_string: (b, node) => b.visit(node) ?? import_chunk_FMN4Y55L.FOREIGN,
      string(b, node) {
        b.mention(keyOf(node) ?? "");
        return import_chunk_FMN4Y55L.FOREIGN;
      },
      member_expression(b, node) {
        const name = node.get("property")?.text ?? "";
        const object = b.value(node.get("object"));
        return b.read(node, name.replace(/^#/, ""), ["member", object, name]);
      },
      subscript_expression(b, node) {
        const [object, index] = [b.value(node.get("object")), node.get("index")];
        b.value(index);
        if (index?.type === "string") return memberOf(object, keyOf(index) ?? "");
        if (unwrapped(node.get("object"))?.type === "this") b.summary.reflective = true;
        return index?.type === "number" ? ["part", object, Number.parseInt(index.text, 10) || 0] : ["item", object];
      },
      array(b, node, expected) {
        const wanted = expected === null || node.children.length === 0 ? null : b.shared(["item", expected]);
        const items = node.children.map((child) => b.value(child, wanted));
        const isPair = items.length > 1 && items.length <= 4 && !node.ofType("spread_element");
        return isPair ? ["tuple", items] : ["list", either(items)];
      },
      for_in_statement: (b, node) => b.inBlock(() => {
        const [left, right] = [node.get("left"), node.get("right")];
        const source = b.value(right);
        bindPattern(b, left, node.tokensBefore(right) === "of" ? ["awaited", ["each", source]] : import_chunk_FMN4Y55L.FOREIGN);
        return b.value(node.get("body"));
      }),
      catch_clause: (b, node) => b.inBlock(() => {
        bindPattern(b, node.get("parameter"), null);
        return b.value(node.get("body"));
      }),
      enum_declaration: (b, node) => b.declare(node.get("name")?.text ?? "", import_chunk_FMN4Y55L.FOREIGN)
    };
    javascript = {
      rules,
      walk(b, root) {
        b.visit(root);
        b.afterwards.push(() => markExported(b));
      }
    };
  }
});
function walkOptionsTemplate(b, template) {
  const { slots, exports } = b.summary;
  const first = slots.length;
  b.within({ scope: new Scope("function") }, () => b.value(template.get("body")));
  const end = slots.length;
  b.afterwards.push(() => {
    for (let slot = first; slot < end; slot++) {
      const value = slots[slot];
      if (Array.isArray(value) && value[0] === "global") slots[slot] = ["member", exports.default ?? null, value[1]];
    }
  });
}
var component;
var init_components = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/components.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_vue)();
    init_javascript();
    init_js_modules();
    init_scope();
    component = {
      rules: javascript.rules,
      walk(b, root) {
        const template = root.children.find((child) => child.get("label")?.text === import_chunk_L5SKIVZH.OPTIONS_TEMPLATE);
        for (const child of root.children) if (child !== template) b.value(child);
        if (template) walkOptionsTemplate(b, template);
        b.afterwards.push(() => {
          b.summary.exports.default ??= null;
          markExported(b);
        });
      }
    };
  }
});
function declareVariables2(b, node) {
  return node.get("type_parameters")?.children.flatMap(
    (group) => group.all("name").map((name) => b.declare(name.text, ["variable", goType(b, group.get("type")), null]))
  );
}
function bindSignature(b, node, routine) {
  routine.variables = declareVariables2(b, node);
  const result = node.get("result");
  const typed = (list) => (list?.children ?? []).flatMap((group) => {
    const one = goType(b, group.get("type"));
    const type = b.shared(group.type.startsWith("variadic") ? ["list", one] : one);
    const names = group.all("name").map((name) => name.text);
    return (names.length > 0 ? names : ["_"]).map((name) => [name, type]);
  });
  const parameters = typed(node.get("parameters"));
  const results = result?.type === "parameter_list" ? typed(result) : [];
  routine.parameters = parameters.map(([, type]) => type);
  routine.returns = b.shared(
    results.length > 1 ? ["tuple", results.map(([, type]) => type)] : results[0]?.[1] ?? goType(b, result)
  );
  for (const [name, type] of [...parameters, ...results]) b.declare(name, type);
}
function signature2(b, node) {
  const [index, routine] = b.routine(node, {});
  b.inBlock(() => bindSignature(b, node, routine));
  return ["function", index];
}
function addMembers(b, shape, body) {
  for (const member of (body.ofType("field_declaration_list") ?? body).children) {
    const names = member.all("name");
    const written = member.get("type") ?? member.first;
    const type = b.shared(member.type === "method_elem" ? signature2(b, member) : goType(b, written));
    for (const name of names) shape.members[name.text] = type;
    if (member.type === "method_elem") b.mention(names[0]?.text ?? "");
    if (names.length > 0) continue;
    shape.bases.push(type);
    const plain = written?.type === "generic_type" ? written.get("type") : written;
    shape.members[(plain?.get("name") ?? plain)?.text ?? ""] = type;
  }
}
function goType(b, node, args = []) {
  switch (node?.type) {
    case "pointer_type":
    case "parenthesized_type":
    case "type_elem":
    case "type_constraint":
      return goType(b, node.first);
    case "identifier":
    case "type_identifier":
      if (node.text === "any") return null;
      return /^(?:string|bool|byte|error|int|int64|float64)$/.test(node.text) ? import_chunk_FMN4Y55L.FOREIGN : ["instance", goName(b, node.text), args];
    case "selector_expression":
    case "qualified_type":
      return ["instance", memberOf(goName(b, node.first?.text ?? ""), node.children[1]?.text ?? ""), args];
    case "generic_type":
      return goType(
        b,
        node.get("type"),
        node.get("type_arguments")?.children.map((arg) => goType(b, arg))
      );
    case "slice_type":
    case "array_type":
    case "implicit_length_array_type":
      return ["list", goType(b, node.get("element"))];
    case "channel_type": {
      const item = b.shared(goType(b, node.get("value")));
      return ["map", item, item];
    }
    case "map_type":
      return ["map", goType(b, node.get("value")), goType(b, node.get("key"))];
    case "function_type":
      return signature2(b, node);
    case "struct_type":
    case "interface_type": {
      const [index, shape] = b.shape(node, "object");
      addMembers(b, shape, node);
      return ["shape", index];
    }
    default:
      return null;
  }
}
function typeSpec(b, node) {
  const [name, type] = [node.get("name")?.text ?? "", node.get("type")];
  const kind = node.type === "type_alias" ? "alias" : type?.type === "interface_type" ? "interface" : "class";
  const [index, shape] = b.shape(node, kind, name);
  if (new RegExp("^\\p{Lu}", "u").test(name)) shape.exported = true;
  b.declare(name, ["shape", index]);
  b.inBlock(() => {
    shape.variables = declareVariables2(b, node);
    if (kind !== "alias" && (type?.type === "struct_type" || type?.type === "interface_type"))
      addMembers(b, shape, type);
    else shape.is = b.shared(goType(b, type));
  });
  return null;
}
var goName;
var init_go_types = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/go-types.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    goName = (b, name) => b.place.scope.find(name) ?? b.slot(["global", name]);
  }
});
function goFunction(b, node, holder) {
  const name = node.get("name")?.text ?? holder;
  const receiver = node.get("receiver")?.first;
  const receiverType = /[\p{L}_][\p{L}\p{N}_]*/u.exec(receiver?.get("type")?.text ?? "")?.[0];
  const isEntry = !receiver && (name === "main" || name === "init" || name === "_");
  const reach = isEntry ? "entry" : isExported(name ?? "") ? "exported" : "private";
  const [index, routine] = b.routine(node, { name, reach, member: receiver && true, receiver: receiverType });
  const value = ["function", index];
  if (receiver) b.summary.exports[`${receiverType}.${name}`] = value;
  else if (node.get("name") && !isEntry) b.declare(name ?? "", value);
  b.within(b.inside(index, b.place.scope), () => {
    if (receiver) b.declare(receiver.get("name")?.text ?? "_", goType(b, receiver.get("type")));
    bindSignature(b, node, routine);
    b.visit(node.get("body"));
  });
  return value;
}
function declareAll(b, names, sources, declared) {
  const values = sources.map(
    (source, position) => b.shared(source.type === "func_literal" ? goFunction(b, source, names[position]?.text) : b.value(source))
  );
  const isUnpacked = names.length > 1 && sources.length === 1 && sources[0]?.type === "call_expression";
  for (const [position, name] of names.entries()) {
    const value = isUnpacked ? ["part", values[0] ?? null, position] : values[position] ?? null;
    b.declare(name.text, declared ?? value);
  }
  return null;
}
function call2(b, node) {
  const [target, args] = [node.get("function"), node.get("arguments")?.children ?? []];
  if (target?.type === "selector_expression") {
    const field = target.get("field");
    return b.call("call", ["member", b.value(target.get("operand")), field?.text ?? ""], field ?? node, args);
  }
  if (target?.type !== "identifier") return b.call("call", b.value(target), node, args);
  if (target.text === "new" || target.text === "make") {
    for (const size of args.slice(1)) b.value(size);
    return goType(b, args[0]);
  }
  if (target.text === "append") return args.map((arg) => b.value(arg))[0] ?? null;
  return b.call("call", goName(b, target.text), node, args);
}
function importSpec(b, node) {
  const path = node.get("path")?.text.slice(1, -1) ?? "";
  const module2 = b.imported(node, path);
  const last = path.split("/").findLast((part) => !/^v\d+$/.test(part)) ?? "";
  const name = node.get("name")?.text ?? last.replace(/^go-/, "").split(/[.-]/)[0] ?? "";
  if (name === ".") b.summary.stars.push(path);
  else b.declare(name, module2);
  return null;
}
function typeSwitch(b, node) {
  b.value(node.get("initializer"));
  const [alias, value] = [node.get("alias")?.text, b.shared(b.value(node.get("value")))];
  for (const branch2 of node.children.filter((child) => child.type.endsWith("_case"))) {
    b.inBlock(() => {
      const types = branch2.all("type");
      if (alias) b.declare(alias, types.length === 1 ? goType(b, types[0]) : value);
      b.visit(branch2);
    });
  }
  return null;
}
var isExported, rules2, go;
var init_go = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/go.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_go_types();
    isExported = (name) => new RegExp("^\\p{Lu}", "u").test(name);
    rules2 = {
      ...each("function_declaration method_declaration func_literal", (b, node) => goFunction(b, node)),
      ...each(
        "block if_statement for_statement expression_switch_statement expression_case default_case communication_case",
        block
      ),
      ...each("type_spec type_alias", typeSpec),
      ...each("parenthesized_expression literal_element", inner),
      ...each("int_literal float_literal raw_string_literal true false", () => import_chunk_FMN4Y55L.FOREIGN),
      ...each(
        "var_spec const_spec",
        (b, node) => declareAll(b, node.all("name"), node.get("value")?.children ?? [], b.shared(goType(b, node.get("type"))))
      ),
      ...each("type_assertion_expression type_conversion_expression composite_literal", (b, node) => {
        b.value(node.get("operand") ?? node.get("body"));
        return goType(b, node.get("type"));
      }),
      import_spec: importSpec,
      call_expression: call2,
      return_statement: returning,
      nil: skip,
      type_switch_statement: (b, node) => b.inBlock(() => typeSwitch(b, node)),
      identifier: (b, node) => b.read(node, node.text, goName(b, node.text)),
      short_var_declaration: (b, node) => declareAll(b, node.get("left")?.children ?? [], node.get("right")?.children ?? [], null),
      receive_statement: (b, node) => declareAll(b, node.get("left")?.children ?? [], node.all("right"), null),
      slice_expression: (b, node) => node.children.map((child) => b.value(child))[0] ?? null,
      index_expression: (b, node) => ["item", node.children.map((child) => b.value(child))[0] ?? null],
      unary_expression(b, node) {
        const value = b.value(node.first);
        return node.tokensBefore(node.first) === "<-" ? ["item", value] : value;
      },
      selector_expression(b, node) {
        const name = node.get("field")?.text ?? "";
        return b.read(node, name, ["member", b.value(node.get("operand")), name]);
      },
      range_clause(b, node) {
        const source = b.shared(b.value(node.get("right")));
        for (const [position, name] of (node.get("left")?.children ?? []).entries())
          b.declare(name.text, [position === 0 ? "key" : "item", source]);
        return null;
      },
      interpreted_string_literal(b, node) {
        b.mention(node.text.slice(1, -1));
        return import_chunk_FMN4Y55L.FOREIGN;
      }
    };
    go = {
      rules: rules2,
      walk(b, root) {
        b.summary.package = root.ofType("package_clause")?.first?.text;
        const isImport = (node) => node.type === "import_declaration";
        for (const node of root.children.filter(isImport)) b.value(node);
        b.inBlock(() => {
          for (const node of root.children) if (!isImport(node)) b.value(node);
          for (const [name, slot] of b.place.scope.names) b.summary.exports[name] = slot;
        });
      }
    };
  }
});
function fileOf(b) {
  const file = files.get(b) ?? { around: [], uses: /* @__PURE__ */ new Map() };
  files.set(b, file);
  return file;
}
function classNamed(b, node, text = node.text) {
  const parts = text.replace(/\s/g, "").split(".", 40);
  const first = parts.findIndex((part) => new RegExp("^\\p{Lu}", "u").test(part));
  const count = first < 0 ? parts.length : first + 1;
  const head = parts.slice(0, count).join(".");
  (0, import_chunk_ZRMS3AEH.remembered)(fileOf(b).uses, head, () => node);
  return parts.slice(count).reduce((of, part) => ["member", of, (0, import_chunk_FMN4Y55L.typeKey)(part)], b.lookUp((0, import_chunk_FMN4Y55L.typeKey)(head)));
}
function javaType(b, node) {
  if (!node || node.text === "var") return null;
  if (PRIMITIVE.test(node.type)) return builtIn(node.text);
  if (node.type === "array_type") return ["list", javaType(b, node.get("element"))];
  if (node.type === "annotated_type") return javaType(b, node.children.at(-1));
  if (node.type === "wildcard") return node.ofType("super") ? null : javaType(b, node.children.at(-1));
  if (node.type !== "generic_type") return node.type.endsWith("identifier") ? ["type", classNamed(b, node), []] : null;
  const args = (node.ofType("type_arguments")?.children ?? []).map((one) => javaType(b, one));
  return node.first ? ["type", classNamed(b, node.first), args] : null;
}
function declareTypeVariables(b, node) {
  return node.get("type_parameters")?.children.map((one) => {
    const bound = javaType(b, one.ofType("type_bound")?.first);
    return b.declare((0, import_chunk_FMN4Y55L.typeKey)(one.ofType("type_identifier")?.text ?? ""), ["variable", bound, null]);
  });
}
function valueNamed2(b, node) {
  const name = node.text;
  const local = b.place.scope.find(name);
  if (local !== void 0) return local;
  const imported = ["global", (0, import_chunk_FMN4Y55L.fieldKey)(name)];
  const outside = new RegExp("^\\p{Lu}", "u").test(name) ? ["guarded", classNamed(b, node), imported] : imported;
  return fileOf(b).around.reduceRight(
    (outer, { self }) => ["guarded", outer, ["member", self, (0, import_chunk_FMN4Y55L.fieldKey)(name)]],
    outside
  );
}
var PRIMITIVE, files, builtIn;
var init_java_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/java-names.ts"() {
    "use strict";
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_FMN4Y55L.init_summary)();
    PRIMITIVE = /^(?:integral|floating_point|boolean|void)_type$/;
    files = /* @__PURE__ */ new WeakMap();
    builtIn = (name) => ["global", (0, import_chunk_FMN4Y55L.typeKey)(name)];
  }
});
function invoke(b, node, kind, receivers, name) {
  const callee2 = b.slot(["method", receivers, name, b.summary.calls.length]);
  return b.call(kind, callee2, node.get("name") ?? node, node.get("arguments")?.children ?? []);
}
function methodCall(b, node) {
  const [object, name] = [node.get("object"), node.get("name")?.text ?? ""];
  if (object) return invoke(b, node, node.ofType("super") ? "exact" : "call", [b.value(object)], name);
  const selves2 = fileOf(b).around.map(({ self }) => self);
  return invoke(b, node, "call", [...selves2, ["global", name]], name);
}
function fieldAccess(b, node) {
  const [object, name] = [node.get("object"), node.get("field")?.text ?? ""];
  if (name === "this") return fileOf(b).around.find((one) => one.name === object?.text)?.self ?? null;
  const text = (0, import_chunk_L5SKIVZH.shortText)(node);
  const isQualified = QUALIFIED_CLASS.test(text) && b.place.scope.find(text.split(".")[0] ?? "") === void 0;
  if (isQualified) return classNamed(b, node);
  const of = b.shared(b.value(object));
  const field = memberOf(of, (0, import_chunk_FMN4Y55L.fieldKey)(name));
  return new RegExp("^\\p{Lu}", "u").test(name) ? ["guarded", memberOf(of, (0, import_chunk_FMN4Y55L.typeKey)(name)), field] : field;
}
function lambda(b, node, expected) {
  const [index, routine] = b.routine(node, {});
  const list = node.get("parameters");
  b.within(b.inside(index, b.place.scope), () => {
    for (const [position, one] of (list?.type === "identifier" ? [list] : list?.children ?? []).entries()) {
      const implied = expected === null ? null : ["parameter", expected, position];
      b.declare((one.get("name") ?? one).text, javaType(b, one.get("type")) ?? implied);
    }
    routine.returns = b.shared(b.value(node.get("body")) ?? b.place.returned[0] ?? null);
  });
  return ["function", index];
}
function methodReference(b, node) {
  const name = node.text.endsWith("::new") ? import_chunk_FMN4Y55L.CONSTRUCT : node.children.at(-1)?.text ?? "";
  const of = node.first?.type.includes("type") ? javaType(b, node.first) : b.value(node.first);
  return b.read(node, name, ["method", [of], name]);
}
function locals(b, node) {
  const declared = b.shared(javaType(b, node.get("type")));
  for (const one of node.type === "resource" ? [node] : node.all("declarator")) {
    const value = b.value(one.get("value"), declared);
    b.declare(one.get("name")?.text ?? "", one.get("dimensions") ? ["list", declared] : declared ?? value);
  }
  return null;
}
function ifStatement(b, node) {
  const isNegated = node.get("condition")?.first?.type === "unary_expression";
  const tested = () => {
    b.value(node.get("condition"));
    b.value(node.get("consequence"));
    return null;
  };
  if (isNegated) tested();
  else b.inBlock(tested);
  b.value(node.get("alternative"));
  return null;
}
var QUALIFIED_CLASS, expressionRules;
var init_java_expressions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/java-expressions.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_java_names();
    QUALIFIED_CLASS = /^(?:[a-z]\w*\.)+[A-Z]+[a-z]\w*$/;
    expressionRules = {
      ...each("block constructor_body for_statement try_with_resources_statement catch_clause switch_rule", block),
      ...each("local_variable_declaration resource", locals),
      ...each("true false", () => builtIn("boolean")),
      ...each("decimal_integer_literal hex_integer_literal", (_, node) => builtIn(/l$/i.test(node.text) ? "long" : "int")),
      ...each("type_pattern record_pattern_component", (b, node) => {
        b.declare(node.ofType("identifier")?.text ?? "", javaType(b, node.first));
        return null;
      }),
      ...each("annotation marker_annotation", (b, node) => {
        for (const word of (0, import_chunk_L5SKIVZH.shortText)(node.get("arguments"), 2e3).split(/[^\p{L}\p{N}_$]+/u)) b.mention(word);
        classNamed(b, node.get("name") ?? node);
        return b.visit(node.get("arguments"));
      }),
      ...each("break_statement continue_statement", skip),
      decimal_floating_point_literal: (_, node) => builtIn(/f$/i.test(node.text) ? "float" : "double"),
      character_literal: () => builtIn("char"),
      parenthesized_expression: inner,
      return_statement: returning,
      if_statement: ifStatement,
      identifier: valueNamed2,
      method_invocation: methodCall,
      field_access: fieldAccess,
      lambda_expression: lambda,
      method_reference: methodReference,
      this: (b) => b.place.self,
      super: (b) => fileOf(b).around[0]?.parent ?? null,
      array_access: (b, node) => ["item", node.children.map((child) => b.value(child))[0] ?? null],
      array_creation_expression: (b, node) => b.visit(node) ?? ["list", javaType(b, node.get("type"))],
      cast_expression: (b, node) => b.visit(node) ?? javaType(b, node.get("type")),
      class_literal(b, node) {
        javaType(b, node.first);
        return builtIn("Class");
      },
      string_literal(b, node) {
        b.mention(node.text.slice(1, -1));
        return builtIn("String");
      },
      binary_expression(b, node) {
        const sides = node.children.map((child) => b.value(child));
        const hasText = sides.some((side) => Array.isArray(side) && side[1] === (0, import_chunk_FMN4Y55L.typeKey)("String"));
        return hasText && node.tokensBefore(node.get("right")) === "+" ? builtIn("String") : import_chunk_FMN4Y55L.FOREIGN;
      },
      explicit_constructor_invocation: (b, node) => invoke(b, node, "new", [b.value(node.get("constructor"))], import_chunk_FMN4Y55L.CONSTRUCT),
      instanceof_expression(b, node) {
        b.value(node.get("left"));
        b.value(node.get("pattern"));
        b.declare(node.get("name")?.text ?? "", javaType(b, node.get("right")));
        return builtIn("boolean");
      },
      catch_formal_parameter(b, node) {
        const types = node.ofType("catch_type")?.children.map((type) => javaType(b, type)) ?? [];
        b.declare(node.get("name")?.text ?? "", types.length === 1 ? types[0] ?? null : null);
        return null;
      },
      enhanced_for_statement: (b, node) => b.inBlock(() => {
        const source = b.value(node.get("value"));
        b.declare(node.get("name")?.text ?? "", javaType(b, node.get("type")) ?? ["item", source]);
        b.value(node.get("body"));
        return null;
      })
    };
  }
});
function reachOf(node, name) {
  const isAnnotated = [node, ...node.get("parameters")?.children ?? []].some(
    (one) => (0, import_chunk_WOL74LJQ.annotationsOf)(one).some((annotation) => !INERT.test((0, import_chunk_WOL74LJQ.simpleName)(annotation.get("name"))))
  );
  if (isAnnotated || node.type !== "method_declaration" || SERIALISATION.test(name)) return "entry";
  if ((0, import_chunk_WOL74LJQ.hasModifier)(node, "private")) return "private";
  return BY_CONVENTION.test(name) ? "entry" : "public";
}
function addOverload(shape, key, method) {
  const earlier = (0, import_chunk_FMN4Y55L.entryOf)(shape.members, key);
  if (Array.isArray(earlier) && earlier[0] === "either") earlier[1].push(method);
  else shape.members[key] = earlier ? ["either", [earlier, method]] : method;
}
function parameter(b, node) {
  const isSpread = node.type === "spread_parameter";
  const typeNode = node.get("type") ?? node.children.find(({ type: type2 }) => type2 !== "modifiers");
  const type = javaType(b, typeNode);
  const name = (node.ofType("variable_declarator") ?? node).get("name")?.text ?? "";
  b.visit(node.ofType("modifiers"));
  const element = (0, import_chunk_WOL74LJQ.simpleName)(typeNode?.get("element") ?? typeNode);
  const declared = b.follow(b.place.scope.find((0, import_chunk_FMN4Y55L.typeKey)(element)) ?? null);
  const written = Array.isArray(declared) && declared[0] === "variable" ? "?" : element;
  const suffix = isSpread ? "..." : node.get("dimensions") || typeNode?.type === "array_type" ? "[]" : "";
  return [b.declare(name, isSpread || node.get("dimensions") ? ["list", type] : type), written + suffix];
}
function addMethod2(b, owner, shape, node) {
  const name = node.get("name")?.text ?? "";
  const [index, routine] = b.routine(node, { name, owner, member: true, reach: reachOf(node, name) });
  const list = (node.type === "compact_constructor_declaration" ? node.parent?.parent : node)?.get("parameters");
  b.within(b.inside(index, b.place.scope), () => {
    b.visit(node.ofType("modifiers"));
    routine.variables = declareTypeVariables(b, node);
    const parameters = (list?.children ?? []).filter(({ type }) => type !== "receiver_parameter").map((one) => parameter(b, one));
    routine.parameters = parameters.map(([slot]) => slot);
    routine.signature = parameters.map(([, written]) => written);
    routine.returns = b.shared(javaType(b, node.get("type")));
    b.value(node.get("body"));
  });
  addOverload(shape, node.type === "method_declaration" ? name : import_chunk_FMN4Y55L.CONSTRUCT, ["function", index]);
  if (shape.kind === "interface" && !node.get("body")) shape.members[import_chunk_FMN4Y55L.INVOKE] ??= ["function", index];
}
function declareFields(b, shape, node) {
  const hasGetters = (one) => (0, import_chunk_WOL74LJQ.annotationsOf)(one).some((annotation) => LOMBOK_GETTERS.test((0, import_chunk_WOL74LJQ.simpleName)(annotation.get("name"))));
  const hasAllGetters = hasGetters(node);
  const getters = [];
  const declare = (one, type) => {
    const name = one.get("name")?.text ?? "";
    const slot = b.declare(name, one.get("dimensions") ? ["list", type] : type);
    shape.members[(0, import_chunk_FMN4Y55L.fieldKey)(name)] = slot;
    return [name, slot];
  };
  for (const component2 of node.get("parameters")?.children ?? []) {
    const [name, slot] = declare(component2, javaType(b, component2.get("type")));
    getters.push([name, component2, slot]);
  }
  for (const member of (0, import_chunk_WOL74LJQ.membersOf)(node)) {
    if (member.type === "enum_constant") declare(member, b.place.self);
    for (const one of member.all("declarator")) {
      const [name, slot] = declare(one, javaType(b, member.get("type")));
      if (hasAllGetters || hasGetters(member))
        getters.push([`get${name.charAt(0).toUpperCase()}${name.slice(1)}`, one, slot]);
    }
  }
  return getters;
}
function javaClass(b, node, extended) {
  const name = extended === void 0 ? node.get("name")?.text : void 0;
  const [index, shape] = b.shape(node, node.type === "interface_declaration" ? "interface" : "class", name);
  const { around } = fileOf(b);
  if (name) {
    b.declare((0, import_chunk_FMN4Y55L.typeKey)(name), ["shape", index]);
    const outer = b.summary.shapes[b.place.shape ?? -1];
    const path = [b.summary.package, ...around.map((one) => one.name).reverse(), name];
    if (node.parent?.type !== "block") b.summary.exports[path.filter(Boolean).join(".")] = ["shape", index];
    if (outer) outer.members[(0, import_chunk_FMN4Y55L.typeKey)(name)] = ["shape", index];
  }
  const self = b.slot(["self", index]);
  b.inBlock(() => {
    b.visit(node.ofType("modifiers"));
    shape.variables = declareTypeVariables(b, node);
    shape.bases = extended === void 0 ? (0, import_chunk_WOL74LJQ.supertypesOf)(node).map((one) => b.shared(javaType(b, one))) : [extended];
    around.unshift({ name, self, parent: extended ?? (node.get("superclass") ? shape.bases[0] ?? null : import_chunk_FMN4Y55L.FOREIGN) });
    b.within({ shape: index, self }, () => {
      const getters = declareFields(b, shape, node);
      for (const member of (0, import_chunk_WOL74LJQ.membersOf)(node)) {
        if (/^(?:method|(?:compact_)?constructor)_declaration$/.test(member.type)) addMethod2(b, index, shape, member);
        else b.value(member);
      }
      for (const [key, field, returns] of getters)
        addOverload(shape, key, ["function", b.routine(field, { returns, signature: [] })[0]]);
    });
    around.shift();
  });
  return ["instance", ["shape", index], []];
}
function creation(b, node, type) {
  if (node.type !== "enum_constant" && !node.first?.field) b.value(node.first);
  invoke(b, node, "new", [type], import_chunk_FMN4Y55L.CONSTRUCT);
  return node.ofType("class_body") ? javaClass(b, node, type) : type;
}
var INERT, SERIALISATION, BY_CONVENTION, LOMBOK_GETTERS, rules3, java;
var init_java2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/java.ts"() {
    "use strict";
    (0, import_chunk_WOL74LJQ.init_java)();
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_java_expressions();
    init_java_names();
    INERT = /^(?:SuppressWarnings|Deprecated|SafeVarargs|Nullable|No[nt][Nn]ull|VisibleForTesting|SneakyThrows)$/;
    SERIALISATION = /^(?:(?:read|write)Object|readObjectNoData|readResolve|writeReplace)$/;
    BY_CONVENTION = new RegExp("^(?:(?:get|set|is)\\p{Lu}.*|main|premain|agentmain|equals|hashCode|toString|clone|finalize|close|shutdown|valueOf|of|from|fromString)$", "u");
    LOMBOK_GETTERS = /^(?:Data|Getter|Value)$/;
    rules3 = {
      ...expressionRules,
      ...each(import_chunk_WOL74LJQ.TYPE_DECLARATION.join(" "), (b, node) => javaClass(b, node)),
      ...each("package_declaration module_declaration", skip),
      ...each("field_declaration constant_declaration", (b, node) => {
        b.visit(node.ofType("modifiers"));
        for (const one of node.all("declarator")) b.value(one.get("value"), javaType(b, node.get("type")));
        return null;
      }),
      object_creation_expression: (b, node) => creation(b, node, b.shared(javaType(b, node.get("type")))),
      enum_constant: (b, node) => creation(b, node, b.place.self),
      import_declaration(b, node) {
        b.imported(node, `${node.first?.text}${node.ofType("asterisk") ? ".*" : ""}`, { deferred: true });
        return null;
      }
    };
    java = {
      rules: rules3,
      walk(b, root) {
        b.summary.package = root.ofType("package_declaration")?.children.at(-1)?.text;
        b.visit(root);
        const imported = new Set(b.summary.imports.map(({ specifier }) => specifier.split(".").at(-1)));
        for (const [name, node] of fileOf(b).uses)
          if (!imported.has(name)) b.imported(node, name, { deferred: true, implied: true });
      }
    };
  }
});
function namespaceOf(b) {
  const namespace2 = namespaces2.get(b) ?? { prefix: "", uses: /* @__PURE__ */ new Map() };
  namespaces2.set(b, namespace2);
  return namespace2;
}
function qualified(b, name) {
  if (name.startsWith("\\")) return name.slice(1);
  const { prefix, uses } = namespaceOf(b);
  const [head = "", ...rest] = name.split("\\");
  const used = uses.get(head.toLowerCase());
  return used ? [used, ...rest].join("\\") : `${prefix}${name}`;
}
function classNamed2(b, name) {
  const { shape } = b.place;
  if (name === "self" || name === "static") return shape === void 0 ? null : ["shape", shape];
  if (name === "parent") return ["class-of", b.summary.shapes[shape ?? -1]?.bases.at(-1) ?? null];
  return ["global", qualified(b, name)];
}
function functionNamed(b, name) {
  if (name.includes("\\")) return ["global", `${qualified(b, name)}()`];
  const { prefix, uses } = namespaceOf(b);
  const used = uses.get(`${name.toLowerCase()}()`);
  if (used || !prefix) return ["global", `${used ?? name}()`];
  return ["guarded", ["global", `${name}()`], ["global", `${prefix}${name}()`]];
}
function declaredType(b, written, doc, tag, variable) {
  const declared = phpType(b, written?.text);
  for (const [, found, rest = ""] of doc?.slice(0, 8e3).matchAll(/@(var|param|return) +([^\n@]*)/g) ?? []) {
    if (found !== tag || variable && !rest.split(/[\s.&*]+/).includes(variable)) continue;
    const documented = phpType(b, rest.slice(0, 200));
    const isVague = declared === null || /^\??(?:array|iterable|self)$/.test(written?.text ?? "");
    return isVague ? documented ?? declared : declared;
  }
  return declared;
}
var namespaces2, declaredKey, phpType, nameRules;
var init_php_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/php-names.ts"() {
    "use strict";
    init_builder();
    init_type_text();
    namespaces2 = /* @__PURE__ */ new WeakMap();
    declaredKey = (b, name) => `${namespaceOf(b).prefix}${name}`.toLowerCase();
    phpType = (b, text) => typeFromText(
      text,
      (name, args) => name === "static" || name === "$this" ? b.place.self : ["instance", classNamed2(b, name), args]
    );
    nameRules = {
      namespace_definition(b, node) {
        const name = node.get("name")?.text;
        namespaces2.set(b, { prefix: name ? `${name}\\` : "", uses: /* @__PURE__ */ new Map() });
        return b.visit(node.get("body"));
      },
      namespace_use_declaration(b, node) {
        const group = node.ofType("namespace_use_group");
        const prefix = group ? `${node.ofType("namespace_name")?.text}\\` : "";
        for (const clause of (group ?? node).children) {
          const name = `${prefix}${clause.first?.text}`.replace(/^\\/, "");
          const keywords = `${node.tokensBefore(node.first)} ${clause.tokensBefore(clause.first)}`;
          if (/\bconst\b/.test(keywords)) continue;
          const suffix = /\bfunction\b/.test(keywords) ? "()" : "";
          const alias = clause.children[1]?.text ?? name.slice(name.lastIndexOf("\\") + 1);
          namespaceOf(b).uses.set(`${alias.toLowerCase()}${suffix}`, name);
          b.imported(clause, `${name}${suffix}`, { deferred: true });
        }
        return null;
      },
      catch_clause(b, node) {
        const types = node.get("type")?.children.map((type) => phpType(b, type.text)) ?? [];
        b.declare(node.get("name")?.text ?? "", either(types));
        return b.visit(node.get("body"));
      }
    };
  }
});
function invoke2(b, node, kind, callee2, name) {
  const args = node.get("arguments")?.children ?? [];
  if (args[0]?.type === "variadic_placeholder") return b.read(node, name?.text ?? "", callee2);
  const result = b.call(kind, callee2, name ?? node, args);
  const asked = args[0]?.first;
  const makes = asked?.type === "class_constant_access_expression" && MAKERS.test(name?.text ?? "");
  return makes && NAME.test(asked.first?.type ?? "") ? ["instance", classOf(b, asked.first), []] : result;
}
function methodCall2(b, node) {
  const [name, scope] = [node.get("name"), node.get("scope")];
  const receiver = scope ? classOf(b, scope) : b.value(node.get("object"));
  if (name?.type !== "name") b.summary.reflective = true;
  const callee2 = name?.type === "name" ? ["member", receiver, name.text.toLowerCase()] : b.visit(name);
  return invoke2(b, node, scope && scope.text !== "static" ? "exact" : "call", callee2, name);
}
function assign(b, target, value) {
  if (target?.type === "variable_name") b.declare(target.text, value);
  else if (target?.type === "by_ref") assign(b, target.first, value);
  else if (target?.type === "list_literal") for (const part of target.children) assign(b, part, null);
  else if (target?.get("object")?.text === "$this") {
    const members = b.summary.shapes[b.place.shape ?? -1]?.members;
    if (members) members[`$${target.get("name")?.text}`] ??= value;
  } else b.value(target);
}
function assignment2(b, node) {
  const [target, right] = [node.get("left"), node.get("right")];
  const given = b.value(right);
  const value = b.shared(declaredType(b, void 0, node.parent?.doc, "var") ?? given);
  if (right?.type !== "null") assign(b, target, value);
  return value;
}
function narrowing2(b, node, depth = 0) {
  if (node?.type === "parenthesized_expression") return narrowing2(b, node.first, depth);
  if (node?.type !== "binary_expression" || depth > 6) return [];
  const [left, right] = [node.get("left"), node.get("right")];
  const operator = node.tokensBefore(right);
  if (operator === "&&") return [left, right].flatMap((side) => narrowing2(b, side, depth + 1));
  if (operator !== "instanceof" || left?.type !== "variable_name" || !NAME.test(right?.type ?? "")) return [];
  return [[left.text, ["instance", classOf(b, right), []]]];
}
function branches2(b, node) {
  const [condition, body] = [node.get("condition"), node.get("body")];
  const tested = b.value(condition);
  const first = body ? b.narrowed(narrowing2(b, condition), () => b.value(body)) : tested;
  return either([first, ...node.all("alternative").map((other) => b.value(other))]);
}
function array(b, node) {
  const items = node.children.map((element) => element.children.map((part) => b.value(part)).at(-1) ?? null);
  const method = items.length === 2 ? stringIn(node.children[1]?.first) : void 0;
  if (!method && items.length === 2 && node.first?.text === "$this") b.summary.reflective = true;
  if (method) b.read(node, method, memberOf(items[0] ?? null, method.toLowerCase()));
  return ["list", either(items)];
}
function include(b, node) {
  const argument = node.first?.type === "parenthesized_expression" ? node.first.first : node.first;
  const path = stringIn(argument?.get("left")?.text === "__DIR__" ? argument.get("right") : argument);
  if (path) b.imported(node, `./${path.replace(/^\.?\//, "")}`);
  return b.visit(node);
}
var NAME, MAKERS, classOf, stringIn, expressionRules2;
var init_php_expressions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/php-expressions.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_php_names();
    NAME = /^(?:name|qualified_name|relative_scope)$/;
    MAKERS = /^(?:app|resolve|make)$/;
    classOf = (b, node) => node && NAME.test(node.type) ? classNamed2(b, node.text) : b.value(node);
    stringIn = (node) => node?.type.endsWith("string") && node.children.length === 1 && node.first?.type === "string_content" ? node.first.text : void 0;
    expressionRules2 = {
      ...each("member_call_expression nullsafe_member_call_expression scoped_call_expression", methodCall2),
      ...each("assignment_expression reference_assignment_expression", assignment2),
      ...each("if_statement else_if_clause conditional_expression", branches2),
      ...each("parenthesized_expression clone_expression", inner),
      ...each("include_expression include_once_expression require_expression require_once_expression", include),
      ...each("string encapsed_string", (b, node) => {
        b.mention(stringIn(node) ?? "");
        return b.visit(node) ?? import_chunk_FMN4Y55L.FOREIGN;
      }),
      ...each("member_access_expression nullsafe_member_access_expression", (b, node) => {
        const name = node.get("name")?.text ?? "";
        b.mention(name);
        return memberOf(b.value(node.get("object")), `$${name}`);
      }),
      array_creation_expression: array,
      argument: (b, node, expected) => b.value(node.children.at(-1), expected),
      variable_name: (b, node) => node.text === "$this" ? b.place.self : b.place.scope.find(node.text) ?? null,
      subscript_expression: (b, node) => ["item", node.children.map((child) => b.value(child))[0] ?? null],
      scoped_property_access_expression: (b, node) => memberOf(classOf(b, node.get("scope")), node.get("name")?.text ?? ""),
      class_constant_access_expression(b, node) {
        const [of, name] = [classOf(b, node.first), node.children[1]?.text ?? "class"];
        return name === "class" ? of : memberOf(of, `::${name}`);
      },
      function_call_expression(b, node) {
        const name = node.get("function");
        return invoke2(b, node, "call", name && NAME.test(name.type) ? functionNamed(b, name.text) : b.value(name), name);
      },
      object_creation_expression(b, node) {
        const args = (node.ofType("anonymous_class") ?? node).ofType("arguments")?.children ?? [];
        return b.call("new", classOf(b, node.first), node, args);
      },
      binary_expression(b, node) {
        const [left, right] = [node.get("left"), node.get("right")];
        const operator = node.tokensBefore(right);
        const first = b.value(left);
        const second = b.narrowed(operator === "&&" ? narrowing2(b, left) : [], () => b.value(right));
        return operator === "??" ? either([first, second]) : import_chunk_FMN4Y55L.FOREIGN;
      },
      foreach_statement(b, node) {
        const [source, target, ...body] = node.children;
        const item = ["item", b.value(source)];
        if (target?.type === "pair") assign(b, target.first, null);
        assign(b, target?.type === "pair" ? target.children[1] : target, item);
        for (const statement of body) b.value(statement);
        return null;
      }
    };
  }
});
function reachOf2(node, name) {
  if (name.startsWith("__") || node.ofType("attribute_list") || /@[A-Z]\w*\(/.test(node.doc?.slice(0, 2e3) ?? ""))
    return "entry";
  return node.ofType("visibility_modifier")?.text === "private" ? "private" : "public";
}
function phpFunction(b, node, expected, owner) {
  const body = node.get("body");
  const name = body && node.get("name")?.text;
  const reach = name === void 0 ? void 0 : reachOf2(node, name);
  const [index, routine] = b.routine(node, { name, owner, reach, member: owner === void 0 ? void 0 : true });
  const members = b.summary.shapes[owner ?? -1]?.members;
  b.within(b.inside(index, node.get("name") ? void 0 : b.place.scope), () => {
    routine.parameters = (node.get("parameters")?.children ?? []).map((parameter2, position) => {
      const variable = parameter2.get("name")?.text.replace("&", "") ?? "";
      const declared2 = declaredType(b, parameter2.get("type"), node.doc, "param", variable);
      const implied = expected === null ? null : ["parameter", expected, position];
      b.value(parameter2.get("default_value"));
      const slot = b.declare(
        variable,
        parameter2.type === "variadic_parameter" ? ["list", declared2] : declared2 ?? implied
      );
      if (members && parameter2.type === "property_promotion_parameter") members[variable] = slot;
      return slot;
    });
    const value = b.value(body);
    const declared = declaredType(b, node.get("return_type"), node.doc, "return");
    routine.returns = b.shared(declared ?? either([...b.place.returned, value]));
  });
  return ["function", index];
}
function addMember(b, index, shape, member) {
  const name = member.get("name")?.text ?? "";
  if (member.type === "method_declaration") {
    const method = phpFunction(b, member, null, index);
    shape.members[name.toLowerCase()] = method;
    if (name === "__construct") shape.members[import_chunk_FMN4Y55L.CONSTRUCT] = method;
    if (name === "__invoke") shape.members[import_chunk_FMN4Y55L.INVOKE] = method;
  } else if (member.type === "property_declaration") {
    const type = b.shared(declaredType(b, member.get("type"), member.doc, "var"));
    for (const element of member.children.filter((child) => child.type === "property_element")) {
      const key = element.first?.text ?? "";
      shape.members[key] = type ?? shape.members[key] ?? null;
      b.value(element.get("default_value"));
    }
  } else if (member.type === "use_declaration") shape.bases.unshift(...instancesIn(b, member));
  else if (member.type === "enum_case") shape.members[`::${name}`] = ["instance", ["shape", index], []];
  else b.visit(member);
}
function phpClass(b, node) {
  const name = node.get("name")?.text;
  const [index, shape] = b.shape(node, node.type === "interface_declaration" ? "interface" : "class", name);
  if (name) b.summary.exports[declaredKey(b, name)] = ["shape", index];
  shape.bases = instancesIn(b, node.ofType("base_clause"));
  shape.contracts = instancesIn(b, node.ofType("class_interface_clause"));
  b.within({ shape: index, self: ["self", index] }, () => {
    for (const member of node.get("body")?.children ?? []) addMember(b, index, shape, member);
  });
  return ["shape", index];
}
var instancesIn, rules4, php;
var init_php = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/php.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_php_expressions();
    init_php_names();
    instancesIn = (b, list) => (list?.children ?? []).filter((child) => child.type === "name" || child.type === "qualified_name").map((child) => b.shared(["instance", classNamed2(b, child.text), []]));
    rules4 = {
      ...nameRules,
      ...expressionRules2,
      ...each("class_declaration interface_declaration trait_declaration enum_declaration anonymous_class", phpClass),
      ...each("anonymous_function arrow_function", (b, node, expected) => phpFunction(b, node, expected)),
      return_statement: returning,
      function_definition(b, node) {
        b.summary.exports[declaredKey(b, `${node.get("name")?.text}()`)] = phpFunction(b, node, null);
        return null;
      }
    };
    php = { rules: rules4, walk: (b, root) => void b.visit(root) };
  }
});
function keyValue(b, node) {
  const value = b.value(node);
  const isText = node?.type === "string" && node.end - node.start <= MAX_KEY && !node.ofType("interpolation");
  const key = isText ? node.ofType("string_content")?.text ?? "" : integerIn(node);
  return key === void 0 ? value : ["foreign", key];
}
function changeCollection(b, target, change) {
  if (target?.type === "subscript") {
    const index = target.get("subscript");
    if (index?.type !== "string" && index?.type !== "integer") return;
    const key = keyValue(b, index);
    changeCollection(b, target.get("value"), (outer) => ["stored", outer, key, change(["item", outer, key])]);
  } else if (target?.type === "identifier") {
    const before = b.place.scope.settled(target.text) ?? null;
    const literal = b.follow(before);
    if (Array.isArray(literal) && LITERALS.has(literal[0])) b.declare(target.text, change(before));
  }
}
function applyMutator(b, object, method, args) {
  const given = args.at(-1) ?? null;
  if (isPlainData(given)) return;
  if (method === "append" || method === "add" || method === "insert")
    changeCollection(b, object, (before) => ["stored", before, null, given]);
  else if (method === "update" && Array.isArray(given) && given[0] === "table")
    for (const [key, item] of given[1]) changeCollection(b, object, (before) => ["stored", before, key, item]);
}
function sequence(b, node) {
  const items = node.children.filter((child) => child.type !== "comment");
  const values = items.map((item) => b.value(item));
  if (values.every(isPlainData)) return EMPTY_LIST;
  const isFixed = node.type !== "set" && !items.some((item) => item.type === "list_splat");
  const isShort = node.type !== "list" || items.length <= MAX_POSITIONS;
  return isFixed && isShort ? ["tuple", values] : ["list", either(values)];
}
function dictionary(b, node) {
  const entries = [];
  for (const pair of node.children) {
    if (pair.type !== "pair") b.value(pair);
    const [key, item] = [keyValue(b, pair.get("key")), b.value(pair.get("value"))];
    if (!isPlainData(item) && entries.length < MAX_ENTRIES) entries.push([key, item]);
  }
  return entries.length > 0 ? ["table", entries] : EMPTY_MAP;
}
function slice(of, node) {
  const [from = "", to = "", step] = node.end - node.start < 20 ? node.text.split(":") : ["?"];
  const isLiteral = !step && [from, to].every((bound) => /^-?\d*$/.test(bound));
  return isLiteral ? ["slice", of, Number(from), to ? Number(to) : null] : ["slice", of, null, null];
}
var MAX_KEY, MAX_POSITIONS, MAX_ENTRIES, LITERALS, EMPTY_MAP, EMPTY_LIST, isPlainData, integerIn, collectionRules;
var init_python_collections = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/python-collections.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    MAX_KEY = 80;
    MAX_POSITIONS = 12;
    MAX_ENTRIES = 200;
    LITERALS = /* @__PURE__ */ new Set(["tuple", "list", "map", "table", "stored"]);
    EMPTY_MAP = ["map", null, null];
    EMPTY_LIST = ["list", null];
    isPlainData = (value) => value === null || value === import_chunk_FMN4Y55L.FOREIGN || value === EMPTY_MAP || value === EMPTY_LIST;
    integerIn = (node) => node && node.end - node.start < 10 && /^-?\d+$/.test(node.text) ? Number(node.text) : void 0;
    collectionRules = {
      ...each("list set tuple expression_list", sequence),
      dictionary,
      subscript(b, node) {
        const of = b.value(node.get("value"));
        const [key = null] = node.all("subscript").map((index2) => keyValue(b, index2));
        const index = node.get("subscript");
        return index?.type === "slice" ? slice(of, index) : ["item", of, key];
      }
    };
  }
});
function pythonType(b, node) {
  return typeFromText(node?.text, (dotted, args) => {
    const [head = "", ...rest] = dotted.split(".");
    if ((rest.at(-1) ?? head) === "Self") return b.place.self;
    return ["instance", rest.reduce(memberOf, b.lookUp(head)), args];
  });
}
function implicitCall(b, callee2, at, args = []) {
  if (callee2 === null) return null;
  const result = b.call("implicit", callee2, at, []);
  b.summary.calls.at(-1)?.[2].push(...args);
  return result;
}
function unpack(b, parts, whole) {
  const star = parts.findIndex((part) => part.type.startsWith("list_splat"));
  for (const [position, part] of parts.entries()) {
    const fromEnd = position - parts.length;
    if (position === star) assign2(b, part.first, ["slice", whole, position, fromEnd + 1 || null]);
    else assign2(b, part, ["part", whole, star >= 0 && position > star ? fromEnd : position]);
  }
}
function assignField(b, { members }, name, value, isDeclared) {
  const earlier = b.follow(members[name] ?? null);
  if (isDeclared || earlier === null) members[name] = b.shared(value);
  else if (Array.isArray(earlier) && earlier[0] === "variable" && earlier[1] === null)
    members[name] = b.shared(either([members[name] ?? null, value]));
}
function assign2(b, target, value, isDeclared = false) {
  if (target?.type === "identifier") b.declare(target.text, value);
  else if (target && UNPACKING.test(target.type)) unpack(b, target.children, b.shared(value));
  else if (target?.type === "subscript") {
    b.value(target.get("value"));
    const [key = null] = target.all("subscript").map((index) => keyValue(b, index));
    if (!isPlainData(value)) changeCollection(b, target.get("value"), (before) => ["stored", before, key, value]);
  } else if (target?.type === "attribute") {
    const object = b.follow(b.value(target.get("object")));
    const name = target.get("attribute")?.text ?? "";
    const shape = Array.isArray(object) && object[0] === "self" ? b.summary.shapes[object[1]] : void 0;
    b.mention(name);
    if (shape) assignField(b, shape, name, value, isDeclared);
  } else b.value(target);
}
function assignment3(b, node) {
  const [target, right] = [node.get("left") ?? node.get("name"), node.get("right") ?? node.get("value")];
  const declared = pythonType(b, node.get("type"));
  const given = b.place.scope === b.top ? keyValue(b, right) : b.value(right);
  const addsToType = Array.isArray(given) && (given[0] === "table" || given[0] === "tuple");
  const known = addsToType ? either([declared, given]) : declared ?? given;
  const value = isPlainData(known) ? known : b.shared(known);
  const keepsType = right?.type === "none" && declared === null && b.place.scope.settled(target?.text ?? "") !== void 0;
  if (!keepsType) assign2(b, target, value, declared !== null);
  return value;
}
function call3(b, node) {
  const [target, list] = [node.get("function"), node.get("arguments")];
  const written = list?.type === "argument_list" ? list.children : list ? [list] : [];
  const args = written.filter(({ type }) => type !== "comment");
  const name = (target?.get("attribute") ?? (target?.type === "identifier" ? target : void 0))?.text;
  const isLiteral = args[1]?.type === "string" && !args[1].ofType("interpolation");
  if (name === "globals" || name === "getattr" && !isLiteral) b.summary.reflective = true;
  if (name === "cast" && args.length === 2) return ["guarded", b.value(args[1]), pythonType(b, args[0])];
  if (target?.type === "identifier")
    return name === "super" ? ["super", b.place.self] : b.call("call", b.lookUp(target.text), node, args);
  if (target?.type !== "attribute") return b.call("call", b.value(target), node, args);
  const object = b.value(target.get("object"));
  const kind = Array.isArray(object) && object[0] === "super" ? "exact" : "call";
  const index = b.summary.calls.length;
  const result = b.call(kind, ["member", object, name ?? ""], target.get("attribute") ?? node, args);
  const given = b.summary.calls[index]?.[2] ?? [];
  if ((name === "get" || name === "pop") && given[0] === import_chunk_FMN4Y55L.FOREIGN && !args[0]?.ofType("interpolation"))
    given[0] = keyValue(b, args[0]);
  applyMutator(b, target.get("object"), name ?? "", given);
  return result;
}
function narrowing3(b, condition) {
  if (condition?.type === "boolean_operator" && condition.tokensBefore(condition.get("right")) === "and")
    return narrowing3(b, condition.get("left"));
  const [subject, type] = condition?.get("arguments")?.children ?? [];
  if (condition?.get("function")?.text !== "isinstance" || subject?.type !== "identifier") return [];
  return [[subject.text, pythonType(b, type)]];
}
function branch(b, node) {
  b.value(node.get("condition"));
  b.narrowed(narrowing3(b, node.get("condition")), () => b.value(node.get("consequence")));
  for (const alternative of node.all("alternative")) b.value(alternative);
  return null;
}
function loop(b, node) {
  const source = b.shared(b.value(node.get("right")));
  const [start, step] = node.text.startsWith("async") ? ["__aiter__", "__anext__"] : ["__iter__", "__next__"];
  const begin = b.shared(memberOf(source, start));
  const next = b.shared(begin === null ? null : ["member", ["returned", begin], step]);
  for (const method of [begin, next]) implicitCall(b, method, node);
  const fromIterator = either([
    ["returned", next],
    ["each", ["returned", begin]]
  ]);
  assign2(b, node.get("left"), ["guarded", fromIterator, ["each", source]]);
  b.value(node.get("body"));
  return b.value(node.get("alternative"));
}
var UNPACKING, expressionRules3;
var init_python_expressions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/python-expressions.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_python_collections();
    init_type_text();
    UNPACKING = /^(?:pattern_list|tuple_pattern|list_pattern|tuple|list)$/;
    expressionRules3 = {
      ...each("assignment named_expression", assignment3),
      ...each("if_statement elif_clause", branch),
      ...each("for_statement for_in_clause", loop),
      ...each("parenthesized_expression await", inner),
      ...each("type global_statement nonlocal_statement future_import_statement", skip),
      ...each("integer float true false", () => import_chunk_FMN4Y55L.FOREIGN),
      ...each(
        "list_comprehension set_comprehension generator_expression dictionary_comprehension",
        (b, node) => b.inBlock(() => {
          for (const clause of node.children.slice(1)) b.value(clause);
          return ["list", b.value(node.first)];
        })
      ),
      call: call3,
      identifier: (b, node) => b.read(node, node.text, b.lookUp(node.text)),
      boolean_operator: (b, node) => either(node.children.map((child) => b.value(child))),
      keyword_argument: (b, node) => ["named", node.get("name")?.text ?? "", b.value(node.get("value"))],
      ...each("list_splat dictionary_splat", (b, node) => b.visit(node) ?? ["named", "*", null]),
      conditional_expression(b, node) {
        b.value(node.children[1]);
        return either([b.narrowed(narrowing3(b, node.children[1]), () => b.value(node.first)), b.value(node.children[2])]);
      },
      attribute(b, node) {
        const name = node.get("attribute")?.text ?? "";
        return b.read(node, name, ["member", b.value(node.get("object")), name]);
      },
      string(b, node) {
        b.mention(node.ofType("string_content")?.text ?? "");
        return b.visit(node) ?? import_chunk_FMN4Y55L.FOREIGN;
      }
    };
  }
});
function bindParameters2(b, node, routine, receiver) {
  const all = (node.get("parameters")?.children ?? []).filter(({ type }) => type !== "comment");
  const fallbacks = all.map((parameter2) => b.value(parameter2.get("value")));
  let called;
  let isPositional = true;
  for (const [position, parameter2] of all.entries()) {
    const named = parameter2.get("name") ?? (parameter2.type === "typed_parameter" ? parameter2.first : parameter2);
    const declared = pythonType(b, parameter2.get("type"));
    if (!named || named.type === "positional_separator") continue;
    if (named.type !== "identifier") {
      isPositional = false;
      b.declare(named.first?.text ?? "", named.type.startsWith("list") ? ["list", declared] : ["map", declared, null]);
    } else if (position === 0 && receiver) {
      if (Array.isArray(receiver) && receiver[0] === "self") routine.takesSelf = true;
      b.declare(named.text, receiver);
    } else {
      if (declared !== null) called ??= new Set(node.get("body")?.text.match(CALLED_NAME));
      const isOpen = declared === null || called?.has(named.text);
      const fallback = fallbacks[position] ?? null;
      const slot = b.declare(
        named.text,
        isOpen ? ["variable", declared, isPlainData(fallback) ? null : fallback] : declared
      );
      if (isPositional) routine.parameters.push(slot);
      if (!isOpen) continue;
      routine.variables ??= [];
      routine.variables.push(slot);
      routine.keywords ??= (0, import_chunk_FMN4Y55L.emptyTable)();
      routine.keywords[named.text] = slot;
    }
  }
}
function givenBack(b, isContextManager) {
  const yielded = yields.get(b.place.returned);
  if (!yielded) return either(b.place.returned);
  return isContextManager ? null : ["list", either(yielded)];
}
function decorated(b, node) {
  const decorators = node.children.filter((child) => child.type === "decorator");
  const callees = decorators.map((decorator) => b.value(decorator.first));
  let value = b.value(node.get("definition"));
  for (const [position, decorator] of [...decorators.entries()].reverse())
    value = b.shared(["guarded", value, implicitCall(b, callees[position] ?? null, decorator, [value])]);
  return null;
}
var CALLED_NAME, yields, functionRules2;
var init_python_functions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/python-functions.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_python_collections();
    init_python_expressions();
    CALLED_NAME = /(?<![\p{L}\p{N}_.])[\p{L}\p{N}_]+(?=\()/gu;
    yields = /* @__PURE__ */ new WeakMap();
    functionRules2 = {
      decorated_definition: decorated,
      lambda(b, node) {
        const [index, routine] = b.routine(node, {});
        b.within(b.inside(index, b.place.scope), () => {
          bindParameters2(b, node, routine, null);
          routine.returns = b.shared(b.value(node.get("body")));
        });
        return ["function", index];
      },
      yield(b, node) {
        const value = b.value(node.first);
        const yielded = yields.get(b.place.returned) ?? [];
        yielded.push(node.tokensBefore(node.first).endsWith("from") ? ["each", value] : value);
        yields.set(b.place.returned, yielded);
        return null;
      }
    };
  }
});
function reachOf3(name, decorators, isLocal) {
  if (name.endsWith("__") || !decorators.every((one) => PLAIN_DECORATOR.test(one))) return "entry";
  return isLocal ? "file" : name.startsWith("_") ? "private" : "public";
}
function pythonFunction(b, node) {
  const name = node.get("name")?.text ?? "";
  const decorators = decoratorsOf(node);
  if (decorators.includes("overload")) return null;
  const { scope, from } = b.place;
  const owner = classBodies.get(scope);
  const isSetter = decorators.includes("setter") || decorators.includes("deleter");
  const getter = isSetter || decorators.some((one) => one.endsWith("property")) || void 0;
  const reach = reachOf3(name, decorators, owner === void 0 && from !== import_chunk_FMN4Y55L.MODULE);
  const [index, routine] = b.routine(node, {
    name,
    owner,
    reach,
    getter,
    member: owner === void 0 ? void 0 : true
  });
  if (!isSetter) b.declare(name, getter ? ["returned", ["function", index]] : ["function", index]);
  const onClass = decorators.includes("classmethod") || name === "__new__";
  const receiver = owner === void 0 || decorators.includes("staticmethod") ? null : [onClass ? "shape" : "self", owner];
  const self = owner === void 0 ? b.place.self : ["self", owner];
  b.within({ ...b.inside(index, owner === void 0 ? scope : scope.parent), self }, () => {
    bindParameters2(b, node, routine, receiver);
    if (!decorators.every((one) => PLAIN_DECORATOR.test(one))) routine.parameters = [];
    const declared = pythonType(b, node.get("return_type"));
    b.visit(node.get("body"));
    routine.returns = b.shared(
      declared ?? givenBack(
        b,
        decorators.some((one) => one.endsWith("contextmanager"))
      )
    );
  });
  return ["function", index];
}
function pythonClass(b, node) {
  const [index, shape] = b.shape(node, "class", node.get("name")?.text);
  shape.outer = classBodies.get(b.place.scope);
  for (const base of node.get("superclasses")?.children ?? []) {
    const value = b.value(base.type === "subscript" ? base.get("value") : base);
    if (base.type !== "keyword_argument" && !/^(?:object|(?:abc\.)?ABC)$/.test(base.text))
      shape.bases.push(b.shared(["instance", value, []]));
  }
  const scope = new Scope("function", b.place.scope);
  classBodies.set(scope, index);
  b.within({ scope, shape: index }, () => b.visit(node.get("body")));
  for (const [name, slot] of scope.names)
    if (b.follow(slot) !== null || !(name in shape.members)) shape.members[name] = slot;
  for (const [key, name] of [
    [import_chunk_FMN4Y55L.CONSTRUCT, "__init__"],
    [import_chunk_FMN4Y55L.INVOKE, "__call__"]
  ]) {
    const slot = scope.names.get(name);
    if (slot !== void 0) shape.members[key] = slot;
  }
  return b.declare(shape.name ?? "", ["shape", index]);
}
var PLAIN_DECORATOR, classBodies, decoratorsOf, isForTypes, rules5, python;
var init_python = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/python.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_builder();
    init_python_collections();
    init_python_expressions();
    init_python_functions();
    init_scope();
    PLAIN_DECORATOR = /^(?:staticmethod|classmethod|property|cached_property|setter|deleter|cache|lru_cache|final|wraps)$/;
    classBodies = /* @__PURE__ */ new WeakMap();
    decoratorsOf = (node) => (node.parent?.type === "decorated_definition" ? node.parent.children : []).filter((child) => child.type === "decorator").map((decorator) => decorator.first?.get("function") ?? decorator.first).map((named) => (named?.get("attribute") ?? named)?.text ?? "");
    isForTypes = (node) => node.parent?.parent?.get("condition")?.text.endsWith("TYPE_CHECKING") ? { deferred: true } : {};
    rules5 = {
      ...expressionRules3,
      ...collectionRules,
      ...functionRules2,
      function_definition: pythonFunction,
      class_definition: pythonClass,
      return_statement: returning,
      import_statement(b, node) {
        for (const name of node.all("name")) {
          const dotted = (name.get("name") ?? name).text;
          const module2 = b.imported(node, dotted, isForTypes(node));
          const [alias, head = ""] = [name.get("alias"), dotted.split(".")[0]];
          b.declare(alias?.text ?? head, alias ? module2 : ["import", head]);
        }
        return null;
      },
      import_from_statement(b, node) {
        const specifier = node.get("module_name")?.text ?? "";
        const names = node.all("name").map((name) => (name.get("name") ?? name).text);
        const module2 = b.shared(b.imported(node, specifier, { names, ...isForTypes(node) }));
        if (node.ofType("wildcard_import")) b.summary.stars.push(specifier);
        for (const [position, one] of node.all("name").entries()) {
          const name = names[position] ?? "";
          b.mention(name);
          b.declare(one.get("alias")?.text ?? name, memberOf(module2, name));
        }
        return null;
      },
      try_statement(b, node) {
        const isFallback = (part) => part.type === "except_clause" && /^(?:Import|ModuleNotFound)Error$/.test(part.first?.text ?? "");
        for (const part of node.children.filter(isFallback)) b.value(part);
        for (const part of node.children) if (!isFallback(part)) b.value(part);
        return null;
      },
      raise_statement(b, node) {
        for (const raised of node.children) {
          const value = b.value(raised);
          if (raised.type !== "call") implicitCall(b, ["if-class", value], raised);
        }
        return null;
      },
      with_item(b, node) {
        const manager = b.shared(b.value(node.get("value")));
        const isAsync = node.parent?.parent?.text.startsWith("async");
        for (const method of isAsync ? ["__aenter__", "__aexit__"] : ["__enter__", "__exit__"])
          implicitCall(b, memberOf(manager, method), node);
        return null;
      },
      as_pattern(b, node) {
        const value = b.shared(b.value(node.first));
        const isCaught = node.parent?.type === "except_clause";
        const entered = ["guarded", value, ["returned", memberOf(value, "__enter__")]];
        assign2(b, node.get("alias")?.first, isCaught ? ["instance", value, []] : entered);
        return value;
      }
    };
    python = {
      rules: rules5,
      walk(b, root) {
        b.visit(root);
        for (const [name, slot] of b.top.names) b.summary.exports[name] = slot;
        const listed = root.children.find((child) => child.first?.get("left")?.text === "__all__")?.first?.get("right");
        for (const name of listed?.children ?? []) {
          const value = b.follow(b.top.names.get(name.text.slice(1, -1)) ?? null);
          const shape = Array.isArray(value) && value[0] === "shape" ? b.summary.shapes[value[1]] : void 0;
          const routine = Array.isArray(value) && value[0] === "function" ? b.summary.routines[value[1]] : void 0;
          if (shape) shape.exported = true;
          if (routine) routine.reach = "exported";
        }
      }
    };
  }
});
function walked(reader, root, partial) {
  const rules6 = (0, import_chunk_ZRMS3AEH.remembered)(ruleMaps, reader, () => new Map(Object.entries(reader.rules)));
  const builder = new Builder(rules6, root.text);
  reader.walk(builder, root);
  return { ...builder.finish(), partial };
}
async function summariseComponent(path, parts) {
  const all = await (0, import_chunk_L5SKIVZH.readSyntax)(path, parts.withTemplate(), parts.grammar);
  if (all?.whole) return walked(component, all.root, parts.unread);
  const scripts = await (0, import_chunk_L5SKIVZH.readSyntax)(path, parts.scripts(), parts.grammar);
  if (scripts?.whole) return walked(component, scripts.root, UNPARSED_TEMPLATE);
  return all && walked(component, all.root, UNPARSED);
}
async function summarise(path, source) {
  const language = (0, import_chunk_XIJAI2AE.sourceLanguage)(path);
  if (!language) return void 0;
  const parts = (0, import_chunk_L5SKIVZH.componentOf)(path, source);
  if (parts) return summariseComponent(path, parts);
  const text = language === "typescript" ? source.replace(UNKNOWN_WORDS, spaces).replace(IMPORTED_TYPE, spaces) : source;
  let copy = await (0, import_chunk_L5SKIVZH.readSyntax)(path, text);
  if (!copy) return void 0;
  const mended = !copy.whole && /\.[cm]?ts$/.test(path) ? text.replace(SIGNATURE_START, "\n;") : text;
  const second = mended === text ? void 0 : await (0, import_chunk_L5SKIVZH.readSyntax)(path, mended);
  if (second && (second.whole || second.errors < copy.errors)) copy = second;
  return walked(READERS[(0, import_chunk_XIJAI2AE.familyOf)(language)], copy.root, copy.whole ? void 0 : UNPARSED);
}
var READERS, ruleMaps, UNKNOWN_WORDS, IMPORTED_TYPE, SIGNATURE_START, UNPARSED, UNPARSED_TEMPLATE, spaces;
var init_summarise = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/extract/summarise.ts"() {
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_L5SKIVZH.init_component)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_L5SKIVZH.init_parser)();
    init_builder();
    init_components();
    init_go();
    init_java2();
    init_javascript();
    init_php();
    init_python();
    READERS = { js: javascript, php, python, go, java };
    ruleMaps = /* @__PURE__ */ new Map();
    UNKNOWN_WORDS = /(?<=[<,/]\s{0,12})(?:in out|in|out)(?= [A-Z])|(?<=export )type(?= \*)/g;
    IMPORTED_TYPE = /<typeof import\(['"][^'"\n]{1,200}['"]\)>(?=\()/g;
    SIGNATURE_START = /(?<![,;(={][ \t]{0,4}|=>)\n[ \t](?=[ \t]{0,40}<[A-Z\n])/g;
    UNPARSED = "has syntax errors, or code that could not be parsed; the rest was read.";
    UNPARSED_TEMPLATE = "has a template that could not be parsed; its script was read.";
    spaces = (text) => " ".repeat(text.length);
  }
});
