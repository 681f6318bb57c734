import { rmSync } from 'node:fs';
import { asNumber, asString, type Json } from '../../base/json';
import { readJsonl } from '../../base/jsonl';
import { carriersOf, isRunning, type ProcessId, processSpace } from '../../base/process-identity';
import { groupsOf, stopTree } from '../../base/process-tree';
import { removeScratch } from './scratch';

/** Every child gets its own value, and hands it down to all that it starts. */
export const MARK = 'KASIDIT_STEP';

/** A process may start another while it is being stopped. */
const ROUNDS = 4;

const processOf = ({ pid, began }: Json): ProcessId => ({ pid: asNumber(pid) ?? 0, began: asString(began) });

/**
 * The process groups that a roster's children still work in. An id on record is never enough: the process must have
 * begun when the child did, or carry its mark. What a finished step detached on purpose, such as a database, stays.
 */
function survivors(prefix: string, rows: Json[]): number[] {
  const ended = new Set(rows.map((row) => row.ended));
  const children = new Map(rows.filter(({ mark }) => mark).map((row) => [row.mark, processOf(row)]));
  const marked = carriersOf(MARK).filter(({ value }) => value.startsWith(prefix));
  const leaders = [...children.values()].filter((child) => child.began && isRunning(child)).map(({ pid }) => pid);
  const groups = groupsOf();
  const left = marked.filter(({ pid, value }) => !ended.has(value) || groups.get(pid) === children.get(value)?.pid);
  const found = [...leaders, ...left.map(({ pid }) => pid)].flatMap((pid) => groups.get(pid) ?? []);
  return [...new Set(found)].filter((group) => group > 1 && group !== groups.get(process.pid));
}

/** Whether the process that keeps this roster has died. */
export function isAbandoned(roster: string): boolean {
  const [keeper] = readJsonl(roster).rows;
  return keeper !== undefined && keeper.space === processSpace() && !isRunning(processOf(keeper));
}

/** Stops what is left of a roster's children, and removes it. Gives the groups that it stopped, and any that it could not. */
export async function stopOrphans(roster: string): Promise<{ stopped: number[]; left: number[] }> {
  const [keeper, ...rows] = readJsonl(roster).rows;
  const prefix = asString(keeper?.prefix);
  const look = (): number[] => (prefix ? survivors(prefix, rows) : []);
  const stopped = look();
  let left = stopped;
  for (let round = 0; round < ROUNDS && left.length > 0; round++) {
    await Promise.all(left.map(stopTree));
    left = look();
  }
  if (keeper && !isRunning(processOf(keeper))) removeScratch(asString(keeper.scratch) ?? '');
  if (left.length === 0) rmSync(roster, { force: true });
  return { stopped, left };
}
