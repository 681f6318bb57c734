import type { Approval, Decision } from '../../agents/workflow/events';
import type { RunOptions } from '../../agents/workflow/run';
import { insideHost } from '../../record/host/environment';
import type { StreamEvent } from './api';
import { ApprovalDesk } from './approval-desk';
import { Feed } from './feed';
import { Pool, type Ticket } from './pool';
import { failureOf, Refusal } from './refusal';
import type { ServerSettings } from './settings';

export type JobOptions = Pick<RunOptions, 'limits' | 'report' | 'approve'> & { signal: AbortSignal };

/** A run, or a chat's turn, that is ready to begin. */
export interface Work<T> {
  agent: string;
  run?: string;
  chat?: string;
  /** Is called at once, and must do no work before `slot` resolves. */
  go(options: JobOptions, slot: Promise<void>): Promise<T>;
  /** The event that ends its stream. */
  last(result: T): StreamEvent;
}

/** Work that the server has accepted. It belongs to no request, so a client that leaves does not end it. */
export interface Job<T = unknown> {
  run?: string;
  chat?: string;
  feed: Feed;
  done: Promise<T>;
  stopper: AbortController;
}

export class Jobs {
  readonly pool: Pool;
  readonly approvals: ApprovalDesk;
  private readonly live = new Set<Job>();

  constructor(private readonly settings: ServerSettings) {
    this.pool = new Pool(settings.capacity);
    this.approvals = new ApprovalDesk(settings.capacity.approval);
  }

  /** By the id of its run or of its chat. */
  find(id: string): Job | undefined {
    return [...this.live].find(({ run, chat }) => run === id || chat === id);
  }

  /** `prepare` is called only if there is room, so what is refused leaves no record. */
  async accept<T>(prepare: () => Promise<Work<T>>, lane?: string): Promise<Job<T>> {
    if (this.settings.signal.aborted) throw new Refusal(503, 'the server is stopping. Send it again once it is back.');
    const ticket = this.pool.admit(lane);
    try {
      return this.begin(await prepare(), ticket);
    } catch (error) {
      this.pool.leave(ticket);
      throw error;
    }
  }

  /** It ends as an interrupted run does: with its children stopped, and resumable. */
  async cancel({ stopper, done }: Job): Promise<void> {
    stopper.abort();
    await done.catch(() => {});
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.live].map((job) => this.cancel(job)));
    this.approvals.feed.close();
  }

  private begin<T>(work: Work<T>, ticket: Ticket): Job<T> {
    const taken = work.chat ?? work.run;
    if (taken && this.find(taken)) throw new Refusal(409, `${taken} is still going. Wait for it, or cancel it.`);
    const [feed, stopper] = [new Feed(), new AbortController()];
    if (this.settings.signal.aborted) stopper.abort();
    const perform = async (): Promise<T> => {
      const slot = this.pool.turn(ticket, stopper.signal);
      if (!ticket.begun) feed.add({ type: 'queued', id: work.run });
      const options: JobOptions = {
        limits: this.settings.limits,
        signal: stopper.signal,
        report: (event) => {
          if (event.type === 'run') job.run = event.id;
          feed.add(event);
        },
        approve: insideHost() ? undefined : (approval, signal) => this.approve(job, work, ticket, approval, signal),
      };
      const result = await work.go(options, slot);
      feed.add(work.last(result));
      return result;
    };
    const done = perform()
      .catch((error: unknown) => {
        feed.add({ type: 'error', ...failureOf(error) });
        throw error;
      })
      .finally(() => {
        this.live.delete(job);
        this.pool.leave(ticket);
        feed.close();
      });
    // Whoever waits for it hears of a failure, and perhaps nobody does.
    done.catch(() => {});
    const job: Job<T> = { run: work.run, chat: work.chat, feed, done, stopper };
    this.live.add(job);
    return job;
  }

  /** Others work while this one waits for a person. */
  private async approve(
    { run, chat, feed }: Job,
    { agent }: Pick<Work<unknown>, 'agent'>,
    ticket: Ticket,
    approval: Approval,
    signal: AbortSignal,
  ): Promise<Decision | undefined> {
    if (!this.pool.setAside(ticket)) return undefined;
    const decision = await this.approvals.ask({ ...approval, run, chat, agent }, feed, signal);
    await this.pool.turn(ticket, signal);
    return decision;
  }
}
