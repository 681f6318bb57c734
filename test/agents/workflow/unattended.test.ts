import { createHash } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { loadDefinition } from '../../../src/agents/definitions/load';
import { requireTrust, requireWholeTrust } from '../../../src/agents/workflow/trust';
import { writeTrust } from '../../../src/steer/rules';
import { home } from './support';

const HOOKED = `---
name: a
interfaces: [{ type: webhook, subscription: { protocol: websub, secret: hunter2 } }]
tools: { mcp: [{ name: s, transport: { type: http, url: "http://127.0.0.1:1" } }] }
---
# Role
Help.
`;

test('what version 1.0.1 trusted still runs, and its webhook needs trust anew', async () => {
  const box = home({ 'a.afm.md': HOOKED });
  const place = { project: box.project, cwd: box.project };
  const definition = await loadDefinition(box.path('a.afm.md'), box.project);
  const then = { ...definition, endpoints: undefined, notes: ['the webhook interface is not served'] };
  const content = createHash('sha256').update(JSON.stringify([then, {}]));
  writeTrust(box.project, { [`run:${definition.path}`]: { content: content.digest('hex') } });
  const approve = vi.fn(async (_shown: string) => {});
  await requireTrust(definition, place, approve);
  expect(approve).not.toHaveBeenCalled();
  await requireWholeTrust(definition, place, approve);
  await requireWholeTrust(definition, place, approve);
  expect(approve.mock.calls).toEqual([[expect.stringContaining('the webhook /webhook starts it')]]);
  expect(approve.mock.calls[0][0]).not.toContain('hunter2');
});
