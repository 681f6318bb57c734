import { spawn } from 'node:child_process';
import { cpSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { stopOrphans } from '../../../src/agents/workflow/orphans';
import { RunRecord } from '../../../src/agents/workflow/record';
import { identify, isRunning } from '../../../src/base/process-identity';
import { ROOT, Sandbox } from '../../support/sandbox';
import { listed, rosters, startKasi, until } from './killed';
import { kasi } from './real-host';
import { home } from './support';

const step = (id: string, code: string, language = 'bash') => `## Step: ${id}\n\`\`\`${language}\n${code}\n\`\`\`\n`;
const glyph = (...steps: string[]) => `---\nname: f\n---\n${steps.join('')}`;
/** Starts a process in a session of its own, whose parent ends at once, and prints its id. */
const DETACH = `"${process.execPath}" -e "c = child_process.spawn('sleep', ['60'], {detached: true, stdio: 'ignore'}); c.unref(); console.log(String(c.pid))"`;

describe.skipIf(process.platform === 'win32')('when kasi is killed outright', () => {
  test.each([
    ['Bash step and what it started', step('s', `sleep 60 & echo $$ $! $(${DETACH}) > pids; wait`)],
    [
      'step that ignores SIGTERM and clears its environment',
      step('s', `exec env -i /bin/sh -c 'trap "" TERM; echo $$ > pids; while :; do sleep 1; done'`),
    ],
    [
      'Python step',
      step('s', 'import os, time\nwith open("pids", "w") as f: print(os.getpid(), file=f)\ntime.sleep(60)', 'python'),
    ],
  ])('a %s must stop', async (_, text) => {
    const box = new Sandbox({ 'a.md': glyph(text) });
    const kill = startKasi(box, ['run', 'a.md', '--yes']);
    const children = await listed(box, 'pids');
    await until(() => rosters(box).join().includes('"mark"'));
    await kill();
    await until(() => !children.some(isRunning));
    expect(JSON.parse(box.kasi(['runs', '--json']).stdout).runs).toMatchObject([{ status: 'interrupted' }]);
  });

  test("the step's scratch folder goes too", async () => {
    const code = 'import os, time\nwith open("pids", "w") as f: print(os.getpid(), file=f)\ntime.sleep(60)';
    const box = new Sandbox({ 'a.md': glyph(step('s', code, 'python')), '../tmp/kasi-step-other/kept': '' });
    box.env.TMPDIR = box.path('../tmp');
    const kill = startKasi(box, ['run', 'a.md', '--yes']);
    await listed(box, 'pids');
    await until(() => rosters(box).join().includes('"mark"'));
    expect(readdirSync(box.env.TMPDIR)).toHaveLength(2);
    await kill();
    await until(() => rosters(box).length === 0);
    expect(readdirSync(box.env.TMPDIR)).toEqual(['kasi-step-other']);
  });

  test("a finished step's background job stops, and what it detached on purpose stays", async () => {
    const first = step('a', `sleep 60 >/dev/null 2>&1 & echo $! > job; ${DETACH} > daemon`);
    const box = new Sandbox({ 'a.md': glyph(first, step('b', 'echo $$ > pids; sleep 60')) });
    const kill = startKasi(box, ['run', 'a.md', '--yes']);
    const [job, daemon] = [await listed(box, 'job'), await listed(box, 'daemon'), await listed(box, 'pids')];
    await kill();
    await until(() => rosters(box).length === 0);
    expect([...job, ...daemon].map(isRunning)).toEqual([false, true]);
  });

  test('a resume stops the step first, even if the watcher could not', async () => {
    const script =
      'if [ -e pids ]; then cat log; else trap "echo stopped > log; exit" TERM; echo $$ > pids; sleep 60 & wait; fi';
    const box = new Sandbox({ 'a.md': glyph(step('s', script)) });
    box.plugin = join(box.root, 'plugin');
    for (const name of ['bin', 'dist', 'package.json', '.claude-plugin'])
      cpSync(join(ROOT, name), join(box.plugin, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(box.plugin, 'node_modules'));
    rmSync(join(box.plugin, 'dist/orphans'), { recursive: true });
    const kill = startKasi(box, ['run', 'a.md', '--yes']);
    await listed(box, 'pids');
    await kill();
    const { stdout, stderr } = await kasi(box, ['run', 'a.md', '--resume'], box.env);
    expect(stdout).toContain('stopped');
    expect(stderr).toContain('has been stopped');
  });

  test('a run that is still alive keeps its children when another starts', async () => {
    const box = new Sandbox({ 'a.md': glyph(step('s', '[ -e pids ] || { echo $$ > pids; sleep 60; }')) });
    startKasi(box, ['run', 'a.md', '--yes']);
    const children = await listed(box, 'pids');
    expect((await kasi(box, ['run', 'a.md'], box.env)).status).toBe(0);
    expect(children.map(isRunning)).toEqual([true]);
  });

  test("a stranger that has been given a child's id is left alone", async () => {
    const stranger = spawn('sleep', ['60'], { detached: true });
    onTestFinished(() => void stranger.kill());
    const known = identify(stranger.pid as number);
    const roster = new Sandbox().path('roster.jsonl');
    const stop = (began?: string) => {
      writeFileSync(roster, `{"prefix":"p"}\n${JSON.stringify({ mark: 'p-1', pid: known.pid, began })}\n`);
      return stopOrphans(roster);
    };
    await stop('another time');
    await stop(undefined);
    expect(isRunning(known)).toBe(true);
    await stop(known.began);
    expect(isRunning(known)).toBe(false);
  });

  test("a stranger that has been given kasi's id does not block a resume", () => {
    const box = home();
    const record = RunRecord.create(box.path('a.md'), box.project, { input: null, slots: {} });
    record.claim();
    expect(() => record.claim()).toThrow('still going');
    record.update({ began: 'another time' });
    expect(() => record.claim()).not.toThrow();
  });
});
