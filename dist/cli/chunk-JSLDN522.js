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
var stdin_exports = {};
__export(stdin_exports, {
  PROGRAM: () => PROGRAM,
  checkerOf: () => checkerOf,
  hasTeamRules: () => hasTeamRules,
  init_code: () => init_code,
  init_schema: () => init_schema,
  init_scripts: () => init_scripts,
  init_team_rules: () => init_team_rules,
  objectSchema: () => objectSchema,
  readScript: () => readScript,
  runCode: () => runCode,
  scriptsOf: () => scriptsOf,
  underTeamRules: () => underTeamRules
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
function readScript(path) {
  const text = (0, import_chunk_NQL2BI4J.readSource)(path, SCRIPT_LIMIT);
  const garbled = text?.split("\n").some((line) => line.includes("�") && !line.trimStart().startsWith("#"));
  return garbled ? (0, import_chunk_NQL2BI4J.readText)(path, SCRIPT_LIMIT) : text;
}
function serverScript(path) {
  try {
    return (0, import_chunk_NQL2BI4J.readSource)(path, SCRIPT_LIMIT);
  } catch {
    return void 0;
  }
}
function scriptsOf(definition, cwd) {
  const named = (0, import_chunk_FTXRQUUK.agentsOf)(definition).flatMap(
    (agent) => (agent.servers ?? []).flatMap((server) => server.transport === "stdio" ? [server.command, ...server.args] : []).filter((word, index) => index === 0 || /\.(?:[cm]?[jt]s|py|rb|sh|php)$/.test(word)).map((word) => (0, import_node_path.resolve)(agent.cwd ?? cwd, word))
  );
  const run = (0, import_chunk_FTXRQUUK.stepsOf)(definition).flatMap(
    (step) => step.kind === "code" && "file" in step.source ? step.source.file : []
  );
  const texts = [
    ...[...run, ...definition.scripts ?? []].map((path) => [path, readScript(path)]),
    ...named.map((path) => [path, serverScript(path)])
  ];
  return Object.fromEntries(texts.filter(([, text]) => text !== void 0));
}
var SCRIPT_LIMIT;
var init_scripts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/scripts.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_FTXRQUUK.init_outline)();
    SCRIPT_LIMIT = 8 * import_chunk_NQL2BI4J.MB;
  }
});
var mergeReplies;
var init_reply = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/host/reply.ts"() {
    "use strict";
    mergeReplies = (a, b) => ({
      objection: b.objection?.decision === "deny" ? b.objection : a.objection ?? b.objection,
      context: [...a.context ?? [], ...b.context ?? []],
      notices: [...a.notices ?? [], ...b.notices ?? []]
    });
  }
});
async function objections(event, session) {
  const contracts = await (0, import_chunk_XPZODRP2.guardContracts)(event, session);
  if (contracts.objection || !(0, import_chunk_WCTFSYZS.hasRules)(session.project)) return contracts;
  return mergeReplies(contracts, await (0, import_chunk_XPZODRP2.rulesBeforeTool)(event, session));
}
async function changesOf(intent) {
  if (intent.type === "edit") return intent.paths.map((path) => ({ t: "changed", by: "edit", path }));
  return (await (await Promise.resolve(require("./preview-JVFSMINJ.js"))).previewCommand(intent)).changes;
}
async function underTeamRules(intent, run, work) {
  const { project, report } = run.options;
  if (!hasTeamRules(project)) return work();
  const session = new import_chunk_2GQNTQ26.Session(`run-${run.record.head.id}`, project);
  session.record({ t: "began" });
  const tell = ({ notices = [] }) => {
    for (const text of notices) report({ type: "note", text });
  };
  const common = { name: "kasi run", session: session.id, cwd: run.cwd, startedIn: project };
  const before = await objections({ ...common, type: "before-tool", intent, id: session.id }, session);
  tell(before);
  const { decision, reason } = before.objection ?? {};
  if (reason) throw new import_chunk_FTXRQUUK.Halt(decision === "ask" ? `${reason} A run cannot ask for it: do this step yourself.` : reason);
  const result = await work();
  const changes = (0, import_chunk_WCTFSYZS.hasRules)(project) ? await changesOf(intent) : [];
  if (changes.length === 0) return result;
  const call = { tool: intent.tool, input: {}, result: void 0, cwd: run.cwd };
  const after = await (0, import_chunk_XPZODRP2.rulesAfterChange)(changes, { ...common, type: "tool-done", call }, session);
  tell(after);
  if (after.context?.length) throw new import_chunk_FTXRQUUK.Halt(after.context.join("\n"));
  return result;
}
var hasTeamRules;
var init_team_rules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/team-rules.ts"() {
    "use strict";
    init_reply();
    (0, import_chunk_2GQNTQ26.init_session)();
    (0, import_chunk_XPZODRP2.init_rules)();
    (0, import_chunk_FTXRQUUK.init_run)();
    hasTeamRules = (project) => (0, import_chunk_WCTFSYZS.hasRules)(project) || (0, import_chunk_WCTFSYZS.contractPaths)(project).length > 0;
  }
});
function sourceOf({ source }, run) {
  if ("inline" in source) return source.inline;
  const text = readScript(source.file);
  if (text === void 0 || text !== run.scripts[source.file])
    throw new import_chunk_FTXRQUUK.Halt(`${source.file}: changed during the run. Resume it, and you will be asked to trust the new code.`);
  return text;
}
async function bash(step, text, launch, run) {
  const args = ["-c", text, "file" in step.source ? step.source.file : step.id];
  const call = { tool: "Bash", type: "shell", command: text, cwd: (0, import_chunk_TSU7IUVN.canonical)(launch.cwd, "/") };
  const { code, stdout, stderr } = await underTeamRules(call, run, () => run.children.run({ ...launch, args }));
  return {
    output: { stdout, stderr, exit_code: code },
    miss: code === 0 ? void 0 : `exit ${code}. ${(0, import_chunk_FTXRQUUK.lastOfBoth)(stdout, stderr)}`.trim(),
    work: { command: text, cwd: launch.cwd, output: `${stdout}${stderr}`.slice(-EVIDENCE_LIMIT), exit: code }
  };
}
function python(launch, run) {
  return (0, import_chunk_FTXRQUUK.withScratch)(async (scratch) => {
    const result = (0, import_node_path2.join)(scratch, "result.json");
    const args = ["-u", "-X", "utf8", "-c", PYTHON, result];
    const { code, stdout, stderr } = await run.children.run({ ...launch, args });
    if (code === 0) return (0, import_chunk_NQL2BI4J.readText)(result, import_chunk_7HZKQX67.SIZE_LIMIT) ?? "";
    throw new import_chunk_MCXJUDIM.KasiError((0, import_chunk_FTXRQUUK.lastOfBoth)(stdout, stderr.trimEnd().split("\n").at(-1) || `python3 exited with ${code}.`));
  });
}
async function runCode(step, data, run) {
  const text = sourceOf(step, run);
  const env = { ...run.env, ...await (0, import_chunk_7HZKQX67.mapValues)(step.env ?? {}, (template) => (0, import_chunk_7HZKQX67.render)(template, data)) };
  const launch = {
    program: PROGRAM[step.language],
    args: [],
    cwd: step.cwd ?? run.cwd,
    env,
    signal: run.signal,
    onOutput: (stream, text2) => run.options.report({ type: "output", id: step.id, stream, text: text2 })
  };
  if (step.language === "bash") return bash(step, text, launch, run);
  const { source } = step;
  const input = JSON.stringify({
    text,
    argument: step.argument ? await (0, import_chunk_7HZKQX67.evaluate)(step.argument, data) : data.previous,
    ..."file" in source ? { path: source.file, folder: (0, import_node_path2.dirname)(source.file), function: source.function ?? "main" } : { path: run.definition.path }
  });
  const result = await python({ ...launch, input }, run);
  const work = /subprocess|os\.system|pytest|unittest/.test(text) ? { session: "python" } : void 0;
  return { output: (0, import_chunk_7HZKQX67.parseJson)(result, "its result") ?? null, work };
}
var PROGRAM, EVIDENCE_LIMIT, PYTHON;
var init_code = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/code.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_FTXRQUUK.init_child)();
    (0, import_chunk_FTXRQUUK.init_run)();
    (0, import_chunk_FTXRQUUK.init_scratch)();
    init_scripts();
    init_team_rules();
    (0, import_chunk_7HZKQX67.init_values)();
    PROGRAM = { bash: "bash", python: "python3" };
    EVIDENCE_LIMIT = 3e4;
    PYTHON = `
import sys
sys.path[:] = [folder for folder in sys.path if folder]
import ast, json, os, textwrap, types

class Fields(dict):
    def __getattr__(self, name):
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None

def plain(value):
    if isinstance(value, (set, frozenset)):
        return list(value)
    return vars(value) if hasattr(value, '__dict__') and not isinstance(value, os.PathLike) else str(value)

job = json.loads(sys.stdin.buffer.read(), object_hook=Fields)
result = open(sys.argv.pop(), 'w')
sys.dont_write_bytecode = True
module = sys.modules['step'] = types.ModuleType('step')
module.__file__ = job.path
if 'function' in job:
    import inspect
    sys.path.insert(0, job.folder)
    exec(compile(job.text, job.path, 'exec'), vars(module))
    function = getattr(module, job.function)
    value = function(job.argument) if inspect.signature(function).parameters else function()
else:
    tree = ast.parse('async def step(step_input): pass')
    tree.body[0].body += ast.parse(textwrap.dedent(job.text), '<step>').body
    exec(compile(tree, '<step>', 'exec'), vars(module))
    value = module.step(job.argument)
if isinstance(value, types.CoroutineType):
    import asyncio
    value = asyncio.run(value)
json.dump(value, result, default=plain, allow_nan=False)
result.close()
`;
  }
});
async function checkerOf({ $schema: _draft, ...schema }) {
  const { Ajv } = await import("ajv");
  const ajv = new Ajv({ strict: false, validateFormats: false, meta: false, validateSchema: false });
  try {
    const fits = ajv.compile(schema);
    return (value) => fits(value) ? void 0 : ajv.errorsText(fits.errors, { dataVar: "it" });
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(`a JSON Schema is not valid (${(0, import_chunk_MCXJUDIM.messageOf)(error)}). Correct it.`);
  }
}
function objectSchema({ $schema: _draft, ...schema }) {
  if (schema.type === "object") return schema;
  const { $defs = {}, definitions = {}, ...value } = schema;
  return { type: "object", properties: { value }, required: ["value"], $defs, definitions };
}
var init_schema = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/schema.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
  }
});
