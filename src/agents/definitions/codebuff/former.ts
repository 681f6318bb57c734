import type { Definition } from '../model';
import { isBuiltIn } from './built-in-agents';
import { Crew, usesModel } from './crew';
import { definitionOf, yielded } from './map';
import { PLACEHOLDER, promptsOf } from './placeholders';
import type { CodebuffAgent } from './schema';

const isLeftOut = (placeholder: string): boolean => placeholder !== '{CODEBUFF_AGENT_NAME}';

const withoutPlaceholders = (agent: CodebuffAgent): CodebuffAgent => ({
  ...agent,
  systemPrompt: promptsOf(agent).replace(PLACEHOLDER, (whole) => (isLeftOut(whole) ? '' : whole)),
  instructionsPrompt: undefined,
  stepPrompt: undefined,
});

/** Version 1.0.1 filled no placeholder, and let only a generator spawn a generator. It refused what needs more. */
export function formerOf(main: CodebuffAgent, crew: Crew, path: string): Definition['former'] {
  const members = [...crew.members.values()];
  const generatorsOf = (agent: CodebuffAgent): CodebuffAgent[] =>
    crew.spawnableBy(agent).filter(({ handleSteps }) => handleSteps);
  const wasRefused = (agent: CodebuffAgent): boolean =>
    isBuiltIn(agent) ||
    crew.writtenTools(agent).some((tool) => tool !== 'spawn_agents') ||
    (generatorsOf(agent).length > 0 && !yielded(agent).includes('spawn_agents'));
  if (members.some(wasRefused)) return undefined;
  return () => {
    const plain = new Crew(new Map(members.map((one) => [one.id, withoutPlaceholders(one)])), [], { hostSpawns: true });
    const notes = members.flatMap((agent) => [
      ...(usesModel(agent) ? generatorsOf(agent) : []).map(
        ({ id }) => `only the handleSteps of ${agent.id} can spawn ${id}`,
      ),
      ...(promptsOf(agent).match(PLACEHOLDER) ?? []).filter(isLeftOut).map((whole) => `${whole} is left out`),
    ]);
    return {
      definition: { ...definitionOf(withoutPlaceholders(main), plain, path), notes: [...new Set(notes)] },
      lacks: 'filled placeholders and the spawning that Kasidit does for a model',
    };
  };
}
