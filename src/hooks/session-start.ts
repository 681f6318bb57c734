import { missingPackages } from '../base/packages';
import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import { expireJournals } from '../journal/journal';
import type { Session } from '../journal/session';
import { driftNudge } from '../knowledge/drift';
import { briefing } from '../modes/guidance';
import { repairNotice } from './repair-notice';

export async function onSessionStart({ source }: EventOf<'session-start'>, session: Session): Promise<Reply> {
  const continued = source === 'resume' || source === 'fork';
  if (continued && !session.state.recording) session.record({ t: 'gap' });
  const context = [briefing(session, !continued)];
  if (session.state.mission && session.mode !== 'off')
    context.push((await import('../mission/status')).missionReminder(session, continued));
  if (session.mode === 'off' || source === 'compact') return { context };
  expireJournals();
  const drift = driftNudge();
  return {
    context,
    notices: [drift && session.firstTime('drift') ? drift : '', ...repairNotice(session, missingPackages())],
  };
}
