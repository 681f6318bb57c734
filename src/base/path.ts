import { posix } from 'node:path';

const DRIVE = /^[A-Za-z]:(?:\/|$)/;
/** Git Bash, Cygwin and WSL spellings of a drive. */
const MOUNTED_DRIVE = /^\/(?:mnt\/|cygdrive\/)?([A-Za-z])(?=\/|$)/;

const slashed = (path: string): string => path.normalize('NFC').replaceAll('\\', '/');

export const isAbsolute = (path: string): boolean => /^(?:[A-Za-z]:)?[\\/]/.test(path);

/**
 * One spelling for one file: absolute, forward slashes, composed accents, `C:` for a drive.
 * It never touches the disk, so it also serves transcripts from other machines.
 */
export function canonical(path: string, cwd: string): string {
  const base = slashed(cwd);
  let full = slashed(path);
  if (DRIVE.test(base)) full = full.replace(MOUNTED_DRIVE, '$1:');
  if (!isAbsolute(full)) full = `${base}/${full}`;
  if (DRIVE.test(full)) full = full.charAt(0).toUpperCase() + full.slice(1);
  const normal = posix.normalize(full);
  return normal.length > 1 && normal.endsWith('/') ? normal.slice(0, -1) : normal;
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Both arguments are canonical. A folder is inside itself. */
export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);

/** For display: relative to `folder` when inside it. */
export const shortPath = (path: string, folder: string): string =>
  path !== folder && isInside(path, folder) ? path.slice(folder.length).replace(/^\//, '') : path;
