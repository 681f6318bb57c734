export interface ChatTurn {
  /** From 1. */
  turn: number;
  /** Null where a flow speaks first. */
  message: string | null;
  reply: string;
  /** Who replied. After a hand-off it is not the agent that the chat began with. */
  agent: string;
  /** `pending` waits for the next message. `refused` never began, as for want of trust. */
  status: 'running' | 'done' | 'pending' | 'failed' | 'interrupted' | 'refused';
  /** The flow has reached its end, and takes no more messages. */
  ended?: boolean;
  claims: Judgement[];
  /** How many of them were unsupported. */
  unsupported: number;
  /** The tool calls that were refused, if any, each with what refused it. */
  refusals?: Refusal[];
  /** Dollars. */
  cost: number;
  /** The id of its run. */
  run?: string;
  time: string;
  error?: string;
}

import { Judgement } from '../../judge';
export { Judgement };
import { Refusal } from '../workflow';
export { Refusal };
export {};
