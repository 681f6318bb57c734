import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { asObject, asString } from '../../../../base/json';
import { checkPinned } from '../../advice';
import type { Agent, Schema, Server } from '../../model';
import { lackingTools, type WantedTool } from '../../own-tools';
import { quoted } from '../../problems';
import type { Reading } from '../../reading';
import type { FieldPath } from '../../yaml';
import { gatesIfGiven, gatesOf } from './approvals';
import type { AgentFile } from './schema';

export interface Remarks {
  unsupported: string[];
  notes: string[];
}

/** A tool here is only a name, which automagent answers with a mock. These are the names that say what they do. */
const TOOLS: Record<string, string[]> = {
  Read: ['read', 'readfile', 'readfiles', 'fileread'],
  Write: ['write', 'writefile', 'filewrite'],
  Edit: ['edit', 'editfile'],
  Glob: ['glob', 'listfiles', 'findfiles'],
  Grep: ['grep', 'searchcode', 'codesearch', 'searchfiles'],
  Bash: ['bash', 'shell', 'runcommand'],
  WebSearch: ['websearch', 'searchweb'],
  WebFetch: ['webfetch', 'readurl', 'fetchurl'],
};

const toolFor = (name: string): string | undefined =>
  Object.keys(TOOLS).find((tool) => TOOLS[tool]?.includes(name.toLowerCase().replace(/[-_ .]/g, '')));

function wantedTool({ name, description, inputSchema }: NonNullable<AgentFile['tools']>[number]): WantedTool {
  const standIn = toolFor(name);
  const lack = standIn ? undefined : `the tool ${quoted(name)} has no implementation, and is left out`;
  return { name, description, inputSchema: inputSchema as Schema | undefined, standIn, lack };
}

function instructionFile({ instructions }: AgentFile): string | undefined {
  return typeof instructions === 'object' && typeof instructions.system === 'object'
    ? instructions.system.file
    : undefined;
}

export function checkAgent(agent: AgentFile, file: Reading, at: FieldPath = []): void {
  const { model, context = [] } = agent;
  if (typeof model === 'string') checkPinned(file, [...at, 'model'], model);
  for (const key of ['id', 'default', 'fallback']) {
    const name = asObject(model)[key];
    if (typeof name === 'string') checkPinned(file, [...at, 'model', key], name);
  }
  for (const [index, source] of context.entries())
    if (source.file !== undefined) file.readFile(source.file, [...at, 'context', index, 'file']);
  const system = instructionFile(agent);
  if (system !== undefined)
    file.readFile(system, [...at, 'instructions', 'system', 'file'], { within: file.source.folder });
}

function instructionsOf(agent: AgentFile, file: Reading, { unsupported }: Remarks): string[] {
  const { instructions, name, description } = agent;
  const { system, persona } =
    typeof instructions === 'object' ? instructions : { system: instructions, persona: undefined };
  const path = instructionFile(agent);
  const included = path === undefined ? undefined : file.readFile(path, [], { within: file.source.folder });
  if (path !== undefined && !included)
    unsupported.push(
      `the instruction file ${quoted(path)}, which is missing, unreadable or outside the agent's folder`,
    );
  return [
    (typeof system === 'string' ? system : included?.text) ?? `You are ${name}. ${description}`,
    persona?.role ? `Your role: ${persona.role}` : '',
    persona?.tone ? `Your tone: ${persona.tone}` : '',
    persona?.expertise?.length ? `Your expertise: ${persona.expertise.join(', ')}` : '',
  ];
}

function guardrailsOf({ guardrails = {} }: AgentFile, { notes }: Remarks): string[] {
  const { input = [], output = [], behavioral = [], prohibited_actions = [], require_approval = [] } = guardrails;
  const rule = ({ name, description, action }: (typeof input)[number]): string =>
    `${description ?? name ?? ''}${action ? ` (if it applies: ${action})` : ''}`;
  const lists = {
    'Check the input': input.map(rule),
    'Check your answer': output.map(rule),
    Rules: behavioral,
    'Never do these': prohibited_actions,
  };
  if (require_approval.some(({ approvers }) => approvers?.length))
    notes.push('approvers are not checked: whoever runs it is asked');
  if (input.length + output.length > 0) notes.push('guardrails become instructions, and no code enforces them');
  return Object.entries(lists).map(([title, items]) => (items.length > 0 ? `${title}:\n- ${items.join('\n- ')}` : ''));
}

