import { asList, asObject, asString, type Json } from '../../base/json';

/** Picks the main agent's text out of a headless session's events, in pieces, with a blank line between its blocks. */
export class WrittenText {
  /** The message whose text came in pieces, and must not be given again when it comes whole. */
  private streamed: unknown = null;
  private current: unknown;
  private hasWritten = false;
  private gap = '';

  take(event: Json): string {
    if (event.parent_tool_use_id) return '';
    if (event.type === 'stream_event') return this.partial(asObject(event.event));
    const message = asObject(event.message);
    // The host words an API error as a message of the model's.
    if (event.type !== 'assistant' || event.error || message.id === this.streamed) return '';
    return asList(message.content)
      .map(asObject)
      .map(({ type, text }) => {
        this.beginBlock();
        return type === 'text' ? this.piece(text) : '';
      })
      .join('');
  }

  private partial({ type, message, delta }: Json): string {
    if (type === 'message_start') this.current = asObject(message).id;
    if (type === 'content_block_start') this.beginBlock();
    if (asObject(delta).type !== 'text_delta') return '';
    this.streamed = this.current;
    return this.piece(asObject(delta).text);
  }

  private beginBlock(): void {
    this.gap = this.hasWritten ? '\n\n' : '';
  }

  private piece(value: unknown): string {
    const text = asString(value);
    if (!text) return '';
    const { gap } = this;
    this.gap = '';
    this.hasWritten = true;
    return gap + text;
  }
}
