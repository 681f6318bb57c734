import { logFault } from '../base/faults';
import { inPlugin } from '../base/places';
import { fingerprint } from '../base/words';
import { mergeReplies, type Reply } from '../host/reply';
import type { Session } from '../journal/session';

/** Logs a fault, and tells the user of it once a session. */
export function faultReply(hook: string, error: unknown, session?: Session): Reply {
  const message = logFault(hook, error).replace(/\.$/, '');
  try {
    if (session && !session.firstTime(`fault ${fingerprint(message)}`)) return {};
  } catch {}
  return {
    notices: [
      `[kasidit] The ${hook} hook failed, and your work goes on: ${message}. For help, run: node "${inPlugin('bin', 'kasi')}" doctor`,
    ],
  };
}

/** A job that does not apply is given as a falsy value. */
export type Job = (() => Reply | undefined | Promise<Reply | undefined>) | false | undefined;

/** Runs a hook's jobs in order, until one denies the action. One job's fault does not cost the others their say. */
export async function runJobs(hook: string, session: Session, jobs: Job[]): Promise<Reply> {
  let reply: Reply = {};
  for (const job of jobs) {
    if (!job || reply.objection?.decision === 'deny') continue;
    try {
      reply = mergeReplies(reply, (await job()) ?? {});
    } catch (error) {
      reply = mergeReplies(reply, faultReply(hook, error, session));
    }
  }
  return reply;
}
