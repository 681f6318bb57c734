import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Hooks } from '../../support/hooks';
import { recordOf, releases } from './records';
import { restoreStores } from './stores';
import { SESSION } from './surface';

describe.each(releases())('what %s stored', (release) => {
  function open() {
    const { box, snapshots } = restoreStores(recordOf(release, 'stores'));
    const kasi = (...args: string[]) => box.kasi([...args, '--json', '--session', SESSION]);
    return { box, snapshots, kasi, hooks: new Hooks(box, SESSION) };
  }

  describe.each(['with', 'without'])('an open session, %s its snapshots,', (kept) => {
    function session() {
      const opened = open();
      const paths = Object.values(opened.snapshots);
      expect(paths.length).toBeGreaterThanOrEqual(3);
      if (kept === 'without') for (const path of paths) rmSync(path);
      return opened;
    }

    test('keeps its mode, tier, mission and claims, and the mission ends on the run that had passed', () => {
      const { kasi, hooks } = session();
      expect(hooks.start('compact')).toMatchObject({ context: expect.stringContaining('Round the total'), notice: '' });
      expect(kasi('status').json).toMatchObject({
        mode: 'full',
        tier: 'opus',
        mission: { goal: 'Round the total', check: 'npm test' },
        claims: { unsupported: 1 },
      });
      expect(kasi('mission', 'done').json).toMatchObject({ ok: true });
    });

    test('goes on with its plan', () => {
      const { kasi } = session();
      expect(kasi('plan').json.run).toMatchObject({ phase: '1', step: 'tests' });
      expect(kasi('plan', 'next').json.run).toMatchObject({ step: 'review' });
    });

    test('supports what it had read and run, and nothing else', () => {
      const { hooks } = session();
      expect(hooks.stop('All tests pass.\n\n[high] src/cart.js:2 takes any `n`.').context).toBe('');
      hooks.prompt('and the tax?');
      expect(hooks.stop('[high] src/tax.js:3 divides by ten.').notice).toContain('not-read');
    });
  });

  test('a failed run resumes after its finished step, on the trust that it had', () => {
    const { box, kasi } = open();
    box.write('go', '');
    expect(kasi('run', 'flow.md', '--resume')).toMatchObject({ status: 0 });
    expect(box.read('steps.log')).toBe('once\n');
  });

  test('that trust does not reach a changed definition', () => {
    const { box, kasi } = open();
    box.write('flow.md', box.read('flow.md').replace('test -f go', 'true'));
    expect(kasi('run', 'flow.md', '--resume')).toMatchObject({ status: 2, stderr: expect.stringContaining('--yes') });
  });

  const hasChats = Object.keys(recordOf(release, 'stores').files).some((name) => name.includes('/chats/'));

  test.runIf(hasChats)('a chat goes on where it waited, and its lasting slot is kept', () => {
    const { kasi } = open();
    expect(kasi('chat', '--resume', '--message', 'Oslo').json.reply).toBe('Bye.');
    expect(kasi('slots').stdout).toMatch(/visits.*\b1\b/s);
  });

  test('Gravity knows which side changed', () => {
    const { items } = open().kasi('sync', 'pattern').json;
    expect(Object.fromEntries(items.map(({ name, state }) => [name, state]))).toEqual({
      Money: 'local-ahead',
      Dates: 'up-to-date',
    });
  });

  test('both settings files, the memory and the ended mission are read, and the doctor finds no damage', () => {
    const { box, kasi } = open();
    const mode = () => box.kasi(['mode', '--json']).json.mode;
    expect(mode()).toBe('router');
    rmSync(box.path('.kasidit/config.json'));
    expect(mode()).toBe('lite');
    expect(kasi('search', 'webhooks').stdout).toContain('Webhooks are signed');
    expect(kasi('search', 'rename').stdout).toContain('Rename the cart');
    expect(kasi('doctor').json).toMatchObject({
      ok: true,
      checks: expect.arrayContaining([expect.objectContaining({ name: 'stores', state: 'ok' })]),
    });
  });
});
