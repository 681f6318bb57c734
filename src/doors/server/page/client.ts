import type { Failure, Api as ServerApi, StreamEvent } from '../api';
import type { BuilderApi } from '../api-builder';
import type { SessionsApi } from '../api-sessions';

type Api = ServerApi & SessionsApi & BuilderApi;
type Part<Route extends keyof Api, Name extends string> = Api[Route] extends Record<Name, infer Type> ? Type : never;
type Having<Name extends string> = { [Route in keyof Api]: Name extends keyof Api[Route] ? Route : never }[keyof Api];

interface Options<Route extends keyof Api> {
  /** What stands for the route's `:name` or `:id`. */
  at?: string;
  body?: Part<Route, 'body'>;
  signal?: AbortSignal;
}

/** The server's own refusal. A status of 0 says that it did not answer. */
export class CallError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly trust?: Failure['trust'],
  ) {
    super(message);
  }
}

// The token stays in the address, since a reload needs it too.
const token = new URLSearchParams(location.search).get('token') ?? '';

async function request<Route extends keyof Api>(route: Route, options: Options<Route>, accept: string) {
  const [method, path = ''] = route.split(' ');
  const response = await fetch(
    path.replace(/:\w+/, () => encodeURIComponent(options.at ?? '')),
    {
      method,
      headers: { accept, authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: method === 'GET' ? undefined : JSON.stringify(options.body ?? {}),
      signal: options.signal,
    },
  ).catch(() => {
    throw new CallError('The server does not answer.', 0);
  });
  if (response.ok) return response;
  const failure: Partial<Failure> = await response.json().catch(() => ({}));
  throw new CallError(failure.error ?? `The server answered ${response.status}.`, response.status, failure.trust);
}

export async function call<Route extends Having<'answer'>>(
  route: Route,
  options: Options<Route> = {},
): Promise<Part<Route, 'answer'>> {
  return (await request(route, options, 'application/json')).json();
}

/** Read with fetch, because an EventSource cannot send the token. An `error` event is thrown. */
export async function* stream<Route extends Having<'streams'>>(
  route: Route,
  options: Options<Route>,
): AsyncGenerator<StreamEvent> {
  const { body } = await request(route, options, 'text/event-stream');
  if (!body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  const read = () =>
    reader.read().catch(() => {
      throw new CallError('The connection to the server was lost.', 0);
    });
  let unfinished = '';
  try {
    for (let piece = await read(); !piece.done; piece = await read()) {
      const lines = piece.value.split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      for (const line of lines.filter((one) => one.startsWith('data:'))) {
        const event: StreamEvent = JSON.parse(line.slice('data:'.length));
        if (event.type === 'error') throw new CallError(event.error, 500, event.trust);
        yield event;
      }
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** The id of the run that a stream begins. The run goes on without its reader. */
export async function runBegunBy(events: AsyncGenerator<StreamEvent>): Promise<string> {
  for await (const event of events) {
    if ((event.type === 'run' || event.type === 'queued') && event.id) return event.id;
    if (event.type === 'result') return event.result.id;
  }
  throw new Error('The server began no run.');
}
