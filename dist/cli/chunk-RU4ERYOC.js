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
  ModuleResolver: () => ModuleResolver,
  Settings: () => Settings,
  init_module_resolver: () => init_module_resolver,
  init_settings: () => init_settings,
  packageOf: () => packageOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EBOUQF5M = require("./chunk-EBOUQF5M.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var Settings;
var init_settings = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/imports/settings.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_IGEEYOOH.init_loose_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_NQL2BI4J.init_text)();
    Settings = class {
      constructor(root, paths) {
        this.root = root;
        this.paths = new Set(paths);
      }
      root;
      unread = [];
      paths;
      parsed = /* @__PURE__ */ new Map();
      has(path) {
        return this.paths.has(path);
      }
      named(name) {
        return [...this.paths].filter((path) => (0, import_chunk_TSU7IUVN.baseName)(path) === name);
      }
      text(path) {
        const file = (0, import_node_path.join)(this.root, path);
        try {
          return (0, import_chunk_NQL2BI4J.readSource)(file) ?? "";
        } catch (error) {
          this.unread.push({ path, reason: (0, import_chunk_MCXJUDIM.reasonOf)(error, file) });
          return "";
        }
      }
      json(path) {
        return (0, import_chunk_ZRMS3AEH.remembered)(this.parsed, path, () => {
          const text = this.text(path);
          const json = (0, import_chunk_YS7CIJEK.parseObject)(text) ?? (0, import_chunk_IGEEYOOH.parseLoosely)(text);
          if (!json)
            this.unread.push({ path, reason: "not a JSON object, so imports that depend on it are not followed." });
          return json ?? {};
        });
      }
    };
  }
});
function leaves(value, depth = 0) {
  if (typeof value === "string") return [value];
  return value && depth < 6 ? Object.values(value).flatMap((inner) => leaves(inner, depth + 1)) : [];
}
function expand(patterns, specifier) {
  if (Object.hasOwn(patterns, specifier)) return leaves(patterns[specifier]);
  const [best] = Object.keys(patterns).map((pattern) => pattern.split("*")).filter(([head = "", tail]) => tail !== void 0 && specifier.startsWith(head) && specifier.endsWith(tail)).sort(([a = ""], [b = ""]) => b.length - a.length);
  if (!best) return [];
  const middle = specifier.slice(best[0]?.length, specifier.length - (best[1]?.length ?? 0));
  return leaves(patterns[best.join("*")]).map((target) => target.replace("*", () => middle));
}
var PACKAGE_NAME, packageOf, ModuleResolver;
var init_module_resolver = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/imports/module-resolver.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_EBOUQF5M.init_folders)();
    PACKAGE_NAME = /^(?:@[\w.-]+\/[\w.-]+|(?:node:)?\w[\w.-]*)(?=\/|$)/;
    packageOf = (specifier) => PACKAGE_NAME.exec(specifier)?.[0];
    ModuleResolver = class {
      constructor(settings, sources) {
        this.settings = settings;
        this.sources = sources;
        for (const path of this.settings.named("package.json")) {
          const name = (0, import_chunk_YS7CIJEK.asString)(this.settings.json(path).name);
          if (name && !this.workspace.has(name)) this.workspace.set(name, path);
        }
      }
      settings;
      sources;
      aliases = /* @__PURE__ */ new Map();
      workspace = /* @__PURE__ */ new Map();
      file(...parts) {
        return this.sources.at(import_node_path2.posix.join(...parts).replace(/\/$/, ""));
      }
      settingsFile(from, name) {
        const text = (0, import_chunk_YS7CIJEK.asString)(name) ?? "";
        const packageName = packageOf(text) ?? "";
        const manifest = this.workspace.get(packageName);
        const path = manifest ? import_node_path2.posix.join((0, import_chunk_EBOUQF5M.folderOf)(manifest), text.slice(packageName.length + 1)) : import_node_path2.posix.join((0, import_chunk_EBOUQF5M.folderOf)(from), text);
        return [path, `${path}.json`, import_node_path2.posix.join(path, "tsconfig.json")].find((one) => this.settings.has(one));
      }
      aliasesIn(path, seen = /* @__PURE__ */ new Set()) {
        if (!path || seen.has(path) || seen.size > 20) return {};
        seen.add(path);
        const config = this.settings.json(path);
        const found = {};
        for (const parent of [config.extends ?? []].flat())
          Object.assign(found, this.aliasesIn(this.settingsFile(path, parent), seen));
        const { baseUrl, paths } = (0, import_chunk_YS7CIJEK.asObject)(config.compilerOptions);
        if (typeof baseUrl === "string") found.baseUrl = import_node_path2.posix.join((0, import_chunk_EBOUQF5M.folderOf)(path), baseUrl);
        return paths ? { ...found, paths: (0, import_chunk_YS7CIJEK.asObject)(paths), folder: (0, import_chunk_EBOUQF5M.folderOf)(path) } : found;
      }
      nearest(from, ...names) {
        return (0, import_chunk_EBOUQF5M.foldersAbove)(from).flatMap((folder) => names.map((name) => import_node_path2.posix.join(folder, name))).find((path) => this.settings.has(path));
      }
      aliased(from, specifier) {
        const all = (0, import_chunk_ZRMS3AEH.remembered)(this.aliases, (0, import_chunk_EBOUQF5M.folderOf)(from), () => {
          const path = this.nearest(from, "tsconfig.json", "jsconfig.json", "tsconfig.base.json");
          const referenced = path ? (0, import_chunk_YS7CIJEK.asList)(this.settings.json(path).references).map((one) => this.settingsFile(path, (0, import_chunk_YS7CIJEK.asObject)(one).path)) : [];
          const folder = (0, import_chunk_EBOUQF5M.folderOf)(this.nearest(from, "package.json") ?? "");
          const bundled = { folder, paths: this.sources.bundlerAliases?.(folder) };
          return [...[path, ...referenced].map((one) => this.aliasesIn(one)), bundled];
        });
        for (const { baseUrl, paths = {}, folder = "" } of all) {
          for (const target of [...expand(paths, specifier), ...baseUrl === void 0 ? [] : [specifier]]) {
            const found = this.file(baseUrl ?? folder, target);
            if (found) return found;
          }
        }
        return void 0;
      }
      /** A manifest names built files, which git often ignores, so their sources are tried too. */
      inPackage(manifest, targets) {
        return targets.flatMap((target) => [
          target.replace(/^(?:\.\/)?(?:dist|build|lib|out)(?:\/(?:esm?|cjs|types))?\//, "src/"),
          target
        ]).map((target) => this.file((0, import_chunk_EBOUQF5M.folderOf)(manifest), target)).find(Boolean);
      }
      inWorkspace(name, specifier) {
        const manifest = this.workspace.get(name);
        if (!manifest) return void 0;
        const { exports, source, module: module2, main } = this.settings.json(manifest);
        const subpath = `.${specifier.slice(name.length)}`;
        const mapped = expand((0, import_chunk_YS7CIJEK.asObject)(exports), subpath);
        const entries = subpath === "." ? leaves([source, mapped.length > 0 ? mapped : exports, module2, main]) : mapped;
        return this.inPackage(manifest, [...entries, subpath, `src/${subpath}`]);
      }
      /** `from` is the importing file. */
      resolve(from, specifier) {
        if (specifier.startsWith(".")) return this.file((0, import_chunk_EBOUQF5M.folderOf)(from), specifier);
        const name = packageOf(specifier);
        const found = this.aliased(from, specifier) ?? (name ? this.inWorkspace(name, specifier) : void 0);
        const manifest = !found && specifier.startsWith("#") && this.nearest(from, "package.json");
        return manifest ? this.inPackage(manifest, expand((0, import_chunk_YS7CIJEK.asObject)(this.settings.json(manifest).imports), specifier)) : found;
      }
    };
  }
});
