import { KasiError, messageOf } from '../../../base/errors';
import { asObject } from '../../../base/json';
import { REDACTED } from '../../../base/redact';
import { clip } from '../../../base/words';
import type { Json, OwnTool, Template } from '../../definitions';
import type { Data } from '../data';
import { bodyOf, inUrl, send } from '../http';
import { mapValues, render } from '../values';

type RestTool = Extract<OwnTool, { kind: 'rest' }>;

/** Hiding a shorter one would garble the reply. */
const MIN_SECRET = 4;

/** The user's variables are never encoded, as one may hold the start of the URL. */
async function filled(template: Template, data: Data, fill: (name: string) => string): Promise<string> {
  const parts = template.map((part) =>
    typeof part !== 'string' && 'path' in part && part.path[0] === 'input' ? fill(String(part.path[1])) : part,
  );
  return render(parts, data);
}

async function urlOf(tool: RestTool, input: Json, data: Data): Promise<string> {
  const values = new Map(Object.entries(await mapValues(tool.defaults, (text) => render(text, data))));
  const offered = asObject(tool.inputSchema.properties);
  for (const [name, value] of Object.entries(asObject(input)))
    if (Object.hasOwn(offered, name) && value !== '') values.set(name, String(value));
  const text = await filled(tool.url, data, (name) => inUrl(values.get(name) ?? ''));
  const sample = await filled(tool.url, data, () => '0');
  const originOf = (url: string): string | undefined => (URL.canParse(url) ? new URL(url).origin : undefined);
  const other = await filled(tool.url, data, () => '1');
  if (!originOf(text) || [sample, other].some((url) => originOf(url) !== originOf(text)))
    throw new KasiError("the tool's URL has no fixed host, so it was not called.");
  const url = new URL(text);
  const query = await mapValues(tool.query, (value) => filled(value, data, (name) => values.get(name) ?? ''));
  const added = Object.entries(query)
    .filter(([, value]) => value !== '')
    .map((pair) => pair.map((part) => encodeURIComponent(Buffer.from(part).toString())).join('='));
  url.search = [url.search.slice(1), ...added].filter(Boolean).join('&');
  return url.href;
}

const base64 = (text: string): string => Buffer.from(text).toString('base64');

async function headersOf({ authorization }: RestTool, data: Data): Promise<Record<string, Template>> {
  if (!authorization) return {};
  const { scheme } = authorization;
  const value = await render(authorization.value, data);
  return { authorization: [scheme ? `${scheme} ` : '', scheme === 'Basic' ? base64(value) : value] };
}

/** A server may echo the request, in any of these spellings. */
async function hiderOf({ secrets }: RestTool, data: Data): Promise<(text: string) => string> {
  const values = await Promise.all(secrets.map((secret) => render(secret, data)));
  const spellings = values
    .filter((value) => value.length >= MIN_SECRET)
    .flatMap((value) => [value, encodeURIComponent(value), JSON.stringify(value).slice(1, -1), base64(value)])
    .sort((a, b) => b.length - a.length);
  return (text) => spellings.reduce((hidden, secret) => hidden.replaceAll(secret, REDACTED), text);
}

/** Gives the reply's text. Any status but 2xx is an error, and a redirect is not followed. */
export async function callRest(tool: RestTool, input: Json, data: Data, signal: AbortSignal): Promise<string> {
  const hide = await hiderOf(tool, data);
  try {
    const request = { method: 'GET', url: [await urlOf(tool, input, data)], headers: await headersOf(tool, data) };
    const response = await send(request, data, signal, 'application/json, */*');
    const text = hide(await bodyOf(response));
    if (!response.ok) throw new KasiError(`HTTP ${response.status}. ${clip(text, 2000)}`);
    return text;
  } catch (error) {
    throw new KasiError(hide(messageOf(error)));
  }
}
