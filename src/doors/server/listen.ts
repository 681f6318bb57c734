import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { listRuns } from '../../agents/workflow/runs';
import { codeOf, KasiError, messageOf } from '../../base/errors';
import { count } from '../../base/words';
import { buildApp } from './app';
import { Automations } from './automations';
import { LOOPBACK } from './guards';
import { Jobs } from './jobs';
import { OnceOnly } from './once-only';
import { failureOf } from './refusal';
import { keepSchedules } from './schedules';
import type { ServerSettings } from './settings';

/** For those who wait for a run to hear that it was interrupted. */
const FAREWELL_MS = 250;
/** Node closes an idle connection after five seconds, and a POST that is sent on it just then is lost. */
const IDLE_MS = 10 * 60_000;
const RECENT_RUNS = 200;

export interface Listening {
  url: string;
  token: string;
  page: string;
  /** Once the signal has stopped it, and all that it started. */
  stopped: Promise<void>;
}

/** For a request that cannot even be routed. */
const unreadable = (error: unknown): Response =>
  Response.json(failureOf(`the request cannot be read (${messageOf(error)}). Check its Host and path.`), {
    status: 400,
  });

/** A webhook's sender was told that they were accepted, and will not send them again. */
function tellOfInterrupted({ place, log }: ServerSettings): void {
  const { length } = listRuns(place.project, RECENT_RUNS).filter(({ status }) => status === 'interrupted');
  if (length > 0)
    log(`${count(length, 'interrupted run')} will not go on unless resumed. See Runs on the page, or kasi runs.`);
}

export async function listen(settings: ServerSettings): Promise<Listening> {
  const { port, signal, place, log } = settings;
  const token = randomBytes(32).toString('hex');
  const served = {
    ...settings,
    token,
    jobs: new Jobs(settings),
    automations: new Automations(place, log),
    onceOnly: new OnceOnly(place.project),
  };
  const app = buildApp(served);
  // A step's own `fetch` must get Node's Request and Response.
  const server = createServer(
    { keepAliveTimeout: IDLE_MS },
    getRequestListener(app.fetch, { overrideGlobalObjects: false, errorHandler: unreadable }),
  );
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${messageOf(error)})`;
    throw new KasiError(`port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
  });
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  tellOfInterrupted(settings);
  await served.automations.scan().catch((error: unknown) => log(messageOf(error)));
  const serveUntilStopped = async (): Promise<void> => {
    const schedules = keepSchedules(served);
    if (!signal.aborted) await once(signal, 'abort');
    const closed = once(server.close(), 'close');
    await Promise.all([served.jobs.stopAll(), schedules]);
    await Promise.race([closed, sleep(FAREWELL_MS, undefined, { ref: false })]);
    server.closeAllConnections();
  };
  return { url, token, page: `${url}/?token=${token}`, stopped: serveUntilStopped() };
}
