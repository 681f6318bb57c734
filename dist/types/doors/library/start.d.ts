export interface StartOptions {
  /** The task. Text is read as `--input` reads it, and any other value is taken as JSON. */
  input?: unknown;
  /** Slots and template variables: an object, or `name=value` texts. */
  set?: Record<string, unknown> | string | string[];
  /** A trigger's event: the event itself, or the name of its file. */
  payload?: string | object;
  /** The headers of that event: an object, or `name=value` texts. */
  header?: Record<string, string> | string | string[];
}

export {};
