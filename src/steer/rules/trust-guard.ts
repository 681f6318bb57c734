import { canonical, isInside } from '../../base/path';
import type { Preview } from '../../record/effects/preview';
import type { Intent } from '../../record/host/intent';
import { ask, deny, type Objection } from '../../record/host/reply';
import { kasiCalls } from '../../record/shell/kasi-calls';
import type { Step } from '../../record/shell/step';
import { trustFolder } from './places';

const DENIED = deny(
  'Only the user grants or withdraws trust: they type /kasi-rules trust or /kasi-run trust <file>, or run kasi in their own terminal.',
);
const RULE_FILES = /\/\.kasidit\/(?:registry(?:\/hooks\.json)?|(?:agents\/)?(?:[^/]+\/)?[^/]*employee\.md)$/i;
/** The flags by which other subcommands grant trust. */
const CONSENT_FLAG = new Map<string | undefined, string>([
  ['run', '--yes'],
  ['chat', '--yes'],
  ['schedule', '--yes'],
  ['serve', '--yes'],
  ['validate', '--trust'],
]);
/** Flags of `env`. */
const EMPTIES_ENVIRONMENT = ['-', '-i', '--ignore-environment'];
/** These only show or search what they are given. */
const HARMLESS = 'cat ls grep rg head tail tee wc echo printf git gh stat cd'.split(' ');

/** After another flag `--help` may be its value, and after `--` it is an operand. */
function asksForHelp({ argv }: Step): boolean {
  const at = argv.indexOf('--help');
  return at > 0 && !argv[at - 1]?.startsWith('-') && !argv.slice(0, at).includes('--');
}

function grantsTrust(step: Step): boolean {
  const [name, verb = ''] = kasiCalls([step])[0] ?? [];
  const flag = CONSENT_FLAG.get(name);
  if (asksForHelp(step)) return false;
  return name === 'rules' ? /^(?:un)?trust$/.test(verb) : flag !== undefined && step.argv.includes(flag);
}

/** A server that cannot see that it is inside the host grants trust to whoever holds its token. */
const servesUnseen = (step: Step, command: string): boolean =>
  kasiCalls([step])[0]?.[0] === 'serve' &&
  (command.includes('CLAUDECODE') || step.wrappers.some((word) => EMPTIES_ENVIRONMENT.includes(word)));

/** A program whose effects are not known, handed the trust records or the words that grant trust. */
function isRoundabout(step: Step, steps: Step[], folder: string): boolean {
  if (HARMLESS.includes(step.argv[0] ?? 'cd') || step.argv[0] === 'kasi') return false;
  const feeding = steps.filter(({ pipedTo }) => pipedTo.includes(step));
  const text = [step, ...feeding].map(({ argv, stdinText = '' }) => `${argv.join(' ')}\n${stdinText}`).join('\n');
  return (
    isInside(step.cwd, folder) ||
    text.includes(folder) ||
    /center\}?\/trust|kasi[- ](?:rules|run) (?:un)?trust/i.test(text)
  );
}

/** Keeps the model from trusting rules itself, and from weakening them unseen. */
export async function guardTrust(
  intent: Intent,
  { steps, understood, changes }: Preview,
  project: string,
  hasRules: boolean,
): Promise<Objection | undefined> {
  const folder = canonical(trustFolder(), '/');
  const written = changes.filter(({ by }) => by !== 'vcs');
  if (
    steps.some((step) => grantsTrust(step) || isRoundabout(step, steps, folder)) ||
    (intent.type === 'shell' && steps.some((step) => servesUnseen(step, intent.command))) ||
    (intent.type === 'shell' && !understood && /rules +(?:un)?trust/.test(intent.command)) ||
    written.some(({ path }) => path && isInside(path, folder))
  )
    return DENIED;
  if (!hasRules) return undefined;
  const touched = written.find(
    ({ path = '', removed }) => RULE_FILES.test(path) || (removed && path.endsWith('/.kasidit')),
  );
  if (touched) return ask(`${touched.path} holds team rules that bind this agent.`);
  const registering = steps.filter((step) => kasiCalls([step])[0]?.[0] === 'rules');
  const replaced = registering.length > 0 && (await import('./replaced')).replacedRule(registering, project);
  return replaced
    ? ask(`This replaces the team rule ${replaced}, which turns it off until the user trusts it again.`)
    : undefined;
}
