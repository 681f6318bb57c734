import { canonical, isInside } from '../base/path';
import type { Intent } from '../host/intent';
import type { Objection } from '../host/reply';
import { kasiCalls } from '../shell/kasi-calls';
import { trustFolder } from './places';

const DENIED: Objection = {
  decision: 'deny',
  reason:
    '[kasidit] Only the user grants or withdraws trust: they type /kasi-rules trust or /kasi-run trust <file>, or run kasi in their own terminal.',
};
const RULE_FILES = /\/\.kasidit\/(?:registry(?:\/hooks\.json)?|(?:agents\/)?(?:[^/]+\/)?[^/]*employee\.md)$/;
/** The flags by which other subcommands grant trust. */
const CONSENT_FLAG = new Map<string | undefined, string>([
  ['run', '--yes'],
  ['schedule', '--yes'],
  ['validate', '--trust'],
]);
/** These only show or search what they are given. */
const HARMLESS = new Set([
  'cat',
  'ls',
  'grep',
  'rg',
  'head',
  'tail',
  'wc',
  'echo',
  'printf',
  'git',
  'gh',
  'stat',
  'cd',
]);

/** Keeps the model from trusting rules itself, and from weakening them unseen. */
export async function guardTrust(intent: Intent, hasRules: boolean): Promise<Objection | undefined> {
  const folder = canonical(trustFolder(), '/');
  const foreseen =
    intent.type === 'shell'
      ? await (await import('../evidence/foresee')).foresee(intent.command, intent.cwd)
      : undefined;
  const paths =
    foreseen?.changes.flatMap(({ path, by }) => (by !== 'vcs' && path) || []) ??
    (intent.type === 'edit' ? [intent.path] : []);
  const steps = foreseen?.steps ?? [];
  const calls = kasiCalls(steps).some(([name, verb]) => name === 'rules' && (verb === 'trust' || verb === 'untrust'));
  const consents = steps.some((step) => step.argv.includes(CONSENT_FLAG.get(kasiCalls([step])[0]?.[0]) ?? '\0'));
  const roundabout = steps.some((step) => {
    const texts = [step, ...steps.filter(({ pipedTo }) => pipedTo.includes(step))].flatMap(({ argv, stdinText }) => [
      argv.join(' '),
      stdinText ?? '',
    ]);
    const names = (text: string): boolean =>
      text.includes(folder) || /center\}?\/trust|kasi[- ](?:rules|run) (?:un)?trust/i.test(text);
    return !HARMLESS.has(step.argv[0] ?? 'cd') && (isInside(step.cwd, folder) || texts.some(names));
  });
  const unparsed = intent.type === 'shell' && !foreseen?.understood && /rules +(?:un)?trust/.test(intent.command);
  if (calls || consents || roundabout || unparsed || paths.some((path) => isInside(path, folder))) return DENIED;
  const touched = hasRules && paths.find((path) => RULE_FILES.test(path));
  return touched
    ? { decision: 'ask', reason: `[kasidit] ${touched} holds team rules that bind this agent.` }
    : undefined;
}
