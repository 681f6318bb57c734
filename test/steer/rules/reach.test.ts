import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildProgram } from '../../../src/doors/cli/program';
import { guardReach, VALUED_FLAGS } from '../../../src/steer/rules/reach-guard';
import { Hooks } from '../../support/hooks';
import { ROOT, Sandbox } from '../../support/sandbox';

/**
 * Every call that a command pre-approves: its arguments and flags, by the worst that each can do. All have --json, and
 * --session, which is hashed unless it is a plain name.
 *
 * reads     prints, and at most keeps state in .kasidit/STATE/ or the session's journal
 * revision  reaches git, but never as an option
 * project   writes a file of its own choosing in the project, through `confined`
 * center    writes a setting or a record of our own in the center
 * trusted   runs a definition, whose code, servers and URLs the user must have trusted
 * denied    grants trust, so the trust guard denies it
 * asks      can write anywhere, push, or reach another host or project: the reach guard asks
 *
 * The call itself is written `.`.
 */
const DETAILS = '--title --slug --tags --context --prerequisites --verification --rollback';
const QUERY = '. --limit --mermaid';
const REACH: Record<string, Record<string, string>> = {
  agents: { reads: '.' },
  backend: { reads: '. action scope' },
  docs: { reads: '. package', project: 'topic --save --source --for --yes' },
  findings: { reads: '. file --format --fail-on --last --collected', project: '--yes', asks: '--out' },
  'graph build': { reads: '.' },
  'graph callees': { reads: `${QUERY} name --certain` },
  'graph callers': { reads: `${QUERY} name --certain` },
  'graph cycles': { reads: QUERY },
  'graph dead': { reads: QUERY },
  'graph export': { reads: '. --certain' },
  'graph extract': { reads: `${QUERY} names --depth --certain` },
  'graph impact': { reads: `${QUERY} names --depth --certain`, revision: '--since' },
  'graph show': { reads: `${QUERY} name --certain` },
  'graph trace': { reads: `${QUERY} from to --depth --certain` },
  index: { reads: '. --dry-run', project: '--yes' },
  init: { reads: '. --dry-run --skip-docs --skip-review --no-auto-invoke', project: '--yes', center: '--log --no-log' },
  'mission abandon': { project: '.' },
  'mission strong': { project: '.' },
  'mission done': { project: '.' },
  // --check is compared with the commands that the agent runs. Kasi never runs it.
  'mission start': { project: '. goal --check --strong --kind' },
  'ops connect': { reads: '. from to environment' },
  'ops data': { reads: '. environment' },
  'ops deploy': { reads: '. environment --platform' },
  'ops env': { reads: '. environment' },
  'ops health': { reads: '. environment' },
  'ops infra': { reads: '. environment' },
  'ops runbook': { reads: '. --platform', project: 'environment --slug --yes' },
  'ops secrets': { reads: '.' },
  'plan abandon': { reads: '.' },
  'plan finish': { reads: '.', project: '--yes' },
  'plan next': { reads: '. --critical' },
  'plan show': { reads: '. plan --phase' },
  'plan start': { reads: '. plan --phase --no-test' },
  promote: { reads: '. type name --resolve --dry-run', asks: '--yes' },
  pull: { reads: '. --dry-run', project: 'type name --resolve --yes' },
  register: { project: '. agent --yes' },
  review: { reads: '. --staged --scope-file --focus --tier --batch', revision: 'scope --pr' },
  // A rule that is written or changed stays off until the user trusts it.
  'rules define': {
    project: '. name --name --event --command --description --pattern --blocking --timeout --on-failure --status --yes',
  },
  'rules list': { reads: '.' },
  'rules register': { project: '. manifest --yes' },
  run: {
    reads: '--dry-run --mermaid --strict --max-steps --timeout --parallel --max-cost',
    trusted: '. file --agent --input --set --payload --header --answer --resume',
    denied: '--yes',
  },
  'runbook capture': { reads: '. --dry-run', project: `${DETAILS} --mission --last --pick --kind --yes` },
  'runbook kind': { reads: '. kind' },
  'runbook link': { project: '. runbook other --yes' },
  'runbook list': { reads: '.' },
  'runbook recent': { reads: '. n' },
  'runbook replay': { reads: '. runbook step' },
  'runbook search': { reads: '. words' },
  'runbook show': { reads: '. runbook' },
  'runbook stale': { reads: '.' },
  'runbook stats': { reads: '.' },
  'runbook tag': { reads: '. tag' },
  'runbook template': { reads: '. --dry-run', project: `kind ${DETAILS} --yes` },
  'runbook update': { reads: '. --dry-run', project: 'runbook --mission --last --pick --note --steps --yes' },
  scaffold: { reads: '. --dry-run', project: '--yes' },
  search: { center: '.', reads: 'query --source --project --since --until --limit --yes', asks: '--semantic' },
  status: { reads: '. --line' },
  'struc bridge': { project: '.' },
  'struc build': { project: '. --yes' },
  'struc module': { project: '.', reads: 'name' },
  'struc path': { project: '.', reads: 'file' },
  'struc refresh': { project: '. --yes' },
  'struc routes': { project: '.', reads: 'filter --without' },
  'struc show': { project: '.' },
  'struc tree': { project: '.', reads: 'folder --depth' },
  'struc verify': { project: '.' },
  sync: { center: '.', reads: 'only' },
  'ui bump': { reads: '.', project: 'asset --yes' },
  'ui constraints': { reads: '. selector --all' },
  'ui extract-system': { project: '. --yes' },
  'ui parity': { reads: '. mockup screenshot', project: '--yes', asks: '--out' },
  'ui save': { project: '. export --stage --mission --yes' },
  validate: { reads: '. path --strict --policy --compact --yes', denied: '--trust' },
  'wiki-sync': { reads: '. page --dry-run --yes', asks: '--apply --remote' },
};

