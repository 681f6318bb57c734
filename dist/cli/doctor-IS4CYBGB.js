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
var import_chunk_LGIPPAVF = require("./chunk-LGIPPAVF.js");
var import_chunk_AGUX2CZD = require("./chunk-AGUX2CZD.js");
var import_chunk_SDDLKDEW = require("./chunk-SDDLKDEW.js");
var import_chunk_UYNBGP7F = require("./chunk-UYNBGP7F.js");
var import_chunk_RN6XSMTF = require("./chunk-RN6XSMTF.js");
var import_chunk_VBVRLA4T = require("./chunk-VBVRLA4T.js");
var import_chunk_5GCCKII5 = require("./chunk-5GCCKII5.js");
var import_chunk_OUAEDR4I = require("./chunk-OUAEDR4I.js");
var import_chunk_FOJTX3VP = require("./chunk-FOJTX3VP.js");
var import_chunk_BDSCI2OZ = require("./chunk-BDSCI2OZ.js");
var import_chunk_UCZIT554 = require("./chunk-UCZIT554.js");
var import_chunk_JQRGM7XR = require("./chunk-JQRGM7XR.js");
var import_chunk_YS5JU7ZK = require("./chunk-YS5JU7ZK.js");
var import_chunk_APNTXDKN = require("./chunk-APNTXDKN.js");
var import_chunk_DFRBS4UD = require("./chunk-DFRBS4UD.js");
var import_chunk_EMMPVGLW = require("./chunk-EMMPVGLW.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_child_process2 = require("node:child_process");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");
var faultLog, faultsSince;
var init_faults = (0, import_chunk_EMMPVGLW.__esm)({
  "src/base/faults.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_VBVRLA4T.init_jsonl)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_UCZIT554.init_redact)();
    (0, import_chunk_JQRGM7XR.init_words)();
    faultLog = () => (0, import_chunk_BDSCI2OZ.inCenter)("faults.jsonl");
    faultsSince = (date) => (0, import_chunk_VBVRLA4T.readJsonl)(faultLog()).rows.filter((fault) => String(fault.ts) >= (0, import_chunk_JQRGM7XR.timestamp)(date));
  }
});
function brokenPackages() {
  const load = (names2) => (0, import_node_child_process.spawnSync)(process.execPath, ["-e", "Promise.all(process.argv.slice(1).map((name) => import(name)))", ...names2], {
    cwd: (0, import_chunk_BDSCI2OZ.inPlugin)(),
    timeout: 3e4
  }).status === 0;
  const names = (0, import_chunk_LGIPPAVF.packageNames)();
  return load(names) ? [] : names.filter((name) => !load([name]));
}
function reinstallPackages() {
  const verb = (0, import_node_fs.existsSync)((0, import_chunk_BDSCI2OZ.inPlugin)("package-lock.json")) ? "ci" : "install";
  const { status, error } = (0, import_node_child_process.spawnSync)("npm", [verb, "--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund"], {
    cwd: (0, import_chunk_BDSCI2OZ.inPlugin)(),
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32"
  });
  if (status !== 0) {
    throw new import_chunk_DFRBS4UD.KasiError(
      `npm ${verb} failed in ${(0, import_chunk_BDSCI2OZ.inPlugin)()} (${error?.message ?? `exit ${status}`}). Check that npm works and the folder is writable.`
    );
  }
}
var init_packages2 = (0, import_chunk_EMMPVGLW.__esm)({
  "src/doctor/packages.ts"() {
    "use strict";
    (0, import_chunk_DFRBS4UD.init_errors)();
    (0, import_chunk_LGIPPAVF.init_packages)();
    (0, import_chunk_BDSCI2OZ.init_places)();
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
var init_sample_payloads = (0, import_chunk_EMMPVGLW.__esm)({
  "src/host/sample-payloads.ts"() {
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
    const { stdout, stderr, error, signal } = (0, import_node_child_process2.spawnSync)(process.execPath, [(0, import_chunk_BDSCI2OZ.inPlugin)("dist", "hooks", "main.js")], {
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
      ["record a run", sample.shell("(npm test) 2>&1 | tail -3", "Tests  3 passed (3)"), /^$/],
      ["accept a claim with a run", sample.stop("All tests pass."), /^$/]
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
var init_self_test = (0, import_chunk_EMMPVGLW.__esm)({
  "src/doctor/self-test.ts"() {
    "use strict";
    (0, import_chunk_BDSCI2OZ.init_places)();
    init_sample_payloads();
  }
});
function node() {
  return Number.parseInt(process.versions.node, 10) >= 20 ? ["ok", process.version] : ["fail", `${process.version} is too old. Install Node 20 or later.`];
}
function packages() {
  const broken = brokenPackages();
  return broken.length > 0 ? ["fail", `missing or broken: ${broken.join(", ")}. ${(0, import_chunk_LGIPPAVF.repairAdvice)()}`] : ["ok", `all ${(0, import_chunk_LGIPPAVF.packageNames)().length} load`];
}
function config(project) {
  const { problems, mode, modeSource } = (0, import_chunk_RN6XSMTF.loadConfig)(project);
  return problems.length > 0 ? ["fail", problems.join(" ")] : ["ok", (0, import_chunk_UYNBGP7F.describeMode)(mode, modeSource, project)];
}
function storePaths(project) {
  const shared = (0, import_chunk_SDDLKDEW.namesIn)((0, import_chunk_BDSCI2OZ.inCenter)()).filter((name) => name.endsWith(".jsonl"));
  return [...shared.map((name) => (0, import_chunk_BDSCI2OZ.inCenter)(name)), (0, import_chunk_BDSCI2OZ.inProject)(project, "rules.jsonl")];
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
  const folder = (0, import_chunk_BDSCI2OZ.ancestors)((0, import_chunk_BDSCI2OZ.inCenter)("journals")).find(import_node_fs3.existsSync) ?? (0, import_chunk_BDSCI2OZ.inCenter)();
  if (!isWritable(folder))
    return [
      "fail",
      `${folder}: cannot be written. Mend its permissions, or if this shell is sandboxed, run kasi doctor outside it.`
    ];
  const files = storePaths(project).map((path) => ({ path, ...(0, import_chunk_VBVRLA4T.readJsonl)(path) }));
  const torn = files.filter((file) => file.torn > 0).map((file) => `${file.path}: ${(0, import_chunk_JQRGM7XR.count)(file.torn, "torn line")} skipped`);
  const rows = files.reduce((sum, file) => sum + file.rows.length, 0);
  return torn.length > 0 ? ["warn", torn.join("; ")] : ["ok", `${(0, import_chunk_BDSCI2OZ.inCenter)()} (${(0, import_chunk_JQRGM7XR.count)(rows, "record")})`];
}
function hooks() {
  const problem = selfTest();
  return problem ? ["fail", problem] : ["ok", "routed a prompt, caught a false claim and accepted a true one"];
}
function original(project) {
  const settings = [
    (0, import_node_path2.join)((0, import_chunk_BDSCI2OZ.hostHome)(), "settings.json"),
    ...["settings.json", "settings.local.json"].map((name) => (0, import_node_path2.join)(project, ".claude", name))
  ];
  const found = settings.filter((path) => /kasi(?:dit)?-[a-z-]{1,30}\.(?:py|sh)/.test((0, import_chunk_YS5JU7ZK.readSource)(path) ?? ""));
  return found.length > 0 ? ["warn", `the original Kasidit's hooks are still registered. Remove them from ${found.join(" and ")}.`] : ["ok", "no hook of the original Kasidit is registered"];
}
function faults() {
  const recent = faultsSince(new Date(Date.now() - FAULT_DAYS * 864e5));
  const latest = recent.slice(-5).map(({ ts, event, message }) => `
        ${ts} ${event}: ${message}`);
  return recent.length > 0 ? ["warn", `${(0, import_chunk_JQRGM7XR.count)(recent.length, "hook fault")} in ${FAULT_DAYS} days, latest last:${latest.join("")}`] : ["ok", `none in ${FAULT_DAYS} days`];
}
function examine(project) {
  return Object.entries({ node, packages, config, stores, hooks, original, faults }).map(([name, check]) => {
    try {
      const [state, detail] = check(project);
      return { name, state, detail };
    } catch (error) {
      return { name, state: "fail", detail: (0, import_chunk_DFRBS4UD.messageOf)(error) };
    }
  });
}
var FAULT_DAYS;
var init_examine = (0, import_chunk_EMMPVGLW.__esm)({
  "src/doctor/examine.ts"() {
    "use strict";
    (0, import_chunk_RN6XSMTF.init_config)();
    (0, import_chunk_DFRBS4UD.init_errors)();
    init_faults();
    (0, import_chunk_SDDLKDEW.init_folder)();
    (0, import_chunk_VBVRLA4T.init_jsonl)();
    (0, import_chunk_LGIPPAVF.init_packages)();
    (0, import_chunk_BDSCI2OZ.init_places)();
    (0, import_chunk_YS5JU7ZK.init_text)();
    (0, import_chunk_JQRGM7XR.init_words)();
    (0, import_chunk_UYNBGP7F.init_switch)();
    init_packages2();
    init_self_test();
    FAULT_DAYS = 7;
  }
});
function doctor(options) {
  if (options.fix) reinstallPackages();
  const checks = examine((0, import_chunk_RN6XSMTF.currentProject)());
  const ok = checks.every(({ state }) => state !== "fail");
  (0, import_chunk_RN6XSMTF.print)(
    options,
    { ok, checks },
    checks.map(({ name, state, detail }) => `${MARK[state]}  ${name.padEnd(9)} ${detail}`).join("\n")
  );
  if (!ok) process.exitCode = 1;
}
function define(command) {
  command.description("check Node, the packages, the settings, the stores and the hooks").option("--fix", "reinstall the plugin's packages first").action(doctor);
}
var MARK;
var init_doctor = (0, import_chunk_EMMPVGLW.__esm)({
  "src/cli/doctor.ts"() {
    init_examine();
    init_packages2();
    (0, import_chunk_RN6XSMTF.init_common)();
    MARK = { ok: "ok  ", warn: "warn", fail: "FAIL" };
  }
});
init_doctor();
