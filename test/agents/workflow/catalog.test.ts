import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findAgent, listAgents, trustNamed } from '../../../src/agents/workflow/catalog';
import { home, useEnv } from './support';

const subagent = (name: string, tools = 'Read') =>
  `---\nname: ${name}\ndescription: About ${name}\ntools: ${tools}\n---\nYou are ${name}.\n`;
const team = (name: string, ...members: string[]) =>
  `kind: team\nname: ${name}\ndescription: A team\nagents:\n${members
    .map((one) => `  - name: ${one}\n    description: d\n    instructions: You are ${one}.\n`)
    .join('')}`;
const hook = (event: string) => `name: lint\nversion: 0.1.0\ndescription: d\nevent: ${event}\ncommand: npm test\n`;

function project(files: Record<string, string>) {
  const box = home(files);
  useEnv({ HOME: box.path('../home') });
  const find = (name: string, options = {}) => findAgent(name, { project: box.project, cwd: box.project }, options);
  return { box, find };
}

describe('the list of agents', () => {
  test('holds what can run, says what needs trust, and reports what is broken', async () => {
    const { box } = project({
      '.claude/agents/reader.md': subagent('reader'),
      '.claude/agents/doer.md': subagent('doer', 'Bash'),
      '.claude/skills/x/SKILL.md': '---\nname: x\ndescription: d\n---\nDo.\n',
      'crew.yaml': team('crew', 'writer', 'editor'),
      'bad.agentuse': '---\nname: bad\n---\nNo model.\n',
      'README.md': '# Read me\n',
      'node_modules/p/.claude/agents/dep.md': subagent('dep'),
    });
    const { agents, problems } = await listAgents(box.project);
    expect(agents.map(({ name, trusted, members }) => [name, trusted, members])).toEqual([
      ['crew', true, ['writer', 'editor']],
      ['doer', false, []],
      ['reader', true, []],
    ]);
    expect(problems).toEqual([{ path: box.path('bad.agentuse'), message: expect.stringContaining('model') }]);
  });

  test('names a program without running it', async () => {
    const { box, find } = project({
      '.agents/file.ts': `import { writeFileSync } from 'node:fs';\nwriteFileSync(__dirname + '/ran', '');\nexport default {\n  id: 'prog',\n  displayName: 'P',\n  model: 'a/b',\n};\n`,
    });
    expect((await listAgents(box.project)).agents).toMatchObject([{ name: 'prog', trusted: false }]);
    expect(await find('prog')).toEqual({ path: box.path('.agents/file.ts') });
    expect(existsSync(box.path('.agents/ran'))).toBe(false);
  });

  test("adds registered agents and the user's own, and the project's hide the user's", async () => {
    const { box, find } = project({
      '.claude/agents/both.md': subagent('both'),
      '../home/.claude/agents/both.md': subagent('both'),
      '../home/.claude/agents/mine.md': subagent('mine'),
      'vendor/far.md': subagent('far'),
      '.kasidit/registry/agents.json': '{"agents": [{"name": "far", "path": "vendor/far.md"}, {"path": "gone.md"}]}',
    });
    const { agents, problems } = await listAgents(box.project);
    expect(agents.map(({ name, origin }) => `${name} ${origin}`)).toEqual(['both project', 'far project', 'mine user']);
    expect(problems).toEqual([]);
    expect((await find('both')).path).toBe(box.path('.claude/agents/both.md'));
  });
});

describe('a name', () => {
  test('that two definitions have is an error that lists both, and a path still works', async () => {
    const { box, find } = project({ 'a.yaml': team('crew', 'x'), 'b.yaml': team('crew', 'y') });
    await expect(find('crew')).rejects.toThrow(/2 definitions: .*a\.yaml, .*b\.yaml/);
    expect((await listAgents(box.project)).problems[0].message).toMatch(/a\.yaml, .*b\.yaml/);
    expect(await find('b.yaml')).toEqual({ path: box.path('b.yaml') });
  });

  test('that two files have which cannot run lists both too', async () => {
    const { find } = project({ 'a.yaml': hook('on_commit'), 'b.yaml': hook('on_push') });
    await expect(find('lint')).rejects.toThrow(/a\.yaml, .*b\.yaml/);
  });

  test('gives way to a file of that name, but not to a folder', async () => {
    const { box, find } = project({ 'a.yaml': team('one', 'x'), 'b.yaml': team('two', 'y'), one: '', 'two/x': '' });
    expect((await find('one')).path).toBe(box.path('one'));
    expect((await find('two')).path).toBe(box.path('b.yaml'));
    expect((await find('one', { paths: false })).path).toBe(box.path('a.yaml'));
    await expect(find('two/x.md', { paths: false })).resolves.toEqual({ path: box.path('b.yaml'), member: 'x.md' });
  });

  test('reaches a member: with its team, with its file, or alone if it is unique', async () => {
    const { box, find } = project({ 'a.yaml': team('one', 'x', 'shared'), 'b.yaml': team('two', 'shared') });
    for (const name of ['one/x', 'a.yaml/x', 'x'])
      expect(await find(name)).toEqual({ path: box.path('a.yaml'), member: 'x' });
    await expect(find('shared')).rejects.toThrow(/a\.yaml\/shared, .*b\.yaml\/shared/);
  });

  test('that nothing has gets the nearest one', async () => {
    const { find } = project({ 'a.yaml': team('reviewers', 'x') });
    await expect(find('reviewrs')).rejects.toThrow(/no such file.*Did you mean "reviewers"/);
  });
});

test('trust by name shows the file', async () => {
  const { box } = project({ '.claude/agents/odd-file.md': subagent('doer', 'Bash') });
  expect(await trustNamed(box.project, 'doer')).toContain(box.path('.claude/agents/odd-file.md'));
  expect((await listAgents(box.project)).agents).toMatchObject([{ name: 'doer', trusted: true }]);
});
