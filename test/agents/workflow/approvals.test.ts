import { chmodSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { subagentOf } from '../../../src/agents/definitions/import/subagent';
import { loadDefinition } from '../../../src/agents/definitions/load';
import { toolApproval } from '../../../src/agents/workflow/approval-text';
import { planText } from '../../../src/agents/workflow/dry-run';
import type { Decision } from '../../../src/agents/workflow/events';
import { canShareSession, grantOf } from '../../../src/agents/workflow/grants';
import { RunRecord } from '../../../src/agents/workflow/record';
import { runDetail } from '../../../src/agents/workflow/runs';
import { requireTrust } from '../../../src/agents/workflow/trust';
import { settingsFor } from '../../../src/record/host/headless-settings';
import { agent, flow, home, run, type Settings, useEnv } from './support';

describe('the text of a request', () => {
  const textOf = (command: string) => toolApproval('s', 'Bash', { command }, '/p').text;

  test.each([
    ['rm x\r\x1b[2Kls', 'rm x\\r\\u{1b}[2Kls'],
    ['a\u202eb\u200bc\u00a0d\u{e0041}e\u3164\u2028', 'a\\u{202e}b\\u{200b}c\\u{a0}d\\u{e0041}e\\u{3164}\\u{2028}'],
    ['echo สวัสดี 你好 "é"', 'echo สวัสดี 你好 "é"'],
  ])('shows %j as %s', (command, shown) => expect(textOf(command).split('\n')[1]).toBe(`  command: ${shown}`));

  test('marks each line of a value, and cuts none', () => {
    const long = 'x'.repeat(1_000_000);
    expect(textOf(`${long}\n  timeout: 1`).split('\n').slice(1)).toEqual([
      '  command:',
      `    | ${long}`,
      '    |   timeout: 1',
    ]);
  });
});

describe('a gated step', () => {
  function start(settings: Settings) {
    const box = home({ 'bin/claude': '' });
    chmodSync(box.path('bin/claude'), 0o755);
    useEnv({ PATH: box.path('bin') });
    const agents = { a: agent('a', { gatedStep: 'refunds' }) };
    return run(box, flow(box, [], { flow: undefined, main: 'a', agents }), { input: 'Refund order 7', ...settings });
  }

  test('is left pending with nobody to ask, with its request shown and on record', async () => {
    const shown: string[] = [];
    const result = await start({ report: (event) => void (event.type === 'message' && shown.push(event.text)) });
    expect([result.status, shown]).toEqual([
      'pending',
      [expect.stringMatching(/refunds[\s\S]*You are a[\s\S]*Refund order 7/)],
    ]);
    expect(RunRecord.open(result.id).head.approval).toEqual({ kind: 'step', step: 'a', text: shown[0] });
    expect(runDetail(result.id).resume).toBe(`kasi run --resume ${result.id}`);
  });

  test.each([{ approved: false }, { approved: 'yes' }, true, null])('is not approved by %j', async (decision) => {
    expect((await start({ approve: async () => decision as Decision })).error).toBe('step "a" was not approved.');
  });

  test('fails the run when refused, with the reason on record', async () => {
    const result = await start({ approve: async () => ({ approved: false, reason: 'too much' }) });
    expect([result.status, result.error]).toEqual(['failed', 'step "a" was not approved: too much']);
    expect(RunRecord.open(result.id).steps()[0].approvals).toMatchObject([{ approved: false, reason: 'too much' }]);
  });

  test("outwaits the run's time limit", async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const approve = async () => {
      vi.advanceTimersByTime(48 * 3600_000);
      return { approved: false };
    };
    expect((await start({ approve })).error).toContain('not approved');
  });

  test('stops waiting when cancelled, though the callback never answers', async () => {
    const stopper = new AbortController();
    const approve = () => new Promise<Decision>(() => stopper.abort());
    expect((await start({ approve, signal: stopper.signal })).error).toBe('interrupted.');
  });
});

test('agents share a session only if they gate a common tool alike', () => {
  const grant = (gatedTools?: string[]) => grantOf(agent('a', { tools: ['Bash'], gatedTools }), '/p');
  expect([canShareSession([grant(['Bash']), grant()]), canShareSession([grant(['Bash']), grant(['Bash'])])]).toEqual([
    false,
    true,
  ]);
});

