import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, Sandbox } from '../../support/sandbox';

const TYPED = `import { chat, KasiError, receipt, route, run, runs, validate, verify, type RunEvent } from 'kasidit';
export async function main(): Promise<unknown[]> {
  const mode: 'off' | 'router' | 'lite' | 'full' | 'ultra' | null = (await route('Fix it', { followUp: true })).mode;
  const verdict: string | undefined = (await verify('s.jsonl')).turns[0]?.claims[0]?.verdict;
  const sessions: number = (await verify({ all: true })).sessions;
  const changed: string[] = (await receipt()).changed;
  const line: number | undefined = (await validate(['a.md'], { strict: true })).results[0]?.problems[0]?.line;
  const chart: string = (await run('a.md', { dryRun: true })).mermaid;
  const going = run('a.md', {
    approve: (approval) => approval.kind === 'tool' && approval.tool === 'Bash',
    tools: {
      add: { inputSchema: { type: 'object' }, run: ({ a }: { a: number }, { signal }) => signal.aborted || a + 1 },
      loose: { inputSchema: { type: 'object' }, run: ({ city }) => city },
    },
  });
  const events: RunEvent[] = [];
  for await (const event of going) events.push(event);
  const cost: number = (await going).cost;
  const reply: string = (await chat('pal', { message: 'Hello' })).reply;
  const status: string | undefined = (await runs()).runs[0]?.status;
  await validate(['a.md'] as const, { json: true });
  await validate('a.md', new URL('file:///b.md'));
  // @ts-expect-error
  await run('a.md', { dryrun: true });
  // @ts-expect-error
  (await route('Fix it')).absent;
  return [mode, verdict, sessions, changed, line, chart, cost, reply, status, new KasiError('x').message];
}
`;

const WITH_ZOD = `import { run } from 'kasidit';
import { z } from 'zod';
const inputSchema = z.object({ city: z.string() });
run('a.md', { tools: { weather: { inputSchema, run: ({ city }) => city.toUpperCase() } } });
// @ts-expect-error
run('a.md', { tools: { weather: { inputSchema, run: ({ town }) => town } } });
`;

test('the packed library compiles with no other package, loads from both kinds of module, and hides no file', () => {
  const box = new Sandbox({ 'a.mts': TYPED, 'b.cts': TYPED, 'zod.mts': WITH_ZOD });
  const succeed = (command: string, args: string[], cwd = box.project) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: box.env, encoding: 'utf8' });
    expect(status, stdout + stderr).toBe(0);
    return stdout.trim();
  };
  const installed = box.path('node_modules/kasidit');
  mkdirSync(installed, { recursive: true });
  const archive = succeed('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', box.root], ROOT);
  succeed('tar', ['-xzf', join(box.root, archive), '--strip-components=1'], installed);
  const node = (...args: string[]) => succeed(process.execPath, args);
  const tsc = [join(ROOT, 'test/node_modules/typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext'];
  node(...tsc, '--target', 'es2022', 'a.mts', 'b.cts');
  symlinkSync(join(ROOT, 'node_modules'), join(installed, 'node_modules'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/zod'), box.path('node_modules/zod'), 'junction');
  node(...tsc, '--skipLibCheck', 'zod.mts');
  const use = "route('Fix the bug in a.js').then(({ kind }) => console.log(kind))";
  expect(node('--input-type=module', '-e', `import { route } from 'kasidit'; ${use}`)).toBe('bug-fix');
  expect(node('-e', `const { route } = require('kasidit'); ${use}`)).toBe('bug-fix');
  for (const name of ['package.json', 'package', 'bin/kasi', 'dist/cli/main', 'hooks/hooks.json'])
    expect(node('-p', `require.resolve('kasidit/${name}')`)).toContain(installed);
});
