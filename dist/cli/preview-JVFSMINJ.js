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
  previewCommand: () => previewCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_os = require("node:os");
async function workOut({ command, cwd, syntax }) {
  const script = await (0, import_chunk_ZCPA5YC2.parseScript)(command, cwd, (0, import_node_os.homedir)(), syntax);
  const { facts } = (0, import_chunk_HKVNGUPY.effectsOf)(script, { command, cwd, output: "", truncated: true, exit: 0 });
  return {
    steps: script.steps,
    understood: script.understood,
    changes: [...facts.values()].flat().filter((fact) => fact.t === "changed")
  };
}
var previews, previewCommand;
var init_preview = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/preview.ts"() {
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_ZCPA5YC2.init_parse)();
    (0, import_chunk_HKVNGUPY.init_effects)();
    previews = /* @__PURE__ */ new WeakMap();
    previewCommand = (shell) => (0, import_chunk_ZRMS3AEH.remembered)(previews, shell, () => workOut(shell));
  }
});
init_preview();
