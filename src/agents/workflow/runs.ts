import { basename } from 'node:path';
import { isAlive } from '../../base/lock';
import { projectOf } from '../../base/places';
import type { Json } from '../definitions';
import type { Approval } from './events';
import { RunRecord, redactedCopy, type ShownStep, type Status, shownStep, unsupportedIn } from './record';

export interface RunSummary {
  id: string;
  name: string;
  file: string;
  /** `interrupted`: its process ended without saying how the run did. */
  status: Status | 'interrupted';
  started: string;
  ended: string | null;
  /** Dollars, with failed steps and every resumption. */
  cost: number;
  /** How many claims were unsupported. */
  unsupported: number;
}

export interface RunDetail extends RunSummary {
  project: string;
  input: Json;
  output: Json;
  error?: string;
  /** What a pending run waits to have answered. */
  question?: string;
  /** In the order in which they ended. A step that failed and was resumed is there for each try. */
  steps: ShownStep[];
  /** The command that goes on with it, if anything is left. */
  resume?: string;
}

/** Records up to version 1.0.1 name no project. */
const projectOfRun = ({ head }: RunRecord): string => head.project ?? projectOf(head.cwd);

/** Its process is gone, and it was at work or had yet to begin. */
function isAbandoned(record: RunRecord): boolean {
  const { status, ended, pid } = record.head;
  return status === 'running' ? !record.isGoing : status === 'pending' && !ended && !isAlive(pid);
}

function summaryOf(record: RunRecord, steps = record.steps()): RunSummary {
  const { id, name, file, status, started, ended } = record.head;
  return {
    id,
    name: name ?? basename(file),
    file,
    status: isAbandoned(record) ? 'interrupted' : status,
    started,
    ended: ended ?? null,
    cost: record.cost,
    unsupported: unsupportedIn(steps),
  };
}

/** Newest first. With no project, those of every project. */
export function listRuns(project: string | undefined, limit = Infinity): RunSummary[] {
  const found: RunSummary[] = [];
  for (const record of RunRecord.all()) {
    if (found.length >= limit) break;
    if (project === undefined || projectOfRun(record) === project) found.push(summaryOf(record));
  }
  return found;
}

/** `--answer` never approves. */
export const resumeCommand = (id: string, status: RunSummary['status'], approval?: Approval): string =>
  `kasi run --resume ${id}${status === 'pending' && !approval ? ' --answer <text>' : ''}`;

/** Redacted, even while the record is still exact. */
export function runDetail(id: string): RunDetail {
  const record = RunRecord.open(id);
  const steps = record.steps();
  const summary = summaryOf(record, steps);
  const { start, output = null, question, approval, error } = record.head;
  const { status } = summary;
  return {
    ...summary,
    project: projectOfRun(record),
    ...redactedCopy({
      input: start.input ?? start.payload ?? null,
      output,
      question,
      error,
      steps: steps.map(shownStep),
    }),
    resume: status === 'done' || status === 'running' ? undefined : resumeCommand(id, status, approval),
  };
}
