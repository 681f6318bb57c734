import { messageOf } from '../../base/errors';
import { timestamp } from '../../base/words';
import type { Approval, Decision } from './events';
import { Halt, type Run, Waiting } from './run';

/** The run is left pending until someone can decide this. */
export class AwaitingApproval extends Waiting {
  constructor(readonly approval: Approval) {
    const repeats = 'Resuming starts that step anew, so the calls that it has made may be made again';
    const what = approval.kind === 'tool' ? ` to use ${approval.tool}. ${repeats}` : '';
    super(`step "${approval.step}" waits for approval${what}.`);
  }
}

/** Ends when `signal` does, whether or not the callback heeds it. */
function answerTo(approval: Approval, run: Run, signal: AbortSignal): Promise<Decision | undefined> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stop = (): void => reject(signal.reason);
    signal.addEventListener('abort', stop);
    // A copy, so that the callback cannot change what runs.
    Promise.resolve(structuredClone(approval))
      .then((copy) => run.options.approve?.(copy, signal))
      .then(resolve, (error: unknown) => reject(new Halt(`asking for approval failed: ${messageOf(error)}`)))
      .finally(() => signal.removeEventListener('abort', stop));
  });
}

/** The user's decision, which goes on the step's record. Throws if none is given. */
export async function decide(approval: Approval, run: Run, signal: AbortSignal = run.signal): Promise<Decision> {
  const entry = run.noteApproval(approval);
  const answer = await run.untimed(() => answerTo(approval, run, signal));
  signal.throwIfAborted();
  if (answer === undefined) {
    if (!run.options.approve) run.options.report({ type: 'message', text: approval.text });
    throw new AwaitingApproval(approval);
  }
  // A caller in JavaScript may give anything.
  const decision = { approved: answer?.approved === true, reason: answer?.reason ? String(answer.reason) : undefined };
  Object.assign(entry, decision, { decided: timestamp() });
  return decision;
}

export async function requireApproval(approval: Approval, run: Run): Promise<void> {
  const { approved, reason } = await decide(approval, run);
  if (!approved) throw new Halt(`step "${approval.step}" was not approved${reason ? `: ${reason}` : '.'}`);
}
