import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/sandbox';

const SOURCES = [
  'src/doors/server/',
  'src/doors/library/',
  'src/agents/builder/',
  'src/agents/chat/',
  'src/agents/workflow/engine.ts',
];
const PACKAGES = ['hono', '@hono/', 'preact', '@modelcontextprotocol/'];
/** The bundler names each source in a comment. */
const NAMED = /^ *\/\/ (src\/\S+)$|\b(?:require|import)\("([^"]+)"\)/gm;

test("no hook's bundle holds the server, the library, the chat, the engine or their packages", () => {
  const folder = join(ROOT, 'dist/hooks');
  const contents = readdirSync(folder).flatMap((file) =>
    [...readFileSync(join(folder, file), 'utf8').matchAll(NAMED)].map(([, source, name]) => source ?? name),
  );
  expect(contents).toEqual(expect.arrayContaining(['src/doors/hooks/stop.ts', 'yaml']));
  expect(SOURCES.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  expect(contents.filter((name) => [...SOURCES, ...PACKAGES].some((start) => name.startsWith(start)))).toEqual([]);
});
