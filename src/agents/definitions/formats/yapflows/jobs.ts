import { z } from 'zod';
import { checkPinned } from '../../advice';
import type { Agent, Definition } from '../../model';
import { quoted, suggest } from '../../problems';
import { defineFormat } from '../../reader';
import type { Reading } from '../../reading';
import { templateOf } from '../placeholders';
import { agentOf } from './agent';
import { sureOf } from './detect';
import { boundsOf, environmentsOf, listed, toolsOf } from './home';
import { type Job, OLD_TASK, OLD_TRIGGER, TASK, TRIGGER, taskOf, triggerOf } from './job-file';

/** The one agent that the Markdown generation brings with it. */
const BUILT_IN = 'assistant';

const isBuiltIn = (job: Job, file: Reading): boolean =>
  job.agent === BUILT_IN && job.environment === undefined && !listed(file, 'agents').includes(`${BUILT_IN}.md`);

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

async function workerOf(job: Job, file: Reading): Promise<{ agent?: Agent; notes?: string[] }> {
  if (isBuiltIn(job, file)) return { agent: agentOf(BUILT_IN, 'You are a helpful assistant.', {}, file) };
  const path = findAgent(job, file);
  if (path === undefined) return {};
  const { agents, notes } = await file.load(path, 'yapflows-agent');
  const [agent] = Object.values(agents);
  const environments = job.environment === undefined ? [] : environmentsOf(file);
  const environment = environments.find(({ id }) => id === job.environment) ?? environments[0];
  const settings = environment && {
    model: environment.model,
    modelProvider: environment.provider_id,
    tools: toolsOf(environment.provider_id),
  };
  return { agent: agent && { ...agent, ...settings }, notes };
}

async function map(job: Job, file: Reading): Promise<Definition> {
  const { name, agent: key, cron, enabled = true, target } = job;
  const { agent, notes } = await workerOf(job, file);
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
    notes,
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
