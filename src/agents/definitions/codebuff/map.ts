import { asList } from '../../../base/json';
import type { Agent, Definition, Schema, Step } from '../model';
import { quoted } from '../problems';
import { isBuiltIn } from './built-in-agents';
import { type Crew, usesModel } from './crew';
import { canDrive, drive } from './drive';
import { bareId } from './neighbours';
import { canFill, PLACEHOLDER, placeholdersOf, promptsOf } from './placeholders';
import type { CodebuffAgent } from './schema';
import { HELPERS, HOST_TOOLS, MAX_TURNS } from './tools';

/** It drives the browser of Codebuff's own app. A model can work without it, though a generator that yields it cannot. */
const BROWSER = 'browser_logs';

export const yielded = ({ handleSteps = '' }: CodebuffAgent): string[] =>
  [...handleSteps.matchAll(/\btoolName["']?: ?["'`](\w{1,100})["'`]/g)].map(([, name = '']) => name);

function unsupportedOf(agent: CodebuffAgent, crew: Crew): string[] {
  const { id, toolNames = [], spawnableAgents = [], mcpServers } = agent;
  const unknown = usesModel(agent) ? toolNames.filter((name) => !HOST_TOOLS.has(name) && name !== BROWSER) : [];
  return [
    ...yielded(agent).flatMap((name) => (canDrive(name) ? [] : `the tool ${quoted(name)} in the handleSteps of ${id}`)),
    ...unknown.map((name) => `the tool ${quoted(name)} of ${id}`),
    ...(mcpServers && Object.keys(mcpServers).length > 0 ? [`the mcpServers of ${id}`] : []),
    ...spawnableAgents
      .filter((reference) => !crew.members.has(bareId(reference)))
      .map((reference) => `the agent ${quoted(reference)}, which has no valid file in .agents`),
  ];
}

function notesOf(agent: CodebuffAgent, crew: Crew): string[] {
  // A model that calls tools in writing has its tools and agents described at the end of its prompt.
  const given = ['AGENT_NAME', ...(crew.writtenTools(agent).length > 0 ? ['TOOLS_PROMPT', 'AGENTS_PROMPT'] : [])];
  const lacksBrowser = usesModel(agent) && agent.toolNames?.includes(BROWSER);
  return [
    ...(isBuiltIn(agent) ? [`Kasidit's own ${agent.id} stands in for Codebuff's built-in one`] : []),
    ...(lacksBrowser ? [`${agent.id} runs without the tool ${BROWSER}`] : []),
    ...[...promptsOf(agent).matchAll(PLACEHOLDER)].flatMap(([whole, name = '']) =>
      given.includes(name) || canFill(name) ? [] : `${whole} is left out`,
    ),
  ];
}

function agentOf(written: CodebuffAgent, crew: Crew): Agent {
  const { id, displayName, toolNames = [], outputMode, outputSchema } = written;
  const isHeldToSchema = outputMode === 'structured_output' && !crew.isDriven(written);
  return {
    name: id,
    description: written.spawnerPrompt ?? displayName,
    prompt: [promptsOf(written).replace(PLACEHOLDER, (_, name) => (name === 'AGENT_NAME' ? displayName : ''))],
    model: written.model,
    effort: written.reasoningOptions?.effort,
    tools: [...new Set(toolNames.flatMap((name) => HOST_TOOLS.get(name) ?? []))],
    maxTurns: MAX_TURNS,
    subagents: crew.subagentsOf(written).map((other) => other.id),
    outputSchema: isHeldToSchema ? (outputSchema ?? { type: 'object' }) : undefined,
  };
}

/** The params come as the input, or under its `params`. */
function inputSchemaOf({ inputSchema }: CodebuffAgent): Schema | undefined {
  const params = inputSchema?.params && { ...inputSchema.params, type: 'object' };
  if (!params || asList(inputSchema?.params?.required).length === 0) return undefined;
  return { anyOf: [params, { type: 'object', properties: { params }, required: ['params'] }] };
}

/** What the user is asked to trust, beyond the agents' tools: the generators, and what else we do for each agent. */
function sourceOf(crew: Crew): string {
  const parts = [...crew.members.values()].flatMap((agent) => {
    const { id, handleSteps } = agent;
    const [placeholders, written] = [placeholdersOf(agent), crew.writtenTools(agent)];
    const others = written.includes('spawn_agents')
      ? ` (${crew
          .spawnableBy(agent)
          .map(({ id }) => id)
          .join(', ')})`
      : '';
    return [
      handleSteps && `// ${id}\n${handleSteps}`,
      placeholders.length > 0 && `// The prompt of ${id} is given ${placeholders.join(', ')}`,
      written.length > 0 && `// The model of ${id} may call ${written.join(', ')}${others}`,
    ];
  });
  const hooks = crew.hooks.map(({ cwd, command }) => `// run_file_change_hooks runs, in ${cwd}:\n${command}`);
  return [...parts, ...hooks].filter(Boolean).join('\n\n');
}

export function definitionOf(main: CodebuffAgent, crew: Crew, path: string): Definition {
  const members = [...crew.members.values()];
  const agents = Object.fromEntries(members.map((one) => [one.id, agentOf(one, crew)]));
  for (const [tool, { key, agent }] of Object.entries(HELPERS))
    if (members.some(({ handleSteps }) => handleSteps?.includes(tool))) agents[key] = agent;
  const program: Step = {
    kind: 'program',
    id: main.id,
    source: sourceOf(crew),
    drive: (runner) => drive(main, crew, runner),
  };
  return {
    format: 'codebuff',
    path,
    name: main.id,
    description: main.spawnerPrompt ?? main.displayName,
    agents,
    main: main.id,
    flow: crew.isDriven(main) ? { steps: [program], inputSchema: inputSchemaOf(main) } : undefined,
    unsupported: [...new Set(members.flatMap((one) => unsupportedOf(one, crew)))],
    notes: [...new Set(members.flatMap((one) => notesOf(one, crew)))],
  };
}
