import { isAbsolute } from '../../base/path';
import { timestamp } from '../../base/words';
import type { Database, Values } from './driver';
import type { Filters } from './filters';
import { FIRST_PROMPT } from './refresh';
import { snippetOf } from './snippet';
import type { Source } from './sources';
import type { Query } from './terms';

export interface Result {
  path: string;
  line: number;
  source: Source;
  project: string | null;
  ts: string;
  snippet: string;
}

interface Hit {
  id: number;
  exact: number;
  score: number;
  time: number;
}

type Clause = [sql: string, values: Values];

/** Scoring is most of a query's time, so of the prompts that match only the newest are scored. */
const SCORED_PROMPTS = 3000;
const TITLE_WEIGHT = 4;
/** What someone wrote down to keep counts for more than what they once asked. */
const PROMPT_WEIGHT = 0.5;

const marks = (values: readonly unknown[]): string => values.map(() => '?').join(', ');

function joined(clauses: Clause[], operator: string, none: string): Clause {
  return [`(${clauses.map(([sql]) => sql).join(operator) || none})`, clauses.flatMap(([, values]) => values)];
}

function conditionOf({ sources, projects, origins, since, until }: Filters): Clause {
  const from = origins.map((origin): Clause => {
    const folder = `/${origin.replaceAll('\\', '/')}/`;
    return [`instr('/' || replace(project, '\\', '/') || '/', ?) ${isAbsolute(origin) ? '= 1' : '> 0'}`, [folder]];
  });
  const owners = ['', ...projects];
  const files = `SELECT id FROM files WHERE source IN (${marks(sources)}) AND owner IN (${marks(owners)})`;
  const clauses: Clause[] = [
    [`+file IN (${files})`, [...sources, ...owners]],
    ['time BETWEEN ? AND ?', [since, until]],
    joined(from, ' OR ', '1'),
  ];
  return joined(clauses, ' AND ', '1');
}

function hitsOf(db: Database, { match, literals }: Query, filters: Filters, prompts: boolean): Hit[] {
  const tests = literals.map((literal): Clause => ['(instr(lower(text), ?) > 0)', [literal]]);
  const [exact, exactValues] = joined(tests, ' + ', '0');
  const [found, foundValues]: Clause = match ? ['words MATCH ?', [match]] : joined(tests, ' AND ', '1');
  const [allowed, allowedValues] = conditionOf(filters);
  const [tables, id, score] = match
    ? ['words CROSS JOIN entries ON entries.id = words.rowid', 'words.rowid', `-bm25(words, ${TITLE_WEIGHT}, 1)`]
    : ['entries', 'id', '1'];
  const sql = `
    SELECT * FROM (
      SELECT entries.id, time, ${exact} AS exact, ${score} * ${prompts ? PROMPT_WEIGHT : 1} AS score FROM ${tables}
      WHERE ${found} AND ${allowed} AND ${id} ${prompts ? '>=' : '<'} ${FIRST_PROMPT}
      ${prompts ? `ORDER BY ${id} DESC LIMIT ${SCORED_PROMPTS}` : ''}
    ) ORDER BY exact DESC, score DESC, time DESC, id DESC LIMIT ${filters.limit}`;
  return db.prepare(sql).all([...exactValues, ...foundValues, ...allowedValues]) as Hit[];
}

/** The best entries first: those with the query exactly as typed, then by BM25, then the newer. */
export function ranked(db: Database, query: Query, filters: Filters): Result[] {
  const kinds = new Set(filters.sources.map((source) => source === 'prompt'));
  const hits = [...kinds].flatMap((prompts) => hitsOf(db, query, filters, prompts));
  const details = db.prepare(
    'SELECT path, source, line, project, text FROM entries JOIN files ON files.id = file WHERE entries.id = ?',
  );
  return hits
    .sort((a, b) => b.exact - a.exact || b.score - a.score || b.time - a.time)
    .slice(0, filters.limit)
    .flatMap(({ id, time }) =>
      (details.all([id]) as (Result & { text: string })[]).map(({ path, source, line, project, text }) => {
        const { snippet, index } = snippetOf(text, query);
        const at = path.endsWith('.jsonl') ? line : line + index;
        return { path, line: at, source, project: project || null, ts: timestamp(new Date(time)), snippet };
      }),
    );
}
