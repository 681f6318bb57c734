import { canonical } from '../base/path';
import type { EventOf } from '../host/payload';
import { hasUserCommands } from '../host/transcript-files';
import type { Session } from '../journal/session';
import type { Claim } from './claims/claim';
import { Ledger } from './ledger';
import { liveDisk } from './live-disk';
import { noticeOf, sendBackOf } from './notice';
import { logVerdicts } from './verdict-log';
import { type Judgement, judge } from './verdicts/judge';
import type { Case } from './verdicts/verdict';

const isUnsupported = ({ verdict }: Judgement): boolean => verdict === 'unsupported';

/** A running session's record and today's files, as `agent` answers for them. */
export function liveCase({ journal, project }: Session, cwd: string, agent?: string): Case {
  const ledger = new Ledger((fact) => journal.textOf(fact));
  for (const fact of journal.read().facts) ledger.add(fact);
  return { ledger, agent, cwd: canonical(cwd, '/'), disk: liveDisk(cwd, project) };
}

async function judgeClosing(claims: Claim[], event: EventOf<'stop'>, session: Session): Promise<Judgement[]> {
  // A fork begins with its parent's context.
  const context = liveCase(session, event.cwd, event.agentType === 'fork' ? undefined : event.agent);
  let judgements = judge(claims, context);
  if (
    judgements.some(({ type, verdict }) => type === 'pass' && verdict === 'unsupported') &&
    !event.agent &&
    hasUserCommands(event.transcript)
  ) {
    context.ledger.add({ t: 'gap' });
    judgements = judge(claims, context);
  }
  if (session.mode !== 'ultra') return judgements;
  return [...judgements, ...(await import('./verdicts/labels')).unlabelledFindings(event.message, context)];
}

/** Judges a closing message and records the result. Both texts are empty when there is nothing to say. */
export async function checkClosing(
  claims: Claim[],
  event: EventOf<'stop'>,
  session: Session,
): Promise<{ notice: string; sendBack: string }> {
  const { agent, continued } = event;
  const judgements = await judgeClosing(claims, event, session);
  const unsupported = judgements.filter(isUnsupported);
  const mayReturn =
    session.config.verify === 'send-back' && !continued && !session.state.sentBack.includes(agent ?? '');
  const sentBack = mayReturn && unsupported.length > 0;
  const reasons = unsupported.map(({ text, reason }) => ({ claim: text, reason: reason ?? '' }));
  if (judgements.length > 0)
    session.record({ t: 'judged', agent, claims: judgements.length, unsupported: reasons, sentBack });
  if (judgements.length > 0)
    logVerdicts(
      judgements.length,
      reasons.map(({ reason }) => reason),
    );
  return { notice: noticeOf(unsupported), sendBack: sentBack ? sendBackOf(unsupported) : '' };
}
