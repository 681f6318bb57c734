import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Condition, Json, Step, Template } from '../../../src/agents/definitions/model';
import { Data } from '../../../src/agents/workflow/data';
import { holds, render } from '../../../src/agents/workflow/values';
import { flow, home, run, sh, value } from './support';

const ids = (result: { steps: { id: string }[] }) => result.steps.map(({ id }) => id).join(' ');
const say = (id: string, text: Template, more: object = {}): Step => ({ id, kind: 'say', text, ...more });

describe('templates', () => {
  const data = new Data({ input: { topic: 'eels' }, slots: { n: 2, list: ['a'], trap: '{{ n }} $(id)' } });
  test.each<[string, Template, string]>([
    ['text as it is, other values as JSON', [{ path: ['input', 'topic'] }, { path: ['slots', 'list'] }], 'eels["a"]'],
    ['a stand-in for an absent value', [{ path: ['slots', 'x'], missing: '?' }], '?'],
    ['nothing of a prototype', [{ path: ['input', 'constructor'], missing: '-' }], '-'],
    ['YAML', [{ path: ['input'], as: 'yaml' }], 'topic: eels'],
    ['Liquid over slots and input', [{ liquid: '{{ topic | upcase }}{{ n }}' }], 'EELS2'],
    ['a value that looks like a template, unread', [{ liquid: '{{ trap }}' }], '{{ n }} $(id)'],
  ])('give %s', async (_, template, text) => expect(await render(template, data)).toBe(text));

  test.each<[Template, RegExp]>([
    [[{ path: ['slots', 'x'] }], /slots\.x has no value.*--set/],
    [[{ liquid: '{{ x }}' }], /undefined variable: x/],
    [[{ liquid: '{% include "package.json" %}' }], /Failed to lookup/],
    [[{ liquid: '{% for i in (1..999999999) %}x{% endfor %}' }], /limit/],
  ])('refuse %j', (template, error) => expect(render(template, data)).rejects.toThrow(error));
});

test.each<[Json | undefined, Condition['test'], Json, boolean]>([
  [1, 'equals', 1, true],
  ['1', 'equals', 1, false],
  [2, 'differs', 1, true],
  [undefined, 'differs', 1, false],
  [undefined, 'exists', false, true],
  [0, 'exists', false, false],
  [2, '>', 1, true],
  ['2', '>', 1, false],
  [1, '<=', 1, true],
  [['a'], 'contains', 'a', true],
  ['abc', 'contains', 'x', false],
])('%j %s %j is %s', (slot, kind, expected, result) => {
  const data = new Data({ input: null, slots: slot === undefined ? {} : { slot } });
  expect(holds({ path: ['slots', 'slot'], test: kind, value: expected }, data)).toBe(result);
});

describe('loops', () => {
  const count: Step = { id: 'count', kind: 'count', slot: 'n' };
  const back = { next: { goto: ['count'] } };

  test('end when their condition fails', async () => {
    const again = value('again', 0, { ...back, when: [{ path: ['slots', 'n'], test: '<', value: 3 }] });
    const result = await run(home(), [count, again]);
    expect([result.output, ids(result)]).toEqual([3, 'count again count again count']);
  });

  test('take their exit at the bound', async () => {
    const result = await run(home(), [{ ...count, ...back, bound: { times: 2, exit: { fail: 'Gave up.' } } }]);
    expect([result.error, ids(result)]).toEqual(['Gave up.', 'count count']);
  });

  test.each<[string, Step, RegExp]>([
    ['of steps', { ...count, ...back }, /limit of 200 steps.*"count".*--max-steps/],
    ['of exits', { ...count, ...back, bound: { times: 1, exit: back.next } }, /endless loop at "count"/],
    ['of empty parallel steps', { id: 'count', kind: 'parallel', branches: [], ...back }, /endless loop/],
    ['to nowhere', value('a', 1, back), /no step "count"/],
  ])('%s end with a message and a record', async (_, step, error) => {
    const box = home();
    const result = await run(box, [step]);
    expect(JSON.parse(box.read(result.record))).toMatchObject({
      status: 'failed',
      error: expect.stringMatching(error),
    });
  });
});

