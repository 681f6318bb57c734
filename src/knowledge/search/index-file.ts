import { closeSync, openSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { inCenter } from '../../base/places';
import { ensurePrivateFolder, OWNER_ONLY } from '../../base/write';

/** Change the number when the tables, the tokens or the redaction change. */
const indexPath = (): string => inCenter('cache', 'search', '2.sqlite');

/** SQLite would create the file for all to read. Its journal takes the file's permissions. */
export function ensureIndexFile(): string {
  const path = indexPath();
  ensurePrivateFolder(inCenter('cache'));
  ensurePrivateFolder(dirname(path));
  closeSync(openSync(path, 'a', OWNER_ONLY));
  return path;
}

export const removeIndex = (): void => rmSync(dirname(indexPath()), { recursive: true, force: true });
