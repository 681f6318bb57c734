(function (module, require, __dirname) {
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/steer/rules/git-occasions.ts
var git_occasions_exports = {};
__export(git_occasions_exports, {
  gitOccasions: () => gitOccasions
});
module.exports = __toCommonJS(git_occasions_exports);
var import_node_fs4 = require("node:fs");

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
var isInside = (path, folder) => path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
var shortPath = (path, folder) => path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, "") : path;

// src/base/places.ts
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");

// src/base/words.ts
var among = (list, word) => list !== void 0 && !word.includes(" ") && ` ${list} `.includes(` ${word} `);

// src/base/places.ts
var POINTER_LIMIT = 8192;
function ancestors(folder) {
  const found = [folder];
  for (let up = (0, import_node_path2.dirname)(folder); up !== found.at(-1); up = (0, import_node_path2.dirname)(up)) found.push(up);
  return found;
}
var checkoutOf = (folder) => ancestors((0, import_node_path2.resolve)(folder)).find((dir) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(dir, ".git")));
function pointedTo(file) {
  const stat = (0, import_node_fs.statSync)(file);
  const text = stat.isFile() && stat.size < POINTER_LIMIT ? (0, import_node_fs.readFileSync)(file, "utf8") : "";
  return (0, import_node_path2.resolve)((0, import_node_path2.dirname)(file), text.replace(/^gitdir: /, "").trim());
}
function mainCheckout(checkout) {
  try {
    const entry = pointedTo((0, import_node_path2.join)(checkout, ".git"));
    const main = (0, import_node_path2.dirname)((0, import_node_path2.dirname)((0, import_node_path2.dirname)(entry)));
    if ((0, import_node_path2.dirname)(entry) !== (0, import_node_path2.join)(main, ".git", "worktrees")) return checkout;
    const listed2 = (0, import_node_path2.dirname)(pointedTo((0, import_node_path2.join)(entry, "gitdir")));
    return import_node_fs.realpathSync.native(listed2) === import_node_fs.realpathSync.native(checkout) ? main : checkout;
  } catch {
    return checkout;
  }
}

// src/steer/rules/git-files.ts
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

// src/record/effects/args.ts
function readArgs(words, valued = "", attached = "") {
  const args = { options: [], operands: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    if (args.dashes !== void 0 || word === "-" || !word.startsWith("-")) args.operands.push(word);
    else if (word === "--") args.dashes = args.operands.length;
    else if (word.startsWith("--")) {
      const cut = word.indexOf("=");
      if (cut > 0) args.options.push([word.slice(0, cut), word.slice(cut + 1)]);
      else args.options.push([word, among(valued, word) ? words[++at] : void 0]);
    } else if (countOf(word.slice(1)) !== void 0) args.options.push(["-#", word.slice(1)]);
    else {
      for (let letter = 1; letter < word.length; letter++) {
        const name = `-${word.charAt(letter)}`;
        const takesRest = among(valued, name) || among(attached, name);
        const rest = takesRest ? word.slice(letter + 1) : void 0;
        args.options.push([name, rest === "" && among(valued, name) ? words[++at] : rest]);
        if (takesRest) break;
      }
    }
  }
  return args;
}
var has = (args, names) => args.options.some(([name]) => among(names, name));
var countOf = (text) => text !== void 0 && /^\d{1,9}$/.test(text) ? Number(text) : void 0;
var isGlob = (word) => word.includes("*") || word.includes("?") || word.includes("{");

