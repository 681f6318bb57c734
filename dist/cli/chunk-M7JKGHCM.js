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
  WORD: () => WORD,
  deadCode: () => deadCode,
  init_dead: () => init_dead,
  templatesNaming: () => templatesNaming
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HXGTW6SC = require("./chunk-HXGTW6SC.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
function templatesNaming(map, names) {
  const wanted = new Set(names);
  const hasName = (line) => (line.match(WORD) ?? []).some((word) => wanted.has(word));
  return map.paths.filter(
    (path) => TEMPLATE.test(path) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path) && (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(map.root, path))?.some(hasName)
  );
}
function deadCode(map, calls) {
  const candidates = [...calls.nodes.entries()].filter(([, node]) => node.unused);
  const unnamed = new Set(candidates.map(([, node]) => node.name));
  const unread = [
    ...map.paths.filter((path) => mayNameFunctions(path) || (0, import_chunk_HXGTW6SC.hasNoParser)(path)),
    ...map.paths.filter((path) => path.endsWith(".go") && (0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path)),
    ...(0, import_chunk_HXGTW6SC.gapsOf)(map).map(({ path }) => path)
  ];
  const configured = /* @__PURE__ */ new Set();
  for (const path of unnamed.size > 0 ? unread : []) {
    const isSettings = SETTINGS.test(path);
    for (const line of (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(map.root, path)) ?? []) {
      for (const [word] of line.matchAll(WORD)) unnamed.delete(word);
      if (isSettings) for (const [name] of line.matchAll(QUALIFIED_CLASS)) configured.add(name);
    }
  }
  return candidates.filter(([, node]) => node.unused === "file" || unnamed.has(node.name)).filter(([, node]) => node.unused !== "public" || !configured.has(node.owner)).map(([index, node]) => ({ ...calls.cite(index), certain: node.unused !== "public" })).sort((a, b) => Number(b.certain) - Number(a.certain));
}
var TEMPLATE, SETTINGS, SCRIPT, QUALIFIED_CLASS, WORD, mayNameFunctions;
var init_dead = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/codemap/queries/dead.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_HXGTW6SC.init_code_map)();
    (0, import_chunk_HXGTW6SC.init_not_read)();
    TEMPLATE = /\.(?:html?|mdx|twig|blade\.php|phtml|inc|j2|jinja2?|ejs|hbs|pug|njk|liquid|tmpl|gohtml|tpl|jsp|ftlh?)$/;
    SETTINGS = /\.(?:ya?ml|toml|ini|cfg|xml|neon)$/;
    SCRIPT = /\.(?:json|tf|sh|ipynb|s)$|(?:^|\/)(?:Procfile|Makefile|Dockerfile|artisan)$/;
    QUALIFIED_CLASS = /(?<=\w[.:\\])[A-Z]\w{0,200}/g;
    WORD = /[\p{L}_$][\p{L}\p{N}_$]{0,200}/gu;
    mayNameFunctions = (path) => [TEMPLATE, SETTINGS, SCRIPT].some((kind) => kind.test(path)) && !(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path);
  }
});
