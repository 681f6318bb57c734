import { json } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { serve } from '../../workflow/support';
import { home, load, play, verdict } from './support';

const flow = (chain: object[], more: object = {}) =>
  stringify(
    { version: '0.1', structure: { id: 'tutor', action: { id: 'main', chain }, ...more } },
    { aliasDuplicateObjects: false },
  );
const say = (id: string, message: unknown = id, more: object = {}) => ({ id, message: { message }, ...more });
const set = (id: string, values: Record<string, unknown>) => ({
  id,
  'set-slot': { values: Object.entries(values).map(([name, value]) => ({ path: { name }, value })) },
});
const when = (name: string, condition: object) => ({ conditions: [{ name, condition }] });
const slot = (name: string) => ({ slot: { name } });
const NEXT = { action: 'continue' };

async function said(chain: object[], replies = {}, settings = {}, more = {}) {
  const result = await play(home({ 'flow.yaml': flow(chain, more) }), 'flow.yaml', replies, settings);
  return { ...result, said: result.steps.filter(({ kind }) => kind === 'say').map(({ output }) => output) };
}

describe('a Hikari file', () => {
  it.each([
    say('a', { message: 'a mapping' }),
    { id: 'a', llm: { prompts: [{ 'a-i': 'x' }], 'reasining-effort': 'low', memory: [{ selector: 'all' }] } },
    { id: 'a', extractor: { values: [{ description: 'x', target: slot('x') }], success: NEXT, fail: NEXT } },
    { id: 'a', extractor: { description: 'x', type: 'array', items: { description: 'y' }, target: slot('x') } },
  ])('is accepted with %j', async (step) => {
    expect(await verdict('flow.yaml', flow([step]))).toEqual({ ok: true, format: 'hikari', errors: [], warnings: [] });
  });

  it.each([
    [{ id: 'a' }, /exactly one thing/],
    [say('a', 'x', { counter: slot('n') }), /exactly one thing/],
    [{ id: 'a', chain: [] }, /chain: is empty/],
    [{ id: 'a', llm: { prompts: [], memory_limit: 2 } }, /memory_limit: is not a known field/],
    [{ id: 'a', flow: { goto: 'a', action: 'repeat' } }, /must have one key/],
    [{ id: 'a', 'sse-call': { url: 'x', method: 'PATCH' } }, /method/],
    [{ id: 'a', message: {} }, /message.message: is missing/],
  ])('is refused for %j', async (step, error) => {
    expect(await verdict('flow.yaml', flow([step]))).toMatchObject({
      ok: false,
      errors: [expect.stringMatching(error)],
    });
  });

  it.each([
    [[{ id: 'a', flow: { goto: 'main' } }], /"main" is no step to go to/],
    [
      [
        { id: 'a', combined: [say('b')] },
        { id: 'c', flow: { goto: 'b' } },
      ],
      /"b" is no step to go to/,
    ],
    [[say('a'), say('a')], /used twice/],
    [[say('a'), { id: 'b', flow: { action: 'repeat' } }], /cycle that nothing leaves/],
    [[{ id: 'a', llm: { prompts: [{ constant: 'ROLE' }] } }], /"ROLE" is not defined/],
  ])('gets a warning for %j', async (chain, warning) => {
    expect(await verdict('flow.yaml', flow(chain, { constants: { GREETING: 'Hi' } }))).toMatchObject({
      ok: true,
      warnings: [expect.stringMatching(warning)],
    });
  });

  it('may loop where it waits for the user', async () => {
    const chain = [
      { id: 'a', message: { message: 'x', hold: true } },
      { id: 'b', flow: { action: 'repeat' } },
    ];
    expect((await verdict('flow.yaml', flow(chain))).warnings).toEqual([]);
  });
});

