import { askGit } from '../../../base/git';
import { inline } from '../../../base/rows';
import { count } from '../../../base/words';
import { cite, type Project } from '../../../project/project';
import { scriptsOf, testCommands } from '../../../project/scripts';
import { folderOf } from '../../../project/stack';
import { isTestCode } from '../../../project/syntax/languages';
import { fullName } from '../environment';
import { scanSecrets } from '../secrets';
import { inFolder } from '../shell-word';
import { envReport, type Survey } from '../survey';
import { destructiveLine, type Migrations } from './migrations';
import type { Step } from './step';

export interface Check extends Step {
  /** `todo` is for the user to do: nothing of the project's is run here. */
  status: 'ok' | 'warn' | 'fail' | 'todo';
}

const MAX_ROWS = 15;

const check = (status: Check['status'], what: string, command?: string): Check => ({ status, what, command });

function capped(checks: Check[], command?: string): Check[] {
  const more = checks[MAX_ROWS];
  return more
    ? [...checks.slice(0, MAX_ROWS), check(more.status, `and ${checks.length - MAX_ROWS} more`, command)]
    : checks;
}

/** `git status` would run the repository's own filters on changed files, so that check is the user's. */
function checkout(project: Project): Check[] {
  const commit = askGit(project.root, ['rev-parse', '--short', 'HEAD']);
  if (!commit) return [check('warn', 'There is no commit to release or to go back to')];
  const branch = askGit(project.root, ['branch', '--show-current']) || 'a detached head';
  return [
    check(
      'todo',
      `See that ${commit} on ${branch} is what you mean, with nothing left uncommitted`,
      'git status --short',
    ),
  ];
}

/** Only an environment's own, uncommitted file is all that it gets. Without one, the files cannot know. */
async function variables(survey: Survey, environment: string): Promise<Check[]> {
  const { problems, variables: all, notRead } = await envReport(survey);
  const own = survey.envFiles.find((one) => one.environment === fullName(environment));
  const unread = notRead.map(({ file }) => file);
  const partial =
    unread.length > 0 ? [check('warn', `Not read for variables: ${inline(unread, 3)}`, 'kasi ops env')] : [];
  if (own && !survey.project.has(own.file)) {
    const failed = problems.map((one) => check('fail', `${one.name} ${one.message} (${cite(one)})`));
    const passed = check('ok', `${own.file} has every variable that the code was seen to need at its start`);
    return [...(failed.length > 0 ? capped(failed, `kasi ops env ${environment}`) : [passed]), ...partial];
  }
  const declared = new Set(
    [...(own?.settings ?? []), ...survey.services.flatMap(({ settings }) => settings)]
      .filter((one) => one.reveal() && !one.reveal()?.includes('$'))
      .filter(({ file }) => file === own?.file || /\.(?:toml|ya?ml|jsonc?)$/.test(file))
      .map(({ name }) => name),
  );
  // What a Compose file demands, it cannot also supply: the value seen in it came from the local .env.
  const isOpen = (name: string, file: string): boolean =>
    !declared.has(name) || (/\.ya?ml$/.test(file) && !own?.settings.some((one) => one.name === name));
  const needed = all
    .filter(({ name, read }) => read.some(({ required, file }) => required && isOpen(name, file)))
    .map(({ name }) => name);
  const elsewhere = check('todo', `See that ${environment} sets ${inline(needed, 40)}`);
  return [...(needed.length > 0 ? [elsewhere] : []), ...partial];
}

function secrets(project: Project): Check[] {
  const { problems, skipped } = scanSecrets(project);
  const found = problems
    .toSorted((a, b) => Number(b.certain) - Number(a.certain))
    .map((one) =>
      one.certain
        ? check('fail', `${cite(one)}: ${one.kind}`)
        : check('warn', `${cite(one)}: perhaps a secret (${one.reason})`),
    );
  return [
    ...(found.length > 0
      ? capped(found, 'kasi ops secrets')
      : [check('ok', 'No secret was found in the files that are not ignored')]),
    ...(skipped.length > 0 ? [check('warn', `Too large to search for secrets: ${inline(skipped, 3)}`)] : []),
  ];
}

