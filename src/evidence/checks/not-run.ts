import type { Step } from '../../shell/step';
import { programName } from '../../shell/unwrap';
import { countLines, linesWith } from './lines';
import type { Run } from './runs';

/** A cue, and a pattern whose group is the program or script that could not be found. */
const MISSING: [string, RegExp][] = [
  ['not found', /(?:^|: )([^\s:]+): (?:command )?not found$/],
  ['command not found: ', /command not found: (\S+)$/],
  ['o such file or directory', /^(?:\S*sh|env|timeout): (?:.*[ :])?['‘]?([^\s:'’]+)['’]?: No such file or directory$/],
  ['o such file or directory: ', /^[^ ]+ no such file or directory: (\S+)$/],
  ['Permission denied', /^\S*sh: (?:.*[ :])?([^\s:]+): Permission denied$/],
  ['is not recognized', /^'([^']+)' is not recognized as/],
  ['Missing script', /Missing script: "?([^\s"]+)/],
  ['Script not found', /Script not found "([^"]+)"/],
  ['Command "', /Command "([^"]+)" (?:not found|is not defined)/],
  ['script named', /Couldn't find a script named "([^"]+)"/],
  ['No rule to make', /No rule to make target [`']([^']+)'\. /],
  ['not contain recipe', /does not contain recipe `([^`]+)`/],
  ['Could not find task', /Could not find task `([^`]+)`/],
  ['No module named', /^\S*python[\d.]*(?:\.exe)?: No module named '?([\w.]+)/],
  ['Could not open input', /^Could not open input file: (\S+)/],
  ['Could not locate executable', /Could not locate executable `([^`]+)`/],
  ['Failed to spawn', /Failed to spawn: `([^`]+)`/],
  ['subcommand', /^error: (?:unrecognized|no such) subcommand:? ['`]([^'`]+)/],
];

/** Refusals that do not say who refused. */
const REFUSED =
  /^(?:No test(?:s| files) found|No tests executed|Error: No test(?:s| files) found|The following filters did not match|error: 0 test files matching|ERROR: file or directory not found|[\w.]+: error: unrecognized arguments|(?:=+ )?no tests ran in|● Unrecognized CLI Parameter|CACError: Unknown option|error: (?:unknown option|unexpected argument|no such command|could not find `Cargo.toml`)|Unknown (?:option|command)|Invalid option '|flag provided but not defined|error TS(?:5023|5057|5058|18003):|Error: no test specified|Test file "[^"]*" not found|npm (?:error|ERR!) (?:enoent Could not read package.json|could not determine executable|No workspaces found)|No projects matched the filters|error: No packages matched|This is not the tsc command|go: (?:go.mod file not found|cannot find main module)|No files matching the pattern|ESLint couldn't find|make: \*\*\* No targets)/;

/** In a longer output, such a line is more likely something that a test logged. */
const MAX_LINES = 40;

const isSingle = ({ plan }: Run): boolean => plan.kinds.length === 1 && plan.maybe.length < 2;

function answersTo(run: Run, name: string): boolean {
  const { step, plan } = run;
  const own = [...step.argv.slice(0, 2), ...step.wrappers.slice(0, 1), ...plan.tasks.slice(0, 1)];
  // A script of several checks may have run some before it came to the missing one.
  return [...own, ...(isSingle(run) ? plan.programs : [])].some((word) => programName(word) === programName(name));
}

/** The steps that never got going, each with the line that says so. */
export function refusals(runs: Run[], steps: Step[], output: string): Map<Step, string> {
  const found = new Map<Step, string>();
  const speaks = (run: Run): boolean =>
    [...run.signals, ...run.shared].some(
      ({ summary, says, proof }) => summary.kind !== undefined && says !== 'empty' && !REFUSED.test(proof),
    );
  const mute = runs.filter((run) => !run.plan.hook && !speaks(run));
  if (mute.length === 0) return found;
  const failedCd = output.includes('cd:')
    ? linesWith(output, 'cd:').filter((line) => /no such file|can't cd/i.test(line.whole))
    : [];
  for (const step of steps) {
    const line =
      step.argv[0] === 'cd' &&
      failedCd.find(({ whole }) => whole.includes(` ${step.argv[1]}:`) || whole.endsWith(` ${step.argv[1]}`));
    if (line) found.set(step, line.whole);
  }
  const lines = countLines(output);
  if (lines === 0 || lines > MAX_LINES) return found;
  for (const [cue, pattern] of MISSING) {
    for (const { whole } of linesWith(output, cue)) {
      const name = pattern.exec(whole)?.[1];
      const run = name === undefined ? undefined : mute.find((each) => answersTo(each, name));
      if (run) found.set(run.step, whole);
    }
  }
  const [only, ...others] = mute;
  if (only && others.length === 0 && isSingle(only) && !only.plan.many && !found.has(only.step)) {
    const line = output.split('\n').find((text) => REFUSED.test(text.trim()));
    if (line) found.set(only.step, line.trim());
  }
  return found;
}
