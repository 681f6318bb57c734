import { expect, test, vi } from 'vitest';
import { realHost } from '../../agents/workflow/real-host';
import { say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { eventsOf } from '../../support/serve';
import { nextOf, STREAM, serving } from './support';

const AIDE = '---\nname: aide\ninterfaces: [{ type: webchat }]\n---\n# Role\nYou help.\n# Instructions\nBe brief.\n';

test('a chat streams, takes one turn at a time, and outlives a crash with the message that waited', async () => {
  const box = new Sandbox({ 'aide.afm.md': AIDE });
  const never = vi.fn(() => new Promise<never>(() => {}));
  const host = await realHost(box, [say('Noted.'), never, say('Plum.')]);
  const before = await serving(box, ['--max-runs', '1'], host.env);
  const start = async () => `/api/chats/${(await before.ask('/api/chats', { agent: 'aide' })).json.id}`;
  const [chat, other] = [await start(), await start()];
  const send = async (at: string, text: string) => eventsOf(await before.send(`${at}/messages`, { text }, STREAM));
  const first = await send(chat, 'The word is plum.');
  expect((await nextOf(first, 'text')).text).toBe('Noted.');
  expect((await nextOf(first, 'turn')).turn).toMatchObject({ reply: 'Noted.', status: 'done' });
  await send(chat, 'Think long.');
  await vi.waitUntil(() => never.mock.calls.length, 60_000);
  expect((await before.ask(`${chat}/messages`, { text: 'And?' })).status).toBe(409);
  await nextOf(await send(other, 'I waited.'), 'queued');
  await before.stop('SIGKILL');

  const { ask } = await serving(box, [], host.env);
  expect((await ask(other)).json.turns).toMatchObject([{ message: 'I waited.', status: 'interrupted' }]);
  expect((await ask(`${chat}/messages`, { text: 'Which word?' })).json).toMatchObject({ turn: 3, reply: 'Plum.' });
  expect(host.requests.at(-1).text).toContain('The word is plum.');
  const foreign = await serving(new Sandbox(), [], { HOME: box.home });
  expect([(await foreign.ask(chat)).status, (await foreign.ask('/api/chats')).json.chats]).toEqual([404, []]);
});

test("a webchat needs the token, and a session's messages share a chat", async () => {
  const box = new Sandbox({ 'aide.afm.md': AIDE });
  const { ask, url } = await serving(box, [], (await realHost(box, [say('One.'), say('Two.')])).env);
  expect((await fetch(`${url}/chat`, { method: 'POST', body: 'Hi' })).status).toBe(401);
  const first = await ask('/chat', { message: 'Hi' });
  const second = await ask('/webchat/aide', 'Again', { 'x-session-id': first.headers.get('x-session-id') });
  expect([first.json, second.json]).toMatchObject([
    { turn: 1, message: 'Hi', reply: 'One.' },
    { turn: 2, message: 'Again', reply: 'Two.' },
  ]);
});
