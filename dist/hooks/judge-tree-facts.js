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

// src/judge/tree-facts.ts
var tree_facts_exports = {};
__export(tree_facts_exports, {
  treeFacts: () => treeFacts
});
module.exports = __toCommonJS(tree_facts_exports);

// src/base/path.ts
var import_node_path = require("node:path");
var DRIVE = /^[A-Za-z]:(?:\/|$)/;
var MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;
var slashed = (path) => path.normalize("NFC").replaceAll("\\", "/");
var isAbsolute = (path) => /^(?:[A-Za-z]:)?[\\/]/.test(path);
function canonical(path, cwd) {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, "$1:");
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = import_node_path.posix.normalize(full);
  return normal.length > 1 && normal.endsWith("/") ? normal.slice(0, -1) : normal;
}

// src/base/places.ts
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path2.dirname)(folder); up !== found.at(-1); up = (0, import_node_path2.dirname)(up)) found.push(up);
  return found;
}
var checkoutOf = (folder) => ancestors((0, import_node_path2.resolve)(folder)).find((dir) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(dir, ".git")));

// src/project/git/fingerprint.ts
var import_node_fs3 = require("node:fs");

// src/base/errors.ts
var KasiError = class extends Error {
  name = "KasiError";
};
var codeOf = (error) => error?.code;

// src/base/find-program.ts
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");
var findProgram = (name, folders = process.env.PATH ?? "") => folders.split(import_node_path3.delimiter).filter((folder) => (0, import_node_path3.isAbsolute)(folder)).map((folder) => (0, import_node_path3.join)(folder, process.platform === "win32" ? `${name}.exe` : name)).find((path) => {
  try {
    (0, import_node_fs2.accessSync)(path, import_node_fs2.constants.X_OK);
    return (0, import_node_fs2.statSync)(path).isFile();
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

// src/project/git/fingerprint.ts
var LIMITS = { files: 2e3, bytes: 64 * MB, milliseconds: 3e3 };
var MAX_HASHED = 4 * MB;
var ABSENT = "-";
var EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
var STATUS = "status --porcelain=v2 -z --branch --no-ahead-behind --no-renames --untracked-files=all".split(" ");
var ask = (root, args, input = "") => gitBytes(root, args, { input, limit: 4 * MB, timeout: LIMITS.milliseconds }).toString();
var contentOf = (hash = "") => /^0*$/.test(hash) ? ABSENT : hash;
function readStatus(root) {
  const listed = /* @__PURE__ */ new Map();
  let head = EMPTY_TREE;
  for (const row of fieldsIn(ask(root, [...STATUS, "--ignore-submodules=dirty"]))) {
    const words = row.split(" ");
    const [kind] = words;
    if (kind === "#") head = /^# branch\.oid (\w+)$/.exec(row)?.[1] ?? head;
    else if (kind === "1") listed.set(words.slice(8).join(" "), contentOf(words[6]));
    else if (kind === "u") listed.set(words.slice(10).join(" "), "");
    else if (!listed.has(row.slice(2))) listed.set(row.slice(2), ABSENT);
  }
  return { head, listed };
}
var stampOf = ({ size, ctimeMs }) => ctimeMs % 1e3 === 0 ? "" : `${size}@${ctimeMs}`;
function contentsOf(root, paths, earlier) {
  const [files, stamps] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const hashed = [];
  let bytes = 0;
  for (const path of paths) {
    const stat = (0, import_node_fs3.lstatSync)(`${root}/${path}`, { throwIfNoEntry: false });
    const stamp = stat ? stampOf(stat) : "";
    const known = stamp && earlier?.stamps.get(path) === stamp && earlier.files.get(path);
    stamps.set(path, stamp);
    if (!stat) files.set(path, ABSENT);
    else if (known) files.set(path, known);
    else if (stat.isDirectory()) files.set(path, "folder");
    else if (!stat.isFile() || stat.size > MAX_HASHED || /^"|[\r\n]/.test(path))
      files.set(path, `${stat.size}@${stat.mtimeMs}`);
    else {
      hashed.push(path);
      bytes += stat.size;
    }
  }
  if (bytes > LIMITS.bytes) return void 0;
  const hashes = hashed.length > 0 ? ask(root, ["hash-object", "--stdin-paths"], hashed.join("\n")).split("\n") : [];
  for (const [at, path] of hashed.entries()) files.set(path, hashes[at] ?? "");
  return { files, stamps };
}
function takeFingerprint(root, earlier) {
  try {
    const { head, listed } = readStatus(root);
    const contents = listed.size > LIMITS.files ? void 0 : contentsOf(root, [...listed.keys()], earlier);
    if (!contents) return void 0;
    const differing = [...contents.files].filter(([path, now]) => now !== listed.get(path));
    return { head, files: new Map(differing), stamps: contents.stamps };
  } catch {
    return void 0;
  }
}
var filesAsText = ({ files, stamps }) => JSON.stringify([...files].map(([path, content]) => [path, content, stamps.get(path) ?? ""]));

// src/judge/tree-facts.ts
var SLOW_MS = 2e3;
function treeFacts(cwd, session, agent) {
  const checkout = checkoutOf(cwd);
  const key = `slow checkout ${checkout}`;
  if (!checkout || session.state.once.includes(key)) return [];
  const started = Date.now();
  const taken = takeFingerprint(checkout);
  const slow = Date.now() - started > SLOW_MS ? [{ t: "once", key }] : [];
  if (!taken) return slow;
  return [{ t: "tree", root: canonical(checkout, "/"), head: taken.head, text: filesAsText(taken), agent }, ...slow];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  treeFacts
});
})
