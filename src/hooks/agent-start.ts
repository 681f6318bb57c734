import type { EventOf } from '../host/payload';
import { mergeReplies, type Reply } from '../host/reply';
import type { Session } from '../journal/session';
import { guidancePart } from '../modes/guidance';
import { contractPaths } from '../rules/places';

export async function onAgentStart({ agent, agentType }: EventOf<'agent-start'>, session: Session): Promise<Reply> {
  if (agentType === '') return {};
  // Every subagent's claims are checked, so every one is told the rule.
  const labels = { context: session.mode === 'off' ? [] : [guidancePart('labels')] };
  if (contractPaths(session.project).length === 0) return labels;
  session.record({ t: 'began', agent });
  return mergeReplies(labels, await (await import('../rules/contracts/brief')).contractBrief(session, agentType));
}
