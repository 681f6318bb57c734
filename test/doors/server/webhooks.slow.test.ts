import { createHmac } from 'node:crypto';
import { chmodSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Sandbox } from '../../support/sandbox';
import { afmHook, type Server, serving, trust } from './support';

/** With no Claude Code to be found, a run that is let in goes on record and ends at once. */
const NO_HOST = { PATH: '' };
const BODY = '{ "order": "é7" }';
const VARIABLE = ['$', '{env:HOOK_KEY}'].join('');

const signed = (secret: string, body = BODY, algorithm = 'sha256') => ({
  [algorithm === 'sha256' ? 'x-hub-signature-256' : 'x-hub-signature']:
    `${algorithm}=${createHmac(algorithm, secret).update(body).digest('hex')}`,
});

/** Without the token. */
async function post({ url }: Server, path: string, headers = {}, body = BODY) {
  const response = await fetch(url + path, { method: 'POST', body, headers });
  return { status: response.status, json: await response.json() };
}

const runsOf = async ({ ask }: Server) => (await ask('/api/runs')).json.runs;

test('a secret opens its own webhook and nothing else, and without one the token is needed', async () => {
  const box = new Sandbox({
    'a.afm.md': afmHook('a', '/a', VARIABLE),
    'b.afm.md': afmHook('b', '/b', 'other'),
    'c.afm.md': afmHook('c', '/c'),
  });
  const server = await serving(box, ['--yes'], { ...NO_HOST, HOOK_KEY: 'key' });
  for (const headers of [{}, signed(''), signed('other'), signed('key', '{"order":"é7"}'), { 'x-hub-signature': '' }])
    expect((await post(server, '/a', headers)).status).toBe(401);
  for (const path of ['/b', '/c', '/api/agents/a/runs', '/nowhere'])
    expect((await post(server, path, signed('key'))).status, path).toBe(401);
  expect((await server.ask('/a', BODY, signed('other'))).status).toBe(401);
  expect(await runsOf(server)).toEqual([]);
  expect((await post(server, '/a', signed('key'))).status).toBe(202);
  expect((await post(server, '/webhook/a', signed('key', BODY, 'sha1'))).status).toBe(202);
  expect((await server.ask('/c', BODY)).status).toBe(202);
  expect(await post(server, '/a', signed('key', '{}'), '{}')).toMatchObject({
    status: 400,
    json: { error: expect.stringContaining('order') },
  });
  expect(await runsOf(server)).toHaveLength(3);
  const records = box.filesIn(`${box.center}/runs`).map((path) => readFileSync(path, 'utf8'));
  expect(records.join()).toContain('é7');
  for (const secret of [server.token, signed('key')['x-hub-signature-256']])
    expect(records.join()).not.toContain(secret);
});

test.each([VARIABLE, ''])('the secret "%s", unset or empty, lets nobody in', async (secret) => {
  const server = await serving(new Sandbox({ 'a.afm.md': afmHook('a', '/a', secret) }), ['--yes'], NO_HOST);
  for (const headers of [{}, signed(''), signed(secret)]) expect((await post(server, '/a', headers)).status).toBe(401);
  expect((await server.ask('/a', BODY)).json.error).toContain('unset or empty');
  expect(await runsOf(server)).toEqual([]);
});

test('a webhook that only reads still waits for trust, and again when its secret is edited', async () => {
  const box = new Sandbox({ 'a.afm.md': afmHook('a', '/a', 'key') });
  const server = await serving(box, [], NO_HOST);
  await vi.waitFor(() => expect(server.stderr()).toContain('webhook /a of a: waits for your trust'));
  const refused = await post(server, '/a', signed('key'));
  expect([refused.status, refused.json.trust]).toEqual([403, undefined]);
  expect((await server.ask('/a', BODY)).json.trust.text).toContain('a secret written in the file');
  expect((await trust(server, 'a')).json.automations).toMatchObject([{ at: '/a', state: 'on' }]);
  expect((await post(server, '/a', signed('key'))).status).toBe(202);
  box.write('a.afm.md', afmHook('a', '/a', 'new'));
  expect((await post(server, '/a', signed('key'))).status).toBe(401);
  expect((await post(server, '/a', signed('new'))).status).toBe(403);
  box.kasi(['run', 'a.afm.md'], { env: NO_HOST });
  expect((await post(server, '/a', signed('new'))).status).toBe(403);
  box.kasi(['run', 'a.afm.md', '--yes'], { env: NO_HOST });
  expect((await post(server, '/a', signed('new'))).status).toBe(202);
});

test('a delivery id runs once, at once or after a restart, and another id runs too', async () => {
  const box = new Sandbox({ 'a.afm.md': afmHook('a', '/a', 'key') });
  const deliver = (server: Server, id: string) => post(server, '/a', { ...signed('key'), 'x-github-delivery': id });
  const before = await serving(box, ['--yes'], NO_HOST);
  const answers = await Promise.all([1, 2, 3, 4].map(() => deliver(before, 'one')));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 202]);
  await before.stop('SIGKILL');
  const after = await serving(box, [], NO_HOST);
  const { id, status } = (await runsOf(after))[0];
  expect((await deliver(after, 'one')).json).toEqual({ ok: true, id, status, repeated: true });
  expect(id).toBe(answers[0].json.id);
  expect((await deliver(after, 'two')).status).toBe(202);
  expect(await runsOf(after)).toHaveLength(2);
});

