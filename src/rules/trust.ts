import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { asObject, parseObject } from '../base/json';
import { withLock } from '../base/lock';
import { MB, readSource } from '../base/text';
import { fingerprint } from '../base/words';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../base/write';
import type { Glob } from './glob';
import { trustFolder } from './places';

/** The content itself is kept, not a hash of it: comparing is exact, and a hook is spared loading node:crypto. */
export interface Trusted {
  content: string;
  glob?: Glob;
}

type Records = Record<string, Trusted | undefined>;

const recordPath = (real: string): string => join(trustFolder(), `${fingerprint(real)}.json`);

/** What the user trusts in this project, by key. A record that cannot be read trusts nothing. */
export function readTrust(project: string): Records {
  const real = realpathSync.native(project);
  const record = parseObject(readSource(recordPath(real), 64 * MB) ?? '');
  return record?.project === real ? (asObject(record.trusted) as Records) : {};
}

/** An undefined value withdraws trust. */
export function writeTrust(project: string, changes: Records): void {
  const real = realpathSync.native(project);
  ensurePrivateFolder(trustFolder());
  withLock(recordPath(real), () => {
    writeAtomic(
      recordPath(real),
      JSON.stringify({ project: real, trusted: { ...readTrust(project), ...changes } }),
      OWNER_ONLY,
    );
  });
}
