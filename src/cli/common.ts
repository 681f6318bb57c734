import { KasiError } from '../base/errors';
import { projectOf } from '../base/places';
import type { Session } from '../journal/session';
import { ShellSession } from '../journal/shell-session';

/** Every command has these. */
export interface CommonOptions {
  json?: boolean;
  session?: string;
}

export const currentProject = (): string => projectOf(process.env.CLAUDE_PROJECT_DIR || process.cwd());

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

/** Prints `data` for `--json`, and `text` otherwise. */
export function print(options: CommonOptions, data: unknown, text: string): void {
  const output = options.json ? JSON.stringify(data, null, 2) : text;
  if (output) process.stdout.write(`${output}\n`);
}

export function warn(problems: readonly string[]): void {
  for (const problem of problems) console.error(`kasi: ${problem}`);
}

/** Shows what is about to happen to the user's files, and returns only with their consent. */
export async function consent(options: { yes?: boolean }, plan: string): Promise<void> {
  if (options.yes) return;
  console.error(plan);
  if (!process.stdin.isTTY)
    throw new KasiError('nothing was changed. There is no terminal to ask on: pass --yes to go ahead.');
  const terminal = (await import('node:readline/promises')).createInterface({
    input: process.stdin,
    output: process.stderr,
  });
  const answer = await terminal.question('Go ahead? [y/N] ').finally(() => terminal.close());
  if (!/^y(?:es)?$/i.test(answer.trim())) throw new KasiError('nothing was changed.');
}
