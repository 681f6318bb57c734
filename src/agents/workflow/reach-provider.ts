import { once } from 'node:events';
import { connect } from 'node:net';
import { codeOf, KasiError } from '../../base/errors';
import { inCenter } from '../../base/places';
import { isLoopback, type OtherEndpoint } from '../../record/host/other-endpoint';
import type { ModelChoice } from './model-choice';
import type { Run } from './run';

const CONNECT_MS = 10_000;

/** The endpoint of a mapped provider, once it has taken a connection: the host would try a dead one for minutes. */
export async function reachProvider(
  { model = '', provider }: ModelChoice,
  run: Run,
): Promise<OtherEndpoint | undefined> {
  if (!provider) return undefined;
  const { name, url, keyEnv } = provider;
  const endpoint = { url, key: keyEnv && run.env[keyEnv], model };
  const hasProxy = Object.keys(run.env).some((variable) => /^https?_proxy$/i.test(variable) && run.env[variable]);
  if (hasProxy && !isLoopback(url)) return endpoint;
  const { hostname, port, protocol } = new URL(url);
  const socket = connect(Number(port) || (protocol === 'https:' ? 443 : 80), hostname.replace(/[[\]]/g, ''));
  socket.setTimeout(CONNECT_MS, () => socket.destroy(new Error('timed out')));
  try {
    await once(socket, 'connect', { signal: run.signal });
    return endpoint;
  } catch (error) {
    const cause = codeOf(error) ?? `no connection in ${CONNECT_MS / 1000} s`;
    throw new KasiError(
      `the provider "${name}" does not answer at ${url} (${cause}). Start it, or correct "providers" in ${inCenter('config.json')}.`,
    );
  } finally {
    socket.destroy();
  }
}
