import { expect, test } from 'vitest';
import { RunRecord } from '../../../src/agents/workflow/record';
import { DEFAULT_LIMITS, Run } from '../../../src/agents/workflow/run';
import { contract } from '../../support/team';
import { agent, flow, home } from './support';

async function allowed(sections: object, cost?: number) {
  const box = home({ '.kasidit/employee.md': contract(sections) });
  const definition = flow(box, [], { agents: { a: agent('a') } });
  const record = RunRecord.create(definition.path, box.project, { input: null, slots: {} });
  const options = { project: box.project, limits: { ...DEFAULT_LIMITS, cost }, report() {}, answer: async () => '' };
  const run = new Run(definition, record, options, {});
  const notes = await run.spending.load();
  const allowance = await run.spending.within('a', async (given) => given).finally(() => run.close());
  return { notes, left: allowance?.left, error: allowance?.overspent };
}

test.each([
  [{ economy: { budget_limit: 3 } }, undefined, 3, 'economy.budget_limit'],
  [{ economy: { budget_limit: 3, currency: 'usdc' }, guardrails: { max_spend_per_task: 2 } }, 9, 2, 'per_task'],
  [{ economy: { budget_limit: 3, currency: 'USD' } }, 1, 1, '--max-cost'],
])('of %j and --max-cost %s the lowest binds', async (sections, cost, left, named) =>
  expect(await allowed(sections, cost)).toEqual({ notes: [], left, error: expect.stringContaining(named) }),
);

test('a placeholder is no limit', async () =>
  expect(await allowed({ economy: { budget_limit: 'tbd' } })).toEqual({ notes: [] }));

test('a limit in another currency is not taken for dollars, and the run says so', async () =>
  expect(await allowed({ economy: { budget_limit: 1, currency: 'BTC' } })).toEqual({
    notes: [expect.stringMatching(/employee\.md is not applied: it is in BTC/)],
  }));

test('a limit of nothing holds in any currency', async () =>
  expect((await allowed({ economy: { budget_limit: 0, currency: 'EUR' } })).left).toBe(0));

test('a contract that cannot be read is reported', async () =>
  expect((await allowed({ lifecycle: {} })).notes).toEqual([expect.stringContaining('not enforced')]));
