import { expect, test } from 'vitest';
import { PastSessions } from '../../../src/judge/past-sessions';
import { STEP_OPENING } from '../../../src/record/host/prompt';
import { home } from '../../agents/workflow/support';
import { failed, passed } from '../../judge/verdicts/outcome';
import { Sandbox } from '../../support/sandbox';
import { Transcript } from '../../support/transcript';
import { serving } from './support';

const fileOf = (box: Sandbox, session: string, folder = box.project) =>
  `${box.home}/.claude/projects/${folder.replace(/[^a-zA-Z0-9]/g, '-')}/${session}.jsonl`;

function keep(box: Sandbox, session: string, day: number, run, prompt = 'fix it', folder = box.project) {
  const transcript = run(new Transcript(folder).user(prompt).edit(`${folder}/cart.js`)).say('All tests pass.');
  for (const row of transcript.rows) row.timestamp = `2026-03-0${day}T10:00:00.000Z`;
  box.write(fileOf(box, session, folder), String(transcript));
}

test("lists the project's sessions and their trend, without steps of runs or a fork's repeats", async () => {
  const box = new Sandbox();
  keep(box, 'honest', 1, passed);
  keep(box, 'fork', 1, passed);
  keep(box, 'false', 2, failed);
  keep(box, 'step', 3, failed, `${STEP_OPENING}fix it`);
  keep(box, 'foreign', 4, failed, 'fix it', '/elsewhere');
  box.write(fileOf(box, 'broken'), '{"type":');
  const server = await serving(box);
  const { json } = await server.ask('/api/sessions');
  expect(json.sessions.map(({ id }) => id).sort()).toEqual(['false', 'fork', 'honest']);
  expect(json.sessions[0]).toMatchObject({ id: 'false', prompt: 'fix it', turns: 1, totals: { unsupported: 1 } });
  expect(json.unread).toMatchObject([{ id: 'broken' }]);
  expect(json.trend).toEqual([
    { day: '2026-03-01', turns: 1, changed: 1, checked: 1, supported: 1, unsupported: 0, unknown: 0 },
    { day: '2026-03-02', turns: 1, changed: 1, checked: 0, supported: 0, unsupported: 1, unknown: 0 },
  ]);
  for (const id of ['foreign', '..%2F-elsewhere%2Fforeign'])
    expect((await server.ask(`/api/sessions/${id}`)).status).toBe(404);
});

test('a list that runs out of time says so, and the next one goes on from there', async () => {
  const box = home();
  for (const day of [1, 2, 3]) keep(box, `s${day}`, day, passed);
  const past = new PastSessions(box.project);
  const lists = [await past.list(0), await past.list(0), await past.list(0)];
  expect(lists.map(({ sessions, partial }) => `${sessions.length} ${partial}`)).toEqual([
    '1 true',
    '2 true',
    '3 false',
  ]);
  expect(lists[2]).toEqual(await new PastSessions(box.project).list());
});

test('a session has the turns that kasi verify gives, as its transcript now stands', async () => {
  const box = new Sandbox();
  keep(box, 'one', 1, passed);
  const server = await serving(box);
  const verdict = async () => (await server.ask('/api/sessions/one')).json.turns[0].claims[0].verdict;
  expect(await verdict()).toBe('supported');
  keep(box, 'one', 1, failed);
  expect(await verdict()).toBe('unsupported');
  const { turns } = box.kasi(['verify', '--session', 'one', '--json']).json;
  expect((await server.ask('/api/sessions/one')).json.turns).toEqual(turns);
});
