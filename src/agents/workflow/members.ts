import { KasiError } from '../../base/errors';
import { clip } from '../../base/words';
import type { Agent, Definition } from '../definitions';

/** The agents of a team or a flow that are worth naming. A flow's nameless speaker, who has no prompt, is not. */
export const membersOf = ({ agents, main, name }: Definition): Agent[] =>
  Object.entries(agents).flatMap(([key, agent]) =>
    key === main || agent.name === name || agent.prompt.every((part) => part === '') ? [] : agent,
  );

/** The key of the agent that has this key or name. */
export function memberKey({ agents, path }: Definition, name: string): string {
  if (Object.hasOwn(agents, name)) return name;
  const keys = Object.keys(agents).filter((key) => agents[key]?.name === name);
  if (keys.length > 1) throw new KasiError(`${path}: several agents are "${name}". Name one of: ${keys.join(', ')}.`);
  if (keys[0] !== undefined) return keys[0];
  const known = Object.values(agents).map((agent) => agent.name);
  const cure = known.length > 0 ? `Name one of: ${known.join(', ')}.` : 'It has only steps, so run the whole of it.';
  throw new KasiError(`${path}: has no agent "${clip(name, 80)}". ${cure}`);
}

/** One agent by itself, with those that it may turn to. It can do no more than the whole, whose trust covers it. */
export function narrowed(definition: Definition, member: string | undefined): Definition {
  if (member === undefined) return definition;
  const main = memberKey(definition, member);
  const reached = new Set([main]);
  for (const key of reached) {
    const { subagents = [], handoffs = [] } = definition.agents[key] ?? {};
    for (const other of [...subagents, ...handoffs]) reached.add(other);
  }
  const agents = Object.fromEntries(Object.entries(definition.agents).filter(([key]) => reached.has(key)));
  return { ...definition, agents, main, flow: undefined, trigger: undefined, stickySession: undefined };
}
