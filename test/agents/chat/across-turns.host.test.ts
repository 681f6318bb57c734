import { expect, test } from 'vitest';
import type { Judgement } from '../../../src/judge';
import { bash, call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { contract } from '../../support/team';
import { rosters, startKasi, until } from '../workflow/killed';
import { kasi, realHost } from '../workflow/real-host';
import { agent, flow, home, run, useEnv } from '../workflow/support';

const PROJECT = {
  '.claude/agents/helper.md': '---\nname: helper\ndescription: Helps\ntools: Bash, Write\n---\nYou help.\n',
  'package.json': '{"scripts": {"test": "node --test"}}',
  'a.test.js': "require('node:test')('adds', () => {});\n",
};
const turnsIn = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const verdictIn = ({ claims }: { claims?: Judgement[] }) =>
  claims?.map(({ verdict, reason }) => reason ?? verdict).join();

test('a run in a turn that was killed is evidence, until a later turn edits the code', async () => {
  const box = new Sandbox(PROJECT);
  const edit = call('Write', { file_path: box.path('cart.js'), content: 'const total = 1;\n' });
  const hang = () => new Promise<never>(() => {});
  const claim = say('All tests pass.');
  const host = await realHost(box, [bash('npm test'), hang, claim, edit, say('Written.'), claim]);
  const kill = startKasi(box, ['chat', 'helper', '--yes', '--message', 'Test it'], host.env);
  await until(() => host.requests.length === 2);
  await kill();
  await until(() => rosters(box).length === 0);
  const { stdout } = await kasi(box, ['chat', '--resume', '--json'], host.env, 'Well?\nEdit\nAnd now?\n');
  expect(turnsIn(stdout).map(verdictIn)).toEqual(['supported', '', 'run-stale']);
}, 120_000);

test("a contract's spend limit covers the whole chat, and a refusal names the contract", async () => {
  const box = new Sandbox(PROJECT);
  const limit = (dollars: number) =>
    box.write(
      '.kasidit/employee.md',
      contract({ economy: { budget_limit: dollars }, guardrails: { prohibited_actions: ['`mkdir`'] } }),
    );
  const host = await realHost(box, [bash('mkdir x'), say('No.'), bash('true'), say('Yes.')]);
  const turn = async (...more: string[]) =>
    JSON.parse((await kasi(box, ['chat', 'helper', '--yes', '--json', '--message', 'Go', ...more], host.env)).stdout);
  limit(5);
  const first = await turn();
  expect(first.refusals).toEqual([{ tool: 'Bash', reason: expect.stringContaining(box.path('.kasidit/employee.md')) }]);
  limit(first.cost * 0.9);
  expect([(await turn('--resume')).error, host.requests.length]).toEqual([
    expect.stringContaining('limits spending'),
    2,
  ]);
  const oneCall = expect.closeTo(first.cost / 2, 9);
  limit(first.cost * 1.1);
  expect(await turn('--resume')).toMatchObject({ status: 'failed', cost: oneCall });
  limit(first.cost * 2.1);
  expect(await turn('--resume')).toMatchObject({ reply: 'Yes.', cost: oneCall });
}, 120_000);

test("a pass that an agent saw itself holds after another has worked, but not after another's edit", async () => {
  const box = home(PROJECT);
  const edit = call('Write', { file_path: box.path('cart.js'), content: 'const total = 1;\n' });
  const claim = say('All tests pass.');
  useEnv((await realHost(box, [bash('npm test'), say('Ran.'), say('Idle.'), claim, edit, say('Written.'), claim])).env);
  const steps = [...'ababa'].map((who, at) => ({
    id: `s${at}`,
    kind: 'prompt' as const,
    agent: who,
    session: who,
    prompt: ['Go.'],
  }));
  const agents = { a: agent('a', { tools: ['Bash'] }), b: agent('b', { tools: ['Write'] }) };
  const result = await run(box, flow(box, steps, { agents }));
  expect(result.steps.map(verdictIn)).toEqual(['', '', 'supported', '', 'run-stale']);
}, 120_000);
