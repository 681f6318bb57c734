import type { Database, Driver, Values } from './driver';

interface NodeDatabase {
  exec(sql: string): void;
  prepare(sql: string): { run(...values: Values): unknown; all(...values: Values): unknown[] };
  close(): void;
}

type NodeDriver = new (path: string) => NodeDatabase;

/** Node gives SQLite's errors by number. These are the ones that say nothing against the index itself. */
const CODES: Record<number, string> = { 5: 'BUSY', 6: 'LOCKED', 8: 'READONLY', 13: 'FULL', 14: 'CANTOPEN' };

function withSqliteCodes<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { errcode } = error as { errcode?: number };
    if (errcode === undefined) throw error;
    throw Object.assign(error as Error, { code: `SQLITE_${CODES[errcode % 256] ?? 'ERROR'}` });
  }
}

/** Node 22 warns on stderr, at the first use, that the module is experimental. */
function loadQuietly(): NodeDriver | undefined {
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    return (process.getBuiltinModule?.('node:sqlite') as { DatabaseSync: NodeDriver } | undefined)?.DatabaseSync;
  } finally {
    process.emitWarning = emitWarning;
  }
}

function hasFullTextSearch(Node: NodeDriver): boolean {
  const db = new Node(':memory:');
  const found = db.prepare("SELECT 1 FROM pragma_module_list WHERE name = 'fts5'").all();
  db.close();
  return found.length > 0;
}

/** Node's own SQLite, which works on every platform. It has full-text search from Node 22.16. */
export function builtInSqlite(): Driver | undefined {
  const Node = loadQuietly();
  if (!Node || !hasFullTextSearch(Node)) return undefined;
  const open = (path: string): NodeDatabase => withSqliteCodes(() => new Node(path));
  return class implements Database {
    private readonly db: NodeDatabase;

    constructor(path: string) {
      this.db = open(path);
    }

    exec(sql: string): void {
      withSqliteCodes(() => this.db.exec(sql));
    }

    prepare(sql: string): ReturnType<Database['prepare']> {
      const statement = withSqliteCodes(() => this.db.prepare(sql));
      return {
        run: (values) => withSqliteCodes(() => statement.run(...values)),
        all: (values) => withSqliteCodes(() => statement.all(...values)),
      };
    }

    close(): void {
      this.db.close();
    }
  };
}
