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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AAAMS24H = require("./chunk-AAAMS24H.js");
var import_chunk_GLDQXKIW = require("./chunk-GLDQXKIW.js");
var import_chunk_E4X6HEPU = require("./chunk-E4X6HEPU.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_XCYGFEMM = require("./chunk-XCYGFEMM.js");
var import_chunk_NCWTUIKB = require("./chunk-NCWTUIKB.js");
var import_chunk_34BZJ5OD = require("./chunk-34BZJ5OD.js");
var import_chunk_YGTJOBCT = require("./chunk-YGTJOBCT.js");
var import_chunk_CQW5UO3H = require("./chunk-CQW5UO3H.js");
var import_chunk_HX6UKTDN = require("./chunk-HX6UKTDN.js");
var import_chunk_R732EOJ6 = require("./chunk-R732EOJ6.js");
var import_chunk_QAJ33BIP = require("./chunk-QAJ33BIP.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_promises = require("node:timers/promises");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_commander = require("commander");
function narrowedTo(focus, library) {
  if (!focus) return library;
  return library.map((list) => {
    const isBorrowed = (item) => focus === "quality" && serves(list, item, "security") && isGrave(item);
    const items = list.items.filter((item) => serves(list, item, focus) || isBorrowed(item));
    return { ...list, focus: [focus], items: items.map((item) => ({ ...item, focus })) };
  });
}
var GRAVE_WEAKNESSES, serves, isGrave;
var init_focus = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/checklists/focus.ts"() {
    "use strict";
    GRAVE_WEAKNESSES = new Set(
      [22, 78, 79, 89, 94, 98, 306, 347, 502, 639, 798, 917, 918, 943, 1336].map((number) => `CWE-${number}`)
    );
    serves = (list, item, focus) => list.focus.includes(focus) && (item.focus ?? focus) === focus;
    isGrave = ({ severity, cwe = "" }) => severity === "critical" || severity === "high" && GRAVE_WEAKNESSES.has(cwe);
  }
});
function givesNoLeads(path, bytes, inDiff) {
  if (PLAIN_TEMPLATE.test(path) || !inDiff && MIGRATION.test(path)) return true;
  const place = path.replace(JVM_PACKAGE, "");
  if ((0, import_chunk_XIJAI2AE.isTestCode)(place) || SAMPLE_FOLDER.test(place) || SAMPLE_NAME.test(path) || COPIED.test(path)) return true;
  if (!ASSET.test(path)) return false;
  const head = bytes.toString("latin1", 0, HEAD_BYTES);
  const isServedAsIs = /(?:^|\/)(?:static|public|assets|wwwroot)\/|\.css$/.test(path);
  return isServedAsIs && BANNER.test(head) || bytes.subarray(-200).includes("# sourceMappingURL=");
}
var SAMPLE_FOLDER, SAMPLE_NAME, JVM_PACKAGE, COPIED, ASSET, BANNER, MIGRATION, PLAIN_TEMPLATE, HEAD_BYTES;
var init_lead_files = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/lead-files.ts"() {
    "use strict";
    (0, import_chunk_XIJAI2AE.init_languages)();
    SAMPLE_FOLDER = /(?:^|\/)(?:specs|_{0,2}(?:fixtures?|mocks?)_{0,2}|test[-_]?(?:data|utils?|helpers?)|testing|cypress|examples?|docs?|docs_src|benchmarks?)\//i;
    SAMPLE_NAME = /\.(?:stories|example|sample)\.\w+$|(?:Tests?|IT)\.(?:java|kt)$/;
    JVM_PACKAGE = /(?<=(?:^|\/)src\/main\/)(?:java|kotlin)\/.*/;
    COPIED = /(?:^|\/)(?:vendors|vendored|third-?party|\.yarn)\/|(?:^|\/)(?:static|public|assets)\/(?:\w+\/)?libs?\/|[.-](?:min|bundle|umd)\.\w+$|-\d+\.\d+\.\d+\.(?:js|css)$/;
    ASSET = /\.(?:[cm]?js|css|scss|less)$/;
    BANNER = /\/\*!|@license|@preserve|\bv?\d+\.\d+\.\d+\b.{0,400}(?:licen[sc]e|copyright|\(c\))/is;
    MIGRATION = /(?:^|\/)(?:[\w-]*migrations?|migrate|alembic)\//i;
    PLAIN_TEMPLATE = /[-_.](?:body[-_]text|txt|plain|subject)\.(?:html|twig|njk)$/;
    HEAD_BYTES = 600;
  }
});
function atom(token, rest) {
  if (token.startsWith("(")) {
    const inner = alternatives(rest);
    rest.pop();
    return /^\(\?<?[=!]/.test(token) ? NOTHING : inner;
  }
  if (/^(?:[$^]|\\[bB])$/.test(token)) return NOTHING;
  const literal = token !== "." && /^(?:[ -~]|\\[ -/:-@[-`{-~])$/.test(token);
  return literal ? { words: [token.slice(-1).toLowerCase()], whole: true } : ANYTHING;
}
function repeated(piece, quantifier) {
  if (quantifier.startsWith("?") && piece.whole) return { words: ["", ...piece.words], whole: true };
  return /^(?:[*?]|\{0)/.test(quantifier) ? ANYTHING : { ...piece, whole: false };
}
function sequence(rest) {
  const runs = [];
  let run = [""];
  while (rest.length > 0 && rest.at(-1) !== "|" && rest.at(-1) !== ")") {
    let piece = atom(rest.pop() ?? "", rest);
    if (QUANTIFIER.test(rest.at(-1) ?? "")) piece = repeated(piece, rest.pop() ?? "");
    const { words: words2, whole } = piece;
    if (whole && words2.length === 1) run = run.map((start) => start + words2[0]);
    else if (whole && run.length * words2.length <= MAX_WORDS)
      run = run.flatMap((start) => words2.map((end) => start + end));
    else {
      runs.push(run, words2);
      run = whole ? words2 : [""];
    }
  }
  const words = runs.reduce((best, next) => commonness(next) < commonness(best) ? next : best, run);
  return { words, whole: runs.length === 0 };
}
function alternatives(rest) {
  const pieces = [sequence(rest)];
  while (rest.at(-1) === "|") {
    rest.pop();
    pieces.push(sequence(rest));
  }
  return { words: pieces.flatMap(({ words }) => words), whole: pieces.every(({ whole }) => whole) };
}
function keywordsOf(pattern) {
  const { words } = alternatives((pattern.source.match(TOKEN) ?? []).reverse());
  const short = [...new Set(words.map((word) => word.slice(0, MAX_LENGTH)))];
  return short.includes("") || short.length > 2 * MAX_WORDS ? [""] : short;
}
var MAX_WORDS, MAX_LENGTH, ANYTHING, NOTHING, TOKEN, QUANTIFIER, commonness;
var init_keywords = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/keywords.ts"() {
    "use strict";
    MAX_WORDS = 48;
    MAX_LENGTH = 12;
    ANYTHING = { words: [""], whole: false };
    NOTHING = { words: [""], whole: true };
    TOKEN = /\[(?:\\.|[^\]\\])*\]?|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[A-Za-z]?|k<[^>()|]{0,500}>|\d+|.)|\((?:\?(?:[:=!]|<[=!]|<[^>]{0,500}>))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gs;
    QUANTIFIER = /^(?:[*+?]|\{\d)/;
    commonness = (words) => words.reduce((sum, word) => sum + 3 ** -word.length, 0);
  }
});
function isRequestParameter(parameter) {
  const text = (0, import_chunk_L5SKIVZH.shortText)(parameter, 400);
  if (NOT_TEXT.test(text)) return false;
  if (BOUND_PARAMETER.test(text)) return true;
  const owner = (0, import_chunk_L5SKIVZH.enclosing)(parameter, /^(?:function_definition|method_declaration)$/);
  const head = owner?.parent?.type === "decorated_definition" ? owner.parent : owner;
  const signature = head?.text.slice(0, (parameter.parent?.end ?? 0) - head.start) ?? "";
  const isViewArgument = DJANGO_VIEW.test(signature) && !/def _/.test(signature) && /^\w+(?:: str)?$/.test(text);
  return ROUTE_DECORATOR.test(signature) || isViewArgument;
}
var READS, STARTS_WITH_READ, BOUND_PARAMETER, ROUTE_DECORATOR, DJANGO_VIEW, GO_BINDING, NOT_TEXT, ANY_SIGN, mayReadRequest, readsRequest, bindsRequest;
var init_request_input = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/conditions/request-input.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    READS = [
      // Express, Koa, Fastify, Hono, Next.js, h3, Lambda and browsers
      String.raw`(?:this\.|ctx\.|c\.)?(?:req|request|ctx)\??\.(?:body|query|params?|headers?|cookies|files?|payload|json|text|formData|nextUrl\.searchParams)\b`,
      String.raw`(?:\w{1,30}\.)?searchParams\b|(?:getQuery|readBody|getRouterParam|useSearchParams)\(|event\.(?:body|queryStringParameters|pathParameters)\b`,
      String.raw`(?:window\.|document\.)?location\.(?:hash|search)\b|(?:this\.)?\$?route\.(?:query|params)\b`,
      // PHP, Laravel and Symfony
      String.raw`\$_(?:GET|POST|REQUEST|COOKIE|FILES)\b|\$_SERVER\[.(?:HTTP_|REQUEST_URI|QUERY_STRING|PHP_SELF)`,
      String.raw`(?:\$request|\$this->request|request\(\))->(?!user|route|session|ip\b|integer|boolean|float|date|enum|has|is)\w|request\(['"]|(?:Request|Input)::(?:get|input|query)\(`,
      // Django, Flask and Starlette
      String.raw`(?:self\.)?request\.(?:GET|POST|FILES|COOKIES|META|args|form|values|data|get_json|get_data|query_params|path_params|match_info)\b`,
      // net/http, Gin, Echo, Fiber, chi and gorilla
      String.raw`(?:r|req|request|(?:c|ctx)\.Request)\.(?:URL\.(?:Query|Path|RawQuery)|(?:Post)?Form|PathValue|Header\.Get|Body|Cookie|Referer)`,
      String.raw`(?:c|ctx)\.(?:Params?|Query|QueryParam|DefaultQuery|PostForm|FormValue|FormFile|GetHeader)\(|mux\.Vars\(|chi\.URLParam\(`,
      // Servlets
      String.raw`(?:req|request)\.get(?:Parameter|Header|QueryString|Cookies|InputStream|Reader|PathInfo|RequestURI)`
    ].join("|");
    STARTS_WITH_READ = new RegExp(`^(?:${READS})`);
    BOUND_PARAMETER = /@(?:RequestParam|PathVariable|RequestBody|RequestHeader|CookieValue|QueryParam|PathParam|FormParam)\b|@(?:Query|Body|Param|Headers)\(/;
    ROUTE_DECORATOR = /@\w{1,40}\.(?:route|get|post|put|patch|delete)\(|@(?:Get|Post|Put|Patch|Delete|Request)Mapping\b/;
    DJANGO_VIEW = /\((?:self, )?request\b[^,()]{0,40},/;
    GO_BINDING = /\.(?:(?:Should|Must)?Bind\w{0,8}|BodyParser)\(|\.Body\)\.Decode\(/;
    NOT_TEXT = /\b(?:int|float|bool|boolean|number|long|Long|Integer|UUID|Depends|Model|Principal|self|request)\b|Dep\b|\bCurrent[A-Z]/;
    ANY_SIGN = new RegExp(
      [
        READS,
        BOUND_PARAMETER.source,
        ROUTE_DECORATOR.source,
        DJANGO_VIEW.source,
        GO_BINDING.source,
        String.raw`\} = req`
      ].join("|")
    );
    mayReadRequest = (text) => ANY_SIGN.test(text);
    readsRequest = (expression) => STARTS_WITH_READ.test(expression.slice(0, 120));
    bindsRequest = (call) => GO_BINDING.test((0, import_chunk_L5SKIVZH.shortText)(call));
  }
});
function namesIn(target) {
  if (!target) return [];
  if (NAME.test(target.type)) return [target];
  return SEVERAL_NAMES.test(target.type) ? target.children.flatMap(namesIn) : [];
}
function bindingsAt(node) {
  if (node.field === "parameter" || PARAMETERS.test(node.parent?.type ?? "")) {
    const names = namesIn(node.get("name") ?? node.get("pattern") ?? node.get("left") ?? node.first ?? node);
    const value2 = isRequestParameter(node) ? "input" : "variable";
    return [NAME.test(node.type) ? [node] : names, { at: node.start, value: value2 }];
  }
  if (node.type === "foreach_statement" && node.first)
    return [namesIn(node.children[1]), { at: node.first.end, value: node.first }];
  if (node.type === "call_expression" && bindsRequest(node))
    return [namesIn(node.get("arguments")?.first?.get("operand")), { at: node.end, value: "input" }];
  const value = ASSIGNMENT.test(node.type) ? node.get("right") ?? node.get("value") : void 0;
  if (!value) return void 0;
  const replaces = /^:?=$/.test(node.tokensBefore(value));
  const block = replaces ? (0, import_chunk_L5SKIVZH.enclosing)(node, /block$|^(?:compound_statement|root)$|^(?:if|case|else)_|_case$/) : void 0;
  return [namesIn(node.get("left") ?? node.get("name")), { at: value.end, value, block }];
}
var FUNCTION, NAME, ASSIGNMENT, PARAMETERS, SEVERAL_NAMES, Bindings;
var init_bindings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/conditions/bindings.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_request_input();
    FUNCTION = /^(?:function(?:_declaration|_definition|_expression)?|method_(?:declaration|definition)|constructor_declaration|arrow_function|anonymous_function|func_literal|lambda(?:_expression)?)$/;
    NAME = /^(?:identifier|variable_name|shorthand_property_identifier(?:_pattern)?)$/;
    ASSIGNMENT = /^(?:variable_declarator|(?:augmented_)?assignment(?:_expression|_statement)?|short_var_declaration|(?:var|const)_spec|named_expression|for_(?:in_statement|statement|in_clause)|range_clause|enhanced_for_statement)$/;
    PARAMETERS = /^(?:formal_parameters|parameters|parameter_list|lambda_parameters)$/;
    SEVERAL_NAMES = /pattern|^(?:expression_list|list_literal|pair|by_ref)$/;
    Bindings = class {
      scopes = /* @__PURE__ */ new Map();
      constructor(root) {
        for (const node of (0, import_chunk_L5SKIVZH.descendants)(root)) {
          const [names, binding] = bindingsAt(node) ?? [];
          if (!names || !binding) continue;
          const owner = (0, import_chunk_L5SKIVZH.enclosing)(node, FUNCTION);
          const scope = this.scopes.get(owner) ?? /* @__PURE__ */ new Map();
          this.scopes.set(owner, scope);
          for (const { text } of names) if (!scope.get(text)?.push(binding)) scope.set(text, [binding]);
        }
      }
      /** Those that can reach this use of a name, from the nearest function that has any. */
      of(name) {
        const own = (0, import_chunk_L5SKIVZH.enclosing)(name, FUNCTION);
        for (let owner = own; ; owner = owner && (0, import_chunk_L5SKIVZH.enclosing)(owner, FUNCTION)) {
          const all = this.scopes.get(owner)?.get(name.text) ?? [];
          if (owner !== own && all.length > 0) return all;
          const before = all.filter(({ at }) => at <= name.start);
          const lastCertain = before.findLastIndex(({ block }) => block && name.end <= block.end);
          if (before.length > 0 || !owner) return before.slice(Math.max(lastCertain, 0));
        }
      }
    };
  }
});
function calleeOf(call) {
  const callee = call.get("function") ?? call.get("name") ?? call.get("constructor") ?? call.get("type") ?? call.first;
  const isMember = callee && MEMBER.test(callee.type);
  return {
    name: (0, import_chunk_L5SKIVZH.shortText)(isMember ? callee.children.at(-1) : callee).replace(/^\\/, ""),
    receiver: isMember ? callee.first : call.get("object")
  };
}
function sanitisedNames(root) {
  const calls = (0, import_chunk_L5SKIVZH.descendants)(root).filter(
    (node) => CALL.test(node.type) && /saniti[sz]e|purify|^escape/i.test(calleeOf(node).name)
  );
  const assignments = calls.map((call) => (0, import_chunk_L5SKIVZH.enclosing)(call, /^(?:variable_declarator|assignment_expression)$/));
  return new Set(assignments.map((node) => (0, import_chunk_L5SKIVZH.shortText)(node?.first).replace(/\.value$/, "")).filter(Boolean));
}
function originOf(value, bindings, startOnly) {
  let steps = 0;
  const open = /* @__PURE__ */ new Set();
  function joined(parts) {
    if (!startOnly) return worst(parts.map(follow));
    const first = parts.find((part) => !isOpenStart(part));
    return first ? follow(first) : "constant";
  }
  function isOpenStart(part) {
    const isPlainText = STRING_TEXT.test(part.type) || STRING.test(part.type) && follow(part) === "constant";
    return isPlainText && OPEN_START.test((0, import_chunk_L5SKIVZH.shortText)(part));
  }
  function ofName(name) {
    const found = bindings.of(name).map(({ value: value2 }) => typeof value2 === "string" ? value2 : follow(value2));
    if (CONSTANT_NAME.test(name.text) && !found.includes("input")) return "constant";
    return found.length > 0 ? worst(found) : "variable";
  }
  function ofCall(call) {
    const { name, receiver } = calleeOf(call);
    if (CLEANS.test(name) && !/^un/i.test(name)) return "constant";
    if (readsRequest(call.text)) return "input";
    const own = receiver && follow(receiver);
    if (own === "input") return own;
    const list = call.get("arguments") ? (0, import_chunk_L5SKIVZH.argumentsOf)(call) : call.ofType("arguments")?.children ?? [];
    if (/^(?:map|fill|array_fill)$/.test(name) && /['"`]\?['"`]|`\$\$\{/.test((0, import_chunk_L5SKIVZH.shortText)(call))) return "constant";
    if (!PASSES_ON.test(name)) return "variable";
    const isPackage = receiver && NAME.test(receiver.type) && /^(?:fmt|strings|path|filepath|[A-Z]\w*)$/.test(receiver.text);
    const isLookup = name === "get" && !/^Paths$/.test((0, import_chunk_L5SKIVZH.shortText)(receiver));
    if (isLookup) return own ?? "variable";
    return joined(receiver && !isPackage ? [receiver, ...list] : list);
  }
  function ofMember(member) {
    if (/^(?:length|size)$/.test((0, import_chunk_L5SKIVZH.shortText)(member.children.at(-1)))) return "constant";
    if (readsRequest(member.text)) return "input";
    const owner = member.first ? follow(member.first) : "variable";
    const isNamedConstant = member.children.length > 1 && CONSTANT_NAME.test((0, import_chunk_L5SKIVZH.shortText)(member.children.at(-1)));
    return owner === "variable" && isNamedConstant ? "constant" : owner;
  }
  function of(node) {
    const { type, children } = node;
    if (NAME.test(type)) return readsRequest(node.text) ? "input" : ofName(node);
    if (CALL.test(type)) return ofCall(node);
    if (MEMBER.test(type)) return ofMember(node);
    if (FIXED.test(type) || /^\((?:int|float|bool)\)/.test(node.text)) return "constant";
    if (type === "this") return "variable";
    if (CHOICE.test(type)) {
      const condition = node.get("condition") ?? children[1];
      return worst(children.filter((child) => child !== condition).map(follow));
    }
    if (/^(?:pair|keyword_argument)$/.test(type)) return joined(children.slice(1));
    const isFallback = /^(?:\|\||\?\?|or)$/.test(node.tokensBefore(children[1]));
    return isFallback ? worst(children.map(follow)) : joined(children);
  }
  function follow(node) {
    if (open.has(node)) return "constant";
    if (++steps > MAX_STEPS || open.size > MAX_DEPTH) return "variable";
    open.add(node);
    const origin = of(node);
    open.delete(node);
    return origin;
  }
  return follow(value);
}
var STRING, STRING_TEXT, CALL, MEMBER, CHOICE, CONSTANT_NAME, FIXED, CLEANS, PASSES_ON, OPEN_START, MAX_STEPS, MAX_DEPTH, worst;
var init_origin = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/conditions/origin.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_bindings();
    init_request_input();
    STRING = /^(?:string|template_string|encapsed_string|heredoc|nowdoc|regex|\w*string_literal)$/;
    STRING_TEXT = /(?:content|fragment|sequence|string_start|string_end|heredoc_start|heredoc_end)$/;
    CALL = /^(?:call|\w*call_expression|method_invocation|new_expression|object_creation_expression)$/;
    MEMBER = /^(?:member_expression|member_access_expression|attribute|selector_expression|field_access|subscript(?:_expression)?|index_expression)$/;
    CHOICE = /^(?:ternary|conditional)_expression$/;
    CONSTANT_NAME = /^(?:[A-Z][A-Z\d_]+|__\w+|undefined|length|settings|env)$/;
    FIXED = /^(?:class_constant_access_expression|regex|arrow_function|function_expression|lambda|func_literal|comparison_operator)$/;
    CLEANS = /escape|saniti[sz]e|purify|quote(?!d)|^(?:esc(?:_\w+)?|e|clean|forhtml\w*|html(?:specialchars|entities)|encodeURIComponent|(?:raw)?urlencode|basename|base|secure_filename|safe_join|number|parse(?:int|uint|float|long)|int|float|intval|floatval|atoi|itoa|len|count|tofixed|reverse|url_for|route|getenv|uuid|objectid)$/i;
    PASSES_ON = /^(?:f?string|str|text|s?printf|format(?:ted)?|join|implode|concat|resolve|normalize|abspath|path|file|get|of|ur[il]|urlsearchparams|create|parse|loads|\w*decode\w*|unquote\w*|[lr]?trim\w*|strip|(?:str_)?replace(?:all)?|(?:str)?to(?:lower|upper)\w*|tostring|valueof|append|repeat|from|readall|stringbuilder)$/i;
    OPEN_START = /^\w?["'`]{0,3}(?:Location: ?|redirect:)?(?:https?:\/\/)?(?:["'`]{0,3}$|%[sv]|\{\w*\})/i;
    MAX_STEPS = 2e3;
    MAX_DEPTH = 200;
    worst = (origins) => origins.includes("input") ? "input" : origins.includes("variable") ? "variable" : "constant";
  }
});
function nodeAt(root, at) {
  const child = root.children.find(({ end }) => at < end);
  return child && child.start <= at ? nodeAt(child, at) : root;
}
function isInComment(node, at) {
  if (node.type.endsWith("comment")) return true;
  if (isText(node)) return false;
  const from = node.children.findLast(({ end }) => end <= at)?.end ?? node.start;
  const gap = node.text.slice(from - node.start, at - node.start + 2);
  return gap.lastIndexOf("/*") > gap.lastIndexOf("*/") || /\/\/|#/.test(gap.slice(gap.lastIndexOf("\n") + 1));
}
function formatCallOf(text) {
  const call = (0, import_chunk_L5SKIVZH.enclosing)(text, CALL);
  if (!call || !/^(?:sprintf|format|formatted)$/i.test(calleeOf(call).name)) return void 0;
  return [text.parent, text.parent?.parent, text.parent?.parent?.parent].includes(call) ? call : void 0;
}
function isInTaggedTemplate(node) {
  const template = (0, import_chunk_L5SKIVZH.enclosing)(node, /^(?:template_string|arguments|statement_block)$/);
  return template?.type === "template_string" && template.field === "arguments";
}
function valueAt(root, at) {
  let node = nodeAt(root, at);
  if (isInTaggedTemplate(node)) return void 0;
  const string = STRING.test(node.type) ? node : isText(node) ? (0, import_chunk_L5SKIVZH.enclosing)(node, STRING) : void 0;
  if (string && string.start < at) {
    node = string;
    while (node.parent && JOINING.test(node.parent.type)) node = node.parent;
    return formatCallOf(node) ?? node;
  }
  if (node.start !== at) return void 0;
  while (node.parent?.start === at && !NO_EXPRESSION.test(node.parent.type)) node = node.parent;
  return node;
}
function isInLoop(node) {
  for (let inner = node; inner.parent; inner = inner.parent) {
    if (inner.field === "body" && LOOP.test(inner.parent.type)) return true;
    if (!FUNCTION.test(inner.type)) continue;
    const list = inner.parent.type === "argument" ? inner.parent.parent : inner.parent;
    return list?.parent !== void 0 && CALL.test(list.parent.type) && LOOPING_CALL.test(calleeOf(list.parent).name);
  }
  return false;
}
var LOOP, LOOPING_CALL, JOINING, NO_EXPRESSION, isText;
var init_places2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/conditions/places.ts"() {
    "use strict";
    (0, import_chunk_L5SKIVZH.init_nodes)();
    init_bindings();
    init_origin();
    LOOP = /^(?:(?:enhanced_)?for(?:_in|each)?_statement|\w+_comprehension|generator_expression)$/;
    LOOPING_CALL = /^(?:map|flatMap|forEach|filter|each|array_map)$/;
    JOINING = /^(?:binary_(?:expression|operator)|concatenated_string|parenthesized_expression)$/;
    NO_EXPRESSION = /statement|declarat|^(?:root|arguments|argument_list|expression_list|ERROR)$|block$/;
    isText = (node) => STRING.test(node.type) || STRING_TEXT.test(node.type) || /^(?:jsx_text|nowdoc_string|regex_pattern)$/.test(node.type);
  }
});
function judgeLine(rest, when) {
  if (readsRequest(rest.trimStart())) return when.includes("loop") ? "no" : "input";
  return needsInput(when) || when.includes("loop") ? "no" : "yes";
}
var GAP, needsInput, SourceFile;
var init_source_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/conditions/source-file.ts"() {
    "use strict";
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_L5SKIVZH.init_parser)();
    init_bindings();
    init_origin();
    init_places2();
    init_request_input();
    GAP = /^\s*(?:(?:\/\/|#) .*\n\s*)?/;
    needsInput = (when) => when.includes("input") || when.includes("input-first");
    SourceFile = class {
      constructor(path, text) {
        this.path = path;
        this.text = text;
      }
      path;
      text;
      lineStarts = [0];
      root;
      code = "";
      bindings;
      sanitised;
      /** Whether a tree could change what `judgeLine` says of these conditions. */
      isWorthParsing(conditions) {
        const hasGrammar = (0, import_chunk_XIJAI2AE.sourceLanguage)(this.path) !== void 0;
        return hasGrammar && (!conditions.every(needsInput) || mayReadRequest(this.text));
      }
      async parse() {
        const { path, text } = this;
        this.root = (await (0, import_chunk_L5SKIVZH.readSyntax)(path, text))?.root;
        this.code = this.root?.text ?? text;
        for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
      }
      /** Whether a component's markup names a value that its script has sanitised. */
      namesCleanValue(root, at) {
        this.sanitised ??= sanitisedNames(root);
        return this.sanitised.has(/^[\w.]*/.exec(this.text.slice(at, at + 80))?.[0] ?? "");
      }
      /** Undefined where the tree says nothing: in markup, or in a file that was not parsed. */
      judge({ line, from, to }, when) {
        const { root, code, text } = this;
        const lineStart = this.lineStarts[line - 1] ?? 0;
        const start = lineStart + from + Math.max(0, text.slice(lineStart + from, lineStart + to).search(/\S/));
        const node = root && code[start] === text[start] ? nodeAt(root, start) : void 0;
        if (root && !node && when.includes("variable") && this.namesCleanValue(root, lineStart + to)) return "no";
        if (!root || !node || node.type === "text") return void 0;
        if (isInComment(node, start) || when.includes("code") && isText(node)) return "no";
        if (when.includes("loop") && !isInLoop(node)) return "no";
        if (!needsInput(when) && !when.includes("variable")) return "yes";
        const end = lineStart + to;
        const value = valueAt(root, end + (GAP.exec(text.slice(end, end + 300))?.[0].length ?? 0));
        this.bindings ??= new Bindings(root);
        const origin = value ? originOf(value, this.bindings, when.includes("input-first")) : "constant";
        if (origin === "input") return origin;
        return origin === "variable" && !needsInput(when) ? "yes" : "no";
      }
    };
  }
});
function judged(hit, source) {
  const { line, regex, when } = hit;
  const outcomes = [...line.text.matchAll(regex)].map(({ index: from, 0: { length } }) => {
    const to = from + length;
    return source?.judge({ line: line.number, from, to }, when) ?? judgeLine(line.text.slice(to), when);
  });
  return outcomes.every((outcome) => outcome === "no") ? [] : [{ ...hit, input: outcomes.includes("input") }];
}
async function meetingConditions(hits, textOf) {
  const kept = [hits.filter((hit) => !needsTree(hit))];
  const byFile = (0, import_chunk_6ID37JPT.groupBy)(hits.filter(needsTree), ({ line }) => line.file.path);
  const causes = /* @__PURE__ */ new Set();
  let left = PARSED_BYTES;
  async function onTree(path, own) {
    const text = textOf?.(path) ?? "";
    const source = new SourceFile(path, text);
    if (!text || !source.isWorthParsing(own.map(({ when }) => when))) return void 0;
    if (text.length > left) throw new import_chunk_MCXJUDIM.KasiError(`a plan parses at most ${PARSED_BYTES / import_chunk_NQL2BI4J.MB} MB. Narrow the scope.`);
    left -= text.length;
    await source.parse();
    const judgeAll = () => own.flatMap((hit) => judged(hit, source));
    const met = own.length > MANY_HITS ? (0, import_chunk_B7CEAMXP.withinTime)(FILE_MS, judgeAll) : judgeAll();
    if (!met) throw new import_chunk_MCXJUDIM.KasiError(`${path} has too many matches to follow.`);
    return met;
  }
  for (const [path, own] of [...byFile].sort(([, a], [, b]) => gravity(a) - gravity(b))) {
    const met = await onTree(path, own).catch((error) => void causes.add((0, import_chunk_MCXJUDIM.messageOf)(error)));
    kept.push(met ?? own.flatMap((hit) => judged(hit)));
  }
  return { hits: kept.flat(), problems: [...causes].map((cause) => `${LINE_ALONE}: ${cause}`) };
}
var PARSED_BYTES, MANY_HITS, FILE_MS, LINE_ALONE, needsTree, gravity;
var init_lead_conditions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/lead-conditions.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_B7CEAMXP.init_time_limit)();
    (0, import_chunk_YGTJOBCT.init_format)();
    init_source_file();
    PARSED_BYTES = 2 * import_chunk_NQL2BI4J.MB;
    MANY_HITS = 50;
    FILE_MS = 2e3;
    LINE_ALONE = "some leads were judged by their line alone";
    needsTree = ({ when }) => when.some((condition) => condition !== "changed");
    gravity = (hits) => hits.reduce((least, { item }) => Math.min(least, import_chunk_YGTJOBCT.ITEM_SEVERITIES.indexOf(item.severity ?? "medium")), Infinity);
  }
});
function isChanged({ file: { changed }, number }) {
  return changed?.some(([from, to]) => from <= number && number <= to);
}
function redactLiterals(text) {
  const quoted = [...text.matchAll(QUOTED)].map(({ index, 0: { length } }) => [index, index + length]);
  const isQuoted = (at) => quoted.some(([from, to]) => from < at && at < to);
  const marked = text.replace(CODE_VALUE, (sign, _, at) => isQuoted(at) ? sign : MARK + sign);
  return (0, import_chunk_WGIETSIF.redact)(marked).replaceAll(MARK, "");
}
function withoutValues(text) {
  const hidden = text.replace(QUOTED, (literal, quote, at) => {
    const isKey = /^.[A-Za-z_.-]+.$/.test(literal) && /^\]? ?[=:]/.test(text.slice(at + literal.length));
    return isKey ? literal : quote + import_chunk_WGIETSIF.REDACTED + quote;
  });
  return hidden === text ? text.replace(/([=:] ?).+/, `$1${import_chunk_WGIETSIF.REDACTED}`) : hidden;
}
function excerpt({ file, text }, holdsSecret) {
  if ((0, import_chunk_WGIETSIF.isSecretFile)(file.path)) return import_chunk_WGIETSIF.REDACTED;
  const shown = holdsSecret ? withoutValues(text) : text;
  return (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_43IU4TUW.fileTypeOf)(file.path).family ? redactLiterals(shown) : (0, import_chunk_WGIETSIF.redact)(shown), 160);
}
function oncePerWeakness(hits) {
  const seen = /* @__PURE__ */ new Set();
  return hits.filter(({ list, item, line }) => {
    const what = list.source === "builtin" && item.cwe || `${list.name} ${item.line}`;
    const key = `${what} ${line.number} ${line.file.path}`;
    return !seen.has(key) && seen.add(key);
  });
}
function rankLeads(hits) {
  const secrets = new Set(hits.filter(({ item }) => item.cwe === HARD_CODED_SECRET).map(({ line }) => line));
  const group = ({ line, input }) => (isChanged(line) ? 0 : 2) + (input ? 0 : 1);
  const inOrder = oncePerWeakness(hits.toSorted((a, b) => group(a) - group(b) || byPlace(a.line, b.line)));
  const earlier = /* @__PURE__ */ new Map();
  const ranked = inOrder.map((hit) => {
    const before = earlier.get(hit.item) ?? 0;
    earlier.set(hit.item, before + 1);
    const severity = import_chunk_YGTJOBCT.ITEM_SEVERITIES.indexOf(hit.item.severity ?? "medium");
    return { hit, group: group(hit), weight: severity + Math.floor(before / TURN) };
  });
  ranked.sort((a, b) => a.group - b.group || a.weight - b.weight);
  const leads = ranked.slice(0, MAX_LEADS).map(({ hit: { list, item, line, input } }) => ({
    file: line.file.path,
    line: line.number,
    checklist: list.name,
    item: item.id,
    title: item.title,
    severity: item.severity,
    cwe: item.cwe,
    changed: isChanged(line),
    input: input || void 0,
    text: excerpt(line, secrets.has(line))
  }));
  const problems = ranked.length > MAX_LEADS ? [`only the first ${MAX_LEADS} leads are kept. Narrow the scope.`] : [];
  return { leads, problems };
}
var MAX_LEADS, HARD_CODED_SECRET, TURN, QUOTED, CODE_VALUE, MARK, byPlace;
var init_leads = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/leads.ts"() {
    "use strict";
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YGTJOBCT.init_format)();
    (0, import_chunk_43IU4TUW.init_extensions)();
    MAX_LEADS = 5e4;
    HARD_CODED_SECRET = "CWE-798";
    TURN = 3;
    QUOTED = /(["'`])(?:\\.|(?!\1)[^\\])*(?:\1|$)/g;
    CODE_VALUE = /((?:=>|[=:])[ \t]{0,8})(?=[$@]|[A-Za-z_][A-Za-z_.]{0,60}\w{0,4}[([.]|[A-Za-z_]{1,60}(?:[ ,;)]|$))/g;
    MARK = "\0";
    byPlace = (a, b) => a.file === b.file ? a.number - b.number : a.file.path < b.file.path ? -1 : 1;
  }
});
var LINE_WIDTH, NEWLINE, LineIndex;
var init_line_index = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/line-index.ts"() {
    "use strict";
    LINE_WIDTH = 500;
    NEWLINE = 10;
    LineIndex = class {
      lines = /* @__PURE__ */ new Map();
      columns = new Uint8Array(256);
      /** A row for each state: the offset of the next state's row by column, negated where a keyword ends. */
      table;
      width;
      ending = [[]];
      /** `keywords` are lower-case ASCII. The empty one is on every line. */
      constructor(keywords) {
        for (const word of keywords) this.lines.set(word, []);
        const letters = [...this.lines.keys()].join("");
        let width = 1;
        for (const letter of new Set(letters)) {
          this.columns[letter.charCodeAt(0)] = this.columns[letter.toUpperCase().charCodeAt(0)] = width++;
        }
        this.width = width;
        this.table = new Int32Array((letters.length + 1) * width);
        for (const [word, lines] of this.lines) if (word) this.insert(word, lines);
        this.link();
      }
      insert(word, lines) {
        let row = 0;
        for (let i = 0; i < word.length; i++) {
          const cell = row + (this.columns[word.charCodeAt(i)] ?? 0);
          row = this.table[cell] ||= (this.ending.push([]) - 1) * this.width;
        }
        this.ending[row / this.width]?.push(lines);
      }
      /** Where a state has no way on, it goes where its longest suffix would. */
      link() {
        const { table, width, ending } = this;
        const queue = [[0, 0]];
        for (const [row, suffix] of queue) {
          for (let column = 1; column < width; column++) {
            const next = table[row + column] ?? 0;
            const fallback = row === 0 ? 0 : table[suffix + column] ?? 0;
            if (next === 0) table[row + column] = fallback;
            else {
              const ends = ending[next / width] ?? [];
              if (fallback < 0) ends.push(...ending[-fallback / width] ?? []);
              if (ends.length > 0) table[row + column] = -next;
              queue.push([next, Math.abs(fallback)]);
            }
          }
        }
      }
      /** `bytes` is UTF-8. Returns how many lines it has. */
      add(file, bytes) {
        const { table, columns, width, ending } = this;
        const everyLine = this.lines.get("");
        const size = bytes.length;
        let number = 0;
        for (let at = 0; at < size; at++) {
          const start = at;
          let found = everyLine && [everyLine];
          for (let row = 0; at < size; at++) {
            const byte = bytes[at];
            if (byte === NEWLINE) break;
            row = table[row + columns[byte]];
            if (row >= 0) continue;
            row = -row;
            const ends = ending[row / width] ?? [];
            if (at - start < LINE_WIDTH) found = found ? found.concat(ends) : ends;
          }
          number++;
          if (!found) continue;
          const end = Math.min(bytes[at - 1] === 13 ? at - 1 : at, start + LINE_WIDTH);
          const line = { file, number, text: bytes.toString("utf8", start, end) };
          for (const lines of found) if (lines.at(-1) !== line) lines.push(line);
        }
        return number;
      }
      linesWith(keyword) {
        return this.lines.get(keyword) ?? [];
      }
    };
  }
});
function search({ list, item, regex, when, keywords, indexes }) {
  const codeOnly = item.matches.length > 0 && !item.matches.some((example) => COMMENT.test(example));
  const found = /* @__PURE__ */ new Set();
  for (const index of indexes) {
    for (const keyword of keywords) {
      for (const line of index.linesWith(keyword)) {
        if (line.text.search(regex) >= 0 && !(codeOnly && COMMENT.test(line.text))) found.add(line);
      }
    }
  }
  return [...found].map((line) => ({ list, item, regex, when, line }));
}
function isNearChange({ line: { file, number }, when }) {
  const reach = when.includes("changed") ? 0 : NEAR_LINES;
  return file.changed?.some(([from, to]) => from - reach <= number && number <= to + reach) ?? reach > 0;
}
var PATTERN_MS, CUSTOM_MS, BUILTIN_MS, MAX_PATTERNS, NEAR_LINES, PARSED_DIFF_FILES, COMMENT, LeadFinder;
var init_lead_finder = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/lead-finder.ts"() {
    "use strict";
    (0, import_chunk_B7CEAMXP.init_time_limit)();
    (0, import_chunk_YGTJOBCT.init_format)();
    init_keywords();
    init_lead_conditions();
    init_leads();
    init_line_index();
    PATTERN_MS = 1e3;
    CUSTOM_MS = 3e3;
    BUILTIN_MS = 2e4;
    MAX_PATTERNS = 1e3;
    NEAR_LINES = 10;
    PARSED_DIFF_FILES = 1e3;
    COMMENT = /^\s*(?:\/\/|\/\*|\*(?:$|\/| (?![{,]))|#(?:$|[ #!])|-- )/;
    LeadFinder = class {
      constructor(focus) {
        this.focus = focus;
      }
      focus;
      problems = [];
      probes = /* @__PURE__ */ new Map();
      indexes = /* @__PURE__ */ new Map();
      patterns = 0;
      files = 0;
      probesOf(list) {
        const known = this.probes.get(list);
        if (known) return known;
        const probes = [];
        const patterns = list.items.flatMap((item) => item.patterns.map((pattern) => ({ item, ...pattern })));
        for (const { item, source, when } of patterns) {
          if (this.focus && item.focus && item.focus !== this.focus) continue;
          if (list.source !== "builtin" && ++this.patterns > MAX_PATTERNS) {
            this.problems.push(
              `${list.path}:${item.line}: patterns from here on were not used: the limit is ${MAX_PATTERNS}.`
            );
            break;
          }
          const once = (0, import_chunk_YGTJOBCT.compilePattern)(source);
          const regex = new RegExp(once, `${once.flags}g`);
          probes.push({ list, item, regex, when, keywords: keywordsOf(regex), indexes: [] });
        }
        this.probes.set(list, probes);
        return probes;
      }
      /** Files with the same checklists share one `lists` array. Returns how many lines the file has. */
      add(file, bytes, lists) {
        this.files++;
        let index = this.indexes.get(lists);
        if (!index) {
          const probes = lists.flatMap((list) => this.probesOf(list));
          index = new LineIndex(probes.flatMap(({ keywords }) => keywords));
          for (const probe of probes) probe.indexes.push(index);
          this.indexes.set(lists, index);
        }
        return index.add(file, bytes);
      }
      /** Call it once each file's `changed` is known. `textOf` reads a file again, for its syntax tree. */
      async leads(textOf) {
        const hits = this.hits().filter(isNearChange);
        const isHugeDiff = this.files > PARSED_DIFF_FILES && hits.some(({ line }) => line.file.changed);
        if (isHugeDiff) this.problems.push(`${LINE_ALONE}: a diff of over ${PARSED_DIFF_FILES} files is not parsed.`);
        const met = await meetingConditions(hits, isHugeDiff ? void 0 : textOf);
        const { leads, problems } = rankLeads(met.hits);
        return { leads, problems: [...this.problems, ...met.problems, ...problems] };
      }
      hits() {
        const probes = [...this.probes.values()].flat();
        const ours = (0, import_chunk_B7CEAMXP.withinTime)(BUILTIN_MS, () => probes.filter(({ list }) => list.source === "builtin").map(search));
        if (!ours) this.problems.push("the built-in patterns ran out of time and gave no leads. Narrow the scope.");
        const all = ours ?? [];
        const deadline = performance.now() + CUSTOM_MS;
        for (const probe of probes.filter(({ list }) => list.source !== "builtin")) {
          const { list, item } = probe;
          const left = Math.min(PATTERN_MS, deadline - performance.now());
          const match = left > 0 ? (0, import_chunk_B7CEAMXP.withinTime)(left, () => search(probe)) : void 0;
          const cause = left < PATTERN_MS ? "other patterns used up the time" : "it ran for over a second. Simplify it";
          if (match) all.push(match);
          else this.problems.push(`${list.path}:${item.line}: the pattern of ${item.id} was not used: ${cause}.`);
        }
        return all.flat();
      }
    };
  }
});
function sized({ path, lines, changed }, bytes, edit, text) {
  const whole = changed?.length === 0 ? (0, import_chunk_NCWTUIKB.sizeOf)(0, 0) : (0, import_chunk_NCWTUIKB.sizeOf)(lines, bytes);
  return {
    path,
    lines,
    size: (0, import_chunk_NCWTUIKB.plus)(HEADING, edit ? (0, import_chunk_NCWTUIKB.sizeOf)(edit.rows, edit.hunks.length) : whole),
    parts: () => (0, import_chunk_NCWTUIKB.partsOf)(edit ? (0, import_chunk_NCWTUIKB.patchRows)(edit.hunks) : (0, import_chunk_NCWTUIKB.wholeRows)(text(), " "), lines)
  };
}
function sizedDeletions(root, entries) {
  const gone = entries.filter(({ absent, oldBlob, path }) => absent === "deleted" && oldBlob && !(0, import_chunk_34BZJ5OD.reasonByPath)(path)).map(import_chunk_34BZJ5OD.oldVersionOf);
  const read = (0, import_chunk_34BZJ5OD.contentReader)(root, gone);
  return gone.flatMap((version) => {
    const bytes = read(version);
    if (typeof bytes === "string" || (0, import_chunk_34BZJ5OD.looksGenerated)(version.path, bytes)) return [];
    const size = (0, import_chunk_NCWTUIKB.plus)(HEADING, (0, import_chunk_NCWTUIKB.sizeOfRows)((0, import_chunk_NCWTUIKB.deletedRows)(bytes.toString())));
    return { path: version.path, lines: 0, size, isDeleted: true };
  });
}
var HEADING;
var init_sizes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/sizes.ts"() {
    "use strict";
    (0, import_chunk_34BZJ5OD.init_contents)();
    (0, import_chunk_NCWTUIKB.init_excerpt)();
    HEADING = (0, import_chunk_NCWTUIKB.sizeOf)(4, 300);
  }
});
function checklistChooser(library, packages, focus) {
  const byPlace2 = /* @__PURE__ */ new Map();
  const byNames = /* @__PURE__ */ new Map();
  return (path) => {
    const place = `${(0, import_chunk_NCY3GMOH.folderOf)(path)}/${(0, import_chunk_NCY3GMOH.languageOf)(path) ? path.slice(path.lastIndexOf(".")) : ""}/${(0, import_chunk_NCY3GMOH.rolesOf)(path)}`;
    const known = byPlace2.get(place);
    if (known) return known;
    const lists = (0, import_chunk_E4X6HEPU.checklistsFor)((0, import_chunk_NCY3GMOH.stacksOf)(path, packages), focus, library);
    const names = lists.map(({ name }) => name);
    const fitting = byNames.get(names.join("/")) ?? { lists, names };
    byNames.set(names.join("/"), fitting);
    byPlace2.set(place, fitting);
    return fitting;
  };
}
function countLeads(batches, leads) {
  const byFile = /* @__PURE__ */ new Map();
  for (const { file } of leads) byFile.set(file, []);
  for (const batch of batches) for (const path of batch.files) byFile.get(path)?.push(batch);
  for (const { file, line } of leads) {
    const batch = byFile.get(file)?.find((one) => (0, import_chunk_NCWTUIKB.holdsLine)(one, line));
    if (batch) batch.leads++;
  }
}
function rangesOf(changed, lines) {
  if (changed !== "all") return changed;
  return lines > 0 ? [[1, lines]] : [];
}
async function planReview(selection, { root, library, focus, tier }) {
  const { scope, entries, edits, alone, named } = selection;
  const skipped = [];
  const wanted = [];
  for (const entry of entries.toSorted((a, b) => a.path < b.path ? -1 : 1)) {
    const reason = entry.absent ?? (alone ? void 0 : (0, import_chunk_34BZJ5OD.reasonByPath)(entry.path));
    if (reason) skipped.push({ path: entry.path, reason });
    else wanted.push(entry);
  }
  const paths = wanted.map(({ path }) => path);
  const packages = (0, import_chunk_NCY3GMOH.detectStacks)(root, paths);
  const choose = checklistChooser(library, packages, focus);
  const read = (0, import_chunk_34BZJ5OD.contentReader)(root, wanted);
  const finder = new LeadFinder(focus);
  const files = [];
  const lengths = [];
  for (const entry of wanted) {
    if (edits && files.length % FILES_A_TURN === 0) await (0, import_promises.setImmediate)();
    const { path, changed, blob } = entry;
    const bytes = read(entry);
    if (typeof bytes === "string" || !alone && (0, import_chunk_34BZJ5OD.looksGenerated)(path, bytes)) {
      const reason = typeof bytes === "string" ? bytes : "generated";
      if (alone) throw new import_chunk_MCXJUDIM.KasiError(`${path}: ${REFUSALS[reason] ?? reason}.`);
      skipped.push({ path, reason });
      continue;
    }
    const file = { path, language: (0, import_chunk_NCY3GMOH.languageOf)(path) ?? null, lines: 0, changed: void 0, blob };
    file.lines = finder.add(
      file,
      bytes,
      !named?.has(path) && givesNoLeads(path, bytes, scope.kind !== "paths") ? NO_LISTS : choose(path).lists
    );
    file.changed = rangesOf(changed, file.lines);
    file.from = entry.oldPath;
    files.push(file);
    lengths.push(bytes.length);
  }
  const edited = await edits;
  const sizes = files.map((file, at) => {
    const edit = edited?.get(file.path);
    file.changed = edit?.changed ?? file.changed;
    if (edit?.removed.length) file.removed = edit.removed;
    return sized(file, lengths[at] ?? 0, edit, () => read(file).toString());
  });
  const batches = (0, import_chunk_NCWTUIKB.batchesOf)(
    [...sizes, ...sizedDeletions(root, entries)],
    packages,
    tier === "haiku",
    (path) => choose(path).names
  );
  const byPath = new Map(wanted.map((entry) => [entry.path, entry]));
  const { leads, problems } = await finder.leads((path) => String(read(byPath.get(path) ?? { path })));
  countLeads(batches, leads);
  const used = new Set(batches.flatMap(({ checklists }) => checklists));
  const languages = [...new Set(files.map(({ language }) => language))].filter((name) => name !== null).sort();
  return {
    scope,
    root,
    focus: focus ?? null,
    tier: tier ?? null,
    files,
    stack: { languages, frameworks: [...new Set(packages.flatMap(({ frameworks }) => frameworks))].sort(), packages },
    checklists: library.filter(({ name }) => used.has(name)).map(({ name, path, source, items }) => ({ name, path, source, items: items.length })),
    batches,
    leads,
    skipped,
    problems: [...library.flatMap((list) => list.problems), ...problems]
  };
}
function onlyBatch(plan, id) {
  const batch = plan.batches.find((one) => String(one.id) === id);
  if (!batch)
    throw new import_chunk_MCXJUDIM.KasiError(`no batch ${id}: this scope has ${plan.batches.length}. Run it without --batch to list them.`);
  return {
    ...plan,
    files: plan.files.filter(({ path }) => batch.files.includes(path)),
    checklists: plan.checklists.filter(({ name }) => batch.checklists.includes(name)),
    batches: [batch],
    leads: plan.leads.filter(({ file, line }) => batch.files.includes(file) && (0, import_chunk_NCWTUIKB.holdsLine)(batch, line)),
    skipped: []
  };
}
var FILES_A_TURN, NO_LISTS, REFUSALS;
var init_review_plan = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/review-plan.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_E4X6HEPU.init_checklists)();
    (0, import_chunk_NCY3GMOH.init_file_roles)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_NCWTUIKB.init_batches)();
    (0, import_chunk_34BZJ5OD.init_contents)();
    init_lead_files();
    init_lead_finder();
    init_sizes();
    FILES_A_TURN = 64;
    NO_LISTS = [];
    REFUSALS = {
      binary: "a binary file, which cannot be reviewed. Name a source file",
      "too-large": `larger than the limit of ${import_chunk_34BZJ5OD.FILE_LIMIT / import_chunk_NQL2BI4J.MB} MB. Name a smaller file`,
      unreadable: "cannot be read. Check that it is a regular file, and its permissions"
    };
  }
});
function repositoryIn(pattern, address) {
  const [, host, name] = pattern.exec(address.toLowerCase()) ?? [];
  return host && name ? { host, name } : void 0;
}
function remotesOf(root) {
  const rows = (0, import_chunk_N2LYCN7W.askGit)(root, ["config", "--get-regexp", String.raw`^remote\..*\.url$`])?.split("\n") ?? [];
  return rows.map((row) => {
    const [key = "", ...url] = row.split(" ");
    return { remote: key.slice("remote.".length, -".url".length), ...repositoryIn(REMOTE, url.join(" ")) };
  });
}
function view(root, selector, fields = `${FIELDS},baseRefOid`) {
  const gh = (0, import_chunk_IRU63HVA.findProgram)("gh");
  if (!gh)
    throw new import_chunk_MCXJUDIM.KasiError("a pull request needs gh, which is not on the PATH. Install the GitHub CLI, or name a branch.");
  const launch = { cwd: root, input: "", maxBuffer: import_chunk_NQL2BI4J.MB, timeout: GH_MS };
  const { status, stdout, stderr, error } = (0, import_chunk_N2LYCN7W.runProgram)(gh, ["pr", "view", selector, "--json", fields], launch);
  const complaint = error?.message ?? stderr.toString();
  if (fields !== FIELDS && complaint.includes('Unknown JSON field: "baseRefOid"')) return view(root, selector, FIELDS);
  if (status === NEEDS_LOGIN || complaint.includes("HTTP 401"))
    throw new import_chunk_MCXJUDIM.KasiError("gh is not logged in. Run: gh auth login");
  if (status !== 0) throw new import_chunk_MCXJUDIM.KasiError(`gh pr view ${selector} failed: ${(0, import_chunk_H2BQWUDX.clip)(complaint, 300)}`);
  return (0, import_chunk_YS7CIJEK.parseObject)(stdout.toString()) ?? {};
}
function fetchObjects(root, remote, wanted) {
  try {
    (0, import_chunk_N2LYCN7W.gitBytes)(root, [...FETCH, "--", remote, ...wanted], { timeout: FETCH_MS });
  } catch (error) {
    if (!(error instanceof import_chunk_MCXJUDIM.KasiError)) throw error;
    throw new import_chunk_MCXJUDIM.KasiError(`${error.message} (check that this works: git fetch ${remote} ${wanted.join(" ")})`);
  }
}
function tipOf(root, remote, branch) {
  const listed = (0, import_chunk_N2LYCN7W.gitBytes)(root, ["ls-remote", "--", remote, `refs/heads/${branch}`], { timeout: GH_MS }).toString();
  return listed.split("	", 1)[0] ?? "";
}
function describe(root, word, remotes) {
  const number = NUMBER.exec(word)?.[1] ?? ADDRESS.exec(word)?.[3] ?? "";
  const named = repositoryIn(ADDRESS, word);
  if (!named) return view(root, number);
  if (remotes.some(({ host, name }) => host === named.host && name === named.name))
    return view(root, `https://${named.host}/${named.name}/pull/${number}`);
  try {
    const own = view(root, number);
    const found = repositoryIn(ADDRESS, (0, import_chunk_YS7CIJEK.asString)(own.url) ?? "");
    if (found?.host === named.host && found.name === named.name) return own;
  } catch (error) {
    if (!(error instanceof import_chunk_MCXJUDIM.KasiError) || remotes.some(({ name }) => name === named.name)) throw error;
  }
  throw new import_chunk_MCXJUDIM.KasiError(
    `that pull request is in another repository, ${named.host}/${named.name}. Run this in a clone of it, or add it as a remote.`
  );
}
function pullRequest(root, word) {
  if (!namesPullRequest(word))
    throw new import_chunk_MCXJUDIM.KasiError(`${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(word, 100))} is not a pull request. Give its number or its URL.`);
  const remotes = remotesOf(root);
  const told = describe(root, word, remotes);
  const [url = "", title = "", branch = "", head = ""] = [told.url, told.title, told.baseRefName, told.headRefOid].map(
    import_chunk_YS7CIJEK.asString
  );
  const number = Number(told.number);
  if (!Number.isInteger(number) || !OBJECT_ID.test(head))
    throw new import_chunk_MCXJUDIM.KasiError("gh pr view did not name the pull request and its last commit. Update gh.");
  const home = repositoryIn(ADDRESS, url)?.name;
  const { remote = "origin" } = remotes.find(({ name }) => home && name === home) ?? {};
  const target = (0, import_chunk_YS7CIJEK.asString)(told.baseRefOid) ?? tipOf(root, remote, branch);
  if (!OBJECT_ID.test(target))
    throw new import_chunk_MCXJUDIM.KasiError(`${remote} has no branch ${(0, import_chunk_H2BQWUDX.clip)(branch, 100)}. Update gh, or name a range.`);
  const missing = [
    ...(0, import_chunk_HX6UKTDN.commitOf)(root, head) ? [] : [`refs/pull/${number}/head`],
    ...(0, import_chunk_HX6UKTDN.commitOf)(root, target) ? [] : [target]
  ];
  if (missing.length > 0) fetchObjects(root, remote, missing);
  if (!(0, import_chunk_HX6UKTDN.commitOf)(root, head))
    throw new import_chunk_MCXJUDIM.KasiError(
      `${remote} did not send commit ${head.slice(0, 7)} of pull request #${number}. If it was just pushed to, try again.`
    );
  const base = (0, import_chunk_N2LYCN7W.askGit)(root, ["merge-base", target, head]);
  if (!base)
    throw new import_chunk_MCXJUDIM.KasiError(
      `pull request #${number} has no commit in common with its base. In a shallow clone, run: git fetch --unshallow`
    );
  if (base === head && !told.baseRefOid)
    throw new import_chunk_MCXJUDIM.KasiError(
      `pull request #${number} is merged, and this gh cannot tell where it began. Update gh, or name a range.`
    );
  return { kind: "pr", label: `pull request #${number}, "${(0, import_chunk_H2BQWUDX.clip)(title, 80)}"`, base, head, number, url };
}
var NUMBER, ADDRESS, REMOTE, OBJECT_ID, FIELDS, NEEDS_LOGIN, GH_MS, FETCH_MS, FETCH, namesPullRequest;
var init_pull_request = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/git/pull-request.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_IRU63HVA.init_find_program)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_N2LYCN7W.init_direct_spawn)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_HX6UKTDN.init_revisions)();
    NUMBER = /^(?:#|pr ?#?)?([1-9]\d{0,8})$/i;
    ADDRESS = /^https?:\/\/(?:www\.)?([^/@\s]{1,200})\/([\w.-]{1,100}\/[\w.-]{1,100})\/pull\/([1-9]\d{0,8})(?:$|[/?#])/i;
    REMOTE = /^(?:[a-z+]{1,10}:\/\/)?(?:[^@/]{1,500}@)?([^/:]{1,200})(?::\d{1,5})?[:/]\/?([^/]{1,100}\/[^/]{1,100}?)(?:\.git)?\/?$/i;
    OBJECT_ID = /^[0-9a-f]{40,64}$/;
    FIELDS = "number,url,title,baseRefName,headRefOid";
    NEEDS_LOGIN = 4;
    GH_MS = 3e4;
    FETCH_MS = 1e5;
    FETCH = [
      "fetch",
      "-q",
      "--refmap=",
      "--no-tags",
      "--no-write-fetch-head",
      "--no-recurse-submodules",
      "--no-auto-gc"
    ];
    namesPullRequest = (word) => NUMBER.test(word) || ADDRESS.test(word);
  }
});
function listedInJson(text, path) {
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: not valid JSON (${(0, import_chunk_H2BQWUDX.clip)((0, import_chunk_MCXJUDIM.messageOf)(error), 100)}). Mend it.`);
  }
  const files = Array.isArray(value) ? value : (0, import_chunk_YS7CIJEK.asObject)(value).files;
  if (!Array.isArray(files)) throw new import_chunk_MCXJUDIM.KasiError(`${path}: needs a list of paths, as in {"files": ["src/a.ts"]}.`);
  return files.map((file, index) => {
    const name = (0, import_chunk_YS7CIJEK.asString)(file) ?? (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asObject)(file).path);
    if (!name) throw new import_chunk_MCXJUDIM.KasiError(`${path}: entry ${index + 1} of "files" is not a path. Mend it.`);
    return name;
  });
}
function readScopeFile(path) {
  const text = (0, import_chunk_NQL2BI4J.readText)(path, 32 * import_chunk_NQL2BI4J.MB)?.trim();
  if (text === void 0) throw new import_chunk_MCXJUDIM.KasiError(`${path}: no such scope file. Check the path.`);
  const paths = /^(?:\{|\[\s*["{\]])/.test(text) ? listedInJson(text, path) : text.split("\n").map((line) => line.trim()).filter((line) => line && !line.startsWith("#"));
  if (paths.some((name) => name.includes("\0") || name.length > 4096))
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: not a list of paths. Give JSON, or one path a line.`);
  return paths;
}
var init_scope_file = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/scope-file.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
  }
});
var GLOB, GLOB_MS, isGlob, under, Tree;
var init_tree = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/tree.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_B7CEAMXP.init_time_limit)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_34BZJ5OD.init_contents)();
    GLOB = /[*?[{]/;
    GLOB_MS = 2e3;
    isGlob = (word) => GLOB.test(word) && word.length <= 500;
    under = (folder, paths) => folder ? paths.filter((path) => path === folder || path.startsWith(`${folder}/`)) : paths;
    Tree = class {
      constructor(cwd) {
        this.cwd = cwd;
        const checkout = (0, import_chunk_LFYDB7WC.checkoutOf)(cwd);
        this.inGit = checkout !== void 0;
        this.root = import_node_fs.realpathSync.native(checkout ?? (0, import_chunk_LFYDB7WC.projectOf)(cwd));
      }
      cwd;
      root;
      inGit;
      listing;
      /** From the root down, whether or not it exists. Undefined outside the root. */
      pathOf(word, from = this.cwd) {
        const path = (0, import_node_path.relative)(this.root, (0, import_node_path.resolve)(from, word)).replaceAll(import_node_path.sep, "/");
        return path === ".." || path.startsWith("../") || (0, import_node_path.isAbsolute)(path) ? void 0 : path;
      }
      /** Undefined when nothing is there. */
      locate(word, from = this.cwd) {
        let real;
        try {
          real = import_node_fs.realpathSync.native((0, import_node_path.resolve)(from, word));
        } catch {
          return word.includes("\\") ? this.locate(word.replaceAll("\\", "/"), from) : void 0;
        }
        const path = this.pathOf(real);
        if (path === void 0)
          throw new import_chunk_MCXJUDIM.KasiError(`${word}: leads outside ${this.root}. Run kasi review from its own project.`);
        return { path, isFolder: (0, import_node_fs.statSync)(real).isDirectory() };
      }
      /** Unlike `listFiles`, this keeps the dependencies, so that the plan can say that it left them out. */
      async list() {
        if (this.inGit) return (0, import_chunk_3JXE3CEQ.unignoredFiles)(this.root);
        const files = await (0, import_chunk_3JXE3CEQ.listFiles)(this.root);
        const vendored = [.../* @__PURE__ */ new Set([".", ...files.map(import_chunk_NCY3GMOH.folderOf)])].flatMap(
          (folder) => (0, import_node_fs.readdirSync)((0, import_node_path.join)(this.root, folder)).map((name) => folder === "." ? `${name}/` : `${folder}/${name}/`).filter((path) => (0, import_chunk_34BZJ5OD.reasonByPath)(path) === "vendored")
        );
        return [...files, ...vendored];
      }
      files() {
        this.listing ??= this.list();
        return this.listing;
      }
      /** A glob with no slash matches at any depth, as in git. */
      async matching(glob, paths) {
        const { Minimatch } = await import("minimatch");
        const fixed = glob.slice(0, glob.lastIndexOf("/", glob.search(GLOB)) + 1);
        const folder = this.pathOf(fixed);
        if (folder === void 0) return [];
        const rest = glob.includes("/") ? glob.slice(fixed.length) : `**/${glob}`;
        const found = (0, import_chunk_B7CEAMXP.withinTime)(GLOB_MS, () => {
          const options = { dot: true, nonegate: true, nocomment: true };
          const matchers = [rest, `${rest}/**`].map((pattern) => new Minimatch(pattern, options));
          const skip = folder ? folder.length + 1 : 0;
          return under(folder, paths).filter((path) => matchers.some((matcher) => matcher.match(path.slice(skip))));
        });
        if (!found) throw new import_chunk_MCXJUDIM.KasiError(`${(0, import_chunk_H2BQWUDX.clip)(glob, 80)}: this glob takes too long to match. Simplify it.`);
        return found;
      }
    };
  }
});
function addScopeFile(request, tree, file) {
  request.listed = true;
  const bases = [.../* @__PURE__ */ new Set([tree.cwd, (0, import_chunk_LFYDB7WC.projectOf)(tree.cwd), tree.root])].filter(
    (base) => tree.pathOf(base) !== void 0
  );
  for (const name of readScopeFile((0, import_node_path2.resolve)(tree.cwd, file))) {
    const place = bases.reduce((found, base) => found ?? tree.locate(name, base), void 0);
    if (place) request.places.push(place);
    else request.gone.push(tree.pathOf(name, tree.root) ?? name);
  }
}
function addPullRequest(request, tree, word) {
  if (!tree.inGit)
    throw new import_chunk_MCXJUDIM.KasiError(`a pull request needs a git repository, and ${tree.root} is not in one. Run this in a clone.`);
  request.comparisons.push(pullRequest(tree.root, word));
}
function withPullRequestsJoined(words) {
  const opens = (at) => /^pr$/i.test(words[at] ?? "") && namesPullRequest(words[at + 1] ?? "");
  return words.flatMap((word, at) => opens(at) ? [] : opens(at - 1) ? word.replace(/^(?=\d+$)/, "#") : word);
}
function addWord(request, tree, word) {
  const keyword = KEYWORDS.get(word);
  if (keyword && !tree.inGit)
    throw new import_chunk_MCXJUDIM.KasiError(`"${word}" needs a git repository, and ${tree.root} is not in one. Name files or folders.`);
  const place = keyword ? void 0 : tree.locate(word);
  const named = word.length > 1 && word.startsWith("@") ? (0, import_node_path2.resolve)(tree.cwd, word.slice(1)) : void 0;
  if (place) request.places.push(place);
  else if (named && (0, import_node_fs2.existsSync)(named)) {
    if ((0, import_chunk_NCY3GMOH.languageOf)(named) || (0, import_node_fs2.statSync)(named).isDirectory()) addWord(request, tree, named);
    else addScopeFile(request, tree, named);
  } else {
    const comparison = keyword?.(tree.root) ?? (tree.inGit ? (0, import_chunk_HX6UKTDN.comparisonOf)(tree.root, word) : void 0);
    if (comparison) request.comparisons.push(comparison);
    else if (namesPullRequest(word)) addPullRequest(request, tree, word);
    else request.unplaced.push(word);
  }
}
function unknownWord(word, tree) {
  const shown = JSON.stringify((0, import_chunk_H2BQWUDX.clip)(word, 100));
  if (word.startsWith("@")) return new import_chunk_MCXJUDIM.KasiError(`${shown}: no such scope file. Check the path.`);
  if (isGlob(word)) return new import_chunk_MCXJUDIM.KasiError(`${shown} matches no file. Check it, or run kasi review for options.`);
  return new import_chunk_MCXJUDIM.KasiError(
    tree.inGit ? `${shown} is not a path, a commit, a range or a branch. Run kasi review for options.` : `${shown} is not a path, and ${tree.root} is not in a git repository. Name files or folders.`
  );
}
async function chosenPaths({ places, unplaced }, tree, diff) {
  const groups = [];
  for (const { path, isFolder } of places) groups.push(isFolder ? under(path, diff ?? await tree.files()) : [path]);
  for (const word of unplaced) {
    const path = tree.pathOf(word);
    const among = async (paths) => isGlob(word) ? tree.matching(word, paths) : path ? under(path, paths) : [];
    const found = await among(diff ?? await tree.files());
    if (found.length === 0 && !(diff && (await among(await tree.files())).length > 0)) throw unknownWord(word, tree);
    groups.push(found);
  }
  return new Set(groups.flat());
}
async function selectChanges(comparison, request, tree) {
  const { entries, edits } = await (0, import_chunk_XCYGFEMM.startDiff)(tree.root, comparison);
  const narrowed = request.listed || request.places.length + request.unplaced.length > 0;
  if (!narrowed) return { scope: comparison, entries, edits, alone: false };
  const names = entries.map(({ path }) => path);
  const chosen = /* @__PURE__ */ new Set([...await chosenPaths(request, tree, names), ...request.gone]);
  const scope = { ...comparison, label: `${comparison.label}, in the paths given` };
  return {
    scope,
    entries: entries.filter(({ path }) => chosen.has(path)),
    edits,
    alone: false,
    named: namedFiles(request)
  };
}
async function selectFiles(tree, words, { scopeFile, pr }) {
  const request = { comparisons: [], places: [], unplaced: [], gone: [] };
  for (const word of new Set(withPullRequestsJoined(words))) addWord(request, tree, word);
  if (pr !== void 0) addPullRequest(request, tree, pr);
  if (scopeFile !== void 0) addScopeFile(request, tree, scopeFile);
  const [comparison, second] = request.comparisons;
  if (second) throw new import_chunk_MCXJUDIM.KasiError("two git scopes were given. Name one, or a range such as main..HEAD.");
  if (comparison) return selectChanges(comparison, request, tree);
  if (request.gone.length > 0 && request.places.length + request.unplaced.length === 0) {
    const first = JSON.stringify((0, import_chunk_H2BQWUDX.clip)(request.gone[0] ?? "", 80));
    throw new import_chunk_MCXJUDIM.KasiError(`no path in the scope file exists (the first is ${first}). Give JSON, or one path a line.`);
  }
  const entries = [...await chosenPaths(request, tree)].map((path) => ({ path }));
  for (const path of new Set(request.gone)) entries.push({ path, absent: "deleted" });
  const label = (0, import_chunk_H2BQWUDX.clip)([...words, ...scopeFile === void 0 ? [] : [`@${scopeFile}`]].join(" "), 200);
  const alone = words.length === 1 && entries.length === 1 && request.places[0]?.isFolder === false && !request.listed;
  return { scope: { kind: "paths", label }, entries, alone, named: namedFiles(request) };
}
var KEYWORDS, namedFiles;
var init_scope = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/scope.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_XCYGFEMM.init_diff)();
    init_pull_request();
    (0, import_chunk_HX6UKTDN.init_revisions)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_scope_file();
    init_tree();
    KEYWORDS = /* @__PURE__ */ new Map([
      ["staged", import_chunk_HX6UKTDN.stagedChanges],
      ["branch", import_chunk_HX6UKTDN.currentBranch]
    ]);
    namedFiles = ({ places, listed }) => new Set(listed ? [] : places.filter(({ isFolder }) => !isFolder).map(({ path }) => path));
  }
});
function gitOptions(root) {
  const option = (scope, compare, label) => {
    try {
      const comparison = compare();
      const files = comparison ? reviewable((0, import_chunk_XCYGFEMM.changedNames)(root, comparison)).length : 0;
      return comparison ? [{ scope, label: label ?? comparison.label, files }] : [];
    } catch (error) {
      if (error instanceof import_chunk_MCXJUDIM.KasiError) return [];
      throw error;
    }
  };
  const subject = (0, import_chunk_HX6UKTDN.commitOf)(root, "HEAD") && (0, import_chunk_N2LYCN7W.git)(root, ["log", "-1", "--no-show-signature", "--format=%s"]);
  return [
    ...option("staged", () => (0, import_chunk_HX6UKTDN.stagedChanges)(root)),
    ...option("branch", () => (0, import_chunk_HX6UKTDN.currentBranch)(root)),
    ...option("HEAD", () => (0, import_chunk_HX6UKTDN.comparisonOf)(root, "HEAD"), `the last commit, "${(0, import_chunk_H2BQWUDX.clip)(subject ?? "", 60)}"`)
  ];
}
function folderOptions(paths, prefix = "") {
  const sizes = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const end = path.indexOf("/", prefix.length);
    if (end >= 0) sizes.set(path.slice(0, end), (sizes.get(path.slice(0, end)) ?? 0) + 1);
  }
  const largest = [...sizes].sort((a, b) => b[1] - a[1]).slice(0, MAX_FOLDERS);
  const [top, size = 0] = largest[0] ?? [];
  const inner = top && size > 30 && size > paths.length / 2 ? folderOptions(under(top, paths), `${top}/`) : [];
  if (inner.length > 1) return inner;
  return largest.map(([folder, files]) => ({ scope: `./${folder}`, label: `the code in ${folder}`, files }));
}
async function scopeOptions(tree) {
  const here = tree.pathOf(".") ?? "";
  const all = reviewable(under(here, await tree.files())).map((path) => path.slice(here ? here.length + 1 : 0));
  return [
    ...tree.inGit ? gitOptions(tree.root) : [],
    ...folderOptions(all.filter(import_chunk_NCY3GMOH.languageOf)),
    { scope: ".", label: "everything in this folder", files: all.length }
  ].filter(({ files }) => files > 0);
}
function optionRows(options) {
  if (options.length === 0) return ["Nothing to review: this folder has no files."];
  return [
    "What should be reviewed?",
    ...options.map(
      ({ scope, label, files }, i) => `${i + 1}. ${label} (${(0, import_chunk_H2BQWUDX.count)(files, "file")}): kasi review ${(0, import_chunk_GHBBKITP.shellWord)(scope)}`
    )
  ];
}
var MAX_FOLDERS, reviewable;
var init_scope_options = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/review/scope-options.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_XCYGFEMM.init_diff)();
    (0, import_chunk_HX6UKTDN.init_revisions)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_34BZJ5OD.init_contents)();
    init_tree();
    MAX_FOLDERS = 4;
    reviewable = (paths) => paths.filter((path) => !(0, import_chunk_34BZJ5OD.reasonByPath)(path));
  }
});
function nameOpenFiles({ scope, batches }, session) {
  const open = (0, import_chunk_R732EOJ6.openReview)(session);
  const shape = ({ files, range }) => JSON.stringify([files, range]);
  if (JSON.stringify(open?.scope) !== JSON.stringify(scope)) return;
  for (const [at, batch] of batches.entries()) {
    const known = open?.batches[at];
    if (known && shape(known) === shape(batch)) batch.file = known.file;
  }
}
async function review(given, options) {
  const tree = new Tree(process.cwd());
  const words = [...options.staged ? ["staged"] : [], ...given.filter((word) => word.trim())];
  if (words.length === 0 && options.scopeFile === void 0 && options.pr === void 0) {
    const choices = await scopeOptions(tree);
    return (0, import_chunk_7WJAQJIX.print)(options, { scope: null, options: choices }, optionRows(choices).map(import_chunk_ATOZUNLH.printable).join("\n"));
  }
  const { focus, batch } = options;
  const session = (0, import_chunk_7WJAQJIX.optionalSession)(options);
  const tier = options.tier ?? session?.tier;
  const [selection, library] = await Promise.all([
    selectFiles(tree, words, options),
    Promise.resolve((0, import_chunk_PWFBJNIX.currentProject)()).then((project) => narrowedTo(focus, (0, import_chunk_E4X6HEPU.allChecklists)(project)))
  ]);
  const whole = await planReview(selection, { root: tree.root, library, focus, tier });
  if (session && batch !== void 0) nameOpenFiles(whole, session);
  else if (session && whole.batches.length > 0) {
    const { writeBatches } = await Promise.resolve(require("./write-CTSICYZC.js"));
    await writeBatches(whole, { session, selection, library }).catch((error) => {
      if (!(0, import_chunk_MCXJUDIM.isKasiError)(error) && !(0, import_chunk_MCXJUDIM.codeOf)(error)) throw error;
      whole.problems.push(`no batch files were written, so no review is open: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`);
    });
  }
  const plan = batch === void 0 ? whole : onlyBatch(whole, batch);
  try {
    if (session) (0, import_chunk_AAAMS24H.keepVersions)(whole, session);
  } catch (error) {
    (0, import_chunk_7WJAQJIX.warn)([`findings will be checked against the files on disk: ${(0, import_chunk_MCXJUDIM.messageOf)(error)}`]);
  }
  (0, import_chunk_7WJAQJIX.warn)((0, import_chunk_GLDQXKIW.problemRows)(plan.problems));
  (0, import_chunk_7WJAQJIX.print)(options, plan, options.json ? "" : (0, import_chunk_GLDQXKIW.planText)(plan, batch !== void 0));
}
function define(command) {
  command.description("plan a review: the files, their checklists, batches and lines worth a look").argument(
    "[scope...]",
    "paths, globs, staged, branch, a commit, a range, a branch name, pr <number> or @<scope file>"
  ).option("--staged", 'the same as the scope "staged"').option("--pr <number>", "a pull request, by its number or URL (needs gh)").option("--scope-file <file>", 'read paths from JSON {"files": [...]}, or one a line').addOption(new import_commander.Option("--focus <focus>", "use only these checklists (default: all)").choices(import_chunk_YGTJOBCT.FOCUSES)).addOption(new import_commander.Option("--tier <tier>", "haiku gets a batch for each file (default: the session's)").choices(import_chunk_2BPB7U7W.TIERS)).option("--batch <number>", "show one batch in full").action(review);
}
var init_review = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/review.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_2BPB7U7W.init_tier)();
    (0, import_chunk_E4X6HEPU.init_checklists)();
    init_focus();
    (0, import_chunk_YGTJOBCT.init_format)();
    (0, import_chunk_R732EOJ6.init_open_review)();
    (0, import_chunk_GLDQXKIW.init_plan_text)();
    init_review_plan();
    init_scope();
    init_scope_options();
    init_tree();
    (0, import_chunk_AAAMS24H.init_versions)();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_review();
