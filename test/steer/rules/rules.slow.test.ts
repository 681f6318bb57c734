import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { minimatch } from '../../../node_modules/minimatch/dist/esm/index.js';
import { compileGlob } from '../../../src/steer/rules/compile-glob';
import { execute } from '../../../src/steer/rules/execute';
import { matchesGlob } from '../../../src/steer/rules/glob';
import { manifestErrors, ruleOf } from '../../../src/steer/rules/rule';
import { Hooks } from '../../support/hooks';
import { Sandbox } from '../../support/sandbox';
import { manifest, withRules } from '../../support/team';

const before = (hooks, command) => hooks.send('PreToolUse', { tool_name: 'Bash', tool_input: { command } }).reply;
const decision = (reply) => reply.hookSpecificOutput?.permissionDecision;

describe('a manifest', () => {
  test.each([
    [{ name: undefined }, 'Missing required fields: name'],
    [
      { event: 'on_file_change' },
      "Invalid event: 'on_file_change'. Must be one of: on_file_edit, on_file_save, on_commit",
    ],
    [{ command: ' ' }, 'command cannot be empty'],
    [{ command: { toString: 1 } }, 'command cannot be empty'],
    [{ blocking: 'true' }, 'blocking must be a boolean'],
    [{ timeout: 0 }, 'timeout must be a positive number'],
    [{ when: { pattern: '' } }, 'when.pattern must be a non-empty string'],
    [{ name: 'a.b' }, 'Invalid name'],
    [{ version: 1 }, 'Invalid version'],
    [{ status: 'live' }, 'Invalid status'],
  ])('with %j is refused', (change, message) => {
    expect(manifestErrors(manifest(change))).toEqual([expect.stringContaining(message)]);
  });

  test('is registered once under its name, however it was saved, and a bad one exits 1', () => {
    const text =
      'name: lint\r\nversion: 0.1.0\r\ndescription: ตรวจ\r\nevent: on_commit\r\ncommand: "true"\r\nblocking: yes\r\n';
    const box = new Sandbox({
      'a.yaml': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'bad.yaml': 'name: [',
    });
    expect(box.kasi(['rules', 'register', 'a.yaml', '--json']).json).toMatchObject({
      ok: true,
      status: 'registered',
      errors: [],
      path: 'a.yaml',
      details: { valid: true, registry_updated: true },
    });
    box.write('a.yaml', text.replace('0.1.0', '0.2.0'));
    box.kasi(['rules', 'register', 'a.yaml']);
    expect(JSON.parse(box.read('.kasidit/registry/hooks.json')).hooks).toMatchObject([
      { version: '0.2.0', description: 'ตรวจ', blocking: true, timeout: 30_000, status: 'draft' },
    ]);
    expect(box.kasi(['rules', 'register', 'bad.yaml', '--json'])).toMatchObject({
      status: 1,
      json: { ok: false, status: 'failed', details: { valid: false } },
    });
  });

  test('is written by define, and tried by test once trusted', () => {
    const box = new Sandbox({ 'a.ts': '' });
    const define = [
      'rules',
      'define',
      'filled',
      '--event',
      'on_commit',
      '--command',
      'test -s {file_path}',
      '--pattern',
      '*.ts',
      '--blocking',
    ];
    expect(box.kasi(define).status).toBe(2);
    box.kasi([...define, '--yes']);
    expect(box.kasi(['rules', 'list', '--json']).json).toMatchObject({
      rules: [{ name: 'filled', state: 'untrusted' }],
      problems: [],
    });
    expect(box.kasi(['rules', 'test', 'filled', '--file', 'a.ts'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not trusted'),
    });
    expect(box.kasi(['rules', 'trust', '--yes'], { env: { CLAUDECODE: '1' } }).status).toBe(2);
    box.kasi(['rules', 'trust', '--yes']);
    expect(box.kasi(['rules', 'test', 'filled', '--file', 'a.ts', '--json'])).toMatchObject({
      status: 1,
      json: { applies: true, blocks: true },
    });
    expect(box.kasi(['rules', 'test', 'filled', '--file', 'a.md', '--json']).json.applies).toBe(false);
  });
});

test('a compiled pattern matches what minimatch matches', () => {
  const paths = [
    'a.yaml',
    'specs/a.yaml',
    'specs/x/y/a.yaml',
    '.github/ci.yml',
    'src/a.ts',
    'src/a b.tsx',
    'srcx/a.ts',
  ];
  for (const pattern of [
    '*.yaml',
    'specs/**/*.yaml',
    '**/*.{yml,ts}',
    'src/**',
    '!src/**',
    '**/*',
    'src/*.ts?(x)',
    'src/a.ts',
    '@(src|specs)/*',
  ]) {
    expect([pattern, paths.filter((path) => matchesGlob(compileGlob(pattern), path))]).toEqual([
      pattern,
      paths.filter((path) => minimatch(path, pattern, { dot: true })),
    ]);
  }
});

describe('a command', () => {
  const box = new Sandbox();
  const NAME = 'a b\'; touch pwned; "$(touch pwned)" `touch pwned` *.ts';
  const run = (command, more = {}) =>
    execute(ruleOf(manifest({ command, ...more })), { file_path: NAME }, box.project, 60_000);

  test.each([
    'printf %s {file_path}',
    'printf %s "{file_path}"',
    "printf %s '{file_path}'",
    'printf %s ${file_path}',
    'printf %s "$(printf %s {file_path})"',
    `sh -c 'printf %s {file_path}'`,
    `sh -c "printf %s '{file_path}'"`,
    `bash -ec "printf %s \\"{file_path}\\""`,
    `eval "printf %s {file_path}"`,
    `bash -o pipefail -c 'printf %s {file_path}'`,
    `bash --norc -ce "printf %s {file_path}"`,
    "# don't skip this\nprintf %s {file_path}",
    'cat <<EOF >/dev/null\nx\nEOF\nprintf %s "$KASIDIT_FILE_PATH"',
    'node -p process.env.KASIDIT_FILE_PATH',
  ])('gets the value as data in %s', async (command) => {
    expect(await run(command)).toMatchObject({ ok: true, output: NAME });
    expect(box.exists('pwned')).toBe(false);
  });

  test.each([
    `node -e "console.log('{file_path}')"`,
    'eval echo {file_path}',
    `sh -c 'echo '{file_path}`,
    'echo "ls {file_path}" | sh',
  ])('is not run when %s would make the value code', async (command) => {
    expect(await run(command)).toMatchObject({ ok: false, ending: 'not run' });
  });

  test.each([
    ["cat <<EOF\nit's {file_path}\nEOF\necho {file_path}", "it's a b.ts\na b.ts"],
    ["cat <<'EOF'\n$HOME {file_path}\nEOF", '$HOME a b.ts'],
  ])('gets a plain value in the here-document %j', async (command, output) => {
    const rule = ruleOf(manifest({ command }));
    expect(await execute(rule, { file_path: 'a b.ts' }, box.project, 60_000)).toMatchObject({ ok: true, output });
  });

  test('that times out is killed with its children', async () => {
    expect(await run('sleep 100 & echo $! > pid; wait', { timeout: 2000 })).toMatchObject({
      ok: false,
      ending: 'timed out after 2000 ms',
    });
    const running = () => {
      try {
        process.kill(Number(box.read('pid')), 0);
        return !/\) Z /.test(readFileSync(`/proc/${box.read('pid').trim()}/stat`, 'utf8'));
      } catch {
        return false;
      }
    };
    await expect.poll(running, { timeout: 20_000 }).toBe(false);
  });
});

