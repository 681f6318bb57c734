import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bash, call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { kasi, realHost } from '../workflow/real-host';

const helper = (tools: string) => `---\nname: helper\ndescription: Helps\ntools: ${tools}\n---\nYou help.\n`;
const turnsIn = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const verdicts = ({ claims }) => claims.map(({ verdict }) => verdict);

test("claims rest on earlier turns, even once the host's transcript is gone, and a false one is still caught", async () => {
  const box = new Sandbox({
    '.claude/agents/helper.md': helper('Read, Bash'),
    'package.json': '{"scripts": {"test": "node --test"}}',
    'a.test.js': "require('node:test')('adds', () => {});\n",
    'cart.js': 'const total = eval(input);\n',
    'other.js': 'const x = 1;\n',
  });
  const finding = '[high] cart.js:1 passes user input to eval.';
  const host = await realHost(box, [
    call('Read', { file_path: box.path('cart.js') }),
    bash('npm test'),
    say('Noted, Ada.'),
    say('All tests pass.'),
    say(`All tests pass.\n\n${finding}`),
    say('The build passes.\n\n[high] other.js:1 leaks a handle.'),
  ]);
  const first = await kasi(box, ['chat', 'helper', '--json', '--yes'], host.env, 'I am Ada\nDo they pass?\n');
  const [one, two] = turnsIn(first.stdout);
  expect([one.reply, verdicts(two), first.status]).toEqual(['Noted, Ada.', ['supported'], 0]);
  expect(host.requests[3].text).toContain('Noted, Ada.');
  expect(host.requests[3].text).not.toContain('The conversation so far');
  expect(statSync(join(box.center, 'chats', one.id, 'turns.jsonl')).mode & 0o077).toBe(0);

  rmSync(join(box.home, '.claude', 'projects'), { recursive: true });
  const second = await kasi(box, ['chat', '--resume', '--json', '--strict'], host.env, 'Again?\nAnd the rest?\n');
  const [three, four] = turnsIn(second.stdout);
  expect(host.requests[4].text).toMatch(/I am Ada.*Noted, Ada\..*Again\?/s);
  expect([three.id, three.turn, verdicts(three)]).toEqual([one.id, 3, ['supported', 'supported']]);
  expect([verdicts(four), second.status]).toEqual([['unsupported', 'unsupported'], 1]);
}, 120_000);

test('a hand-off lasts, and after kill -9 the last message is kept and the chat is free again', async () => {
  const box = new Sandbox({
    'desk/main.md': '---\nname: desk\ndesc: Greets\nhandoffs: billing\n---\nYou are the desk.\n',
    'desk/billing.md': '---\nname: billing\ndesc: Bills\n---\nYou are billing.\n',
  });
  let asked = () => {};
  const isAsked = new Promise<void>((resolve) => (asked = resolve));
  const hang = () => new Promise<never>(() => asked());
  const host = await realHost(box, [say('HANDOFF: billing'), say('Billing here.'), hang, say('Refunded.')]);
  const [one] = turnsIn((await kasi(box, ['chat', 'desk', '--json', '--message', 'My bill'], host.env)).stdout);
  expect([one.agent, one.reply]).toEqual(['billing', 'Billing here.']);

  const resume = (message: string) => ['chat', '--resume', one.id, '--message', message];
  const killed = spawn(process.execPath, [join(box.plugin, 'bin/kasi'), ...resume('Refund order 77')], {
    cwd: box.project,
    env: host.env,
    stdio: 'ignore',
  });
  await isAsked;
  expect(await kasi(box, resume('Hello?'), host.env)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in the middle of a turn'),
  });
  killed.kill('SIGKILL');
  await once(killed, 'exit');
  expect((await kasi(box, resume('Go on'), host.env)).stdout).toBe('Refunded.\n');
  expect(host.systems.at(-1)).toContain('You are billing.');
  expect(host.requests.at(-1)?.text).toMatch(/Billing here\..*Refund order 77.*Go on/s);
}, 120_000);