test("a path that is the server's or is claimed twice serves nobody, and each keeps its own name", async () => {
  const box = new Sandbox({
    'a.afm.md': afmHook('a', '/same'),
    'b.afm.md': afmHook('b', 'same/'),
    'c.afm.md': afmHook('c', '/api/runs', 'key'),
  });
  const server = await serving(box, ['--yes'], NO_HOST);
  expect((await server.ask('/same', BODY)).status).toBe(409);
  expect((await post(server, '/api/runs', signed('key'))).status).toBe(401);
  expect((await server.ask('/api/automations')).json.automations).toMatchObject([
    { at: '/webhook/a', reason: expect.stringContaining('b.afm.md') },
    { at: '/webhook/b', reason: expect.stringContaining('a.afm.md') },
    { at: '/webhook/c', reason: expect.stringContaining("the server's own") },
  ]);
  expect((await server.ask('/webhook/b', BODY)).status).toBe(202);
});

test("a hub's challenge is echoed as text, for the declared topic only", async () => {
  const { url } = await serving(new Sandbox({ 'a.afm.md': afmHook('a', '/a', 'key') }), ['--yes'], NO_HOST);
  const verify = (topic: string) => fetch(`${url}/a?hub.mode=subscribe&hub.topic=${topic}&hub.challenge=<b>`);
  const echo = await verify('orders');
  expect([await echo.text(), echo.headers.get('content-type')]).toEqual(['<b>', expect.stringContaining('text/plain')]);
  expect((await verify('others')).status).toBe(401);
});

const automagent = (triggers: string) =>
  `name: bot\ndescription: A bot\nmodel: claude-haiku-4-5\ninstructions: Help.\ntriggers:\n${triggers}\n`;

test("an automagent's event runs when its filter fits", async () => {
  const box = new Sandbox({ 'agent.yaml': automagent('  - { event: pr.opened, filter: { base.ref: [main] } }') });
  const { ask } = await serving(box, ['--yes'], NO_HOST);
  expect((await ask('/webhook/bot/pr.opened', { base: { ref: 'dev' } })).json.status).toBe('ignored');
  const { id } = (await ask('/webhook/bot/pr.opened', { base: { ref: 'main' } })).json;
  expect((await ask(`/api/runs/${id}`)).json.input).toEqual({ base: { ref: 'main' } });
});

test('a new task waits for trust, then runs once, and kasi schedule does not run it again', async () => {
  const box = new Sandbox();
  const server = await serving(box, [], NO_HOST);
  box.write('nightly.agentuse', '---\nmodel: anthropic:claude-haiku-4-5\nschedule: 12h\n---\nReport.\n');
  await vi.waitFor(() => expect(server.stderr()).toContain('of nightly: waits'), 20_000);
  expect(await runsOf(server)).toEqual([]);
  await trust(server, 'nightly');
  await vi.waitFor(() => expect(server.stderr()).toContain('nightly: failed, run'), 20_000);
  expect(box.kasi(['schedule', '--once', '--json'], { env: NO_HOST }).json.tasks).toMatchObject([
    { status: 'not-due' },
  ]);
  expect(await runsOf(server)).toHaveLength(1);
});

test("a webhook's secret in its file is a warning, and any other secret stays an error", async () => {
  const hook = afmHook('a', '/a', 'made-up-key-123');
  const box = new Sandbox({ 'a.afm.md': hook, '../b.afm.md': hook.replace('name: a', 'license: password=hunter22') });
  const { status, stdout } = box.kasi(['validate', 'a.afm.md']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('warning: secret: holds a secret')]);
  expect(box.kasi(['validate', '../b.afm.md']).stdout).toContain('error: license: holds a secret');
  expect((await post(await serving(box, ['--yes'], NO_HOST), '/a', signed('made-up-key-123'))).status).toBe(202);
});

test('the host is asked for its version once for many runs, and again when it is updated', async () => {
  const box = new Sandbox({ 'a.afm.md': afmHook('a', '/a') });
  const install = (version: string) => {
    box.write('../bin/claude', `#!/bin/sh\n[ "$1" = --version ] && echo ${version} >> asked && echo ${version}\n`);
    chmodSync(box.path('../bin/claude'), 0o755);
  };
  install('9.0.0');
  const { ask } = await serving(box, ['--yes'], { PATH: box.path('../bin') });
  for (const _ of [1, 2]) await ask('/a?wait', BODY);
  install('9.0.1');
  await ask('/a?wait', BODY);
  expect(box.read('asked')).toBe('9.0.0\n9.0.1\n');
});
