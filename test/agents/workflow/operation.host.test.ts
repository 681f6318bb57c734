import { json } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import type { RunEvent } from '../../../src/agents/workflow/events';
import { isRunning } from '../../../src/base/process-identity';
import { bash, call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { contract, withRules } from '../../support/team';
import { listed, rosters, startKasi, until } from './killed';
import { kasi, realHost } from './real-host';
import { agent, flow, home, run, serve, useEnv } from './support';

const WORKER = '---\nname: worker\ndescription: Works\ntools: Bash\n---\nWork.\n';
const prompt = (id: string, who = 'a') => ({ id, kind: 'prompt' as const, agent: who, prompt: [`Do ${id}.`] });

test("the model's text is reported once, without its sub-agent's, after each retry of the API", async () => {
  const box = home();
  const dispatch = call('Agent', { subagent_type: 'b', description: 'Help', prompt: 'HELPER' });
  const host = await realHost(box, [[...say('First.'), ...dispatch], say('Last.')], { HELPER: [say('Aside.')] });
  let failures = 1;
  const flaky = await serve(async (request, response) => {
    if (!request.url?.startsWith('/v1/messages')) return void response.writeHead(404).end('{}');
    const body = JSON.stringify(await json(request));
    if (body.includes('Do s.') && failures-- > 0) return void response.writeHead(529).end('{}');
    const answer = await fetch(`${host.env.ANTHROPIC_BASE_URL}${request.url}`, { method: 'POST', body });
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end(await answer.text());
  });
  useEnv({ ...host.env, ANTHROPIC_BASE_URL: flaky });
  const events: RunEvent[] = [];
  const agents = { a: agent('a', { subagents: ['b'] }), b: agent('b') };
  await run(box, flow(box, [prompt('s')], { agents }), { report: (event) => events.push(event) });
  const texts = (type: string) => events.flatMap((event) => (event.type === type && 'text' in event ? event.text : []));
  expect(host.on('HELPER')).toHaveLength(1);
  expect(texts('text').join('')).toBe('First.\n\nLast.');
  expect(texts('detail')[0]).toMatch(/^the API answered 529 \(overloaded\); retry 1 of \d+ in \d+ s$/);
});

test.skipIf(process.platform === 'win32')('Claude Code and its command stop when kasi is killed outright', async () => {
  const box = new Sandbox({ '.claude/agents/worker.md': WORKER });
  const host = await realHost(box, [bash("sh -c 'echo $$ > pids; exec sleep 60'"), bash('touch later')]);
  const kill = startKasi(box, ['run', '.claude/agents/worker.md', '--yes'], host.env);
  const children = await listed(box, 'pids');
  await kill();
  await until(() => rosters(box).length === 0);
  expect([children.map(isRunning), box.exists('later')]).toEqual([[false], false]);
});

describe('a refused call names', () => {
  async function reasons(box: Sandbox, file: string, commands: string[]) {
    const host = await realHost(
      box,
      commands.map((command) => bash(command)),
    );
    const { stdout, stderr } = await kasi(box, ['run', file, '--yes', '--json'], host.env);
    const found: string[] = JSON.parse(stdout).steps[0].refusals.map(({ reason }: { reason: string }) => reason);
    for (const reason of found) expect(stderr).toContain(`refused Bash: ${reason}`);
    return found;
  }

  test("the project's contract, or its rule", async () => {
    const rule = { event: 'on_tool_use', when: { pattern: 'Bash' } };
    const bans = contract({ guardrails: { prohibited_actions: ['`mkdir`'] } });
    const box = withRules([rule], { '.claude/agents/worker.md': WORKER, '.kasidit/employee.md': bans });
    expect(await reasons(box, '.claude/agents/worker.md', ['mkdir x', 'touch y'])).toEqual([
      expect.stringContaining(`The contract ${box.path('.kasidit/employee.md')} prohibits`),
      expect.stringContaining('Team rule gate'),
    ]);
  });

  test('the contract that is being run', async () => {
    const rights = {
      permissions: { tool_access: ['Bash(git:*)'] },
      guardrails: { prohibited_actions: ['`git push`'] },
    };
    const box = new Sandbox({ 'employee.md': contract(rights) });
    expect(await reasons(box, 'employee.md', ['git push', 'touch y'])).toEqual([
      expect.stringContaining(`denied by the contract ${box.path('employee.md')}`),
      `not granted by the contract ${box.path('employee.md')}`,
    ]);
  });
});

describe("a contract's spend limit", () => {
  /** Less than one scripted call costs. */
  const TINY = { economy: { budget_limit: 0.000001 } };

  test('stops the contract that is being run, and a resume does not renew it', async () => {
    const box = new Sandbox({ 'employee.md': contract({ ...TINY, permissions: { tool_access: ['Bash'] } }) });
    const host = await realHost(box, [bash('true'), bash('true')]);
    const go = async (...more: string[]) =>
      JSON.parse((await kasi(box, ['run', 'employee.md', '--yes', '--json', ...more], host.env)).stdout);
    const first = await go('--max-cost', '5');
    expect(first.error).toContain(`the contract ${box.path('employee.md')} limits spending`);
    expect(first.steps[0].cost).toBeGreaterThan(0);
    expect(await go('--resume')).toMatchObject({ error: first.error, cost: first.steps[0].cost });
    expect(host.requests).toHaveLength(1);
    box.write('employee.md', contract({ economy: { budget_limit: 5 }, permissions: { tool_access: ['Bash'] } }));
    const last = await go('--resume');
    expect(last.ok).toBe(true);
    expect(last.cost).toBeCloseTo(first.cost + last.steps[0].cost, 9);
  });

  test('is not spent once by each parallel step, and spares an agent that it does not bind', async () => {
    const box = home({ '.kasidit/a.employee.md': contract(TINY) });
    const host = await realHost(box, [], { 'Do free.': [] });
    useEnv(host.env);
    const branches = [[prompt('one')], [prompt('two')], [prompt('free', 'b')]];
    const agents = { a: agent('a'), b: agent('b') };
    const { error, steps } = await run(box, flow(box, [{ id: 'p', kind: 'parallel', branches }], { agents }));
    expect(error).toContain('a.employee.md limits spending');
    expect(host.on('main')).toHaveLength(1);
    expect(steps.find(({ id }) => id === 'free')?.status).toBe('done');
  });
});
