import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { home, load, play, verdict } from './support';

const agent = (more: object = {}) => stringify({ name: 'helper', description: 'Helps.', ...more });
const member = (name: string, handoff?: object) => ({ name, description: `Is ${name}.`, handoff });
const team = (agents: object[], routing: object, more: object = {}) =>
  agent({ kind: 'team', agents, routing, ...more });
const compose = (workflow?: object) =>
  agent({
    kind: 'compose',
    agents: ['a', 'b', 'c'].map((role) => ({ ref: `@us/${role}-bot:^1.0.0`, role })),
    workflow,
  });
const BOTS = Object.fromEntries(
  ['a', 'b', 'c'].map((role) => [`agents/${role}-bot/agent.yaml`, agent({ name: `${role}-bot` })]),
);

describe('an automagent agent', () => {
  it.each([
    {},
    { unknown: 1, version: '1.2.3-rc.1' },
    { model: { id: 'm', fallback: { id: 'n' } } },
    { model: { default: 'm', fallback: 'n' } },
    { mcp: [{ name: 'x', transport: 'sse', url: 'http://localhost/A1bcdefghijklmnopqrstuvwxyz' }] },
    { instructions: 'Keep a monkey-proof task-list.' },
  ])('is accepted with %j', async (more) => {
    expect(await verdict('agent.yaml', agent(more))).toEqual({
      ok: true,
      format: 'automagent',
      errors: [],
      warnings: [],
    });
  });

  it.each([
    [{ name: 'Helper' }, /^1 name/],
    [{ name: 'helper-' }, /^1 name/],
    [{ description: undefined }, /description: is missing/],
    [{ version: '1.0' }, /^3 version/],
    [{ model: { id: 'm', default: 'n' } }, /cannot stand beside/],
    [{ mcp: [{ name: 'x', transport: 'stdio' }] }, /mcp\[0\].command: is missing/],
    [{ context: [{ note: 'x' }] }, /context\[0\]/],
    [{ evaluation: { assertions: [{ input: 'x' }] } }, /assertions\[0\].type/],
    [{ instructions: 'Use a key-value store.' }, /^3 instructions: .*secret/],
    [{ extensions: { id: 'aB3'.repeat(11) } }, /^4 extensions.id: .*secret/],
    [{ extensions: { 'sk-hush': 1 } }, /^4 : .*a key for a secret/],
  ])('is refused for %j', async (more, error) => {
    expect(await verdict('agent.yaml', agent(more))).toMatchObject({
      ok: false,
      errors: [expect.stringMatching(error)],
    });
  });

  it.each([
    [{ model: { default: 'm', fallback: 'gpt-4o' } }, /model.fallback: .*not pinned/],
    [{ context: [{ file: 'gone.md' }] }, /does not exist/],
    [{ instructions: { system: { file: '../outside.md' } } }, /leads outside/],
    [{ instrutions: 'x' }, /not a known field/],
  ])('gets a warning for %j', async (more, warning) => {
    expect(await verdict('bot/agent.yaml', agent(more), { 'outside.md': '' })).toMatchObject({
      ok: true,
      warnings: [expect.stringMatching(warning)],
    });
  });

  it('has its files in its prompt, and only the tools that it names', async () => {
    const tools = [{ name: 'read_file' }, { name: 'ring-bell' }];
    const written = agent({ instructions: { system: { file: 'p.md' } }, context: [{ file: 'c.md' }], tools });
    const { agents, notes } = await load(
      home({ 'agent.yaml': written, 'p.md': 'Be brief.', 'c.md': 'A fact.' }),
      'agent.yaml',
    );
    const prompt = /^Be brief\.\n\nYou do not have .*: ring-bell\n\n# Context: c\.md\n\nA fact\.$/;
    expect(agents.helper).toMatchObject({ prompt: [expect.stringMatching(prompt)], tools: ['Read'] });
    expect(notes).toEqual([expect.stringContaining('"ring-bell"')]);
  });

  it('runs without a context file that does not exist, and says so', async () => {
    const ran = await play(home({ 'agent.yaml': agent({ context: [{ file: 'gone.md' }] }) }), 'agent.yaml');
    expect([ran.ok, ran.notes]).toEqual([true, [expect.stringContaining('"gone.md" does not exist')]]);
    expect(ran.asked[0].system).toContain('This file is missing');
  });

  it('names the context that it cannot be given', async () => {
    const context = [{ url: 'http://localhost/a' }, { file: '../outside.md' }];
    const box = home({ 'agent.yaml': agent({ context }), '../outside.md': 'Private.' });
    expect((await load(box, 'agent.yaml')).unsupported).toEqual([
      expect.stringContaining('localhost'),
      expect.stringContaining('outside.md'),
    ]);
  });
});