test('a Yapflows agent keeps memory, sees it at the next turn, and gets what is mentioned', async () => {
  const box = new Sandbox({
    'yap/agents/pal.md': '---\nprovider: claude-cli\nmodel: sonnet\n---\nYou are a pal.\n',
    'yap/memory/travel.md': 'Goes to Oslo.\n',
    'yap/knowledge/visa.md': 'No visa is needed.\n',
  });
  const write = (name: string) => call('Write', { file_path: box.path(name), content: 'Likes green tea.\n' });
  const host = await realHost(box, [
    [...write('yap/memory/default.md'), ...write('yap/memory/CLAUDE.md'), ...write('yap/agents/new.md')],
    say('Kept.'),
    say('Yes.'),
  ]);
  const { stdout } = await kasi(box, ['chat', 'pal'], host.env, 'Remember my tea\nSee @travel and #visa.\n');
  expect(stdout).toBe('Kept.\nYes.\n');
  expect(
    ['memory/default.md', 'memory/CLAUDE.md', 'agents/new.md'].map((name) => existsSync(box.path(`yap/${name}`))),
  ).toEqual([true, false, false]);
  expect(host.systems.at(-1)).toContain('Likes green tea.');
  expect(host.systems.at(-1)).not.toContain('Goes to Oslo.');
  expect(host.requests.at(-1)?.text).toMatch(/Goes to Oslo\..*No visa is needed\./s);
}, 120_000);

test('one member runs alone, and resumes as itself', async () => {
  const member = (name: string) => `  - name: ${name}\n    description: d\n    instructions: You are the ${name}.\n`;
  const box = new Sandbox({
    'crew.yaml': `kind: team\nname: crew\ndescription: d\nagents:\n${member('writer')}${member('editor')}`,
  });
  const host = await realHost(box, [say('Edited.')]);
  const stopped = await kasi(box, ['run', 'crew/editor', '--input', 'x', '--json', '--timeout', '0.001'], host.env);
  const { stdout } = await kasi(box, ['run', '--resume', JSON.parse(stopped.stdout).id, '--json'], host.env);
  expect(JSON.parse(stdout)).toMatchObject({ output: 'Edited.', steps: [{ id: 'editor' }] });
  expect(host.systems.join()).not.toContain('You are the writer.');
}, 120_000);

test('a team runs for each message, is told what was said, and only its last word is the reply', async () => {
  const member = (name: string) => `  - name: ${name}\n    description: d\n    instructions: You are the ${name}.\n`;
  const box = new Sandbox({
    'crew.yaml': `kind: team\nname: crew\ndescription: d\nagents:\n${member('writer')}${member('editor')}`,
  });
  const host = await realHost(box, ['Draft.', 'First text.', 'Redraft.', 'Second text.'].map(say));
  expect((await kasi(box, ['chat', 'crew'], host.env, 'A poem\nShorter\n')).stdout).toBe('First text.\nSecond text.\n');
  expect(host.requests[2].text).toMatch(/A poem.*First text\..*Shorter/s);
}, 120_000);

test("an agent's question, a request for approval and the next message share one stdin", async () => {
  const box = new Sandbox({
    'asker.agentuse': '---\nmodel: anthropic:claude-sonnet-4-5\ntools:\n  await_human: true\n---\nAsk.\n',
    'agent.yaml':
      'name: gated\ndescription: d\ntools:\n  - name: run-command\nguardrails:\n  require_approval:\n    - pattern: Bash\n',
  });
  const moves = [say('ASK: user\nWhich one?'), say('A red one.'), bash('touch made'), say('Made.'), say('Bye.')];
  const host = await realHost(box, moves);
  expect((await kasi(box, ['chat', 'asker', '--yes'], host.env, 'Pick\nRed\n')).stdout).toBe(
    'Which one?\nA red one.\n',
  );
  const gated = await kasi(box, ['chat', 'gated', '--yes'], host.env, 'Make it\ny\nThanks\n');
  expect(gated).toMatchObject({ stdout: 'Made.\nBye.\n', stderr: expect.stringContaining('touch made') });
  expect(box.exists('made')).toBe(true);
}, 120_000);
