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
  applyBuiltin: () => applyBuiltin,
  fork: () => fork,
  init_state: () => init_state,
  init_unwrap: () => init_unwrap,
  isUnresolved: () => isUnresolved,
  merge: () => merge,
  moved: () => moved,
  newShell: () => newShell,
  programName: () => programName,
  setOptions: () => setOptions,
  unwrap: () => unwrap
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var RUN, EXEC, DASHES, TIMEOUT, DOCKER, WRAPPERS;
var init_wrappers = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/wrappers.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_dart)();
    (0, import_chunk_5FL7IQ6H.init_node)();
    (0, import_chunk_5FL7IQ6H.init_perl)();
    (0, import_chunk_5FL7IQ6H.init_php)();
    (0, import_chunk_5FL7IQ6H.init_python)();
    (0, import_chunk_5FL7IQ6H.init_ruby)();
    (0, import_chunk_5FL7IQ6H.init_rust)();
    RUN = { verbs: "run" };
    EXEC = { verbs: "exec" };
    DASHES = { marker: "--" };
    TIMEOUT = { valued: "-k -s --kill-after --signal", operands: 1 };
    DOCKER = {
      verbs: "exec run",
      fillers: "compose container",
      valued: "-f --file -p --project-name --profile --project-directory --env-file -e --env -u --user -w --workdir -v --volume --name --network --net --entrypoint --platform --mount --publish -l --label -m --memory --cpus --add-host --gpus --index --context -H --pull --shm-size --cap-add --tmpfs -h --hostname --volumes-from --security-opt --device",
      operands: 1,
      container: true
    };
    WRAPPERS = {
      ...(0, import_chunk_5FL7IQ6H.nodeWrappers)(),
      ...(0, import_chunk_5FL7IQ6H.pythonWrappers)(),
      ...(0, import_chunk_5FL7IQ6H.phpWrappers)(),
      ...(0, import_chunk_5FL7IQ6H.rubyWrappers)(),
      ...(0, import_chunk_5FL7IQ6H.dartWrappers)(),
      ...(0, import_chunk_5FL7IQ6H.perlWrappers)(),
      ...(0, import_chunk_5FL7IQ6H.rustWrappers)(),
      env: { valued: "-u --unset", folder: "-C --chdir", script: "-S --split-string", scriptGoesOn: true },
      busybox: {},
      toybox: {},
      watch: { valued: "-n --interval", shell: "always" },
      time: { valued: "-f -o --format --output" },
      timeout: TIMEOUT,
      gtimeout: TIMEOUT,
      nice: { valued: "-n --adjustment" },
      ionice: { valued: "-c -n" },
      nohup: {},
      setsid: {},
      caffeinate: { valued: "-t -w" },
      unbuffer: {},
      winpty: {},
      chronic: {},
      sudo: { valued: "-u -g -h -p -C -T -U --user --group", folder: "-D --chdir", inert: "-l -e -v" },
      doas: { valued: "-u" },
      command: { inert: "-v -V" },
      builtin: {},
      exec: { valued: "-a" },
      stdbuf: { valued: "-i -o -e" },
      flock: { valued: "-w -E --timeout", script: "-c", operands: 1 },
      "xvfb-run": { valued: "-s -n -f -e -p -w --server-args --server-num" },
      "cross-env": {},
      "cross-env-shell": { shell: "always" },
      dotenv: { fillers: "run", valued: "-e -f -v -c --file", inert: "-p" },
      dotenvx: { verbs: "run", ...DASHES },
      "env-cmd": { valued: "-f -e -r --file --environments" },
      doppler: { verbs: "run", script: "--command", ...DASHES },
      op: { verbs: "run", ...DASHES },
      infisical: { verbs: "run", ...DASHES },
      "aws-vault": { verbs: "exec", ...DASHES },
      direnv: { verbs: "exec", operands: 1 },
      rtk: { fillers: "test proxy err summary", shell: "single" },
      asdf: EXEC,
      mise: { verbs: "exec x", script: "-c --command", folder: "-C --cd", ...DASHES },
      devbox: RUN,
      nix: { verbs: "develop shell", marker: "-c --command" },
      "nix-shell": { script: "--run --command", ...DASHES },
      docker: DOCKER,
      podman: DOCKER,
      "docker-compose": DOCKER,
      "podman-compose": DOCKER,
      kubectl: { verbs: "exec", valued: "-n --namespace --context -c", container: true, ...DASHES },
      ssh: { valued: "-i -p -o -l -F -J -L -R -D -b -c -E", operands: 1, shell: "always", container: true },
      parallel: {
        valued: "-j --jobs -P -n -N -L -I -a -d -S --max-args --arg-file --colsep --delay --halt --joblog --results --retries --timeout",
        inert: "--dry-run --dryrun",
        inputs: "::: :::+ :::: ::::+",
        shell: "always",
        fed: true
      },
      xargs: { valued: "-I -n -P -L -d -a -E -s -J --max-args --max-procs --delimiter", fed: true }
    };
  }
});
function programName(written) {
  const name = written.slice(Math.max(written.lastIndexOf("/"), written.lastIndexOf("\\")) + 1);
  return (0, import_chunk_H2BQWUDX.among)(".exe .cmd .bat", name.slice(-4)) ? name.slice(0, -4) : name;
}
function withoutVersion(word) {
  const cut = word.includes("==") ? word.indexOf("==") : word.indexOf("@", 1);
  return cut > 0 && !word.includes("/", cut) ? word.slice(0, cut) : word;
}
function splitOption(word, { scriptGoesOn }) {
  const joined = scriptGoesOn && /^-[iv]{0,4}S(.*)/s.exec(word);
  if (!joined) return word.split("=");
  return joined[1] ? ["-S", joined[1]] : ["-S"];
}
function scriptOf(words, { inputs }) {
  const cut = words.findIndex((word) => (0, import_chunk_H2BQWUDX.among)(inputs, word));
  if (cut < 0) return words.join(" ");
  const given = words.slice(cut).filter((word) => !(0, import_chunk_H2BQWUDX.among)(inputs, word));
  return cut === 0 ? given.join("\n") : [...words.slice(0, cut), ...given.map(import_chunk_GHBBKITP.singleQuoted)].join(" ");
}
function takeOff(wrapper, from) {
  const { words } = from;
  const folders = [...from.folders];
  let needsVerb = wrapper.verbs !== void 0;
  let operands = wrapper.operands ?? 0;
  let marked = wrapper.marker === void 0;
  let script;
  let filled = false;
  let at = 1;
  for (; at < words.length && script === void 0; at++) {
    const word = words[at] ?? "";
    if (!needsVerb && operands === 0 && (0, import_chunk_H2BQWUDX.among)(wrapper.marker ?? "--", word)) {
      marked = true;
      at++;
      break;
    }
    if (word.startsWith("-")) {
      const [option = "", ...attached] = splitOption(word, wrapper);
      if ((0, import_chunk_H2BQWUDX.among)(wrapper.inert, option)) return void 0;
      if ((0, import_chunk_H2BQWUDX.among)(wrapper.roams, option)) folders.push(void 0);
      if (![wrapper.valued, wrapper.folder, wrapper.script].some((list) => (0, import_chunk_H2BQWUDX.among)(list, option))) continue;
      const value = attached.length > 0 ? attached.join("=") : words[++at];
      if ((0, import_chunk_H2BQWUDX.among)(wrapper.folder, option)) folders.push(value);
      if ((0, import_chunk_H2BQWUDX.among)(wrapper.script, option)) script = value;
    } else if (!filled && (needsVerb || !wrapper.verbs) && (0, import_chunk_H2BQWUDX.among)(wrapper.fillers, word)) filled = true;
    else if (needsVerb) {
      if (!(0, import_chunk_H2BQWUDX.among)(wrapper.verbs, word)) return void 0;
      needsVerb = false;
    } else if (operands > 0) operands--;
    else if (wrapper.marker === "-m") return void 0;
    else if (marked && !isAssignment(word)) break;
  }
  const inner = words.slice(at);
  const first = inner[0];
  if (needsVerb) return void 0;
  if (script === void 0) {
    if (!marked || first === void 0 || wrapper.only && !(0, import_chunk_H2BQWUDX.among)(wrapper.only, first)) return void 0;
    const spelled = wrapper.shell === "single" && inner.length === 1 && first.includes(" ");
    if (spelled || wrapper.shell === "always") script = scriptOf(inner, wrapper);
    if (wrapper.versioned) inner[0] = withoutVersion(first);
  } else if (wrapper.scriptGoesOn) script = [script, ...inner.map(import_chunk_GHBBKITP.singleQuoted)].join(" ");
  return {
    words: script === void 0 ? inner : words,
    wrappers: [...from.wrappers, ...words.slice(0, at)],
    folders: from.container ? from.folders : folders,
    script,
    container: from.container ?? wrapper.container,
    fed: from.fed ?? wrapper.fed
  };
}
function withoutGitOptions(from) {
  const { words } = from;
  const folders = [...from.folders];
  let at = 1;
  for (; words[at]?.startsWith("-"); at++) {
    if (words[at] === "-C" && !from.container) folders.push(words[at + 1]);
    if ((0, import_chunk_H2BQWUDX.among)(GIT_VALUED, words[at] ?? "")) at++;
  }
  return at < words.length ? { ...from, folders, words: [...words.slice(0, 1), ...words.slice(at)] } : from;
}
function unwrap(words) {
  let command = { words, wrappers: [], folders: [] };
  for (let count = 0; count < MAX_WRAPPERS && command.script === void 0; count++) {
    const written = programName(command.words[0] ?? "");
    if (written === "git") return withoutGitOptions(command);
    const name = written.startsWith("python") ? "python" : written;
    const forms = Object.hasOwn(WRAPPERS, name) ? [WRAPPERS[name] ?? []].flat() : [];
    let inner;
    for (const form of forms) inner ??= takeOff(form, command);
    if (!inner) break;
    command = inner;
  }
  return command;
}
var MAX_WRAPPERS, GIT_VALUED, isAssignment;
var init_unwrap = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/unwrap.ts"() {
    "use strict";
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_wrappers();
    MAX_WRAPPERS = 16;
    GIT_VALUED = "-C -c --git-dir --work-tree --namespace --config-env";
    isAssignment = (word) => word.includes("=") && /^[A-Za-z_]\w*=/.test(word);
  }
});
function newShell(place, home) {
  const variables = new Map(home === void 0 ? [] : [["HOME", home]]);
  return { place, pushed: [], variables, functions: /* @__PURE__ */ new Map(), errexit: false, pipefail: false };
}
function moved(place, folder) {
  if (folder === void 0 || isUnresolved(folder) || folder.includes("*")) return { cwd: place.cwd, unknown: true };
  return { cwd: (0, import_chunk_TSU7IUVN.canonical)(folder, place.cwd), unknown: (0, import_chunk_TSU7IUVN.isAbsolute)(folder) ? void 0 : place.unknown };
}
function merge(shell, branch) {
  if (branch.place.cwd !== shell.place.cwd || branch.place.unknown) shell.place = moved(shell.place, void 0);
  for (const [name, value] of shell.variables) if (branch.variables.get(name) !== value) shell.variables.delete(name);
  for (const [name, body] of branch.functions) shell.functions.set(name, body);
  shell.errexit &&= branch.errexit;
  shell.pipefail &&= branch.pipefail;
  if (shell.mayHaveLeft !== "quietly") shell.mayHaveLeft = branch.mayHaveLeft ?? shell.mayHaveLeft;
}
function setOptions(shell, args) {
  let at = 0;
  for (let arg = args[at]; arg?.startsWith("-") || arg?.startsWith("+"); arg = args[++at]) {
    if (arg.startsWith("--")) continue;
    const named = arg.endsWith("o") ? args[++at] : void 0;
    if (arg.includes("e") || named === "errexit") shell.errexit = arg.startsWith("-");
    if (named === "pipefail") shell.pipefail = arg.startsWith("-");
  }
  return args.slice(at);
}
function changeFolder(shell, name, args) {
  const from = shell.place;
  const folder = args.find((arg) => arg === "-" || !arg.startsWith("-"));
  if (name === "popd") shell.place = shell.pushed.pop() ?? moved(from, void 0);
  else if (folder === "-") shell.place = shell.previous ?? moved(from, void 0);
  else shell.place = moved(from, folder ?? (name === "cd" ? shell.variables.get("HOME") : void 0));
  if (name === "pushd") shell.pushed.push(from);
  shell.previous = from;
}
function applyBuiltin(shell, step) {
  const [name = "", ...args] = step.argv;
  if ((0, import_chunk_H2BQWUDX.among)("cd pushd popd", name)) changeFolder(shell, name, args);
  else if (name === "set") setOptions(shell, args);
  else if ((0, import_chunk_H2BQWUDX.among)("unset read", name)) for (const arg of args) shell.variables.delete(arg);
  else if ((0, import_chunk_H2BQWUDX.among)("export local declare readonly typeset", name)) {
    for (const arg of args.filter(isAssignment)) {
      const cut = arg.indexOf("=");
      if (isUnresolved(arg.slice(cut + 1))) shell.variables.delete(arg.slice(0, cut));
      else shell.variables.set(arg.slice(0, cut), arg.slice(cut + 1));
    }
  }
}
var fork, isUnresolved;
var init_state = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/shell/state.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_unwrap();
    fork = (shell) => ({
      ...shell,
      pushed: [...shell.pushed],
      variables: new Map(shell.variables),
      functions: new Map(shell.functions)
    });
    isUnresolved = (word) => word.startsWith("~") || word.includes("$") || word.includes("`");
  }
});
