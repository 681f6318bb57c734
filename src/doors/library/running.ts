import type { RunEvent } from '../../agents/workflow/events';
import { answerOf, printed } from './call';

/** A promise of the result, and a stream of what happens until then. Leaving the loop early stops nothing. */
export interface Running<Result> extends Promise<Result>, AsyncIterable<RunEvent> {}

interface Listening {
  signal?: AbortSignal;
  onEvent?(event: RunEvent): unknown;
}

/** Starts `work`. If `onEvent` throws, the work is stopped, and that error is the outcome. */
export function running<Result>(
  { signal, onEvent }: Listening,
  work: (report: (event: RunEvent) => void, signal: AbortSignal) => Promise<Result>,
): Running<Result> {
  const events: RunEvent[] = [];
  const waiting: (() => void)[] = [];
  const broken = new AbortController();
  const wake = (): void => {
    for (const resume of waiting.splice(0)) resume();
  };
  const report = (happened: RunEvent): void => {
    const event = printed(happened);
    events.push(event);
    wake();
    void (async () => onEvent?.(event))().catch((error: unknown) => broken.abort(error));
  };
  let ended = false;
  const stops = signal instanceof AbortSignal ? [signal, broken.signal] : [broken.signal];
  const result = answerOf(() => work(report, AbortSignal.any(stops))).finally(() => {
    ended = true;
    wake();
    broken.signal.throwIfAborted();
  });
  async function* stream(): AsyncGenerator<RunEvent> {
    // The loop throws it, so it is not unhandled meanwhile.
    result.catch(() => {});
    for (let next = 0; next < events.length || !ended; ) {
      const event = events[next];
      if (event) {
        next++;
        yield event;
      } else await new Promise<void>((resume) => waiting.push(resume));
    }
    await result;
  }
  return Object.assign(result, { [Symbol.asyncIterator]: stream });
}
