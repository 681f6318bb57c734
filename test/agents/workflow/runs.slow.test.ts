import { describe, expect, test } from 'vitest';
import { Sandbox } from '../../support/sandbox';

const glyph = (script: string) => `---\nname: build\n---\n## Step: work\n\`\`\`bash\n${script}\n\`\`\`\n`;
const json = (box: Sandbox, args: string[], cwd?: string) => JSON.parse(box.kasi([...args, '--json'], { cwd }).stdout);

test("a step's output is on stderr as well, except inside Claude Code", () => {
  const box = new Sandbox({ 'a.md': glyph('echo $((6 * 7))') });
  const { stdout, stderr } = box.kasi(['run', 'a.md', '--yes', '--json']);
  expect(JSON.parse(stdout).ok).toBe(true);
  expect(stderr).toContain('│ 42');
  expect(box.kasi(['run', 'a.md'], { env: { CLAUDECODE: '1' } })).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('42\n'),
  });
});

describe('kasi runs', () => {
  test("lists this project's runs, newest first, and with --all every project's", () => {
    const box = new Sandbox({ 'a.md': glyph('true'), '../other/b.md': glyph('true') });
    expect(box.kasi(['runs']).stdout).toContain('No runs');
    const ids = [1, 2].map(() => json(box, ['run', 'a.md', '--yes']).id).reverse();
    const other = json(box, ['run', 'b.md', '--yes'], box.path('../other')).id;
    expect(json(box, ['runs']).runs).toMatchObject(ids.map((id) => ({ id, name: 'build', status: 'done', cost: 0 })));
    expect(json(box, ['runs', '--all', '--limit', '2']).runs).toMatchObject([{ id: other }, { id: ids[0] }]);
  });

  test('shows why a run failed and how to go on, without its secrets', () => {
    const box = new Sandbox({ 'a.md': glyph('test -e mended') });
    const { id } = json(box, ['run', 'a.md', '--yes', '--input', 'password=hunter2']);
    const { stdout, status } = box.kasi(['runs', id]);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`build: failed[^]*password=\\[redacted][^]*exit 1[^]*kasi run --resume ${id}`));
    box.write('mended', '');
    box.kasi(['run', '--resume', id]);
    const detail = json(box, ['runs', id]);
    expect(detail).toMatchObject({ status: 'done', steps: [{ status: 'failed' }, { status: 'done' }] });
    expect(detail.resume).toBeUndefined();
  });

  test('lists a record of version 1.0.1 whose process died, beside a broken one', () => {
    const box = new Sandbox();
    const id = '20260101-120000000-abcd';
    const runs = '../home/.claude/skills/kasidit/center/runs';
    const head = { id, file: box.path('a.md'), cwd: box.project, status: 'running', pid: 2 ** 30, started: 'then' };
    const claims = [{ verdict: 'unsupported', reason: 'no-run', text: 'Tests pass.', evidence: 'nothing ran' }];
    const step = { id: 's', visit: 1, kind: 'prompt', status: 'done', ms: 1, output: '', cost: 0.25, claims };
    box.write(`${runs}/${id}.json`, JSON.stringify({ ...head, start: { input: null, slots: {} } }));
    box.write(`${runs}/${id}.jsonl`, `${JSON.stringify(step)}\n${JSON.stringify({ ...step, id: 't' })}\n`);
    box.write(`${runs}/20260102-120000000-abcd.json`, '{"id":');
    expect(json(box, ['runs']).runs).toMatchObject([
      { id, name: 'a.md', status: 'interrupted', cost: 0.5, unsupported: 2 },
    ]);
    expect(box.kasi(['runs', id]).stdout).toContain('unsupported (no-run): Tests pass.');
  });

  test('refuses an id that is not on record', () =>
    expect(new Sandbox().kasi(['runs', '../x'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no run'),
    }));
});
