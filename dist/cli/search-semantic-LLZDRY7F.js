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
  switchSemantic: () => switchSemantic
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NVP5U7QO = require("./chunk-NVP5U7QO.js");
var import_chunk_3YYMRWGN = require("./chunk-3YYMRWGN.js");
var import_chunk_SRQZ3AA7 = require("./chunk-SRQZ3AA7.js");
var import_chunk_ZX26RM6M = require("./chunk-ZX26RM6M.js");
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_CGRCEM4D = require("./chunk-CGRCEM4D.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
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
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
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
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path = require("node:path");
var import_promises = require("node:stream/promises");
var import_node_fs2 = require("node:fs");
function get(url) {
  if (!PROXY_VARIABLES.some((name) => process.env[name])) return fetch(url);
  const undici = (0, import_node_module.createRequire)((0, import_node_path.join)((0, import_chunk_NVP5U7QO.runtimeFolder)(), "package.json"))("undici");
  return undici.fetch(url, { dispatcher: new undici.EnvHttpProxyAgent() });
}
async function saved(model, file, folder, progress) {
  const { ok, status, body } = await get(`${hubAddress()}/${model.name}/resolve/main/${file}`);
  if (!ok || !body) {
    await body?.cancel();
    if (status === 404) return false;
    throw new Error(`HTTP ${status} for ${file}`);
  }
  const path = (0, import_node_path.join)(folder, file);
  (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
  async function* counted(chunks) {
    let bytes = 0;
    for await (const chunk of chunks) {
      bytes += chunk.length;
      progress.show(`downloading ${file}: ${Math.round(bytes / import_chunk_NQL2BI4J.MB)} MB`);
      yield chunk;
    }
  }
  await (0, import_promises.pipeline)(counted(body), (0, import_node_fs.createWriteStream)(path));
  return true;
}
async function saveAll(model, folder, progress) {
  for (const file of import_chunk_3YYMRWGN.TOKENIZER_FILES)
    if (!await saved(model, file, folder, progress)) throw new Error(`no ${file} there`);
  for (const file of import_chunk_3YYMRWGN.WEIGHTS_FILES) if (await saved(model, file, folder, progress)) return;
  throw new Error("it has no ONNX weights");
}
async function downloadModel(model, progress) {
  const draft = `${model.folder}~download`;
  (0, import_node_fs.rmSync)(draft, { recursive: true, force: true });
  try {
    await saveAll(model, draft, progress);
    (0, import_node_fs.rmSync)(model.folder, { recursive: true, force: true });
    (0, import_node_fs.renameSync)(draft, model.folder);
  } catch (error) {
    (0, import_node_fs.rmSync)(draft, { recursive: true, force: true });
    const cause = (0, import_chunk_MCXJUDIM.firstLineOf)(error.cause ?? error) || (0, import_chunk_MCXJUDIM.firstLineOf)(error);
    throw new import_chunk_MCXJUDIM.KasiError(
      `${model.name} could not be downloaded (${cause}). Check the name and the network, then run this again.`
    );
  } finally {
    progress.clear();
  }
}
var PROXY_VARIABLES, hubAddress;
var init_download = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/download.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_NVP5U7QO.init_runtime)();
    (0, import_chunk_3YYMRWGN.init_settings)();
    PROXY_VARIABLES = ["HTTPS_PROXY", "https_proxy", "HTTP_PROXY", "http_proxy"];
    hubAddress = () => (process.env.HF_ENDPOINT || "https://huggingface.co").replace(/\/$/, "");
  }
});
async function semanticStatus() {
  const [isOn, model] = [(0, import_chunk_3YYMRWGN.isTurnedOn)(), (0, import_chunk_3YYMRWGN.chosenModel)()];
  const problem = isOn && await (0, import_chunk_NVP5U7QO.faultOf)(model) || null;
  return { semantic: isOn ? "on" : "off", model: model.name, folder: (0, import_chunk_3YYMRWGN.inSemanticCache)(), problem };
}
async function plannedSetup() {
  const model = (0, import_chunk_3YYMRWGN.chosenModel)();
  const missing = (0, import_chunk_3YYMRWGN.missingFileOf)(model);
  if (model.isLocal && missing)
    throw new import_chunk_MCXJUDIM.KasiError(`${model.folder} has no ${missing}. Mend "semanticModel" in ${(0, import_chunk_LFYDB7WC.inCenter)("config.json")}.`);
  const isBroken = (0, import_chunk_NVP5U7QO.hasRuntime)() && !missing && await (0, import_chunk_NVP5U7QO.faultOf)(model) !== void 0;
  return { model, needsRuntime: isBroken || !(0, import_chunk_NVP5U7QO.hasRuntime)(), needsModel: !model.isLocal && (isBroken || !!missing) };
}
function describeSetup({ model, needsRuntime, needsModel }) {
  const about = model.name === import_chunk_3YYMRWGN.DEFAULT_MODEL ? "24 MB, for English" : "its size is not known beforehand";
  const hub = URL.canParse(hubAddress()) ? new URL(hubAddress()).host : hubAddress();
  return [
    "To search by meaning, kasi will:",
    needsRuntime && `- install ${import_chunk_NVP5U7QO.RUNTIME_PACKAGES.join(", ")} with npm, running no install script`,
    needsRuntime && `  (${import_chunk_NVP5U7QO.RUNTIME_SIZE}) in ${(0, import_chunk_NVP5U7QO.runtimeFolder)()}`,
    needsModel ? `- download ${model.name} (${about}) from ${hub}` : `- use the model ${model.name}, downloading none`,
    needsModel && `  to ${model.folder}`,
    "- embed this project's notes and the center's. They stay on this machine, and later searches use no network."
  ].filter(Boolean).join("\n");
}
async function turnOn({ model, needsRuntime, needsModel }) {
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_chunk_LFYDB7WC.inCenter)("cache"));
  (0, import_chunk_J4UMD5DM.ensurePrivateFolder)((0, import_chunk_3YYMRWGN.inSemanticCache)());
  if (needsRuntime) (0, import_chunk_NVP5U7QO.installRuntime)();
  if (needsModel) await downloadModel(model, (0, import_chunk_NVP5U7QO.progressOnStderr)());
  const fault = await (0, import_chunk_NVP5U7QO.faultOf)(model);
  if (fault) throw new import_chunk_MCXJUDIM.KasiError(`${fault}. Search goes on by keywords.`);
  (0, import_chunk_WIRBAQWO.saveSettings)("center", "", { semantic: true });
}
function turnOff() {
  if ((0, import_chunk_3YYMRWGN.isTurnedOn)()) (0, import_chunk_WIRBAQWO.saveSettings)("center", "", { semantic: false });
  (0, import_node_fs2.rmSync)((0, import_chunk_NVP5U7QO.vectorsFolder)(), { recursive: true, force: true });
}
var init_setup = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/semantic/setup.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_J4UMD5DM.init_write)();
    init_download();
    (0, import_chunk_NVP5U7QO.init_embedder)();
    (0, import_chunk_NVP5U7QO.init_progress)();
    (0, import_chunk_NVP5U7QO.init_runtime)();
    (0, import_chunk_3YYMRWGN.init_settings)();
    (0, import_chunk_NVP5U7QO.init_vector_store)();
  }
});
function described({ semantic, model, folder, problem }) {
  if (semantic === "off")
    return `Search by meaning is off. Turn it on with: kasi search --semantic on
What it downloads is kept in ${folder}, which may be deleted.`;
  if (problem) return `Search by meaning is on, but ${problem}. To repair it, run: kasi search --semantic on`;
  const language = model === import_chunk_3YYMRWGN.DEFAULT_MODEL ? ", which is for English" : "";
  return `Search by meaning is on, with ${model}${language}. Its files are in ${folder}.`;
}
async function switchSemantic(state, options) {
  if (state === "on") {
    const setup = await plannedSetup();
    if (options.yes) console.error(describeSetup(setup));
    await (0, import_chunk_7WJAQJIX.consent)(options, describeSetup(setup));
    await turnOn(setup);
    (0, import_chunk_7WJAQJIX.warn)(await (0, import_chunk_NVP5U7QO.embedAll)((0, import_chunk_PWFBJNIX.currentProject)()));
  } else if (state === "off") turnOff();
  else if (state !== "status") throw new import_chunk_MCXJUDIM.KasiError("--semantic takes on, off or status.");
  const status = await semanticStatus();
  (0, import_chunk_7WJAQJIX.print)(options, status, described(status));
  if (status.problem) process.exitCode = 1;
}
var init_search_semantic = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/search-semantic.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NVP5U7QO.init_by_meaning)();
    (0, import_chunk_3YYMRWGN.init_settings)();
    init_setup();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_search_semantic();
