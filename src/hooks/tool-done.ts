import { existsSync } from 'node:fs';
import { liveSurroundings } from '../evidence/live-surroundings';
import { factsOf } from '../evidence/record';
import { type Action, actionOf } from '../host/action';
import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import type { Fact } from '../journal/facts';
import { outboxOf } from '../journal/outbox';
import type { Session } from '../journal/session';
import { repairNotice } from './repair-notice';

export async function recordAction(action: Action, session: Session, agent?: string): Promise<Fact[]> {
  const { background, mission } = session.state;
  const facts = await factsOf(action, {
    agent,
    background,
    surroundings: { ...liveSurroundings(), missionCheck: mission?.check },
  });
  session.record(...facts);
  return facts;
}

export async function onToolDone({ call, agent }: EventOf<'tool-done'>, session: Session): Promise<Reply> {
  if (session.mode === 'off') return {};
  const action = actionOf(call);
  if (action.type === 'shell' && existsSync(outboxOf(session)))
    (await import('../mission/lifecycle')).takeOutbox(session);
  const facts = await recordAction(action, session, agent);
  const news = session.state.mission ? (await import('../mission/waves')).announceWave(session, agent) : undefined;
  // The mission's end may have lowered the mode.
  const fallback = session.state.mission?.ended && !agent ? (await import('../modes/guidance')).briefing(session) : '';
  const repair = repairNotice(session, facts.some((fact) => fact.t === 'ran' && fact.parserMissing) ? ['unbash'] : []);
  return { context: [news?.context ?? '', fallback], notices: [news?.notice ?? '', ...repair] };
}
