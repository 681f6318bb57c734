import type { Agent, Json } from '../definitions';
import type { Approval } from './events';

/** What moves the cursor, reorders text, shows as nothing, or passes for a plain space. */
const UNSEEN = /(?![\n ])[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;
const SHORT: Record<string, string> = { '\t': '\\t', '\r': '\\r' };

const escaped = (text: string): string =>
  text.replace(UNSEEN, (char) => SHORT[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`);

const oneLine = (text: string): string => escaped(text).replaceAll('\n', '\\n');

/** Each line of a value is marked, so that none can pass for another field or for the question. */
function field(name: string, value: Json): string {
  const lines = escaped(typeof value === 'string' ? value : JSON.stringify(value, null, 2)).split('\n');
  return `  ${oneLine(name)}:${lines.length > 1 ? '\n    | ' : ' '}${lines.join('\n    | ')}`;
}

export function toolApproval(step: string, tool: string, input: Record<string, Json>, cwd: string): Approval {
  const heading = oneLine(`Step "${step}" asks to use ${tool}, having started in ${cwd}`);
  const text = [heading, ...Object.entries(input).map(([name, value]) => field(name, value))].join('\n');
  return { kind: 'tool', step, tool, input, text };
}

export function stepApproval(step: string, agent: Agent, instructions: string, message: string): Approval {
  const fields = {
    'needs approval for': agent.gatedStep,
    tools: agent.tools === 'inherit' ? 'as your settings allow' : agent.tools.join(', ') || 'none',
    servers: agent.servers?.map(({ name }) => name).join(', '),
    instructions: instructions.trim(),
    message,
  };
  const rows = Object.entries(fields).flatMap(([name, value]) => (value ? field(name, value) : []));
  return {
    kind: 'step',
    step,
    text: [oneLine(`Step "${step}" asks to run the agent ${agent.name}`), ...rows].join('\n'),
  };
}
