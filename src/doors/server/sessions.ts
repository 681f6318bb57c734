import { Hono } from 'hono';
import { clip } from '../../base/words';
import { PastSessions } from '../../judge/past-sessions';
import { Refusal } from './refusal';
import type { Served } from './served';

/** Two hundred real sessions take several seconds, and the page shows the newest meanwhile. */
const PARTIAL_MS = 500;

export function sessionRoutes({ place }: Served): Hono {
  const sessions = new PastSessions(place.project);
  return new Hono()
    .get('/api/sessions', async (c) =>
      c.json(await sessions.list(c.req.query('partial') === undefined ? Infinity : PARTIAL_MS)),
    )
    .get('/api/sessions/:id', async (c) => {
      const id = c.req.param('id');
      const detail = await sessions.detail(id);
      if (!detail) throw new Refusal(404, `this project has no session ${clip(id, 80)}. GET /api/sessions lists them.`);
      return c.json(detail);
    });
}
