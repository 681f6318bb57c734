import type { Fold } from '../base/fold';
import { isInside, shortPath } from '../base/path';
import { isInert } from '../evidence/source-files';
import type { MissionBegun } from '../journal/control-facts';
import type { Fact, FactOf } from '../journal/facts';
import type { Session } from '../journal/session';

/** A failed round. */
export interface Attempt {
  files: string[];
  failure: string;
  byUser?: true;
}

export interface Mission extends Omit<MissionBegun, 't'> {
  state: 'active' | 'pending' | 'done' | 'abandoned';
  started: number;
  turns: number;
  attempts: Attempt[];
  /** Every file that it changed, and those changed since the last failed round. */
  files: string[];
  untried: string[];
  /** Some file other than a test has changed, so a failing test is no longer a reproduction. */
  fixing: boolean;
  /** How each check last ended since the last change. The mission's own is `own`. */
  checks: Record<string, 'pass' | 'fail'>;
  /** The commands that passed since the last change. */
  passed: string[];
  agentTypes: string[];
  confirmed: boolean;
  /** The user has not spoken since `done` was refused. */
  asked: boolean;
  waveForced: boolean;
  /** The number of failures when the user last lifted the guards. */
  liftedAt?: number;
  commitAsked: boolean;
  /** What the main thread did itself. */
  tally: { reads: number; searches: number; edits: number; denied: number; dispatches: number };
  /** The first file that each subagent changed. */
  agentFiles: Record<string, string>;
}

interface Missions {
  latest?: Mission;
  commitAsked: boolean;
}

const MAX_FILES = 200;
const TEST_FILE =
  /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|Tests?\.\w+$/;
/** A master may read these itself. */
const INDEX_FILE = /(?:^|\/)\.kasidit\/|(?:^|\/)(?:CLAUDE|AGENTS|README)\.md$/;

export const isOpen = ({ state }: Mission): boolean => state === 'active' || state === 'pending';

const adding = (list: string[], item: string): string[] =>
  list.includes(item) || list.length >= MAX_FILES ? list : [...list, item];

function begin({ t, at, agent, ref, ...begun }: FactOf<'mission'>, commitAsked: boolean): Mission {
  return {
    ...begun,
    state: 'active',
    started: at ?? Date.now(),
    turns: 1,
    attempts: [],
    files: [],
    untried: [],
    fixing: false,
    checks: {},
    passed: [],
    agentTypes: [],
    confirmed: false,
    asked: false,
    waveForced: false,
    commitAsked,
    tally: { reads: 0, searches: 0, edits: 0, denied: 0, dispatches: 0 },
    agentFiles: {},
  };
}

function failRound(mission: Mission, failure: string, byUser?: true): void {
  mission.attempts.push({ files: mission.untried, failure, byUser });
  mission.untried = [];
}

function changed(mission: Mission, { path, by, cosmetic, unsure, agent }: FactOf<'changed'>): void {
  const name = path ? shortPath(path, mission.project) : 'unnamed files';
  const outside = path !== undefined && !isInside(path, mission.project);
  if (by === 'format' || (unsure && !path) || name.startsWith('.kasidit/') || (outside && isInert(path))) return;
  if (agent && path) mission.agentFiles[agent] ??= path;
  if (!agent && by !== 'vcs') mission.tally.edits++;
  mission.files = adding(mission.files, name);
  if (cosmetic || isInert(`/${name}`)) return;
  mission.untried = adding(mission.untried, name);
  mission.fixing ||= !TEST_FILE.test(name);
  mission.checks = {};
  mission.passed = [];
  mission.confirmed = false;
}

function checked(mission: Mission, key: string, fact: FactOf<'checked' | 'mission-check'>): void {
  if (fact.outcome !== 'pass' && fact.outcome !== 'fail') return;
  mission.passed =
    fact.outcome === 'pass'
      ? adding(mission.passed, fact.command)
      : mission.passed.filter((command) => command !== fact.command);
  // The first result after a change is the change's. Any later one is a re-run.
  const first = !(key in mission.checks);
  if (fact.outcome === 'fail' && first && mission.untried.length > 0 && mission.fixing && !fact.serverDown) {
    failRound(mission, `\`${fact.command}\` failed (${fact.proof})`);
  }
  if (!fact.serverDown || !first) mission.checks[key] = fact.outcome;
}

