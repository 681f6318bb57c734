import type { EventOf } from '../host/payload';
import type { Objection, Reply } from '../host/reply';
import type { Session } from '../journal/session';

async function missionObjection(event: EventOf<'before-tool'>, session: Session): Promise<Objection | undefined> {
  const { intent } = event;
  if (session.mode === 'off' || intent.type === 'other') return undefined;
  if (intent.type === 'dispatch')
    return (await import('../mission/dispatch-guard')).guardDispatch(intent, event, session);
  const watched =
    session.state.mission ||
    session.state.hasPlan ||
    (intent.type === 'shell' && /kasi["']? +mode/.test(intent.command));
  return watched ? (await import('../mission/change-guard')).guardChange(intent, event, session) : undefined;
}

export async function onBeforeTool(event: EventOf<'before-tool'>, session: Session): Promise<Reply> {
  return { objection: await missionObjection(event, session) };
}
