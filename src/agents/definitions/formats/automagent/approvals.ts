import type { Agent } from '../../model';
import type { WantedTool } from '../../own-tools';
import type { AgentFile } from './schema';

type Rules = NonNullable<NonNullable<AgentFile['guardrails']>['require_approval']>;

const READERS = ['Read', 'Glob', 'Grep'];

const patternOf = ({ pattern }: Rules[number]): string => pattern?.trim() || 'actions';

/** `write_*`, `write_.*` and `bash|shell` all name tools. No pattern is run as a regular expression. */
function matches(pattern: string, name: string): boolean {
  const lower = name.toLowerCase();
  return pattern
    .toLowerCase()
    .split('|')
    .some((choice) => {
      const [first = '', ...rest] = choice.trim().split(/\.?\*/);
      const last = rest.pop();
      if (last === undefined) return lower === first;
      let at = first.length;
      for (const part of rest) {
        const found = lower.indexOf(part, at);
        if (found < 0) return false;
        at = found + part.length;
      }
      return lower.startsWith(first) && lower.slice(at).endsWith(last);
    });
}

/**
 * `tools` gives the host's tool for each name that the file declares. A pattern that names some of them gates those.
 * Code cannot tell which calls any other means, such as "refunds over $500", so that gates the step and all that acts.
 */
export function gatesOf(
  rules: Rules,
  tools: Map<string, string>,
  servers: string[],
): Pick<Agent, 'gatedTools' | 'gatedStep'> {
  const gated = new Set<string>();
  const described: string[] = [];
  const acting = [...tools.values()].filter((tool) => !READERS.includes(tool));
  for (const rule of rules) {
    const pattern = patternOf(rule);
    const named = (choice: string): string[] =>
      [...tools].filter((names) => names.some((name) => matches(choice, name))).map(([, tool]) => tool);
    const namesTools = pattern.split('|').every((choice) => named(choice).length > 0);
    // A server's tools are not known before it starts.
    const reachesServers = !namesTools || pattern.includes('*');
    for (const tool of [...named(pattern), ...(namesTools ? [] : acting)]) gated.add(tool);
    for (const server of reachesServers ? servers : []) gated.add(`mcp__${server}`);
    if (!namesTools) described.push(pattern);
  }
  return { gatedTools: gated.size > 0 ? [...gated] : undefined, gatedStep: described.join('; ') || undefined };
}

/** The same for one of the `declared` tools, should a program give it. */
export function gatesIfGiven(rules: Rules, name: string, declared: Map<string, string>): WantedTool['gates'] {
  return rules.flatMap((rule) => {
    const { gatedTools = [], gatedStep } = gatesOf([rule], declared, []);
    return gatedTools.includes(declared.get(name) ?? name) ? { pattern: patternOf(rule), exact: !gatedStep } : [];
  });
}
