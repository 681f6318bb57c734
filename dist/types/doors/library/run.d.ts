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

import { RunningOptions } from './callbacks';
export { RunningOptions };
import { StartOptions } from './start';
export { StartOptions };
/** Runs a definition, named by its file or its name. The result is what `kasi run --json` prints. */
export declare function run<Inputs>(
  file: Path,
  options: RunOptions<Inputs> & ({ dryRun: true } | { mermaid: true }),
): Running<Plan>;
export declare function run(file: Path, input: string): Running<RunResult>;
export declare function run<Inputs>(options: RunOptions<Inputs> & { resume: string }): Running<RunResult>;
export declare function run<Inputs>(file: Path | undefined, options?: RunOptions<Inputs>): Running<RunResult>;
import { Path } from './call';
export { Path };
import { Running } from './running';
export { Running };
import { Plan } from '../operations/run';
export { Plan };
import { RunResult } from '../../agents/workflow/engine';
export { RunResult };
export {};
