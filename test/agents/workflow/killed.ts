import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { namesIn } from '../../../src/base/folder';
import { identify, isRunning, type ProcessId } from '../../../src/base/process-identity';
import { readSource } from '../../../src/base/text';
import type { Sandbox } from '../../support/sandbox';

export const until = (condition: () => boolean) => vi.waitUntil(condition, { timeout: 25_000, interval: 10 });

/** The processes whose ids a step wrote to that file, once it has. None outlives the test. */
export async function listed(box: Sandbox, file: string): Promise<ProcessId[]> {
  await until(() => box.exists(file) && box.read(file).endsWith('\n'));
  const found = box.read(file).trim().split(' ').map(Number).map(identify);
  onTestFinished(() => {
    for (const one of found.filter(isRunning)) process.kill(one.pid, 'SIGKILL');
  });
  expect(found.map(({ began }) => began)).not.toContain(undefined);
  return found;
}

/** The text of each list of a run's children. The watcher removes one when it has stopped them all. */
export const rosters = (box: Sandbox) =>
  namesIn(join(box.center, 'runs/children'))
    .filter((name) => name.endsWith('.jsonl'))
    .map((name) => readSource(join(box.center, 'runs/children', name)) ?? '');

/** Starts kasi, and gives a function that kills it outright. */
export function startKasi(box: Sandbox, args: string[], env: object = box.env) {
  const options = { cwd: box.project, env: { ...env }, stdio: 'ignore' as const };
  const child = spawn(process.execPath, [join(box.plugin, 'bin/kasi'), ...args], options);
  const exit = once(child, 'exit');
  const kill = () => child.kill('SIGKILL') && exit;
  onTestFinished(() => void kill());
  return kill;
}
