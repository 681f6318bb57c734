import { KasiError } from '../base/errors';
import type { Prompt } from '../host/prompt';
import type { Reply } from '../host/reply';
import type { Session } from '../journal/session';
import { allowedSize, askedSize } from '../mission/fan-out';
import { shorthandOf } from '../mission/shorthands';
import { commandText, raisedBy } from '../modes/commands';
import { applyModeRequest, isStopPhrase, modeRequestOf } from '../modes/switch';

/** These count only as the whole prompt. */
const PHRASE = /^(?:task status|forget that|wave 2|verify|commit|clear|tier (?:opus|sonnet|haiku|auto))$/;

function switchMode(request: string, session: Session): Reply {
  let text: string;
  try {
    text = applyModeRequest(session, modeRequestOf(request));
  } catch (error) {
    if (!(error instanceof KasiError)) throw error;
    text = error.message;
  }
  return { context: [`[kasidit] ${text}`], notices: [`[kasidit] ${text}`] };
}

async function answer(phrase: string, session: Session): Promise<Reply> {
  const { context, notice } = (await import('../mission/phrases')).answerPhrase(phrase, session);
  return { context: [context], notices: [notice ?? ''] };
}

function beginWork(name: string, args: string, session: Session): string[] {
  const mode = raisedBy(name);
  const fanOut = name === 'kasi-multi' ? askedSize(args) : undefined;
  if (mode) session.record({ t: 'raised', mode, fanOut });
  if (!fanOut) return [];
  const known = session.state.tier || session.state.model;
  const size = allowedSize(fanOut, known ? session.tier : undefined);
  return [
    `[kasidit] fan-out=${size}${!known && size > allowedSize(size, 'haiku') ? ` (${allowedSize(size, 'haiku')} on Haiku)` : ''}`,
  ];
}

/** Carries out a command, a phrase or a shorthand. Undefined for an ordinary prompt. */
export async function applyTyped({ command, words }: Prompt, session: Session): Promise<Reply | undefined> {
  if (command?.name === 'kasi')
    return command.args === 'lift' ? answer('lift', session) : switchMode(command.args, session);
  if (command?.name === 'kasi-status') return answer('task status', session);
  if (command) return { context: beginWork(command.name, command.args, session) };
  if (isStopPhrase(words)) return switchMode('off', session);
  if (session.mode === 'off') return undefined;
  const phrase = words.length < 20 ? words.toLowerCase().replace(/[.!]$/, '') : '';
  if (PHRASE.test(phrase)) return answer(phrase, session);
  const shorthand = shorthandOf(words);
  return (
    shorthand && {
      context: [...beginWork(shorthand.name, shorthand.args, session), commandText(shorthand.name, shorthand.args)],
    }
  );
}
