import { once } from 'node:events';
import { KasiError } from '../../base/errors';
import { clip } from '../../base/words';
import type { Work } from '../../record/host/joined-transcript';
import type { Json, Jump, Runner, Step } from '../definitions';
import { act } from './actions';
import { converse } from './converse';
import type { Data } from './data';
import { keepSlots } from './lasting-slots';
import type { Outcome } from './record';
import { Halt, Missed, type Run } from './run';
import { toolUsesIn } from './tool-uses';
import { asText, holds, render } from './values';

/** A step's id to go to, or where to go from here. */
type Way = 'next' | 'end' | { to: string };
type Ending = Outcome & { leaves?: Way };

async function wayOf(jump: Jump, data: Data): Promise<Way> {
  if (typeof jump === 'string') return jump;
  if ('fail' in jump) throw new Halt(jump.fail);
  return { to: (await render(jump.goto, data)).trim() };
}

const nowhere = (to: string): KasiError =>
  new KasiError(`there is no step "${clip(to, 80)}" to go to. Correct the definition.`);

/** Walks a flow. Resuming walks it again from the start, with finished steps answering from the record. */
export class Walk {
  private readonly times = new Map<string, number>();

  constructor(private readonly run: Run) {}

  async all(steps: Step[], data: Data): Promise<void> {
    const leaves = await this.list(steps, data, true);
    if (leaves) throw nowhere(leaves.to);
  }

  /** Gives the `goto` that it could not resolve, if any. */
  private async list(steps: Step[], data: Data, outermost = false): Promise<{ to: string } | undefined> {
    let idle = 0;
    for (let at = 0, step = steps[0]; step; step = steps[at]) {
      const times = this.times.get(step.id) ?? 0;
      let way: Way = 'next';
      // Steps that are passed over count against no limit.
      if (++idle > steps.length) throw new KasiError(`an endless loop at "${step.id}" runs no step. Give it an exit.`);
      if (step.when?.every((condition) => holds(condition, data)) ?? true) {
        if (step.bound && times >= step.bound.times) way = await wayOf(step.bound.exit, data);
        else {
          const before = this.run.steps.length;
          this.times.set(step.id, times + 1);
          way = await this.step(step, data, outermost && at === steps.length - 1);
          if (this.run.steps.length > before) idle = 0;
        }
      }
      if (way === 'end') break;
      const to = way === 'next' ? undefined : way.to;
      at = to === undefined ? at + 1 : steps.findIndex(({ id }) => id === to);
      if (to !== undefined && at < 0) return { to };
    }
    return undefined;
  }

  private async step(step: Step, data: Data, last = false): Promise<Way> {
    const { id, kind } = step;
    const { output, miss, slots, work, leaves, cost = null, usage = null } = await this.perform(step, data);
    const spoken = kind === 'prompt' || kind === 'say';
    const saved = { ...slots, ...(step.save === undefined ? {} : { [step.save]: output }) };
    // A counter has kept its own.
    if (kind !== 'count' && !this.run.wasReplayed(id)) keepSlots(this.run, saved);
    data.previous = output;
    data.spent = { cost, usage };
    data.apply({
      steps: { [id]: output },
      slots: saved,
      message: spoken ? { role: 'assistant', text: asText(output), step: id } : undefined,
      work,
    });
    const jump = (miss ? step.miss : step.next) ?? 'next';
    if (step.hold) {
      if (kind !== 'say') this.run.options.report({ type: 'message', text: asText(output) });
      await this.hold(id, asText(output), data, last && typeof jump === 'string');
    }
    return leaves ?? wayOf(jump, data);
  }

  /** When nothing follows, having nobody to ask is no reason to wait. */
  private async hold(id: string, question: string, data: Data, optional: boolean): Promise<void> {
    const output = await this.run.hold(id, question, optional);
    if (output !== null)
      data.apply({ slots: { answer: output }, message: { role: 'user', text: asText(output), step: id } });
  }

  private perform(step: Step, data: Data): Promise<Ending> {
    if (step.kind === 'parallel') return this.parallel(step.branches, data);
    if (step.kind === 'program') return this.program(step.drive.bind(step), data);
    if (step.kind === 'prompt') return converse(step, data, this.run);
    return this.run.unit(step, async () => {
      const outcome = await act(step, data, this.run);
      if (outcome.miss && !step.miss) throw new Missed(outcome.miss, outcome.output);
      return outcome;
    });
  }

  /** A failure lets the other branches finish, so that resuming need not repeat them. */
  private async parallel(branches: Step[][], data: Data): Promise<Ending> {
    const ends = await Promise.allSettled(
      branches.map(async (steps) => {
        const own = data.fork();
        return { steps, own, leaves: await this.list(steps, own) };
      }),
    );
    const ended = ends.map((end) => {
      if (end.status === 'rejected') throw end.reason;
      return end.value;
    });
    for (const { own } of ended) data.join(own);
    const outputs = ended.flatMap(({ steps: [first], own }) => (first ? [[first.id, own.previous]] : []));
    return { output: Object.fromEntries(outputs), leaves: ended.find(({ leaves }) => leaves)?.leaves };
  }

  private async program(drive: (runner: Runner) => Promise<Json>, data: Data): Promise<Ending> {
    const { run } = this;
    const apart = async (step: Step): Promise<{ output: Json; works: Work[] }> => {
      const own = data.fork();
      const inherited = own.works.length;
      await this.list([step], own);
      data.join(own);
      return { output: own.previous, works: own.works.slice(inherited) };
    };
    const runner: Runner = {
      input: data.previous,
      cwd: run.cwd,
      signal: run.signal,
      run: async (step) => (await apart(step)).output,
      talk: async (step) => {
        const { output, works } = await apart(step);
        return { output, uses: await toolUsesIn(works) };
      },
      once: async (id, work) =>
        (await run.unit({ id, kind: 'program' }, async () => ({ output: await work() }))).output,
    };
    run.signal.throwIfAborted();
    const output = await Promise.race([drive(runner), once(run.signal, 'abort').then(() => null)]);
    run.signal.throwIfAborted();
    return { output };
  }
}
