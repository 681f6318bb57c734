import { spawnSync } from 'node:child_process';
import { codeOf, KasiError } from './errors';
import { MB } from './text';

/** A repository's own settings could otherwise name a program for git to run. */
const SAFE = ['-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false', '--no-optional-locks', '--no-pager'];

/** Git's output, without a shell. Put `--` or `--end-of-options` before anything that a user typed. */
export function git(cwd: string, args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync('git', [...SAFE, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 256 * MB,
  });
  if (error)
    throw new KasiError(
      codeOf(error) === 'ENOENT' ? 'git is not on the PATH. Install it.' : `git ${args[0]}: ${error.message}`,
    );
  if (status !== 0) throw new KasiError(`git ${args[0]} failed in ${cwd}: ${stderr.trim().split('\n')[0]}`);
  return stdout;
}
