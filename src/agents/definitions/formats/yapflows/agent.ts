import { basename } from 'node:path';
import { z } from 'zod';
import { asString } from '../../../../base/json';
import { checkPinned, checkSlips } from '../../advice';
import type { Agent } from '../../model';
import { quoted, suggest } from '../../problems';
import { defineFormat, SURE } from '../../reader';
import type { Reading } from '../../reading';
import { singleAgent } from '../../single-agent';
import { ENVIRONMENT, environmentsOf, liesInHome, notebookOf, PROVIDERS, skillsOf, toolsOf } from './home';

const AGENT = z.looseObject({
  name: z.string().nullish(),
  color: z.string().nullish(),
  avatar_url: z.string().nullish(),
  provider: z.unknown().optional(),
  model: z.unknown().optional(),
});

const isProvider = (value: unknown): boolean => PROVIDERS.some((provider) => provider === value);

/** An agent that names no provider takes the first environment. */
export function agentOf(id: string, prompt: string, written: z.infer<typeof AGENT>, file: Reading): Agent {
  const [fallback] = environmentsOf(file);
  const own = isProvider(written.provider) || !fallback;
  return {
    name: id,
    description: written.name ?? id,
    prompt: [prompt.trim()],
    model: own ? asString(written.model) : fallback.model,
    modelProvider: own ? asString(written.provider) : fallback.provider_id,
    tools: toolsOf(own ? written.provider : fallback.provider_id),
    skills: skillsOf(file),
    notebook: notebookOf(file),
  };
}

export const yapflowsAgent = defineFormat({
  name: 'yapflows-agent',
  dialect: '1.1',
  detect(source) {
    const { shape, data, folder, slashed, fileName } = source;
    if (shape !== 'markdown' || !fileName.endsWith('.md') || slashed.includes('/.claude/')) return SURE.not;
    const keys = Object.keys(data);
    const onlyOurs = keys.every((key) => key in AGENT.shape);
    if (isProvider(data.provider) && (onlyOurs || basename(folder) === 'agents')) return SURE.certain;
    if ((onlyOurs || slashed.includes('/.yapflows/')) && liesInHome(source, 'agents')) return SURE.certain;
    const marked = 'avatar_url' in data || 'provider' in data || /^#[\da-f]{6}$/i.test(asString(data.color) ?? '');
    const named = keys.length > 0 && !('model' in data) && liesInHome(source, 'agents', 1);
    return onlyOurs && (marked || named) ? SURE.likely + 1 : SURE.not;
  },
  schema: AGENT,
  check(agent, file) {
    checkSlips(file, agent, Object.keys(AGENT.shape));
    checkPinned(file, ['model'], asString(agent.model));
    if (agent.color === null) file.warn(['color'], 'is empty, since # opens a comment', 'Put it in quotes.');
    if (!file.source.body.trim()) file.warn({ line: file.source.bodyLine }, 'has no system prompt', 'Write one here.');
    if (agent.provider !== undefined && !isProvider(agent.provider))
      file.warn(['provider'], `${quoted(agent.provider)} is no provider`, suggest(agent.provider, PROVIDERS));
    if ('provider' in agent !== 'model' in agent)
      file.warn(['provider' in agent ? 'model' : 'provider'], 'is missing', 'Give provider and model, or neither.');
    // Read for their warnings: a run would go on without them.
    environmentsOf(file);
    notebookOf(file);
  },
  map(written, file) {
    const { stem, body } = file.source;
    return singleAgent(file, 'yapflows-agent', agentOf(stem, body, written, file));
  },
});

export const yapflowsEnvironment = defineFormat({
  name: 'yapflows-environment',
  dialect: '1.2',
  detect(source) {
    const { data, fileName, folder } = source;
    if (!/\.json$/i.test(fileName) || 'messages' in data) return SURE.not;
    const fields = Object.keys(ENVIRONMENT.shape).filter((key) => key in data).length;
    const placed = liesInHome(source, 'environments') || (basename(folder) === 'environments' && fields >= 3);
    return placed || (isProvider(data.provider_id) && fields >= 3) ? SURE.certain : SURE.not;
  },
  schema: ENVIRONMENT,
  check: ({ model }, file) => checkPinned(file, ['model'], model),
});
