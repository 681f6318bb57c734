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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NZLUTKV7 = require("./chunk-NZLUTKV7.js");
var import_chunk_G6IGUCPT = require("./chunk-G6IGUCPT.js");
var import_chunk_URXCCMOK = require("./chunk-URXCCMOK.js");
var import_chunk_YU6DJ4D2 = require("./chunk-YU6DJ4D2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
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
async function pipedPrompt() {
  const bytes = await (0, import_chunk_NZLUTKV7.readStdin)(INPUT_LIMIT);
  try {
    return (0, import_chunk_NQL2BI4J.strictText)(bytes, "stdin");
  } catch (error) {
    (0, import_chunk_7WJAQJIX.warn)([(0, import_chunk_MCXJUDIM.messageOf)(error)]);
    return (0, import_chunk_NQL2BI4J.decode)(bytes);
  }
}
function define(command) {
  command.description("show the hint that a prompt would get; prints nothing when unsure").argument("<prompt...>", "the prompt, or - to read it from standard input").option("--follow-up", "treat it as a later prompt of a session").allowUnknownOption().action(async (parts, options) => {
    const config = (0, import_chunk_WIRBAQWO.loadConfig)((0, import_chunk_PWFBJNIX.currentProject)());
    (0, import_chunk_7WJAQJIX.warn)(config.problems);
    const typed = parts.join(" ");
    const hint = (0, import_chunk_G6IGUCPT.routePrompt)(typed === "-" ? await pipedPrompt() : typed, config.keywords, options.followUp);
    (0, import_chunk_7WJAQJIX.print)(options, hint, (0, import_chunk_G6IGUCPT.hintText)(hint));
  });
}
var INPUT_LIMIT;
var init_route2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/route.ts"() {
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NZLUTKV7.init_stdin)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_G6IGUCPT.init_hint)();
    (0, import_chunk_G6IGUCPT.init_route)();
    (0, import_chunk_7WJAQJIX.init_common)();
    INPUT_LIMIT = 16 * import_chunk_NQL2BI4J.MB;
  }
});
init_route2();
