import { setMaxListeners } from 'node:events';
import { KasiError, messageOf } from '../../base/errors';
import { linkedTo } from '../../base/real-path';
import { redact } from '../../base/redact';
import type { Definition, Json } from '../definitions';
import { Children } from './child';
import { Clock } from './clock';
import type { Environment } from './environment';
import type { Approval, Decision, RunEvent } from './events';
import { linksOf } from './places';
import {
  type AskedApproval,
  type Conversation,
  type Outcome,
  type RunRecord,
  type StepRecord,
  visitKey,
} from './record';
import { Spending } from './spending';
import type { Thread } from './thread';

export interface Limits {
  steps: number;
  seconds: number;
  parallel: number;
  /** Dollars. */
  cost?: number;
}

export const DEFAULT_LIMITS: Limits = { steps: 200, seconds: 3600, parallel: 4 };

export interface RunOptions {
  project: string;
  limits: Limits;
  signal?: AbortSignal;
  /** Variables for this run alone, over those of the process. */
  env?: Environment;
  /** Set when the run is a turn of a chat. */
  thread?: Thread;
  report(event: RunEvent): void;
  /** The user's answer; undefined when there is nobody to ask. `question` has been reported as a message. */
  answer(signal: AbortSignal, question: string): Promise<string | undefined>;
  /** The user's decision; absent or undefined when there is nobody to ask. */
  approve?(approval: Approval, signal: AbortSignal): Promise<Decision | undefined>;
}

/** Ends the run with no retry. */
export class Halt extends KasiError {}

/** The run cannot go on without the user. */
export class Waiting extends Halt {}

export class AwaitingAnswer extends Waiting {
  constructor(
    step: string,
    readonly question: string,
  ) {
    super(`step "${step}" waits for an answer.`);
  }
}

/** A miss that the step has no way out of. */
export class Missed extends KasiError {
  constructor(
    reason: string,
    readonly output: Json,
  ) {
    super(reason);
  }
}

interface Unit {
  id: string;
  kind: string;
  retries?: number;
}

/** Does each piece of work within the limits and records it, or answers from the record if it was done before. */
export class Run {
  readonly steps: StepRecord[] = [];
  /** What its steps, templates, host and MCP servers see. */
  readonly env: Environment;
  readonly children: Children;
  readonly spending = new Spending(this);
  readonly conversations = new Map<string, Conversation>();
  /** Dollars, since this start or resumption. */
  spent = 0;
  private readonly stopper = new AbortController();
  readonly signal = this.stopper.signal;
  private readonly finished = new Map<string, StepRecord>();
  private readonly approvals = new Map<string, AskedApproval[]>();
  private readonly visits = new Map<string, number>();
  private readonly queue: (() => void)[] = [];
  /** What each step at work has cost so far, over all its tries. */
  private readonly charges = new Map<string, number>();
  private busy = 0;
  private started = 0;
  private readonly clock: Clock;
  private readonly links: Map<string, string>;

  /** `scripts` holds the text of each code file as it was trusted. */
  constructor(
    readonly definition: Definition,
    readonly record: RunRecord,
    readonly options: RunOptions,
    readonly scripts: Record<string, string>,
  ) {
    this.env = { ...process.env, ...options.env };
    this.children = new Children(definition.path, this.env.PATH);
    this.links = linksOf(definition, options.project);
    for (const step of record.steps()) if (step.status === 'done') this.finished.set(visitKey(step), step);
    setMaxListeners(0, this.signal);
    const { seconds } = options.limits;
    const late = new Halt(`the time limit of ${seconds} s ran out. Raise it with --timeout.`);
    this.clock = new Clock(seconds * 1000, () => this.stopper.abort(late));
    if (options.signal?.aborted) this.interrupt();
    options.signal?.addEventListener('abort', this.interrupt);
  }

  get cwd(): string {
    return this.record.head.cwd;
  }

  /** Returns a path that the definition names, if it still leads where it did when the run was judged. */
  unmoved(path: string): string {
    if (linkedTo(path, this.options.project) === this.links.get(path)) return path;
    throw new Halt(`${path}: a link on its way changed during the run. Resume it, and it will be judged again.`);
  }