// src/steer/rules/git-files.ts
var COMMIT_VALUES = "-m --message -F --file -C -c --author --date -t --template --fixup --squash --trailer --cleanup";
var PUSH_VALUES = "-o --push-option --repo --receive-pack --exec";
var EVERYTHING = [":/"];
var gitVerb = ({ argv }) => argv[0] === "git" && argv[1] || "";
var before = (step, { steps }) => steps.slice(0, steps.indexOf(step));
var writtenFiles = ({ changes }) => changes.flatMap(({ path, by, removed }) => path && by !== "vcs" && !removed && !isGlob(path) ? [path] : []);
var covers = (specs, cwd, path) => specs.some((spec) => /^:|[*?]/.test(spec) || isInside(path, canonical(spec, cwd)));
function picked({ cwd }, specs, kind, preview) {
  const coming = preview.changes.flatMap(({ path }) => path ?? []);
  return [
    ...workingFiles(cwd, kind, specs),
    ...coming.filter((path) => covers(specs, cwd, path) && (kind !== "modified" || (0, import_node_fs3.existsSync)(path)))
  ];
}
var specsOf = ({ fed }, operands) => fed || operands.length === 0 || operands.some((word) => /[$`]/.test(word)) ? EVERYTHING : operands;
function stagedBy(step, preview) {
  const args = readArgs(step.argv.slice(2));
  if (has(args, "-n --dry-run")) return [];
  switch (gitVerb(step)) {
    case "add":
    case "stage": {
      const withNew = has(args, "-f --force") ? "modified, new or ignored" : "modified or new";
      return picked(step, specsOf(step, args.operands), has(args, "-u --update") ? "modified" : withNew, preview);
    }
    case "rm":
    case "mv":
      return [
        ...workingFiles(step.cwd, "tracked", args.operands.slice(0, gitVerb(step) === "mv" ? -1 : void 0)),
        ...args.operands.map((word) => canonical(word, step.cwd)).filter((path) => !(0, import_node_fs3.existsSync)(path))
      ];
    default:
      return [];
  }
}
function commitFiles(commit, preview) {
  const args = readArgs(commit.argv.slice(2), COMMIT_VALUES, "-S -u");
  const specs = specsOf(commit, args.operands);
  const added = before(commit, preview).flatMap((step) => stagedBy(step, preview));
  const own = args.operands.length > 0 || has(args, "-a --all") ? picked(commit, specs, "modified", preview) : [];
  if (args.operands.length > 0 && !has(args, "-i --include"))
    return [...staged(commit.cwd, specs), ...own, ...added.filter((path) => covers(specs, commit.cwd, path))];
  return [...staged(commit.cwd), ...added, ...own];
}
function pushedRefs(push, refspecs) {
  if (push.argv.includes("--all") || push.argv.includes("--mirror")) return ["--branches"];
  if (push.dynamic || refspecs.length === 0) return ["HEAD"];
  return refspecs.map((spec) => spec.replace(/^\+|:.*/g, "")).filter((ref) => /^[^-]/.test(ref));
}
function pushFiles(push, preview) {
  const args = readArgs(push.argv.slice(2), PUSH_VALUES);
  if (has(args, "-d --delete")) return [];
  const [remote, ...refspecs] = args.operands;
  const earlier = before(push, preview);
  const creating = earlier.some((step) => /^(?:checkout|switch|branch|tag)$/.test(gitVerb(step)));
  const refs = [...pushedRefs(push, refspecs), ...creating ? ["HEAD"] : []];
  return [
    ...refs.length > 0 ? unpushed(push.cwd, refs, remote) : [],
    ...earlier.filter((step) => gitVerb(step) === "commit").flatMap((step) => commitFiles(step, preview))
  ];
}

// src/base/worktree.ts
function inWorktreeOf(project, path) {
  const [own, here] = [checkoutOf(project), checkoutOf(path)];
  const moved = own && here && here !== own && mainCheckout(here) === mainCheckout(own);
  return moved ? `${here}${project.slice(own.length)}` : project;
}

// src/steer/rules/root.ts
var rootFor = (project, path) => canonical(inWorktreeOf(project, path), "/");
var named = (paths, root) => [...new Set(paths)].filter((path) => isInside(path, root)).map((path) => shortPath(path, root));

// src/steer/rules/git-occasions.ts
function isReal({ argv }, verb) {
  const rehearsal = argv.includes("--dry-run") || argv.includes("--help") || argv[2] === "-h" || verb === "push" && argv.includes("-n");
  return argv[0] === "git" && argv[1] === verb && !rehearsal;
}
function inOtherRepository({ cwd }, project) {
  const root = rootFor(project, cwd);
  return checkoutOf(cwd) !== void 0 && !isInside(cwd, canonical(checkoutOf(root) ?? root, "/"));
}
function filesOf(steps, preview, root) {
  const paths = steps.flatMap((step) => (step.argv[1] === "commit" ? commitFiles : pushFiles)(step, preview));
  const written = new Set(writtenFiles(preview));
  return {
    files: named(paths, root),
    deleted: named(
      paths.filter((path) => !(0, import_node_fs4.existsSync)(path) && !written.has(path)),
      root
    ),
    unwritten: named(
      paths.filter((path) => written.has(path)),
      root
    )
  };
}
async function gitOccasions(shell, project, rules) {
  const { command, cwd } = shell;
  const rulesOn = (verb) => rules.filter((rule) => rule.event === `on_${verb}`);
  const verbs = ["commit", "push"].filter((verb) => command.includes(verb) && rulesOn(verb).length > 0);
  if (verbs.length === 0) return [];
  const preview = await (await Promise.resolve().then(() => __toESM(require("./record-effects-preview.js")))).previewCommand(shell);
  return verbs.flatMap((verb) => {
    const event = `on_${verb}`;
    const all = preview.steps.filter((step) => isReal(step, verb));
    if (all.length === 0 && !preview.understood && command.includes(`git ${verb}`))
      return [{ event, root: rootFor(project, cwd), files: [] }];
    const steps = all.filter((step) => !inOtherRepository(step, project));
    const last = steps.at(-1);
    if (!last) return [];
    const root = rootFor(project, last.cwd);
    const needsFiles = rulesOn(verb).some((rule) => rule.when.pattern || /file_path/i.test(rule.command));
    return [{ event, root, ...filesOf(needsFiles ? steps : [], preview, root) }];
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  gitOccasions
});
})
