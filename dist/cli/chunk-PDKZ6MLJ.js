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
  init_listing: () => init_listing,
  staged: () => staged,
  unpushed: () => unpushed,
  workingFiles: () => workingFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function listed(cwd, args) {
  try {
    const top = (0, import_chunk_N2LYCN7W.git)(cwd, ["rev-parse", "--show-toplevel"]).trim();
    const names = (0, import_chunk_N2LYCN7W.fieldsIn)((0, import_chunk_N2LYCN7W.git)(cwd, args));
    return names.map((name) => (0, import_chunk_TSU7IUVN.canonical)(name, top));
  } catch (error) {
    if (error instanceof import_chunk_MCXJUDIM.KasiError) return [];
    throw error;
  }
}
function unpushed(cwd, refs, remote = "") {
  const known = /^[\w.-]+$/.test(remote) ? `--remotes=${remote}` : "--remotes";
  return listed(cwd, [
    "log",
    ...NAMES,
    "--no-show-signature",
    "--format=",
    "--ignore-missing",
    ...refs,
    "--not",
    known,
    "--"
  ]);
}
var NAMES, staged, KINDS, workingFiles;
var init_listing = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/git/listing.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_TSU7IUVN.init_path)();
    NAMES = ["--name-only", "--no-renames", "--no-relative", "-z"];
    staged = (cwd, specs = []) => listed(cwd, ["diff", "--cached", ...NAMES, "--", ...specs]);
    KINDS = {
      tracked: ["-c"],
      modified: ["-m"],
      "modified or new": ["-m", "-o", "--exclude-standard"],
      "modified, new or ignored": ["-m", "-o"]
    };
    workingFiles = (cwd, kind, specs) => listed(cwd, ["ls-files", "-z", "--full-name", ...KINDS[kind], "--", ...specs]);
  }
});
