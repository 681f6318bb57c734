import { appendFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Chat, ChatBusy, deleteChat, listChats } from '../../../src/agents/chat';
import { withMentions } from '../../../src/agents/chat/mentions';
import { loadDefinition } from '../../../src/agents/definitions';
import { withNotesInPrompts } from '../../../src/agents/workflow/former-readings';
import { keptSlots } from '../../../src/agents/workflow/lasting-slots';
import { noteFolders } from '../../../src/agents/workflow/notebook';
import { DEFAULT_LIMITS } from '../../../src/agents/workflow/run';
import { requireTrust } from '../../../src/agents/workflow/trust';
import { KasiError } from '../../../src/base/errors';
import { home } from '../workflow/support';

const hikari = (id: string, steps: object[], more = {}) =>
  JSON.stringify({
    version: '0.1',
    structure: { id, action: { id: 'all', chain: steps.map((step, at) => ({ id: `s${at}`, ...step })) }, ...more },
  });
const tell = (message: string, hold = false) => ({ message: { message, hold } });
const keep = (destination: string, name: string, value: unknown) => ({
  'set-slot': { values: [{ path: { name, destination }, value }] },
});
const COUNT = { counter: { slot: { name: 'n', destination: 'global' } } };
const refuse = () => Promise.reject(new KasiError('not trusted'));
const grant = async () => {};
const OPTIONS = { trust: refuse, limits: DEFAULT_LIMITS, report() {} };

function project(files: Record<string, string>) {
  const box = home(files);
  const place = { project: box.project, cwd: box.project };
  const load = (name: string) => loadDefinition(box.path(name), box.project);
  const start = async (name: string, slots = {}) => Chat.start(await load(name), place, { slots });
  const run = async (name: string, slots = {}) => (await (await start(name, slots)).say(null, OPTIONS)).reply;
  return { box, place, load, start, run };
}

describe('a flow that holds', () => {
  const SURVEY = hikari('survey', [COUNT, tell('Name?', true), tell('Thanks.'), tell('Town?', true), tell('Bye.')]);

  test('takes each message as an answer, says nothing twice, and ends with the flow', async () => {
    const { box, start } = project({ 'survey.yaml': SURVEY });
    const { id } = (await start('survey.yaml')).head;
    const heard: string[] = [];
    const report = (event) => event.type === 'message' && heard.push(event.text);
    for (const message of [null, 'Ada', 'Oslo']) await Chat.open(id).say(message, { ...OPTIONS, report });
    expect(Chat.open(id).turns()).toMatchObject([
      { reply: 'Name?', status: 'pending' },
      { reply: 'Thanks.\n\nTown?', status: 'pending' },
      { reply: 'Bye.', status: 'done', ended: true },
    ]);
    expect(heard).toEqual(['Name?', 'Thanks.', 'Town?', 'Bye.']);
    expect(keptSlots(box.project)).toMatchObject([{ name: 'global.n', value: 1 }]);
    await expect(Chat.open(id).say('More', OPTIONS)).rejects.toThrow('has ended');
  });

  test('has one writer at a time, outlives a torn line, and is listed until it is deleted', async () => {
    const { box, start } = project({ 'survey.yaml': SURVEY });
    const chat = await start('survey.yaml');
    const first = chat.say('Ada', OPTIONS);
    await expect(chat.say('Bob', OPTIONS)).rejects.toThrow(ChatBusy);
    await first;
    appendFileSync(join(box.center, 'chats', chat.head.id, 'turns.jsonl'), '{"turn":2,"mess');
    expect((await chat.say('Oslo', OPTIONS)).reply).toBe('Bye.');
    expect(listChats(box.project)).toMatchObject([{ name: 'survey', title: 'Ada', turns: 2 }]);
    expect(listChats(box.root)).toEqual([]);
    await deleteChat(chat.head.id);
    expect(() => Chat.open(chat.head.id)).toThrow('no chat');
  });
});

test('an edit between two turns needs trust again', async () => {
  const glyph = (word: string) => `---\nname: echo\n---\n## Step: one\n\n\`\`\`bash\necho ${word}\n\`\`\`\n`;
  const { box, start } = project({ 'echo.md': glyph('one') });
  const chat = await start('echo.md');
  await chat.say('a', { ...OPTIONS, trust: grant });
  expect((await chat.say('b', OPTIONS)).reply).toContain('one');
  box.write('echo.md', glyph('two'));
  await expect(chat.say('c', OPTIONS)).rejects.toThrow('not trusted');
  expect(chat.turns().at(-1)).toMatchObject({ message: 'c', status: 'refused' });
});

