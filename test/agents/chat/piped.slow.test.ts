import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encode } from '../../../src/base/text';
import { Sandbox } from '../../support/sandbox';

const ECHO = '---\nname: echo\n---\n## Step: s\n```bash\necho heard\n```\n';
const MESSAGES = ['/clear', '@a.js', '!ls', '--help', 'สวัสดี', 'API_TOKEN=hunter2hunter2'];

test.each(['utf8', 'utf16le', 'utf16be'] as const)(
  'each piped line of %s is a turn, with nothing to warn of',
  (encoding) => {
    const box = new Sandbox({ 'echo.md': ECHO });
    const input = encode(`\ufeff${MESSAGES.join('\r\n\r\n')}`, encoding);
    const { stdout, stderr } = box.kasi(['chat', 'echo', '--yes', '--json'], { input });
    const lines = stdout.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line).message)).toEqual(MESSAGES);
    expect(stderr).not.toContain('Warning');
  },
);

test("a chat's title is redacted, and deleting it removes its runs and no others", () => {
  const box = new Sandbox({ 'echo.md': ECHO });
  const json = (...args: string[]) => JSON.parse(box.kasi([...args, '--json']).stdout);
  const other = json('run', 'echo', '--yes');
  const { id } = json('chat', 'echo', '--message', 'Use API_TOKEN=hunter2hunter2');
  expect(json('chat', '--list').chats).toMatchObject([{ title: 'Use API_TOKEN=[redacted]' }]);
  json('chat', '--delete', id);
  expect(json('runs').runs).toMatchObject([{ id: other.id }]);
});

test('a turn that fails exits with 1, and one that cannot begin with 2', () => {
  const box = new Sandbox({
    'fails.md': ECHO.replace('echo heard', 'exit 3'),
    '.claude/agents/helper.md': '---\nname: helper\ndescription: Helps\ntools: Read\n---\nYou help.\n',
  });
  expect(box.kasi(['chat', 'fails.md', '--yes', '--message', 'Go']).status).toBe(1);
  expect(box.kasi(['chat', 'helper', '--message', 'Go'], { env: { PATH: box.home } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('claude is not on the PATH'),
  });
});

test('a chat goes on after the run that waited for an answer has expired', () => {
  const box = new Sandbox({ 'echo.md': ECHO });
  const say = (...args: string[]) =>
    JSON.parse(box.kasi(['chat', 'echo', '--json', '--message', 'Go', ...args]).stdout);
  const turn = say('--yes');
  appendFileSync(
    join(box.center, 'chats', turn.id, 'turns.jsonl'),
    `${JSON.stringify({ ...turn, status: 'pending' })}\n`,
  );
  rmSync(join(box.center, 'runs'), { recursive: true });
  expect(say('--resume')).toMatchObject({ turn: 2, status: 'done' });
});
