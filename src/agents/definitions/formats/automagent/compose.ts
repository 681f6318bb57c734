import { checkSlips } from '../../advice';
import type { Agent, Definition, Step } from '../../model';
import { fieldName, quoted, suggest } from '../../problems';
import { defineFormat, SURE } from '../../reader';
import type { Reading } from '../../reading';
import type { FieldPath } from '../../yaml';
import type { Remarks } from './agent';
import { findMember, loadMember, turnOf } from './members';
import { COMPOSE, type Compose } from './schema';
import { checkSecrets } from './secrets';

interface Turn {
  id: string;
  role: string;
  /** Ids of the turns whose answers it is given. */
  from: string[];
}

const MAX_TURNS = 200;

/** The turns in stages: each one's inputs come from earlier stages. What cannot be placed goes to `fault`. */
function stagesOf(
  { agents, workflow }: Compose,
  fault: (field: FieldPath, message: string, cure: string) => void,
): Turn[][] {
  const roles = agents.map(({ role }) => role);
  const written = workflow?.steps?.length ? workflow.steps : roles.map((agent) => ({ agent, input_from: undefined }));
  if (written.length > MAX_TURNS || roles.length > MAX_TURNS) {
    fault(['agents'], `has more than ${MAX_TURNS} members or steps`, 'Split the team.');
    return [];
  }
  for (const [index, role] of roles.entries())
    if (roles.indexOf(role) < index) fault(['agents', index, 'role'], 'is used twice', 'Rename one.');
  const parallel = workflow?.type === 'parallel';
  const ids = written.map(({ agent = '' }, index) =>
    written.findIndex((step) => step.agent === agent) < index ? `${agent} (step ${index + 1})` : agent,
  );
  let waiting = written.map(({ agent: role = '', input_from }, index): Turn => {
    const field = ['workflow', 'steps', index];
    if (!roles.includes(role))
      fault([...field, 'agent'], `${quoted(role)} is no role of the team`, suggest(role, roles));
    const from = [input_from ?? []].flat().flatMap((name) => {
      const latest = written.findLastIndex(
        (step, at) => step.agent === name && (at < index || (parallel && at > index)),
      );
      if (latest < 0)
        fault([...field, 'input_from'], `${quoted(name)} has not run by then`, suggest(name, ids.slice(0, index)));
      return ids[latest] ?? [];
    });
    return {
      id: ids[index] ?? role,
      role,
      from: input_from || parallel ? from : ids.slice(Math.max(index - 1, 0), index),
    };
  });
  if (!parallel) return waiting.map((turn) => [turn]);
  const stages: Turn[][] = [];
  while (waiting.length > 0) {
    const pending = new Set(waiting.map(({ id }) => id));
    const ready = waiting.filter(({ from }) => !from.some((id) => pending.has(id)));
    if (ready.length === 0) {
      fault(
        ['workflow', 'steps'],
        `input_from makes a cycle among ${quoted([...pending].join(', '))}`,
        'Remove one link.',
      );
      break;
    }
    stages.push(ready);
    waiting = waiting.filter((turn) => !ready.includes(turn));
  }
  return stages;
}

/** Where the model decides who works, the first member leads. */
function delegate(agents: Record<string, Agent>, roles: string[], type: 'router' | 'hierarchical' | 'dynamic'): void {
  for (const role of type === 'dynamic' ? roles : roles.slice(0, 1)) {
    const agent = agents[role];
    const others = roles.filter((other) => other !== role && other in agents);
    if (agent && type === 'hierarchical') agent.subagents = [...(agent.subagents ?? []), ...others];
    else if (agent) agent.handoffs = others;
  }
}

async function map(team: Compose, file: Reading): Promise<Definition> {
  const remarks: Remarks = { unsupported: [], notes: team.governance ? ['governance is left out'] : [] };
  const agents: Record<string, Agent> = {};
  for (const { ref, role } of team.agents) Object.assign(agents, await loadMember(ref, role, file, remarks));
  const stages = stagesOf(team, (field, message) => remarks.unsupported.push(`${fieldName(field)}: ${message}`));
  const stepOf = ({ id, role, from }: Turn): Step => {
    const duty = team.agents.find((member) => member.role === role)?.description ?? '';
    return turnOf(id, role, from, `Your role in the team: ${role}. ${duty}`.trim());
  };
  let steps = stages.flatMap((turns, index): Step[] =>
    turns.length > 1
      ? [{ kind: 'parallel', id: `stage ${index + 1}`, branches: turns.map((turn) => [stepOf(turn)]) }]
      : turns.map(stepOf),
  );
  const type = team.workflow?.type ?? 'sequential';
  if (type !== 'sequential' && type !== 'parallel') {
    const roles = [...new Set([...stages.flat(), ...team.agents].map(({ role }) => role))];
    delegate(agents, roles, type);
    steps = steps.slice(0, 1);
    remarks.notes.push(`${roles[0]} leads this ${type} team, and decides who else works`);
  }
  return {
    format: 'automagent-compose',
    path: file.source.path,
    name: team.name,
    description: team.description.trim(),
    agents,
    // Without all its members it is refused, and a dry run has no steps to show.
    flow: { steps: team.agents.every(({ role }) => role in agents) ? steps : [] },
    unsupported: [...new Set(remarks.unsupported)],
    notes: [...new Set(remarks.notes)],
  };
}

export const automagentCompose = defineFormat({
  name: 'automagent-compose',
  dialect: '1.2',
  detect({ shape, data, fileName }) {
    if (shape !== 'data' || data.kind === 'team') return SURE.not;
    const refs = Array.isArray(data.agents) && data.agents.some((member) => typeof member?.ref === 'string');
    if (data.kind === 'compose' || (refs && 'name' in data)) return SURE.certain + 1;
    return /^agent-compose\.ya?ml$/.test(fileName) ? SURE.likely + 2 : SURE.not;
  },
  extract(file) {
    checkSecrets(file);
    return file.data;
  },
  schema: COMPOSE,
  check(team, file) {
    checkSlips(file, team, Object.keys(COMPOSE.shape));
    for (const [index, { ref }] of team.agents.slice(0, MAX_TURNS).entries())
      findMember(ref, file, ['agents', index, 'ref']);
    stagesOf(team, (...fault) => file.warn(...fault));
  },
  map,
});
