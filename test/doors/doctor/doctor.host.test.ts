import { chmodSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OLDEST_HOST } from '../../../src/record/host/version';
import { SHOP } from '../../repository/releases/shop';
import { copyPlugin, hostBinary, runHost } from '../../support/host';
import { bash } from '../../support/model';
import { ROOT, Sandbox } from '../../support/sandbox';

const check = (box: Sandbox, name: string, env = {}) =>
  box.kasi(['doctor', '--json'], { env }).json.checks.find((one) => one.name === name);

describe('whether hooks fire', () => {
  const OFF = '{"disableAllHooks": true}';
  const work = async (box: Sandbox, args: string[] = []) => {
    const moves = [bash('kasi doctor'), bash('kasi mission start Round 2>/dev/null'), bash('kasi mission done')];
    const { events } = await runHost(box, 'round the total', moves, { args });
    const [doctor, , done] = events
      .filter(({ type }) => type === 'user')
      .map(({ message }) => message.content[0].content);
    return { doctor, done };
  };

  test('where they do, doctor says so, there and in a terminal afterwards', async () => {
    const box = new Sandbox();
    const { doctor, done } = await work(box);
    expect(doctor).toMatch(/ok +host +Claude Code 2\.[\s\S]*ok +firing +hooks have recorded this session/);
    expect(done).toContain('Run the check');
    expect(done).not.toContain('hooks are off');
    expect(check(box, 'firing').state).toBe('ok');
  });

  test('where a settings file turns them off, doctor and mission done name it', async () => {
    const { doctor, done } = await work(new Sandbox({ '.claude/settings.json': OFF }));
    expect(doctor).toMatch(/FAIL +firing +hooks are off.*\.claude\/settings\.json/);
    expect(done).toMatch(/hooks are off.*\.claude\/settings\.json/);
    expect(done).not.toContain('Run the check');
  });

  test('where a flag turns them off, the empty record shows it', async () => {
    const { doctor, done } = await work(new Sandbox(), ['--settings', OFF]);
    for (const said of [doctor, done]) expect(said).toContain('none has recorded this session');
  });

  test("the project's false outranks the user's true, as it does in the host", async () => {
    const box = new Sandbox({ '.claude/settings.local.json': '{"disableAllHooks": false}' });
    box.write(join(box.home, '.claude/settings.json'), OFF);
    expect((await work(box)).doctor).toMatch(/ok +firing +hooks have recorded this session/);
  });

  test.for(['utf8', 'utf16le'] as const)('a file in %s with a byte-order mark is read', (encoding) => {
    const box = new Sandbox({ '.claude/settings.json': Buffer.from(`\ufeff${OFF}\r\n`, encoding) });
    expect(check(box, 'firing').state).toBe('fail');
  });
});

describe("Claude Code's version", () => {
  /** Old releases are too large to install for a test, so this one only gives its number. */
  function withHost(version: string) {
    const box = new Sandbox({ 'helper.md': SHOP['agents/helper.md'] });
    box.write('../bin/claude', `#!/bin/sh\n[ "$1" = --version ] && echo '${version} (Claude Code)'\n`);
    chmodSync(box.path('../bin/claude'), 0o755);
    box.env.PATH = box.path('../bin') + delimiter + box.env.PATH;
    return box;
  }

  test.for([
    ['2.1.99', 'fail', OLDEST_HOST.claims],
    ['2.1.163', 'warn', OLDEST_HOST.workflows],
    ['2.1.281', 'ok', '2.1.281'],
    ['2.10.0', 'ok', '2.10.0'],
  ])('%s is %s', ([version, state, named]) => {
    expect(check(withHost(version), 'host')).toMatchObject({ state, detail: expect.stringContaining(named) });
  });

  test('is read from the real one on the PATH', () => {
    const box = new Sandbox();
    expect(check(box, 'host', { PATH: dirname(hostBinary()) + delimiter + box.env.PATH }).state).toBe('ok');
  });

  test('kasi run names one that is too old, and only such a one', () => {
    const said = (version: string) => withHost(version).kasi(['run', 'helper.md']).stderr;
    expect(said('2.1.280')).toMatch(/Claude Code 2\.1\.280 is too old for .*, which need 2\.1\.281/);
    expect(said('2.1.281')).not.toContain('too old');
  });
});

describe('a missing SQLite package', () => {
  function whereNode(has: string) {
    const box = new Sandbox();
    box.plugin = copyPlugin(join(box.root, 'plugin'));
    mkdirSync(join(box.plugin, 'node_modules'));
    for (const name of readdirSync(join(ROOT, 'node_modules')).filter((one) => one !== 'libsql'))
      symlinkSync(join(ROOT, 'node_modules', name), join(box.plugin, 'node_modules', name));
    box.write('../node.cjs', `process.getBuiltinModule = () => (${has});`);
    return check(box, 'packages', { NODE_OPTIONS: `--require ${JSON.stringify(join(box.root, 'node.cjs'))}` });
  }

  test('is a warning where Node has its own', () => {
    const own = `{ DatabaseSync: require(${JSON.stringify(join(ROOT, 'node_modules/libsql'))}) }`;
    expect(whereNode(own)).toMatchObject({ state: 'warn', detail: expect.stringContaining("Node's own") });
  });

  test('is a failure elsewhere', () => {
    expect(whereNode('undefined')).toMatchObject({ state: 'fail' });
  });
});
