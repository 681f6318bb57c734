import { canonical, isInside, shortPath } from '../../base/path';
import { clip, fingerprint } from '../../base/words';
import type { Intent } from '../../host/intent';
import type { EventOf } from '../../host/payload';
import type { Objection, Reply } from '../../host/reply';
import { isBookkeeping } from '../../host/tools';
import type { Session } from '../../journal/session';
import type { Step } from '../../shell/step';
import { matchesGlob } from '../glob';
import { rootFor } from '../occasions';
import { isCommand } from './commands';
import { type Contract, enforced, type Field, type Target } from './contract';
import { binding, loadContracts } from './load';

/** A tool call, as far as a contract can tell. Paths are named from the project's root. */
interface Act {
  tool: string;
  steps: Step[];
  understood: boolean;
  changes: string[];
  touches: string[];
}

const BRIEF_LIMIT = 1500;
const SHELL_WORDS = new Set(['cd', 'export', 'set', 'true', 'echo']);
const OUTPUT_FILTERS = new Set(['head', 'tail', 'grep', 'wc', 'sort', 'cat']);
const READERS = new Set([
  'cat',
  'head',
  'tail',
  'less',
  'more',
  'nl',
  'bat',
  'sed',
  'awk',
  'grep',
  'rg',
  'cp',
  'source',
  '.',
  'base64',
  'xxd',
  'jq',
]);

async function actOf(intent: Intent, cwd: string, project: string): Promise<Act> {
  const named = (paths: string[]): string[] =>
    paths.map((path) => {
      const root = rootFor(project, paths.length > 20 ? cwd : path);
      return isInside(path, root) ? shortPath(path, root) : path.slice(1);
    });
  const { tool } = intent;
  if (intent.type !== 'shell') {
    const touches = named('path' in intent && intent.path ? [intent.path] : []);
    return { tool, steps: [], understood: true, changes: intent.type === 'edit' ? touches : [], touches };
  }
  const {
    steps,
    changes: all,
    understood,
  } = await (await import('../../evidence/foresee')).foresee(intent.command, intent.cwd);
  const changes = named(all.flatMap(({ path }) => path ?? []));
  const read = steps.flatMap(({ argv, cwd: from, stdinFile }) => {
    const operands = READERS.has(argv[0] ?? '') ? argv.slice(1).filter((word) => !word.startsWith('-')) : [];
    // The first operand of these is a pattern or a program.
    const files = /^(?:grep|rg|sed|awk|jq)$/.test(argv[0] ?? '') ? operands.slice(1) : operands;
    return [...files.map((word) => canonical(word, from)), ...(stdinFile ? [stdinFile] : [])];
  });
  return { tool, steps, understood, changes, touches: [...changes, ...named(read)] };
}

const namesTool = (tools: string[], tool: string): boolean =>
  tools.some(
    (name) =>
      name === tool ||
      (name.startsWith('mcp__') && tool.startsWith(name.endsWith('*') ? name.slice(0, -1) : `${name}__`)),
  );

function hits(target: Target, act: Act, paths: string[]): boolean {
  switch (target.type) {
    case 'tools':
      return namesTool(target.tools, act.tool);
    case 'command':
      return act.steps.some(
        ({ argv, wrappers }) => isCommand(target.words, argv) || isCommand(target.words, [...wrappers, ...argv]),
      );
    case 'path':
      return paths.some((path) => target.globs.some((glob) => matchesGlob(glob, path)));
    case 'check':
      return false;
  }
}

function isGranted(contract: Contract, act: Act): boolean {
  const targets = enforced(contract, 'permissions.tool_access').map(({ target }) => target);
  if (
    targets.length === 0 ||
    isBookkeeping(act.tool) ||
    targets.some((target) => target.type === 'tools' && hits(target, act, []))
  )
    return true;
  const allowed = (step: Step): boolean =>
    SHELL_WORDS.has(step.argv[0] ?? 'cd') ||
    (step.piped && OUTPUT_FILTERS.has(step.argv[0] ?? '')) ||
    targets.some((target) => hits(target, { ...act, steps: [step] }, []));
  const someCommand = targets.some(({ type }) => type === 'command');
  return (
    someCommand &&
    act.tool === 'Bash' &&
    act.understood &&
    act.steps.every((step) => step.writes.length === 0 && allowed(step))
  );
}

function breach(contract: Contract, act: Act, seconds: number): Objection | undefined {
  const object = (decision: Objection['decision'], why: string): Objection => ({
    decision,
    reason: `[kasidit] The contract ${contract.path} ${why}`,
  });
  const entry = (field: Field, paths: string[]): string | undefined =>
    enforced(contract, field).find(({ target }) => hits(target, act, paths))?.text;
  if (contract.status !== 'active')
    return object('deny', `has status ${clip(contract.status, 40)}, so no tool may be used.`);
  if (contract.maxSeconds && seconds > contract.maxSeconds)
    return object(
      'deny',
      `allows ${contract.maxSeconds} seconds a task, and they are over. Report where the work stands.`,
    );
  if (!isGranted(contract, act))
    return object(
      'deny',
      `allows only these tools: ${enforced(contract, 'permissions.tool_access')
        .map(({ text }) => text)
        .join(', ')}.`,
    );
  const prohibited = entry('guardrails.prohibited_actions', act.touches);
  if (prohibited) return object('deny', `prohibits "${prohibited}".`);
  const outOfScope = entry('scope.out_of_scope', act.changes);
  if (outOfScope) return object('deny', `puts "${outOfScope}" out of scope.`);
  const approval = entry('guardrails.required_approval', act.touches);
  return approval ? object('ask', `requires approval for "${approval}".`) : undefined;
}

const problemNews = (problems: string[], session: Session): string[] =>
  problems
    .filter((problem) => session.firstTime(`contract ${fingerprint(problem)}`))
    .map((problem) => `[kasidit] Not enforced: ${problem}`);

export async function guardContracts(event: EventOf<'before-tool'>, session: Session): Promise<Reply> {
  const { contracts, problems } = await loadContracts(session.project);
  const bound = binding(contracts, [event.agentType]);
  const act = bound.length > 0 ? await actOf(event.intent, event.cwd, session.project) : undefined;
  const since = (own: boolean): number =>
    (Date.now() - (session.state.began[own ? (event.agent ?? '') : ''] ?? Date.now())) / 1000;
  const found = act
    ? bound.flatMap((contract) => breach(contract, act, since(contract.agent !== undefined)) ?? [])
    : [];
  return {
    objection: found.find(({ decision }) => decision === 'deny') ?? found[0],
    notices: problemNews(problems, session),
  };
}

function briefOf({ role, status, entries }: Contract): string {
  const fields = [...new Set(entries.map(({ field }) => field))].map((field) => {
    const own = entries
      .filter((entry) => entry.field === field)
      .sort((a, b) => Number(Boolean(a.target)) - Number(Boolean(b.target)));
    return `- ${field.replace(/^\w+\./, '').replaceAll('_', ' ')}: ${clip(own.map(({ text }) => text).join('; '), BRIEF_LIMIT / 4)}`;
  });
  return [`[kasidit] The team's contract for this ${clip(role, 60)} (status ${clip(status, 20)}) lists:`, ...fields]
    .join('\n')
    .slice(0, BRIEF_LIMIT);
}

/** For a session or a subagent that starts: the entries that only it can judge come first. */
export async function contractBrief(session: Session, agentType?: string): Promise<Reply> {
  const { contracts, problems } = await loadContracts(session.project);
  return { context: binding(contracts, [agentType]).map(briefOf), notices: problemNews(problems, session) };
}
