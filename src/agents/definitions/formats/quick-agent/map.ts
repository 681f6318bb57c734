import { join, resolve } from 'node:path';
import type { Agent, Definition, Schema, Step, Template } from '../../model';
import { liesIn } from '../../paths';
import { quoted } from '../../problems';
import type { Reading } from '../../reading';
import { paragraphs } from '../placeholders';
import { agentFiles, findAgent, MAX_STEPS, moduleOf, type QuickAgent, readAgent } from './file';
import { schemaOfClass } from './pydantic';
import { pythonToolOf } from './python-tools';

interface Scope {
  file: Reading;
  agents: Record<string, Agent>;
  unsupported: Set<string>;
  notes: Set<string>;
}

const TOOLS = new Map([
  ['filesystem.read_text', 'Read'],
  ['filesystem.write_text', 'Write'],
  ['filesystem.append_text', 'Edit'],
  ['filesystem.list_files', 'Glob'],
  ['filesystem.find_closest_file', 'Glob'],
]);
const CALL = 'agent.call';
const MAX_CALLEES = 50;
const DEFAULT_MODEL = 'gpt-5.2';

const safeRoot = ({ project }: Reading): string => join(project, 'safe');

/** Undefined when `safe_dir` leaves the safe root. */
export function safeFolder({ safe_dir }: QuickAgent['spec'], file: Reading): string | undefined {
  const folder = resolve(safeRoot(file), safe_dir ?? '');
  return liesIn(folder, safeRoot(file)) ? folder : undefined;
}

/** The tools that are not built in: those of the project, and those that only a program could give. */
async function toolsOf({ spec }: QuickAgent, file: Reading): Promise<Pick<Agent, 'ownTools' | 'wantedTools'>> {
  const tools: Pick<Agent, 'ownTools' | 'wantedTools'> = {};
  for (const name of new Set(spec.tools?.filter((tool) => tool !== CALL && !TOOLS.has(tool)))) {
    const found = await pythonToolOf(name, file);
    if (typeof found === 'string') tools.wantedTools = [...(tools.wantedTools ?? []), { name, lack: found }];
    else tools.ownTools = [...(tools.ownTools ?? []), found];
  }
  return tools;
}

/** With `whole`, the steps are in its prompt, for where a chain has to be one agent. */
function agentOf({ source, spec, sections }: QuickAgent, file: Reading, whole: boolean): Agent {
  const tools = [...new Set((spec.tools ?? []).flatMap((tool) => TOOLS.get(tool) ?? []))];
  const steps = spec.chain.map(({ prompt_section }, index) => {
    const text = sections.get(prompt_section) ?? '';
    return spec.chain.length > 1 ? `## Step ${index + 1} of ${spec.chain.length}\n\n${text}` : text;
  });
  const parts = [sections.get('system prompt'), sections.get('instructions'), ...(whole ? steps : [])];
  const path = safeFolder(spec, file) ?? safeRoot(file);
  return {
    name: source.stem,
    description: spec.description || spec.name,
    prompt: [parts.filter(Boolean).join('\n\n')],
    model: spec.model?.model_name ?? DEFAULT_MODEL,
    modelProvider: spec.model?.provider ?? 'openai-compatible',
    tools,
    ...(tools.length > 0 && {
      cwd: path,
      folders: [{ path, write: tools.includes('Write') || tools.includes('Edit') }],
    }),
  };
}

async function calleesOf(caller: QuickAgent, { file, agents, notes }: Scope): Promise<string[]> {
  const others = (await agentFiles(file)).filter((path) => path !== caller.source.path).slice(0, MAX_CALLEES);
  const keys: string[] = [];
  for (const path of others) {
    const callee = readAgent(path, file);
    if (!callee) continue;
    const { stem } = callee.source;
    const tools = await toolsOf(callee, file);
    if (tools.wantedTools || !safeFolder(callee.spec, file)) {
      notes.add(`${stem} cannot run here, so ${CALL} does not offer it`);
      continue;
    }
    agents[stem] ??= { ...agentOf(callee, file, true), ...tools };
    keys.push(stem);
  }
  notes.add(`an agent reached by ${CALL} does its whole chain in one turn, and writes no output file`);
  return [...new Set(keys)];
}

async function schemaOf(name: string, { spec }: QuickAgent, { file, unsupported }: Scope): Promise<Schema | undefined> {
  const target = spec.schemas?.[name];
  const python = typeof target === 'string' ? moduleOf(target, file) : undefined;
  const schema = python === undefined ? undefined : await schemaOfClass(python, target?.split(':')[1] ?? '');
  if (!schema) unsupported.add(`the schema ${quoted(target ?? name)}, whose class is not in this project`);
  return schema;
}