function spoke(mission: Mission, said: FactOf<'turn'>['said'] = []): void {
  mission.turns++;
  mission.commitAsked = said.includes('commit');
  if (said.includes('broken')) {
    const last = mission.attempts.at(-1);
    const counted = mission.untried.length === 0 && last && !last.byUser;
    if (!counted) failRound(mission, 'the user said that it still does not work', true);
    Object.assign(mission, { confirmed: false, checks: {} });
  } else if (said.includes('works') || (mission.asked && said.includes('approved'))) mission.confirmed = true;
  mission.asked = false;
}

function steered(mission: Mission, to: FactOf<'steered'>['to']): void {
  if (to === 'forget') mission.attempts.pop();
  mission.waveForced = to === 'wave-2';
  if (to !== 'forget') mission.liftedAt = to === 'lift' ? mission.attempts.length : undefined;
}

function advance(mission: Mission, fact: Fact): void {
  const { tally } = mission;
  if (fact.t === 'dispatched') mission.agentTypes = adding(mission.agentTypes, fact.type);
  if (fact.t === 'ran' && fact.exit === 0 && fact.command.length < 200 && !/[|;&\n]/.test(fact.command)) {
    mission.passed = [...mission.passed.slice(-MAX_FILES / 2), fact.command];
  }
  if (fact.t === 'changed') changed(mission, fact);
  else if (fact.t === 'mission-check') checked(mission, 'own', fact);
  else if (fact.t === 'checked' && !fact.guess && !fact.remote && !fact.fromLog) {
    checked(mission, [fact.kind, ...(fact.only ?? [])].join(' '), fact);
  } else if (fact.t === 'turn') spoke(mission, fact.said);
  else if (fact.t === 'steered') steered(mission, fact.to);
  else if (fact.t === 'mission-state') Object.assign(mission, { state: fact.state, asked: fact.state === 'pending' });
  else if (fact.agent) return;
  else if (fact.t === 'seen' && !fact.written && isInside(fact.path, mission.project) && !INDEX_FILE.test(fact.path))
    tally.reads++;
  else if (fact.t === 'searched') tally.searches++;
  else if (fact.t === 'denied') tally.denied++;
  else if (fact.t === 'dispatched') tally.dispatches++;
}

const missions: Fold<Missions, Fact> = {
  name: 'mission-1',
  start: () => ({ commitAsked: false }),
  step(state, fact) {
    if (fact.t === 'turn') state.commitAsked = fact.said?.includes('commit') ?? false;
    if (fact.t === 'mission') state.latest = begin(fact, state.commitAsked);
    else if (state.latest && isOpen(state.latest)) advance(state.latest, fact);
  },
};

/** The session's latest mission, open or ended. */
export const latestMission = (session: Session): Mission | undefined => session.fold(missions).latest;

export function currentMission(session: Session): Mission | undefined {
  const mission = session.state.mission && latestMission(session);
  return mission && isOpen(mission) ? mission : undefined;
}

/** Why it may not be called done yet; undefined when it may. */
export function missingProof({ check, checks, confirmed }: Mission): string | undefined {
  if (confirmed) return undefined;
  if (check)
    return checks.own === 'pass'
      ? undefined
      : `\`${check}\` ${checks.own ? 'failed' : 'has not passed since the last change'}`;
  const failed = Object.keys(checks).find(
    (key) => checks[key] === 'fail' && checks[key.split(' ')[0] ?? ''] !== 'pass',
  );
  if (failed) return `the latest ${failed.split(' ')[0]} check failed`;
  return Object.values(checks).includes('pass')
    ? undefined
    : 'no test, build, lint or type check has passed since the last change';
}
