import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { firstLineOf, KasiError } from '../../base/errors';
import { asObject } from '../../base/json';
import { MB } from '../../base/text';
import type { Condition, Json, Path, Reference, Template, Value } from '../definitions';
import type { Data } from './data';

/** For any one input, output or reply. */
export const SIZE_LIMIT = 16 * MB;

/** Deeper JSON would overflow the stack when it is written out. */
const MAX_DEPTH = 200;

export const asText = (value: Json): string => (typeof value === 'string' ? value : JSON.stringify(value, null, 2));

function isTooDeep(value: Json): boolean {
  let level = [value];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) return true;
    level = level.flatMap((item) => (typeof item === 'object' && item ? Object.values(item) : []));
  }
  return false;
}

/** Undefined for text that is not JSON. `source` is where the text came from, for the refusal of deep nesting. */
export function parseJson(text: string, source: string): Json | undefined {
  let value: Json;
  try {
    value = JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
  if (isTooDeep(value)) throw new KasiError(`${source}: JSON nested more than ${MAX_DEPTH} deep. Flatten it.`);
  return value;
}

function lookUp(path: Path, { start, previous, spent, steps, slots, messages, env }: Data): Json | undefined {
  const said = messages.findLast(({ role }) => role === 'assistant')?.text;
  let value: unknown = { ...start, previous, spent, steps, slots, said, env };
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = Reflect.get(value, key);
  }
  return value as Json | undefined;
}

const CURES: Record<string, string> = {
  input: 'Give it with --input.',
  slots: 'Give it with --set name=value.',
  payload: 'Check the --payload.',
  headers: 'Give it with --header name=value.',
  env: 'Set that variable.',
};

function filled({ path, missing, as }: Reference, data: Data): string {
  const value = lookUp(path, data);
  if (value === undefined && missing !== undefined) return missing;
  if (value === undefined)
    throw new KasiError(`${path.join('.')} has no value. ${CURES[String(path[0])] ?? 'Check the step before.'}`);
  if (as) return as === 'yaml' ? stringify(value, { lineWidth: 0 }).trimEnd() : JSON.stringify(value);
  if (value === null && (path.length === 1 || missing !== undefined)) return missing ?? '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

async function liquid(source: string, data: Data): Promise<string> {
  const { Liquid } = await import('liquidjs');
  const strict = { strictVariables: true, strictFilters: true, ownPropertyOnly: true, relativeReference: false };
  const engine = new Liquid({ ...strict, templates: {}, renderLimit: 5000, memoryLimit: 4 * SIZE_LIMIT });
  try {
    return await engine.parseAndRender(source, { ...asObject(data.start.input), ...data.slots });
  } catch (error) {
    throw new KasiError(`${firstLineOf(error)}. Give values with --set name=value.`);
  }
}

/** `encode` is applied to what is filled in, never to the template's own text. */
export async function render(template: Template, data: Data, encode = (text: string): string => text): Promise<string> {
  let text = '';
  for (const part of template) {
    if (typeof part === 'string') text += part;
    else text += encode('liquid' in part ? await liquid(part.liquid, data) : filled(part, data));
    if (text.length > SIZE_LIMIT) throw new KasiError('a template came to more than 16 MB. Pass less between steps.');
  }
  return text;
}

export async function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From) => Promise<To>,
): Promise<Record<string, To>> {
  const entries = Object.entries(record).map(async ([key, value]): Promise<[string, To]> => [key, await change(value)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Text that spells a number, a boolean or null, as one. A number that would lose digits stays text. */
export function scalar(text: string): Json {
  const value = text.length < 32 ? parseJson(text, 'a value') : undefined;
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : text;
  return value === null || typeof value === 'boolean' ? value : text;
}

export async function evaluate(value: Value, data: Data): Promise<Json> {
  if ('literal' in value) return value.literal;
  if ('path' in value) return lookUp(value.path, data) ?? null;
  if ('list' in value) return Promise.all(value.list.map((item) => evaluate(item, data)));
  if ('record' in value) return mapValues(value.record, (item) => evaluate(item, data));
  const text = await render(value.text, data);
  return value.typed ? scalar(text) : text;
}

export function holds({ path, test, value }: Condition, data: Data): boolean {
  const found = lookUp(path, data);
  if (test === 'exists') return (found !== undefined) === value;
  if (found === undefined) return false;
  if (test === 'equals' || test === 'differs') return isDeepStrictEqual(found, value) === (test === 'equals');
  if (test === 'contains') {
    if (Array.isArray(found)) return found.some((item) => isDeepStrictEqual(item, value));
    return typeof found === 'string' && typeof value === 'string' && found.includes(value);
  }
  if (typeof found !== 'number' || typeof value !== 'number') return false;
  return { '>': found > value, '>=': found >= value, '<': found < value, '<=': found <= value }[test];
}
