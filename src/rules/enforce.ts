import { statSync } from 'node:fs';
import { packageFolder } from '../base/packages';
import { fingerprint } from '../base/words';
import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import type { Fact } from '../journal/facts';
import type { Session } from '../journal/session';
import { type Firing, failuresOf, fire, isLive, type Occasion } from './fire';
import { changedFiles, occasionsBefore } from './occasions';
import { manifestPaths, registryPath } from './places';
import { loadRules, type Registered } from './registry';
import type { RuleEvent } from './rule';

const MAX_NAMED = 10;

/** Tells the user once a session about each problem, and about each set of rules that wait for their trust. */
function news({ rules, problems }: ReturnType<typeof loadRules>, session: Session): string[] {
  const inert = rules.filter(({ rule, trust }) => rule.status === 'active' && trust !== 'trusted');
  const keyOf = ({ rule }: Registered): string => `rule ${fingerprint(JSON.stringify(rule))}`;
  const fresh = inert.filter((one) => !session.state.once.includes(keyOf(one)));
  session.record(...fresh.map((one): Fact => ({ t: 'once', key: keyOf(one) })));
  const names = fresh
    .slice(0, MAX_NAMED)
    .map(({ rule, trust }) => `${rule.name}${trust === 'changed' ? ' (changed)' : ''}`);
  const more = fresh.length > MAX_NAMED ? ` and ${fresh.length - MAX_NAMED} more` : '';
  return [
    ...(fresh.length > 0
      ? [
          `[kasidit] These team rules run shell commands, and are off until you trust them: ${names.join(', ')}${more}. /kasi-rules list shows them, and /kasi-rules trust turns them on.`,
        ]
      : []),
    ...problems
      .filter((problem) => session.firstTime(`rule ${fingerprint(problem)}`))
      .map((problem) => `[kasidit] Not enforced: ${problem}`),
  ];
}

/** Reading the manifests needs YAML, so they are read only when one is newer than the registry or not in it. */
export async function ruleNews(session: Session): Promise<string[]> {
  const { project } = session;
  const { rules, problems } = loadRules(project);
  const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const registered = modified(registryPath(project));
  const manifests = manifestPaths(project);
  const entered = (path: string): boolean => rules.some(({ rule }) => path.replace(/\.ya?ml$/, '').endsWith(rule.name));
  const behind = manifests.some((path) => !entered(path) || modified(path) > registered);
  const unregistered =
    behind && packageFolder('yaml') ? (await import('./listing')).manifestProblems(project, rules) : [];
  return news({ rules, problems: [...problems, ...unregistered] }, session);
}

async function enforce(
  events: RuleEvent[],
  session: Session,
  occasionsFor: (live: Registered[]) => Occasion[] | Promise<Occasion[]>,
): Promise<{ blocked: string[]; notices: string[] }> {
  const loaded = loadRules(session.project, events);
  const live = loaded.rules.filter(isLive);
  const firings: Firing[] = [];
  for (const occasion of live.length > 0 ? await occasionsFor(live) : []) {
    firings.push(...(await fire(live, { ...occasion, values: { ...occasion.values, session_id: session.id } })));
  }
  const { blocked, shown } = failuresOf(firings, session.project);
  return { blocked, notices: [...shown, ...news(loaded, session)] };
}

export async function rulesBeforeTool({ intent, cwd }: EventOf<'before-tool'>, session: Session): Promise<Reply> {
  const own: RuleEvent[] =
    intent.type === 'dispatch' ? ['on_agent_start'] : intent.type === 'shell' ? ['on_commit', 'on_push'] : [];
  const { blocked, notices } = await enforce(['on_tool_use', ...own], session, (live) =>
    occasionsBefore(intent, cwd, session.project, live),
  );
  return { notices, objection: blocked.length > 0 ? { decision: 'deny', reason: blocked.join('\n\n') } : undefined };
}

/** An agent has no unsaved edits, so an edit and a save are one moment. */
export async function rulesAfterChange(
  facts: Fact[],
  { call, cwd }: EventOf<'tool-done'>,
  session: Session,
): Promise<Reply> {
  const changed = changedFiles(facts, session.project, cwd);
  const events: RuleEvent[] = changed.files.length > 0 ? ['on_file_edit', 'on_file_save'] : [];
  const { blocked, notices } = await enforce(events, session, () =>
    events.map((event) => ({ event, ...changed, values: { tool_name: call.tool } })),
  );
  return { notices: [...notices, ...blocked.map((text) => text.split('\n', 1)[0] ?? '')], context: blocked };
}

export async function rulesAtEnd({ cwd, continued }: EventOf<'stop'>, session: Session): Promise<Reply> {
  const { blocked, notices } = await enforce(['on_workflow_end'], session, () => {
    const { facts } = session.journal.read();
    const turn = facts.slice(facts.findLastIndex(({ t }) => t === 'turn') + 1);
    return [{ event: 'on_workflow_end', ...changedFiles(turn, session.project, cwd), values: {} }];
  });
  const sendBack = blocked.length > 0 && !continued && session.firstTime(`workflow end ${session.state.turns}`);
  return sendBack ? { notices, context: blocked } : { notices: [...notices, ...blocked] };
}
