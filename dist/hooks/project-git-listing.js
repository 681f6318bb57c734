(function (module, require, __dirname) {
"use strict";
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

// src/project/git/listing.ts
var listing_exports = {};
__export(listing_exports, {
  staged: () => staged,
  unpushed: () => unpushed,
  workingFiles: () => workingFiles
});
module.exports = __toCommonJS(listing_exports);

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var codeOf = (error) => error?.code;

// src/base/find-program.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path.delimiter).filter((folder) => (0, import_node_path.isAbsolute)(folder)).map((folder) => (0, import_node_path.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs.accessSync)(path, import_node_fs.constants.X_OK);
    return (0, import_node_fs.statSync)(path).isFile();
  } catch {
    return false;
  }
});

// src/base/startup/direct-spawn.ts
var isTried = () => process.platform !== "win32" && /^v2[024]\./.test(process.version);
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
    return require("node:child_process").spawnSync(file, args, launch);
  const { input, ...limits } = launch;
  const printed = { type: "pipe", readable: false, writable: true };
  const { status, output, error } = direct.spawn({
    ...limits,
    file,
    args: [file, ...args],
    envPairs: Object.entries(process.env).map(([name, value]) => `${name}=${value}`),
    stdio: [{ type: "pipe", readable: true, writable: false, input: Buffer.from(input) }, printed, printed]
  });
  const code = error && require("node:util").getSystemErrorName(error);
  return {
    status,
    stdout: output?.[1] ?? Buffer.alloc(0),
    stderr: output?.[2] ?? Buffer.alloc(0),
    error: code ? Object.assign(new Error(`spawnSync ${file} ${code}`), { code }) : void 0
  };
}

// src/base/path.ts
var import_node_path2 = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
var isAbsolute2 = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
function canonical(path, cwd) {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute2(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path2.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}

// src/base/text.ts
var MB = 1024 * 1024;

// src/base/git.ts
var SETTINGS = ["core.fsmonitor=false", "safe.bareRepository=explicit", "core.quotePath=false"];
var SAFE = [...SETTINGS.flatMap((setting) => ["-c", setting]), "--no-optional-locks", "--no-pager"];
var OUTPUT_LIMIT = 256 * MB;
function gitProgram() {
  const program = findProgram("git");
  if (!program) throw new KasiError("git is not on the PATH. Install it.");
  return program;
}
var git = (cwd, args) => gitBytes(cwd, args).toString();
var fieldsIn = (output) => output.split("\0").filter(Boolean);
function gitBytes(cwd, args, { input = "", limit = OUTPUT_LIMIT, timeout = 0 } = {}) {
  const { status, stdout, stderr, error } = runProgram(gitProgram(), [...SAFE, ...args], {
    cwd,
    input,
    maxBuffer: limit,
    timeout
  });
  if (codeOf(error) === "ENOBUFS") throw new KasiError(`git ${args[0]}: over ${limit / MB} MB. Narrow the scope.`);
  if (error) throw new KasiError(`git ${args[0]}: ${error.message}`);
  if (status !== 0) throw new KasiError(`git ${args[0]} failed in ${cwd}: ${stderr.toString().trim().split("\n")[0]}`);
  return stdout;
}

// src/project/git/listing.ts
var NAMES = ["--name-only", "--no-renames", "--no-relative", "-z"];
function listed(cwd, args) {
  try {
    const top = git(cwd, ["rev-parse", "--show-toplevel"]).trim();
    const names = fieldsIn(git(cwd, args));
    return names.map((name) => canonical(name, top));
  } catch (error) {
    if (error instanceof KasiError) return [];
    throw error;
  }
}
var staged = (cwd, specs = []) => listed(cwd, ["diff", "--cached", ...NAMES, "--", ...specs]);
var KINDS = {
  tracked: ["-c"],
  modified: ["-m"],
  "modified or new": ["-m", "-o", "--exclude-standard"],
  "modified, new or ignored": ["-m", "-o"]
};
var workingFiles = (cwd, kind, specs) => listed(cwd, ["ls-files", "-z", "--full-name", ...KINDS[kind], "--", ...specs]);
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
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  staged,
  unpushed,
  workingFiles
});
})
