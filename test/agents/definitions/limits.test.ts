import { expect, test } from 'vitest';
import { register } from '../../../src/agents/definitions/register';
import { extraSpecialists } from '../../../src/agents/definitions/specialists';
import { MB } from '../../../src/base/text';
import { Sandbox } from '../../support/sandbox';
import { check, type Files, load, md } from './support';

const REGISTRY = '.kasidit/registry/agents.json';
const times = <T>(n: number, make: (i: number) => T) => Array.from({ length: n }, (_, i) => make(i));
const registry = (agents: object[]) => JSON.stringify({ registry_version: '1.0.0', agents });
const withContext = (n: number): Files => ({
  'agent.yaml': `name: a\ndescription: D\ncontext: [${'{file: big.txt}, '.repeat(n)}]`,
  'big.txt': 'x'.repeat(MB),
});
const delegating = (paths: string[]) => md(`model: m\nsubagents: [${paths.map((path) => `{path: ${path}}`)}]`);
const imports = (n: number): Files => ({
  '.agents/a.ts': `${times(n, (i) => `import './${i}';\n`).join('')}export default { id: 'a', displayName: 'A', model: 'm' }`,
  ...Object.fromEntries(times(n, (i) => [`.agents/${i}.ts`, ''])),
});

test.each<[string, (n: number) => Files, number, number]>([
  ['pulls in more than 32 MB', withContext, 2, 8000],
  ['more than 200000 YAML tokens', (n) => ({ 'a.agentuse': md(`model: m\n${'#\n'.repeat(n)}`) }), 1000, 110_000],
  ['more than 5000 tags', (n) => ({ 'main.md': md('desc: D', '{{ a }}'.repeat(n)) }), 5000, 5001],
  ['needs more than 200 files', imports, 199, 200],
  ['limit of 16 MB', (n) => ({ [REGISTRY]: registry([{ name: 'a', description: 'x'.repeat(n * MB) }]) }), 2, 16],
])('validation says "%s" only past the limit', async (message, filesOf, within, past) => {
  expect((await check(filesOf(within))).found.join()).not.toMatch(/limit|more than/);
  expect((await check(filesOf(past))).found.join()).toContain(message);
});

test.each<[string, Files]>([
  ['16 deep', Object.fromEntries(times(20, (i) => [`${i}.agentuse`, delegating([`${i + 1}.agentuse`])]))],
  ['200 definitions', { 'a.agentuse': delegating(times(200, () => 'b.agentuse')), 'b.agentuse': md('model: m') }],
  [
    'more than 100 agents',
    {
      'main.md': md(`desc: D\nhandoffs: ${times(100, String)}`),
      ...Object.fromEntries(times(100, (i) => [`${i}.md`, 'Help.'])),
    },
  ],
])('loading is refused with "%s"', (message, files) => expect(load(files)).rejects.toThrow(message));

const listed = (n: number, entry: string) => `[${times(n, (i) => `{${entry.replace('#', String(i))}}`)}]`;
const team = (kind: string, agents: string) => ({
  'team.yaml': `kind: ${kind}\nname: t\ndescription: D\nagents: ${agents}`,
  'aide.yaml': 'name: aide\ndescription: D',
});

test.each<[string, number, (n: number) => Files]>([
  ['a team', 100, (n) => team('team', listed(n, 'name: a#, description: D'))],
  ['a composition', 200, (n) => team('compose', `[{ref: aide, role: a}]\nworkflow: {steps: ${listed(n, 'agent: a')}}`)],
  [
    'a chain',
    200,
    (n) => ({
      'a.md': md(`name: A\nchain: ${listed(n, 'id: a#, kind: text, prompt_section: "step:a"')}`, '## step:a\nGo'),
    }),
  ],
])('%s can run with %i, and not with more', async (_, limit, filesOf) => {
  expect((await load(filesOf(limit))).definition.unsupported).toEqual([]);
  expect((await load(filesOf(limit + 1))).definition.unsupported.join()).toContain(`more than ${limit}`);
});

test('a list of half a million names is read only as far as its limit', async () => {
  const { definition } = await load({ 'main.md': md(`desc: D\ntools: ${'a,'.repeat(500_000)}`) });
  expect(definition.notes).toHaveLength(200);
});

test('at most 200 warnings are shown for a file', async () => {
  const { found } = await check({ 'a.agentuse': delegating(times(300, (i) => `${i}.agentuse`)) });
  expect(found).toHaveLength(200);
});

test('the last entry that a registry has room for is offered, and one more is refused', async () => {
  const retired = times(4999, (i) => ({ name: `old${i}`, path: 'a.agentuse', status: 'archived' }));
  const box = new Sandbox({
    [REGISTRY]: registry(retired),
    'a.agentuse': md('model: m'),
    'b.agentuse': md('model: m'),
  });
  expect((await register(box.project, box.path('a.agentuse'))).ok).toBe(true);
  expect(extraSpecialists(box.project)).toMatchObject([{ name: 'a' }]);
  expect((await register(box.project, box.path('b.agentuse'))).errors.join()).toContain('limit of 5000 entries');
});
