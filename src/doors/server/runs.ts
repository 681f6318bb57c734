import { existsSync } from 'node:fs';
import { Hono } from 'hono';
import { z } from 'zod';
import { RunRecord } from '../../agents/workflow/record';
import { listRuns, type RunDetail, runDetail } from '../../agents/workflow/runs';
import { isKasiError } from '../../base/errors';
import { clip } from '../../base/words';
import type { ServedRun } from './api';
import { bodyOf } from './body';
import { streamFeed } from './feed';
import type { Job } from './jobs';
import { Refusal } from './refusal';
import type { Served } from './served';
import { answerWith, startRun } from './start-run';
import { trustedDefinition } from './trust';

const LISTED = 200;
const RESUME = z.strictObject({ answer: z.string().optional(), stream: z.boolean().optional() });

/** Another project's run is as unknown as one that never was. */
function ownRun(id: string, project: string): RunDetail {
  try {
    const detail = runDetail(id);
    if (detail.project === project) return detail;
  } catch (error) {
    if (!isKasiError(error)) throw error;
  }
  throw new Refusal(404, `this project has no run ${clip(id, 80)}. GET /api/runs lists them.`);
}

function awaitedBy({ id, status, ended }: RunDetail): ServedRun['awaits'] {
  if (status !== 'pending') return undefined;
  if (!ended) return 'slot';
  return RunRecord.open(id).head.approval ? 'approval' : 'answer';
}

function whyNotResumable(run: RunDetail): string | undefined {
  const { id, status, file } = run;
  if (status === 'done') return `run ${id} is done, so nothing is left. Start another.`;
  if (status === 'running') return `run ${id} is still going. Wait for it, or cancel it.`;
  if (awaitedBy(run) === 'slot') return `run ${id} is in a server's queue, and will start by itself. Wait for it.`;
  return existsSync(file) ? undefined : `run ${id} is of ${file}, which was removed or never saved. Start another.`;
}

export function runRoutes(served: Served): Hono {
  const { place, jobs } = served;
  const liveRun = (id: string): Job => {
    const { status } = ownRun(id, place.project);
    const job = jobs.find(id);
    if (!job) throw new Refusal(409, `run ${id} is ${status}, and not at work in this server. Read it or resume it.`);
    return job;
  };
  return new Hono()
    .get('/api/runs', (c) => {
      const limit = Number(c.req.query('limit') ?? LISTED);
      if (!Number.isInteger(limit) || limit < 1) throw new Refusal(400, 'limit: give a whole number above 0.');
      return c.json({ runs: listRuns(place.project, limit) });
    })
    .get('/api/runs/:id', (c) => {
      const detail = ownRun(c.req.param('id'), place.project);
      const live = jobs.find(detail.id) !== undefined;
      const resumable = !live && whyNotResumable(detail) === undefined;
      return c.json({ ...detail, live, awaits: awaitedBy(detail), resumable } satisfies ServedRun);
    })
    .get('/api/runs/:id/events', (c) => streamFeed(c, liveRun(c.req.param('id')).feed))
    .post('/api/runs/:id/cancel', async (c) => {
      await jobs.cancel(liveRun(c.req.param('id')));
      return c.json({ ok: true });
    })
    .post('/api/runs/:id/resume', async (c) => {
      const run = ownRun(c.req.param('id'), place.project);
      const { answer, stream } = bodyOf(c, RESUME);
      const obstacle = whyNotResumable(run);
      if (obstacle) throw new Refusal(409, obstacle);
      const record = RunRecord.open(run.id);
      const definition = await trustedDefinition(record.head.file, { ...place, cwd: record.head.cwd });
      return answerWith(c, await startRun(served, definition, record, answer), stream);
    });
}
