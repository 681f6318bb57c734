import { structuredPatch } from 'diff';
import { KasiError } from '../../base/errors';
import { redact } from '../../base/redact';
import { secretsIn } from '../../base/secrets';
import { linesOf } from '../../base/text';
import type { Item } from './item';

type Text = Pick<Item, 'path' | 'text'>;

/** Comparing takes time in the square of this. Past it, the whole text is shown as replaced. */
const MAX_CHANGED_LINES = 2000;

function shown(text: string): string {
  const secret = new Set(secretsIn(text).map(({ line }) => line - 1));
  if (secret.size === 0) return text && `${text.trimEnd()}\n`;
  const lines = redact(text.trimEnd()).split('\n');
  return `${lines.map((line, index) => (secret.has(index) ? '[a line with a secret]' : line)).join('\n')}\n`;
}

export function diffOf(before: Text, after: Text): string {
  const [old, fresh] = [shown(before.text), shown(after.text)];
  const patch =
    old && structuredPatch('', '', old, fresh, '', '', { context: 3, maxEditLength: MAX_CHANGED_LINES })?.hunks;
  const hunks = patch
    ? patch.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
        `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
        ...lines,
      ])
    : [...linesOf(old).map((line) => `-${line}`), ...linesOf(fresh).map((line) => `+${line}`)];
  return [`--- ${before.path}`, `+++ ${after.path}`, ...hunks].join('\n');
}

export function refuseSecrets({ path, line, name, text }: Pick<Item, 'path' | 'line' | 'name' | 'text'>): void {
  const found = secretsIn(text).map((secret) => `${path}:${line + secret.line - 1} (${secret.kind})`);
  if (found.length === 0 && secretsIn(name).length > 0) found.push('its name');
  if (found.length === 0) return;
  const more = found.length > 5 ? ` and ${found.length - 5} more` : '';
  throw new KasiError(
    `not promoted, because of a secret in ${found.slice(0, 5).join(', ')}${more}. Put a placeholder such as $API_TOKEN there.`,
  );
}
