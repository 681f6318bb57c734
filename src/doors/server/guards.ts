import { createHash, timingSafeEqual } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { Refusal } from './refusal';

export const LOOPBACK = '127.0.0.1';

/** A route may set its own, as the page does for its policy. */
const SECURITY_HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

export const securityHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  for (const [name, value] of Object.entries(SECURITY_HEADERS))
    if (!c.res.headers.has(name)) c.res.headers.set(name, value);
};

/** A site can point its own name at loopback, and any page can send a form here. Neither can forge these headers. */
export const ownOriginOnly: MiddlewareHandler<{ Bindings: HttpBindings }> = async (c, next) => {
  const port = c.env.incoming.socket.localPort;
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  const [host = '', origin] = [c.req.header('host')?.toLowerCase(), c.req.header('origin')];
  if (!hosts.includes(host))
    throw new Refusal(403, `the Host header names another server. Address it as ${LOOPBACK}:${port}.`);
  if (origin !== undefined && !hosts.some((own) => origin === `http://${own}`))
    throw new Refusal(403, "the request comes from another origin. Use the server's own page, or send no Origin.");
  await next();
};

const hashOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** In a time that tells nothing of either. */
export const sameSecret = (given: string, secret: string): boolean => timingSafeEqual(hashOf(given), hashOf(secret));

export function hasToken({ req }: Context, token: string): boolean {
  const opensPage = req.path === '/' && ['GET', 'HEAD'].includes(req.method);
  const bearer = /^Bearer +(\S+)$/i.exec(req.header('authorization') ?? '')?.[1];
  return sameSecret(bearer ?? (opensPage ? req.query('token') : '') ?? '', token);
}

export const tokenMissing = (): Refusal =>
  new Refusal(
    401,
    'the token is missing or wrong. Send "Authorization: Bearer <token>", or open the address that kasi serve printed.',
  );

export const tokenOnly =
  (token: string): MiddlewareHandler =>
  async (c, next) => {
    if (!hasToken(c, token)) throw tokenMissing();
    await next();
  };
