import type { MissionChecked } from '../journal/control-facts';
import type { Checked } from '../journal/facts';
import type { Script, ShellResult, Step } from '../shell/step';

const SERVER_DOWN = /ECONNREFUSED|connection refused|failed to connect|could(?:n't| not) connect/i;
/** Flags that change how a check prints, and not what it checks. */
const PRINTING = /^(?:--|-[qsvx]+|--(?:silent|quiet|verbose|no-colou?r|run|ci|bail|reporter=.*|tb=.*))$/;

const wordsOf = ({ argv }: Step): string[] =>
  argv
    .filter((word, index) => !(index === 1 && word === 'run') && !PRINTING.test(word))
    .map((word) => word.replace(/^\.\//, ''));

/** More arguments narrow a test run, so it is then another check. Any other program may have them. */
function isSame(wanted: Step, step: Step, narrowed: boolean): boolean {
  const [expected, actual] = [wordsOf(wanted), wordsOf(step)];
  return expected.every((word, index) => actual[index] === word) && (actual.length === expected.length || !narrowed);
}

function outcomeOf(step: Step, script: Script, { exit }: ShellResult, checks: Checked[]): MissionChecked['outcome'] {
  const known = checks.filter(({ guess }) => !guess).map(({ outcome }) => outcome);
  if (known.includes('fail')) return 'fail';
  if (exit === 0 && step.provenByZero) return 'pass';
  if (known.length > 0 && known.every((outcome) => outcome === 'pass')) return 'pass';
  if (exit === 126 || exit === 127 || checks.some(({ outcome }) => outcome === 'not-run')) return 'not-run';
  const decides = script.steps.at(-1) === step && step.after.every(({ argv }) => argv[0] === 'cd');
  return exit && decides ? 'fail' : 'unknown';
}

/** How the mission's check ended, if this command ran it, and the step that it ended with. */
export function missionCheckOf(
  check: Script,
  script: Script,
  result: ShellResult,
  checks: Map<Step, Checked[]>,
): { step: Step; fact: MissionChecked } | undefined {
  const wanted = check.steps.filter(
    ({ argv }) => argv.length > 0 && !['cd', 'export', 'set', 'tail', 'head', 'cat', 'tee'].includes(argv[0] ?? ''),
  );
  const found = wanted.flatMap(
    (one) =>
      script.steps.findLast((step) => isSame(one, step, checks.get(step)?.some(({ only }) => only) ?? false)) ?? [],
  );
  const last = found.at(-1);
  if (!last || found.length < wanted.length) return undefined;
  // Where the check is itself a pipeline, its last stage decides.
  const deciding = found.filter((step) => !step.pipedTo.some((stage) => found.includes(stage)));
  const outcomes = deciding.map((step) => outcomeOf(step, script, result, checks.get(step) ?? []));
  const whole =
    result.exit && found.length === script.steps.length && !outcomes.includes('not-run') ? 'fail' : undefined;
  const outcome = whole ?? (['fail', 'not-run', 'unknown'] as const).find((one) => outcomes.includes(one)) ?? 'pass';
  const proof =
    found.flatMap((step) => checks.get(step) ?? []).find((fact) => fact.outcome === outcome && !fact.guess)?.proof ??
    `exit ${result.exit}`;
  const serverDown = (outcome === 'fail' && SERVER_DOWN.test(result.output)) || undefined;
  return {
    step: last,
    fact: {
      t: 'mission-check',
      outcome,
      command: found.map(({ argv }) => argv.join(' ')).join(' && '),
      proof,
      serverDown,
    },
  };
}
