import { checkSlips } from '../../advice';
import type { Agent, Definition } from '../../model';
import { fieldName, quoted } from '../../problems';
import { defineFormat, SURE } from '../../reader';
import type { Reading } from '../../reading';
import { countFields, type Source } from '../../source';
import { agentOf, checkAgent, type Remarks } from './agent';
import { findMember, loadMember, turnOf } from './members';
import { AGENT, type AgentFile, TEAM } from './schema';
import { checkSecrets } from './secrets';
import { checkTeam, faultsOf, teamSteps } from './team';
import { triggersOf } from './triggers';

type Body = Pick<Definition, 'agents' | 'main' | 'flow'>;

const FOREIGN = ['reasoning_mode', 'skills_available', 'entrypoints', 'event', 'runs', 'jobs', 'structure'];

function detect(source: Source): number {
  const { shape, data, fileName, text } = source;
  if (shape !== 'data' || /\.json$/i.test(fileName)) return SURE.not;
  if (data.kind === 'team' || /\$schema=\S{0,200}automagent/.test(text.slice(0, 500))) return SURE.certain;
  const own = countFields(source, 'model', 'instructions', 'mcp', 'guardrails');
  if (countFields(source, ...FOREIGN) > 0 || (own === 0 && 'capabilities' in data)) return SURE.not;
  if (/^agent\.ya?ml$/.test(fileName) || data.kind === 'agent') return SURE.likely - 1;
  if (own > 0 && own + countFields(source, 'name', 'description') >= 3) return SURE.likely;
  return own + countFields(source, 'name', 'description') >= 2 ? SURE.ifNamed : SURE.not;
}

async function agentsOf(
  written: AgentFile,
  file: Reading,
  remarks: Remarks,
  team?: AgentFile,
): Promise<Body['agents']> {
  const agent = agentOf(written, file, remarks, team);
  const agents: Record<string, Agent> = { [written.name]: agent };
  for (const [index, { ref, role, required = true }] of (written.dependencies?.agents ?? []).entries()) {
    const key = `${written.name}-${role ?? index + 1}`;
    if (required || findMember(ref, file, [])) Object.assign(agents, await loadMember(ref, key, file, remarks));
    else remarks.notes.push(`the optional agent ${quoted(ref)} has no file here, and is left out`);
    if (key in agents) agent.subagents = [...(agent.subagents ?? []), key];
  }
  return agents;
}

async function teamOf(written: AgentFile, file: Reading, remarks: Remarks): Promise<Body> {
  const team = file.parse(TEAM, file.data, 'warning');
  const faults = team ? faultsOf(team).map(([field, message]) => `${fieldName(field)}: ${message}`) : [];
  remarks.unsupported.push(
    ...(team ? faults : ['a team whose agents or routing are malformed (kasi validate shows how)']),
  );
  const agents: Record<string, Agent> = {};
  if (!team || faults.length > 0) return { agents, flow: { steps: [] } };
  const { type } = team.routing ?? {};
  if ((type === 'loop' || type === 'conditional') && !team.agents.some(({ handoff }) => handoff))
    remarks.unsupported.push(`${type} routing without any handoff`);
  for (const { name, triggers } of team.agents)
    if (triggers) remarks.notes.push(`the triggers of the member ${quoted(name)} are left out`);
  for (const member of team.agents) Object.assign(agents, await agentsOf(member, file, remarks, written));
  return { agents, flow: { steps: teamSteps(team), inputSchema: written.inputs?.schema } };
}

async function soloOf(written: AgentFile, file: Reading, remarks: Remarks): Promise<Body> {
  const { name, inputs } = written;
  const flow = inputs?.schema && { steps: [turnOf(name, name, [])], inputSchema: inputs.schema };
  return { agents: await agentsOf(written, file, remarks), main: name, flow };
}

export const automagent = defineFormat({
  name: 'automagent',
  dialect: '1.2',
  detect,
  extract(file) {
    checkSecrets(file);
    return file.data;
  },
  schema: AGENT,
  check(agent, file) {
    checkSlips(file, agent, [...Object.keys(AGENT.shape), ...(agent.kind === 'team' ? Object.keys(TEAM.shape) : [])]);
    checkAgent(agent, file);
    for (const [index, { ref }] of (agent.dependencies?.agents ?? []).entries())
      findMember(ref, file, ['dependencies', 'agents', index, 'ref']);
    const team = agent.kind === 'team' ? file.parse(TEAM, file.data, 'warning') : undefined;
    if (team) checkTeam(team, file);
  },
  async map(written, file) {
    const remarks: Remarks = { unsupported: [], notes: [] };
    const body = await (written.kind === 'team' ? teamOf : soloOf)(written, file, remarks);
    return {
      format: 'automagent',
      path: file.source.path,
      name: written.name,
      description: written.description.trim(),
      ...body,
      ...triggersOf(written, remarks),
      unsupported: [...new Set(remarks.unsupported)],
      notes: [...new Set(remarks.notes)],
    };
  },
});
