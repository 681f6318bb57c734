import { mkdirSync } from 'node:fs';
import { KasiError } from '../../base/errors';
import type { Headless, Member } from '../../record/host/headless';
import type { Agent, Definition, Step } from '../definitions';
import type { Data } from './data';
import { canShareSession, type Grant, grantOf, safeName } from './grants';
import { chooseModel, type ModelChoice, type WrittenModel, withStepModel } from './model-choice';
import { notebookPrompt, withNotebook } from './notebook';
import { placesOfAgent } from './places';
import type { Run } from './run';
import { withOwnTools } from './tools/grant';
import { render } from './values';

export type ModelStep = Extract<Step, { agent: string }>;

/** An agent, ready to be asked, with those that it may turn to. */
export interface Team {
  session: Pick<Headless, 'main' | 'subagents' | 'allow' | 'deny' | 'ask' | 'servers'>;
  /** Its name in the definition, by which a contract may bind it. */
  name: string;
  cwd: string;
  model: WrittenModel;
  choice: ModelChoice;
  seconds?: number;
  /** Settings of the host that only a variable makes. */
  env?: Record<string, string>;
  /** Keys of agents, by the name that the model is told. */
  handoffs: Map<string, string>;
  /** Sub-agents that need a session of their own, because in the host's they would share their rights. */
  consultants: Map<string, string>;
}

/** Stands for the user among those whom an agent may ask. No agent has an empty key. */
export const USER = '';

export function agentOf({ agents }: Definition, key: string): Agent {
  const agent = Object.hasOwn(agents, key) ? agents[key] : undefined;
  if (!agent) throw new KasiError(`the definition has no agent "${key}".`);
  return agent;
}

export const paragraphs = (...texts: (string | undefined)[]): string =>
  texts.filter((text) => text?.trim()).join('\n\n');

/** Keys by name. Names in other scripts can come out alike, and are then numbered. */
function named(definition: Definition, keys: string[] = []): Map<string, string> {
  const names = new Map<string, string>();
  for (const [index, key] of keys.entries()) {
    const name = safeName(agentOf(definition, key).name);
    names.set(names.has(name) ? `${name}_${index}` : name, key);
  }
  return names;
}

function offer(heading: string, names: Map<string, string>, definition: Definition): string {
  const rows = [...names].map(([name, key]) => `- ${name}: ${agentOf(definition, key).description}`);
  return rows.length > 0 ? `${heading}\n${rows.join('\n')}` : '';
}

async function memberOf(name: string, agent: Agent, grant: Grant, data: Data): Promise<Member> {
  const skills = (agent.skills ?? []).map((skill) => `- ${skill.name} (${skill.path}): ${skill.description}`);
  return {
    name,
    description: agent.description,
    prompt:
      paragraphs(
        await render(agent.prompt, data),
        notebookPrompt(agent),
        skills.length > 0 ? `Skills. Read one's file when the task calls for it:\n${skills.join('\n')}` : '',
        agent.folders && `Your file tools reach only: ${agent.folders.map(({ path }) => path).join(', ') || 'nothing'}`,
      ) || 'Do what the message asks.',
    tools: grant.tools,
    model: chooseModel(agent).model,
    effort: agent.effort,
    maxTurns: agent.maxTurns,
  };
}

function prepared(agent: Agent, run: Run): Grant {
  for (const path of placesOfAgent(agent)) run.unmoved(path);
  if (agent.cwd) mkdirSync(agent.cwd, { recursive: true });
  return withNotebook(grantOf(agent, run.cwd), agent, run.options.project);
}

/** What the host's own sub-agents cannot be given. */
const needsOwnSession = (agent: Agent): boolean =>
  [
    agent.subagents?.length,
    agent.handoffs?.length,
    agent.outputSchema,
    agent.prefix,
    agent.suffix,
    agent.asksUser,
    agent.gatedStep,
  ].some(Boolean);

export async function teamOf(
  call: Pick<ModelStep, 'agent' | 'model' | 'instructions' | 'system'> & Pick<Agent, 'leadModel'>,
  data: Data,
  run: Run,
): Promise<Team> {
  const { definition } = run;
  const own = agentOf(definition, call.agent);
  const agent = {
    ...withStepModel(own, call.model),
    leadModel: call.leadModel ?? own.leadModel,
    prompt: [...(call.instructions ?? own.prompt), '\n\n', ...(call.system ?? [])],
  };
  const grant = await withOwnTools(prepared(agent, run), agent, data, run);
  const grants = [grant];
  const choice = chooseModel(agent);
  const subagents: Member[] = [];
  const consultants = new Map<string, string>();
  for (const [name, key] of named(definition, agent.subagents)) {
    const helper = agentOf(definition, key);
    const theirs = await withOwnTools(prepared(helper, run), helper, data, run);
    // A session has one endpoint. A helper that names no model takes its lead's.
    const wanted = chooseModel(helper);
    const elsewhere = wanted.model !== undefined && wanted.provider?.name !== choice.provider?.name;
    const isApart = elsewhere || needsOwnSession(helper) || run.spending.hasOwnLimit(helper.name);
    if (isApart || !canShareSession([...grants, theirs])) consultants.set(name, key);
    else {
      grants.push(theirs);
      subagents.push(await memberOf(name, helper, theirs, data));
    }
  }
  const handoffs = named(definition, agent.handoffs);
  const main = await memberOf('kasi-step', agent, grant, data);
  main.prompt = paragraphs(
    main.prompt,
    offer(
      'To have one of these agents do a task, reply with the line "ASK: <name>", then the task, and nothing else. Its answer will be the next message.',
      consultants,
      definition,
    ),
    offer(
      'To hand the conversation over to one of these agents, end your reply with the line "HANDOFF: <name>".',
      handoffs,
      definition,
    ),
  );
  if (agent.asksUser) {
    // No agent's name has a dot.
    const name = consultants.has('user') ? 'user.' : 'user';
    consultants.set(name, USER);
    main.prompt += `\n\nTo ask the user something, reply with the line "ASK: ${name}", then the question, with all that they must see to answer it: they are shown only that reply. Their answer will be the next message.`;
  }
  const all = (list: 'allow' | 'deny' | 'ask'): string[] => [...new Set(grants.flatMap((one) => one[list]))];
  const servers = Object.fromEntries(grants.flatMap((one) => Object.entries(one.servers)));
  const session = { main, subagents, allow: all('allow'), deny: all('deny'), ask: all('ask'), servers };
  const ms = agent.commandTimeoutMs?.toString();
  return {
    session,
    name: agent.name,
    cwd: grant.cwd,
    model: agent,
    choice,
    seconds: agent.timeoutSeconds,
    env: ms ? { BASH_DEFAULT_TIMEOUT_MS: ms, BASH_MAX_TIMEOUT_MS: ms } : undefined,
    handoffs,
    consultants,
  };
}

/** The step's prompt, after the earlier messages that it is to see. */
export async function messageOf({ prompt, memory }: ModelStep, data: Data): Promise<string> {
  const { from = [], limit = Infinity } = memory ?? {};
  const chosen = data.messages.filter(({ step }) => from === 'all' || (step !== undefined && from.includes(step)));
  const rows = chosen
    .slice(Math.max(0, chosen.length - limit))
    .map(({ role, text }) => `<${role}>\n${text}\n</${role}>`);
  return paragraphs(rows.length > 0 ? `The conversation so far:\n${rows.join('\n')}` : '', await render(prompt, data));
}
