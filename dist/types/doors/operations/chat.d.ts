export interface TurnResult extends ChatTurn {
  ok: boolean;
  /** The chat's, for `resume`. */
  id: string;
  /** The reply. */
  output: string;
}

import { ChatTurn } from '../../agents/chat';
export { ChatTurn };
export {};
