import { trustEvaluation } from '../../../../src/agents/definitions/evaluation-trust';
import { validate } from '../../../../src/agents/definitions/validate';
import { home } from './support';

export const MAIN = '.agents/main.ts';
export const agent = (fields = '', id = 'main', before = '') =>
  `import type { AgentDefinition } from './types/absent'\n${before}\nconst definition: AgentDefinition = {\n  id: '${id}',\n  displayName: 'Main',\n  model: 'anthropic/claude-sonnet-4',\n  ${fields}\n}\nexport default definition\n`;
export const steps = (body: string, fields = '', id = 'main') =>
  agent(`${fields}\nhandleSteps: function* ({ prompt, params, agentState }: any) {\n${body}\n},`, id);
export const STRUCTURED = "outputMode: 'structured_output', toolNames: ['set_output', 'spawn_agents'],";

/** A call as a model writes it out. */
export const written = (tool: string, input: object = {}) =>
  `<codebuff_tool_call>\n${JSON.stringify({ cb_tool_name: tool, ...input })}\n</codebuff_tool_call>`;

export async function trusted(files: Record<string, string>) {
  const box = home(files);
  await validate([box.path(MAIN)], {
    project: box.project,
    onUntrusted: async (code) => trustEvaluation(box.project, code),
  });
  return box;
}
