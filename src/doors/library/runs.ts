import type { RunDetail, RunSummary } from '../../agents/workflow/runs';
import { answerOf, argumentsOf, type CommonOptions, callerOf, check } from './call';

export interface RunsOptions extends CommonOptions {
  /** List the runs of every project. */
  all?: boolean;
  /** List only this many, the newest. */
  limit?: number;
}

/** The project's runs, or one run with its steps, as `kasi runs --json` prints them. */
export function runs(options?: RunsOptions): Promise<{ runs: RunSummary[] }>;
export function runs(id: string, options?: RunsOptions): Promise<RunDetail>;
export function runs(first?: string | RunsOptions, second?: RunsOptions): Promise<unknown> {
  return answerOf(async () => {
    const [id, options] = argumentsOf<string, RunsOptions>(first, second);
    const { project } = callerOf(options, { all: ['true or false'], limit: ['a whole number above 0'] });
    check('the id', id ?? '', ['text']);
    const { listRuns, runDetail } = await import('../../agents/workflow/runs');
    return id === undefined ? { runs: listRuns(options.all ? undefined : project, options.limit) } : runDetail(id);
  });
}
