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
  NOT_STARTED: () => NOT_STARTED,
  checksInLog: () => checksInLog,
  checksOf: () => checksOf,
  init_checks: () => init_checks,
  init_exit_status: () => init_exit_status,
  init_summaries: () => init_summaries,
  isServerDown: () => isServerDown
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function joined(outer, parts) {
  const all = [outer, ...parts];
  const gather = (list) => [...new Set(all.flatMap(list))];
  return {
    ...outer,
    kinds: gather((part) => part.kinds),
    implied: gather((part) => part.implied),
    maybe: gather((part) => part.maybe),
    tools: gather((part) => part.tools),
    tasks: gather((part) => part.tasks),
    programs: gather((part) => part.programs),
    open: all.some((part) => part.open),
    many: all.some((part) => part.many),
    masked: all.some((part) => part.masked)
  };
}
var plan, anything, kindsIn, covers;
var init_expected_checks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/expected-checks.ts"() {
    "use strict";
    (0, import_chunk_YKUGQDAZ.init_facts)();
    plan = (parts = {}) => ({
      kinds: [],
      implied: [],
      maybe: [],
      tools: [],
      tasks: [],
      programs: [],
      only: [],
      ...parts
    });
    anything = () => plan({ maybe: [...import_chunk_KNGYMDCR.CHECK_KINDS], open: true, script: true });
    kindsIn = (words = "") => import_chunk_KNGYMDCR.CHECK_KINDS.filter((kind) => words.includes(kind));
    covers = (whole, kind) => whole.kinds.includes(kind) || whole.implied.includes(kind) || whole.maybe.includes(kind);
  }
});
function readArgs(words, valued) {
  const args = { operands: [], options: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? "";
    const cut = word.search(/[=:]/);
    if (!word.startsWith("-")) args.operands.push(word);
    else if (cut > 0) args.options.push([word.slice(0, cut), word.slice(cut + 1)]);
    else args.options.push([word, (0, import_chunk_H2BQWUDX.among)(valued, word) && !words[at + 1]?.startsWith("-") ? words[++at] : void 0]);
  }
  return args;
}
function narrowing(words, own = "", valued = "") {
  const args = readArgs(words, `${FILTERS} ${SETTINGS} ${EXCLUDES} ${own} ${valued}`);
  const switches = args.options.filter(([name, value]) => (0, import_chunk_H2BQWUDX.among)(SWITCHES, name) && value === void 0);
  return [...args.operands, ...valuesOf(args, `${FILTERS} ${own}`), ...switches.map(([name]) => name)].filter(
    (word) => word !== "" && !(0, import_chunk_H2BQWUDX.among)(EVERYTHING, word) && !/^\d+$/.test(word)
  );
}
function exclusions(words, own = "") {
  const excludes = `${EXCLUDES} ${own}`;
  const args = readArgs(words, `${excludes} ${NAME_FILTERS}`);
  const isInverted = hasOption(args, INVERTS);
  const negates = (name, value = "") => (0, import_chunk_H2BQWUDX.among)(NAME_FILTERS, name) && (isInverted || NEGATION.test(value));
  return args.options.filter(([name, value]) => (0, import_chunk_H2BQWUDX.among)(excludes, name) || negates(name, value)).map(([name, value]) => value === void 0 ? name : `${name} ${value}`);
}
var hasOption, valuesOf, FILTERS, SWITCHES, SETTINGS, EXCLUDES, INVERTS, NEGATION, NAME_FILTERS, EVERYTHING;
var init_args = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/args.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    hasOption = ({ options }, list) => options.some(([name]) => (0, import_chunk_H2BQWUDX.among)(list, name));
    valuesOf = ({ options }, list) => options.filter(([name]) => (0, import_chunk_H2BQWUDX.among)(list, name)).map(([name, value]) => value ?? name);
    FILTERS = "-k -t -g -run -Dtest -Dit.test -pl --filter --grep --tests --testNamePattern --test-name-pattern --testPathPattern --testPathPatterns --testsuite --group --spec --package --projects --selectProjects --shard --partition";
    SWITCHES = "--lf --last-failed --onlyChanged --changed --staged --lib --doc --dirty";
    SETTINGS = "-c -p -n -j -r -o -f -W --config --configuration --project --reporter --require --import --loader --timeout --testTimeout --maxWorkers --workers --retries --env --environment --pool --root --rootDir --dir --ext --format --max-warnings --max-diagnostics --diagnostic-level --tb --maxfail --cov --cov-report --select --output-format --level --memory-limit --features --target --manifest-path --test-threads --module --lib --moduleResolution --jsx --types --outDir --mode --settings --verbosity --test-reporter --color --durations -count -timeout -tags -coverprofile -parallel -D -A";
    EXCLUDES = "--deselect --ignore --ignore-glob --exclude --exclude-tag --exclude-group --exclude-filter --exclude-pattern --testPathIgnorePatterns --ignoreProjects --grep-invert --test-skip-pattern --skip -skip";
    INVERTS = "--invert --invert-grep";
    NEGATION = /(?:^|[ (,])(?:not[ (]|!)|\(\?!|![=~]|^~/;
    NAME_FILTERS = "-k -m -t -g -Dtest -Dit.test --filter --grep --testNamePattern --test-name-pattern --tag --match";
    EVERYTHING = ". ./ ./... ... * true false";
  }
});
function kindsNamed(name) {
  const words = wordsOf(name);
  return import_chunk_KNGYMDCR.CHECK_KINDS.filter((kind) => words.some(STANDS_FOR[kind]));
}
function kindNamed(name) {
  const kinds = kindsNamed(name);
  return kinds.length === 1 && !isChore(name) ? kinds[0] : void 0;
}
function planOfName(name) {
  const named = plan({ tasks: [name], open: true, script: true });
  const kind = kindNamed(name);
  if (kind === "types") return { ...named, kinds: [kind], implied: ["build"] };
  const words = wordsOf(name);
  const mayCheckTypes = kind !== "test" && !words.includes("fix");
  if (kind) return { ...named, kinds: [kind], maybe: mayCheckTypes ? ["types"] : [] };
  const maybe = kindsNamed(name);
  if (maybe.length > 0) return { ...named, maybe };
  if (words.some((word) => (0, import_chunk_H2BQWUDX.among)(FORMATS, word))) return { ...named, maybe: ["lint"] };
  if ((0, import_chunk_H2BQWUDX.among)(SERVERS, words[0] ?? "")) return { ...named, maybe: ["build", "types"] };
  return (0, import_chunk_H2BQWUDX.among)(UNRELATED, words[0] ?? "") ? named : { ...anything(), tasks: [name] };
}
var listing, STANDS_FOR, CHORES, FORMATS, SERVERS, UNRELATED, wordsOf, isChore;
var init_script_names = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/script-names.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_expected_checks();
    listing = (kind, plainWords) => {
      const isRunner = (0, import_chunk_PNOGYB45.listedIn)((runner) => runner.inScriptNames?.[kind]);
      return (word) => (0, import_chunk_H2BQWUDX.among)(plainWords, word) || isRunner(word);
    };
    STANDS_FOR = {
      test: listing("test", "test tests spec specs e2e unit integration coverage cov"),
      build: listing("build", "build compile assemble"),
      lint: listing("lint", "lint lints linter linting"),
      types: listing("types", "typecheck typechecks typechecking types type typing")
    };
    CHORES = "setup prepare seed clean generate gen codegen install watch report db docker image update reset server serve up down start stop open ui data fixtures env upload download publish deploy cache sync migrate docs storybook";
    FORMATS = "format fmt prettier style cs fix";
    SERVERS = "dev start serve preview";
    UNRELATED = "clean install setup seed migrate db changeset help logs down stop";
    wordsOf = (name) => name.slice(0, 200).replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z0-9]+/);
    isChore = (name) => wordsOf(name).some((word, at) => (0, import_chunk_H2BQWUDX.among)(CHORES, word) && !(word === "env" && at > 0));
  }
});
function planOfGoal(goal) {
  const name = goal.slice(goal.lastIndexOf(":") + 1);
  if ((0, import_chunk_H2BQWUDX.among)("clean tasks dependencies tree help wrapper projects properties", name)) return plan();
  if (/^(?:checkstyle|spotless|pmd|spotbugs)/.test(goal)) return plan({ kinds: ["lint"] });
  const kind = /^(?:compile|assemble)/.test(name) ? "build" : kindNamed(name);
  const kinds = Object.hasOwn(JVM_GOALS, name) ? JVM_GOALS[name] : kind && [kind];
  if (!kinds) return anything();
  const maybe = (0, import_chunk_H2BQWUDX.among)("verify build check install", name) ? ["lint"] : [];
  return plan({ kinds, maybe, implied: kind === "lint" ? [] : ["build", "types"] });
}
function planOfJvm(words) {
  const args = readArgs(words, "-pl --projects -f -P -T -s -p -x --exclude-task --tests --console");
  if (hasOption(args, "--dry-run -m")) return plan();
  const skipped = valuesOf(args, "-DskipTests -Dmaven.test.skip").some((value) => value !== "false") || valuesOf(args, "-x --exclude-task").some((task) => kindNamed(task) === "test");
  const modules = args.operands.filter((goal) => goal.startsWith(":")).map((goal) => goal.slice(0, goal.lastIndexOf(":")));
  const only = [...valuesOf(args, "-Dtest -Dit.test -pl --projects --tests"), ...modules.filter(Boolean)];
  const excluded = exclusions(words, "-x --exclude-task -DexcludedGroups -Dsurefire.excludes");
  const whole = joined(plan({ tools: ["jvm"], only, excluded }), args.operands.slice(0, 20).map(planOfGoal));
  const masked = valuesOf(args, "-Dmaven.test.failure.ignore -DtestFailureIgnore -fn --fail-never").some(
    (value) => value !== "false"
  );
  return { ...whole, masked, kinds: whole.kinds.filter((kind) => !(skipped && kind === "test")) };
}
var JVM_GOALS;
var init_jvm_goals = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/jvm-goals.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_args();
    init_expected_checks();
    init_script_names();
    JVM_GOALS = {
      package: ["test", "build"],
      install: ["test", "build"],
      verify: ["test", "build"],
      build: ["test", "build"],
      check: ["test"],
      "test-compile": ["build"],
      testClasses: ["build"],
      classes: ["build"],
      jar: ["build"],
      bootJar: ["build"]
    };
  }
});
function runsNoScript(runner, own, verb) {
  const isOwnCommand = runner.runsOnlyWith !== void 0 && !(0, import_chunk_H2BQWUDX.among)(runner.runsOnlyWith, verb);
  return isOwnCommand || (0, import_chunk_H2BQWUDX.among)(runner.idle, verb) || hasOption(own, runner.inert);
}
function requestOf(program, written) {
  const runner = (0, import_chunk_PNOGYB45.scriptRunnerNamed)(program);
  if (!runner) return void 0;
  const workspace = (0, import_chunk_H2BQWUDX.among)(runner.packageVerb, written[0] ?? "") ? written.slice(1, 2) : [];
  const words = workspace.length > 0 ? written.slice(2) : written;
  const dashes = words.includes("--") ? words.indexOf("--") : words.length;
  const own = readArgs(words.slice(0, dashes), [runner.valued, runner.folder, runner.filters, runner.named].join(" "));
  const operands = own.operands.filter((word) => !word.includes("=") && !/^\d+$/.test(word));
  const start = operands.findIndex((word) => !(0, import_chunk_H2BQWUDX.among)(runner.verbs, word));
  const given = start < 0 ? [] : operands.slice(start);
  const filters = [...workspace, ...valuesOf(own, runner.filters)];
  const many = hasOption(own, runner.all) || words[0] === "workspaces" || filters.join().includes("*");
  const base = plan({ script: true, programs: [program], many, folder: valuesOf(own, runner.folder)[0] });
  const namesNoScript = runner.manifest && start < 0;
  if (namesNoScript || runsNoScript(runner, own, operands[0] ?? "")) {
    return { names: [], base, local: false, args: [] };
  }
  const chosen = valuesOf(own, runner.named).flatMap((value) => value.split(","));
  const asked = chosen.length > 0 ? [...chosen, ...given] : given.slice(0, runner.several ? void 0 : 1);
  const names = asked.slice(0, MAX_NAMES).map((name) => runner.testAlias?.test(name) ? "test" : name);
  const rest = runner.several || chosen.length > 0 ? words.slice(dashes) : words.slice(words.indexOf(given[0] ?? "") + 1);
  const passedOn = readArgs(rest, [runner.folder, runner.valued].join(" "));
  const settings = valuesOf(passedOn, `${runner.folder} ${runner.valued}`);
  const narrowed = narrowing(rest).filter((word) => !settings.includes(word));
  base.only = [
    .../* @__PURE__ */ new Set([
      ...filters.filter((filter) => filter !== "*"),
      ...narrowed,
      ...names.filter((name) => runner.narrowName?.test(name))
    ])
  ];
  base.excluded = exclusions(runner.excludes ? words : rest, runner.excludes);
  return {
    names: names.length > 0 ? names : [runner.byDefault ?? program],
    base,
    local: runner.manifest === true && filters.length === 0 && !many,
    runsPrograms: runner.runsPrograms,
    args: rest.filter((word) => word !== "--")
  };
}
var MAX_NAMES, planOfNames;
var init_script_requests = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/script-requests.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_args();
    init_expected_checks();
    init_script_names();
    MAX_NAMES = 20;
    planOfNames = (request, expand) => {
      const parts = request.names.map((name) => expand(name) ?? planOfName(name));
      return { ...joined(request.base, parts), silent: parts.length === 1 && parts[0]?.silent };
    };
  }
});
function isScratch(path, cwd) {
  const file = (0, import_chunk_TSU7IUVN.canonical)(path, cwd);
  return SCRATCH.test(file) && !(0, import_chunk_TSU7IUVN.isInside)(file, cwd);
}
function planOfFile(path, words, cwd) {
  const name = (0, import_chunk_M75R2Y7N.programName)(path);
  if (TEST_FILE.test(name)) return plan({ maybe: ["test"], open: true, programs: [name], only: [path] });
  const scratch = isScratch(path, cwd);
  const { bare, run } = CHECK_SCRIPT.exec(name)?.groups ?? {};
  const check = scratch ? void 0 : bare ?? run;
  if (check) return { ...planOfName(check), tasks: [], programs: [name], only: narrowing(words) };
  const said = [scratch ? "" : path.split("/").slice(-2).join(" "), ...words].join(" ").slice(0, 1e3);
  const suggestsCheck = SUGGESTS_CHECK.test(said.replaceAll("_", " ")) || kindsNamed(said).length > 0;
  return { ...anything(), programs: [name], unrelated: !suggestsCheck };
}
function planOfProgram({ program, argv: [name = "", ...words], cwd }) {
  if (/[\\/]/.test(program)) return planOfFile(program, words, cwd);
  const [verb = "", ...rest] = words;
  if (!(0, import_chunk_H2BQWUDX.among)(CHECK_VERBS, verb)) return { ...planOfFile(program, words, cwd), unrelated: false };
  return { ...planOfName(verb), programs: [name], only: narrowing(rest) };
}
var TEST_FILE, CHECK_SCRIPT, CHECK_VERBS, SUGGESTS_CHECK, SPEAKS_OF_CHECKS, SCRATCH, showsOtherWork;
var init_unknown_programs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/unknown-programs.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_M75R2Y7N.init_unwrap)();
    init_args();
    init_expected_checks();
    init_script_names();
    TEST_FILE = /(?:^test_|[._](?:test|spec)\.\w+$|Test\.php$)/;
    CHECK_SCRIPT = /^(?:(?<bare>tests?|lint|typecheck|build)(?:\.(?:sh|bash|ps1|cmd|bat))?|run[-_]?(?:all[-_])?(?<run>tests?)(?:\.\w+)?)$/;
    CHECK_VERBS = "test lint typecheck build compile";
    SUGGESTS_CHECK = /test|spec|lint|check|verif|valid|build|compil|smoke|gate|suite|hook|\b(?:ci|qa|all|run|make)\b/i;
    SPEAKS_OF_CHECKS = /pass|fail|test|spec|assert|check|lint|type|build|built|compil|succe|valid|verif|error|warn|\bok\b|[✓✔✅✗✘❌]/i;
    SCRATCH = /^(?:\/private)?\/(?:tmp|var\/folders)\//;
    showsOtherWork = (output) => output.trim() !== "" && !SPEAKS_OF_CHECKS.test(output);
  }
});
function planOfTool([program = "", ...words], { cwd }) {
  const verb = words.findIndex((word) => !word.startsWith("-") && !word.startsWith("+"));
  const subcommand = program === "bun" && verb > 0 ? void 0 : (0, import_chunk_PNOGYB45.commandNamed)(`${program} ${words[verb]}`);
  const tool = subcommand ?? (0, import_chunk_PNOGYB45.commandNamed)(program);
  if (!tool) return void 0;
  const rest = subcommand ? words.slice(verb + 1) : words;
  const args = readArgs(rest, "");
  const inert = hasOption(args, tool.inert) || (0, import_chunk_H2BQWUDX.among)(tool.inert, rest[0] ?? "");
  if (inert || tool.needs && !hasOption(args, tool.needs)) return plan();
  if (hasOption(args, "--no-run")) return plan({ implied: ["build", "types"] });
  if (tool.runsFile) {
    const { unrelated } = planOfFile(args.operands[0] ?? ".", args.operands.slice(1), cwd);
    return { ...anything(), implied: kindsIn(tool.implied), programs: [program], unrelated };
  }
  const watches = hasOption(args, "--watch") || hasOption(args, tool.watches);
  return plan({
    kinds: kindsIn(tool.kinds),
    implied: kindsIn(hasOption(args, "--typecheck") ? "types" : tool.implied),
    maybe: kindsIn(tool.maybe),
    tools: tool.prints ? tool.prints.split(" ") : [],
    programs: [program],
    only: narrowing(
      (0, import_chunk_H2BQWUDX.among)(tool.verbs, rest[0] ?? "") ? rest.slice(1) : rest,
      tool.filters,
      `${tool.valued ?? ""} ${tool.excludes ?? ""}`
    ).filter((word) => !tool.whole?.test(word)),
    excluded: tool.kinds === "test" ? exclusions(rest, tool.excludes) : [],
    silent: tool.silent && !watches,
    masked: hasOption(args, "--exit-zero")
  });
}
function planOfCode(code) {
  if (/subprocess|child_process|os\.system|Bun\.spawn/.test(code)) return anything();
  if (/assert|expect\(|pytest|unittest/.test(code)) return plan({ maybe: ["test"], open: true });
  return /py_compile|ast\.parse/.test(code) ? plan({ maybe: ["build", "lint"] }) : plan();
}
function syntaxCheckOptions(program) {
  if ((0, import_chunk_H2BQWUDX.among)("node tsx", program)) return "--check -c";
  if ((0, import_chunk_H2BQWUDX.among)(SHELLS, program)) return "-n";
  return program === "php" ? "-l" : "";
}
function planOfInterpreter(program, words, place) {
  const args = readArgs(words, INTERPRETER_VALUED);
  const [file] = args.operands;
  const before = file === void 0 ? words : words.slice(0, words.indexOf(file));
  const given = (list) => before.some((word) => (0, import_chunk_H2BQWUDX.among)(list, word));
  const isNode = (0, import_chunk_H2BQWUDX.among)("node tsx", program);
  if (isNode && given("--test"))
    return plan({ kinds: ["test"], tools: ["node"], only: narrowing(words), excluded: exclusions(words) });
  if (isNode && given("--run")) return identifyWords(["npm", "run", ...args.operands], place) ?? anything();
  if (given(syntaxCheckOptions(program))) {
    return plan({ implied: ["build", "lint"], tools: ["php"], only: args.operands, silent: program !== "php" });
  }
  if ((0, import_chunk_H2BQWUDX.among)(SHELLS, program) && given("-c")) return anything();
  if (given(program === "php" ? "-r" : "-e -p -c --eval --print -pe -ne -pi")) return planOfCode(words.join(" "));
  if (file === void 0 || words[0] === "-") {
    if (place.stdinText !== void 0) return planOfCode(place.stdinText);
    return given("-v -V -m -i") ? plan() : anything();
  }
  const name = (0, import_chunk_M75R2Y7N.programName)(file);
  const inner = [file.includes("node_modules/") ? name.replace(/\.[cm]?js$/, "") : name.replace(/\.phar$/, "")];
  const known = (0, import_chunk_H2BQWUDX.among)(INTERPRETERS, name) ? void 0 : identifyWords([...inner, ...words.slice(before.length + 1)], place);
  return known ?? planOfFile(file, words.slice(before.length + 1), place.cwd);
}
function planOfText(text, place) {
  if (place.budget.left-- <= 0) return void 0;
  const { steps, understood } = (0, import_chunk_ZCPA5YC2.stepsOf)(
    text,
    place.cwd,
    void 0,
    (source) => {
      const tree = (0, import_chunk_ZCPA5YC2.readPlain)(source);
      return tree && { tree, flawed: false };
    },
    "script"
  );
  if (!understood) return void 0;
  const parts = steps.flatMap((step) => {
    const inner = identifyWords(step.argv, { ...place, cwd: step.cwd }) ?? planOfProgram(step);
    return isCheck(inner) ? [{ ...inner, masked: inner.masked || !step.provenByZero }] : [];
  });
  return { ...joined(plan(), parts), silent: parts.length > 0 && parts.every((part) => part.silent) };
}
function withBody(named, body) {
  if (!isCheck(body)) return { ...named, kinds: [], implied: [], maybe: named.kinds };
  const vague = named.kinds.length > 0 && body.maybe.length === import_chunk_KNGYMDCR.CHECK_KINDS.length;
  const maybe = vague ? named.maybe : body.maybe;
  return { ...joined({ ...named, open: false, masked: false }, [body]), maybe, silent: body.silent };
}
function planOfScript(name, place) {
  const bodies = [`pre${name}`, name, `post${name}`].map((script) => place.scriptBody?.(place.cwd, script));
  const body = bodies[1] === void 0 ? void 0 : planOfText(bodies.filter(Boolean).join(" && "), place);
  return body && withBody(planOfName(name), body);
}
function planOfRequest(request, place) {
  const cwd = (0, import_chunk_TSU7IUVN.canonical)(request.base.folder ?? ".", place.cwd);
  return planOfNames(request, (name) => {
    const script = request.local ? planOfScript(name, { ...place, cwd }) : void 0;
    if (script || !request.runsPrograms) return script;
    if (/\.[cm]?[jt]sx?$/.test(name)) return planOfFile(name, request.args, cwd);
    const inner = [name, ...request.args];
    const direct = (0, import_chunk_H2BQWUDX.among)("turbo nx", name) ? identifyWords(inner, place) : planOfTool(inner, place);
    if (direct) request.base.only = [...request.base.only.filter((word) => !inner.includes(word)), ...direct.only];
    return direct && kindsNamed(name).length > 0 ? { ...direct, open: true, tasks: [name] } : direct;
  });
}
function checksNothing(program, words) {
  const verb = words[0] === "compose" ? words[1] : words[0];
  const onlyStartsServices = verb === "up" && words.some((word) => (0, import_chunk_H2BQWUDX.among)("-d --detach", word)) && !words.includes("--build");
  return onlyStartsServices || isIdleProgram(program) || (0, import_chunk_H2BQWUDX.among)(idleVerbsOf(program), verb ?? "");
}
function identifyWords(argv, place) {
  const [written = "", ...words] = argv;
  const program = written.startsWith("python") ? "python" : written;
  if (program === "" || words.some((word) => (0, import_chunk_H2BQWUDX.among)("--version --help", word))) return plan();
  if (words.length === 1 && (0, import_chunk_H2BQWUDX.among)("-h -V version", words[0] ?? "")) return plan();
  const tool = planOfTool(argv, place);
  if (tool) return tool;
  if (takesGoals(program)) return { ...planOfJvm(words), programs: [program] };
  if ((0, import_chunk_H2BQWUDX.among)(INTERPRETERS, program)) return planOfInterpreter(program, words, place);
  if (program === "bun" && (0, import_chunk_H2BQWUDX.among)("-e -p --eval --print", words[0] ?? "")) return planOfCode(words.join(" "));
  const request = requestOf(program, words);
  if (request) return planOfRequest(request, place);
  return checksNothing(program, words) ? plan() : void 0;
}
function identify(step, unexplained, scriptBody) {
  const [program, verb = ""] = step.argv;
  if (program === "git") {
    const hooked = (0, import_chunk_H2BQWUDX.among)("commit push", verb) && !step.argv.includes("--no-verify");
    return hooked ? plan({ hook: true, script: true, open: true }) : void 0;
  }
  const local = !step.container && !step.cwdUnknown;
  const place = { ...placeAt(step.cwd), stdinText: step.stdinText, scriptBody: local ? scriptBody : void 0 };
  const scripted = program === "test" && step.wrappers.includes("run");
  const isProjectsOwn = scripted || step.program.startsWith("./") && program !== "artisan";
  const isNamesake = isProjectsOwn && isIdleProgram(program ?? "");
  const known = isNamesake ? void 0 : identifyWords(step.argv, place);
  const found = known ?? (unexplained || isNamesake ? planOfProgram(step) : void 0);
  return found && isCheck(found) ? found : void 0;
}
var SHELLS, INTERPRETERS, INTERPRETER_VALUED, isIdleProgram, idleVerbsOf, takesGoals, isCheck, placeAt, identifyText;
var init_identify = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/identify.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_ZCPA5YC2.init_quick_shell_parser)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    (0, import_chunk_ZCPA5YC2.init_steps)();
    (0, import_chunk_M75R2Y7N.init_unwrap)();
    init_args();
    init_expected_checks();
    init_jvm_goals();
    init_script_names();
    init_script_requests();
    init_unknown_programs();
    SHELLS = "sh bash zsh";
    INTERPRETERS = `node tsx ts-node python py php ruby perl ${SHELLS}`;
    INTERPRETER_VALUED = "-r --require --import --loader --env-file -W -X -d";
    isIdleProgram = (0, import_chunk_PNOGYB45.listedIn)((runner) => runner.idlePrograms);
    idleVerbsOf = (0, import_chunk_PNOGYB45.keyedIn)((runner) => runner.idleVerbs);
    takesGoals = (0, import_chunk_PNOGYB45.listedIn)((runner) => runner.goals);
    isCheck = ({ kinds, implied, maybe }) => kinds.length + implied.length + maybe.length > 0;
    placeAt = (cwd) => ({ cwd, budget: { left: 40 } });
    identifyText = (text, cwd) => planOfText(text, placeAt(cwd));
  }
});
function lineAt(output, position) {
  const at = position === 0 ? 0 : output.lastIndexOf("\n", position - 1) + 1;
  const next = output.indexOf("\n", position);
  const end = next < 0 ? output.length : next;
  const whole = output.slice(at, Math.min(end, at + LINE_WIDTH)).trim().replace(STAMP, "").trim();
  const prefix = PREFIX.exec(whole);
  const text = whole.slice(prefix?.[0].length ?? 0).trim();
  return { at, end, whole, text, task: prefix?.groups?.task, prefixed: prefix !== null };
}
function linesWith(output, cue) {
  const lines = [];
  for (let at = output.indexOf(cue); at >= 0; ) {
    const line = lineAt(output, at);
    lines.push(line);
    at = output.indexOf(cue, line.end + 1);
  }
  return lines;
}
function countLines(output) {
  let count = output === "" || output.endsWith("\n") ? 0 : 1;
  for (let at = output.indexOf("\n"); at >= 0; at = output.indexOf("\n", at + 1)) count++;
  return count;
}
var LINE_WIDTH, STAMP, PREFIX;
var init_output_lines = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/output-lines.ts"() {
    "use strict";
    LINE_WIDTH = 300;
    STAMP = /^(?:(?:[^\t]*\t[^\t]*\t)?\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z |#\d+ [\d.]+ |\[(?:INFO|WARNING|ERROR)\] )/;
    PREFIX = /^(?:[@\w./-]+[: ](?<task>[\w:-]+)(?::|(?=\$ ))|@[\w./-]+:|\[[\w@/:.-]+\]|[\w.-]+ +\|)(?: |(?=\$ ))/;
  }
});
function echoesIn(output, cwd) {
  const plans = /* @__PURE__ */ new Map();
  const echoes = [];
  const add = (command, at, task, prefixed) => {
    if (!plans.has(command) && plans.size < MAX_COMMANDS) plans.set(command, identifyText(command, cwd));
    const found = plans.get(command);
    if (found && echoes.length < MAX_ECHOES) echoes.push({ at, task, plan: found, prefixed });
  };
  for (const line of linesWith(output, "$ ")) {
    if (line.text.startsWith("$ ")) add(line.text.slice(2), line.at, line.task, line.prefixed);
  }
  for (const line of linesWith(output, "> ")) {
    const task = line.text.startsWith("> ") ? /^> (?:@?[^\s@]+@\S* )?([\w:.-]+)(?: \S*[\\/].*)?$/.exec(line.text)?.[1] : void 0;
    const next = task && line.end < output.length ? lineAt(output, line.end + 1) : void 0;
    if (next?.text.startsWith("> ") && next.prefixed === line.prefixed)
      add(next.text.slice(2), line.at, task, line.prefixed);
  }
  for (const { task, text, at } of linesWith(output, ": cache ")) {
    if (!task || !text.startsWith("cache ") || echoes.length >= MAX_ECHOES || !kindNamed(task)) continue;
    echoes.push({ at, task, plan: plan({ kinds: planOfName(task).kinds, open: true }), prefixed: true });
  }
  return echoes.filter((echo) => isCheck(echo.plan) || !echo.prefixed).sort((a, b) => a.at - b.at);
}
var MAX_COMMANDS, MAX_ECHOES;
var init_announced_commands = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/announced-commands.ts"() {
    "use strict";
    init_expected_checks();
    init_identify();
    init_output_lines();
    init_script_names();
    MAX_COMMANDS = 40;
    MAX_ECHOES = 2e3;
  }
});
function countsIn(text) {
  const words = text.toLowerCase().replace(/ tests? (?=passed|failed)/g, " ").split(/[^a-z0-9%]+/);
  const labelFirst = /(?:failed|failures|errors): +\d|^. fail /i.test(text);
  const sum = (labels) => {
    let total2;
    for (const [at, word] of words.entries()) {
      const number = labels.includes(word) ? words[labelFirst || word === "of" ? at + 1 : at - 1] : void 0;
      if (number && Number.isInteger(Number(number))) total2 = (total2 ?? 0) + Number(number);
    }
    return total2;
  };
  const failed = sum(FAILED);
  const total = sum(TOTAL);
  const skipped = sum(SKIPPED);
  const rest = total === void 0 ? void 0 : Math.max(0, total - (failed ?? 0) - (skipped ?? 0));
  return { passed: sum(PASSED) ?? rest, failed, skipped };
}
function countsNamed({ groups = {} }) {
  const found = COUNTS.filter((name) => groups[name] !== void 0);
  return found.length > 0 ? Object.fromEntries(found.map((name) => [name, Number(groups[name])])) : void 0;
}
function neighbour(output, line, direction, pattern) {
  let current = line;
  for (let count = 0; count < 4; count++) {
    const position = direction < 0 ? current.at - 1 : current.end + 1;
    if (position < 0 || position >= output.length) return void 0;
    current = lineAt(output, position);
    if (pattern.test(current.text)) return current.text;
  }
  return void 0;
}
function withVerdict(text, verdict, hasFailed) {
  let failed = 0;
  for (const match of verdict.matchAll(/(?:\(|, )(?:failures|errors)=(\d+)/g)) failed += Number(match[1]);
  if (hasFailed) failed ||= 1;
  const skipped = Number(/skipped=(\d+)/i.exec(verdict)?.[1] ?? 0);
  const passed = Math.max(0, (countsIn(text).passed ?? 0) - failed - skipped);
  return testReading(`${text}, ${verdict}`, { passed, failed, skipped });
}
function testReading(proof, counts) {
  if (counts.failed) return { says: "fail", proof, ...counts };
  return { says: counts.passed === 0 ? "empty" : "pass", proof, ...counts };
}
function readCounts(summary, match, line, output) {
  const { kind, verdictBelow, passedAbove, errorsBelow, skippedNear } = summary;
  const text = match.input;
  if (summary.count) {
    const counts2 = summary.count(text, { above: output.slice(0, line.at), below: output.slice(line.end) });
    return counts2 && (kind === "test" ? testReading(text, counts2) : { says: counts2.failed ? "fail" : "pass", proof: text });
  }
  if (verdictBelow) {
    const verdict = neighbour(output, line, 1, verdictBelow);
    return verdict ? withVerdict(text, verdict, verdictBelow.exec(verdict)?.groups?.failed !== void 0) : void 0;
  }
  const counts = countsNamed(match) ?? countsIn(text);
  const { failed } = counts;
  if (kind !== "test") return { says: failed ? "fail" : "pass", proof: text };
  const above = passedAbove && neighbour(output, line, -1, passedAbove);
  const proof = above ? `${above}, ${text}` : text;
  const showsNonePassed = !failed && !passedAbove;
  const passed = above ? numberIn(above) : counts.passed ?? (showsNonePassed ? 0 : void 0);
  const errors = errorsBelow && !failed && neighbour(output, line, 1, errorsBelow);
  const near = skippedNear && (neighbour(output, line, -1, skippedNear) ?? neighbour(output, line, 1, skippedNear));
  const skipped = near ? numberIn(near) : counts.skipped;
  if (errors) return { says: "fail", proof: `${proof}, ${errors}`, passed, skipped };
  return testReading(proof, { passed, failed, skipped });
}
function cutsAround(summary, line, output) {
  const { intactAbove, passedAbove, ranBelow, errorsBelow } = summary;
  const lacksFailures = intactAbove && !intactAbove.test(output.slice(Math.max(0, line.at - ABOVE_WIDTH), line.at));
  const lacksCount = passedAbove && !neighbour(output, line, -1, passedAbove);
  const ranTests = lacksCount && ranBelow && neighbour(output, line, 1, ranBelow);
  return {
    lacksAbove: lacksFailures || lacksCount && !ranTests,
    lacksBelow: errorsBelow && output.slice(line.end, line.end + 10).trim() === ""
  };
}
function withoutStrays(signals, output) {
  const closers = new Set(
    signals.flatMap(
      ({ summary: { kind, tools, detail } }) => kind === "test" && !detail && tools !== import_chunk_PNOGYB45.PLAIN ? [tools] : []
    )
  );
  const lastLine = output.trimEnd().lastIndexOf("\n") + 1;
  const closesPlainly = signals.some(({ summary, at }) => summary.tools === import_chunk_PNOGYB45.PLAIN && at === lastLine);
  return signals.filter(({ summary: { kind, tools, vague }, at }) => {
    if (tools === import_chunk_PNOGYB45.PLAIN) return closers.size === 0 && at === lastLine;
    const mayBeStray = kind === "test" && vague;
    const anotherCloses = closers.size > 0 ? !closers.has(tools) : closesPlainly;
    return !(mayBeStray && anotherCloses);
  });
}
function signalsIn(output, wanted, echoed) {
  const signals = [];
  for (const summary of (0, import_chunk_PNOGYB45.summariesFor)(output, wanted)) {
    if (summary.unless?.test(output)) continue;
    const matching = linesWith(output, summary.cue).filter(
      ({ whole, text }) => (summary.line.test(whole) || summary.line.test(text)) && !echoed?.has(whole)
    );
    for (const line of matching.slice(-MAX_MATCHES)) {
      const bare = summary.line.exec(line.whole);
      const match = bare ?? summary.line.exec(line.text);
      if (!match) continue;
      const { says } = summary;
      const reading = says === "counts" ? readCounts(summary, match, line, output) : { says, proof: match.input };
      if (!reading) continue;
      const task = match.groups?.task;
      const kind = summary.kind ?? (task === void 0 ? void 0 : kindNamed(task));
      signals.push({
        ...cutsAround(summary, line, output),
        ...reading,
        summary,
        at: line.at,
        kind,
        task,
        prefixed: !bare && line.prefixed
      });
    }
  }
  return withoutStrays(signals, output).sort((a, b) => a.at - b.at);
}
function totals(signals) {
  const counts = {};
  for (const signal of signals) {
    for (const key of COUNTS) {
      const count = signal[key];
      if (count !== void 0 && (count > 0 || key !== "skipped")) counts[key] = (counts[key] ?? 0) + count;
    }
  }
  return counts;
}
var COUNTS, MAX_MATCHES, ABOVE_WIDTH, PASSED, FAILED, SKIPPED, TOTAL, numberIn, isServerDown;
var init_summaries = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/summaries.ts"() {
    "use strict";
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_output_lines();
    init_script_names();
    COUNTS = ["passed", "failed", "skipped"];
    MAX_MATCHES = 2e3;
    ABOVE_WIDTH = 1e3;
    PASSED = "passed passing pass succeeded".split(" ");
    FAILED = "failed failing fail failure failures error errors".split(" ");
    SKIPPED = "skipped pending ignored excluded".split(" ");
    TOTAL = "test tests example examples spec specs runs run of".split(" ");
    numberIn = (text) => Number(text.replace(/\D/g, ""));
    isServerDown = (output) => /ECONNREFUSED|connection[ _]?refused|failed to connect|could(?:n't| not) connect/i.test(output);
  }
});
function lineLimit(words) {
  if (words.some((word) => word.startsWith("-c") || word.startsWith("+"))) return 0;
  const digits = words.map((word) => /^(?:-n?|--lines=)?(\d+)$/.exec(word)?.[1]).find(Boolean);
  return digits === void 0 ? 10 : Number(digits);
}
function timeLimitOf({ wrappers }) {
  if (!wrappers.some((word) => (0, import_chunk_H2BQWUDX.among)("timeout gtimeout", word))) return void 0;
  return wrappers.some((word) => word.endsWith("INT")) ? "interrupts" : "kills";
}
function viewOf(step, steps, { output, truncated }) {
  let stages = step.pipedTo;
  const last = stages.at(-1) ?? step;
  if (last.stdout === "capture") return { start: false, end: false, filter: "other" };
  if (last.stdout === "file") {
    const reader = steps.slice(steps.indexOf(step)).find((later) => reads(later, last.writes));
    if (!reader) return { start: false, end: false, filter: "other" };
    stages = [...stages, reader, ...reader.pipedTo];
  }
  const view = {
    start: true,
    end: !truncated,
    limited: timeLimitOf(step)
  };
  const lines = stages.length > 0 ? countLines(output) : 0;
  for (const [program = "", ...words] of stages.map((stage) => stage.argv)) {
    if ((0, import_chunk_H2BQWUDX.among)("cat tee", program)) continue;
    const full = lines > 0 ? lines + 2 >= lineLimit(words) : lineLimit(words) === 1;
    if (program === "head") view.end &&= !full;
    else if (program === "tail") view.start &&= !full;
    else {
      const picks = (0, import_chunk_H2BQWUDX.among)("grep egrep rg", program) && !words.some((word) => /^-[a-zA-Z]*[vcoqm]/.test(word.slice(0, 8)));
      const keepsFailures = picks && NAMES_FAILURE.test(words.join(" "));
      view.filter = keepsFailures && view.filter !== "other" ? "failures" : "other";
    }
  }
  return view;
}
function showsOtherText(steps) {
  const logs = steps.flatMap((step) => step.writes);
  return steps.some((step) => {
    const [program = "", ...words] = step.argv;
    if (step.piped || step.stdout === "file" || step.stdout === "capture") return false;
    if (program === "git") return (0, import_chunk_H2BQWUDX.among)("log show", words[0] ?? "") && !words.includes("--oneline");
    return (0, import_chunk_H2BQWUDX.among)(READERS, program) && words.some((word) => /\.(?:log|txt|out|output|md)$/.test(word)) && !reads(step, logs);
  });
}
function echoedLines(steps) {
  const texts = steps.flatMap(({ argv: [program = "", ...words], stdinText }) => {
    if ((0, import_chunk_H2BQWUDX.among)("echo printf git", program)) return [...words, words.filter((word) => !word.startsWith("-")).join(" ")];
    return program === "cat" && stdinText ? [stdinText] : [];
  });
  return new Set(texts.flatMap((text) => text.replaceAll("\\n", "\n").split("\n")).map((line) => line.trim()));
}
var showsAll, READERS, NAMES_FAILURE, reads;
var init_visible_output = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/visible-output.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_output_lines();
    showsAll = ({ start, end, filter }) => start && end && !filter;
    READERS = "cat tail head grep egrep rg sed awk less bat";
    NAMES_FAILURE = /fail|test result|falha|fehler|échec|con error|не пройдено|失败|失敗|실패/i;
    reads = (step, files) => (0, import_chunk_H2BQWUDX.among)(READERS, step.argv[0] ?? "") && step.argv.slice(1).some((word) => files.includes((0, import_chunk_TSU7IUVN.canonical)(word, step.cwd)));
  }
});
function told(outcome, signals) {
  const agreeing = saying(signals, outcome);
  const best = agreeing.findLast((signal) => signal.summary.kind && !signal.summary.detail) ?? agreeing[0];
  return { outcome, proof: best?.proof ?? "", ...totals(signals) };
}
function kindOf({ summary, kind, says }, { plan: plan2 }) {
  const isOwn = plan2.tools.some((tool) => (0, import_chunk_H2BQWUDX.among)(summary.tools, tool));
  const isOfLoneCheck = summary.kind !== void 0 && isOwn && plan2.kinds.length === 1;
  const isVagueFailure = summary.vague && says === "fail";
  if (isOfLoneCheck && (!plan2.script || isVagueFailure)) return plan2.kinds[0];
  const expected = plan2.kinds.length > 0 ? plan2.kinds : plan2.maybe;
  return summary.vague && !isOwn && expected.join() !== kind ? void 0 : kind;
}
function isWhole(passes, { view, plan: plan2 }) {
  if (passes.some((signal) => mayBeCut(signal, view))) return false;
  const perProject = passes.every(({ summary }) => summary.perProject) ? passes[0]?.summary.perProject : void 0;
  const mayEndKilledRun = perProject || passes.some(({ summary }) => summary.printedWhenKilled);
  if (view.limited === "interrupts" || view.limited && mayEndKilledRun) return false;
  const isOneOfSeveral = perProject === "unclosed" && !namesOneProject(plan2);
  const inParts = plan2.many || isOneOfSeveral || passes.some((signal) => signal.prefixed);
  if (inParts) return view.end && view.start && view.filter !== "other";
  const runsOneTool = !plan2.script || plan2.tools.length === 1;
  if (passes.some((signal) => !signal.summary.partial)) return view.end || runsOneTool;
  const failuresWouldShow = view.filter === void 0 || view.filter === "failures" && plan2.kinds[0] === "test";
  return view.end && failuresWouldShow;
}
function statusTold(run) {
  const own = run.signals.filter(
    ({ summary }) => !summary.kind && (summary.tools !== "jvm" || run.plan.tools.includes("jvm"))
  );
  const failure = saying(own, "fail").at(-1);
  if (failure) return { is: "failed", proof: failure.proof };
  const last = own.findLast((signal) => !signal.summary.detail);
  if (!last || run.signals.some((signal) => signal.says === "fail")) return void 0;
  const isLast = last.summary.tools === "git" || run.echoes.every((echo) => echo.at < last.at);
  const complete = last.summary.partial ? isWhole([last], run) : run.view.end || run.plan.kinds.length === 1;
  return isLast && complete ? { is: "ok", proof: last.proof } : void 0;
}
function ranNoTests(own, { plan: plan2, view, signals }, status) {
  if (own.length === 0 || own.some(({ says }) => says !== "empty") || status?.is === "stopped") return false;
  if (status?.is === "not-run") return true;
  if (saying(signals, "fail").some(({ kind }) => kind)) return false;
  const closes = own.some(({ summary, prefixed }) => !summary.partial && !prefixed);
  if (closes && !plan2.script && !plan2.many) return !own.some((signal) => mayBeCut(signal, view));
  const endedWell = status ? status.is === "ok" : !view.limited;
  return showsAll(view) && !plan2.open && (closes || endedWell);
}
function afterSuccess(kind, own, run, proof) {
  const expected = run.plan.kinds.includes(kind);
  const [passes, failures] = [saying(own, "pass"), saying(own, "fail")];
  const closing = own.findLast((signal) => signal.says !== "empty" && !signal.summary.detail);
  if (failures.length > 0 && run.plan.masked) return told("fail", own);
  if (closing?.says === "fail")
    return passes.length === 0 && closing.kind === "test" ? told("fail", own) : unknown(closing.proof);
  if (passes.length > 0) return told("pass", [...passes, ...saying(own, "empty")]);
  if (own[0] && (own[0].says === "empty" || run.plan.script)) return unknown(own[0].proof);
  const restsOnCutSummary = run.signals.some((signal) => signal.proof === proof && mayBeCut(signal, run.view));
  if (kind === "test" && restsOnCutSummary) return unknown(`${proof}, with the counts cut off`);
  return expected && !run.plan.masked ? { outcome: "pass", proof } : unknown(`${proof}, with no summary`);
}
function afterFailure(kind, own, run, proof) {
  const { plan: plan2 } = run;
  if (saying(own, "fail").length > 0) return told("fail", own);
  const others = saying(run.signals, "fail").flatMap((signal) => kindOf(signal, run) ?? []);
  const passes = saying(own, "pass");
  if (passes.length > 0) {
    const finished = others.length > 0 && isWhole(passes, run) && !passes.some((signal) => signal.prefixed);
    return finished ? told("pass", passes) : unknown(`${passes[0]?.proof}, but ${proof}`);
  }
  const closing = own.find(({ summary }) => !summary.partial);
  if (closing) return unknown(closing.proof);
  const isBuildOfTypes = kind === "build" && others.length > 0 && others.every((other) => other === "types");
  const isOnlyCheck = plan2.kinds.length === 1 && !plan2.hook && plan2.tasks.length < 3;
  const isToBlame = isOnlyCheck && others.length === 0 || isBuildOfTypes && plan2.kinds.length <= 2;
  const mayBeFormatter = plan2.script && kind === "lint" && plan2.implied.includes(kind);
  const certain = plan2.kinds.includes(kind) && isToBlame && !mayBeFormatter;
  return certain ? { outcome: "fail", proof } : unknown(proof);
}
function withoutStatus(own, run) {
  if (saying(own, "fail").length > 0) return told("fail", own);
  const passes = saying(own, "pass");
  const doubted = run.shared.some(
    (signal) => signal.says === "fail" && (!signal.kind || signal.kind === passes[0]?.kind)
  );
  if (passes.length > 0 && isWhole(passes, run) && !doubted) return told("pass", own);
  const showsWholeProjects = !doubted && !run.view.limited && passes.every(({ summary }) => summary.perProject === "unclosed");
  const proof = own[0]?.proof ?? "its exit status is hidden, and no summary shows";
  const parts = doubted || run.view.limited ? [] : passes.filter(tellsItsFailures).flatMap(({ passed }) => passed ?? []);
  return {
    ...unknown(proof),
    ...parts.length > 0 && { parts: parts.slice(-MAX_PARTS) },
    ...showsWholeProjects && run.view.end && !run.view.filter ? totals(passes) : {}
  };
}
function endingOf(kind, own, run, status) {
  if (ranNoTests(own, run, status))
    return { outcome: "not-run", empty: true, proof: own.at(-1)?.proof ?? "", ...totals(own) };
  switch (status?.is) {
    case "ok":
      return afterSuccess(kind, own, run, status.proof);
    case "failed":
      return afterFailure(kind, own, run, status.proof);
    case "not-run":
      return { outcome: "not-run", proof: status.proof };
    case "stopped":
      return unknown(status.proof);
    case void 0:
      return withoutStatus(own, run);
  }
}
function outcomesOf(run, exited) {
  const { plan: plan2 } = run;
  const status = exited ?? statusTold(run);
  const direct = [];
  const guessed = [];
  for (const kind of import_chunk_KNGYMDCR.CHECK_KINDS) {
    const own = run.signals.filter((signal) => kindOf(signal, run) === kind);
    const isShown = own.some(({ summary, task }) => !summary.detail || task !== void 0 || plan2.maybe.length > 1);
    const isImplied = plan2.implied.includes(kind) && !plan2.kinds.includes(kind);
    if (plan2.kinds.includes(kind) || isShown && !isImplied)
      direct.push({ kind, ...endingOf(kind, own, run, status) });
    else if (covers(plan2, kind)) guessed.push(kind);
  }
  const passes = saying(run.signals, "pass");
  const bySummary = !status && passes.length > 0 ? withoutStatus(run.signals, run) : void 0;
  const byStatus = status?.is === "ok" && !plan2.masked ? { outcome: "pass", proof: status.proof } : void 0;
  const sound = direct.every((each) => each.outcome === "pass") ? direct[0] ?? byStatus ?? bySummary : void 0;
  const indirect = guessed.map((kind) => {
    if (status?.is === "not-run") return { kind, outcome: "not-run", proof: status.proof, guess: true };
    const shown = sound?.outcome === "pass" && plan2.implied.includes(kind);
    return {
      kind,
      outcome: shown ? "pass" : "unknown",
      proof: shown ? sound.proof : "it may include this check",
      guess: true
    };
  });
  return [...direct, ...indirect];
}
var unknown, saying, mayBeCut, namesOneProject, MAX_PARTS, tellsItsFailures;
var init_outcome = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/outcome.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    init_expected_checks();
    init_summaries();
    init_visible_output();
    unknown = (proof) => ({ outcome: "unknown", proof });
    saying = (signals, says) => signals.filter((signal) => signal.says === says);
    mayBeCut = ({ lacksAbove, lacksBelow }, { start, end, filter }) => Boolean(lacksAbove && (!start || filter === "other") || lacksBelow && !end);
    namesOneProject = ({ only }) => only.some((word) => /proj$|\.exs\b|\/$|tests?$/i.test(word));
    MAX_PARTS = 20;
    tellsItsFailures = ({ summary, lacksBelow }) => summary.kind === "test" && !summary.detail && !lacksBelow && (!summary.partial || summary.perProject !== void 0);
  }
});
function outcomesInLog(text, cwd) {
  const signals = signalsIn(text, () => true);
  if (signals.length === 0) return [];
  const echoes = echoesIn(text, cwd);
  const tools = [...new Set(signals.flatMap(({ summary }) => summary.vague ? [] : summary.tools.split(" ")))];
  const base = plan({ script: true, open: true, hook: true, tools, maybe: ["build", "types"] });
  const view = { start: false, end: true };
  const run = {
    plan: joined(
      base,
      echoes.map((echo) => echo.plan)
    ),
    view,
    echoes,
    signals,
    shared: []
  };
  return outcomesOf(run, void 0).filter(({ outcome, parts }) => outcome === "pass" || outcome === "fail" || parts);
}
function factOf(outcome, where, output) {
  const fact = { t: "checked", ...outcome, ...where, proof: (0, import_chunk_H2BQWUDX.clip)(outcome.proof, 160) };
  if (outcome.outcome === "fail" && outcome.kind === "test" && isServerDown(output)) fact.serverDown = true;
  return fact;
}
var init_saved_log = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/saved-log.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_announced_commands();
    init_expected_checks();
    init_outcome();
    init_summaries();
  }
});
function asksCi({ argv: [program, noun = "", verb = "", ...rest] }) {
  if (program === "glab") return noun === "ci";
  if (program !== "gh" || rest.includes("--help")) return false;
  if (noun === "api") return [verb, ...rest].some((word) => /actions\/(?:runs|jobs)|check-runs|conclusion/.test(word));
  if (noun === "run") return (0, import_chunk_H2BQWUDX.among)("watch view list", verb);
  return noun === "pr" && ((0, import_chunk_H2BQWUDX.among)("checks status", verb) || rest.some((word) => word.includes("statusCheckRollup")));
}
function stateOf(word) {
  if ((0, import_chunk_H2BQWUDX.among)("✓ pass success", word.toLowerCase())) return "pass";
  if ((0, import_chunk_H2BQWUDX.among)("x fail failure", word.toLowerCase())) return "fail";
  return (0, import_chunk_H2BQWUDX.among)("- skipping skipped neutral", word.toLowerCase()) ? "skipped" : "pending";
}
function jobsIn(output) {
  const jobs = /* @__PURE__ */ new Map();
  let parent = "";
  for (const line of output.split("\n").map((text) => text.slice(0, 300))) {
    const [, column, word] = /^([^\t]+)\t(pass|fail|pending|skipping)\t/.exec(line) ?? [];
    const [, indent, mark = "", title = ""] = /^( {2})?([✓X*-]) (.+)/.exec(line) ?? [];
    if (column && word) jobs.set(column, { name: column, state: stateOf(word) });
    else if (indent && parent) jobs.set(`${parent}
${title}`, { name: title, state: stateOf(mark), inner: true });
    else if (title.includes(" (ID ")) {
      parent = title.slice(title.lastIndexOf(" (ID "));
      jobs.set(parent, { name: title.replace(/(?: in \w+)? \(ID .*/, ""), state: stateOf(mark) });
    }
  }
  const objects = [...output.matchAll(/\{[^{}]{1,2000}\}/g)].flatMap(([text]) => {
    const row = (0, import_chunk_YS7CIJEK.parseObject)(text);
    const name = (0, import_chunk_YS7CIJEK.asString)(row?.name);
    const word = (0, import_chunk_YS7CIJEK.asString)(row?.conclusion) ?? (0, import_chunk_YS7CIJEK.asString)(row?.bucket) ?? (0, import_chunk_YS7CIJEK.asString)(row?.state) ?? (0, import_chunk_YS7CIJEK.asString)(row?.status);
    return word === void 0 ? [] : [{ name: name ?? "", state: stateOf(word) }];
  });
  return [...jobs.values(), ...objects];
}
function outcomeOfJobs(kind, jobs) {
  const named = jobs.filter(
    (job) => job.state !== "skipped" && !isChore(job.name) && kindsNamed(job.name).includes(kind)
  );
  const steps = named.filter((job) => job.inner);
  const blamable = jobs.some((job) => job.inner) ? steps : named.filter(() => kind !== "build");
  const failed = blamable.find((job) => job.state === "fail" && kindNamed(job.name) === kind);
  if (failed) return { kind, outcome: "fail", proof: `${failed.name}: failure` };
  const deciding = steps.length > 0 && !named.some((job) => job.state === "pending") ? steps : named;
  if (!deciding[0] || deciding.some((job) => job.state !== "pass")) return void 0;
  return { kind, outcome: "pass", proof: `${deciding[0].name}: success` };
}
function remoteOutcomes(step, output, exitedZero, whole) {
  const { argv } = step;
  const isList = argv[2] === "list" || argv[2] === "status" || output.includes('"workflow_runs"');
  const isLog = argv.some((word) => word.startsWith("--log") || word.endsWith("/logs"));
  const jobs = isList || isLog ? [] : jobsIn(output);
  const logged = isLog ? outcomesInLog(output, step.cwd) : [];
  const watchedToSuccess = argv[2] === "watch" && output.includes("completed with 'success'");
  const green = exitedZero && exitsAsCiDid(argv) || watchedToSuccess || whole && allPassed(jobs);
  return import_chunk_KNGYMDCR.CHECK_KINDS.map((kind) => {
    const shown = outcomeOfJobs(kind, jobs) ?? logged.find((each) => each.kind === kind && each.outcome === "fail");
    if (shown && (shown.outcome === "fail" || whole || green)) return shown;
    return {
      kind,
      outcome: green ? "pass" : "unknown",
      proof: green ? "CI passed" : "CI may include this check",
      guess: true
    };
  });
}
var exitsAsCiDid, allPassed;
var init_ci_jobs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/ci-jobs.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    init_saved_log();
    init_script_names();
    exitsAsCiDid = (argv) => argv[2] === "checks" ? !argv.includes("--json") : argv[2] === "watch" && argv.includes("--exit-status");
    allPassed = (jobs) => jobs.some((job) => job.state === "pass") && jobs.every((job) => (0, import_chunk_H2BQWUDX.among)("pass skipped", job.state));
  }
});
function printedStatus(echo, steps, echoes, lines) {
  const text = textOf(echo);
  const marker = STATUS.exec(text);
  const previous = steps[steps.indexOf(echo) - 1];
  if (!marker || !previous) return void 0;
  const [before, after] = [text.slice(0, marker.index), text.slice(marker.index + marker[0].length)];
  const numberIn2 = (line) => line.slice(before.length, line.length - after.length);
  const printed = lines.filter(
    (line) => line.startsWith(before) && line.endsWith(after) && /^\d{1,3}$/.test(numberIn2(line))
  );
  const alike = echoes.filter((other) => textOf(other) === text);
  const proof = printed.length === alike.length ? printed[alike.indexOf(echo)] : void 0;
  if (proof === void 0) return void 0;
  const subject = marker[0].includes("?") ? previous : steps.find((step) => step.pipedTo.includes(previous)) ?? previous;
  const code = Number(numberIn2(proof));
  if (subject.conditional && subject.after.length === 0 && !echo.conditional) return void 0;
  return { steps: withChain(subject), ok: code === 0, proof, code };
}
function revelations(steps, { command, output, truncated }) {
  const echoes = steps.filter((step) => step.argv[0] === "echo" && step.stdout === "shown").slice(0, 50);
  if (echoes.length === 0) return [];
  const lines = output.split("\n").map((line) => line.trim());
  const fallbacks = command.split("||").slice(1).map(
    (part) => part.slice(0, 200).replace(/["'{(]/g, "").trim()
  );
  return echoes.flatMap((echo) => {
    const text = textOf(echo);
    if (echo.dynamic || text.includes("$")) return printedStatus(echo, steps, echoes, lines) ?? [];
    if (text === "" || echoes.some((other) => other !== echo && textOf(other) === text)) return [];
    const printed = lines.includes(text);
    const previous = steps[steps.indexOf(echo) - 1];
    const isFallback = fallbacks.some((part) => part.startsWith(`echo ${text.slice(0, 100).replace(/["'{(]/g, "")}`));
    if (!isFallback || !previous) return printed ? { steps: echo.after, ok: true, proof: text } : [];
    if (printed) return { steps: withChain(previous), ok: false, proof: text };
    return truncated || previous.conditional ? [] : { steps: [previous], ok: true, proof: "exit 0" };
  });
}
var STATUS, textOf, withChain;
var init_echoed_status = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/echoed-status.ts"() {
    "use strict";
    STATUS = /\$\?|\$\{\?\}|\$\{PIPESTATUS\[0\]\}|\$\{?pipestatus\[1\]\}?/;
    textOf = (echo) => echo.argv.slice(1).filter((word) => word !== "-e").join(" ").replaceAll("\\n", "").trim();
    withChain = (step) => [...step.after, step];
  }
});
function isRefusal(line) {
  const text = line.trim().replace(/^(?:=+|ERROR)\s+/, "");
  return (0, import_chunk_PNOGYB45.allRefusals)().some((start) => typeof start === "string" ? text.startsWith(start) : start.test(text));
}
function answersTo(run, name) {
  const { step, plan: plan2 } = run;
  const own = [...step.argv.slice(0, 2), ...step.wrappers.slice(0, 1), ...plan2.tasks.slice(0, 1)];
  return [...own, ...isSingle(run) ? plan2.programs : []].some((word) => (0, import_chunk_M75R2Y7N.programName)(word) === (0, import_chunk_M75R2Y7N.programName)(name));
}
function refusals(runs, steps, output) {
  const found = /* @__PURE__ */ new Map();
  const speaks = (run) => [...run.signals, ...run.shared].some(
    ({ summary, says, proof }) => summary.kind !== void 0 && says !== "empty" && !isRefusal(proof)
  );
  const mute = runs.filter((run) => !run.plan.hook && !speaks(run));
  if (mute.length === 0) return found;
  const failedCd = output.includes("cd:") ? linesWith(output, "cd:").filter((line) => /no such file|can't cd/i.test(line.whole)) : [];
  for (const step of steps) {
    const line = step.argv[0] === "cd" && failedCd.find(({ whole }) => whole.includes(` ${step.argv[1]}:`) || whole.endsWith(` ${step.argv[1]}`));
    if (line) found.set(step, line.whole);
  }
  const lines = countLines(output);
  if (lines === 0 || lines > MAX_LINES) return found;
  for (const [cue, pattern] of (0, import_chunk_PNOGYB45.allMissing)()) {
    for (const { whole } of linesWith(output, cue)) {
      const name = pattern.exec(whole)?.[1];
      const run = name === void 0 ? void 0 : mute.find((each) => answersTo(each, name));
      if (run) found.set(run.step, whole);
    }
  }
  const [only, ...others] = mute;
  const isSoleSuspect = only && others.length === 0 && isSingle(only) && !only.plan.many;
  if (isSoleSuspect && !found.has(only.step)) {
    const line = output.split("\n").find(isRefusal);
    if (line) found.set(only.step, line.trim());
  }
  return found;
}
var MAX_LINES, isSingle;
var init_not_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/not-run.ts"() {
    "use strict";
    (0, import_chunk_PNOGYB45.init_catalog)();
    (0, import_chunk_M75R2Y7N.init_unwrap)();
    init_output_lines();
    MAX_LINES = 40;
    isSingle = ({ plan: plan2 }) => plan2.kinds.length === 1 && plan2.maybe.length < 2;
  }
});
function blame({ steps, proof, code }, runs, statuses) {
  if (steps.some((step) => statuses.get(step)?.is === "not-run")) return;
  const open = steps.filter((step) => !statuses.has(step) && !cannotFail(step));
  if (code !== void 0 && KILLED.includes(code)) {
    for (const step of open) statuses.set(step, { is: "stopped", proof });
    return;
  }
  const culprit = open.length === 1 ? open[0] : open.find((step) => failedAloud(runs.get(step)));
  if (!culprit) return;
  const run = runs.get(culprit);
  const missing = code !== void 0 && NOT_STARTED.includes(code);
  const began = run !== void 0 && (run.signals.some((signal) => signal.summary.kind) || run.plan.kinds.length !== 1);
  if (missing) statuses.set(culprit, { is: began ? "stopped" : "not-run", proof });
  else statuses.set(culprit, { is: "failed", proof });
}
function markBlocked(steps, runs, statuses) {
  for (const step of steps) {
    const blocker = step.after.find((earlier) => (0, import_chunk_H2BQWUDX.among)("failed not-run", statuses.get(earlier)?.is ?? ""));
    if (!blocker || statuses.has(step)) continue;
    const mayHaveSpoken = runs.get(step)?.shared.some(({ summary }) => summary.kind && !summary.detail);
    if (!mayHaveSpoken) statuses.set(step, { is: "not-run", proof: `${blocker.argv.join(" ")} failed before it` });
  }
}
function statusesOf(steps, list, result) {
  const { exit, output } = result;
  const statuses = /* @__PURE__ */ new Map();
  if (exit === null && result.relayed) return statuses;
  if (exit === null) return new Map(steps.map((step) => [step, { is: "stopped", proof: "it did not finish" }]));
  const runs = new Map(list.map((run) => [run.step, run]));
  const succeed = (done, proof) => {
    for (const step of done) if (!statuses.has(step)) statuses.set(step, { is: "ok", proof });
  };
  const proven = steps.filter((step) => step.provenByZero);
  if (exit === 0) succeed(proven, "exit 0");
  if (list.every((run) => statuses.has(run.step))) return statuses;
  const told2 = revelations(steps, result);
  for (const each of told2) if (each.ok) succeed(each.steps, each.proof);
  const unsettled = list.filter((run) => !statuses.has(run.step));
  for (const [step, proof] of refusals(unsettled, steps, output)) {
    if (!statuses.has(step)) statuses.set(step, { is: "not-run", proof });
  }
  for (const run of list) {
    const began = run.signals.length > 0 || run.echoes.length > 0 || statuses.has(run.step);
    if (began) succeed(run.step.after, "the next command in its && chain ran");
  }
  for (const each of told2) if (!each.ok) blame(each, runs, statuses);
  if (exit !== 0) {
    const from = proven[0] ? steps.indexOf(proven[0]) : steps.length;
    const suspects = steps.filter(
      (step, at) => step.provenByZero || at > from && step.stdout !== "pipe" && step.stdout !== "capture"
    );
    blame({ steps: suspects, ok: false, proof: `exit ${exit}`, code: exit }, runs, statuses);
    if (KILLED.includes(exit)) {
      for (const { step } of list)
        if (!statuses.has(step)) statuses.set(step, { is: "stopped", proof: `exit ${exit}` });
    }
  }
  markBlocked(steps, runs, statuses);
  return statuses;
}
var KILLED, NOT_STARTED, cannotFail, failedAloud;
var init_exit_status = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/exit-status.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_echoed_status();
    init_not_run();
    KILLED = [124, 130, 137, 141, 143];
    NOT_STARTED = [126, 127];
    cannotFail = ({ argv: [program = ""], piped }) => program === "" || (0, import_chunk_H2BQWUDX.among)("cd echo printf export set unset true : sleep pwd date", program) || piped && (0, import_chunk_H2BQWUDX.among)("head tail tee cat", program);
    failedAloud = (run) => run?.signals.some((signal) => signal.says === "fail") ?? false;
  }
});
function argumentsAfter(command, { wrappers, program, argv }) {
  const words = [...wrappers, program, ...argv.slice(1)];
  const isInterpreted = /^(?:(?:ba|z)?sh|node|python[\d.]*|ruby|perl|php)$/.test(argv[0] ?? "");
  const lastStart = wrappers.length + (isInterpreted ? 1 : 0);
  for (let start = 0; start <= lastStart; start++) {
    if (command.every((word, at) => isSameWord(word, words[start + at]))) return words.slice(start + command.length);
  }
  return void 0;
}
function planOfNamed(step, named) {
  const commands = Object.entries(named).map(([command, kinds]) => ({ words: command.trim().split(/\s+/).map(plain), kinds })).sort((a, b) => b.words.length - a.words.length);
  for (const { words, kinds } of commands) {
    const rest = argumentsAfter(words, step);
    if (!rest || rest.includes("--help") || rest.includes("--version")) continue;
    const given = { only: narrowing(rest), excluded: exclusions(rest) };
    return plan({ kinds: [...kinds], open: true, script: true, programs: step.argv.slice(0, 1), ...given });
  }
  return void 0;
}
var plain, isSameWord;
var init_named_checks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/named-checks.ts"() {
    "use strict";
    init_args();
    init_expected_checks();
    plain = (word) => word.replaceAll("\\", "/").replace(/^\.\//, "");
    isSameWord = (wanted, word = "") => plain(word) === wanted || wanted.includes("/") && plain(word).endsWith(`/${wanted}`);
  }
});
function ownerOf(echo, scripts) {
  const fits = (run) => run.plan.kinds.some((kind) => echo.plan.kinds.includes(kind));
  const named = scripts.filter((run) => echo.task !== void 0 && run.plan.tasks.includes(echo.task));
  const fitting = named.length > 0 ? named : scripts.filter(fits);
  if (fitting.length > 0) return fitting.find((run) => run.echoes.length === 0) ?? fitting.at(-1);
  const general = scripts.filter((run) => run.plan.kinds.length === 0);
  if (general.length === 1 || general.every((run) => run.plan.hook))
    return general[0] ?? (scripts.length === 1 ? scripts[0] : void 0);
  return void 0;
}
function withEchoes({ plan: named, echoes, view }) {
  const [first] = echoes;
  if (!first) return named;
  const parts = echoes.map((echo) => echo.plan);
  const tools = parts.filter((part) => part.programs.length > 0 && !part.script);
  const complete = showsAll(view);
  const body = joined(plan(), parts);
  const silent = !first.prefixed && tools.length > 0 && parts.every((part) => part.silent || part.tasks.length > 0);
  const isOneUnreadScript = named.open && !named.hook && named.tasks.length === 1;
  const isBody = complete && isOneUnreadScript && !first.prefixed;
  if (isBody && (0, import_chunk_PNOGYB45.scriptRunnerNamed)(named.programs[0] ?? "")?.manifest) return withBody(named, { ...body, silent });
  const showsEachPackagesTools = complete && first.prefixed && tools.length > 0;
  if (showsEachPackagesTools && named.kinds.length > 0) return joined({ ...named, maybe: [] }, [body]);
  return {
    ...joined(named, [{ ...body, maybe: named.hook ? body.maybe : [] }]),
    silent: named.silent || silent && named.kinds.length > 0
  };
}
function prints({ plan: own, view }, { summary }) {
  if (summary.tools === import_chunk_PNOGYB45.ANY_SCRIPT) return own.script === true;
  if (summary.tools === import_chunk_PNOGYB45.PLAIN) return view.end && (own.kinds.includes("test") || own.maybe.join() === "test");
  return summary.tools === "git" ? own.hook === true : own.tools.some((tool) => (0, import_chunk_H2BQWUDX.among)(summary.tools, tool));
}
function candidatesFor(signal, runs) {
  const { kind, task, summary } = signal;
  const asked = task === void 0 ? [] : runs.filter((run) => run.plan.tasks.includes(task));
  if (asked.length > 0) return asked;
  if (summary.tools === import_chunk_PNOGYB45.PLAIN) return runs.filter((run) => prints(run, signal)).slice(-1);
  if (summary.tools === "git") return runs.filter((run) => prints(run, signal)).slice(0, 1);
  const expects = (run) => kind === void 0 || run.plan.kinds.includes(kind);
  const likely = runs.filter(
    (run) => summary.tools === import_chunk_PNOGYB45.ANY_SCRIPT ? prints(run, signal) && expects(run) && isCheck(run.plan) : prints(run, signal) || run.plan.open && expects(run)
  );
  if (likely.length > 0) return likely;
  const open = runs.filter((run) => run.plan.open || prints(run, signal));
  const possible = open.filter((run) => kind !== void 0 && covers(run.plan, kind));
  if (possible.length > 0) return possible;
  return open.every((run) => run.plan.hook) ? open.slice(0, 1) : open;
}
function shareOut(signals, runs) {
  const groups = /* @__PURE__ */ new Map();
  const known = /* @__PURE__ */ new Map();
  for (const signal of signals) {
    const sort = `${signal.summary.tools} ${signal.kind} ${signal.task}`;
    const candidates = known.get(sort) ?? candidatesFor(signal, runs);
    known.set(sort, candidates);
    const key = candidates.map((run) => runs.indexOf(run)).join();
    const group = groups.get(key) ?? { candidates, members: [] };
    groups.set(key, group);
    group.members.push(signal);
  }
  for (const { candidates, members } of groups.values()) {
    const closing = members.filter((signal) => !signal.summary.detail);
    const exact = candidates.filter((run) => members.every((signal) => prints(run, signal)));
    const owners = [candidates, exact].find((list) => list.length === closing.length && list.length > 0) ?? candidates;
    const paired = owners.length === closing.length || stoppedAtFailure(owners, closing);
    for (const signal of members) {
      const owner = owners.length === 1 ? owners[0] : paired ? owners[closing.indexOf(signal)] : void 0;
      if (owner) owner.signals.push(signal);
      else for (const run of owners) run.shared.push(signal);
    }
  }
  for (const run of runs) run.signals.sort((a, b) => a.at - b.at);
}
function withHookGuesses({ plan: own, view, signals, shared, echoes }, output, echoed) {
  const shown = echoes.length > 0 || signals.some((signal) => signal.kind);
  const mentions = (cue) => output.includes(cue) && ![...echoed].some((line) => line.includes(cue));
  const partly = echoes.length === 0 || !showsAll(view);
  const unclear = shared.some((signal) => signal.kind) || (shown ? partly : HOOK_RUNNERS.some(mentions));
  return unclear ? { ...own, maybe: [...import_chunk_KNGYMDCR.CHECK_KINDS] } : own;
}
function runsOf(plans, steps, result) {
  const runs = [...plans].map(
    ([step, own]) => ({ step, plan: own, view: viewOf(step, steps, result), echoes: [], signals: [], shared: [] })
  );
  const scripts = runs.filter((run) => run.plan.script);
  if (scripts.length > 0)
    for (const echo of echoesIn(result.output, result.cwd)) ownerOf(echo, scripts)?.echoes.push(echo);
  for (const run of scripts) run.plan = withEchoes(run);
  const open = runs.some((run) => run.plan.open);
  const tools = [import_chunk_PNOGYB45.PLAIN, ...runs.flatMap((run) => run.plan.tools), ...scripts.length > 0 ? [import_chunk_PNOGYB45.ANY_SCRIPT] : []];
  const echoed = echoedLines(steps);
  shareOut(
    signalsIn(result.output, (runner) => open || tools.includes(runner), echoed),
    runs
  );
  const otherText = showsOtherText(steps);
  for (const run of runs) {
    if (otherText && run.echoes.length === 0) run.shared = [...run.shared, ...run.signals.splice(0)];
    if (run.plan.hook) run.plan = withHookGuesses(run, result.output, echoed);
  }
  return runs;
}
var HOOK_RUNNERS, stoppedAtFailure;
var init_output_owners = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/output-owners.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_announced_commands();
    init_expected_checks();
    init_identify();
    init_summaries();
    init_visible_output();
    HOOK_RUNNERS = [
      "husky",
      "lint-staged",
      "lefthook",
      "pre-commit",
      "pre-push",
      "[STARTED]",
      "..Passed",
      "Running tasks"
    ];
    stoppedAtFailure = (runs, closing) => closing.length < runs.length && closing.at(-1)?.says === "fail" && closing.every((signal) => !signal.summary.partial) && runs.every(
      (run, at) => !run.plan.script && run.step.stdout === "shown" && runs.slice(0, at).every((earlier) => run.step.after.includes(earlier.step))
    );
  }
});
function surelyRan(step, statuses) {
  const isOk = (other) => statuses.get(other)?.is === "ok";
  if (!step.conditional || step.pipedTo.some(isOk)) return true;
  return step.after.length > 0 && step.after.every((earlier) => isOk(earlier) || cannotFail(earlier));
}
function passedSilently(run, steps, statuses, result) {
  const { step, plan: plan2, view } = run;
  const { command, output, truncated } = result;
  const mayBeHidden = view.filter !== void 0 || truncated || result.relayed;
  const mayNotHaveRun = step.fed || !surelyRan(step, statuses);
  if (!plan2.silent || mayBeHidden || mayNotHaveRun) return false;
  if ([...run.signals, ...run.shared].some((signal) => signal.says === "fail")) return false;
  if (view.limited || DROPS_ERRORS_OR_DETACHES.test(command)) return false;
  const echoed = echoedLines(steps);
  if (output.split("\n").every((line) => echoed.has(line.trim()) || CHATTER.test(line.trim()))) {
    return output.trim() === "" ? view.start && view.end : view.end || !plan2.script;
  }
  const othersPrint = steps.some((other) => other !== step && !step.pipedTo.includes(other) && !cannotFail(other));
  const trouble = othersPrint ? (0, import_chunk_PNOGYB45.runnerNamed)(plan2.tools.join())?.trouble?.() : void 0;
  return trouble !== void 0 && !trouble.test(output);
}
var CHATTER, DROPS_ERRORS_OR_DETACHES;
var init_silence = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/silence.ts"() {
    "use strict";
    (0, import_chunk_PNOGYB45.init_catalog)();
    init_exit_status();
    init_visible_output();
    CHATTER = /^(?:$|[$>] |npm (?:warn|WARN|notice)|yarn run |Done in |Shell cwd was reset|\(Bash completed with no output\))/;
    DROPS_ERRORS_OR_DETACHES = /2> ?[^&]|[^&>|]&(?![&>])/;
  }
});
function localChecks(plans, steps, result) {
  const runs = runsOf(plans, steps, result);
  const statuses = statusesOf(steps, runs, result);
  return runs.map((run) => {
    const { step, plan: plan2 } = run;
    const status = statuses.get(step) ?? (passedSilently(run, steps, statuses, result) ? SILENT : void 0);
    const where = { command: commandOf(step), cwd: (0, import_chunk_TSU7IUVN.canonical)(plan2.folder ?? ".", step.cwd) };
    const scope = { ...listed("only", plan2.only), ...listed("excluded", plan2.excluded) };
    const didOtherWork = plan2.unrelated && showsAll(run.view) && showsOtherWork(result.output);
    const outcomes = outcomesOf(run, status).filter(
      ({ kind, guess }) => !(didOtherWork && guess) || plan2.implied.includes(kind)
    );
    return [step, outcomes.map((outcome) => ({ ...factOf(outcome, where, result.output), ...scope }))];
  });
}
function remoteChecks(step, steps, result) {
  const selectsWithJq = step.argv.join().includes("select(");
  const whole = showsAll(viewOf(step, steps, result)) && result.exit !== null && !selectsWithJq;
  const where = { command: commandOf(step), cwd: step.cwd };
  const outcomes = remoteOutcomes(step, result.output, result.exit === 0 && step.provenByZero, whole);
  return outcomes.map((outcome) => ({ ...factOf(outcome, where, ""), remote: true }));
}
function checksOf(script, result, context) {
  const { steps } = script;
  const plans = /* @__PURE__ */ new Map();
  for (const step of steps) {
    const found = planOfNamed(step, context.named ?? {}) ?? identify(step, context.unexplained.includes(step), context.scriptBody);
    if (found) plans.set(step, found);
  }
  const tooMany = plans.size > MAX_RUNS;
  if (tooMany) plans.clear();
  if (!script.understood || tooMany) plans.set(unreadPart(result), anything());
  const local = plans.size > 0 ? localChecks(plans, steps, tooMany ? { ...result, output: "" } : result) : [];
  const remote = steps.filter(asksCi).slice(-3).map((step) => [step, remoteChecks(step, steps, result)]);
  return new Map([...local, ...remote].filter(([, facts]) => facts.length > 0));
}
var COMMAND_WIDTH, MAX_ONLY, MAX_RUNS, SILENT, commandOf, unreadPart, listed, checksInLog;
var init_checks = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/checks/checks.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_ci_jobs();
    init_exit_status();
    init_expected_checks();
    init_identify();
    init_named_checks();
    init_outcome();
    init_output_owners();
    init_saved_log();
    init_silence();
    init_unknown_programs();
    init_visible_output();
    COMMAND_WIDTH = 200;
    MAX_ONLY = 20;
    MAX_RUNS = 40;
    SILENT = { is: "ok", proof: "it printed no errors" };
    commandOf = ({ argv }) => (0, import_chunk_H2BQWUDX.clip)(argv.slice(0, argv[0] === "git" ? 2 : void 0).join(" "), COMMAND_WIDTH);
    unreadPart = ({ command, cwd }) => ({
      argv: [command],
      program: "",
      wrappers: [],
      dynamic: true,
      cwd,
      writes: [],
      stdout: "shown",
      pipedTo: [],
      piped: false,
      provenByZero: false,
      conditional: true,
      after: []
    });
    listed = (field, words = []) => words.length > 0 ? { [field]: words.slice(0, MAX_ONLY).map((word) => (0, import_chunk_H2BQWUDX.clip)(word, COMMAND_WIDTH)) } : {};
    checksInLog = (text, cwd) => outcomesInLog(text, cwd).map((outcome) => ({
      ...factOf(outcome, { command: "a saved log", cwd }, text),
      fromLog: true
    }));
  }
});
