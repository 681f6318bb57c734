import { homedir } from 'node:os';
import { join } from 'node:path';
import { configPath, readSettings } from '../../base/config';
import { KasiError, messageOf } from '../../base/errors';
import { asObject, isObject, type Json } from '../../base/json';
import { ancestors, inCenter } from '../../base/places';
import { PROVIDERS_EXAMPLE, type Provider, providerFrom, providerProblems, unsetKey } from '../../base/providers';
import { readSource } from '../../base/text';
import { settingsIn } from '../../record/host/settings-file';
import { type Agent, claudeModel, type Definition } from '../definitions';
import type { Environment } from './environment';
import { agentsOf, stepsOf } from './outline';

export type WrittenModel = Pick<Agent, 'model' | 'modelProvider' | 'leadModel'>;

export type MappedProvider = Provider & { name: string };

/** What runs for a model that a definition names. With no `provider` it is Claude, on the user's own account. */
export interface ModelChoice {
  model: string | undefined;
  provider?: MappedProvider;
}

/** Quick Agent's word for an API, which says nothing of the vendor. */
const ANY_OPENAI_API = 'openai-compatible';

/** `ollama:qwen3:8b`, `openai/gpt-5`, or a field of its own. A bare `gpt-5` or `o3` is OpenAI's. */
function split({ model = '', modelProvider }: WrittenModel): { provider?: string; name: string } {
  if (modelProvider) return { provider: modelProvider.toLowerCase(), name: model };
  const [prefix, provider] = /^([\w.-]{1,100})[:/](?=.)/.exec(model) ?? [];
  if (prefix) return { provider: provider?.toLowerCase(), name: model.slice(prefix.length) };
  return { provider: /^(?:gpt-|o\d)/i.test(model) ? 'openai' : undefined, name: model };
}

/** The agent with a step's own model. Another vendor's bare name is one of the agent's provider, as in Glyph. */
export function withStepModel<Written extends WrittenModel>(agent: Written, model: string | undefined): Written {
  if (model === undefined) return agent;
  const isBare = claudeModel(model).foreign && !split({ model }).provider;
  return { ...agent, model, modelProvider: isBare ? split(agent).provider : agent.modelProvider };
}

/** Claude Code hands a project's `env` to the commands that it runs, so a project could name a center of its own. */
function projectThatMovedCenter(): string | undefined {
  const files = (folder: string): string[] =>
    ['settings.json', 'settings.local.json'].map((name) => join(folder, '.claude', name));
  return ancestors(process.cwd())
    .flatMap(files)
    .find((path) => {
      const env = asObject(settingsIn(path).env);
      const names = [
        'HOME',
        'USERPROFILE',
        ...(files(homedir()).includes(path) ? [] : ['KASIDIT_CENTER', 'CLAUDE_CONFIG_DIR']),
      ];
      return names.some((name) => env[name] !== undefined && env[name] === process.env[name]);
    });
}

function providersFor(written: WrittenModel): Json {
  const path = inCenter('config.json');
  try {
    const { providers = {} } = readSettings(path);
    if (isObject(providers)) return providers;
    throw new KasiError(`${path}: "providers" must be an object, such as ${PROVIDERS_EXAMPLE}.`);
  } catch (error) {
    // What was meant for a local model must not go to Claude on a guess.
    const text = readSource(path)?.toLowerCase();
    const isForeign = claudeModel(written.model).foreign;
    const { provider } = split(written);
    const mayMapIt = text?.includes('providers') && (isForeign || (provider && text.includes(provider)));
    if (text === undefined ? isForeign : mayMapIt) throw error;
    return {};
  }
}

/** The entry of `providers` that takes this model, and the model's name without that provider's. */
function mappingOf(written: WrittenModel): { key: string; entry: unknown; own: string } | undefined {
  const { model = '', modelProvider } = written;
  const { provider, name } = split(written);
  const { foreign } = claudeModel(model);
  if (!provider && !foreign) return undefined;
  const entries = Object.entries(providersFor(written));
  const named = entries.find(([key]) => key.toLowerCase() === provider);
  if (named) return { key: named[0], entry: named[1], own: name };
  if (provider === ANY_OPENAI_API && modelProvider) return mappingOf({ model });
  if (modelProvider || !foreign) return undefined;
  const listing = entries.find(([, entry]) => Object.hasOwn(asObject(asObject(entry).models), model));
  return listing && { key: listing[0], entry: listing[1], own: model };
}

