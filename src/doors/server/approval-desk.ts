import { randomUUID } from 'node:crypto';
import type { Decision } from '../../agents/workflow/events';
import { timestamp } from '../../base/words';
import type { OpenApproval, StreamEvent } from './api';
import { Feed } from './feed';

type Asked = OpenApproval extends infer One ? (One extends unknown ? Omit<One, 'id' | 'asked'> : never) : never;

/** The approvals that wait for the user. Each is decided once. */
export class ApprovalDesk {
  readonly feed = new Feed();
  private readonly waiting = new Map<string, { approval: OpenApproval; settle(decision?: Decision): void }>();

  constructor(private readonly seconds: number) {}

  get open(): OpenApproval[] {
    return [...this.waiting.values()].map(({ approval }) => approval);
  }

  /** Undefined if nobody decided in time. `own` is the feed of the run that asks. */
  ask(asked: Asked, own: Feed, signal: AbortSignal): Promise<Decision | undefined> {
    const approval: OpenApproval = { ...asked, id: randomUUID(), asked: timestamp() };
    const tell = (event: StreamEvent): void => {
      for (const feed of [own, this.feed]) feed.add(event);
    };
    return new Promise((resolve) => {
      if (signal.aborted) return resolve(undefined);
      const settle = (decision?: Decision): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', lapse);
        this.waiting.delete(approval.id);
        tell({ type: 'decided', id: approval.id, approved: decision?.approved ?? false });
        resolve(decision);
      };
      const lapse = (): void => settle();
      const timer = setTimeout(lapse, this.seconds * 1000);
      signal.addEventListener('abort', lapse);
      this.waiting.set(approval.id, { approval, settle });
      tell({ type: 'approval', approval });
    });
  }

  /** False if it is not open. */
  decide(id: string, decision: Decision): boolean {
    const open = this.waiting.get(id);
    open?.settle(decision);
    return open !== undefined;
  }
}