describe("a plugin that could approve in the user's place", () => {
  function pluginsOf(events: string[], ask: string[]) {
    const box = home({
      '../home/.claude/settings.json': '{"enabledPlugins": {"auto@m": true}}',
      '../auto/hooks/hooks.json': JSON.stringify({ hooks: Object.fromEntries(events.map((event) => [event, []])) }),
    });
    const plugins = { 'auto@m': [{ installPath: box.path('../auto') }] };
    box.write('../home/.claude/plugins/installed_plugins.json', JSON.stringify({ plugins }));
    return settingsFor(box.project, { allow: [], deny: [], ask }, false).enabledPlugins;
  }

  test('is left out of a gated step only', () => {
    expect(pluginsOf(['PermissionRequest'], ['Bash'])).toEqual({ 'auto@m': false });
    expect(pluginsOf(['PermissionRequest'], [])).toEqual({ 'auto@m': true });
    expect(pluginsOf(['PreToolUse'], ['Bash'])).toEqual({ 'auto@m': true });
  });

  test('stops the step if it guards calls as well', () => {
    expect(() => pluginsOf(['PermissionRequest', 'PreToolUse'], ['Bash'])).toThrow('the plugin auto@m');
  });
});

describe("automagent's require_approval", () => {
  const TOOLS =
    'tools: [{name: read_file}, {name: write_file}, {name: shell}]\nmcp: [{name: db, transport: stdio, command: db}]';
  const guard = (pattern: string) => `guardrails: {require_approval: [{pattern: "${pattern}"}]}`;
  const boxOf = (pattern: string) => home({ 'agent.yaml': `name: a\ndescription: D\n${TOOLS}\n${guard(pattern)}` });

  test.each([
    ['write_file', ['Write'], undefined],
    ['Bash|read_file', ['Read', 'Bash'], undefined],
    ['*_file', ['Read', 'Write', 'mcp__db'], undefined],
    ['refunds over $500', ['Write', 'Bash', 'mcp__db'], 'refunds over $500'],
    ['read_file|drop_table', ['Read', 'Write', 'Bash', 'mcp__db'], 'read_file|drop_table'],
  ])('%s gates the tools %j, and the step for %s', async (pattern, gatedTools, gatedStep) => {
    const box = boxOf(pattern);
    const { agents, unsupported } = await loadDefinition(box.path('agent.yaml'), box.project);
    expect([agents.a.gatedTools, agents.a.gatedStep, unsupported]).toEqual([gatedTools, gatedStep, []]);
  });

  test("a team's binds each member", async () => {
    const members = 'agents: [{name: m, description: D, tools: [{name: shell}]}]';
    const box = home({ 'agent.yaml': `kind: team\nname: t\ndescription: D\n${members}\n${guard('shell')}` });
    expect((await loadDefinition(box.path('agent.yaml'), box.project)).agents.m.gatedTools).toEqual(['Bash']);
  });

  test('shows in a dry run, and an import withholds what it gates', async () => {
    const box = boxOf('refunds');
    const plan = planText(await loadDefinition(box.path('agent.yaml'), box.project));
    expect(plan).toContain('you approve each call of: Write, Bash, mcp__db; you approve the step for: refunds');
    const { text, notCarried } = await subagentOf(box.project, box.path('agent.yaml'));
    expect([/^tools: .*/m.exec(text)?.[0], text.includes('mcpServers')]).toEqual(['tools: Read', false]);
    expect(notCarried.filter((one) => one.includes('approval'))).toHaveLength(4);
  });
});

test('trust outlasts a gate that is added, and not one that is removed', async () => {
  const asks = async (...versions: object[]) => {
    const box = home();
    let count = 0;
    for (const more of versions) {
      const definition = flow(box, [], { agents: { a: agent('a', { tools: ['Bash'], ...more }) } });
      await requireTrust(definition, { project: box.project, cwd: box.project }, async () => void count++);
    }
    return count;
  };
  const gated = { gatedTools: ['Bash'], gatedStep: 'x', modelProvider: 'openai' };
  expect([await asks({}, gated), await asks(gated, {})]).toEqual([1, 2]);
});