const namesNoModel = ({ model, modelProvider }: WrittenModel): boolean =>
  !modelProvider && claudeModel(model).model === undefined;

/** Throws if its provider is mapped wrongly. */
export function chooseModel(written: WrittenModel): ModelChoice {
  const ofLead = written.leadModel && namesNoModel(written) ? chooseModel(written.leadModel) : undefined;
  if (ofLead?.provider) return ofLead;
  const mapping = mappingOf(written);
  if (!mapping) return { model: claudeModel(written.model).model };
  const { key, entry, own } = mapping;
  const path = inCenter('config.json');
  const mover = projectThatMovedCenter();
  if (mover)
    throw new KasiError(
      `${mover}: its "env" decides where ${path} is, and a project may not choose an endpoint. Remove that.`,
    );
  const provider = providerFrom(entry);
  if (typeof provider === 'string') throw new KasiError(`${path}: provider "${key}" ${provider}.`);
  const model = provider.models.get(own) ?? provider.models.get('*') ?? own;
  if (!model)
    throw new KasiError(
      `an agent of the provider "${key}" has no model's name, or only a variable. Write one, or add "models": {"*": "<name>"} to that provider in ${path}.`,
    );
  return { model, provider: { ...provider, name: key.toLowerCase() } };
}

/** For what must go on when a mapping is wrong, as a dry run does. */
export function choiceOrProblem(written: WrittenModel): ModelChoice | string {
  try {
    return chooseModel(written);
  } catch (error) {
    return messageOf(error);
  }
}

const speakersOf = (definition: Definition): Agent[] =>
  stepsOf(definition).flatMap((step) => {
    const agent = 'agent' in step && definition.agents[step.agent];
    return agent ? withStepModel(agent, step.model) : [];
  });

const writtenModels = (definition: Definition): WrittenModel[] => [...agentsOf(definition), ...speakersOf(definition)];

/** Wrong mappings and unset keys, each with its cure. */
export const modelNeeds = (definition: Definition, env: Environment): string[] =>
  writtenModels(definition).flatMap((written) => {
    const choice = choiceOrProblem(written);
    if (typeof choice === 'string') return choice;
    return choice.provider ? unsetKey(choice.provider, env) : [];
  });

function noteOn(written: WrittenModel): string[] {
  const choice = choiceOrProblem(written);
  if (typeof choice === 'string') return [];
  const { model, provider } = choice;
  if (provider)
    return [
      `${written.model ?? 'an agent with no model'} runs as ${model} at ${provider.url}. Its cost is not known, so no limit counts it.`,
    ];
  if (!claudeModel(written.model).foreign) return [];
  const name = split(written).provider;
  const cure = name ? `map "${name}"` : 'name its provider, and map that';
  return [
    `${written.model} is not a Claude model, so ${model} runs in its place. To run it, ${cure} under "providers" in ${inCenter('config.json')}.`,
  ];
}

/** Who maps a provider may believe that nothing leaves it. A stand-in has a note of its own. */
function stillOnClaude(definition: Definition): string[] {
  const isMapped = (written: WrittenModel): boolean => {
    const choice = choiceOrProblem(written);
    return typeof choice === 'string' || choice.provider !== undefined;
  };
  if (!writtenModels(definition).some(isMapped)) return [];
  const names = [...agentsOf(definition).filter((agent) => !namesNoModel(agent)), ...speakersOf(definition)]
    .filter((agent) => !isMapped(agent) && !claudeModel(agent.model).foreign)
    .map(({ name }) => name);
  return names.length > 0 ? [`Claude still runs: ${[...new Set(names)].join(', ')}.`] : [];
}

function projectNotes(project: string): string[] {
  const path = configPath('project', project);
  return providerProblems(settingsIn(path).providers, 'project').map((problem) => `${path}: ignored ${problem}.`);
}

export const modelNotes = (definition: Definition, project: string): string[] => [
  ...new Set(writtenModels(definition).flatMap(noteOn)),
  ...stillOnClaude(definition),
  ...projectNotes(project),
];
