import { firstLineOf } from '../../base/errors';
import { inCenter } from '../../base/places';
import { realPath } from '../../base/real-path';
import type { Intent } from '../../record/host/intent';
import type { EventOf } from '../../record/host/payload';
import { ask, type Objection, type Reply } from '../../record/host/reply';
import { toolKind } from '../../record/host/tools';
import { isSpecialist } from '../../record/journal/review-facts';
import type { Session } from '../../record/journal/session';
import { noteStartFolder } from '../../record/observe/start-folder';
import { mayDescribePullRequest } from '../../record/shell/pull-request-hint';
import type { ShellCommand } from '../../record/shell/step';
import { contractPaths, hasRules } from '../../steer/rules/places';
import { wasTyped } from '../../steer/user/typed-calls';
import { faultReply, type Job, runJobs } from './faults';

async function missionGuards(event: EventOf<'before-tool'>, session: Session): Promise<Objection | undefined> {
  const { intent } = event;
  if (session.mode === 'off' || intent.type === 'other' || intent.type === 'schedule') return undefined;
  if (intent.type === 'dispatch')
    return (await import('../../steer/mission/dispatch-guard')).guardDispatch(intent, event, session);
  const watched = session.state.mission || session.state.hasPlan;
  return watched ? (await import('../../steer/mission/change-guard')).guardChange(intent, event, session) : undefined;
}

/** What every way to trust, a setting or the record names. Most calls name none, and are spared the parser. */
const NEAR_USERS_SAY =
  /trust|registry|employee\.md|kasidit|(?<!\.)\bclaude(?:-code|\.exe|\.cmd)?(?![\w./-])|scheduled_tasks|journals|hooks\/main|\srules\s|\bkasi\b.{0,400}(?:\smode|\sserve|--yes)/is;

/** A backslash quotes in the POSIX shell, and parts folders in PowerShell. */
const unquoted = ({ command, syntax }: ShellCommand): string =>
  command.replace(/["'`]/g, '').replaceAll('\\', syntax ? '/' : '');

function mayNeedUser(intent: Intent): boolean {
  if (intent.type === 'dispatch' || intent.type === 'schedule') return false;
  // A server ignores a field that it does not know, so `dryRun` or `host` is no proof that nothing here is written.
  if (intent.type === 'other' && toolKind(intent.tool) !== 'writer') return false;
  const text =
    intent.type === 'shell'
      ? `${intent.cwd} ${unquoted(intent)}`
      : [...intent.paths, ...intent.paths.map(realPath)].join(' ');
  return NEAR_USERS_SAY.test(text) || text.includes(inCenter());
}

async function usersSay({ intent }: EventOf<'before-tool'>, session: Session, bound: boolean): Promise<Reply> {
  if (intent.type === 'schedule')
    return { objection: (await import('../../steer/user/schedule-guard')).guardSchedule(intent.prompt, session) };
  return mayNeedUser(intent)
    ? { objection: await (await import('../../steer/user/guard')).guardUsersSay(intent, session, bound) }
    : {};
}

async function reachGuard({ intent }: EventOf<'before-tool'>, session: Session): Promise<Reply> {
  if (intent.type !== 'shell' || !/kasi(?!dit)|cli.?main\.js/.test(intent.command.replace(/['"\\]/g, ''))) return {};
  const typed = (operands: string[]): boolean => wasTyped(operands, session);
  return {
    objection: await (await import('../../steer/rules/reach-guard')).guardReach(intent, session.project, typed),
  };
}

async function claimsGuard(event: EventOf<'before-tool'>, session: Session): Promise<Reply> {
  const { intent } = event;
  if (session.mode === 'off') return {};
  if (intent.type === 'shell' && mayDescribePullRequest(intent.command))
    return (await import('./published-claims')).checkPullRequest(intent, event, session);
  if (intent.type === 'other' && intent.answer)
    return (await import('./published-claims')).checkAnswer(intent.answer, event, session);
  return {};
}

async function handedBackFindings(
  { intent, agent, agentType }: EventOf<'before-tool'>,
  session: Session,
): Promise<Reply> {
  if (!agent || intent.type !== 'other' || !intent.answer || !isSpecialist(agentType)) return {};
  return (await import('./review')).onReport({ child: agent, text: intent.answer, by: 'handback' }, session);
}

/** A guard that fails neither blocks the call nor lets it through: the user decides. */
const orAsk =
  (event: EventOf<'before-tool'>, session: Session, guard: () => Promise<Reply>): Job =>
  () =>
    guard().catch((error) => ({
      ...faultReply(event.name, error, session),
      objection: ask(`A guard could not judge this call (${firstLineOf(error)}).`),
    }));

/** The first denial ends it, so no rule's command runs for a call that will not happen. */
export function onBeforeTool(event: EventOf<'before-tool'>, session: Session): Promise<Reply> {
  const [rules, contracts] = [hasRules(session.project), contractPaths(session.project).length > 0];
  const guards = [
    () => usersSay(event, session, rules || contracts),
    () => reachGuard(event, session),
    contracts && (async () => (await import('../../steer/rules/contracts/guard')).guardContracts(event, session)),
    async () => ({ objection: await missionGuards(event, session) }),
    () => claimsGuard(event, session),
    rules && (async () => (await import('../../steer/rules/enforce')).rulesBeforeTool(event, session)),
  ];
  const { intent, agent } = event;
  const recorded = session.mode !== 'off' || rules;
  return runJobs(event.name, session, [
    ...guards.map((guard) => guard && orAsk(event, session, guard)),
    session.mode !== 'off' && (() => handedBackFindings(event, session)),
    recorded && intent.type === 'shell' && (() => void noteStartFolder(intent, session, agent)),
  ]);
}
