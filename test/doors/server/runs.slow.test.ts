import { rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { isAlive } from '../../../src/base/lock';
import { Sandbox } from '../../support/sandbox';
import { eventsOf } from '../../support/serve';
import { afmHook, nextOf, type Server, STREAM, serving, trust } from './support';

const glyph = (name: string, ...scripts: string[]) =>
  `---\nname: ${name}\noptions:\n  model: claude-haiku-4-5\n---\n${scripts.map((script, n) => `## Step: s${n}\n\`\`\`bash\n${script}\n\`\`\`\n`).join('')}`;

/** Notes its first step, then works until the file `go` exists. */
const GATED = glyph('job', 'echo once >> first', 'echo $$ > pid; until [ -e go ]; do sleep 0.05; done; echo through');

async function started(server: Server, type = 'run', signal?: AbortSignal) {
  const events = eventsOf(await server.send('/api/agents/job/runs', {}, STREAM, signal));
  return { events, id: (await nextOf(events, type)).id };
}

const pidIn = (box: Sandbox) => vi.waitUntil(() => box.exists('pid') && Number(box.read('pid')), 20_000);

test('only what is trusted runs, an edit needs trust again, and trust is given to what was shown', async () => {
  const box = new Sandbox({ 'job.md': glyph('job', 'echo one > ran') });
  const server = await serving(box);
  const run = () => server.ask('/api/agents/job/runs', { input: 'x' });
  expect((await server.ask('/api/agents')).json).toMatchObject({
    agents: [{ name: 'job', trusted: false }],
    problems: [],
  });
  const refused = await run();
  expect(refused).toMatchObject({ status: 403, json: { trust: { text: expect.stringContaining('echo one > ran') } } });
  box.write('job.md', glyph('job', 'echo two > ran'));
  expect((await server.ask('/api/agents/job/trust', { digest: refused.json.trust.digest })).status).toBe(409);
  expect([(await run()).status, box.exists('ran')]).toEqual([403, false]);
  const granted = await server.ask('/api/agents/job/trust', { digest: (await run()).json.trust.digest });
  expect([granted.json.trusted, granted.json.trust]).toEqual([true, undefined]);
  const { json } = await run();
  expect(Object.keys(json).sort()).toEqual(Object.keys(box.kasi(['run', 'job.md', '--json']).json).sort());
  expect([json.ok, box.read('ran')]).toEqual([true, 'two\n']);
  box.write('job.md', glyph('job', 'echo three > ran'));
  expect([(await run()).status, box.read('ran')]).toEqual([403, 'two\n']);
});

test('inside Claude Code neither the route nor --yes grants trust, and nothing can be approved', async () => {
  const box = new Sandbox({ 'job.md': GATED, 'a.afm.md': afmHook('a', '/a') });
  const server = await serving(box, ['--yes'], { CLAUDECODE: '1' });
  expect((await server.ask('/api/automations')).json.automations).toMatchObject([{ state: 'waiting' }]);
  expect((await server.ask('/api/agents/job')).json.trust.grantable).toBe(false);
  expect((await trust(server, 'job')).status).toBe(403);
  expect((await server.ask('/api/agents/job/runs', {})).status).toBe(403);
  expect((await server.ask('/api/approvals/any', { approved: true })).status).toBe(403);
});

test('a name is never a path, and a bad body says what is wrong', async () => {
  const box = new Sandbox({ 'job.md': glyph('job', 'true'), '../outside.md': glyph('outside', 'true') });
  const { ask } = await serving(box);
  for (const name of ['../outside.md', box.path('../outside.md'), 'outside'])
    expect((await ask(`/api/agents/${encodeURIComponent(name)}/runs`, {})).status, name).toBe(404);
  for (const [body, said] of [
    ['{"input":', 'not valid JSON'],
    ['{"inptu":1}', 'inptu'],
    ['[]', 'object'],
    [`{"input":${'['.repeat(5000)}${']'.repeat(5000)}}`, 'deep'],
  ])
    expect(await ask('/api/agents/job/runs', body)).toMatchObject({
      status: 400,
      json: { error: expect.stringContaining(said) },
    });
});

test('a client that leaves keeps its run, and can reattach to it', async () => {
  const box = new Sandbox({ 'job.md': GATED });
  const server = await serving(box);
  await trust(server, 'job');
  const leaving = new AbortController();
  const { id } = await started(server, 'run', leaving.signal);
  leaving.abort();
  await pidIn(box);
  expect((await server.ask(`/api/runs/${id}`)).json).toMatchObject({ status: 'running', live: true });
  expect((await server.ask(`/api/runs/${id}/resume`, {})).status).toBe(409);
  const again = eventsOf(await server.send(`/api/runs/${id}/events`));
  expect((await nextOf(again, 'start')).id).toBe('s0');
  box.write('go', '');
  expect((await nextOf(again, 'result')).result).toMatchObject({ ok: true, output: { stdout: 'through\n' } });
  expect((await server.ask(`/api/runs/${id}/resume`, {})).status).toBe(409);
});

test('past the limits a run is refused and leaves no record, and a cancelled one makes room', async () => {
  const box = new Sandbox({ 'job.md': GATED });
  const server = await serving(box, ['--max-runs', '1', '--max-queue', '1']);
  await trust(server, 'job');
  const [first, second] = [await started(server), await started(server, 'queued')];
  const third = await server.ask('/api/agents/job/runs', {});
  expect([third.status, third.headers.get('retry-after')]).toEqual([429, '5']);
  expect((await server.ask('/api/runs')).json.runs).toHaveLength(2);
  const pid = await pidIn(box);
  expect(box.read('first')).toBe('once\n');
  await server.ask(`/api/runs/${first.id}/cancel`, {});
  expect([(await nextOf(first.events, 'result')).result.ok, isAlive(pid)]).toEqual([false, false]);
  box.write('go', '');
  expect((await nextOf(second.events, 'result')).result.ok).toBe(true);
});

test.each(['SIGTERM', 'SIGKILL'] as const)(
  'after %s, begun and waiting runs are on record and resume',
  async (signal) => {
    const box = new Sandbox({ 'job.md': GATED });
    const before = await serving(box, ['--max-runs', '1']);
    await trust(before, 'job');
    const ids = [(await started(before)).id, (await started(before, 'queued')).id];
    const pid = await pidIn(box);
    expect(await before.stop(signal)).toBe(signal === 'SIGTERM' ? 0 : null);
    if (signal === 'SIGTERM') expect(isAlive(pid)).toBe(false);
    box.write('go', '');
    const { ask, stderr } = await serving(box);
    const status = signal === 'SIGTERM' ? 'failed' : 'interrupted';
    expect((await ask('/api/runs')).json.runs).toMatchObject(
      ids.toReversed().map((id) => ({ id, name: 'job', status })),
    );
    for (const id of ids) expect((await ask(`/api/runs/${id}/resume`, {})).json).toMatchObject({ ok: true, id });
    expect(box.read('first')).toBe('once\nonce\n');
    expect(stderr().includes('2 interrupted runs')).toBe(signal === 'SIGKILL');
  },
);

test("another project's runs are not served", async () => {
  const other = new Sandbox({ 'job.md': glyph('job', 'false') });
  const { id } = other.kasi(['run', 'job.md', '--yes', '--json']).json;
  const foreign = await serving(new Sandbox(), [], { HOME: other.home });
  expect((await foreign.ask('/api/runs')).json.runs).toEqual([]);
  expect((await foreign.ask(`/api/runs/${id}`)).status).toBe(404);
  expect((await foreign.ask(`/api/runs/${id}/resume`, {})).status).toBe(404);
  expect((await (await serving(other)).ask(`/api/runs/${id}`)).json).toMatchObject({ id, status: 'failed' });
});

test('a script that is edited while its run waits does not run', async () => {
  const box = new Sandbox({
    'job.md': GATED,
    'late.md': `${glyph('late')}## Step: s\nexecute:\n  file: late.sh\n`,
    'late.sh': 'true',
  });
  const server = await serving(box, ['--max-runs', '1']);
  for (const name of ['job', 'late']) await trust(server, name);
  await started(server);
  const events = eventsOf(await server.send('/api/agents/late/runs', { stream: true }));
  const { id } = await nextOf(events, 'queued');
  box.write('late.sh', 'touch edited');
  box.write('go', '');
  expect((await nextOf(events, 'error')).trust.text).toContain('touch edited');
  expect([(await server.ask(`/api/runs/${id}`)).json.status, box.exists('edited')]).toEqual(['failed', false]);
});

test('a program is trusted to be read, and only then to run', async () => {
  const program = `export default { id: 'cb', displayName: 'C', model: 'anthropic/claude-sonnet-4', toolNames: ['run_terminal_command'], instructionsPrompt: ['a', 'b'].map((word) => word.repeat(2)).join(), handleSteps: function* () { yield 'STEP' } }`;
  const server = await serving(new Sandbox({ '.agents/cb.ts': program }));
  expect((await server.ask('/api/agents/cb/runs', {})).json.trust.text).toContain('reading it runs');
  expect((await trust(server, 'cb')).json).toMatchObject({
    trusted: false,
    trust: { text: expect.stringContaining('Bash') },
  });
  expect((await trust(server, 'cb')).json.trusted).toBe(true);
});

test('a name that two definitions have runs neither, and each runs by its address', async () => {
  const server = await serving(new Sandbox({ 'a.md': glyph('job', 'echo a'), 'b.md': glyph('job', 'echo b') }));
  const [a, b] = (await server.ask('/api/agents')).json.agents.map(({ address }) => address);
  const run = (name: string) => server.ask(`/api/agents/${name}/runs`, {});
  expect(await run('job')).toMatchObject({ status: 409, json: { error: expect.stringContaining(b) } });
  await trust(server, b);
  expect([(await run(a)).status, (await run('job~00000000')).status]).toEqual([403, 404]);
  expect(JSON.stringify((await run(b)).json.output)).toMatch(/"b(?:\\n)?"/);
});

test("a second server leaves the first's queue alone, and a run whose file is gone is not offered again", async () => {
  const box = new Sandbox({ 'job.md': GATED });
  const [first, second] = [await serving(box, ['--max-runs', '1']), await serving(box)];
  await trust(first, 'job');
  await started(first);
  const queued = `/api/runs/${(await started(first, 'queued')).id}`;
  expect((await second.ask(queued)).json).toMatchObject({ awaits: 'slot', resumable: false });
  expect((await second.ask(`${queued}/resume`, {})).status).toBe(409);
  await first.stop();
  expect((await second.ask(queued)).json.resumable).toBe(true);
  rmSync(box.path('job.md'));
  expect((await second.ask(queued)).json.resumable).toBe(false);
  expect((await second.ask(`${queued}/resume`, {})).json.error).toContain('removed or never saved');
});

test('a chat does not start without the slots that its flow requires', async () => {
  const action = { id: 'say', llm: { prompts: [{ constant: 'ROLE' }], hold: true } };
  const { ask } = await serving(
    new Sandbox({ 'a.yaml': JSON.stringify({ version: '0.1', structure: { id: 'tutor', action } }) }),
  );
  expect((await ask('/api/chats', { agent: 'tutor' })).json.error).toContain('needs a value for ROLE');
  expect((await ask('/api/chats', { agent: 'tutor', set: { ROLE: 'Teach.' } })).status).toBe(200);
});