describe('parallel steps', () => {
  test('start from the same data, and merge in order', async () => {
    const branches = [
      [sh('slow', 'sleep 0.1'), value('a', 'first', { save: 'x' })],
      [say('b', [{ path: ['slots', 'x'] }], { save: 'x' })],
    ];
    const merge = say('merge', [{ path: ['previous'] }, { path: ['slots', 'x'] }]);
    const result = await run(home(), [{ id: 'both', kind: 'parallel', branches }, merge], { slots: { x: 'start' } });
    expect(result.output).toBe('{"slow":"first","b":"start"}start');
  });

  test.each([1, 3])('keep to a limit of %i at once', async (parallel) => {
    let [busy, most] = [0, 0];
    const branches = ['a', 'b', 'c', 'd', 'e'].map((id) => [sh(id, 'true')]);
    await run(home(), [{ id: 'all', kind: 'parallel', branches }], {
      limits: { parallel },
      report: ({ type }) => {
        busy += Number(type === 'start') - Number(type === 'end');
        most = Math.max(most, busy);
      },
    });
    expect(most).toBe(parallel);
  });

  test('take a jump out of a branch once all have ended', async () => {
    const branches = [[value('a', 1, { next: { goto: ['last'] } })], [value('b', 2)]];
    const result = await run(home(), [{ id: 'p', kind: 'parallel', branches }, value('skipped', 0), value('last', 3)]);
    expect(ids(result)).toBe('a b last');
  });
});

describe('a hold', () => {
  const steps = [say('ask', ['Name?'], { hold: true }), say('greet', ['Hello ', { path: ['slots', 'answer'] }])];

  test('leaves the run pending, and resumes with the answer', async () => {
    const box = home();
    const waiting = await run(box, steps);
    expect(waiting).toMatchObject({ ok: false, status: 'pending', error: 'step "ask" waits for an answer.' });
    expect(await run(box, steps, { resume: waiting.id, answers: ['Noi'] })).toMatchObject({ output: 'Hello Noi' });
  });

  test('in two branches at once leaves no timer to keep the process alive', async () => {
    const box = home();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const branches = ['a', 'b'].map((id) => [say(id, ['Name?'], { hold: true })]);
    const { status } = await run(box, [{ id: 'p', kind: 'parallel', branches }], { answers: ['Noi', 'Lek'] });
    expect([status, vi.getTimerCount()]).toEqual(['done', 0]);
  });

  test('on the last step needs no answer', async () =>
    expect(await run(home(), steps.slice(0, 1))).toMatchObject({ status: 'done', output: 'Name?' }));
});

describe('resuming', () => {
  test('repeats no finished step, in a loop or beside a failed branch', async () => {
    const box = home();
    const steps: Step[] = [
      sh('loop', 'echo loop >> log', { next: { goto: ['loop'] }, bound: { times: 2, exit: 'next' } }),
      { id: 'p', kind: 'parallel', branches: [[sh('bad', 'cat mended')], [sh('good', 'sleep 0.1; echo good >> log')]] },
    ];
    const failed = await run(box, steps);
    expect(failed.error).toMatch(/step "bad" failed: exit 1.*No such file/);
    box.write('mended', 'yes');
    const resumed = await run(box, steps, { resume: failed.id });
    expect([resumed.status, box.read('log')]).toEqual(['done', 'loop\nloop\ngood\n']);
    await expect(run(box, steps, { resume: failed.id })).rejects.toThrow(/is done/);
  });

  test('is refused while the run is going', async () => {
    const box = home();
    const { id, record } = await run(box, [sh('bad', 'false')]);
    box.write(record, box.read(record).replace('"failed"', '"running"'));
    await expect(run(box, [], { resume: id })).rejects.toThrow(/still going/);
  });
});

test('a failure is retried, and a miss takes its jump', async () => {
  const flaky = sh('flaky', 'test -e once || { touch once; false; }', { retries: 1 });
  const misses = sh('misses', 'exit 3', { miss: { goto: ['last'] }, save: 'ran' });
  const last = say('last', [{ path: ['slots', 'ran', 'exit_code'] }]);
  const result = await run(home(), [flaky, misses, value('skipped', 0), last]);
  expect([result.output, ids(result)]).toEqual(['3', 'flaky misses last']);
});

test('a payload fills the trigger, and without one the input stands', async () => {
  const box = home();
  const trigger = [{ path: ['headers', 'x-event'] }, ': ', { path: ['payload', 'pr', 0] }];
  const definition = flow(box, [say('echo', [{ path: ['input'] }])], { trigger });
  expect((await run(box, definition, { payload: { pr: [7] }, headers: { 'x-event': 'open' } })).output).toBe('open: 7');
  expect((await run(box, definition, { input: 'plain' })).output).toBe('plain');
});
