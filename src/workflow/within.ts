import { existsSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { canonical, isInside } from '../base/path';
import { ancestors } from '../base/places';

function real(path: string): string {
  const existing = ancestors(path).find(existsSync) ?? path;
  return canonical(join(realpathSync(existing), relative(existing, path)), '/');
}

/** With links followed. Neither need exist yet. */
export const liesWithin = (path: string, folder: string): boolean => isInside(real(path), real(folder));
