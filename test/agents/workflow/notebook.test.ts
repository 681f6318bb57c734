import { sep } from 'node:path';
import { expect, test } from 'vitest';
import { noteFolders } from '../../../src/agents/workflow/notebook';
import { agent, home } from './support';

test.each([
  ['.', true],
  ['yap [1]', true],
  ['.yapflows', true],
  ['tools/.yapflows', true],
  ['../.yapflows', true],
  ['../elsewhere', false],
  ['.claude', false],
  ['.claude/rules/.yapflows', false],
  ['.kasidit', false],
  ['.kasidit/wiki', false],
  ['node_modules/a/.yapflows', false],
  ['?kasidit', false],
  ...(sep === '/' ? [['a\\..\\..\\.yapflows', false] as const] : []),
])('a home at %s may be written without trust: %s', (path, may) => {
  const box = home();
  const notebook = { home: box.path(path), text: '', topics: [] };
  expect(noteFolders(agent('a', { notebook }), box.project)).toHaveLength(may ? 2 : 0);
});
