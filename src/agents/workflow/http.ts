import { KasiError, messageOf } from '../../base/errors';
import { clip } from '../../base/words';
import type { Json, Request } from '../definitions';
import type { Data } from './data';
import type { Outcome } from './record';
import { asText, evaluate, mapValues, parseJson, render, SIZE_LIMIT } from './values';

export function inUrl(text: string): string {
  // No spelling of these keeps a URL from reading them as a move up its path.
  if (text === '.' || text === '..') throw new KasiError(`"${text}" cannot be put into a URL.`);
  return encodeURIComponent(Buffer.from(text).toString());
}

export async function send(request: Request, data: Data, signal: AbortSignal, accept: string): Promise<Response> {
  const url = await render(request.url, data, inUrl);
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) throw new KasiError(`${clip(url, 100)}: not an http(s) URL.`);
  const headers = new Headers({ accept });
  const method = request.method.toUpperCase();
  const sendsBody = request.body && method !== 'GET' && method !== 'HEAD';
  const body = request.body && sendsBody ? JSON.stringify(await evaluate(request.body, data)) : undefined;
  if (sendsBody) headers.set('content-type', 'application/json');
  for (const [name, value] of Object.entries(await mapValues(request.headers, (text) => render(text, data)))) {
    if (/[\r\n\0]/.test(value.trim())) throw new KasiError(`the header ${name} would hold a line break.`);
    headers.set(name, Buffer.from(value).toString('latin1'));
  }
  try {
    // The user trusted this URL, and not where it might lead.
    return await fetch(url, { method, headers, body, signal, redirect: 'manual' });
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new KasiError(`${new URL(url).host} did not answer (${messageOf(cause)}).`);
  }
}

async function* chunksOf(response: Response): AsyncGenerator<string> {
  let size = 0;
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    size += chunk.length;
    if (size > SIZE_LIMIT) throw new KasiError('the reply is more than 16 MB.');
    yield chunk;
  }
}

export async function bodyOf(response: Response): Promise<string> {
  let text = '';
  for await (const chunk of chunksOf(response)) text += chunk;
  return text;
}

async function selected(value: Json, path: string | undefined): Promise<Json> {
  if (!path) return value;
  const { jsonpath } = await import('json-p3');
  const found = jsonpath.query(path, value).values() as Json[];
  return found.length > 1 ? found : (found[0] ?? null);
}

const missOf = (response: Response): string | undefined => (response.ok ? undefined : `HTTP ${response.status}.`);

export async function callHttp(request: Request, data: Data, signal: AbortSignal): Promise<Outcome> {
  const response = await send(request, data, signal, 'application/json');
  const text = await bodyOf(response);
  const reply = text.trim() ? parseJson(text, 'the reply') : null;
  if (reply === undefined) throw new KasiError(`the reply (HTTP ${response.status}) is not JSON: ${clip(text, 80)}`);
  return { output: await selected(reply, request.select), miss: missOf(response) };
}

export async function callSse(request: Request, data: Data, signal: AbortSignal): Promise<Outcome> {
  const { createParser } = await import('eventsource-parser');
  const response = await send(request, data, signal, 'text/event-stream');
  const events: string[] = [];
  const parser = createParser({ onEvent: (event) => events.push(event.data) });
  let output = '';
  for await (const chunk of chunksOf(response)) {
    parser.feed(chunk);
    for (const event of events.splice(0)) {
      if (event === '[DONE]') return { output, miss: missOf(response) };
      const piece = request.select ? await selected(parseJson(event, 'an event') ?? null, request.select) : event;
      output += piece === null ? '' : asText(piece);
    }
  }
  return { output, miss: missOf(response) };
}
