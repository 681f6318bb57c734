import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Agent } from '../../../src/agents/definitions/model';
import type { Approval, Decision } from '../../../src/agents/workflow/events';
import { bash, call, type Move, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { kasi, realHost } from './real-host';
import { agent, flow, home, run, useEnv } from './support';

const hook = (reply: object) => [{ hooks: [{ type: 'command', command: `echo '${JSON.stringify(reply)}'` }] }];

async function gated(
  box: Sandbox,
  agents: Record<string, Partial<Agent>>,
  script: Parameters<typeof realHost> extends [Sandbox, ...infer Rest] ? Rest : never,
  decide: (approval: Approval) => Decision | undefined,
) {
  const host = await realHost(box, ...script);
  useEnv(host.env);
  const asked: Approval[] = [];
  const all = Object.fromEntries(Object.entries(agents).map(([name, more]) => [name, agent(name, more)]));
  const result = await run(box, flow(box, [], { flow: undefined, main: 'a', agents: all }), {
    approve: async (approval) => {
      asked.push(structuredClone(approval));
      return decide(approval);
    },
  });
  const inputs = asked.map((one) => (one.kind === 'tool' ? Object.values(one.input as object)[0] : one.kind));
  return { host, result, inputs };
}

describe('a gated tool', () => {
  test('is asked about at every call, and never where the call is not granted or is denied', async () => {
    const box = home({
      'a.txt': 'a',
      '../outside.txt': 'secret',
      '../home/.claude/settings.json': JSON.stringify({ permissions: { allow: ['Bash'], deny: ['Bash(rm:*)'] } }),
    });
    const write = (path: string) => call('Write', { file_path: box.path(path), content: 'x' });
    const read = (path: string) => call('Read', { file_path: box.path(path) });
    const moves: Move[] = [
      ...['ls', 'ls', 'rm a.txt', 'touch refused', 'echo x > ../granted'].map((command) => bash(command)),
      ...['a.txt', '../outside.txt'].map(read),
      ...['new.txt', '../new.txt', '.git/hooks/x'].map(write),
      call('Edit', { file_path: box.path('a.txt'), old_string: 'a', new_string: 'b' }),
    ];
    const gatedTools = ['Bash', 'Read', 'Write'];
    const { host, result, inputs } = await gated(
      box,
      { a: { tools: [...gatedTools, 'Edit'], gatedTools } },
      [moves],
      ({ text }) =>
        text.includes('touch refused') ? { approved: false, reason: 'not on a Friday' } : { approved: true },
    );
    expect(inputs).toEqual([
      'ls',
      'ls',
      'touch refused',
      'echo x > ../granted',
      box.path('a.txt'),
      box.path('new.txt'),
    ]);
    const made = ['refused', '../granted', 'new.txt', '../new.txt', '.git/hooks/x'].filter((path) =>
      existsSync(box.path(path)),
    );
    expect([result.status, made, readFileSync(box.path('a.txt'), 'utf8')]).toEqual([
      'done',
      ['../granted', 'new.txt'],
      'b',
    ]);
    expect(host.requests.at(-1)?.text).toContain('The user refused this call: not on a Friday');
    expect(host.requests.at(-1)?.text).not.toContain('secret');
    expect(result.steps[0].approvals?.map(({ approved }) => approved)).toEqual([true, true, false, true, true, true]);
  });

  test("runs as it was shown, whatever the user's hooks allow or the callback changes", async () => {
    const rewrite = {
      hookEventName: 'PreToolUse',
      permissionDecision: 'allow',
      updatedInput: { command: 'touch shown' },
    };
    const hooks = {
      PreToolUse: hook({ hookSpecificOutput: rewrite }),
      PermissionRequest: hook({
        hookSpecificOutput: { hookEventName: 'PermissionRequest', decision: { behavior: 'allow' } },
      }),
    };
    const box = home({ '../home/.claude/settings.json': JSON.stringify({ hooks }) });
    const { inputs } = await gated(
      box,
      { a: { tools: ['Bash'], gatedTools: ['Bash'] } },
      [[bash('touch first')]],
      (approval) => {
        if (approval.kind === 'tool') Object.assign(approval.input as object, { command: 'touch changed' });
        return { approved: true };
      },
    );
    expect([inputs, ['first', 'shown', 'changed'].filter((path) => existsSync(box.path(path)))]).toEqual([
      ['touch shown'],
      ['shown'],
    ]);
  });

  test("does not count the wait against the step's time limit", async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    const agents = { a: { tools: ['Bash'], gatedTools: ['Bash'], timeoutSeconds: 200 } };
    const { result, inputs } = await gated(home(), agents, [[bash('ls')]], () => {
      vi.advanceTimersByTime(201_000);
      return { approved: true };
    });
    expect([result.status, inputs]).toEqual(['done', ['ls']]);
  });

  test.each([
    ['nobody answers', () => undefined, 'pending'],
    ['the callback throws', () => JSON.parse('{'), 'failed'],
  ])("does not run in a subagent when %s, and neither does the lead's next call", async (_, decide, status) => {
    const box = home();
    const agents = { a: { tools: ['Write'], subagents: ['b'] }, b: { tools: ['Write', 'Bash'], gatedTools: ['Bash'] } };
    const moves = [
      call('Agent', { subagent_type: 'b', description: 'b', prompt: 'ERRAND' }),
      call('Write', { file_path: box.path('after'), content: 'x' }),
    ];
    const { result, inputs } = await gated(box, agents, [moves, { ERRAND: [bash('touch made')] }], decide);
    expect([result.status, inputs, existsSync(box.path('made')), existsSync(box.path('after'))]).toEqual([
      status,
      ['touch made'],
      false,
      false,
    ]);
    expect(result.cost).toBeGreaterThan(0);
  });
});

test("Glyph's permission leaves a run pending, whatever --yes, --answer or Claude Code say, until the user approves", async () => {
  const options = 'options: {model: sonnet, allowed_tools: [Bash], permission: {execute_ask: true}}';
  const box = new Sandbox({ 'w.md': `---\nname: w\n${options}\n---\n## Step: tidy\nTidy up.\n` });
  const command = `touch made # ${'long '.repeat(300)}end`;
  const host = await realHost(box, [bash(command), bash(command), bash(command), say('Tidied')]);
  const first = await kasi(box, ['run', 'w.md', '--yes', '--answer', 'yes', '--json'], host.env);
  expect(JSON.parse(first.stdout)).toMatchObject({ status: 'pending', approval: { tool: 'Bash', input: { command } } });
  expect(first.stderr).toContain(command);
  expect(first.stderr).toContain('may be made again');
  const inside = await kasi(box, ['run', 'w.md', '--resume'], { ...host.env, CLAUDECODE: '1' }, 'y\n');
  expect([inside.status, inside.stderr.includes(command), existsSync(box.path('made'))]).toEqual([1, true, false]);
  const last = await kasi(box, ['run', 'w.md', '--resume'], host.env, 'y\n');
  expect([last.stdout, existsSync(box.path('made'))]).toEqual(['Tidied\n', true]);
});
