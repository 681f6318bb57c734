import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { profileOf } from '../../../../src/tools/knowledge/setup/profile';
import { planIndex } from '../../../../src/tools/knowledge/setup/project-index';
import { purposeOf } from '../../../../src/tools/knowledge/setup/purpose';
import { treeLines } from '../../../../src/tools/knowledge/setup/tree';
import { project, utf16 } from './project';

const INDEX = '.kasidit/INDEX.md';

async function refresh(box) {
  const plan = await planIndex(await profileOf(box.project));
  plan.write();
  return plan;
}

test.each([
  ['a.js', '#!/usr/bin/env node\n// Sends the mail.\n// Then exits.\nrun();', 'Sends the mail'],
  ['a.ts', '/*\n * Copyright 2020 A\n */\n/* eslint-disable */\n/** Prices a\n * cart */\n', 'Prices a cart'],
  ['a.py', '# -*- coding: utf-8 -*-\n"""\nคำนวณภาษี\n"""\nimport os\n', 'คำนวณภาษี'],
  ['a.go', utf16('// Package a stores orders\r\npackage a\r\n'), 'Package a stores orders'],
  ['A.php', '<?php\nnamespace App;\nuse B\\C;\n/** Bills a user */\nclass A {}', 'Bills a user'],
  ['README.md', '# Shop\n\nText', 'Shop'],
  ['intro.rst', 'Setting up\n==========\n', 'Setting up'],
  ['package.json', '{"name":"a","description":"The till"}', 'The till'],
  ['a.sh', '# Uses password=hunter22', 'Uses password=[redacted]'],
  ['b.ts', "import 'x';\n// Only about this line\nexport function total() {}\n", 'defines total'],
  ['Cart.php', '<?php\nclass Cart {}', ''],
  ['c.js', '// old();\nrun();', ''],
  ['d.c', '#include <stdio.h>\n', ''],
  ['e.py', Buffer.from('# caf\xe9 menu\n', 'latin1'), ''],
])('the purpose of %s is what it tells', (name, text, purpose) => {
  expect(purposeOf(project({ [name]: text }).project, name)).toBe(purpose);
});

