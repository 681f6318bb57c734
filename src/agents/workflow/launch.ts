import type { Definition } from '../definitions';
import type { Start } from './data';
import { execute, type RunResult } from './engine';
import { withKeptSlots } from './lasting-slots';
import { narrowed } from './members';
import { checkedStart } from './needs';
import { RunRecord } from './record';
import type { RunOptions } from './run';
import { type Tools, withGivenTools } from './tools/given';
import { type Approve, type Place, requireTrust } from './trust';

/** A run that is trusted and on record, and has not begun. */
export interface Ready {
  id: string;
  go(options: Omit<RunOptions, 'project'>): Promise<RunResult>;
}

/** What runs of a definition: the one member, if that is named, with a program's tools. */
export const equippedPart = (whole: Definition, member: string | undefined, tools?: Tools): Definition =>
  narrowed(withGivenTools(whole, tools), member);

/** The one way to a run. `from` is what a new run starts from, or the record of one to resume. */
export async function prepare(
  whole: Definition,
  from: Start | RunRecord,
  place: Place,
  trust: Approve,
  tools?: Tools,
): Promise<Ready> {
  const definition = equippedPart(whole, (from instanceof RunRecord ? from.head.start : from).member, tools);
  // A program's own functions need no trust, and leave the file's as it was.
  const scripts = await requireTrust({ ...whole, unsupported: definition.unsupported }, place, trust);
  const record =
    from instanceof RunRecord
      ? from
      : RunRecord.create(
          definition.path,
          place.cwd,
          await checkedStart(definition, withKeptSlots(definition, from, place.project)),
        );
  // It may wait in a queue, and must be found there after a crash.
  if (record !== from) record.update({ name: definition.name, project: place.project });
  return {
    id: record.head.id,
    go: (options) => execute(definition, record, scripts, { ...options, project: place.project }),
  };
}
