import { toolOf } from '../formats/claude-fields';
import type { Agent } from '../model';
import { liesIn } from '../paths';
import { quoted } from '../problems';

const READING = ['Read', 'Grep', 'Glob'];
const WRITING = ['Edit', 'Write', 'NotebookEdit', 'MultiEdit'];

/** A denied rule on one of these must take its siblings too, as it does in the host's permissions. */
const familyOf = (tool: string): string[] => (tool === 'Read' ? READING : tool === 'Edit' ? WRITING : [tool]);

/**
 * A subagent has a tool whole or not at all: the host ignores what `Bash(git diff:*)` holds in brackets. So a tool that
 * the definition limits is withheld, and that is added to `lost`. No `tools` means all.
 */
export function toolsOf(agent: Agent, project: string, lost: string[]): { tools?: string[]; denied: string[] } {
  const { tools, deniedTools = [], gatedTools = [], folders } = agent;
  const limits = new Map<string, string>();
  for (const rule of deniedTools.filter((one) => one.includes('(')))
    for (const tool of familyOf(toolOf(rule))) limits.set(tool, `except ${quoted(rule)}`);
  for (const tool of folders ? [...READING, ...WRITING] : []) {
    const usable = (folders ?? []).filter(({ write }) => write || READING.includes(tool));
    if (!usable.some(({ path }) => liesIn(project, path)))
      limits.set(tool, `only in ${usable.map(({ path }) => quoted(path)).join(', ') || 'no folder'}`);
  }
  const rules = tools === 'inherit' ? [] : tools;
  for (const tool of new Set(rules.map(toolOf).filter((one) => !rules.includes(one)))) {
    const own = rules.filter((rule) => toolOf(rule) === tool).map((rule) => quoted(rule.slice(tool.length + 1, -1)));
    limits.set(tool, `only for ${own.slice(0, 20).join(', ')}`);
  }
  for (const tool of gatedTools) limits.set(tool, 'only with your approval of each call');
  const wanted = tools === 'inherit' ? [...limits.keys()] : [...new Set(rules.map(toolOf))];
  for (const tool of wanted.filter((one) => limits.has(one)))
    lost.push(
      `${tool} is withheld: it is allowed ${limits.get(tool)}, and a subagent would have all of it. kasi run keeps the limit`,
    );
  const denied = deniedTools.filter((rule) => !rule.includes('('));
  if (tools === 'inherit') return { denied: [...denied, ...limits.keys()] };
  return {
    tools: wanted.filter((tool) => /^[\w-]+$/.test(tool) && !limits.has(tool) && !denied.includes(tool)),
    denied,
  };
}