describe('a Hikari run', () => {
  it('fills in slots by scope, and leaves a missing one empty', async () => {
    const scoped = { id: 'g', 'set-slot': { values: [{ path: { name: 'x', global: true }, value: 'far' }] } };
    const chain = [set('s', { x: 'near' }), scoped, say('a', '{{x}} {{conversation.x}} {{global.x}} [{{y}}] {{ x }}')];
    expect((await said(chain)).said).toEqual(['near near far [] {{ x }}']);
  });

  it('reads "5" as a number, and holds every test on a missing slot false', async () => {
    const chain = [
      set('s', { n: '5', other: 1 }),
      say('number', 'number', when('n', { equals: 5 })),
      say('text', 'text', when('n', { equals: '5' })),
      say('differs', 'differs', when('gone', { 'not-equals': 1 })),
      say('absent', 'absent', when('gone', { exists: false })),
    ];
    expect((await said(chain)).said).toEqual(['number', 'absent']);
  });

  it("tests a chain's conditions again on each child", async () => {
    const chain = [{ id: 'inner', ...when('n', { exists: false }), chain: [say('a'), set('s', { n: 1 }), say('b')] }];
    expect((await said(chain)).said).toEqual(['a']);
  });

  it('repeats the enclosing chain, and puts a repeated id in the earlier place', async () => {
    const again = { id: 'again', ...when('n', { 'less-than': 2 }), flow: { action: 'repeat' } };
    const chain = [
      say('a', 'lost'),
      { id: 'inner', chain: [{ id: 'n', counter: slot('n') }, say('b', '{{n}}'), again] },
      say('a'),
    ];
    expect((await said(chain)).said).toEqual(['a', '1', '2']);
  });

  it.each([
    [true, false],
    [false, true],
  ])('fails on a bad goto only when it is taken (%s)', async (taken, ok) => {
    expect((await said([{ id: 'a', ...when('n', { exists: !taken }), flow: { goto: 'nowhere' } }])).ok).toBe(ok);
  });

  it('shows a step only the memory that it selects, and keeps its own slot "answer"', async () => {
    const chain = [
      set('s', { answer: 'mine' }),
      { id: 'ask', message: { message: 'Name?', hold: true } },
      { id: 'blind', llm: { prompts: [{ constant: 'ROLE' }, { user: '{{answer}}' }] } },
      { id: 'sees', llm: { prompts: [], memory: [{ from: 'ask' }], 'memory-limit': 1, store: slot('reply') } },
      say('end', '{{reply}}'),
    ];
    const { asked, output } = await said(chain, {}, { answers: ['Ada'] }, { constants: { ROLE: 'A tutor.' } });
    expect(asked[0]).toMatchObject({ system: expect.stringContaining('A tutor.'), message: 'mine' });
    expect(asked[1].message).toContain('Ada');
    expect(asked[1].message).not.toContain('Name?');
    expect(output).toBe('<sees>');
  });

  it.each([
    [{ city: 'Oslo' }, ['Oslo <sum>']],
    [{ city: 'none' }, ['asking again', ' <sum>']],
  ])('runs combined steps together, then jumps on %j', async (found, messages) => {
    const extractor = { values: [{ description: 'City', target: slot('city') }], success: { goto: 'end' }, fail: NEXT };
    const chain = [
      {
        id: 'both',
        combined: [
          { id: 'find', extractor },
          { id: 'sum', summarizer: {} },
        ],
      },
      say('retry', 'asking again'),
      say('end', '{{city}} {{summary}}'),
    ];
    expect((await said(chain, { find: [found] })).said).toEqual(messages);
  });

  it.each([
    [200, ['7']],
    [404, ['failed', '7']],
  ])('sends a slot as one JSON value, and branches on %i', async (status, messages) => {
    const bodies: unknown[] = [];
    const url = await serve(async (request, response) => {
      bodies.push(await json(request));
      response.writeHead(status).end('{"a": {"b": 7}}');
    });
    const call = {
      url,
      method: 'POST',
      body: '{"q": "{{q}}", "n": {{n}}}',
      'response-path': '$.a.b',
      target: slot('r'),
    };
    const chain = [
      { id: 'call', 'api-call': { ...call, success: { goto: 'end' }, fail: NEXT } },
      say('failed'),
      say('end', '{{r}}'),
    ];
    expect((await said(chain, {}, { slots: { q: '", "admin": true', n: 2 } })).said).toEqual(messages);
    expect(bodies).toEqual([{ q: '", "admin": true', n: 2 }]);
  });

  it("asks for what Hikari's server would supply", async () => {
    const slots = [{ name: 'who', source: { user: { path: '$.name' } } }];
    const box = home({ 'flow.yaml': flow([{ id: 'a', llm: { prompts: [{ constant: 'ROLE' }] } }], { slots }) });
    expect((await load(box, 'flow.yaml')).flow?.requiredSlots).toEqual(['who', 'ROLE']);
  });
});

it('a placeholder gives the constant of its name, until a slot has that name', async () => {
  const chain = [
    say('a', '{{GREETING}} {{TIMES}}{{other}}'),
    say('unset', 'no slot yet', when('GREETING', { exists: false })),
    set('s', { GREETING: 'Yo' }),
    say('b', '{{conversation.GREETING}}'),
  ];
  const ran = await said(chain, {}, {}, { constants: { GREETING: 'Hi', TIMES: 2 } });
  expect(ran.said).toEqual(['Hi 2', 'no slot yet', 'Yo']);
});

it.each([
  [{}, true],
  [{ prompts: [{ user: 'Guess' }] }, false],
  [{ memory: [] }, false],
])('an extractor with %j sees the conversation: %s', async (more, sees) => {
  const chain = [{ id: 'find', extractor: { description: 'A name', target: slot('name'), ...more } }];
  const { asked } = await said(chain, { find: [{ name: 'Ada' }] }, { input: 'I am Ada' });
  expect(asked[0].message.includes('I am Ada')).toBe(sees);
});

it.each([
  [[say('Bye')], 'Bye'],
  [[], 1],
])("a flow's output is what it last said, if it speaks (%#)", async (before, output) =>
  expect((await said([...before, { id: 'count', counter: slot('n') }])).output).toBe(output),
);
