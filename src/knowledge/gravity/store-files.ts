import { realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import { codeOf, isAbsent, KasiError, messageOf } from '../../base/errors';
import { entriesIn } from '../../base/folder';
import { canonical, isInside } from '../../base/path';

const MAX_FILES = 20_000;

/** Undefined for what is absent, and for a link that leads nowhere. */
function realPath(path: string): string | undefined {
  try {
    return canonical(realpathSync.native(path), '/');
  } catch (error) {
    if (isAbsent(error) || codeOf(error) === 'ELOOP') return undefined;
    throw new KasiError(`${path}: cannot be read (${messageOf(error)}).`);
  }
}

/** A cloned project could otherwise pass off any file of the user's, or its own `.env`, as a note. */
export function strayLink(project: string, path: string): string | undefined {
  const real = realPath(path);
  if (!real || (isInside(real, realPath(project) ?? project) && extname(real) === extname(path))) return undefined;
  return `${path}: a link that leads outside the project, or to another kind of file. Copy the file instead.`;
}

/** Returns `path`, unless it is such a link. */
export function ownFile(project: string, path: string): string {
  const stray = strayLink(project, path);
  if (stray) throw new KasiError(stray);
  return path;
}

/**
 * The Markdown files under a folder, relative and with `/`. With `project`, no folder outside it is entered.
 * Writers' locks are folders too, so any folder may go between its listing and its reading.
 */
export function markdownFiles(root: string, project?: string): string[] {
  const bound = project && realPath(project);
  const files: string[] = [];
  const entered = new Set<string>();
  const folders = [''];
  for (const folder of folders) {
    const real = realPath(join(root, folder));
    if (!real || entered.has(real) || (bound && !isInside(real, bound))) continue;
    entered.add(real);
    for (const entry of entriesIn(join(root, folder))) {
      if (entry.name.startsWith('.')) continue;
      if (!entry.isDirectory() && /\.md$/i.test(entry.name)) files.push(folder + entry.name);
      else if (!entry.isFile()) folders.push(`${folder}${entry.name}/`);
    }
    if (files.length + folders.length > MAX_FILES)
      throw new KasiError(`${root}: more than ${MAX_FILES} files and folders. Move some away.`);
  }
  return files.sort();
}
