import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ancestors } from '../../base/places';
import { readSource } from '../../base/text';
import { SIZE_LIMIT, type Source } from '../source';

const MAX_DEPTH = 8;

export const isAgentFile = (name: string): boolean => name.endsWith('.ts') && !/\.(?:d|test)\.ts$/.test(name);

export const hasDefaultExport = (text: string): boolean => /\bexport\s{1,20}default\b|\bas\s{1,20}default\b/.test(text);

/** `codebuff/reviewer@0.0.1` is `reviewer`. */
export const bareId = (reference: string): string => reference.slice(reference.indexOf('/') + 1).split('@')[0] ?? '';

/** Each file of a folder is validated against all the others, so each is read once for as long as it is unchanged. */
const ids = new Map<string, { stamp: string; id: string | undefined }>();

function idOf(path: string): string | undefined {
  const { size, mtimeMs } = statSync(path);
  const stamp = `${size} ${mtimeMs}`;
  if (ids.get(path)?.stamp !== stamp) {
    const text = size > SIZE_LIMIT ? '' : (readSource(path) ?? '');
    const written = /(?:^[ \t]{1,4}|\{ ?)id: ?["'`]([a-z0-9-]{1,100})["'`]/m.exec(text)?.[1];
    ids.set(path, { stamp, id: hasDefaultExport(text) ? (written ?? basename(path, '.ts')) : undefined });
  }
  return ids.get(path)?.id;
}

function filesIn(folder: string, depth: number): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return depth > 0 && entry.name !== 'node_modules' ? filesIn(path, depth - 1) : [];
    return entry.isFile() && isAgentFile(entry.name) ? [path] : [];
  });
}

/** The other agents of its `.agents` folder by id, as far as that shows without running them. Else a file's name is its id. */
export function neighboursOf({ folder, path }: Source): Map<string, string> {
  const top = ancestors(folder).find((one) => basename(one) === '.agents');
  const others = filesIn(top ?? folder, top ? MAX_DEPTH : 0).filter((other) => other !== path);
  return new Map(
    others.sort().flatMap((other): [string, string][] => {
      const id = idOf(other);
      return id === undefined ? [] : [[id, other]];
    }),
  );
}
