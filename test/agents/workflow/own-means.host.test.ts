import { expect, test } from 'vitest';
import { shellWord } from '../../../src/base/shell-quote';
import { bash, call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { BETTY_AGENT, BETTY_SKILL, md, SKILL_REGISTRY } from '../definitions/support';
import { kasi, realHost } from './real-host';

test("a trusted Betty agent runs its skill's script, and no other command", async () => {
  const box = new Sandbox({
    ...SKILL_REGISTRY,
    'agents/a/agent.yaml': BETTY_AGENT,
    'skills/api.lint/skill.yaml': `${BETTY_SKILL}entrypoints: [{ handler: lint.sh }]`,
    'skills/api.lint/lint.sh': 'printf %s "$1" > linted',
  });
  const skill = `bash ${shellWord(box.path('skills/api.lint/lint.sh'))}`;
  const { env } = await realHost(box, [bash(`${skill} "my spec"`), bash(`${skill} x; touch other`), say('Linted.')]);
  const untrusted = await kasi(box, ['run', 'agents/a/agent.yaml'], (await realHost(box, [bash(`${skill} x`)])).env);
  expect([untrusted.stderr, box.exists('linted')]).toEqual([expect.stringContaining('for want of your trust'), false]);
  expect((await kasi(box, ['run', 'agents/a/agent.yaml', '--yes'], env)).stdout).toBe('Linted.\n');
  expect([box.read('linted'), box.exists('other')]).toEqual(['my spec', false]);
});

test('an AgentUse agent writes to its store', async () => {
  const box = new Sandbox({ 'a.agentuse': md('model: anthropic:claude-sonnet-4-5\nstore: true') });
  const { env } = await realHost(box, [call('mcp__kasidit__store_create', { data: { topic: 'eels' } }), say('Kept.')]);
  expect((await kasi(box, ['run', 'a.agentuse'], env)).stdout).toBe('Kept.\n');
  expect(box.read('.agentuse/store/a/items.json')).toContain('eels');
});