const toolOf = (command: string): string => command.split(' ')[0]?.replace(/^(?:pnpm|yarn|bun)$/, 'npm') ?? '';

/** A command at the top is taken to run those of the same tool below it, and a task runner's to run all. */
const covers = (top: string, inner: string): boolean => ['make', 'just', 'task', toolOf(inner)].includes(toolOf(top));

function scripts(project: Project): Check[] {
  const manifests = project.named(
    /^(?:package\.json|composer\.json|go\.mod|pyproject\.toml|manage\.py|pytest\.ini|Makefile)$/,
  );
  const inner = [...new Set(manifests.map(folderOf))].filter((folder) => folder !== '.' && !isTestCode(`${folder}/`));
  const commands = (what: string, find: (folder: string) => string[]): Check[] => {
    const atTop = find('.');
    const below = inner.flatMap((folder) =>
      find(folder).flatMap((command) => (atTop.some((top) => covers(top, command)) ? [] : inFolder(folder, command))),
    );
    return [...atTop, ...below].map((command) => check('todo', what, command));
  };
  const tests = commands('Pass the tests', (folder) => testCommands(project, folder));
  const builds = commands('See that it builds', (folder) => scriptsOf(project, folder, ['build']));
  return capped([...(tests.length > 0 ? tests : [check('warn', 'No test command was found')]), ...builds]);
}

/** Only the database knows which migrations have run. The latest tag is the best sign that the files give. */
function schema(project: Project, migrations: Migrations[]): Check[] {
  if (migrations.length === 0) return [];
  const tag = askGit(project.root, ['describe', '--tags', '--abbrev=0', 'HEAD^']);
  const released = new Set(
    tag ? askGit(project.root, ['ls-tree', '-r', '-z', '--name-only', `refs/tags/${tag}`])?.split('\0') : [],
  );
  const fresh = migrations.flatMap(({ files }) => files).filter((file) => !released.has(file));
  if (fresh.length === 0) return [check('ok', `No migration is newer than the tag ${tag}`)];
  const risky = fresh.toReversed().flatMap((file) => destructiveLine(project, file) ?? []);
  return [
    check(
      'todo',
      `Back up the database: ${count(fresh.length, 'migration')} ${tag ? `since ${tag}` : 'may be pending'}, the latest ${fresh.at(-1)}`,
    ),
    ...capped(
      risky.map((place) => check('warn', `${cite(place)} drops or renames data, which a rollback does not bring back`)),
    ),
  ];
}

export async function preflight(
  survey: Survey,
  environment: string,
  migrations: Migrations[],
  files: string[],
  { isKnown, doubts }: { isKnown: boolean; doubts: string[] },
): Promise<Check[]> {
  const { project } = survey;
  const own = survey.services.filter(({ file }) => files.includes(file));
  // A broken file that this release does not use cannot stop it.
  const isUsed = (file: string): boolean =>
    (files.includes(file) && !file.startsWith('.github/')) ||
    survey.envFiles.some((one) => one.file === file && one.environment === fullName(environment));
  return [
    ...(isKnown ? [] : [check('fail', 'No platform file was found, so the release itself is not planned')]),
    ...capped(doubts.map((doubt) => check('warn', doubt))),
    ...checkout(project),
    ...(await variables(survey, environment)),
    ...capped(
      project.problems.map((one) => check(isUsed(one.file) ? 'fail' : 'warn', `${cite(one)}: ${one.message}`)),
      'kasi ops infra',
    ),
    ...secrets(project),
    ...capped(
      own.flatMap(({ name, concerns }) =>
        concerns.map((one) => check('warn', `${cite(one)}: ${name}: ${one.message}`)),
      ),
      'kasi ops infra',
    ),
    ...scripts(project),
    ...schema(project, migrations),
  ];
}
