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
  default: () => stdin_default
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var require_main = (0, import_chunk_LYJYNYA6.__commonJS)({
  "src/doors/cli/main.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    async function examine(args, failure) {
      const fix = args.includes("--fix");
      await (await Promise.resolve(require("./doctor-T66P5T7U.js"))).doctor({ fix, json: args.includes("--json") });
      if (!fix && !process.exitCode)
        throw new Error(`the plugin's own files are damaged (${(0, import_chunk_MCXJUDIM.firstLineOf)(failure)}). Install it again.`);
    }
    async function main(args) {
      let program;
      try {
        program = await Promise.resolve(require("./program-NXSLW4FL.js"));
      } catch (error) {
        if (args[0] === "doctor") return examine(args, error);
        const cause = (0, import_chunk_ZFTGSOCG.somePackages)((0, import_chunk_ZFTGSOCG.missingPackages)()) || (0, import_chunk_MCXJUDIM.firstLineOf)(error);
        throw new Error(`packages are missing or broken (${cause}). ${(0, import_chunk_ZFTGSOCG.repairAdvice)()}`);
      }
      await program.run(args);
    }
    process.stdout.on("error", (error) => process.exit((0, import_chunk_MCXJUDIM.codeOf)(error) === "EPIPE" ? process.exitCode : 2));
    main(process.argv.slice(2)).catch((error) => {
      const advice = /MODULE_NOT_FOUND/.test((0, import_chunk_MCXJUDIM.codeOf)(error) ?? "") ? `. ${(0, import_chunk_ZFTGSOCG.repairAdvice)()}` : "";
      console.error(`kasi: ${(0, import_chunk_MCXJUDIM.firstLineOf)(error)}${advice}`);
      process.exitCode = 2;
    });
  }
});
var stdin_default = require_main();
