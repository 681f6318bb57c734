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
  rebuild: () => rebuild
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RU4ERYOC = require("./chunk-RU4ERYOC.js");
var import_chunk_JQHUHAUY = require("./chunk-JQHUHAUY.js");
var import_chunk_EBOUQF5M = require("./chunk-EBOUQF5M.js");
var import_chunk_E6CN2R6N = require("./chunk-E6CN2R6N.js");
var import_chunk_3CIU2SZE = require("./chunk-3CIU2SZE.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_FMN4Y55L = require("./chunk-FMN4Y55L.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_path5 = require("node:path");
var GoImports;
var init_go = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/go.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_JQHUHAUY.init_target)();
    GoImports = class {
      modules = [];
      required = [];
      folders = /* @__PURE__ */ new Map();
      declared = /* @__PURE__ */ new Map();
      constructor(project) {
        for (const path of project.settings.named("go.mod")) {
          for (const line of project.settings.text(path).split("\n")) {
            const [first = "", second = "", third = ""] = line.replaceAll('"', "").trim().split(/\s+/);
            if (first === "module") this.modules.push([second, (0, import_chunk_EBOUQF5M.folderOf)(path)]);
            else if (/^v\d/.test(first === "require" ? third : second))
              this.required.push(first === "require" ? second : first);
          }
        }
        this.modules.sort(([a], [b]) => b.length - a.length);
        for (const unit of project.units.values()) {
          if (unit.language !== "go") continue;
          if (!unit.path.endsWith("_test.go")) (0, import_chunk_6ID37JPT.addTo)(this.folders, (0, import_chunk_EBOUQF5M.folderOf)(unit.path), unit);
          for (const [name, value] of Object.entries(unit.exports))
            (0, import_chunk_6ID37JPT.addTo)(this.declared, this.key(unit, name), [unit, value]);
        }
      }
      key(unit, name) {
        return `${(0, import_chunk_EBOUQF5M.folderOf)(unit.path)}\0${unit.package}\0${name}`;
      }
      /** Several files declare one name when build tags choose between them. */
      inPackageOf(unit, name) {
        const all = this.declared.get(this.key(unit, name)) ?? [];
        const own = all.filter(([other]) => other === unit);
        return own.length > 0 ? own : all.slice(0, 12);
      }
      locate(_from, specifier) {
        const isUnder = (module22) => `${specifier}/`.startsWith(`${module22}/`);
        const [module2, home] = this.modules.find(([path]) => isUnder(path)) ?? [];
        const parts = specifier.split("/");
        const guesses = this.modules.length === 0 && parts.length > 1 && parts[0]?.includes(".") ? parts.map((_, at) => parts.slice(at).join("/")) : [];
        const folders = module2 === void 0 ? guesses : [import_node_path.posix.join(home ?? "", specifier.slice(module2.length + 1)).replace(/^\.$/, "")];
        const files = folders.map((folder) => this.folders.get(folder)?.filter((unit) => unit.package !== "main")).find((units) => units?.length);
        return files ? { files } : { package: this.required.find(isUnder) ?? specifier };
      }
    };
  }
});
var parentOf, JavaImports;
var init_java = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/java.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_JQHUHAUY.init_target)();
    parentOf = (name) => name.slice(0, Math.max(name.lastIndexOf("."), 0));
    JavaImports = class {
      declaring = /* @__PURE__ */ new Map();
      packages = /* @__PURE__ */ new Set();
      constructor(project) {
        for (const unit of project.units.values()) {
          if (unit.language !== "java") continue;
          this.packages.add(unit.package);
          for (const name of Object.keys(unit.exports)) (0, import_chunk_6ID37JPT.addTo)(this.declaring, name, unit);
        }
      }
      /** Of several files that declare it, the nearest. Undefined too when they are equally near. */
      declarer(from, fullName) {
        const all = (this.declaring.get(fullName) ?? []).filter(({ path }) => !(0, import_chunk_XIJAI2AE.isTestCode)(path) || (0, import_chunk_XIJAI2AE.isTestCode)(from.path));
        if (all.length < 2) return all[0];
        for (const folder of (0, import_chunk_EBOUQF5M.foldersAbove)(from.path)) {
          const near = all.filter(({ path }) => path.startsWith(`${folder}/`));
          if (near.length > 0) return near.length === 1 ? near[0] : void 0;
        }
        return void 0;
      }
      /** The classes or packages that `from` may have imported a name from. An import by name hides the wildcards. */
      sourcesOf(from, name) {
        const ending = (end) => from.imports.filter(({ specifier, implied }) => !implied && specifier.endsWith(end)).map((one) => parentOf(one.specifier));
        const named = ending(`.${name}`);
        return named.length > 0 ? named : [from.package ?? "", ...ending(".*")];
      }
      /** The full name of the project's class that `name` means in `from`. */
      fullName(from, name) {
        const sources = name.includes(".") ? [""] : this.sourcesOf(from, name);
        return sources.map((source) => source ? `${source}.${name}` : name).find((full) => this.declarer(from, full));
      }
      locate(from, specifier) {
        const unit = this.declarer(from, this.fullName(from, specifier) ?? parentOf(specifier));
        if (unit) return { files: [unit] };
        const folders = specifier.split(/\.[\p{Lu}*]/u)[0] ?? "";
        return this.packages.has(folders) ? void 0 : { package: folders.split(".", 3).join(".") };
      }
    };
  }
});
var CONFIGS, ALIAS, ALIASES_LENGTH, CONVENTIONS, AUTO_IMPORTED, Bundlers;
var init_bundlers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/bundlers.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    CONFIGS = ["vite", "svelte", "nuxt", "astro", "vue", "webpack"].flatMap(
      (tool) => ["ts", "js", "mjs", "mts", "cjs"].map((extension) => `${tool}.config.${extension}`)
    );
    ALIAS = /[{,]\s{0,40}(?:find: ?)?['"]?([@~$#\w][\w@~/*-]{0,40})['"]?(?::|,\s{1,40}replacement:) ?(?:[\w.]{1,30}\((?:new |[\w.]{1,30}, ?)?){0,3}['"`]([\w./*-]{1,200})['"`]/g;
    ALIASES_LENGTH = 2e3;
    CONVENTIONS = {
      $lib: "src/lib",
      "$lib/*": "src/lib/*",
      "@/*": ["src/*", "app/*", "resources/js/*", "*"],
      "~/*": ["src/*", "app/*", "*"],
      "~~/*": "*",
      "@@/*": "*"
    };
    AUTO_IMPORTED = /^(?:app\/|src\/|server\/|shared\/)?(?:composables|utils|stores)\/[^/]+$/;
    Bundlers = class {
      constructor(project) {
        this.project = project;
        const configs = [...project.units.keys()].filter((path) => /(?:^|\/)nuxt\.config\.\w+$/.test(path));
        this.nuxtFolders = configs.map((path) => path.slice(0, path.lastIndexOf("/") + 1));
      }
      project;
      aliases = /* @__PURE__ */ new Map();
      offered = /* @__PURE__ */ new Map();
      nuxtFolders;
      /** As tsconfig's `paths`, from a package's folder. */
      aliasesIn(folder) {
        return (0, import_chunk_ZRMS3AEH.remembered)(this.aliases, folder, () => {
          const found = { ...CONVENTIONS };
          for (const path of CONFIGS.map((name) => import_node_path2.posix.join(folder, name))) {
            const text = this.project.units.has(path) ? this.project.settings.text(path) : "";
            const start = text.search(/\balias: ?[{[]/);
            if (start < 0) continue;
            for (const [, key = "", value = ""] of text.slice(start, start + ALIASES_LENGTH).matchAll(ALIAS)) {
              if (!/^[@~$#]/.test(key) && !/^\.?\/|^src\b/.test(value)) continue;
              const [name, target] = [key, value].map((part) => part.replace(/\/\*?$/, ""));
              Object.assign(found, { [`${name}`]: target, [`${name}/*`]: `${target}/*` });
            }
          }
          return found;
        });
      }
      /** The files whose export of this name Nuxt imports into `from` unasked. */
      autoImporters(from, name) {
        const folder = this.nuxtFolders.findLast((one) => from.path.startsWith(one));
        if (folder === void 0) return [];
        const offered = (0, import_chunk_ZRMS3AEH.remembered)(this.offered, folder, () => {
          const byName = /* @__PURE__ */ new Map();
          for (const [path, unit] of this.project.units)
            if (path.startsWith(folder) && AUTO_IMPORTED.test(path.slice(folder.length)))
              for (const key of Object.keys(unit.exports)) (0, import_chunk_6ID37JPT.addTo)(byName, key, unit);
          return byName;
        });
        return offered.get(name) ?? [];
      }
    };
  }
});
function unitAt(path, { units }) {
  if (units.has(path) && !path.endsWith(".d.ts")) return units.get(path);
  const stem = path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
  for (const start of [stem, import_node_path3.posix.join(path, "index")]) {
    for (const extension of EXTENSIONS) if (units.has(start + extension)) return units.get(start + extension);
  }
  return void 0;
}
var EXTENSIONS, JavaScriptImports;
var init_javascript = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/javascript.ts"() {
    "use strict";
    (0, import_chunk_RU4ERYOC.init_module_resolver)();
    init_bundlers();
    EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts", ".vue"];
    JavaScriptImports = class {
      bundlers;
      resolver;
      constructor(project) {
        this.bundlers = new Bundlers(project);
        this.resolver = new import_chunk_RU4ERYOC.ModuleResolver(project.settings, {
          at: (path) => unitAt(path, project),
          bundlerAliases: (folder) => this.bundlers.aliasesIn(folder)
        });
      }
      locate(from, specifier) {
        const unit = this.resolver.resolve(from.path, specifier);
        if (unit) return { files: [unit] };
        const name = (0, import_chunk_RU4ERYOC.packageOf)(specifier);
        return name ? { package: name } : void 0;
      }
    };
  }
});
var prefixesOf, PhpImports;
var init_php = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/php.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_JQHUHAUY.init_target)();
    prefixesOf = (autoload) => Object.entries((0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_YS7CIJEK.asObject)(autoload)["psr-4"]));
    PhpImports = class {
      constructor(project) {
        this.project = project;
        for (const unit of project.units.values())
          if (unit.language === "php") for (const name of Object.keys(unit.exports)) (0, import_chunk_6ID37JPT.addTo)(this.declaring, name, unit);
        const { settings } = project;
        for (const path of settings.named("composer.json")) this.addRules((0, import_chunk_EBOUQF5M.folderOf)(path), settings.json(path));
        for (const path of settings.named("composer.lock")) {
          const lock = settings.json(path);
          for (const { name, autoload } of [...(0, import_chunk_YS7CIJEK.asList)(lock.packages), ...(0, import_chunk_YS7CIJEK.asList)(lock["packages-dev"])].map(import_chunk_YS7CIJEK.asObject))
            for (const [prefix] of prefixesOf(autoload)) if (prefix) this.vendors.push([prefix, (0, import_chunk_YS7CIJEK.asString)(name) ?? prefix]);
        }
        this.vendors.sort(([a], [b]) => b.length - a.length);
      }
      project;
      declaring = /* @__PURE__ */ new Map();
      rules = [];
      vendors = [];
      addRules(home, manifest) {
        for (const [prefix, folders] of [...prefixesOf(manifest.autoload), ...prefixesOf(manifest["autoload-dev"])])
          for (const folder of [folders].flat()) this.rules.push([prefix, import_node_path4.posix.join(home, (0, import_chunk_YS7CIJEK.asString)(folder) ?? ""), home]);
      }
      /** Undefined too when several files declare it and nothing tells which is meant. */
      declarer(from, name) {
        const all = this.declaring.get(name.toLowerCase()) ?? [];
        if (all.length < 2) return all[0];
        if (Object.hasOwn(from.exports, name.toLowerCase())) return from;
        const above = (0, import_chunk_EBOUQF5M.foldersAbove)(from.path);
        const autoloaded = this.rules.filter(([prefix, , home]) => name.startsWith(prefix) && above.includes(home)).map(([prefix, folder]) => import_node_path4.posix.join(folder, `${name.slice(prefix.length).replaceAll("\\", "/")}.php`));
        const included = from.imports.map(({ specifier }) => import_node_path4.posix.join((0, import_chunk_EBOUQF5M.folderOf)(from.path), specifier));
        return [...autoloaded, ...included].map((path) => this.project.units.get(path)).find((unit) => unit && Object.hasOwn(unit.exports, name.toLowerCase()));
      }
      locate(from, specifier) {
        const isPath = specifier.startsWith("./");
        const unit = isPath ? this.project.units.get(import_node_path4.posix.join((0, import_chunk_EBOUQF5M.folderOf)(from.path), specifier)) : this.declarer(from, specifier);
        if (unit) return { files: [unit] };
        if (isPath || this.rules.some(([prefix]) => prefix && specifier.startsWith(prefix))) return void 0;
        return {
          package: this.vendors.find(([prefix]) => specifier.startsWith(prefix))?.[1] ?? specifier.split(/[\\(]/)[0] ?? ""
        };
      }
    };
  }
});
var Imports;
var init_imports = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/imports/imports.ts"() {
    "use strict";
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_go();
    init_java();
    init_javascript();
    init_php();
    (0, import_chunk_JQHUHAUY.init_python)();
    (0, import_chunk_JQHUHAUY.init_target)();
    Imports = class {
      js;
      php;
      python;
      go;
      java;
      located = /* @__PURE__ */ new Map();
      constructor(project) {
        this.js = new JavaScriptImports(project);
        this.php = new PhpImports(project);
        this.python = new import_chunk_JQHUHAUY.PythonImports(project);
        this.go = new GoImports(project);
        this.java = new JavaImports(project);
      }
      /** Undefined for a path that leads to no source file. */
      locate(from, specifier) {
        const family = (0, import_chunk_XIJAI2AE.familyOf)(from.language);
        const key = `${family}\0${family === "php" || family === "java" ? from.path : (0, import_chunk_EBOUQF5M.folderOf)(from.path)}\0${specifier}`;
        return (0, import_chunk_ZRMS3AEH.remembered)(this.located, key, () => this[family].locate(from, specifier));
      }
    };
  }
});
function identityOf(value) {
  if (value?.kind === "function") return value.routine;
  return value?.kind === "instance" ? value.shape : value;
}
function union(values) {
  if (values.length === 1) return values[0];
  const options = /* @__PURE__ */ new Map();
  for (const value of values) {
    for (const option of value?.kind === "union" ? value.options : [value]) {
      if (option && options.size < MAX_OPTIONS && !options.has(identityOf(option)))
        options.set(identityOf(option), option);
    }
  }
  const distinct = [...options.values()];
  return distinct.length > 1 ? { kind: "union", options: distinct } : distinct[0];
}
function optionsOf(e, value, depth = 0) {
  if (!value || depth > MAX_NESTING) return [];
  if (value.kind === "union") return value.options.flatMap((option) => optionsOf(e, option, depth + 1));
  return value.kind === "variable" ? optionsOf(e, e.value(value.unit, value.bound), depth + 1) : [value];
}
function substitute(value, bindings, depth = 0) {
  if (!value || bindings.size === 0) return value;
  if (value.kind === "variable") return bindings.get(value) ?? value;
  if (value.kind === "self") return bindings.get(value.shape) ?? value;
  if (depth >= MAX_NESTING) return "bindings" in value ? { ...value, bindings: NO_BINDINGS } : void 0;
  const inner = (part) => substitute(part, bindings, depth + 1);
  if (value.kind === "union") return union(value.options.map(inner));
  if (isCollection(value)) {
    const keyed = value.keyed && new Map([...value.keyed].map(([key, item]) => [key, inner(item)]));
    return { kind: value.kind, parts: value.parts.map(inner), keyed };
  }
  if (value.kind !== "function" && value.kind !== "instance") return value;
  const isOpen = value.kind === "function" || value.shape.kind === "object";
  if (value.bindings.size === 0) return isOpen ? { ...value, bindings } : value;
  const merged = /* @__PURE__ */ new Map();
  for (const [key, bound] of value.bindings) merged.set(key, depth > 1 && isOpen ? bound : inner(bound));
  if (isOpen) {
    for (const [key, bound] of bindings) if (!merged.has(key) && merged.size < MAX_BINDINGS) merged.set(key, bound);
  }
  return { ...value, bindings: merged };
}
function bind(e, unit, slots = [], args) {
  const bindings = /* @__PURE__ */ new Map();
  for (const [position, slot] of slots.entries()) {
    const variable = e.value(unit, slot);
    if (variable?.kind !== "variable") continue;
    const given = position < args.length ? args[position] : substitute(e.value(unit, variable.byDefault), bindings);
    if (given) bindings.set(variable, given);
  }
  return bindings;
}
function instanceOf(e, of, args) {
  if (of?.kind === "variable") return of;
  return across(e, of, (type) => {
    if (type.kind === "function") {
      const shape2 = type.unit.shapes[type.routine.shape ?? -1];
      return shape2 ? { kind: "instance", unit: type.unit, shape: shape2, bindings: NO_BINDINGS } : substitute(e.value(type.unit, type.routine.returns), type.bindings);
    }
    if (type.kind !== "class") return type.kind === "foreign" ? FOREIGN_VALUE : void 0;
    const { unit, shape } = type;
    const bindings = shape.variables ? bind(e, unit, shape.variables, args) : NO_BINDINGS;
    if (shape.kind === "alias") return substitute(e.value(unit, shape.is ?? null), bindings);
    return { kind: "instance", unit, shape, bindings };
  });
}
var NO_BINDINGS, FOREIGN_VALUE, MAX_OPTIONS, MAX_NESTING, MAX_BINDINGS, isCollection, across;
var init_values = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/values.ts"() {
    "use strict";
    NO_BINDINGS = /* @__PURE__ */ new Map();
    FOREIGN_VALUE = { kind: "foreign" };
    MAX_OPTIONS = 16;
    MAX_NESTING = 4;
    MAX_BINDINGS = 24;
    isCollection = (value) => value !== void 0 && "parts" in value;
    across = (e, value, work) => union(optionsOf(e, value).map(work));
  }
});
function tableOf(entries, before) {
  const earlier = before?.kind === "map" ? before : void 0;
  const keyed = new Map(earlier?.keyed);
  for (const [index, item] of entries) {
    const key = literalKey(index);
    if (key !== void 0) keyed.set(key, item);
  }
  return { kind: "map", parts: [union([earlier?.parts[0], ...entries.map(([, item]) => item)]), void 0], keyed };
}
function stored(e, of, index, item) {
  if (of?.kind === "map") return tableOf([[index, item]], of);
  const key = literalKey(index);
  if (of?.kind === "tuple" && typeof key === "number" && key >= 0)
    return { kind: "tuple", parts: of.parts.map((part, position) => position === key ? item : part) };
  return isCollection(of) ? listOf(union([itemOf(e, of), item])) : of;
}
function awaited(value) {
  if (value?.kind === "union") return union(value.options.map(awaited));
  return value?.kind === "promise" ? awaited(value.parts[0]) : value;
}
function callbackOf(e, name, of) {
  const item = itemOf(e, of);
  if (name === "push" || name === "add" || name === "unshift") return item;
  if (name === "catch" || name === "finally") return void 0;
  const second = /sort/i.test(name) ? item : keyOf(e, of);
  return {
    kind: "native",
    name: "callback",
    of: name.startsWith("reduce") ? pair(void 0, item) : pair(item, second)
  };
}
function nativeResult(e, name, of, arg) {
  if (of?.kind === "function") return name === "bind" ? of : returnedBy(e, of);
  if (GIVES_ITEM.test(name)) return itemOf(e, of, of?.kind === "map" && of.keyed ? arg(0) : void 0);
  if (GIVES_SAME.test(name)) return of?.kind === "tuple" ? listOf(itemOf(e, of)) : of;
  if (name === "values") return listOf(itemOf(e, of));
  if (name === "keys") return listOf(of?.kind === "map" ? keyOf(e, of) : itemOf(e, of));
  if (name === "entries" || name === "items") return listOf(pair(keyOf(e, of), itemOf(e, of)));
  if (name === "map") return listOf(returnedBy(e, arg(0)));
  if (name === "flatMap") return listOf(itemOf(e, returnedBy(e, arg(0))));
  if (name === "then") return { kind: "promise", parts: [awaited(returnedBy(e, arg(0)))] };
  return name.startsWith("reduce") ? arg(1) : void 0;
}
function builtInResult(e, unit, name, arg, types) {
  if (name === "Map" || name === "WeakMap") return { kind: "map", parts: [types[1], types[0]] };
  if (name === "Promise") return { kind: "promise", parts: [types[0]] };
  if (name === "Array") return listOf(types[0]);
  if (LISTS_ARGUMENT.test(name))
    return listOf(types[0] ?? (name === "Object.values" ? itemOf(e, arg(0)) : eachOf(e, unit, arg(0))));
  if (name === "Object.entries" || name === "enumerate") return listOf(pair(FOREIGN_VALUE, itemOf(e, arg(0))));
  if (name === "Object.assign") return union([arg(0), arg(1), arg(2)]);
  if (name === "Object.freeze" || name === "Object.seal" || name === "Object.create") return arg(0);
  if (name === "Promise.resolve") return { kind: "promise", parts: [awaited(arg(0))] };
  if (name === "next") return itemOf(e, arg(0));
  const given = name === "Promise.all" ? arg(0) : void 0;
  return isCollection(given) ? { kind: "promise", parts: [{ kind: given.kind, parts: given.parts.map(awaited) }] } : void 0;
}
var GIVES_ITEM, GIVES_SAME, LISTS_ARGUMENT, listOf, pair, underlying, literalKey, itemOf, sliceOf, keyOf, eachOf, partOf, returnedBy;
var init_collections = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/collections.ts"() {
    "use strict";
    init_values();
    GIVES_ITEM = /^(?:get|at|find|findLast|pop|popleft|shift|setdefault)$/;
    GIVES_SAME = /^(?:filter|slice|splice|concat|sort|reverse|toSorted|toReversed|copy|add|set|catch|finally)$/;
    LISTS_ARGUMENT = /^(?:Array\.from|Object\.values|Set|WeakSet|list|sorted|reversed|set|tuple|iter)$/;
    listOf = (item) => ({ kind: "list", parts: [item] });
    pair = (first, second) => ({ kind: "tuple", parts: [first, second] });
    underlying = (e, value) => value?.kind === "instance" && value.shape.is !== void 0 ? substitute(e.value(value.unit, value.shape.is), value.bindings) : value;
    literalKey = (key) => key?.kind === "foreign" ? key.key : void 0;
    itemOf = (e, of, index) => across(e, of, (option) => {
      const value = underlying(e, option);
      const key = literalKey(index);
      if (value?.kind === "tuple" && typeof key === "number") return value.parts.at(key);
      if (value?.kind === "map" && value.keyed && key !== void 0) return value.keyed.get(key);
      if (isCollection(value)) return value.kind === "tuple" ? union(value.parts) : value.parts[0];
      return value?.kind === "foreign" ? FOREIGN_VALUE : void 0;
    });
    sliceOf = (e, of, from, to) => across(e, of, (value) => {
      if (value.kind !== "tuple") return value;
      return from === null ? listOf(itemOf(e, value)) : { kind: "tuple", parts: value.parts.slice(from, to ?? void 0) };
    });
    keyOf = (e, of) => across(e, of, (option) => {
      const value = underlying(e, option);
      return value?.kind === "map" ? value.parts[1] : void 0;
    });
    eachOf = (e, unit, of) => across(e, of, (value) => {
      if (value.kind !== "map") return itemOf(e, value);
      return unit.language === "python" ? value.parts[1] : pair(value.parts[1], value.parts[0]);
    });
    partOf = (e, of, position) => across(e, of, (value) => value.kind === "tuple" ? value.parts.at(position) : itemOf(e, value));
    returnedBy = (e, of) => across(
      e,
      of,
      (value) => value.kind === "function" ? substitute(e.value(value.unit, value.routine.returns), value.bindings) : void 0
    );
  }
});
function moduleOf(target) {
  if (!target) return void 0;
  return "package" in target ? FOREIGN_VALUE : { kind: "module", ...target };
}
function throughStars(e, start, name) {
  const seen = /* @__PURE__ */ new Set([start]);
  for (const unit of seen) {
    for (const specifier of unit.stars) {
      const target = e.imports.locate(unit, specifier);
      for (const file of target && "files" in target ? target.files : []) {
        const entry = (0, import_chunk_FMN4Y55L.entryOf)(file.exports, name);
        if (entry !== void 0) return e.value(file, entry);
        seen.add(file);
      }
    }
  }
  return void 0;
}
function exported(e, unit, name) {
  if (unit.language === "go") return inGoPackage(e, unit, name);
  const entry = (0, import_chunk_FMN4Y55L.entryOf)(unit.exports, name);
  if (entry !== void 0) return e.value(unit, entry);
  const isInherited = unit.stars.length > 0 && name !== "default" && name !== import_chunk_FMN4Y55L.WHOLE_MODULE;
  return isInherited ? e.once(unit.stars, name, () => throughStars(e, unit, name)) : void 0;
}
function goPackageNamed(e, unit, name) {
  const targets = unit.imports.map(({ specifier }) => e.imports.locate(unit, specifier));
  return moduleOf(targets.find((target) => target && "files" in target && target.files[0]?.package === name));
}
function globalValue(e, unit, name) {
  switch (unit.language) {
    case "php": {
      const owner = e.imports.php.declarer(unit, name);
      if (owner) return exported(e, owner, name.toLowerCase());
      return name.endsWith("()") ? void 0 : FOREIGN_VALUE;
    }
    case "go":
      return inGoPackage(e, unit, name) ?? throughStars(e, unit, name) ?? goPackageNamed(e, unit, name) ?? FOREIGN_VALUE;
    case "python":
      return throughStars(e, unit, name) ?? (PYTHON_GLOBALS.has(name) ? { kind: "foreign", name } : FOREIGN_VALUE);
    default: {
      if (JS_GLOBALS.has(name)) return { kind: "foreign", name };
      const [owner] = e.imports.js.bundlers.autoImporters(unit, name);
      if (owner) return exported(e, owner, name);
      return name === "undefined" || name === "window" || name === "globalThis" ? void 0 : FOREIGN_VALUE;
    }
  }
}
var words, JS_GLOBALS, PYTHON_GLOBALS, inGoPackage, goMethod;
var init_modules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/modules.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_values();
    words = (text) => new Set(text.split(" "));
    JS_GLOBALS = words("Object Array Promise Map WeakMap Set WeakSet");
    PYTHON_GLOBALS = words("list sorted reversed set tuple iter next enumerate");
    inGoPackage = (e, unit, name) => union(e.imports.go.inPackageOf(unit, name).map(([owner, expr]) => e.value(owner, expr)));
    goMethod = (e, unit, type, name) => inGoPackage(e, unit, `${type}.${name}`);
  }
});
function ancestorsOf(e, { unit, shape }, withContracts = false) {
  const bases = withContracts ? [...shape.bases, ...shape.contracts ?? []] : shape.bases;
  if (bases.length === 0) return [];
  const line = e.once(shape, withContracts ? " contracts" : " bases", () => {
    const found = /* @__PURE__ */ new Map();
    for (const base of bases) {
      const options = optionsOf(e, e.value(unit, base));
      for (const parent of options.length > 0 ? options : [FOREIGN_VALUE]) {
        const further = parent && "shape" in parent ? ancestorsOf(e, parent, withContracts).map((one) => substitute(one, parent.bindings)) : [];
        for (const ancestor of [parent, ...further]) {
          const key = ancestor && "shape" in ancestor ? ancestor.shape : void 0;
          if (unit.language === "python") found.delete(key);
          if (!found.has(key) && found.size < MAX_ANCESTORS) found.set(key, key ? ancestor : FOREIGN_VALUE);
        }
      }
    }
    return { kind: "tuple", parts: [...found.values()] };
  });
  return line?.kind === "tuple" ? line.parts : [];
}
function ownMember(e, { unit, shape }, name, isStatic) {
  const isJs = unit.language === "javascript" || unit.language === "typescript";
  const entry = (0, import_chunk_FMN4Y55L.entryOf)(shape.members, isStatic && isJs && name !== import_chunk_FMN4Y55L.CONSTRUCT ? (0, import_chunk_FMN4Y55L.staticKey)(name) : name);
  if (entry !== void 0) return [e.value(unit, entry)];
  const method = unit.language === "go" && shape.name ? goMethod(e, unit, shape.name, name) : void 0;
  return method && [method];
}
function shapeMember(e, of, name, receiver = of, from = 0) {
  const isStatic = of.kind === "class";
  let isOpen = false;
  for (const owner of [of, ...ancestorsOf(e, of, of.unit.language === "php")].slice(from)) {
    if (!owner || !("shape" in owner)) {
      isOpen = true;
      continue;
    }
    const found = ownMember(e, owner, name, isStatic);
    if (!found) continue;
    const self = receiver?.kind === "class" ? { ...receiver, kind: "instance" } : receiver;
    const inherited = owner === of ? found[0] : substitute(found[0], owner.bindings);
    return substitute(
      inherited,
      owner.shape.kind === "object" ? of.bindings : new Map(of.bindings).set(owner.shape, self)
    );
  }
  for (const base of of.shape.kind === "object" ? of.shape.bases : []) {
    const spread = e.value(of.unit, base);
    const found = spread?.kind === "module" ? e.once(spread, name, () => moduleMember(e, spread, name)) : void 0;
    if (found) return found;
  }
  const indexed = of.unit.language === "go" ? void 0 : substitute(e.value(of.unit, of.shape.is ?? null), of.bindings);
  if (indexed?.kind === "map") return indexed.parts[0];
  return isOpen && from > 0 ? FOREIGN_VALUE : void 0;
}
function moduleMember(e, module2, name) {
  const [file] = module2.files;
  const own = file && exported(e, file, name);
  if (own) return own;
  if (module2.folder !== void 0) return moduleOf(e.imports.python.at(module2.folder, name));
  if (!file) return void 0;
  const whole = exported(e, file, import_chunk_FMN4Y55L.WHOLE_MODULE);
  if (name === "default" || name === import_chunk_FMN4Y55L.WHOLE_MODULE)
    return Object.hasOwn(file.exports, name) ? void 0 : whole ?? module2;
  return whole && e.once(file.exports, name, () => member(e, whole, name));
}
function member(e, of, name) {
  if (of?.kind === "union") return union(of.options.map((option) => member(e, option, name)));
  return across(e, of, (value) => {
    switch (value.kind) {
      case "module":
        return moduleMember(e, value, name);
      case "class":
        return name === "prototype" ? { ...value, kind: "instance" } : shapeMember(e, value, name);
      case "instance":
      case "self":
        if (name === "constructor" || name === "__class__") return { ...value, kind: "class" };
        return shapeMember(e, value, name, of?.kind === "variable" ? of : value);
      case "function": {
        if (name === "call" || name === "apply" || name === "bind") return { kind: "native", name, of: value };
        const shape = value.unit.shapes[value.routine.shape ?? -1];
        return shape && member(e, { kind: "class", unit: value.unit, shape, bindings: NO_BINDINGS }, name);
      }
      case "foreign":
        return value.name ? { kind: "foreign", name: `${value.name}.${name}` } : value;
      case "map":
        return /^(?:get|set|has|delete|keys|values|entries|items|forEach|pop|setdefault|clear|popitem|update|copy|__\w+__)$/.test(
          name
        ) ? { kind: "native", name, of: value } : value.parts[0];
      default:
        return { kind: "native", name, of: value };
    }
  });
}
var MAX_ANCESTORS;
var init_members = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/members.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_modules();
    init_values();
    MAX_ANCESTORS = 64;
  }
});
function callablesOf(e, callee, kind) {
  return optionsOf(e, callee).flatMap((value) => {
    if (value.kind === "function") return [value];
    if (value.kind === "native") return value.of?.kind === "function" && value.name !== "bind" ? [value.of] : [];
    if (!("shape" in value)) return [];
    const isNamedFunction = value.unit.language === "go" && value.kind === "instance";
    const key = value.kind === "class" || kind === "new" ? import_chunk_FMN4Y55L.CONSTRUCT : import_chunk_FMN4Y55L.INVOKE;
    const found = isNamedFunction ? e.value(value.unit, value.shape.is ?? null) : member(e, value, key);
    return optionsOf(e, found).filter((option) => option.kind === "function");
  });
}
function infer(e, wanted, given, open, found, depth = 0) {
  if (!wanted || !given || depth > 3) return;
  const deeper = (part, value) => infer(e, part, value, open, found, depth + 1);
  if (wanted.kind === "variable") {
    if (open.has(wanted) && !found.has(wanted)) found.set(wanted, given);
  } else if (wanted.kind === "union") {
    for (const option of wanted.options) if (option?.kind !== "variable") deeper(option, given);
    for (const option of wanted.options) if (option?.kind === "variable") deeper(option, given);
  } else if (isCollection(wanted)) {
    if (isCollection(given)) deeper(wanted.parts[0], itemOf(e, given));
  } else if (wanted.kind === "function") {
    deeper(returnedBy(e, wanted), given.kind === "class" ? instanceOf(e, given, []) : returnedBy(e, given));
  } else if (wanted.kind === "instance" && given.kind === "instance" && wanted.shape === given.shape) {
    for (const [variable, part] of wanted.bindings) deeper(part, given.bindings.get(variable));
  }
}
function isUnbound(e, unit, [, callee], { routine, bindings }) {
  if (!routine.takesSelf) return false;
  if (![...bindings.keys()].some((key) => key.kind === "class")) return true;
  const isMethod = Array.isArray(callee) && callee[0] === "member" && e.value(unit, callee)?.kind === "function";
  return isMethod && e.value(unit, callee[1])?.kind === "class";
}
function suppliedTo(e, unit, call, target) {
  const { parameters, keywords = {} } = target.routine;
  const pairs = [];
  let isPositional = true;
  for (const [position, arg] of call[2].slice(isUnbound(e, unit, call, target) ? 1 : 0).entries()) {
    if (Array.isArray(arg) && arg[0] === "named") {
      isPositional = false;
      pairs.push([(0, import_chunk_FMN4Y55L.entryOf)(keywords, arg[1]) ?? null, arg[2]]);
    } else if (isPositional && position < parameters.length) pairs.push([parameters[position] ?? null, arg]);
  }
  return pairs;
}
function bindingsFor(e, unit, call, target, variables, before = Infinity) {
  const typeArguments = call[5];
  if (!variables) return /* @__PURE__ */ new Map();
  if (typeArguments)
    return bind(
      e,
      target.unit,
      variables,
      typeArguments.map((type) => e.value(unit, type))
    );
  const open = new Set(variables.map((slot) => e.value(target.unit, slot)));
  const found = /* @__PURE__ */ new Map();
  for (const [parameter, arg] of suppliedTo(e, unit, call, target).slice(0, before))
    infer(e, e.value(target.unit, parameter), e.value(unit, arg), open, found);
  return found;
}
function resultOf(e, unit, call) {
  const [kind, callee, args, , , typeArguments = []] = call;
  const arg = (position) => e.value(unit, args[position] ?? null);
  const types = typeArguments.map((type) => e.value(unit, type));
  return across(e, e.value(unit, callee), (value) => {
    if (value.kind === "foreign") {
      if (value.name) return builtInResult(e, unit, value.name, arg, types);
      return kind === "new" || unit.language === "go" ? FOREIGN_VALUE : void 0;
    }
    if (value.kind === "native") return nativeResult(e, value.name, value.of, arg);
    if (value.kind === "class" || kind === "new" && value.kind === "function") {
      const made = instanceOf(e, value, types);
      if (made?.kind !== "instance" || !made.shape.variables || types.length > 0) return made;
      const [target2] = callablesOf(e, value, "new");
      if (target2?.unit !== made.unit) return made;
      return {
        ...made,
        bindings: new Map([...made.bindings, ...bindingsFor(e, unit, call, target2, made.shape.variables)])
      };
    }
    const [target] = callablesOf(e, value, kind);
    return target && substitute(returnedBy(e, target), bindingsFor(e, unit, call, target, target.routine.variables));
  });
}
function expectedArgument(e, unit, call, position) {
  const callee = e.value(unit, call[1]);
  const native = optionsOf(e, callee).find((option) => option.kind === "native");
  if (native) return position === 0 && isCollection(native.of) ? callbackOf(e, native.name, native.of) : void 0;
  const [target] = callablesOf(e, callee, call[0]);
  if (!target) return void 0;
  const declared = substitute(e.value(target.unit, target.routine.parameters[position] ?? null), target.bindings);
  return substitute(declared, bindingsFor(e, unit, call, target, target.routine.variables, position));
}
function parameterOf(e, of, position) {
  if (of?.kind === "native") return of.of?.kind === "tuple" ? of.of.parts[position] : void 0;
  const [target] = callablesOf(e, of, "call");
  const type = position === import_chunk_FMN4Y55L.PROVEN ? target?.routine.proves : target?.routine.parameters[position];
  return target && substitute(e.value(target.unit, type ?? null), target.bindings);
}
var init_calls = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/calls.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_collections();
    init_members();
    init_values();
  }
});
function fitOf(e, given, wanted) {
  const [has, needs] = [libraryType(given), libraryType(wanted)];
  if (has && has === needs) return "exact";
  if (!given || !wanted || wanted.kind === "variable" || needs === "Object") return "possible";
  if (scalarKind(has) && (needs || wanted.kind !== "foreign"))
    return scalarKind(has) === scalarKind(needs) || ABOVE_SCALARS.test(needs ?? "") ? "possible" : "never";
  const isKnown = has !== void 0 || isCollection(given) || "shape" in given;
  if (scalarKind(needs)) return isKnown || given.kind === "function" ? "never" : "possible";
  if (!("shape" in wanted)) {
    if ("shape" in given && given.shape.bases.length === 0 && isCollection(wanted)) return "never";
    return has && needs ? "doubtful" : "possible";
  }
  if (!("shape" in given)) return isCollection(given) ? "never" : has ? "doubtful" : "possible";
  if (given.shape === wanted.shape) return "exact";
  return ancestorsOf(e, given).some((one) => one && "shape" in one && one.shape === wanted.shape) ? "possible" : "never";
}
function fitsOf(e, { unit, routine }, args) {
  const { parameters, signature } = routine;
  const isSpread = signature?.at(-1)?.endsWith("...") ?? false;
  const fixed = parameters.length - Number(isSpread);
  if (isSpread ? args.length < fixed : args.length !== fixed) return ["never"];
  const fits = parameters.slice(0, fixed).map((one, at) => fitOf(e, args[at], e.value(unit, one)));
  return isSpread ? [...fits, "possible"] : fits;
}
function chooseOverloads(e, methods, args) {
  const possible = methods.map((method) => ({ method, fits: fitsOf(e, method, args) })).filter(({ fits }) => !fits.includes("never"));
  const exact = possible.filter(({ fits }) => fits.every((fit) => fit === "exact"));
  const best = exact.length > 0 ? exact : possible;
  return { chosen: best.map(({ method }) => method), isDoubtful: best.some(({ fits }) => fits.includes("doubtful")) };
}
var NUMBER, ABOVE_SCALARS, scalarKind, libraryType, hasParametersOf;
var init_java_overloads = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/java-overloads.ts"() {
    "use strict";
    init_members();
    init_values();
    NUMBER = /^(?:byte|short|int|long|float|double|char|Byte|Short|Integer|Long|Float|Double|Character)$/;
    ABOVE_SCALARS = /^(?:CharSequence|Number|Comparable|Serializable)$/;
    scalarKind = (name = "") => NUMBER.test(name) ? "number" : /^(?:String|[bB]oolean)$/.exec(name)?.[0].toLowerCase();
    libraryType = (value) => value?.kind === "foreign" && !value.name?.includes(" ") ? value.name : void 0;
    hasParametersOf = ({ signature: own = [] }, { signature: inherited = [] }) => own.length === inherited.length && inherited.every((type, at) => type.startsWith("?") || type.replace("...", "[]") === own[at]?.replace("...", "[]"));
  }
});
function classOf(e, from, fullName) {
  const owner = e.imports.java.declarer(from, fullName);
  return owner && e.value(owner, (0, import_chunk_FMN4Y55L.entryOf)(owner.exports, fullName) ?? null);
}
function javaGlobal(e, unit, key) {
  return e.once(unit.imports, key, () => {
    const name = key.slice(key.indexOf(" ") + 1);
    if (key === (0, import_chunk_FMN4Y55L.typeKey)(name)) {
      const own = classOf(e, unit, e.imports.java.fullName(unit, name) ?? "");
      return own ?? { kind: "foreign", name: name.split(".").at(-1) };
    }
    const sources = e.imports.java.sourcesOf(unit, name).map((source) => classOf(e, unit, source));
    const owners = sources.filter((source) => member(e, source, key));
    return key === (0, import_chunk_FMN4Y55L.fieldKey)(name) ? member(e, owners[0], key) : union(owners) ?? FOREIGN_VALUE;
  });
}
function javaInstance(e, type, args) {
  if (type?.kind !== "foreign") return instanceOf(e, type, args);
  const name = type.name ?? "";
  if (HOLDER.test(name)) return { kind: "list", parts: [args[0]] };
  if (MAP.test(name)) return { kind: "map", parts: [args[1], args[0]] };
  return CALLBACK.test(name) ? { kind: "native", name: "callback", of: { kind: "tuple", parts: args } } : type;
}
function methodsOf(e, of, name) {
  const found = [];
  for (const owner of name === import_chunk_FMN4Y55L.CONSTRUCT ? [of] : [of, ...ancestorsOf(e, of)]) {
    if (!owner || !("shape" in owner)) continue;
    const entry = (0, import_chunk_FMN4Y55L.entryOf)(owner.shape.members, name) ?? null;
    const nearer = [...found];
    for (const expr of Array.isArray(entry) && entry[0] === "either" ? entry[1] : [entry]) {
      const declared = owner === of ? e.value(owner.unit, expr) : substitute(e.value(owner.unit, expr), owner.bindings);
      const method = substitute(declared, new Map(of.bindings).set(owner.shape, of));
      if (method?.kind !== "function" || owner !== of && method.routine.reach === "private") continue;
      const hiding = method.routine.name === void 0 ? found : nearer;
      if (!hiding.some(({ routine }) => hasParametersOf(routine, method.routine))) found.push(method);
    }
  }
  return found;
}
function javaMethod(e, unit, receivers, name, call) {
  let mayBeInherited = false;
  for (const expr of OF_OBJECT.test(name) ? receivers.slice(0, 1) : receivers) {
    const options = optionsOf(e, e.value(unit, expr));
    const [first] = options;
    if (!first) return OF_OBJECT.test(name) ? FOREIGN_VALUE : void 0;
    if (isCollection(first)) {
      const known = (first.kind === "map" ? MAP_METHODS : HOLDER_METHODS).find(([names]) => names.test(name));
      return known ? { kind: "native", name: known[1], of: first } : FOREIGN_VALUE;
    }
    const shaped = options.filter((one) => "shape" in one);
    const methods = shaped.flatMap((one) => methodsOf(e, one, name));
    const isOpen = name !== import_chunk_FMN4Y55L.CONSTRUCT && shaped.some((one) => extendsLibrary(e, one));
    if (methods.length === 0) {
      mayBeInherited ||= isOpen && expr !== receivers.at(-2);
      continue;
    }
    const args = unit.calls[call ?? -1]?.[2].map((arg) => e.value(unit, arg));
    const { chosen, isDoubtful } = args ? chooseOverloads(e, methods, args) : { chosen: methods, isDoubtful: false };
    const isPrivate = chosen.every(({ routine }) => routine.reach === "private");
    const mayBeLibrary = chosen.length === 0 || !isPrivate && (mayBeInherited || isOpen && isDoubtful);
    return union(mayBeLibrary ? [...chosen, FOREIGN_VALUE] : chosen);
  }
  return FOREIGN_VALUE;
}
var HOLDER, MAP, CALLBACK, OF_OBJECT, HOLDER_METHODS, MAP_METHODS, extendsLibrary;
var init_java2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/java.ts"() {
    "use strict";
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_java_overloads();
    init_members();
    init_values();
    HOLDER = /^(?:(?:Array|Linked)?(?:List|Deque)|(?:Hash|LinkedHash|Tree|Sorted)?Set|Collection|Iterable|Iterator|Queue|Optional|Stream|Page|Slice|Mono|Flux)$/;
    MAP = /^(?:Hash|LinkedHash|Tree|Sorted|Concurrent|ConcurrentHash)?Map$/;
    CALLBACK = /^(?:Bi)?(?:Consumer|Function|Predicate)$/;
    OF_OBJECT = /^(?:toString|equals|hashCode|clone)$/;
    HOLDER_METHODS = [
      [/^(?:get|getFirst|getLast|next|poll|pop|orElse|orElseGet|orElseThrow|block)$/, "get"],
      [
        /^(?:stream|parallelStream|iterator|filter|sorted|distinct|limit|skip|toList|findFirst|findAny|getContent)$/,
        "filter"
      ],
      [/^(?:forEach|ifPresent|ifPresentOrElse|anyMatch|allMatch|noneMatch|removeIf|mapTo\w+)$/, "forEach"],
      [/^map$/, "map"],
      [/^flatMap$/, "flatMap"]
    ];
    MAP_METHODS = [
      [/^get(?:OrDefault)?$/, "get"],
      [/^values$/, "values"],
      [/^keySet$/, "keys"]
    ];
    extendsLibrary = (e, of) => ancestorsOf(e, of).some((one) => one?.kind === "foreign");
  }
});
var MAX_DEPTH, Evaluator;
var init_evaluator = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/evaluator.ts"() {
    "use strict";
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    init_calls();
    init_collections();
    init_java2();
    init_members();
    init_modules();
    init_values();
    MAX_DEPTH = 250;
    Evaluator = class {
      constructor(imports) {
        this.imports = imports;
      }
      imports;
      known = /* @__PURE__ */ new Map();
      /** The same for slots and calls, which are too many for maps. `null` is asked for and unknown. */
      numbered = /* @__PURE__ */ new Map();
      depth = 0;
      once(owner, key, work) {
        const values = (0, import_chunk_ZRMS3AEH.remembered)(this.known, owner, () => /* @__PURE__ */ new Map());
        const known = values.get(key);
        if (known || values.has(key) || this.depth > MAX_DEPTH) return known;
        values.set(key, void 0);
        this.depth++;
        const value = work();
        this.depth--;
        values.set(key, value);
        return value;
      }
      nth(list, index, work) {
        const values = (0, import_chunk_ZRMS3AEH.remembered)(this.numbered, list, () => new Array(list.length));
        if (values[index] === void 0) {
          values[index] = null;
          this.depth++;
          values[index] = work() ?? null;
          this.depth--;
        }
        return values[index] ?? void 0;
      }
      value(unit, expr) {
        if (expr === null || this.depth > MAX_DEPTH) return void 0;
        if (typeof expr === "number") return this.nth(unit.slots, expr, () => this.value(unit, unit.slots[expr] ?? null));
        this.depth++;
        const value = this.compute(unit, expr);
        this.depth--;
        return value;
      }
      compute(unit, expr) {
        const of = (inner) => this.value(unit, inner);
        switch (expr[0]) {
          case "foreign":
            return expr[1] === void 0 ? FOREIGN_VALUE : { kind: "foreign", key: expr[1] };
          case "type":
            return javaInstance(this, of(expr[1]), expr[2].map(of));
          case "method":
            return javaMethod(this, unit, expr[1], expr[2], expr[3]);
          case "global":
            return unit.language === "java" ? javaGlobal(this, unit, expr[1]) : globalValue(this, unit, expr[1]);
          case "import":
            return moduleOf(this.imports.locate(unit, expr[1]));
          case "function": {
            const routine = unit.routines[expr[1]];
            return routine && { kind: "function", unit, routine, bindings: NO_BINDINGS };
          }
          case "shape":
          case "self": {
            const shape = unit.shapes[expr[1]];
            const kind = expr[0] === "self" ? "self" : shape?.kind === "object" ? "instance" : "class";
            return shape && { kind, unit, shape, bindings: NO_BINDINGS };
          }
          case "member": {
            const [, target, name] = expr;
            if (!Array.isArray(target) || target[0] !== "super") return member(this, of(target), name);
            return across(
              this,
              of(target[1]),
              (self) => "shape" in self ? shapeMember(this, self, name, self, 1) : void 0
            );
          }
          case "super":
            return across(this, of(expr[1]), (self) => "shape" in self ? ancestorsOf(this, self)[0] : void 0);
          case "instance":
            return instanceOf(this, of(expr[1]), expr[2].map(of));
          case "class-of":
            return across(this, of(expr[1]), (value) => "shape" in value ? { ...value, kind: "class" } : value);
          case "result": {
            const call = unit.calls[expr[1]];
            return call && this.nth(unit.calls, expr[1], () => resultOf(this, unit, call));
          }
          case "argument": {
            const call = unit.calls[expr[1]];
            return call && expectedArgument(this, unit, call, expr[2]);
          }
          case "parameter":
            return parameterOf(this, of(expr[1]), expr[2]);
          case "part":
            return partOf(this, of(expr[1]), expr[2]);
          case "returned":
            return returnedBy(this, of(expr[1]));
          case "awaited":
            return awaited(of(expr[1]));
          case "item":
            return itemOf(this, of(expr[1]), of(expr[2] ?? null));
          case "slice":
            return sliceOf(this, of(expr[1]), expr[2], expr[3]);
          case "table":
            return tableOf(expr[1].map(([key, item]) => [of(key), of(item)]));
          case "stored":
            return stored(this, of(expr[1]), of(expr[2]), of(expr[3]));
          case "named":
            return void 0;
          case "if-class":
            return across(this, of(expr[1]), (value) => value.kind === "class" ? value : void 0);
          case "key":
            return keyOf(this, of(expr[1]));
          case "each":
            return eachOf(this, unit, of(expr[1]));
          case "either":
            return union(expr[1].map(of));
          case "tuple":
            return { kind: "tuple", parts: expr[1].map(of) };
          case "list":
          case "promise":
            return { kind: expr[0], parts: [of(expr[1])] };
          case "map":
            return { kind: "map", parts: [of(expr[1]), of(expr[2])] };
          case "variable":
            return { kind: "variable", unit, bound: expr[1], byDefault: expr[2] };
          case "typed": {
            const value = of(expr[1]);
            return value?.kind === "function" && value.routine.name !== void 0 ? value : of(expr[2]);
          }
          case "guarded":
            return of(expr[2]) ?? of(expr[1]);
        }
      }
    };
  }
});
function methodsAt(e, { unit, shape }, key) {
  const value = e.value(unit, (0, import_chunk_FMN4Y55L.entryOf)(shape.members, key) ?? null);
  const options = value?.kind === "union" && unit.language === "java" ? value.options : [value];
  const methods = options.flatMap((one) => one?.kind === "function" ? one.routine : []);
  return unit.language === "java" ? methods.filter(({ name }) => name === key) : methods;
}
var MAX_OVERRIDES, Hierarchy;
var init_hierarchy = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/hierarchy.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_java_overloads();
    init_members();
    MAX_OVERRIDES = 200;
    Hierarchy = class {
      constructor(e, units) {
        this.e = e;
        for (const unit of units)
          for (const shape of unit.shapes)
            if (unit.language === "java" || shape.kind === "class" && unit.language !== "go") this.add(e, unit, shape);
      }
      e;
      overrides = /* @__PURE__ */ new Map();
      /** What each class that extends or implements anything inherits from. */
      ancestry = /* @__PURE__ */ new Map();
      add(e, unit, shape) {
        const ancestors = ancestorsOf(e, { unit, shape }, true);
        if (ancestors.length === 0) return;
        this.ancestry.set(shape, ancestors);
        const known = ancestors.filter((one) => one !== void 0 && "shape" in one);
        const lineage = /* @__PURE__ */ new Set([shape, ...known.map((one) => one.shape)]);
        for (const key of Object.keys(shape.members)) {
          for (const routine of key === import_chunk_FMN4Y55L.CONSTRUCT ? [] : methodsAt(e, { unit, shape }, key)) {
            if (routine.name === void 0) continue;
            for (const overridden of known.flatMap((ancestor) => methodsAt(e, ancestor, key)))
              if (hasParametersOf(routine, overridden)) (0, import_chunk_6ID37JPT.addTo)(this.overrides, overridden, { routine, lineage });
          }
        }
      }
      /** Only those in classes that the receiver could be. */
      overridesOf({ routine, bindings }) {
        const all = this.overrides.get(routine);
        if (!all) return [];
        const receiver = [...bindings].find(([key]) => key.kind !== "variable")?.[1];
        const shape = receiver && "shape" in receiver ? receiver.shape : void 0;
        return all.slice(0, MAX_OVERRIDES).filter(({ lineage }) => !shape || lineage.has(shape)).map((one) => one.routine);
      }
    };
  }
});
function surroundingsOf(unit, routine) {
  const names = [];
  for (let at = routine; at; at = unit.routines[at.parent ?? -1]) {
    if (at !== routine) names.push(at.name, ownerOf(unit, at));
    const owner = unit.shapes[at.owner ?? -1];
    for (let outer = unit.shapes[owner?.outer ?? -1]; outer; outer = unit.shapes[outer.outer ?? -1])
      names.push(outer.name);
  }
  return names.filter(Boolean).reverse().join(".") || void 0;
}
function resolved(imports, unit, { specifier, line, names = [], deferred }) {
  const target = imports.locate(unit, specifier);
  if (!target || "package" in target) return { specifier, line, files: [], package: target?.package, deferred };
  const { folder } = target;
  const inside = folder === void 0 ? [] : names.map((name) => imports.python.at(folder, name));
  const submodules = inside.flatMap((one) => one && "files" in one ? one.files : []);
  const files = submodules.length > 0 && submodules.length === names.length ? submodules : [...target.files, ...submodules];
  return { specifier, line, files: files.filter((file) => file !== unit).map((file) => file.path), deferred };
}
function outlineOf(imports, unit) {
  const definitions = [];
  const hasNoExports = ["php", "python", "java"].includes(unit.language);
  for (const routine of unit.routines) {
    const { name, line, end, reach, member: member2 } = routine;
    const exported2 = reach === "exported" || hasNoExports && !member2 && reach === "public";
    if (name !== void 0)
      definitions.push({
        name,
        kind: member2 ? "method" : "function",
        line,
        end,
        owner: ownerOf(unit, routine),
        exported: exported2
      });
  }
  for (const { name, kind, line, end, exported: exported2 = hasNoExports && !name?.startsWith("_") } of unit.shapes)
    if (name && kind !== "object")
      definitions.push({ name, kind: kind === "alias" ? "type" : kind, line, end, exported: exported2 });
  return {
    path: unit.path,
    language: unit.language,
    definitions: definitions.sort((a, b) => a.line - b.line),
    imports: unit.imports.flatMap((site) => {
      const one = resolved(imports, unit, site);
      return site.implied && one.files.length === 0 ? [] : one;
    })
  };
}
var ownerOf;
var init_outline = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/outline.ts"() {
    "use strict";
    ownerOf = (unit, routine) => routine.receiver ?? unit.shapes[routine.owner ?? -1]?.name;
  }
});
var MAX_ROUNDS, MAX_VALUES, MAX_STEPS, alternatives, PassedValues;
var init_passed = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/passed.ts"() {
    "use strict";
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_calls();
    init_collections();
    init_members();
    init_values();
    MAX_ROUNDS = 5;
    MAX_VALUES = 200;
    MAX_STEPS = 8;
    alternatives = (value) => value?.kind === "union" ? value.options : [value];
    PassedValues = class {
      constructor(e, all) {
        this.e = e;
        const units = all.filter(({ language }) => language === "python");
        for (const unit of units) this.addParameters(unit);
        const waiting = [];
        for (const unit of units) {
          const hasParameters = unit.routines.some(({ variables }) => variables);
          for (const call of unit.calls) {
            if (call[2].length > 0)
              for (const target of callablesOf(e, e.value(unit, call[1]), call[0])) this.pass(unit, call, target);
            if (hasParameters && this.startsFromParameter(unit, call)) waiting.push([unit, call]);
          }
        }
        for (let round = 0, hasGrown = true; hasGrown && round < MAX_ROUNDS; round++) {
          this.gathered.clear();
          hasGrown = waiting.filter(([unit, call]) => this.follow(unit, call)).length > 0;
        }
      }
      e;
      parameters = /* @__PURE__ */ new Map();
      reached = /* @__PURE__ */ new Map();
      /** Of the round in hand. */
      gathered = /* @__PURE__ */ new Map();
      targetsOf(call) {
        return this.reached.get(call)?.values() ?? [];
      }
      addParameters(unit) {
        for (const routine of unit.routines) {
          for (const slot of routine.variables ?? []) {
            const variable = this.e.value(unit, slot);
            if (variable?.kind !== "variable") continue;
            const parameter = { home: unit.shapes[routine.owner ?? -1] ?? routine, given: /* @__PURE__ */ new Map() };
            this.parameters.set(variable, parameter);
            for (const value of alternatives(this.e.value(unit, variable.byDefault))) this.give(parameter, value);
          }
        }
      }
      give({ given }, value) {
        if (value && value.kind !== "foreign" && given.size < MAX_VALUES) given.set(identityOf(value), value);
      }
      isAtHome(variable, unit, line) {
        const home = this.parameters.get(variable)?.home;
        return variable.unit === unit && home !== void 0 && home.line <= line && line <= home.end;
      }
      pass(unit, call, target) {
        if (!target.routine.variables || (0, import_chunk_XIJAI2AE.isTestCode)(unit.path) && !(0, import_chunk_XIJAI2AE.isTestCode)(target.unit.path)) return;
        for (const [slot, argument] of suppliedTo(this.e, unit, call, target)) {
          const parameter = this.parameters.get(this.e.value(target.unit, slot));
          if (!parameter) continue;
          for (const value of alternatives(this.e.value(unit, argument)))
            if (value?.kind !== "variable" || this.isAtHome(value, unit, call[4])) this.give(parameter, value);
        }
      }
      /** Also what was given to the parameters that were handed on to it. */
      valuesOf(start) {
        return (0, import_chunk_ZRMS3AEH.remembered)(this.gathered, start, () => {
          const seen = /* @__PURE__ */ new Set([start]);
          for (const value of seen)
            if (seen.size < MAX_VALUES)
              for (const given of this.parameters.get(value)?.given.values() ?? []) seen.add(given);
          return [...seen].filter((value) => value?.kind !== "variable");
        });
      }
      /** What an expression such as `handlers["a"].run` may be, by way of the parameter that it starts from. */
      through(unit, expr, line, valuesOf, steps = 0) {
        const { e } = this;
        if (expr === null || steps > MAX_STEPS) return [];
        const own = alternatives(e.value(unit, expr)).flatMap(
          (value) => value?.kind === "variable" && this.isAtHome(value, unit, line) ? valuesOf(value) : []
        );
        if (own.length > 0) return own;
        const inner = (of) => this.through(unit, of, line, valuesOf, steps + 1);
        if (typeof expr === "number") return inner(unit.slots[expr] ?? null);
        if (expr[0] === "member") return inner(expr[1]).map((value) => member(e, value, expr[2]));
        if (expr[0] === "item") return inner(expr[1]).map((value) => itemOf(e, value, e.value(unit, expr[2] ?? null)));
        if (expr[0] === "each") return inner(expr[1]).map((value) => eachOf(e, unit, value));
        if (expr[0] === "guarded") return inner(expr[2]);
        return expr[0] === "returned" ? inner(expr[1]).map((value) => returnedBy(e, value)) : [];
      }
      startsFromParameter(unit, [, callee, , , line]) {
        return this.through(unit, callee, line, (variable) => [variable]).length > 0;
      }
      /** True when the call was found to run something more. */
      follow(unit, call) {
        const known = (0, import_chunk_ZRMS3AEH.remembered)(this.reached, call, () => /* @__PURE__ */ new Map());
        const before = known.size;
        for (const value of this.through(unit, call[1], call[4], (variable) => this.valuesOf(variable))) {
          for (const target of callablesOf(this.e, value, call[0])) {
            if (known.has(target.routine)) continue;
            known.set(target.routine, target);
            this.pass(unit, call, target);
          }
        }
        return known.size > before;
      }
    };
  }
});
var isOutside, ExposedClasses;
var init_exposed = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/exposed.ts"() {
    "use strict";
    (0, import_chunk_XIJAI2AE.init_languages)();
    init_values();
    isOutside = (value) => !value || value.kind === "foreign";
    ExposedClasses = class {
      constructor(e, units, hierarchy) {
        this.e = e;
        this.units = units;
        this.hierarchy = hierarchy;
        for (const [shape, ancestors] of hierarchy.ancestry) if (ancestors.some(isOutside)) this.add(shape);
      }
      e;
      units;
      hierarchy;
      exposed = /* @__PURE__ */ new Set();
      searched = /* @__PURE__ */ new Set();
      has(unit, shape) {
        const family = (0, import_chunk_XIJAI2AE.familyOf)(unit.language);
        if (!this.exposed.has(shape) && !this.searched.has(family)) {
          this.searched.add(family);
          const units = this.units.filter(({ language, path }) => (0, import_chunk_XIJAI2AE.familyOf)(language) === family && !(0, import_chunk_XIJAI2AE.isTestCode)(path));
          for (const one of units) this.addArguments(one);
          if (family === "python") this.addNamedInStrings(units);
        }
        return this.exposed.has(shape);
      }
      add(shape) {
        this.exposed.add(shape);
        for (const one of this.hierarchy.ancestry.get(shape) ?? []) if (one && "shape" in one) this.exposed.add(one.shape);
      }
      /** As in `register_converter(Slug)`, `View::composer('*', Menu::class)` and `app.use(new Plugin())`. */
      addArguments(unit) {
        const isNewObject = (arg) => unit.language !== "php" && Array.isArray(arg) && arg[0] === "result";
        for (const [, callee, args] of unit.calls) {
          if (args.length === 0 || !isOutside(this.e.value(unit, callee))) continue;
          for (const arg of args) {
            const given = this.e.value(unit, arg);
            for (const value of (isCollection(given) ? given.parts : [given]).flatMap((one) => optionsOf(this.e, one)))
              if (value.kind === "class" || value.kind === "instance" && isNewObject(arg)) this.add(value.shape);
          }
        }
      }
      /** Settings name a class by its dotted path, without importing it. */
      addNamedInStrings(units) {
        const named = /* @__PURE__ */ new Set();
        for (const { imports, shapes, mentions } of units) {
          const bound = /* @__PURE__ */ new Set([...imports.flatMap(({ names = [] }) => names), ...shapes.map(({ name }) => name)]);
          for (const name of mentions) if (!bound.has(name)) named.add(name);
        }
        for (const { shapes } of units) for (const shape of shapes) if (named.has(shape.name)) this.add(shape);
      }
    };
  }
});
function isOverride(unit, { name = "", owner = -1 }, { ancestry }) {
  const shape = unit.shapes[owner];
  const key = unit.language === "php" ? name.toLowerCase() : name;
  const ancestors = (shape && ancestry.get(shape)) ?? [];
  return ancestors.some((one) => !one || !("shape" in one) || Object.hasOwn(one.shape.members, key));
}
function mayBeCalledUnseen(unit, routine, usage, offered, exposed) {
  const { name = "", reach, owner = -1, member: member2 } = routine;
  if (reach === "file") return false;
  if (unit.reflective) return true;
  if (reach === "private" && unit.language !== "python") return false;
  if (member2 && (usage.called.has(nameKey(unit, name)) || isOverride(unit, routine, usage.hierarchy))) return true;
  const shape = unit.shapes[owner];
  const isExported = shape?.exported || unit.language === "python" && offered.has(shape?.name ?? "");
  if (reach !== "public") return false;
  if (isExported || CALLED_BY_NAME.test(name) || FRAMEWORK_PLACE.test(unit.path)) return true;
  return shape !== void 0 && exposed.has(unit, shape);
}
function markUnused(graph, units, usage) {
  const used = /* @__PURE__ */ new Set();
  for (const [from, to] of graph.edges) if (from !== to) used.add(to);
  const named = new Set(usage.unresolved);
  for (const unit of units) for (const name of unit.mentions) named.add(nameKey(unit, name));
  const offered = new Set(units.filter(({ path }) => path.endsWith("__init__.py")).flatMap((unit) => unit.mentions));
  const exposed = new ExposedClasses(usage.hierarchy.e, units, usage.hierarchy);
  for (const unit of units) {
    if (unit.partial || (0, import_chunk_XIJAI2AE.isTestCode)(unit.path)) continue;
    const namedHere = new Set(unit.mentions);
    const isShared = (0, import_chunk_FMN4Y55L.isScript)(unit);
    const versions = /* @__PURE__ */ new Map();
    for (const routine of unit.routines) (0, import_chunk_6ID37JPT.addTo)(versions, `${ownerOf(unit, routine)}.${routine.name}`, routine);
    for (const [routine, twin] of versions.values()) {
      const index = (routine && usage.indexes.get(routine)) ?? -1;
      const [node, reach] = [graph.nodes[index], routine?.reach];
      if (!routine || twin || !node || used.has(index) || !reach || reach === "entry" || reach === "exported") continue;
      const isNamed = reach === "file" && !isShared ? namedHere.has(node.name) : named.has(nameKey(unit, node.name));
      if (!isNamed && !mayBeCalledUnseen(unit, routine, usage, offered, exposed))
        node.unused = reach === "file" && isShared ? "public" : reach;
    }
  }
}
var FRAMEWORK_PLACE, CALLED_BY_NAME, nameKey;
var init_unused = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/unused.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_FMN4Y55L.init_summary)();
    init_exposed();
    init_outline();
    FRAMEWORK_PLACE = /(?:^|\/)(?:[Cc]ontrollers?|[Mm]iddlewares?|[Mm]igrations|[Ss]eeders|Providers|Policies|Observers|Listeners|Jobs|Notifications|Livewire|management\/commands|alembic(?:\/versions)?)\/|Controller\.\w+$|(?:^|\/)(?:middleware|setup|fabfile|noxfile|(?:gunicorn\.)?conf|gunicorn_conf)\.py$/;
    CALLED_BY_NAME = /^(?:main|handler?|lambda_handler|create_app|toString|toJSON|valueOf|then|next|render|(?:dis)?connectedCallback|attributeChangedCallback|(?:ng|on|component|before|after|scope|boot|initialize)[A-Z]\w*|[gs]et\w+Attribute|(?:visit|do|test|pytest)_\w+)$/;
    nameKey = (unit, name) => `${(0, import_chunk_XIJAI2AE.familyOf)(unit.language)} ${unit.language === "php" ? name.toLowerCase() : name}`;
  }
});
function lastName(unit, expr, hops = 0) {
  if (typeof expr === "number") return hops < 10 ? lastName(unit, unit.slots[expr] ?? null, hops + 1) : void 0;
  if (expr?.[0] === "member" || expr?.[0] === "method") return [expr[2].replace(/^#/, ""), true];
  if (expr?.[0] === "guarded") return lastName(unit, expr[1], hops + 1);
  return expr?.[0] === "global" ? [expr[1].replace("()", ""), false] : void 0;
}
function link(project) {
  const imports = new Imports(project);
  const units = [...project.units.values()];
  const linker = new Linker(new Evaluator(imports), units);
  for (const unit of units) linker.link(unit);
  const graph = { nodes: linker.nodes, edges: linker.edges };
  markUnused(graph, units, linker);
  return { files: units.map((unit) => outlineOf(imports, unit)), graph };
}
var MAX_NAMESAKES, Linker;
var init_link = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/resolve/link.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_E6CN2R6N.init_graph)();
    init_imports();
    init_calls();
    init_evaluator();
    init_hierarchy();
    init_outline();
    init_passed();
    init_unused();
    init_values();
    MAX_NAMESAKES = 12;
    Linker = class {
      constructor(e, units) {
        this.e = e;
        for (const unit of units) {
          this.topLevels.set(unit, this.nodes.push({ file: unit.path, name: import_chunk_E6CN2R6N.TOP_LEVEL, line: 1, end: 1 }) - 1);
          for (const routine of unit.routines) {
            const { name, alias, line, end } = routine;
            if (name === void 0) continue;
            const [owner, within] = [ownerOf(unit, routine), surroundingsOf(unit, routine)];
            this.indexes.set(routine, this.nodes.push({ file: unit.path, name, alias, owner, within, line, end }) - 1);
            (0, import_chunk_6ID37JPT.addTo)(this.named, nameKey(unit, name), routine);
          }
        }
        this.hierarchy = new Hierarchy(e, units);
        this.passed = new PassedValues(e, units);
      }
      e;
      nodes = [];
      edges = [];
      indexes = /* @__PURE__ */ new Map();
      /** Names that were called at all, and those that were called on something unknown. */
      called = /* @__PURE__ */ new Set();
      unresolved = /* @__PURE__ */ new Set();
      hierarchy;
      passed;
      topLevels = /* @__PURE__ */ new Map();
      named = /* @__PURE__ */ new Map();
      /** Of the file in hand. */
      found = /* @__PURE__ */ new Map();
      add(unit, caller, target, line, kind) {
        const routine = unit.routines[caller];
        const [from, to] = [routine ? this.indexes.get(routine) : this.topLevels.get(unit), this.indexes.get(target)];
        if (from === void 0 || to === void 0) return;
        const key = from * this.nodes.length + to;
        const earlier = this.found.get(key);
        if (!earlier || import_chunk_E6CN2R6N.EDGE_KINDS.indexOf(kind) < import_chunk_E6CN2R6N.EDGE_KINDS.indexOf(earlier[3]))
          this.found.set(key, [from, to, line, kind]);
      }
      namesakes(unit, name) {
        const all = this.named.get(nameKey(unit, name)) ?? [];
        return all.length <= MAX_NAMESAKES ? all : [];
      }
      guess(unit, [, callee, , from, line]) {
        const [name, isMember] = lastName(unit, callee) ?? [];
        if (name === void 0) return;
        const isMethodCall = isMember && typeof callee !== "number";
        for (const routine of this.namesakes(unit, name)) {
          const fits = routine.member ? isMember : !isMethodCall || unit.language !== "php" && routine.reach !== "file" && unit.language !== "go";
          if (fits) this.add(unit, from, routine, line, "name");
        }
      }
      linkCall(unit, call) {
        const [kind, callee, , from, line] = call;
        const value = this.e.value(unit, callee);
        const targets = callablesOf(this.e, value, kind);
        const options = optionsOf(this.e, value);
        const isAmbiguousOverload = unit.language === "java" && options.length > 1;
        let isResolved = false;
        for (const target of targets) {
          const overrides = kind === "call" ? this.hierarchy.overridesOf(target) : [];
          this.add(unit, from, target.routine, line, isAmbiguousOverload ? "name" : "call");
          for (const routine of overrides) this.add(unit, from, routine, line, "override");
          isResolved ||= target.routine.name !== void 0 || overrides.length > 0;
        }
        for (const { routine } of this.passed.targetsOf(call)) this.add(unit, from, routine, line, "call");
        if (kind === "implicit") return;
        const [name = "", isMember] = lastName(unit, callee) ?? [];
        this.called.add(nameKey(unit, name));
        if (isResolved) return;
        this.unresolved.add(nameKey(unit, name));
        const isScriptCall = (0, import_chunk_XIJAI2AE.familyOf)(unit.language) === "js" && unit.imports.length === 0 && isMember === false;
        const isElsewhere = (targets.length === 0 || unit.language === "java") && options.length > 0;
        if (!isElsewhere || isScriptCall) this.guess(unit, call);
      }
      linkRead(unit, [expr, from, line]) {
        const name = Array.isArray(expr) && expr[0] === "member" ? expr[2].replace(/^#/, "") : void 0;
        if (name !== void 0 && !this.named.has(nameKey(unit, name))) return;
        for (const value of optionsOf(this.e, this.e.value(unit, expr))) {
          if (value.kind !== "function") continue;
          const overrides = unit.language === "java" ? this.hierarchy.overridesOf(value) : [];
          for (const routine of [value.routine, ...overrides]) this.add(unit, from, routine, line, "value");
        }
        for (const routine of name === void 0 ? [] : this.namesakes(unit, name))
          if (routine.getter) this.add(unit, from, routine, line, "name");
      }
      link(unit) {
        for (const call of unit.calls) this.linkCall(unit, call);
        for (const read of unit.reads) this.linkRead(unit, read);
        for (const edge of this.found.values()) this.edges.push(edge);
        this.found.clear();
      }
    };
  }
});
async function summaryLines(cache, root, sources, progress) {
  const [stampLine = "[]", ...cached] = cache.read();
  const before = JSON.parse(stampLine);
  const kept = new Map(
    before.flatMap(([path, stamp], at) => sources.get(path) === stamp ? [[path, cached[at]]] : [])
  );
  const lines = [];
  let parsed = 0;
  for (const path of sources.keys()) {
    lines.push(kept.get(path) ?? JSON.stringify(await (0, import_chunk_3CIU2SZE.readSummary)(root, path)));
    if (kept.has(path)) continue;
    parsed++;
    progress?.(parsed, sources.size - kept.size);
  }
  return { lines, parsed, warning: parsed > 0 ? cache.write([JSON.stringify([...sources]), ...lines]) : void 0 };
}
function totalsOf(files, { nodes, edges }) {
  const languages = {};
  for (const kind of files.map(({ path, language }) => (0, import_chunk_XIJAI2AE.componentKind)(path) ?? language))
    languages[kind] = (languages[kind] ?? 0) + 1;
  const certainEdges = edges.filter(import_chunk_E6CN2R6N.isCertain).length;
  return {
    files: files.length,
    functions: nodes.length - files.length,
    certainEdges,
    uncertainEdges: edges.length - certainEdges,
    languages
  };
}
async function rebuild(summaries, root, sources, settingsPaths, progress) {
  const { lines, ...refresh } = await summaryLines(summaries, root, sources, progress);
  const units = /* @__PURE__ */ new Map();
  const skipped = [];
  lines.reverse();
  for (const path of sources.keys()) {
    const summary = JSON.parse(lines.pop() ?? "");
    const language = (0, import_chunk_XIJAI2AE.sourceLanguage)(path);
    if (typeof summary === "string") skipped.push({ path, reason: summary });
    else if (language) units.set(path, { ...summary, path, language });
  }
  const partial = [...units.values()].flatMap(({ path, partial: reason }) => reason ? { path, reason } : []);
  const settings = new import_chunk_RU4ERYOC.Settings(root, settingsPaths);
  const { files, graph } = link({ units, settings, name: (0, import_node_path5.basename)(root) });
  const report = { totals: totalsOf(files, graph), skipped: [...skipped, ...settings.unread], partial };
  return { ...refresh, report, files, graph };
}
var init_rebuild = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/rebuild.ts"() {
    (0, import_chunk_RU4ERYOC.init_settings)();
    (0, import_chunk_XIJAI2AE.init_languages)();
    (0, import_chunk_E6CN2R6N.init_graph)();
    init_link();
    (0, import_chunk_3CIU2SZE.init_sources)();
  }
});
init_rebuild();
