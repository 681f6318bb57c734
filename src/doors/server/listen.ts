import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { codeOf, KasiError, messageOf } from '../../base/errors';
import { buildApp } from './app';
import { LOOPBACK } from './guards';
import type { ServerSettings } from './settings';

export interface Listening {
  url: string;
  token: string;
  page: string;
  /** Once the signal has stopped it, and all that it started. */
  stopped: Promise<void>;
}

export async function listen(settings: ServerSettings): Promise<Listening> {
  const { port, signal } = settings;
  const token = randomBytes(32).toString('hex');
  const app = buildApp({ ...settings, token });
  // A step's own `fetch` must get Node's Request and Response.
  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${messageOf(error)})`;
    throw new KasiError(`port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
  });
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const serveUntilStopped = async (): Promise<void> => {
    if (!signal.aborted) await once(signal, 'abort');
    server.close();
    server.closeAllConnections();
  };
  return { url, token, page: `${url}/?token=${token}`, stopped: serveUntilStopped() };
}
