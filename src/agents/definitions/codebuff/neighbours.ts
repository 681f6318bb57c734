import { basename, join } from 'node:path';
import { entriesIn } from '../../../base/folder';
import { ancestors } from '../../../base/places';
import { sourceLines } from '../../../base/text';
import type { Reading } from '../reading';
import { SIZE_LIMIT } from '../source';

const MAX_DEPTH = 8;

export const isAgentFile = (name: string): boolean => name.endsWith('.ts') && !/\.(?:d|test)\.ts$/.test(name);

const COMMENT_LINE = /^[ \t]{0,40}(?:\/\/|\* ).*/gm;
const DEFAULT_EXPORT = /\bexport\s{1,20}default\b|\bas\s{1,20}default\b/;

export const hasDefaultExport = (text: string): boolean => DEFAULT_EXPORT.test(text.replace(COMMENT_LINE, ''));

/** `codebuff/reviewer@0.0.1` is `reviewer`. */
export const bareId = (reference: string): string => reference.slice(reference.indexOf('/') + 1).split('@')[0] ?? '';

export function idOf(path: string): string | undefined {
  const text = sourceLines(path, SIZE_LIMIT)?.join('\n') ?? '';
  const written = /(?:^[ \t]{1,4}|\{ ?)id: ?["'`]([a-z0-9-]{1,100})["'`]/m.exec(text)?.[1];
  // Even in a comment, as in Codebuff's own file of types: trust from version 1.0.1 lists that file.
  return DEFAULT_EXPORT.test(text) ? (written ?? basename(path, '.ts')) : undefined;
}

function filesIn(folder: string, depth: number): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return depth > 0 && entry.name !== 'node_modules' ? filesIn(path, depth - 1) : [];
    return entry.isFile() && isAgentFile(entry.name) ? [path] : [];
  });
}

/** The other agents of its `.agents` folder, by the id that shows without running them, or else by their file's name. */
export function neighboursOf(file: Reading): Map<string, string> {
  const { folder, path } = file.source;
  const top = ancestors(folder).find((one) => basename(one) === '.agents');
  const all = file.once(`codebuff:${top ?? folder}`, () =>
    filesIn(top ?? folder, top ? MAX_DEPTH : 0)
      .sort()
      .flatMap((other): [string, string][] => {
        const id = idOf(other);
        return id === undefined ? [] : [[id, other]];
      }),
  );
  return new Map(all.filter(([, other]) => other !== path));
}
