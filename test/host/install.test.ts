import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claude, copyPlugin, runHost } from '../support/host';
import { say } from '../support/model';
import { ROOT, Sandbox } from '../support/sandbox';

test('the plugin passes strict validation', async () => {
  const box = new Sandbox();
  const { stdout } = await claude(box, [
    'plugin',
    'validate',
    '--strict',
    '--profile',
    'directory',
    copyPlugin(join(box.root, 'plugin')),
  ]);
  expect(stdout).toContain('Validation passed');
});

test('installed from its marketplace, it routes and checks with no other step', async () => {
  const box = new Sandbox();
  const market = copyPlugin(join(box.root, 'market place'));
  // Tests reach no registry, so the packages come along and the host's own npm run finds nothing to fetch.
  cpSync(join(ROOT, 'node_modules'), join(market, 'node_modules'), { recursive: true });
  await claude(box, ['plugin', 'marketplace', 'add', market]);
  await claude(box, ['plugin', 'install', 'kasidit@kasidit'], { npm_config_offline: 'true' });
  const run = await runHost(box, 'fix the crash in cart.js', [say('All tests pass.')], { plugin: false });
  expect(run.sent).toContain('[kasidit] kind=bug-fix mode=lite');
  expect(run.notices).toContain('no-run');
});

test('it adds at most 3,000 bytes to the first request', async () => {
  const box = new Sandbox();
  const size = async (plugin) => (await runHost(box, 'fix the crash in cart.js', [], { plugin })).requests[0].bytes;
  const added = (await size(true)) - (await size(false));
  expect(added).toBeGreaterThan(500);
  expect(added).toBeLessThanOrEqual(3000);
});
