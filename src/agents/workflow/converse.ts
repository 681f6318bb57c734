import { KasiError } from '../../base/errors';
import type { Json, Schema, Step } from '../definitions';
import { stepApproval } from './approval-text';
import { requireApproval } from './approvals';
import { ask } from './ask';
import type { Data } from './data';
import type { WrittenModel } from './model-choice';
import type { Conversation, Outcome } from './record';
import type { Run } from './run';
import { agentOf, messageOf, paragraphs, type Team, teamOf, USER } from './team';
import { nextSpeaker, recapOf, type Thread, worksSoFar } from './thread';
import { asText } from './values';
import { verdictsOf } from './verdicts';

type PromptStep = Extract<Step, { kind: 'prompt' }>;

/** Where steps that name no session talk. Only a sticky run keeps it. */
export const STICKY = '';

interface Turn
  extends Pick<PromptStep, 'id' | 'agent' | 'model' | 'instructions' | 'system' | 'schema' | 'turns' | 'retries'> {
  message: string;
  leadModel?: WrittenModel;
  /** The user approved this agent's turn when it began. */
  goesOn?: boolean;
  conversation?: Conversation;
  /** Only for an agent that answers the user of a chat. */
  thread?: Thread;
}

const textsIn = (value: Json): string[] => {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
};

/** The agent that a line such as `HANDOFF: billing` names, with any Markdown around it. */
function addressee(line: string | undefined, word: string, names: Map<string, string>): string | undefined {
  const [first, name = '', ...rest] = (line ?? '').split(/[\s:*`"]+/).filter(Boolean);
  if (first !== word || rest.length > 0 || names.size === 0) return undefined;
  const key = names.get(name);
  if (key === undefined)
    throw new KasiError(
      `an agent turned to "${name.slice(0, 80)}", but may turn only to: ${[...names.keys()].join(', ')}.`,
    );
  return key;
}

/** An answer that must fit a schema cannot be a hand-off, so the choice is made first, in free text. */
const hasOthers = ({ handoffs, consultants }: Team): boolean => handoffs.size + consultants.size > 0;

async function speak(turn: Turn, team: Team, schema: Schema | undefined, data: Data, run: Run): Promise<Outcome> {
  const agent = agentOf(run.definition, turn.agent);
  const { work, ...said } = await run.unit({ id: turn.id, kind: 'prompt', retries: turn.retries }, async () => {
    if (agent.gatedStep && !turn.goesOn)
      await requireApproval(stepApproval(turn.id, agent, team.session.main.prompt, turn.message), run);
    const message = paragraphs(recapOf(turn.thread, turn.conversation), turn.message);
    const outcome = await ask({ ...turn, message, team, schema }, run);
    const answer = textsIn(outcome.output).join('\n\n');
    const { thread } = run.options;
    const told = thread ? undefined : `${team.session.main.prompt}\n${turn.message}`;
    return {
      ...outcome,
      claims: await verdictsOf(outcome.work, answer, told, worksSoFar(thread, data.works)),
    };
  });
  data.apply({ work });
  if (said.conversation) turn.thread?.answered({ agent: turn.agent, conversation: said.conversation });
  return said;
}

/** An agent's turn, with those of the agents that it asks or hands over to. Each is a step of the record. */
async function take(turn: Turn, data: Data, run: Run): Promise<Outcome> {
  const agent = agentOf(run.definition, turn.agent);
  const team = await teamOf(turn, data, run);
  const schema = turn.schema ?? agent.outputSchema;
  const idOf = (key: string): string => `${turn.id.split(' > ')[0]} > ${agentOf(run.definition, key).name}`;
  let next = { ...turn, message: paragraphs(agent.prefix, turn.message, agent.suffix) };
  for (;;) {
    const outcome = await speak(next, team, hasOthers(team) ? undefined : schema, data, run);
    if (!hasOthers(team) || outcome.output === null) return outcome;
    const { conversation } = outcome;
    const lines = asText(outcome.output).trim().split('\n');
    const successor = addressee(lines.at(-1), 'HANDOFF', team.handoffs);
    if (successor !== undefined) {
      const note = lines.slice(0, -1).join('\n').trim();
      const message = paragraphs(turn.message, note && `${agent.name}, who hands this over to you, said:\n${note}`);
      const last = await take(
        {
          id: idOf(successor),
          agent: successor,
          leadModel: team.model,
          message,
          schema: turn.schema,
          thread: turn.thread,
        },
        data,
        run,
      );
      return { ...last, conversation };
    }
    const at = lines.findIndex((line) => addressee(line, 'ASK', team.consultants) !== undefined);
    const consultant = addressee(lines[at], 'ASK', team.consultants);
    if (consultant === undefined) {
      const message = 'Give that answer as structured output.';
      return schema ? speak({ ...turn, conversation, message, goesOn: true }, team, schema, data, run) : outcome;
    }
    const task = lines.slice(at + 1).join('\n');
    if (consultant === USER) {
      // What comes before the line is often the very thing to approve.
      const question = paragraphs(lines.slice(0, at).join('\n').trimEnd(), task);
      run.options.report({ type: 'message', text: question });
      const answer = await run.hold(turn.id, question);
      next = { ...turn, conversation, goesOn: true, message: `The user's answer:\n${answer}` };
      continue;
    }
    const advice = await take(
      { id: idOf(consultant), agent: consultant, leadModel: team.model, message: task },
      data,
      run,
    );
    next = { ...turn, conversation, goesOn: true, message: `Its answer:\n${asText(advice.output)}` };
  }
}

export async function converse(step: PromptStep, data: Data, run: Run): Promise<Outcome> {
  const session = step.session ?? (run.definition.stickySession === undefined ? undefined : STICKY);
  const conversation = session === undefined ? undefined : run.conversations.get(session);
  const { thread } = run.options;
  const speaker = nextSpeaker(step, thread, run.definition);
  const wasHandedOver = speaker.agent !== undefined && speaker.agent !== step.agent;
  const leadModel = wasHandedOver ? agentOf(run.definition, step.agent) : undefined;
  const outcome = await take(
    { ...step, leadModel, message: await messageOf(step, data), conversation, thread, ...speaker },
    data,
    run,
  );
  if (session !== undefined && outcome.conversation) run.conversations.set(session, outcome.conversation);
  return outcome;
}
