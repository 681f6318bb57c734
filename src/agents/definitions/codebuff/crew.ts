import { isBuiltIn } from './built-in-agents';
import type { ChangeHook } from './change-hooks';
import { bareId } from './neighbours';
import { placeholdersOf } from './placeholders';
import type { CodebuffAgent } from './schema';

const SPAWNING = ['spawn_agents', 'spawn_agent_inline', 'spawn_agents_async'];

export const usesModel = ({ handleSteps }: CodebuffAgent): boolean =>
  !handleSteps || /["'`]STEP(?:_ALL)?["'`]/.test(handleSteps);

/**
 * An agent and all that it can come to spawn. Claude Code runs the plain ones by itself, as its own sub-agents. One
 * that needs more is driven by us, and its model calls the tools that the host lacks by writing the call out.
 */
export class Crew {
  /** The ids of those whose model spawns through us. */
  private readonly spawnsThroughUs = new Set<string>();

  constructor(
    readonly members: Map<string, CodebuffAgent>,
    readonly hooks: ChangeHook[],
    { hostSpawns = false } = {},
  ) {
    if (hostSpawns) return;
    // Needing us passes from each agent to those that spawn it, and they may spawn each other in a ring.
    for (let known = -1; known < this.spawnsThroughUs.size; ) {
      known = this.spawnsThroughUs.size;
      for (const agent of members.values()) if (this.hostCannotSpawnFor(agent)) this.spawnsThroughUs.add(agent.id);
    }
  }

  private hostCannotSpawnFor(agent: CodebuffAgent): boolean {
    const others = this.spawnableBy(agent);
    const hasOtherWays = agent.toolNames?.some((tool) => tool !== 'spawn_agents' && SPAWNING.includes(tool));
    // Ours are described so that they can do without the conversation.
    const needsUs = (other: CodebuffAgent): boolean =>
      this.isDriven(other) || (other.includeMessageHistory === true && !isBuiltIn(other));
    return others.some((other) => hasOtherWays || needsUs(other));
  }

  spawnableBy({ spawnableAgents = [] }: CodebuffAgent): CodebuffAgent[] {
    return spawnableAgents.flatMap((reference) => this.members.get(bareId(reference)) ?? []);
  }

  /** Those that are the host's own sub-agents. */
  subagentsOf(agent: CodebuffAgent): CodebuffAgent[] {
    const others = this.spawnableBy(agent);
    return this.writtenTools(agent).includes('spawn_agents') ? [] : others.filter(({ handleSteps }) => !handleSteps);
  }

  /** The tools that its model calls by writing the call out. */
  writtenTools(agent: CodebuffAgent): string[] {
    const ours = [
      ...(this.spawnsThroughUs.has(agent.id) ? SPAWNING : []),
      ...(this.hooks.length > 0 ? ['run_file_change_hooks'] : []),
      'set_messages',
    ];
    return usesModel(agent) ? ours.filter((tool) => agent.toolNames?.includes(tool)) : [];
  }

  isDriven(agent: CodebuffAgent): boolean {
    return agent.handleSteps !== undefined || placeholdersOf(agent).length + this.writtenTools(agent).length > 0;
  }
}
