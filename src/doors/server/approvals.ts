import { Hono } from 'hono';
import { z } from 'zod';
import { insideHost } from '../../record/host/environment';
import { bodyOf } from './body';
import { streamFeed, wantsStream } from './feed';
import { Refusal } from './refusal';
import type { Served } from './served';

const DECISION = z.strictObject({ approved: z.boolean(), reason: z.string().optional() });

export function approvalRoutes({ jobs: { approvals } }: Served): Hono {
  return new Hono()
    .get('/api/approvals', (c) => {
      const { open, feed } = approvals;
      if (!wantsStream(c)) return c.json({ approvals: open });
      const opening = open.map((approval) => ({ type: 'approval' as const, approval }));
      return streamFeed(c, feed, feed.end, opening);
    })
    .post('/api/approvals/:id', (c) => {
      if (insideHost())
        throw new Refusal(403, 'only the user approves. Start kasi serve in your own terminal, not in Claude Code.');
      if (!approvals.decide(c.req.param('id'), bodyOf(c, DECISION)))
        throw new Refusal(404, 'that approval is not open: it was decided, or it lapsed. List the open ones again.');
      return c.json({ ok: true });
    });
}
