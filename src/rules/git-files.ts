import { existsSync } from 'node:fs';
import { KasiError } from '../base/errors';
import { git } from '../base/git';
import { canonical, isInside, shortPath } from '../base/path';
import { readArgs } from '../evidence/effects/args';
import type { Foreseen } from '../evidence/foresee';
import type { Step } from '../shell/step';

const COMMIT_VALUES = '-m --message -F --file -C -c --author --date -t --template --fixup --squash --trailer --cleanup';
const PUSH_VALUES = '-o --push-option --repo --receive-pack --exec';

/** Canonical paths. A repository with no commit, or a name that git does not know, gives none: the command itself will say so. */
function listed(cwd: string, args: string[]): string[] {
  try {
    const top = git(cwd, ['rev-parse', '--show-toplevel']).trim();
    return git(cwd, args)
      .split(/[\0\n]/)
      .filter(Boolean)
      .map((name) => canonical(name, top));
  } catch (error) {
    if (error instanceof KasiError) return [];
    throw error;
  }
}

const hasFlag = ({ argv }: Step, short: string, long: string): boolean =>
  argv.some(
    (word, index) => word === long || (/^-[a-zA-Z]+$/.test(word) && word.includes(short) && argv[index - 1] !== '-m'),
  );

/** What `git add` or `git commit -a` would pick up, counting what the same command writes first. */
function picked(step: Step, paths: string[], untracked: boolean, written: string[]): string[] {
  const specs = step.dynamic || step.fed || paths.length === 0 ? [':/'] : paths;
  const covers = (path: string): boolean =>
    specs.some((spec) => /^:|[*?]/.test(spec) || isInside(path, canonical(spec, step.cwd)));
  const fresh = written.filter((path) => covers(path) && (untracked || existsSync(path)));
  return [
    ...listed(step.cwd, [
      'ls-files',
      '-z',
      '--full-name',
      '-m',
      ...(untracked ? ['-o', '--exclude-standard'] : []),
      '--',
      ...specs,
    ]),
    ...fresh,
  ];
}

function commitFiles(commit: Step, { steps, changes }: Foreseen): string[] {
  const written = changes.flatMap(({ path }) => path ?? []);
  const own = readArgs(commit.argv.slice(2), COMMIT_VALUES).operands;
  const staged = (specs: string[]): string[] =>
    listed(commit.cwd, ['diff', '--cached', '--name-only', '--no-renames', '--no-relative', '-z', '--', ...specs]);
  if (own.length > 0 && !hasFlag(commit, 'i', '--include'))
    return [...staged(own), ...picked({ ...commit, dynamic: false }, own, false, written), ...added(own)];
  return [
    ...staged([]),
    ...added([]),
    ...(hasFlag(commit, 'a', '--all') || own.length > 0
      ? picked({ ...commit, dynamic: false }, own, false, written)
      : []),
  ];

  function added(within: string[]): string[] {
    const all = steps.slice(0, steps.indexOf(commit)).flatMap((step) => {
      const [program, verb = ''] = step.argv;
      const paths = program === 'git' ? readArgs(step.argv.slice(2)).operands : [];
      if (program === 'git' && (verb === 'rm' || verb === 'mv')) return paths.map((path) => canonical(path, step.cwd));
      return program === 'git' && (verb === 'add' || verb === 'stage')
        ? picked(step, paths, !hasFlag(step, 'u', '--update'), written)
        : [];
    });
    return all.filter(
      (path) => within.length === 0 || within.some((spec) => isInside(path, canonical(spec, commit.cwd))),
    );
  }
}

function pushFiles(push: Step, foreseen: Foreseen): string[] {
  const [remote, ...refspecs] = readArgs(push.argv.slice(2), PUSH_VALUES).operands;
  const sources =
    push.dynamic || refspecs.length === 0
      ? ['HEAD']
      : refspecs.map((spec) => spec.replace(/^\+|:.*/g, '')).filter((ref) => /^[^-]/.test(ref));
  const log = (refs: string[]): string[] =>
    listed(push.cwd, [
      'log',
      '--name-only',
      '--no-renames',
      '--no-relative',
      '--no-show-signature',
      '--format=',
      '-z',
      ...refs,
      '--not',
      remote && /^[\w.-]+$/.test(remote) ? `--remotes=${remote}` : '--remotes',
      '--',
    ]);
  const earlier = foreseen.steps.slice(0, foreseen.steps.indexOf(push));
  // A branch that the same command creates is not there yet.
  const branching = earlier.some(({ argv }) => argv[0] === 'git' && (argv[1] === 'checkout' || argv[1] === 'switch'));
  const refs = push.argv.includes('--all') || push.argv.includes('--mirror') ? ['--branches'] : sources;
  return [
    ...(refs.length > 0 ? log(refs) : []),
    ...(branching ? log(['HEAD']) : []),
    ...earlier
      .filter(({ argv }) => argv[0] === 'git' && argv[1] === 'commit')
      .flatMap((step) => commitFiles(step, foreseen)),
  ];
}

/** The files in a commit or push that is about to happen, named from `root`. */
export function filesOf(step: Step, foreseen: Foreseen, root: string): { files: string[]; deleted: string[] } {
  const paths = [
    ...new Set(step.argv[1] === 'commit' ? commitFiles(step, foreseen) : pushFiles(step, foreseen)),
  ].filter((path) => isInside(path, root));
  const named = (some: string[]): string[] => some.map((path) => shortPath(path, root));
  return { files: named(paths), deleted: named(paths.filter((path) => !existsSync(path))) };
}
