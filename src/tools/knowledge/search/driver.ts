import { firstLineOf, KasiError } from '../../../base/errors';
import { repairAdvice } from '../../../base/packages';
import { builtInSqlite } from './built-in-sqlite';

/** libsql takes parameters only as one array, and aborts the process on a boolean. */
export type Values = (string | number)[];

/** What the two drivers have in common. An error's `code` is SQLite's, such as `SQLITE_BUSY`. */
export interface Database {
  exec(sql: string): unknown;
  prepare(sql: string): { run(values: Values): unknown; all(values: Values): unknown[] };
  close(): unknown;
}

export type Driver = new (path: string) => Database;

/** Needed only where Node has no SQLite of its own. */
export const SQLITE_PACKAGE = 'libsql';

export async function loadDriver(): Promise<Driver> {
  try {
    const driver = builtInSqlite() ?? ((await import(SQLITE_PACKAGE)).default as Driver);
    // The package's native part is only loaded by the first connection.
    new driver(':memory:').close();
    return driver;
  } catch (error) {
    throw new KasiError(
      `search needs SQLite, which did not load (${SQLITE_PACKAGE}: ${firstLineOf(error)}). Node 22.16 and later have their own. ${repairAdvice()}`,
    );
  }
}