async function callsOf(agent: QuickAgent, key: string, prefix: string, input: string, scope: Scope): Promise<Step[]> {
  const { source, spec, sections } = agent;
  const task: Template = ['# Input\n\n', { path: ['slots', input], missing: '' }];
  const steps: Step[] = [];
  const earlier: Template = [];
  if (spec.chain.length > MAX_STEPS) scope.unsupported.add(`a chain of more than ${MAX_STEPS} steps`);
  for (const [index, { id: written, kind, prompt_section, output_schema }] of spec.chain
    .slice(0, MAX_STEPS)
    .entries()) {
    const repeated = spec.chain.findIndex((other) => other.id === written) < index;
    const id = `${prefix}${written}${repeated ? ` (${index + 1})` : ''}`;
    if (kind !== 'text' && kind !== 'structured') scope.unsupported.add(`the step kind ${quoted(kind)}`);
    if (!sections.has(prompt_section)) scope.unsupported.add(`the missing section ${quoted(prompt_section)}`);
    const schema = kind === 'structured' ? await schemaOf(output_schema ?? '', agent, scope) : undefined;
    const prompt = paragraphs([task, earlier.length > 0 ? ['# Earlier steps (YAML)', ...earlier] : []]);
    steps.push({ kind: 'prompt', id, agent: key, system: [sections.get(prompt_section) ?? ''], prompt, schema });
    earlier.push(`\n\n## ${written}\n\n`, { path: ['steps', id], as: 'yaml' });
  }
  return steps.length > 0 ? steps : [{ kind: 'prompt', id: `${prefix}${source.stem}`, agent: key, prompt: task }];
}

/** The steps of one agent, on the input in the slot `input`, and then those of the agent that it hands off to. */
async function chainOf(agent: QuickAgent, input: string, above: QuickAgent[], scope: Scope): Promise<Step[]> {
  const { file, agents, unsupported } = scope;
  const { source, spec } = agent;
  const prefix = above.length > 0 ? `${source.stem}/` : '';
  const within = safeFolder(spec, file) ?? safeRoot(file);
  if (!safeFolder(spec, file)) unsupported.add(`the safe_dir ${quoted(spec.safe_dir)}, which leaves the safe folder`);
  const tools = await toolsOf(agent, file);
  for (const { lack = '' } of tools.wantedTools ?? []) unsupported.add(lack);
  const subagents = spec.tools?.includes(CALL) ? await calleesOf(agent, scope) : undefined;
  const key = `${source.stem} (one step)`;
  agents[key] = { ...agentOf(agent, file, false), subagents, ...tools };
  if (above.length === 0) agents[source.stem] = { ...agentOf(agent, file, true), subagents, ...tools };
  const steps = await callsOf(agent, key, prefix, input, scope);
  const output = above.length === 0 || above.at(-1)?.spec.nested_output === 'file' ? spec.output?.file : undefined;
  if (output && !liesIn(resolve(within, output), within))
    unsupported.add(`the output ${quoted(output)}, outside the safe folder`);
  if (output) steps.push({ kind: 'write', id: `${prefix}(output)`, file: resolve(within, output), within });
  const id = spec.handoff?.enabled ? spec.handoff.agent_id : undefined;
  if (!id) return steps;
  const path = await findAgent(id, source, file);
  const circle = [...above, agent].some((one) => one.source.path === path);
  const next = path === undefined || circle ? undefined : readAgent(path, file);
  if (!next)
    unsupported.add(`the hand-off to ${quoted(id)}, which ${circle ? 'makes a cycle' : 'is missing or not valid'}`);
  const result = `${source.stem}.result`;
  Object.assign(steps.at(-1) ?? {}, { save: result });
  return next ? [...steps, ...(await chainOf(next, result, [...above, agent], scope))] : steps;
}

export async function map(agent: QuickAgent, file: Reading): Promise<Definition> {
  const { source, spec } = agent;
  const scope: Scope = { file, agents: {}, unsupported: new Set(), notes: new Set() };
  const within = safeFolder(spec, file) ?? safeRoot(file);
  const given = [{ path: ['input'], missing: '' }];
  const read: Step = { kind: 'read', id: '(input)', file: given, within, orText: true, save: 'input' };
  const steps = [read, ...(await chainOf(agent, 'input', [], scope))];
  const result = `${source.stem}.result`;
  return {
    format: 'quick-agent',
    path: source.path,
    name: source.stem,
    description: spec.description || spec.name,
    agents: scope.agents,
    main: source.stem,
    flow: { steps, output: steps.some(({ save }) => save === result) ? { path: ['slots', result] } : undefined },
    unsupported: [...scope.unsupported],
    notes: [...scope.notes],
  };
}
