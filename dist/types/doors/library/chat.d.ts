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

import { RunningOptions } from './callbacks';
export { RunningOptions };
import { StartOptions } from './start';
export { StartOptions };
/** Takes one turn of a kept conversation. The result is what `kasi chat --message … --json` prints. */
export declare function chat(agent: Path, message: string): Running<TurnResult>;
export declare function chat<Inputs>(agent: Path | undefined, options: ChatOptions<Inputs>): Running<TurnResult>;
export declare function chat<Inputs>(options: ChatOptions<Inputs> & { resume: string | true }): Running<TurnResult>;
import { Path } from './call';
export { Path };
import { Running } from './running';
export { Running };
import { TurnResult } from '../operations/chat';
export { TurnResult };
export {};
