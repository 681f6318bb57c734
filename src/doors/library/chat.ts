import { KasiError } from '../../base/errors';
import type { TurnResult } from '../operations/chat';
import { argumentsOf, callerOf, check, type Path, pathOf, type Shape } from './call';
import { engineOptions, RUNNING_SHAPE, type RunningOptions, trustOf } from './callbacks';
import { type Running, running } from './running';
import { START_SHAPE, type StartOptions, startFrom } from './start';

export interface ChatOptions<Inputs = Record<string, unknown>>
  extends Omit<RunningOptions<Inputs>, 'answer'>,
    Pick<StartOptions, 'set'> {
  message?: string;
  /** The same as `message`. */
  input?: string;
  /** Talk with only this agent of a team or a flow. */
  agent?: string;
  /** Continue the chat with this id, or with `true` the agent's latest. */
  resume?: string | boolean;
}

const { answer: _nextMessage, ...COMMON_SHAPE } = RUNNING_SHAPE;

const SHAPE: Shape<ChatOptions> = {
  message: ['text'],
  input: ['text'],
  agent: ['text'],
  resume: ['text', 'true or false'],
  set: START_SHAPE.set,
  ...COMMON_SHAPE,
};

/** Takes one turn of a kept conversation. The result is what `kasi chat --message … --json` prints. */
export function chat(agent: Path, message: string): Running<TurnResult>;
export function chat<Inputs>(agent: Path | undefined, options: ChatOptions<Inputs>): Running<TurnResult>;
export function chat<Inputs>(options: ChatOptions<Inputs> & { resume: string | true }): Running<TurnResult>;
export function chat(first?: Path | ChatOptions, second?: ChatOptions | string): Running<TurnResult> {
  const [named, options] = argumentsOf<Path, ChatOptions>(
    first,
    typeof second === 'string' ? { message: second } : second,
  );
  return running(options, async (report, signal) => {
    const here = callerOf(options, SHAPE);
    check('the agent', named ?? '', ['a path']);
    const [message, other] = [options.message, options.input].filter((text) => text !== undefined);
    if (!message?.trim() || other !== undefined) throw new KasiError('give one "message", and not an empty one.');
    const { loadPartner, partnerOf, turnResult } = await import('../operations/chat');
    const { Chat } = await import('../../agents/chat');
    const { tools, set } = options;
    const partner = await partnerOf(named && pathOf(named), { ...options, here });
    const trust = trustOf(partner.file, options, signal);
    const definition = await loadPartner(partner, trust, tools);
    const slots = set === undefined ? undefined : (await startFrom({ set }, here.cwd)).slots;
    const kept = partner.earlier ?? Chat.start(definition, partner.place, { member: partner.member });
    const turn = await kept.say(message, { ...(await engineOptions(options, report, signal)), trust, slots, tools });
    return turnResult(kept, turn);
  });
}