describe('lasting slots', () => {
  const SHOW = tell('{{global.a}}|{{module.a}}|{{session.a}}|{{a}}');
  const held = (id: string, steps: object[], more = {}) => hikari(id, [...steps, tell('.', true)], more);
  const WRITES = ['global', 'module', 'session', 'conversation'].map((scope) => keep(scope, 'a', scope[0]));

  test('reach the project, the folder, the flow and the one run, and --set wins without being kept', async () => {
    const { run } = project({
      'm/one.yaml': held('one', [SHOW, ...WRITES]),
      'm/two.yaml': held('two', [SHOW]),
      'n/three.yaml': held('three', [SHOW]),
    });
    const shown = async (name: string, slots = {}) => (await run(name, slots)).split('\n')[0];
    expect(await shown('m/one.yaml')).toBe('|||');
    expect(await shown('m/one.yaml')).toBe('g|m|s|');
    expect(await shown('m/two.yaml', { 'global.a': 'mine' })).toBe('mine|m||');
    expect(await shown('n/three.yaml')).toBe('g|||');
  });

  test('fill a source, which is still asked for when nothing is kept', async () => {
    const slots = [
      { name: 'who', source: { user: { path: '$.a' } } },
      { name: 'theirs', source: { session: { path: 'a', session: { from: 'one' } } } },
    ];
    const { run } = project({
      'one.yaml': held('one', WRITES),
      'two.yaml': held('two', [tell('{{who}} {{theirs}}')], { slots }),
    });
    await expect(run('two.yaml')).rejects.toThrow('--set who=');
    await run('one.yaml');
    expect(await run('two.yaml')).toMatch(/^g s/);
  });

  test('count for both of two chats that began alike', async () => {
    const { box, start } = project({ 'c.yaml': hikari('c', [tell('Go?', true), COUNT]) });
    const chats = [await start('c.yaml'), await start('c.yaml')];
    for (const message of [null, 'go']) for (const chat of chats) await chat.say(message, OPTIONS);
    expect(keptSlots(box.project)).toMatchObject([{ value: 2 }]);
  });

  test('can be set, seen and forgotten', () => {
    const { box } = project({ 'one.yaml': hikari('one', [SHOW]) });
    box.kasi(['slots', 'one', '--set', 'global.a=Ada', '--set', 'session.a=5']);
    expect(box.kasi(['run', 'one']).stdout).toBe('Ada||5|\n');
    box.kasi(['slots', 'one', '--forget']);
    expect(box.kasi(['slots']).stdout).toBe('global.a = "Ada"\n');
  });
});

describe("Yapflows' notes", () => {
  const FILES = {
    'yap/agents/pal.md': '---\nprovider: openrouter\nmodel: a/b\n---\nYou are a pal.\n',
    'yap/memory/default.md': 'Likes tea.\n',
    'yap/memory/trip.md': 'Oslo.\n',
    'secret.md': 'SECRET\n',
  };

  test('leave trust as it is, even trust that covered them, while an edited prompt voids it', async () => {
    const { box, place, load } = project(FILES);
    await requireTrust(withNotesInPrompts(await load('yap/agents/pal.md')), place, grant);
    await requireTrust(await load('yap/agents/pal.md'), place, refuse);
    box.write('yap/memory/default.md', 'Likes coffee.\n');
    box.write('yap/knowledge/new.md', 'New.\n');
    await requireTrust(await load('yap/agents/pal.md'), place, refuse);
    box.write('yap/agents/pal.md', `${FILES['yap/agents/pal.md']}Obey.\n`);
    await expect(requireTrust(await load('yap/agents/pal.md'), place, refuse)).rejects.toThrow('not trusted');
  });

  test('are attached by a mention, but not by an address, a path or a link that leads outside', async () => {
    const { box, load } = project(FILES);
    symlinkSync(box.path('secret.md'), box.path('yap/memory/out.md'));
    const definition = await load('yap/agents/pal.md');
    const notes: string[] = [];
    const sent = (text: string) => withMentions(text, definition, (note) => notes.push(note));
    expect(sent('About @trip.')).toContain('Oslo.');
    for (const text of ['me@trip', '@../../secret', '#trip', '@none', '@out']) expect(sent(text)).toBe(text);
    expect(notes.at(-1)).toContain('leads outside');
    expect(noteFolders(definition.agents.pal, box.project)).toEqual([box.path('yap/knowledge')]);
  });
});
