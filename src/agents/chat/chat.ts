import { KasiError, messageOf } from '../../base/errors';
import { timestamp } from '../../base/words';
import type { Definition, Json } from '../definitions';
import { type Approve, loadTrusting, memberKey, type Place } from '../workflow';
import {
  type ChatHead,
  type ChatTurn,
  createHead,
  inChats,
  type KeptTurn,
  keepTurn,
  noSuchChat,
  readHead,
  readTurns,
} from './store';
import { type TurnOptions, takeTurn } from './turn';
import { whileWriting } from './writer';

export interface SayOptions extends TurnOptions {
  /** Asked whenever the definition, as it now stands, lacks trust. */
  trust: Approve;
  /** The message is kept at once, and the turn begins after this. */
  after?: Promise<void>;
}

function shown(kept: KeptTurn): ChatTurn {
  const { speaker: _speaker, works: _works, costs: _costs, billed: _billed, slots: _slots, ...turn } = kept;
  return turn;
}

/** A kept conversation. It holds no state of its own, so any number of processes may have it open. */
export class Chat {
  private constructor(readonly head: ChatHead) {}

  /** Runs nothing, and so needs no trust. */
  static start(
    definition: Definition,
    place: Place,
    { member, slots = {} }: { member?: string; slots?: Record<string, Json> } = {},
  ): Chat {
    const { name } = (member !== undefined && definition.agents[memberKey(definition, member)]) || definition;
    return new Chat(createHead({ name, file: definition.path, member, project: place.project, cwd: place.cwd, slots }));
  }

  static open(id: string): Chat {
    const head = readHead(id);
    if (!head) throw noSuchChat(id);
    return new Chat(head);
  }

  turns(): ChatTurn[] {
    return readTurns(this.head.id).map(shown);
  }

  /**
   * Takes one turn; null lets a flow speak first. It throws ChatBusy during another turn, and KasiError if the turn
   * cannot begin. Every other ending is in the result.
   */
  async say(message: string | null, { trust, after, ...options }: SayOptions): Promise<ChatTurn> {
    const { id, name, file, project } = Chat.open(this.head.id).head;
    if (message?.trim() === '') throw new KasiError('the message is empty. Write something.');
    return whileWriting(inChats(id), async () => {
      const earlier = readTurns(id);
      const last = earlier.at(-1);
      if (last?.ended) throw new KasiError(`chat ${id} has ended, as its flow has. Start another.`);
      const agent = last?.agent ?? name;
      const blank = { reply: '', claims: [], unsupported: 0, cost: 0 };
      let turn: KeptTurn = {
        turn: (last?.turn ?? 0) + 1,
        message,
        agent,
        status: 'running',
        ...blank,
        time: timestamp(),
      };
      const update = (changes: Partial<KeptTurn>): void => {
        turn = { ...turn, ...changes };
        keepTurn(id, turn);
      };
      update({});
      try {
        await after;
        const definition = await loadTrusting(file, project, trust);
        update(await takeTurn({ head: this.head, definition, earlier, message, trust, update }, options));
      } catch (error) {
        update({ status: turn.run ? 'failed' : 'refused', error: messageOf(error) });
        throw error;
      }
      return shown(turn);
    });
  }
}
