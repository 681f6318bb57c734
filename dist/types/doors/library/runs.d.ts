export interface RunsOptions extends CommonOptions {
  /** List the runs of every project. */
  all?: boolean;
  /** List only this many, the newest. */
  limit?: number;
}

import { CommonOptions } from './call';
export { CommonOptions };
/** The project's runs, or one run with its steps, as `kasi runs --json` prints them. */
export declare function runs(options?: RunsOptions): Promise<{ runs: RunSummary[] }>;
export declare function runs(id: string, options?: RunsOptions): Promise<RunDetail>;
import { RunSummary } from '../../agents/workflow/runs';
export { RunSummary };
import { RunDetail } from '../../agents/workflow/runs';
export { RunDetail };
export {};
