import type { Context, MiddlewareHandler } from 'hono';
import type { Endpoint } from '../../agents/definitions/model';
import { type Entry, entriesIn, isReserved, normalPath } from './automations';
import { readBody } from './body';
import { webchat } from './chats';
import { hasToken, tokenMissing } from './guards';
import { Refusal } from './refusal';
import type { Served } from './served';
import { refuseUntrusted } from './trust';
import { challengeOf, deliver, isSigned, signatureOf } from './webhook';

type Claimant = Entry & { endpoint: Endpoint };

/** Read again, as their files now stand. Only a request that could be let in sets off a search for new ones. */
async function claimantsOf(path: string, maySearch: boolean, { automations, place }: Served): Promise<Claimant[]> {
  const claiming = (entries: Entry[]): Claimant[] =>
    entries.filter((entry): entry is Claimant => entry.paths.includes(path));
  const files = new Set(claiming(automations.entries).map(({ file }) => file));
  const known = await Promise.all([...files].map((file) => entriesIn(file, place).catch(() => [])));
  const found = claiming(known.flat());
  return found.length > 0 || !maySearch ? found : claiming(await automations.scan());
}

/** A signature that is sent must be right, whatever else is. */
async function authenticate(c: Context, claimants: Claimant[], isUser: boolean): Promise<void> {
  const hasSecret = claimants.some(({ endpoint }) => endpoint.secret);
  if (isUser && !(hasSecret && signatureOf(c) !== undefined)) return;
  for (const { endpoint } of claimants) if (await isSigned(c, endpoint)) return;
  if (!hasSecret) throw tokenMissing();
  throw new Refusal(
    401,
    "the signature is missing or wrong. Send X-Hub-Signature-256: sha256=<the body's HMAC under the webhook's secret>.",
  );
}

async function answer(c: Context, claimants: Claimant[], isUser: boolean, served: Served): Promise<Response> {
  const [{ definition, endpoint, shown }, rival] = claimants as [Claimant, ...Claimant[]];
  const mayConfirm = !rival && shown.state === 'on' && (isUser || endpoint.secret);
  const challenge = mayConfirm ? await challengeOf(c, endpoint) : undefined;
  if (challenge !== undefined) return c.text(challenge);
  await readBody(c, served.capacity.body);
  await authenticate(c, claimants, isUser);
  if (rival)
    throw new Refusal(
      409,
      `${claimants.length} definitions claim this path. Use /${endpoint.kind}/<name>, or give each its own.`,
    );
  if (c.req.method !== 'POST') {
    c.header('Allow', 'POST');
    throw new Refusal(405, `this ${endpoint.kind} takes no ${c.req.method}. Send a POST.`);
  }
  if (shown.state === 'off')
    throw new Refusal(409, `this ${endpoint.kind} is off: ${isUser ? shown.reason : 'kasi serve says why.'}`);
  if (endpoint.kind === 'webchat') return webchat(c, definition, served);
  // What needs trust is shown to the user alone.
  if (shown.state === 'waiting' && !isUser)
    throw new Refusal(
      403,
      "this webhook waits for the user's trust, so nothing ran. They give it on the server's page.",
    );
  await refuseUntrusted(definition, served.place);
  return deliver(c, definition, endpoint, served);
}

/** Serves the paths that definitions declare. It stands before the token's guard, since a webhook may have a secret. */
export const declaredEndpoints =
  (served: Served): MiddlewareHandler =>
  async (c, next) => {
    if (isReserved(c.req.path)) return next();
    const isUser = hasToken(c, served.token);
    const claimants = await claimantsOf(normalPath(c.req.path), isUser || signatureOf(c) !== undefined, served);
    return claimants.length > 0 ? answer(c, claimants, isUser, served) : next();
  };
