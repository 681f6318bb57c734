import { inProject } from './places';
import { confined, ensurePrivateFolder } from './write';

/** Makes a folder under the project's STATE/, which git ignores and which holds only what can be made again. */
export function stateFolder(project: string, name: string): string {
  const folder = confined(project, inProject(project, 'STATE', name));
  ensurePrivateFolder(inProject(project, 'STATE'));
  ensurePrivateFolder(folder);
  return folder;
}
