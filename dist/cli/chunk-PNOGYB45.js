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
  ANY_SCRIPT: () => ANY_SCRIPT,
  BAZEL_QUOTED: () => BAZEL_QUOTED,
  DOTNET_QUOTED: () => DOTNET_QUOTED,
  ELIXIR_QUOTED: () => ELIXIR_QUOTED,
  GENERAL_QUOTED: () => GENERAL_QUOTED,
  GO_QUOTED: () => GO_QUOTED,
  JVM_QUOTED: () => JVM_QUOTED,
  NATIVE_QUOTED: () => NATIVE_QUOTED,
  PLAIN: () => PLAIN,
  SCALA_QUOTED: () => SCALA_QUOTED,
  SWIFT_QUOTED: () => SWIFT_QUOTED,
  allMissing: () => allMissing,
  allRefusals: () => allRefusals,
  commandNamed: () => commandNamed,
  familyChecked: () => familyChecked,
  init_bazel: () => init_bazel,
  init_catalog: () => init_catalog,
  init_dotnet: () => init_dotnet,
  init_elixir: () => init_elixir,
  init_general: () => init_general,
  init_go: () => init_go,
  init_jvm: () => init_jvm,
  init_native: () => init_native,
  init_ranges: () => init_ranges,
  init_scala: () => init_scala,
  init_swift: () => init_swift,
  keyedIn: () => keyedIn,
  listedIn: () => listedIn,
  merged: () => merged,
  pick: () => pick,
  rangesOf: () => rangesOf,
  runnerNamed: () => runnerNamed,
  scriptRunnerNamed: () => scriptRunnerNamed,
  sizeOf: () => sizeOf,
  summariesFor: () => summariesFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function bazel() {
  const whole = /^\/\/\.\.\.(?::all|:\*)?$/;
  const TEST = (0, import_chunk_5FL7IQ6H.tests)({
    implied: "build",
    filters: "--test_filter --test_tag_filters",
    valued: "--test_output --jobs",
    whole
  });
  const BUILD = (0, import_chunk_5FL7IQ6H.builds)({ implied: "types", valued: "--jobs", whole });
  const IDLE = "query cquery aquery info clean fetch mod shutdown";
  return {
    runners: {
      bazel: {
        commands: { "bazel test": TEST, "bazel coverage": TEST, "bazelisk test": TEST },
        idleVerbs: { bazel: IDLE, bazelisk: IDLE },
        // It counts targets, each of which may hold many tests, so its numbers are not kept.
        summaries: () => [
          {
            kind: "test",
            cue: " out of ",
            line: /^Executed \d+ out of \d+ tests?: \d+ tests? pass(?:es)?\.$/,
            says: "pass"
          },
          { kind: "test", cue: " out of ", line: /^Executed \d+ out of \d+ tests?: .*\d fails? /, says: "fail" },
          {
            kind: "test",
            cue: "other errors during",
            line: /^All tests passed but there were other errors during/,
            says: "fail",
            detail: true
          },
          { kind: "test", cue: "No test targets", line: /^ERROR: No test targets were found/, says: "empty" }
        ]
      },
      "bazel-build": {
        commands: { "bazel build": BUILD, "bazelisk build": BUILD },
        summaries: () => [
          { kind: "build", cue: "Build completed succ", line: /^INFO: Build completed successfully, /, says: "pass" },
          {
            kind: "build",
            cue: "Build did NOT",
            line: /^(?:ERROR|FAILED): Build did NOT complete successfully/,
            says: "fail"
          }
        ]
      }
    }
  };
}
var BAZEL_QUOTED;
var init_bazel = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/bazel.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    BAZEL_QUOTED = "bazel bazelisk";
  }
});
function buildSummaries([succeeded, failed, errors]) {
  const cue = errors.split("#").find(Boolean) ?? "";
  const unlessCounted = (_, { below }) => below.includes(errors.replace("#", "0")) ? void 0 : {};
  return [
    {
      kind: "build",
      cue,
      line: wholeLine(errors),
      says: "counts",
      vague: true,
      count: (line) => ({ failed: Number(line.replace(/\D/g, "")) })
    },
    { kind: "build", cue: succeeded, line: wholeLine(succeeded), says: "counts", count: unlessCounted },
    ...failed ? [{ kind: "build", cue: failed, line: wholeLine(failed), says: "fail", detail: true }] : []
  ];
}
function assemblyCounts(line) {
  const [failed = 0, passed = 0, skipped = 0, total] = (line.match(/\d+/g) ?? []).map(Number);
  return failed + passed + skipped === total ? { failed, passed, skipped } : void 0;
}
function loggerCounts(_, around) {
  const block = (0, import_chunk_5FL7IQ6H.justBelow)(around).split(/Total time|Tempo total/, 1)[0] ?? "";
  return /Total (?:de )?test/.test(block) ? { passed: (0, import_chunk_5FL7IQ6H.after)("Passed|Aprovados", block), skipped: (0, import_chunk_5FL7IQ6H.after)("Skipped|Ignorados", block) } : {};
}
function dotnet() {
  const OPTIONS = {
    valued: "-v -l -s -a --logger --framework --runtime --arch --os --output --collect --results-directory --blame-hang-timeout",
    whole: /\.slnx?$/
  };
  const BUILD = (0, import_chunk_5FL7IQ6H.builds)({ implied: "types", ...OPTIONS });
  const COMPILE_ERROR = {
    kind: "build",
    cue: "): error ",
    line: /^[^(]+\.(?:cs|fs|vb|razor|cshtml)\([\d,]+\): error [A-Z]+\d+: /,
    says: "fail",
    detail: true
  };
  return {
    family: "dotnet",
    runners: {
      dotnet: {
        commands: {
          "dotnet build": BUILD,
          "dotnet publish": BUILD,
          "dotnet msbuild": BUILD,
          msbuild: BUILD,
          "dotnet format": (0, import_chunk_5FL7IQ6H.formats)("--verify-no-changes", { prints: "", ...OPTIONS })
        },
        idleVerbs: { dotnet: "add remove restore new clean list sln nuget workload" },
        summaries: () => [
          ...BUILD_WORDS.flatMap(buildSummaries),
          { kind: "build", cue: "Build succeeded ", line: /^Build succeeded (?:in|with) \d/, says: "pass" },
          { kind: "build", cue: "Build failed ", line: /^Build failed (?:in|with) \d/, says: "fail" },
          COMPILE_ERROR
        ],
        rewrites: { withVerb: "dotnet" },
        ownLanguageOnly: "dotnet msbuild"
      },
      "dotnet-test": {
        commands: { "dotnet test": (0, import_chunk_5FL7IQ6H.tests)({ implied: "build types", inert: "--list-tests -t", ...OPTIONS }) },
        summaries: () => [
          {
            kind: "test",
            cue: "!",
            line: /^[^\d!]{2,20}! *[-–:](?:\D{2,24}\d+){4}(?:$|[ ,，、])/,
            says: "counts",
            count: assemblyCounts,
            perProject: "unclosed",
            partial: true
          },
          {
            kind: "test",
            cue: "Test summary: ",
            line: /^Test summary: total: \d+[,;] failed: \d+/,
            says: "counts",
            count: platformCounts
          },
          {
            kind: "test",
            cue: "Test run summary: Passed!",
            line: /^Test run summary: Passed!/,
            says: "counts",
            count: (_, around) => (0, import_chunk_5FL7IQ6H.justBelow)(around).includes("succeeded:") ? platformCounts((0, import_chunk_5FL7IQ6H.justBelow)(around)) : {},
            partial: true
          },
          { kind: "test", cue: "Test run summary: Failed!", line: /^Test run summary: Failed!/, says: "fail" },
          { kind: "test", cue: "Zero tests ran", line: /^Test run summary: Zero tests ran/, says: "empty" },
          ...["Test Run Successful.", "Execução de Teste Bem-sucedida."].map(
            (cue) => ({
              kind: "test",
              cue,
              line: wholeLine(cue),
              says: "counts",
              count: loggerCounts,
              perProject: "unclosed",
              partial: true
            })
          ),
          { kind: "test", cue: "Falha na Execução", line: /^Falha na Execução de Teste\.$/, says: "fail" },
          { kind: "test", cue: "Test Run ", line: /^Test Run (?:Failed|Aborted)\.$/, says: "fail" },
          // The tests that ran before the host crashed are still reported as `Passed!`.
          {
            kind: "test",
            cue: "run was aborted",
            line: /^The active test run was aborted/,
            says: "fail",
            detail: true
          },
          {
            kind: "test",
            cue: "No test ",
            line: /^No test (?:is available in|matches the given testcase filter) /,
            says: "empty"
          },
          COMPILE_ERROR
        ]
      },
      csharpier: { rewrites: { always: "csharpier" } }
    }
  };
}
var BUILD_WORDS, wholeLine, platformCounts, DOTNET_QUOTED;
var init_dotnet = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/dotnet.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    (0, import_chunk_5FL7IQ6H.init_counts)();
    BUILD_WORDS = [
      ["Build succeeded.", "Build FAILED.", "# Error(s)"],
      ["Compilação com êxito.", "FALHA da compilação.", "# Erro(s)"],
      ["Compilación correcta.", void 0, "# Errores"],
      ["La génération a réussi.", void 0, "# Erreur(s)"],
      ["Der Buildvorgang wurde erfolgreich ausgeführt.", void 0, "# Fehler"],
      ["Сборка успешно завершена.", void 0, "Ошибок: #"],
      ["已成功生成。", void 0, "# 个错误"],
      ["ビルドに成功しました。", void 0, "# エラー"],
      ["빌드했습니다.", void 0, "오류 #개"]
    ];
    wholeLine = (text) => new RegExp(`^${text.replace(/[.()]/g, "\\$&").replace("#", "\\d+")}$`);
    platformCounts = (text) => ({
      passed: (0, import_chunk_5FL7IQ6H.after)("succeeded", text),
      failed: (0, import_chunk_5FL7IQ6H.after)("failed", text),
      skipped: (0, import_chunk_5FL7IQ6H.after)("skipped", text)
    });
    DOTNET_QUOTED = "dotnet";
  }
});
function exUnitCounts(line) {
  const [counted = ""] = line.split("(");
  const total = (0, import_chunk_5FL7IQ6H.before)("tests?|doctests?|propert(?:y|ies)|features?", counted);
  return (0, import_chunk_5FL7IQ6H.outOf)(total, (0, import_chunk_5FL7IQ6H.before)("failures?|invalid", counted), (0, import_chunk_5FL7IQ6H.before)("excluded|skipped", counted));
}
function elixir() {
  const COMPILE_ERROR = {
    kind: "build",
    cue: "== Compilation error",
    line: /^== Compilation error in file /,
    says: "fail",
    detail: true
  };
  return {
    family: "elixir",
    runners: {
      mix: {
        commands: {
          "mix test": (0, import_chunk_5FL7IQ6H.tests)({ implied: "build", filters: "--only --failed --stale", valued: "--include --seed" })
        },
        idleVerbs: { mix: "deps.get" },
        summaries: () => [
          // An umbrella project prints one for each application.
          {
            kind: "test",
            cue: " failure",
            line: /^(?:\d+ (?:tests?|doctests?|propert(?:y|ies)|features?), ){1,4}\d+ failures?(?:$|, | \()/,
            says: "counts",
            count: exUnitCounts,
            perProject: "unclosed",
            partial: true
          },
          { kind: "test", cue: "no test was executed", line: /^The --only option was given to /, says: "empty" },
          { kind: "test", cue: "no tests to run", line: /^There are no tests to run$/, says: "empty" },
          COMPILE_ERROR
        ],
        rewrites: { withVerb: "mix" },
        ownLanguageOnly: "mix"
      },
      "mix-compile": { commands: { "mix compile": (0, import_chunk_5FL7IQ6H.builds)() }, summaries: () => [COMPILE_ERROR] },
      "mix-tasks": {
        commands: { "mix credo": (0, import_chunk_5FL7IQ6H.lints)(), "mix dialyzer": (0, import_chunk_5FL7IQ6H.types)(), "mix format": (0, import_chunk_5FL7IQ6H.formats)("--check-formatted") }
      }
    }
  };
}
var ELIXIR_QUOTED;
var init_elixir = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/elixir.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    (0, import_chunk_5FL7IQ6H.init_counts)();
    ELIXIR_QUOTED = "mix";
  }
});
var general, GENERAL_QUOTED;
var init_general = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/general.ts"() {
    "use strict";
    general = () => ({
      runners: {
        shell: {
          idlePrograms: "cd pushd popd export set unset source . echo printf true false : exit test [ [[ read sleep wait kill pkill killall ls cat head tail grep rg sed awk find tee wc sort uniq cut tr rm cp mv mkdir touch chmod ln which type pwd od xxd diff stat file tree nl gh glab curl wget http jq yq ps pgrep lsof ss netstat open date env printenv whoami uname df du tar zip unzip brew apt apt-get apk dnf psql mysql sqlite3 redis-cli mongosh kubectl aws gcloud az scp rsync ssh-keygen openssl dig ping nc systemctl kasi",
          missing: () => [
            ["not found", /(?:^|: )([^\s:]+): (?:command )?not found$/],
            ["command not found: ", /command not found: (\S+)$/],
            [
              "o such file or directory",
              /^(?:\S*sh|env|timeout): (?:.*[ :])?['‘]?([^\s:'’]+)['’]?: No such file or directory$/
            ],
            ["o such file or directory: ", /^[^ ]+ no such file or directory: (\S+)$/],
            ["Permission denied", /^\S*sh: (?:.*[ :])?([^\s:]+): Permission denied$/],
            ["is not recognized", /^'([^']+)' is not recognized as/]
          ]
        },
        // Lines that many programs print, such as those of the common argument parsers.
        plain: {
          summaries: () => [
            {
              kind: "test",
              cue: " passed",
              line: /^(?:(?:Results?|Tests?|Total|Summary): +)?\d+ passed(?:, \d+ (?:failed|skipped|total))*\.?$/,
              says: "counts",
              vague: true
            },
            {
              kind: "test",
              cue: " failed",
              line: /^[1-9]\d* failed(?:, \d+ (?:passed|skipped|total))*\.?$/,
              says: "counts",
              vague: true
            }
          ],
          refusals: ["error: unknown option", "error: unexpected argument", "Unknown option", "Unknown command"],
          missing: () => [
            ["Could not locate executable", /Could not locate executable `([^`]+)`/],
            ["subcommand", /^error: (?:unrecognized|no such) subcommand:? ['`]([^'`]+)/]
          ]
        },
        git: {
          idlePrograms: "git",
          summaries: () => [{ cue: "] ", line: /^\[[^\s\]]+ (?:\(root-commit\) )?[0-9a-f]{7,40}\] /, says: "pass" }]
        },
        make: {
          scripts: { make: { several: true, inert: "-n --dry-run -q", folder: "-C --directory", valued: "-f --file" } },
          summaries: () => [
            {
              cue: ": *** [",
              line: /^make(?:\[\d+\])?: \*\*\* \[(?:[^\s\]]+ )?(?<task>[^\s\]]+)\] Error (?!1[2-4]\d)/,
              says: "fail",
              detail: true
            }
          ],
          refusals: ["make: *** No targets"],
          missing: () => [["No rule to make", /No rule to make target [`']([^']+)'\. /]],
          rewrites: { byScript: "make" }
        },
        just: {
          scripts: { just: { inert: "-l --list --summary -n --dry-run --show", valued: "-f --justfile" } },
          summaries: () => [
            { cue: "error: Recipe", line: /^error: Recipe `(?<task>[^`]+)` failed/, says: "fail", detail: true }
          ],
          missing: () => [["not contain recipe", /does not contain recipe `([^`]+)`/]],
          rewrites: { byScript: "just" }
        },
        task: {
          scripts: {
            task: { several: true, inert: "-l --list -a --list-all --dry", folder: "-d --dir", valued: "-t --taskfile" }
          },
          rewrites: { byScript: "task" }
        },
        mise: { scripts: { mise: { verbs: "run", idle: "install use ls trust" } } },
        "pre-commit": {
          scripts: { "pre-commit": { verbs: "run", idle: "install autoupdate uninstall clean", filters: "--files" } },
          summaries: () => [
            { cue: "..Passed", line: /^(?<task>[^.]+)\.{3,}Passed$/, says: "pass", detail: true },
            { cue: "..Failed", line: /^(?<task>[^.]+)\.{3,}Failed$/, says: "fail", detail: true }
          ]
        },
        docker: {
          commands: { "docker build": { maybe: "test build lint types" } },
          idleVerbs: {
            docker: "ps images logs pull push stop start restart rm rmi inspect login info version volume network cp kill"
          },
          harmlessVerbs: { docker: "ps images pull version info" }
        },
        formatters: {
          rewrites: {
            inPlace: "shfmt",
            withFix: "markdownlint markdownlint-cli2",
            withVerb: "terraform tofu dprint sqlfluff"
          }
        }
      }
    });
    GENERAL_QUOTED = "gh kubectl curl wget cat grep rg sed awk ls cd rm cp mv head tail find echo sh bash sudo chmod git make just docker";
  }
});
var go, GO_QUOTED;
var init_go = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/go.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    go = () => ({
      family: "go",
      runners: {
        go: {
          commands: {
            "go build": (0, import_chunk_5FL7IQ6H.builds)({ implied: "types", silent: true }),
            "go install": { implied: "build types", prints: "" },
            "go run": { runsFile: true, implied: "build types" },
            "go vet": (0, import_chunk_5FL7IQ6H.lints)({ implied: "build types", silent: true })
          },
          idleVerbs: { go: "mod get version env list doc fmt clean work" },
          summaries: () => [
            {
              kind: "build",
              cue: ".go:",
              line: /^(?:vet: )?[^\s:]+\.go:\d+:\d+: /,
              says: "fail",
              detail: true,
              vague: true
            }
          ],
          refusals: [
            "flag provided but not defined",
            "go: go.mod file not found",
            "go: cannot find main module",
            "go: -race requires",
            "no Go files in ",
            "no packages to "
          ],
          rewrites: { withVerb: "go" },
          ownLanguageOnly: "go",
          inScriptNames: { lint: "vet" }
        },
        "go-test": {
          commands: {
            "go test": (0, import_chunk_5FL7IQ6H.tests)({ implied: "build types", inert: "-list" }),
            gotestsum: (0, import_chunk_5FL7IQ6H.tests)({ implied: "build types" })
          },
          summaries: () => [
            {
              kind: "test",
              cue: "ok ",
              line: /^ok\s+\S+\s+(?:[\d.]+s|\(cached\))(?!.*no tests to run)(?:\s|$)/,
              says: "pass",
              partial: true,
              perProject: "closed"
            },
            {
              kind: "test",
              cue: "[no test",
              line: /^(?:ok|\?)\s.*\[no test(?: files|s to run)\]$/,
              says: "empty",
              partial: true
            },
            {
              kind: "test",
              cue: "FAIL",
              line: /^(?:FAIL\s+\S+\s+(?:[\d.]+s|\[(?:build|setup) failed\])$|--- FAIL: \S+ \()/,
              says: "fail",
              detail: true
            },
            { kind: "test", cue: "FAIL", line: /^FAIL$/, says: "fail", detail: true, vague: true },
            { kind: "test", cue: "DONE ", line: /^DONE \d+ tests?\b/, says: "counts" }
          ]
        },
        golangci: {
          commands: { "golangci-lint run": (0, import_chunk_5FL7IQ6H.lints)({ implied: "build types", silent: true, prints: "go golangci" }) },
          summaries: () => [{ kind: "lint", cue: "0 issues.", line: /^0 issues\.$/, says: "pass" }],
          rewrites: { withFix: "golangci-lint" },
          ownLanguageOnly: "golangci-lint"
        },
        staticcheck: { commands: { staticcheck: (0, import_chunk_5FL7IQ6H.lints)({ silent: true, prints: "go" }) } },
        gofmt: {
          commands: { gofmt: { maybe: "lint", needs: "-l -d" } },
          idlePrograms: "goimports",
          rewrites: { inPlace: "gofmt gofumpt goimports" }
        }
      }
    });
    GO_QUOTED = "go golangci-lint";
  }
});
var BUILD_TOOLS, jvm, JVM_QUOTED;
var init_jvm = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/jvm.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    BUILD_TOOLS = "mvn mvnw gradle gradlew";
    jvm = () => ({
      family: "jvm",
      runners: {
        jvm: {
          goals: BUILD_TOOLS,
          summaries: () => [
            {
              kind: "test",
              cue: "Tests run: ",
              line: /^Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+$/,
              says: "counts",
              partial: true,
              perProject: "closed"
            },
            { kind: "test", cue: " completed, ", line: /^\d+ tests? completed, [1-9]\d* failed/, says: "counts" },
            { kind: "test", cue: "No tests to run", line: /^No tests to run\.$/, says: "empty", partial: true },
            { kind: "test", cue: "Tests are skipped", line: /^Tests are skipped\.$/, says: "empty", partial: true },
            {
              kind: "test",
              cue: ":test NO-SOURCE",
              line: /^> Task :test NO-SOURCE$/,
              says: "empty",
              partial: true,
              unless: /^> Task \S{0,200}[tT]est(?: UP-TO-DATE| FROM-CACHE)?$/m
            },
            { kind: "build", cue: "COMPILATION ERROR", line: /^COMPILATION ERROR/, says: "fail", detail: true },
            // Maven says so too when it found no test, or skipped all.
            { cue: "BUILD SUCCESS", line: /^BUILD SUCCESS$/, says: "pass", intactAbove: /Tests run: / },
            { cue: "BUILD SUCCESSFUL", line: /^BUILD SUCCESSFUL in /, says: "pass" },
            { cue: "BUILD FAIL", line: /^BUILD FAIL(?:URE|ED in .*)$/, says: "fail" },
            { cue: "> Task ", line: /^> Task (?:\S*:)?(?<task>\w+) FAILED$/, says: "fail", detail: true }
          ],
          rewrites: { byScript: BUILD_TOOLS },
          ownLanguageOnly: BUILD_TOOLS,
          inScriptNames: { lint: "checkstyle ktlint detekt" }
        },
        javac: {
          commands: { javac: import_chunk_5FL7IQ6H.COMPILER },
          summaries: () => [
            { kind: "build", cue: ".java:", line: /^[^\s:]+\.java:\d+: error: /, says: "fail", detail: true }
          ],
          ownLanguageOnly: "javac"
        },
        "jvm-formatters": { rewrites: { always: "ktfmt", inPlace: "google-java-format" } }
      }
    });
    JVM_QUOTED = BUILD_TOOLS;
  }
});
function googleTestCounts(line, around) {
  const [, ran] = /(\d{1,9}) tests? from \d+ test (?:suite|case)s? ran\.[^\n]*\n$/.exec((0, import_chunk_5FL7IQ6H.justAbove)(around)) ?? [];
  const passed = (0, import_chunk_5FL7IQ6H.before)("tests?", line);
  const listed = (mark) => (0, import_chunk_5FL7IQ6H.after)(` ${mark} {1,2}\\]`, around.below.split("[==========]", 1)[0] ?? "");
  const [failed, skipped] = [listed("FAILED"), listed("SKIPPED")];
  return failed > 0 || passed + skipped === Number(ran) ? { passed, failed, skipped } : void 0;
}
function mesonCounts(line, around) {
  const table = (0, import_chunk_5FL7IQ6H.justBelow)(around).split("Full log", 1)[0] ?? "";
  if (!table.includes("\nFail:") || !(0, import_chunk_5FL7IQ6H.justBelow)(around).includes("Full log")) return void 0;
  const failed = (0, import_chunk_5FL7IQ6H.after)("\nFail|Unexpected Pass|Timeout", table);
  return { passed: (0, import_chunk_5FL7IQ6H.after)("Ok", line), failed, skipped: (0, import_chunk_5FL7IQ6H.after)("Skipped", table) };
}
function native() {
  const COMPILE_ERROR = {
    kind: "build",
    cue: " error: ",
    line: /^[^\s:]+\.(?:[ch](?:pp|xx)?|cc|hh):\d+:\d+: (?:fatal )?error: /,
    says: "fail",
    detail: true
  };
  const CC = { ...import_chunk_5FL7IQ6H.COMPILER, prints: "cc" };
  return {
    runners: {
      cc: {
        commands: { gcc: CC, "g++": CC, cc: CC, "c++": CC, clang: CC, "clang++": CC },
        summaries: () => [COMPILE_ERROR],
        rewrites: { inPlace: "clang-format" }
      },
      cmake: {
        commands: { cmake: (0, import_chunk_5FL7IQ6H.builds)({ implied: "types", needs: "--build", valued: "--build --preset --parallel" }) },
        summaries: () => [
          COMPILE_ERROR,
          {
            kind: "build",
            cue: "gmake",
            line: /^gmake(?:\[\d+\])?: \*\*\* .* Error [12]$/,
            says: "fail",
            detail: true,
            vague: true
          },
          {
            kind: "build",
            cue: "ninja: build stopped",
            line: /^ninja: build stopped: subcommand failed/,
            says: "fail",
            detail: true,
            vague: true
          }
        ]
      },
      ninja: {
        scripts: { ninja: { several: true, byDefault: "build", inert: "-n -t", valued: "-C -f -j -k -l" } },
        summaries: () => [
          { cue: "ninja: build stopped", line: /^ninja: build stopped: subcommand failed/, says: "fail", detail: true }
        ]
      },
      ctest: {
        commands: {
          ctest: (0, import_chunk_5FL7IQ6H.tests)({
            inert: "-N --show-only",
            excludes: "-E -LE --exclude-regex --label-exclude",
            filters: "-R -L -I --tests-regex --label-regex --rerun-failed",
            valued: "-C --test-dir --preset --parallel --build-config --output-junit"
          })
        },
        summaries: () => [
          {
            kind: "test",
            cue: "% tests passed",
            line: /^\d+% tests passed(?:, \d+ tests? failed)? out of \d+/,
            says: "counts",
            count: (line, { below }) => (0, import_chunk_5FL7IQ6H.outOf)((0, import_chunk_5FL7IQ6H.after)("out of", line), (0, import_chunk_5FL7IQ6H.before)("tests? failed", line), below.match(/ \(Skipped\)$/gm)?.length ?? 0)
          },
          { kind: "test", cue: "tests FAILED:", line: /^The following tests FAILED:$/, says: "fail", detail: true },
          { kind: "test", cue: "running CTest", line: /^Errors while running CTest$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests were found", line: /^No tests were found!!!$/, says: "empty" }
        ]
      },
      meson: {
        commands: {
          "meson test": (0, import_chunk_5FL7IQ6H.tests)({ implied: "build", inert: "--list", filters: "--suite", valued: "-C" }),
          "meson compile": (0, import_chunk_5FL7IQ6H.builds)({ implied: "types", valued: "-C", prints: "cmake" })
        },
        idleVerbs: { meson: "setup configure" },
        summaries: () => [
          { kind: "test", cue: "Ok:  ", line: /^Ok: {2,}\d+$/, says: "counts", count: mesonCounts },
          { kind: "test", cue: "Fail:  ", line: /^Fail: {2,}[1-9]\d*$/, says: "fail", detail: true, vague: true },
          { kind: "test", cue: " tests defined.", line: /^No (?:suitable )?tests defined\.$/, says: "empty" }
        ]
      },
      // These are libraries: a project's own program prints their lines.
      googletest: {
        summaries: () => [
          {
            kind: "test",
            cue: "[  PASSED  ] ",
            line: /^\[ {2}PASSED {2}\] \d+ tests?\.$/,
            says: "counts",
            count: googleTestCounts
          },
          { kind: "test", cue: " FAILED TEST", line: /^\d+ FAILED TESTS?$/, says: "fail", detail: true },
          { kind: "test", cue: "[  FAILED  ] ", line: /^\[ {2}FAILED {2}\] \S/, says: "fail", detail: true }
        ]
      },
      catch2: {
        summaries: () => [
          {
            kind: "test",
            cue: "All tests passed (",
            line: /^All tests passed \(\d+ assertions? in \d+ test cases?\)$/,
            says: "counts",
            count: (line) => ({ passed: (0, import_chunk_5FL7IQ6H.before)("test cases?", line), failed: 0 })
          },
          {
            kind: "test",
            cue: "test cases: ",
            line: /^(?:\[doctest\] )?test cases: +\d+ \|/,
            says: "counts",
            count: caseCounts
          },
          { kind: "test", cue: "Status: FAILURE!", line: /^\[doctest\] Status: FAILURE!$/, says: "fail", detail: true },
          { kind: "test", cue: "No tests ran", line: /^No tests ran$/, says: "empty" }
        ]
      },
      criterion: {
        summaries: () => [
          {
            kind: "test",
            cue: "Synthesis: ",
            line: /^\[====\] Synthesis: Tested: \d+ \| Passing: /,
            says: "counts",
            count: (line) => ({ passed: (0, import_chunk_5FL7IQ6H.after)("Passing", line), failed: (0, import_chunk_5FL7IQ6H.after)("Failing", line) })
          }
        ]
      },
      "clang-tidy": { commands: { "clang-tidy": (0, import_chunk_5FL7IQ6H.lints)({ inert: "--list-checks --dump-config" }) } },
      zig: { rewrites: { withVerb: "zig" } }
    }
  };
}
var caseCounts, NATIVE_QUOTED;
var init_native = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/native.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    (0, import_chunk_5FL7IQ6H.init_counts)();
    caseCounts = (line) => ({
      passed: (0, import_chunk_5FL7IQ6H.before)("passed", line),
      failed: (0, import_chunk_5FL7IQ6H.before)("failed(?! as expected)", line),
      skipped: (0, import_chunk_5FL7IQ6H.before)("skipped", line)
    });
    NATIVE_QUOTED = "cmake ctest meson";
  }
});
function scala() {
  const SBT = {
    several: true,
    valued: "-mem -java-home",
    narrowName: /testOnly|testQuick|^(?!Test\/)[\w-]+\//
  };
  return {
    family: "jvm",
    runners: {
      sbt: {
        scripts: { sbt: SBT, sbtn: SBT },
        summaries: () => [
          // Each command prints one, so only the last line speaks for the run.
          {
            cue: "[success] Total time",
            line: /^\[success\] Total time: /,
            says: "counts",
            count: (_, around) => (0, import_chunk_5FL7IQ6H.justBelow)(around).trim() === "" ? {} : void 0,
            partial: true
          },
          { cue: "[error] Total time", line: /^\[error\] Total time: /, says: "fail" }
        ],
        rewrites: { byScript: "sbt" },
        ownLanguageOnly: "sbt*"
      },
      "sbt-test": {
        summaries: () => [
          {
            kind: "test",
            cue: ": Total ",
            line: /^\[(?:info|error)\] (?:Passed|Failed|Error): Total \d+, Failed \d+/,
            says: "counts",
            count: (line) => ({
              passed: (0, import_chunk_5FL7IQ6H.after)(", Passed", line),
              failed: (0, import_chunk_5FL7IQ6H.after)(", Failed|, Errors", line),
              skipped: (0, import_chunk_5FL7IQ6H.after)("Skipped|Ignored|Canceled|Pending", line)
            }),
            partial: true,
            perProject: "closed"
          },
          // ScalaTest's own line, which sbt's total below it includes.
          {
            kind: "test",
            cue: "Tests: succeeded ",
            line: /^\[info\] Tests: succeeded \d+, failed \d+/,
            says: "counts",
            count: (line, around) => /^(?:\n.*)?\n.*: Total \d/.test((0, import_chunk_5FL7IQ6H.justBelow)(around)) ? void 0 : {
              passed: (0, import_chunk_5FL7IQ6H.after)("succeeded", line),
              failed: (0, import_chunk_5FL7IQ6H.after)("failed", line),
              skipped: (0, import_chunk_5FL7IQ6H.after)("canceled|ignored|pending", line)
            },
            partial: true,
            perProject: "closed"
          },
          {
            kind: "test",
            cue: "TestsFailedException",
            line: /^\[error\] .*sbt\.TestsFailedException/,
            says: "fail",
            detail: true
          },
          { kind: "test", cue: "No tests ", line: /^\[info\] No tests (?:to run for|were executed)/, says: "empty" },
          {
            kind: "build",
            cue: "Compilation failed",
            line: /^\[error\] \(.*\) Compilation failed$/,
            says: "fail",
            detail: true
          }
        ]
      }
    }
  };
}
var SCALA_QUOTED;
var init_scala = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/scala.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_counts)();
    SCALA_QUOTED = "sbt";
  }
});
function batsCounts(plan, { below }) {
  const end = below.search(/^1\.\.\d/m);
  const results = end < 0 ? below : below.slice(0, end);
  const count = (line) => results.match(line)?.length ?? 0;
  const [ok, failed] = [count(/^ok \d/gm), count(/^not ok \d(?!.{0,300}# TODO)/gm)];
  const skipped = count(/^ok \d.{0,300} # skip/gm);
  return failed > 0 || ok === Number(plan.slice(3)) ? { passed: ok - skipped, failed, skipped } : void 0;
}
var OTHER_TAP, shell;
var init_shell = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/shell.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    OTHER_TAP = /^(?:TAP version|# (?:tests|pass|fail) |# \{ total|Files=\d)/m;
    shell = () => ({
      family: "shell",
      runners: {
        bats: {
          commands: {
            bats: (0, import_chunk_5FL7IQ6H.tests)({
              prints: "bats mix",
              inert: "-c --count",
              filters: "-f --filter-tags --filter-status",
              valued: "-F --formatter --jobs"
            })
          },
          summaries: () => [
            { kind: "test", cue: "1..", line: /^1\.\.\d+$/, says: "counts", count: batsCounts, unless: OTHER_TAP },
            {
              kind: "test",
              cue: "not ok ",
              line: /^not ok \d+ (?!.*# TODO)/,
              says: "fail",
              detail: true,
              unless: OTHER_TAP
            },
            {
              kind: "test",
              cue: "# bats warning",
              line: /^# bats warning: Executed \d+ instead of /,
              says: "fail",
              detail: true
            }
          ],
          inScriptNames: { test: "bats" }
        },
        shunit2: {
          commands: { shunit2: (0, import_chunk_5FL7IQ6H.tests)() },
          summaries: () => [
            {
              kind: "test",
              cue: "Ran ",
              line: /^Ran \d+ tests?\.$/,
              says: "counts",
              verdictBelow: /^(?:OK|(?<failed>FAILED))(?:$| \()/
            }
          ]
        },
        shellcheck: {
          commands: { shellcheck: (0, import_chunk_5FL7IQ6H.lints)({ silent: true, valued: "-s -S -e -P --shell --severity" }) },
          summaries: () => [
            { kind: "lint", cue: "^ SC", line: /^\^-*\^ SC\d+/, says: "fail", detail: true },
            { kind: "lint", cue: "^-- SC", line: /^\^-- SC\d+/, says: "fail", detail: true },
            { kind: "lint", cue: "/wiki/SC", line: /^https:\S+\/wiki\/SC\d+ -- /, says: "fail", detail: true }
          ],
          ownLanguageOnly: "shellcheck bats shunit2",
          inScriptNames: { lint: "shellcheck" }
        }
      }
    });
  }
});
function xcTestCounts(line, around) {
  const suite = /Test Suite '([^'\n]{1,200})' [^\n]*\n$/.exec((0, import_chunk_5FL7IQ6H.justAbove)(around))?.[1];
  const closesRun = suite ? /^(?:All|Selected) tests$/.test(suite) : !around.below.includes("Executed ");
  return closesRun ? (0, import_chunk_5FL7IQ6H.outOf)((0, import_chunk_5FL7IQ6H.before)("tests?(?=,)", line), 0, (0, import_chunk_5FL7IQ6H.before)("tests? skipped", line)) : void 0;
}
function swift() {
  const valued = "--package-path --scratch-path --build-path -Xswiftc --triple --sdk";
  const COMPILE_ERROR = {
    kind: "build",
    cue: ": error: ",
    line: /^[^:]+\.swift:\d+:\d+: error: /,
    says: "fail",
    detail: true
  };
  const SWIFT_TESTING = {
    kind: "test",
    cue: "Test run with ",
    line: /^(?:\S{1,2} +)?Test run with \d+ tests? (?:in \d+ suites? )?passed after /,
    says: "counts",
    count: (line) => ({ passed: (0, import_chunk_5FL7IQ6H.before)("tests?", line), failed: 0 }),
    partial: true
  };
  return {
    family: "swift",
    runners: {
      swift: {
        commands: { "swift test": (0, import_chunk_5FL7IQ6H.tests)({ implied: "build types", inert: "list -l --list-tests", valued }) },
        // One run may hold XCTest's tests and then Swift Testing's, and each tells only of its own.
        summaries: () => [
          {
            kind: "test",
            cue: "Executed ",
            line: /^Executed \d+ tests?, with (?:\d+ tests? skipped and )?0 failures/,
            says: "counts",
            count: xcTestCounts,
            partial: true
          },
          // Its failures are assertions, so they give no count of tests.
          {
            kind: "test",
            cue: "Executed ",
            line: /^Executed \d+ tests?, with (?:\d+ tests? skipped and )?[1-9]\d* failures?/,
            says: "fail",
            detail: true
          },
          { ...SWIFT_TESTING, intactAbove: / 0 failures /, unless: /\*\* TEST / },
          {
            kind: "test",
            cue: "Test run with ",
            line: /^(?:\S{1,2} +)?Test run with \d+ tests? (?:in \d+ suites? )?failed after /,
            says: "fail"
          },
          {
            kind: "test",
            cue: "xited with ",
            line: /^error: (?:Process .* e|E)xited with (?:unexpected )?signal code /,
            says: "fail",
            detail: true
          },
          COMPILE_ERROR
        ],
        ownLanguageOnly: "swift"
      },
      "swift-build": {
        commands: { "swift build": (0, import_chunk_5FL7IQ6H.builds)({ implied: "types", inert: "--show-bin-path", valued }) },
        summaries: () => [
          { kind: "build", cue: " complete!", line: /^Build (?:of \w+ '[^']+' )?complete! \(/, says: "pass" },
          COMPILE_ERROR
        ]
      },
      // Its actions stand anywhere among its options, like the targets of Make.
      xcodebuild: {
        scripts: {
          xcodebuild: {
            several: true,
            byDefault: "build",
            inert: "-list -version -showBuildSettings -showdestinations -showsdks -resolvePackageDependencies -exportArchive",
            valued: "-project -workspace -scheme -target -configuration -destination -sdk -arch -derivedDataPath -archivePath -resultBundlePath -testPlan -xcconfig -xctestrun -enableCodeCoverage -parallel-testing-enabled",
            filters: "-only-testing",
            excludes: "-skip-testing"
          }
        }
      },
      xcode: {
        summaries: () => [
          xcodeVerdict("build", "BUILD|TEST BUILD|ARCHIVE|TEST", "pass"),
          xcodeVerdict("build", "BUILD|TEST BUILD|ARCHIVE", "fail"),
          {
            ...xcodeVerdict("test", "TEST|TEST EXECUTE", "pass"),
            says: "counts",
            count: (_, { above }) => ranNone(above) ? { passed: 0 } : {}
          },
          {
            ...SWIFT_TESTING,
            count: (line, around) => around.below.includes("** TEST ") ? SWIFT_TESTING.count?.(line, around) : void 0
          },
          xcodeVerdict("test", "TEST|TEST EXECUTE", "fail")
        ]
      },
      swiftlint: {
        commands: { swiftlint: (0, import_chunk_5FL7IQ6H.lints)({ verbs: "lint", inert: "rules" }) },
        summaries: () => [
          { kind: "lint", cue: "Done linting!", line: /^Done linting! Found \d+ violations?, 0 serious/, says: "pass" },
          { kind: "lint", cue: "Done linting!", line: /^Done linting! Found \d+ violations?, [1-9]/, says: "fail" }
        ],
        rewrites: { withFix: "swiftlint" }
      },
      swiftformat: { rewrites: { always: "swiftformat" } }
    }
  };
}
var ranNone, xcodeVerdict, SWIFT_QUOTED;
var init_swift = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/ecosystems/swift.ts"() {
    "use strict";
    (0, import_chunk_5FL7IQ6H.init_common)();
    (0, import_chunk_5FL7IQ6H.init_counts)();
    ranNone = (output) => output.includes("Executed 0 tests") && !/(?:Executed|Test run with) [1-9]|' passed on /.test(output);
    xcodeVerdict = (kind, actions, says) => {
      const word = says === "pass" ? "SUCCEEDED" : "FAILED";
      return { kind, cue: ` ${word} **`, line: new RegExp(`^\\*\\* (?:${actions}) ${word} \\*\\*`), says };
    };
    SWIFT_QUOTED = "swift xcodebuild";
  }
});
function once(make) {
  let made;
  return () => made ??= make();
}
function listedIn(field) {
  const list = once(
    () => named().map((entry) => field(entry[1])).filter(Boolean).join(" ")
  );
  return (word) => word !== "" && (0, import_chunk_H2BQWUDX.among)(list(), word);
}
function keyedIn(field) {
  const table = once(() => {
    const all = /* @__PURE__ */ Object.create(null);
    for (const entry of named()) Object.assign(all, field(entry[1]));
    return all;
  });
  return (key) => table()[key];
}
function commandNamed(key) {
  const command = commandAt(key);
  if (!command || command.prints !== void 0) return command;
  const [name, owner] = named().find((entry) => entry[1].commands?.[key] === command) ?? [];
  return owner?.summaries ? { ...command, prints: name } : command;
}
function startsWithProgram(command, name) {
  if (name.endsWith("*")) return command.startsWith(name.slice(0, -1));
  return command.startsWith(name) && !/\w/.test(command.charAt(name.length));
}
function familyChecked(written) {
  const command = written.replace(/^\S*\//, "");
  return programsByFamily().find(({ programs }) => programs.some((name) => startsWithProgram(command, name)))?.family;
}
function summariesFor(text, wanted) {
  const printers = /* @__PURE__ */ new Map();
  for (const entry of named()) {
    const { summaries, scripts } = entry[1];
    const name = scripts ? ANY_SCRIPT : entry[0];
    if (!summaries || !wanted(name)) continue;
    for (const summary of summaries()) {
      if (text.includes(summary.cue)) printers.set(summary, [...printers.get(summary) ?? [], name]);
    }
  }
  return [...printers].map(([summary, names]) => ({ ...summary, tools: names.join(" ") }));
}
var ECOSYSTEMS, ANY_SCRIPT, PLAIN, ecosystems, named, runnerNamed, allRefusals, allMissing, commandAt, scriptRunnerNamed, programsByFamily;
var init_catalog = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/runners/catalog.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_bazel();
    (0, import_chunk_5FL7IQ6H.init_dart)();
    init_dotnet();
    init_elixir();
    init_general();
    init_go();
    init_jvm();
    init_native();
    (0, import_chunk_5FL7IQ6H.init_node)();
    (0, import_chunk_5FL7IQ6H.init_perl)();
    (0, import_chunk_5FL7IQ6H.init_php)();
    (0, import_chunk_5FL7IQ6H.init_python)();
    (0, import_chunk_5FL7IQ6H.init_ruby)();
    (0, import_chunk_5FL7IQ6H.init_rust)();
    init_scala();
    init_shell();
    init_swift();
    ECOSYSTEMS = [
      general,
      import_chunk_5FL7IQ6H.node,
      import_chunk_5FL7IQ6H.python,
      import_chunk_5FL7IQ6H.php,
      go,
      import_chunk_5FL7IQ6H.rust,
      jvm,
      native,
      import_chunk_5FL7IQ6H.ruby,
      dotnet,
      elixir,
      import_chunk_5FL7IQ6H.dart,
      swift,
      scala,
      bazel,
      import_chunk_5FL7IQ6H.perl,
      shell
    ];
    ANY_SCRIPT = "runner";
    PLAIN = "plain";
    ecosystems = once(() => ECOSYSTEMS.map((make) => make()));
    named = once(() => ecosystems().flatMap(({ runners }) => Object.entries(runners)));
    runnerNamed = (name) => named().find((entry) => entry[0] === name)?.[1];
    allRefusals = once(() => named().flatMap((entry) => entry[1].refusals ?? []));
    allMissing = once(() => named().flatMap((entry) => entry[1].missing?.() ?? []));
    commandAt = keyedIn((runner) => runner.commands);
    scriptRunnerNamed = keyedIn((runner) => runner.scripts);
    programsByFamily = once(
      () => ecosystems().map(({ family, runners }) => ({
        family,
        programs: Object.values(runners).flatMap((runner) => runner.ownLanguageOnly?.split(" ") ?? [])
      }))
    );
  }
});
function merged(ranges) {
  const result = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else if (from <= to) result.push([from, to]);
  }
  return result;
}
function pick(source, positions) {
  const result = [];
  let before2 = 0;
  for (const [from, to] of source) {
    for (const [first, last] of positions) {
      const start = Math.max(from, from + first - 1 - before2);
      const end = Math.min(to, from + last - 1 - before2);
      if (start <= end) result.push([start, end]);
    }
    before2 += to - from + 1;
  }
  return merged(result);
}
var rangesOf, sizeOf;
var init_ranges = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/effects/ranges.ts"() {
    "use strict";
    rangesOf = (numbers) => merged(numbers.map((number) => [number, number]));
    sizeOf = (ranges) => ranges.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  }
});
