import { KasiError, messageOf } from '../../../base/errors';
import { clip } from '../../../base/words';
import { renderLiquid } from '../liquid';
import type { Agent, Definition, Template } from '../model';
import { pathFrom } from '../paths';
import { sections } from '../single-agent';

export interface Filling {
  project: string;
  /** For Liquid. The environment is never read: it may hold secrets. */
  values: Record<string, unknown>;
  lost: string[];
}

async function textOf(part: Template[number], path: string, { values, lost }: Filling): Promise<string> {
  if (typeof part === 'string') return part;
  if ('liquid' in part) {
    const { text, unset } = await renderLiquid(part.liquid, values).catch((error: unknown) => {
      throw new KasiError(`${path}: its Liquid cannot be rendered (${clip(messageOf(error), 120)}). Mend it.`);
    });
    lost.push(
      ...unset.map((name) => `the prompt's variable ${name} has no value: give one with --set ${name}=<value>`),
    );
    return text;
  }
  const [scope, ...rest] = part.path;
  const shown = scope === 'env' ? `\${${rest.join('.')}}` : `<${part.path.join('.')}>`;
  lost.push(`the prompt's ${shown} is filled in only by kasi run, and stays as text`);
  return shown;
}

/** A subagent has only a system prompt, so all that surrounds one elsewhere goes into it. */
export async function promptOf(agent: Agent, definition: Definition, filling: Filling): Promise<string> {
  const parts: string[] = [];
  for (const part of agent.prompt) parts.push(await textOf(part, definition.path, filling));
  return sections([
    ['', parts.join('').trim() || `You are ${agent.name}. ${agent.description}`],
    ['', agent.notebook?.text],
    ['Read each request as beginning with', agent.prefix],
    ['Read each request as ending with', agent.suffix],
    [
      'Skills (read the file when one applies)',
      agent.skills?.map((one) => `${one.name} (${pathFrom(filling.project, one.path)}): ${one.description}`),
    ],
    ['Answer with JSON that fits this schema', agent.outputSchema],
  ]);
}
