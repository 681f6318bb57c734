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
  committedLinkOut: () => committedLinkOut,
  init_committed_link: () => init_committed_link,
  refuseCommittedLinkOut: () => refuseCommittedLinkOut
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function isLink(path) {
  try {
    return (0, import_node_fs.lstatSync)(path).isSymbolicLink();
  } catch {
    return false;
  }
}
function committedLinkOut(path) {
  const full = (0, import_node_path.resolve)(path);
  for (const link of (0, import_chunk_LFYDB7WC.ancestors)(full).filter(isLink)) {
    const checkout = (0, import_chunk_LFYDB7WC.checkoutOf)((0, import_node_path.dirname)(link));
    if (checkout && !(0, import_chunk_NQL2BI4J.liesWithin)(full, checkout) && committedLinks(checkout).has(link.toLowerCase()))
      return `${path}: the repository's link ${(0, import_node_path.relative)(checkout, link)} leads outside it. Copy the file instead.`;
  }
  return void 0;
}
function refuseCommittedLinkOut(path) {
  const reason = committedLinkOut(path);
  if (reason) throw new import_chunk_MCXJUDIM.KasiError(reason);
}
var linksByCheckout, LINK_MODE, committedLinks;
var init_committed_link = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/committed-link.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_real_path)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    linksByCheckout = /* @__PURE__ */ new Map();
    LINK_MODE = "120000";
    committedLinks = (checkout) => (0, import_chunk_ZRMS3AEH.remembered)(linksByCheckout, checkout, () => {
      setImmediate(() => linksByCheckout.delete(checkout)).unref();
      const rows = (0, import_chunk_N2LYCN7W.git)(checkout, ["ls-files", "-z", "--stage"]).split("\0");
      const links = rows.filter((row) => row.startsWith(LINK_MODE));
      return new Set(links.map((row) => (0, import_node_path.resolve)(checkout, row.slice(row.indexOf("	") + 1)).toLowerCase()));
    });
  }
});
