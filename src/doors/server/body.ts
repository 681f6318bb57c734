import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import type { ZodType } from 'zod';
import { parseJson } from '../../agents/workflow/values';
import { strictText } from '../../base/text';
import { Refusal } from './refusal';

/** Counts a chunked body as it comes. Hono's own limit needs Node's Request replaced for the whole process. */
export async function readBody(c: Context, limit: number): Promise<void> {
  const pieces: Buffer[] = [];
  let size = 0;
  const refuseOver = (bytes: number): void => {
    if (bytes > limit)
      throw new Refusal(413, `the body is over ${limit} bytes. Send less, or raise kasi serve --max-body.`);
  };
  refuseOver(Number(c.req.header('content-length')));
  try {
    for await (const piece of (c.env as HttpBindings).incoming.iterator({ destroyOnReturn: false })) {
      size += piece.length;
      refuseOver(size);
      pieces.push(piece);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, 'the body was cut short. Send it again.');
  }
  c.set('body', Buffer.concat(pieces));
}

export const limitedBody =
  (limit: number): MiddlewareHandler =>
  async (c, next) => {
    await readBody(c, limit);
    await next();
  };

/** The body has been read by then, so `c.req.json()` and the like find none. */
export const bytesOf = (c: Context): Buffer => c.get('body');

/** The JSON body, which must fit. An empty one is `{}`. */
export function bodyOf<T>(c: Context, schema: ZodType<T>): T {
  const text = strictText(bytesOf(c), 'the body');
  const sent = text.trim() === '' ? {} : parseJson(text, 'the body');
  if (sent === undefined) throw new Refusal(400, 'the body is not valid JSON. Send an object.');
  const { data, error } = schema.safeParse(sent);
  if (!error) return data;
  const faults = error.issues.slice(0, 3).map(({ path, message }) => `${path.join('.') || 'the body'}: ${message}`);
  throw new Refusal(400, `${faults.join('; ')}. See kasi serve --help.`);
}
