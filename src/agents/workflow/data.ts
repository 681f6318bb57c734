import type { Work } from '../../record/host/joined-transcript';
import type { Json } from '../definitions';
import type { Environment } from './environment';

export interface Message {
  role: 'user' | 'assistant';
  text: string;
  /** The step that it is filed under. */
  step?: string;
}

export interface Start {
  input: Json;
  slots: Record<string, Json>;
  payload?: Json;
  headers?: Record<string, string>;
  /** The one agent of the definition that is run. */
  member?: string;
  /** The slots that the caller gave, where others come from what is kept. */
  given?: string[];
}

interface Change {
  slots?: Record<string, Json>;
  steps?: Record<string, Json>;
  message?: Message;
  work?: Work;
}

/** All that a step can see. A parallel branch works on a fork, whose changes are applied when it ends. */
export class Data {
  previous: Json;
  spent: Json = null;
  // No prototype, because a definition may call a slot `__proto__`.
  readonly slots: Record<string, Json> = Object.create(null);
  readonly steps: Record<string, Json> = Object.create(null);
  readonly messages: Message[] = [];
  /** What earlier steps read and ran: the evidence for a claim that is passed on. */
  readonly works: Work[] = [];
  private readonly changes: Change[] = [];
  private inherited = 0;

  constructor(
    readonly start: Start,
    readonly env: Environment = {},
  ) {
    this.previous = start.input;
    Object.assign(this.slots, start.slots);
  }

  apply(change: Change): void {
    this.changes.push(change);
    Object.assign(this.slots, change.slots);
    Object.assign(this.steps, change.steps);
    if (change.message) this.messages.push(change.message);
    if (change.work) this.works.push(change.work);
  }

  fork(): Data {
    const branch = new Data(this.start, this.env);
    for (const change of this.changes) branch.apply(change);
    branch.inherited = this.changes.length;
    branch.previous = this.previous;
    return branch;
  }

  join(branch: Data): void {
    for (const change of branch.changes.slice(branch.inherited)) this.apply(change);
  }
}
