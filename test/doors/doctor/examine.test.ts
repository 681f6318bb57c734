import { accessSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { examine } from '../../../src/doors/doctor/examine';
import { Sandbox } from '../../support/sandbox';

vi.mock('node:fs', async (original) => ({ ...(await original()), accessSync: vi.fn() }));
vi.mock('node:child_process', async (original) => ({
  ...(await original()),
  spawnSync: () => ({ status: null, signal: 'SIGKILL', stdout: '', stderr: '' }),
}));

afterEach(() => vi.unstubAllEnvs());

function check(name: string, center: Record<string, string> = {}) {
  const box = new Sandbox();
  for (const [file, text] of Object.entries(center)) box.write(join(box.center, file), text);
  vi.stubEnv('KASIDIT_CENTER', box.center);
  return examine(box.project).find((one) => one.name === name);
}

test.each([
  ['{"claims": 1}\n', 'ok', '(1 record)'],
  ['{"claims": 1}\n{"cla', 'warn', 'verdicts.jsonl: 1 torn line'],
])('any store of the center that holds %j is %s', (text, state, detail) => {
  expect(check('stores', { 'verdicts.jsonl': text })).toMatchObject({ state, detail: expect.stringContaining(detail) });
});

test.each([
  [{ url: 'http://127.0.0.1:1', keyEnv: 'PATH' }, 'ok', 'mode='],
  [{ url: 'http://127.0.0.1:1', keyEnv: 'KASI_NO_KEY' }, 'warn', 'KASI_NO_KEY is not set'],
  [{ url: 'localhost:1' }, 'fail', 'needs a "url"'],
])('the mapping %j is %s', (ollama, state, detail) => {
  const found = check('config', { 'config.json': JSON.stringify({ providers: { ollama } }) });
  expect(found).toMatchObject({ state, detail: expect.stringContaining(detail) });
});

test('a center that cannot be written is named, with the cure', () => {
  vi.mocked(accessSync).mockImplementationOnce(() => {
    throw new Error('EROFS');
  });
  expect(check('stores', { 'config.json': '{}' })).toMatchObject({
    state: 'fail',
    detail: expect.stringMatching(/center: cannot be written.*KASIDIT_CENTER/),
  });
});

test('a hook that is killed is not taken for a silent one', () => {
  expect(check('hooks')).toMatchObject({ state: 'fail', detail: expect.stringContaining('did not finish (SIGKILL)') });
});

test.each([
  [['kasidit@kasidit'], 'warn', 'claude plugin install kasidit-live@kasidit'],
  [['kasidit@kasidit', 'kasidit-live@kasidit'], 'ok', 'is installed'],
  [['kasidit@other'], 'ok', 'optional'],
])('with %j installed, the companion is %s', (ids, state, detail) => {
  const plugins = Object.fromEntries(ids.map((id) => [id, [{ scope: 'user' }]]));
  const host = new Sandbox({ 'plugins/installed_plugins.json': JSON.stringify({ version: 2, plugins }) });
  vi.stubEnv('CLAUDE_CONFIG_DIR', host.project);
  expect(check('live')).toMatchObject({ state, detail: expect.stringContaining(detail) });
});
