import { asList, asString, type Json, parseObject } from '../../base/json';
import { JSONL_LIMIT } from '../../base/jsonl';
import { readSource } from '../../base/text';

/** A store's rows with their line numbers. A torn line is skipped. */
export function numberedRows(path: string): { row: Json; line: number }[] {
  return (readSource(path, JSONL_LIMIT) ?? '').split('\n').flatMap((text, index) => {
    const row = text && parseObject(text);
    return row ? [{ row, line: index + 1 }] : [];
  });
}

/** The original's model chose its own field names, so several are tried. */
export const firstText = (row: Json, fields: string[]): string | undefined =>
  fields.map((field) => asString(row[field])).find((text) => text?.trim());

export const tagsOf = ({ tags, tag, stack }: Json): string =>
  [tags, tag, stack].flatMap((value) => asString(value) ?? asList(value).map(String)).join(' ');
