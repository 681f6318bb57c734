import { KasiError, messageOf } from '../../base/errors';
import { redact } from '../../base/redact';
import { timestamp } from '../../base/words';
import type { Definition, Json } from '../definitions';
import { AwaitingApproval } from './approvals';
import { STICKY } from './converse';
import { Data } from './data';
import type { Approval } from './events';
import { Walk } from './flow';
import { keepSticky, stickyConversation } from './kept-conversations';
import { missingNeeds, notesOf } from './needs';
import { flowOf } from './outline';
import { type RunRecord, type ShownStep, type Status, shownStep, unsupportedIn } from './record';
import { stopLeftovers } from './roster';
import { AwaitingAnswer, Run, type RunOptions, Waiting } from './run';
import { asText, evaluate, render } from './values';

export interface RunResult {
  ok: boolean;
  output: Json;
  steps: ShownStep[];
  id: string;
  status: Exclude<Status, 'running'>;
  /** How many claims were unsupported. */
  unsupported: number;
  /** Dollars, with failed steps and every resumption. */
  cost: number;
  notes: string[];
  record: string;
  error?: string;
  /** What a pending run waits to have approved. */
  approval?: Approval;
  /** What a pending run waits to have answered. */
  question?: string;
}

async function walk(run: Run, note: (text: string) => void): Promise<Json> {
  const { definition, record, options } = run;
  const { trigger, stickySession } = definition;
  const lacks = missingNeeds(definition, run.env);
  if (lacks.length > 0) throw new KasiError(lacks.join(' '));
  if (await stopLeftovers(definition.path))
    note('a killed run of this definition was still at work, and has been stopped.');
  for (const text of await run.spending.load()) note(text);
  const { start } = record.head;
  const triggered = trigger && start.payload !== undefined;
  const input = triggered ? await render(trigger, new Data(start, run.env)) : (start.input ?? start.payload ?? null);
  const data = new Data({ ...start, input }, run.env);
  if (input !== null) data.apply({ message: { role: 'user', text: asText(input) } });
  const earlier = stickySession === undefined ? undefined : stickyConversation(options.project, stickySession);
  if (earlier) run.conversations.set(STICKY, earlier);
  const { steps, output } = flowOf(definition);
  await new Walk(run).all(steps, data);
  const conversation = run.conversations.get(STICKY);
  if (stickySession !== undefined && conversation) keepSticky(options.project, stickySession, conversation);
  return output ? evaluate(output, data) : data.previous;
}

/** Starts or continues the run of a trusted definition. Every ending is in the result and in the record. */
export async function execute(
  definition: Definition,
  record: RunRecord,
  scripts: Record<string, string>,
  options: RunOptions,
): Promise<RunResult> {
  record.claim({ name: definition.name, project: options.project });
  options.report({ type: 'run', id: record.head.id });
  const untriggered = definition.trigger && !definition.flow && record.head.start.payload === undefined;
  const notes = [
    ...notesOf(definition, options.project),
    ...(untriggered ? ['the webhook prompt is not used, as no --payload was given.'] : []),
  ];
  for (const text of notes) options.report({ type: 'note', text });
  const note = (text: string): void => {
    notes.push(text);
    options.report({ type: 'note', text });
  };
  const run = new Run(definition, record, options, scripts);
  const ending = await walk(run, note).then(
    (output) => ({ status: 'done' as const, output, error: undefined, approval: undefined, question: undefined }),
    (error: unknown) => ({
      status: error instanceof Waiting ? ('pending' as const) : ('failed' as const),
      output: null,
      error: redact(messageOf(error)),
      approval: error instanceof AwaitingApproval ? error.approval : undefined,
      question: error instanceof AwaitingAnswer ? error.question : undefined,
    }),
  );
  await run.close();
  record.update({ ...ending, ended: timestamp() });
  const steps = run.steps.map(shownStep);
  return {
    ok: ending.status === 'done',
    ...ending,
    steps,
    id: record.head.id,
    unsupported: unsupportedIn(steps),
    cost: record.cost,
    notes,
    record: record.path,
  };
}
