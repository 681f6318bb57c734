import { z } from 'zod';
import { checkPinned, checkSlips } from '../../advice';
import type { Agent, Definition } from '../../model';
import { quoted, suggest } from '../../problems';
import { defineFormat } from '../../reader';
import type { Reading } from '../../reading';
import { templateOf } from '../placeholders';
import { agentOf } from './agent';
import { sureOf } from './detect';
import { boundsOf, environmentsOf, namesIn, toolsOf } from './home';

/** A task or a trigger of either generation. */
interface Job {
  name: string;
  agent: string;
  agentField: string;
  prompt: string;
  model?: string | null;
  /** Undefined for Markdown, which has no environments. */
  environment?: string | null;
  cron?: string;
  enabled?: boolean;
  session?: string;
  target?: string | null;
}

const optional = z.string().nullish();
const flag = z.union([z.boolean(), z.stringbool(), z.literal([0, 1]).transform(Boolean)]).optional();
const MARKDOWN = { agent: z.string(), model: optional };
const JSON_FIELDS = { name: z.string(), agent_id: z.string(), environment_id: optional };

const OLD_TASK = z.looseObject({ ...MARKDOWN, cron: z.string(), enabled: flag, sticky_session: flag });
const OLD_TRIGGER = z.looseObject(MARKDOWN);
const TRIGGER = z.looseObject({ ...JSON_FIELDS, prompt_template: z.string() });
const TASK = z.looseObject({
  ...JSON_FIELDS,
  cron: z.string(),
  prompt: z.string(),
  enabled: flag,
  session_mode: z.enum(['new', 'fixed']).optional(),
  session_alias: optional,
  target_session_alias: optional,
});

/** The one agent that the Markdown generation brings with it. */
const BUILT_IN = 'assistant';

function parse<T>(schema: z.ZodType<T> & { shape: object }, file: Reading): T | undefined {
  checkSlips(file, file.data, Object.keys(schema.shape));
  return file.parse(schema, file.data);
}

function taskOf(file: Reading): Job | undefined {
  const { shape, stem, body } = file.source;
  if (shape === 'markdown') {
    const task = parse(OLD_TASK, file);
    if (!task) return undefined;
    const { agent, model, cron, enabled, sticky_session } = task;
    return {
      name: stem,
      agent,
      agentField: 'agent',
      prompt: body,
      model,
      cron,
      enabled,
      session: sticky_session ? stem : undefined,
    };
  }
  const task = parse(TASK, file);
  if (!task) return undefined;
  const { name, agent_id: agent, prompt, environment_id: environment = null, cron, enabled } = task;
  const session = task.session_mode === 'fixed' ? task.session_alias || name : undefined;
  return {
    name,
    agent,
    agentField: 'agent_id',
    prompt,
    environment,
    cron,
    enabled,
    session,
    target: task.target_session_alias,
  };
}

function triggerOf(file: Reading): Job | undefined {
  const { shape, stem, body } = file.source;
  if (shape === 'markdown') {
    const trigger = parse(OLD_TRIGGER, file);
    return (
      trigger && {
        name: stem,
        agent: trigger.agent,
        agentField: 'agent',
        prompt: body,
        model: trigger.model,
        session: `trigger-${stem}`,
      }
    );
  }
  const trigger = parse(TRIGGER, file);
  if (!trigger) return undefined;
  const { name, agent_id: agent, prompt_template: prompt, environment_id: environment = null } = trigger;
  return { name, agent, agentField: 'agent_id', prompt, environment, session: `trigger-${name}` };
}

const isBuiltIn = (job: Job, file: Reading): boolean =>
  job.agent === BUILT_IN && job.environment === undefined && !namesIn(file, 'agents').includes(`${BUILT_IN}.md`);

const findAgent = (job: Job, file: Reading): string | undefined =>
  file.locate(`agents/${job.agent}.md`, [job.agentField], boundsOf(file));

async function check(job: Job, file: Reading): Promise<void> {
  checkPinned(file, ['model'], job.model);
  if (!isBuiltIn(job, file)) findAgent(job, file);
  if (!job.prompt.trim()) file.warn({ line: file.source.bodyLine }, 'has an empty prompt', 'Write one.');
  const known = job.environment ? environmentsOf(file).map(({ id }) => id) : [];
  if (job.environment && !known.includes(job.environment))
    file.warn(
      ['environment_id'],
      `${quoted(job.environment)} is not found, so the first is used`,
      suggest(job.environment, known),
    );
  if (job.cron === undefined) return;
  const { CronPattern } = await import('croner');
  try {
    new CronPattern(job.cron.slice(0, 200));
  } catch {
    file.warn(
      ['cron'],
      `${quoted(job.cron)} is no cron expression, so the task never runs`,
      'Write five fields, as in "0 9 * * 1-5".',
    );
  }
}

async function workerOf(job: Job, file: Reading): Promise<Agent | undefined> {
  if (isBuiltIn(job, file)) return agentOf(BUILT_IN, 'You are a helpful assistant.', {}, file);
  const path = findAgent(job, file);
  const agent = path === undefined ? undefined : Object.values((await file.load(path, 'yapflows-agent')).agents)[0];
  const environments = job.environment === undefined ? [] : environmentsOf(file);
  const environment = environments.find(({ id }) => id === job.environment) ?? environments[0];
  return agent && environment ? { ...agent, model: environment.model, tools: toolsOf(environment.provider_id) } : agent;
}

async function map(job: Job, file: Reading): Promise<Definition> {
  const { name, agent: key, cron, enabled = true, target } = job;
  const agent = await workerOf(job, file);
  const prompt = templateOf(job.prompt.trim(), /\{\{(payload|target_session_alias)\}\}/g, (word) => {
    if (word === 'payload') return cron === undefined ? { path: ['input'], missing: '' } : undefined;
    return target ? [target] : undefined;
  });
  const common = {
    path: file.source.path,
    name,
    description: '',
    agents: agent ? { [key]: { ...agent, model: job.model ?? agent.model } } : {},
    stickySession: job.session,
    unsupported: agent ? [] : [`the agent ${quoted(key)}, which has no file in agents/`],
  };
  const flow = { steps: agent ? [{ kind: 'prompt' as const, id: name, agent: key, prompt }] : [] };
  // The event becomes the input, so that the prompt is the same however the event is given.
  if (cron === undefined)
    return { ...common, format: 'yapflows-trigger', main: agent && key, flow, trigger: [{ path: ['payload'] }] };
  return { ...common, format: 'yapflows-task', flow, schedule: { when: { cron }, enabled } };
}

const common = { dialect: '1.1' as const, schema: z.custom<Job>(), check, map };

export const yapflowsTask = defineFormat({
  ...common,
  name: 'yapflows-task',
  detect: (source) => sureOf(source, 'tasks', [OLD_TASK, TASK]),
  extract: taskOf,
});

export const yapflowsTrigger = defineFormat({
  ...common,
  name: 'yapflows-trigger',
  detect: (source) => sureOf(source, 'triggers', [OLD_TRIGGER, TRIGGER]),
  extract: triggerOf,
});