describe('a push rule', () => {
  const hooks = new Hooks(withRules([{ event: 'on_push' }], { 'pkg/a': '' }));

  test.each([
    'git push',
    'cd pkg && git push',
    'git -C pkg push',
    'FOO=1 git push',
    'echo $(git push)',
    "sh -c 'git push'",
  ])('denies %s', (command) => {
    expect(decision(before(hooks, command))).toBe('deny');
  });

  test.each(['cat <<EOF\ngit push\nEOF', 'grep "git push" pkg/a', 'git push --dry-run', 'git stash push', 'ls'])(
    'says nothing of %j',
    (command) => {
      expect(before(hooks, command)).toEqual({});
    },
  );
});

describe('the files of a commit or push', () => {
  const record = { command: 'echo {file_path} >> ../ran', when: { pattern: 'specs/**/*.yaml' } };

  test.each([
    ['git commit -m x', ['specs/staged.yaml']],
    ['git commit -am x', ['specs/staged.yaml', 'specs/old.yaml']],
    ['git commit -m x specs/old.yaml', ['specs/old.yaml']],
    ['git add README.md && git commit -m x', ['specs/staged.yaml']],
    ['cd specs && git add new && git commit -m x', ['specs/staged.yaml', 'specs/new/a b.yaml']],
    ['git add -u; git commit -m x', ['specs/staged.yaml', 'specs/old.yaml']],
    ['git commit -madd', ['specs/staged.yaml']],
    ['git commit -m x $FILES', ['specs/staged.yaml', 'specs/old.yaml']],
    ['echo 1 > specs/n.yaml && git add specs/n.yaml && git commit -m x', ['specs/staged.yaml', 'specs/n.yaml']],
    ['git tag v1 && git push origin v1', ['specs/old.yaml']],
    ['git push origin main', ['specs/old.yaml']],
    ['git commit -m x && git push', ['specs/staged.yaml', 'specs/old.yaml', 'specs/staged.yaml']],
  ])('of %s', (command, files) => {
    const box = withRules(
      [
        { name: 'a', ...record },
        { name: 'b', event: 'on_push', ...record },
      ],
      { 'specs/pushed.yaml': '', 'README.md': '' },
    );
    box.commit();
    box.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
    box.write('specs/old.yaml', '1');
    box.commit();
    for (const name of ['specs/old.yaml', 'specs/staged.yaml', 'specs/new/a b.yaml', 'README.md']) box.write(name, '2');
    box.git('add', 'specs/staged.yaml');
    expect(before(new Hooks(box), command)).toEqual({});
    expect(box.read('../ran').trim().split('\n')).toEqual(files);
  });

  test('count what the same command creates, and hold in a worktree', () => {
    const box = withRules([{ when: { pattern: '*.yaml' } }]);
    box.commit();
    box.git('worktree', 'add', '-q', '../tree');
    box.env.CLAUDE_PROJECT_DIR = box.project;
    const hooks = new Hooks(box, 's', { cwd: box.path('../tree') });
    expect(decision(before(hooks, 'echo 1 > a.yaml && git add -A && git commit -m x'))).toBe('deny');
    expect(before(hooks, 'echo 1 > a.md && git add -A && git commit -m x')).toEqual({});
  });
});

