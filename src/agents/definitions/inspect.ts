import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { refuseCommittedLinkOut } from '../../base/committed-link';
import { asObject, asString } from '../../base/json';
import { ancestors, inPlugin, inProject } from '../../base/places';
import { secretsIn } from '../../base/secrets';
import { FORMATS } from './formats';
import type { Definition } from './model';
import { liesIn } from './paths';
import { quoted } from './problems';
import { type Format, SURE } from './reader';
import { Reading, type Surroundings } from './reading';
import { readSourceEnds, readSourceFile, SIZE_LIMIT, type Source, sourceOf } from './source';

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

/** For a file that cannot be read whole. */
export const detectByEnds = (path: string): Format | undefined => detect(readSourceEnds(path), SURE.likely);

/** Within the size limit of the file's own format. */
export function readDefinitionFile(path: string): Source {
  refuseCommittedLinkOut(path);
  const large = existsSync(path) && statSync(path).size > SIZE_LIMIT;
  return readSourceFile(path, large ? detectByEnds(path)?.sizeLimit : undefined);
}

/** The checkout or project that holds `folder`; else our plugin or one of `others`; else the folder itself. */
export const rootOf = (folder: string, others: string[]): string =>
  ancestors(folder).find((dir) => existsSync(join(dir, '.git')) || existsSync(inProject(dir))) ??
  [inPlugin(), ...others].find((other) => liesIn(folder, other)) ??
  folder;

/** Webhooks' keys, which the user makes up and their formats let the file hold. */
const webhookKeys = ({ data: { interfaces } }: Source): string[] =>
  (Array.isArray(interfaces) ? interfaces : []).flatMap(
    (one) => asString(asObject(asObject(one).subscription).secret) || [],
  );

function checkSecrets(file: Reading): void {
  const { text, shape, bodyLine } = file.source;
  for (const { line, kind } of secretsIn(text).slice(0, 20)) {
    if (file.problems.some((known) => known.line === line && known.message.includes('secret'))) continue;
    // A prompt that teaches about passwords shows made-up ones.
    const example = shape === 'markdown' && line >= bodyLine && !/access token|private key/.test(kind);
    const written = text.split('\n', line)[line - 1] ?? '';
    const isWebhookKey = kind === 'assigned secret' && webhookKeys(file.source).some((key) => written.includes(key));
    const place = {
      line,
      field: /^[ \t-]{0,80}"?([\w.-]{1,60})"?: /.exec(written)?.[1],
    };
    const message = `${example ? 'may hold' : 'holds'} a secret (${kind})`;
    const severity = example || isWebhookKey ? 'warning' : 'error';
    file.report(severity, place, message, 'Revoke it, and refer to an environment variable.');
  }
}

/** Everything that can be said about one file by itself. */
export async function inspect(written: Source, format: Format, surroundings: Surroundings): Promise<Inspection> {
  const mended = written.yaml?.fault && format.mend && sourceOf(written.path, format.mend(written));
  const source = mended && !mended.yaml?.fault ? mended : written;
  const file = new Reading(source, format.dialect, surroundings);
  const { fault, repeatedKeys = [] } = source.yaml ?? {};
  if (fault) file.error({ line: fault.line }, fault.message, fault.cure);
  const repeating = format.dialect === '1.1' || format.mend ? 'warning' : 'error';
  for (const { key, line } of fault ? [] : repeatedKeys.slice(0, 20))
    file.report(repeating, { line }, `${quoted(key)} is set twice`, 'Keep one.');
  const map = fault ? undefined : await format.read(file);
  checkSecrets(file);
  return { format: format.name, file, map };
}
