import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { atLeast, isMode } from '../base/mode';
import { canonical, isInside, shortPath } from '../base/path';
import { checkoutOf, hostHome, inCenter } from '../base/places';
import { count } from '../base/words';
import type { Intent } from '../host/intent';
import type { EventOf } from '../host/payload';
import type { Objection } from '../host/reply';
import type { Session } from '../journal/session';
import { kasiCalls } from '../shell/kasi-calls';
import type { Step } from '../shell/step';
import { isOpen, type Mission } from './mission';
import { latestMission } from './state';
import { editsNeedUser } from './waves';

type Change = Extract<Intent, { type: 'edit' | 'shell' }>;

const SPECIALIST: Record<string, string> = {
  'bug-fix': 'bug-hunter',
  test: 'test-writer',
  migration: 'migration-specialist',
};
const SETTINGS = /\/\.kasidit(?:\/(?:config\.json|STATE\/outbox[^/]*))?$/;

const ask = (reason: string): Objection => ({ decision: 'ask', reason: `[kasidit] ${reason}` });
const deny = (reason: string): Objection => ({ decision: 'deny', reason: `[kasidit] ${reason}` });

/** The files that it would write; '' stands for files that it does not name. */
async function foreseen(intent: Change): Promise<{ steps: Step[]; paths: string[] }> {
  if (intent.type === 'edit') return { steps: [], paths: [intent.path] };
  const { steps, changes } = await (await import('../evidence/foresee')).foresee(intent.command, intent.cwd);
  // Moving between branches is not writing code, and neither is saving a command's output.
  const written = changes.filter(({ by, path }) => by !== 'vcs' && !/\.(?:log|out)$/.test(path ?? ''));
  return { steps, paths: written.map(({ path }) => path ?? '') };
}

function liftsGuard(steps: Step[], paths: string[], armed: boolean): boolean {
  const byCommand = kasiCalls(steps).some(([name, verb = 'status']) => {
    const word = verb.toLowerCase();
    if (name !== 'mode') return armed && name === 'mission' && word === 'abandon';
    return (
      word === 'off' || (armed && word !== 'status' && word !== 'save' && !(isMode(word) && atLeast(word, 'full')))
    );
  });
  return (
    byCommand || (armed && paths.some((path) => SETTINGS.test(path) || isInside(path, canonical(inCenter(), '/'))))
  );
}

/** Not our own notes, the host's plans, or a scratch file outside the project. */
function isProductFile(path: string, cwd: string, project: string): boolean {
  const within = (folders: string[]): boolean => folders.some((folder) => isInside(path, canonical(folder, '/')));
  if (path.includes('/.kasidit/')) return false;
  return (
    !path ||
    within([project, checkoutOf(cwd) ?? project]) ||
    !within(['/tmp', tmpdir(), realpathSync(tmpdir()), hostHome()])
  );
}

function guardEdits(
  paths: string[],
  mission: Mission,
  event: EventOf<'before-tool'>,
  session: Session,
): Objection | undefined {
  const [path] = paths.filter((one) => isProductFile(one, event.cwd, session.project));
  if (path === undefined) return undefined;
  const name = shortPath(path, mission.project) || 'files';
  if (!event.agent && masterRuleHolds(mission, session)) {
    session.record({ t: 'denied' });
    const specialist = SPECIALIST[mission.kind] ?? 'refactor-surgeon';
    return deny(
      `On a strong mission the main thread changes nothing outside .kasidit/. Dispatch kasidit:${specialist} to change ${name}. The user can lift this with /kasi lift.`,
    );
  }
  const own = event.agent && mission.agentFiles[event.agent];
  if (own && own !== path && onHaiku(event) && atLeast(session.mode, 'full') && mission.liftedAt === undefined) {
    return deny(
      `On Haiku an agent works on one file, and yours is ${shortPath(own, mission.project)}. Report what ${name} needs, for another agent.`,
    );
  }
  if (!editsNeedUser(mission, session.tier)) return undefined;
  return ask(
    `Wave 2, after ${count(mission.attempts.length, 'failed round')}: a change to ${name} needs the user's say. /kasi lift lets edits through again.`,
  );
}

const onHaiku = ({ agent, model }: EventOf<'before-tool'>): boolean => Boolean(agent && model?.includes('haiku'));

const masterRuleHolds = (mission: Mission, session: Session): boolean =>
  Boolean(mission.strong) && atLeast(session.mode, 'full') && mission.liftedAt === undefined;

export async function guardChange(
  intent: Change,
  event: EventOf<'before-tool'>,
  session: Session,
): Promise<Objection | undefined> {
  const latest = session.state.mission && latestMission(session);
  const mission = latest && isOpen(latest) ? latest : undefined;
  const gated = session.state.hasPlan ? (await import('../plan/gate')).gatedFiles(session) : [];
  const armed = Boolean(mission && (masterRuleHolds(mission, session) || editsNeedUser(mission, session.tier)));
  if (
    intent.type === 'shell' &&
    !armed &&
    !onHaiku(event) &&
    gated.length === 0 &&
    !/commit|abandon|kasi["']? +mode/.test(intent.command)
  )
    return undefined;

  const { steps, paths } = await foreseen(intent);
  const onEdit = mission && guardEdits(paths, mission, event, session);
  if (onEdit) return onEdit;
  if (liftsGuard(steps, paths, armed || Boolean(session.state.fanOut)))
    return ask("This would lift one of Kasidit's guards, which only the user may do.");
  if (paths.some((path) => gated.includes(path)))
    return ask('The plan is updated by kasi plan finish, once the user has approved the phase.');
  const commits = steps.some(({ argv }) => argv[0] === 'git' && argv[1] === 'commit');
  return commits && latest && !latest.commitAsked
    ? ask('The user has not asked for a commit in this turn.')
    : undefined;
}
