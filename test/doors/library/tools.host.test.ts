import { expect, test } from 'vitest';
import { realHost } from '../../agents/workflow/real-host';
import { call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { contract } from '../../support/team';
import { program } from './program';

const tool = (name: string, input = {}) => call(`mcp__kasidit__${name}`, input);

test('an agent gets the functions that it names: input is checked, a throw is told, and a slow one is awaited', async () => {
  const box = new Sandbox({ 'main.md': '---\ndesc: Shop\ntools: stock, slow\n---\nYou keep the shop.\n' });
  const host = await realHost(box, [
    say('I cannot wait.'),
    tool('stock', { item: 'tea' }),
    tool('stock', { item: 7 }),
    tool('stock', { item: 'gold' }),
    tool('slow'),
    say('We have tea.'),
  ]);
  const { lacking, output, calls } = await program(
    box,
    `const { z } = await import('zod');
     const calls = [];
     const tools = {
       stock: {
         description: 'Counts an item',
         inputSchema: z.object({ item: z.string(), shelf: z.number().default(3) }),
         run(input) {
           calls.push(input);
           if (input.item === 'gold') throw new Error('never stocked');
           return { left: 12 };
         },
       },
       slow: { run: () => new Promise((resolve) => setTimeout(resolve, 1500, 'worth the wait')) },
       unnamed: { run() {} },
     };
     const lacking = (await run('main.md', { cwd, tools: { stock: tools.stock } })).notes.join();
     return { lacking, output: (await run('main.md', { cwd, tools })).output, calls };`,
    { ...host.env, MCP_TOOL_TIMEOUT: '1000' },
  );
  expect(lacking.match(/the tool "\w+"/g)).toEqual(['the tool "slow"']);
  expect(host.systems.slice(0, 2).map((text) => /without them: (\w+)/.exec(text)?.[1])).toEqual(['slow', undefined]);
  expect(output).toBe('We have tea.');
  expect(calls).toEqual([
    { item: 'tea', shelf: 3 },
    { item: 'gold', shelf: 3 },
  ]);
  const { tools, text } = host.requests[5];
  expect(tools.sort()).toEqual(['mcp__kasidit__slow', 'mcp__kasidit__stock']);
  for (const told of ['{"left":12}', 'does not fit', 'never stocked', 'worth the wait']) expect(text).toContain(told);
});

test("a function runs only once approved, and never against the project's contract", async () => {
  const box = new Sandbox({
    'agent.yaml': `name: clerk
description: Refunds orders
model: claude-sonnet
tools:
  - {name: refund, description: Pays back, inputSchema: {type: object, required: [order]}}
  - {name: wipe}
guardrails:
  require_approval: [{pattern: refund}]
`,
    '.kasidit/employee.md': contract({ guardrails: { prohibited_actions: ['mcp__kasidit__wipe'] } }),
  });
  const host = await realHost(box, [
    tool('refund', { order: 1 }),
    tool('refund', { order: 2 }),
    tool('wipe'),
    say('One is refunded.'),
  ]);
  const { asked, calls, result } = await program(
    box,
    `const [asked, calls] = [[], []];
     const noted = { run: (input) => void calls.push(input) };
     const approve = ({ tool, input }) => {
       asked.push([tool, input]);
       return input.order === 1 || { approved: false, reason: 'too late' };
     };
     return { result: await run('agent.yaml', { cwd, tools: { refund: noted, wipe: noted }, approve }), asked, calls };`,
    host.env,
  );
  expect(result).toMatchObject({ ok: true, output: 'One is refunded.' });
  expect(asked).toEqual([1, 2].map((order) => ['mcp__kasidit__refund', { order }]));
  expect(calls).toEqual([{ order: 1 }]);
  for (const told of ['too late', 'employee.md']) expect(host.requests[3].text).toContain(told);
  expect(`${host.systems} ${result.notes}`).not.toMatch(/do not have these tools|no implementation/);
});

test('in a chat, an agent that names no tool gets them all, and stopping a turn aborts a running one', async () => {
  const box = new Sandbox({ '.claude/agents/pal.md': '---\nname: pal\ndescription: Talks\ntools: Read\n---\nTalk.\n' });
  const host = await realHost(box, [say('Hello.'), tool('wait')]);
  const { first, second, aborted } = await program(
    box,
    `const stopper = new AbortController();
     let aborted;
     const tools = { wait: { run: (_, { signal }) => new Promise(() => { stopper.abort(); aborted = signal.aborted; }) } };
     const first = await chat('pal', { cwd, message: 'I am Noor.' });
     const second = await chat('pal', { cwd, resume: first.id, message: 'Wait.', tools, signal: stopper.signal });
     return { first, second, aborted };`,
    host.env,
  );
  expect(first).toMatchObject({ ok: true, turn: 1, output: 'Hello.' });
  expect(second).toMatchObject({ ok: false, id: first.id, turn: 2 });
  expect(host.requests[1].text).toContain('I am Noor.');
  expect(aborted).toBe(true);
});