const classed = (worst: string) =>
  Object.entries(REACH).flatMap(([call, classes]) => classes[worst]?.split(' ').map((part) => [call, part]) ?? []);

const leaves = (command, name = '') =>
  command.commands.length > 0
    ? command.commands.flatMap((sub) => leaves(sub, `${name} ${sub.name()}`.trim()))
    : [{ name, command }];
const calls = leaves(await buildProgram());

const rules = ['commands', 'skills', 'agents']
  .flatMap((folder) => (readdirSync(join(ROOT, folder), { recursive: true }) as string[]).map((n) => join(folder, n)))
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(join(ROOT, name), 'utf8').split(/^---$/m)[1] ?? '')
  .flatMap(
    (head) => /^allowed-tools:.*(?:\n[ -].*)*/m.exec(head)?.[0].match(/(?:Bash|PowerShell|Monitor)[^,\n]*/g) ?? [],
  );

describe('the list of pre-approved calls', () => {
  test('has every subcommand, argument and flag that the commands approve, and no other', () => {
    const prefixes = rules.map((rule) => /^\w+\(kasi ([a-z -]+):\*\)$/.exec(rule)?.[1]);
    expect(prefixes).not.toContain(undefined);
    const real = calls
      .filter(({ name }) => prefixes.some((prefix) => `${name} `.startsWith(`${prefix} `)))
      .map(({ name, command }) => [
        name,
        ['.', ...command.registeredArguments.map((one) => one.name()), ...command.options.map(({ flags }) => flags)]
          .map((part) => part.replace(/ [<[].*/, ''))
          .filter((part) => part !== '--json' && part !== '--session')
          .sort(),
      ]);
    const listed = Object.entries(REACH).map(([name, all]) => [name, Object.values(all).join(' ').split(' ').sort()]);
    expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(real));
  });

  test('the guard knows which flags take a value, in each call that it asks about', () => {
    const asking = calls.filter(({ name }) => REACH[name]?.asks).flatMap(({ command }) => command.options);
    const valued = asking.filter(({ required, optional }) => required || optional).map(({ long }) => long);
    expect([...new Set(valued)].sort()).toEqual(VALUED_FLAGS);
  });

  const decision = (command: string) =>
    new Hooks(new Sandbox()).send('PreToolUse', { tool_name: 'Bash', tool_input: { command } }).reply.hookSpecificOutput
      ?.permissionDecision;

  test.each(classed('asks'))('the hook asks about kasi %s %s', (call, flag) => {
    const value = { '--out': '../x.png', '--remote': 'git@example.invalid:x.git' }[flag] ?? '';
    expect([decision(`kasi ${call} ${flag} ${value}`), decision(`kasi ${call}`)]).toEqual(['ask', undefined]);
  });

  test.each(classed('denied'))('the hook denies kasi %s %s', (call, flag) => {
    expect(decision(`kasi ${call} x ${flag}`)).toBe('deny');
  });

  test.each(classed('revision'))('kasi %s gives git no option through %s', (call, part) => {
    const box = new Sandbox({ 'a.js': 'f();\n' });
    box.commit();
    for (const word of ['--output=../made', '--output=../made..HEAD', 'HEAD..--output=../made'])
      expect(
        box.kasi([...call.split(' '), ...(part.startsWith('--') ? [`${part}=${word}`] : ['--', word])]).status,
      ).toBe(2);
    expect(readdirSync(box.root).sort()).toEqual(['home', 'my project']);
  });

  test.each([
    'runbook template deploy --title x --slug ../../../.git/x --yes',
    'ops runbook --slug ../../../.git/x --yes',
    'rules define ../../.git/x --event on_commit --command true --yes',
    'ui save https://example.invalid --mission ../../.git/x',
    'docs node x --save --source s --for 1/../../../.git/x --yes',
  ])('a name is never a path: kasi %s', (line) => {
    const box = new Sandbox({ Dockerfile: 'FROM node\n' });
    const before = box.filesIn('.git');
    box.kasi(line.split(' '), { input: 'A note.' });
    expect(box.filesIn('.git')).toEqual(before);
  });
});

