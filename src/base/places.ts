import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const hostHome = (): string => process.env.CLAUDE_CONFIG_DIR || join(homedir(), '.claude');

/** A path in the center, the store that all projects share. */
export const inCenter = (...parts: string[]): string =>
  resolve(process.env.KASIDIT_CENTER || join(hostHome(), 'skills', 'kasidit', 'center'), ...parts);

export const inProject = (project: string, ...parts: string[]): string => join(project, '.kasidit', ...parts);

export const logFolder = (): string => process.env.KASIDIT_LOG_DIR || inCenter('logs');

/** Our code lies two folders below the plugin's root, built (dist/hooks) or not (src/base). */
export const inPlugin = (...parts: string[]): string => join(__dirname, '..', '..', ...parts);

/** The folder itself, then each one above it. */
export function ancestors(folder: string): string[] {
  const found = [folder];
  for (let up = dirname(folder); up !== found.at(-1); up = dirname(up)) found.push(up);
  return found;
}

/** The top of the git checkout or worktree that holds `folder`. */
export const checkoutOf = (folder: string): string | undefined =>
  ancestors(resolve(folder)).find((dir) => existsSync(join(dir, '.git')));

/** The same folder, unless it is a linked worktree. */
export function mainCheckout(checkout: string): string {
  const marker = join(checkout, '.git');
  if (!statSync(marker).isFile()) return checkout;
  const main = /^gitdir: (.+)[\\/]\.git[\\/]worktrees[\\/]/.exec(readFileSync(marker, 'utf8'))?.[1];
  return main ? resolve(checkout, main) : checkout;
}

/** The nearest folder with a `.kasidit`, else the repository's main checkout, else `start`. */
export function projectOf(start: string): string {
  for (const dir of ancestors(resolve(start))) {
    if (existsSync(inProject(dir))) return dir;
    if (existsSync(join(dir, '.git'))) return mainCheckout(dir);
  }
  return resolve(start);
}
