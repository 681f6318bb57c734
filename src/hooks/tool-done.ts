import { liveSurroundings } from '../evidence/live-surroundings';
import { factsOf } from '../evidence/record';
import { type Action, actionOf } from '../host/action';
import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import type { Session } from '../journal/session';
import { unbashFailed } from '../shell/load';
import { repairNotice } from './repair-notice';

export async function recordAction(action: Action, session: Session, agent?: string): Promise<void> {
  const { background } = session.state;
  session.record(...(await factsOf(action, { agent, background, surroundings: liveSurroundings() })));
}

export async function onToolDone({ call, agent }: EventOf<'tool-done'>, session: Session): Promise<Reply> {
  if (session.mode === 'off') return {};
  await recordAction(actionOf(call), session, agent);
  return { notices: repairNotice(session, unbashFailed() ? ['unbash'] : []) };
}
