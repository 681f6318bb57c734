import { Hono } from 'hono';
import { clip } from '../../base/words';
import { agentRoutes } from './agents';
import { approvalRoutes } from './approvals';
import { limitedBody } from './body';
import { builderRoutes } from './builder';
import { chatRoutes } from './chats';
import { declaredEndpoints } from './endpoints';
import { ownOriginOnly, securityHeaders, tokenOnly } from './guards';
import { pageResponse } from './page-document';
import { answerFailure, Refusal, statusOf } from './refusal';
import { runRoutes } from './runs';
import type { Served } from './served';
import { sessionRoutes } from './sessions';

/** Each subject's routes, by their whole paths. All lie behind the guards, and refuse by throwing. */
const SUBJECTS: ((served: Served) => Hono)[] = [
  agentRoutes,
  runRoutes,
  chatRoutes,
  approvalRoutes,
  sessionRoutes,
  builderRoutes,
];

export function buildApp(served: Served): Hono {
  const app = new Hono();
  app.use(
    securityHeaders,
    ownOriginOnly,
    declaredEndpoints(served),
    tokenOnly(served.token),
    limitedBody(served.capacity.body),
  );
  app.get('/', pageResponse);
  for (const routes of SUBJECTS) app.route('/', routes(served));
  app.notFound((c) => {
    const route = `${c.req.method} ${clip(c.req.path, 200)}`;
    const allowed = ['GET', 'POST'].filter((method) =>
      app.router.match(method, c.req.path)[0].some(([[, found]]) => found.method === method),
    );
    if (allowed.length > 0) {
      c.header('Allow', allowed.join(', '));
      return answerFailure(new Refusal(405, `there is no route ${route}. Send a ${allowed.join(' or a ')}.`), c);
    }
    return answerFailure(new Refusal(404, `there is no route ${route}. kasi serve --help lists them.`), c);
  });
  app.onError((error, c) => {
    if (statusOf(error) === 500) served.log(`${c.req.method} ${c.req.path}: ${error.stack}`);
    return answerFailure(error, c);
  });
  return app;
}
