import { createHmac } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Context } from 'hono';
import type { Definition, Endpoint, Json } from '../../agents/definitions/model';
import { Data, type Start } from '../../agents/workflow/data';
import { runDetail } from '../../agents/workflow/runs';
import { endpointsIn } from '../../agents/workflow/unattended';
import { parseJson, render } from '../../agents/workflow/values';
import { messageOf } from '../../base/errors';
import { asObject } from '../../base/json';
import { REDACTED } from '../../base/redact';
import { strictText } from '../../base/text';
import { settingOf } from './automations';
import { bytesOf } from './body';
import { sameSecret } from './guards';
import { Refusal } from './refusal';
import type { Served } from './served';
import { startRun } from './start-run';

const SIGNATURE = /^(sha(?:1|256|384|512))=([0-9a-f]+)$/;
const DELIVERY_IDS = ['x-github-delivery', 'x-gitlab-event-uuid', 'webhook-id', 'x-delivery-id', 'idempotency-key'];
const CREDENTIAL = /authorization|cookie|signature|token|secret|api-?key/;

export const signatureOf = ({ req }: Context): string | undefined =>
  req.header('x-hub-signature-256') ?? req.header('x-hub-signature');

export async function isSigned(c: Context, { secret }: Endpoint): Promise<boolean> {
  const key = secret ? await settingOf(secret) : '';
  const [, algorithm, digest] = SIGNATURE.exec(signatureOf(c)?.toLowerCase() ?? '') ?? [];
  if (!key || !algorithm || !digest) return false;
  return sameSecret(digest, createHmac(algorithm, key).update(bytesOf(c)).digest('hex'));
}

/** What a WebSub hub wants echoed before it delivers. A hub has no secret to show, so this confirms nothing else. */
export async function challengeOf({ req }: Context, { websub }: Endpoint): Promise<string | undefined> {
  if (!websub || req.method !== 'GET' || req.query('hub.mode') !== 'subscribe') return undefined;
  const isOwnTopic = !websub.topic || (await settingOf(websub.topic)) === req.query('hub.topic');
  return isOwnTopic ? req.query('hub.challenge') : undefined;
}

/** The body as JSON if it parses, and otherwise as text. */
export function payloadOf(c: Context, token: string): Json {
  const text = strictText(bytesOf(c), 'the body').replaceAll(token, REDACTED);
  const type = c.req.header('content-type') ?? '';
  const inForm = type.includes('x-www-form-urlencoded') && text.startsWith('payload=');
  const sent = inForm ? (new URLSearchParams(text).get('payload') ?? '') : text;
  const parsed = parseJson(sent, 'the body');
  if (parsed === undefined && sent !== '' && /\bjson\b/i.test(type))
    throw new Refusal(400, 'the body is not valid JSON. Mend it, or send it as text/plain.');
  return parsed === undefined ? sent : parsed;
}

const headersOf = (c: Context, token: string): Record<string, string> =>
  Object.fromEntries(
    Object.entries(c.req.header()).filter(([name, value]) => !CREDENTIAL.test(name) && !value.includes(token)),
  );

/** The first dotted field that is not the filter's value, nor among its values. */
function misfitOf(payload: Json, filter: Endpoint['filter'] = {}): string | undefined {
  return Object.keys(filter).find((field) => {
    const value = field.split('.').reduce<unknown>((inner, key) => asObject(inner)[key], payload);
    return ![filter[field]].flat().some((wanted) => isDeepStrictEqual(value, wanted));
  });
}

/** The definition's own trigger is its first webhook's prompt. Any other is filled in here. */
async function startOf(definition: Definition, endpoint: Endpoint, event: Start): Promise<Start> {
  // Filled in even when the run does it again, so that a field which is missing is the sender's error.
  const prompt = endpoint.prompt && (await render(endpoint.prompt, new Data(event, process.env)));
  const isFirst = isDeepStrictEqual(
    endpoint,
    endpointsIn(definition).find(({ kind }) => kind === 'webhook'),
  );
  return definition.trigger && isFirst ? event : { input: prompt ?? event.payload ?? null, slots: {} };
}

/** Answers 202 once the run is on record, since senders soon give up. `?wait` holds the answer until it ends. */
export async function deliver(
  c: Context,
  definition: Definition,
  endpoint: Endpoint,
  served: Served,
): Promise<Response> {
  const { token, jobs, onceOnly, log } = served;
  const payload = payloadOf(c, token);
  const misfit = misfitOf(payload, endpoint.filter);
  if (misfit) return c.json({ ok: true, status: 'ignored', reason: `${misfit} does not fit the trigger's filter.` });
  const start = await startOf(definition, endpoint, { input: null, slots: {}, payload, headers: headersOf(c, token) });
  const accept = async (): Promise<string> => {
    const { run = '', done } = await startRun(served, definition, start);
    // The sender may never hear of a failure.
    done
      .then(({ error }) => error, messageOf)
      .then((error) => error && log(`${definition.name}: run ${run}: ${error}`));
    return run;
  };
  const delivery = DELIVERY_IDS.map((name) => c.req.header(name)).find(Boolean);
  const key = [definition.path, endpoint.path ?? endpoint.event ?? ''];
  const { id, repeated } = delivery
    ? await onceOnly.idFor([...key, delivery], accept)
    : { id: await accept(), repeated: false };
  if (c.req.query('wait') === undefined) {
    // One who sends it again may do so because nothing came of it, so they hear what did.
    const status = repeated && !jobs.find(id) ? runDetail(id).status : 'accepted';
    return c.json({ ok: true, id, status, repeated }, repeated ? 200 : 202);
  }
  await jobs.find(id)?.done;
  const { status, output, error, unsupported } = runDetail(id);
  return c.json({ ok: status === 'done', id, status, repeated, output, error, unsupported });
}
