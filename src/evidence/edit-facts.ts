import type { Edit } from '../host/file-tools';
import type { Fact } from '../journal/facts';
import { isCosmetic } from './cosmetic';

export function editFacts({ path, created, hunks, removed, added, seen }: Edit): Fact[] {
  const text = removed.join('\n');
  const cosmetic = !created && isCosmetic(removed, added, path);
  return [
    { t: 'changed', path, by: 'edit', hunks, text, created: created || undefined, cosmetic: cosmetic || undefined },
    seen,
  ];
}
