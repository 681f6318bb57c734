import { execFileSync } from 'node:child_process';
import type { Sandbox } from '../../support/sandbox';
import { startServer } from '../../support/serve';
import { fieldsOf } from './surface';

/** What is asked of a release's server after calls.ts, as a path and perhaps a body. */
export const REQUESTS: [path: string, body?: object][] = [
  ['/api/agents'],
  ['/api/agents/helper'],
  ['/api/agents/absent'],
  ['/api/agents/hello/runs', { input: 'hello' }],
  ['/api/runs'],
  ['/api/chats', { agent: 'survey' }],
  ['/api/chats'],
  ['/api/approvals'],
  ['/api/automations'],
  ['/api/sessions'],
  ['/api/builder/preview', { draft: { name: 'scribe' } }],
];

/** The status and the JSON fields of each request. */
export async function routesOf(box: Sandbox, requests: typeof REQUESTS) {
  const server = await startServer(box);
  const answers = [];
  try {
    for (const request of requests) {
      const { status, json } = await server.ask(...request);
      answers.push({ request, status, fields: fieldsOf(json) });
    }
  } finally {
    await server.stop();
  }
  return answers;
}

/** What the library exports. */
export const functionsOf = (box: Sandbox): string[] =>
  execFileSync(process.execPath, ['-p', 'Object.keys(require(process.argv[1])).join()', box.plugin], { env: box.env })
    .toString()
    .trim()
    .split(',');
