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
  springRoutes: () => springRoutes
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_yaml = require("yaml");
var MAX_LINEAGE, MAX_TEXT, JavaNames;
var init_spring_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/spring-names.ts"() {
    "use strict";
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_RJUHUPET.init_route)();
    MAX_LINEAGE = 64;
    MAX_TEXT = 2e3;
    JavaNames = class {
      classes = /* @__PURE__ */ new Map();
      imports;
      values = /* @__PURE__ */ new Map();
      lineages = /* @__PURE__ */ new Map();
      constructor(facts, files) {
        this.imports = new Map(files.map(({ path, imports }) => [path, imports]));
        for (const [file, { java }] of facts)
          if (java)
            this.classes.set(
              file,
              java.map((one) => ({ ...one, file }))
            );
      }
      importedAs(file, name) {
        return (this.imports.get(file) ?? []).filter(({ specifier }) => `.${specifier}`.endsWith(`.${name}`));
      }
      classIn(file, name, outer) {
        const all = this.classes.get(file ?? "")?.filter((one) => one.name === name) ?? [];
        return all.find((one) => one.outer === outer) ?? all[0];
      }
      /** `Paths`, `Paths.Users` or `com.shop.Paths`. */
      classNamed(from, written) {
        const parts = written.split(".");
        const head = parts.slice(0, parts.findIndex((part) => new RegExp("^\\p{Lu}", "u").test(part)) + 1).join(".");
        const file = this.classIn(from.file, head) ? from.file : this.importedAs(from.file, head)[0]?.files[0];
        return this.classIn(file, parts.at(-1), parts.at(-2) ?? from.name);
      }
      /** The class, and then all that it extends or implements. */
      lineageOf(start) {
        return (0, import_chunk_ZRMS3AEH.remembered)(this.lineages, start, () => {
          const found = /* @__PURE__ */ new Set([start]);
          for (const one of found) {
            for (const parent of one.supertypes.map((name) => this.classNamed(one, name)))
              if (parent && found.size < MAX_LINEAGE) found.add(parent);
          }
          return [...found];
        });
      }
      holdersOf(from, name) {
        const imported = [...this.importedAs(from.file, name), ...this.importedAs(from.file, "*")];
        return [
          from,
          this.classIn(from.file, from.outer),
          ...imported.map(({ specifier, files }) => this.classIn(files[0], specifier.split(".").at(-2)))
        ];
      }
      constant(from, written, depth) {
        const dot = written.lastIndexOf(".");
        const name = written.slice(dot + 1);
        const holders = dot < 0 ? this.holdersOf(from, name) : [this.classNamed(from, written.slice(0, dot))];
        for (const holder of holders.flatMap((one) => one ? this.lineageOf(one) : [])) {
          const value = holder.constants.find(([key]) => key === name)?.[1];
          if (value && depth < 20) return (0, import_chunk_ZRMS3AEH.remembered)(this.values, value, () => this.text(holder, value, depth + 1));
        }
        return (0, import_chunk_RJUHUPET.unknownPart)(written);
      }
      text(from, parts, depth = 0) {
        const text = parts.map((part) => typeof part === "string" ? part : this.constant(from, part.name, depth)).join("");
        return text.length > MAX_TEXT ? (0, import_chunk_RJUHUPET.unknownPart)("") : text;
      }
    };
  }
});
function flattened(value, key = "", around = []) {
  if (value === null || typeof value !== "object") return [[key, String(value ?? "")]];
  return Object.entries(around.includes(value) ? {} : value).flatMap(
    ([name, inner]) => flattened(inner, key ? `${key}.${name}` : name, [...around, value])
  );
}
function yamlDocuments(text) {
  try {
    return (0, import_yaml.parseAllDocuments)(text, { logLevel: "silent", uniqueKeys: false }).map((one) => flattened(one.toJS()));
  } catch {
    return [PREFIX_KEYS.slice(0, 1).map((key) => [key, (0, import_chunk_RJUHUPET.unknownPart)(key)])];
  }
}
var SETTINGS_FILE, MAX_VALUE, PROFILE_KEYS, PREFIX_KEYS, PLACEHOLDER, COMPUTED, relaxed, moduleOf, propertyDocuments, SpringSettings;
var init_spring_settings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/spring-settings.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_RJUHUPET.init_route)();
    SETTINGS_FILE = /(?:^|\/)src\/main\/resources\/(?:config\/)?application(?:-[\w-]+)?\.(?:properties|ya?ml)$/;
    MAX_VALUE = 200;
    PROFILE_KEYS = ["spring.config.activate.onprofile", "spring.profiles"];
    PREFIX_KEYS = ["server.servlet.context-path", "spring.mvc.servlet.path", "spring.webflux.base-path"];
    PLACEHOLDER = /\$\{([^{}:]{1,200})(?::((?:[^{}]|\{[^{}]{0,200}\}){0,200}))?\}/g;
    COMPUTED = /#\{[^}]{0,200}\}|@[\w.-]{1,100}@/g;
    relaxed = (key) => key.toLowerCase().replace(/[-_]/g, "");
    moduleOf = (path) => path.slice(0, Math.max(path.lastIndexOf("src/main/"), 0));
    propertyDocuments = (text) => text.split(/^[#!]---$/m).map(
      (document) => document.split("\n").flatMap((line) => {
        const [, key, value = ""] = /^([^\s=:#!]+)\s*[=:]?(.*)/.exec(line.trim()) ?? [];
        return key ? [[key, value.trim().replace(/\\(.)/g, "$1")]] : [];
      })
    );
    SpringSettings = class {
      constructor(root, paths) {
        this.root = root;
        this.files = (0, import_chunk_6ID37JPT.groupBy)(
          paths.filter((path) => SETTINGS_FILE.test(path)),
          moduleOf
        );
      }
      root;
      files;
      expansions = /* @__PURE__ */ new Map();
      known = /* @__PURE__ */ new Map();
      read(paths) {
        const [always, sometimes] = [[], []];
        const rank = (path) => 2 * Number(path.includes("resources/config/")) + Number(path.endsWith(".properties"));
        for (const path of paths.toSorted((a, b) => rank(a) - rank(b))) {
          const text = (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(this.root, path))?.join("\n") ?? "";
          for (const document of path.endsWith(".properties") ? propertyDocuments(text) : yamlDocuments(text)) {
            const entries = document.map(([key, value]) => [relaxed(key), value]);
            const isProfile = /application-[\w-]+\.\w+$/.test(path) || entries.some(([key]) => PROFILE_KEYS.includes(key));
            (isProfile ? sometimes : always).push(entries);
          }
        }
        const properties = new Map(always.flat());
        for (const [key, value] of sometimes.flat()) if (properties.get(key) !== value) properties.set(key, null);
        return properties;
      }
      /** A module with no settings is part of another's application, so only what they all agree on holds for it. */
      property(file, key) {
        const modules = this.files.has(moduleOf(file)) ? [moduleOf(file)] : [...this.files.keys()];
        const values = modules.map(
          (module2) => (0, import_chunk_ZRMS3AEH.remembered)(this.known, module2, () => this.read(this.files.get(module2) ?? [])).get(relaxed(key))
        );
        return new Set(values).size > 1 ? null : values[0];
      }
      expand(file, text, depth = 0) {
        return text.replace(COMPUTED, (expression) => (0, import_chunk_RJUHUPET.unknownPart)(expression)).replace(
          PLACEHOLDER,
          (whole, key, byDefault) => (0, import_chunk_ZRMS3AEH.remembered)(this.expansions, `${moduleOf(file)} ${depth} ${whole}`, () => {
            const set = this.property(file, key);
            const value = set === void 0 ? byDefault : set;
            const isKnown = typeof value === "string" && depth < 5;
            const expanded = isKnown ? this.expand(file, value, depth + 1) : void 0;
            return expanded === void 0 || expanded.length > MAX_VALUE ? (0, import_chunk_RJUHUPET.unknownPart)(key) : expanded;
          })
        );
      }
      /** What stands before every path. */
      prefixOf(file) {
        return PREFIX_KEYS.map((key) => this.expand(file, `\${${key}:}`));
      }
    };
  }
});
function methodsOf(lineage) {
  const found = [];
  for (const from of lineage) {
    const nearer = [...found];
    for (const method of from.methods) {
      const versions = nearer.find(([own]) => own && overrides(own.method, method));
      if (versions) versions.push({ method, from });
      else found.push([{ method, from }]);
    }
  }
  return found;
}
function verbsOf(mapping) {
  const [, mapped, exchanged] = MAPPING.exec(mapping?.name ?? "") ?? [];
  const listed = (mapping?.values.method ?? []).flat().map((one) => typeof one === "string" ? one : one.name);
  return [mapped ?? exchanged ?? listed].flat().map((verb) => verb.slice(verb.lastIndexOf(".") + 1).toUpperCase());
}
function guardsOf(annotations) {
  const kindOf = (name) => name.endsWith("All") ? "RolesAllowed" : name;
  const nearest = /* @__PURE__ */ new Map();
  for (const one of annotations)
    if (SECURITY.test(one.name) && !nearest.has(kindOf(one.name))) nearest.set(kindOf(one.name), one);
  return [...nearest.values()].filter(({ name }) => GUARD.test(name)).map(({ text }) => `@${text}`);
}
function joined(prefixes, base, path) {
  const parts = [...prefixes.filter((one) => one !== "/"), path ? base.replace(/\/\*$/, "") : base, path];
  return `/${parts.filter(Boolean).join("/")}`.replace(/\/{2,}/g, "/");
}
function springRoutes(facts, { root, paths, files }) {
  const names = new JavaNames(facts, files);
  const routes = new SpringRoutes(names, new SpringSettings(root, paths));
  return [...names.classes.values()].flat().flatMap((one) => routes.of(one));
}
var CONTROLLER, MAPPING, GUARD, SECURITY, MAX_PATHS, overrides, SpringRoutes;
var init_spring = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/spring.ts"() {
    (0, import_chunk_6ID37JPT.init_groups)();
    init_spring_names();
    init_spring_settings();
    CONTROLLER = /^(?:Rest)?Controller$/;
    MAPPING = /^(?:(?:Request|(Get|Post|Put|Patch|Delete))Mapping|(?:Http|(Get|Post|Put|Patch|Delete))Exchange)$/;
    GUARD = /^(?:P(?:re|ost)Authorize|Secured|RolesAllowed|DenyAll)$/;
    SECURITY = /^(?:P(?:re|ost)Authorize|Secured|RolesAllowed|DenyAll|PermitAll)$/;
    MAX_PATHS = 32;
    overrides = (own, inherited) => own.name === inherited.name && own.parameters.length === inherited.parameters.length && inherited.parameters.every((type, at) => type === "?" || type === own.parameters[at]);
    SpringRoutes = class {
      constructor(names, settings) {
        this.names = names;
        this.settings = settings;
      }
      names;
      settings;
      /** An annotation of the project's own also stands for those on it, and hands them the values that it is given. */
      expanded(from, annotations, depth = 0) {
        return annotations.flatMap((one) => {
          const type = depth < 3 ? this.names.classNamed(from, one.name) : void 0;
          if (!type) return { ...one, from };
          const isGiven = Object.keys(one.values).length > 0;
          return this.expanded(type, type.annotations, depth + 1).map((meta) => ({
            ...meta,
            line: one.line,
            values: { ...meta.values, ...one.values },
            from: isGiven ? from : meta.from
          }));
        });
      }
      pathsOf(controller, mapping) {
        const { value, path, url } = mapping?.values ?? {};
        const texts = (path ?? url ?? value ?? []).slice(0, MAX_PATHS);
        if (!mapping || texts.length === 0) return [""];
        return texts.map((text) => this.settings.expand(controller.file, this.names.text(mapping.from, text)));
      }
      of(controller) {
        const lineage = this.names.lineageOf(controller);
        const onClass = lineage.flatMap((one) => this.expanded(one, one.annotations));
        if (!controller.isConcrete || !onClass.some(({ name }) => CONTROLLER.test(name))) return [];
        const base = onClass.find(({ name }) => MAPPING.test(name));
        const prefixes = this.settings.prefixOf(controller.file);
        return methodsOf(lineage).flatMap((versions) => {
          const each = versions.map(({ method, from }) => this.expanded(from, method.annotations));
          const mapping = each.flat().find(({ name }) => MAPPING.test(name));
          const [implemented, mapped] = [
            versions[0],
            versions[each.findIndex((all) => all.some((one) => one === mapping))]
          ];
          if (!mapping || !implemented || !mapped) return [];
          const verbs = (0, import_chunk_6ID37JPT.distinct)([...verbsOf(base), ...verbsOf(mapping)]);
          const paths = this.pathsOf(controller, base).flatMap(
            (start) => this.pathsOf(controller, mapping).map((end) => joined(prefixes, start, end))
          );
          const common = {
            handler: `${implemented.from.name}.${implemented.method.name}`,
            file: mapped.from.file,
            line: mapping.line,
            framework: "spring",
            middleware: guardsOf([...each.flat(), ...onClass])
          };
          return (0, import_chunk_6ID37JPT.distinct)(paths).flatMap(
            (path) => (verbs.length > 0 ? verbs : ["ANY"]).map((method) => ({ method, path, ...common }))
          );
        });
      }
    };
  }
});
init_spring();
