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
  init_trust: () => init_trust,
  readTrust: () => readTrust,
  writeTrust: () => writeTrust
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WDFKTSB2 = require("./chunk-WDFKTSB2.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function readTrust(project) {
  const real = import_node_fs.realpathSync.native(project);
  const record = (0, import_chunk_APNTXDKN.parseObject)((0, import_chunk_BNLFFS5A.readSource)(recordPath(real), 64 * import_chunk_BNLFFS5A.MB) ?? "");
  return record?.project === real ? (0, import_chunk_APNTXDKN.asObject)(record.trusted) : {};
}
function writeTrust(project, changes) {
  const real = import_node_fs.realpathSync.native(project);
  (0, import_chunk_D7BZXWL5.ensurePrivateFolder)((0, import_chunk_WDFKTSB2.trustFolder)());
  (0, import_chunk_Z6JCDI3A.withLock)(recordPath(real), () => {
    (0, import_chunk_D7BZXWL5.writeAtomic)(
      recordPath(real),
      JSON.stringify({ project: real, trusted: { ...readTrust(project), ...changes } }),
      import_chunk_D7BZXWL5.OWNER_ONLY
    );
  });
}
var recordPath;
var init_trust = (0, import_chunk_EMMPVGLW.__esm)({
  "src/rules/trust.ts"() {
    "use strict";
    (0, import_chunk_APNTXDKN.init_json)();
    (0, import_chunk_Z6JCDI3A.init_lock)();
    (0, import_chunk_BNLFFS5A.init_text)();
    (0, import_chunk_54JM3T6C.init_words)();
    (0, import_chunk_D7BZXWL5.init_write)();
    (0, import_chunk_WDFKTSB2.init_places)();
    recordPath = (real) => (0, import_node_path.join)((0, import_chunk_WDFKTSB2.trustFolder)(), `${(0, import_chunk_54JM3T6C.fingerprint)(real)}.json`);
  }
});