  /** Puts a model call's cost on record at once, whatever becomes of its step. */
  charge(id: string, agent: string, cost: number): void {
    this.spent += cost;
    this.charges.set(id, (this.charges.get(id) ?? 0) + cost);
    this.record.charge(agent, cost);
  }

  /** Whether the step's latest visit was answered from the record. */
  wasReplayed(id: string): boolean {
    return this.finished.has(`${this.visits.get(id)} ${id}`);
  }

  async close(): Promise<void> {
    this.clock.stop();
    this.options.signal?.removeEventListener('abort', this.interrupt);
    this.stopper.abort(new Halt('the run has ended.'));
    await this.children.stopAll();
  }

  /** The user's answer to that step. With nobody to ask, the run is left pending, or an `optional` answer is null. */
  async hold(id: string, question: string, optional = false): Promise<Json> {
    const { output } = await this.unit({ id: `${id}:answer`, kind: 'hold' }, async () => {
      const answer = await this.untimed(() => this.options.answer(this.signal, question));
      if (answer === undefined && !optional) throw new AwaitingAnswer(id, question);
      return { output: answer ?? null };
    });
    return output;
  }

  /** Gives the entry that will be in the step's record, for the decision to be added to. */
  noteApproval(approval: Approval): AskedApproval {
    const entry = { ...approval };
    this.approvals.set(approval.step, [...(this.approvals.get(approval.step) ?? []), entry]);
    return entry;
  }

  /** Waits for the user, which does not count against the time limit. */
  async untimed<T>(wait: () => Promise<T>): Promise<T> {
    this.clock.stop();
    const answer = await wait().finally(() => this.clock.resume());
    this.signal.throwIfAborted();
    return answer;
  }

  async unit(unit: Unit, work: () => Promise<Outcome>): Promise<Outcome> {
    const { id, kind } = unit;
    const visit = (this.visits.get(id) ?? 0) + 1;
    this.visits.set(id, visit);
    const earlier = this.finished.get(visitKey({ id, visit }));
    if (earlier?.kind === kind) return this.ended(earlier, true);
    if (this.busy < this.options.limits.parallel) this.busy++;
    else await new Promise<void>((resolve) => this.queue.push(resolve));
    try {
      this.admit(id);
      return await this.perform(unit, visit, work);
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private readonly interrupt = (): void => this.stopper.abort(new Halt('interrupted.'));

  private admit(id: string): void {
    this.signal.throwIfAborted();
    const { steps } = this.options.limits;
    if (++this.started > steps)
      throw new Halt(
        `the limit of ${steps} steps was reached at "${id}". If that is not an endless loop, raise it with --max-steps.`,
      );
  }

  private async perform(
    { id, kind, retries = 0 }: Unit,
    visit: number,
    work: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const began = performance.now();
    const end = (status: StepRecord['status'], outcome: Outcome, error?: string): StepRecord => {
      const approvals = this.approvals.get(id);
      this.approvals.delete(id);
      const cost = this.charges.get(id) ?? outcome.cost;
      this.charges.delete(id);
      const ms = Math.round(performance.now() - began);
      const step = { id, visit, kind, status, ms, ...outcome, cost, approvals, error };
      this.record.add(step);
      return this.ended(step, false);
    };
    this.options.report({ type: 'start', id, kind });
    for (let attempt = 0; ; attempt++) {
      try {
        return end('done', await work());
      } catch (thrown) {
        const error: unknown = this.signal.aborted ? this.signal.reason : thrown;
        const message = redact(messageOf(error));
        if (attempt < retries && !(error instanceof Halt)) {
          this.options.report({ type: 'detail', id, text: `trying again after: ${message}` });
          continue;
        }
        const output: Json = error instanceof Missed ? error.output : null;
        end(error instanceof Waiting ? 'pending' : 'failed', { output }, message);
        throw error instanceof Halt ? error : new KasiError(`step "${id}" failed: ${message}`);
      }
    }
  }

  private ended(step: StepRecord, replayed: boolean): StepRecord {
    this.steps.push(step);
    this.options.report({ type: 'end', step, replayed });
    return step;
  }
}
