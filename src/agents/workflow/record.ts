import { randomBytes } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { KasiError } from '../../base/errors';
import { namesIn } from '../../base/folder';
import { parseObject } from '../../base/json';
import { appendJsonl, readJsonl } from '../../base/jsonl';
import { withLock } from '../../base/lock';
import { inCenter } from '../../base/places';
import { identify, isRunning, type ProcessId } from '../../base/process-identity';
import { REDACTED, redact } from '../../base/redact';
import { readSource } from '../../base/text';
import { timestamp } from '../../base/words';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../../base/write';
import type { Judgement } from '../../judge';
import type { Work } from '../../record/host/joined-transcript';
import type { Json } from '../definitions';
import type { Start } from './data';
import type { Approval, Decision } from './events';
import type { Refusal } from './refusals';
import { SIZE_LIMIT } from './values';

export const KEPT_MS = 30 * 24 * 3600 * 1000;

export type Status = 'pending' | 'running' | 'done' | 'failed';

/** `cost` is what the conversation has cost so far. */
export interface Conversation {
  id: string;
  cost: number;
}

export interface Outcome {
  output: Json;
  /** Why the step missed, if it did. */
  miss?: string;
  slots?: Record<string, Json>;
  work?: Work;
  conversation?: Conversation;
  model?: string;
  cost?: number;
  usage?: Record<string, number>;
  claims?: Judgement[];
  denied?: string[];
  refusals?: Refusal[];
}

/** What the user was asked to allow. With no `approved`, nobody decided. */
export type AskedApproval = Approval & Partial<Decision> & { decided?: string };

export interface StepRecord extends Outcome {
  id: string;
  /** Which time the run reached this step, from 1. */
  visit: number;
  kind: string;
  status: Status;
  ms: number;
  approvals?: AskedApproval[];
  error?: string;
}

/** Tells apart the times that a run reaches one step. */
export const visitKey = ({ id, visit }: Pick<StepRecord, 'id' | 'visit'>): string => `${visit} ${id}`;

export type ShownStep = Omit<StepRecord, 'slots' | 'work' | 'conversation'>;

export const shownStep = ({ slots: _slots, work: _work, conversation: _talk, ...shown }: StepRecord): ShownStep =>
  shown;

export const unsupportedIn = (steps: ShownStep[]): number =>
  steps.flatMap(({ claims = [] }) => claims).filter(({ verdict }) => verdict === 'unsupported').length;

interface Head extends ProcessId {
  id: string;
  name?: string;
  project?: string;
  /** Dollars. Absent until a model has answered, and in records up to version 1.0.1. */
  cost?: number;
  /** The same, by the agent's name. */
  costs?: Record<string, number>;
  /** What each conversation had cost after its latest call, even one that failed, by its id. */
  billed?: Record<string, number>;
  file: string;
  cwd: string;
  status: Status;
  started: string;
  ended?: string;
  start: Start;
  output?: Json;
  error?: string;
  approval?: Approval;
  question?: string;
}

export const inRuns = (...parts: string[]): string => inCenter('runs', ...parts);

export const isRunId = (text: string): boolean => /^\d{8}-\d{9}-[0-9a-f]{4}$/.test(text);

const redacted = (value: unknown): string =>
  JSON.stringify(value, (key, item: unknown) => {
    if (typeof item !== 'string') return item;
    return redact(`${key}=x`) === `${key}=x` ? redact(item) : REDACTED;
  });

export const redactedCopy = <T>(value: T): T => JSON.parse(redacted(value)) as T;

function readHead(id: string): Head | undefined {
  const head = parseObject(readSource(inRuns(`${id}.json`), 4 * SIZE_LIMIT) ?? '');
  return head?.id === id && head.start ? (head as unknown as Head) : undefined;
}

/** Newest first. */
const runIds = (): string[] =>
  namesIn(inRuns())
    .flatMap((name) => (name.endsWith('.json') && isRunId(name.slice(0, -5)) ? name.slice(0, -5) : []))
    .reverse();

export function deleteRun(id: string): void {
  if (isRunId(id)) for (const ending of ['json', 'jsonl']) rmSync(inRuns(`${id}.${ending}`), { force: true });
}

