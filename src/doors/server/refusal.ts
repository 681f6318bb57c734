import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { isKasiError, KasiError, messageOf } from '../../base/errors';
import type { Failure, TrustNeeded } from './api';

const RETRY_SECONDS = 5;

/** An error with its HTTP status. */
export class Refusal extends KasiError {
  constructor(
    readonly status: ContentfulStatusCode,
    message: string,
    readonly trust?: TrustNeeded,
  ) {
    super(message);
  }
}

export const failureOf = (error: unknown): Failure => ({
  ok: false,
  error: messageOf(error),
  trust: error instanceof Refusal ? error.trust : undefined,
});

/** Any other error that the user can mend is about what they sent or what it names. */
export function statusOf(error: unknown): ContentfulStatusCode {
  if (error instanceof Refusal) return error.status;
  return isKasiError(error) ? 400 : 500;
}

export function answerFailure(error: unknown, c: Context): Response {
  const status = statusOf(error);
  if (status === 401) c.header('WWW-Authenticate', 'Bearer');
  if (status === 429 || status === 503) c.header('Retry-After', String(RETRY_SECONDS));
  return c.json(failureOf(error), status);
}
