import { parseClaims } from '../evidence/claims/parse';
import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import type { Session } from '../journal/session';

export async function onStop(event: EventOf<'stop'>, session: Session): Promise<Reply> {
  if (session.mode === 'off') return {};
  const { message } = event;
  const notices = message.includes('[kasidit-')
    ? (await import('../knowledge/emit')).storeEmitted(message, session)
    : [];
  const claims = parseClaims(message);
  if (claims.length === 0 && session.mode !== 'ultra') return { notices };
  const { notice, sendBack } = await (await import('../evidence/live-check')).checkClosing(claims, event, session);
  return { context: [sendBack], notices: [notice, ...notices] };
}