describe('the index', () => {
  test('lists the stack and the real files, and nothing ignored, secret or generated', async () => {
    const hidden = Object.fromEntries(['.env', 'a.pem', 'dist/a.js', 'tmp/a.js'].map((name) => [name, 'x']));
    const box = project({ ...hidden, '.gitignore': 'tmp\n', 'requirements.txt': 'flask==3.0.0', 'my app/a.py': '' });
    await refresh(box);
    expect(box.read(INDEX).match(/^- .*/gm)).toEqual([
      '- Languages in `.` — python',
      '- python in `.` — flask 3.0.0',
      '- Not mapped — routes of flask',
      '- `requirements.txt` — Python dependencies',
      '- `my app/a.py`',
    ]);
  });

  test('follows the tree, and keeps edited and added lines where they are', async () => {
    const box = project({ 'a.js': '// First a', 'b.js': '// First b', 'c.js': '', 'd.js': '' });
    await refresh(box);
    const edited = box.read(INDEX).replace('First a', 'Mine\n  - and a remark').replace('`d.js`', '`d.js`: mine too');
    box.write(INDEX, `${edited}\nMy footer\n`.replaceAll('\n', '\r\n'));
    for (const name of ['a.js', 'b.js', 'e.js']) box.write(name, '// Second');
    for (const name of ['c.js', 'd.js']) rmSync(box.path(name));
    expect(await refresh(box)).toMatchObject({ kept: 3, missing: ['d.js'] });
    const lines = [
      '- `a.js` — Mine',
      '  - and a remark',
      '- `b.js` — Second',
      '- `d.js`: mine too',
      '- `e.js` — Second',
    ];
    expect(box.read(INDEX)).toContain(`## Files\r\n\r\n${lines.join('\r\n')}\r\n`);
    expect(box.read(INDEX)).toMatch(/My footer\r\n$/);
    expect((await refresh(box)).changed).toBe(false);
  });

  test('written by hand stays whole, and gains only the paths that it lacks', async () => {
    const own = '# สารบัญ\n\nsrc/a.js — the cart\n- **src/b.js** - the till\n| `src/c.js` | tax |';
    const box = project({ [INDEX]: own, ...Object.fromEntries([...'abcd'].map((name) => [`src/${name}.js`, ''])) });
    await refresh(box);
    expect(box.read(INDEX).startsWith(`${own}\n`)).toBe(true);
    expect(box.read(INDEX).match(/^- `.*/gm)).toEqual(['- `src/d.js`']);
    expect((await refresh(box)).changed).toBe(false);
  });

  test('of a large tree is bounded, and its top lines stand for every file', () => {
    const files = Array.from({ length: 20_000 }, (_, i) => `top${i % 50}/src/d${i % 7}/f${i}.ts`);
    const lines = treeLines(project().project, files, new Map());
    expect(lines.length).toBeLessThanOrEqual(25);
    expect(lines.reduce((sum, { purpose }) => sum + Number.parseInt(purpose, 10), 0)).toBe(files.length);
  });
});

describe('the index of an application', () => {
  const many = (pattern: string, text: string, length: number) =>
    Object.fromEntries(Array.from({ length }, (_, i) => [pattern.replace('#', `${i}`), text]));
  const application = (more = {}) =>
    project({
      'README.md': '# Shop [![build](https://ci.example/b.svg)](https://ci.example)\n',
      'package.json': '{"scripts": {"test": "vitest"}, "dependencies": {"express": "^4"}}',
      'src/server.js': "import express from 'express';\nimport './orders/o0.js';\nexpress().get('/a', () => {});\n",
      'src/db.js': 'export const db = {};\n',
      'src/faked.js': 'export const faked = {};\n',
      'worker/go.mod': 'module shop/worker\n',
      'worker/run.go': 'package main\nfunc main() {}\n',
      'tools/Report.rb': 'class Report; end\n',
      ...many('src/orders/o#.js', "import { db } from '../db.js';\n", 40),
      ...many('test/t#.test.js', "import { faked } from '../src/faked.js';\n", 300),
      ...more,
    });

  test('tells where it starts, how to test it, what the rest depends on, and what was not mapped', async () => {
    const box = application();
    await refresh(box);
    const index = box.read(INDEX);
    expect(index).toContain('- `README.md` — Shop\n- `src/server.js` — 1 route\n- `worker/run.go` — entry point\n');
    expect(index).toContain('- Run `npm run test`\n- Run `go test ./...` in `worker`\n');
    expect(index).toContain('## Most used\n\n- `src/db.js` — imported by 40\n\n');
    expect(index).toContain('- `src/orders/` — 40 files');
    expect(index).toContain('- Not mapped — 1 .rb file (no parser)');
    expect(index.length).toBeLessThan(2000);
  });

  test('names a framework whose routes it could not read', async () => {
    const box = application({ 'admin/app.py': 'app = Flask(__name__)\n' });
    await refresh(box);
    expect(box.read(INDEX)).toMatch(/- Not mapped — .*routes of flask/);
  });

  test("takes an inner index for an entry point, unless it passes on others' exports", async () => {
    const box = application({
      'src/index.js': "export * from './db.js';\n",
      'src/orders/index.js': "export {\n  a,\n} from './o1.js';\n",
      'src/jobs/index.js': "import { db } from '../db.js';\ndb.start();\n",
    });
    await refresh(box);
    const index = box.read(INDEX);
    expect(index).toContain('`src/index.js` — entry point');
    expect(index).toContain('`src/jobs/index.js` — entry point');
    expect(index).not.toContain('`src/orders/index.js` — entry point');
  });

  test('is planned without writing anything', async () => {
    const box = application();
    await planIndex(await profileOf(box.project));
    expect(box.exists('.kasidit')).toBe(false);
  });

  test('keeps the line that a user edited when its file no longer gets one', async () => {
    const box = project({ 'src/orders/o7.js': '// Seven', 'src/orders/o8.js': '// Eight' });
    await refresh(box);
    const grown = application({ [INDEX]: box.read(INDEX).replace('Seven', 'Refunds') });
    expect(await refresh(grown)).toMatchObject({ kept: 1 });
    expect(grown.read(INDEX)).toContain('- `src/orders/o7.js` — Refunds');
    expect(grown.read(INDEX)).not.toContain('Eight');
  });
});
