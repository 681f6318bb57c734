import { resolve } from 'node:path';
import type { Json } from '../../agents/definitions/model';
import type { Start } from '../../agents/workflow/data';
import { printed, type Shape } from './call';

export interface StartOptions {
  /** The task. Text is read as `--input` reads it, and any other value is taken as JSON. */
  input?: unknown;
  /** Slots and template variables: an object, or `name=value` texts. */
  set?: Record<string, unknown> | string | string[];
  /** A trigger's event: the event itself, or the name of its file. */
  payload?: string | object;
  /** The headers of that event: an object, or `name=value` texts. */
  header?: Record<string, string> | string | string[];
}

export const START_SHAPE: Shape<StartOptions> = {
  input: ['JSON'],
  set: ['an object', 'text', 'a list of texts'],
  payload: ['JSON'],
  header: ['an object', 'text', 'a list of texts'],
};

const isTyped = (value: unknown): value is string | string[] => typeof value === 'string' || Array.isArray(value);

/** Standard input belongs to the program, so `-` is only text here. */
export async function startFrom({ input, set = {}, payload, header = {} }: StartOptions, cwd: string): Promise<Start> {
  const { startOf } = await import('../../agents/workflow/start');
  const text = typeof input === 'string' && input !== '-' ? input : undefined;
  const start = await startOf({
    input: text,
    set: isTyped(set) ? [set].flat() : [],
    payload: typeof payload === 'string' ? resolve(cwd, payload) : undefined,
    header: isTyped(header) ? [header].flat() : Object.entries(header).map((pair) => pair.join('=')),
  });
  return {
    ...start,
    ...(text === undefined && { input: printed(input ?? null) as Json }),
    ...(!isTyped(set) && { slots: printed(set) as Start['slots'] }),
    ...(typeof payload !== 'string' && payload !== undefined && { payload: printed(payload) as Json }),
  };
}
