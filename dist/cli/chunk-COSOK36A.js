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
  Constants: () => Constants,
  filesDefining: () => filesDefining,
  init_constants: () => init_constants
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_RJUHUPET = require("./chunk-RJUHUPET.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function filesDefining(key, paths) {
  if (key.startsWith(DJANGO_SETTING)) return paths.filter((path) => DJANGO_SETTINGS_FILE.test(path));
  const phpClass = key.startsWith("=") && key.split(".")[0]?.split(/[=\\]/).at(-1);
  if (phpClass) return paths.filter((path) => path.endsWith(`/${phpClass}.php`));
  const [module2] = key.split("\0");
  return paths.filter((path) => (path.endsWith(".go") ? `${(0, import_chunk_NCY3GMOH.folderOf)(path)}/` : path) === module2);
}
var MAX_DEPTH, DJANGO_SETTING, DJANGO_SETTINGS_FILE, Constants;
var init_constants = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/structure/routes/constants.ts"() {
    (0, import_chunk_NCY3GMOH.init_stack)();
    (0, import_chunk_RJUHUPET.init_route)();
    MAX_DEPTH = 4;
    DJANGO_SETTING = "@django.conf.settings";
    DJANGO_SETTINGS_FILE = /(?:^|\/)settings(?:\/\w+)?\.py$/;
    Constants = class {
      constructor(facts, names, missing) {
        this.facts = facts;
        this.names = names;
        this.missing = missing;
        for (const [file, { constants = [] }] of facts)
          for (const [ref, text] of constants) this.values.set(names.own(file, ref), [file, text]);
      }
      facts;
      names;
      missing;
      values = /* @__PURE__ */ new Map();
      fill(file, text, depth = 0) {
        if (depth > MAX_DEPTH) return text;
        return text.replace(import_chunk_RJUHUPET.UNKNOWN_PARTS, (part) => {
          const ref = this.facts.get(file)?.named?.[part];
          const found = ref && this.find(file, ref);
          const filled = found && this.fill(...found, depth + 1);
          return typeof filled === "string" && filled.length <= 200 ? filled : part;
        });
      }
      find(file, ref) {
        const key = this.names.key(file, ref);
        const found = key.startsWith(DJANGO_SETTING) ? this.setting(key.slice(DJANGO_SETTING.length)) : this.values.get(key);
        if (!found) this.missing.add(key);
        return found;
      }
      /** Known only when all the settings files that have it agree. */
      setting(name) {
        const all = [...this.facts.keys()].filter((file) => DJANGO_SETTINGS_FILE.test(file)).map((file) => this.values.get(`${file}\0${name}`)).filter((one) => one !== void 0);
        return all.every(([, text]) => text === all[0]?.[1]) ? all[0] : void 0;
      }
    };
  }
});
