import { asString } from '../base/json';
import { canonical } from '../base/path';
import type { ToolCall } from './tool-call';
import { EDIT_TOOLS } from './tools';

/** What a tool call is about to do, free of the host's field names. */
export type Intent = { tool: string } & (
  | { type: 'edit'; path: string }
  | { type: 'shell'; command: string; cwd: string }
  | { type: 'dispatch'; agentType: string; brief: string; model?: string }
  | { type: 'other'; path?: string }
);

export function intentOf({ tool, input, cwd }: ToolCall): Intent {
  const text = (key: string): string => asString(input[key]) ?? '';
  if (EDIT_TOOLS.includes(tool))
    return { tool, type: 'edit', path: canonical(text('file_path') || text('notebook_path'), cwd) };
  switch (tool) {
    case 'Bash':
      return { tool, type: 'shell', command: text('command'), cwd: canonical(cwd, '/') };
    case 'Agent':
    case 'Task':
      return {
        tool,
        type: 'dispatch',
        agentType: text('subagent_type'),
        brief: text('prompt'),
        model: asString(input.model),
      };
    default: {
      const path = text('file_path') || text('path');
      return { tool, type: 'other', path: path ? canonical(path, cwd) : undefined };
    }
  }
}
