import { onTestFinished } from 'vitest';
import type { Sandbox } from '../../support/sandbox';
import { startServer } from '../../support/serve';

/** A `kasi serve` that lasts as long as the test. */
export async function serving(box: Sandbox, args: string[] = [], env: Record<string, string> = {}) {
  const server = await startServer(box, args, env);
  onTestFinished(async () => void (await server.stop()));
  return server;
}
