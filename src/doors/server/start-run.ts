import type { Context } from 'hono';
import type { Definition } from '../../agents/definitions/model';
import type { Start } from '../../agents/workflow/data';
import type { RunResult } from '../../agents/workflow/engine';
import { prepare } from '../../agents/workflow/launch';
import type { RunRecord } from '../../agents/workflow/record';
import { streamFeed, wantsStream } from './feed';
import type { Job, Work } from './jobs';
import type { Served } from './served';
import { withoutConsent } from './trust';

/** Puts a run on record and in the queue. `answer` is for the first step that waits for one. */
export function startRun(
  { jobs, place }: Served,
  definition: Definition,
  from: Start | RunRecord,
  answer?: string,
): Promise<Job<RunResult>> {
  const own = 'head' in from ? { ...place, cwd: from.head.cwd } : place;
  const answers = [answer];
  const work = async (): Promise<Work<RunResult>> => {
    const ready = await prepare(definition, from, own, withoutConsent(definition, own));
    return {
      agent: definition.name,
      run: ready.id,
      go: (options) => ready.go({ ...options, answer: async () => answers.shift() }),
      last: (result) => ({ type: 'result', result }),
    };
  };
  return jobs.accept(work, definition.stickySession);
}

/** Its events if they were asked for, and otherwise its result when it ends. */
export async function answerWith(c: Context, job: Job<object>, stream?: boolean): Promise<Response> {
  return wantsStream(c, stream) ? streamFeed(c, job.feed) : c.json(await job.done);
}
