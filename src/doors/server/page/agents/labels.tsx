import type { AgentSummary } from '../../api';
import { Badge } from '../parts/badge';

export function Labels({ agent }: { agent: AgentSummary }) {
  return (
    <>
      <Badge>{agent.format}</Badge>
      {agent.trusted ? <Badge tone="good">ready</Badge> : <Badge tone="wary">needs trust</Badge>}
    </>
  );
}
