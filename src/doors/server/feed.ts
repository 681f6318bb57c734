import { EventEmitter, once } from 'node:events';
import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { StreamEvent } from './api';

/** Characters kept for a reader that comes late or reads slowly. */
const KEPT = 4 * 1024 * 1024;
/** Clients give up on a connection that stays silent. */
const HEARTBEAT_MS = 15_000;

interface Message {
  event: string;
  data: string;
}

const messageOf = (event: StreamEvent): Message => ({ event: event.type, data: JSON.stringify(event) });

/** Events for any number of readers, each at its own pace. No reader can hold up or stop the writer. */
export class Feed {
  private readonly kept = new Map<number, Message>();
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private first = 0;
  private size = 0;
  private isClosed = false;

  /** Where a reader begins who wants only what is still to come. */
  get end(): number {
    return this.first + this.kept.size;
  }

  add(event: StreamEvent): void {
    const message = messageOf(event);
    while (this.size > KEPT) {
      this.size -= this.kept.get(this.first)?.data.length ?? 0;
      this.kept.delete(this.first++);
    }
    this.kept.set(this.end, message);
    this.size += message.data.length;
    this.changes.emit('change');
  }

  close(): void {
    this.isClosed = true;
    this.changes.emit('change');
  }

  async *from(start: number, signal: AbortSignal): AsyncGenerator<Message> {
    for (let next = start; !signal.aborted; ) {
      next = Math.max(next, this.first);
      const message = this.kept.get(next);
      if (message) {
        next++;
        yield message;
      } else if (this.isClosed) return;
      else await once(this.changes, 'change', { signal }).catch(() => {});
    }
  }
}

export const wantsStream = (c: Context, asked?: boolean): boolean =>
  asked ?? /\btext\/event-stream\b/i.test(c.req.header('accept') ?? '');

/** Answers with `opening`, then with the feed from `start` on. */
export const streamFeed = (c: Context, feed: Feed, start = 0, opening: StreamEvent[] = []): Response =>
  streamSSE(c, async (stream) => {
    const gone = new AbortController();
    stream.onAbort(() => gone.abort());
    const heartbeat = setInterval(() => void stream.write(':\n\n'), HEARTBEAT_MS).unref();
    await stream.write(':\n\n');
    for (const event of opening) await stream.writeSSE(messageOf(event));
    for await (const message of feed.from(start, gone.signal)) await stream.writeSSE(message);
    clearInterval(heartbeat);
  });
