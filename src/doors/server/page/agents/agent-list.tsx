import { useState } from 'preact/hooks';
import type { AgentSummary } from '../../api';
import { Choice, Field } from '../parts/controls';
import { linkTo } from '../routes';
import { counted } from '../wording';
import { Labels } from './labels';

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

function matches({ name, description, path, members }: AgentSummary, search: string): boolean {
  const text = folded([name, description, path, ...members].join(' '));
  return folded(search)
    .split(' ')
    .every((word) => text.includes(word));
}

export function AgentList({ agents }: { agents: AgentSummary[] }) {
  const [search, setSearch] = useState('');
  const [format, setFormat] = useState('');
  const formats = [...new Set(agents.map((agent) => agent.format))].sort();
  const shown = agents.filter((agent) => (!format || agent.format === format) && matches(agent, search));
  const hasTwin = (agent: AgentSummary) => agents.some((other) => other !== agent && other.name === agent.name);
  return (
    <div class="form">
      <search class="filters">
        <Field label="Search" value={search} onInput={setSearch} />
        <Choice label="Format" none="All" options={formats} value={format} onInput={setFormat} />
      </search>
      <ul class="divided" aria-label="Agents">
        {shown.map((agent) => (
          <li key={agent.address}>
            <div class="row">
              <a class="title" dir="auto" href={linkTo('agents', agent.address)}>
                {agent.name}
              </a>
              <Labels agent={agent} />
              {agent.members.length > 1 && <span class="faint small">{counted(agent.members.length, 'member')}</span>}
            </div>
            {hasTwin(agent) && <code class="faint">{agent.path}</code>}
            <p class="faint two-lines" dir="auto">
              {agent.description}
            </p>
          </li>
        ))}
      </ul>
      <p class="faint small" role="status">
        {shown.length} of {counted(agents.length, 'agent')}
      </p>
    </div>
  );
}
