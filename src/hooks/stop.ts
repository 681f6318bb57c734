import { parseClaims } from '../evidence/claims/parse';
import { liveCase } from '../evidence/live-check';
import { noticeOf, sendBackOf } from '../evidence/notice';
import { type Judgement, judge } from '../evidence/verdicts/judge';
import { unlabelledFindings } from '../evidence/verdicts/labels';
import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import { hasUserCommands } from '../host/transcript-files';
import type { Session } from '../journal/session';
import { storeEmitted } from '../knowledge/emit';

const isUnsupported = ({ verdict }: Judgement): boolean => verdict === 'unsupported';

function judgeMessage(event: EventOf<'stop'>, session: Session): Judgement[] {
  const claims = parseClaims(event.message);
  const needsLabels = session.mode === 'ultra';
  if (claims.length === 0 && !needsLabels) return [];
  // A fork begins with its parent's context.
  const context = liveCase(
    session.journal,
    session.project,
    event.cwd,
    event.agentType === 'fork' ? undefined : event.agent,
  );
  let judgements = judge(claims, context);
  if (judgements.some(isUnsupported) && !event.agent && hasUserCommands(event.transcript)) {
    context.ledger.add({ t: 'gap' });
    judgements = judge(claims, context);
  }
  return [...judgements, ...(needsLabels ? unlabelledFindings(event.message, context) : [])];
}

export function onStop(event: EventOf<'stop'>, session: Session): Reply {
  if (session.mode === 'off') return {};
  const { agent, message, continued } = event;
  const notices = message.includes('[kasidit-') ? storeEmitted(message, session) : [];
  const judgements = judgeMessage(event, session);
  if (judgements.length === 0) return { notices };

  const unsupported = judgements.filter(isUnsupported);
  const mayReturn =
    session.config.verify === 'send-back' && !continued && !session.state.sentBack.includes(agent ?? '');
  const sentBack = mayReturn && unsupported.length > 0;
  const reasons = unsupported.map(({ text, reason }) => ({ claim: text, reason: reason ?? '' }));
  session.record({ t: 'judged', agent, claims: judgements.length, unsupported: reasons, sentBack });
  return { context: sentBack ? [sendBackOf(unsupported)] : [], notices: [noticeOf(unsupported), ...notices] };
}