describe('an inline team', () => {
  it.each([
    [[member('a', { to: 'z' })], /handoff: "z" is not in the team/],
    [[member('a', { to: 'b' }), member('b', { to: 'a' })], /cycle/],
    [[{ name: 'a' }], /agents\[0\].description/],
  ])('passes with a warning, and cannot run, when it is %j', async (agents, warning) => {
    const files = { 'team.yaml': team(agents, { type: 'sequential' }) };
    expect(await verdict('team.yaml', files['team.yaml'])).toMatchObject({
      ok: true,
      warnings: [expect.stringMatching(warning)],
    });
    expect((await load(home(files), 'team.yaml')).unsupported).toHaveLength(1);
  });

  it('follows its hand-offs, with the task, earlier answers and shared context', async () => {
    const agents = [member('c', { to: 'output' }), member('a', { to: 'b', pass: ['brief'] }), member('b', { to: 'c' })];
    const box = home({ 'team.yaml': team(agents, { entry: 'a' }, { context: [{ file: 'c.md' }] }), 'c.md': 'A fact.' });
    const { order, asked, output } = await play(box, 'team.yaml', {}, { input: 'Bees' });
    expect({ order, output }).toEqual({ order: ['a', 'b', 'c'], output: '<c>' });
    expect(asked[2].message).toMatch(/Bees.*<a>.*<b>/s);
    expect(asked[0].system).toMatch(/A fact.*brief/s);
  });

  it('shows parallel members nothing of each other, and the merger all', async () => {
    const agents = [member('a'), member('b', { to: 'sum' }), member('sum')];
    const box = home({ 'team.yaml': team(agents, { entry: ['a', 'b'], type: 'parallel', merge: 'sum' }) });
    const { asked } = await play(box, 'team.yaml', {}, { input: 'Bees' });
    expect(asked.map(({ message }) => message)).toEqual(['Bees', 'Bees', expect.stringMatching(/<a>.*<b>/s)]);
  });

  it.each([
    ['It is [safe]', ['triage', 'ship']],
    ['It is [not-safe]', ['triage', 'fix']],
    ['Unsure.', ['triage']],
  ])('routes the answer %j', async (answer, order) => {
    const choices = [
      { to: 'ship', condition: 'safe' },
      { to: 'fix', condition: 'not-safe' },
    ];
    const box = home({
      'team.yaml': team([member('triage', choices), member('ship'), member('fix')], { type: 'conditional' }),
    });
    expect((await play(box, 'team.yaml', { triage: [answer] })).order).toEqual(order);
  });

  it.each([
    [['[again]', 'Fine.'], { ok: true, output: 'Fine.' }],
    [['[again]', '[again]'], { ok: false, error: expect.stringContaining('after 2 rounds') }],
  ])('loops while the critic says so, within its bound: %j', async (critic, ending) => {
    const agents = [
      member('writer', { to: 'critic', condition: 'drafted' }),
      member('critic', { to: 'writer', condition: 'again' }),
    ];
    const box = home({ 'team.yaml': team(agents, { type: 'loop', max_iterations: 2 }) });
    const result = await play(box, 'team.yaml', { critic });
    expect(result).toMatchObject({ ...ending, order: ['writer', 'critic', 'writer', 'critic'] });
    expect(result.asked[2].message).toContain('[again]');
  });
});

describe('a composed team', () => {
  it('is valid without its members, but then cannot run', async () => {
    expect(await verdict('team.yaml', compose())).toMatchObject({
      ok: true,
      format: 'automagent-compose',
      warnings: { length: 3 },
    });
    expect((await load(home({ 'team.yaml': compose() }), 'team.yaml')).unsupported[0]).toContain('@us/a-bot');
  });

  it('is refused for an unknown type of workflow', async () => {
    expect((await verdict('team.yaml', compose({ type: 'loop' }), BOTS)).errors).toEqual([
      expect.stringContaining('workflow.type'),
    ]);
  });

  it.each([
    [{ steps: [{ agent: 'z' }] }, /no role/],
    [{ steps: [{ agent: 'a', input_from: 'b' }, { agent: 'b' }] }, /has not run/],
    [
      {
        type: 'parallel',
        steps: [
          { agent: 'a', input_from: 'b' },
          { agent: 'b', input_from: 'a' },
        ],
      },
      /cycle/,
    ],
  ])('gets a warning for %j', async (workflow, warning) => {
    expect((await verdict('team.yaml', compose(workflow), BOTS)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    [{ steps: [{ agent: 'a' }, { agent: 'b' }, { agent: 'c', input_from: 'a' }] }, [[], ['<a>'], ['<a>']]],
    [
      { type: 'parallel', steps: [{ agent: 'c', input_from: ['a', 'b'] }, { agent: 'a' }, { agent: 'b' }] },
      [[], [], ['<a>', '<b>']],
    ],
  ])('gives each step what input_from names: %j', async (workflow, seen) => {
    const { asked } = await play(home({ ...BOTS, 'team.yaml': compose(workflow) }), 'team.yaml');
    expect(asked.map(({ message }) => message.match(/<\w>/g) ?? [])).toEqual(seen);
  });

  it('lets a router hand over', async () => {
    const box = home({ ...BOTS, 'team.yaml': compose({ type: 'router' }) });
    expect((await play(box, 'team.yaml', { a: ['HANDOFF: c-bot'] })).output).toBe('<a > c-bot>');
  });
});
