import { asList, asString, type Json, parseObject } from '../../base/json';
import { JSONL_LIMIT } from '../../base/jsonl';
import { decode, encodingOf, readBytes } from '../../base/text';
import { count } from '../../base/words';

/** Each line that is not blank. It has no row if it is torn, or in a legacy code page. */
function numberedLines(path: string): { row?: Json; line: number }[] {
  const bytes = readBytes(path, JSONL_LIMIT) ?? Buffer.alloc(0);
  const misread = encodingOf(bytes) === 'utf8' && !bytes.includes('\ufffd');
  return decode(bytes)
    .split(/\r\n?|\n/)
    .flatMap((text, index) =>
      text.trim() ? [{ row: misread && text.includes('\ufffd') ? undefined : parseObject(text), line: index + 1 }] : [],
    );
}

export const numberedRows = (path: string): { row: Json; line: number }[] =>
  numberedLines(path).flatMap(({ row, line }) => (row ? [{ row, line }] : []));

/** A notice of the lines that `numberedRows` leaves out, if there are any. */
export function skippedLines(path: string): string[] {
  const skipped = numberedLines(path).filter(({ row }) => !row);
  const what = `skipped ${count(skipped.length, 'line')}: not one JSON object in UTF-8. Mend or remove each.`;
  return skipped[0] ? [`${path}:${skipped[0].line}: ${what}`] : [];
}

/** The original's model chose its own field names, so several are tried. */
export const firstText = (row: Json, fields: string[]): string | undefined =>
  fields.map((field) => asString(row[field])).find((text) => text?.trim());

export const tagsOf = ({ tags, tag, stack }: Json): string =>
  [tags, tag, stack].flatMap((value) => asString(value) ?? asList(value).map(String)).join(' ');
