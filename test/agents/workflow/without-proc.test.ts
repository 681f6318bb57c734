import { expect, test, vi } from 'vitest';
import { isAlive } from '../../../src/base/lock';
import { until } from './killed';
import { home, run, sh } from './support';

vi.mock('node:fs', async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const blind =
    (name: string) =>
    (path: unknown, ...rest: unknown[]) =>
      fs[name](String(path).startsWith('/proc') ? '/no/such/folder' : path, ...rest);
  const names = ['readdirSync', 'readFileSync', 'readlinkSync'];
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, blind(name)])) };
});

test.skipIf(process.platform !== 'linux')(
  'with no /proc, a run can still be stopped, and its step with it',
  async () => {
    const box = home();
    const stopper = new AbortController();
    const running = run(box, [sh('s', 'echo $$ > pid; exec sleep 60')], { signal: stopper.signal });
    await until(() => box.exists('pid') && box.read('pid').endsWith('\n'));
    stopper.abort();
    expect((await running).error).toBe('interrupted.');
    expect(isAlive(Number(box.read('pid')))).toBe(false);
  },
);
