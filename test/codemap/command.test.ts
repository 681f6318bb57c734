import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runHost } from '../support/host';
import { bash, say } from '../support/model';
import { Sandbox } from '../support/sandbox';

const FILES = {
  'a.js': "import { f } from './b';\nexport function go() {\n  f();\n}\nfunction old() {}\n",
  'b.js': 'export function f() {}\n',
  'c.js': 'export function f() {}\n',
};

test('export gives edges, and extract a scope that review reads', () => {
  const box = new Sandbox(FILES);
  expect(box.kasi(['graph', 'export', '--json']).json).toMatchObject({
    edges: [{ from: 'a.js#go', to: 'b.js#f', certain: true }],
  });
  const { scopeFile } = box.kasi(['graph', 'extract', 'go', '--json']).json;
  const plan = box.kasi(['review', '--scope-file', scopeFile, '--json']).json;
  expect(plan.files.map((file) => file.path ?? file)).toEqual(['a.js', 'b.js']);
});

test('an ambiguous name exits 2 with its candidates, within the limit', () => {
  const run = new Sandbox(FILES).kasi(['graph', 'impact', 'f', '--json', '--limit', '1']);
  expect([run.status, run.json]).toMatchObject([2, { candidates: [{ id: 'b.js#f' }], omitted: 1 }]);
});

test('dead exits 1 when it finds some, and cycles 0 when it finds none', () => {
  const box = new Sandbox(FILES);
  expect(box.kasi(['graph', 'dead'])).toMatchObject({ status: 1, stdout: 'Unused:\n  a.js:5  old\n' });
  expect(box.kasi(['graph', 'cycles'])).toMatchObject({ status: 0, stdout: 'No cycles.\n' });
});

test('a worktree is mapped, and not the main checkout', () => {
  const box = new Sandbox(FILES);
  box.commit();
  const cwd = join(box.root, 'side');
  box.git('worktree', 'add', '-q', cwd);
  box.write(join(cwd, 'd.js'), '');
  expect(box.kasi(['graph', 'build', '--json'], { cwd }).json.files).toBe(4);
  expect(box.kasi(['graph', 'build', '--json']).json.files).toBe(3);
});

test('/kasi-graph runs in the real host with no permission prompt', async () => {
  const moves = [bash("kasi graph impact 'b.js#f'"), say('It affects go.')];
  const options = { allowed: 'Glob', args: ['--permission-mode', 'default'] };
  const run = await runHost(new Sandbox(FILES), '/kasi-graph impact f', moves, options);
  expect(run.requests[0].text).toContain('The request: impact f');
  expect(run.sent).toContain('a.js:3  go → f (b.js:1)');
});
