import type { RunResult } from '../../agents/workflow/engine';
import { KasiError } from '../../base/errors';
import type { Plan } from '../operations/run';
import { argumentsOf, callerOf, check, type Path, pathOf, type Shape } from './call';
import { engineOptions, RUNNING_SHAPE, type RunningOptions, trustOf } from './callbacks';
import { type Running, running } from './running';
import { START_SHAPE, type StartOptions, startFrom } from './start';

export interface RunOptions<Inputs = Record<string, unknown>> extends RunningOptions<Inputs>, StartOptions {
  /** Run only this agent of a team or a flow. */
  agent?: string;
  /** Continue the run with this id, or with `true` the file's latest. */
  resume?: string | boolean;
  /** Give the plan and run nothing. */
  dryRun?: boolean;
  /** The same: the plan holds the chart. */
  mermaid?: boolean;
  /** Changes nothing here: look at `unsupported` in the result. */
  strict?: boolean;
}

const SHAPE: Shape<RunOptions> = {
  ...START_SHAPE,
  agent: ['text'],
  resume: ['text', 'true or false'],
  dryRun: ['true or false'],
  mermaid: ['true or false'],
  strict: ['true or false'],
  ...RUNNING_SHAPE,
};

/** Runs a definition, named by its file or its name. The result is what `kasi run --json` prints. */
export function run<Inputs>(
  file: Path,
  options: RunOptions<Inputs> & ({ dryRun: true } | { mermaid: true }),
): Running<Plan>;
export function run(file: Path, input: string): Running<RunResult>;
export function run<Inputs>(options: RunOptions<Inputs> & { resume: string }): Running<RunResult>;
export function run<Inputs>(file: Path | undefined, options?: RunOptions<Inputs>): Running<RunResult>;
export function run(first?: Path | RunOptions, second?: RunOptions | string): Running<RunResult | Plan> {
  const [named, options] = argumentsOf<Path, RunOptions>(
    first,
    typeof second === 'string' ? { input: second } : second,
  );
  return running(options, async (report, signal) => {
    const caller = callerOf(options, SHAPE);
    check('the file', named ?? '', ['a path']);
    const { couldNotRun, planOf, subjectOf } = await import('../operations/run');
    const { loadTrusting } = await import('../../agents/workflow/trust');
    const { equippedPart, prepare } = await import('../../agents/workflow/launch');
    const { refuseUnsupported } = await import('../../agents/workflow/needs');
    const wishes = { agent: options.agent, resume: options.resume, start: () => startFrom(options, caller.cwd) };
    const { path, member, place, from } = await subjectOf(named && pathOf(named), wishes, caller);
    const trust = trustOf(path, options, signal);
    const definition = await loadTrusting(path, place.project, trust);
    if (options.dryRun || options.mermaid) {
      const part = equippedPart(definition, member, options.tools);
      refuseUnsupported(part);
      return planOf(part, place.project);
    }
    const ready = await prepare(definition, await from(), place, trust, options.tools);
    const result = await ready.go(await engineOptions(options, report, signal));
    if (couldNotRun(result) && !signal.aborted) throw new KasiError(result.error);
    return result;
  });
}
