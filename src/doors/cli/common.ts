import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { KasiError } from '../../base/errors';
import { checkoutOf } from '../../base/places';
import { printableLines } from '../../base/printable';
import { inWorktreeOf } from '../../base/worktree';
import type { Session } from '../../record/journal/session';
import { ShellSession } from '../../record/journal/shell-session';
import { currentProject } from '../operations/caller';

/** Every command has these. */
export interface CommonOptions {
  json?: boolean;
  session?: string;
}

export { currentProject };

/** The parser of an option that may be given many times. */
export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** In a worktree the project is the main checkout, but the files being worked on are the worktree's. */
export function sourceRoot(): string {
  const project = currentProject();
  const root = inWorktreeOf(project, process.cwd());
  return existsSync(root) ? root : project;
}

/** The top of the checkout or worktree that we are in. Outside git, the project. */
export const currentCheckout = (): string => checkoutOf(process.cwd()) ?? currentProject();

/** Turns a path that the user typed here into one from `root`, with `/`. */
export const namedFrom =
  (root: string) =>
  (typed: string): string =>
    relative(root, resolve(typed)).replaceAll(sep, '/');

export const sessionIdOf = (options: CommonOptions): string | undefined =>
  options.session || process.env.CLAUDE_CODE_SESSION_ID || undefined;

export function optionalSession(options: CommonOptions): Session | undefined {
  const id = sessionIdOf(options);
  return id ? new ShellSession(id, currentProject()) : undefined;
}

/** State without an owner would apply to whoever came next, so there is none. */
export function requiredSession(options: CommonOptions, otherwise = ''): Session {
  const session = optionalSession(options);
  if (!session) throw new KasiError(`no session. Run this inside Claude Code, or pass --session <id>${otherwise}.`);
  return session;
}

/** Prints `data` for `--json`, and `text` otherwise. A file's text must not be able to steer a terminal. */
export function print(options: CommonOptions, data: unknown, text: string): void {
  let output = options.json ? JSON.stringify(data, null, 2) : text;
  if (!options.json && process.stdout.isTTY) output = printableLines(text.replaceAll('\r\n', '\n'));
  if (output) process.stdout.write(`${output}\n`);
}

/** Later lines are indented, so that none can pass for a message of its own. */
export function warn(problems: readonly string[]): void {
  for (const problem of problems) console.error(`kasi: ${printableLines(problem).replaceAll('\n', '\n      ')}`);
}

/** Asks on the terminal. Anything but a yes is a no. */
export async function confirm(question: string): Promise<boolean> {
  const { createInterface } = await import('node:readline/promises');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `).finally(() => terminal.close());
  return /^y(?:es)?$/i.test(answer.trim());
}

/** Shows what is about to happen to the user's files, and returns only with their consent. */
export async function consent(options: { yes?: boolean }, plan: string): Promise<void> {
  if (options.yes) return;
  console.error(printableLines(plan));
  if (!process.stdin.isTTY)
    throw new KasiError('nothing was changed. There is no terminal to ask on: pass --yes to go ahead.');
  if (!(await confirm('Go ahead?'))) throw new KasiError('nothing was changed.');
}