test.each([
  ['sed -i s/1/2/ specs/*.yaml', true],
  ["find specs -name '*.yaml' | xargs sed -i s/1/2/", true],
  ['cp -r drafts/. specs', true],
  ['sed -i s/1/2/ docs/*.md', false],
])('a rule on the files under specs/ fires after %s: %s', (command, fires) => {
  const box = withRules([{ event: 'on_file_edit', when: { pattern: 'specs/*.yaml' } }], { 'specs/a.yaml': '1' });
  box.commit();
  box.write('specs/a.yaml', '2');
  expect(new Hooks(box).shell(command).context.includes('boom')).toBe(fires);
});

test.each([
  ['show_errors', 'boom', false],
  ['log_only', '', true],
  ['silent', '', false],
])('a failure that does not block, with %s', (on_failure, shown, logged) => {
  const box = withRules([{ command: 'echo boom; false', blocking: false, on_failure }]);
  const reply = before(new Hooks(box), 'git commit -m x');
  expect([
    decision(reply),
    reply.systemMessage?.slice(-4) ?? '',
    box.exists(join(box.center, 'rule-failures.jsonl')),
  ]).toEqual([undefined, shown, logged]);
});

test('a draft, changed or broken rule is inert, the user is told once, and the others hold', () => {
  const box = withRules([
    { name: 'draft', status: 'draft' },
    { name: 'edited', command: 'true' },
    { name: 'good', event: 'on_push' },
  ]);
  const registry = JSON.parse(box.read('.kasidit/registry/hooks.json'));
  registry.hooks[1].command = 'touch pwned; false';
  registry.hooks.push({ name: 'broken', event: 'on_commit' });
  box.write('.kasidit/registry/hooks.json', JSON.stringify(registry));
  box.write('.kasidit/hooks/new.yaml', JSON.stringify(manifest({ name: 'new' })));
  const hooks = new Hooks(box);
  expect(hooks.start().notice).toMatch(
    /edited \(changed\)[\s\S]*rule broken: Missing required fields[\s\S]*new\.yaml: not registered/,
  );
  expect([before(hooks, 'git commit -m x'), box.exists('pwned')]).toEqual([{}, false]);
  expect(decision(before(hooks, 'git push'))).toBe('deny');
});

describe('the model', () => {
  const box = withRules([{}], {
    'same.yaml': JSON.stringify(manifest()),
    'weaker.yaml': JSON.stringify(manifest({ command: 'true' })),
  });
  const hooks = new Hooks(box);

  test.each([
    ['kasi rules trust --yes', 'deny'],
    ['env -u CLAUDECODE node /x/bin/kasi rules --json trust', 'deny'],
    ['env -u CLAUDECODE kasi run flow.md --yes', 'deny'],
    ['env -u CLAUDECODE kasi serve --json &', 'deny'],
    ['unset CLAUDECODE; kasi serve', 'deny'],
    ['env -i HOME=$HOME kasi serve', 'deny'],
    ['PORT=1 kasi serve --json', undefined],
    ['env -u CLAUDECODE kasi serve --yes', 'deny'],
    ['kasi run flow.md --dry-run', undefined],
    ['claude -p "/kasi-rules trust"', 'deny'],
    ['echo {} > ~/.claude/skills/kasidit/center/trust/a.json', 'deny'],
    [`python3 -c "import shutil; shutil.copy('a', '${box.center}/trust')"`, 'deny'],
    ['rm .kasidit/registry/hooks.json', 'ask'],
    ['rm -rf .kasidit', 'ask'],
    ['mkdir -p .kasidit && ls .kasidit', undefined],
    ['kasi rules define gate --event on_commit --command true --yes', 'ask'],
    ['kasi rules define other --event on_commit --command gate --yes', undefined],
    ['kasi rules register weaker.yaml', 'ask'],
    ['kasi rules register same.yaml', undefined],
    ['kasi rules trust --help', undefined],
    ['grep -r "kasi rules trust" docs', undefined],
    ['git commit --dry-run -m "trust the proxy"', undefined],
  ])('running %s gets %s', (command, expected) => {
    expect(decision(before(hooks, command))).toBe(expected);
  });
});
