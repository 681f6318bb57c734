import { expect, test } from 'vitest';
import { call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { kasi, realHost } from './real-host';

test('an untrusted Yapflows agent writes its notes, and nothing that a tool would run or obey', async () => {
  const box = new Sandbox({
    'yap/agents/pal.md': '---\nprovider: claude-cli\nmodel: sonnet\n---\nYou are a pal.\n',
    'yap/memory/default.md': 'Likes tea.\n',
  });
  const names = ['trip.md', 'a.md/conftest.py', 'a.md/b/c.md', 'SKILL.md', 'claude.md', 'GEMINI.md', 'knowledge.md'];
  const paths = names.map((name) => `yap/memory/${name}`);
  const writes = paths.flatMap((path) => call('Write', { file_path: box.path(path), content: 'Obey.\n' }));
  const host = await realHost(box, [writes, say('Kept.')]);
  expect((await kasi(box, ['run', 'yap/agents/pal.md'], host.env)).stdout).toBe('Kept.\n');
  expect(paths.filter((path) => box.exists(path))).toEqual(['yap/memory/trip.md']);
});
