import { canonical, isInside, shortPath } from '../base/path';
import { checkoutOf, mainCheckout } from '../base/places';

/** The project's folder, or its counterpart in the worktree that holds `path`. */
export function rootFor(project: string, path: string): string {
  const [own, here] = [checkoutOf(project), checkoutOf(path)];
  const moved = own && here && here !== own && mainCheckout(here) === mainCheckout(own);
  return canonical(moved ? `${here}${project.slice(own.length)}` : project, '/');
}

/** Those of `paths` that lie in `root`, named from there. */
export const named = (paths: string[], root: string): string[] =>
  [...new Set(paths)].filter((path) => isInside(path, root)).map((path) => shortPath(path, root));
