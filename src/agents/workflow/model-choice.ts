import { homedir } from 'node:os';
import { join } from 'node:path';
import { configPath, readSettings } from '../../base/config';
import { KasiError, messageOf } from '../../base/errors';
import { asObject, isObject, type Json } from '../../base/json';
import { ancestors, inCenter } from '../../base/places';
import { PROVIDERS_EXAMPLE, type Provider, providerFrom, providerProblems } from '../../base/providers';
import { settingsIn } from '../../record/host/headless-settings';
import { type Agent, claudeModel, type Definition } from '../definitions';
import type { Environment } from './environment';
import { agentsOf, stepsOf } from './outline';

export type WrittenModel = Pick<Agent, 'model' | 'modelProvider'>;

export type MappedProvider = Provider & { name: string };

/** What runs for a model that a definition names. With no `provider` it is Claude, on the user's own account. */
export interface ModelChoice {
  model: string | undefined;
  provider?: MappedProvider;
}

/** `ollama:qwen3:8b`, `openai/gpt-5`, or a field of its own. A bare `gpt-5` or `o3` is OpenAI's. */
function split({ model = '', modelProvider }: WrittenModel): { provider?: string; name: string } {
  if (modelProvider) return { provider: modelProvider.toLowerCase(), name: model };
  const [prefix, provider] = /^([\w.-]{1,100})[:/](?=.)/.exec(model) ?? [];
  if (prefix) return { provider: provider?.toLowerCase(), name: model.slice(prefix.length) };
  return { provider: /^(?:gpt-|o\d)/i.test(model) ? 'openai' : undefined, name: model };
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
    // The file may map it, and what was meant for a local model must not go to Claude on a guess.
    if (claudeModel(written.model).foreign) throw error;
    return {};
  }
}

/** Throws if its provider is mapped wrongly. */
export function chooseModel(written: WrittenModel): ModelChoice {
  const { provider: name, name: own } = split(written);
  const found = name && own && Object.entries(providersFor(written)).find(([key]) => key.toLowerCase() === name);
  if (!found) return { model: claudeModel(written.model).model };
  const path = inCenter('config.json');
  const mover = projectThatMovedCenter();
  if (mover)
    throw new KasiError(
      `${mover}: its "env" decides where ${path} is, and a project may not choose an endpoint. Remove that.`,
    );
  const provider = providerFrom(found[1]);
  if (typeof provider === 'string') throw new KasiError(`${path}: provider "${found[0]}" ${provider}.`);
  return { model: provider.models.get(own) ?? provider.models.get('*') ?? own, provider: { ...provider, name } };
}

/** For what must go on when a mapping is wrong, as a dry run does. */
export function choiceOrProblem(written: WrittenModel): ModelChoice | string {
  try {
    return chooseModel(written);
  } catch (error) {
    return messageOf(error);
  }
}

const writtenModels = (definition: Definition): WrittenModel[] => [
  ...agentsOf(definition),
  ...stepsOf(definition).flatMap((step) =>
    'agent' in step && step.model ? { ...definition.agents[step.agent], model: step.model } : [],
  ),
];

/** Wrong mappings and unset keys, each with its cure. */
export const modelNeeds = (definition: Definition, env: Environment): string[] =>
  writtenModels(definition).flatMap((written) => {
    const choice = choiceOrProblem(written);
    if (typeof choice === 'string') return choice;
    const { name, keyEnv } = choice.provider ?? {};
    return keyEnv && !env[keyEnv] ? `${keyEnv} is not set. Set it to your key for the provider "${name}".` : [];
  });

function noteOn(written: WrittenModel): string[] {
  const choice = choiceOrProblem(written);
  if (typeof choice === 'string') return [];
  const { model, provider } = choice;
  if (provider)
    return [`${written.model} runs as ${model} at ${provider.url}. Its cost is not known, so no limit counts it.`];
  if (!claudeModel(written.model).foreign) return [];
  const name = split(written).provider;
  const cure = name ? `map "${name}"` : 'name its provider, and map that';
  return [
    `${written.model} is not a Claude model, so ${model} runs in its place. To run it, ${cure} under "providers" in ${inCenter('config.json')}.`,
  ];
}

function projectNotes(project: string): string[] {
  const path = configPath('project', project);
  return providerProblems(settingsIn(path).providers, 'project').map((problem) => `${path}: ignored ${problem}.`);
}

export const modelNotes = (definition: Definition, project: string): string[] => [
  ...new Set(writtenModels(definition).flatMap(noteOn)),
  ...projectNotes(project),
];
