import { expect, test } from 'vitest';
import { AFM_BODY, BETTY_AGENT, CONTRACT, load, md, ref, SKILL_REGISTRY } from './support';

test('AgentUse: sub-agents come along with their own limits, and what cannot be done is named', async () => {
  const { definition, agent } = await load({
    'lead.agentuse': md(
      'model: openai:gpt-5:dev\nschedule: 2h\nsubagents:\n- {path: team/fact-finder.agentuse, maxSteps: 3}',
    ),
    'team/fact-finder.agentuse': md('model: m\nsandbox: true'),
  });
  expect(agent).toMatchObject({ model: 'openai:gpt-5', tools: [], subagents: ['fact_finder'], maxTurns: 100 });
  expect(definition).toMatchObject({
    agents: { fact_finder: { maxTurns: 3 } },
    schedule: { when: { every: 7200 } },
    unsupported: [expect.stringContaining('sandbox')],
  });
});

test('AgentUse: a cycle of sub-agents is refused', async () => {
  await expect(load({ 'a.agentuse': md('model: m\nsubagents: [{path: a.agentuse}]') })).rejects.toThrow('a cycle');
});

test('KnockAgent: a ring of hand-offs loads, with imports in place and either spelling of a prefix', async () => {
  const { definition } = await load({
    't/main.md': md('handoffs: sub/b\nprefix: P', 'A @(/rules) {{ x }}'),
    't/sub/b.md': md('handoffs: [main]\ninput: {prefix: Q}', '@(../rules)'),
    't/rules.md': md('name: ignored', 'Rules'),
  });
  expect(definition.agents).toMatchObject({
    main: { prompt: [{ liquid: 'A Rules {{ x }}' }], handoffs: ['sub_b'], prefix: 'P' },
    sub_b: { prompt: ['Rules'], handoffs: ['main'], prefix: 'Q' },
  });
});

test('KnockAgent: a tool that nobody gave is left out, and both the user and the model are told', async () => {
  const { definition, agent } = await load({ 'main.md': md('desc: D\ntools: search, mail', 'Look {{ x }} up.') });
  expect(definition.unsupported).toEqual([]);
  expect(definition.notes?.join()).toMatch(/"search" of main is left out.*"mail" of main is left out/);
  expect(agent.prompt).toEqual([{ liquid: 'Look {{ x }} up.' }, expect.stringMatching(/without them: search, mail$/)]);
});

test('AFM: a webhook prompt becomes paths into the event, and skills are found', async () => {
  const prompt = `${ref("http:payload.a[0]['b.c']")} by ${ref('http:header.X-Who')}`;
  const { definition, agent } = await load({
    'a.afm.md': md(
      `interfaces:\n- type: webhook\n  subscription: {protocol: websub}\n  prompt: "${prompt}"\nskills: [{type: local, path: skills}]`,
      AFM_BODY,
    ),
    'skills/pdf/SKILL.md': md('description: Reads PDFs'),
  });
  expect(definition.trigger?.filter(Boolean)).toEqual([
    { path: ['payload', 'a', 0, 'b.c'] },
    ' by ',
    { path: ['headers', 'x-who'] },
  ]);
  expect(agent.skills).toMatchObject([{ name: 'pdf', description: 'Reads PDFs' }]);
});

test('AgentFactory: only a heading that opens a piece counts, and a URL with a placeholder is a REST tool', async () => {
  const front =
    'spec_version: "0.3.0"\nmodel: {name: m}\ntools:\n  mcp:\n  - {name: w, transport: {url: "https://w.invalid/{CITY}"}}';
  const { definition, agent } = await load({ 'a.md': md(front, '# Role\nR\n---\n# Notes\nN\n---\n# Enforcement\nE') });
  expect(agent.prompt).toEqual(['# Role\n\nR\n\n# Enforcement\n\nE']);
  expect([definition.unsupported, agent.ownTools?.map(({ kind }) => kind)]).toEqual([[], ['rest']]);
});

test.each([
  ['', []],
  ['permissions: [filesystem:read, registry:write]', ['Read', 'Grep', 'Glob']],
])('Betty: "%s" grants only %j', async (permissions, tools) => {
  const { agent } = await load({ 'agent.yaml': BETTY_AGENT + permissions, ...SKILL_REGISTRY });
  expect(agent).toMatchObject({ tools, prompt: [expect.stringContaining('api.lint: Lints a spec')] });
});

test('employee.md: prohibitions reach the prompt and the tools, and a suspended contract cannot run', async () => {
  const terms = 'permissions: {tool_access: [terminal, jira]}\nguardrails: {prohibited_actions: [git push, gossip]}';
  const { agent, definition } = await load({ 'e.md': CONTRACT + terms });
  expect(agent).toMatchObject({
    tools: ['Bash'],
    deniedTools: ['Bash(git push:*)'],
    prompt: [expect.stringContaining('- gossip')],
  });
  expect(definition).toMatchObject({ unsupported: [], notes: [expect.stringContaining('jira')] });
  expect((await load({ 'e.md': CONTRACT.replace('active', 'suspended') })).definition.unsupported).toHaveLength(1);
});

test.each([
  ['', 'inherit'],
  ['tools: []', []],
  ['tools: Read Grep', ['Read', 'Grep']],
])('Claude Code: "%s" means the tools %j', async (line, tools) => {
  expect((await load({ '.claude/agents/a.md': md(`name: a\ndescription: D\n${line}`) })).agent.tools).toEqual(tools);
});

test.each([
  ['maxTurns: "20"\neffort: max', { maxTurns: 20, effort: 'high' }],
  ['maxTurns: -1\neffort: constructor', { maxTurns: undefined, effort: undefined }],
])('Claude Code: %j runs as %j', async (lines, settings) => {
  const { agent } = await load({ '.claude/agents/a.md': md(`name: a\ndescription: D\n${lines}`) });
  expect(agent).toMatchObject(settings);
});

test.each([
  [`, token: "${ref('env:A')}"`, [{ headers: { Authorization: `Bearer ${ref('A')}` } }], []],
  [`, api_key: "${ref('env:A')}"`, [{ headers: { Authorization: `Bearer ${ref('A')}` } }], []],
  ['', [], [expect.stringContaining('no bearer token')]],
])('AgentFactory: a bearer with %j is sent only if it has a value', async (value, servers, unsupported) => {
  const tool = `{name: w, transport: {url: "https://w.invalid"}, authentication: {type: bearer${value}}}`;
  const { agent, definition } = await load({
    'a.md': md(`spec_version: "0.3.0"\nmodel: {name: m}\ntools: [${tool}]`, AFM_BODY),
  });
  expect([agent.servers, definition.unsupported]).toMatchObject([servers, unsupported]);
});

test('a file with an error is refused with its line, and a skill as nothing to run', async () => {
  await expect(load({ 'a.agentuse': md('model: m\ntimeout: soon') })).rejects.toThrow(
    /a\.agentuse:3: timeout: must be a number/,
  );
  await expect(load({ 's/SKILL.md': md('description: D') })).rejects.toThrow('not an agent or a flow');
});
