import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { firstLineOf, KasiError } from '../../base/errors';
import { isObject } from '../../base/json';
import { projectOf } from '../../base/places';
import { type Caller, thisProcess } from '../operations/caller';

export interface CommonOptions {
  /** The folder to work in, which also decides the project. Default: that of the process. */
  cwd?: string;
  /** Changes nothing: the result is always what `--json` prints. */
  json?: boolean;
}

/** A path, or a `file:` URL such as `new URL('a.md', import.meta.url)`. */
export type Path = string | URL;

export const pathOf = (path: Path): string => (path instanceof URL ? fileURLToPath(path) : path);

const KINDS = {
  'a path': (value: unknown) => typeof value === 'string' || value instanceof URL,
  text: (value: unknown) => typeof value === 'string',
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a function': (value: unknown) => typeof value === 'function',
  'a list of texts': (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  'an object': (value: unknown) => isObject(value) && !(value instanceof URL || value instanceof Promise),
  'an AbortSignal': (value: unknown) => value instanceof AbortSignal,
  'a number above 0': (value: unknown) => Number.isFinite(value) && Number(value) > 0,
  'a whole number above 0': (value: unknown) => Number.isInteger(value) && Number(value) > 0,
  JSON: (value: unknown) => typeof value !== 'function',
};

type Kind = keyof typeof KINDS;

/** What each option of a function may be. */
export type Shape<Options> = Record<Exclude<keyof Options, keyof CommonOptions>, Kind[]>;

export function check(name: string, value: unknown, kinds: Kind[]): void {
  if (!kinds.some((kind) => KINDS[kind](value))) throw new KasiError(`${name} must be ${kinds.join(', or ')}.`);
}

/** Every command has these flags. They change nothing where a function does not name them. */
const COMMON: Record<string, Kind[]> = { cwd: ['text'], json: ['true or false'], session: ['text'] };

/** Refuses a misspelt option, as the command would: `dryrun` must not start a run. */
export function callerOf<Options extends CommonOptions>(options: Options, shape: Shape<Options>): Caller {
  check('the options', options, ['an object']);
  const known = new Map<string, Kind[]>(Object.entries({ ...COMMON, ...shape }));
  for (const [name, value] of Object.entries(options)) {
    const kinds = known.get(name);
    if (!kinds) throw new KasiError(`unknown option "${name}". Use: ${['cwd', ...Object.keys(shape)].join(', ')}.`);
    if (value !== undefined) check(`the option "${name}"`, value, kinds);
  }
  if (options.cwd === undefined) return thisProcess();
  if (!statSync(options.cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new KasiError(`${options.cwd}: no such folder. Correct the option "cwd".`);
  const cwd = realpathSync(resolve(options.cwd));
  return { cwd, project: projectOf(cwd) };
}

/** As the command would print it: plain data, with nothing undefined and nothing shared with the work. */
export const printed = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

/** Whatever would make the command exit with 2 is a KasiError. */
export async function answerOf<Value>(work: () => Promise<Value>): Promise<Value> {
  try {
    return printed(await work());
  } catch (error) {
    throw error instanceof KasiError ? error : new KasiError(firstLineOf(error), { cause: error });
  }
}

/** For a function whose first argument may be left out. */
export function argumentsOf<First, Options extends object>(
  first: First | Options | undefined,
  options: Options | undefined,
): [First | undefined, Partial<Options>] {
  if (options === undefined && KINDS['an object'](first)) return [undefined, first as Options];
  return [(first ?? undefined) as First | undefined, options ?? {}];
}
