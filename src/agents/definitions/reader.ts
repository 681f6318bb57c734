import type { z } from 'zod';
import type { Definition } from './model';
import type { Reading } from './reading';
import type { Source } from './source';
import type { Dialect } from './yaml';

/** The surest reader gets the file. Add or take a little to settle a tie with a neighbouring format. */
export const SURE = {
  not: 0,
  /** Enough only for a file that was named outright: in a folder it is passed over. */
  ifNamed: 10,
  /** The least that counts in a folder. */
  weak: 20,
  /** By its place, or by fields that other formats share. */
  likely: 50,
  /** By a field or an extension that only this format has. */
  certain: 90,
} as const;

export interface Reader<Value> {
  /** Public: the `format` of `kasi validate --json`. */
  name: string;
  /** The YAML that the format's own tools read. */
  dialect: Dialect;
  /** In bytes, where the format's own tools state one above `SIZE_LIMIT`. */
  sizeLimit?: number;
  /** It should still know a file with a missing or misspelt field, since that is the file to report on. */
  detect(source: Source): number;
  /** How the format's own loader rewrites a file whose YAML does not parse, keeping its lines. It lets keys repeat. */
  mend?(source: Source): string;
  /** What the schema is given, where that is not `file.data`. Returning undefined ends the reading. */
  extract?(file: Reading): unknown;
  /** Accepts exactly what the format's own tools accept. A custom message is "what is wrong. The cure." */
  schema: z.ZodType<Value>;
  /** References, the body, and our own advice. Runs once the schema is met. */
  check?(value: Value, file: Reading): void | Promise<void>;
  /** Runs only for a file without errors, and never during validation. Absent when there is nothing to run. */
  map?(value: Value, file: Reading): Definition | Promise<Definition>;
}

/** A reader with its value's type put away, so that all formats fit one list. */
export interface Format extends Pick<Reader<unknown>, 'name' | 'dialect' | 'sizeLimit' | 'detect' | 'mend'> {
  /** Its files are never agents or flows. */
  inert?: boolean;
  /** Reports to `file`, and gives the mapping if there is one. */
  read(file: Reading): Promise<(() => Definition | Promise<Definition>) | undefined>;
}

/** To add a format, call this from a file in ./formats, and list the result in ./formats/index.ts. */
export function defineFormat<Value>({ extract, schema, check, map, ...rest }: Reader<Value>): Format {
  return {
    ...rest,
    inert: map === undefined,
    async read(file) {
      const input: unknown = extract ? await extract(file) : file.data;
      const value = input === undefined ? undefined : file.parse(schema, input);
      if (value === undefined) return undefined;
      await check?.(value, file);
      return map && (() => map(value, file));
    },
  };
}
