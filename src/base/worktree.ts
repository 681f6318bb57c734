import { checkoutOf, mainCheckout } from './places';

/** The project's folder, or its counterpart in the worktree that holds `path`. */
export function inWorktreeOf(project: string, path: string): string {
  const [own, here] = [checkoutOf(project), checkoutOf(path)];
  const moved = own && here && here !== own && mainCheckout(here) === mainCheckout(own);
  return moved ? `${here}${project.slice(own.length)}` : project;
}
