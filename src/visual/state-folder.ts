import { dirname, join } from 'node:path';
import { inProject } from '../base/places';
import { confined, ensurePrivateFolder } from '../base/write';

/** A path for a file that can be made again, in a folder that git ignores. */
export function scratchPath(project: string, name: string): string {
  const folder = confined(project, inProject(project, 'STATE', 'ui'));
  ensurePrivateFolder(dirname(folder));
  ensurePrivateFolder(folder);
  return confined(project, join(folder, name));
}
