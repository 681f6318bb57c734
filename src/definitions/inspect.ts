import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ancestors, inProject } from '../base/places';
import { secretsIn } from '../base/secrets';
import { FORMATS } from './formats';
import type { Definition } from './model';
import { quoted } from './problems';
import type { Format } from './reader';
import { Reading, type Surroundings } from './reading';
import type { Source } from './source';

export interface Inspection {
  format: string;
  file: Reading;
  map?: () => Definition | Promise<Definition>;
}

/** The surest format, if it is at least that sure. */
export function detect(source: Source, least: number): Format | undefined {
  let best: Format | undefined;
  let surest = least - 1;
  for (const format of FORMATS) {
    const sure = format.detect(source);
    if (sure > surest) [best, surest] = [format, sure];
  }
  return best;
}

/** The checkout or project that holds `folder`. Outside any, `otherwise`. */
export const rootOf = (folder: string, otherwise: string): string =>
  ancestors(folder).find((dir) => existsSync(join(dir, '.git')) || existsSync(inProject(dir))) ?? otherwise;

/** Everything that can be said about one file by itself. */
export async function inspect(source: Source, format: Format, surroundings: Surroundings): Promise<Inspection> {
  const file = new Reading(source, format.dialect, surroundings);
  const { fault, repeatedKeys = [] } = source.yaml ?? {};
  if (fault) file.error({ line: fault.line }, fault.message, fault.cure);
  for (const { key, line } of fault ? [] : repeatedKeys.slice(0, 20))
    file.report(format.dialect === '1.1' ? 'warning' : 'error', { line }, `${quoted(key)} is set twice`, 'Keep one.');
  const map = fault ? undefined : await format.read(file);
  for (const { line, kind } of secretsIn(source.text).slice(0, 20))
    if (!file.problems.some((known) => known.line === line && known.message.includes('secret')))
      file.error({ line }, `holds a secret (${kind})`, 'Revoke it, and refer to an environment variable.');
  return { format: format.name, file, map };
}
