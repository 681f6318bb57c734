import { liveSurroundings } from '../evidence/live-surroundings';
import { factsOf } from '../evidence/record';
import { type Action, actionOf } from '../host/action';
import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import type { Fact } from '../journal/facts';
import type { Session } from '../journal/session';
import { repairNotice } from './repair-notice';

export async function recordAction(action: Action, session: Session, agent?: string): Promise<Fact[]> {
  const { background } = session.state;
  const facts = await factsOf(action, { agent, background, surroundings: liveSurroundings() });
  session.record(...facts);
  return facts;
}

export async function onToolDone({ call, agent }: EventOf<'tool-done'>, session: Session): Promise<Reply> {
  if (session.mode === 'off') return {};
  const facts = await recordAction(actionOf(call), session, agent);
  return {
    notices: repairNotice(session, facts.some((fact) => fact.t === 'ran' && fact.parserMissing) ? ['unbash'] : []),
  };
}
