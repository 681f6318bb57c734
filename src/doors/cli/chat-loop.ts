import { type Chat, type ChatTurn, leads } from '../../agents/chat';
import type { Definition, Json } from '../../agents/definitions';
import { narrowed } from '../../agents/workflow/members';
import { isDialogue } from '../../agents/workflow/thread';
import type { Approve } from '../../agents/workflow/trust';
import { isKasiError, KasiError, messageOf } from '../../base/errors';
import { turnResult } from '../operations/chat';
import type { Asker } from './asker';
import { TurnScreen } from './chat-screen';
import { warn } from './common';
import { approver, interruptibly, limitsOf, type RunningOptions } from './running';

export interface Talk {
  definition: Definition;
  member?: string;
  /** A new chat is made at its first turn, so that leaving at once keeps nothing. */
  chat(): Chat;
  isNew: boolean;
  slots?: Record<string, Json>;
  asker: Asker;
  options: RunningOptions & { strict?: boolean };
}

/** `--yes` covers the definition as it stood when the chat was opened, and no edit after that. */
const trustAgain =
  ({ definition, asker, options }: Talk, signal: AbortSignal): Approve =>
  async (shown) => {
    await approver(definition.path, { ...options, yes: process.stdin.isTTY })(shown);
    if (!/^y(?:es)?$/i.test((await asker.line('It has changed. Trust it? [y/N] ', signal))?.trim() ?? ''))
      throw new KasiError(`${definition.path}: not trusted, so nothing ran.`);
  };

const noted = new Set<string>();

export function takeTurn(talk: Talk, message: string | null): Promise<ChatTurn> {
  const { definition, member, options, slots, asker } = talk;
  const screen = new TurnScreen(leads(definition, member) || isDialogue(narrowed(definition, member)), noted);
  return interruptibly(async (signal) => {
    const chat = talk.chat();
    let hasBegun = false;
    const turn = await chat.say(message, {
      trust: trustAgain(talk, signal),
      limits: limitsOf(options),
      signal,
      slots,
      approve: asker.approve,
      report(event) {
        hasBegun ||= event.type === 'end';
        if (!options.json || event.type === 'note' || event.type === 'detail') screen.report(event);
      },
    });
    const result = turnResult(chat, turn);
    if (options.json) process.stdout.write(`${JSON.stringify(result)}\n`);
    else screen.finish(turn);
    if (turn.error) warn([turn.error]);
    if (turn.ended && !options.json) console.error('The flow has ended.');
    if (!result.ok) process.exitCode = signal.aborted ? 130 : hasBegun ? 1 : 2;
    else if (options.strict && turn.unsupported > 0) process.exitCode = 1;
    return turn;
  });
}

/** Each line of stdin is a turn. A person goes on after a turn that failed; a script's later lines would not fit. */
export async function converse(talk: Talk): Promise<void> {
  const isPerson = process.stdin.isTTY === true;
  let isLeaving = false;
  for (const name of ['SIGTERM', 'SIGHUP']) process.once(name, () => (isLeaving = true));
  const goesOnAfter = async (message: string | null): Promise<boolean> => {
    try {
      const { ended, error } = await takeTurn(talk, message);
      if (isPerson && error && !isLeaving) process.exitCode = 0;
      return !ended && !isLeaving && (isPerson || !error);
    } catch (error) {
      if (!isPerson || message === null || !isKasiError(error)) throw error;
      warn([messageOf(error)]);
      return !isLeaving;
    }
  };
  const speaksFirst = talk.isNew && leads(talk.definition, talk.member) && (isPerson || !talk.options.json);
  if (speaksFirst && !(await goesOnAfter(null))) return;
  for (;;) {
    const line = await interruptibly(async (signal) => {
      const read = await talk.asker.message(signal);
      if (signal.aborted) process.exitCode = 130;
      return read;
    });
    if (line === undefined && isPerson) process.stderr.write('\n');
    if (line === undefined || /^\/(?:exit|quit)$/.test(line.trim())) return;
    if (line.trim() && !(await goesOnAfter(line))) return;
  }
}
