import { appendFileSync, cpSync, existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../../base/write';
import { transcriptOf } from './transcript-files';

/** A session, or the stretch of its transcript between two sizes; or a command that was run outside any. `copy` stands in for a deleted transcript. */
export type Work =
  | { session: string; from?: number; to?: number; copy?: string }
  | { command: string; cwd: string; output: string; exit: number };

export function transcriptSize(session: string | undefined): number {
  const path = session && transcriptOf(session);
  return path ? statSync(path).size : 0;
}

/** Copies a session's transcript, and its subagents', into a private folder. Gives the copy's path. */
export function copyTranscript(session: string, folder: string): string | undefined {
  const path = transcriptOf(session);
  if (!path) return undefined;
  const subagents = join(path.replace(/\.jsonl$/, ''), 'subagents');
  const copy = join(folder, basename(path));
  ensurePrivateFolder(folder);
  writeAtomic(copy, readFileSync(path), OWNER_ONLY);
  if (existsSync(subagents)) cpSync(subagents, join(copy.replace(/\.jsonl$/, ''), 'subagents'), { recursive: true });
  return copy;
}

function commandRows({ command, cwd, output, exit }: Exclude<Work, { session: string }>, id: string): object[] {
  const content = exit === 0 ? output : `Exit code ${exit}\n${output}`;
  return [
    { type: 'assistant', cwd, message: { content: [{ type: 'tool_use', id, name: 'Bash', input: { command } }] } },
    {
      type: 'user',
      cwd,
      message: { content: [{ type: 'tool_result', tool_use_id: id, content, is_error: exit !== 0 }] },
      toolUseResult: exit === 0 ? { stdout: output, stderr: '' } : `Error: ${content}`,
    },
  ];
}

/** Writes into `scratch` the transcript of one session that did all this work and closed with `closing`. */
export function joinedTranscript(scratch: string, works: Work[], closing: string): string {
  const path = join(scratch, 'joined.jsonl');
  const add = (text: string | Buffer): void => appendFileSync(path, text, { mode: OWNER_ONLY });
  const addRows = (rows: object[]): void => add(`\n${rows.map((row) => JSON.stringify(row)).join('\n')}\n`);
  for (const [index, work] of works.entries()) {
    const own = 'session' in work && [transcriptOf(work.session), work.copy].find((one) => one && existsSync(one));
    if (own) {
      add(readFileSync(own).subarray(work.from, work.to));
      const subagents = join(own.replace(/\.jsonl$/, ''), 'subagents');
      if (existsSync(subagents)) cpSync(subagents, join(scratch, 'joined', 'subagents'), { recursive: true });
    } else if ('command' in work) addRows(commandRows(work, `step_${index}`));
    // The reader takes this row for work that is not on record.
    else addRows([{ type: 'user', message: { content: '<bash-input>' } }]);
  }
  addRows([
    { type: 'user', message: { content: 'Report.' } },
    { type: 'assistant', uuid: 'closing', message: { content: closing } },
  ]);
  return path;
}
