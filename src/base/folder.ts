import { type Dirent, readdirSync } from 'node:fs';
import { isAbsent, KasiError, messageOf } from './errors';
import { refuseStrayLink } from './stray-link';

/** Empty when there is no such folder. One that cannot be read is an error. */
export function entriesIn(folder: string): Dirent[] {
  refuseStrayLink(folder);
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new KasiError(`${folder}: cannot be read (${messageOf(error)}).`);
  }
}

/** The same, as sorted names. */
export const namesIn = (folder: string): string[] =>
  entriesIn(folder)
    .map(({ name }) => name)
    .sort();

/** For folders that are only searched, such as a package's: one that cannot be read holds nothing. */
export function readableEntriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
