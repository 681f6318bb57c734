import { parseObject } from '../../../base/json';
import type { Json } from '../model';
import type { Crew } from './crew';
import type { CodebuffAgent } from './schema';
import { HOST_TOOLS } from './tools';

/** Codebuff's own notation, which the prompts of its agents already teach. */
const [OPEN, CLOSE] = ['<codebuff_tool_call>', '</codebuff_tool_call>'];

const TASK = '{"agent_type": "<id>", "prompt": "…", "params": {…}}';
const INPUTS: Record<string, string> = {
  spawn_agents: `{"agents": [${TASK}]} runs them side by side, and gives their answers.`,
  spawn_agents_async: `{"agents": [${TASK}]} starts them. Their answers come when you end your turn.`,
  spawn_agent_inline: `${TASK} lets that agent go on in this conversation.`,
  run_file_change_hooks: `{"files": ["<path>"]} runs the project's checks for those changed files.`,
  set_messages: '{"messages": [{"role": "user", "content": "…"}]} replaces this conversation.',
};

export interface WrittenCall {
  /** Empty if the call is not JSON that names a tool. */
  toolName: string;
  input: Json;
}

/** The calls in a reply, and its words without them. A tag in mid-line is talk about calls. */
export function writtenCallsIn(reply: string): { calls: WrittenCall[]; words: string } {
  const [first = '', ...parts] = `\n${reply}`.split(`\n${OPEN}`);
  const pieces = parts.map((part) => {
    const [json = '', ...after] = part.split(CLOSE);
    const { cb_tool_name: name, cb_easp: _endsStep, ...input } = parseObject(json.trim()) ?? {};
    return { call: { toolName: typeof name === 'string' ? name : '', input: input as Json }, after: after.join(CLOSE) };
  });
  return { calls: pieces.map(({ call }) => call), words: (first + pieces.map(({ after }) => after).join('')).trim() };
}

function agentRow({ id, displayName, spawnerPrompt = displayName, inputSchema, includeMessageHistory }: CodebuffAgent) {
  const input = inputSchema ? ` Input: ${JSON.stringify(inputSchema)}` : '';
  return `- ${id}: ${spawnerPrompt}${includeMessageHistory ? ' (It sees this conversation.)' : ''}${input}`;
}

/** Tells the model what has become of the tools that its prompts name. */
export function toolGuide(agent: CodebuffAgent, crew: Crew): string {
  const written = crew.writtenTools(agent);
  const renamed = (agent.toolNames ?? []).flatMap((name) => {
    const tools = HOST_TOOLS.get(name) ?? [];
    return tools.length > 0 ? `${name} is ${tools.join(' or ')}` : [];
  });
  const paragraphs = [
    renamed.length > 0 && `Your tools have other names here, and are called as ordinary tools: ${renamed.join('; ')}.`,
    written.length > 0 &&
      `Only the tools below are called in writing. End your reply with the call, and its result will be the next message:\n${OPEN}\n{"cb_tool_name": "<tool>", …its input}\n${CLOSE}\n${written.map((name) => `- ${name}: ${INPUTS[name]}`).join('\n')}`,
    written.includes('spawn_agents') &&
      `The agents that you may spawn:\n${crew.spawnableBy(agent).map(agentRow).join('\n')}`,
    'There is no other tool. To end your turn, reply without a call.',
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
