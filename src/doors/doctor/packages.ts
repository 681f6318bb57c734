import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { KasiError } from '../../base/errors';
import { packageNames } from '../../base/packages';
import { inPlugin } from '../../base/places';
import { SQLITE_PACKAGE } from '../../tools/knowledge/search/driver';

/** A driver's native part is only loaded by its first connection. */
const LOADER = `process.argv.slice(1).forEach(async (name) => {
  const { default: Loaded } = await import(name);
  if (name === '${SQLITE_PACKAGE}') new Loaded(':memory:').close();
})`;

/** Loads them in a child, since a native package can crash its process. */
export function brokenPackages(): string[] {
  const load = (names: string[]): boolean =>
    spawnSync(process.execPath, ['-e', LOADER, ...names], {
      cwd: inPlugin(),
      timeout: 30_000,
    }).status === 0;
  const names = packageNames();
  return load(names) ? [] : names.filter((name) => !load([name]));
}

export function reinstallPackages(): void {
  const verb = existsSync(inPlugin('package-lock.json')) ? 'ci' : 'install';
  // On Windows npm is a batch file, which needs a shell. No argument comes from the user.
  const { status, error } = spawnSync('npm', [verb, '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund'], {
    cwd: inPlugin(),
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) {
    throw new KasiError(
      `npm ${verb} failed in ${inPlugin()} (${error?.message ?? `exit ${status}`}). Check that npm works and the folder is writable.`,
    );
  }
}
