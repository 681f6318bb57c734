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
  COMPILER: () => COMPILER,
  DART_QUOTED: () => DART_QUOTED,
  NODE_QUOTED: () => NODE_QUOTED,
  PHP_QUOTED: () => PHP_QUOTED,
  PYTHON_QUOTED: () => PYTHON_QUOTED,
  RUBY_QUOTED: () => RUBY_QUOTED,
  RUST_QUOTED: () => RUST_QUOTED,
  after: () => after,
  before: () => before,
  builds: () => builds,
  dart: () => dart,
  dartWrappers: () => dartWrappers,
  formats: () => formats,
  init_common: () => init_common,
  init_counts: () => init_counts,
  init_dart: () => init_dart,
  init_node: () => init_node,
  init_perl: () => init_perl,
  init_php: () => init_php,
  init_python: () => init_python,
  init_ruby: () => init_ruby,
  init_rust: () => init_rust,
  justAbove: () => justAbove,
  justBelow: () => justBelow,
  lints: () => lints,
  node: () => node,
  nodeWrappers: () => nodeWrappers,
  outOf: () => outOf,
  perl: () => perl,
  perlWrappers: () => perlWrappers,
  php: () => php,
  phpWrappers: () => phpWrappers,
  python: () => python,
  pythonWrappers: () => pythonWrappers,
  ruby: () => ruby,
  rubyWrappers: () => rubyWrappers,
  rust: () => rust,
  rustWrappers: () => rustWrappers,
  tests: () => tests,
  types: () => types
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var tests, lints, types, builds, formats, COMPILER, MANAGES, FOUND_ERRORS;
var init_common = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/common.ts"() {
    "use strict";
    tests = (more) => ({ kinds: "test", ...more });
    lints = (more) => ({ kinds: "lint", ...more });
    types = (more) => ({ kinds: "types", ...more });
    builds = (more) => ({ kinds: "build", ...more });
    formats = (needs, more) => ({ implied: "lint", needs, ...more });
    COMPILER = { kinds: "build", implied: "types", silent: true };
    MANAGES = "install i add remove rm uninstall un update up upgrade ls list why info view show outdated audit init create link unlink config cache version whoami login dedupe prune pm pkg store bin root search explain rebuild patch set get fund";
    FOUND_ERRORS = {
      kind: "lint",
      cue: "Found ",
      line: /^Found [1-9]\d* errors?\.$/,
      says: "fail",
      detail: true,
      vague: true
    };
  }
});
function progress(line) {
  const marked = (sign) => Number(new RegExp(` [${sign}](\\d+)`).exec(line)?.[1] ?? 0);
  return { passed: marked("+"), skipped: marked("~"), failed: marked("-") };
}
function dart() {
  const TEST = tests({
    implied: "build",
    prints: "dart",
    filters: "-n -N --name --plain-name --tags",
    valued: "--concurrency --platform --dart-define --flavor -d"
  });
  const ANALYZE = lints({ implied: "types", prints: "dart-analyze" });
  return {
    family: "dart",
    runners: {
      dart: {
        commands: {
          "dart test": TEST,
          "flutter test": TEST,
          "dart format": formats("--set-exit-if-changed", { prints: "" })
        },
        idleVerbs: { flutter: "clean doctor devices create config gen-l10n" },
        summaries: () => [
          {
            kind: "test",
            cue: " tests ",
            line: /^[\d:]+ \+\d+(?: [~-]\d+){0,2}: (?:All (?:other )?tests (?:passed!|skipped\.)|Some tests failed\.)$/,
            says: "counts",
            count: progress
          },
          { kind: "test", cue: " [E]", line: /^[\d:]+ \+\d+(?: ~\d+)? -\d+: .* \[E\]$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests ran.", line: /^No tests ran\.$/, says: "empty" }
        ],
        rewrites: { withVerb: "dart" },
        ownLanguageOnly: "dart flutter"
      },
      "dart-analyze": {
        commands: { "dart analyze": ANALYZE, "flutter analyze": ANALYZE },
        // `3 issues found.` tells nothing: whether hints fail a run differs between Dart and Flutter.
        summaries: () => [
          { kind: "lint", cue: "No issues found!", line: /^No issues found!(?: \(ran in .*\))?$/, says: "pass" },
          { kind: "lint", cue: "error • ", line: /^error • /, says: "fail", detail: true },
          { kind: "lint", cue: "error - ", line: /^error - \S+\.dart:\d+/, says: "fail", detail: true }
        ]
      },
      flutter: {
        commands: {
          "flutter build": builds({ implied: "types", verbs: "apk appbundle ios ipa web linux macos windows" })
        },
        summaries: () => [{ kind: "build", cue: "Built build", line: /^[✓√] +Built build[/\\]/, says: "pass" }]
      }
    }
  };
}
var dartWrappers, DART_QUOTED;
var init_dart = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/dart.ts"() {
    "use strict";
    init_common();
    dartWrappers = () => ({ fvm: { only: "dart flutter" } });
    DART_QUOTED = "dart flutter";
  }
});
function nodeTestRunners() {
  const NO_TESTS = {
    kind: "test",
    cue: "No test",
    line: /^No test(?:s| files) found, exiting with code [01]/,
    says: "empty"
  };
  const COUNTS_AROUND = {
    passedAbove: /^(?:\d+ pass|[#ℹ] pass \d+)$/,
    errorsBelow: /^(?:[1-9]\d* errors?|[#ℹ] cancelled [1-9]\d*)$/,
    skippedNear: /^(?:\d+ skip|[#ℹ] skipped \d+)$/
  };
  return {
    jest: {
      commands: {
        jest: tests({ inert: "--listTests --showConfig --clearCache --init" }),
        "react-scripts test": tests()
      },
      summaries: () => [
        {
          kind: "test",
          cue: "Tests:",
          line: /^Tests: +\d[\w ,]* total$/,
          says: "counts",
          intactAbove: /Test Suites: .{0,200}\n$/
        },
        { kind: "test", cue: "Test Suites:", line: /^Test Suites: +[1-9]\d* failed/, says: "fail", detail: true },
        NO_TESTS
      ],
      refusals: ["No tests found", "● Unrecognized CLI Parameter"],
      ownLanguageOnly: "jest",
      inScriptNames: { test: "jest" }
    },
    vitest: {
      commands: { vitest: tests({ verbs: "run watch related", inert: "list init", filters: "--project" }) },
      summaries: () => [
        {
          kind: "test",
          cue: "Tests ",
          line: /^Tests +\d+ (?:passed|failed|skipped|todo)[\w |]*\(\d+\)$/,
          says: "counts",
          intactAbove: /Test Files .{0,200}\n$/,
          errorsBelow: /^Errors {2}[1-9]\d* errors?$/
        },
        { kind: "test", cue: "Test Files ", line: /^Test Files +[1-9]\d* failed/, says: "fail", detail: true },
        { kind: "test", cue: "Errors ", line: /^Errors {2}[1-9]\d* errors?$/, says: "fail", detail: true },
        NO_TESTS
      ],
      refusals: ["No test files found", "CACError: Unknown option", "MISSING DEPENDENCY"],
      ownLanguageOnly: "vitest",
      inScriptNames: { test: "vitest" }
    },
    mocha: {
      commands: { mocha: tests({ inert: "--dry-run" }) },
      summaries: () => [
        {
          kind: "test",
          cue: " passing",
          line: /^\d+ passing \(\d+m?[sm]\)$/,
          says: "counts",
          partial: true,
          skippedNear: /^\d+ pending$/
        },
        { kind: "test", cue: " failing", line: /^[1-9]\d* failing$/, says: "counts", detail: true }
      ],
      refusals: ["Error: No test"],
      ownLanguageOnly: "mocha",
      inScriptNames: { test: "mocha" }
    },
    ava: {
      commands: { ava: tests() },
      summaries: () => [
        {
          kind: "test",
          cue: " passed",
          line: /^\d+ tests? passed$/,
          says: "counts",
          partial: true,
          skippedNear: /^\d+ tests? skipped$/,
          unless: /✘ Exiting due to SIG/
        },
        {
          kind: "test",
          cue: " skipped",
          line: /^\d+ tests? skipped$/,
          says: "empty",
          unless: /^ {2}\d+ tests? (?:passed|failed)$/m,
          intactAbove: /─\n\n$/
        },
        {
          kind: "test",
          cue: " uncaught exception",
          line: /^[1-9]\d* uncaught exceptions?$/,
          says: "fail",
          detail: true
        },
        {
          kind: "test",
          cue: " unhandled rejection",
          line: /^[1-9]\d* unhandled rejections?$/,
          says: "fail",
          detail: true
        },
        { kind: "test", cue: " failed", line: /^[1-9]\d* hooks? failed$/, says: "fail", detail: true },
        {
          kind: "test",
          cue: " remained pending",
          line: /^[1-9]\d* tests? remained pending/,
          says: "fail",
          detail: true
        },
        { kind: "test", cue: " failed", line: /^[1-9]\d* tests? failed$/, says: "counts", detail: true }
      ],
      refusals: ["✘ Couldn’t find any"],
      ownLanguageOnly: "ava"
    },
    jasmine: { commands: { jasmine: tests({ prints: "rspec" }) } },
    karma: { commands: { "karma start": tests() } },
    node: {
      commands: { tap: tests() },
      summaries: () => [
        {
          kind: "test",
          cue: "# { total",
          line: /^# \{ total: \d+, pass: (?<passed>\d+)(?:, fail: (?<failed>\d+))?(?:, todo: \d+)?(?:, skip: (?<skipped>\d+))? \}$/,
          says: "counts"
        },
        { kind: "test", cue: " fail ", line: /^[#ℹ] fail \d+$/, says: "counts", ...COUNTS_AROUND },
        { kind: "test", cue: " cancelled ", line: /^[#ℹ] cancelled [1-9]\d*$/, says: "fail", detail: true },
        { kind: "test", cue: "failing tests:", line: /^✖ failing tests:$/, says: "fail", detail: true }
      ],
      ownLanguageOnly: "node"
    },
    "bun-test": {
      commands: { "bun test": tests() },
      summaries: () => [
        {
          kind: "test",
          cue: " fail",
          line: /^\d+ fail$/,
          says: "counts",
          ranBelow: /^[1-9][\w ,]* expect\(\) calls$/,
          ...COUNTS_AROUND
        }
      ],
      refusals: ["The following filters did not match", "error: 0 test files matching"]
    },
    "deno-test": {
      commands: { "deno test": tests({ implied: "types" }) },
      summaries: () => [{ kind: "test", cue: " passed", line: /^(?:ok|FAILED) \| \d+ passed/, says: "counts" }]
    },
    playwright: {
      commands: { "playwright test": tests({ inert: "--list", filters: "--project" }) },
      idlePrograms: "playwright",
      summaries: () => [
        {
          kind: "test",
          cue: " passed (",
          line: /^\d+ passed \([\d.]+m?[smh]\)$/,
          says: "counts",
          partial: true,
          vague: true,
          // The closing block lists failures first, and follows a blank line or a line of progress.
          intactAbove: /(?:\n|\d\] .{0,300}|[·°])\n(?: {2}\d+ skipped\n)?$/,
          skippedNear: /^\d+ skipped$/,
          unless: /^ {2}\d+ (?:interrupted|did not run)$|errors? (?:was|were) not a part of any test/m
        },
        {
          kind: "test",
          cue: " skipped",
          line: /^\d+ skipped$/,
          says: "empty",
          partial: true,
          vague: true,
          unless: /\d (?:passed|failed|flaky)\b/
        },
        { kind: "test", cue: " failed", line: /^[1-9]\d* failed$/, says: "counts", detail: true, vague: true }
      ]
    },
    cypress: {
      commands: { "cypress run": tests() },
      idlePrograms: "cypress",
      summaries: () => [
        { kind: "test", cue: "All specs passed", line: /^[✔√] +All specs passed!/, says: "pass" },
        { kind: "test", cue: " failed (", line: /^[✖×] +\d+ of \d+ failed \(/, says: "fail" }
      ]
    }
  };
}
var init_test_runners = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/node/test-runners.ts"() {
    "use strict";
    init_common();
  }
});
function nodeTools() {
  const TSC = types({
    implied: "build",
    silent: true,
    watches: "-w",
    inert: "--init --showConfig --listFilesOnly --clean -v"
  });
  const BUNDLER = builds({ maybe: "types", prints: "bundler" });
  const SERVER = { maybe: "build types" };
  return {
    tsc: {
      commands: { tsc: TSC, tsgo: TSC, "vue-tsc": TSC },
      summaries: () => [
        {
          kind: "types",
          cue: "error TS",
          line: /^(?:[^\s(][^:]*(?:\(\d+,\d+\):|:\d+:\d+ -) )?error TS\d+: /,
          says: "fail",
          detail: true
        },
        {
          kind: "types",
          cue: "Found ",
          line: /^Found [1-9]\d* errors? in (?:\d+ files\.$|the same file|\S+:\d+$)/,
          says: "fail",
          detail: true
        }
      ],
      refusals: ["error TS5023:", "error TS5057:", "error TS5058:", "error TS18003:", "This is not the tsc command"],
      // A crash, or the indented end of a type error whose first line was cut off.
      trouble: () => /^ {2,40}(?:Types?|Property|Argument|Overload|Object literal|The \w+) .|FATAL ERROR|Killed|not found|npm (?:error|ERR!)|COMMON COMMANDS|Error: /m,
      ownLanguageOnly: "tsc",
      inScriptNames: { types: "tsc" }
    },
    svelte: {
      commands: { "svelte-check": types({ implied: "lint" }) },
      summaries: () => [
        { kind: "types", cue: "svelte-check found", line: /^svelte-check found \d+ errors?/, says: "counts" }
      ]
    },
    eslint: {
      commands: { eslint: lints({ silent: true, inert: "--init --print-config -v" }) },
      summaries: () => [
        {
          kind: "lint",
          cue: " problem",
          line: /^[✖×] \d+ problems? \(\d+ errors?, \d+ warnings?\)$/,
          says: "counts"
        },
        {
          kind: "lint",
          cue: "too many warnings",
          line: /^ESLint found too many warnings/,
          says: "fail",
          detail: true
        },
        { kind: "lint", cue: "No ESLint warnings", line: /^✔ No ESLint warnings or errors/, says: "pass" }
      ],
      refusals: ["No files matching the pattern", "Invalid option '", "ESLint couldn't find"],
      rewrites: { withFix: "eslint" },
      ownLanguageOnly: "eslint",
      inScriptNames: { lint: "eslint" }
    },
    stylelint: {
      commands: { stylelint: lints({ silent: true, prints: "eslint" }) },
      rewrites: { withFix: "stylelint" },
      inScriptNames: { lint: "stylelint" }
    },
    xo: { commands: { xo: lints({ silent: true, prints: "eslint" }) }, rewrites: { withFix: "xo" } },
    standard: { commands: { standard: lints({ silent: true }) }, rewrites: { withFix: "standard" } },
    oxlint: {
      commands: { oxlint: lints() },
      summaries: () => [
        { kind: "lint", cue: "Found ", line: /^Found \d+ warnings? and \d+ errors?\.$/, says: "counts" }
      ],
      rewrites: { withFix: "oxlint" },
      inScriptNames: { lint: "oxlint" }
    },
    biome: {
      commands: {
        "biome check": lints(),
        "biome lint": lints(),
        "biome ci": lints(),
        "biome format": { implied: "lint" }
      },
      idlePrograms: "biome",
      summaries: () => [
        {
          kind: "lint",
          cue: "Checked ",
          line: /^Checked [1-9]\d* files? in [\d.]+\S{1,2}\. (?:No fixes|Fixed)/,
          says: "pass",
          partial: true
        },
        {
          kind: "lint",
          cue: " were emitted",
          line: /^[×✖] Some (?:errors|warnings) were emitted/,
          says: "fail",
          detail: true
        },
        FOUND_ERRORS
      ],
      rewrites: { withFix: "biome" },
      ownLanguageOnly: "biome",
      inScriptNames: { lint: "biome" }
    },
    prettier: {
      commands: { prettier: formats("--check -c -l --list-different") },
      summaries: () => [
        {
          kind: "lint",
          cue: "All matched files",
          line: /^All matched files use Prettier code style!$/,
          says: "pass",
          vague: true
        }
      ],
      rewrites: { inPlace: "prettier" }
    },
    tslint: { rewrites: { withFix: "tslint" } },
    ultracite: { rewrites: { withVerb: "ultracite" } },
    // Frameworks build with one another's bundlers, so any of them may print any of these lines.
    bundler: {
      commands: {
        webpack: BUNDLER,
        rollup: BUNDLER,
        tsup: BUNDLER,
        tsdown: BUNDLER,
        "parcel build": BUNDLER,
        "react-scripts build": BUNDLER,
        esbuild: builds({ prints: "bundler" })
      },
      summaries: () => [
        { kind: "build", cue: "built in ", line: /^✓ built in \d/, says: "pass", partial: true },
        { kind: "build", cue: "[build] Complete!", line: /^(?:[\d:]+ )?\[build\] Complete!$/, says: "pass" },
        {
          kind: "build",
          cue: " compiled ",
          line: /^webpack (?:[\d.]+ )?compiled (?:successfully|with \d+ warnings?)/,
          says: "pass"
        },
        {
          kind: "build",
          cue: " compiled with",
          line: /^webpack (?:[\d.]+ )?compiled with \d+ errors?/,
          says: "fail"
        },
        // Next prints "Compiled successfully" before it checks types; the legend of its route table comes last.
        { kind: "build", cue: "(Static)", line: /^○ +\(Static\) /, says: "pass" },
        { kind: "build", cue: "(Dynamic)", line: /^ƒ +\(Dynamic\) /, says: "pass" },
        { kind: "build", cue: "folder is ready", line: /^The \S+ folder is ready to be deployed/, says: "pass" },
        { kind: "build", cue: "Failed to compile", line: /^Failed to compile\.$/, says: "fail", detail: true },
        { kind: "build", cue: "error during build", line: /^error during build:$/, says: "fail", detail: true },
        {
          kind: "build",
          cue: "Build ",
          line: /^(?:> Build (?:error occurred|failed because)|(?:[\d:]+ \[ERROR\] \[vite\] )?[✗x] Build failed in )/,
          says: "fail",
          detail: true
        }
      ]
    },
    vite: { commands: { "vite build": BUNDLER, vite: SERVER }, ownLanguageOnly: "vite" },
    next: {
      commands: {
        "next lint": lints({ prints: "eslint" }),
        "next build": builds({ implied: "types", maybe: "lint", prints: "bundler" }),
        "next dev": SERVER
      },
      rewrites: { withFix: "next" },
      ownLanguageOnly: "next"
    },
    angular: {
      commands: {
        "ng test": tests({ prints: "jest vitest" }),
        "ng build": builds({ implied: "types", prints: "bundler" }),
        "ng lint": lints({ prints: "eslint" })
      },
      rewrites: { withFix: "ng" }
    },
    astro: { commands: { "astro check": types(), "astro build": BUNDLER } },
    nuxt: {
      commands: {
        "nuxi typecheck": types({ prints: "tsc" }),
        "nuxt typecheck": types({ prints: "tsc" }),
        "nuxi build": BUNDLER,
        "nuxt build": BUNDLER
      }
    },
    nest: { commands: { "nest build": builds({ implied: "types", prints: "tsc", silent: true, watches: "-w" }) } },
    expo: { commands: { "expo lint": lints({ prints: "eslint" }) } }
  };
}
var init_tools = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/node/tools.ts"() {
    "use strict";
    init_common();
  }
});
function node() {
  const PACKAGES = "ls list outdated view info why whoami config --version -v install i ci add remove uninstall update";
  const MANAGER = { verbs: "run run-script", idle: `${MANAGES} ci`, manifest: true };
  return {
    family: "node",
    runners: {
      npm: {
        scripts: {
          npm: {
            ...MANAGER,
            runsOnlyWith: "run run-script test t start publish pack",
            testAlias: /^t$/,
            folder: "--prefix -C",
            filters: "-w --workspace",
            all: "-ws --workspaces",
            valued: "--loglevel"
          }
        },
        harmlessVerbs: { npm: PACKAGES },
        summaries: () => [
          {
            cue: "Lifecycle script",
            line: /^npm (?:error|ERR!) Lifecycle script `(?<task>[^`]+)` failed/,
            says: "fail",
            detail: true
          }
        ],
        refusals: [
          "npm error enoent Could not read package.json",
          "npm error could not determine executable",
          "npm error No workspaces found"
        ],
        missing: () => [["Missing script", /Missing script: "?([^\s"]+)/]],
        rewrites: { byScript: "npm" }
      },
      "npm-run-all": {
        scripts: { "run-s": { several: true }, "run-p": { several: true }, "npm-run-all": { several: true } }
      },
      pnpm: {
        scripts: {
          pnpm: {
            ...MANAGER,
            runsPrograms: true,
            folder: "-C --dir",
            filters: "--filter -F",
            all: "-r --recursive",
            valued: "--reporter"
          }
        },
        harmlessVerbs: { pnpm: PACKAGES },
        summaries: () => [
          {
            cue: "ELIFECYCLE",
            line: /^ELIFECYCLE\s+(?:Test failed|Command failed with exit code \d\d?\.)/,
            says: "fail",
            detail: true
          },
          { cue: "RUN_FIRST_FAIL", line: /^ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL\s/, says: "fail", detail: true }
        ],
        refusals: ["No projects matched the filters", "This project is configured to use"],
        missing: () => [['Command "', /Command "([^"]+)" (?:not found|is not defined)/]],
        rewrites: { byScript: "pnpm" }
      },
      yarn: {
        scripts: {
          yarn: {
            ...MANAGER,
            runsPrograms: true,
            packageVerb: "workspace",
            verbs: "run workspaces foreach",
            folder: "--cwd",
            all: "-A --all"
          }
        },
        harmlessVerbs: { yarn: PACKAGES },
        summaries: () => [
          {
            cue: "error Command failed",
            line: /^error Command failed with exit code \d\d?\./,
            says: "fail",
            detail: true
          }
        ],
        missing: () => [["script named", /Couldn't find a script named "([^"]+)"/]],
        rewrites: { byScript: "yarn" }
      },
      bun: {
        scripts: {
          bun: {
            ...MANAGER,
            runsPrograms: true,
            folder: "--cwd",
            filters: "--filter -F",
            all: "--workspaces",
            valued: "--env-file"
          }
        },
        commands: { "bun build": builds({ prints: "bundler" }) },
        harmlessVerbs: { bun: `${PACKAGES} pm` },
        summaries: () => [
          {
            cue: 'error: script "',
            line: /^error: script "(?<task>[^"]+)" exited with code (?!1[2-4]\d)/,
            says: "fail",
            detail: true
          },
          { cue: "Exited with code ", line: /^Exited with code 0$/, says: "pass", partial: true },
          { cue: "Exited with code ", line: /^Exited with code [1-9]\d?$/, says: "fail", detail: true }
        ],
        refusals: ["error: No packages matched"],
        missing: () => [["Script not found", /Script not found "([^"]+)"/]],
        rewrites: { byScript: "bun" },
        ownLanguageOnly: "bun"
      },
      deno: {
        scripts: { deno: { verbs: "task", idle: "install add cache info" } },
        commands: { "deno check": types({ implied: "build" }), "deno lint": lints(), "deno fmt": formats("--check") },
        rewrites: { withVerb: "deno", byScript: "deno" },
        ownLanguageOnly: "deno"
      },
      turbo: {
        scripts: {
          turbo: {
            several: true,
            verbs: "run",
            idle: "prune login link ls daemon",
            inert: "--dry --dry-run --graph",
            filters: "--filter -F",
            valued: "--concurrency --output-logs --log-order --cache-dir --ui"
          }
        },
        summaries: () => [
          { cue: "Tasks: ", line: /^Tasks: +([1-9]\d*) successful, \1 total$/, says: "pass" },
          { cue: "Tasks: ", line: /^Tasks: +(\d+) successful, (?!\1 )\d+ total$/, says: "fail" },
          { cue: "Failed: ", line: /^Failed: +[^\s#]+#(?<task>[^\s,]+)/, says: "fail", detail: true }
        ],
        missing: () => [["Could not find task", /Could not find task `([^`]+)`/]],
        rewrites: { byScript: "turbo" }
      },
      nx: {
        scripts: {
          nx: {
            verbs: "run run-many affected",
            idle: "show graph reset g generate list report",
            named: "-t --target --targets",
            filters: "-p --projects",
            valued: "--base --head --parallel -c --configuration"
          },
          lerna: { verbs: "run", idle: "bootstrap list ls changed", filters: "--scope" }
        },
        summaries: () => [
          {
            cue: "Successfully ran",
            line: /^(?:> +)?(?:NX|Lerna \(powered by Nx\)) +Successfully ran target/,
            says: "pass"
          },
          { cue: "target", line: /^(?:> +)?NX +(?:Running|Ran) targets? .* failed$/, says: "fail" }
        ],
        rewrites: { byScript: "nx" }
      },
      ...nodeTestRunners(),
      ...nodeTools(),
      "node-chores": { idlePrograms: "nvm corepack rimraf changeset prisma drizzle-kit husky" }
    }
  };
}
var nodeWrappers, NODE_QUOTED;
var init_node = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/node/index.ts"() {
    "use strict";
    init_common();
    init_test_runners();
    init_tools();
    nodeWrappers = () => {
      const npx = { valued: "-p --package --registry -w --workspace", script: "-c --call", versioned: true };
      return {
        corepack: { only: "npm npx pnpm yarn" },
        npx,
        pnpx: npx,
        bunx: npx,
        bun: { ...npx, verbs: "x" },
        npm: { ...npx, verbs: "exec x", folder: "--prefix", roams: "-w --workspace --workspaces" },
        pnpm: {
          verbs: "exec dlx",
          valued: "--filter -F --package",
          folder: "-C --dir",
          roams: "--filter -F -r --recursive",
          versioned: true
        },
        yarn: { verbs: "exec dlx", valued: "-p --package", folder: "--cwd", versioned: true },
        volta: { verbs: "run", valued: "--node --npm --yarn --pnpm" },
        fnm: { verbs: "exec", valued: "--using" }
      };
    };
    NODE_QUOTED = "npm npx pnpm yarn bun bunx deno turbo nx jest vitest node tsx playwright tsc eslint biome vite next astro";
  }
});
function sum(text, pattern) {
  return [...text.matchAll(new RegExp(pattern, "g"))].reduce((total, match) => total + Number(match[1]), 0);
}
var NEAR, justAbove, justBelow, before, after, outOf;
var init_counts = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/counts.ts"() {
    "use strict";
    NEAR = 400;
    justAbove = ({ above }) => above.slice(-NEAR);
    justBelow = ({ below }) => below.slice(0, NEAR);
    before = (words, text) => sum(text, `\\b(\\d{1,9}) (?:${words})\\b`);
    after = (labels, text) => sum(text, `(?:${labels}):? {1,40}(\\d{1,9})`);
    outOf = (total, failed, skipped) => ({
      passed: Math.max(0, total - failed - skipped),
      failed,
      skipped
    });
  }
});
var perlWrappers, perl;
var init_perl = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/perl.ts"() {
    "use strict";
    init_common();
    init_counts();
    perlWrappers = () => ({ carton: { verbs: "exec" } });
    perl = () => ({
      family: "perl",
      runners: {
        prove: {
          commands: { prove: tests({ inert: "-D --dry", valued: "-I", whole: /^t\/?$/ }) },
          idlePrograms: "cpan cpanm perldoc",
          summaries: () => [
            {
              kind: "test",
              cue: "Result: PASS",
              line: /^Result: PASS$/,
              says: "counts",
              count(_, around) {
                const total = /\bFiles=\d+, Tests=(\d+),[^\n]*\n$/.exec(justAbove(around))?.[1];
                return total ? { passed: Number(total), failed: 0 } : {};
              },
              vague: true
            },
            { kind: "test", cue: "Result: FAIL", line: /^Result: FAIL$/, says: "fail", vague: true },
            { kind: "test", cue: "Result: NOTESTS", line: /^Result: NOTESTS$/, says: "empty" },
            { kind: "test", cue: "FAILED--", line: /^FAILED--Further testing stopped/, says: "fail", detail: true },
            {
              kind: "test",
              cue: "# Looks like you",
              line: /^# Looks like you failed \d+ tests? of /,
              says: "fail",
              detail: true
            }
          ]
        },
        perlcritic: { commands: { perlcritic: lints() }, ownLanguageOnly: "perlcritic prove" }
      }
    });
  }
});
function phpWrappers() {
  const SITE_TOOLS = "php artisan composer phpunit pest pint phpstan node npm npx yarn pnpm bun drush wp";
  const SITE = [
    { verbs: "exec bin", valued: "-s --service -d --dir", shell: "single", container: true },
    { only: SITE_TOOLS, container: true }
  ];
  return { composer: { verbs: "exec", folder: "-d --working-dir" }, sail: SITE, ddev: SITE, lando: SITE };
}
function php() {
  const PHPUNIT = tests({ inert: "--list-tests --list-suites --list-groups --migrate-configuration --init" });
  const PEST = { ...PHPUNIT, prints: "pest phpunit" };
  return {
    family: "php",
    runners: {
      php: {
        summaries: () => [
          {
            kind: "lint",
            cue: "No syntax errors",
            line: /^No syntax errors detected in /,
            says: "pass",
            partial: true,
            vague: true
          },
          { kind: "lint", cue: "Errors parsing", line: /^Errors parsing /, says: "fail", detail: true, vague: true }
        ],
        missing: () => [["Could not open input", /^Could not open input file: (\S+)/]],
        ownLanguageOnly: "php*"
      },
      composer: {
        scripts: {
          composer: {
            verbs: "run run-script",
            idle: `${MANAGES} require dump-autoload dumpautoload validate create-project`,
            folder: "-d --working-dir"
          }
        },
        harmlessVerbs: { composer: "install update require remove show outdated dump-autoload" },
        summaries: () => [
          {
            cue: "returned with error",
            line: /^Script .* handling the (?<task>\S+) event returned with error code/,
            says: "fail",
            detail: true
          }
        ],
        rewrites: { byScript: "composer" },
        ownLanguageOnly: "composer*"
      },
      phpunit: {
        commands: { phpunit: PHPUNIT, paratest: PHPUNIT, "codecept run": PHPUNIT },
        summaries: () => [
          { kind: "test", cue: "OK (", line: /^OK \(\d+ tests?, \d+ assertions?\)$/, says: "counts" },
          {
            kind: "test",
            cue: "OK, but",
            line: /^OK, but /,
            says: "counts",
            count(_, around) {
              const counts = /^\s*(Tests: \d.*)/.exec(justBelow(around))?.[1];
              return counts ? phpUnitCounts(counts) : void 0;
            }
          },
          {
            kind: "test",
            cue: "Assertions: ",
            line: /^Tests: \d+, Assertions: \d+, (?:Errors|Failures): [1-9]/,
            says: "counts",
            count: phpUnitCounts
          },
          { kind: "test", cue: "FAILURES!", line: /^FAILURES!$/, says: "fail", detail: true },
          { kind: "test", cue: "ERRORS!", line: /^ERRORS!$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests executed", line: /^No tests executed!$/, says: "empty" }
        ],
        refusals: ["No tests executed", 'Test file "'],
        inScriptNames: { test: "phpunit" }
      },
      pest: {
        commands: { pest: PEST },
        summaries: () => [
          {
            kind: "test",
            cue: "Tests:",
            line: /^Tests: +\d+ [a-z]+(?:, \d+ [a-z]+)*(?<! total)(?: \(\d+ assertions?\))?$/,
            says: "counts"
          }
        ],
        ownLanguageOnly: "pest*",
        inScriptNames: { test: "pest" }
      },
      artisan: {
        commands: { "artisan test": PEST, "artisan dusk": PEST },
        idlePrograms: "artisan",
        ownLanguageOnly: "artisan*"
      },
      behat: { commands: { behat: tests() } },
      phpstan: {
        commands: { phpstan: types({ implied: "lint", verbs: "analyse analyze", inert: "clear-result-cache" }) },
        summaries: () => [
          { kind: "types", cue: "[OK] No errors", line: /^\[OK\] No errors$/, says: "pass" },
          { kind: "types", cue: "[ERROR] Found", line: /^Found \d+ errors?$/, says: "fail" }
        ],
        inScriptNames: { types: "phpstan stan" }
      },
      psalm: {
        commands: { psalm: types({ implied: "lint", inert: "--init --clear-cache" }) },
        summaries: () => [
          { kind: "types", cue: "No errors found!", line: /^No errors found!$/, says: "pass" },
          { kind: "types", cue: " found", line: /^[1-9]\d* errors? found$/, says: "fail", vague: true }
        ],
        ownLanguageOnly: "psalm*",
        inScriptNames: { types: "psalm" }
      },
      phpcs: {
        commands: { phpcs: lints({ silent: true, inert: "-i" }) },
        summaries: () => [
          { kind: "lint", cue: "FOUND ", line: /^FOUND [1-9]\d* ERRORS? /, says: "fail", detail: true },
          { kind: "lint", cue: "PHPCBF CAN FIX", line: /^PHPCBF CAN FIX THE /, says: "fail", detail: true }
        ],
        rewrites: { always: "phpcbf" },
        inScriptNames: { lint: "phpcs" }
      },
      pint: {
        commands: { pint: { implied: "lint" } },
        summaries: () => [{ kind: "lint", cue: "PASS ", line: /^PASS +\.+ \d+ files?$/, says: "pass" }],
        rewrites: { always: "pint" },
        ownLanguageOnly: "pint*"
      },
      "php-cs-fixer": {
        commands: { "php-cs-fixer": { implied: "lint", verbs: "fix check" } },
        rewrites: { withVerb: "php-cs-fixer" }
      },
      rector: { rewrites: { always: "rector" } }
    }
  };
}
var phpUnitCounts, PHP_QUOTED;
var init_php = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/php.ts"() {
    "use strict";
    init_common();
    init_counts();
    phpUnitCounts = (line) => outOf(after("Tests", line), after("Errors|Failures", line), after("Skipped|Incomplete", line));
    PHP_QUOTED = "php composer phpunit phpstan";
  }
});
function pythonWrappers() {
  const UV = "--with --with-requirements --with-editable --from -p --python --project --package --extra --group --only-group --no-group --env-file --index --index-url";
  const CONDA = { verbs: "run", valued: "-n --name -p --prefix", folder: "--cwd" };
  const PYTHON = { marker: "-m", valued: "-W -X", inert: "-c" };
  return {
    uv: { verbs: "run", fillers: "tool", valued: UV, folder: "--directory", versioned: true },
    uvx: { valued: UV, versioned: true },
    pipx: { verbs: "run", valued: "--spec --python", versioned: true },
    poetry: { verbs: "run", valued: "-P --project", folder: "-C --directory" },
    pipenv: { verbs: "run" },
    pdm: { verbs: "run", valued: "-p --project" },
    hatch: { verbs: "run", valued: "-e --env" },
    rye: { verbs: "run" },
    pixi: { verbs: "run", valued: "-e --environment" },
    conda: CONDA,
    mamba: CONDA,
    micromamba: CONDA,
    python: PYTHON,
    py: PYTHON,
    coverage: { verbs: "run", marker: "-m", valued: "--source --rcfile --omit --include" },
    pyenv: { verbs: "exec" }
  };
}
function python() {
  const PYTEST = tests({ inert: "--collect-only --co --fixtures --markers --setup-plan", filters: "-m" });
  const UNITTEST = tests({ verbs: "discover", filters: "-s", prints: "unittest" });
  const SYNTAX = { implied: "build lint", silent: true };
  const PIP = "install uninstall list show freeze";
  return {
    family: "python",
    runners: {
      python: {
        commands: { py_compile: SYNTAX, compileall: SYNTAX, doctest: tests() },
        idlePrograms: "venv json.tool http.server",
        missing: () => [["No module named", /^\S*python[\d.]*(?:\.exe)?: No module named '?([\w.]+)/]],
        ownLanguageOnly: "python*"
      },
      pip: { idlePrograms: "pip pip3 pipx", harmlessVerbs: { pip: PIP, pip3: PIP } },
      uv: {
        commands: { "uv build": builds() },
        idlePrograms: "uv",
        harmlessVerbs: { uv: "sync add remove lock pip venv" },
        missing: () => [["Failed to spawn", /Failed to spawn: `([^`]+)`/]]
      },
      poetry: { commands: { "poetry build": builds() }, idlePrograms: "poetry" },
      tox: {
        scripts: {
          tox: {
            named: "-e",
            inert: "-l -a --listenvs",
            idle: "list",
            verbs: "run r",
            valued: "-c",
            byDefault: "test",
            testAlias: /^py[\d.]*$/
          }
        },
        summaries: () => [{ cue: "congratulations :)", line: /^congratulations :\)/, says: "pass" }],
        ownLanguageOnly: "tox*"
      },
      nox: { scripts: { nox: { named: "-s --session -e", inert: "-l --list" } } },
      poe: { scripts: { poe: {} }, rewrites: { byScript: "poe" } },
      pytest: {
        commands: { pytest: PYTEST, "py.test": PYTEST, "hatch test": PYTEST },
        summaries: () => [
          {
            kind: "test",
            cue: " in ",
            line: /^(?:=+ )?\d+ (?:passed|failed|errors?|skipped|deselected|xfailed)(?:, \d+ [a-z ]+)* in [\d.]+ ?s/,
            says: "counts",
            unless: /^!{1,200} (?:KeyboardInterrupt|_pytest\.outcomes\.Exit)/m
          },
          { kind: "test", cue: "no tests ran", line: /^(?:=+ )?no tests ran in /, says: "empty" },
          { kind: "test", cue: "FAILED ", line: /^FAILED [^\s:]+\.py::/, says: "fail", detail: true }
        ],
        refusals: [
          "no tests ran in ",
          "ERROR: file or directory not found",
          "pytest: error: unrecognized arguments",
          "__main__.py: error: unrecognized arguments",
          /^\d+ deselected in /
        ],
        ownLanguageOnly: "pytest*",
        inScriptNames: { test: "pytest" }
      },
      unittest: {
        commands: { unittest: UNITTEST, nose2: UNITTEST },
        summaries: () => [
          {
            kind: "test",
            cue: "Ran ",
            line: /^Ran \d+ tests? in [\d.]+s$/,
            says: "counts",
            verdictBelow: /^(?:OK(?: \(|$)|(?<failed>FAILED) \(|NO TESTS RAN)/
          },
          { kind: "test", cue: "FAILED (", line: /^FAILED \((?:failures|errors)=\d/, says: "fail", detail: true }
        ],
        ownLanguageOnly: "unittest*",
        inScriptNames: { test: "unittest" }
      },
      django: {
        commands: {
          "manage.py test": UNITTEST,
          "django-admin test": UNITTEST,
          "django test": UNITTEST,
          "manage.py check": { maybe: "build lint" }
        },
        idleVerbs: { "manage.py": "migrate makemigrations showmigrations collectstatic createsuperuser" }
      },
      mypy: {
        commands: { mypy: types({ filters: "-p -m" }) },
        summaries: () => [
          { kind: "types", cue: "Success: no issues", line: /^Success: no issues found in \d+ source/, says: "pass" },
          { kind: "types", cue: "Found ", line: /^Found \d+ errors? in \d+ files? \(/, says: "fail" }
        ],
        refusals: ["There are no .py[i] files"],
        ownLanguageOnly: "mypy*",
        inScriptNames: { types: "mypy" }
      },
      pyright: {
        commands: { pyright: types(), basedpyright: types() },
        summaries: () => [
          {
            kind: "types",
            cue: " warning",
            line: /^\d+ errors?, \d+ warnings?, \d+ (?:informations?|notes?)/,
            says: "counts",
            unless: /could not be parsed\. Verify/
          }
        ],
        ownLanguageOnly: "pyright*",
        inScriptNames: { types: "pyright" }
      },
      ty: { commands: { "ty check": types({ prints: "ruff" }) } },
      ruff: {
        commands: {
          ruff: lints({ verbs: "check", inert: "rule config clean version linter" }),
          "ruff format": formats("--check --diff", { prints: "" })
        },
        summaries: () => [
          FOUND_ERRORS,
          {
            kind: "lint",
            cue: "All checks passed!",
            line: /^All checks passed!$/,
            says: "pass",
            vague: true,
            unless: /^warning: No Python files found/m
          },
          { kind: "lint", cue: "No Python files", line: /^warning: No Python files found/, says: "empty" },
          { kind: "lint", cue: " remaining)", line: /^Found \d+ errors? \(\d+ fixed, 0 remaining\)/, says: "pass" },
          {
            kind: "lint",
            cue: " remaining)",
            line: /^Found \d+ errors? \(\d+ fixed, [1-9]\d* remaining\)/,
            says: "fail"
          }
        ],
        rewrites: { withVerb: "ruff" },
        ownLanguageOnly: "ruff*",
        inScriptNames: { lint: "ruff" }
      },
      flake8: {
        commands: { flake8: lints({ silent: true }), pyflakes: lints({ silent: true }), pylint: lints() },
        summaries: () => [
          { kind: "lint", cue: ".py:", line: /^[^\s:]+\.py:\d+:\d+: [EF]\d{3}/, says: "fail", detail: true },
          { kind: "lint", cue: "rated at 10", line: /^Your code has been rated at 10\.00\/10/, says: "pass" }
        ],
        ownLanguageOnly: "flake8* pylint*",
        inScriptNames: { lint: "flake8 pylint" }
      },
      black: { commands: { black: formats("--check") }, rewrites: { always: "black" } },
      isort: { commands: { isort: formats("--check --check-only -c") }, rewrites: { always: "isort" } },
      "python-formatters": { rewrites: { always: "pyupgrade", inPlace: "autopep8 yapf autoflake" } },
      mkdocs: { commands: { "mkdocs build": builds() } },
      "python-chores": { idlePrograms: "pipenv conda virtualenv alembic" }
    }
  };
}
var PYTHON_QUOTED;
var init_python = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/python.ts"() {
    "use strict";
    init_common();
    PYTHON_QUOTED = "python python3 pip uv poetry tox pytest mypy ruff";
  }
});
function ruby() {
  const RAILS_TEST = tests({ filters: "-n --name" });
  return {
    family: "ruby",
    runners: {
      ruby: { idlePrograms: "gem bundle" },
      rake: {
        scripts: { rake: { several: true, inert: "-T --tasks" } },
        rewrites: { byScript: "rake" }
      },
      rspec: {
        commands: {
          rspec: tests({
            inert: "--init --dry-run",
            filters: "-e --example --tag --only-failures",
            valued: "-I --order"
          })
        },
        summaries: () => [
          {
            kind: "test",
            cue: " failure",
            line: /^\d+ (?:examples?|specs?), \d+ failures?(?!.* outside of examples)/,
            says: "counts",
            count: (line, around) => unlessInterrupted(rspecCounts(line), around),
            printedWhenKilled: true
          },
          {
            kind: "test",
            cue: " outside of examples",
            line: /^\d+ examples?, .* occurred outside of examples$/,
            says: "fail"
          },
          { kind: "test", cue: "rspec ./", line: /^rspec \.\/\S+:\d+ # /, says: "fail", detail: true }
        ],
        ownLanguageOnly: "rspec",
        inScriptNames: { test: "rspec" }
      },
      minitest: {
        commands: { "rails test": RAILS_TEST, "rails test:all": RAILS_TEST },
        summaries: () => [
          {
            kind: "test",
            cue: " assertions, ",
            line: /^\d+ (?:runs|tests), \d+ assertions, \d+ failures, \d+ errors/,
            says: "counts",
            count: (line, around) => unlessInterrupted(unitCounts(line), around),
            printedWhenKilled: true
          }
        ]
      },
      rubocop: {
        commands: { rubocop: lints(), standardrb: lints({ silent: true }) },
        summaries: () => [
          { kind: "lint", cue: "0 files inspected", line: /^0 files inspected, /, says: "empty" },
          {
            kind: "lint",
            cue: " inspected, ",
            line: /^[1-9]\d* files? inspected, (?:no|\d+) offenses? detected/,
            says: "counts",
            count: (line) => ({ failed: before("offenses? detected", line) - before("offenses? corrected", line) })
          }
        ],
        rewrites: { inPlace: "rubocop", withFix: "standardrb" },
        ownLanguageOnly: "rubocop standardrb",
        inScriptNames: { lint: "rubocop" }
      }
    }
  };
}
var rubyWrappers, unlessInterrupted, rspecCounts, unitCounts, RUBY_QUOTED;
var init_ruby = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/ruby.ts"() {
    "use strict";
    init_common();
    init_counts();
    rubyWrappers = () => ({ bundle: { verbs: "exec" }, rbenv: { verbs: "exec" } });
    unlessInterrupted = (counts, around) => !counts.failed && /RSpec is shutting down|Interrupted\. Exiting/.test(justAbove(around)) ? void 0 : counts;
    rspecCounts = (line) => outOf(before("examples?|specs?", line), before("failures?", line), before("pending", line));
    unitCounts = (line) => outOf(before("runs|tests", line), before("failures|errors", line), before("skips|pendings|omissions", line));
    RUBY_QUOTED = "ruby bundle rake";
  }
});
function rust() {
  const TEST = tests({ implied: "build types", verbs: "run", inert: "--list list", filters: "-p --test --bin" });
  const filters = "-p --bin";
  const NOT_COMPILED = {
    kind: "build",
    cue: "could not compile",
    line: /^error: could not compile `/,
    says: "fail",
    detail: true,
    vague: true
  };
  return {
    family: "rust",
    runners: {
      cargo: {
        commands: {
          "cargo build": builds({ filters, implied: "types" }),
          "cargo b": builds({ filters, implied: "types" }),
          "cargo run": { runsFile: true, implied: "build types" },
          "cargo check": types({ filters, implied: "build" }),
          "cargo clippy": lints({ filters, implied: "build types" }),
          "cargo fmt": formats("--check", { prints: "" })
        },
        idleVerbs: { cargo: "add remove update tree metadata clean new init fetch search install version" },
        summaries: () => [
          {
            kind: "build",
            cue: "Finished ",
            line: /^Finished \S+ (?:profile )?\[[^\]]*\] target/,
            says: "pass",
            vague: true
          },
          NOT_COMPILED
        ],
        refusals: ["error: no such command", "error: could not find `Cargo.toml`"],
        rewrites: { withVerb: "cargo" },
        ownLanguageOnly: "cargo",
        inScriptNames: { lint: "clippy" }
      },
      "cargo-test": {
        commands: { "cargo test": TEST, "cargo t": TEST, "cargo nextest": TEST },
        summaries: () => [
          {
            kind: "test",
            cue: "test result: ",
            line: /^test result: (?:ok|FAILED)\. \d+ passed/,
            says: "counts",
            partial: true,
            perProject: "closed"
          },
          { kind: "test", cue: "error: test ", line: /^error: test (?:run )?failed/, says: "fail", detail: true },
          { kind: "test", cue: " failed:", line: /^error: \d+ targets? failed:$/, says: "fail", detail: true },
          { kind: "test", cue: " run: ", line: /^Summary \[[ \d.]+s\] +[\d/]+ tests? run: /, says: "counts" },
          NOT_COMPILED
        ]
      },
      rustc: { commands: { rustc: COMPILER } },
      rustfmt: { rewrites: { always: "rustfmt" } },
      rustup: { idlePrograms: "rustup" }
    }
  };
}
var rustWrappers, RUST_QUOTED;
var init_rust = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/rust.ts"() {
    "use strict";
    init_common();
    rustWrappers = () => ({ rustup: { verbs: "run", operands: 1 } });
    RUST_QUOTED = "cargo";
  }
});
