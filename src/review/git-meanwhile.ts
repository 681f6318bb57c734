import { execFile } from 'node:child_process';
import { git } from '../base/git';
import { MB } from '../base/text';

/** As in `git`: a repository's own settings could otherwise name a program for git to run. */
const SAFE = ['-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false', '--no-optional-locks', '--no-pager'];

/** `git` without waiting. Git stalls when its pipe is full, so the caller has to yield now and then. */
export const gitMeanwhile = (cwd: string, args: string[]): Promise<string> =>
  new Promise<string>((resolve, reject) => {
    execFile('git', [...SAFE, ...args], { cwd, maxBuffer: 256 * MB }, (error, stdout) =>
      error ? reject(error) : resolve(stdout),
    );
    // A second try words the failure as every other call does.
  }).catch(() => git(cwd, args));
