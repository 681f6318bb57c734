import type { Edit } from '../host/file-tools';
import type { Fact } from '../journal/facts';

const HASH_COMMENTS = /\.(?:py|rb|sh|bash|ya?ml|toml|exs?|pl|r)$/i;
const SLASH_COMMENT = /^(?:\/\/|\/\*(?!.*\*\/.)|\*\/$|\*(?: |$))/;

/** The code without blank lines, whole-line comments and, where it means nothing, indentation. */
function code(lines: string[], path: string): string {
  const hashed = HASH_COMMENTS.test(path);
  const kept = lines.filter((line) => line.trim() && !(hashed ? /^#/ : SLASH_COMMENT).test(line.trim()));
  return hashed ? kept.map((line) => line.trimEnd()).join('\n') : kept.map((line) => line.trim()).join('');
}

export function editFacts({ path, created, hunks, removed, added, seen }: Edit): Fact[] {
  const text = removed.join('\n');
  const cosmetic = !created && text !== added.join('\n') && code(removed, path) === code(added, path);
  return [
    { t: 'changed', path, by: 'edit', hunks, text, created: created || undefined, cosmetic: cosmetic || undefined },
    seen,
  ];
}
