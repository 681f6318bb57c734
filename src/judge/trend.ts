import { addTo } from '../base/groups';
import { timestamp } from '../base/words';
import type { ReplayedTurn } from './replay';
import { Tally, type Totals } from './tally';

export interface Day extends Totals {
  /** `2026-04-23`, in UTC. */
  day: string;
  turns: number;
  /** Turns that changed code. */
  changed: number;
  /** Those of them that ended with a check passing on the changed code, and none failing. */
  checked: number;
}

/** Wherever the claims were made. */
export function totalsOf(turns: ReplayedTurn[]): Totals {
  const tally = new Tally();
  for (const turn of turns) tally.add(turn);
  return { supported: tally.all('supported'), unsupported: tally.all('unsupported'), unknown: tally.all('unknown') };
}

function endsChecked({ receipt }: ReplayedTurn): boolean {
  const states = receipt.checks.map(({ state }) => state);
  return states.includes('pass') && !states.includes('fail');
}

/** Oldest first. A fork's transcript repeats its parent's turns, which count once. */
export function trendOf(turns: ReplayedTurn[]): Day[] {
  const byDay = new Map<string, ReplayedTurn[]>();
  for (const turn of new Map(turns.map((one) => [`${one.uuid} ${one.time}`, one])).values()) {
    const time = new Date(turn.time ?? Number.NaN);
    if (!Number.isNaN(time.getTime())) addTo(byDay, timestamp(time).slice(0, 10), turn);
  }
  return [...byDay]
    .map(([day, some]) => {
      const changed = some.filter(({ receipt }) => receipt.changed.length > 0);
      const checked = changed.filter(endsChecked).length;
      return { day, turns: some.length, changed: changed.length, checked, ...totalsOf(some) };
    })
    .sort((a, b) => a.day.localeCompare(b.day));
}
