import type { EventOf } from '../host/payload';
import type { Reply } from '../host/reply';
import type { Session } from '../journal/session';
import { guidancePart } from '../modes/guidance';

/** Every subagent's claims are checked, so every one is told the rule. */
export function onAgentStart({ agentType }: EventOf<'agent-start'>, session: Session): Reply {
  return session.mode === 'off' || agentType === '' ? {} : { context: [guidancePart('labels')] };
}
