import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { describeRisks, risksOf } from '../../../../src/agents/workflow/risks';
import { requireTrust } from '../../../../src/agents/workflow/trust';
import { BETTY_AGENT, ref, SKILL_REGISTRY } from '../support';
import { home, load, play, verdict } from './support';

const SKILL = 'skills/api.lint/skill.yaml';
const SCRIPT = 'skills/api.lint/lint.sh';
const AGENT = 'agents/api.checker/agent.yaml';
const FILES = {
  ...SKILL_REGISTRY,
  [AGENT]: BETTY_AGENT,
  [SKILL]: stringify({
    name: 'api.lint',
    version: '1.0.0',
    status: 'active',
    inputs: [{ name: 'spec', required: true }, { name: 'style' }, { name: 'strict', type: 'boolean' }],
    entrypoints: [{ handler: 'lint.sh' }],
  }),
  [SCRIPT]: 'printf "[%s]" "$@" >> calls; [ "$1" != bad ]',
};
const lint = (spec: string, more = {}) => ({ skill: 'api.lint', args: [spec], ...more });
const project = (workflow: object) => home({ ...FILES, 'workflows/w.yaml': stringify(workflow) });

describe('a Betty workflow', () => {
  it('runs its skills and agents in order, and a value stays one argument', async () => {
    const agent = { agent: 'api.checker', input: `Check ${ref('name')}` };
    const box = project({ steps: [lint(ref('name')), lint(`it's ${ref('kind:-plain')}`), agent] });
    const ran = await play(box, 'workflows/w.yaml', {}, { slots: { name: 'a b; $(touch x)' } });
    expect([ran.ok, box.read('calls'), box.exists('x')]).toEqual([true, "[a b; $(touch x)][it's plain]", false]);
    expect(ran.asked.map(({ message }) => message)).toEqual(['Check a b; $(touch x)']);
  });

  it.each([
    ['stops at a failure', {}, {}, false, '[bad]'],
    ['goes on, and then fails, without fail_fast', { fail_fast: false }, {}, false, '[bad][next]'],
    ['stops at a required step, whatever fail_fast says', { fail_fast: false }, { required: true }, false, '[bad]'],
    ['passes over the failure of a step that is not required', {}, { required: false }, true, '[bad][next]'],
  ])('%s', async (_, top, own, ok, calls) => {
    const box = project({ ...top, steps: [lint('bad', own), lint('next')] });
    expect([(await play(box, 'workflows/w.yaml')).ok, box.read('calls')]).toEqual([ok, calls]);
  });

  it("has kasi register a hook where the project lacks Betty's script", async () => {
    const box = project({ steps: [{ skill: 'hook.register', args: ['h.yaml'] }] });
    box.write('h.yaml', 'name: tidy\nversion: 1.0.0\ndescription: Tidies\nevent: on_commit\ncommand: make tidy');
    expect((await play(box, 'workflows/w.yaml')).ok).toBe(true);
    expect(box.read('.kasidit/registry/hooks.json')).toContain('make tidy');
  });

  it('names a skill that has no script, and a step that does two things', async () => {
    const steps = [{ skill: '../api.lint', args: [] }];
    expect((await verdict('w.yaml', stringify({ steps }), FILES)).warnings).toEqual([
      expect.stringContaining('has no script here'),
    ]);
    expect((await load(project({ steps }), 'workflows/w.yaml')).unsupported).toHaveLength(1);
    expect((await verdict('w.yaml', stringify({ steps: [lint('a', { agent: 'b' })] }), FILES)).ok).toBe(false);
  });
});

it.each([
  [{ spec: 'a b' }, '[a b]'],
  [{ spec: 'a', style: 'terse', strict: true }, '[a][terse][--strict]'],
])('a Betty skill runs with %j as its arguments', async (slots, calls) => {
  const box = home(FILES);
  await play(box, SKILL, {}, { slots });
  expect(box.read('calls')).toBe(calls);
});

describe("a Betty agent's skills", () => {
  it('are commands that it may run, once the user has seen and trusted each script', async () => {
    const box = home(FILES);
    const shown: string[] = [];
    const trust = async () =>
      requireTrust(await load(box, AGENT), { project: box.project, cwd: box.project }, async (text) => {
        shown.push(text);
      });
    await trust();
    await trust();
    expect(shown).toEqual([expect.stringContaining('>> calls')]);
    box.write(SCRIPT, 'echo changed');
    await trust();
    expect(shown.at(-1)).toContain('echo changed');
    const { tools, prompt } = (await load(box, AGENT)).agents['api.checker'];
    expect(tools).toEqual([expect.stringMatching(/^Bash\(bash .*lint\.sh'?:\*\)$/)]);
    expect(prompt[0]).toContain('<spec> [<style>] [--strict]');
  });

  it('are only described, and need no trust, where they have no script', async () => {
    const box = home({ ...SKILL_REGISTRY, [AGENT]: BETTY_AGENT });
    expect(describeRisks(risksOf(await load(box, AGENT), box.project))).toBe('');
  });
});