describe('a kasi call', () => {
  function place() {
    const box = new Sandbox({ 'src/a.js': '', 'run.sh': '', 'odd/--out=x': '', '../other/.kasidit/x': '' });
    chmodSync(box.path('run.sh'), 0o755);
    mkdirSync(box.path('reports'));
    const links = { away: '../other', meta: '.git', dangling: '../new.md', loop: 'loop', latest: 'reports' };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, box.path(name));
    return box;
  }
  const asked = async (command: string, box = place()) =>
    (await guardReach({ command, cwd: box.project }, box.project))?.reason;

  test.each([
    ['kasi findings f.json --out ~/.bashrc --yes', 'outside the project'],
    ['kasi findings f.json --out=../x.md', 'outside the project'],
    ['kasi findings --out a.md --out ../x.md', 'outside the project'],
    ['kasi findings --session -- --out ../x.md', 'outside the project'],
    ['kasi findings --out away/x.md', 'outside the project'],
    ['kasi findings --out dangling', 'outside the project'],
    ['cd away && kasi findings --out x.md', 'outside the project'],
    ['F=../x.md; kasi findings --out "$F"', 'outside the project'],
    ['/opt/plugin/bin/kasi ui parity a b --out ../x.png', 'outside the project'],
    ['node /opt/plugin/dist/cli/main.js findings --out ../x.md', 'outside the project'],
    ['timeout 9 sh -c "kasi findings --out ../x.md"', 'outside the project'],
    ['kasi findings --out .git/config --yes', 'run or obey'],
    ['kasi findings --out .GIT/config --yes', 'run or obey'],
    ['kasi findings --out meta/hooks/pre-commit', 'run or obey'],
    ['cd .git && kasi findings --out config --yes', 'run or obey'],
    ['kasi findings --out .claude/settings.local.json', 'run or obey'],
    ['kasi findings --out .kasidit/registry/hooks.json', 'run or obey'],
    ['kasi findings --out src/CLAUDE.md', 'run or obey'],
    ['kasi findings --out run.sh --yes', 'run or obey'],
    ["kasi findings --out 'a\\b/../../x'", 'cannot be told'],
    ['kasi findings --out loop', 'cannot be told'],
    ['kasi findings --out "$TARGET"', 'cannot be told'],
    ['kasi findings $FLAGS', 'cannot be told'],
    ['kasi findings {--out,../x}', 'cannot be told'],
    ['kasi findings --out .gi?/config', 'cannot be told'],
    ['cd odd; kasi findings *', 'cannot be told'],
    ['echo --apply | xargs kasi wiki-sync', 'cannot be told'],
    ['cd "$DIR" && kasi init --yes', 'cannot be told'],
    ['kasi wiki-sync --remote ../other --apply --yes', 'pushes docs/wiki/ to ../other'],
    ['kasi wiki-sync --session --dry-run --apply --yes', 'pushes'],
    ['kasi wiki-sync --apply --yes -- --dry-run', 'pushes'],
    ['kasi wiki-sync --remote=https://example.invalid/x', 'connect'],
    ['kasi search --semantic on --yes', 'downloads a model'],
    ['kasi search --yes --semantic=on', 'downloads a model'],
    ['kasi search --semantic status --semantic on --yes', 'downloads a model'],
    ['kasi search --project -- --semantic on --yes', 'downloads a model'],
    ['kasi search $FLAGS', 'cannot be told'],
    ['kasi search --{semantic=on,yes}', 'cannot be told'],
    ['kasi promote rule x --yes', 'all your projects'],
    ['cd ../other && kasi init --yes', 'outside this project'],
    ['env -C away kasi struc build', 'outside this project'],
    ['KASIDIT_CENTER=.git; kasi sync', 'KASIDIT_CENTER'],
    ['GIT_SSH_COMMAND=./x; kasi wiki-sync', 'GIT_SSH_COMMAND'],
  ])('asks: %s', async (command, reason) => {
    expect(await asked(command)).toContain(reason);
  });

  test.each([
    'kasi findings f.json --format html --out report.html --yes',
    'kasi findings --last --out=.kasidit/reports/r.html',
    'kasi findings *.json --out latest/r.md',
    'kasi findings <<\'JSON\'\n[{"fix_hint": "$x --out ../y"}]\nJSON',
    'cd src && kasi findings --out ../r.md',
    'kasi findings -- --out ../x',
    'kasi ui parity a.png b.png',
    'kasi wiki-sync Home',
    'kasi wiki-sync --remote wiki --apply --dry-run',
    "kasi promote rule 'Use $x' --dry-run",
    'kasi pull all-for php --yes',
    'cd src && kasi init --yes --log',
    'cd "$(git rev-parse --show-toplevel)" && kasi mission done',
    'kasi mission start "fix $NAME" --check "git push --out ../x"',
    'API_URL=x NO_COLOR=1 kasi run flow.md',
    'cd ../other && kasi search x',
    'kasi search --semantic status',
    'kasi search -- --semantic on --yes',
    'kasi search -- "$WORDS"',
    "kasi search --since 7d -- 'what is $HOME'",
    'echo kasi wiki-sync --apply --yes',
  ])('does not ask: %s', async (command) => {
    expect(await asked(command)).toBeUndefined();
  });

  test('in a worktree is at home', async () => {
    const box = place();
    box.commit();
    box.git('worktree', 'add', '-q', '.claude/worktrees/w');
    box.git('worktree', 'add', '-q', '../beside');
    for (const folder of ['.claude/worktrees/w', '../beside']) {
      expect(await asked(`cd ${folder} && kasi findings --out r.md`, box)).toBeUndefined();
      expect(await asked(`cd ${folder} && kasi findings --out .git --yes`, box)).toContain('run or obey');
    }
  });
});

describe("a link among kasi's own files", () => {
  test.each(['.git/config', '.claude/settings.json'])('is not followed into %s', (target) => {
    const box = new Sandbox({ 'a.js': '', '.claude/settings.json': '{}' });
    const before = box.read(target);
    symlinkSync(target, box.path('CLAUDE.md'));
    expect(box.kasi(['init', '--yes']).stderr).toContain('which other tools run');
    expect(box.read(target)).toBe(before);
  });

  test.each(['AGENTS.md', '.claude/CLAUDE.md'])('is followed to %s', (target) => {
    const box = new Sandbox({ 'a.js': '', [target]: '# Notes\n' });
    symlinkSync(target, box.path('CLAUDE.md'));
    expect(box.kasi(['init', '--yes']).status).toBe(0);
    expect(box.read(target)).toContain('.kasidit');
  });
});
