import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { md } from '../support';
import { home, load } from './support';

const ITEMS = '.agentuse/store/desk/items.json';
const agent = (store: string) => md(`model: anthropic:claude-sonnet-4-5\nstore: ${store}`);

async function opened(files = {}) {
  const box = home({ 'package.json': '{}', 'a.agentuse': agent('desk'), 'desk.agentuse': agent('true'), ...files });
  const caller = async (name: string) => {
    const { ownTools = [] } = (await load(box, `${name}.agentuse`)).agents[name];
    return (verb: string, input: object) => {
      const tool = ownTools.find((one) => one.name === `store_${verb}`);
      const result = tool?.kind === 'function' && tool.run(input, { signal: new AbortController().signal });
      return result as { item: { id: string }; items: { title: string }[] };
    };
  };
  return { box, a: await caller('a'), desk: await caller('desk') };
}

test("agents that name one store share its items, in AgentUse's own file", async () => {
  const { box, a, desk } = await opened();
  const { id } = a('create', { title: 'eels', status: 'open', data: { words: 1 } }).item;
  a('create', { title: 'bees', status: 'open', tags: ['short'], data: {} });
  const titles = (query: object) => desk('list', query).items.map(({ title }) => title);
  expect([titles({}), titles({ tag: 'short' }), titles({ offset: 1 })]).toEqual([['bees', 'eels'], ['bees'], ['eels']]);
  desk('update', { id, status: 'done', data: { pages: 2 } });
  expect(a('get', { id }).item).toMatchObject({ status: 'done', data: { words: 1, pages: 2 }, createdBy: 'a' });
  expect(titles({ status: 'open' })).toEqual(['bees']);
  desk('delete', { id });
  expect(() => a('get', { id })).toThrow('no item');
  expect(JSON.parse(box.read(ITEMS))).toMatchObject({ version: 1, items: [{ title: 'bees' }] });
});

test('a damaged store is named, and left as it is', async () => {
  const { box, a } = await opened({ [ITEMS]: '{"items": [' });
  expect(() => a('create', { data: {} })).toThrow('items.json: not JSON');
  expect(box.read(ITEMS)).toBe('{"items": [');
});

test('a store cannot lie outside the project, by its name or by a link', async () => {
  const { box, a } = await opened({ 'b.agentuse': agent('../../x') });
  expect((await load(box, 'b.agentuse')).unsupported).toEqual([expect.stringContaining('../../x')]);
  mkdirSync(box.path('../elsewhere'));
  symlinkSync(box.path('../elsewhere'), box.path('.agentuse'));
  expect(() => a('create', { data: {} })).toThrow('leads outside');
});
