import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { parseObject } from '../base/json';
import { canonical } from '../base/path';
import { inProject } from '../base/places';
import { MB, readText } from '../base/text';
import { confined, ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../base/write';
import type { Session } from '../journal/session';
import type { Plan } from './plan';

/** The git blob under review, by full path, of each file that is another version on disk. */
export type Versions = ReadonlyMap<string, string>;

const pathOf = ({ project, journal }: Session): string =>
  inProject(project, 'STATE', 'findings', `${basename(journal.folder)}.versions.json`);

/** Each review of a session replaces the one before. */
export function keepVersions({ root, files }: Plan, session: Session): void {
  const versions = files.flatMap(({ path, blob }) => (blob ? [[canonical(`./${path}`, root), blob]] : []));
  if (versions.length === 0 && !existsSync(pathOf(session))) return;
  const path = confined(session.project, pathOf(session));
  ensurePrivateFolder(inProject(session.project, 'STATE'));
  ensurePrivateFolder(dirname(path));
  writeAtomic(path, JSON.stringify(Object.fromEntries(versions)), OWNER_ONLY);
}

/** The file lies in the project, where anything can change it, so only an object id is passed on to git. */
export function keptVersions(session: Session | undefined): Versions {
  const kept = session && parseObject(readText(pathOf(session), 64 * MB) ?? '{}');
  const versions = new Map<string, string>();
  for (const [path, blob] of Object.entries(kept ?? {}))
    if (typeof blob === 'string' && /^[0-9a-f]{7,64}$/.test(blob)) versions.set(path, blob);
  return versions;
}
