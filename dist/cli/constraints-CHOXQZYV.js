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
  findConstraints: () => findConstraints
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QWGC3X2J = require("./chunk-QWGC3X2J.js");
var import_chunk_QDVAAL74 = require("./chunk-QDVAAL74.js");
var import_chunk_Q22RZGKL = require("./chunk-Q22RZGKL.js");
var import_chunk_NLDNA64F = require("./chunk-NLDNA64F.js");
var import_chunk_WAVWFFZN = require("./chunk-WAVWFFZN.js");
var import_chunk_U2P62SGD = require("./chunk-U2P62SGD.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function sizing(declaration, isUtility) {
  if (declaration.property !== "@apply") return (0, import_chunk_QDVAAL74.isSizingProperty)(declaration.property) ? [declaration] : [];
  const value = declaration.value.split(/\s+/).filter(isUtility).join(" ");
  return value ? [{ ...declaration, value }] : [];
}
function withBorrowed(start, definitions) {
  const found = /* @__PURE__ */ new Map([[start, void 0]]);
  for (const { rule } of found.keys()) {
    for (const name of rule.borrows) {
      for (const placed of definitions.get(name) ?? []) {
        if (found.size > MAX_BORROWED) return found;
        if (!found.has(placed)) found.set(placed, name.replace(/^%/, ""));
      }
    }
  }
  return found;
}
function linkerOf(sources, target) {
  const scopeOf = (0, import_chunk_QWGC3X2J.scopeFinder)(sources);
  const scopes = /* @__PURE__ */ new Map();
  return ({ source, rule: { scoping } }, selector, steps) => {
    const reach = scoping ? (0, import_chunk_QWGC3X2J.reachOf)(scoping, selector, steps) : "anywhere";
    const scope = reach === "anywhere" ? void 0 : (0, import_chunk_ZRMS3AEH.remembered)(scopes, source, () => scopeOf(source));
    if (!scope) return target.linkOf(steps);
    const own = target.linkWithin(scope, steps);
    if (own) return { ...own, scoped: true };
    const below = reach === "below" ? target.linkOf(steps) : void 0;
    return below && { ...below, relation: "possible", scoped: true };
  };
}
function ofRules(sources, target, isUtility) {
  const linkOf = linkerOf(sources, target);
  const sized = (declaration) => sizing(declaration, isUtility);
  const all = sources.flatMap((source) => source.rules.map((rule) => ({ source, rule })));
  const definitions = /* @__PURE__ */ new Map();
  for (const placed of all) {
    for (const name of new Set(placed.rule.selectors)) (0, import_chunk_6ID37JPT.addTo)(definitions, name.split(/ ?\(/, 1)[0] ?? "", placed);
  }
  return all.flatMap((placed) => {
    const { selectors, declarations, borrows, conditions } = placed.rule;
    if (borrows.length === 0 && declarations.flatMap(sized).length === 0) return [];
    const links = selectors.flatMap((selector) => {
      const { steps, specificity } = (0, import_chunk_WAVWFFZN.parseSelector)(selector);
      const link = linkOf(placed, selector, steps);
      return link ? [{ ...link, selector, specificity }] : [];
    });
    const [best] = links.sort((a, b) => rank(a) - rank(b) || (0, import_chunk_WAVWFFZN.compareSpecificity)(b.specificity, a.specificity));
    if (!best) return [];
    return [...withBorrowed(placed, definitions)].flatMap(
      ([{ source, rule }, name]) => rule.declarations.flatMap(sized).map(
        (declaration) => ({
          file: source.file,
          ...declaration,
          origin: "rule",
          ...best,
          conditions: name ? [...conditions, `via ${name}`, ...rule.conditions] : conditions,
          vendored: source.vendored
        })
      )
    );
  });
}
function ofElement(element, file, link, isUtility) {
  const rest = { selector: (0, import_chunk_NLDNA64F.labelOf)(element), ...link, conditions: [], vendored: false };
  const entry = (origin, declaration) => ({
    file,
    ...declaration,
    origin,
    ...rest
  });
  const utilities = /* @__PURE__ */ new Map();
  for (const [name, line] of element.names) {
    if (name[0] === "." && isUtility(name.slice(1))) (0, import_chunk_6ID37JPT.addTo)(utilities, line, name.slice(1));
  }
  return [
    ...element.styles.filter(({ property }) => property === "style" || (0, import_chunk_QDVAAL74.isSizingProperty)(property)).map((style) => entry("inline", style)),
    ...SIZE_ATTRIBUTES.filter((name) => element.attributes.has(name)).map((property) => {
      const value = element.attributes.get(property) ?? "(computed)";
      return entry("attribute", { property, value, important: false, line: element.line });
    }),
    ...[...utilities].map(([line, names]) => {
      const important = names.some((name) => name.includes("!"));
      return entry("utility", { property: "class", value: names.join(" "), important, line });
    })
  ];
}
function variablesOf(constraints, sources, target) {
  const used = new Set(constraints.flatMap(({ value }) => value.match(/(?:--|[$@])[\w-]+/g) ?? []));
  const reaches = (selector) => /^(?::root|html|body)$/.test(selector) || Boolean(target.linkOf((0, import_chunk_WAVWFFZN.parseSelector)(selector).steps));
  const near = [];
  const far = [];
  for (const { file, rules, elements } of sources) {
    const inline = elements.map((element) => ({
      selectors: element.styles.length > 0 ? [(0, import_chunk_NLDNA64F.labelOf)(element)] : [],
      declarations: element.styles
    }));
    for (const { selectors, declarations } of [...rules, ...inline]) {
      for (const { property: name, value, line } of declarations) {
        if (!(0, import_chunk_QDVAAL74.isVariable)(name) || !used.has(name)) continue;
        const reaching = selectors.length === 0 ? "" : selectors.find(reaches);
        const selector = (0, import_chunk_H2BQWUDX.clip)(reaching ?? selectors[0] ?? "", 80);
        (reaching === void 0 ? far : near).push({ file, line, name, value: (0, import_chunk_H2BQWUDX.clip)(value, 100), selector });
      }
    }
  }
  return [...near, ...far];
}
async function findConstraints(root, selector) {
  const query = (0, import_chunk_Q22RZGKL.parseQuery)(selector);
  const { sources, skipped, theme } = await (0, import_chunk_QWGC3X2J.readSources)(root);
  const target = new import_chunk_Q22RZGKL.Target(query, sources);
  const own = ownClasses(sources);
  const isUtility = utilitiesWith(theme);
  const isForeignUtility = (name) => !own.has(`.${name}`) && isUtility(name);
  const inMarkup = sources.flatMap(
    ({ file, elements: elements2 }) => elements2.flatMap((element) => {
      if (target.elements.has(element)) return ofElement(element, file, { relation: "selector" }, isForeignUtility);
      return target.ancestors.has(element) ? ofElement(element, file, { relation: "ancestor", on: (0, import_chunk_NLDNA64F.labelOf)(element) }, isForeignUtility) : [];
    })
  );
  const constraints = [...inMarkup, ...ofRules(sources, target, isUtility)].map((found) => ({ ...found, selector: (0, import_chunk_H2BQWUDX.clip)(found.selector, 160), value: (0, import_chunk_H2BQWUDX.clip)(found.value, 160) })).sort(strongestFirst);
  const elements = sources.flatMap(
    ({ file, elements: all }) => all.filter((element) => target.elements.has(element)).map((element) => ({ file, line: element.line, element: (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_NLDNA64F.labelOf)(element), 80) }))
  );
  return { selector, elements, constraints, variables: variablesOf(constraints, sources, target), skipped };
}
var SIZE_ATTRIBUTES, MAX_BORROWED, utilitiesWith, ownClasses, rank, strongestFirst;
var init_constraints = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/constraints.ts"() {
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_NLDNA64F.init_matching)();
    (0, import_chunk_WAVWFFZN.init_selector)();
    (0, import_chunk_QDVAAL74.init_sizing)();
    (0, import_chunk_QWGC3X2J.init_sources)();
    (0, import_chunk_QWGC3X2J.init_style_scope)();
    (0, import_chunk_Q22RZGKL.init_target)();
    SIZE_ATTRIBUTES = ["width", "height", "cellpadding", "cellspacing"];
    MAX_BORROWED = 50;
    utilitiesWith = (theme) => (name) => (0, import_chunk_QDVAAL74.isSizingUtility)(name) || theme.entryOf(name)?.group === "spacing";
    ownClasses = (sources) => new Set(
      sources.flatMap(({ vendored, rules }) => vendored ? [] : rules).flatMap(
        ({ selectors, declarations }) => declarations.flatMap((one) => sizing(one, import_chunk_QDVAAL74.isSizingUtility)).length > 0 ? selectors : []
      )
    );
    rank = ({ relation }) => import_chunk_Q22RZGKL.RELATIONS.indexOf(relation);
    strongestFirst = (a, b) => rank(a) - rank(b) || Number(b.important) - Number(a.important) || Number(b.origin === "inline") - Number(a.origin === "inline") || Number(a.vendored) - Number(b.vendored) || (0, import_chunk_WAVWFFZN.compareSpecificity)(b.specificity ?? [0, 1, 0], a.specificity ?? [0, 1, 0]);
  }
});
init_constraints();
