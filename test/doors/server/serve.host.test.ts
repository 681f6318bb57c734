import { expect, test } from 'vitest';
import { realHost } from '../../agents/workflow/real-host';
import { bash, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { eventsOf } from '../../support/serve';
import { afmHook, nextOf, STREAM, serving, trust } from './support';

const GATED =
  '---\nname: gated\noptions:\n  model: claude-haiku-4-5\n  allowed_tools: [Bash]\n  permission: {execute_ask: true}\n---\n## Step: work\nTouch it.\n';

test('a call waits for one decision, and a webhook runs in its slot meanwhile', async () => {
  const box = new Sandbox({ 'gated.md': GATED, 'a.afm.md': afmHook('a', '/a') });
  const host = await realHost(box, [bash('touch made'), say('Made.')], { 'Order 7': [say('Taken.')] });
  const server = await serving(box, ['--yes', '--max-runs', '1'], host.env);
  await trust(server, 'gated');
  const desk = eventsOf(await server.send('/api/approvals', undefined, STREAM));
  const events = eventsOf(await server.send('/api/agents/gated/runs', { stream: true }));
  const { approval } = await nextOf(desk, 'approval');
  expect(approval).toMatchObject({ agent: 'gated', text: expect.stringContaining('touch made') });
  const hooked = await server.ask('/a?wait', { order: 7 }, { 'user-agent': 'shop' });
  expect(hooked.json).toMatchObject({ ok: true, output: 'Taken.' });
  expect(host.on('Order 7')[0].text).toContain('Order 7 by shop');
  expect(box.exists('made')).toBe(false);
  const decide = async () => (await server.ask(`/api/approvals/${approval.id}`, { approved: true })).status;
  expect([await decide(), await decide()]).toEqual([200, 404]);
  expect((await nextOf(events, 'result')).result).toMatchObject({ ok: true, id: approval.run, output: 'Made.' });
  expect(box.exists('made')).toBe(true);
});

test('an approval that nobody decides leaves the run pending', async () => {
  const box = new Sandbox({ 'gated.md': GATED });
  const server = await serving(box, ['--approval-timeout', '1'], (await realHost(box, [bash('touch made')])).env);
  await trust(server, 'gated');
  expect((await server.ask('/api/agents/gated/runs', {})).json.status).toBe('pending');
  expect([(await server.ask('/api/approvals')).json.approvals, box.exists('made')]).toEqual([[], false]);
});

test("a trigger's deliveries enter its chat one after the other", async () => {
  const box = new Sandbox({
    '.yapflows/agents/aide.md': '---\nprovider: claude-cli\nmodel: haiku\n---\nYou help.\n',
    '.yapflows/triggers/mail.md': '---\nagent: aide\n---\nMail: {{payload}}\n',
  });
  const host = await realHost(box, [say('First.'), say('Second.')]);
  const { ask } = await serving(box, ['--yes'], host.env);
  const answers = await Promise.all(['apple', 'pear'].map((text) => ask('/webhook/mail?wait', text)));
  expect(answers.map(({ json }) => json.output).sort()).toEqual(['First.', 'Second.']);
  for (const said of ['Mail: apple', 'Mail: pear', 'First.']) expect(host.requests[1].text).toContain(said);
});
