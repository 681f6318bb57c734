import { KasiError } from '../../base/errors';
import type { Work } from '../../record/host/joined-transcript';
import type { Definition, Json } from '../definitions';
import {
  type Approve,
  asText,
  isDialogue,
  narrowed,
  prepare,
  type RunOptions,
  RunRecord,
  type Speaker,
  stepsOf,
  type Tools,
  visitKey,
  Waiting,
} from '../workflow';
import { threadOf, withCopies, withWork } from './history';
import { withMentions } from './mentions';
import { Speech } from './speech';
import type { ChatHead, KeptTurn } from './store';

export interface TurnOptions extends Omit<RunOptions, 'project' | 'answer' | 'thread'> {
  /** Added to the chat's own, from this turn on. */
  slots?: Record<string, Json>;
  tools?: Tools;
}

interface Occasion {
  head: ChatHead;
  definition: Definition;
  earlier: KeptTurn[];
  message: string | null;
  trust: Approve;
  /** Keeps what must outlive a crash. */
  update(changes: Partial<KeptTurn>): void;
}

/** Such a flow leads the conversation: the whole chat is one run of it, and each message answers a hold. */
export const leads = (definition: Definition, member?: string): boolean =>
  stepsOf(narrowed(definition, member)).some(({ hold }) => hold);

/** The run that the message belongs to, if it is not a new one. */
function runToContinue(earlier: KeptTurn[], isLed: boolean): RunRecord | undefined {
  const last = earlier.findLast(({ run }) => run);
  if (last?.run === undefined || !(isLed || last.status === 'pending')) return undefined;
  // An agent's question lapses with its run, and the chat goes on.
  if (!isLed && !RunRecord.isKept(last.run)) return undefined;
  const record = RunRecord.open(last.run);
  if (isLed && record.head.status === 'done')
    throw new KasiError('this chat has ended, as its flow has. Start another.');
  // Waiting for an approval is not waiting for a message.
  return isLed || awaitsAnswer(record) ? record : undefined;
}

function awaitsAnswer(record: RunRecord): boolean {
  const latest = new Map(record.steps().map((step) => [visitKey(step), step]));
  return [...latest.values()].some(({ kind, status }) => kind === 'hold' && status !== 'done');
}

export async function takeTurn(
  occasion: Occasion,
  { slots: added, tools, ...options }: TurnOptions,
): Promise<Partial<KeptTurn>> {
  const { head, definition, earlier, message, trust, update } = occasion;
  const { id, member } = head;
  const note = (text: string): void => options.report({ type: 'note', text });
  const isLed = leads(definition, member);
  const continued = runToContinue(earlier, isLed);
  const text = message === null ? undefined : withMentions(message, definition, note);
  const slots = Object.assign({}, head.slots, ...earlier.map((turn) => turn.slots), added);
  if (continued) continued.head.start.slots = { ...slots, ...continued.head.start.slots };
  const start = { input: isLed ? null : (text ?? null), slots, member };
  const ready = await prepare(definition, continued ?? start, head, trust, tools);
  update({ run: ready.id, slots: added });

  let answer = (continued ? awaitsAnswer(continued) : isLed) ? text : undefined;
  if (continued && text !== undefined && answer === undefined)
    note('the last turn was cut short, so it is taken up again. This message answers nothing, and is not passed on.');
  let speaker: Speaker | undefined;
  const speech = new Speech((kind) => isLed && (kind === 'say' || kind === 'prompt'), options.report);
  let works: Work[] = [];
  const paid = continued?.cost ?? 0;
  const result = await ready.go({
    ...options,
    report(event) {
      if (event.type === 'end' && !event.replayed && event.step.work) works = withWork(works, event.step.work);
      speech.hear(event);
    },
    thread: {
      ...threadOf(earlier, ready.id),
      answered: (one) => (speaker = one),
      began(work) {
        works = withWork(works, work);
        update({ works: works.filter((one) => 'session' in one) });
      },
    },
    async answer() {
      const given = answer;
      answer = undefined;
      if (given === undefined) throw new Waiting('it waits for your next message.');
      return given;
    },
  });

  const steps = result.steps.filter((step) => !speech.replayed.has(visitKey(step)));
  const claims = steps.flatMap((step) => step.claims ?? []);
  const refusals = steps.flatMap((step) => step.refusals ?? []);
  const record = RunRecord.open(ready.id);
  const output = result.output === null ? '' : asText(result.output);
  const isDirect = isDialogue(narrowed(definition, member));
  const isWaiting = result.status === 'pending' && awaitsAnswer(record);
  const hasFailed = !result.ok && !isWaiting;
  return {
    reply: (result.ok && !isLed && output) || speech.parts.join('\n\n'),
    ...(result.ok && isDirect && speaker && { speaker, agent: definition.agents[speaker.agent]?.name }),
    status: hasFailed ? (options.signal?.aborted ? 'interrupted' : 'failed') : result.status,
    ended: (isLed && result.ok) || undefined,
    claims,
    unsupported: claims.filter(({ verdict }) => verdict === 'unsupported').length,
    refusals: refusals.length > 0 ? refusals : undefined,
    cost: result.cost - paid,
    costs: record.head.costs,
    billed: record.head.billed,
    error: hasFailed ? result.error : undefined,
    works: withCopies(id, works),
  };
}
