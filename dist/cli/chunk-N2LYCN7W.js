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
  askGit: () => askGit,
  fieldsIn: () => fieldsIn,
  git: () => git,
  gitBytes: () => gitBytes,
  gitMeanwhile: () => gitMeanwhile,
  init_direct_spawn: () => init_direct_spawn,
  init_git: () => init_git,
  runProgram: () => runProgram
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function binding() {
  try {
    return isTried() ? process.binding("spawn_sync") : void 0;
  } catch {
    return void 0;
  }
}
function runProgram(file, args, launch) {
  const direct = binding();
  if (!direct || [launch.cwd, ...args].some((word) => word.includes("\0")))
    return (0, import_chunk_LYJYNYA6.__require)("node:child_process").spawnSync(file, args, launch);
  const { input, ...limits } = launch;
  const printed = { type: "pipe", readable: false, writable: true };
  const { status, output, error } = direct.spawn({
    ...limits,
    file,
    args: [file, ...args],
    envPairs: Object.entries(process.env).map(([name, value]) => `${name}=${value}`),
    stdio: [{ type: "pipe", readable: true, writable: false, input: Buffer.from(input) }, printed, printed]
  });
  const code = error && (0, import_chunk_LYJYNYA6.__require)("node:util").getSystemErrorName(error);
  return {
    status,
    stdout: output?.[1] ?? Buffer.alloc(0),
    stderr: output?.[2] ?? Buffer.alloc(0),
    error: code ? Object.assign(new Error(`spawnSync ${file} ${code}`), { code }) : void 0
  };
}
var isTried;
var init_direct_spawn = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/startup/direct-spawn.ts"() {
    "use strict";
    isTried = () => process.platform !== "win32" && /^v2[024]\./.test(process.version);
  }
});
function gitProgram() {
  const program = (0, import_chunk_IRU63HVA.findProgram)("git");
  if (!program) throw new import_chunk_MCXJUDIM.KasiError("git is not on the PATH. Install it.");
  return program;
}
function askGit(cwd, args) {
  try {
    return git(cwd, args).trim() || void 0;
  } catch {
    return void 0;
  }
}
function gitBytes(cwd, args, { input = "", limit = OUTPUT_LIMIT, timeout = 0 } = {}) {
  const { status, stdout, stderr, error } = runProgram(gitProgram(), [...SAFE, ...args], {
    cwd,
    input,
    maxBuffer: limit,
    timeout
  });
  if ((0, import_chunk_MCXJUDIM.codeOf)(error) === "ENOBUFS") throw new import_chunk_MCXJUDIM.KasiError(`git ${args[0]}: over ${limit / import_chunk_NQL2BI4J.MB} MB. Narrow the scope.`);
  if (error) throw new import_chunk_MCXJUDIM.KasiError(`git ${args[0]}: ${error.message}`);
  if (status !== 0) throw new import_chunk_MCXJUDIM.KasiError(`git ${args[0]} failed in ${cwd}: ${stderr.toString().trim().split("\n")[0]}`);
  return stdout;
}
var SETTINGS, SAFE, OUTPUT_LIMIT, processes, git, fieldsIn, gitMeanwhile;
var init_git = (0, import_chunk_LYJYNYA6.__esm)({
  "src/base/git.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_IRU63HVA.init_find_program)();
    init_direct_spawn();
    (0, import_chunk_NQL2BI4J.init_text)();
    SETTINGS = ["core.fsmonitor=false", "safe.bareRepository=explicit", "core.quotePath=false"];
    SAFE = [...SETTINGS.flatMap((setting) => ["-c", setting]), "--no-optional-locks", "--no-pager"];
    OUTPUT_LIMIT = 256 * import_chunk_NQL2BI4J.MB;
    processes = () => (0, import_chunk_LYJYNYA6.__require)("node:child_process");
    git = (cwd, args) => gitBytes(cwd, args).toString();
    fieldsIn = (output) => output.split("\0").filter(Boolean);
    gitMeanwhile = (cwd, args) => new Promise((resolve, reject) => {
      processes().execFile(
        gitProgram(),
        [...SAFE, ...args],
        { cwd, maxBuffer: OUTPUT_LIMIT },
        (error, stdout) => error ? reject(error) : resolve(stdout)
      );
    }).catch(() => git(cwd, args));
  }
});
