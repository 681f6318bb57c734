import { z } from 'zod';
import { asObject } from '../../../base/json';
import type { Json, ToolUse } from '../model';

/** As Codebuff shapes them, since generators take them apart. */
export const MESSAGE = z.object({ role: z.string(), content: z.json() }).catchall(z.json());
export type Message = z.infer<typeof MESSAGE>;

export const asText = (value: Json): string => (typeof value === 'string' ? value : JSON.stringify(value, null, 2));

/** The call, then its result. */
export const toolMessages = (toolName: string, toolCallId: string, input: Json, value: Json): Message[] => [
  { role: 'assistant', content: `${toolName} ${JSON.stringify(input)}`, toolCallId },
  resultMessage(toolName, toolCallId, value),
];

export const resultMessage = (toolName: string, toolCallId: string, value: Json): Message => ({
  role: 'tool',
  content: { type: 'tool-result', toolName, toolCallId, output: [{ type: 'json', value }] },
});

/** A call that the model made in Claude Code, under the name and with the result that Codebuff's tool would have. */
export function messagesOfUse({ tool, input, result, failed }: ToolUse, id: string): Message[] {
  const { file_path: path = null, command = null } = asObject(input) as Record<string, Json>;
  const known: Record<string, [name: string, value: Json]> = {
    Read: ['read_files', [{ path, content: result }]],
    Write: ['write_file', { file: path, message: result }],
    Edit: ['str_replace', { file: path, message: result }],
    Bash: ['run_terminal_command', { command, stdout: result }],
    Grep: ['code_search', { stdout: result }],
    Glob: ['find_files', { message: result }],
    WebSearch: ['web_search', { result }],
    WebFetch: ['read_docs', { documentation: result }],
  };
  const [name, value] = known[tool] ?? [tool, { message: result }];
  return toolMessages(name, id, input, failed ? { errorMessage: result } : value);
}

function shown({ role, content, toolCallId }: Message): string {
  if (role === 'assistant') return `${toolCallId === undefined ? 'You said' : 'You called'}: ${asText(content)}`;
  const { toolName, output } = asObject(content);
  if (role !== 'tool' || !Array.isArray(output)) return asText(content);
  return `${toolName} gave:\n${output.map((part) => asText((asObject(part).value ?? part) as Json)).join('\n')}`;
}

export const forModel = (messages: Message[]): string => messages.map(shown).join('\n\n');

/** The one message in which a spawned agent gets its parent's conversation. */
export const historyMessage = (messages: Message[]): Message => ({
  role: 'user',
  content: `For context, this is the conversation of the agent that spawned you, in which "you" is that agent:\n<conversation>\n${forModel(messages)}\n</conversation>`,
});
