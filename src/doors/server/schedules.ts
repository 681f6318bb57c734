import { setTimeout as sleep } from 'node:timers/promises';
import type { Definition } from '../../agents/definitions/model';
import { type Fired, fireWith } from '../../agents/workflow/scheduler';
import { nextTime } from '../../agents/workflow/timetable';
import { messageOf } from '../../base/errors';
import type { Served } from './served';
import { startRun } from './start-run';
import { readDefinition, refuseUntrusted } from './trust';

const TICK_MS = 1000;
const RESCAN_MS = 2000;
/** In a large project, looking for new and edited files takes at most this share of the time. */
const SCAN_SHARE = 0.02;

async function runTask({ path }: Definition, served: Served): Promise<Fired> {
  const task = await readDefinition(path, served.place);
  if (!task.schedule?.enabled) return { status: 'not-due' };
  await refuseUntrusted(task, served.place);
  const { done } = await startRun(served, task, { input: null, slots: {} });
  const { id, status, error } = await done;
  return { id, status, error };
}

/** Until the signal. It shares its timetable with `kasi schedule`, so a time is never served by both. */
export async function keepSchedules(served: Served): Promise<void> {
  const { automations, jobs, signal, log } = served;
  const [going, met] = [new Set<Promise<unknown>>(), new Set<string>()];
  const fireIfDue = (task: Definition, now: number): void => {
    // With no room, its time is not used up, and it is tried again.
    if (jobs.pool.isFull || (met.has(task.path) && nextTime(task, now) > now)) return;
    met.add(task.path);
    const firing: Promise<unknown> = fireWith(task, now, () => runTask(task, served)).then(({ status, id, error }) => {
      going.delete(firing);
      const said = status === 'busy' ? 'skipped, as its last run is still going' : status;
      if (status !== 'not-due') log([`${task.name}: ${said}`, id && `run ${id}`, error].filter(Boolean).join(', '));
    });
    going.add(firing);
  };
  for (let rescan = performance.now() + RESCAN_MS; !signal.aborted; ) {
    try {
      const began = performance.now();
      if (began >= rescan) {
        await automations.scan();
        rescan = began + Math.max(RESCAN_MS, (performance.now() - began) / SCAN_SHARE);
      }
      for (const { definition, shown } of automations.entries)
        if (shown.kind === 'schedule' && shown.state === 'on' && !signal.aborted) fireIfDue(definition, Date.now());
    } catch (error) {
      log(messageOf(error));
    }
    await sleep(TICK_MS, undefined, { signal }).catch(() => {});
  }
  await Promise.all(going);
}
