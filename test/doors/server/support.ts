import { onTestFinished } from 'vitest';
import type { Sandbox } from '../../support/sandbox';
import { startServer } from '../../support/serve';

/** A `kasi serve` that lasts as long as the test. */
export async function serving(box: Sandbox, args: string[] = [], env: Record<string, string> = {}) {
  const server = await startServer(box, args, env);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

export type Server = Awaited<ReturnType<typeof serving>>;

/** As the page does it: read what needs trust, and send its digest back. */
export async function trust({ ask }: Server, name: string) {
  const { json } = await ask(`/api/agents/${name}`);
  return ask(`/api/agents/${name}/trust`, { digest: json.trust.digest });
}

export const STREAM = { accept: 'text/event-stream' };

/** A stream's next event of that type. */
export async function nextOf(events: AsyncGenerator, type: string) {
  for (;;) {
    const { value, done } = await events.next();
    if (done) throw new Error(`the stream ended without "${type}"`);
    if (value.type === type) return value;
  }
}

export const afmHook = (name: string, path: string, secret?: string) => `---
name: ${name}
interfaces:
  - type: webhook
    prompt: "Order \${http:payload.order} by \${http:header.User-Agent}"
    exposure: { http: { path: "${path}" } }
    subscription:
      protocol: websub
      topic: orders
${secret === undefined ? '' : `      secret: "${secret}"\n`}---
# Role
You take orders.
# Instructions
Be brief.
`;
