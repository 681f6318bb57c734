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
  carryOut: () => import_chunk_4UPMINNR.carryOut,
  define: () => import_chunk_4UPMINNR.define,
  report: () => import_chunk_4UPMINNR.report
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4UPMINNR = require("./chunk-4UPMINNR.js");
var import_chunk_DSAPDSWS = require("./chunk-DSAPDSWS.js");
var import_chunk_ODR7I3B3 = require("./chunk-ODR7I3B3.js");
var import_chunk_GJ6LBVN2 = require("./chunk-GJ6LBVN2.js");
var import_chunk_AG56FLRM = require("./chunk-AG56FLRM.js");
var import_chunk_AFVLHGBH = require("./chunk-AFVLHGBH.js");
var import_chunk_SRQEPZXG = require("./chunk-SRQEPZXG.js");
var import_chunk_ZQ3ENLTB = require("./chunk-ZQ3ENLTB.js");
var import_chunk_TTBNN522 = require("./chunk-TTBNN522.js");
var import_chunk_GORLXO7K = require("./chunk-GORLXO7K.js");
var import_chunk_IAXXQPSE = require("./chunk-IAXXQPSE.js");
var import_chunk_4NTUKLWU = require("./chunk-4NTUKLWU.js");
var import_chunk_ZFDDOCPK = require("./chunk-ZFDDOCPK.js");
var import_chunk_I5UDH4YE = require("./chunk-I5UDH4YE.js");
var import_chunk_PHIAKLQX = require("./chunk-PHIAKLQX.js");
var import_chunk_4L2XTK2J = require("./chunk-4L2XTK2J.js");
var import_chunk_Z6JCDI3A = require("./chunk-Z6JCDI3A.js");
var import_chunk_Q4ZIS4OC = require("./chunk-Q4ZIS4OC.js");
var import_chunk_IZ3YE7FP = require("./chunk-IZ3YE7FP.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_VEEMIBFN = require("./chunk-VEEMIBFN.js");
var import_chunk_D7BZXWL5 = require("./chunk-D7BZXWL5.js");
var import_chunk_BNLFFS5A = require("./chunk-BNLFFS5A.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_HSPBUHZE = require("./chunk-HSPBUHZE.js");
var import_chunk_54JM3T6C = require("./chunk-54JM3T6C.js");
var import_chunk_35NE3Y2Z = require("./chunk-35NE3Y2Z.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
(0, import_chunk_4UPMINNR.init_scaffold2)();
