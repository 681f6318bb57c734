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
  define: () => define,
  doctor: () => doctor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EMTUMNUW = require("./chunk-EMTUMNUW.js");
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_CGRCEM4D = require("./chunk-CGRCEM4D.js");
var import_chunk_C3YEA7PK = require("./chunk-C3YEA7PK.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_FSPZZ3HW = require("./chunk-FSPZZ3HW.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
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
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_child_process2 = require("node:child_process");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_fs3 = require("node:fs");
function brokenPackages() {
  const load = (names2) => (0, import_node_child_process.spawnSync)(process.execPath, ["-e", LOADER, ...names2], {
    cwd: (0, import_chunk_LFYDB7WC.inPlugin)(),
    timeout: 3e4
  }).status === 0;
  const names = (0, import_chunk_ZFTGSOCG.packageNames)();
  return load(names) ? [] : names.filter((name) => !load([name]));
}
function reinstallPackages() {
  const verb = (0, import_node_fs.existsSync)((0, import_chunk_LFYDB7WC.inPlugin)("package-lock.json")) ? "ci" : "install";
  const { status, error } = (0, import_node_child_process.spawnSync)("npm", [verb, "--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund"], {
    cwd: (0, import_chunk_LFYDB7WC.inPlugin)(),
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32"
  });
  if (status !== 0) {
    throw new import_chunk_MCXJUDIM.KasiError(
      `npm ${verb} failed in ${(0, import_chunk_LFYDB7WC.inPlugin)()} (${error?.message ?? `exit ${status}`}). Check that npm works and the folder is writable.`
    );
  }
}
var LOADER;
var init_packages2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/doctor/packages.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_CGRCEM4D.init_driver)();
    LOADER = `process.argv.slice(1).forEach(async (name) => {
  const { default: Loaded } = await import(name);
  if (name === '${import_chunk_CGRCEM4D.SQLITE_PACKAGE}') new Loaded(':memory:').close();
})`;
  }
});
function samplePayloads(session, cwd) {
  const event = (name, fields) => ({ session_id: session, cwd, hook_event_name: name, ...fields });
  return {
    start: () => event("SessionStart", { source: "startup" }),
    prompt: (prompt) => event("UserPromptSubmit", { prompt }),
    shell: (command, stdout) => event("PostToolUse", { tool_name: "Bash", tool_input: { command }, tool_response: { stdout } }),
    stop: (message) => event("Stop", { last_assistant_message: message })
  };
}
var init_sample_payloads = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/sample-payloads.ts"() {
    "use strict";
  }
});
function selfTest() {
  const folder = (0, import_node_fs2.mkdtempSync)((0, import_node_path.join)((0, import_node_os.tmpdir)(), "kasi-doctor-"));
  const env = {
    ...process.env,
    KASIDIT_CENTER: (0, import_node_path.join)(folder, "center"),
    KASIDIT_LOG_ENABLED: "0",
    CLAUDE_PROJECT_DIR: folder
  };
  const sample = samplePayloads("self-test", folder);
  const hook = (payload) => {
    const { stdout, stderr, error, signal } = (0, import_node_child_process2.spawnSync)(process.execPath, [(0, import_chunk_LFYDB7WC.inPlugin)("dist", "hooks", "main.js")], {
      input: JSON.stringify(payload),
      env,
      encoding: "utf8",
      timeout: 2e4
    });
    if (error || signal) return `it did not finish (${error?.message ?? signal})`;
    return `${stdout}${stderr}`.trim();
  };
  try {
    (0, import_node_fs2.mkdirSync)((0, import_node_path.join)(folder, ".kasidit"));
    const steps = [
      ["start a session", sample.start(), /\[high\]/],
      ["route a prompt", sample.prompt("fix the crash in cart.js"), /kind=bug-fix/],
      ["catch a claim with no run", sample.stop("All tests pass."), /no-run/],
      ["record a run", sample.shell("(npm test) 2>&1 | tail -20", "Tests  3 passed (3)"), /^$/],
      [
        "accept a claim with a run",
        sample.stop("All tests pass."),
        /^{"systemMessage":"\[kasidit] tests ✓ 3 passed"}$/
      ]
    ];
    for (const [what, payload, expected] of steps) {
      const answer = hook(payload);
      if (!expected.test(answer)) return `the hook failed to ${what}: ${answer.slice(0, 300) || "it said nothing"}`;
    }
    return void 0;
  } finally {
    (0, import_node_fs2.rmSync)(folder, { recursive: true, force: true });
  }
}
var init_self_test = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/doctor/self-test.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    init_sample_payloads();
  }
});
function node() {
  return Number.parseInt(process.versions.node, 10) >= 20 ? ["ok", process.version] : ["fail", `${process.version} is too old. Install Node 20 or later.`];
}
function packages() {
  const broken = brokenPackages();
  if (broken.length === 0) return ["ok", `all ${(0, import_chunk_ZFTGSOCG.packageNames)().length} load`];
  return broken.every((name) => name === import_chunk_CGRCEM4D.SQLITE_PACKAGE) && (0, import_chunk_CGRCEM4D.builtInSqlite)() ? ["warn", `${import_chunk_CGRCEM4D.SQLITE_PACKAGE} does not load. Nothing is lost: search uses Node's own SQLite.`] : ["fail", `missing or broken: ${broken.join(", ")}. ${(0, import_chunk_ZFTGSOCG.repairAdvice)()}`];
}
function host() {
  const onPath = (0, import_chunk_6JYZCVVH.hostVersionOf)((0, import_chunk_IRU63HVA.findProgram)("claude"));
  const version = (0, import_chunk_6JYZCVVH.runningHostVersion)() ?? onPath;
  if (!version)
    return [
      "warn",
      `no claude on the PATH gave its version. Kasidit needs Claude Code ${import_chunk_6JYZCVVH.OLDEST_HOST.claims} or later.`
    ];
  const forClaims = (0, import_chunk_6JYZCVVH.tooOldFor)("claims", version);
  if (forClaims) return ["fail", forClaims];
  const forWorkflows = (0, import_chunk_6JYZCVVH.tooOldFor)("workflows", onPath);
  return forWorkflows ? ["warn", forWorkflows] : ["ok", `Claude Code ${version}`];
}
function config(project) {
  const { problems, mode, modeSource } = (0, import_chunk_WIRBAQWO.loadConfig)(project);
  if (problems.length > 0) return ["fail", problems.join(" ")];
  const unset = (0, import_chunk_WIRBAQWO.unsetKeys)((0, import_chunk_WIRBAQWO.readSettings)((0, import_chunk_LFYDB7WC.inCenter)("config.json")).providers, process.env);
  return unset.length > 0 ? ["warn", unset.join(" ")] : ["ok", (0, import_chunk_FSPZZ3HW.describeMode)(mode, modeSource, project)];
}
function storePaths(project) {
  const shared = (0, import_chunk_53EUKRL5.namesIn)((0, import_chunk_LFYDB7WC.inCenter)()).filter((name) => name.endsWith(".jsonl"));
  return [...shared.map((name) => (0, import_chunk_LFYDB7WC.inCenter)(name)), (0, import_chunk_LFYDB7WC.inProject)(project, "rules.jsonl")];
}
function isWritable(folder) {
  try {
    (0, import_node_fs3.accessSync)(folder, import_node_fs3.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
function stores(project) {
  const folder = (0, import_chunk_LFYDB7WC.ancestors)((0, import_chunk_LFYDB7WC.inCenter)("journals")).find(import_node_fs3.existsSync) ?? (0, import_chunk_LFYDB7WC.inCenter)();
  const writable = isWritable(folder);
  if (!writable && !(0, import_chunk_MCXJUDIM.inSandbox)())
    return ["fail", `${folder}: cannot be written. Mend its permissions, or set KASIDIT_CENTER to another folder.`];
  const files = storePaths(project).map((path) => ({ path, ...(0, import_chunk_S2V6GLHU.readJsonl)(path) }));
  const torn = files.filter((file) => file.torn > 0).map((file) => `${file.path}: ${(0, import_chunk_H2BQWUDX.count)(file.torn, "torn line")} skipped`);
  const rows = files.reduce((sum, file) => sum + file.rows.length, 0);
  const reach = writable ? "" : ", read-only in Claude Code's sandbox, which does not bind hooks";
  return torn.length > 0 ? ["warn", torn.join("; ")] : ["ok", `${(0, import_chunk_LFYDB7WC.inCenter)()} (${(0, import_chunk_H2BQWUDX.count)(rows, "record")})${reach}`];
}
function hooks() {
  const problem = selfTest();
  return problem ? ["fail", problem] : ["ok", "routed a prompt, caught a false claim and accepted a true one"];
}
function firing(project, session) {
  const off = (0, import_chunk_C3YEA7PK.whyHooksAreOff)(project, session);
  if (off) return ["fail", off];
  if (session && (0, import_chunk_C3YEA7PK.hooksHaveFired)(session)) return ["ok", "hooks have recorded this session"];
  const last = (0, import_chunk_C3YEA7PK.lastRecorded)();
  return last ? ["ok", `a session was last recorded at ${(0, import_chunk_H2BQWUDX.timestamp)(last)}. For a live check, run kasi doctor inside Claude Code.`] : ["warn", "no session is on record yet. Run kasi doctor inside Claude Code to see that its hooks fire."];
}
function original(project) {
  const found = (0, import_chunk_C3YEA7PK.settingsFiles)(project).filter(
    (path) => /kasi(?:dit)?-[a-z-]{1,30}\.(?:py|sh)/.test((0, import_chunk_NQL2BI4J.readSource)(path) ?? "")
  );
  return found.length > 0 ? ["warn", `the original Kasidit's hooks are still registered. Remove them from ${found.join(" and ")}.`] : ["ok", "no hook of the original Kasidit is registered"];
}
function live() {
  const installed = (0, import_chunk_EMTUMNUW.installedPlugins)();
  if (installed.some((id) => id.startsWith("kasidit-live@"))) return ["ok", "kasidit-live is installed"];
  return installed.includes("kasidit@kasidit") ? [
    "warn",
    "kasidit-live, which makes tool calls faster, is not installed. Run: claude plugin install kasidit-live@kasidit"
  ] : ["ok", "kasidit-live is optional, and no marketplace has installed it"];
}
function faults() {
  const recent = (0, import_chunk_BUV7UXG2.faultsSince)(new Date(Date.now() - FAULT_DAYS * 864e5));
  const latest = recent.slice(-5).map(({ ts, event, message }) => `
        ${ts} ${event}: ${message}`);
  return recent.length > 0 ? ["warn", `${(0, import_chunk_H2BQWUDX.count)(recent.length, "hook fault")} in ${FAULT_DAYS} days, latest last:${latest.join("")}`] : ["ok", `none in ${FAULT_DAYS} days`];
}
function examine(project, session = () => void 0) {
  const checks = {
    node,
    packages,
    config,
    stores,
    hooks,
    original,
    faults,
    host,
    firing: () => firing(project, session()),
    live
  };
  return Object.entries(checks).map(([name, check]) => {
    try {
      const [state, detail] = check(project);
      return { name, state, detail };
    } catch (error) {
      return { name, state: "fail", detail: (0, import_chunk_MCXJUDIM.messageOf)(error) };
    }
  });
}
var FAULT_DAYS;
var init_examine = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/doctor/examine.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_BUV7UXG2.init_faults)();
    (0, import_chunk_IRU63HVA.init_find_program)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_ZFTGSOCG.init_packages)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WIRBAQWO.init_providers)();
    (0, import_chunk_MCXJUDIM.init_sandbox)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_C3YEA7PK.init_hook_switch)();
    (0, import_chunk_EMTUMNUW.init_installed_plugins)();
    (0, import_chunk_6JYZCVVH.init_version)();
    (0, import_chunk_FSPZZ3HW.init_switch)();
    (0, import_chunk_CGRCEM4D.init_built_in_sqlite)();
    (0, import_chunk_CGRCEM4D.init_driver)();
    (0, import_chunk_C3YEA7PK.init_firing)();
    init_packages2();
    init_self_test();
    FAULT_DAYS = 7;
  }
});
function doctor(options) {
  if (options.fix) reinstallPackages();
  const checks = examine((0, import_chunk_PWFBJNIX.currentProject)(), () => (0, import_chunk_7WJAQJIX.optionalSession)(options));
  const ok = checks.every(({ state }) => state !== "fail");
  (0, import_chunk_7WJAQJIX.print)(
    options,
    { ok, checks },
    checks.map(({ name, state, detail }) => `${MARK[state]}  ${name.padEnd(9)} ${detail}`).join("\n")
  );
  if (!ok) process.exitCode = 1;
}
function define(command) {
  command.description("check Node, Claude Code, the packages, the settings, the stores and that hooks fire").option("--fix", "reinstall the plugin's packages first").action(doctor);
}
var MARK;
var init_doctor = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/doctor.ts"() {
    init_examine();
    init_packages2();
    (0, import_chunk_7WJAQJIX.init_common)();
    MARK = { ok: "ok  ", warn: "warn", fail: "FAIL" };
  }
});
init_doctor();
