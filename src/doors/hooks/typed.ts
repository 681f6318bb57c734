import { isKasiError } from '../../base/errors';
import type { SlashCommand } from '../../record/host/prompt';
import type { Reply } from '../../record/host/reply';
import type { Session } from '../../record/journal/session';
import { allowedSize, askedSize } from '../../steer/mission/fan-out';
import { factToRemember, kasiCommandOf, shorthandOf } from '../../steer/mission/shorthands';
import { commandText, raisedBy } from '../../steer/modes/commands';
import { applyModeRequest, isStopPhrase, modeRequestOf } from '../../steer/modes/switch';
import { noteTyped } from '../../steer/user/typed-calls';

/** These count only as the whole prompt. */
const PHRASE = /^(?:task status|forget that|wave 2|verify|commit|clear|tier (?:opus|sonnet|haiku|auto))$/;

/** Gives the user and the model the same result, or the reason why there is none. */
async function tell(work: () => string | Promise<string>): Promise<Reply> {
  let text: string;
  try {
    text = await work();
  } catch (error) {
    if (!isKasiError(error)) throw error;
    text = error.message;
  }
  return { context: [`[kasidit] ${text}`], notices: [`[kasidit] ${text}`] };
}

const switchMode = (request: string, session: Session): Promise<Reply> =>
  tell(() => applyModeRequest(session, modeRequestOf(request)));

async function remembered(text: string, { project }: Session): Promise<string> {
  const { path, fact, added } = (await import('../../tools/knowledge/memory')).remember(project, text);
  return `${added ? 'Saved to' : 'Already in'} ${path}: ${fact}`;
}

async function answer(phrase: string, session: Session): Promise<Reply> {
  const { context, notice } = (await import('../../steer/mission/phrases')).answerPhrase(phrase, session);
  return { context: [context], notices: [notice ?? ''] };
}

async function ownSpecialists({ project }: Session): Promise<string> {
  const rows = (await import('../../agents/definitions/specialists'))
    .extraSpecialists(project)
    .map(({ name, dispatch, description }) => `- ${name}: ${description} Start it with ${dispatch}.`);
  return rows.length > 0 ? `[kasidit] This project has more specialists to pick from:\n${rows.join('\n')}` : '';
}

async function beginWork(name: string, args: string, session: Session): Promise<string[]> {
  const mode = raisedBy(name);
  const fanOut = name === 'kasi-multi' ? askedSize(args) : undefined;
  if (mode) session.record({ t: 'raised', mode, fanOut });
  if (!fanOut) return [];
  const known = session.state.tier || session.state.model;
  const size = allowedSize(fanOut, known ? session.tier : undefined);
  return [
    `[kasidit] fan-out=${size}${!known && size > allowedSize(size, 'haiku') ? ` (${allowedSize(size, 'haiku')} on Haiku)` : ''}`,
    await ownSpecialists(session),
  ];
}

/** Carries out a command that the user typed. */
export async function applyCommand({ name, args }: SlashCommand, session: Session): Promise<Reply> {
  if (name === 'kasi') return args === 'lift' ? answer('lift', session) : switchMode(args, session);
  if (name === 'kasi-status') return answer('task status', session);
  if (name === 'kasi-rules' && /^(?:$|list$|(?:un)?trust(?: [a-z][\w-]*){0,100}$)/.test(args)) {
    return tell(async () => (await import('../../steer/rules/typed')).answerRulesCommand(args, session.project));
  }
  if (name === 'kasi-run' && args.startsWith('trust ')) {
    const file = args
      .slice('trust '.length)
      .trim()
      .replace(/^@?(["']?)(.*)\1$/, '$2');
    return tell(async () => (await import('../../agents/workflow/catalog')).trustNamed(session.project, file));
  }
  if (name === 'kasi-promote') noteTyped(['promote', args], session);
  return { context: await beginWork(name, args, session) };
}

/** Carries out a phrase or a shorthand that the user typed. Undefined for an ordinary prompt. */
export async function applyPhrase(words: string, session: Session): Promise<Reply | undefined> {
  if (isStopPhrase(words)) return switchMode('off', session);
  if (session.mode === 'off') return undefined;
  const phrase = words.length < 20 ? words.toLowerCase().replace(/[.!]$/, '') : '';
  if (PHRASE.test(phrase)) return answer(phrase, session);
  const fact = factToRemember(words);
  if (fact) return tell(async () => remembered(fact, session));
  const asked = kasiCommandOf(words);
  if (asked)
    return {
      context: [`[kasidit] The user's prompt is their shorthand for running \`${asked}\` and reporting the result.`],
    };
  const shorthand = shorthandOf(words);
  if (!shorthand) return undefined;
  // Of the shorthands only `sudo` is deliberate enough to change the mode.
  const begun = shorthand.name === 'kasi-multi' ? await beginWork(shorthand.name, shorthand.args, session) : [];
  return { context: [...begun, commandText(shorthand.name, shorthand.args)] };
}
