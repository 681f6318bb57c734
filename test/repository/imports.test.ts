import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/sandbox';

const sources = (folder) =>
  (readdirSync(join(ROOT, folder), { recursive: true }) as string[])
    .filter((name) => /\.tsx?$/.test(name) && !name.includes('node_modules'))
    .map((name) => join(ROOT, folder, name));
const texts = new Map(sources('src').map((path) => [path, readFileSync(path, 'utf8')]));
const foldersOf = (path) => relative(join(ROOT, 'src'), dirname(path)).split(/[\\/]/);

/** Imports go only down this list. */
const LAYERS = ['doors', 'agents', 'tools', 'steer', 'judge', 'project', 'record', 'base'];
const layerOf = (path) => LAYERS.indexOf(foldersOf(path)[0]);

/** The judge is one feature, and these layers hold several. All of project, record and base is for anyone to use. */
function featureOf(path) {
  const [layer, name] = foldersOf(path);
  if (layer === 'judge') return layer;
  return ['agents', 'tools', 'steer'].includes(layer) ? `${layer}/${name}` : undefined;
}
const partOf = (path) => featureOf(path) ?? foldersOf(path)[0];
const importsOf = (path) =>
  [...texts.get(path).matchAll(/(?:from |import\()'(\.[^']+)'/g)].flatMap((match) =>
    ['.ts', '.tsx', '/index.ts'].map((end) => join(dirname(path), match[1]) + end).filter((file) => texts.has(file)),
  );

const edges = [...texts.keys()].flatMap((from) => importsOf(from).map((to) => ({ from, to })));
const across = edges.filter(({ from, to }) => partOf(from) !== partOf(to));
const shown = (some) => some.map(({ from, to }) => `${relative(ROOT, from)} → ${relative(ROOT, to)}`);

test('imports go only downward', () => {
  expect([...texts.keys()].filter((path) => layerOf(path) < 0)).toEqual([]);
  expect(across.length).toBeGreaterThan(100);
  expect(shown(across.filter(({ from, to }) => layerOf(to) < layerOf(from)))).toEqual([]);
});

test('the hooks, the command line and the library do not import each other, and nothing else imports them', () => {
  const doorOf = (path) => foldersOf(path).slice(0, 2).join('/');
  const entering = edges.filter(
    ({ from, to }) => /^doors\/(?:hooks|cli|library)$/.test(doorOf(to)) && doorOf(from) !== doorOf(to),
  );
  expect(shown(entering)).toEqual([]);
});

test('the page takes only types from outside its folder, loads only preact, and nothing imports it', () => {
  const inPage = (path) => foldersOf(path).slice(0, 3).join('/') === 'doors/server/page';
  const loaded = [...texts.keys()]
    .filter(inPage)
    .flatMap((from) =>
      [...texts.get(from).matchAll(/^import (?!type )[^;]*'([^']+)';/gm)].map(([, name]) => ({ from, name })),
    );
  const isOwn = ({ from, name }) => name.startsWith('.') && inPage(join(dirname(from), name));
  expect(loaded.length).toBeGreaterThan(0);
  expect(loaded.filter((one) => !isOwn(one) && !/^preact(?:\/hooks)?$/.test(one.name))).toEqual([]);
  expect(shown(edges.filter(({ from, to }) => inPage(to) && !inPage(from)))).toEqual([]);
});

// A door may name a feature's files, so that a hook loads only what its event needs.
test("a feature uses another only through that one's index.ts, which stays small", () => {
  const borrowing = across.filter(({ from, to }) => partOf(from) !== 'doors' && featureOf(to));
  expect(borrowing.length).toBeGreaterThan(20);
  expect(shown(borrowing.filter(({ to }) => to !== join(ROOT, 'src', featureOf(to), 'index.ts')))).toEqual([]);
  for (const { to } of borrowing) expect(importsOf(to).length, to).toBeLessThanOrEqual(12);
});

test('the folders of the tests mirror those of the source', () => {
  const own = ['bench', 'fixtures', 'host-types', 'node_modules', 'repository', 'scripts', 'support'];
  const folders = readdirSync(join(ROOT, 'test'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !own.includes(entry.name))
    .flatMap(({ name }) => sources(`test/${name}`))
    .map((path) => relative(join(ROOT, 'test'), dirname(path)));
  expect([...new Set(folders)].filter((folder) => !existsSync(join(ROOT, 'src', folder)))).toEqual([]);
});

test('no two parts import each other, however indirectly', () => {
  const reaches = (part, goal, passed = new Set()) =>
    part === goal ||
    (!passed.has(part) &&
      passed.add(part) &&
      across.some(({ from, to }) => partOf(from) === part && reaches(partOf(to), goal, passed)));
  const pairs = new Map(across.map((edge) => [`${partOf(edge.from)} ${partOf(edge.to)}`, edge]));
  expect(shown([...pairs.values()].filter(({ from, to }) => reaches(partOf(to), partOf(from))))).toEqual([]);
});

test('every file is reached from an entry', () => {
  const reached = new Set(
    [
      'hooks/launch.ts',
      'hooks/dispatch.ts',
      'hooks/resident.ts',
      'cli/main.ts',
      'library/index.ts',
      'server/page/main.tsx',
      '../agents/workflow/orphans-process.ts',
    ].map((name) => join(ROOT, 'src/doors', name)),
  );
  for (const path of reached) for (const next of importsOf(path)) reached.add(next);
  expect(
    [...texts.keys()]
      .filter((path) => !reached.has(path) && !path.endsWith('.d.ts'))
      .map((path) => relative(ROOT, path)),
  ).toEqual([]);
});

test('every exported name is used somewhere in the source', () => {
  const uses = new Map();
  for (const word of [...texts.values()].join('\n').match(/[\w$]+/g)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const exported = [...texts.values()].flatMap((text) => [
    ...text.matchAll(/^export (?:async )?(?:const|function\*?|class|type|interface) ([\w$]+)/gm),
  ]);
  expect(exported.map((match) => match[1]).filter((name) => uses.get(name) === 1)).toEqual([]);
});
