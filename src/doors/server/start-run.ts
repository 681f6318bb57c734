import type { Context } from 'hono';
import type { Definition } from '../../agents/definitions/model';
import type { Start } from '../../agents/workflow/data';
import type { RunResult } from '../../agents/workflow/engine';
import { prepare } from '../../agents/workflow/launch';
import { RunRecord } from '../../agents/workflow/record';
import { requireTrust } from '../../agents/workflow/trust';
import { messageOf } from '../../base/errors';
import { timestamp } from '../../base/words';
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
  const own = from instanceof RunRecord ? { ...place, cwd: from.head.cwd } : place;
  const answers = [answer];
  const work = async (): Promise<Work<RunResult>> => {
    const ready = await prepare(definition, from, own, withoutConsent(definition, own));
    return {
      agent: definition.name,
      run: ready.id,
      async go(options, slot) {
        await slot;
        // A script or a link may have changed while it waited.
        await requireTrust(definition, own, withoutConsent(definition, own)).catch((error: unknown) => {
          const record = RunRecord.open(ready.id);
          if (record.head.status === 'pending')
            record.update({ status: 'failed', error: messageOf(error), ended: timestamp() });
          throw error;
        });
        return ready.go({ ...options, answer: async () => answers.shift() });
      },
      last: (result) => ({ type: 'result', result }),
    };
  };
  return jobs.accept(work, definition.stickySession);
}

/** Its events if they were asked for, and otherwise its result when it ends. */
export async function answerWith(c: Context, job: Job<object>, stream?: boolean): Promise<Response> {
  return wantsStream(c, stream) ? streamFeed(c, job.feed) : c.json(await job.done);
}
