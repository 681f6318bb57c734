import { existsSync, type Stats, statSync } from 'node:fs';
import { codeOf, isAbsent, KasiError, messageOf } from '../../base/errors';
import { count } from '../../base/words';
import type { Database } from './driver';
import { type Entry, type Progress, type Reading, readEntries } from './entries';
import type { StoreFile } from './sources';
import { indexable } from './terms';

interface Known extends Progress {
  id: number;
  path: string;
  owner: string;
  stamp: string;
}

/** Prompts have ids from here up, in the order of their logging. A search can then take the two kinds apart. */
export const FIRST_PROMPT = 2 ** 40;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS files (
    id INTEGER PRIMARY KEY, path TEXT UNIQUE, source TEXT, owner TEXT,
    stamp TEXT DEFAULT '', offset INTEGER DEFAULT 0, lines INTEGER DEFAULT 0, seam TEXT DEFAULT '',
    torn INTEGER DEFAULT 0, unended INTEGER DEFAULT 0);
  CREATE TABLE IF NOT EXISTS entries (
    id INTEGER PRIMARY KEY, file INTEGER, line INTEGER, project TEXT, time INTEGER, text TEXT);
  CREATE INDEX IF NOT EXISTS entries_of_file ON entries (file);
  CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5 (
    title, body, content='', contentless_delete=1, tokenize='ascii');`;

const stampOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string => `${size} ${mtimeMs} ${ctimeMs} ${ino}`;

function inTransaction(db: Database, work: () => void): void {
  db.exec('BEGIN IMMEDIATE');
  try {
    work();
    db.exec('COMMIT');
  } catch (error) {
    try {
      db.exec('ROLLBACK');
    } catch {
      // After some failures SQLite has rolled back by itself.
    }
    throw error;
  }
}

function forgetEntries(db: Database, path: string): void {
  const owned = 'SELECT entries.id FROM entries JOIN files ON files.id = file WHERE path = ?';
  db.prepare(`DELETE FROM words WHERE rowid IN (${owned})`).run([path]);
  db.prepare(`DELETE FROM entries WHERE id IN (${owned})`).run([path]);
}

function forget(db: Database, path: string): void {
  forgetEntries(db, path);
  db.prepare('DELETE FROM files WHERE path = ?').run([path]);
}

function store(db: Database, { path, source, owner }: StoreFile, stamp: string, reading: Reading): void {
  if (!reading.appended) forgetEntries(db, path);
  db.prepare('INSERT OR IGNORE INTO files (path, source, owner) VALUES (?, ?, ?)').run([path, source, owner]);
  const progress = db.prepare(
    'UPDATE files SET stamp = ?, offset = ?, lines = ?, seam = ?, torn = ?, unended = ? WHERE path = ?',
  );
  progress.run([stamp, reading.offset, reading.lines, reading.seam, reading.torn, reading.unended, path]);
  const [file] = db.prepare('SELECT id FROM files WHERE path = ?').all([path]) as [Known];
  const floor = source === 'prompt' ? FIRST_PROMPT : 0;
  const highest = db.prepare('SELECT id FROM entries WHERE id BETWEEN ? AND ? ORDER BY id DESC LIMIT 1');
  let id = (highest.all([floor, floor + FIRST_PROMPT - 1]) as { id: number }[])[0]?.id ?? floor;
  const addEntry = db.prepare('INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)');
  const addWords = db.prepare('INSERT INTO words (rowid, title, body) VALUES (CAST(? AS INTEGER), ?, ?)');
  for (const { line, project, time, title, text } of reading.entries) {
    addEntry.run([++id, file.id, line, project, time, text]);
    addWords.run([id, indexable(title), indexable(text)]);
  }
}

/** What went wrong with one file must not cost the answer from the others. */
function attempt<T>(path: string, problems: string[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof KasiError) problems.push(error.message);
    else if (!codeOf(error)) throw error;
    else if (!isAbsent(error)) problems.push(`${path}: cannot be read (${messageOf(error)}).`);
    return undefined;
  }
}

function skippedLines(db: Database, present: Set<string>): string[] {
  const files = db.prepare('SELECT * FROM files WHERE torn + unended > 0 ORDER BY path').all([]) as Known[];
  return files
    .filter(({ path }) => present.has(path))
    .map(({ path, torn, unended }) => `${path}: skipped ${count(torn + unended, 'line')} with no JSON object.`);
}

/**
 * Brings the index up to date with these files, one transaction each, so that a killed run keeps its work.
 * Nothing is written when nothing changed. Returns what could not be read, with the cause.
 */
export function refresh(
  db: Database,
  files: StoreFile[],
  projects: string[],
  keep?: (entry: Entry) => boolean,
): string[] {
  db.exec(SCHEMA);
  const problems: string[] = [];
  const known = new Map((db.prepare('SELECT * FROM files').all([]) as Known[]).map((file) => [file.path, file]));
  const present = new Set<string>();
  for (const file of files) {
    const { path } = file;
    const stats = attempt(path, problems, () => statSync(path, { throwIfNoEntry: false }));
    if (!stats?.isFile()) continue;
    present.add(path);
    if (known.get(path)?.stamp === stampOf(stats)) continue;
    inTransaction(db, () => {
      // Another search may have read it while this one waited for the lock.
      const [before] = db.prepare('SELECT * FROM files WHERE path = ?').all([path]) as Known[];
      if (before?.stamp === stampOf(stats)) return;
      const reading = attempt(path, problems, () => readEntries(file, stats, before));
      if (!reading) forget(db, path);
      else store(db, file, stampOf(stats), keep ? { ...reading, entries: reading.entries.filter(keep) } : reading);
    });
  }
  const gone = [...known.values()].filter(({ path, owner }) =>
    !owner || projects.includes(owner) ? !present.has(path) : !existsSync(path),
  );
  for (const { path } of gone) inTransaction(db, () => forget(db, path));
  return [...problems, ...skippedLines(db, present)];
}