function expire(): void {
  for (const id of runIds().reverse()) {
    const changed = statSync(inRuns(`${id}.json`), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changed < KEPT_MS) return;
    deleteRun(id);
  }
}

/** `<id>.json` holds a run's state, and `<id>.jsonl` a line for each step that ended. */
export class RunRecord {
  private constructor(readonly head: Head) {}

  static create(file: string, cwd: string, start: Start): RunRecord {
    ensurePrivateFolder(inRuns());
    expire();
    const time = new Date().toISOString().replace(/\D/g, '');
    const id = `${time.slice(0, 8)}-${time.slice(8)}-${randomBytes(2).toString('hex')}`;
    const record = new RunRecord({ id, file, cwd, status: 'pending', pid: process.pid, started: timestamp(), start });
    record.update({});
    return record;
  }

  static isKept(id: string): boolean {
    return readHead(id) !== undefined;
  }

  static open(id: string): RunRecord {
    const head = isRunId(id) ? readHead(id) : undefined;
    if (!head) throw new KasiError(`no run ${id} is on record in ${inRuns()}. Start it again.`);
    return new RunRecord(head);
  }

  /** Newest first. One that cannot be read is passed over. */
  static *all(): Generator<RunRecord> {
    for (const id of runIds()) {
      const head = readHead(id);
      if (head) yield new RunRecord(head);
    }
  }

  static latest(file: string, member?: string): RunRecord {
    const fits = (head?: Head): boolean => head?.file === file && head.start.member === member;
    const id = runIds().find((one) => fits(readHead(one)));
    if (!id) throw new KasiError(`${file}: no run of it is on record. Run it without --resume.`);
    return RunRecord.open(id);
  }

  get path(): string {
    return inRuns(`${this.head.id}.json`);
  }

  private get log(): string {
    return inRuns(`${this.head.id}.jsonl`);
  }

  get isGoing(): boolean {
    return this.head.status === 'running' && isRunning(this.head);
  }

  /** Dollars, with failed steps and every resumption. */
  get cost(): number {
    return this.head.cost ?? this.steps().reduce((sum, { cost = 0 }) => sum + cost, 0);
  }

  costOf(agent: string): number {
    const { costs = {} } = this.head;
    return Object.hasOwn(costs, agent) ? (costs[agent] ?? 0) : 0;
  }

  charge(agent: string, cost: number): void {
    this.update({ cost: this.cost + cost, costs: { ...this.head.costs, [agent]: this.costOf(agent) + cost } });
  }

  noteBill({ id, cost }: Conversation): void {
    this.head.billed = { ...this.head.billed, [id]: cost };
  }

  steps(): StepRecord[] {
    return readJsonl(this.log).rows as unknown as StepRecord[];
  }

  add(step: StepRecord): void {
    appendJsonl(this.log, [step]);
  }

  /** Marks it running, unless it is done or another process has it. */
  claim(about: Pick<Head, 'name' | 'project'> = {}): void {
    withLock(this.path, () => {
      const { id, status, pid, began, cost, costs } = readHead(this.head.id) ?? this.head;
      if (status === 'done') throw new KasiError(`run ${id} is done, so nothing is left. Run it without --resume.`);
      if (status === 'running' && isRunning({ pid, began }))
        throw new KasiError(`run ${id} is still going, in process ${pid}. Wait for it, or stop it.`);
      this.update({
        ...about,
        cost,
        costs,
        status: 'running',
        ...identify(process.pid),
        ended: undefined,
        error: undefined,
        approval: undefined,
        question: undefined,
      });
    });
  }

  /** Resuming needs the exact inputs and outputs, so they are redacted only once the run is done. */
  update(changes: Partial<Head>): void {
    const done = Object.assign(this.head, changes).status === 'done';
    writeAtomic(this.path, `${done ? redacted(this.head) : JSON.stringify(this.head)}\n`, OWNER_ONLY);
    if (!done) return;
    const lines = this.steps().map((step) => `${redacted(step)}\n`);
    writeAtomic(this.log, lines.join(''), OWNER_ONLY);
  }
}