function contextOf(sources: AgentFile['context'] = [], file: Reading, { unsupported, notes }: Remarks): string[] {
  return sources.map(({ file: path, url, agent }) => {
    const included = path === undefined ? undefined : file.readFile(path, []);
    if (included) return `# Context: ${path}\n\n${included.text}`;
    // automagent only warns of this, since the file may exist on some machines alone.
    if (path !== undefined && !existsSync(resolve(file.source.folder, path))) {
      notes.push(`the context file ${quoted(path)} does not exist, and is left out`);
      return `# Context: ${path}\n\nThis file is missing. Say so where you would have needed it.`;
    }
    if (path === undefined) unsupported.push(`context from ${quoted(url ?? agent)}`);
    else unsupported.push(`the context file ${quoted(path)}, which is unreadable or outside the project`);
    return '';
  });
}

function serverOf(server: NonNullable<AgentFile['mcp']>[number], { unsupported }: Remarks): Server {
  const { name } = server;
  const strings = (map: unknown): Record<string, string> =>
    Object.fromEntries(
      Object.entries(asObject(map)).map(([key, value]) => [key, asString(value) ?? JSON.stringify(value)]),
    );
  if (server.auth) unsupported.push(`signing in to the MCP server ${quoted(name)} (auth)`);
  return server.transport === 'stdio'
    ? { name, transport: 'stdio', command: server.command, args: server.args ?? [], env: strings(server.env) }
    : {
        name,
        transport: server.transport === 'sse' ? 'sse' : 'http',
        url: server.url,
        headers: strings(server.headers),
      };
}

const modelOf = ({ model }: AgentFile): Pick<Agent, 'model' | 'modelProvider'> => ({
  model: typeof model === 'object' ? (model.id ?? model.default) : model,
  modelProvider: asString(asObject(model).provider),
});

/** Each member of a `team` gets its context before their own, and needs the approvals that it requires. */
export function agentOf(agent: AgentFile, file: Reading, remarks: Remarks, team?: AgentFile): Agent {
  const { name, description, model, tools = [] } = agent;
  const absent = tools.map((tool) => tool.name).filter((tool) => !toolFor(tool));
  const approvals = [team, agent].flatMap((one) => one?.guardrails?.require_approval ?? []);
  const declared = new Map(tools.map(({ name }) => [name, toolFor(name) ?? name]));
  const wantedTools = tools.map((tool) => ({
    ...wantedTool(tool),
    gates: gatesIfGiven(approvals, tool.name, declared),
  }));
  remarks.notes.push(...wantedTools.flatMap(({ lack }) => lack ?? []));
  for (const key of ['settings', 'fallback'])
    if (key in asObject(model)) remarks.notes.push(`model.${key} is left out`);
  if ('triggers' in agent) remarks.notes.push("a file's own triggers act only under kasi serve and kasi schedule");
  if ('triggers' in agent) remarks.notes.push("a file's own triggers act only under kasi serve and kasi schedule");
  for (const key of ['environments', 'governance', 'evaluation', 'extensions'])
    if (key in agent) remarks.notes.push(`${key} is left out`);
  const parts = [
    ...instructionsOf(agent, file, remarks),
    ...guardrailsOf(agent, remarks),
    lackingTools(absent),
    ...contextOf([...(team?.context ?? []), ...(agent.context ?? [])], file, remarks),
  ];
  const prompt = parts.map((part) => part.trim()).filter(Boolean);
  const implemented = new Map(
    tools.flatMap(({ name }) => {
      const tool = toolFor(name);
      return tool ? [[name, tool] as const] : [];
    }),
  );
  return {
    name,
    description: description.trim(),
    prompt: [prompt.join('\n\n')],
    ...modelOf(agent),
    ...(!model && team?.model && { leadModel: modelOf(team) }),
    tools: [...new Set(implemented.values())],
    ...gatesOf(
      approvals,
      implemented,
      (agent.mcp ?? []).map((server) => server.name),
    ),
    ...(wantedTools.length > 0 && { wantedTools }),
    servers: agent.mcp?.map((server) => serverOf(server, remarks)),
    outputSchema: agent.outputs?.schema,
  };
}
