import { Refusal } from './refusal';
import type { Capacity } from './settings';

/** Each keeps a Claude Code process while it waits. */
export const MAX_SET_ASIDE = 16;

/** A place in the pool. Of those that name one `lane`, one is under way at a time. */
export interface Ticket {
  lane?: string;
  state: 'admitted' | 'waiting' | 'working' | 'aside';
  begun: boolean;
  wake?(): void;
}

/** Lets so many runs work at once, and the others wait in the order in which they came. */
export class Pool {
  private readonly tickets = new Set<Ticket>();

  constructor(private readonly capacity: Capacity) {}

  private count(state: Ticket['state']): number {
    return [...this.tickets].filter((ticket) => ticket.state === state).length;
  }

  get isFull(): boolean {
    return this.tickets.size - this.count('aside') >= this.capacity.runs + this.capacity.queue;
  }

  admit(lane?: string): Ticket {
    const { runs, queue } = this.capacity;
    if (this.isFull)
      throw new Refusal(
        429,
        `the server is full (${runs} at work, ${queue} waiting), so nothing ran. Send it again later, or raise kasi serve --max-runs or --max-queue.`,
      );
    const ticket: Ticket = { lane, state: 'admitted', begun: false };
    this.tickets.add(ticket);
    return ticket;
  }

  /** Resolves when the ticket may work, or at the signal. */
  turn(ticket: Ticket, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      if (signal.aborted) return resolve();
      const wake = (): void => {
        signal.removeEventListener('abort', wake);
        resolve();
      };
      signal.addEventListener('abort', wake);
      const earlier = ticket.state === 'waiting' ? ticket.wake : undefined;
      ticket.wake = () => {
        earlier?.();
        wake();
      };
      if (ticket.state === 'working') return wake();
      ticket.state = 'waiting';
      this.advance();
    });
  }

  /** Frees the ticket's slot, but not its lane, until its next `turn`. False if too many are set aside already. */
  setAside(ticket: Ticket): boolean {
    if (ticket.state !== 'working') return true;
    if (this.count('aside') >= MAX_SET_ASIDE) return false;
    ticket.state = 'aside';
    this.advance();
    return true;
  }

  leave(ticket: Ticket): void {
    this.tickets.delete(ticket);
    this.advance();
  }

  private advance(): void {
    let free = this.capacity.runs - this.count('working');
    const taken = new Set([...this.tickets].flatMap(({ begun, lane }) => (begun && lane) || []));
    for (const ticket of this.tickets) {
      const isLaneTaken = !ticket.begun && ticket.lane !== undefined && taken.has(ticket.lane);
      if (free <= 0 || ticket.state !== 'waiting' || isLaneTaken) continue;
      free--;
      if (ticket.lane) taken.add(ticket.lane);
      Object.assign(ticket, { state: 'working', begun: true });
      ticket.wake?.();
    }
  }
}
