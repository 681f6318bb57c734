import { createHmac } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { hostBinary } from '../support/host';
import { startModel } from '../support/model';
import { Sandbox } from '../support/sandbox';
import { startServer } from '../support/serve';
import { report } from './measure';

const SENT = 50;
const SECRET = 'bench';

/** A skill gives the agent a tool, without which the stand-in would not count its requests. */
const FILES = {
  'skills/orders/SKILL.md': '---\nname: orders\ndescription: How to take an order\n---\nSay done.\n',
  'orders.afm.md': `---
name: orders
skills: [{ type: local, path: ./skills }]
interfaces:
  - type: webhook
    prompt: "Take order <\${http:payload.order}>"
    subscription: { protocol: websub, secret: ${SECRET} }
---
# Role
You take orders.
# Instructions
Be brief.
`,
};

async function burst(label: string, flags: string[]) {
  const box = new Sandbox(FILES);
  const model = await startModel([]);
  mkdirSync(join(box.root, 'bin'));
  symlinkSync(hostBinary(), join(box.root, 'bin/claude'));
  const PATH = `${join(box.root, 'bin')}${delimiter}${box.env.PATH}`;
  const server = await startServer(box, ['--yes', ...flags], { ...model.env, PATH });
  try {
    const began = performance.now();
    const deliver = async (order: number, query = '') => {
      const body = JSON.stringify({ order });
      const signature = `sha256=${createHmac('sha256', SECRET).update(body).digest('hex')}`;
      const headers = { 'x-hub-signature-256': signature, 'x-github-delivery': String(order) };
      const response = await fetch(`${server.url}/webhook${query}`, { method: 'POST', body, headers });
      return { order, code: response.status, retry: response.headers.get('retry-after'), ...(await response.json()) };
    };
    const answers = await Promise.all(Array.from({ length: SENT }, (_, order) => deliver(order)));
    const answered = performance.now() - began;
    const accepted = answers.filter(({ code }) => code === 202);
    const refused = answers.filter(({ code, retry, error }) => code === 429 && retry && error);
    // Each is delivered a second time, which must wait for the first run and start no other.
    const ended = await Promise.all(accepted.map(({ order }) => deliver(order, '?wait')));
    const asked = (order: number) => model.requests.filter(({ text }) => text.includes(`order <${order}>`)).length;
    const once = ended.filter(({ ok, order }) => ok && asked(order) === 1).length;
    const never = refused.filter(({ order }) => asked(order) === 0).length;
    const { runs } = (await server.ask('/api/runs')).json;
    const seconds = (performance.now() - began) / 1000;
    console.log(
      `${SENT} webhooks at once, ${label}: ${once} run once, ${never} refused, ${runs.length} on record; all answered in ${Math.round(answered)} ms, done in ${seconds.toFixed(0)} s`,
    );
    report('  lost, failed or run twice', SENT - once - never + Math.abs(runs.length - once), 0, '');
    const status = `/proc/${server.pid}/status`;
    const peak = existsSync(status) && /VmHWM:\s+(\d+)/.exec(readFileSync(status, 'utf8'))?.[1];
    if (peak) report("  the server's peak memory, without Claude Code's", Number(peak) / 1024, 200, ' MB');
    else console.log("  the server's peak memory: skipped, as this system has no /proc");
  } finally {
    await server.stop();
    model.close();
  }
}

export async function serve() {
  await burst('default limits', []);
  await burst('a queue of 8', ['--max-queue', '8']);
}
