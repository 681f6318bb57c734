import { describe, expect, test } from 'vitest';
import { browse, withoutBrowser } from '../../../support/browser';
import { Sandbox } from '../../../support/sandbox';
import { serving } from '../support';
import { controlsOf } from './support';

const greeter = (question: string) => {
  const chain = [
    { id: 'ask', message: { message: question, hold: true } },
    { id: 'leave', message: { message: 'Bye.', hold: false } },
  ];
  return JSON.stringify({ version: '0.1', structure: { id: 'ทักทาย', action: { id: 'all', chain } } });
};

describe.skipIf(withoutBrowser)('in Chromium', () => {
  test('one of two flows with one name is opened, speaks first, once, and ends', async () => {
    const box = new Sandbox({ 'a.yaml': greeter('Town?'), 'my flows/b.yaml': greeter('Name?') });
    const server = await serving(box);
    const { page, faults } = await browse(box, `${server.page}#/agents`);
    const { button, field, link, shows } = controlsOf(page);
    const agents = page.getByRole('list', { name: 'Agents' }).getByRole('listitem');
    await agents.filter({ hasText: 'b.yaml' }).getByRole('link').click();
    await button('Start a chat').click();
    await page.locator('article:not([aria-busy])').getByText('Name?').waitFor();
    await page.reload();
    await field('Message').fill('Ada');
    await button('Send').click();
    await shows('This chat has ended');
    const [{ id }] = (await server.ask('/api/chats')).json.chats;
    expect((await server.ask(`/api/chats/${id}`)).json.turns).toMatchObject([
      { message: null, reply: 'Name?' },
      { message: 'Ada', reply: 'Bye.' },
    ]);
    await link('The agent and its other chats').click();
    await shows('my flows/b.yaml');
    expect(faults).toEqual([]);
  });
});
