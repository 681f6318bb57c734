import type { AgentSummary } from '../../api';
import { Badge } from '../parts/badge';

function Readiness({ agent }: { agent: AgentSummary }) {
  if (agent.unsupported.length > 0) return <Badge tone="bad">cannot run</Badge>;
  return agent.trusted ? <Badge tone="good">ready</Badge> : <Badge tone="wary">needs trust</Badge>;
}

export function Labels({ agent }: { agent: AgentSummary }) {
  return (
    <>
      <Badge>{agent.format}</Badge>
      <Readiness agent={agent} />
    </>
  );
}
