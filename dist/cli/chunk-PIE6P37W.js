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
  Project: () => Project,
  beside: () => beside,
  cite: () => cite,
  init_project: () => init_project,
  init_scripts: () => init_scripts,
  init_tasks: () => init_tasks,
  isSample: () => isSample,
  isUnder: () => isUnder,
  placeOf: () => placeOf,
  rootTasks: () => rootTasks,
  scriptOf: () => scriptOf,
  scriptsOf: () => scriptsOf,
  testCommands: () => testCommands
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var cite, placeOf, beside, isUnder, isSample, Project;
var init_project = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/project.ts"() {
    "use strict";
    (0, import_chunk_UAANWTMJ.init_committed_link)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    cite = ({ file, line }) => `${file}:${line}`;
    placeOf = ({ file, line }) => ({ file, line });
    beside = (file, name) => import_node_path.posix.join((0, import_chunk_NCY3GMOH.folderOf)(file), name.replaceAll("\\", "/")).replace(/\/$/, "");
    isUnder = (path, folder) => folder === "." || path === folder || path.startsWith(`${folder}/`);
    isSample = (path) => /(?:^|\/)(?:tests?|__tests__|e2e|fixtures|__fixtures__|testdata|examples?|\.devcontainer)\/|(?:[._]test|\.spec)\.(?:[cm]?[jt]sx?|go|py)$|(?:^|\/)(?:test_[^/]*|conftest)\.py$/.test(
      path
    );
    Project = class _Project {
      constructor(root, allFiles) {
        this.root = root;
        this.allFiles = allFiles;
        this.files = allFiles.filter(
          (path) => !isSample(path) && (!(0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path) || path.endsWith("Dockerfile"))
        );
        this.known = new Set(allFiles);
      }
      root;
      allFiles;
      files;
      known;
      unread = /* @__PURE__ */ new Map();
      static async open(root) {
        return new _Project(root, await (0, import_chunk_3JXE3CEQ.listFiles)(root));
      }
      get problems() {
        return [...this.unread.values()];
      }
      has(path) {
        return this.known.has(path);
      }
      /** Unlike `has`, it knows ignored files and follows links. */
      isFile(path) {
        const full = (0, import_node_path.join)(this.root, path);
        return (0, import_node_fs.existsSync)(full) && (0, import_node_fs.statSync)(full).isFile();
      }
      named(pattern) {
        return this.files.filter((path) => pattern.test((0, import_chunk_TSU7IUVN.baseName)(path)));
      }
      /** `message` must hold nothing of the file's text. */
      complain(file, line, message) {
        this.unread.set(`${file}:${line}`, { file, line, message });
      }
      /** Empty for a file that is absent or cannot be read. */
      text(file, limit = import_chunk_NQL2BI4J.MB) {
        const path = (0, import_node_path.join)(this.root, file);
        try {
          (0, import_chunk_UAANWTMJ.refuseCommittedLinkOut)(path);
          return (0, import_chunk_NQL2BI4J.readSource)(path, limit) ?? "";
        } catch (error) {
          this.complain(file, 1, (0, import_chunk_MCXJUDIM.reasonOf)(error, path));
          return "";
        }
      }
      /** As `text`, for a file that may turn out to be none of our business: a failure is no problem. */
      peek(file) {
        const path = (0, import_node_path.join)(this.root, file);
        return (0, import_chunk_UAANWTMJ.committedLinkOut)(path) ? "" : (0, import_chunk_NQL2BI4J.sourceLines)(path, import_chunk_NQL2BI4J.MB)?.join("\n") ?? "";
      }
      /** The first line of a file that matches, leaving out comments. */
      find(file, pattern) {
        const lines = this.peek(file).split("\n");
        const index = lines.findIndex((line) => !/^\s*(?:#|\/\/|--|\/?\*)/.test(line) && pattern.test(line));
        return index < 0 ? void 0 : { file, line: index + 1 };
      }
    };
  }
});
function manifestTasks(project, folder) {
  const manager = LOCK_FILES.find(([file]) => project.has(import_node_path2.posix.join(folder, file)) || project.has(file))?.[1] ?? "npm";
  return Object.entries({ "composer.json": "composer", "package.json": manager }).flatMap(([manifest, runner]) => {
    const file = import_node_path2.posix.join(folder, manifest);
    const text = project.peek(file);
    const rows = text.split("\n");
    const start = Math.max(
      rows.findIndex((row) => row.includes('"scripts"')),
      0
    );
    const keys = rows.map((row, index) => [index < start ? "" : /^\s*"([^"]*)"\s*:/.exec(row)?.[1], index]);
    const rowOf = new Map(keys.reverse());
    return Object.entries((0, import_chunk_YS7CIJEK.asObject)((0, import_chunk_YS7CIJEK.parseObject)(text)?.scripts)).filter(([name, body]) => body && !name.startsWith("-")).map(([name, body]) => ({
      name,
      command: `${runner} run ${(0, import_chunk_GHBBKITP.shellWord)(name)}`,
      body: [body].flat().filter((part) => typeof part === "string").join("\n"),
      file,
      line: (rowOf.get(name) ?? start) + 1
    }));
  });
}
function runnerTasks(project, folder) {
  return RUNNERS.flatMap(([runner, names, opening]) => {
    const file = names.map((name) => import_node_path2.posix.join(folder, name)).find((path) => project.has(path));
    if (!file) return [];
    const tasks = [];
    let open;
    let depth = 0;
    let inTasks = runner !== "task";
    for (const [index, row] of project.peek(file).split("\n").entries()) {
      const indent = row.search(/\S/);
      if (indent < 0 || row[indent] === "#") continue;
      if (open && indent > depth) {
        open.body += `
${row}`;
        continue;
      }
      if (runner === "task" && indent === 0) inTasks = row.startsWith("tasks:");
      const name = inTasks ? opening.exec(row)?.[1] : void 0;
      const body = row.slice(indent + (name?.length ?? 0));
      open = name ? { name, command: `${runner} ${name}`, body, file, line: index + 1 } : void 0;
      depth = indent;
      if (open) tasks.push(open);
    }
    return tasks;
  });
}
function rootTasks(project) {
  const scripts = project.files.filter((file) => SHELL_SCRIPT.test(file)).map((file) => ({
    name: import_node_path2.posix.basename(file, ".sh"),
    command: `./${file}`,
    body: project.peek(file).replace(/^[ \t]*#.*/gm, ""),
    file,
    line: 1
  }));
  return [...manifestTasks(project, "."), ...runnerTasks(project, "."), ...scripts];
}
var LOCK_FILES, RUNNERS, SHELL_SCRIPT;
var init_tasks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/tasks.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_GHBBKITP.init_shell_quote)();
    LOCK_FILES = Object.entries({
      "pnpm-lock.yaml": "pnpm",
      "yarn.lock": "yarn",
      "bun.lock": "bun",
      "bun.lockb": "bun"
    });
    RUNNERS = [
      ["make", ["GNUmakefile", "Makefile", "makefile"], /^(\w[\w./-]{0,100}) {0,9}:(?!:?=)/],
      ["just", ["justfile", "Justfile", ".justfile"], /^@?(\w[\w-]{0,100})(?: [^:]{0,200})?:(?!=)/],
      ["task", ["Taskfile.yml", "Taskfile.yaml", "taskfile.yml"], /^ {1,4}["']?(\w[\w:-]{0,100})["']?:(?: |$)/]
    ];
    SHELL_SCRIPT = /^(?:(?:scripts?|bin|deploy|ops|tools)\/)?[\w.-]+\.sh$|^(?:scripts?|bin)\/[\w-]+$/;
  }
});
function scriptsOf(project, folder, names) {
  const first = (tasks) => names.flatMap((name) => tasks.filter((task) => task.name === name).map(({ command }) => command)).slice(0, 1);
  const scripts = manifestTasks(project, folder).filter(({ body }) => !body.includes("no test specified"));
  const found = [...(0, import_chunk_6ID37JPT.groupBy)(scripts, ({ file }) => file).values()].flatMap(first);
  return found.length > 0 ? found : first(runnerTasks(project, folder));
}
function testCommands(project, folder) {
  const usesPytest = project.peek(import_node_path3.posix.join(folder, "pyproject.toml")).includes("pytest");
  const runner = usesPytest ? "pytest" : TEST_RUNNERS.find(([file]) => project.has(import_node_path3.posix.join(folder, file)))?.[1];
  const scripts = scriptsOf(project, folder, ["test"]);
  const coversRunner = scripts.some((script) => /^(?:make|just|task|composer) /.test(script));
  return runner && !coversRunner ? [...scripts, runner] : scripts;
}
var scriptOf, TEST_RUNNERS;
var init_scripts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/scripts.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    init_tasks();
    scriptOf = (project, folder, names) => scriptsOf(project, folder, names)[0];
    TEST_RUNNERS = Object.entries({
      artisan: "php artisan test",
      "manage.py": "python manage.py test",
      "pytest.ini": "pytest",
      "go.mod": "go test ./...",
      "Cargo.toml": "cargo test",
      mvnw: "./mvnw test",
      gradlew: "./gradlew test",
      "pom.xml": "mvn test"
    });
  }
});
