import { printable } from './printable';

const MAX_ROWS = 40;
const MAX_WIDTH = 600;

/** A heading and its rows, of which a model is shown only so many. Nothing when there are none. */
export function section(heading: string, rows: string[], limit = MAX_ROWS): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > limit ? [`… and ${rows.length - limit} more`] : [];
  return [heading, ...[...rows.slice(0, limit), ...more].map((row) => `  ${row}`)];
}

/** The names that fit a line. */
export function inline(names: string[], limit = 12): string {
  return `${names.slice(0, limit).join(', ')}${names.length > limit ? ` and ${names.length - limit} more` : ''}`;
}

/** Names come from the project, and may hold a terminal's control codes. */
export const page = (rows: string[], width = MAX_WIDTH): string =>
  rows.map((row) => printable(row.length > width ? `${row.slice(0, width)}…` : row)).join('\n');
